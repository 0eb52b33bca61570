//! Renames ids and mends links. That changes no meaning, and cannot be judged member by member, so nothing is taken back.

use std::io::{self, Read};

use cityschema_rules::profile::Remedy;

use crate::findings::Mark;
use crate::mend::Mender;
use crate::mend::file::{HEAD, Sweep};
use crate::mend::repairs::names::{Renamer, is_about_names};
use crate::mend::repairs::within_part;
use crate::mend::stage::{Marks, Stage, split_declaration};
use crate::mend::text::apply;

impl<R: Read, F: FnMut() -> io::Result<R>> Mender<'_, F> {
    pub(super) fn mend_names(&mut self) -> io::Result<bool> {
        let safety = self.safety;
        let has_work =
            |marks: &[Mark]| marks.iter().any(|mark| mark.remedy_up_to(safety).is_some_and(is_about_names));
        if !has_work(&self.survey.marks) {
            return Ok(false);
        }
        let has_bad_ids = self.survey.marks.iter().any(|mark| mark.remedy == Some(Remedy::IdSyntax));
        let mut renamer = Renamer::new(&self.ids, safety, has_bad_ids);
        let mut renamed = |stage: &Stage<'_>, part: &str, marks| {
            let edits = stage.play(part, marks, |scene| {
                within_part(renamer.edits(scene).into_iter().map(|named| named.edit).collect(), scene)
            })??;
            apply(part, 0..part.len(), &edits)
        };

        let address = self.address.as_ref();
        let mut has_changed = false;
        let (declaration, head) = split_declaration(&self.file.head);
        if let Some(head) = renamed(&Stage::for_head(self.engine, address, &self.file), head, Marks::Fresh) {
            self.file.patch(HEAD, &[declaration, &head].concat())?;
            has_changed = true;
        }
        let mut sweep = Sweep::new((self.open)()?)?;
        for (child, piece) in self.members() {
            let marks = self.survey.marks_of(child);
            let may_link_to_bad_id = has_bad_ids && !self.survey.has_independent_members;
            if !has_work(marks) && !may_link_to_bad_id {
                continue;
            }
            let marks = Marks::Surveyed { marks, start: self.survey.children[child].offset };
            let member = sweep.current(&self.file, piece)?;
            if let Some(member) =
                renamed(&Stage::for_members(self.engine, address, &self.file), &member, marks)
            {
                self.file.patch(piece, &member)?;
                has_changed = true;
            }
        }
        Ok(has_changed)
    }
}
