//! Tells the formats that hold other files by their first bytes.

/// The header of a tar entry, which is the longest signature.
pub const SIGNATURE_BYTES: usize = 512;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Signature {
    Compressed(Compression),
    Archive(ArchiveFormat),
    /// A format of this name, which is known but not read.
    Unsupported(&'static str),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compression {
    Gzip,
    Bzip2,
    Xz,
    Zstd,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArchiveFormat {
    Zip,
    SevenZip,
    Tar,
}

const UNSUPPORTED: [(&[u8], &str); 13] = [
    (b"Rar!\x1A\x07", "RAR"),
    (b"MSCF\0\0\0\0", "CAB"),
    (b"MSWIM\0\0\0", "WIM"),
    (b"xar!\0", "XAR"),
    (b"ALZ\x01", "ALZ"),
    (b"EGGA\0\x01", "EGG"),
    (b"hsqs", "SquashFS"),
    (b"\x04\x22\x4D\x18", "LZ4"),
    (b"LZIP\x01", "lzip"),
    (b"\x89LZO\0", "lzop"),
    (b"\x1F\x9D\x90", "compress (.Z)"),
    (b"\x5D\0\0\x80\0\xFF\xFF\xFF\xFF", "LZMA"),
    (b"-----BEGIN PGP MESSAGE", "OpenPGP"),
];

impl Signature {
    pub fn of(head: &[u8]) -> Option<Self> {
        // This comes first, since a tar archive starts with a file's name, which may be anything.
        if is_tar_header(head) {
            return Some(Self::Archive(ArchiveFormat::Tar));
        }
        Some(match head {
            [0x1F, 0x8B, ..] => Self::Compressed(Compression::Gzip),
            [b'B', b'Z', b'h', b'1'..=b'9', ..] => Self::Compressed(Compression::Bzip2),
            [0xFD, b'7', b'z', b'X', b'Z', 0, ..] => Self::Compressed(Compression::Xz),
            // A frame of data, or one to skip.
            [0x28, 0xB5, 0x2F, 0xFD, ..] | [0x50..=0x5F, 0x2A, 0x4D, 0x18, ..] => {
                Self::Compressed(Compression::Zstd)
            }
            // An entry, the end of an empty archive, or the mark of a split one.
            [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] | [b'P', b'K', 7, 8, ..] => {
                Self::Archive(ArchiveFormat::Zip)
            }
            [b'7', b'z', 0xBC, 0xAF, 0x27, 0x1C, ..] => Self::Archive(ArchiveFormat::SevenZip),
            [_, _, b'-', b'l', b'h', _, b'-', ..] => Self::Unsupported("LHA"),
            _ => Self::Unsupported(UNSUPPORTED.iter().find(|(start, _)| head.starts_with(start))?.1),
        })
    }
}

impl Compression {
    pub fn name(self) -> &'static str {
        match self {
            Self::Gzip => "gzip",
            Self::Bzip2 => "bzip2",
            Self::Xz => "xz",
            Self::Zstd => "zstd",
        }
    }
}

/// Old archives have no magic word, but every header has a checksum.
fn is_tar_header(head: &[u8]) -> bool {
    let Some(block) = head.get(..SIGNATURE_BYTES) else {
        return false;
    };
    let header = tar::Header::from_byte_slice(block);
    if header.as_ustar().is_some() || header.as_gnu().is_some() {
        return true;
    }
    let Ok(stated) = header.cksum() else {
        return false;
    };
    let mut summed = header.clone();
    summed.set_cksum();
    summed.cksum().is_ok_and(|sum| sum == stated)
}
