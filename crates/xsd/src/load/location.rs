//! From a URI reference to a local file.

use std::path::{Path, PathBuf};

use percent_encoding::percent_decode_str;

/// The folder against which the relative references in a file are resolved.
pub fn folder_of(file: &Path) -> PathBuf {
    file.parent().map(Path::to_owned).unwrap_or_default()
}

/// A path that is the same however the file was reached, to tell whether it has been read before.
pub(super) fn canonical(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

/// The file that a URI reference means, unless it is on the network.
pub fn local_path(folder: &Path, reference: &str) -> Option<PathBuf> {
    let reference = reference.replace('\\', "/");
    let path = match reference.split_once(':') {
        Some((scheme, rest)) if scheme.eq_ignore_ascii_case("file") => file_url_path(rest),
        // A single letter before the colon is a drive, and with a slash it is part of a path.
        Some((scheme, _)) if scheme.len() > 1 && !scheme.contains('/') => return None,
        _ => &reference,
    };
    // Windows would read this as a network share.
    if path.starts_with("//") {
        return None;
    }
    // A percent sign may be part of the file's name, and not an escape.
    let as_written = folder.join(path);
    if as_written.exists() {
        return Some(as_written);
    }
    Some(folder.join(&*percent_decode_str(path).decode_utf8_lossy()))
}

/// The path in what follows `file:`. If the URL names another host, the result starts with `//`.
fn file_url_path(after_scheme: &str) -> &str {
    let path = if let Some(path) = after_scheme.strip_prefix("//localhost") {
        path
    } else if after_scheme.starts_with("///") {
        &after_scheme["//".len()..]
    } else {
        after_scheme
    };
    // `/C:/folder` means `C:/folder`.
    match path.as_bytes() {
        [b'/', _, b':', ..] => &path[1..],
        _ => path,
    }
}
