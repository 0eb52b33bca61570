//! Mends the members. Those that share geometry go on the stage together, and appearances elsewhere follow afterwards.

use std::collections::BTreeMap;
use std::io::{self, Read};

use cityschema_geometry::DisjointSets;
use foldhash::HashMap;

use crate::mend::Mender;
use crate::mend::file::{State, Sweep, split_members};
use crate::mend::repairs::names::is_about_names;
use crate::mend::repairs::textures::Textures;
use crate::mend::repairs::{PolygonChange, within_part};
use crate::mend::search::{Mended, Scope, Search};
use crate::mend::stage::{Marks, Stage};
use crate::mend::text::apply;

/// Members that share geometry keep their shapes if together they are larger than this.
const MAX_GROUP_BYTES: u64 = 8 << 20;

/// Members that share geometry with each other, directly or not.
#[derive(Default)]
struct Group {
    /// Their indices among the survey's children.
    children: Vec<usize>,
    bytes: u64,
    has_work: bool,
    /// The texts of those that the sweep has come past.
    texts: Vec<String>,
}

/// What the members of one stage have done to their polygons, round by round.
struct Redrawn {
    children: Vec<usize>,
    changes: Vec<Vec<PolygonChange>>,
}

impl<R: Read, F: FnMut() -> io::Result<R>> Mender<'_, F> {
    pub(super) fn mend_members(&mut self) -> io::Result<bool> {
        let is_envelope_small = self.is_model_envelope_small();
        let has_widened = is_envelope_small && self.widen_model_envelope()?;
        // Any member may be the one that it does not hold.
        self.survey.has_independent_members &= has_widened || !is_envelope_small;
        let mut sharing = self.sharing();
        let mut groups = self.groups(&mut sharing);
        let mut sweep = Sweep::new((self.open)()?)?;
        let mut redrawn = Vec::new();
        for (child, piece) in self.members() {
            let mut may_change_shapes = true;
            if let Some(group) = groups.get_mut(&sharing.find(child)).filter(|group| group.has_work) {
                if group.bytes <= MAX_GROUP_BYTES {
                    group.texts.push(sweep.current(&self.file, piece)?);
                    if group.texts.len() == group.children.len() {
                        redrawn.extend(self.mend_group(std::mem::take(group))?);
                    }
                    continue;
                }
                may_change_shapes = false;
            }
            if self.has_work(child) {
                let text = sweep.current(&self.file, piece)?;
                redrawn.extend(self.mend_member(child, piece, text, may_change_shapes)?);
            } else if !self.survey.children[child].has_remarks && self.survey.marks_of(child).is_empty() {
                self.note_as_clean(child, piece);
            }
        }
        drop(sweep);
        if !self.survey.has_independent_members {
            self.follow_in_other_members(&redrawn)?;
        }
        Ok(has_widened || !redrawn.is_empty())
    }

    fn has_work(&self, child: usize) -> bool {
        let mut remedies =
            self.survey.marks_of(child).iter().filter_map(|mark| mark.remedy_up_to(self.safety));
        remedies.any(|remedy| !is_about_names(remedy))
    }

    fn note_as_clean(&mut self, child: usize, piece: usize) {
        // The first member stays, since a profile may ask for one, and the headers are checked with it.
        let is_first = child == self.header_count();
        if self.survey.has_independent_members && !self.survey.children[child].is_notable && !is_first {
            self.file.set_state(piece, State::Clean);
        }
    }

    fn sharing(&self) -> DisjointSets {
        let mut sharing = DisjointSets::new(self.survey.children.len());
        let mut first_by_id = HashMap::default();
        for &(id, child) in &self.survey.sharing {
            sharing.join(*first_by_id.entry(id).or_insert(child), child);
        }
        sharing
    }

    /// By their first child.
    fn groups(&self, sharing: &mut DisjointSets) -> BTreeMap<usize, Group> {
        let mut children: Vec<usize> = self.survey.sharing.iter().map(|&(_, child)| child).collect();
        children.dedup();
        let mut groups = BTreeMap::<usize, Group>::new();
        for child in children.into_iter().filter(|&child| child >= self.header_count()) {
            let group = groups.entry(sharing.find(child)).or_default();
            group.children.push(child);
            group.bytes += self.file.length(self.surveyed[child - self.header_count()]) as u64;
            group.has_work |= self.has_work(child);
        }
        groups
    }

    fn search(&self, text: String, marks: Marks<'_>, may_change_shapes: bool) -> Option<Mended> {
        let stage = Stage::for_members(self.engine, self.address.as_ref(), &self.file);
        Search::run(&stage, Scope { safety: self.safety, may_change_shapes, ids: &self.ids }, text, marks)
    }

    fn mend_member(
        &mut self,
        child: usize,
        piece: usize,
        text: String,
        may_change_shapes: bool,
    ) -> io::Result<Option<Redrawn>> {
        // A member that depends on others has other findings by itself, and must be compared with those.
        let mut marks = Marks::Fresh;
        if self.survey.has_independent_members {
            marks = Marks::Surveyed {
                marks: self.survey.marks_of(child),
                start: self.survey.children[child].offset,
            };
        }
        let Some(Mended { text: Some(text), mut changes, is_clean }) =
            self.search(text, marks, may_change_shapes)
        else {
            return Ok(None);
        };
        if is_clean {
            self.note_as_clean(child, piece);
        }
        self.file.patch(piece, &text)?;
        if self.survey.has_independent_members {
            changes = Vec::new();
        }
        Ok(Some(Redrawn { children: vec![child], changes }))
    }

    fn mend_group(&mut self, group: Group) -> io::Result<Option<Redrawn>> {
        let Some(Mended { text: Some(text), changes, .. }) =
            self.search(group.texts.concat(), Marks::Fresh, true)
        else {
            return Ok(None);
        };
        let members = split_members(&text);
        if members.len() != group.children.len() {
            return Ok(None);
        }
        for ((&child, old), new) in group.children.iter().zip(&group.texts).zip(members) {
            if new != old {
                self.file.patch(self.surveyed[child - self.header_count()], new)?;
            }
        }
        Ok(Some(Redrawn { children: group.children, changes }))
    }

    fn follow_in_other_members(&mut self, redrawn: &[Redrawn]) -> io::Result<()> {
        let rounds = redrawn.iter().map(|redrawn| redrawn.changes.len()).max().unwrap_or(0);
        if redrawn.iter().flat_map(|redrawn| &redrawn.changes).all(Vec::is_empty) {
            return Ok(());
        }
        let mut sweep = Sweep::new((self.open)()?)?;
        for (child, piece) in self.members() {
            if !self.survey.children[child].refers_outward {
                continue;
            }
            let mut text = sweep.current(&self.file, piece)?;
            // Every appearance has this, and most members that link to others have none.
            if !text.contains("target") {
                continue;
            }
            for round in 0..rounds {
                let others = redrawn.iter().filter(|redrawn| !redrawn.children.contains(&child));
                let changes = others.filter_map(|redrawn| redrawn.changes.get(round)).flatten();
                if let Some(followed) = self.followed(&text, changes) {
                    self.file.patch(piece, &followed)?;
                    text = followed;
                }
            }
        }
        Ok(())
    }

    fn followed<'c>(&self, member: &str, changes: impl Iterator<Item = &'c PolygonChange>) -> Option<String> {
        let stage = Stage::for_members(self.engine, self.address.as_ref(), &self.file);
        let edits = stage.play(member, Marks::Unwanted, |scene| {
            let textures = Textures::new(&scene.source);
            within_part(changes.filter_map(|change| textures.follow(change)).flatten().collect(), scene)
        })??;
        apply(member, 0..member.len(), &edits)
    }
}
