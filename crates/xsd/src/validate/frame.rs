//! What the validator keeps of an open element, and how that goes on after a child that does not fit.

use cityschema_xml::{Name, Reader};

use super::fault::{Fault, FaultKind};
use super::identity::FieldContent;
use super::recover::{self, Diagnosis, Recovery};
use crate::datatype::Literal;
use crate::model::{Preset, Processing, TypeId};
use crate::tables::{Automaton, ContentTable, ElementTable, Match, Position, State};

/// An open element.
pub(super) struct Frame<'t> {
    pub name: Name,
    /// Its declaration, if it has one.
    pub element: Option<&'t ElementTable>,
    /// The declared type, or the one that `xsi:type` names.
    pub type_id: TypeId,
    pub expected: Expected<'t>,
    pub state: State,
    pub last_child: Option<Child>,
    /// Set after a misplaced child or text. It silences the faults that may be mere consequences of that one.
    pub has_content_fault: bool,
    pub missing_child: Option<Box<MissingChild>>,
}

/// What an open element may hold.
#[derive(Clone, Copy)]
pub(super) enum Expected<'t> {
    Content(&'t ContentTable),
    /// Nothing, since it has `xsi:nil="true"`.
    Nil,
    /// Anything, since a wildcard skips it.
    Skipped,
}

/// A child, and its position in the parent's content model.
#[derive(Clone, Copy)]
pub(super) struct Child {
    pub position: Position,
    pub name: Name,
}

/// A child that seems to be missing. It is reported at the parent's end, since it may yet come, out of order.
pub(super) struct MissingChild {
    /// Any of these would fill the gap.
    positions: Vec<Position>,
    pub fault: Fault,
}

/// How to go on with a child that the content model refuses.
pub(super) struct RefusedChild {
    /// What to validate the child against nonetheless.
    pub matched: Match,
    /// The fault to report at the child.
    pub fault: Option<FaultKind>,
}

impl RefusedChild {
    /// A child that fits nowhere. It is still validated if it has a global declaration.
    fn lax(fault: Option<FaultKind>) -> Self {
        Self { matched: Match::Any(Processing::Lax), fault }
    }
}

impl<'t> Frame<'t> {
    #[inline]
    pub fn new(
        name: Name,
        element: Option<&'t ElementTable>,
        type_id: TypeId,
        expected: Expected<'t>,
    ) -> Self {
        Self {
            name,
            element,
            type_id,
            expected,
            state: State::default(),
            last_child: None,
            has_content_fault: false,
            missing_child: None,
        }
    }

    /// The element's default or fixed value.
    #[inline]
    pub fn preset(&self) -> Option<&'t Preset> {
        self.element?.preset.as_ref()
    }

    /// Deals with a child that starts, but that no content model has accepted.
    #[cold]
    pub fn recover_from_child<R>(&mut self, reader: &Reader<R>) -> RefusedChild {
        let unexpected = FaultKind::Unexpected { parent: self.name, parent_type: self.type_id };
        let refused = match self.expected {
            Expected::Skipped => RefusedChild { matched: Match::Any(Processing::Skip), fault: None },
            Expected::Nil if self.has_content_fault => RefusedChild::lax(None),
            Expected::Nil => RefusedChild::lax(Some(FaultKind::NilWithContent)),
            Expected::Content(ContentTable::Empty | ContentTable::Simple(_)) => {
                RefusedChild::lax(Some(unexpected))
            }
            Expected::Content(ContentTable::Elements { automaton, .. }) => {
                let name = reader.name();
                let candidates: Vec<_> = automaton.candidates(name, reader.names().namespace(name)).collect();
                let last_position = self.last_child.map(|child| child.position);
                match recover::diagnose(automaton, &self.state, last_position, &candidates) {
                    Some(recovery) => self.resume(reader, automaton, recovery),
                    None => RefusedChild::lax(Some(unexpected)),
                }
            }
        };
        self.has_content_fault = true;
        refused
    }

    /// Deals with a child that has a position in the content model, but not one that may come next.
    fn resume<R>(&mut self, reader: &Reader<R>, automaton: &Automaton, recovery: Recovery) -> RefusedChild {
        let Recovery { diagnosis, position, matched, state } = recovery;
        // The child that seemed to be missing has come, so it is only out of order.
        if let Some(missing) = self.missing_child.take_if(|missing| missing.positions.contains(&position))
            && let FaultKind::Missing { before: Some(must_precede), .. } = missing.fault.kind
        {
            return RefusedChild { matched, fault: Some(FaultKind::Order { must_precede }) };
        }

        let previous = self.last_child.map_or(self.name, |child| child.name);
        let fault = match diagnosis {
            // After a child that is surplus, the content model goes on as if it were not there.
            Diagnosis::TooMany => {
                return RefusedChild { matched, fault: Some(FaultKind::TooMany { parent: self.name }) };
            }
            Diagnosis::Excluded => {
                return RefusedChild { matched, fault: Some(FaultKind::Excluded { by: previous }) };
            }
            Diagnosis::Order => Some(FaultKind::Order { must_precede: previous }),
            Diagnosis::Missing(positions) => {
                if !self.has_content_fault {
                    self.note_missing_child(reader, automaton, positions);
                }
                None
            }
        };
        self.state = state;
        self.last_child = Some(Child { position, name: reader.name() });
        RefusedChild { matched, fault }
    }

    /// Notes that one of `positions` should have come before the child that starts.
    fn note_missing_child<R>(&mut self, reader: &Reader<R>, automaton: &Automaton, positions: Vec<Position>) {
        let one_of = positions.iter().map(|&position| automaton.label(position).clone()).collect();
        let kind = FaultKind::Missing { one_of, before: Some(reader.name()) };
        let offset = reader.offset();
        let fault = Fault { kind, element: self.name, offset, place: reader.place(offset) };
        self.missing_child = Some(Box::new(MissingChild { positions, fault }));
    }

    /// The content of the element that ends, as the field of an identity constraint sees it.
    pub fn field_content<R>(&self, reader: &Reader<R>) -> FieldContent {
        let datatype = match self.expected {
            Expected::Content(ContentTable::Simple(datatype)) => datatype,
            Expected::Content(_) => return FieldContent::Complex,
            Expected::Nil => return FieldContent::Nil,
            Expected::Skipped => return FieldContent::Invalid,
        };
        let text = reader.text();
        let literal = match self.preset() {
            Some(preset) if text.is_empty() => preset.literal.clone(),
            _ => {
                let Ok(value) = datatype.value(text, reader) else { return FieldContent::Invalid };
                Literal { text: text.into(), value }
            }
        };
        let is_nillable = self.element.is_some_and(|element| element.is_nillable);
        FieldContent::Simple { literal, is_nillable }
    }
}
