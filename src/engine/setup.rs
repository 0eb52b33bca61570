//! All that a pass over a file needs and does not change.

use super::schedule::Schedule;
use crate::findings::Policy;
use crate::plan::{Plan, SchemaSet};
use crate::settings::Settings;

/// For the files of one version.
#[derive(Clone, Copy)]
pub struct Setup<'v> {
    pub schemas: &'v SchemaSet,
    pub plan: &'v Plan,
    pub policy: &'v Policy,
    pub schedule: &'v Schedule,
}

impl<'v> Setup<'v> {
    pub fn settings(&self) -> &'v Settings {
        self.policy.settings()
    }
}
