//! The types of profiles and of reduced schemas.

use cityschema_types::adv::{lod1, lod2};
use cityschema_types::{convert, v1, v2};

use crate::support::{LOD1, LOD2, edited, model, with_profile};

mod low {
    include!("../../codegen/tests/expected/low.rs");
}

mod reduced {
    include!("../../codegen/tests/expected/reduced.rs");
}

fn read(source: &str) -> v1::CityModel {
    v1::Reader::new(source.as_bytes()).unwrap().read().unwrap()
}

#[test]
fn a_tile_goes_through_the_adv_types_and_still_passes() {
    let widened: [(&str, v1::CityModel); 2] = [
        ("adv-lod1", lod1::CityModel::try_from(read(LOD1)).unwrap().into()),
        ("adv-lod2", lod2::CityModel::try_from(read(LOD2)).unwrap().into()),
    ];
    for (profile, model) in widened {
        let mut written = Vec::new();
        v1::Writer::new(&mut written).write(&model).unwrap();
        assert_eq!(with_profile(profile).build().unwrap().validate(&written[..]).findings, []);
    }
}

#[test]
fn what_the_profile_rules_out_does_not_convert() {
    let function = "<bldg:function>31001_1010</bldg:function>";
    for (edit, message) in [
        ((function, ""), "in Building: function is required by the profile"),
        ((function, &*function.repeat(2)), "in Building: function occurs too often for the profile"),
        (("31001_1010", "1010"), "in Building: \"1010\" is not a value of Function"),
        (
            (function, &*format!("<bldg:class>1</bldg:class>{function}")),
            "in Building: the profile does not allow class",
        ),
        (
            ("\"Gemeindeschluessel\"", "'other'"),
            "in Building: the generic attribute Gemeindeschluessel is required by the profile",
        ),
        (
            ("</bldg:Building>", "<x:y xmlns:x='urn:x'/></bldg:Building>"),
            "in Building: the profile does not allow _GenericApplicationPropertyOfAbstractBuilding",
        ),
        (
            ("<bldg:Building …</bldg:Building>", "<gen:GenericCityObject/>"),
            "in CityModel: the profile does not allow GenericCityObject",
        ),
    ] {
        let error = lod2::CityModel::try_from(read(&edited(LOD2, &[edit]))).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn a_users_profile_has_its_code_list_as_an_enum() {
    let full = v2::building::Building::from(low::Building::new(low::Low2Code::new(low::Low2::Shed)));
    assert_eq!(full.function[0].value, "shed");
    assert_eq!(low::Building::try_from(full).unwrap().function.value, low::Low2::Shed);
}

#[test]
fn a_reduced_schema_has_its_own_reader_and_converts_to_the_full_types() {
    let source = model(
        "1.0",
        &[
            "<bldg:Building><bldg:measuredHeight uom='m'>3</bldg:measuredHeight></bldg:Building>",
            "<bldg:Building/>",
        ],
    );
    let mut members = reduced::Reader::new(source.as_bytes()).unwrap().members();
    let Some(Ok(reduced::core::CityObject::Building(building))) = members.next() else {
        panic!("no building")
    };
    assert_eq!(building.measured_height.value, 3.0);
    assert_eq!(
        convert::<_, v1::building::Building>(&*building, &[&v1::SCHEMA])
            .unwrap()
            .measured_height
            .unwrap()
            .value,
        3.0
    );
    assert_eq!(members.next().unwrap().unwrap_err().message(), "expected measuredHeight in it");
}
