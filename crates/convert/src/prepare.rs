//! The first stage: replaces the links that could not stay by copies, while their targets are as the source has them.

use std::collections::VecDeque;

use cityschema_gml::Class;
use cityschema_schemas::Version;
use cityschema_xml::Name;

use crate::copy::NewIds;
use crate::links::{Linked, Prototype, meant_id};
use crate::log::Kind;
use crate::place::Shape;
use crate::tree::{NodeId, Tree};
use crate::work::Work;

/// Copies may make a member this many times as large as it and all that it can link to.
const MAX_GROWTH: usize = 16;
/// And they may always add this many nodes.
const ALLOWED_NODES: usize = 200_000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Need {
    /// The target will be changed or taken apart, or the property can no longer link.
    OwnCopy,
    /// The geometry lies in another top-level object. One copy serves all links of this member.
    CopyInMember,
}

impl Work<'_> {
    pub fn prepare(&mut self) {
        self.scratch.max_nodes =
            ALLOWED_NODES + MAX_GROWTH * (self.tree.len() + self.survey.shelf.tree.len());
        let mut open: VecDeque<NodeId> = self.links_in(Tree::ROOT).collect();
        let mut copied = NewIds::default();
        while let Some(property) = open.pop_front() {
            let Some(need) = self.need_of(property) else {
                continue;
            };
            if need == Need::CopyInMember {
                if let Some(copy) =
                    self.tree.link(property).and_then(meant_id).and_then(|id| copied.get(&*id))
                {
                    self.tree.link_to(property, copy);
                    continue;
                }
                let words =
                    "geometry of another top-level object is copied, since CityGML 3.0 allows no link to it";
                self.warn(Kind::Copied, property, words, [Name::NONE; 2]);
            }
            if let Some((copy, new_ids)) = self.copy_target(property) {
                open.extend(self.links_in(copy));
                if need == Need::CopyInMember {
                    copied.extend(new_ids);
                }
            }
        }
    }

    fn need_of(&self, property: NodeId) -> Option<Need> {
        let linked = self.linked(property)?;
        let (name, class) = self.subject_kind(property)?;
        if class.is_feature() {
            return None;
        }
        if self.rule(property).is_some_and(|rule| rule.inline) {
            return Some(Need::OwnCopy);
        }
        if !class.is_geometry() && class != Class::ImplicitGeometry {
            return None;
        }
        let mut prototypes = [Prototype::No; 2];
        if self.survey.has_implicit_geometry {
            prototypes[0] = Prototype::of(self.tree, self.route, property);
            prototypes[1] = match linked {
                Linked::Here(target) => Prototype::of(self.tree, self.route, target),
                Linked::Elsewhere(shelved) => shelved.prototype,
            };
        }
        if prototypes.contains(&Prototype::Consumed) {
            return Some(Need::OwnCopy);
        }
        if !self.goes_to(Version::V3)
            || class == Class::ImplicitGeometry
            || prototypes == [Prototype::Kept; 2]
        {
            return None;
        }
        if Shape::of(&self.route.source, self.names, name).has_no_property_in_3() {
            return Some(Need::OwnCopy);
        }
        let is_foreign = matches!(linked, Linked::Elsewhere(_)) && prototypes[0] == Prototype::No;
        if is_foreign { Some(Need::CopyInMember) } else { None }
    }
}
