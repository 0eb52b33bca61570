//! Reads an AdV tile into the profile's types, where what is required needs no unwrapping and codes are enums.

use cityschema_types::Error;
use cityschema_types::adv::lod2::{Building, CityObject, Function, RoofType};
use cityschema_types::v1::Reader;

fn houses(source: impl std::io::Read) -> Result<Vec<Building>, Error> {
    let mut houses = Vec::new();
    for member in Reader::new(source)?.members() {
        if let CityObject::Building(building) = member?.try_into()?
            && building.function == Function::V31001_1010
        {
            houses.push(*building);
        }
    }
    Ok(houses)
}

fn main() -> Result<(), Error> {
    for house in houses(std::fs::File::open("samples/lod2.gml")?)? {
        let roof = if house.roof_type == Some(RoofType::Satteldach) { "a gabled" } else { "another" };
        println!("{} in {} has {roof} roof", house.id, house.gemeindeschluessel);
    }
    Ok(())
}

#[test]
fn a_breach_of_the_profile_is_an_error() {
    let sample = include_str!("../samples/lod2.gml");
    let house = &houses(sample.as_bytes()).unwrap()[0];
    assert_eq!(
        (&*house.id, &*house.gemeindeschluessel, house.roof_type),
        ("DENW_HOUSE", "05315000", Some(RoofType::Satteldach))
    );
    let error =
        houses(include_str!("../samples/lod2-faulty.gml").replace("9,000", "9").as_bytes()).unwrap_err();
    assert_eq!(
        error.to_string(),
        "line 207, column 9: in BuildingPart: measuredHeight is required by the profile (object ANNEX)"
    );
}
