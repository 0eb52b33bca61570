//! Makes archives and compressed files, odd ones too.

use std::io::{Cursor, Read, Write};

pub type Files<'a> = [(&'a str, &'a [u8])];

/// An entry of a zip archive, field by field.
#[derive(Clone)]
pub struct ZipEntry {
    pub name: Vec<u8>,
    pub method: u16,
    pub flags: u16,
    pub mode: u32,
    pub extra: Vec<u8>,
    pub stored: Vec<u8>,
    pub size: u32,
    pub checksum: u32,
}

impl ZipEntry {
    pub fn stored(name: impl AsRef<[u8]>, content: &[u8]) -> Self {
        Self {
            name: name.as_ref().to_vec(),
            method: 0,
            flags: 0,
            mode: 0o100_644,
            extra: Vec::new(),
            stored: content.to_vec(),
            size: content.len() as u32,
            checksum: crc32fast::hash(content),
        }
    }

    pub fn packed(name: &str, content: &[u8], method: u16, pack: fn(&[u8]) -> Vec<u8>) -> Self {
        Self { method, stored: pack(content), ..Self::stored(name, content) }
    }

    pub fn link(name: &str, target: &str) -> Self {
        Self { mode: 0o120_777, ..Self::stored(name, target.as_bytes()) }
    }

    /// What the local and the central header have in common.
    fn fields(&self) -> Vec<u8> {
        let version_flags_method_time_date = [20, self.flags, self.method, 0, 0x21].map(u16::to_le_bytes);
        let sums = [self.checksum, self.stored.len() as u32, self.size].map(u32::to_le_bytes);
        let lengths = [self.name.len() as u16, self.extra.len() as u16].map(u16::to_le_bytes);
        [version_flags_method_time_date.concat(), sums.concat(), lengths.concat()].concat()
    }
}

/// Entries with the same bytes share them, as in a bomb.
pub fn zip_of(entries: &[ZipEntry]) -> Vec<u8> {
    let mut archive = Vec::new();
    let mut directory = Vec::new();
    let mut offset = 0;
    for (index, entry) in entries.iter().enumerate() {
        let fields = entry.fields();
        if index == 0 || entries[index - 1].stored != entry.stored {
            offset = archive.len() as u32;
            archive.extend([b"PK\x03\x04", &fields[..], &entry.name, &entry.extra, &entry.stored].concat());
        }
        let attributes_and_offset = [entry.mode << 16, offset].map(u32::to_le_bytes).concat();
        let made_on_unix = b"PK\x01\x02\x14\x03";
        directory.extend(
            [made_on_unix, &fields[..], &[0; 6], &attributes_and_offset, &entry.name, &entry.extra].concat(),
        );
    }
    let counts = [0, 0, entries.len() as u16, entries.len() as u16].map(u16::to_le_bytes).concat();
    let place = [directory.len() as u32, archive.len() as u32].map(u32::to_le_bytes).concat();
    [&archive[..], &directory, b"PK\x05\x06", &counts, &place, &[0; 2]].concat()
}

pub fn zip(files: &Files<'_>) -> Vec<u8> {
    let entries: Vec<_> =
        files.iter().map(|(name, content)| ZipEntry::packed(name, content, 8, deflate)).collect();
    zip_of(&entries)
}

pub fn tar(files: &Files<'_>) -> Vec<u8> {
    let mut builder = tar::Builder::new(Vec::new());
    for (name, content) in files {
        let mut header = tar::Header::new_gnu();
        header.set_size(content.len() as u64);
        builder.append_data(&mut header, name, *content).unwrap();
    }
    builder.into_inner().unwrap()
}

/// In one solid block.
pub fn seven_zip(files: &Files<'_>) -> Vec<u8> {
    let mut writer = sevenz_rust2::ArchiveWriter::new(Cursor::new(Vec::new())).unwrap();
    writer.set_content_methods(vec![sevenz_rust2::encoder_options::Lzma2Options::from_level(0).into()]);
    let entries = files.iter().map(|(name, _)| sevenz_rust2::ArchiveEntry::new_file(name)).collect();
    let contents = files.iter().map(|(_, content)| sevenz_rust2::SourceReader::new(*content)).collect();
    writer.push_archive_entries(entries, contents).unwrap();
    writer.finish().unwrap().into_inner()
}

fn read_all(mut source: impl Read) -> Vec<u8> {
    let mut bytes = Vec::new();
    source.read_to_end(&mut bytes).unwrap();
    bytes
}

pub fn deflate(bytes: &[u8]) -> Vec<u8> {
    read_all(flate2::read::DeflateEncoder::new(bytes, Default::default()))
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    read_all(flate2::read::GzEncoder::new(bytes, Default::default()))
}

pub fn bzip2(bytes: &[u8]) -> Vec<u8> {
    read_all(bzip2::read::BzEncoder::new(bytes, bzip2::Compression::fast()))
}

pub fn xz(bytes: &[u8]) -> Vec<u8> {
    let mut writer = lzma_rust2::XzWriter::new(Vec::new(), lzma_rust2::XzOptions::with_preset(0)).unwrap();
    writer.write_all(bytes).unwrap();
    writer.finish().unwrap()
}

pub fn zstd(bytes: &[u8]) -> Vec<u8> {
    ruzstd::encoding::compress_to_vec(bytes, ruzstd::encoding::CompressionLevel::Fastest)
}

/// As a zip entry has it.
pub fn lzma(bytes: &[u8]) -> Vec<u8> {
    let options = lzma_rust2::LzmaOptions::with_preset(0);
    let mut writer = lzma_rust2::LzmaWriter::new_use_header(Vec::new(), &options, None).unwrap();
    writer.write_all(bytes).unwrap();
    let file = writer.finish().unwrap();
    let (properties, size_and_data) = file.split_at(5);
    [&[9, 20, 5, 0], properties, &size_and_data[8..]].concat()
}

/// As a zip entry has it, with the order 6 and a model of 1 MiB.
pub fn ppmd(bytes: &[u8]) -> Vec<u8> {
    let restart = ppmd_rust::RestoreMethod::Restart;
    let mut encoder = ppmd_rust::Ppmd8Encoder::new(vec![5, 0], 6, 1 << 20, restart).unwrap();
    encoder.write_all(bytes).unwrap();
    encoder.finish(true).unwrap()
}
