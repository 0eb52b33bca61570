//! Attribute declarations, and the attributes that a type or a group has together.

use cityschema_xml::XSI_NAMESPACE;

use super::Checker;
use super::attribute_restriction::BaseAttributes;
use crate::link::attributes::{AttributeSet, AttributeUse};
use crate::link::site::Site;
use crate::model::{Attribute, Preset, TypeId, Wildcard};

impl<'l, 'a> Checker<'l, 'a> {
    pub(super) fn attribute(&mut self, attribute_use: &AttributeUse<'a>) {
        let AttributeUse { ref attribute, site } = *attribute_use;
        let name = &attribute.name;
        if attribute.preset.is_some() && self.is_id(attribute.type_id) {
            let message = format!("{} is an xs:ID, so it cannot have a default or fixed value", name.local);
            self.report(site.breach("a-props-correct.3", message), "remove the value");
        }
        if attribute_use.is_reference() {
            let declared = self.model.global_attributes.get(name).and_then(|global| global.preset.as_ref());
            if let Some(fixed) = lost_fixed_value(attribute.preset.as_ref(), declared) {
                let message =
                    format!("the declaration of {} fixes its value to \"{fixed}\"", site.spell(name));
                self.report(
                    site.breach("au-props-correct.2", message),
                    "remove the value from the reference",
                );
            }
            return;
        }
        self.notation_use(attribute.type_id, site);
        if &*name.local == "xmlns" {
            self.report(site.breach("no-xmlns", "an attribute cannot be named xmlns"), "remove or rename it");
        }
        if &*name.namespace == XSI_NAMESPACE {
            let message = format!("no attribute can be declared in the namespace {XSI_NAMESPACE}");
            self.report(site.breach("no-xsi", message), "use another target namespace");
        }
    }

    pub(super) fn attribute_group(&mut self, set: &AttributeSet<'a>, site: Site<'a>) {
        self.repeated_references(set, site, "ag-props-correct.2");
        self.wildcard_intersection(set, site, "src-attribute_group.2");
        self.single_id(set.uses.iter().map(|listed| &listed.attribute), site, "ag-props-correct.3");
    }

    /// `site` is where the type lists its attributes.
    pub(super) fn attributes_of_type(&mut self, id: TypeId, site: Site<'a>) {
        let Some(set) = self.linker.attribute_sets.get(&id) else { return };
        let definition = &self.model[id];
        let base_id = definition.lineage.base;
        let base = &self.model[base_id];
        self.repeated_references(set, site, "ct-props-correct.4");
        self.wildcard_intersection(set, site, "src-ct.4");
        // Ids that are all inherited are the base's fault.
        if set.uses.iter().any(|listed| self.is_id(listed.attribute.type_id)) {
            self.single_id(&definition.attributes, site, "ct-props-correct.5");
        }
        if !self.is_restriction(id) {
            self.extended_attributes(id, set, site);
        } else if base_id != TypeId::ANY_TYPE {
            let base = BaseAttributes {
                name: self.describe(site, base_id),
                attributes: base.attributes.iter().collect(),
                wildcard: base.any_attribute.as_ref(),
            };
            self.restricted_attributes(set, &base, site, |name| set.prohibited.contains(name));
        }
    }

    fn extended_attributes(&mut self, id: TypeId, set: &AttributeSet<'a>, site: Site<'a>) {
        let base_id = self.model[id].lineage.base;
        for added in &set.uses {
            let name = &added.attribute.name;
            let Some(earlier) = self.nearest_use(base_id, &added.attribute) else { continue };
            let base = self.describe(site, base_id);
            if self.model[base_id].attributes.iter().any(|inherited| inherited.name == *name) {
                if !earlier.is_same(added) {
                    let message = format!("{base} already has the attribute {}", name.local);
                    let help = "remove it here, or change it in an xs:restriction";
                    self.report(place_of(added, site).breach("ct-props-correct.4", message), help);
                }
            } else if !self.derives(added.attribute.type_id, earlier.attribute.type_id) {
                let message = format!(
                    "the attribute {}, which {base} has lost by restriction, returns with another type",
                    name.local
                );
                let help = format!("rename it, or give it the type it has at {}", earlier.site.origin());
                self.report(place_of(added, site).breach("cos-ct-extends.1.5", message), help);
            }
        }
        // The union of two wildcards can exclude a namespace and yet allow names without one.
        if set.wildcard.is_some()
            && let Some(union) = &self.model[id].any_attribute
            && union.excludes
            && matches!(&union.listed[..], [only] if !only.is_empty())
        {
            let message = "no wildcard can express the union of this xs:anyAttribute and the base type's";
            self.report(site.breach("src-ct.5", message), "remove ##local, or use ##any");
        }
    }

    /// The attribute of the same name in a type, or else in the nearest of its bases that lists one.
    fn nearest_use(&self, id: TypeId, attribute: &Attribute) -> Option<&'l AttributeUse<'a>> {
        let sets = self.model.ancestry(id).filter_map(|id| self.linker.attribute_sets.get(&id));
        sets.flat_map(|set| &set.uses).find(|listed| listed.attribute.name == attribute.name)
    }

    fn repeated_references(&mut self, set: &AttributeSet<'a>, site: Site<'a>, constraint: &str) {
        for repeated in &set.repeated {
            let message = format!("the attribute {} is listed twice", site.spell(&repeated.attribute.name));
            self.report(place_of(repeated, site).breach(constraint, message), "remove one");
        }
    }

    fn wildcard_intersection(&mut self, set: &AttributeSet<'a>, site: Site<'a>, constraint: &str) {
        if set.wildcard.as_ref().is_some_and(excludes_several) {
            let message = "no wildcard can express the intersection of ##other from two namespaces";
            self.report(site.breach(constraint, message), "keep one xs:anyAttribute, or list its namespaces");
        }
    }

    fn single_id<'s>(
        &mut self,
        attributes: impl IntoIterator<Item = &'s Attribute>,
        site: Site<'a>,
        constraint: &str,
    ) {
        let ids = attributes.into_iter().filter(|attribute| self.is_id(attribute.type_id));
        let names: Vec<String> = ids.map(|attribute| site.spell(&attribute.name)).collect();
        if names.len() > 1 {
            let message = format!("more than one attribute is an xs:ID: {}", names.join(", "));
            self.report(site.breach(constraint, message), "give all but one the type xs:NCName");
        }
    }
}

/// Where to report on an attribute of `parent`: at itself, unless it comes from a group, which others may use well.
pub(super) fn place_of<'a>(attribute_use: &AttributeUse<'a>, parent: Site<'a>) -> Site<'a> {
    parent.children().find(|child| std::ptr::eq(child.node, attribute_use.site.node)).unwrap_or(parent)
}

/// The value that `original` fixes, unless `new` fixes the same.
pub(super) fn lost_fixed_value<'p>(new: Option<&Preset>, original: Option<&'p Preset>) -> Option<&'p str> {
    let fixed = &original.filter(|preset| preset.is_fixed)?.literal;
    // The two may have types whose values cannot be compared, as when the original has none.
    let is_kept = new.is_some_and(|new| {
        new.is_fixed && (new.literal.value == fixed.value || new.literal.text == fixed.text)
    });
    (!is_kept).then_some(&fixed.text)
}

fn excludes_several(wildcard: &Wildcard) -> bool {
    wildcard.excludes && wildcard.listed.iter().filter(|namespace| !namespace.is_empty()).count() > 1
}
