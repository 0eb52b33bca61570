//! The types of the ADE in `schemas/solar-ade.xsd`. They are regenerated whenever that file changes.

include!(concat!(env!("OUT_DIR"), "/solar.rs"));

#[test]
fn reads_a_hook_property_and_a_new_feature() -> Result<(), cityschema_types::Error> {
    use cityschema_types::v2::{CityObject, Reader};

    let members: Vec<_> = Reader::open("../../samples/solar.gml")?.with(&SCHEMA).members().collect::<Result<_, _>>()?;
    let [CityObject::Building(barn), CityObject::Extension(panel)] = &members[..] else { panic!("{members:?}") };
    assert_eq!(barn.ade::<YearlyIrradiationProperty>().next().unwrap()?.value, 182_000.0);
    assert_eq!(panel.get::<Panel>().unwrap()?.kind, Kind::Thermal);
    Ok(())
}
