//! The pass over a file. Each event goes to the schema validator and, if later layers need it, into the member's tree.

use cityschema_xml::Event;
use cityschema_xml::tree::NodeKind;
use cityschema_xsd::validate::Validator as SchemaValidator;

use super::members::Members;
use super::owners::Owners;
use super::{Outcome, Reader, Stop};
use crate::Validator;
use crate::plan::Plan;
use crate::vocabulary::Class;
use crate::wording::Wording;

pub struct Pass<'a, 'v> {
    validator: &'v Validator,
    plan: &'v Plan,
    outcome: &'a mut Outcome<'v>,
    schema: SchemaValidator<'v>,
    wording: Wording<'v>,
    owners: Owners,
}

impl<'a, 'v> Pass<'a, 'v> {
    pub fn new(validator: &'v Validator, plan: &'v Plan, outcome: &'a mut Outcome<'v>) -> Self {
        Self {
            validator,
            plan,
            outcome,
            schema: SchemaValidator::new(&plan.tables),
            wording: Wording::new(validator, plan),

            owners: Owners::default(),
        }
    }

    pub fn run(mut self, mut reader: Reader<'_>, root: Root) -> Result<(), Stop> {
        let is_collection = !matches!(self.plan.class_of(root.name(&mut reader)), Some(Class::CityObject(_)));
        self.owners = Owners::new(is_collection);
        let mut members = Members::new(
            self.validator,
            self.plan,
            &mut reader,
            &root,
            is_collection,
            &mut self.outcome.findings,
        );
        if members.is_some() {
            self.schema.keep_numbers();
        }
        loop {
            match reader.next().map_err(|error| (error, self.owners.current()))? {
                Event::Start => {
                    let facts = self.plan.facts(self.schema.start(&reader));
                    self.owners.start(&reader, facts.class, &self.plan.vocabulary);
                    self.report_schema(&reader);
                    self.outcome.locations.iter_mut().for_each(|locations| locations.start(&reader));
                    if let Some(members) = &mut members {
                        if self.schema.ids().next().is_none()
                            && let Some(id) = reader.attribute(self.plan.vocabulary.id)
                        {
                            self.outcome.ledger.note_unchecked(id.value, &reader);
                        }
                        members.start(&mut reader, facts);
                    }
                }
                Event::End => {
                    self.schema.end(&reader);
                    self.report_schema(&reader);
                    self.owners.end(&reader);
                    if let Some(members) = &mut members {
                        members.end(&mut reader, self.schema.numbers(), self.outcome);
                    }
                }
                Event::Comment => {
                    members.iter_mut().for_each(|members| members.remark(&reader, NodeKind::Comment))
                }
                Event::Instruction => {
                    members.iter_mut().for_each(|members| members.remark(&reader, NodeKind::Instruction))
                }
                Event::Eof => break,
            }
        }
        if let Some(members) = &mut members {
            members.finish(&reader, self.outcome);
        }
        self.outcome.ledger.finish(self.plan, reader.names(), &mut self.outcome.findings);
        Ok(())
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
