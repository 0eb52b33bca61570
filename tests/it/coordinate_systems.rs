//! Units, axis orders and envelopes.

use cityschema::{AxisOrder, Builder, Frontend, Layer, Profile, Report, Unit, Validator};

use crate::support::{Folder, edited, model, with_profile};

const NONE: [&str; 0] = [];
const HOUSE: [f64; 3] = [12.0, 9.0, 7.0];
const HOUSE_IN_DEGREES: [f64; 3] = [0.000_17, 0.000_08, 7.0];
const IN_GERMANY: [f64; 3] = [412_000.0, 5_530_000.0, 90.0];
const IN_POLAND: [f64; 3] = [637_000.0, 487_000.0, 110.0];
const IN_NEW_YORK: [f64; 3] = [990_000.0, 200_000.0, 30.0];

/// The corners of each face of a unit cube, anticlockwise from outside.
const CUBE: [[[u8; 3]; 4]; 6] = [
    [[0, 0, 0], [0, 1, 0], [1, 1, 0], [1, 0, 0]],
    [[0, 0, 1], [1, 0, 1], [1, 1, 1], [0, 1, 1]],
    [[0, 0, 0], [1, 0, 0], [1, 0, 1], [0, 0, 1]],
    [[1, 0, 0], [1, 1, 0], [1, 1, 1], [1, 0, 1]],
    [[1, 1, 0], [0, 1, 0], [0, 1, 1], [1, 1, 1]],
    [[0, 1, 0], [0, 0, 0], [0, 0, 1], [0, 1, 1]],
];

/// A correct box. Its origin and size have the easting first, and `order` says how its points are written.
struct Block {
    origin: [f64; 3],
    size: [f64; 3],
    order: AxisOrder,
}

impl Block {
    fn new(origin: [f64; 3], size: [f64; 3]) -> Self {
        Self { origin, size, order: AxisOrder::EastNorth }
    }

    fn north_first(self) -> Self {
        Self { order: AxisOrder::NorthEast, ..self }
    }

    fn point(&self, corner: [u8; 3]) -> String {
        let [east, north, up] =
            [0, 1, 2].map(|axis| self.origin[axis] + f64::from(corner[axis]) * self.size[axis]);
        match self.order {
            AxisOrder::NorthEast => format!("{north} {east} {up}"),
            _ => format!("{east} {north} {up}"),
        }
    }

    fn face(&self, [a, b, c, d]: [[u8; 3]; 4]) -> String {
        let points = [a, b, c, d, a].map(|corner| self.point(corner)).join(" ");
        format!(
            "<gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing><gml:posList>{points}</gml:posList>\
             </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>"
        )
    }

    fn solid(&self, attributes: &str) -> String {
        let faces = CUBE.map(|face| self.face(face)).concat();
        format!(
            "<gml:Solid {attributes}><gml:exterior><gml:CompositeSurface>{faces}</gml:CompositeSurface>\
             </gml:exterior></gml:Solid>"
        )
    }

    /// With `properties` before its solid.
    fn building(&self, properties: &str, attributes: &str) -> String {
        format!(
            "<bldg:Building>{properties}<bldg:lod1Solid>{}</bldg:lod1Solid></bldg:Building>",
            self.solid(attributes)
        )
    }

    fn in_system(&self, name: &str) -> String {
        model("2.0", &[&self.building("", &format!("srsName='{name}'"))])
    }

    fn without_system(&self) -> String {
        model("2.0", &[&self.building("", "")])
    }
}

fn envelope(lower: &str, upper: &str) -> String {
    format!(
        "<gml:boundedBy><gml:Envelope srsName='EPSG:25832'><gml:lowerCorner>{lower}</gml:lowerCorner>\
         <gml:upperCorner>{upper}</gml:upperCorner></gml:Envelope></gml:boundedBy>"
    )
}

fn model_within(envelope: &str, members: &[&str]) -> String {
    edited(&model("2.0", members), &[("<cityObjectMember>", &format!("{envelope}<cityObjectMember>"))])
}

fn builder() -> Builder {
    with_profile("qie").ignore("CO-core:SCHEMA-LOCATION").frontend(Frontend::Command)
}

fn run(builder: Builder, source: &str) -> Report {
    builder.build().unwrap().validate(source.as_bytes())
}

/// Each finding as `rule` or `rule/case`.
fn cases(report: &Report) -> Vec<String> {
    let names = report.findings.iter().map(|finding| match &finding.case {
        Some(case) => format!("{}/{case}", finding.rule),
        None => finding.rule.clone(),
    });
    names.collect()
}

fn found(source: &str) -> Vec<String> {
    cases(&run(builder(), source))
}

fn names_the_order(report: &Report) -> bool {
    report.findings[0].help.as_ref().unwrap().contains("--axis-order")
}

#[test]
fn a_correct_building_is_valid_in_either_order() {
    let places = [
        ("urn:ogc:def:crs:EPSG::3008", [118_000.0, 6_164_000.0, 5.0], HOUSE),
        ("EPSG:31466", [2_567_000.0, 5_645_000.0, 50.0], HOUSE),
        ("EPSG:25832", [32_412_000.0, 5_530_000.0, 90.0], HOUSE),
        ("EPSG:6706", [12.49, 41.89, 20.0], HOUSE_IN_DEGREES),
        ("urn:adv:crs:ETRS89_Lat-Lon*DE_DHHN2016_NH", [7.77, 49.91, 90.0], HOUSE_IN_DEGREES),
    ];
    for (name, origin, size) in places {
        assert_eq!(found(&Block::new(origin, size).in_system(name)), NONE, "{name}");
        assert_eq!(found(&Block::new(origin, size).north_first().in_system(name)), NONE, "{name}");
    }
}

#[test]
fn a_finding_names_the_option_only_if_the_order_is_open() {
    let source = Block::new(IN_POLAND, HOUSE).north_first().in_system("EPSG:2180");
    let report = run(builder(), &source);
    assert_eq!(cases(&report), ["GE_S_ALL_POLYGONS_WRONG_ORIENTATION"]);
    assert!(report.findings[0].help.as_ref().unwrap().contains("--axis-order north-east"));
    assert_eq!(cases(&run(builder().axis_order(AxisOrder::NorthEast), &source)), NONE);
    assert!(!names_the_order(&run(builder().axis_order(AxisOrder::EastNorth), &source)));

    let inside_out = Block::new(IN_GERMANY, [12.0, 9.0, -7.0]).north_first().in_system("EPSG:25832");
    let report = run(builder(), &inside_out);
    assert_eq!(cases(&report), ["GE_S_ALL_POLYGONS_WRONG_ORIENTATION"]);
    assert!(!names_the_order(&report));
}

#[test]
fn a_roof_that_faces_down_names_the_option_too() {
    let roof = Block::new(IN_POLAND, HOUSE).north_first().face(CUBE[1]);
    let building = format!(
        "<bldg:Building><bldg:boundedBy><bldg:RoofSurface><bldg:lod2MultiSurface><gml:MultiSurface srsName='EPSG:2180'>\
         {roof}</gml:MultiSurface></bldg:lod2MultiSurface></bldg:RoofSurface></bldg:boundedBy></bldg:Building>"
    );
    let report = run(builder().checks([Layer::Semantics]), &model("2.0", &[&building]));
    assert_eq!(cases(&report), ["SE-bldg:RS-FN"]);
    assert!(names_the_order(&report));
}

#[test]
fn feet_are_measured_in_metres_and_points_stay_in_feet() {
    let source = Block::new(IN_NEW_YORK, [40.0, 30.0, 20.0]).in_system("EPSG:2263");
    let open = edited(&source, &[(" 990000 200000 30</gml:posList>", " 990000 200000 40</gml:posList>")]);
    let report = run(builder(), &open);
    assert_eq!(cases(&report), ["GE_R_NOT_CLOSED"]);
    assert!((report.findings[0].measured.unwrap() - 3.048).abs() < 0.001);
    assert_eq!(report.findings[0].point.unwrap()[..2], IN_NEW_YORK[..2]);

    let in_metres = run(builder().unit(Unit::Metre).checks([Layer::Geometry]), &open);
    assert_eq!(in_metres.findings[0].measured, Some(10.0));
}

#[test]
fn stated_heights_are_compared_in_metres() {
    let with_height = |uom: &str, height: f64, name: &str| {
        let property = format!("<bldg:measuredHeight uom='{uom}'>{height}</bldg:measuredHeight>");
        let block = Block::new(IN_NEW_YORK, [40.0, 30.0, 20.0]);
        found(&model("2.0", &[&block.building(&property, &format!("srsName='{name}'"))]))
    };
    for uom in ["ft", "Feet", "ft_us", "urn:ogc:def:uom:EPSG::9003"] {
        assert_eq!(with_height(uom, 20.0, "EPSG:2263"), NONE, "{uom}");
        assert_eq!(with_height(uom, 30.0, "EPSG:2263"), ["SE-bldg:AB-AMH"], "{uom}");
    }
    assert_eq!(with_height("m", 6.1, "EPSG:2263"), NONE);
    assert_eq!(with_height("m", 20.0, "EPSG:2263+5703"), NONE);
}

#[test]
fn degrees_are_recognised_without_a_fitting_name() {
    let house = Block::new([139.71, 35.68, 30.0], HOUSE_IN_DEGREES).north_first();
    assert_eq!(found(&house.without_system()), ["CO-gml:CRS", "CO-gml:CRS/degrees"]);
    assert_eq!(found(&house.in_system("EPSG:6677")), ["CO-gml:CRS/degrees"]);
    assert_eq!(cases(&run(builder().unit(Unit::Degree), &house.without_system())), ["CO-gml:CRS"]);

    let post = Block::new([13.25, 35.5, 0.0], [0.04, 0.04, 2.0]);
    assert_eq!(found(&post.without_system()), ["CO-gml:CRS"]);
}

#[test]
fn a_profile_sets_order_and_unit_and_an_option_overrides_it() {
    let folder = Folder::new(&[
        ("base.toml", "axis-order = 'north-east'\nunit = 'degree'"),
        ("city.toml", "extends = 'base.toml'"),
    ]);
    let profile = Profile::load(folder.path("city.toml").to_str().unwrap()).unwrap();
    let builder = Validator::builder().profile(profile).checks([Layer::Geometry]);
    let source = Block::new([7.77, 49.91, 90.0], HOUSE_IN_DEGREES).north_first().without_system();
    assert_eq!(cases(&run(builder.clone(), &source)), NONE);
    assert_eq!(
        cases(&run(builder.clone().axis_order(AxisOrder::Auto), &source)),
        ["GE_S_ALL_POLYGONS_WRONG_ORIENTATION"]
    );
    assert!(cases(&run(builder.unit(Unit::Foot), &source)).contains(&"GE_R_CONSECUTIVE_POINTS_SAME".into()));
}

#[cfg(feature = "cli")]
#[test]
fn the_flags_set_order_and_unit() {
    let source = Block::new([7.77, 49.91, 90.0], HOUSE_IN_DEGREES).north_first().without_system();
    let code =
        |flags: &[&str]| crate::command::run_with_input(&[&["validate", "-"], flags].concat(), &source).code;
    assert_eq!(code(&["--axis-order", "auto", "--unit", "auto"]), 1);
    assert_eq!(code(&["--axis-order", "North-East", "--unit", "degree"]), 0);
    for unit in ["metre", "meter", "foot", "us-foot"] {
        assert_eq!(code(&["--axis-order", "north-east", "--unit", unit]), 1, "{unit}");
    }
    assert_eq!(code(&["--unit", "yard"]), 2);
}

#[test]
fn a_prototype_has_no_say_in_how_its_neighbours_are_read() {
    let tree = format!(
        "<bldg:outerBuildingInstallation><bldg:BuildingInstallation><bldg:lod2ImplicitRepresentation><ImplicitGeometry>\
         <relativeGMLGeometry>{}</relativeGMLGeometry>\
         <referencePoint><gml:Point><gml:pos>5530100 412100 90</gml:pos></gml:Point></referencePoint>\
         </ImplicitGeometry></bldg:lod2ImplicitRepresentation></bldg:BuildingInstallation></bldg:outerBuildingInstallation>",
        Block::new([0.0; 3], [1.0; 3]).solid("")
    );
    let solid = Block::new(IN_GERMANY, HOUSE).north_first().solid("");
    let building = format!("<bldg:Building>{tree}<bldg:lod3Solid>{solid}</bldg:lod3Solid></bldg:Building>");
    assert_eq!(found(&model_within(&envelope("5530000 412000 90", "5530009 412012 97"), &[&building])), NONE);
}

#[test]
fn an_envelope_holds_its_content_but_for_rounding_and_tiles() {
    let house = Block::new([412_000.4, 5_530_000.4, 90.4], HOUSE);
    let missed = ["CO-gml:CRS/envelope"];
    // The findings with the envelope on the model, and on the building.
    let cases: [(&str, &str, &[&str], &[&str]); 8] = [
        ("412000 5530000 90", "412012 5530009 97", &[], &[]),
        ("412000 5530000", "412013 5530010", &[], &[]),
        ("412000 5530000 90", "412013 5530010 95", &missed, &missed),
        ("5530000 412000 90", "5530010 412013 98", &missed, &missed),
        ("411005 5530000 90", "412005 5531000 98", &[], &missed),
        ("410000 5530000 90", "411000 5531000 98", &missed, &missed),
        ("412000 5530000 NaN", "413000 5531000 NaN", &[], &[]),
        ("412000 5530000 98", "412013 5530010 90", &["CO-gml:CRS/inverted"], &["CO-gml:CRS/inverted"]),
    ];
    for (lower, upper, of_model, of_building) in cases {
        let envelope = envelope(lower, upper);
        assert_eq!(found(&model_within(&envelope, &[&house.building("", "")])), of_model, "{envelope}");
        assert_eq!(found(&model("2.0", &[&house.building(&envelope, "")])), of_building, "{envelope}");
    }
}

#[test]
fn an_envelope_is_not_held_against_another_system_and_may_cross_the_antimeridian() {
    let house = Block::new(IN_GERMANY, HOUSE).building("", "srsName='EPSG:25832'");
    let in_degrees = envelope("7.7 49.9", "7.8 50").replace("EPSG:25832", "CRS:84");
    assert_eq!(found(&model_within(&in_degrees, &[&house])), NONE);
    let in_fiji = envelope("179.9 -16.9", "-179.9 -16.7").replace("EPSG:25832", "CRS:84");
    assert_eq!(found(&model_within(&in_fiji, &[&house])), NONE);
}

#[test]
fn corners_have_one_dimension() {
    let house = Block::new(IN_GERMANY, HOUSE).building("", "");
    for (lower, upper) in [("412000 5530000", "412012 5530009 97"), ("412000", "412012 5530009")] {
        let report =
            run(builder().checks([Layer::Geometry]), &model_within(&envelope(lower, upper), &[&house]));
        assert_eq!(cases(&report), ["GE_C_DIMENSION/corner"], "{lower}");
    }
}

#[test]
fn each_warning_comes_once_on_any_number_of_threads() {
    let member = |number: usize| {
        let building = match number {
            0..40 => Block::new(IN_GERMANY, HOUSE).building("", ""),
            40..60 => Block::new(IN_POLAND, HOUSE).north_first().building("", ""),
            _ => Block::new([7.77, 49.91, 90.0], HOUSE_IN_DEGREES).building("", "srsName='local'"),
        };
        building + &" ".repeat(25_000)
    };
    let members: Vec<String> = (0..90).map(member).collect();
    let members: Vec<&str> = members.iter().map(String::as_str).collect();
    let source = model_within(&envelope("412000 5530000 90", "412012 5530009 97"), &members);
    let one = run(builder().threads(1), &source);
    assert_eq!(one.counts["CO-gml:CRS"], 4, "envelope, area, unknown and degrees");
    assert_eq!(one, run(builder().threads(3), &source));
}
