//! ADE content, with and without its bindings.

use cityschema::{Validator, Verdict};
use cityschema_types::{Explore, Property, WriteOptions, v2, v3};

use crate::rewritten;
use crate::support::{SOLAR, model};

mod solar {
    include!("../../codegen/tests/expected/solar.rs");
}

mod noise {
    include!("../../codegen/tests/expected/noise.rs");
}

mod wind {
    include!("../../codegen/tests/expected/wind.rs");
}

const BOTH: &str = "<bldg:Building><gml:name>a</gml:name><noise:nickname>b</noise:nickname><gml:name>c</gml:name>\
    <core:creationDate>2024-01-01</core:creationDate><noise:level>55</noise:level>\
    <bldg:consistsOfBuildingPart><noise:QuietPart><bldg:roofType>1</bldg:roofType></noise:QuietPart></bldg:consistsOfBuildingPart>\
    <solar:yearlyIrradiation uom='kWh'>1.5</solar:yearlyIrradiation></bldg:Building>";

fn with_both() -> String {
    let declarations = "<CityModel xmlns:core='http://www.opengis.net/citygml/2.0' xmlns:noise='urn:example:noise' xmlns:solar='urn:example:solar'";
    model("2.0", &[BOTH]).replace("<CityModel", declarations)
}

fn first_building(reader: v2::Reader<&[u8]>) -> v2::building::Building {
    let Some(Ok(v2::CityObject::Building(building))) = reader.members().next() else { panic!("no building") };
    *building
}

#[test]
fn several_ades_round_trip_whether_or_not_they_are_known() {
    for schemas in [&[&v2::SCHEMA][..], &[&noise::SCHEMA], &[&noise::SCHEMA, &solar::SCHEMA]] {
        assert_eq!(
            rewritten(&with_both(), schemas),
            format!("<core:cityObjectMember>{BOTH}</core:cityObjectMember>")
        );
    }
}

#[test]
fn content_is_typed_by_the_reader_or_on_request() {
    let source = with_both();
    let typed =
        first_building(v2::Reader::new(source.as_bytes()).unwrap().with(&noise::SCHEMA).with(&solar::SCHEMA));
    let untyped = first_building(v2::Reader::new(source.as_bytes()).unwrap());
    assert_eq!((typed.unknown_elements().count(), untyped.unknown_elements().count()), (0, 4));
    for building in [typed, untyped] {
        assert_eq!(building.ade::<noise::LevelProperty>().next().unwrap().unwrap().0, 55);
        assert_eq!(building.ade::<solar::YearlyIrradiationProperty>().next().unwrap().unwrap().value, 1.5);
        let part = building.consists_of_building_part[0]
            .substitute()
            .unwrap()
            .get::<noise::QuietPart>()
            .unwrap()
            .unwrap();
        assert_eq!(part.roof_type.as_ref().unwrap().value, "1");
    }
}

#[test]
fn a_known_ade_is_checked_like_citygml() {
    let source = SOLAR.replace("photovoltaic", "wind");
    let error = v2::Reader::new(source.as_bytes()).unwrap().with(&solar::SCHEMA).read().unwrap_err();
    assert_eq!((error.element(), error.message()), (Some("solar:kind"), "\"wind\" is not a value of Kind"));
    let building = first_building(v2::Reader::new(source.as_bytes()).unwrap());
    assert!(building.ade::<solar::PanelProperty>().next().unwrap().is_err());
}

#[test]
fn both_hook_mechanisms_are_written_where_the_schema_wants_them() {
    let judge = |written: &[u8], ades: &[&str]| {
        let report = ades
            .iter()
            .fold(Validator::builder(), |builder, ade| builder.ade(ade))
            .build()
            .unwrap()
            .validate(written);
        assert_eq!(report.verdict, Verdict::Valid, "{:?}", report.findings);
    };
    let mut old = v2::building::Building { storeys_above_ground: Some(2), ..Default::default() };
    old.add_ade(solar::PanelProperty(Property::link("#P")));
    old.add_ade(noise::LevelProperty(40));
    let mut writer = v2::Writer::new(Vec::new()).begin(&Default::default()).unwrap();
    writer.write_object(old).unwrap();
    writer
        .write_object(solar::Panel { id: Some("P".into()), ..solar::Panel::new(solar::Kind::Thermal) })
        .unwrap();
    judge(&writer.finish().unwrap(), &["schemas/solar-ade.xsd", "codegen/tests/expected/noise.xsd"]);

    let mut new = v3::building::Building::default();
    new.add_ade(wind::Exposure::new(3));
    let (model, mut written) =
        (v3::CityModel { member: vec![v3::CityObject::from(new).into()], ..Default::default() }, Vec::new());
    v3::Writer::new(&mut written).options(WriteOptions::new().schema(&wind::SCHEMA)).write(&model).unwrap();
    judge(&written, &["codegen/tests/expected/wind.xsd"]);
    let Some(Ok(v3::CityObject::Building(read))) = v3::Reader::new(&written[..]).unwrap().members().next()
    else {
        panic!("no building")
    };
    assert_eq!(read.ade::<wind::Exposure>().next().unwrap().unwrap().zone, 3);
}
