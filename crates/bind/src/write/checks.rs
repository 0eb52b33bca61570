//! What the writer checks because the Rust types cannot ensure it.

use cityschema_xml::chars::{is_ncname, tokens};
use cityschema_xml::numbers::parse_double;
use cityschema_xml::uri::{is_plain_fragment, is_uri_reference};
use foldhash::HashSet;

use crate::Error;
use crate::read::Result;
use crate::reflect::{Constraint, Field, not_a};

#[derive(Default)]
pub(super) struct Checks {
    /// Fingerprints, since a stream's ids outlive its members. Many small sets grow in smaller steps than one.
    ids: [HashSet<[u32; 3]>; 16],
    /// Those of the member being written, to take back if it fails.
    recent: Vec<[u32; 3]>,
}

impl Checks {
    pub fn value(&mut self, constraints: &[Constraint], text: &str, is_list: bool) -> Result<()> {
        for constraint in constraints {
            let expected = match *constraint {
                Constraint::Id if !is_ncname(text.trim_ascii()) => {
                    "a valid id, which starts with a letter or _ and holds no colon or space".into()
                }
                Constraint::Id if !self.add_id(text.trim_ascii()) => "a unique id".into(),
                Constraint::Uri if !(is_plain_fragment(text) || is_uri_reference(text.trim_ascii())) => {
                    "a URI".into()
                }
                Constraint::Range(min, max)
                    if tokens(text).filter_map(parse_double).any(|number| !(min..=max).contains(&number)) =>
                {
                    format!("within {min} to {max}")
                }
                Constraint::Length(min, max) if !(min..=max).contains(&length(text, is_list)) => {
                    format!("of a length from {min} to {max}")
                }
                _ => continue,
            };
            return Err(not_a(&expected, text));
        }
        Ok(())
    }

    fn add_id(&mut self, id: &str) -> bool {
        let hash = xxhash_rust::xxh3::xxh3_128(id.as_bytes());
        let fingerprint = [hash as u32, (hash >> 32) as u32, (hash >> 64) as u32];
        let is_new = self.ids[fingerprint[0] as usize % 16].insert(fingerprint);
        self.recent.extend(is_new.then_some(fingerprint));
        is_new
    }

    /// Ends a member.
    pub fn settle(&mut self, was_written: bool) {
        for fingerprint in self.recent.drain(..).filter(|_| !was_written) {
            self.ids[fingerprint[0] as usize % 16].remove(&fingerprint);
        }
    }
}

fn length(text: &str, is_list: bool) -> u64 {
    (if is_list { tokens(text).count() } else { text.chars().count() }) as u64
}

#[cold]
pub(super) fn wrong_count(field: &Field, count: usize) -> Error {
    let bound = if count < field.min as usize {
        format!("at least {}", field.min)
    } else {
        format!("at most {}", field.max)
    };
    Error::invalid(format!("it has {count} of {}, but the schema wants {bound}", field.describe()))
}
