//! Reads and writes the content of an ADE through its generated types.
//!
//! These bindings were made with `cityschema generate`. `solar-ade/` makes them in a `build.rs` instead.

use cityschema_types::v2::gml::Measure;
use cityschema_types::v2::{CityObject, Reader, Writer};
use cityschema_types::{Error, Property, WriteOptions};

mod solar {
    include!("../codegen/tests/expected/solar.rs");
}

/// Gives each building one more panel. Returns the peak power that was installed before.
fn add_panels(source: impl std::io::Read, sink: impl std::io::Write) -> Result<f64, Error> {
    let mut reader = Reader::new(source)?.with(&solar::SCHEMA);
    let mut writer =
        Writer::new(sink).options(WriteOptions::new().schema(&solar::SCHEMA)).begin(reader.header()?)?;
    let mut installed = 0.0;
    let mut members = reader.members();
    for member in &mut members {
        let mut member = member?;
        if let CityObject::Building(building) = &mut member {
            for property in building.ade::<solar::PanelProperty>() {
                installed += property?
                    .get()
                    .and_then(|panel| panel.peak_power.as_ref())
                    .map_or(0.0, |power| power.value);
            }
            let panel = solar::Panel {
                peak_power: Some(Measure::new(4.2, "kW")),
                ..solar::Panel::new(solar::Kind::Photovoltaic)
            };
            building.add_ade(solar::PanelProperty(Property::inline(panel)));
        }
        writer.write_object(member)?;
    }
    // Global appearances are no city objects, and have stayed in the model.
    writer.finish_with(members.model())?;
    Ok(installed)
}

fn main() -> Result<(), Error> {
    let installed = add_panels(std::fs::File::open("samples/solar.gml")?, std::io::stdout())?;
    eprintln!("{installed} kW were installed");
    Ok(())
}

#[test]
fn the_new_panel_is_valid_and_read_back() {
    let mut written = Vec::new();
    assert_eq!(add_panels(&include_bytes!("../samples/solar.gml")[..], &mut written).unwrap(), 9.8);
    let report =
        cityschema::Validator::builder().ade("schemas/solar-ade.xsd").build().unwrap().validate(&written[..]);
    assert_eq!(report.verdict, cityschema::Verdict::Valid, "{:?}", report.findings);
    assert_eq!(add_panels(&written[..], std::io::sink()).unwrap(), 14.0);
}
