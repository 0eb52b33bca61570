// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/generics/3.0`.

use crate::bind;
use crate::v3::core;
use crate::gml32;

#[allow(dead_code)]
mod ns {
    pub const CORE: &str = "http://www.opengis.net/citygml/3.0";
    pub const GEN: &str = "http://www.opengis.net/citygml/generics/3.0";
    pub const GML: &str = "http://www.opengis.net/gml/3.2";
}

/// What may stand for `gen:ADEOfGenericLogicalSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfGenericLogicalSpace {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfGenericLogicalSpace, blank Extension; 0 Extension = extension(&[name(ns::GEN, "ADEOfGenericLogicalSpace")], true); }

/// What may stand for `gen:ADEOfGenericOccupiedSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfGenericOccupiedSpace {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfGenericOccupiedSpace, blank Extension; 0 Extension = extension(&[name(ns::GEN, "ADEOfGenericOccupiedSpace")], true); }

/// What may stand for `gen:ADEOfGenericThematicSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfGenericThematicSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfGenericThematicSurface, blank Extension; 0 Extension = extension(&[name(ns::GEN, "ADEOfGenericThematicSurface")], true); }

/// What may stand for `gen:ADEOfGenericUnoccupiedSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfGenericUnoccupiedSpace {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfGenericUnoccupiedSpace, blank Extension; 0 Extension = extension(&[name(ns::GEN, "ADEOfGenericUnoccupiedSpace")], true); }

/// The element `gen:CodeAttribute`, of the type `gen:CodeAttributeType`, which extends `core:AbstractGenericAttributeType`.
#[derive(Clone, PartialEq)]
pub struct CodeAttribute {
    /// `gen:name`, 1.
    pub name: String,
    /// `gen:value`, 1.
    pub value: gml32::Code,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CodeAttribute {
    /// Takes what is required, and leaves the rest out.
    pub fn new(name: impl Into<String>, value: impl Into<gml32::Code>) -> Self {
        Self {
            name: name.into(),
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    CodeAttribute in ns::GEN, Plain as GenericAttribute(Code), extras;
    0 name = element(ns::GEN, "name");
    1 value = element(ns::GEN, "value");
}

bind::element! {
    CodeAttribute = element(ns::GEN, "CodeAttribute");
    heads [name(ns::CORE, "AbstractGenericAttribute"), name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// The element `gen:DateAttribute`, of the type `gen:DateAttributeType`, which extends `core:AbstractGenericAttributeType`.
#[derive(Clone, PartialEq)]
pub struct DateAttribute {
    /// `gen:name`, 1.
    pub name: String,
    /// `gen:value`, 1.
    pub value: bind::Date,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DateAttribute {
    /// Takes what is required, and leaves the rest out.
    pub fn new(name: impl Into<String>, value: impl Into<bind::Date>) -> Self {
        Self {
            name: name.into(),
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    DateAttribute in ns::GEN, Plain as GenericAttribute(Date), extras;
    0 name = element(ns::GEN, "name");
    1 value = element(ns::GEN, "value");
}

bind::element! {
    DateAttribute = element(ns::GEN, "DateAttribute");
    heads [name(ns::CORE, "AbstractGenericAttribute"), name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// The element `gen:DoubleAttribute`, of the type `gen:DoubleAttributeType`, which extends `core:AbstractGenericAttributeType`.
#[derive(Clone, PartialEq)]
pub struct DoubleAttribute {
    /// `gen:name`, 1.
    pub name: String,
    /// `gen:value`, 1.
    pub value: f64,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DoubleAttribute {
    /// Takes what is required, and leaves the rest out.
    pub fn new(name: impl Into<String>, value: f64) -> Self {
        Self {
            name: name.into(),
            value,
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    DoubleAttribute in ns::GEN, Plain as GenericAttribute(Double), extras;
    0 name = element(ns::GEN, "name");
    1 value = element(ns::GEN, "value");
}

bind::element! {
    DoubleAttribute = element(ns::GEN, "DoubleAttribute");
    heads [name(ns::CORE, "AbstractGenericAttribute"), name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// The element `gen:GenericAttributeSet`, of the type `gen:GenericAttributeSetType`, which extends `core:AbstractGenericAttributeType`.
#[derive(Clone, PartialEq)]
pub struct GenericAttributeSet {
    /// `gen:name`, 1.
    pub name: String,
    /// `gen:codeSpace`, 0..1.
    pub code_space: Option<String>,
    /// `gen:genericAttribute`, 1..n.
    pub generic_attribute: Vec<bind::Inline<core::GenericAttribute>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl GenericAttributeSet {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name: impl Into<String>,
        generic_attribute: impl Into<Vec<bind::Inline<core::GenericAttribute>>>,
    ) -> Self {
        Self {
            name: name.into(),
            generic_attribute: generic_attribute.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    GenericAttributeSet in ns::GEN, Plain as GenericAttribute(Set), extras;
    0 name = element(ns::GEN, "name");
    1 code_space = element(ns::GEN, "codeSpace").optional().with(URI);
    2 generic_attribute = element(ns::GEN, "genericAttribute").occurs(1, UNBOUNDED);
}

bind::hooks!(GenericAttributeSet: core::GenericAttribute);

bind::element! {
    GenericAttributeSet = element(ns::GEN, "GenericAttributeSet");
    heads [name(ns::CORE, "AbstractGenericAttribute"), name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// The element `gen:GenericLogicalSpace`, of the type `gen:GenericLogicalSpaceType`, which extends `core:AbstractLogicalSpaceType`.
#[derive(Clone, PartialEq)]
pub struct GenericLogicalSpace {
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
    /// `gen:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `gen:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `gen:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `gen:adeOfGenericLogicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_generic_logical_space: Vec<bind::Inline<AdeOfGenericLogicalSpace>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(GenericLogicalSpace);
impl core::AbstractLogicalSpaceType for GenericLogicalSpace {}
impl core::AbstractSpaceType for GenericLogicalSpace {}
impl core::AbstractCityObjectType for GenericLogicalSpace {}
impl core::AbstractFeatureWithLifespanType for GenericLogicalSpace {}
impl core::AbstractFeatureType for GenericLogicalSpace {}
impl gml32::AbstractFeatureType for GenericLogicalSpace {}
impl gml32::AbstractGmlType for GenericLogicalSpace {}

bind::object! {
    GenericLogicalSpace in ns::GEN, Plain as CityObject(Space), extras;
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
    39 class = element(ns::GEN, "class").optional();
    40 function = element(ns::GEN, "function").many();
    41 usage = element(ns::GEN, "usage").many();
    42 ade_of_generic_logical_space = element(ns::GEN, "adeOfGenericLogicalSpace").many();
}

bind::hooks!(GenericLogicalSpace: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractLogicalSpace, AdeOfGenericLogicalSpace);

bind::element! {
    GenericLogicalSpace = element(ns::GEN, "GenericLogicalSpace");
    heads [name(ns::CORE, "AbstractLogicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `gen:GenericOccupiedSpace`, of the type `gen:GenericOccupiedSpaceType`, which extends `core:AbstractOccupiedSpaceType`.
#[derive(Clone, PartialEq)]
pub struct GenericOccupiedSpace {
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
    /// `gen:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `gen:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `gen:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `gen:adeOfGenericOccupiedSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_generic_occupied_space: Vec<bind::Inline<AdeOfGenericOccupiedSpace>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(GenericOccupiedSpace);
impl core::AbstractOccupiedSpaceType for GenericOccupiedSpace {}
impl core::AbstractPhysicalSpaceType for GenericOccupiedSpace {}
impl core::AbstractSpaceType for GenericOccupiedSpace {}
impl core::AbstractCityObjectType for GenericOccupiedSpace {}
impl core::AbstractFeatureWithLifespanType for GenericOccupiedSpace {}
impl core::AbstractFeatureType for GenericOccupiedSpace {}
impl gml32::AbstractFeatureType for GenericOccupiedSpace {}
impl gml32::AbstractGmlType for GenericOccupiedSpace {}

bind::object! {
    GenericOccupiedSpace in ns::GEN, Plain as CityObject(Space), extras;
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
    47 class = element(ns::GEN, "class").optional();
    48 function = element(ns::GEN, "function").many();
    49 usage = element(ns::GEN, "usage").many();
    50 ade_of_generic_occupied_space = element(ns::GEN, "adeOfGenericOccupiedSpace").many();
}

bind::hooks!(GenericOccupiedSpace: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractOccupiedSpace, AdeOfGenericOccupiedSpace);

bind::element! {
    GenericOccupiedSpace = element(ns::GEN, "GenericOccupiedSpace");
    heads [name(ns::CORE, "AbstractOccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `gen:GenericThematicSurface`, of the type `gen:GenericThematicSurfaceType`, which extends `core:AbstractThematicSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct GenericThematicSurface {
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
    /// `gen:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `gen:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `gen:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `gen:adeOfGenericThematicSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_generic_thematic_surface: Vec<bind::Inline<AdeOfGenericThematicSurface>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(GenericThematicSurface);
impl core::AbstractThematicSurfaceType for GenericThematicSurface {}
impl core::AbstractSpaceBoundaryType for GenericThematicSurface {}
impl core::AbstractCityObjectType for GenericThematicSurface {}
impl core::AbstractFeatureWithLifespanType for GenericThematicSurface {}
impl core::AbstractFeatureType for GenericThematicSurface {}
impl gml32::AbstractFeatureType for GenericThematicSurface {}
impl gml32::AbstractGmlType for GenericThematicSurface {}

bind::object! {
    GenericThematicSurface in ns::GEN, Plain as CityObject(Surface(Other)), extras;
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
    32 class = element(ns::GEN, "class").optional();
    33 function = element(ns::GEN, "function").many();
    34 usage = element(ns::GEN, "usage").many();
    35 ade_of_generic_thematic_surface = element(ns::GEN, "adeOfGenericThematicSurface").many();
}

bind::hooks!(GenericThematicSurface: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, core::AdeOfAbstractThematicSurface, AdeOfGenericThematicSurface);

bind::element! {
    GenericThematicSurface = element(ns::GEN, "GenericThematicSurface");
    heads [name(ns::CORE, "AbstractThematicSurface"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `gen:GenericUnoccupiedSpace`, of the type `gen:GenericUnoccupiedSpaceType`, which extends `core:AbstractUnoccupiedSpaceType`.
#[derive(Clone, PartialEq)]
pub struct GenericUnoccupiedSpace {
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
    /// `gen:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `gen:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `gen:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `gen:adeOfGenericUnoccupiedSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_generic_unoccupied_space: Vec<bind::Inline<AdeOfGenericUnoccupiedSpace>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(GenericUnoccupiedSpace);
impl core::AbstractUnoccupiedSpaceType for GenericUnoccupiedSpace {}
impl core::AbstractPhysicalSpaceType for GenericUnoccupiedSpace {}
impl core::AbstractSpaceType for GenericUnoccupiedSpace {}
impl core::AbstractCityObjectType for GenericUnoccupiedSpace {}
impl core::AbstractFeatureWithLifespanType for GenericUnoccupiedSpace {}
impl core::AbstractFeatureType for GenericUnoccupiedSpace {}
impl gml32::AbstractFeatureType for GenericUnoccupiedSpace {}
impl gml32::AbstractGmlType for GenericUnoccupiedSpace {}

bind::object! {
    GenericUnoccupiedSpace in ns::GEN, Plain as CityObject(Space), extras;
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
    44 class = element(ns::GEN, "class").optional();
    45 function = element(ns::GEN, "function").many();
    46 usage = element(ns::GEN, "usage").many();
    47 ade_of_generic_unoccupied_space = element(ns::GEN, "adeOfGenericUnoccupiedSpace").many();
}

bind::hooks!(GenericUnoccupiedSpace: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractUnoccupiedSpace, AdeOfGenericUnoccupiedSpace);

bind::element! {
    GenericUnoccupiedSpace = element(ns::GEN, "GenericUnoccupiedSpace");
    heads [name(ns::CORE, "AbstractUnoccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `gen:IntAttribute`, of the type `gen:IntAttributeType`, which extends `core:AbstractGenericAttributeType`.
#[derive(Clone, PartialEq)]
pub struct IntAttribute {
    /// `gen:name`, 1.
    pub name: String,
    /// `gen:value`, 1.
    pub value: i64,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl IntAttribute {
    /// Takes what is required, and leaves the rest out.
    pub fn new(name: impl Into<String>, value: i64) -> Self {
        Self {
            name: name.into(),
            value,
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    IntAttribute in ns::GEN, Plain as GenericAttribute(Int), extras;
    0 name = element(ns::GEN, "name");
    1 value = element(ns::GEN, "value");
}

bind::element! {
    IntAttribute = element(ns::GEN, "IntAttribute");
    heads [name(ns::CORE, "AbstractGenericAttribute"), name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// The element `gen:MeasureAttribute`, of the type `gen:MeasureAttributeType`, which extends `core:AbstractGenericAttributeType`.
#[derive(Clone, PartialEq)]
pub struct MeasureAttribute {
    /// `gen:name`, 1.
    pub name: String,
    /// `gen:value`, 1.
    pub value: gml32::Measure,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MeasureAttribute {
    /// Takes what is required, and leaves the rest out.
    pub fn new(name: impl Into<String>, value: impl Into<gml32::Measure>) -> Self {
        Self {
            name: name.into(),
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    MeasureAttribute in ns::GEN, Plain as GenericAttribute(Measure), extras;
    0 name = element(ns::GEN, "name");
    1 value = element(ns::GEN, "value");
}

bind::element! {
    MeasureAttribute = element(ns::GEN, "MeasureAttribute");
    heads [name(ns::CORE, "AbstractGenericAttribute"), name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// The element `gen:StringAttribute`, of the type `gen:StringAttributeType`, which extends `core:AbstractGenericAttributeType`.
#[derive(Clone, PartialEq)]
pub struct StringAttribute {
    /// `gen:name`, 1.
    pub name: String,
    /// `gen:value`, 1.
    pub value: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl StringAttribute {
    /// Takes what is required, and leaves the rest out.
    pub fn new(name: impl Into<String>, value: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    StringAttribute in ns::GEN, Plain as GenericAttribute(String), extras;
    0 name = element(ns::GEN, "name");
    1 value = element(ns::GEN, "value");
}

bind::element! {
    StringAttribute = element(ns::GEN, "StringAttribute");
    heads [name(ns::CORE, "AbstractGenericAttribute"), name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// The element `gen:UriAttribute`, of the type `gen:UriAttributeType`, which extends `core:AbstractGenericAttributeType`.
#[derive(Clone, PartialEq)]
pub struct UriAttribute {
    /// `gen:name`, 1.
    pub name: String,
    /// `gen:value`, 1.
    pub value: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl UriAttribute {
    /// Takes what is required, and leaves the rest out.
    pub fn new(name: impl Into<String>, value: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    UriAttribute in ns::GEN, Plain as GenericAttribute(Uri), extras;
    0 name = element(ns::GEN, "name");
    1 value = element(ns::GEN, "value").with(URI);
}

bind::element! {
    UriAttribute = element(ns::GEN, "UriAttribute");
    heads [name(ns::CORE, "AbstractGenericAttribute"), name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}
