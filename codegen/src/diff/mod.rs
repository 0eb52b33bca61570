//! What has changed between two versions of a schema, and whom it affects.
//!
//! `components`, `content` and `datatypes` each add the methods for one level of a schema to `Differ`.

mod change;
mod children;
mod components;
mod content;
mod datatypes;
mod differ;
mod rust;
mod sequences;

use crate::load::Loaded;
pub use change::{Change, Impact};
use differ::Differ;

pub(crate) fn changes(old: &Loaded, new: &Loaded) -> Vec<Change> {
    let mut differ = Differ::new(old, new);
    // Namespaces come first: all other steps look names up in the namespace that theirs has moved to.
    differ.pair_namespaces();
    differ.compare_global_elements();
    differ.compare_global_types();
    differ.report_new_components();
    differ.changes
}
