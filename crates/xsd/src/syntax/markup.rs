//! What the schema for schemas demands of a file beyond what its meaning depends on: annotations, ids, and the
//! values of attributes. A breach is a warning. The rest is in `grammar`, and a breach of that is an error.

use std::fmt::Display;

use cityschema_xml::XML_NAMESPACE;
use cityschema_xml::chars::{collapse, is_ncname, tokens};
use cityschema_xml::uri::is_uri_reference;
use foldhash::HashMap;

use super::{Key, Source, Tag};
use crate::datatype::is_language;
use crate::{Origin, SchemaError, XSD_NAMESPACE};

type XmlNode<'a> = roxmltree::Node<'a, 'a>;
type XmlAttribute<'a> = roxmltree::Attribute<'a, 'a>;

/// The recommendation gives the demands of the schema for schemas no names of their own.
const SCHEMA_FOR_SCHEMAS: &str = "schema for schemas";

/// The breaches in a file whose `xs:schema` has been read without an error.
pub(super) fn check(source: &Source, root: XmlNode<'_>) -> Vec<SchemaError> {
    let mut check = MarkupCheck { source, ids: HashMap::default(), breaches: Vec::new() };
    check.element(root, Tag::Schema);
    check.imports(root);
    check.breaches
}

struct MarkupCheck<'a> {
    source: &'a Source,
    /// The line of each id.
    ids: HashMap<String, u32>,
    breaches: Vec<SchemaError>,
}

impl MarkupCheck<'_> {
    fn report(&mut self, origin: Origin, message: impl Display, help: impl Into<String>) {
        self.breaches.push(origin.breach(SCHEMA_FOR_SCHEMAS, message).help(help));
    }

    fn report_value(&mut self, xml: XmlNode<'_>, attribute: XmlAttribute<'_>, help: impl Into<String>) {
        let owner = xml.tag_name().name();
        let message = format!("{} of xs:{owner} cannot be \"{}\"", attribute.name(), attribute.value());
        self.report(self.source.at(attribute.range().start), message, help);
    }

    fn element(&mut self, xml: XmlNode<'_>, tag: Tag) {
        for attribute in xml.attributes() {
            if attribute.namespace().is_some() {
                self.foreign_attribute(xml, attribute);
            } else if attribute.name() == "id" {
                self.id(xml, attribute);
            } else if let Ok(key) = attribute.name().parse()
                && let Some(help) = remedy_for_value(tag, key, &collapse(attribute.value()))
            {
                self.report_value(xml, attribute, help);
            }
        }
        if tag == Tag::Notation && !xml.has_attribute("public") && !xml.has_attribute("system") {
            self.report(self.source.of(xml), "xs:notation has no identifier", "add public or system");
        }

        let mut has_annotation = false;
        for (index, child) in xml.children().filter(XmlNode::is_element).enumerate() {
            // The only child that has no tag is an annotation.
            if let Ok(child_tag) = child.tag_name().name().parse() {
                self.element(child, child_tag);
                continue;
            }
            self.annotation(child);
            if index == 0 || matches!(tag, Tag::Schema | Tag::Redefine) {
                has_annotation = true;
            } else if has_annotation {
                let message = format!("xs:{tag} has more than one xs:annotation");
                self.report(self.source.of(child), message, "move its content into the first one");
            } else {
                let message = format!("xs:annotation is not the first child of xs:{tag}");
                self.report(self.source.of(child), message, "move it before the other children");
            }
        }
    }

    fn annotation(&mut self, xml: XmlNode<'_>) {
        self.attributes_in_annotation(xml, "id");
        for child in xml.children() {
            let is_part = child.has_tag_name((XSD_NAMESPACE, "documentation"))
                || child.has_tag_name((XSD_NAMESPACE, "appinfo"));
            let help = "put it in xs:documentation or xs:appinfo";
            if is_part {
                self.attributes_in_annotation(child, "source");
            } else if child.is_element() {
                let message = format!("xs:annotation cannot hold {}", child.tag_name().name());
                self.report(self.source.of(child), message, help);
            } else if child.is_text() && child.text().is_some_and(|text| !text.trim_ascii().is_empty()) {
                self.report(self.source.of(child), "xs:annotation cannot hold text", help);
            }
        }
    }

    /// An annotation and its parts each have one attribute of their own, which is `allowed`.
    fn attributes_in_annotation(&mut self, xml: XmlNode<'_>, allowed: &str) {
        for attribute in xml.attributes() {
            let name = attribute.name();
            if attribute.namespace().is_some() {
                self.foreign_attribute(xml, attribute);
            } else if name != allowed {
                let message = format!("xs:{} cannot have the attribute {name}", xml.tag_name().name());
                let help = "remove it, or give it the prefix of another namespace";
                self.report(self.source.at(attribute.range().start), message, help);
            } else if name == "id" {
                self.id(xml, attribute);
            } else if !is_uri_reference(&collapse(attribute.value())) {
                self.report_value(xml, attribute, "give a URI");
            }
        }
    }

    fn foreign_attribute(&mut self, xml: XmlNode<'_>, attribute: XmlAttribute<'_>) {
        let name = attribute.name();
        match attribute.namespace() {
            Some(XSD_NAMESPACE) => {
                let message =
                    format!("the attribute {name} is in the namespace of XML Schema, and is ignored");
                self.report(self.source.at(attribute.range().start), message, "remove its prefix");
            }
            Some(XML_NAMESPACE) if name == "lang" && !is_language(&collapse(attribute.value())) => {
                self.report_value(xml, attribute, "give a language code such as de or en-GB");
            }
            _ => {}
        }
    }

    fn id(&mut self, xml: XmlNode<'_>, attribute: XmlAttribute<'_>) {
        let id = collapse(attribute.value());
        let start = attribute.range().start;
        if !is_ncname(&id) {
            self.report_value(xml, attribute, "start the id with a letter or _, and use no colon or space");
        } else if let Some(first) = self.ids.get(&*id) {
            let message = format!("the id {id} is used twice, first on line {first}");
            self.report(self.source.at(start), message, "change one of them");
        } else {
            self.ids.insert(id.into_owned(), self.source.line_at(start));
        }
    }

    /// An import is for another namespace than the file's own.
    fn imports(&mut self, root: XmlNode<'_>) {
        let target_namespace = root.attribute("targetNamespace").map(collapse);
        for import in root.children().filter(|child| child.has_tag_name((XSD_NAMESPACE, "import"))) {
            if import.attribute("namespace").map(collapse) != target_namespace {
                continue;
            }
            let origin = self.source.of(import);
            self.breaches.push(if target_namespace.is_some() {
                origin.breach("src-import.1.1", "the file imports its own namespace").help("use xs:include")
            } else {
                let breach =
                    origin.breach("src-import.1.2", "neither the import nor the file has a namespace");
                breach.help("give the import its namespace, or use xs:include")
            });
        }
    }
}

/// What to do about a value that this attribute of this element cannot have. `None` if it can.
fn remedy_for_value(tag: Tag, key: Key, value: &str) -> Option<String> {
    if let Some(methods) = methods(tag, key) {
        let is_valid = value == "#all" || tokens(value).all(|word| methods.contains(&word));
        return (!is_valid).then(|| format!("give #all alone, or any of: {}", methods.join(", ")));
    }
    let remedy = match (tag, key) {
        (Tag::Any | Tag::AnyAttribute, Key::Namespace) if !is_namespace_list(value) => {
            "give ##any or ##other alone, or a list of URIs, ##targetNamespace and ##local"
        }
        (Tag::Any | Tag::AnyAttribute, _) => return None,
        (_, Key::TargetNamespace | Key::Namespace) if value.is_empty() => "leave it out to mean no namespace",
        (_, Key::TargetNamespace | Key::Namespace | Key::SchemaLocation | Key::System)
            if !is_uri_reference(value) =>
        {
            "give a URI"
        }
        (Tag::All, Key::MaxOccurs) if value.parse() != Ok(1u64) => "leave it out",
        (Tag::All, Key::MinOccurs) if !matches!(value.parse(), Ok(0u64 | 1)) => "give 0 or 1",
        // On a declaration, `fixed` is a value. On a facet, it says whether a restriction may change that.
        (Tag::Element | Tag::Attribute, _) => return None,
        (_, Key::Fixed) if !matches!(value, "true" | "false" | "1" | "0") => "give true or false",
        _ => return None,
    };
    Some(remedy.into())
}

/// The words that `block` or `final` may list on this element.
fn methods(tag: Tag, key: Key) -> Option<&'static [&'static str]> {
    Some(match (tag, key) {
        (Tag::Element, Key::Block) | (_, Key::BlockDefault) => &["extension", "restriction", "substitution"],
        (Tag::SimpleType, Key::Final) => &["restriction", "list", "union"],
        (_, Key::Block | Key::Final) => &["extension", "restriction"],
        (_, Key::FinalDefault) => &["extension", "restriction", "list", "union"],
        _ => return None,
    })
}

fn is_namespace_list(value: &str) -> bool {
    let is_member = |word| matches!(word, "##targetNamespace" | "##local") || is_uri_reference(word);
    matches!(value, "##any" | "##other") || tokens(value).all(is_member)
}
