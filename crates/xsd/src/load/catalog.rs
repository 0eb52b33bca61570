//! OASIS XML catalogs, which map the locations of schemas to local files.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use super::location::{canonical, folder_of, local_path};
use crate::SchemaError;
use crate::syntax::Source;

const CATALOG_NAMESPACE: &str = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

type XmlNode<'a> = roxmltree::Node<'a, 'a>;

/// How much of an identifier an entry matches. A later variant takes precedence over an earlier one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum EntryKind {
    Suffix,
    Prefix,
    Exact,
}

#[derive(Clone, Debug)]
struct Entry {
    kind: EntryKind,
    /// The identifier, or its prefix or suffix.
    pattern: String,
    /// A URI reference. It replaces the prefix, or else the whole identifier.
    replacement: String,
    /// The folder against which the replacement is resolved.
    base: PathBuf,
}

impl Entry {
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

/// Maps URLs and namespaces to local files.
#[derive(Clone, Debug, Default)]
pub struct Catalog {
    entries: Vec<Entry>,
    files: Vec<PathBuf>,
}

impl Catalog {
    /// A catalog for a folder that holds each URL as `host/path`.
    pub fn mirror(folder: &Path) -> Self {
        let entry = |scheme: &str| Entry {
            kind: EntryKind::Prefix,
            pattern: scheme.into(),
            replacement: String::new(),
            base: folder.into(),
        };
        Self { entries: vec![entry("http://"), entry("https://")], files: Vec::new() }
    }

    /// Adds a catalog file, and those that it refers to.
    pub fn add_file(&mut self, path: &Path) -> Result<(), SchemaError> {
        let mut queue = VecDeque::from([path.to_owned()]);
        while let Some(path) = queue.pop_front() {
            // Catalogs may refer to one another in a circle.
            let file = canonical(&path);
            if !self.files.contains(&file) {
                self.files.push(file);
                queue.extend(self.read(&path)?);
            }
        }
        Ok(())
    }

    /// Every catalog file that was read.
    pub fn files(&self) -> &[PathBuf] {
        &self.files
    }

    /// Adds the entries of one file, and returns the further catalogs that it names.
    fn read(&mut self, path: &Path) -> Result<Vec<PathBuf>, SchemaError> {
        let source = Source::open(path)?;
        let xml = source.parse()?;
        if !xml.root_element().has_tag_name((CATALOG_NAMESPACE, "catalog")) {
            let error = source.of(xml.root_element()).error("this is not an OASIS XML catalog");
            return Err(error.help(format!("the root must be catalog in the namespace {CATALOG_NAMESPACE}")));
        }
        let mut further = Vec::new();
        for node in xml.descendants().filter(|node| node.tag_name().namespace() == Some(CATALOG_NAMESPACE)) {
            let name = node.tag_name().name();
            let required = |attribute: &str| {
                node.attribute(attribute)
                    .ok_or_else(|| source.of(node).error(format!("{name} lacks the attribute {attribute}")))
            };
            let base = base_folder(path, node);
            let entry = |kind, pattern_attribute, replacement_attribute| {
                let pattern = required(pattern_attribute)?.into();
                let replacement = required(replacement_attribute)?.into();
                Ok::<_, SchemaError>(Entry { kind, pattern, replacement, base: base.clone() })
            };
            self.entries.push(match name {
                "uri" => entry(EntryKind::Exact, "name", "uri")?,
                "system" => entry(EntryKind::Exact, "systemId", "uri")?,
                "public" => entry(EntryKind::Exact, "publicId", "uri")?,
                "rewriteURI" => entry(EntryKind::Prefix, "uriStartString", "rewritePrefix")?,
                "rewriteSystem" => entry(EntryKind::Prefix, "systemIdStartString", "rewritePrefix")?,
                "uriSuffix" => entry(EntryKind::Suffix, "uriSuffix", "uri")?,
                "systemSuffix" => entry(EntryKind::Suffix, "systemIdSuffix", "uri")?,
                "nextCatalog" | "delegateURI" | "delegateSystem" | "delegatePublic" => {
                    // The OASIS standard says to ignore a catalog that cannot be loaded.
                    if let Some(catalog) = local_path(&base, required("catalog")?)
                        && catalog.is_file()
                    {
                        further.push(catalog);
                    }
                    continue;
                }
                "catalog" | "group" => continue,
                _ => return Err(source.of(node).error(format!("{name} is not an entry of an XML catalog"))),
            });
        }
        Ok(further)
    }

    /// The file for a location or a namespace. An exact entry wins over the longest prefix, and that over a suffix.
    pub(super) fn resolve(&self, identifier: &str) -> Option<PathBuf> {
        // Among equal entries the first one wins, and `max_by_key` returns the last.
        let matching =
            self.entries.iter().rev().filter_map(|entry| Some((entry, entry.remainder(identifier)?)));
        let (entry, remainder) = matching.max_by_key(|(entry, _)| (entry.kind, entry.pattern.len()))?;
        local_path(&entry.base, &format!("{}{remainder}", entry.replacement))
    }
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
