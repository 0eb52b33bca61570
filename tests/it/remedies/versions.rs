//! Elements of one version of CityGML in a file of another.

use super::{only_help, schema_findings, word_after};
use crate::support::model;

fn building(version: &str, content: &str) -> String {
    model(version, &[&format!("<bldg:Building>{content}</bldg:Building>")])
}

#[test]
fn a_renamed_property_is_told_its_name_in_the_files_version() {
    for (version, written, content, expected) in [
        ("3.0", "bldg:lod2Solid", "<gml:Solid/>", "lod2Solid"),
        ("3.0", "bldg:lod4Solid", "<gml:Solid/>", "lod3Solid"),
        ("3.0", "bldg:lod0FootPrint", "<gml:MultiSurface/>", "lod0MultiSurface"),
        ("3.0", "bldg:lod1TerrainIntersection", "<gml:MultiCurve/>", "lod1TerrainIntersectionCurve"),
        ("3.0", "bldg:boundedBy", "<con:WallSurface/>", "boundary"),
        ("3.0", "bldg:consistsOfBuildingPart", "<bldg:BuildingPart/>", "bldg:buildingPart"),
        ("3.0", "bldg:interiorFurniture", "<bldg:BuildingFurniture/>", "bldg:buildingFurniture"),
        ("3.0", "app:appearance", "<app:Appearance/>", "appearance"),
        ("2.0", "boundary", "<bldg:WallSurface/>", "bldg:boundedBy"),
        ("2.0", "lod2Solid", "<gml:Solid/>", "bldg:lod2Solid"),
        ("1.0", "bldg:buildingPart", "<bldg:BuildingPart/>", "bldg:consistsOfBuildingPart"),
        ("1.0", "bldg:buildingRoom", "<bldg:Room/>", "bldg:interiorRoom"),
    ] {
        let with_name = |name: &str| building(version, &format!("<{name}>{content}</{name}>"));
        let help = only_help(&with_name(written));
        assert_eq!(word_after(&help, "write "), Some(expected), "{help}");
        assert_eq!(schema_findings(&with_name(expected)), [], "{help}");
    }
}

#[test]
fn the_help_has_the_path_the_place_and_the_object() {
    for (content, expected) in [
        (
            "<bldg:roofType>1</bldg:roofType><bldg:measuredHeight uom='m'>6</bldg:measuredHeight>",
            "write con:height/con:Height/con:value, and move it above bldg:roofType: ",
        ),
        (
            "<bldg:interiorRoom><bldg:Room/></bldg:interiorRoom>",
            "write bldg:buildingRoom, with bldg:BuildingRoom inside: ",
        ),
        ("<lod1MultiSurface/>", "write boundary/gen:GenericThematicSurface/lod1MultiSurface: "),
        ("<gen:lod0TerrainIntersection/>", "remove it: CityGML 3.0 has nothing in its place"),
    ] {
        let help = only_help(&building("3.0", content));
        assert!(help.starts_with(expected), "{help}");
    }
}
