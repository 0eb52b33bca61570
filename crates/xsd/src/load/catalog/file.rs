//! One catalog file, and what it says about an identifier.
//!
//! The entries for URIs, system identifiers and public identifiers are all tried. Tools disagree on which kind the
//! location or the namespace of a schema is, so people write any of them.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};

use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use crate::SchemaError;
use crate::load::location::{folder_of, local_path};
use crate::syntax::Source;

const CATALOG_NAMESPACE: &str = "urn:oasis:names:tc:entity:xmlns:xml:catalog";
/// What is escaped before two identifiers are compared (6.3), beside all that is not ASCII.
const ESCAPED: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'"')
    .add(b'<')
    .add(b'>')
    .add(b'\\')
    .add(b'^')
    .add(b'`')
    .add(b'{')
    .add(b'|')
    .add(b'}');

type XmlNode<'a> = roxmltree::Node<'a, 'a>;

/// How much of an identifier an entry matches. A later variant takes precedence over an earlier one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum EntryKind {
    Suffix,
    Prefix,
    Exact,
}

#[derive(Clone, Debug)]
pub(super) struct Entry {
    pub kind: EntryKind,
    /// The identifier, or its prefix or suffix; normalised.
    pub pattern: String,
    /// A URI reference. It replaces the prefix, or else the whole identifier.
    pub replacement: String,
    /// The folder against which the replacement is resolved.
    pub base: PathBuf,
}

impl Entry {
    /// `None` if it maps the identifier to something on the network.
    pub fn file_for(&self, identifier: &str) -> Option<PathBuf> {
        local_path(&self.base, &format!("{}{}", self.replacement, self.remainder(identifier)?))
    }

    /// What is to be appended to the replacement, if the entry matches.
    fn remainder<'a>(&self, identifier: &'a str) -> Option<&'a str> {
        match self.kind {
            EntryKind::Prefix => identifier.strip_prefix(&self.pattern),
            EntryKind::Exact if identifier == self.pattern => Some(""),
            EntryKind::Suffix if identifier.ends_with(&self.pattern) => Some(""),
            EntryKind::Exact | EntryKind::Suffix => None,
        }
    }
}

/// Hands the identifiers with a prefix to another catalog.
#[derive(Clone, Debug)]
pub(super) struct Delegate {
    prefix: String,
    /// `None` if it is on the network.
    catalog: Option<PathBuf>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct CatalogFile {
    pub entries: Vec<Entry>,
    pub delegates: Vec<Delegate>,
    pub next_catalogs: Vec<PathBuf>,
}

impl CatalogFile {
    pub fn read(path: &Path) -> Result<Self, SchemaError> {
        let source = Source::open(path)?;
        let xml = source.parse()?;
        if !xml.root_element().has_tag_name((CATALOG_NAMESPACE, "catalog")) {
            let error = source.of(xml.root_element()).error("this is not an OASIS XML catalog");
            return Err(error.help(format!("the root must be catalog in the namespace {CATALOG_NAMESPACE}")));
        }
        let mut file = Self::default();
        for node in xml.descendants().filter(|&node| counts(node)) {
            file.add(node, &base_folder(path, node), &source)?;
        }
        Ok(file)
    }

    /// An exact entry wins over the longest prefix, and that over the longest suffix. Among equals, the first does.
    pub fn best_entry(&self, identifier: &str) -> Option<&Entry> {
        let matching = self.entries.iter().filter(|entry| entry.remainder(identifier).is_some());
        matching.min_by_key(|entry| Reverse((entry.kind, entry.pattern.len())))
    }

    /// The catalogs that an identifier is delegated to, the one for the longest prefix first.
    pub fn delegates_for(&self, identifier: &str) -> Vec<&Path> {
        let mut matching: Vec<&Delegate> =
            self.delegates.iter().filter(|delegate| identifier.starts_with(&delegate.prefix)).collect();
        matching.sort_by_key(|delegate| Reverse(delegate.prefix.len()));
        matching.into_iter().filter_map(|delegate| delegate.catalog.as_deref()).collect()
    }

    pub fn further_catalogs(&self) -> impl Iterator<Item = &Path> {
        let delegates = self.delegates.iter().filter_map(|delegate| delegate.catalog.as_deref());
        delegates.chain(self.next_catalogs.iter().map(PathBuf::as_path))
    }

    fn add(&mut self, node: XmlNode<'_>, base: &Path, source: &Source) -> Result<(), SchemaError> {
        let name = node.tag_name().name();
        let required = |attribute: &str| {
            let lacking = || source.of(node).error(format!("{name} lacks the attribute {attribute}"));
            node.attribute(attribute).ok_or_else(lacking)
        };
        let entry = |kind, pattern_attribute, replacement_attribute| {
            let pattern = normalised(required(pattern_attribute)?);
            let replacement = required(replacement_attribute)?.into();
            Ok::<_, SchemaError>(Entry { kind, pattern, replacement, base: base.into() })
        };
        let delegate = |prefix_attribute| {
            let prefix = normalised(required(prefix_attribute)?);
            Ok::<_, SchemaError>(Delegate { prefix, catalog: local_path(base, required("catalog")?) })
        };
        match name {
            "uri" => self.entries.push(entry(EntryKind::Exact, "name", "uri")?),
            "system" => self.entries.push(entry(EntryKind::Exact, "systemId", "uri")?),
            "public" => self.entries.push(entry(EntryKind::Exact, "publicId", "uri")?),
            "rewriteURI" => self.entries.push(entry(EntryKind::Prefix, "uriStartString", "rewritePrefix")?),
            "rewriteSystem" => {
                self.entries.push(entry(EntryKind::Prefix, "systemIdStartString", "rewritePrefix")?)
            }
            "uriSuffix" => self.entries.push(entry(EntryKind::Suffix, "uriSuffix", "uri")?),
            "systemSuffix" => self.entries.push(entry(EntryKind::Suffix, "systemIdSuffix", "uri")?),
            "delegateURI" => self.delegates.push(delegate("uriStartString")?),
            "delegateSystem" => self.delegates.push(delegate("systemIdStartString")?),
            "delegatePublic" => self.delegates.push(delegate("publicIdStartString")?),
            "nextCatalog" => {
                if let Some(catalog) = local_path(base, required("catalog")?) {
                    self.next_catalogs.push(catalog);
                }
            }
            "catalog" | "group" => {}
            _ => return Err(source.of(node).error(format!("{name} is not an entry of an XML catalog"))),
        }
        Ok(())
    }
}

/// An identifier in the form in which it is compared, so that a space and `%20` are the same.
pub(super) fn normalised(identifier: &str) -> String {
    // A Windows path keeps its meaning.
    utf8_percent_encode(&identifier.replace('\\', "/"), ESCAPED).to_string()
}

/// An element of another namespace is ignored with all that it holds (6).
fn counts(node: XmlNode<'_>) -> bool {
    let is_of_catalog = |element: XmlNode<'_>| element.tag_name().namespace() == Some(CATALOG_NAMESPACE);
    node.is_element() && node.ancestors().filter(XmlNode::is_element).all(is_of_catalog)
}

/// The folder against which a node's references are resolved: that of its file, changed by each `xml:base`.
fn base_folder(file: &Path, node: XmlNode<'_>) -> PathBuf {
    let bases: Vec<&str> = node
        .ancestors()
        .filter_map(|ancestor| ancestor.attribute((cityschema_xml::XML_NAMESPACE, "base")))
        .collect();
    let mut folder = folder_of(file);
    for base in bases.into_iter().rev() {
        // What follows the last slash of a base is the name of a file.
        let folder_length = base.rfind('/').map_or(0, |slash| slash + 1);
        if let Some(local) = local_path(&folder, &base[..folder_length]) {
            folder = local;
        }
    }
    folder
}
