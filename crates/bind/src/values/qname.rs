//! `xs:QName`, which also serves as the name of an unknown element or attribute.

use std::fmt;

use cityschema_xml::chars::split_qname;

use crate::reflect::{Blank, Value};
use crate::{node, with_serde};

/// A name in a namespace. Two are equal whatever their prefixes.
#[derive(Clone, Debug, Default, Eq)]
pub struct QName {
    pub(crate) namespace: String,
    pub(crate) local: String,
    /// The one that it was read with, which the writer prefers.
    pub(crate) prefix: String,
}

/// A borrowed [`QName`].
#[derive(Clone, Copy)]
pub(crate) struct QNameRef<'a> {
    pub namespace: &'a str,
    pub local: &'a str,
    /// The one that it was read with, or empty.
    pub prefix: &'a str,
}

impl<'a> QNameRef<'a> {
    pub fn new(namespace: &'a str, local: &'a str) -> Self {
        Self { namespace, local, prefix: "" }
    }
}

impl QName {
    /// The namespace is empty for a name that has none.
    pub fn new(namespace: impl Into<String>, local: impl Into<String>) -> Self {
        Self { namespace: namespace.into(), local: local.into(), prefix: String::new() }
    }

    /// Empty if it has none.
    pub fn namespace(&self) -> &str {
        &self.namespace
    }

    /// The name without its prefix.
    pub fn local(&self) -> &str {
        &self.local
    }

    pub(crate) fn borrowed(&self) -> QNameRef<'_> {
        QNameRef { namespace: &self.namespace, local: &self.local, prefix: &self.prefix }
    }
}

impl PartialEq for QName {
    fn eq(&self, other: &Self) -> bool {
        self.namespace == other.namespace && self.local == other.local
    }
}

/// `prefix:local`, with the prefix that it was read with.
impl fmt::Display for QName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.prefix.is_empty() {
            f.write_str(&self.local)
        } else {
            write!(f, "{}:{}", self.prefix, self.local)
        }
    }
}

/// Away from a document's bindings, the text is `{namespace}prefix:local`.
impl Value for QName {
    fn read(&mut self, text: &str) -> Result<(), &'static str> {
        let braced = text.strip_prefix('{').and_then(|rest| rest.rsplit_once('}'));
        let (namespace, name) = braced.unwrap_or(("", text));
        let (prefix, local) = split_qname(name.trim_ascii()).ok_or("a qualified name")?;
        *self = Self { namespace: namespace.into(), local: local.into(), prefix: prefix.into() };
        Ok(())
    }

    fn format(&self, text: &mut String) {
        text.push_str(&format!("{{{}}}{self}", self.namespace));
    }
}

impl Blank for QName {
    fn blank() -> Self {
        Self::default()
    }
}

node!(QName, Value);
with_serde!(QName);
