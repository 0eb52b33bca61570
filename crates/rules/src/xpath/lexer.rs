//! The tokens of XPath 1.0, with the rules of its section 3.7 that tell operators from names.

use cityschema_xml::chars::{is_name_char, is_name_start};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Token<'a> {
    /// Punctuation or an operator, `and` and `div` included.
    Symbol(&'a str),
    /// A name, `prefix:*` or `*`.
    Name(&'a str),
    Variable(&'a str),
    Literal(&'a str),
    Number(f64),
}

impl std::fmt::Display for Token<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Symbol(text) | Self::Name(text) | Self::Literal(text) => write!(f, "\"{text}\""),
            Self::Variable(name) => write!(f, "\"${name}\""),
            Self::Number(number) => write!(f, "\"{number}\""),
        }
    }
}

/// Those of two characters come first, so that the longest match wins.
const SYMBOLS: [&str; 20] = [
    "::", "..", "//", "!=", "<=", ">=", "(", ")", "[", "]", ".", "@", ",", "/", "|", "+", "-", "=", "<", ">",
];

pub(super) fn tokenize(source: &str) -> Result<Vec<Token<'_>>, String> {
    let mut tokens = Vec::new();
    let mut rest = source.trim_ascii_start();
    while let Some(first) = rest.chars().next() {
        // After an operand, `*` multiplies and a name is an operator such as `div`.
        let follows_operand = tokens.last().is_some_and(ends_operand);
        let (token, length) = match first {
            '"' | '\'' => string_literal(rest, first)?,
            '$' => variable(rest),
            '*' if follows_operand => (Token::Symbol("*"), 1),
            '*' => (Token::Name("*"), 1),
            '0'..='9' => number(rest),
            '.' if digit_count(&rest[1..]) > 0 => number(rest),
            first if is_name_start(first) => {
                let name = &rest[..qname_length(rest)];
                let token = if follows_operand { Token::Symbol(name) } else { Token::Name(name) };
                (token, name.len())
            }
            _ => symbol(rest).ok_or_else(|| format!("\"{first}\" is not part of XPath 1.0"))?,
        };
        tokens.push(token);
        rest = rest[length..].trim_ascii_start();
    }
    Ok(tokens)
}

fn ends_operand(token: &Token<'_>) -> bool {
    match token {
        Token::Symbol(symbol) => matches!(*symbol, ")" | "]" | "." | ".."),
        Token::Name(_) | Token::Variable(_) | Token::Literal(_) | Token::Number(_) => true,
    }
}

/// The token at the start of a text, and its length in bytes.
type Lexeme<'a> = (Token<'a>, usize);

fn string_literal(text: &str, quote: char) -> Result<Lexeme<'_>, String> {
    let (content, _) = text[1..].split_once(quote).ok_or("a quote is not closed")?;
    Ok((Token::Literal(content), content.len() + 2 * quote.len_utf8()))
}

fn variable(text: &str) -> Lexeme<'_> {
    let length = 1 + qname_length(&text[1..]);
    (Token::Variable(&text[1..length]), length)
}

fn number(text: &str) -> Lexeme<'_> {
    let mut length = digit_count(text);
    if let Some(fraction) = text[length..].strip_prefix('.') {
        length += 1 + digit_count(fraction);
    }
    let value = text[..length].parse().unwrap_or(f64::NAN);
    (Token::Number(value), length)
}

fn symbol(text: &str) -> Option<Lexeme<'_>> {
    let symbol = SYMBOLS.into_iter().find(|symbol| text.starts_with(symbol))?;
    Some((Token::Symbol(symbol), symbol.len()))
}

pub(super) fn digit_count(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// The length of the `name`, `prefix:name` or `prefix:*` at the start of a text.
pub(super) fn qname_length(text: &str) -> usize {
    let first_part = ncname_length(text);
    match text[first_part..].strip_prefix(':') {
        Some(local) if local.starts_with('*') => first_part + ":*".len(),
        Some(local) if local.starts_with(is_name_start) => first_part + ":".len() + ncname_length(local),
        // There is no colon, or it belongs to the `::` after an axis.
        _ => first_part,
    }
}

pub(super) fn ncname_length(text: &str) -> usize {
    text.find(|c| !is_name_char(c)).unwrap_or(text.len())
}
