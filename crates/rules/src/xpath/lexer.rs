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

const SYMBOLS: [&str; 20] = [
    "::", "..", "//", "!=", "<=", ">=", "(", ")", "[", "]", ".", "@", ",", "/", "|", "+", "-", "=", "<", ">",
];

pub(super) fn tokenize(source: &str) -> Result<Vec<Token<'_>>, String> {
    let mut tokens = Vec::new();
    let mut rest = source.trim_ascii_start();
    while let Some(first) = rest.chars().next() {
        let follows_operand = tokens.last().is_some_and(
            |last| !matches!(last, Token::Symbol(symbol) if !matches!(*symbol, ")" | "]" | "." | "..")),
        );
        let (token, length) = match first {
            '"' | '\'' => {
                let (text, _) = rest[1..].split_once(first).ok_or("a quote is not closed")?;
                (Token::Literal(text), text.len() + 2)
            }
            _ if rest.strip_prefix('.').unwrap_or(rest).starts_with(|c: char| c.is_ascii_digit()) => {
                let whole = digits(rest);
                let length =
                    rest[whole..].strip_prefix('.').map_or(whole, |fraction| whole + 1 + digits(fraction));
                (Token::Number(rest[..length].parse().unwrap_or(f64::NAN)), length)
            }
            '$' => {
                let length = 1 + qname_length(&rest[1..]);
                (Token::Variable(&rest[1..length]), length)
            }
            '*' if follows_operand => (Token::Symbol("*"), 1),
            '*' => (Token::Name("*"), 1),
            _ if is_name_start(first) => {
                let name = &rest[..qname_length(rest)];
                (if follows_operand { Token::Symbol(name) } else { Token::Name(name) }, name.len())
            }
            _ => {
                let symbol = SYMBOLS
                    .iter()
                    .find(|symbol| rest.starts_with(**symbol))
                    .ok_or_else(|| format!("\"{first}\" is not part of XPath 1.0"))?;
                (Token::Symbol(symbol), symbol.len())
            }
        };
        tokens.push(token);
        rest = rest[length..].trim_ascii_start();
    }
    Ok(tokens)
}

fn digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

fn qname_length(text: &str) -> usize {
    let ncname = |text: &str| text.find(|c| !is_name_char(c)).unwrap_or(text.len());
    let prefix = ncname(text);
    match text[prefix..].strip_prefix(':') {
        Some(local) if local.starts_with('*') => prefix + 2,
        Some(local) if local.starts_with(is_name_start) => prefix + 1 + ncname(local),
        _ => prefix,
    }
}
