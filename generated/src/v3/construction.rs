// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/construction/3.0`.

use crate::bind;
#[cfg(feature = "bridge")]
use crate::v3::bridge;
#[cfg(feature = "building")]
use crate::v3::building;
use crate::v3::core;
use crate::gml32;
#[cfg(feature = "tunnel")]
use crate::v3::tunnel;

#[allow(dead_code)]
mod ns {
    pub const BLDG: &str = "http://www.opengis.net/citygml/building/3.0";
    pub const BRID: &str = "http://www.opengis.net/citygml/bridge/3.0";
    pub const CON: &str = "http://www.opengis.net/citygml/construction/3.0";
    pub const CORE: &str = "http://www.opengis.net/citygml/3.0";
    pub const GML: &str = "http://www.opengis.net/gml/3.2";
    pub const TUN: &str = "http://www.opengis.net/citygml/tunnel/3.0";
}

/// The fields of the abstract type `con:AbstractConstructionSurfaceType`, which extends `core:AbstractThematicSurfaceType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractConstructionSurfaceType: core::AbstractThematicSurfaceType {
    /// `con:fillingSurface`, 0..n.
    fn filling_surface(&self) -> &Vec<bind::Property<FillingSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 32))
    }
    /// `con:fillingSurface`, 0..n.
    fn filling_surface_mut(&mut self) -> &mut Vec<bind::Property<FillingSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 32))
    }
    /// `con:adeOfAbstractConstructionSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_construction_surface(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractConstructionSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 33))
    }
    /// `con:adeOfAbstractConstructionSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_construction_surface_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractConstructionSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 33))
    }
}

/// The fields of the abstract type `con:AbstractConstructionType`, which extends `core:AbstractOccupiedSpaceType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractConstructionType: core::AbstractOccupiedSpaceType {
    /// `con:conditionOfConstruction`, 0..1.
    fn condition_of_construction(&self) -> &Option<ConditionOfConstructionValue> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 47))
    }
    /// `con:conditionOfConstruction`, 0..1.
    fn condition_of_construction_mut(
        &mut self,
    ) -> &mut Option<ConditionOfConstructionValue> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 47))
    }
    /// `con:dateOfConstruction`, 0..1.
    fn date_of_construction(&self) -> &Option<bind::Date> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 48))
    }
    /// `con:dateOfConstruction`, 0..1.
    fn date_of_construction_mut(&mut self) -> &mut Option<bind::Date> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 48))
    }
    /// `con:dateOfDemolition`, 0..1.
    fn date_of_demolition(&self) -> &Option<bind::Date> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 49))
    }
    /// `con:dateOfDemolition`, 0..1.
    fn date_of_demolition_mut(&mut self) -> &mut Option<bind::Date> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 49))
    }
    /// `con:constructionEvent`, 0..n.
    fn construction_event(&self) -> &Vec<bind::Inline<ConstructionEvent>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 50))
    }
    /// `con:constructionEvent`, 0..n.
    fn construction_event_mut(&mut self) -> &mut Vec<bind::Inline<ConstructionEvent>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 50))
    }
    /// `con:elevation`, 0..n.
    fn elevation(&self) -> &Vec<bind::Inline<Elevation>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 51))
    }
    /// `con:elevation`, 0..n.
    fn elevation_mut(&mut self) -> &mut Vec<bind::Inline<Elevation>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 51))
    }
    /// `con:height`, 0..n.
    fn height(&self) -> &Vec<bind::Inline<Height>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 52))
    }
    /// `con:height`, 0..n.
    fn height_mut(&mut self) -> &mut Vec<bind::Inline<Height>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 52))
    }
    /// `con:occupancy`, 0..n.
    fn occupancy(&self) -> &Vec<bind::Inline<core::Occupancy>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 53))
    }
    /// `con:occupancy`, 0..n.
    fn occupancy_mut(&mut self) -> &mut Vec<bind::Inline<core::Occupancy>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 53))
    }
    /// `con:adeOfAbstractConstruction`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_construction(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractConstruction>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 54))
    }
    /// `con:adeOfAbstractConstruction`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_construction_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractConstruction>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 54))
    }
}

/// The fields of the abstract type `con:AbstractConstructiveElementType`, which extends `core:AbstractOccupiedSpaceType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractConstructiveElementType: core::AbstractOccupiedSpaceType {
    /// `con:isStructuralElement`, 0..1.
    fn is_structural_element(&self) -> &Option<bool> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 47))
    }
    /// `con:isStructuralElement`, 0..1.
    fn is_structural_element_mut(&mut self) -> &mut Option<bool> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 47))
    }
    /// `con:filling`, 0..n.
    fn filling(&self) -> &Vec<bind::Property<FillingElement>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 48))
    }
    /// `con:filling`, 0..n.
    fn filling_mut(&mut self) -> &mut Vec<bind::Property<FillingElement>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 48))
    }
    /// `con:adeOfAbstractConstructiveElement`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_constructive_element(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractConstructiveElement>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 49))
    }
    /// `con:adeOfAbstractConstructiveElement`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_constructive_element_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractConstructiveElement>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 49))
    }
}

/// The fields of the abstract type `con:AbstractFillingElementType`, which extends `core:AbstractOccupiedSpaceType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractFillingElementType: core::AbstractOccupiedSpaceType {
    /// `con:adeOfAbstractFillingElement`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_filling_element(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractFillingElement>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 47))
    }
    /// `con:adeOfAbstractFillingElement`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_filling_element_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractFillingElement>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 47))
    }
}

/// The fields of the abstract type `con:AbstractFillingSurfaceType`, which extends `core:AbstractThematicSurfaceType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractFillingSurfaceType: core::AbstractThematicSurfaceType {
    /// `con:adeOfAbstractFillingSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_filling_surface(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractFillingSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 32))
    }
    /// `con:adeOfAbstractFillingSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_filling_surface_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractFillingSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 32))
    }
}

/// The fields of the abstract type `con:AbstractFurnitureType`, which extends `core:AbstractOccupiedSpaceType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractFurnitureType: core::AbstractOccupiedSpaceType {
    /// `con:adeOfAbstractFurniture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_furniture(&self) -> &Vec<bind::Inline<AdeOfAbstractFurniture>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 47))
    }
    /// `con:adeOfAbstractFurniture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_furniture_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractFurniture>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 47))
    }
}

/// The fields of the abstract type `con:AbstractInstallationType`, which extends `core:AbstractOccupiedSpaceType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractInstallationType: core::AbstractOccupiedSpaceType {
    /// `con:relationToConstruction`, 0..1.
    fn relation_to_construction(&self) -> &Option<RelationToConstruction> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 47))
    }
    /// `con:relationToConstruction`, 0..1.
    fn relation_to_construction_mut(&mut self) -> &mut Option<RelationToConstruction> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 47))
    }
    /// `con:adeOfAbstractInstallation`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_installation(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractInstallation>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 48))
    }
    /// `con:adeOfAbstractInstallation`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_installation_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractInstallation>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 48))
    }
}

/// What may stand for `con:ADEOfAbstractConstruction`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractConstruction {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractConstruction, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfAbstractConstruction")], true); }

/// What may stand for `con:ADEOfAbstractConstructionSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractConstructionSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractConstructionSurface, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfAbstractConstructionSurface")], true); }

/// What may stand for `con:ADEOfAbstractConstructiveElement`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractConstructiveElement {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractConstructiveElement, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfAbstractConstructiveElement")], true); }

/// What may stand for `con:ADEOfAbstractFillingElement`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractFillingElement {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractFillingElement, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfAbstractFillingElement")], true); }

/// What may stand for `con:ADEOfAbstractFillingSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractFillingSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractFillingSurface, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfAbstractFillingSurface")], true); }

/// What may stand for `con:ADEOfAbstractFurniture`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractFurniture {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractFurniture, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfAbstractFurniture")], true); }

/// What may stand for `con:ADEOfAbstractInstallation`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractInstallation {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractInstallation, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfAbstractInstallation")], true); }

/// What may stand for `con:ADEOfCeilingSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfCeilingSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfCeilingSurface, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfCeilingSurface")], true); }

/// What may stand for `con:ADEOfDoor`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfDoor {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfDoor, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfDoor")], true); }

/// What may stand for `con:ADEOfDoorSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfDoorSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfDoorSurface, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfDoorSurface")], true); }

/// What may stand for `con:ADEOfFloorSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfFloorSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfFloorSurface, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfFloorSurface")], true); }

/// What may stand for `con:ADEOfGroundSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfGroundSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfGroundSurface, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfGroundSurface")], true); }

/// What may stand for `con:ADEOfInteriorWallSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfInteriorWallSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfInteriorWallSurface, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfInteriorWallSurface")], true); }

/// What may stand for `con:ADEOfOtherConstruction`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfOtherConstruction {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfOtherConstruction, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfOtherConstruction")], true); }

/// What may stand for `con:ADEOfOuterCeilingSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfOuterCeilingSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfOuterCeilingSurface, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfOuterCeilingSurface")], true); }

/// What may stand for `con:ADEOfOuterFloorSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfOuterFloorSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfOuterFloorSurface, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfOuterFloorSurface")], true); }

/// What may stand for `con:ADEOfRoofSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfRoofSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfRoofSurface, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfRoofSurface")], true); }

/// What may stand for `con:ADEOfWallSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfWallSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfWallSurface, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfWallSurface")], true); }

/// What may stand for `con:ADEOfWindow`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfWindow {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfWindow, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfWindow")], true); }

/// What may stand for `con:ADEOfWindowSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfWindowSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfWindowSurface, blank Extension; 0 Extension = extension(&[name(ns::CON, "ADEOfWindowSurface")], true); }

/// The element `con:CeilingSurface`, of the type `con:CeilingSurfaceType`, which extends `con:AbstractConstructionSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct CeilingSurface {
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
    /// `core:adeOfAbstractSpaceBoundary`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_space_boundary: Vec<
        bind::Inline<core::AdeOfAbstractSpaceBoundary>,
    >,
    /// `core:area`, 0..n.
    pub area: Vec<bind::Inline<core::QualifiedArea>>,
    /// `core:lod0MultiCurve`, 0..1.
    pub lod0_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractThematicSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_thematic_surface: Vec<
        bind::Inline<core::AdeOfAbstractThematicSurface>,
    >,
    /// `con:fillingSurface`, 0..n.
    pub filling_surface: Vec<bind::Property<FillingSurface>>,
    /// `con:adeOfAbstractConstructionSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_construction_surface: Vec<
        bind::Inline<AdeOfAbstractConstructionSurface>,
    >,
    /// `con:adeOfCeilingSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_ceiling_surface: Vec<bind::Inline<AdeOfCeilingSurface>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CeilingSurface);
impl AbstractConstructionSurfaceType for CeilingSurface {}
impl core::AbstractThematicSurfaceType for CeilingSurface {}
impl core::AbstractSpaceBoundaryType for CeilingSurface {}
impl core::AbstractCityObjectType for CeilingSurface {}
impl core::AbstractFeatureWithLifespanType for CeilingSurface {}
impl core::AbstractFeatureType for CeilingSurface {}
impl gml32::AbstractFeatureType for CeilingSurface {}
impl gml32::AbstractGmlType for CeilingSurface {}

bind::object! {
    CeilingSurface in ns::CON, Plain as CityObject(Surface(Other)), extras;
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
    23 ade_of_abstract_space_boundary = element(ns::CORE, "adeOfAbstractSpaceBoundary").many();
    24 area = element(ns::CORE, "area").many();
    25 lod0_multi_curve = element(ns::CORE, "lod0MultiCurve").optional();
    26 lod0_multi_surface = element(ns::CORE, "lod0MultiSurface").optional();
    27 lod1_multi_surface = element(ns::CORE, "lod1MultiSurface").optional();
    28 lod2_multi_surface = element(ns::CORE, "lod2MultiSurface").optional();
    29 lod3_multi_surface = element(ns::CORE, "lod3MultiSurface").optional();
    30 point_cloud = element(ns::CORE, "pointCloud").optional();
    31 ade_of_abstract_thematic_surface = element(ns::CORE, "adeOfAbstractThematicSurface").many();
    32 filling_surface = element(ns::CON, "fillingSurface").many();
    33 ade_of_abstract_construction_surface = element(ns::CON, "adeOfAbstractConstructionSurface").many();
    34 ade_of_ceiling_surface = element(ns::CON, "adeOfCeilingSurface").many();
}

bind::hooks!(CeilingSurface: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, core::AdeOfAbstractThematicSurface, AdeOfAbstractConstructionSurface, AdeOfCeilingSurface);

bind::element! {
    CeilingSurface = element(ns::CON, "CeilingSurface");
    heads [name(ns::CON, "AbstractConstructionSurface"), name(ns::CORE, "AbstractThematicSurface"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The type `con:ConditionOfConstructionValueType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ConditionOfConstructionValue {
    /// `declined`
    Declined,
    /// `demolished`
    Demolished,
    /// `functional`
    Functional,
    /// `projected`
    Projected,
    /// `ruin`
    Ruin,
    /// `underConstruction`
    UnderConstruction,
}

bind::enumeration! {
    ConditionOfConstructionValue;
    Declined = "declined";
    Demolished = "demolished";
    Functional = "functional";
    Projected = "projected";
    Ruin = "ruin";
    UnderConstruction = "underConstruction";
}

/// What may stand for `con:AbstractConstruction`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Construction {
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
    /// `con:OtherConstruction`.
    OtherConstruction(Box<OtherConstruction>),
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
    Construction, blank Extension;
    #[cfg(feature = "bridge")] 0 Bridge = element(ns::BRID, "Bridge");
    #[cfg(feature = "bridge")] 1 BridgePart = element(ns::BRID, "BridgePart");
    #[cfg(feature = "building")] 2 Building = element(ns::BLDG, "Building");
    #[cfg(feature = "building")] 3 BuildingPart = element(ns::BLDG, "BuildingPart");
    4 OtherConstruction = element(ns::CON, "OtherConstruction");
    #[cfg(feature = "tunnel")] 5 Tunnel = element(ns::TUN, "Tunnel");
    #[cfg(feature = "tunnel")] 6 TunnelPart = element(ns::TUN, "TunnelPart");
    7 Extension = extension(&[name(ns::CON, "AbstractConstruction")], true);
}

bind::variants_from! {
    Construction;
    #[cfg(feature = "bridge")] Bridge = bridge::Bridge;
    #[cfg(feature = "bridge")] BridgePart = bridge::BridgePart;
    #[cfg(feature = "building")] Building = building::Building;
    #[cfg(feature = "building")] BuildingPart = building::BuildingPart;
    OtherConstruction = OtherConstruction;
    #[cfg(feature = "tunnel")] Tunnel = tunnel::Tunnel;
    #[cfg(feature = "tunnel")] TunnelPart = tunnel::TunnelPart;
}

bind::common! {
    Construction as AbstractConstructionType;
    #[cfg(feature = "bridge")] Bridge;
    #[cfg(feature = "bridge")] BridgePart;
    #[cfg(feature = "building")] Building;
    #[cfg(feature = "building")] BuildingPart;
    OtherConstruction;
    #[cfg(feature = "tunnel")] Tunnel;
    #[cfg(feature = "tunnel")] TunnelPart;
}

/// The element `con:ConstructionEvent`, of the type `con:ConstructionEventType`.
#[derive(Clone, PartialEq)]
pub struct ConstructionEvent {
    /// `con:event`, 1.
    pub event: gml32::Code,
    /// `con:dateOfEvent`, 1.
    pub date_of_event: bind::Date,
    /// `con:description`, 0..1.
    pub description: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ConstructionEvent {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        event: impl Into<gml32::Code>,
        date_of_event: impl Into<bind::Date>,
    ) -> Self {
        Self {
            event: event.into(),
            date_of_event: date_of_event.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    ConstructionEvent in ns::CON, Plain as Other, extras;
    0 event = element(ns::CON, "event");
    1 date_of_event = element(ns::CON, "dateOfEvent");
    2 description = element(ns::CON, "description").optional();
}

bind::element! {
    ConstructionEvent = element(ns::CON, "ConstructionEvent");
    heads [name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// What may stand for `con:AbstractConstructionSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ConstructionSurface {
    /// `con:CeilingSurface`.
    CeilingSurface(Box<CeilingSurface>),
    /// `con:FloorSurface`.
    FloorSurface(Box<FloorSurface>),
    /// `con:GroundSurface`.
    GroundSurface(Box<GroundSurface>),
    /// `con:InteriorWallSurface`.
    InteriorWallSurface(Box<InteriorWallSurface>),
    /// `con:OuterCeilingSurface`.
    OuterCeilingSurface(Box<OuterCeilingSurface>),
    /// `con:OuterFloorSurface`.
    OuterFloorSurface(Box<OuterFloorSurface>),
    /// `con:RoofSurface`.
    RoofSurface(Box<RoofSurface>),
    /// `con:WallSurface`.
    WallSurface(Box<WallSurface>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    ConstructionSurface, blank Extension;
    0 CeilingSurface = element(ns::CON, "CeilingSurface");
    1 FloorSurface = element(ns::CON, "FloorSurface");
    2 GroundSurface = element(ns::CON, "GroundSurface");
    3 InteriorWallSurface = element(ns::CON, "InteriorWallSurface");
    4 OuterCeilingSurface = element(ns::CON, "OuterCeilingSurface");
    5 OuterFloorSurface = element(ns::CON, "OuterFloorSurface");
    6 RoofSurface = element(ns::CON, "RoofSurface");
    7 WallSurface = element(ns::CON, "WallSurface");
    8 Extension = extension(&[name(ns::CON, "AbstractConstructionSurface")], true);
}

bind::variants_from! {
    ConstructionSurface;
    CeilingSurface = CeilingSurface;
    FloorSurface = FloorSurface;
    GroundSurface = GroundSurface;
    InteriorWallSurface = InteriorWallSurface;
    OuterCeilingSurface = OuterCeilingSurface;
    OuterFloorSurface = OuterFloorSurface;
    RoofSurface = RoofSurface;
    WallSurface = WallSurface;
}

bind::common! {
    ConstructionSurface as AbstractConstructionSurfaceType;
    CeilingSurface;
    FloorSurface;
    GroundSurface;
    InteriorWallSurface;
    OuterCeilingSurface;
    OuterFloorSurface;
    RoofSurface;
    WallSurface;
}

/// What may stand for `con:AbstractConstructiveElement`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ConstructiveElement {
    /// `brid:BridgeConstructiveElement`.
    #[cfg(feature = "bridge")]
    BridgeConstructiveElement(Box<bridge::BridgeConstructiveElement>),
    /// `bldg:BuildingConstructiveElement`.
    #[cfg(feature = "building")]
    BuildingConstructiveElement(Box<building::BuildingConstructiveElement>),
    /// `tun:TunnelConstructiveElement`.
    #[cfg(feature = "tunnel")]
    TunnelConstructiveElement(Box<tunnel::TunnelConstructiveElement>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    ConstructiveElement, blank Extension;
    #[cfg(feature = "bridge")] 0 BridgeConstructiveElement = element(ns::BRID, "BridgeConstructiveElement");
    #[cfg(feature = "building")] 1 BuildingConstructiveElement = element(ns::BLDG, "BuildingConstructiveElement");
    #[cfg(feature = "tunnel")] 2 TunnelConstructiveElement = element(ns::TUN, "TunnelConstructiveElement");
    3 Extension = extension(&[name(ns::CON, "AbstractConstructiveElement")], true);
}

bind::variants_from! {
    ConstructiveElement;
    #[cfg(feature = "bridge")] BridgeConstructiveElement = bridge::BridgeConstructiveElement;
    #[cfg(feature = "building")] BuildingConstructiveElement = building::BuildingConstructiveElement;
    #[cfg(feature = "tunnel")] TunnelConstructiveElement = tunnel::TunnelConstructiveElement;
}

bind::common! {
    ConstructiveElement as AbstractConstructiveElementType;
    #[cfg(feature = "bridge")] BridgeConstructiveElement;
    #[cfg(feature = "building")] BuildingConstructiveElement;
    #[cfg(feature = "tunnel")] TunnelConstructiveElement;
}

/// The element `con:Door`, of the type `con:DoorType`, which extends `con:AbstractFillingElementType`.
#[derive(Clone, PartialEq)]
pub struct Door {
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
    /// `con:adeOfAbstractFillingElement`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_filling_element: Vec<bind::Inline<AdeOfAbstractFillingElement>>,
    /// `con:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `con:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `con:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `con:address`, 0..n.
    pub address: Vec<bind::Property<core::Address>>,
    /// `con:adeOfDoor`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_door: Vec<bind::Inline<AdeOfDoor>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Door);
impl AbstractFillingElementType for Door {}
impl core::AbstractOccupiedSpaceType for Door {}
impl core::AbstractPhysicalSpaceType for Door {}
impl core::AbstractSpaceType for Door {}
impl core::AbstractCityObjectType for Door {}
impl core::AbstractFeatureWithLifespanType for Door {}
impl core::AbstractFeatureType for Door {}
impl gml32::AbstractFeatureType for Door {}
impl gml32::AbstractGmlType for Door {}

bind::object! {
    Door in ns::CON, Plain as CityObject(Space), extras;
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
    47 ade_of_abstract_filling_element = element(ns::CON, "adeOfAbstractFillingElement").many();
    48 class = element(ns::CON, "class").optional();
    49 function = element(ns::CON, "function").many();
    50 usage = element(ns::CON, "usage").many();
    51 address = element(ns::CON, "address").many();
    52 ade_of_door = element(ns::CON, "adeOfDoor").many();
}

bind::hooks!(Door: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractOccupiedSpace, AdeOfAbstractFillingElement, AdeOfDoor);

bind::element! {
    Door = element(ns::CON, "Door");
    heads [name(ns::CON, "AbstractFillingElement"), name(ns::CORE, "AbstractOccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `con:DoorSurface`, of the type `con:DoorSurfaceType`, which extends `con:AbstractFillingSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct DoorSurface {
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
    /// `core:adeOfAbstractSpaceBoundary`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_space_boundary: Vec<
        bind::Inline<core::AdeOfAbstractSpaceBoundary>,
    >,
    /// `core:area`, 0..n.
    pub area: Vec<bind::Inline<core::QualifiedArea>>,
    /// `core:lod0MultiCurve`, 0..1.
    pub lod0_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractThematicSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_thematic_surface: Vec<
        bind::Inline<core::AdeOfAbstractThematicSurface>,
    >,
    /// `con:adeOfAbstractFillingSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_filling_surface: Vec<bind::Inline<AdeOfAbstractFillingSurface>>,
    /// `con:address`, 0..n.
    pub address: Vec<bind::Property<core::Address>>,
    /// `con:adeOfDoorSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_door_surface: Vec<bind::Inline<AdeOfDoorSurface>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DoorSurface);
impl AbstractFillingSurfaceType for DoorSurface {}
impl core::AbstractThematicSurfaceType for DoorSurface {}
impl core::AbstractSpaceBoundaryType for DoorSurface {}
impl core::AbstractCityObjectType for DoorSurface {}
impl core::AbstractFeatureWithLifespanType for DoorSurface {}
impl core::AbstractFeatureType for DoorSurface {}
impl gml32::AbstractFeatureType for DoorSurface {}
impl gml32::AbstractGmlType for DoorSurface {}

bind::object! {
    DoorSurface in ns::CON, Plain as CityObject(Surface(Other)), extras;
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
    23 ade_of_abstract_space_boundary = element(ns::CORE, "adeOfAbstractSpaceBoundary").many();
    24 area = element(ns::CORE, "area").many();
    25 lod0_multi_curve = element(ns::CORE, "lod0MultiCurve").optional();
    26 lod0_multi_surface = element(ns::CORE, "lod0MultiSurface").optional();
    27 lod1_multi_surface = element(ns::CORE, "lod1MultiSurface").optional();
    28 lod2_multi_surface = element(ns::CORE, "lod2MultiSurface").optional();
    29 lod3_multi_surface = element(ns::CORE, "lod3MultiSurface").optional();
    30 point_cloud = element(ns::CORE, "pointCloud").optional();
    31 ade_of_abstract_thematic_surface = element(ns::CORE, "adeOfAbstractThematicSurface").many();
    32 ade_of_abstract_filling_surface = element(ns::CON, "adeOfAbstractFillingSurface").many();
    33 address = element(ns::CON, "address").many();
    34 ade_of_door_surface = element(ns::CON, "adeOfDoorSurface").many();
}

bind::hooks!(DoorSurface: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, core::AdeOfAbstractThematicSurface, AdeOfAbstractFillingSurface, AdeOfDoorSurface);

bind::element! {
    DoorSurface = element(ns::CON, "DoorSurface");
    heads [name(ns::CON, "AbstractFillingSurface"), name(ns::CORE, "AbstractThematicSurface"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `con:Elevation`, of the type `con:ElevationType`.
#[derive(Clone, PartialEq)]
pub struct Elevation {
    /// `con:elevationReference`, 1.
    pub elevation_reference: gml32::Code,
    /// `con:elevationValue`, 1.
    pub elevation_value: Box<gml32::DirectPosition>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Elevation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        elevation_reference: impl Into<gml32::Code>,
        elevation_value: impl Into<Box<gml32::DirectPosition>>,
    ) -> Self {
        Self {
            elevation_reference: elevation_reference.into(),
            elevation_value: elevation_value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Elevation in ns::CON, Plain as Other, extras;
    0 elevation_reference = element(ns::CON, "elevationReference");
    1 elevation_value = element(ns::CON, "elevationValue");
}

bind::element! {
    Elevation = element(ns::CON, "Elevation");
    heads [name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// What may stand for `con:AbstractFillingElement`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum FillingElement {
    /// `con:Door`.
    Door(Box<Door>),
    /// `con:Window`.
    Window(Box<Window>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    FillingElement, blank Extension;
    0 Door = element(ns::CON, "Door");
    1 Window = element(ns::CON, "Window");
    2 Extension = extension(&[name(ns::CON, "AbstractFillingElement")], true);
}

bind::variants_from! {
    FillingElement;
    Door = Door;
    Window = Window;
}

bind::common! {
    FillingElement as AbstractFillingElementType;
    Door;
    Window;
}

/// What may stand for `con:AbstractFillingSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum FillingSurface {
    /// `con:DoorSurface`.
    DoorSurface(Box<DoorSurface>),
    /// `con:WindowSurface`.
    WindowSurface(Box<WindowSurface>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    FillingSurface, blank Extension;
    0 DoorSurface = element(ns::CON, "DoorSurface");
    1 WindowSurface = element(ns::CON, "WindowSurface");
    2 Extension = extension(&[name(ns::CON, "AbstractFillingSurface")], true);
}

bind::variants_from! {
    FillingSurface;
    DoorSurface = DoorSurface;
    WindowSurface = WindowSurface;
}

bind::common! {
    FillingSurface as AbstractFillingSurfaceType;
    DoorSurface;
    WindowSurface;
}

/// The element `con:FloorSurface`, of the type `con:FloorSurfaceType`, which extends `con:AbstractConstructionSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct FloorSurface {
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
    /// `core:adeOfAbstractSpaceBoundary`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_space_boundary: Vec<
        bind::Inline<core::AdeOfAbstractSpaceBoundary>,
    >,
    /// `core:area`, 0..n.
    pub area: Vec<bind::Inline<core::QualifiedArea>>,
    /// `core:lod0MultiCurve`, 0..1.
    pub lod0_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractThematicSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_thematic_surface: Vec<
        bind::Inline<core::AdeOfAbstractThematicSurface>,
    >,
    /// `con:fillingSurface`, 0..n.
    pub filling_surface: Vec<bind::Property<FillingSurface>>,
    /// `con:adeOfAbstractConstructionSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_construction_surface: Vec<
        bind::Inline<AdeOfAbstractConstructionSurface>,
    >,
    /// `con:adeOfFloorSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_floor_surface: Vec<bind::Inline<AdeOfFloorSurface>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(FloorSurface);
impl AbstractConstructionSurfaceType for FloorSurface {}
impl core::AbstractThematicSurfaceType for FloorSurface {}
impl core::AbstractSpaceBoundaryType for FloorSurface {}
impl core::AbstractCityObjectType for FloorSurface {}
impl core::AbstractFeatureWithLifespanType for FloorSurface {}
impl core::AbstractFeatureType for FloorSurface {}
impl gml32::AbstractFeatureType for FloorSurface {}
impl gml32::AbstractGmlType for FloorSurface {}

bind::object! {
    FloorSurface in ns::CON, Plain as CityObject(Surface(Other)), extras;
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
    23 ade_of_abstract_space_boundary = element(ns::CORE, "adeOfAbstractSpaceBoundary").many();
    24 area = element(ns::CORE, "area").many();
    25 lod0_multi_curve = element(ns::CORE, "lod0MultiCurve").optional();
    26 lod0_multi_surface = element(ns::CORE, "lod0MultiSurface").optional();
    27 lod1_multi_surface = element(ns::CORE, "lod1MultiSurface").optional();
    28 lod2_multi_surface = element(ns::CORE, "lod2MultiSurface").optional();
    29 lod3_multi_surface = element(ns::CORE, "lod3MultiSurface").optional();
    30 point_cloud = element(ns::CORE, "pointCloud").optional();
    31 ade_of_abstract_thematic_surface = element(ns::CORE, "adeOfAbstractThematicSurface").many();
    32 filling_surface = element(ns::CON, "fillingSurface").many();
    33 ade_of_abstract_construction_surface = element(ns::CON, "adeOfAbstractConstructionSurface").many();
    34 ade_of_floor_surface = element(ns::CON, "adeOfFloorSurface").many();
}

bind::hooks!(FloorSurface: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, core::AdeOfAbstractThematicSurface, AdeOfAbstractConstructionSurface, AdeOfFloorSurface);

bind::element! {
    FloorSurface = element(ns::CON, "FloorSurface");
    heads [name(ns::CON, "AbstractConstructionSurface"), name(ns::CORE, "AbstractThematicSurface"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// What may stand for `con:AbstractFurniture`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Furniture {
    /// `brid:BridgeFurniture`.
    #[cfg(feature = "bridge")]
    BridgeFurniture(Box<bridge::BridgeFurniture>),
    /// `bldg:BuildingFurniture`.
    #[cfg(feature = "building")]
    BuildingFurniture(Box<building::BuildingFurniture>),
    /// `tun:TunnelFurniture`.
    #[cfg(feature = "tunnel")]
    TunnelFurniture(Box<tunnel::TunnelFurniture>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Furniture, blank Extension;
    #[cfg(feature = "bridge")] 0 BridgeFurniture = element(ns::BRID, "BridgeFurniture");
    #[cfg(feature = "building")] 1 BuildingFurniture = element(ns::BLDG, "BuildingFurniture");
    #[cfg(feature = "tunnel")] 2 TunnelFurniture = element(ns::TUN, "TunnelFurniture");
    3 Extension = extension(&[name(ns::CON, "AbstractFurniture")], true);
}

bind::variants_from! {
    Furniture;
    #[cfg(feature = "bridge")] BridgeFurniture = bridge::BridgeFurniture;
    #[cfg(feature = "building")] BuildingFurniture = building::BuildingFurniture;
    #[cfg(feature = "tunnel")] TunnelFurniture = tunnel::TunnelFurniture;
}

bind::common! {
    Furniture as AbstractFurnitureType;
    #[cfg(feature = "bridge")] BridgeFurniture;
    #[cfg(feature = "building")] BuildingFurniture;
    #[cfg(feature = "tunnel")] TunnelFurniture;
}

/// The element `con:GroundSurface`, of the type `con:GroundSurfaceType`, which extends `con:AbstractConstructionSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct GroundSurface {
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
    /// `core:adeOfAbstractSpaceBoundary`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_space_boundary: Vec<
        bind::Inline<core::AdeOfAbstractSpaceBoundary>,
    >,
    /// `core:area`, 0..n.
    pub area: Vec<bind::Inline<core::QualifiedArea>>,
    /// `core:lod0MultiCurve`, 0..1.
    pub lod0_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractThematicSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_thematic_surface: Vec<
        bind::Inline<core::AdeOfAbstractThematicSurface>,
    >,
    /// `con:fillingSurface`, 0..n.
    pub filling_surface: Vec<bind::Property<FillingSurface>>,
    /// `con:adeOfAbstractConstructionSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_construction_surface: Vec<
        bind::Inline<AdeOfAbstractConstructionSurface>,
    >,
    /// `con:adeOfGroundSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_ground_surface: Vec<bind::Inline<AdeOfGroundSurface>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(GroundSurface);
impl AbstractConstructionSurfaceType for GroundSurface {}
impl core::AbstractThematicSurfaceType for GroundSurface {}
impl core::AbstractSpaceBoundaryType for GroundSurface {}
impl core::AbstractCityObjectType for GroundSurface {}
impl core::AbstractFeatureWithLifespanType for GroundSurface {}
impl core::AbstractFeatureType for GroundSurface {}
impl gml32::AbstractFeatureType for GroundSurface {}
impl gml32::AbstractGmlType for GroundSurface {}

bind::object! {
    GroundSurface in ns::CON, Plain as CityObject(Surface(Ground)), extras;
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
    23 ade_of_abstract_space_boundary = element(ns::CORE, "adeOfAbstractSpaceBoundary").many();
    24 area = element(ns::CORE, "area").many();
    25 lod0_multi_curve = element(ns::CORE, "lod0MultiCurve").optional();
    26 lod0_multi_surface = element(ns::CORE, "lod0MultiSurface").optional();
    27 lod1_multi_surface = element(ns::CORE, "lod1MultiSurface").optional();
    28 lod2_multi_surface = element(ns::CORE, "lod2MultiSurface").optional();
    29 lod3_multi_surface = element(ns::CORE, "lod3MultiSurface").optional();
    30 point_cloud = element(ns::CORE, "pointCloud").optional();
    31 ade_of_abstract_thematic_surface = element(ns::CORE, "adeOfAbstractThematicSurface").many();
    32 filling_surface = element(ns::CON, "fillingSurface").many();
    33 ade_of_abstract_construction_surface = element(ns::CON, "adeOfAbstractConstructionSurface").many();
    34 ade_of_ground_surface = element(ns::CON, "adeOfGroundSurface").many();
}

bind::hooks!(GroundSurface: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, core::AdeOfAbstractThematicSurface, AdeOfAbstractConstructionSurface, AdeOfGroundSurface);

bind::element! {
    GroundSurface = element(ns::CON, "GroundSurface");
    heads [name(ns::CON, "AbstractConstructionSurface"), name(ns::CORE, "AbstractThematicSurface"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `con:Height`, of the type `con:HeightType`.
#[derive(Clone, PartialEq)]
pub struct Height {
    /// `con:highReference`, 1.
    pub high_reference: gml32::Code,
    /// `con:lowReference`, 1.
    pub low_reference: gml32::Code,
    /// `con:status`, 1.
    pub status: HeightStatusValue,
    /// `con:value`, 1.
    pub value: gml32::Length,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Height {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        high_reference: impl Into<gml32::Code>,
        low_reference: impl Into<gml32::Code>,
        status: HeightStatusValue,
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
    Height in ns::CON, Plain as Other, extras;
    0 high_reference = element(ns::CON, "highReference");
    1 low_reference = element(ns::CON, "lowReference");
    2 status = element(ns::CON, "status");
    3 value = element(ns::CON, "value");
}

bind::element! {
    Height = element(ns::CON, "Height");
    heads [name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// The type `con:HeightStatusValueType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum HeightStatusValue {
    /// `estimated`
    Estimated,
    /// `measured`
    Measured,
}

bind::enumeration! {
    HeightStatusValue;
    Estimated = "estimated";
    Measured = "measured";
}

/// What may stand for `con:AbstractInstallation`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Installation {
    /// `brid:BridgeInstallation`.
    #[cfg(feature = "bridge")]
    BridgeInstallation(Box<bridge::BridgeInstallation>),
    /// `bldg:BuildingInstallation`.
    #[cfg(feature = "building")]
    BuildingInstallation(Box<building::BuildingInstallation>),
    /// `tun:TunnelInstallation`.
    #[cfg(feature = "tunnel")]
    TunnelInstallation(Box<tunnel::TunnelInstallation>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Installation, blank Extension;
    #[cfg(feature = "bridge")] 0 BridgeInstallation = element(ns::BRID, "BridgeInstallation");
    #[cfg(feature = "building")] 1 BuildingInstallation = element(ns::BLDG, "BuildingInstallation");
    #[cfg(feature = "tunnel")] 2 TunnelInstallation = element(ns::TUN, "TunnelInstallation");
    3 Extension = extension(&[name(ns::CON, "AbstractInstallation")], true);
}

bind::variants_from! {
    Installation;
    #[cfg(feature = "bridge")] BridgeInstallation = bridge::BridgeInstallation;
    #[cfg(feature = "building")] BuildingInstallation = building::BuildingInstallation;
    #[cfg(feature = "tunnel")] TunnelInstallation = tunnel::TunnelInstallation;
}

bind::common! {
    Installation as AbstractInstallationType;
    #[cfg(feature = "bridge")] BridgeInstallation;
    #[cfg(feature = "building")] BuildingInstallation;
    #[cfg(feature = "tunnel")] TunnelInstallation;
}

/// The element `con:InteriorWallSurface`, of the type `con:InteriorWallSurfaceType`, which extends `con:AbstractConstructionSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct InteriorWallSurface {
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
    /// `core:adeOfAbstractSpaceBoundary`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_space_boundary: Vec<
        bind::Inline<core::AdeOfAbstractSpaceBoundary>,
    >,
    /// `core:area`, 0..n.
    pub area: Vec<bind::Inline<core::QualifiedArea>>,
    /// `core:lod0MultiCurve`, 0..1.
    pub lod0_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractThematicSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_thematic_surface: Vec<
        bind::Inline<core::AdeOfAbstractThematicSurface>,
    >,
    /// `con:fillingSurface`, 0..n.
    pub filling_surface: Vec<bind::Property<FillingSurface>>,
    /// `con:adeOfAbstractConstructionSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_construction_surface: Vec<
        bind::Inline<AdeOfAbstractConstructionSurface>,
    >,
    /// `con:adeOfInteriorWallSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_interior_wall_surface: Vec<bind::Inline<AdeOfInteriorWallSurface>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(InteriorWallSurface);
impl AbstractConstructionSurfaceType for InteriorWallSurface {}
impl core::AbstractThematicSurfaceType for InteriorWallSurface {}
impl core::AbstractSpaceBoundaryType for InteriorWallSurface {}
impl core::AbstractCityObjectType for InteriorWallSurface {}
impl core::AbstractFeatureWithLifespanType for InteriorWallSurface {}
impl core::AbstractFeatureType for InteriorWallSurface {}
impl gml32::AbstractFeatureType for InteriorWallSurface {}
impl gml32::AbstractGmlType for InteriorWallSurface {}

bind::object! {
    InteriorWallSurface in ns::CON, Plain as CityObject(Surface(Other)), extras;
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
    23 ade_of_abstract_space_boundary = element(ns::CORE, "adeOfAbstractSpaceBoundary").many();
    24 area = element(ns::CORE, "area").many();
    25 lod0_multi_curve = element(ns::CORE, "lod0MultiCurve").optional();
    26 lod0_multi_surface = element(ns::CORE, "lod0MultiSurface").optional();
    27 lod1_multi_surface = element(ns::CORE, "lod1MultiSurface").optional();
    28 lod2_multi_surface = element(ns::CORE, "lod2MultiSurface").optional();
    29 lod3_multi_surface = element(ns::CORE, "lod3MultiSurface").optional();
    30 point_cloud = element(ns::CORE, "pointCloud").optional();
    31 ade_of_abstract_thematic_surface = element(ns::CORE, "adeOfAbstractThematicSurface").many();
    32 filling_surface = element(ns::CON, "fillingSurface").many();
    33 ade_of_abstract_construction_surface = element(ns::CON, "adeOfAbstractConstructionSurface").many();
    34 ade_of_interior_wall_surface = element(ns::CON, "adeOfInteriorWallSurface").many();
}

bind::hooks!(InteriorWallSurface: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, core::AdeOfAbstractThematicSurface, AdeOfAbstractConstructionSurface, AdeOfInteriorWallSurface);

bind::element! {
    InteriorWallSurface = element(ns::CON, "InteriorWallSurface");
    heads [name(ns::CON, "AbstractConstructionSurface"), name(ns::CORE, "AbstractThematicSurface"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `con:OtherConstruction`, of the type `con:OtherConstructionType`, which extends `con:AbstractConstructionType`.
#[derive(Clone, PartialEq)]
pub struct OtherConstruction {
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
    pub condition_of_construction: Option<ConditionOfConstructionValue>,
    /// `con:dateOfConstruction`, 0..1.
    pub date_of_construction: Option<bind::Date>,
    /// `con:dateOfDemolition`, 0..1.
    pub date_of_demolition: Option<bind::Date>,
    /// `con:constructionEvent`, 0..n.
    pub construction_event: Vec<bind::Inline<ConstructionEvent>>,
    /// `con:elevation`, 0..n.
    pub elevation: Vec<bind::Inline<Elevation>>,
    /// `con:height`, 0..n.
    pub height: Vec<bind::Inline<Height>>,
    /// `con:occupancy`, 0..n.
    pub occupancy: Vec<bind::Inline<core::Occupancy>>,
    /// `con:adeOfAbstractConstruction`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_construction: Vec<bind::Inline<AdeOfAbstractConstruction>>,
    /// `con:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `con:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `con:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `con:adeOfOtherConstruction`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_other_construction: Vec<bind::Inline<AdeOfOtherConstruction>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(OtherConstruction);
impl AbstractConstructionType for OtherConstruction {}
impl core::AbstractOccupiedSpaceType for OtherConstruction {}
impl core::AbstractPhysicalSpaceType for OtherConstruction {}
impl core::AbstractSpaceType for OtherConstruction {}
impl core::AbstractCityObjectType for OtherConstruction {}
impl core::AbstractFeatureWithLifespanType for OtherConstruction {}
impl core::AbstractFeatureType for OtherConstruction {}
impl gml32::AbstractFeatureType for OtherConstruction {}
impl gml32::AbstractGmlType for OtherConstruction {}

bind::object! {
    OtherConstruction in ns::CON, Plain as CityObject(Space), extras;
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
    55 class = element(ns::CON, "class").optional();
    56 function = element(ns::CON, "function").many();
    57 usage = element(ns::CON, "usage").many();
    58 ade_of_other_construction = element(ns::CON, "adeOfOtherConstruction").many();
}

bind::hooks!(OtherConstruction: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractOccupiedSpace, AdeOfAbstractConstruction, AdeOfOtherConstruction);

bind::element! {
    OtherConstruction = element(ns::CON, "OtherConstruction");
    heads [name(ns::CON, "AbstractConstruction"), name(ns::CORE, "AbstractOccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `con:OuterCeilingSurface`, of the type `con:OuterCeilingSurfaceType`, which extends `con:AbstractConstructionSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct OuterCeilingSurface {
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
    /// `core:adeOfAbstractSpaceBoundary`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_space_boundary: Vec<
        bind::Inline<core::AdeOfAbstractSpaceBoundary>,
    >,
    /// `core:area`, 0..n.
    pub area: Vec<bind::Inline<core::QualifiedArea>>,
    /// `core:lod0MultiCurve`, 0..1.
    pub lod0_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractThematicSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_thematic_surface: Vec<
        bind::Inline<core::AdeOfAbstractThematicSurface>,
    >,
    /// `con:fillingSurface`, 0..n.
    pub filling_surface: Vec<bind::Property<FillingSurface>>,
    /// `con:adeOfAbstractConstructionSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_construction_surface: Vec<
        bind::Inline<AdeOfAbstractConstructionSurface>,
    >,
    /// `con:adeOfOuterCeilingSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_outer_ceiling_surface: Vec<bind::Inline<AdeOfOuterCeilingSurface>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(OuterCeilingSurface);
impl AbstractConstructionSurfaceType for OuterCeilingSurface {}
impl core::AbstractThematicSurfaceType for OuterCeilingSurface {}
impl core::AbstractSpaceBoundaryType for OuterCeilingSurface {}
impl core::AbstractCityObjectType for OuterCeilingSurface {}
impl core::AbstractFeatureWithLifespanType for OuterCeilingSurface {}
impl core::AbstractFeatureType for OuterCeilingSurface {}
impl gml32::AbstractFeatureType for OuterCeilingSurface {}
impl gml32::AbstractGmlType for OuterCeilingSurface {}

bind::object! {
    OuterCeilingSurface in ns::CON, Plain as CityObject(Surface(OuterCeiling)), extras;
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
    23 ade_of_abstract_space_boundary = element(ns::CORE, "adeOfAbstractSpaceBoundary").many();
    24 area = element(ns::CORE, "area").many();
    25 lod0_multi_curve = element(ns::CORE, "lod0MultiCurve").optional();
    26 lod0_multi_surface = element(ns::CORE, "lod0MultiSurface").optional();
    27 lod1_multi_surface = element(ns::CORE, "lod1MultiSurface").optional();
    28 lod2_multi_surface = element(ns::CORE, "lod2MultiSurface").optional();
    29 lod3_multi_surface = element(ns::CORE, "lod3MultiSurface").optional();
    30 point_cloud = element(ns::CORE, "pointCloud").optional();
    31 ade_of_abstract_thematic_surface = element(ns::CORE, "adeOfAbstractThematicSurface").many();
    32 filling_surface = element(ns::CON, "fillingSurface").many();
    33 ade_of_abstract_construction_surface = element(ns::CON, "adeOfAbstractConstructionSurface").many();
    34 ade_of_outer_ceiling_surface = element(ns::CON, "adeOfOuterCeilingSurface").many();
}

bind::hooks!(OuterCeilingSurface: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, core::AdeOfAbstractThematicSurface, AdeOfAbstractConstructionSurface, AdeOfOuterCeilingSurface);

bind::element! {
    OuterCeilingSurface = element(ns::CON, "OuterCeilingSurface");
    heads [name(ns::CON, "AbstractConstructionSurface"), name(ns::CORE, "AbstractThematicSurface"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `con:OuterFloorSurface`, of the type `con:OuterFloorSurfaceType`, which extends `con:AbstractConstructionSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct OuterFloorSurface {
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
    /// `core:adeOfAbstractSpaceBoundary`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_space_boundary: Vec<
        bind::Inline<core::AdeOfAbstractSpaceBoundary>,
    >,
    /// `core:area`, 0..n.
    pub area: Vec<bind::Inline<core::QualifiedArea>>,
    /// `core:lod0MultiCurve`, 0..1.
    pub lod0_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractThematicSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_thematic_surface: Vec<
        bind::Inline<core::AdeOfAbstractThematicSurface>,
    >,
    /// `con:fillingSurface`, 0..n.
    pub filling_surface: Vec<bind::Property<FillingSurface>>,
    /// `con:adeOfAbstractConstructionSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_construction_surface: Vec<
        bind::Inline<AdeOfAbstractConstructionSurface>,
    >,
    /// `con:adeOfOuterFloorSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_outer_floor_surface: Vec<bind::Inline<AdeOfOuterFloorSurface>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(OuterFloorSurface);
impl AbstractConstructionSurfaceType for OuterFloorSurface {}
impl core::AbstractThematicSurfaceType for OuterFloorSurface {}
impl core::AbstractSpaceBoundaryType for OuterFloorSurface {}
impl core::AbstractCityObjectType for OuterFloorSurface {}
impl core::AbstractFeatureWithLifespanType for OuterFloorSurface {}
impl core::AbstractFeatureType for OuterFloorSurface {}
impl gml32::AbstractFeatureType for OuterFloorSurface {}
impl gml32::AbstractGmlType for OuterFloorSurface {}

bind::object! {
    OuterFloorSurface in ns::CON, Plain as CityObject(Surface(OuterFloor)), extras;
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
    23 ade_of_abstract_space_boundary = element(ns::CORE, "adeOfAbstractSpaceBoundary").many();
    24 area = element(ns::CORE, "area").many();
    25 lod0_multi_curve = element(ns::CORE, "lod0MultiCurve").optional();
    26 lod0_multi_surface = element(ns::CORE, "lod0MultiSurface").optional();
    27 lod1_multi_surface = element(ns::CORE, "lod1MultiSurface").optional();
    28 lod2_multi_surface = element(ns::CORE, "lod2MultiSurface").optional();
    29 lod3_multi_surface = element(ns::CORE, "lod3MultiSurface").optional();
    30 point_cloud = element(ns::CORE, "pointCloud").optional();
    31 ade_of_abstract_thematic_surface = element(ns::CORE, "adeOfAbstractThematicSurface").many();
    32 filling_surface = element(ns::CON, "fillingSurface").many();
    33 ade_of_abstract_construction_surface = element(ns::CON, "adeOfAbstractConstructionSurface").many();
    34 ade_of_outer_floor_surface = element(ns::CON, "adeOfOuterFloorSurface").many();
}

bind::hooks!(OuterFloorSurface: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, core::AdeOfAbstractThematicSurface, AdeOfAbstractConstructionSurface, AdeOfOuterFloorSurface);

bind::element! {
    OuterFloorSurface = element(ns::CON, "OuterFloorSurface");
    heads [name(ns::CON, "AbstractConstructionSurface"), name(ns::CORE, "AbstractThematicSurface"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The type `con:RelationToConstructionType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum RelationToConstruction {
    /// `inside`
    Inside,
    /// `outside`
    Outside,
    /// `bothInsideAndOutside`
    BothInsideAndOutside,
}

bind::enumeration! {
    RelationToConstruction;
    Inside = "inside";
    Outside = "outside";
    BothInsideAndOutside = "bothInsideAndOutside";
}

/// The element `con:RoofSurface`, of the type `con:RoofSurfaceType`, which extends `con:AbstractConstructionSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct RoofSurface {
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
    /// `core:adeOfAbstractSpaceBoundary`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_space_boundary: Vec<
        bind::Inline<core::AdeOfAbstractSpaceBoundary>,
    >,
    /// `core:area`, 0..n.
    pub area: Vec<bind::Inline<core::QualifiedArea>>,
    /// `core:lod0MultiCurve`, 0..1.
    pub lod0_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractThematicSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_thematic_surface: Vec<
        bind::Inline<core::AdeOfAbstractThematicSurface>,
    >,
    /// `con:fillingSurface`, 0..n.
    pub filling_surface: Vec<bind::Property<FillingSurface>>,
    /// `con:adeOfAbstractConstructionSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_construction_surface: Vec<
        bind::Inline<AdeOfAbstractConstructionSurface>,
    >,
    /// `con:adeOfRoofSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_roof_surface: Vec<bind::Inline<AdeOfRoofSurface>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(RoofSurface);
impl AbstractConstructionSurfaceType for RoofSurface {}
impl core::AbstractThematicSurfaceType for RoofSurface {}
impl core::AbstractSpaceBoundaryType for RoofSurface {}
impl core::AbstractCityObjectType for RoofSurface {}
impl core::AbstractFeatureWithLifespanType for RoofSurface {}
impl core::AbstractFeatureType for RoofSurface {}
impl gml32::AbstractFeatureType for RoofSurface {}
impl gml32::AbstractGmlType for RoofSurface {}

bind::object! {
    RoofSurface in ns::CON, Plain as CityObject(Surface(Roof)), extras;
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
    23 ade_of_abstract_space_boundary = element(ns::CORE, "adeOfAbstractSpaceBoundary").many();
    24 area = element(ns::CORE, "area").many();
    25 lod0_multi_curve = element(ns::CORE, "lod0MultiCurve").optional();
    26 lod0_multi_surface = element(ns::CORE, "lod0MultiSurface").optional();
    27 lod1_multi_surface = element(ns::CORE, "lod1MultiSurface").optional();
    28 lod2_multi_surface = element(ns::CORE, "lod2MultiSurface").optional();
    29 lod3_multi_surface = element(ns::CORE, "lod3MultiSurface").optional();
    30 point_cloud = element(ns::CORE, "pointCloud").optional();
    31 ade_of_abstract_thematic_surface = element(ns::CORE, "adeOfAbstractThematicSurface").many();
    32 filling_surface = element(ns::CON, "fillingSurface").many();
    33 ade_of_abstract_construction_surface = element(ns::CON, "adeOfAbstractConstructionSurface").many();
    34 ade_of_roof_surface = element(ns::CON, "adeOfRoofSurface").many();
}

bind::hooks!(RoofSurface: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, core::AdeOfAbstractThematicSurface, AdeOfAbstractConstructionSurface, AdeOfRoofSurface);

bind::element! {
    RoofSurface = element(ns::CON, "RoofSurface");
    heads [name(ns::CON, "AbstractConstructionSurface"), name(ns::CORE, "AbstractThematicSurface"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `con:WallSurface`, of the type `con:WallSurfaceType`, which extends `con:AbstractConstructionSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct WallSurface {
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
    /// `core:adeOfAbstractSpaceBoundary`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_space_boundary: Vec<
        bind::Inline<core::AdeOfAbstractSpaceBoundary>,
    >,
    /// `core:area`, 0..n.
    pub area: Vec<bind::Inline<core::QualifiedArea>>,
    /// `core:lod0MultiCurve`, 0..1.
    pub lod0_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractThematicSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_thematic_surface: Vec<
        bind::Inline<core::AdeOfAbstractThematicSurface>,
    >,
    /// `con:fillingSurface`, 0..n.
    pub filling_surface: Vec<bind::Property<FillingSurface>>,
    /// `con:adeOfAbstractConstructionSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_construction_surface: Vec<
        bind::Inline<AdeOfAbstractConstructionSurface>,
    >,
    /// `con:adeOfWallSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_wall_surface: Vec<bind::Inline<AdeOfWallSurface>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(WallSurface);
impl AbstractConstructionSurfaceType for WallSurface {}
impl core::AbstractThematicSurfaceType for WallSurface {}
impl core::AbstractSpaceBoundaryType for WallSurface {}
impl core::AbstractCityObjectType for WallSurface {}
impl core::AbstractFeatureWithLifespanType for WallSurface {}
impl core::AbstractFeatureType for WallSurface {}
impl gml32::AbstractFeatureType for WallSurface {}
impl gml32::AbstractGmlType for WallSurface {}

bind::object! {
    WallSurface in ns::CON, Plain as CityObject(Surface(Wall)), extras;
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
    23 ade_of_abstract_space_boundary = element(ns::CORE, "adeOfAbstractSpaceBoundary").many();
    24 area = element(ns::CORE, "area").many();
    25 lod0_multi_curve = element(ns::CORE, "lod0MultiCurve").optional();
    26 lod0_multi_surface = element(ns::CORE, "lod0MultiSurface").optional();
    27 lod1_multi_surface = element(ns::CORE, "lod1MultiSurface").optional();
    28 lod2_multi_surface = element(ns::CORE, "lod2MultiSurface").optional();
    29 lod3_multi_surface = element(ns::CORE, "lod3MultiSurface").optional();
    30 point_cloud = element(ns::CORE, "pointCloud").optional();
    31 ade_of_abstract_thematic_surface = element(ns::CORE, "adeOfAbstractThematicSurface").many();
    32 filling_surface = element(ns::CON, "fillingSurface").many();
    33 ade_of_abstract_construction_surface = element(ns::CON, "adeOfAbstractConstructionSurface").many();
    34 ade_of_wall_surface = element(ns::CON, "adeOfWallSurface").many();
}

bind::hooks!(WallSurface: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, core::AdeOfAbstractThematicSurface, AdeOfAbstractConstructionSurface, AdeOfWallSurface);

bind::element! {
    WallSurface = element(ns::CON, "WallSurface");
    heads [name(ns::CON, "AbstractConstructionSurface"), name(ns::CORE, "AbstractThematicSurface"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `con:Window`, of the type `con:WindowType`, which extends `con:AbstractFillingElementType`.
#[derive(Clone, PartialEq)]
pub struct Window {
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
    /// `con:adeOfAbstractFillingElement`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_filling_element: Vec<bind::Inline<AdeOfAbstractFillingElement>>,
    /// `con:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `con:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `con:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `con:adeOfWindow`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_window: Vec<bind::Inline<AdeOfWindow>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Window);
impl AbstractFillingElementType for Window {}
impl core::AbstractOccupiedSpaceType for Window {}
impl core::AbstractPhysicalSpaceType for Window {}
impl core::AbstractSpaceType for Window {}
impl core::AbstractCityObjectType for Window {}
impl core::AbstractFeatureWithLifespanType for Window {}
impl core::AbstractFeatureType for Window {}
impl gml32::AbstractFeatureType for Window {}
impl gml32::AbstractGmlType for Window {}

bind::object! {
    Window in ns::CON, Plain as CityObject(Space), extras;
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
    47 ade_of_abstract_filling_element = element(ns::CON, "adeOfAbstractFillingElement").many();
    48 class = element(ns::CON, "class").optional();
    49 function = element(ns::CON, "function").many();
    50 usage = element(ns::CON, "usage").many();
    51 ade_of_window = element(ns::CON, "adeOfWindow").many();
}

bind::hooks!(Window: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractOccupiedSpace, AdeOfAbstractFillingElement, AdeOfWindow);

bind::element! {
    Window = element(ns::CON, "Window");
    heads [name(ns::CON, "AbstractFillingElement"), name(ns::CORE, "AbstractOccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `con:WindowSurface`, of the type `con:WindowSurfaceType`, which extends `con:AbstractFillingSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct WindowSurface {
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
    /// `core:adeOfAbstractSpaceBoundary`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_space_boundary: Vec<
        bind::Inline<core::AdeOfAbstractSpaceBoundary>,
    >,
    /// `core:area`, 0..n.
    pub area: Vec<bind::Inline<core::QualifiedArea>>,
    /// `core:lod0MultiCurve`, 0..1.
    pub lod0_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractThematicSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_thematic_surface: Vec<
        bind::Inline<core::AdeOfAbstractThematicSurface>,
    >,
    /// `con:adeOfAbstractFillingSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_filling_surface: Vec<bind::Inline<AdeOfAbstractFillingSurface>>,
    /// `con:adeOfWindowSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_window_surface: Vec<bind::Inline<AdeOfWindowSurface>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(WindowSurface);
impl AbstractFillingSurfaceType for WindowSurface {}
impl core::AbstractThematicSurfaceType for WindowSurface {}
impl core::AbstractSpaceBoundaryType for WindowSurface {}
impl core::AbstractCityObjectType for WindowSurface {}
impl core::AbstractFeatureWithLifespanType for WindowSurface {}
impl core::AbstractFeatureType for WindowSurface {}
impl gml32::AbstractFeatureType for WindowSurface {}
impl gml32::AbstractGmlType for WindowSurface {}

bind::object! {
    WindowSurface in ns::CON, Plain as CityObject(Surface(Other)), extras;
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
    23 ade_of_abstract_space_boundary = element(ns::CORE, "adeOfAbstractSpaceBoundary").many();
    24 area = element(ns::CORE, "area").many();
    25 lod0_multi_curve = element(ns::CORE, "lod0MultiCurve").optional();
    26 lod0_multi_surface = element(ns::CORE, "lod0MultiSurface").optional();
    27 lod1_multi_surface = element(ns::CORE, "lod1MultiSurface").optional();
    28 lod2_multi_surface = element(ns::CORE, "lod2MultiSurface").optional();
    29 lod3_multi_surface = element(ns::CORE, "lod3MultiSurface").optional();
    30 point_cloud = element(ns::CORE, "pointCloud").optional();
    31 ade_of_abstract_thematic_surface = element(ns::CORE, "adeOfAbstractThematicSurface").many();
    32 ade_of_abstract_filling_surface = element(ns::CON, "adeOfAbstractFillingSurface").many();
    33 ade_of_window_surface = element(ns::CON, "adeOfWindowSurface").many();
}

bind::hooks!(WindowSurface: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, core::AdeOfAbstractThematicSurface, AdeOfAbstractFillingSurface, AdeOfWindowSurface);

bind::element! {
    WindowSurface = element(ns::CON, "WindowSurface");
    heads [name(ns::CON, "AbstractFillingSurface"), name(ns::CORE, "AbstractThematicSurface"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}
