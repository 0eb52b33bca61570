//! The pass over a file. Each event goes to the schema validator and, if later layers need it, into the member's tree.

use cityschema_xml::Event;
use cityschema_xml::tree::NodeKind;
use cityschema_xsd::model::TypeId;
use cityschema_xsd::validate::Validator as SchemaValidator;

use super::ids::Ids;
use super::members::Members;
use super::owners::Owners;
use super::{Reader, Stop};
use crate::Validator;
use crate::findings::Findings;
use crate::plan::Plan;
use crate::vocabulary::Class;
use crate::wording::Wording;

pub struct Pass<'a, 'v> {
    validator: &'v Validator,
    plan: &'v Plan,
    findings: &'a mut Findings<'v>,
    schema: SchemaValidator<'v>,
    wording: Wording<'v>,
    /// By type.
    classes: Vec<Option<Class>>,
    owners: Owners,
    ids: Ids,
}

impl<'a, 'v> Pass<'a, 'v> {
    pub fn new(validator: &'v Validator, plan: &'v Plan, findings: &'a mut Findings<'v>) -> Self {
        Self {
            validator,
            plan,
            findings,
            schema: SchemaValidator::new(&plan.tables),
            wording: Wording::new(validator, plan),
            classes: vec![None; plan.tables.type_count()],
            owners: Owners::default(),
            ids: Ids::default(),
        }
    }

    pub fn run(mut self, mut reader: Reader<'_>, root: Root) -> Result<(), Stop> {
        let root_type = self
            .plan
            .tables
            .global_element(root.name(&mut reader))
            .map(|root| self.plan.tables.element(root).type_id);
        let is_collection = root_type.is_none_or(|root_type| self.class(root_type) != Class::CityObject);
        self.owners = Owners::new(is_collection);
        let mut members =
            Members::new(self.validator, self.plan, &mut reader, &root, is_collection, self.findings);
        if members.is_some() {
            self.schema.keep_numbers();
        }
        loop {
            match reader.next().map_err(|error| (error, self.owners.current()))? {
                Event::Start => {
                    let type_id = self.schema.start(&reader);
                    let class = self.class(type_id);
                    self.owners.start(&reader, class, &self.plan.vocabulary);
                    self.report_schema(&reader);
                    if let Some(members) = &mut members {
                        members.start(&mut reader, class);
                    }
                }
                Event::End => {
                    self.schema.end(&reader);
                    self.report_schema(&reader);
                    self.owners.end(&reader);
                    if let Some(members) = &mut members {
                        members.end(&mut reader, self.schema.numbers(), self.findings);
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
            members.finish(&reader, self.findings);
        }
        self.ids.finish(self.findings);
        Ok(())
    }

    #[inline]
    fn class(&mut self, type_id: TypeId) -> Class {
        *self.classes[type_id.index()]
            .get_or_insert_with(|| self.plan.vocabulary.classify(&self.plan.tables, type_id))
    }

    #[inline]
    fn report_schema(&mut self, reader: &Reader<'_>) {
        if self.schema.has_faults() {
            for fault in self.schema.take_faults() {
                self.wording.report(&fault, reader, &self.owners, self.findings);
            }
        }
        for (id, text) in self.schema.ids() {
            self.ids.note(id, text, reader, &self.owners, self.findings);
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
