//! The file is well-formed XML, within the limits.

use cityschema_xml::{Error, ErrorKind, Limit, Malformed, Position};

use crate::checks::Pass;
use crate::document::{Owner, Site};
use crate::findings::{Check, Findings, Message};
use crate::settings::Advice;

// A file that cannot be read to its end must never count as valid, whichever layers are selected.
const WELL_FORMED: Check = Check::named("well-formed").in_any_selection();
const FORMAT: Check = Check::named("format").in_any_selection();

pub const PASS: Pass = Pass { reports: &[WELL_FORMED, FORMAT], hooks: &[] };

/// Says why the reader has stopped. `owner` has the objects that were open.
pub fn report_stop(error: &Error, owner: Owner, findings: &mut Findings<'_>) {
    let position = error.place.position;
    match &error.kind {
        ErrorKind::Malformed(malformed) => {
            let is_other_format = matches!(malformed, Malformed::Json | Malformed::CityJson);
            let check = if is_other_format { FORMAT } else { WELL_FORMED };
            let message = Message::new(malformed.to_string()).optional_help(malformed.help());
            findings.report(check, || message.at(Site { place: error.place.clone(), owner }));
            findings.coverage.stop_at_fault(format!(
                "the XML cannot be read past line {}, so the object there and all after it are not checked",
                position.line
            ));
        }
        // Nothing has been read, so a line would only mislead.
        ErrorKind::Io(_) if position == Position::START => findings.coverage.give_up(error.kind.to_string()),
        ErrorKind::Limit(limit) => {
            let option = findings.policy.settings().frontend.spell(option_for(*limit));
            findings.coverage.give_up(format!("{error}; {option} raises that limit"));
        }
        _ => findings.coverage.give_up(error.to_string()),
    }
}

fn option_for(limit: Limit) -> Advice {
    match limit {
        Limit::Depth(_) => Advice::MaxDepth,
        Limit::Attributes(_) => Advice::MaxAttributes,
        Limit::EntityBytes(_) => Advice::MaxEntityBytes,
        Limit::HeldBytes(_) => Advice::MaxMemberBytes,
    }
}
