//! Keeps a document's relative paths working from the folder of its output.
//!
//! What lies in the same folder or archive as the document is copied along, so its path holds. A path to any other file
//! is made to lead back there. No file that a document names is opened for this.

use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use cityschema_convert::Relocate;
use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};

use super::destination::full_path;
use crate::input::{Input, Source};

/// What would end the path of a URI, or is not allowed in one.
const ESCAPED_IN_PATH: &AsciiSet =
    &CONTROLS.add(b' ').add(b'%').add(b'#').add(b'?').add(b'[').add(b']').add(b':');

/// `None` if no path needs a change. `documents` are all that the run writes anew, by their full paths.
pub fn for_document(input: &Input, output: &Path, documents: &Arc<[PathBuf]>) -> Option<Relocate> {
    let Source::File(path) = &input.source else {
        return None;
    };
    let old_folder = full_path(&std::path::absolute(path).ok()?.with_file_name("")).ok()?;
    let new_folder = full_path(output).ok()?.with_file_name("");
    let way_back = pathdiff::diff_paths(&old_folder, &new_folder).filter(|way| way.is_relative())?;
    let mut prefix = String::new();
    for part in &way_back {
        prefix.extend(utf8_percent_encode(part.to_str()?, ESCAPED_IN_PATH).chain(["/"]));
    }
    if prefix.is_empty() {
        return None;
    }
    // The trail has the named folder and the file's own name, beside the folders between them.
    let depth_in_delivery = input.trail.as_ref().and_then(|trail| trail.iter().count().checked_sub(2));
    let documents = Arc::clone(documents);
    Some(Arc::new(move |reference| {
        let relative = relative_path(reference)?;
        if depth_in_delivery.is_some_and(|depth| levels_up(&relative) <= depth) {
            return None;
        }
        let target = old_folder.join(relative).canonicalize().ok().filter(|target| target.is_file())?;
        // A link to another document must lead to its new version.
        documents.binary_search(&target).is_err().then(|| format!("{prefix}{reference}"))
    }))
}

fn relative_path(reference: &str) -> Option<PathBuf> {
    let path = reference.split(['#', '?']).next()?;
    if path.is_empty() || path.contains(':') || path.starts_with(['/', '\\']) {
        return None;
    }
    Some(percent_decode_str(path).decode_utf8_lossy().replace('\\', "/").into())
}

/// How far above its start a path leads on its way.
fn levels_up(path: &Path) -> usize {
    let mut level: isize = 0;
    let mut highest = 0;
    for component in path.components() {
        match component {
            Component::ParentDir => level += 1,
            Component::Normal(_) => level -= 1,
            _ => {}
        }
        highest = highest.max(level);
    }
    highest.unsigned_abs()
}
