//! The faults of model groups that linking and compiling pass over, since no valid document can meet them.

use foldhash::HashMap;

use super::Checker;
use crate::QName;
use crate::link::particles::occurs;
use crate::link::site::Site;
use crate::model::{Element, Particle, Term, TypeId};
use crate::syntax::Tag;
use crate::tables::ambiguous_abstract_element;

impl<'a> Checker<'_, 'a> {
    /// `site` is where the type has its particle.
    pub(super) fn model_group(&mut self, id: TypeId, site: Site<'a>) {
        // Linking reads the bounds of all groups but an empty one.
        if let Some(group) = site.child(&[Tag::Sequence, Tag::Choice])
            && let Err(error) = occurs(group)
        {
            self.report(group.breach("p-props-correct.2.1", error.message), error.help.unwrap_or_default());
        }
        let definition = &self.model[id];
        if definition.own_particle.is_some()
            && let Some(particle) = definition.particle()
            && let Some(element) = ambiguous_abstract_element(self.model, particle)
        {
            let name = site.spell(&self.model[element].name);
            let message = format!("the content model is ambiguous: {name} could match two of its particles");
            let help = "remove the repeated particle, or put a required element between the two";
            self.report(site.breach("cos-nonambig", message), help);
        }
    }

    /// Element Declarations Consistent, for a named group. Compiling checks only the groups that a type uses.
    pub(super) fn consistent_elements(&mut self, group: &Particle, site: Site<'a>) {
        let mut by_name: HashMap<&QName, &Element> = HashMap::default();
        let mut pending = vec![group];
        while let Some(particle) = pending.pop() {
            match &particle.term {
                Term::Group(_, parts) => pending.extend(parts.iter()),
                Term::Any(_) => {}
                Term::Element(id) => {
                    let element = &self.model[*id];
                    if by_name.entry(&element.name).or_insert(element).type_id != element.type_id {
                        let name = &element.name.local;
                        let message = format!("the group has two elements named {name} with different types");
                        let help = "rename one, or give both the same named type";
                        self.report(site.breach("cos-element-consistent", message), help);
                    }
                }
            }
        }
    }
}
