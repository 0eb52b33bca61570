//! What was kept between an element's children, and where it goes back.

use foldhash::HashMap;

use crate::Extras;
use crate::extras::{Kept, Note, Stray, StrayContent};
use crate::reflect::Object;

/// What the children of one element share.
#[derive(Default)]
pub(crate) struct Level<'a> {
    /// White space would be content here.
    pub(super) is_mixed: bool,
    pub(super) kept: Option<Box<Anchored<'a>>>,
}

/// An element's notes and strays, by the name and number of the child that they belong to.
#[derive(Default)]
pub(super) struct Anchored<'a> {
    counts: HashMap<(String, String), usize>,
    pub(super) notes: HashMap<(&'a str, &'a str, usize), &'a Note>,
    pub(super) strays: HashMap<(&'a str, &'a str, usize), Vec<usize>>,
    /// Those not written yet.
    pub(super) pending: Vec<Option<&'a Stray>>,
}

impl<'a> Level<'a> {
    #[inline]
    pub fn of(object: &'a dyn Object, outer: &Level<'_>) -> Self {
        let kept = object
            .extras()
            .and_then(Extras::kept)
            .filter(|kept| !kept.notes.is_empty() || !kept.strays.is_empty());
        let has_text = kept.is_some_and(|kept| {
            kept.strays.iter().any(|stray| matches!(stray.content, StrayContent::Text(_)))
        });
        Self {
            is_mixed: outer.is_mixed || has_text || object.info().text.is_some(),
            kept: kept.map(Anchored::new),
        }
    }

    /// Counts a child, and returns its number among those of its name.
    pub(super) fn count(&mut self, namespace: &str, local: &str) -> Option<usize> {
        let count = self.kept.as_mut()?.counts.entry((namespace.into(), local.into())).or_default();
        Some(std::mem::replace(count, *count + 1))
    }
}

impl<'a> Anchored<'a> {
    #[cold]
    fn new(kept: &'a Kept) -> Box<Self> {
        let key =
            |anchor: &'a crate::extras::Anchor| (anchor.name.namespace(), anchor.name.local(), anchor.nth);
        let mut anchored =
            Box::new(Self { pending: kept.strays.iter().map(Some).collect(), ..Self::default() });
        anchored.notes.extend(kept.notes.iter().map(|note| (key(&note.child), note)));
        for (index, stray) in kept.strays.iter().enumerate() {
            anchored.strays.entry(stray.after.as_ref().map_or(("", "", 0), key)).or_default().push(index);
        }
        anchored
    }
}
