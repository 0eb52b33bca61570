//! Unpacks the formats that compress a single file: gzip, bzip2, xz and zstd.

use std::io::{self, BufRead, BufReader, Read};

use bzip2::bufread::BzDecoder;
use flate2::bufread::GzDecoder;
use lzma_rust2::XzReader;
use ruzstd::decoding::errors::{FrameDecoderError, ReadFrameHeaderError};
use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder};

use super::fault::{self, Explained};
use super::guard::{Allowance, CompressionLimit, MAX_DICTIONARY_KIB};
use super::signature::{Compression, SIGNATURE_BYTES, Signature};

/// A file is compressed twice by mistake, as when a server packs a download again, but hardly more often.
const MAX_LAYERS: usize = 3;
const BUFFER_BYTES: usize = 32 << 10;

pub struct Unpacked<'s> {
    /// All of it, from its first byte.
    pub content: Box<dyn Read + 's>,
    /// That of the content, so never one of compression.
    pub signature: Option<Signature>,
    pub was_compressed: bool,
}

/// The plain content of a source that may be compressed.
pub fn unpack<'s>(
    source: impl Read + 's,
    allowance: impl Fn() -> Allowance + Copy + 's,
    limit: CompressionLimit,
) -> io::Result<Unpacked<'s>> {
    let mut content: Box<dyn Read + 's> = Box::new(source);
    for layers in 0..=MAX_LAYERS {
        let mut head = Vec::with_capacity(SIGNATURE_BYTES);
        content.by_ref().take(SIGNATURE_BYTES as u64).read_to_end(&mut head)?;
        let signature = Signature::of(&head);
        let whole = io::Cursor::new(head).chain(content);
        let Some(Signature::Compressed(compression)) = signature else {
            return Ok(Unpacked { content: Box::new(whole), signature, was_compressed: layers > 0 });
        };
        let decoder = decompress(BufReader::with_capacity(BUFFER_BYTES, whole), compression);
        content = Box::new(limit.guard(decoder, allowance));
    }
    Err(fault::refusal(format!("it is compressed more than {MAX_LAYERS} times over; unpack it first")))
}

pub fn decompress<'s>(source: impl BufRead + 's, compression: Compression) -> impl Read + 's {
    let decoder: Box<dyn Read + 's> = match compression {
        Compression::Gzip => Box::new(Joined::new(source, GzDecoder::new, GzDecoder::into_inner)),
        Compression::Bzip2 => Box::new(Joined::new(source, BzDecoder::new, BzDecoder::into_inner)),
        Compression::Xz => {
            let reads_joined_streams = true;
            Box::new(XzReader::new_mem_limit(source, reads_joined_streams, MAX_DICTIONARY_KIB))
        }
        Compression::Zstd => Box::new(ZstdFrames { source, frame: FrameDecoder::new(), is_in_frame: false }),
    };
    Explained { decoder, format: compression.name() }
}

/// Skips the zeros with which some programs fill their last block, and says whether anything follows.
fn has_more_after_padding(source: &mut impl BufRead) -> io::Result<bool> {
    loop {
        let bytes = source.fill_buf()?;
        if bytes.is_empty() {
            return Ok(false);
        }
        let zeros = bytes.iter().take_while(|&&byte| byte == 0).count();
        if zeros == 0 {
            return Ok(true);
        }
        source.consume(zeros);
    }
}

/// Compressed streams one after another, as parallel compressors write them.
struct Joined<R, D> {
    /// `None` at the end.
    decoder: Option<D>,
    start: fn(R) -> D,
    finish: fn(D) -> R,
}

impl<R, D> Joined<R, D> {
    fn new(source: R, start: fn(R) -> D, finish: fn(D) -> R) -> Self {
        Self { decoder: Some(start(source)), start, finish }
    }
}

impl<R: BufRead, D: Read> Read for Joined<R, D> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(decoder) = &mut self.decoder {
            let count = decoder.read(buffer)?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            if let Some(mut source) = self.decoder.take().map(self.finish)
                && has_more_after_padding(&mut source)?
            {
                self.decoder = Some((self.start)(source));
            }
        }
        Ok(0)
    }
}

/// The library decodes one frame, and leaves it to its caller to compare the checksum and to go on.
struct ZstdFrames<R> {
    source: R,
    frame: FrameDecoder,
    is_in_frame: bool,
}

impl<R: BufRead> ZstdFrames<R> {
    fn start_frame(&mut self) -> io::Result<()> {
        match self.frame.reset(&mut self.source) {
            Ok(()) => self.is_in_frame = true,
            Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::SkipFrame {
                length, ..
            })) => {
                let skipped = io::copy(&mut self.source.by_ref().take(length.into()), &mut io::sink())?;
                if skipped < length.into() {
                    return Err(io::ErrorKind::UnexpectedEof.into());
                }
            }
            Err(FrameDecoderError::WindowSizeTooBig { .. }) => return Err(fault::needs_too_much_memory()),
            Err(error) => return Err(io::Error::other(error)),
        }
        Ok(())
    }

    fn finish_frame(&mut self) -> io::Result<()> {
        self.is_in_frame = false;
        match self.frame.get_checksum_from_data() {
            Some(stated) if Some(stated) != self.frame.get_calculated_checksum() => {
                Err(fault::wrong_checksum())
            }
            _ => Ok(()),
        }
    }
}

impl<R: BufRead> Read for ZstdFrames<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            if !self.is_in_frame {
                if !has_more_after_padding(&mut self.source)? {
                    return Ok(0);
                }
                self.start_frame()?;
            } else if self.frame.can_collect() > 0 {
                return self.frame.read(buffer);
            } else if self.frame.is_finished() {
                self.finish_frame()?;
            } else {
                let one_block = BlockDecodingStrategy::UptoBlocks(1);
                self.frame.decode_blocks(&mut self.source, one_block).map_err(io::Error::other)?;
            }
        }
    }
}
