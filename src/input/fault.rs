//! Why packed data cannot be had, as an I/O error that passes unchanged through the decoders around it.

use std::error::Error;
use std::fmt;
use std::io::{self, Read};

#[derive(Debug)]
enum Fault {
    /// The bytes are not those that were packed.
    Damage(String),
    /// The bytes may be sound, but are beyond a limit or in a form that is not read.
    Refusal(String),
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Damage(sign) => write!(f, "it is damaged: {sign}"),
            Self::Refusal(reason) => f.write_str(reason),
        }
    }
}

impl Error for Fault {}

pub fn damage(sign: impl Into<String>) -> io::Error {
    io::Error::other(Fault::Damage(sign.into()))
}

pub fn wrong_checksum() -> io::Error {
    damage("its checksum does not match")
}

pub fn refusal(reason: impl Into<String>) -> io::Error {
    io::Error::other(Fault::Refusal(reason.into()))
}

pub fn encrypted() -> io::Error {
    refusal("it is encrypted; unpack it with its password")
}

pub fn split_archive() -> io::Error {
    refusal("it is a part of a split archive; join the parts, or unpack them")
}

pub fn needs_too_much_memory() -> io::Error {
    refusal("it is compressed in a way that takes too much memory; unpack it first")
}

pub fn is_damage(error: &io::Error) -> bool {
    matches!(fault_of(error), Some(Fault::Damage(_)))
}

fn fault_of(error: &io::Error) -> Option<&Fault> {
    error.get_ref()?.downcast_ref()
}

/// Puts an error of the decoder for this format into a user's words.
pub fn explain(error: io::Error, format: &str) -> io::Error {
    if fault_of(&error).is_some() || error.raw_os_error().is_some() {
        return error;
    }
    match error.kind() {
        io::ErrorKind::OutOfMemory => needs_too_much_memory(),
        io::ErrorKind::UnexpectedEof => damage(format!("its {format} data is cut short")),
        _ => damage(format!("its {format} data cannot be unpacked ({error})")),
    }
}

/// A decoder whose errors are [explained](explain).
pub struct Explained<R> {
    pub decoder: R,
    pub format: &'static str,
}

impl<R: Read> Read for Explained<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.decoder.read(buffer).map_err(|error| explain(error, self.format))
    }
}
