//! Archives of any format, whose files can be opened in any order and from any thread.
//!
//! A name in an archive is only ever text in a report, or a key to look a file up by.

mod links;
mod names;
mod seven_zip;
mod tar;
mod zip;

use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::fault;
use super::guard::{Allowance, CompressionLimit};
use super::region::Region;
use super::signature::ArchiveFormat;
use super::unpack::{Unpacked, unpack};
use links::Link;
use names::CodePage;

static NEXT_ID: AtomicU64 = AtomicU64::new(0);

pub struct Archive {
    id: u64,
    standing: Standing,
    files: Vec<File>,
    /// The indices of the files, by their paths, and among those of one path in their own order.
    by_path: Vec<usize>,
    unlisted_rest: Option<String>,
    /// The sum of the files' weights.
    weight: u64,
}

/// Where an archive stands in its delivery.
pub struct Standing {
    /// As in reports.
    pub name: String,
    /// 1 for an archive that lies in no other.
    pub depth: usize,
    pub allowance: Allowance,
}

/// A file in an archive.
#[derive(Clone)]
pub struct Entry {
    archive: Arc<Archive>,
    index: usize,
}

struct File {
    path: String,
    data: Data,
}

/// What a format's reader makes of an archive.
#[derive(Default)]
struct Directory {
    records: Vec<Record>,
    /// Why there may be more files than these.
    unlisted_rest: Option<String>,
}

/// A file as its archive names it. Folders and devices have none.
struct Record {
    name: Vec<u8>,
    data: Data,
}

#[derive(Clone)]
enum Data {
    Plain(Region),
    Zipped(zip::Zipped),
    /// Once the archive is read, only links that lead to none of its files are left.
    Link(Link),
    Unreadable {
        reason: String,
    },
}

impl Standing {
    pub fn outermost(name: &str, region: &Region) -> Self {
        Self { name: name.into(), depth: 1, allowance: Allowance::of_file(region.len()) }
    }

    pub fn within(name: &str, entry: &Entry) -> Self {
        Self { name: name.into(), depth: entry.archive.depth() + 1, allowance: entry.allowance() }
    }
}

impl Archive {
    /// A 7z archive is unpacked to a temporary file by this, since its files can be had only in their order.
    pub fn read(
        region: &Region,
        format: ArchiveFormat,
        standing: Standing,
        limit: CompressionLimit,
    ) -> io::Result<Self> {
        let directory = match format {
            ArchiveFormat::Zip => zip::read(region)?,
            ArchiveFormat::SevenZip => seven_zip::read(region, standing.allowance, limit)?,
            ArchiveFormat::Tar => tar::read(region),
        };
        let code_page =
            CodePage::guess(directory.records.iter().map(|record| record.name.as_slice()), format);
        let to_file = |record: Record| File { path: code_page.path(&record.name), data: record.data };
        let files: Vec<File> = directory.records.into_iter().map(to_file).collect();
        let mut by_path: Vec<usize> = (0..files.len()).collect();
        by_path.sort_by_key(|&index| &files[index].path);

        let unlisted_rest = directory.unlisted_rest;
        let id = NEXT_ID.fetch_add(1, Ordering::Relaxed);
        let mut archive = Self { id, standing, files, by_path, unlisted_rest, weight: 0 };
        links::resolve(&mut archive, code_page);
        archive.weight = archive.files.iter().fold(0, |sum, file| sum.saturating_add(file.data.weight()));
        Ok(archive)
    }

    pub fn entries(self: &Arc<Self>) -> impl Iterator<Item = Entry> {
        (0..self.files.len()).map(|index| Entry { archive: Arc::clone(self), index })
    }

    /// Why it may have more files than its entries.
    pub fn unlisted_rest(&self) -> Option<&str> {
        self.unlisted_rest.as_deref()
    }

    /// No other archive ever has it, not even one that takes this one's place in memory.
    pub fn id(&self) -> u64 {
        self.id
    }

    pub fn name(&self) -> &str {
        &self.standing.name
    }

    pub fn depth(&self) -> usize {
        self.standing.depth
    }

    /// Whether it has a file of this path, which starts at its top and has `/` between its parts.
    pub fn contains(&self, path: &str) -> bool {
        self.find(path).is_some_and(|index| !matches!(self.files[index].data, Data::Link(_)))
    }

    /// The unpacked content of the file of this path. The error is `NotFound` if there is none.
    pub fn open(&self, path: &str, limit: CompressionLimit) -> io::Result<Box<dyn Read>> {
        let index = self.find(path).ok_or(io::ErrorKind::NotFound)?;
        Ok(self.open_unpacked(index, limit)?.content)
    }

    /// Of several files with this path it is the last, which is the one that unpacking would leave.
    fn find(&self, path: &str) -> Option<usize> {
        self.indices_of(path).last().copied()
    }

    fn indices_of(&self, path: &str) -> &[usize] {
        let start = self.by_path.partition_point(|&index| self.files[index].path.as_str() < path);
        let end = self.by_path.partition_point(|&index| self.files[index].path.as_str() <= path);
        &self.by_path[start..end]
    }

    fn allowance_of(&self, index: usize) -> Allowance {
        self.standing.allowance.share(self.files[index].data.weight(), self.weight)
    }

    fn open_as_archived(&self, index: usize, limit: CompressionLimit) -> io::Result<impl Read + use<>> {
        let allowance = self.allowance_of(index);
        Ok(limit.guard(self.files[index].data.open()?, move || allowance))
    }

    fn open_unpacked(&self, index: usize, limit: CompressionLimit) -> io::Result<Unpacked<'static>> {
        let allowance = self.allowance_of(index);
        unpack(self.open_as_archived(index, limit)?, move || allowance, limit)
    }
}

impl Entry {
    /// The innermost archive that it lies in.
    pub fn archive(&self) -> &Arc<Archive> {
        &self.archive
    }

    /// Its path from the top of that archive, with `/` between the parts.
    pub fn path(&self) -> &str {
        &self.archive.files[self.index].path
    }

    /// 1 for the first file of its path, 2 for the second.
    pub fn occurrence(&self) -> usize {
        self.archive.indices_of(self.path()).partition_point(|&index| index <= self.index)
    }

    /// As the archive states it.
    pub fn size(&self) -> u64 {
        match self.data() {
            Data::Zipped(zipped) => zipped.size(),
            other => other.weight(),
        }
    }

    pub fn allowance(&self) -> Allowance {
        self.archive.allowance_of(self.index)
    }

    pub fn is_dangling_link(&self) -> bool {
        matches!(self.data(), Data::Link(_))
    }

    /// The file as it went into the archive, so perhaps compressed by itself.
    pub fn open_as_archived(&self, limit: CompressionLimit) -> io::Result<impl Read + use<>> {
        self.archive.open_as_archived(self.index, limit)
    }

    pub fn open(&self, limit: CompressionLimit) -> io::Result<Unpacked<'static>> {
        self.archive.open_unpacked(self.index, limit)
    }

    /// The file as it went into the archive, in a temporary file if need be.
    pub fn region(&self, limit: CompressionLimit) -> io::Result<Region> {
        let Data::Plain(region) = self.data() else {
            return Region::spool(self.open_as_archived(limit)?);
        };
        limit.check(region.len(), self.allowance())?;
        Ok(region.clone())
    }

    fn data(&self) -> &Data {
        &self.archive.files[self.index].data
    }
}

impl Data {
    fn unreadable(error: impl ToString) -> Self {
        Self::Unreadable { reason: error.to_string() }
    }

    /// The bytes that it takes in the archive, by which the archive's allowance is divided.
    fn weight(&self) -> u64 {
        match self {
            Self::Plain(region) => region.len(),
            Self::Zipped(zipped) => zipped.stored_size(),
            Self::Link(_) | Self::Unreadable { .. } => 0,
        }
    }

    fn open(&self) -> io::Result<Box<dyn Read>> {
        match self {
            Self::Plain(region) => Ok(Box::new(region.reader())),
            Self::Zipped(zipped) => zipped.open(),
            Self::Link(_) => Err(io::Error::new(
                io::ErrorKind::NotFound,
                "it is a link that leads to no file in its archive",
            )),
            Self::Unreadable { reason } => Err(fault::refusal(reason)),
        }
    }
}
