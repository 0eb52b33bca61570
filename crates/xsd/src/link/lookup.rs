//! Finds the global component that a qualified name refers to: QName resolution, `src-resolve`.

use super::site::Site;
use super::{Linker, Result};
use crate::model::{ElementId, TypeId};
use crate::syntax::Tag;
use crate::{QName, SchemaError, XSD_NAMESPACE};

/// The built-in types that XML Schema 1.1 adds. They get an error that says so.
const VERSION_1_1_TYPES: &[&str] =
    &["anyAtomicType", "dateTimeStamp", "dayTimeDuration", "yearMonthDuration", "error"];

/// A kind of global component. Two components may share a name if their symbol spaces differ.
#[derive(Clone, Copy, PartialEq, Eq, Hash, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub(super) enum SymbolSpace {
    Type,
    Element,
    Attribute,
    Group,
    #[strum(serialize = "attribute group")]
    AttributeGroup,
    Notation,
}

impl SymbolSpace {
    pub fn of(tag: Tag) -> Self {
        match tag {
            Tag::Element => Self::Element,
            Tag::Attribute => Self::Attribute,
            Tag::Group => Self::Group,
            Tag::AttributeGroup => Self::AttributeGroup,
            Tag::Notation => Self::Notation,
            _ => Self::Type,
        }
    }
}

impl<'a> Linker<'a> {
    pub(super) fn named_type(&self, site: Site<'a>, name: &QName) -> Result<TypeId> {
        check_import(site, name)?;
        let id = self.model.global_types.get(name);
        id.copied().ok_or_else(|| self.undefined(site, SymbolSpace::Type, name))
    }

    pub(super) fn named_element(&self, site: Site<'a>, name: &QName) -> Result<ElementId> {
        check_import(site, name)?;
        let id = self.model.global_elements.get(name);
        id.copied().ok_or_else(|| self.undefined(site, SymbolSpace::Element, name))
    }

    /// Where the component is defined that `site` refers to by `name`.
    pub(super) fn definition(&self, site: Site<'a>, space: SymbolSpace, name: &QName) -> Result<Site<'a>> {
        check_import(site, name)?;
        let definition = self.globals.get(&(space, name.clone()));
        definition.copied().ok_or_else(|| self.undefined(site, space, name))
    }

    /// The error for a name that refers to nothing, with the most likely remedy.
    fn undefined(&self, site: Site<'a>, space: SymbolSpace, name: &QName) -> SchemaError {
        let spelt = site.spell(name);
        let is_xsd_type = space == SymbolSpace::Type && &*name.namespace == XSD_NAMESPACE;
        if is_xsd_type && VERSION_1_1_TYPES.contains(&&*name.local) {
            let error = site.error(format!("{spelt} is XML Schema 1.1, which is not supported"));
            return error.help("use the 1.0 type that it restricts");
        }

        let error = site.error(format!("there is no {space} {spelt}"));
        let known = self.names_in(space);
        let in_same_namespace: Vec<&str> = known
            .iter()
            .filter(|other| other.namespace == name.namespace)
            .map(|other| &*other.local)
            .collect();
        let is_namespace_loaded = !in_same_namespace.is_empty()
            || self.globals.keys().any(|(_, other)| other.namespace == name.namespace);
        if !is_namespace_loaded {
            return error.help(format!(
                "no schema for the namespace \"{}\" is loaded; give its import a schemaLocation that exists",
                name.namespace
            ));
        }
        if let Some(other) = known.iter().find(|other| other.local == name.local) {
            return error.help(format!(
                "there is one of that name in the namespace \"{}\"; check the prefix",
                other.namespace
            ));
        }
        error.help("define it, or correct the name").suggest(&name.local, in_same_namespace)
    }

    /// The names in a symbol space, sorted so that a message does not depend on the order of a hash map.
    fn names_in(&self, space: SymbolSpace) -> Vec<&QName> {
        let mut names: Vec<&QName> =
            self.globals.keys().filter(|(other, _)| *other == space).map(|(_, name)| name).collect();
        // No document defines the built-in types, so only the model has them.
        if space == SymbolSpace::Type {
            names.extend(self.model.global_types.keys());
        }
        names.sort();
        names
    }
}

/// `src-resolve.4`: a document may refer to another namespace only if it imports that one itself.
pub(super) fn check_import(site: Site<'_>, name: &QName) -> Result<()> {
    let namespace = &*name.namespace;
    if namespace == XSD_NAMESPACE
        || name.namespace == site.document.namespace
        || site.document.imports().any(|import| import == namespace)
    {
        return Ok(());
    }
    if namespace.is_empty() {
        let message = format!("{} has no prefix, so it is looked for in no namespace", name.local);
        return Err(site.error(message).help("add the prefix of its namespace"));
    }
    let spelt = site.spell(name);
    let message = format!("{spelt} is in the namespace {namespace}, which this file does not import");
    Err(site.error(message).help(format!("add <xs:import namespace=\"{namespace}\"/>")))
}
