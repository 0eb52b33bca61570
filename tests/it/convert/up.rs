//! From 1.0 and 2.0 to 3.0.

use cityschema::Version::{V1, V2, V3};

use super::{building, convert, member, model, polygon, surfaces};
use crate::support::LOD2;

#[test]
fn the_sample_keeps_its_ids_spellings_and_comments_and_is_the_same_each_time() {
    let source = LOD2.replacen("<bldg:function>", "<!-- checked --><bldg:function>", 1);
    let converted = convert(&source, V3);
    converted.conforms().reports(&["CV-INVENTED", "CV-MEANING"]);
    let back = convert(&converted.xml, V1);
    let same = convert(&source, V1);
    assert_eq!(same.xml, source);
    for path in ["Polygon/@id", "posList", "Building/@id", "measuredHeight", "stringAttribute/value"] {
        let [mut before, mut after] = [&same, &back].map(|side| side.values(path));
        before.sort();
        after.sort();
        assert!(!before.is_empty());
        assert_eq!(before, after, "{path}");
    }
    assert!(converted.xml.contains("<!-- checked -->\n      <bldg:function>"));
    assert_eq!(convert(&source, V3).xml, converted.xml);
    convert(&source, V2).reports(&[]);
}

#[test]
fn attributes_get_their_new_form_and_invented_parts_are_named() {
    let content = "<creationDate>2020-02-03+01:00</creationDate>\
        <externalReference><informationSystem>urn:register</informationSystem>\
        <externalObject><name>50% of 7</name></externalObject></externalReference>\
        <gen:genericAttributeSet name='set'><gen:measureAttribute name='area'>\
        <gen:value uom='square metre'>1.50</gen:value></gen:measureAttribute></gen:genericAttributeSet>\
        <bldg:yearOfConstruction>1955</bldg:yearOfConstruction>\
        <bldg:measuredHeight uom='m'>9.50</bldg:measuredHeight>";
    convert(&building("2.0", content), V3)
        .has("creationDate", &["2020-02-03T00:00:00+01:00"])
        .has("ExternalReference/targetResource", &["50%25%20of%207"])
        .has("StringAttribute/value", &["50% of 7"])
        .has("GenericAttributeSet/genericAttribute/MeasureAttribute/value/@uom", &["square_metre"])
        .has("dateOfConstruction", &["1955-01-01"])
        .has("height/Height/value", &["9.50"])
        .reports(&["CV-GENERIC", "CV-INVENTED", "CV-MEANING"]);
}

#[test]
fn roof_edges_lod1_surfaces_and_lod4_are_kept() {
    let content = [
        ("bldg:lod0RoofEdge", "EDGE"),
        ("bldg:lod1MultiSurface", "BLOCK"),
        ("bldg:lod4MultiSurface", "FINE"),
    ];
    let content: String =
        (0..).zip(content).map(|(z, (property, id))| surfaces(property, &polygon(id, z))).collect();
    convert(&building("2.0", &content), V3)
        .has("RoofSurface/lod0MultiSurface/MultiSurface/surfaceMember/Polygon/@id", &["EDGE"])
        .has("GenericThematicSurface/lod1MultiSurface/MultiSurface/surfaceMember/Polygon/@id", &["BLOCK"])
        .has("Building/lod3MultiSurface/MultiSurface/surfaceMember/Polygon/@id", &["FINE"])
        .reports(&["CV-MEANING"])
        .conforms();
}

#[test]
fn lod4_beside_lod3_is_not_mixed_with_it() {
    let content = surfaces("bldg:lod3MultiSurface", &polygon("THREE", 3))
        + &surfaces("bldg:lod4MultiSurface", &polygon("FOUR", 4));
    convert(&building("2.0", &content), V3)
        .has("Building/lod3MultiSurface/MultiSurface/surfaceMember/Polygon/@id", &["THREE"])
        .has("GenericOccupiedSpace/lod3MultiSurface/MultiSurface/surfaceMember/Polygon/@id", &["FOUR"])
        .has("UriAttribute/value", &["#B"]);
}

#[test]
fn a_part_of_a_part_goes_to_the_whole() {
    let part = |id: &str, content: &str| {
        format!(
            "<bldg:consistsOfBuildingPart><bldg:BuildingPart gml:id='{id}'>{content}</bldg:BuildingPart></bldg:consistsOfBuildingPart>"
        )
    };
    convert(&building("2.0", &part("WING", &part("TOWER", ""))), V3)
        .has("Building/buildingPart/BuildingPart/@id", &["WING", "TOWER"])
        .reports(&["CV-MEANING"]);
}

#[test]
fn a_shell_is_made_for_a_composite_and_around_a_link() {
    let composite = format!(
        "<gml:CompositeSurface gml:id='SHELL'><gml:surfaceMember>{}</gml:surfaceMember></gml:CompositeSurface>",
        polygon("P", 0)
    );
    let content = format!(
        "<bldg:lod1Solid><gml:Solid><gml:exterior>{composite}</gml:exterior></gml:Solid></bldg:lod1Solid>\
         <bldg:lod2Solid><gml:Solid><gml:exterior xlink:href='other.gml#SHELL'/></gml:Solid></bldg:lod2Solid>"
    );
    convert(&building("2.0", &content), V3)
        .has("lod1Solid/Solid/exterior/Shell/@id", &["SHELL"])
        .has("lod2Solid/Solid/exterior/Shell/surfaceMember/@href", &["other.gml#SHELL"]);
}

#[test]
fn the_implicit_geometry_of_a_window_is_put_in_place() {
    let window = format!(
        "<bldg:Window><bldg:lod3ImplicitRepresentation><ImplicitGeometry>\
         <transformationMatrix>2 0 0 0 0 2 0 0 0 0 2 0 0 0 0 1</transformationMatrix>\
         <relativeGMLGeometry>{}</relativeGMLGeometry>\
         <referencePoint><gml:Point><gml:pos>10 20 30</gml:pos></gml:Point></referencePoint>\
         </ImplicitGeometry></bldg:lod3ImplicitRepresentation></bldg:Window>",
        polygon("PANE", 1)
    );
    let wall = format!(
        "<bldg:boundedBy><bldg:WallSurface><bldg:opening>{window}</bldg:opening></bldg:WallSurface></bldg:boundedBy>"
    );
    convert(&building("2.0", &wall), V3)
        .has(
            "fillingSurface/WindowSurface/lod3MultiSurface/MultiSurface/surfaceMember/Polygon/@id",
            &["PANE"],
        )
        .has("posList", &["10 20 32 13 20 32 10 22 32 10 20 32"]);
}

#[test]
fn an_address_becomes_flat_and_nests_again() {
    let address = "<bldg:address><Address><xalAddress><xAL:AddressDetails><xAL:Country>\
        <xAL:CountryName>Germany</xAL:CountryName><xAL:Locality Type='City'><xAL:LocalityName>Ulm</xAL:LocalityName>\
        <xAL:Thoroughfare Type='Street'><xAL:ThoroughfareNumber>7</xAL:ThoroughfareNumber>\
        <xAL:ThoroughfareName>Ring</xAL:ThoroughfareName></xAL:Thoroughfare>\
        <xAL:PostalCode><xAL:PostalCodeNumber>89073</xAL:PostalCodeNumber></xAL:PostalCode>\
        </xAL:Locality></xAL:Country></xAL:AddressDetails></xalAddress></Address></bldg:address>";
    let flat = convert(&building("2.0", address), V3);
    flat.has("Address/Locality/NameElement", &["Ulm", "City"])
        .has("Address/Thoroughfare/Number", &["7"])
        .has("Address/PostCode/Identifier", &["89073"])
        .reports(&[]);
    convert(&flat.xml, V2)
        .has("Country/Locality/@Type", &["City"])
        .has("Country/Locality/Thoroughfare/ThoroughfareName", &["Ring"])
        .has("Locality/PostalCode/PostalCodeNumber", &["89073"]);
}

#[test]
fn a_traffic_area_gets_a_space_and_a_group_gets_roles() {
    let area = "<tran:trafficArea><tran:TrafficArea gml:id='LANE'/></tran:trafficArea>";
    let members = "<grp:groupMember role='main'><frn:CityFurniture/></grp:groupMember><grp:groupMember xlink:href='#ROAD'/>";
    let source =
        model("2.0", &(member("tran:Road", "ROAD", area) + &member("grp:CityObjectGroup", "G", members)));
    convert(&source, V3)
        .has("trafficSpace/TrafficSpace/boundary/TrafficArea/@id", &["LANE"])
        .has("Role/role", &["main"])
        .has("Role/groupMember/@href", &["#CityFurniture_cv1", "#ROAD"])
        .has("cityObjectMember/CityFurniture/@id", &["CityFurniture_cv1"]);
}

#[test]
fn a_textured_surface_keeps_its_polygon_and_its_material() {
    let textured = format!(
        "<tex:TexturedSurface gml:id='T'><gml:baseSurface>{}</gml:baseSurface><tex:appearance><tex:Material>\
         <tex:diffuseColor>1 0 0</tex:diffuseColor></tex:Material></tex:appearance></tex:TexturedSurface>",
        polygon("P", 0)
    );
    convert(&building("1.0", &surfaces("bldg:lod2MultiSurface", &textured)), V3)
        .has("OrientableSurface/baseSurface/Polygon/@id", &["P"])
        .has("X3DMaterial/diffuseColor", &["1 0 0"])
        .has("X3DMaterial/target", &["#T"])
        .conforms();
}

#[test]
fn a_member_that_breaks_the_schema_is_converted_and_reported() {
    let content = format!(
        "<bldg:lod2MultiSurface><gml:MultiSurface>{}</gml:MultiSurface></bldg:lod2MultiSurface>\
         <bldg:function>1000</bldg:function>",
        polygon("P", 0)
    );
    let converted = super::convert_unchecked(super::converter(V3), &building("2.0", &content));
    converted.has("surfaceMember/Polygon/@id", &["P"]).has("function", &["1000"]);
    assert_eq!(converted.report.verdict, cityschema::Verdict::Invalid);
    assert!(crate::support::rules(&converted.report).iter().all(|rule| rule.starts_with("SC-")));
}
