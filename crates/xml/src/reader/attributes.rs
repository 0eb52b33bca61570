//! The attributes and namespace declarations of a start tag.

use std::hash::Hash;
use std::io::Read;
use std::ops::Range;

use super::namespaces::SpellingId;
use super::scan::{leading_spaces, name_length};
use super::{Reader, Result};
use crate::chars::any_byte;
use crate::{ErrorKind, Limit, Malformed, Name, Offset};

/// Up to this many attributes are compared pair by pair, which spares the allocation of a hash set.
const MAX_PAIRWISE_COMPARED: usize = 8;

/// An attribute as the reader keeps it. Unlike [`super::Attribute`], it borrows nothing.
pub(super) struct AttributeSlot {
    pub spelling: SpellingId,
    /// [`Name::NONE`] until all of the tag's namespace declarations have been read.
    pub name: Name,
    pub value: Value,
    pub offset: Offset,
}

impl AttributeSlot {
    #[inline]
    fn unresolved(spelling: SpellingId, value: Value, offset: Offset) -> Self {
        Self { spelling, name: Name::NONE, value, offset }
    }
}

/// Where an attribute's normalised value is.
pub(super) enum Value {
    /// In the window, since normalising changed nothing.
    Source(Range<usize>),
    /// Among the reader's rewritten values.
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
    /// Reads the part of a start tag after its name, and binds the namespaces that it declares.
    pub(super) fn read_attributes(&mut self, range: Range<usize>) -> Result<()> {
        self.rewritten_values.clear();
        let mut previous_end = range.start;
        loop {
            let tag = &self.window.text.as_bytes()[..range.end];
            let start = previous_end + leading_spaces(&tag[previous_end..]);
            if start == range.end {
                break;
            }
            let Some(raw) = RawAttribute::split(tag, start) else {
                return Err(self.error(Malformed::BadAttribute, start));
            };
            if start == previous_end {
                return Err(self.error(Malformed::AttributesNotSeparated, start));
            }
            previous_end = raw.value.end + "\"".len();
            self.push_attribute(raw)?;
        }
        // The defaults come first, since they may be namespace declarations.
        if self.dtd.declares_attributes() {
            self.apply_attribute_declarations().map_err(|kind| self.error(kind, self.at))?;
        }
        self.bind_namespaces()?;
        self.resolve_attribute_names()
    }

    #[inline]
    fn push_attribute(&mut self, raw: RawAttribute) -> Result<()> {
        let start = raw.name.start;
        let spelling = self.intern_spelling(raw.name)?;
        let value = self.normalise_value(raw.value).map_err(|kind| self.error(kind, start))?;
        if self.attributes.len() >= self.limits.attributes {
            return Err(self.error(ErrorKind::Limit(Limit::Attributes(self.limits.attributes)), start));
        }
        self.attributes.push(AttributeSlot::unresolved(spelling, value, self.offset_at(start)));
        Ok(())
    }

    #[inline]
    fn normalise_value(&mut self, range: Range<usize>) -> Result<Value, ErrorKind> {
        let raw = &self.window.text[range.clone()];
        // The only bytes below a space that decoding lets through are white space.
        if !any_byte(raw, |byte| (byte < b' ') | (byte == b'&') | (byte == b'<')) {
            return Ok(Value::Source(range));
        }
        let start = self.rewritten_values.len();
        self.dtd.expand_attribute(raw, &mut self.budget, &mut self.rewritten_values)?;
        Ok(Value::Rewritten(start..self.rewritten_values.len()))
    }

    /// Adds the DOCTYPE's defaults for missing attributes, and normalises values by their declared types.
    #[cold]
    fn apply_attribute_declarations(&mut self) -> Result<(), ErrorKind> {
        for declared in self.dtd.attributes_of(self.scope.spelling(self.element.spelling)) {
            let spelling = self.scope.intern(&declared.name, &mut self.names)?;
            let given = self.attributes.iter().position(|slot| slot.spelling == spelling);
            // That search is repeated for each declaration on each element, so the budget pays for it too.
            let default_length = declared.default.as_ref().map_or(0, String::len);
            self.budget.charge(self.attributes.len() + default_length)?;

            let text = match (given, &declared.default) {
                (Some(index), _) => {
                    self.attributes[index].value.resolve(&self.window.text, &self.rewritten_values)
                }
                (None, Some(default)) => default,
                (None, None) => continue,
            };
            let normalised = declared.kind.normalise(text);
            let start = self.rewritten_values.len();
            self.rewritten_values.push_str(&normalised);
            let value = Value::Rewritten(start..self.rewritten_values.len());
            match given {
                Some(index) => self.attributes[index].value = value,
                None => self.attributes.push(AttributeSlot::unresolved(spelling, value, self.offset)),
            }
        }
        Ok(())
    }

    /// Puts the namespace declarations into force, and takes them out of the attributes.
    fn bind_namespaces(&mut self) -> Result<()> {
        for slot in &self.attributes {
            let Some(prefix) = self.scope.declared_prefix(slot.spelling) else { continue };
            let uri = slot.value.resolve(&self.window.text, &self.rewritten_values);
            self.scope
                .bind(prefix, uri, &mut self.names)
                .map_err(|fault| self.error_at_offset(fault, slot.offset))?;
        }
        let has_declarations = self.scope.binding_count() > self.element.outer_bindings;
        if has_declarations {
            // The later check by name does not see the declarations.
            self.refuse_duplicates(|slot| slot.spelling)?;
            self.attributes.retain(|slot| self.scope.declared_prefix(slot.spelling).is_none());
        }
        Ok(())
    }

    fn resolve_attribute_names(&mut self) -> Result<()> {
        for index in 0..self.attributes.len() {
            let AttributeSlot { spelling, offset, .. } = self.attributes[index];
            let name = self.scope.attribute_name(spelling, &mut self.names);
            self.attributes[index].name = name.map_err(|fault| self.error_at_offset(fault, offset))?;
        }
        // By name, since two prefixes may stand for one namespace.
        self.refuse_duplicates(|slot| slot.name)
    }

    /// Fails at the first attribute that has the same key as an earlier one.
    #[inline]
    fn refuse_duplicates<K: Eq + Hash>(&self, key: impl Fn(&AttributeSlot) -> K) -> Result<()> {
        let Some(duplicate) = first_duplicate(&self.attributes, key) else { return Ok(()) };
        let fault = Malformed::DuplicateAttribute(self.scope.spelling(duplicate.spelling).into());
        Err(self.error_at_offset(fault, duplicate.offset))
    }
}

#[inline]
fn first_duplicate<K: Eq + Hash>(
    slots: &[AttributeSlot],
    key: impl Fn(&AttributeSlot) -> K,
) -> Option<&AttributeSlot> {
    if slots.len() > MAX_PAIRWISE_COMPARED {
        let mut seen = foldhash::HashSet::default();
        return slots.iter().find(|slot| !seen.insert(key(slot)));
    }
    for (index, slot) in slots.iter().enumerate() {
        if slots[..index].iter().any(|earlier| key(earlier) == key(slot)) {
            return Some(slot);
        }
    }
    None
}

/// The ranges in the window of an attribute as it is written.
struct RawAttribute {
    name: Range<usize>,
    /// Without the quotes.
    value: Range<usize>,
}

impl RawAttribute {
    /// Delimits the attribute at `start`. `tag` is the window up to the end of the tag's attributes.
    #[inline]
    fn split(tag: &[u8], start: usize) -> Option<Self> {
        let name_end = start + name_length(&tag[start..]);
        let quoted = tag[name_end..].trim_ascii_start().strip_prefix(b"=")?.trim_ascii_start();
        let [quote @ (b'"' | b'\''), rest @ ..] = quoted else { return None };
        let value_start = tag.len() - rest.len();
        let value_length = memchr::memchr(*quote, rest)?;
        Some(Self { name: start..name_end, value: value_start..value_start + value_length })
    }
}
