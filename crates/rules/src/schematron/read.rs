//! Reads a Schematron file: chooses the phase, and expands abstract patterns and rules.

use std::path::{Path, PathBuf};

use cityschema_xml::chars::collapse;
use cityschema_xsd::Origin;

use super::markup::{Content, Element, Language, Parameter};
use super::{
    Firing, Let, Query, Schematron, SourceAssertion, SourceKey, SourcePattern, SourcePiece, SourceRule,
    structure,
};
use crate::xpath::Dialect;
use crate::{CaseId, ProfileError};

/// Stops a rule that extends itself.
const MAX_EXTENDS_DEPTH: usize = 50;
/// For one concrete rule. Rules that each extend the next several times grow exponentially.
const MAX_EXTENDS: usize = 10_000;

/// What a profile needs to know of an assertion to give it a case.
pub(crate) struct AssertionSummary<'a> {
    /// The id of the assertion, or else of its rule or its pattern, or else one made from the file's name.
    pub id: &'a str,
    /// Its `severity` or `role`, or else its rule's `role`.
    pub role: Option<&'a str>,
    /// Its message, with an ellipsis for each value.
    pub title: String,
    pub test: &'a str,
    pub is_report: bool,
    pub origin: &'a Origin,
}

impl Schematron {
    /// Without a phase, the file's default one applies. The path of each file that is read is added to `files`, and
    /// `add_case` gives each assertion the case under which it reports.
    pub fn read(
        path: &Path,
        phase: Option<&str>,
        files: &mut Vec<PathBuf>,
        add_case: &mut dyn FnMut(AssertionSummary<'_>) -> CaseId,
    ) -> Result<Self, ProfileError> {
        let root = Element::read(path, files)?;
        if !root.is("schema") {
            let error = root.origin.error("this is no Schematron schema");
            return Err(
                error.help("its root must be <schema>, in the namespace of ISO Schematron or Schematron 1.5")
            );
        }
        structure::check(&root)?;
        let reader = SchemaReader {
            root: &root,
            add_case,
            schematron: Self { dialect: dialect(&root)?, ..Self::default() },
            fallback_id: format!("SCH-{}", path.file_stem().unwrap_or_default().to_string_lossy()),
            extends_count: 0,
        };
        reader.schema(phase)
    }
}

fn dialect(root: &Element) -> Result<Dialect, ProfileError> {
    let binding = root.attribute("queryBinding").unwrap_or("xslt").to_ascii_lowercase();
    match binding.as_str() {
        "xslt" | "xslt1" | "xpath" | "exslt" => Ok(Dialect::Xslt1),
        "xslt2" | "xpath2" | "xslt3" | "xpath3" | "xpath31" => Ok(Dialect::Xslt2),
        other => {
            let error = root.origin.error(format!("the query binding {other} is not supported"));
            Err(error.help("use xslt or xslt2"))
        }
    }
}

struct SchemaReader<'a> {
    root: &'a Element,
    add_case: &'a mut dyn FnMut(AssertionSummary<'_>) -> CaseId,
    /// What has been read so far.
    schematron: Schematron,
    /// For an assertion that has no id, in a rule and a pattern that have none.
    fallback_id: String,
    /// How many `extends` have been followed for the current concrete rule.
    extends_count: usize,
}

/// What an assertion takes from the concrete rule and pattern that it ends up in.
struct Inherited<'a> {
    pattern: &'a Element,
    id: Option<&'a str>,
    role: Option<&'a str>,
}

impl<'a> SchemaReader<'a> {
    fn schema(mut self, phase: Option<&str>) -> Result<Schematron, ProfileError> {
        let root = self.root;
        for ns in root.children_named("ns") {
            let prefix = ns.require("prefix")?;
            let uri = ns.require("uri")?;
            self.schematron.namespaces.push((prefix.into(), uri.into()));
        }
        for child in root.children().filter(|child| child.language == Language::Xslt) {
            self.schematron.keys.push(xslt_key(child)?);
        }
        let phase = self.phase(phase)?;
        self.schematron.lets = lets_of(root)?;
        if let Some(phase) = phase {
            self.schematron.lets.extend(lets_of(phase)?);
        }
        for element in patterns_of(root) {
            if !element.is_abstract() && phase.is_none_or(|phase| activates(phase, element)) {
                let pattern = self.pattern(element)?;
                self.schematron.patterns.push(pattern);
            }
        }
        Ok(self.schematron)
    }

    /// The phase to run, or `None` if all patterns are active.
    fn phase(&self, requested: Option<&str>) -> Result<Option<&'a Element>, ProfileError> {
        let id = match requested {
            None | Some("#DEFAULT") => self.root.attribute("defaultPhase").unwrap_or("#ALL"),
            Some(id) => id,
        };
        if id == "#ALL" {
            return Ok(None);
        }
        let phase = find_by_id(self.root.children_named("phase"), id, "phase", self.root)?;
        // A misspelt reference would switch a pattern off in silence.
        for active in phase.children_named("active") {
            let pattern = find_by_id(patterns_of(self.root), active.require("pattern")?, "pattern", active)?;
            if pattern.is_abstract() {
                let error = active.origin.error("an abstract pattern cannot be active");
                return Err(error.help("name a pattern that refers to it with is-a"));
            }
        }
        Ok(Some(phase))
    }

    fn pattern(&mut self, pattern: &Element) -> Result<SourcePattern, ProfileError> {
        let body = match pattern.attribute("is-a") {
            Some(abstract_id) => &self.instantiate(abstract_id, pattern)?,
            None => pattern,
        };
        let mut rules = Vec::new();
        for element in body.children_named("rule").filter(|rule| !rule.is_abstract()) {
            let context = query(element, "context")?;
            let mut rule = SourceRule { context, lets: Vec::new(), assertions: Vec::new() };
            let inherited = Inherited {
                pattern: body,
                id: element.attribute("id").or(pattern.attribute("id")),
                role: element.attribute("role"),
            };
            self.extends_count = 0;
            self.add_rule_content(&mut rule, element, &inherited, 0)?;
            rules.push(rule);
        }
        let firing = if pattern.is("group") { Firing::All } else { Firing::First };
        Ok(SourcePattern { firing, lets: lets_of(body)?, rules })
    }

    /// A copy of an abstract pattern, with the parameters of `instance` filled in.
    fn instantiate(&self, abstract_id: &str, instance: &Element) -> Result<Element, ProfileError> {
        let patterns = patterns_of(self.root).filter(|pattern| pattern.attribute("is-a").is_none());
        let template = find_by_id(patterns, abstract_id, "abstract pattern", instance)?;
        let mut parameters = Vec::new();
        for param in instance.children_named("param") {
            parameters.push(Parameter { name: param.require("name")?, value: param.require("value")? });
        }
        // The abstract pattern's own parameters give defaults, so they come last.
        for param in template.children_named("param") {
            if let Some(value) = param.attribute("value") {
                parameters.push(Parameter { name: param.require("name")?, value });
            }
        }
        let mut body = template.clone();
        body.substitute(&parameters);
        Ok(body)
    }

    /// Adds to `rule` what `element` holds. That is the rule's element, or one that it extends at this depth.
    fn add_rule_content(
        &mut self,
        rule: &mut SourceRule,
        element: &Element,
        inherited: &Inherited<'_>,
        depth: usize,
    ) -> Result<(), ProfileError> {
        for child in element.children().filter(|child| child.language == Language::Schematron) {
            match child.name.as_str() {
                "let" => rule.lets.push(read_let(child)?),
                "assert" | "report" => rule.assertions.push(self.assertion(child, element, inherited)?),
                // In Schematron 1.5, a key indexes the nodes of its rule.
                "key" => self.schematron.keys.push(SourceKey {
                    name: child.require("name")?.into(),
                    context: rule.context.clone(),
                    value: query(child, "path")?,
                }),
                "extends" => {
                    self.extends_count += 1;
                    if depth > MAX_EXTENDS_DEPTH || self.extends_count > MAX_EXTENDS {
                        return Err(child.origin.error("the rule extends itself, or too many others"));
                    }
                    let base = extended_rule(child, inherited.pattern, self.root)?;
                    self.add_rule_content(rule, base, inherited, depth + 1)?;
                }
                // All else is documentation.
                _ => {}
            }
        }
        Ok(())
    }

    /// `rule` is the element that the assertion is written in, which may be an abstract rule.
    fn assertion(
        &mut self,
        element: &Element,
        rule: &Element,
        inherited: &Inherited<'_>,
    ) -> Result<SourceAssertion, ProfileError> {
        let test = query(element, "test")?;
        let is_report = element.is("report");
        let mut message = Vec::new();
        add_pieces(element, &mut message)?;
        if is_blank(&message) {
            let outcome = if is_report { "holds" } else { "does not hold" };
            message = vec![SourcePiece::Text(format!("this {outcome}: {}", test.source))];
        }
        let diagnostics = self.diagnostics(element)?;
        let subject = query(element, "subject").or_else(|_| query(rule, "subject")).ok();

        let role = element.attribute("severity").or(element.attribute("role"));
        let case = (self.add_case)(AssertionSummary {
            id: element.attribute("id").or(inherited.id).unwrap_or(&self.fallback_id),
            role: role.or(rule.attribute("role")).or(inherited.role),
            title: title(&message),
            test: &test.source,
            is_report,
            origin: &element.origin,
        });
        Ok(SourceAssertion { case, test, is_report, subject, message, diagnostics })
    }

    /// The diagnostics that an assertion refers to, one after another.
    fn diagnostics(&self, assertion: &Element) -> Result<Vec<SourcePiece>, ProfileError> {
        let all =
            self.root.children_named("diagnostics").flat_map(|group| group.children_named("diagnostic"));
        let mut pieces = Vec::new();
        for id in assertion.attribute("diagnostics").unwrap_or_default().split_ascii_whitespace() {
            let diagnostic = find_by_id(all.clone(), id, "diagnostic", assertion)?;
            add_pieces(diagnostic, &mut pieces)?;
            pieces.push(SourcePiece::Text(" ".into()));
        }
        Ok(pieces)
    }
}

fn patterns_of(root: &Element) -> impl Iterator<Item = &Element> + Clone {
    root.children().filter(|child| child.is("pattern") || child.is("group"))
}

fn activates(phase: &Element, pattern: &Element) -> bool {
    phase.children_named("active").any(|active| active.attribute("pattern") == pattern.attribute("id"))
}

/// The rule that an `extends` within `pattern` names.
fn extended_rule<'e>(
    extends: &Element,
    pattern: &'e Element,
    root: &'e Element,
) -> Result<&'e Element, ProfileError> {
    let containers = patterns_of(root).chain(root.children_named("rules"));
    let all_rules = containers.flat_map(|container| container.children_named("rule"));
    // The pattern's rules come first: in an instance of an abstract pattern, they have the parameters filled in.
    let candidates = pattern.children_named("rule").chain(all_rules);
    find_by_id(candidates, extends.require("rule")?, "rule", extends)
}

/// The first candidate with this id. An error calls it a `kind`, and points at `referrer`.
fn find_by_id<'e>(
    candidates: impl Iterator<Item = &'e Element> + Clone,
    id: &str,
    kind: &str,
    referrer: &Element,
) -> Result<&'e Element, ProfileError> {
    if let Some(found) = candidates.clone().find(|candidate| candidate.attribute("id") == Some(id)) {
        return Ok(found);
    }
    let ids = candidates.filter_map(|candidate| candidate.attribute("id"));
    Err(referrer.origin.error(format!("there is no {kind} {id}")).suggest(id, ids))
}

/// The expression in a required attribute.
fn query(element: &Element, attribute: &str) -> Result<Query, ProfileError> {
    Ok(Query { source: element.require(attribute)?.into(), origin: element.origin.clone() })
}

fn xslt_key(element: &Element) -> Result<SourceKey, ProfileError> {
    Ok(SourceKey {
        name: element.require("name")?.into(),
        context: query(element, "match")?,
        value: query(element, "use")?,
    })
}

fn lets_of(parent: &Element) -> Result<Vec<Let>, ProfileError> {
    parent.children_named("let").map(read_let).collect()
}

fn read_let(element: &Element) -> Result<Let, ProfileError> {
    if element.attribute("value").is_none() {
        let error = element.origin.error("a <let> that has its value as content is not supported");
        return Err(error.help("give it the attribute value"));
    }
    Ok(Let { name: element.require("name")?.into(), value: query(element, "value")? })
}

/// Adds the content of a message or a diagnostic.
fn add_pieces(element: &Element, pieces: &mut Vec<SourcePiece>) -> Result<(), ProfileError> {
    for content in &element.content {
        match content {
            Content::Text(text) => pieces.push(SourcePiece::Text(text.clone())),
            Content::Element(child) => add_inline_element(child, pieces)?,
        }
    }
    Ok(())
}

fn add_inline_element(element: &Element, pieces: &mut Vec<SourcePiece>) -> Result<(), ProfileError> {
    match (element.language, element.name.as_str()) {
        (Language::Schematron | Language::Xslt, "value-of") => {
            pieces.push(SourcePiece::Value(query(element, "select")?));
        }
        (Language::Schematron, "name") => {
            let source = format!("name({})", element.attribute("path").unwrap_or("."));
            pieces.push(SourcePiece::Value(Query { source, origin: element.origin.clone() }));
        }
        (Language::Xslt, other) => {
            return Err(element.origin.error(format!("xsl:{other} is not supported in a message")));
        }
        // Of formatting such as `emph`, only the content is kept.
        _ => add_pieces(element, pieces)?,
    }
    Ok(())
}

fn is_blank(message: &[SourcePiece]) -> bool {
    message.iter().all(|piece| matches!(piece, SourcePiece::Text(text) if text.trim().is_empty()))
}

fn title(message: &[SourcePiece]) -> String {
    let mut title = String::new();
    for piece in message {
        match piece {
            SourcePiece::Text(text) => title.push_str(text),
            SourcePiece::Value(_) => title.push('…'),
        }
    }
    collapse(&title).into_owned()
}
