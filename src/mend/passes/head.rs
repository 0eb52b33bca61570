//! Mends the root and its headers. If the root is a city object, that is the whole document.

use std::io::{self, Read};

use cityschema_rules::profile::Remedy;

use crate::mend::Mender;
use crate::mend::file::{Extent, HEAD, Sweep};
use crate::mend::repairs::envelopes::hold;
use crate::mend::repairs::within_part;
use crate::mend::search::{Scope, Search};
use crate::mend::stage::{Marks, Stage, split_declaration};
use crate::mend::text::apply;

impl<R: Read, F: FnMut() -> io::Result<R>> Mender<'_, F> {
    pub(super) fn mend_head(&mut self) -> io::Result<bool> {
        if self.fetch_late_headers()? {
            return Ok(true);
        }
        let marks = self.survey.marks_before(self.header_count());
        if marks.iter().all(|mark| mark.remedy_up_to(self.safety).is_none()) {
            return Ok(false);
        }
        let stage = Stage::for_head(self.engine, self.address.as_ref(), &self.file);
        let scope = Scope { safety: self.safety, may_change_shapes: true, ids: &self.ids };
        let head = split_declaration(&self.file.head).1;
        let mended = Search::run(&stage, scope, head.into(), Marks::Fresh).and_then(|mended| mended.text);
        let Some(head) = mended else {
            return Ok(false);
        };
        self.file.patch(HEAD, &[split_declaration(&self.file.head).0, &head].concat())?;
        Ok(true)
    }

    /// Moves the headers that stand among the members to the end of the head.
    fn fetch_late_headers(&mut self) -> io::Result<bool> {
        let mut late = Vec::new();
        let is_misplaced = self.survey.marks.iter().any(|mark| mark.remedy == Some(Remedy::Order));
        for (child, piece) in self.members() {
            if self.survey.children[child].is_header && is_misplaced {
                late.push(piece);
            }
        }
        if late.is_empty() {
            return Ok(false);
        }
        let mut head = self.file.head.clone();
        let mut sweep = Sweep::new((self.open)()?)?;
        for piece in late {
            head += &sweep.current(&self.file, piece)?;
            self.file.patch(piece, "")?;
        }
        self.file.patch(HEAD, &head)?;
        Ok(true)
    }

    pub(in crate::mend) fn is_model_envelope_small(&self) -> bool {
        let marks = self.survey.marks_before(self.header_count());
        !self.surveyed.is_empty() && marks.iter().any(|mark| mark.remedy == Some(Remedy::SmallEnvelope))
    }

    /// Returns whether that could be done. It changes no other finding, so the survey stays good for the members.
    pub(super) fn widen_model_envelope(&mut self) -> io::Result<bool> {
        let mut content = self.survey.model_content;
        // The members that the survey has left out are within it.
        content.has_more_within |= self.surveyed.len() < self.file.members(Extent::Whole).len();
        let (declaration, head) = split_declaration(&self.file.head);
        let edits = Stage::for_head(self.engine, self.address.as_ref(), &self.file).play(
            head,
            Marks::Unwanted,
            |scene| {
                let view = scene.source.view;
                within_part(hold(&scene.source, view.envelope(view.member)?, content)?, scene)
            },
        );
        let Some(head) = edits.flatten().and_then(|edits| apply(head, 0..head.len(), &edits)) else {
            return Ok(false);
        };
        self.file.patch(HEAD, &[declaration, &head].concat())?;
        Ok(true)
    }
}
