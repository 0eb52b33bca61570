//! Each rule on conformance and references. In a fixture, `«a¦b»` is `a` where it passes and `b` where it fails.

use cityschema::{Layer, Profile, Severity, Validator};

use crate::support::{model, rules, with_profile};

const RING: &str =
    "<gml:LinearRing gml:id='R'><gml:posList>0 0 0 1 0 0 1 1 0 0 0 0</gml:posList></gml:LinearRing>";

fn choose(template: &str, side: usize) -> String {
    let pick = |piece: &str| match piece.split_once('»') {
        Some((choice, rest)) => choice.split('¦').nth(side).unwrap().to_owned() + rest,
        None => piece.to_owned(),
    };
    template.split('«').map(pick).collect()
}

/// Nests elements: `tag("a/b c='1'", "x")`.
fn tag(path: &str, content: &str) -> String {
    path.rsplit('/').fold(content.into(), |inner, start| {
        format!("<{start}>{inner}</{}>", start.split(' ').next().unwrap())
    })
}

/// A rule, a version, and members that `;;` separates.
#[rustfmt::skip]
fn fixtures() -> Vec<(String, &'static str, String)> {
    let polygon = tag("gml:Polygon gml:id='P'/gml:exterior", RING);
    let multi = tag("gml:MultiSurface/gml:surfaceMember", &polygon);
    let solid = |member: &str| tag("gml:Solid gml:id='S'/gml:exterior/gml:CompositeSurface", member);
    let (link, inline) = ("<gml:surfaceMember xlink:href='#P'/>", tag("gml:surfaceMember/gml:Polygon", ""));
    let house = tag("bldg:Building gml:id='B'/bldg:lod2MultiSurface", &multi);
    let looks = |data: &[&str]| format!("{};;{house}", tag("bldg:Building/app:appearance/app:Appearance", &data.iter().map(|one| tag("app:surfaceDataMember", one)).collect::<String>()));
    let texture = |kind: &str, content: &str| tag(kind, &format!("<app:imageURI>a</app:imageURI>{content}"));
    let mapped = |target: &str, ring: &str, values: &str| looks(&[&texture("app:ParameterizedTexture", &tag(&format!("app:target uri='{target}'/app:TexCoordList/app:textureCoordinates ring='{ring}'"), values))]);
    let flat = tag("gml:Polygon/gml:exterior/gml:LinearRing/gml:posList srsDimension='«2¦3»'", "0 0 1 0 1 1 0 1 0 2 0 0");
    let reference = |owner: &str, property: &str, right: &str| format!("{};;<{right} gml:id='A'/>;;<Address gml:id='X'/>", tag(owner, &format!("<{property} xlink:href='#«A¦X»'/>")));
    let mut all: Vec<(String, &str, String)> = [
        ("RI-CONTENT", "2.0", format!("{house};;{}", tag("grp:CityObjectGroup/grp:groupMember xlink:href='#B'", "«¦<bldg:Building/>»"))),
        ("RI-CONTENT", "3.0", tag("bldg:Building/lod1Solid «nilReason='unknown'¦»", "")),
        ("RI-DANGLING", "1.0", format!("{};;{house}", tag("grp:CityObjectGroup/grp:groupMember xlink:href='#«B¦C»'", ""))),
        ("RI-DANGLING", "2.0", looks(&[&tag("app:X3DMaterial/app:target", "#«P¦Q»")])),
        ("RI-TYPE", "2.0", format!("{house};;{}", tag("bldg:Building/bldg:lod1Solid", &solid("<gml:surfaceMember xlink:href='#«P¦B»'/>")))),
        ("RI-CYCLE", "2.0", format!("{house};;{}", tag("grp:CityObjectGroup gml:id='G'/grp:groupMember/grp:CityObjectGroup/grp:groupMember xlink:href='#«B¦G»'", ""))),
        ("RI-CYCLE", "2.0", format!("{house};;{}", tag("bldg:Building/bldg:lod1Solid/gml:Solid/gml:exterior/gml:CompositeSurface gml:id='C'/gml:surfaceMember xlink:href='#«P¦C»'", ""))),
        ("RI-HASH", "2.0", format!("{house};;{}", tag("grp:CityObjectGroup/grp:groupMember xlink:href='«#¦»B'", ""))),
        ("RI-EXTERNAL", "2.0", format!("{house};;{}", tag("grp:CityObjectGroup/grp:groupMember xlink:href=\"«¦a.gml»#xpointer(id('B'))\"", ""))),
        ("CO-core:CO-001", "2.0", format!("{house}«¦</cityObjectMember><gml:featureMembers/><cityObjectMember><bldg:Building/>»")),
        ("CO-core:CO-002", "1.0", tag("bldg:Building/externalReference/externalObject", "«<uri>a</uri>¦<name>a</name>»")),
        ("CO-core:CO-005", "2.0", "<«bldg:Building¦app:Appearance»/>".into()),
        ("CO-core:IG-002", "1.0", tag("frn:CityFurniture/frn:lod1ImplicitRepresentation/ImplicitGeometry", "«<mimeType>a</mimeType>¦»<libraryObject>a</libraryObject>")),
        ("CO-core:IG-SOURCE", "2.0", tag("frn:CityFurniture/frn:lod1ImplicitRepresentation/ImplicitGeometry", "<libraryObject>a</libraryObject>«¦<relativeGMLGeometry/>»")),
        ("CO-gml:CRS", "2.0", tag("bldg:Building", &format!("«{}¦»{}", tag("gml:boundedBy/gml:Envelope srsName='EPSG:5555'", ""), tag("bldg:lod2MultiSurface", &multi)))),
        ("CO-gml:CLASSES", "1.0", tag("bldg:Building/bldg:lod2MultiSurface/gml:MultiSurface/gml:surfaceMember", "<gml:«Polygon¦Surface»/>")),
        ("CO-app:AP-001", "1.0", looks(&[&tag("app:X3DMaterial/app:target", "#P"), &tag("app:X3DMaterial", "«<app:isFront>0</app:isFront>¦»<app:target>P</app:target>")])),
        ("CO-app:AP-002", "1.0", looks(&[&texture("app:GeoreferencedTexture", &tag("app:referencePoint/gml:Point/gml:pos", "1 2«¦ 3»"))])),
        ("CO-app:AP-003", "2.0", mapped("#P", "#R", "0 0 1 0 1 1« 0 0¦»")),
        ("CO-app:AP-003", "1.0", mapped("#P", "#R", "0 0 1 0 1 1 0 0").replace("</gml:exterior>", "</gml:exterior>«¦<gml:interior/>»")),
        ("CO-app:AP-003", "3.0", format!("{};;{}", tag("bldg:Building/lod2MultiSurface", &multi), texture("app:ParameterizedTexture", &tag("app:textureParameterization/app:TextureAssociation", &format!("<app:target>#P</app:target>{}", tag("app:textureParameterization/app:TexCoordList", "<app:textureCoordinates>0 0 1 0 1 1« 0 0¦»</app:textureCoordinates><app:ring>#R</app:ring>")))))),
        ("CO-app:AP-004", "2.0", looks(&[&texture("app:GeoreferencedTexture", "«¦<app:orientation>1 0 0 1</app:orientation>»")])),
        ("CO-app:AP-005", "2.0", format!("{house}</cityObjectMember>{}<cityObjectMember><bldg:Building/>", tag("app:appearanceMember", "<«app:Appearance¦bldg:Building»/>"))),
        ("CO-app:AP-009", "1.0", looks(&[&texture("app:GeoreferencedTexture", &tag("app:target", "#«P¦R»"))])),
        ("CO-app:AP-010", "1.0", mapped("#«P¦B»", "#R", "0 0 1 0 1 1 0 0")),
        ("CO-app:AP-011", "1.0", mapped("#P", "#«R¦P»", "0 0 1 0 1 1 0 0")),
        ("CO-app:AP-011", "1.0", mapped("#«P¦Q»", "#R", "0 0 1 0 1 1 0 0") + ";;" + &house.replace("id='", "id='Q").replace("QP", "Q")),
        ("CO-app:AP-012", "1.0", looks(&[&tag("app:X3DMaterial/app:target", "#«P¦B»")])),
        ("CO-bldg:BU-002", "2.0", tag("bldg:Building/bldg:lod0FootPrint", &multi.replace("1 1 0", "1 1 «0¦2»"))),
        ("CO-bldg:BU-002", "2.0", tag("bldg:Building/bldg:lod0RoofEdge", &multi.replace("<gml:posList>", "<gml:posList srsDimension='«3¦2»'>"))),
        ("CO-dem:RE-001", "1.0", tag("dem:TINRelief/dem:extent", &flat)),
        ("CO-luse:LU-001", "1.0", tag("luse:LandUse/luse:lod1MultiSurface/gml:MultiSurface/gml:surfaceMember", &flat.replace("2¦3", "3¦2"))),
        ("CO-wtr:WB-001", "1.0", tag("wtr:WaterBody/wtr:lod0MultiCurve/gml:MultiCurve/gml:curveMember/gml:Curve/gml:segments", "<gml:«LineStringSegment¦Arc»/>")),
        ("CO-wtr:WB-002", "1.0", tag("wtr:WaterBody", &format!("<wtr:lod1Solid/>{}", tag("wtr:boundedBy/wtr:WaterSurface", "«<wtr:lod2Surface/>¦»")))),
        ("CO-wtr:WB-002", "1.0", tag("wtr:WaterBody", &format!("<wtr:lod«3¦2»Solid/>{}", tag("wtr:boundedBy/wtr:WaterSurface/wtr:lod2Surface", &polygon)))),
        ("CO-wtr:WB-003", "1.0", tag("wtr:WaterBody/wtr:boundedBy/wtr:WaterSurface", "«<wtr:lod2Surface/>¦»")),
        ("CO-wtr:WB-004", "1.0", format!("<wtr:WaterSurface gml:id='W'/>;;{}", tag("wtr:WaterBody", "«<wtr:boundedBy xlink:href='#W'/>¦»"))),
        ("CO-tran:TR-001", "1.0", tag("tran:Road/tran:lod0Network", "<gml:Composite«Curve¦Surface»/>")),
        ("CO-tran:TR-002", "1.0", tag("tran:Road", "<tran:trafficArea/><tran:lod«2¦1»MultiSurface/>")),
        ("CO-gml:SHARE-001", "3.0", tag("bldg:Building/lod2MultiSurface", &multi).replace("</bldg:Building>", &format!("«¦</bldg:Building>;;<bldg:Building>»{}</bldg:Building>", tag("lod3MultiSurface/gml:MultiSurface", link)))),
        ("CO-gml:SHARE-002", "3.0", tag("bldg:Building", &(tag("boundary/con:WallSurface/lod2MultiSurface", &multi) + &tag("lod2Solid", &solid(&format!("«{link}¦{}»", tag("gml:surfaceMember", &polygon))))))),
        ("CO-gml:SHARE-002", "3.0", tag("bldg:Building", &(tag("boundary/con:WallSurface/lod2MultiSurface/gml:MultiSurface", &format!("«¦{link}»")) + &tag("lod2MultiSurface", &multi)))),
        ("CO-gml:SHARE-003", "3.0", tag("bldg:Building", &(tag("lod«2¦1»Solid", &solid(link)) + &tag("lod2MultiSurface", &multi)))),
        ("CO-core:REFERENCE", "3.0", reference("bldg:Building", "generalizesTo", "bldg:Building")),
        ("CO-grp:REFERENCE", "3.0", reference("grp:CityObjectGroup", "grp:parent", "bldg:Building")),
        ("CO-dyn:REFERENCE", "3.0", reference("dyn:SensorConnection", "dyn:sensorLocation", "bldg:Building")),
        ("CO-tran:REFERENCE", "3.0", reference("tran:TrafficSpace", "tran:successor", "tran:TrafficSpace")),
        ("CO-vers:REFERENCE", "3.0", reference("vers:VersionTransition", "vers:from", "vers:Version")),
    ].map(|(rule, version, members)| (rule.into(), version, members)).into();

    for space in ["bldg:Building", "brid:Bridge", "tun:Tunnel", "con:Door", "tran:Road", "wtr:WaterBody", "frn:CityFurniture", "grp:CityObjectGroup", "gen:GenericOccupiedSpace", "veg:PlantCover"] {
        let allowed = if space.starts_with("veg") { "" } else { "<ClosureSurface/>" };
        all.push((format!("CO-{}:BOUNDARIES", space.split(':').next().unwrap()), "3.0", tag(&format!("{space}/boundary"), &format!("«{allowed}¦<con:WindowSurface/>»"))));
    }
    for (prefix, code, noun, room) in [("bldg", "BU", "Building", "Room"), ("brid", "BR", "Bridge", "BridgeRoom"), ("tun", "TU", "Tunnel", "HollowSpace")] {
        let own = |content: &str| tag("p:NOUN", content);
        let above = "<p:lod1Solid/>«<p:lod2Solid/>¦»";
        let lod = "<p:lod«4¦2»Solid/>";
        let cases = [
            (1, format!("<p:NOUNPart gml:id='A'/>;;{}", own("«<p:consistsOfNOUNPart xlink:href='#A'/>¦»"))),
            (3, own("<p:lod1Solid/><p:lod«2¦1»MultiSurface/>")),
            (4, format!("{};;<p:«Wall¦Floor»Surface gml:id='A'/>", own("<p:boundedBy xlink:href='#A'/>"))),
            (4, own(&(tag("p:lod2Solid", &solid(&format!("«{link}¦{inline}»"))) + &tag("p:boundedBy/p:WallSurface/p:lod2MultiSurface", &multi)))),
            (4, own(&format!("<p:lod1Solid/>{}", tag("p:boundedBy/p:WallSurface", "«<p:lod2MultiSurface/>¦»")))),
            (5, own(&format!("{above}<p:lod2MultiCurve/>"))),
            (6, own(&format!("{above}<p:outerNOUNInstallation/>"))),
            (7, tag("p:NOUNInstallation/p:boundedBy", "<p:«Wall¦Floor»Surface/>")),
            (8, tag("p:WallSurface", "<p:lod«3¦2»MultiSurface/><p:opening/>")),
            (9, own(&format!("{lod}<p:interiorROOM/>"))),
            (9, tag("p:ROOM/p:boundedBy", "<p:«Floor¦Wall»Surface/>")),
            (10, own(&format!("{lod}<p:interiorNOUNInstallation/>"))),
            (11, tag("p:IntNOUNInstallation/p:boundedBy", "<p:«Floor¦Wall»Surface/>")),
        ];
        let spell = |text: &str| text.replace("<p:", &format!("<{prefix}:")).replace("</p:", &format!("</{prefix}:")).replace("NOUN", noun).replace("ROOM", room);
        all.extend(cases.map(|(number, members)| (format!("CO-{prefix}:{code}-{number:03}"), "2.0", spell(&members))));
    }
    all
}

fn validator() -> Validator {
    Validator::builder().checks([Layer::References, Layer::Conformance]).build().unwrap()
}

#[test]
fn each_fixture_passes_one_way_and_fails_the_other() {
    let validator = validator();
    let breaks = |rule: &str, version, members: &str| {
        let source = model(version, &members.split(";;").collect::<Vec<_>>());
        let report = validator.validate(source.as_bytes());
        assert!(!rules(&report).contains(&"SC-XML"), "{source}");
        rules(&report).contains(&rule)
    };
    let mut wrong = fixtures();
    wrong.retain(|(rule, version, members)| {
        [0, 1].map(|side| breaks(rule, version, &choose(members, side))) != [false, true]
    });
    assert_eq!(wrong, []);
}

#[test]
fn every_rule_has_a_fixture() {
    let mut missing = Profile::load(Profile::DEFAULT).unwrap().rules();
    // The two that remain have tests of their own.
    let covered = fixtures();
    missing.retain(|rule| {
        matches!(rule.layer, Layer::References | Layer::Conformance)
            && covered.iter().all(|(id, ..)| *id != rule.id)
    });
    assert_eq!(
        missing.iter().map(|rule| &rule.id).collect::<Vec<_>>(),
        ["RI-UNIQUE", "CO-core:SCHEMA-LOCATION"]
    );
}

#[test]
fn a_missing_or_stale_schema_location_is_a_note() {
    let with = |hint: &str| {
        let source = model("2.0", &[]).replacen(' ', &format!(" xsi:schemaLocation='{hint}' "), 1);
        validator()
            .validate(source.as_bytes())
            .findings
            .iter()
            .map(|finding| finding.severity)
            .collect::<Vec<_>>()
    };
    assert_eq!(with("http://www.opengis.net/citygml/2.0 core.xsd"), []);
    for hint in ["", "odd", "http://www.opengis.net/citygml/1.0 core.xsd"] {
        assert_eq!(with(hint), [Severity::Note], "{hint}");
    }
}

#[test]
fn a_requirement_that_we_have_not_read_for_a_version_is_a_warning_there() {
    let severity = |version| {
        validator()
            .validate(model(version, &["<wtr:WaterSurface/>"]).as_bytes())
            .findings
            .pop()
            .unwrap()
            .severity
    };
    assert_eq!(["1.0", "2.0"].map(severity), [Severity::Error, Severity::Warning]);
}

#[test]
fn no_built_in_profile_holds_the_whole_document() {
    for profile in Profile::built_in_names().chain(["CityGML [Building]"]) {
        let validator = with_profile(profile).build().unwrap();
        for version in ["1.0", "2.0", "3.0"] {
            let report = validator.validate(model(version, &[]).as_bytes());
            assert!(!rules(&report).contains(&"RUN-WHOLE-DOCUMENT"), "{:?}", report.findings);
        }
    }
}
