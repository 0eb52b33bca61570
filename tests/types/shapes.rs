//! Geometry, appearances and addresses in one call, in every version.

use cityschema_types::v2::building::{BoundarySurface, Building};
use cityschema_types::{
    Appearances, BoundingBox, Explore, Extension, IdIndex, SCHEMAS, SurfaceType, Version, read_any, v1, v2,
    v3,
};

use crate::support::{LOD2, edited, model};

const STREET: &str = include_str!("../../samples/street.gml");

fn street() -> v2::CityModel {
    v2::Reader::new(STREET.as_bytes()).unwrap().read().unwrap()
}

fn in_all_versions() -> [Extension; 3] {
    [Version::V1, Version::V2, Version::V3].map(|version| {
        let mut xml = Vec::new();
        v2::Writer::new(&mut xml).write_as(version, &street()).unwrap();
        assert_eq!(Version::of(&xml[..]).unwrap(), version);
        read_any(&xml[..], SCHEMAS).unwrap()
    })
}

fn assert_near(value: f64, expected: f64) {
    assert!((value - expected).abs() < 1e-3 * expected, "{value} is not {expected}");
}

#[test]
fn a_building_has_its_measures_and_its_address() {
    for root in in_all_versions() {
        let cottage = root.city_objects().next().unwrap();
        assert_eq!(cottage.surfaces().lods(), [3]);
        assert_near(cottage.surfaces().area().unwrap(), 108.0);
        assert_near(cottage.surfaces().of_type(SurfaceType::Wall).area().unwrap(), 58.0);
        assert_near(cottage.surfaces().of_type(SurfaceType::Window).area().unwrap(), 2.0);
        assert_near(cottage.surfaces().volume().unwrap().unwrap(), 72.0);
        assert_eq!(cottage.surfaces().in_lod(2).volume().unwrap(), None);
        let expected = BoundingBox { min: [400000.0, 5700000.0, 50.0], max: [400006.0, 5700004.0, 53.0] };
        assert_eq!(cottage.envelope().unwrap(), Some(expected));
        assert_eq!(cottage.height_in_metres(), Some(3.0));
        let address = cottage.postal_address().unwrap();
        let parts = [address.street, address.number, address.postcode, address.town].map(Option::unwrap);
        assert_eq!(parts, ["Am Anger", "12a", "88131", "Lindau"]);
    }
}

#[test]
fn a_polygon_has_its_texture_and_inherits_a_material() {
    for root in in_all_versions() {
        let appearances = Appearances::new(&root);
        let polygons = root.surfaces().polygons().unwrap();
        let named = |id| polygons.iter().find(|polygon| polygon.id() == Some(id)).unwrap();
        let texture = appearances.texture(named("COTTAGE_EAST"), Some("summer")).unwrap();
        assert_eq!(texture.image_uri(), "bricks.png");
        assert_eq!(
            texture.coordinates().unwrap().unwrap(),
            [[[0., 0.], [1., 0.], [1., 1.], [0., 1.], [0., 0.]]]
        );
        assert!(appearances.texture(named("COTTAGE_EAST"), Some("winter")).is_none());
        assert!(appearances.material(named("COTTAGE_EAST"), None).is_none());
        assert_eq!(appearances.material(named("LEAF"), None).unwrap().diffuse_color(), [0.1, 0.6, 0.1]);
        assert_eq!(
            named("COTTAGE_SOUTH").ring_ids(),
            [Some("COTTAGE_SOUTH_RING"), Some("COTTAGE_SOUTH_HOLE")]
        );
    }
}

#[test]
fn triangles_cover_a_polygon_but_not_its_hole_and_face_its_way() {
    let model = street();
    let wall = model.polygons().find(|polygon| polygon.id() == Some("COTTAGE_SOUTH")).unwrap();
    // The wall faces south, so anticlockwise is east and then up.
    let area =
        |[a, b, c]: [[f64; 3]; 3]| ((b[0] - a[0]) * (c[2] - a[2]) - (b[2] - a[2]) * (c[0] - a[0])) / 2.0;
    let areas: Vec<f64> = wall.triangles().unwrap().into_iter().map(area).collect();
    assert!(areas.iter().all(|&area| area > 0.0));
    assert_near(areas.iter().sum(), 16.0);
    assert_eq!(geo_types::Polygon::try_from(&wall).unwrap().interiors().len(), 1);
}

#[test]
fn a_prototype_elsewhere_is_an_error_until_an_index_has_it() {
    let model = street();
    let lime = model.city_objects().last().unwrap();
    assert_eq!(lime.surfaces().area().unwrap_err().object_id(), Some("LIME"));
    assert_eq!(lime.envelope().unwrap().unwrap().max, [400040.0, 5700002.0, 50.0]);
    let index = IdIndex::new(&model);
    assert_near(lime.surfaces_with(&index).area().unwrap(), 16.0);
    assert_eq!(lime.envelope_with(&index).unwrap().unwrap().max, [400042.0, 5700002.0, 58.0]);
}

#[test]
fn an_open_solid_has_no_volume_even_if_two_opposite_sides_are_missing() {
    for missing in [&["SHED_ROOF"][..], &["SHED_ROOF", "SHED_GROUND"]] {
        let links: Vec<String> =
            missing.iter().map(|id| format!("<gml:surfaceMember xlink:href=\"#{id}\"/>")).collect();
        let edits: Vec<(&str, &str)> = links.iter().map(|link| (link.as_str(), "")).collect();
        let model = v2::Reader::new(edited(STREET, &edits).as_bytes()).unwrap().read().unwrap();
        let error = model.city_objects().nth(2).unwrap().surfaces().volume().unwrap_err();
        assert_eq!(error.message(), "a solid is not closed");
    }
}

#[test]
fn a_member_that_is_read_by_itself_is_measured_in_the_system_of_its_model() {
    for (system, ring, expected) in [
        ("EPSG:2263", "1000000 200000 0 1000100 200000 0 1000100 200100 0 1000000 200000 0", 464.5),
        ("EPSG:6697", "35 139 0 35 139.1 0 35.1 139.1 0 35 139 0", 50_637_000.0),
    ] {
        let building = format!(
            "<bldg:Building><bldg:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember><gml:Polygon><gml:exterior>\
             <gml:LinearRing><gml:posList>{ring}</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon>\
             </gml:surfaceMember></gml:MultiSurface></bldg:lod2MultiSurface></bldg:Building>"
        );
        let envelope = format!(
            "<gml:boundedBy><gml:Envelope srsName='{system}'><gml:lowerCorner>0 0 0</gml:lowerCorner>\
             <gml:upperCorner>0 0 0</gml:upperCorner></gml:Envelope></gml:boundedBy><cityObjectMember>"
        );
        let source = edited(&model("2.0", &[&building]), &[("<cityObjectMember>", &envelope)]);
        let member = v2::Reader::new(source.as_bytes()).unwrap().members().next().unwrap().unwrap();
        assert_near(member.surfaces().area().unwrap(), expected);
    }
}

#[test]
fn a_polygon_that_is_found_through_a_solid_knows_its_surface() {
    let model = v1::Reader::new(LOD2.as_bytes()).unwrap().read().unwrap();
    let index = IdIndex::new(&model);
    let is_roof = |polygon: &cityschema_types::PolygonView| polygon.surface_type() == Some(SurfaceType::Roof);
    let roofs = model.polygons().filter(is_roof).count();
    assert!(roofs > 0);
    assert_eq!(model.linked_polygons(&index).filter(is_roof).count(), roofs);
    let solid = model.descendants::<v1::gml::Solid>().next().unwrap();
    assert!(
        solid
            .linked_polygons(&index)
            .all(|polygon| polygon.lod() == Some(2) && polygon.surface_type().is_some())
    );
}

#[test]
fn enums_are_descendants_too() {
    let mut model = street();
    assert_eq!(model.descendants::<BoundarySurface>().count(), 12);
    assert_eq!(model.descendants::<v2::CityObject>().count(), 4);
    assert_eq!(model.all_city_objects().count(), 17);
    assert_eq!(model.descendants::<Building>().next().unwrap().city_objects().count(), 6);
    let mut seen = 0;
    let result = model.try_for_each_mut(|_: &mut BoundarySurface| {
        seen += 1;
        if seen < 3 { Ok(()) } else { Err("enough") }
    });
    assert_eq!((result, seen), (Err("enough"), 3));
}

#[test]
fn a_code_displays_without_its_padding() {
    let code = v3::gml::Code::new("\n  1030\n");
    assert_eq!((code.as_str(), code.to_string()), ("1030", "1030".into()));
}
