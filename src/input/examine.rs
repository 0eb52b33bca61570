//! Decides what a file is, by its first bytes and by its name.

use std::fs::File;
use std::io::{self, Read};

use cityschema_schemas::Module;
use cityschema_xml::Reader;

use super::fault;
use super::guard::{Allowance, CompressionLimit};
use super::hint::Hint;
use super::signature::{ArchiveFormat, Signature};
use super::source::{Input, Mention, Source, Stream};
use super::unpack::{Unpacked, unpack};

/// Enough for the root's start tag, after comments such as a licence.
const PROLOG_BYTES: u64 = 32 << 10;
/// Enough for the first block of any compressed stream.
const MAX_PEEKED_BYTES: u64 = 16 << 20;

pub enum Content {
    /// To be checked. That also reports a document that cannot be read.
    Document,
    /// It may be compressed as a whole.
    Archive(ArchiveFormat),
    /// It is no document, and holds none.
    Other,
    /// It may be or hold documents.
    Unreadable(io::Error),
}

/// A stream is not touched, and counts as a document; see [`examine_stream`].
pub fn examine(input: &Input, limit: CompressionLimit) -> Content {
    match &input.source {
        Source::File(path) if path.is_file() => match File::open(path) {
            Ok(file) => {
                let allowance = Allowance::of_file(input.size);
                decide(input, unpack(file, move || allowance, limit))
            }
            // Folders have locked and private files, and nothing suggests that this one belongs to the delivery.
            Err(_) if input.mention == Mention::Found && input.hint == Hint::Unknown => Content::Other,
            Err(error) => Content::Unreadable(error),
        },
        Source::Entry(entry) if entry.is_dangling_link() && input.hint == Hint::Unknown => Content::Other,
        Source::Entry(entry) => decide(input, entry.open(limit)),
        _ => Content::Document,
    }
}

/// Also returns the stream as it was before.
pub fn examine_stream(
    input: &Input,
    mut stream: impl Read + Send + 'static,
    limit: CompressionLimit,
) -> (Content, Stream) {
    let mut peeked = Vec::new();
    let source = Copied { source: stream.by_ref().take(MAX_PEEKED_BYTES), copy: &mut peeked };
    let content = match unpack(source, || Allowance::of_file(MAX_PEEKED_BYTES), limit) {
        Ok(unpacked) => decide(input, Ok(unpacked)),
        // The check meets the same error, unless it came from peeking at too little.
        Err(_) => Content::Document,
    };
    (content, Stream::new(io::Cursor::new(peeked).chain(stream)))
}

fn decide(input: &Input, unpacked: io::Result<Unpacked<'_>>) -> Content {
    if input.hint == Hint::SplitArchive {
        return Content::Unreadable(fault::split_archive());
    }
    match unpacked.and_then(|unpacked| decide_by_content(input, unpacked)) {
        Ok(content) => content,
        Err(error) => Content::Unreadable(error),
    }
}

fn decide_by_content(input: &Input, unpacked: Unpacked<'_>) -> io::Result<Content> {
    match unpacked.signature {
        Some(Signature::Archive(format)) => return Ok(Content::Archive(format)),
        Some(Signature::Unsupported(format)) => return Err(unsupported(format)),
        Some(Signature::Compressed(_)) | None => {}
    }
    if input.hint == Hint::Document || starts_like_citygml(unpacked.content)? {
        return Ok(Content::Document);
    }
    match input.hint {
        // A zip archive is read from its end, and may start with anything.
        Hint::Archive => Ok(Content::Archive(ArchiveFormat::Zip)),
        Hint::Unsupported(format) => Err(unsupported(format)),
        Hint::Compressed if !unpacked.was_compressed => {
            Err(fault::damage("it has the name of a compressed file, but does not start like one"))
        }
        _ if input.mention == Mention::Named => Ok(Content::Document),
        _ => Ok(Content::Other),
    }
}

fn unsupported(format: &str) -> io::Error {
    fault::refusal(format!("the format {format} is not supported; unpack it, or pack it as zip, 7z or tar"))
}

/// Goes by the root, since schemas, style sheets and reports declare CityGML's namespaces too.
fn starts_like_citygml(content: impl Read) -> io::Result<bool> {
    let mut prolog = Vec::new();
    content.take(PROLOG_BYTES).read_to_end(&mut prolog)?;
    let mentions = |word: &str| memchr::memmem::find(&prolog, word.as_bytes()).is_some();

    let mut reader = Reader::new(prolog.as_slice());
    if reader.peek_root().is_err() {
        let text = prolog.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(&prolog).trim_ascii_start();
        return Ok(text.starts_with(b"<") && (mentions("<CityModel") || mentions(":CityModel")));
    }
    let names = reader.names();
    let root = reader.name();
    // A service's answer may hold CityGML, which its check finds out.
    Ok(matches!(names.local(root), "CityModel" | "FeatureCollection")
        || Module::of_namespace(names.uri_of(root)).is_some())
}

/// A source that keeps a copy of what is read from it.
struct Copied<'a, R> {
    source: R,
    copy: &'a mut Vec<u8>,
}

impl<R: Read> Read for Copied<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.source.read(buffer)?;
        self.copy.extend_from_slice(&buffer[..count]);
        Ok(count)
    }
}
