//! Builds a block model from a footprint, and writes it as CityGML 2.0.

use cityschema_types::v2::building::Building;
use cityschema_types::v2::gml::{
    CompositeSurface, DirectPositionList, Length, LinearRing, LinearRingPoints, Polygon, Solid,
};
use cityschema_types::v2::{CityModel, Writer};
use cityschema_types::{Date, Error, GenericAttributes, Inline, Property, WriteOptions};

fn polygon(corners: &[[f64; 3]]) -> Polygon {
    let closed = corners.iter().chain(corners.first()).flatten().copied().collect::<Vec<_>>();
    let ring = LinearRing::new(LinearRingPoints::PosList(DirectPositionList::new(closed).into()));
    Polygon { exterior: Some(Inline::new(ring)), ..Default::default() }
}

/// The footprint runs anticlockwise.
fn block(footprint: &[[f64; 2]], ground: f64, top: f64) -> Solid {
    let level = |z| footprint.iter().map(move |&[x, y]| [x, y, z]);
    let mut faces =
        vec![polygon(&level(ground).rev().collect::<Vec<_>>()), polygon(&level(top).collect::<Vec<_>>())];
    for (&[ax, ay], &[bx, by]) in footprint.iter().zip(footprint.iter().cycle().skip(1)) {
        faces.push(polygon(&[[ax, ay, ground], [bx, by, ground], [bx, by, top], [ax, ay, top]]));
    }
    let shell = CompositeSurface::new(faces.into_iter().map(Property::inline).collect::<Vec<_>>());
    Solid {
        srs_name: Some("EPSG:5555".into()),
        srs_dimension: Some(3),
        exterior: Some(Property::inline(shell)),
        ..Default::default()
    }
}

fn write<W: std::io::Write>(sink: W) -> Result<W, Error> {
    let footprint =
        [[356100.0, 5655200.0], [356112.0, 5655200.0], [356112.0, 5655208.0], [356100.0, 5655208.0]];
    let mut building = Building {
        id: Some("SHED".into()),
        creation_date: Some(Date::new(2024, 5, 6)?),
        measured_height: Some(Length::new(4.5, "m")),
        lod1_solid: Some(Property::inline(block(&footprint, 50.0, 54.5))),
        ..Default::default()
    };
    building.set_generic_attribute("owner", "the city")?;

    let mut writer =
        Writer::new(sink).options(WriteOptions::new().decimals(3)).begin(&CityModel::default())?;
    writer.write_object(building)?;
    writer.finish()
}

fn main() -> Result<(), Error> {
    write(std::io::stdout()).map(drop)
}

#[test]
fn the_file_is_valid() {
    let xml = String::from_utf8(write(Vec::new()).unwrap()).unwrap();
    let report = cityschema::Validator::builder().build().unwrap().validate(xml.as_bytes());
    assert_eq!(report.verdict, cityschema::Verdict::Valid, "{:?}", report.findings);
    assert!(xml.contains("<gml:posList>356100.000 5655208.000 50.000 356112.000"), "{xml}");
}
