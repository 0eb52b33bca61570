//! Writes the schema's names as the reader of a message would write them in this document.

use cityschema_schemas::namespaces::conventional_prefix;
use cityschema_xml::{Name, Namespace, Prefix};
use cityschema_xsd::tables::Tables;

use crate::document::Reader;
use crate::findings::one_of;
use crate::settings::Frontend;

/// What is needed to put one fault into words.
pub struct Phrasing<'a, 'r> {
    pub tables: &'a Tables,
    /// It stands at the fault, so it has the prefixes that are in force there.
    pub reader: &'a Reader<'r>,
    pub frontend: Frontend,
}

impl Phrasing<'_, '_> {
    pub fn local(&self, name: Name) -> &str {
        self.reader.names().local(name)
    }

    /// A name with the prefix that the document has for its namespace, or else the usual one.
    pub fn prefixed(&self, name: Name) -> String {
        let names = self.reader.names();
        let local = names.local(name);
        if let Some(prefix) = self.bound_prefix(names.namespace(name)) {
            return names.qualified(prefix, name);
        }
        if let Some(prefix) = conventional_prefix(names.uri_of(name)) {
            return format!("{prefix}:{local}");
        }
        if names.namespace(name) == Namespace::NONE {
            return local.into();
        }
        format!("{{{}}}{local}", names.uri_of(name))
    }

    /// "gml:pos or gml:posList".
    pub fn one_of(&self, names: &[Name]) -> String {
        one_of(names.iter().map(|&name| self.prefixed(name)))
    }

    /// A real prefix is preferred to the default namespace, as it serves attributes too.
    fn bound_prefix(&self, namespace: Namespace) -> Option<Prefix> {
        let bindings = self.reader.bindings().filter(|&(_, bound)| bound == namespace);
        bindings.map(|(prefix, _)| prefix).max_by_key(|&prefix| prefix != Prefix::NONE)
    }
}
