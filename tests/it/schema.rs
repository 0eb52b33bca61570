//! How the schema layer goes through a file. Each of its messages has a fixture in `tests/rules`.

use cityschema::{Layer, Profile, Report, Verdict};

use crate::support::{LOD2, check, edited, line_of, places, with_profile};

fn schema(source: &str) -> Report {
    check(Profile::DEFAULT, Layer::Schema, source)
}

#[test]
fn goes_on_after_each_error_to_the_end_of_the_file() {
    let edits = [
        ("2024-05-06", "yesterday"),
        ("<bldg:roofType>", "<bldg:chimney/><bldg:roofType>"),
        (">3.000<", ">low<"),
    ];
    let source = edited(LOD2, &edits);
    let report = schema(&source);
    let expected = [("SC-VALUE", "yesterday"), ("SC-ELEMENT", "chimney"), ("SC-VALUE", ">low<")];
    assert_eq!(places(&report), expected.map(|(rule, at)| format!("{rule}@{}", line_of(&source, at))));
    let last = &report.findings[2];
    assert_eq!((last.member.as_deref(), last.feature.as_deref()), (Some("WORKSHOP"), Some("ANNEX")));
}

#[test]
fn malformed_xml_is_reported_whatever_layers_are_selected() {
    let source = &LOD2[..LOD2.find("<bldg:consistsOf").unwrap()];
    let report = check("adv-lod2", Layer::Profile, &edited(source, &[("31001_1010", "0")]));
    assert_eq!(report.counts.keys().collect::<Vec<_>>(), ["ADV-15", "SC-XML"]);
    assert_eq!(report.verdict, Verdict::Invalid);
    assert!(report.skipped[0].reason.contains("not checked"));
}

#[test]
fn a_single_object_can_be_the_root() {
    let report = schema(
        "<Building xmlns='http://www.opengis.net/citygml/building/2.0' xmlns:gml='http://www.opengis.net/gml' gml:id='B'><x/></Building>",
    );
    assert_eq!(report.findings[0].member.as_deref(), Some("B"));
}

#[test]
fn no_truncation_of_a_file_is_valid() {
    let validator = with_profile("adv-lod2").build().unwrap();
    for end in (0..LOD2.trim_end().len()).step_by(97) {
        assert_eq!(validator.validate(&LOD2.as_bytes()[..end]).counts.get("SC-XML"), Some(&1), "{end}");
    }
}
