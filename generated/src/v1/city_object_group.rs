// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/cityobjectgroup/1.0`.

use crate::bind;
use crate::v1::core;
use crate::gml31;

#[allow(dead_code)]
mod ns {
    pub const CORE: &str = "http://www.opengis.net/citygml/1.0";
    pub const GML: &str = "http://www.opengis.net/gml";
    pub const GRP: &str = "http://www.opengis.net/citygml/cityobjectgroup/1.0";
    pub const XLINK: &str = "http://www.w3.org/1999/xlink";
}

/// What may stand for `grp:_GenericApplicationPropertyOfCityObjectGroup`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfCityObjectGroup {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfCityObjectGroup, blank Extension; 0 Extension = extension(&[name(ns::GRP, "_GenericApplicationPropertyOfCityObjectGroup")], true); }

/// The element `grp:CityObjectGroup`, of the type `grp:CityObjectGroupType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct CityObjectGroup {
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
    /// `grp:class`, 0..1.
    pub class: Option<String>,
    /// `grp:function`, 0..n.
    pub function: Vec<String>,
    /// `grp:usage`, 0..n.
    pub usage: Vec<String>,
    /// `grp:groupMember`, 0..n.
    pub group_member: Vec<CityObjectGroupMember>,
    /// `grp:parent`, 0..1.
    pub parent: Option<bind::Property<core::CityObject>>,
    /// `grp:geometry`, 0..1.
    pub geometry: Option<bind::Property<gml31::Geometry>>,
    /// The substitution group of `grp:_GenericApplicationPropertyOfCityObjectGroup`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_city_object_group: Vec<AdeOfCityObjectGroup>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CityObjectGroup);
impl core::AbstractCityObjectType for CityObjectGroup {}
impl gml31::AbstractFeatureType for CityObjectGroup {}
impl gml31::AbstractGmlType for CityObjectGroup {}

bind::object! {
    CityObjectGroup in ns::GRP, Plain as CityObject(Other), extras;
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
    11 class = element(ns::GRP, "class").optional();
    12 function = element(ns::GRP, "function").many();
    13 usage = element(ns::GRP, "usage").many();
    14 group_member = element(ns::GRP, "groupMember").many();
    15 parent = element(ns::GRP, "parent").optional();
    16 geometry = element(ns::GRP, "geometry").optional();
    17 ade_of_city_object_group = item::<AdeOfCityObjectGroup>().many();
}

bind::hooks!(CityObjectGroup: core::AdeOfCityObject, AdeOfCityObjectGroup);

bind::element! {
    CityObjectGroup = element(ns::GRP, "CityObjectGroup");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The type `grp:CityObjectGroupMemberType`.
#[derive(Clone, PartialEq)]
pub struct CityObjectGroupMember {
    /// The substitution group of `core:_CityObject`, 0..1.
    pub city_object: Option<core::CityObject>,
    /// The attribute `role`, 0..1.
    pub role: Option<String>,
    /// The attribute `xlink:type`, 0..1; default `simple`.
    pub type_: Option<String>,
    /// The attribute `xlink:href`, 0..1.
    pub href: Option<String>,
    /// The attribute `xlink:role`, 0..1.
    pub role_2: Option<String>,
    /// The attribute `xlink:arcrole`, 0..1.
    pub arcrole: Option<String>,
    /// The attribute `xlink:title`, 0..1.
    pub title: Option<String>,
    /// The attribute `xlink:show`, 0..1.
    pub show: Option<String>,
    /// The attribute `xlink:actuate`, 0..1.
    pub actuate: Option<String>,
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CityObjectGroupMember);

bind::object! {
    CityObjectGroupMember in ns::GRP, Plain as Property, extras;
    0 city_object = item::<core::CityObject>().optional();
    1 role = attribute("", "role").optional();
    2 type_ = attribute(ns::XLINK, "type").optional();
    3 href = attribute(ns::XLINK, "href").optional().with(URI);
    4 role_2 = attribute(ns::XLINK, "role").optional().with(URI);
    5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    6 title = attribute(ns::XLINK, "title").optional();
    7 show = attribute(ns::XLINK, "show").optional();
    8 actuate = attribute(ns::XLINK, "actuate").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}
