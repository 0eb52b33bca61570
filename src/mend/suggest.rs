//! Gives the findings of a report the edits of their safe fixes, for tools that apply those themselves.
//!
//! Each finding's edits stand by themselves, and those of different findings do not overlap. Unlike `fix`, this does
//! not check what becomes of them.

use std::collections::BTreeMap;
use std::io::{self, Read};

use cityschema_rules::profile::{Remedy, Safety};
use cityschema_xml::Position;
use cityschema_xml::tree::NodeId;
use foldhash::HashMap;

use super::Mender;
use super::file::{HEAD, Sweep};
use super::repairs::names::Renamer;
use super::repairs::{propose, within_part};
use super::search::{Scope, without_overlaps};
use super::stage::{Marks, Scene, Stage, split_declaration};
use super::text;
use crate::engine::Engine;
use crate::findings::report::{Edit, Report};
use crate::local::Address;

/// The place of a finding, and the index of its rule.
type FindingKey = (Position, usize);
type Suggestions = BTreeMap<FindingKey, Vec<Edit>>;

pub fn check_with_edits<R: Read>(
    engine: &Engine,
    address: Option<Address>,
    mut open: impl FnMut() -> io::Result<R>,
) -> io::Result<Report> {
    let (mut report, survey) = engine.survey(address.clone(), &mut open)?;
    if report.mendable.safely == 0 || !survey.is_complete {
        return Ok(report);
    }
    // A file that cannot be edited still has its report.
    let suggestions = Mender::new(engine, address, Safety::Safe, open, survey).and_then(Mender::suggest);
    let mut suggestions = suggestions.unwrap_or_default();
    let rules = &engine.settings.profile.rules;
    for finding in report.findings.iter_mut().filter(|finding| finding.fix == Some(Safety::Safe)) {
        let position = Position { line: finding.line, column: finding.column };
        if let Some(rule) = rules.iter().position(|rule| rule.id == finding.rule) {
            finding.edits = suggestions.remove(&(position, rule)).unwrap_or_default();
        }
    }
    Ok(report)
}

/// What has been gathered from the pieces so far.
struct Collector<'a> {
    renamer: Renamer<'a>,
    scope: Scope<'a>,
    suggestions: Suggestions,
    /// For each bad id, its finding, and the edits of the id and of all links to it.
    renamings: HashMap<String, (Option<FindingKey>, Vec<Edit>)>,
}

impl<R: Read, F: FnMut() -> io::Result<R>> Mender<'_, F> {
    fn suggest(mut self) -> io::Result<Suggestions> {
        let has_bad_ids = self.survey.marks.iter().any(|mark| mark.remedy == Some(Remedy::IdSyntax));
        let scope =
            Scope { safety: Safety::Safe, may_change_shapes: self.survey.sharing.is_empty(), ids: &self.ids };
        let mut collector = Collector {
            renamer: Renamer::new(&self.ids, Safety::Safe, has_bad_ids),
            scope,
            suggestions: Suggestions::new(),
            renamings: HashMap::default(),
        };
        let mut sweep = Sweep::new((self.open)()?)?;
        let address = self.address.as_ref();
        let whole_head = sweep.original(&self.file, HEAD)?;
        let (declaration, head) = split_declaration(&whole_head);
        let mut start = after(Position::START, declaration.trim_start_matches('\u{feff}'));
        // Spaces stand for the declaration, so that the findings have the places that they have in the file.
        let padded = format!(
            "{}{}{head}",
            "\n".repeat(start.line as usize - 1),
            " ".repeat(start.column as usize - 1)
        );
        let head_stage = Stage::for_head(self.engine, address, &self.file);
        head_stage.play(&padded, Marks::Fresh, |scene| collector.add(scene, Position::START));
        start = after(start, head);

        let stage = Stage::for_members(self.engine, address, &self.file);
        for (child, piece) in self.members() {
            let member = sweep.original(&self.file, piece)?;
            let marks = self.survey.marks_of(child);
            if has_bad_ids || marks.iter().any(|mark| mark.remedy_up_to(Safety::Safe).is_some()) {
                let marks = Marks::Surveyed { marks, start: self.survey.children[child].offset };
                stage.play(&member, marks, |scene| collector.add(scene, start));
            }
            start = after(start, &member);
        }
        let mut suggestions = collector.suggestions;
        suggestions
            .extend(collector.renamings.into_values().filter_map(|(finding, edits)| Some((finding?, edits))));
        Ok(suggestions)
    }
}

impl Collector<'_> {
    /// `start` is where the scene's part starts in the file.
    fn add(&mut self, scene: &Scene<'_>, start: Position) {
        let places = Places::new(&scene.source.text[scene.part.clone()], start);
        let finding_at = |node: NodeId, remedy: Remedy| {
            let (_, mark) =
                scene.marks.iter().find(|(marked, mark)| *marked == node && mark.remedy == Some(remedy))?;
            Some((mark.position, mark.rule))
        };
        let proposals = propose(scene, self.scope);
        for proposal in without_overlaps(proposals.iter()) {
            if let Some(finding) = finding_at(proposal.node, proposal.remedy) {
                self.suggestions
                    .insert(finding, proposal.edits.iter().map(|edit| places.edit(edit)).collect());
            }
        }
        for named in self.renamer.edits(scene) {
            let Some(edits) = within_part(vec![named.edit], scene) else {
                continue;
            };
            let edit = places.edit(&edits[0]);
            if named.remedy == Remedy::IdSyntax {
                let (finding, edits) = self.renamings.entry(named.id).or_default();
                *finding = finding.or_else(|| finding_at(named.node, Remedy::IdSyntax));
                edits.push(edit);
            } else if let Some(property) = scene.source.element_of(named.node)
                && let Some(finding) = finding_at(property, named.remedy)
            {
                self.suggestions.insert(finding, vec![edit]);
            }
        }
    }
}

/// The positions within a text.
struct Places<'t> {
    text: &'t str,
    /// Where each line starts. The first may have started before the text.
    line_starts: Vec<usize>,
    start: Position,
}

impl<'t> Places<'t> {
    fn new(text: &'t str, start: Position) -> Self {
        let bytes = text.as_bytes();
        let breaks =
            memchr::memchr2_iter(b'\n', b'\r', bytes).filter(|&index| !bytes[index..].starts_with(b"\r\n"));
        let line_starts = std::iter::once(0).chain(breaks.map(|index| index + 1)).collect();
        Self { text, line_starts, start }
    }

    fn at(&self, index: usize) -> Position {
        let line = self.line_starts.partition_point(|&start| start <= index) - 1;
        let first_column = if line == 0 { self.start.column } else { 1 };
        let characters = self.text[self.line_starts[line]..index].chars().count();
        Position { line: self.start.line + line as u64, column: first_column + characters as u64 }
    }

    fn edit(&self, edit: &text::Edit) -> Edit {
        let start = self.at(edit.range.start);
        let end = self.at(edit.range.end);
        Edit {
            start_line: start.line,
            start_column: start.column,
            end_line: end.line,
            end_column: end.column,
            text: edit.text.clone(),
        }
    }
}

fn after(start: Position, text: &str) -> Position {
    Places::new(text, start).at(text.len())
}
