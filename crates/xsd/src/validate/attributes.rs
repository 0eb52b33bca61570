//! An element's attributes, `xsi:type` and `xsi:nil` among them.

use cityschema_xml::chars::split_qname;
use cityschema_xml::{Attribute, Name, Namespace, Reader};

use super::Validator;
use super::fault::FaultKind;
use crate::datatype::{Builtin, Context, Datatype, IdRole, Literal, Value};
use crate::model::{Processing, TypeId};
use crate::tables::{AttributeTable, ElementTable, TypeTable};

impl<'t> Validator<'t> {
    /// `cvc-elt.4`. Returns the type that `xsi:type` names, if it is one that may stand here.
    #[cold]
    pub(super) fn check_xsi_type<R>(
        &mut self,
        reader: &Reader<R>,
        xsi_type: Attribute<'_>,
        element: Option<&ElementTable>,
    ) -> Option<TypeId> {
        let written = xsi_type.value.trim_ascii();
        let Some(named) = self.find_type(reader, written) else {
            let namespace = split_qname(written).and_then(|(prefix, _)| reader.resolve_prefix(prefix));
            self.fault(
                reader,
                xsi_type.offset,
                FaultKind::UnknownType { written: written.into(), namespace },
            );
            return None;
        };
        if let Some(element) = element {
            let declared = element.type_id;
            let blocked = element.block | self.tables.type_table(declared).lineage.block;
            if !self.tables.derives(named, declared, blocked) {
                let kind = FaultKind::UnrelatedType { written: written.into(), declared };
                self.fault(reader, xsi_type.offset, kind);
                return None;
            }
        }
        Some(named)
    }

    /// If `xsi:type` names an unknown type, withdraws those faults of the element just opened that the type may well
    /// explain: it may be concrete, and may declare attributes and children of its own.
    #[cold]
    pub(super) fn allow_for_unknown_type<R>(&mut self, reader: &Reader<R>, xsi_type: Attribute<'_>) {
        if self.find_type(reader, xsi_type.value.trim_ascii()).is_some() {
            return;
        }
        if let Some(frame) = self.frames.last_mut() {
            frame.has_unknown_type = true;
        }
        let may_be_explained = |kind: &FaultKind| match kind {
            FaultKind::AbstractType => true,
            FaultKind::UnexpectedAttribute { attribute, .. } => {
                reader.names().namespace(*attribute) == Namespace::NONE
            }
            _ => false,
        };
        self.faults.retain(|fault| fault.offset < reader.offset() || !may_be_explained(&fault.kind));
    }

    /// The global type that a qualified name in the document stands for.
    fn find_type<R>(&self, reader: &Reader<R>, written: &str) -> Option<TypeId> {
        let (prefix, local) = split_qname(written)?;
        let name = reader.names().find(&reader.namespace(prefix)?, local)?;
        self.tables.global_type(name)
    }

    /// `cvc-elt.3`. Returns whether the element is nil, which it is not if `xsi:nil` has a fault.
    #[cold]
    pub(super) fn check_xsi_nil<R>(
        &mut self,
        reader: &Reader<R>,
        xsi_nil: Attribute<'_>,
        element: Option<&ElementTable>,
    ) -> bool {
        let is_nil = match Datatype::builtin(Builtin::Boolean).value(xsi_nil.value, reader) {
            Ok(value) => value == Value::Boolean(true),
            Err(invalid) => {
                let kind =
                    FaultKind::Value { attribute: Some(xsi_nil.name), text: xsi_nil.value.into(), invalid };
                self.fault(reader, xsi_nil.offset, kind);
                return false;
            }
        };
        // Only a declaration gives `xsi:nil` a meaning.
        let Some(element) = element else { return false };
        // Even `xsi:nil="false"` needs a nillable element.
        if !element.is_nillable {
            self.fault(reader, xsi_nil.offset, FaultKind::NotNillable);
            return false;
        }
        if is_nil && element.preset.as_ref().is_some_and(|preset| preset.is_fixed) {
            self.fault(reader, xsi_nil.offset, FaultKind::NilWithFixedValue);
            return false;
        }
        is_nil
    }

    /// Checks the attributes of the element that starts: `cvc-complex-type`, clauses 3 to 5.
    #[inline]
    pub(super) fn check_attributes<R>(&mut self, reader: &Reader<R>, type_id: TypeId, table: &'t TypeTable) {
        let mut required_count = 0;
        for attribute in reader.attributes() {
            let declaration = match table.attribute(attribute.name) {
                Some(declaration) => Some(declaration),
                None => self.match_undeclared_attribute(reader, attribute, type_id, table),
            };
            let Some(declaration) = declaration else { continue };
            if declaration.is_required {
                required_count += 1;
            }
            let preset = declaration.preset.as_ref();
            self.check_value(reader, Some(attribute), attribute.value, &declaration.datatype, preset);
        }
        // No attribute comes twice, so the count tells whether one is missing.
        if required_count < table.required_attributes {
            self.report_missing_attributes(reader, table);
        }
        if self.has_several_id_attributes() {
            self.fault(reader, reader.element_offset(), FaultKind::SeveralIds);
        }
    }

    #[cold]
    fn report_missing_attributes<R>(&mut self, reader: &Reader<R>, table: &TypeTable) {
        for declaration in &table.attributes {
            if declaration.is_required && reader.attribute(declaration.name).is_none() {
                let kind = FaultKind::MissingAttribute { attribute: declaration.name };
                self.fault(reader, reader.element_offset(), kind);
            }
        }
    }

    /// Several ids in one attribute, which is then a list of them, do not count.
    #[inline]
    fn has_several_id_attributes(&self) -> bool {
        let mut attributes = self.ids.iter().filter(|id| id.role == IdRole::Id).map(|id| id.attribute);
        let Some(first) = attributes.next() else { return false };
        attributes.any(|other| other != first)
    }

    /// Matches an attribute that the type does not declare against the type's wildcard (`cvc-complex-type.3.2`).
    /// Returns the global declaration to check its value against, if it is to be checked.
    fn match_undeclared_attribute<R>(
        &mut self,
        reader: &Reader<R>,
        attribute: Attribute<'_>,
        element_type: TypeId,
        table: &TypeTable,
    ) -> Option<&'t AttributeTable> {
        let namespace = reader.names().namespace(attribute.name);
        let global = self.tables.global_attribute(attribute.name);
        // The four attributes of `xsi` are allowed on every element.
        if namespace == Namespace::XSI && global.is_some() {
            return None;
        }
        let wildcard = table.any_attribute.as_ref().filter(|wildcard| wildcard.allows(&namespace));
        match wildcard.map(|wildcard| wildcard.processing) {
            Some(Processing::Skip) => None,
            Some(Processing::Lax) => global,
            Some(Processing::Strict) if global.is_some() => global,
            Some(Processing::Strict) | None => {
                let kind = FaultKind::UnexpectedAttribute { attribute: attribute.name, element_type };
                self.fault(reader, attribute.offset, kind);
                None
            }
        }
    }

    /// The values of the given and the defaulted attributes, for identity constraints. Invalid ones are left out.
    pub(super) fn attribute_values<R>(&self, reader: &Reader<R>, table: &TypeTable) -> Vec<(Name, Literal)> {
        let mut values = Vec::new();
        for Attribute { name, value: text, .. } in reader.attributes() {
            let value = match table.attribute(name).or_else(|| self.tables.global_attribute(name)) {
                Some(declaration) => declaration.datatype.value(text, reader),
                None => Ok(Value::String(text.into())),
            };
            if let Ok(value) = value {
                values.push((name, Literal { text: text.into(), value }));
            }
        }
        for declaration in &table.attributes {
            if let Some(preset) = &declaration.preset
                && reader.attribute(declaration.name).is_none()
            {
                values.push((declaration.name, preset.literal.clone()));
            }
        }
        values
    }
}
