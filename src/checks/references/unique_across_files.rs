//! No two files of a delivery have a top-level object with the same id.

use cityschema_rules::shorten;
use cityschema_xsd::validate::{Fingerprint, IdTable};

use crate::checks::Pass;
use crate::document::{Owner, Site};
use crate::findings::report::MemberId;
use crate::findings::{Check, Findings, Message};

// The user asks for it by an option of its own.
const UNIQUE_ACROSS_FILES: Check = Check::named("unique-across-files").in_any_selection();

pub const PASS: Pass = Pass { reports: &[UNIQUE_ACROSS_FILES], hooks: &[] };

/// The top-level ids of the files so far.
#[derive(Default)]
pub struct DeliveredIds {
    file_names: Vec<String>,
    /// For each id, the index of the first file that has it.
    first_file: IdTable<u32>,
}

impl DeliveredIds {
    pub fn add_file(&mut self, name: &str, members: Vec<MemberId>, findings: &mut Findings<'_>) {
        let file = self.file_names.len() as u32;
        self.file_names.push(name.into());
        for MemberId { id, position } in members {
            // An id that is twice in one file is the schema layer's to report.
            if let Some(first) = self.first_file.insert(Fingerprint::of(&id), file)
                && first != file
            {
                let other_file = &self.file_names[first as usize];
                let message =
                    Message::new(format!("the id \"{}\" is already used in {other_file}", shorten(&id)));
                let owner = Owner { member: Some(id.clone()), feature: Some(id) };
                findings.report(UNIQUE_ACROSS_FILES, || message.at(Site { place: position.into(), owner }));
            }
        }
    }
}
