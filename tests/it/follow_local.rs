//! `--follow-local`: what is opened, and what never is.

use cityschema::input::{Batch, Inputs};
use cityschema::{Report, Validator, Verdict};

use crate::support::{Folder, model, rules};

const SECRET: &str = "hunter2";

fn schema(namespace: &str, content: &str) -> String {
    format!(
        "<schema xmlns='http://www.w3.org/2001/XMLSchema' xmlns:bldg='http://www.opengis.net/citygml/building/2.0' \
         xmlns:s='urn:sheds' targetNamespace='{namespace}' elementFormDefault='qualified'>\n\
         <import namespace='http://www.opengis.net/citygml/building/2.0'/>\n{content}</schema>"
    )
}

/// It includes a second file for the type of `doors`.
fn sheds(included: &str) -> String {
    let doors = "<element name='doors' type='s:Count' \
                 substitutionGroup='bldg:_GenericApplicationPropertyOfAbstractBuilding'/>";
    schema("urn:sheds", &format!("<include schemaLocation='{included}'/>{doors}"))
}

fn count_type(base: &str) -> String {
    schema("urn:sheds", &format!("<simpleType name='Count'><restriction base='{base}'/></simpleType>"))
}

fn dictionary(code: &str) -> String {
    format!(
        "<Dictionary xmlns='http://www.opengis.net/gml'><name>roofs</name>\
         <dictionaryEntry><Definition><name>{code}</name></Definition></dictionaryEntry></Dictionary>"
    )
}

fn tile(hints: &str, content: &str) -> String {
    let building = format!("<bldg:Building xmlns:s='urn:sheds'>{content}</bldg:Building>");
    model("2.0", &[&building]).replacen('>', &format!(" xsi:schemaLocation='{hints}'>"), 1)
}

fn roof(code_space: &str, code: &str) -> String {
    format!("<bldg:roofType codeSpace='{code_space}'>{code}</bldg:roofType>")
}

/// A tile with schemas and a code list, laid out as national deliveries are.
fn delivery(base: &str, listed_code: &str) -> Vec<(&'static str, String)> {
    let content = roof("..\\code%20lists\\roofs.xml", "1") + "<s:doors>2</s:doors>";
    vec![
        ("udx/tile.gml", tile("urn:sheds ../schemas/sheds.xsd", &content)),
        ("schemas/sheds.xsd", sheds("parts/count.xsd")),
        ("schemas/parts/count.xsd", count_type(base)),
        ("code lists/roofs.xml", dictionary(listed_code)),
    ]
}

fn zip(files: &[(&str, String)]) -> Vec<u8> {
    let files: Vec<_> = files.iter().map(|(name, text)| (*name, text.as_bytes())).collect();
    crate::packing::zip(&files)
}

fn following() -> Validator {
    Validator::builder().follow_local(true).build().unwrap()
}

fn reports(validator: &Validator, folder: &Folder, path: &str) -> Vec<Report> {
    let mut reports = Vec::new();
    let totals = Batch::new(validator).threads(2).run(&Inputs::find([folder.path(path)]), |_, report| {
        reports.push(report);
        Ok::<(), ()>(())
    });
    totals.unwrap();
    reports
}

#[test]
fn each_delivery_is_checked_with_its_own_schemas_and_lists() {
    let folder = Folder::new(&[]);
    for (name, text) in delivery("integer", "1") {
        folder.write(&format!("a/{name}"), text);
    }
    folder.write("b.zip", zip(&delivery("date", "1")));
    folder.write("c.zip", zip(&delivery("integer", "9")));
    let reports = reports(&following(), &folder, "");
    let found: Vec<Vec<&str>> = reports.iter().map(rules).collect();
    assert_eq!(found, [vec![], vec!["SC-VALUE"], vec!["RI-CODE"]]);
}

#[test]
fn nothing_is_opened_unless_asked_for() {
    let folder = Folder::new(&[]);
    for (name, text) in delivery("integer", "9") {
        folder.write(name, text);
    }
    let report = Validator::builder().build().unwrap().validate_file(folder.path("udx/tile.gml"));
    assert_eq!(rules(&report), ["SC-ADE"]);
}

#[test]
fn a_schema_is_found_whichever_namespace_it_is_paired_with() {
    let hints = "http://www.opengis.net/citygml/2.0 sheds.xsd urn:sheds copy.xsd";
    let folder = Folder::new(&[
        ("tile.gml", &tile(hints, "<s:doors>two</s:doors>")),
        ("sheds.xsd", &sheds("count.xsd")),
        ("copy.xsd", &sheds("count.xsd")),
        ("count.xsd", &count_type("integer")),
    ]);
    assert_eq!(rules(&following().validate_file(folder.path("tile.gml"))), ["SC-VALUE"]);
}

#[test]
fn no_absolute_path_is_followed_and_no_way_out_of_an_archive() {
    let folder = Folder::new(&[("roofs.xml", &dictionary("9")), ("count.xsd", &count_type("integer"))]);
    let list = folder.path("roofs.xml").display().to_string();
    let escaped = list.replace('/', "%2F");
    for code_space in [list.clone(), format!("file://{list}"), escaped] {
        folder.write("tile.gml", tile("a b:", &roof(&code_space, "1")));
        let report = following().validate_file(folder.path("tile.gml"));
        assert_eq!(rules(&report), [""; 0], "{code_space}");
        assert!(report.skipped[0].reason.starts_with("1 reference to a file is not checked"), "{report:?}");
    }

    folder.write("a.zip", zip(&[("tile.gml", tile("a b:", &roof("../roofs.xml", "1")))]));
    assert_eq!(rules(&reports(&following(), &folder, "a.zip")[0]), [""; 0]);

    let on_disk = folder.path("count.xsd").display().to_string();
    for included in ["../count.xsd", &on_disk] {
        let tile = tile("urn:sheds sheds.xsd", "<s:doors>2</s:doors>");
        folder.write("b.zip", zip(&[("tile.gml", tile), ("sheds.xsd", sheds(included))]));
        assert_eq!(reports(&following(), &folder, "b.zip")[0].verdict, Verdict::Unchecked, "{included}");
    }
}

#[test]
fn a_file_of_another_kind_is_never_quoted() {
    for content in
        [format!("password={SECRET}"), format!("<{SECRET}>{SECRET}</{SECRET}>"), format!("<a></{SECRET}>")]
    {
        let folder = Folder::new(&[("private.xml", &content), ("sheds.xsd", &sheds("private.xml"))]);
        let tiles = [
            (tile("urn:sheds private.xml", "<s:doors>2</s:doors>"), "is no XML Schema"),
            (tile("urn:sheds sheds.xsd", ""), "is no XML Schema"),
            (tile("a b:", &roof("private.xml", "1")), "is no code list"),
            (tile("a b:", "<bldg:address xlink:href='private.xml#A'/>"), "is not checked"),
        ];
        for (tile, expected) in tiles {
            folder.write("tile.gml", tile);
            let report = format!("{:?}", following().validate_file(folder.path("tile.gml")));
            assert!(report.contains(expected) && !report.contains(SECRET), "{report}");
        }
    }
}

#[test]
fn a_faulty_schema_leaves_its_files_unchecked_and_says_where_it_is_faulty() {
    let folder = Folder::new(&[
        ("tile.gml", &tile("urn:sheds sheds.xsd", "")),
        ("sheds.xsd", &sheds("count.xsd")),
        ("count.xsd", &count_type("intger")),
    ]);
    let report = following().validate_file(folder.path("tile.gml"));
    assert_eq!(report.verdict, Verdict::Unchecked);
    assert!(report.skipped[0].reason.contains("count.xsd:3"), "{report:?}");
}

#[test]
fn a_stream_says_that_it_has_no_neighbours() {
    let report = following().validate(tile("a b:", "").as_bytes());
    assert!(report.skipped[0].reason.contains("a stream lies in no folder"));
}
