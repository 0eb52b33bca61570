// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/building/2.0`.

use crate::bind;
use crate::v2::core;
use crate::gml31;

#[allow(dead_code)]
mod ns {
    pub const BLDG: &str = "http://www.opengis.net/citygml/building/2.0";
    pub const CORE: &str = "http://www.opengis.net/citygml/2.0";
    pub const GML: &str = "http://www.opengis.net/gml";
}

/// The fields of the abstract type `bldg:AbstractBoundarySurfaceType`, which extends `core:AbstractCityObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractBoundarySurfaceType: core::AbstractCityObjectType {
    /// `bldg:lod2MultiSurface`, 0..1.
    fn lod2_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 13))
    }
    /// `bldg:lod2MultiSurface`, 0..1.
    fn lod2_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 13))
    }
    /// `bldg:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 14))
    }
    /// `bldg:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 14))
    }
    /// `bldg:lod4MultiSurface`, 0..1.
    fn lod4_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 15))
    }
    /// `bldg:lod4MultiSurface`, 0..1.
    fn lod4_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 15))
    }
    /// `bldg:opening`, 0..n.
    fn opening(&self) -> &Vec<bind::Property<Opening>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 16))
    }
    /// `bldg:opening`, 0..n.
    fn opening_mut(&mut self) -> &mut Vec<bind::Property<Opening>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 16))
    }
    /// The substitution group of `bldg:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_boundary_surface(&self) -> &Vec<AdeOfBoundarySurface> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 17))
    }
    /// The substitution group of `bldg:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_boundary_surface_mut(&mut self) -> &mut Vec<AdeOfBoundarySurface> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 17))
    }
}

/// What may stand for `bldg:_AbstractBuilding`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractBuilding {
    /// `bldg:Building`.
    Building(Box<Building>),
    /// `bldg:BuildingPart`.
    BuildingPart(Box<BuildingPart>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AbstractBuilding, blank Extension;
    0 Building = element(ns::BLDG, "Building");
    1 BuildingPart = element(ns::BLDG, "BuildingPart");
    2 Extension = extension(&[name(ns::BLDG, "_AbstractBuilding")], true);
}

bind::variants_from! {
    AbstractBuilding;
    Building = Building;
    BuildingPart = BuildingPart;
}

bind::common! {
    AbstractBuilding as AbstractBuildingType;
    Building;
    BuildingPart;
}

/// The fields of the abstract type `bldg:AbstractBuildingType`, which extends `core:AbstractSiteType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractBuildingType: core::AbstractSiteType {
    /// `bldg:class`, 0..1.
    fn class(&self) -> &Option<gml31::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 14))
    }
    /// `bldg:class`, 0..1.
    fn class_mut(&mut self) -> &mut Option<gml31::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 14))
    }
    /// `bldg:function`, 0..n.
    fn function(&self) -> &Vec<gml31::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 15))
    }
    /// `bldg:function`, 0..n.
    fn function_mut(&mut self) -> &mut Vec<gml31::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 15))
    }
    /// `bldg:usage`, 0..n.
    fn usage(&self) -> &Vec<gml31::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 16))
    }
    /// `bldg:usage`, 0..n.
    fn usage_mut(&mut self) -> &mut Vec<gml31::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 16))
    }
    /// `bldg:yearOfConstruction`, 0..1.
    fn year_of_construction(&self) -> &Option<bind::Year> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 17))
    }
    /// `bldg:yearOfConstruction`, 0..1.
    fn year_of_construction_mut(&mut self) -> &mut Option<bind::Year> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 17))
    }
    /// `bldg:yearOfDemolition`, 0..1.
    fn year_of_demolition(&self) -> &Option<bind::Year> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 18))
    }
    /// `bldg:yearOfDemolition`, 0..1.
    fn year_of_demolition_mut(&mut self) -> &mut Option<bind::Year> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 18))
    }
    /// `bldg:roofType`, 0..1.
    fn roof_type(&self) -> &Option<gml31::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 19))
    }
    /// `bldg:roofType`, 0..1.
    fn roof_type_mut(&mut self) -> &mut Option<gml31::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 19))
    }
    /// `bldg:measuredHeight`, 0..1.
    fn measured_height(&self) -> &Option<gml31::Length> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 20))
    }
    /// `bldg:measuredHeight`, 0..1.
    fn measured_height_mut(&mut self) -> &mut Option<gml31::Length> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 20))
    }
    /// `bldg:storeysAboveGround`, 0..1.
    fn storeys_above_ground(&self) -> &Option<u64> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 21))
    }
    /// `bldg:storeysAboveGround`, 0..1.
    fn storeys_above_ground_mut(&mut self) -> &mut Option<u64> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 21))
    }
    /// `bldg:storeysBelowGround`, 0..1.
    fn storeys_below_ground(&self) -> &Option<u64> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 22))
    }
    /// `bldg:storeysBelowGround`, 0..1.
    fn storeys_below_ground_mut(&mut self) -> &mut Option<u64> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 22))
    }
    /// `bldg:storeyHeightsAboveGround`, 0..1.
    fn storey_heights_above_ground(&self) -> &Option<gml31::MeasureOrNullList> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 23))
    }
    /// `bldg:storeyHeightsAboveGround`, 0..1.
    fn storey_heights_above_ground_mut(
        &mut self,
    ) -> &mut Option<gml31::MeasureOrNullList> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 23))
    }
    /// `bldg:storeyHeightsBelowGround`, 0..1.
    fn storey_heights_below_ground(&self) -> &Option<gml31::MeasureOrNullList> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 24))
    }
    /// `bldg:storeyHeightsBelowGround`, 0..1.
    fn storey_heights_below_ground_mut(
        &mut self,
    ) -> &mut Option<gml31::MeasureOrNullList> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 24))
    }
    /// `bldg:lod0FootPrint`, 0..1.
    fn lod0_foot_print(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 25))
    }
    /// `bldg:lod0FootPrint`, 0..1.
    fn lod0_foot_print_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 25))
    }
    /// `bldg:lod0RoofEdge`, 0..1.
    fn lod0_roof_edge(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 26))
    }
    /// `bldg:lod0RoofEdge`, 0..1.
    fn lod0_roof_edge_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 26))
    }
    /// `bldg:lod1Solid`, 0..1.
    fn lod1_solid(&self) -> &Option<bind::Property<gml31::AnySolid>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 27))
    }
    /// `bldg:lod1Solid`, 0..1.
    fn lod1_solid_mut(&mut self) -> &mut Option<bind::Property<gml31::AnySolid>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 27))
    }
    /// `bldg:lod1MultiSurface`, 0..1.
    fn lod1_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 28))
    }
    /// `bldg:lod1MultiSurface`, 0..1.
    fn lod1_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 28))
    }
    /// `bldg:lod1TerrainIntersection`, 0..1.
    fn lod1_terrain_intersection(&self) -> &Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 29))
    }
    /// `bldg:lod1TerrainIntersection`, 0..1.
    fn lod1_terrain_intersection_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 29))
    }
    /// `bldg:lod2Solid`, 0..1.
    fn lod2_solid(&self) -> &Option<bind::Property<gml31::AnySolid>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 30))
    }
    /// `bldg:lod2Solid`, 0..1.
    fn lod2_solid_mut(&mut self) -> &mut Option<bind::Property<gml31::AnySolid>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 30))
    }
    /// `bldg:lod2MultiSurface`, 0..1.
    fn lod2_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 31))
    }
    /// `bldg:lod2MultiSurface`, 0..1.
    fn lod2_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 31))
    }
    /// `bldg:lod2MultiCurve`, 0..1.
    fn lod2_multi_curve(&self) -> &Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 32))
    }
    /// `bldg:lod2MultiCurve`, 0..1.
    fn lod2_multi_curve_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 32))
    }
    /// `bldg:lod2TerrainIntersection`, 0..1.
    fn lod2_terrain_intersection(&self) -> &Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 33))
    }
    /// `bldg:lod2TerrainIntersection`, 0..1.
    fn lod2_terrain_intersection_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 33))
    }
    /// `bldg:outerBuildingInstallation`, 0..n.
    fn outer_building_installation(&self) -> &Vec<bind::Property<BuildingInstallation>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 34))
    }
    /// `bldg:outerBuildingInstallation`, 0..n.
    fn outer_building_installation_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<BuildingInstallation>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 34))
    }
    /// `bldg:interiorBuildingInstallation`, 0..n.
    fn interior_building_installation(
        &self,
    ) -> &Vec<bind::Property<IntBuildingInstallation>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 35))
    }
    /// `bldg:interiorBuildingInstallation`, 0..n.
    fn interior_building_installation_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<IntBuildingInstallation>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 35))
    }
    /// `bldg:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    fn bldg_bounded_by(&self) -> &Vec<bind::Property<BoundarySurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 36))
    }
    /// `bldg:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    fn bldg_bounded_by_mut(&mut self) -> &mut Vec<bind::Property<BoundarySurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 36))
    }
    /// `bldg:lod3Solid`, 0..1.
    fn lod3_solid(&self) -> &Option<bind::Property<gml31::AnySolid>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 37))
    }
    /// `bldg:lod3Solid`, 0..1.
    fn lod3_solid_mut(&mut self) -> &mut Option<bind::Property<gml31::AnySolid>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 37))
    }
    /// `bldg:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 38))
    }
    /// `bldg:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 38))
    }
    /// `bldg:lod3MultiCurve`, 0..1.
    fn lod3_multi_curve(&self) -> &Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 39))
    }
    /// `bldg:lod3MultiCurve`, 0..1.
    fn lod3_multi_curve_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 39))
    }
    /// `bldg:lod3TerrainIntersection`, 0..1.
    fn lod3_terrain_intersection(&self) -> &Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 40))
    }
    /// `bldg:lod3TerrainIntersection`, 0..1.
    fn lod3_terrain_intersection_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 40))
    }
    /// `bldg:lod4Solid`, 0..1.
    fn lod4_solid(&self) -> &Option<bind::Property<gml31::AnySolid>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 41))
    }
    /// `bldg:lod4Solid`, 0..1.
    fn lod4_solid_mut(&mut self) -> &mut Option<bind::Property<gml31::AnySolid>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 41))
    }
    /// `bldg:lod4MultiSurface`, 0..1.
    fn lod4_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 42))
    }
    /// `bldg:lod4MultiSurface`, 0..1.
    fn lod4_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 42))
    }
    /// `bldg:lod4MultiCurve`, 0..1.
    fn lod4_multi_curve(&self) -> &Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 43))
    }
    /// `bldg:lod4MultiCurve`, 0..1.
    fn lod4_multi_curve_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 43))
    }
    /// `bldg:lod4TerrainIntersection`, 0..1.
    fn lod4_terrain_intersection(&self) -> &Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 44))
    }
    /// `bldg:lod4TerrainIntersection`, 0..1.
    fn lod4_terrain_intersection_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 44))
    }
    /// `bldg:interiorRoom`, 0..n.
    fn interior_room(&self) -> &Vec<bind::Property<Room>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 45))
    }
    /// `bldg:interiorRoom`, 0..n.
    fn interior_room_mut(&mut self) -> &mut Vec<bind::Property<Room>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 45))
    }
    /// `bldg:consistsOfBuildingPart`, 0..n.
    fn consists_of_building_part(&self) -> &Vec<bind::Property<BuildingPart>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 46))
    }
    /// `bldg:consistsOfBuildingPart`, 0..n.
    fn consists_of_building_part_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<BuildingPart>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 46))
    }
    /// `bldg:address`, 0..n.
    fn address(&self) -> &Vec<bind::Property<core::Address>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 47))
    }
    /// `bldg:address`, 0..n.
    fn address_mut(&mut self) -> &mut Vec<bind::Property<core::Address>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 47))
    }
    /// The substitution group of `bldg:_GenericApplicationPropertyOfAbstractBuilding`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_building(&self) -> &Vec<AdeOfAbstractBuilding> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 48))
    }
    /// The substitution group of `bldg:_GenericApplicationPropertyOfAbstractBuilding`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_building_mut(&mut self) -> &mut Vec<AdeOfAbstractBuilding> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 48))
    }
}

/// The fields of the abstract type `bldg:AbstractOpeningType`, which extends `core:AbstractCityObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractOpeningType: core::AbstractCityObjectType {
    /// `bldg:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 13))
    }
    /// `bldg:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 13))
    }
    /// `bldg:lod4MultiSurface`, 0..1.
    fn lod4_multi_surface(&self) -> &Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 14))
    }
    /// `bldg:lod4MultiSurface`, 0..1.
    fn lod4_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml31::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 14))
    }
    /// `bldg:lod3ImplicitRepresentation`, 0..1.
    fn lod3_implicit_representation(
        &self,
    ) -> &Option<bind::Property<core::ImplicitGeometry>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 15))
    }
    /// `bldg:lod3ImplicitRepresentation`, 0..1.
    fn lod3_implicit_representation_mut(
        &mut self,
    ) -> &mut Option<bind::Property<core::ImplicitGeometry>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 15))
    }
    /// `bldg:lod4ImplicitRepresentation`, 0..1.
    fn lod4_implicit_representation(
        &self,
    ) -> &Option<bind::Property<core::ImplicitGeometry>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 16))
    }
    /// `bldg:lod4ImplicitRepresentation`, 0..1.
    fn lod4_implicit_representation_mut(
        &mut self,
    ) -> &mut Option<bind::Property<core::ImplicitGeometry>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 16))
    }
    /// The substitution group of `bldg:_GenericApplicationPropertyOfOpening`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_opening(&self) -> &Vec<AdeOfOpening> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 17))
    }
    /// The substitution group of `bldg:_GenericApplicationPropertyOfOpening`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_opening_mut(&mut self) -> &mut Vec<AdeOfOpening> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 17))
    }
}

/// What may stand for `bldg:_GenericApplicationPropertyOfAbstractBuilding`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractBuilding {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractBuilding, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfAbstractBuilding")], true); }

/// What may stand for `bldg:_GenericApplicationPropertyOfBoundarySurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBoundarySurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBoundarySurface, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfBoundarySurface")], true); }

/// What may stand for `bldg:_GenericApplicationPropertyOfBuilding`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBuilding {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBuilding, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfBuilding")], true); }

/// What may stand for `bldg:_GenericApplicationPropertyOfBuildingFurniture`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBuildingFurniture {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBuildingFurniture, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfBuildingFurniture")], true); }

/// What may stand for `bldg:_GenericApplicationPropertyOfBuildingInstallation`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBuildingInstallation {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBuildingInstallation, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfBuildingInstallation")], true); }

/// What may stand for `bldg:_GenericApplicationPropertyOfBuildingPart`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBuildingPart {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBuildingPart, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfBuildingPart")], true); }

/// What may stand for `bldg:_GenericApplicationPropertyOfCeilingSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfCeilingSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfCeilingSurface, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfCeilingSurface")], true); }

/// What may stand for `bldg:_GenericApplicationPropertyOfClosureSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfClosureSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfClosureSurface, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfClosureSurface")], true); }

/// What may stand for `bldg:_GenericApplicationPropertyOfDoor`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfDoor {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfDoor, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfDoor")], true); }

/// What may stand for `bldg:_GenericApplicationPropertyOfFloorSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfFloorSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfFloorSurface, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfFloorSurface")], true); }

/// What may stand for `bldg:_GenericApplicationPropertyOfGroundSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfGroundSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfGroundSurface, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfGroundSurface")], true); }

/// What may stand for `bldg:_GenericApplicationPropertyOfIntBuildingInstallation`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfIntBuildingInstallation {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfIntBuildingInstallation, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfIntBuildingInstallation")], true); }

/// What may stand for `bldg:_GenericApplicationPropertyOfInteriorWallSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfInteriorWallSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfInteriorWallSurface, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfInteriorWallSurface")], true); }

/// What may stand for `bldg:_GenericApplicationPropertyOfOpening`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfOpening {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfOpening, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfOpening")], true); }

/// What may stand for `bldg:_GenericApplicationPropertyOfOuterCeilingSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfOuterCeilingSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfOuterCeilingSurface, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfOuterCeilingSurface")], true); }

/// What may stand for `bldg:_GenericApplicationPropertyOfOuterFloorSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfOuterFloorSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfOuterFloorSurface, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfOuterFloorSurface")], true); }

/// What may stand for `bldg:_GenericApplicationPropertyOfRoofSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfRoofSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfRoofSurface, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfRoofSurface")], true); }

/// What may stand for `bldg:_GenericApplicationPropertyOfRoom`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfRoom {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfRoom, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfRoom")], true); }

/// What may stand for `bldg:_GenericApplicationPropertyOfWallSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfWallSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfWallSurface, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfWallSurface")], true); }

/// What may stand for `bldg:_GenericApplicationPropertyOfWindow`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfWindow {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfWindow, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "_GenericApplicationPropertyOfWindow")], true); }

/// What may stand for `bldg:_BoundarySurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum BoundarySurface {
    /// `bldg:CeilingSurface`.
    CeilingSurface(Box<CeilingSurface>),
    /// `bldg:ClosureSurface`.
    ClosureSurface(Box<ClosureSurface>),
    /// `bldg:FloorSurface`.
    FloorSurface(Box<FloorSurface>),
    /// `bldg:GroundSurface`.
    GroundSurface(Box<GroundSurface>),
    /// `bldg:InteriorWallSurface`.
    InteriorWallSurface(Box<InteriorWallSurface>),
    /// `bldg:OuterCeilingSurface`.
    OuterCeilingSurface(Box<OuterCeilingSurface>),
    /// `bldg:OuterFloorSurface`.
    OuterFloorSurface(Box<OuterFloorSurface>),
    /// `bldg:RoofSurface`.
    RoofSurface(Box<RoofSurface>),
    /// `bldg:WallSurface`.
    WallSurface(Box<WallSurface>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    BoundarySurface, blank Extension;
    0 CeilingSurface = element(ns::BLDG, "CeilingSurface");
    1 ClosureSurface = element(ns::BLDG, "ClosureSurface");
    2 FloorSurface = element(ns::BLDG, "FloorSurface");
    3 GroundSurface = element(ns::BLDG, "GroundSurface");
    4 InteriorWallSurface = element(ns::BLDG, "InteriorWallSurface");
    5 OuterCeilingSurface = element(ns::BLDG, "OuterCeilingSurface");
    6 OuterFloorSurface = element(ns::BLDG, "OuterFloorSurface");
    7 RoofSurface = element(ns::BLDG, "RoofSurface");
    8 WallSurface = element(ns::BLDG, "WallSurface");
    9 Extension = extension(&[name(ns::BLDG, "_BoundarySurface")], true);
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

/// The element `bldg:Building`, of the type `bldg:BuildingType`, which extends `bldg:AbstractBuildingType`.
#[derive(Clone, PartialEq)]
pub struct Building {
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
    /// `bldg:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `bldg:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `bldg:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `bldg:yearOfConstruction`, 0..1.
    pub year_of_construction: Option<bind::Year>,
    /// `bldg:yearOfDemolition`, 0..1.
    pub year_of_demolition: Option<bind::Year>,
    /// `bldg:roofType`, 0..1.
    pub roof_type: Option<gml31::Code>,
    /// `bldg:measuredHeight`, 0..1.
    pub measured_height: Option<gml31::Length>,
    /// `bldg:storeysAboveGround`, 0..1.
    pub storeys_above_ground: Option<u64>,
    /// `bldg:storeysBelowGround`, 0..1.
    pub storeys_below_ground: Option<u64>,
    /// `bldg:storeyHeightsAboveGround`, 0..1.
    pub storey_heights_above_ground: Option<gml31::MeasureOrNullList>,
    /// `bldg:storeyHeightsBelowGround`, 0..1.
    pub storey_heights_below_ground: Option<gml31::MeasureOrNullList>,
    /// `bldg:lod0FootPrint`, 0..1.
    pub lod0_foot_print: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod0RoofEdge`, 0..1.
    pub lod0_roof_edge: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod1Solid`, 0..1.
    pub lod1_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `bldg:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod1TerrainIntersection`, 0..1.
    pub lod1_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `bldg:lod2Solid`, 0..1.
    pub lod2_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `bldg:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod2MultiCurve`, 0..1.
    pub lod2_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `bldg:lod2TerrainIntersection`, 0..1.
    pub lod2_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `bldg:outerBuildingInstallation`, 0..n.
    pub outer_building_installation: Vec<bind::Property<BuildingInstallation>>,
    /// `bldg:interiorBuildingInstallation`, 0..n.
    pub interior_building_installation: Vec<bind::Property<IntBuildingInstallation>>,
    /// `bldg:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    pub bldg_bounded_by: Vec<bind::Property<BoundarySurface>>,
    /// `bldg:lod3Solid`, 0..1.
    pub lod3_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `bldg:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod3MultiCurve`, 0..1.
    pub lod3_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `bldg:lod3TerrainIntersection`, 0..1.
    pub lod3_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `bldg:lod4Solid`, 0..1.
    pub lod4_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `bldg:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod4MultiCurve`, 0..1.
    pub lod4_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `bldg:lod4TerrainIntersection`, 0..1.
    pub lod4_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `bldg:interiorRoom`, 0..n.
    pub interior_room: Vec<bind::Property<Room>>,
    /// `bldg:consistsOfBuildingPart`, 0..n.
    pub consists_of_building_part: Vec<bind::Property<BuildingPart>>,
    /// `bldg:address`, 0..n.
    pub address: Vec<bind::Property<core::Address>>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfAbstractBuilding`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_building: Vec<AdeOfAbstractBuilding>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfBuilding`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_building: Vec<AdeOfBuilding>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Building);
impl AbstractBuildingType for Building {}
impl core::AbstractSiteType for Building {}
impl core::AbstractCityObjectType for Building {}
impl gml31::AbstractFeatureType for Building {}
impl gml31::AbstractGmlType for Building {}

bind::object! {
    Building in ns::BLDG, Plain as CityObject(Building), extras;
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
    14 class = element(ns::BLDG, "class").optional();
    15 function = element(ns::BLDG, "function").many();
    16 usage = element(ns::BLDG, "usage").many();
    17 year_of_construction = element(ns::BLDG, "yearOfConstruction").optional();
    18 year_of_demolition = element(ns::BLDG, "yearOfDemolition").optional();
    19 roof_type = element(ns::BLDG, "roofType").optional();
    20 measured_height = element(ns::BLDG, "measuredHeight").optional();
    21 storeys_above_ground = element(ns::BLDG, "storeysAboveGround").optional();
    22 storeys_below_ground = element(ns::BLDG, "storeysBelowGround").optional();
    23 storey_heights_above_ground = element(ns::BLDG, "storeyHeightsAboveGround").optional();
    24 storey_heights_below_ground = element(ns::BLDG, "storeyHeightsBelowGround").optional();
    25 lod0_foot_print = element(ns::BLDG, "lod0FootPrint").optional();
    26 lod0_roof_edge = element(ns::BLDG, "lod0RoofEdge").optional();
    27 lod1_solid = element(ns::BLDG, "lod1Solid").optional();
    28 lod1_multi_surface = element(ns::BLDG, "lod1MultiSurface").optional();
    29 lod1_terrain_intersection = element(ns::BLDG, "lod1TerrainIntersection").optional();
    30 lod2_solid = element(ns::BLDG, "lod2Solid").optional();
    31 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
    32 lod2_multi_curve = element(ns::BLDG, "lod2MultiCurve").optional();
    33 lod2_terrain_intersection = element(ns::BLDG, "lod2TerrainIntersection").optional();
    34 outer_building_installation = element(ns::BLDG, "outerBuildingInstallation").many();
    35 interior_building_installation = element(ns::BLDG, "interiorBuildingInstallation").many();
    36 bldg_bounded_by = element(ns::BLDG, "boundedBy").many();
    37 lod3_solid = element(ns::BLDG, "lod3Solid").optional();
    38 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
    39 lod3_multi_curve = element(ns::BLDG, "lod3MultiCurve").optional();
    40 lod3_terrain_intersection = element(ns::BLDG, "lod3TerrainIntersection").optional();
    41 lod4_solid = element(ns::BLDG, "lod4Solid").optional();
    42 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
    43 lod4_multi_curve = element(ns::BLDG, "lod4MultiCurve").optional();
    44 lod4_terrain_intersection = element(ns::BLDG, "lod4TerrainIntersection").optional();
    45 interior_room = element(ns::BLDG, "interiorRoom").many();
    46 consists_of_building_part = element(ns::BLDG, "consistsOfBuildingPart").many();
    47 address = element(ns::BLDG, "address").many();
    48 ade_of_abstract_building = item::<AdeOfAbstractBuilding>().many();
    49 ade_of_building = item::<AdeOfBuilding>().many();
}

bind::hooks!(Building: core::AdeOfCityObject, core::AdeOfSite, AdeOfAbstractBuilding, AdeOfBuilding);

bind::element! {
    Building = element(ns::BLDG, "Building");
    heads [name(ns::BLDG, "_AbstractBuilding"), name(ns::CORE, "_Site"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `bldg:BuildingFurniture`, of the type `bldg:BuildingFurnitureType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct BuildingFurniture {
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
    /// `bldg:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `bldg:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `bldg:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `bldg:lod4Geometry`, 0..1.
    pub lod4_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `bldg:lod4ImplicitRepresentation`, 0..1.
    pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfBuildingFurniture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_building_furniture: Vec<AdeOfBuildingFurniture>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BuildingFurniture);
impl core::AbstractCityObjectType for BuildingFurniture {}
impl gml31::AbstractFeatureType for BuildingFurniture {}
impl gml31::AbstractGmlType for BuildingFurniture {}

bind::object! {
    BuildingFurniture in ns::BLDG, Plain as CityObject(Other), extras;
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
    13 class = element(ns::BLDG, "class").optional();
    14 function = element(ns::BLDG, "function").many();
    15 usage = element(ns::BLDG, "usage").many();
    16 lod4_geometry = element(ns::BLDG, "lod4Geometry").optional();
    17 lod4_implicit_representation = element(ns::BLDG, "lod4ImplicitRepresentation").optional();
    18 ade_of_building_furniture = item::<AdeOfBuildingFurniture>().many();
}

bind::hooks!(BuildingFurniture: core::AdeOfCityObject, AdeOfBuildingFurniture);

bind::element! {
    BuildingFurniture = element(ns::BLDG, "BuildingFurniture");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `bldg:BuildingInstallation`, of the type `bldg:BuildingInstallationType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct BuildingInstallation {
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
    /// `bldg:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `bldg:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `bldg:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `bldg:lod2Geometry`, 0..1.
    pub lod2_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `bldg:lod3Geometry`, 0..1.
    pub lod3_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `bldg:lod4Geometry`, 0..1.
    pub lod4_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `bldg:lod2ImplicitRepresentation`, 0..1.
    pub lod2_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `bldg:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `bldg:lod4ImplicitRepresentation`, 0..1.
    pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `bldg:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    pub bldg_bounded_by: Vec<bind::Property<BoundarySurface>>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfBuildingInstallation`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_building_installation: Vec<AdeOfBuildingInstallation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BuildingInstallation);
impl core::AbstractCityObjectType for BuildingInstallation {}
impl gml31::AbstractFeatureType for BuildingInstallation {}
impl gml31::AbstractGmlType for BuildingInstallation {}

bind::object! {
    BuildingInstallation in ns::BLDG, Plain as CityObject(Other), extras;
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
    13 class = element(ns::BLDG, "class").optional();
    14 function = element(ns::BLDG, "function").many();
    15 usage = element(ns::BLDG, "usage").many();
    16 lod2_geometry = element(ns::BLDG, "lod2Geometry").optional();
    17 lod3_geometry = element(ns::BLDG, "lod3Geometry").optional();
    18 lod4_geometry = element(ns::BLDG, "lod4Geometry").optional();
    19 lod2_implicit_representation = element(ns::BLDG, "lod2ImplicitRepresentation").optional();
    20 lod3_implicit_representation = element(ns::BLDG, "lod3ImplicitRepresentation").optional();
    21 lod4_implicit_representation = element(ns::BLDG, "lod4ImplicitRepresentation").optional();
    22 bldg_bounded_by = element(ns::BLDG, "boundedBy").many();
    23 ade_of_building_installation = item::<AdeOfBuildingInstallation>().many();
}

bind::hooks!(BuildingInstallation: core::AdeOfCityObject, AdeOfBuildingInstallation);

bind::element! {
    BuildingInstallation = element(ns::BLDG, "BuildingInstallation");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `bldg:BuildingPart`, of the type `bldg:BuildingPartType`, which extends `bldg:AbstractBuildingType`.
#[derive(Clone, PartialEq)]
pub struct BuildingPart {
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
    /// `bldg:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `bldg:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `bldg:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `bldg:yearOfConstruction`, 0..1.
    pub year_of_construction: Option<bind::Year>,
    /// `bldg:yearOfDemolition`, 0..1.
    pub year_of_demolition: Option<bind::Year>,
    /// `bldg:roofType`, 0..1.
    pub roof_type: Option<gml31::Code>,
    /// `bldg:measuredHeight`, 0..1.
    pub measured_height: Option<gml31::Length>,
    /// `bldg:storeysAboveGround`, 0..1.
    pub storeys_above_ground: Option<u64>,
    /// `bldg:storeysBelowGround`, 0..1.
    pub storeys_below_ground: Option<u64>,
    /// `bldg:storeyHeightsAboveGround`, 0..1.
    pub storey_heights_above_ground: Option<gml31::MeasureOrNullList>,
    /// `bldg:storeyHeightsBelowGround`, 0..1.
    pub storey_heights_below_ground: Option<gml31::MeasureOrNullList>,
    /// `bldg:lod0FootPrint`, 0..1.
    pub lod0_foot_print: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod0RoofEdge`, 0..1.
    pub lod0_roof_edge: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod1Solid`, 0..1.
    pub lod1_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `bldg:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod1TerrainIntersection`, 0..1.
    pub lod1_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `bldg:lod2Solid`, 0..1.
    pub lod2_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `bldg:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod2MultiCurve`, 0..1.
    pub lod2_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `bldg:lod2TerrainIntersection`, 0..1.
    pub lod2_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `bldg:outerBuildingInstallation`, 0..n.
    pub outer_building_installation: Vec<bind::Property<BuildingInstallation>>,
    /// `bldg:interiorBuildingInstallation`, 0..n.
    pub interior_building_installation: Vec<bind::Property<IntBuildingInstallation>>,
    /// `bldg:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    pub bldg_bounded_by: Vec<bind::Property<BoundarySurface>>,
    /// `bldg:lod3Solid`, 0..1.
    pub lod3_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `bldg:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod3MultiCurve`, 0..1.
    pub lod3_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `bldg:lod3TerrainIntersection`, 0..1.
    pub lod3_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `bldg:lod4Solid`, 0..1.
    pub lod4_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `bldg:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod4MultiCurve`, 0..1.
    pub lod4_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `bldg:lod4TerrainIntersection`, 0..1.
    pub lod4_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `bldg:interiorRoom`, 0..n.
    pub interior_room: Vec<bind::Property<Room>>,
    /// `bldg:consistsOfBuildingPart`, 0..n.
    pub consists_of_building_part: Vec<bind::Property<BuildingPart>>,
    /// `bldg:address`, 0..n.
    pub address: Vec<bind::Property<core::Address>>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfAbstractBuilding`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_building: Vec<AdeOfAbstractBuilding>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfBuildingPart`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_building_part: Vec<AdeOfBuildingPart>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BuildingPart);
impl AbstractBuildingType for BuildingPart {}
impl core::AbstractSiteType for BuildingPart {}
impl core::AbstractCityObjectType for BuildingPart {}
impl gml31::AbstractFeatureType for BuildingPart {}
impl gml31::AbstractGmlType for BuildingPart {}

bind::object! {
    BuildingPart in ns::BLDG, Plain as CityObject(Building), extras;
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
    14 class = element(ns::BLDG, "class").optional();
    15 function = element(ns::BLDG, "function").many();
    16 usage = element(ns::BLDG, "usage").many();
    17 year_of_construction = element(ns::BLDG, "yearOfConstruction").optional();
    18 year_of_demolition = element(ns::BLDG, "yearOfDemolition").optional();
    19 roof_type = element(ns::BLDG, "roofType").optional();
    20 measured_height = element(ns::BLDG, "measuredHeight").optional();
    21 storeys_above_ground = element(ns::BLDG, "storeysAboveGround").optional();
    22 storeys_below_ground = element(ns::BLDG, "storeysBelowGround").optional();
    23 storey_heights_above_ground = element(ns::BLDG, "storeyHeightsAboveGround").optional();
    24 storey_heights_below_ground = element(ns::BLDG, "storeyHeightsBelowGround").optional();
    25 lod0_foot_print = element(ns::BLDG, "lod0FootPrint").optional();
    26 lod0_roof_edge = element(ns::BLDG, "lod0RoofEdge").optional();
    27 lod1_solid = element(ns::BLDG, "lod1Solid").optional();
    28 lod1_multi_surface = element(ns::BLDG, "lod1MultiSurface").optional();
    29 lod1_terrain_intersection = element(ns::BLDG, "lod1TerrainIntersection").optional();
    30 lod2_solid = element(ns::BLDG, "lod2Solid").optional();
    31 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
    32 lod2_multi_curve = element(ns::BLDG, "lod2MultiCurve").optional();
    33 lod2_terrain_intersection = element(ns::BLDG, "lod2TerrainIntersection").optional();
    34 outer_building_installation = element(ns::BLDG, "outerBuildingInstallation").many();
    35 interior_building_installation = element(ns::BLDG, "interiorBuildingInstallation").many();
    36 bldg_bounded_by = element(ns::BLDG, "boundedBy").many();
    37 lod3_solid = element(ns::BLDG, "lod3Solid").optional();
    38 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
    39 lod3_multi_curve = element(ns::BLDG, "lod3MultiCurve").optional();
    40 lod3_terrain_intersection = element(ns::BLDG, "lod3TerrainIntersection").optional();
    41 lod4_solid = element(ns::BLDG, "lod4Solid").optional();
    42 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
    43 lod4_multi_curve = element(ns::BLDG, "lod4MultiCurve").optional();
    44 lod4_terrain_intersection = element(ns::BLDG, "lod4TerrainIntersection").optional();
    45 interior_room = element(ns::BLDG, "interiorRoom").many();
    46 consists_of_building_part = element(ns::BLDG, "consistsOfBuildingPart").many();
    47 address = element(ns::BLDG, "address").many();
    48 ade_of_abstract_building = item::<AdeOfAbstractBuilding>().many();
    49 ade_of_building_part = item::<AdeOfBuildingPart>().many();
}

bind::hooks!(BuildingPart: core::AdeOfCityObject, core::AdeOfSite, AdeOfAbstractBuilding, AdeOfBuildingPart);

bind::element! {
    BuildingPart = element(ns::BLDG, "BuildingPart");
    heads [name(ns::BLDG, "_AbstractBuilding"), name(ns::CORE, "_Site"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `bldg:CeilingSurface`, of the type `bldg:CeilingSurfaceType`, which extends `bldg:AbstractBoundarySurfaceType`.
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
    /// `bldg:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfCeilingSurface`, 0..n.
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
    CeilingSurface in ns::BLDG, Plain as CityObject(Surface(Other)), extras;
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
    13 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
    16 opening = element(ns::BLDG, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_ceiling_surface = item::<AdeOfCeilingSurface>().many();
}

bind::hooks!(CeilingSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfCeilingSurface);

bind::element! {
    CeilingSurface = element(ns::BLDG, "CeilingSurface");
    heads [name(ns::BLDG, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `bldg:ClosureSurface`, of the type `bldg:ClosureSurfaceType`, which extends `bldg:AbstractBoundarySurfaceType`.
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
    /// `bldg:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfClosureSurface`, 0..n.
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
    ClosureSurface in ns::BLDG, Plain as CityObject(Surface(Other)), extras;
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
    13 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
    16 opening = element(ns::BLDG, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_closure_surface = item::<AdeOfClosureSurface>().many();
}

bind::hooks!(ClosureSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfClosureSurface);

bind::element! {
    ClosureSurface = element(ns::BLDG, "ClosureSurface");
    heads [name(ns::BLDG, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `bldg:Door`, of the type `bldg:DoorType`, which extends `bldg:AbstractOpeningType`.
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
    /// `bldg:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `bldg:lod4ImplicitRepresentation`, 0..1.
    pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfOpening`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_opening: Vec<AdeOfOpening>,
    /// `bldg:address`, 0..n.
    pub address: Vec<bind::Property<core::Address>>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfDoor`, 0..n.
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
    Door in ns::BLDG, Plain as CityObject(Other), extras;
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
    13 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
    14 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
    15 lod3_implicit_representation = element(ns::BLDG, "lod3ImplicitRepresentation").optional();
    16 lod4_implicit_representation = element(ns::BLDG, "lod4ImplicitRepresentation").optional();
    17 ade_of_opening = item::<AdeOfOpening>().many();
    18 address = element(ns::BLDG, "address").many();
    19 ade_of_door = item::<AdeOfDoor>().many();
}

bind::hooks!(Door: core::AdeOfCityObject, AdeOfOpening, AdeOfDoor);

bind::element! {
    Door = element(ns::BLDG, "Door");
    heads [name(ns::BLDG, "_Opening"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `bldg:FloorSurface`, of the type `bldg:FloorSurfaceType`, which extends `bldg:AbstractBoundarySurfaceType`.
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
    /// `bldg:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfFloorSurface`, 0..n.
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
    FloorSurface in ns::BLDG, Plain as CityObject(Surface(Other)), extras;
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
    13 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
    16 opening = element(ns::BLDG, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_floor_surface = item::<AdeOfFloorSurface>().many();
}

bind::hooks!(FloorSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfFloorSurface);

bind::element! {
    FloorSurface = element(ns::BLDG, "FloorSurface");
    heads [name(ns::BLDG, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `bldg:GroundSurface`, of the type `bldg:GroundSurfaceType`, which extends `bldg:AbstractBoundarySurfaceType`.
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
    /// `bldg:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfGroundSurface`, 0..n.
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
    GroundSurface in ns::BLDG, Plain as CityObject(Surface(Ground)), extras;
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
    13 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
    16 opening = element(ns::BLDG, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_ground_surface = item::<AdeOfGroundSurface>().many();
}

bind::hooks!(GroundSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfGroundSurface);

bind::element! {
    GroundSurface = element(ns::BLDG, "GroundSurface");
    heads [name(ns::BLDG, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `bldg:IntBuildingInstallation`, of the type `bldg:IntBuildingInstallationType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct IntBuildingInstallation {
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
    /// `bldg:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `bldg:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `bldg:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `bldg:lod4Geometry`, 0..1.
    pub lod4_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `bldg:lod4ImplicitRepresentation`, 0..1.
    pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `bldg:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    pub bldg_bounded_by: Vec<bind::Property<BoundarySurface>>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfIntBuildingInstallation`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_int_building_installation: Vec<AdeOfIntBuildingInstallation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(IntBuildingInstallation);
impl core::AbstractCityObjectType for IntBuildingInstallation {}
impl gml31::AbstractFeatureType for IntBuildingInstallation {}
impl gml31::AbstractGmlType for IntBuildingInstallation {}

bind::object! {
    IntBuildingInstallation in ns::BLDG, Plain as CityObject(Other), extras;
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
    13 class = element(ns::BLDG, "class").optional();
    14 function = element(ns::BLDG, "function").many();
    15 usage = element(ns::BLDG, "usage").many();
    16 lod4_geometry = element(ns::BLDG, "lod4Geometry").optional();
    17 lod4_implicit_representation = element(ns::BLDG, "lod4ImplicitRepresentation").optional();
    18 bldg_bounded_by = element(ns::BLDG, "boundedBy").many();
    19 ade_of_int_building_installation = item::<AdeOfIntBuildingInstallation>().many();
}

bind::hooks!(IntBuildingInstallation: core::AdeOfCityObject, AdeOfIntBuildingInstallation);

bind::element! {
    IntBuildingInstallation = element(ns::BLDG, "IntBuildingInstallation");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `bldg:InteriorWallSurface`, of the type `bldg:InteriorWallSurfaceType`, which extends `bldg:AbstractBoundarySurfaceType`.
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
    /// `bldg:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfInteriorWallSurface`, 0..n.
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
    InteriorWallSurface in ns::BLDG, Plain as CityObject(Surface(Other)), extras;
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
    13 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
    16 opening = element(ns::BLDG, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_interior_wall_surface = item::<AdeOfInteriorWallSurface>().many();
}

bind::hooks!(InteriorWallSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfInteriorWallSurface);

bind::element! {
    InteriorWallSurface = element(ns::BLDG, "InteriorWallSurface");
    heads [name(ns::BLDG, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// What may stand for `bldg:_Opening`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Opening {
    /// `bldg:Door`.
    Door(Box<Door>),
    /// `bldg:Window`.
    Window(Box<Window>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Opening, blank Extension;
    0 Door = element(ns::BLDG, "Door");
    1 Window = element(ns::BLDG, "Window");
    2 Extension = extension(&[name(ns::BLDG, "_Opening")], true);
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

/// The element `bldg:OuterCeilingSurface`, of the type `bldg:OuterCeilingSurfaceType`, which extends `bldg:AbstractBoundarySurfaceType`.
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
    /// `bldg:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfOuterCeilingSurface`, 0..n.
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
    OuterCeilingSurface in ns::BLDG, Plain as CityObject(Surface(OuterCeiling)), extras;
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
    13 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
    16 opening = element(ns::BLDG, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_outer_ceiling_surface = item::<AdeOfOuterCeilingSurface>().many();
}

bind::hooks!(OuterCeilingSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfOuterCeilingSurface);

bind::element! {
    OuterCeilingSurface = element(ns::BLDG, "OuterCeilingSurface");
    heads [name(ns::BLDG, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `bldg:OuterFloorSurface`, of the type `bldg:OuterFloorSurfaceType`, which extends `bldg:AbstractBoundarySurfaceType`.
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
    /// `bldg:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfOuterFloorSurface`, 0..n.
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
    OuterFloorSurface in ns::BLDG, Plain as CityObject(Surface(OuterFloor)), extras;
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
    13 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
    16 opening = element(ns::BLDG, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_outer_floor_surface = item::<AdeOfOuterFloorSurface>().many();
}

bind::hooks!(OuterFloorSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfOuterFloorSurface);

bind::element! {
    OuterFloorSurface = element(ns::BLDG, "OuterFloorSurface");
    heads [name(ns::BLDG, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `bldg:RoofSurface`, of the type `bldg:RoofSurfaceType`, which extends `bldg:AbstractBoundarySurfaceType`.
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
    /// `bldg:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfRoofSurface`, 0..n.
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
    RoofSurface in ns::BLDG, Plain as CityObject(Surface(Roof)), extras;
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
    13 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
    16 opening = element(ns::BLDG, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_roof_surface = item::<AdeOfRoofSurface>().many();
}

bind::hooks!(RoofSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfRoofSurface);

bind::element! {
    RoofSurface = element(ns::BLDG, "RoofSurface");
    heads [name(ns::BLDG, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `bldg:Room`, of the type `bldg:RoomType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct Room {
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
    /// `bldg:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `bldg:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `bldg:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `bldg:lod4Solid`, 0..1.
    pub lod4_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `bldg:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    pub bldg_bounded_by: Vec<bind::Property<BoundarySurface>>,
    /// `bldg:interiorFurniture`, 0..n.
    pub interior_furniture: Vec<bind::Property<BuildingFurniture>>,
    /// `bldg:roomInstallation`, 0..n.
    pub room_installation: Vec<bind::Property<IntBuildingInstallation>>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfRoom`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_room: Vec<AdeOfRoom>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Room);
impl core::AbstractCityObjectType for Room {}
impl gml31::AbstractFeatureType for Room {}
impl gml31::AbstractGmlType for Room {}

bind::object! {
    Room in ns::BLDG, Plain as CityObject(Other), extras;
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
    13 class = element(ns::BLDG, "class").optional();
    14 function = element(ns::BLDG, "function").many();
    15 usage = element(ns::BLDG, "usage").many();
    16 lod4_solid = element(ns::BLDG, "lod4Solid").optional();
    17 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
    18 bldg_bounded_by = element(ns::BLDG, "boundedBy").many();
    19 interior_furniture = element(ns::BLDG, "interiorFurniture").many();
    20 room_installation = element(ns::BLDG, "roomInstallation").many();
    21 ade_of_room = item::<AdeOfRoom>().many();
}

bind::hooks!(Room: core::AdeOfCityObject, AdeOfRoom);

bind::element! {
    Room = element(ns::BLDG, "Room");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `bldg:WallSurface`, of the type `bldg:WallSurfaceType`, which extends `bldg:AbstractBoundarySurfaceType`.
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
    /// `bldg:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:opening`, 0..n.
    pub opening: Vec<bind::Property<Opening>>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_boundary_surface: Vec<AdeOfBoundarySurface>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfWallSurface`, 0..n.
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
    WallSurface in ns::BLDG, Plain as CityObject(Surface(Wall)), extras;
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
    13 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
    14 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
    15 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
    16 opening = element(ns::BLDG, "opening").many();
    17 ade_of_boundary_surface = item::<AdeOfBoundarySurface>().many();
    18 ade_of_wall_surface = item::<AdeOfWallSurface>().many();
}

bind::hooks!(WallSurface: core::AdeOfCityObject, AdeOfBoundarySurface, AdeOfWallSurface);

bind::element! {
    WallSurface = element(ns::BLDG, "WallSurface");
    heads [name(ns::BLDG, "_BoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `bldg:Window`, of the type `bldg:WindowType`, which extends `bldg:AbstractOpeningType`.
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
    /// `bldg:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `bldg:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `bldg:lod4ImplicitRepresentation`, 0..1.
    pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfOpening`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_opening: Vec<AdeOfOpening>,
    /// The substitution group of `bldg:_GenericApplicationPropertyOfWindow`, 0..n.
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
    Window in ns::BLDG, Plain as CityObject(Other), extras;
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
    13 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
    14 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
    15 lod3_implicit_representation = element(ns::BLDG, "lod3ImplicitRepresentation").optional();
    16 lod4_implicit_representation = element(ns::BLDG, "lod4ImplicitRepresentation").optional();
    17 ade_of_opening = item::<AdeOfOpening>().many();
    18 ade_of_window = item::<AdeOfWindow>().many();
}

bind::hooks!(Window: core::AdeOfCityObject, AdeOfOpening, AdeOfWindow);

bind::element! {
    Window = element(ns::BLDG, "Window");
    heads [name(ns::BLDG, "_Opening"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}
