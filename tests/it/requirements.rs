//! The requirements of CityGML 2.0 are errors, and the names of their cases select them.

use std::path::Path;

use cityschema::{Builder, Profile, Severity, Validator};

use crate::support::with_profile;

/// The cases for 2.0 of the rules that 1.0 has too. Users' profiles and `--ignore` lists name them.
const CASES_FOR_2_0: [&str; 17] = [
    "CO-app:AP-001/unconfirmed",
    "CO-app:AP-002/unconfirmed",
    "CO-app:AP-009/unconfirmed",
    "CO-app:AP-010/unconfirmed",
    "CO-app:AP-011/unconfirmed",
    "CO-app:AP-012/unconfirmed",
    "CO-core:IG-002/unconfirmed",
    "CO-dem:RE-001/unconfirmed",
    "CO-luse:LU-001/unconfirmed",
    "CO-tran:TR-001/unconfirmed",
    "CO-tran:TR-001/elements-unconfirmed",
    "CO-tran:TR-002/unconfirmed",
    "CO-wtr:WB-001/unconfirmed",
    "CO-wtr:WB-002/lod-unconfirmed",
    "CO-wtr:WB-002/links-unconfirmed",
    "CO-wtr:WB-003/unconfirmed",
    "CO-wtr:WB-004/unconfirmed",
];

/// The severities of a rule's findings in one of its fixtures.
fn severities(builder: Builder, rule: &str, fixture: &str) -> Vec<Severity> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/rules").join(rule.replace(':', "-"));
    let source = std::fs::read(folder.join(fixture)).unwrap();
    let report = builder.build().unwrap().validate(source.as_slice());
    let findings = report.findings.iter().filter(|finding| finding.rule == rule);
    let mut severities: Vec<Severity> = findings.map(|finding| finding.severity).collect();
    severities.dedup();
    severities
}

#[test]
fn a_case_for_2_0_is_an_error_that_can_be_ignored_in_that_version_alone() {
    for key in CASES_FOR_2_0 {
        let (rule, case) = key.split_once('/').unwrap();
        let of_2_0 = format!("fail-{case}-2.0.gml");
        let of_1_0 = format!("fail-{case}-1.0.gml").replace("-unconfirmed", "");
        assert_eq!(severities(Validator::builder(), rule, &of_2_0), [Severity::Error], "{key}");
        assert_eq!(severities(Validator::builder().ignore(key), rule, &of_2_0), [], "{key}");
        assert_eq!(severities(Validator::builder().ignore(key), rule, &of_1_0), [Severity::Error], "{key}");
    }
}

#[test]
fn a_profile_sets_the_severity_of_a_case_for_2_0() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lenient.toml");
    let settings: String = CASES_FOR_2_0.iter().map(|key| format!("\"{key}\" = \"note\"\n")).collect();
    std::fs::write(&path, format!("[severity]\n{settings}")).unwrap();
    for key in CASES_FOR_2_0 {
        let (rule, case) = key.split_once('/').unwrap();
        let builder = with_profile(path.to_str().unwrap());
        assert_eq!(severities(builder, rule, &format!("fail-{case}-2.0.gml")), [Severity::Note], "{key}");
    }
}

#[test]
fn bridges_and_tunnels_have_the_cases_and_severities_of_buildings() {
    let rules = Profile::load(Profile::DEFAULT).unwrap().rules();
    let cases_of = |id: String| {
        let rule = rules.iter().find(|rule| rule.id == id).unwrap();
        let of_2_0 =
            rule.cases.iter().filter(|case| !case.name.as_ref().is_some_and(|name| name.ends_with("-1.0")));
        of_2_0.map(|case| (case.name.clone(), case.severity)).collect::<Vec<_>>()
    };
    // The second is about LoD0, which only buildings have.
    for number in (1..=11).filter(|&number| number != 2) {
        let of_buildings = cases_of(format!("CO-bldg:BU-{number:03}"));
        assert_eq!(cases_of(format!("CO-tun:TU-{number:03}")), of_buildings, "{number}");
        // The clause on a bridge's outer installations has no prohibition.
        let of_bridges = if number == 6 { vec![(None, Some(Severity::Warning))] } else { of_buildings };
        assert_eq!(cases_of(format!("CO-brid:BR-{number:03}")), of_bridges, "{number}");
    }
}
