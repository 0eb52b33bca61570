// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/transportation/1.0`.

use crate::bind;
use crate::v1::core;
use crate::gml31;

#[allow(dead_code)]
mod ns {
    pub const CORE: &str = "http://www.opengis.net/citygml/1.0";
    pub const GML: &str = "http://www.opengis.net/gml";
    pub const TRAN: &str = "http://www.opengis.net/citygml/transportation/1.0";
}

/// The type `tran:AbstractTransportationObjectType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct AbstractTransportationObject {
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
    /// The substitution group of `tran:_GenericApplicationPropertyOfTransportationObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_transportation_object: Vec<AdeOfTransportationObject>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AbstractTransportationObject);
impl AbstractTransportationObjectType for AbstractTransportationObject {}
impl core::AbstractCityObjectType for AbstractTransportationObject {}
impl gml31::AbstractFeatureType for AbstractTransportationObject {}
impl gml31::AbstractGmlType for AbstractTransportationObject {}

bind::object! {
    AbstractTransportationObject in ns::TRAN, Plain as CityObject(Other), extras;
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
    11 ade_of_transportation_object = item::<AdeOfTransportationObject>().many();
}

bind::hooks!(AbstractTransportationObject: core::AdeOfCityObject, AdeOfTransportationObject);

/// The fields of the abstract type `tran:AbstractTransportationObjectType`, which extends `core:AbstractCityObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTransportationObjectType: core::AbstractCityObjectType {
    /// The substitution group of `tran:_GenericApplicationPropertyOfTransportationObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_transportation_object(&self) -> &Vec<AdeOfTransportationObject> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 11))
    }
    /// The substitution group of `tran:_GenericApplicationPropertyOfTransportationObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_transportation_object_mut(
        &mut self,
    ) -> &mut Vec<AdeOfTransportationObject> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 11))
    }
}

/// What may stand for `tran:_GenericApplicationPropertyOfAuxiliaryTrafficArea`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAuxiliaryTrafficArea {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAuxiliaryTrafficArea, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "_GenericApplicationPropertyOfAuxiliaryTrafficArea")], true); }

/// What may stand for `tran:_GenericApplicationPropertyOfRailway`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfRailway {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfRailway, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "_GenericApplicationPropertyOfRailway")], true); }

/// What may stand for `tran:_GenericApplicationPropertyOfRoad`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfRoad {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfRoad, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "_GenericApplicationPropertyOfRoad")], true); }

/// What may stand for `tran:_GenericApplicationPropertyOfSquare`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfSquare {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfSquare, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "_GenericApplicationPropertyOfSquare")], true); }

/// What may stand for `tran:_GenericApplicationPropertyOfTrack`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTrack {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTrack, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "_GenericApplicationPropertyOfTrack")], true); }

/// What may stand for `tran:_GenericApplicationPropertyOfTrafficArea`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTrafficArea {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTrafficArea, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "_GenericApplicationPropertyOfTrafficArea")], true); }

/// What may stand for `tran:_GenericApplicationPropertyOfTransportationComplex`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTransportationComplex {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTransportationComplex, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "_GenericApplicationPropertyOfTransportationComplex")], true); }

/// What may stand for `tran:_GenericApplicationPropertyOfTransportationObject`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTransportationObject {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTransportationObject, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "_GenericApplicationPropertyOfTransportationObject")], true); }

/// The element `tran:AuxiliaryTrafficArea`, of the type `tran:AuxiliaryTrafficAreaType`, which extends `tran:AbstractTransportationObjectType`.
#[derive(Clone, PartialEq)]
pub struct AuxiliaryTrafficArea {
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
    /// The substitution group of `tran:_GenericApplicationPropertyOfTransportationObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_transportation_object: Vec<AdeOfTransportationObject>,
    /// `tran:function`, 0..n.
    pub function: Vec<String>,
    /// `tran:surfaceMaterial`, 0..1.
    pub surface_material: Option<String>,
    /// `tran:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tran:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tran:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// The substitution group of `tran:_GenericApplicationPropertyOfAuxiliaryTrafficArea`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_auxiliary_traffic_area: Vec<AdeOfAuxiliaryTrafficArea>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AuxiliaryTrafficArea);
impl AbstractTransportationObjectType for AuxiliaryTrafficArea {}
impl core::AbstractCityObjectType for AuxiliaryTrafficArea {}
impl gml31::AbstractFeatureType for AuxiliaryTrafficArea {}
impl gml31::AbstractGmlType for AuxiliaryTrafficArea {}

bind::object! {
    AuxiliaryTrafficArea in ns::TRAN, Plain as CityObject(Other), extras;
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
    11 ade_of_transportation_object = item::<AdeOfTransportationObject>().many();
    12 function = element(ns::TRAN, "function").many();
    13 surface_material = element(ns::TRAN, "surfaceMaterial").optional();
    14 lod2_multi_surface = element(ns::TRAN, "lod2MultiSurface").optional();
    15 lod3_multi_surface = element(ns::TRAN, "lod3MultiSurface").optional();
    16 lod4_multi_surface = element(ns::TRAN, "lod4MultiSurface").optional();
    17 ade_of_auxiliary_traffic_area = item::<AdeOfAuxiliaryTrafficArea>().many();
}

bind::hooks!(AuxiliaryTrafficArea: core::AdeOfCityObject, AdeOfTransportationObject, AdeOfAuxiliaryTrafficArea);

bind::element! {
    AuxiliaryTrafficArea = element(ns::TRAN, "AuxiliaryTrafficArea");
    heads [name(ns::TRAN, "_TransportationObject"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tran:Railway`, of the type `tran:RailwayType`, which extends `tran:TransportationComplexType`.
#[derive(Clone, PartialEq)]
pub struct Railway {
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
    /// The substitution group of `tran:_GenericApplicationPropertyOfTransportationObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_transportation_object: Vec<AdeOfTransportationObject>,
    /// `tran:function`, 0..n.
    pub function: Vec<String>,
    /// `tran:usage`, 0..n.
    pub usage: Vec<String>,
    /// `tran:trafficArea`, 0..n.
    pub traffic_area: Vec<bind::Property<TrafficArea>>,
    /// `tran:auxiliaryTrafficArea`, 0..n.
    pub auxiliary_traffic_area: Vec<bind::Property<AuxiliaryTrafficArea>>,
    /// `tran:lod0Network`, 0..n.
    pub lod0_network: Vec<gml31::GeometricComplexProperty>,
    /// `tran:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tran:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tran:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tran:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// The substitution group of `tran:_GenericApplicationPropertyOfTransportationComplex`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_transportation_complex: Vec<AdeOfTransportationComplex>,
    /// The substitution group of `tran:_GenericApplicationPropertyOfRailway`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_railway: Vec<AdeOfRailway>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Railway);
impl AbstractTransportationObjectType for Railway {}
impl core::AbstractCityObjectType for Railway {}
impl gml31::AbstractFeatureType for Railway {}
impl gml31::AbstractGmlType for Railway {}

bind::object! {
    Railway in ns::TRAN, Plain as CityObject(Other), extras;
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
    11 ade_of_transportation_object = item::<AdeOfTransportationObject>().many();
    12 function = element(ns::TRAN, "function").many();
    13 usage = element(ns::TRAN, "usage").many();
    14 traffic_area = element(ns::TRAN, "trafficArea").many();
    15 auxiliary_traffic_area = element(ns::TRAN, "auxiliaryTrafficArea").many();
    16 lod0_network = element(ns::TRAN, "lod0Network").many();
    17 lod1_multi_surface = element(ns::TRAN, "lod1MultiSurface").optional();
    18 lod2_multi_surface = element(ns::TRAN, "lod2MultiSurface").optional();
    19 lod3_multi_surface = element(ns::TRAN, "lod3MultiSurface").optional();
    20 lod4_multi_surface = element(ns::TRAN, "lod4MultiSurface").optional();
    21 ade_of_transportation_complex = item::<AdeOfTransportationComplex>().many();
    22 ade_of_railway = item::<AdeOfRailway>().many();
}

bind::hooks!(Railway: core::AdeOfCityObject, AdeOfTransportationObject, AdeOfTransportationComplex, AdeOfRailway);

bind::element! {
    Railway = element(ns::TRAN, "Railway");
    heads [name(ns::TRAN, "TransportationComplex"), name(ns::TRAN, "_TransportationObject"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tran:Road`, of the type `tran:RoadType`, which extends `tran:TransportationComplexType`.
#[derive(Clone, PartialEq)]
pub struct Road {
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
    /// The substitution group of `tran:_GenericApplicationPropertyOfTransportationObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_transportation_object: Vec<AdeOfTransportationObject>,
    /// `tran:function`, 0..n.
    pub function: Vec<String>,
    /// `tran:usage`, 0..n.
    pub usage: Vec<String>,
    /// `tran:trafficArea`, 0..n.
    pub traffic_area: Vec<bind::Property<TrafficArea>>,
    /// `tran:auxiliaryTrafficArea`, 0..n.
    pub auxiliary_traffic_area: Vec<bind::Property<AuxiliaryTrafficArea>>,
    /// `tran:lod0Network`, 0..n.
    pub lod0_network: Vec<gml31::GeometricComplexProperty>,
    /// `tran:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tran:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tran:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tran:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// The substitution group of `tran:_GenericApplicationPropertyOfTransportationComplex`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_transportation_complex: Vec<AdeOfTransportationComplex>,
    /// The substitution group of `tran:_GenericApplicationPropertyOfRoad`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_road: Vec<AdeOfRoad>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Road);
impl AbstractTransportationObjectType for Road {}
impl core::AbstractCityObjectType for Road {}
impl gml31::AbstractFeatureType for Road {}
impl gml31::AbstractGmlType for Road {}

bind::object! {
    Road in ns::TRAN, Plain as CityObject(Other), extras;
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
    11 ade_of_transportation_object = item::<AdeOfTransportationObject>().many();
    12 function = element(ns::TRAN, "function").many();
    13 usage = element(ns::TRAN, "usage").many();
    14 traffic_area = element(ns::TRAN, "trafficArea").many();
    15 auxiliary_traffic_area = element(ns::TRAN, "auxiliaryTrafficArea").many();
    16 lod0_network = element(ns::TRAN, "lod0Network").many();
    17 lod1_multi_surface = element(ns::TRAN, "lod1MultiSurface").optional();
    18 lod2_multi_surface = element(ns::TRAN, "lod2MultiSurface").optional();
    19 lod3_multi_surface = element(ns::TRAN, "lod3MultiSurface").optional();
    20 lod4_multi_surface = element(ns::TRAN, "lod4MultiSurface").optional();
    21 ade_of_transportation_complex = item::<AdeOfTransportationComplex>().many();
    22 ade_of_road = item::<AdeOfRoad>().many();
}

bind::hooks!(Road: core::AdeOfCityObject, AdeOfTransportationObject, AdeOfTransportationComplex, AdeOfRoad);

bind::element! {
    Road = element(ns::TRAN, "Road");
    heads [name(ns::TRAN, "TransportationComplex"), name(ns::TRAN, "_TransportationObject"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tran:Square`, of the type `tran:SquareType`, which extends `tran:TransportationComplexType`.
#[derive(Clone, PartialEq)]
pub struct Square {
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
    /// The substitution group of `tran:_GenericApplicationPropertyOfTransportationObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_transportation_object: Vec<AdeOfTransportationObject>,
    /// `tran:function`, 0..n.
    pub function: Vec<String>,
    /// `tran:usage`, 0..n.
    pub usage: Vec<String>,
    /// `tran:trafficArea`, 0..n.
    pub traffic_area: Vec<bind::Property<TrafficArea>>,
    /// `tran:auxiliaryTrafficArea`, 0..n.
    pub auxiliary_traffic_area: Vec<bind::Property<AuxiliaryTrafficArea>>,
    /// `tran:lod0Network`, 0..n.
    pub lod0_network: Vec<gml31::GeometricComplexProperty>,
    /// `tran:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tran:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tran:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tran:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// The substitution group of `tran:_GenericApplicationPropertyOfTransportationComplex`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_transportation_complex: Vec<AdeOfTransportationComplex>,
    /// The substitution group of `tran:_GenericApplicationPropertyOfSquare`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_square: Vec<AdeOfSquare>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Square);
impl AbstractTransportationObjectType for Square {}
impl core::AbstractCityObjectType for Square {}
impl gml31::AbstractFeatureType for Square {}
impl gml31::AbstractGmlType for Square {}

bind::object! {
    Square in ns::TRAN, Plain as CityObject(Other), extras;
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
    11 ade_of_transportation_object = item::<AdeOfTransportationObject>().many();
    12 function = element(ns::TRAN, "function").many();
    13 usage = element(ns::TRAN, "usage").many();
    14 traffic_area = element(ns::TRAN, "trafficArea").many();
    15 auxiliary_traffic_area = element(ns::TRAN, "auxiliaryTrafficArea").many();
    16 lod0_network = element(ns::TRAN, "lod0Network").many();
    17 lod1_multi_surface = element(ns::TRAN, "lod1MultiSurface").optional();
    18 lod2_multi_surface = element(ns::TRAN, "lod2MultiSurface").optional();
    19 lod3_multi_surface = element(ns::TRAN, "lod3MultiSurface").optional();
    20 lod4_multi_surface = element(ns::TRAN, "lod4MultiSurface").optional();
    21 ade_of_transportation_complex = item::<AdeOfTransportationComplex>().many();
    22 ade_of_square = item::<AdeOfSquare>().many();
}

bind::hooks!(Square: core::AdeOfCityObject, AdeOfTransportationObject, AdeOfTransportationComplex, AdeOfSquare);

bind::element! {
    Square = element(ns::TRAN, "Square");
    heads [name(ns::TRAN, "TransportationComplex"), name(ns::TRAN, "_TransportationObject"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tran:Track`, of the type `tran:TrackType`, which extends `tran:TransportationComplexType`.
#[derive(Clone, PartialEq)]
pub struct Track {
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
    /// The substitution group of `tran:_GenericApplicationPropertyOfTransportationObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_transportation_object: Vec<AdeOfTransportationObject>,
    /// `tran:function`, 0..n.
    pub function: Vec<String>,
    /// `tran:usage`, 0..n.
    pub usage: Vec<String>,
    /// `tran:trafficArea`, 0..n.
    pub traffic_area: Vec<bind::Property<TrafficArea>>,
    /// `tran:auxiliaryTrafficArea`, 0..n.
    pub auxiliary_traffic_area: Vec<bind::Property<AuxiliaryTrafficArea>>,
    /// `tran:lod0Network`, 0..n.
    pub lod0_network: Vec<gml31::GeometricComplexProperty>,
    /// `tran:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tran:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tran:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tran:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// The substitution group of `tran:_GenericApplicationPropertyOfTransportationComplex`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_transportation_complex: Vec<AdeOfTransportationComplex>,
    /// The substitution group of `tran:_GenericApplicationPropertyOfTrack`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_track: Vec<AdeOfTrack>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Track);
impl AbstractTransportationObjectType for Track {}
impl core::AbstractCityObjectType for Track {}
impl gml31::AbstractFeatureType for Track {}
impl gml31::AbstractGmlType for Track {}

bind::object! {
    Track in ns::TRAN, Plain as CityObject(Other), extras;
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
    11 ade_of_transportation_object = item::<AdeOfTransportationObject>().many();
    12 function = element(ns::TRAN, "function").many();
    13 usage = element(ns::TRAN, "usage").many();
    14 traffic_area = element(ns::TRAN, "trafficArea").many();
    15 auxiliary_traffic_area = element(ns::TRAN, "auxiliaryTrafficArea").many();
    16 lod0_network = element(ns::TRAN, "lod0Network").many();
    17 lod1_multi_surface = element(ns::TRAN, "lod1MultiSurface").optional();
    18 lod2_multi_surface = element(ns::TRAN, "lod2MultiSurface").optional();
    19 lod3_multi_surface = element(ns::TRAN, "lod3MultiSurface").optional();
    20 lod4_multi_surface = element(ns::TRAN, "lod4MultiSurface").optional();
    21 ade_of_transportation_complex = item::<AdeOfTransportationComplex>().many();
    22 ade_of_track = item::<AdeOfTrack>().many();
}

bind::hooks!(Track: core::AdeOfCityObject, AdeOfTransportationObject, AdeOfTransportationComplex, AdeOfTrack);

bind::element! {
    Track = element(ns::TRAN, "Track");
    heads [name(ns::TRAN, "TransportationComplex"), name(ns::TRAN, "_TransportationObject"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tran:TrafficArea`, of the type `tran:TrafficAreaType`, which extends `tran:AbstractTransportationObjectType`.
#[derive(Clone, PartialEq)]
pub struct TrafficArea {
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
    /// The substitution group of `tran:_GenericApplicationPropertyOfTransportationObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_transportation_object: Vec<AdeOfTransportationObject>,
    /// `tran:usage`, 0..n.
    pub usage: Vec<String>,
    /// `tran:function`, 0..n.
    pub function: Vec<String>,
    /// `tran:surfaceMaterial`, 0..1.
    pub surface_material: Option<String>,
    /// `tran:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tran:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tran:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// The substitution group of `tran:_GenericApplicationPropertyOfTrafficArea`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_traffic_area: Vec<AdeOfTrafficArea>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(TrafficArea);
impl AbstractTransportationObjectType for TrafficArea {}
impl core::AbstractCityObjectType for TrafficArea {}
impl gml31::AbstractFeatureType for TrafficArea {}
impl gml31::AbstractGmlType for TrafficArea {}

bind::object! {
    TrafficArea in ns::TRAN, Plain as CityObject(Other), extras;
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
    11 ade_of_transportation_object = item::<AdeOfTransportationObject>().many();
    12 usage = element(ns::TRAN, "usage").many();
    13 function = element(ns::TRAN, "function").many();
    14 surface_material = element(ns::TRAN, "surfaceMaterial").optional();
    15 lod2_multi_surface = element(ns::TRAN, "lod2MultiSurface").optional();
    16 lod3_multi_surface = element(ns::TRAN, "lod3MultiSurface").optional();
    17 lod4_multi_surface = element(ns::TRAN, "lod4MultiSurface").optional();
    18 ade_of_traffic_area = item::<AdeOfTrafficArea>().many();
}

bind::hooks!(TrafficArea: core::AdeOfCityObject, AdeOfTransportationObject, AdeOfTrafficArea);

bind::element! {
    TrafficArea = element(ns::TRAN, "TrafficArea");
    heads [name(ns::TRAN, "_TransportationObject"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tran:TransportationComplex`, of the type `tran:TransportationComplexType`, which extends `tran:AbstractTransportationObjectType`.
#[derive(Clone, PartialEq)]
pub struct TransportationComplex {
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
    /// The substitution group of `tran:_GenericApplicationPropertyOfTransportationObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_transportation_object: Vec<AdeOfTransportationObject>,
    /// `tran:function`, 0..n.
    pub function: Vec<String>,
    /// `tran:usage`, 0..n.
    pub usage: Vec<String>,
    /// `tran:trafficArea`, 0..n.
    pub traffic_area: Vec<bind::Property<TrafficArea>>,
    /// `tran:auxiliaryTrafficArea`, 0..n.
    pub auxiliary_traffic_area: Vec<bind::Property<AuxiliaryTrafficArea>>,
    /// `tran:lod0Network`, 0..n.
    pub lod0_network: Vec<gml31::GeometricComplexProperty>,
    /// `tran:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tran:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tran:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tran:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// The substitution group of `tran:_GenericApplicationPropertyOfTransportationComplex`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_transportation_complex: Vec<AdeOfTransportationComplex>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(TransportationComplex);
impl AbstractTransportationObjectType for TransportationComplex {}
impl core::AbstractCityObjectType for TransportationComplex {}
impl gml31::AbstractFeatureType for TransportationComplex {}
impl gml31::AbstractGmlType for TransportationComplex {}

bind::object! {
    TransportationComplex in ns::TRAN, Plain as CityObject(Other), extras;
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
    11 ade_of_transportation_object = item::<AdeOfTransportationObject>().many();
    12 function = element(ns::TRAN, "function").many();
    13 usage = element(ns::TRAN, "usage").many();
    14 traffic_area = element(ns::TRAN, "trafficArea").many();
    15 auxiliary_traffic_area = element(ns::TRAN, "auxiliaryTrafficArea").many();
    16 lod0_network = element(ns::TRAN, "lod0Network").many();
    17 lod1_multi_surface = element(ns::TRAN, "lod1MultiSurface").optional();
    18 lod2_multi_surface = element(ns::TRAN, "lod2MultiSurface").optional();
    19 lod3_multi_surface = element(ns::TRAN, "lod3MultiSurface").optional();
    20 lod4_multi_surface = element(ns::TRAN, "lod4MultiSurface").optional();
    21 ade_of_transportation_complex = item::<AdeOfTransportationComplex>().many();
}

bind::hooks!(TransportationComplex: core::AdeOfCityObject, AdeOfTransportationObject, AdeOfTransportationComplex);

bind::element! {
    TransportationComplex = element(ns::TRAN, "TransportationComplex");
    heads [name(ns::TRAN, "_TransportationObject"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tran:_TransportationObject`.
#[derive(Clone, PartialEq)]
pub struct TransportationObject(pub AbstractTransportationObject);

bind::newtype!(TransportationObject(AbstractTransportationObject));

bind::element! {
    TransportationObject = element(ns::TRAN, "_TransportationObject");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}
