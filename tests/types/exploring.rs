//! The id index, the visitor, polygons and generic attributes.

use cityschema_types::v1::building::{Building, WallSurface};
use cityschema_types::v1::gml::{DirectPositionList, Polygon};
use cityschema_types::{
    AnyObject, Date, Explore, GenericAttributes, GenericValue, IdIndex, Visitor, v1, v2, v3,
};

use crate::support::{LOD2, model};

fn sample() -> v1::CityModel {
    v1::Reader::new(LOD2.as_bytes()).unwrap().read().unwrap()
}

#[test]
fn links_resolve_and_a_solid_gives_its_polygons() {
    let model = sample();
    let index = IdIndex::new(&model);
    let house = index.get::<Building>("#HOUSE").unwrap();
    let solid = house.lod2_solid.as_ref().unwrap();
    let shell = solid.descendants::<v1::gml::CompositeSurface>().next().unwrap();
    assert_eq!(
        index.resolve(&shell.surface_member[1]).unwrap().get::<Polygon>().unwrap().id.as_deref(),
        Some("house_south")
    );
    assert_eq!(
        (
            solid.polygons().count(),
            solid.linked_polygons(&index).count(),
            house.linked_polygons(&index).count()
        ),
        (0, 7, 7)
    );

    let ground = house.polygons().next().unwrap();
    assert_eq!((ground.id(), ground.feature().unwrap().type_name()), (Some("house_ground"), "GroundSurface"));
    assert_eq!(ground.exterior().unwrap()[..2], [[356100.0, 5655200.0, 50.0], [356100.0, 5655208.0, 50.0]]);
}

#[test]
fn polygons_are_read_in_every_spelling() {
    let ring = |points: &str| format!("<gml:LinearRing>{points}</gml:LinearRing>");
    let line = |points: &str| {
        format!(
            "<gml:curveMember><gml:LineString><gml:posList>{points}</gml:posList></gml:LineString></gml:curveMember>"
        )
    };
    for ring in [
        ring(
            "<gml:pos>0 0 0</gml:pos><gml:pos>1 0 0</gml:pos><gml:pointProperty><gml:Point><gml:pos>1 1 0</gml:pos></gml:Point></gml:pointProperty><gml:pos>0 0 0</gml:pos>",
        ),
        ring("<gml:posList srsDimension='2'>0 0 1 0 1 1 0 0</gml:posList>"),
        ring("<gml:coordinates cs=' ' ts=';' decimal=','>0 0 0;1,0 0 0;1 1 0;0 0 0</gml:coordinates>"),
        format!("<gml:Ring>{}{}</gml:Ring>", line("0 0 0 1 0 0"), line("1 0 0 1 1 0 0 0 0")),
    ] {
        let surface = format!(
            "<gml:Surface><gml:patches><gml:PolygonPatch><gml:exterior>{ring}</gml:exterior><gml:interior>{ring}</gml:interior></gml:PolygonPatch></gml:patches></gml:Surface>"
        );
        let turned = format!(
            "<gml:OrientableSurface orientation='-'><gml:baseSurface>{surface}</gml:baseSurface></gml:OrientableSurface>"
        );
        let source = model(
            "2.0",
            &[&format!(
                "<gen:GenericCityObject><gen:lod1Geometry>{turned}</gen:lod1Geometry></gen:GenericCityObject>"
            )],
        );
        let model = v2::Reader::new(source.as_bytes()).unwrap().read().unwrap();
        let (polygon, points) =
            (model.polygons().next().unwrap(), vec![[0.0; 3], [1.0, 0.0, 0.0], [1.0, 1.0, 0.0], [0.0; 3]]);
        assert_eq!(
            (polygon.exterior().unwrap(), polygon.interiors().unwrap(), polygon.is_reversed()),
            (points.clone(), vec![points], true),
            "{ring}"
        );
    }
}

#[test]
fn a_visitor_can_prune_and_a_closure_can_change() {
    struct Outermost(Vec<String>);
    impl Visitor<'_> for Outermost {
        fn enter(&mut self, object: AnyObject<'_>) -> bool {
            self.0.extend(object.id().map(String::from));
            object.id().is_none()
        }
    }
    let (mut model, mut outermost) = (sample(), Outermost(Vec::new()));
    model.visit(&mut outermost);
    assert_eq!(outermost.0, ["HOUSE", "WORKSHOP"]);

    model.for_each_mut(|list: &mut DirectPositionList| {
        list.value.chunks_mut(3).for_each(|point| point[2] += 1.0)
    });
    let wall = model.descendants::<WallSurface>().next().unwrap();
    assert_eq!(wall.polygons().next().unwrap().exterior().unwrap()[0][2], 51.0);
}

#[test]
fn an_enum_shows_the_fields_of_its_base_type() {
    let object = v1::Reader::new(LOD2.as_bytes()).unwrap().members().next().unwrap().unwrap();
    assert_eq!(object.common().unwrap().creation_date().as_ref().unwrap().ymd(), (2024, 5, 6));
}

#[test]
fn generic_attributes_work_alike_in_all_versions() {
    fn exercise(mut building: impl GenericAttributes, values: &[GenericValue]) {
        for value in values {
            building.set_generic_attribute("a", value.clone()).unwrap();
            assert_eq!(building.generic_attributes().collect::<Vec<_>>(), [("a", value.clone())]);
        }
        assert_eq!(
            (building.remove_generic_attribute("a").as_ref(), building.generic_attribute("a")),
            (values.last(), None)
        );
    }
    let (measure, code) =
        (GenericValue::Measure(1.5, "m".into()), GenericValue::Code("c".into(), Some("urn:codes".into())));
    let set = GenericValue::Set(vec![("b".into(), 1.into())]);
    let values = [
        "text".into(),
        7.into(),
        0.5.into(),
        Date::new(2024, 2, 29).unwrap().into(),
        GenericValue::Uri("urn:a".into()),
        measure,
        set,
        code,
    ];
    exercise(Building::default(), &values[..5]);
    exercise(v2::building::Building::default(), &values[..7]);
    exercise(v3::building::Building::default(), &values);
    assert!(Building::default().set_generic_attribute("a", values[5].clone()).is_err());
    assert_eq!(
        IdIndex::new(&sample()).get::<Building>("HOUSE").unwrap().generic_attribute("Gemeindeschluessel"),
        Some("05315000".into())
    );
}
