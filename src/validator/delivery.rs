//! What must hold across the files of a delivery.

use crate::checks::references::unique_across_files::DeliveredIds;
use crate::engine::Engine;
use crate::findings::report::{LayerReport, Report, Skipped, Verdict};

/// Finds top-level objects whose id occurs in two files. It needs [`Builder::member_ids`](crate::Builder::member_ids).
pub struct Delivery<'v> {
    engine: &'v Engine,
    ids: DeliveredIds,
}

impl<'v> Delivery<'v> {
    pub(super) fn new(engine: &'v Engine) -> Self {
        Self { engine, ids: DeliveredIds::default() }
    }

    /// Adds a finding to a file's report for each of its top-level ids that an earlier file has.
    pub fn add(&mut self, name: &str, report: &mut Report) {
        let Some(members) = report.member_ids.take() else {
            let reason =
                "its ids are not compared with those of other files, as Builder::member_ids was not on";
            // A file that could not be opened has no ids, and says why already.
            if !self.engine.settings.wants_member_ids || report.verdict != Verdict::Unchecked {
                report.skipped.push(Skipped { layer: None, reason: reason.into() });
            }
            return;
        };
        let mut findings = self.engine.new_findings();
        self.ids.add_file(name, members, &mut findings);
        let addition = findings.into_report();
        for layer in addition.layers {
            if layer.errors + layer.warnings + layer.notes > 0 {
                add_layer(report, layer);
            }
        }
        report.counts.extend(addition.counts);
        report.findings.extend(addition.findings);
        report.findings.sort_by_key(|finding| (finding.line, finding.column));
    }
}

fn add_layer(report: &mut Report, addition: LayerReport) {
    let has_failed = addition.verdict == Verdict::Invalid;
    if has_failed {
        report.verdict = report.verdict.max(Verdict::Invalid);
    }
    match report.layers.binary_search_by_key(&addition.layer, |known| known.layer) {
        Ok(index) => {
            let known = &mut report.layers[index];
            known.errors += addition.errors;
            known.warnings += addition.warnings;
            known.notes += addition.notes;
            if has_failed {
                known.verdict = Verdict::Invalid;
            }
        }
        Err(index) => report.layers.insert(index, addition),
    }
}
