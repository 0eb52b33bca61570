//! The tokens of XPath 2.0. No word is reserved, so the parser tells a keyword from a name by where it stands.

use cityschema_xml::chars::is_name_start;

use crate::xpath::lexer::{digit_count, ncname_length, qname_length};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Token<'a> {
    Symbol(&'a str),
    /// A name, a keyword, `prefix:*`, `*:name` or `*`.
    Name(&'a str),
    /// With its quotes.
    Literal(&'a str),
    Number(&'a str),
}

impl<'a> Token<'a> {
    pub fn text(self) -> &'a str {
        let (Self::Symbol(text) | Self::Name(text) | Self::Literal(text) | Self::Number(text)) = self;
        text
    }
}

/// Those of two characters come first, so that the longest match wins.
const SYMBOLS: [&str; 24] = [
    "::", "..", "//", "!=", "<=", ">=", "<<", ">>", "(", ")", "[", "]", ".", "@", ",", "/", "|", "+", "-",
    "=", "<", ">", "$", "?",
];
const SYMBOLS_OF_XPATH_3: [&str; 6] = ["||", "=>", ":=", "!", "#", "{"];

pub(super) fn tokenize(source: &str) -> Result<Vec<Token<'_>>, String> {
    let mut tokens = Vec::new();
    let mut rest = skip_blanks(source)?;
    while let Some(first) = rest.chars().next() {
        let token = match first {
            '"' | '\'' => string_literal(rest, first)?,
            '*' => wildcard(rest),
            '0'..='9' => number(rest),
            '.' if digit_count(&rest[1..]) > 0 => number(rest),
            first if is_name_start(first) => Token::Name(&rest[..qname_length(rest)]),
            _ => symbol(rest, first)?,
        };
        tokens.push(token);
        rest = skip_blanks(&rest[token.text().len()..])?;
    }
    Ok(tokens)
}

/// Skips white space and comments, which may be nested.
fn skip_blanks(mut text: &str) -> Result<&str, String> {
    let mut open_comments = 0_usize;
    loop {
        text = text.trim_ascii_start();
        if let Some(rest) = text.strip_prefix("(:") {
            open_comments += 1;
            text = rest;
        } else if open_comments == 0 {
            return Ok(text);
        } else if let Some(rest) = text.strip_prefix(":)") {
            open_comments -= 1;
            text = rest;
        } else {
            let skipped = text.chars().next().ok_or("a comment is not closed")?;
            text = &text[skipped.len_utf8()..];
        }
    }
}

fn string_literal(text: &str, quote: char) -> Result<Token<'_>, String> {
    let mut length = 0;
    // A quote that is doubled stands for itself.
    while let Some(content) = text[length..].strip_prefix(quote) {
        length += content.find(quote).ok_or("a quote is not closed")? + 2 * quote.len_utf8();
    }
    Ok(Token::Literal(&text[..length]))
}

/// The string that a literal stands for.
pub(super) fn unquote(literal: &str) -> String {
    let quote = &literal[..1];
    literal[1..literal.len() - 1].replace(&quote.repeat(2), quote)
}

fn wildcard(text: &str) -> Token<'_> {
    match text.strip_prefix("*:") {
        Some(local) if local.starts_with(is_name_start) => {
            Token::Name(&text[.."*:".len() + ncname_length(local)])
        }
        _ => Token::Name("*"),
    }
}

fn number(text: &str) -> Token<'_> {
    let mut rest = &text[digit_count(text)..];
    if let Some(fraction) = rest.strip_prefix('.') {
        rest = &fraction[digit_count(fraction)..];
    }
    if let Some(exponent) = rest.strip_prefix(['e', 'E']) {
        let digits = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
        if digit_count(digits) > 0 {
            rest = &digits[digit_count(digits)..];
        }
    }
    Token::Number(&text[..text.len() - rest.len()])
}

fn symbol(text: &str, first: char) -> Result<Token<'_>, String> {
    let symbol = SYMBOLS.into_iter().find(|symbol| text.starts_with(symbol));
    match (symbol, SYMBOLS_OF_XPATH_3.into_iter().find(|later| text.starts_with(later))) {
        (Some(symbol), None) | (Some(symbol @ "!="), _) => Ok(Token::Symbol(symbol)),
        (_, Some(later)) => Err(format!("\"{later}\" belongs to XPath 3, and is not supported")),
        (None, None) => Err(format!("\"{first}\" is not part of XPath 2.0")),
    }
}
