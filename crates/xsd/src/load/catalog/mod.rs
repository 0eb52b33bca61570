//! OASIS XML catalogs (version 1.1), which map the locations of schemas to local files.

mod file;

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::location::canonical;
use crate::SchemaError;
use file::{CatalogFile, Entry, EntryKind, normalised};

/// Maps URLs and namespaces to local files.
#[derive(Clone, Debug, Default)]
pub struct Catalog {
    /// Each file that could be read. `paths` has the canonical path of each.
    catalogs: Vec<CatalogFile>,
    paths: Vec<PathBuf>,
    /// The indices of those that were given, in order.
    given: Vec<usize>,
    /// The catalogs that others name and that cannot be read.
    unreadable: HashSet<PathBuf>,
    pub(super) warnings: Vec<SchemaError>,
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
        let file =
            CatalogFile { entries: vec![entry("http://"), entry("https://")], ..CatalogFile::default() };
        Self { catalogs: vec![file], paths: vec![folder.into()], given: vec![0], ..Self::default() }
    }

    /// Adds a catalog file, and those that it refers to. It is asked only where the earlier ones have no answer.
    pub fn add_file(&mut self, path: &Path) -> Result<(), SchemaError> {
        if let Some(index) = self.index_of(path) {
            self.given.push(index);
            return Ok(());
        }
        let mut next = self.catalogs.len();
        self.read(path)?;
        self.given.push(next);
        while let Some(catalog) = self.catalogs.get(next) {
            let named: Vec<PathBuf> = catalog.further_catalogs().map(Path::to_owned).collect();
            for path in named {
                self.read_further(&path);
            }
            next += 1;
        }
        Ok(())
    }

    /// Every catalog file that was read.
    pub fn files(&self) -> &[PathBuf] {
        &self.paths
    }

    /// The file for a location or a namespace (7.1.2 and 7.2.2). The first catalog that has an answer gives it.
    pub(super) fn resolve(&self, identifier: &str) -> Option<PathBuf> {
        let identifier = normalised(identifier);
        // The next to be asked is at the end.
        let mut waiting: Vec<usize> = self.given.iter().rev().copied().collect();
        // Catalogs may refer to one another in a circle.
        let mut asked = HashSet::new();
        while let Some(index) = waiting.pop() {
            if !asked.insert(index) {
                continue;
            }
            let catalog = &self.catalogs[index];
            if let Some(entry) = catalog.best_entry(&identifier) {
                return entry.file_for(&identifier);
            }
            let mut further = catalog.delegates_for(&identifier);
            if further.is_empty() {
                further.extend(catalog.next_catalogs.iter().map(PathBuf::as_path));
            } else {
                // What is delegated is for the delegates alone, even if they have no answer.
                waiting.clear();
            }
            waiting.extend(further.into_iter().rev().filter_map(|path| self.index_of(path)));
        }
        None
    }

    fn index_of(&self, path: &Path) -> Option<usize> {
        let path = canonical(path);
        self.paths.iter().position(|known| *known == path)
    }

    fn read(&mut self, path: &Path) -> Result<(), SchemaError> {
        self.catalogs.push(CatalogFile::read(path)?);
        self.paths.push(canonical(path));
        Ok(())
    }

    /// A catalog that another one names counts as empty if it cannot be read (8).
    fn read_further(&mut self, path: &Path) {
        if self.index_of(path).is_some() || self.unreadable.contains(path) {
            return;
        }
        if let Err(mut error) = self.read(path) {
            error.message += ", so it is passed over";
            self.warnings.push(error);
            self.unreadable.insert(path.into());
        }
    }
}
