//! What each format must say.

use cityschema::report::Format;
use serde_json::Value;

use crate::command::{run, run_with_input};
use crate::support::{Folder, LOD2, model};

fn report(format: impl ToString, source: &str) -> String {
    run_with_input(&["validate", "-", "--format", &format.to_string()], source).out
}

fn file_in_json(source: &str) -> Value {
    serde_json::from_str(&report(Format::Jsonl, source)).unwrap()
}

/// A building with a polygon of this ring.
fn building(system: &str, ring: &str) -> String {
    format!(
        "<bldg:Building><bldg:lod2MultiSurface><gml:MultiSurface {system}><gml:surfaceMember><gml:Polygon>\
         <gml:exterior>{ring}</gml:exterior></gml:Polygon></gml:surfaceMember></gml:MultiSurface>\
         </bldg:lod2MultiSurface></bldg:Building>"
    )
}

fn linear_ring(points: &str) -> String {
    format!("<gml:LinearRing><gml:posList srsDimension='3'>{points}</gml:posList></gml:LinearRing>")
}

fn curved_building() -> String {
    building(
        "",
        "<gml:Ring><gml:curveMember><gml:Curve><gml:segments><gml:Circle>\
         <gml:posList srsDimension='3'>500 500 0 504 500 0 502 502 0</gml:posList>\
         </gml:Circle></gml:segments></gml:Curve></gml:curveMember></gml:Ring>",
    )
}

#[test]
fn every_format_says_what_was_not_checked_whatever_the_verdict() {
    let open = building("", &linear_ring("500 500 0 504 500 0 504 504 0 500 504 0"));
    let mut verdicts = Vec::new();
    for source in [
        model("2.0", &[&curved_building()]),
        model("2.0", &[&curved_building(), &open]),
        LOD2[..900].to_owned(),
        model("2.0", &[&"<a>".repeat(2000)]),
    ] {
        let file = file_in_json(&source);
        let skipped = file["skipped"].as_array().unwrap();
        assert!(!skipped.is_empty(), "{file}");
        for format in Format::ALL {
            let text = report(format, &source);
            for reason in skipped.iter().map(|skipped| skipped["reason"].as_str().unwrap()) {
                // Formats escape markup in their own ways.
                let mut plain_parts = reason.split(['<', '>', '"', '\'']);
                assert!(plain_parts.all(|part| text.contains(part)), "{format} lacks: {reason}");
            }
        }
        verdicts.push(file["verdict"].clone());
    }
    assert_eq!(verdicts, ["valid", "invalid", "invalid", "unchecked"]);
}

#[test]
fn what_a_valid_file_leaves_out_does_not_fail_a_build() {
    let source = model("2.0", &[&curved_building()]);
    let junit = report(Format::Junit, &source);
    let document = roxmltree::Document::parse(&junit).unwrap();
    let suite = document.root_element().first_element_child().unwrap();
    let count = |name: &str| suite.descendants().filter(|node| node.has_tag_name(name)).count();
    assert!(count("skipped") > 0 && count("error") + count("failure") == 0, "{junit}");
    assert_eq!(suite.attribute("skipped").unwrap(), count("skipped").to_string());
    assert_eq!(suite.attribute("tests").unwrap(), count("testcase").to_string());
    assert!(report(Format::Sarif, &source).contains(r#""executionSuccessful":true"#));
}

#[test]
fn files_that_are_passed_over_are_counted() {
    let folder = Folder::new(&[("tile.gml", LOD2), ("a.png", ""), ("b.png", "")]);
    for format in ["text", "html", "sarif", "junit", "svrl"] {
        let text = run(&["validate", folder.path("").to_str().unwrap(), "--format", format]).out;
        assert!(text.contains("2 passed over") || text.contains("2 files passed over"), "{format}");
    }
}

#[test]
fn text_has_the_points_and_numbers_of_json_also_for_repeats() {
    let warped = |north: &str| {
        let points = format!(
            "{north}1234 9.1234567 0 {north}1234 9.1235567 0 {north}2234 9.1235567 0.5 {north}2234 9.1234567 0 \
             {north}1234 9.1234567 0"
        );
        building("srsName='urn:ogc:def:crs:EPSG::4979'", &linear_ring(&points))
    };
    let source = model("2.0", &[&warped("48.123"), &warped("48.124")]);
    let file = file_in_json(&source);
    let findings = file["findings"].as_array().unwrap();
    let text = report(Format::Text, &source);
    let mut count = 0;
    for finding in findings.iter().filter(|finding| finding["limit"] == 0.01) {
        let [x, y, z] = [0, 1, 2].map(|axis| finding["point"][axis].as_f64().unwrap());
        let (_, rest) = text.split_once(&format!("at {x} {y} {z}; measured ")).expect(&text);
        let (measured, _) = rest.split_once(", limit 0.01").unwrap();
        assert!((measured.parse::<f64>().unwrap() - finding["measured"].as_f64().unwrap()).abs() < 1e-6);
        count += 1;
    }
    assert_eq!(count, 2);
}

#[test]
fn sarif_has_what_code_scanning_requires() {
    let rule =
        format!("[[rule]]\nid = 'BARE'\nwhy = '{}'\ncontext = '/*'\nassert = 'false()'", "{".repeat(2000));
    let folder = Folder::new(&[("p.toml", &rule)]);
    let profile = folder.path("p.toml").display().to_string();
    let text =
        run(&["validate", "--format", "sarif", "--profile", &profile, "./samples/lod2-faulty.gml"]).out;
    let sarif: Value = serde_json::from_str(&text).unwrap();
    assert!(sarif["$schema"].is_string());
    let rules = sarif["runs"][0]["tool"]["driver"]["rules"].as_array().unwrap();
    let results = sarif["runs"][0]["results"].as_array().unwrap();
    assert!(results.len() > 1);
    for result in results {
        let rule = rules.iter().find(|rule| rule["id"] == result["ruleId"]).unwrap();
        let length = |field: &str| rule[field]["text"].as_str().unwrap().chars().count();
        assert!(length("shortDescription") > 0 && length("help") > 0);
        assert!((1..=1024).contains(&length("fullDescription")));
        let location = &result["locations"][0]["physicalLocation"];
        assert_eq!(location["artifactLocation"]["uri"], "samples/lod2-faulty.gml");
        assert!(location["region"]["endColumn"].as_u64() > location["region"]["startColumn"].as_u64());
    }
}

#[test]
fn an_id_in_svrl_is_a_name_without_a_colon() {
    let svrl = report(Format::Svrl, &model("2.0", &[&curved_building()]));
    assert!(svrl.contains(r#" id="CO-gml_CRS""#), "{svrl}");
}
