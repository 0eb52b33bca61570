//! The ids of a file, and the references that wait for one. They are all that outlives a member.

use cityschema_rules::profile::Check;
use cityschema_rules::shorten;
use cityschema_xml::Place;
use cityschema_xsd::datatype::Role;
use cityschema_xsd::validate::{Fingerprint, IdTable, IdUse};

use super::{Owners, Reader};
use crate::findings::{Detail, Findings, Owner, Words};

#[derive(Default)]
pub struct Ids {
    /// The line of each id's first bearer.
    lines: IdTable<u32>,
    /// Each xs:IDREF whose id has not come yet.
    waiting: Vec<(String, Place, Owner)>,
}

impl Ids {
    #[inline]
    pub fn note(
        &mut self,
        id: &IdUse,
        text: &str,
        reader: &Reader<'_>,
        owners: &Owners,
        findings: &mut Findings<'_>,
    ) {
        let fingerprint = Fingerprint::of(text);
        if id.role == Role::Reference {
            if self.lines.get(fingerprint).is_none() {
                self.waiting.push((text.into(), reader.place(id.offset), owners.current()));
            }
            return;
        }
        let line = u32::try_from(reader.line(id.offset)).unwrap_or(u32::MAX);
        if let Some(first) = self.lines.insert(fingerprint, line) {
            findings.native(Check::DuplicateId, || Detail {
                words: Words::new(
                    format!("the id \"{}\" on line {line} is already used on line {first}", shorten(text)),
                    "give one of them another id; to use an object twice, link to it with xlink:href",
                ),
                place: reader.place(id.offset),
                owner: owners.current(),
            });
        }
    }

    pub fn finish(self, findings: &mut Findings<'_>) {
        for (text, place, owner) in
            self.waiting.into_iter().filter(|(text, ..)| self.lines.get(Fingerprint::of(text)).is_none())
        {
            let words = || {
                Words::new(
                    format!("no element has the id \"{}\"", shorten(&text)),
                    "correct the reference, or add what it refers to",
                )
            };
            findings.native(Check::IdReference, || Detail { words: words(), place, owner });
        }
    }
}
