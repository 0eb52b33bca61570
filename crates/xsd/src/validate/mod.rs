//! The streaming validator. It is fed a reader's events, and goes on after every fault.
//!
//! It hands over the ids that it meets instead of keeping them, because the caller needs them for links too.

mod attributes;
mod fault;
mod frame;
mod identity;
mod ids;
mod misplaced;
mod order;
mod recover;
mod siblings;
mod values;

use std::ops::Range;

use cityschema_xml::{Name, Offset, Reader};

use crate::datatype::{Datatype, IdRole, Problem};
use crate::model::{Preset, Processing, TypeId};
use crate::tables::{Automaton, ContentTable, ElementTable, Match, Tables, TypeTable};
pub use fault::{Fault, FaultKind, IdentityProblem, Move};
use frame::{Expected, Frame, Surroundings};
use identity::Identities;
pub use ids::{Fingerprint, IdTable};
pub use order::allowed_order;
use siblings::Run;
pub use siblings::{Placement, Sibling, Siblings};

/// Validates one document against a schema's tables.
pub struct Validator<'t> {
    tables: &'t Tables,
    /// The open elements, outermost first.
    frames: Vec<Frame<'t>>,
    /// The runs of children of each open element but for its last, so that an element needs no allocation.
    earlier_runs: Vec<Run>,
    identities: Identities<'t>,
    faults: Vec<Fault>,
    /// The ids of the current event.
    ids: Vec<IdUse>,
    /// The texts of `ids`, one after another, so that an id needs no allocation.
    id_text: String,
    keeps_numbers: bool,
    numbers: Vec<f64>,
}

/// An xs:ID or xs:IDREF in the current event.
#[derive(Clone, Debug)]
pub struct IdUse {
    pub role: IdRole,
    /// `None` if it is the element's content.
    pub attribute: Option<Name>,
    pub offset: Offset,
    /// Its bytes in [`Validator::id_text`].
    text: Range<usize>,
}

impl<'t> Validator<'t> {
    /// The reader's names must extend those of the tables.
    pub fn new(tables: &'t Tables) -> Self {
        Self {
            tables,
            frames: Vec::new(),
            earlier_runs: Vec::new(),
            identities: Identities::default(),
            faults: Vec::new(),
            ids: Vec::new(),
            id_text: String::new(),
            keeps_numbers: false,
            numbers: Vec::new(),
        }
    }

    /// Makes [`Self::numbers`] hold the content of each list of doubles.
    pub fn keep_numbers(&mut self) {
        self.keeps_numbers = true;
    }

    /// The content of the element that has just ended, if it is a valid list of doubles.
    #[inline]
    pub fn numbers(&self) -> &[f64] {
        &self.numbers
    }

    /// The ids and references to ids in the last event.
    #[inline]
    pub fn ids(&self) -> impl Iterator<Item = (&IdUse, &str)> {
        self.ids.iter().map(|id| (id, &self.id_text[id.text.clone()]))
    }

    #[inline]
    pub fn has_faults(&self) -> bool {
        !self.faults.is_empty()
    }

    /// Whether the element that has just started is out of order. Its fault comes with a later event.
    pub fn is_misplaced(&self) -> bool {
        matches!(&self.frames[..], [.., parent, _] if parent.misplaced.is_some())
    }

    pub fn take_faults(&mut self) -> Vec<Fault> {
        std::mem::take(&mut self.faults)
    }

    /// Checks a start event, and returns the element's type: `anyType` if it has none.
    #[inline]
    pub fn start<R>(&mut self, reader: &Reader<R>) -> TypeId {
        self.begin_event();
        let tables = self.tables;
        let name = reader.name();
        let matched = self.match_child(reader);
        let element = match matched {
            Match::Element(id) => Some(tables.element(id)),
            Match::Any(Processing::Skip) => {
                self.start_skipped(name);
                return TypeId::ANY_TYPE;
            }
            Match::Any(_) => tables.global_element(name).map(|id| tables.element(id)),
        };

        // Without a declaration, `xsi:type` is enough to validate an element strictly.
        let xsi_type = reader.attribute(Name::XSI_TYPE);
        if element.is_none() && xsi_type.is_none() && matches!(matched, Match::Any(Processing::Strict)) {
            self.fault(reader, reader.offset(), FaultKind::Undeclared);
        }
        let declared_type = element.map_or(TypeId::ANY_TYPE, |element| element.type_id);
        let type_id = match xsi_type {
            Some(xsi_type) => self.check_xsi_type(reader, xsi_type, element).unwrap_or(declared_type),
            None => declared_type,
        };
        let table = tables.type_table(type_id);
        self.check_not_abstract(reader, element, table);

        let is_nil = match reader.attribute(Name::XSI_NIL) {
            Some(xsi_nil) => self.check_xsi_nil(reader, xsi_nil, element),
            None => false,
        };
        let expected = if is_nil { Expected::Nil } else { Expected::Content(&table.content) };
        self.check_attributes(reader, type_id, table);

        let constraints = element.map_or(&[][..], |element| &element.identities);
        if self.identities.is_active() || !constraints.is_empty() {
            let attributes = self.attribute_values(reader, table);
            self.identities.start(reader.names(), name, constraints, attributes);
        }
        self.frames.push(Frame::new(name, element, type_id, expected, self.earlier_runs.len()));
        if let Some(xsi_type) = xsi_type {
            self.allow_for_unknown_type(reader, xsi_type);
        }
        type_id
    }

    /// Opens an element that a wildcard skips, or that lies within such an element.
    #[inline]
    fn start_skipped(&mut self, name: Name) {
        if self.identities.is_active() {
            self.identities.start_skipped(name);
        }
        self.frames.push(Frame::new(
            name,
            None,
            TypeId::ANY_TYPE,
            Expected::Skipped,
            self.earlier_runs.len(),
        ));
    }

    /// Checks an end event.
    #[inline]
    pub fn end<R>(&mut self, reader: &Reader<R>) {
        self.begin_event();
        self.check_text(reader);
        let Some(mut frame) = self.frames.pop() else { return };
        self.earlier_runs.truncate(frame.first_run);
        frame.report_misplaced(&mut self.faults);
        match frame.expected {
            Expected::Content(ContentTable::Simple(datatype)) if !frame.has_content_fault => {
                self.check_simple_content(reader, &frame, datatype);
            }
            Expected::Content(ContentTable::Elements { automaton, .. }) => {
                let is_complete = frame.missing_child.is_none() && automaton.may_end(&frame.state);
                if !is_complete {
                    self.report_missing_children(reader, &frame, automaton);
                }
                if let Some(preset) = frame.preset() {
                    self.check_fixed_mixed_content(reader, &frame, preset);
                }
            }
            _ => {}
        }
        if self.identities.is_active() {
            self.identities.end(reader, &frame.field_content(reader), &mut self.faults);
        }
    }

    /// Forgets what the previous event handed over.
    #[inline]
    fn begin_event(&mut self) {
        self.ids.clear();
        self.id_text.clear();
        self.numbers.clear();
    }

    /// `cvc-elt.2` and `cvc-type.2`. Of an abstract element with an abstract type, only the element is reported.
    #[inline]
    fn check_not_abstract<R>(
        &mut self,
        reader: &Reader<R>,
        element: Option<&ElementTable>,
        table: &TypeTable,
    ) {
        if element.is_some_and(|element| element.is_abstract) {
            self.fault(reader, reader.offset(), FaultKind::Abstract);
        } else if table.is_abstract {
            self.fault(reader, reader.offset(), FaultKind::AbstractType);
        }
    }

    /// Checks that the innermost open element may hold the text before this tag at all.
    #[inline]
    fn check_text<R>(&mut self, reader: &Reader<R>) {
        let text = reader.text();
        let is_blank = reader.text_is_blank();
        let Some(frame) = self.frames.last_mut() else { return };
        let kind = match frame.expected {
            // `cvc-complex-type.2.3`: only white space may stand between the children.
            Expected::Content(ContentTable::Elements { is_mixed: false, .. }) if !is_blank => {
                FaultKind::Text { text: text.into() }
            }
            // `cvc-complex-type.2.1` and `cvc-elt.3.2.1`: not even white space is allowed.
            Expected::Content(ContentTable::Empty) if !text.is_empty() && !frame.has_content_fault => {
                FaultKind::Text { text: text.into() }
            }
            Expected::Nil if !text.is_empty() && !frame.has_content_fault => FaultKind::NilWithContent,
            _ => return,
        };
        frame.has_content_fault = true;
        let first_shown = if is_blank { 0 } else { text.len() - text.trim_ascii_start().len() };
        let offset = reader.text_offset(first_shown);
        self.faults.push(Fault { kind, element: frame.name, offset, place: reader.place(offset) });
    }

    /// Advances the parent's content model by the element that starts (`cvc-complex-type.2.4`).
    #[inline]
    fn match_child<R>(&mut self, reader: &Reader<R>) -> Match {
        if !reader.text_is_blank() {
            self.check_text(reader);
        }
        let name = reader.name();
        // The root needs a global declaration, just as under a strict wildcard.
        let Some((parent, outer)) = self.frames.split_last_mut() else {
            return Match::Any(Processing::Strict);
        };
        if let Expected::Content(ContentTable::Elements { automaton, .. }) = parent.expected
            && let Some((position, matched)) =
                automaton.accept(&mut parent.state, name, reader.names().namespace(name))
        {
            let is_undeclared = matches!(matched, Match::Any(Processing::Strict))
                && self.tables.global_element(name).is_none()
                && reader.attribute(Name::XSI_TYPE).is_none();
            if !is_undeclared {
                parent.report_misplaced(&mut self.faults);
                parent.add_child(position, name, &mut self.earlier_runs);
                return matched;
            }
            // It is more likely a slip for a declared child, so it must not decide what may follow.
            parent.state = parent.siblings(&self.earlier_runs).state(automaton);
        }
        let around = Surroundings {
            earlier_runs: &mut self.earlier_runs,
            faults: &mut self.faults,
            tables: self.tables,
            outer_type: outer.last().map(|frame| frame.type_id),
        };
        parent.recover_from_child(reader, around)
    }

    /// Checks the text of the element that ends, or else its default or fixed value.
    #[inline]
    fn check_simple_content<R>(&mut self, reader: &Reader<R>, frame: &Frame<'t>, datatype: &Datatype) {
        let text = reader.text();
        match frame.preset() {
            Some(preset) if text.is_empty() => {
                // `cvc-elt.5.1.1`. Against the declared type, the value was checked with the schema.
                let has_declared_type = frame.element.is_some_and(|element| element.type_id == frame.type_id);
                if !has_declared_type {
                    self.check_value(reader, None, &preset.literal.text, datatype, None);
                }
            }
            preset => self.check_value(reader, None, text, datatype, preset),
        }
    }

    /// Reports the children that the element that ends still lacks.
    #[cold]
    fn report_missing_children<R>(&mut self, reader: &Reader<R>, frame: &Frame<'t>, automaton: &Automaton) {
        if let Some(missing) = &frame.missing_child {
            self.faults.push(missing.fault.clone());
        }
        if !frame.has_content_fault && !automaton.may_end(&frame.state) {
            let positions = recover::missing_at_end(automaton, &frame.state);
            let one_of = positions.into_iter().map(|position| automaton.label(position).clone()).collect();
            self.fault(reader, reader.element_offset(), FaultKind::Missing { one_of, before: None });
        }
    }

    /// `cvc-elt.5.2.2`: mixed content with a fixed value has no children, and that text or none.
    #[cold]
    fn check_fixed_mixed_content<R>(&mut self, reader: &Reader<R>, frame: &Frame<'t>, preset: &Preset) {
        if !preset.is_fixed {
            return;
        }
        let text = reader.text();
        let fixed = &preset.literal.text;
        let has_other_text = !text.is_empty() && text != fixed;
        if frame.last_run.is_some() || has_other_text {
            let invalid = Problem::Fixed(fixed.clone()).into();
            let kind = FaultKind::Value { attribute: None, text: text.into(), invalid };
            self.fault(reader, reader.element_offset(), kind);
        }
    }

    /// Records a fault of the element that starts or ends.
    #[cold]
    fn fault<R>(&mut self, reader: &Reader<R>, offset: Offset, kind: FaultKind) {
        self.faults.push(Fault { kind, element: reader.name(), offset, place: reader.place(offset) });
    }
}
