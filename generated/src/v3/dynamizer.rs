// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/dynamizer/3.0`.

use crate::bind;
use crate::v3::core;
use crate::gml32;

#[allow(dead_code)]
mod ns {
    pub const CORE: &str = "http://www.opengis.net/citygml/3.0";
    pub const DYN: &str = "http://www.opengis.net/citygml/dynamizer/3.0";
    pub const GML: &str = "http://www.opengis.net/gml/3.2";
}

/// The fields of the abstract type `dyn:AbstractAtomicTimeseriesType`, which extends `dyn:AbstractTimeseriesType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractAtomicTimeseriesType: AbstractTimeseriesType {
    /// `dyn:observationProperty`, 1.
    fn observation_property(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 12))
    }
    /// `dyn:observationProperty`, 1.
    fn observation_property_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 12))
    }
    /// `dyn:uom`, 0..1.
    fn uom(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 13))
    }
    /// `dyn:uom`, 0..1.
    fn uom_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 13))
    }
    /// `dyn:adeOfAbstractAtomicTimeseries`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_atomic_timeseries(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractAtomicTimeseries>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 14))
    }
    /// `dyn:adeOfAbstractAtomicTimeseries`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_atomic_timeseries_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractAtomicTimeseries>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 14))
    }
}

/// The fields of the abstract type `dyn:AbstractTimeseriesType`, which extends `core:AbstractFeatureType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTimeseriesType: core::AbstractFeatureType {
    /// `dyn:firstTimestamp`, 0..1.
    fn first_timestamp(&self) -> &Option<Box<gml32::TimePosition>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// `dyn:firstTimestamp`, 0..1.
    fn first_timestamp_mut(&mut self) -> &mut Option<Box<gml32::TimePosition>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
    }
    /// `dyn:lastTimestamp`, 0..1.
    fn last_timestamp(&self) -> &Option<Box<gml32::TimePosition>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 10))
    }
    /// `dyn:lastTimestamp`, 0..1.
    fn last_timestamp_mut(&mut self) -> &mut Option<Box<gml32::TimePosition>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 10))
    }
    /// `dyn:adeOfAbstractTimeseries`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_timeseries(&self) -> &Vec<bind::Inline<AdeOfAbstractTimeseries>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 11))
    }
    /// `dyn:adeOfAbstractTimeseries`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_timeseries_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractTimeseries>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 11))
    }
}

/// What may stand for `dyn:ADEOfAbstractAtomicTimeseries`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractAtomicTimeseries {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractAtomicTimeseries, blank Extension; 0 Extension = extension(&[name(ns::DYN, "ADEOfAbstractAtomicTimeseries")], true); }

/// What may stand for `dyn:ADEOfAbstractTimeseries`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractTimeseries {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractTimeseries, blank Extension; 0 Extension = extension(&[name(ns::DYN, "ADEOfAbstractTimeseries")], true); }

/// What may stand for `dyn:ADEOfCompositeTimeseries`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfCompositeTimeseries {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfCompositeTimeseries, blank Extension; 0 Extension = extension(&[name(ns::DYN, "ADEOfCompositeTimeseries")], true); }

/// What may stand for `dyn:ADEOfDynamizer`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfDynamizer {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfDynamizer, blank Extension; 0 Extension = extension(&[name(ns::DYN, "ADEOfDynamizer")], true); }

/// What may stand for `dyn:ADEOfGenericTimeseries`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfGenericTimeseries {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfGenericTimeseries, blank Extension; 0 Extension = extension(&[name(ns::DYN, "ADEOfGenericTimeseries")], true); }

/// What may stand for `dyn:ADEOfStandardFileTimeseries`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfStandardFileTimeseries {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfStandardFileTimeseries, blank Extension; 0 Extension = extension(&[name(ns::DYN, "ADEOfStandardFileTimeseries")], true); }

/// What may stand for `dyn:ADEOfTabulatedFileTimeseries`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTabulatedFileTimeseries {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTabulatedFileTimeseries, blank Extension; 0 Extension = extension(&[name(ns::DYN, "ADEOfTabulatedFileTimeseries")], true); }

/// What may stand for `dyn:AbstractAtomicTimeseries`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AtomicTimeseries {
    /// `dyn:GenericTimeseries`.
    GenericTimeseries(Box<GenericTimeseries>),
    /// `dyn:StandardFileTimeseries`.
    StandardFileTimeseries(Box<StandardFileTimeseries>),
    /// `dyn:TabulatedFileTimeseries`.
    TabulatedFileTimeseries(Box<TabulatedFileTimeseries>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AtomicTimeseries, blank Extension;
    0 GenericTimeseries = element(ns::DYN, "GenericTimeseries");
    1 StandardFileTimeseries = element(ns::DYN, "StandardFileTimeseries");
    2 TabulatedFileTimeseries = element(ns::DYN, "TabulatedFileTimeseries");
    3 Extension = extension(&[name(ns::DYN, "AbstractAtomicTimeseries")], true);
}

bind::variants_from! {
    AtomicTimeseries;
    GenericTimeseries = GenericTimeseries;
    StandardFileTimeseries = StandardFileTimeseries;
    TabulatedFileTimeseries = TabulatedFileTimeseries;
}

bind::common! {
    AtomicTimeseries as AbstractAtomicTimeseriesType;
    GenericTimeseries;
    StandardFileTimeseries;
    TabulatedFileTimeseries;
}

/// The element `dyn:CompositeTimeseries`, of the type `dyn:CompositeTimeseriesType`, which extends `dyn:AbstractTimeseriesType`.
#[derive(Clone, PartialEq)]
pub struct CompositeTimeseries {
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
    /// `dyn:firstTimestamp`, 0..1.
    pub first_timestamp: Option<Box<gml32::TimePosition>>,
    /// `dyn:lastTimestamp`, 0..1.
    pub last_timestamp: Option<Box<gml32::TimePosition>>,
    /// `dyn:adeOfAbstractTimeseries`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_timeseries: Vec<bind::Inline<AdeOfAbstractTimeseries>>,
    /// `dyn:component`, 1..n.
    pub component: Vec<bind::Inline<TimeseriesComponent>>,
    /// `dyn:adeOfCompositeTimeseries`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_composite_timeseries: Vec<bind::Inline<AdeOfCompositeTimeseries>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CompositeTimeseries {
    /// Takes what is required, and leaves the rest out.
    pub fn new(component: impl Into<Vec<bind::Inline<TimeseriesComponent>>>) -> Self {
        Self {
            component: component.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTimeseriesType for CompositeTimeseries {}
impl core::AbstractFeatureType for CompositeTimeseries {}
impl gml32::AbstractFeatureType for CompositeTimeseries {}
impl gml32::AbstractGmlType for CompositeTimeseries {}

bind::object! {
    CompositeTimeseries in ns::DYN, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<gml32::Location>().optional();
    8 ade_of_abstract_feature = element(ns::CORE, "adeOfAbstractFeature").many();
    9 first_timestamp = element(ns::DYN, "firstTimestamp").optional();
    10 last_timestamp = element(ns::DYN, "lastTimestamp").optional();
    11 ade_of_abstract_timeseries = element(ns::DYN, "adeOfAbstractTimeseries").many();
    12 component = element(ns::DYN, "component").occurs(1, UNBOUNDED);
    13 ade_of_composite_timeseries = element(ns::DYN, "adeOfCompositeTimeseries").many();
}

bind::hooks!(CompositeTimeseries: core::AdeOfAbstractFeature, AdeOfAbstractTimeseries, AdeOfCompositeTimeseries);

bind::element! {
    CompositeTimeseries = element(ns::DYN, "CompositeTimeseries");
    heads [name(ns::DYN, "AbstractTimeseries"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `dyn:Dynamizer`, of the type `dyn:DynamizerType`, which extends `core:AbstractDynamizerType`.
#[derive(Clone, PartialEq)]
pub struct Dynamizer {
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
    /// `core:adeOfAbstractDynamizer`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_dynamizer: Vec<bind::Inline<core::AdeOfAbstractDynamizer>>,
    /// `dyn:attributeRef`, 1.
    pub attribute_ref: String,
    /// `dyn:startTime`, 0..1.
    pub start_time: Option<Box<gml32::TimePosition>>,
    /// `dyn:endTime`, 0..1.
    pub end_time: Option<Box<gml32::TimePosition>>,
    /// `dyn:dynamicData`, 0..1.
    pub dynamic_data: Option<bind::Property<Timeseries>>,
    /// `dyn:sensorConnection`, 0..1.
    pub sensor_connection: Option<bind::Inline<SensorConnection>>,
    /// `dyn:adeOfDynamizer`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_dynamizer: Vec<bind::Inline<AdeOfDynamizer>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Dynamizer {
    /// Takes what is required, and leaves the rest out.
    pub fn new(attribute_ref: impl Into<String>) -> Self {
        Self {
            attribute_ref: attribute_ref.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl core::AbstractDynamizerType for Dynamizer {}
impl core::AbstractFeatureWithLifespanType for Dynamizer {}
impl core::AbstractFeatureType for Dynamizer {}
impl gml32::AbstractFeatureType for Dynamizer {}
impl gml32::AbstractGmlType for Dynamizer {}

bind::object! {
    Dynamizer in ns::DYN, Plain as Feature, extras;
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
    14 ade_of_abstract_dynamizer = element(ns::CORE, "adeOfAbstractDynamizer").many();
    15 attribute_ref = element(ns::DYN, "attributeRef");
    16 start_time = element(ns::DYN, "startTime").optional();
    17 end_time = element(ns::DYN, "endTime").optional();
    18 dynamic_data = element(ns::DYN, "dynamicData").optional();
    19 sensor_connection = element(ns::DYN, "sensorConnection").optional();
    20 ade_of_dynamizer = element(ns::DYN, "adeOfDynamizer").many();
}

bind::hooks!(Dynamizer: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::AdeOfAbstractDynamizer, AdeOfDynamizer);

bind::element! {
    Dynamizer = element(ns::DYN, "Dynamizer");
    heads [name(ns::CORE, "AbstractDynamizer"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `dyn:GenericTimeseries`, of the type `dyn:GenericTimeseriesType`, which extends `dyn:AbstractAtomicTimeseriesType`.
#[derive(Clone, PartialEq)]
pub struct GenericTimeseries {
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
    /// `dyn:firstTimestamp`, 0..1.
    pub first_timestamp: Option<Box<gml32::TimePosition>>,
    /// `dyn:lastTimestamp`, 0..1.
    pub last_timestamp: Option<Box<gml32::TimePosition>>,
    /// `dyn:adeOfAbstractTimeseries`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_timeseries: Vec<bind::Inline<AdeOfAbstractTimeseries>>,
    /// `dyn:observationProperty`, 1.
    pub observation_property: String,
    /// `dyn:uom`, 0..1.
    pub uom: Option<String>,
    /// `dyn:adeOfAbstractAtomicTimeseries`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_atomic_timeseries: Vec<
        bind::Inline<AdeOfAbstractAtomicTimeseries>,
    >,
    /// `dyn:valueType`, 1.
    pub value_type: TimeseriesTypeValue,
    /// `dyn:timeValuePair`, 1..n.
    pub time_value_pair: Vec<bind::Inline<TimeValuePair>>,
    /// `dyn:adeOfGenericTimeseries`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_generic_timeseries: Vec<bind::Inline<AdeOfGenericTimeseries>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl GenericTimeseries {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        observation_property: impl Into<String>,
        value_type: TimeseriesTypeValue,
        time_value_pair: impl Into<Vec<bind::Inline<TimeValuePair>>>,
    ) -> Self {
        Self {
            observation_property: observation_property.into(),
            value_type,
            time_value_pair: time_value_pair.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractAtomicTimeseriesType for GenericTimeseries {}
impl AbstractTimeseriesType for GenericTimeseries {}
impl core::AbstractFeatureType for GenericTimeseries {}
impl gml32::AbstractFeatureType for GenericTimeseries {}
impl gml32::AbstractGmlType for GenericTimeseries {}

bind::object! {
    GenericTimeseries in ns::DYN, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<gml32::Location>().optional();
    8 ade_of_abstract_feature = element(ns::CORE, "adeOfAbstractFeature").many();
    9 first_timestamp = element(ns::DYN, "firstTimestamp").optional();
    10 last_timestamp = element(ns::DYN, "lastTimestamp").optional();
    11 ade_of_abstract_timeseries = element(ns::DYN, "adeOfAbstractTimeseries").many();
    12 observation_property = element(ns::DYN, "observationProperty");
    13 uom = element(ns::DYN, "uom").optional();
    14 ade_of_abstract_atomic_timeseries = element(ns::DYN, "adeOfAbstractAtomicTimeseries").many();
    15 value_type = element(ns::DYN, "valueType");
    16 time_value_pair = element(ns::DYN, "timeValuePair").occurs(1, UNBOUNDED);
    17 ade_of_generic_timeseries = element(ns::DYN, "adeOfGenericTimeseries").many();
}

bind::hooks!(GenericTimeseries: core::AdeOfAbstractFeature, AdeOfAbstractTimeseries, AdeOfAbstractAtomicTimeseries, AdeOfGenericTimeseries);

bind::element! {
    GenericTimeseries = element(ns::DYN, "GenericTimeseries");
    heads [name(ns::DYN, "AbstractAtomicTimeseries"), name(ns::DYN, "AbstractTimeseries"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `dyn:SensorConnection`, of the type `dyn:SensorConnectionType`.
#[derive(Clone, PartialEq)]
pub struct SensorConnection {
    /// `dyn:connectionType`, 1.
    pub connection_type: gml32::Code,
    /// `dyn:observationProperty`, 1.
    pub observation_property: String,
    /// `dyn:uom`, 0..1.
    pub uom: Option<String>,
    /// `dyn:sensorID`, 0..1.
    pub sensor_id: Option<String>,
    /// `dyn:sensorName`, 0..1.
    pub sensor_name: Option<String>,
    /// `dyn:observationID`, 0..1.
    pub observation_id: Option<String>,
    /// `dyn:datastreamID`, 0..1.
    pub datastream_id: Option<String>,
    /// `dyn:baseURL`, 0..1.
    pub base_url: Option<String>,
    /// `dyn:authType`, 0..1.
    pub auth_type: Option<gml32::Code>,
    /// `dyn:mqttServer`, 0..1.
    pub mqtt_server: Option<String>,
    /// `dyn:mqttTopic`, 0..1.
    pub mqtt_topic: Option<String>,
    /// `dyn:linkToObservation`, 0..1.
    pub link_to_observation: Option<String>,
    /// `dyn:linkToSensorDescription`, 0..1.
    pub link_to_sensor_description: Option<String>,
    /// `dyn:sensorLocation`, 0..1.
    pub sensor_location: Option<Box<gml32::Reference>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl SensorConnection {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        connection_type: impl Into<gml32::Code>,
        observation_property: impl Into<String>,
    ) -> Self {
        Self {
            connection_type: connection_type.into(),
            observation_property: observation_property.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    SensorConnection in ns::DYN, Plain as Other, extras;
    0 connection_type = element(ns::DYN, "connectionType");
    1 observation_property = element(ns::DYN, "observationProperty");
    2 uom = element(ns::DYN, "uom").optional();
    3 sensor_id = element(ns::DYN, "sensorID").optional();
    4 sensor_name = element(ns::DYN, "sensorName").optional();
    5 observation_id = element(ns::DYN, "observationID").optional();
    6 datastream_id = element(ns::DYN, "datastreamID").optional();
    7 base_url = element(ns::DYN, "baseURL").optional().with(URI);
    8 auth_type = element(ns::DYN, "authType").optional();
    9 mqtt_server = element(ns::DYN, "mqttServer").optional();
    10 mqtt_topic = element(ns::DYN, "mqttTopic").optional();
    11 link_to_observation = element(ns::DYN, "linkToObservation").optional();
    12 link_to_sensor_description = element(ns::DYN, "linkToSensorDescription").optional();
    13 sensor_location = element(ns::DYN, "sensorLocation").optional();
}

bind::element! {
    SensorConnection = element(ns::DYN, "SensorConnection");
    heads [name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// The element `dyn:StandardFileTimeseries`, of the type `dyn:StandardFileTimeseriesType`, which extends `dyn:AbstractAtomicTimeseriesType`.
#[derive(Clone, PartialEq)]
pub struct StandardFileTimeseries {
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
    /// `dyn:firstTimestamp`, 0..1.
    pub first_timestamp: Option<Box<gml32::TimePosition>>,
    /// `dyn:lastTimestamp`, 0..1.
    pub last_timestamp: Option<Box<gml32::TimePosition>>,
    /// `dyn:adeOfAbstractTimeseries`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_timeseries: Vec<bind::Inline<AdeOfAbstractTimeseries>>,
    /// `dyn:observationProperty`, 1.
    pub observation_property: String,
    /// `dyn:uom`, 0..1.
    pub uom: Option<String>,
    /// `dyn:adeOfAbstractAtomicTimeseries`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_atomic_timeseries: Vec<
        bind::Inline<AdeOfAbstractAtomicTimeseries>,
    >,
    /// `dyn:fileLocation`, 1.
    pub file_location: String,
    /// `dyn:fileType`, 1.
    pub file_type: gml32::Code,
    /// `dyn:mimeType`, 0..1.
    pub mime_type: Option<gml32::Code>,
    /// `dyn:adeOfStandardFileTimeseries`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_standard_file_timeseries: Vec<bind::Inline<AdeOfStandardFileTimeseries>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl StandardFileTimeseries {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        observation_property: impl Into<String>,
        file_location: impl Into<String>,
        file_type: impl Into<gml32::Code>,
    ) -> Self {
        Self {
            observation_property: observation_property.into(),
            file_location: file_location.into(),
            file_type: file_type.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractAtomicTimeseriesType for StandardFileTimeseries {}
impl AbstractTimeseriesType for StandardFileTimeseries {}
impl core::AbstractFeatureType for StandardFileTimeseries {}
impl gml32::AbstractFeatureType for StandardFileTimeseries {}
impl gml32::AbstractGmlType for StandardFileTimeseries {}

bind::object! {
    StandardFileTimeseries in ns::DYN, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<gml32::Location>().optional();
    8 ade_of_abstract_feature = element(ns::CORE, "adeOfAbstractFeature").many();
    9 first_timestamp = element(ns::DYN, "firstTimestamp").optional();
    10 last_timestamp = element(ns::DYN, "lastTimestamp").optional();
    11 ade_of_abstract_timeseries = element(ns::DYN, "adeOfAbstractTimeseries").many();
    12 observation_property = element(ns::DYN, "observationProperty");
    13 uom = element(ns::DYN, "uom").optional();
    14 ade_of_abstract_atomic_timeseries = element(ns::DYN, "adeOfAbstractAtomicTimeseries").many();
    15 file_location = element(ns::DYN, "fileLocation").with(URI);
    16 file_type = element(ns::DYN, "fileType");
    17 mime_type = element(ns::DYN, "mimeType").optional();
    18 ade_of_standard_file_timeseries = element(ns::DYN, "adeOfStandardFileTimeseries").many();
}

bind::hooks!(StandardFileTimeseries: core::AdeOfAbstractFeature, AdeOfAbstractTimeseries, AdeOfAbstractAtomicTimeseries, AdeOfStandardFileTimeseries);

bind::element! {
    StandardFileTimeseries = element(ns::DYN, "StandardFileTimeseries");
    heads [name(ns::DYN, "AbstractAtomicTimeseries"), name(ns::DYN, "AbstractTimeseries"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `dyn:TabulatedFileTimeseries`, of the type `dyn:TabulatedFileTimeseriesType`, which extends `dyn:AbstractAtomicTimeseriesType`.
#[derive(Clone, PartialEq)]
pub struct TabulatedFileTimeseries {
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
    /// `dyn:firstTimestamp`, 0..1.
    pub first_timestamp: Option<Box<gml32::TimePosition>>,
    /// `dyn:lastTimestamp`, 0..1.
    pub last_timestamp: Option<Box<gml32::TimePosition>>,
    /// `dyn:adeOfAbstractTimeseries`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_timeseries: Vec<bind::Inline<AdeOfAbstractTimeseries>>,
    /// `dyn:observationProperty`, 1.
    pub observation_property: String,
    /// `dyn:uom`, 0..1.
    pub uom: Option<String>,
    /// `dyn:adeOfAbstractAtomicTimeseries`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_atomic_timeseries: Vec<
        bind::Inline<AdeOfAbstractAtomicTimeseries>,
    >,
    /// `dyn:fileLocation`, 1.
    pub file_location: String,
    /// `dyn:fileType`, 1.
    pub file_type: gml32::Code,
    /// `dyn:mimeType`, 0..1.
    pub mime_type: Option<gml32::Code>,
    /// `dyn:valueType`, 1.
    pub value_type: TimeseriesTypeValue,
    /// `dyn:numberOfHeaderLines`, 0..1.
    pub number_of_header_lines: Option<i64>,
    /// `dyn:fieldSeparator`, 1.
    pub field_separator: String,
    /// `dyn:decimalSymbol`, 0..1.
    pub decimal_symbol: Option<String>,
    /// `dyn:idColumnNo`, 0..1.
    pub id_column_no: Option<i64>,
    /// `dyn:idColumnName`, 0..1.
    pub id_column_name: Option<String>,
    /// `dyn:idValue`, 0..1.
    pub id_value: Option<String>,
    /// `dyn:timeColumnNo`, 0..1.
    pub time_column_no: Option<i64>,
    /// `dyn:timeColumnName`, 0..1.
    pub time_column_name: Option<String>,
    /// `dyn:valueColumnNo`, 0..1.
    pub value_column_no: Option<i64>,
    /// `dyn:valueColumnName`, 0..1.
    pub value_column_name: Option<String>,
    /// `dyn:adeOfTabulatedFileTimeseries`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_tabulated_file_timeseries: Vec<
        bind::Inline<AdeOfTabulatedFileTimeseries>,
    >,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TabulatedFileTimeseries {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        observation_property: impl Into<String>,
        file_location: impl Into<String>,
        file_type: impl Into<gml32::Code>,
        value_type: TimeseriesTypeValue,
        field_separator: impl Into<String>,
    ) -> Self {
        Self {
            observation_property: observation_property.into(),
            file_location: file_location.into(),
            file_type: file_type.into(),
            value_type,
            field_separator: field_separator.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractAtomicTimeseriesType for TabulatedFileTimeseries {}
impl AbstractTimeseriesType for TabulatedFileTimeseries {}
impl core::AbstractFeatureType for TabulatedFileTimeseries {}
impl gml32::AbstractFeatureType for TabulatedFileTimeseries {}
impl gml32::AbstractGmlType for TabulatedFileTimeseries {}

bind::object! {
    TabulatedFileTimeseries in ns::DYN, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<gml32::Location>().optional();
    8 ade_of_abstract_feature = element(ns::CORE, "adeOfAbstractFeature").many();
    9 first_timestamp = element(ns::DYN, "firstTimestamp").optional();
    10 last_timestamp = element(ns::DYN, "lastTimestamp").optional();
    11 ade_of_abstract_timeseries = element(ns::DYN, "adeOfAbstractTimeseries").many();
    12 observation_property = element(ns::DYN, "observationProperty");
    13 uom = element(ns::DYN, "uom").optional();
    14 ade_of_abstract_atomic_timeseries = element(ns::DYN, "adeOfAbstractAtomicTimeseries").many();
    15 file_location = element(ns::DYN, "fileLocation").with(URI);
    16 file_type = element(ns::DYN, "fileType");
    17 mime_type = element(ns::DYN, "mimeType").optional();
    18 value_type = element(ns::DYN, "valueType");
    19 number_of_header_lines = element(ns::DYN, "numberOfHeaderLines").optional();
    20 field_separator = element(ns::DYN, "fieldSeparator");
    21 decimal_symbol = element(ns::DYN, "decimalSymbol").optional();
    22 id_column_no = element(ns::DYN, "idColumnNo").optional();
    23 id_column_name = element(ns::DYN, "idColumnName").optional();
    24 id_value = element(ns::DYN, "idValue").optional();
    25 time_column_no = element(ns::DYN, "timeColumnNo").optional();
    26 time_column_name = element(ns::DYN, "timeColumnName").optional();
    27 value_column_no = element(ns::DYN, "valueColumnNo").optional();
    28 value_column_name = element(ns::DYN, "valueColumnName").optional();
    29 ade_of_tabulated_file_timeseries = element(ns::DYN, "adeOfTabulatedFileTimeseries").many();
}

bind::hooks!(TabulatedFileTimeseries: core::AdeOfAbstractFeature, AdeOfAbstractTimeseries, AdeOfAbstractAtomicTimeseries, AdeOfTabulatedFileTimeseries);

bind::element! {
    TabulatedFileTimeseries = element(ns::DYN, "TabulatedFileTimeseries");
    heads [name(ns::DYN, "AbstractAtomicTimeseries"), name(ns::DYN, "AbstractTimeseries"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `dyn:TimeValuePair`, of the type `dyn:TimeValuePairType`.
#[derive(Clone, PartialEq)]
pub struct TimeValuePair {
    /// `dyn:timestamp`, 1.
    pub timestamp: Box<gml32::TimePosition>,
    /// `dyn:intValue`, 0..1.
    pub int_value: Option<i64>,
    /// `dyn:doubleValue`, 0..1.
    pub double_value: Option<f64>,
    /// `dyn:stringValue`, 0..1.
    pub string_value: Option<String>,
    /// `dyn:geometryValue`, 0..1.
    pub geometry_value: Option<bind::Property<gml32::Geometry>>,
    /// `dyn:uriValue`, 0..1.
    pub uri_value: Option<String>,
    /// `dyn:boolValue`, 0..1.
    pub bool_value: Option<bool>,
    /// `dyn:implicitGeometryValue`, 0..1.
    pub implicit_geometry_value: Option<bind::Property<core::ImplicitGeometry>>,
    /// `dyn:appearanceValue`, 0..1.
    pub appearance_value: Option<bind::Property<core::Appearance>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TimeValuePair {
    /// Takes what is required, and leaves the rest out.
    pub fn new(timestamp: impl Into<Box<gml32::TimePosition>>) -> Self {
        Self {
            timestamp: timestamp.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    TimeValuePair in ns::DYN, Plain as Other, extras;
    0 timestamp = element(ns::DYN, "timestamp");
    1 int_value = element(ns::DYN, "intValue").optional();
    2 double_value = element(ns::DYN, "doubleValue").optional();
    3 string_value = element(ns::DYN, "stringValue").optional();
    4 geometry_value = element(ns::DYN, "geometryValue").optional();
    5 uri_value = element(ns::DYN, "uriValue").optional().with(URI);
    6 bool_value = element(ns::DYN, "boolValue").optional();
    7 implicit_geometry_value = element(ns::DYN, "implicitGeometryValue").optional();
    8 appearance_value = element(ns::DYN, "appearanceValue").optional();
}

bind::element! {
    TimeValuePair = element(ns::DYN, "TimeValuePair");
    heads [name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// What may stand for `dyn:AbstractTimeseries`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Timeseries {
    /// `dyn:CompositeTimeseries`.
    CompositeTimeseries(Box<CompositeTimeseries>),
    /// `dyn:GenericTimeseries`.
    GenericTimeseries(Box<GenericTimeseries>),
    /// `dyn:StandardFileTimeseries`.
    StandardFileTimeseries(Box<StandardFileTimeseries>),
    /// `dyn:TabulatedFileTimeseries`.
    TabulatedFileTimeseries(Box<TabulatedFileTimeseries>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Timeseries, blank Extension;
    0 CompositeTimeseries = element(ns::DYN, "CompositeTimeseries");
    1 GenericTimeseries = element(ns::DYN, "GenericTimeseries");
    2 StandardFileTimeseries = element(ns::DYN, "StandardFileTimeseries");
    3 TabulatedFileTimeseries = element(ns::DYN, "TabulatedFileTimeseries");
    4 Extension = extension(&[name(ns::DYN, "AbstractTimeseries")], true);
}

bind::variants_from! {
    Timeseries;
    CompositeTimeseries = CompositeTimeseries;
    GenericTimeseries = GenericTimeseries;
    StandardFileTimeseries = StandardFileTimeseries;
    TabulatedFileTimeseries = TabulatedFileTimeseries;
}

bind::common! {
    Timeseries as AbstractTimeseriesType;
    CompositeTimeseries;
    GenericTimeseries;
    StandardFileTimeseries;
    TabulatedFileTimeseries;
}

/// The element `dyn:TimeseriesComponent`, of the type `dyn:TimeseriesComponentType`.
#[derive(Clone, PartialEq)]
pub struct TimeseriesComponent {
    /// `dyn:repetitions`, 1.
    pub repetitions: i64,
    /// `dyn:additionalGap`, 0..1.
    pub additional_gap: Option<bind::Duration>,
    /// `dyn:timeseries`, 1.
    pub timeseries: bind::Property<Timeseries>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TimeseriesComponent {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        repetitions: i64,
        timeseries: impl Into<bind::Property<Timeseries>>,
    ) -> Self {
        Self {
            repetitions,
            timeseries: timeseries.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    TimeseriesComponent in ns::DYN, Plain as Other, extras;
    0 repetitions = element(ns::DYN, "repetitions");
    1 additional_gap = element(ns::DYN, "additionalGap").optional();
    2 timeseries = element(ns::DYN, "timeseries");
}

bind::element! {
    TimeseriesComponent = element(ns::DYN, "TimeseriesComponent");
    heads [name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// The type `dyn:TimeseriesTypeValueType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum TimeseriesTypeValue {
    /// `int`
    Int,
    /// `double`
    Double,
    /// `string`
    String,
    /// `geometry`
    Geometry,
    /// `uri`
    Uri,
    /// `bool`
    Bool,
    /// `implicitGeometry`
    ImplicitGeometry,
    /// `appearance`
    Appearance,
}

bind::enumeration! {
    TimeseriesTypeValue;
    Int = "int";
    Double = "double";
    String = "string";
    Geometry = "geometry";
    Uri = "uri";
    Bool = "bool";
    ImplicitGeometry = "implicitGeometry";
    Appearance = "appearance";
}
