//! Fixes that reach from one member into others: ids, and the appearances of polygons that change.

use super::{Ring, boldly, building, house, safely};
use crate::support::{edited, model, rules};

/// A texture for the polygon `B5`, and a material. `pairs` are the coordinates of its ring.
fn appearance(pairs: &str) -> String {
    format!(
        "<app:Appearance><app:theme>t</app:theme><app:surfaceDataMember><app:ParameterizedTexture>\
         <app:imageURI>a.png</app:imageURI>\n<app:target uri='#B5'><app:TexCoordList gml:id='L'>\
         <app:textureCoordinates ring='#B5r0'>{pairs}</app:textureCoordinates></app:TexCoordList></app:target>\
         </app:ParameterizedTexture></app:surfaceDataMember><app:surfaceDataMember><app:X3DMaterial>\
         \n<app:target>#B5</app:target></app:X3DMaterial></app:surfaceDataMember></app:Appearance>"
    )
}

/// With the appearance in the building, before it, and after it.
fn textured(rings: &[Ring], pairs: &str) -> [String; 3] {
    let bare = model("2.0", &[&building("B", rings)]);
    let global = format!("<app:appearanceMember>{}</app:appearanceMember>\n", appearance(pairs));
    [
        edited(
            &bare,
            &[(
                "<bldg:lod2Solid>",
                &format!("<app:appearance>{}</app:appearance><bldg:lod2Solid>", appearance(pairs)),
            )],
        ),
        edited(&bare, &[("<cityObjectMember>", &format!("{global}<cityObjectMember>"))]),
        edited(&bare, &[("</CityModel>", &format!("{global}</CityModel>"))]),
    ]
}

const PAIRS: &str = "0.0 0.0 1.0 0.0 1.0 1.0 0.0 1.0 0.0 0.0";

#[track_caller]
fn follows(damage: impl FnOnce(&mut Vec<Ring>), pairs: &str) {
    let mut rings = house();
    damage(&mut rings);
    for (source, wanted) in textured(&rings, pairs).into_iter().zip(textured(&house(), PAIRS)) {
        assert_eq!(safely(&source).valid(), wanted);
    }
}

#[test]
fn texture_coordinates_follow_their_ring() {
    follows(|rings| rings[5].reverse(), "0.0 0.0 0.0 1.0 1.0 1.0 1.0 0.0 0.0 0.0");
    follows(|rings| rings[5].truncate(4), "0.0 0.0 1.0 0.0 1.0 1.0 0.0 1.0");
    follows(|rings| rings[5].insert(1, [8., 0., 4.]), "0.0 0.0 1.0 0.0 1.0 0.0 1.0 1.0 0.0 1.0 0.0 0.0");
    // Here only the ring is damaged.
    follows(|rings| rings[5].truncate(4), PAIRS);
}

#[test]
fn an_inserted_point_gets_its_share_of_the_texture() {
    let mut rings = house();
    rings[1].insert(3, [2., 0., 4.]);
    for source in textured(&rings, PAIRS) {
        assert!(safely(&source).valid().contains(">0.0 0.0 0.25 0.0 1.0 0.0 1.0 1.0 0.0 1.0 0.0 0.0<"));
    }
}

#[test]
fn each_part_of_a_split_polygon_has_the_texture_and_the_material() {
    let mut rings = house();
    for point in rings.iter_mut().flatten().filter(|point| **point == [8., 0., 4.]) {
        point[2] = 4.1;
    }
    for source in textured(&rings, PAIRS) {
        let fixed = boldly(&source);
        let text = fixed.valid();
        assert!(
            text.contains(
                "\n<app:target uri='#B5_2'><app:TexCoordList><app:textureCoordinates ring='#B5r0_2'>"
            ),
            "{text}"
        );
        assert!(text.contains("\n<app:target>#B5</app:target>\n<app:target>#B5_2</app:target>"));
    }
}

#[test]
fn in_citygml_3_the_rings_are_listed_beside_their_coordinates() {
    let converter = cityschema::convert::Converter::builder(cityschema::Version::V3).build().unwrap();
    let mut rings = house();
    rings[5].insert(2, [8., 3., 6.]);
    for point in rings.iter_mut().flatten().filter(|point| **point == [8., 0., 4.]) {
        point[2] = 4.1;
    }
    for source in textured(&rings, "0 0 1 0 1 1 1 1 0 1 0 0") {
        let mut converted = Vec::new();
        converter.convert(source.as_bytes(), &mut converted).unwrap();
        let fixed = boldly(std::str::from_utf8(&converted).unwrap());
        assert_eq!(fixed.valid().matches("ring>#B5r0").count(), 2);
    }
}

#[test]
fn repeated_texture_coordinates_go() {
    let entry = format!("<app:textureCoordinates ring='#B5r0'>{PAIRS}</app:textureCoordinates>");
    for sound in textured(&house(), PAIRS) {
        let source = edited(&sound, &[(&entry, &entry.repeat(2)), ("gml:id='B'", "gml:id='1'")]);
        assert_eq!(safely(&source).valid(), edited(&sound, &[("gml:id='B'", "gml:id='ID_1'")]));
    }
}

#[test]
fn a_bad_id_is_renamed_wherever_it_stands() {
    for sound in textured(&house(), PAIRS) {
        assert_eq!(safely(&sound.replace("B5", "5")).valid(), sound.replace("B5", "ID_5"));
        assert_eq!(safely(&sound.replace("B5", "a:b")).valid(), sound.replace("B5", "a_b"));
    }
}

#[test]
fn a_new_id_repeats_no_other() {
    let objects = ["a b", "a_b", "a:b"].map(|id| format!("<bldg:Building gml:id='{id}'/>"));
    let group = "<grp:CityObjectGroup><grp:groupMember xlink:href='#a:b'/></grp:CityObjectGroup>";
    let source = model("2.0", &[&objects[0], &objects[1], &objects[2], group]);
    assert_eq!(safely(&source).valid(), source.replace("a b", "a_b_2").replace("a:b", "a_b_3"));
}

#[test]
fn a_duplicate_takes_the_links_of_its_own_object_along() {
    let one = building("B", &house());
    let source = model("2.0", &[&one, &one, &one]);
    assert_eq!(rules(&safely(&source).report), ["SC-ID-DUPLICATE"]);
    let fixed = boldly(&source);
    let members: Vec<&str> = fixed.valid().split("<cityObjectMember>").skip(1).collect();
    assert!(members[0].starts_with(&one));
    assert_eq!([members[1].matches("B3_2'").count(), members[2].matches("B3_3'").count()], [2, 2]);
}

#[test]
fn members_without_findings_count_in_the_report_as_if_they_were_read_again() {
    let mut open = house();
    open.pop();
    let mut turned = house();
    turned[2].reverse();
    let shapes = [house(), house(), turned.clone(), house(), open, house(), turned];
    let members: Vec<String> =
        shapes.iter().zip('A'..).map(|(rings, id)| building(&id.to_string(), rings)).collect();
    let source = model("2.0", &members.iter().map(String::as_str).collect::<Vec<_>>());
    for source in [source.replace('\n', "\r\n"), source.replace('\n', ""), source] {
        let report = safely(&source).report;
        assert_eq!(report.findings[0].member.as_deref(), Some("E"));
        assert_eq!(Vec::from_iter(report.mended.unwrap()), [("GE_S_POLYGON_WRONG_ORIENTATION".into(), 2)]);
    }
}
