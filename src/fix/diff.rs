//! Writes the patches of a file as a unified diff, holding only the lines around each.

use std::io::{self, Read, Write};

use cityschema_xml::verbatim::Encoder;
use similar::{Algorithm, DiffOp, DiffTag, capture_diff_slices, group_diff_ops};

use crate::mend::{PatchedFile, Sweep};

const CONTEXT_LINES: usize = 3;

/// A stretch of both texts that starts at the start of a line.
#[derive(Default)]
struct Window {
    old: String,
    new: String,
    /// How many lines come before it in each text.
    old_line: usize,
    new_line: usize,
    /// How many of the last bytes are the same in both.
    common_end: usize,
}

/// The lines are in the file's encoding, so that `patch` takes them; those of UTF-16 are in UTF-8.
pub fn write(name: &str, file: &PatchedFile, original: impl Read, output: &mut dyn Write) -> io::Result<()> {
    writeln!(output, "--- {name}\n+++ {name}")?;
    let mut sweep = Sweep::new(original)?;
    let mut window = Window::default();
    for piece in 0..file.piece_count() {
        let old = sweep.original(file, piece)?;
        window.old += &old;
        match file.patch_of(piece)? {
            Some(new) => {
                window.new += &new;
                window.common_end = 0;
            }
            None => {
                window.new += &old;
                window.common_end += old.len();
                if old.contains('\n') {
                    window.move_on(&file.encoder, output)?;
                }
            }
        }
    }
    window.write(window.old.len(), window.new.len(), &file.encoder, output)
}

impl Window {
    /// Writes and drops all but the last lines, if enough lines are the same for no hunk to reach over the cut.
    fn move_on(&mut self, encoder: &Encoder, output: &mut dyn Write) -> io::Result<()> {
        let common = &self.old[self.old.len() - self.common_end..];
        let mut line_feeds = common.rmatch_indices('\n').map(|(index, _)| index);
        let Some(cut) = line_feeds.nth(CONTEXT_LINES) else {
            return Ok(());
        };
        if line_feeds.nth(CONTEXT_LINES).is_none() {
            return Ok(());
        }
        self.common_end -= cut + 1;
        let old_end = self.old.len() - self.common_end;
        let new_end = self.new.len() - self.common_end;
        self.write(old_end, new_end, encoder, output)?;
        self.old_line += self.old.drain(..old_end).as_str().matches('\n').count();
        self.new_line += self.new.drain(..new_end).as_str().matches('\n').count();
        Ok(())
    }

    /// The hunks up to an end in each text.
    fn write(
        &self,
        old_end: usize,
        new_end: usize,
        encoder: &Encoder,
        output: &mut dyn Write,
    ) -> io::Result<()> {
        if self.old[..old_end] == self.new[..new_end] {
            return Ok(());
        }
        let old: Vec<&str> = self.old[..old_end].split_inclusive('\n').collect();
        let new: Vec<&str> = self.new[..new_end].split_inclusive('\n').collect();
        for hunk in group_diff_ops(capture_diff_slices(Algorithm::Patience, &old, &new), CONTEXT_LINES) {
            let text = self.hunk(&hunk, &old, &new);
            output.write_all(&if encoder.extends_ascii() {
                encoder.encode(text)
            } else {
                text.into_bytes()
            })?;
        }
        Ok(())
    }

    fn hunk(&self, operations: &[DiffOp], old: &[&str], new: &[&str]) -> String {
        let mut lines = Vec::new();
        for operation in operations {
            let is_equal = operation.tag() == DiffTag::Equal;
            lines.extend(
                old[operation.old_range()].iter().map(|line| (if is_equal { ' ' } else { '-' }, line)),
            );
            if !is_equal {
                lines.extend(new[operation.new_range()].iter().map(|line| ('+', line)));
            }
        }
        let count_without = |other: char| lines.iter().filter(|(sign, _)| *sign != other).count();
        let old_start = self.old_line + operations[0].old_range().start + 1;
        let new_start = self.new_line + operations[0].new_range().start + 1;
        let mut text =
            format!("@@ -{old_start},{} +{new_start},{} @@\n", count_without('+'), count_without('-'));
        for (sign, line) in lines {
            text.push(sign);
            text.push_str(line);
            if !line.ends_with('\n') {
                text.push_str("\n\\ No newline at end of file\n");
            }
        }
        text
    }
}
