//! A generic attribute apart from any version, and how each version writes it.

use cityschema_gml::GenericKind;
use cityschema_schemas::Version;
use cityschema_xml::Name;

use crate::log::Kind;
use crate::side::is_valid;
use crate::tree::NodeId;
use crate::work::Work;

#[derive(Clone)]
pub struct Generic {
    pub name: String,
    pub value: Value,
}

#[derive(Clone)]
pub enum Value {
    /// A string, a number, a date or a URI.
    Plain(GenericKind, String),
    Measure {
        number: String,
        unit: String,
    },
    Code {
        code: String,
        code_space: Option<String>,
    },
    Set {
        members: Vec<Generic>,
        code_space: Option<String>,
    },
}

impl Generic {
    pub fn string(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self { name: name.into(), value: Value::Plain(GenericKind::String, text.into()) }
    }

    pub fn uri(name: impl Into<String>, uri: impl Into<String>) -> Self {
        Self { name: name.into(), value: Value::Plain(GenericKind::Uri, uri.into()) }
    }
}

impl Work<'_> {
    /// Adds a generic attribute to a city object or to a set. Returns its first element, if it has any.
    pub fn write_generic(&mut self, holder: NodeId, generic: Generic) -> Option<NodeId> {
        let Generic { name, value } = generic;
        let has_sets = !self.goes_to(Version::V1);
        match value {
            Value::Plain(kind, text) => {
                let kind = if self.is_value_of(kind, &text) { kind } else { GenericKind::String };
                Some(self.write_value(holder, kind, &name, &text).0)
            }
            Value::Measure { number, unit }
                if has_sets && self.is_value_of(GenericKind::Measure, &number) =>
            {
                let (outermost, value) = self.write_value(holder, GenericKind::Measure, &name, &number);
                self.set_unit(value, &unit);
                Some(outermost)
            }
            Value::Measure { number, unit } => {
                self.write_flat(holder, name, Value::Plain(GenericKind::Double, number), "uom", Some(unit))
            }
            Value::Code { code, code_space }
                if self.goes_to(Version::V3) && self.is_code_space(&code_space) =>
            {
                let (outermost, value) = self.write_value(holder, GenericKind::Code, &name, &code);
                if let Some(code_space) = code_space {
                    self.set_attribute(value, "codeSpace", &code_space);
                }
                Some(outermost)
            }
            Value::Code { code, code_space } => self.write_flat(
                holder,
                name,
                Value::Plain(GenericKind::String, code),
                "codeSpace",
                code_space,
            ),
            Value::Set { members, .. } if members.is_empty() => {
                self.write_generic(holder, Generic::string(name, ""))
            }
            Value::Set { members, code_space } if has_sets => {
                Some(self.write_set(holder, &name, members, code_space))
            }
            Value::Set { mut members, code_space } => {
                members.extend(code_space.map(|code_space| Generic::uri("codeSpace", code_space)));
                self.write_members_flat(holder, &name, members)
            }
        }
    }

    fn is_value_of(&self, kind: GenericKind, text: &str) -> bool {
        if kind == GenericKind::String {
            return true;
        }
        let target = &self.route.target;
        let element = self.route.global(self.element_for(kind)).and_then(|slot| slot.type_id);
        let value = element.and_then(|element| target.child_by_local_name(element, "value")?.type_id);
        value.and_then(|value| target.datatype(value)).is_some_and(|datatype| is_valid(datatype, text))
    }

    fn is_code_space(&self, code_space: &Option<String>) -> bool {
        code_space.as_ref().is_none_or(|uri| self.is_value_of(GenericKind::Uri, uri))
    }

    fn element_for(&self, kind: GenericKind) -> &'static str {
        if self.goes_to(Version::V3) {
            return kind.element_name();
        }
        match kind {
            GenericKind::String | GenericKind::Code => "stringAttribute",
            GenericKind::Int => "intAttribute",
            GenericKind::Double => "doubleAttribute",
            GenericKind::Date => "dateAttribute",
            GenericKind::Uri => "uriAttribute",
            GenericKind::Measure => "measureAttribute",
            GenericKind::Set => "genericAttributeSet",
        }
    }

    /// Returns the holder's new child, and the element that has the name.
    fn write_named(&mut self, holder: NodeId, kind: GenericKind, name: &str) -> (NodeId, NodeId) {
        if self.goes_to(Version::V3) {
            let property = self.add(holder, "genericAttribute");
            let element = self.add(property, self.element_for(kind));
            self.add_text(element, "name", name);
            return (property, element);
        }
        let element = self.add(holder, self.element_for(kind));
        self.set_attribute(element, "name", name);
        (element, element)
    }

    /// Returns the holder's new child, and the element that has the value.
    fn write_value(&mut self, holder: NodeId, kind: GenericKind, name: &str, text: &str) -> (NodeId, NodeId) {
        let (outermost, element) = self.write_named(holder, kind, name);
        (outermost, self.add_text(element, "value", text))
    }

    fn write_set(
        &mut self,
        holder: NodeId,
        name: &str,
        mut members: Vec<Generic>,
        code_space: Option<String>,
    ) -> NodeId {
        let (outermost, set) = self.write_named(holder, GenericKind::Set, name);
        let is_uri = self.is_code_space(&code_space);
        match code_space {
            Some(text) if !is_uri => members.push(Generic::string("codeSpace", text)),
            Some(uri) if self.goes_to(Version::V3) => {
                self.add_text(set, "codeSpace", &uri);
            }
            Some(uri) => {
                self.set_attribute(set, "codeSpace", &uri);
            }
            None => {}
        }
        for member in members {
            self.write_generic(set, member);
        }
        outermost
    }

    /// Writes a value, and what qualifies it as an attribute of its own.
    fn write_flat(
        &mut self,
        holder: NodeId,
        name: String,
        value: Value,
        qualifier: &str,
        text: Option<String>,
    ) -> Option<NodeId> {
        let first = self.write_generic(holder, Generic { name: name.clone(), value });
        if let Some(text) = text {
            self.write_members_flat(holder, &name, vec![Generic::string(qualifier, text)]);
        }
        first
    }

    fn write_members_flat(&mut self, holder: NodeId, name: &str, members: Vec<Generic>) -> Option<NodeId> {
        let words = "a set, a unit or a code space that generic attributes cannot have in CityGML {to} is written as \
            further attributes, with dotted names";
        self.warn(Kind::Generic, holder, words, [Name::NONE; 2]);
        let mut first = None;
        for member in members {
            let written =
                self.write_generic(holder, Generic { name: format!("{name}.{}", member.name), ..member });
            first = first.or(written);
        }
        first
    }
}
