//! Makes a node independent of the defaults that its `xs:schema` sets, so that a pack can hold nodes of many files.

use cityschema_xml::chars::collapse;

use super::{Key, Node, Tag, Value};

/// Writes the defaults of `schema` into the node, and drops the attributes that say no more than their absence.
pub(super) fn apply(schema: roxmltree::Node<'_, '_>, node: &mut Node, parent: Option<Tag>) {
    // References and anonymous types take no defaults.
    if node.text(Key::Name).is_some() {
        let is_global = matches!(parent, Some(Tag::Schema | Tag::Redefine));
        let defaults: &[SchemaDefault] = match node.tag {
            Tag::Element | Tag::ComplexType if is_global => &[BLOCK, FINAL],
            Tag::SimpleType if is_global => &[FINAL],
            Tag::Element => &[BLOCK, ELEMENT_FORM],
            Tag::Attribute if !is_global => &[ATTRIBUTE_FORM],
            _ => &[],
        };
        for default in defaults {
            if node.text(default.key).is_none() {
                let text = schema.attribute(<&str>::from(default.schema_key)).unwrap_or(default.fallback);
                node.set(default.key, Value::Text(collapse(text).into()));
            }
        }
    }
    node.attributes.retain(|(key, value)| !is_redundant(node.tag, *key, value));
}

/// An attribute for which `xs:schema` can set a default.
struct SchemaDefault {
    key: Key,
    /// The attribute of `xs:schema` that sets it.
    schema_key: Key,
    /// The value if neither is given.
    fallback: &'static str,
}

const BLOCK: SchemaDefault = SchemaDefault { key: Key::Block, schema_key: Key::BlockDefault, fallback: "" };
const FINAL: SchemaDefault = SchemaDefault { key: Key::Final, schema_key: Key::FinalDefault, fallback: "" };
const ELEMENT_FORM: SchemaDefault =
    SchemaDefault { key: Key::Form, schema_key: Key::ElementFormDefault, fallback: "unqualified" };
const ATTRIBUTE_FORM: SchemaDefault =
    SchemaDefault { key: Key::Form, schema_key: Key::AttributeFormDefault, fallback: "unqualified" };

/// Whether a [`Node`] means the same without this attribute.
fn is_redundant(tag: Tag, key: Key, value: &Value) -> bool {
    let Value::Text(text) = value else { return false };
    match key {
        Key::MinOccurs | Key::MaxOccurs => text == "1",
        Key::Abstract | Key::Nillable => text == "false",
        Key::Block | Key::Final => text.is_empty(),
        Key::Use => text == "optional",
        // Unlike in an XSD file, a local element without `form` is qualified.
        Key::Form if tag == Tag::Element => text == "qualified",
        Key::Form if tag == Tag::Attribute => text == "unqualified",
        _ => false,
    }
}
