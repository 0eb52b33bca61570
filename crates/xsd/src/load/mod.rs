//! Finds and reads the documents of a schema: files by location or catalog, packs by namespace. Never the network.

mod catalog;
mod redefine;

use std::collections::{BTreeSet, HashSet, VecDeque};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::syntax::{Document, Key, Source, Tag, read_xsd};
use crate::{Origin, SchemaError, XSD_NAMESPACE, pack};
pub use catalog::{Catalog, folder_of, local_path};

/// Gives the file name and the text of a namespace's pack.
pub type Packs = fn(&str) -> Option<(&'static str, &'static str)>;

/// What an import means when both a pack and a file could answer it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prefer {
    Packs,
    Files,
}

pub struct Loader<'a> {
    catalog: &'a Catalog,
    packs: Packs,
    prefer: Prefer,
    set: SchemaSet,
    /// A file without a target namespace is read once for each namespace that includes it.
    seen: HashSet<(PathBuf, Arc<str>)>,
    requests: VecDeque<Request>,
    /// Imports that no file answered, with the location that they gave.
    open_imports: Vec<(Request, Option<String>)>,
}

#[derive(Clone)]
struct Request {
    tag: Tag,
    namespace: Arc<str>,
    location: Option<String>,
    folder: PathBuf,
    origin: Origin,
}

/// Schema documents that have been read but not linked.
#[derive(Clone, Debug, Default)]
pub struct SchemaSet {
    pub documents: Vec<Document>,
    /// Every XSD file that was read.
    pub files: Vec<PathBuf>,
    /// Locations that were passed over. XML Schema allows that, as long as nothing refers to their content.
    pub warnings: Vec<SchemaError>,
}

impl<'a> Loader<'a> {
    pub fn new(catalog: &'a Catalog, packs: Packs, prefer: Prefer) -> Self {
        Self {
            catalog,
            packs,
            prefer,
            set: SchemaSet::default(),
            seen: HashSet::new(),
            requests: VecDeque::new(),
            open_imports: Vec::new(),
        }
    }

    /// Reads a schema with all that it includes and imports, and returns its target namespace.
    pub fn add_file(&mut self, path: &Path) -> Result<Arc<str>, SchemaError> {
        let document = read_xsd(&Source::open(path)?, None)?;
        let namespace = document.namespace.clone();
        if self.seen.insert((identity(path), namespace.clone())) {
            self.keep(document, path);
        }
        while let Some(request) = self.requests.pop_front() {
            self.answer(request)?;
        }
        Ok(namespace)
    }

    /// Adds the pack of a namespace, unless a file defines that namespace.
    pub fn add_pack(&mut self, namespace: &str) {
        let request = Request {
            tag: Tag::Import,
            namespace: namespace.into(),
            location: None,
            folder: PathBuf::new(),
            origin: Origin::default(),
        };
        self.open_imports.push((request, None));
    }

    pub fn finish(mut self) -> Result<SchemaSet, SchemaError> {
        while let Some((request, missed)) = self.open_imports.pop() {
            if self.set.has_namespace(&request.namespace) || &*request.namespace == XSD_NAMESPACE {
                continue;
            }
            if let Some((name, text)) = (self.packs)(&request.namespace) {
                let document = pack::read(text, Origin { file: name.into(), line: 0 })?;
                document.imports().for_each(|import| self.add_pack(import));
                self.set.documents.push(document);
            } else if let Some(location) = missed {
                self.set.warnings.push(not_found(&request.origin, &location));
            }
        }
        redefine::apply(&mut self.set.documents)?;
        Ok(self.set)
    }

    fn answer(&mut self, request: Request) -> Result<(), SchemaError> {
        let is_import = request.tag == Tag::Import;
        if is_import && self.prefer == Prefer::Packs && (self.packs)(&request.namespace).is_some() {
            self.open_imports.push((request, None));
            return Ok(());
        }
        let location = request.location.as_deref();
        let candidates = [
            location.and_then(|location| self.catalog.resolve(location)),
            location.and_then(|location| local_path(&request.folder, location)),
            is_import.then(|| self.catalog.resolve(&request.namespace)).flatten(),
        ];
        let Some(path) = candidates.into_iter().flatten().find(|path| path.is_file()) else {
            match (request.tag, request.location.clone()) {
                (Tag::Import, location) => self.open_imports.push((request, location)),
                (_, location) => {
                    self.set.warnings.push(not_found(&request.origin, &location.unwrap_or_default()))
                }
            }
            return Ok(());
        };
        if !self.seen.insert((identity(&path), request.namespace.clone())) {
            return Ok(());
        }
        let document = read_xsd(&Source::open(&path)?, Some(&request.namespace).filter(|_| !is_import))?;
        if document.namespace != request.namespace {
            let message = format!(
                "{} has the target namespace \"{}\", not \"{}\"",
                path.display(),
                document.namespace,
                request.namespace
            );
            let help = if is_import {
                "correct the namespace of the import"
            } else {
                "use xs:import for another namespace"
            };
            return Err(request.origin.error(message).help(help));
        }
        if is_import && self.set.overlaps(&document) {
            let message =
                format!("{} is passed over: another file already defines its components", path.display());
            self.set.warnings.push(request.origin.error(message));
        } else {
            self.keep(document, &path);
        }
        Ok(())
    }

    fn keep(&mut self, document: Document, path: &Path) {
        for node in document
            .nodes
            .iter()
            .filter(|node| matches!(node.tag, Tag::Import | Tag::Include | Tag::Redefine))
        {
            let imported = node.text(Key::Namespace).unwrap_or_default();
            self.requests.push_back(Request {
                tag: node.tag,
                namespace: if node.tag == Tag::Import { imported.into() } else { document.namespace.clone() },
                location: node.text(Key::SchemaLocation).map(String::from),
                folder: folder_of(path),
                origin: document.origin.at_line(node.line),
            });
        }
        self.set.files.push(path.to_owned());
        self.set.documents.push(document);
    }
}

fn identity(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

fn not_found(origin: &Origin, location: &str) -> SchemaError {
    origin
        .error(format!("the schema \"{location}\" was not found"))
        .help("nothing is fetched from the network: correct the path, or map the location to a local file in a catalog")
}

impl SchemaSet {
    pub fn has_namespace(&self, namespace: &str) -> bool {
        self.documents.iter().any(|document| &*document.namespace == namespace)
    }

    fn overlaps(&self, new: &Document) -> bool {
        let names: HashSet<(Tag, &str)> = new.components().map(|node| (node.tag, node.name())).collect();
        let known = self.documents.iter().filter(|document| document.namespace == new.namespace);
        known.flat_map(Document::components).any(|node| names.contains(&(node.tag, node.name())))
    }

    /// These namespaces and all that they import, directly or not.
    pub fn closure<'s>(&'s self, namespaces: impl IntoIterator<Item = &'s str>) -> BTreeSet<&'s str> {
        let mut closure = BTreeSet::new();
        let mut open: Vec<&str> = namespaces.into_iter().collect();
        while let Some(namespace) = open.pop() {
            if closure.insert(namespace) {
                open.extend(
                    self.documents
                        .iter()
                        .filter(|document| &*document.namespace == namespace)
                        .flat_map(Document::imports),
                );
            }
        }
        closure
    }

    /// Links the documents of these namespaces. A failure names the locations that were not found, its likely cause.
    pub fn link(&self, namespaces: &BTreeSet<&str>) -> Result<crate::model::Model, SchemaError> {
        let documents: Vec<&Document> =
            self.documents.iter().filter(|document| namespaces.contains(&*document.namespace)).collect();
        crate::link(&documents).map_err(|mut error| {
            for warning in &self.warnings {
                error
                    .help
                    .get_or_insert_default()
                    .push_str(&format!("\n  note: {}: {}", warning.origin, warning.message));
            }
            error
        })
    }

    pub fn namespaces(&self) -> BTreeSet<&str> {
        self.documents.iter().map(|document| &*document.namespace).collect()
    }
}
