//! Prints the objects of a file that touch a box as CityGML 2.0, with their appearances and prototypes.
//! `filter_by_box FILE X0 Y0 X1 Y1`.

use std::io::Write;

use cityschema_types::v2::{Reader, Writer};
use cityschema_types::{BoundingBox, Error, Model};

pub fn filter(path: &str, area: BoundingBox, out: impl Write) -> Result<(), Error> {
    let mut model = Reader::open_any(path)?.read()?;
    model.retain_objects(|object, index| {
        Ok(object.envelope_with(index)?.is_some_and(|envelope| envelope.intersects(&area)))
    })?;
    Writer::new(out).write(&model)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().collect();
    let [_, path, x0, y0, x1, y1] = &arguments[..] else {
        return Err("give a file and two corners".into());
    };
    let area = BoundingBox::of_area([x0.parse()?, y0.parse()?], [x1.parse()?, y1.parse()?]);
    Ok(filter(path, area, std::io::stdout().lock())?)
}
