//! What the writer knows of an element while it writes its children: whether it may indent them, and where the
//! element's notes and strays go back among them.

use foldhash::HashMap;

use crate::Extras;
use crate::extras::{Anchor, Kept, Note, StrayContent};
use crate::reflect::Object;

/// The element whose children are being written. The default has no extras, and serves as the parent of a root.
#[derive(Default)]
pub(crate) struct Parent<'a> {
    /// Whether this element or one around it holds text, so that indentation would change the content.
    pub(super) is_mixed: bool,
    /// `None` unless the element has notes or strays.
    anchored: Option<Box<Anchored<'a>>>,
}

/// An [`Anchor`] that borrows its name.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct ChildKey<'a> {
    namespace: &'a str,
    local: &'a str,
    nth: usize,
}

/// An element's notes and strays, by the child that they belong to.
#[derive(Default)]
struct Anchored<'a> {
    /// How many children have been written, by namespace and local name.
    child_counts: HashMap<(String, String), usize>,
    notes: HashMap<ChildKey<'a>, &'a Note>,
    /// Indices into `unwritten`.
    strays_after: HashMap<ChildKey<'a>, Vec<usize>>,
    /// All strays in their order. Each is taken out when it is written.
    unwritten: Vec<Option<&'a StrayContent>>,
}

impl<'a> Parent<'a> {
    #[inline]
    pub fn new(object: &'a dyn Object, grandparent: &Parent<'_>) -> Self {
        let mut is_mixed = grandparent.is_mixed || object.info().text.is_some();
        let mut anchored = None;
        if let Some(kept) = object.extras().and_then(Extras::kept)
            && (!kept.notes.is_empty() || !kept.strays.is_empty())
        {
            is_mixed |= kept.strays.iter().any(|stray| matches!(stray.content, StrayContent::Text(_)));
            anchored = Some(Anchored::new(kept));
        }
        Self { is_mixed, anchored }
    }

    /// Whether the element has notes or strays.
    #[inline]
    pub(super) fn has_anchors(&self) -> bool {
        self.anchored.is_some()
    }

    /// Counts a child, and returns its key. `None` if the element has no anchors, and so needs no count.
    #[inline]
    pub(super) fn count_child<'n>(&mut self, namespace: &'n str, local: &'n str) -> Option<ChildKey<'n>> {
        Some(self.anchored.as_mut()?.count_child(namespace, local))
    }

    pub(super) fn note(&self, child: ChildKey<'_>) -> Option<&'a Note> {
        self.anchored.as_ref()?.notes.get(&child).copied()
    }

    /// Takes out the unwritten strays that follow a child.
    pub(super) fn take_strays_after(&mut self, child: ChildKey<'_>) -> Vec<&'a StrayContent> {
        let Some(anchored) = self.anchored.as_deref_mut() else { return Vec::new() };
        let Some(indices) = anchored.strays_after.get(&child) else { return Vec::new() };
        indices.iter().filter_map(|&index| anchored.unwritten[index].take()).collect()
    }

    /// Takes out all unwritten strays.
    pub(super) fn take_remaining_strays(&mut self) -> Vec<&'a StrayContent> {
        let Some(anchored) = &mut self.anchored else { return Vec::new() };
        anchored.unwritten.iter_mut().filter_map(Option::take).collect()
    }
}

impl<'a> ChildKey<'a> {
    /// The place before the first child. No element has an empty name.
    pub const START: Self = Self { namespace: "", local: "", nth: 0 };

    fn of(anchor: &'a Anchor) -> Self {
        Self { namespace: anchor.name.namespace(), local: anchor.name.local(), nth: anchor.nth }
    }
}

impl<'a> Anchored<'a> {
    #[cold]
    fn new(kept: &'a Kept) -> Box<Self> {
        let mut anchored = Box::<Self>::default();
        for note in &kept.notes {
            anchored.notes.insert(ChildKey::of(&note.child), note);
        }
        for (index, stray) in kept.strays.iter().enumerate() {
            let key = stray.after.as_ref().map_or(ChildKey::START, ChildKey::of);
            anchored.strays_after.entry(key).or_default().push(index);
            anchored.unwritten.push(Some(&stray.content));
        }
        anchored
    }

    fn count_child<'n>(&mut self, namespace: &'n str, local: &'n str) -> ChildKey<'n> {
        let count = self.child_counts.entry((namespace.into(), local.into())).or_default();
        let key = ChildKey { namespace, local, nth: *count };
        *count += 1;
        key
    }
}
