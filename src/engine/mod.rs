//! The check of one file: decides which schemas and checks apply, and makes the pass over it.

mod chunks;
mod file_pass;
mod locations;
mod members;
mod outcome;
mod parallel;
mod pictures;
mod recording;
mod root;
mod schedule;
mod setup;

use std::io::{self, Read};
use std::sync::Arc;

use cityschema_rules::profile::Layer;
use cityschema_schemas::Version;
use cityschema_xml::Event;
use cityschema_xsd::SchemaError;

use crate::checks::schema;
use crate::document::Reader;
use crate::findings::report::Report;
use crate::findings::{Findings, Policy};
use crate::plan::{PerVersion, Plan, SchemaSet};
use crate::settings::Settings;
use file_pass::{FilePass, Stop};
use outcome::{Outcome, SharedIds};
use recording::Recording;
use root::Root;
use schedule::Schedule;
use setup::Setup;

pub struct Engine {
    pub settings: Arc<Settings>,
    pub schemas: SchemaSet,
    policies: PerVersion<Policy>,
    schedules: PerVersion<Schedule>,
    /// `None` where no schema applies.
    plans: PerVersion<Option<Result<Plan, SchemaError>>>,
}

impl Engine {
    pub fn new(settings: Settings, schemas: SchemaSet) -> Self {
        Self {
            settings: Arc::new(settings),
            schemas,
            policies: PerVersion::default(),
            schedules: PerVersion::default(),
            plans: PerVersion::default(),
        }
    }

    /// No findings yet, for a file whose version is not known.
    pub fn new_findings(&self) -> Findings<'_> {
        Findings::new(self.policy(None))
    }

    /// Checks a document that can be read only once.
    pub fn check_stream(&self, source: impl Read) -> Report {
        let reads_shapes =
            Version::ALL.into_iter().any(|version| self.schedule(Some(version)).reads_shapes());
        let mut recording = if reads_shapes { Recording::on(source) } else { Recording::off(source) };
        let first = self.read(&mut recording, &SharedIds::default());
        self.complete(first, || recording.into_copy().map(io::Cursor::new))
    }

    /// Checks a document that `reopen` can give a second time.
    pub fn check<R: Read>(&self, mut source: R, reopen: impl FnOnce() -> Option<R>) -> Report {
        let first = self.read(&mut source, &SharedIds::default());
        drop(source);
        self.complete(first, reopen)
    }

    /// Makes a second pass if geometry links to other members, which the first had dropped or not yet read.
    fn complete<R: Read>(&self, mut first: Outcome<'_>, reopen: impl FnOnce() -> Option<R>) -> Report {
        let shared = first.shared_ids();
        if shared.is_empty() {
            return first.into_report();
        }
        let Some(mut source) = reopen() else {
            let reason =
                "links to geometry in other members are not followed in a stream this long; give a file";
            first.findings.coverage.leave_out(Layer::Geometry, reason);
            return first.into_report();
        };
        drop(first);
        self.read(&mut source, &shared).into_report()
    }

    fn read(&self, source: &mut dyn Read, shared: &SharedIds) -> Outcome<'_> {
        let mut reader = Reader::with_limits(source, self.settings.limits);
        let peeked = reader.peek_root().map(drop).map_err(Stop::unowned);
        let version = if peeked.is_ok() { root::detect_version(&self.schemas, &reader) } else { None };
        let mut outcome = Outcome::new(self.policy(version));
        if let Err(stop) = peeked.and_then(|()| self.read_from_root(reader, shared, &mut outcome)) {
            schema::well_formed::report_stop(&stop.error, stop.owner, &mut outcome.findings);
        }
        outcome
    }

    /// The reader has peeked at the root.
    fn read_from_root<'v>(
        &'v self,
        mut reader: Reader<'_>,
        shared: &SharedIds,
        outcome: &mut Outcome<'v>,
    ) -> Result<(), Stop> {
        let version = outcome.findings.policy.version();
        let root = Root::peeked(&reader);
        root::skip_layers(&self.schemas, &root, &mut outcome.findings);
        outcome.is_foreign = root::is_foreign(&self.schemas, &reader);

        let plan = match self.plan(version) {
            Some(Ok(plan)) => plan,
            Some(Err(error)) => {
                outcome.findings.coverage.give_up(error.to_string());
                return Ok(());
            }
            None => {
                schema::root::report_foreign(&reader, &mut outcome.findings);
                // Nothing is left to check but that it is well-formed.
                reader.pin(None);
                while reader.next().map_err(Stop::unowned)? != Event::Eof {}
                return Ok(());
            }
        };
        let setup = Setup {
            schemas: &self.schemas,
            plan,
            policy: self.policy(version),
            schedule: self.schedule(version),
        };
        let mut reader = reader.restart(plan.rules.names.clone());
        let mut pass = FilePass::new(setup, shared, outcome, &mut reader, &root);
        while pass.read_member(&mut reader)? {
            parallel::share_if_possible(&mut pass, &mut reader)?;
        }
        pass.finish(&reader);
        Ok(())
    }

    fn policy(&self, version: Option<Version>) -> &Policy {
        self.policies.get_or_make(version, || Policy::new(Arc::clone(&self.settings), version))
    }

    fn schedule(&self, version: Option<Version>) -> &Schedule {
        self.schedules.get_or_make(version, || Schedule::new(self.policy(version)))
    }

    fn plan(&self, version: Option<Version>) -> Option<&Result<Plan, SchemaError>> {
        let make = || {
            let tables = self.schemas.tables_for(version)?;
            Some(tables.and_then(|tables| Plan::new(Arc::clone(tables), version, &self.settings)))
        };
        self.plans.get_or_make(version, make).as_ref()
    }
}
