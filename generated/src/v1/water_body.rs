// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/waterbody/1.0`.

use crate::bind;
use crate::v1::core;
use crate::gml31;

#[allow(dead_code)]
mod ns {
    pub const CORE: &str = "http://www.opengis.net/citygml/1.0";
    pub const GML: &str = "http://www.opengis.net/gml";
    pub const WTR: &str = "http://www.opengis.net/citygml/waterbody/1.0";
}

/// The fields of the abstract type `wtr:AbstractWaterBoundarySurfaceType`, which extends `core:AbstractCityObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractWaterBoundarySurfaceType: core::AbstractCityObjectType {
    /// `wtr:lod2Surface`, 0..1.
    fn lod2_surface(&self) -> &Option<bind::Property<gml31::AnySurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 11))
    }
    /// `wtr:lod2Surface`, 0..1.
    fn lod2_surface_mut(&mut self) -> &mut Option<bind::Property<gml31::AnySurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 11))
    }
    /// `wtr:lod3Surface`, 0..1.
    fn lod3_surface(&self) -> &Option<bind::Property<gml31::AnySurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 12))
    }
    /// `wtr:lod3Surface`, 0..1.
    fn lod3_surface_mut(&mut self) -> &mut Option<bind::Property<gml31::AnySurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 12))
    }
    /// `wtr:lod4Surface`, 0..1.
    fn lod4_surface(&self) -> &Option<bind::Property<gml31::AnySurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 13))
    }
    /// `wtr:lod4Surface`, 0..1.
    fn lod4_surface_mut(&mut self) -> &mut Option<bind::Property<gml31::AnySurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 13))
    }
    /// The substitution group of `wtr:_GenericApplicationPropertyOfWaterBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_water_boundary_surface(&self) -> &Vec<AdeOfWaterBoundarySurface> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 14))
    }
    /// The substitution group of `wtr:_GenericApplicationPropertyOfWaterBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_water_boundary_surface_mut(
        &mut self,
    ) -> &mut Vec<AdeOfWaterBoundarySurface> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 14))
    }
}

/// The type `wtr:AbstractWaterObjectType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct AbstractWaterObject {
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
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// The substitution group of `wtr:_GenericApplicationPropertyOfWaterObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_water_object: Vec<AdeOfWaterObject>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AbstractWaterObject);
impl AbstractWaterObjectType for AbstractWaterObject {}
impl core::AbstractCityObjectType for AbstractWaterObject {}
impl gml31::AbstractFeatureType for AbstractWaterObject {}
impl gml31::AbstractGmlType for AbstractWaterObject {}

bind::object! {
    AbstractWaterObject in ns::WTR, Plain as CityObject(Other), extras;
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
    10 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    11 ade_of_water_object = item::<AdeOfWaterObject>().many();
}

bind::hooks!(AbstractWaterObject: core::AdeOfCityObject, AdeOfWaterObject);

/// The fields of the abstract type `wtr:AbstractWaterObjectType`, which extends `core:AbstractCityObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractWaterObjectType: core::AbstractCityObjectType {
    /// The substitution group of `wtr:_GenericApplicationPropertyOfWaterObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_water_object(&self) -> &Vec<AdeOfWaterObject> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 11))
    }
    /// The substitution group of `wtr:_GenericApplicationPropertyOfWaterObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_water_object_mut(&mut self) -> &mut Vec<AdeOfWaterObject> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 11))
    }
}

/// What may stand for `wtr:_GenericApplicationPropertyOfWaterBody`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfWaterBody {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfWaterBody, blank Extension; 0 Extension = extension(&[name(ns::WTR, "_GenericApplicationPropertyOfWaterBody")], true); }

/// What may stand for `wtr:_GenericApplicationPropertyOfWaterBoundarySurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfWaterBoundarySurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfWaterBoundarySurface, blank Extension; 0 Extension = extension(&[name(ns::WTR, "_GenericApplicationPropertyOfWaterBoundarySurface")], true); }

/// What may stand for `wtr:_GenericApplicationPropertyOfWaterClosureSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfWaterClosureSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfWaterClosureSurface, blank Extension; 0 Extension = extension(&[name(ns::WTR, "_GenericApplicationPropertyOfWaterClosureSurface")], true); }

/// What may stand for `wtr:_GenericApplicationPropertyOfWaterGroundSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfWaterGroundSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfWaterGroundSurface, blank Extension; 0 Extension = extension(&[name(ns::WTR, "_GenericApplicationPropertyOfWaterGroundSurface")], true); }

/// What may stand for `wtr:_GenericApplicationPropertyOfWaterObject`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfWaterObject {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfWaterObject, blank Extension; 0 Extension = extension(&[name(ns::WTR, "_GenericApplicationPropertyOfWaterObject")], true); }

/// What may stand for `wtr:_GenericApplicationPropertyOfWaterSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfWaterSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfWaterSurface, blank Extension; 0 Extension = extension(&[name(ns::WTR, "_GenericApplicationPropertyOfWaterSurface")], true); }

/// The element `wtr:WaterBody`, of the type `wtr:WaterBodyType`, which extends `wtr:AbstractWaterObjectType`.
#[derive(Clone, PartialEq)]
pub struct WaterBody {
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
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// The substitution group of `wtr:_GenericApplicationPropertyOfWaterObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_water_object: Vec<AdeOfWaterObject>,
    /// `wtr:class`, 0..1.
    pub class: Option<String>,
    /// `wtr:function`, 0..n.
    pub function: Vec<String>,
    /// `wtr:usage`, 0..n.
    pub usage: Vec<String>,
    /// `wtr:lod0MultiCurve`, 0..1.
    pub lod0_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `wtr:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `wtr:lod1MultiCurve`, 0..1.
    pub lod1_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
    /// `wtr:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
    /// `wtr:lod1Solid`, 0..1.
    pub lod1_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `wtr:lod2Solid`, 0..1.
    pub lod2_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `wtr:lod3Solid`, 0..1.
    pub lod3_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `wtr:lod4Solid`, 0..1.
    pub lod4_solid: Option<bind::Property<gml31::AnySolid>>,
    /// `wtr:boundedBy`, 0..n.
    ///
    /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
    pub wtr_bounded_by: Vec<bind::Property<WaterBoundarySurface>>,
    /// The substitution group of `wtr:_GenericApplicationPropertyOfWaterBody`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_water_body: Vec<AdeOfWaterBody>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(WaterBody);
impl AbstractWaterObjectType for WaterBody {}
impl core::AbstractCityObjectType for WaterBody {}
impl gml31::AbstractFeatureType for WaterBody {}
impl gml31::AbstractGmlType for WaterBody {}

bind::object! {
    WaterBody in ns::WTR, Plain as CityObject(Other), extras;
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
    10 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    11 ade_of_water_object = item::<AdeOfWaterObject>().many();
    12 class = element(ns::WTR, "class").optional();
    13 function = element(ns::WTR, "function").many();
    14 usage = element(ns::WTR, "usage").many();
    15 lod0_multi_curve = element(ns::WTR, "lod0MultiCurve").optional();
    16 lod0_multi_surface = element(ns::WTR, "lod0MultiSurface").optional();
    17 lod1_multi_curve = element(ns::WTR, "lod1MultiCurve").optional();
    18 lod1_multi_surface = element(ns::WTR, "lod1MultiSurface").optional();
    19 lod1_solid = element(ns::WTR, "lod1Solid").optional();
    20 lod2_solid = element(ns::WTR, "lod2Solid").optional();
    21 lod3_solid = element(ns::WTR, "lod3Solid").optional();
    22 lod4_solid = element(ns::WTR, "lod4Solid").optional();
    23 wtr_bounded_by = element(ns::WTR, "boundedBy").many();
    24 ade_of_water_body = item::<AdeOfWaterBody>().many();
}

bind::hooks!(WaterBody: core::AdeOfCityObject, AdeOfWaterObject, AdeOfWaterBody);

bind::element! {
    WaterBody = element(ns::WTR, "WaterBody");
    heads [name(ns::WTR, "_WaterObject"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// What may stand for `wtr:_WaterBoundarySurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum WaterBoundarySurface {
    /// `wtr:WaterClosureSurface`.
    WaterClosureSurface(Box<WaterClosureSurface>),
    /// `wtr:WaterGroundSurface`.
    WaterGroundSurface(Box<WaterGroundSurface>),
    /// `wtr:WaterSurface`.
    WaterSurface(Box<WaterSurface>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    WaterBoundarySurface, blank Extension;
    0 WaterClosureSurface = element(ns::WTR, "WaterClosureSurface");
    1 WaterGroundSurface = element(ns::WTR, "WaterGroundSurface");
    2 WaterSurface = element(ns::WTR, "WaterSurface");
    3 Extension = extension(&[name(ns::WTR, "_WaterBoundarySurface")], true);
}

bind::variants_from! {
    WaterBoundarySurface;
    WaterClosureSurface = WaterClosureSurface;
    WaterGroundSurface = WaterGroundSurface;
    WaterSurface = WaterSurface;
}

bind::common! {
    WaterBoundarySurface as AbstractWaterBoundarySurfaceType;
    WaterClosureSurface;
    WaterGroundSurface;
    WaterSurface;
}

/// The element `wtr:WaterClosureSurface`, of the type `wtr:WaterClosureSurfaceType`, which extends `wtr:AbstractWaterBoundarySurfaceType`.
#[derive(Clone, PartialEq)]
pub struct WaterClosureSurface {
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
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// `wtr:lod2Surface`, 0..1.
    pub lod2_surface: Option<bind::Property<gml31::AnySurface>>,
    /// `wtr:lod3Surface`, 0..1.
    pub lod3_surface: Option<bind::Property<gml31::AnySurface>>,
    /// `wtr:lod4Surface`, 0..1.
    pub lod4_surface: Option<bind::Property<gml31::AnySurface>>,
    /// The substitution group of `wtr:_GenericApplicationPropertyOfWaterBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_water_boundary_surface: Vec<AdeOfWaterBoundarySurface>,
    /// The substitution group of `wtr:_GenericApplicationPropertyOfWaterClosureSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_water_closure_surface: Vec<AdeOfWaterClosureSurface>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(WaterClosureSurface);
impl AbstractWaterBoundarySurfaceType for WaterClosureSurface {}
impl core::AbstractCityObjectType for WaterClosureSurface {}
impl gml31::AbstractFeatureType for WaterClosureSurface {}
impl gml31::AbstractGmlType for WaterClosureSurface {}

bind::object! {
    WaterClosureSurface in ns::WTR, Plain as CityObject(Other), extras;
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
    10 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    11 lod2_surface = element(ns::WTR, "lod2Surface").optional();
    12 lod3_surface = element(ns::WTR, "lod3Surface").optional();
    13 lod4_surface = element(ns::WTR, "lod4Surface").optional();
    14 ade_of_water_boundary_surface = item::<AdeOfWaterBoundarySurface>().many();
    15 ade_of_water_closure_surface = item::<AdeOfWaterClosureSurface>().many();
}

bind::hooks!(WaterClosureSurface: core::AdeOfCityObject, AdeOfWaterBoundarySurface, AdeOfWaterClosureSurface);

bind::element! {
    WaterClosureSurface = element(ns::WTR, "WaterClosureSurface");
    heads [name(ns::WTR, "_WaterBoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `wtr:WaterGroundSurface`, of the type `wtr:WaterGroundSurfaceType`, which extends `wtr:AbstractWaterBoundarySurfaceType`.
#[derive(Clone, PartialEq)]
pub struct WaterGroundSurface {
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
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// `wtr:lod2Surface`, 0..1.
    pub lod2_surface: Option<bind::Property<gml31::AnySurface>>,
    /// `wtr:lod3Surface`, 0..1.
    pub lod3_surface: Option<bind::Property<gml31::AnySurface>>,
    /// `wtr:lod4Surface`, 0..1.
    pub lod4_surface: Option<bind::Property<gml31::AnySurface>>,
    /// The substitution group of `wtr:_GenericApplicationPropertyOfWaterBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_water_boundary_surface: Vec<AdeOfWaterBoundarySurface>,
    /// The substitution group of `wtr:_GenericApplicationPropertyOfWaterGroundSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_water_ground_surface: Vec<AdeOfWaterGroundSurface>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(WaterGroundSurface);
impl AbstractWaterBoundarySurfaceType for WaterGroundSurface {}
impl core::AbstractCityObjectType for WaterGroundSurface {}
impl gml31::AbstractFeatureType for WaterGroundSurface {}
impl gml31::AbstractGmlType for WaterGroundSurface {}

bind::object! {
    WaterGroundSurface in ns::WTR, Plain as CityObject(Other), extras;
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
    10 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    11 lod2_surface = element(ns::WTR, "lod2Surface").optional();
    12 lod3_surface = element(ns::WTR, "lod3Surface").optional();
    13 lod4_surface = element(ns::WTR, "lod4Surface").optional();
    14 ade_of_water_boundary_surface = item::<AdeOfWaterBoundarySurface>().many();
    15 ade_of_water_ground_surface = item::<AdeOfWaterGroundSurface>().many();
}

bind::hooks!(WaterGroundSurface: core::AdeOfCityObject, AdeOfWaterBoundarySurface, AdeOfWaterGroundSurface);

bind::element! {
    WaterGroundSurface = element(ns::WTR, "WaterGroundSurface");
    heads [name(ns::WTR, "_WaterBoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `wtr:_WaterObject`.
#[derive(Clone, PartialEq)]
pub struct WaterObject(pub AbstractWaterObject);

bind::newtype!(WaterObject(AbstractWaterObject));

bind::element! {
    WaterObject = element(ns::WTR, "_WaterObject");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `wtr:WaterSurface`, of the type `wtr:WaterSurfaceType`, which extends `wtr:AbstractWaterBoundarySurfaceType`.
#[derive(Clone, PartialEq)]
pub struct WaterSurface {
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
    /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
    ///
    /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
    pub ade_of_city_object: Vec<core::AdeOfCityObject>,
    /// `wtr:lod2Surface`, 0..1.
    pub lod2_surface: Option<bind::Property<gml31::AnySurface>>,
    /// `wtr:lod3Surface`, 0..1.
    pub lod3_surface: Option<bind::Property<gml31::AnySurface>>,
    /// `wtr:lod4Surface`, 0..1.
    pub lod4_surface: Option<bind::Property<gml31::AnySurface>>,
    /// The substitution group of `wtr:_GenericApplicationPropertyOfWaterBoundarySurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_water_boundary_surface: Vec<AdeOfWaterBoundarySurface>,
    /// `wtr:waterLevel`, 0..1.
    pub water_level: Option<String>,
    /// The substitution group of `wtr:_GenericApplicationPropertyOfWaterSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_water_surface: Vec<AdeOfWaterSurface>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(WaterSurface);
impl AbstractWaterBoundarySurfaceType for WaterSurface {}
impl core::AbstractCityObjectType for WaterSurface {}
impl gml31::AbstractFeatureType for WaterSurface {}
impl gml31::AbstractGmlType for WaterSurface {}

bind::object! {
    WaterSurface in ns::WTR, Plain as CityObject(Other), extras;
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
    10 ade_of_city_object = item::<core::AdeOfCityObject>().many();
    11 lod2_surface = element(ns::WTR, "lod2Surface").optional();
    12 lod3_surface = element(ns::WTR, "lod3Surface").optional();
    13 lod4_surface = element(ns::WTR, "lod4Surface").optional();
    14 ade_of_water_boundary_surface = item::<AdeOfWaterBoundarySurface>().many();
    15 water_level = element(ns::WTR, "waterLevel").optional();
    16 ade_of_water_surface = item::<AdeOfWaterSurface>().many();
}

bind::hooks!(WaterSurface: core::AdeOfCityObject, AdeOfWaterBoundarySurface, AdeOfWaterSurface);

bind::element! {
    WaterSurface = element(ns::WTR, "WaterSurface");
    heads [name(ns::WTR, "_WaterBoundarySurface"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}
