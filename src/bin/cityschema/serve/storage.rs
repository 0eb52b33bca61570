//! The folders of the jobs, and the bound on what they hold together.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use axum::http::StatusCode;
use tempfile::TempDir;

use super::problem::Problem;

pub struct Storage {
    folder: PathBuf,
    used: Arc<AtomicU64>,
    limit: u64,
}

/// It is removed, and its room is free again, when this is dropped.
pub struct JobFolder {
    folder: TempDir,
    bytes: AtomicU64,
    used_by_all: Arc<AtomicU64>,
    limit: u64,
}

impl Storage {
    pub fn new(folder: &Path, limit: u64) -> Self {
        Self { folder: folder.into(), used: Arc::default(), limit }
    }

    pub fn new_folder(&self) -> Result<JobFolder, Problem> {
        let folder = tempfile::tempdir_in(&self.folder)?;
        Ok(JobFolder {
            folder,
            bytes: AtomicU64::new(0),
            used_by_all: Arc::clone(&self.used),
            limit: self.limit,
        })
    }
}

impl JobFolder {
    pub fn path(&self) -> &Path {
        self.folder.path()
    }

    /// Makes sure of room for this many bytes in all.
    pub fn reserve(&self, bytes: u64) -> Result<(), Problem> {
        let more = bytes.saturating_sub(self.bytes.load(Ordering::Relaxed));
        let grow = |used: u64| used.checked_add(more).filter(|&used| used <= self.limit);
        if self.used_by_all.fetch_update(Ordering::Relaxed, Ordering::Relaxed, grow).is_err() {
            let detail = "the server keeps as much as it may; try again later, or dismiss finished jobs";
            return Err(Problem::new(StatusCode::TOO_MANY_REQUESTS, detail));
        }
        self.bytes.fetch_add(more, Ordering::Relaxed);
        Ok(())
    }

    /// Counts what it really holds, in place of what was reserved.
    pub fn settle(&self) -> Result<(), Problem> {
        let entries = walkdir::WalkDir::new(self.path()).into_iter().flatten();
        let bytes = entries.filter_map(|entry| entry.metadata().ok()).map(|metadata| metadata.len()).sum();
        self.release();
        self.reserve(bytes)
    }

    fn release(&self) {
        self.used_by_all.fetch_sub(self.bytes.swap(0, Ordering::Relaxed), Ordering::Relaxed);
    }
}

impl Drop for JobFolder {
    fn drop(&mut self) {
        self.release();
    }
}
