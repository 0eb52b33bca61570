//! The parser's state for one open element.

use cityschema_xml::Name;
use foldhash::HashMap;

use crate::Extras;
use crate::reflect::{Field, TypeInfo};

/// An element being read.
pub(crate) struct Frame {
    pub(super) info: &'static TypeInfo,
    pub(super) extras: Extras,
    pub(super) cursor: Cursor,
    /// The index of its first child among the parser's siblings.
    pub(super) first_sibling: usize,
    /// The number of siblings when its last child ended.
    pub(super) siblings_at_last_end: usize,
    /// Where to go back to, if the current run of unknown elements turns out to be in the wrong field.
    pub(super) before_guess: Option<Checkpoint>,
    /// Whether the parser stops at the end tag of a child, where other readers can take over.
    pub pauses_after_child: bool,
    /// Made when an anchor is first needed, which for most elements is never.
    name_counts: Option<Box<NameCounts>>,
}

/// A position in a sequence of fields.
#[derive(Clone, Copy, Default)]
pub(super) struct Cursor {
    /// The index of the field that took the last child.
    pub field: usize,
    /// How many items that field has.
    pub count: u32,
}

/// How far an element had been read before a guess.
#[derive(Clone, Copy)]
pub(super) struct Checkpoint {
    pub cursor: Cursor,
    pub sibling_count: usize,
}

/// How often each name occurs among an element's children, up to an index among the parser's siblings.
struct NameCounts {
    end: usize,
    by_name: HashMap<Name, usize>,
}

impl Frame {
    #[inline]
    pub(super) fn new(info: &'static TypeInfo, first_sibling: usize) -> Self {
        Self {
            info,
            extras: Extras::new(),
            cursor: Cursor::default(),
            first_sibling,
            siblings_at_last_end: first_sibling,
            before_guess: None,
            pauses_after_child: false,
            name_counts: None,
        }
    }

    /// Whether a child has been read to its end since there were this many siblings.
    pub fn has_ended_child(&self, sibling_count: usize) -> bool {
        self.siblings_at_last_end > sibling_count
    }

    pub fn extras(&self) -> &Extras {
        &self.extras
    }

    /// How many of this element's children in `siblings` have this name.
    pub(super) fn count_children(&mut self, name: Name, siblings: &[Name]) -> usize {
        let no_counts = || NameCounts { end: self.first_sibling, by_name: HashMap::default() };
        // Counting goes on from where it stopped, so that long mixed content takes linear time.
        let counts = self.name_counts.get_or_insert_with(|| Box::new(no_counts()));
        if counts.end > siblings.len() {
            **counts = no_counts();
        }
        for &sibling in &siblings[counts.end..] {
            *counts.by_name.entry(sibling).or_default() += 1;
        }
        counts.end = siblings.len();
        counts.by_name.get(&name).copied().unwrap_or(0)
    }
}

impl Cursor {
    /// The index of the first field that can still take a child.
    #[inline]
    pub fn first_open(self, fields: &[Field]) -> usize {
        let is_full = fields.get(self.field).is_some_and(|field| self.count >= field.max);
        if is_full { self.field + 1 } else { self.field }
    }

    /// Whether the field at `index`, which is not before the cursor, has fewer children than it requires.
    #[inline]
    pub fn lacks_children(self, fields: &[Field], index: usize) -> bool {
        let count = if index == self.field { self.count } else { 0 };
        fields[index].is_child() && count < fields[index].min
    }

    /// The cursor after the field at `index` has taken an item.
    #[inline]
    pub fn after_item(self, index: usize) -> Self {
        let count = if index == self.field { self.count.saturating_add(1) } else { 1 };
        Self { field: index, count }
    }
}
