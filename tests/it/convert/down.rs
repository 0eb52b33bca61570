//! From 3.0 to 2.0, and from there to 1.0.

use cityschema::Verdict;
use cityschema::Version::{V1, V2};

use super::{building, convert, member, model, polygon, surfaces};

#[test]
fn a_room_gets_lod4_and_a_roof_in_lod0_becomes_the_roof_edge() {
    let content = format!(
        "<boundary><con:RoofSurface>{}</con:RoofSurface></boundary>\
         <bldg:buildingRoom><bldg:BuildingRoom>{}</bldg:BuildingRoom></bldg:buildingRoom>",
        surfaces("lod0MultiSurface", &polygon("EDGE", 5)),
        surfaces("lod3MultiSurface", &polygon("INNER", 1))
    );
    convert(&building("3.0", &content), V2)
        .has("Building/lod0RoofEdge/MultiSurface/surfaceMember/Polygon/@id", &["EDGE"])
        .has("interiorRoom/Room/lod4MultiSurface/MultiSurface/surfaceMember/Polygon/@id", &["INNER"]);
}

#[test]
fn the_height_from_ground_to_top_is_the_measured_one_and_the_other_is_kept() {
    let height = |top: &str, value: &str| {
        format!(
            "<con:height><con:Height><con:highReference>{top}</con:highReference>\
             <con:lowReference>lowestGroundPoint</con:lowReference><con:status>measured</con:status>\
             <con:value uom='m'>{value}</con:value></con:Height></con:height>"
        )
    };
    let date = "<con:dateOfConstruction>1955-06-07</con:dateOfConstruction>";
    let content = [date, &height("generalEave", "6"), &height("topOfConstruction", "9")].concat();
    convert(&building("3.0", &content), V2)
        .has("measuredHeight", &["9"])
        .has("measureAttribute/value", &["6"])
        .has("yearOfConstruction", &["1955"])
        .has("Building/stringAttribute/value", &["1955-06-07"])
        .reports(&["CV-GENERIC"]);
}

#[test]
fn the_areas_of_a_section_go_to_the_road() {
    let section = format!(
        "<tran:section><tran:Section gml:id='S'><tran:trafficSpace><tran:TrafficSpace><boundary>\
         <tran:TrafficArea gml:id='LANE'>{}</tran:TrafficArea></boundary><tran:granularity>lane</tran:granularity>\
         </tran:TrafficSpace></tran:trafficSpace></tran:Section></tran:section>",
        surfaces("lod2MultiSurface", &polygon("P", 0))
    );
    convert(&model("3.0", &member("tran:Road", "R", &section)), V2)
        .has("Road/trafficArea/TrafficArea/@id", &["LANE"])
        .has("CityObjectGroup/@id", &["S"])
        .has("CityObjectGroup/groupMember/@href", &["#LANE"])
        .has("TrafficArea/genericAttributeSet/stringAttribute/value", &["lane"]);
}

#[test]
fn a_ring_that_stands_for_a_curve_becomes_a_line() {
    let curve = "<lod2MultiCurve><gml:MultiCurve><gml:curveMember><gml:LinearRing>\
        <gml:posList>0 0 0 1 0 0 0 1 0 0 0 0</gml:posList></gml:LinearRing></gml:curveMember></gml:MultiCurve></lod2MultiCurve>";
    convert(&building("3.0", curve), V2).has("LineString/posList", &["0 0 0 1 0 0 0 1 0 0 0 0"]).reports(&[]);
}

#[test]
fn a_nil_envelope_is_kept_as_its_reason() {
    convert(&building("3.0", "<gml:boundedBy xsi:nil='true' nilReason='unknown'/>"), V2)
        .has("stringAttribute/value", &["unknown"]);
}

#[test]
fn version_1_has_bridges_as_generic_objects_and_code_spaces_as_attributes() {
    let content = "<brid:function codeSpace='urn:list'>1000</brid:function>".to_owned()
        + &surfaces("brid:lod2MultiSurface", &polygon("DECK", 3));
    let converted = convert(&model("2.0", &member("brid:Bridge", "BRIDGE", &content)), V1);
    converted
        .has("GenericCityObject/@id", &["BRIDGE"])
        .has("GenericCityObject/function", &["1000"])
        .has("lod2Geometry/MultiSurface/surfaceMember/Polygon/@id", &["DECK"])
        .has("stringAttribute/value", &["brid:Bridge", "urn:list"]);
}

#[test]
fn what_has_no_place_is_an_error_with_its_line() {
    let source = model(
        "3.0",
        &format!("\n<creationDate>2020-01-01T00:00:00</creationDate>{}", member("bldg:Building", "B", "")),
    );
    let converted = convert(&source, V2);
    converted.has("Building/@id", &["B"]);
    assert_eq!(converted.report.verdict, Verdict::Invalid);
    assert_eq!(crate::support::places(&converted.report), ["CV-LOST@3"]);
}

#[test]
fn an_outer_floor_is_a_roof_in_version_1_and_gets_its_class_back() {
    let down = convert(
        &building("2.0", "<bldg:boundedBy><bldg:OuterFloorSurface gml:id='F'/></bldg:boundedBy>"),
        V1,
    );
    down.has("RoofSurface/@id", &["F"]).reports(&["CV-MEANING"]);
    convert(&down.xml, V2).has("OuterFloorSurface/@id", &["F"]).has("stringAttribute", &[]);
}
