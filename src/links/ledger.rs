//! All that outlives a member: the ids, and the questions that wait for one.

use std::sync::Arc;

use cityschema_rules::profile::{Check, Layer};
use cityschema_rules::{CaseId, shorten};
use cityschema_xml::{Name, Names};
use cityschema_xsd::datatype::Role;
use cityschema_xsd::validate::{Fingerprint, IdTable, IdUse};
use foldhash::HashSet;

use super::cycles::{Edge, closing_links};
use super::expect::{Bearer, Expect};
use crate::findings::{Findings, Site, Words};
use crate::plan::Plan;
use crate::stream::{Owners, Reader};

#[derive(Default)]
pub struct Ledger {
    pub(super) ids: IdTable<Bearer>,
    pub(super) waiting: Vec<Demand>,
    pub(super) edges: Vec<Edge>,
    /// For each surface, theme, side and kind: the offset of its texture or material.
    pub(super) coats: IdTable<u64>,
    pub(super) orphans: Vec<Orphan>,
    /// The targets of the properties that a `held-by` names.
    pub(super) adopted: HashSet<(Fingerprint, Name)>,
    pub(super) external_links: u64,
}

/// Something that must hold of whatever has an id.
pub(super) struct Demand {
    pub id: Box<str>,
    pub expect: Expect,
    pub site: Site,
}

/// An object that is out of place unless a link adopts it.
pub(super) struct Orphan {
    pub id: Option<Fingerprint>,
    pub case: CaseId,
    pub owners: Arc<[Name]>,
    pub words: Words,
    pub site: Site,
}

impl Ledger {
    /// Takes an id or an IDREF from the schema check.
    #[inline]
    pub fn note(
        &mut self,
        id: &IdUse,
        text: &str,
        reader: &Reader<'_>,
        owners: &Owners,
        findings: &mut Findings<'_>,
    ) {
        let site = || Site { place: reader.place(id.offset), owner: owners.current() };
        if id.role == Role::Reference {
            if self.ids.get(Fingerprint::of(text)).is_none() {
                self.waiting.push(Demand { id: text.into(), expect: Expect::Exists, site: site() });
            }
            return;
        }
        let line = u32::try_from(reader.line(id.offset)).unwrap_or(u32::MAX);
        if let Some(first) = self.ids.insert(Fingerprint::of(text), Bearer::new(line, reader.name())) {
            findings.native(Check::DuplicateId, || {
                site().with(Words::new(
                    format!(
                        "the id \"{}\" on line {line} is already used on line {}",
                        shorten(text),
                        first.line
                    ),
                    "give one of them another id; to use an object twice, link to it with xlink:href",
                ))
            });
        }
    }

    /// Takes a `gml:id` that the schema check has passed over, so that links to it resolve.
    pub fn note_unchecked(&mut self, id: &str, reader: &Reader<'_>) {
        let line = u32::try_from(reader.line(reader.offset())).unwrap_or(u32::MAX);
        self.ids.insert(Fingerprint::of(id.trim_ascii()), Bearer::new(line, reader.name()));
    }

    pub fn is_independent_of(&self, later: &Self) -> bool {
        self.ids.is_disjoint(&later.ids) && self.coats.is_disjoint(&later.coats)
    }

    pub fn absorb(&mut self, later: Self) {
        self.ids.extend(later.ids);
        self.waiting.extend(later.waiting);
        self.edges.extend(later.edges);
        self.coats.extend(later.coats);
        self.orphans.extend(later.orphans);
        self.adopted.extend(later.adopted);
        self.external_links += later.external_links;
    }

    pub fn has(&self, id: Fingerprint) -> bool {
        self.ids.get(id).is_some()
    }

    /// Answers what has waited for the end of the file.
    pub fn finish(&mut self, plan: &Plan, names: &Names, findings: &mut Findings<'_>) {
        for Demand { id, expect, site } in std::mem::take(&mut self.waiting) {
            let bearer = self.ids.get(Fingerprint::of(&id));
            self.external_links += u64::from(bearer.is_none() && matches!(expect, Expect::Bare));
            if let Some(fault) = expect.fault(bearer, &self.ids, plan) {
                fault.report(&id, plan, names, || site, findings);
            }
        }
        for Orphan { id, case, owners, words, site } in std::mem::take(&mut self.orphans) {
            if !id.is_some_and(|id| owners.iter().any(|&owner| self.adopted.contains(&(id, owner)))) {
                findings.add(case, || site.with(words));
            }
        }
        for index in closing_links(&self.edges) {
            let Some((id, site)) = self.edges[index].link.take().map(|link| *link) else { continue };
            let message =
                format!("the link to \"{}\" closes a cycle: that object leads back here", shorten(&id));
            findings.native(Check::LinkCycle, || site.with(Words::new(message, "")));
        }
        if self.external_links > 0 {
            let links = if self.external_links == 1 {
                "link to another document is"
            } else {
                "links to other documents are"
            };
            findings.skip(Layer::References, format!("{} {links} not checked", self.external_links));
        }
    }
}
