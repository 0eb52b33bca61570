//! Zip archives that many threads can read at once.

use std::fs::File;
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::path::Path;
use std::sync::Arc;

use oem_cp::code_table::DECODING_TABLE_CP437;
use zip::ZipArchive;
use zip::result::ZipResult;

const SIGNATURE: [u8; 4] = *b"PK\x03\x04";

/// Its clones share the directory, and each has a position of its own.
pub type Archive = ZipArchive<LazyFile>;

pub fn open(path: &Path) -> ZipResult<Archive> {
    ZipArchive::new(LazyFile { path: path.into(), file: None })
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
