//! A component in an `xs:redefine` extends or restricts its original: `src-redefine`, clauses 5 to 7.

use super::attribute_restriction::BaseAttributes;
use super::{Checker, derivation_site, without_suffix};
use crate::QName;
use crate::link::site::Site;
use crate::syntax::{Key, Tag};

impl<'a> Checker<'_, 'a> {
    pub(super) fn redefinition(&mut self, site: Site<'a>, original: &QName) {
        let name = without_suffix(original.local.to_string());
        if matches!(site.node.tag, Tag::SimpleType | Tag::ComplexType) {
            if derivation_site(site).node.reference(Key::Base) != Some(original) {
                let message = format!("the redefined type does not derive from {name}");
                self.report(site.breach("src-redefine.5", message), "give it its own name as its base");
            }
            return;
        }

        let mut references = Vec::new();
        collect_references(site, site.node.tag, original, &mut references);
        let is_model_group = site.node.tag == Tag::Group;
        match references[..] {
            [] if is_model_group => self.restricted_group(site, original, &name),
            [] => self.restricted_attribute_group(site, original, name),
            [only] => {
                let is_once = |key| only.node.text(key).is_none_or(|count| count.parse() == Ok(1u64));
                if !is_once(Key::MinOccurs) || !is_once(Key::MaxOccurs) {
                    let message = format!("{name} must occur exactly once in the redefined group");
                    self.report(only.breach("src-redefine.6.1.2", message), "remove minOccurs and maxOccurs");
                }
            }
            [_, second, ..] => {
                let constraint = if is_model_group { "src-redefine.6.1.1" } else { "src-redefine.7.1" };
                let message = format!("the redefined group refers to {name} more than once");
                self.report(second.breach(constraint, message), "keep one reference");
            }
        }
    }

    fn restricted_group(&mut self, site: Site<'a>, original: &QName, name: &str) {
        let groups = &self.linker.groups;
        if let (Some(new), Some(old)) = (groups.get(&site.global_name()), groups.get(original)) {
            self.restricted_particle(&new.particle, Some(&old.particle), name, site);
        }
    }

    fn restricted_attribute_group(&mut self, site: Site<'a>, original: &QName, name: String) {
        let groups = &self.linker.attribute_groups;
        if let (Some(new), Some(old)) = (groups.get(&site.global_name()), groups.get(original)) {
            let attributes = old.uses.iter().map(|listed| &listed.attribute).collect();
            let base = BaseAttributes { name, attributes, wildcard: old.wildcard.as_ref() };
            // Unlike a type, a group inherits no attributes.
            self.restricted_attributes(new, &base, site, |_| true);
        }
    }
}

fn collect_references<'a>(parent: Site<'a>, tag: Tag, name: &QName, references: &mut Vec<Site<'a>>) {
    for child in parent.children() {
        if child.node.tag == tag && child.node.reference(Key::Ref) == Some(name) {
            references.push(child);
        }
        collect_references(child, tag, name, references);
    }
}
