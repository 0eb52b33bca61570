// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/transportation/3.0`.

use crate::bind;
use crate::v3::core;
use crate::gml32;

#[allow(dead_code)]
mod ns {
    pub const CORE: &str = "http://www.opengis.net/citygml/3.0";
    pub const GML: &str = "http://www.opengis.net/gml/3.2";
    pub const TRAN: &str = "http://www.opengis.net/citygml/transportation/3.0";
}

/// The fields of the abstract type `tran:AbstractTransportationSpaceType`, which extends `core:AbstractUnoccupiedSpaceType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTransportationSpaceType: core::AbstractUnoccupiedSpaceType {
    /// `tran:trafficDirection`, 0..1.
    fn traffic_direction(&self) -> &Option<TrafficDirectionValue> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 44))
    }
    /// `tran:trafficDirection`, 0..1.
    fn traffic_direction_mut(&mut self) -> &mut Option<TrafficDirectionValue> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 44))
    }
    /// `tran:occupancy`, 0..n.
    fn occupancy(&self) -> &Vec<bind::Inline<core::Occupancy>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 45))
    }
    /// `tran:occupancy`, 0..n.
    fn occupancy_mut(&mut self) -> &mut Vec<bind::Inline<core::Occupancy>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 45))
    }
    /// `tran:trafficSpace`, 0..n.
    fn traffic_space(&self) -> &Vec<bind::Property<TrafficSpace>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 46))
    }
    /// `tran:trafficSpace`, 0..n.
    fn traffic_space_mut(&mut self) -> &mut Vec<bind::Property<TrafficSpace>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 46))
    }
    /// `tran:auxiliaryTrafficSpace`, 0..n.
    fn auxiliary_traffic_space(&self) -> &Vec<bind::Property<AuxiliaryTrafficSpace>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 47))
    }
    /// `tran:auxiliaryTrafficSpace`, 0..n.
    fn auxiliary_traffic_space_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<AuxiliaryTrafficSpace>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 47))
    }
    /// `tran:hole`, 0..n.
    fn hole(&self) -> &Vec<bind::Property<Hole>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 48))
    }
    /// `tran:hole`, 0..n.
    fn hole_mut(&mut self) -> &mut Vec<bind::Property<Hole>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 48))
    }
    /// `tran:marking`, 0..n.
    fn marking(&self) -> &Vec<bind::Property<Marking>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 49))
    }
    /// `tran:marking`, 0..n.
    fn marking_mut(&mut self) -> &mut Vec<bind::Property<Marking>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 49))
    }
    /// `tran:adeOfAbstractTransportationSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_transportation_space(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractTransportationSpace>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 50))
    }
    /// `tran:adeOfAbstractTransportationSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_transportation_space_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractTransportationSpace>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 50))
    }
}

/// What may stand for `tran:ADEOfAbstractTransportationSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractTransportationSpace {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractTransportationSpace, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "ADEOfAbstractTransportationSpace")], true); }

/// What may stand for `tran:ADEOfAuxiliaryTrafficArea`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAuxiliaryTrafficArea {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAuxiliaryTrafficArea, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "ADEOfAuxiliaryTrafficArea")], true); }

/// What may stand for `tran:ADEOfAuxiliaryTrafficSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAuxiliaryTrafficSpace {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAuxiliaryTrafficSpace, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "ADEOfAuxiliaryTrafficSpace")], true); }

/// What may stand for `tran:ADEOfClearanceSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfClearanceSpace {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfClearanceSpace, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "ADEOfClearanceSpace")], true); }

/// What may stand for `tran:ADEOfHole`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfHole {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfHole, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "ADEOfHole")], true); }

/// What may stand for `tran:ADEOfHoleSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfHoleSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfHoleSurface, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "ADEOfHoleSurface")], true); }

/// What may stand for `tran:ADEOfIntersection`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfIntersection {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfIntersection, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "ADEOfIntersection")], true); }

/// What may stand for `tran:ADEOfMarking`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfMarking {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfMarking, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "ADEOfMarking")], true); }

/// What may stand for `tran:ADEOfRailway`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfRailway {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfRailway, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "ADEOfRailway")], true); }

/// What may stand for `tran:ADEOfRoad`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfRoad {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfRoad, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "ADEOfRoad")], true); }

/// What may stand for `tran:ADEOfSection`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfSection {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfSection, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "ADEOfSection")], true); }

/// What may stand for `tran:ADEOfSquare`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfSquare {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfSquare, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "ADEOfSquare")], true); }

/// What may stand for `tran:ADEOfTrack`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTrack {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTrack, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "ADEOfTrack")], true); }

/// What may stand for `tran:ADEOfTrafficArea`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTrafficArea {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTrafficArea, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "ADEOfTrafficArea")], true); }

/// What may stand for `tran:ADEOfTrafficSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTrafficSpace {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTrafficSpace, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "ADEOfTrafficSpace")], true); }

/// What may stand for `tran:ADEOfWaterway`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfWaterway {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfWaterway, blank Extension; 0 Extension = extension(&[name(ns::TRAN, "ADEOfWaterway")], true); }

/// The element `tran:AuxiliaryTrafficArea`, of the type `tran:AuxiliaryTrafficAreaType`, which extends `core:AbstractThematicSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct AuxiliaryTrafficArea {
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
    /// `tran:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `tran:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `tran:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `tran:surfaceMaterial`, 0..1.
    pub surface_material: Option<gml32::Code>,
    /// `tran:adeOfAuxiliaryTrafficArea`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_auxiliary_traffic_area: Vec<bind::Inline<AdeOfAuxiliaryTrafficArea>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AuxiliaryTrafficArea);
impl core::AbstractThematicSurfaceType for AuxiliaryTrafficArea {}
impl core::AbstractSpaceBoundaryType for AuxiliaryTrafficArea {}
impl core::AbstractCityObjectType for AuxiliaryTrafficArea {}
impl core::AbstractFeatureWithLifespanType for AuxiliaryTrafficArea {}
impl core::AbstractFeatureType for AuxiliaryTrafficArea {}
impl gml32::AbstractFeatureType for AuxiliaryTrafficArea {}
impl gml32::AbstractGmlType for AuxiliaryTrafficArea {}

bind::object! {
    AuxiliaryTrafficArea in ns::TRAN, Plain as CityObject(Surface(Other)), extras;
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
    32 class = element(ns::TRAN, "class").optional();
    33 function = element(ns::TRAN, "function").many();
    34 usage = element(ns::TRAN, "usage").many();
    35 surface_material = element(ns::TRAN, "surfaceMaterial").optional();
    36 ade_of_auxiliary_traffic_area = element(ns::TRAN, "adeOfAuxiliaryTrafficArea").many();
}

bind::hooks!(AuxiliaryTrafficArea: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, core::AdeOfAbstractThematicSurface, AdeOfAuxiliaryTrafficArea);

bind::element! {
    AuxiliaryTrafficArea = element(ns::TRAN, "AuxiliaryTrafficArea");
    heads [name(ns::CORE, "AbstractThematicSurface"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `tran:AuxiliaryTrafficSpace`, of the type `tran:AuxiliaryTrafficSpaceType`, which extends `core:AbstractUnoccupiedSpaceType`.
#[derive(Clone, PartialEq)]
pub struct AuxiliaryTrafficSpace {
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
    /// `tran:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `tran:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `tran:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `tran:granularity`, 1.
    pub granularity: GranularityValue,
    /// `tran:adeOfAuxiliaryTrafficSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_auxiliary_traffic_space: Vec<bind::Inline<AdeOfAuxiliaryTrafficSpace>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AuxiliaryTrafficSpace {
    /// Takes what is required, and leaves the rest out.
    pub fn new(granularity: GranularityValue) -> Self {
        Self {
            granularity,
            ..bind::reflect::Blank::blank()
        }
    }
}

impl core::AbstractUnoccupiedSpaceType for AuxiliaryTrafficSpace {}
impl core::AbstractPhysicalSpaceType for AuxiliaryTrafficSpace {}
impl core::AbstractSpaceType for AuxiliaryTrafficSpace {}
impl core::AbstractCityObjectType for AuxiliaryTrafficSpace {}
impl core::AbstractFeatureWithLifespanType for AuxiliaryTrafficSpace {}
impl core::AbstractFeatureType for AuxiliaryTrafficSpace {}
impl gml32::AbstractFeatureType for AuxiliaryTrafficSpace {}
impl gml32::AbstractGmlType for AuxiliaryTrafficSpace {}

bind::object! {
    AuxiliaryTrafficSpace in ns::TRAN, Plain as CityObject(Space), extras;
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
    44 class = element(ns::TRAN, "class").optional();
    45 function = element(ns::TRAN, "function").many();
    46 usage = element(ns::TRAN, "usage").many();
    47 granularity = element(ns::TRAN, "granularity");
    48 ade_of_auxiliary_traffic_space = element(ns::TRAN, "adeOfAuxiliaryTrafficSpace").many();
}

bind::hooks!(AuxiliaryTrafficSpace: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractUnoccupiedSpace, AdeOfAuxiliaryTrafficSpace);

bind::element! {
    AuxiliaryTrafficSpace = element(ns::TRAN, "AuxiliaryTrafficSpace");
    heads [name(ns::CORE, "AbstractUnoccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `tran:ClearanceSpace`, of the type `tran:ClearanceSpaceType`, which extends `core:AbstractUnoccupiedSpaceType`.
#[derive(Clone, PartialEq)]
pub struct ClearanceSpace {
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
    /// `tran:class`, 0..n.
    pub class: Vec<gml32::Code>,
    /// `tran:adeOfClearanceSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_clearance_space: Vec<bind::Inline<AdeOfClearanceSpace>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ClearanceSpace);
impl core::AbstractUnoccupiedSpaceType for ClearanceSpace {}
impl core::AbstractPhysicalSpaceType for ClearanceSpace {}
impl core::AbstractSpaceType for ClearanceSpace {}
impl core::AbstractCityObjectType for ClearanceSpace {}
impl core::AbstractFeatureWithLifespanType for ClearanceSpace {}
impl core::AbstractFeatureType for ClearanceSpace {}
impl gml32::AbstractFeatureType for ClearanceSpace {}
impl gml32::AbstractGmlType for ClearanceSpace {}

bind::object! {
    ClearanceSpace in ns::TRAN, Plain as CityObject(Space), extras;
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
    44 class = element(ns::TRAN, "class").many();
    45 ade_of_clearance_space = element(ns::TRAN, "adeOfClearanceSpace").many();
}

bind::hooks!(ClearanceSpace: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractUnoccupiedSpace, AdeOfClearanceSpace);

bind::element! {
    ClearanceSpace = element(ns::TRAN, "ClearanceSpace");
    heads [name(ns::CORE, "AbstractUnoccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The type `tran:GranularityValueType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum GranularityValue {
    /// `lane`
    Lane,
    /// `way`
    Way,
}

bind::enumeration! {
    GranularityValue;
    Lane = "lane";
    Way = "way";
}

/// The element `tran:Hole`, of the type `tran:HoleType`, which extends `core:AbstractUnoccupiedSpaceType`.
#[derive(Clone, PartialEq)]
pub struct Hole {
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
    /// `tran:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `tran:adeOfHole`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_hole: Vec<bind::Inline<AdeOfHole>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Hole);
impl core::AbstractUnoccupiedSpaceType for Hole {}
impl core::AbstractPhysicalSpaceType for Hole {}
impl core::AbstractSpaceType for Hole {}
impl core::AbstractCityObjectType for Hole {}
impl core::AbstractFeatureWithLifespanType for Hole {}
impl core::AbstractFeatureType for Hole {}
impl gml32::AbstractFeatureType for Hole {}
impl gml32::AbstractGmlType for Hole {}

bind::object! {
    Hole in ns::TRAN, Plain as CityObject(Space), extras;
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
    44 class = element(ns::TRAN, "class").optional();
    45 ade_of_hole = element(ns::TRAN, "adeOfHole").many();
}

bind::hooks!(Hole: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractUnoccupiedSpace, AdeOfHole);

bind::element! {
    Hole = element(ns::TRAN, "Hole");
    heads [name(ns::CORE, "AbstractUnoccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `tran:HoleSurface`, of the type `tran:HoleSurfaceType`, which extends `core:AbstractThematicSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct HoleSurface {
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
    /// `tran:adeOfHoleSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_hole_surface: Vec<bind::Inline<AdeOfHoleSurface>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(HoleSurface);
impl core::AbstractThematicSurfaceType for HoleSurface {}
impl core::AbstractSpaceBoundaryType for HoleSurface {}
impl core::AbstractCityObjectType for HoleSurface {}
impl core::AbstractFeatureWithLifespanType for HoleSurface {}
impl core::AbstractFeatureType for HoleSurface {}
impl gml32::AbstractFeatureType for HoleSurface {}
impl gml32::AbstractGmlType for HoleSurface {}

bind::object! {
    HoleSurface in ns::TRAN, Plain as CityObject(Surface(Other)), extras;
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
    32 ade_of_hole_surface = element(ns::TRAN, "adeOfHoleSurface").many();
}

bind::hooks!(HoleSurface: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, core::AdeOfAbstractThematicSurface, AdeOfHoleSurface);

bind::element! {
    HoleSurface = element(ns::TRAN, "HoleSurface");
    heads [name(ns::CORE, "AbstractThematicSurface"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `tran:Intersection`, of the type `tran:IntersectionType`, which extends `tran:AbstractTransportationSpaceType`.
#[derive(Clone, PartialEq)]
pub struct Intersection {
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
    /// `tran:trafficDirection`, 0..1.
    pub traffic_direction: Option<TrafficDirectionValue>,
    /// `tran:occupancy`, 0..n.
    pub occupancy: Vec<bind::Inline<core::Occupancy>>,
    /// `tran:trafficSpace`, 0..n.
    pub traffic_space: Vec<bind::Property<TrafficSpace>>,
    /// `tran:auxiliaryTrafficSpace`, 0..n.
    pub auxiliary_traffic_space: Vec<bind::Property<AuxiliaryTrafficSpace>>,
    /// `tran:hole`, 0..n.
    pub hole: Vec<bind::Property<Hole>>,
    /// `tran:marking`, 0..n.
    pub marking: Vec<bind::Property<Marking>>,
    /// `tran:adeOfAbstractTransportationSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_transportation_space: Vec<
        bind::Inline<AdeOfAbstractTransportationSpace>,
    >,
    /// `tran:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `tran:adeOfIntersection`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_intersection: Vec<bind::Inline<AdeOfIntersection>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Intersection);
impl AbstractTransportationSpaceType for Intersection {}
impl core::AbstractUnoccupiedSpaceType for Intersection {}
impl core::AbstractPhysicalSpaceType for Intersection {}
impl core::AbstractSpaceType for Intersection {}
impl core::AbstractCityObjectType for Intersection {}
impl core::AbstractFeatureWithLifespanType for Intersection {}
impl core::AbstractFeatureType for Intersection {}
impl gml32::AbstractFeatureType for Intersection {}
impl gml32::AbstractGmlType for Intersection {}

bind::object! {
    Intersection in ns::TRAN, Plain as CityObject(Space), extras;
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
    44 traffic_direction = element(ns::TRAN, "trafficDirection").optional();
    45 occupancy = element(ns::TRAN, "occupancy").many();
    46 traffic_space = element(ns::TRAN, "trafficSpace").many();
    47 auxiliary_traffic_space = element(ns::TRAN, "auxiliaryTrafficSpace").many();
    48 hole = element(ns::TRAN, "hole").many();
    49 marking = element(ns::TRAN, "marking").many();
    50 ade_of_abstract_transportation_space = element(ns::TRAN, "adeOfAbstractTransportationSpace").many();
    51 class = element(ns::TRAN, "class").optional();
    52 ade_of_intersection = element(ns::TRAN, "adeOfIntersection").many();
}

bind::hooks!(Intersection: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractUnoccupiedSpace, AdeOfAbstractTransportationSpace, AdeOfIntersection);

bind::element! {
    Intersection = element(ns::TRAN, "Intersection");
    heads [name(ns::TRAN, "AbstractTransportationSpace"), name(ns::CORE, "AbstractUnoccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `tran:Marking`, of the type `tran:MarkingType`, which extends `core:AbstractThematicSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct Marking {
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
    /// `tran:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `tran:adeOfMarking`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_marking: Vec<bind::Inline<AdeOfMarking>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Marking);
impl core::AbstractThematicSurfaceType for Marking {}
impl core::AbstractSpaceBoundaryType for Marking {}
impl core::AbstractCityObjectType for Marking {}
impl core::AbstractFeatureWithLifespanType for Marking {}
impl core::AbstractFeatureType for Marking {}
impl gml32::AbstractFeatureType for Marking {}
impl gml32::AbstractGmlType for Marking {}

bind::object! {
    Marking in ns::TRAN, Plain as CityObject(Surface(Other)), extras;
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
    32 class = element(ns::TRAN, "class").optional();
    33 ade_of_marking = element(ns::TRAN, "adeOfMarking").many();
}

bind::hooks!(Marking: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, core::AdeOfAbstractThematicSurface, AdeOfMarking);

bind::element! {
    Marking = element(ns::TRAN, "Marking");
    heads [name(ns::CORE, "AbstractThematicSurface"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `tran:Railway`, of the type `tran:RailwayType`, which extends `tran:AbstractTransportationSpaceType`.
#[derive(Clone, PartialEq)]
pub struct Railway {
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
    /// `tran:trafficDirection`, 0..1.
    pub traffic_direction: Option<TrafficDirectionValue>,
    /// `tran:occupancy`, 0..n.
    pub occupancy: Vec<bind::Inline<core::Occupancy>>,
    /// `tran:trafficSpace`, 0..n.
    pub traffic_space: Vec<bind::Property<TrafficSpace>>,
    /// `tran:auxiliaryTrafficSpace`, 0..n.
    pub auxiliary_traffic_space: Vec<bind::Property<AuxiliaryTrafficSpace>>,
    /// `tran:hole`, 0..n.
    pub hole: Vec<bind::Property<Hole>>,
    /// `tran:marking`, 0..n.
    pub marking: Vec<bind::Property<Marking>>,
    /// `tran:adeOfAbstractTransportationSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_transportation_space: Vec<
        bind::Inline<AdeOfAbstractTransportationSpace>,
    >,
    /// `tran:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `tran:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `tran:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `tran:section`, 0..n.
    pub section: Vec<bind::Property<Section>>,
    /// `tran:intersection`, 0..n.
    pub intersection: Vec<bind::Property<Intersection>>,
    /// `tran:adeOfRailway`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_railway: Vec<bind::Inline<AdeOfRailway>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Railway);
impl AbstractTransportationSpaceType for Railway {}
impl core::AbstractUnoccupiedSpaceType for Railway {}
impl core::AbstractPhysicalSpaceType for Railway {}
impl core::AbstractSpaceType for Railway {}
impl core::AbstractCityObjectType for Railway {}
impl core::AbstractFeatureWithLifespanType for Railway {}
impl core::AbstractFeatureType for Railway {}
impl gml32::AbstractFeatureType for Railway {}
impl gml32::AbstractGmlType for Railway {}

bind::object! {
    Railway in ns::TRAN, Plain as CityObject(Space), extras;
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
    44 traffic_direction = element(ns::TRAN, "trafficDirection").optional();
    45 occupancy = element(ns::TRAN, "occupancy").many();
    46 traffic_space = element(ns::TRAN, "trafficSpace").many();
    47 auxiliary_traffic_space = element(ns::TRAN, "auxiliaryTrafficSpace").many();
    48 hole = element(ns::TRAN, "hole").many();
    49 marking = element(ns::TRAN, "marking").many();
    50 ade_of_abstract_transportation_space = element(ns::TRAN, "adeOfAbstractTransportationSpace").many();
    51 class = element(ns::TRAN, "class").optional();
    52 function = element(ns::TRAN, "function").many();
    53 usage = element(ns::TRAN, "usage").many();
    54 section = element(ns::TRAN, "section").many();
    55 intersection = element(ns::TRAN, "intersection").many();
    56 ade_of_railway = element(ns::TRAN, "adeOfRailway").many();
}

bind::hooks!(Railway: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractUnoccupiedSpace, AdeOfAbstractTransportationSpace, AdeOfRailway);

bind::element! {
    Railway = element(ns::TRAN, "Railway");
    heads [name(ns::TRAN, "AbstractTransportationSpace"), name(ns::CORE, "AbstractUnoccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `tran:Road`, of the type `tran:RoadType`, which extends `tran:AbstractTransportationSpaceType`.
#[derive(Clone, PartialEq)]
pub struct Road {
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
    /// `tran:trafficDirection`, 0..1.
    pub traffic_direction: Option<TrafficDirectionValue>,
    /// `tran:occupancy`, 0..n.
    pub occupancy: Vec<bind::Inline<core::Occupancy>>,
    /// `tran:trafficSpace`, 0..n.
    pub traffic_space: Vec<bind::Property<TrafficSpace>>,
    /// `tran:auxiliaryTrafficSpace`, 0..n.
    pub auxiliary_traffic_space: Vec<bind::Property<AuxiliaryTrafficSpace>>,
    /// `tran:hole`, 0..n.
    pub hole: Vec<bind::Property<Hole>>,
    /// `tran:marking`, 0..n.
    pub marking: Vec<bind::Property<Marking>>,
    /// `tran:adeOfAbstractTransportationSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_transportation_space: Vec<
        bind::Inline<AdeOfAbstractTransportationSpace>,
    >,
    /// `tran:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `tran:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `tran:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `tran:section`, 0..n.
    pub section: Vec<bind::Property<Section>>,
    /// `tran:intersection`, 0..n.
    pub intersection: Vec<bind::Property<Intersection>>,
    /// `tran:adeOfRoad`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_road: Vec<bind::Inline<AdeOfRoad>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Road);
impl AbstractTransportationSpaceType for Road {}
impl core::AbstractUnoccupiedSpaceType for Road {}
impl core::AbstractPhysicalSpaceType for Road {}
impl core::AbstractSpaceType for Road {}
impl core::AbstractCityObjectType for Road {}
impl core::AbstractFeatureWithLifespanType for Road {}
impl core::AbstractFeatureType for Road {}
impl gml32::AbstractFeatureType for Road {}
impl gml32::AbstractGmlType for Road {}

bind::object! {
    Road in ns::TRAN, Plain as CityObject(Space), extras;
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
    44 traffic_direction = element(ns::TRAN, "trafficDirection").optional();
    45 occupancy = element(ns::TRAN, "occupancy").many();
    46 traffic_space = element(ns::TRAN, "trafficSpace").many();
    47 auxiliary_traffic_space = element(ns::TRAN, "auxiliaryTrafficSpace").many();
    48 hole = element(ns::TRAN, "hole").many();
    49 marking = element(ns::TRAN, "marking").many();
    50 ade_of_abstract_transportation_space = element(ns::TRAN, "adeOfAbstractTransportationSpace").many();
    51 class = element(ns::TRAN, "class").optional();
    52 function = element(ns::TRAN, "function").many();
    53 usage = element(ns::TRAN, "usage").many();
    54 section = element(ns::TRAN, "section").many();
    55 intersection = element(ns::TRAN, "intersection").many();
    56 ade_of_road = element(ns::TRAN, "adeOfRoad").many();
}

bind::hooks!(Road: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractUnoccupiedSpace, AdeOfAbstractTransportationSpace, AdeOfRoad);

bind::element! {
    Road = element(ns::TRAN, "Road");
    heads [name(ns::TRAN, "AbstractTransportationSpace"), name(ns::CORE, "AbstractUnoccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `tran:Section`, of the type `tran:SectionType`, which extends `tran:AbstractTransportationSpaceType`.
#[derive(Clone, PartialEq)]
pub struct Section {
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
    /// `tran:trafficDirection`, 0..1.
    pub traffic_direction: Option<TrafficDirectionValue>,
    /// `tran:occupancy`, 0..n.
    pub occupancy: Vec<bind::Inline<core::Occupancy>>,
    /// `tran:trafficSpace`, 0..n.
    pub traffic_space: Vec<bind::Property<TrafficSpace>>,
    /// `tran:auxiliaryTrafficSpace`, 0..n.
    pub auxiliary_traffic_space: Vec<bind::Property<AuxiliaryTrafficSpace>>,
    /// `tran:hole`, 0..n.
    pub hole: Vec<bind::Property<Hole>>,
    /// `tran:marking`, 0..n.
    pub marking: Vec<bind::Property<Marking>>,
    /// `tran:adeOfAbstractTransportationSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_transportation_space: Vec<
        bind::Inline<AdeOfAbstractTransportationSpace>,
    >,
    /// `tran:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `tran:adeOfSection`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_section: Vec<bind::Inline<AdeOfSection>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Section);
impl AbstractTransportationSpaceType for Section {}
impl core::AbstractUnoccupiedSpaceType for Section {}
impl core::AbstractPhysicalSpaceType for Section {}
impl core::AbstractSpaceType for Section {}
impl core::AbstractCityObjectType for Section {}
impl core::AbstractFeatureWithLifespanType for Section {}
impl core::AbstractFeatureType for Section {}
impl gml32::AbstractFeatureType for Section {}
impl gml32::AbstractGmlType for Section {}

bind::object! {
    Section in ns::TRAN, Plain as CityObject(Space), extras;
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
    44 traffic_direction = element(ns::TRAN, "trafficDirection").optional();
    45 occupancy = element(ns::TRAN, "occupancy").many();
    46 traffic_space = element(ns::TRAN, "trafficSpace").many();
    47 auxiliary_traffic_space = element(ns::TRAN, "auxiliaryTrafficSpace").many();
    48 hole = element(ns::TRAN, "hole").many();
    49 marking = element(ns::TRAN, "marking").many();
    50 ade_of_abstract_transportation_space = element(ns::TRAN, "adeOfAbstractTransportationSpace").many();
    51 class = element(ns::TRAN, "class").optional();
    52 ade_of_section = element(ns::TRAN, "adeOfSection").many();
}

bind::hooks!(Section: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractUnoccupiedSpace, AdeOfAbstractTransportationSpace, AdeOfSection);

bind::element! {
    Section = element(ns::TRAN, "Section");
    heads [name(ns::TRAN, "AbstractTransportationSpace"), name(ns::CORE, "AbstractUnoccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `tran:Square`, of the type `tran:SquareType`, which extends `tran:AbstractTransportationSpaceType`.
#[derive(Clone, PartialEq)]
pub struct Square {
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
    /// `tran:trafficDirection`, 0..1.
    pub traffic_direction: Option<TrafficDirectionValue>,
    /// `tran:occupancy`, 0..n.
    pub occupancy: Vec<bind::Inline<core::Occupancy>>,
    /// `tran:trafficSpace`, 0..n.
    pub traffic_space: Vec<bind::Property<TrafficSpace>>,
    /// `tran:auxiliaryTrafficSpace`, 0..n.
    pub auxiliary_traffic_space: Vec<bind::Property<AuxiliaryTrafficSpace>>,
    /// `tran:hole`, 0..n.
    pub hole: Vec<bind::Property<Hole>>,
    /// `tran:marking`, 0..n.
    pub marking: Vec<bind::Property<Marking>>,
    /// `tran:adeOfAbstractTransportationSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_transportation_space: Vec<
        bind::Inline<AdeOfAbstractTransportationSpace>,
    >,
    /// `tran:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `tran:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `tran:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `tran:adeOfSquare`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_square: Vec<bind::Inline<AdeOfSquare>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Square);
impl AbstractTransportationSpaceType for Square {}
impl core::AbstractUnoccupiedSpaceType for Square {}
impl core::AbstractPhysicalSpaceType for Square {}
impl core::AbstractSpaceType for Square {}
impl core::AbstractCityObjectType for Square {}
impl core::AbstractFeatureWithLifespanType for Square {}
impl core::AbstractFeatureType for Square {}
impl gml32::AbstractFeatureType for Square {}
impl gml32::AbstractGmlType for Square {}

bind::object! {
    Square in ns::TRAN, Plain as CityObject(Space), extras;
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
    44 traffic_direction = element(ns::TRAN, "trafficDirection").optional();
    45 occupancy = element(ns::TRAN, "occupancy").many();
    46 traffic_space = element(ns::TRAN, "trafficSpace").many();
    47 auxiliary_traffic_space = element(ns::TRAN, "auxiliaryTrafficSpace").many();
    48 hole = element(ns::TRAN, "hole").many();
    49 marking = element(ns::TRAN, "marking").many();
    50 ade_of_abstract_transportation_space = element(ns::TRAN, "adeOfAbstractTransportationSpace").many();
    51 class = element(ns::TRAN, "class").optional();
    52 function = element(ns::TRAN, "function").many();
    53 usage = element(ns::TRAN, "usage").many();
    54 ade_of_square = element(ns::TRAN, "adeOfSquare").many();
}

bind::hooks!(Square: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractUnoccupiedSpace, AdeOfAbstractTransportationSpace, AdeOfSquare);

bind::element! {
    Square = element(ns::TRAN, "Square");
    heads [name(ns::TRAN, "AbstractTransportationSpace"), name(ns::CORE, "AbstractUnoccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `tran:Track`, of the type `tran:TrackType`, which extends `tran:AbstractTransportationSpaceType`.
#[derive(Clone, PartialEq)]
pub struct Track {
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
    /// `tran:trafficDirection`, 0..1.
    pub traffic_direction: Option<TrafficDirectionValue>,
    /// `tran:occupancy`, 0..n.
    pub occupancy: Vec<bind::Inline<core::Occupancy>>,
    /// `tran:trafficSpace`, 0..n.
    pub traffic_space: Vec<bind::Property<TrafficSpace>>,
    /// `tran:auxiliaryTrafficSpace`, 0..n.
    pub auxiliary_traffic_space: Vec<bind::Property<AuxiliaryTrafficSpace>>,
    /// `tran:hole`, 0..n.
    pub hole: Vec<bind::Property<Hole>>,
    /// `tran:marking`, 0..n.
    pub marking: Vec<bind::Property<Marking>>,
    /// `tran:adeOfAbstractTransportationSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_transportation_space: Vec<
        bind::Inline<AdeOfAbstractTransportationSpace>,
    >,
    /// `tran:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `tran:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `tran:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `tran:section`, 0..n.
    pub section: Vec<bind::Property<Section>>,
    /// `tran:intersection`, 0..n.
    pub intersection: Vec<bind::Property<Intersection>>,
    /// `tran:adeOfTrack`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_track: Vec<bind::Inline<AdeOfTrack>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Track);
impl AbstractTransportationSpaceType for Track {}
impl core::AbstractUnoccupiedSpaceType for Track {}
impl core::AbstractPhysicalSpaceType for Track {}
impl core::AbstractSpaceType for Track {}
impl core::AbstractCityObjectType for Track {}
impl core::AbstractFeatureWithLifespanType for Track {}
impl core::AbstractFeatureType for Track {}
impl gml32::AbstractFeatureType for Track {}
impl gml32::AbstractGmlType for Track {}

bind::object! {
    Track in ns::TRAN, Plain as CityObject(Space), extras;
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
    44 traffic_direction = element(ns::TRAN, "trafficDirection").optional();
    45 occupancy = element(ns::TRAN, "occupancy").many();
    46 traffic_space = element(ns::TRAN, "trafficSpace").many();
    47 auxiliary_traffic_space = element(ns::TRAN, "auxiliaryTrafficSpace").many();
    48 hole = element(ns::TRAN, "hole").many();
    49 marking = element(ns::TRAN, "marking").many();
    50 ade_of_abstract_transportation_space = element(ns::TRAN, "adeOfAbstractTransportationSpace").many();
    51 class = element(ns::TRAN, "class").optional();
    52 function = element(ns::TRAN, "function").many();
    53 usage = element(ns::TRAN, "usage").many();
    54 section = element(ns::TRAN, "section").many();
    55 intersection = element(ns::TRAN, "intersection").many();
    56 ade_of_track = element(ns::TRAN, "adeOfTrack").many();
}

bind::hooks!(Track: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractUnoccupiedSpace, AdeOfAbstractTransportationSpace, AdeOfTrack);

bind::element! {
    Track = element(ns::TRAN, "Track");
    heads [name(ns::TRAN, "AbstractTransportationSpace"), name(ns::CORE, "AbstractUnoccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `tran:TrafficArea`, of the type `tran:TrafficAreaType`, which extends `core:AbstractThematicSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct TrafficArea {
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
    /// `tran:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `tran:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `tran:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `tran:surfaceMaterial`, 0..1.
    pub surface_material: Option<gml32::Code>,
    /// `tran:adeOfTrafficArea`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_traffic_area: Vec<bind::Inline<AdeOfTrafficArea>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(TrafficArea);
impl core::AbstractThematicSurfaceType for TrafficArea {}
impl core::AbstractSpaceBoundaryType for TrafficArea {}
impl core::AbstractCityObjectType for TrafficArea {}
impl core::AbstractFeatureWithLifespanType for TrafficArea {}
impl core::AbstractFeatureType for TrafficArea {}
impl gml32::AbstractFeatureType for TrafficArea {}
impl gml32::AbstractGmlType for TrafficArea {}

bind::object! {
    TrafficArea in ns::TRAN, Plain as CityObject(Surface(Other)), extras;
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
    32 class = element(ns::TRAN, "class").optional();
    33 function = element(ns::TRAN, "function").many();
    34 usage = element(ns::TRAN, "usage").many();
    35 surface_material = element(ns::TRAN, "surfaceMaterial").optional();
    36 ade_of_traffic_area = element(ns::TRAN, "adeOfTrafficArea").many();
}

bind::hooks!(TrafficArea: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, core::AdeOfAbstractThematicSurface, AdeOfTrafficArea);

bind::element! {
    TrafficArea = element(ns::TRAN, "TrafficArea");
    heads [name(ns::CORE, "AbstractThematicSurface"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The type `tran:TrafficDirectionValueType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum TrafficDirectionValue {
    /// `forwards`
    Forwards,
    /// `backwards`
    Backwards,
    /// `both`
    Both,
}

bind::enumeration! {
    TrafficDirectionValue;
    Forwards = "forwards";
    Backwards = "backwards";
    Both = "both";
}

/// The element `tran:TrafficSpace`, of the type `tran:TrafficSpaceType`, which extends `core:AbstractUnoccupiedSpaceType`.
#[derive(Clone, PartialEq)]
pub struct TrafficSpace {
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
    /// `tran:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `tran:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `tran:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `tran:granularity`, 1.
    pub granularity: GranularityValue,
    /// `tran:trafficDirection`, 0..1.
    pub traffic_direction: Option<TrafficDirectionValue>,
    /// `tran:occupancy`, 0..n.
    pub occupancy: Vec<bind::Inline<core::Occupancy>>,
    /// `tran:predecessor`, 0..n.
    pub predecessor: Vec<gml32::Reference>,
    /// `tran:successor`, 0..n.
    pub successor: Vec<gml32::Reference>,
    /// `tran:clearanceSpace`, 0..n.
    pub clearance_space: Vec<bind::Property<ClearanceSpace>>,
    /// `tran:adeOfTrafficSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_traffic_space: Vec<bind::Inline<AdeOfTrafficSpace>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TrafficSpace {
    /// Takes what is required, and leaves the rest out.
    pub fn new(granularity: GranularityValue) -> Self {
        Self {
            granularity,
            ..bind::reflect::Blank::blank()
        }
    }
}

impl core::AbstractUnoccupiedSpaceType for TrafficSpace {}
impl core::AbstractPhysicalSpaceType for TrafficSpace {}
impl core::AbstractSpaceType for TrafficSpace {}
impl core::AbstractCityObjectType for TrafficSpace {}
impl core::AbstractFeatureWithLifespanType for TrafficSpace {}
impl core::AbstractFeatureType for TrafficSpace {}
impl gml32::AbstractFeatureType for TrafficSpace {}
impl gml32::AbstractGmlType for TrafficSpace {}

bind::object! {
    TrafficSpace in ns::TRAN, Plain as CityObject(Space), extras;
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
    44 class = element(ns::TRAN, "class").optional();
    45 function = element(ns::TRAN, "function").many();
    46 usage = element(ns::TRAN, "usage").many();
    47 granularity = element(ns::TRAN, "granularity");
    48 traffic_direction = element(ns::TRAN, "trafficDirection").optional();
    49 occupancy = element(ns::TRAN, "occupancy").many();
    50 predecessor = element(ns::TRAN, "predecessor").many();
    51 successor = element(ns::TRAN, "successor").many();
    52 clearance_space = element(ns::TRAN, "clearanceSpace").many();
    53 ade_of_traffic_space = element(ns::TRAN, "adeOfTrafficSpace").many();
}

bind::hooks!(TrafficSpace: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractUnoccupiedSpace, AdeOfTrafficSpace);

bind::element! {
    TrafficSpace = element(ns::TRAN, "TrafficSpace");
    heads [name(ns::CORE, "AbstractUnoccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// What may stand for `tran:AbstractTransportationSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TransportationSpace {
    /// `tran:Intersection`.
    Intersection(Box<Intersection>),
    /// `tran:Railway`.
    Railway(Box<Railway>),
    /// `tran:Road`.
    Road(Box<Road>),
    /// `tran:Section`.
    Section(Box<Section>),
    /// `tran:Square`.
    Square(Box<Square>),
    /// `tran:Track`.
    Track(Box<Track>),
    /// `tran:Waterway`.
    Waterway(Box<Waterway>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    TransportationSpace, blank Extension;
    0 Intersection = element(ns::TRAN, "Intersection");
    1 Railway = element(ns::TRAN, "Railway");
    2 Road = element(ns::TRAN, "Road");
    3 Section = element(ns::TRAN, "Section");
    4 Square = element(ns::TRAN, "Square");
    5 Track = element(ns::TRAN, "Track");
    6 Waterway = element(ns::TRAN, "Waterway");
    7 Extension = extension(&[name(ns::TRAN, "AbstractTransportationSpace")], true);
}

bind::variants_from! {
    TransportationSpace;
    Intersection = Intersection;
    Railway = Railway;
    Road = Road;
    Section = Section;
    Square = Square;
    Track = Track;
    Waterway = Waterway;
}

bind::common! {
    TransportationSpace as AbstractTransportationSpaceType;
    Intersection;
    Railway;
    Road;
    Section;
    Square;
    Track;
    Waterway;
}

/// The element `tran:Waterway`, of the type `tran:WaterwayType`, which extends `tran:AbstractTransportationSpaceType`.
#[derive(Clone, PartialEq)]
pub struct Waterway {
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
    /// `tran:trafficDirection`, 0..1.
    pub traffic_direction: Option<TrafficDirectionValue>,
    /// `tran:occupancy`, 0..n.
    pub occupancy: Vec<bind::Inline<core::Occupancy>>,
    /// `tran:trafficSpace`, 0..n.
    pub traffic_space: Vec<bind::Property<TrafficSpace>>,
    /// `tran:auxiliaryTrafficSpace`, 0..n.
    pub auxiliary_traffic_space: Vec<bind::Property<AuxiliaryTrafficSpace>>,
    /// `tran:hole`, 0..n.
    pub hole: Vec<bind::Property<Hole>>,
    /// `tran:marking`, 0..n.
    pub marking: Vec<bind::Property<Marking>>,
    /// `tran:adeOfAbstractTransportationSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_transportation_space: Vec<
        bind::Inline<AdeOfAbstractTransportationSpace>,
    >,
    /// `tran:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `tran:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `tran:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `tran:section`, 0..n.
    pub section: Vec<bind::Property<Section>>,
    /// `tran:intersection`, 0..n.
    pub intersection: Vec<bind::Property<Intersection>>,
    /// `tran:adeOfWaterway`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_waterway: Vec<bind::Inline<AdeOfWaterway>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Waterway);
impl AbstractTransportationSpaceType for Waterway {}
impl core::AbstractUnoccupiedSpaceType for Waterway {}
impl core::AbstractPhysicalSpaceType for Waterway {}
impl core::AbstractSpaceType for Waterway {}
impl core::AbstractCityObjectType for Waterway {}
impl core::AbstractFeatureWithLifespanType for Waterway {}
impl core::AbstractFeatureType for Waterway {}
impl gml32::AbstractFeatureType for Waterway {}
impl gml32::AbstractGmlType for Waterway {}

bind::object! {
    Waterway in ns::TRAN, Plain as CityObject(Space), extras;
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
    44 traffic_direction = element(ns::TRAN, "trafficDirection").optional();
    45 occupancy = element(ns::TRAN, "occupancy").many();
    46 traffic_space = element(ns::TRAN, "trafficSpace").many();
    47 auxiliary_traffic_space = element(ns::TRAN, "auxiliaryTrafficSpace").many();
    48 hole = element(ns::TRAN, "hole").many();
    49 marking = element(ns::TRAN, "marking").many();
    50 ade_of_abstract_transportation_space = element(ns::TRAN, "adeOfAbstractTransportationSpace").many();
    51 class = element(ns::TRAN, "class").optional();
    52 function = element(ns::TRAN, "function").many();
    53 usage = element(ns::TRAN, "usage").many();
    54 section = element(ns::TRAN, "section").many();
    55 intersection = element(ns::TRAN, "intersection").many();
    56 ade_of_waterway = element(ns::TRAN, "adeOfWaterway").many();
}

bind::hooks!(Waterway: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractUnoccupiedSpace, AdeOfAbstractTransportationSpace, AdeOfWaterway);

bind::element! {
    Waterway = element(ns::TRAN, "Waterway");
    heads [name(ns::TRAN, "AbstractTransportationSpace"), name(ns::CORE, "AbstractUnoccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}
