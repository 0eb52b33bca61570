// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/cityfurniture/1.0`.

use crate::bind;
use crate::v1::core;
use crate::gml31;

#[allow(dead_code)]
mod ns {
    pub const CORE: &str = "http://www.opengis.net/citygml/1.0";
    pub const FRN: &str = "http://www.opengis.net/citygml/cityfurniture/1.0";
    pub const GML: &str = "http://www.opengis.net/gml";
}

/// What may stand for `frn:_GenericApplicationPropertyOfCityFurniture`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfCityFurniture {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfCityFurniture, blank Extension; 0 Extension = extension(&[name(ns::FRN, "_GenericApplicationPropertyOfCityFurniture")], true); }

/// The element `frn:CityFurniture`, of the type `frn:CityFurnitureType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct CityFurniture {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<gml31::MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<gml31::StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<gml31::Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<Box<gml31::BoundingShape>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<gml31::Location>,
    /// `core:creationDate`, 0..1.
    pub creation_date: Option<bind::Date>,
    /// `core:terminationDate`, 0..1.
    pub termination_date: Option<bind::Date>,
    /// `core:externalReference`, 0..n.
    pub external_reference: Vec<core::ExternalReference>,
    /// `core:generalizesTo`, 0..n.
    pub generalizes_to: Vec<bind::Property<core::CityObject>>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// `frn:class`, 0..1.
    pub class: Option<String>,
    /// `frn:function`, 0..n.
    pub function: Vec<String>,
    /// `frn:lod1Geometry`, 0..1.
    pub lod1_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `frn:lod2Geometry`, 0..1.
    pub lod2_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `frn:lod3Geometry`, 0..1.
    pub lod3_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `frn:lod4Geometry`, 0..1.
    pub lod4_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `frn:lod1TerrainIntersection`, 0..1.
    pub lod1_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `frn:lod2TerrainIntersection`, 0..1.
    pub lod2_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `frn:lod3TerrainIntersection`, 0..1.
    pub lod3_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `frn:lod4TerrainIntersection`, 0..1.
    pub lod4_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `frn:lod1ImplicitRepresentation`, 0..1.
    pub lod1_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `frn:lod2ImplicitRepresentation`, 0..1.
    pub lod2_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `frn:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `frn:lod4ImplicitRepresentation`, 0..1.
    pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// The substitution group of `frn:_GenericApplicationPropertyOfCityFurniture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_city_furniture: Vec<AdeOfCityFurniture>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CityFurniture);
impl core::AbstractCityObjectType for CityFurniture {}
impl gml31::AbstractFeatureType for CityFurniture {}
impl gml31::AbstractGmlType for CityFurniture {}

bind::object! {
    CityFurniture in ns::FRN, Plain as CityObject(Other), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 bounded_by = element(ns::GML, "boundedBy").optional();
    5 location = item::<gml31::Location>().optional();
    6 creation_date = element(ns::CORE, "creationDate").optional();
    7 termination_date = element(ns::CORE, "terminationDate").optional();
    8 external_reference = element(ns::CORE, "externalReference").many();
    9 generalizes_to = element(ns::CORE, "generalizesTo").many();
    10 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    11 class = element(ns::FRN, "class").optional();
    12 function = element(ns::FRN, "function").many();
    13 lod1_geometry = element(ns::FRN, "lod1Geometry").optional();
    14 lod2_geometry = element(ns::FRN, "lod2Geometry").optional();
    15 lod3_geometry = element(ns::FRN, "lod3Geometry").optional();
    16 lod4_geometry = element(ns::FRN, "lod4Geometry").optional();
    17 lod1_terrain_intersection = element(ns::FRN, "lod1TerrainIntersection").optional();
    18 lod2_terrain_intersection = element(ns::FRN, "lod2TerrainIntersection").optional();
    19 lod3_terrain_intersection = element(ns::FRN, "lod3TerrainIntersection").optional();
    20 lod4_terrain_intersection = element(ns::FRN, "lod4TerrainIntersection").optional();
    21 lod1_implicit_representation = element(ns::FRN, "lod1ImplicitRepresentation").optional();
    22 lod2_implicit_representation = element(ns::FRN, "lod2ImplicitRepresentation").optional();
    23 lod3_implicit_representation = element(ns::FRN, "lod3ImplicitRepresentation").optional();
    24 lod4_implicit_representation = element(ns::FRN, "lod4ImplicitRepresentation").optional();
    25 ade_of_city_furniture = item::<AdeOfCityFurniture>().many();
}

bind::hooks!(CityFurniture: core::AdeOfCityObject, AdeOfCityFurniture);

bind::element! {
    CityFurniture = element(ns::FRN, "CityFurniture");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}
