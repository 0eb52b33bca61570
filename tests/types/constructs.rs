//! Nothing is dropped, and nothing is written in.

use cityschema_types::{Nillable, QName, SCHEMAS, WriteOptions, convert, from_xml, to_xml, v1, v2};

use crate::rewritten;
use crate::support::{LOD2, model};

mod awkward {
    include!("../../codegen/tests/expected/awkward.rs");
}

fn sheet(content: &str) -> String {
    format!(
        "<a:Sheet xmlns:a='urn:example:awkward' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:o='urn:other'>{content}</a:Sheet>"
    )
}

#[test]
fn each_construct_of_xml_schema_round_trips() {
    for content in [
        "<a:Curve type='a:Curve'><a:type/><a:extras>1</a:extras><a:extras xsi:nil='true'/><a:self><a:type>A-B</a:type></a:self></a:Curve>",
        "<a:Curve><a:extras xsi:type='a:x' xsi:nil='false'>1</a:extras></a:Curve>",
        "<a:Curve xsi:type='a:LongCurveType'><a:type>-</a:type><a:length>1.50</a:length></a:Curve>",
        "<a:key>a</a:key><a:share>0.5</a:share><a:key>b</a:key><a:days>2024-01-01 2024-02-29Z</a:days>",
        "<a:size><a:height>2</a:height><a:width>1</a:width></a:size>",
        "<a:note o:lang='x &lt; y'>one <a:em>two</a:em> &amp; <o:b c='1'>three<o:i/>four</o:b> five<a:em/></a:note>",
    ] {
        assert_eq!(rewritten(&sheet(content), &[&awkward::SCHEMA]), content);
    }
}

#[test]
fn values_are_typed() {
    let source = sheet(
        "<a:Curve type='o:x' xsi:type='a:LongCurveType'><a:type/><a:extras xsi:nil='1'/><a:length>1.50</a:length></a:Curve>",
    );
    let sheet: awkward::Sheet = from_xml(source.as_bytes(), &[]).unwrap();
    let awkward::AbstractCurve::Curve(curve) = &sheet.curve[0] else { panic!("{sheet:?}") };
    assert_eq!(
        (curve.type_, &curve.type_attribute),
        (Some(awkward::StringType::Plus), &Some(QName::new("urn:other", "x")))
    );
    assert!(matches!(curve.a_extras[..], [Nillable::Nil(_)]));
    assert_eq!(curve.extras.xsi_type().unwrap(), QName::new("urn:example:awkward", "LongCurveType"));
    assert_eq!(convert::<_, awkward::LongCurve>(&**curve, &[]).unwrap().length.to_f64(), 1.5);
}

#[test]
fn a_default_is_written_once_it_is_changed() {
    let mut curve: awkward::Curve =
        from_xml("<Curve xmlns='urn:example:awkward'><type/></Curve>".as_bytes(), &[]).unwrap();
    curve.type_ = Some(awkward::StringType::Minus);
    let mut written = Vec::new();
    to_xml(&curve, &mut written, &WriteOptions::new().schema(&awkward::SCHEMA)).unwrap();
    assert!(String::from_utf8(written).unwrap().contains("<a:type>-</a:type>"));
}

#[test]
fn citygml_keeps_its_unusual_spellings() {
    let polygon = "<gml:Polygon><gml:outerBoundaryIs><gml:LinearRing><gml:coordinates>0,0,0 1,0,0</gml:coordinates></gml:LinearRing></gml:outerBoundaryIs></gml:Polygon>";
    for (version, object) in [
        (
            "2.0",
            "<app:Appearance><app:surfaceDataMember><app:X3DMaterial><app:isFront/><app:diffuseColor/></app:X3DMaterial></app:surfaceDataMember></app:Appearance>",
        ),
        (
            "2.0",
            "<bldg:Building xsi:schemaLocation='a b'><bldg:lod2Solid xlink:title='t' xlink:href='#s'/></bldg:Building>",
        ),
        (
            "1.0",
            &format!(
                "<gen:GenericCityObject><gen:lod1Geometry>{polygon}</gen:lod1Geometry></gen:GenericCityObject>"
            ),
        ),
        ("3.0", "<bldg:Building><gml:boundedBy nilReason='unknown' xsi:nil='true'/></bldg:Building>"),
    ] {
        assert_eq!(
            rewritten(&model(version, &[object]), SCHEMAS),
            format!("<core:cityObjectMember>{object}</core:cityObjectMember>")
        );
    }
}

#[test]
fn serde_round_trips() {
    let source = LOD2
        .replace("59.000</gml:upper", "NaN</gml:upper")
        .replace("</bldg:Building>", "<x:y xmlns:x='urn:x'>z</x:y></bldg:Building>");
    let model = v1::Reader::new(source.as_bytes()).unwrap().read().unwrap();
    let json = serde_json::to_value(&model).unwrap();
    assert_eq!(
        json["feature_member"][0]["CityObjectMember"]["object"]["Building"]["measured_height"],
        serde_json::json!({"value": 9.0, "uom": "urn:adv:uom:m"})
    );
    assert_eq!(format!("{:?}", serde_json::from_value::<v1::CityModel>(json).unwrap()), format!("{model:?}"));
    assert!(
        serde_json::from_str::<v2::gml::Length>("{\"value\": 1}")
            .unwrap_err()
            .to_string()
            .contains("missing field `uom`")
    );
}
