//! Finds and reads the documents of a schema: files by location or catalog, packs by namespace. Never the network.

mod catalog;
mod files;
mod location;
mod redefine;
mod set;

use std::collections::{HashSet, VecDeque};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::syntax::{Document, Key, Tag, read_xsd};
use crate::{Origin, SchemaError, XSD_NAMESPACE, pack};
pub use catalog::Catalog;
pub use files::{Disk, Files};
use location::canonical;
pub use location::{folder_of, local_path};
pub use set::SchemaSet;

/// Gives the file name and the text of a namespace's pack.
pub type Packs = fn(&str) -> Option<(&'static str, &'static str)>;

/// What an import means when both a pack and a file could answer it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prefer {
    Packs,
    Files,
}

/// Collects schema documents into a [`SchemaSet`].
pub struct Loader<'a> {
    catalog: &'a Catalog,
    packs: Packs,
    prefer: Prefer,
    set: SchemaSet,
    /// The files that were read, each with its namespace: one without a target namespace is read once for each
    /// namespace that includes it.
    seen: HashSet<(PathBuf, Arc<str>)>,
    /// The directives that are still to be followed.
    directives: VecDeque<Directive<'a>>,
    /// They wait until all files are read, since a later file may yet define their namespace.
    pack_imports: Vec<PackImport>,
}

/// An `xs:import`, `xs:include` or `xs:redefine`.
struct Directive<'a> {
    tag: Tag,
    /// The target namespace that the document must have.
    namespace: Arc<str>,
    /// The `schemaLocation`.
    location: Option<String>,
    /// The file that holds the directive.
    referrer: PathBuf,
    /// Where that file is from, and so where its locations lead.
    files: &'a dyn Files,
    origin: Origin,
}

impl Directive<'_> {
    fn is_import(&self) -> bool {
        self.tag == Tag::Import
    }

    fn not_found(&self) -> SchemaError {
        let location = self.location.as_deref().unwrap_or_default();
        let help = "nothing is fetched from the network: \
                    correct the path, or map the location to a local file in a catalog";
        self.origin.error(format!("the schema \"{location}\" was not found")).help(help)
    }

    /// `src-import.3` and `src-include.2`: the document at `path` must have the namespace that is asked for.
    fn check_namespace(&self, document: &Document, path: &Path) -> Result<(), SchemaError> {
        if document.namespace == self.namespace {
            return Ok(());
        }
        let message = format!(
            "{} has the target namespace \"{}\", not \"{}\"",
            path.display(),
            document.namespace,
            self.namespace
        );
        let help = if self.is_import() {
            "correct the namespace of the import"
        } else {
            "use xs:import for another namespace"
        };
        Err(self.origin.error(message).help(help))
    }
}

/// A namespace that is taken from its pack, unless a file defines it.
struct PackImport {
    namespace: Arc<str>,
    /// What to warn of if there is no pack either.
    warning: Option<SchemaError>,
}

impl<'a> Loader<'a> {
    pub fn new(catalog: &'a Catalog, packs: Packs, prefer: Prefer) -> Self {
        Self {
            catalog,
            packs,
            prefer,
            set: SchemaSet { warnings: catalog.warnings.clone(), ..SchemaSet::default() },
            seen: HashSet::new(),
            directives: VecDeque::new(),
            pack_imports: Vec::new(),
        }
    }

    /// Reads a schema with all that it includes and imports, and returns its target namespace.
    pub fn add_file(&mut self, path: &Path) -> Result<Arc<str>, SchemaError> {
        let document = read_xsd(&Disk.read(path)?, None)?;
        self.add_with_imports(document, path, &Disk)
    }

    /// The same for a schema from `files`, which is passed over if another file has its namespace.
    pub fn add_unless_loaded(&mut self, path: &Path, files: &'a dyn Files) -> Result<Arc<str>, SchemaError> {
        let document = read_xsd(&files.read(path)?, None)?;
        if self.set.has_namespace(&document.namespace) {
            return Ok(document.namespace);
        }
        self.add_with_imports(document, path, files)
    }

    fn add_with_imports(
        &mut self,
        document: Document,
        path: &Path,
        files: &'a dyn Files,
    ) -> Result<Arc<str>, SchemaError> {
        let namespace = document.namespace.clone();
        if self.seen.insert((canonical(path), namespace.clone())) {
            self.add_document(document, path, files);
        }
        while let Some(directive) = self.directives.pop_front() {
            self.follow(&directive)?;
        }
        Ok(namespace)
    }

    /// Adds the pack of a namespace, unless a file defines that namespace.
    pub fn add_pack(&mut self, namespace: &str) {
        self.pack_imports.push(PackImport { namespace: namespace.into(), warning: None });
    }

    /// Reads the packs that are needed, and applies each `xs:redefine`.
    pub fn finish(mut self) -> Result<SchemaSet, SchemaError> {
        while let Some(PackImport { namespace, warning }) = self.pack_imports.pop() {
            // The types of XML Schema itself are built in.
            if self.set.has_namespace(&namespace) || &*namespace == XSD_NAMESPACE {
                continue;
            }
            if let Some((name, text)) = (self.packs)(&namespace) {
                let document = pack::read(text, Origin::named(name))?;
                for import in document.imports() {
                    self.add_pack(import);
                }
                self.set.documents.push(document);
            } else if let Some(warning) = warning {
                self.set.warnings.push(warning);
            }
        }
        redefine::apply(&mut self.set.documents)?;
        Ok(self.set)
    }

    /// Reads the file that a directive asks for, or leaves an import to the packs.
    fn follow(&mut self, directive: &Directive<'a>) -> Result<(), SchemaError> {
        let namespace = &directive.namespace;
        if directive.is_import() && self.prefer == Prefer::Packs && (self.packs)(namespace).is_some() {
            self.add_pack(namespace);
            return Ok(());
        }
        let Some((path, files)) = self.find_file(directive) else {
            self.note_not_found(directive);
            return Ok(());
        };
        if !self.seen.insert((canonical(&path), namespace.clone())) {
            return Ok(());
        }

        let including = if directive.is_import() { None } else { Some(namespace) };
        let document = read_xsd(&files.read(&path)?, including)?;
        directive.check_namespace(&document, &path)?;
        // Two schemas may each import their own copy of a third.
        if directive.is_import() && self.set.overlaps(&document) {
            let message =
                format!("{} is passed over: another file already defines its components", path.display());
            self.set.warnings.push(directive.origin.error(message));
            self.set.files.push(path);
        } else {
            self.add_document(document, &path, files);
        }
        Ok(())
    }

    /// The first file that exists: by the location in the catalog, at the location, by the namespace in the catalog.
    fn find_file(&self, directive: &Directive<'a>) -> Option<(PathBuf, &'a dyn Files)> {
        let in_catalog = |name: &str| self.catalog.resolve(name).filter(|path| path.is_file());
        if let Some(location) = &directive.location {
            if let Some(path) = in_catalog(location) {
                return Some((path, &Disk));
            }
            if let Some(path) = directive.files.find(&directive.referrer, location) {
                return Some((path, directive.files));
            }
        }
        if !directive.is_import() {
            return None;
        }
        Some((in_catalog(&directive.namespace)?, &Disk))
    }

    fn note_not_found(&mut self, directive: &Directive<'_>) {
        if !directive.is_import() {
            self.set.warnings.push(directive.not_found());
            return;
        }
        // An import need not give a location, and then there is nothing to warn of.
        let warning = if directive.location.is_some() { Some(directive.not_found()) } else { None };
        self.pack_imports.push(PackImport { namespace: directive.namespace.clone(), warning });
    }

    /// Adds the document of a file to the set, and queues its directives.
    fn add_document(&mut self, document: Document, path: &Path, files: &'a dyn Files) {
        for node in &document.nodes {
            let namespace = match node.tag {
                Tag::Import => node.text(Key::Namespace).unwrap_or_default().into(),
                Tag::Include | Tag::Redefine => document.namespace.clone(),
                _ => continue,
            };
            self.directives.push_back(Directive {
                tag: node.tag,
                namespace,
                location: node.text(Key::SchemaLocation).map(String::from),
                referrer: path.to_owned(),
                files,
                origin: document.origin.at_line(node.line),
            });
        }
        self.set.files.push(path.to_owned());
        self.set.documents.push(document);
    }
}
