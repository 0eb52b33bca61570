//! Splits the XPath of an `attributeRef` into steps. A part of the pass `attribute_ref`.
//!
//! The path comes from the document, which is read one member at a time, so it cannot be evaluated as a rule's is.

pub enum Path<'a> {
    Steps(Vec<Step<'a>>),
    /// A union, a call of a function or the like.
    Other,
    /// It is empty, or its brackets or quotation marks do not pair up.
    Malformed,
}

pub struct Step<'a> {
    /// The local name of a child element. `None` for any other step, such as `*`, `@uom` or the gap in `//`.
    pub name: Option<&'a str>,
    /// The predicates that compare with a literal. Without the others, a step can only select more.
    pub filters: Vec<Filter<'a>>,
}

/// `[@gml:id='B1']` or `[name='height']`, with a local name.
pub enum Filter<'a> {
    Attribute { name: &'a str, value: &'a str },
    Child { name: &'a str, value: &'a str },
}

impl<'a> Path<'a> {
    pub fn parse(text: &'a str) -> Self {
        let mut steps = Vec::new();
        let mut is_plain = true;
        let mut rest = text.trim_ascii();
        if rest.is_empty() {
            return Self::Malformed;
        }
        while !rest.is_empty() {
            let (test, after) = rest.split_at(rest.find(['/', '[']).unwrap_or(rest.len()));
            if test.contains(['(', '|', '#', '\'', '"']) {
                return Self::Other;
            }
            if test.contains(']') {
                return Self::Malformed;
            }
            let mut step = Step { name: local_name(test), filters: Vec::new() };
            rest = after;
            while rest.starts_with('[') {
                let Some(end) = closing_bracket(rest) else {
                    return Self::Malformed;
                };
                step.filters.extend(Filter::parse(&rest[1..end]));
                rest = rest[end + 1..].trim_ascii_start();
            }
            steps.push(step);
            match rest.strip_prefix('/') {
                Some(next) => rest = next,
                None => is_plain &= rest.is_empty(),
            }
        }
        if is_plain { Self::Steps(steps) } else { Self::Other }
    }
}

impl<'a> Step<'a> {
    /// The `gml:id` that it asks for.
    pub fn id(&self) -> Option<&'a str> {
        self.filters.iter().find_map(|filter| match *filter {
            Filter::Attribute { name: "id", value } => Some(value),
            _ => None,
        })
    }
}

impl<'a> Filter<'a> {
    fn parse(predicate: &'a str) -> Option<Self> {
        let (subject, literal) = predicate.split_once('=')?;
        let value = unquote(literal.trim_ascii())?;
        match subject.trim_ascii().strip_prefix('@') {
            Some(attribute) => Some(Self::Attribute { name: local_name(attribute)?, value }),
            None => Some(Self::Child { name: local_name(subject)?, value }),
        }
    }
}

fn unquote(literal: &str) -> Option<&str> {
    let quote = literal.chars().next().filter(|first| matches!(first, '\'' | '"'))?;
    literal[1..].strip_suffix(quote).filter(|value| !value.contains(quote))
}

fn local_name(test: &str) -> Option<&str> {
    let test = test.trim_ascii();
    let (prefix, local) = test.split_once(':').unwrap_or((test, test));
    (is_name(prefix) && is_name(local)).then_some(local)
}

fn is_name(text: &str) -> bool {
    text.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && text.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '-' | '.'))
}

/// The index of the bracket that closes the one with which `text` starts.
fn closing_bracket(text: &str) -> Option<usize> {
    let mut depth = 0;
    let mut open_quote = None;
    for (index, c) in text.char_indices() {
        match (open_quote, c) {
            (Some(quote), _) if c == quote => open_quote = None,
            (None, '\'' | '"') => open_quote = Some(c),
            (None, '[') => depth += 1,
            (None, ']') if depth == 1 => return Some(index),
            (None, ']') => depth -= 1,
            _ => {}
        }
    }
    None
}
