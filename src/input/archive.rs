//! Zip archives that many threads can read at once.

use std::collections::HashMap;
use std::fs::File;
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::path::Path;
use std::sync::Arc;

use oem_cp::code_table::DECODING_TABLE_CP437;
use zip::ZipArchive;
use zip::result::ZipResult;

use super::unpack::{CompressionLimit, unpack};

const SIGNATURE: [u8; 4] = *b"PK\x03\x04";

/// The files of an archive, to be opened in any order and from any thread.
pub struct Archive {
    /// Its clones share the directory, and each has a position of its own.
    pub zip: ZipArchive<LazyFile>,
    index_by_path: HashMap<String, usize>,
}

/// A file in an archive.
#[derive(Clone)]
pub struct Entry {
    archive: Arc<Archive>,
    pub index: usize,
    path: String,
}

impl Archive {
    pub fn read(path: &Path) -> ZipResult<Self> {
        let mut zip = ZipArchive::new(LazyFile { path: path.into(), file: None })?;
        let mut index_by_path = HashMap::new();
        for index in 0..zip.len() {
            if let Ok(entry) = zip.by_index_raw(index)
                && !entry.is_dir()
            {
                index_by_path.insert(entry_name(entry.name_raw()).replace('\\', "/"), index);
            }
        }
        Ok(Self { zip: zip.clone(), index_by_path })
    }

    /// Whether it has a file of this path, which starts at its top and has `/` between its parts.
    #[allow(dead_code)]
    pub fn contains(&self, path: &str) -> bool {
        self.index_by_path.contains_key(path)
    }

    /// The unpacked content of the file of this path. The error is `NotFound` if there is none.
    #[allow(dead_code)]
    pub fn open(&self, path: &str, limit: CompressionLimit) -> io::Result<Box<dyn Read>> {
        let index = *self.index_by_path.get(path).ok_or(io::ErrorKind::NotFound)?;
        let mut zip = self.zip.clone();
        let entry = zip.by_index(index)?;
        let stored_size = entry.compressed_size();
        let mut content = Vec::new();
        unpack(entry, || stored_size, limit)?.read_to_end(&mut content)?;
        Ok(Box::new(io::Cursor::new(content)))
    }
}

impl Entry {
    pub fn new(archive: &Arc<Archive>, index: usize, name: &str) -> Self {
        Self { archive: Arc::clone(archive), index, path: name.replace('\\', "/") }
    }

    /// The innermost archive that it lies in.
    pub fn archive(&self) -> &Arc<Archive> {
        &self.archive
    }

    /// Its path from the top of that archive, with `/` between the parts.
    #[allow(dead_code)]
    pub fn path(&self) -> &str {
        &self.path
    }
}

pub fn starts_like_zip(path: &Path) -> bool {
    // What is read from a pipe would be lost.
    if !path.is_file() {
        return false;
    }
    let mut start = [0; SIGNATURE.len()];
    File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok() && start == SIGNATURE
}

/// Many programs write UTF-8 without saying so. Failing that, the format's own code page applies.
pub fn entry_name(bytes: &[u8]) -> String {
    if let Ok(name) = std::str::from_utf8(bytes) {
        return name.into();
    }
    let decode = |&byte: &u8| match byte.checked_sub(0x80) {
        Some(index) => DECODING_TABLE_CP437[usize::from(index)],
        None => char::from(byte),
    };
    bytes.iter().map(decode).collect()
}

/// A file that is opened when it is first used, so that thousands of waiting entries need no file handle.
pub struct LazyFile {
    path: Arc<Path>,
    file: Option<BufReader<File>>,
}

impl LazyFile {
    fn file(&mut self) -> io::Result<&mut BufReader<File>> {
        let file = match self.file.take() {
            Some(file) => file,
            None => BufReader::new(File::open(&self.path)?),
        };
        Ok(self.file.insert(file))
    }
}

impl Clone for LazyFile {
    fn clone(&self) -> Self {
        Self { path: Arc::clone(&self.path), file: None }
    }
}

impl Read for LazyFile {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.file()?.read(buffer)
    }
}

impl Seek for LazyFile {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.file()?.seek(to)
    }
}
