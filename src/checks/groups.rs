//! Makes one finding of faults that have one cause, so that a file which has them wholesale stays readable.

use cityschema_xml::{Name, Offset};
use foldhash::HashMap;

use crate::document::Site;
use crate::findings::{Check, Findings, Message};

/// What the faults of one group have in common.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Cause {
    /// Where the texture or the material starts whose targets they are.
    pub surface_data: Offset,
    /// The element that those targets are.
    pub kind: Name,
}

/// The first fault of a group, and how many follow it.
struct Group {
    check: Check,
    message: Message,
    site: Site,
    others: u64,
}

#[derive(Default)]
pub struct Groups(HashMap<Cause, Group>);

impl Groups {
    pub fn add(&mut self, cause: Cause, check: Check, message: Message, site: impl FnOnce() -> Site) {
        let entry = self.0.entry(cause).and_modify(|group| group.others += 1);
        entry.or_insert_with(|| Group { check, message, site: site(), others: 0 });
    }

    /// A cause lies in one member, so two parts of a file have none in common.
    pub fn extend(&mut self, later: Self) {
        self.0.extend(later.0);
    }

    pub fn report(self, findings: &mut Findings<'_>) {
        let mut groups: Vec<Group> = self.0.into_values().collect();
        groups.sort_by_key(|group| group.site.place.position);
        for Group { check, message, site, others } in groups {
            findings.report(check, || with_other_targets(message, others).at(site));
        }
    }
}

/// Says how many further targets a finding stands for.
pub fn with_other_targets(message: Message, others: u64) -> Message {
    match others {
        0 => message,
        1 => message.followed_by("; the same goes for 1 more target beside it"),
        _ => message.followed_by(&format!("; the same goes for {others} more targets beside it")),
    }
}
