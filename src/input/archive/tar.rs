//! Tar archives. Their files lie in them as they are, so they are read in place.

use std::cell::Cell;
use std::io::{self, Read, Seek, SeekFrom};

use tar::EntryType;

use super::links::Link;
use super::{Data, Directory, Record};
use crate::input::fault;
use crate::input::region::Region;

const BLOCK_BYTES: u64 = 512;
/// The most that may come between two files. The library holds long names and attributes in memory.
const MAX_HEADER_BYTES: u64 = 16 << 20;

pub fn read(region: &Region) -> Directory {
    let mut directory = Directory::default();
    if let Err(error) = list(region, &mut directory.records) {
        directory.unlisted_rest = Some(error.to_string());
    }
    directory
}

fn list(region: &Region, records: &mut Vec<Record>) -> io::Result<()> {
    let header_bytes = Cell::new(0);
    let mut archive = tar::Archive::new(Headers { source: region.reader(), bytes_read: &header_bytes });
    // Archives that were joined have an end mark between them.
    archive.set_ignore_zeros(true);
    let mut end = 0;
    for entry in archive.entries_with_seek()? {
        // The library's messages quote the damaged bytes.
        let mut entry = entry.map_err(|_| fault::damage(format!("no tar header follows byte {end}")))?;
        header_bytes.set(0);
        let stored_size = if is_sparse(&mut entry) { entry.header().entry_size()? } else { entry.size() };
        let content = region.part(entry.raw_file_position(), stored_size);
        end = entry.raw_file_position().saturating_add(stored_size);
        let data = if content.len() < stored_size {
            Some(Data::unreadable(fault::damage("its archive ends within it")))
        } else {
            data_of(&mut entry, content)
        };
        if let Some(data) = data {
            records.push(Record { name: entry.path_bytes().into_owned(), data });
        }
    }
    // Only the end mark tells a whole archive from one that was cut between two files.
    if region.len().saturating_sub(end) < BLOCK_BYTES {
        return Err(fault::damage("its tar data is cut short"));
    }
    Ok(())
}

/// `None` for what is no file.
fn data_of(entry: &mut tar::Entry<'_, impl Read>, content: Region) -> Option<Data> {
    if is_sparse(entry) {
        return Some(Data::unreadable("it is stored as a sparse file; unpack the archive"));
    }
    let target = entry.link_name_bytes().unwrap_or_default().into_owned();
    match entry.header().entry_type() {
        EntryType::Symlink => Some(Data::Link(Link::Symbolic(target))),
        EntryType::Link => Some(Data::Link(Link::Hard(target))),
        EntryType::Directory | EntryType::Char | EntryType::Block | EntryType::Fifo => None,
        EntryType::XGlobalHeader => None,
        _ if entry.path_bytes().ends_with(b"/") => None,
        // POSIX has a reader take any other type for a plain file.
        _ => Some(Data::Plain(content)),
    }
}

fn is_sparse(entry: &mut tar::Entry<'_, impl Read>) -> bool {
    match entry.header().entry_type() {
        EntryType::GNUSparse => true,
        EntryType::Regular => {
            let attributes = entry.pax_extensions().ok().flatten();
            attributes
                .into_iter()
                .flatten()
                .flatten()
                .any(|pair| pair.key_bytes().starts_with(b"GNU.sparse."))
        }
        _ => false,
    }
}

/// Counts the bytes of headers. The files' data is skipped by seeking.
struct Headers<'a, R> {
    source: R,
    bytes_read: &'a Cell<u64>,
}

impl<R: Read> Read for Headers<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.bytes_read.get() > MAX_HEADER_BYTES {
            return Err(io::ErrorKind::InvalidData.into());
        }
        let count = self.source.read(buffer)?;
        self.bytes_read.set(self.bytes_read.get() + count as u64);
        Ok(count)
    }
}

impl<R: Seek> Seek for Headers<'_, R> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.source.seek(to)
    }
}
