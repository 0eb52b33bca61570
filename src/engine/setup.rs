//! All that a pass over a file needs and does not change.

use super::schedule::Schedule;
use crate::findings::Policy;
use crate::local::Home;
use crate::plan::{Plan, SchemaSet};
use crate::settings::Settings;

#[derive(Clone, Copy)]
pub struct Setup<'v> {
    pub schemas: &'v SchemaSet,
    pub plan: &'v Plan,
    pub home: &'v Home<'v>,
    pub policy: &'v Policy,
    pub schedule: &'v Schedule,
    pub purpose: Purpose,
}

/// What a pass is made for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Report,
    /// A report, and a [`Survey`](super::Survey).
    Survey,
    /// The whole tree, with the marks of all findings.
    Inspection,
    /// The whole tree, with no check but the schema's.
    Parsing,
}

impl Purpose {
    pub fn needs_whole_tree(self) -> bool {
        matches!(self, Self::Inspection | Self::Parsing)
    }
}

impl<'v> Setup<'v> {
    pub fn settings(&self) -> &'v Settings {
        self.policy.settings()
    }
}
