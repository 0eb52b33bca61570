//! The kind of content of a complex type against its base's: `src-ct.2`, and `derivation-ok-restriction`, clause 5.

use super::Checker;
use crate::link::site::Site;
use crate::model::{Content, Particle, TypeId};

impl<'a> Checker<'_, 'a> {
    /// `site` is the `xs:restriction` or `xs:extension`. Linking has refused the extensions that do not fit.
    pub(super) fn content(&mut self, id: TypeId, site: Site<'a>) {
        let base_id = self.model[id].lineage.base;
        if !self.is_restriction(id) || base_id == TypeId::ANY_TYPE {
            return;
        }
        let base = self.describe(site, base_id);
        match (&self.model[id].content, &self.model[base_id].content) {
            (Content::Simple(_), _) => self.simple_content(id, site),
            (Content::Empty, Content::Empty) => {}
            (_, Content::Simple(_)) => {
                let message = format!("{base} holds text only, so its restriction must too");
                self.report(site.breach("derivation-ok-restriction.5", message), "use xs:simpleContent");
            }
            (Content::Empty, Content::Elements { particle, .. }) => {
                if !particle.is_emptiable() {
                    let message = format!("the restriction is empty, but {base} requires elements");
                    let help = "repeat the required elements, since a restriction inherits none";
                    self.report(site.breach("derivation-ok-restriction.5.3.2", message), help);
                }
            }
            (
                Content::Elements { is_mixed: true, .. },
                Content::Empty | Content::Elements { is_mixed: false, .. },
            ) => {
                let message = format!("the restriction is mixed, but {base} is not");
                self.report(site.breach("derivation-ok-restriction.5.4.1.2", message), "remove mixed");
            }
            (Content::Elements { particle, .. }, inherited) => {
                let inherited =
                    if let Content::Elements { particle, .. } = inherited { Some(particle) } else { None };
                self.restricted_particle(particle, inherited, &base, site);
            }
        }
    }

    fn simple_content(&mut self, id: TypeId, site: Site<'a>) {
        let base_id = self.model[id].lineage.base;
        let base = &self.model[base_id];
        let name = self.describe(site, base_id);
        if base.is_simple {
            let message = format!("a complex type cannot restrict the simple type {name}");
            let help = "restrict it in an xs:simpleType, and use xs:extension of that here";
            self.report(site.breach("src-ct.2.1", message), help);
            return;
        }
        if base.datatype().is_none() {
            let is_mixed = matches!(base.content, Content::Elements { is_mixed: true, .. });
            if !is_mixed || !base.particle().is_some_and(Particle::is_emptiable) {
                let message = format!("the restriction holds text only, which {name} does not allow");
                self.report(site.breach("src-ct.2.1", message), "use xs:complexContent");
            }
            return;
        }
        if let Some(&own) = self.linker.content_types.get(&id)
            && let Some(inherited) = self.simple_type_of_content(base_id)
            && !self.derives(own, inherited)
        {
            let inherited = self.describe(site, inherited);
            let message = format!("the simple type is not derived from {inherited}, the content of {name}");
            let help = "make it a restriction of that type, or give only facets";
            self.report(site.breach("derivation-ok-restriction.5.2.2.1", message), help);
        }
    }

    /// The nearest simple type that the content of a complex type builds on.
    fn simple_type_of_content(&self, id: TypeId) -> Option<TypeId> {
        let bases = std::iter::successors(Some(id), |&id| Some(self.value_base(id)));
        bases.take_while(|&id| id != TypeId::ANY_TYPE).find(|&id| self.model[id].is_simple)
    }
}
