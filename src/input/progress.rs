//! How far a batch has come.

use std::sync::{Mutex, PoisonError};

/// How far a [`Batch`](super::Batch) has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The documents that are finished.
    pub files_done: usize,
    /// All documents. It changes when an archive is opened.
    pub files: usize,
    /// The bytes that have been read.
    pub bytes_done: u64,
    /// The bytes to read. It grows if a file is read twice, or if its size was not known.
    pub bytes: u64,
}

pub(super) type Callback<'a> = dyn Fn(Progress) + Sync + 'a;

/// Adds up the progress of all threads, and tells the callback of each step.
pub(super) struct Meter<'a> {
    progress: Mutex<Progress>,
    callback: Option<&'a Callback<'a>>,
}

impl<'a> Meter<'a> {
    pub fn new(files: usize, bytes: u64, callback: Option<&'a Callback<'a>>) -> Self {
        Self { progress: Mutex::new(Progress { files, bytes, ..Progress::default() }), callback }
    }

    /// The callback runs under the lock, so that it never sees the progress go back.
    pub fn update(&self, change: impl FnOnce(&mut Progress)) {
        let Some(callback) = self.callback else {
            return;
        };
        let mut progress = self.progress.lock().unwrap_or_else(PoisonError::into_inner);
        change(&mut progress);
        callback(*progress);
    }
}
