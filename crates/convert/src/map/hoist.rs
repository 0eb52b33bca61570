//! Makes an object a member of the model: as what it is, or as a generic object if the target lacks its class.

use cityschema_gml::Class;
use cityschema_schemas::Version;
use cityschema_xml::Name;

use super::Generic;
use crate::log::Kind;
use crate::tree::{NodeId, Tree};
use crate::work::Work;

/// The generic attribute that has the class of an object which is written as another.
pub const ORIGINAL_CLASS: &str = "originalClass";

impl Work<'_> {
    /// Whether an object in content that becomes a generic attribute remains an object.
    pub fn stands_alone(&self, object: NodeId) -> bool {
        let node = &self.tree[object];
        match node.class {
            Class::CityObject(_) => true,
            Class::Feature => self.member_for(object).is_some(),
            // Without its schema, an object shows that it is a city object by its geometry.
            _ if node.source_type.is_none() && self.is_object(object) => {
                self.tree.children(object).any(|child| self.shape_in(child).is_some())
            }
            _ => false,
        }
    }

    /// Whether it is a group of CityGML 1.0 or 2.0, whose members are plain links.
    pub fn is_group(&self, node: NodeId) -> bool {
        self.local(node) == "CityObjectGroup" && !self.goes_to(Version::V3)
    }

    /// The property of the model that takes an object as what it is.
    fn member_for(&self, object: NodeId) -> Option<&'static str> {
        let member = match self.tree[object].class {
            Class::CityObject(_) => "cityObjectMember",
            _ if self.local(object) == "Appearance" => "appearanceMember",
            _ => "featureMember",
        };
        let type_id = self.slot(Tree::ROOT, member)?.type_id?;
        if self.object_fits(self.tree, object, type_id, true) { Some(member) } else { None }
    }

    /// For a property of the model that the target does not take.
    pub(super) fn keep_in_model(&mut self, property: NodeId) {
        let objects = self.outermost_objects(property);
        for &object in &objects {
            let member = self.hoist(object, Tree::ROOT);
            self.tree.insert_before(property, member);
            self.tree.move_remarks(property, member);
        }
        let name = self.known_name(property);
        if !objects.is_empty() {
            self.tree.detach(property);
        } else if !self.survey.root_is_model {
            self.warn(
                Kind::Meaning,
                property,
                "{0} stands beside the city objects, and is left out",
                [name, Name::NONE],
            );
            self.tree.detach(property);
        } else if self.is_unmapped(name) {
            let member = self.add(Tree::ROOT, "cityObjectMember");
            let holder = self.add(member, self.generic_class(false));
            self.write_generic(holder, Generic::string("attributesOf", "CityModel"));
            self.tree.append(holder, property);
            self.keep_as_generic(property, holder);
        } else {
            self.lose(property);
        }
    }

    /// The features in a property of the model, or in what a service has wrapped around them.
    fn outermost_objects(&self, node: NodeId) -> Vec<NodeId> {
        let is_member = self.local(node).to_ascii_lowercase().contains("member");
        let mut objects = Vec::new();
        for child in self.tree.children(node) {
            let is_collection =
                matches!(self.local(child), "CityModel" | "FeatureCollection" | "SimpleFeatureCollection");
            let is_untyped_member =
                is_member && self.tree[child].source_type.is_none() && self.is_object(child);
            if !is_collection && (self.tree[child].class.is_feature() || is_untyped_member) {
                objects.push(child);
            } else if is_collection || !self.survey.root_is_model || self.is_object(node) {
                objects.extend(self.outermost_objects(child));
            }
        }
        objects
    }

    /// For a property that can only link.
    pub(super) fn hoist_and_link(&mut self, property: NodeId, object: NodeId) {
        let names = [self.known_name(property), Name::NONE];
        self.warn(
            Kind::Meaning,
            property,
            "{0} can only link in CityGML {to}, so its object moves to the top level",
            names,
        );
        let id = self.ensure_id(object);
        self.hoist(object, self.holder(property).unwrap_or(Tree::ROOT));
        self.tree.link_to(property, &id);
    }

    /// Takes an object out of its holder. Returns its id, unless the two are linked as a group and its member or parent.
    pub(super) fn hoist_from(&mut self, object: NodeId, holder: NodeId) -> Option<String> {
        let id = self.ensure_id(object);
        let is_city_object = self.is_city_object(object);
        self.hoist(object, holder);
        if is_city_object && self.is_group(holder) {
            let member = self.add(holder, "groupMember");
            self.tree.link_to(member, &id);
            return None;
        }
        if self.is_group(object) && self.child(object, "parent").is_none() {
            let holder_id = self.ensure_id(holder);
            let parent = self.add(object, "parent");
            self.tree.link_to(parent, &holder_id);
            return None;
        }
        Some(id)
    }

    /// Returns the new member.
    fn hoist(&mut self, object: NodeId, holder: NodeId) -> NodeId {
        // In 1.0 and 2.0, a wall or a window has no meaning without its building.
        let needs_owner = holder != Tree::ROOT && self.is_boundary(object) && !self.goes_to(Version::V3);
        let own_member = self.member_for(object).filter(|_| !needs_owner);
        let member = self.add(Tree::ROOT, own_member.unwrap_or("cityObjectMember"));
        self.tree[member].offset = self.tree[object].offset;
        // While it is converted it stays within its holder, to which parts of it may move.
        self.tree.append(holder, member);
        self.tree.append(member, object);
        let outer_lod = self.scratch.raised_lod.take();
        if own_member.is_some() {
            self.convert(object, member);
        } else {
            self.make_generic(object, member);
        }
        self.scratch.raised_lod = outer_lod;
        self.tree.append(Tree::ROOT, member);
        member
    }

    pub fn generic_class(&self, is_surface: bool) -> &'static str {
        match (self.goes_to(Version::V3), is_surface) {
            (true, true) => "GenericThematicSurface",
            (true, false) => "GenericOccupiedSpace",
            (false, _) => "GenericCityObject",
        }
    }

    fn make_generic(&mut self, object: NodeId, member: NodeId) {
        let old_name = self.known_name(object);
        self.move_as(object, member, self.generic_class(self.is_boundary(object)));
        let names = [old_name, self.tree[object].name];
        if self.is_unmapped(old_name) {
            self.warn(Kind::Ade, object, "{0} has no mapping, and is written as {1}", names);
        } else {
            self.warn(
                Kind::Generic,
                object,
                "{0} has no place in CityGML {to}, and is written as {1}",
                names,
            );
        }
        self.note_original_class(object);
        self.fill(object);
    }

    pub(super) fn note_original_class(&mut self, object: NodeId) {
        let class = self.known_name(object);
        let label = match self.survey.prefix_of(self.names.namespace(class)) {
            Some(prefix) if self.is_unmapped(class) => format!("{prefix}:{}", self.names.local(class)),
            _ => self.label(class),
        };
        self.write_generic(object, Generic::string(ORIGINAL_CLASS, label));
    }
}
