//! No command replaces an input or a user's data, and each writes whole or not at all.

use std::collections::BTreeMap;
use std::fs::File;
use std::path::PathBuf;
use std::process::Command;

use cityschema::report::Format;

use crate::packing::{gzip, seven_zip, tar, xz, zip};
use crate::support::{Folder, LOD1, LOD2, edited};

const ADE: &str = include_str!("../../schemas/solar-ade.xsd");
const INPUT: &str = "an input of this run";

fn command(folder: &Folder, line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_cityschema"));
    command.current_dir(folder.path("")).args(line.split(' '));
    command
}

fn exit_code(folder: &Folder, line: &str) -> i32 {
    command(folder, line).output().unwrap().status.code().unwrap()
}

/// Every file with its content, and every folder.
fn contents(folder: &Folder) -> BTreeMap<PathBuf, Option<Vec<u8>>> {
    let paths = walkdir::WalkDir::new(folder.path("")).into_iter().map(|entry| entry.unwrap().into_path());
    paths.map(|path| (path.clone(), std::fs::read(path).ok())).collect()
}

#[track_caller]
fn assert_command_refused(folder: &Folder, command: &mut Command, reason: &str) {
    let before = contents(folder);
    let output = command.output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(2) && message.contains(reason), "{command:?}: {message}");
    assert!(contents(folder) == before, "{command:?} has changed something");
}

#[track_caller]
fn assert_refused(folder: &Folder, line: &str, reason: &str) {
    assert_command_refused(folder, &mut command(folder, line), reason);
}

/// A profile that reads every kind of file.
fn folder_with_profile() -> Folder {
    let catalog = |content: &str| {
        format!("<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>{content}</catalog>")
    };
    let schema = |content: &str| {
        format!("<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:a'>{content}</schema>")
    };
    let schematron = "xmlns='http://purl.oclc.org/dsdl/schematron'";
    Folder::new(&[
        ("tile.gml", LOD2),
        (
            "p.toml",
            "extends = 'parent.toml'\ncatalog = 'c.xml'\nschematron = 'r.sch'\n[[ade]]\nschema = 'a.xsd'",
        ),
        ("parent.toml", "citygml = '1.0'\n[codelists]\nroofs = 'roofs.csv'"),
        ("roofs.csv", "1000"),
        ("c.xml", &catalog("<nextCatalog catalog='next.xml'/>")),
        ("next.xml", &catalog("")),
        ("a.xsd", &schema("<include schemaLocation='part.xsd'/>")),
        ("part.xsd", &schema("<element name='a' type='string'/>")),
        ("r.sch", &format!("<schema {schematron}><include href='pattern.sch'/></schema>")),
        (
            "pattern.sch",
            &format!("<pattern {schematron}><rule context='/*'><assert test='1'/></rule></pattern>"),
        ),
    ])
}

#[test]
fn no_command_replaces_a_profile_or_what_it_names() {
    let folder = folder_with_profile();
    for name in "p.toml parent.toml roofs.csv c.xml next.xml a.xsd part.xsd r.sch pattern.sch".split(' ') {
        assert_refused(&folder, &format!("validate tile.gml --profile p.toml -o {name}"), INPUT);
    }
    for name in ["roofs.csv", "next.xml"] {
        assert_refused(&folder, &format!("generate --profile p.toml -o {name}"), INPUT);
    }
    assert_refused(&folder, "export --as schematron --profile p.toml -o pattern.sch", INPUT);
}

#[test]
fn no_command_replaces_a_file_that_an_option_names() {
    let folder = folder_with_profile();
    assert_refused(&folder, "validate tile.gml --catalog c.xml -o next.xml", INPUT);
    assert_refused(&folder, "validate tile.gml --schematron r.sch -o pattern.sch", INPUT);
    assert_refused(&folder, "validate tile.gml --schema a.xsd -o part.xsd", INPUT);
    assert_refused(&folder, "generate --ade a.xsd -o part.xsd", INPUT);
}

#[test]
fn a_document_is_known_by_any_path() {
    let folder = Folder::new(&[("d/tile.txt", "not even XML")]);
    std::fs::hard_link(folder.path("d/tile.txt"), folder.path("hard")).unwrap();
    for output in ["d/tile.txt", "./d/../d/tile.txt", "hard"] {
        assert_refused(&folder, &format!("validate d/tile.txt -o {output}"), INPUT);
    }
    assert_refused(&folder, "validate d -o hard", "lies in the folder d");
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("d", folder.path("soft")).unwrap();
        assert_refused(&folder, "validate d/tile.txt -o soft/tile.txt", INPUT);
        assert_refused(&folder, "validate soft/tile.txt -o d/tile.txt", INPUT);
    }
    let input = File::open(folder.path("hard")).unwrap();
    assert_command_refused(&folder, command(&folder, "validate - -o hard").stdin(input), "standard input");
    let appended = File::options().append(true).open(folder.path("hard")).unwrap();
    assert_command_refused(&folder, command(&folder, "validate hard").stdout(appended), "goes to the input");
}

#[test]
fn data_is_not_replaced_even_if_it_is_not_read() {
    let wrapped =
        "<!-- a --><response><member><b:Building xmlns:b='http://www.opengis.net/citygml/building/2.0'>";
    let folder = Folder::new(&[
        ("tile.gml", LOD2),
        ("plain.txt", LOD1),
        ("wrapped", wrapped),
        ("damaged.GML", "?"),
        ("ade.xsd", ADE),
    ]);
    let utf16 = format!("\u{FEFF}{LOD1}").encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<u8>>();
    folder.write("utf16", utf16);
    for name in ["plain.txt", "wrapped", "damaged.GML", "utf16"] {
        assert_refused(&folder, &format!("validate tile.gml -o {name}"), "it is a CityGML file");
    }
    let files = [("tile.gml", LOD1.as_bytes())];
    for packed in [gzip(LOD1.as_bytes()), xz(LOD1.as_bytes()), zip(&files), tar(&files), seven_zip(&files)] {
        folder.write("packed", packed);
        assert_refused(&folder, "validate tile.gml -o packed", "it is an archive");
    }
    assert_refused(&folder, "validate tile.gml -o ade.xsd", "it is a schema");
    assert_refused(&folder, "generate --ade ade.xsd -o tile.gml", "it is a CityGML file");
    assert_refused(&folder, "export --profile qie --as schematron -o tile.gml", "it is a CityGML file");
}

#[test]
fn within_a_folder_that_is_read_only_a_report_is_replaced() {
    let folder = Folder::new(&[("tile.gml", LOD2), ("meta.xml", "<meta/>"), ("sub/notes.txt", "mine")]);
    assert_refused(&folder, "validate . -o meta.xml", INPUT);
    assert_refused(&folder, "validate . -o sub/notes.txt", "lies in the folder");
    assert_refused(&folder, "validate tile.gml su? -o sub/notes.txt", "lies in the folder");
    let redirected = File::create(folder.path("report.xml")).unwrap();
    assert!(command(&folder, "validate .").stdout(redirected).status().unwrap().success());
    for format in Format::ALL {
        for _ in 0..2 {
            assert_eq!(
                exit_code(&folder, &format!("validate . --format {format} -o report.xml")),
                0,
                "{format}"
            );
        }
    }
    assert_refused(&folder, "validate report.xml -o report.xml", INPUT);
    // This report quotes the start tag of a CityGML file.
    folder.write("tile.gml", edited(LOD2, &[("CityModel ", "CityModel odd='' ")]));
    for _ in 0..2 {
        assert_eq!(exit_code(&folder, "validate . -o report.txt"), 1);
    }
}

#[test]
fn an_export_is_written_whole_or_not_at_all() {
    // The ADE lies where one of the exported schemas would go.
    let profile = "citygml = '2.0'\n[[ade]]\nschema = 'out-schemas/xlink.xsd'";
    let folder = Folder::new(&[("p.toml", profile), ("out-schemas/xlink.xsd", ADE), ("tile.xsd", LOD2)]);
    assert_refused(&folder, "export --profile p.toml --as xsd -o out.xsd", INPUT);
    assert_refused(&folder, "export --profile p.toml --as xsd -o tile.xsd", "it is a CityGML file");
    assert_refused(&folder, "export --profile p.toml --as schematron -o new/../p.toml", "p.toml");
    for _ in 0..2 {
        assert_eq!(exit_code(&folder, "export --profile p.toml --as XSD -o new/p.xsd"), 0);
    }
    assert!(folder.path("new/p-schemas/xlink.xsd").is_file());
}

#[test]
fn a_file_that_a_document_leads_to_is_not_replaced() {
    let tile = edited(LOD2, &[("<bldg:roofType>", "<bldg:roofType codeSpace='roofs.xml'>")]);
    let list = "<Dictionary><dictionaryEntry><Definition><name>1000</name></Definition></dictionaryEntry></Dictionary>";
    let folder = Folder::new(&[("tile.gml", &tile), ("roofs.xml", list)]);
    assert_refused(&folder, "validate tile.gml --follow-local -o roofs.xml", INPUT);
}

#[test]
fn a_read_only_file_stays() {
    let folder = Folder::new(&[("tile.gml", LOD2), ("signed.txt", "approved")]);
    let mut permissions = folder.path("signed.txt").metadata().unwrap().permissions();
    permissions.set_readonly(true);
    std::fs::set_permissions(folder.path("signed.txt"), permissions).unwrap();
    assert_refused(&folder, "validate tile.gml -o signed.txt", "read-only");
}

#[test]
fn the_extension_gives_the_format_unless_one_is_named() {
    let folder = Folder::new(&[("tile.gml", LOD2)]);
    for (output, part) in [
        ("r.HTML", "<!DOCTYPE html>"),
        ("r.json", "\"files\":["),
        ("r.sarif.json", "\"runs\":["),
        ("r.csv", "file;verdict"),
        ("r.xml", "<testsuites"),
        ("r.txt", "tile.gml: valid"),
        ("r.log", "tile.gml: valid"),
        ("r.json --format text", "tile.gml: valid"),
    ] {
        assert_eq!(exit_code(&folder, &format!("validate tile.gml -o {output}")), 0);
        let report = std::fs::read_to_string(folder.path(output.split(' ').next().unwrap())).unwrap();
        assert!(report.contains(part), "{output}");
    }
}
