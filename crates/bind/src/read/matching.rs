//! Which field or variant a name belongs to. The answer is worked out once for each type and name.

use cityschema_xml::{Name, Names};
use foldhash::HashMap;

use crate::Schema;
use crate::reflect::{ElementInfo, Field, Term, TypeInfo, XmlName};

/// An element for which a field or variant is sought.
#[derive(Clone, Copy)]
pub(crate) struct Probe<'a> {
    pub namespace: &'a str,
    pub local: &'a str,
    /// The heads of its substitution group, as far as they are known.
    pub heads: &'static [XmlName],
    /// Whether it is unknown, and taken to stand for any abstract element.
    pub is_guessed: bool,
}

/// Whether the content of a field or variant can start with an element.
pub(crate) fn starts_with(field: &Field, probe: &Probe<'_>) -> bool {
    match field.term {
        Term::Attribute(_) | Term::Text => false,
        Term::Element(name) => {
            (name.local == probe.local || field.rare.aliases.contains(&probe.local))
                && name.namespace == probe.namespace
        }
        Term::Choice(info) => info().variants.iter().any(|variant| starts_with(variant, probe)),
        Term::Group(info) => sequence_starts_with(info().fields, probe),
        Term::Extension { heads, is_abstract } => {
            (probe.is_guessed && is_abstract) || heads.iter().any(|head| probe.heads.contains(head))
        }
        Term::Any { listed, excludes, .. } => {
            let is_listed = listed.contains(&probe.namespace);
            if excludes { !is_listed } else { is_listed }
        }
    }
}

/// A sequence can start with any of its fields up to the first required one.
fn sequence_starts_with(fields: &[Field], probe: &Probe<'_>) -> bool {
    for field in fields {
        if starts_with(field, probe) {
            return true;
        }
        if field.min > 0 {
            break;
        }
    }
    false
}

/// The schemas of a parser, and its caches from a document's interned names to what they mean.
#[derive(Default)]
pub(super) struct Matcher {
    schemas: Vec<&'static Schema>,
    globals: HashMap<Name, Option<&'static ElementInfo>>,
    /// The index of the first field that an element fits, without guessing.
    children: HashMap<FieldKey, Option<u16>>,
    /// The index of an attribute's field.
    attributes: HashMap<FieldKey, Option<u16>>,
}

/// A name within a table of fields or variants.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct FieldKey {
    /// Tables are static, so the address identifies one.
    table_address: usize,
    name: Name,
}

impl FieldKey {
    #[inline]
    fn new(fields: &'static [Field], name: Name) -> Self {
        Self { table_address: fields.as_ptr().addr(), name }
    }
}

impl Matcher {
    pub fn add_schema(&mut self, schema: &'static Schema) {
        schema.add_to(&mut self.schemas);
        // The schema may declare an element that was cached as unknown. Attributes depend on their type alone.
        self.globals.clear();
        self.children.clear();
    }

    /// The global element of this name, from the first schema that has one.
    pub fn global(&mut self, name: Name, names: &Names) -> Option<&'static ElementInfo> {
        *self.globals.entry(name).or_insert_with(|| {
            let mut elements = self.schemas.iter().flat_map(|schema| schema.elements).copied();
            elements.find(|info| is_same_name(info.name, name, names))
        })
    }

    /// Whether none of the schemas covers the name's namespace.
    pub fn is_foreign(&self, name: Name, names: &Names) -> bool {
        let mut covered = self.schemas.iter().flat_map(|schema| schema.namespaces);
        !covered.any(|&(namespace, _)| namespace == names.uri_of(name))
    }

    pub fn probe<'a>(&mut self, name: Name, names: &'a Names) -> Probe<'a> {
        let heads = match self.global(name, names) {
            Some(info) => info.heads,
            None => &[],
        };
        Probe { namespace: names.uri_of(name), local: names.local(name), heads, is_guessed: false }
    }

    /// The index of the first field or variant that can start with an element of this name.
    #[inline]
    pub fn first(&mut self, fields: &'static [Field], name: Name, names: &Names) -> Option<usize> {
        let key = FieldKey::new(fields, name);
        if let Some(&cached) = self.children.get(&key) {
            return cached.map(usize::from);
        }
        let probe = self.probe(name, names);
        let index = fields.iter().position(|field| starts_with(field, &probe)).map(|index| index as u16);
        self.children.insert(key, index);
        index.map(usize::from)
    }

    /// The index of the field for an attribute of this name.
    #[inline]
    pub fn attribute(&mut self, info: &'static TypeInfo, name: Name, names: &Names) -> Option<usize> {
        let key = FieldKey::new(info.fields, name);
        let index = self.attributes.entry(key).or_insert_with(|| find_attribute(info.fields, name, names));
        index.map(usize::from)
    }
}

fn find_attribute(fields: &[Field], name: Name, names: &Names) -> Option<u16> {
    let index = fields.iter().position(|field| match field.term {
        Term::Attribute(declared) => is_same_name(declared, name, names),
        _ => false,
    })?;
    Some(index as u16)
}

fn is_same_name(declared: XmlName, name: Name, names: &Names) -> bool {
    declared.local == names.local(name) && declared.namespace == names.uri_of(name)
}
