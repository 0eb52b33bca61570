//! Turns any element into a generic attribute. The objects and the geometry in it are taken out, and linked to.

use cityschema_gml::{Class, GenericKind};
use cityschema_xml::Namespace;
use cityschema_xsd::datatype::{Builtin, Variety};

use super::{Generic, Value};
use crate::tree::{Node, NodeId};
use crate::work::Work;

impl Work<'_> {
    /// `holder` is the city object that will have it. `None` if all that it says is said elsewhere now.
    pub fn describe(&mut self, node: NodeId, holder: NodeId) -> Option<Generic> {
        let name = self.names.local(self.known_name(node)).to_owned();
        let class = self.tree[node].class;
        if class.is_geometry() || class == Class::ImplicitGeometry {
            return Some(Generic::uri(name, format!("#{}", self.set_aside(node, holder))));
        }
        if self.stands_alone(node) {
            return self.hoist_from(node, holder).map(|id| Generic::uri(name, format!("#{id}")));
        }
        if let Some(object) = self.object_of(node)
            && self.tree[node].attributes.is_empty()
        {
            // The property and its object make one attribute, with the property's name.
            let Generic { name: class_name, mut value } = self.describe(object, holder)?;
            if let Value::Set { members, .. } = &mut value
                && !class_name.eq_ignore_ascii_case(&name)
            {
                members.insert(0, Generic::string("type", class_name));
            }
            return Some(Generic { name, value });
        }
        if let Some(value) = self.read_generic(node) {
            return Some(value);
        }
        let value = self.describe_content(node, holder);
        Some(Generic { name, value })
    }

    /// The id, the attributes, the text and the children of an element.
    pub fn describe_content(&mut self, node: NodeId, holder: NodeId) -> Value {
        let is_leaf = self.tree.first_child(node).is_none();
        let mut own = if is_leaf { self.describe_leaf(node) } else { None };
        let mut members = Vec::new();
        members.extend(self.tree.id(node).map(|id| Generic::string("id", id)));
        for attribute in &self.tree[node].attributes {
            if self.names.namespace(attribute.name) != Namespace::XSI {
                members
                    .push(Generic::string(self.names.local(attribute.name), self.tree.str(attribute.value)));
            }
        }
        members.extend(self.tree.link(node).map(|link| Generic::uri("href", link)));
        if members.is_empty()
            && let Some(value) = own.take()
        {
            return value;
        }
        members.extend(own.map(|value| Generic { name: "value".into(), value }));
        for child in self.tree.child_list(node) {
            let text = self.tree.str(self.tree[child].text_before);
            if !text.trim_ascii().is_empty() {
                members.push(Generic::string("text", text));
            }
            members.extend(self.describe(child, holder));
        }
        if !is_leaf && !self.tree.text(node).trim_ascii().is_empty() {
            members.push(Generic::string("text", self.tree.text(node)));
        }
        Value::Set { members, code_space: None }
    }

    /// The value of an element without children. The link or the attribute that belongs to it is taken off.
    fn describe_leaf(&mut self, node: NodeId) -> Option<Value> {
        let text = self.tree.text(node).to_owned();
        if text.trim_ascii().is_empty() {
            let link = self.tree[node].link.take()?;
            return Some(Value::Plain(GenericKind::Uri, self.tree.str(link).into()));
        }
        if let Some(unit) = self.take_attribute(node, "uom") {
            return Some(Value::Measure { number: text, unit });
        }
        if let Some(code_space) = self.take_attribute(node, "codeSpace") {
            return Some(Value::Code { code: text, code_space: Some(code_space) });
        }
        Some(Value::Plain(self.kind_of(&self.tree[node]), text))
    }

    fn kind_of(&self, node: &Node) -> GenericKind {
        let datatype = node.source_type.and_then(|type_id| self.route.source.datatype(type_id));
        let Some(&Variety::Atomic(builtin)) = datatype.map(|datatype| &datatype.variety) else {
            return GenericKind::String;
        };
        match builtin.primitive() {
            _ if builtin.integer_range().is_some() => GenericKind::Int,
            Builtin::Decimal | Builtin::Double | Builtin::Float => GenericKind::Double,
            Builtin::Date => GenericKind::Date,
            Builtin::AnyUri => GenericKind::Uri,
            _ => GenericKind::String,
        }
    }

    /// Reads a generic attribute of any version. `None` for another element, or one with content that it must not have.
    pub fn read_generic(&self, node: NodeId) -> Option<Generic> {
        let element = if self.local(node) == "genericAttribute" { self.object_of(node)? } else { node };
        let type_name = self.route.source.table(self.tree[element].source_type?).name?;
        let type_name = self.route.source.shared(type_name);
        if !self.names.uri_of(type_name).starts_with(cityschema_gml::GENERICS_NAMESPACE_STEM) {
            return None;
        }
        let kind = GenericKind::of_type(self.names.local(type_name))?;
        if !self.tree[element].was_valid {
            return None;
        }
        let property = |local| match self.attribute(element, local) {
            Some(text) => Some(text.to_owned()),
            None => self.child(element, local).map(|child| self.tree.text(child).to_owned()),
        };
        let name = property("name")?;
        if kind == GenericKind::Set {
            let is_member = |&child: &NodeId| !matches!(self.local(child), "name" | "codeSpace");
            let members =
                self.tree.children(element).filter(is_member).map(|member| self.read_generic(member));
            let members = members.collect::<Option<_>>()?;
            return Some(Generic { name, value: Value::Set { members, code_space: property("codeSpace") } });
        }
        let value = self.child(element, "value").filter(|&value| self.tree.first_child(value).is_none())?;
        let text = self.tree.text(value).to_owned();
        let value = match kind {
            GenericKind::Measure => {
                Value::Measure { number: text, unit: self.attribute(value, "uom")?.into() }
            }
            GenericKind::Code => {
                Value::Code { code: text, code_space: self.attribute(value, "codeSpace").map(Into::into) }
            }
            _ => Value::Plain(kind, text),
        };
        Some(Generic { name, value })
    }
}
