// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/generics/2.0`.

use crate::bind;
use crate::v2::core;
use crate::gml31;

#[allow(dead_code)]
mod ns {
    pub const CORE: &str = "http://www.opengis.net/citygml/2.0";
    pub const GEN: &str = "http://www.opengis.net/citygml/generics/2.0";
    pub const GML: &str = "http://www.opengis.net/gml";
}

/// The fields of the abstract type `gen:AbstractGenericAttributeType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractGenericAttributeType: bind::reflect::Object {
    /// The attribute `name`, 1.
    fn name(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// The attribute `name`, 1.
    fn name_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
}

/// The element `gen:dateAttribute`, of the type `gen:DateAttributeType`, which extends `gen:AbstractGenericAttributeType`.
#[derive(Clone, PartialEq)]
pub struct DateAttribute {
    /// The attribute `name`, 1.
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

impl AbstractGenericAttributeType for DateAttribute {}

bind::object! {
    DateAttribute in ns::GEN, Plain as GenericAttribute(Date), extras;
    0 name = attribute("", "name");
    1 value = element(ns::GEN, "value");
}

bind::element! { DateAttribute = element(ns::GEN, "dateAttribute"); heads [name(ns::GEN, "_genericAttribute"), name(ns::CORE, "_GenericApplicationPropertyOfCityObject")]; }

/// The element `gen:doubleAttribute`, of the type `gen:DoubleAttributeType`, which extends `gen:AbstractGenericAttributeType`.
#[derive(Clone, PartialEq)]
pub struct DoubleAttribute {
    /// The attribute `name`, 1.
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

impl AbstractGenericAttributeType for DoubleAttribute {}

bind::object! {
    DoubleAttribute in ns::GEN, Plain as GenericAttribute(Double), extras;
    0 name = attribute("", "name");
    1 value = element(ns::GEN, "value");
}

bind::element! { DoubleAttribute = element(ns::GEN, "doubleAttribute"); heads [name(ns::GEN, "_genericAttribute"), name(ns::CORE, "_GenericApplicationPropertyOfCityObject")]; }

/// What may stand for `gen:_genericAttribute`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GenericAttribute {
    /// `gen:dateAttribute`.
    DateAttribute(Box<DateAttribute>),
    /// `gen:doubleAttribute`.
    DoubleAttribute(Box<DoubleAttribute>),
    /// `gen:genericAttributeSet`.
    GenericAttributeSet(Box<GenericAttributeSet>),
    /// `gen:intAttribute`.
    IntAttribute(Box<IntAttribute>),
    /// `gen:measureAttribute`.
    MeasureAttribute(Box<MeasureAttribute>),
    /// `gen:stringAttribute`.
    StringAttribute(Box<StringAttribute>),
    /// `gen:uriAttribute`.
    UriAttribute(Box<UriAttribute>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    GenericAttribute, blank Extension;
    0 DateAttribute = element(ns::GEN, "dateAttribute");
    1 DoubleAttribute = element(ns::GEN, "doubleAttribute");
    2 GenericAttributeSet = element(ns::GEN, "genericAttributeSet");
    3 IntAttribute = element(ns::GEN, "intAttribute");
    4 MeasureAttribute = element(ns::GEN, "measureAttribute");
    5 StringAttribute = element(ns::GEN, "stringAttribute");
    6 UriAttribute = element(ns::GEN, "uriAttribute");
    7 Extension = extension(&[name(ns::GEN, "_genericAttribute")], true);
}

bind::variants_from! {
    GenericAttribute;
    DateAttribute = DateAttribute;
    DoubleAttribute = DoubleAttribute;
    GenericAttributeSet = GenericAttributeSet;
    IntAttribute = IntAttribute;
    MeasureAttribute = MeasureAttribute;
    StringAttribute = StringAttribute;
    UriAttribute = UriAttribute;
}

bind::common! {
    GenericAttribute as AbstractGenericAttributeType;
    DateAttribute;
    DoubleAttribute;
    GenericAttributeSet;
    IntAttribute;
    MeasureAttribute;
    StringAttribute;
    UriAttribute;
}

/// The element `gen:genericAttributeSet`, of the type `gen:GenericAttributeSetType`, which extends `gen:AbstractGenericAttributeType`.
#[derive(Clone, PartialEq)]
pub struct GenericAttributeSet {
    /// The attribute `name`, 1.
    pub name: String,
    /// The substitution group of `gen:_genericAttribute`, 1..n.
    pub generic_attribute: Vec<GenericAttribute>,
    /// The attribute `codeSpace`, 0..1.
    pub code_space: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl GenericAttributeSet {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name: impl Into<String>,
        generic_attribute: impl Into<Vec<GenericAttribute>>,
    ) -> Self {
        Self {
            name: name.into(),
            generic_attribute: generic_attribute.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGenericAttributeType for GenericAttributeSet {}

bind::object! {
    GenericAttributeSet in ns::GEN, Plain as GenericAttribute(Set), extras;
    0 name = attribute("", "name");
    1 generic_attribute = item::<GenericAttribute>().occurs(1, UNBOUNDED);
    2 code_space = attribute("", "codeSpace").optional().with(URI);
}

bind::hooks!(GenericAttributeSet: GenericAttribute);
bind::element! { GenericAttributeSet = element(ns::GEN, "genericAttributeSet"); heads [name(ns::GEN, "_genericAttribute"), name(ns::CORE, "_GenericApplicationPropertyOfCityObject")]; }

/// The element `gen:GenericCityObject`, of the type `gen:GenericCityObjectType`, which extends `core:AbstractCityObjectType`.
#[derive(Clone, PartialEq)]
pub struct GenericCityObject {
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
    /// `gen:class`, 0..1.
    pub class: Option<gml31::Code>,
    /// `gen:function`, 0..n.
    pub function: Vec<gml31::Code>,
    /// `gen:usage`, 0..n.
    pub usage: Vec<gml31::Code>,
    /// `gen:lod0Geometry`, 0..1.
    pub lod0_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `gen:lod1Geometry`, 0..1.
    pub lod1_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `gen:lod2Geometry`, 0..1.
    pub lod2_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `gen:lod3Geometry`, 0..1.
    pub lod3_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `gen:lod4Geometry`, 0..1.
    pub lod4_geometry: Option<bind::Property<gml31::Geometry>>,
    /// `gen:lod0TerrainIntersection`, 0..1.
    pub lod0_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `gen:lod1TerrainIntersection`, 0..1.
    pub lod1_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `gen:lod2TerrainIntersection`, 0..1.
    pub lod2_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `gen:lod3TerrainIntersection`, 0..1.
    pub lod3_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `gen:lod4TerrainIntersection`, 0..1.
    pub lod4_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
    /// `gen:lod0ImplicitRepresentation`, 0..1.
    pub lod0_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `gen:lod1ImplicitRepresentation`, 0..1.
    pub lod1_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `gen:lod2ImplicitRepresentation`, 0..1.
    pub lod2_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `gen:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `gen:lod4ImplicitRepresentation`, 0..1.
    pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(GenericCityObject);
impl core::AbstractCityObjectType for GenericCityObject {}
impl gml31::AbstractFeatureType for GenericCityObject {}
impl gml31::AbstractGmlType for GenericCityObject {}

bind::object! {
    GenericCityObject in ns::GEN, Plain as CityObject(Other), extras;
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
    13 class = element(ns::GEN, "class").optional();
    14 function = element(ns::GEN, "function").many();
    15 usage = element(ns::GEN, "usage").many();
    16 lod0_geometry = element(ns::GEN, "lod0Geometry").optional();
    17 lod1_geometry = element(ns::GEN, "lod1Geometry").optional();
    18 lod2_geometry = element(ns::GEN, "lod2Geometry").optional();
    19 lod3_geometry = element(ns::GEN, "lod3Geometry").optional();
    20 lod4_geometry = element(ns::GEN, "lod4Geometry").optional();
    21 lod0_terrain_intersection = element(ns::GEN, "lod0TerrainIntersection").optional();
    22 lod1_terrain_intersection = element(ns::GEN, "lod1TerrainIntersection").optional();
    23 lod2_terrain_intersection = element(ns::GEN, "lod2TerrainIntersection").optional();
    24 lod3_terrain_intersection = element(ns::GEN, "lod3TerrainIntersection").optional();
    25 lod4_terrain_intersection = element(ns::GEN, "lod4TerrainIntersection").optional();
    26 lod0_implicit_representation = element(ns::GEN, "lod0ImplicitRepresentation").optional();
    27 lod1_implicit_representation = element(ns::GEN, "lod1ImplicitRepresentation").optional();
    28 lod2_implicit_representation = element(ns::GEN, "lod2ImplicitRepresentation").optional();
    29 lod3_implicit_representation = element(ns::GEN, "lod3ImplicitRepresentation").optional();
    30 lod4_implicit_representation = element(ns::GEN, "lod4ImplicitRepresentation").optional();
}

bind::hooks!(GenericCityObject: core::AdeOfCityObject);

bind::element! {
    GenericCityObject = element(ns::GEN, "GenericCityObject");
    heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `gen:intAttribute`, of the type `gen:IntAttributeType`, which extends `gen:AbstractGenericAttributeType`.
#[derive(Clone, PartialEq)]
pub struct IntAttribute {
    /// The attribute `name`, 1.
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

impl AbstractGenericAttributeType for IntAttribute {}

bind::object! {
    IntAttribute in ns::GEN, Plain as GenericAttribute(Int), extras;
    0 name = attribute("", "name");
    1 value = element(ns::GEN, "value");
}

bind::element! { IntAttribute = element(ns::GEN, "intAttribute"); heads [name(ns::GEN, "_genericAttribute"), name(ns::CORE, "_GenericApplicationPropertyOfCityObject")]; }

/// The element `gen:measureAttribute`, of the type `gen:MeasureAttributeType`, which extends `gen:AbstractGenericAttributeType`.
#[derive(Clone, PartialEq)]
pub struct MeasureAttribute {
    /// The attribute `name`, 1.
    pub name: String,
    /// `gen:value`, 1.
    pub value: gml31::Measure,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MeasureAttribute {
    /// Takes what is required, and leaves the rest out.
    pub fn new(name: impl Into<String>, value: impl Into<gml31::Measure>) -> Self {
        Self {
            name: name.into(),
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGenericAttributeType for MeasureAttribute {}

bind::object! {
    MeasureAttribute in ns::GEN, Plain as GenericAttribute(Measure), extras;
    0 name = attribute("", "name");
    1 value = element(ns::GEN, "value");
}

bind::element! { MeasureAttribute = element(ns::GEN, "measureAttribute"); heads [name(ns::GEN, "_genericAttribute"), name(ns::CORE, "_GenericApplicationPropertyOfCityObject")]; }

/// The element `gen:stringAttribute`, of the type `gen:StringAttributeType`, which extends `gen:AbstractGenericAttributeType`.
#[derive(Clone, PartialEq)]
pub struct StringAttribute {
    /// The attribute `name`, 1.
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

impl AbstractGenericAttributeType for StringAttribute {}

bind::object! {
    StringAttribute in ns::GEN, Plain as GenericAttribute(String), extras;
    0 name = attribute("", "name");
    1 value = element(ns::GEN, "value");
}

bind::element! { StringAttribute = element(ns::GEN, "stringAttribute"); heads [name(ns::GEN, "_genericAttribute"), name(ns::CORE, "_GenericApplicationPropertyOfCityObject")]; }

/// The element `gen:uriAttribute`, of the type `gen:UriAttributeType`, which extends `gen:AbstractGenericAttributeType`.
#[derive(Clone, PartialEq)]
pub struct UriAttribute {
    /// The attribute `name`, 1.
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

impl AbstractGenericAttributeType for UriAttribute {}

bind::object! {
    UriAttribute in ns::GEN, Plain as GenericAttribute(Uri), extras;
    0 name = attribute("", "name");
    1 value = element(ns::GEN, "value").with(URI);
}

bind::element! { UriAttribute = element(ns::GEN, "uriAttribute"); heads [name(ns::GEN, "_genericAttribute"), name(ns::CORE, "_GenericApplicationPropertyOfCityObject")]; }
