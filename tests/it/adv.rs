//! Each AdV rule, broken by an edit of our samples.

use cityschema::Severity::{self, Error, Note, Warning};
use cityschema::{Layer, Profile, Verdict};

use crate::support::{LOD1, LOD2, check, edited, line_of, places};

const HOUSE: &str = "gml:id=\"HOUSE\"";
const HALL: &str = "gml:id=\"HALL\"";
const FUNCTION: &str = "<bldg:function>31001_1010</bldg:function>";
const PARENT_FUNCTION: &str = "31001_2120</bldg:function>";
const END: &str = "</core:CityModel>";
const END_OF_HOUSE: &str = "</bldg:Building>";
const CRS: &str = "urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH";

/// The sample of a profile's level and edition.
fn sample(profile: &str) -> String {
    let today = if profile.contains("lod1") { LOD1 } else { LOD2 };
    if !profile.ends_with("2016") {
        return today.into();
    }
    let lines = today
        .lines()
        .filter(|line| !line.contains("Grundrissaktualitaet") && !line.contains("Geometrietyp2DReferenz"));
    lines.collect::<Vec<_>>().join("\n").replace("DHHN2016", "DHHN92")
}

struct Fixture {
    profile: &'static str,
    /// With its case after a slash.
    rule: &'static str,
    severity: Severity,
    source: String,
    /// A text on the line of the finding.
    at: &'static str,
}

#[rustfmt::skip]
fn fixtures() -> Vec<Fixture> {
    let case = |profile| move |rule, severity, edits: &[(&str, &str)], at| Fixture { profile, rule, severity, source: edited(&sample(profile), edits), at };
    let (lod1, lod2, lod1_2016, lod2_2016) = (case("adv-lod1"), case("adv-lod2"), case("adv-lod1-2016"), case("adv-lod2-2016"));
    let member = |object: &str| format!("<core:cityObjectMember>{object}</core:cityObjectMember>{END}");
    let generic = |name: &str, value: &str| format!("<gen:stringAttribute name='{name}'><gen:value>{value}</gen:value></gen:stringAttribute>\n");
    let before_function = |text: &str| format!("{text}\n{FUNCTION}");
    let in_hall = |text: &str| format!("{HALL}>\n{text}");
    let after_parent_function = |text: &str| format!("{PARENT_FUNCTION}\n{text}");
    let ending_house = |text: &str| format!("{text}{END_OF_HOUSE}");
    let attribute = |name: &str| format!("<gen:stringAttribute name=\"{name}\">…</gen:stringAttribute>");
    let first_ring = "<gml:posList…</gml:posList>";
    let group = member("<CityObjectGroup xmlns='http://www.opengis.net/citygml/cityobjectgroup/1.0'/>");
    let address = in_hall("<bldg:address/>");
    vec![
        lod2("ADV-01", Error, &[("citygml/1.0", "citygml/2.0")], "<core:CityModel"),
        lod2("ADV-01/root", Error, &[("<core:CityModel", "<gml:FeatureCollection"), (END, "</gml:FeatureCollection>")], "<gml:FeatureCollection"),
        lod2("ADV-01/namespace", Error, &[(END, &member("<Building xmlns='http://www.opengis.net/citygml/building/2.0'><class/></Building>"))], "building/2.0"),
        lod2("ADV-03", Error, &[(END, &member("<Road xmlns='http://www.opengis.net/citygml/transportation/1.0'><function>1</function></Road>"))], "<Road"),
        lod2("ADV-04", Error, &[(END, &member("<gen:GenericCityObject/>"))], "GenericCityObject"),
        lod2("ADV-05", Error, &[(FUNCTION, &before_function("<core:generalizesTo/>"))], "generalizesTo"),
        lod1("ADV-06", Error, &[(FUNCTION, &before_function("<appearance xmlns='http://www.opengis.net/citygml/appearance/1.0'><Appearance/></appearance>"))], "<appearance"),
        lod1("ADV-07", Error, &[(END, &group)], "<CityObjectGroup"),
        lod2("ADV-07", Warning, &[(END, &group)], "<CityObjectGroup"),
        lod2("ADV-08", Error, &[(END_OF_HOUSE, &ending_house("<noise xmlns='urn:example:noise'><level/></noise>"))], "<noise"),
        lod2("ADV-09", Error, &[(CRS, "EPSG:25832")], "<gml:Envelope"),
        lod2_2016("ADV-09", Error, &[("DHHN92", "DHHN2016")], "<gml:Envelope"),
        lod2("ADV-09/epsg", Warning, &[(CRS, "urn:ogc:def:crs,crs:EPSG::25833,crs:EPSG::7837")], "<gml:Envelope"),
        lod2_2016("ADV-09/epsg", Warning, &[("urn:adv:crs…_NH", "EPSG:25832+5783")], "<gml:Envelope"),
        lod2("ADV-09/dhhn92", Warning, &[("DHHN2016", "DHHN92")], "<gml:Envelope"),
        lod2("ADV-10", Error, &[("<gml:boundedBy>…</gml:boundedBy>", ""), ("<gml:Solid>", &format!("<gml:Solid srsName='{CRS}'>")), ("<core:cityObjectMember>\n    <bldg:Building gml:id=\"WORKSHOP\"…</core:cityObjectMember>", "")], HOUSE),
        lod2("ADV-11", Error, &[("<gml:posList srsDimension=\"3\"", "<gml:posList srsDimension='2'")], "srsDimension='2'"),
        lod2("ADV-11/point", Error, &[("5655000.000 50.000", "5655000.000")], "<gml:lowerCorner"),
        lod2("ADV-11/list", Error, &[(" 50.000</gml:posList>", "</gml:posList>")], "<gml:posList"),
        lod2("ADV-11/tuples", Error, &[(first_ring, "<gml:coordinates>0,0 0,1 1,1 0,0</gml:coordinates>")], "<gml:coordinates"),
        lod2("ADV-11/coord", Error, &[(first_ring, "<gml:coord><gml:X>0</gml:X><gml:Y>0</gml:Y></gml:coord>")], "<gml:coord"),
        lod2("ADV-12", Warning, &[("59.000 356100.000", "59.0001 356100.000"), ("57.000 356120.000", "57.0002 356120.000")], "59.0001"),
        lod2("ADV-13", Error, &[(HOUSE, "")], "<bldg:Building "),
        lod2("ADV-13/part", Warning, &[(HALL, "")], "<bldg:BuildingPart "),
        lod2("ADV-14", Error, &[(FUNCTION, "")], HOUSE),
        lod2("ADV-14", Error, &[(FUNCTION, &before_function("<bldg:function>31001_1000</bldg:function>"))], FUNCTION),
        lod2("ADV-15", Error, &[("31001_1010", "11_1001")], "11_1001"),
        lod2_2016("ADV-15", Error, &[("31001_1010", "31001_2095")], "31001_2095"),
        lod2("ADV-16", Error, &[("<core:externalReference>…</core:externalReference>", "")], HOUSE),
        lod2("ADV-17", Warning, &[("DENW00XX00000001", "house 1")], "house 1"),
        lod2("ADV-18", Error, &[(&attribute("Gemeindeschluessel"), "")], HOUSE),
        lod2("ADV-19", Warning, &[("05315000", "5315000")], ">5315000"),
        lod2("ADV-20", Error, &[(&format!("{HALL}>"), &in_hall("<gml:name>Hall</gml:name>"))], ">Hall<"),
        lod2("ADV-20/Gemeindeschluessel", Error, &[(&format!("{HALL}>"), &in_hall(&generic("Gemeindeschluessel", "05315001")))], "05315001"),
        lod2("ADV-20/address", Warning, &[(&format!("{HALL}>"), &address)], "<bldg:address"),
        lod2_2016("ADV-20/address", Error, &[(&format!("{HALL}>"), &address)], "<bldg:address"),
        lod2("ADV-22", Error, &[("<bldg:measuredHeight uom=\"urn:adv:uom:m\">7…Height>", "")], HALL),
        lod2("ADV-23", Warning, &[("urn:adv:uom:m", "ft")], "\"ft\""),
        lod2("ADV-23/sign", Warning, &[(">9.000<", ">0<")], ">0<"),
        lod2("ADV-24", Error, &[("<bldg:roofType>3100</bldg:roofType>", "")], HOUSE),
        lod2("ADV-25", Error, &[(">3100<", ">1030<")], ">1030<"),
        lod1("ADV-26", Error, &[("<bldg:measuredHeight", "<bldg:roofType>1000</bldg:roofType><bldg:measuredHeight")], "roofType"),
        lod2("ADV-27", Error, &[(&attribute("DatenquelleLage"), "")], HOUSE),
        lod1_2016("ADV-28", Error, &[(&attribute("BezugspunktDach"), "")], HOUSE),
        lod2("ADV-29", Warning, &[(FUNCTION, &before_function(&generic("BezugspunktDach", "1000")))], "BezugspunktDach"),
        lod2_2016("ADV-30/DatenquelleDachhoehe", Warning, &[("Dachhoehe\"><gen:value>1000", "Dachhoehe\"><gen:value>7000")], ">7000<"),
        lod2("ADV-30/DatenquelleLage", Warning, &[("Lage\"><gen:value>1000", "Lage\"><gen:value>1200")], ">1200<"),
        lod2("ADV-30/DatenquelleBodenhoehe", Warning, &[(">1100<", ">1500<")], ">1500<"),
        lod1("ADV-30/BezugspunktDach", Warning, &[("Dach\"><gen:value>1000", "Dach\"><gen:value>1")], ">1<"),
        lod2("ADV-31", Error, &[(&attribute("Gemeindeschluessel"), "<gen:intAttribute name='Gemeindeschluessel'><gen:value>11000000</gen:value></gen:intAttribute>")], "intAttribute"),
        lod2("ADV-32", Warning, &[(FUNCTION, &before_function(&generic("Dachneigung", "37")))], "Dachneigung"),
        lod2_2016("ADV-32", Warning, &[(FUNCTION, &before_function(&generic("DatenquelleGeschossanzahl", "1000")))], "Geschossanzahl"),
        lod2("ADV-33", Warning, &[(FUNCTION, &before_function(&generic("DatenquelleLage", "2000")))], ">2000<"),
        lod2("ADV-34", Error, &[(PARENT_FUNCTION, &after_parent_function("<bldg:storeysAboveGround>2</bldg:storeysAboveGround>"))], "storeysAbove"),
        lod2("ADV-34/quality", Error, &[(PARENT_FUNCTION, &after_parent_function(&generic("DatenquelleLage", "2000")))], ">2000<"),
        lod2("ADV-35", Warning, &[("<core:creationDate>…</core:creationDate>", "")], HOUSE),
        lod2("ADV-36", Error, &[(FUNCTION, &before_function("<bldg:class>1000</bldg:class>"))], "<bldg:class"),
        lod1("ADV-37", Error, &[(PARENT_FUNCTION, &after_parent_function("<bldg:lod1Solid/>"))], "<bldg:lod1Solid/>"),
        lod1("ADV-38", Error, &[("<bldg:lod1Solid>…</bldg:lod1Solid>", "")], HOUSE),
        lod1("ADV-39", Error, &[(END_OF_HOUSE, &ending_house("<bldg:lod1MultiSurface/>"))], "lod1MultiSurface"),
        lod1("ADV-39/terrain", Warning, &[(END_OF_HOUSE, &ending_house("<bldg:lod1TerrainIntersection/>"))], "lod1Terrain"),
        lod1("ADV-40", Error, &[(END_OF_HOUSE, &ending_house("<bldg:boundedBy><bldg:WallSurface/></bldg:boundedBy>"))], "WallSurface"),
        lod2("ADV-41", Error, &[("<bldg:lod2Solid>…</bldg:lod2Solid>", "")], HOUSE),
        lod2("ADV-41/surfaces", Error, &[("<bldg:boundedBy>…</bldg:Building>", END_OF_HOUSE)], HOUSE),
        lod2("ADV-42", Error, &[("</bldg:WallSurface>", "<bldg:opening/></bldg:WallSurface>")], "<bldg:opening"),
        lod2("ADV-42/multi-surface", Error, &[("</bldg:lod2Solid>", "</bldg:lod2Solid><bldg:lod2MultiSurface/>")], "</bldg:lod2Solid>"),
        lod2("ADV-43", Error, &[(END_OF_HOUSE, &ending_house("<bldg:boundedBy><bldg:FloorSurface/></bldg:boundedBy>"))], "FloorSurface"),
        lod2("ADV-44", Warning, &[("<bldg:GroundSurface", "<bldg:ClosureSurface"), ("</bldg:GroundSurface", "</bldg:ClosureSurface")], HOUSE),
        lod2("ADV-45", Warning, &[(END_OF_HOUSE, &ending_house("<bldg:boundedBy><bldg:WallSurface/></bldg:boundedBy>"))], "<bldg:WallSurface/>"),
        lod2("ADV-46", Error, &[(" xlink:href=\"#house_east\"/>", "><gml:Polygon><gml:exterior><gml:LinearRing/></gml:exterior></gml:Polygon></gml:surfaceMember>")], "<gml:Polygon>"),
        lod2("ADV-47", Error, &[("#house_east", "#nowhere")], "#nowhere"),
        lod2("ADV-47", Error, &[("#annex_west_hidden", "#hall_east_hidden\" xlink:title=\"other part")], "other part"),
        lod2("ADV-47", Error, &[("#annex_east", "#house_east\" xlink:title=\"other building")], "other building"),
        lod2("ADV-C1", Warning, &[(&attribute("Grundrissaktualitaet"), "")], HOUSE),
        lod2("ADV-C1/date", Warning, &[("2024-01-02", "02.01.2024")], "02.01.2024"),
        lod2("ADV-C2", Warning, &[(&attribute("Geometrietyp2DReferenz"), "")], HOUSE),
        lod2("ADV-C2/value", Warning, &[(">3000<", ">4000<")], ">4000<"),
        lod2("ADV-C3", Note, &[("LoD2_32_356", "LoD2_356")], "LoD2_356"),
        lod2("ADV-EDITION", Note, &[("DHHN2016", "DHHN92")], "<gml:Envelope"),
        Fixture { profile: "adv-lod2-2016", rule: "ADV-EDITION", severity: Note, source: LOD2.into(), at: "<gml:Envelope" },
        Fixture { profile: "adv-lod2", rule: "ADV-LOD", severity: Note, source: LOD1.into(), at: HOUSE },
        Fixture { profile: "adv-lod1", rule: "ADV-LOD", severity: Note, source: LOD2.into(), at: HOUSE },
    ]
}

fn adv_profiles() -> impl Iterator<Item = &'static str> {
    Profile::built_in_names().filter(|name| name.starts_with("adv"))
}

fn with_case(rule: &str, case: Option<&String>) -> String {
    case.map_or(rule.into(), |case| format!("{rule}/{case}"))
}

#[test]
fn each_sample_passes_its_profile_and_fails_the_other_level() {
    for profile in adv_profiles() {
        let report =
            crate::support::with_profile(profile).build().unwrap().validate(sample(profile).as_bytes());
        assert_eq!((report.verdict, places(&report)), (Verdict::Valid, vec![]), "{profile}");
        let other = if profile.contains("lod1") {
            profile.replace("lod1", "lod2")
        } else {
            profile.replace("lod2", "lod1")
        };
        assert_eq!(check(&other, Layer::Profile, &sample(profile)).verdict, Verdict::Invalid, "{profile}");
    }
}

#[test]
fn each_fixture_breaks_its_rule_once_on_its_line() {
    for Fixture { profile, rule, severity, source, at } in fixtures() {
        let report = check(profile, Layer::Profile, &source);
        let of_rule = report.findings.iter().filter(|finding| Some(&*finding.rule) == rule.split('/').next());
        let found: Vec<_> = of_rule
            .map(|finding| (with_case(&finding.rule, finding.case.as_ref()), finding.severity, finding.line))
            .collect();
        assert_eq!(found, [(rule.into(), severity, line_of(&source, at))], "{profile}");
    }
}

#[test]
fn every_case_of_every_rule_has_a_fixture() {
    let covered: Vec<&str> = fixtures().iter().map(|fixture| fixture.rule).collect();
    for rule in adv_profiles()
        .flat_map(|name| Profile::load(name).unwrap().rules())
        // Those on geometry have theirs in geometry.rs.
        .filter(|rule| rule.id.starts_with("ADV-") && !rule.id.starts_with("ADV-5"))
    {
        for case in &rule.cases {
            assert!(
                covered.contains(&&*with_case(&rule.id, case.name.as_ref())),
                "{} {:?}",
                rule.id,
                case.name
            );
        }
    }
}

#[test]
fn todays_edition_accepts_the_geoid_suffix_and_zone_33() {
    let source = edited(LOD2, &[(CRS, "urn:adv:crs:ETRS89_UTM33*DE_DHHN2016_NH*GCG2016")]);
    assert_eq!(places(&check("adv-lod2", Layer::Profile, &source)), [""; 0]);
}

#[test]
fn a_finding_names_its_building_and_part() {
    let report = check("adv-lod2", Layer::Profile, include_str!("../../samples/lod2-faulty.gml"));
    let finding = &report.findings[0];
    assert_eq!(
        (&*finding.rule, finding.member.as_deref(), finding.feature.as_deref()),
        ("ADV-22", Some("WORKSHOP"), Some("ANNEX"))
    );
}
