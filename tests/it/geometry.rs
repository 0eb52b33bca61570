//! How geometry is read and reported. The checks themselves are tested in their crate.

use cityschema::{Layer, Profile, Report, Tolerance, Validator};

use crate::support::{LOD1, LOD2, check, edited, model, rules, with_profile};

type Ring = Vec<[f64; 3]>;

/// The floor, the roof and the walls, each closed.
fn block([x, y, z]: [f64; 3], [dx, dy, dz]: [f64; 3]) -> Vec<Ring> {
    let corner = |bits: u8| {
        [x + dx * f64::from(bits & 1), y + dy * f64::from(bits >> 1 & 1), z + dz * f64::from(bits >> 2)]
    };
    let faces = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [1, 3, 7, 5], [3, 2, 6, 7], [2, 0, 4, 6]];
    faces.map(|[a, b, c, d]| [a, b, c, d, a].map(corner).to_vec()).into()
}

fn cube() -> Vec<Ring> {
    block([0.0; 3], [4.0; 3])
}

fn text(points: &[[f64; 3]], separator: &str) -> String {
    points
        .iter()
        .map(|point| point.map(|value| value.to_string()).join(separator))
        .collect::<Vec<_>>()
        .join(" ")
}

fn around(ring: &str) -> String {
    format!("<gml:Polygon><gml:exterior>{ring}</gml:exterior></gml:Polygon>")
}

fn polygon(ring: &Ring) -> String {
    around(&format!("<gml:LinearRing><gml:posList>{}</gml:posList></gml:LinearRing>", text(ring, " ")))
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

fn part(content: &str) -> String {
    format!(
        "<bldg:consistsOfBuildingPart><bldg:BuildingPart>{content}</bldg:BuildingPart></bldg:consistsOfBuildingPart>"
    )
}

fn building(content: &str) -> String {
    format!("<bldg:Building>{content}</bldg:Building>")
}

fn geometry(content: &str) -> Report {
    check(Profile::DEFAULT, Layer::Geometry, &model("2.0", &[&building(content)]))
}

#[test]
fn every_spelling_gives_the_same_solid() {
    let ring = |content: String| around(&format!("<gml:LinearRing>{content}</gml:LinearRing>"));
    let pos = |point: &[f64; 3]| format!("<gml:pos>{}</gml:pos>", text(&[*point], " "));
    let line = |points: &[[f64; 3]]| {
        format!(
            "<gml:curveMember><gml:LineString><gml:posList>{}</gml:posList></gml:LineString></gml:curveMember>",
            text(points, " ")
        )
    };
    let spellings: [&dyn Fn(&Ring) -> String; 6] = [
        &|points| ring(points.iter().map(pos).collect()),
        &|points| ring(format!("<gml:coordinates cs=';'>{}</gml:coordinates>", text(points, ";"))),
        &|points| {
            ring(
                points
                    .iter()
                    .map(|point| {
                        format!(
                            "<gml:pointProperty><gml:Point>{}</gml:Point></gml:pointProperty>",
                            pos(point)
                        )
                    })
                    .collect(),
            )
        },
        &|points| around(&format!("<gml:Ring>{}{}</gml:Ring>", line(&points[..3]), line(&points[2..]))),
        &|points| {
            format!(
                "<gml:OrientableSurface orientation='-'><gml:baseSurface>{}</gml:baseSurface></gml:OrientableSurface>",
                polygon(&points.iter().rev().copied().collect())
            )
        },
        &|points| {
            format!(
                "<gml:Surface><gml:patches>{}</gml:patches></gml:Surface>",
                polygon(points).replace("Polygon", "PolygonPatch")
            )
        },
    ];
    let faces = || cube().into_iter().zip(spellings).map(|(ring, spell)| spell(&ring));
    let report = geometry(&solid(&members(faces())));
    assert_eq!((rules(&report), &report.skipped[..]), (vec![], &[][..]));
    let open = solid(&members(faces().skip(1))).replace("CompositeSurface", "Shell").replace("bldg:", "");
    assert_eq!(
        rules(&check(Profile::DEFAULT, Layer::Geometry, &model("3.0", &[&building(&open)]))),
        ["GE_S_NOT_CLOSED"]
    );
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
fn unusable_coordinates_are_findings() {
    for (value, rule) in [
        ("NaN 0 0", "GE_C_NOT_A_NUMBER"),
        ("1e300 0 0", "GE_C_NOT_A_NUMBER"),
        ("0,5 0 0", "GE_C_NOT_A_NUMBER"),
        ("0 0", "GE_C_DIMENSION"),
    ] {
        assert_eq!(rules(&geometry(&solid_of(&cube()).replacen("0 0 0", value, 1))), [rule], "{value}");
    }
}

#[test]
fn degrees_are_measured_in_metres() {
    let mut faces = block([139.0, 35.0, 0.0], [0.0001, 0.0001, 9.0]);
    faces.iter_mut().flatten().for_each(|point| point.swap(0, 1));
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
    let (floor, turned) = (cube().remove(0), cube().remove(0).into_iter().rev().collect());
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
fn each_rule_on_buildings_has_a_passing_and_a_failing_case() {
    let faces = cube();
    let pair = |corner| solid_of(&faces) + &part(&solid_of(&block(corner, [4.0; 3])));
    let (beside, on_top) = (pair([4.0, 0.0, 0.0]), pair([0.0, 0.0, 4.0]));
    let of = |kind, right: &[Ring], wrong: &[Ring]| [surface(kind, right), surface(kind, wrong)];
    let stated = |name| {
        ["4.2", "6"].map(|value| format!("<bldg:{name} uom='m'>{value}</bldg:{name}>{}", solid_of(&faces)))
    };
    let apart = |face: usize| [faces[face].clone(), block([9.0, 0.0, 0.0], [4.0; 3]).remove(face)];
    let leaning: Vec<Ring> =
        faces.iter().map(|ring| ring.iter().map(|&[x, y, z]| [x, y + z / 4.0, z]).collect()).collect();
    let footprint = |face: usize| {
        format!(
            "<bldg:lod0FootPrint><gml:MultiSurface>{}</gml:MultiSurface></bldg:lod0FootPrint>",
            members([polygon(&faces[face])])
        )
    };
    let shared = |kind| {
        surface(kind, &faces[3..4]) + &part(&surface("Closure", &block([4.0, 0.0, 0.0], [4.0; 3])[5..]))
    };
    let with_door = |face: usize| {
        let door = format!(
            "<bldg:opening><bldg:Door><bldg:lod3MultiSurface><gml:MultiSurface>{}</gml:MultiSurface></bldg:lod3MultiSurface></bldg:Door></bldg:opening>",
            members([polygon(&faces[face])])
        );
        surface("Wall", &faces[2..3])
            .replace("lod2", "lod3")
            .replace("</bldg:WallSurface>", &(door + "</bldg:WallSurface>"))
    };
    let plain = || solid_of(&faces);
    let edit = |old: &str, new: &str| [plain(), plain().replacen(old, new, 1)];
    for (profile, rule, cases) in [
        ("qie", "GE_BP_OVERLAP", [beside.clone(), pair([3.9, 0.0, 0.0])]),
        ("qie", "CO-bldg:BU-008", [with_door(3), with_door(2)]),
        ("qie", "SE-bldg:RS-FN", of("Roof", &faces[1..2], &faces[2..3])),
        ("qie", "SE-bldg:WS-FN", of("Wall", &faces[2..3], &leaning[2..3])),
        ("qie", "SE-bldg:GS-FN", of("Ground", &faces[..1], &faces[1..2])),
        ("qie", "SE-bldg:OFS-FN", of("OuterFloor", &faces[1..2], &faces[..1])),
        ("qie", "SE-bldg:OCS-FN", of("OuterCeiling", &faces[..1], &faces[1..2])),
        ("qie", "SE-bldg:RS-PL", of("Roof", &faces[1..2], &apart(1))),
        ("qie", "SE-bldg:WS-PL", of("Wall", &faces[2..3], &faces[2..4])),
        ("qie", "SE-bldg:GS-PL", of("Ground", &faces[..1], &apart(0))),
        ("qie", "SE-bldg:AB-AMH", stated("measuredHeight")),
        ("qie", "SE-bldg:AB-ASA", stated("storeyHeightsAboveGround")),
        ("adv-lod1", "ADV-51", [beside.clone(), pair([4.0, 0.0, 1.0])]),
        ("adv-lod2", "ADV-52", of("Wall", &faces[2..3], &leaning[2..3])),
        ("adv-lod2", "ADV-53", of("Roof", &faces[1..2], &apart(1))),
        ("adv-lod2", "ADV-54", [shared("Closure"), shared("Wall")]),
        ("sig3d", "SIG3D-01", [plain().replace("<gml:Solid", "<gml:Solid srsName='EPSG:5555'"), plain()]),
        ("sig3d", "SIG3D-03", edit("<gml:Solid", "<gml:Solid srsName='EPSG:25832'")),
        ("sig3d", "SIG3D-04", [footprint(0), footprint(2)]),
        ("sig3d", "SIG3D-05", [plain(), solid_of(&leaning)]),
        ("sig3d", "SIG3D-06", [plain(), plain().replace("lod1", "lod2")]),
        ("sig3d", "SIG3D-07", [plain(), "<bldg:lod2MultiCurve/>".into()]),
        ("sig3d", "SIG3D-08", [part(""), part(&part(""))]),
        ("sig3d", "SIG3D-09", [pair([4.0, 4.0, 0.0]), pair([5.0, 0.0, 0.0])]),
        ("sig3d", "SIG3D-10", [beside, on_top]),
        ("sig3d", "SIG3D-13", ["<bldg:address/>".into(), "<bldg:Door><bldg:address/></bldg:Door>".into()]),
        ("sig3d", "SIG3D-14", edit("</gml:Solid>", "<gml:interior/></gml:Solid>")),
        ("sig3d", "SIG3D-15", [plain(), plain().replace("Polygon", "Triangle")]),
    ] {
        let (validator, version) =
            (with_profile(profile).build().unwrap(), if profile.starts_with("adv") { "1.0" } else { "2.0" });
        let breaks = |content: String| {
            validator.validate(model(version, &[&building(&content)]).as_bytes()).counts.contains_key(rule)
        };
        assert_eq!(cases.map(breaks), [false, true], "{rule}");
    }
}

#[test]
fn the_samples_follow_the_sig3d_guides_until_they_are_edited() {
    let found =
        |source: &str| rules(&with_profile("sig3d").build().unwrap().validate(source.as_bytes())).join(" ");
    assert_eq!([found(LOD1), found(LOD2)], ["", ""]);
    assert_eq!(
        found(&edited(LOD1, &[("<gml:Solid", "<gml:Solid srsName='EPSG:5555'"), (" gml:id=\"HOUSE\"", "")])),
        "SIG3D-02 SIG3D-12"
    );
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
