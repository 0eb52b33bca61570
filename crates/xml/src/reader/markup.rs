//! Markup other than tags, delimited by quick-xml, and what may stand outside the root element.

use std::io::Read;

use quick_xml::errors::{Error as QuickError, IllFormedError, SyntaxError};
use quick_xml::events::Event as QuickEvent;

use super::text::leading_spaces;
use super::{Event, Pending, Reader, Result};
use crate::chars::{is_ncname, is_space};
use crate::dtd::Dtd;
use crate::{Malformed, Namespace, Offset};

#[derive(Clone, Copy)]
enum Markup {
    Comment,
    Cdata,
    Instruction,
    Declaration,
    Doctype,
}

enum Undelimited {
    Unclosed(&'static str),
    Malformed(Malformed),
}

impl<R: Read> Reader<R> {
    #[cold]
    pub(super) fn next_outside_root(&mut self) -> Result<Event> {
        loop {
            self.at += leading_spaces(&self.window.text.as_bytes()[self.at..]);
            if self.needs_lookahead(self.at)? {
                continue;
            }
            let event = match &self.window.text.as_bytes()[self.at..] {
                [] if self.has_root => return self.decoding_error().map_or(Ok(Event::Eof), Err),
                [] if self.offset_at(self.at) == Offset(0) => {
                    return Err(self.ended(Malformed::Empty, self.at));
                }
                [] => return Err(self.truncated()),
                [b'<', b'/', ..] => self.end_tag()?,
                [b'<', b'!' | b'?', ..] => self.other_markup()?,
                [b'<', ..] if self.has_root => return Err(self.error(Malformed::SecondRoot, self.at)),
                [b'<', ..] => self.start_tag()?,
                rest @ [b'{' | b'[', ..] if !self.has_root => {
                    let is_cityjson = [&b"\"CityJSON"[..], b"\"CityObjects\""]
                        .iter()
                        .any(|key| memchr::memmem::find(rest, key).is_some());
                    return Err(
                        self.error(if is_cityjson { Malformed::CityJson } else { Malformed::Json }, self.at)
                    );
                }
                _ => return Err(self.error(Malformed::TextOutsideRoot, self.at)),
            };
            if let Some(event) = event {
                self.has_root |= event == Event::Start;
                return Ok(event);
            }
        }
    }

    fn remark_event(&mut self, event: Event) -> Option<Event> {
        self.reports_comments.then(|| {
            self.pending = Pending::RestOfText;
            event
        })
    }

    /// Reads what starts with `<!` or `<?`. `None` means that there is no event yet.
    pub(super) fn other_markup(&mut self) -> Result<Option<Event>> {
        let (markup, length) = match delimit(&self.window.text[self.at..]) {
            Ok(found) => found,
            Err(Undelimited::Unclosed(_)) if self.refill()? => return Ok(None),
            Err(Undelimited::Unclosed(what)) => return Err(self.ended(Malformed::Unclosed(what), self.at)),
            Err(Undelimited::Malformed(malformed)) => return Err(self.error(malformed, self.at)),
        };
        let (start, end) = (self.at, self.at + length);
        self.offset = self.offset_at(start);
        self.at = end;
        let source = &self.window.text[start..end];
        let fault = match markup {
            Markup::Comment => {
                self.remark = start + "<!--".len()..end - "-->".len();
                return Ok(self.remark_event(Event::Comment));
            }
            Markup::Instruction => {
                let body = &source["<?".len()..length - "?>".len()];
                let (target, data) = body.split_at(body.bytes().position(is_space).unwrap_or(body.len()));
                if is_ncname(target) && !target.eq_ignore_ascii_case("xml") {
                    self.remark = end - "?>".len() - data.trim_ascii_start().len()..end - "?>".len();
                    self.name = self.names.intern_local(Namespace::NONE, target);
                    return Ok(self.remark_event(Event::Instruction));
                }
                Malformed::BadName(target.into()).into()
            }
            Markup::Cdata if self.open.is_empty() => Malformed::TextOutsideRoot.into(),
            Markup::Cdata => {
                self.text.push_str(
                    &self.window.text,
                    &source["<![CDATA[".len()..length - "]]>".len()],
                    self.offset,
                );
                return Ok(None);
            }
            Markup::Declaration if self.offset != Offset(0) => Malformed::LateDeclaration.into(),
            Markup::Declaration if is_declaration(&source["<?xml".len()..length - "?>".len()]) => {
                return Ok(None);
            }
            Markup::Declaration => Malformed::BadDeclaration.into(),
            Markup::Doctype if self.has_root || self.has_doctype => Malformed::MisplacedDoctype.into(),
            Markup::Doctype => match source[..length - 1]
                .strip_prefix("<!DOCTYPE")
                .map(|body| Dtd::parse(body, &mut self.budget))
            {
                Some(Ok(dtd)) => {
                    (self.dtd, self.has_doctype) = (dtd, true);
                    return Ok(None);
                }
                Some(Err(kind)) => kind,
                None => Malformed::BadDoctype("DOCTYPE is written in capitals").into(),
            },
        };
        Err(self.error(fault, start))
    }
}

fn delimit(text: &str) -> std::result::Result<(Markup, usize), Undelimited> {
    let mut reader = quick_xml::Reader::from_str(text);
    reader.config_mut().check_comments = true;
    let is_cut = |opening: &str| text.starts_with(opening) || opening.starts_with(text);
    let markup = match reader.read_event() {
        Ok(QuickEvent::Comment(_)) => Markup::Comment,
        Ok(QuickEvent::CData(_)) => Markup::Cdata,
        Ok(QuickEvent::PI(_)) => Markup::Instruction,
        Ok(QuickEvent::Decl(_)) => Markup::Declaration,
        Ok(QuickEvent::DocType(_)) => Markup::Doctype,
        Err(QuickError::IllFormed(IllFormedError::DoubleHyphenInComment)) => {
            return Err(Undelimited::Malformed(Malformed::DoubleHyphen));
        }
        Err(QuickError::Syntax(SyntaxError::UnclosedDoctype)) => {
            return Err(Undelimited::Unclosed("DOCTYPE"));
        }
        Err(QuickError::Syntax(_)) if text == "<" => return Err(Undelimited::Unclosed("tag")),
        Err(QuickError::Syntax(_)) if is_cut("<!--") => return Err(Undelimited::Unclosed("comment")),
        Err(QuickError::Syntax(_)) if is_cut("<![CDATA[") => {
            return Err(Undelimited::Unclosed("CDATA section"));
        }
        Err(QuickError::Syntax(_)) if is_cut("<?") => {
            return Err(Undelimited::Unclosed("processing instruction"));
        }
        _ => return Err(Undelimited::Malformed(Malformed::BadMarkup)),
    };
    Ok((markup, reader.buffer_position() as usize))
}

/// Whether this is a version, then perhaps an encoding, then perhaps a standalone declaration.
fn is_declaration(mut body: &str) -> bool {
    let is_version = |value: &str| {
        value
            .strip_prefix("1.")
            .is_some_and(|minor| !minor.is_empty() && minor.bytes().all(|byte| byte.is_ascii_digit()))
    };
    let is_encoding = |value: &str| value.starts_with(|c: char| c.is_ascii_alphabetic()) && is_ncname(value);
    take_field(&mut body, "version").is_some_and(is_version)
        && take_field(&mut body, "encoding").is_none_or(is_encoding)
        && take_field(&mut body, "standalone").is_none_or(|value| matches!(value, "yes" | "no"))
        && body.bytes().all(is_space)
}

fn take_field<'a>(body: &mut &'a str, name: &str) -> Option<&'a str> {
    let field = Some(body.trim_ascii_start()).filter(|field| field.len() < body.len())?;
    let quoted = field.strip_prefix(name)?.trim_ascii_start().strip_prefix('=')?.trim_ascii_start();
    let quote = quoted.chars().next().filter(|c| matches!(c, '"' | '\''))?;
    let (value, rest) = quoted[1..].split_once(quote)?;
    *body = rest;
    Some(value)
}
