// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/tunnel/2.0`.

use crate::bind;
use crate::v2::core;
use crate::gml31;

#[allow(dead_code)]
mod ns {
    pub const CORE: &str = "http://www.opengis.net/citygml/2.0";
    pub const GML: &str = "http://www.opengis.net/gml";
    pub const TUN: &str = "http://www.opengis.net/citygml/tunnel/2.0";
}

/// The fields of the abstract type `tun:AbstractBoundarySurfaceType`, which extends `core:AbstractCityObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractBoundarySurfaceType: core::AbstractCityObjectType {
    /// `tun:lod2MultiSurface`, 0..1.
    fn lod2_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 13))
    }
    /// `tun:lod2MultiSurface`, 0..1.
    fn lod2_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 13))
    }
    /// `tun:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 14))
    }
    /// `tun:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 14))
    }
    /// `tun:lod4MultiSurface`, 0..1.
    fn lod4_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 15))
    }
    /// `tun:lod4MultiSurface`, 0..1.
    fn lod4_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 15))
    }
    /// `tun:opening`, 0..n.
    fn opening(&self) -> &Vec<bind::Property<Opening>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 16))
    }
    /// `tun:opening`, 0..n.
    fn opening_mut(&mut self) -> &mut Vec<bind::Property<Opening>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 16))
    }
    /// The substitution group of `tun:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_boundary_surface(&self) -> &Vec<AdeOfBoundarySurface> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 17))
    }
    /// The substitution group of `tun:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_boundary_surface_mut(&mut self) -> &mut Vec<AdeOfBoundarySurface> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 17))
    }
}

/// The fields of the abstract type `tun:AbstractOpeningType`, which extends `core:AbstractCityObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractOpeningType: core::AbstractCityObjectType {
    /// `tun:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 13))
    }
    /// `tun:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 13))
    }
    /// `tun:lod4MultiSurface`, 0..1.
    fn lod4_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 14))
    }
    /// `tun:lod4MultiSurface`, 0..1.
    fn lod4_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 14))
    }
    /// `tun:lod3ImplicitRepresentation`, 0..1.
    fn lod3_implicit_representation(
        &self,
    ) -> &Option<bind::Property<core::ImplicitGeometry>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 15))
    }
    /// `tun:lod3ImplicitRepresentation`, 0..1.
    fn lod3_implicit_representation_mut(
        &mut self,
    ) -> &mut Option<bind::Property<core::ImplicitGeometry>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 15))
    }
    /// `tun:lod4ImplicitRepresentation`, 0..1.
    fn lod4_implicit_representation(
        &self,
    ) -> &Option<bind::Property<core::ImplicitGeometry>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 16))
    }
    /// `tun:lod4ImplicitRepresentation`, 0..1.
    fn lod4_implicit_representation_mut(
        &mut self,
    ) -> &mut Option<bind::Property<core::ImplicitGeometry>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 16))
    }
    /// The substitution group of `tun:_GenericApplicationPropertyOfOpening`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_opening(&self) -> &Vec<AdeOfOpening> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 17))
    }
    /// The substitution group of `tun:_GenericApplicationPropertyOfOpening`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_opening_mut(&mut self) -> &mut Vec<AdeOfOpening> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 17))
    }
}

/// The type `tun:AbstractTunnelType`, which extends `core:AbstractSiteType`.
#[derive(Clone, PartialEq)]
pub struct AbstractTunnel {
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
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// The substitution group of `core:_GenericApplicationPropertyOfSite`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_site: Vec<core::AdeOfSite>,
    /// `tun:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `tun:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `tun:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `tun:yearOfConstruction`, 0..1.
    pub year_of_construction: Option<bind::Year>,
    /// `tun:yearOfDemolition`, 0..1.
    pub year_of_demolition: Option<bind::Year>,
    /// `tun:lod1Solid`, 0..1.
    pub lod1_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `tun:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod1TerrainIntersection`, 0..1.
    pub lod1_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:lod2Solid`, 0..1.
    pub lod2_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `tun:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod2MultiCurve`, 0..1.
    pub lod2_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:lod2TerrainIntersection`, 0..1.
    pub lod2_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:outerTunnelInstallation`, 0..n.
    pub outer_tunnel_installation: Vec<bind::Property<TunnelInstallation>>,
    /// `tun:interiorTunnelInstallation`, 0..n.
    pub interior_tunnel_installation: Vec<bind::Property<IntTunnelInstallation>>,
    /// `tun:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    pub tun_bounded_by: Vec<bind::Property<BoundarySurface>>,
    /// `tun:lod3Solid`, 0..1.
    pub lod3_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `tun:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod3MultiCurve`, 0..1.
    pub lod3_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:lod3TerrainIntersection`, 0..1.
    pub lod3_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:lod4Solid`, 0..1.
    pub lod4_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `tun:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod4MultiCurve`, 0..1.
    pub lod4_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:lod4TerrainIntersection`, 0..1.
    pub lod4_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:interiorHollowSpace`, 0..n.
    pub interior_hollow_space: Vec<bind::Property<HollowSpace>>,
    /// `tun:consistsOfTunnelPart`, 0..n.
    pub consists_of_tunnel_part: Vec<bind::Property<TunnelPart>>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfAbstractTunnel`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_tunnel: Vec<AdeOfAbstractTunnel>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AbstractTunnel);
impl core::AbstractSiteType for AbstractTunnel {}
impl core::AbstractCityObjectType for AbstractTunnel {}
impl gml31::AbstractFeatureType for AbstractTunnel {}
impl gml31::AbstractGmlType for AbstractTunnel {}

bind::object! {
    AbstractTunnel in ns::TUN, Plain as CityObject(Other), extras;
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
    10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    12 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    13 ade_of_site = item::<core::AdeOfSite>().many();
    14 class = element(ns::TUN, "class").optional();
    15 function = element(ns::TUN, "function").many();
    16 usage = element(ns::TUN, "usage").many();
    17 year_of_construction = element(ns::TUN, "yearOfConstruction").optional();
    18 year_of_demolition = element(ns::TUN, "yearOfDemolition").optional();
    19 lod1_solid = element(ns::TUN, "lod1Solid").optional();
    20 lod1_multi_surface = element(ns::TUN, "lod1MultiSurface").optional();
    21 lod1_terrain_intersection = element(ns::TUN, "lod1TerrainIntersection").optional();
    22 lod2_solid = element(ns::TUN, "lod2Solid").optional();
    23 lod2_multi_surface = element(ns::TUN, "lod2MultiSurface").optional();
    24 lod2_multi_curve = element(ns::TUN, "lod2MultiCurve").optional();
    25 lod2_terrain_intersection = element(ns::TUN, "lod2TerrainIntersection").optional();
    26 outer_tunnel_installation = element(ns::TUN, "outerTunnelInstallation").many();
    27 interior_tunnel_installation = element(ns::TUN, "interiorTunnelInstallation").many();
    28 tun_bounded_by = element(ns::TUN, "boundedBy").many();
    29 lod3_solid = element(ns::TUN, "lod3Solid").optional();
    30 lod3_multi_surface = element(ns::TUN, "lod3MultiSurface").optional();
    31 lod3_multi_curve = element(ns::TUN, "lod3MultiCurve").optional();
    32 lod3_terrain_intersection = element(ns::TUN, "lod3TerrainIntersection").optional();
    33 lod4_solid = element(ns::TUN, "lod4Solid").optional();
    34 lod4_multi_surface = element(ns::TUN, "lod4MultiSurface").optional();
    35 lod4_multi_curve = element(ns::TUN, "lod4MultiCurve").optional();
    36 lod4_terrain_intersection = element(ns::TUN, "lod4TerrainIntersection").optional();
    37 interior_hollow_space = element(ns::TUN, "interiorHollowSpace").many();
    38 consists_of_tunnel_part = element(ns::TUN, "consistsOfTunnelPart").many();
    39 ade_of_abstract_tunnel = item::<AdeOfAbstractTunnel>().many();
}

bind::hooks!(AbstractTunnel: core::AdeOfCityObject, core::AdeOfSite, AdeOfAbstractTunnel);

/// What may stand for `tun:_GenericApplicationPropertyOfAbstractTunnel`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractTunnel {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractTunnel, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfAbstractTunnel")], true); }

/// What may stand for `tun:_GenericApplicationPropertyOfBoundarySurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBoundarySurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBoundarySurface, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfBoundarySurface")], true); }

/// What may stand for `tun:_GenericApplicationPropertyOfCeilingSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfCeilingSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfCeilingSurface, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfCeilingSurface")], true); }

/// What may stand for `tun:_GenericApplicationPropertyOfClosureSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfClosureSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfClosureSurface, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfClosureSurface")], true); }

/// What may stand for `tun:_GenericApplicationPropertyOfDoor`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfDoor {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfDoor, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfDoor")], true); }

/// What may stand for `tun:_GenericApplicationPropertyOfFloorSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfFloorSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfFloorSurface, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfFloorSurface")], true); }

/// What may stand for `tun:_GenericApplicationPropertyOfGroundSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfGroundSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfGroundSurface, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfGroundSurface")], true); }

/// What may stand for `tun:_GenericApplicationPropertyOfHollowSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfHollowSpace {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfHollowSpace, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfHollowSpace")], true); }

/// What may stand for `tun:_GenericApplicationPropertyOfIntTunnelInstallation`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfIntTunnelInstallation {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfIntTunnelInstallation, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfIntTunnelInstallation")], true); }

/// What may stand for `tun:_GenericApplicationPropertyOfInteriorWallSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfInteriorWallSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfInteriorWallSurface, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfInteriorWallSurface")], true); }

/// What may stand for `tun:_GenericApplicationPropertyOfOpening`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfOpening {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfOpening, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfOpening")], true); }

/// What may stand for `tun:_GenericApplicationPropertyOfOuterCeilingSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfOuterCeilingSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfOuterCeilingSurface, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfOuterCeilingSurface")], true); }

/// What may stand for `tun:_GenericApplicationPropertyOfOuterFloorSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfOuterFloorSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfOuterFloorSurface, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfOuterFloorSurface")], true); }

/// What may stand for `tun:_GenericApplicationPropertyOfRoofSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfRoofSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfRoofSurface, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfRoofSurface")], true); }

/// What may stand for `tun:_GenericApplicationPropertyOfTunnel`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTunnel {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTunnel, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfTunnel")], true); }

/// What may stand for `tun:_GenericApplicationPropertyOfTunnelFurniture`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTunnelFurniture {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTunnelFurniture, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfTunnelFurniture")], true); }

/// What may stand for `tun:_GenericApplicationPropertyOfTunnelInstallation`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTunnelInstallation {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTunnelInstallation, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfTunnelInstallation")], true); }

/// What may stand for `tun:_GenericApplicationPropertyOfTunnelPart`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTunnelPart {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTunnelPart, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfTunnelPart")], true); }

/// What may stand for `tun:_GenericApplicationPropertyOfWallSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfWallSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfWallSurface, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfWallSurface")], true); }

/// What may stand for `tun:_GenericApplicationPropertyOfWindow`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfWindow {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfWindow, blank Extension; 0 Extension = extension(&[name(ns::TUN, "_GenericApplicationPropertyOfWindow")], true); }

/// What may stand for `tun:_AbstractTunnel`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyTunnel {
    /// `tun:Tunnel`.
    Tunnel(Box<Tunnel>),
    /// `tun:TunnelPart`.
    TunnelPart(Box<TunnelPart>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnyTunnel, blank Extension;
    0 Tunnel = element(ns::TUN, "Tunnel");
    1 TunnelPart = element(ns::TUN, "TunnelPart");
    2 Extension = extension(&[name(ns::TUN, "_AbstractTunnel")], true);
}

bind::variants_from! {
    AnyTunnel;
    Tunnel = Tunnel;
    TunnelPart = TunnelPart;
}

/// What may stand for `tun:_BoundarySurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum BoundarySurface {
    /// `tun:CeilingSurface`.
    CeilingSurface(Box<CeilingSurface>),
    /// `tun:ClosureSurface`.
    ClosureSurface(Box<ClosureSurface>),
    /// `tun:FloorSurface`.
    FloorSurface(Box<FloorSurface>),
    /// `tun:GroundSurface`.
    GroundSurface(Box<GroundSurface>),
    /// `tun:InteriorWallSurface`.
    InteriorWallSurface(Box<InteriorWallSurface>),
    /// `tun:OuterCeilingSurface`.
    OuterCeilingSurface(Box<OuterCeilingSurface>),
    /// `tun:OuterFloorSurface`.
    OuterFloorSurface(Box<OuterFloorSurface>),
    /// `tun:RoofSurface`.
    RoofSurface(Box<RoofSurface>),
    /// `tun:WallSurface`.
    WallSurface(Box<WallSurface>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    BoundarySurface, blank Extension;
    0 CeilingSurface = element(ns::TUN, "CeilingSurface");
    1 ClosureSurface = element(ns::TUN, "ClosureSurface");
    2 FloorSurface = element(ns::TUN, "FloorSurface");
    3 GroundSurface = element(ns::TUN, "GroundSurface");
    4 InteriorWallSurface = element(ns::TUN, "InteriorWallSurface");
    5 OuterCeilingSurface = element(ns::TUN, "OuterCeilingSurface");
    6 OuterFloorSurface = element(ns::TUN, "OuterFloorSurface");
    7 RoofSurface = element(ns::TUN, "RoofSurface");
    8 WallSurface = element(ns::TUN, "WallSurface");
    9 Extension = extension(&[name(ns::TUN, "_BoundarySurface")], true);
}

bind::variants_from! {
    BoundarySurface;
    CeilingSurface = CeilingSurface;
    ClosureSurface = ClosureSurface;
    FloorSurface = FloorSurface;
    GroundSurface = GroundSurface;
    InteriorWallSurface = InteriorWallSurface;
    OuterCeilingSurface = OuterCeilingSurface;
    OuterFloorSurface = OuterFloorSurface;
    RoofSurface = RoofSurface;
    WallSurface = WallSurface;
}

bind::common! {
    BoundarySurface as AbstractBoundarySurfaceType;
    CeilingSurface;
    ClosureSurface;
    FloorSurface;
    GroundSurface;
    InteriorWallSurface;
    OuterCeilingSurface;
    OuterFloorSurface;
    RoofSurface;
    WallSurface;
}

/// The element `tun:CeilingSurface`, of the type `tun:CeilingSurfaceType`, which extends `tun:AbstractBoundarySurfaceType`.
#[derive(Clone, PartialEq)]
pub struct CeilingSurface {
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
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// `tun:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfCeilingSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_ceiling_surface: Vec<AdeOfCeilingSurface>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CeilingSurface);
impl AbstractBoundarySurfaceType for CeilingSurface {}
impl core::AbstractCityObjectType for CeilingSurface {}
impl gml31::AbstractFeatureType for CeilingSurface {}
impl gml31::AbstractGmlType for CeilingSurface {}

bind::object! {
    CeilingSurface in ns::TUN, Plain as CityObject(Surface(Other)), extras;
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
    10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    12 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    13 lod2_multi_surface = element(ns::TUN, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::TUN, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::TUN, "lod4MultiSurface").optional();
    16 opening = element(ns::TUN, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_ceiling_surface = item::<AdeOfCeilingSurface>().many();
}

bind::hooks!(CeilingSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfCeilingSurface);

bind::element! {
    CeilingSurface = element(ns::TUN, "CeilingSurface");
    heads [name(ns::TUN, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tun:ClosureSurface`, of the type `tun:ClosureSurfaceType`, which extends `tun:AbstractBoundarySurfaceType`.
#[derive(Clone, PartialEq)]
pub struct ClosureSurface {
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
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// `tun:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfClosureSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_closure_surface: Vec<AdeOfClosureSurface>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ClosureSurface);
impl AbstractBoundarySurfaceType for ClosureSurface {}
impl core::AbstractCityObjectType for ClosureSurface {}
impl gml31::AbstractFeatureType for ClosureSurface {}
impl gml31::AbstractGmlType for ClosureSurface {}

bind::object! {
    ClosureSurface in ns::TUN, Plain as CityObject(Surface(Other)), extras;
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
    10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    12 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    13 lod2_multi_surface = element(ns::TUN, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::TUN, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::TUN, "lod4MultiSurface").optional();
    16 opening = element(ns::TUN, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_closure_surface = item::<AdeOfClosureSurface>().many();
}

bind::hooks!(ClosureSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfClosureSurface);

bind::element! {
    ClosureSurface = element(ns::TUN, "ClosureSurface");
    heads [name(ns::TUN, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tun:Door`, of the type `tun:DoorType`, which extends `tun:AbstractOpeningType`.
#[derive(Clone, PartialEq)]
pub struct Door {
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
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// `tun:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `tun:lod4ImplicitRepresentation`, 0..1.
    pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfOpening`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_opening: Vec<AdeOfOpening>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfDoor`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_door: Vec<AdeOfDoor>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Door);
impl AbstractOpeningType for Door {}
impl core::AbstractCityObjectType for Door {}
impl gml31::AbstractFeatureType for Door {}
impl gml31::AbstractGmlType for Door {}

bind::object! {
    Door in ns::TUN, Plain as CityObject(Other), extras;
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
    10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    12 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    13 lod3_multi_surface = element(ns::TUN, "lod3MultiSurface").optional();
    14 lod4_multi_surface = element(ns::TUN, "lod4MultiSurface").optional();
    15 lod3_implicit_representation = element(ns::TUN, "lod3ImplicitRepresentation").optional();
    16 lod4_implicit_representation = element(ns::TUN, "lod4ImplicitRepresentation").optional();
    17 ade_of_opening = item::<AdeOfOpening>().many();
    18 ade_of_door = item::<AdeOfDoor>().many();
}

bind::hooks!(Door: core::AdeOfCityObject, AdeOfOpening, AdeOfDoor);

bind::element! {
    Door = element(ns::TUN, "Door");
    heads [name(ns::TUN, "_Opening"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tun:FloorSurface`, of the type `tun:FloorSurfaceType`, which extends `tun:AbstractBoundarySurfaceType`.
#[derive(Clone, PartialEq)]
pub struct FloorSurface {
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
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// `tun:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfFloorSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_floor_surface: Vec<AdeOfFloorSurface>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(FloorSurface);
impl AbstractBoundarySurfaceType for FloorSurface {}
impl core::AbstractCityObjectType for FloorSurface {}
impl gml31::AbstractFeatureType for FloorSurface {}
impl gml31::AbstractGmlType for FloorSurface {}

bind::object! {
    FloorSurface in ns::TUN, Plain as CityObject(Surface(Other)), extras;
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
    10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    12 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    13 lod2_multi_surface = element(ns::TUN, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::TUN, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::TUN, "lod4MultiSurface").optional();
    16 opening = element(ns::TUN, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_floor_surface = item::<AdeOfFloorSurface>().many();
}

bind::hooks!(FloorSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfFloorSurface);

bind::element! {
    FloorSurface = element(ns::TUN, "FloorSurface");
    heads [name(ns::TUN, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tun:GroundSurface`, of the type `tun:GroundSurfaceType`, which extends `tun:AbstractBoundarySurfaceType`.
#[derive(Clone, PartialEq)]
pub struct GroundSurface {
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
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// `tun:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfGroundSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_ground_surface: Vec<AdeOfGroundSurface>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(GroundSurface);
impl AbstractBoundarySurfaceType for GroundSurface {}
impl core::AbstractCityObjectType for GroundSurface {}
impl gml31::AbstractFeatureType for GroundSurface {}
impl gml31::AbstractGmlType for GroundSurface {}

bind::object! {
    GroundSurface in ns::TUN, Plain as CityObject(Surface(Ground)), extras;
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
    10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    12 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    13 lod2_multi_surface = element(ns::TUN, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::TUN, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::TUN, "lod4MultiSurface").optional();
    16 opening = element(ns::TUN, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_ground_surface = item::<AdeOfGroundSurface>().many();
}

bind::hooks!(GroundSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfGroundSurface);

bind::element! {
    GroundSurface = element(ns::TUN, "GroundSurface");
    heads [name(ns::TUN, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tun:HollowSpace`, of the type `tun:HollowSpaceType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct HollowSpace {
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
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// `tun:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `tun:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `tun:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `tun:lod4Solid`, 0..1.
    pub lod4_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `tun:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    pub tun_bounded_by: Vec<bind::Property<BoundarySurface>>,
    /// `tun:interiorFurniture`, 0..n.
    pub interior_furniture: Vec<bind::Property<TunnelFurniture>>,
    /// `tun:hollowSpaceInstallation`, 0..n.
    pub hollow_space_installation: Vec<bind::Property<IntTunnelInstallation>>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfHollowSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_hollow_space: Vec<AdeOfHollowSpace>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(HollowSpace);
impl core::AbstractCityObjectType for HollowSpace {}
impl gml31::AbstractFeatureType for HollowSpace {}
impl gml31::AbstractGmlType for HollowSpace {}

bind::object! {
    HollowSpace in ns::TUN, Plain as CityObject(Other), extras;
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
    10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    12 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    13 class = element(ns::TUN, "class").optional();
    14 function = element(ns::TUN, "function").many();
    15 usage = element(ns::TUN, "usage").many();
    16 lod4_solid = element(ns::TUN, "lod4Solid").optional();
    17 lod4_multi_surface = element(ns::TUN, "lod4MultiSurface").optional();
    18 tun_bounded_by = element(ns::TUN, "boundedBy").many();
    19 interior_furniture = element(ns::TUN, "interiorFurniture").many();
    20 hollow_space_installation = element(ns::TUN, "hollowSpaceInstallation").many();
    21 ade_of_hollow_space = item::<AdeOfHollowSpace>().many();
}

bind::hooks!(HollowSpace: core::AdeOfCityObject, AdeOfHollowSpace);

bind::element! {
    HollowSpace = element(ns::TUN, "HollowSpace");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tun:IntTunnelInstallation`, of the type `tun:IntTunnelInstallationType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct IntTunnelInstallation {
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
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// `tun:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `tun:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `tun:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `tun:lod4Geometry`, 0..1.
    pub lod4_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `tun:lod4ImplicitRepresentation`, 0..1.
    pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `tun:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    pub tun_bounded_by: Vec<bind::Property<BoundarySurface>>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfIntTunnelInstallation`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_int_tunnel_installation: Vec<AdeOfIntTunnelInstallation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(IntTunnelInstallation);
impl core::AbstractCityObjectType for IntTunnelInstallation {}
impl gml31::AbstractFeatureType for IntTunnelInstallation {}
impl gml31::AbstractGmlType for IntTunnelInstallation {}

bind::object! {
    IntTunnelInstallation in ns::TUN, Plain as CityObject(Other), extras;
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
    10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    12 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    13 class = element(ns::TUN, "class").optional();
    14 function = element(ns::TUN, "function").many();
    15 usage = element(ns::TUN, "usage").many();
    16 lod4_geometry = element(ns::TUN, "lod4Geometry").optional();
    17 lod4_implicit_representation = element(ns::TUN, "lod4ImplicitRepresentation").optional();
    18 tun_bounded_by = element(ns::TUN, "boundedBy").many();
    19 ade_of_int_tunnel_installation = item::<AdeOfIntTunnelInstallation>().many();
}

bind::hooks!(IntTunnelInstallation: core::AdeOfCityObject, AdeOfIntTunnelInstallation);

bind::element! {
    IntTunnelInstallation = element(ns::TUN, "IntTunnelInstallation");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tun:InteriorWallSurface`, of the type `tun:InteriorWallSurfaceType`, which extends `tun:AbstractBoundarySurfaceType`.
#[derive(Clone, PartialEq)]
pub struct InteriorWallSurface {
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
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// `tun:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfInteriorWallSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_interior_wall_surface: Vec<AdeOfInteriorWallSurface>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(InteriorWallSurface);
impl AbstractBoundarySurfaceType for InteriorWallSurface {}
impl core::AbstractCityObjectType for InteriorWallSurface {}
impl gml31::AbstractFeatureType for InteriorWallSurface {}
impl gml31::AbstractGmlType for InteriorWallSurface {}

bind::object! {
    InteriorWallSurface in ns::TUN, Plain as CityObject(Surface(Other)), extras;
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
    10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    12 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    13 lod2_multi_surface = element(ns::TUN, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::TUN, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::TUN, "lod4MultiSurface").optional();
    16 opening = element(ns::TUN, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_interior_wall_surface = item::<AdeOfInteriorWallSurface>().many();
}

bind::hooks!(InteriorWallSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfInteriorWallSurface);

bind::element! {
    InteriorWallSurface = element(ns::TUN, "InteriorWallSurface");
    heads [name(ns::TUN, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// What may stand for `tun:_Opening`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Opening {
    /// `tun:Door`.
    Door(Box<Door>),
    /// `tun:Window`.
    Window(Box<Window>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Opening, blank Extension;
    0 Door = element(ns::TUN, "Door");
    1 Window = element(ns::TUN, "Window");
    2 Extension = extension(&[name(ns::TUN, "_Opening")], true);
}

bind::variants_from! {
    Opening;
    Door = Door;
    Window = Window;
}

bind::common! {
    Opening as AbstractOpeningType;
    Door;
    Window;
}

/// The element `tun:OuterCeilingSurface`, of the type `tun:OuterCeilingSurfaceType`, which extends `tun:AbstractBoundarySurfaceType`.
#[derive(Clone, PartialEq)]
pub struct OuterCeilingSurface {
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
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// `tun:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfOuterCeilingSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_outer_ceiling_surface: Vec<AdeOfOuterCeilingSurface>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(OuterCeilingSurface);
impl AbstractBoundarySurfaceType for OuterCeilingSurface {}
impl core::AbstractCityObjectType for OuterCeilingSurface {}
impl gml31::AbstractFeatureType for OuterCeilingSurface {}
impl gml31::AbstractGmlType for OuterCeilingSurface {}

bind::object! {
    OuterCeilingSurface in ns::TUN, Plain as CityObject(Surface(OuterCeiling)), extras;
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
    10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    12 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    13 lod2_multi_surface = element(ns::TUN, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::TUN, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::TUN, "lod4MultiSurface").optional();
    16 opening = element(ns::TUN, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_outer_ceiling_surface = item::<AdeOfOuterCeilingSurface>().many();
}

bind::hooks!(OuterCeilingSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfOuterCeilingSurface);

bind::element! {
    OuterCeilingSurface = element(ns::TUN, "OuterCeilingSurface");
    heads [name(ns::TUN, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tun:OuterFloorSurface`, of the type `tun:OuterFloorSurfaceType`, which extends `tun:AbstractBoundarySurfaceType`.
#[derive(Clone, PartialEq)]
pub struct OuterFloorSurface {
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
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// `tun:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfOuterFloorSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_outer_floor_surface: Vec<AdeOfOuterFloorSurface>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(OuterFloorSurface);
impl AbstractBoundarySurfaceType for OuterFloorSurface {}
impl core::AbstractCityObjectType for OuterFloorSurface {}
impl gml31::AbstractFeatureType for OuterFloorSurface {}
impl gml31::AbstractGmlType for OuterFloorSurface {}

bind::object! {
    OuterFloorSurface in ns::TUN, Plain as CityObject(Surface(OuterFloor)), extras;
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
    10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    12 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    13 lod2_multi_surface = element(ns::TUN, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::TUN, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::TUN, "lod4MultiSurface").optional();
    16 opening = element(ns::TUN, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_outer_floor_surface = item::<AdeOfOuterFloorSurface>().many();
}

bind::hooks!(OuterFloorSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfOuterFloorSurface);

bind::element! {
    OuterFloorSurface = element(ns::TUN, "OuterFloorSurface");
    heads [name(ns::TUN, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tun:RoofSurface`, of the type `tun:RoofSurfaceType`, which extends `tun:AbstractBoundarySurfaceType`.
#[derive(Clone, PartialEq)]
pub struct RoofSurface {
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
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// `tun:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfRoofSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_roof_surface: Vec<AdeOfRoofSurface>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(RoofSurface);
impl AbstractBoundarySurfaceType for RoofSurface {}
impl core::AbstractCityObjectType for RoofSurface {}
impl gml31::AbstractFeatureType for RoofSurface {}
impl gml31::AbstractGmlType for RoofSurface {}

bind::object! {
    RoofSurface in ns::TUN, Plain as CityObject(Surface(Roof)), extras;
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
    10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    12 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    13 lod2_multi_surface = element(ns::TUN, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::TUN, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::TUN, "lod4MultiSurface").optional();
    16 opening = element(ns::TUN, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_roof_surface = item::<AdeOfRoofSurface>().many();
}

bind::hooks!(RoofSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfRoofSurface);

bind::element! {
    RoofSurface = element(ns::TUN, "RoofSurface");
    heads [name(ns::TUN, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tun:Tunnel`, of the type `tun:TunnelType`, which extends `tun:AbstractTunnelType`.
#[derive(Clone, PartialEq)]
pub struct Tunnel {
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
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// The substitution group of `core:_GenericApplicationPropertyOfSite`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_site: Vec<core::AdeOfSite>,
    /// `tun:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `tun:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `tun:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `tun:yearOfConstruction`, 0..1.
    pub year_of_construction: Option<bind::Year>,
    /// `tun:yearOfDemolition`, 0..1.
    pub year_of_demolition: Option<bind::Year>,
    /// `tun:lod1Solid`, 0..1.
    pub lod1_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `tun:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod1TerrainIntersection`, 0..1.
    pub lod1_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:lod2Solid`, 0..1.
    pub lod2_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `tun:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod2MultiCurve`, 0..1.
    pub lod2_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:lod2TerrainIntersection`, 0..1.
    pub lod2_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:outerTunnelInstallation`, 0..n.
    pub outer_tunnel_installation: Vec<bind::Property<TunnelInstallation>>,
    /// `tun:interiorTunnelInstallation`, 0..n.
    pub interior_tunnel_installation: Vec<bind::Property<IntTunnelInstallation>>,
    /// `tun:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    pub tun_bounded_by: Vec<bind::Property<BoundarySurface>>,
    /// `tun:lod3Solid`, 0..1.
    pub lod3_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `tun:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod3MultiCurve`, 0..1.
    pub lod3_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:lod3TerrainIntersection`, 0..1.
    pub lod3_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:lod4Solid`, 0..1.
    pub lod4_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `tun:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod4MultiCurve`, 0..1.
    pub lod4_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:lod4TerrainIntersection`, 0..1.
    pub lod4_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:interiorHollowSpace`, 0..n.
    pub interior_hollow_space: Vec<bind::Property<HollowSpace>>,
    /// `tun:consistsOfTunnelPart`, 0..n.
    pub consists_of_tunnel_part: Vec<bind::Property<TunnelPart>>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfAbstractTunnel`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_tunnel: Vec<AdeOfAbstractTunnel>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfTunnel`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_tunnel: Vec<AdeOfTunnel>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Tunnel);
impl core::AbstractSiteType for Tunnel {}
impl core::AbstractCityObjectType for Tunnel {}
impl gml31::AbstractFeatureType for Tunnel {}
impl gml31::AbstractGmlType for Tunnel {}

bind::object! {
    Tunnel in ns::TUN, Plain as CityObject(Other), extras;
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
    10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    12 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    13 ade_of_site = item::<core::AdeOfSite>().many();
    14 class = element(ns::TUN, "class").optional();
    15 function = element(ns::TUN, "function").many();
    16 usage = element(ns::TUN, "usage").many();
    17 year_of_construction = element(ns::TUN, "yearOfConstruction").optional();
    18 year_of_demolition = element(ns::TUN, "yearOfDemolition").optional();
    19 lod1_solid = element(ns::TUN, "lod1Solid").optional();
    20 lod1_multi_surface = element(ns::TUN, "lod1MultiSurface").optional();
    21 lod1_terrain_intersection = element(ns::TUN, "lod1TerrainIntersection").optional();
    22 lod2_solid = element(ns::TUN, "lod2Solid").optional();
    23 lod2_multi_surface = element(ns::TUN, "lod2MultiSurface").optional();
    24 lod2_multi_curve = element(ns::TUN, "lod2MultiCurve").optional();
    25 lod2_terrain_intersection = element(ns::TUN, "lod2TerrainIntersection").optional();
    26 outer_tunnel_installation = element(ns::TUN, "outerTunnelInstallation").many();
    27 interior_tunnel_installation = element(ns::TUN, "interiorTunnelInstallation").many();
    28 tun_bounded_by = element(ns::TUN, "boundedBy").many();
    29 lod3_solid = element(ns::TUN, "lod3Solid").optional();
    30 lod3_multi_surface = element(ns::TUN, "lod3MultiSurface").optional();
    31 lod3_multi_curve = element(ns::TUN, "lod3MultiCurve").optional();
    32 lod3_terrain_intersection = element(ns::TUN, "lod3TerrainIntersection").optional();
    33 lod4_solid = element(ns::TUN, "lod4Solid").optional();
    34 lod4_multi_surface = element(ns::TUN, "lod4MultiSurface").optional();
    35 lod4_multi_curve = element(ns::TUN, "lod4MultiCurve").optional();
    36 lod4_terrain_intersection = element(ns::TUN, "lod4TerrainIntersection").optional();
    37 interior_hollow_space = element(ns::TUN, "interiorHollowSpace").many();
    38 consists_of_tunnel_part = element(ns::TUN, "consistsOfTunnelPart").many();
    39 ade_of_abstract_tunnel = item::<AdeOfAbstractTunnel>().many();
    40 ade_of_tunnel = item::<AdeOfTunnel>().many();
}

bind::hooks!(Tunnel: core::AdeOfCityObject, core::AdeOfSite, AdeOfAbstractTunnel, AdeOfTunnel);

bind::element! {
    Tunnel = element(ns::TUN, "Tunnel");
    heads [name(ns::TUN, "_AbstractTunnel"), name(ns::CORE, "_Site"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tun:TunnelFurniture`, of the type `tun:TunnelFurnitureType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct TunnelFurniture {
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
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// `tun:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `tun:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `tun:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `tun:lod4Geometry`, 0..1.
    pub lod4_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `tun:lod4ImplicitRepresentation`, 0..1.
    pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfTunnelFurniture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_tunnel_furniture: Vec<AdeOfTunnelFurniture>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(TunnelFurniture);
impl core::AbstractCityObjectType for TunnelFurniture {}
impl gml31::AbstractFeatureType for TunnelFurniture {}
impl gml31::AbstractGmlType for TunnelFurniture {}

bind::object! {
    TunnelFurniture in ns::TUN, Plain as CityObject(Other), extras;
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
    10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    12 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    13 class = element(ns::TUN, "class").optional();
    14 function = element(ns::TUN, "function").many();
    15 usage = element(ns::TUN, "usage").many();
    16 lod4_geometry = element(ns::TUN, "lod4Geometry").optional();
    17 lod4_implicit_representation = element(ns::TUN, "lod4ImplicitRepresentation").optional();
    18 ade_of_tunnel_furniture = item::<AdeOfTunnelFurniture>().many();
}

bind::hooks!(TunnelFurniture: core::AdeOfCityObject, AdeOfTunnelFurniture);

bind::element! {
    TunnelFurniture = element(ns::TUN, "TunnelFurniture");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tun:TunnelInstallation`, of the type `tun:TunnelInstallationType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct TunnelInstallation {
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
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// `tun:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `tun:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `tun:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `tun:lod2Geometry`, 0..1.
    pub lod2_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `tun:lod3Geometry`, 0..1.
    pub lod3_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `tun:lod4Geometry`, 0..1.
    pub lod4_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `tun:lod2ImplicitRepresentation`, 0..1.
    pub lod2_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `tun:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `tun:lod4ImplicitRepresentation`, 0..1.
    pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `tun:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    pub tun_bounded_by: Vec<bind::Property<BoundarySurface>>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfTunnelInstallation`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_tunnel_installation: Vec<AdeOfTunnelInstallation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(TunnelInstallation);
impl core::AbstractCityObjectType for TunnelInstallation {}
impl gml31::AbstractFeatureType for TunnelInstallation {}
impl gml31::AbstractGmlType for TunnelInstallation {}

bind::object! {
    TunnelInstallation in ns::TUN, Plain as CityObject(Other), extras;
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
    10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    12 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    13 class = element(ns::TUN, "class").optional();
    14 function = element(ns::TUN, "function").many();
    15 usage = element(ns::TUN, "usage").many();
    16 lod2_geometry = element(ns::TUN, "lod2Geometry").optional();
    17 lod3_geometry = element(ns::TUN, "lod3Geometry").optional();
    18 lod4_geometry = element(ns::TUN, "lod4Geometry").optional();
    19 lod2_implicit_representation = element(ns::TUN, "lod2ImplicitRepresentation").optional();
    20 lod3_implicit_representation = element(ns::TUN, "lod3ImplicitRepresentation").optional();
    21 lod4_implicit_representation = element(ns::TUN, "lod4ImplicitRepresentation").optional();
    22 tun_bounded_by = element(ns::TUN, "boundedBy").many();
    23 ade_of_tunnel_installation = item::<AdeOfTunnelInstallation>().many();
}

bind::hooks!(TunnelInstallation: core::AdeOfCityObject, AdeOfTunnelInstallation);

bind::element! {
    TunnelInstallation = element(ns::TUN, "TunnelInstallation");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tun:TunnelPart`, of the type `tun:TunnelPartType`, which extends `tun:AbstractTunnelType`.
#[derive(Clone, PartialEq)]
pub struct TunnelPart {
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
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// The substitution group of `core:_GenericApplicationPropertyOfSite`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_site: Vec<core::AdeOfSite>,
    /// `tun:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `tun:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `tun:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `tun:yearOfConstruction`, 0..1.
    pub year_of_construction: Option<bind::Year>,
    /// `tun:yearOfDemolition`, 0..1.
    pub year_of_demolition: Option<bind::Year>,
    /// `tun:lod1Solid`, 0..1.
    pub lod1_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `tun:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod1TerrainIntersection`, 0..1.
    pub lod1_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:lod2Solid`, 0..1.
    pub lod2_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `tun:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod2MultiCurve`, 0..1.
    pub lod2_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:lod2TerrainIntersection`, 0..1.
    pub lod2_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:outerTunnelInstallation`, 0..n.
    pub outer_tunnel_installation: Vec<bind::Property<TunnelInstallation>>,
    /// `tun:interiorTunnelInstallation`, 0..n.
    pub interior_tunnel_installation: Vec<bind::Property<IntTunnelInstallation>>,
    /// `tun:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    pub tun_bounded_by: Vec<bind::Property<BoundarySurface>>,
    /// `tun:lod3Solid`, 0..1.
    pub lod3_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `tun:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod3MultiCurve`, 0..1.
    pub lod3_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:lod3TerrainIntersection`, 0..1.
    pub lod3_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:lod4Solid`, 0..1.
    pub lod4_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `tun:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod4MultiCurve`, 0..1.
    pub lod4_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:lod4TerrainIntersection`, 0..1.
    pub lod4_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `tun:interiorHollowSpace`, 0..n.
    pub interior_hollow_space: Vec<bind::Property<HollowSpace>>,
    /// `tun:consistsOfTunnelPart`, 0..n.
    pub consists_of_tunnel_part: Vec<bind::Property<TunnelPart>>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfAbstractTunnel`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_tunnel: Vec<AdeOfAbstractTunnel>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfTunnelPart`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_tunnel_part: Vec<AdeOfTunnelPart>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(TunnelPart);
impl core::AbstractSiteType for TunnelPart {}
impl core::AbstractCityObjectType for TunnelPart {}
impl gml31::AbstractFeatureType for TunnelPart {}
impl gml31::AbstractGmlType for TunnelPart {}

bind::object! {
    TunnelPart in ns::TUN, Plain as CityObject(Other), extras;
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
    10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    12 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    13 ade_of_site = item::<core::AdeOfSite>().many();
    14 class = element(ns::TUN, "class").optional();
    15 function = element(ns::TUN, "function").many();
    16 usage = element(ns::TUN, "usage").many();
    17 year_of_construction = element(ns::TUN, "yearOfConstruction").optional();
    18 year_of_demolition = element(ns::TUN, "yearOfDemolition").optional();
    19 lod1_solid = element(ns::TUN, "lod1Solid").optional();
    20 lod1_multi_surface = element(ns::TUN, "lod1MultiSurface").optional();
    21 lod1_terrain_intersection = element(ns::TUN, "lod1TerrainIntersection").optional();
    22 lod2_solid = element(ns::TUN, "lod2Solid").optional();
    23 lod2_multi_surface = element(ns::TUN, "lod2MultiSurface").optional();
    24 lod2_multi_curve = element(ns::TUN, "lod2MultiCurve").optional();
    25 lod2_terrain_intersection = element(ns::TUN, "lod2TerrainIntersection").optional();
    26 outer_tunnel_installation = element(ns::TUN, "outerTunnelInstallation").many();
    27 interior_tunnel_installation = element(ns::TUN, "interiorTunnelInstallation").many();
    28 tun_bounded_by = element(ns::TUN, "boundedBy").many();
    29 lod3_solid = element(ns::TUN, "lod3Solid").optional();
    30 lod3_multi_surface = element(ns::TUN, "lod3MultiSurface").optional();
    31 lod3_multi_curve = element(ns::TUN, "lod3MultiCurve").optional();
    32 lod3_terrain_intersection = element(ns::TUN, "lod3TerrainIntersection").optional();
    33 lod4_solid = element(ns::TUN, "lod4Solid").optional();
    34 lod4_multi_surface = element(ns::TUN, "lod4MultiSurface").optional();
    35 lod4_multi_curve = element(ns::TUN, "lod4MultiCurve").optional();
    36 lod4_terrain_intersection = element(ns::TUN, "lod4TerrainIntersection").optional();
    37 interior_hollow_space = element(ns::TUN, "interiorHollowSpace").many();
    38 consists_of_tunnel_part = element(ns::TUN, "consistsOfTunnelPart").many();
    39 ade_of_abstract_tunnel = item::<AdeOfAbstractTunnel>().many();
    40 ade_of_tunnel_part = item::<AdeOfTunnelPart>().many();
}

bind::hooks!(TunnelPart: core::AdeOfCityObject, core::AdeOfSite, AdeOfAbstractTunnel, AdeOfTunnelPart);

bind::element! {
    TunnelPart = element(ns::TUN, "TunnelPart");
    heads [name(ns::TUN, "_AbstractTunnel"), name(ns::CORE, "_Site"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tun:WallSurface`, of the type `tun:WallSurfaceType`, which extends `tun:AbstractBoundarySurfaceType`.
#[derive(Clone, PartialEq)]
pub struct WallSurface {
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
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// `tun:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfWallSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_wall_surface: Vec<AdeOfWallSurface>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(WallSurface);
impl AbstractBoundarySurfaceType for WallSurface {}
impl core::AbstractCityObjectType for WallSurface {}
impl gml31::AbstractFeatureType for WallSurface {}
impl gml31::AbstractGmlType for WallSurface {}

bind::object! {
    WallSurface in ns::TUN, Plain as CityObject(Surface(Wall)), extras;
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
    10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    12 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    13 lod2_multi_surface = element(ns::TUN, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::TUN, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::TUN, "lod4MultiSurface").optional();
    16 opening = element(ns::TUN, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_wall_surface = item::<AdeOfWallSurface>().many();
}

bind::hooks!(WallSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfWallSurface);

bind::element! {
    WallSurface = element(ns::TUN, "WallSurface");
    heads [name(ns::TUN, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tun:Window`, of the type `tun:WindowType`, which extends `tun:AbstractOpeningType`.
#[derive(Clone, PartialEq)]
pub struct Window {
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
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// `tun:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `tun:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `tun:lod4ImplicitRepresentation`, 0..1.
    pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfOpening`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_opening: Vec<AdeOfOpening>,
    /// The substitution group of `tun:_GenericApplicationPropertyOfWindow`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_window: Vec<AdeOfWindow>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Window);
impl AbstractOpeningType for Window {}
impl core::AbstractCityObjectType for Window {}
impl gml31::AbstractFeatureType for Window {}
impl gml31::AbstractGmlType for Window {}

bind::object! {
    Window in ns::TUN, Plain as CityObject(Other), extras;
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
    10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    12 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    13 lod3_multi_surface = element(ns::TUN, "lod3MultiSurface").optional();
    14 lod4_multi_surface = element(ns::TUN, "lod4MultiSurface").optional();
    15 lod3_implicit_representation = element(ns::TUN, "lod3ImplicitRepresentation").optional();
    16 lod4_implicit_representation = element(ns::TUN, "lod4ImplicitRepresentation").optional();
    17 ade_of_opening = item::<AdeOfOpening>().many();
    18 ade_of_window = item::<AdeOfWindow>().many();
}

bind::hooks!(Window: core::AdeOfCityObject, AdeOfOpening, AdeOfWindow);

bind::element! {
    Window = element(ns::TUN, "Window");
    heads [name(ns::TUN, "_Opening"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}
