//! The attributes of a restriction allow no more than the base's: `derivation-ok-restriction`, clauses 2 to 4.

use super::Checker;
use super::attributes::{lost_fixed_value, place_of};
use crate::QName;
use crate::link::attributes::AttributeSet;
use crate::link::site::Site;
use crate::model::{Attribute, Wildcard};
use crate::syntax::Tag;

/// What a base type has, or the original of a redefined attribute group.
pub(super) struct BaseAttributes<'l> {
    /// How a message names it.
    pub name: String,
    pub attributes: Vec<&'l Attribute>,
    pub wildcard: Option<&'l Wildcard>,
}

impl<'a> Checker<'_, 'a> {
    /// `is_dropped` says whether the restriction does without an attribute of the base that it does not list.
    pub(super) fn restricted_attributes(
        &mut self,
        set: &AttributeSet<'a>,
        base: &BaseAttributes<'_>,
        site: Site<'a>,
        is_dropped: impl Fn(&QName) -> bool,
    ) {
        for listed in &set.uses {
            self.restricted_attribute(&listed.attribute, base, place_of(listed, site));
        }
        for required in base.attributes.iter().filter(|attribute| attribute.is_required) {
            let name = &required.name;
            if is_dropped(name) && !set.uses.iter().any(|listed| listed.attribute.name == *name) {
                let message =
                    format!("the attribute {} is dropped, but {} requires it", name.local, base.name);
                self.report(
                    site.breach("derivation-ok-restriction.3", message),
                    "list it with use=\"required\"",
                );
            }
        }
        if let Some(wildcard) = &set.wildcard {
            self.restricted_wildcard(wildcard, base, site.child(&[Tag::AnyAttribute]).unwrap_or(site));
        }
    }

    fn restricted_attribute(&mut self, attribute: &Attribute, base: &BaseAttributes<'_>, site: Site<'a>) {
        let name = &attribute.name.local;
        let Some(inherited) = base.attributes.iter().find(|inherited| inherited.name == attribute.name)
        else {
            if !base.wildcard.is_some_and(|wildcard| wildcard.allows(&attribute.name.namespace)) {
                let message =
                    format!("the restriction adds the attribute {name}, which {} does not allow", base.name);
                self.report(
                    site.breach("derivation-ok-restriction.2.2", message),
                    "add it in an xs:extension",
                );
            }
            return;
        };
        if inherited.is_required && !attribute.is_required {
            let message = format!("the attribute {name} is optional, but {} requires it", base.name);
            self.report(site.breach("derivation-ok-restriction.2.1.1", message), "set use=\"required\"");
        }
        if !self.derives(attribute.type_id, inherited.type_id) {
            let expected = self.describe(site, inherited.type_id);
            let message = format!(
                "the type of the attribute {name} is not derived from {expected}, its type in {}",
                base.name
            );
            let help = "give it that type, or a restriction of it";
            self.report(site.breach("derivation-ok-restriction.2.1.2", message), help);
        }
        if let Some(fixed) = lost_fixed_value(attribute.preset.as_ref(), inherited.preset.as_ref()) {
            let message = format!("{} fixes the attribute {name} to \"{fixed}\"", base.name);
            self.report(
                site.breach("derivation-ok-restriction.2.1.3", message),
                format!("set fixed=\"{fixed}\""),
            );
        }
    }

    fn restricted_wildcard(&mut self, wildcard: &Wildcard, base: &BaseAttributes<'_>, site: Site<'a>) {
        let Some(inherited) = base.wildcard else {
            let message = format!("the restriction has an xs:anyAttribute, but {} has none", base.name);
            self.report(site.breach("derivation-ok-restriction.4.1", message), "add it in an xs:extension");
            return;
        };
        if !wildcard.is_subset_of(inherited) {
            let message = format!("xs:anyAttribute allows a namespace that {} does not", base.name);
            self.report(
                site.breach("derivation-ok-restriction.4.2", message),
                "narrow its attribute namespace",
            );
        }
        if wildcard.processing.is_weaker_than(inherited.processing) {
            let message = format!("xs:anyAttribute has a weaker processContents than in {}", base.name);
            self.report(
                site.breach("derivation-ok-restriction.4.3", message),
                "use the base's processContents",
            );
        }
    }
}
