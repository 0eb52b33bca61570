//! `--ade`, `--schema` and `--catalog`.

use cityschema::{Builder, Layer, Report, Validator, Verdict};

use crate::support::{Folder, SOLAR, edited, line_of, model, places};

fn run(builder: Builder, source: &str) -> Report {
    builder.checks([Layer::Schema]).build().unwrap().validate(source.as_bytes())
}

fn schema(namespace: &str, body: &str) -> String {
    format!(
        "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:u='urn:units' targetNamespace='{namespace}'>\n{body}</xs:schema>"
    )
}

#[test]
fn an_ade_makes_its_content_valid_and_is_checked() {
    let with_ade = || Validator::builder().ade("schemas/solar-ade.xsd");
    assert_eq!(run(with_ade(), SOLAR).verdict, Verdict::Valid);
    assert_eq!(
        places(&run(with_ade(), &edited(SOLAR, &[("thermal", "wind")]))),
        [format!("SC-VALUE@{}", line_of(SOLAR, "thermal"))]
    );
    assert_eq!(places(&run(Validator::builder(), SOLAR)), [format!("SC-ADE@{}", line_of(SOLAR, "<solar:"))]);
}

#[test]
fn an_ade_does_not_bring_its_version_into_files_of_another() {
    let report = run(
        Validator::builder().ade("schemas/solar-ade.xsd"),
        &SOLAR.replacen("citygml/2.0", "citygml/1.0", 1),
    );
    assert_eq!(report.counts.keys().collect::<Vec<_>>(), ["SC-ADE", "SC-VERSION-MIX"]);
    assert!(report.findings[1].help.as_ref().unwrap().contains("extends CityGML 2.0"));
}

#[test]
fn a_catalog_answers_an_import_from_the_network() {
    let main = schema(
        "urn:main",
        "<xs:import namespace='urn:units' schemaLocation='https://example.org/x/units.xsd'/>\n<xs:element name='a' type='u:Unit'/>",
    );
    let units =
        schema("urn:units", "<xs:simpleType name='Unit'><xs:restriction base='xs:int'/></xs:simpleType>");
    let catalog = |entry: &str| {
        format!("<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>{entry}</catalog>")
    };
    let next = catalog(
        "<group xml:base='my%20copies/'><rewriteURI uriStartString='https://example.org/x/' rewritePrefix='./'/></group>",
    );
    let folder = Folder::new(&[
        ("main.xsd", &main),
        ("my copies/units.xsd", &units),
        ("catalog.xml", &catalog("<nextCatalog catalog='next.xml'/>")),
        ("next.xml", &next),
    ]);
    let builder = Validator::builder().schema(folder.path("main.xsd"));
    assert_eq!(
        places(&run(builder.clone().catalog(folder.path("catalog.xml")), "<a xmlns='urn:main'>x</a>")),
        ["SC-VALUE@1"]
    );
    let error = builder.build().unwrap_err();
    assert_eq!((error.line(), error.message()), (Some(3), "there is no type u:Unit"));
    assert!(error.help().unwrap().contains("https://example.org/x/units.xsd"));
}

#[test]
fn a_schemas_own_files_win_over_the_packs() {
    let reduced = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:core='http://www.opengis.net/citygml/1.0' \
        xmlns:b='http://www.opengis.net/citygml/building/1.0' targetNamespace='http://www.opengis.net/citygml/building/1.0'>\
        <xs:import namespace='http://www.opengis.net/citygml/1.0' schemaLocation='missing.xsd'/>\
        <xs:element name='Building' substitutionGroup='core:_CityObject' type='b:T'/>\
        <xs:complexType name='T'><xs:complexContent><xs:extension base='core:AbstractCityObjectType'/></xs:complexContent></xs:complexType></xs:schema>";
    let folder = Folder::new(&[("reduced.xsd", reduced)]);
    let source =
        model("1.0", &["<bldg:Building/>", "<bldg:Building><bldg:class>1</bldg:class></bldg:Building>"]);
    assert_eq!(
        places(&run(Validator::builder().schema(folder.path("reduced.xsd")), &source)),
        ["SC-ELEMENT@3"]
    );
    assert!(
        Validator::builder()
            .ade(folder.path("reduced.xsd"))
            .build()
            .unwrap_err()
            .message()
            .contains("no ADE")
    );
}

#[test]
fn an_unused_import_that_is_missing_is_a_warning() {
    let folder = Folder::new(&[(
        "a.xsd",
        &schema("urn:a", "<xs:import namespace='urn:units' schemaLocation='gone.xsd'/>"),
    )]);
    let warnings = Validator::builder().ade(folder.path("a.xsd")).build().unwrap().warnings();
    assert_eq!(
        warnings.iter().map(|warning| (warning.line(), warning.message())).collect::<Vec<_>>(),
        [(Some(2), "the schema \"gone.xsd\" was not found")]
    );
}
