//! `cityschema fix`, and what `validate` and `explain` say about it.

use std::fs::read_to_string;

use serde_json::Value;

use super::{house, town};
use crate::command::{Run, run, run_with_input};
use crate::support::{Folder, LOD2, edited};

/// With a fault in its first building and in its last.
fn broken() -> String {
    edited(LOD2, &[("9.000</bldg:m", "9,000</bldg:m"), ("3.000</bldg:m", "3,000</bldg:m")])
}

fn open_house() -> String {
    town(&house()[1..])
}

fn fix(folder: &Folder, arguments: &str) -> Run {
    let in_folder = |word: &str| match word.strip_prefix('@') {
        Some(name) => folder.path(name).to_str().unwrap().to_owned(),
        None => word.to_owned(),
    };
    let arguments: Vec<String> = arguments.split(' ').map(in_folder).collect();
    run(&["fix"].into_iter().chain(arguments.iter().map(String::as_str)).collect::<Vec<_>>())
}

fn content(folder: &Folder, name: &str) -> String {
    read_to_string(folder.path(name)).unwrap()
}

#[test]
fn the_exit_code_says_what_is_written() {
    let folder = Folder::new(&[("a.gml", &broken()), ("open.gml", &open_house()), ("cut.gml", &LOD2[..900])]);
    let mended = fix(&folder, "@a.gml --output @out.gml");
    assert_eq!((mended.code, content(&folder, "out.gml")), (0, LOD2.into()));
    assert!(mended.out.contains("  mended       2 of SC-VALUE\n"), "{}", mended.out);
    let open = fix(&folder, "@open.gml --output @out.gml");
    assert!(
        open.code == 1 && open.out.ends_with("1 can be mended with `cityschema fix --unsafe`\n"),
        "{}",
        open.out
    );
    assert_eq!(fix(&folder, "@open.gml --unsafe --output @out.gml").code, 0);
    for refused in
        ["@cut.gml --output @none.gml", "@a.gml --output @a.gml", "@a.gml", "@a.gml --diff --in-place"]
    {
        assert_eq!(fix(&folder, refused).code, 2, "{refused}");
    }
    assert!(!folder.path("none.gml").exists() && content(&folder, "a.gml") == broken());
    assert_eq!(run_with_input(&["fix", "-", "--output", "-"], &broken()).out, LOD2);
}

#[test]
fn a_folder_is_mended_into_another_or_in_place() {
    let files = [
        ("in/a.gml", &*broken()),
        ("in/sub/b.gml", LOD2),
        ("in/cut.gml", &LOD2[..900]),
        ("in/a.png", "image"),
    ];
    let folder = Folder::new(&files);
    assert_eq!(fix(&folder, "@in --output @out --jobs 2").code, 2);
    assert_eq!(
        ["out/a.gml", "out/sub/b.gml", "out/a.png"].map(|name| content(&folder, name)),
        [LOD2, LOD2, "image"]
    );

    let modified = || folder.path("in/sub/b.gml").metadata().unwrap().modified().unwrap();
    let before = modified();
    assert_eq!(fix(&folder, "@in --in-place").code, 2);
    assert_eq!(["in/a.gml", "in/cut.gml"].map(|name| content(&folder, name)), [LOD2, &LOD2[..900]]);
    assert_eq!((modified(), std::fs::read_dir(folder.path("in")).unwrap().count()), (before, 4));
}

#[test]
fn a_packed_file_is_not_replaced() {
    use std::io::Write;
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(broken().as_bytes()).unwrap();
    let packed = packer.finish().unwrap();
    let folder = Folder::new(&[]);
    folder.write("a.gml.gz", &packed);
    assert_eq!(fix(&folder, "@a.gml.gz --in-place").code, 2);
    assert_eq!(std::fs::read(folder.path("a.gml.gz")).unwrap(), packed);
    assert_eq!((fix(&folder, "@a.gml.gz --output @a.gml").code, content(&folder, "a.gml")), (0, LOD2.into()));
}

#[test]
fn the_diff_turns_the_input_into_the_output() {
    for source in [broken(), broken().replace('\n', "\r\n"), broken().replace('\n', " "), open_house()] {
        let folder = Folder::new(&[("a.gml", &source)]);
        let diff = fix(&folder, "@a.gml --unsafe --diff");
        assert!(diff.code == 0 && diff.err.contains("mended") && content(&folder, "a.gml") == source);
        fix(&folder, "@a.gml --unsafe --output @b.gml");
        assert_eq!(patched(&source, &diff.out), content(&folder, "b.gml"));
    }
    assert_eq!(run(&["fix", "samples/lod2.gml", "--diff"]).out, "");
}

fn patched(source: &str, diff: &str) -> String {
    let old: Vec<&str> = source.split_inclusive('\n').collect();
    let mut new: Vec<String> = Vec::new();
    let mut next = 0;
    let mut lines = diff.split_inclusive('\n').skip(2).peekable();
    while let Some(line) = lines.next() {
        let (sign, mut text) = line.split_at(1);
        if lines.next_if(|line| line.starts_with('\\')).is_some() {
            text = text.strip_suffix('\n').unwrap();
        }
        if sign == "@" {
            let numbers: Vec<usize> =
                text.split(['-', '+', ',', ' ']).filter_map(|word| word.parse().ok()).collect();
            new.extend(old[next..numbers[0] - 1].iter().map(|line| line.to_string()));
            next = numbers[0] - 1;
            assert_eq!(new.len() + 1, numbers[2]);
            continue;
        }
        if sign != "+" {
            assert_eq!(old[next], text);
            next += 1;
        }
        if sign != "-" {
            new.push(text.into());
        }
    }
    new.concat() + &old[next..].concat()
}

#[test]
fn validate_says_what_can_be_mended() {
    assert!(
        run_with_input(&["validate", "-"], &broken())
            .out
            .ends_with("\n2 can be mended with `cityschema fix`\n")
    );
    let json: Value =
        serde_json::from_str(&run_with_input(&["validate", "-", "--format", "json"], &open_house()).out)
            .unwrap();
    assert_eq!(json["files"][0]["findings"][1]["fix"], "unsafe");
    assert_eq!(json["files"][0]["mendable"], serde_json::json!({ "safe": 0, "unsafe": 1 }));
    assert!(run(&["explain", "GE_S_NOT_CLOSED"]).out.contains("Fix       safe: inserts the vertex"));
    assert!(run(&["explain", "RI-DANGLING"]).out.contains("Fix       none"));
}

#[test]
fn the_edits_in_sarif_mend_the_file() {
    let mut rings = house();
    rings[3].reverse();
    let with_bad_id = town(&rings).replace("B1", "1ä");
    for (source, wanted) in
        [(broken(), LOD2.to_owned()), (with_bad_id, town(&house()).replace("B1", "ID_1ä"))]
    {
        let sarif: Value =
            serde_json::from_str(&run_with_input(&["validate", "-", "--format", "sarif"], &source).out)
                .unwrap();
        let index = |region: &Value, end: &str| {
            let number = |name: &str| region[format!("{end}{name}")].as_u64().unwrap() as usize - 1;
            let line: usize = source.split_inclusive('\n').take(number("Line")).map(str::len).sum();
            line + source[line..].chars().take(number("Column")).map(char::len_utf8).sum::<usize>()
        };
        let mut edits = Vec::new();
        for result in sarif["runs"][0]["results"].as_array().unwrap() {
            for edit in
                result["fixes"][0]["artifactChanges"][0]["replacements"].as_array().into_iter().flatten()
            {
                let region = &edit["deletedRegion"];
                edits.push((
                    index(region, "start"),
                    index(region, "end"),
                    edit["insertedContent"]["text"].as_str().unwrap(),
                ));
            }
        }
        edits.sort();
        let mut text = source.clone();
        for (start, end, new) in edits.into_iter().rev() {
            text.replace_range(start..end, new);
        }
        assert_eq!(text, wanted);
    }
}

/// A limit on the size of files fails a write as a full disk does, or kills the writer in the middle of it.
#[cfg(unix)]
#[test]
fn a_full_disk_or_a_kill_leaves_the_input_whole() {
    for (signal, code) in [("trap '' XFSZ;", Some(2)), ("", None)] {
        let folder = Folder::new(&[("a.gml", &broken())]);
        let output = std::process::Command::new("sh")
            .args(["-c", &format!("{signal} ulimit -c 0; ulimit -f 4; exec \"$0\" fix \"$1\" --in-place")])
            .arg(env!("CARGO_BIN_EXE_cityschema"))
            .arg(folder.path("a.gml"))
            .output()
            .unwrap();
        assert_eq!(output.status.code(), code);
        assert_eq!(
            (content(&folder, "a.gml"), std::fs::read_dir(folder.path("")).unwrap().count()),
            (broken(), 1)
        );
    }
}
