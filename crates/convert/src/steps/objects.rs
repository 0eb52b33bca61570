//! The steps for the properties of city objects.

use cityschema_gml::distance_from_measured_height;
use cityschema_schemas::Version;
use cityschema_xml::Name;
use cityschema_xml::uri::is_uri_reference;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use crate::log::Kind;
use crate::map::{Generic, ORIGINAL_CLASS, Value};
use crate::tree::NodeId;
use crate::work::Work;

/// All but the unreserved characters of a URI.
const ESCAPED_IN_URI: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

impl Work<'_> {
    pub(super) fn generic_attribute(&mut self, node: NodeId, holder: NodeId) -> Option<()> {
        let generic = self.read_generic(node).filter(|_| self.is_city_object(holder))?;
        let last_before = self.tree.last_child(holder);
        let first = self.write_generic(holder, generic);
        // It is written at the end, and belongs where it stood.
        while let Some(written) = last_before.and_then(|last| self.tree.next_sibling(last))
            && last_before != Some(node)
        {
            self.tree.insert_before(node, written);
        }
        if let Some(first) = first {
            self.tree.move_remarks(node, first);
        }
        self.tree.detach(node);
        Some(())
    }

    /// Undoes what an earlier conversion did to a boundary that its target lacked.
    pub(super) fn original_class(&mut self, surface: NodeId, property: NodeId) -> Option<()> {
        let is_note = |&child: &NodeId| self.attribute(child, "name") == Some(ORIGINAL_CLASS);
        let note = self.tree.children(surface).find(is_note)?;
        let (_, class) = self.child_text(note, "value")?.split_once(':')?;
        let slot = self.slot(property, class).filter(|_| class.starts_with("Outer"))?;
        self.tree.detach(note);
        self.assign(surface, slot);
        self.fill(surface);
        Some(())
    }

    /// The name or the URI of an external object becomes a URI.
    pub(super) fn target_resource(&mut self, object: NodeId, reference: NodeId) -> Option<()> {
        let value = self.tree.only_child(object)?;
        let fit = self.find_place(object, reference)?;
        let mut text = self.tree.text(value).to_owned();
        if self.local(value) == "name" {
            let words = "the name of an external object is written as a URI";
            self.warn(Kind::Meaning, value, words, [Name::NONE; 2]);
        }
        if !is_uri_reference(text.trim_ascii()) {
            self.keep_value(
                value,
                &text,
                "the name of an external object is no URI, so a generic attribute keeps it too",
            );
            text = utf8_percent_encode(text.trim_ascii(), ESCAPED_IN_URI).to_string();
        }
        self.dissolve(value, reference);
        self.tree.set_text(object, &text);
        self.convert_into(object, reference, fit);
        Some(())
    }

    /// The reverse. Without an information system, CityGML 2.0 requires a URI.
    pub(super) fn external_object(&mut self, resource: NodeId, reference: NodeId) -> Option<()> {
        let fit = self.find_place(resource, reference)?;
        let has_system = self.tree.subtree(reference).any(|node| self.local(node) == "informationSystem");
        let text = self.tree.text(resource).trim_ascii();
        let is_name = has_system && !text.contains("://") && !text.starts_with("urn:");
        let object = self.add_slot(reference, fit.slot);
        self.move_as(resource, object, if is_name { "name" } else { "uri" });
        self.fill(resource);
        Some(())
    }

    pub(super) fn group_member(&mut self, member: NodeId, group: NodeId) -> Option<()> {
        let slot = self.find_place(member, group)?.slot;
        if self.goes_to(Version::V3) {
            let outer = self.add_slot(group, slot);
            self.tree.insert_before(member, outer);
            self.tree.move_remarks(member, outer);
            let role = self.add(outer, "Role");
            if let Some(name) = self.take_attribute(member, "role") {
                self.add_text(role, "role", &name);
            }
            self.convert_by_rule(member, role);
            return Some(());
        }
        let role = self.object_of(member)?;
        let link = self.child(role, "groupMember")?;
        self.tree.insert_before(member, link);
        self.tree.move_remarks(member, link);
        self.assign(link, slot);
        self.fill(link);
        if let Some(name) = self.child(role, "role") {
            let text = self.tree.text(name).to_owned();
            self.set_attribute(link, "role", &text);
            self.tree.detach(name);
        }
        if self.tree.id(role).is_some() || self.tree.first_child(role).is_some() {
            self.keep_as_generic(member, group);
        }
        self.tree.detach(member);
        Some(())
    }

    /// Of a building's heights, the one that is nearest to `measuredHeight` becomes that.
    pub(super) fn height(&mut self, property: NodeId, building: NodeId) -> Option<()> {
        let value = self.child(self.object_of(property)?, "value")?;
        let heights = self.children_named(building, "height");
        let best = heights.into_iter().min_by_key(|&other| self.distance_from_measured(other));
        let fit = self.find_place(property, building).filter(|_| best == Some(property))?;
        let distance = self.distance_from_measured(property);
        self.tree.insert_before(property, value);
        self.tree.move_remarks(property, value);
        self.assign(value, fit.slot);
        self.fill(value);
        if distance != [0; 3]
            || self.tree.subtree(property).any(|node| !self.tree[node].attributes.is_empty())
        {
            let words =
                "measuredHeight does not say what {0} is measured between, so a generic attribute keeps that";
            self.warn(Kind::Generic, property, words, [self.known_name(property), Name::NONE]);
            if let Some(references) = self.describe(property, building) {
                self.write_generic(building, Generic { name: "measuredHeight".into(), ..references });
            }
        }
        self.tree.detach(property);
        Some(())
    }

    /// Zeros for the height that a conversion to 3.0 makes.
    fn distance_from_measured(&self, property: NodeId) -> [usize; 3] {
        distance_from_measured_height(|local| self.child_text(self.object_of(property)?, local))
    }

    /// The areas of a traffic space go to its owner, and each gets the space's attributes.
    pub(super) fn dissolve_space(&mut self, property: NodeId, owner: NodeId) -> Option<()> {
        let space = self.object_of(property)?;
        let boundaries = self.children_named(space, "boundary");
        let areas: Vec<NodeId> =
            boundaries.iter().map(|&boundary| self.object_of(boundary)).collect::<Option<_>>()?;
        let is_attribute = |child: NodeId| {
            self.shape_in(child).is_none()
                && self.object_of(child).is_none_or(|object| !self.stands_alone(object))
        };
        let is_plain =
            self.tree.children(space).all(|child| boundaries.contains(&child) || is_attribute(child));
        if areas.is_empty() || !is_plain || self.is_linked(space) {
            return None;
        }
        let words = "{0} has no place in CityGML {to}, so its areas get its attributes";
        self.warn(Kind::Generic, space, words, [self.known_name(space), Name::NONE]);
        for &boundary in &boundaries {
            self.tree.insert_before(property, boundary);
        }
        let attributes: Value = self.describe_content(space, owner);
        for (boundary, area) in boundaries.into_iter().zip(areas) {
            self.convert(boundary, owner);
            let holder = if self.holder(area) == Some(area) { area } else { owner };
            self.write_generic(holder, Generic { name: self.local(space).into(), value: attributes.clone() });
        }
        self.tree.detach(property);
        Some(())
    }
}
