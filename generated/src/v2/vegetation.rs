// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/vegetation/2.0`.

use crate::bind;
use crate::v2::core;
use crate::gml31;

#[allow(dead_code)]
mod ns {
    pub const CORE: &str = "http://www.opengis.net/citygml/2.0";
    pub const GML: &str = "http://www.opengis.net/gml";
    pub const VEG: &str = "http://www.opengis.net/citygml/vegetation/2.0";
}

/// The fields of the abstract type `veg:AbstractVegetationObjectType`, which extends `core:AbstractCityObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractVegetationObjectType: core::AbstractCityObjectType {
    /// The substitution group of `veg:_GenericApplicationPropertyOfVegetationObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_vegetation_object(&self) -> &Vec<AdeOfVegetationObject> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 13))
    }
    /// The substitution group of `veg:_GenericApplicationPropertyOfVegetationObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_vegetation_object_mut(&mut self) -> &mut Vec<AdeOfVegetationObject> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 13))
    }
}

/// What may stand for `veg:_GenericApplicationPropertyOfPlantCover`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfPlantCover {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfPlantCover, blank Extension; 0 Extension = extension(&[name(ns::VEG, "_GenericApplicationPropertyOfPlantCover")], true); }

/// What may stand for `veg:_GenericApplicationPropertyOfSolitaryVegetationObject`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfSolitaryVegetationObject {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfSolitaryVegetationObject, blank Extension; 0 Extension = extension(&[name(ns::VEG, "_GenericApplicationPropertyOfSolitaryVegetationObject")], true); }

/// What may stand for `veg:_GenericApplicationPropertyOfVegetationObject`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfVegetationObject {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfVegetationObject, blank Extension; 0 Extension = extension(&[name(ns::VEG, "_GenericApplicationPropertyOfVegetationObject")], true); }

/// The element `veg:PlantCover`, of the type `veg:PlantCoverType`, which extends `veg:AbstractVegetationObjectType`.
#[derive(Clone, PartialEq)]
pub struct PlantCover {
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
    /// The substitution group of `veg:_GenericApplicationPropertyOfVegetationObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_vegetation_object: Vec<AdeOfVegetationObject>,
    /// `veg:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `veg:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `veg:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `veg:averageHeight`, 0..1.
    pub average_height: Option<gml31::Length>,
    /// `veg:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `veg:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `veg:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `veg:lod4MultiSurface`, 0..1.
    pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `veg:lod1MultiSolid`, 0..1.
    pub lod1_multi_solid: Option<bind::Property<gml31::MultiSolid>>,
    /// `veg:lod2MultiSolid`, 0..1.
    pub lod2_multi_solid: Option<bind::Property<gml31::MultiSolid>>,
    /// `veg:lod3MultiSolid`, 0..1.
    pub lod3_multi_solid: Option<bind::Property<gml31::MultiSolid>>,
    /// `veg:lod4MultiSolid`, 0..1.
    pub lod4_multi_solid: Option<bind::Property<gml31::MultiSolid>>,
    /// The substitution group of `veg:_GenericApplicationPropertyOfPlantCover`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_plant_cover: Vec<AdeOfPlantCover>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PlantCover);
impl AbstractVegetationObjectType for PlantCover {}
impl core::AbstractCityObjectType for PlantCover {}
impl gml31::AbstractFeatureType for PlantCover {}
impl gml31::AbstractGmlType for PlantCover {}

bind::object! {
    PlantCover in ns::VEG, Plain as CityObject(Other), extras;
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
    13 ade_of_vegetation_object = item::<AdeOfVegetationObject>().many();
    14 class = element(ns::VEG, "class").optional();
    15 function = element(ns::VEG, "function").many();
    16 usage = element(ns::VEG, "usage").many();
    17 average_height = element(ns::VEG, "averageHeight").optional();
    18 lod1_multi_surface = element(ns::VEG, "lod1MultiSurface").optional();
    19 lod2_multi_surface = element(ns::VEG, "lod2MultiSurface").optional();
    20 lod3_multi_surface = element(ns::VEG, "lod3MultiSurface").optional();
    21 lod4_multi_surface = element(ns::VEG, "lod4MultiSurface").optional();
    22 lod1_multi_solid = element(ns::VEG, "lod1MultiSolid").optional();
    23 lod2_multi_solid = element(ns::VEG, "lod2MultiSolid").optional();
    24 lod3_multi_solid = element(ns::VEG, "lod3MultiSolid").optional();
    25 lod4_multi_solid = element(ns::VEG, "lod4MultiSolid").optional();
    26 ade_of_plant_cover = item::<AdeOfPlantCover>().many();
}

bind::hooks!(PlantCover: core::AdeOfCityObject, AdeOfVegetationObject, AdeOfPlantCover);

bind::element! {
    PlantCover = element(ns::VEG, "PlantCover");
    heads [name(ns::VEG, "_VegetationObject"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `veg:SolitaryVegetationObject`, of the type `veg:SolitaryVegetationObjectType`, which extends `veg:AbstractVegetationObjectType`.
#[derive(Clone, PartialEq)]
pub struct SolitaryVegetationObject {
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
    /// The substitution group of `veg:_GenericApplicationPropertyOfVegetationObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_vegetation_object: Vec<AdeOfVegetationObject>,
    /// `veg:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `veg:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `veg:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `veg:species`, 0..1.
    pub species: Option<gml31::Code>,
    /// `veg:height`, 0..1.
    pub height: Option<gml31::Length>,
    /// `veg:trunkDiameter`, 0..1.
    pub trunk_diameter: Option<gml31::Length>,
    /// `veg:crownDiameter`, 0..1.
    pub crown_diameter: Option<gml31::Length>,
    /// `veg:lod1Geometry`, 0..1.
    pub lod1_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `veg:lod2Geometry`, 0..1.
    pub lod2_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `veg:lod3Geometry`, 0..1.
    pub lod3_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `veg:lod4Geometry`, 0..1.
    pub lod4_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `veg:lod1ImplicitRepresentation`, 0..1.
    pub lod1_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `veg:lod2ImplicitRepresentation`, 0..1.
    pub lod2_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `veg:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `veg:lod4ImplicitRepresentation`, 0..1.
    pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// The substitution group of `veg:_GenericApplicationPropertyOfSolitaryVegetationObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_solitary_vegetation_object: Vec<AdeOfSolitaryVegetationObject>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(SolitaryVegetationObject);
impl AbstractVegetationObjectType for SolitaryVegetationObject {}
impl core::AbstractCityObjectType for SolitaryVegetationObject {}
impl gml31::AbstractFeatureType for SolitaryVegetationObject {}
impl gml31::AbstractGmlType for SolitaryVegetationObject {}

bind::object! {
    SolitaryVegetationObject in ns::VEG, Plain as CityObject(Other), extras;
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
    13 ade_of_vegetation_object = item::<AdeOfVegetationObject>().many();
    14 class = element(ns::VEG, "class").optional();
    15 function = element(ns::VEG, "function").many();
    16 usage = element(ns::VEG, "usage").many();
    17 species = element(ns::VEG, "species").optional();
    18 height = element(ns::VEG, "height").optional();
    19 trunk_diameter = element(ns::VEG, "trunkDiameter").optional();
    20 crown_diameter = element(ns::VEG, "crownDiameter").optional();
    21 lod1_geometry = element(ns::VEG, "lod1Geometry").optional();
    22 lod2_geometry = element(ns::VEG, "lod2Geometry").optional();
    23 lod3_geometry = element(ns::VEG, "lod3Geometry").optional();
    24 lod4_geometry = element(ns::VEG, "lod4Geometry").optional();
    25 lod1_implicit_representation = element(ns::VEG, "lod1ImplicitRepresentation").optional();
    26 lod2_implicit_representation = element(ns::VEG, "lod2ImplicitRepresentation").optional();
    27 lod3_implicit_representation = element(ns::VEG, "lod3ImplicitRepresentation").optional();
    28 lod4_implicit_representation = element(ns::VEG, "lod4ImplicitRepresentation").optional();
    29 ade_of_solitary_vegetation_object = item::<AdeOfSolitaryVegetationObject>().many();
}

bind::hooks!(SolitaryVegetationObject: core::AdeOfCityObject, AdeOfVegetationObject, AdeOfSolitaryVegetationObject);

bind::element! {
    SolitaryVegetationObject = element(ns::VEG, "SolitaryVegetationObject");
    heads [name(ns::VEG, "_VegetationObject"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// What may stand for `veg:_VegetationObject`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum VegetationObject {
    /// `veg:PlantCover`.
    PlantCover(Box<PlantCover>),
    /// `veg:SolitaryVegetationObject`.
    SolitaryVegetationObject(Box<SolitaryVegetationObject>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    VegetationObject, blank Extension;
    0 PlantCover = element(ns::VEG, "PlantCover");
    1 SolitaryVegetationObject = element(ns::VEG, "SolitaryVegetationObject");
    2 Extension = extension(&[name(ns::VEG, "_VegetationObject")], true);
}

bind::variants_from! {
    VegetationObject;
    PlantCover = PlantCover;
    SolitaryVegetationObject = SolitaryVegetationObject;
}

bind::common! {
    VegetationObject as AbstractVegetationObjectType;
    PlantCover;
    SolitaryVegetationObject;
}
