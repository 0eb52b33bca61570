//! What `fix` keeps of a finding.

use cityschema_rules::profile::{Remedy, Safety};
use cityschema_xml::{Offset, Position};

use super::report::Severity;

/// There is one for every finding, also for those that a report only counts, or gives once for a file.
#[derive(Clone, Copy, Debug)]
pub struct Mark {
    pub offset: Offset,
    pub position: Position,
    /// Its index among the profile's rules.
    pub rule: usize,
    pub severity: Severity,
    pub remedy: Option<Remedy>,
}

impl Mark {
    /// Its remedy, if that is safe enough.
    pub fn remedy_up_to(&self, safety: Safety) -> Option<Remedy> {
        self.remedy.filter(|remedy| remedy.safety() <= safety)
    }
}
