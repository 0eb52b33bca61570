// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/relief/3.0`.

use crate::bind;
use crate::v3::core;
use crate::gml32;

#[allow(dead_code)]
mod ns {
    pub const CORE: &str = "http://www.opengis.net/citygml/3.0";
    pub const DEM: &str = "http://www.opengis.net/citygml/relief/3.0";
    pub const GML: &str = "http://www.opengis.net/gml/3.2";
    pub const XLINK: &str = "http://www.w3.org/1999/xlink";
}

/// The fields of the abstract type `dem:AbstractReliefComponentType`, which extends `core:AbstractSpaceBoundaryType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractReliefComponentType: core::AbstractSpaceBoundaryType {
    /// `dem:lod`, 1.
    fn lod(&self) -> &i64 {
        bind::reflect::inherited(bind::reflect::Object::field(self, 24))
    }
    /// `dem:lod`, 1.
    fn lod_mut(&mut self) -> &mut i64 {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 24))
    }
    /// `dem:extent`, 0..1.
    fn extent(&self) -> &Option<bind::Property<gml32::AbstractSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 25))
    }
    /// `dem:extent`, 0..1.
    fn extent_mut(&mut self) -> &mut Option<bind::Property<gml32::AbstractSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 25))
    }
    /// `dem:adeOfAbstractReliefComponent`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_relief_component(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractReliefComponent>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 26))
    }
    /// `dem:adeOfAbstractReliefComponent`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_relief_component_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractReliefComponent>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 26))
    }
}

/// What may stand for `dem:ADEOfAbstractReliefComponent`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractReliefComponent {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractReliefComponent, blank Extension; 0 Extension = extension(&[name(ns::DEM, "ADEOfAbstractReliefComponent")], true); }

/// What may stand for `dem:ADEOfBreaklineRelief`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBreaklineRelief {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBreaklineRelief, blank Extension; 0 Extension = extension(&[name(ns::DEM, "ADEOfBreaklineRelief")], true); }

/// What may stand for `dem:ADEOfMassPointRelief`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfMassPointRelief {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfMassPointRelief, blank Extension; 0 Extension = extension(&[name(ns::DEM, "ADEOfMassPointRelief")], true); }

/// What may stand for `dem:ADEOfRasterRelief`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfRasterRelief {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfRasterRelief, blank Extension; 0 Extension = extension(&[name(ns::DEM, "ADEOfRasterRelief")], true); }

/// What may stand for `dem:ADEOfReliefFeature`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfReliefFeature {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfReliefFeature, blank Extension; 0 Extension = extension(&[name(ns::DEM, "ADEOfReliefFeature")], true); }

/// What may stand for `dem:ADEOfTINRelief`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTinRelief {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTinRelief, blank Extension; 0 Extension = extension(&[name(ns::DEM, "ADEOfTINRelief")], true); }

/// The element `dem:BreaklineRelief`, of the type `dem:BreaklineReliefType`, which extends `dem:AbstractReliefComponentType`.
#[derive(Clone, PartialEq)]
pub struct BreaklineRelief {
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
    /// `dem:lod`, 1.
    pub lod: i64,
    /// `dem:extent`, 0..1.
    pub extent: Option<bind::Property<gml32::AbstractSurface>>,
    /// `dem:adeOfAbstractReliefComponent`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_relief_component: Vec<
        bind::Inline<AdeOfAbstractReliefComponent>,
    >,
    /// `dem:ridgeOrValleyLines`, 0..1.
    pub ridge_or_valley_lines: Option<bind::Property<gml32::MultiCurve>>,
    /// `dem:breaklines`, 0..1.
    pub breaklines: Option<bind::Property<gml32::MultiCurve>>,
    /// `dem:adeOfBreaklineRelief`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_breakline_relief: Vec<bind::Inline<AdeOfBreaklineRelief>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl BreaklineRelief {
    /// Takes what is required, and leaves the rest out.
    pub fn new(lod: i64) -> Self {
        Self {
            lod,
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractReliefComponentType for BreaklineRelief {}
impl core::AbstractSpaceBoundaryType for BreaklineRelief {}
impl core::AbstractCityObjectType for BreaklineRelief {}
impl core::AbstractFeatureWithLifespanType for BreaklineRelief {}
impl core::AbstractFeatureType for BreaklineRelief {}
impl gml32::AbstractFeatureType for BreaklineRelief {}
impl gml32::AbstractGmlType for BreaklineRelief {}

bind::object! {
    BreaklineRelief in ns::DEM, Plain as CityObject(Surface(Other)), extras;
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
    24 lod = element(ns::DEM, "lod").with(&rare(None, &[], &[range(0.0, 3.0)]));
    25 extent = element(ns::DEM, "extent").optional();
    26 ade_of_abstract_relief_component = element(ns::DEM, "adeOfAbstractReliefComponent").many();
    27 ridge_or_valley_lines = element(ns::DEM, "ridgeOrValleyLines").optional();
    28 breaklines = element(ns::DEM, "breaklines").optional();
    29 ade_of_breakline_relief = element(ns::DEM, "adeOfBreaklineRelief").many();
}

bind::hooks!(BreaklineRelief: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, AdeOfAbstractReliefComponent, AdeOfBreaklineRelief);

bind::element! {
    BreaklineRelief = element(ns::DEM, "BreaklineRelief");
    heads [name(ns::DEM, "AbstractReliefComponent"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `dem:MassPointRelief`, of the type `dem:MassPointReliefType`, which extends `dem:AbstractReliefComponentType`.
#[derive(Clone, PartialEq)]
pub struct MassPointRelief {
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
    /// `dem:lod`, 1.
    pub lod: i64,
    /// `dem:extent`, 0..1.
    pub extent: Option<bind::Property<gml32::AbstractSurface>>,
    /// `dem:adeOfAbstractReliefComponent`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_relief_component: Vec<
        bind::Inline<AdeOfAbstractReliefComponent>,
    >,
    /// `dem:reliefPoints`, 0..1.
    pub relief_points: Option<bind::Property<gml32::MultiPoint>>,
    /// `dem:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `dem:adeOfMassPointRelief`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_mass_point_relief: Vec<bind::Inline<AdeOfMassPointRelief>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MassPointRelief {
    /// Takes what is required, and leaves the rest out.
    pub fn new(lod: i64) -> Self {
        Self {
            lod,
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractReliefComponentType for MassPointRelief {}
impl core::AbstractSpaceBoundaryType for MassPointRelief {}
impl core::AbstractCityObjectType for MassPointRelief {}
impl core::AbstractFeatureWithLifespanType for MassPointRelief {}
impl core::AbstractFeatureType for MassPointRelief {}
impl gml32::AbstractFeatureType for MassPointRelief {}
impl gml32::AbstractGmlType for MassPointRelief {}

bind::object! {
    MassPointRelief in ns::DEM, Plain as CityObject(Surface(Other)), extras;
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
    24 lod = element(ns::DEM, "lod").with(&rare(None, &[], &[range(0.0, 3.0)]));
    25 extent = element(ns::DEM, "extent").optional();
    26 ade_of_abstract_relief_component = element(ns::DEM, "adeOfAbstractReliefComponent").many();
    27 relief_points = element(ns::DEM, "reliefPoints").optional();
    28 point_cloud = element(ns::DEM, "pointCloud").optional();
    29 ade_of_mass_point_relief = element(ns::DEM, "adeOfMassPointRelief").many();
}

bind::hooks!(MassPointRelief: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, AdeOfAbstractReliefComponent, AdeOfMassPointRelief);

bind::element! {
    MassPointRelief = element(ns::DEM, "MassPointRelief");
    heads [name(ns::DEM, "AbstractReliefComponent"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `dem:RasterRelief`, of the type `dem:RasterReliefType`, which extends `dem:AbstractReliefComponentType`.
#[derive(Clone, PartialEq)]
pub struct RasterRelief {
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
    /// `dem:lod`, 1.
    pub lod: i64,
    /// `dem:extent`, 0..1.
    pub extent: Option<bind::Property<gml32::AbstractSurface>>,
    /// `dem:adeOfAbstractReliefComponent`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_relief_component: Vec<
        bind::Inline<AdeOfAbstractReliefComponent>,
    >,
    /// `dem:grid`, 1.
    pub grid: Box<RasterReliefGrid>,
    /// `dem:adeOfRasterRelief`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_raster_relief: Vec<bind::Inline<AdeOfRasterRelief>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl RasterRelief {
    /// Takes what is required, and leaves the rest out.
    pub fn new(lod: i64, grid: impl Into<Box<RasterReliefGrid>>) -> Self {
        Self {
            lod,
            grid: grid.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractReliefComponentType for RasterRelief {}
impl core::AbstractSpaceBoundaryType for RasterRelief {}
impl core::AbstractCityObjectType for RasterRelief {}
impl core::AbstractFeatureWithLifespanType for RasterRelief {}
impl core::AbstractFeatureType for RasterRelief {}
impl gml32::AbstractFeatureType for RasterRelief {}
impl gml32::AbstractGmlType for RasterRelief {}

bind::object! {
    RasterRelief in ns::DEM, Plain as CityObject(Surface(Other)), extras;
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
    24 lod = element(ns::DEM, "lod").with(&rare(None, &[], &[range(0.0, 3.0)]));
    25 extent = element(ns::DEM, "extent").optional();
    26 ade_of_abstract_relief_component = element(ns::DEM, "adeOfAbstractReliefComponent").many();
    27 grid = element(ns::DEM, "grid");
    28 ade_of_raster_relief = element(ns::DEM, "adeOfRasterRelief").many();
}

bind::hooks!(RasterRelief: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, AdeOfAbstractReliefComponent, AdeOfRasterRelief);

bind::element! {
    RasterRelief = element(ns::DEM, "RasterRelief");
    heads [name(ns::DEM, "AbstractReliefComponent"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The type of `RasterReliefType/grid`.
#[derive(Clone, PartialEq)]
pub struct RasterReliefGrid {
    /// `gml:RectifiedGridCoverage`, 0..1.
    pub rectified_grid_coverage: Option<Box<gml32::DiscreteCoverage>>,
    /// The attribute `xlink:type`, 0..1; default `simple`.
    pub type_: Option<String>,
    /// The attribute `xlink:href`, 0..1.
    pub href: Option<String>,
    /// The attribute `xlink:role`, 0..1.
    pub role: Option<String>,
    /// The attribute `xlink:arcrole`, 0..1.
    pub arcrole: Option<String>,
    /// The attribute `xlink:title`, 0..1.
    pub title: Option<String>,
    /// The attribute `xlink:show`, 0..1.
    pub show: Option<String>,
    /// The attribute `xlink:actuate`, 0..1.
    pub actuate: Option<String>,
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(RasterReliefGrid);

bind::object! {
    RasterReliefGrid in ns::DEM, Plain as Property, extras;
    0 rectified_grid_coverage = element(ns::GML, "RectifiedGridCoverage").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 nil_reason = attribute("", "nilReason").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
    10 owns = attribute("", "owns").optional();
}

/// What may stand for `dem:AbstractReliefComponent`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ReliefComponent {
    /// `dem:BreaklineRelief`.
    BreaklineRelief(Box<BreaklineRelief>),
    /// `dem:MassPointRelief`.
    MassPointRelief(Box<MassPointRelief>),
    /// `dem:RasterRelief`.
    RasterRelief(Box<RasterRelief>),
    /// `dem:TINRelief`.
    TinRelief(Box<TinRelief>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    ReliefComponent, blank Extension;
    0 BreaklineRelief = element(ns::DEM, "BreaklineRelief");
    1 MassPointRelief = element(ns::DEM, "MassPointRelief");
    2 RasterRelief = element(ns::DEM, "RasterRelief");
    3 TinRelief = element(ns::DEM, "TINRelief");
    4 Extension = extension(&[name(ns::DEM, "AbstractReliefComponent")], true);
}

bind::variants_from! {
    ReliefComponent;
    BreaklineRelief = BreaklineRelief;
    MassPointRelief = MassPointRelief;
    RasterRelief = RasterRelief;
    TinRelief = TinRelief;
}

bind::common! {
    ReliefComponent as AbstractReliefComponentType;
    BreaklineRelief;
    MassPointRelief;
    RasterRelief;
    TinRelief;
}

/// The element `dem:ReliefFeature`, of the type `dem:ReliefFeatureType`, which extends `core:AbstractSpaceBoundaryType`.
#[derive(Clone, PartialEq)]
pub struct ReliefFeature {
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
    /// `dem:lod`, 1.
    pub lod: i64,
    /// `dem:reliefComponent`, 1..n.
    pub relief_component: Vec<bind::Property<ReliefComponent>>,
    /// `dem:adeOfReliefFeature`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_relief_feature: Vec<bind::Inline<AdeOfReliefFeature>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ReliefFeature {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        lod: i64,
        relief_component: impl Into<Vec<bind::Property<ReliefComponent>>>,
    ) -> Self {
        Self {
            lod,
            relief_component: relief_component.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl core::AbstractSpaceBoundaryType for ReliefFeature {}
impl core::AbstractCityObjectType for ReliefFeature {}
impl core::AbstractFeatureWithLifespanType for ReliefFeature {}
impl core::AbstractFeatureType for ReliefFeature {}
impl gml32::AbstractFeatureType for ReliefFeature {}
impl gml32::AbstractGmlType for ReliefFeature {}

bind::object! {
    ReliefFeature in ns::DEM, Plain as CityObject(Surface(Other)), extras;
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
    24 lod = element(ns::DEM, "lod").with(&rare(None, &[], &[range(0.0, 3.0)]));
    25 relief_component = element(ns::DEM, "reliefComponent").occurs(1, UNBOUNDED);
    26 ade_of_relief_feature = element(ns::DEM, "adeOfReliefFeature").many();
}

bind::hooks!(ReliefFeature: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, AdeOfReliefFeature);

bind::element! {
    ReliefFeature = element(ns::DEM, "ReliefFeature");
    heads [name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `dem:TINRelief`, of the type `dem:TINReliefType`, which extends `dem:AbstractReliefComponentType`.
#[derive(Clone, PartialEq)]
pub struct TinRelief {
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
    /// `dem:lod`, 1.
    pub lod: i64,
    /// `dem:extent`, 0..1.
    pub extent: Option<bind::Property<gml32::AbstractSurface>>,
    /// `dem:adeOfAbstractReliefComponent`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_relief_component: Vec<
        bind::Inline<AdeOfAbstractReliefComponent>,
    >,
    /// `dem:tin`, 1.
    pub tin: Box<TinReliefTin>,
    /// `dem:adeOfTINRelief`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_tin_relief: Vec<bind::Inline<AdeOfTinRelief>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TinRelief {
    /// Takes what is required, and leaves the rest out.
    pub fn new(lod: i64, tin: impl Into<Box<TinReliefTin>>) -> Self {
        Self {
            lod,
            tin: tin.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractReliefComponentType for TinRelief {}
impl core::AbstractSpaceBoundaryType for TinRelief {}
impl core::AbstractCityObjectType for TinRelief {}
impl core::AbstractFeatureWithLifespanType for TinRelief {}
impl core::AbstractFeatureType for TinRelief {}
impl gml32::AbstractFeatureType for TinRelief {}
impl gml32::AbstractGmlType for TinRelief {}

bind::object! {
    TinRelief in ns::DEM, Plain as CityObject(Surface(Other)), extras;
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
    24 lod = element(ns::DEM, "lod").with(&rare(None, &[], &[range(0.0, 3.0)]));
    25 extent = element(ns::DEM, "extent").optional();
    26 ade_of_abstract_relief_component = element(ns::DEM, "adeOfAbstractReliefComponent").many();
    27 tin = element(ns::DEM, "tin");
    28 ade_of_tin_relief = element(ns::DEM, "adeOfTINRelief").many();
}

bind::hooks!(TinRelief: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpaceBoundary, AdeOfAbstractReliefComponent, AdeOfTinRelief);

bind::element! {
    TinRelief = element(ns::DEM, "TINRelief");
    heads [name(ns::DEM, "AbstractReliefComponent"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The type of `TINReliefType/tin`.
#[derive(Clone, PartialEq)]
pub struct TinReliefTin {
    /// `gml:TriangulatedSurface`, 0..1.
    pub triangulated_surface: Option<Box<gml32::Surface>>,
    /// The attribute `xlink:type`, 0..1; default `simple`.
    pub type_: Option<String>,
    /// The attribute `xlink:href`, 0..1.
    pub href: Option<String>,
    /// The attribute `xlink:role`, 0..1.
    pub role: Option<String>,
    /// The attribute `xlink:arcrole`, 0..1.
    pub arcrole: Option<String>,
    /// The attribute `xlink:title`, 0..1.
    pub title: Option<String>,
    /// The attribute `xlink:show`, 0..1.
    pub show: Option<String>,
    /// The attribute `xlink:actuate`, 0..1.
    pub actuate: Option<String>,
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(TinReliefTin);

bind::object! {
    TinReliefTin in ns::DEM, Plain as Property, extras;
    0 triangulated_surface = element(ns::GML, "TriangulatedSurface").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 nil_reason = attribute("", "nilReason").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
    10 owns = attribute("", "owns").optional();
}
