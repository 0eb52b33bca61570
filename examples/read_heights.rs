//! Prints the height of each building and part in a CityGML 1.0 file: `read_heights [FILE]`.

use cityschema_types::v1::building::{AbstractBuildingType, BuildingPart};
use cityschema_types::v1::{CityObject, Reader};
use cityschema_types::{Error, Explore};

fn height(building: &impl AbstractBuildingType) -> Option<(String, f64)> {
    Some((building.id().clone()?, building.measured_height().as_ref()?.value))
}

fn heights(path: &str) -> Result<Vec<(String, f64)>, Error> {
    let mut heights = Vec::new();
    for member in Reader::open(path)?.members() {
        if let CityObject::Building(building) = member? {
            heights.extend(height(&*building));
            heights.extend(building.descendants::<BuildingPart>().filter_map(height));
        }
    }
    Ok(heights)
}

fn main() -> Result<(), Error> {
    for (id, height) in heights(&std::env::args().nth(1).unwrap_or("samples/lod2.gml".into()))? {
        println!("{id}\t{height}");
    }
    Ok(())
}

#[test]
fn finds_buildings_and_parts() {
    assert_eq!(
        heights("samples/lod2.gml").unwrap(),
        [("DENW_HOUSE".into(), 9.0), ("HALL".into(), 7.0), ("ANNEX".into(), 3.0)]
    );
}
