// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/bridge/2.0`.

use crate::bind;
use crate::v2::core;
use crate::gml31;

#[allow(dead_code)]
mod ns {
    pub const BRID: &str = "http://www.opengis.net/citygml/bridge/2.0";
    pub const CORE: &str = "http://www.opengis.net/citygml/2.0";
    pub const GML: &str = "http://www.opengis.net/gml";
}

/// The fields of the abstract type `brid:AbstractBoundarySurfaceType`, which extends `core:AbstractCityObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractBoundarySurfaceType: core::AbstractCityObjectType {
    /// `brid:lod2MultiSurface`, 0..1.
    fn lod2_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 13))
    }
    /// `brid:lod2MultiSurface`, 0..1.
    fn lod2_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 13))
    }
    /// `brid:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 14))
    }
    /// `brid:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 14))
    }
    /// `brid:lod4MultiSurface`, 0..1.
    fn lod4_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 15))
    }
    /// `brid:lod4MultiSurface`, 0..1.
    fn lod4_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 15))
    }
    /// `brid:opening`, 0..n.
    fn opening(&self) -> &Vec<bind::Property<Opening>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 16))
    }
    /// `brid:opening`, 0..n.
    fn opening_mut(&mut self) -> &mut Vec<bind::Property<Opening>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 16))
    }
    /// The substitution group of `brid:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_boundary_surface(&self) -> &Vec<AdeOfBoundarySurface> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 17))
    }
    /// The substitution group of `brid:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_boundary_surface_mut(&mut self) -> &mut Vec<AdeOfBoundarySurface> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 17))
    }
}

/// What may stand for `brid:_AbstractBridge`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractBridge {
    /// `brid:Bridge`.
    Bridge(Box<Bridge>),
    /// `brid:BridgePart`.
    BridgePart(Box<BridgePart>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AbstractBridge, blank Extension;
    0 Bridge = element(ns::BRID, "Bridge");
    1 BridgePart = element(ns::BRID, "BridgePart");
    2 Extension = extension(&[name(ns::BRID, "_AbstractBridge")], true);
}

bind::variants_from! {
    AbstractBridge;
    Bridge = Bridge;
    BridgePart = BridgePart;
}

bind::common! {
    AbstractBridge as AbstractBridgeType;
    Bridge;
    BridgePart;
}

/// The fields of the abstract type `brid:AbstractBridgeType`, which extends `core:AbstractSiteType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractBridgeType: core::AbstractSiteType {
    /// `brid:class`, 0..1.
    fn class(&self) -> &Option<gml31::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 14))
    }
    /// `brid:class`, 0..1.
    fn class_mut(&mut self) -> &mut Option<gml31::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 14))
    }
    /// `brid:function`, 0..n.
    fn function(&self) -> &Vec<gml31::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 15))
    }
    /// `brid:function`, 0..n.
    fn function_mut(&mut self) -> &mut Vec<gml31::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 15))
    }
    /// `brid:usage`, 0..n.
    fn usage(&self) -> &Vec<gml31::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 16))
    }
    /// `brid:usage`, 0..n.
    fn usage_mut(&mut self) -> &mut Vec<gml31::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 16))
    }
    /// `brid:yearOfConstruction`, 0..1.
    fn year_of_construction(&self) -> &Option<bind::Year> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 17))
    }
    /// `brid:yearOfConstruction`, 0..1.
    fn year_of_construction_mut(&mut self) -> &mut Option<bind::Year> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 17))
    }
    /// `brid:yearOfDemolition`, 0..1.
    fn year_of_demolition(&self) -> &Option<bind::Year> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 18))
    }
    /// `brid:yearOfDemolition`, 0..1.
    fn year_of_demolition_mut(&mut self) -> &mut Option<bind::Year> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 18))
    }
    /// `brid:isMovable`, 0..1; default `false`.
    fn is_movable(&self) -> &Option<bool> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 19))
    }
    /// `brid:isMovable`, 0..1; default `false`.
    fn is_movable_mut(&mut self) -> &mut Option<bool> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 19))
    }
    /// `brid:lod1Solid`, 0..1.
    fn lod1_solid(&self) -> &Option<bind::Property<gml31::AnySolid>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 20))
    }
    /// `brid:lod1Solid`, 0..1.
    fn lod1_solid_mut(&mut self) -> &mut Option<bind::Property<gml31::AnySolid>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 20))
    }
    /// `brid:lod1MultiSurface`, 0..1.
    fn lod1_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 21))
    }
    /// `brid:lod1MultiSurface`, 0..1.
    fn lod1_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 21))
    }
    /// `brid:lod1TerrainIntersection`, 0..1.
    fn lod1_terrain_intersection(&self) -> &Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 22))
    }
    /// `brid:lod1TerrainIntersection`, 0..1.
    fn lod1_terrain_intersection_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 22))
    }
    /// `brid:lod2Solid`, 0..1.
    fn lod2_solid(&self) -> &Option<bind::Property<gml31::AnySolid>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 23))
    }
    /// `brid:lod2Solid`, 0..1.
    fn lod2_solid_mut(&mut self) -> &mut Option<bind::Property<gml31::AnySolid>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 23))
    }
    /// `brid:lod2MultiSurface`, 0..1.
    fn lod2_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 24))
    }
    /// `brid:lod2MultiSurface`, 0..1.
    fn lod2_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 24))
    }
    /// `brid:lod2MultiCurve`, 0..1.
    fn lod2_multi_curve(&self) -> &Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 25))
    }
    /// `brid:lod2MultiCurve`, 0..1.
    fn lod2_multi_curve_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 25))
    }
    /// `brid:lod2TerrainIntersection`, 0..1.
    fn lod2_terrain_intersection(&self) -> &Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 26))
    }
    /// `brid:lod2TerrainIntersection`, 0..1.
    fn lod2_terrain_intersection_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 26))
    }
    /// `brid:outerBridgeConstruction`, 0..n.
    fn outer_bridge_construction(
        &self,
    ) -> &Vec<bind::Property<BridgeConstructionElement>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 27))
    }
    /// `brid:outerBridgeConstruction`, 0..n.
    fn outer_bridge_construction_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<BridgeConstructionElement>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 27))
    }
    /// `brid:outerBridgeInstallation`, 0..n.
    fn outer_bridge_installation(&self) -> &Vec<bind::Property<BridgeInstallation>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 28))
    }
    /// `brid:outerBridgeInstallation`, 0..n.
    fn outer_bridge_installation_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<BridgeInstallation>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 28))
    }
    /// `brid:interiorBridgeInstallation`, 0..n.
    fn interior_bridge_installation(
        &self,
    ) -> &Vec<bind::Property<IntBridgeInstallation>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 29))
    }
    /// `brid:interiorBridgeInstallation`, 0..n.
    fn interior_bridge_installation_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<IntBridgeInstallation>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 29))
    }
    /// `brid:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    fn brid_bounded_by(&self) -> &Vec<bind::Property<BoundarySurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 30))
    }
    /// `brid:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    fn brid_bounded_by_mut(&mut self) -> &mut Vec<bind::Property<BoundarySurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 30))
    }
    /// `brid:lod3Solid`, 0..1.
    fn lod3_solid(&self) -> &Option<bind::Property<gml31::AnySolid>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 31))
    }
    /// `brid:lod3Solid`, 0..1.
    fn lod3_solid_mut(&mut self) -> &mut Option<bind::Property<gml31::AnySolid>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 31))
    }
    /// `brid:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 32))
    }
    /// `brid:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 32))
    }
    /// `brid:lod3MultiCurve`, 0..1.
    fn lod3_multi_curve(&self) -> &Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 33))
    }
    /// `brid:lod3MultiCurve`, 0..1.
    fn lod3_multi_curve_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 33))
    }
    /// `brid:lod3TerrainIntersection`, 0..1.
    fn lod3_terrain_intersection(&self) -> &Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 34))
    }
    /// `brid:lod3TerrainIntersection`, 0..1.
    fn lod3_terrain_intersection_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 34))
    }
    /// `brid:lod4Solid`, 0..1.
    fn lod4_solid(&self) -> &Option<bind::Property<gml31::AnySolid>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 35))
    }
    /// `brid:lod4Solid`, 0..1.
    fn lod4_solid_mut(&mut self) -> &mut Option<bind::Property<gml31::AnySolid>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 35))
    }
    /// `brid:lod4MultiSurface`, 0..1.
    fn lod4_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 36))
    }
    /// `brid:lod4MultiSurface`, 0..1.
    fn lod4_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 36))
    }
    /// `brid:lod4MultiCurve`, 0..1.
    fn lod4_multi_curve(&self) -> &Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 37))
    }
    /// `brid:lod4MultiCurve`, 0..1.
    fn lod4_multi_curve_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 37))
    }
    /// `brid:lod4TerrainIntersection`, 0..1.
    fn lod4_terrain_intersection(&self) -> &Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 38))
    }
    /// `brid:lod4TerrainIntersection`, 0..1.
    fn lod4_terrain_intersection_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 38))
    }
    /// `brid:interiorBridgeRoom`, 0..n.
    fn interior_bridge_room(&self) -> &Vec<bind::Property<BridgeRoom>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 39))
    }
    /// `brid:interiorBridgeRoom`, 0..n.
    fn interior_bridge_room_mut(&mut self) -> &mut Vec<bind::Property<BridgeRoom>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 39))
    }
    /// `brid:consistsOfBridgePart`, 0..n.
    fn consists_of_bridge_part(&self) -> &Vec<bind::Property<BridgePart>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 40))
    }
    /// `brid:consistsOfBridgePart`, 0..n.
    fn consists_of_bridge_part_mut(&mut self) -> &mut Vec<bind::Property<BridgePart>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 40))
    }
    /// `brid:address`, 0..n.
    fn address(&self) -> &Vec<bind::Property<core::Address>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 41))
    }
    /// `brid:address`, 0..n.
    fn address_mut(&mut self) -> &mut Vec<bind::Property<core::Address>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 41))
    }
    /// The substitution group of `brid:_GenericApplicationPropertyOfAbstractBridge`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_bridge(&self) -> &Vec<AdeOfAbstractBridge> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 42))
    }
    /// The substitution group of `brid:_GenericApplicationPropertyOfAbstractBridge`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_bridge_mut(&mut self) -> &mut Vec<AdeOfAbstractBridge> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 42))
    }
}

/// The fields of the abstract type `brid:AbstractOpeningType`, which extends `core:AbstractCityObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractOpeningType: core::AbstractCityObjectType {
    /// `brid:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 13))
    }
    /// `brid:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 13))
    }
    /// `brid:lod4MultiSurface`, 0..1.
    fn lod4_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 14))
    }
    /// `brid:lod4MultiSurface`, 0..1.
    fn lod4_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 14))
    }
    /// `brid:lod3ImplicitRepresentation`, 0..1.
    fn lod3_implicit_representation(
        &self,
    ) -> &Option<bind::Property<core::ImplicitGeometry>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 15))
    }
    /// `brid:lod3ImplicitRepresentation`, 0..1.
    fn lod3_implicit_representation_mut(
        &mut self,
    ) -> &mut Option<bind::Property<core::ImplicitGeometry>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 15))
    }
    /// `brid:lod4ImplicitRepresentation`, 0..1.
    fn lod4_implicit_representation(
        &self,
    ) -> &Option<bind::Property<core::ImplicitGeometry>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 16))
    }
    /// `brid:lod4ImplicitRepresentation`, 0..1.
    fn lod4_implicit_representation_mut(
        &mut self,
    ) -> &mut Option<bind::Property<core::ImplicitGeometry>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 16))
    }
    /// The substitution group of `brid:_GenericApplicationPropertyOfOpening`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_opening(&self) -> &Vec<AdeOfOpening> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 17))
    }
    /// The substitution group of `brid:_GenericApplicationPropertyOfOpening`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_opening_mut(&mut self) -> &mut Vec<AdeOfOpening> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 17))
    }
}

/// What may stand for `brid:_GenericApplicationPropertyOfAbstractBridge`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractBridge {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractBridge, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfAbstractBridge")], true); }

/// What may stand for `brid:_GenericApplicationPropertyOfBoundarySurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBoundarySurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBoundarySurface, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfBoundarySurface")], true); }

/// What may stand for `brid:_GenericApplicationPropertyOfBridge`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBridge {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBridge, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfBridge")], true); }

/// What may stand for `brid:_GenericApplicationPropertyOfBridgeFurniture`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBridgeFurniture {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBridgeFurniture, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfBridgeFurniture")], true); }

/// What may stand for `brid:_GenericApplicationPropertyOfBridgeInstallation`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBridgeInstallation {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBridgeInstallation, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfBridgeInstallation")], true); }

/// What may stand for `brid:_GenericApplicationPropertyOfBridgePart`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBridgePart {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBridgePart, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfBridgePart")], true); }

/// What may stand for `brid:_GenericApplicationPropertyOfBridgeRoom`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBridgeRoom {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBridgeRoom, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfBridgeRoom")], true); }

/// What may stand for `brid:_GenericApplicationPropertyOfCeilingSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfCeilingSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfCeilingSurface, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfCeilingSurface")], true); }

/// What may stand for `brid:_GenericApplicationPropertyOfClosureSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfClosureSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfClosureSurface, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfClosureSurface")], true); }

/// What may stand for `brid:_GenericApplicationPropertyOfDoor`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfDoor {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfDoor, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfDoor")], true); }

/// What may stand for `brid:_GenericApplicationPropertyOfFloorSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfFloorSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfFloorSurface, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfFloorSurface")], true); }

/// What may stand for `brid:_GenericApplicationPropertyOfGroundSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfGroundSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfGroundSurface, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfGroundSurface")], true); }

/// What may stand for `brid:_GenericApplicationPropertyOfIntBridgeInstallation`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfIntBridgeInstallation {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfIntBridgeInstallation, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfIntBridgeInstallation")], true); }

/// What may stand for `brid:_GenericApplicationPropertyOfInteriorWallSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfInteriorWallSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfInteriorWallSurface, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfInteriorWallSurface")], true); }

/// What may stand for `brid:_GenericApplicationPropertyOfOpening`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfOpening {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfOpening, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfOpening")], true); }

/// What may stand for `brid:_GenericApplicationPropertyOfOuterCeilingSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfOuterCeilingSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfOuterCeilingSurface, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfOuterCeilingSurface")], true); }

/// What may stand for `brid:_GenericApplicationPropertyOfOuterFloorSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfOuterFloorSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfOuterFloorSurface, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfOuterFloorSurface")], true); }

/// What may stand for `brid:_GenericApplicationPropertyOfRoofSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfRoofSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfRoofSurface, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfRoofSurface")], true); }

/// What may stand for `brid:_GenericApplicationPropertyOfWallSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfWallSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfWallSurface, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfWallSurface")], true); }

/// What may stand for `brid:_GenericApplicationPropertyOfWindow`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfWindow {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfWindow, blank Extension; 0 Extension = extension(&[name(ns::BRID, "_GenericApplicationPropertyOfWindow")], true); }

/// What may stand for `brid:_BoundarySurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum BoundarySurface {
    /// `brid:CeilingSurface`.
    CeilingSurface(Box<CeilingSurface>),
    /// `brid:ClosureSurface`.
    ClosureSurface(Box<ClosureSurface>),
    /// `brid:FloorSurface`.
    FloorSurface(Box<FloorSurface>),
    /// `brid:GroundSurface`.
    GroundSurface(Box<GroundSurface>),
    /// `brid:InteriorWallSurface`.
    InteriorWallSurface(Box<InteriorWallSurface>),
    /// `brid:OuterCeilingSurface`.
    OuterCeilingSurface(Box<OuterCeilingSurface>),
    /// `brid:OuterFloorSurface`.
    OuterFloorSurface(Box<OuterFloorSurface>),
    /// `brid:RoofSurface`.
    RoofSurface(Box<RoofSurface>),
    /// `brid:WallSurface`.
    WallSurface(Box<WallSurface>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    BoundarySurface, blank Extension;
    0 CeilingSurface = element(ns::BRID, "CeilingSurface");
    1 ClosureSurface = element(ns::BRID, "ClosureSurface");
    2 FloorSurface = element(ns::BRID, "FloorSurface");
    3 GroundSurface = element(ns::BRID, "GroundSurface");
    4 InteriorWallSurface = element(ns::BRID, "InteriorWallSurface");
    5 OuterCeilingSurface = element(ns::BRID, "OuterCeilingSurface");
    6 OuterFloorSurface = element(ns::BRID, "OuterFloorSurface");
    7 RoofSurface = element(ns::BRID, "RoofSurface");
    8 WallSurface = element(ns::BRID, "WallSurface");
    9 Extension = extension(&[name(ns::BRID, "_BoundarySurface")], true);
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

/// The element `brid:Bridge`, of the type `brid:BridgeType`, which extends `brid:AbstractBridgeType`.
#[derive(Clone, PartialEq)]
pub struct Bridge {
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
    /// `brid:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `brid:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `brid:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `brid:yearOfConstruction`, 0..1.
    pub year_of_construction: Option<bind::Year>,
    /// `brid:yearOfDemolition`, 0..1.
    pub year_of_demolition: Option<bind::Year>,
    /// `brid:isMovable`, 0..1; default `false`.
    pub is_movable: Option<bool>,
    /// `brid:lod1Solid`, 0..1.
    pub lod1_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `brid:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod1TerrainIntersection`, 0..1.
    pub lod1_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `brid:lod2Solid`, 0..1.
    pub lod2_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `brid:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod2MultiCurve`, 0..1.
    pub lod2_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `brid:lod2TerrainIntersection`, 0..1.
    pub lod2_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `brid:outerBridgeConstruction`, 0..n.
    pub outer_bridge_construction: Vec<bind::Property<BridgeConstructionElement>>,
    /// `brid:outerBridgeInstallation`, 0..n.
    pub outer_bridge_installation: Vec<bind::Property<BridgeInstallation>>,
    /// `brid:interiorBridgeInstallation`, 0..n.
    pub interior_bridge_installation: Vec<bind::Property<IntBridgeInstallation>>,
    /// `brid:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    pub brid_bounded_by: Vec<bind::Property<BoundarySurface>>,
    /// `brid:lod3Solid`, 0..1.
    pub lod3_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `brid:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod3MultiCurve`, 0..1.
    pub lod3_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `brid:lod3TerrainIntersection`, 0..1.
    pub lod3_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `brid:lod4Solid`, 0..1.
    pub lod4_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `brid:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod4MultiCurve`, 0..1.
    pub lod4_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `brid:lod4TerrainIntersection`, 0..1.
    pub lod4_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `brid:interiorBridgeRoom`, 0..n.
    pub interior_bridge_room: Vec<bind::Property<BridgeRoom>>,
    /// `brid:consistsOfBridgePart`, 0..n.
    pub consists_of_bridge_part: Vec<bind::Property<BridgePart>>,
    /// `brid:address`, 0..n.
    pub address: Vec<bind::Property<core::Address>>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfAbstractBridge`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_bridge: Vec<AdeOfAbstractBridge>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfBridge`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_bridge: Vec<AdeOfBridge>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Bridge);
impl AbstractBridgeType for Bridge {}
impl core::AbstractSiteType for Bridge {}
impl core::AbstractCityObjectType for Bridge {}
impl gml31::AbstractFeatureType for Bridge {}
impl gml31::AbstractGmlType for Bridge {}

bind::object! {
    Bridge in ns::BRID, Plain as CityObject(Other), extras;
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
    14 class = element(ns::BRID, "class").optional();
    15 function = element(ns::BRID, "function").many();
    16 usage = element(ns::BRID, "usage").many();
    17 year_of_construction = element(ns::BRID, "yearOfConstruction").optional();
    18 year_of_demolition = element(ns::BRID, "yearOfDemolition").optional();
    19 is_movable = element(ns::BRID, "isMovable").optional().with(&rare(Some("false"), &[], &[]));
    20 lod1_solid = element(ns::BRID, "lod1Solid").optional();
    21 lod1_multi_surface = element(ns::BRID, "lod1MultiSurface").optional();
    22 lod1_terrain_intersection = element(ns::BRID, "lod1TerrainIntersection").optional();
    23 lod2_solid = element(ns::BRID, "lod2Solid").optional();
    24 lod2_multi_surface = element(ns::BRID, "lod2MultiSurface").optional();
    25 lod2_multi_curve = element(ns::BRID, "lod2MultiCurve").optional();
    26 lod2_terrain_intersection = element(ns::BRID, "lod2TerrainIntersection").optional();
    27 outer_bridge_construction = element(ns::BRID, "outerBridgeConstruction").many();
    28 outer_bridge_installation = element(ns::BRID, "outerBridgeInstallation").many();
    29 interior_bridge_installation = element(ns::BRID, "interiorBridgeInstallation").many();
    30 brid_bounded_by = element(ns::BRID, "boundedBy").many();
    31 lod3_solid = element(ns::BRID, "lod3Solid").optional();
    32 lod3_multi_surface = element(ns::BRID, "lod3MultiSurface").optional();
    33 lod3_multi_curve = element(ns::BRID, "lod3MultiCurve").optional();
    34 lod3_terrain_intersection = element(ns::BRID, "lod3TerrainIntersection").optional();
    35 lod4_solid = element(ns::BRID, "lod4Solid").optional();
    36 lod4_multi_surface = element(ns::BRID, "lod4MultiSurface").optional();
    37 lod4_multi_curve = element(ns::BRID, "lod4MultiCurve").optional();
    38 lod4_terrain_intersection = element(ns::BRID, "lod4TerrainIntersection").optional();
    39 interior_bridge_room = element(ns::BRID, "interiorBridgeRoom").many();
    40 consists_of_bridge_part = element(ns::BRID, "consistsOfBridgePart").many();
    41 address = element(ns::BRID, "address").many();
    42 ade_of_abstract_bridge = item::<AdeOfAbstractBridge>().many();
    43 ade_of_bridge = item::<AdeOfBridge>().many();
}

bind::hooks!(Bridge: core::AdeOfCityObject, core::AdeOfSite, AdeOfAbstractBridge, AdeOfBridge);

bind::element! {
    Bridge = element(ns::BRID, "Bridge");
    heads [name(ns::BRID, "_AbstractBridge"), name(ns::CORE, "_Site"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `brid:BridgeConstructionElement`, of the type `brid:BridgeConstructionElementType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct BridgeConstructionElement {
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
    /// `brid:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `brid:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `brid:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `brid:lod1Geometry`, 0..1.
    pub lod1_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `brid:lod2Geometry`, 0..1.
    pub lod2_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `brid:lod3Geometry`, 0..1.
    pub lod3_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `brid:lod4Geometry`, 0..1.
    pub lod4_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `brid:lod1TerrainIntersection`, 0..1.
    pub lod1_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `brid:lod2TerrainIntersection`, 0..1.
    pub lod2_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `brid:lod3TerrainIntersection`, 0..1.
    pub lod3_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `brid:lod4TerrainIntersection`, 0..1.
    pub lod4_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `brid:lod1ImplicitRepresentation`, 0..1.
    pub lod1_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `brid:lod2ImplicitRepresentation`, 0..1.
    pub lod2_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `brid:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `brid:lod4ImplicitRepresentation`, 0..1.
    pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `brid:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    pub brid_bounded_by: Vec<bind::Property<BoundarySurface>>,
    /// `brid:_GenericApplicationPropertyOfBridgeConstructionElement`, 0..n.
    pub generic_application_property_of_bridge_construction_element: Vec<
        bind::AnyContent,
    >,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BridgeConstructionElement);
impl core::AbstractCityObjectType for BridgeConstructionElement {}
impl gml31::AbstractFeatureType for BridgeConstructionElement {}
impl gml31::AbstractGmlType for BridgeConstructionElement {}

bind::object! {
    BridgeConstructionElement in ns::BRID, Plain as CityObject(Other), extras;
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
    13 class = element(ns::BRID, "class").optional();
    14 function = element(ns::BRID, "function").many();
    15 usage = element(ns::BRID, "usage").many();
    16 lod1_geometry = element(ns::BRID, "lod1Geometry").optional();
    17 lod2_geometry = element(ns::BRID, "lod2Geometry").optional();
    18 lod3_geometry = element(ns::BRID, "lod3Geometry").optional();
    19 lod4_geometry = element(ns::BRID, "lod4Geometry").optional();
    20 lod1_terrain_intersection = element(ns::BRID, "lod1TerrainIntersection").optional();
    21 lod2_terrain_intersection = element(ns::BRID, "lod2TerrainIntersection").optional();
    22 lod3_terrain_intersection = element(ns::BRID, "lod3TerrainIntersection").optional();
    23 lod4_terrain_intersection = element(ns::BRID, "lod4TerrainIntersection").optional();
    24 lod1_implicit_representation = element(ns::BRID, "lod1ImplicitRepresentation").optional();
    25 lod2_implicit_representation = element(ns::BRID, "lod2ImplicitRepresentation").optional();
    26 lod3_implicit_representation = element(ns::BRID, "lod3ImplicitRepresentation").optional();
    27 lod4_implicit_representation = element(ns::BRID, "lod4ImplicitRepresentation").optional();
    28 brid_bounded_by = element(ns::BRID, "boundedBy").many();
    29 generic_application_property_of_bridge_construction_element = element(ns::BRID, "_GenericApplicationPropertyOfBridgeConstructionElement").many();
}

bind::hooks!(BridgeConstructionElement: core::AdeOfCityObject);

bind::element! {
    BridgeConstructionElement = element(ns::BRID, "BridgeConstructionElement");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `brid:BridgeFurniture`, of the type `brid:BridgeFurnitureType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct BridgeFurniture {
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
    /// `brid:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `brid:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `brid:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `brid:lod4Geometry`, 0..1.
    pub lod4_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `brid:lod4ImplicitRepresentation`, 0..1.
    pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfBridgeFurniture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_bridge_furniture: Vec<AdeOfBridgeFurniture>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BridgeFurniture);
impl core::AbstractCityObjectType for BridgeFurniture {}
impl gml31::AbstractFeatureType for BridgeFurniture {}
impl gml31::AbstractGmlType for BridgeFurniture {}

bind::object! {
    BridgeFurniture in ns::BRID, Plain as CityObject(Other), extras;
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
    13 class = element(ns::BRID, "class").optional();
    14 function = element(ns::BRID, "function").many();
    15 usage = element(ns::BRID, "usage").many();
    16 lod4_geometry = element(ns::BRID, "lod4Geometry").optional();
    17 lod4_implicit_representation = element(ns::BRID, "lod4ImplicitRepresentation").optional();
    18 ade_of_bridge_furniture = item::<AdeOfBridgeFurniture>().many();
}

bind::hooks!(BridgeFurniture: core::AdeOfCityObject, AdeOfBridgeFurniture);

bind::element! {
    BridgeFurniture = element(ns::BRID, "BridgeFurniture");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `brid:BridgeInstallation`, of the type `brid:BridgeInstallationType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct BridgeInstallation {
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
    /// `brid:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `brid:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `brid:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `brid:lod2Geometry`, 0..1.
    pub lod2_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `brid:lod3Geometry`, 0..1.
    pub lod3_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `brid:lod4Geometry`, 0..1.
    pub lod4_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `brid:lod2ImplicitRepresentation`, 0..1.
    pub lod2_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `brid:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `brid:lod4ImplicitRepresentation`, 0..1.
    pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `brid:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    pub brid_bounded_by: Vec<bind::Property<BoundarySurface>>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfBridgeInstallation`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_bridge_installation: Vec<AdeOfBridgeInstallation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BridgeInstallation);
impl core::AbstractCityObjectType for BridgeInstallation {}
impl gml31::AbstractFeatureType for BridgeInstallation {}
impl gml31::AbstractGmlType for BridgeInstallation {}

bind::object! {
    BridgeInstallation in ns::BRID, Plain as CityObject(Other), extras;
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
    13 class = element(ns::BRID, "class").optional();
    14 function = element(ns::BRID, "function").many();
    15 usage = element(ns::BRID, "usage").many();
    16 lod2_geometry = element(ns::BRID, "lod2Geometry").optional();
    17 lod3_geometry = element(ns::BRID, "lod3Geometry").optional();
    18 lod4_geometry = element(ns::BRID, "lod4Geometry").optional();
    19 lod2_implicit_representation = element(ns::BRID, "lod2ImplicitRepresentation").optional();
    20 lod3_implicit_representation = element(ns::BRID, "lod3ImplicitRepresentation").optional();
    21 lod4_implicit_representation = element(ns::BRID, "lod4ImplicitRepresentation").optional();
    22 brid_bounded_by = element(ns::BRID, "boundedBy").many();
    23 ade_of_bridge_installation = item::<AdeOfBridgeInstallation>().many();
}

bind::hooks!(BridgeInstallation: core::AdeOfCityObject, AdeOfBridgeInstallation);

bind::element! {
    BridgeInstallation = element(ns::BRID, "BridgeInstallation");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `brid:BridgePart`, of the type `brid:BridgePartType`, which extends `brid:AbstractBridgeType`.
#[derive(Clone, PartialEq)]
pub struct BridgePart {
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
    /// `brid:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `brid:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `brid:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `brid:yearOfConstruction`, 0..1.
    pub year_of_construction: Option<bind::Year>,
    /// `brid:yearOfDemolition`, 0..1.
    pub year_of_demolition: Option<bind::Year>,
    /// `brid:isMovable`, 0..1; default `false`.
    pub is_movable: Option<bool>,
    /// `brid:lod1Solid`, 0..1.
    pub lod1_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `brid:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod1TerrainIntersection`, 0..1.
    pub lod1_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `brid:lod2Solid`, 0..1.
    pub lod2_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `brid:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod2MultiCurve`, 0..1.
    pub lod2_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `brid:lod2TerrainIntersection`, 0..1.
    pub lod2_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `brid:outerBridgeConstruction`, 0..n.
    pub outer_bridge_construction: Vec<bind::Property<BridgeConstructionElement>>,
    /// `brid:outerBridgeInstallation`, 0..n.
    pub outer_bridge_installation: Vec<bind::Property<BridgeInstallation>>,
    /// `brid:interiorBridgeInstallation`, 0..n.
    pub interior_bridge_installation: Vec<bind::Property<IntBridgeInstallation>>,
    /// `brid:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    pub brid_bounded_by: Vec<bind::Property<BoundarySurface>>,
    /// `brid:lod3Solid`, 0..1.
    pub lod3_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `brid:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod3MultiCurve`, 0..1.
    pub lod3_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `brid:lod3TerrainIntersection`, 0..1.
    pub lod3_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `brid:lod4Solid`, 0..1.
    pub lod4_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `brid:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod4MultiCurve`, 0..1.
    pub lod4_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `brid:lod4TerrainIntersection`, 0..1.
    pub lod4_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `brid:interiorBridgeRoom`, 0..n.
    pub interior_bridge_room: Vec<bind::Property<BridgeRoom>>,
    /// `brid:consistsOfBridgePart`, 0..n.
    pub consists_of_bridge_part: Vec<bind::Property<BridgePart>>,
    /// `brid:address`, 0..n.
    pub address: Vec<bind::Property<core::Address>>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfAbstractBridge`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_bridge: Vec<AdeOfAbstractBridge>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfBridgePart`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_bridge_part: Vec<AdeOfBridgePart>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BridgePart);
impl AbstractBridgeType for BridgePart {}
impl core::AbstractSiteType for BridgePart {}
impl core::AbstractCityObjectType for BridgePart {}
impl gml31::AbstractFeatureType for BridgePart {}
impl gml31::AbstractGmlType for BridgePart {}

bind::object! {
    BridgePart in ns::BRID, Plain as CityObject(Other), extras;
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
    14 class = element(ns::BRID, "class").optional();
    15 function = element(ns::BRID, "function").many();
    16 usage = element(ns::BRID, "usage").many();
    17 year_of_construction = element(ns::BRID, "yearOfConstruction").optional();
    18 year_of_demolition = element(ns::BRID, "yearOfDemolition").optional();
    19 is_movable = element(ns::BRID, "isMovable").optional().with(&rare(Some("false"), &[], &[]));
    20 lod1_solid = element(ns::BRID, "lod1Solid").optional();
    21 lod1_multi_surface = element(ns::BRID, "lod1MultiSurface").optional();
    22 lod1_terrain_intersection = element(ns::BRID, "lod1TerrainIntersection").optional();
    23 lod2_solid = element(ns::BRID, "lod2Solid").optional();
    24 lod2_multi_surface = element(ns::BRID, "lod2MultiSurface").optional();
    25 lod2_multi_curve = element(ns::BRID, "lod2MultiCurve").optional();
    26 lod2_terrain_intersection = element(ns::BRID, "lod2TerrainIntersection").optional();
    27 outer_bridge_construction = element(ns::BRID, "outerBridgeConstruction").many();
    28 outer_bridge_installation = element(ns::BRID, "outerBridgeInstallation").many();
    29 interior_bridge_installation = element(ns::BRID, "interiorBridgeInstallation").many();
    30 brid_bounded_by = element(ns::BRID, "boundedBy").many();
    31 lod3_solid = element(ns::BRID, "lod3Solid").optional();
    32 lod3_multi_surface = element(ns::BRID, "lod3MultiSurface").optional();
    33 lod3_multi_curve = element(ns::BRID, "lod3MultiCurve").optional();
    34 lod3_terrain_intersection = element(ns::BRID, "lod3TerrainIntersection").optional();
    35 lod4_solid = element(ns::BRID, "lod4Solid").optional();
    36 lod4_multi_surface = element(ns::BRID, "lod4MultiSurface").optional();
    37 lod4_multi_curve = element(ns::BRID, "lod4MultiCurve").optional();
    38 lod4_terrain_intersection = element(ns::BRID, "lod4TerrainIntersection").optional();
    39 interior_bridge_room = element(ns::BRID, "interiorBridgeRoom").many();
    40 consists_of_bridge_part = element(ns::BRID, "consistsOfBridgePart").many();
    41 address = element(ns::BRID, "address").many();
    42 ade_of_abstract_bridge = item::<AdeOfAbstractBridge>().many();
    43 ade_of_bridge_part = item::<AdeOfBridgePart>().many();
}

bind::hooks!(BridgePart: core::AdeOfCityObject, core::AdeOfSite, AdeOfAbstractBridge, AdeOfBridgePart);

bind::element! {
    BridgePart = element(ns::BRID, "BridgePart");
    heads [name(ns::BRID, "_AbstractBridge"), name(ns::CORE, "_Site"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `brid:BridgeRoom`, of the type `brid:BridgeRoomType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct BridgeRoom {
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
    /// `brid:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `brid:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `brid:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `brid:lod4Solid`, 0..1.
    pub lod4_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `brid:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    pub brid_bounded_by: Vec<bind::Property<BoundarySurface>>,
    /// `brid:interiorFurniture`, 0..n.
    pub interior_furniture: Vec<bind::Property<BridgeFurniture>>,
    /// `brid:bridgeRoomInstallation`, 0..n.
    pub bridge_room_installation: Vec<bind::Property<IntBridgeInstallation>>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfBridgeRoom`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_bridge_room: Vec<AdeOfBridgeRoom>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BridgeRoom);
impl core::AbstractCityObjectType for BridgeRoom {}
impl gml31::AbstractFeatureType for BridgeRoom {}
impl gml31::AbstractGmlType for BridgeRoom {}

bind::object! {
    BridgeRoom in ns::BRID, Plain as CityObject(Other), extras;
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
    13 class = element(ns::BRID, "class").optional();
    14 function = element(ns::BRID, "function").many();
    15 usage = element(ns::BRID, "usage").many();
    16 lod4_solid = element(ns::BRID, "lod4Solid").optional();
    17 lod4_multi_surface = element(ns::BRID, "lod4MultiSurface").optional();
    18 brid_bounded_by = element(ns::BRID, "boundedBy").many();
    19 interior_furniture = element(ns::BRID, "interiorFurniture").many();
    20 bridge_room_installation = element(ns::BRID, "bridgeRoomInstallation").many();
    21 ade_of_bridge_room = item::<AdeOfBridgeRoom>().many();
}

bind::hooks!(BridgeRoom: core::AdeOfCityObject, AdeOfBridgeRoom);

bind::element! {
    BridgeRoom = element(ns::BRID, "BridgeRoom");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `brid:CeilingSurface`, of the type `brid:CeilingSurfaceType`, which extends `brid:AbstractBoundarySurfaceType`.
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
    /// `brid:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfCeilingSurface`, 0..n.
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
    CeilingSurface in ns::BRID, Plain as CityObject(Surface(Other)), extras;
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
    13 lod2_multi_surface = element(ns::BRID, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::BRID, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::BRID, "lod4MultiSurface").optional();
    16 opening = element(ns::BRID, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_ceiling_surface = item::<AdeOfCeilingSurface>().many();
}

bind::hooks!(CeilingSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfCeilingSurface);

bind::element! {
    CeilingSurface = element(ns::BRID, "CeilingSurface");
    heads [name(ns::BRID, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `brid:ClosureSurface`, of the type `brid:ClosureSurfaceType`, which extends `brid:AbstractBoundarySurfaceType`.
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
    /// `brid:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfClosureSurface`, 0..n.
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
    ClosureSurface in ns::BRID, Plain as CityObject(Surface(Other)), extras;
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
    13 lod2_multi_surface = element(ns::BRID, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::BRID, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::BRID, "lod4MultiSurface").optional();
    16 opening = element(ns::BRID, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_closure_surface = item::<AdeOfClosureSurface>().many();
}

bind::hooks!(ClosureSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfClosureSurface);

bind::element! {
    ClosureSurface = element(ns::BRID, "ClosureSurface");
    heads [name(ns::BRID, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `brid:Door`, of the type `brid:DoorType`, which extends `brid:AbstractOpeningType`.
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
    /// `brid:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `brid:lod4ImplicitRepresentation`, 0..1.
    pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfOpening`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_opening: Vec<AdeOfOpening>,
    /// `brid:address`, 0..n.
    pub address: Vec<bind::Property<core::Address>>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfDoor`, 0..n.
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
    Door in ns::BRID, Plain as CityObject(Other), extras;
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
    13 lod3_multi_surface = element(ns::BRID, "lod3MultiSurface").optional();
    14 lod4_multi_surface = element(ns::BRID, "lod4MultiSurface").optional();
    15 lod3_implicit_representation = element(ns::BRID, "lod3ImplicitRepresentation").optional();
    16 lod4_implicit_representation = element(ns::BRID, "lod4ImplicitRepresentation").optional();
    17 ade_of_opening = item::<AdeOfOpening>().many();
    18 address = element(ns::BRID, "address").many();
    19 ade_of_door = item::<AdeOfDoor>().many();
}

bind::hooks!(Door: core::AdeOfCityObject, AdeOfOpening, AdeOfDoor);

bind::element! {
    Door = element(ns::BRID, "Door");
    heads [name(ns::BRID, "_Opening"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `brid:FloorSurface`, of the type `brid:FloorSurfaceType`, which extends `brid:AbstractBoundarySurfaceType`.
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
    /// `brid:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfFloorSurface`, 0..n.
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
    FloorSurface in ns::BRID, Plain as CityObject(Surface(Other)), extras;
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
    13 lod2_multi_surface = element(ns::BRID, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::BRID, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::BRID, "lod4MultiSurface").optional();
    16 opening = element(ns::BRID, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_floor_surface = item::<AdeOfFloorSurface>().many();
}

bind::hooks!(FloorSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfFloorSurface);

bind::element! {
    FloorSurface = element(ns::BRID, "FloorSurface");
    heads [name(ns::BRID, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `brid:GroundSurface`, of the type `brid:GroundSurfaceType`, which extends `brid:AbstractBoundarySurfaceType`.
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
    /// `brid:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfGroundSurface`, 0..n.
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
    GroundSurface in ns::BRID, Plain as CityObject(Surface(Ground)), extras;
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
    13 lod2_multi_surface = element(ns::BRID, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::BRID, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::BRID, "lod4MultiSurface").optional();
    16 opening = element(ns::BRID, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_ground_surface = item::<AdeOfGroundSurface>().many();
}

bind::hooks!(GroundSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfGroundSurface);

bind::element! {
    GroundSurface = element(ns::BRID, "GroundSurface");
    heads [name(ns::BRID, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `brid:IntBridgeInstallation`, of the type `brid:IntBridgeInstallationType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct IntBridgeInstallation {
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
    /// `brid:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `brid:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `brid:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `brid:lod4Geometry`, 0..1.
    pub lod4_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `brid:lod4ImplicitRepresentation`, 0..1.
    pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `brid:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    pub brid_bounded_by: Vec<bind::Property<BoundarySurface>>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfIntBridgeInstallation`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_int_bridge_installation: Vec<AdeOfIntBridgeInstallation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(IntBridgeInstallation);
impl core::AbstractCityObjectType for IntBridgeInstallation {}
impl gml31::AbstractFeatureType for IntBridgeInstallation {}
impl gml31::AbstractGmlType for IntBridgeInstallation {}

bind::object! {
    IntBridgeInstallation in ns::BRID, Plain as CityObject(Other), extras;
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
    13 class = element(ns::BRID, "class").optional();
    14 function = element(ns::BRID, "function").many();
    15 usage = element(ns::BRID, "usage").many();
    16 lod4_geometry = element(ns::BRID, "lod4Geometry").optional();
    17 lod4_implicit_representation = element(ns::BRID, "lod4ImplicitRepresentation").optional();
    18 brid_bounded_by = element(ns::BRID, "boundedBy").many();
    19 ade_of_int_bridge_installation = item::<AdeOfIntBridgeInstallation>().many();
}

bind::hooks!(IntBridgeInstallation: core::AdeOfCityObject, AdeOfIntBridgeInstallation);

bind::element! {
    IntBridgeInstallation = element(ns::BRID, "IntBridgeInstallation");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `brid:InteriorWallSurface`, of the type `brid:InteriorWallSurfaceType`, which extends `brid:AbstractBoundarySurfaceType`.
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
    /// `brid:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfInteriorWallSurface`, 0..n.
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
    InteriorWallSurface in ns::BRID, Plain as CityObject(Surface(Other)), extras;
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
    13 lod2_multi_surface = element(ns::BRID, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::BRID, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::BRID, "lod4MultiSurface").optional();
    16 opening = element(ns::BRID, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_interior_wall_surface = item::<AdeOfInteriorWallSurface>().many();
}

bind::hooks!(InteriorWallSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfInteriorWallSurface);

bind::element! {
    InteriorWallSurface = element(ns::BRID, "InteriorWallSurface");
    heads [name(ns::BRID, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// What may stand for `brid:_Opening`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Opening {
    /// `brid:Door`.
    Door(Box<Door>),
    /// `brid:Window`.
    Window(Box<Window>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Opening, blank Extension;
    0 Door = element(ns::BRID, "Door");
    1 Window = element(ns::BRID, "Window");
    2 Extension = extension(&[name(ns::BRID, "_Opening")], true);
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

/// The element `brid:OuterCeilingSurface`, of the type `brid:OuterCeilingSurfaceType`, which extends `brid:AbstractBoundarySurfaceType`.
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
    /// `brid:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfOuterCeilingSurface`, 0..n.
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
    OuterCeilingSurface in ns::BRID, Plain as CityObject(Surface(OuterCeiling)), extras;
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
    13 lod2_multi_surface = element(ns::BRID, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::BRID, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::BRID, "lod4MultiSurface").optional();
    16 opening = element(ns::BRID, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_outer_ceiling_surface = item::<AdeOfOuterCeilingSurface>().many();
}

bind::hooks!(OuterCeilingSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfOuterCeilingSurface);

bind::element! {
    OuterCeilingSurface = element(ns::BRID, "OuterCeilingSurface");
    heads [name(ns::BRID, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `brid:OuterFloorSurface`, of the type `brid:OuterFloorSurfaceType`, which extends `brid:AbstractBoundarySurfaceType`.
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
    /// `brid:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfOuterFloorSurface`, 0..n.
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
    OuterFloorSurface in ns::BRID, Plain as CityObject(Surface(OuterFloor)), extras;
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
    13 lod2_multi_surface = element(ns::BRID, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::BRID, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::BRID, "lod4MultiSurface").optional();
    16 opening = element(ns::BRID, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_outer_floor_surface = item::<AdeOfOuterFloorSurface>().many();
}

bind::hooks!(OuterFloorSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfOuterFloorSurface);

bind::element! {
    OuterFloorSurface = element(ns::BRID, "OuterFloorSurface");
    heads [name(ns::BRID, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `brid:RoofSurface`, of the type `brid:RoofSurfaceType`, which extends `brid:AbstractBoundarySurfaceType`.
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
    /// `brid:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfRoofSurface`, 0..n.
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
    RoofSurface in ns::BRID, Plain as CityObject(Surface(Roof)), extras;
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
    13 lod2_multi_surface = element(ns::BRID, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::BRID, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::BRID, "lod4MultiSurface").optional();
    16 opening = element(ns::BRID, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_roof_surface = item::<AdeOfRoofSurface>().many();
}

bind::hooks!(RoofSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfRoofSurface);

bind::element! {
    RoofSurface = element(ns::BRID, "RoofSurface");
    heads [name(ns::BRID, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `brid:WallSurface`, of the type `brid:WallSurfaceType`, which extends `brid:AbstractBoundarySurfaceType`.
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
    /// `brid:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfWallSurface`, 0..n.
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
    WallSurface in ns::BRID, Plain as CityObject(Surface(Wall)), extras;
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
    13 lod2_multi_surface = element(ns::BRID, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::BRID, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::BRID, "lod4MultiSurface").optional();
    16 opening = element(ns::BRID, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_wall_surface = item::<AdeOfWallSurface>().many();
}

bind::hooks!(WallSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfWallSurface);

bind::element! {
    WallSurface = element(ns::BRID, "WallSurface");
    heads [name(ns::BRID, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `brid:Window`, of the type `brid:WindowType`, which extends `brid:AbstractOpeningType`.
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
    /// `brid:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `brid:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `brid:lod4ImplicitRepresentation`, 0..1.
    pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfOpening`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_opening: Vec<AdeOfOpening>,
    /// The substitution group of `brid:_GenericApplicationPropertyOfWindow`, 0..n.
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
    Window in ns::BRID, Plain as CityObject(Other), extras;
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
    13 lod3_multi_surface = element(ns::BRID, "lod3MultiSurface").optional();
    14 lod4_multi_surface = element(ns::BRID, "lod4MultiSurface").optional();
    15 lod3_implicit_representation = element(ns::BRID, "lod3ImplicitRepresentation").optional();
    16 lod4_implicit_representation = element(ns::BRID, "lod4ImplicitRepresentation").optional();
    17 ade_of_opening = item::<AdeOfOpening>().many();
    18 ade_of_window = item::<AdeOfWindow>().many();
}

bind::hooks!(Window: core::AdeOfCityObject, AdeOfOpening, AdeOfWindow);

bind::element! {
    Window = element(ns::BRID, "Window");
    heads [name(ns::BRID, "_Opening"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}
