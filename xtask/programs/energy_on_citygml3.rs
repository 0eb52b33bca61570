//! `program OUT`. Builds a CityGML 3.0 building with zones of the Energy ADE, writes it, and reads it back.

use cityschema_types::v3::building::Building;
use cityschema_types::v3::{CityModel, CityObject, Reader, Writer};
use cityschema_types::{Error, Explore, Property, WriteOptions};

mod ade {
    include!("bindings.rs");
}

use ade::nrg::{BuildingProperties, ThermalZone, UsageZone};

fn main() -> Result<(), Error> {
    let thermal = ThermalZone { id: Some("HEATED".into()), ..ThermalZone::new(false, true) };
    let usage = UsageZone { id: Some("FLATS".into()), ..UsageZone::new("residential") };
    let properties = BuildingProperties {
        thermal_zone: vec![Property::inline(thermal)],
        usage_zone: vec![Property::inline(usage)],
        is_landmarked: Some(true),
        ..Default::default()
    };
    let mut building = Building { id: Some("HOUSE".into()), ..Default::default() };
    building.add_ade(properties.clone());

    let options = WriteOptions::new().schema(&ade::SCHEMA);
    let mut writer = Writer::new(Vec::new()).options(options).begin(&CityModel::default())?;
    writer.write_object(building)?;
    let xml = writer.finish()?;
    std::fs::write(std::env::args().nth(1).unwrap(), &xml)?;

    let members = Reader::new(&xml[..])?.with(&ade::SCHEMA).members().collect::<Result<Vec<_>, _>>()?;
    let [CityObject::Building(building)] = &members[..] else { panic!("{members:?}") };
    assert_eq!(building.unknown_elements().count(), 0);
    let read = building.ade::<BuildingProperties>().collect::<Result<Vec<_>, _>>()?;
    assert!(read.len() == 1 && *read[0] == properties, "{read:?}");
    Ok(())
}
