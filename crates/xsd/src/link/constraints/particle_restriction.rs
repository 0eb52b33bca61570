//! Particle Valid (Restriction), `cos-particle-restrict`: a restriction's content model lies within its base's.

use super::Checker;
use super::attributes::lost_fixed_value;
use super::mismatch::{Mismatch, Reason, Subject};
use super::outline::{Outline, Shape, product};
use crate::link::site::Site;
use crate::model::{Compositor, ElementId, Method, Methods, Model, Occurs, Particle, Wildcard, derives};

type Verdict = Result<(), Mismatch>;

impl<'a> Checker<'_, 'a> {
    /// `inherited` is `None` for a base with empty content, and `base` is how a message names the base.
    pub(super) fn restricted_particle(
        &mut self,
        own: &Particle,
        inherited: Option<&Particle>,
        base: &str,
        site: Site<'a>,
    ) {
        let verdict = match (Outline::of(own), inherited.and_then(Outline::of)) {
            (Some(own), Some(inherited)) => Comparison { model: self.model }.restricts(&own, &inherited),
            (Some(own), None) => Err(unmatched(&own)),
            (None, inherited) => all_emptiable(&inherited),
        };
        if let Err(mismatch) = verdict {
            self.breaches.push(mismatch.breach(self.model, base, site));
        }
    }
}

/// In its methods, `own` is a particle of the restriction and `base` one of the base.
#[derive(Clone, Copy)]
struct Comparison<'m> {
    model: &'m Model,
}

impl Comparison<'_> {
    fn restricts(self, own: &Outline<'_>, base: &Outline<'_>) -> Verdict {
        match (&own.shape, &base.shape) {
            (_, Shape::Any(wildcard)) => {
                self.within_wildcard(own, wildcard)?;
                check_range(own, own.total_range(), base.occurs)
            }
            (&Shape::Element(id), &Shape::Element(base_id)) => self.element(own, id, base, base_id),
            (&Shape::Element(id), &Shape::Group(compositor, ref base_parts)) => {
                self.element_as_group(own, id, base, compositor, base_parts)
            }
            (Shape::Group(compositor, parts), Shape::Group(base_compositor, base_parts)) => {
                let mut occurs = own.occurs;
                match (compositor, base_compositor) {
                    (Compositor::Sequence, Compositor::Sequence) | (Compositor::All, Compositor::All) => {
                        self.in_order(parts, base_parts)?;
                    }
                    (Compositor::Choice, Compositor::Choice) => self.among_choices(parts, base_parts)?,
                    (Compositor::Sequence, Compositor::All) => self.in_any_order(parts, base_parts)?,
                    (Compositor::Sequence, Compositor::Choice) => {
                        // `rcase-MapAndSum`: each part uses up one occurrence of the choice.
                        for part in parts {
                            self.first_match(part, base_parts)?;
                        }
                        let count = parts.len() as u64;
                        occurs = product(occurs, Occurs { min: count, max: Some(count) });
                    }
                    _ => return Err(forbidden(own, base)),
                }
                check_range(own, occurs, base.occurs)
            }
            // The head of a substitution group counts as a choice of its members.
            (Shape::Group(Compositor::Choice, parts), &Shape::Element(head)) if self.is_head(head) => {
                // The members have no order that the parts would have to keep.
                let members = self.members(head);
                for part in parts {
                    self.first_match(part, &members)?;
                }
                check_range(own, own.occurs, base.occurs)
            }
            (Shape::Group(Compositor::Sequence, _), &Shape::Element(head)) if self.is_head(head) => {
                let choice = Shape::Group(Compositor::Choice, self.members(head));
                self.restricts(own, &Outline { occurs: base.occurs, shape: choice })
            }
            _ => Err(forbidden(own, base)),
        }
    }

    fn is_head(self, id: ElementId) -> bool {
        !self.model[id].members.is_empty() && self.model.substitutes(id).len() > 1
    }

    /// An element and its substitutes, each once.
    fn members(self, head: ElementId) -> Vec<Outline<'static>> {
        let members = self.model.substitutes(head).into_iter();
        members.map(|id| Outline { occurs: Occurs::ONCE, shape: Shape::Element(id) }).collect()
    }

    /// `rcase-NSCompat`, `rcase-NSSubset` and `rcase-NSRecurseCheckCardinality`, without the bounds.
    fn within_wildcard(self, own: &Outline<'_>, wildcard: &Wildcard) -> Verdict {
        match &own.shape {
            Shape::Element(id) if !wildcard.allows(&self.model[*id].name.namespace) => Err(unmatched(own)),
            Shape::Any(any) if !any.is_subset_of(wildcard) => Err(mismatch(own, Reason::Namespace)),
            Shape::Any(any) if any.processing.is_weaker_than(wildcard.processing) => {
                Err(mismatch(own, Reason::Processing))
            }
            Shape::Element(_) | Shape::Any(_) => Ok(()),
            Shape::Group(_, parts) => {
                for part in parts {
                    self.within_wildcard(part, wildcard)?;
                }
                Ok(())
            }
        }
    }

    fn element(self, own: &Outline<'_>, id: ElementId, base: &Outline<'_>, base_id: ElementId) -> Verdict {
        let name = &self.model[id].name;
        if *name == self.model[base_id].name {
            check_range(own, own.occurs, base.occurs)?;
            return self.same_name(id, base_id).map_err(|reason| mismatch(own, reason));
        }
        // A local element may stand for the member of its name, too.
        let is_below_base = |&global: &ElementId| self.model.heads(global).any(|head| head == base_id);
        let member = self.model.global_elements.get(name).copied().filter(is_below_base);
        let Some(member) = member.filter(|member| self.model.substitutes(base_id).contains(member)) else {
            return Err(unmatched(own));
        };
        self.same_name(id, member).map_err(|reason| mismatch(own, reason))?;
        check_range(own, own.occurs, base.occurs)?;
        if own.occurs != Occurs::ONCE && !self.is_head(id) {
            return Err(mismatch(own, Reason::RangeOnElement));
        }
        Ok(())
    }

    /// `rcase-NameAndTypeOK`, without the name and the bounds.
    fn same_name(self, id: ElementId, base_id: ElementId) -> Result<(), Reason> {
        if id == base_id {
            return Ok(());
        }
        let own = &self.model[id];
        let base = &self.model[base_id];
        if own.is_nillable && !base.is_nillable {
            return Err(Reason::Nillable);
        }
        if lost_fixed_value(own.preset.as_ref(), base.preset.as_ref()).is_some() {
            return Err(Reason::Fixed);
        }
        // No two constraints have one name, so another declaration cannot have the base's.
        if !own.identities.is_empty() {
            return Err(Reason::Identity);
        }
        let blockable = [Method::Extension, Method::Restriction, Method::Substitution];
        if blockable.into_iter().any(|method| base.block.has(method) && !own.block.has(method)) {
            return Err(Reason::Block);
        }
        if !derives(
            &|id| &self.model[id].lineage,
            own.type_id,
            base.type_id,
            Methods::only(Method::Extension),
        ) {
            return Err(Reason::Type);
        }
        Ok(())
    }

    /// `rcase-RecurseAsIfGroup`: an element counts as a group of the base's kind that holds only it.
    fn element_as_group(
        self,
        own: &Outline<'_>,
        id: ElementId,
        base: &Outline<'_>,
        compositor: Compositor,
        base_parts: &[Outline<'_>],
    ) -> Verdict {
        // A head is a choice already, and that choice has the head's bounds.
        if compositor == Compositor::Choice && self.is_head(id) {
            let once = Outline { occurs: Occurs::ONCE, shape: Shape::Element(id) };
            if own.occurs.is_within(base.occurs) && self.first_match(&once, base_parts).is_ok() {
                return Ok(());
            }
        }
        if compositor == Compositor::Choice {
            self.first_match(own, base_parts)?;
        } else {
            self.in_order(std::slice::from_ref(own), base_parts)?;
        }
        check_range(own, Occurs::ONCE, base.occurs)
    }

    /// `rcase-Recurse`: the parts map to the base's in order, and what is passed over is emptiable.
    fn in_order(self, parts: &[Outline<'_>], base_parts: &[Outline<'_>]) -> Verdict {
        let mut rest = base_parts;
        for part in parts {
            let required = rest.iter().position(|base| !base.is_emptiable());
            let reach = required.map_or(rest.len(), |index| index + 1);
            match self.first_match(part, &rest[..reach]) {
                Ok(index) => rest = &rest[index + 1..],
                Err(mismatch) => {
                    if mismatch.is_unrelated() && self.first_match(part, &rest[reach..]).is_ok() {
                        all_emptiable(rest)?;
                    }
                    return Err(mismatch);
                }
            }
        }
        all_emptiable(rest)
    }

    /// `rcase-RecurseLax`: the parts map to the base's in order.
    fn among_choices(self, parts: &[Outline<'_>], base_parts: &[Outline<'_>]) -> Verdict {
        let mut rest = base_parts;
        for part in parts {
            let index = self.first_match(part, rest)?;
            // A head stands for several choices, so the next part may map to it too.
            let is_head = matches!(rest[index].shape, Shape::Element(id) if self.is_head(id));
            rest = if is_head { &rest[index..] } else { &rest[index + 1..] };
        }
        Ok(())
    }

    /// `rcase-RecurseUnordered`: each part maps to one of the base's own, and what is left is emptiable.
    fn in_any_order(self, parts: &[Outline<'_>], base_parts: &[Outline<'_>]) -> Verdict {
        let mut rest = base_parts.to_vec();
        for part in parts {
            rest.remove(self.first_match(part, &rest)?);
        }
        all_emptiable(&rest)
    }

    /// The index of the first candidate that `own` restricts, or else the most telling mismatch.
    fn first_match(self, own: &Outline<'_>, candidates: &[Outline<'_>]) -> Result<usize, Mismatch> {
        let mut best = unmatched(own);
        for (index, candidate) in candidates.iter().enumerate() {
            match self.restricts(own, candidate) {
                Ok(()) => return Ok(index),
                Err(mismatch) if best.is_unrelated() && !mismatch.is_unrelated() => best = mismatch,
                Err(_) => {}
            }
        }
        Err(best)
    }
}

fn mismatch(own: &Outline<'_>, reason: Reason) -> Mismatch {
    Mismatch { subject: Subject::of(own), reason }
}

fn unmatched(own: &Outline<'_>) -> Mismatch {
    mismatch(own, Reason::Unmatched)
}

fn forbidden(own: &Outline<'_>, base: &Outline<'_>) -> Mismatch {
    mismatch(own, Reason::Forbidden(Subject::of(base)))
}

fn check_range(own: &Outline<'_>, found: Occurs, allowed: Occurs) -> Verdict {
    if found.is_within(allowed) { Ok(()) } else { Err(mismatch(own, Reason::Range { found, allowed })) }
}

/// What a restriction leaves out of its base must be emptiable.
fn all_emptiable<'o>(left_out: impl IntoIterator<Item = &'o Outline<'o>>) -> Verdict {
    match left_out.into_iter().find(|base| !base.is_emptiable()) {
        Some(required) => Err(Mismatch { subject: Subject::first_of(required), reason: Reason::Missing }),
        None => Ok(()),
    }
}
