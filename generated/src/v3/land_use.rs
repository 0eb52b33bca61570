// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/landuse/3.0`.

use crate::bind;
use crate::v3::core;
use crate::gml32;

#[allow(dead_code)]
mod ns {
    pub const CORE: &str = "http://www.opengis.net/citygml/3.0";
    pub const GML: &str = "http://www.opengis.net/gml/3.2";
    pub const LUSE: &str = "http://www.opengis.net/citygml/landuse/3.0";
}

/// What may stand for `luse:ADEOfLandUse`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfLandUse {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfLandUse, blank Extension; 0 Extension = extension(&[name(ns::LUSE, "ADEOfLandUse")], true); }

/// The element `luse:LandUse`, of the type `luse:LandUseType`, which extends `core:AbstractThematicSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct LandUse {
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
    /// `luse:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `luse:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `luse:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `luse:adeOfLandUse`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_land_use: Vec<bind::Inline<AdeOfLandUse>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(LandUse);
impl core::AbstractThematicSurfaceType for LandUse {}
impl core::AbstractSpaceBoundaryType for LandUse {}
impl core::AbstractCityObjectType for LandUse {}
impl core::AbstractFeatureWithLifespanType for LandUse {}
impl core::AbstractFeatureType for LandUse {}
impl gml32::AbstractFeatureType for LandUse {}
impl gml32::AbstractGmlType for LandUse {}

bind::object! {
    LandUse in ns::LUSE, Plain as CityObject(Surface(Other)), extras;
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
    32 class = element(ns::LUSE, "class").optional();
    33 function = element(ns::LUSE, "function").many();
    34 usage = element(ns::LUSE, "usage").many();
    35 ade_of_land_use = element(ns::LUSE, "adeOfLandUse").many();
}

bind::hooks!(LandUse: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, core::AdeOfAbstractThematicSurface, AdeOfLandUse);

bind::element! {
    LandUse = element(ns::LUSE, "LandUse");
    heads [name(ns::CORE, "AbstractThematicSurface"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}
