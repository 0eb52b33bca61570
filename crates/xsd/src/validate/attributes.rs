//! An element's attributes, `xsi:type` and `xsi:nil` among them, and the check of one value.

use std::sync::Arc;

use cityschema_xml::chars::{split_qname, tokens};
use cityschema_xml::{Attribute, Name, Namespace, Offset, Reader};

use super::{FaultKind, IdUse, Validator};
use crate::datatype::{Builtin, Context, Datatype, Invalid, Literal, Problem, Role, Value};
use crate::model::{Preset, Processing, TypeId};
use crate::tables::{AttributeTable, ElementTable, TypeTable};

impl<R> Context for Reader<R> {
    fn namespace(&self, prefix: &str) -> Option<Arc<str>> {
        match self.resolve_prefix(prefix) {
            Some(namespace) => Some(self.names().uri(namespace).into()),
            None => prefix.is_empty().then(Arc::default),
        }
    }

    fn is_unparsed_entity(&self, name: &str) -> bool {
        Reader::is_unparsed_entity(self, name)
    }
}

impl<'t> Validator<'t> {
    /// The type that `xsi:type` names, if it is one that may stand here.
    #[cold]
    pub(super) fn instance_type<R>(
        &mut self,
        reader: &Reader<R>,
        xsi_type: Attribute<'_>,
        element: Option<&ElementTable>,
    ) -> Option<TypeId> {
        let (tables, written) = (self.tables, xsi_type.value.trim_ascii());
        let name = split_qname(written)
            .and_then(|(prefix, local)| reader.names().find(&reader.namespace(prefix)?, local));
        let kind = match (name.and_then(|name| tables.global_type(name)), element) {
            (None, _) => FaultKind::UnknownType { written: written.into() },
            (Some(found), Some(&ElementTable { type_id: declared, block, .. }))
                if !tables.derives(found, declared, block | tables.type_table(declared).lineage.block) =>
            {
                FaultKind::UnrelatedType { written: written.into(), declared }
            }
            (found, _) => return found,
        };
        self.fault(reader, xsi_type.offset, kind);
        None
    }

    #[cold]
    pub(super) fn is_nil<R>(
        &mut self,
        reader: &Reader<R>,
        nil: Attribute<'_>,
        element: Option<&ElementTable>,
    ) -> bool {
        let kind = match (Datatype::builtin(Builtin::Boolean).value(nil.value, reader), element) {
            (Err(invalid), _) => {
                FaultKind::Value { attribute: Some(nil.name), text: nil.value.into(), invalid }
            }
            (_, None) => return false,
            (_, Some(element)) if !element.is_nillable => FaultKind::NotNillable,
            (
                Ok(Value::Boolean(true)),
                Some(ElementTable { preset: Some(Preset { is_fixed: true, .. }), .. }),
            ) => FaultKind::NilWithFixedValue,
            (Ok(value), _) => return value == Value::Boolean(true),
        };
        self.fault(reader, nil.offset, kind);
        false
    }

    #[inline]
    pub(super) fn check_attributes<R>(&mut self, reader: &Reader<R>, type_id: TypeId, table: &'t TypeTable) {
        let mut required = 0;
        for attribute in reader.attributes() {
            let declared = match table.attribute(attribute.name) {
                Some(declared) => declared,
                None => match self.undeclared_attribute(reader, attribute, type_id, table) {
                    Some(global) => global,
                    None => continue,
                },
            };
            required += usize::from(declared.is_required);
            self.check_value(
                reader,
                Some(attribute),
                attribute.value,
                &declared.datatype,
                declared.preset.as_ref(),
            );
        }
        if required < table.required_attributes {
            for missing in table
                .attributes
                .iter()
                .filter(|declared| declared.is_required && reader.attribute(declared.name).is_none())
            {
                self.fault(
                    reader,
                    reader.element_offset(),
                    FaultKind::MissingAttribute { attribute: missing.name },
                );
            }
        }
        let mut id_attributes = self.ids.iter().filter(|id| id.role == Role::Id).map(|id| id.attribute);
        if id_attributes.next().is_some_and(|first| id_attributes.any(|other| other != first)) {
            self.fault(reader, reader.element_offset(), FaultKind::SeveralIds);
        }
    }

    /// The global declaration against which a wildcard has this attribute checked.
    fn undeclared_attribute<R>(
        &mut self,
        reader: &Reader<R>,
        attribute: Attribute<'_>,
        element_type: TypeId,
        table: &TypeTable,
    ) -> Option<&'t AttributeTable> {
        let (namespace, global) =
            (reader.names().namespace(attribute.name), self.tables.global_attribute(attribute.name));
        let processing = table
            .any_attribute
            .as_ref()
            .filter(|wildcard| wildcard.allows(&namespace))
            .map(|wildcard| wildcard.processing);
        match (processing, global) {
            (_, Some(_)) if namespace == Namespace::XSI => None,
            (Some(Processing::Skip), _) | (Some(Processing::Lax), None) => None,
            (Some(_), Some(_)) => global,
            (None | Some(Processing::Strict), _) => {
                self.fault(
                    reader,
                    attribute.offset,
                    FaultKind::UnexpectedAttribute { attribute: attribute.name, element_type },
                );
                None
            }
        }
    }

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
        let invalid = match (checked, preset) {
            (Ok(_), Some(Preset { is_fixed: true, literal })) if !equals(datatype, text, literal, reader) => {
                Problem::Fixed(literal.text.clone()).into()
            }
            (Ok(Role::None), _) => return,
            (Ok(role), _) => {
                return self.note_ids(
                    role,
                    attribute.map(|attribute| attribute.name),
                    text,
                    attribute.map_or(reader.element_offset(), |attribute| attribute.offset),
                );
            }
            (Err(invalid), _) => invalid,
        };
        self.invalid_value(reader, attribute, text, invalid);
    }

    #[cold]
    fn invalid_value<R>(
        &mut self,
        reader: &Reader<R>,
        attribute: Option<Attribute<'_>>,
        text: &str,
        invalid: Invalid,
    ) {
        self.numbers.clear();
        let shown = invalid.item.clone().map_or(text.trim_ascii(), |item| &text[item]);
        let offset = match attribute {
            Some(attribute) => attribute.offset,
            None if reader.text_is_blank() => reader.element_offset(),
            None => reader.text_offset(shown.as_ptr().addr() - text.as_ptr().addr()),
        };
        // An id with a bad spelling is still what links point at, and may still be a duplicate.
        if invalid.problem == Problem::Lexical(Builtin::Id) && invalid.item.is_none() {
            self.note_id(Role::Id, attribute.map(|attribute| attribute.name), shown, offset);
        }
        self.fault(
            reader,
            offset,
            FaultKind::Value {
                attribute: attribute.map(|attribute| attribute.name),
                text: shown.into(),
                invalid,
            },
        );
    }

    #[inline]
    fn note_ids(&mut self, role: Role, attribute: Option<Name>, text: &str, offset: Offset) {
        if text.bytes().fold(false, |any, byte| any | (byte <= b' ')) {
            tokens(text).for_each(|id| self.note_id(role, attribute, id, offset));
        } else {
            self.note_id(role, attribute, text, offset);
        }
    }

    #[inline]
    fn note_id(&mut self, role: Role, attribute: Option<Name>, id: &str, offset: Offset) {
        let text = self.id_text.len()..self.id_text.len() + id.len();
        self.id_text.push_str(id);
        self.ids.push(IdUse { role, attribute, offset, text });
    }

    /// The values of the given and the defaulted attributes, for identity constraints.
    pub(super) fn attribute_values<R>(&self, reader: &Reader<R>, table: &TypeTable) -> Vec<(Name, Literal)> {
        let given = reader.attributes().filter_map(|Attribute { name, value: text, .. }| {
            let value = match table.attribute(name).or_else(|| self.tables.global_attribute(name)) {
                Some(declared) => declared.datatype.value(text, reader).ok()?,
                None => Value::String(text.into()),
            };
            Some((name, Literal { text: text.into(), value }))
        });
        let absent = table.attributes.iter().filter(|declared| reader.attribute(declared.name).is_none());
        given
            .chain(
                absent
                    .filter_map(|declared| Some((declared.name, declared.preset.as_ref()?.literal.clone()))),
            )
            .collect()
    }
}

fn equals(datatype: &Datatype, text: &str, fixed: &Literal, context: &dyn Context) -> bool {
    let value = datatype.value(text, context).ok();
    // With xsi:type, the fixed text may mean a value of another type than it did in the schema.
    value.as_ref() == Some(&fixed.value)
        || (!matches!(fixed.value, Value::Name(..)) && value == datatype.value(&fixed.text, context).ok())
}
