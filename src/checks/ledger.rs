//! What checks keep from one member for the next: the ids, and the questions that only the whole file can answer.

use std::num::NonZeroU16;
use std::sync::Arc;

use cityschema_gml::{Class, GeometryKind};
use cityschema_rules::{CaseId, shorten};
use cityschema_xml::tree::NodeId;
use cityschema_xml::{Name, Names, Offset};
use cityschema_xsd::validate::{Fingerprint, IdTable};
use foldhash::HashSet;

use super::groups::{Cause, Groups};
use crate::document::{Content, Site, View};
use crate::findings::{Check, Findings, Merge, Message, with_article};
use crate::plan::Plan;

#[derive(Default)]
pub struct Ledger {
    pub(super) ids: IdTable<IdEntry>,
    pending: Vec<PendingLink>,
    /// The links without `#`.
    pub(super) bare_links: Vec<BareLink>,
    pub(super) external_links: u64,
    /// The references to images, code lists and the like that were not followed, though the user has asked for that.
    pub(super) files_out_of_reach: u64,
    pub(super) loose_parts: Vec<LoosePart>,
    /// The ids in other members that city objects link to.
    pub(super) owned_by_link: HashSet<Fingerprint>,
    /// How objects contain each other, as far as a link might close a cycle.
    pub(super) nesting: Vec<Nesting>,
    /// For each surface, theme, side and kind of appearance: where its texture or material starts.
    pub(super) appearance_by_surface: IdTable<Offset>,
    unheld: Vec<UnheldObject>,
    /// For the properties that a `held-by` names: each id that one links to, with the property's name.
    pub(super) held_by_link: HashSet<(Fingerprint, Name)>,
    pub(super) sharings: HashSet<Sharing>,
    groups: Groups,
    /// How often something in one member has depended on another, or might have: a link, or an id that both have.
    pub(super) crossings: u64,
    /// What the model's envelope is meant to hold, if the file is to be mended.
    pub model_content: Content,
}

/// The ids of a file.
#[derive(Default)]
pub struct KnownIds(IdTable<IdEntry>);

impl KnownIds {
    pub fn contains(&self, id: &str) -> bool {
        self.0.get(Fingerprint::of(id)).is_some()
    }

    pub fn extend(&mut self, more: Self) {
        self.0.extend(more.0);
    }
}

/// What a city object, or a part of it, says about the geometry that it shares.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Sharing {
    Stated {
        from: Fingerprint,
        to: Fingerprint,
    },
    /// It has a relation of another type.
    OtherType {
        from: Fingerprint,
        to: Fingerprint,
    },
    /// It has a relation only by a link, so the type and the target are not known.
    Unknown(Fingerprint),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct IdEntry {
    pub line: u32,
    pub target: IdTarget,
}

/// What a link can ask of an element with an id. There may be millions, so it is kept small.
#[derive(Clone, Copy, Debug)]
pub struct IdTarget {
    pub name: Name,
    /// The points of a ring, or the rings of a polygon, if that is known and fits.
    pub part_count: Option<NonZeroU16>,
    /// For a ring: the tag of its polygon's id.
    pub polygon_tag: Option<NonZeroU16>,
}

impl IdTarget {
    pub fn named(name: Name) -> Self {
        Self { name, part_count: None, polygon_tag: None }
    }

    pub fn of(view: &View<'_>, element: NodeId) -> Self {
        let narrow = |count: usize| NonZeroU16::new(u16::try_from(count).ok()?);
        let mut target = Self::named(view.tree.name(element));
        match view.class(element) {
            Class::Geometry(GeometryKind::LinearRing) => {
                let polygon_id = view.holder(element).and_then(|polygon| view.id(polygon));
                target.part_count = view.point_count(element).and_then(narrow);
                target.polygon_tag = polygon_id.map(|id| Fingerprint::of(id).tag());
            }
            Class::Geometry(GeometryKind::Polygon) => {
                let boundaries = view.tree.child_elements(element).filter(|&child| !view.is_header(child));
                target.part_count = narrow(boundaries.count());
            }
            _ => {}
        }
        target
    }
}

/// Something that must hold of the element that a link leads to.
pub trait Expectation: Send + 'static {
    fn judge(&self, lookup: &Lookup<'_>) -> Option<Fault>;

    /// Whether the ledger has all else that could make a target fail. If not, the verdict waits for the end.
    fn is_decidable(&self, _ledger: &Ledger) -> bool {
        true
    }
}

/// For a link that may be meant for another document: an expectation that holds only if this one has the id.
pub(super) struct IfFound<E>(pub E);

impl<E: Expectation> Expectation for IfFound<E> {
    fn judge(&self, lookup: &Lookup<'_>) -> Option<Fault> {
        lookup.target?;
        self.0.judge(lookup)
    }

    fn is_decidable(&self, ledger: &Ledger) -> bool {
        self.0.is_decidable(ledger)
    }
}

/// The result of looking up an id, and all that an [`Expectation`] may need beside it.
pub struct Lookup<'a> {
    pub id: &'a str,
    /// `None` if no element of the file has the id.
    pub target: Option<IdTarget>,
    pub ledger: &'a Ledger,
    pub plan: &'a Plan,
    pub names: &'a Names,
    pub findings: &'a Findings<'a>,
}

impl Lookup<'_> {
    /// `None` if there is no target, or if no schema declares it, so that it cannot be judged.
    pub fn class(&self) -> Option<Class> {
        self.plan.class_of(self.target?.name)
    }

    pub fn missing(&self, check: Check) -> Fault {
        let message = Message::new(format!("no element has the id \"{}\"", shorten(self.id)));
        Fault::new(check, message.help("correct the reference, or add what it refers to"))
    }

    /// `"P1" is a Polygon, ` and then `objection`. The target must be an element of the schema.
    pub fn wrong_kind(&self, target: IdTarget, objection: &str) -> Message {
        let kind = with_article(self.plan.tables.names().local(target.name));
        Message::new(format!("\"{}\" is {kind}, {objection}", shorten(self.id)))
    }
}

/// An [`Expectation`] that is not met.
pub struct Fault {
    rule: FaultRule,
    message: Message,
}

enum FaultRule {
    Native(Check),
    Grouped(Check, Cause),
    Case(CaseId),
}

impl Fault {
    pub fn new(check: Check, message: Message) -> Self {
        Self { rule: FaultRule::Native(check), message }
    }

    /// One that makes a single finding with all others of its cause.
    pub(super) fn grouped(check: Check, cause: Cause, message: Message) -> Self {
        Self { rule: FaultRule::Grouped(check, cause), message }
    }

    /// For a restriction of the profile, which is no native check.
    pub fn of_case(case: CaseId, message: Message) -> Self {
        Self { rule: FaultRule::Case(case), message }
    }

    pub(super) fn report(self, findings: &mut Findings<'_>, site: impl FnOnce() -> Site) {
        let observe = || self.message.at(site());
        match self.rule {
            FaultRule::Native(check) | FaultRule::Grouped(check, _) => findings.report(check, observe),
            FaultRule::Case(case) => findings.report_case(case, observe),
        }
    }
}

/// The id that a link names, and where the link stands.
pub(super) struct LinkSite {
    pub id: Box<str>,
    pub site: Site,
}

/// A link without `#`, which may name an id or another document.
pub(super) struct BareLink {
    pub link: LinkSite,
    /// A part of a geometry is not kept in a file without an extension.
    pub can_only_be_id: bool,
}

/// A top-level object of a kind that belongs in another object.
pub(super) struct LoosePart {
    pub id: Option<Fingerprint>,
    pub label: String,
    pub site: Site,
}

struct PendingLink {
    link: LinkSite,
    expectation: Box<dyn Expectation>,
}

/// Groups have both members and a parent, which lead in opposite directions, so each has cycles of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Relation {
    Contains,
    Parent,
}

/// An edge in the graph of objects.
pub(super) struct Nesting {
    pub relation: Relation,
    pub from: Fingerprint,
    pub to: Fingerprint,
    /// `None` if one object simply lies within the other.
    pub link: Option<Box<LinkSite>>,
}

/// An object that breaks a `held-by`, unless one of the properties turns out to link to it.
pub(super) struct UnheldObject {
    pub id: Option<Fingerprint>,
    pub case: CaseId,
    pub properties: Arc<[Name]>,
    pub message: Message,
    pub site: Site,
}

impl Ledger {
    pub fn target(&self, id: Fingerprint) -> Option<IdTarget> {
        Some(self.ids.get(id)?.target)
    }

    pub fn take_ids(&mut self) -> KnownIds {
        KnownIds(std::mem::take(&mut self.ids))
    }

    /// How often a member has referred to something outside itself.
    pub fn outward_references(&self) -> u64 {
        self.crossings + self.external_links + self.files_out_of_reach
    }

    pub(super) fn defer(&mut self, id: &str, expectation: impl Expectation, site: Site) {
        let link = LinkSite { id: id.into(), site };
        self.pending.push(PendingLink { link, expectation: Box::new(expectation) });
    }

    pub(super) fn defer_unheld(&mut self, object: UnheldObject) {
        self.unheld.push(object);
    }

    /// Reports a fault, or keeps it until its group is complete.
    pub(super) fn record(&mut self, fault: Fault, findings: &mut Findings<'_>, site: impl FnOnce() -> Site) {
        match fault.rule {
            FaultRule::Grouped(check, cause) => self.groups.add(cause, check, fault.message, site),
            FaultRule::Native(_) | FaultRule::Case(_) => fault.report(findings, site),
        }
    }

    /// Decides all that has been deferred to the end of the file.
    pub fn settle(&mut self, plan: &Plan, names: &Names, findings: &mut Findings<'_>) {
        for PendingLink { link, expectation } in std::mem::take(&mut self.pending) {
            let target = self.target(Fingerprint::of(&link.id));
            let lookup = Lookup { id: &link.id, target, ledger: self, plan, names, findings };
            if let Some(fault) = expectation.judge(&lookup) {
                self.record(fault, findings, || link.site);
            }
        }
        std::mem::take(&mut self.groups).report(findings);
        for object in std::mem::take(&mut self.unheld) {
            if !self.is_held_by_link(&object) {
                findings.report_case(object.case, || object.message.at(object.site));
            }
        }
    }

    fn is_held_by_link(&self, object: &UnheldObject) -> bool {
        let Some(id) = object.id else {
            return false;
        };
        object.properties.iter().any(|&property| self.held_by_link.contains(&(id, property)))
    }
}

impl Merge for Ledger {
    fn conflicts_with(&self, later: &Self) -> bool {
        // A second id or appearance is a finding at once. All else is only collected until the end.
        let Self {
            ids,
            appearance_by_surface,
            pending: _,
            bare_links: _,
            external_links: _,
            files_out_of_reach: _,
            loose_parts: _,
            owned_by_link: _,
            nesting: _,
            unheld: _,
            held_by_link: _,
            sharings: _,
            groups: _,
            crossings: _,
            model_content: _,
        } = later;
        !self.ids.is_disjoint(ids) || !self.appearance_by_surface.is_disjoint(appearance_by_surface)
    }

    fn merge(&mut self, later: Self) {
        let Self {
            ids,
            pending,
            bare_links,
            external_links,
            files_out_of_reach,
            loose_parts,
            owned_by_link,
            nesting,
            appearance_by_surface,
            unheld,
            held_by_link,
            sharings,
            groups,
            crossings,
            // A file that is to be mended is read on one thread.
            model_content: _,
        } = later;
        self.ids.extend(ids);
        self.pending.extend(pending);
        self.bare_links.extend(bare_links);
        self.external_links += external_links;
        self.files_out_of_reach += files_out_of_reach;
        self.loose_parts.extend(loose_parts);
        self.owned_by_link.extend(owned_by_link);
        self.nesting.extend(nesting);
        self.appearance_by_surface.extend(appearance_by_surface);
        self.unheld.extend(unheld);
        self.held_by_link.extend(held_by_link);
        self.sharings.extend(sharings);
        self.groups.extend(groups);
        self.crossings += crossings;
    }
}
