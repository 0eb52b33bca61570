//! A Schematron file as a tree, with the files that it includes in their places.

use std::path::{Path, PathBuf};

use cityschema_xsd::Origin;
use cityschema_xsd::load::folder_of;
use cityschema_xsd::syntax::Source;
use roxmltree::Node;

use crate::ProfileError;

const ISO: &str = "http://purl.oclc.org/dsdl/schematron";
const VERSION_1_5: &str = "http://www.ascc.net/xml/schematron";
const XSLT: &str = "http://www.w3.org/1999/XSL/Transform";
/// Counts through includes, so it also stops a file that includes itself.
const MAX_DEPTH: usize = 100;
/// Files that each include the next several times grow exponentially.
const MAX_ELEMENTS: usize = 1_000_000;

/// The language that an element belongs to, by its namespace.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    Schematron,
    Xslt,
    Foreign,
}

#[derive(Clone, Debug)]
pub struct Element {
    pub language: Language,
    /// The local name.
    pub name: String,
    /// The names and values of the attributes that have no namespace.
    attributes: Vec<(String, String)>,
    pub content: Vec<Content>,
    pub origin: Origin,
}

#[derive(Clone, Debug)]
pub enum Content {
    Element(Element),
    Text(String),
}

/// A `param` of a pattern that instantiates an abstract one.
pub struct Parameter<'a> {
    pub name: &'a str,
    pub value: &'a str,
}

impl Element {
    /// The root of a file. The path of each file that is read is added to `files`.
    pub fn read(path: &Path, files: &mut Vec<PathBuf>) -> Result<Self, ProfileError> {
        Includer { files, element_count: 0 }.file(path, None, 0)
    }

    /// Whether it is Schematron's element of this name.
    pub fn is(&self, name: &str) -> bool {
        self.language == Language::Schematron && self.name == name
    }

    pub fn is_abstract(&self) -> bool {
        self.attribute("abstract") == Some("true")
    }

    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(known, _)| known == name).map(|(_, value)| value.as_str())
    }

    /// An attribute that must be there.
    pub fn require(&self, name: &str) -> Result<&str, ProfileError> {
        self.attribute(name)
            .ok_or_else(|| self.origin.error(format!("<{}> needs the attribute {name}", self.name)))
    }

    pub fn children(&self) -> impl Iterator<Item = &Self> + Clone {
        self.content.iter().filter_map(|content| match content {
            Content::Element(child) => Some(child),
            Content::Text(_) => None,
        })
    }

    /// The children that are Schematron's element of this name.
    pub fn children_named(&self, name: &'static str) -> impl Iterator<Item = &Self> + Clone {
        self.children().filter(move |child| child.is(name))
    }

    /// Replaces each `$name` of an abstract pattern's parameters, in the attributes and texts here and below.
    pub fn substitute(&mut self, parameters: &[Parameter<'_>]) {
        for (_, value) in &mut self.attributes {
            *value = substitute_in(value, parameters);
        }
        for content in &mut self.content {
            match content {
                Content::Element(child) => child.substitute(parameters),
                Content::Text(text) => *text = substitute_in(text, parameters),
            }
        }
    }

    /// An element with no content yet.
    fn empty(node: Node<'_, '_>, origin: Origin) -> Self {
        let language = match node.tag_name().namespace() {
            Some(ISO | VERSION_1_5) => Language::Schematron,
            Some(XSLT) => Language::Xslt,
            _ => Language::Foreign,
        };
        let attributes = node
            .attributes()
            .filter(|attribute| attribute.namespace().is_none())
            .map(|attribute| (attribute.name().into(), attribute.value().into()))
            .collect();
        Self { language, name: node.tag_name().name().into(), attributes, content: Vec::new(), origin }
    }
}

fn substitute_in(text: &str, parameters: &[Parameter<'_>]) -> String {
    let is_name_char = |c: char| c.is_alphanumeric() || "_-.".contains(c);
    let mut pieces = text.split('$');
    let mut result = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        // The whole name must match, so that the parameter `a` leaves `$ab` alone.
        let name = &piece[..piece.find(|c| !is_name_char(c)).unwrap_or(piece.len())];
        let named = |name: &str| parameters.iter().find(|parameter| parameter.name == name);
        // A full stop may belong to the name, or end a sentence.
        if let Some(parameter) = named(name).or_else(|| named(name.trim_end_matches('.'))) {
            result.push_str(parameter.value);
            result.push_str(&piece[parameter.name.len()..]);
        } else {
            result.push('$');
            result.push_str(piece);
        }
    }
    result
}

/// Builds one tree from a file and all that it includes.
struct Includer<'a> {
    files: &'a mut Vec<PathBuf>,
    element_count: usize,
}

impl Includer<'_> {
    /// The element of a file that has this id, or the root if none is given.
    fn file(&mut self, path: &Path, id: Option<&str>, depth: usize) -> Result<Element, ProfileError> {
        self.files.push(path.to_owned());
        let source = Source::open(path)?;
        let document = source.parse()?;
        let top = match id {
            Some(id) => document
                .descendants()
                .find(|node| node.attribute("id") == Some(id))
                .ok_or_else(|| source.origin().error(format!("nothing has the id {id}")))?,
            None => document.root_element(),
        };
        self.element(top, &source, &folder_of(path), depth)
    }

    fn element(
        &mut self,
        node: Node<'_, '_>,
        source: &Source,
        folder: &Path,
        depth: usize,
    ) -> Result<Element, ProfileError> {
        let origin = source.of(node);
        self.element_count += 1;
        if depth > MAX_DEPTH || self.element_count > MAX_ELEMENTS {
            return Err(origin.error("the file is nested too deeply or too large, or it includes itself"));
        }
        let mut element = Element::empty(node, origin);
        for child in node.children() {
            if child.is_text() {
                element.content.push(Content::Text(child.text().unwrap_or_default().into()));
            } else if child.is_element() {
                let child = self.element(child, source, folder, depth + 1)?;
                // `include` stands for the element that it points at, and `extends` for that element's content.
                if child.is("include") {
                    element.content.push(Content::Element(self.include(&child, folder, depth)?));
                } else if child.is("extends") && child.attribute("href").is_some() {
                    element.content.extend(self.include(&child, folder, depth)?.content);
                } else {
                    element.content.push(Content::Element(child));
                }
            }
        }
        Ok(element)
    }

    /// The element that the `href` of `reference` points at.
    fn include(&mut self, reference: &Element, folder: &Path, depth: usize) -> Result<Element, ProfileError> {
        let href = reference.require("href")?;
        if href.contains("://") {
            let error = reference.origin.error(format!("{href} is not fetched"));
            return Err(error.help("save the file, and include it by its path"));
        }
        let (file, id) = match href.split_once('#') {
            Some((file, id)) => (file, Some(id)),
            None => (href, None),
        };
        self.file(&folder.join(file.replace("%20", " ")), id, depth + 1)
    }
}
