//! What the name of a file suggests. Its first bytes have the last word.

use std::path::{Path, PathBuf};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hint {
    Document,
    Archive,
    /// Compressed, with no hint of what is inside.
    Compressed,
    SplitArchive,
    /// A format that may hold documents, and is not read. Not all such have a signature.
    Unsupported(&'static str),
    /// The name says nothing.
    Unknown,
    /// Not worth opening.
    Other,
}

const COMPRESSED: [&str; 7] = ["gz", "gzip", "bz2", "bzip2", "xz", "zst", "zstd"];
const DOCUMENTS: [&str; 3] = ["gml", "xml", "citygml"];
const ARCHIVES: [&str; 9] = ["zip", "zipx", "7z", "tar", "tgz", "tbz", "tbz2", "txz", "tzst"];
const UNSUPPORTED: [(&str, &str); 11] = [
    ("rar", "RAR"),
    ("arj", "ARJ"),
    ("cab", "CAB"),
    ("cpio", "cpio"),
    ("lzh", "LHA"),
    ("iso", "ISO 9660"),
    ("dmg", "Apple disk image"),
    ("br", "Brotli"),
    ("lz", "lzip"),
    ("lz4", "LZ4"),
    ("lzma", "LZMA"),
];
/// Deliveries have these by the hundred thousand, so they are not even opened.
const MEDIA: [&str; 14] =
    ["jpg", "jpeg", "png", "tif", "tiff", "gif", "bmp", "webp", "jp2", "dds", "b3dm", "glb", "mvt", "pbf"];
/// These are zip archives by their first bytes, but no deliveries.
const ZIPPED_FORMATS: [&str; 17] = [
    "docx", "xlsx", "xlsm", "pptx", "vsdx", "odt", "ods", "odp", "odg", "epub", "kmz", "qgz", "aprx", "slpk",
    "3tz", "jar", "whl",
];

impl Hint {
    /// `path` starts within the folder or the archive in which the file was found.
    pub fn of_found(path: &str) -> Self {
        let parts = || path.split(['/', '\\']);
        // macOS adds such files to archives and foreign drives, under the names of the real ones.
        if parts().any(|part| part.eq_ignore_ascii_case("__macosx") || part.starts_with("._")) {
            return Self::Other;
        }
        let hint = Self::of_name(parts().next_back().unwrap_or(path));
        // Version control keeps copies of the documents in hidden folders, under names of its own.
        if hint == Self::Unknown && parts().any(|part| part.starts_with('.') && part != "..") {
            return Self::Other;
        }
        hint
    }

    pub fn of_name(name: &str) -> Self {
        let name = name.to_ascii_lowercase();
        let Some((stem, extension)) = name.rsplit_once('.') else {
            return Self::Unknown;
        };
        let inner_extension = extension_of(stem);
        if COMPRESSED.contains(&extension) {
            return match Self::of_extension(inner_extension) {
                Self::Unknown => Self::Compressed,
                inner => inner,
            };
        }
        // Keys and signatures have these extensions too.
        if matches!(extension, "gpg" | "pgp")
            && (is_packed(inner_extension) || DOCUMENTS.contains(&inner_extension))
        {
            return Self::Unsupported("OpenPGP");
        }
        if is_part_of_archive(inner_extension, extension) {
            return Self::SplitArchive;
        }
        Self::of_extension(extension)
    }

    fn of_extension(extension: &str) -> Self {
        if DOCUMENTS.contains(&extension) {
            Self::Document
        } else if ARCHIVES.contains(&extension) {
            Self::Archive
        } else if MEDIA.contains(&extension) || ZIPPED_FORMATS.contains(&extension) {
            Self::Other
        } else if let Some((_, format)) = UNSUPPORTED.iter().find(|(known, _)| *known == extension) {
            Self::Unsupported(format)
        } else {
            Self::Unknown
        }
    }
}

/// A path without the extensions of compressed files and archives.
pub fn without_packing(path: &Path) -> PathBuf {
    let mut path = path.to_owned();
    while path
        .extension()
        .is_some_and(|extension| is_packed(&extension.to_string_lossy().to_ascii_lowercase()))
    {
        path.set_extension("");
    }
    path
}

fn extension_of(name: &str) -> &str {
    name.rsplit_once('.').map_or("", |(_, extension)| extension)
}

fn is_packed(extension: &str) -> bool {
    ARCHIVES.contains(&extension) || COMPRESSED.contains(&extension)
}

/// Such as `tiles.z01` or `tiles.7z.001`.
fn is_part_of_archive(inner_extension: &str, extension: &str) -> bool {
    match extension.as_bytes() {
        [b'z', b'0'..=b'9', b'0'..=b'9'] => true,
        [b'0'..=b'9', b'0'..=b'9', b'0'..=b'9'] => is_packed(inner_extension),
        _ => false,
    }
}
