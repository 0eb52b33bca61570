//! What the writer checks because the Rust types cannot ensure it.

use cityschema_xml::chars::{is_ncname, tokens};
use cityschema_xml::numbers::parse_double;
use cityschema_xml::uri::{is_plain_fragment, is_uri_reference};
use foldhash::HashSet;

use crate::Error;
use crate::error::Result;
use crate::reflect::{Constraint, Field, not_a};

/// The ids are spread over this many sets, since many small sets grow in smaller steps than a large one.
const ID_SHARDS: usize = 16;

/// Checks values, and remembers the ids of a document.
#[derive(Default)]
pub(super) struct Checks {
    ids: [HashSet<Fingerprint>; ID_SHARDS],
    /// The ids of the member being written, to take back if it fails.
    uncommitted_ids: Vec<Fingerprint>,
}

/// 96 bits of an id's hash. The ids of a stream outlive its members, so they are not kept as text.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Fingerprint([u32; 3]);

/// What the length facets of a value count.
#[derive(Clone, Copy)]
pub(super) enum LengthUnit {
    Characters,
    ListItems,
}

impl Checks {
    /// Checks the text of a value against its constraints.
    pub fn value(&mut self, constraints: &[Constraint], text: &str, unit: LengthUnit) -> Result<()> {
        for constraint in constraints {
            match *constraint {
                Constraint::Id => self.add_id(text)?,
                Constraint::Uri => check_uri(text)?,
                Constraint::Range(min, max) => check_range(text, min, max)?,
                Constraint::Length(min, max) => check_length(text, unit, min, max)?,
            }
        }
        Ok(())
    }

    fn add_id(&mut self, text: &str) -> Result<()> {
        let id = text.trim_ascii();
        if !is_ncname(id) {
            return Err(not_a(
                "a valid id, which starts with a letter or _ and holds no colon or space",
                text,
            ));
        }
        let fingerprint = Fingerprint::of(id);
        if !self.ids[fingerprint.shard()].insert(fingerprint) {
            return Err(not_a("a unique id", text));
        }
        self.uncommitted_ids.push(fingerprint);
        Ok(())
    }

    /// Keeps the ids so far for the rest of the document.
    pub fn commit_ids(&mut self) {
        self.uncommitted_ids.clear();
    }

    /// Forgets the ids since the last commit, so that they can be used again.
    pub fn roll_back_ids(&mut self) {
        for fingerprint in self.uncommitted_ids.drain(..) {
            self.ids[fingerprint.shard()].remove(&fingerprint);
        }
    }
}

impl Fingerprint {
    fn of(id: &str) -> Self {
        let hash = xxhash_rust::xxh3::xxh3_128(id.as_bytes());
        Self([hash as u32, (hash >> 32) as u32, (hash >> 64) as u32])
    }

    fn shard(self) -> usize {
        self.0[0] as usize % ID_SHARDS
    }
}

fn check_uri(text: &str) -> Result<()> {
    if is_plain_fragment(text) || is_uri_reference(text.trim_ascii()) {
        return Ok(());
    }
    Err(not_a("a URI", text))
}

/// Checks a number, or each number of a list.
fn check_range(text: &str, min: f64, max: f64) -> Result<()> {
    if tokens(text).filter_map(parse_double).all(|number| (min..=max).contains(&number)) {
        return Ok(());
    }
    Err(not_a(&format!("within {min} to {max}"), text))
}

fn check_length(text: &str, unit: LengthUnit, min: u64, max: u64) -> Result<()> {
    let length = match unit {
        LengthUnit::Characters => text.chars().count(),
        LengthUnit::ListItems => tokens(text).count(),
    };
    if (min..=max).contains(&(length as u64)) {
        return Ok(());
    }
    Err(not_a(&format!("of a length from {min} to {max}"), text))
}

/// The error for a field whose number of items is outside its `minOccurs` and `maxOccurs`.
#[cold]
pub(super) fn wrong_count(field: &Field, count: usize) -> Error {
    let bound = if count < field.min as usize {
        format!("at least {}", field.min)
    } else {
        format!("at most {}", field.max)
    };
    Error::invalid(format!("it has {count} of {}, but the schema wants {bound}", field.describe()))
}
