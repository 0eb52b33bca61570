//! Asks our command, and xmllint under the AdV's XSDs and under our exported ones, about many files at once.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, ensure};
use serde::Deserialize;

/// So many names fit on any command line.
const FILES_PER_CALL: usize = 2000;

pub struct Judges {
    pub command: PathBuf,
    pub profile: String,
    pub official_schema: PathBuf,
    pub exported_schema: PathBuf,
    pub catalog: PathBuf,
    /// Where the files are.
    pub folder: PathBuf,
}

pub struct Verdicts {
    pub official_accepts: bool,
    pub export_accepts: bool,
    /// The rules under which we report an error.
    pub errors: BTreeSet<String>,
    pub warnings: BTreeSet<String>,
}

#[derive(Deserialize)]
struct Report {
    path: String,
    verdict: String,
    findings: Vec<Finding>,
}

#[derive(Deserialize)]
struct Finding {
    rule: String,
    severity: String,
}

impl Report {
    fn rules(&self, severity: &str) -> BTreeSet<String> {
        let findings = self.findings.iter().filter(|finding| finding.severity == severity);
        findings.map(|finding| finding.rule.clone()).collect()
    }
}

impl Judges {
    pub fn export(&self) -> anyhow::Result<()> {
        let mut export = Command::new(&self.command);
        export
            .args(["export", "--as", "xsd", "--profile", &self.profile, "--output"])
            .arg(&self.exported_schema);
        let output = export.output().with_context(|| format!("cannot run {}", self.command.display()))?;
        ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        Ok(())
    }

    pub fn explain(&self, rule: &str) -> anyhow::Result<String> {
        let output =
            Command::new(&self.command).args(["explain", rule, "--profile", &self.profile]).output()?;
        Ok(String::from_utf8(output.stdout)?.split_whitespace().collect::<Vec<_>>().join(" "))
    }

    /// The verdicts on each file, in their order.
    pub fn ask(&self, files: &[String]) -> anyhow::Result<Vec<Verdicts>> {
        let mut verdicts = Vec::new();
        for files in files.chunks(FILES_PER_CALL) {
            let by_xmllint = || {
                rayon::join(
                    || self.xmllint(&self.official_schema, files),
                    || self.xmllint(&self.exported_schema, files),
                )
            };
            let ((official, exported), reports) = rayon::join(by_xmllint, || self.validate(files));
            let (official, exported, reports) = (official?, exported?, reports?);
            for file in files {
                let report = reports.get(file).with_context(|| format!("we have no report on {file}"))?;
                ensure!(report.verdict != "unchecked", "we have not checked {file}");
                verdicts.push(Verdicts {
                    official_accepts: *official.get(file).with_context(|| format!("xmllint skips {file}"))?,
                    export_accepts: *exported.get(file).with_context(|| format!("xmllint skips {file}"))?,
                    errors: report.rules("error"),
                    warnings: report.rules("warning"),
                });
            }
        }
        Ok(verdicts)
    }

    /// Other layers are left out: they would refuse an empty property or a flat solid, and so hide a missing rule.
    fn validate(&self, files: &[String]) -> anyhow::Result<BTreeMap<String, Report>> {
        let output = Command::new(&self.command)
            .args(["validate", "--checks", "schema,profile", "--format", "jsonl", "--profile", &self.profile])
            .args(files)
            .current_dir(&self.folder)
            .output()?;
        let mut reports = BTreeMap::new();
        for line in String::from_utf8(output.stdout)?.lines() {
            let report: Report = serde_json::from_str(line)?;
            reports.insert(report.path.clone(), report);
        }
        Ok(reports)
    }

    /// Whether each file is valid.
    fn xmllint(&self, schema: &Path, files: &[String]) -> anyhow::Result<BTreeMap<String, bool>> {
        let output = Command::new("xmllint")
            .args(["--nonet", "--noout", "--schema"])
            .arg(schema)
            .args(files)
            .env("XML_CATALOG_FILES", &self.catalog)
            .current_dir(&self.folder)
            .output()
            .context("cannot run xmllint")?;
        let printed = String::from_utf8_lossy(&output.stderr);
        let mut verdicts = BTreeMap::new();
        for line in printed.lines() {
            if let Some(file) = line.strip_suffix(" validates") {
                verdicts.insert(file.to_owned(), true);
            } else if let Some(file) = line.strip_suffix(" fails to validate") {
                verdicts.insert(file.to_owned(), false);
            }
        }
        ensure!(!verdicts.is_empty(), "xmllint cannot use {}: {printed}", schema.display());
        Ok(verdicts)
    }
}
