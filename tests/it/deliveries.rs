//! Folders, archives, limits and the formats of reports.

use std::process::Command;

use serde_json::Value;

use crate::command::{run, run_with_input};
use crate::packing::{ZipEntry, gzip, zip_of};
use crate::support::{Folder, LOD1, LOD2, edited, model};

fn validate(folder: &Folder, name: &str, flags: &[&str]) -> crate::command::Run {
    run(&[&["validate", folder.path(name).to_str().unwrap()], flags].concat())
}

#[test]
fn a_zip_with_bad_files_gives_a_whole_report_in_the_same_order_for_any_jobs() {
    let folder = Folder::new(&[]);
    let tile = model("2.0", &["<bldg:Building/>"]);
    let odd: [(&str, &[u8]); 5] = [
        ("cut.GML", &LOD2.as_bytes()[..900]),
        ("empty.gml", b""),
        ("meta.xml", b"<meta/>"),
        ("a.png", b""),
        ("__MACOSX/._a.gml", b"x"),
    ];
    let mut entries = Vec::from(odd.map(|(name, bytes)| ZipEntry::stored(name, bytes)));
    for number in 0..1000 {
        let name = [b"K\x94ln/", format!("{number}.citygml").as_bytes()].concat();
        entries.push(ZipEntry::stored(name, tile.as_bytes()));
    }
    folder.write("all.zip", zip_of(&entries));
    let one = validate(&folder, "all.zip", &["--format", "json", "--jobs", "1"]);
    let many = validate(&folder, "all.zip", &["--format", "json", "--jobs", "3"]);
    let report: Value = serde_json::from_str(&one.out).unwrap();
    let files = report["files"].as_array().unwrap();
    assert_eq!(one.code, 1);
    assert_eq!(files.len(), 1002);
    assert_eq!(report["passed_over"], 3);
    assert!(one.out == many.out, "the report depends on --jobs");
    assert_eq!(files.iter().filter(|file| file["verdict"] == "invalid").count(), 2);
    assert!(files[2]["path"].as_str().unwrap().ends_with("all.zip/Köln/0.citygml"));
}

#[test]
fn folders_are_searched_and_gzip_is_unpacked() {
    let folder = Folder::new(&[("d/sub/a.XML", LOD1), ("d/readme.txt", ""), ("none/meta.xml", "<meta/>")]);
    folder.write("d/b.gml.gz", gzip(LOD2.as_bytes()));
    let found = validate(&folder, "d", &[]);
    assert!(
        found.code == 0
            && found
                .out
                .ends_with("2 files: 2 valid, 0 invalid, 0 unchecked; 1 passed over as not CityGML\n"),
        "{}",
        found.out
    );
    assert_eq!([validate(&folder, "none", &[]).code, validate(&folder, "none/meta.xml", &[]).code], [2, 1]);
    let twice = validate(&folder, "d", &["--unique-ids"]);
    assert!(
        twice.code == 1 && twice.out.contains("error[RI-UNIQUE]: the id \"DENW_HOUSE\" is already used in"),
        "{}",
        twice.out
    );
    folder.write("d/broken.zip", "PK");
    assert!(validate(&folder, "d", &[]).out.contains("3 files: 2 valid, 0 invalid, 1 unchecked"));
}

#[test]
fn rules_can_be_ignored_and_warnings_denied() {
    let source = edited(LOD1, &[(" srsName=\"…\"", "")]);
    let code = |flags: &[&str]| run_with_input(&[&["validate", "-"], flags].concat(), &source).code;
    assert_eq!(code(&[]), 0);
    assert_eq!(code(&["--deny-warnings"]), 1);
    assert_eq!(code(&["--deny-warnings", "--ignore", "CO-gml:CRS"]), 0);
    assert_eq!(code(&["--ignore", "NONE"]), 2);
}

#[test]
fn a_failed_run_leaves_the_earlier_report() {
    let folder = Folder::new(&[("report", "earlier"), ("none/a.txt", "")]);
    assert_eq!(
        validate(&folder, "none", &["--format", "json", "--output", folder.path("report").to_str().unwrap()])
            .code,
        2
    );
    assert_eq!(std::fs::read_to_string(folder.path("report")).unwrap(), "earlier");
}

#[cfg(target_os = "linux")]
#[test]
fn each_limit_stops_a_file_within_little_memory_and_time() {
    let around = |content: String| model("2.0", &[&content]).into_bytes();
    let entities: String = (1..12)
        .map(|level| format!("<!ENTITY e{level} '{}'>", format!("&e{};", level - 1).repeat(10)))
        .collect();
    let folder = Folder::new(&[]);
    for (flag, content) in [
        ("--max-depth", around("<a>".repeat(1_000_000))),
        (
            "--max-attributes",
            around(format!(
                "<a{}/>",
                (0..200_000).map(|number| format!(" a{number}=''")).collect::<String>()
            )),
        ),
        (
            "--max-entity-bytes",
            [
                format!("<!DOCTYPE a [<!ENTITY e0 '{}'>{entities}]>", "x".repeat(1000)).into_bytes(),
                around("&e11;".into()),
            ]
            .concat(),
        ),
        ("--max-member-bytes", around(" ".repeat(40_000_000))),
        (
            "--max-compression",
            [gzip(model("2.0", &[]).as_bytes()), gzip(&[b' '; 1_000_000]).repeat(5000)].concat(),
        ),
    ] {
        folder.write("a.gml", content);
        let capped =
            "ulimit -v 400000 -t 20; exec \"$0\" validate --jobs 1 --max-member-bytes 30000000 \"$1\"";
        let output = Command::new("bash")
            .args(["-c", capped, env!("CARGO_BIN_EXE_cityschema")])
            .arg(folder.path("a.gml"))
            .output()
            .unwrap();
        let out = String::from_utf8_lossy(&output.stdout);
        assert!(
            output.status.code() == Some(2) && out.contains(&format!("{flag} raises that limit")),
            "{flag}: {out}"
        );
    }
}

#[cfg(unix)]
#[test]
fn hostile_text_stays_text_in_every_format() {
    const HOSTILE: &str = "=1+1;\"<img src=x>&]]>\u{9b}\u{202e}";
    let escaped = quick_xml::escape::escape(format!("{HOSTILE}</script>")).into_owned();
    let name = format!("{HOSTILE}\u{1b}[2J\n.gml");
    let folder = Folder::new(&[(
        &name,
        &edited(LOD2, &[("DENW_HOUSE", &escaped), ("9.000<", &format!("{escaped}<"))]),
    )]);
    for format in ["text", "json", "jsonl", "csv", "html", "sarif", "junit", "svrl"] {
        let output = assert_cmd::cargo::cargo_bin_cmd!()
            .current_dir(folder.path(""))
            .args(["validate", &name, "--format", format])
            .output()
            .unwrap();
        let out = String::from_utf8(output.stdout).unwrap();
        assert!(
            output.status.code() == Some(1) && out.contains("img src") && !out.contains('\u{1b}'),
            "{format}: {out}"
        );
        let is_inert = match format {
            "text" => !out.contains(['\u{9b}', '\u{202e}']),
            "html" => {
                !out.contains("<img") && out.matches("</script>").count() == out.matches("<script").count()
            }
            "junit" | "svrl" => {
                !roxmltree::Document::parse(&out).unwrap().descendants().any(|node| node.has_tag_name("img"))
            }
            "csv" => {
                let rows =
                    csv::ReaderBuilder::new().delimiter(b';').from_reader(out.as_bytes()).into_records();
                rows.map(Result::unwrap)
                    .all(|row| row.len() == 16 && row.iter().all(|cell| !cell.starts_with('=')))
            }
            _ => serde_json::from_str::<Value>(&out).is_ok(),
        };
        assert!(is_inert, "{format}: {out}");
    }
}

/// As much of JSON Schema as ours uses. A field that the schema does not describe fails too.
fn conforms(value: &Value, schema: &Value, root: &Value) -> bool {
    if let Some(pointer) = schema["$ref"].as_str() {
        return conforms(value, root.pointer(&pointer[1..]).unwrap(), root);
    }
    let has_type = |name: &str| {
        schema["type"] == name || schema["type"].as_array().is_some_and(|names| names.contains(&name.into()))
    };
    match (value, schema["enum"].as_array()) {
        (_, Some(values)) => values.contains(value),
        (Value::Null, _) => has_type("null"),
        (Value::Bool(_), _) => has_type("boolean"),
        (Value::String(_), _) => has_type("string"),
        (Value::Number(number), _) => has_type("number") || (number.is_u64() && has_type("integer")),
        (Value::Array(items), _) => {
            has_type("array") && items.iter().all(|item| conforms(item, &schema["items"], root))
        }
        (Value::Object(fields), _) => {
            let mut required = schema["required"].as_array().into_iter().flatten();
            let has_required_fields = required.all(|name| fields.contains_key(name.as_str().unwrap()));
            let schema_of = |name| schema["properties"].get(name).unwrap_or(&schema["additionalProperties"]);
            has_required_fields && fields.iter().all(|(name, field)| conforms(field, schema_of(name), root))
        }
    }
}

#[test]
fn json_follows_its_schema() {
    let schema: Value = serde_json::from_str(include_str!("../../docs/report.schema.json")).unwrap();
    let report =
        run(&["validate", "--format", "json", "--profile", "adv-lod2", "samples", "missing.gml"]).out;
    assert!(
        report.contains("\"edges\"") && conforms(&serde_json::from_str(&report).unwrap(), &schema, &schema)
    );
}
