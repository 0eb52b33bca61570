//! Whatever goes in: nothing panics, a valid input gives a valid output, and no ring is lost without an error.

use std::collections::BTreeSet;

use cityschema::{Verdict, Version};
use fastrand::Rng;

use super::{Converted, SCHEMA, convert_unchecked, converter};
use crate::mutate::mutate;

/// The samples and the fixtures of the rules, as far as they are well-formed UTF-8.
fn documents() -> Vec<String> {
    let patterns = ["samples/*.gml", "tests/it/remedies/*.gml", "tests/rules/*/*.gml"];
    let paths = patterns.into_iter().flat_map(|pattern| glob::glob(pattern).unwrap());
    let texts = paths.filter_map(|path| std::fs::read_to_string(path.unwrap()).ok());
    texts
        .filter(|text| {
            roxmltree::Document::parse(text)
                .is_ok_and(|document| document.root_element().first_element_child().is_some())
        })
        .collect()
}

fn rings(xml: &str) -> BTreeSet<String> {
    let Ok(document) = roxmltree::Document::parse(xml) else {
        return BTreeSet::new();
    };
    let is_in =
        |node: roxmltree::Node, name: &str| node.ancestors().any(|around| around.tag_name().name() == name);
    let lists = document.descendants().filter(|node| node.tag_name().name() == "posList");
    let lists = lists.filter(|&list| !is_in(list, "ImplicitGeometry"));
    lists.filter_map(|list| list.text()).map(String::from).collect()
}

fn check_step(source: &str, to: Version) -> Converted {
    let converted = convert_unchecked(converter(to), source);
    let input = SCHEMA.validate(source.as_bytes());
    if input.findings.is_empty() && input.verdict == Verdict::Valid && input.citygml.is_some() {
        let output = SCHEMA.validate(converted.xml.as_bytes());
        assert_eq!(
            output.verdict,
            Verdict::Valid,
            "to {to}: {:#?}\n{source}\n{}",
            output.findings,
            converted.xml
        );
        let is_reported = converted.report.counts.contains_key("CV-LOST");
        assert!(is_reported || rings(source).is_subset(&rings(&converted.xml)), "to {to}:\n{source}");
    }
    converted
}

fn there_and_back(source: &str) {
    for route in [[Version::V3, Version::V2], [Version::V1, Version::V3]] {
        let there = check_step(source, route[0]);
        check_step(&there.xml, route[1]);
    }
}

#[test]
fn every_fixture_goes_up_and_down() {
    let documents = documents();
    assert!(documents.len() > 500);
    for document in documents {
        there_and_back(&document);
    }
}

#[test]
fn mutants_go_up_and_down() {
    let documents = documents();
    let count = std::env::var("MUTANTS").map_or(300, |count| count.parse().unwrap());
    for seed in 0..count {
        let mut rng = Rng::with_seed(seed);
        // The first few are the samples, which have the most kinds of content.
        let index = if rng.u8(0..3) == 0 { rng.usize(0..8) } else { rng.usize(0..documents.len()) };
        there_and_back(&mutate(&documents[index], &mut rng));
    }
}

#[test]
fn the_deepest_nesting_that_is_taken_fits_a_thread_and_a_deeper_one_is_refused() {
    let nested = |depth: usize| {
        let parts = "<bldg:consistsOfBuildingPart><bldg:BuildingPart>".repeat(depth)
            + &"</bldg:BuildingPart></bldg:consistsOfBuildingPart>".repeat(depth);
        super::building("2.0", &parts)
    };
    assert_eq!(check_step(&nested(62), Version::V3).values("BuildingPart").len(), 62);
    let refused = convert_unchecked(converter(Version::V3), &nested(64));
    assert_eq!(refused.report.verdict, Verdict::Unchecked);
    assert_eq!(refused.xml, "");
}
