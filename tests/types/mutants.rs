//! Seeded mutations of the samples, judged by the validator, the typed reader and xmllint.

use std::process::Command;

use cityschema::{Layer, Report, Validator, Verdict};
use cityschema_types::{SCHEMAS, read_any};
use fastrand::Rng;

use crate::mutate::mutate;

const SAMPLES: [&str; 2] = [include_str!("../../samples/lod1.gml"), include_str!("../../samples/lod2.gml")];

/// xmllint reports an unbound prefix, which Namespaces in XML forbids, but goes on to accept the file.
fn is_explained(report: &Report) -> bool {
    report.findings.iter().any(|finding| finding.rule == "SC-XML" && finding.message.contains("prefix"))
}

#[test]
#[ignore = "needs xmllint and the official schemas in ../shared"]
fn we_and_xmllint_agree() {
    let count = std::env::var("MUTANTS").map_or(500, |count| count.parse().unwrap());
    let (mut rng, folder) = (Rng::with_seed(1), tempfile::tempdir().unwrap());
    let validator = Validator::builder().checks([Layer::Schema]).build().unwrap();
    let paths: Vec<_> = (0..count).map(|number| folder.path().join(format!("{number}.gml"))).collect();
    for path in &paths {
        std::fs::write(path, mutate(rng.choice(SAMPLES).unwrap(), &mut rng)).unwrap();
    }
    let mut xmllint = Command::new("xmllint");
    xmllint.args(["--nonet", "--noout", "--schema", "../shared/schemas/entry/citygml-1.0.xsd"]).args(&paths);
    let verdicts = String::from_utf8(
        xmllint.env("XML_CATALOG_FILES", "../shared/schemas/catalog.xml").output().unwrap().stderr,
    )
    .unwrap();
    let accepted: std::collections::HashSet<&str> =
        verdicts.lines().filter_map(|line| line.strip_suffix(" validates")).collect();
    assert!(accepted.len() > count / 10 && accepted.len() < count, "{}", accepted.len());

    let difference = |path: &std::path::PathBuf| {
        let (name, bytes) = (path.to_str().unwrap(), std::fs::read(path).unwrap());
        let (report, typed) = (validator.validate(&bytes[..]), read_any(&bytes[..], SCHEMAS));
        let is_valid = report.verdict == Verdict::Valid;
        let theirs = || verdicts.lines().find(|line| line.starts_with(&format!("{name}:")));
        match typed {
            Err(error) if is_valid => Some(format!("the typed reader refuses a valid file: {error}")),
            _ if is_valid == accepted.contains(name) || is_explained(&report) => None,
            _ => Some(format!(
                "we: {:?}; xmllint: {:?}",
                report.findings.first().map(|finding| &finding.message),
                theirs()
            )),
        }
    };
    assert_eq!(paths.iter().filter_map(difference).collect::<Vec<_>>(), [""; 0]);
}
