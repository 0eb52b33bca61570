//! What a conversion has changed or lost.

use std::fmt;
use std::sync::{Arc, Mutex, PoisonError};

use cityschema_convert::{Kind, Remark};

/// One loss, or all changes that are alike. The manual's page on converting explains the rules.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// `CV-LOST`, `CV-MEANING` and so on.
    pub rule: &'static str,
    /// What has happened.
    pub message: String,
    /// How often. The other fields are those of the first time.
    pub count: u64,
    /// The line in the source, from 1.
    pub line: u64,
    /// The id of the nearest feature that has one.
    pub object_id: Option<String>,
}

impl Change {
    /// Whether something is left out, and not only kept in another form.
    pub fn is_loss(&self) -> bool {
        self.rule == Kind::Lost.rule()
    }

    pub(super) fn of(remark: &Remark) -> Self {
        Self {
            rule: remark.kind.rule(),
            message: remark.message.clone(),
            count: remark.count,
            line: remark.place.position.line,
            object_id: remark.feature.clone(),
        }
    }
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {} [{}]", self.line, self.message, self.rule)
    }
}

/// The changes of a conversion that a reader makes. It outlives the reader, and is complete when that has ended.
#[derive(Clone, Debug, Default)]
pub struct Changes(Arc<Mutex<Vec<Change>>>);

impl Changes {
    /// All of them.
    pub fn all(&self) -> Vec<Change> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    /// Those that [are losses](Change::is_loss).
    pub fn losses(&self) -> Vec<Change> {
        self.all().into_iter().filter(Change::is_loss).collect()
    }

    /// Adds those that are new. The counts of the others are brought up to date only at the end.
    pub(super) fn update(&self, remarks: &[Remark], has_ended: bool) {
        let mut changes = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if has_ended {
            changes.clear();
        }
        let known = changes.len();
        changes.extend(remarks.iter().skip(known).map(Change::of));
    }
}
