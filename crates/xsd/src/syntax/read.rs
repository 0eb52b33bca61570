//! Reads an XSD file into a [`Document`], checking it against the grammar of XML Schema.

use std::sync::Arc;

use cityschema_xml::chars::collapse;

use super::grammar::{self, Rule};
use super::values::ValueReader;
use super::{Bindings, Document, Key, Node, Source, Tag, defaults, markup};
use crate::{Origin, SchemaError, XSD_NAMESPACE};

type XmlNode<'a> = roxmltree::Node<'a, 'a>;

/// `including` is the namespace that a file without a target namespace takes on.
pub(crate) fn read_xsd(source: &Source, including: Option<&Arc<str>>) -> Result<Document, SchemaError> {
    let xml = source.parse()?;
    let root = xml.root_element();
    if !root.has_tag_name((XSD_NAMESPACE, "schema")) {
        let message = format!("this is not an XML Schema: its root element is {}", root.tag_name().name());
        let help = format!("the root must be schema in the namespace {XSD_NAMESPACE}");
        return Err(source.of(root).error(message).help(help));
    }
    let target_namespace = root.attribute("targetNamespace");
    let chameleon_namespace = if target_namespace.is_none() { including } else { None };
    let reader = XsdReader { source, root, chameleon_namespace };
    let schema = reader.node(root, Tag::Schema, None, &Bindings::default())?;

    let namespace: Arc<str> = match target_namespace {
        Some(namespace) => namespace.trim().into(),
        None => including.cloned().unwrap_or_default(),
    };
    let prefix = root.namespaces().filter(|bound| bound.uri() == &*namespace).find_map(|bound| bound.name());
    Ok(Document {
        origin: source.origin().clone(),
        namespace,
        nodes: schema.children,
        prefix: prefix.map(String::from),
        is_pack: false,
        breaches: markup::check(source, root),
    })
}

struct XsdReader<'a> {
    source: &'a Source,
    /// The `xs:schema`.
    root: XmlNode<'a>,
    /// The namespace of the including file, if this one has no target namespace: a "chameleon" include.
    chameleon_namespace: Option<&'a Arc<str>>,
}

impl XsdReader<'_> {
    /// Reads an element with all that it holds.
    fn node(
        &self,
        xml: XmlNode<'_>,
        tag: Tag,
        parent: Option<Tag>,
        parent_bindings: &Bindings,
    ) -> Result<Node, SchemaError> {
        let rule = grammar::rule(tag, parent, xml.has_attribute("ref"));
        let mut node = Node::new(tag, self.source.line_at(xml.range().start), bindings(xml, parent_bindings));
        self.read_attributes(xml, &rule, &mut node)?;
        self.read_children(xml, &rule, &mut node)?;
        self.check_complete(xml, &rule, &node)?;
        self.check_combinations(xml, &node)?;
        defaults::apply(self.root, &mut node, parent);
        Ok(node)
    }

    fn read_attributes(&self, xml: XmlNode<'_>, rule: &Rule, node: &mut Node) -> Result<(), SchemaError> {
        for attribute in xml.attributes() {
            let name = attribute.name();
            // Attributes in other namespaces and `id` are allowed everywhere, and change nothing.
            if attribute.namespace().is_some() || name == "id" {
                continue;
            }
            let origin = self.source.at(attribute.range().start);
            let Some(key) = rule.keys().find(|&key| <&str>::from(key) == name) else {
                return Err(unknown_attribute(&origin, node.tag, name, rule));
            };
            let reader =
                ValueReader { node, key, origin: &origin, chameleon_namespace: self.chameleon_namespace };
            let value = reader.read(attribute.value())?;
            node.set(key, value);
        }
        for &key in rule.required {
            if !xml.has_attribute(<&str>::from(key)) {
                let message = format!("xs:{} lacks the attribute {key}", node.tag);
                return Err(self.source.of(xml).error(message).help("add it"));
            }
        }
        Ok(())
    }

    fn read_children(&self, xml: XmlNode<'_>, rule: &Rule, node: &mut Node) -> Result<(), SchemaError> {
        // The first slot that can still take a child.
        let mut next_slot = 0;
        for child in xml.children() {
            let origin = self.source.of(child);
            check_is_schema_markup(&origin, node.tag, child)?;
            if !child.is_element() {
                continue;
            }
            let name = child.tag_name().name();
            if name == "annotation" {
                if node.documentation.is_none() {
                    node.documentation = documentation(child);
                }
                continue;
            }

            let unknown = || unknown_child(&origin, node.tag, name, rule);
            let tag: Tag = name.parse().map_err(|_| unknown())?;
            let slot_index =
                rule.slots.iter().position(|slot| slot.tags.contains(&tag)).ok_or_else(unknown)?;
            let slot = &rule.slots[slot_index];
            if slot_index < next_slot
                && let Some(previous) = node.children.last()
            {
                let message = format!("xs:{tag} cannot follow xs:{} in xs:{}", previous.tag, node.tag);
                let help = if slot.tags.contains(&previous.tag) { "keep one of them" } else { "swap them" };
                return Err(origin.error(message).help(help));
            }
            next_slot = if slot.repeats { slot_index } else { slot_index + 1 };
            node.children.push(self.node(child, tag, Some(node.tag), &node.bindings)?);
        }
        Ok(())
    }

    /// Checks that the node has each child that it needs.
    fn check_complete(&self, xml: XmlNode<'_>, rule: &Rule, node: &Node) -> Result<(), SchemaError> {
        for slot in rule.slots {
            if slot.is_required && node.child(slot.tags).is_none() {
                let tags: Vec<String> = slot.tags.iter().map(|tag| format!("xs:{tag}")).collect();
                let error = self.source.of(xml).error(format!("xs:{} is incomplete", node.tag));
                return Err(error.help(format!("add {}", tags.join(" or "))));
            }
        }
        Ok(())
    }

    /// Checks the attributes and children that exclude or need one another, which a [`Rule`] cannot express.
    fn check_combinations(&self, xml: XmlNode<'_>, node: &Node) -> Result<(), SchemaError> {
        let error = |message: &str, help: &str| {
            Err(self.source.of(xml).error(format!("xs:{} {message}", node.tag)).help(help))
        };
        let has = |name: &str| xml.has_attribute(name);
        let has_anonymous_type = node.child(&[Tag::SimpleType, Tag::ComplexType]).is_some();
        let has_derived_content = node.child(&[Tag::SimpleContent, Tag::ComplexContent]).is_some();
        let is_optional = node.text(Key::Use).is_none_or(|usage| usage == "optional");
        let is_in_simple_type =
            xml.parent_element().is_some_and(|parent| parent.tag_name().name() == "simpleType");
        match node.tag {
            // `src-element.1` and `src-attribute.1`
            Tag::Element | Tag::Attribute if has("default") && has("fixed") => {
                error("has both default and fixed", "keep one")
            }
            // `src-element.3` and `src-attribute.4`
            Tag::Element | Tag::Attribute if has("type") && has_anonymous_type => {
                error("has both a type attribute and a type of its own", "keep one")
            }
            // `src-attribute.2`
            Tag::Attribute if has("default") && !is_optional => {
                error("has a default but is not optional", "remove default or use")
            }
            // `src-list-itemType-or-simpleType`
            Tag::List if has("itemType") == has_anonymous_type => {
                error("needs exactly one item type", "give itemType or an xs:simpleType")
            }
            // `src-restriction-base-or-simpleType`
            Tag::Restriction if is_in_simple_type && has("base") == has_anonymous_type => {
                error("needs exactly one base type", "give base or an xs:simpleType")
            }
            // `src-union-memberTypes-or-simpleTypes`
            Tag::Union if node.names(Key::MemberTypes).is_empty() && !has_anonymous_type => {
                error("has no members", "give memberTypes")
            }
            Tag::ComplexType if has_derived_content && node.children.len() > 1 => error(
                "has attributes beside its content",
                "move them into the xs:extension or xs:restriction",
            ),
            _ => Ok(()),
        }
    }
}

/// Outside annotations, a schema holds neither text nor elements of other namespaces.
fn check_is_schema_markup(origin: &Origin, parent: Tag, child: XmlNode<'_>) -> Result<(), SchemaError> {
    if child.is_text() && child.text().is_some_and(|text| !text.trim_ascii().is_empty()) {
        let error = origin.error(format!("xs:{parent} cannot hold text"));
        return Err(error.help("put it in a comment, or in xs:annotation/xs:documentation"));
    }
    if child.is_element() && child.tag_name().namespace() != Some(XSD_NAMESPACE) {
        let message = format!("{} is not in the namespace of XML Schema", child.tag_name().name());
        let help = "give it the same prefix as the schema element, or put it in xs:annotation/xs:appinfo";
        return Err(origin.error(message).help(help));
    }
    Ok(())
}

fn unknown_attribute(origin: &Origin, tag: Tag, name: &str, rule: &Rule) -> SchemaError {
    if grammar::VERSION_1_1_ATTRIBUTES.contains(&name) {
        return needs_version_1_1(origin, &format!("the attribute {name} of xs:{tag}"));
    }
    let allowed: Vec<&str> = rule.keys().map(<&str>::from).collect();
    let listed = [&allowed[..], &["id"]].concat().join(", ");
    origin
        .error(format!("xs:{tag} cannot have the attribute {name} here"))
        .help(format!("it may have: {listed}"))
        .suggest(name, allowed)
}

fn unknown_child(origin: &Origin, parent: Tag, name: &str, rule: &Rule) -> SchemaError {
    if grammar::VERSION_1_1_ELEMENTS.contains(&name) {
        return needs_version_1_1(origin, &format!("xs:{name}"));
    }
    let allowed: Vec<&str> = rule.slots.iter().flat_map(|slot| slot.tags).map(<&str>::from).collect();
    let listed = [&["annotation"], &allowed[..]].concat().join(", ");
    origin
        .error(format!("xs:{parent} cannot hold xs:{name} here"))
        .help(format!("it may hold: {listed}"))
        .suggest(name, allowed)
}

fn needs_version_1_1(origin: &Origin, construct: &str) -> SchemaError {
    origin
        .error(format!("{construct} is XML Schema 1.1, which is not supported"))
        .help("use XML Schema 1.0, and state further conditions as profile rules")
}

/// The prefixes that are in scope at an element.
fn bindings(xml: XmlNode<'_>, parent_bindings: &Bindings) -> Bindings {
    let in_scope =
        || xml.namespaces().map(|namespace| (namespace.name().unwrap_or_default(), namespace.uri()));
    let inherited = parent_bindings.iter().map(|(prefix, uri)| (prefix.as_str(), &**uri));
    // Few elements declare a prefix, so most nodes share their parent's list.
    if in_scope().eq(inherited) {
        return parent_bindings.clone();
    }
    in_scope().map(|(prefix, uri)| (prefix.to_owned(), uri.into())).collect()
}

/// The text of an annotation, with a paragraph for each `xs:documentation`.
fn documentation(annotation: XmlNode<'_>) -> Option<String> {
    let mut paragraphs = Vec::new();
    for child in annotation.children() {
        if !child.has_tag_name((XSD_NAMESPACE, "documentation")) {
            continue;
        }
        let text: String =
            child.descendants().filter(XmlNode::is_text).filter_map(|text| text.text()).collect();
        let paragraph = collapse(&text);
        if !paragraph.is_empty() {
            paragraphs.push(paragraph.into_owned());
        }
    }
    if paragraphs.is_empty() { None } else { Some(paragraphs.join("\n\n")) }
}
