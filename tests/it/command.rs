//! The command, from outside.

use assert_cmd::cargo::cargo_bin_cmd;
use serde_json::{Value, json};

use crate::support::{Folder, LOD2, edited};

pub struct Run {
    pub code: i32,
    pub out: String,
    pub err: String,
}

pub fn run_with_input(arguments: &[&str], input: &str) -> Run {
    let output =
        cargo_bin_cmd!().args(arguments).env_remove("CLICOLOR_FORCE").write_stdin(input).output().unwrap();
    Run {
        code: output.status.code().unwrap(),
        out: String::from_utf8(output.stdout).unwrap(),
        err: String::from_utf8(output.stderr).unwrap(),
    }
}

pub fn run(arguments: &[&str]) -> Run {
    run_with_input(arguments, "")
}

#[test]
fn the_highest_exit_code_wins() {
    assert_eq!(run(&["validate", "samples/lod2.gml"]).code, 0);
    assert_eq!(run(&["validate", "samples/lod2-faulty.gml", "samples/lod2.gml"]).code, 1);
    assert_eq!(run(&["validate", "missing.gml", "samples/lod2-faulty.gml"]).code, 2);
    assert_eq!(run_with_input(&["validate", "-"], "<CityModel").code, 1);
    for arguments in [
        ["--profile", "adv-lod9"],
        ["--ade", "missing.xsd"],
        ["--catalog", "samples/lod2.gml"],
        ["--checks", "shema"],
    ] {
        let failed = run(&[&["validate", "samples/lod2.gml"], &arguments[..]].concat());
        assert_eq!((failed.code, &*failed.out), (2, ""));
        assert!(failed.err.starts_with("error: "), "{}", failed.err);
    }
}

#[test]
fn text_groups_repeats_and_ends_with_a_verdict_for_each_layer() {
    let source = edited(
        &LOD2.replace("<bldg:roofType>1000", "<bldg:roofType>7").replace(">3100<", ">8<"),
        &[(">9.000<", ">9,000<")],
    );
    insta::assert_snapshot!(
        run_with_input(
            &["validate", "--profile", "adv-lod2", "--max-findings", "2", "-", "samples/lod2.gml"],
            &source
        )
        .out
    );
}

#[test]
fn json_has_the_fixed_fields() {
    let folder = Folder::new(&[]);
    let path = folder.path("report.json");
    let arguments = [
        "validate",
        "--profile",
        "adv-lod2",
        "--checks",
        "profile",
        "--format",
        "json",
        "--output",
        path.to_str().unwrap(),
        "samples/lod2-faulty.gml",
    ];
    assert_eq!(run(&arguments).out, "");
    let report: Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    let line = crate::support::line_of(include_str!("../../samples/lod2-faulty.gml"), "ANNEX");
    let finding = json!({
        "rule": "ADV-22", "layer": "profile", "severity": "error", "line": line, "column": 9, "member": "DENW_WORKSHOP", "feature": "ANNEX",
        "message": "this BuildingPart has no bldg:measuredHeight", "help": "add <bldg:measuredHeight uom=\"urn:adv:uom:m\">",
    });
    let file = json!({
        "path": "samples/lod2-faulty.gml", "verdict": "invalid", "citygml": "1.0", "profile": "adv-lod2",
        "layers": [{"layer": "profile", "verdict": "invalid", "errors": 1, "warnings": 0, "notes": 0}],
        "counts": {"ADV-22": 1}, "skipped": [], "findings": [finding],
    });
    assert_eq!(report, json!({"format": 1, "passed_over": 0, "files": [file]}));
}

#[test]
fn profiles_rules_and_explain_describe_the_product() {
    assert!(run(&["profiles"]).out.contains("adv-lod2        AdV LoD2, today's edition (reconstructed)"));
    for (profile, severity) in [("adv-lod2", "off"), ("adv-lod2-2016", "warning")] {
        let rules = run(&["rules", "--profile", profile]).out;
        assert!(rules.lines().any(|line| line.starts_with("ADV-07") && line.contains(severity)), "{profile}");
        assert!(!rules.contains("ADV-26"), "{profile}");
    }
    insta::assert_snapshot!(run(&["explain", "adv-20"]).out + &run(&["explain", "ADV-25"]).out);
    let unknown = run(&["explain", "SC-ORDR"]);
    assert!(unknown.code == 2 && unknown.err.contains("did you mean SC-ORDER?"));
}

#[test]
fn generate_writes_what_the_library_does_and_diff_gives_a_verdict() {
    let folder = Folder::new(&[(
        "new.xsd",
        &include_str!("../../schemas/solar-ade.xsd").replace("\"thermal\"", "'hybrid'"),
    )]);
    let output = folder.path("solar.rs").display().to_string();
    let new = folder.path("new.xsd").display().to_string();
    assert_eq!(run(&["generate", "--ade", "schemas/solar-ade.xsd", "--output", &output]).out, "");
    assert_eq!(
        std::fs::read_to_string(&output).unwrap(),
        include_str!("../../codegen/tests/expected/solar.rs")
    );
    assert_eq!(run(&["generate", "--output", &output]).code, 2);

    let changed = run(&["diff", "schemas/solar-ade.xsd", &new]);
    assert_eq!(
        (changed.code, changed.out.lines().next()),
        (1, Some("breaks files and code          solar:KindType: loses the values thermal"))
    );
    assert_eq!(run(&["diff", &new, &new]).out, "no changes\n");
}

#[test]
fn options_are_taken_as_people_type_them() {
    let source = edited(LOD2, &[(">9.000<", ">9,000<")]);
    let validate = |options: &str| {
        let arguments: Vec<&str> = ["validate", "-"].into_iter().chain(options.split(' ')).collect();
        let run = run_with_input(&arguments, &source);
        (run.code, run.out, run.err)
    };
    let typed = validate(
        "--format JSON --checks Schema,GEOMETRY --profile ADV-LoD2 --ignore sc-value,ge_s_not_closed/Gap \
         --axis-order Auto --unit AUTO --snap 0,001 --overlap 2cm --planarity-angle 20° --max-member-bytes 2GiB -o -",
    );
    let plain = validate(
        "--format json --checks schema,geometry --profile adv-lod2 --ignore SC-VALUE,GE_S_NOT_CLOSED/gap",
    );
    assert_eq!(typed, plain);
    assert_eq!(typed.0, 0);
    assert!(validate("--max-member-bytes 5GiB").2.contains("less than 4GiB"));
    assert!(validate("--snap 1inch").2.contains("give a length such as"));
}

#[test]
fn a_file_without_a_command_gets_a_hint() {
    for arguments in [&["tile.gml"][..], &["samples"], &["--profile", "adv-lod2", "tile.gml"]] {
        let failed = run(arguments);
        assert_eq!(failed.code, 2);
        assert!(
            failed.err.contains(&format!("cityschema validate {}", arguments.join(" "))),
            "{}",
            failed.err
        );
    }
    assert!(run(&["validat", "tile.gml"]).err.contains("similar subcommand"));
}

#[test]
fn explain_prints_a_rule_once_with_the_codes_that_differ() {
    let text = run(&["explain", "ADV-15"]).out;
    assert_eq!(text.matches("ADV-15: ").count(), 1);
    assert_eq!(text.matches("31001_1000").count(), 1);
    assert!(text.contains("in adv-lod1-2016, adv-lod2-2016: "), "{text}");
}

#[test]
fn completions_know_the_flags() {
    assert!(run(&["completions", "bash"]).out.contains("--deny-warnings"));
}
