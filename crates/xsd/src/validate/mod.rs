//! The streaming validator. It is fed a reader's events, and goes on after every fault.
//!
//! It hands over the ids that it meets instead of keeping them, because the caller needs them for links too.

mod attributes;
mod fault;
mod identity;
mod ids;
mod recover;

use std::ops::Range;

use cityschema_xml::{Name, Offset, Reader};

use crate::datatype::{Literal, Problem, Role};
use crate::model::{Preset, Processing, TypeId};
use crate::tables::{Automaton, ContentTable, ElementTable, Match, Position, State, Tables, TypeTable};
pub use fault::{Fault, FaultKind, IdentityProblem};
use identity::{FieldContent, Identities};
pub use ids::{Fingerprint, IdTable};
use recover::Diagnosis;

pub struct Validator<'t> {
    tables: &'t Tables,
    frames: Vec<Frame<'t>>,
    identities: Identities<'t>,
    faults: Vec<Fault>,
    ids: Vec<IdUse>,
    id_text: String,
    keeps_numbers: bool,
    numbers: Vec<f64>,
}

/// An xs:ID or xs:IDREF in the current event.
#[derive(Clone, Debug)]
pub struct IdUse {
    pub role: Role,
    /// `None` if it is the element's content.
    pub attribute: Option<Name>,
    pub offset: Offset,
    text: Range<usize>,
}

/// An open element.
struct Frame<'t> {
    name: Name,
    element: Option<&'t ElementTable>,
    type_id: TypeId,
    content: Expected<'t>,
    state: State,
    /// The previous child.
    last: Option<(Position, Name)>,
    /// Set after a misplaced child or text, from which further faults would only follow.
    is_disturbed: bool,
    /// A child that seems to be missing, unless it turns up later and is merely out of order.
    overdue: Option<Box<(Vec<Position>, Fault)>>,
}

#[derive(Clone, Copy)]
enum Expected<'t> {
    Content(&'t ContentTable),
    Nil,
    Skipped,
}

impl<'t> Validator<'t> {
    /// The reader's names must extend those of the tables.
    pub fn new(tables: &'t Tables) -> Self {
        Self {
            tables,
            frames: Vec::new(),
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

    pub fn take_faults(&mut self) -> Vec<Fault> {
        std::mem::take(&mut self.faults)
    }

    /// Checks a start event, and returns the element's type: `anyType` if it has none.
    #[inline]
    pub fn start<R>(&mut self, reader: &Reader<R>) -> TypeId {
        self.begin_event();
        let (tables, name) = (self.tables, reader.name());
        let matched = self.place_child(reader);
        let element = match matched {
            Match::Element(id) => Some(tables.element(id)),
            Match::Any(Processing::Skip) => None,
            Match::Any(_) => tables.global_element(name).map(|id| tables.element(id)),
        };
        let is_skipped = matches!(matched, Match::Any(Processing::Skip));
        let mut type_id = element.map_or(TypeId::ANY_TYPE, |element| element.type_id);
        let mut content = Expected::Skipped;
        if !is_skipped {
            let xsi_type = reader.attribute(Name::XSI_TYPE);
            if element.is_none() && xsi_type.is_none() && matches!(matched, Match::Any(Processing::Strict)) {
                self.fault(reader, reader.offset(), FaultKind::Undeclared);
            }
            type_id = xsi_type
                .and_then(|xsi_type| self.instance_type(reader, xsi_type, element))
                .unwrap_or(type_id);
            let table = tables.type_table(type_id);
            self.check_concrete(reader, element, table);
            let is_nil = reader.attribute(Name::XSI_NIL).is_some_and(|nil| self.is_nil(reader, nil, element));
            content = if is_nil { Expected::Nil } else { Expected::Content(&table.content) };
            self.check_attributes(reader, type_id, table);
        }
        let identities = element.map_or(&[][..], |element| &element.identities);
        if self.identities.is_active() || !identities.is_empty() {
            let attributes = if is_skipped {
                Vec::new()
            } else {
                self.attribute_values(reader, tables.type_table(type_id))
            };
            self.identities.start(reader.names(), name, identities, &attributes, is_skipped);
        }
        self.frames.push(Frame {
            name,
            element,
            type_id,
            content,
            state: State::default(),
            last: None,
            is_disturbed: false,
            overdue: None,
        });
        type_id
    }

    /// Checks an end event.
    #[inline]
    pub fn end<R>(&mut self, reader: &Reader<R>) {
        self.begin_event();
        self.check_text(reader);
        let text = reader.text();
        let Some(frame) = self.frames.pop() else { return };
        let preset = frame.element.and_then(|element| element.preset.as_ref());
        match frame.content {
            Expected::Content(ContentTable::Simple(datatype)) if !frame.is_disturbed => match preset {
                Some(_)
                    if text.is_empty()
                        && frame.element.is_some_and(|element| element.type_id == frame.type_id) => {}
                Some(preset) if text.is_empty() => {
                    self.check_value(reader, None, &preset.literal.text, datatype, None)
                }
                _ => self.check_value(reader, None, text, datatype, preset),
            },
            Expected::Content(ContentTable::Elements { automaton, .. })
                if frame.overdue.is_some() || preset.is_some() || !automaton.may_end(&frame.state) =>
            {
                self.check_incomplete(reader, &frame, automaton, text);
            }
            _ => {}
        }
        if self.identities.is_active() {
            self.identities.end(reader, &field_content(reader, &frame, text), &mut self.faults);
        }
    }

    #[inline]
    fn begin_event(&mut self) {
        self.ids.clear();
        self.id_text.clear();
        self.numbers.clear();
    }

    #[inline]
    fn check_concrete<R>(&mut self, reader: &Reader<R>, element: Option<&ElementTable>, table: &TypeTable) {
        if element.is_some_and(|element| element.is_abstract) {
            self.fault(reader, reader.offset(), FaultKind::Abstract);
        } else if table.is_abstract {
            self.fault(reader, reader.offset(), FaultKind::AbstractType);
        }
    }

    /// Checks that the innermost open element may hold this text at all.
    #[inline]
    fn check_text<R>(&mut self, reader: &Reader<R>) {
        let (text, is_blank) = (reader.text(), reader.text_is_blank());
        let Some(frame) = self.frames.last_mut() else { return };
        let kind = match frame.content {
            Expected::Content(ContentTable::Elements { is_mixed: false, .. }) if !is_blank => {
                FaultKind::Text { text: text.into() }
            }
            Expected::Content(ContentTable::Empty) if !text.is_empty() && !frame.is_disturbed => {
                FaultKind::Text { text: text.into() }
            }
            Expected::Nil if !text.is_empty() && !frame.is_disturbed => FaultKind::NilWithContent,
            _ => return,
        };
        frame.is_disturbed = true;
        let offset =
            reader.text_offset(if is_blank { 0 } else { text.len() - text.trim_ascii_start().len() });
        self.faults.push(Fault { kind, element: frame.name, offset, place: reader.place(offset) });
    }

    /// Moves the parent on by the element that starts.
    #[inline]
    fn place_child<R>(&mut self, reader: &Reader<R>) -> Match {
        if !reader.text_is_blank() {
            self.check_text(reader);
        }
        let name = reader.name();
        let Some(parent) = self.frames.last_mut() else { return Match::Any(Processing::Strict) };
        if let Expected::Content(ContentTable::Elements { automaton, .. }) = parent.content
            && let Some((position, matched)) =
                automaton.accept(&mut parent.state, name, reader.names().namespace(name))
        {
            parent.last = Some((position, name));
            return matched;
        }
        let (matched, kind) = parent.misplaced_child(reader);
        if let Some(kind) = kind {
            self.fault(reader, reader.offset(), kind);
        }
        matched
    }

    #[cold]
    fn check_incomplete<R>(
        &mut self,
        reader: &Reader<R>,
        frame: &Frame<'t>,
        automaton: &Automaton,
        text: &str,
    ) {
        if let Some(overdue) = &frame.overdue {
            self.faults.push(overdue.1.clone());
        }
        if !frame.is_disturbed && !automaton.may_end(&frame.state) {
            let one_of = recover::missing_at_end(automaton, &frame.state)
                .into_iter()
                .map(|position| automaton.label(position).clone());
            self.fault(
                reader,
                reader.element_offset(),
                FaultKind::Missing { one_of: one_of.collect(), before: None },
            );
        }
        if let Some(Preset { is_fixed: true, literal }) =
            frame.element.and_then(|element| element.preset.as_ref())
            && (frame.last.is_some() || !(text.is_empty() || text == literal.text))
        {
            let invalid = Problem::Fixed(literal.text.clone()).into();
            self.fault(
                reader,
                reader.element_offset(),
                FaultKind::Value { attribute: None, text: text.into(), invalid },
            );
        }
    }

    /// Records a fault of the element that starts or ends.
    #[cold]
    fn fault<R>(&mut self, reader: &Reader<R>, offset: Offset, kind: FaultKind) {
        self.faults.push(Fault { kind, element: reader.name(), offset, place: reader.place(offset) });
    }
}

impl Frame<'_> {
    /// What to check a child against that the content model refuses, and the fault to report now.
    #[cold]
    fn misplaced_child<R>(&mut self, reader: &Reader<R>) -> (Match, Option<FaultKind>) {
        let name = reader.name();
        let unexpected = FaultKind::Unexpected { parent: self.name, parent_type: self.type_id };
        let was_disturbed = std::mem::replace(&mut self.is_disturbed, true);
        let automaton = match self.content {
            Expected::Skipped => return (Match::Any(Processing::Skip), None),
            Expected::Nil => {
                return (
                    Match::Any(Processing::Lax),
                    Some(FaultKind::NilWithContent).filter(|_| !was_disturbed),
                );
            }
            Expected::Content(ContentTable::Elements { automaton, .. }) => automaton,
            Expected::Content(_) => return (Match::Any(Processing::Lax), Some(unexpected)),
        };
        let candidates: Vec<_> = automaton.candidates(name, reader.names().namespace(name)).collect();
        let Some(recovery) =
            recover::diagnose(automaton, &self.state, self.last.map(|(position, _)| position), &candidates)
        else {
            return (Match::Any(Processing::Lax), Some(unexpected));
        };
        let previous = self.last.map_or(self.name, |(_, previous)| previous);
        let arrived = self.overdue.take_if(|overdue| overdue.0.contains(&recovery.position));
        let kind = match (recovery.diagnosis, arrived.map(|overdue| overdue.1.kind)) {
            (_, Some(FaultKind::Missing { before: Some(must_precede), .. })) => {
                return (recovery.matched, Some(FaultKind::Order { must_precede }));
            }
            (Diagnosis::TooMany, _) => {
                return (recovery.matched, Some(FaultKind::TooMany { parent: self.name }));
            }
            (Diagnosis::Excluded, _) => {
                return (recovery.matched, Some(FaultKind::Excluded { by: previous }));
            }
            (Diagnosis::Order, _) => Some(FaultKind::Order { must_precede: previous }),
            (Diagnosis::Missing(_), _) if was_disturbed => None,
            (Diagnosis::Missing(positions), _) => {
                let one_of = positions.iter().map(|&position| automaton.label(position).clone()).collect();
                let (kind, offset) = (FaultKind::Missing { one_of, before: Some(name) }, reader.offset());
                self.overdue = Some(Box::new((
                    positions,
                    Fault { kind, element: self.name, offset, place: reader.place(offset) },
                )));
                None
            }
        };
        (self.state, self.last) = (recovery.state, Some((recovery.position, name)));
        (recovery.matched, kind)
    }
}

fn field_content<R>(reader: &Reader<R>, frame: &Frame<'_>, text: &str) -> FieldContent {
    let datatype = match frame.content {
        Expected::Content(ContentTable::Simple(datatype)) => datatype,
        Expected::Content(_) => return FieldContent::Complex,
        Expected::Nil => return FieldContent::Nil,
        Expected::Skipped => return FieldContent::Invalid,
    };
    let literal = match frame.element.and_then(|element| element.preset.as_ref()) {
        Some(preset) if text.is_empty() => Some(preset.literal.clone()),
        _ => datatype.value(text, reader).ok().map(|value| Literal { text: text.into(), value }),
    };
    let is_nillable = frame.element.is_some_and(|element| element.is_nillable);
    literal.map_or(FieldContent::Invalid, |literal| FieldContent::Simple { literal, is_nillable })
}
