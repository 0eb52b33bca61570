//! The id index, the visitor, polygons and generic attributes.

use cityschema::Layer;
use cityschema_types::v1::building::{Building, WallSurface};
use cityschema_types::v1::gml::{DirectPositionList, Polygon};
use cityschema_types::{
    AnyObject, Date, Explore, GenericAttributes, GenericValue, IdIndex, Property, Schema, Visitor, v1, v2, v3,
};

use crate::support::{LOD2, model, places, with_profile};

mod paving {
    include!("../../codegen/tests/expected/paving.rs");
}

/// Bindings in which no type names its class.
mod stored_solar {
    include!("../../codegen/tests/stored/solar.rs");
}

const FLAT_TRIANGLE: [[f64; 3]; 4] = [[0.0, 0.0, 0.0], [4.0, 0.0, 0.0], [4.0, 4.0, 0.0], [0.0, 0.0, 0.0]];
const RAISED_TRIANGLE: [[f64; 3]; 4] = [[0.0, 0.0, 5.0], [4.0, 0.0, 5.0], [4.0, 4.0, 5.0], [0.0, 0.0, 5.0]];
const FLAT_LIST: &str = "<gml:posList>0 0 4 0 4 4 0 0</gml:posList>";
const RAISED_LIST: &str = "<gml:posList>0 0 5 4 0 5 4 4 5 0 0 5</gml:posList>";
const FLAT_ENVELOPE: &str = "<gml:boundedBy><gml:Envelope srsDimension='2'><gml:lowerCorner>0 0</gml:lowerCorner>\
    <gml:upperCorner>4 4</gml:upperCorner></gml:Envelope></gml:boundedBy>";

fn sample() -> v1::CityModel {
    v1::Reader::new(LOD2.as_bytes()).unwrap().read().unwrap()
}

fn read(source: &str) -> v2::CityModel {
    v2::Reader::new(source.as_bytes()).unwrap().read().unwrap()
}

/// A model of one member that uses the ADE `urn:example:{prefix}`.
fn read_with_ade(prefix: &str, schema: &'static Schema, member: &str) -> v2::CityModel {
    let root = format!("<CityModel xmlns:{prefix}='urn:example:{prefix}'");
    let source = model("2.0", &[member]).replace("<CityModel", &root);
    v2::Reader::new(source.as_bytes()).unwrap().with(schema).read().unwrap()
}

fn exterior(points: &str) -> String {
    format!("<gml:exterior><gml:LinearRing>{points}</gml:LinearRing></gml:exterior>")
}

fn polygon(points: &str) -> String {
    format!("<gml:Polygon gml:id='P'>{}</gml:Polygon>", exterior(points))
}

fn generic_object(envelope: &str, geometry: &str) -> String {
    format!(
        "<gen:GenericCityObject>{envelope}<gen:lod1Geometry>{geometry}</gen:lod1Geometry></gen:GenericCityObject>"
    )
}

fn linking_surface(attributes: &str, href: &str) -> String {
    format!("<gml:MultiSurface {attributes}><gml:surfaceMember xlink:href=\"{href}\"/></gml:MultiSurface>")
}

/// What the validator finds in the links and the geometry of a document.
fn findings(source: &str) -> Vec<String> {
    let validator = with_profile("qie").checks([Layer::References, Layer::Geometry]).build().unwrap();
    places(&validator.validate(source.as_bytes()))
}

/// Asserts that the types read these points from the first polygon, and that the validator finds it sound.
#[track_caller]
fn assert_exterior(source: &str, expected: [[f64; 3]; 4]) {
    assert_eq!(read(source).polygons().next().unwrap().exterior().unwrap(), expected, "{source}");
    assert_eq!(findings(source), [""; 0], "{source}");
}

#[test]
fn links_resolve_and_a_solid_gives_its_polygons() {
    let model = sample();
    let index = IdIndex::new(&model);
    let house = index.get::<Building>("#DENW_HOUSE").unwrap();
    let solid = house.lod2_solid.as_ref().unwrap();
    let shell = solid.descendants::<v1::gml::CompositeSurface>().next().unwrap();
    assert_eq!(
        index.resolve(&shell.surface_member[1]).unwrap().get::<Polygon>().unwrap().id.as_deref(),
        Some("house_south")
    );
    assert_eq!(solid.polygons().count(), 0);
    assert_eq!(solid.linked_polygons(&index).count(), 7);
    assert_eq!(house.linked_polygons(&index).count(), 7);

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
        let polygon = model.polygons().next().unwrap();
        let points = vec![[0.0; 3], [1.0, 0.0, 0.0], [1.0, 1.0, 0.0], [0.0; 3]];
        assert_eq!(
            (polygon.exterior().unwrap(), polygon.interiors().unwrap(), polygon.is_reversed()),
            (points.clone(), vec![points], true),
            "{ring}"
        );
    }
}

#[test]
fn a_flat_envelope_counts_only_where_the_values_agree_with_it() {
    for (list, expected) in [(RAISED_LIST, RAISED_TRIANGLE), (FLAT_LIST, FLAT_TRIANGLE)] {
        assert_exterior(&model("2.0", &[&generic_object(FLAT_ENVELOPE, &polygon(list))]), expected);

        let without_envelope = model("2.0", &[&generic_object("", &polygon(list))]);
        let first_member = format!("{FLAT_ENVELOPE}<cityObjectMember>");
        assert_exterior(&without_envelope.replace("<cityObjectMember>", &first_member), expected);
    }
}

#[test]
fn a_flat_system_counts_only_where_the_values_agree_with_it() {
    let envelope = FLAT_ENVELOPE.replace("srsDimension='2'", "srsName='EPSG:25832'");
    for (list, expected) in [(RAISED_LIST, RAISED_TRIANGLE), (FLAT_LIST, FLAT_TRIANGLE)] {
        assert_exterior(&model("2.0", &[&generic_object(&envelope, &polygon(list))]), expected);

        let named = polygon(list).replace("<gml:Polygon", "<gml:Polygon srsName='EPSG:25832'");
        assert_exterior(&model("2.0", &[&generic_object("", &named)]), expected);
    }
}

#[test]
fn a_newline_or_a_tab_may_be_a_separator() {
    let lists = [
        "<gml:coordinates ts='&#10;'>0,0,5\n4,0,5\n4,4,5\n0,0,5</gml:coordinates>",
        "<gml:coordinates cs='&#9;'>0\t0\t5 4\t0\t5 4\t4\t5 0\t0\t5</gml:coordinates>",
    ];
    for list in lists {
        assert_exterior(&model("2.0", &[&generic_object("", &polygon(list))]), RAISED_TRIANGLE);
    }
}

#[test]
fn points_are_those_that_the_validator_reads() {
    let coords = RAISED_TRIANGLE
        .map(|[x, y, z]| {
            format!("<gml:coord><gml:X>{x}</gml:X><gml:Y>{y}</gml:Y><gml:Z>{z}</gml:Z></gml:coord>")
        })
        .concat();
    let cases = [
        ("<gml:posList count='4'>0 0 4 0 4 4 0 0</gml:posList>", FLAT_TRIANGLE),
        ("<gml:posList count='4'>0 0 5 4 0 5 4 4 5 0 0 5</gml:posList>", RAISED_TRIANGLE),
        ("<gml:posList srsDimension='4'>0 0 5 1 4 0 5 2 4 4 5 3 0 0 5 1</gml:posList>", RAISED_TRIANGLE),
        ("<gml:coordinates>0, 0, 5 4, 0, 5\n4, 4, 5 0, 0, 5</gml:coordinates>", RAISED_TRIANGLE),
        ("<gml:coordinates cs='' ts=''>0,0 4,0 4,4 0,0</gml:coordinates>", FLAT_TRIANGLE),
        (&coords, RAISED_TRIANGLE),
    ];
    for (points, expected) in cases {
        assert_exterior(&model("2.0", &[&generic_object("", &polygon(points))]), expected);
    }
}

#[test]
fn the_extent_of_a_relief_may_be_flat_without_saying_so() {
    let relief = format!(
        "<dem:MassPointRelief xmlns:dem='http://www.opengis.net/citygml/relief/2.0'>\
         <dem:lod>1</dem:lod><dem:extent>{}</dem:extent>\
         <dem:reliefPoints><gml:MultiPoint><gml:pointMember><gml:Point><gml:pos>3 1 5</gml:pos></gml:Point>\
         </gml:pointMember></gml:MultiPoint></dem:reliefPoints></dem:MassPointRelief>",
        polygon(FLAT_LIST)
    );
    assert_exterior(&model("2.0", &[&relief]), FLAT_TRIANGLE);
}

#[test]
fn the_segments_of_a_ring_share_their_ends() {
    let segment = |points: &str| {
        format!("<gml:LineStringSegment><gml:posList>{points}</gml:posList></gml:LineStringSegment>")
    };
    let curve = |segments: String| format!("<gml:Curve><gml:segments>{segments}</gml:segments></gml:Curve>");
    let forwards = curve(segment("0 0 5 4 0 5"));
    let backwards = curve(segment("0 0 5 4 4 5") + &segment("4 4 5 4 0 5"));
    let geometry = format!(
        "<gml:Polygon><gml:exterior><gml:Ring><gml:curveMember>{forwards}</gml:curveMember><gml:curveMember>\
         <gml:OrientableCurve orientation='-'><gml:baseCurve>{backwards}</gml:baseCurve></gml:OrientableCurve>\
         </gml:curveMember></gml:Ring></gml:exterior></gml:Polygon>"
    );
    assert_exterior(&model("2.0", &[&generic_object("", &geometry)]), RAISED_TRIANGLE);
}

#[test]
fn coordinates_that_the_validator_cannot_use_are_an_error() {
    let miscounted = "the number of coordinates does not fit two or three dimensions";
    let cases = [
        (FLAT_LIST, miscounted),
        ("<gml:coordinates>0,0,5 4,0 4,4,5 0,0,5</gml:coordinates>", miscounted),
        ("<gml:posList>0 0 5 4 0 NaN 4 4 5 0 0 5</gml:posList>", "a coordinate is not a number"),
    ];
    for (points, message) in cases {
        let source = model("2.0", &[&generic_object("", &polygon(points))]);
        let error = read(&source).polygons().next().unwrap().exterior().unwrap_err();
        assert_eq!(error.message(), message);
        assert!(!findings(&source).is_empty(), "{points}");
    }
}

#[test]
fn a_point_that_is_given_by_a_link_is_an_error() {
    let points = "<gml:pos>0 0 5</gml:pos><gml:pos>4 0 5</gml:pos><gml:pointProperty xlink:href='#A'/>\
        <gml:pos>0 0 5</gml:pos>";
    let model = read(&model("2.0", &[&generic_object("", &polygon(points))]));
    let error = model.polygons().next().unwrap().exterior().unwrap_err();
    assert_eq!(error.message(), "a point or curve of the ring is given by a link");
}

#[test]
fn a_linked_polygon_has_the_dimension_of_the_place_where_it_is_written() {
    let linking = generic_object("", &linking_surface("srsDimension='3'", "#P"));
    let holding = generic_object(FLAT_ENVELOPE, &polygon(FLAT_LIST));
    let source = model("2.0", &[&linking, &holding]);
    let model = read(&source);
    let index = IdIndex::new(&model);
    let surface = model.descendants::<v2::gml::MultiSurface>().next().unwrap();
    let linked = surface.linked_polygons(&index).next().unwrap();
    assert_eq!(linked.exterior().unwrap(), FLAT_TRIANGLE);
    assert_eq!(findings(&source), [""; 0]);
}

#[test]
fn links_are_followed_in_every_spelling() {
    let holding = generic_object("", &polygon(RAISED_LIST).replace("'P'", "'Süd'"));
    let cases = [
        ("#Süd", "Süd"),
        ("#xpointer(id('Süd'))", "Süd"),
        ("#element(Süd)", "Süd"),
        ("#S%C3%BCd", "S%C3%BCd"),
        ("#xpointer(id(%27S%C3%BCd%27))", "xpointer(id(%27S%C3%BCd%27))"),
    ];
    for (href, target_id) in cases {
        let source = model("2.0", &[&generic_object("", &linking_surface("", href)), &holding]);
        assert_eq!(findings(&source), [""; 0], "{href}");

        let model = read(&source);
        let index = IdIndex::new(&model);
        let surface = model.descendants::<v2::gml::MultiSurface>().next().unwrap();
        let link = &surface.surface_member[0];
        assert_eq!(link.target_id(), Some(target_id));
        assert_eq!(index.resolve(link).unwrap().id(), Some("Süd"), "{href}");
        assert_eq!(index.object(href).unwrap().id(), Some("Süd"), "{href}");
        assert_eq!(surface.linked_polygons(&index).count(), 1, "{href}");
    }
    assert_eq!(Property::<Polygon>::link("other.gml#Süd").target_id(), None);
}

#[test]
fn the_types_of_an_ade_have_the_class_of_their_base() {
    let building = format!(
        "<bldg:Building><paving:Remark name='laid'><gen:value>1998</gen:value></paving:Remark>\
         <paving:Yard><paving:boundedBy><paving:Slab>{}</paving:Slab></paving:boundedBy></paving:Yard>\
         </bldg:Building>",
        exterior(RAISED_LIST)
    );
    let model = read_with_ade("paving", &paving::SCHEMA, &building);
    let slab = model.polygons().next().unwrap();
    assert!(slab.object().get::<paving::Slab>().is_some());
    assert_eq!(slab.exterior().unwrap(), RAISED_TRIANGLE);

    let building = slab.feature().unwrap().get::<v2::building::Building>().unwrap();
    assert_eq!(building.generic_attribute("laid"), Some("1998".into()));
}

#[test]
fn stored_bindings_without_classes_are_explored_alike() {
    let panel = format!(
        "<solar:Panel gml:id='PANEL'>{FLAT_ENVELOPE}\
         <gen:intAttribute name='cells'><gen:value>60</gen:value></gen:intAttribute>\
         <solar:kind>thermal</solar:kind><solar:lod2MultiSurface><gml:MultiSurface>\
         <gml:surfaceMember>{}</gml:surfaceMember></gml:MultiSurface></solar:lod2MultiSurface></solar:Panel>",
        polygon(FLAT_LIST)
    );
    let model = read_with_ade("solar", &stored_solar::SCHEMA, &panel);
    let polygon = model.polygons().next().unwrap();
    assert_eq!(polygon.exterior().unwrap(), FLAT_TRIANGLE);

    let panel = polygon.feature().unwrap().get::<stored_solar::Panel>().unwrap();
    assert_eq!(panel.generic_attribute("cells"), Some(60.into()));
    assert_eq!(IdIndex::new(&model).get::<stored_solar::Panel>("PANEL"), Some(panel));
}

#[test]
fn a_visitor_can_prune_and_a_closure_can_change() {
    struct Outermost(Vec<String>);
    impl Visitor<'_> for Outermost {
        fn enter(&mut self, object: AnyObject<'_>) -> bool {
            let Some(id) = object.id() else { return true };
            self.0.push(id.into());
            false
        }
    }
    let mut model = sample();
    let mut outermost = Outermost(Vec::new());
    model.visit(&mut outermost);
    assert_eq!(outermost.0, ["DENW_HOUSE", "DENW_WORKSHOP"]);

    model.for_each_mut(|list: &mut DirectPositionList| {
        for point in list.value.chunks_mut(3) {
            point[2] += 1.0;
        }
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
    let measure = GenericValue::Measure(1.5, "m".into());
    let code = GenericValue::Code("c".into(), Some("urn:codes".into()));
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
        IdIndex::new(&sample())
            .get::<Building>("DENW_HOUSE")
            .unwrap()
            .generic_attribute("Gemeindeschluessel"),
        Some("05315000".into())
    );
}
