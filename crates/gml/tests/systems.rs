use cityschema_gml::Order::{EastNorth, NorthEast};
use cityschema_gml::{NameFault, Overrides, Reading, SrsName, Unit, look_like_degrees};

fn read(name: &str, [first, second]: [f64; 2]) -> Reading {
    Reading::of(SrsName::parse(name).system.as_ref(), [first, second, 0.0], Overrides::default(), || false)
}

#[test]
fn the_usual_spellings_are_known() {
    let url = "http://www.opengis.net/def/crs/EPSG/0";
    let compound_url = format!("http://www.opengis.net/def/crs-compound?1={url}/25832&2={url}/7837");
    let encoded_url = compound_url.replace("/EPSG/0/", "%2FEPSG%2F0%2F");
    let cases = [
        ("EPSG:25832", 25832, 2),
        (" epsg:25832 ", 25832, 2),
        ("EPSG:31463", 31463, 2),
        ("EPSG:7415", 7415, 3),
        ("EPSG:25832+7837", 25832, 3),
        ("urn:ogc:def:crs:EPSG::25832", 25832, 2),
        ("urn:x-ogc:def:crs:EPSG:6.12:25832", 25832, 2),
        ("urn:ogc:def:crs,crs:EPSG:6.12:25833,crs:EPSG:6.12:5783", 25833, 3),
        ("urn:ogc:def:crs,crs:EPSG::2180,crs:PL-KRON86-NH", 2180, 2),
        ("https://www.opengis.net/def/crs/EPSG/0/6697", 6697, 3),
        ("http://www.opengis.net/gml/srs/epsg.xml#4326", 4326, 2),
        (&compound_url, 25832, 3),
        (&encoded_url, 25832, 3),
        ("CRS:84", 4326, 2),
        ("WGS 84", 4326, 2),
        ("urn:ogc:def:crs:OGC:1.3:CRS84", 4326, 2),
        ("urn:ogc:def:crs,crs:OGC::CRS84,crs:EPSG::3855", 4326, 3),
        ("http://www.opengis.net/def/crs/OGC/0/CRS84h", 4979, 3),
        ("urn:adv:crs:ETRS89_UTM33", 25833, 2),
        ("urn:adv:crs:ETRS89_UTM32-h", 25832, 3),
        ("urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH*GCG2016", 25832, 3),
        ("urn:adv:crs:ETRS89_Lat-Lon*DE_DHHN92_NH", 4258, 3),
        ("urn:adv:crs:DE_DHDN_3GK3_HE100", 31467, 2),
        ("urn:adv:crs:DE_42-83_3GK5*DE_SNN76_NH", 31469, 3),
    ];
    for (name, code, dimension) in cases {
        let SrsName { system, fault } = SrsName::parse(name);
        let found = system.map(|system| (system.code, system.dimension()));
        assert_eq!((found, fault), (Some((code, dimension)), None), "{name}");
    }
}

#[test]
fn a_faulty_name_may_still_show_its_system() {
    let cases = [
        (" ", Some(NameFault::Empty), None),
        ("EPSG:", Some(NameFault::Malformed), None),
        ("EPSG:0", Some(NameFault::Malformed), None),
        ("EPSG 2263", Some(NameFault::Malformed), Some(2263)),
        ("EPSG2263", Some(NameFault::Malformed), Some(2263)),
        ("ESPG:2263", Some(NameFault::Malformed), Some(2263)),
        ("EPSG:99999", Some(NameFault::UnknownCode(99999)), None),
        ("EPSG:27700+5101", Some(NameFault::UnknownCode(5101)), Some(27700)),
        ("EPSG:5783", Some(NameFault::OnlyHeights), None),
        ("WGS84 / UTM zone 32N", Some(NameFault::Unknown), None),
        ("urn:adv:crs:ETRS89_UTM99", Some(NameFault::Unknown), None),
        ("#site", None, None),
    ];
    for (name, fault, code) in cases {
        let parsed = SrsName::parse(name);
        assert_eq!((parsed.fault, parsed.system.map(|system| system.code)), (fault, code), "{name}");
    }
}

#[test]
fn values_that_fit_one_order_settle_it() {
    let cases = [
        ("EPSG:31467", [3_513_000.0, 5_403_000.0]),
        ("EPSG:3879", [25_497_000.0, 6_673_000.0]),
        ("EPSG:31256", [2_000.0, 341_000.0]),
        ("EPSG:2193", [1_748_000.0, 5_428_000.0]),
        ("EPSG:2263", [990_000.0, 200_000.0]),
        ("EPSG:5514", [-743_000.0, -1_043_000.0]),
        ("EPSG:25832", [32_412_000.0, 5_530_000.0]),
        ("EPSG:25833", [3_368_000.0, 5_807_000.0]),
        ("EPSG:25833", [-32_000.0, 6_734_000.0]),
        ("EPSG:4326", [139.7, 35.7]),
        ("EPSG:4167", [-176.5, -43.9]),
        ("EPSG:7423", [4.9, 52.4]),
    ];
    for (name, [east, north]) in cases {
        for (point, order) in [([east, north], EastNorth), ([north, east], NorthEast)] {
            let reading = read(name, point);
            assert_eq!((reading.axes.order, reading.is_outside_area), (order, false), "{name}");
        }
    }
    assert!(!read("EPSG:31467", [5_403_000.0, 3_513_000.0]).is_order_assumed);
}

#[test]
fn where_the_values_do_not_settle_the_order_it_is_assumed() {
    let cases = [
        ("EPSG:2180", [637_000.0, 487_000.0], EastNorth),
        ("EPSG:31469", [5_411_000.0, 5_600_000.0], EastNorth),
        ("EPSG:6677", [-6_000.0, -35_000.0], NorthEast),
        ("EPSG:4326", [48.2, 16.4], EastNorth),
        ("urn:ogc:def:crs:EPSG::4326", [48.2, 16.4], NorthEast),
        ("urn:ogc:def:crs:OGC::CRS84", [48.2, 16.4], EastNorth),
        ("EPSG:31467", [10.0, 20.0], EastNorth),
        ("", [6_673_000.0, 25_497_000.0], EastNorth),
        // The other order fits worse, but as data from beyond the zone would.
        ("EPSG:5186", [380_000.0, 230_000.0], NorthEast),
    ];
    for (name, point, order) in cases {
        let reading = read(name, point);
        assert_eq!((reading.axes.order, reading.is_order_assumed), (order, true), "{name}");
    }
}

#[test]
fn heights_have_the_unit_of_their_system_or_else_of_the_map() {
    let height_unit = |name| read(name, [990_000.0, 200_000.0]).axes.height_unit;
    assert!((height_unit("EPSG:2263") - Unit::METRES_PER_US_FOOT).abs() < 1e-9);
    assert_eq!(height_unit("EPSG:2263+5703"), 1.0);
    assert_eq!(height_unit("EPSG:32118+8228"), Unit::METRES_PER_FOOT);
    assert_eq!(height_unit("EPSG:32118+5715"), -1.0);
}

#[test]
fn metres_under_a_name_in_degrees_are_read_as_metres() {
    let reading = read("urn:ogc:def:crs:EPSG::4326", [412_000.0, 5_530_000.0]);
    assert_eq!(
        (reading.axes.unit, reading.axes.order, reading.is_outside_area),
        (Unit::METRE, EastNorth, true)
    );
}

#[test]
fn degrees_are_told_from_small_models() {
    let square = |x: f64, y: f64, side: f64| {
        let corners = [[0.0, 0.0], [side, 0.0], [side, side], [0.0, side], [0.0, 0.0]];
        [corners.map(|[east, north]| [x + east, y + north, 3.0]).to_vec()]
    };
    assert!(look_like_degrees(square(7.7712, 49.9161, 0.0001)), "a house");
    assert!(look_like_degrees(square(-0.127_61, 51.507_22, 0.004)), "a park");
    assert!(!look_like_degrees(square(7.0, 49.0, 10.0)), "a house in metres");
    assert!(!look_like_degrees(square(7.123_456, 49.123_456, 0.05)), "a post");
    assert!(!look_like_degrees(square(7.125, 49.125, 0.008)), "a bolt");
    assert!(!look_like_degrees(square(0.0, 0.0, 0.0001)), "a speck at the origin");
    assert!(!look_like_degrees([vec![[7.0, 49.0, 0.0], [7.0001, 49.0, 9.0]]]), "a mast that leans");
}
