//! How geometry is read and reported. The checks themselves are tested in their crate, and each
//! rule has its fixtures in `tests/rules`.

use cityschema::{Layer, Profile, Report, Tolerance, Validator};

use crate::support::{LOD1, LOD2, check, model, rules, with_profile};

type Ring = Vec<[f64; 3]>;

/// The floor, the roof and the walls, each closed.
fn block([x, y, z]: [f64; 3], [dx, dy, dz]: [f64; 3]) -> Vec<Ring> {
    // The bits of a corner's number say whether it is at the far end in x, y and z.
    let corner = |bits: u8| {
        [x + dx * f64::from(bits & 1), y + dy * f64::from(bits >> 1 & 1), z + dz * f64::from(bits >> 2)]
    };
    let faces = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [1, 3, 7, 5], [3, 2, 6, 7], [2, 0, 4, 6]];
    faces.map(|[a, b, c, d]| [a, b, c, d, a].map(corner).to_vec()).into()
}

fn cube() -> Vec<Ring> {
    block([0.0; 3], [4.0; 3])
}

fn reversed(ring: &Ring) -> Ring {
    ring.iter().rev().copied().collect()
}

fn text(points: &[[f64; 3]], separator: &str) -> String {
    points
        .iter()
        .map(|point| point.map(|value| value.to_string()).join(separator))
        .collect::<Vec<_>>()
        .join(" ")
}

fn polygon_around(ring: &str) -> String {
    format!("<gml:Polygon><gml:exterior>{ring}</gml:exterior></gml:Polygon>")
}

fn polygon(ring: &Ring) -> String {
    polygon_around(&format!(
        "<gml:LinearRing><gml:posList>{}</gml:posList></gml:LinearRing>",
        text(ring, " ")
    ))
}

fn members(surfaces: impl IntoIterator<Item = String>) -> String {
    surfaces.into_iter().map(|surface| format!("<gml:surfaceMember>{surface}</gml:surfaceMember>")).collect()
}

fn solid(members: &str) -> String {
    format!(
        "<bldg:lod1Solid><gml:Solid><gml:exterior><gml:CompositeSurface>{members}</gml:CompositeSurface></gml:exterior></gml:Solid></bldg:lod1Solid>"
    )
}

fn solid_of(rings: &[Ring]) -> String {
    solid(&members(rings.iter().map(polygon)))
}

fn surface(kind: &str, rings: &[Ring]) -> String {
    let multi = format!(
        "<bldg:lod2MultiSurface><gml:MultiSurface>{}</gml:MultiSurface></bldg:lod2MultiSurface>",
        members(rings.iter().map(polygon))
    );
    format!("<bldg:boundedBy><bldg:{kind}Surface>{multi}</bldg:{kind}Surface></bldg:boundedBy>")
}

fn building(content: &str) -> String {
    format!("<bldg:Building>{content}</bldg:Building>")
}

fn geometry(content: &str) -> Report {
    check(Profile::DEFAULT, Layer::Geometry, &model("2.0", &[&building(content)]))
}

fn pos(point: &[f64; 3]) -> String {
    format!("<gml:pos>{}</gml:pos>", text(&[*point], " "))
}

fn as_pos_elements(ring: &Ring) -> String {
    let points: String = ring.iter().map(pos).collect();
    polygon_around(&format!("<gml:LinearRing>{points}</gml:LinearRing>"))
}

fn as_coordinates(ring: &Ring) -> String {
    let tuples = text(ring, ";");
    polygon_around(&format!(
        "<gml:LinearRing><gml:coordinates cs=';'>{tuples}</gml:coordinates></gml:LinearRing>"
    ))
}

fn as_point_properties(ring: &Ring) -> String {
    let property =
        |point| format!("<gml:pointProperty><gml:Point>{}</gml:Point></gml:pointProperty>", pos(point));
    let points: String = ring.iter().map(property).collect();
    polygon_around(&format!("<gml:LinearRing>{points}</gml:LinearRing>"))
}

fn as_two_curves(ring: &Ring) -> String {
    let curve = |points| {
        let line =
            format!("<gml:LineString><gml:posList>{}</gml:posList></gml:LineString>", text(points, " "));
        format!("<gml:curveMember>{line}</gml:curveMember>")
    };
    polygon_around(&format!("<gml:Ring>{}{}</gml:Ring>", curve(&ring[..3]), curve(&ring[2..])))
}

fn as_orientable_surface(ring: &Ring) -> String {
    let base = polygon(&reversed(ring));
    format!(
        "<gml:OrientableSurface orientation='-'><gml:baseSurface>{base}</gml:baseSurface></gml:OrientableSurface>"
    )
}

fn as_patch(ring: &Ring) -> String {
    let patch = polygon(ring).replace("Polygon", "PolygonPatch");
    format!("<gml:Surface><gml:patches>{patch}</gml:patches></gml:Surface>")
}

#[test]
fn every_spelling_gives_the_same_solid() {
    let spellings = [
        as_pos_elements,
        as_coordinates,
        as_point_properties,
        as_two_curves,
        as_orientable_surface,
        as_patch,
    ];
    let faces: Vec<String> = cube().iter().zip(spellings).map(|(ring, spell)| spell(ring)).collect();
    let report = geometry(&solid(&members(faces.clone())));
    assert_eq!(rules(&report), [""; 0]);
    assert_eq!(report.skipped, []);

    let without_floor = solid(&members(faces.into_iter().skip(1)));
    let in_version_3 = without_floor.replace("CompositeSurface", "Shell").replace("bldg:", "");
    let report = check(Profile::DEFAULT, Layer::Geometry, &model("3.0", &[&building(&in_version_3)]));
    assert_eq!(rules(&report), ["GE_S_NOT_CLOSED"]);
}

#[test]
fn an_open_shell_gives_its_cause_and_edges() {
    let finding =
        geometry(&solid_of(&block([356_000.0, 5_655_000.0, 50.0], [4.0; 3])[1..])).findings.remove(0);
    assert_eq!(
        (finding.cause.as_deref(), finding.edges.len(), finding.point.unwrap()[2]),
        (Some("gap"), 4, 50.0)
    );
    assert!(finding.edges.iter().flatten().any(|end| *end == [356_004.0, 5_655_004.0, 50.0]));

    let mut faces = cube();
    faces[1].insert(1, [1.0, 0.0, 4.0]);
    let source = model("1.0", &[&building(&solid_of(&faces))]);
    let finding = |profile| check(profile, Layer::Geometry, &source).findings.remove(0);
    assert_eq!(finding("adv-lod2").cause.as_deref(), Some("t-junction"));
    assert_eq!(
        [Profile::DEFAULT, "adv-lod2"].map(|profile| finding(profile).severity.to_string()),
        ["error", "warning"]
    );
}

#[test]
fn an_error_holds_back_the_next_level_and_a_warning_does_not() {
    let mut faces = cube();
    faces[1][2][2] += 0.4;
    let source = model("1.0", &[&building(&solid_of(&faces))]);
    let report = check(Profile::DEFAULT, Layer::Geometry, &source);
    assert_eq!(
        (rules(&report), report.findings[0].limit),
        (vec!["GE_P_NON_PLANAR_POLYGON_DISTANCE_PLANE"], Some(0.01))
    );
    assert_eq!(report.skipped[0].reason, "not checked, as a part has an error: shell (1)");
    assert!(rules(&check("adv-lod2", Layer::Geometry, &source)).contains(&"GE_S_NOT_CLOSED"));
    let lenient = Validator::builder()
        .checks([Layer::Geometry])
        .tolerance(Tolerance::PlanarityDistance, 0.2)
        .build()
        .unwrap();
    assert_eq!(rules(&lenient.validate(source.as_bytes())), ["GE_S_NOT_CLOSED"]);
}

#[test]
fn a_wider_tolerance_does_not_make_faces_lie_on_each_other() {
    let part = |corner| {
        let solid = solid_of(&block(corner, [4.0; 3]));
        format!(
            "<bldg:consistsOfBuildingPart><bldg:BuildingPart>{solid}</bldg:BuildingPart></bldg:consistsOfBuildingPart>"
        )
    };
    let is_carried = |gap: f64, overlap| {
        let source = model("2.0", &[&building(&(part([0.0; 3]) + &part([0.0, 0.0, 4.0 + gap])))]);
        let validator = with_profile("sig3d").tolerance(Tolerance::Overlap, overlap).build().unwrap();
        rules(&validator.validate(source.as_bytes())).contains(&"SIG3D-10")
    };
    assert_eq!([is_carried(0.0, 0.01), is_carried(0.0, 3.0)], [true, true]);
    assert_eq!([is_carried(0.2, 0.01), is_carried(0.2, 0.5)], [false, false]);
}

#[test]
fn degrees_are_measured_in_metres() {
    let mut faces = block([139.0, 35.0, 0.0], [0.0001, 0.0001, 9.0]);
    // EPSG:6697 has the latitude first.
    for point in faces.iter_mut().flatten() {
        point.swap(0, 1);
    }
    let in_japan = |faces: &[Ring]| {
        geometry(
            &solid_of(faces)
                .replace("<gml:Solid>", "<gml:Solid srsName='http://www.opengis.net/def/crs/EPSG/0/6697'>"),
        )
    };
    assert_eq!(rules(&in_japan(&faces)), [""; 0]);
    faces[0][4][0] += 0.000_001;
    assert!((in_japan(&faces).findings[0].measured.unwrap() - 0.111).abs() < 0.001);
}

#[test]
fn links_lead_into_other_members_and_shared_geometry_is_checked_once() {
    let owner = |ring: &Ring| {
        building(
            &surface("Ground", std::slice::from_ref(ring))
                .replace("<gml:Polygon>", "<gml:Polygon gml:id='P'>"),
        )
    };
    let user = building(&solid(
        &(members(cube()[1..].iter().map(polygon)) + "<gml:surfaceMember xlink:href='#P'/>"),
    ));
    let counts = |members: &[&str]| {
        check(Profile::DEFAULT, Layer::Geometry, &model("2.0", members))
            .counts
            .into_iter()
            .collect::<Vec<_>>()
    };
    let floor = cube().remove(0);
    let turned = reversed(&floor);
    assert_eq!(counts(&[&user, &owner(&floor), &user]), []);
    assert_eq!(counts(&[&user, &owner(&turned), &user]), [("GE_S_POLYGON_WRONG_ORIENTATION".into(), 2)]);
    assert_eq!(counts(&[&user, &owner(&floor[..4].to_vec()), &user]), [("GE_R_NOT_CLOSED".into(), 1)]);
}

#[test]
fn a_cycle_of_surfaces_is_listed_as_not_checked() {
    let looped = solid("<gml:surfaceMember xlink:href='#C'/>")
        .replace("<gml:CompositeSurface>", "<gml:CompositeSurface gml:id='C'>");
    assert!(geometry(&looped).skipped[0].reason.contains("cycle"));
}

#[test]
fn the_samples_follow_the_sig3d_guides() {
    let validator = with_profile("sig3d").build().unwrap();
    for sample in [LOD1, LOD2] {
        assert_eq!(rules(&validator.validate(sample.as_bytes())), [""; 0]);
    }
}

#[test]
fn a_member_without_polygons_has_no_picture() {
    let unusable =
        building(&("<gml:name/>".repeat(500) + &solid_of(&cube()[..1]).replace("0 0 0", "NaN 0 0")));
    let validator = Validator::builder().checks([Layer::Geometry]).pictures(true).build().unwrap();
    let report =
        validator.validate(model("2.0", &[&unusable, &building(&solid_of(&cube()[1..]))]).as_bytes());
    let sizes: Vec<_> = report
        .findings
        .iter()
        .map(|finding| finding.picture.as_ref().map(|picture| picture.polygons.len()))
        .collect();
    assert_eq!(sizes, [None, Some(5)]);
}

#[test]
fn empty_shells_whose_rule_is_ignored_hold_the_solid_back() {
    let empty =
        solid("").replace("</gml:Solid>", "<gml:interior><gml:CompositeSurface/></gml:interior></gml:Solid>");
    let validator =
        Validator::builder().checks([Layer::Geometry]).ignore("GE_S_TOO_FEW_POLYGONS").build().unwrap();
    let report = validator.validate(model("2.0", &[&building(&empty)]).as_bytes());
    assert_eq!((report.findings.len(), report.skipped.len()), (0, 1));
}
