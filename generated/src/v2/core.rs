// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/2.0`.

use crate::bind;
#[cfg(feature = "appearance")]
use crate::v2::appearance;
#[cfg(feature = "bridge")]
use crate::v2::bridge;
#[cfg(feature = "building")]
use crate::v2::building;
#[cfg(feature = "city-furniture")]
use crate::v2::city_furniture;
#[cfg(feature = "city-object-group")]
use crate::v2::city_object_group;
#[cfg(feature = "generics")]
use crate::v2::generics;
use crate::gml31;
#[cfg(feature = "land-use")]
use crate::v2::land_use;
#[cfg(feature = "relief")]
use crate::v2::relief;
#[cfg(feature = "transportation")]
use crate::v2::transportation;
#[cfg(feature = "tunnel")]
use crate::v2::tunnel;
#[cfg(feature = "vegetation")]
use crate::v2::vegetation;
#[cfg(feature = "water-body")]
use crate::v2::water_body;
use crate::xal2;

#[allow(dead_code)]
mod ns {
    pub const APP: &str = "http://www.opengis.net/citygml/appearance/2.0";
    pub const BLDG: &str = "http://www.opengis.net/citygml/building/2.0";
    pub const BRID: &str = "http://www.opengis.net/citygml/bridge/2.0";
    pub const CORE: &str = "http://www.opengis.net/citygml/2.0";
    pub const DEM: &str = "http://www.opengis.net/citygml/relief/2.0";
    pub const FRN: &str = "http://www.opengis.net/citygml/cityfurniture/2.0";
    pub const GEN: &str = "http://www.opengis.net/citygml/generics/2.0";
    pub const GML: &str = "http://www.opengis.net/gml";
    pub const GRP: &str = "http://www.opengis.net/citygml/cityobjectgroup/2.0";
    pub const LUSE: &str = "http://www.opengis.net/citygml/landuse/2.0";
    pub const TRAN: &str = "http://www.opengis.net/citygml/transportation/2.0";
    pub const TUN: &str = "http://www.opengis.net/citygml/tunnel/2.0";
    pub const VEG: &str = "http://www.opengis.net/citygml/vegetation/2.0";
    pub const WTR: &str = "http://www.opengis.net/citygml/waterbody/2.0";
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
    /// `core:relativeToTerrain`, 0..1.
    fn relative_to_terrain(&self) -> &Option<RelativeToTerrain> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 10))
    }
    /// `core:relativeToTerrain`, 0..1.
    fn relative_to_terrain_mut(&mut self) -> &mut Option<RelativeToTerrain> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 10))
    }
    /// `core:relativeToWater`, 0..1.
    fn relative_to_water(&self) -> &Option<RelativeToWater> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 11))
    }
    /// `core:relativeToWater`, 0..1.
    fn relative_to_water_mut(&mut self) -> &mut Option<RelativeToWater> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 11))
    }
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    fn ade_of_city_object(&self) -> &Vec<AdeOfCityObject> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 12))
    }
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    fn ade_of_city_object_mut(&mut self) -> &mut Vec<AdeOfCityObject> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 12))
    }
}

/// The fields of the abstract type `core:AbstractSiteType`, which extends `core:AbstractCityObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractSiteType: AbstractCityObjectType {
    /// The substitution group of `core:_GenericApplicationPropertyOfSite`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_site(&self) -> &Vec<AdeOfSite> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 13))
    }
    /// The substitution group of `core:_GenericApplicationPropertyOfSite`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_site_mut(&mut self) -> &mut Vec<AdeOfSite> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 13))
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
    Appearance(bind::Property<appearance::Appearance>),
    /// `gen:dateAttribute`.
    #[cfg(feature = "generics")]
    DateAttribute(Box<generics::DateAttribute>),
    /// `gen:doubleAttribute`.
    #[cfg(feature = "generics")]
    DoubleAttribute(Box<generics::DoubleAttribute>),
    /// `gen:genericAttributeSet`.
    #[cfg(feature = "generics")]
    GenericAttributeSet(Box<generics::GenericAttributeSet>),
    /// `gen:intAttribute`.
    #[cfg(feature = "generics")]
    IntAttribute(Box<generics::IntAttribute>),
    /// `gen:measureAttribute`.
    #[cfg(feature = "generics")]
    MeasureAttribute(Box<generics::MeasureAttribute>),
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
    #[cfg(feature = "generics")] 3 GenericAttributeSet = element(ns::GEN, "genericAttributeSet");
    #[cfg(feature = "generics")] 4 IntAttribute = element(ns::GEN, "intAttribute");
    #[cfg(feature = "generics")] 5 MeasureAttribute = element(ns::GEN, "measureAttribute");
    #[cfg(feature = "generics")] 6 StringAttribute = element(ns::GEN, "stringAttribute");
    #[cfg(feature = "generics")] 7 UriAttribute = element(ns::GEN, "uriAttribute");
    8 Extension = extension(&[name(ns::CORE, "_GenericApplicationPropertyOfCityObject")], true);
}

bind::variants_from! {
    AdeOfCityObject;
    #[cfg(feature = "generics")] DateAttribute = generics::DateAttribute;
    #[cfg(feature = "generics")] DoubleAttribute = generics::DoubleAttribute;
    #[cfg(feature = "generics")] GenericAttributeSet = generics::GenericAttributeSet;
    #[cfg(feature = "generics")] IntAttribute = generics::IntAttribute;
    #[cfg(feature = "generics")] MeasureAttribute = generics::MeasureAttribute;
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
    /// `brid:Bridge`.
    #[cfg(feature = "bridge")]
    Bridge(Box<bridge::Bridge>),
    /// `brid:BridgeConstructionElement`.
    #[cfg(feature = "bridge")]
    BridgeConstructionElement(Box<bridge::BridgeConstructionElement>),
    /// `brid:BridgeFurniture`.
    #[cfg(feature = "bridge")]
    BridgeFurniture(Box<bridge::BridgeFurniture>),
    /// `brid:BridgeInstallation`.
    #[cfg(feature = "bridge")]
    BridgeInstallation(Box<bridge::BridgeInstallation>),
    /// `brid:BridgePart`.
    #[cfg(feature = "bridge")]
    BridgePart(Box<bridge::BridgePart>),
    /// `brid:BridgeRoom`.
    #[cfg(feature = "bridge")]
    BridgeRoom(Box<bridge::BridgeRoom>),
    /// `brid:CeilingSurface`.
    #[cfg(feature = "bridge")]
    BridgeCeilingSurface(Box<bridge::CeilingSurface>),
    /// `brid:ClosureSurface`.
    #[cfg(feature = "bridge")]
    BridgeClosureSurface(Box<bridge::ClosureSurface>),
    /// `brid:Door`.
    #[cfg(feature = "bridge")]
    BridgeDoor(Box<bridge::Door>),
    /// `brid:FloorSurface`.
    #[cfg(feature = "bridge")]
    BridgeFloorSurface(Box<bridge::FloorSurface>),
    /// `brid:GroundSurface`.
    #[cfg(feature = "bridge")]
    BridgeGroundSurface(Box<bridge::GroundSurface>),
    /// `brid:IntBridgeInstallation`.
    #[cfg(feature = "bridge")]
    IntBridgeInstallation(Box<bridge::IntBridgeInstallation>),
    /// `brid:InteriorWallSurface`.
    #[cfg(feature = "bridge")]
    BridgeInteriorWallSurface(Box<bridge::InteriorWallSurface>),
    /// `brid:OuterCeilingSurface`.
    #[cfg(feature = "bridge")]
    BridgeOuterCeilingSurface(Box<bridge::OuterCeilingSurface>),
    /// `brid:OuterFloorSurface`.
    #[cfg(feature = "bridge")]
    BridgeOuterFloorSurface(Box<bridge::OuterFloorSurface>),
    /// `brid:RoofSurface`.
    #[cfg(feature = "bridge")]
    BridgeRoofSurface(Box<bridge::RoofSurface>),
    /// `brid:WallSurface`.
    #[cfg(feature = "bridge")]
    BridgeWallSurface(Box<bridge::WallSurface>),
    /// `brid:Window`.
    #[cfg(feature = "bridge")]
    BridgeWindow(Box<bridge::Window>),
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
    BuildingCeilingSurface(Box<building::CeilingSurface>),
    /// `bldg:ClosureSurface`.
    #[cfg(feature = "building")]
    BuildingClosureSurface(Box<building::ClosureSurface>),
    /// `bldg:Door`.
    #[cfg(feature = "building")]
    BuildingDoor(Box<building::Door>),
    /// `bldg:FloorSurface`.
    #[cfg(feature = "building")]
    BuildingFloorSurface(Box<building::FloorSurface>),
    /// `bldg:GroundSurface`.
    #[cfg(feature = "building")]
    BuildingGroundSurface(Box<building::GroundSurface>),
    /// `bldg:IntBuildingInstallation`.
    #[cfg(feature = "building")]
    IntBuildingInstallation(Box<building::IntBuildingInstallation>),
    /// `bldg:InteriorWallSurface`.
    #[cfg(feature = "building")]
    BuildingInteriorWallSurface(Box<building::InteriorWallSurface>),
    /// `bldg:OuterCeilingSurface`.
    #[cfg(feature = "building")]
    BuildingOuterCeilingSurface(Box<building::OuterCeilingSurface>),
    /// `bldg:OuterFloorSurface`.
    #[cfg(feature = "building")]
    BuildingOuterFloorSurface(Box<building::OuterFloorSurface>),
    /// `bldg:RoofSurface`.
    #[cfg(feature = "building")]
    BuildingRoofSurface(Box<building::RoofSurface>),
    /// `bldg:Room`.
    #[cfg(feature = "building")]
    Room(Box<building::Room>),
    /// `bldg:WallSurface`.
    #[cfg(feature = "building")]
    BuildingWallSurface(Box<building::WallSurface>),
    /// `bldg:Window`.
    #[cfg(feature = "building")]
    BuildingWindow(Box<building::Window>),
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
    /// `tun:CeilingSurface`.
    #[cfg(feature = "tunnel")]
    TunnelCeilingSurface(Box<tunnel::CeilingSurface>),
    /// `tun:ClosureSurface`.
    #[cfg(feature = "tunnel")]
    TunnelClosureSurface(Box<tunnel::ClosureSurface>),
    /// `tun:Door`.
    #[cfg(feature = "tunnel")]
    TunnelDoor(Box<tunnel::Door>),
    /// `tun:FloorSurface`.
    #[cfg(feature = "tunnel")]
    TunnelFloorSurface(Box<tunnel::FloorSurface>),
    /// `tun:GroundSurface`.
    #[cfg(feature = "tunnel")]
    TunnelGroundSurface(Box<tunnel::GroundSurface>),
    /// `tun:HollowSpace`.
    #[cfg(feature = "tunnel")]
    HollowSpace(Box<tunnel::HollowSpace>),
    /// `tun:IntTunnelInstallation`.
    #[cfg(feature = "tunnel")]
    IntTunnelInstallation(Box<tunnel::IntTunnelInstallation>),
    /// `tun:InteriorWallSurface`.
    #[cfg(feature = "tunnel")]
    TunnelInteriorWallSurface(Box<tunnel::InteriorWallSurface>),
    /// `tun:OuterCeilingSurface`.
    #[cfg(feature = "tunnel")]
    TunnelOuterCeilingSurface(Box<tunnel::OuterCeilingSurface>),
    /// `tun:OuterFloorSurface`.
    #[cfg(feature = "tunnel")]
    TunnelOuterFloorSurface(Box<tunnel::OuterFloorSurface>),
    /// `tun:RoofSurface`.
    #[cfg(feature = "tunnel")]
    TunnelRoofSurface(Box<tunnel::RoofSurface>),
    /// `tun:Tunnel`.
    #[cfg(feature = "tunnel")]
    Tunnel(Box<tunnel::Tunnel>),
    /// `tun:TunnelFurniture`.
    #[cfg(feature = "tunnel")]
    TunnelFurniture(Box<tunnel::TunnelFurniture>),
    /// `tun:TunnelInstallation`.
    #[cfg(feature = "tunnel")]
    TunnelInstallation(Box<tunnel::TunnelInstallation>),
    /// `tun:TunnelPart`.
    #[cfg(feature = "tunnel")]
    TunnelPart(Box<tunnel::TunnelPart>),
    /// `tun:WallSurface`.
    #[cfg(feature = "tunnel")]
    TunnelWallSurface(Box<tunnel::WallSurface>),
    /// `tun:Window`.
    #[cfg(feature = "tunnel")]
    TunnelWindow(Box<tunnel::Window>),
    /// `veg:PlantCover`.
    #[cfg(feature = "vegetation")]
    PlantCover(Box<vegetation::PlantCover>),
    /// `veg:SolitaryVegetationObject`.
    #[cfg(feature = "vegetation")]
    SolitaryVegetationObject(Box<vegetation::SolitaryVegetationObject>),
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
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    CityObject, blank Extension;
    #[cfg(feature = "bridge")] 0 Bridge = element(ns::BRID, "Bridge");
    #[cfg(feature = "bridge")] 1 BridgeConstructionElement = element(ns::BRID, "BridgeConstructionElement");
    #[cfg(feature = "bridge")] 2 BridgeFurniture = element(ns::BRID, "BridgeFurniture");
    #[cfg(feature = "bridge")] 3 BridgeInstallation = element(ns::BRID, "BridgeInstallation");
    #[cfg(feature = "bridge")] 4 BridgePart = element(ns::BRID, "BridgePart");
    #[cfg(feature = "bridge")] 5 BridgeRoom = element(ns::BRID, "BridgeRoom");
    #[cfg(feature = "bridge")] 6 BridgeCeilingSurface = element(ns::BRID, "CeilingSurface");
    #[cfg(feature = "bridge")] 7 BridgeClosureSurface = element(ns::BRID, "ClosureSurface");
    #[cfg(feature = "bridge")] 8 BridgeDoor = element(ns::BRID, "Door");
    #[cfg(feature = "bridge")] 9 BridgeFloorSurface = element(ns::BRID, "FloorSurface");
    #[cfg(feature = "bridge")] 10 BridgeGroundSurface = element(ns::BRID, "GroundSurface");
    #[cfg(feature = "bridge")] 11 IntBridgeInstallation = element(ns::BRID, "IntBridgeInstallation");
    #[cfg(feature = "bridge")] 12 BridgeInteriorWallSurface = element(ns::BRID, "InteriorWallSurface");
    #[cfg(feature = "bridge")] 13 BridgeOuterCeilingSurface = element(ns::BRID, "OuterCeilingSurface");
    #[cfg(feature = "bridge")] 14 BridgeOuterFloorSurface = element(ns::BRID, "OuterFloorSurface");
    #[cfg(feature = "bridge")] 15 BridgeRoofSurface = element(ns::BRID, "RoofSurface");
    #[cfg(feature = "bridge")] 16 BridgeWallSurface = element(ns::BRID, "WallSurface");
    #[cfg(feature = "bridge")] 17 BridgeWindow = element(ns::BRID, "Window");
    #[cfg(feature = "building")] 18 Building = element(ns::BLDG, "Building");
    #[cfg(feature = "building")] 19 BuildingFurniture = element(ns::BLDG, "BuildingFurniture");
    #[cfg(feature = "building")] 20 BuildingInstallation = element(ns::BLDG, "BuildingInstallation");
    #[cfg(feature = "building")] 21 BuildingPart = element(ns::BLDG, "BuildingPart");
    #[cfg(feature = "building")] 22 BuildingCeilingSurface = element(ns::BLDG, "CeilingSurface");
    #[cfg(feature = "building")] 23 BuildingClosureSurface = element(ns::BLDG, "ClosureSurface");
    #[cfg(feature = "building")] 24 BuildingDoor = element(ns::BLDG, "Door");
    #[cfg(feature = "building")] 25 BuildingFloorSurface = element(ns::BLDG, "FloorSurface");
    #[cfg(feature = "building")] 26 BuildingGroundSurface = element(ns::BLDG, "GroundSurface");
    #[cfg(feature = "building")] 27 IntBuildingInstallation = element(ns::BLDG, "IntBuildingInstallation");
    #[cfg(feature = "building")] 28 BuildingInteriorWallSurface = element(ns::BLDG, "InteriorWallSurface");
    #[cfg(feature = "building")] 29 BuildingOuterCeilingSurface = element(ns::BLDG, "OuterCeilingSurface");
    #[cfg(feature = "building")] 30 BuildingOuterFloorSurface = element(ns::BLDG, "OuterFloorSurface");
    #[cfg(feature = "building")] 31 BuildingRoofSurface = element(ns::BLDG, "RoofSurface");
    #[cfg(feature = "building")] 32 Room = element(ns::BLDG, "Room");
    #[cfg(feature = "building")] 33 BuildingWallSurface = element(ns::BLDG, "WallSurface");
    #[cfg(feature = "building")] 34 BuildingWindow = element(ns::BLDG, "Window");
    #[cfg(feature = "city-furniture")] 35 CityFurniture = element(ns::FRN, "CityFurniture");
    #[cfg(feature = "city-object-group")] 36 CityObjectGroup = element(ns::GRP, "CityObjectGroup");
    #[cfg(feature = "generics")] 37 GenericCityObject = element(ns::GEN, "GenericCityObject");
    #[cfg(feature = "land-use")] 38 LandUse = element(ns::LUSE, "LandUse");
    #[cfg(feature = "relief")] 39 BreaklineRelief = element(ns::DEM, "BreaklineRelief");
    #[cfg(feature = "relief")] 40 MassPointRelief = element(ns::DEM, "MassPointRelief");
    #[cfg(feature = "relief")] 41 RasterRelief = element(ns::DEM, "RasterRelief");
    #[cfg(feature = "relief")] 42 ReliefFeature = element(ns::DEM, "ReliefFeature");
    #[cfg(feature = "relief")] 43 TinRelief = element(ns::DEM, "TINRelief");
    #[cfg(feature = "transportation")] 44 AuxiliaryTrafficArea = element(ns::TRAN, "AuxiliaryTrafficArea");
    #[cfg(feature = "transportation")] 45 Railway = element(ns::TRAN, "Railway");
    #[cfg(feature = "transportation")] 46 Road = element(ns::TRAN, "Road");
    #[cfg(feature = "transportation")] 47 Square = element(ns::TRAN, "Square");
    #[cfg(feature = "transportation")] 48 Track = element(ns::TRAN, "Track");
    #[cfg(feature = "transportation")] 49 TrafficArea = element(ns::TRAN, "TrafficArea");
    #[cfg(feature = "transportation")] 50 TransportationComplex = element(ns::TRAN, "TransportationComplex");
    #[cfg(feature = "tunnel")] 51 TunnelCeilingSurface = element(ns::TUN, "CeilingSurface");
    #[cfg(feature = "tunnel")] 52 TunnelClosureSurface = element(ns::TUN, "ClosureSurface");
    #[cfg(feature = "tunnel")] 53 TunnelDoor = element(ns::TUN, "Door");
    #[cfg(feature = "tunnel")] 54 TunnelFloorSurface = element(ns::TUN, "FloorSurface");
    #[cfg(feature = "tunnel")] 55 TunnelGroundSurface = element(ns::TUN, "GroundSurface");
    #[cfg(feature = "tunnel")] 56 HollowSpace = element(ns::TUN, "HollowSpace");
    #[cfg(feature = "tunnel")] 57 IntTunnelInstallation = element(ns::TUN, "IntTunnelInstallation");
    #[cfg(feature = "tunnel")] 58 TunnelInteriorWallSurface = element(ns::TUN, "InteriorWallSurface");
    #[cfg(feature = "tunnel")] 59 TunnelOuterCeilingSurface = element(ns::TUN, "OuterCeilingSurface");
    #[cfg(feature = "tunnel")] 60 TunnelOuterFloorSurface = element(ns::TUN, "OuterFloorSurface");
    #[cfg(feature = "tunnel")] 61 TunnelRoofSurface = element(ns::TUN, "RoofSurface");
    #[cfg(feature = "tunnel")] 62 Tunnel = element(ns::TUN, "Tunnel");
    #[cfg(feature = "tunnel")] 63 TunnelFurniture = element(ns::TUN, "TunnelFurniture");
    #[cfg(feature = "tunnel")] 64 TunnelInstallation = element(ns::TUN, "TunnelInstallation");
    #[cfg(feature = "tunnel")] 65 TunnelPart = element(ns::TUN, "TunnelPart");
    #[cfg(feature = "tunnel")] 66 TunnelWallSurface = element(ns::TUN, "WallSurface");
    #[cfg(feature = "tunnel")] 67 TunnelWindow = element(ns::TUN, "Window");
    #[cfg(feature = "vegetation")] 68 PlantCover = element(ns::VEG, "PlantCover");
    #[cfg(feature = "vegetation")] 69 SolitaryVegetationObject = element(ns::VEG, "SolitaryVegetationObject");
    #[cfg(feature = "water-body")] 70 WaterBody = element(ns::WTR, "WaterBody");
    #[cfg(feature = "water-body")] 71 WaterClosureSurface = element(ns::WTR, "WaterClosureSurface");
    #[cfg(feature = "water-body")] 72 WaterGroundSurface = element(ns::WTR, "WaterGroundSurface");
    #[cfg(feature = "water-body")] 73 WaterSurface = element(ns::WTR, "WaterSurface");
    74 Extension = extension(&[name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature")], true);
}

bind::variants_from! {
    CityObject;
    #[cfg(feature = "bridge")] Bridge = bridge::Bridge;
    #[cfg(feature = "bridge")] BridgeConstructionElement = bridge::BridgeConstructionElement;
    #[cfg(feature = "bridge")] BridgeFurniture = bridge::BridgeFurniture;
    #[cfg(feature = "bridge")] BridgeInstallation = bridge::BridgeInstallation;
    #[cfg(feature = "bridge")] BridgePart = bridge::BridgePart;
    #[cfg(feature = "bridge")] BridgeRoom = bridge::BridgeRoom;
    #[cfg(feature = "bridge")] BridgeCeilingSurface = bridge::CeilingSurface;
    #[cfg(feature = "bridge")] BridgeClosureSurface = bridge::ClosureSurface;
    #[cfg(feature = "bridge")] BridgeDoor = bridge::Door;
    #[cfg(feature = "bridge")] BridgeFloorSurface = bridge::FloorSurface;
    #[cfg(feature = "bridge")] BridgeGroundSurface = bridge::GroundSurface;
    #[cfg(feature = "bridge")] IntBridgeInstallation = bridge::IntBridgeInstallation;
    #[cfg(feature = "bridge")] BridgeInteriorWallSurface = bridge::InteriorWallSurface;
    #[cfg(feature = "bridge")] BridgeOuterCeilingSurface = bridge::OuterCeilingSurface;
    #[cfg(feature = "bridge")] BridgeOuterFloorSurface = bridge::OuterFloorSurface;
    #[cfg(feature = "bridge")] BridgeRoofSurface = bridge::RoofSurface;
    #[cfg(feature = "bridge")] BridgeWallSurface = bridge::WallSurface;
    #[cfg(feature = "bridge")] BridgeWindow = bridge::Window;
    #[cfg(feature = "building")] Building = building::Building;
    #[cfg(feature = "building")] BuildingFurniture = building::BuildingFurniture;
    #[cfg(feature = "building")] BuildingInstallation = building::BuildingInstallation;
    #[cfg(feature = "building")] BuildingPart = building::BuildingPart;
    #[cfg(feature = "building")] BuildingCeilingSurface = building::CeilingSurface;
    #[cfg(feature = "building")] BuildingClosureSurface = building::ClosureSurface;
    #[cfg(feature = "building")] BuildingDoor = building::Door;
    #[cfg(feature = "building")] BuildingFloorSurface = building::FloorSurface;
    #[cfg(feature = "building")] BuildingGroundSurface = building::GroundSurface;
    #[cfg(feature = "building")] IntBuildingInstallation = building::IntBuildingInstallation;
    #[cfg(feature = "building")] BuildingInteriorWallSurface = building::InteriorWallSurface;
    #[cfg(feature = "building")] BuildingOuterCeilingSurface = building::OuterCeilingSurface;
    #[cfg(feature = "building")] BuildingOuterFloorSurface = building::OuterFloorSurface;
    #[cfg(feature = "building")] BuildingRoofSurface = building::RoofSurface;
    #[cfg(feature = "building")] Room = building::Room;
    #[cfg(feature = "building")] BuildingWallSurface = building::WallSurface;
    #[cfg(feature = "building")] BuildingWindow = building::Window;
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
    #[cfg(feature = "tunnel")] TunnelCeilingSurface = tunnel::CeilingSurface;
    #[cfg(feature = "tunnel")] TunnelClosureSurface = tunnel::ClosureSurface;
    #[cfg(feature = "tunnel")] TunnelDoor = tunnel::Door;
    #[cfg(feature = "tunnel")] TunnelFloorSurface = tunnel::FloorSurface;
    #[cfg(feature = "tunnel")] TunnelGroundSurface = tunnel::GroundSurface;
    #[cfg(feature = "tunnel")] HollowSpace = tunnel::HollowSpace;
    #[cfg(feature = "tunnel")] IntTunnelInstallation = tunnel::IntTunnelInstallation;
    #[cfg(feature = "tunnel")] TunnelInteriorWallSurface = tunnel::InteriorWallSurface;
    #[cfg(feature = "tunnel")] TunnelOuterCeilingSurface = tunnel::OuterCeilingSurface;
    #[cfg(feature = "tunnel")] TunnelOuterFloorSurface = tunnel::OuterFloorSurface;
    #[cfg(feature = "tunnel")] TunnelRoofSurface = tunnel::RoofSurface;
    #[cfg(feature = "tunnel")] Tunnel = tunnel::Tunnel;
    #[cfg(feature = "tunnel")] TunnelFurniture = tunnel::TunnelFurniture;
    #[cfg(feature = "tunnel")] TunnelInstallation = tunnel::TunnelInstallation;
    #[cfg(feature = "tunnel")] TunnelPart = tunnel::TunnelPart;
    #[cfg(feature = "tunnel")] TunnelWallSurface = tunnel::WallSurface;
    #[cfg(feature = "tunnel")] TunnelWindow = tunnel::Window;
    #[cfg(feature = "vegetation")] PlantCover = vegetation::PlantCover;
    #[cfg(feature = "vegetation")] SolitaryVegetationObject = vegetation::SolitaryVegetationObject;
    #[cfg(feature = "water-body")] WaterBody = water_body::WaterBody;
    #[cfg(feature = "water-body")] WaterClosureSurface = water_body::WaterClosureSurface;
    #[cfg(feature = "water-body")] WaterGroundSurface = water_body::WaterGroundSurface;
    #[cfg(feature = "water-body")] WaterSurface = water_body::WaterSurface;
}

bind::common! {
    CityObject as AbstractCityObjectType;
    #[cfg(feature = "bridge")] Bridge;
    #[cfg(feature = "bridge")] BridgeConstructionElement;
    #[cfg(feature = "bridge")] BridgeFurniture;
    #[cfg(feature = "bridge")] BridgeInstallation;
    #[cfg(feature = "bridge")] BridgePart;
    #[cfg(feature = "bridge")] BridgeRoom;
    #[cfg(feature = "bridge")] BridgeCeilingSurface;
    #[cfg(feature = "bridge")] BridgeClosureSurface;
    #[cfg(feature = "bridge")] BridgeDoor;
    #[cfg(feature = "bridge")] BridgeFloorSurface;
    #[cfg(feature = "bridge")] BridgeGroundSurface;
    #[cfg(feature = "bridge")] IntBridgeInstallation;
    #[cfg(feature = "bridge")] BridgeInteriorWallSurface;
    #[cfg(feature = "bridge")] BridgeOuterCeilingSurface;
    #[cfg(feature = "bridge")] BridgeOuterFloorSurface;
    #[cfg(feature = "bridge")] BridgeRoofSurface;
    #[cfg(feature = "bridge")] BridgeWallSurface;
    #[cfg(feature = "bridge")] BridgeWindow;
    #[cfg(feature = "building")] Building;
    #[cfg(feature = "building")] BuildingFurniture;
    #[cfg(feature = "building")] BuildingInstallation;
    #[cfg(feature = "building")] BuildingPart;
    #[cfg(feature = "building")] BuildingCeilingSurface;
    #[cfg(feature = "building")] BuildingClosureSurface;
    #[cfg(feature = "building")] BuildingDoor;
    #[cfg(feature = "building")] BuildingFloorSurface;
    #[cfg(feature = "building")] BuildingGroundSurface;
    #[cfg(feature = "building")] IntBuildingInstallation;
    #[cfg(feature = "building")] BuildingInteriorWallSurface;
    #[cfg(feature = "building")] BuildingOuterCeilingSurface;
    #[cfg(feature = "building")] BuildingOuterFloorSurface;
    #[cfg(feature = "building")] BuildingRoofSurface;
    #[cfg(feature = "building")] Room;
    #[cfg(feature = "building")] BuildingWallSurface;
    #[cfg(feature = "building")] BuildingWindow;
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
    #[cfg(feature = "tunnel")] TunnelCeilingSurface;
    #[cfg(feature = "tunnel")] TunnelClosureSurface;
    #[cfg(feature = "tunnel")] TunnelDoor;
    #[cfg(feature = "tunnel")] TunnelFloorSurface;
    #[cfg(feature = "tunnel")] TunnelGroundSurface;
    #[cfg(feature = "tunnel")] HollowSpace;
    #[cfg(feature = "tunnel")] IntTunnelInstallation;
    #[cfg(feature = "tunnel")] TunnelInteriorWallSurface;
    #[cfg(feature = "tunnel")] TunnelOuterCeilingSurface;
    #[cfg(feature = "tunnel")] TunnelOuterFloorSurface;
    #[cfg(feature = "tunnel")] TunnelRoofSurface;
    #[cfg(feature = "tunnel")] Tunnel;
    #[cfg(feature = "tunnel")] TunnelFurniture;
    #[cfg(feature = "tunnel")] TunnelInstallation;
    #[cfg(feature = "tunnel")] TunnelPart;
    #[cfg(feature = "tunnel")] TunnelWallSurface;
    #[cfg(feature = "tunnel")] TunnelWindow;
    #[cfg(feature = "vegetation")] PlantCover;
    #[cfg(feature = "vegetation")] SolitaryVegetationObject;
    #[cfg(feature = "water-body")] WaterBody;
    #[cfg(feature = "water-body")] WaterClosureSurface;
    #[cfg(feature = "water-body")] WaterGroundSurface;
    #[cfg(feature = "water-body")] WaterSurface;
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
    AppearanceMember(bind::Property<gml31::Feature>),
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
        Self::AppearanceMember(element.0)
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
    pub mime_type: Option<gml31::Code>,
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

/// The type `core:RelativeToTerrainType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum RelativeToTerrain {
    /// `entirelyAboveTerrain`
    EntirelyAboveTerrain,
    /// `substantiallyAboveTerrain`
    SubstantiallyAboveTerrain,
    /// `substantiallyAboveAndBelowTerrain`
    SubstantiallyAboveAndBelowTerrain,
    /// `substantiallyBelowTerrain`
    SubstantiallyBelowTerrain,
    /// `entirelyBelowTerrain`
    EntirelyBelowTerrain,
}

bind::enumeration! {
    RelativeToTerrain;
    EntirelyAboveTerrain = "entirelyAboveTerrain";
    SubstantiallyAboveTerrain = "substantiallyAboveTerrain";
    SubstantiallyAboveAndBelowTerrain = "substantiallyAboveAndBelowTerrain";
    SubstantiallyBelowTerrain = "substantiallyBelowTerrain";
    EntirelyBelowTerrain = "entirelyBelowTerrain";
}

/// The type `core:RelativeToWaterType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum RelativeToWater {
    /// `entirelyAboveWaterSurface`
    EntirelyAboveWaterSurface,
    /// `substantiallyAboveWaterSurface`
    SubstantiallyAboveWaterSurface,
    /// `substantiallyAboveAndBelowWaterSurface`
    SubstantiallyAboveAndBelowWaterSurface,
    /// `substantiallyBelowWaterSurface`
    SubstantiallyBelowWaterSurface,
    /// `entirelyBelowWaterSurface`
    EntirelyBelowWaterSurface,
    /// `temporarilyAboveAndBelowWaterSurface`
    TemporarilyAboveAndBelowWaterSurface,
}

bind::enumeration! {
    RelativeToWater;
    EntirelyAboveWaterSurface = "entirelyAboveWaterSurface";
    SubstantiallyAboveWaterSurface = "substantiallyAboveWaterSurface";
    SubstantiallyAboveAndBelowWaterSurface = "substantiallyAboveAndBelowWaterSurface";
    SubstantiallyBelowWaterSurface = "substantiallyBelowWaterSurface";
    EntirelyBelowWaterSurface = "entirelyBelowWaterSurface";
    TemporarilyAboveAndBelowWaterSurface = "temporarilyAboveAndBelowWaterSurface";
}

/// What may stand for `core:_Site`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Site {
    /// `brid:Bridge`.
    #[cfg(feature = "bridge")]
    Bridge(Box<bridge::Bridge>),
    /// `brid:BridgePart`.
    #[cfg(feature = "bridge")]
    BridgePart(Box<bridge::BridgePart>),
    /// `bldg:Building`.
    #[cfg(feature = "building")]
    Building(Box<building::Building>),
    /// `bldg:BuildingPart`.
    #[cfg(feature = "building")]
    BuildingPart(Box<building::BuildingPart>),
    /// `tun:Tunnel`.
    #[cfg(feature = "tunnel")]
    Tunnel(Box<tunnel::Tunnel>),
    /// `tun:TunnelPart`.
    #[cfg(feature = "tunnel")]
    TunnelPart(Box<tunnel::TunnelPart>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Site, blank Extension;
    #[cfg(feature = "bridge")] 0 Bridge = element(ns::BRID, "Bridge");
    #[cfg(feature = "bridge")] 1 BridgePart = element(ns::BRID, "BridgePart");
    #[cfg(feature = "building")] 2 Building = element(ns::BLDG, "Building");
    #[cfg(feature = "building")] 3 BuildingPart = element(ns::BLDG, "BuildingPart");
    #[cfg(feature = "tunnel")] 4 Tunnel = element(ns::TUN, "Tunnel");
    #[cfg(feature = "tunnel")] 5 TunnelPart = element(ns::TUN, "TunnelPart");
    6 Extension = extension(&[name(ns::CORE, "_Site")], true);
}

bind::variants_from! {
    Site;
    #[cfg(feature = "bridge")] Bridge = bridge::Bridge;
    #[cfg(feature = "bridge")] BridgePart = bridge::BridgePart;
    #[cfg(feature = "building")] Building = building::Building;
    #[cfg(feature = "building")] BuildingPart = building::BuildingPart;
    #[cfg(feature = "tunnel")] Tunnel = tunnel::Tunnel;
    #[cfg(feature = "tunnel")] TunnelPart = tunnel::TunnelPart;
}

bind::common! {
    Site as AbstractSiteType;
    #[cfg(feature = "bridge")] Bridge;
    #[cfg(feature = "bridge")] BridgePart;
    #[cfg(feature = "building")] Building;
    #[cfg(feature = "building")] BuildingPart;
    #[cfg(feature = "tunnel")] Tunnel;
    #[cfg(feature = "tunnel")] TunnelPart;
}
