//! The mistakes that people really make, each with its own words.

use cityschema::{Layer, Profile, Report, Verdict};

use crate::support::{LOD2, check, edited, line_of, model, places};

fn schema(source: &str) -> Report {
    check(Profile::DEFAULT, Layer::Schema, source)
}

fn building(version: &str, content: &str) -> String {
    model(version, &[&format!("<bldg:Building gml:id='B'>{content}</bldg:Building>")])
}

#[test]
fn each_mistake_has_its_own_message() {
    let ring = "<bldg:lod1MultiSurface><gml:MultiSurface><gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>RING\
                </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember></gml:MultiSurface></bldg:lod1MultiSurface>";
    let in_ring = |content: &str| building("2.0", &ring.replace("RING", content));
    let external =
        |content: &str| building("2.0", &format!("<externalReference>{content}</externalReference>"));
    let sources = [
        building("1.0", "<bldg:boundedBy/><bldg:boundedBy/><bldg:lod2Solid/><bldg:address/>"),
        building("2.0", "<bldg:boundedBy/><gml:boundedBy><gml:Null>unknown</gml:Null></gml:boundedBy>"),
        building("2.0", "<bldg:roofType>1</bldg:roofType><bldg:roofType>2</bldg:roofType>"),
        external("<externalObject><name>a</name><uri>b</uri></externalObject>"),
        external("<informationSystem>a</informationSystem>"),
        model("2.0", &["<dem:ReliefFeature><dem:reliefComponent/><dem:lod>1</dem:lod></dem:ReliefFeature>"]),
        model("2.0", &["<dem:ReliefFeature><dem:reliefComponent/></dem:ReliefFeature>"]),
        model("2.0", &["<bldg:Building gml:id='4711'/>"]),
        model("2.0", &["<bldg:Building gml:id='DE:1'/>"]),
        model("2.0", &["<bldg:Building gml:id='B'/>", "<bldg:Building gml:id='B'/>"]),
        model("2.0", &["<bldg:Building id='B'/>"]),
        building("2.0", "<bldg:measuredHeight>7.5</bldg:measuredHeight>"),
        building("2.0", "<bldg:measuredHeight uom='m'>7,5</bldg:measuredHeight>"),
        building("2.0", "<bldg:measuredHeight uom='m'/>"),
        building("2.0", "<bldg:measuredheight uom='m'>7.5</bldg:measuredheight>"),
        building("2.0", "<function>1000</function>"),
        building("2.0", "<creationDate>31.12.2024</creationDate>"),
        building("2.0", "<relativeToTerrain>entirelyAboveTerain</relativeToTerrain>"),
        building("2.0", "<bldg:WallSurface/>"),
        building("2.0", "<bldg:boundedBy><bldg:_BoundarySurface/></bldg:boundedBy>"),
        building("2.0", "Town hall"),
        building("2.0", "<bldg:function xsi:nil='true'/>"),
        building("2.0", "<bldg:function xsi:type='bldg:RoomType'>1</bldg:function>"),
        in_ring("<gml:posList>0 0 0\n1,5 0 0</gml:posList>"),
        in_ring("<gml:posList>0,0,0 1,0,0</gml:posList>"),
        in_ring("<gml:pos>0 0 0</gml:pos>"),
        building("2.0", "<bldg:class>1</bldg:class>").replace("building/2.0", "building/1.0"),
        building("3.0", "").replace("gml/3.2", "gml"),
        building("2.0", "<n:a xmlns:n='urn:noise'><n:b/></n:a><n:c xmlns:n='urn:noise'/>"),
        building("2.0", "")
            .replace("http://www.opengis.net/citygml/building", "https://www.opengis.net/citygml/building"),
        building("3.0", "<lod2Solid/><boundary xmlns:xAL='urn:oasis:names:tc:ciq:xsdschema:xAL:2.0'/>"),
        "<CityModel xmlns='http://www.citygml.org/citygml/1/0/0'/>".into(),
        "<CityModel/>".into(),
        "<Citymodel xmlns='http://www.opengis.net/citygml/2.0'/>".into(),
        "<kml/>".into(),
        "{\"type\": \"CityJSON\", \"version\": \"2.0\"}".into(),
        building("2.0", "<gml:name>Smith & Sons</gml:name>"),
    ];
    let mut messages = String::new();
    for source in sources {
        let report = schema(&source);
        assert_eq!(report.verdict, Verdict::Invalid, "{source}");
        for finding in report.findings {
            messages += &format!(
                "{} line {}: {}\n  {}\n",
                finding.rule,
                finding.line,
                finding.message,
                finding.help.unwrap()
            );
        }
        messages += "\n";
    }
    insta::assert_snapshot!(messages);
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
    let validator = crate::support::with_profile("adv-lod2").build().unwrap();
    for end in (0..LOD2.trim_end().len()).step_by(97) {
        assert_eq!(validator.validate(&LOD2.as_bytes()[..end]).counts.get("SC-XML"), Some(&1), "{end}");
    }
}
