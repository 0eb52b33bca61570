// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/building/3.0`.

use crate::bind;
#[cfg(feature = "construction")]
use crate::v3::construction;
use crate::v3::core;
use crate::gml32;

#[allow(dead_code)]
mod ns {
    pub const BLDG: &str = "http://www.opengis.net/citygml/building/3.0";
    pub const CON: &str = "http://www.opengis.net/citygml/construction/3.0";
    pub const CORE: &str = "http://www.opengis.net/citygml/3.0";
    pub const GML: &str = "http://www.opengis.net/gml/3.2";
}

/// What may stand for `bldg:AbstractBuilding`.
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
    2 Extension = extension(&[name(ns::BLDG, "AbstractBuilding")], true);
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

/// The fields of the abstract type `bldg:AbstractBuildingSubdivisionType`, which extends `core:AbstractLogicalSpaceType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractBuildingSubdivisionType: core::AbstractLogicalSpaceType {
    /// `bldg:class`, 0..1.
    fn class(&self) -> &Option<gml32::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 39))
    }
    /// `bldg:class`, 0..1.
    fn class_mut(&mut self) -> &mut Option<gml32::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 39))
    }
    /// `bldg:function`, 0..n.
    fn function(&self) -> &Vec<gml32::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 40))
    }
    /// `bldg:function`, 0..n.
    fn function_mut(&mut self) -> &mut Vec<gml32::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 40))
    }
    /// `bldg:usage`, 0..n.
    fn usage(&self) -> &Vec<gml32::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 41))
    }
    /// `bldg:usage`, 0..n.
    fn usage_mut(&mut self) -> &mut Vec<gml32::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 41))
    }
    /// `bldg:elevation`, 0..n.
    fn elevation(&self) -> &Vec<bind::Inline<construction::Elevation>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 42))
    }
    /// `bldg:elevation`, 0..n.
    fn elevation_mut(&mut self) -> &mut Vec<bind::Inline<construction::Elevation>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 42))
    }
    /// `bldg:sortKey`, 0..1.
    fn sort_key(&self) -> &Option<f64> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 43))
    }
    /// `bldg:sortKey`, 0..1.
    fn sort_key_mut(&mut self) -> &mut Option<f64> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 43))
    }
    /// `bldg:buildingConstructiveElement`, 0..n.
    fn building_constructive_element(
        &self,
    ) -> &Vec<bind::Property<BuildingConstructiveElement>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 44))
    }
    /// `bldg:buildingConstructiveElement`, 0..n.
    fn building_constructive_element_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<BuildingConstructiveElement>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 44))
    }
    /// `bldg:buildingFurniture`, 0..n.
    fn building_furniture(&self) -> &Vec<bind::Property<BuildingFurniture>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 45))
    }
    /// `bldg:buildingFurniture`, 0..n.
    fn building_furniture_mut(&mut self) -> &mut Vec<bind::Property<BuildingFurniture>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 45))
    }
    /// `bldg:buildingInstallation`, 0..n.
    fn building_installation(&self) -> &Vec<bind::Property<BuildingInstallation>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 46))
    }
    /// `bldg:buildingInstallation`, 0..n.
    fn building_installation_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<BuildingInstallation>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 46))
    }
    /// `bldg:buildingRoom`, 0..n.
    fn building_room(&self) -> &Vec<bind::Property<BuildingRoom>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 47))
    }
    /// `bldg:buildingRoom`, 0..n.
    fn building_room_mut(&mut self) -> &mut Vec<bind::Property<BuildingRoom>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 47))
    }
    /// `bldg:adeOfAbstractBuildingSubdivision`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_building_subdivision(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractBuildingSubdivision>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 48))
    }
    /// `bldg:adeOfAbstractBuildingSubdivision`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_building_subdivision_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractBuildingSubdivision>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 48))
    }
}

/// The fields of the abstract type `bldg:AbstractBuildingType`, which extends `con:AbstractConstructionType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractBuildingType: construction::AbstractConstructionType {
    /// `bldg:class`, 0..1.
    fn class(&self) -> &Option<gml32::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 55))
    }
    /// `bldg:class`, 0..1.
    fn class_mut(&mut self) -> &mut Option<gml32::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 55))
    }
    /// `bldg:function`, 0..n.
    fn function(&self) -> &Vec<gml32::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 56))
    }
    /// `bldg:function`, 0..n.
    fn function_mut(&mut self) -> &mut Vec<gml32::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 56))
    }
    /// `bldg:usage`, 0..n.
    fn usage(&self) -> &Vec<gml32::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 57))
    }
    /// `bldg:usage`, 0..n.
    fn usage_mut(&mut self) -> &mut Vec<gml32::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 57))
    }
    /// `bldg:roofType`, 0..1.
    fn roof_type(&self) -> &Option<gml32::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 58))
    }
    /// `bldg:roofType`, 0..1.
    fn roof_type_mut(&mut self) -> &mut Option<gml32::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 58))
    }
    /// `bldg:storeysAboveGround`, 0..1.
    fn storeys_above_ground(&self) -> &Option<i64> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 59))
    }
    /// `bldg:storeysAboveGround`, 0..1.
    fn storeys_above_ground_mut(&mut self) -> &mut Option<i64> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 59))
    }
    /// `bldg:storeysBelowGround`, 0..1.
    fn storeys_below_ground(&self) -> &Option<i64> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 60))
    }
    /// `bldg:storeysBelowGround`, 0..1.
    fn storeys_below_ground_mut(&mut self) -> &mut Option<i64> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 60))
    }
    /// `bldg:storeyHeightsAboveGround`, 0..1.
    fn storey_heights_above_ground(&self) -> &Option<gml32::MeasureOrNilReasonList> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 61))
    }
    /// `bldg:storeyHeightsAboveGround`, 0..1.
    fn storey_heights_above_ground_mut(
        &mut self,
    ) -> &mut Option<gml32::MeasureOrNilReasonList> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 61))
    }
    /// `bldg:storeyHeightsBelowGround`, 0..1.
    fn storey_heights_below_ground(&self) -> &Option<gml32::MeasureOrNilReasonList> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 62))
    }
    /// `bldg:storeyHeightsBelowGround`, 0..1.
    fn storey_heights_below_ground_mut(
        &mut self,
    ) -> &mut Option<gml32::MeasureOrNilReasonList> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 62))
    }
    /// `bldg:buildingConstructiveElement`, 0..n.
    fn building_constructive_element(
        &self,
    ) -> &Vec<bind::Property<BuildingConstructiveElement>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 63))
    }
    /// `bldg:buildingConstructiveElement`, 0..n.
    fn building_constructive_element_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<BuildingConstructiveElement>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 63))
    }
    /// `bldg:buildingInstallation`, 0..n.
    fn building_installation(&self) -> &Vec<bind::Property<BuildingInstallation>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 64))
    }
    /// `bldg:buildingInstallation`, 0..n.
    fn building_installation_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<BuildingInstallation>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 64))
    }
    /// `bldg:buildingRoom`, 0..n.
    fn building_room(&self) -> &Vec<bind::Property<BuildingRoom>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 65))
    }
    /// `bldg:buildingRoom`, 0..n.
    fn building_room_mut(&mut self) -> &mut Vec<bind::Property<BuildingRoom>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 65))
    }
    /// `bldg:buildingFurniture`, 0..n.
    fn building_furniture(&self) -> &Vec<bind::Property<BuildingFurniture>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 66))
    }
    /// `bldg:buildingFurniture`, 0..n.
    fn building_furniture_mut(&mut self) -> &mut Vec<bind::Property<BuildingFurniture>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 66))
    }
    /// `bldg:buildingSubdivision`, 0..n.
    fn building_subdivision(&self) -> &Vec<bind::Property<BuildingSubdivision>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 67))
    }
    /// `bldg:buildingSubdivision`, 0..n.
    fn building_subdivision_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<BuildingSubdivision>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 67))
    }
    /// `bldg:address`, 0..n.
    fn address(&self) -> &Vec<bind::Property<core::Address>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 68))
    }
    /// `bldg:address`, 0..n.
    fn address_mut(&mut self) -> &mut Vec<bind::Property<core::Address>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 68))
    }
    /// `bldg:adeOfAbstractBuilding`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_building(&self) -> &Vec<bind::Inline<AdeOfAbstractBuilding>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 69))
    }
    /// `bldg:adeOfAbstractBuilding`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_building_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractBuilding>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 69))
    }
}

/// What may stand for `bldg:ADEOfAbstractBuilding`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractBuilding {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractBuilding, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "ADEOfAbstractBuilding")], true); }

/// What may stand for `bldg:ADEOfAbstractBuildingSubdivision`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractBuildingSubdivision {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractBuildingSubdivision, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "ADEOfAbstractBuildingSubdivision")], true); }

/// What may stand for `bldg:ADEOfBuilding`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBuilding {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBuilding, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "ADEOfBuilding")], true); }

/// What may stand for `bldg:ADEOfBuildingConstructiveElement`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBuildingConstructiveElement {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBuildingConstructiveElement, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "ADEOfBuildingConstructiveElement")], true); }

/// What may stand for `bldg:ADEOfBuildingFurniture`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBuildingFurniture {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBuildingFurniture, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "ADEOfBuildingFurniture")], true); }

/// What may stand for `bldg:ADEOfBuildingInstallation`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBuildingInstallation {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBuildingInstallation, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "ADEOfBuildingInstallation")], true); }

/// What may stand for `bldg:ADEOfBuildingPart`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBuildingPart {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBuildingPart, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "ADEOfBuildingPart")], true); }

/// What may stand for `bldg:ADEOfBuildingRoom`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBuildingRoom {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBuildingRoom, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "ADEOfBuildingRoom")], true); }

/// What may stand for `bldg:ADEOfBuildingUnit`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBuildingUnit {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBuildingUnit, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "ADEOfBuildingUnit")], true); }

/// What may stand for `bldg:ADEOfStorey`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfStorey {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfStorey, blank Extension; 0 Extension = extension(&[name(ns::BLDG, "ADEOfStorey")], true); }

/// The element `bldg:Building`, of the type `bldg:BuildingType`, which extends `bldg:AbstractBuildingType`.
#[derive(Clone, PartialEq)]
pub struct Building {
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
    /// `bldg:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `bldg:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `bldg:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `bldg:roofType`, 0..1.
    pub roof_type: Option<gml32::Code>,
    /// `bldg:storeysAboveGround`, 0..1.
    pub storeys_above_ground: Option<i64>,
    /// `bldg:storeysBelowGround`, 0..1.
    pub storeys_below_ground: Option<i64>,
    /// `bldg:storeyHeightsAboveGround`, 0..1.
    pub storey_heights_above_ground: Option<gml32::MeasureOrNilReasonList>,
    /// `bldg:storeyHeightsBelowGround`, 0..1.
    pub storey_heights_below_ground: Option<gml32::MeasureOrNilReasonList>,
    /// `bldg:buildingConstructiveElement`, 0..n.
    pub building_constructive_element: Vec<bind::Property<BuildingConstructiveElement>>,
    /// `bldg:buildingInstallation`, 0..n.
    pub building_installation: Vec<bind::Property<BuildingInstallation>>,
    /// `bldg:buildingRoom`, 0..n.
    pub building_room: Vec<bind::Property<BuildingRoom>>,
    /// `bldg:buildingFurniture`, 0..n.
    pub building_furniture: Vec<bind::Property<BuildingFurniture>>,
    /// `bldg:buildingSubdivision`, 0..n.
    pub building_subdivision: Vec<bind::Property<BuildingSubdivision>>,
    /// `bldg:address`, 0..n.
    pub address: Vec<bind::Property<core::Address>>,
    /// `bldg:adeOfAbstractBuilding`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_building: Vec<bind::Inline<AdeOfAbstractBuilding>>,
    /// `bldg:buildingPart`, 0..n.
    pub building_part: Vec<bind::Property<BuildingPart>>,
    /// `bldg:adeOfBuilding`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_building: Vec<bind::Inline<AdeOfBuilding>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Building);
impl AbstractBuildingType for Building {}
impl construction::AbstractConstructionType for Building {}
impl core::AbstractOccupiedSpaceType for Building {}
impl core::AbstractPhysicalSpaceType for Building {}
impl core::AbstractSpaceType for Building {}
impl core::AbstractCityObjectType for Building {}
impl core::AbstractFeatureWithLifespanType for Building {}
impl core::AbstractFeatureType for Building {}
impl gml32::AbstractFeatureType for Building {}
impl gml32::AbstractGmlType for Building {}

bind::object! {
    Building in ns::BLDG, Plain as CityObject(Building), extras;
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
    55 class = element(ns::BLDG, "class").optional();
    56 function = element(ns::BLDG, "function").many();
    57 usage = element(ns::BLDG, "usage").many();
    58 roof_type = element(ns::BLDG, "roofType").optional();
    59 storeys_above_ground = element(ns::BLDG, "storeysAboveGround").optional();
    60 storeys_below_ground = element(ns::BLDG, "storeysBelowGround").optional();
    61 storey_heights_above_ground = element(ns::BLDG, "storeyHeightsAboveGround").optional();
    62 storey_heights_below_ground = element(ns::BLDG, "storeyHeightsBelowGround").optional();
    63 building_constructive_element = element(ns::BLDG, "buildingConstructiveElement").many();
    64 building_installation = element(ns::BLDG, "buildingInstallation").many();
    65 building_room = element(ns::BLDG, "buildingRoom").many();
    66 building_furniture = element(ns::BLDG, "buildingFurniture").many();
    67 building_subdivision = element(ns::BLDG, "buildingSubdivision").many();
    68 address = element(ns::BLDG, "address").many();
    69 ade_of_abstract_building = element(ns::BLDG, "adeOfAbstractBuilding").many();
    70 building_part = element(ns::BLDG, "buildingPart").many();
    71 ade_of_building = element(ns::BLDG, "adeOfBuilding").many();
}

bind::hooks!(Building: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractOccupiedSpace, construction::AdeOfAbstractConstruction, AdeOfAbstractBuilding, AdeOfBuilding);

bind::element! {
    Building = element(ns::BLDG, "Building");
    heads [name(ns::BLDG, "AbstractBuilding"), name(ns::CON, "AbstractConstruction"), name(ns::CORE, "AbstractOccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `bldg:BuildingConstructiveElement`, of the type `bldg:BuildingConstructiveElementType`, which extends `con:AbstractConstructiveElementType`.
#[derive(Clone, PartialEq)]
pub struct BuildingConstructiveElement {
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
    /// `bldg:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `bldg:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `bldg:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `bldg:adeOfBuildingConstructiveElement`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_building_constructive_element: Vec<
        bind::Inline<AdeOfBuildingConstructiveElement>,
    >,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BuildingConstructiveElement);
impl construction::AbstractConstructiveElementType for BuildingConstructiveElement {}
impl core::AbstractOccupiedSpaceType for BuildingConstructiveElement {}
impl core::AbstractPhysicalSpaceType for BuildingConstructiveElement {}
impl core::AbstractSpaceType for BuildingConstructiveElement {}
impl core::AbstractCityObjectType for BuildingConstructiveElement {}
impl core::AbstractFeatureWithLifespanType for BuildingConstructiveElement {}
impl core::AbstractFeatureType for BuildingConstructiveElement {}
impl gml32::AbstractFeatureType for BuildingConstructiveElement {}
impl gml32::AbstractGmlType for BuildingConstructiveElement {}

bind::object! {
    BuildingConstructiveElement in ns::BLDG, Plain as CityObject(Space), extras;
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
    50 class = element(ns::BLDG, "class").optional();
    51 function = element(ns::BLDG, "function").many();
    52 usage = element(ns::BLDG, "usage").many();
    53 ade_of_building_constructive_element = element(ns::BLDG, "adeOfBuildingConstructiveElement").many();
}

bind::hooks!(BuildingConstructiveElement: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractOccupiedSpace, construction::AdeOfAbstractConstructiveElement, AdeOfBuildingConstructiveElement);

bind::element! {
    BuildingConstructiveElement = element(ns::BLDG, "BuildingConstructiveElement");
    heads [name(ns::CON, "AbstractConstructiveElement"), name(ns::CORE, "AbstractOccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `bldg:BuildingFurniture`, of the type `bldg:BuildingFurnitureType`, which extends `con:AbstractFurnitureType`.
#[derive(Clone, PartialEq)]
pub struct BuildingFurniture {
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
    /// `bldg:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `bldg:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `bldg:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `bldg:adeOfBuildingFurniture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_building_furniture: Vec<bind::Inline<AdeOfBuildingFurniture>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BuildingFurniture);
impl construction::AbstractFurnitureType for BuildingFurniture {}
impl core::AbstractOccupiedSpaceType for BuildingFurniture {}
impl core::AbstractPhysicalSpaceType for BuildingFurniture {}
impl core::AbstractSpaceType for BuildingFurniture {}
impl core::AbstractCityObjectType for BuildingFurniture {}
impl core::AbstractFeatureWithLifespanType for BuildingFurniture {}
impl core::AbstractFeatureType for BuildingFurniture {}
impl gml32::AbstractFeatureType for BuildingFurniture {}
impl gml32::AbstractGmlType for BuildingFurniture {}

bind::object! {
    BuildingFurniture in ns::BLDG, Plain as CityObject(Space), extras;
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
    48 class = element(ns::BLDG, "class").optional();
    49 function = element(ns::BLDG, "function").many();
    50 usage = element(ns::BLDG, "usage").many();
    51 ade_of_building_furniture = element(ns::BLDG, "adeOfBuildingFurniture").many();
}

bind::hooks!(BuildingFurniture: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractOccupiedSpace, construction::AdeOfAbstractFurniture, AdeOfBuildingFurniture);

bind::element! {
    BuildingFurniture = element(ns::BLDG, "BuildingFurniture");
    heads [name(ns::CON, "AbstractFurniture"), name(ns::CORE, "AbstractOccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `bldg:BuildingInstallation`, of the type `bldg:BuildingInstallationType`, which extends `con:AbstractInstallationType`.
#[derive(Clone, PartialEq)]
pub struct BuildingInstallation {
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
    /// `bldg:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `bldg:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `bldg:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `bldg:adeOfBuildingInstallation`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_building_installation: Vec<bind::Inline<AdeOfBuildingInstallation>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BuildingInstallation);
impl construction::AbstractInstallationType for BuildingInstallation {}
impl core::AbstractOccupiedSpaceType for BuildingInstallation {}
impl core::AbstractPhysicalSpaceType for BuildingInstallation {}
impl core::AbstractSpaceType for BuildingInstallation {}
impl core::AbstractCityObjectType for BuildingInstallation {}
impl core::AbstractFeatureWithLifespanType for BuildingInstallation {}
impl core::AbstractFeatureType for BuildingInstallation {}
impl gml32::AbstractFeatureType for BuildingInstallation {}
impl gml32::AbstractGmlType for BuildingInstallation {}

bind::object! {
    BuildingInstallation in ns::BLDG, Plain as CityObject(Space), extras;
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
    49 class = element(ns::BLDG, "class").optional();
    50 function = element(ns::BLDG, "function").many();
    51 usage = element(ns::BLDG, "usage").many();
    52 ade_of_building_installation = element(ns::BLDG, "adeOfBuildingInstallation").many();
}

bind::hooks!(BuildingInstallation: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractOccupiedSpace, construction::AdeOfAbstractInstallation, AdeOfBuildingInstallation);

bind::element! {
    BuildingInstallation = element(ns::BLDG, "BuildingInstallation");
    heads [name(ns::CON, "AbstractInstallation"), name(ns::CORE, "AbstractOccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `bldg:BuildingPart`, of the type `bldg:BuildingPartType`, which extends `bldg:AbstractBuildingType`.
#[derive(Clone, PartialEq)]
pub struct BuildingPart {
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
    /// `bldg:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `bldg:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `bldg:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `bldg:roofType`, 0..1.
    pub roof_type: Option<gml32::Code>,
    /// `bldg:storeysAboveGround`, 0..1.
    pub storeys_above_ground: Option<i64>,
    /// `bldg:storeysBelowGround`, 0..1.
    pub storeys_below_ground: Option<i64>,
    /// `bldg:storeyHeightsAboveGround`, 0..1.
    pub storey_heights_above_ground: Option<gml32::MeasureOrNilReasonList>,
    /// `bldg:storeyHeightsBelowGround`, 0..1.
    pub storey_heights_below_ground: Option<gml32::MeasureOrNilReasonList>,
    /// `bldg:buildingConstructiveElement`, 0..n.
    pub building_constructive_element: Vec<bind::Property<BuildingConstructiveElement>>,
    /// `bldg:buildingInstallation`, 0..n.
    pub building_installation: Vec<bind::Property<BuildingInstallation>>,
    /// `bldg:buildingRoom`, 0..n.
    pub building_room: Vec<bind::Property<BuildingRoom>>,
    /// `bldg:buildingFurniture`, 0..n.
    pub building_furniture: Vec<bind::Property<BuildingFurniture>>,
    /// `bldg:buildingSubdivision`, 0..n.
    pub building_subdivision: Vec<bind::Property<BuildingSubdivision>>,
    /// `bldg:address`, 0..n.
    pub address: Vec<bind::Property<core::Address>>,
    /// `bldg:adeOfAbstractBuilding`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_building: Vec<bind::Inline<AdeOfAbstractBuilding>>,
    /// `bldg:adeOfBuildingPart`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_building_part: Vec<bind::Inline<AdeOfBuildingPart>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BuildingPart);
impl AbstractBuildingType for BuildingPart {}
impl construction::AbstractConstructionType for BuildingPart {}
impl core::AbstractOccupiedSpaceType for BuildingPart {}
impl core::AbstractPhysicalSpaceType for BuildingPart {}
impl core::AbstractSpaceType for BuildingPart {}
impl core::AbstractCityObjectType for BuildingPart {}
impl core::AbstractFeatureWithLifespanType for BuildingPart {}
impl core::AbstractFeatureType for BuildingPart {}
impl gml32::AbstractFeatureType for BuildingPart {}
impl gml32::AbstractGmlType for BuildingPart {}

bind::object! {
    BuildingPart in ns::BLDG, Plain as CityObject(Building), extras;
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
    55 class = element(ns::BLDG, "class").optional();
    56 function = element(ns::BLDG, "function").many();
    57 usage = element(ns::BLDG, "usage").many();
    58 roof_type = element(ns::BLDG, "roofType").optional();
    59 storeys_above_ground = element(ns::BLDG, "storeysAboveGround").optional();
    60 storeys_below_ground = element(ns::BLDG, "storeysBelowGround").optional();
    61 storey_heights_above_ground = element(ns::BLDG, "storeyHeightsAboveGround").optional();
    62 storey_heights_below_ground = element(ns::BLDG, "storeyHeightsBelowGround").optional();
    63 building_constructive_element = element(ns::BLDG, "buildingConstructiveElement").many();
    64 building_installation = element(ns::BLDG, "buildingInstallation").many();
    65 building_room = element(ns::BLDG, "buildingRoom").many();
    66 building_furniture = element(ns::BLDG, "buildingFurniture").many();
    67 building_subdivision = element(ns::BLDG, "buildingSubdivision").many();
    68 address = element(ns::BLDG, "address").many();
    69 ade_of_abstract_building = element(ns::BLDG, "adeOfAbstractBuilding").many();
    70 ade_of_building_part = element(ns::BLDG, "adeOfBuildingPart").many();
}

bind::hooks!(BuildingPart: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractOccupiedSpace, construction::AdeOfAbstractConstruction, AdeOfAbstractBuilding, AdeOfBuildingPart);

bind::element! {
    BuildingPart = element(ns::BLDG, "BuildingPart");
    heads [name(ns::BLDG, "AbstractBuilding"), name(ns::CON, "AbstractConstruction"), name(ns::CORE, "AbstractOccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `bldg:BuildingRoom`, of the type `bldg:BuildingRoomType`, which extends `core:AbstractUnoccupiedSpaceType`.
#[derive(Clone, PartialEq)]
pub struct BuildingRoom {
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
    /// `bldg:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `bldg:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `bldg:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `bldg:roomHeight`, 0..n.
    pub room_height: Vec<bind::Inline<RoomHeight>>,
    /// `bldg:buildingFurniture`, 0..n.
    pub building_furniture: Vec<bind::Property<BuildingFurniture>>,
    /// `bldg:buildingInstallation`, 0..n.
    pub building_installation: Vec<bind::Property<BuildingInstallation>>,
    /// `bldg:adeOfBuildingRoom`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_building_room: Vec<bind::Inline<AdeOfBuildingRoom>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BuildingRoom);
impl core::AbstractUnoccupiedSpaceType for BuildingRoom {}
impl core::AbstractPhysicalSpaceType for BuildingRoom {}
impl core::AbstractSpaceType for BuildingRoom {}
impl core::AbstractCityObjectType for BuildingRoom {}
impl core::AbstractFeatureWithLifespanType for BuildingRoom {}
impl core::AbstractFeatureType for BuildingRoom {}
impl gml32::AbstractFeatureType for BuildingRoom {}
impl gml32::AbstractGmlType for BuildingRoom {}

bind::object! {
    BuildingRoom in ns::BLDG, Plain as CityObject(Space), extras;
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
    44 class = element(ns::BLDG, "class").optional();
    45 function = element(ns::BLDG, "function").many();
    46 usage = element(ns::BLDG, "usage").many();
    47 room_height = element(ns::BLDG, "roomHeight").many();
    48 building_furniture = element(ns::BLDG, "buildingFurniture").many();
    49 building_installation = element(ns::BLDG, "buildingInstallation").many();
    50 ade_of_building_room = element(ns::BLDG, "adeOfBuildingRoom").many();
}

bind::hooks!(BuildingRoom: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractUnoccupiedSpace, AdeOfBuildingRoom);

bind::element! {
    BuildingRoom = element(ns::BLDG, "BuildingRoom");
    heads [name(ns::CORE, "AbstractUnoccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// What may stand for `bldg:AbstractBuildingSubdivision`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum BuildingSubdivision {
    /// `bldg:BuildingUnit`.
    BuildingUnit(Box<BuildingUnit>),
    /// `bldg:Storey`.
    Storey(Box<Storey>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    BuildingSubdivision, blank Extension;
    0 BuildingUnit = element(ns::BLDG, "BuildingUnit");
    1 Storey = element(ns::BLDG, "Storey");
    2 Extension = extension(&[name(ns::BLDG, "AbstractBuildingSubdivision")], true);
}

bind::variants_from! {
    BuildingSubdivision;
    BuildingUnit = BuildingUnit;
    Storey = Storey;
}

bind::common! {
    BuildingSubdivision as AbstractBuildingSubdivisionType;
    BuildingUnit;
    Storey;
}

/// The element `bldg:BuildingUnit`, of the type `bldg:BuildingUnitType`, which extends `bldg:AbstractBuildingSubdivisionType`.
#[derive(Clone, PartialEq)]
pub struct BuildingUnit {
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
    /// `core:adeOfAbstractLogicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_logical_space: Vec<
        bind::Inline<core::AdeOfAbstractLogicalSpace>,
    >,
    /// `bldg:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `bldg:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `bldg:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `bldg:elevation`, 0..n.
    pub elevation: Vec<bind::Inline<construction::Elevation>>,
    /// `bldg:sortKey`, 0..1.
    pub sort_key: Option<f64>,
    /// `bldg:buildingConstructiveElement`, 0..n.
    pub building_constructive_element: Vec<bind::Property<BuildingConstructiveElement>>,
    /// `bldg:buildingFurniture`, 0..n.
    pub building_furniture: Vec<bind::Property<BuildingFurniture>>,
    /// `bldg:buildingInstallation`, 0..n.
    pub building_installation: Vec<bind::Property<BuildingInstallation>>,
    /// `bldg:buildingRoom`, 0..n.
    pub building_room: Vec<bind::Property<BuildingRoom>>,
    /// `bldg:adeOfAbstractBuildingSubdivision`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_building_subdivision: Vec<
        bind::Inline<AdeOfAbstractBuildingSubdivision>,
    >,
    /// `bldg:storey`, 0..n.
    pub storey: Vec<bind::Property<Storey>>,
    /// `bldg:address`, 0..n.
    pub address: Vec<bind::Property<core::Address>>,
    /// `bldg:adeOfBuildingUnit`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_building_unit: Vec<bind::Inline<AdeOfBuildingUnit>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BuildingUnit);
impl AbstractBuildingSubdivisionType for BuildingUnit {}
impl core::AbstractLogicalSpaceType for BuildingUnit {}
impl core::AbstractSpaceType for BuildingUnit {}
impl core::AbstractCityObjectType for BuildingUnit {}
impl core::AbstractFeatureWithLifespanType for BuildingUnit {}
impl core::AbstractFeatureType for BuildingUnit {}
impl gml32::AbstractFeatureType for BuildingUnit {}
impl gml32::AbstractGmlType for BuildingUnit {}

bind::object! {
    BuildingUnit in ns::BLDG, Plain as CityObject(Space), extras;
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
    38 ade_of_abstract_logical_space = element(ns::CORE, "adeOfAbstractLogicalSpace").many();
    39 class = element(ns::BLDG, "class").optional();
    40 function = element(ns::BLDG, "function").many();
    41 usage = element(ns::BLDG, "usage").many();
    42 elevation = element(ns::BLDG, "elevation").many();
    43 sort_key = element(ns::BLDG, "sortKey").optional();
    44 building_constructive_element = element(ns::BLDG, "buildingConstructiveElement").many();
    45 building_furniture = element(ns::BLDG, "buildingFurniture").many();
    46 building_installation = element(ns::BLDG, "buildingInstallation").many();
    47 building_room = element(ns::BLDG, "buildingRoom").many();
    48 ade_of_abstract_building_subdivision = element(ns::BLDG, "adeOfAbstractBuildingSubdivision").many();
    49 storey = element(ns::BLDG, "storey").many();
    50 address = element(ns::BLDG, "address").many();
    51 ade_of_building_unit = element(ns::BLDG, "adeOfBuildingUnit").many();
}

bind::hooks!(BuildingUnit: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractLogicalSpace, AdeOfAbstractBuildingSubdivision, AdeOfBuildingUnit);

bind::element! {
    BuildingUnit = element(ns::BLDG, "BuildingUnit");
    heads [name(ns::BLDG, "AbstractBuildingSubdivision"), name(ns::CORE, "AbstractLogicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `bldg:RoomHeight`, of the type `bldg:RoomHeightType`.
#[derive(Clone, PartialEq)]
pub struct RoomHeight {
    /// `bldg:highReference`, 1.
    pub high_reference: gml32::Code,
    /// `bldg:lowReference`, 1.
    pub low_reference: gml32::Code,
    /// `bldg:status`, 1.
    pub status: construction::HeightStatusValue,
    /// `bldg:value`, 1.
    pub value: gml32::Length,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl RoomHeight {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        high_reference: impl Into<gml32::Code>,
        low_reference: impl Into<gml32::Code>,
        status: construction::HeightStatusValue,
        value: impl Into<gml32::Length>,
    ) -> Self {
        Self {
            high_reference: high_reference.into(),
            low_reference: low_reference.into(),
            status,
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    RoomHeight in ns::BLDG, Plain as Other, extras;
    0 high_reference = element(ns::BLDG, "highReference");
    1 low_reference = element(ns::BLDG, "lowReference");
    2 status = element(ns::BLDG, "status");
    3 value = element(ns::BLDG, "value");
}

bind::element! {
    RoomHeight = element(ns::BLDG, "RoomHeight");
    heads [name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// The element `bldg:Storey`, of the type `bldg:StoreyType`, which extends `bldg:AbstractBuildingSubdivisionType`.
#[derive(Clone, PartialEq)]
pub struct Storey {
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
    /// `core:adeOfAbstractLogicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_logical_space: Vec<
        bind::Inline<core::AdeOfAbstractLogicalSpace>,
    >,
    /// `bldg:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `bldg:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `bldg:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `bldg:elevation`, 0..n.
    pub elevation: Vec<bind::Inline<construction::Elevation>>,
    /// `bldg:sortKey`, 0..1.
    pub sort_key: Option<f64>,
    /// `bldg:buildingConstructiveElement`, 0..n.
    pub building_constructive_element: Vec<bind::Property<BuildingConstructiveElement>>,
    /// `bldg:buildingFurniture`, 0..n.
    pub building_furniture: Vec<bind::Property<BuildingFurniture>>,
    /// `bldg:buildingInstallation`, 0..n.
    pub building_installation: Vec<bind::Property<BuildingInstallation>>,
    /// `bldg:buildingRoom`, 0..n.
    pub building_room: Vec<bind::Property<BuildingRoom>>,
    /// `bldg:adeOfAbstractBuildingSubdivision`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_building_subdivision: Vec<
        bind::Inline<AdeOfAbstractBuildingSubdivision>,
    >,
    /// `bldg:buildingUnit`, 0..n.
    pub building_unit: Vec<bind::Property<BuildingUnit>>,
    /// `bldg:adeOfStorey`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_storey: Vec<bind::Inline<AdeOfStorey>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Storey);
impl AbstractBuildingSubdivisionType for Storey {}
impl core::AbstractLogicalSpaceType for Storey {}
impl core::AbstractSpaceType for Storey {}
impl core::AbstractCityObjectType for Storey {}
impl core::AbstractFeatureWithLifespanType for Storey {}
impl core::AbstractFeatureType for Storey {}
impl gml32::AbstractFeatureType for Storey {}
impl gml32::AbstractGmlType for Storey {}

bind::object! {
    Storey in ns::BLDG, Plain as CityObject(Space), extras;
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
    38 ade_of_abstract_logical_space = element(ns::CORE, "adeOfAbstractLogicalSpace").many();
    39 class = element(ns::BLDG, "class").optional();
    40 function = element(ns::BLDG, "function").many();
    41 usage = element(ns::BLDG, "usage").many();
    42 elevation = element(ns::BLDG, "elevation").many();
    43 sort_key = element(ns::BLDG, "sortKey").optional();
    44 building_constructive_element = element(ns::BLDG, "buildingConstructiveElement").many();
    45 building_furniture = element(ns::BLDG, "buildingFurniture").many();
    46 building_installation = element(ns::BLDG, "buildingInstallation").many();
    47 building_room = element(ns::BLDG, "buildingRoom").many();
    48 ade_of_abstract_building_subdivision = element(ns::BLDG, "adeOfAbstractBuildingSubdivision").many();
    49 building_unit = element(ns::BLDG, "buildingUnit").many();
    50 ade_of_storey = element(ns::BLDG, "adeOfStorey").many();
}

bind::hooks!(Storey: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractLogicalSpace, AdeOfAbstractBuildingSubdivision, AdeOfStorey);

bind::element! {
    Storey = element(ns::BLDG, "Storey");
    heads [name(ns::BLDG, "AbstractBuildingSubdivision"), name(ns::CORE, "AbstractLogicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}
