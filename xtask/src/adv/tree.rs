//! A tile as a tree of the schema's elements.

use std::collections::BTreeSet;

use anyhow::Context;
use cityschema_schemas::namespaces::conventional_prefix;
use cityschema_schemas::{Module, Version};
use cityschema_xsd::model::{ElementId, Model, Particle, Term};
use cityschema_xsd::{QName, XSD_NAMESPACE};
use quick_xml::escape::escape;

pub const XSI: &str = "http://www.w3.org/2001/XMLSchema-instance";

#[derive(Clone)]
pub struct Node {
    pub element: ElementId,
    pub attributes: Vec<(QName, String)>,
    pub text: String,
    pub children: Vec<Node>,
}

impl Node {
    pub fn read_tile(model: &Model, source: &str) -> anyhow::Result<Self> {
        let document = roxmltree::Document::parse(source)?;
        let root = model.global_elements[&QName::new(Module::Core.namespace(Version::V1), "CityModel")];
        Self::read(model, root, document.root_element())
    }

    fn read(model: &Model, element: ElementId, source: roxmltree::Node<'_, '_>) -> anyhow::Result<Self> {
        let mut attributes = Vec::new();
        for attribute in source.attributes() {
            let name = QName::new(attribute.namespace().unwrap_or_default(), attribute.name());
            attributes.push((name, attribute.value().to_owned()));
        }
        let allowed: Vec<ElementId> =
            leaves_of(model, element).into_iter().flat_map(|leaf| matching(model, leaf)).collect();
        let mut children = Vec::new();
        for child in source.children().filter(roxmltree::Node::is_element) {
            let name = QName::new(child.tag_name().namespace().unwrap_or_default(), child.tag_name().name());
            let declared = allowed.iter().find(|&&id| model[id].name == name);
            children.push(Self::read(
                model,
                *declared.with_context(|| format!("{name} is misplaced"))?,
                child,
            )?);
        }
        let text = source.text().unwrap_or_default().trim().to_owned();
        Ok(Self { element, attributes, text, children })
    }

    /// `path` has the index of a child for each level.
    pub fn at(&self, path: &[usize]) -> &Self {
        path.iter().fold(self, |node, &index| &node.children[index])
    }

    pub fn at_mut(&mut self, path: &[usize]) -> &mut Self {
        path.iter().fold(self, |node, &index| &mut node.children[index])
    }

    pub fn set_attribute(&mut self, name: &QName, value: String) {
        self.attributes.retain(|(known, _)| known != name);
        self.attributes.push((name.clone(), value));
    }

    /// `declarations` are the `xmlns` attributes for this element.
    pub fn write(&self, model: &Model, declarations: &str, xml: &mut String) {
        let name = prefixed(&model[self.element].name);
        *xml += &format!("<{name}{declarations}");
        for (attribute, value) in &self.attributes {
            *xml += &format!(" {}=\"{}\"", prefixed(attribute), escape(value));
        }
        *xml += &format!(">{}", escape(&self.text));
        for child in &self.children {
            child.write(model, "", xml);
        }
        *xml += &format!("</{name}>\n");
    }
}

pub fn prefixed(name: &QName) -> String {
    match conventional_prefix(&name.namespace) {
        Some(prefix) => format!("{prefix}:{}", name.local),
        None => name.local.to_string(),
    }
}

/// An `xmlns` attribute for each namespace of the model.
pub fn declarations(model: &Model) -> String {
    let names = model.global_elements.keys().chain(model.global_attributes.keys());
    let namespaces: BTreeSet<&str> = names.map(|name| &*name.namespace).chain([XSI, XSD_NAMESPACE]).collect();
    let mut declarations = String::new();
    for namespace in namespaces {
        if let Some(prefix) = conventional_prefix(namespace).filter(|prefix| prefix != "xml") {
            declarations += &format!(" xmlns:{prefix}=\"{namespace}\"");
        }
    }
    declarations
}

/// The particles of an element's content that are no groups, in their order.
pub fn leaves_of(model: &Model, element: ElementId) -> Vec<&Particle> {
    model[model[element].type_id].particle().map(leaves).unwrap_or_default()
}

pub fn leaves(particle: &Particle) -> Vec<&Particle> {
    match &particle.term {
        Term::Group(_, parts) => parts.iter().flat_map(leaves).collect(),
        Term::Element(_) | Term::Any(_) => vec![particle],
    }
}

/// The elements that can be written for a leaf. For a wildcard they are CityGML's, the only ones that a profile changes.
pub fn matching(model: &Model, leaf: &Particle) -> Vec<ElementId> {
    let mut elements = match &leaf.term {
        Term::Element(head) => model.substitutes(*head),
        Term::Any(wildcard) => {
            let globals = model.global_elements.iter();
            let allowed = globals.filter(|(name, _)| is_citygml(name) && wildcard.allows(&name.namespace));
            allowed.map(|(_, &id)| id).collect()
        }
        Term::Group(..) => Vec::new(),
    };
    elements.retain(|&id| !model[id].is_abstract && !model[model[id].type_id].is_abstract);
    elements
}

pub fn is_citygml(name: &QName) -> bool {
    Module::of_namespace(&name.namespace).is_some()
}
