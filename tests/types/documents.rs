//! Versions, threads, copies and errors.

use cityschema_types::adv::lod2;
use cityschema_types::{Explore, GenericAttributes, SurfaceType, Version, convert, v1, v2, v3};

use crate::support::{Folder, LOD2, edited, line_of, model};

const STREET: &str = include_str!("../../samples/street.gml");

#[test]
fn a_reader_of_any_version_gives_its_losses() {
    let source = edited(
        &model("3.0", &["<bldg:Building gml:id='B'/>"]),
        &[("<cityObjectMember>", "<creationDate>2020-01-01T00:00:00</creationDate><cityObjectMember>")],
    );
    let reader = v2::Reader::new_any(source.as_bytes()).unwrap();
    let changes = reader.changes();
    assert_eq!(reader.source_version(), Version::V3);
    assert_eq!(reader.read().unwrap().city_objects().next().unwrap().id(), Some("B"));
    assert_eq!(changes.losses().iter().map(|loss| loss.line).collect::<Vec<_>>(), [2]);
    assert!(v3::Reader::new_any(&b"<svg/>"[..]).is_err());
    assert!(v3::Reader::new_any(&LOD2.as_bytes()[..2000]).unwrap_err().line().is_some());
}

#[test]
fn convert_refuses_to_change_the_version() {
    let member = v1::Reader::new(LOD2.as_bytes()).unwrap().members().next().unwrap().unwrap();
    let building = member.descendants::<v1::building::Building>().next().unwrap();
    assert!(
        convert::<_, v2::building::Building>(building, &[&v2::SCHEMA])
            .unwrap_err()
            .message()
            .contains("versions")
    );
    assert!(convert::<_, v3::gml::Point>(&v2::gml::Polygon::default(), &[]).is_err());
    assert!(convert::<_, v1::building::Building>(building, &[&v1::SCHEMA]).unwrap() == *building);
}

#[test]
fn the_copy_loop_keeps_global_appearances_and_takes_any_form_of_object() {
    let mut reader = v2::Reader::new(STREET.as_bytes()).unwrap();
    let mut writer = v2::Writer::new(Vec::new()).begin(reader.header().unwrap()).unwrap();
    let mut objects = reader.members();
    for object in &mut objects {
        match object.unwrap() {
            v2::CityObject::Building(building) if building.address.is_empty() => {
                writer.write_object(building)
            }
            v2::CityObject::Building(building) => writer.write_object(&*building),
            other => writer.write_object(&other),
        }
        .unwrap();
    }
    let copy = writer.finish_with(objects.model()).unwrap();
    let read = |bytes: &[u8]| v2::Reader::new(bytes).unwrap().read().unwrap();
    assert!(read(&copy) == read(STREET.as_bytes()));
}

#[test]
fn a_generic_attribute_keeps_its_place() {
    let mut building = v3::building::Building::default();
    for (name, value) in [("a", 1), ("b", 2), ("c", 3), ("a", 4), ("c", 5)] {
        building.set_generic_attribute(name, value).unwrap();
    }
    let all: Vec<String> =
        building.generic_attributes().map(|(name, value)| format!("{name}={value}")).collect();
    assert_eq!(all, ["a=4", "b=2", "c=5"]);
}

#[test]
fn an_error_names_its_file_and_its_cause_once() {
    let error = v2::Reader::open("nope.gml").unwrap_err();
    let cause = error.io_error().unwrap().to_string();
    assert_eq!(error.to_string(), format!("nope.gml: {cause}"));
    assert_ne!(std::error::Error::source(&error).unwrap().to_string(), cause);
    let folder = Folder::new(&[("cut.gml", &LOD2[..3000])]);
    let error = v1::Reader::open(folder.path("cut.gml")).unwrap().read().unwrap_err();
    assert_eq!(error.to_string().matches("cut.gml").count(), 1);
}

#[test]
fn threads_give_the_same_members_errors_and_lines() {
    let building = |number: usize| {
        let content = match number {
            9_000 => "<bldg:storeysAboveGround>many</bldg:storeysAboveGround>".to_owned(),
            20_000 => "<!-- </cityObjectMember> -->".repeat(40_000),
            _ => format!("<gml:description>{number:0>100}</gml:description>"),
        };
        format!("<bldg:Building gml:id='B{number}'>{content}</bldg:Building>")
    };
    let members: Vec<String> = (0..36_000).map(building).collect();
    let whole = model("1.0", &members.iter().map(String::as_str).collect::<Vec<_>>());
    for source in [&whole, &whole[..whole.len() - 700_000]] {
        let read = |threads| -> Vec<String> {
            let members = v1::Reader::new(source.as_bytes()).unwrap().threads(threads).members();
            // The error of a profile has the member's line.
            members
                .map(|member| member.and_then(lod2::CityObject::try_from).unwrap_err().to_string())
                .collect()
        };
        let expected = read(1);
        assert!(expected.len() > 30_000);
        assert!(read(3) == expected);
    }
}

#[test]
fn a_profile_type_is_explored_and_serialised_like_a_full_one() {
    let member = v1::Reader::new(LOD2.as_bytes()).unwrap().members().next().unwrap().unwrap();
    let object = lod2::CityObject::try_from(member.clone()).unwrap();
    assert_eq!(object.gml_id(), Some("DENW_HOUSE"));
    assert_eq!(object.height_in_metres(), Some(9.0));
    let roof_area = member.surfaces().of_type(SurfaceType::Roof).area().unwrap();
    assert_eq!(object.surfaces().of_type(SurfaceType::Roof).area().unwrap(), roof_area);
    let json = serde_json::to_string(&object).unwrap();
    assert!(json.contains(r#""gemeindeschluessel":"05315000""#));
    assert!(serde_json::from_str::<lod2::CityObject>(&json).unwrap() == object);
    assert_eq!(lod2::Function::V31001_1010.label(), Some("Wohnhaus"));
}

#[test]
fn the_error_of_a_profile_has_the_id_and_the_line_of_its_object() {
    let source = include_str!("../../samples/lod2-faulty.gml").replace("9,000", "9");
    let member = v1::Reader::new(source.as_bytes()).unwrap().members().last().unwrap().unwrap();
    let error = lod2::CityObject::try_from(member).unwrap_err();
    assert_eq!(
        (error.object_id(), error.line()),
        (Some("ANNEX"), Some(line_of(&source, "gml:id=\"ANNEX\"")))
    );
}

#[test]
fn a_report_is_read_back_from_its_json() {
    let report = cityschema::Validator::builder().build().unwrap().validate_file("samples/lod2-open.gml");
    let json = serde_json::to_string(&report).unwrap();
    let read: cityschema::Report = serde_json::from_str(&json).unwrap();
    assert!(!read.findings.is_empty());
    assert_eq!(serde_json::to_string(&read).unwrap(), json);
}
