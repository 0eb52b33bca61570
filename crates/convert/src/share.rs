//! Makes the links between geometries obey CityGML 3.0: none leaves its top-level object or its LoD, and a space links
//! to the geometry of its boundaries, never the reverse.

use std::collections::VecDeque;

use cityschema_gml::{CityObjectKind, Class};
use cityschema_xml::Name;
use foldhash::HashMap;

use crate::copy::NewIds;
use crate::links::{Linked, meant_id};
use crate::log::Kind;
use crate::tree::{NodeId, Tree};
use crate::work::Work;

/// Where a node stands, as far as the rules on sharing care.
#[derive(Clone, Copy, Default)]
struct Site {
    /// The child of the root that it lies in; `None` if it has been left out.
    member: Option<NodeId>,
    lod: Option<u8>,
    /// The nearest feature around it.
    feature: Option<Class>,
    is_in_prototype: bool,
}

impl Work<'_> {
    pub fn obey_rules_on_sharing(&mut self) {
        let mut open: VecDeque<NodeId> = self.links_in(Tree::ROOT).collect();
        let mut copied = HashMap::<(Option<NodeId>, Option<u8>), NewIds>::default();
        let mut borrowing = Vec::new();
        while let Some(property) = open.pop_front() {
            let Some(target) = self.linked_geometry(property) else {
                continue;
            };
            let from = self.site(property);
            let to = self.site(target);
            let changes_lod = from.lod.is_some() && to.lod.is_some() && from.lod != to.lod;
            if from.is_in_prototype || (from.member == to.member && !changes_lod) {
                if borrows(from, to) {
                    borrowing.push(property);
                }
                continue;
            }
            let copies = copied.entry((from.member, from.lod)).or_default();
            if let Some(copy) = self.tree.link(property).and_then(meant_id).and_then(|id| copies.get(&*id)) {
                self.tree.link_to(property, copy);
                if self.linked_geometry(property).is_some_and(|copy| borrows(from, self.site(copy))) {
                    borrowing.push(property);
                }
                continue;
            }
            let words = if changes_lod {
                "geometry of another LoD is copied, since CityGML 3.0 allows no link to it"
            } else {
                "geometry of another top-level object is copied, since CityGML 3.0 allows no link to it"
            };
            self.warn(Kind::Copied, property, words, [Name::NONE; 2]);
            if let Some((copy, new_ids)) = self.copy_target(property) {
                copies.extend(new_ids);
                open.extend(self.links_in(copy));
            }
        }
        self.give_geometry_to_boundaries(borrowing.into());
        self.relate_sharing_objects();
    }

    fn linked_geometry(&self, property: NodeId) -> Option<NodeId> {
        match self.linked(property)? {
            Linked::Here(target) if self.tree[target].class.is_geometry() => Some(target),
            _ => None,
        }
    }

    fn site(&self, node: NodeId) -> Site {
        let mut site = Site::default();
        for ancestor in self.tree.lineage(node) {
            let class = self.tree[ancestor].class;
            if self.tree.parent(ancestor) == Some(Tree::ROOT) {
                site.member = Some(ancestor);
            }
            if site.feature.is_some() {
                continue;
            }
            if class.is_feature() {
                site.feature = Some(class);
            }
            site.is_in_prototype |= class == Class::ImplicitGeometry;
            site.lod = site.lod.or(self.lod_in(self.tree[ancestor].name));
        }
        site
    }

    fn give_geometry_to_boundaries(&mut self, mut open: VecDeque<NodeId>) {
        while let Some(property) = open.pop_front() {
            // An earlier move may have taken the target to another boundary, which is allowed.
            if let Some(target) = self.linked_geometry(property)
                && borrows(self.site(property), self.site(target))
            {
                self.swap_with_link(target, property);
                open.extend(self.links_in(target));
            }
        }
    }

    /// Moves a geometry into the property that links to it, and leaves a link where it stood.
    fn swap_with_link(&mut self, geometry: NodeId, property: NodeId) {
        let Some(mut old_place) = self.tree.parent(geometry) else {
            return;
        };
        let can_link = self.tree[old_place].target_type.is_some_and(|type_id| self.may_link(type_id));
        let array_owner = self.tree.parent(old_place).filter(|_| self.local(old_place).ends_with("Members"));
        let is_shell = self.local(geometry) == "Shell";
        if !can_link && !is_shell && array_owner.is_none() {
            self.copy_target(property);
            return;
        }
        self.inherit_attributes(geometry);
        self.tree.append(property, geometry);
        self.tree[property].link = None;
        if let Some(aggregate) = array_owner {
            let member = self.local(old_place).trim_end_matches('s');
            if self.tree.first_child(old_place).is_none() {
                self.tree.detach(old_place);
            }
            old_place = self.add(aggregate, member);
        } else if !can_link {
            // A solid must hold its shell, so the link goes one level down.
            self.rename(geometry, "CompositeSurface");
            old_place = self.add_path(old_place, &["Shell", "surfaceMember"]);
        }
        let id = self.ensure_id(geometry);
        self.tree.link_to(old_place, &id);
    }

    /// A relation keeps the fact that two objects had their geometry in common.
    fn relate_sharing_objects(&mut self) {
        let partners = &self.survey.shelf.sharing_partners;
        if partners.is_empty() {
            return;
        }
        let objects: Vec<NodeId> =
            self.tree.subtree(Tree::ROOT).filter(|&node| self.is_city_object(node)).collect();
        for object in objects {
            for partner in self.tree.id(object).and_then(|id| partners.get(id)).into_iter().flatten() {
                let relation = self.add_path(object, &["relatedTo", "CityObjectRelation"]);
                self.add_text(relation, "relationType", "shared");
                let link = self.add(relation, "relatedTo");
                self.tree.link_to(link, partner);
            }
        }
    }
}

/// Whether a boundary links to the geometry of a space.
fn borrows(from: Site, to: Site) -> bool {
    matches!(from.feature, Some(Class::CityObject(CityObjectKind::Surface(_))))
        && matches!(to.feature, Some(Class::CityObject(CityObjectKind::Space | CityObjectKind::Building)))
}
