//! Converts the attributes of an element that has its place.

use cityschema_xml::{Name, Namespace};
use cityschema_xsd::model::TypeId;
use cityschema_xsd::tables::AttributeTable;

use crate::log::Kind;
use crate::side::is_valid;
use crate::tree::{Attribute, NodeId};
use crate::work::Work;

/// For an attribute that only the target requires.
const UNKNOWN: &str = "unknown";

impl<'a> Work<'a> {
    pub fn convert_attributes(&mut self, node: NodeId) {
        let Some(type_id) = self.tree[node].target_type else {
            return;
        };
        if self.tree[node].instance_type != Name::NONE {
            self.convert_instance_type(node, type_id);
        }
        let type_id = self.tree[node].target_type.unwrap_or(type_id);
        if self.tree.id(node).is_some()
            && !self.takes_attribute(type_id, self.route.target_id)
            && let Some(id) = self.tree.take_id(node)
        {
            let value = self.tree.store(&id);
            self.keep_attribute(node, Attribute { name: self.route.source_id, value });
        }
        if let Some(value) = self.tree[node].link
            && !self.takes_attribute(type_id, self.route.href)
        {
            self.tree[node].link = None;
            self.keep_attribute(node, Attribute { name: self.route.href, value });
        }
        if self.tree[node].attributes.is_empty() {
            return;
        }
        let mut attributes = std::mem::take(&mut self.tree[node].attributes);
        attributes.retain_mut(|attribute| self.convert_attribute(node, type_id, attribute));
        self.tree[node].attributes = attributes;
    }

    fn takes_attribute(&self, type_id: TypeId, name: Name) -> bool {
        let target = &self.route.target;
        target.attribute(type_id, name).is_some()
            || target.takes_any_attribute(type_id, self.names.uri_of(name))
    }

    /// `xsi:type` stays if the target has that type for this element. Else the content decides what can be kept.
    fn convert_instance_type(&mut self, node: NodeId, declared: TypeId) {
        let old = std::mem::replace(&mut self.tree[node].instance_type, Name::NONE);
        let namespace = self.route.counterpart(self.names.namespace(old));
        if let Some(new) = self.names.find(self.names.uri(namespace), self.names.local(old))
            && let Some(type_id) = self.route.target.global_type(new)
            && self.route.target.derives(type_id, declared)
        {
            self.tree[node].instance_type = new;
            self.tree[node].target_type = Some(type_id);
        }
    }

    /// Returns whether it stays with the element.
    fn convert_attribute(&mut self, node: NodeId, type_id: TypeId, attribute: &mut Attribute) -> bool {
        if self.names.namespace(attribute.name) == Namespace::XSI {
            // The locations of schemas are those of the source, and the root gets new ones.
            return attribute.name == Name::XSI_NIL;
        }
        let value = self.tree.str(attribute.value);
        let old =
            self.tree[node].source_type.and_then(|old| self.route.source.attribute(old, attribute.name));
        if let Some(new) = self.declaration_for(type_id, attribute.name) {
            let was_invalid = || old.is_some_and(|old| !is_valid(&old.datatype, value));
            if is_valid(&new.datatype, value) || was_invalid() || self.mend_unit(node, attribute, new) {
                attribute.name = self.route.target.shared(new.name);
                return true;
            }
        } else if self.route.target.takes_any_attribute(type_id, self.names.uri_of(attribute.name)) {
            return true;
        } else if old.and_then(|old| old.preset.as_ref()).is_some_and(|preset| preset.literal.text == value) {
            return false;
        }
        self.keep_attribute(node, *attribute);
        false
    }

    fn declaration_for(&self, type_id: TypeId, name: Name) -> Option<&'a AttributeTable> {
        let target = &self.route.target;
        if let Some(same) = target.attribute(type_id, name) {
            return Some(same);
        }
        // GML has moved some attributes into its namespace, and some out of it.
        let gml = self.names.namespace(self.route.source_id);
        let namespace = self.names.namespace(name);
        let other = target.attribute_by_local_name(type_id, self.names.local(name))?;
        let other_name = target.shared(other.name);
        let other_namespace = self.names.namespace(other_name);
        let is_moved = other_namespace == self.route.counterpart(namespace)
            || (namespace == gml && other_namespace == Namespace::NONE)
            || (namespace == Namespace::NONE && other_namespace == self.route.counterpart(gml));
        if is_moved && other_name != self.route.target_id { Some(other) } else { None }
    }

    /// In GML 3.2 a unit that is no URI has no spaces and colons. Returns whether the attribute is valid now.
    fn mend_unit(&mut self, node: NodeId, attribute: &mut Attribute, declared: &AttributeTable) -> bool {
        if self.names.local(attribute.name) != "uom" {
            return false;
        }
        let mended = unit_symbol(self.tree.str(attribute.value));
        if !is_valid(&declared.datatype, &mended) {
            return false;
        }
        attribute.value = self.tree.store(&mended);
        self.report_mended_unit(node);
        true
    }

    pub fn report_mended_unit(&mut self, node: NodeId) {
        let words = "a uom of GML 3.2 cannot be empty or have spaces or colons, so it gets underscores in their place";
        self.warn(Kind::Meaning, node, words, [Name::NONE; 2]);
    }

    /// Sets a unit on a new element, mended if need be.
    pub fn set_unit(&mut self, node: NodeId, unit: &str) {
        if !self.set_attribute(node, "uom", unit) && self.set_attribute(node, "uom", &unit_symbol(unit)) {
            self.report_mended_unit(node);
        }
    }

    pub fn add_required_attributes(&mut self, node: NodeId) {
        let target = &self.route.target;
        let Some(table) = self.tree[node].target_type.map(|type_id| target.table(type_id)) else {
            return;
        };
        if table.required_attributes == 0 {
            return;
        }
        for required in table.attributes.iter().filter(|attribute| attribute.is_required) {
            let name = target.shared(required.name);
            let is_there = self.tree[node].attributes.iter().any(|attribute| attribute.name == name);
            if name == self.route.target_id {
                self.ensure_id(node);
            } else if !is_there && name != self.route.href && is_valid(&required.datatype, UNKNOWN) {
                let value = self.tree.store(UNKNOWN);
                self.tree[node].attributes.push(Attribute { name, value });
                self.report_invention(node, name, UNKNOWN);
            }
        }
    }
}

fn unit_symbol(unit: &str) -> String {
    let symbol = unit.trim_ascii().replace(|c: char| c == ':' || c.is_ascii_whitespace(), "_");
    if symbol.is_empty() { "_".into() } else { symbol }
}
