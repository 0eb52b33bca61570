//! Children that come too late. Which move mends that shows only after the last of them.

use cityschema_xml::{Name, Offset, Place, Reader};

use super::fault::{Fault, FaultKind, Move};
use super::siblings::{Run, Sibling, Siblings};
use crate::tables::{Automaton, Position};

/// Consecutive children that all belong before the same earlier sibling.
pub(super) struct Misplaced {
    first: Name,
    offset: Offset,
    place: Place,
    /// `None` while the first is the only one.
    last: Option<Sibling>,
    must_precede: Sibling,
    /// The position of that sibling.
    pub destination: Position,
    /// Whether that sibling is all that stands in their way.
    has_one_obstacle: bool,
}

impl Misplaced {
    /// For the child that starts, which belongs before the run at `index`.
    pub fn new<R>(reader: &Reader<R>, automaton: &Automaton, siblings: &Siblings, index: usize) -> Self {
        let Run { position, name, length } = siblings.runs[index];
        let must_precede = Sibling::new(automaton, position, name);
        // A caller may have given some of the root's repeated children to other validators.
        let is_child_of_root = reader.depth() == 2;
        let is_length_known = !(is_child_of_root && must_precede.may_repeat);
        Self {
            first: reader.name(),
            offset: reader.offset(),
            place: reader.place(reader.offset()),
            last: None,
            must_precede,
            destination: position,
            has_one_obstacle: index + 1 == siblings.runs.len() && length == 1 && is_length_known,
        }
    }

    pub fn extend_to(&mut self, last: Sibling) {
        self.last = Some(last);
    }

    #[cold]
    pub fn into_fault(self) -> Fault {
        let remedy = match self.last {
            None => Move::Up,
            Some(last) if self.has_one_obstacle => Move::SiblingDown { last },
            Some(last) => Move::AllUp { last },
        };
        let kind = FaultKind::Order { must_precede: self.must_precede, remedy };
        Fault { kind, element: self.first, offset: self.offset, place: self.place }
    }
}
