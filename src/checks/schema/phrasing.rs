//! Writes the schema's names as the reader of a message would write them in this document.

use cityschema_schemas::Version;
use cityschema_schemas::namespaces::conventional_prefix;
use cityschema_xml::{Name, Names, Namespace, Prefix};
use cityschema_xsd::tables::Tables;
use cityschema_xsd::validate::Sibling;

use crate::findings::one_of;
use crate::settings::Settings;

/// What is needed to put one fault into words.
pub struct Phrasing<'a> {
    pub tables: &'a Tables,
    pub names: &'a Names,
    /// The prefixes that are in force at the fault.
    pub bindings: Vec<(Prefix, Namespace)>,
    pub version: Option<Version>,
    pub settings: &'a Settings,
}

impl<'a> Phrasing<'a> {
    pub fn local(&self, name: Name) -> &'a str {
        self.names.local(name)
    }

    /// An element or a type, with the prefix that the document has for its namespace, or else the usual one.
    pub fn prefixed(&self, name: Name) -> String {
        self.with_prefix(name, self.bound_prefix(name))
    }

    /// The same for an attribute, which the default namespace does not serve.
    pub fn prefixed_attribute(&self, name: Name) -> String {
        self.with_prefix(name, self.attribute_prefix(name))
    }

    /// The `xmlns` that the document lacks for [`Self::prefixed`] to mean this element.
    pub fn declaration(&self, name: Name) -> Option<String> {
        if self.names.namespace(name) == Namespace::NONE {
            let has_default = self.bindings.iter().any(|&(prefix, _)| prefix == Prefix::NONE);
            return has_default.then(|| "xmlns=\"\"".into());
        }
        if self.bound_prefix(name).is_some() { None } else { self.usual_declaration(name) }
    }

    /// The same for [`Self::prefixed_attribute`].
    pub fn attribute_declaration(&self, name: Name) -> Option<String> {
        if self.attribute_prefix(name).is_some() { None } else { self.usual_declaration(name) }
    }

    /// "gml:pos or gml:posList".
    pub fn one_of(&self, names: &[Name]) -> String {
        one_of(names.iter().map(|&name| self.prefixed(name)))
    }

    pub fn first(&self, sibling: Sibling) -> String {
        let name = self.prefixed(sibling.name);
        if sibling.may_repeat { format!("the first {name}") } else { name }
    }

    pub fn last(&self, sibling: Sibling) -> String {
        let name = self.prefixed(sibling.name);
        if sibling.may_repeat { format!("the last {name}") } else { name }
    }

    /// Whether a name is another with its prefix, but without the colon: `gml_id` or `gmlId` for `gml:id`.
    pub fn is_run_together(&self, written: &str, meant: Name) -> bool {
        let letters = |text: &str| text.replace(['_', '-', '.'], "").to_lowercase();
        let written = letters(written);
        let Some(prefix) = written.strip_suffix(&letters(self.local(meant))) else {
            return false;
        };
        let bound = self.bound_prefix(meant).map(|prefix| self.names.prefix(prefix).into());
        let usual = conventional_prefix(self.names.uri_of(meant));
        bound.into_iter().chain(usual).any(|known| letters(&known) == prefix)
    }

    fn with_prefix(&self, name: Name, bound: Option<Prefix>) -> String {
        let names = self.names;
        let local = names.local(name);
        if let Some(prefix) = bound {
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

    fn usual_declaration(&self, name: Name) -> Option<String> {
        let uri = self.names.uri_of(name);
        Some(format!("xmlns:{}=\"{uri}\"", conventional_prefix(uri)?))
    }

    /// A real prefix is preferred to the default namespace, as it serves attributes too.
    fn bound_prefix(&self, name: Name) -> Option<Prefix> {
        let namespace = self.names.namespace(name);
        let bindings = self.bindings.iter().filter(|&&(_, bound)| bound == namespace);
        bindings.map(|&(prefix, _)| prefix).max_by_key(|&prefix| prefix != Prefix::NONE)
    }

    fn attribute_prefix(&self, name: Name) -> Option<Prefix> {
        self.bound_prefix(name).filter(|&prefix| prefix != Prefix::NONE)
    }
}
