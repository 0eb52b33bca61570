//! ADEs, with a mapping and without.

use cityschema::convert::{Builder, Converter};
use cityschema::{Validator, Verdict, Version};

use super::{convert_unchecked, converter};
use crate::support::{Folder, SOLAR};

const MAPPING: &str = include_str!("../../../examples/solar-mapping/solar.toml");
const NEW_SCHEMA: &str = "examples/solar-mapping/solar-ade-3.0.xsd";

fn with_schemas() -> Builder {
    Converter::builder(Version::V3).ade("schemas/solar-ade.xsd").ade(NEW_SCHEMA)
}

#[test]
fn the_example_mapping_gives_a_valid_file_and_has_nothing_to_say_of_the_ade() {
    let converter = with_schemas().mapping("examples/solar-mapping/solar.toml").build().unwrap();
    let converted = convert_unchecked(&converter, SOLAR);
    converted
        .has("adeOfAbstractBuilding/BuildingProperties/yearlyIrradiation", &["182000"])
        .has("BuildingProperties/panel/SolarPanel/peakPower", &["9.8"])
        .has("BuildingProperties/panel/@href", &["#YARD_PANEL"])
        .has("cityObjectMember/SolarPanel/kind", &["thermal"])
        .reports(&["CV-INVENTED"]);
    let report = Validator::builder().ade(NEW_SCHEMA).build().unwrap().validate(converted.xml.as_bytes());
    assert_eq!(report.verdict, Verdict::Valid, "{:#?}", report.findings);
}

#[test]
fn without_a_mapping_every_value_is_kept_in_generic_attributes() {
    for converter in [converter(Version::V3), &with_schemas().build().unwrap()] {
        let converted = convert_unchecked(converter, SOLAR);
        assert!(converted.report.counts.contains_key("CV-ADE"));
        assert_eq!(converted.report.verdict, Verdict::Valid);
        let values = converted.values("value");
        for value in ["182000", "photovoltaic", "9.8", "thermal", "#YARD_PANEL"] {
            assert!(values.contains(&value.to_owned()), "{value} in {}", converted.xml);
        }
        assert_eq!(super::SCHEMA.validate(converted.xml.as_bytes()).findings.len(), 0);
    }
}

#[test]
fn a_faulty_mapping_is_refused_with_its_line() {
    for (old, new, expected) in [
        ("format = 1", "format = 2", "m.toml:1: this cityschema reads mappings of format 1 only"),
        ("solar:SolarPanel", "solar:SolarPanl", "did you mean solar:SolarPanel?"),
        ("\"old:Panel\"", "\"olde:Panel\"", "m.toml:15: the prefix olde is not known"),
        (
            "bldg:adeOfAbstractBuilding",
            "bldg:address",
            "solar:BuildingProperties cannot stand in bldg:address",
        ),
        ("within =", "inside =", "m.toml:12: unknown field `inside`"),
        ("to = \"3.0\"", "to = \"1.0\"", "does not lead to CityGML 3.0"),
    ] {
        let folder = Folder::new(&[("m.toml", &MAPPING.replacen(old, new, 1))]);
        let error = with_schemas().mapping(folder.path("m.toml")).build().unwrap_err().to_string();
        assert!(error.contains(expected), "{error}");
    }
}
