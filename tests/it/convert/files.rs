//! The command, on files, folders and archives.

use std::io::Read;

use cityschema::Version;

use super::{building, converter};
use crate::command::{Run, run, run_with_input};
use crate::support::{Folder, LOD1, LOD2};

const TEXTURED: &str = "<app:appearance><app:Appearance><app:surfaceDataMember><app:ParameterizedTexture>\
    <app:imageURI>images/wall.png</app:imageURI></app:ParameterizedTexture></app:surfaceDataMember>\
    </app:Appearance></app:appearance>";

fn convert(folder: &Folder, input: &str, output: &str, flags: &[&str]) -> Run {
    let [input, output] = [input, output].map(|name| folder.path(name).to_str().unwrap().to_owned());
    run(&[&["convert", &input, "--to", "3.0", "--output", &output], flags].concat())
}

fn read(folder: &Folder, name: &str) -> String {
    std::fs::read_to_string(folder.path(name)).unwrap()
}

#[test]
fn a_file_that_cannot_be_read_leaves_no_output_and_an_old_one_whole() {
    let folder =
        Folder::new(&[("cut.gml", &LOD2[..LOD2.len() - 200]), ("other.xml", "<svg/>"), ("old.gml", LOD1)]);
    for input in ["cut.gml", "other.xml", "missing.gml"] {
        assert_eq!(convert(&folder, input, "new.gml", &[]).code, 2, "{input}");
        assert_eq!(convert(&folder, input, "old.gml", &[]).code, 2, "{input}");
    }
    assert_eq!(read(&folder, "old.gml"), LOD1);
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 3);
}

#[test]
fn no_input_is_replaced() {
    let folder = Folder::new(&[("in/a.gml", LOD1)]);
    for (input, output) in [("in/a.gml", "in/a.gml"), ("in/a.gml", "in"), ("in", "in"), ("in", "in/new")] {
        assert_eq!(convert(&folder, input, output, &[]).code, 2, "{input} to {output}");
    }
    assert_eq!(read(&folder, "in/a.gml"), LOD1);
}

#[test]
fn a_refused_output_prints_no_half_report() {
    let folder = Folder::new(&[("a.gml", LOD1)]);
    assert_eq!(convert(&folder, "a.gml", "a.gml", &["--format", "json"]).out, "");
}

#[test]
fn a_folder_keeps_its_layout_and_its_images_on_any_number_of_threads() {
    let textured = building("2.0", TEXTURED);
    let folder =
        Folder::new(&[("in/x/a.gml", &textured), ("in/x/images/wall.png", "image"), ("in/b.gml", LOD2)]);
    assert_eq!(convert(&folder, "in", "one", &["--jobs", "1"]).code, 0);
    assert_eq!(convert(&folder, "in", "two", &["--jobs", "2"]).code, 0);
    assert!(read(&folder, "one/x/a.gml").contains(">images/wall.png<"));
    assert_eq!(read(&folder, "one/x/images/wall.png"), "image");
    assert_eq!(read(&folder, "one/b.gml"), read(&folder, "two/b.gml"));
}

#[test]
fn a_single_file_finds_its_images_from_another_folder() {
    let folder = Folder::new(&[
        ("in/a.gml", &building("2.0", TEXTURED)),
        ("in/images/wall.png", "image"),
        ("out/x", ""),
    ]);
    assert_eq!(convert(&folder, "in/a.gml", "out/a.gml", &[]).code, 0);
    assert!(read(&folder, "out/a.gml").contains(">../in/images/wall.png<"));
}

#[test]
fn an_archive_is_unpacked_and_the_report_names_each_output() {
    let folder = Folder::new(&[]);
    let mut archive = tar::Builder::new(Vec::new());
    for (name, content) in [("t/a.gml", LOD1), ("t/notes.txt", "notes")] {
        let mut header = tar::Header::new_gnu();
        header.set_size(content.len() as u64);
        archive.append_data(&mut header, name, content.as_bytes()).unwrap();
    }
    folder.write("tiles.tar", archive.into_inner().unwrap());
    let done = convert(&folder, "tiles.tar", "out", &["--format", "json"]);
    let report: serde_json::Value = serde_json::from_str(&done.out).unwrap();
    assert_eq!(report["files"][0]["written"]["citygml"], "3.0");
    assert_eq!(report["files"][0]["written"]["path"], folder.path("out/t/a.gml").to_str().unwrap());
    assert_eq!(read(&folder, "out/t/notes.txt"), "notes");
}

#[test]
fn the_pipe_and_the_reader_give_the_same_document() {
    let piped = run_with_input(&["convert", "-", "--to", "3.0", "--output", "-"], LOD2);
    let mut text = String::new();
    converter(Version::V3).reader(LOD2.as_bytes()).unwrap().read_to_string(&mut text).unwrap();
    assert_eq!(piped.out, text);
    assert!(piped.err.contains("CV-INVENTED"));
    assert!(converter(Version::V3).reader(&b"<CityModel"[..]).is_err());
}
