//! Ids are unique, and each `xs:IDREF` names one. This also fills the ledger with the ids that links need.

use cityschema_rules::shorten;
use cityschema_xml::Offset;
use cityschema_xsd::datatype::IdRole;
use cityschema_xsd::validate::{Fingerprint, IdUse};

use crate::checks::ledger::{Expectation, Fault, IdEntry, IdTarget, Lookup};
use crate::checks::{Ledger, Pass};
use crate::document::{OpenFeatures, Reader};
use crate::findings::{Check, Findings, Message};

const DUPLICATE_ID: Check = Check::named("duplicate-id");
const ID_REFERENCE: Check = Check::named("id-reference");

pub const PASS: Pass = Pass { reports: &[DUPLICATE_ID, ID_REFERENCE], hooks: &[] };

/// Takes an id or an IDREF from the schema check.
#[inline]
pub fn check(
    id_use: &IdUse,
    id: &str,
    reader: &Reader<'_>,
    open: &OpenFeatures,
    ledger: &mut Ledger,
    findings: &mut Findings<'_>,
) {
    let site = || open.site(reader.place(id_use.offset));
    if id_use.role == IdRole::Reference {
        ledger.crossings += 1;
        if ledger.target(Fingerprint::of(id)).is_none() {
            ledger.defer(id, Exists, site());
        }
        return;
    }
    let entry = entry_at(reader, id_use.offset);
    if let Some(first) = ledger.ids.insert(Fingerprint::of(id), entry) {
        ledger.crossings += 1;
        findings.report(DUPLICATE_ID, || {
            let id = shorten(id);
            Message::new(format!(
                "the id \"{id}\" on line {} is already used on line {}",
                entry.line, first.line
            ))
            .help("give one of them another id; to use an object twice, link to it with xlink:href")
            .at(site())
        });
    }
}

/// Takes a `gml:id` that the schema check has passed over, as on an unknown element, so that links to it resolve.
pub fn record_unchecked(id: &str, reader: &Reader<'_>, ledger: &mut Ledger) {
    ledger.ids.insert(Fingerprint::of(id.trim_ascii()), entry_at(reader, reader.offset()));
}

#[inline]
fn entry_at(reader: &Reader<'_>, offset: Offset) -> IdEntry {
    let line = u32::try_from(reader.line(offset)).unwrap_or(u32::MAX);
    IdEntry { line, target: IdTarget::named(reader.name()) }
}

struct Exists;

impl Expectation for Exists {
    fn judge(&self, lookup: &Lookup<'_>) -> Option<Fault> {
        match lookup.target {
            Some(_) => None,
            None => Some(lookup.missing(ID_REFERENCE)),
        }
    }
}
