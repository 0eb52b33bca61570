//! Which field or variant a name belongs to. The answer is worked out once for each type and name.

use cityschema_xml::{Name, Names};
use foldhash::HashMap;

use crate::Schema;
use crate::reflect::{ElementInfo, Field, Term, TypeInfo, XmlName};

/// An element that looks for its place.
#[derive(Clone, Copy)]
pub(crate) struct Probe<'a> {
    pub namespace: &'a str,
    pub local: &'a str,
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
        Term::Group(info) => {
            let fields = info().fields;
            let reachable =
                fields.iter().position(|field| field.min > 0).map_or(fields.len(), |required| required + 1);
            fields[..reachable].iter().any(|field| starts_with(field, probe))
        }
        Term::Extension { heads, is_abstract } => {
            (probe.is_guessed && is_abstract) || heads.iter().any(|head| probe.heads.contains(head))
        }
        Term::Any { listed, excludes, .. } => listed.contains(&probe.namespace) != excludes,
    }
}

#[derive(Default)]
pub(super) struct Matcher {
    schemas: Vec<&'static Schema>,
    globals: HashMap<Name, Option<&'static ElementInfo>>,
    /// By the address of a list of fields: the first that fits, without guessing.
    children: HashMap<(usize, Name), Option<u16>>,
    attributes: HashMap<(usize, Name), Option<u16>>,
}

impl Matcher {
    pub fn add_schema(&mut self, schema: &'static Schema) {
        schema.add_to(&mut self.schemas);
        self.globals.clear();
        self.children.clear();
    }

    pub fn global(&mut self, name: Name, names: &Names) -> Option<&'static ElementInfo> {
        *self.globals.entry(name).or_insert_with(|| {
            let mut all = self.schemas.iter().flat_map(|schema| schema.elements).copied();
            all.find(|info| info.name.local == names.local(name) && info.name.namespace == names.uri_of(name))
        })
    }

    /// Whether no schema of the reader covers the name's namespace.
    pub fn is_foreign(&self, name: Name, names: &Names) -> bool {
        !self
            .schemas
            .iter()
            .flat_map(|schema| schema.namespaces)
            .any(|(namespace, _)| *namespace == names.uri_of(name))
    }

    pub fn probe<'a>(&mut self, name: Name, names: &'a Names) -> Probe<'a> {
        let heads = self.global(name, names).map_or(&[][..], |info| info.heads);
        Probe { namespace: names.uri_of(name), local: names.local(name), heads, is_guessed: false }
    }

    #[inline]
    pub fn first(&mut self, fields: &'static [Field], name: Name, names: &Names) -> Option<usize> {
        let key = (fields.as_ptr().addr(), name);
        let index = match self.children.get(&key) {
            Some(&index) => index,
            None => {
                let probe = self.probe(name, names);
                let index =
                    fields.iter().position(|field| starts_with(field, &probe)).map(|index| index as u16);
                *self.children.entry(key).or_insert(index)
            }
        };
        index.map(usize::from)
    }

    #[inline]
    pub fn attribute(&mut self, info: &'static TypeInfo, name: Name, names: &Names) -> Option<usize> {
        let is_it = |field: &Field| matches!(field.term, Term::Attribute(own) if own.local == names.local(name) && own.namespace == names.uri_of(name));
        let find = || info.fields.iter().position(is_it).map(|index| index as u16);
        self.attributes.entry((info.fields.as_ptr().addr(), name)).or_insert_with(find).map(usize::from)
    }
}
