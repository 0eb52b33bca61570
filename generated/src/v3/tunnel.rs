// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/tunnel/3.0`.

use crate::bind;
#[cfg(feature = "construction")]
use crate::v3::construction;
use crate::v3::core;
use crate::gml32;

#[allow(dead_code)]
mod ns {
    pub const CON: &str = "http://www.opengis.net/citygml/construction/3.0";
    pub const CORE: &str = "http://www.opengis.net/citygml/3.0";
    pub const GML: &str = "http://www.opengis.net/gml/3.2";
    pub const TUN: &str = "http://www.opengis.net/citygml/tunnel/3.0";
}

/// What may stand for `tun:AbstractTunnel`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractTunnel {
    /// `tun:Tunnel`.
    Tunnel(Box<Tunnel>),
    /// `tun:TunnelPart`.
    TunnelPart(Box<TunnelPart>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AbstractTunnel, blank Extension;
    0 Tunnel = element(ns::TUN, "Tunnel");
    1 TunnelPart = element(ns::TUN, "TunnelPart");
    2 Extension = extension(&[name(ns::TUN, "AbstractTunnel")], true);
}

bind::variants_from! {
    AbstractTunnel;
    Tunnel = Tunnel;
    TunnelPart = TunnelPart;
}

bind::common! {
    AbstractTunnel as AbstractTunnelType;
    Tunnel;
    TunnelPart;
}

/// The fields of the abstract type `tun:AbstractTunnelType`, which extends `con:AbstractConstructionType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTunnelType: construction::AbstractConstructionType {
    /// `tun:class`, 0..1.
    fn class(&self) -> &Option<gml32::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 55))
    }
    /// `tun:class`, 0..1.
    fn class_mut(&mut self) -> &mut Option<gml32::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 55))
    }
    /// `tun:function`, 0..n.
    fn function(&self) -> &Vec<gml32::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 56))
    }
    /// `tun:function`, 0..n.
    fn function_mut(&mut self) -> &mut Vec<gml32::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 56))
    }
    /// `tun:usage`, 0..n.
    fn usage(&self) -> &Vec<gml32::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 57))
    }
    /// `tun:usage`, 0..n.
    fn usage_mut(&mut self) -> &mut Vec<gml32::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 57))
    }
    /// `tun:tunnelConstructiveElement`, 0..n.
    fn tunnel_constructive_element(
        &self,
    ) -> &Vec<bind::Property<TunnelConstructiveElement>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 58))
    }
    /// `tun:tunnelConstructiveElement`, 0..n.
    fn tunnel_constructive_element_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<TunnelConstructiveElement>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 58))
    }
    /// `tun:tunnelInstallation`, 0..n.
    fn tunnel_installation(&self) -> &Vec<bind::Property<TunnelInstallation>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 59))
    }
    /// `tun:tunnelInstallation`, 0..n.
    fn tunnel_installation_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<TunnelInstallation>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 59))
    }
    /// `tun:hollowSpace`, 0..n.
    fn hollow_space(&self) -> &Vec<bind::Property<HollowSpace>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 60))
    }
    /// `tun:hollowSpace`, 0..n.
    fn hollow_space_mut(&mut self) -> &mut Vec<bind::Property<HollowSpace>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 60))
    }
    /// `tun:tunnelFurniture`, 0..n.
    fn tunnel_furniture(&self) -> &Vec<bind::Property<TunnelFurniture>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 61))
    }
    /// `tun:tunnelFurniture`, 0..n.
    fn tunnel_furniture_mut(&mut self) -> &mut Vec<bind::Property<TunnelFurniture>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 61))
    }
    /// `tun:adeOfAbstractTunnel`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_tunnel(&self) -> &Vec<bind::Inline<AdeOfAbstractTunnel>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 62))
    }
    /// `tun:adeOfAbstractTunnel`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_tunnel_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractTunnel>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 62))
    }
}

/// What may stand for `tun:ADEOfAbstractTunnel`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractTunnel {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractTunnel, blank Extension; 0 Extension = extension(&[name(ns::TUN, "ADEOfAbstractTunnel")], true); }

/// What may stand for `tun:ADEOfHollowSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfHollowSpace {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfHollowSpace, blank Extension; 0 Extension = extension(&[name(ns::TUN, "ADEOfHollowSpace")], true); }

/// What may stand for `tun:ADEOfTunnel`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTunnel {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTunnel, blank Extension; 0 Extension = extension(&[name(ns::TUN, "ADEOfTunnel")], true); }

/// What may stand for `tun:ADEOfTunnelConstructiveElement`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTunnelConstructiveElement {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTunnelConstructiveElement, blank Extension; 0 Extension = extension(&[name(ns::TUN, "ADEOfTunnelConstructiveElement")], true); }

/// What may stand for `tun:ADEOfTunnelFurniture`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTunnelFurniture {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTunnelFurniture, blank Extension; 0 Extension = extension(&[name(ns::TUN, "ADEOfTunnelFurniture")], true); }

/// What may stand for `tun:ADEOfTunnelInstallation`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTunnelInstallation {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTunnelInstallation, blank Extension; 0 Extension = extension(&[name(ns::TUN, "ADEOfTunnelInstallation")], true); }

/// What may stand for `tun:ADEOfTunnelPart`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTunnelPart {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTunnelPart, blank Extension; 0 Extension = extension(&[name(ns::TUN, "ADEOfTunnelPart")], true); }

/// The element `tun:HollowSpace`, of the type `tun:HollowSpaceType`, which extends `core:AbstractUnoccupiedSpaceType`.
#[derive(Clone, PartialEq)]
pub struct HollowSpace {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<gml32::MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<gml32::StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<gml32::Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<gml32::CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<gml32::Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<bind::Nillable<Box<gml32::BoundingShape>>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<gml32::Location>,
    /// `core:adeOfAbstractFeature`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_feature: Vec<bind::Inline<core::AdeOfAbstractFeature>>,
    /// `core:creationDate`, 0..1.
    pub creation_date: Option<bind::DateTime>,
    /// `core:terminationDate`, 0..1.
    pub termination_date: Option<bind::DateTime>,
    /// `core:validFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// `core:validTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// `core:adeOfAbstractFeatureWithLifespan`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_feature_with_lifespan: Vec<
        bind::Inline<core::AdeOfAbstractFeatureWithLifespan>,
    >,
    /// `core:externalReference`, 0..n.
    pub external_reference: Vec<bind::Inline<core::ExternalReference>>,
    /// `core:generalizesTo`, 0..n.
    pub generalizes_to: Vec<gml32::Reference>,
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// `core:relatedTo`, 0..n.
    pub related_to: Vec<bind::Inline<core::CityObjectRelation>>,
    /// `core:appearance`, 0..n.
    pub appearance: Vec<bind::Property<core::Appearance>>,
    /// `core:genericAttribute`, 0..n.
    pub generic_attribute: Vec<bind::Inline<core::GenericAttribute>>,
    /// `core:dynamizer`, 0..n.
    pub dynamizer: Vec<bind::Property<core::Dynamizer>>,
    /// `core:adeOfAbstractCityObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_city_object: Vec<bind::Inline<core::AdeOfAbstractCityObject>>,
    /// `core:spaceType`, 0..1.
    pub space_type: Option<core::SpaceType>,
    /// `core:volume`, 0..n.
    pub volume: Vec<bind::Inline<core::QualifiedVolume>>,
    /// `core:area`, 0..n.
    pub area: Vec<bind::Inline<core::QualifiedArea>>,
    /// `core:boundary`, 0..n.
    pub boundary: Vec<bind::Property<core::SpaceBoundary>>,
    /// `core:lod0Point`, 0..1.
    pub lod0_point: Option<bind::Property<gml32::Point>>,
    /// `core:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod0MultiCurve`, 0..1.
    pub lod0_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod1Solid`, 0..1.
    pub lod1_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod2Solid`, 0..1.
    pub lod2_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod2MultiCurve`, 0..1.
    pub lod2_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod3Solid`, 0..1.
    pub lod3_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod3MultiCurve`, 0..1.
    pub lod3_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:adeOfAbstractSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_space: Vec<bind::Inline<core::AdeOfAbstractSpace>>,
    /// `core:lod1TerrainIntersectionCurve`, 0..1.
    pub lod1_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod2TerrainIntersectionCurve`, 0..1.
    pub lod2_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod3TerrainIntersectionCurve`, 0..1.
    pub lod3_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractPhysicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_physical_space: Vec<
        bind::Inline<core::AdeOfAbstractPhysicalSpace>,
    >,
    /// `core:adeOfAbstractUnoccupiedSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_unoccupied_space: Vec<
        bind::Inline<core::AdeOfAbstractUnoccupiedSpace>,
    >,
    /// `tun:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `tun:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `tun:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `tun:tunnelFurniture`, 0..n.
    pub tunnel_furniture: Vec<bind::Property<TunnelFurniture>>,
    /// `tun:tunnelInstallation`, 0..n.
    pub tunnel_installation: Vec<bind::Property<TunnelInstallation>>,
    /// `tun:adeOfHollowSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_hollow_space: Vec<bind::Inline<AdeOfHollowSpace>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(HollowSpace);
impl core::AbstractUnoccupiedSpaceType for HollowSpace {}
impl core::AbstractPhysicalSpaceType for HollowSpace {}
impl core::AbstractSpaceType for HollowSpace {}
impl core::AbstractCityObjectType for HollowSpace {}
impl core::AbstractFeatureWithLifespanType for HollowSpace {}
impl core::AbstractFeatureType for HollowSpace {}
impl gml32::AbstractFeatureType for HollowSpace {}
impl gml32::AbstractGmlType for HollowSpace {}

bind::object! {
    HollowSpace in ns::TUN, Plain as CityObject(Space), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<gml32::Location>().optional();
    8 ade_of_abstract_feature = element(ns::CORE, "adeOfAbstractFeature").many();
    9 creation_date = element(ns::CORE, "creationDate").optional();
    10 termination_date = element(ns::CORE, "terminationDate").optional();
    11 valid_from = element(ns::CORE, "validFrom").optional();
    12 valid_to = element(ns::CORE, "validTo").optional();
    13 ade_of_abstract_feature_with_lifespan = element(ns::CORE, "adeOfAbstractFeatureWithLifespan").many();
    14 external_reference = element(ns::CORE, "externalReference").many();
    15 generalizes_to = element(ns::CORE, "generalizesTo").many();
    16 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    17 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    18 related_to = element(ns::CORE, "relatedTo").many();
    19 appearance = element(ns::CORE, "appearance").many();
    20 generic_attribute = element(ns::CORE, "genericAttribute").many();
    21 dynamizer = element(ns::CORE, "dynamizer").many();
    22 ade_of_abstract_city_object = element(ns::CORE, "adeOfAbstractCityObject").many();
    23 space_type = element(ns::CORE, "spaceType").optional();
    24 volume = element(ns::CORE, "volume").many();
    25 area = element(ns::CORE, "area").many();
    26 boundary = element(ns::CORE, "boundary").many();
    27 lod0_point = element(ns::CORE, "lod0Point").optional();
    28 lod0_multi_surface = element(ns::CORE, "lod0MultiSurface").optional();
    29 lod0_multi_curve = element(ns::CORE, "lod0MultiCurve").optional();
    30 lod1_solid = element(ns::CORE, "lod1Solid").optional();
    31 lod2_solid = element(ns::CORE, "lod2Solid").optional();
    32 lod2_multi_surface = element(ns::CORE, "lod2MultiSurface").optional();
    33 lod2_multi_curve = element(ns::CORE, "lod2MultiCurve").optional();
    34 lod3_solid = element(ns::CORE, "lod3Solid").optional();
    35 lod3_multi_surface = element(ns::CORE, "lod3MultiSurface").optional();
    36 lod3_multi_curve = element(ns::CORE, "lod3MultiCurve").optional();
    37 ade_of_abstract_space = element(ns::CORE, "adeOfAbstractSpace").many();
    38 lod1_terrain_intersection_curve = element(ns::CORE, "lod1TerrainIntersectionCurve").optional();
    39 lod2_terrain_intersection_curve = element(ns::CORE, "lod2TerrainIntersectionCurve").optional();
    40 lod3_terrain_intersection_curve = element(ns::CORE, "lod3TerrainIntersectionCurve").optional();
    41 point_cloud = element(ns::CORE, "pointCloud").optional();
    42 ade_of_abstract_physical_space = element(ns::CORE, "adeOfAbstractPhysicalSpace").many();
    43 ade_of_abstract_unoccupied_space = element(ns::CORE, "adeOfAbstractUnoccupiedSpace").many();
    44 class = element(ns::TUN, "class").optional();
    45 function = element(ns::TUN, "function").many();
    46 usage = element(ns::TUN, "usage").many();
    47 tunnel_furniture = element(ns::TUN, "tunnelFurniture").many();
    48 tunnel_installation = element(ns::TUN, "tunnelInstallation").many();
    49 ade_of_hollow_space = element(ns::TUN, "adeOfHollowSpace").many();
}

bind::hooks!(HollowSpace: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractUnoccupiedSpace, AdeOfHollowSpace);

bind::element! {
    HollowSpace = element(ns::TUN, "HollowSpace");
    heads [name(ns::CORE, "AbstractUnoccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `tun:Tunnel`, of the type `tun:TunnelType`, which extends `tun:AbstractTunnelType`.
#[derive(Clone, PartialEq)]
pub struct Tunnel {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<gml32::MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<gml32::StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<gml32::Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<gml32::CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<gml32::Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<bind::Nillable<Box<gml32::BoundingShape>>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<gml32::Location>,
    /// `core:adeOfAbstractFeature`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_feature: Vec<bind::Inline<core::AdeOfAbstractFeature>>,
    /// `core:creationDate`, 0..1.
    pub creation_date: Option<bind::DateTime>,
    /// `core:terminationDate`, 0..1.
    pub termination_date: Option<bind::DateTime>,
    /// `core:validFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// `core:validTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// `core:adeOfAbstractFeatureWithLifespan`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_feature_with_lifespan: Vec<
        bind::Inline<core::AdeOfAbstractFeatureWithLifespan>,
    >,
    /// `core:externalReference`, 0..n.
    pub external_reference: Vec<bind::Inline<core::ExternalReference>>,
    /// `core:generalizesTo`, 0..n.
    pub generalizes_to: Vec<gml32::Reference>,
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// `core:relatedTo`, 0..n.
    pub related_to: Vec<bind::Inline<core::CityObjectRelation>>,
    /// `core:appearance`, 0..n.
    pub appearance: Vec<bind::Property<core::Appearance>>,
    /// `core:genericAttribute`, 0..n.
    pub generic_attribute: Vec<bind::Inline<core::GenericAttribute>>,
    /// `core:dynamizer`, 0..n.
    pub dynamizer: Vec<bind::Property<core::Dynamizer>>,
    /// `core:adeOfAbstractCityObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_city_object: Vec<bind::Inline<core::AdeOfAbstractCityObject>>,
    /// `core:spaceType`, 0..1.
    pub space_type: Option<core::SpaceType>,
    /// `core:volume`, 0..n.
    pub volume: Vec<bind::Inline<core::QualifiedVolume>>,
    /// `core:area`, 0..n.
    pub area: Vec<bind::Inline<core::QualifiedArea>>,
    /// `core:boundary`, 0..n.
    pub boundary: Vec<bind::Property<core::SpaceBoundary>>,
    /// `core:lod0Point`, 0..1.
    pub lod0_point: Option<bind::Property<gml32::Point>>,
    /// `core:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod0MultiCurve`, 0..1.
    pub lod0_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod1Solid`, 0..1.
    pub lod1_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod2Solid`, 0..1.
    pub lod2_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod2MultiCurve`, 0..1.
    pub lod2_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod3Solid`, 0..1.
    pub lod3_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod3MultiCurve`, 0..1.
    pub lod3_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:adeOfAbstractSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_space: Vec<bind::Inline<core::AdeOfAbstractSpace>>,
    /// `core:lod1TerrainIntersectionCurve`, 0..1.
    pub lod1_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod2TerrainIntersectionCurve`, 0..1.
    pub lod2_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod3TerrainIntersectionCurve`, 0..1.
    pub lod3_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractPhysicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_physical_space: Vec<
        bind::Inline<core::AdeOfAbstractPhysicalSpace>,
    >,
    /// `core:lod1ImplicitRepresentation`, 0..1.
    pub lod1_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod2ImplicitRepresentation`, 0..1.
    pub lod2_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:adeOfAbstractOccupiedSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_occupied_space: Vec<
        bind::Inline<core::AdeOfAbstractOccupiedSpace>,
    >,
    /// `con:conditionOfConstruction`, 0..1.
    pub condition_of_construction: Option<construction::ConditionOfConstructionValue>,
    /// `con:dateOfConstruction`, 0..1.
    pub date_of_construction: Option<bind::Date>,
    /// `con:dateOfDemolition`, 0..1.
    pub date_of_demolition: Option<bind::Date>,
    /// `con:constructionEvent`, 0..n.
    pub construction_event: Vec<bind::Inline<construction::ConstructionEvent>>,
    /// `con:elevation`, 0..n.
    pub elevation: Vec<bind::Inline<construction::Elevation>>,
    /// `con:height`, 0..n.
    pub height: Vec<bind::Inline<construction::Height>>,
    /// `con:occupancy`, 0..n.
    pub occupancy: Vec<bind::Inline<core::Occupancy>>,
    /// `con:adeOfAbstractConstruction`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_construction: Vec<
        bind::Inline<construction::AdeOfAbstractConstruction>,
    >,
    /// `tun:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `tun:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `tun:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `tun:tunnelConstructiveElement`, 0..n.
    pub tunnel_constructive_element: Vec<bind::Property<TunnelConstructiveElement>>,
    /// `tun:tunnelInstallation`, 0..n.
    pub tunnel_installation: Vec<bind::Property<TunnelInstallation>>,
    /// `tun:hollowSpace`, 0..n.
    pub hollow_space: Vec<bind::Property<HollowSpace>>,
    /// `tun:tunnelFurniture`, 0..n.
    pub tunnel_furniture: Vec<bind::Property<TunnelFurniture>>,
    /// `tun:adeOfAbstractTunnel`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_tunnel: Vec<bind::Inline<AdeOfAbstractTunnel>>,
    /// `tun:tunnelPart`, 0..n.
    pub tunnel_part: Vec<bind::Property<TunnelPart>>,
    /// `tun:adeOfTunnel`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_tunnel: Vec<bind::Inline<AdeOfTunnel>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Tunnel);
impl AbstractTunnelType for Tunnel {}
impl construction::AbstractConstructionType for Tunnel {}
impl core::AbstractOccupiedSpaceType for Tunnel {}
impl core::AbstractPhysicalSpaceType for Tunnel {}
impl core::AbstractSpaceType for Tunnel {}
impl core::AbstractCityObjectType for Tunnel {}
impl core::AbstractFeatureWithLifespanType for Tunnel {}
impl core::AbstractFeatureType for Tunnel {}
impl gml32::AbstractFeatureType for Tunnel {}
impl gml32::AbstractGmlType for Tunnel {}

bind::object! {
    Tunnel in ns::TUN, Plain as CityObject(Space), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<gml32::Location>().optional();
    8 ade_of_abstract_feature = element(ns::CORE, "adeOfAbstractFeature").many();
    9 creation_date = element(ns::CORE, "creationDate").optional();
    10 termination_date = element(ns::CORE, "terminationDate").optional();
    11 valid_from = element(ns::CORE, "validFrom").optional();
    12 valid_to = element(ns::CORE, "validTo").optional();
    13 ade_of_abstract_feature_with_lifespan = element(ns::CORE, "adeOfAbstractFeatureWithLifespan").many();
    14 external_reference = element(ns::CORE, "externalReference").many();
    15 generalizes_to = element(ns::CORE, "generalizesTo").many();
    16 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    17 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    18 related_to = element(ns::CORE, "relatedTo").many();
    19 appearance = element(ns::CORE, "appearance").many();
    20 generic_attribute = element(ns::CORE, "genericAttribute").many();
    21 dynamizer = element(ns::CORE, "dynamizer").many();
    22 ade_of_abstract_city_object = element(ns::CORE, "adeOfAbstractCityObject").many();
    23 space_type = element(ns::CORE, "spaceType").optional();
    24 volume = element(ns::CORE, "volume").many();
    25 area = element(ns::CORE, "area").many();
    26 boundary = element(ns::CORE, "boundary").many();
    27 lod0_point = element(ns::CORE, "lod0Point").optional();
    28 lod0_multi_surface = element(ns::CORE, "lod0MultiSurface").optional();
    29 lod0_multi_curve = element(ns::CORE, "lod0MultiCurve").optional();
    30 lod1_solid = element(ns::CORE, "lod1Solid").optional();
    31 lod2_solid = element(ns::CORE, "lod2Solid").optional();
    32 lod2_multi_surface = element(ns::CORE, "lod2MultiSurface").optional();
    33 lod2_multi_curve = element(ns::CORE, "lod2MultiCurve").optional();
    34 lod3_solid = element(ns::CORE, "lod3Solid").optional();
    35 lod3_multi_surface = element(ns::CORE, "lod3MultiSurface").optional();
    36 lod3_multi_curve = element(ns::CORE, "lod3MultiCurve").optional();
    37 ade_of_abstract_space = element(ns::CORE, "adeOfAbstractSpace").many();
    38 lod1_terrain_intersection_curve = element(ns::CORE, "lod1TerrainIntersectionCurve").optional();
    39 lod2_terrain_intersection_curve = element(ns::CORE, "lod2TerrainIntersectionCurve").optional();
    40 lod3_terrain_intersection_curve = element(ns::CORE, "lod3TerrainIntersectionCurve").optional();
    41 point_cloud = element(ns::CORE, "pointCloud").optional();
    42 ade_of_abstract_physical_space = element(ns::CORE, "adeOfAbstractPhysicalSpace").many();
    43 lod1_implicit_representation = element(ns::CORE, "lod1ImplicitRepresentation").optional();
    44 lod2_implicit_representation = element(ns::CORE, "lod2ImplicitRepresentation").optional();
    45 lod3_implicit_representation = element(ns::CORE, "lod3ImplicitRepresentation").optional();
    46 ade_of_abstract_occupied_space = element(ns::CORE, "adeOfAbstractOccupiedSpace").many();
    47 condition_of_construction = element(ns::CON, "conditionOfConstruction").optional();
    48 date_of_construction = element(ns::CON, "dateOfConstruction").optional();
    49 date_of_demolition = element(ns::CON, "dateOfDemolition").optional();
    50 construction_event = element(ns::CON, "constructionEvent").many();
    51 elevation = element(ns::CON, "elevation").many();
    52 height = element(ns::CON, "height").many();
    53 occupancy = element(ns::CON, "occupancy").many();
    54 ade_of_abstract_construction = element(ns::CON, "adeOfAbstractConstruction").many();
    55 class = element(ns::TUN, "class").optional();
    56 function = element(ns::TUN, "function").many();
    57 usage = element(ns::TUN, "usage").many();
    58 tunnel_constructive_element = element(ns::TUN, "tunnelConstructiveElement").many();
    59 tunnel_installation = element(ns::TUN, "tunnelInstallation").many();
    60 hollow_space = element(ns::TUN, "hollowSpace").many();
    61 tunnel_furniture = element(ns::TUN, "tunnelFurniture").many();
    62 ade_of_abstract_tunnel = element(ns::TUN, "adeOfAbstractTunnel").many();
    63 tunnel_part = element(ns::TUN, "tunnelPart").many();
    64 ade_of_tunnel = element(ns::TUN, "adeOfTunnel").many();
}

bind::hooks!(Tunnel: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractOccupiedSpace, construction::AdeOfAbstractConstruction, AdeOfAbstractTunnel, AdeOfTunnel);

bind::element! {
    Tunnel = element(ns::TUN, "Tunnel");
    heads [name(ns::TUN, "AbstractTunnel"), name(ns::CON, "AbstractConstruction"), name(ns::CORE, "AbstractOccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `tun:TunnelConstructiveElement`, of the type `tun:TunnelConstructiveElementType`, which extends `con:AbstractConstructiveElementType`.
#[derive(Clone, PartialEq)]
pub struct TunnelConstructiveElement {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<gml32::MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<gml32::StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<gml32::Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<gml32::CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<gml32::Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<bind::Nillable<Box<gml32::BoundingShape>>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<gml32::Location>,
    /// `core:adeOfAbstractFeature`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_feature: Vec<bind::Inline<core::AdeOfAbstractFeature>>,
    /// `core:creationDate`, 0..1.
    pub creation_date: Option<bind::DateTime>,
    /// `core:terminationDate`, 0..1.
    pub termination_date: Option<bind::DateTime>,
    /// `core:validFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// `core:validTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// `core:adeOfAbstractFeatureWithLifespan`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_feature_with_lifespan: Vec<
        bind::Inline<core::AdeOfAbstractFeatureWithLifespan>,
    >,
    /// `core:externalReference`, 0..n.
    pub external_reference: Vec<bind::Inline<core::ExternalReference>>,
    /// `core:generalizesTo`, 0..n.
    pub generalizes_to: Vec<gml32::Reference>,
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// `core:relatedTo`, 0..n.
    pub related_to: Vec<bind::Inline<core::CityObjectRelation>>,
    /// `core:appearance`, 0..n.
    pub appearance: Vec<bind::Property<core::Appearance>>,
    /// `core:genericAttribute`, 0..n.
    pub generic_attribute: Vec<bind::Inline<core::GenericAttribute>>,
    /// `core:dynamizer`, 0..n.
    pub dynamizer: Vec<bind::Property<core::Dynamizer>>,
    /// `core:adeOfAbstractCityObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_city_object: Vec<bind::Inline<core::AdeOfAbstractCityObject>>,
    /// `core:spaceType`, 0..1.
    pub space_type: Option<core::SpaceType>,
    /// `core:volume`, 0..n.
    pub volume: Vec<bind::Inline<core::QualifiedVolume>>,
    /// `core:area`, 0..n.
    pub area: Vec<bind::Inline<core::QualifiedArea>>,
    /// `core:boundary`, 0..n.
    pub boundary: Vec<bind::Property<core::SpaceBoundary>>,
    /// `core:lod0Point`, 0..1.
    pub lod0_point: Option<bind::Property<gml32::Point>>,
    /// `core:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod0MultiCurve`, 0..1.
    pub lod0_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod1Solid`, 0..1.
    pub lod1_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod2Solid`, 0..1.
    pub lod2_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod2MultiCurve`, 0..1.
    pub lod2_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod3Solid`, 0..1.
    pub lod3_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod3MultiCurve`, 0..1.
    pub lod3_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:adeOfAbstractSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_space: Vec<bind::Inline<core::AdeOfAbstractSpace>>,
    /// `core:lod1TerrainIntersectionCurve`, 0..1.
    pub lod1_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod2TerrainIntersectionCurve`, 0..1.
    pub lod2_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod3TerrainIntersectionCurve`, 0..1.
    pub lod3_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractPhysicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_physical_space: Vec<
        bind::Inline<core::AdeOfAbstractPhysicalSpace>,
    >,
    /// `core:lod1ImplicitRepresentation`, 0..1.
    pub lod1_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod2ImplicitRepresentation`, 0..1.
    pub lod2_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:adeOfAbstractOccupiedSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_occupied_space: Vec<
        bind::Inline<core::AdeOfAbstractOccupiedSpace>,
    >,
    /// `con:isStructuralElement`, 0..1.
    pub is_structural_element: Option<bool>,
    /// `con:filling`, 0..n.
    pub filling: Vec<bind::Property<construction::FillingElement>>,
    /// `con:adeOfAbstractConstructiveElement`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_constructive_element: Vec<
        bind::Inline<construction::AdeOfAbstractConstructiveElement>,
    >,
    /// `tun:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `tun:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `tun:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `tun:adeOfTunnelConstructiveElement`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_tunnel_constructive_element: Vec<
        bind::Inline<AdeOfTunnelConstructiveElement>,
    >,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(TunnelConstructiveElement);
impl construction::AbstractConstructiveElementType for TunnelConstructiveElement {}
impl core::AbstractOccupiedSpaceType for TunnelConstructiveElement {}
impl core::AbstractPhysicalSpaceType for TunnelConstructiveElement {}
impl core::AbstractSpaceType for TunnelConstructiveElement {}
impl core::AbstractCityObjectType for TunnelConstructiveElement {}
impl core::AbstractFeatureWithLifespanType for TunnelConstructiveElement {}
impl core::AbstractFeatureType for TunnelConstructiveElement {}
impl gml32::AbstractFeatureType for TunnelConstructiveElement {}
impl gml32::AbstractGmlType for TunnelConstructiveElement {}

bind::object! {
    TunnelConstructiveElement in ns::TUN, Plain as CityObject(Space), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<gml32::Location>().optional();
    8 ade_of_abstract_feature = element(ns::CORE, "adeOfAbstractFeature").many();
    9 creation_date = element(ns::CORE, "creationDate").optional();
    10 termination_date = element(ns::CORE, "terminationDate").optional();
    11 valid_from = element(ns::CORE, "validFrom").optional();
    12 valid_to = element(ns::CORE, "validTo").optional();
    13 ade_of_abstract_feature_with_lifespan = element(ns::CORE, "adeOfAbstractFeatureWithLifespan").many();
    14 external_reference = element(ns::CORE, "externalReference").many();
    15 generalizes_to = element(ns::CORE, "generalizesTo").many();
    16 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    17 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    18 related_to = element(ns::CORE, "relatedTo").many();
    19 appearance = element(ns::CORE, "appearance").many();
    20 generic_attribute = element(ns::CORE, "genericAttribute").many();
    21 dynamizer = element(ns::CORE, "dynamizer").many();
    22 ade_of_abstract_city_object = element(ns::CORE, "adeOfAbstractCityObject").many();
    23 space_type = element(ns::CORE, "spaceType").optional();
    24 volume = element(ns::CORE, "volume").many();
    25 area = element(ns::CORE, "area").many();
    26 boundary = element(ns::CORE, "boundary").many();
    27 lod0_point = element(ns::CORE, "lod0Point").optional();
    28 lod0_multi_surface = element(ns::CORE, "lod0MultiSurface").optional();
    29 lod0_multi_curve = element(ns::CORE, "lod0MultiCurve").optional();
    30 lod1_solid = element(ns::CORE, "lod1Solid").optional();
    31 lod2_solid = element(ns::CORE, "lod2Solid").optional();
    32 lod2_multi_surface = element(ns::CORE, "lod2MultiSurface").optional();
    33 lod2_multi_curve = element(ns::CORE, "lod2MultiCurve").optional();
    34 lod3_solid = element(ns::CORE, "lod3Solid").optional();
    35 lod3_multi_surface = element(ns::CORE, "lod3MultiSurface").optional();
    36 lod3_multi_curve = element(ns::CORE, "lod3MultiCurve").optional();
    37 ade_of_abstract_space = element(ns::CORE, "adeOfAbstractSpace").many();
    38 lod1_terrain_intersection_curve = element(ns::CORE, "lod1TerrainIntersectionCurve").optional();
    39 lod2_terrain_intersection_curve = element(ns::CORE, "lod2TerrainIntersectionCurve").optional();
    40 lod3_terrain_intersection_curve = element(ns::CORE, "lod3TerrainIntersectionCurve").optional();
    41 point_cloud = element(ns::CORE, "pointCloud").optional();
    42 ade_of_abstract_physical_space = element(ns::CORE, "adeOfAbstractPhysicalSpace").many();
    43 lod1_implicit_representation = element(ns::CORE, "lod1ImplicitRepresentation").optional();
    44 lod2_implicit_representation = element(ns::CORE, "lod2ImplicitRepresentation").optional();
    45 lod3_implicit_representation = element(ns::CORE, "lod3ImplicitRepresentation").optional();
    46 ade_of_abstract_occupied_space = element(ns::CORE, "adeOfAbstractOccupiedSpace").many();
    47 is_structural_element = element(ns::CON, "isStructuralElement").optional();
    48 filling = element(ns::CON, "filling").many();
    49 ade_of_abstract_constructive_element = element(ns::CON, "adeOfAbstractConstructiveElement").many();
    50 class = element(ns::TUN, "class").optional();
    51 function = element(ns::TUN, "function").many();
    52 usage = element(ns::TUN, "usage").many();
    53 ade_of_tunnel_constructive_element = element(ns::TUN, "adeOfTunnelConstructiveElement").many();
}

bind::hooks!(TunnelConstructiveElement: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractOccupiedSpace, construction::AdeOfAbstractConstructiveElement, AdeOfTunnelConstructiveElement);

bind::element! {
    TunnelConstructiveElement = element(ns::TUN, "TunnelConstructiveElement");
    heads [name(ns::CON, "AbstractConstructiveElement"), name(ns::CORE, "AbstractOccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `tun:TunnelFurniture`, of the type `tun:TunnelFurnitureType`, which extends `con:AbstractFurnitureType`.
#[derive(Clone, PartialEq)]
pub struct TunnelFurniture {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<gml32::MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<gml32::StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<gml32::Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<gml32::CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<gml32::Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<bind::Nillable<Box<gml32::BoundingShape>>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<gml32::Location>,
    /// `core:adeOfAbstractFeature`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_feature: Vec<bind::Inline<core::AdeOfAbstractFeature>>,
    /// `core:creationDate`, 0..1.
    pub creation_date: Option<bind::DateTime>,
    /// `core:terminationDate`, 0..1.
    pub termination_date: Option<bind::DateTime>,
    /// `core:validFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// `core:validTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// `core:adeOfAbstractFeatureWithLifespan`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_feature_with_lifespan: Vec<
        bind::Inline<core::AdeOfAbstractFeatureWithLifespan>,
    >,
    /// `core:externalReference`, 0..n.
    pub external_reference: Vec<bind::Inline<core::ExternalReference>>,
    /// `core:generalizesTo`, 0..n.
    pub generalizes_to: Vec<gml32::Reference>,
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// `core:relatedTo`, 0..n.
    pub related_to: Vec<bind::Inline<core::CityObjectRelation>>,
    /// `core:appearance`, 0..n.
    pub appearance: Vec<bind::Property<core::Appearance>>,
    /// `core:genericAttribute`, 0..n.
    pub generic_attribute: Vec<bind::Inline<core::GenericAttribute>>,
    /// `core:dynamizer`, 0..n.
    pub dynamizer: Vec<bind::Property<core::Dynamizer>>,
    /// `core:adeOfAbstractCityObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_city_object: Vec<bind::Inline<core::AdeOfAbstractCityObject>>,
    /// `core:spaceType`, 0..1.
    pub space_type: Option<core::SpaceType>,
    /// `core:volume`, 0..n.
    pub volume: Vec<bind::Inline<core::QualifiedVolume>>,
    /// `core:area`, 0..n.
    pub area: Vec<bind::Inline<core::QualifiedArea>>,
    /// `core:boundary`, 0..n.
    pub boundary: Vec<bind::Property<core::SpaceBoundary>>,
    /// `core:lod0Point`, 0..1.
    pub lod0_point: Option<bind::Property<gml32::Point>>,
    /// `core:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod0MultiCurve`, 0..1.
    pub lod0_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod1Solid`, 0..1.
    pub lod1_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod2Solid`, 0..1.
    pub lod2_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod2MultiCurve`, 0..1.
    pub lod2_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod3Solid`, 0..1.
    pub lod3_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod3MultiCurve`, 0..1.
    pub lod3_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:adeOfAbstractSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_space: Vec<bind::Inline<core::AdeOfAbstractSpace>>,
    /// `core:lod1TerrainIntersectionCurve`, 0..1.
    pub lod1_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod2TerrainIntersectionCurve`, 0..1.
    pub lod2_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod3TerrainIntersectionCurve`, 0..1.
    pub lod3_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractPhysicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_physical_space: Vec<
        bind::Inline<core::AdeOfAbstractPhysicalSpace>,
    >,
    /// `core:lod1ImplicitRepresentation`, 0..1.
    pub lod1_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod2ImplicitRepresentation`, 0..1.
    pub lod2_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:adeOfAbstractOccupiedSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_occupied_space: Vec<
        bind::Inline<core::AdeOfAbstractOccupiedSpace>,
    >,
    /// `con:adeOfAbstractFurniture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_furniture: Vec<
        bind::Inline<construction::AdeOfAbstractFurniture>,
    >,
    /// `tun:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `tun:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `tun:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `tun:adeOfTunnelFurniture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_tunnel_furniture: Vec<bind::Inline<AdeOfTunnelFurniture>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(TunnelFurniture);
impl construction::AbstractFurnitureType for TunnelFurniture {}
impl core::AbstractOccupiedSpaceType for TunnelFurniture {}
impl core::AbstractPhysicalSpaceType for TunnelFurniture {}
impl core::AbstractSpaceType for TunnelFurniture {}
impl core::AbstractCityObjectType for TunnelFurniture {}
impl core::AbstractFeatureWithLifespanType for TunnelFurniture {}
impl core::AbstractFeatureType for TunnelFurniture {}
impl gml32::AbstractFeatureType for TunnelFurniture {}
impl gml32::AbstractGmlType for TunnelFurniture {}

bind::object! {
    TunnelFurniture in ns::TUN, Plain as CityObject(Space), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<gml32::Location>().optional();
    8 ade_of_abstract_feature = element(ns::CORE, "adeOfAbstractFeature").many();
    9 creation_date = element(ns::CORE, "creationDate").optional();
    10 termination_date = element(ns::CORE, "terminationDate").optional();
    11 valid_from = element(ns::CORE, "validFrom").optional();
    12 valid_to = element(ns::CORE, "validTo").optional();
    13 ade_of_abstract_feature_with_lifespan = element(ns::CORE, "adeOfAbstractFeatureWithLifespan").many();
    14 external_reference = element(ns::CORE, "externalReference").many();
    15 generalizes_to = element(ns::CORE, "generalizesTo").many();
    16 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    17 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    18 related_to = element(ns::CORE, "relatedTo").many();
    19 appearance = element(ns::CORE, "appearance").many();
    20 generic_attribute = element(ns::CORE, "genericAttribute").many();
    21 dynamizer = element(ns::CORE, "dynamizer").many();
    22 ade_of_abstract_city_object = element(ns::CORE, "adeOfAbstractCityObject").many();
    23 space_type = element(ns::CORE, "spaceType").optional();
    24 volume = element(ns::CORE, "volume").many();
    25 area = element(ns::CORE, "area").many();
    26 boundary = element(ns::CORE, "boundary").many();
    27 lod0_point = element(ns::CORE, "lod0Point").optional();
    28 lod0_multi_surface = element(ns::CORE, "lod0MultiSurface").optional();
    29 lod0_multi_curve = element(ns::CORE, "lod0MultiCurve").optional();
    30 lod1_solid = element(ns::CORE, "lod1Solid").optional();
    31 lod2_solid = element(ns::CORE, "lod2Solid").optional();
    32 lod2_multi_surface = element(ns::CORE, "lod2MultiSurface").optional();
    33 lod2_multi_curve = element(ns::CORE, "lod2MultiCurve").optional();
    34 lod3_solid = element(ns::CORE, "lod3Solid").optional();
    35 lod3_multi_surface = element(ns::CORE, "lod3MultiSurface").optional();
    36 lod3_multi_curve = element(ns::CORE, "lod3MultiCurve").optional();
    37 ade_of_abstract_space = element(ns::CORE, "adeOfAbstractSpace").many();
    38 lod1_terrain_intersection_curve = element(ns::CORE, "lod1TerrainIntersectionCurve").optional();
    39 lod2_terrain_intersection_curve = element(ns::CORE, "lod2TerrainIntersectionCurve").optional();
    40 lod3_terrain_intersection_curve = element(ns::CORE, "lod3TerrainIntersectionCurve").optional();
    41 point_cloud = element(ns::CORE, "pointCloud").optional();
    42 ade_of_abstract_physical_space = element(ns::CORE, "adeOfAbstractPhysicalSpace").many();
    43 lod1_implicit_representation = element(ns::CORE, "lod1ImplicitRepresentation").optional();
    44 lod2_implicit_representation = element(ns::CORE, "lod2ImplicitRepresentation").optional();
    45 lod3_implicit_representation = element(ns::CORE, "lod3ImplicitRepresentation").optional();
    46 ade_of_abstract_occupied_space = element(ns::CORE, "adeOfAbstractOccupiedSpace").many();
    47 ade_of_abstract_furniture = element(ns::CON, "adeOfAbstractFurniture").many();
    48 class = element(ns::TUN, "class").optional();
    49 function = element(ns::TUN, "function").many();
    50 usage = element(ns::TUN, "usage").many();
    51 ade_of_tunnel_furniture = element(ns::TUN, "adeOfTunnelFurniture").many();
}

bind::hooks!(TunnelFurniture: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractOccupiedSpace, construction::AdeOfAbstractFurniture, AdeOfTunnelFurniture);

bind::element! {
    TunnelFurniture = element(ns::TUN, "TunnelFurniture");
    heads [name(ns::CON, "AbstractFurniture"), name(ns::CORE, "AbstractOccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `tun:TunnelInstallation`, of the type `tun:TunnelInstallationType`, which extends `con:AbstractInstallationType`.
#[derive(Clone, PartialEq)]
pub struct TunnelInstallation {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<gml32::MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<gml32::StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<gml32::Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<gml32::CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<gml32::Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<bind::Nillable<Box<gml32::BoundingShape>>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<gml32::Location>,
    /// `core:adeOfAbstractFeature`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_feature: Vec<bind::Inline<core::AdeOfAbstractFeature>>,
    /// `core:creationDate`, 0..1.
    pub creation_date: Option<bind::DateTime>,
    /// `core:terminationDate`, 0..1.
    pub termination_date: Option<bind::DateTime>,
    /// `core:validFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// `core:validTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// `core:adeOfAbstractFeatureWithLifespan`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_feature_with_lifespan: Vec<
        bind::Inline<core::AdeOfAbstractFeatureWithLifespan>,
    >,
    /// `core:externalReference`, 0..n.
    pub external_reference: Vec<bind::Inline<core::ExternalReference>>,
    /// `core:generalizesTo`, 0..n.
    pub generalizes_to: Vec<gml32::Reference>,
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// `core:relatedTo`, 0..n.
    pub related_to: Vec<bind::Inline<core::CityObjectRelation>>,
    /// `core:appearance`, 0..n.
    pub appearance: Vec<bind::Property<core::Appearance>>,
    /// `core:genericAttribute`, 0..n.
    pub generic_attribute: Vec<bind::Inline<core::GenericAttribute>>,
    /// `core:dynamizer`, 0..n.
    pub dynamizer: Vec<bind::Property<core::Dynamizer>>,
    /// `core:adeOfAbstractCityObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_city_object: Vec<bind::Inline<core::AdeOfAbstractCityObject>>,
    /// `core:spaceType`, 0..1.
    pub space_type: Option<core::SpaceType>,
    /// `core:volume`, 0..n.
    pub volume: Vec<bind::Inline<core::QualifiedVolume>>,
    /// `core:area`, 0..n.
    pub area: Vec<bind::Inline<core::QualifiedArea>>,
    /// `core:boundary`, 0..n.
    pub boundary: Vec<bind::Property<core::SpaceBoundary>>,
    /// `core:lod0Point`, 0..1.
    pub lod0_point: Option<bind::Property<gml32::Point>>,
    /// `core:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod0MultiCurve`, 0..1.
    pub lod0_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod1Solid`, 0..1.
    pub lod1_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod2Solid`, 0..1.
    pub lod2_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod2MultiCurve`, 0..1.
    pub lod2_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod3Solid`, 0..1.
    pub lod3_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod3MultiCurve`, 0..1.
    pub lod3_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:adeOfAbstractSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_space: Vec<bind::Inline<core::AdeOfAbstractSpace>>,
    /// `core:lod1TerrainIntersectionCurve`, 0..1.
    pub lod1_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod2TerrainIntersectionCurve`, 0..1.
    pub lod2_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod3TerrainIntersectionCurve`, 0..1.
    pub lod3_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractPhysicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_physical_space: Vec<
        bind::Inline<core::AdeOfAbstractPhysicalSpace>,
    >,
    /// `core:lod1ImplicitRepresentation`, 0..1.
    pub lod1_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod2ImplicitRepresentation`, 0..1.
    pub lod2_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:adeOfAbstractOccupiedSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_occupied_space: Vec<
        bind::Inline<core::AdeOfAbstractOccupiedSpace>,
    >,
    /// `con:relationToConstruction`, 0..1.
    pub relation_to_construction: Option<construction::RelationToConstruction>,
    /// `con:adeOfAbstractInstallation`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_installation: Vec<
        bind::Inline<construction::AdeOfAbstractInstallation>,
    >,
    /// `tun:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `tun:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `tun:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `tun:adeOfTunnelInstallation`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_tunnel_installation: Vec<bind::Inline<AdeOfTunnelInstallation>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(TunnelInstallation);
impl construction::AbstractInstallationType for TunnelInstallation {}
impl core::AbstractOccupiedSpaceType for TunnelInstallation {}
impl core::AbstractPhysicalSpaceType for TunnelInstallation {}
impl core::AbstractSpaceType for TunnelInstallation {}
impl core::AbstractCityObjectType for TunnelInstallation {}
impl core::AbstractFeatureWithLifespanType for TunnelInstallation {}
impl core::AbstractFeatureType for TunnelInstallation {}
impl gml32::AbstractFeatureType for TunnelInstallation {}
impl gml32::AbstractGmlType for TunnelInstallation {}

bind::object! {
    TunnelInstallation in ns::TUN, Plain as CityObject(Space), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<gml32::Location>().optional();
    8 ade_of_abstract_feature = element(ns::CORE, "adeOfAbstractFeature").many();
    9 creation_date = element(ns::CORE, "creationDate").optional();
    10 termination_date = element(ns::CORE, "terminationDate").optional();
    11 valid_from = element(ns::CORE, "validFrom").optional();
    12 valid_to = element(ns::CORE, "validTo").optional();
    13 ade_of_abstract_feature_with_lifespan = element(ns::CORE, "adeOfAbstractFeatureWithLifespan").many();
    14 external_reference = element(ns::CORE, "externalReference").many();
    15 generalizes_to = element(ns::CORE, "generalizesTo").many();
    16 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    17 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    18 related_to = element(ns::CORE, "relatedTo").many();
    19 appearance = element(ns::CORE, "appearance").many();
    20 generic_attribute = element(ns::CORE, "genericAttribute").many();
    21 dynamizer = element(ns::CORE, "dynamizer").many();
    22 ade_of_abstract_city_object = element(ns::CORE, "adeOfAbstractCityObject").many();
    23 space_type = element(ns::CORE, "spaceType").optional();
    24 volume = element(ns::CORE, "volume").many();
    25 area = element(ns::CORE, "area").many();
    26 boundary = element(ns::CORE, "boundary").many();
    27 lod0_point = element(ns::CORE, "lod0Point").optional();
    28 lod0_multi_surface = element(ns::CORE, "lod0MultiSurface").optional();
    29 lod0_multi_curve = element(ns::CORE, "lod0MultiCurve").optional();
    30 lod1_solid = element(ns::CORE, "lod1Solid").optional();
    31 lod2_solid = element(ns::CORE, "lod2Solid").optional();
    32 lod2_multi_surface = element(ns::CORE, "lod2MultiSurface").optional();
    33 lod2_multi_curve = element(ns::CORE, "lod2MultiCurve").optional();
    34 lod3_solid = element(ns::CORE, "lod3Solid").optional();
    35 lod3_multi_surface = element(ns::CORE, "lod3MultiSurface").optional();
    36 lod3_multi_curve = element(ns::CORE, "lod3MultiCurve").optional();
    37 ade_of_abstract_space = element(ns::CORE, "adeOfAbstractSpace").many();
    38 lod1_terrain_intersection_curve = element(ns::CORE, "lod1TerrainIntersectionCurve").optional();
    39 lod2_terrain_intersection_curve = element(ns::CORE, "lod2TerrainIntersectionCurve").optional();
    40 lod3_terrain_intersection_curve = element(ns::CORE, "lod3TerrainIntersectionCurve").optional();
    41 point_cloud = element(ns::CORE, "pointCloud").optional();
    42 ade_of_abstract_physical_space = element(ns::CORE, "adeOfAbstractPhysicalSpace").many();
    43 lod1_implicit_representation = element(ns::CORE, "lod1ImplicitRepresentation").optional();
    44 lod2_implicit_representation = element(ns::CORE, "lod2ImplicitRepresentation").optional();
    45 lod3_implicit_representation = element(ns::CORE, "lod3ImplicitRepresentation").optional();
    46 ade_of_abstract_occupied_space = element(ns::CORE, "adeOfAbstractOccupiedSpace").many();
    47 relation_to_construction = element(ns::CON, "relationToConstruction").optional();
    48 ade_of_abstract_installation = element(ns::CON, "adeOfAbstractInstallation").many();
    49 class = element(ns::TUN, "class").optional();
    50 function = element(ns::TUN, "function").many();
    51 usage = element(ns::TUN, "usage").many();
    52 ade_of_tunnel_installation = element(ns::TUN, "adeOfTunnelInstallation").many();
}

bind::hooks!(TunnelInstallation: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractOccupiedSpace, construction::AdeOfAbstractInstallation, AdeOfTunnelInstallation);

bind::element! {
    TunnelInstallation = element(ns::TUN, "TunnelInstallation");
    heads [name(ns::CON, "AbstractInstallation"), name(ns::CORE, "AbstractOccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `tun:TunnelPart`, of the type `tun:TunnelPartType`, which extends `tun:AbstractTunnelType`.
#[derive(Clone, PartialEq)]
pub struct TunnelPart {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<gml32::MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<gml32::StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<gml32::Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<gml32::CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<gml32::Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<bind::Nillable<Box<gml32::BoundingShape>>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<gml32::Location>,
    /// `core:adeOfAbstractFeature`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_feature: Vec<bind::Inline<core::AdeOfAbstractFeature>>,
    /// `core:creationDate`, 0..1.
    pub creation_date: Option<bind::DateTime>,
    /// `core:terminationDate`, 0..1.
    pub termination_date: Option<bind::DateTime>,
    /// `core:validFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// `core:validTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// `core:adeOfAbstractFeatureWithLifespan`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_feature_with_lifespan: Vec<
        bind::Inline<core::AdeOfAbstractFeatureWithLifespan>,
    >,
    /// `core:externalReference`, 0..n.
    pub external_reference: Vec<bind::Inline<core::ExternalReference>>,
    /// `core:generalizesTo`, 0..n.
    pub generalizes_to: Vec<gml32::Reference>,
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// `core:relatedTo`, 0..n.
    pub related_to: Vec<bind::Inline<core::CityObjectRelation>>,
    /// `core:appearance`, 0..n.
    pub appearance: Vec<bind::Property<core::Appearance>>,
    /// `core:genericAttribute`, 0..n.
    pub generic_attribute: Vec<bind::Inline<core::GenericAttribute>>,
    /// `core:dynamizer`, 0..n.
    pub dynamizer: Vec<bind::Property<core::Dynamizer>>,
    /// `core:adeOfAbstractCityObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_city_object: Vec<bind::Inline<core::AdeOfAbstractCityObject>>,
    /// `core:spaceType`, 0..1.
    pub space_type: Option<core::SpaceType>,
    /// `core:volume`, 0..n.
    pub volume: Vec<bind::Inline<core::QualifiedVolume>>,
    /// `core:area`, 0..n.
    pub area: Vec<bind::Inline<core::QualifiedArea>>,
    /// `core:boundary`, 0..n.
    pub boundary: Vec<bind::Property<core::SpaceBoundary>>,
    /// `core:lod0Point`, 0..1.
    pub lod0_point: Option<bind::Property<gml32::Point>>,
    /// `core:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod0MultiCurve`, 0..1.
    pub lod0_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod1Solid`, 0..1.
    pub lod1_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod2Solid`, 0..1.
    pub lod2_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod2MultiCurve`, 0..1.
    pub lod2_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod3Solid`, 0..1.
    pub lod3_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod3MultiCurve`, 0..1.
    pub lod3_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:adeOfAbstractSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_space: Vec<bind::Inline<core::AdeOfAbstractSpace>>,
    /// `core:lod1TerrainIntersectionCurve`, 0..1.
    pub lod1_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod2TerrainIntersectionCurve`, 0..1.
    pub lod2_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod3TerrainIntersectionCurve`, 0..1.
    pub lod3_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractPhysicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_physical_space: Vec<
        bind::Inline<core::AdeOfAbstractPhysicalSpace>,
    >,
    /// `core:lod1ImplicitRepresentation`, 0..1.
    pub lod1_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod2ImplicitRepresentation`, 0..1.
    pub lod2_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:adeOfAbstractOccupiedSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_occupied_space: Vec<
        bind::Inline<core::AdeOfAbstractOccupiedSpace>,
    >,
    /// `con:conditionOfConstruction`, 0..1.
    pub condition_of_construction: Option<construction::ConditionOfConstructionValue>,
    /// `con:dateOfConstruction`, 0..1.
    pub date_of_construction: Option<bind::Date>,
    /// `con:dateOfDemolition`, 0..1.
    pub date_of_demolition: Option<bind::Date>,
    /// `con:constructionEvent`, 0..n.
    pub construction_event: Vec<bind::Inline<construction::ConstructionEvent>>,
    /// `con:elevation`, 0..n.
    pub elevation: Vec<bind::Inline<construction::Elevation>>,
    /// `con:height`, 0..n.
    pub height: Vec<bind::Inline<construction::Height>>,
    /// `con:occupancy`, 0..n.
    pub occupancy: Vec<bind::Inline<core::Occupancy>>,
    /// `con:adeOfAbstractConstruction`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_construction: Vec<
        bind::Inline<construction::AdeOfAbstractConstruction>,
    >,
    /// `tun:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `tun:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `tun:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `tun:tunnelConstructiveElement`, 0..n.
    pub tunnel_constructive_element: Vec<bind::Property<TunnelConstructiveElement>>,
    /// `tun:tunnelInstallation`, 0..n.
    pub tunnel_installation: Vec<bind::Property<TunnelInstallation>>,
    /// `tun:hollowSpace`, 0..n.
    pub hollow_space: Vec<bind::Property<HollowSpace>>,
    /// `tun:tunnelFurniture`, 0..n.
    pub tunnel_furniture: Vec<bind::Property<TunnelFurniture>>,
    /// `tun:adeOfAbstractTunnel`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_tunnel: Vec<bind::Inline<AdeOfAbstractTunnel>>,
    /// `tun:adeOfTunnelPart`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_tunnel_part: Vec<bind::Inline<AdeOfTunnelPart>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(TunnelPart);
impl AbstractTunnelType for TunnelPart {}
impl construction::AbstractConstructionType for TunnelPart {}
impl core::AbstractOccupiedSpaceType for TunnelPart {}
impl core::AbstractPhysicalSpaceType for TunnelPart {}
impl core::AbstractSpaceType for TunnelPart {}
impl core::AbstractCityObjectType for TunnelPart {}
impl core::AbstractFeatureWithLifespanType for TunnelPart {}
impl core::AbstractFeatureType for TunnelPart {}
impl gml32::AbstractFeatureType for TunnelPart {}
impl gml32::AbstractGmlType for TunnelPart {}

bind::object! {
    TunnelPart in ns::TUN, Plain as CityObject(Space), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<gml32::Location>().optional();
    8 ade_of_abstract_feature = element(ns::CORE, "adeOfAbstractFeature").many();
    9 creation_date = element(ns::CORE, "creationDate").optional();
    10 termination_date = element(ns::CORE, "terminationDate").optional();
    11 valid_from = element(ns::CORE, "validFrom").optional();
    12 valid_to = element(ns::CORE, "validTo").optional();
    13 ade_of_abstract_feature_with_lifespan = element(ns::CORE, "adeOfAbstractFeatureWithLifespan").many();
    14 external_reference = element(ns::CORE, "externalReference").many();
    15 generalizes_to = element(ns::CORE, "generalizesTo").many();
    16 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    17 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    18 related_to = element(ns::CORE, "relatedTo").many();
    19 appearance = element(ns::CORE, "appearance").many();
    20 generic_attribute = element(ns::CORE, "genericAttribute").many();
    21 dynamizer = element(ns::CORE, "dynamizer").many();
    22 ade_of_abstract_city_object = element(ns::CORE, "adeOfAbstractCityObject").many();
    23 space_type = element(ns::CORE, "spaceType").optional();
    24 volume = element(ns::CORE, "volume").many();
    25 area = element(ns::CORE, "area").many();
    26 boundary = element(ns::CORE, "boundary").many();
    27 lod0_point = element(ns::CORE, "lod0Point").optional();
    28 lod0_multi_surface = element(ns::CORE, "lod0MultiSurface").optional();
    29 lod0_multi_curve = element(ns::CORE, "lod0MultiCurve").optional();
    30 lod1_solid = element(ns::CORE, "lod1Solid").optional();
    31 lod2_solid = element(ns::CORE, "lod2Solid").optional();
    32 lod2_multi_surface = element(ns::CORE, "lod2MultiSurface").optional();
    33 lod2_multi_curve = element(ns::CORE, "lod2MultiCurve").optional();
    34 lod3_solid = element(ns::CORE, "lod3Solid").optional();
    35 lod3_multi_surface = element(ns::CORE, "lod3MultiSurface").optional();
    36 lod3_multi_curve = element(ns::CORE, "lod3MultiCurve").optional();
    37 ade_of_abstract_space = element(ns::CORE, "adeOfAbstractSpace").many();
    38 lod1_terrain_intersection_curve = element(ns::CORE, "lod1TerrainIntersectionCurve").optional();
    39 lod2_terrain_intersection_curve = element(ns::CORE, "lod2TerrainIntersectionCurve").optional();
    40 lod3_terrain_intersection_curve = element(ns::CORE, "lod3TerrainIntersectionCurve").optional();
    41 point_cloud = element(ns::CORE, "pointCloud").optional();
    42 ade_of_abstract_physical_space = element(ns::CORE, "adeOfAbstractPhysicalSpace").many();
    43 lod1_implicit_representation = element(ns::CORE, "lod1ImplicitRepresentation").optional();
    44 lod2_implicit_representation = element(ns::CORE, "lod2ImplicitRepresentation").optional();
    45 lod3_implicit_representation = element(ns::CORE, "lod3ImplicitRepresentation").optional();
    46 ade_of_abstract_occupied_space = element(ns::CORE, "adeOfAbstractOccupiedSpace").many();
    47 condition_of_construction = element(ns::CON, "conditionOfConstruction").optional();
    48 date_of_construction = element(ns::CON, "dateOfConstruction").optional();
    49 date_of_demolition = element(ns::CON, "dateOfDemolition").optional();
    50 construction_event = element(ns::CON, "constructionEvent").many();
    51 elevation = element(ns::CON, "elevation").many();
    52 height = element(ns::CON, "height").many();
    53 occupancy = element(ns::CON, "occupancy").many();
    54 ade_of_abstract_construction = element(ns::CON, "adeOfAbstractConstruction").many();
    55 class = element(ns::TUN, "class").optional();
    56 function = element(ns::TUN, "function").many();
    57 usage = element(ns::TUN, "usage").many();
    58 tunnel_constructive_element = element(ns::TUN, "tunnelConstructiveElement").many();
    59 tunnel_installation = element(ns::TUN, "tunnelInstallation").many();
    60 hollow_space = element(ns::TUN, "hollowSpace").many();
    61 tunnel_furniture = element(ns::TUN, "tunnelFurniture").many();
    62 ade_of_abstract_tunnel = element(ns::TUN, "adeOfAbstractTunnel").many();
    63 ade_of_tunnel_part = element(ns::TUN, "adeOfTunnelPart").many();
}

bind::hooks!(TunnelPart: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractOccupiedSpace, construction::AdeOfAbstractConstruction, AdeOfAbstractTunnel, AdeOfTunnelPart);

bind::element! {
    TunnelPart = element(ns::TUN, "TunnelPart");
    heads [name(ns::TUN, "AbstractTunnel"), name(ns::CON, "AbstractConstruction"), name(ns::CORE, "AbstractOccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}
