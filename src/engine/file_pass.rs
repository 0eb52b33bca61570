//! The pass over a file. Each event goes to the schema validator and, if later layers need it, into the member's tree.

use cityschema_gml::Class;
use cityschema_rules::profile::Layer;
use cityschema_xml::tree::NodeKind;
use cityschema_xml::{Event, Limits};
use cityschema_xsd::validate::Validator as SchemaValidator;

use super::members::Members;
use super::outcome::{Outcome, SharedIds};
use super::root::Root;
use super::setup::{Purpose, Setup};
use super::survey::Inspector;
use super::wfs::Envelope;
use crate::checks::references::targets::DANGLING_LINK;
use crate::checks::schema::faults::SchemaFaults;
use crate::checks::schema::ids;
use crate::checks::schema::root::mend_namespace;
use crate::document::{
    MEMBER_DEPTH, MEMBER_PROPERTY_DEPTH, OpenFeatures, Owner, ROOT_DEPTH, Reader, RootKind,
};
use crate::findings::report::{Member, MemberId};
use crate::plan::ElementType;

/// Why the reader cannot go on, and in which objects it stood.
pub struct Stop {
    pub error: Box<cityschema_xml::Error>,
    pub owner: Owner,
}

impl Stop {
    pub fn unowned(error: Box<cityschema_xml::Error>) -> Self {
        Self { error, owner: Owner::default() }
    }
}

pub struct FilePass<'a, 'v> {
    pub setup: Setup<'v>,
    pub outcome: &'a mut Outcome<'v>,
    /// Whether the root is a city model that has had its headers, then members, and no fault among its children.
    /// Only then is each member checked in the same way wherever it stands, so that threads can share them.
    pub is_regular: bool,
    /// The text before the first member, while other threads may yet help with this document.
    pub head: Option<String>,
    schema: SchemaValidator<'v>,
    schema_faults: SchemaFaults<'v>,
    open_features: OpenFeatures,
    /// `None` if no check needs a tree.
    members: Option<Members<'a, 'v>>,
    root_kind: RootKind,
    has_had_member: bool,
    /// Set if the document is the response of a WFS.
    envelope: Option<Envelope>,
    /// The namespace that the root is read in, if its own is missing or misspelt.
    meant_namespace: Option<String>,
}

impl<'a, 'v> FilePass<'a, 'v> {
    /// `shared` is empty, except in a second pass.
    pub fn new(
        setup: Setup<'v>,
        shared: &'a SharedIds,
        outcome: &'a mut Outcome<'v>,
        reader: &mut Reader<'_>,
        root: &Root,
    ) -> Self {
        let plan = setup.plan;
        let mended_root = root.mended(setup.schemas, plan);
        let root = mended_root.as_ref().unwrap_or(root);
        let root_kind = match plan.class_of(root.name(reader)) {
            Some(Class::CityObject(_)) => RootKind::CityObject,
            _ => RootKind::Collection,
        };
        let mut schema = SchemaValidator::new(&plan.tables);
        let mut members = None;
        if setup.purpose != Purpose::Report || setup.schedule.needs_tree() || !plan.rules.rules.is_empty() {
            members = Some(Members::new(setup, shared, reader, root, root_kind, &mut outcome.findings));
            schema.keep_numbers();
        }
        let mut envelope = None;
        if root.is_wfs_response() && !setup.schemas.is_replaced() {
            envelope = Some(Envelope::default());
            let reason = "the file is a WFS response: its objects are checked, but not what wraps them";
            outcome.findings.coverage.leave_out(Layer::Schema, reason);
        }
        Self {
            envelope,
            setup,
            outcome,
            is_regular: root.is_city_model() && !setup.schemas.is_replaced(),
            head: None,
            schema,
            schema_faults: SchemaFaults::new(setup.schemas, plan),
            open_features: OpenFeatures::new(root_kind),
            members,
            root_kind,
            has_had_member: false,
            meant_namespace: mended_root.map(Root::into_namespace),
        }
    }

    /// Reads to the end of the root's next child. Returns false at the end of the document.
    pub fn read_member(&mut self, reader: &mut Reader<'_>) -> Result<bool, Stop> {
        loop {
            match reader.next().map_err(|error| Stop { error, owner: self.open_features.owner() })? {
                Event::Start => self.start_element(reader),
                Event::End => {
                    self.end_element(reader);
                    if reader.depth() == ROOT_DEPTH {
                        return Ok(true);
                    }
                }
                Event::Comment => self.add_remark(reader, NodeKind::Comment),
                Event::Instruction => self.add_remark(reader, NodeKind::Instruction),
                Event::Eof => return Ok(false),
            }
        }
    }

    /// Checks all that has waited for the end of the document.
    pub fn finish(mut self, reader: &Reader<'_>, inspector: Option<Inspector<'_>>) {
        let counters = self.outcome.counters();
        if let Some(members) = &mut self.members {
            members.finish(reader, self.outcome);
        }
        self.outcome.ledger.settle(self.setup.plan, reader.names(), &mut self.outcome.findings);
        self.setup.schedule.end_file(self.outcome);
        if let Some(survey) = &mut self.outcome.survey {
            survey.end_child(counters, self.outcome.findings.marks.as_deref().unwrap_or_default());
            survey.has_independent_members = self.is_regular
                && self.outcome.findings.wants(DANGLING_LINK)
                && self.outcome.ledger.outward_references() == 0
                && !self.members.as_ref().is_some_and(Members::keeps_members);
        }
        if let Some(inspector) = inspector
            && let Some(members) = &self.members
        {
            members.show(reader, &self.outcome.findings, inspector);
        }
    }

    /// Drops all that has been found so far, as if the next member were the first.
    pub fn discard_findings(&mut self) {
        *self.outcome = Outcome::new(self.setup.policy);
        if let Some(members) = &mut self.members {
            members.forget_reported();
        }
    }

    #[inline]
    fn start_element(&mut self, reader: &mut Reader<'_>) {
        if reader.depth() == ROOT_DEPTH {
            self.start_root(reader);
        }
        if self.setup.purpose == Purpose::Survey && reader.depth() == MEMBER_PROPERTY_DEPTH {
            self.survey_child(reader);
        }
        self.outcome.provenance.observe(self.setup.schemas, reader);
        if let Some(envelope) = &mut self.envelope
            && !envelope.start_element(reader, &mut self.outcome.findings.coverage)
        {
            return self.start_in_envelope(reader);
        }
        let vocabulary = &self.setup.plan.vocabulary;
        let element_type = self.setup.plan.element_type(self.schema.start(reader));
        self.open_features.start_element(reader, element_type.class, vocabulary);
        if reader.depth() <= MEMBER_DEPTH {
            self.start_near_root(reader);
            self.note_member(reader, element_type.class);
        }
        self.take_from_schema(reader);
        if let Some(locations) = &mut self.outcome.locations {
            locations.start_element(reader);
        }
        if let Some(members) = &mut self.members {
            if self.schema.ids().next().is_none()
                && let Some(id) = reader.attribute(vocabulary.id)
            {
                ids::record_unchecked(id.value, reader, &mut self.outcome.ledger);
            }
            members.start_element(reader, element_type);
        }
    }

    #[inline]
    fn end_element(&mut self, reader: &mut Reader<'_>) {
        let is_validated = self.envelope.as_mut().is_none_or(|envelope| envelope.end_element(reader));
        if is_validated {
            self.schema.end(reader);
            self.take_from_schema(reader);
        }
        self.open_features.end_element(reader);
        if let Some(members) = &mut self.members {
            let numbers = if is_validated { self.schema.numbers() } else { &[] };
            members.end_element(reader, numbers, self.outcome);
        }
    }

    /// An element that wraps the objects of a WFS response goes into the tree, but not to the schema validator.
    fn start_in_envelope(&mut self, reader: &mut Reader<'_>) {
        let mut element_type = ElementType::UNTYPED;
        if reader.depth() == ROOT_DEPTH {
            // The objects inherit the system of its envelope, as those of a city model do.
            element_type.class = Class::Feature;
        }
        self.open_features.start_element(reader, element_type.class, &self.setup.plan.vocabulary);
        if let Some(locations) = &mut self.outcome.locations {
            locations.start_element(reader);
        }
        if let Some(members) = &mut self.members {
            members.start_element(reader, element_type);
        }
    }

    fn add_remark(&mut self, reader: &Reader<'_>, kind: NodeKind) {
        if let Some(members) = &mut self.members {
            members.add_remark(reader, kind);
        }
    }

    /// Reports the faults, and records the ids, that the schema validator has found in the last event.
    #[inline]
    fn take_from_schema(&mut self, reader: &Reader<'_>) {
        let Outcome { findings, ledger, .. } = &mut *self.outcome;
        self.schema_faults.next_event(reader, findings);
        if self.schema.has_faults() {
            for fault in self.schema.take_faults() {
                self.schema_faults.report(fault, reader, &self.open_features, findings);
            }
        }
        for (id_use, id) in self.schema.ids() {
            ids::check(id_use, id, reader, &self.open_features, ledger, findings);
        }
    }

    fn start_root(&mut self, reader: &mut Reader<'_>) {
        if let Some(namespace) = &self.meant_namespace {
            mend_namespace(namespace, reader, &mut self.outcome.findings);
        }
        self.schema_faults.start_root(reader);
    }

    fn survey_child(&mut self, reader: &Reader<'_>) {
        let counters = self.outcome.counters();
        if let Some(survey) = &mut self.outcome.survey
            && self.root_kind == RootKind::Collection
        {
            let is_header = self.setup.plan.vocabulary.is_header(reader.name());
            let marks = self.outcome.findings.marks.as_deref().unwrap_or_default();
            survey.start_child(reader.offset(), is_header, counters, marks);
        }
        // Each member must show what it has, even of what is reported once.
        if let Some(members) = &mut self.members {
            members.forget_reported();
        }
    }

    /// Lists the members for a report that counts them.
    fn note_member(&mut self, reader: &Reader<'_>, class: Class) {
        if !self.setup.settings().wants_pictures {
            return;
        }
        let vocabulary = &self.setup.plan.vocabulary;
        let members = &mut self.outcome.gallery.members;
        let is_object = self.open_features.is_at_member(reader);
        let starts_member = match self.root_kind {
            RootKind::Collection => {
                reader.depth() == MEMBER_PROPERTY_DEPTH && !vocabulary.is_header(reader.name())
            }
            RootKind::CityObject => is_object,
        };
        // What wraps the objects of a WFS response does not come here.
        if starts_member || (is_object && self.envelope.is_some()) {
            members.push(Member { start: reader.position(reader.offset()), id: None, is_city_object: false });
        }
        if is_object && let Some(member) = members.last_mut() {
            member.id = reader.attribute(vocabulary.id).map(|id| id.value.trim_ascii().into());
            // One of an ADE that is not loaded has no class.
            member.is_city_object = matches!(class, Class::CityObject(_) | Class::Other);
        }
    }

    fn start_near_root(&mut self, reader: &Reader<'_>) {
        if self.setup.settings().wants_member_ids
            && self.open_features.is_at_member(reader)
            && let Some(id) = reader.attribute(self.setup.plan.vocabulary.id)
        {
            let position = reader.position(reader.offset());
            self.outcome.member_ids.push(MemberId { id: id.value.trim_ascii().into(), position });
        }
        if reader.depth() == MEMBER_PROPERTY_DEPTH {
            self.start_child_of_root(reader);
        }
    }

    fn start_child_of_root(&mut self, reader: &Reader<'_>) {
        let is_header = self.setup.plan.vocabulary.is_header(reader.name());
        if self.schema.has_faults() || self.schema.is_misplaced() || (is_header && self.has_had_member) {
            self.is_regular = false;
        }
        if is_header || self.has_had_member {
            return;
        }
        self.has_had_member = true;
        if self.may_use_threads() {
            self.head = reader.text_before().map(String::from);
        }
    }

    fn may_use_threads(&self) -> bool {
        let settings = self.setup.settings();
        let needs_one_reader = self.setup.purpose != Purpose::Report
            || settings.wants_locations
            || settings.wants_pictures
            || self.members.as_ref().is_some_and(Members::keeps_members);
        // A worker holds a whole chunk, which a lowered limit might forbid though each member is within it.
        let has_room_for_chunks = settings.limits.held_bytes >= Limits::default().held_bytes;
        settings.threads > 1 && !needs_one_reader && has_room_for_chunks
    }
}
