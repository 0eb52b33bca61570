//! What a pass notes for `fix`: where the findings are, and how the members depend on each other.

use cityschema_rules::profile::Remedy;
use cityschema_xml::Offset;
use cityschema_xsd::validate::Fingerprint;

use crate::checks::KnownIds;
use crate::document::{Content, View};
use crate::findings::{Mark, Policy};

#[derive(Default)]
pub struct Survey {
    /// In the order of the file.
    pub marks: Vec<Mark>,
    /// The root's child elements. There are none if the root is a city object, and so the only member.
    pub children: Vec<Child>,
    pub ids: KnownIds,
    pub model_content: Content,
    /// Whether every member has the same findings whichever others are in the file.
    pub has_independent_members: bool,
    /// For each id through which geometry is shared, each child that has it or links to it.
    pub sharing: Vec<(Fingerprint, usize)>,
    /// Whether it is CityGML, and has been read to its end.
    pub is_complete: bool,
    /// At the start of the last child.
    counters: Counters,
}

pub struct Child {
    pub offset: Offset,
    pub is_header: bool,
    /// Whether its check was held back, or has led to any finding but one on the model's envelope.
    pub has_remarks: bool,
    /// Whether it has brought up something that is said once for the file, or is the first with geometry.
    pub is_notable: bool,
    pub refers_outward: bool,
}

/// Sums that grow during a pass. A child is told by which of them grow while it is read.
#[derive(Clone, Copy, Default)]
pub struct Counters {
    pub marks: usize,
    pub held_back: u64,
    pub notable: usize,
    pub outward_references: u64,
}

impl Survey {
    pub(super) fn start_child(
        &mut self,
        offset: Offset,
        is_header: bool,
        counters: Counters,
        marks: &[Mark],
    ) {
        self.end_child(counters, marks);
        self.children.push(Child {
            offset,
            is_header,
            has_remarks: false,
            is_notable: false,
            refers_outward: false,
        });
    }

    /// `marks` are all that the pass has made.
    pub(super) fn end_child(&mut self, counters: Counters, marks: &[Mark]) {
        let before = std::mem::replace(&mut self.counters, counters);
        if let Some(child) = self.children.last_mut() {
            let is_on_model_envelope =
                |mark: &Mark| mark.remedy == Some(Remedy::SmallEnvelope) && mark.offset < child.offset;
            child.has_remarks = counters.held_back > before.held_back
                || !marks[before.marks..counters.marks].iter().all(is_on_model_envelope);
            child.is_notable = counters.notable > before.notable;
            child.refers_outward = counters.outward_references > before.outward_references;
        }
    }

    /// Those from the start of one child to the start of the next.
    pub fn marks_of(&self, child: usize) -> &[Mark] {
        let index_at = |child: usize| match self.children.get(child) {
            Some(child) => self.marks.partition_point(|mark| mark.offset < child.offset),
            None => self.marks.len(),
        };
        &self.marks[index_at(child)..index_at(child + 1)]
    }

    /// Those before a child.
    pub fn marks_before(&self, child: usize) -> &[Mark] {
        let end = self.children.get(child).map_or(Offset(u64::MAX), |child| child.offset);
        &self.marks[..self.marks.partition_point(|mark| mark.offset < end)]
    }
}

/// A whole document, after its pass.
pub struct Inspection<'a> {
    /// Its member is the root.
    pub view: View<'a>,
    pub policy: &'a Policy,
    /// In the order in which they were found.
    pub marks: &'a [Mark],
    pub has_held_back: bool,
}

/// Is given the [`Inspection`] of a document that is CityGML and well-formed.
pub type Inspector<'i> = &'i mut dyn FnMut(Inspection<'_>);
