// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/relief/2.0`.

use crate::bind;
use crate::v2::core;
use crate::gml31;

#[allow(dead_code)]
mod ns {
    pub const CORE: &str = "http://www.opengis.net/citygml/2.0";
    pub const DEM: &str = "http://www.opengis.net/citygml/relief/2.0";
    pub const GML: &str = "http://www.opengis.net/gml";
}

/// The fields of the abstract type `dem:AbstractReliefComponentType`, which extends `core:AbstractCityObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractReliefComponentType: core::AbstractCityObjectType {
    /// `dem:lod`, 1.
    fn lod(&self) -> &i64 {
        bind::reflect::inherited(bind::reflect::Object::field(self, 13))
    }
    /// `dem:lod`, 1.
    fn lod_mut(&mut self) -> &mut i64 {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 13))
    }
    /// `dem:extent`, 0..1.
    fn extent(&self) -> &Option<bind::Property<gml31::Polygon>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 14))
    }
    /// `dem:extent`, 0..1.
    fn extent_mut(&mut self) -> &mut Option<bind::Property<gml31::Polygon>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 14))
    }
    /// The substitution group of `dem:_GenericApplicationPropertyOfReliefComponent`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_relief_component(&self) -> &Vec<AdeOfReliefComponent> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 15))
    }
    /// The substitution group of `dem:_GenericApplicationPropertyOfReliefComponent`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_relief_component_mut(&mut self) -> &mut Vec<AdeOfReliefComponent> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 15))
    }
}

/// What may stand for `dem:_GenericApplicationPropertyOfBreaklineRelief`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBreaklineRelief {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBreaklineRelief, blank Extension; 0 Extension = extension(&[name(ns::DEM, "_GenericApplicationPropertyOfBreaklineRelief")], true); }

/// What may stand for `dem:_GenericApplicationPropertyOfMassPointRelief`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfMassPointRelief {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfMassPointRelief, blank Extension; 0 Extension = extension(&[name(ns::DEM, "_GenericApplicationPropertyOfMassPointRelief")], true); }

/// What may stand for `dem:_GenericApplicationPropertyOfRasterRelief`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfRasterRelief {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfRasterRelief, blank Extension; 0 Extension = extension(&[name(ns::DEM, "_GenericApplicationPropertyOfRasterRelief")], true); }

/// What may stand for `dem:_GenericApplicationPropertyOfReliefComponent`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfReliefComponent {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfReliefComponent, blank Extension; 0 Extension = extension(&[name(ns::DEM, "_GenericApplicationPropertyOfReliefComponent")], true); }

/// What may stand for `dem:_GenericApplicationPropertyOfReliefFeature`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfReliefFeature {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfReliefFeature, blank Extension; 0 Extension = extension(&[name(ns::DEM, "_GenericApplicationPropertyOfReliefFeature")], true); }

/// What may stand for `dem:_GenericApplicationPropertyOfTinRelief`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTinRelief {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTinRelief, blank Extension; 0 Extension = extension(&[name(ns::DEM, "_GenericApplicationPropertyOfTinRelief")], true); }

/// The element `dem:BreaklineRelief`, of the type `dem:BreaklineReliefType`, which extends `dem:AbstractReliefComponentType`.
#[derive(Clone, PartialEq)]
pub struct BreaklineRelief {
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
    /// `dem:lod`, 1.
    pub lod: i64,
    /// `dem:extent`, 0..1.
    pub extent: Option<bind::Property<gml31::Polygon>>,
    /// The substitution group of `dem:_GenericApplicationPropertyOfReliefComponent`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_relief_component: Vec<AdeOfReliefComponent>,
    /// `dem:ridgeOrValleyLines`, 0..1.
    pub ridge_or_valley_lines: Option<bind::Property<gml31::MultiCurve>>,
    /// `dem:breaklines`, 0..1.
    pub breaklines: Option<bind::Property<gml31::MultiCurve>>,
    /// The substitution group of `dem:_GenericApplicationPropertyOfBreaklineRelief`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_breakline_relief: Vec<AdeOfBreaklineRelief>,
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
impl core::AbstractCityObjectType for BreaklineRelief {}
impl gml31::AbstractFeatureType for BreaklineRelief {}
impl gml31::AbstractGmlType for BreaklineRelief {}

bind::object! {
    BreaklineRelief in ns::DEM, Plain as CityObject(Other), extras;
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
    13 lod = element(ns::DEM, "lod").with(&rare(None, &[], &[range(0.0, 4.0)]));
    14 extent = element(ns::DEM, "extent").optional();
    15 ade_of_relief_component = item::<AdeOfReliefComponent>().many();
    16 ridge_or_valley_lines = element(ns::DEM, "ridgeOrValleyLines").optional();
    17 breaklines = element(ns::DEM, "breaklines").optional();
    18 ade_of_breakline_relief = item::<AdeOfBreaklineRelief>().many();
}

bind::hooks!(BreaklineRelief: core::AdeOfCityObject, AdeOfReliefComponent, AdeOfBreaklineRelief);

bind::element! {
    BreaklineRelief = element(ns::DEM, "BreaklineRelief");
    heads [name(ns::DEM, "_ReliefComponent"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `dem:Elevation`.
#[derive(Clone, PartialEq)]
pub struct Elevation(pub gml31::Length);

bind::newtype!(Elevation(gml31::Length));

bind::element! {
    Elevation = element(ns::DEM, "Elevation");
    heads [name(ns::GML, "_Object")];
    extends gml31::Object;
}

/// The element `dem:MassPointRelief`, of the type `dem:MassPointReliefType`, which extends `dem:AbstractReliefComponentType`.
#[derive(Clone, PartialEq)]
pub struct MassPointRelief {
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
    /// `dem:lod`, 1.
    pub lod: i64,
    /// `dem:extent`, 0..1.
    pub extent: Option<bind::Property<gml31::Polygon>>,
    /// The substitution group of `dem:_GenericApplicationPropertyOfReliefComponent`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_relief_component: Vec<AdeOfReliefComponent>,
    /// `dem:reliefPoints`, 1.
    pub relief_points: bind::Property<gml31::MultiPoint>,
    /// The substitution group of `dem:_GenericApplicationPropertyOfMassPointRelief`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_mass_point_relief: Vec<AdeOfMassPointRelief>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MassPointRelief {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        lod: i64,
        relief_points: impl Into<bind::Property<gml31::MultiPoint>>,
    ) -> Self {
        Self {
            lod,
            relief_points: relief_points.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractReliefComponentType for MassPointRelief {}
impl core::AbstractCityObjectType for MassPointRelief {}
impl gml31::AbstractFeatureType for MassPointRelief {}
impl gml31::AbstractGmlType for MassPointRelief {}

bind::object! {
    MassPointRelief in ns::DEM, Plain as CityObject(Other), extras;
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
    13 lod = element(ns::DEM, "lod").with(&rare(None, &[], &[range(0.0, 4.0)]));
    14 extent = element(ns::DEM, "extent").optional();
    15 ade_of_relief_component = item::<AdeOfReliefComponent>().many();
    16 relief_points = element(ns::DEM, "reliefPoints");
    17 ade_of_mass_point_relief = item::<AdeOfMassPointRelief>().many();
}

bind::hooks!(MassPointRelief: core::AdeOfCityObject, AdeOfReliefComponent, AdeOfMassPointRelief);

bind::element! {
    MassPointRelief = element(ns::DEM, "MassPointRelief");
    heads [name(ns::DEM, "_ReliefComponent"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `dem:RasterRelief`, of the type `dem:RasterReliefType`, which extends `dem:AbstractReliefComponentType`.
#[derive(Clone, PartialEq)]
pub struct RasterRelief {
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
    /// `dem:lod`, 1.
    pub lod: i64,
    /// `dem:extent`, 0..1.
    pub extent: Option<bind::Property<gml31::Polygon>>,
    /// The substitution group of `dem:_GenericApplicationPropertyOfReliefComponent`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_relief_component: Vec<AdeOfReliefComponent>,
    /// `dem:grid`, 1.
    pub grid: bind::Property<gml31::RectifiedGridCoverage>,
    /// The substitution group of `dem:_GenericApplicationPropertyOfRasterRelief`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_raster_relief: Vec<AdeOfRasterRelief>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl RasterRelief {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        lod: i64,
        grid: impl Into<bind::Property<gml31::RectifiedGridCoverage>>,
    ) -> Self {
        Self {
            lod,
            grid: grid.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractReliefComponentType for RasterRelief {}
impl core::AbstractCityObjectType for RasterRelief {}
impl gml31::AbstractFeatureType for RasterRelief {}
impl gml31::AbstractGmlType for RasterRelief {}

bind::object! {
    RasterRelief in ns::DEM, Plain as CityObject(Other), extras;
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
    13 lod = element(ns::DEM, "lod").with(&rare(None, &[], &[range(0.0, 4.0)]));
    14 extent = element(ns::DEM, "extent").optional();
    15 ade_of_relief_component = item::<AdeOfReliefComponent>().many();
    16 grid = element(ns::DEM, "grid");
    17 ade_of_raster_relief = item::<AdeOfRasterRelief>().many();
}

bind::hooks!(RasterRelief: core::AdeOfCityObject, AdeOfReliefComponent, AdeOfRasterRelief);

bind::element! {
    RasterRelief = element(ns::DEM, "RasterRelief");
    heads [name(ns::DEM, "_ReliefComponent"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// What may stand for `dem:_ReliefComponent`.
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
    4 Extension = extension(&[name(ns::DEM, "_ReliefComponent")], true);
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

/// The element `dem:ReliefFeature`, of the type `dem:ReliefFeatureType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct ReliefFeature {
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
    /// `dem:lod`, 1.
    pub lod: i64,
    /// `dem:reliefComponent`, 1..n.
    pub relief_component: Vec<bind::Property<ReliefComponent>>,
    /// The substitution group of `dem:_GenericApplicationPropertyOfReliefFeature`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_relief_feature: Vec<AdeOfReliefFeature>,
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

impl core::AbstractCityObjectType for ReliefFeature {}
impl gml31::AbstractFeatureType for ReliefFeature {}
impl gml31::AbstractGmlType for ReliefFeature {}

bind::object! {
    ReliefFeature in ns::DEM, Plain as CityObject(Other), extras;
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
    13 lod = element(ns::DEM, "lod").with(&rare(None, &[], &[range(0.0, 4.0)]));
    14 relief_component = element(ns::DEM, "reliefComponent").occurs(1, UNBOUNDED);
    15 ade_of_relief_feature = item::<AdeOfReliefFeature>().many();
}

bind::hooks!(ReliefFeature: core::AdeOfCityObject, AdeOfReliefFeature);

bind::element! {
    ReliefFeature = element(ns::DEM, "ReliefFeature");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `dem:TINRelief`, of the type `dem:TINReliefType`, which extends `dem:AbstractReliefComponentType`.
#[derive(Clone, PartialEq)]
pub struct TinRelief {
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
    /// `dem:lod`, 1.
    pub lod: i64,
    /// `dem:extent`, 0..1.
    pub extent: Option<bind::Property<gml31::Polygon>>,
    /// The substitution group of `dem:_GenericApplicationPropertyOfReliefComponent`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_relief_component: Vec<AdeOfReliefComponent>,
    /// `dem:tin`, 1.
    pub tin: bind::Property<gml31::TriangulatedSurface>,
    /// The substitution group of `dem:_GenericApplicationPropertyOfTinRelief`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_tin_relief: Vec<AdeOfTinRelief>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TinRelief {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        lod: i64,
        tin: impl Into<bind::Property<gml31::TriangulatedSurface>>,
    ) -> Self {
        Self {
            lod,
            tin: tin.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractReliefComponentType for TinRelief {}
impl core::AbstractCityObjectType for TinRelief {}
impl gml31::AbstractFeatureType for TinRelief {}
impl gml31::AbstractGmlType for TinRelief {}

bind::object! {
    TinRelief in ns::DEM, Plain as CityObject(Other), extras;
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
    13 lod = element(ns::DEM, "lod").with(&rare(None, &[], &[range(0.0, 4.0)]));
    14 extent = element(ns::DEM, "extent").optional();
    15 ade_of_relief_component = item::<AdeOfReliefComponent>().many();
    16 tin = element(ns::DEM, "tin");
    17 ade_of_tin_relief = item::<AdeOfTinRelief>().many();
}

bind::hooks!(TinRelief: core::AdeOfCityObject, AdeOfReliefComponent, AdeOfTinRelief);

bind::element! {
    TinRelief = element(ns::DEM, "TINRelief");
    heads [name(ns::DEM, "_ReliefComponent"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}
