//! The documents that a loader has read.

use std::collections::{BTreeSet, HashSet};
use std::path::PathBuf;

use crate::SchemaError;
use crate::model::Model;
use crate::syntax::{Document, Tag};

/// Schema documents that have been read but not linked.
#[derive(Clone, Debug, Default)]
pub struct SchemaSet {
    pub documents: Vec<Document>,
    /// Every XSD file that was read.
    pub files: Vec<PathBuf>,
    /// Locations that were passed over. XML Schema allows that, as long as nothing refers to their content.
    pub warnings: Vec<SchemaError>,
}

impl SchemaSet {
    pub fn has_namespace(&self, namespace: &str) -> bool {
        self.documents_in(namespace).next().is_some()
    }

    /// The target namespaces of all documents.
    pub fn namespaces(&self) -> BTreeSet<&str> {
        self.documents.iter().map(|document| &*document.namespace).collect()
    }

    fn documents_in(&self, namespace: &str) -> impl Iterator<Item = &Document> {
        self.documents.iter().filter(move |document| &*document.namespace == namespace)
    }

    /// Whether the set already defines one of the global components of `new`.
    pub(super) fn overlaps(&self, new: &Document) -> bool {
        let names: HashSet<(Tag, &str)> = new.components().map(|node| (node.tag, node.name())).collect();
        let mut known = self.documents_in(&new.namespace).flat_map(Document::components);
        known.any(|node| names.contains(&(node.tag, node.name())))
    }

    /// These namespaces and all that they import, directly or not.
    pub fn closure<'s>(&'s self, namespaces: impl IntoIterator<Item = &'s str>) -> BTreeSet<&'s str> {
        let mut closure = BTreeSet::new();
        let mut pending: Vec<&str> = namespaces.into_iter().collect();
        while let Some(namespace) = pending.pop() {
            if closure.insert(namespace) {
                pending.extend(self.documents_in(namespace).flat_map(Document::imports));
            }
        }
        closure
    }

    /// Links the documents of these namespaces. A failure names the locations that were not found, its likely cause.
    pub fn link(&self, namespaces: &BTreeSet<&str>) -> Result<Model, SchemaError> {
        let documents: Vec<&Document> =
            self.documents.iter().filter(|document| namespaces.contains(&*document.namespace)).collect();
        crate::link(&documents).map_err(|error| self.with_warnings(error))
    }

    fn with_warnings(&self, mut error: SchemaError) -> SchemaError {
        for warning in &self.warnings {
            let note = format!("\n  note: {}: {}", warning.origin, warning.message);
            error.help.get_or_insert_default().push_str(&note);
        }
        error
    }
}
