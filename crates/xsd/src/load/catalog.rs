//! OASIS XML catalogs, and the step from a schema location to a file.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use percent_encoding::percent_decode_str;

use crate::SchemaError;
use crate::syntax::Source;

const CATALOG_NAMESPACE: &str = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Match {
    Suffix,
    Prefix,
    Exact,
}

#[derive(Clone, Debug)]
struct Entry {
    kind: Match,
    pattern: String,
    replacement: String,
    base: PathBuf,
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
            kind: Match::Prefix,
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
            let identity = path.canonicalize().unwrap_or_else(|_| path.clone());
            if !self.files.contains(&identity) {
                self.files.push(identity);
                queue.extend(self.read(&path)?);
            }
        }
        Ok(())
    }

    pub fn files(&self) -> &[PathBuf] {
        &self.files
    }

    /// Returns the further catalogs that the file names and that exist; the standard has others ignored.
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
            let bases: Vec<&str> = node
                .ancestors()
                .filter_map(|outer| outer.attribute((cityschema_xml::XML_NAMESPACE, "base")))
                .collect();
            let base = bases.iter().rev().fold(folder_of(path), |folder, base| {
                let base_folder = &base[..base.rfind('/').map_or(0, |slash| slash + 1)];
                local_path(&folder, base_folder).unwrap_or(folder)
            });
            let (kind, pattern, replacement) = match name {
                "uri" => (Match::Exact, "name", "uri"),
                "system" => (Match::Exact, "systemId", "uri"),
                "public" => (Match::Exact, "publicId", "uri"),
                "rewriteURI" => (Match::Prefix, "uriStartString", "rewritePrefix"),
                "rewriteSystem" => (Match::Prefix, "systemIdStartString", "rewritePrefix"),
                "uriSuffix" => (Match::Suffix, "uriSuffix", "uri"),
                "systemSuffix" => (Match::Suffix, "systemIdSuffix", "uri"),
                "nextCatalog" | "delegateURI" | "delegateSystem" | "delegatePublic" => {
                    further.extend(local_path(&base, required("catalog")?).filter(|path| path.is_file()));
                    continue;
                }
                "catalog" | "group" => continue,
                _ => return Err(source.of(node).error(format!("{name} is not an entry of an XML catalog"))),
            };
            self.entries.push(Entry {
                kind,
                pattern: required(pattern)?.into(),
                replacement: required(replacement)?.into(),
                base,
            });
        }
        Ok(further)
    }

    /// The file for a location or a namespace. An exact entry wins over the longest prefix, and that over a suffix.
    pub(super) fn resolve(&self, identifier: &str) -> Option<PathBuf> {
        let matching = self.entries.iter().rev().filter_map(|entry| {
            let rest = match entry.kind {
                Match::Exact => (identifier == entry.pattern).then_some("")?,
                Match::Prefix => identifier.strip_prefix(&entry.pattern)?,
                Match::Suffix => identifier.ends_with(&entry.pattern).then_some("")?,
            };
            Some((entry, rest))
        });
        let (entry, rest) = matching.max_by_key(|(entry, _)| (entry.kind, entry.pattern.len()))?;
        local_path(&entry.base, &format!("{}{rest}", entry.replacement))
    }
}

pub fn folder_of(file: &Path) -> PathBuf {
    file.parent().map(Path::to_owned).unwrap_or_default()
}

/// The file that a URI reference means, unless it is on the network.
pub fn local_path(folder: &Path, reference: &str) -> Option<PathBuf> {
    let reference = reference.replace('\\', "/");
    let path = match reference.split_once(':') {
        Some((scheme, rest)) if scheme.eq_ignore_ascii_case("file") => {
            let path = rest
                .strip_prefix("//localhost")
                .or_else(|| rest.strip_prefix("//").filter(|path| path.starts_with('/')))
                .unwrap_or(rest);
            let has_drive = path.as_bytes().get(2) == Some(&b':');
            path.strip_prefix('/').filter(|_| has_drive).unwrap_or(path)
        }
        Some((scheme, _)) if scheme.len() > 1 && !scheme.contains('/') => return None,
        _ => &reference,
    };
    // Windows would read this as a network share.
    if path.starts_with("//") {
        return None;
    }
    let literal = folder.join(path);
    Some(if literal.exists() { literal } else { folder.join(&*percent_decode_str(path).decode_utf8_lossy()) })
}
