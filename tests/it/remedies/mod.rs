//! Obeying a help removes its finding, and brings no new one. Each test breaks valid documents, and then does what
//! the help says.

mod kinds;
mod names;
mod order;
mod versions;

use std::fs;
use std::sync::LazyLock;

use cityschema::{Finding, Layer, Validator};
use roxmltree::Node;

use crate::help_style::check_style;

static SCHEMA: LazyLock<Validator> =
    LazyLock::new(|| Validator::builder().checks([Layer::Schema]).threads(1).build().unwrap());

fn schema_findings(source: &str) -> Vec<Finding> {
    SCHEMA.validate(source.as_bytes()).findings
}

#[track_caller]
fn help_of(finding: &Finding) -> &str {
    let help = finding.help.as_deref().unwrap();
    assert_eq!(check_style(help), Ok(()));
    help
}

/// The help of the only finding.
#[track_caller]
fn only_help(source: &str) -> String {
    let findings = schema_findings(source);
    assert_eq!(findings.len(), 1, "{findings:#?}");
    help_of(&findings[0]).into()
}

/// The samples and the fixtures that the schemas accept, shortest first. They are of all three versions.
fn valid_documents() -> &'static [String] {
    static DOCUMENTS: LazyLock<Vec<String>> = LazyLock::new(|| {
        let patterns = ["samples/*.gml", "tests/it/remedies/*.gml", "tests/rules/*/*.gml"];
        let paths = patterns.iter().flat_map(|pattern| glob::glob(pattern).unwrap());
        let mut sources: Vec<String> = paths.map(|path| fs::read_to_string(path.unwrap()).unwrap()).collect();
        sources.retain(|source| {
            roxmltree::Document::parse(source).is_ok() && schema_findings(source).is_empty()
        });
        // In a file of 3.0, this namespace adds a finding to each fault.
        sources.retain(|source| !(source.contains("citygml/3.0") && source.contains("xAL:2.0")));
        sources.sort_by_key(String::len);
        sources
    });
    &DOCUMENTS
}

/// The name of the element that a text starts with, as it is written.
fn tag_of(element: &str) -> &str {
    element[1..].split([' ', '\n', '/', '>']).next().unwrap()
}

/// `{namespace}local`.
fn expanded(element: Node<'_, '_>) -> String {
    format!("{:?}", element.tag_name())
}

/// The word after `start`, without the punctuation that ends it.
fn word_after<'h>(help: &'h str, start: &str) -> Option<&'h str> {
    let (_, rest) = help.split_once(start)?;
    let rest = rest.trim_start_matches("the first ").trim_start_matches("the last ");
    Some(rest.split(' ').next()?.trim_end_matches([':', ',', '?']))
}

#[test]
fn the_documents_of_these_tests_are_valid() {
    for path in glob::glob("tests/it/remedies/*.gml").unwrap().map(Result::unwrap) {
        assert_eq!(schema_findings(&fs::read_to_string(&path).unwrap()), [], "{}", path.display());
    }
}
