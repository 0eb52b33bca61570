//! Collects the findings of one file, and counts those beyond the cap without ever wording them.

use cityschema_rules::CaseId;
use cityschema_rules::profile::{Check, Profile, Restriction};
use cityschema_schemas::Version;
use cityschema_xml::Place;
use cityschema_xml::tree::NodeId;
use strum::EnumCount;

use crate::geometry::{Obstacle, held_back};
use crate::{Excerpt, Finding, Layer, LayerReport, Outline, Report, Severity, Skipped, Validator, Verdict};

/// What a check knows about a finding. The profile supplies the rest.
pub struct Detail {
    pub words: Words,
    pub place: Place,
    pub owner: Owner,
}

/// Where a finding would be.
#[derive(Clone)]
pub struct Site {
    pub place: Place,
    pub owner: Owner,
}

impl Site {
    pub fn with(self, words: Words) -> Detail {
        Detail { words, place: self.place, owner: self.owner }
    }
}

pub struct Words {
    pub message: String,
    pub help: Option<String>,
    evidence: Option<Box<Evidence>>,
}

/// What a check of geometry has measured, in the file's coordinates.
#[derive(Clone, Default)]
pub struct Evidence {
    pub point: Option<[f64; 3]>,
    pub measured: Option<f64>,
    pub limit: Option<f64>,
    pub edges: Vec<[[f64; 3]; 2]>,
    pub geometry: Option<String>,
    /// What a picture marks, and its LoD.
    pub marked: Vec<NodeId>,
    pub lod: Option<u8>,
}

impl Words {
    pub fn new(message: impl Into<String>, help: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            help: Some(help.into()).filter(|help| !help.is_empty()),
            evidence: None,
        }
    }

    pub fn with(self, evidence: Evidence) -> Self {
        Self { evidence: Some(Box::new(evidence)), ..self }
    }
}

/// The ids of the objects that a finding lies in.
#[derive(Clone, Default)]
pub struct Owner {
    pub member: Option<String>,
    pub feature: Option<String>,
}

#[derive(Clone, Default)]
struct Tally {
    /// By severity.
    counts: [u64; 3],
    /// Each with its evidence, until a picture is made of it.
    listed: Vec<(Finding, Option<Box<Evidence>>)>,
}

impl Tally {
    fn drop_lightest(&mut self) {
        if let Some(index) = (0..self.listed.len()).rev().min_by_key(|&index| self.listed[index].0.severity) {
            self.listed.remove(index);
        }
    }
}

pub struct Findings<'v> {
    profile: &'v Profile,
    layers: &'v [Layer],
    cap: usize,
    version: Option<Version>,
    /// By check; `None` if it is not to be reported.
    natives: [Option<CaseId>; Check::COUNT],
    /// The `once` cases that have a finding.
    spent: Vec<CaseId>,
    /// By rule.
    tallies: Vec<Tally>,
    skipped: Vec<Skipped>,
    tolerated: [bool; Check::COUNT],
    held_back: std::collections::BTreeMap<(Layer, Check, Obstacle), u64>,
    wants_pictures: bool,
    pub outlines: Vec<Outline>,
    pub members: Vec<(String, cityschema_xml::Position)>,
    pub is_foreign: bool,
    denies_warnings: bool,
    /// The layers that did not run.
    unchecked: Vec<Layer>,
    is_cut_short: bool,
    has_given_up: bool,
}

impl<'v> Findings<'v> {
    pub fn new(validator: &'v Validator) -> Self {
        let profile = &validator.profile;
        let mut findings = Self {
            profile,
            layers: &validator.layers,
            cap: if validator.max_findings == 0 { usize::MAX } else { validator.max_findings },
            version: None,
            natives: [None; Check::COUNT],
            spent: Vec::new(),
            tallies: vec![Tally::default(); profile.rules.len()],
            skipped: Vec::new(),
            tolerated: [false; Check::COUNT],
            held_back: Default::default(),
            wants_pictures: validator.wants_pictures,
            outlines: Vec::new(),
            members: Vec::new(),
            is_foreign: false,
            denies_warnings: validator.denies_warnings,
            unchecked: Vec::new(),
            is_cut_short: false,
            has_given_up: false,
        };
        findings.set_version(None);
        findings
    }

    /// The rule and severity of a check may depend on the version.
    pub fn set_version(&mut self, version: Option<Version>) {
        (self.version, self.natives) = (version, [None; Check::COUNT]);
        for (check, id) in self.profile.natives(version.unwrap_or(Version::V2)) {
            let rule = &self.profile.rules[id.rule];
            let is_selected = matches!(check, Check::WellFormed | Check::Format | Check::UniqueAcrossFiles)
                || self.layers.contains(&rule.layer());
            self.tolerated[check as usize] = Severity::of(rule.cases[id.case].level) != Some(Severity::Error);
            if is_selected {
                self.natives[check as usize] = Severity::of(rule.cases[id.case].level).map(|_| id);
            }
        }
    }

    /// Whether a finding of this check would be reported.
    #[inline]
    pub fn wants(&self, check: Check) -> bool {
        self.natives[check as usize].is_some_and(|case| !self.spent.contains(&case))
    }

    /// Reports under the rule that names this check, if its layer is selected.
    pub fn native(&mut self, check: Check, detail: impl FnOnce() -> Detail) {
        if let Some(case) = self.natives[check as usize] {
            self.add(case, detail);
        }
    }

    pub fn add(&mut self, id: CaseId, detail: impl FnOnce() -> Detail) {
        let (rule, tally) = (&self.profile.rules[id.rule], &mut self.tallies[id.rule]);
        let case = &rule.cases[id.case];
        let Some(severity) = Severity::of(case.level).filter(|_| !self.spent.contains(&id)) else { return };
        self.spent.extend(case.once.then_some(id));
        tally.counts[severity as usize] += 1;
        if tally.listed.len() >= self.cap {
            // A rule's warnings must not crowd out its errors.
            let as_grave: u64 = tally.counts[severity as usize..].iter().sum();
            if as_grave > self.cap as u64 {
                return;
            }
            tally.drop_lightest();
        }
        let Detail { words, place, owner } = detail();
        let Evidence { point, measured, limit, edges, geometry, .. } =
            words.evidence.as_deref().cloned().unwrap_or_default();
        let is_open =
            [Check::Gap, Check::TJunction].iter().any(|&check| self.natives[check as usize] == Some(id));
        let finding = Finding {
            cause: case.name.clone().filter(|_| is_open),
            point,
            measured,
            limit,
            edges,
            geometry,
            picture: None,
            rule: rule.id.clone(),
            case: case.name.clone(),
            layer: rule.layer(),
            severity,
            message: words.message,
            help: words.help.or_else(|| case.help.clone().filter(|help| !help.contains('{'))),
            line: place.position.line,
            column: place.position.column,
            member: owner.member,
            feature: owner.feature,
            location: None,
            is_report: matches!(case.restriction, Restriction::Schematron { is_report: true, .. }),
            test: match &case.restriction {
                Restriction::Assert(test) | Restriction::Schematron { test, .. } => Some(test.clone()),
                _ => None,
            },
            excerpt: place.excerpt.map(|excerpt| Excerpt { text: excerpt.text, marked: excerpt.marked }),
        };
        tally.listed.push((finding, words.evidence.filter(|_| self.wants_pictures)));
    }

    /// Hands over all that has been found. What is reported only once stays reported.
    pub fn take(&mut self) -> Self {
        let rest = Self {
            tallies: vec![Tally::default(); self.tallies.len()],
            held_back: Default::default(),
            members: Vec::new(),
            skipped: Vec::new(),
            outlines: Vec::new(),
            spent: self.spent.clone(),
            unchecked: Vec::new(),
            ..*self
        };
        std::mem::replace(self, rest)
    }

    /// Whether a later part of the file has reported nothing once that this one has.
    pub fn is_independent_of(&self, later: &Self) -> bool {
        self.spent.iter().all(|case| !later.spent.contains(case) || later.tallies[case.rule].counts == [0; 3])
    }

    pub fn absorb(&mut self, later: Self) {
        for (tally, more) in self.tallies.iter_mut().zip(later.tallies) {
            tally.counts = [0, 1, 2].map(|severity| tally.counts[severity] + more.counts[severity]);
            tally.listed.extend(more.listed);
            while tally.listed.len() > self.cap {
                tally.drop_lightest();
            }
        }
        later.held_back.into_iter().for_each(|(key, count)| *self.held_back.entry(key).or_default() += count);
        self.members.extend(later.members);
        self.spent
            .extend(later.spent.into_iter().filter(|case| !self.spent.contains(case)).collect::<Vec<_>>());
    }

    /// The findings on geometry that have come since the last call.
    pub fn undrawn(&mut self) -> impl Iterator<Item = (&mut Finding, Box<Evidence>)> {
        self.tallies.iter_mut().flat_map(|tally| {
            tally.listed.iter_mut().rev().map_while(|(finding, evidence)| Some((finding, evidence.take()?)))
        })
    }

    /// Whether the profile lets a check's findings pass, whichever layers are selected.
    pub fn tolerates(&self, check: Check) -> bool {
        self.tolerated[check as usize]
    }

    /// Counts something that a check could not be applied to.
    pub fn hold_back(&mut self, check: Check, obstacle: Obstacle) {
        if let Some(case) = self.natives[check as usize] {
            let layer = self.profile.rules[case.rule].layer();
            // The checks of meaning are all counted as one.
            *self
                .held_back
                .entry((layer, if layer == Layer::Geometry { check } else { Check::WallFacing }, obstacle))
                .or_default() += 1;
        }
    }

    /// Says that a layer did not run, if it is selected.
    pub fn skip_layer(&mut self, layer: Layer, reason: &str) {
        if self.layers.contains(&layer) && !self.unchecked.contains(&layer) {
            self.unchecked.push(layer);
            self.skip(layer, reason.into());
        }
    }

    /// Says that a layer has run, but has left something out.
    pub fn skip(&mut self, layer: Layer, reason: String) {
        if self.layers.contains(&layer) {
            self.skipped.push(Skipped { layer: Some(layer), reason });
        }
    }

    /// Says that the file is malformed from some place on.
    pub fn cut_short(&mut self, reason: String) {
        self.is_cut_short = true;
        self.skipped.push(Skipped { layer: None, reason });
    }

    /// Says that the file may be fine but cannot be checked.
    pub fn give_up(&mut self, reason: String) {
        self.has_given_up = true;
        self.cut_short(reason);
    }

    pub fn into_report(mut self) -> Report {
        for ((layer, check, obstacle), count) in std::mem::take(&mut self.held_back) {
            self.skip(layer, held_back(check, obstacle, count));
        }
        let layers: Vec<LayerReport> =
            Layer::ALL.iter().filter_map(|&layer| self.layer_report(layer)).collect();
        let has = |verdict| layers.iter().any(|layer| layer.verdict == verdict);
        let verdict = match (has(Verdict::Invalid), has(Verdict::Valid)) {
            _ if self.has_given_up => Verdict::Unchecked,
            (true, _) => Verdict::Invalid,
            (false, true) => Verdict::Valid,
            (false, false) => Verdict::Unchecked,
        };
        let counts = self
            .profile
            .rules
            .iter()
            .zip(&self.tallies)
            .map(|(rule, tally)| (rule, tally.counts.iter().sum::<u64>()));
        let counts =
            counts.filter(|&(_, count)| count > 0).map(|(rule, count)| (rule.id.clone(), count)).collect();
        let mut findings: Vec<Finding> =
            self.tallies.into_iter().flat_map(|tally| tally.listed).map(|(finding, _)| finding).collect();
        findings.sort_by_key(|finding| (finding.line, finding.column));
        Report {
            verdict,
            citygml: self.version.map(crate::Version::of),
            profile: self.profile.name.clone(),
            layers,
            counts,
            skipped: self.skipped,
            outlines: self.outlines,
            members: self.members,
            is_foreign: self.is_foreign,
            findings,
        }
    }

    fn layer_report(&self, layer: Layer) -> Option<LayerReport> {
        let tallies =
            || self.profile.rules.iter().zip(&self.tallies).filter(move |(rule, _)| rule.layer() == layer);
        let [notes, warnings, errors] =
            [0, 1, 2].map(|severity| tallies().map(|(_, tally)| tally.counts[severity]).sum());
        let verdict = match errors + if self.denies_warnings { warnings } else { 0 } {
            0 if self.is_cut_short || self.unchecked.contains(&layer) => Verdict::Unchecked,
            0 => Verdict::Valid,
            _ => Verdict::Invalid,
        };
        (self.layers.contains(&layer) || errors + warnings + notes > 0).then_some(LayerReport {
            layer,
            verdict,
            errors,
            warnings,
            notes,
        })
    }
}
