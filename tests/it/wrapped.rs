//! CityGML that comes in something else than a city model in a file, and XML that only looks like CityGML.

use cityschema::{Layer, Limit, Report, Validator, Verdict};

use crate::support::{LOD2, model, rules};

const OPEN: &str = include_str!("../../samples/lod2-open.gml");

fn validate(source: &str) -> Report {
    Validator::builder().build().unwrap().validate(source.as_bytes())
}

/// The first building of a sample, with the declarations of the sample's root on it.
fn building(sample: &str) -> String {
    let root = &sample[sample.find("<core:CityModel").unwrap()..];
    let declarations: Vec<&str> =
        root[..root.find('>').unwrap()].split_whitespace().filter(|word| word.starts_with("xmlns")).collect();
    let start = sample.find("<bldg:Building ").unwrap() + "<bldg:Building ".len();
    let end = sample.find("</bldg:Building>").unwrap();
    format!("<bldg:Building {} {}</bldg:Building>", declarations.join(" "), &sample[start..end])
}

/// As servers do, the root declares a later version than the objects have, and gives its extent in GML 3.2.
fn wfs_2(content: &str) -> String {
    format!(
        "<wfs:FeatureCollection xmlns:wfs='http://www.opengis.net/wfs/2.0' xmlns:g='http://www.opengis.net/gml/3.2' \
         xmlns:c='http://www.opengis.net/citygml/3.0' numberReturned='1'>\
         <wfs:boundedBy><g:Envelope><g:lowerCorner>0 0</g:lowerCorner></g:Envelope></wfs:boundedBy>{content}\
         </wfs:FeatureCollection>"
    )
}

#[test]
fn the_objects_of_a_wfs_response_are_checked() {
    let member = |sample| format!("<wfs:member>{}</wfs:member>", building(sample));
    let wfs_1 = |sample| {
        format!(
            "<w:FeatureCollection xmlns:w='http://www.opengis.net/wfs' xmlns:gml='http://www.opengis.net/gml'>\
             <gml:featureMembers>{}</gml:featureMembers></w:FeatureCollection>",
            building(sample)
        )
    };
    let nested = |sample| {
        wfs_2(&format!(
            "<wfs:member><wfs:FeatureCollection>{}</wfs:FeatureCollection></wfs:member>",
            member(sample)
        ))
    };
    let wrappings: [&dyn Fn(&'static str) -> String; 3] = [&|sample| wfs_2(&member(sample)), &wfs_1, &nested];
    for wrap in wrappings {
        let sound = validate(&wrap(LOD2));
        assert_eq!((sound.verdict, sound.is_foreign), (Verdict::Valid, false), "{sound:#?}");
        assert!(sound.skipped[0].reason.contains("WFS response"));
        assert!(rules(&validate(&wrap(OPEN))).contains(&"GE_S_NOT_CLOSED"));
        assert!(
            rules(&validate(&wrap(LOD2).replace("bldg:Building", "bldg:Bilding"))).contains(&"SC-ELEMENT")
        );
        assert!(rules(&validate(&wrap(LOD2).replace("bldg:roofType", "bldg:roof"))).contains(&"SC-ELEMENT"));
    }
}

#[test]
fn a_response_that_was_cut_short_says_so() {
    let content = format!(
        "<wfs:member>{}</wfs:member><wfs:truncatedResponse><any/></wfs:truncatedResponse>",
        building(LOD2)
    );
    let report = validate(&wfs_2(&content));
    assert!(report.skipped.iter().any(|skipped| skipped.reason.contains("cut its response short")));
}

#[test]
fn xml_is_foreign_unless_it_holds_citygml() {
    let declaration = "xmlns:bldg='http://www.opengis.net/citygml/building/2.0'";
    let padding = "<note/>".repeat(60_000);
    let foreign = [
        "<metadata xmlns='http://example.org/citygml-delivery'/>".to_owned(),
        format!("<settings {declaration}><type>bldg:Building</type></settings>"),
        format!("<Dictionary xmlns='http://www.opengis.net/gml' {declaration}/>"),
    ];
    let meant = [
        format!("<!DOCTYPE e [<!ENTITY x '<a/>'>]><e>&x;<body>{}</body></e>", building(LOD2)),
        format!("<envelope>{padding}{}</envelope>", building(LOD2)),
        format!("<settings {declaration}><cut"),
        "<Building xmlns='http://www.opengis.net/CityGML/building/2'/>".to_owned(),
    ];
    for source in foreign {
        assert!(validate(&source).is_foreign, "{source}");
    }
    for (index, source) in meant.iter().enumerate() {
        let report = validate(source);
        assert_eq!((report.is_foreign, report.verdict), (false, Verdict::Invalid), "{index}");
    }
}

/// The open solid of the first member links to polygons in the second.
fn shared_geometry(padding: usize) -> String {
    let corners = ["0 0 0", "6 0 0", "0 6 0", "0 0 6", "0 3 0"];
    let faces = [[0, 1, 3], [1, 2, 3], [2, 0, 3], [0, 4, 1]];
    let mut links = String::new();
    let mut polygons = String::new();
    for (id, [a, b, c]) in faces.into_iter().enumerate() {
        let points = [a, b, c, a].map(|corner| corners[corner]).join(" ");
        links += &format!("<gml:surfaceMember xlink:href='#P{id}'/>");
        polygons += &format!(
            "<gml:surfaceMember><gml:Polygon gml:id='P{id}'><gml:exterior><gml:LinearRing><gml:posList>{points}\
             </gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>"
        );
    }
    let solid = format!(
        "<bldg:Building><bldg:lod1Solid><gml:Solid><gml:exterior><gml:CompositeSurface>{links}\
         </gml:CompositeSurface></gml:exterior></gml:Solid></bldg:lod1Solid></bldg:Building>"
    );
    let owner = format!(
        "<bldg:Building><bldg:lod1MultiSurface><gml:MultiSurface>{polygons}</gml:MultiSurface></bldg:lod1MultiSurface>\
         </bldg:Building>"
    );
    let filler =
        format!("<bldg:Building><gml:description>{}</gml:description></bldg:Building>", "x".repeat(padding));
    model("2.0", &[&solid, &filler, &owner])
}

#[test]
fn shared_geometry_is_followed_in_a_long_stream() {
    let validator = Validator::builder().checks([Layer::Geometry]).build().unwrap();
    assert_eq!(rules(&validator.validate(shared_geometry(33 << 20).as_bytes())), ["GE_S_NOT_CLOSED"]);
}

#[test]
fn shared_geometry_that_cannot_be_followed_leaves_a_file_unchecked() {
    let source = shared_geometry(0);
    let builder = Validator::builder().checks([Layer::Geometry]);
    let mut sources = [source.as_bytes()].into_iter();
    let once = builder
        .clone()
        .build()
        .unwrap()
        .validate_with(|| sources.next().ok_or(std::io::ErrorKind::NotFound.into()));
    assert_eq!(once.verdict, Verdict::Unchecked);

    let limited = builder.limit(Limit::MemberBytes, 1100).build().unwrap().validate(source.as_bytes());
    assert_eq!(limited.verdict, Verdict::Unchecked);
    assert!(limited.skipped[0].reason.contains("share geometry"), "{limited:#?}");
}

#[test]
fn a_file_without_geometry_says_so() {
    let reasons =
        |report: Report| report.skipped.into_iter().map(|skipped| skipped.reason).collect::<Vec<_>>();
    assert_eq!(
        reasons(validate(&model("2.0", &["<bldg:Building/>"]))),
        ["not checked, as the file has no geometry"]
    );
    assert_eq!(reasons(validate(LOD2)), [""; 0]);
}

#[test]
fn a_delivery_without_member_ids_says_so() {
    let validator = Validator::builder().build().unwrap();
    let mut report = validator.validate(LOD2.as_bytes());
    validator.delivery().add("tile.gml", &mut report);
    assert!(report.skipped[0].reason.contains("Builder::member_ids"));
}
