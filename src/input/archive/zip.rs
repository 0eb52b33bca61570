//! Zip archives. Their entries are unpacked one by one, straight from the archive.

use std::io::{self, BufRead, Read};
use std::sync::Arc;

use rawzip::extra_fields::ExtraFieldId;
use rawzip::{
    CompressionMethod, ErrorKind, ReaderAt, ZipArchive, ZipArchiveEntryWayfinder, ZipFileHeaderRecord,
};

use super::{Data, Directory, Record, links};
use crate::input::fault::{self, Explained};
use crate::input::guard::MAX_DICTIONARY_KIB;
use crate::input::region::Region;
use crate::input::signature::Compression;
use crate::input::unpack::decompress;

/// The place of the part's number in the record that ends the directory (APPNOTE 4.3.16).
const PART_NUMBER_OFFSET: u64 = 4;

/// The data of an entry.
#[derive(Clone)]
pub struct Zipped {
    archive: Arc<ZipArchive<Region>>,
    place: ZipArchiveEntryWayfinder,
    method: CompressionMethod,
    checksum: u32,
}

impl ReaderAt for Region {
    fn read_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
        self.part(offset, buffer.len() as u64).unbuffered_reader().read(buffer)
    }
}

pub fn read(region: &Region) -> io::Result<Directory> {
    let mut buffer = vec![0; rawzip::MAX_CENTRAL_DIRECTORY_RECORD_SIZE];
    let located = rawzip::ZipLocator::new().locate_in_reader(region.clone(), &mut buffer, region.len());
    let archive = Arc::new(located.map_err(|(_, error)| explain(error))?);
    if is_last_of_several_parts(&archive)? {
        return Err(fault::split_archive());
    }

    let mut directory = Directory::default();
    let mut headers = archive.entries(&mut buffer);
    let mut count = 0;
    loop {
        match headers.next_entry() {
            Ok(Some(header)) => directory.records.extend(record(&archive, &header)),
            Ok(None) if count >= archive.entries_hint() => return Ok(directory),
            Ok(None) | Err(_) => break,
        }
        count += 1;
    }
    let sign = format!("its directory lists only {count} of {} entries", archive.entries_hint());
    directory.unlisted_rest = Some(fault::damage(sign).to_string());
    Ok(directory)
}

fn is_last_of_several_parts(archive: &ZipArchive<Region>) -> io::Result<bool> {
    let mut number = [0; 2];
    archive.get_ref().read_exact_at(&mut number, archive.eocd_offset() + PART_NUMBER_OFFSET)?;
    // Zip64 may fill the field with ones.
    Ok(!matches!(u16::from_le_bytes(number), 0 | u16::MAX))
}

fn explain(error: rawzip::Error) -> io::Error {
    match error.into_kind() {
        ErrorKind::IO(error) => fault::explain(error, "zip"),
        ErrorKind::MissingEndOfCentralDirectory => fault::refusal(
            "it is no whole archive: it is cut short, one of several parts, or only named like one",
        ),
        _ => fault::damage("a zip header is not as the directory describes it"),
    }
}

/// `None` for a folder.
fn record(archive: &Arc<ZipArchive<Region>>, header: &ZipFileHeaderRecord<'_>) -> Option<Record> {
    let name = unicode_name(header).unwrap_or(header.file_path().as_bytes()).to_vec();
    if header.uncompressed_size_hint() == 0 && matches!(name.last(), Some(b'/' | b'\\')) {
        return None;
    }
    if header.flags().is_encrypted() {
        return Some(Record { name, data: Data::unreadable(fault::encrypted()) });
    }
    let content = Data::Zipped(Zipped {
        archive: Arc::clone(archive),
        place: header.wayfinder(),
        method: header.compression_method(),
        checksum: header.crc32(),
    });
    let data = if header.mode().is_symlink() { links::from_content(&content) } else { content };
    Some(Record { name, data })
}

/// The name in UTF-8 that some programs add. It holds only if the entry was not renamed since (APPNOTE 4.6.9).
fn unicode_name<'h>(header: &'h ZipFileHeaderRecord<'_>) -> Option<&'h [u8]> {
    let (_, field) = header.extra_fields().find(|(id, _)| *id == ExtraFieldId::INFO_ZIP_UNICODE_PATH)?;
    let (_version, rest) = field.split_first()?;
    let (checksum, name) = rest.split_first_chunk()?;
    let is_current = u32::from_le_bytes(*checksum) == crc32fast::hash(header.file_path().as_bytes());
    (is_current && !name.is_empty()).then_some(name)
}

impl Zipped {
    pub fn size(&self) -> u64 {
        self.place.uncompressed_size_hint()
    }

    pub fn stored_size(&self) -> u64 {
        self.place.compressed_size_hint().min(self.archive.get_ref().len())
    }

    pub fn open(&self) -> io::Result<Box<dyn Read>> {
        let (start, end) = self.archive.get_entry(self.place).map_err(explain)?.compressed_data_range();
        let stored = self.archive.get_ref().part(start, end - start).reader();
        let decoder = self.decoder(stored).map_err(|error| fault::explain(error, "zip"))?;
        Ok(Box::new(Verified {
            content: Explained { decoder, format: "zip" },
            sum: crc32fast::Hasher::new(),
            stated: self.checksum,
        }))
    }

    fn decoder(&self, stored: impl BufRead + 'static) -> io::Result<Box<dyn Read>> {
        Ok(match self.method {
            CompressionMethod::STORE => Box::new(stored),
            CompressionMethod::DEFLATE => Box::new(flate2::bufread::DeflateDecoder::new(stored)),
            CompressionMethod::DEFLATE64 => Box::new(deflate64::Deflate64Decoder::with_buffer(stored)),
            CompressionMethod::BZIP2 => Box::new(decompress(stored, Compression::Bzip2)),
            CompressionMethod::XZ => Box::new(decompress(stored, Compression::Xz)),
            CompressionMethod::ZSTD | CompressionMethod::ZSTD_DEPRECATED => {
                Box::new(decompress(stored, Compression::Zstd))
            }
            CompressionMethod::LZMA => Box::new(lzma_decoder(stored, self.size())?),
            CompressionMethod::PPMD => Box::new(ppmd_decoder(stored)?.take(self.size())),
            other => {
                let reason = format!("the zip method {other} is not supported; pack it with Deflate");
                return Err(fault::refusal(reason));
            }
        })
    }
}

/// The data starts with a version, the length of the properties, and those (APPNOTE 5.8.8).
fn lzma_decoder(mut stored: impl Read, size: u64) -> io::Result<impl Read> {
    let mut header = [0; 9];
    stored.read_exact(&mut header)?;
    let [_, _, _, _, properties, dictionary @ ..] = header;
    let dictionary_bytes = u32::from_le_bytes(dictionary);
    if dictionary_bytes / 1024 > MAX_DICTIONARY_KIB {
        return Err(fault::needs_too_much_memory());
    }
    lzma_rust2::LzmaReader::new_with_props(stored, size, properties, dictionary_bytes, None)
}

/// The data starts with three parameters in 4, 8 and 4 bits (APPNOTE 5.10.4).
fn ppmd_decoder(mut stored: impl Read) -> io::Result<impl Read> {
    let mut header = [0; 2];
    stored.read_exact(&mut header)?;
    let parameters = u16::from_le_bytes(header);
    let order = u32::from(parameters & 0xF) + 1;
    let model_mib = u32::from((parameters >> 4) & 0xFF) + 1;
    let restoration = parameters >> 12;
    ppmd_rust::Ppmd8Decoder::new(stored, order, model_mib << 20, restoration.into()).map_err(io::Error::other)
}

/// Fails at its end if the checksum does not match.
struct Verified<R> {
    content: R,
    sum: crc32fast::Hasher,
    stated: u32,
}

impl<R: Read> Read for Verified<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.content.read(buffer)?;
        self.sum.update(&buffer[..count]);
        if count == 0 && !buffer.is_empty() && self.sum.clone().finalize() != self.stated {
            return Err(fault::wrong_checksum());
        }
        Ok(count)
    }
}
