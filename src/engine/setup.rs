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
}

impl<'v> Setup<'v> {
    pub fn settings(&self) -> &'v Settings {
        self.policy.settings()
    }
}
