//! Messages with values from the document in them.

use std::borrow::Cow;

use cityschema_xml::chars::collapse;

use crate::xpath::{Evaluator, Expr, Focus, Scope, parse};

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
                pieces.push(Piece::Text(rest[..=at].into()));
                rest = &braced[2..];
                continue;
            }
            let expression;
            (expression, rest) = braced
                .strip_prefix('{')
                .and_then(|inner| inner.split_once('}'))
                .ok_or("a brace is not paired; write {{ or }} for a brace")?;
            pieces.extend([Piece::Text(text.into()), Piece::Value(parse(expression, scope)?)]);
        }
        pieces.push(Piece::Text(rest.into()));
        Ok(Self(pieces))
    }

    pub fn expressions(&self) -> impl Iterator<Item = &Expr> {
        self.0.iter().filter_map(|piece| if let Piece::Value(expr) = piece { Some(expr) } else { None })
    }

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
    match value.char_indices().nth(120) {
        Some((end, _)) => format!("{}…", &value[..end]).into(),
        None => value.into(),
    }
}
