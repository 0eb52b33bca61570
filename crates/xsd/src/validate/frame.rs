//! What the validator keeps of an open element, and how that goes on after a child that does not fit.

use cityschema_xml::{Name, Namespace, Reader};

use super::fault::{Fault, FaultKind};
use super::identity::FieldContent;
use super::misplaced::Misplaced;
use super::recover::{self, Diagnosis, Recovery};
use super::siblings::{MAX_RUNS, Run, Sibling, Siblings};
use crate::datatype::Literal;
use crate::model::{Preset, Processing, TypeId};
use crate::tables::{Automaton, ContentTable, ElementTable, Match, Position, State, Tables};

/// An open element.
pub(super) struct Frame<'t> {
    pub name: Name,
    /// Its declaration, if it has one.
    pub element: Option<&'t ElementTable>,
    /// The declared type, or the one that `xsi:type` names.
    pub type_id: TypeId,
    /// Whether `xsi:type` names a type that the schema lacks.
    pub has_unknown_type: bool,
    pub expected: Expected<'t>,
    pub state: State,
    /// The latest run of its children. Most elements have only one.
    pub last_run: Option<Run>,
    /// Where its earlier runs start in the validator's stack of them.
    pub first_run: usize,
    /// Set after a misplaced child or text. It silences the faults that may be mere consequences of that one.
    pub has_content_fault: bool,
    pub missing_child: Option<Box<MissingChild>>,
    /// Its latest children, if they are out of order.
    pub misplaced: Option<Box<Misplaced>>,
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

/// A child that seems to be missing. It is reported at the parent's end, since it may yet come, out of order.
pub(super) struct MissingChild {
    /// Any of these would fill the gap.
    positions: Vec<Position>,
    pub fault: Fault,
}

/// What the recovery from a refused child needs of the validator.
pub(super) struct Surroundings<'a> {
    pub earlier_runs: &'a mut Vec<Run>,
    pub faults: &'a mut Vec<Fault>,
    pub tables: &'a Tables,
    /// The type of the frame's own parent.
    pub outer_type: Option<TypeId>,
}

impl<'t> Frame<'t> {
    #[inline]
    pub fn new(
        name: Name,
        element: Option<&'t ElementTable>,
        type_id: TypeId,
        expected: Expected<'t>,
        first_run: usize,
    ) -> Self {
        Self {
            name,
            element,
            type_id,
            has_unknown_type: false,
            expected,
            state: State::default(),
            last_run: None,
            first_run,
            has_content_fault: false,
            missing_child: None,
            misplaced: None,
        }
    }

    /// The element's default or fixed value.
    #[inline]
    pub fn preset(&self) -> Option<&'t Preset> {
        self.element?.preset.as_ref()
    }

    /// Notes a child that the content model has taken.
    #[inline]
    pub fn add_child(&mut self, position: Position, name: Name, earlier_runs: &mut Vec<Run>) {
        match &mut self.last_run {
            Some(run) if run.position == position => run.length += 1,
            last_run => {
                if let Some(ended) = last_run.replace(Run::of_one(position, name))
                    && earlier_runs.len() - self.first_run < MAX_RUNS
                {
                    earlier_runs.push(ended);
                }
            }
        }
    }

    #[cold]
    pub fn siblings(&self, earlier_runs: &[Run]) -> Siblings {
        let earlier = earlier_runs[self.first_run..].iter().copied();
        Siblings { runs: earlier.chain(self.last_run).collect() }
    }

    /// Reports the latest children if they are out of order. To be called when no more can join them.
    #[inline]
    pub fn report_misplaced(&mut self, faults: &mut Vec<Fault>) {
        if let Some(misplaced) = self.misplaced.take() {
            faults.push(misplaced.into_fault());
        }
    }

    /// Deals with a child that starts, but that no content model has accepted. Returns what to validate it against.
    #[cold]
    pub fn recover_from_child<R>(&mut self, reader: &Reader<R>, mut around: Surroundings<'_>) -> Match {
        let matched = match self.expected {
            Expected::Skipped => Match::Any(Processing::Skip),
            Expected::Nil => {
                if !self.has_content_fault {
                    around.faults.push(Fault::at_start(reader, FaultKind::NilWithContent));
                }
                Match::Any(Processing::Lax)
            }
            Expected::Content(ContentTable::Empty | ContentTable::Simple(_)) => {
                self.refuse(reader, Siblings::default(), &mut around)
            }
            Expected::Content(ContentTable::Elements { automaton, .. }) => {
                let name = reader.name();
                let mut candidates: Vec<_> =
                    automaton.candidates(name, reader.names().namespace(name)).collect();
                if around.tables.global_element(name).is_none() && reader.attribute(Name::XSI_TYPE).is_none()
                {
                    candidates.retain(|(_, matched)| !matches!(matched, Match::Any(Processing::Strict)));
                }
                let siblings = self.siblings(around.earlier_runs);
                match recover::diagnose(automaton, &self.state, &siblings, name, &candidates) {
                    Some(recovery) => self.resume(reader, automaton, siblings, recovery, &mut around),
                    None => self.refuse(reader, siblings, &mut around),
                }
            }
        };
        self.has_content_fault = true;
        matched
    }

    /// Deals with a child that fits nowhere. It is still validated if it has a global declaration.
    fn refuse<R>(&mut self, reader: &Reader<R>, siblings: Siblings, around: &mut Surroundings<'_>) -> Match {
        self.report_misplaced(around.faults);
        let may_be_of_unknown_type =
            self.has_unknown_type && reader.names().namespace(reader.name()) == Namespace::NONE;
        if !may_be_of_unknown_type {
            let kind = FaultKind::Unexpected {
                parent: self.name,
                parent_type: self.type_id,
                siblings,
                grandparent_type: around.outer_type,
            };
            around.faults.push(Fault::at_start(reader, kind));
        }
        Match::Any(Processing::Lax)
    }

    /// Deals with a child that has a position in the content model, but not one that may come next.
    ///
    /// Unless something is missing before it, the content model goes on as if the child were not there.
    fn resume<R>(
        &mut self,
        reader: &Reader<R>,
        automaton: &Automaton,
        mut siblings: Siblings,
        recovery: Recovery,
        around: &mut Surroundings<'_>,
    ) -> Match {
        let Recovery { diagnosis, child, matched } = recovery;
        if !matches!(diagnosis, Diagnosis::Order(_)) {
            self.report_misplaced(around.faults);
        }
        match diagnosis {
            Diagnosis::TooMany => {
                around.faults.push(Fault::at_start(reader, FaultKind::TooMany { parent: self.name }));
            }
            Diagnosis::Excluded => {
                let by = siblings.rival_of(automaton, child).unwrap_or(self.name);
                around.faults.push(Fault::at_start(reader, FaultKind::Excluded { by }));
            }
            Diagnosis::Order(index) => {
                // If it is the child that seemed to be missing, that one is only out of order.
                self.missing_child.take_if(|missing| missing.positions.contains(&child.position));
                let destination = siblings.runs[index].position;
                match &mut self.misplaced {
                    Some(misplaced) if misplaced.destination == destination => {
                        misplaced.extend_to(Sibling::new(automaton, child.position, child.name));
                    }
                    _ => {
                        self.report_misplaced(around.faults);
                        self.misplaced = Some(Box::new(Misplaced::new(reader, automaton, &siblings, index)));
                    }
                }
                // Later children are judged as if it had been moved.
                siblings.insert(index, child);
                self.last_run = siblings.runs.pop();
                around.earlier_runs.truncate(self.first_run);
                around.earlier_runs.extend(siblings.runs);
            }
            Diagnosis::Missing { positions, state } => {
                if !self.has_content_fault {
                    self.note_missing_child(reader, automaton, positions);
                }
                self.state = state;
                self.add_child(child.position, child.name, around.earlier_runs);
            }
        }
        matched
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
