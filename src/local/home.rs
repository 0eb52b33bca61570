//! One document's way to the files that it names, and what a run keeps of them.

use std::collections::BTreeSet;
use std::io;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use cityschema_gml::LinkTarget;
use cityschema_xml::Limits;
use foldhash::HashMap;

use super::address::{Address, AddressKey, Reference};
use super::cache::Cache;
use super::code_list::CodeList;
use super::id_index::IdIndex;

/// A national delivery has a few hundred.
const KEPT_CODE_LISTS: usize = 1024;
/// A tile links to its neighbours, or to a library. An index takes about 30 bytes for each id.
const KEPT_INDEXES: usize = 16;

/// What has come of following a reference to a file of a certain kind.
#[derive(Clone)]
pub enum Contents<T> {
    Read(T),
    Missing,
    OutOfReach,
    /// The reason is the system's, or the archive's.
    Unreadable(Arc<io::Error>),
    /// It is not of the kind that was expected.
    Other,
}

/// What a run has read of the files that its documents name.
pub struct LocalFiles {
    limits: Limits,
    /// By file, and by the dictionary in it.
    code_lists: Cache<(AddressKey, Option<String>), Contents<Arc<CodeList>>>,
    indexes: Cache<AddressKey, Contents<Arc<IdIndex>>>,
    /// Those on disk. No output may replace one.
    paths: Mutex<BTreeSet<PathBuf>>,
}

impl LocalFiles {
    pub fn new(limits: Limits) -> Self {
        Self {
            limits,
            code_lists: Cache::new(KEPT_CODE_LISTS),
            indexes: Cache::new(KEPT_INDEXES),
            paths: Mutex::default(),
        }
    }

    pub fn paths(&self) -> Vec<PathBuf> {
        lock(&self.paths).iter().cloned().collect()
    }

    /// Resolves a reference in the file at `base`, and remembers what it leads to as an input of the run.
    pub fn resolve(&self, base: &Address, reference: &str) -> Reference {
        let resolved = base.resolve(reference);
        if let Reference::File(Address::Disk(path)) = &resolved {
            lock(&self.paths).insert(path.clone());
        }
        resolved
    }
}

/// Where the document that is being checked lies.
pub struct Home<'r> {
    /// `None` for a stream.
    address: Option<Address>,
    /// `None` unless the user wants relative paths followed.
    files: Option<&'r LocalFiles>,
    /// By reference. A tile names the same few files thousands of times.
    code_lists: Mutex<HashMap<String, Contents<Arc<CodeList>>>>,
    indexes: Mutex<HashMap<String, Contents<Arc<IdIndex>>>>,
}

impl<'r> Home<'r> {
    pub fn new(address: Option<Address>, files: Option<&'r LocalFiles>) -> Self {
        Self { address, files, code_lists: Mutex::default(), indexes: Mutex::default() }
    }

    /// Whether the user wants relative paths followed. From a stream, all are out of reach.
    pub fn follows(&self) -> bool {
        self.files.is_some()
    }

    pub fn is_stream(&self) -> bool {
        self.address.is_none()
    }

    /// A link through the document's own name stays within it (RFC 3986, 4.4).
    #[inline]
    pub fn link_target<'l>(&self, link: &'l str) -> LinkTarget<'l> {
        let target = LinkTarget::of(link);
        if matches!(target, LinkTarget::Elsewhere)
            && let Some((document, fragment)) = link.split_once('#')
            && self.address.as_ref().is_some_and(|address| address.is_named_by(document))
        {
            return LinkTarget::of_fragment(fragment);
        }
        target
    }

    pub fn resolve(&self, reference: &str) -> Reference {
        match self.files.zip(self.address.as_ref()) {
            Some((files, address)) => files.resolve(address, reference),
            None => Reference::OutOfReach,
        }
    }

    /// `reference` may have a fragment, which names one dictionary of the file.
    pub fn code_list(&self, reference: &str) -> Contents<Arc<CodeList>> {
        let (path, dictionary) = match reference.split_once('#') {
            Some((path, dictionary)) => (path, Some(dictionary)),
            None => (reference, None),
        };
        remembered(&self.code_lists, reference, || {
            self.follow(path, |files, address| {
                files.code_lists.get_or_make((address.key(), dictionary.map(String::from)), || {
                    contents(address.read_whole().map(|bytes| CodeList::parse(&bytes, dictionary)))
                })
            })
        })
    }

    /// The ids of another document.
    pub fn id_index(&self, reference: &str) -> Contents<Arc<IdIndex>> {
        remembered(&self.indexes, reference, || {
            self.follow(reference, |files, address| {
                let read = || contents(address.read(|source| IdIndex::read(source, files.limits)));
                files.indexes.get_or_make(address.key(), read)
            })
        })
    }

    fn follow<T>(
        &self,
        reference: &str,
        read: impl FnOnce(&LocalFiles, &Address) -> Contents<T>,
    ) -> Contents<T> {
        let Some(files) = self.files else {
            return Contents::OutOfReach;
        };
        match self.resolve(reference) {
            Reference::File(address) => read(files, &address),
            Reference::Missing => Contents::Missing,
            Reference::OutOfReach => Contents::OutOfReach,
        }
    }
}

fn contents<T>(read: io::Result<Option<T>>) -> Contents<Arc<T>> {
    match read {
        Ok(Some(value)) => Contents::Read(Arc::new(value)),
        Ok(None) => Contents::Other,
        Err(error) => Contents::Unreadable(Arc::new(error)),
    }
}

fn remembered<T: Clone>(
    known: &Mutex<HashMap<String, Contents<T>>>,
    reference: &str,
    follow: impl FnOnce() -> Contents<T>,
) -> Contents<T> {
    if let Some(contents) = lock(known).get(reference) {
        return contents.clone();
    }
    let contents = follow();
    // URLs may all differ, and cost nothing to tell again.
    if !matches!(contents, Contents::OutOfReach) {
        lock(known).insert(reference.into(), contents.clone());
    }
    contents
}

/// A thread that has panicked leaves these collections whole.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
