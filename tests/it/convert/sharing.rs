//! Links between geometries, which CityGML 3.0 restricts.

use cityschema::Version::V3;

use super::{building, convert, member, model, polygon, surfaces};

const TEXTURE: &str = "<app:appearanceMember><app:Appearance><app:theme>photo</app:theme><app:surfaceDataMember>\
    <app:ParameterizedTexture><app:imageURI>wall.png</app:imageURI><app:target uri='#P'><app:TexCoordList>\
    <app:textureCoordinates ring='#P_ring'>0 0 1 0 0 1 0 0</app:textureCoordinates></app:TexCoordList></app:target>\
    </app:ParameterizedTexture></app:surfaceDataMember></app:Appearance></app:appearanceMember>";

#[test]
fn a_wall_of_another_building_is_copied_with_its_texture_in_any_order() {
    let owner = member("bldg:Building", "A", &surfaces("bldg:lod2MultiSurface", &polygon("P", 0)));
    let borrower = member("bldg:Building", "B", &surfaces("bldg:lod2MultiSurface", "#P"));
    for members in [[TEXTURE, &owner, &borrower], [&borrower, &owner, TEXTURE]] {
        let converted = convert(&model("2.0", &members.concat()), V3);
        converted
            .has("TextureAssociation/target", &["#P", "#P_cv1"])
            .has("TexCoordList/ring", &["#P_ring", "#P_ring_cv2"])
            .has("CityObjectRelation/relationType", &["shared", "shared"])
            .reports(&["CV-COPY"])
            .conforms();
        assert_eq!(converted.values("Polygon").len(), 2);
    }
}

#[test]
fn a_link_to_another_lod_becomes_a_copy_with_an_id_that_the_file_lacks() {
    let content =
        surfaces("bldg:lod2MultiSurface", &polygon("P", 0)) + &surfaces("bldg:lod3MultiSurface", "#P");
    let source =
        model("2.0", &(member("bldg:Building", "B", &content) + &member("bldg:Building", "P_cv1", "")));
    convert(&source, V3)
        .has("lod3MultiSurface/MultiSurface/surfaceMember/Polygon/@id", &["P_cv2"])
        .conforms();
}

#[test]
fn a_boundary_takes_the_polygon_that_it_linked_to() {
    let wall = format!(
        "<bldg:boundedBy><bldg:WallSurface>{}</bldg:WallSurface></bldg:boundedBy>",
        surfaces("bldg:lod2MultiSurface", "#P")
    );
    convert(&building("2.0", &(surfaces("bldg:lod2MultiSurface", &polygon("P", 0)) + &wall)), V3)
        .has("WallSurface/lod2MultiSurface/MultiSurface/surfaceMember/Polygon/@id", &["P"])
        .has("Building/lod2MultiSurface/MultiSurface/surfaceMember/@href", &["#P"])
        .conforms();
}

#[test]
fn links_that_lead_to_each_other_end() {
    let circle = |own: &str, other: &str| {
        let composite = format!(
            "<gml:CompositeSurface gml:id='{own}'><gml:surfaceMember xlink:href='#{other}'/></gml:CompositeSurface>"
        );
        member("bldg:Building", &format!("B{own}"), &surfaces("bldg:lod2MultiSurface", &composite))
    };
    let converted = convert(&model("2.0", &(circle("X", "Y") + &circle("Y", "X"))), V3);
    assert!(converted.values("CompositeSurface").len() <= 8, "{}", converted.xml);
}
