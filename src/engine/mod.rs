//! The check of one file: decides which schemas and checks apply, and makes the pass over it.

mod file_pass;
mod following;
mod locations;
mod members;
mod outcome;
mod parallel;
mod pictures;
#[cfg(test)]
pub mod points_read;
mod provenance;
mod recording;
mod root;
mod schedule;
mod setup;
mod survey;
mod wfs;

use std::cell::OnceCell;
use std::io::{self, Read};
use std::path::PathBuf;
use std::sync::Arc;

use cityschema_rules::profile::Layer;
use cityschema_schemas::Version;
use cityschema_xml::{Event, Names};
use cityschema_xsd::SchemaError;

use crate::checks::schema;
use crate::document::Reader;
use crate::findings::report::Report;
use crate::findings::{Findings, Policy};
use crate::local::{Address, Home, LocalFiles};
use crate::plan::{PerVersion, Plans, SchemaSet};
use crate::settings::Settings;
use file_pass::{FilePass, Stop};
use following::{Extension, Following};
use outcome::{Outcome, SharedIds};
use provenance::Provenance;
use recording::Recording;
use root::Root;
use schedule::Schedule;
pub use schedule::tolerances;
pub use setup::Purpose;
use setup::Setup;
pub use survey::{Inspection, Inspector, Survey};

pub struct Engine {
    pub settings: Arc<Settings>,
    pub plans: Plans,
    policies: PerVersion<Policy>,
    schedules: PerVersion<Schedule>,
    /// `None` unless the user wants relative paths followed.
    following: Option<Following>,
}

/// What both passes over one document share.
struct Document<'e> {
    home: Home<'e>,
    purpose: Purpose,
    /// The schemas that it brings along, once its root has been read.
    extension: OnceCell<Result<Extension, SchemaError>>,
}

impl Engine {
    pub fn new(settings: Settings, schemas: SchemaSet) -> Self {
        let mut following = None;
        if settings.follows_local {
            following = Some(Following::new(LocalFiles::new(settings.limits)));
        }
        Self {
            settings: Arc::new(settings),
            plans: Plans::new(schemas),
            policies: PerVersion::default(),
            schedules: PerVersion::default(),
            following,
        }
    }

    /// No findings yet, for a file whose version is not known.
    pub fn new_findings(&self) -> Findings<'_> {
        Findings::new(self.policy(None))
    }

    /// The files on disk that documents have led to so far.
    pub fn followed_paths(&self) -> Vec<PathBuf> {
        self.following.as_ref().map(|following| following.files.paths()).unwrap_or_default()
    }

    /// Checks a document that can be read only once.
    pub fn check_stream(&self, source: impl Read) -> Report {
        let reads_shapes =
            Version::ALL.into_iter().any(|version| self.schedule(Some(version)).reads_shapes());
        let mut recording = if reads_shapes { Recording::on(source) } else { Recording::off(source) };
        let document = self.document(None, Purpose::Report);
        let first = self.read(&mut recording, &document, &SharedIds::default());
        self.complete(first, &document, || recording.into_copy()).into_report()
    }

    /// Checks a document that `reopen` can give a second time.
    pub fn check<R: Read>(
        &self,
        mut source: R,
        address: Option<Address>,
        reopen: impl FnOnce() -> io::Result<R>,
    ) -> Report {
        let document = self.document(address, Purpose::Report);
        let first = self.read(&mut source, &document, &SharedIds::default());
        drop(source);
        self.complete(first, &document, reopen).into_report()
    }

    /// Checks a document that is to be mended.
    pub fn survey<R: Read>(
        &self,
        address: Option<Address>,
        mut open: impl FnMut() -> io::Result<R>,
    ) -> io::Result<(Report, Survey)> {
        let document = self.document(address, Purpose::Survey);
        let first = self.read(&mut open()?, &document, &SharedIds::default());
        Ok(self.complete(first, &document, open).into_survey())
    }

    /// Reads a small document into one tree, and shows that to `inspector`, unless the document is malformed.
    pub fn inspect(
        &self,
        mut text: &[u8],
        address: Option<Address>,
        purpose: Purpose,
        inspector: Inspector<'_>,
    ) {
        let document = self.document(address, purpose);
        let mut outcome = Outcome::new(self.policy(None));
        let reader = Reader::with_limits(&mut text, self.settings.limits);
        // The caller tells a failure by that the inspector has not been called.
        let _ = self.read_into(&mut outcome, reader, &document, &SharedIds::default(), Some(inspector));
    }

    fn document(&self, address: Option<Address>, purpose: Purpose) -> Document<'_> {
        let files = self.following.as_ref().map(|following| &following.files);
        Document { home: Home::new(address, files), purpose, extension: OnceCell::new() }
    }

    /// Makes a second pass if geometry links to other members, which the first had dropped or not yet read.
    fn complete<'v, R: Read>(
        &'v self,
        mut first: Outcome<'v>,
        document: &'v Document<'v>,
        reopen: impl FnOnce() -> io::Result<R>,
    ) -> Outcome<'v> {
        let shared = first.shared_ids();
        if shared.is_empty() {
            return first;
        }
        match reopen() {
            Ok(mut source) => {
                drop(first);
                self.read(&mut source, document, &shared)
            }
            Err(error) => {
                let reason =
                    format!("its members share geometry, but it cannot be read a second time: {error}");
                first.findings.coverage.give_up(reason);
                first
            }
        }
    }

    fn read<'v>(
        &'v self,
        source: &mut dyn Read,
        document: &'v Document<'v>,
        shared: &SharedIds,
    ) -> Outcome<'v> {
        let mut outcome = Outcome::new(self.policy(None));
        let reader = Reader::with_limits(source, self.settings.limits);
        if let Err(stop) = self.read_into(&mut outcome, reader, document, shared, None) {
            outcome.provenance.break_off();
            schema::well_formed::report_stop(&stop.error, stop.owner, &mut outcome.findings);
        }
        outcome
    }

    fn read_into<'v>(
        &'v self,
        outcome: &mut Outcome<'v>,
        mut reader: Reader<'_>,
        document: &'v Document<'v>,
        shared: &SharedIds,
        inspector: Option<Inspector<'_>>,
    ) -> Result<(), Stop> {
        let home = &document.home;
        reader.peek_root().map_err(Stop::unowned)?;
        outcome.provenance = Provenance::of_root(&self.plans.schemas, &reader);
        let plans = match self.plans_for(document, outcome.provenance, &mut reader) {
            Ok(plans) => plans,
            Err(error) => {
                outcome
                    .findings
                    .coverage
                    .give_up(format!("a schema that it names cannot be loaded: {error}"));
                return Ok(());
            }
        };
        let schemas = &plans.schemas;
        let root = Root::peeked(&reader);
        let version = root::detect_version(schemas, &mut reader).map_err(Stop::unowned)?;

        let policy = self.policy(version);
        outcome.findings = Findings::new(policy);
        let purpose = document.purpose;
        if purpose != Purpose::Report {
            outcome.findings.marks = Some(Vec::new());
        }
        if purpose == Purpose::Survey {
            outcome.survey = Some(Survey::default());
        }
        root::skip_layers(schemas, &root, &mut outcome.findings);
        if home.follows() && home.is_stream() {
            let reason = "a stream lies in no folder, so the files that it names are not checked";
            outcome.findings.coverage.leave_out(Layer::References, reason);
        }
        let plan = match plans.get(version, &self.settings) {
            Some(Ok(plan)) => plan,
            Some(Err(error)) => {
                outcome.findings.coverage.give_up(error.to_string());
                return Ok(());
            }
            None => return read_other_xml(reader, schemas, outcome),
        };

        let setup = Setup { schemas, plan, home, policy, schedule: self.schedule(version), purpose };
        let mut reader = reader.restart(plan.rules.names.clone());
        let mut pass = FilePass::new(setup, shared, outcome, &mut reader, &root);
        while pass.read_member(&mut reader)? {
            parallel::share_if_possible(&mut pass, &mut reader)?;
        }
        pass.finish(&reader, inspector);
        Ok(())
    }

    /// Those of the run, or those with the schemas that the document brings along. The reader stands at the root.
    fn plans_for<'v>(
        &'v self,
        document: &'v Document<'_>,
        provenance: Provenance,
        reader: &mut Reader<'_>,
    ) -> Result<&'v Plans, &'v SchemaError> {
        let Some(following) = &self.following else {
            return Ok(&self.plans);
        };
        // Metadata has schemas too, but those are no ADEs.
        if provenance == Provenance::Foreign {
            return Ok(&self.plans);
        }
        let extend = || following.extend(&self.plans.schemas, &document.home, &root::schema_location(reader));
        let extension = document.extension.get_or_init(extend).as_ref()?;
        Ok(extension.as_deref().unwrap_or(&self.plans))
    }

    fn policy(&self, version: Option<Version>) -> &Policy {
        self.policies.get_or_make(version, || Policy::new(Arc::clone(&self.settings), version))
    }

    fn schedule(&self, version: Option<Version>) -> &Schedule {
        self.schedules.get_or_make(version, || Schedule::new(self.policy(version)))
    }
}

/// No schema applies, so all that is left to check is that it is well-formed, and whether CityGML is hidden in it.
fn read_other_xml(reader: Reader<'_>, schemas: &SchemaSet, outcome: &mut Outcome<'_>) -> Result<(), Stop> {
    let mut reader = reader.restart(Names::default());
    reader.peek_root().map_err(Stop::unowned)?;
    schema::root::report_foreign(&reader, &mut outcome.findings);
    reader.pin(None);
    loop {
        match reader.next().map_err(Stop::unowned)? {
            Event::Start => outcome.provenance.observe(schemas, &reader),
            Event::Eof => return Ok(()),
            Event::End | Event::Comment | Event::Instruction => {}
        }
    }
}
