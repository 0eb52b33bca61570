//! Start and end tags, with their attributes.

use std::io::Read;
use std::ops::Range;

use quick_xml::parser::{ElementParser, Parser};

use super::namespaces::SpellingId;
use super::text::leading_spaces;
use super::{Element, Event, Pending, Reader, Result};
use crate::chars::is_space;
use crate::reference::expand_attribute;
use crate::{Error, ErrorKind, Limit, Malformed, Name, Offset};

pub(super) struct AttributeSlot {
    pub spelling: SpellingId,
    pub name: Name,
    pub value: Value,
    pub offset: Offset,
}

pub(super) enum Value {
    Source(Range<usize>),
    Rewritten(Range<usize>),
}

impl Value {
    #[inline]
    pub fn resolve<'a>(&self, source: &'a str, rewritten: &'a str) -> &'a str {
        match self {
            Self::Source(range) => &source[range.clone()],
            Self::Rewritten(range) => &rewritten[range.clone()],
        }
    }
}

impl<R: Read> Reader<R> {
    /// `None` means that the window has moved, and the tag must be read again.
    #[inline]
    pub(super) fn start_tag(&mut self) -> Result<Option<Event>> {
        let start = self.at;
        let bytes = self.window.text.as_bytes();
        let name_end = start + 1 + name_length(&bytes[start + 1..]);
        let end = match bytes.get(name_end) {
            Some(b'>') => name_end,
            _ => match ElementParser::Outside.feed(&bytes[name_end..]) {
                Some(length) => name_end + length,
                None => return self.unclosed_tag(),
            },
        };
        let is_empty = bytes[end - 1] == b'/';
        if self.needs_lookahead(end)? {
            return Ok(None);
        }
        if self.open.len() >= self.limits.depth {
            return Err(self.error(ErrorKind::Limit(Limit::Depth(self.limits.depth)), start));
        }
        let spelling = self.spelling_at(start + 1..name_end)?;
        self.offset = self.offset_at(start);
        self.element = Element { spelling, offset: self.offset, outer_bindings: self.scope.binding_count() };
        self.attributes.clear();
        let attributes_end = end - usize::from(is_empty);
        if name_end < attributes_end || self.dtd.declares_attributes() {
            self.read_attributes(name_end..attributes_end)?;
        }
        self.name =
            self.scope.element_name(spelling, &mut self.names).map_err(|fault| self.error(fault, start))?;
        self.open.push(self.element);
        self.at = end + 1;
        self.pending = if is_empty { Pending::EndOfEmpty } else { Pending::Nothing };
        Ok(Some(Event::Start))
    }

    /// `None` means that the window has moved, and the tag must be read again.
    #[inline]
    pub(super) fn end_tag(&mut self) -> Result<Option<Event>> {
        let start = self.at;
        let rest = &self.window.text[start + 2..];
        let expected = self.open.last().map(|element| self.scope.spelling(element.spelling));
        let length = match expected {
            Some(name) if rest.as_bytes().get(name.len()) == Some(&b'>') && rest.starts_with(name) => {
                name.len()
            }
            _ => match memchr::memchr(b'>', rest.as_bytes()) {
                Some(length) if Some(rest[..length].trim_ascii_end()) == expected => length,
                Some(length) => return Err(self.wrong_end_tag(&rest[..length])),
                None => return self.unclosed_tag(),
            },
        };
        if let Some(fault) = self.suspended.last().and_then(|outer| outer.forbids_closing(self.open.len())) {
            return Err(self.error(fault, start));
        }
        let end = start + 2 + length;
        if self.needs_lookahead(end)? {
            return Ok(None);
        }
        self.offset = self.offset_at(start);
        self.at = end + 1;
        Ok(Some(self.close()))
    }

    #[cold]
    fn wrong_end_tag(&self, found: &str) -> Box<Error> {
        let found = found.chars().take(80).collect();
        let fault = match self.open.last() {
            Some(open) => Malformed::MismatchedEnd {
                open: self.scope.spelling(open.spelling).into(),
                line: self.line(open.offset),
                found,
            },
            None => Malformed::UnmatchedEnd(found),
        };
        self.error(fault, self.at)
    }

    #[cold]
    fn unclosed_tag(&mut self) -> Result<Option<Event>> {
        let has_more_markup = self.window.text[self.at + 1..].contains('<');
        if has_more_markup {
            Err(self.error(Malformed::Unclosed("tag, or a quote in it,"), self.at))
        } else if self.refill()? {
            Ok(None)
        } else if self.open.is_empty() || !self.suspended.is_empty() {
            Err(self.ended(Malformed::Unclosed("tag"), self.at))
        } else {
            Err(self.truncated())
        }
    }

    #[inline]
    fn spelling_at(&mut self, range: Range<usize>) -> Result<SpellingId> {
        let start = range.start;
        self.scope.intern(&self.window.text[range], &mut self.names).map_err(|fault| self.error(fault, start))
    }

    fn read_attributes(&mut self, range: Range<usize>) -> Result<()> {
        self.rewritten_values.clear();
        let mut at = range.start;
        loop {
            let tag = &self.window.text.as_bytes()[..range.end];
            let start = at + leading_spaces(&tag[at..]);
            if start == range.end {
                break;
            }
            let Some((name_end, value)) = split_attribute(tag, start) else {
                return Err(self.error(Malformed::BadAttribute, start));
            };
            if start == at {
                return Err(self.error(Malformed::AttributesNotSeparated, start));
            }
            at = value.end + 1;
            let spelling = self.spelling_at(start..name_end)?;
            let value = self.attribute_value(value).map_err(|kind| self.error(kind, start))?;
            self.push_attribute(spelling, value, start)?;
        }
        if self.dtd.declares_attributes() {
            self.apply_declared_attributes().map_err(|kind| self.error(kind, self.at))?;
        }
        self.resolve_attributes()
    }

    #[inline]
    fn attribute_value(&mut self, range: Range<usize>) -> std::result::Result<Value, ErrorKind> {
        let raw = &self.window.text[range.clone()];
        if !raw.bytes().fold(false, |any, byte| any | (byte < b' ') | (byte == b'&') | (byte == b'<')) {
            return Ok(Value::Source(range));
        }
        let start = self.rewritten_values.len();
        expand_attribute(raw, &self.dtd, &mut self.budget, &mut Vec::new(), &mut self.rewritten_values)?;
        Ok(Value::Rewritten(start..self.rewritten_values.len()))
    }

    #[inline]
    fn push_attribute(&mut self, spelling: SpellingId, value: Value, start: usize) -> Result<()> {
        if self.attributes.len() >= self.limits.attributes {
            return Err(self.error(ErrorKind::Limit(Limit::Attributes(self.limits.attributes)), start));
        }
        self.attributes.push(AttributeSlot {
            spelling,
            name: Name::NONE,
            value,
            offset: self.offset_at(start),
        });
        Ok(())
    }

    #[cold]
    fn apply_declared_attributes(&mut self) -> std::result::Result<(), ErrorKind> {
        for declared in self.dtd.attributes_of(self.scope.spelling(self.element.spelling)) {
            let spelling = self.scope.intern(&declared.name, &mut self.names)?;
            let given = self.attributes.iter().position(|slot| slot.spelling == spelling);
            let given_value = given
                .map(|index| self.attributes[index].value.resolve(&self.window.text, &self.rewritten_values));
            self.budget.spend(self.attributes.len() + declared.default.as_ref().map_or(0, String::len))?;
            let Some(text) = given_value.or(declared.default.as_deref()) else { continue };
            let text = if declared.is_tokenized {
                text.split(' ').filter(|token| !token.is_empty()).collect::<Vec<_>>().join(" ")
            } else {
                text.to_owned()
            };
            let value =
                Value::Rewritten(self.rewritten_values.len()..self.rewritten_values.len() + text.len());
            self.rewritten_values.push_str(&text);
            match given {
                Some(index) => self.attributes[index].value = value,
                None => self.attributes.push(AttributeSlot {
                    spelling,
                    name: Name::NONE,
                    value,
                    offset: self.offset,
                }),
            }
        }
        Ok(())
    }

    /// Takes the namespace declarations out of the attributes, then names the rest.
    fn resolve_attributes(&mut self) -> Result<()> {
        let fail = |reader: &Self, fault: Malformed, offset| {
            Box::new(Error { kind: fault.into(), place: reader.place(offset) })
        };
        for slot in &self.attributes {
            if let Some(prefix) = self.scope.declared_prefix(slot.spelling) {
                let uri = slot.value.resolve(&self.window.text, &self.rewritten_values);
                self.scope
                    .bind(prefix, uri, &mut self.names)
                    .map_err(|fault| fail(self, fault, slot.offset))?;
            }
        }
        if self.scope.binding_count() > self.element.outer_bindings {
            self.refuse_repeat(|slot| slot.spelling)?;
            self.attributes.retain(|slot| self.scope.declared_prefix(slot.spelling).is_none());
        }
        for index in 0..self.attributes.len() {
            let AttributeSlot { spelling, offset, .. } = self.attributes[index];
            let name = self
                .scope
                .attribute_name(spelling, &mut self.names)
                .map_err(|fault| fail(self, fault, offset))?;
            self.attributes[index].name = name;
        }
        self.refuse_repeat(|slot| slot.name)
    }

    #[inline]
    fn refuse_repeat<K: Eq + std::hash::Hash>(&self, key: impl Fn(&AttributeSlot) -> K) -> Result<()> {
        let all = &self.attributes;
        let repeat = if all.len() <= 8 {
            (1..all.len()).find(|&index| all[..index].iter().any(|earlier| key(earlier) == key(&all[index])))
        } else {
            let mut seen = foldhash::HashSet::default();
            all.iter().position(|slot| !seen.insert(key(slot)))
        };
        repeat.map_or(Ok(()), |index| {
            let fault = Malformed::DuplicateAttribute(self.scope.spelling(all[index].spelling).into());
            Err(Box::new(Error { kind: fault.into(), place: self.place(all[index].offset) }))
        })
    }
}

/// The length of what is meant as a name. Whether it is one is checked when it is first seen.
#[inline]
fn name_length(bytes: &[u8]) -> usize {
    bytes.iter().position(|&byte| is_space(byte) || matches!(byte, b'>' | b'/' | b'=')).unwrap_or(bytes.len())
}

/// The end of the name and the range of the value of the attribute at `start`.
#[inline]
fn split_attribute(tag: &[u8], start: usize) -> Option<(usize, Range<usize>)> {
    let name_end = start + name_length(&tag[start..]);
    let quoted = tag[name_end..].trim_ascii_start().strip_prefix(b"=")?.trim_ascii_start();
    let (&quote, rest) = quoted.split_first().filter(|(quote, _)| matches!(quote, b'"' | b'\''))?;
    let value_start = tag.len() - rest.len();
    Some((name_end, value_start..value_start + memchr::memchr(quote, rest)?))
}
