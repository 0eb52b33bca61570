//! What must hold across the files of a delivery.

use cityschema_rules::profile::Check;
use cityschema_xsd::validate::{Fingerprint, IdTable};

use crate::findings::{Findings, Owner, Site, Words};
use crate::{Layer, LayerReport, Report, Validator, Verdict};

/// Finds top-level objects whose id occurs in two files. It needs [`Builder::member_ids`](crate::Builder::member_ids).
pub struct Delivery<'v> {
    validator: &'v Validator,
    files: Vec<String>,
    /// The first file that has each id.
    ids: IdTable<u32>,
}

impl Validator {
    /// Starts a delivery with no files.
    pub fn delivery(&self) -> Delivery<'_> {
        Delivery { validator: self, files: Vec::new(), ids: IdTable::default() }
    }
}

impl Delivery<'_> {
    /// Adds a finding to a file's report for each of its top-level ids that an earlier file has.
    pub fn add(&mut self, name: &str, report: &mut Report) {
        let (own, mut findings) = (self.files.len() as u32, Findings::new(self.validator));
        self.files.push(name.into());
        for (id, position) in std::mem::take(&mut report.members) {
            if let Some(first) = self.ids.insert(Fingerprint::of(&id), own).filter(|&first| first != own) {
                let message = format!(
                    "the id \"{}\" is already used in {}",
                    cityschema_rules::shorten(&id),
                    self.files[first as usize]
                );
                let site = Site {
                    place: position.into(),
                    owner: Owner { member: Some(id.clone()), feature: Some(id) },
                };
                findings.native(Check::UniqueAcrossFiles, || site.with(Words::new(message, "")));
            }
        }
        let extra = findings.into_report();
        for new in extra.layers.into_iter().filter(|layer| layer.errors + layer.warnings + layer.notes > 0) {
            if new.verdict == Verdict::Invalid {
                report.verdict = report.verdict.max(Verdict::Invalid);
            }
            add_layer(&mut report.layers, new);
        }
        report.counts.extend(extra.counts);
        report.findings.extend(extra.findings);
        report.findings.sort_by_key(|finding| (finding.line, finding.column));
    }
}

fn add_layer(layers: &mut Vec<LayerReport>, new: LayerReport) {
    match layers.binary_search_by_key::<Layer, _>(&new.layer, |known| known.layer) {
        Ok(index) => {
            let known = &mut layers[index];
            (known.errors, known.warnings, known.notes) =
                (known.errors + new.errors, known.warnings + new.warnings, known.notes + new.notes);
            known.verdict = if new.verdict == Verdict::Invalid { new.verdict } else { known.verdict };
        }
        Err(index) => layers.insert(index, new),
    }
}
