//! What stands outside the root element: the XML declaration, the DOCTYPE, and whatever follows the root.

use std::io::Read;
use std::ops::Range;

use super::scan::leading_spaces;
use super::{Event, Reader, Result};
use crate::chars::{is_encoding_name, is_space};
use crate::{ErrorKind, Malformed, Offset};

impl<R: Read> Reader<R> {
    /// The next event while no element is open.
    #[cold]
    pub(super) fn next_outside_root(&mut self) -> Result<Event> {
        loop {
            self.at += leading_spaces(&self.window.text.as_bytes()[self.at..]);
            if self.refill_for_lookahead(self.at)? {
                continue;
            }
            let event = match &self.window.text.as_bytes()[self.at..] {
                [] => return self.end_of_input(),
                [b'<', b'/', ..] => self.end_tag()?,
                [b'<', b'!' | b'?', ..] => self.other_markup()?,
                [b'<', ..] if self.has_root => return Err(self.error(Malformed::SecondRoot, self.at)),
                [b'<', ..] => self.start_tag()?,
                json @ [b'{' | b'[', ..] if !self.has_root => {
                    return Err(self.error(json_fault(json), self.at));
                }
                _ => return Err(self.error(Malformed::TextOutsideRoot, self.at)),
            };
            if let Some(event) = event {
                if event == Event::Start {
                    self.has_root = true;
                }
                return Ok(event);
            }
        }
    }

    fn end_of_input(&mut self) -> Result<Event> {
        if self.has_root {
            // The root is complete, but the input may have failed after it.
            return match self.take_input_error() {
                Some(error) => Err(error),
                None => Ok(Event::Eof),
            };
        }
        if self.offset_at(self.at) == Offset(0) {
            return Err(self.early_end_error(Malformed::Empty, self.at));
        }
        Err(self.truncation_error())
    }

    /// Checks the XML declaration at the current offset. `body` is the range between `<?xml` and `?>`.
    pub(super) fn check_declaration(&mut self, body: Range<usize>) -> Result<(), Malformed> {
        if self.offset != Offset(0) {
            return Err(Malformed::LateDeclaration);
        }
        let declaration = &self.window.text[body];
        if !is_declaration(declaration) {
            return Err(Malformed::BadDeclaration);
        }
        // It is the last of the three, and no other can have that value.
        self.dtd.is_standalone =
            declaration.split_once("standalone").is_some_and(|(_, value)| value.contains("yes"));
        Ok(())
    }

    /// Reads a DOCTYPE. `range` is that between `<!` and `>`.
    pub(super) fn read_doctype(&mut self, range: Range<usize>) -> Result<(), ErrorKind> {
        if self.has_root || self.has_doctype {
            return Err(Malformed::MisplacedDoctype.into());
        }
        // quick-xml also accepts the lower case of HTML.
        let Some(body) = self.window.text[range].strip_prefix("DOCTYPE") else {
            return Err(Malformed::BadDoctype("DOCTYPE is written in capitals").into());
        };
        self.dtd.read(body, &mut self.budget)?;
        self.has_doctype = true;
        Ok(())
    }
}

/// Says whether the start of a JSON file looks like CityJSON.
fn json_fault(json: &[u8]) -> Malformed {
    let contains = |text: &[u8]| memchr::memmem::find(json, text).is_some();
    if contains(b"\"CityJSON") || contains(b"\"CityObjects\"") {
        Malformed::CityJson
    } else {
        Malformed::Json
    }
}

/// Whether this is a version, then perhaps an encoding, then perhaps a standalone declaration.
fn is_declaration(mut body: &str) -> bool {
    let version = take_pseudo_attribute(&mut body, "version");
    let encoding = take_pseudo_attribute(&mut body, "encoding");
    let standalone = take_pseudo_attribute(&mut body, "standalone");
    version.is_some_and(is_version)
        && encoding.is_none_or(is_encoding_name)
        && matches!(standalone, None | Some("yes" | "no"))
        && body.bytes().all(is_space)
}

/// Any version 1.x is read as 1.0 (XML 1.0, 2.8).
fn is_version(value: &str) -> bool {
    let Some(minor) = value.strip_prefix("1.") else { return false };
    !minor.is_empty() && minor.bytes().all(|byte| byte.is_ascii_digit())
}

/// If `body` starts with white space and `name="value"`, removes that and returns the value.
fn take_pseudo_attribute<'a>(body: &mut &'a str, name: &str) -> Option<&'a str> {
    let trimmed = body.trim_ascii_start();
    if trimmed.len() == body.len() {
        return None;
    }
    let quoted = trimmed.strip_prefix(name)?.trim_ascii_start().strip_prefix('=')?.trim_ascii_start();
    let quote = quoted.chars().next().filter(|c| matches!(c, '"' | '\''))?;
    let (value, rest) = quoted[1..].split_once(quote)?;
    *body = rest;
    Some(value)
}
