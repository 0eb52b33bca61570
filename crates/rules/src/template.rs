//! Messages with values from the document in them.

use std::borrow::Cow;

use cityschema_xml::chars::collapse;

use crate::xpath::{Evaluator, Expr, Focus, Scope, parse};

/// How many characters of a value a message shows.
const MAX_VALUE_LENGTH: usize = 120;

/// A message, as fixed texts and expressions.
#[derive(Clone, Debug, Default)]
pub struct Template(pub Vec<Piece>);

#[derive(Clone, Debug)]
pub enum Piece {
    Text(String),
    Value(Expr),
}

impl Template {
    /// `{...}` holds an expression; `{{` and `}}` are braces.
    pub fn parse(source: &str, scope: &mut Scope) -> Result<Self, String> {
        let mut pieces = Vec::new();
        let mut rest = source;
        while let Some(at) = rest.find(['{', '}']) {
            let (text, braced) = rest.split_at(at);
            if braced.starts_with("{{") || braced.starts_with("}}") {
                // The text keeps the first of the two braces.
                pieces.push(Piece::Text(rest[..=at].into()));
                rest = &braced[2..];
                continue;
            }
            let Some((expression, after)) = braced.strip_prefix('{').and_then(|inner| inner.split_once('}'))
            else {
                return Err("a brace is not paired; write {{ or }} for a brace".into());
            };
            pieces.push(Piece::Text(text.into()));
            pieces.push(Piece::Value(parse(expression, scope)?));
            rest = after;
        }
        pieces.push(Piece::Text(rest.into()));
        Ok(Self(pieces))
    }

    pub fn expressions(&self) -> impl Iterator<Item = &Expr> {
        self.0.iter().filter_map(|piece| match piece {
            Piece::Value(expr) => Some(expr),
            Piece::Text(_) => None,
        })
    }

    /// The message on one line, with long values shortened.
    pub fn render(&self, evaluator: &Evaluator<'_>, focus: Focus) -> String {
        let mut text = String::new();
        for piece in &self.0 {
            match piece {
                Piece::Text(fixed) => text.push_str(fixed),
                Piece::Value(expr) => text.push_str(&shorten(&evaluator.string(expr, focus))),
            }
        }
        collapse(&text).into_owned()
    }
}

/// A value from a document, cut to a length that suits a message.
pub fn shorten(value: &str) -> Cow<'_, str> {
    match value.char_indices().nth(MAX_VALUE_LENGTH) {
        Some((end, _)) => format!("{}…", &value[..end]).into(),
        None => value.into(),
    }
}
