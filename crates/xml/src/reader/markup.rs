//! Markup other than tags. quick-xml finds where it ends, and the rest is checked here.

use std::io::Read;
use std::ops::Range;

use quick_xml::errors::{Error as QuickError, IllFormedError, SyntaxError};
use quick_xml::events::Event as QuickEvent;

use super::{Event, Pending, Reader, Result};
use crate::chars::{is_ncname, is_space};
use crate::{ErrorKind, Malformed, Namespace};

/// The markup at the start of a text.
struct Markup {
    kind: MarkupKind,
    length: usize,
}

#[derive(Clone, Copy)]
enum MarkupKind {
    Comment,
    Cdata,
    Instruction,
    Declaration,
    Doctype,
}

/// Why the end of some markup was not found.
enum DelimitError {
    /// The text ends within markup of this description. More input may close it.
    Unclosed(&'static str),
    Malformed(Malformed),
}

impl<R: Read> Reader<R> {
    /// Reads what starts with `<!` or `<?`. `None` means that there is no event yet.
    pub(super) fn other_markup(&mut self) -> Result<Option<Event>> {
        let markup = match delimit(&self.window.text[self.at..]) {
            Ok(markup) => markup,
            Err(DelimitError::Unclosed(what)) => {
                if self.refill()? {
                    return Ok(None);
                }
                return Err(self.early_end_error(Malformed::Unclosed(what), self.at));
            }
            Err(DelimitError::Malformed(malformed)) => return Err(self.error(malformed, self.at)),
        };
        let start = self.at;
        self.offset = self.offset_at(start);
        self.at += markup.length;
        let event = self.read_markup(markup.kind, start..self.at).map_err(|kind| self.error(kind, start))?;

        if event.is_none() || !self.reports_comments {
            return Ok(None);
        }
        self.pending = Pending::RestOfText;
        Ok(event)
    }

    /// Reads the markup at a range of the window. Only a comment and a processing instruction have an event.
    fn read_markup(&mut self, kind: MarkupKind, range: Range<usize>) -> Result<Option<Event>, ErrorKind> {
        let between = |opening: &str, closing: &str| range.start + opening.len()..range.end - closing.len();
        match kind {
            MarkupKind::Comment => {
                self.remark = between("<!--", "-->");
                return Ok(Some(Event::Comment));
            }
            MarkupKind::Instruction => {
                self.read_instruction(between("<?", "?>"))?;
                return Ok(Some(Event::Instruction));
            }
            MarkupKind::Cdata => self.read_cdata(between("<![CDATA[", "]]>"))?,
            MarkupKind::Declaration => self.check_declaration(between("<?xml", "?>"))?,
            MarkupKind::Doctype => self.read_doctype(between("<!", ">"))?,
        }
        Ok(None)
    }

    fn read_instruction(&mut self, body: Range<usize>) -> Result<(), Malformed> {
        let source = &self.window.text[body.clone()];
        let target_length = source.bytes().position(is_space).unwrap_or(source.len());
        let (target, after_target) = source.split_at(target_length);
        // The target "xml" is reserved, in capitals too (XML 1.0, 2.6).
        if !is_ncname(target) || target.eq_ignore_ascii_case("xml") {
            return Err(Malformed::BadName(target.into()));
        }
        let data = after_target.trim_ascii_start();
        self.remark = body.end - data.len()..body.end;
        self.name = self.names.intern_local(Namespace::NONE, target);
        Ok(())
    }

    fn read_cdata(&mut self, body: Range<usize>) -> Result<(), Malformed> {
        if self.open_elements.is_empty() {
            return Err(Malformed::TextOutsideRoot);
        }
        self.text.push_str(&self.window.text, &self.window.text[body], self.offset);
        Ok(())
    }
}

/// Finds the kind and the end of the markup that `text` starts with.
fn delimit(text: &str) -> Result<Markup, DelimitError> {
    let mut reader = quick_xml::Reader::from_str(text);
    reader.config_mut().check_comments = true;
    let kind = match reader.read_event() {
        Ok(QuickEvent::Comment(_)) => MarkupKind::Comment,
        Ok(QuickEvent::CData(_)) => MarkupKind::Cdata,
        Ok(QuickEvent::PI(_)) => MarkupKind::Instruction,
        Ok(QuickEvent::Decl(_)) => MarkupKind::Declaration,
        Ok(QuickEvent::DocType(_)) => MarkupKind::Doctype,
        Err(QuickError::IllFormed(IllFormedError::DoubleHyphenInComment)) => {
            return Err(DelimitError::Malformed(Malformed::DoubleHyphen));
        }
        Err(QuickError::Syntax(SyntaxError::UnclosedDoctype)) => {
            return Err(DelimitError::Unclosed("DOCTYPE"));
        }
        Err(QuickError::Syntax(_)) => return Err(explain_syntax_error(text)),
        _ => return Err(DelimitError::Malformed(Malformed::BadMarkup)),
    };
    Ok(Markup { kind, length: reader.buffer_position() as usize })
}

/// Tells markup that is only cut off from markup that no more input can mend.
fn explain_syntax_error(text: &str) -> DelimitError {
    // The text may also end within the opening delimiter.
    let may_start_with = |opening: &str| text.starts_with(opening) || opening.starts_with(text);
    if text == "<" {
        DelimitError::Unclosed("tag")
    } else if may_start_with("<!--") {
        DelimitError::Unclosed("comment")
    } else if may_start_with("<![CDATA[") {
        DelimitError::Unclosed("CDATA section")
    } else if may_start_with("<?") {
        DelimitError::Unclosed("processing instruction")
    } else {
        DelimitError::Malformed(Malformed::BadMarkup)
    }
}
