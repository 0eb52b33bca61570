//! Prints a file of any version as Wavefront OBJ, with a group for each surface type. `export_obj FILE`.

use std::io::{BufWriter, Write};

use cityschema_types::v3::Reader;
use cityschema_types::{Error, Explore, IdIndex};

pub fn export(path: &str, out: &mut impl Write) -> Result<(), Error> {
    let model = Reader::open_any(path)?.read()?;
    // A tree links to the prototype in another.
    let index = IdIndex::new(&model);
    for object in model.city_objects() {
        writeln!(out, "o {}", object.id().unwrap_or(object.type_name()))?;
        for polygon in object.surfaces_with(&index).in_highest_lod().polygons()? {
            match polygon.surface_type() {
                Some(surface_type) => writeln!(out, "g {surface_type}")?,
                None => writeln!(out, "g {}", object.type_name())?,
            }
            for triangle in polygon.triangles()? {
                for [x, y, z] in triangle {
                    writeln!(out, "v {x} {y} {z}")?;
                }
                writeln!(out, "f -3 -2 -1")?;
            }
        }
    }
    Ok(out.flush()?)
}

fn main() -> Result<(), Error> {
    let path = std::env::args().nth(1).unwrap_or("samples/street.gml".into());
    export(&path, &mut BufWriter::new(std::io::stdout().lock()))
}
