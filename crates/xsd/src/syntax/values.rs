//! Checks and normalises the attribute values of an XSD file.

use std::sync::Arc;

use cityschema_xml::chars::{collapse, is_ncname, split_qname, tokens};

use super::grammar::Keywords;
use super::{Key, Node, QName, Value};
use crate::{Origin, SchemaError};

/// Reads the value of one attribute.
pub(super) struct ValueReader<'a> {
    /// The node that has the attribute, for its prefixes.
    pub node: &'a Node,
    pub key: Key,
    pub origin: &'a Origin,
    /// The namespace that names without one take on, if the file is included as a chameleon.
    pub chameleon_namespace: Option<&'a Arc<str>>,
}

impl ValueReader<'_> {
    pub fn read(&self, raw: &str) -> Result<Value, SchemaError> {
        // How their white space is normalised depends on a type that is not known yet.
        if matches!(self.key, Key::Value | Key::Default | Key::Fixed) {
            return Ok(Value::Text(raw.into()));
        }
        let text = collapse(raw);
        if self.key.holds_names() {
            return self.names(&text).map(Value::Names);
        }
        self.check_text(&text)?;
        if matches!(self.key, Key::Abstract | Key::Nillable | Key::Mixed) {
            let is_true = matches!(&*text, "true" | "1");
            return Ok(Value::Text(is_true.to_string()));
        }
        Ok(Value::Text(text.into_owned()))
    }

    fn check_text(&self, text: &str) -> Result<(), SchemaError> {
        if let Some(keywords) = Keywords::of(self.key)
            && !keywords.allow(text)
        {
            return Err(self.invalid(text).help(format!("use one of: {}", keywords.words.join(", "))));
        }
        let help = match self.key {
            Key::Name if !is_ncname(text) => "a name starts with a letter or _, and holds no colon or space",
            Key::MinOccurs if !is_count(text) => "give a whole number from 0",
            Key::MaxOccurs if !is_count(text) && text != "unbounded" => {
                "give a whole number from 0, or unbounded"
            }
            _ => return Ok(()),
        };
        Err(self.invalid(text).help(help))
    }

    fn names(&self, text: &str) -> Result<Vec<QName>, SchemaError> {
        let names = tokens(text).map(|token| self.qname(token)).collect::<Result<Vec<_>, _>>()?;
        if names.len() == 1 || self.key == Key::MemberTypes {
            return Ok(names);
        }
        let help = if self.key == Key::SubstitutionGroup && names.len() > 1 {
            "several heads are XML Schema 1.1, which is not supported; name one"
        } else {
            "give one qualified name"
        };
        Err(self.invalid(text).help(help))
    }

    fn qname(&self, text: &str) -> Result<QName, SchemaError> {
        let Some((prefix, local)) = split_qname(text) else {
            let error = self.origin.error(format!("\"{text}\" is not a qualified name"));
            return Err(error.help("write prefix:name"));
        };
        let Some(namespace) = self.node.resolve_prefix(prefix) else {
            let error = self.origin.error(format!("the prefix {prefix} of {text} is not declared"));
            return Err(error.help(format!("add xmlns:{prefix}=\"...\" to xs:schema")));
        };
        if namespace.is_empty()
            && let Some(including) = self.chameleon_namespace
        {
            return Ok(QName::new(including.clone(), local));
        }
        Ok(QName::new(namespace, local))
    }

    fn invalid(&self, text: &str) -> SchemaError {
        self.origin.error(format!("{} cannot be \"{text}\"", self.key))
    }
}

/// Whether a text is digits, after an optional plus sign.
fn is_count(text: &str) -> bool {
    let digits = text.strip_prefix('+').unwrap_or(text);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}
