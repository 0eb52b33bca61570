//! Lists the buildings of a file of any version: id, height in metres, roof area and street. `inventory FILE`.

use std::io::Write;

use cityschema_types::v3::Reader;
use cityschema_types::v3::building::Building;
use cityschema_types::{Error, Explore, SurfaceType};

pub fn inventory(path: &str, out: &mut impl Write) -> Result<(), Error> {
    for object in Reader::open_any(path)?.members() {
        for building in object?.descendants::<Building>() {
            let id = building.gml_id().unwrap_or_default();
            let height = building.height_in_metres().map(|metres| metres.to_string()).unwrap_or_default();
            // In LoD0, a roof is only its outline.
            let roofs = building.surfaces().of_type(SurfaceType::Roof);
            let roof_area = if roofs.lods() == [0] { 0.0 } else { roofs.area()? };
            let street = building.postal_addresses().find_map(|address| address.street).unwrap_or_default();
            writeln!(out, "{id}\t{height}\t{roof_area:.2}\t{street}")?;
        }
    }
    Ok(())
}

fn main() -> Result<(), Error> {
    let path = std::env::args().nth(1).unwrap_or("samples/lod2.gml".into());
    inventory(&path, &mut std::io::stdout().lock())
}
