//! The constraints on schemas that linking does not depend on. A breach is a warning, and changes no component.

mod attribute_restriction;
mod attributes;
mod bounds;
mod content;
mod counts;
mod elements;
mod facets;
mod identity;
mod mismatch;
mod model_groups;
mod outline;
mod particle_restriction;
mod redefine;
mod simple;

use super::Linker;
use super::site::Site;
use crate::SchemaError;
use crate::model::{Method, Methods, Model, TypeId, derives};
use crate::syntax::{Document, Tag};

/// The breaches outside the packs, by file and line.
pub(super) fn check<'a>(linker: &Linker<'a>, documents: &[&'a Document]) -> Vec<SchemaError> {
    let mut checker = Checker { linker, model: &linker.model, breaches: Vec::new() };
    for &document in documents.iter().filter(|document| !document.is_pack) {
        checker.breaches.extend_from_slice(&document.breaches);
        for node in document.components() {
            checker.global(Site { document, node });
        }
    }
    for (&id, &site) in linker.type_sites.iter().filter(|(_, site)| !site.document.is_pack) {
        checker.type_definition(id, site);
    }
    for (element, &site) in linker.model.elements.iter().zip(&linker.element_sites) {
        if !site.document.is_pack {
            checker.element(element, site);
            checker.identity_constraints(site);
        }
    }
    for attribute_use in &linker.attribute_sites {
        checker.attribute(attribute_use);
    }

    let mut breaches = checker.breaches;
    breaches.sort_by_cached_key(|breach| {
        (breach.origin.name().to_owned(), breach.origin.line(), breach.message.clone())
    });
    // A file without a namespace is linked once for each that includes it.
    breaches.dedup();
    breaches
}

/// The state of [`check`]. Each family of constraints adds its methods in a module of its own.
struct Checker<'l, 'a> {
    linker: &'l Linker<'a>,
    model: &'l Model,
    breaches: Vec<SchemaError>,
}

impl<'a> Checker<'_, 'a> {
    fn report(&mut self, breach: SchemaError, help: impl Into<String>) {
        self.breaches.push(breach.help(help));
    }

    fn global(&mut self, site: Site<'a>) {
        let name = site.global_name();
        if site.node.tag == Tag::Group
            && let Some(group) = self.linker.groups.get(&name)
        {
            self.consistent_elements(&group.particle, site);
        }
        if site.node.tag == Tag::AttributeGroup
            && let Some(set) = self.linker.attribute_groups.get(&name)
        {
            self.attribute_group(set, site);
        }
        if let Some(original) = &site.node.original {
            self.redefinition(site, original);
        }
    }

    fn type_definition(&mut self, id: TypeId, site: Site<'a>) {
        let derivation = derivation_site(site);
        if self.model[id].is_simple {
            self.simple_type(id, derivation);
        } else {
            self.model_group(id, derivation);
            self.content(id, derivation);
            self.attributes_of_type(id, derivation);
        }
        if derivation.node.tag == Tag::Restriction {
            self.facets(id, derivation);
        }
    }

    /// The type whose values this one narrows: its base, or the simple type within its `xs:restriction`.
    fn value_base(&self, id: TypeId) -> TypeId {
        self.linker.content_types.get(&id).copied().unwrap_or(self.model[id].lineage.base)
    }

    fn derives(&self, derived: TypeId, base: TypeId) -> bool {
        derives(&|id| &self.model[id].lineage, derived, base, Methods::default())
    }

    /// How a message about `site` names a type.
    fn describe(&self, site: Site<'_>, id: TypeId) -> String {
        match &self.model[id].name {
            Some(name) => without_suffix(site.spell(name)),
            None => "an anonymous type".into(),
        }
    }

    fn is_restriction(&self, id: TypeId) -> bool {
        self.model[id].lineage.method == Method::Restriction
    }
}

/// The `xs:restriction`, `xs:extension`, `xs:list` or `xs:union` of a type. A type without one is its own.
fn derivation_site(definition: Site<'_>) -> Site<'_> {
    let parent = definition.child(&[Tag::SimpleContent, Tag::ComplexContent]).unwrap_or(definition);
    parent.child(&[Tag::Restriction, Tag::Extension, Tag::List, Tag::Union]).unwrap_or(definition)
}

/// A name without the suffix that hides the original of a redefined component.
fn without_suffix(name: String) -> String {
    match name.split_once('~') {
        Some((written, _)) => format!("the original {written}"),
        None => name,
    }
}
