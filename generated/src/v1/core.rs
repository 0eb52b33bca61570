// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/1.0`.

use crate::bind;
#[cfg(feature = "appearance")]
use crate::v1::appearance;
#[cfg(feature = "building")]
use crate::v1::building;
#[cfg(feature = "city-furniture")]
use crate::v1::city_furniture;
#[cfg(feature = "city-object-group")]
use crate::v1::city_object_group;
#[cfg(feature = "generics")]
use crate::v1::generics;
use crate::gml31;
#[cfg(feature = "land-use")]
use crate::v1::land_use;
#[cfg(feature = "relief")]
use crate::v1::relief;
#[cfg(feature = "transportation")]
use crate::v1::transportation;
#[cfg(feature = "vegetation")]
use crate::v1::vegetation;
#[cfg(feature = "water-body")]
use crate::v1::water_body;
use crate::xal2;

#[allow(dead_code)]
mod ns {
    pub const APP: &str = "http://www.opengis.net/citygml/appearance/1.0";
    pub const BLDG: &str = "http://www.opengis.net/citygml/building/1.0";
    pub const CORE: &str = "http://www.opengis.net/citygml/1.0";
    pub const DEM: &str = "http://www.opengis.net/citygml/relief/1.0";
    pub const FRN: &str = "http://www.opengis.net/citygml/cityfurniture/1.0";
    pub const GEN: &str = "http://www.opengis.net/citygml/generics/1.0";
    pub const GML: &str = "http://www.opengis.net/gml";
    pub const GRP: &str = "http://www.opengis.net/citygml/cityobjectgroup/1.0";
    pub const LUSE: &str = "http://www.opengis.net/citygml/landuse/1.0";
    pub const TRAN: &str = "http://www.opengis.net/citygml/transportation/1.0";
    pub const VEG: &str = "http://www.opengis.net/citygml/vegetation/1.0";
    pub const WTR: &str = "http://www.opengis.net/citygml/waterbody/1.0";
}

/// The fields of the abstract type `core:AbstractCityObjectType`, which extends `gml:AbstractFeatureType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractCityObjectType: gml31::AbstractFeatureType {
    /// `core:creationDate`, 0..1.
    fn creation_date(&self) -> &Option<bind::Date> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// `core:creationDate`, 0..1.
    fn creation_date_mut(&mut self) -> &mut Option<bind::Date> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
    /// `core:terminationDate`, 0..1.
    fn termination_date(&self) -> &Option<bind::Date> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// `core:terminationDate`, 0..1.
    fn termination_date_mut(&mut self) -> &mut Option<bind::Date> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
    /// `core:externalReference`, 0..n.
    fn external_reference(&self) -> &Vec<ExternalReference> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// `core:externalReference`, 0..n.
    fn external_reference_mut(&mut self) -> &mut Vec<ExternalReference> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
    /// `core:generalizesTo`, 0..n.
    fn generalizes_to(&self) -> &Vec<bind::Property<CityObject>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// `core:generalizesTo`, 0..n.
    fn generalizes_to_mut(&mut self) -> &mut Vec<bind::Property<CityObject>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
    }
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    fn ade_of_city_object(&self) -> &Vec<AdeOfCityObject> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 10))
    }
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    fn ade_of_city_object_mut(&mut self) -> &mut Vec<AdeOfCityObject> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 10))
    }
}

/// The fields of the abstract type `core:AbstractSiteType`, which extends `core:AbstractCityObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractSiteType: AbstractCityObjectType {
    /// The substitution group of `core:_GenericApplicationPropertyOfSite`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_site(&self) -> &Vec<AdeOfSite> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 11))
    }
    /// The substitution group of `core:_GenericApplicationPropertyOfSite`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_site_mut(&mut self) -> &mut Vec<AdeOfSite> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 11))
    }
}

/// The element `core:Address`, of the type `core:AddressType`, which extends `gml:AbstractFeatureType`.
#[derive(Clone, PartialEq)]
pub struct Address {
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
    /// `core:xalAddress`, 1.
    pub xal_address: bind::Inline<xal2::AddressDetails>,
    /// `core:multiPoint`, 0..1.
    pub multi_point: Option<bind::Property<gml31::MultiPoint>>,
    /// The substitution group of `core:_GenericApplicationPropertyOfAddress`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_address: Vec<AdeOfAddress>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Address {
    /// Takes what is required, and leaves the rest out.
    pub fn new(xal_address: impl Into<bind::Inline<xal2::AddressDetails>>) -> Self {
        Self {
            xal_address: xal_address.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gml31::AbstractFeatureType for Address {}
impl gml31::AbstractGmlType for Address {}

bind::object! {
    Address in ns::CORE, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 bounded_by = element(ns::GML, "boundedBy").optional();
    5 location = item::<gml31::Location>().optional();
    6 xal_address = element(ns::CORE, "xalAddress");
    7 multi_point = element(ns::CORE, "multiPoint").optional();
    8 ade_of_address = item::<AdeOfAddress>().many();
}

bind::hooks!(Address: AdeOfAddress);

bind::element! {
    Address = element(ns::CORE, "Address");
    heads [name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// What may stand for `core:_GenericApplicationPropertyOfAddress`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAddress {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAddress, blank Extension; 0 Extension = extension(&[name(ns::CORE, "_GenericApplicationPropertyOfAddress")], true); }

/// What may stand for `core:_GenericApplicationPropertyOfCityModel`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfCityModel {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfCityModel, blank Extension; 0 Extension = extension(&[name(ns::CORE, "_GenericApplicationPropertyOfCityModel")], true); }

/// What may stand for `core:_GenericApplicationPropertyOfCityObject`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfCityObject {
    /// `app:appearance`.
    #[cfg(feature = "appearance")]
    Appearance(Box<appearance::AppearanceProperty>),
    /// `gen:dateAttribute`.
    #[cfg(feature = "generics")]
    DateAttribute(Box<generics::DateAttribute>),
    /// `gen:doubleAttribute`.
    #[cfg(feature = "generics")]
    DoubleAttribute(Box<generics::DoubleAttribute>),
    /// `gen:intAttribute`.
    #[cfg(feature = "generics")]
    IntAttribute(Box<generics::IntAttribute>),
    /// `gen:stringAttribute`.
    #[cfg(feature = "generics")]
    StringAttribute(Box<generics::StringAttribute>),
    /// `gen:uriAttribute`.
    #[cfg(feature = "generics")]
    UriAttribute(Box<generics::UriAttribute>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AdeOfCityObject, blank Extension;
    #[cfg(feature = "appearance")] 0 Appearance = element(ns::APP, "appearance");
    #[cfg(feature = "generics")] 1 DateAttribute = element(ns::GEN, "dateAttribute");
    #[cfg(feature = "generics")] 2 DoubleAttribute = element(ns::GEN, "doubleAttribute");
    #[cfg(feature = "generics")] 3 IntAttribute = element(ns::GEN, "intAttribute");
    #[cfg(feature = "generics")] 4 StringAttribute = element(ns::GEN, "stringAttribute");
    #[cfg(feature = "generics")] 5 UriAttribute = element(ns::GEN, "uriAttribute");
    6 Extension = extension(&[name(ns::CORE, "_GenericApplicationPropertyOfCityObject")], true);
}

bind::variants_from! {
    AdeOfCityObject;
    #[cfg(feature = "generics")] DateAttribute = generics::DateAttribute;
    #[cfg(feature = "generics")] DoubleAttribute = generics::DoubleAttribute;
    #[cfg(feature = "generics")] IntAttribute = generics::IntAttribute;
    #[cfg(feature = "generics")] StringAttribute = generics::StringAttribute;
    #[cfg(feature = "generics")] UriAttribute = generics::UriAttribute;
}

/// What may stand for `core:_GenericApplicationPropertyOfSite`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfSite {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfSite, blank Extension; 0 Extension = extension(&[name(ns::CORE, "_GenericApplicationPropertyOfSite")], true); }

/// The element `core:CityModel`, of the type `core:CityModelType`, which extends `gml:AbstractFeatureCollectionType`.
#[derive(Clone, PartialEq)]
pub struct CityModel {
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
    /// The substitution group of `gml:featureMember`, 0..n.
    pub feature_member: Vec<FeatureMember>,
    /// `gml:featureMembers`, 0..1.
    pub feature_members: Option<Box<gml31::FeatureArrayProperty>>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityModel`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_city_model: Vec<AdeOfCityModel>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CityModel);
impl gml31::AbstractFeatureType for CityModel {}
impl gml31::AbstractGmlType for CityModel {}

bind::object! {
    CityModel in ns::CORE, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 bounded_by = element(ns::GML, "boundedBy").optional();
    5 location = item::<gml31::Location>().optional();
    6 feature_member = item::<FeatureMember>().many();
    7 feature_members = element(ns::GML, "featureMembers").optional();
    8 ade_of_city_model = item::<AdeOfCityModel>().many();
}

bind::hooks!(CityModel: AdeOfCityModel);

bind::element! {
    CityModel = element(ns::CORE, "CityModel");
    heads [name(ns::GML, "_FeatureCollection"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::AbstractFeatureCollection;
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// What may stand for `core:_CityObject`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum CityObject {
    /// `bldg:Building`.
    #[cfg(feature = "building")]
    Building(Box<building::Building>),
    /// `bldg:BuildingFurniture`.
    #[cfg(feature = "building")]
    BuildingFurniture(Box<building::BuildingFurniture>),
    /// `bldg:BuildingInstallation`.
    #[cfg(feature = "building")]
    BuildingInstallation(Box<building::BuildingInstallation>),
    /// `bldg:BuildingPart`.
    #[cfg(feature = "building")]
    BuildingPart(Box<building::BuildingPart>),
    /// `bldg:CeilingSurface`.
    #[cfg(feature = "building")]
    CeilingSurface(Box<building::CeilingSurface>),
    /// `bldg:ClosureSurface`.
    #[cfg(feature = "building")]
    ClosureSurface(Box<building::ClosureSurface>),
    /// `bldg:Door`.
    #[cfg(feature = "building")]
    Door(Box<building::Door>),
    /// `bldg:FloorSurface`.
    #[cfg(feature = "building")]
    FloorSurface(Box<building::FloorSurface>),
    /// `bldg:GroundSurface`.
    #[cfg(feature = "building")]
    GroundSurface(Box<building::GroundSurface>),
    /// `bldg:IntBuildingInstallation`.
    #[cfg(feature = "building")]
    IntBuildingInstallation(Box<building::IntBuildingInstallation>),
    /// `bldg:InteriorWallSurface`.
    #[cfg(feature = "building")]
    InteriorWallSurface(Box<building::InteriorWallSurface>),
    /// `bldg:RoofSurface`.
    #[cfg(feature = "building")]
    RoofSurface(Box<building::RoofSurface>),
    /// `bldg:Room`.
    #[cfg(feature = "building")]
    Room(Box<building::Room>),
    /// `bldg:WallSurface`.
    #[cfg(feature = "building")]
    WallSurface(Box<building::WallSurface>),
    /// `bldg:Window`.
    #[cfg(feature = "building")]
    Window(Box<building::Window>),
    /// `frn:CityFurniture`.
    #[cfg(feature = "city-furniture")]
    CityFurniture(Box<city_furniture::CityFurniture>),
    /// `grp:CityObjectGroup`.
    #[cfg(feature = "city-object-group")]
    CityObjectGroup(Box<city_object_group::CityObjectGroup>),
    /// `gen:GenericCityObject`.
    #[cfg(feature = "generics")]
    GenericCityObject(Box<generics::GenericCityObject>),
    /// `luse:LandUse`.
    #[cfg(feature = "land-use")]
    LandUse(Box<land_use::LandUse>),
    /// `dem:BreaklineRelief`.
    #[cfg(feature = "relief")]
    BreaklineRelief(Box<relief::BreaklineRelief>),
    /// `dem:MassPointRelief`.
    #[cfg(feature = "relief")]
    MassPointRelief(Box<relief::MassPointRelief>),
    /// `dem:RasterRelief`.
    #[cfg(feature = "relief")]
    RasterRelief(Box<relief::RasterRelief>),
    /// `dem:ReliefFeature`.
    #[cfg(feature = "relief")]
    ReliefFeature(Box<relief::ReliefFeature>),
    /// `dem:TINRelief`.
    #[cfg(feature = "relief")]
    TinRelief(Box<relief::TinRelief>),
    /// `tran:AuxiliaryTrafficArea`.
    #[cfg(feature = "transportation")]
    AuxiliaryTrafficArea(Box<transportation::AuxiliaryTrafficArea>),
    /// `tran:Railway`.
    #[cfg(feature = "transportation")]
    Railway(Box<transportation::Railway>),
    /// `tran:Road`.
    #[cfg(feature = "transportation")]
    Road(Box<transportation::Road>),
    /// `tran:Square`.
    #[cfg(feature = "transportation")]
    Square(Box<transportation::Square>),
    /// `tran:Track`.
    #[cfg(feature = "transportation")]
    Track(Box<transportation::Track>),
    /// `tran:TrafficArea`.
    #[cfg(feature = "transportation")]
    TrafficArea(Box<transportation::TrafficArea>),
    /// `tran:TransportationComplex`.
    #[cfg(feature = "transportation")]
    TransportationComplex(Box<transportation::TransportationComplex>),
    /// `tran:_TransportationObject`.
    #[cfg(feature = "transportation")]
    TransportationObject(Box<transportation::AbstractTransportationObject>),
    /// `veg:PlantCover`.
    #[cfg(feature = "vegetation")]
    PlantCover(Box<vegetation::PlantCover>),
    /// `veg:SolitaryVegetationObject`.
    #[cfg(feature = "vegetation")]
    SolitaryVegetationObject(Box<vegetation::SolitaryVegetationObject>),
    /// `veg:_VegetationObject`.
    #[cfg(feature = "vegetation")]
    VegetationObject(Box<vegetation::AbstractVegetationObject>),
    /// `wtr:WaterBody`.
    #[cfg(feature = "water-body")]
    WaterBody(Box<water_body::WaterBody>),
    /// `wtr:WaterClosureSurface`.
    #[cfg(feature = "water-body")]
    WaterClosureSurface(Box<water_body::WaterClosureSurface>),
    /// `wtr:WaterGroundSurface`.
    #[cfg(feature = "water-body")]
    WaterGroundSurface(Box<water_body::WaterGroundSurface>),
    /// `wtr:WaterSurface`.
    #[cfg(feature = "water-body")]
    WaterSurface(Box<water_body::WaterSurface>),
    /// `wtr:_WaterObject`.
    #[cfg(feature = "water-body")]
    WaterObject(Box<water_body::AbstractWaterObject>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    CityObject, blank Extension;
    #[cfg(feature = "building")] 0 Building = element(ns::BLDG, "Building");
    #[cfg(feature = "building")] 1 BuildingFurniture = element(ns::BLDG, "BuildingFurniture");
    #[cfg(feature = "building")] 2 BuildingInstallation = element(ns::BLDG, "BuildingInstallation");
    #[cfg(feature = "building")] 3 BuildingPart = element(ns::BLDG, "BuildingPart");
    #[cfg(feature = "building")] 4 CeilingSurface = element(ns::BLDG, "CeilingSurface");
    #[cfg(feature = "building")] 5 ClosureSurface = element(ns::BLDG, "ClosureSurface");
    #[cfg(feature = "building")] 6 Door = element(ns::BLDG, "Door");
    #[cfg(feature = "building")] 7 FloorSurface = element(ns::BLDG, "FloorSurface");
    #[cfg(feature = "building")] 8 GroundSurface = element(ns::BLDG, "GroundSurface");
    #[cfg(feature = "building")] 9 IntBuildingInstallation = element(ns::BLDG, "IntBuildingInstallation");
    #[cfg(feature = "building")] 10 InteriorWallSurface = element(ns::BLDG, "InteriorWallSurface");
    #[cfg(feature = "building")] 11 RoofSurface = element(ns::BLDG, "RoofSurface");
    #[cfg(feature = "building")] 12 Room = element(ns::BLDG, "Room");
    #[cfg(feature = "building")] 13 WallSurface = element(ns::BLDG, "WallSurface");
    #[cfg(feature = "building")] 14 Window = element(ns::BLDG, "Window");
    #[cfg(feature = "city-furniture")] 15 CityFurniture = element(ns::FRN, "CityFurniture");
    #[cfg(feature = "city-object-group")] 16 CityObjectGroup = element(ns::GRP, "CityObjectGroup");
    #[cfg(feature = "generics")] 17 GenericCityObject = element(ns::GEN, "GenericCityObject");
    #[cfg(feature = "land-use")] 18 LandUse = element(ns::LUSE, "LandUse");
    #[cfg(feature = "relief")] 19 BreaklineRelief = element(ns::DEM, "BreaklineRelief");
    #[cfg(feature = "relief")] 20 MassPointRelief = element(ns::DEM, "MassPointRelief");
    #[cfg(feature = "relief")] 21 RasterRelief = element(ns::DEM, "RasterRelief");
    #[cfg(feature = "relief")] 22 ReliefFeature = element(ns::DEM, "ReliefFeature");
    #[cfg(feature = "relief")] 23 TinRelief = element(ns::DEM, "TINRelief");
    #[cfg(feature = "transportation")] 24 AuxiliaryTrafficArea = element(ns::TRAN, "AuxiliaryTrafficArea");
    #[cfg(feature = "transportation")] 25 Railway = element(ns::TRAN, "Railway");
    #[cfg(feature = "transportation")] 26 Road = element(ns::TRAN, "Road");
    #[cfg(feature = "transportation")] 27 Square = element(ns::TRAN, "Square");
    #[cfg(feature = "transportation")] 28 Track = element(ns::TRAN, "Track");
    #[cfg(feature = "transportation")] 29 TrafficArea = element(ns::TRAN, "TrafficArea");
    #[cfg(feature = "transportation")] 30 TransportationComplex = element(ns::TRAN, "TransportationComplex");
    #[cfg(feature = "transportation")] 31 TransportationObject = element(ns::TRAN, "_TransportationObject");
    #[cfg(feature = "vegetation")] 32 PlantCover = element(ns::VEG, "PlantCover");
    #[cfg(feature = "vegetation")] 33 SolitaryVegetationObject = element(ns::VEG, "SolitaryVegetationObject");
    #[cfg(feature = "vegetation")] 34 VegetationObject = element(ns::VEG, "_VegetationObject");
    #[cfg(feature = "water-body")] 35 WaterBody = element(ns::WTR, "WaterBody");
    #[cfg(feature = "water-body")] 36 WaterClosureSurface = element(ns::WTR, "WaterClosureSurface");
    #[cfg(feature = "water-body")] 37 WaterGroundSurface = element(ns::WTR, "WaterGroundSurface");
    #[cfg(feature = "water-body")] 38 WaterSurface = element(ns::WTR, "WaterSurface");
    #[cfg(feature = "water-body")] 39 WaterObject = element(ns::WTR, "_WaterObject");
    40 Extension = extension(&[name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature")], true);
}

#[cfg(feature = "transportation")]
impl From<transportation::TransportationObject> for CityObject {
    fn from(element: transportation::TransportationObject) -> Self {
        Self::TransportationObject(Box::new(element.0))
    }
}

#[cfg(feature = "vegetation")]
impl From<vegetation::VegetationObject> for CityObject {
    fn from(element: vegetation::VegetationObject) -> Self {
        Self::VegetationObject(Box::new(element.0))
    }
}

#[cfg(feature = "water-body")]
impl From<water_body::WaterObject> for CityObject {
    fn from(element: water_body::WaterObject) -> Self {
        Self::WaterObject(Box::new(element.0))
    }
}

bind::variants_from! {
    CityObject;
    #[cfg(feature = "building")] Building = building::Building;
    #[cfg(feature = "building")] BuildingFurniture = building::BuildingFurniture;
    #[cfg(feature = "building")] BuildingInstallation = building::BuildingInstallation;
    #[cfg(feature = "building")] BuildingPart = building::BuildingPart;
    #[cfg(feature = "building")] CeilingSurface = building::CeilingSurface;
    #[cfg(feature = "building")] ClosureSurface = building::ClosureSurface;
    #[cfg(feature = "building")] Door = building::Door;
    #[cfg(feature = "building")] FloorSurface = building::FloorSurface;
    #[cfg(feature = "building")] GroundSurface = building::GroundSurface;
    #[cfg(feature = "building")] IntBuildingInstallation = building::IntBuildingInstallation;
    #[cfg(feature = "building")] InteriorWallSurface = building::InteriorWallSurface;
    #[cfg(feature = "building")] RoofSurface = building::RoofSurface;
    #[cfg(feature = "building")] Room = building::Room;
    #[cfg(feature = "building")] WallSurface = building::WallSurface;
    #[cfg(feature = "building")] Window = building::Window;
    #[cfg(feature = "city-furniture")] CityFurniture = city_furniture::CityFurniture;
    #[cfg(feature = "city-object-group")] CityObjectGroup = city_object_group::CityObjectGroup;
    #[cfg(feature = "generics")] GenericCityObject = generics::GenericCityObject;
    #[cfg(feature = "land-use")] LandUse = land_use::LandUse;
    #[cfg(feature = "relief")] BreaklineRelief = relief::BreaklineRelief;
    #[cfg(feature = "relief")] MassPointRelief = relief::MassPointRelief;
    #[cfg(feature = "relief")] RasterRelief = relief::RasterRelief;
    #[cfg(feature = "relief")] ReliefFeature = relief::ReliefFeature;
    #[cfg(feature = "relief")] TinRelief = relief::TinRelief;
    #[cfg(feature = "transportation")] AuxiliaryTrafficArea = transportation::AuxiliaryTrafficArea;
    #[cfg(feature = "transportation")] Railway = transportation::Railway;
    #[cfg(feature = "transportation")] Road = transportation::Road;
    #[cfg(feature = "transportation")] Square = transportation::Square;
    #[cfg(feature = "transportation")] Track = transportation::Track;
    #[cfg(feature = "transportation")] TrafficArea = transportation::TrafficArea;
    #[cfg(feature = "transportation")] TransportationComplex = transportation::TransportationComplex;
    #[cfg(feature = "vegetation")] PlantCover = vegetation::PlantCover;
    #[cfg(feature = "vegetation")] SolitaryVegetationObject = vegetation::SolitaryVegetationObject;
    #[cfg(feature = "water-body")] WaterBody = water_body::WaterBody;
    #[cfg(feature = "water-body")] WaterClosureSurface = water_body::WaterClosureSurface;
    #[cfg(feature = "water-body")] WaterGroundSurface = water_body::WaterGroundSurface;
    #[cfg(feature = "water-body")] WaterSurface = water_body::WaterSurface;
}

bind::common! {
    CityObject as AbstractCityObjectType;
    #[cfg(feature = "building")] Building;
    #[cfg(feature = "building")] BuildingFurniture;
    #[cfg(feature = "building")] BuildingInstallation;
    #[cfg(feature = "building")] BuildingPart;
    #[cfg(feature = "building")] CeilingSurface;
    #[cfg(feature = "building")] ClosureSurface;
    #[cfg(feature = "building")] Door;
    #[cfg(feature = "building")] FloorSurface;
    #[cfg(feature = "building")] GroundSurface;
    #[cfg(feature = "building")] IntBuildingInstallation;
    #[cfg(feature = "building")] InteriorWallSurface;
    #[cfg(feature = "building")] RoofSurface;
    #[cfg(feature = "building")] Room;
    #[cfg(feature = "building")] WallSurface;
    #[cfg(feature = "building")] Window;
    #[cfg(feature = "city-furniture")] CityFurniture;
    #[cfg(feature = "city-object-group")] CityObjectGroup;
    #[cfg(feature = "generics")] GenericCityObject;
    #[cfg(feature = "land-use")] LandUse;
    #[cfg(feature = "relief")] BreaklineRelief;
    #[cfg(feature = "relief")] MassPointRelief;
    #[cfg(feature = "relief")] RasterRelief;
    #[cfg(feature = "relief")] ReliefFeature;
    #[cfg(feature = "relief")] TinRelief;
    #[cfg(feature = "transportation")] AuxiliaryTrafficArea;
    #[cfg(feature = "transportation")] Railway;
    #[cfg(feature = "transportation")] Road;
    #[cfg(feature = "transportation")] Square;
    #[cfg(feature = "transportation")] Track;
    #[cfg(feature = "transportation")] TrafficArea;
    #[cfg(feature = "transportation")] TransportationComplex;
    #[cfg(feature = "transportation")] TransportationObject;
    #[cfg(feature = "vegetation")] PlantCover;
    #[cfg(feature = "vegetation")] SolitaryVegetationObject;
    #[cfg(feature = "vegetation")] VegetationObject;
    #[cfg(feature = "water-body")] WaterBody;
    #[cfg(feature = "water-body")] WaterClosureSurface;
    #[cfg(feature = "water-body")] WaterGroundSurface;
    #[cfg(feature = "water-body")] WaterSurface;
    #[cfg(feature = "water-body")] WaterObject;
}

/// The element `core:cityObjectMember`.
#[derive(Clone, PartialEq)]
pub struct CityObjectMemberProperty(pub bind::Property<CityObject>);

bind::newtype!(CityObjectMemberProperty(bind::Property<CityObject>));
bind::element! { CityObjectMemberProperty = element(ns::CORE, "cityObjectMember"); heads [name(ns::GML, "featureMember")]; }

/// The type `core:ExternalObjectReferenceType`.
#[derive(Clone, PartialEq)]
pub struct ExternalObjectReference {
    /// Nested content, 1.
    pub name_or_uri: ExternalObjectReferenceNameOrUri,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ExternalObjectReference {
    /// Takes what is required, and leaves the rest out.
    pub fn new(name_or_uri: impl Into<ExternalObjectReferenceNameOrUri>) -> Self {
        Self {
            name_or_uri: name_or_uri.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { ExternalObjectReference in ns::CORE, Plain as Other, extras; 0 name_or_uri = item::<ExternalObjectReferenceNameOrUri>(); }

/// A choice of children in `ExternalObjectReferenceType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ExternalObjectReferenceNameOrUri {
    /// `core:name`.
    Name(String),
    /// `core:uri`.
    Uri(String),
}

bind::choice! {
    ExternalObjectReferenceNameOrUri, blank Name;
    0 Name = element(ns::CORE, "name");
    1 Uri = element(ns::CORE, "uri").with(URI);
}

/// The type `core:ExternalReferenceType`.
#[derive(Clone, PartialEq)]
pub struct ExternalReference {
    /// `core:informationSystem`, 0..1.
    pub information_system: Option<String>,
    /// `core:externalObject`, 1.
    pub external_object: Box<ExternalObjectReference>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ExternalReference {
    /// Takes what is required, and leaves the rest out.
    pub fn new(external_object: impl Into<Box<ExternalObjectReference>>) -> Self {
        Self {
            external_object: external_object.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    ExternalReference in ns::CORE, Plain as Other, extras;
    0 information_system = element(ns::CORE, "informationSystem").optional().with(URI);
    1 external_object = element(ns::CORE, "externalObject");
}

/// `gml:featureMember` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum FeatureMember {
    /// `gml:featureMember`.
    FeatureMember(bind::Property<gml31::Feature>),
    /// `core:cityObjectMember`.
    CityObjectMember(bind::Property<CityObject>),
    /// `app:appearanceMember`.
    #[cfg(feature = "appearance")]
    AppearanceMember(Box<appearance::AppearanceProperty>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    FeatureMember, blank Extension;
    0 FeatureMember = element(ns::GML, "featureMember");
    1 CityObjectMember = element(ns::CORE, "cityObjectMember");
    #[cfg(feature = "appearance")] 2 AppearanceMember = element(ns::APP, "appearanceMember");
    3 Extension = extension(&[name(ns::GML, "featureMember")], false);
}

impl From<CityObjectMemberProperty> for FeatureMember {
    fn from(element: CityObjectMemberProperty) -> Self {
        Self::CityObjectMember(element.0)
    }
}

#[cfg(feature = "appearance")]
impl From<appearance::AppearanceMemberProperty> for FeatureMember {
    fn from(element: appearance::AppearanceMemberProperty) -> Self {
        Self::AppearanceMember(Box::new(element.0))
    }
}

/// The element `core:ImplicitGeometry`, of the type `core:ImplicitGeometryType`, which extends `gml:AbstractGMLType`.
#[derive(Clone, PartialEq)]
pub struct ImplicitGeometry {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<gml31::MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<gml31::StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<gml31::Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `core:mimeType`, 0..1.
    pub mime_type: Option<String>,
    /// `core:transformationMatrix`, 0..1.
    pub transformation_matrix: Option<Vec<f64>>,
    /// `core:libraryObject`, 0..1.
    pub library_object: Option<String>,
    /// `core:relativeGMLGeometry`, 0..1.
    pub relative_gml_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `core:referencePoint`, 1.
    pub reference_point: bind::Property<gml31::Point>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ImplicitGeometry {
    /// Takes what is required, and leaves the rest out.
    pub fn new(reference_point: impl Into<bind::Property<gml31::Point>>) -> Self {
        Self {
            reference_point: reference_point.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gml31::AbstractGmlType for ImplicitGeometry {}

bind::object! {
    ImplicitGeometry in ns::CORE, Plain as ImplicitGeometry, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 mime_type = element(ns::CORE, "mimeType").optional();
    5 transformation_matrix = element(ns::CORE, "transformationMatrix").optional().with(&rare(None, &[], &[length(16, 16)]));
    6 library_object = element(ns::CORE, "libraryObject").optional().with(URI);
    7 relative_gml_geometry = element(ns::CORE, "relativeGMLGeometry").optional();
    8 reference_point = element(ns::CORE, "referencePoint");
}

bind::element! {
    ImplicitGeometry = element(ns::CORE, "ImplicitGeometry");
    heads [name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Gml;
    extends gml31::Object;
}

/// What may stand for `core:_Site`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Site {
    /// `bldg:Building`.
    #[cfg(feature = "building")]
    Building(Box<building::Building>),
    /// `bldg:BuildingPart`.
    #[cfg(feature = "building")]
    BuildingPart(Box<building::BuildingPart>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Site, blank Extension;
    #[cfg(feature = "building")] 0 Building = element(ns::BLDG, "Building");
    #[cfg(feature = "building")] 1 BuildingPart = element(ns::BLDG, "BuildingPart");
    2 Extension = extension(&[name(ns::CORE, "_Site")], true);
}

bind::variants_from! {
    Site;
    #[cfg(feature = "building")] Building = building::Building;
    #[cfg(feature = "building")] BuildingPart = building::BuildingPart;
}

bind::common! {
    Site as AbstractSiteType;
    #[cfg(feature = "building")] Building;
    #[cfg(feature = "building")] BuildingPart;
}
