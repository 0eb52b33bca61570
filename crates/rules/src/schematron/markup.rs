//! A Schematron file as a tree, with the files that it includes in their places.

use std::path::Path;

use cityschema_xsd::Origin;
use cityschema_xsd::load::folder_of;
use cityschema_xsd::syntax::Source;

use crate::ProfileError;

const ISO: &str = "http://purl.oclc.org/dsdl/schematron";
const VERSION_1_5: &str = "http://www.ascc.net/xml/schematron";
const XSLT: &str = "http://www.w3.org/1999/XSL/Transform";
const MAX_DEPTH: usize = 100;
/// Includes can multiply.
const MAX_ELEMENTS: usize = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Schematron,
    Xslt,
    Foreign,
    /// Its text is in `name`.
    Text,
}

#[derive(Clone, Debug)]
pub struct Markup {
    pub kind: Kind,
    pub name: String,
    attributes: Vec<(String, String)>,
    pub children: Vec<Markup>,
    pub origin: Origin,
}

impl Markup {
    pub fn read(path: &Path, files: &mut Vec<std::path::PathBuf>) -> Result<Self, ProfileError> {
        Includer { files, elements: 0 }.file(path, None, 0)
    }

    pub fn is(&self, name: &str) -> bool {
        self.kind == Kind::Schematron && self.name == name
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(known, _)| known == name).map(|(_, value)| value.as_str())
    }

    pub fn require(&self, name: &str) -> Result<&str, ProfileError> {
        self.get(name).ok_or_else(|| self.origin.error(format!("<{}> needs the attribute {name}", self.name)))
    }

    pub fn all(&self, name: &'static str) -> impl Iterator<Item = &Self> + Clone {
        self.children.iter().filter(move |child| child.is(name))
    }

    /// Replaces each `$name` of an abstract pattern's parameters, in attributes.
    pub fn substitute(&mut self, parameters: &[(&str, &str)]) {
        for (_, value) in &mut self.attributes {
            let mut pieces = value.split('$');
            let mut result = pieces.next().unwrap_or_default().to_owned();
            for piece in pieces {
                let end =
                    piece.find(|c: char| !(c.is_alphanumeric() || "_-.".contains(c))).unwrap_or(piece.len());
                match parameters.iter().find(|(name, _)| *name == &piece[..end]) {
                    Some((_, replacement)) => result.extend([*replacement, &piece[end..]]),
                    None => result.extend(["$", piece]),
                }
            }
            *value = result;
        }
        self.children.iter_mut().for_each(|child| child.substitute(parameters));
    }
}

struct Includer<'a> {
    files: &'a mut Vec<std::path::PathBuf>,
    elements: usize,
}

impl Includer<'_> {
    fn file(&mut self, path: &Path, id: Option<&str>, depth: usize) -> Result<Markup, ProfileError> {
        self.files.push(path.to_owned());
        let source = Source::open(path)?;
        let document = source.parse()?;
        let has_id = |node: &roxmltree::Node<'_, '_>| {
            node.is_element() && id.is_none_or(|id| node.attribute("id") == Some(id))
        };
        let top = document.descendants().find(has_id);
        let top = top
            .ok_or_else(|| source.origin().error(format!("nothing has the id {}", id.unwrap_or_default())))?;
        self.element(top, &source, &folder_of(path), depth)
    }

    fn element(
        &mut self,
        node: roxmltree::Node<'_, '_>,
        source: &Source,
        folder: &Path,
        depth: usize,
    ) -> Result<Markup, ProfileError> {
        let origin = source.of(node);
        self.elements += 1;
        if depth > MAX_DEPTH || self.elements > MAX_ELEMENTS {
            return Err(origin.error("the file is nested too deeply or too large, or it includes itself"));
        }
        let kind = match node.tag_name().namespace() {
            Some(ISO | VERSION_1_5) => Kind::Schematron,
            Some(XSLT) => Kind::Xslt,
            _ => Kind::Foreign,
        };
        let own = node.attributes().filter(|attribute| attribute.namespace().is_none());
        let attributes = own.map(|attribute| (attribute.name().into(), attribute.value().into())).collect();
        let mut markup =
            Markup { kind, name: node.tag_name().name().into(), attributes, children: Vec::new(), origin };
        for child in node.children() {
            if child.is_text() {
                let (name, origin) = (child.text().unwrap_or_default().into(), markup.origin.clone());
                markup.children.push(Markup {
                    kind: Kind::Text,
                    name,
                    attributes: Vec::new(),
                    children: Vec::new(),
                    origin,
                });
            } else if child.is_element() {
                let child = self.element(child, source, folder, depth + 1)?;
                if child.is("include") {
                    markup.children.push(self.include(&child, folder, depth)?);
                } else if child.is("extends") && child.get("href").is_some() {
                    markup.children.extend(self.include(&child, folder, depth)?.children);
                } else {
                    markup.children.push(child);
                }
            }
        }
        Ok(markup)
    }

    fn include(&mut self, from: &Markup, folder: &Path, depth: usize) -> Result<Markup, ProfileError> {
        let href = from.require("href")?;
        if href.contains("://") {
            return Err(from
                .origin
                .error(format!("{href} is not fetched"))
                .help("save the file, and include it by its path"));
        }
        let (file, id) = href.split_once('#').map_or((href, None), |(file, id)| (file, Some(id)));
        self.file(&folder.join(file.replace("%20", " ")), id, depth + 1)
    }
}
