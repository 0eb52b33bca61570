//! Reading and writing city models.

use cityschema::{Validator, Verdict};
use cityschema_types::v2::building::Building;
use cityschema_types::v2::gml::CompositeSurface;
use cityschema_types::v2::{CityModel, CityObject, Reader, Writer};
use cityschema_types::{ErrorKind, Explore, Property, v1, v3};

use crate::support::{LOD2, model};

fn outcomes(source: &str) -> Vec<String> {
    let members = Reader::new(source.as_bytes()).unwrap().members();
    members
        .map(|member| member.map_or_else(|error| error.to_string(), |object| object.gml_id().unwrap().into()))
        .collect()
}

fn building(id: &str, content: &str) -> String {
    format!("<bldg:Building gml:id='{id}'>{content}</bldg:Building>")
}

#[test]
fn a_caller_can_go_on_after_a_faulty_member() {
    let members = [
        building("A", "<bldg:measuredHeight uom='m'>7,5</bldg:measuredHeight>"),
        building("B", ""),
        building("C", "<bldg:roofType>1</bldg:roofType><bldg:class>1</bldg:class>"),
        building("D", "<bldg:measuredHeight>1</bldg:measuredHeight>"),
        building("E", "<externalReference/>"),
        building("F", "text"),
        building("G", ""),
    ];
    assert_eq!(
        outcomes(&model("2.0", &members.each_ref().map(String::as_str))),
        [
            "line 2, column 45: in bldg:measuredHeight: \"7,5\" is not a number",
            "B",
            "line 4, column 77: in bldg:class: this element cannot stand here: it is unknown, repeated or out of order",
            "line 5, column 45: in bldg:measuredHeight: the attribute uom is missing",
            "line 6, column 45: in externalReference: expected externalObject in it",
            "line 7, column 45: in Building: the text \"text\" cannot stand here",
            "G",
        ]
    );
}

#[test]
fn malformed_xml_ends_the_members_after_the_last_whole_one() {
    let source = model("2.0", &[&building("A", "")]).replace("</CityModel>", "<cityObjectMember");
    assert_eq!(outcomes(&source), ["A", "line 3, column 18: the file ends before <CityModel> is closed"]);
    assert_eq!(Reader::new(source.as_bytes()).unwrap().read().unwrap_err().kind(), ErrorKind::Xml);
    assert!(Reader::new(LOD2.as_bytes()).err().unwrap().message().contains("citygml/1.0"));
}

#[test]
fn members_finds_city_objects_in_every_property_and_leaves_the_rest() {
    let others = format!(
        "<app:appearanceMember><app:Appearance/></app:appearanceMember><cityObjectMember xlink:href='#A'/>\
         <gml:featureMember>{}</gml:featureMember><gml:featureMembers>{}</gml:featureMembers></CityModel>",
        building("B", ""),
        building("C", "")
    );
    let source = model("2.0", &[&building("A", "")]).replace("</CityModel>", &others);
    let mut members = Reader::new(source.as_bytes()).unwrap().members();
    assert_eq!(
        members.by_ref().map(|member| member.unwrap().gml_id().unwrap().to_owned()).collect::<Vec<_>>(),
        ["A", "B", "C"]
    );
    assert_eq!(members.model().feature_member.len(), 2);

    let source = model("3.0", &[]).replace(
        "</CityModel>",
        &format!("<featureMember>{}</featureMember></CityModel>", building("D", "")),
    );
    assert!(matches!(
        v3::Reader::new(source.as_bytes()).unwrap().members().next(),
        Some(Ok(v3::CityObject::Building(_)))
    ));
}

#[test]
fn a_copy_made_member_by_member_equals_the_whole() {
    let utf16: Vec<u8> = format!("\u{FEFF}{}", LOD2.replace("UTF-8", "UTF-16"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let mut reader = v1::Reader::new(&utf16[..]).unwrap();
    assert_eq!(reader.header().unwrap().name[0].value, "LoD2_32_356_5655_1_NW");
    let mut writer = v1::Writer::new(Vec::new()).begin(reader.header().unwrap()).unwrap();
    reader.all_members().for_each(|member| writer.write_member(&member.unwrap()).unwrap());
    let copy = writer.finish().unwrap();
    let read = |bytes: &[u8]| v1::Reader::new(bytes).unwrap().read().unwrap();
    assert_eq!(read(&copy), read(LOD2.as_bytes()));
    assert_eq!(crate::support::with_profile("adv-lod2").build().unwrap().validate(&copy[..]).findings, []);
}

#[test]
fn the_writer_refuses_what_the_schema_would_and_goes_on() {
    let with_id = |id: &str| Building { id: Some(id.into()), ..Default::default() };
    let empty_shell = cityschema_types::gml31::Solid {
        exterior: Some(Property::inline(CompositeSurface::new([]))),
        ..Default::default()
    };
    let mut writer = Writer::new(Vec::new()).begin(&CityModel::default()).unwrap();
    writer.write_object(with_id("A")).unwrap();
    for (building, message) in [
        (with_id("1st"), "in Building: \"1st\" is not a valid id"),
        (with_id("A"), "in Building: \"A\" is not a unique id"),
        (
            Building { lod1_solid: Some(Property::inline(empty_shell)), ..with_id("B") },
            "in CompositeSurface: it has 0 of surfaceMember",
        ),
        (
            Building { name: vec![cityschema_types::gml31::Code::new("\u{7}")], ..with_id("B") },
            "in name: XML cannot hold the character U+0007",
        ),
    ] {
        let error = writer.write_object(building).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
    writer.write_object(CityObject::from(with_id("B"))).unwrap();
    let written = writer.finish().unwrap();
    assert_eq!(Validator::builder().build().unwrap().validate(&written[..]).verdict, Verdict::Valid);
    assert_eq!(outcomes(&String::from_utf8(written).unwrap()), ["A", "B"]);
}
