//! The check of one file: decides which schemas apply, then makes the one pass over it.

mod chunks;
mod locations;
mod members;
mod owners;
mod parallel;
mod pass;
mod recording;

use std::io::Read;

use cityschema_rules::profile::Check;
use cityschema_schemas::namespaces::{GML_3_1, GML_3_2};
use cityschema_schemas::{Module, Version};
use cityschema_xml::{ErrorKind, Event, Limit, Malformed};
use cityschema_xsd::validate::Fingerprint;
use foldhash::HashSet;

use crate::findings::{Detail, Findings, Owner, Words};
use crate::links::Ledger;
use crate::{Layer, Report, Validator, wording};
use locations::Locations;
pub use owners::{MEMBER_DEPTH, Owners};
use pass::{Pass, Root};
pub use recording::Recording;

pub type Reader<'a> = cityschema_xml::Reader<&'a mut dyn Read>;
type Stop = (Box<cityschema_xml::Error>, Owner);

/// What the members of a file add up to.
pub struct Outcome<'v> {
    findings: Findings<'v>,
    ledger: Ledger,
    locations: Option<Locations>,
    /// The ids that geometry links to and that its member does not have.
    sought: Vec<Fingerprint>,
    /// In a second pass, those of them that exist. Members that have or seek one stay in the tree.
    shared: HashSet<Fingerprint>,
}

impl<'v> Outcome<'v> {
    fn new(validator: &'v Validator, shared: HashSet<Fingerprint>) -> Self {
        let locations = validator.wants_locations.then(Locations::default);
        Self {
            findings: Findings::new(validator),
            ledger: Ledger::default(),
            locations,
            sought: Vec::new(),
            shared,
        }
    }

    /// Hands over what the members so far add up to.
    fn take(&mut self, validator: &'v Validator) -> Self {
        let (findings, ledger, sought) =
            (self.findings.take(), std::mem::take(&mut self.ledger), std::mem::take(&mut self.sought));
        Self { findings, ledger, sought, ..Self::new(validator, HashSet::default()) }
    }

    /// Adds the outcome of the next members, unless it would have been another had they known this one.
    fn absorb(&mut self, later: Self) -> bool {
        let is_independent =
            self.findings.is_independent_of(&later.findings) && self.ledger.is_independent_of(&later.ledger);
        if is_independent {
            self.findings.absorb(later.findings);
            self.ledger.absorb(later.ledger);
            self.sought.extend(later.sought);
        }
        is_independent
    }

    /// Makes a second pass if geometry is shared between members, which the first could not follow.
    pub fn complete<R: Read>(
        mut self,
        validator: &'v Validator,
        reopen: impl FnOnce() -> Option<R>,
    ) -> Report {
        let shared: HashSet<Fingerprint> =
            self.sought.iter().copied().filter(|&id| self.ledger.has(id)).collect();
        if !shared.is_empty() {
            self.ledger = Ledger::default();
            match reopen() {
                Some(mut source) => self = run(validator, &mut source, Some(shared)),
                None => self.findings.skip(
                    Layer::Geometry,
                    "links to geometry in other members are not followed in a stream this long; give a file"
                        .into(),
                ),
            }
        }
        let mut report = self.findings.into_report();
        for finding in &mut report.findings {
            finding.location =
                self.locations.as_ref().map(|locations| locations.path(finding.line, finding.column));
        }
        report
    }
}

pub fn run<'v>(
    validator: &'v Validator,
    source: &mut dyn Read,
    shared: Option<HashSet<Fingerprint>>,
) -> Outcome<'v> {
    let mut outcome = Outcome::new(validator, shared.unwrap_or_default());
    if let Err(stop) = check(validator, Reader::with_limits(source, validator.limits), &mut outcome) {
        report_stop(&mut outcome.findings, stop);
    }
    outcome
}

fn check<'v>(
    validator: &'v Validator,
    mut reader: Reader<'_>,
    outcome: &mut Outcome<'v>,
) -> Result<(), Stop> {
    let unowned = |error| (error, Owner::default());
    reader.peek_root().map_err(unowned)?;
    let (version, findings) = (detect_version(validator, &reader), &mut outcome.findings);
    findings.set_version(version);
    let at_root = |words| Detail { words, place: reader.place(reader.offset()), owner: Owner::default() };
    skip_layers(validator, findings, version, &at_root);
    findings.is_foreign = is_foreign(validator, &reader);
    if version.is_none() && !validator.has_own_schema() {
        findings.native(Check::Root, || at_root(wording::foreign_root(&reader)));
        reader.pin(None);
        while reader.next().map_err(unowned)? != Event::Eof {}
        return Ok(());
    }
    match validator.plan(version) {
        Ok(plan) => {
            let root = Root::peeked(&reader);
            let mut reader = reader.restart(plan.rules.names.clone());
            Pass::new(validator, plan, outcome, &mut reader, &root).run(&mut reader)
        }
        Err(error) => {
            findings.give_up(error.to_string());
            Ok(())
        }
    }
}

/// By the root's namespace; failing that, by the namespaces that the root declares.
fn detect_version(validator: &Validator, reader: &Reader<'_>) -> Option<Version> {
    let (names, root) = (reader.names(), reader.names().uri_of(reader.name()));
    let of_module = |uri: &str| Module::of_namespace(uri).map(|(_, version)| version);
    let of_ade = || validator.schemas.as_ref()?.versions_of(root).pop();
    let declared = || reader.bindings().filter_map(|(_, namespace)| of_module(names.uri(namespace))).max();
    let of_gml = || match root {
        _ if validator.has_own_schema() => None,
        GML_3_1 => Some(Version::V2),
        GML_3_2 => Some(Version::V3),
        _ => None,
    };
    of_module(root).or_else(of_ade).or_else(declared).or_else(of_gml)
}

fn is_foreign(validator: &Validator, reader: &Reader<'_>) -> bool {
    let names = reader.names();
    let is_known = |uri: &str| {
        uri.to_ascii_lowercase().contains("citygml")
            || validator
                .schemas
                .as_ref()
                .is_some_and(|schemas| schemas.ade_namespaces.iter().any(|ade| **ade == *uri))
    };
    !validator.has_own_schema()
        && names.local(reader.name()) != "CityModel"
        && !reader.bindings().any(|(_, namespace)| is_known(names.uri(namespace)))
}

/// Says which layers cannot run on a file of this version.
fn skip_layers(
    validator: &Validator,
    findings: &mut Findings<'_>,
    version: Option<Version>,
    at_root: &dyn Fn(Words) -> Detail,
) {
    let profile = &validator.profile;
    if !profile.versions.is_empty() && !version.is_some_and(|version| profile.covers(version)) {
        let wanted = profile.versions.iter().map(Version::to_string).collect::<Vec<_>>().join(" or ");
        let found =
            version.map_or("not CityGML of a known version".into(), |version| format!("CityGML {version}"));
        findings.native(Check::Version, || {
            at_root(Words::new(format!("the file is {found}, but the profile is for CityGML {wanted}"), ""))
        });
        findings.skip_layer(Layer::Profile, &format!("the profile's rules are written for CityGML {wanted}"));
    }
    for &layer in Layer::ALL.iter().filter(|&&layer| layer != Layer::Schema) {
        if version.is_none()
            && !(layer == Layer::Profile && profile.has_schematron() && validator.has_own_schema())
        {
            findings.skip_layer(layer, "the file is not CityGML 1.0, 2.0 or 3.0");
        } else if profile.rules.iter().all(|rule| rule.layer() != layer) {
            findings.skip_layer(layer, "the profile has no rules in this layer");
        }
    }
}

fn report_stop(findings: &mut Findings<'_>, (error, owner): Stop) {
    let position = error.place.position;
    match &error.kind {
        ErrorKind::Malformed(malformed) => {
            let check = if matches!(malformed, Malformed::Json | Malformed::CityJson) {
                Check::Format
            } else {
                Check::WellFormed
            };
            let words = Words::new(malformed.to_string(), malformed.help().unwrap_or_default());
            findings.native(check, || Detail { words, place: error.place.clone(), owner });
            findings.cut_short(format!(
                "the XML cannot be read past line {}, so the object there and all after it are not checked",
                position.line
            ));
        }
        ErrorKind::Io(_) if position == cityschema_xml::Position::START => {
            findings.give_up(error.kind.to_string())
        }
        ErrorKind::Limit(limit) => {
            let flag = match limit {
                Limit::Depth(_) => "depth",
                Limit::Attributes(_) => "attributes",
                Limit::EntityBytes(_) => "entity-bytes",
                Limit::HeldBytes(_) => "member-bytes",
            };
            findings.give_up(format!("{error}; --max-{flag} raises that limit"))
        }
        _ => findings.give_up(error.to_string()),
    }
}
