//! The pass over a file. Each event goes to the schema validator and, if later layers need it, into the member's tree.

use cityschema_schemas::Module;
use cityschema_xml::tree::NodeKind;
use cityschema_xml::{Event, Limits};
use cityschema_xsd::validate::Validator as SchemaValidator;

use super::chunks::CONTEXT;
use super::members::Members;
use super::owners::{MEMBER_DEPTH, Owners};
use super::parallel::{self, Head};
use super::{Outcome, Reader, Stop};
use crate::Validator;
use crate::plan::Plan;
use crate::vocabulary::Class;
use crate::wording::Wording;

pub struct Pass<'a, 'v> {
    pub validator: &'v Validator,
    pub plan: &'v Plan,
    pub outcome: &'a mut Outcome<'v>,
    pub wording: Wording<'v>,
    /// Whether the root has had its headers, then members, and no fault of its own.
    pub is_regular: bool,
    schema: SchemaValidator<'v>,
    owners: Owners,
    members: Option<Members<'v>>,
    has_member: bool,
    /// The text before the first member, if other threads may help with this document.
    head: Option<String>,
}

impl<'a, 'v> Pass<'a, 'v> {
    pub fn new(
        validator: &'v Validator,
        plan: &'v Plan,
        outcome: &'a mut Outcome<'v>,
        reader: &mut Reader<'_>,
        root: &Root,
    ) -> Self {
        let is_collection = !matches!(plan.class_of(root.name(reader)), Some(Class::CityObject(_)));
        let members = Members::new(validator, plan, reader, root, is_collection, &mut outcome.findings);
        let mut schema = SchemaValidator::new(&plan.tables);
        if members.is_some() {
            schema.keep_numbers();
        }
        // Only of the official CityModel do we know that any member may follow any other.
        let is_regular = root.local == "CityModel"
            && Module::of_namespace(&root.uri).is_some()
            && !validator.has_own_schema();
        let (wording, owners) = (Wording::new(validator, plan), Owners::new(is_collection));
        Self {
            validator,
            plan,
            outcome,
            wording,
            is_regular,
            schema,
            owners,
            members,
            has_member: false,
            head: None,
        }
    }

    pub fn run(mut self, reader: &mut Reader<'_>) -> Result<(), Stop> {
        while self.read_member(reader)? {
            let is_due = self.head.is_some()
                && self.is_regular
                && reader.names().local(reader.name()) == "cityObjectMember";
            if let Some((unread, text)) = is_due
                .then(|| reader.unread(CONTEXT))
                .flatten()
                .and_then(|unread| Some((unread, self.head.take()?)))
            {
                let head = Head { text, member: reader.spelling().into() };
                parallel::share(&mut self, reader, &head, unread)?;
            }
        }
        if let Some(members) = &mut self.members {
            members.finish(reader, self.outcome);
        }
        self.outcome.ledger.finish(self.plan, reader.names(), &mut self.outcome.findings);
        Ok(())
    }

    /// Reads to the end of the root's next child. Returns false at the end of the document.
    pub fn read_member(&mut self, reader: &mut Reader<'_>) -> Result<bool, Stop> {
        loop {
            match reader.next().map_err(|error| (error, self.owners.current()))? {
                Event::Start => {
                    let facts = self.plan.facts(self.schema.start(reader));
                    self.owners.start(reader, facts.class, &self.plan.vocabulary);
                    if reader.depth() <= MEMBER_DEPTH {
                        self.start_near_root(reader);
                    }
                    self.report_schema(reader);
                    self.outcome.locations.iter_mut().for_each(|locations| locations.start(reader));
                    if let Some(members) = &mut self.members {
                        if self.schema.ids().next().is_none()
                            && let Some(id) = reader.attribute(self.plan.vocabulary.id)
                        {
                            self.outcome.ledger.note_unchecked(id.value, reader);
                        }
                        members.start(reader, facts);
                    }
                }
                Event::End => {
                    self.schema.end(reader);
                    self.report_schema(reader);
                    self.owners.end(reader);
                    if let Some(members) = &mut self.members {
                        members.end(reader, self.schema.numbers(), self.outcome);
                    }
                    if reader.depth() == 1 {
                        return Ok(true);
                    }
                }
                Event::Comment => {
                    self.members.iter_mut().for_each(|members| members.remark(reader, NodeKind::Comment))
                }
                Event::Instruction => {
                    self.members.iter_mut().for_each(|members| members.remark(reader, NodeKind::Instruction))
                }
                Event::Eof => return Ok(false),
            }
        }
    }

    /// Drops all that has been found so far.
    pub fn forget(&mut self) {
        *self.outcome = Outcome::new(self.validator, Default::default());
        self.outcome.findings.set_version(self.plan.version);
        self.members.iter_mut().for_each(Members::forget);
    }

    fn start_near_root(&mut self, reader: &Reader<'_>) {
        let (validator, vocabulary) = (self.validator, &self.plan.vocabulary);
        if validator.wants_member_ids
            && self.owners.is_at_member(reader)
            && let Some(id) = reader.attribute(vocabulary.id)
        {
            self.outcome
                .findings
                .members
                .push((id.value.trim_ascii().into(), reader.position(reader.offset())));
        }
        if reader.depth() != MEMBER_DEPTH - 1 {
            return;
        }
        let is_header = vocabulary.headers.contains(&reader.name());
        self.is_regular &= !(self.schema.has_faults() || is_header && self.has_member);
        if !is_header && !std::mem::replace(&mut self.has_member, true) {
            let needs_all = validator.wants_locations
                || validator.wants_pictures
                || !self.outcome.shared.is_empty()
                || self.members.as_ref().is_some_and(Members::holds_document);
            let may_share = validator.threads > 1
                && !needs_all
                && validator.limits.held_bytes >= Limits::default().held_bytes;
            self.head = reader.text_before().filter(|_| may_share).map(String::from);
        }
    }

    #[inline]
    fn report_schema(&mut self, reader: &Reader<'_>) {
        if self.schema.has_faults() {
            for fault in self.schema.take_faults() {
                self.wording.report(&fault, reader, &self.owners, &mut self.outcome.findings);
            }
        }
        for (id, text) in self.schema.ids() {
            self.outcome.ledger.note(id, text, reader, &self.owners, &mut self.outcome.findings);
        }
    }
}

/// What was seen of the root element before the pass began.
pub struct Root {
    uri: String,
    local: String,
    pub place: cityschema_xml::Place,
}

impl Root {
    pub fn peeked(reader: &Reader<'_>) -> Self {
        let (names, name) = (reader.names(), reader.name());
        Self {
            uri: names.uri_of(name).into(),
            local: names.local(name).into(),
            place: reader.place(reader.offset()),
        }
    }

    pub fn name(&self, reader: &mut Reader<'_>) -> cityschema_xml::Name {
        reader.names_mut().intern(&self.uri, &self.local)
    }
}
