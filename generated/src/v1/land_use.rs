// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/landuse/1.0`.

use crate::bind;
use crate::v1::core;
use crate::gml31;

#[allow(dead_code)]
mod ns {
    pub const CORE: &str = "http://www.opengis.net/citygml/1.0";
    pub const GML: &str = "http://www.opengis.net/gml";
    pub const LUSE: &str = "http://www.opengis.net/citygml/landuse/1.0";
}

/// What may stand for `luse:_GenericApplicationPropertyOfLandUse`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfLandUse {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfLandUse, blank Extension; 0 Extension = extension(&[name(ns::LUSE, "_GenericApplicationPropertyOfLandUse")], true); }

/// The element `luse:LandUse`, of the type `luse:LandUseType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct LandUse {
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
    /// `luse:class`, 0..1.
    pub class: Option<String>,
    /// `luse:function`, 0..n.
    pub function: Vec<String>,
    /// `luse:usage`, 0..n.
    pub usage: Vec<String>,
    /// `luse:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `luse:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `luse:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `luse:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `luse:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// The substitution group of `luse:_GenericApplicationPropertyOfLandUse`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_land_use: Vec<AdeOfLandUse>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(LandUse);
impl core::AbstractCityObjectType for LandUse {}
impl gml31::AbstractFeatureType for LandUse {}
impl gml31::AbstractGmlType for LandUse {}

bind::object! {
    LandUse in ns::LUSE, Plain as CityObject(Other), extras;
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
    11 class = element(ns::LUSE, "class").optional();
    12 function = element(ns::LUSE, "function").many();
    13 usage = element(ns::LUSE, "usage").many();
    14 lod0_multi_surface = element(ns::LUSE, "lod0MultiSurface").optional();
    15 lod1_multi_surface = element(ns::LUSE, "lod1MultiSurface").optional();
    16 lod2_multi_surface = element(ns::LUSE, "lod2MultiSurface").optional();
    17 lod3_multi_surface = element(ns::LUSE, "lod3MultiSurface").optional();
    18 lod4_multi_surface = element(ns::LUSE, "lod4MultiSurface").optional();
    19 ade_of_land_use = item::<AdeOfLandUse>().many();
}

bind::hooks!(LandUse: core::AdeOfCityObject, AdeOfLandUse);

bind::element! {
    LandUse = element(ns::LUSE, "LandUse");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}
