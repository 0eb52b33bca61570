//! Interned names, so that comparing a name with its namespace is comparing two integers.

use crate::interner::Interner;

pub const XML_NAMESPACE: &str = "http://www.w3.org/XML/1998/namespace";
pub const XSI_NAMESPACE: &str = "http://www.w3.org/2001/XMLSchema-instance";

/// A namespace and a local name, as an index into [`Names`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Name(u32);

/// A namespace URI, as an index into [`Names`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Namespace(u32);

/// A namespace prefix, as an index into [`Names`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Prefix(u32);

impl Name {
    /// The name of what has none, such as a text node.
    pub const NONE: Self = Self(0);
    pub const XSI_TYPE: Self = Self(1);
    pub const XSI_NIL: Self = Self(2);
    pub const XSI_SCHEMA_LOCATION: Self = Self(3);
    pub const XSI_NO_NAMESPACE_SCHEMA_LOCATION: Self = Self(4);

    /// Names are numbered densely from 0, so they can index a table.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Namespace {
    pub const NONE: Self = Self(0);
    pub const XML: Self = Self(1);
    pub const XSI: Self = Self(2);
}

impl Prefix {
    pub const NONE: Self = Self(0);
    pub const XML: Self = Self(1);
    pub(crate) const XMLNS: Self = Self(2);

    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// The table of names. A clone keeps every index valid, so a schema's table can seed each document's.
#[derive(Clone, Debug)]
pub struct Names {
    namespaces: Interner<()>,
    prefixes: Interner<()>,
    /// Local names, each under its namespace.
    names: Interner<Namespace>,
}

impl Default for Names {
    fn default() -> Self {
        let mut names = Self {
            namespaces: Interner::default(),
            prefixes: Interner::default(),
            names: Interner::default(),
        };
        // The order gives the constants of `Namespace`, `Prefix` and `Name` their numbers.
        for uri in ["", XML_NAMESPACE, XSI_NAMESPACE] {
            names.intern_namespace(uri);
        }
        for prefix in ["", "xml", "xmlns"] {
            names.intern_prefix(prefix);
        }
        names.intern_local(Namespace::NONE, "");
        for local in ["type", "nil", "schemaLocation", "noNamespaceSchemaLocation"] {
            names.intern_local(Namespace::XSI, local);
        }
        names
    }
}

impl Names {
    /// The name with this namespace URI and local part, which is added if it is new.
    pub fn intern(&mut self, uri: &str, local: &str) -> Name {
        let namespace = self.intern_namespace(uri);
        self.intern_local(namespace, local)
    }

    pub fn intern_local(&mut self, namespace: Namespace, local: &str) -> Name {
        Name(self.names.intern(namespace, local))
    }

    pub fn intern_namespace(&mut self, uri: &str) -> Namespace {
        Namespace(self.namespaces.intern((), uri))
    }

    pub fn intern_prefix(&mut self, prefix: &str) -> Prefix {
        Prefix(self.prefixes.intern((), prefix))
    }

    /// Like [`Self::intern`], but adds nothing to the table.
    pub fn find(&self, uri: &str, local: &str) -> Option<Name> {
        self.names.find(self.find_namespace(uri)?, local).map(Name)
    }

    pub fn find_namespace(&self, uri: &str) -> Option<Namespace> {
        self.namespaces.find((), uri).map(Namespace)
    }

    pub(crate) fn find_prefix(&self, prefix: &str) -> Option<Prefix> {
        self.prefixes.find((), prefix).map(Prefix)
    }

    pub fn local(&self, name: Name) -> &str {
        self.names.text(name.0)
    }

    #[inline]
    pub fn namespace(&self, name: Name) -> Namespace {
        self.names.key(name.0)
    }

    /// The namespace URI of a name; empty if it has none.
    pub fn uri_of(&self, name: Name) -> &str {
        self.uri(self.namespace(name))
    }

    pub fn uri(&self, namespace: Namespace) -> &str {
        self.namespaces.text(namespace.0)
    }

    pub fn prefix(&self, prefix: Prefix) -> &str {
        self.prefixes.text(prefix.0)
    }

    /// `prefix:local`, or the local name alone.
    pub fn qualified(&self, prefix: Prefix, name: Name) -> String {
        match self.prefix(prefix) {
            "" => self.local(name).to_owned(),
            prefix => format!("{prefix}:{}", self.local(name)),
        }
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = Name> + use<> {
        self.names.ids().map(Name)
    }
}

/// The URIs and the names, each in the order of their numbers, which interning them again restores. Prefixes
/// are left out.
#[cfg(feature = "serde")]
impl serde::Serialize for Names {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let uris: Vec<&str> = self.namespaces.ids().map(|id| self.uri(Namespace(id))).collect();
        let names: Vec<(Namespace, &str)> =
            self.iter().map(|name| (self.namespace(name), self.local(name))).collect();
        (uris, names).serialize(serializer)
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Names {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (uris, locals) = <(Vec<&str>, Vec<(Namespace, &str)>)>::deserialize(deserializer)?;
        let mut names = Self::default();
        for uri in uris {
            names.intern_namespace(uri);
        }
        for (namespace, local) in locals {
            names.intern_local(namespace, local);
        }
        Ok(names)
    }
}
