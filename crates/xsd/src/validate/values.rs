//! The check of one value, in an attribute or as an element's content, and the ids that it holds.

use std::sync::Arc;

use cityschema_xml::chars::tokens;
use cityschema_xml::{Attribute, Name, Offset, Reader};

use super::fault::FaultKind;
use super::{IdUse, Validator};
use crate::datatype::{Builtin, Context, Datatype, IdRole, Invalid, Literal, Problem, Value};
use crate::model::Preset;

impl<R> Context for Reader<R> {
    fn namespace(&self, prefix: &str) -> Option<Arc<str>> {
        match self.resolve_prefix(prefix) {
            Some(namespace) => Some(self.names().uri(namespace).into()),
            // Without a default namespace, a name without a prefix is in none.
            None if prefix.is_empty() => Some(Arc::default()),
            None => None,
        }
    }

    fn is_unparsed_entity(&self, name: &str) -> bool {
        Reader::is_unparsed_entity(self, name)
    }
}

impl Validator<'_> {
    /// Checks the value of an attribute, or else the content of the element that ends.
    #[inline]
    pub(super) fn check_value<R>(
        &mut self,
        reader: &Reader<R>,
        attribute: Option<Attribute<'_>>,
        text: &str,
        datatype: &Datatype,
        preset: Option<&Preset>,
    ) {
        let checked = if self.keeps_numbers && attribute.is_none() {
            datatype.check_numbers(text, reader, |number| self.numbers.push(number))
        } else {
            datatype.check(text, reader)
        };
        let role = match checked {
            Ok(role) => role,
            Err(invalid) => {
                self.report_invalid_value(reader, attribute, text, invalid);
                return;
            }
        };
        if let Some(Preset { is_fixed: true, literal }) = preset
            && !equals_fixed(datatype, text, literal, reader)
        {
            self.report_invalid_value(reader, attribute, text, Problem::Fixed(literal.text.clone()).into());
            return;
        }
        if role != IdRole::None {
            let offset = attribute.map_or(reader.element_offset(), |attribute| attribute.offset);
            self.note_ids(role, attribute.map(|attribute| attribute.name), text, offset);
        }
    }

    #[cold]
    fn report_invalid_value<R>(
        &mut self,
        reader: &Reader<R>,
        attribute: Option<Attribute<'_>>,
        text: &str,
        invalid: Invalid,
    ) {
        // The numbers before a faulty item have been handed over already.
        self.numbers.clear();
        let shown = match &invalid.item {
            Some(item) => &text[item.clone()],
            None => text.trim_ascii(),
        };
        let offset = match attribute {
            Some(attribute) => attribute.offset,
            None if reader.text_is_blank() => reader.element_offset(),
            None => {
                let start_in_text = shown.as_ptr().addr() - text.as_ptr().addr();
                reader.text_offset(start_in_text)
            }
        };
        let attribute = attribute.map(|attribute| attribute.name);
        // An id with a bad spelling is still what links point at, and may still be a duplicate.
        if invalid.problem == Problem::Lexical(Builtin::Id) && invalid.item.is_none() {
            self.note_id(IdRole::Id, attribute, shown, offset);
        }
        self.fault(reader, offset, FaultKind::Value { attribute, text: shown.into(), invalid });
    }

    /// Notes the id, or the list of ids, that a valid text holds.
    #[inline]
    fn note_ids(&mut self, role: IdRole, attribute: Option<Name>, text: &str, offset: Offset) {
        if has_white_space(text) {
            for id in tokens(text) {
                self.note_id(role, attribute, id, offset);
            }
        } else {
            self.note_id(role, attribute, text, offset);
        }
    }

    #[inline]
    fn note_id(&mut self, role: IdRole, attribute: Option<Name>, id: &str, offset: Offset) {
        let start = self.id_text.len();
        self.id_text.push_str(id);
        self.ids.push(IdUse { role, attribute, offset, text: start..self.id_text.len() });
    }
}

/// In XML text, every byte up to the space is white space.
#[inline]
fn has_white_space(text: &str) -> bool {
    // Unlike `any`, this has no early exit, so it can be vectorised.
    text.bytes().fold(false, |found, byte| found | (byte <= b' '))
}

/// Whether a valid text has the fixed value. Values are compared, not spellings.
fn equals_fixed(datatype: &Datatype, text: &str, fixed: &Literal, context: &dyn Context) -> bool {
    let value = datatype.value(text, context).ok();
    if value.as_ref() == Some(&fixed.value) {
        return true;
    }
    // A qualified name cannot be read again here, since its prefix is the schema's and not the document's.
    if matches!(fixed.value, Value::Name(..)) {
        return false;
    }
    // With xsi:type, the fixed text may mean a value of another type than it did in the schema.
    value == datatype.value(&fixed.text, context).ok()
}
