//! Follows the links in an archive, but never out of it.

use std::io::Read;

use super::names::CodePage;
use super::{Archive, Data};

/// As on Linux.
const MAX_TARGET_BYTES: u64 = 4096;
/// More links in a row than this are taken for a loop.
const MAX_HOPS: usize = 8;

#[derive(Clone)]
pub enum Link {
    /// Its target starts in the link's own folder.
    Symbolic(Vec<u8>),
    /// Its target starts at the top of the archive.
    Hard(Vec<u8>),
}

/// Zip and 7z keep the target of a symbolic link as its content.
pub fn from_content(content: &Data) -> Data {
    let mut target = Vec::new();
    match content.open().and_then(|content| content.take(MAX_TARGET_BYTES).read_to_end(&mut target)) {
        Ok(_) => Data::Link(Link::Symbolic(target)),
        Err(error) => Data::unreadable(error),
    }
}

/// Gives each link the data of the file that it leads to, if there is one.
pub fn resolve(archive: &mut Archive, code_page: CodePage) {
    for index in 0..archive.files.len() {
        if let Some(target) = follow(archive, index, code_page)
            && target != index
        {
            archive.files[index].data = archive.files[target].data.clone();
        }
    }
}

fn follow(archive: &Archive, mut index: usize, code_page: CodePage) -> Option<usize> {
    for _ in 0..=MAX_HOPS {
        let file = &archive.files[index];
        let target = match &file.data {
            Data::Link(Link::Hard(target)) => code_page.path(target),
            Data::Link(Link::Symbolic(target)) if target.starts_with(b"/") => return None,
            Data::Link(Link::Symbolic(target)) => beside(&file.path, &code_page.path(target))?,
            _ => return Some(index),
        };
        index = archive.find(&target)?;
    }
    None
}

/// `None` if it leads above the top.
fn beside(path: &str, relative: &str) -> Option<String> {
    let mut parts: Vec<&str> = path.split('/').collect();
    parts.pop();
    for part in relative.split('/') {
        if part == ".." {
            parts.pop()?;
        } else {
            parts.push(part);
        }
    }
    Some(parts.join("/"))
}
