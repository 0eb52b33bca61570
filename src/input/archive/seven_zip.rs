//! 7z archives. Their files are compressed together in blocks, so all are unpacked to one temporary file.

use std::io;

use sevenz_rust2::{Archive, ArchiveEntry, BlockDecoder, EncoderMethod, Error, Password};

use super::{Data, Directory, Record, links};
use crate::input::fault;
use crate::input::guard::{Allowance, CompressionLimit, MAX_DICTIONARY_KIB};
use crate::input::region::{Region, Spool};

const MEMORY_LIMIT_KIB: usize = MAX_DICTIONARY_KIB as usize;
/// More would hold whole blocks in memory.
const THREADS: u32 = 1;

pub fn read(region: &Region, allowance: Allowance, limit: CompressionLimit) -> io::Result<Directory> {
    let mut source = region.reader();
    let password = Password::empty();
    let archive =
        Archive::read_with_memory_limit(&mut source, &password, MEMORY_LIMIT_KIB).map_err(explain)?;
    // The library gives no more than the archive declares.
    let unpacked_bytes = archive.files.iter().fold(0, |sum: u64, file| sum.saturating_add(file.size));
    limit.check(unpacked_bytes, allowance)?;

    let mut spool = Spool::new()?;
    let mut directory = Directory::default();
    for block in 0..archive.blocks.len() {
        let decoder = BlockDecoder::new_with_memory_limit(
            THREADS,
            MEMORY_LIMIT_KIB,
            block,
            &archive,
            &password,
            &mut source,
        );
        directory.records.extend(unpack_block(decoder, &mut spool));
    }
    // Empty files need lie in no block.
    let empty = Data::Plain(region.part(0, 0));
    for file in &archive.files {
        if !file.has_stream && !file.is_directory && !file.is_anti_item {
            directory.records.push(record(file, empty.clone()));
        }
    }
    Ok(directory)
}

/// After an error, the files that are left in the block cannot be had.
fn unpack_block(decoder: BlockDecoder<'_, impl io::Read + io::Seek>, spool: &mut Spool) -> Vec<Record> {
    let files: Vec<ArchiveEntry> = decoder.entries().iter().filter(|file| file.has_stream).cloned().collect();
    let mut records = Vec::new();
    let outcome = decoder.for_each_entries(&mut |file, content| {
        if file.has_stream {
            records.push(record(file, Data::Plain(spool.append(content)?)));
        }
        Ok(true)
    });
    if let Err(error) = outcome {
        // An error that shows only at the block's end casts doubt on all its files.
        if records.len() == files.len() {
            records.clear();
        }
        let data = Data::unreadable(explain(error));
        for file in files.iter().skip(records.len()) {
            records.push(record(file, data.clone()));
        }
    }
    records
}

fn record(file: &ArchiveEntry, content: Data) -> Record {
    let data = if is_symbolic_link(file) { links::from_content(&content) } else { content };
    Record { name: file.name.clone().into_bytes(), data }
}

/// On Unix, 7-Zip keeps a file's mode in the upper half of its attributes.
fn is_symbolic_link(file: &ArchiveEntry) -> bool {
    const HAS_MODE: u32 = 0x8000;
    const TYPE_MASK: u32 = 0o170_000;
    const LINK_TYPE: u32 = 0o120_000;

    file.windows_attributes & HAS_MODE != 0 && (file.windows_attributes >> 16) & TYPE_MASK == LINK_TYPE
}

fn explain(error: Error) -> io::Error {
    match error {
        Error::PasswordRequired | Error::MaybeBadPassword(_) => fault::encrypted(),
        Error::UnsupportedCompressionMethod(method) if method == EncoderMethod::AES256_SHA256.name() => {
            fault::encrypted()
        }
        Error::UnsupportedCompressionMethod(method) => {
            fault::refusal(format!("the 7z method {method} is not supported; pack it with LZMA2"))
        }
        Error::MaxMemLimited { .. } => fault::needs_too_much_memory(),
        Error::ChecksumVerificationFailed | Error::NextHeaderCrcMismatch => fault::wrong_checksum(),
        Error::Io(error, _) => match error.downcast::<Error>() {
            Ok(inner) => explain(inner),
            Err(error) => fault::explain(error, "7z"),
        },
        Error::Other(sign) => fault::damage(format!("its 7z data cannot be unpacked ({sign})")),
        _ => fault::damage("its 7z header cannot be read"),
    }
}
