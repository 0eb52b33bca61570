// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/gml`.

use crate::bind;
use crate::smil20;
use crate::smil20_language;

#[allow(dead_code)]
mod ns {
    pub const GML: &str = "http://www.opengis.net/gml";
    pub const SMIL20: &str = "http://www.w3.org/2001/SMIL20/";
    pub const XLINK: &str = "http://www.w3.org/1999/xlink";
}

/// The element `gml:absoluteExternalPositionalAccuracy`, of the type `gml:AbsoluteExternalPositionalAccuracyType`, which extends `gml:AbstractPositionalAccuracyType`.
#[derive(Clone, PartialEq)]
pub struct AbsoluteExternalPositionalAccuracy {
    /// `gml:measureDescription`, 0..1.
    pub measure_description: Option<Code>,
    /// `gml:result`, 1.
    pub result: Measure,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AbsoluteExternalPositionalAccuracy {
    /// Takes what is required, and leaves the rest out.
    pub fn new(result: impl Into<Measure>) -> Self {
        Self {
            result: result.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractPositionalAccuracyType for AbsoluteExternalPositionalAccuracy {}

bind::object! {
    AbsoluteExternalPositionalAccuracy in ns::GML, Plain as Other, extras;
    0 measure_description = element(ns::GML, "measureDescription").optional();
    1 result = element(ns::GML, "result");
}

bind::element! { AbsoluteExternalPositionalAccuracy = element(ns::GML, "absoluteExternalPositionalAccuracy"); heads [name(ns::GML, "_positionalAccuracy")]; }

/// The fields of the abstract type `gml:AbstractContinuousCoverageType`, which extends `gml:AbstractCoverageType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractContinuousCoverageType: AbstractCoverageType {
    /// `gml:coverageFunction`, 0..1.
    fn coverage_function(&self) -> &Option<Box<CoverageFunction>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// `gml:coverageFunction`, 0..1.
    fn coverage_function_mut(&mut self) -> &mut Option<Box<CoverageFunction>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
    }
}

/// The fields of the abstract type `gml:AbstractCoordinateOperationBaseType`, which restricts `gml:DefinitionType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractCoordinateOperationBaseType: bind::reflect::Object {
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property(&self) -> &Vec<MetaDataProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property_mut(&mut self) -> &mut Vec<MetaDataProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// `gml:coordinateOperationName`, 1.
    fn coordinate_operation_name(&self) -> &Code {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:coordinateOperationName`, 1.
    fn coordinate_operation_name_mut(&mut self) -> &mut Code {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// The attribute `gml:id`, 1.
    fn id(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// The attribute `gml:id`, 1.
    fn id_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
}

/// The fields of the abstract type `gml:AbstractCoordinateOperationType`, which extends `gml:AbstractCoordinateOperationBaseType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractCoordinateOperationType: AbstractCoordinateOperationBaseType {
    /// `gml:coordinateOperationID`, 0..n.
    fn coordinate_operation_id(&self) -> &Vec<Identifier> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// `gml:coordinateOperationID`, 0..n.
    fn coordinate_operation_id_mut(&mut self) -> &mut Vec<Identifier> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
    /// `gml:remarks`, 0..1.
    fn remarks(&self) -> &Option<Box<StringOrRef>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gml:remarks`, 0..1.
    fn remarks_mut(&mut self) -> &mut Option<Box<StringOrRef>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
    /// `gml:operationVersion`, 0..1.
    fn operation_version(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// `gml:operationVersion`, 0..1.
    fn operation_version_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
    /// `gml:validArea`, 0..1.
    fn valid_area(&self) -> &Option<Box<Extent>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// `gml:validArea`, 0..1.
    fn valid_area_mut(&mut self) -> &mut Option<Box<Extent>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
    /// `gml:scope`, 0..1.
    fn scope(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// `gml:scope`, 0..1.
    fn scope_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
    /// The substitution group of `gml:_positionalAccuracy`, 0..n.
    fn positional_accuracy(&self) -> &Vec<PositionalAccuracy> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// The substitution group of `gml:_positionalAccuracy`, 0..n.
    fn positional_accuracy_mut(&mut self) -> &mut Vec<PositionalAccuracy> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
    /// `gml:sourceCRS`, 0..1.
    fn source_crs(&self) -> &Option<bind::Property<Crs>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// `gml:sourceCRS`, 0..1.
    fn source_crs_mut(&mut self) -> &mut Option<bind::Property<Crs>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
    }
    /// `gml:targetCRS`, 0..1.
    fn target_crs(&self) -> &Option<bind::Property<Crs>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 10))
    }
    /// `gml:targetCRS`, 0..1.
    fn target_crs_mut(&mut self) -> &mut Option<bind::Property<Crs>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 10))
    }
}

/// The fields of the abstract type `gml:AbstractCoordinateSystemBaseType`, which restricts `gml:DefinitionType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractCoordinateSystemBaseType: bind::reflect::Object {
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property(&self) -> &Vec<MetaDataProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property_mut(&mut self) -> &mut Vec<MetaDataProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// `gml:csName`, 1.
    fn cs_name(&self) -> &Code {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:csName`, 1.
    fn cs_name_mut(&mut self) -> &mut Code {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// The attribute `gml:id`, 1.
    fn id(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// The attribute `gml:id`, 1.
    fn id_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
}

/// The fields of the abstract type `gml:AbstractCoordinateSystemType`, which extends `gml:AbstractCoordinateSystemBaseType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractCoordinateSystemType: AbstractCoordinateSystemBaseType {
    /// `gml:csID`, 0..n.
    fn cs_id(&self) -> &Vec<Identifier> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// `gml:csID`, 0..n.
    fn cs_id_mut(&mut self) -> &mut Vec<Identifier> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
    /// `gml:remarks`, 0..1.
    fn remarks(&self) -> &Option<Box<StringOrRef>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gml:remarks`, 0..1.
    fn remarks_mut(&mut self) -> &mut Option<Box<StringOrRef>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
    /// `gml:usesAxis`, 1..n.
    fn uses_axis(&self) -> &Vec<bind::Property<CoordinateSystemAxis>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// `gml:usesAxis`, 1..n.
    fn uses_axis_mut(&mut self) -> &mut Vec<bind::Property<CoordinateSystemAxis>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
}

/// The fields of the abstract type `gml:AbstractCoverageType`, which extends `gml:AbstractFeatureType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractCoverageType: AbstractFeatureType {
    /// The substitution group of `gml:domainSet`, 1.
    fn domain_set(&self) -> &AnyDomainSet {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// The substitution group of `gml:domainSet`, 1.
    fn domain_set_mut(&mut self) -> &mut AnyDomainSet {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
    /// `gml:rangeSet`, 1.
    fn range_set(&self) -> &Box<RangeSet> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// `gml:rangeSet`, 1.
    fn range_set_mut(&mut self) -> &mut Box<RangeSet> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
    /// The attribute `dimension`, 0..1.
    fn dimension(&self) -> &Option<u64> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// The attribute `dimension`, 0..1.
    fn dimension_mut(&mut self) -> &mut Option<u64> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
}

/// What may stand for `gml:_Curve`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractCurve {
    /// `gml:CompositeCurve`.
    CompositeCurve(Box<CompositeCurve>),
    /// `gml:Curve`.
    Curve(Box<Curve>),
    /// `gml:LineString`.
    LineString(Box<LineString>),
    /// `gml:OrientableCurve`.
    OrientableCurve(Box<OrientableCurve>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AbstractCurve, blank Extension;
    0 CompositeCurve = element(ns::GML, "CompositeCurve");
    1 Curve = element(ns::GML, "Curve");
    2 LineString = element(ns::GML, "LineString");
    3 OrientableCurve = element(ns::GML, "OrientableCurve");
    4 Extension = extension(&[name(ns::GML, "_Curve")], true);
}

bind::variants_from! {
    AbstractCurve;
    CompositeCurve = CompositeCurve;
    Curve = Curve;
    LineString = LineString;
    OrientableCurve = OrientableCurve;
}

bind::common! {
    AbstractCurve as AbstractCurveType;
    CompositeCurve;
    Curve;
    LineString;
    OrientableCurve;
}

/// The fields of the abstract type `gml:AbstractCurveSegmentType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractCurveSegmentType: bind::reflect::Object {
    /// The attribute `numDerivativesAtStart`, 0..1; default `0`.
    fn num_derivatives_at_start(&self) -> &Option<i64> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// The attribute `numDerivativesAtStart`, 0..1; default `0`.
    fn num_derivatives_at_start_mut(&mut self) -> &mut Option<i64> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// The attribute `numDerivativesAtEnd`, 0..1; default `0`.
    fn num_derivatives_at_end(&self) -> &Option<i64> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// The attribute `numDerivativesAtEnd`, 0..1; default `0`.
    fn num_derivatives_at_end_mut(&mut self) -> &mut Option<i64> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// The attribute `numDerivativeInterior`, 0..1; default `0`.
    fn num_derivative_interior(&self) -> &Option<i64> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// The attribute `numDerivativeInterior`, 0..1; default `0`.
    fn num_derivative_interior_mut(&mut self) -> &mut Option<i64> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
}

/// The fields of the abstract type `gml:AbstractCurveType`, which extends `gml:AbstractGeometricPrimitiveType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractCurveType: AbstractGeometricPrimitiveType {}

/// The fields of the abstract type `gml:AbstractDatumBaseType`, which restricts `gml:DefinitionType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractDatumBaseType: bind::reflect::Object {
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property(&self) -> &Vec<MetaDataProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property_mut(&mut self) -> &mut Vec<MetaDataProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// `gml:datumName`, 1.
    fn datum_name(&self) -> &Code {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:datumName`, 1.
    fn datum_name_mut(&mut self) -> &mut Code {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// The attribute `gml:id`, 1.
    fn id(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// The attribute `gml:id`, 1.
    fn id_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
}

/// The fields of the abstract type `gml:AbstractDatumType`, which extends `gml:AbstractDatumBaseType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractDatumType: AbstractDatumBaseType {
    /// `gml:datumID`, 0..n.
    fn datum_id(&self) -> &Vec<Identifier> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// `gml:datumID`, 0..n.
    fn datum_id_mut(&mut self) -> &mut Vec<Identifier> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
    /// `gml:remarks`, 0..1.
    fn remarks(&self) -> &Option<Box<StringOrRef>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gml:remarks`, 0..1.
    fn remarks_mut(&mut self) -> &mut Option<Box<StringOrRef>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
    /// `gml:anchorPoint`, 0..1.
    fn anchor_point(&self) -> &Option<Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// `gml:anchorPoint`, 0..1.
    fn anchor_point_mut(&mut self) -> &mut Option<Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
    /// `gml:realizationEpoch`, 0..1.
    fn realization_epoch(&self) -> &Option<bind::Date> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// `gml:realizationEpoch`, 0..1.
    fn realization_epoch_mut(&mut self) -> &mut Option<bind::Date> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
    /// `gml:validArea`, 0..1.
    fn valid_area(&self) -> &Option<Box<Extent>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// `gml:validArea`, 0..1.
    fn valid_area_mut(&mut self) -> &mut Option<Box<Extent>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
    /// `gml:scope`, 0..1.
    fn scope(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// `gml:scope`, 0..1.
    fn scope_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
}

/// The fields of the abstract type `gml:AbstractDiscreteCoverageType`, which extends `gml:AbstractCoverageType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractDiscreteCoverageType: AbstractCoverageType {
    /// `gml:coverageFunction`, 0..1.
    fn coverage_function(&self) -> &Option<Box<CoverageFunction>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// `gml:coverageFunction`, 0..1.
    fn coverage_function_mut(&mut self) -> &mut Option<Box<CoverageFunction>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
    }
}

/// What may stand for `gml:_FeatureCollection`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractFeatureCollection {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AbstractFeatureCollection, blank Extension; 0 Extension = extension(&[name(ns::GML, "_FeatureCollection")], true); }

/// The fields of the abstract type `gml:AbstractFeatureCollectionType`, which extends `gml:AbstractFeatureType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractFeatureCollectionType: AbstractFeatureType {
    /// `gml:featureMember`, 0..n.
    fn feature_member(&self) -> &Vec<bind::Property<Feature>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// `gml:featureMember`, 0..n.
    fn feature_member_mut(&mut self) -> &mut Vec<bind::Property<Feature>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
    /// `gml:featureMembers`, 0..1.
    fn feature_members(&self) -> &Option<Box<FeatureArrayProperty>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// `gml:featureMembers`, 0..1.
    fn feature_members_mut(&mut self) -> &mut Option<Box<FeatureArrayProperty>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
}

/// The fields of the abstract type `gml:AbstractFeatureType`, which extends `gml:AbstractGMLType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractFeatureType: AbstractGmlType {
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    fn bounded_by(&self) -> &Option<Box<BoundingShape>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    fn bounded_by_mut(&mut self) -> &mut Option<Box<BoundingShape>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
    /// The substitution group of `gml:location`, 0..1.
    fn location(&self) -> &Option<Location> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// The substitution group of `gml:location`, 0..1.
    fn location_mut(&mut self) -> &mut Option<Location> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
}

/// The fields of the abstract type `gml:AbstractGeneralConversionType`, which restricts `gml:AbstractCoordinateOperationType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractGeneralConversionType: bind::reflect::Object {
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property(&self) -> &Vec<MetaDataProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property_mut(&mut self) -> &mut Vec<MetaDataProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// `gml:coordinateOperationName`, 1.
    fn coordinate_operation_name(&self) -> &Code {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:coordinateOperationName`, 1.
    fn coordinate_operation_name_mut(&mut self) -> &mut Code {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// `gml:coordinateOperationID`, 0..n.
    fn coordinate_operation_id(&self) -> &Vec<Identifier> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gml:coordinateOperationID`, 0..n.
    fn coordinate_operation_id_mut(&mut self) -> &mut Vec<Identifier> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// `gml:remarks`, 0..1.
    fn remarks(&self) -> &Option<Box<StringOrRef>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// `gml:remarks`, 0..1.
    fn remarks_mut(&mut self) -> &mut Option<Box<StringOrRef>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
    /// `gml:validArea`, 0..1.
    fn valid_area(&self) -> &Option<Box<Extent>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gml:validArea`, 0..1.
    fn valid_area_mut(&mut self) -> &mut Option<Box<Extent>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
    /// `gml:scope`, 0..1.
    fn scope(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// `gml:scope`, 0..1.
    fn scope_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
    /// The substitution group of `gml:_positionalAccuracy`, 0..n.
    fn positional_accuracy(&self) -> &Vec<PositionalAccuracy> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// The substitution group of `gml:_positionalAccuracy`, 0..n.
    fn positional_accuracy_mut(&mut self) -> &mut Vec<PositionalAccuracy> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
    /// The attribute `gml:id`, 1.
    fn id(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// The attribute `gml:id`, 1.
    fn id_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
}

/// The fields of the abstract type `gml:AbstractGeneralDerivedCRSType`, which extends `gml:AbstractReferenceSystemType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractGeneralDerivedCrsType: AbstractReferenceSystemType {
    /// `gml:baseCRS`, 1.
    fn base_crs(&self) -> &bind::Property<CoordinateReferenceSystem> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// `gml:baseCRS`, 1.
    fn base_crs_mut(&mut self) -> &mut bind::Property<CoordinateReferenceSystem> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
    /// `gml:definedByConversion`, 1.
    fn defined_by_conversion(&self) -> &bind::Property<GeneralConversion> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// `gml:definedByConversion`, 1.
    fn defined_by_conversion_mut(&mut self) -> &mut bind::Property<GeneralConversion> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
}

/// The fields of the abstract type `gml:AbstractGeneralOperationParameterType`, which extends `gml:DefinitionType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractGeneralOperationParameterType: bind::reflect::Object {
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property(&self) -> &Vec<MetaDataProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property_mut(&mut self) -> &mut Vec<MetaDataProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// `gml:description`, 0..1.
    fn description(&self) -> &Option<Box<StringOrRef>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:description`, 0..1.
    fn description_mut(&mut self) -> &mut Option<Box<StringOrRef>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// `gml:name`, 1..n.
    fn name(&self) -> &Vec<Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gml:name`, 1..n.
    fn name_mut(&mut self) -> &mut Vec<Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// The attribute `gml:id`, 1.
    fn id(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// The attribute `gml:id`, 1.
    fn id_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
    /// `gml:minimumOccurs`, 0..1.
    fn minimum_occurs(&self) -> &Option<u64> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gml:minimumOccurs`, 0..1.
    fn minimum_occurs_mut(&mut self) -> &mut Option<u64> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
}

/// The type `gml:AbstractGeneralParameterValueType`.
#[derive(Clone, PartialEq)]
pub struct AbstractGeneralParameterValue {
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AbstractGeneralParameterValue);
bind::object! { AbstractGeneralParameterValue in ns::GML, Plain as Other, extras; }

/// The fields of the abstract type `gml:AbstractGeneralTransformationType`, which restricts `gml:AbstractCoordinateOperationType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractGeneralTransformationType: bind::reflect::Object {
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property(&self) -> &Vec<MetaDataProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property_mut(&mut self) -> &mut Vec<MetaDataProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// `gml:coordinateOperationName`, 1.
    fn coordinate_operation_name(&self) -> &Code {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:coordinateOperationName`, 1.
    fn coordinate_operation_name_mut(&mut self) -> &mut Code {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// `gml:coordinateOperationID`, 0..n.
    fn coordinate_operation_id(&self) -> &Vec<Identifier> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gml:coordinateOperationID`, 0..n.
    fn coordinate_operation_id_mut(&mut self) -> &mut Vec<Identifier> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// `gml:remarks`, 0..1.
    fn remarks(&self) -> &Option<Box<StringOrRef>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// `gml:remarks`, 0..1.
    fn remarks_mut(&mut self) -> &mut Option<Box<StringOrRef>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
    /// `gml:operationVersion`, 1.
    fn operation_version(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gml:operationVersion`, 1.
    fn operation_version_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
    /// `gml:validArea`, 0..1.
    fn valid_area(&self) -> &Option<Box<Extent>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// `gml:validArea`, 0..1.
    fn valid_area_mut(&mut self) -> &mut Option<Box<Extent>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
    /// `gml:scope`, 0..1.
    fn scope(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// `gml:scope`, 0..1.
    fn scope_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
    /// The substitution group of `gml:_positionalAccuracy`, 0..n.
    fn positional_accuracy(&self) -> &Vec<PositionalAccuracy> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// The substitution group of `gml:_positionalAccuracy`, 0..n.
    fn positional_accuracy_mut(&mut self) -> &mut Vec<PositionalAccuracy> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
    /// `gml:sourceCRS`, 1.
    fn source_crs(&self) -> &bind::Property<Crs> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// `gml:sourceCRS`, 1.
    fn source_crs_mut(&mut self) -> &mut bind::Property<Crs> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
    /// `gml:targetCRS`, 1.
    fn target_crs(&self) -> &bind::Property<Crs> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// `gml:targetCRS`, 1.
    fn target_crs_mut(&mut self) -> &mut bind::Property<Crs> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
    }
    /// The attribute `gml:id`, 1.
    fn id(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 10))
    }
    /// The attribute `gml:id`, 1.
    fn id_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 10))
    }
}

/// The fields of the abstract type `gml:AbstractGeometricAggregateType`, which extends `gml:AbstractGeometryType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractGeometricAggregateType: AbstractGeometryType {}

/// The fields of the abstract type `gml:AbstractGeometricPrimitiveType`, which extends `gml:AbstractGeometryType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractGeometricPrimitiveType: AbstractGeometryType {}

/// The fields of the abstract type `gml:AbstractGeometryType`, which extends `gml:AbstractGMLType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractGeometryType: AbstractGmlType {
    /// The attribute `gid`, 0..1.
    fn gid(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// The attribute `gid`, 0..1.
    fn gid_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
    /// The attribute `srsName`, 0..1.
    fn srs_name(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// The attribute `srsName`, 0..1.
    fn srs_name_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
    /// The attribute `srsDimension`, 0..1.
    fn srs_dimension(&self) -> &Option<u64> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// The attribute `srsDimension`, 0..1.
    fn srs_dimension_mut(&mut self) -> &mut Option<u64> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
    /// The attribute `axisLabels`, 0..1.
    fn axis_labels(&self) -> &Option<Vec<String>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// The attribute `axisLabels`, 0..1.
    fn axis_labels_mut(&mut self) -> &mut Option<Vec<String>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
    /// The attribute `uomLabels`, 0..1.
    fn uom_labels(&self) -> &Option<Vec<String>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// The attribute `uomLabels`, 0..1.
    fn uom_labels_mut(&mut self) -> &mut Option<Vec<String>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
}

/// The fields of the abstract type `gml:AbstractGMLType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractGmlType: bind::reflect::Object {
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property(&self) -> &Vec<MetaDataProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property_mut(&mut self) -> &mut Vec<MetaDataProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// `gml:description`, 0..1.
    fn description(&self) -> &Option<Box<StringOrRef>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:description`, 0..1.
    fn description_mut(&mut self) -> &mut Option<Box<StringOrRef>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// `gml:name`, 0..n.
    fn name(&self) -> &Vec<Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gml:name`, 0..n.
    fn name_mut(&mut self) -> &mut Vec<Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// The attribute `gml:id`, 0..1.
    fn id(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// The attribute `gml:id`, 0..1.
    fn id_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
}

/// The type `gml:AbstractGriddedSurfaceType`, which extends `gml:AbstractParametricCurveSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct AbstractGriddedSurface {
    /// `gml:row`, 1..n.
    pub row: Vec<AbstractGriddedSurfaceRow>,
    /// `gml:rows`, 0..1.
    pub rows: Option<i64>,
    /// `gml:columns`, 0..1.
    pub columns: Option<i64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AbstractGriddedSurface {
    /// Takes what is required, and leaves the rest out.
    pub fn new(row: impl Into<Vec<AbstractGriddedSurfaceRow>>) -> Self {
        Self {
            row: row.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AbstractGriddedSurface in ns::GML, Plain as Geometry(CurvedPatch), extras;
    0 row = element(ns::GML, "row").occurs(1, UNBOUNDED);
    1 rows = element(ns::GML, "rows").optional();
    2 columns = element(ns::GML, "columns").optional();
}

/// The type of `AbstractGriddedSurfaceType/row`.
#[derive(Clone, PartialEq)]
pub struct AbstractGriddedSurfaceRow {
    /// Nested content, 1.
    pub points: AbstractGriddedSurfaceRowPoints,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AbstractGriddedSurfaceRow {
    /// Takes what is required, and leaves the rest out.
    pub fn new(points: impl Into<AbstractGriddedSurfaceRowPoints>) -> Self {
        Self {
            points: points.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { AbstractGriddedSurfaceRow in ns::GML, Plain as Other, extras; 0 points = item::<AbstractGriddedSurfaceRowPoints>(); }

/// A choice of children in `AbstractGriddedSurfaceType/row`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractGriddedSurfaceRowPoints {
    /// `gml:posList`.
    PosList(Box<DirectPositionList>),
    /// Nested content, 1..n.
    Positions(Vec<AbstractGriddedSurfaceRowPositions>),
}

bind::choice! {
    AbstractGriddedSurfaceRowPoints, blank PosList;
    0 PosList = element(ns::GML, "posList");
    1 Positions = item::<AbstractGriddedSurfaceRowPositions>().occurs(1, UNBOUNDED);
}

/// A choice of children in `AbstractGriddedSurfaceType/row`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractGriddedSurfaceRowPositions {
    /// `gml:pos`.
    Pos(Box<DirectPosition>),
    /// `gml:pointProperty`.
    PointProperty(bind::Property<Point>),
}

bind::choice! {
    AbstractGriddedSurfaceRowPositions, blank Pos;
    0 Pos = element(ns::GML, "pos");
    1 PointProperty = element(ns::GML, "pointProperty");
}

/// The fields of the abstract type `gml:AbstractMetaDataType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractMetaDataType: bind::reflect::Object {
    /// The text before the first child.
    fn value(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// The text before the first child.
    fn value_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// The attribute `gml:id`, 0..1.
    fn id(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// The attribute `gml:id`, 0..1.
    fn id_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
}

/// The type `gml:AbstractParametricCurveSurfaceType`, which extends `gml:AbstractSurfacePatchType`.
#[derive(Clone, PartialEq)]
pub struct AbstractParametricCurveSurface {
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AbstractParametricCurveSurface);
bind::object! { AbstractParametricCurveSurface in ns::GML, Plain as Geometry(CurvedPatch), extras; }

/// The fields of the abstract type `gml:AbstractPositionalAccuracyType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractPositionalAccuracyType: bind::reflect::Object {
    /// `gml:measureDescription`, 0..1.
    fn measure_description(&self) -> &Option<Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// `gml:measureDescription`, 0..1.
    fn measure_description_mut(&mut self) -> &mut Option<Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
}

/// What may stand for `gml:_reference`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractReference {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AbstractReference, blank Extension; 0 Extension = extension(&[name(ns::GML, "_reference")], true); }

/// The fields of the abstract type `gml:AbstractReferenceSystemBaseType`, which restricts `gml:DefinitionType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractReferenceSystemBaseType: bind::reflect::Object {
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property(&self) -> &Vec<MetaDataProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property_mut(&mut self) -> &mut Vec<MetaDataProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// `gml:srsName`, 1.
    fn srs_name(&self) -> &Code {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:srsName`, 1.
    fn srs_name_mut(&mut self) -> &mut Code {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// The attribute `gml:id`, 1.
    fn id(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// The attribute `gml:id`, 1.
    fn id_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
}

/// The fields of the abstract type `gml:AbstractReferenceSystemType`, which extends `gml:AbstractReferenceSystemBaseType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractReferenceSystemType: AbstractReferenceSystemBaseType {
    /// `gml:srsID`, 0..n.
    fn srs_id(&self) -> &Vec<Identifier> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// `gml:srsID`, 0..n.
    fn srs_id_mut(&mut self) -> &mut Vec<Identifier> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
    /// `gml:remarks`, 0..1.
    fn remarks(&self) -> &Option<Box<StringOrRef>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gml:remarks`, 0..1.
    fn remarks_mut(&mut self) -> &mut Option<Box<StringOrRef>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
    /// `gml:validArea`, 0..1.
    fn valid_area(&self) -> &Option<Box<Extent>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// `gml:validArea`, 0..1.
    fn valid_area_mut(&mut self) -> &mut Option<Box<Extent>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
    /// `gml:scope`, 0..1.
    fn scope(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// `gml:scope`, 0..1.
    fn scope_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
}

/// What may stand for `gml:_Ring`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractRing {
    /// `gml:LinearRing`.
    LinearRing(Box<LinearRing>),
    /// `gml:Ring`.
    Ring(Box<Ring>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AbstractRing, blank Extension;
    0 LinearRing = element(ns::GML, "LinearRing");
    1 Ring = element(ns::GML, "Ring");
    2 Extension = extension(&[name(ns::GML, "_Ring")], true);
}

bind::variants_from! {
    AbstractRing;
    LinearRing = LinearRing;
    Ring = Ring;
}

bind::common! {
    AbstractRing as AbstractRingType;
    LinearRing;
    Ring;
}

/// The fields of the abstract type `gml:AbstractRingType`, which extends `gml:AbstractGeometryType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractRingType: AbstractGeometryType {}

/// The type `gml:AbstractSolidType`, which extends `gml:AbstractGeometricPrimitiveType`.
#[derive(Clone, PartialEq)]
pub struct AbstractSolid {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AbstractSolid);
impl AbstractGeometricPrimitiveType for AbstractSolid {}
impl AbstractGeometryType for AbstractSolid {}
impl AbstractGmlType for AbstractSolid {}

bind::object! {
    AbstractSolid in ns::GML, Plain as Geometry(Other), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
}

/// What may stand for `gml:_Style`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractStyle {
    /// `gml:Style`.
    Style(Box<Style>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AbstractStyle, blank Extension;
    0 Style = element(ns::GML, "Style");
    1 Extension = extension(&[name(ns::GML, "_Style")], true);
}

bind::variants_from! { AbstractStyle; Style = Style; }
bind::common! { AbstractStyle as AbstractStyleType; Style; }

/// The fields of the abstract type `gml:AbstractStyleType`, which extends `gml:AbstractGMLType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractStyleType: AbstractGmlType {}

/// The type `gml:AbstractSurfaceType`, which extends `gml:AbstractGeometricPrimitiveType`.
#[derive(Clone, PartialEq)]
pub struct AbstractSurface {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AbstractSurface);
impl AbstractGeometricPrimitiveType for AbstractSurface {}
impl AbstractGeometryType for AbstractSurface {}
impl AbstractGmlType for AbstractSurface {}

bind::object! {
    AbstractSurface in ns::GML, Plain as Geometry(OtherSurface), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
}

/// The fields of the abstract type `gml:AbstractTimeComplexType`, which extends `gml:AbstractTimeObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTimeComplexType: AbstractTimeObjectType {}

/// The fields of the abstract type `gml:AbstractTimeGeometricPrimitiveType`, which extends `gml:AbstractTimePrimitiveType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTimeGeometricPrimitiveType: AbstractTimePrimitiveType {
    /// The attribute `frame`, 0..1; default `#ISO-8601`.
    fn frame(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// The attribute `frame`, 0..1; default `#ISO-8601`.
    fn frame_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
}

/// The fields of the abstract type `gml:AbstractTimeObjectType`, which extends `gml:AbstractGMLType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTimeObjectType: AbstractGmlType {}

/// The fields of the abstract type `gml:AbstractTimePrimitiveType`, which extends `gml:AbstractTimeObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTimePrimitiveType: AbstractTimeObjectType {
    /// `gml:relatedTime`, 0..n.
    fn related_time(&self) -> &Vec<RelatedTime> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gml:relatedTime`, 0..n.
    fn related_time_mut(&mut self) -> &mut Vec<RelatedTime> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
}

/// The fields of the abstract type `gml:AbstractTimeReferenceSystemType`, which extends `gml:DefinitionType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTimeReferenceSystemType: bind::reflect::Object {
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property(&self) -> &Vec<MetaDataProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property_mut(&mut self) -> &mut Vec<MetaDataProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// `gml:description`, 0..1.
    fn description(&self) -> &Option<Box<StringOrRef>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:description`, 0..1.
    fn description_mut(&mut self) -> &mut Option<Box<StringOrRef>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// `gml:name`, 1..n.
    fn name(&self) -> &Vec<Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gml:name`, 1..n.
    fn name_mut(&mut self) -> &mut Vec<Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// The attribute `gml:id`, 1.
    fn id(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// The attribute `gml:id`, 1.
    fn id_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
    /// `gml:domainOfValidity`, 0..1.
    fn domain_of_validity(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gml:domainOfValidity`, 0..1.
    fn domain_of_validity_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
}

/// The fields of the abstract type `gml:AbstractTimeSliceType`, which extends `gml:AbstractGMLType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTimeSliceType: AbstractGmlType {
    /// `gml:validTime`, 1.
    fn valid_time(&self) -> &bind::Property<TimePrimitive> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gml:validTime`, 1.
    fn valid_time_mut(&mut self) -> &mut bind::Property<TimePrimitive> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
    /// `gml:dataSource`, 0..1.
    fn data_source(&self) -> &Option<Box<StringOrRef>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// `gml:dataSource`, 0..1.
    fn data_source_mut(&mut self) -> &mut Option<Box<StringOrRef>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
}

/// The fields of the abstract type `gml:AbstractTimeTopologyPrimitiveType`, which extends `gml:AbstractTimePrimitiveType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTimeTopologyPrimitiveType: AbstractTimePrimitiveType {
    /// `gml:complex`, 0..1.
    fn complex(&self) -> &Option<Box<Reference>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// `gml:complex`, 0..1.
    fn complex_mut(&mut self) -> &mut Option<Box<Reference>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
}

/// The fields of the abstract type `gml:AbstractTopoPrimitiveType`, which extends `gml:AbstractTopologyType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTopoPrimitiveType: AbstractTopologyType {
    /// `gml:isolated`, 0..n.
    fn isolated(&self) -> &Vec<IsolatedProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gml:isolated`, 0..n.
    fn isolated_mut(&mut self) -> &mut Vec<IsolatedProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
    /// `gml:container`, 0..1.
    fn container(&self) -> &Option<Box<ContainerProperty>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// `gml:container`, 0..1.
    fn container_mut(&mut self) -> &mut Option<Box<ContainerProperty>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
}

/// The fields of the abstract type `gml:AbstractTopologyType`, which extends `gml:AbstractGMLType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTopologyType: AbstractGmlType {}

/// The type `gml:AesheticCriteriaType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum AesheticCriteria {
    /// `MIN_CROSSINGS`
    MinCrossings,
    /// `MIN_AREA`
    MinArea,
    /// `MIN_BENDS`
    MinBends,
    /// `MAX_BENDS`
    MaxBends,
    /// `UNIFORM_BENDS`
    UniformBends,
    /// `MIN_SLOPES`
    MinSlopes,
    /// `MIN_EDGE_LENGTH`
    MinEdgeLength,
    /// `MAX_EDGE_LENGTH`
    MaxEdgeLength,
    /// `UNIFORM_EDGE_LENGTH`
    UniformEdgeLength,
    /// `MAX_ANGULAR_RESOLUTION`
    MaxAngularResolution,
    /// `MIN_ASPECT_RATIO`
    MinAspectRatio,
    /// `MAX_SYMMETRIES`
    MaxSymmetries,
}

bind::enumeration! {
    AesheticCriteria;
    MinCrossings = "MIN_CROSSINGS";
    MinArea = "MIN_AREA";
    MinBends = "MIN_BENDS";
    MaxBends = "MAX_BENDS";
    UniformBends = "UNIFORM_BENDS";
    MinSlopes = "MIN_SLOPES";
    MinEdgeLength = "MIN_EDGE_LENGTH";
    MaxEdgeLength = "MAX_EDGE_LENGTH";
    UniformEdgeLength = "UNIFORM_EDGE_LENGTH";
    MaxAngularResolution = "MAX_ANGULAR_RESOLUTION";
    MinAspectRatio = "MIN_ASPECT_RATIO";
    MaxSymmetries = "MAX_SYMMETRIES";
}

/// The element `gml:AffinePlacement`, of the type `gml:AffinePlacementType`.
#[derive(Clone, PartialEq)]
pub struct AffinePlacement {
    /// `gml:location`, 1.
    pub location: Box<DirectPosition>,
    /// `gml:refDirection`, 1..n.
    pub ref_direction: Vec<Vector>,
    /// `gml:inDimension`, 1.
    pub in_dimension: u64,
    /// `gml:outDimension`, 1.
    pub out_dimension: u64,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AffinePlacement {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        location: impl Into<Box<DirectPosition>>,
        ref_direction: impl Into<Vec<Vector>>,
        in_dimension: u64,
        out_dimension: u64,
    ) -> Self {
        Self {
            location: location.into(),
            ref_direction: ref_direction.into(),
            in_dimension,
            out_dimension,
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AffinePlacement in ns::GML, Plain as Other, extras;
    0 location = element(ns::GML, "location");
    1 ref_direction = element(ns::GML, "refDirection").occurs(1, UNBOUNDED);
    2 in_dimension = element(ns::GML, "inDimension").with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    3 out_dimension = element(ns::GML, "outDimension").with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
}

bind::element! { AffinePlacement = element(ns::GML, "AffinePlacement"); }

/// The type `gml:AngleType`, which restricts `gml:MeasureType`.
#[derive(Clone, PartialEq)]
pub struct Angle {
    /// The text.
    pub value: f64,
    /// The attribute `uom`, 1.
    pub uom: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Angle {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: f64, uom: impl Into<String>) -> Self {
        Self {
            value,
            uom: uom.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Angle in ns::GML, Plain as Other, extras;
    0 value = text();
    1 uom = attribute("", "uom").with(URI);
}

/// The type `gml:AngleChoiceType`.
#[derive(Clone, PartialEq)]
pub struct AngleChoice {
    /// Nested content, 1.
    pub angle_or_dms_angle: AngleChoiceAngleOrDmsAngle,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AngleChoice {
    /// Takes what is required, and leaves the rest out.
    pub fn new(angle_or_dms_angle: impl Into<AngleChoiceAngleOrDmsAngle>) -> Self {
        Self {
            angle_or_dms_angle: angle_or_dms_angle.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { AngleChoice in ns::GML, Plain as Other, extras; 0 angle_or_dms_angle = item::<AngleChoiceAngleOrDmsAngle>(); }

/// A choice of children in `AngleChoiceType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AngleChoiceAngleOrDmsAngle {
    /// `gml:angle`.
    Angle(Measure),
    /// `gml:dmsAngle`.
    DmsAngle(Box<DmsAngle>),
}

bind::choice! {
    AngleChoiceAngleOrDmsAngle, blank Angle;
    0 Angle = element(ns::GML, "angle");
    1 DmsAngle = element(ns::GML, "dmsAngle");
}

/// `gml:CompositeValue` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyCompositeValue {
    /// `gml:CompositeValue`.
    CompositeValue(Box<CompositeValue>),
    /// `gml:ValueArray`.
    ValueArray(Box<ValueArray>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnyCompositeValue, blank Extension;
    0 CompositeValue = element(ns::GML, "CompositeValue");
    1 ValueArray = element(ns::GML, "ValueArray");
    2 Extension = extension(&[name(ns::GML, "CompositeValue")], false);
}

bind::variants_from! {
    AnyCompositeValue;
    CompositeValue = CompositeValue;
    ValueArray = ValueArray;
}

/// `gml:Definition` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyDefinition {
    /// `gml:Definition`.
    Definition(Box<Definition>),
    /// `gml:BaseUnit`.
    BaseUnit(Box<BaseUnit>),
    /// `gml:CartesianCS`.
    CartesianCs(Box<CartesianCs>),
    /// `gml:CompoundCRS`.
    CompoundCrs(Box<CompoundCrs>),
    /// `gml:ConcatenatedOperation`.
    ConcatenatedOperation(Box<ConcatenatedOperation>),
    /// `gml:ConventionalUnit`.
    ConventionalUnit(Box<ConventionalUnit>),
    /// `gml:Conversion`.
    Conversion(Box<Conversion>),
    /// `gml:CoordinateSystemAxis`.
    CoordinateSystemAxis(Box<CoordinateSystemAxis>),
    /// `gml:CylindricalCS`.
    CylindricalCs(Box<CylindricalCs>),
    /// `gml:DefinitionCollection`.
    DefinitionCollection(Box<Dictionary>),
    /// `gml:DefinitionProxy`.
    DefinitionProxy(Box<DefinitionProxy>),
    /// `gml:DerivedCRS`.
    DerivedCrs(Box<DerivedCrs>),
    /// `gml:DerivedUnit`.
    DerivedUnit(Box<DerivedUnit>),
    /// `gml:Dictionary`.
    Dictionary(Box<Dictionary>),
    /// `gml:Ellipsoid`.
    Ellipsoid(Box<Ellipsoid>),
    /// `gml:EllipsoidalCS`.
    EllipsoidalCs(Box<EllipsoidalCs>),
    /// `gml:EngineeringCRS`.
    EngineeringCrs(Box<EngineeringCrs>),
    /// `gml:EngineeringDatum`.
    EngineeringDatum(Box<EngineeringDatum>),
    /// `gml:GeocentricCRS`.
    GeocentricCrs(Box<GeocentricCrs>),
    /// `gml:GeodeticDatum`.
    GeodeticDatum(Box<GeodeticDatum>),
    /// `gml:GeographicCRS`.
    GeographicCrs(Box<GeographicCrs>),
    /// `gml:ImageCRS`.
    ImageCrs(Box<ImageCrs>),
    /// `gml:ImageDatum`.
    ImageDatum(Box<ImageDatum>),
    /// `gml:LinearCS`.
    LinearCs(Box<LinearCs>),
    /// `gml:ObliqueCartesianCS`.
    ObliqueCartesianCs(Box<ObliqueCartesianCs>),
    /// `gml:OperationMethod`.
    OperationMethod(Box<OperationMethod>),
    /// `gml:OperationParameter`.
    OperationParameter(Box<OperationParameter>),
    /// `gml:OperationParameterGroup`.
    OperationParameterGroup(Box<OperationParameterGroup>),
    /// `gml:PassThroughOperation`.
    PassThroughOperation(Box<PassThroughOperation>),
    /// `gml:PolarCS`.
    PolarCs(Box<PolarCs>),
    /// `gml:PrimeMeridian`.
    PrimeMeridian(Box<PrimeMeridian>),
    /// `gml:ProjectedCRS`.
    ProjectedCrs(Box<ProjectedCrs>),
    /// `gml:SphericalCS`.
    SphericalCs(Box<SphericalCs>),
    /// `gml:TemporalCRS`.
    TemporalCrs(Box<TemporalCrs>),
    /// `gml:TemporalCS`.
    TemporalCs(Box<TemporalCs>),
    /// `gml:TemporalDatum`.
    TemporalDatum(Box<TemporalDatum>),
    /// `gml:TimeCalendar`.
    TimeCalendar(Box<TimeCalendar>),
    /// `gml:TimeCalendarEra`.
    TimeCalendarEra(Box<TimeCalendarEra>),
    /// `gml:TimeClock`.
    TimeClock(Box<TimeClock>),
    /// `gml:TimeCoordinateSystem`.
    TimeCoordinateSystem(Box<TimeCoordinateSystem>),
    /// `gml:TimeOrdinalReferenceSystem`.
    TimeOrdinalReferenceSystem(Box<TimeOrdinalReferenceSystem>),
    /// `gml:Transformation`.
    Transformation(Box<Transformation>),
    /// `gml:UnitDefinition`.
    UnitDefinition(Box<UnitDefinition>),
    /// `gml:UserDefinedCS`.
    UserDefinedCs(Box<UserDefinedCs>),
    /// `gml:VerticalCRS`.
    VerticalCrs(Box<VerticalCrs>),
    /// `gml:VerticalCS`.
    VerticalCs(Box<VerticalCs>),
    /// `gml:VerticalDatum`.
    VerticalDatum(Box<VerticalDatum>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnyDefinition, blank Extension;
    0 Definition = element(ns::GML, "Definition");
    1 BaseUnit = element(ns::GML, "BaseUnit");
    2 CartesianCs = element(ns::GML, "CartesianCS");
    3 CompoundCrs = element(ns::GML, "CompoundCRS");
    4 ConcatenatedOperation = element(ns::GML, "ConcatenatedOperation");
    5 ConventionalUnit = element(ns::GML, "ConventionalUnit");
    6 Conversion = element(ns::GML, "Conversion");
    7 CoordinateSystemAxis = element(ns::GML, "CoordinateSystemAxis");
    8 CylindricalCs = element(ns::GML, "CylindricalCS");
    9 DefinitionCollection = element(ns::GML, "DefinitionCollection");
    10 DefinitionProxy = element(ns::GML, "DefinitionProxy");
    11 DerivedCrs = element(ns::GML, "DerivedCRS");
    12 DerivedUnit = element(ns::GML, "DerivedUnit");
    13 Dictionary = element(ns::GML, "Dictionary");
    14 Ellipsoid = element(ns::GML, "Ellipsoid");
    15 EllipsoidalCs = element(ns::GML, "EllipsoidalCS");
    16 EngineeringCrs = element(ns::GML, "EngineeringCRS");
    17 EngineeringDatum = element(ns::GML, "EngineeringDatum");
    18 GeocentricCrs = element(ns::GML, "GeocentricCRS");
    19 GeodeticDatum = element(ns::GML, "GeodeticDatum");
    20 GeographicCrs = element(ns::GML, "GeographicCRS");
    21 ImageCrs = element(ns::GML, "ImageCRS");
    22 ImageDatum = element(ns::GML, "ImageDatum");
    23 LinearCs = element(ns::GML, "LinearCS");
    24 ObliqueCartesianCs = element(ns::GML, "ObliqueCartesianCS");
    25 OperationMethod = element(ns::GML, "OperationMethod");
    26 OperationParameter = element(ns::GML, "OperationParameter");
    27 OperationParameterGroup = element(ns::GML, "OperationParameterGroup");
    28 PassThroughOperation = element(ns::GML, "PassThroughOperation");
    29 PolarCs = element(ns::GML, "PolarCS");
    30 PrimeMeridian = element(ns::GML, "PrimeMeridian");
    31 ProjectedCrs = element(ns::GML, "ProjectedCRS");
    32 SphericalCs = element(ns::GML, "SphericalCS");
    33 TemporalCrs = element(ns::GML, "TemporalCRS");
    34 TemporalCs = element(ns::GML, "TemporalCS");
    35 TemporalDatum = element(ns::GML, "TemporalDatum");
    36 TimeCalendar = element(ns::GML, "TimeCalendar");
    37 TimeCalendarEra = element(ns::GML, "TimeCalendarEra");
    38 TimeClock = element(ns::GML, "TimeClock");
    39 TimeCoordinateSystem = element(ns::GML, "TimeCoordinateSystem");
    40 TimeOrdinalReferenceSystem = element(ns::GML, "TimeOrdinalReferenceSystem");
    41 Transformation = element(ns::GML, "Transformation");
    42 UnitDefinition = element(ns::GML, "UnitDefinition");
    43 UserDefinedCs = element(ns::GML, "UserDefinedCS");
    44 VerticalCrs = element(ns::GML, "VerticalCRS");
    45 VerticalCs = element(ns::GML, "VerticalCS");
    46 VerticalDatum = element(ns::GML, "VerticalDatum");
    47 Extension = extension(&[name(ns::GML, "Definition")], false);
}

bind::variants_from! {
    AnyDefinition;
    Definition = Definition;
    BaseUnit = BaseUnit;
    CartesianCs = CartesianCs;
    CompoundCrs = CompoundCrs;
    ConcatenatedOperation = ConcatenatedOperation;
    ConventionalUnit = ConventionalUnit;
    Conversion = Conversion;
    CoordinateSystemAxis = CoordinateSystemAxis;
    CylindricalCs = CylindricalCs;
    DefinitionProxy = DefinitionProxy;
    DerivedCrs = DerivedCrs;
    DerivedUnit = DerivedUnit;
    Dictionary = Dictionary;
    Ellipsoid = Ellipsoid;
    EllipsoidalCs = EllipsoidalCs;
    EngineeringCrs = EngineeringCrs;
    EngineeringDatum = EngineeringDatum;
    GeocentricCrs = GeocentricCrs;
    GeodeticDatum = GeodeticDatum;
    GeographicCrs = GeographicCrs;
    ImageCrs = ImageCrs;
    ImageDatum = ImageDatum;
    LinearCs = LinearCs;
    ObliqueCartesianCs = ObliqueCartesianCs;
    OperationMethod = OperationMethod;
    OperationParameter = OperationParameter;
    OperationParameterGroup = OperationParameterGroup;
    PassThroughOperation = PassThroughOperation;
    PolarCs = PolarCs;
    PrimeMeridian = PrimeMeridian;
    ProjectedCrs = ProjectedCrs;
    SphericalCs = SphericalCs;
    TemporalCrs = TemporalCrs;
    TemporalCs = TemporalCs;
    TemporalDatum = TemporalDatum;
    TimeCalendar = TimeCalendar;
    TimeCalendarEra = TimeCalendarEra;
    TimeClock = TimeClock;
    TimeCoordinateSystem = TimeCoordinateSystem;
    TimeOrdinalReferenceSystem = TimeOrdinalReferenceSystem;
    Transformation = Transformation;
    UnitDefinition = UnitDefinition;
    UserDefinedCs = UserDefinedCs;
    VerticalCrs = VerticalCrs;
    VerticalCs = VerticalCs;
    VerticalDatum = VerticalDatum;
}

/// `gml:domainSet` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyDomainSet {
    /// `gml:domainSet`.
    DomainSet(Box<DomainSet>),
    /// `gml:gridDomain`.
    GridDomain(bind::Property<Grid>),
    /// `gml:multiCurveDomain`.
    MultiCurveDomain(bind::Property<MultiCurve>),
    /// `gml:multiPointDomain`.
    MultiPointDomain(bind::Property<MultiPoint>),
    /// `gml:multiSolidDomain`.
    MultiSolidDomain(bind::Property<MultiSolid>),
    /// `gml:multiSurfaceDomain`.
    MultiSurfaceDomain(bind::Property<MultiSurface>),
    /// `gml:rectifiedGridDomain`.
    RectifiedGridDomain(bind::Property<RectifiedGrid>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnyDomainSet, blank Extension;
    0 DomainSet = element(ns::GML, "domainSet");
    1 GridDomain = element(ns::GML, "gridDomain");
    2 MultiCurveDomain = element(ns::GML, "multiCurveDomain");
    3 MultiPointDomain = element(ns::GML, "multiPointDomain");
    4 MultiSolidDomain = element(ns::GML, "multiSolidDomain");
    5 MultiSurfaceDomain = element(ns::GML, "multiSurfaceDomain");
    6 RectifiedGridDomain = element(ns::GML, "rectifiedGridDomain");
    7 Extension = extension(&[name(ns::GML, "domainSet")], false);
}

bind::variants_from! { AnyDomainSet; DomainSet = DomainSet; }

/// `gml:Envelope` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyEnvelope {
    /// `gml:Envelope`.
    Envelope(Box<Envelope>),
    /// `gml:EnvelopeWithTimePeriod`.
    EnvelopeWithTimePeriod(Box<EnvelopeWithTimePeriod>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnyEnvelope, blank Extension;
    0 Envelope = element(ns::GML, "Envelope");
    1 EnvelopeWithTimePeriod = element(ns::GML, "EnvelopeWithTimePeriod");
    2 Extension = extension(&[name(ns::GML, "Envelope")], false);
}

bind::variants_from! {
    AnyEnvelope;
    Envelope = Envelope;
    EnvelopeWithTimePeriod = EnvelopeWithTimePeriod;
}

/// `gml:GridFunction` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyGridFunction {
    /// `gml:GridFunction`.
    GridFunction(Box<GridFunction>),
    /// `gml:IndexMap`.
    IndexMap(Box<IndexMap>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnyGridFunction, blank Extension;
    0 GridFunction = element(ns::GML, "GridFunction");
    1 IndexMap = element(ns::GML, "IndexMap");
    2 Extension = extension(&[name(ns::GML, "GridFunction")], false);
}

bind::variants_from! {
    AnyGridFunction;
    GridFunction = GridFunction;
    IndexMap = IndexMap;
}

/// What may stand for `gml:_Solid`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnySolid {
    /// `gml:CompositeSolid`.
    CompositeSolid(Box<CompositeSolid>),
    /// `gml:Solid`.
    Solid(Box<Solid>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnySolid, blank Extension;
    0 CompositeSolid = element(ns::GML, "CompositeSolid");
    1 Solid = element(ns::GML, "Solid");
    2 Extension = extension(&[name(ns::GML, "_Solid")], true);
}

bind::variants_from! {
    AnySolid;
    CompositeSolid = CompositeSolid;
    Solid = Solid;
}

/// What may stand for `gml:_Surface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnySurface {
    /// `gml:CompositeSurface`.
    CompositeSurface(Box<CompositeSurface>),
    /// `gml:OrientableSurface`.
    OrientableSurface(Box<OrientableSurface>),
    /// `gml:Polygon`.
    Polygon(Box<Polygon>),
    /// `gml:PolyhedralSurface`.
    PolyhedralSurface(Box<PolyhedralSurface>),
    /// `gml:Surface`.
    Surface(Box<Surface>),
    /// `gml:Tin`.
    Tin(Box<Tin>),
    /// `gml:TriangulatedSurface`.
    TriangulatedSurface(Box<TriangulatedSurface>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnySurface, blank Extension;
    0 CompositeSurface = element(ns::GML, "CompositeSurface");
    1 OrientableSurface = element(ns::GML, "OrientableSurface");
    2 Polygon = element(ns::GML, "Polygon");
    3 PolyhedralSurface = element(ns::GML, "PolyhedralSurface");
    4 Surface = element(ns::GML, "Surface");
    5 Tin = element(ns::GML, "Tin");
    6 TriangulatedSurface = element(ns::GML, "TriangulatedSurface");
    7 Extension = extension(&[name(ns::GML, "_Surface")], true);
}

bind::variants_from! {
    AnySurface;
    CompositeSurface = CompositeSurface;
    OrientableSurface = OrientableSurface;
    Polygon = Polygon;
    PolyhedralSurface = PolyhedralSurface;
    Surface = Surface;
    Tin = Tin;
    TriangulatedSurface = TriangulatedSurface;
}

/// The element `gml:Arc`, of the type `gml:ArcType`, which restricts `gml:ArcStringType`.
#[derive(Clone, PartialEq)]
pub struct Arc {
    /// Nested content, 1.
    pub points: ArcPoints,
    /// The attribute `numDerivativesAtStart`, 0..1; default `0`.
    pub num_derivatives_at_start: Option<i64>,
    /// The attribute `numDerivativesAtEnd`, 0..1; default `0`.
    pub num_derivatives_at_end: Option<i64>,
    /// The attribute `numDerivativeInterior`, 0..1; default `0`.
    pub num_derivative_interior: Option<i64>,
    /// The attribute `interpolation`, 0..1; default `circularArc3Points`.
    pub interpolation: Option<CurveInterpolation>,
    /// The attribute `numArc`, 0..1; default `1`.
    pub num_arc: Option<i64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Arc {
    /// Takes what is required, and leaves the rest out.
    pub fn new(points: impl Into<ArcPoints>) -> Self {
        Self {
            points: points.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Arc in ns::GML, Plain as Geometry(CurvedSegment), extras;
    0 points = item::<ArcPoints>();
    1 num_derivatives_at_start = attribute("", "numDerivativesAtStart").optional();
    2 num_derivatives_at_end = attribute("", "numDerivativesAtEnd").optional();
    3 num_derivative_interior = attribute("", "numDerivativeInterior").optional();
    4 interpolation = attribute("", "interpolation").optional();
    5 num_arc = attribute("", "numArc").optional();
}

bind::element! { Arc = element(ns::GML, "Arc"); heads [name(ns::GML, "ArcString"), name(ns::GML, "_CurveSegment")]; }

/// The element `gml:ArcByBulge`, of the type `gml:ArcByBulgeType`, which restricts `gml:ArcStringByBulgeType`.
#[derive(Clone, PartialEq)]
pub struct ArcByBulge {
    /// Nested content, 1.
    pub points: ArcByBulgePoints,
    /// `gml:bulge`, 1.
    pub bulge: f64,
    /// `gml:normal`, 1.
    pub normal: Box<Vector>,
    /// The attribute `numDerivativesAtStart`, 0..1; default `0`.
    pub num_derivatives_at_start: Option<i64>,
    /// The attribute `numDerivativesAtEnd`, 0..1; default `0`.
    pub num_derivatives_at_end: Option<i64>,
    /// The attribute `numDerivativeInterior`, 0..1; default `0`.
    pub num_derivative_interior: Option<i64>,
    /// The attribute `interpolation`, 0..1; default `circularArc2PointWithBulge`.
    pub interpolation: Option<CurveInterpolation>,
    /// The attribute `numArc`, 0..1; default `1`.
    pub num_arc: Option<i64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ArcByBulge {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        points: impl Into<ArcByBulgePoints>,
        bulge: f64,
        normal: impl Into<Box<Vector>>,
    ) -> Self {
        Self {
            points: points.into(),
            bulge,
            normal: normal.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    ArcByBulge in ns::GML, Plain as Geometry(CurvedSegment), extras;
    0 points = item::<ArcByBulgePoints>();
    1 bulge = element(ns::GML, "bulge");
    2 normal = element(ns::GML, "normal");
    3 num_derivatives_at_start = attribute("", "numDerivativesAtStart").optional();
    4 num_derivatives_at_end = attribute("", "numDerivativesAtEnd").optional();
    5 num_derivative_interior = attribute("", "numDerivativeInterior").optional();
    6 interpolation = attribute("", "interpolation").optional();
    7 num_arc = attribute("", "numArc").optional();
}

bind::element! { ArcByBulge = element(ns::GML, "ArcByBulge"); heads [name(ns::GML, "ArcStringByBulge"), name(ns::GML, "_CurveSegment")]; }

/// A choice of children in `ArcByBulgeType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ArcByBulgePoints {
    /// Nested content, 2.
    Positions(Vec<ArcByBulgePositions>),
    /// `gml:posList`.
    PosList(Box<DirectPositionList>),
    /// `gml:coordinates`.
    Coordinates(Box<Coordinates>),
}

bind::choice! {
    ArcByBulgePoints, blank Positions;
    0 Positions = item::<ArcByBulgePositions>().occurs(2, 2);
    1 PosList = element(ns::GML, "posList");
    2 Coordinates = element(ns::GML, "coordinates");
}

/// A choice of children in `ArcByBulgeType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ArcByBulgePositions {
    /// `gml:pos`.
    Pos(Box<DirectPosition>),
    /// `gml:pointProperty`.
    PointProperty(bind::Property<Point>),
    /// `gml:pointRep`.
    PointRep(bind::Property<Point>),
}

bind::choice! {
    ArcByBulgePositions, blank Pos;
    0 Pos = element(ns::GML, "pos");
    1 PointProperty = element(ns::GML, "pointProperty");
    2 PointRep = element(ns::GML, "pointRep");
}

/// The element `gml:ArcByCenterPoint`, of the type `gml:ArcByCenterPointType`, which extends `gml:AbstractCurveSegmentType`.
#[derive(Clone, PartialEq)]
pub struct ArcByCenterPoint {
    /// The attribute `numDerivativesAtStart`, 0..1; default `0`.
    pub num_derivatives_at_start: Option<i64>,
    /// The attribute `numDerivativesAtEnd`, 0..1; default `0`.
    pub num_derivatives_at_end: Option<i64>,
    /// The attribute `numDerivativeInterior`, 0..1; default `0`.
    pub num_derivative_interior: Option<i64>,
    /// Nested content, 1.
    pub points: ArcByCenterPointPoints,
    /// `gml:radius`, 1.
    pub radius: Length,
    /// `gml:startAngle`, 0..1.
    pub start_angle: Option<Angle>,
    /// `gml:endAngle`, 0..1.
    pub end_angle: Option<Angle>,
    /// The attribute `interpolation`, 0..1; default `circularArcCenterPointWithRadius`.
    pub interpolation: Option<CurveInterpolation>,
    /// The attribute `numArc`, 1; default `1`.
    pub num_arc: i64,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ArcByCenterPoint {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        points: impl Into<ArcByCenterPointPoints>,
        radius: impl Into<Length>,
        num_arc: i64,
    ) -> Self {
        Self {
            points: points.into(),
            radius: radius.into(),
            num_arc,
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCurveSegmentType for ArcByCenterPoint {}

bind::object! {
    ArcByCenterPoint in ns::GML, Plain as Geometry(CurvedSegment), extras;
    0 num_derivatives_at_start = attribute("", "numDerivativesAtStart").optional();
    1 num_derivatives_at_end = attribute("", "numDerivativesAtEnd").optional();
    2 num_derivative_interior = attribute("", "numDerivativeInterior").optional();
    3 points = item::<ArcByCenterPointPoints>();
    4 radius = element(ns::GML, "radius");
    5 start_angle = element(ns::GML, "startAngle").optional();
    6 end_angle = element(ns::GML, "endAngle").optional();
    7 interpolation = attribute("", "interpolation").optional();
    8 num_arc = attribute("", "numArc");
}

bind::element! { ArcByCenterPoint = element(ns::GML, "ArcByCenterPoint"); heads [name(ns::GML, "_CurveSegment")]; }

/// A choice of children in `ArcByCenterPointType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ArcByCenterPointPoints {
    /// `gml:pos`.
    Pos(Box<DirectPosition>),
    /// `gml:pointProperty`.
    PointProperty(bind::Property<Point>),
    /// `gml:pointRep`.
    PointRep(bind::Property<Point>),
    /// `gml:posList`.
    PosList(Box<DirectPositionList>),
    /// `gml:coordinates`.
    Coordinates(Box<Coordinates>),
}

bind::choice! {
    ArcByCenterPointPoints, blank Pos;
    0 Pos = element(ns::GML, "pos");
    1 PointProperty = element(ns::GML, "pointProperty");
    2 PointRep = element(ns::GML, "pointRep");
    3 PosList = element(ns::GML, "posList");
    4 Coordinates = element(ns::GML, "coordinates");
}

/// A choice of children in `ArcType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ArcPoints {
    /// Nested content, 3.
    Positions(Vec<ArcPositions>),
    /// `gml:posList`.
    PosList(Box<DirectPositionList>),
    /// `gml:coordinates`.
    Coordinates(Box<Coordinates>),
}

bind::choice! {
    ArcPoints, blank Positions;
    0 Positions = item::<ArcPositions>().occurs(3, 3);
    1 PosList = element(ns::GML, "posList");
    2 Coordinates = element(ns::GML, "coordinates");
}

/// A choice of children in `ArcType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ArcPositions {
    /// `gml:pos`.
    Pos(Box<DirectPosition>),
    /// `gml:pointProperty`.
    PointProperty(bind::Property<Point>),
    /// `gml:pointRep`.
    PointRep(bind::Property<Point>),
}

bind::choice! {
    ArcPositions, blank Pos;
    0 Pos = element(ns::GML, "pos");
    1 PointProperty = element(ns::GML, "pointProperty");
    2 PointRep = element(ns::GML, "pointRep");
}

/// The element `gml:ArcString`, of the type `gml:ArcStringType`, which extends `gml:AbstractCurveSegmentType`.
#[derive(Clone, PartialEq)]
pub struct ArcString {
    /// The attribute `numDerivativesAtStart`, 0..1; default `0`.
    pub num_derivatives_at_start: Option<i64>,
    /// The attribute `numDerivativesAtEnd`, 0..1; default `0`.
    pub num_derivatives_at_end: Option<i64>,
    /// The attribute `numDerivativeInterior`, 0..1; default `0`.
    pub num_derivative_interior: Option<i64>,
    /// Nested content, 1.
    pub points: ArcStringPoints,
    /// The attribute `interpolation`, 0..1; default `circularArc3Points`.
    pub interpolation: Option<CurveInterpolation>,
    /// The attribute `numArc`, 0..1.
    pub num_arc: Option<i64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ArcString {
    /// Takes what is required, and leaves the rest out.
    pub fn new(points: impl Into<ArcStringPoints>) -> Self {
        Self {
            points: points.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCurveSegmentType for ArcString {}

bind::object! {
    ArcString in ns::GML, Plain as Geometry(CurvedSegment), extras;
    0 num_derivatives_at_start = attribute("", "numDerivativesAtStart").optional();
    1 num_derivatives_at_end = attribute("", "numDerivativesAtEnd").optional();
    2 num_derivative_interior = attribute("", "numDerivativeInterior").optional();
    3 points = item::<ArcStringPoints>();
    4 interpolation = attribute("", "interpolation").optional();
    5 num_arc = attribute("", "numArc").optional();
}

bind::element! { ArcString = element(ns::GML, "ArcString"); heads [name(ns::GML, "_CurveSegment")]; }

/// The element `gml:ArcStringByBulge`, of the type `gml:ArcStringByBulgeType`, which extends `gml:AbstractCurveSegmentType`.
#[derive(Clone, PartialEq)]
pub struct ArcStringByBulge {
    /// The attribute `numDerivativesAtStart`, 0..1; default `0`.
    pub num_derivatives_at_start: Option<i64>,
    /// The attribute `numDerivativesAtEnd`, 0..1; default `0`.
    pub num_derivatives_at_end: Option<i64>,
    /// The attribute `numDerivativeInterior`, 0..1; default `0`.
    pub num_derivative_interior: Option<i64>,
    /// Nested content, 1.
    pub points: ArcStringByBulgePoints,
    /// `gml:bulge`, 1..n.
    pub bulge: Vec<f64>,
    /// `gml:normal`, 1..n.
    pub normal: Vec<Vector>,
    /// The attribute `interpolation`, 0..1; default `circularArc2PointWithBulge`.
    pub interpolation: Option<CurveInterpolation>,
    /// The attribute `numArc`, 0..1.
    pub num_arc: Option<i64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ArcStringByBulge {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        points: impl Into<ArcStringByBulgePoints>,
        bulge: impl Into<Vec<f64>>,
        normal: impl Into<Vec<Vector>>,
    ) -> Self {
        Self {
            points: points.into(),
            bulge: bulge.into(),
            normal: normal.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCurveSegmentType for ArcStringByBulge {}

bind::object! {
    ArcStringByBulge in ns::GML, Plain as Geometry(CurvedSegment), extras;
    0 num_derivatives_at_start = attribute("", "numDerivativesAtStart").optional();
    1 num_derivatives_at_end = attribute("", "numDerivativesAtEnd").optional();
    2 num_derivative_interior = attribute("", "numDerivativeInterior").optional();
    3 points = item::<ArcStringByBulgePoints>();
    4 bulge = element(ns::GML, "bulge").occurs(1, UNBOUNDED);
    5 normal = element(ns::GML, "normal").occurs(1, UNBOUNDED);
    6 interpolation = attribute("", "interpolation").optional();
    7 num_arc = attribute("", "numArc").optional();
}

bind::element! { ArcStringByBulge = element(ns::GML, "ArcStringByBulge"); heads [name(ns::GML, "_CurveSegment")]; }

/// A choice of children in `ArcStringByBulgeType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ArcStringByBulgePoints {
    /// Nested content, 2..n.
    Positions(Vec<ArcStringByBulgePositions>),
    /// `gml:posList`.
    PosList(Box<DirectPositionList>),
    /// `gml:coordinates`.
    Coordinates(Box<Coordinates>),
}

bind::choice! {
    ArcStringByBulgePoints, blank Positions;
    0 Positions = item::<ArcStringByBulgePositions>().occurs(2, UNBOUNDED);
    1 PosList = element(ns::GML, "posList");
    2 Coordinates = element(ns::GML, "coordinates");
}

/// A choice of children in `ArcStringByBulgeType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ArcStringByBulgePositions {
    /// `gml:pos`.
    Pos(Box<DirectPosition>),
    /// `gml:pointProperty`.
    PointProperty(bind::Property<Point>),
    /// `gml:pointRep`.
    PointRep(bind::Property<Point>),
}

bind::choice! {
    ArcStringByBulgePositions, blank Pos;
    0 Pos = element(ns::GML, "pos");
    1 PointProperty = element(ns::GML, "pointProperty");
    2 PointRep = element(ns::GML, "pointRep");
}

/// A choice of children in `ArcStringType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ArcStringPoints {
    /// Nested content, 3..n.
    Positions(Vec<ArcStringPositions>),
    /// `gml:posList`.
    PosList(Box<DirectPositionList>),
    /// `gml:coordinates`.
    Coordinates(Box<Coordinates>),
}

bind::choice! {
    ArcStringPoints, blank Positions;
    0 Positions = item::<ArcStringPositions>().occurs(3, UNBOUNDED);
    1 PosList = element(ns::GML, "posList");
    2 Coordinates = element(ns::GML, "coordinates");
}

/// A choice of children in `ArcStringType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ArcStringPositions {
    /// `gml:pos`.
    Pos(Box<DirectPosition>),
    /// `gml:pointProperty`.
    PointProperty(bind::Property<Point>),
    /// `gml:pointRep`.
    PointRep(bind::Property<Point>),
}

bind::choice! {
    ArcStringPositions, blank Pos;
    0 Pos = element(ns::GML, "pos");
    1 PointProperty = element(ns::GML, "pointProperty");
    2 PointRep = element(ns::GML, "pointRep");
}

/// The type `gml:AreaType`, which restricts `gml:MeasureType`.
#[derive(Clone, PartialEq)]
pub struct Area {
    /// The text.
    pub value: f64,
    /// The attribute `uom`, 1.
    pub uom: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Area {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: f64, uom: impl Into<String>) -> Self {
        Self {
            value,
            uom: uom.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Area in ns::GML, Plain as Other, extras;
    0 value = text();
    1 uom = attribute("", "uom").with(URI);
}

/// The element `gml:Array`, of the type `gml:ArrayType`, which extends `gml:AbstractGMLType`.
#[derive(Clone, PartialEq)]
pub struct Array {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:members`, 0..1.
    pub members: Option<Box<ArrayAssociation>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Array);
impl AbstractGmlType for Array {}

bind::object! {
    Array in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 members = element(ns::GML, "members").optional();
}

bind::element! { Array = element(ns::GML, "Array"); heads [name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The type `gml:ArrayAssociationType`.
#[derive(Clone, PartialEq)]
pub struct ArrayAssociation {
    /// The substitution group of `gml:_Object`, 0..n.
    pub object: Vec<Object>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ArrayAssociation);
bind::object! { ArrayAssociation in ns::GML, Plain as Other, extras; 0 object = item::<Object>().many(); }

/// What may stand for `gml:_association`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Association {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { Association, blank Extension; 0 Extension = extension(&[name(ns::GML, "_association")], true); }

/// The element `gml:BSpline`, of the type `gml:BSplineType`, which extends `gml:AbstractCurveSegmentType`.
#[derive(Clone, PartialEq)]
pub struct BSpline {
    /// The attribute `numDerivativesAtStart`, 0..1; default `0`.
    pub num_derivatives_at_start: Option<i64>,
    /// The attribute `numDerivativesAtEnd`, 0..1; default `0`.
    pub num_derivatives_at_end: Option<i64>,
    /// The attribute `numDerivativeInterior`, 0..1; default `0`.
    pub num_derivative_interior: Option<i64>,
    /// Nested content, 0..1.
    pub points: Option<BSplinePoints>,
    /// `gml:degree`, 1.
    pub degree: u64,
    /// `gml:knot`, 2..n.
    pub knot: Vec<KnotProperty>,
    /// The attribute `interpolation`, 0..1; default `polynomialSpline`.
    pub interpolation: Option<CurveInterpolation>,
    /// The attribute `isPolynomial`, 0..1.
    pub is_polynomial: Option<bool>,
    /// The attribute `knotType`, 0..1.
    pub knot_type: Option<KnotTypes>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl BSpline {
    /// Takes what is required, and leaves the rest out.
    pub fn new(degree: u64, knot: impl Into<Vec<KnotProperty>>) -> Self {
        Self {
            degree,
            knot: knot.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCurveSegmentType for BSpline {}

bind::object! {
    BSpline in ns::GML, Plain as Geometry(CurvedSegment), extras;
    0 num_derivatives_at_start = attribute("", "numDerivativesAtStart").optional();
    1 num_derivatives_at_end = attribute("", "numDerivativesAtEnd").optional();
    2 num_derivative_interior = attribute("", "numDerivativeInterior").optional();
    3 points = item::<BSplinePoints>().optional();
    4 degree = element(ns::GML, "degree");
    5 knot = element(ns::GML, "knot").occurs(2, UNBOUNDED);
    6 interpolation = attribute("", "interpolation").optional();
    7 is_polynomial = attribute("", "isPolynomial").optional();
    8 knot_type = attribute("", "knotType").optional();
}

bind::element! { BSpline = element(ns::GML, "BSpline"); heads [name(ns::GML, "_CurveSegment")]; }

/// A choice of children in `BSplineType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum BSplinePoints {
    /// Nested content, 1..n.
    Positions(Vec<BSplinePositions>),
    /// `gml:posList`.
    PosList(Box<DirectPositionList>),
    /// `gml:coordinates`.
    Coordinates(Box<Coordinates>),
}

bind::choice! {
    BSplinePoints, blank Positions;
    0 Positions = item::<BSplinePositions>().occurs(1, UNBOUNDED);
    1 PosList = element(ns::GML, "posList");
    2 Coordinates = element(ns::GML, "coordinates");
}

/// A choice of children in `BSplineType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum BSplinePositions {
    /// `gml:pos`.
    Pos(Box<DirectPosition>),
    /// `gml:pointProperty`.
    PointProperty(bind::Property<Point>),
    /// `gml:pointRep`.
    PointRep(bind::Property<Point>),
}

bind::choice! {
    BSplinePositions, blank Pos;
    0 Pos = element(ns::GML, "pos");
    1 PointProperty = element(ns::GML, "pointProperty");
    2 PointRep = element(ns::GML, "pointRep");
}

/// The element `gml:Bag`, of the type `gml:BagType`, which extends `gml:AbstractGMLType`.
#[derive(Clone, PartialEq)]
pub struct Bag {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:member`, 0..n.
    pub member: Vec<bind::Property<Object>>,
    /// `gml:members`, 0..1.
    pub members: Option<Box<ArrayAssociation>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Bag);
impl AbstractGmlType for Bag {}

bind::object! {
    Bag in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 member = element(ns::GML, "member").many();
    5 members = element(ns::GML, "members").optional();
}

bind::element! { Bag = element(ns::GML, "Bag"); heads [name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The type `gml:BaseStyleDescriptorType`, which extends `gml:AbstractGMLType`.
#[derive(Clone, PartialEq)]
pub struct BaseStyleDescriptor {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:spatialResolution`, 0..1.
    pub spatial_resolution: Option<Scale>,
    /// `gml:styleVariation`, 0..n.
    pub style_variation: Vec<StyleVariation>,
    /// `smil20:animate`, 0..n.
    pub animate: Vec<smil20_language::Animate>,
    /// `smil20:animateMotion`, 0..n.
    pub animate_motion: Vec<smil20_language::AnimateMotion>,
    /// `smil20:animateColor`, 0..n.
    pub animate_color: Vec<smil20_language::AnimateColor>,
    /// `smil20:set`, 0..n.
    pub set: Vec<smil20_language::Set>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BaseStyleDescriptor);
impl AbstractGmlType for BaseStyleDescriptor {}

bind::object! {
    BaseStyleDescriptor in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 spatial_resolution = element(ns::GML, "spatialResolution").optional();
    5 style_variation = element(ns::GML, "styleVariation").many();
    6 animate = element(ns::SMIL20, "animate").many();
    7 animate_motion = element(ns::SMIL20, "animateMotion").many();
    8 animate_color = element(ns::SMIL20, "animateColor").many();
    9 set = element(ns::SMIL20, "set").many();
}

/// The element `gml:BaseUnit`, of the type `gml:BaseUnitType`, which extends `gml:UnitDefinitionType`.
#[derive(Clone, PartialEq)]
pub struct BaseUnit {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 1..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:quantityType`, 1.
    pub quantity_type: Box<StringOrRef>,
    /// `gml:catalogSymbol`, 0..1.
    pub catalog_symbol: Option<Code>,
    /// `gml:unitsSystem`, 1.
    pub units_system: Box<Reference>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl BaseUnit {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name: impl Into<Vec<Code>>,
        id: impl Into<String>,
        quantity_type: impl Into<Box<StringOrRef>>,
        units_system: impl Into<Box<Reference>>,
    ) -> Self {
        Self {
            name: name.into(),
            id: id.into(),
            quantity_type: quantity_type.into(),
            units_system: units_system.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    BaseUnit in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").occurs(1, UNBOUNDED).with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").with(ID);
    4 quantity_type = element(ns::GML, "quantityType");
    5 catalog_symbol = element(ns::GML, "catalogSymbol").optional();
    6 units_system = element(ns::GML, "unitsSystem");
}

bind::element! { BaseUnit = element(ns::GML, "BaseUnit"); heads [name(ns::GML, "UnitDefinition"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:Bezier`, of the type `gml:BezierType`, which restricts `gml:BSplineType`.
#[derive(Clone, PartialEq)]
pub struct Bezier {
    /// Nested content, 0..1.
    pub points: Option<BezierPoints>,
    /// `gml:degree`, 1.
    pub degree: u64,
    /// `gml:knot`, 2.
    pub knot: Vec<KnotProperty>,
    /// The attribute `numDerivativesAtStart`, 0..1; default `0`.
    pub num_derivatives_at_start: Option<i64>,
    /// The attribute `numDerivativesAtEnd`, 0..1; default `0`.
    pub num_derivatives_at_end: Option<i64>,
    /// The attribute `numDerivativeInterior`, 0..1; default `0`.
    pub num_derivative_interior: Option<i64>,
    /// The attribute `interpolation`, 0..1; default `polynomialSpline`.
    pub interpolation: Option<CurveInterpolation>,
    /// The attribute `isPolynomial`, 0..1; default `true`.
    pub is_polynomial: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Bezier {
    /// Takes what is required, and leaves the rest out.
    pub fn new(degree: u64, knot: impl Into<Vec<KnotProperty>>) -> Self {
        Self {
            degree,
            knot: knot.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Bezier in ns::GML, Plain as Geometry(CurvedSegment), extras;
    0 points = item::<BezierPoints>().optional();
    1 degree = element(ns::GML, "degree");
    2 knot = element(ns::GML, "knot").occurs(2, 2);
    3 num_derivatives_at_start = attribute("", "numDerivativesAtStart").optional();
    4 num_derivatives_at_end = attribute("", "numDerivativesAtEnd").optional();
    5 num_derivative_interior = attribute("", "numDerivativeInterior").optional();
    6 interpolation = attribute("", "interpolation").optional();
    7 is_polynomial = attribute("", "isPolynomial").optional();
}

bind::element! { Bezier = element(ns::GML, "Bezier"); heads [name(ns::GML, "BSpline"), name(ns::GML, "_CurveSegment")]; }

/// A choice of children in `BezierType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum BezierPoints {
    /// Nested content, 1..n.
    Positions(Vec<BezierPositions>),
    /// `gml:posList`.
    PosList(Box<DirectPositionList>),
    /// `gml:coordinates`.
    Coordinates(Box<Coordinates>),
}

bind::choice! {
    BezierPoints, blank Positions;
    0 Positions = item::<BezierPositions>().occurs(1, UNBOUNDED);
    1 PosList = element(ns::GML, "posList");
    2 Coordinates = element(ns::GML, "coordinates");
}

/// A choice of children in `BezierType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum BezierPositions {
    /// `gml:pos`.
    Pos(Box<DirectPosition>),
    /// `gml:pointProperty`.
    PointProperty(bind::Property<Point>),
    /// `gml:pointRep`.
    PointRep(bind::Property<Point>),
}

bind::choice! {
    BezierPositions, blank Pos;
    0 Pos = element(ns::GML, "pos");
    1 PointProperty = element(ns::GML, "pointProperty");
    2 PointRep = element(ns::GML, "pointRep");
}

/// The type `gml:BooleanPropertyType`, which restricts `gml:ValuePropertyType`.
#[derive(Clone, PartialEq)]
pub struct BooleanProperty {
    /// `gml:Boolean`, 0..1.
    pub boolean: Option<bool>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BooleanProperty);

bind::object! {
    BooleanProperty in ns::GML, Plain as Property, extras;
    0 boolean = element(ns::GML, "Boolean").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The fields of the abstract type `gml:BoundedFeatureType`, which restricts `gml:AbstractFeatureType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait BoundedFeatureType: bind::reflect::Object {
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property(&self) -> &Vec<MetaDataProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property_mut(&mut self) -> &mut Vec<MetaDataProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// `gml:description`, 0..1.
    fn description(&self) -> &Option<Box<StringOrRef>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:description`, 0..1.
    fn description_mut(&mut self) -> &mut Option<Box<StringOrRef>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// `gml:name`, 0..n.
    fn name(&self) -> &Vec<Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gml:name`, 0..n.
    fn name_mut(&mut self) -> &mut Vec<Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// `gml:boundedBy`, 1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    fn bounded_by(&self) -> &Box<BoundingShape> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// `gml:boundedBy`, 1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    fn bounded_by_mut(&mut self) -> &mut Box<BoundingShape> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
    /// The substitution group of `gml:location`, 0..1.
    fn location(&self) -> &Option<Location> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// The substitution group of `gml:location`, 0..1.
    fn location_mut(&mut self) -> &mut Option<Location> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
    /// The attribute `gml:id`, 0..1.
    fn id(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// The attribute `gml:id`, 0..1.
    fn id_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
}

/// The type `gml:BoundingShapeType`.
#[derive(Clone, PartialEq)]
pub struct BoundingShape {
    /// Nested content, 1.
    pub envelope_or_null: BoundingShapeEnvelopeOrNull,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl BoundingShape {
    /// Takes what is required, and leaves the rest out.
    pub fn new(envelope_or_null: impl Into<BoundingShapeEnvelopeOrNull>) -> Self {
        Self {
            envelope_or_null: envelope_or_null.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { BoundingShape in ns::GML, Plain as Other, extras; 0 envelope_or_null = item::<BoundingShapeEnvelopeOrNull>(); }

/// A choice of children in `BoundingShapeType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum BoundingShapeEnvelopeOrNull {
    /// The substitution group of `gml:Envelope`.
    Envelope(AnyEnvelope),
    /// `gml:Null`.
    Null(String),
}

bind::choice! {
    BoundingShapeEnvelopeOrNull, blank Envelope;
    0 Envelope = item::<AnyEnvelope>();
    1 Null = element(ns::GML, "Null");
}

/// The element `gml:CartesianCS`, of the type `gml:CartesianCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct CartesianCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:csName`, 1.
    pub cs_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:csID`, 0..n.
    pub cs_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:usesAxis`, 1..n.
    pub uses_axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CartesianCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        cs_name: impl Into<Code>,
        id: impl Into<String>,
        uses_axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            cs_name: cs_name.into(),
            id: id.into(),
            uses_axis: uses_axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for CartesianCs {}
impl AbstractCoordinateSystemBaseType for CartesianCs {}

bind::object! {
    CartesianCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 cs_name = element(ns::GML, "csName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 cs_id = element(ns::GML, "csID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 uses_axis = element(ns::GML, "usesAxis").occurs(1, UNBOUNDED);
}

bind::element! { CartesianCs = element(ns::GML, "CartesianCS"); heads [name(ns::GML, "_CoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:CategoryExtent`, of the type `gml:CategoryExtentType`, which restricts `gml:CodeOrNullListType`.
#[derive(Clone, PartialEq)]
pub struct CategoryExtent {
    /// The text.
    pub value: Vec<String>,
    /// The attribute `codeSpace`, 0..1.
    pub code_space: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CategoryExtent {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<Vec<String>>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    CategoryExtent in ns::GML, Plain as Other, extras;
    0 value = text().with(&rare(None, &[], &[length(2, 2)]));
    1 code_space = attribute("", "codeSpace").optional().with(URI);
}

bind::element! { CategoryExtent = element(ns::GML, "CategoryExtent"); }

/// The type `gml:CategoryPropertyType`, which restricts `gml:ValuePropertyType`.
#[derive(Clone, PartialEq)]
pub struct CategoryProperty {
    /// `gml:Category`, 0..1.
    pub category: Option<Code>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CategoryProperty);

bind::object! {
    CategoryProperty in ns::GML, Plain as Property, extras;
    0 category = element(ns::GML, "Category").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The element `gml:Circle`, of the type `gml:CircleType`, which extends `gml:ArcType`.
#[derive(Clone, PartialEq)]
pub struct Circle {
    /// Nested content, 1.
    pub points: ArcPoints,
    /// The attribute `numDerivativesAtStart`, 0..1; default `0`.
    pub num_derivatives_at_start: Option<i64>,
    /// The attribute `numDerivativesAtEnd`, 0..1; default `0`.
    pub num_derivatives_at_end: Option<i64>,
    /// The attribute `numDerivativeInterior`, 0..1; default `0`.
    pub num_derivative_interior: Option<i64>,
    /// The attribute `interpolation`, 0..1; default `circularArc3Points`.
    pub interpolation: Option<CurveInterpolation>,
    /// The attribute `numArc`, 0..1; default `1`.
    pub num_arc: Option<i64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Circle {
    /// Takes what is required, and leaves the rest out.
    pub fn new(points: impl Into<ArcPoints>) -> Self {
        Self {
            points: points.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Circle in ns::GML, Plain as Geometry(CurvedSegment), extras;
    0 points = item::<ArcPoints>();
    1 num_derivatives_at_start = attribute("", "numDerivativesAtStart").optional();
    2 num_derivatives_at_end = attribute("", "numDerivativesAtEnd").optional();
    3 num_derivative_interior = attribute("", "numDerivativeInterior").optional();
    4 interpolation = attribute("", "interpolation").optional();
    5 num_arc = attribute("", "numArc").optional();
}

bind::element! { Circle = element(ns::GML, "Circle"); heads [name(ns::GML, "Arc"), name(ns::GML, "ArcString"), name(ns::GML, "_CurveSegment")]; }

/// The element `gml:CircleByCenterPoint`, of the type `gml:CircleByCenterPointType`, which extends `gml:ArcByCenterPointType`.
#[derive(Clone, PartialEq)]
pub struct CircleByCenterPoint {
    /// The attribute `numDerivativesAtStart`, 0..1; default `0`.
    pub num_derivatives_at_start: Option<i64>,
    /// The attribute `numDerivativesAtEnd`, 0..1; default `0`.
    pub num_derivatives_at_end: Option<i64>,
    /// The attribute `numDerivativeInterior`, 0..1; default `0`.
    pub num_derivative_interior: Option<i64>,
    /// Nested content, 1.
    pub points: ArcByCenterPointPoints,
    /// `gml:radius`, 1.
    pub radius: Length,
    /// `gml:startAngle`, 0..1.
    pub start_angle: Option<Angle>,
    /// `gml:endAngle`, 0..1.
    pub end_angle: Option<Angle>,
    /// The attribute `interpolation`, 0..1; default `circularArcCenterPointWithRadius`.
    pub interpolation: Option<CurveInterpolation>,
    /// The attribute `numArc`, 1; default `1`.
    pub num_arc: i64,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CircleByCenterPoint {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        points: impl Into<ArcByCenterPointPoints>,
        radius: impl Into<Length>,
        num_arc: i64,
    ) -> Self {
        Self {
            points: points.into(),
            radius: radius.into(),
            num_arc,
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCurveSegmentType for CircleByCenterPoint {}

bind::object! {
    CircleByCenterPoint in ns::GML, Plain as Geometry(CurvedSegment), extras;
    0 num_derivatives_at_start = attribute("", "numDerivativesAtStart").optional();
    1 num_derivatives_at_end = attribute("", "numDerivativesAtEnd").optional();
    2 num_derivative_interior = attribute("", "numDerivativeInterior").optional();
    3 points = item::<ArcByCenterPointPoints>();
    4 radius = element(ns::GML, "radius");
    5 start_angle = element(ns::GML, "startAngle").optional();
    6 end_angle = element(ns::GML, "endAngle").optional();
    7 interpolation = attribute("", "interpolation").optional();
    8 num_arc = attribute("", "numArc");
}

bind::element! { CircleByCenterPoint = element(ns::GML, "CircleByCenterPoint"); heads [name(ns::GML, "ArcByCenterPoint"), name(ns::GML, "_CurveSegment")]; }

/// The element `gml:Clothoid`, of the type `gml:ClothoidType`, which extends `gml:AbstractCurveSegmentType`.
#[derive(Clone, PartialEq)]
pub struct Clothoid {
    /// The attribute `numDerivativesAtStart`, 0..1; default `0`.
    pub num_derivatives_at_start: Option<i64>,
    /// The attribute `numDerivativesAtEnd`, 0..1; default `0`.
    pub num_derivatives_at_end: Option<i64>,
    /// The attribute `numDerivativeInterior`, 0..1; default `0`.
    pub num_derivative_interior: Option<i64>,
    /// `gml:refLocation`, 1.
    pub ref_location: bind::Inline<AffinePlacement>,
    /// `gml:scaleFactor`, 1.
    pub scale_factor: bind::Decimal,
    /// `gml:startParameter`, 1.
    pub start_parameter: f64,
    /// `gml:endParameter`, 1.
    pub end_parameter: f64,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Clothoid {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        ref_location: impl Into<bind::Inline<AffinePlacement>>,
        scale_factor: impl Into<bind::Decimal>,
        start_parameter: f64,
        end_parameter: f64,
    ) -> Self {
        Self {
            ref_location: ref_location.into(),
            scale_factor: scale_factor.into(),
            start_parameter,
            end_parameter,
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCurveSegmentType for Clothoid {}

bind::object! {
    Clothoid in ns::GML, Plain as Geometry(CurvedSegment), extras;
    0 num_derivatives_at_start = attribute("", "numDerivativesAtStart").optional();
    1 num_derivatives_at_end = attribute("", "numDerivativesAtEnd").optional();
    2 num_derivative_interior = attribute("", "numDerivativeInterior").optional();
    3 ref_location = element(ns::GML, "refLocation");
    4 scale_factor = element(ns::GML, "scaleFactor");
    5 start_parameter = element(ns::GML, "startParameter");
    6 end_parameter = element(ns::GML, "endParameter");
}

bind::element! { Clothoid = element(ns::GML, "Clothoid"); heads [name(ns::GML, "_CurveSegment")]; }

/// The type `gml:CodeType`, which extends `xs:string`.
#[derive(Clone, PartialEq)]
pub struct Code {
    /// The text.
    pub value: String,
    /// The attribute `codeSpace`, 0..1.
    pub code_space: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Code {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Code in ns::GML, Plain as Other, extras;
    0 value = text();
    1 code_space = attribute("", "codeSpace").optional().with(URI);
}

bind::code!(Code);

/// The type `gml:CodeListType`, which extends `gml:NameList`.
#[derive(Clone, PartialEq)]
pub struct CodeList {
    /// The text.
    pub value: Vec<String>,
    /// The attribute `codeSpace`, 0..1.
    pub code_space: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CodeList {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<Vec<String>>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    CodeList in ns::GML, Plain as Other, extras;
    0 value = text();
    1 code_space = attribute("", "codeSpace").optional().with(URI);
}

/// The type `gml:CodeOrNullListType`, which extends `gml:NameOrNullList`.
#[derive(Clone, PartialEq)]
pub struct CodeOrNullList {
    /// The text.
    pub value: Vec<String>,
    /// The attribute `codeSpace`, 0..1.
    pub code_space: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CodeOrNullList {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<Vec<String>>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    CodeOrNullList in ns::GML, Plain as Other, extras;
    0 value = text();
    1 code_space = attribute("", "codeSpace").optional().with(URI);
}

/// The type `gml:CompassPointEnumeration`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum CompassPointEnumeration {
    /// `N`
    N,
    /// `NNE`
    Nne,
    /// `NE`
    Ne,
    /// `ENE`
    Ene,
    /// `E`
    E,
    /// `ESE`
    Ese,
    /// `SE`
    Se,
    /// `SSE`
    Sse,
    /// `S`
    S,
    /// `SSW`
    Ssw,
    /// `SW`
    Sw,
    /// `WSW`
    Wsw,
    /// `W`
    W,
    /// `WNW`
    Wnw,
    /// `NW`
    Nw,
    /// `NNW`
    Nnw,
}

bind::enumeration! {
    CompassPointEnumeration;
    N = "N";
    Nne = "NNE";
    Ne = "NE";
    Ene = "ENE";
    E = "E";
    Ese = "ESE";
    Se = "SE";
    Sse = "SSE";
    S = "S";
    Ssw = "SSW";
    Sw = "SW";
    Wsw = "WSW";
    W = "W";
    Wnw = "WNW";
    Nw = "NW";
    Nnw = "NNW";
}

/// The element `gml:CompositeCurve`, of the type `gml:CompositeCurveType`, which extends `gml:AbstractCurveType`.
#[derive(Clone, PartialEq)]
pub struct CompositeCurve {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:curveMember`, 1..n.
    pub curve_member: Vec<bind::Property<AbstractCurve>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CompositeCurve {
    /// Takes what is required, and leaves the rest out.
    pub fn new(curve_member: impl Into<Vec<bind::Property<AbstractCurve>>>) -> Self {
        Self {
            curve_member: curve_member.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCurveType for CompositeCurve {}
impl AbstractGeometricPrimitiveType for CompositeCurve {}
impl AbstractGeometryType for CompositeCurve {}
impl AbstractGmlType for CompositeCurve {}

bind::object! {
    CompositeCurve in ns::GML, Plain as Geometry(Curve), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 curve_member = element(ns::GML, "curveMember").occurs(1, UNBOUNDED);
}

bind::element! { CompositeCurve = element(ns::GML, "CompositeCurve"); heads [name(ns::GML, "_Curve"), name(ns::GML, "_GeometricPrimitive"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:CompositeSolid`, of the type `gml:CompositeSolidType`, which extends `gml:AbstractSolidType`.
#[derive(Clone, PartialEq)]
pub struct CompositeSolid {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:solidMember`, 1..n.
    pub solid_member: Vec<bind::Property<AnySolid>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CompositeSolid {
    /// Takes what is required, and leaves the rest out.
    pub fn new(solid_member: impl Into<Vec<bind::Property<AnySolid>>>) -> Self {
        Self {
            solid_member: solid_member.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGeometricPrimitiveType for CompositeSolid {}
impl AbstractGeometryType for CompositeSolid {}
impl AbstractGmlType for CompositeSolid {}

bind::object! {
    CompositeSolid in ns::GML, Plain as Geometry(CompositeSolid), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 solid_member = element(ns::GML, "solidMember").occurs(1, UNBOUNDED);
}

bind::element! { CompositeSolid = element(ns::GML, "CompositeSolid"); heads [name(ns::GML, "_Solid"), name(ns::GML, "_GeometricPrimitive"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:CompositeSurface`, of the type `gml:CompositeSurfaceType`, which extends `gml:AbstractSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct CompositeSurface {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:surfaceMember`, 1..n.
    pub surface_member: Vec<bind::Property<AnySurface>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CompositeSurface {
    /// Takes what is required, and leaves the rest out.
    pub fn new(surface_member: impl Into<Vec<bind::Property<AnySurface>>>) -> Self {
        Self {
            surface_member: surface_member.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGeometricPrimitiveType for CompositeSurface {}
impl AbstractGeometryType for CompositeSurface {}
impl AbstractGmlType for CompositeSurface {}

bind::object! {
    CompositeSurface in ns::GML, Plain as Geometry(CompositeSurface), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 surface_member = element(ns::GML, "surfaceMember").occurs(1, UNBOUNDED);
}

bind::element! { CompositeSurface = element(ns::GML, "CompositeSurface"); heads [name(ns::GML, "_Surface"), name(ns::GML, "_GeometricPrimitive"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:CompositeValue`, of the type `gml:CompositeValueType`, which extends `gml:AbstractGMLType`.
#[derive(Clone, PartialEq)]
pub struct CompositeValue {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:valueComponent`, 0..n.
    pub value_component: Vec<ValueProperty>,
    /// `gml:valueComponents`, 0..1.
    pub value_components: Option<Box<ValueArrayProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CompositeValue);
impl AbstractGmlType for CompositeValue {}

bind::object! {
    CompositeValue in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 value_component = element(ns::GML, "valueComponent").many();
    5 value_components = element(ns::GML, "valueComponents").optional();
}

bind::element! { CompositeValue = element(ns::GML, "CompositeValue"); }

/// The element `gml:CompoundCRS`, of the type `gml:CompoundCRSType`, which extends `gml:AbstractReferenceSystemType`.
#[derive(Clone, PartialEq)]
pub struct CompoundCrs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:srsName`, 1.
    pub srs_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:srsID`, 0..n.
    pub srs_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:validArea`, 0..1.
    pub valid_area: Option<Box<Extent>>,
    /// `gml:scope`, 0..1.
    pub scope: Option<String>,
    /// `gml:includesCRS`, 2..n.
    pub includes_crs: Vec<bind::Property<CoordinateReferenceSystem>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CompoundCrs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        srs_name: impl Into<Code>,
        id: impl Into<String>,
        includes_crs: impl Into<Vec<bind::Property<CoordinateReferenceSystem>>>,
    ) -> Self {
        Self {
            srs_name: srs_name.into(),
            id: id.into(),
            includes_crs: includes_crs.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractReferenceSystemType for CompoundCrs {}
impl AbstractReferenceSystemBaseType for CompoundCrs {}

bind::object! {
    CompoundCrs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 srs_name = element(ns::GML, "srsName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 srs_id = element(ns::GML, "srsID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 valid_area = element(ns::GML, "validArea").optional();
    6 scope = element(ns::GML, "scope").optional();
    7 includes_crs = element(ns::GML, "includesCRS").occurs(2, UNBOUNDED);
}

bind::element! { CompoundCrs = element(ns::GML, "CompoundCRS"); heads [name(ns::GML, "_CRS"), name(ns::GML, "_ReferenceSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:ConcatenatedOperation`, of the type `gml:ConcatenatedOperationType`, which extends `gml:AbstractCoordinateOperationType`.
#[derive(Clone, PartialEq)]
pub struct ConcatenatedOperation {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:coordinateOperationName`, 1.
    pub coordinate_operation_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:coordinateOperationID`, 0..n.
    pub coordinate_operation_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:operationVersion`, 0..1.
    pub operation_version: Option<String>,
    /// `gml:validArea`, 0..1.
    pub valid_area: Option<Box<Extent>>,
    /// `gml:scope`, 0..1.
    pub scope: Option<String>,
    /// The substitution group of `gml:_positionalAccuracy`, 0..n.
    pub positional_accuracy: Vec<PositionalAccuracy>,
    /// `gml:sourceCRS`, 0..1.
    pub source_crs: Option<bind::Property<Crs>>,
    /// `gml:targetCRS`, 0..1.
    pub target_crs: Option<bind::Property<Crs>>,
    /// `gml:usesSingleOperation`, 2..n.
    pub uses_single_operation: Vec<bind::Property<SingleOperation>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ConcatenatedOperation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        coordinate_operation_name: impl Into<Code>,
        id: impl Into<String>,
        uses_single_operation: impl Into<Vec<bind::Property<SingleOperation>>>,
    ) -> Self {
        Self {
            coordinate_operation_name: coordinate_operation_name.into(),
            id: id.into(),
            uses_single_operation: uses_single_operation.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateOperationType for ConcatenatedOperation {}
impl AbstractCoordinateOperationBaseType for ConcatenatedOperation {}

bind::object! {
    ConcatenatedOperation in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 coordinate_operation_name = element(ns::GML, "coordinateOperationName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 coordinate_operation_id = element(ns::GML, "coordinateOperationID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 operation_version = element(ns::GML, "operationVersion").optional();
    6 valid_area = element(ns::GML, "validArea").optional();
    7 scope = element(ns::GML, "scope").optional();
    8 positional_accuracy = item::<PositionalAccuracy>().many();
    9 source_crs = element(ns::GML, "sourceCRS").optional();
    10 target_crs = element(ns::GML, "targetCRS").optional();
    11 uses_single_operation = element(ns::GML, "usesSingleOperation").occurs(2, UNBOUNDED);
}

bind::element! { ConcatenatedOperation = element(ns::GML, "ConcatenatedOperation"); heads [name(ns::GML, "_CoordinateOperation"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:Cone`, of the type `gml:ConeType`, which extends `gml:AbstractGriddedSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct Cone {
    /// `gml:row`, 1..n.
    pub row: Vec<AbstractGriddedSurfaceRow>,
    /// `gml:rows`, 0..1.
    pub rows: Option<i64>,
    /// `gml:columns`, 0..1.
    pub columns: Option<i64>,
    /// The attribute `horizontalCurveType`, 0..1; default `circularArc3Points`.
    pub horizontal_curve_type: Option<CurveInterpolation>,
    /// The attribute `verticalCurveType`, 0..1; default `linear`.
    pub vertical_curve_type: Option<CurveInterpolation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Cone {
    /// Takes what is required, and leaves the rest out.
    pub fn new(row: impl Into<Vec<AbstractGriddedSurfaceRow>>) -> Self {
        Self {
            row: row.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Cone in ns::GML, Plain as Geometry(CurvedPatch), extras;
    0 row = element(ns::GML, "row").occurs(1, UNBOUNDED);
    1 rows = element(ns::GML, "rows").optional();
    2 columns = element(ns::GML, "columns").optional();
    3 horizontal_curve_type = attribute("", "horizontalCurveType").optional();
    4 vertical_curve_type = attribute("", "verticalCurveType").optional();
}

bind::element! { Cone = element(ns::GML, "Cone"); heads [name(ns::GML, "_GriddedSurface"), name(ns::GML, "_ParametricCurveSurface"), name(ns::GML, "_SurfacePatch")]; }

/// The type `gml:ContainerPropertyType`.
#[derive(Clone, PartialEq)]
pub struct ContainerProperty {
    /// Nested content, 0..1.
    pub face_or_topo_solid: Option<ContainerPropertyFaceOrTopoSolid>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ContainerProperty);

bind::object! {
    ContainerProperty in ns::GML, Plain as Property, extras;
    0 face_or_topo_solid = item::<ContainerPropertyFaceOrTopoSolid>().optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// A choice of children in `ContainerPropertyType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ContainerPropertyFaceOrTopoSolid {
    /// `gml:Face`.
    Face(Box<Face>),
    /// `gml:TopoSolid`.
    TopoSolid(Box<TopoSolid>),
}

bind::choice! {
    ContainerPropertyFaceOrTopoSolid, blank Face;
    0 Face = element(ns::GML, "Face");
    1 TopoSolid = element(ns::GML, "TopoSolid");
}

/// What may stand for `gml:_ContinuousCoverage`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ContinuousCoverage {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { ContinuousCoverage, blank Extension; 0 Extension = extension(&[name(ns::GML, "_ContinuousCoverage")], true); }

/// The element `gml:ConventionalUnit`, of the type `gml:ConventionalUnitType`, which extends `gml:UnitDefinitionType`.
#[derive(Clone, PartialEq)]
pub struct ConventionalUnit {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 1..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:quantityType`, 1.
    pub quantity_type: Box<StringOrRef>,
    /// `gml:catalogSymbol`, 0..1.
    pub catalog_symbol: Option<Code>,
    /// Nested content, 1.
    pub conversion_to_preferred_unit_choice: ConventionalUnitConversionToPreferredUnitChoice,
    /// `gml:derivationUnitTerm`, 0..n.
    pub derivation_unit_term: Vec<DerivationUnitTerm>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ConventionalUnit {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name: impl Into<Vec<Code>>,
        id: impl Into<String>,
        quantity_type: impl Into<Box<StringOrRef>>,
        conversion_to_preferred_unit_choice: impl Into<
            ConventionalUnitConversionToPreferredUnitChoice,
        >,
    ) -> Self {
        Self {
            name: name.into(),
            id: id.into(),
            quantity_type: quantity_type.into(),
            conversion_to_preferred_unit_choice: conversion_to_preferred_unit_choice
                .into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    ConventionalUnit in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").occurs(1, UNBOUNDED).with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").with(ID);
    4 quantity_type = element(ns::GML, "quantityType");
    5 catalog_symbol = element(ns::GML, "catalogSymbol").optional();
    6 conversion_to_preferred_unit_choice = item::<ConventionalUnitConversionToPreferredUnitChoice>();
    7 derivation_unit_term = element(ns::GML, "derivationUnitTerm").many();
}

bind::element! { ConventionalUnit = element(ns::GML, "ConventionalUnit"); heads [name(ns::GML, "UnitDefinition"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// A choice of children in `ConventionalUnitType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ConventionalUnitConversionToPreferredUnitChoice {
    /// `gml:conversionToPreferredUnit`.
    ConversionToPreferredUnit(Box<ConversionToPreferredUnit>),
    /// `gml:roughConversionToPreferredUnit`.
    RoughConversionToPreferredUnit(Box<ConversionToPreferredUnit>),
}

bind::choice! {
    ConventionalUnitConversionToPreferredUnitChoice, blank ConversionToPreferredUnit;
    0 ConversionToPreferredUnit = element(ns::GML, "conversionToPreferredUnit");
    1 RoughConversionToPreferredUnit = element(ns::GML, "roughConversionToPreferredUnit");
}

/// The element `gml:Conversion`, of the type `gml:ConversionType`, which extends `gml:AbstractGeneralConversionType`.
#[derive(Clone, PartialEq)]
pub struct Conversion {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:coordinateOperationName`, 1.
    pub coordinate_operation_name: Code,
    /// `gml:coordinateOperationID`, 0..n.
    pub coordinate_operation_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:validArea`, 0..1.
    pub valid_area: Option<Box<Extent>>,
    /// `gml:scope`, 0..1.
    pub scope: Option<String>,
    /// The substitution group of `gml:_positionalAccuracy`, 0..n.
    pub positional_accuracy: Vec<PositionalAccuracy>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:usesMethod`, 1.
    pub uses_method: bind::Property<OperationMethod>,
    /// `gml:usesValue`, 0..n.
    pub uses_value: Vec<ParameterValue>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Conversion {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        coordinate_operation_name: impl Into<Code>,
        id: impl Into<String>,
        uses_method: impl Into<bind::Property<OperationMethod>>,
    ) -> Self {
        Self {
            coordinate_operation_name: coordinate_operation_name.into(),
            id: id.into(),
            uses_method: uses_method.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGeneralConversionType for Conversion {}

bind::object! {
    Conversion in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 coordinate_operation_name = element(ns::GML, "coordinateOperationName");
    2 coordinate_operation_id = element(ns::GML, "coordinateOperationID").many();
    3 remarks = element(ns::GML, "remarks").optional();
    4 valid_area = element(ns::GML, "validArea").optional();
    5 scope = element(ns::GML, "scope").optional();
    6 positional_accuracy = item::<PositionalAccuracy>().many();
    7 id = attribute(ns::GML, "id").with(ID);
    8 uses_method = element(ns::GML, "usesMethod");
    9 uses_value = element(ns::GML, "usesValue").many();
}

bind::element! { Conversion = element(ns::GML, "Conversion"); heads [name(ns::GML, "_GeneralConversion"), name(ns::GML, "_Operation"), name(ns::GML, "_SingleOperation"), name(ns::GML, "_CoordinateOperation"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:conversionToPreferredUnit`, of the type `gml:ConversionToPreferredUnitType`, which extends `gml:UnitOfMeasureType`.
#[derive(Clone, PartialEq)]
pub struct ConversionToPreferredUnit {
    /// The attribute `uom`, 1.
    pub uom: String,
    /// Nested content, 1.
    pub factor_or_formula: ConversionToPreferredUnitFactorOrFormula,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ConversionToPreferredUnit {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        uom: impl Into<String>,
        factor_or_formula: impl Into<ConversionToPreferredUnitFactorOrFormula>,
    ) -> Self {
        Self {
            uom: uom.into(),
            factor_or_formula: factor_or_formula.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    ConversionToPreferredUnit in ns::GML, Plain as Other, extras;
    0 uom = attribute("", "uom").with(URI);
    1 factor_or_formula = item::<ConversionToPreferredUnitFactorOrFormula>();
}

bind::element! { ConversionToPreferredUnit = element(ns::GML, "conversionToPreferredUnit"); }

/// A choice of children in `ConversionToPreferredUnitType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ConversionToPreferredUnitFactorOrFormula {
    /// `gml:factor`.
    Factor(f64),
    /// `gml:formula`.
    Formula(Box<Formula>),
}

bind::choice! {
    ConversionToPreferredUnitFactorOrFormula, blank Factor;
    0 Factor = element(ns::GML, "factor");
    1 Formula = element(ns::GML, "formula");
}

/// The element `gml:coord`, of the type `gml:CoordType`.
#[derive(Clone, PartialEq)]
pub struct Coord {
    /// `gml:X`, 1.
    pub x: bind::Decimal,
    /// `gml:Y`, 0..1.
    pub y: Option<bind::Decimal>,
    /// `gml:Z`, 0..1.
    pub z: Option<bind::Decimal>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Coord {
    /// Takes what is required, and leaves the rest out.
    pub fn new(x: impl Into<bind::Decimal>) -> Self {
        Self {
            x: x.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Coord in ns::GML, Plain as Coordinates(Coord), extras;
    0 x = element(ns::GML, "X");
    1 y = element(ns::GML, "Y").optional();
    2 z = element(ns::GML, "Z").optional();
}

bind::element! { Coord = element(ns::GML, "coord"); }

/// What may stand for `gml:_CoordinateOperation`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum CoordinateOperation {
    /// `gml:ConcatenatedOperation`.
    ConcatenatedOperation(Box<ConcatenatedOperation>),
    /// `gml:Conversion`.
    Conversion(Box<Conversion>),
    /// `gml:PassThroughOperation`.
    PassThroughOperation(Box<PassThroughOperation>),
    /// `gml:Transformation`.
    Transformation(Box<Transformation>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    CoordinateOperation, blank Extension;
    0 ConcatenatedOperation = element(ns::GML, "ConcatenatedOperation");
    1 Conversion = element(ns::GML, "Conversion");
    2 PassThroughOperation = element(ns::GML, "PassThroughOperation");
    3 Transformation = element(ns::GML, "Transformation");
    4 Extension = extension(&[name(ns::GML, "_CoordinateOperation")], true);
}

bind::variants_from! {
    CoordinateOperation;
    ConcatenatedOperation = ConcatenatedOperation;
    Conversion = Conversion;
    PassThroughOperation = PassThroughOperation;
    Transformation = Transformation;
}

bind::common! {
    CoordinateOperation as AbstractCoordinateOperationType;
    ConcatenatedOperation;
    PassThroughOperation;
}

/// What may stand for `gml:_CoordinateReferenceSystem`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum CoordinateReferenceSystem {
    /// `gml:DerivedCRS`.
    DerivedCrs(Box<DerivedCrs>),
    /// `gml:EngineeringCRS`.
    EngineeringCrs(Box<EngineeringCrs>),
    /// `gml:GeocentricCRS`.
    GeocentricCrs(Box<GeocentricCrs>),
    /// `gml:GeographicCRS`.
    GeographicCrs(Box<GeographicCrs>),
    /// `gml:ImageCRS`.
    ImageCrs(Box<ImageCrs>),
    /// `gml:ProjectedCRS`.
    ProjectedCrs(Box<ProjectedCrs>),
    /// `gml:TemporalCRS`.
    TemporalCrs(Box<TemporalCrs>),
    /// `gml:VerticalCRS`.
    VerticalCrs(Box<VerticalCrs>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    CoordinateReferenceSystem, blank Extension;
    0 DerivedCrs = element(ns::GML, "DerivedCRS");
    1 EngineeringCrs = element(ns::GML, "EngineeringCRS");
    2 GeocentricCrs = element(ns::GML, "GeocentricCRS");
    3 GeographicCrs = element(ns::GML, "GeographicCRS");
    4 ImageCrs = element(ns::GML, "ImageCRS");
    5 ProjectedCrs = element(ns::GML, "ProjectedCRS");
    6 TemporalCrs = element(ns::GML, "TemporalCRS");
    7 VerticalCrs = element(ns::GML, "VerticalCRS");
    8 Extension = extension(&[name(ns::GML, "_CoordinateReferenceSystem")], true);
}

bind::variants_from! {
    CoordinateReferenceSystem;
    DerivedCrs = DerivedCrs;
    EngineeringCrs = EngineeringCrs;
    GeocentricCrs = GeocentricCrs;
    GeographicCrs = GeographicCrs;
    ImageCrs = ImageCrs;
    ProjectedCrs = ProjectedCrs;
    TemporalCrs = TemporalCrs;
    VerticalCrs = VerticalCrs;
}

bind::common! {
    CoordinateReferenceSystem as AbstractReferenceSystemType;
    DerivedCrs;
    EngineeringCrs;
    GeocentricCrs;
    GeographicCrs;
    ImageCrs;
    ProjectedCrs;
    TemporalCrs;
    VerticalCrs;
}

/// What may stand for `gml:_CoordinateSystem`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum CoordinateSystem {
    /// `gml:CartesianCS`.
    CartesianCs(Box<CartesianCs>),
    /// `gml:CylindricalCS`.
    CylindricalCs(Box<CylindricalCs>),
    /// `gml:EllipsoidalCS`.
    EllipsoidalCs(Box<EllipsoidalCs>),
    /// `gml:LinearCS`.
    LinearCs(Box<LinearCs>),
    /// `gml:ObliqueCartesianCS`.
    ObliqueCartesianCs(Box<ObliqueCartesianCs>),
    /// `gml:PolarCS`.
    PolarCs(Box<PolarCs>),
    /// `gml:SphericalCS`.
    SphericalCs(Box<SphericalCs>),
    /// `gml:TemporalCS`.
    TemporalCs(Box<TemporalCs>),
    /// `gml:UserDefinedCS`.
    UserDefinedCs(Box<UserDefinedCs>),
    /// `gml:VerticalCS`.
    VerticalCs(Box<VerticalCs>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    CoordinateSystem, blank Extension;
    0 CartesianCs = element(ns::GML, "CartesianCS");
    1 CylindricalCs = element(ns::GML, "CylindricalCS");
    2 EllipsoidalCs = element(ns::GML, "EllipsoidalCS");
    3 LinearCs = element(ns::GML, "LinearCS");
    4 ObliqueCartesianCs = element(ns::GML, "ObliqueCartesianCS");
    5 PolarCs = element(ns::GML, "PolarCS");
    6 SphericalCs = element(ns::GML, "SphericalCS");
    7 TemporalCs = element(ns::GML, "TemporalCS");
    8 UserDefinedCs = element(ns::GML, "UserDefinedCS");
    9 VerticalCs = element(ns::GML, "VerticalCS");
    10 Extension = extension(&[name(ns::GML, "_CoordinateSystem")], true);
}

bind::variants_from! {
    CoordinateSystem;
    CartesianCs = CartesianCs;
    CylindricalCs = CylindricalCs;
    EllipsoidalCs = EllipsoidalCs;
    LinearCs = LinearCs;
    ObliqueCartesianCs = ObliqueCartesianCs;
    PolarCs = PolarCs;
    SphericalCs = SphericalCs;
    TemporalCs = TemporalCs;
    UserDefinedCs = UserDefinedCs;
    VerticalCs = VerticalCs;
}

bind::common! {
    CoordinateSystem as AbstractCoordinateSystemType;
    CartesianCs;
    CylindricalCs;
    EllipsoidalCs;
    LinearCs;
    ObliqueCartesianCs;
    PolarCs;
    SphericalCs;
    TemporalCs;
    UserDefinedCs;
    VerticalCs;
}

/// The element `gml:CoordinateSystemAxis`, of the type `gml:CoordinateSystemAxisType`, which extends `gml:CoordinateSystemAxisBaseType`.
#[derive(Clone, PartialEq)]
pub struct CoordinateSystemAxis {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:name`, 1.
    pub name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:axisID`, 0..n.
    pub axis_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:axisAbbrev`, 1.
    pub axis_abbrev: Code,
    /// `gml:axisDirection`, 1.
    pub axis_direction: Code,
    /// The attribute `gml:uom`, 1.
    pub uom: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CoordinateSystemAxis {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name: impl Into<Code>,
        id: impl Into<String>,
        axis_abbrev: impl Into<Code>,
        axis_direction: impl Into<Code>,
        uom: impl Into<String>,
    ) -> Self {
        Self {
            name: name.into(),
            id: id.into(),
            axis_abbrev: axis_abbrev.into(),
            axis_direction: axis_direction.into(),
            uom: uom.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl CoordinateSystemAxisBaseType for CoordinateSystemAxis {}

bind::object! {
    CoordinateSystemAxis in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 name = element(ns::GML, "name").with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    2 id = attribute(ns::GML, "id").with(ID);
    3 axis_id = element(ns::GML, "axisID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 axis_abbrev = element(ns::GML, "axisAbbrev");
    6 axis_direction = element(ns::GML, "axisDirection");
    7 uom = attribute(ns::GML, "uom").with(URI);
}

bind::element! { CoordinateSystemAxis = element(ns::GML, "CoordinateSystemAxis"); heads [name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The fields of the abstract type `gml:CoordinateSystemAxisBaseType`, which restricts `gml:DefinitionType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait CoordinateSystemAxisBaseType: bind::reflect::Object {
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property(&self) -> &Vec<MetaDataProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property_mut(&mut self) -> &mut Vec<MetaDataProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// `gml:name`, 1.
    fn name(&self) -> &Code {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:name`, 1.
    fn name_mut(&mut self) -> &mut Code {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// The attribute `gml:id`, 1.
    fn id(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// The attribute `gml:id`, 1.
    fn id_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
}

/// The element `gml:coordinates`, of the type `gml:CoordinatesType`, which extends `xs:string`.
#[derive(Clone, PartialEq)]
pub struct Coordinates {
    /// The text.
    pub value: String,
    /// The attribute `decimal`, 0..1; default `.`.
    pub decimal: Option<String>,
    /// The attribute `cs`, 0..1; default `,`.
    pub cs: Option<String>,
    /// The attribute `ts`, 0..1; default (blank).
    pub ts: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Coordinates {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Coordinates in ns::GML, Plain as Coordinates(Coordinates), extras;
    0 value = text();
    1 decimal = attribute("", "decimal").optional();
    2 cs = attribute("", "cs").optional();
    3 ts = attribute("", "ts").optional();
}

bind::element! { Coordinates = element(ns::GML, "coordinates"); }

/// The type `gml:CountPropertyType`, which restricts `gml:ValuePropertyType`.
#[derive(Clone, PartialEq)]
pub struct CountProperty {
    /// `gml:Count`, 0..1.
    pub count: Option<i64>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CountProperty);

bind::object! {
    CountProperty in ns::GML, Plain as Property, extras;
    0 count = element(ns::GML, "Count").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The type `gml:CovarianceElementType`.
#[derive(Clone, PartialEq)]
pub struct CovarianceElement {
    /// `gml:rowIndex`, 1.
    pub row_index: u64,
    /// `gml:columnIndex`, 1.
    pub column_index: u64,
    /// `gml:covariance`, 1.
    pub covariance: f64,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CovarianceElement {
    /// Takes what is required, and leaves the rest out.
    pub fn new(row_index: u64, column_index: u64, covariance: f64) -> Self {
        Self {
            row_index,
            column_index,
            covariance,
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    CovarianceElement in ns::GML, Plain as Other, extras;
    0 row_index = element(ns::GML, "rowIndex").with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    1 column_index = element(ns::GML, "columnIndex").with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    2 covariance = element(ns::GML, "covariance");
}

/// The element `gml:covarianceMatrix`, of the type `gml:CovarianceMatrixType`, which extends `gml:AbstractPositionalAccuracyType`.
#[derive(Clone, PartialEq)]
pub struct CovarianceMatrix {
    /// `gml:measureDescription`, 0..1.
    pub measure_description: Option<Code>,
    /// `gml:unitOfMeasure`, 1..n.
    pub unit_of_measure: Vec<UnitOfMeasure>,
    /// `gml:includesElement`, 1..n.
    pub includes_element: Vec<CovarianceElement>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CovarianceMatrix {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        unit_of_measure: impl Into<Vec<UnitOfMeasure>>,
        includes_element: impl Into<Vec<CovarianceElement>>,
    ) -> Self {
        Self {
            unit_of_measure: unit_of_measure.into(),
            includes_element: includes_element.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractPositionalAccuracyType for CovarianceMatrix {}

bind::object! {
    CovarianceMatrix in ns::GML, Plain as Other, extras;
    0 measure_description = element(ns::GML, "measureDescription").optional();
    1 unit_of_measure = element(ns::GML, "unitOfMeasure").occurs(1, UNBOUNDED);
    2 includes_element = element(ns::GML, "includesElement").occurs(1, UNBOUNDED);
}

bind::element! { CovarianceMatrix = element(ns::GML, "covarianceMatrix"); heads [name(ns::GML, "_positionalAccuracy")]; }

/// What may stand for `gml:_Coverage`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Coverage {
    /// `gml:GridCoverage`.
    GridCoverage(Box<GridCoverage>),
    /// `gml:MultiCurveCoverage`.
    MultiCurveCoverage(Box<MultiCurveCoverage>),
    /// `gml:MultiPointCoverage`.
    MultiPointCoverage(Box<MultiPointCoverage>),
    /// `gml:MultiSolidCoverage`.
    MultiSolidCoverage(Box<MultiSolidCoverage>),
    /// `gml:MultiSurfaceCoverage`.
    MultiSurfaceCoverage(Box<MultiSurfaceCoverage>),
    /// `gml:RectifiedGridCoverage`.
    RectifiedGridCoverage(Box<RectifiedGridCoverage>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Coverage, blank Extension;
    0 GridCoverage = element(ns::GML, "GridCoverage");
    1 MultiCurveCoverage = element(ns::GML, "MultiCurveCoverage");
    2 MultiPointCoverage = element(ns::GML, "MultiPointCoverage");
    3 MultiSolidCoverage = element(ns::GML, "MultiSolidCoverage");
    4 MultiSurfaceCoverage = element(ns::GML, "MultiSurfaceCoverage");
    5 RectifiedGridCoverage = element(ns::GML, "RectifiedGridCoverage");
    6 Extension = extension(&[name(ns::GML, "_Coverage")], true);
}

bind::variants_from! {
    Coverage;
    GridCoverage = GridCoverage;
    MultiCurveCoverage = MultiCurveCoverage;
    MultiPointCoverage = MultiPointCoverage;
    MultiSolidCoverage = MultiSolidCoverage;
    MultiSurfaceCoverage = MultiSurfaceCoverage;
    RectifiedGridCoverage = RectifiedGridCoverage;
}

/// The element `gml:coverageFunction`, of the type `gml:CoverageFunctionType`.
#[derive(Clone, PartialEq)]
pub struct CoverageFunction {
    /// Nested content, 1.
    pub mapping_rule_or_grid_function: CoverageFunctionMappingRuleOrGridFunction,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CoverageFunction {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        mapping_rule_or_grid_function: impl Into<
            CoverageFunctionMappingRuleOrGridFunction,
        >,
    ) -> Self {
        Self {
            mapping_rule_or_grid_function: mapping_rule_or_grid_function.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { CoverageFunction in ns::GML, Plain as Other, extras; 0 mapping_rule_or_grid_function = item::<CoverageFunctionMappingRuleOrGridFunction>(); }
bind::element! { CoverageFunction = element(ns::GML, "coverageFunction"); }

/// A choice of children in `CoverageFunctionType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum CoverageFunctionMappingRuleOrGridFunction {
    /// `gml:MappingRule`.
    MappingRule(Box<StringOrRef>),
    /// The substitution group of `gml:GridFunction`.
    GridFunction(AnyGridFunction),
}

bind::choice! {
    CoverageFunctionMappingRuleOrGridFunction, blank MappingRule;
    0 MappingRule = element(ns::GML, "MappingRule");
    1 GridFunction = item::<AnyGridFunction>();
}

/// What may stand for `gml:_CRS`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Crs {
    /// `gml:CompoundCRS`.
    CompoundCrs(Box<CompoundCrs>),
    /// `gml:DerivedCRS`.
    DerivedCrs(Box<DerivedCrs>),
    /// `gml:EngineeringCRS`.
    EngineeringCrs(Box<EngineeringCrs>),
    /// `gml:GeocentricCRS`.
    GeocentricCrs(Box<GeocentricCrs>),
    /// `gml:GeographicCRS`.
    GeographicCrs(Box<GeographicCrs>),
    /// `gml:ImageCRS`.
    ImageCrs(Box<ImageCrs>),
    /// `gml:ProjectedCRS`.
    ProjectedCrs(Box<ProjectedCrs>),
    /// `gml:TemporalCRS`.
    TemporalCrs(Box<TemporalCrs>),
    /// `gml:VerticalCRS`.
    VerticalCrs(Box<VerticalCrs>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Crs, blank Extension;
    0 CompoundCrs = element(ns::GML, "CompoundCRS");
    1 DerivedCrs = element(ns::GML, "DerivedCRS");
    2 EngineeringCrs = element(ns::GML, "EngineeringCRS");
    3 GeocentricCrs = element(ns::GML, "GeocentricCRS");
    4 GeographicCrs = element(ns::GML, "GeographicCRS");
    5 ImageCrs = element(ns::GML, "ImageCRS");
    6 ProjectedCrs = element(ns::GML, "ProjectedCRS");
    7 TemporalCrs = element(ns::GML, "TemporalCRS");
    8 VerticalCrs = element(ns::GML, "VerticalCRS");
    9 Extension = extension(&[name(ns::GML, "_CRS")], true);
}

bind::variants_from! {
    Crs;
    CompoundCrs = CompoundCrs;
    DerivedCrs = DerivedCrs;
    EngineeringCrs = EngineeringCrs;
    GeocentricCrs = GeocentricCrs;
    GeographicCrs = GeographicCrs;
    ImageCrs = ImageCrs;
    ProjectedCrs = ProjectedCrs;
    TemporalCrs = TemporalCrs;
    VerticalCrs = VerticalCrs;
}

bind::common! {
    Crs as AbstractReferenceSystemType;
    CompoundCrs;
    DerivedCrs;
    EngineeringCrs;
    GeocentricCrs;
    GeographicCrs;
    ImageCrs;
    ProjectedCrs;
    TemporalCrs;
    VerticalCrs;
}

/// The element `gml:CubicSpline`, of the type `gml:CubicSplineType`, which extends `gml:AbstractCurveSegmentType`.
#[derive(Clone, PartialEq)]
pub struct CubicSpline {
    /// The attribute `numDerivativesAtStart`, 0..1; default `0`.
    pub num_derivatives_at_start: Option<i64>,
    /// The attribute `numDerivativesAtEnd`, 0..1; default `0`.
    pub num_derivatives_at_end: Option<i64>,
    /// The attribute `numDerivativeInterior`, 0..1; default `0`.
    pub num_derivative_interior: Option<i64>,
    /// Nested content, 1.
    pub points: CubicSplinePoints,
    /// `gml:vectorAtStart`, 1.
    pub vector_at_start: Box<Vector>,
    /// `gml:vectorAtEnd`, 1.
    pub vector_at_end: Box<Vector>,
    /// The attribute `interpolation`, 0..1; default `cubicSpline`.
    pub interpolation: Option<CurveInterpolation>,
    /// The attribute `degree`, 0..1; default `3`.
    pub degree: Option<i64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CubicSpline {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        points: impl Into<CubicSplinePoints>,
        vector_at_start: impl Into<Box<Vector>>,
        vector_at_end: impl Into<Box<Vector>>,
    ) -> Self {
        Self {
            points: points.into(),
            vector_at_start: vector_at_start.into(),
            vector_at_end: vector_at_end.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCurveSegmentType for CubicSpline {}

bind::object! {
    CubicSpline in ns::GML, Plain as Geometry(CurvedSegment), extras;
    0 num_derivatives_at_start = attribute("", "numDerivativesAtStart").optional();
    1 num_derivatives_at_end = attribute("", "numDerivativesAtEnd").optional();
    2 num_derivative_interior = attribute("", "numDerivativeInterior").optional();
    3 points = item::<CubicSplinePoints>();
    4 vector_at_start = element(ns::GML, "vectorAtStart");
    5 vector_at_end = element(ns::GML, "vectorAtEnd");
    6 interpolation = attribute("", "interpolation").optional();
    7 degree = attribute("", "degree").optional();
}

bind::element! { CubicSpline = element(ns::GML, "CubicSpline"); heads [name(ns::GML, "_CurveSegment")]; }

/// A choice of children in `CubicSplineType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum CubicSplinePoints {
    /// Nested content, 2..n.
    Positions(Vec<CubicSplinePositions>),
    /// `gml:posList`.
    PosList(Box<DirectPositionList>),
    /// `gml:coordinates`.
    Coordinates(Box<Coordinates>),
}

bind::choice! {
    CubicSplinePoints, blank Positions;
    0 Positions = item::<CubicSplinePositions>().occurs(2, UNBOUNDED);
    1 PosList = element(ns::GML, "posList");
    2 Coordinates = element(ns::GML, "coordinates");
}

/// A choice of children in `CubicSplineType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum CubicSplinePositions {
    /// `gml:pos`.
    Pos(Box<DirectPosition>),
    /// `gml:pointProperty`.
    PointProperty(bind::Property<Point>),
    /// `gml:pointRep`.
    PointRep(bind::Property<Point>),
}

bind::choice! {
    CubicSplinePositions, blank Pos;
    0 Pos = element(ns::GML, "pos");
    1 PointProperty = element(ns::GML, "pointProperty");
    2 PointRep = element(ns::GML, "pointRep");
}

/// The element `gml:Curve`, of the type `gml:CurveType`, which extends `gml:AbstractCurveType`.
#[derive(Clone, PartialEq)]
pub struct Curve {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:segments`, 1.
    pub segments: Box<CurveSegmentArrayProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Curve {
    /// Takes what is required, and leaves the rest out.
    pub fn new(segments: impl Into<Box<CurveSegmentArrayProperty>>) -> Self {
        Self {
            segments: segments.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCurveType for Curve {}
impl AbstractGeometricPrimitiveType for Curve {}
impl AbstractGeometryType for Curve {}
impl AbstractGmlType for Curve {}

bind::object! {
    Curve in ns::GML, Plain as Geometry(Curve), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 segments = element(ns::GML, "segments");
}

bind::element! { Curve = element(ns::GML, "Curve"); heads [name(ns::GML, "_Curve"), name(ns::GML, "_GeometricPrimitive"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:curveArrayProperty`, of the type `gml:CurveArrayPropertyType`.
#[derive(Clone, PartialEq)]
pub struct CurveArrayProperty {
    /// The substitution group of `gml:_Curve`, 0..n.
    pub curve: Vec<AbstractCurve>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CurveArrayProperty);
bind::object! { CurveArrayProperty in ns::GML, Plain as Other, extras; 0 curve = item::<AbstractCurve>().many(); }
bind::element! { CurveArrayProperty = element(ns::GML, "curveArrayProperty"); }

/// The type `gml:CurveInterpolationType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum CurveInterpolation {
    /// `linear`
    Linear,
    /// `geodesic`
    Geodesic,
    /// `circularArc3Points`
    CircularArc3Points,
    /// `circularArc2PointWithBulge`
    CircularArc2PointWithBulge,
    /// `circularArcCenterPointWithRadius`
    CircularArcCenterPointWithRadius,
    /// `elliptical`
    Elliptical,
    /// `clothoid`
    Clothoid,
    /// `conic`
    Conic,
    /// `polynomialSpline`
    PolynomialSpline,
    /// `cubicSpline`
    CubicSpline,
    /// `rationalSpline`
    RationalSpline,
}

bind::enumeration! {
    CurveInterpolation;
    Linear = "linear";
    Geodesic = "geodesic";
    CircularArc3Points = "circularArc3Points";
    CircularArc2PointWithBulge = "circularArc2PointWithBulge";
    CircularArcCenterPointWithRadius = "circularArcCenterPointWithRadius";
    Elliptical = "elliptical";
    Clothoid = "clothoid";
    Conic = "conic";
    PolynomialSpline = "polynomialSpline";
    CubicSpline = "cubicSpline";
    RationalSpline = "rationalSpline";
}

/// What may stand for `gml:_CurveSegment`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum CurveSegment {
    /// `gml:Arc`.
    Arc(Box<Arc>),
    /// `gml:ArcByBulge`.
    ArcByBulge(Box<ArcByBulge>),
    /// `gml:ArcByCenterPoint`.
    ArcByCenterPoint(Box<ArcByCenterPoint>),
    /// `gml:ArcString`.
    ArcString(Box<ArcString>),
    /// `gml:ArcStringByBulge`.
    ArcStringByBulge(Box<ArcStringByBulge>),
    /// `gml:BSpline`.
    BSpline(Box<BSpline>),
    /// `gml:Bezier`.
    Bezier(Box<Bezier>),
    /// `gml:Circle`.
    Circle(Box<Circle>),
    /// `gml:CircleByCenterPoint`.
    CircleByCenterPoint(Box<CircleByCenterPoint>),
    /// `gml:Clothoid`.
    Clothoid(Box<Clothoid>),
    /// `gml:CubicSpline`.
    CubicSpline(Box<CubicSpline>),
    /// `gml:Geodesic`.
    Geodesic(Box<Geodesic>),
    /// `gml:GeodesicString`.
    GeodesicString(Box<GeodesicString>),
    /// `gml:LineStringSegment`.
    LineStringSegment(Box<LineStringSegment>),
    /// `gml:OffsetCurve`.
    OffsetCurve(Box<OffsetCurve>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    CurveSegment, blank Extension;
    0 Arc = element(ns::GML, "Arc");
    1 ArcByBulge = element(ns::GML, "ArcByBulge");
    2 ArcByCenterPoint = element(ns::GML, "ArcByCenterPoint");
    3 ArcString = element(ns::GML, "ArcString");
    4 ArcStringByBulge = element(ns::GML, "ArcStringByBulge");
    5 BSpline = element(ns::GML, "BSpline");
    6 Bezier = element(ns::GML, "Bezier");
    7 Circle = element(ns::GML, "Circle");
    8 CircleByCenterPoint = element(ns::GML, "CircleByCenterPoint");
    9 Clothoid = element(ns::GML, "Clothoid");
    10 CubicSpline = element(ns::GML, "CubicSpline");
    11 Geodesic = element(ns::GML, "Geodesic");
    12 GeodesicString = element(ns::GML, "GeodesicString");
    13 LineStringSegment = element(ns::GML, "LineStringSegment");
    14 OffsetCurve = element(ns::GML, "OffsetCurve");
    15 Extension = extension(&[name(ns::GML, "_CurveSegment")], true);
}

bind::variants_from! {
    CurveSegment;
    Arc = Arc;
    ArcByBulge = ArcByBulge;
    ArcByCenterPoint = ArcByCenterPoint;
    ArcString = ArcString;
    ArcStringByBulge = ArcStringByBulge;
    BSpline = BSpline;
    Bezier = Bezier;
    Circle = Circle;
    CircleByCenterPoint = CircleByCenterPoint;
    Clothoid = Clothoid;
    CubicSpline = CubicSpline;
    Geodesic = Geodesic;
    GeodesicString = GeodesicString;
    LineStringSegment = LineStringSegment;
    OffsetCurve = OffsetCurve;
}

bind::common! {
    CurveSegment as AbstractCurveSegmentType;
    ArcByCenterPoint;
    ArcString;
    ArcStringByBulge;
    BSpline;
    CircleByCenterPoint;
    Clothoid;
    CubicSpline;
    Geodesic;
    GeodesicString;
    LineStringSegment;
    OffsetCurve;
}

/// The type `gml:CurveSegmentArrayPropertyType`.
#[derive(Clone, PartialEq)]
pub struct CurveSegmentArrayProperty {
    /// The substitution group of `gml:_CurveSegment`, 0..n.
    pub curve_segment: Vec<CurveSegment>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CurveSegmentArrayProperty);
bind::object! { CurveSegmentArrayProperty in ns::GML, Plain as Other, extras; 0 curve_segment = item::<CurveSegment>().many(); }

/// The element `gml:Cylinder`, of the type `gml:CylinderType`, which extends `gml:AbstractGriddedSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct Cylinder {
    /// `gml:row`, 1..n.
    pub row: Vec<AbstractGriddedSurfaceRow>,
    /// `gml:rows`, 0..1.
    pub rows: Option<i64>,
    /// `gml:columns`, 0..1.
    pub columns: Option<i64>,
    /// The attribute `horizontalCurveType`, 0..1; default `circularArc3Points`.
    pub horizontal_curve_type: Option<CurveInterpolation>,
    /// The attribute `verticalCurveType`, 0..1; default `linear`.
    pub vertical_curve_type: Option<CurveInterpolation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Cylinder {
    /// Takes what is required, and leaves the rest out.
    pub fn new(row: impl Into<Vec<AbstractGriddedSurfaceRow>>) -> Self {
        Self {
            row: row.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Cylinder in ns::GML, Plain as Geometry(CurvedPatch), extras;
    0 row = element(ns::GML, "row").occurs(1, UNBOUNDED);
    1 rows = element(ns::GML, "rows").optional();
    2 columns = element(ns::GML, "columns").optional();
    3 horizontal_curve_type = attribute("", "horizontalCurveType").optional();
    4 vertical_curve_type = attribute("", "verticalCurveType").optional();
}

bind::element! { Cylinder = element(ns::GML, "Cylinder"); heads [name(ns::GML, "_GriddedSurface"), name(ns::GML, "_ParametricCurveSurface"), name(ns::GML, "_SurfacePatch")]; }

/// The element `gml:CylindricalCS`, of the type `gml:CylindricalCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct CylindricalCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:csName`, 1.
    pub cs_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:csID`, 0..n.
    pub cs_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:usesAxis`, 1..n.
    pub uses_axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CylindricalCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        cs_name: impl Into<Code>,
        id: impl Into<String>,
        uses_axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            cs_name: cs_name.into(),
            id: id.into(),
            uses_axis: uses_axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for CylindricalCs {}
impl AbstractCoordinateSystemBaseType for CylindricalCs {}

bind::object! {
    CylindricalCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 cs_name = element(ns::GML, "csName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 cs_id = element(ns::GML, "csID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 uses_axis = element(ns::GML, "usesAxis").occurs(1, UNBOUNDED);
}

bind::element! { CylindricalCs = element(ns::GML, "CylindricalCS"); heads [name(ns::GML, "_CoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:DataBlock`, of the type `gml:DataBlockType`.
#[derive(Clone, PartialEq)]
pub struct DataBlock {
    /// `gml:rangeParameters`, 1.
    pub range_parameters: Box<RangeParameters>,
    /// Nested content, 1.
    pub tuple_list_or_double_or_null_tuple_list: DataBlockTupleListOrDoubleOrNullTupleList,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DataBlock {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        range_parameters: impl Into<Box<RangeParameters>>,
        tuple_list_or_double_or_null_tuple_list: impl Into<
            DataBlockTupleListOrDoubleOrNullTupleList,
        >,
    ) -> Self {
        Self {
            range_parameters: range_parameters.into(),
            tuple_list_or_double_or_null_tuple_list: tuple_list_or_double_or_null_tuple_list
                .into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    DataBlock in ns::GML, Plain as Other, extras;
    0 range_parameters = element(ns::GML, "rangeParameters");
    1 tuple_list_or_double_or_null_tuple_list = item::<DataBlockTupleListOrDoubleOrNullTupleList>();
}

bind::element! { DataBlock = element(ns::GML, "DataBlock"); }

/// A choice of children in `DataBlockType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DataBlockTupleListOrDoubleOrNullTupleList {
    /// `gml:tupleList`.
    TupleList(Box<Coordinates>),
    /// `gml:doubleOrNullTupleList`.
    DoubleOrNullTupleList(Vec<String>),
}

bind::choice! {
    DataBlockTupleListOrDoubleOrNullTupleList, blank TupleList;
    0 TupleList = element(ns::GML, "tupleList");
    1 DoubleOrNullTupleList = element(ns::GML, "doubleOrNullTupleList");
}

/// What may stand for `gml:_Datum`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Datum {
    /// `gml:EngineeringDatum`.
    EngineeringDatum(Box<EngineeringDatum>),
    /// `gml:GeodeticDatum`.
    GeodeticDatum(Box<GeodeticDatum>),
    /// `gml:ImageDatum`.
    ImageDatum(Box<ImageDatum>),
    /// `gml:TemporalDatum`.
    TemporalDatum(Box<TemporalDatum>),
    /// `gml:VerticalDatum`.
    VerticalDatum(Box<VerticalDatum>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Datum, blank Extension;
    0 EngineeringDatum = element(ns::GML, "EngineeringDatum");
    1 GeodeticDatum = element(ns::GML, "GeodeticDatum");
    2 ImageDatum = element(ns::GML, "ImageDatum");
    3 TemporalDatum = element(ns::GML, "TemporalDatum");
    4 VerticalDatum = element(ns::GML, "VerticalDatum");
    5 Extension = extension(&[name(ns::GML, "_Datum")], true);
}

bind::variants_from! {
    Datum;
    EngineeringDatum = EngineeringDatum;
    GeodeticDatum = GeodeticDatum;
    ImageDatum = ImageDatum;
    TemporalDatum = TemporalDatum;
    VerticalDatum = VerticalDatum;
}

bind::common! {
    Datum as AbstractDatumType;
    EngineeringDatum;
    GeodeticDatum;
    ImageDatum;
    VerticalDatum;
}

/// The type `gml:DefaultStylePropertyType`.
#[derive(Clone, PartialEq)]
pub struct DefaultStyleProperty {
    /// The substitution group of `gml:_Style`, 0..1.
    pub style: Option<AbstractStyle>,
    /// The attribute `about`, 0..1.
    pub about: Option<String>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DefaultStyleProperty);

bind::object! {
    DefaultStyleProperty in ns::GML, Plain as Property, extras;
    0 style = item::<AbstractStyle>().optional();
    1 about = attribute("", "about").optional().with(URI);
    2 type_ = attribute(ns::XLINK, "type").optional();
    3 href = attribute(ns::XLINK, "href").optional().with(URI);
    4 role = attribute(ns::XLINK, "role").optional().with(URI);
    5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    6 title = attribute(ns::XLINK, "title").optional();
    7 show = attribute(ns::XLINK, "show").optional();
    8 actuate = attribute(ns::XLINK, "actuate").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The element `gml:Definition`, of the type `gml:DefinitionType`, which restricts `gml:AbstractGMLType`.
#[derive(Clone, PartialEq)]
pub struct Definition {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 1..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Definition {
    /// Takes what is required, and leaves the rest out.
    pub fn new(name: impl Into<Vec<Code>>, id: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            id: id.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Definition in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").occurs(1, UNBOUNDED).with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").with(ID);
}

bind::element! { Definition = element(ns::GML, "Definition"); heads [name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:DefinitionProxy`, of the type `gml:DefinitionProxyType`, which extends `gml:DefinitionType`.
#[derive(Clone, PartialEq)]
pub struct DefinitionProxy {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 1..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:definitionRef`, 1.
    pub definition_ref: Box<Reference>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DefinitionProxy {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name: impl Into<Vec<Code>>,
        id: impl Into<String>,
        definition_ref: impl Into<Box<Reference>>,
    ) -> Self {
        Self {
            name: name.into(),
            id: id.into(),
            definition_ref: definition_ref.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    DefinitionProxy in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").occurs(1, UNBOUNDED).with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").with(ID);
    4 definition_ref = element(ns::GML, "definitionRef");
}

bind::element! { DefinitionProxy = element(ns::GML, "DefinitionProxy"); heads [name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:degrees`, of the type `gml:DegreesType`, which extends `gml:DegreeValueType`.
#[derive(Clone, PartialEq)]
pub struct Degrees {
    /// The text.
    pub value: u64,
    /// The attribute `direction`, 0..1.
    pub direction: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Degrees {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: u64) -> Self {
        Self {
            value,
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Degrees in ns::GML, Plain as Other, extras;
    0 value = text().with(&rare(None, &[], &[range(f64::NEG_INFINITY, 359.0)]));
    1 direction = attribute("", "direction").optional();
}

bind::element! { Degrees = element(ns::GML, "degrees"); }

/// The element `gml:derivationUnitTerm`, of the type `gml:DerivationUnitTermType`, which extends `gml:UnitOfMeasureType`.
#[derive(Clone, PartialEq)]
pub struct DerivationUnitTerm {
    /// The attribute `uom`, 1.
    pub uom: String,
    /// The attribute `exponent`, 0..1.
    pub exponent: Option<i64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DerivationUnitTerm {
    /// Takes what is required, and leaves the rest out.
    pub fn new(uom: impl Into<String>) -> Self {
        Self {
            uom: uom.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    DerivationUnitTerm in ns::GML, Plain as Other, extras;
    0 uom = attribute("", "uom").with(URI);
    1 exponent = attribute("", "exponent").optional();
}

bind::element! { DerivationUnitTerm = element(ns::GML, "derivationUnitTerm"); }

/// The element `gml:DerivedCRS`, of the type `gml:DerivedCRSType`, which extends `gml:AbstractGeneralDerivedCRSType`.
#[derive(Clone, PartialEq)]
pub struct DerivedCrs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:srsName`, 1.
    pub srs_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:srsID`, 0..n.
    pub srs_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:validArea`, 0..1.
    pub valid_area: Option<Box<Extent>>,
    /// `gml:scope`, 0..1.
    pub scope: Option<String>,
    /// `gml:baseCRS`, 1.
    pub base_crs: bind::Property<CoordinateReferenceSystem>,
    /// `gml:definedByConversion`, 1.
    pub defined_by_conversion: bind::Property<GeneralConversion>,
    /// `gml:derivedCRSType`, 1.
    pub derived_crs_type: DerivedCrsType,
    /// `gml:usesCS`, 1.
    pub uses_cs: bind::Property<CoordinateSystem>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DerivedCrs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        srs_name: impl Into<Code>,
        id: impl Into<String>,
        base_crs: impl Into<bind::Property<CoordinateReferenceSystem>>,
        defined_by_conversion: impl Into<bind::Property<GeneralConversion>>,
        derived_crs_type: impl Into<DerivedCrsType>,
        uses_cs: impl Into<bind::Property<CoordinateSystem>>,
    ) -> Self {
        Self {
            srs_name: srs_name.into(),
            id: id.into(),
            base_crs: base_crs.into(),
            defined_by_conversion: defined_by_conversion.into(),
            derived_crs_type: derived_crs_type.into(),
            uses_cs: uses_cs.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGeneralDerivedCrsType for DerivedCrs {}
impl AbstractReferenceSystemType for DerivedCrs {}
impl AbstractReferenceSystemBaseType for DerivedCrs {}

bind::object! {
    DerivedCrs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 srs_name = element(ns::GML, "srsName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 srs_id = element(ns::GML, "srsID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 valid_area = element(ns::GML, "validArea").optional();
    6 scope = element(ns::GML, "scope").optional();
    7 base_crs = element(ns::GML, "baseCRS");
    8 defined_by_conversion = element(ns::GML, "definedByConversion");
    9 derived_crs_type = element(ns::GML, "derivedCRSType");
    10 uses_cs = element(ns::GML, "usesCS");
}

bind::element! { DerivedCrs = element(ns::GML, "DerivedCRS"); heads [name(ns::GML, "_GeneralDerivedCRS"), name(ns::GML, "_CoordinateReferenceSystem"), name(ns::GML, "_CRS"), name(ns::GML, "_ReferenceSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:derivedCRSType`, of the type `gml:DerivedCRSTypeType`, which restricts `gml:CodeType`.
#[derive(Clone, PartialEq)]
pub struct DerivedCrsType {
    /// The text.
    pub value: String,
    /// The attribute `codeSpace`, 1.
    pub code_space: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DerivedCrsType {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>, code_space: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            code_space: code_space.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    DerivedCrsType in ns::GML, Plain as Other, extras;
    0 value = text();
    1 code_space = attribute("", "codeSpace").with(URI);
}

bind::code!(DerivedCrsType);
bind::element! { DerivedCrsType = element(ns::GML, "derivedCRSType"); }

/// The element `gml:DerivedUnit`, of the type `gml:DerivedUnitType`, which extends `gml:UnitDefinitionType`.
#[derive(Clone, PartialEq)]
pub struct DerivedUnit {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 1..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:quantityType`, 1.
    pub quantity_type: Box<StringOrRef>,
    /// `gml:catalogSymbol`, 0..1.
    pub catalog_symbol: Option<Code>,
    /// `gml:derivationUnitTerm`, 1..n.
    pub derivation_unit_term: Vec<DerivationUnitTerm>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DerivedUnit {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name: impl Into<Vec<Code>>,
        id: impl Into<String>,
        quantity_type: impl Into<Box<StringOrRef>>,
        derivation_unit_term: impl Into<Vec<DerivationUnitTerm>>,
    ) -> Self {
        Self {
            name: name.into(),
            id: id.into(),
            quantity_type: quantity_type.into(),
            derivation_unit_term: derivation_unit_term.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    DerivedUnit in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").occurs(1, UNBOUNDED).with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").with(ID);
    4 quantity_type = element(ns::GML, "quantityType");
    5 catalog_symbol = element(ns::GML, "catalogSymbol").optional();
    6 derivation_unit_term = element(ns::GML, "derivationUnitTerm").occurs(1, UNBOUNDED);
}

bind::element! { DerivedUnit = element(ns::GML, "DerivedUnit"); heads [name(ns::GML, "UnitDefinition"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:Dictionary`, of the type `gml:DictionaryType`, which extends `gml:DefinitionType`.
#[derive(Clone, PartialEq)]
pub struct Dictionary {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 1..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// Nested content, 0..n.
    pub dictionary_entry_or_indirect_entry: Vec<
        DictionaryDictionaryEntryOrIndirectEntry,
    >,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Dictionary {
    /// Takes what is required, and leaves the rest out.
    pub fn new(name: impl Into<Vec<Code>>, id: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            id: id.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Dictionary in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").occurs(1, UNBOUNDED).with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").with(ID);
    4 dictionary_entry_or_indirect_entry = item::<DictionaryDictionaryEntryOrIndirectEntry>().many();
}

bind::element! { Dictionary = element(ns::GML, "Dictionary"); heads [name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// A choice of children in `DictionaryType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DictionaryDictionaryEntryOrIndirectEntry {
    /// `gml:dictionaryEntry`.
    DictionaryEntry(bind::Property<AnyDefinition>),
    /// `gml:indirectEntry`.
    IndirectEntry(bind::Inline<DefinitionProxy>),
}

bind::choice! {
    DictionaryDictionaryEntryOrIndirectEntry, blank DictionaryEntry;
    0 DictionaryEntry = element(ns::GML, "dictionaryEntry").with(&rare(None, &["definitionMember"], &[]));
    1 IndirectEntry = element(ns::GML, "indirectEntry");
}

/// The type `gml:DirectPositionType`, which extends `gml:doubleList`.
#[derive(Clone, PartialEq)]
pub struct DirectPosition {
    /// The text.
    pub value: Vec<f64>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DirectPosition {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<Vec<f64>>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    DirectPosition in ns::GML, Coordinates as Coordinates(Pos), extras;
    0 value = text();
    1 srs_name = attribute("", "srsName").optional().with(URI);
    2 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    3 axis_labels = attribute("", "axisLabels").optional();
    4 uom_labels = attribute("", "uomLabels").optional();
}

/// The type `gml:DirectPositionListType`, which extends `gml:doubleList`.
#[derive(Clone, PartialEq)]
pub struct DirectPositionList {
    /// The text.
    pub value: Vec<f64>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// The attribute `count`, 0..1.
    pub count: Option<u64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DirectPositionList {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<Vec<f64>>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    DirectPositionList in ns::GML, Coordinates as Coordinates(PosList), extras;
    0 value = text();
    1 srs_name = attribute("", "srsName").optional().with(URI);
    2 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    3 axis_labels = attribute("", "axisLabels").optional();
    4 uom_labels = attribute("", "uomLabels").optional();
    5 count = attribute("", "count").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
}

/// The type `gml:DirectedEdgePropertyType`.
#[derive(Clone, PartialEq)]
pub struct DirectedEdgeProperty {
    /// `gml:Edge`, 0..1.
    pub edge: Option<Box<Edge>>,
    /// The attribute `orientation`, 0..1; default `+`.
    pub orientation: Option<Sign>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DirectedEdgeProperty);

bind::object! {
    DirectedEdgeProperty in ns::GML, Plain as Property, extras;
    0 edge = element(ns::GML, "Edge").optional();
    1 orientation = attribute("", "orientation").optional();
    2 type_ = attribute(ns::XLINK, "type").optional();
    3 href = attribute(ns::XLINK, "href").optional().with(URI);
    4 role = attribute(ns::XLINK, "role").optional().with(URI);
    5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    6 title = attribute(ns::XLINK, "title").optional();
    7 show = attribute(ns::XLINK, "show").optional();
    8 actuate = attribute(ns::XLINK, "actuate").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The type `gml:DirectedFacePropertyType`.
#[derive(Clone, PartialEq)]
pub struct DirectedFaceProperty {
    /// `gml:Face`, 0..1.
    pub face: Option<Box<Face>>,
    /// The attribute `orientation`, 0..1; default `+`.
    pub orientation: Option<Sign>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DirectedFaceProperty);

bind::object! {
    DirectedFaceProperty in ns::GML, Plain as Property, extras;
    0 face = element(ns::GML, "Face").optional();
    1 orientation = attribute("", "orientation").optional();
    2 type_ = attribute(ns::XLINK, "type").optional();
    3 href = attribute(ns::XLINK, "href").optional().with(URI);
    4 role = attribute(ns::XLINK, "role").optional().with(URI);
    5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    6 title = attribute(ns::XLINK, "title").optional();
    7 show = attribute(ns::XLINK, "show").optional();
    8 actuate = attribute(ns::XLINK, "actuate").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The type `gml:DirectedNodePropertyType`.
#[derive(Clone, PartialEq)]
pub struct DirectedNodeProperty {
    /// `gml:Node`, 0..1.
    pub node: Option<Box<Node>>,
    /// The attribute `orientation`, 0..1; default `+`.
    pub orientation: Option<Sign>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DirectedNodeProperty);

bind::object! {
    DirectedNodeProperty in ns::GML, Plain as Property, extras;
    0 node = element(ns::GML, "Node").optional();
    1 orientation = attribute("", "orientation").optional();
    2 type_ = attribute(ns::XLINK, "type").optional();
    3 href = attribute(ns::XLINK, "href").optional().with(URI);
    4 role = attribute(ns::XLINK, "role").optional().with(URI);
    5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    6 title = attribute(ns::XLINK, "title").optional();
    7 show = attribute(ns::XLINK, "show").optional();
    8 actuate = attribute(ns::XLINK, "actuate").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The element `gml:DirectedObservation`, of the type `gml:DirectedObservationType`, which extends `gml:ObservationType`.
#[derive(Clone, PartialEq)]
pub struct DirectedObservation {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<Box<BoundingShape>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<Location>,
    /// `gml:validTime`, 1.
    pub valid_time: bind::Property<TimePrimitive>,
    /// `gml:using`, 0..1.
    pub using: Option<bind::Property<Feature>>,
    /// `gml:target`, 0..1.
    pub target: Option<Box<TargetProperty>>,
    /// `gml:resultOf`, 1.
    pub result_of: bind::Property<Object>,
    /// `gml:direction`, 1.
    pub direction: Box<DirectionProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DirectedObservation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        valid_time: impl Into<bind::Property<TimePrimitive>>,
        result_of: impl Into<bind::Property<Object>>,
        direction: impl Into<Box<DirectionProperty>>,
    ) -> Self {
        Self {
            valid_time: valid_time.into(),
            result_of: result_of.into(),
            direction: direction.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractFeatureType for DirectedObservation {}
impl AbstractGmlType for DirectedObservation {}

bind::object! {
    DirectedObservation in ns::GML, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 bounded_by = element(ns::GML, "boundedBy").optional();
    5 location = item::<Location>().optional();
    6 valid_time = element(ns::GML, "validTime");
    7 using = element(ns::GML, "using").optional();
    8 target = element(ns::GML, "target").optional().with(&rare(None, &["subject"], &[]));
    9 result_of = element(ns::GML, "resultOf");
    10 direction = element(ns::GML, "direction");
}

bind::element! { DirectedObservation = element(ns::GML, "DirectedObservation"); heads [name(ns::GML, "Observation"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:DirectedObservationAtDistance`, of the type `gml:DirectedObservationAtDistanceType`, which extends `gml:DirectedObservationType`.
#[derive(Clone, PartialEq)]
pub struct DirectedObservationAtDistance {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<Box<BoundingShape>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<Location>,
    /// `gml:validTime`, 1.
    pub valid_time: bind::Property<TimePrimitive>,
    /// `gml:using`, 0..1.
    pub using: Option<bind::Property<Feature>>,
    /// `gml:target`, 0..1.
    pub target: Option<Box<TargetProperty>>,
    /// `gml:resultOf`, 1.
    pub result_of: bind::Property<Object>,
    /// `gml:direction`, 1.
    pub direction: Box<DirectionProperty>,
    /// `gml:distance`, 1.
    pub distance: Measure,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DirectedObservationAtDistance {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        valid_time: impl Into<bind::Property<TimePrimitive>>,
        result_of: impl Into<bind::Property<Object>>,
        direction: impl Into<Box<DirectionProperty>>,
        distance: impl Into<Measure>,
    ) -> Self {
        Self {
            valid_time: valid_time.into(),
            result_of: result_of.into(),
            direction: direction.into(),
            distance: distance.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractFeatureType for DirectedObservationAtDistance {}
impl AbstractGmlType for DirectedObservationAtDistance {}

bind::object! {
    DirectedObservationAtDistance in ns::GML, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 bounded_by = element(ns::GML, "boundedBy").optional();
    5 location = item::<Location>().optional();
    6 valid_time = element(ns::GML, "validTime");
    7 using = element(ns::GML, "using").optional();
    8 target = element(ns::GML, "target").optional().with(&rare(None, &["subject"], &[]));
    9 result_of = element(ns::GML, "resultOf");
    10 direction = element(ns::GML, "direction");
    11 distance = element(ns::GML, "distance");
}

bind::element! { DirectedObservationAtDistance = element(ns::GML, "DirectedObservationAtDistance"); heads [name(ns::GML, "DirectedObservation"), name(ns::GML, "Observation"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The type `gml:DirectedTopoSolidPropertyType`.
#[derive(Clone, PartialEq)]
pub struct DirectedTopoSolidProperty {
    /// `gml:TopoSolid`, 0..1.
    pub topo_solid: Option<Box<TopoSolid>>,
    /// The attribute `orientation`, 0..1; default `+`.
    pub orientation: Option<Sign>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DirectedTopoSolidProperty);

bind::object! {
    DirectedTopoSolidProperty in ns::GML, Plain as Property, extras;
    0 topo_solid = element(ns::GML, "TopoSolid").optional();
    1 orientation = attribute("", "orientation").optional();
    2 type_ = attribute(ns::XLINK, "type").optional();
    3 href = attribute(ns::XLINK, "href").optional().with(URI);
    4 role = attribute(ns::XLINK, "role").optional().with(URI);
    5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    6 title = attribute(ns::XLINK, "title").optional();
    7 show = attribute(ns::XLINK, "show").optional();
    8 actuate = attribute(ns::XLINK, "actuate").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The type `gml:DirectionPropertyType`.
#[derive(Clone, PartialEq)]
pub struct DirectionProperty {
    /// Nested content, 1.
    pub direction_vector_choice: DirectionPropertyDirectionVectorChoice,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DirectionProperty {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        direction_vector_choice: impl Into<DirectionPropertyDirectionVectorChoice>,
    ) -> Self {
        Self {
            direction_vector_choice: direction_vector_choice.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    DirectionProperty in ns::GML, Plain as Property, extras;
    0 direction_vector_choice = item::<DirectionPropertyDirectionVectorChoice>();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// A choice of children in `DirectionPropertyType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DirectionPropertyDirectionVectorChoice {
    /// `gml:DirectionVector`.
    DirectionVector(Box<DirectionVector>),
    /// `gml:CompassPoint`.
    CompassPoint(CompassPointEnumeration),
    /// `gml:DirectionKeyword`.
    DirectionKeyword(Code),
    /// `gml:DirectionString`.
    DirectionString(Box<StringOrRef>),
}

bind::choice! {
    DirectionPropertyDirectionVectorChoice, blank CompassPoint;
    0 DirectionVector = element(ns::GML, "DirectionVector");
    1 CompassPoint = element(ns::GML, "CompassPoint");
    2 DirectionKeyword = element(ns::GML, "DirectionKeyword");
    3 DirectionString = element(ns::GML, "DirectionString");
}

/// The element `gml:DirectionVector`, of the type `gml:DirectionVectorType`.
#[derive(Clone, PartialEq)]
pub struct DirectionVector {
    /// Nested content, 1.
    pub vector_choice: DirectionVectorVectorChoice,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DirectionVector {
    /// Takes what is required, and leaves the rest out.
    pub fn new(vector_choice: impl Into<DirectionVectorVectorChoice>) -> Self {
        Self {
            vector_choice: vector_choice.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { DirectionVector in ns::GML, Plain as Other, extras; 0 vector_choice = item::<DirectionVectorVectorChoice>(); }
bind::element! { DirectionVector = element(ns::GML, "DirectionVector"); }

/// Children that come together in `DirectionVectorType`.
#[derive(Clone, PartialEq)]
pub struct DirectionVectorHorizontalAngleAndVerticalAngle {
    /// `gml:horizontalAngle`, 1.
    pub horizontal_angle: Angle,
    /// `gml:verticalAngle`, 1.
    pub vertical_angle: Angle,
}

impl DirectionVectorHorizontalAngleAndVerticalAngle {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        horizontal_angle: impl Into<Angle>,
        vertical_angle: impl Into<Angle>,
    ) -> Self {
        Self {
            horizontal_angle: horizontal_angle.into(),
            vertical_angle: vertical_angle.into(),
        }
    }
}

bind::object! {
    DirectionVectorHorizontalAngleAndVerticalAngle in ns::GML, Plain as Other;
    0 horizontal_angle = element(ns::GML, "horizontalAngle");
    1 vertical_angle = element(ns::GML, "verticalAngle");
}

bind::group!(DirectionVectorHorizontalAngleAndVerticalAngle);

/// A choice of children in `DirectionVectorType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DirectionVectorVectorChoice {
    /// `gml:vector`.
    Vector(Box<Vector>),
    /// Nested content.
    HorizontalAngleAndVerticalAngle(Box<DirectionVectorHorizontalAngleAndVerticalAngle>),
}

bind::choice! {
    DirectionVectorVectorChoice, blank Vector;
    0 Vector = element(ns::GML, "vector");
    1 HorizontalAngleAndVerticalAngle = item::<DirectionVectorHorizontalAngleAndVerticalAngle>();
}

/// What may stand for `gml:_DiscreteCoverage`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DiscreteCoverage {
    /// `gml:GridCoverage`.
    GridCoverage(Box<GridCoverage>),
    /// `gml:MultiCurveCoverage`.
    MultiCurveCoverage(Box<MultiCurveCoverage>),
    /// `gml:MultiPointCoverage`.
    MultiPointCoverage(Box<MultiPointCoverage>),
    /// `gml:MultiSolidCoverage`.
    MultiSolidCoverage(Box<MultiSolidCoverage>),
    /// `gml:MultiSurfaceCoverage`.
    MultiSurfaceCoverage(Box<MultiSurfaceCoverage>),
    /// `gml:RectifiedGridCoverage`.
    RectifiedGridCoverage(Box<RectifiedGridCoverage>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    DiscreteCoverage, blank Extension;
    0 GridCoverage = element(ns::GML, "GridCoverage");
    1 MultiCurveCoverage = element(ns::GML, "MultiCurveCoverage");
    2 MultiPointCoverage = element(ns::GML, "MultiPointCoverage");
    3 MultiSolidCoverage = element(ns::GML, "MultiSolidCoverage");
    4 MultiSurfaceCoverage = element(ns::GML, "MultiSurfaceCoverage");
    5 RectifiedGridCoverage = element(ns::GML, "RectifiedGridCoverage");
    6 Extension = extension(&[name(ns::GML, "_DiscreteCoverage")], true);
}

bind::variants_from! {
    DiscreteCoverage;
    GridCoverage = GridCoverage;
    MultiCurveCoverage = MultiCurveCoverage;
    MultiPointCoverage = MultiPointCoverage;
    MultiSolidCoverage = MultiSolidCoverage;
    MultiSurfaceCoverage = MultiSurfaceCoverage;
    RectifiedGridCoverage = RectifiedGridCoverage;
}

/// The element `gml:dmsAngle`, of the type `gml:DMSAngleType`.
#[derive(Clone, PartialEq)]
pub struct DmsAngle {
    /// `gml:degrees`, 1.
    pub degrees: Degrees,
    /// Nested content, 0..1.
    pub decimal_minutes_or_minutes_and_seconds: Option<
        DmsAngleDecimalMinutesOrMinutesAndSeconds,
    >,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DmsAngle {
    /// Takes what is required, and leaves the rest out.
    pub fn new(degrees: impl Into<Degrees>) -> Self {
        Self {
            degrees: degrees.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    DmsAngle in ns::GML, Plain as Other, extras;
    0 degrees = element(ns::GML, "degrees");
    1 decimal_minutes_or_minutes_and_seconds = item::<DmsAngleDecimalMinutesOrMinutesAndSeconds>().optional();
}

bind::element! { DmsAngle = element(ns::GML, "dmsAngle"); }

/// A choice of children in `DMSAngleType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DmsAngleDecimalMinutesOrMinutesAndSeconds {
    /// `gml:decimalMinutes`.
    DecimalMinutes(bind::Decimal),
    /// Nested content.
    MinutesAndSeconds(Box<DmsAngleMinutesAndSeconds>),
}

bind::choice! {
    DmsAngleDecimalMinutesOrMinutesAndSeconds, blank DecimalMinutes;
    0 DecimalMinutes = element(ns::GML, "decimalMinutes").with(&rare(None, &[], &[range(0.0, 60.0)]));
    1 MinutesAndSeconds = item::<DmsAngleMinutesAndSeconds>();
}

/// Children that come together in `DMSAngleType`.
#[derive(Clone, PartialEq)]
pub struct DmsAngleMinutesAndSeconds {
    /// `gml:minutes`, 1.
    pub minutes: u64,
    /// `gml:seconds`, 0..1.
    pub seconds: Option<bind::Decimal>,
}

impl DmsAngleMinutesAndSeconds {
    /// Takes what is required, and leaves the rest out.
    pub fn new(minutes: u64) -> Self {
        Self {
            minutes,
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    DmsAngleMinutesAndSeconds in ns::GML, Plain as Other;
    0 minutes = element(ns::GML, "minutes").with(&rare(None, &[], &[range(f64::NEG_INFINITY, 59.0)]));
    1 seconds = element(ns::GML, "seconds").optional().with(&rare(None, &[], &[range(0.0, 60.0)]));
}

bind::group!(DmsAngleMinutesAndSeconds);

/// The element `gml:domainSet`, of the type `gml:DomainSetType`.
#[derive(Clone, PartialEq)]
pub struct DomainSet {
    /// Nested content, 0..1.
    pub geometry_or_time_object: Option<DomainSetGeometryOrTimeObject>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DomainSet);

bind::object! {
    DomainSet in ns::GML, Plain as Property, extras;
    0 geometry_or_time_object = item::<DomainSetGeometryOrTimeObject>().optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

bind::element! { DomainSet = element(ns::GML, "domainSet"); }

/// A choice of children in `DomainSetType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DomainSetGeometryOrTimeObject {
    /// The substitution group of `gml:_Geometry`.
    Geometry(Geometry),
    /// The substitution group of `gml:_TimeObject`.
    TimeObject(TimeObject),
}

bind::choice! {
    DomainSetGeometryOrTimeObject, blank Geometry;
    0 Geometry = item::<Geometry>();
    1 TimeObject = item::<TimeObject>();
}

/// The type `gml:DrawingTypeType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum DrawingType {
    /// `POLYLINE`
    Polyline,
    /// `ORTHOGONAL`
    Orthogonal,
}

bind::enumeration! {
    DrawingType;
    Polyline = "POLYLINE";
    Orthogonal = "ORTHOGONAL";
}

/// The type `gml:DynamicFeatureType`, which extends `gml:AbstractFeatureType`.
#[derive(Clone, PartialEq)]
pub struct DynamicFeature {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<Box<BoundingShape>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<Location>,
    /// `gml:validTime`, 0..1.
    pub valid_time: Option<bind::Property<TimePrimitive>>,
    /// The substitution group of `gml:history`, 0..1.
    pub history: Option<History>,
    /// `gml:dataSource`, 0..1.
    pub data_source: Option<Box<StringOrRef>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DynamicFeature);
impl AbstractFeatureType for DynamicFeature {}
impl AbstractGmlType for DynamicFeature {}

bind::object! {
    DynamicFeature in ns::GML, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 bounded_by = element(ns::GML, "boundedBy").optional();
    5 location = item::<Location>().optional();
    6 valid_time = element(ns::GML, "validTime").optional();
    7 history = item::<History>().optional();
    8 data_source = element(ns::GML, "dataSource").optional();
}

/// The type `gml:DynamicFeatureCollectionType`, which extends `gml:FeatureCollectionType`.
#[derive(Clone, PartialEq)]
pub struct DynamicFeatureCollection {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<Box<BoundingShape>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<Location>,
    /// `gml:featureMember`, 0..n.
    pub feature_member: Vec<bind::Property<Feature>>,
    /// `gml:featureMembers`, 0..1.
    pub feature_members: Option<Box<FeatureArrayProperty>>,
    /// `gml:validTime`, 0..1.
    pub valid_time: Option<bind::Property<TimePrimitive>>,
    /// The substitution group of `gml:history`, 0..1.
    pub history: Option<History>,
    /// `gml:dataSource`, 0..1.
    pub data_source: Option<Box<StringOrRef>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DynamicFeatureCollection);
impl AbstractFeatureCollectionType for DynamicFeatureCollection {}
impl AbstractFeatureType for DynamicFeatureCollection {}
impl AbstractGmlType for DynamicFeatureCollection {}

bind::object! {
    DynamicFeatureCollection in ns::GML, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 bounded_by = element(ns::GML, "boundedBy").optional();
    5 location = item::<Location>().optional();
    6 feature_member = element(ns::GML, "featureMember").many();
    7 feature_members = element(ns::GML, "featureMembers").optional();
    8 valid_time = element(ns::GML, "validTime").optional();
    9 history = item::<History>().optional();
    10 data_source = element(ns::GML, "dataSource").optional();
}

/// The element `gml:Edge`, of the type `gml:EdgeType`, which extends `gml:AbstractTopoPrimitiveType`.
#[derive(Clone, PartialEq)]
pub struct Edge {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:isolated`, 0..n.
    pub isolated: Vec<IsolatedProperty>,
    /// `gml:container`, 0..1.
    pub container: Option<Box<ContainerProperty>>,
    /// `gml:directedNode`, 2.
    pub directed_node: Vec<DirectedNodeProperty>,
    /// `gml:directedFace`, 0..n.
    pub directed_face: Vec<DirectedFaceProperty>,
    /// `gml:curveProperty`, 0..1.
    pub curve_property: Option<bind::Property<AbstractCurve>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Edge {
    /// Takes what is required, and leaves the rest out.
    pub fn new(directed_node: impl Into<Vec<DirectedNodeProperty>>) -> Self {
        Self {
            directed_node: directed_node.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTopoPrimitiveType for Edge {}
impl AbstractTopologyType for Edge {}
impl AbstractGmlType for Edge {}

bind::object! {
    Edge in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 isolated = element(ns::GML, "isolated").many();
    5 container = element(ns::GML, "container").optional();
    6 directed_node = element(ns::GML, "directedNode").occurs(2, 2);
    7 directed_face = element(ns::GML, "directedFace").many();
    8 curve_property = element(ns::GML, "curveProperty").optional();
}

bind::element! { Edge = element(ns::GML, "Edge"); heads [name(ns::GML, "_TopoPrimitive"), name(ns::GML, "_Topology"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:Ellipsoid`, of the type `gml:EllipsoidType`, which extends `gml:EllipsoidBaseType`.
#[derive(Clone, PartialEq)]
pub struct Ellipsoid {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:ellipsoidName`, 1.
    pub ellipsoid_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:ellipsoidID`, 0..n.
    pub ellipsoid_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:semiMajorAxis`, 1.
    pub semi_major_axis: Measure,
    /// `gml:secondDefiningParameter`, 1.
    pub second_defining_parameter: Box<SecondDefiningParameter>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Ellipsoid {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        ellipsoid_name: impl Into<Code>,
        id: impl Into<String>,
        semi_major_axis: impl Into<Measure>,
        second_defining_parameter: impl Into<Box<SecondDefiningParameter>>,
    ) -> Self {
        Self {
            ellipsoid_name: ellipsoid_name.into(),
            id: id.into(),
            semi_major_axis: semi_major_axis.into(),
            second_defining_parameter: second_defining_parameter.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl EllipsoidBaseType for Ellipsoid {}

bind::object! {
    Ellipsoid in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 ellipsoid_name = element(ns::GML, "ellipsoidName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 ellipsoid_id = element(ns::GML, "ellipsoidID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 semi_major_axis = element(ns::GML, "semiMajorAxis");
    6 second_defining_parameter = element(ns::GML, "secondDefiningParameter");
}

bind::element! { Ellipsoid = element(ns::GML, "Ellipsoid"); heads [name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The fields of the abstract type `gml:EllipsoidBaseType`, which restricts `gml:DefinitionType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait EllipsoidBaseType: bind::reflect::Object {
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property(&self) -> &Vec<MetaDataProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property_mut(&mut self) -> &mut Vec<MetaDataProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// `gml:ellipsoidName`, 1.
    fn ellipsoid_name(&self) -> &Code {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:ellipsoidName`, 1.
    fn ellipsoid_name_mut(&mut self) -> &mut Code {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// The attribute `gml:id`, 1.
    fn id(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// The attribute `gml:id`, 1.
    fn id_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
}

/// The element `gml:EllipsoidalCS`, of the type `gml:EllipsoidalCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct EllipsoidalCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:csName`, 1.
    pub cs_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:csID`, 0..n.
    pub cs_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:usesAxis`, 1..n.
    pub uses_axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl EllipsoidalCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        cs_name: impl Into<Code>,
        id: impl Into<String>,
        uses_axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            cs_name: cs_name.into(),
            id: id.into(),
            uses_axis: uses_axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for EllipsoidalCs {}
impl AbstractCoordinateSystemBaseType for EllipsoidalCs {}

bind::object! {
    EllipsoidalCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 cs_name = element(ns::GML, "csName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 cs_id = element(ns::GML, "csID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 uses_axis = element(ns::GML, "usesAxis").occurs(1, UNBOUNDED);
}

bind::element! { EllipsoidalCs = element(ns::GML, "EllipsoidalCS"); heads [name(ns::GML, "_CoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:EngineeringCRS`, of the type `gml:EngineeringCRSType`, which extends `gml:AbstractReferenceSystemType`.
#[derive(Clone, PartialEq)]
pub struct EngineeringCrs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:srsName`, 1.
    pub srs_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:srsID`, 0..n.
    pub srs_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:validArea`, 0..1.
    pub valid_area: Option<Box<Extent>>,
    /// `gml:scope`, 0..1.
    pub scope: Option<String>,
    /// `gml:usesCS`, 1.
    pub uses_cs: bind::Property<CoordinateSystem>,
    /// `gml:usesEngineeringDatum`, 1.
    pub uses_engineering_datum: bind::Property<EngineeringDatum>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl EngineeringCrs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        srs_name: impl Into<Code>,
        id: impl Into<String>,
        uses_cs: impl Into<bind::Property<CoordinateSystem>>,
        uses_engineering_datum: impl Into<bind::Property<EngineeringDatum>>,
    ) -> Self {
        Self {
            srs_name: srs_name.into(),
            id: id.into(),
            uses_cs: uses_cs.into(),
            uses_engineering_datum: uses_engineering_datum.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractReferenceSystemType for EngineeringCrs {}
impl AbstractReferenceSystemBaseType for EngineeringCrs {}

bind::object! {
    EngineeringCrs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 srs_name = element(ns::GML, "srsName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 srs_id = element(ns::GML, "srsID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 valid_area = element(ns::GML, "validArea").optional();
    6 scope = element(ns::GML, "scope").optional();
    7 uses_cs = element(ns::GML, "usesCS");
    8 uses_engineering_datum = element(ns::GML, "usesEngineeringDatum");
}

bind::element! { EngineeringCrs = element(ns::GML, "EngineeringCRS"); heads [name(ns::GML, "_CoordinateReferenceSystem"), name(ns::GML, "_CRS"), name(ns::GML, "_ReferenceSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:EngineeringDatum`, of the type `gml:EngineeringDatumType`, which extends `gml:AbstractDatumType`.
#[derive(Clone, PartialEq)]
pub struct EngineeringDatum {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:datumName`, 1.
    pub datum_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:datumID`, 0..n.
    pub datum_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:anchorPoint`, 0..1.
    pub anchor_point: Option<Code>,
    /// `gml:realizationEpoch`, 0..1.
    pub realization_epoch: Option<bind::Date>,
    /// `gml:validArea`, 0..1.
    pub valid_area: Option<Box<Extent>>,
    /// `gml:scope`, 0..1.
    pub scope: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl EngineeringDatum {
    /// Takes what is required, and leaves the rest out.
    pub fn new(datum_name: impl Into<Code>, id: impl Into<String>) -> Self {
        Self {
            datum_name: datum_name.into(),
            id: id.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDatumType for EngineeringDatum {}
impl AbstractDatumBaseType for EngineeringDatum {}

bind::object! {
    EngineeringDatum in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 datum_name = element(ns::GML, "datumName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 datum_id = element(ns::GML, "datumID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 anchor_point = element(ns::GML, "anchorPoint").optional();
    6 realization_epoch = element(ns::GML, "realizationEpoch").optional();
    7 valid_area = element(ns::GML, "validArea").optional();
    8 scope = element(ns::GML, "scope").optional();
}

bind::element! { EngineeringDatum = element(ns::GML, "EngineeringDatum"); heads [name(ns::GML, "_Datum"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:Envelope`, of the type `gml:EnvelopeType`.
#[derive(Clone, PartialEq)]
pub struct Envelope {
    /// Nested content, 1.
    pub corners: EnvelopeCorners,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Envelope {
    /// Takes what is required, and leaves the rest out.
    pub fn new(corners: impl Into<EnvelopeCorners>) -> Self {
        Self {
            corners: corners.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Envelope in ns::GML, Plain as Other, extras;
    0 corners = item::<EnvelopeCorners>();
    1 srs_name = attribute("", "srsName").optional().with(URI);
    2 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    3 axis_labels = attribute("", "axisLabels").optional();
    4 uom_labels = attribute("", "uomLabels").optional();
}

bind::element! { Envelope = element(ns::GML, "Envelope"); }

/// A choice of children in `EnvelopeType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum EnvelopeCorners {
    /// Nested content.
    LowerCornerAndUpperCorner(Box<EnvelopeLowerCornerAndUpperCorner>),
    /// `gml:coord`, 2.
    Coord(Vec<Coord>),
    /// `gml:pos`, 2.
    Pos(Vec<DirectPosition>),
    /// `gml:coordinates`.
    Coordinates(Box<Coordinates>),
}

bind::choice! {
    EnvelopeCorners, blank LowerCornerAndUpperCorner;
    0 LowerCornerAndUpperCorner = item::<EnvelopeLowerCornerAndUpperCorner>();
    1 Coord = element(ns::GML, "coord").occurs(2, 2);
    2 Pos = element(ns::GML, "pos").occurs(2, 2);
    3 Coordinates = element(ns::GML, "coordinates");
}

/// Children that come together in `EnvelopeType`.
#[derive(Clone, PartialEq)]
pub struct EnvelopeLowerCornerAndUpperCorner {
    /// `gml:lowerCorner`, 1.
    pub lower_corner: Box<DirectPosition>,
    /// `gml:upperCorner`, 1.
    pub upper_corner: Box<DirectPosition>,
}

impl EnvelopeLowerCornerAndUpperCorner {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        lower_corner: impl Into<Box<DirectPosition>>,
        upper_corner: impl Into<Box<DirectPosition>>,
    ) -> Self {
        Self {
            lower_corner: lower_corner.into(),
            upper_corner: upper_corner.into(),
        }
    }
}

bind::object! {
    EnvelopeLowerCornerAndUpperCorner in ns::GML, Plain as Other;
    0 lower_corner = element(ns::GML, "lowerCorner");
    1 upper_corner = element(ns::GML, "upperCorner");
}

bind::group!(EnvelopeLowerCornerAndUpperCorner);

/// The element `gml:EnvelopeWithTimePeriod`, of the type `gml:EnvelopeWithTimePeriodType`, which extends `gml:EnvelopeType`.
#[derive(Clone, PartialEq)]
pub struct EnvelopeWithTimePeriod {
    /// Nested content, 1.
    pub corners: EnvelopeCorners,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:timePosition`, 2.
    pub time_position: Vec<TimePosition>,
    /// The attribute `frame`, 0..1; default `#ISO-8601`.
    pub frame: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl EnvelopeWithTimePeriod {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        corners: impl Into<EnvelopeCorners>,
        time_position: impl Into<Vec<TimePosition>>,
    ) -> Self {
        Self {
            corners: corners.into(),
            time_position: time_position.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    EnvelopeWithTimePeriod in ns::GML, Plain as Other, extras;
    0 corners = item::<EnvelopeCorners>();
    1 srs_name = attribute("", "srsName").optional().with(URI);
    2 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    3 axis_labels = attribute("", "axisLabels").optional();
    4 uom_labels = attribute("", "uomLabels").optional();
    5 time_position = element(ns::GML, "timePosition").occurs(2, 2);
    6 frame = attribute("", "frame").optional().with(URI);
}

bind::element! { EnvelopeWithTimePeriod = element(ns::GML, "EnvelopeWithTimePeriod"); heads [name(ns::GML, "Envelope")]; }

/// The type `gml:ExtentType`.
#[derive(Clone, PartialEq)]
pub struct Extent {
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// Nested content, 0..1.
    pub bounding_box_or_bounding_polygon: Option<ExtentBoundingBoxOrBoundingPolygon>,
    /// `gml:verticalExtent`, 0..n.
    pub vertical_extent: Vec<Envelope>,
    /// `gml:temporalExtent`, 0..n.
    pub temporal_extent: Vec<TimePeriod>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Extent);

bind::object! {
    Extent in ns::GML, Plain as Other, extras;
    0 description = element(ns::GML, "description").optional();
    1 bounding_box_or_bounding_polygon = item::<ExtentBoundingBoxOrBoundingPolygon>().optional();
    2 vertical_extent = element(ns::GML, "verticalExtent").many();
    3 temporal_extent = element(ns::GML, "temporalExtent").many();
}

/// A choice of children in `ExtentType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ExtentBoundingBoxOrBoundingPolygon {
    /// `gml:boundingBox`, 1..n.
    BoundingBox(Vec<Envelope>),
    /// `gml:boundingPolygon`, 1..n.
    BoundingPolygon(Vec<Polygon>),
}

bind::choice! {
    ExtentBoundingBoxOrBoundingPolygon, blank BoundingBox;
    0 BoundingBox = element(ns::GML, "boundingBox").occurs(1, UNBOUNDED);
    1 BoundingPolygon = element(ns::GML, "boundingPolygon").occurs(1, UNBOUNDED);
}

/// The element `gml:Face`, of the type `gml:FaceType`, which extends `gml:AbstractTopoPrimitiveType`.
#[derive(Clone, PartialEq)]
pub struct Face {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:isolated`, 0..n.
    pub isolated: Vec<IsolatedProperty>,
    /// `gml:container`, 0..1.
    pub container: Option<Box<ContainerProperty>>,
    /// `gml:directedEdge`, 1..n.
    pub directed_edge: Vec<DirectedEdgeProperty>,
    /// `gml:directedTopoSolid`, 0..2.
    pub directed_topo_solid: Vec<DirectedTopoSolidProperty>,
    /// `gml:surfaceProperty`, 0..1.
    pub surface_property: Option<bind::Property<AnySurface>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Face {
    /// Takes what is required, and leaves the rest out.
    pub fn new(directed_edge: impl Into<Vec<DirectedEdgeProperty>>) -> Self {
        Self {
            directed_edge: directed_edge.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTopoPrimitiveType for Face {}
impl AbstractTopologyType for Face {}
impl AbstractGmlType for Face {}

bind::object! {
    Face in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 isolated = element(ns::GML, "isolated").many();
    5 container = element(ns::GML, "container").optional();
    6 directed_edge = element(ns::GML, "directedEdge").occurs(1, UNBOUNDED);
    7 directed_topo_solid = element(ns::GML, "directedTopoSolid").occurs(0, 2);
    8 surface_property = element(ns::GML, "surfaceProperty").optional();
}

bind::element! { Face = element(ns::GML, "Face"); heads [name(ns::GML, "_TopoPrimitive"), name(ns::GML, "_Topology"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// What may stand for `gml:_Feature`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Feature {
    /// `gml:DirectedObservation`.
    DirectedObservation(Box<DirectedObservation>),
    /// `gml:DirectedObservationAtDistance`.
    DirectedObservationAtDistance(Box<DirectedObservationAtDistance>),
    /// `gml:FeatureCollection`.
    FeatureCollection(Box<FeatureCollection>),
    /// `gml:GridCoverage`.
    GridCoverage(Box<GridCoverage>),
    /// `gml:MultiCurveCoverage`.
    MultiCurveCoverage(Box<MultiCurveCoverage>),
    /// `gml:MultiPointCoverage`.
    MultiPointCoverage(Box<MultiPointCoverage>),
    /// `gml:MultiSolidCoverage`.
    MultiSolidCoverage(Box<MultiSolidCoverage>),
    /// `gml:MultiSurfaceCoverage`.
    MultiSurfaceCoverage(Box<MultiSurfaceCoverage>),
    /// `gml:Observation`.
    Observation(Box<Observation>),
    /// `gml:RectifiedGridCoverage`.
    RectifiedGridCoverage(Box<RectifiedGridCoverage>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Feature, blank Extension;
    0 DirectedObservation = element(ns::GML, "DirectedObservation");
    1 DirectedObservationAtDistance = element(ns::GML, "DirectedObservationAtDistance");
    2 FeatureCollection = element(ns::GML, "FeatureCollection");
    3 GridCoverage = element(ns::GML, "GridCoverage");
    4 MultiCurveCoverage = element(ns::GML, "MultiCurveCoverage");
    5 MultiPointCoverage = element(ns::GML, "MultiPointCoverage");
    6 MultiSolidCoverage = element(ns::GML, "MultiSolidCoverage");
    7 MultiSurfaceCoverage = element(ns::GML, "MultiSurfaceCoverage");
    8 Observation = element(ns::GML, "Observation");
    9 RectifiedGridCoverage = element(ns::GML, "RectifiedGridCoverage");
    10 Extension = extension(&[name(ns::GML, "_Feature")], true);
}

bind::variants_from! {
    Feature;
    DirectedObservation = DirectedObservation;
    DirectedObservationAtDistance = DirectedObservationAtDistance;
    FeatureCollection = FeatureCollection;
    GridCoverage = GridCoverage;
    MultiCurveCoverage = MultiCurveCoverage;
    MultiPointCoverage = MultiPointCoverage;
    MultiSolidCoverage = MultiSolidCoverage;
    MultiSurfaceCoverage = MultiSurfaceCoverage;
    Observation = Observation;
    RectifiedGridCoverage = RectifiedGridCoverage;
}

bind::common! {
    Feature as AbstractFeatureType;
    DirectedObservation;
    DirectedObservationAtDistance;
    FeatureCollection;
    Observation;
}

/// The type `gml:FeatureArrayPropertyType`.
#[derive(Clone, PartialEq)]
pub struct FeatureArrayProperty {
    /// The substitution group of `gml:_Feature`, 0..n.
    pub feature: Vec<Feature>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(FeatureArrayProperty);
bind::object! { FeatureArrayProperty in ns::GML, Plain as Other, extras; 0 feature = item::<Feature>().many(); }

/// The element `gml:FeatureCollection`, of the type `gml:FeatureCollectionType`, which extends `gml:AbstractFeatureCollectionType`.
#[derive(Clone, PartialEq)]
pub struct FeatureCollection {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<Box<BoundingShape>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<Location>,
    /// `gml:featureMember`, 0..n.
    pub feature_member: Vec<bind::Property<Feature>>,
    /// `gml:featureMembers`, 0..1.
    pub feature_members: Option<Box<FeatureArrayProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(FeatureCollection);
impl AbstractFeatureCollectionType for FeatureCollection {}
impl AbstractFeatureType for FeatureCollection {}
impl AbstractGmlType for FeatureCollection {}

bind::object! {
    FeatureCollection in ns::GML, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 bounded_by = element(ns::GML, "boundedBy").optional();
    5 location = item::<Location>().optional();
    6 feature_member = element(ns::GML, "featureMember").many();
    7 feature_members = element(ns::GML, "featureMembers").optional();
}

bind::element! { FeatureCollection = element(ns::GML, "FeatureCollection"); heads [name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:FeatureStyle`, of the type `gml:FeatureStyleType`, which extends `gml:AbstractGMLType`.
#[derive(Clone, PartialEq)]
pub struct FeatureStyle {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:featureConstraint`, 0..1.
    pub feature_constraint: Option<String>,
    /// `gml:geometryStyle`, 0..n.
    pub geometry_style: Vec<GeometryStyleProperty>,
    /// `gml:topologyStyle`, 0..n.
    pub topology_style: Vec<TopologyStyleProperty>,
    /// `gml:labelStyle`, 0..1.
    pub label_style: Option<Box<LabelStyleProperty>>,
    /// The attribute `featureType`, 0..1.
    pub feature_type: Option<String>,
    /// The attribute `baseType`, 0..1.
    pub base_type: Option<String>,
    /// The attribute `queryGrammar`, 0..1.
    pub query_grammar: Option<QueryGrammarEnumeration>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(FeatureStyle);
impl AbstractGmlType for FeatureStyle {}

bind::object! {
    FeatureStyle in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 feature_constraint = element(ns::GML, "featureConstraint").optional();
    5 geometry_style = element(ns::GML, "geometryStyle").many();
    6 topology_style = element(ns::GML, "topologyStyle").many();
    7 label_style = element(ns::GML, "labelStyle").optional();
    8 feature_type = attribute("", "featureType").optional();
    9 base_type = attribute("", "baseType").optional();
    10 query_grammar = attribute("", "queryGrammar").optional();
}

bind::element! { FeatureStyle = element(ns::GML, "FeatureStyle"); heads [name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The type `gml:FeatureStylePropertyType`.
#[derive(Clone, PartialEq)]
pub struct FeatureStyleProperty {
    /// `gml:FeatureStyle`, 0..1.
    pub feature_style: Option<Box<FeatureStyle>>,
    /// The attribute `about`, 0..1.
    pub about: Option<String>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(FeatureStyleProperty);

bind::object! {
    FeatureStyleProperty in ns::GML, Plain as Property, extras;
    0 feature_style = element(ns::GML, "FeatureStyle").optional();
    1 about = attribute("", "about").optional().with(URI);
    2 type_ = attribute(ns::XLINK, "type").optional();
    3 href = attribute(ns::XLINK, "href").optional().with(URI);
    4 role = attribute(ns::XLINK, "role").optional().with(URI);
    5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    6 title = attribute(ns::XLINK, "title").optional();
    7 show = attribute(ns::XLINK, "show").optional();
    8 actuate = attribute(ns::XLINK, "actuate").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The element `gml:File`, of the type `gml:FileType`.
#[derive(Clone, PartialEq)]
pub struct File {
    /// `gml:rangeParameters`, 1.
    pub range_parameters: Box<RangeParameters>,
    /// `gml:fileName`, 1.
    pub file_name: String,
    /// `gml:fileStructure`, 1.
    pub file_structure: FileValueModel,
    /// `gml:mimeType`, 0..1.
    pub mime_type: Option<String>,
    /// `gml:compression`, 0..1.
    pub compression: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl File {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        range_parameters: impl Into<Box<RangeParameters>>,
        file_name: impl Into<String>,
        file_structure: FileValueModel,
    ) -> Self {
        Self {
            range_parameters: range_parameters.into(),
            file_name: file_name.into(),
            file_structure,
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    File in ns::GML, Plain as Other, extras;
    0 range_parameters = element(ns::GML, "rangeParameters");
    1 file_name = element(ns::GML, "fileName").with(URI);
    2 file_structure = element(ns::GML, "fileStructure");
    3 mime_type = element(ns::GML, "mimeType").optional().with(URI);
    4 compression = element(ns::GML, "compression").optional().with(URI);
}

bind::element! { File = element(ns::GML, "File"); }

/// The type `gml:FileValueModelType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum FileValueModel {
    /// `Record Interleaved`
    RecordInterleaved,
}

bind::enumeration! { FileValueModel; RecordInterleaved = "Record Interleaved"; }

/// The type `gml:FormulaType`.
#[derive(Clone, PartialEq)]
pub struct Formula {
    /// `gml:a`, 0..1.
    pub a: Option<f64>,
    /// `gml:b`, 1.
    pub b: f64,
    /// `gml:c`, 1.
    pub c: f64,
    /// `gml:d`, 0..1.
    pub d: Option<f64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Formula {
    /// Takes what is required, and leaves the rest out.
    pub fn new(b: f64, c: f64) -> Self {
        Self {
            b,
            c,
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Formula in ns::GML, Plain as Other, extras;
    0 a = element(ns::GML, "a").optional();
    1 b = element(ns::GML, "b");
    2 c = element(ns::GML, "c");
    3 d = element(ns::GML, "d").optional();
}

/// What may stand for `gml:_GeneralConversion`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GeneralConversion {
    /// `gml:Conversion`.
    Conversion(Box<Conversion>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    GeneralConversion, blank Extension;
    0 Conversion = element(ns::GML, "Conversion");
    1 Extension = extension(&[name(ns::GML, "_GeneralConversion")], true);
}

bind::variants_from! { GeneralConversion; Conversion = Conversion; }
bind::common! { GeneralConversion as AbstractGeneralConversionType; Conversion; }

/// What may stand for `gml:_GeneralDerivedCRS`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GeneralDerivedCrs {
    /// `gml:DerivedCRS`.
    DerivedCrs(Box<DerivedCrs>),
    /// `gml:ProjectedCRS`.
    ProjectedCrs(Box<ProjectedCrs>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    GeneralDerivedCrs, blank Extension;
    0 DerivedCrs = element(ns::GML, "DerivedCRS");
    1 ProjectedCrs = element(ns::GML, "ProjectedCRS");
    2 Extension = extension(&[name(ns::GML, "_GeneralDerivedCRS")], true);
}

bind::variants_from! {
    GeneralDerivedCrs;
    DerivedCrs = DerivedCrs;
    ProjectedCrs = ProjectedCrs;
}

bind::common! {
    GeneralDerivedCrs as AbstractGeneralDerivedCrsType;
    DerivedCrs;
    ProjectedCrs;
}

/// What may stand for `gml:_GeneralOperationParameter`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GeneralOperationParameter {
    /// `gml:OperationParameter`.
    OperationParameter(Box<OperationParameter>),
    /// `gml:OperationParameterGroup`.
    OperationParameterGroup(Box<OperationParameterGroup>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    GeneralOperationParameter, blank Extension;
    0 OperationParameter = element(ns::GML, "OperationParameter");
    1 OperationParameterGroup = element(ns::GML, "OperationParameterGroup");
    2 Extension = extension(&[name(ns::GML, "_GeneralOperationParameter")], true);
}

bind::variants_from! {
    GeneralOperationParameter;
    OperationParameter = OperationParameter;
    OperationParameterGroup = OperationParameterGroup;
}

/// What may stand for `gml:_generalParameterValue`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GeneralParameterValue {
    /// `gml:includesValue`.
    IncludesValue(AbstractGeneralParameterValue),
    /// `gml:parameterValue`.
    ParameterValue(Box<ParameterValue>),
    /// `gml:parameterValueGroup`.
    ParameterValueGroup(Box<ParameterValueGroup>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    GeneralParameterValue, blank Extension;
    0 IncludesValue = element(ns::GML, "includesValue");
    1 ParameterValue = element(ns::GML, "parameterValue");
    2 ParameterValueGroup = element(ns::GML, "parameterValueGroup");
    3 Extension = extension(&[name(ns::GML, "_generalParameterValue")], true);
}

bind::variants_from! {
    GeneralParameterValue;
    ParameterValue = ParameterValue;
    ParameterValueGroup = ParameterValueGroup;
}

/// What may stand for `gml:_GeneralTransformation`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GeneralTransformation {
    /// `gml:Transformation`.
    Transformation(Box<Transformation>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    GeneralTransformation, blank Extension;
    0 Transformation = element(ns::GML, "Transformation");
    1 Extension = extension(&[name(ns::GML, "_GeneralTransformation")], true);
}

bind::variants_from! { GeneralTransformation; Transformation = Transformation; }
bind::common! { GeneralTransformation as AbstractGeneralTransformationType; Transformation; }

/// The element `gml:GenericMetaData`, of the type `gml:GenericMetaDataType`, which extends `gml:AbstractMetaDataType`.
#[derive(Clone, PartialEq)]
pub struct GenericMetaData {
    /// The text before the first child.
    pub value: String,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(GenericMetaData);
impl AbstractMetaDataType for GenericMetaData {}

bind::object! {
    GenericMetaData in ns::GML, Plain as Other, extras;
    0 value = text();
    1 id = attribute(ns::GML, "id").optional().with(ID);
    2 any = any(&[], true, false).many();
}

bind::element! { GenericMetaData = element(ns::GML, "GenericMetaData"); heads [name(ns::GML, "_MetaData"), name(ns::GML, "_Object")]; }

/// The element `gml:GeocentricCRS`, of the type `gml:GeocentricCRSType`, which extends `gml:AbstractReferenceSystemType`.
#[derive(Clone, PartialEq)]
pub struct GeocentricCrs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:srsName`, 1.
    pub srs_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:srsID`, 0..n.
    pub srs_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:validArea`, 0..1.
    pub valid_area: Option<Box<Extent>>,
    /// `gml:scope`, 0..1.
    pub scope: Option<String>,
    /// Nested content, 1.
    pub uses_cartesian_cs_or_uses_spherical_cs: GeocentricCrsUsesCartesianCsOrUsesSphericalCs,
    /// `gml:usesGeodeticDatum`, 1.
    pub uses_geodetic_datum: bind::Property<GeodeticDatum>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl GeocentricCrs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        srs_name: impl Into<Code>,
        id: impl Into<String>,
        uses_cartesian_cs_or_uses_spherical_cs: impl Into<
            GeocentricCrsUsesCartesianCsOrUsesSphericalCs,
        >,
        uses_geodetic_datum: impl Into<bind::Property<GeodeticDatum>>,
    ) -> Self {
        Self {
            srs_name: srs_name.into(),
            id: id.into(),
            uses_cartesian_cs_or_uses_spherical_cs: uses_cartesian_cs_or_uses_spherical_cs
                .into(),
            uses_geodetic_datum: uses_geodetic_datum.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractReferenceSystemType for GeocentricCrs {}
impl AbstractReferenceSystemBaseType for GeocentricCrs {}

bind::object! {
    GeocentricCrs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 srs_name = element(ns::GML, "srsName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 srs_id = element(ns::GML, "srsID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 valid_area = element(ns::GML, "validArea").optional();
    6 scope = element(ns::GML, "scope").optional();
    7 uses_cartesian_cs_or_uses_spherical_cs = item::<GeocentricCrsUsesCartesianCsOrUsesSphericalCs>();
    8 uses_geodetic_datum = element(ns::GML, "usesGeodeticDatum");
}

bind::element! { GeocentricCrs = element(ns::GML, "GeocentricCRS"); heads [name(ns::GML, "_CoordinateReferenceSystem"), name(ns::GML, "_CRS"), name(ns::GML, "_ReferenceSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// A choice of children in `GeocentricCRSType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GeocentricCrsUsesCartesianCsOrUsesSphericalCs {
    /// `gml:usesCartesianCS`.
    UsesCartesianCs(bind::Property<CartesianCs>),
    /// `gml:usesSphericalCS`.
    UsesSphericalCs(bind::Property<SphericalCs>),
}

bind::choice! {
    GeocentricCrsUsesCartesianCsOrUsesSphericalCs, blank UsesCartesianCs;
    0 UsesCartesianCs = element(ns::GML, "usesCartesianCS");
    1 UsesSphericalCs = element(ns::GML, "usesSphericalCS");
}

/// The element `gml:Geodesic`, of the type `gml:GeodesicType`, which extends `gml:GeodesicStringType`.
#[derive(Clone, PartialEq)]
pub struct Geodesic {
    /// The attribute `numDerivativesAtStart`, 0..1; default `0`.
    pub num_derivatives_at_start: Option<i64>,
    /// The attribute `numDerivativesAtEnd`, 0..1; default `0`.
    pub num_derivatives_at_end: Option<i64>,
    /// The attribute `numDerivativeInterior`, 0..1; default `0`.
    pub num_derivative_interior: Option<i64>,
    /// Nested content, 1.
    pub points: GeodesicStringPoints,
    /// The attribute `interpolation`, 0..1; default `geodesic`.
    pub interpolation: Option<CurveInterpolation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Geodesic {
    /// Takes what is required, and leaves the rest out.
    pub fn new(points: impl Into<GeodesicStringPoints>) -> Self {
        Self {
            points: points.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCurveSegmentType for Geodesic {}

bind::object! {
    Geodesic in ns::GML, Plain as Geometry(CurvedSegment), extras;
    0 num_derivatives_at_start = attribute("", "numDerivativesAtStart").optional();
    1 num_derivatives_at_end = attribute("", "numDerivativesAtEnd").optional();
    2 num_derivative_interior = attribute("", "numDerivativeInterior").optional();
    3 points = item::<GeodesicStringPoints>();
    4 interpolation = attribute("", "interpolation").optional();
}

bind::element! { Geodesic = element(ns::GML, "Geodesic"); heads [name(ns::GML, "GeodesicString"), name(ns::GML, "_CurveSegment")]; }

/// The element `gml:GeodesicString`, of the type `gml:GeodesicStringType`, which extends `gml:AbstractCurveSegmentType`.
#[derive(Clone, PartialEq)]
pub struct GeodesicString {
    /// The attribute `numDerivativesAtStart`, 0..1; default `0`.
    pub num_derivatives_at_start: Option<i64>,
    /// The attribute `numDerivativesAtEnd`, 0..1; default `0`.
    pub num_derivatives_at_end: Option<i64>,
    /// The attribute `numDerivativeInterior`, 0..1; default `0`.
    pub num_derivative_interior: Option<i64>,
    /// Nested content, 1.
    pub points: GeodesicStringPoints,
    /// The attribute `interpolation`, 0..1; default `geodesic`.
    pub interpolation: Option<CurveInterpolation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl GeodesicString {
    /// Takes what is required, and leaves the rest out.
    pub fn new(points: impl Into<GeodesicStringPoints>) -> Self {
        Self {
            points: points.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCurveSegmentType for GeodesicString {}

bind::object! {
    GeodesicString in ns::GML, Plain as Geometry(CurvedSegment), extras;
    0 num_derivatives_at_start = attribute("", "numDerivativesAtStart").optional();
    1 num_derivatives_at_end = attribute("", "numDerivativesAtEnd").optional();
    2 num_derivative_interior = attribute("", "numDerivativeInterior").optional();
    3 points = item::<GeodesicStringPoints>();
    4 interpolation = attribute("", "interpolation").optional();
}

bind::element! { GeodesicString = element(ns::GML, "GeodesicString"); heads [name(ns::GML, "_CurveSegment")]; }

/// A choice of children in `GeodesicStringType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GeodesicStringPoints {
    /// `gml:posList`.
    PosList(Box<DirectPositionList>),
    /// Nested content, 2..n.
    Positions(Vec<GeodesicStringPositions>),
}

bind::choice! {
    GeodesicStringPoints, blank PosList;
    0 PosList = element(ns::GML, "posList");
    1 Positions = item::<GeodesicStringPositions>().occurs(2, UNBOUNDED);
}

/// A choice of children in `GeodesicStringType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GeodesicStringPositions {
    /// `gml:pos`.
    Pos(Box<DirectPosition>),
    /// `gml:pointProperty`.
    PointProperty(bind::Property<Point>),
}

bind::choice! {
    GeodesicStringPositions, blank Pos;
    0 Pos = element(ns::GML, "pos");
    1 PointProperty = element(ns::GML, "pointProperty");
}

/// The element `gml:GeodeticDatum`, of the type `gml:GeodeticDatumType`, which extends `gml:AbstractDatumType`.
#[derive(Clone, PartialEq)]
pub struct GeodeticDatum {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:datumName`, 1.
    pub datum_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:datumID`, 0..n.
    pub datum_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:anchorPoint`, 0..1.
    pub anchor_point: Option<Code>,
    /// `gml:realizationEpoch`, 0..1.
    pub realization_epoch: Option<bind::Date>,
    /// `gml:validArea`, 0..1.
    pub valid_area: Option<Box<Extent>>,
    /// `gml:scope`, 0..1.
    pub scope: Option<String>,
    /// `gml:usesPrimeMeridian`, 1.
    pub uses_prime_meridian: bind::Property<PrimeMeridian>,
    /// `gml:usesEllipsoid`, 1.
    pub uses_ellipsoid: bind::Property<Ellipsoid>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl GeodeticDatum {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        datum_name: impl Into<Code>,
        id: impl Into<String>,
        uses_prime_meridian: impl Into<bind::Property<PrimeMeridian>>,
        uses_ellipsoid: impl Into<bind::Property<Ellipsoid>>,
    ) -> Self {
        Self {
            datum_name: datum_name.into(),
            id: id.into(),
            uses_prime_meridian: uses_prime_meridian.into(),
            uses_ellipsoid: uses_ellipsoid.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDatumType for GeodeticDatum {}
impl AbstractDatumBaseType for GeodeticDatum {}

bind::object! {
    GeodeticDatum in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 datum_name = element(ns::GML, "datumName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 datum_id = element(ns::GML, "datumID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 anchor_point = element(ns::GML, "anchorPoint").optional();
    6 realization_epoch = element(ns::GML, "realizationEpoch").optional();
    7 valid_area = element(ns::GML, "validArea").optional();
    8 scope = element(ns::GML, "scope").optional();
    9 uses_prime_meridian = element(ns::GML, "usesPrimeMeridian");
    10 uses_ellipsoid = element(ns::GML, "usesEllipsoid");
}

bind::element! { GeodeticDatum = element(ns::GML, "GeodeticDatum"); heads [name(ns::GML, "_Datum"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:GeographicCRS`, of the type `gml:GeographicCRSType`, which extends `gml:AbstractReferenceSystemType`.
#[derive(Clone, PartialEq)]
pub struct GeographicCrs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:srsName`, 1.
    pub srs_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:srsID`, 0..n.
    pub srs_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:validArea`, 0..1.
    pub valid_area: Option<Box<Extent>>,
    /// `gml:scope`, 0..1.
    pub scope: Option<String>,
    /// `gml:usesEllipsoidalCS`, 1.
    pub uses_ellipsoidal_cs: bind::Property<EllipsoidalCs>,
    /// `gml:usesGeodeticDatum`, 1.
    pub uses_geodetic_datum: bind::Property<GeodeticDatum>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl GeographicCrs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        srs_name: impl Into<Code>,
        id: impl Into<String>,
        uses_ellipsoidal_cs: impl Into<bind::Property<EllipsoidalCs>>,
        uses_geodetic_datum: impl Into<bind::Property<GeodeticDatum>>,
    ) -> Self {
        Self {
            srs_name: srs_name.into(),
            id: id.into(),
            uses_ellipsoidal_cs: uses_ellipsoidal_cs.into(),
            uses_geodetic_datum: uses_geodetic_datum.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractReferenceSystemType for GeographicCrs {}
impl AbstractReferenceSystemBaseType for GeographicCrs {}

bind::object! {
    GeographicCrs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 srs_name = element(ns::GML, "srsName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 srs_id = element(ns::GML, "srsID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 valid_area = element(ns::GML, "validArea").optional();
    6 scope = element(ns::GML, "scope").optional();
    7 uses_ellipsoidal_cs = element(ns::GML, "usesEllipsoidalCS");
    8 uses_geodetic_datum = element(ns::GML, "usesGeodeticDatum");
}

bind::element! { GeographicCrs = element(ns::GML, "GeographicCRS"); heads [name(ns::GML, "_CoordinateReferenceSystem"), name(ns::GML, "_CRS"), name(ns::GML, "_ReferenceSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// What may stand for `gml:_GeometricAggregate`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GeometricAggregate {
    /// `gml:MultiCurve`.
    MultiCurve(Box<MultiCurve>),
    /// `gml:MultiGeometry`.
    MultiGeometry(Box<MultiGeometry>),
    /// `gml:MultiLineString`.
    MultiLineString(Box<MultiLineString>),
    /// `gml:MultiPoint`.
    MultiPoint(Box<MultiPoint>),
    /// `gml:MultiPolygon`.
    MultiPolygon(Box<MultiPolygon>),
    /// `gml:MultiSolid`.
    MultiSolid(Box<MultiSolid>),
    /// `gml:MultiSurface`.
    MultiSurface(Box<MultiSurface>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    GeometricAggregate, blank Extension;
    0 MultiCurve = element(ns::GML, "MultiCurve");
    1 MultiGeometry = element(ns::GML, "MultiGeometry");
    2 MultiLineString = element(ns::GML, "MultiLineString");
    3 MultiPoint = element(ns::GML, "MultiPoint");
    4 MultiPolygon = element(ns::GML, "MultiPolygon");
    5 MultiSolid = element(ns::GML, "MultiSolid");
    6 MultiSurface = element(ns::GML, "MultiSurface");
    7 Extension = extension(&[name(ns::GML, "_GeometricAggregate")], true);
}

bind::variants_from! {
    GeometricAggregate;
    MultiCurve = MultiCurve;
    MultiGeometry = MultiGeometry;
    MultiLineString = MultiLineString;
    MultiPoint = MultiPoint;
    MultiPolygon = MultiPolygon;
    MultiSolid = MultiSolid;
    MultiSurface = MultiSurface;
}

bind::common! {
    GeometricAggregate as AbstractGeometricAggregateType;
    MultiCurve;
    MultiGeometry;
    MultiLineString;
    MultiPoint;
    MultiPolygon;
    MultiSolid;
    MultiSurface;
}

/// The element `gml:GeometricComplex`, of the type `gml:GeometricComplexType`, which extends `gml:AbstractGeometryType`.
#[derive(Clone, PartialEq)]
pub struct GeometricComplex {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:element`, 1..n.
    pub element: Vec<bind::Property<GeometricPrimitive>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl GeometricComplex {
    /// Takes what is required, and leaves the rest out.
    pub fn new(element: impl Into<Vec<bind::Property<GeometricPrimitive>>>) -> Self {
        Self {
            element: element.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGeometryType for GeometricComplex {}
impl AbstractGmlType for GeometricComplex {}

bind::object! {
    GeometricComplex in ns::GML, Plain as Geometry(Other), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 element = element(ns::GML, "element").occurs(1, UNBOUNDED);
}

bind::element! { GeometricComplex = element(ns::GML, "GeometricComplex"); heads [name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The type `gml:GeometricComplexPropertyType`.
#[derive(Clone, PartialEq)]
pub struct GeometricComplexProperty {
    /// Nested content, 0..1.
    pub geometric_complex_choice: Option<GeometricComplexPropertyGeometricComplexChoice>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(GeometricComplexProperty);

bind::object! {
    GeometricComplexProperty in ns::GML, Plain as Property, extras;
    0 geometric_complex_choice = item::<GeometricComplexPropertyGeometricComplexChoice>().optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// A choice of children in `GeometricComplexPropertyType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GeometricComplexPropertyGeometricComplexChoice {
    /// `gml:GeometricComplex`.
    GeometricComplex(Box<GeometricComplex>),
    /// `gml:CompositeCurve`.
    CompositeCurve(Box<CompositeCurve>),
    /// `gml:CompositeSurface`.
    CompositeSurface(Box<CompositeSurface>),
    /// `gml:CompositeSolid`.
    CompositeSolid(Box<CompositeSolid>),
}

bind::choice! {
    GeometricComplexPropertyGeometricComplexChoice, blank GeometricComplex;
    0 GeometricComplex = element(ns::GML, "GeometricComplex");
    1 CompositeCurve = element(ns::GML, "CompositeCurve");
    2 CompositeSurface = element(ns::GML, "CompositeSurface");
    3 CompositeSolid = element(ns::GML, "CompositeSolid");
}

/// What may stand for `gml:_GeometricPrimitive`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GeometricPrimitive {
    /// `gml:CompositeCurve`.
    CompositeCurve(Box<CompositeCurve>),
    /// `gml:CompositeSolid`.
    CompositeSolid(Box<CompositeSolid>),
    /// `gml:CompositeSurface`.
    CompositeSurface(Box<CompositeSurface>),
    /// `gml:Curve`.
    Curve(Box<Curve>),
    /// `gml:LineString`.
    LineString(Box<LineString>),
    /// `gml:OrientableCurve`.
    OrientableCurve(Box<OrientableCurve>),
    /// `gml:OrientableSurface`.
    OrientableSurface(Box<OrientableSurface>),
    /// `gml:Point`.
    Point(Box<Point>),
    /// `gml:Polygon`.
    Polygon(Box<Polygon>),
    /// `gml:PolyhedralSurface`.
    PolyhedralSurface(Box<PolyhedralSurface>),
    /// `gml:Solid`.
    Solid(Box<Solid>),
    /// `gml:Surface`.
    Surface(Box<Surface>),
    /// `gml:Tin`.
    Tin(Box<Tin>),
    /// `gml:TriangulatedSurface`.
    TriangulatedSurface(Box<TriangulatedSurface>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    GeometricPrimitive, blank Extension;
    0 CompositeCurve = element(ns::GML, "CompositeCurve");
    1 CompositeSolid = element(ns::GML, "CompositeSolid");
    2 CompositeSurface = element(ns::GML, "CompositeSurface");
    3 Curve = element(ns::GML, "Curve");
    4 LineString = element(ns::GML, "LineString");
    5 OrientableCurve = element(ns::GML, "OrientableCurve");
    6 OrientableSurface = element(ns::GML, "OrientableSurface");
    7 Point = element(ns::GML, "Point");
    8 Polygon = element(ns::GML, "Polygon");
    9 PolyhedralSurface = element(ns::GML, "PolyhedralSurface");
    10 Solid = element(ns::GML, "Solid");
    11 Surface = element(ns::GML, "Surface");
    12 Tin = element(ns::GML, "Tin");
    13 TriangulatedSurface = element(ns::GML, "TriangulatedSurface");
    14 Extension = extension(&[name(ns::GML, "_GeometricPrimitive")], true);
}

bind::variants_from! {
    GeometricPrimitive;
    CompositeCurve = CompositeCurve;
    CompositeSolid = CompositeSolid;
    CompositeSurface = CompositeSurface;
    Curve = Curve;
    LineString = LineString;
    OrientableCurve = OrientableCurve;
    OrientableSurface = OrientableSurface;
    Point = Point;
    Polygon = Polygon;
    PolyhedralSurface = PolyhedralSurface;
    Solid = Solid;
    Surface = Surface;
    Tin = Tin;
    TriangulatedSurface = TriangulatedSurface;
}

bind::common! {
    GeometricPrimitive as AbstractGeometricPrimitiveType;
    CompositeCurve;
    CompositeSolid;
    CompositeSurface;
    Curve;
    LineString;
    OrientableCurve;
    OrientableSurface;
    Point;
    Polygon;
    Solid;
    Surface;
}

/// What may stand for `gml:_Geometry`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Geometry {
    /// `gml:CompositeCurve`.
    CompositeCurve(Box<CompositeCurve>),
    /// `gml:CompositeSolid`.
    CompositeSolid(Box<CompositeSolid>),
    /// `gml:CompositeSurface`.
    CompositeSurface(Box<CompositeSurface>),
    /// `gml:Curve`.
    Curve(Box<Curve>),
    /// `gml:GeometricComplex`.
    GeometricComplex(Box<GeometricComplex>),
    /// `gml:Grid`.
    Grid(Box<Grid>),
    /// `gml:LineString`.
    LineString(Box<LineString>),
    /// `gml:LinearRing`.
    LinearRing(Box<LinearRing>),
    /// `gml:MultiCurve`.
    MultiCurve(Box<MultiCurve>),
    /// `gml:MultiGeometry`.
    MultiGeometry(Box<MultiGeometry>),
    /// `gml:MultiLineString`.
    MultiLineString(Box<MultiLineString>),
    /// `gml:MultiPoint`.
    MultiPoint(Box<MultiPoint>),
    /// `gml:MultiPolygon`.
    MultiPolygon(Box<MultiPolygon>),
    /// `gml:MultiSolid`.
    MultiSolid(Box<MultiSolid>),
    /// `gml:MultiSurface`.
    MultiSurface(Box<MultiSurface>),
    /// `gml:OrientableCurve`.
    OrientableCurve(Box<OrientableCurve>),
    /// `gml:OrientableSurface`.
    OrientableSurface(Box<OrientableSurface>),
    /// `gml:Point`.
    Point(Box<Point>),
    /// `gml:Polygon`.
    Polygon(Box<Polygon>),
    /// `gml:PolyhedralSurface`.
    PolyhedralSurface(Box<PolyhedralSurface>),
    /// `gml:RectifiedGrid`.
    RectifiedGrid(Box<RectifiedGrid>),
    /// `gml:Ring`.
    Ring(Box<Ring>),
    /// `gml:Solid`.
    Solid(Box<Solid>),
    /// `gml:Surface`.
    Surface(Box<Surface>),
    /// `gml:Tin`.
    Tin(Box<Tin>),
    /// `gml:TriangulatedSurface`.
    TriangulatedSurface(Box<TriangulatedSurface>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Geometry, blank Extension;
    0 CompositeCurve = element(ns::GML, "CompositeCurve");
    1 CompositeSolid = element(ns::GML, "CompositeSolid");
    2 CompositeSurface = element(ns::GML, "CompositeSurface");
    3 Curve = element(ns::GML, "Curve");
    4 GeometricComplex = element(ns::GML, "GeometricComplex");
    5 Grid = element(ns::GML, "Grid");
    6 LineString = element(ns::GML, "LineString");
    7 LinearRing = element(ns::GML, "LinearRing");
    8 MultiCurve = element(ns::GML, "MultiCurve");
    9 MultiGeometry = element(ns::GML, "MultiGeometry");
    10 MultiLineString = element(ns::GML, "MultiLineString");
    11 MultiPoint = element(ns::GML, "MultiPoint");
    12 MultiPolygon = element(ns::GML, "MultiPolygon");
    13 MultiSolid = element(ns::GML, "MultiSolid");
    14 MultiSurface = element(ns::GML, "MultiSurface");
    15 OrientableCurve = element(ns::GML, "OrientableCurve");
    16 OrientableSurface = element(ns::GML, "OrientableSurface");
    17 Point = element(ns::GML, "Point");
    18 Polygon = element(ns::GML, "Polygon");
    19 PolyhedralSurface = element(ns::GML, "PolyhedralSurface");
    20 RectifiedGrid = element(ns::GML, "RectifiedGrid");
    21 Ring = element(ns::GML, "Ring");
    22 Solid = element(ns::GML, "Solid");
    23 Surface = element(ns::GML, "Surface");
    24 Tin = element(ns::GML, "Tin");
    25 TriangulatedSurface = element(ns::GML, "TriangulatedSurface");
    26 Extension = extension(&[name(ns::GML, "_Geometry")], true);
}

bind::variants_from! {
    Geometry;
    CompositeCurve = CompositeCurve;
    CompositeSolid = CompositeSolid;
    CompositeSurface = CompositeSurface;
    Curve = Curve;
    GeometricComplex = GeometricComplex;
    Grid = Grid;
    LineString = LineString;
    LinearRing = LinearRing;
    MultiCurve = MultiCurve;
    MultiGeometry = MultiGeometry;
    MultiLineString = MultiLineString;
    MultiPoint = MultiPoint;
    MultiPolygon = MultiPolygon;
    MultiSolid = MultiSolid;
    MultiSurface = MultiSurface;
    OrientableCurve = OrientableCurve;
    OrientableSurface = OrientableSurface;
    Point = Point;
    Polygon = Polygon;
    PolyhedralSurface = PolyhedralSurface;
    RectifiedGrid = RectifiedGrid;
    Ring = Ring;
    Solid = Solid;
    Surface = Surface;
    Tin = Tin;
    TriangulatedSurface = TriangulatedSurface;
}

bind::common! {
    Geometry as AbstractGeometryType;
    CompositeCurve;
    CompositeSolid;
    CompositeSurface;
    Curve;
    GeometricComplex;
    Grid;
    LineString;
    LinearRing;
    MultiCurve;
    MultiGeometry;
    MultiLineString;
    MultiPoint;
    MultiPolygon;
    MultiSolid;
    MultiSurface;
    OrientableCurve;
    OrientableSurface;
    Point;
    Polygon;
    RectifiedGrid;
    Ring;
    Solid;
    Surface;
}

/// The type `gml:GeometryArrayPropertyType`.
#[derive(Clone, PartialEq)]
pub struct GeometryArrayProperty {
    /// The substitution group of `gml:_Geometry`, 0..n.
    pub geometry: Vec<Geometry>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(GeometryArrayProperty);
bind::object! { GeometryArrayProperty in ns::GML, Plain as Other, extras; 0 geometry = item::<Geometry>().many(); }

/// The element `gml:GeometryStyle`, of the type `gml:GeometryStyleType`, which extends `gml:BaseStyleDescriptorType`.
#[derive(Clone, PartialEq)]
pub struct GeometryStyle {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:spatialResolution`, 0..1.
    pub spatial_resolution: Option<Scale>,
    /// `gml:styleVariation`, 0..n.
    pub style_variation: Vec<StyleVariation>,
    /// `smil20:animate`, 0..n.
    pub animate: Vec<smil20_language::Animate>,
    /// `smil20:animateMotion`, 0..n.
    pub animate_motion: Vec<smil20_language::AnimateMotion>,
    /// `smil20:animateColor`, 0..n.
    pub animate_color: Vec<smil20_language::AnimateColor>,
    /// `smil20:set`, 0..n.
    pub set: Vec<smil20_language::Set>,
    /// Nested content, 1.
    pub symbol_or_style: GeometryStyleSymbolOrStyle,
    /// `gml:labelStyle`, 0..1.
    pub label_style: Option<Box<LabelStyleProperty>>,
    /// The attribute `geometryProperty`, 0..1.
    pub geometry_property: Option<String>,
    /// The attribute `geometryType`, 0..1.
    pub geometry_type: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl GeometryStyle {
    /// Takes what is required, and leaves the rest out.
    pub fn new(symbol_or_style: impl Into<GeometryStyleSymbolOrStyle>) -> Self {
        Self {
            symbol_or_style: symbol_or_style.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGmlType for GeometryStyle {}

bind::object! {
    GeometryStyle in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 spatial_resolution = element(ns::GML, "spatialResolution").optional();
    5 style_variation = element(ns::GML, "styleVariation").many();
    6 animate = element(ns::SMIL20, "animate").many();
    7 animate_motion = element(ns::SMIL20, "animateMotion").many();
    8 animate_color = element(ns::SMIL20, "animateColor").many();
    9 set = element(ns::SMIL20, "set").many();
    10 symbol_or_style = item::<GeometryStyleSymbolOrStyle>();
    11 label_style = element(ns::GML, "labelStyle").optional();
    12 geometry_property = attribute("", "geometryProperty").optional();
    13 geometry_type = attribute("", "geometryType").optional();
}

bind::element! { GeometryStyle = element(ns::GML, "GeometryStyle"); heads [name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The type `gml:GeometryStylePropertyType`.
#[derive(Clone, PartialEq)]
pub struct GeometryStyleProperty {
    /// `gml:GeometryStyle`, 0..1.
    pub geometry_style: Option<Box<GeometryStyle>>,
    /// The attribute `about`, 0..1.
    pub about: Option<String>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(GeometryStyleProperty);

bind::object! {
    GeometryStyleProperty in ns::GML, Plain as Property, extras;
    0 geometry_style = element(ns::GML, "GeometryStyle").optional();
    1 about = attribute("", "about").optional().with(URI);
    2 type_ = attribute(ns::XLINK, "type").optional();
    3 href = attribute(ns::XLINK, "href").optional().with(URI);
    4 role = attribute(ns::XLINK, "role").optional().with(URI);
    5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    6 title = attribute(ns::XLINK, "title").optional();
    7 show = attribute(ns::XLINK, "show").optional();
    8 actuate = attribute(ns::XLINK, "actuate").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// A choice of children in `GeometryStyleType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GeometryStyleSymbolOrStyle {
    /// `gml:symbol`.
    Symbol(Box<Symbol>),
    /// `gml:style`.
    Style(String),
}

bind::choice! {
    GeometryStyleSymbolOrStyle, blank Style;
    0 Symbol = element(ns::GML, "symbol");
    1 Style = element(ns::GML, "style");
}

/// What may stand for `gml:_GML`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Gml {
    /// `gml:Array`.
    Array(Box<Array>),
    /// `gml:Bag`.
    Bag(Box<Bag>),
    /// `gml:BaseUnit`.
    BaseUnit(Box<BaseUnit>),
    /// `gml:CartesianCS`.
    CartesianCs(Box<CartesianCs>),
    /// `gml:CompositeCurve`.
    CompositeCurve(Box<CompositeCurve>),
    /// `gml:CompositeSolid`.
    CompositeSolid(Box<CompositeSolid>),
    /// `gml:CompositeSurface`.
    CompositeSurface(Box<CompositeSurface>),
    /// `gml:CompoundCRS`.
    CompoundCrs(Box<CompoundCrs>),
    /// `gml:ConcatenatedOperation`.
    ConcatenatedOperation(Box<ConcatenatedOperation>),
    /// `gml:ConventionalUnit`.
    ConventionalUnit(Box<ConventionalUnit>),
    /// `gml:Conversion`.
    Conversion(Box<Conversion>),
    /// `gml:CoordinateSystemAxis`.
    CoordinateSystemAxis(Box<CoordinateSystemAxis>),
    /// `gml:Curve`.
    Curve(Box<Curve>),
    /// `gml:CylindricalCS`.
    CylindricalCs(Box<CylindricalCs>),
    /// `gml:Definition`.
    Definition(Box<Definition>),
    /// `gml:DefinitionCollection`.
    DefinitionCollection(Box<Dictionary>),
    /// `gml:DefinitionProxy`.
    DefinitionProxy(Box<DefinitionProxy>),
    /// `gml:DerivedCRS`.
    DerivedCrs(Box<DerivedCrs>),
    /// `gml:DerivedUnit`.
    DerivedUnit(Box<DerivedUnit>),
    /// `gml:Dictionary`.
    Dictionary(Box<Dictionary>),
    /// `gml:DirectedObservation`.
    DirectedObservation(Box<DirectedObservation>),
    /// `gml:DirectedObservationAtDistance`.
    DirectedObservationAtDistance(Box<DirectedObservationAtDistance>),
    /// `gml:Edge`.
    Edge(Box<Edge>),
    /// `gml:Ellipsoid`.
    Ellipsoid(Box<Ellipsoid>),
    /// `gml:EllipsoidalCS`.
    EllipsoidalCs(Box<EllipsoidalCs>),
    /// `gml:EngineeringCRS`.
    EngineeringCrs(Box<EngineeringCrs>),
    /// `gml:EngineeringDatum`.
    EngineeringDatum(Box<EngineeringDatum>),
    /// `gml:Face`.
    Face(Box<Face>),
    /// `gml:FeatureCollection`.
    FeatureCollection(Box<FeatureCollection>),
    /// `gml:FeatureStyle`.
    FeatureStyle(Box<FeatureStyle>),
    /// `gml:GeocentricCRS`.
    GeocentricCrs(Box<GeocentricCrs>),
    /// `gml:GeodeticDatum`.
    GeodeticDatum(Box<GeodeticDatum>),
    /// `gml:GeographicCRS`.
    GeographicCrs(Box<GeographicCrs>),
    /// `gml:GeometricComplex`.
    GeometricComplex(Box<GeometricComplex>),
    /// `gml:GeometryStyle`.
    GeometryStyle(Box<GeometryStyle>),
    /// `gml:GraphStyle`.
    GraphStyle(Box<GraphStyle>),
    /// `gml:Grid`.
    Grid(Box<Grid>),
    /// `gml:GridCoverage`.
    GridCoverage(Box<GridCoverage>),
    /// `gml:ImageCRS`.
    ImageCrs(Box<ImageCrs>),
    /// `gml:ImageDatum`.
    ImageDatum(Box<ImageDatum>),
    /// `gml:LabelStyle`.
    LabelStyle(Box<LabelStyle>),
    /// `gml:LineString`.
    LineString(Box<LineString>),
    /// `gml:LinearCS`.
    LinearCs(Box<LinearCs>),
    /// `gml:LinearRing`.
    LinearRing(Box<LinearRing>),
    /// `gml:MovingObjectStatus`.
    MovingObjectStatus(Box<MovingObjectStatus>),
    /// `gml:MultiCurve`.
    MultiCurve(Box<MultiCurve>),
    /// `gml:MultiCurveCoverage`.
    MultiCurveCoverage(Box<MultiCurveCoverage>),
    /// `gml:MultiGeometry`.
    MultiGeometry(Box<MultiGeometry>),
    /// `gml:MultiLineString`.
    MultiLineString(Box<MultiLineString>),
    /// `gml:MultiPoint`.
    MultiPoint(Box<MultiPoint>),
    /// `gml:MultiPointCoverage`.
    MultiPointCoverage(Box<MultiPointCoverage>),
    /// `gml:MultiPolygon`.
    MultiPolygon(Box<MultiPolygon>),
    /// `gml:MultiSolid`.
    MultiSolid(Box<MultiSolid>),
    /// `gml:MultiSolidCoverage`.
    MultiSolidCoverage(Box<MultiSolidCoverage>),
    /// `gml:MultiSurface`.
    MultiSurface(Box<MultiSurface>),
    /// `gml:MultiSurfaceCoverage`.
    MultiSurfaceCoverage(Box<MultiSurfaceCoverage>),
    /// `gml:Node`.
    Node(Box<Node>),
    /// `gml:ObliqueCartesianCS`.
    ObliqueCartesianCs(Box<ObliqueCartesianCs>),
    /// `gml:Observation`.
    Observation(Box<Observation>),
    /// `gml:OperationMethod`.
    OperationMethod(Box<OperationMethod>),
    /// `gml:OperationParameter`.
    OperationParameter(Box<OperationParameter>),
    /// `gml:OperationParameterGroup`.
    OperationParameterGroup(Box<OperationParameterGroup>),
    /// `gml:OrientableCurve`.
    OrientableCurve(Box<OrientableCurve>),
    /// `gml:OrientableSurface`.
    OrientableSurface(Box<OrientableSurface>),
    /// `gml:PassThroughOperation`.
    PassThroughOperation(Box<PassThroughOperation>),
    /// `gml:Point`.
    Point(Box<Point>),
    /// `gml:PolarCS`.
    PolarCs(Box<PolarCs>),
    /// `gml:Polygon`.
    Polygon(Box<Polygon>),
    /// `gml:PolyhedralSurface`.
    PolyhedralSurface(Box<PolyhedralSurface>),
    /// `gml:PrimeMeridian`.
    PrimeMeridian(Box<PrimeMeridian>),
    /// `gml:ProjectedCRS`.
    ProjectedCrs(Box<ProjectedCrs>),
    /// `gml:RectifiedGrid`.
    RectifiedGrid(Box<RectifiedGrid>),
    /// `gml:RectifiedGridCoverage`.
    RectifiedGridCoverage(Box<RectifiedGridCoverage>),
    /// `gml:Ring`.
    Ring(Box<Ring>),
    /// `gml:Solid`.
    Solid(Box<Solid>),
    /// `gml:SphericalCS`.
    SphericalCs(Box<SphericalCs>),
    /// `gml:Style`.
    Style(Box<Style>),
    /// `gml:Surface`.
    Surface(Box<Surface>),
    /// `gml:TemporalCRS`.
    TemporalCrs(Box<TemporalCrs>),
    /// `gml:TemporalCS`.
    TemporalCs(Box<TemporalCs>),
    /// `gml:TemporalDatum`.
    TemporalDatum(Box<TemporalDatum>),
    /// `gml:TimeCalendar`.
    TimeCalendar(Box<TimeCalendar>),
    /// `gml:TimeCalendarEra`.
    TimeCalendarEra(Box<TimeCalendarEra>),
    /// `gml:TimeClock`.
    TimeClock(Box<TimeClock>),
    /// `gml:TimeCoordinateSystem`.
    TimeCoordinateSystem(Box<TimeCoordinateSystem>),
    /// `gml:TimeEdge`.
    TimeEdge(Box<TimeEdge>),
    /// `gml:TimeInstant`.
    TimeInstant(Box<TimeInstant>),
    /// `gml:TimeNode`.
    TimeNode(Box<TimeNode>),
    /// `gml:TimeOrdinalReferenceSystem`.
    TimeOrdinalReferenceSystem(Box<TimeOrdinalReferenceSystem>),
    /// `gml:TimePeriod`.
    TimePeriod(Box<TimePeriod>),
    /// `gml:TimeTopologyComplex`.
    TimeTopologyComplex(Box<TimeTopologyComplex>),
    /// `gml:Tin`.
    Tin(Box<Tin>),
    /// `gml:TopoComplex`.
    TopoComplex(Box<TopoComplex>),
    /// `gml:TopoSolid`.
    TopoSolid(Box<TopoSolid>),
    /// `gml:TopologyStyle`.
    TopologyStyle(Box<TopologyStyle>),
    /// `gml:Transformation`.
    Transformation(Box<Transformation>),
    /// `gml:TriangulatedSurface`.
    TriangulatedSurface(Box<TriangulatedSurface>),
    /// `gml:UnitDefinition`.
    UnitDefinition(Box<UnitDefinition>),
    /// `gml:UserDefinedCS`.
    UserDefinedCs(Box<UserDefinedCs>),
    /// `gml:VerticalCRS`.
    VerticalCrs(Box<VerticalCrs>),
    /// `gml:VerticalCS`.
    VerticalCs(Box<VerticalCs>),
    /// `gml:VerticalDatum`.
    VerticalDatum(Box<VerticalDatum>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Gml, blank Extension;
    0 Array = element(ns::GML, "Array");
    1 Bag = element(ns::GML, "Bag");
    2 BaseUnit = element(ns::GML, "BaseUnit");
    3 CartesianCs = element(ns::GML, "CartesianCS");
    4 CompositeCurve = element(ns::GML, "CompositeCurve");
    5 CompositeSolid = element(ns::GML, "CompositeSolid");
    6 CompositeSurface = element(ns::GML, "CompositeSurface");
    7 CompoundCrs = element(ns::GML, "CompoundCRS");
    8 ConcatenatedOperation = element(ns::GML, "ConcatenatedOperation");
    9 ConventionalUnit = element(ns::GML, "ConventionalUnit");
    10 Conversion = element(ns::GML, "Conversion");
    11 CoordinateSystemAxis = element(ns::GML, "CoordinateSystemAxis");
    12 Curve = element(ns::GML, "Curve");
    13 CylindricalCs = element(ns::GML, "CylindricalCS");
    14 Definition = element(ns::GML, "Definition");
    15 DefinitionCollection = element(ns::GML, "DefinitionCollection");
    16 DefinitionProxy = element(ns::GML, "DefinitionProxy");
    17 DerivedCrs = element(ns::GML, "DerivedCRS");
    18 DerivedUnit = element(ns::GML, "DerivedUnit");
    19 Dictionary = element(ns::GML, "Dictionary");
    20 DirectedObservation = element(ns::GML, "DirectedObservation");
    21 DirectedObservationAtDistance = element(ns::GML, "DirectedObservationAtDistance");
    22 Edge = element(ns::GML, "Edge");
    23 Ellipsoid = element(ns::GML, "Ellipsoid");
    24 EllipsoidalCs = element(ns::GML, "EllipsoidalCS");
    25 EngineeringCrs = element(ns::GML, "EngineeringCRS");
    26 EngineeringDatum = element(ns::GML, "EngineeringDatum");
    27 Face = element(ns::GML, "Face");
    28 FeatureCollection = element(ns::GML, "FeatureCollection");
    29 FeatureStyle = element(ns::GML, "FeatureStyle");
    30 GeocentricCrs = element(ns::GML, "GeocentricCRS");
    31 GeodeticDatum = element(ns::GML, "GeodeticDatum");
    32 GeographicCrs = element(ns::GML, "GeographicCRS");
    33 GeometricComplex = element(ns::GML, "GeometricComplex");
    34 GeometryStyle = element(ns::GML, "GeometryStyle");
    35 GraphStyle = element(ns::GML, "GraphStyle");
    36 Grid = element(ns::GML, "Grid");
    37 GridCoverage = element(ns::GML, "GridCoverage");
    38 ImageCrs = element(ns::GML, "ImageCRS");
    39 ImageDatum = element(ns::GML, "ImageDatum");
    40 LabelStyle = element(ns::GML, "LabelStyle");
    41 LineString = element(ns::GML, "LineString");
    42 LinearCs = element(ns::GML, "LinearCS");
    43 LinearRing = element(ns::GML, "LinearRing");
    44 MovingObjectStatus = element(ns::GML, "MovingObjectStatus");
    45 MultiCurve = element(ns::GML, "MultiCurve");
    46 MultiCurveCoverage = element(ns::GML, "MultiCurveCoverage");
    47 MultiGeometry = element(ns::GML, "MultiGeometry");
    48 MultiLineString = element(ns::GML, "MultiLineString");
    49 MultiPoint = element(ns::GML, "MultiPoint");
    50 MultiPointCoverage = element(ns::GML, "MultiPointCoverage");
    51 MultiPolygon = element(ns::GML, "MultiPolygon");
    52 MultiSolid = element(ns::GML, "MultiSolid");
    53 MultiSolidCoverage = element(ns::GML, "MultiSolidCoverage");
    54 MultiSurface = element(ns::GML, "MultiSurface");
    55 MultiSurfaceCoverage = element(ns::GML, "MultiSurfaceCoverage");
    56 Node = element(ns::GML, "Node");
    57 ObliqueCartesianCs = element(ns::GML, "ObliqueCartesianCS");
    58 Observation = element(ns::GML, "Observation");
    59 OperationMethod = element(ns::GML, "OperationMethod");
    60 OperationParameter = element(ns::GML, "OperationParameter");
    61 OperationParameterGroup = element(ns::GML, "OperationParameterGroup");
    62 OrientableCurve = element(ns::GML, "OrientableCurve");
    63 OrientableSurface = element(ns::GML, "OrientableSurface");
    64 PassThroughOperation = element(ns::GML, "PassThroughOperation");
    65 Point = element(ns::GML, "Point");
    66 PolarCs = element(ns::GML, "PolarCS");
    67 Polygon = element(ns::GML, "Polygon");
    68 PolyhedralSurface = element(ns::GML, "PolyhedralSurface");
    69 PrimeMeridian = element(ns::GML, "PrimeMeridian");
    70 ProjectedCrs = element(ns::GML, "ProjectedCRS");
    71 RectifiedGrid = element(ns::GML, "RectifiedGrid");
    72 RectifiedGridCoverage = element(ns::GML, "RectifiedGridCoverage");
    73 Ring = element(ns::GML, "Ring");
    74 Solid = element(ns::GML, "Solid");
    75 SphericalCs = element(ns::GML, "SphericalCS");
    76 Style = element(ns::GML, "Style");
    77 Surface = element(ns::GML, "Surface");
    78 TemporalCrs = element(ns::GML, "TemporalCRS");
    79 TemporalCs = element(ns::GML, "TemporalCS");
    80 TemporalDatum = element(ns::GML, "TemporalDatum");
    81 TimeCalendar = element(ns::GML, "TimeCalendar");
    82 TimeCalendarEra = element(ns::GML, "TimeCalendarEra");
    83 TimeClock = element(ns::GML, "TimeClock");
    84 TimeCoordinateSystem = element(ns::GML, "TimeCoordinateSystem");
    85 TimeEdge = element(ns::GML, "TimeEdge");
    86 TimeInstant = element(ns::GML, "TimeInstant");
    87 TimeNode = element(ns::GML, "TimeNode");
    88 TimeOrdinalReferenceSystem = element(ns::GML, "TimeOrdinalReferenceSystem");
    89 TimePeriod = element(ns::GML, "TimePeriod");
    90 TimeTopologyComplex = element(ns::GML, "TimeTopologyComplex");
    91 Tin = element(ns::GML, "Tin");
    92 TopoComplex = element(ns::GML, "TopoComplex");
    93 TopoSolid = element(ns::GML, "TopoSolid");
    94 TopologyStyle = element(ns::GML, "TopologyStyle");
    95 Transformation = element(ns::GML, "Transformation");
    96 TriangulatedSurface = element(ns::GML, "TriangulatedSurface");
    97 UnitDefinition = element(ns::GML, "UnitDefinition");
    98 UserDefinedCs = element(ns::GML, "UserDefinedCS");
    99 VerticalCrs = element(ns::GML, "VerticalCRS");
    100 VerticalCs = element(ns::GML, "VerticalCS");
    101 VerticalDatum = element(ns::GML, "VerticalDatum");
    102 Extension = extension(&[name(ns::GML, "_GML")], true);
}

bind::variants_from! {
    Gml;
    Array = Array;
    Bag = Bag;
    BaseUnit = BaseUnit;
    CartesianCs = CartesianCs;
    CompositeCurve = CompositeCurve;
    CompositeSolid = CompositeSolid;
    CompositeSurface = CompositeSurface;
    CompoundCrs = CompoundCrs;
    ConcatenatedOperation = ConcatenatedOperation;
    ConventionalUnit = ConventionalUnit;
    Conversion = Conversion;
    CoordinateSystemAxis = CoordinateSystemAxis;
    Curve = Curve;
    CylindricalCs = CylindricalCs;
    Definition = Definition;
    DefinitionProxy = DefinitionProxy;
    DerivedCrs = DerivedCrs;
    DerivedUnit = DerivedUnit;
    Dictionary = Dictionary;
    DirectedObservation = DirectedObservation;
    DirectedObservationAtDistance = DirectedObservationAtDistance;
    Edge = Edge;
    Ellipsoid = Ellipsoid;
    EllipsoidalCs = EllipsoidalCs;
    EngineeringCrs = EngineeringCrs;
    EngineeringDatum = EngineeringDatum;
    Face = Face;
    FeatureCollection = FeatureCollection;
    FeatureStyle = FeatureStyle;
    GeocentricCrs = GeocentricCrs;
    GeodeticDatum = GeodeticDatum;
    GeographicCrs = GeographicCrs;
    GeometricComplex = GeometricComplex;
    GeometryStyle = GeometryStyle;
    GraphStyle = GraphStyle;
    Grid = Grid;
    GridCoverage = GridCoverage;
    ImageCrs = ImageCrs;
    ImageDatum = ImageDatum;
    LabelStyle = LabelStyle;
    LineString = LineString;
    LinearCs = LinearCs;
    LinearRing = LinearRing;
    MovingObjectStatus = MovingObjectStatus;
    MultiCurve = MultiCurve;
    MultiCurveCoverage = MultiCurveCoverage;
    MultiGeometry = MultiGeometry;
    MultiLineString = MultiLineString;
    MultiPoint = MultiPoint;
    MultiPointCoverage = MultiPointCoverage;
    MultiPolygon = MultiPolygon;
    MultiSolid = MultiSolid;
    MultiSolidCoverage = MultiSolidCoverage;
    MultiSurface = MultiSurface;
    MultiSurfaceCoverage = MultiSurfaceCoverage;
    Node = Node;
    ObliqueCartesianCs = ObliqueCartesianCs;
    Observation = Observation;
    OperationMethod = OperationMethod;
    OperationParameter = OperationParameter;
    OperationParameterGroup = OperationParameterGroup;
    OrientableCurve = OrientableCurve;
    OrientableSurface = OrientableSurface;
    PassThroughOperation = PassThroughOperation;
    Point = Point;
    PolarCs = PolarCs;
    Polygon = Polygon;
    PolyhedralSurface = PolyhedralSurface;
    PrimeMeridian = PrimeMeridian;
    ProjectedCrs = ProjectedCrs;
    RectifiedGrid = RectifiedGrid;
    RectifiedGridCoverage = RectifiedGridCoverage;
    Ring = Ring;
    Solid = Solid;
    SphericalCs = SphericalCs;
    Style = Style;
    Surface = Surface;
    TemporalCrs = TemporalCrs;
    TemporalCs = TemporalCs;
    TemporalDatum = TemporalDatum;
    TimeCalendar = TimeCalendar;
    TimeCalendarEra = TimeCalendarEra;
    TimeClock = TimeClock;
    TimeCoordinateSystem = TimeCoordinateSystem;
    TimeEdge = TimeEdge;
    TimeInstant = TimeInstant;
    TimeNode = TimeNode;
    TimeOrdinalReferenceSystem = TimeOrdinalReferenceSystem;
    TimePeriod = TimePeriod;
    TimeTopologyComplex = TimeTopologyComplex;
    Tin = Tin;
    TopoComplex = TopoComplex;
    TopoSolid = TopoSolid;
    TopologyStyle = TopologyStyle;
    Transformation = Transformation;
    TriangulatedSurface = TriangulatedSurface;
    UnitDefinition = UnitDefinition;
    UserDefinedCs = UserDefinedCs;
    VerticalCrs = VerticalCrs;
    VerticalCs = VerticalCs;
    VerticalDatum = VerticalDatum;
}

bind::common! {
    Gml as AbstractGmlType;
    Array;
    Bag;
    CompositeCurve;
    CompositeSolid;
    CompositeSurface;
    Curve;
    DirectedObservation;
    DirectedObservationAtDistance;
    Edge;
    Face;
    FeatureCollection;
    FeatureStyle;
    GeometricComplex;
    GeometryStyle;
    GraphStyle;
    Grid;
    LabelStyle;
    LineString;
    LinearRing;
    MovingObjectStatus;
    MultiCurve;
    MultiGeometry;
    MultiLineString;
    MultiPoint;
    MultiPolygon;
    MultiSolid;
    MultiSurface;
    Node;
    Observation;
    OrientableCurve;
    OrientableSurface;
    Point;
    Polygon;
    RectifiedGrid;
    Ring;
    Solid;
    Style;
    Surface;
    TimeEdge;
    TimeInstant;
    TimeNode;
    TimePeriod;
    TimeTopologyComplex;
    TopoComplex;
    TopoSolid;
    TopologyStyle;
}

/// The element `gml:GraphStyle`, of the type `gml:GraphStyleType`, which extends `gml:BaseStyleDescriptorType`.
#[derive(Clone, PartialEq)]
pub struct GraphStyle {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:spatialResolution`, 0..1.
    pub spatial_resolution: Option<Scale>,
    /// `gml:styleVariation`, 0..n.
    pub style_variation: Vec<StyleVariation>,
    /// `smil20:animate`, 0..n.
    pub animate: Vec<smil20_language::Animate>,
    /// `smil20:animateMotion`, 0..n.
    pub animate_motion: Vec<smil20_language::AnimateMotion>,
    /// `smil20:animateColor`, 0..n.
    pub animate_color: Vec<smil20_language::AnimateColor>,
    /// `smil20:set`, 0..n.
    pub set: Vec<smil20_language::Set>,
    /// `gml:planar`, 0..1.
    pub planar: Option<bool>,
    /// `gml:directed`, 0..1.
    pub directed: Option<bool>,
    /// `gml:grid`, 0..1.
    pub grid: Option<bool>,
    /// `gml:minDistance`, 0..1.
    pub min_distance: Option<f64>,
    /// `gml:minAngle`, 0..1.
    pub min_angle: Option<f64>,
    /// `gml:graphType`, 0..1.
    pub graph_type: Option<GraphType>,
    /// `gml:drawingType`, 0..1.
    pub drawing_type: Option<DrawingType>,
    /// `gml:lineType`, 0..1.
    pub line_type: Option<LineType>,
    /// `gml:aestheticCriteria`, 0..n.
    pub aesthetic_criteria: Vec<AesheticCriteria>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(GraphStyle);
impl AbstractGmlType for GraphStyle {}

bind::object! {
    GraphStyle in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 spatial_resolution = element(ns::GML, "spatialResolution").optional();
    5 style_variation = element(ns::GML, "styleVariation").many();
    6 animate = element(ns::SMIL20, "animate").many();
    7 animate_motion = element(ns::SMIL20, "animateMotion").many();
    8 animate_color = element(ns::SMIL20, "animateColor").many();
    9 set = element(ns::SMIL20, "set").many();
    10 planar = element(ns::GML, "planar").optional();
    11 directed = element(ns::GML, "directed").optional();
    12 grid = element(ns::GML, "grid").optional();
    13 min_distance = element(ns::GML, "minDistance").optional();
    14 min_angle = element(ns::GML, "minAngle").optional();
    15 graph_type = element(ns::GML, "graphType").optional();
    16 drawing_type = element(ns::GML, "drawingType").optional();
    17 line_type = element(ns::GML, "lineType").optional();
    18 aesthetic_criteria = element(ns::GML, "aestheticCriteria").many();
}

bind::element! { GraphStyle = element(ns::GML, "GraphStyle"); heads [name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The type `gml:GraphStylePropertyType`.
#[derive(Clone, PartialEq)]
pub struct GraphStyleProperty {
    /// `gml:GraphStyle`, 0..1.
    pub graph_style: Option<Box<GraphStyle>>,
    /// The attribute `about`, 0..1.
    pub about: Option<String>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(GraphStyleProperty);

bind::object! {
    GraphStyleProperty in ns::GML, Plain as Property, extras;
    0 graph_style = element(ns::GML, "GraphStyle").optional();
    1 about = attribute("", "about").optional().with(URI);
    2 type_ = attribute(ns::XLINK, "type").optional();
    3 href = attribute(ns::XLINK, "href").optional().with(URI);
    4 role = attribute(ns::XLINK, "role").optional().with(URI);
    5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    6 title = attribute(ns::XLINK, "title").optional();
    7 show = attribute(ns::XLINK, "show").optional();
    8 actuate = attribute(ns::XLINK, "actuate").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The type `gml:GraphTypeType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum GraphType {
    /// `TREE`
    Tree,
    /// `BICONNECTED`
    Biconnected,
}

bind::enumeration! {
    GraphType;
    Tree = "TREE";
    Biconnected = "BICONNECTED";
}

/// The element `gml:Grid`, of the type `gml:GridType`, which extends `gml:AbstractGeometryType`.
#[derive(Clone, PartialEq)]
pub struct Grid {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:limits`, 1.
    pub limits: Box<GridLimits>,
    /// `gml:axisName`, 1..n.
    pub axis_name: Vec<String>,
    /// The attribute `dimension`, 1.
    pub dimension: u64,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Grid {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        limits: impl Into<Box<GridLimits>>,
        axis_name: impl Into<Vec<String>>,
        dimension: u64,
    ) -> Self {
        Self {
            limits: limits.into(),
            axis_name: axis_name.into(),
            dimension,
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGeometryType for Grid {}
impl AbstractGmlType for Grid {}

bind::object! {
    Grid in ns::GML, Plain as Geometry(Other), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 limits = element(ns::GML, "limits");
    10 axis_name = element(ns::GML, "axisName").occurs(1, UNBOUNDED);
    11 dimension = attribute("", "dimension").with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
}

bind::element! { Grid = element(ns::GML, "Grid"); heads [name(ns::GML, "_ImplicitGeometry"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:GridCoverage`, of the type `gml:GridCoverageType`, which restricts `gml:AbstractDiscreteCoverageType`.
#[derive(Clone, PartialEq)]
pub struct GridCoverage {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<Box<BoundingShape>>,
    /// `gml:gridDomain`, 1.
    pub grid_domain: bind::Property<Grid>,
    /// `gml:rangeSet`, 1.
    pub range_set: Box<RangeSet>,
    /// `gml:coverageFunction`, 0..1.
    pub coverage_function: Option<Box<CoverageFunction>>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `dimension`, 0..1.
    pub dimension: Option<u64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl GridCoverage {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        grid_domain: impl Into<bind::Property<Grid>>,
        range_set: impl Into<Box<RangeSet>>,
    ) -> Self {
        Self {
            grid_domain: grid_domain.into(),
            range_set: range_set.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    GridCoverage in ns::GML, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 bounded_by = element(ns::GML, "boundedBy").optional();
    4 grid_domain = element(ns::GML, "gridDomain");
    5 range_set = element(ns::GML, "rangeSet");
    6 coverage_function = element(ns::GML, "coverageFunction").optional();
    7 id = attribute(ns::GML, "id").optional().with(ID);
    8 dimension = attribute("", "dimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
}

bind::element! { GridCoverage = element(ns::GML, "GridCoverage"); heads [name(ns::GML, "_DiscreteCoverage"), name(ns::GML, "_Coverage"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The type `gml:GridEnvelopeType`.
#[derive(Clone, PartialEq)]
pub struct GridEnvelope {
    /// `gml:low`, 1.
    pub low: Vec<i64>,
    /// `gml:high`, 1.
    pub high: Vec<i64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl GridEnvelope {
    /// Takes what is required, and leaves the rest out.
    pub fn new(low: impl Into<Vec<i64>>, high: impl Into<Vec<i64>>) -> Self {
        Self {
            low: low.into(),
            high: high.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    GridEnvelope in ns::GML, Plain as Other, extras;
    0 low = element(ns::GML, "low");
    1 high = element(ns::GML, "high");
}

/// The element `gml:GridFunction`, of the type `gml:GridFunctionType`.
#[derive(Clone, PartialEq)]
pub struct GridFunction {
    /// `gml:sequenceRule`, 0..1.
    pub sequence_rule: Option<SequenceRule>,
    /// `gml:startPoint`, 0..1.
    pub start_point: Option<Vec<i64>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(GridFunction);

bind::object! {
    GridFunction in ns::GML, Plain as Other, extras;
    0 sequence_rule = element(ns::GML, "sequenceRule").optional();
    1 start_point = element(ns::GML, "startPoint").optional();
}

bind::element! { GridFunction = element(ns::GML, "GridFunction"); }

/// The type `gml:GridLengthType`, which restricts `gml:MeasureType`.
#[derive(Clone, PartialEq)]
pub struct GridLength {
    /// The text.
    pub value: f64,
    /// The attribute `uom`, 1.
    pub uom: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl GridLength {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: f64, uom: impl Into<String>) -> Self {
        Self {
            value,
            uom: uom.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    GridLength in ns::GML, Plain as Other, extras;
    0 value = text();
    1 uom = attribute("", "uom").with(URI);
}

/// The type `gml:GridLimitsType`.
#[derive(Clone, PartialEq)]
pub struct GridLimits {
    /// `gml:GridEnvelope`, 1.
    pub grid_envelope: Box<GridEnvelope>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl GridLimits {
    /// Takes what is required, and leaves the rest out.
    pub fn new(grid_envelope: impl Into<Box<GridEnvelope>>) -> Self {
        Self {
            grid_envelope: grid_envelope.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { GridLimits in ns::GML, Plain as Other, extras; 0 grid_envelope = element(ns::GML, "GridEnvelope"); }

/// What may stand for `gml:_GriddedSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GriddedSurface {
    /// `gml:Cone`.
    Cone(Box<Cone>),
    /// `gml:Cylinder`.
    Cylinder(Box<Cylinder>),
    /// `gml:Sphere`.
    Sphere(Box<Sphere>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    GriddedSurface, blank Extension;
    0 Cone = element(ns::GML, "Cone");
    1 Cylinder = element(ns::GML, "Cylinder");
    2 Sphere = element(ns::GML, "Sphere");
    3 Extension = extension(&[name(ns::GML, "_GriddedSurface")], true);
}

bind::variants_from! {
    GriddedSurface;
    Cone = Cone;
    Cylinder = Cylinder;
    Sphere = Sphere;
}

/// `gml:history` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum History {
    /// `gml:history`.
    History(Box<HistoryProperty>),
    /// `gml:track`.
    Track(Box<Track>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    History, blank Extension;
    0 History = element(ns::GML, "history");
    1 Track = element(ns::GML, "track");
    2 Extension = extension(&[name(ns::GML, "history")], false);
}

bind::variants_from! { History; Track = Track; }

/// The type `gml:HistoryPropertyType`.
#[derive(Clone, PartialEq)]
pub struct HistoryProperty {
    /// The substitution group of `gml:_TimeSlice`, 1..n.
    pub time_slice: Vec<TimeSlice>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl HistoryProperty {
    /// Takes what is required, and leaves the rest out.
    pub fn new(time_slice: impl Into<Vec<TimeSlice>>) -> Self {
        Self {
            time_slice: time_slice.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { HistoryProperty in ns::GML, Plain as Other, extras; 0 time_slice = item::<TimeSlice>().occurs(1, UNBOUNDED); }

/// The type `gml:IdentifierType`.
#[derive(Clone, PartialEq)]
pub struct Identifier {
    /// `gml:name`, 1.
    pub name: Code,
    /// `gml:version`, 0..1.
    pub version: Option<String>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Identifier {
    /// Takes what is required, and leaves the rest out.
    pub fn new(name: impl Into<Code>) -> Self {
        Self {
            name: name.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Identifier in ns::GML, Plain as Other, extras;
    0 name = element(ns::GML, "name").with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    1 version = element(ns::GML, "version").optional();
    2 remarks = element(ns::GML, "remarks").optional();
}

/// The element `gml:ImageCRS`, of the type `gml:ImageCRSType`, which extends `gml:AbstractReferenceSystemType`.
#[derive(Clone, PartialEq)]
pub struct ImageCrs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:srsName`, 1.
    pub srs_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:srsID`, 0..n.
    pub srs_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:validArea`, 0..1.
    pub valid_area: Option<Box<Extent>>,
    /// `gml:scope`, 0..1.
    pub scope: Option<String>,
    /// Nested content, 1.
    pub uses_cartesian_cs_choice: ImageCrsUsesCartesianCsChoice,
    /// `gml:usesImageDatum`, 1.
    pub uses_image_datum: bind::Property<ImageDatum>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ImageCrs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        srs_name: impl Into<Code>,
        id: impl Into<String>,
        uses_cartesian_cs_choice: impl Into<ImageCrsUsesCartesianCsChoice>,
        uses_image_datum: impl Into<bind::Property<ImageDatum>>,
    ) -> Self {
        Self {
            srs_name: srs_name.into(),
            id: id.into(),
            uses_cartesian_cs_choice: uses_cartesian_cs_choice.into(),
            uses_image_datum: uses_image_datum.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractReferenceSystemType for ImageCrs {}
impl AbstractReferenceSystemBaseType for ImageCrs {}

bind::object! {
    ImageCrs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 srs_name = element(ns::GML, "srsName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 srs_id = element(ns::GML, "srsID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 valid_area = element(ns::GML, "validArea").optional();
    6 scope = element(ns::GML, "scope").optional();
    7 uses_cartesian_cs_choice = item::<ImageCrsUsesCartesianCsChoice>();
    8 uses_image_datum = element(ns::GML, "usesImageDatum");
}

bind::element! { ImageCrs = element(ns::GML, "ImageCRS"); heads [name(ns::GML, "_CoordinateReferenceSystem"), name(ns::GML, "_CRS"), name(ns::GML, "_ReferenceSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// A choice of children in `ImageCRSType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ImageCrsUsesCartesianCsChoice {
    /// `gml:usesCartesianCS`.
    UsesCartesianCs(bind::Property<CartesianCs>),
    /// `gml:usesObliqueCartesianCS`.
    UsesObliqueCartesianCs(bind::Property<ObliqueCartesianCs>),
}

bind::choice! {
    ImageCrsUsesCartesianCsChoice, blank UsesCartesianCs;
    0 UsesCartesianCs = element(ns::GML, "usesCartesianCS");
    1 UsesObliqueCartesianCs = element(ns::GML, "usesObliqueCartesianCS");
}

/// The element `gml:ImageDatum`, of the type `gml:ImageDatumType`, which extends `gml:AbstractDatumType`.
#[derive(Clone, PartialEq)]
pub struct ImageDatum {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:datumName`, 1.
    pub datum_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:datumID`, 0..n.
    pub datum_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:anchorPoint`, 0..1.
    pub anchor_point: Option<Code>,
    /// `gml:realizationEpoch`, 0..1.
    pub realization_epoch: Option<bind::Date>,
    /// `gml:validArea`, 0..1.
    pub valid_area: Option<Box<Extent>>,
    /// `gml:scope`, 0..1.
    pub scope: Option<String>,
    /// `gml:pixelInCell`, 1.
    pub pixel_in_cell: PixelInCell,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ImageDatum {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        datum_name: impl Into<Code>,
        id: impl Into<String>,
        pixel_in_cell: impl Into<PixelInCell>,
    ) -> Self {
        Self {
            datum_name: datum_name.into(),
            id: id.into(),
            pixel_in_cell: pixel_in_cell.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDatumType for ImageDatum {}
impl AbstractDatumBaseType for ImageDatum {}

bind::object! {
    ImageDatum in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 datum_name = element(ns::GML, "datumName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 datum_id = element(ns::GML, "datumID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 anchor_point = element(ns::GML, "anchorPoint").optional();
    6 realization_epoch = element(ns::GML, "realizationEpoch").optional();
    7 valid_area = element(ns::GML, "validArea").optional();
    8 scope = element(ns::GML, "scope").optional();
    9 pixel_in_cell = element(ns::GML, "pixelInCell");
}

bind::element! { ImageDatum = element(ns::GML, "ImageDatum"); heads [name(ns::GML, "_Datum"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// What may stand for `gml:_ImplicitGeometry`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ImplicitGeometry {
    /// `gml:Grid`.
    Grid(Box<Grid>),
    /// `gml:RectifiedGrid`.
    RectifiedGrid(Box<RectifiedGrid>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    ImplicitGeometry, blank Extension;
    0 Grid = element(ns::GML, "Grid");
    1 RectifiedGrid = element(ns::GML, "RectifiedGrid");
    2 Extension = extension(&[name(ns::GML, "_ImplicitGeometry")], true);
}

bind::variants_from! {
    ImplicitGeometry;
    Grid = Grid;
    RectifiedGrid = RectifiedGrid;
}

bind::common! {
    ImplicitGeometry as AbstractGeometryType;
    Grid;
    RectifiedGrid;
}

/// The type `gml:IncrementOrder`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum IncrementOrder {
    /// `+x+y`
    PlusXPlusY,
    /// `+y+x`
    PlusYPlusX,
    /// `+x-y`
    PlusXY,
    /// `-x-y`
    MinusXY,
}

bind::enumeration! {
    IncrementOrder;
    PlusXPlusY = "+x+y";
    PlusYPlusX = "+y+x";
    PlusXY = "+x-y";
    MinusXY = "-x-y";
}

/// The element `gml:IndexMap`, of the type `gml:IndexMapType`, which extends `gml:GridFunctionType`.
#[derive(Clone, PartialEq)]
pub struct IndexMap {
    /// `gml:sequenceRule`, 0..1.
    pub sequence_rule: Option<SequenceRule>,
    /// `gml:startPoint`, 0..1.
    pub start_point: Option<Vec<i64>>,
    /// `gml:lookUpTable`, 1.
    pub look_up_table: Vec<i64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl IndexMap {
    /// Takes what is required, and leaves the rest out.
    pub fn new(look_up_table: impl Into<Vec<i64>>) -> Self {
        Self {
            look_up_table: look_up_table.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    IndexMap in ns::GML, Plain as Other, extras;
    0 sequence_rule = element(ns::GML, "sequenceRule").optional();
    1 start_point = element(ns::GML, "startPoint").optional();
    2 look_up_table = element(ns::GML, "lookUpTable");
}

bind::element! { IndexMap = element(ns::GML, "IndexMap"); heads [name(ns::GML, "GridFunction")]; }

/// The type of `isSphere/`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum IsSphere {
    /// `sphere`
    Sphere,
}

bind::enumeration! { IsSphere; Sphere = "sphere"; }

/// The type `gml:IsolatedPropertyType`.
#[derive(Clone, PartialEq)]
pub struct IsolatedProperty {
    /// Nested content, 0..1.
    pub node_or_edge: Option<IsolatedPropertyNodeOrEdge>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(IsolatedProperty);

bind::object! {
    IsolatedProperty in ns::GML, Plain as Property, extras;
    0 node_or_edge = item::<IsolatedPropertyNodeOrEdge>().optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// A choice of children in `IsolatedPropertyType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum IsolatedPropertyNodeOrEdge {
    /// `gml:Node`.
    Node(Box<Node>),
    /// `gml:Edge`.
    Edge(Box<Edge>),
}

bind::choice! {
    IsolatedPropertyNodeOrEdge, blank Node;
    0 Node = element(ns::GML, "Node");
    1 Edge = element(ns::GML, "Edge");
}

/// The type `gml:KnotType`.
#[derive(Clone, PartialEq)]
pub struct Knot {
    /// `gml:value`, 1.
    pub value: f64,
    /// `gml:multiplicity`, 1.
    pub multiplicity: u64,
    /// `gml:weight`, 1.
    pub weight: f64,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Knot {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: f64, multiplicity: u64, weight: f64) -> Self {
        Self {
            value,
            multiplicity,
            weight,
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Knot in ns::GML, Plain as Other, extras;
    0 value = element(ns::GML, "value");
    1 multiplicity = element(ns::GML, "multiplicity");
    2 weight = element(ns::GML, "weight");
}

/// The type `gml:KnotPropertyType`.
#[derive(Clone, PartialEq)]
pub struct KnotProperty {
    /// `gml:Knot`, 1.
    pub knot: Box<Knot>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl KnotProperty {
    /// Takes what is required, and leaves the rest out.
    pub fn new(knot: impl Into<Box<Knot>>) -> Self {
        Self {
            knot: knot.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { KnotProperty in ns::GML, Plain as Other, extras; 0 knot = element(ns::GML, "Knot"); }

/// The type `gml:KnotTypesType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum KnotTypes {
    /// `uniform`
    Uniform,
    /// `quasiUniform`
    QuasiUniform,
    /// `piecewiseBezier`
    PiecewiseBezier,
}

bind::enumeration! {
    KnotTypes;
    Uniform = "uniform";
    QuasiUniform = "quasiUniform";
    PiecewiseBezier = "piecewiseBezier";
}

/// The type `gml:LabelType`.
#[derive(Clone, PartialEq)]
pub struct Label {
    /// The text before the first child.
    pub value: String,
    /// `gml:LabelExpression`, 0..n.
    pub label_expression: Vec<String>,
    /// The attribute `gml:transform`, 0..1.
    pub transform: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Label);

bind::object! {
    Label in ns::GML, Plain as Other, extras;
    0 value = text();
    1 label_expression = element(ns::GML, "LabelExpression").many();
    2 transform = attribute(ns::GML, "transform").optional();
}

/// The element `gml:LabelStyle`, of the type `gml:LabelStyleType`, which extends `gml:BaseStyleDescriptorType`.
#[derive(Clone, PartialEq)]
pub struct LabelStyle {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:spatialResolution`, 0..1.
    pub spatial_resolution: Option<Scale>,
    /// `gml:styleVariation`, 0..n.
    pub style_variation: Vec<StyleVariation>,
    /// `smil20:animate`, 0..n.
    pub animate: Vec<smil20_language::Animate>,
    /// `smil20:animateMotion`, 0..n.
    pub animate_motion: Vec<smil20_language::AnimateMotion>,
    /// `smil20:animateColor`, 0..n.
    pub animate_color: Vec<smil20_language::AnimateColor>,
    /// `smil20:set`, 0..n.
    pub set: Vec<smil20_language::Set>,
    /// `gml:style`, 1.
    pub style: String,
    /// `gml:label`, 1.
    pub label: Box<Label>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl LabelStyle {
    /// Takes what is required, and leaves the rest out.
    pub fn new(style: impl Into<String>, label: impl Into<Box<Label>>) -> Self {
        Self {
            style: style.into(),
            label: label.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGmlType for LabelStyle {}

bind::object! {
    LabelStyle in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 spatial_resolution = element(ns::GML, "spatialResolution").optional();
    5 style_variation = element(ns::GML, "styleVariation").many();
    6 animate = element(ns::SMIL20, "animate").many();
    7 animate_motion = element(ns::SMIL20, "animateMotion").many();
    8 animate_color = element(ns::SMIL20, "animateColor").many();
    9 set = element(ns::SMIL20, "set").many();
    10 style = element(ns::GML, "style");
    11 label = element(ns::GML, "label");
}

bind::element! { LabelStyle = element(ns::GML, "LabelStyle"); heads [name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The type `gml:LabelStylePropertyType`.
#[derive(Clone, PartialEq)]
pub struct LabelStyleProperty {
    /// `gml:LabelStyle`, 0..1.
    pub label_style: Option<Box<LabelStyle>>,
    /// The attribute `about`, 0..1.
    pub about: Option<String>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(LabelStyleProperty);

bind::object! {
    LabelStyleProperty in ns::GML, Plain as Property, extras;
    0 label_style = element(ns::GML, "LabelStyle").optional();
    1 about = attribute("", "about").optional().with(URI);
    2 type_ = attribute(ns::XLINK, "type").optional();
    3 href = attribute(ns::XLINK, "href").optional().with(URI);
    4 role = attribute(ns::XLINK, "role").optional().with(URI);
    5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    6 title = attribute(ns::XLINK, "title").optional();
    7 show = attribute(ns::XLINK, "show").optional();
    8 actuate = attribute(ns::XLINK, "actuate").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The type `gml:LengthType`, which restricts `gml:MeasureType`.
#[derive(Clone, PartialEq)]
pub struct Length {
    /// The text.
    pub value: f64,
    /// The attribute `uom`, 1.
    pub uom: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Length {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: f64, uom: impl Into<String>) -> Self {
        Self {
            value,
            uom: uom.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Length in ns::GML, Plain as Other, extras;
    0 value = text();
    1 uom = attribute("", "uom").with(URI);
}

/// The element `gml:LineString`, of the type `gml:LineStringType`, which extends `gml:AbstractCurveType`.
#[derive(Clone, PartialEq)]
pub struct LineString {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// Nested content, 1.
    pub points: LineStringPoints,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl LineString {
    /// Takes what is required, and leaves the rest out.
    pub fn new(points: impl Into<LineStringPoints>) -> Self {
        Self {
            points: points.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCurveType for LineString {}
impl AbstractGeometricPrimitiveType for LineString {}
impl AbstractGeometryType for LineString {}
impl AbstractGmlType for LineString {}

bind::object! {
    LineString in ns::GML, Plain as Geometry(LineString), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 points = item::<LineStringPoints>();
}

bind::element! { LineString = element(ns::GML, "LineString"); heads [name(ns::GML, "_Curve"), name(ns::GML, "_GeometricPrimitive"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// A choice of children in `LineStringType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum LineStringPoints {
    /// Nested content, 2..n.
    Positions(Vec<LineStringPositions>),
    /// `gml:posList`.
    PosList(Box<DirectPositionList>),
    /// `gml:coordinates`.
    Coordinates(Box<Coordinates>),
}

bind::choice! {
    LineStringPoints, blank Positions;
    0 Positions = item::<LineStringPositions>().occurs(2, UNBOUNDED);
    1 PosList = element(ns::GML, "posList");
    2 Coordinates = element(ns::GML, "coordinates");
}

/// A choice of children in `LineStringType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum LineStringPositions {
    /// `gml:pos`.
    Pos(Box<DirectPosition>),
    /// `gml:pointProperty`.
    PointProperty(bind::Property<Point>),
    /// `gml:pointRep`.
    PointRep(bind::Property<Point>),
    /// `gml:coord`.
    Coord(Box<Coord>),
}

bind::choice! {
    LineStringPositions, blank Pos;
    0 Pos = element(ns::GML, "pos");
    1 PointProperty = element(ns::GML, "pointProperty");
    2 PointRep = element(ns::GML, "pointRep");
    3 Coord = element(ns::GML, "coord");
}

/// The element `gml:LineStringSegment`, of the type `gml:LineStringSegmentType`, which extends `gml:AbstractCurveSegmentType`.
#[derive(Clone, PartialEq)]
pub struct LineStringSegment {
    /// The attribute `numDerivativesAtStart`, 0..1; default `0`.
    pub num_derivatives_at_start: Option<i64>,
    /// The attribute `numDerivativesAtEnd`, 0..1; default `0`.
    pub num_derivatives_at_end: Option<i64>,
    /// The attribute `numDerivativeInterior`, 0..1; default `0`.
    pub num_derivative_interior: Option<i64>,
    /// Nested content, 1.
    pub points: LineStringSegmentPoints,
    /// The attribute `interpolation`, 0..1; default `linear`.
    pub interpolation: Option<CurveInterpolation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl LineStringSegment {
    /// Takes what is required, and leaves the rest out.
    pub fn new(points: impl Into<LineStringSegmentPoints>) -> Self {
        Self {
            points: points.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCurveSegmentType for LineStringSegment {}

bind::object! {
    LineStringSegment in ns::GML, Plain as Geometry(LineString), extras;
    0 num_derivatives_at_start = attribute("", "numDerivativesAtStart").optional();
    1 num_derivatives_at_end = attribute("", "numDerivativesAtEnd").optional();
    2 num_derivative_interior = attribute("", "numDerivativeInterior").optional();
    3 points = item::<LineStringSegmentPoints>();
    4 interpolation = attribute("", "interpolation").optional();
}

bind::element! { LineStringSegment = element(ns::GML, "LineStringSegment"); heads [name(ns::GML, "_CurveSegment")]; }

/// The type `gml:LineStringSegmentArrayPropertyType`.
#[derive(Clone, PartialEq)]
pub struct LineStringSegmentArrayProperty {
    /// `gml:LineStringSegment`, 0..n.
    pub line_string_segment: Vec<LineStringSegment>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(LineStringSegmentArrayProperty);
bind::object! { LineStringSegmentArrayProperty in ns::GML, Plain as Other, extras; 0 line_string_segment = element(ns::GML, "LineStringSegment").many(); }

/// A choice of children in `LineStringSegmentType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum LineStringSegmentPoints {
    /// Nested content, 2..n.
    Positions(Vec<LineStringSegmentPositions>),
    /// `gml:posList`.
    PosList(Box<DirectPositionList>),
    /// `gml:coordinates`.
    Coordinates(Box<Coordinates>),
}

bind::choice! {
    LineStringSegmentPoints, blank Positions;
    0 Positions = item::<LineStringSegmentPositions>().occurs(2, UNBOUNDED);
    1 PosList = element(ns::GML, "posList");
    2 Coordinates = element(ns::GML, "coordinates");
}

/// A choice of children in `LineStringSegmentType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum LineStringSegmentPositions {
    /// `gml:pos`.
    Pos(Box<DirectPosition>),
    /// `gml:pointProperty`.
    PointProperty(bind::Property<Point>),
    /// `gml:pointRep`.
    PointRep(bind::Property<Point>),
}

bind::choice! {
    LineStringSegmentPositions, blank Pos;
    0 Pos = element(ns::GML, "pos");
    1 PointProperty = element(ns::GML, "pointProperty");
    2 PointRep = element(ns::GML, "pointRep");
}

/// The type `gml:LineTypeType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum LineType {
    /// `STRAIGHT`
    Straight,
    /// `BENT`
    Bent,
}

bind::enumeration! {
    LineType;
    Straight = "STRAIGHT";
    Bent = "BENT";
}

/// The element `gml:LinearCS`, of the type `gml:LinearCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct LinearCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:csName`, 1.
    pub cs_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:csID`, 0..n.
    pub cs_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:usesAxis`, 1..n.
    pub uses_axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl LinearCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        cs_name: impl Into<Code>,
        id: impl Into<String>,
        uses_axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            cs_name: cs_name.into(),
            id: id.into(),
            uses_axis: uses_axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for LinearCs {}
impl AbstractCoordinateSystemBaseType for LinearCs {}

bind::object! {
    LinearCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 cs_name = element(ns::GML, "csName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 cs_id = element(ns::GML, "csID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 uses_axis = element(ns::GML, "usesAxis").occurs(1, UNBOUNDED);
}

bind::element! { LinearCs = element(ns::GML, "LinearCS"); heads [name(ns::GML, "_CoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:LinearRing`, of the type `gml:LinearRingType`, which extends `gml:AbstractRingType`.
#[derive(Clone, PartialEq)]
pub struct LinearRing {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// Nested content, 1.
    pub points: LinearRingPoints,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl LinearRing {
    /// Takes what is required, and leaves the rest out.
    pub fn new(points: impl Into<LinearRingPoints>) -> Self {
        Self {
            points: points.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractRingType for LinearRing {}
impl AbstractGeometryType for LinearRing {}
impl AbstractGmlType for LinearRing {}

bind::object! {
    LinearRing in ns::GML, Plain as Geometry(LinearRing), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 points = item::<LinearRingPoints>();
}

bind::element! { LinearRing = element(ns::GML, "LinearRing"); heads [name(ns::GML, "_Ring"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// A choice of children in `LinearRingType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum LinearRingPoints {
    /// Nested content, 4..n.
    Positions(Vec<LinearRingPositions>),
    /// `gml:posList`.
    PosList(Box<DirectPositionList>),
    /// `gml:coordinates`.
    Coordinates(Box<Coordinates>),
    /// `gml:coord`, 4..n.
    Coord(Vec<Coord>),
}

bind::choice! {
    LinearRingPoints, blank Positions;
    0 Positions = item::<LinearRingPositions>().occurs(4, UNBOUNDED);
    1 PosList = element(ns::GML, "posList");
    2 Coordinates = element(ns::GML, "coordinates");
    3 Coord = element(ns::GML, "coord").occurs(4, UNBOUNDED);
}

/// A choice of children in `LinearRingType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum LinearRingPositions {
    /// `gml:pos`.
    Pos(Box<DirectPosition>),
    /// `gml:pointProperty`.
    PointProperty(bind::Property<Point>),
    /// `gml:pointRep`.
    PointRep(bind::Property<Point>),
}

bind::choice! {
    LinearRingPositions, blank Pos;
    0 Pos = element(ns::GML, "pos");
    1 PointProperty = element(ns::GML, "pointProperty");
    2 PointRep = element(ns::GML, "pointRep");
}

/// `gml:location` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Location {
    /// `gml:location`.
    Location(Box<LocationProperty>),
    /// `gml:priorityLocation`.
    PriorityLocation(Box<PriorityLocationProperty>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Location, blank Extension;
    0 Location = element(ns::GML, "location");
    1 PriorityLocation = element(ns::GML, "priorityLocation");
    2 Extension = extension(&[name(ns::GML, "location")], false);
}

/// The type `gml:LocationPropertyType`.
#[derive(Clone, PartialEq)]
pub struct LocationProperty {
    /// Nested content, 0..1.
    pub geometry_choice: Option<LocationPropertyGeometryChoice>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(LocationProperty);

bind::object! {
    LocationProperty in ns::GML, Plain as Property, extras;
    0 geometry_choice = item::<LocationPropertyGeometryChoice>().optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// A choice of children in `LocationPropertyType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum LocationPropertyGeometryChoice {
    /// The substitution group of `gml:_Geometry`.
    Geometry(Geometry),
    /// `gml:LocationKeyWord`.
    LocationKeyWord(Code),
    /// `gml:LocationString`.
    LocationString(Box<StringOrRef>),
    /// `gml:Null`.
    Null(String),
}

bind::choice! {
    LocationPropertyGeometryChoice, blank Geometry;
    0 Geometry = item::<Geometry>();
    1 LocationKeyWord = element(ns::GML, "LocationKeyWord");
    2 LocationString = element(ns::GML, "LocationString");
    3 Null = element(ns::GML, "Null");
}

/// The element `gml:measure`, of the type `gml:MeasureType`, which extends `xs:double`.
#[derive(Clone, PartialEq)]
pub struct Measure {
    /// The text.
    pub value: f64,
    /// The attribute `uom`, 1.
    pub uom: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Measure {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: f64, uom: impl Into<String>) -> Self {
        Self {
            value,
            uom: uom.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Measure in ns::GML, Plain as Other, extras;
    0 value = text();
    1 uom = attribute("", "uom").with(URI);
}

bind::element! { Measure = element(ns::GML, "measure"); }

/// The type `gml:MeasureListType`, which extends `gml:doubleList`.
#[derive(Clone, PartialEq)]
pub struct MeasureList {
    /// The text.
    pub value: Vec<f64>,
    /// The attribute `uom`, 1.
    pub uom: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MeasureList {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<Vec<f64>>, uom: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            uom: uom.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    MeasureList in ns::GML, Plain as Other, extras;
    0 value = text();
    1 uom = attribute("", "uom").with(URI);
}

/// The type `gml:MeasureOrNullListType`, which extends `gml:doubleOrNullList`.
#[derive(Clone, PartialEq)]
pub struct MeasureOrNullList {
    /// The text.
    pub value: Vec<String>,
    /// The attribute `uom`, 1.
    pub uom: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MeasureOrNullList {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<Vec<String>>, uom: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            uom: uom.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    MeasureOrNullList in ns::GML, Plain as Other, extras;
    0 value = text();
    1 uom = attribute("", "uom").with(URI);
}

/// What may stand for `gml:_MetaData`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum MetaData {
    /// `gml:GenericMetaData`.
    GenericMetaData(Box<GenericMetaData>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    MetaData, blank Extension;
    0 GenericMetaData = element(ns::GML, "GenericMetaData");
    1 Extension = extension(&[name(ns::GML, "_MetaData")], true);
}

bind::variants_from! { MetaData; GenericMetaData = GenericMetaData; }
bind::common! { MetaData as AbstractMetaDataType; GenericMetaData; }

/// The element `gml:metaDataProperty`, of the type `gml:MetaDataPropertyType`.
#[derive(Clone, PartialEq)]
pub struct MetaDataProperty {
    /// Any element, 0..1.
    pub any: Option<bind::Extension>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// The attribute `about`, 0..1.
    pub about: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MetaDataProperty);

bind::object! {
    MetaDataProperty in ns::GML, Plain as Property, extras;
    0 any = any(&[], true, false).optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
    9 about = attribute("", "about").optional().with(URI);
}

bind::element! { MetaDataProperty = element(ns::GML, "metaDataProperty"); }

/// The element `gml:MovingObjectStatus`, of the type `gml:MovingObjectStatusType`, which extends `gml:AbstractTimeSliceType`.
#[derive(Clone, PartialEq)]
pub struct MovingObjectStatus {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:validTime`, 1.
    pub valid_time: bind::Property<TimePrimitive>,
    /// `gml:dataSource`, 0..1.
    pub data_source: Option<Box<StringOrRef>>,
    /// The substitution group of `gml:location`, 1.
    pub location: Location,
    /// `gml:speed`, 0..1.
    pub speed: Option<Measure>,
    /// `gml:bearing`, 0..1.
    pub bearing: Option<Box<DirectionProperty>>,
    /// `gml:acceleration`, 0..1.
    pub acceleration: Option<Measure>,
    /// `gml:elevation`, 0..1.
    pub elevation: Option<Measure>,
    /// `gml:status`, 0..1.
    pub status: Option<Box<StringOrRef>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MovingObjectStatus {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        valid_time: impl Into<bind::Property<TimePrimitive>>,
        location: impl Into<Location>,
    ) -> Self {
        Self {
            valid_time: valid_time.into(),
            location: location.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTimeSliceType for MovingObjectStatus {}
impl AbstractGmlType for MovingObjectStatus {}

bind::object! {
    MovingObjectStatus in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 valid_time = element(ns::GML, "validTime");
    5 data_source = element(ns::GML, "dataSource").optional();
    6 location = item::<Location>();
    7 speed = element(ns::GML, "speed").optional();
    8 bearing = element(ns::GML, "bearing").optional();
    9 acceleration = element(ns::GML, "acceleration").optional();
    10 elevation = element(ns::GML, "elevation").optional();
    11 status = element(ns::GML, "status").optional();
}

bind::element! { MovingObjectStatus = element(ns::GML, "MovingObjectStatus"); heads [name(ns::GML, "_TimeSlice"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:MultiCurve`, of the type `gml:MultiCurveType`, which extends `gml:AbstractGeometricAggregateType`.
#[derive(Clone, PartialEq)]
pub struct MultiCurve {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:curveMember`, 0..n.
    pub curve_member: Vec<bind::Property<AbstractCurve>>,
    /// `gml:curveMembers`, 0..1.
    pub curve_members: Option<Box<CurveArrayProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MultiCurve);
impl AbstractGeometricAggregateType for MultiCurve {}
impl AbstractGeometryType for MultiCurve {}
impl AbstractGmlType for MultiCurve {}

bind::object! {
    MultiCurve in ns::GML, Plain as Geometry(Other), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 curve_member = element(ns::GML, "curveMember").many();
    10 curve_members = element(ns::GML, "curveMembers").optional();
}

bind::element! { MultiCurve = element(ns::GML, "MultiCurve"); heads [name(ns::GML, "_GeometricAggregate"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:MultiCurveCoverage`, of the type `gml:MultiCurveCoverageType`, which restricts `gml:AbstractDiscreteCoverageType`.
#[derive(Clone, PartialEq)]
pub struct MultiCurveCoverage {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<Box<BoundingShape>>,
    /// `gml:multiCurveDomain`, 1.
    pub multi_curve_domain: bind::Property<MultiCurve>,
    /// `gml:rangeSet`, 1.
    pub range_set: Box<RangeSet>,
    /// `gml:coverageFunction`, 0..1.
    pub coverage_function: Option<Box<CoverageFunction>>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `dimension`, 0..1.
    pub dimension: Option<u64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MultiCurveCoverage {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        multi_curve_domain: impl Into<bind::Property<MultiCurve>>,
        range_set: impl Into<Box<RangeSet>>,
    ) -> Self {
        Self {
            multi_curve_domain: multi_curve_domain.into(),
            range_set: range_set.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    MultiCurveCoverage in ns::GML, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 bounded_by = element(ns::GML, "boundedBy").optional();
    4 multi_curve_domain = element(ns::GML, "multiCurveDomain");
    5 range_set = element(ns::GML, "rangeSet");
    6 coverage_function = element(ns::GML, "coverageFunction").optional();
    7 id = attribute(ns::GML, "id").optional().with(ID);
    8 dimension = attribute("", "dimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
}

bind::element! { MultiCurveCoverage = element(ns::GML, "MultiCurveCoverage"); heads [name(ns::GML, "_DiscreteCoverage"), name(ns::GML, "_Coverage"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:MultiGeometry`, of the type `gml:MultiGeometryType`, which extends `gml:AbstractGeometricAggregateType`.
#[derive(Clone, PartialEq)]
pub struct MultiGeometry {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:geometryMember`, 0..n.
    pub geometry_member: Vec<bind::Property<Geometry>>,
    /// `gml:geometryMembers`, 0..1.
    pub geometry_members: Option<Box<GeometryArrayProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MultiGeometry);
impl AbstractGeometricAggregateType for MultiGeometry {}
impl AbstractGeometryType for MultiGeometry {}
impl AbstractGmlType for MultiGeometry {}

bind::object! {
    MultiGeometry in ns::GML, Plain as Geometry(Other), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 geometry_member = element(ns::GML, "geometryMember").many();
    10 geometry_members = element(ns::GML, "geometryMembers").optional();
}

bind::element! { MultiGeometry = element(ns::GML, "MultiGeometry"); heads [name(ns::GML, "_GeometricAggregate"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:MultiLineString`, of the type `gml:MultiLineStringType`, which extends `gml:AbstractGeometricAggregateType`.
#[derive(Clone, PartialEq)]
pub struct MultiLineString {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:lineStringMember`, 0..n.
    pub line_string_member: Vec<bind::Property<LineString>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MultiLineString);
impl AbstractGeometricAggregateType for MultiLineString {}
impl AbstractGeometryType for MultiLineString {}
impl AbstractGmlType for MultiLineString {}

bind::object! {
    MultiLineString in ns::GML, Plain as Geometry(Other), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 line_string_member = element(ns::GML, "lineStringMember").many();
}

bind::element! { MultiLineString = element(ns::GML, "MultiLineString"); heads [name(ns::GML, "_GeometricAggregate"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:MultiPoint`, of the type `gml:MultiPointType`, which extends `gml:AbstractGeometricAggregateType`.
#[derive(Clone, PartialEq)]
pub struct MultiPoint {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:pointMember`, 0..n.
    pub point_member: Vec<bind::Property<Point>>,
    /// `gml:pointMembers`, 0..1.
    pub point_members: Option<Box<PointArrayProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MultiPoint);
impl AbstractGeometricAggregateType for MultiPoint {}
impl AbstractGeometryType for MultiPoint {}
impl AbstractGmlType for MultiPoint {}

bind::object! {
    MultiPoint in ns::GML, Plain as Geometry(Other), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 point_member = element(ns::GML, "pointMember").many();
    10 point_members = element(ns::GML, "pointMembers").optional();
}

bind::element! { MultiPoint = element(ns::GML, "MultiPoint"); heads [name(ns::GML, "_GeometricAggregate"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:MultiPointCoverage`, of the type `gml:MultiPointCoverageType`, which restricts `gml:AbstractDiscreteCoverageType`.
#[derive(Clone, PartialEq)]
pub struct MultiPointCoverage {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<Box<BoundingShape>>,
    /// `gml:multiPointDomain`, 1.
    pub multi_point_domain: bind::Property<MultiPoint>,
    /// `gml:rangeSet`, 1.
    pub range_set: Box<RangeSet>,
    /// `gml:coverageFunction`, 0..1.
    pub coverage_function: Option<Box<CoverageFunction>>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `dimension`, 0..1.
    pub dimension: Option<u64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MultiPointCoverage {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        multi_point_domain: impl Into<bind::Property<MultiPoint>>,
        range_set: impl Into<Box<RangeSet>>,
    ) -> Self {
        Self {
            multi_point_domain: multi_point_domain.into(),
            range_set: range_set.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    MultiPointCoverage in ns::GML, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 bounded_by = element(ns::GML, "boundedBy").optional();
    4 multi_point_domain = element(ns::GML, "multiPointDomain");
    5 range_set = element(ns::GML, "rangeSet");
    6 coverage_function = element(ns::GML, "coverageFunction").optional();
    7 id = attribute(ns::GML, "id").optional().with(ID);
    8 dimension = attribute("", "dimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
}

bind::element! { MultiPointCoverage = element(ns::GML, "MultiPointCoverage"); heads [name(ns::GML, "_DiscreteCoverage"), name(ns::GML, "_Coverage"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:MultiPolygon`, of the type `gml:MultiPolygonType`, which extends `gml:AbstractGeometricAggregateType`.
#[derive(Clone, PartialEq)]
pub struct MultiPolygon {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:polygonMember`, 0..n.
    pub polygon_member: Vec<bind::Property<Polygon>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MultiPolygon);
impl AbstractGeometricAggregateType for MultiPolygon {}
impl AbstractGeometryType for MultiPolygon {}
impl AbstractGmlType for MultiPolygon {}

bind::object! {
    MultiPolygon in ns::GML, Plain as Geometry(MultiSurface), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 polygon_member = element(ns::GML, "polygonMember").many();
}

bind::element! { MultiPolygon = element(ns::GML, "MultiPolygon"); heads [name(ns::GML, "_GeometricAggregate"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:MultiSolid`, of the type `gml:MultiSolidType`, which extends `gml:AbstractGeometricAggregateType`.
#[derive(Clone, PartialEq)]
pub struct MultiSolid {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:solidMember`, 0..n.
    pub solid_member: Vec<bind::Property<AnySolid>>,
    /// `gml:solidMembers`, 0..1.
    pub solid_members: Option<Box<SolidArrayProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MultiSolid);
impl AbstractGeometricAggregateType for MultiSolid {}
impl AbstractGeometryType for MultiSolid {}
impl AbstractGmlType for MultiSolid {}

bind::object! {
    MultiSolid in ns::GML, Plain as Geometry(Other), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 solid_member = element(ns::GML, "solidMember").many();
    10 solid_members = element(ns::GML, "solidMembers").optional();
}

bind::element! { MultiSolid = element(ns::GML, "MultiSolid"); heads [name(ns::GML, "_GeometricAggregate"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:MultiSolidCoverage`, of the type `gml:MultiSolidCoverageType`, which restricts `gml:AbstractDiscreteCoverageType`.
#[derive(Clone, PartialEq)]
pub struct MultiSolidCoverage {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<Box<BoundingShape>>,
    /// `gml:multiSolidDomain`, 1.
    pub multi_solid_domain: bind::Property<MultiSolid>,
    /// `gml:rangeSet`, 1.
    pub range_set: Box<RangeSet>,
    /// `gml:coverageFunction`, 0..1.
    pub coverage_function: Option<Box<CoverageFunction>>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `dimension`, 0..1.
    pub dimension: Option<u64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MultiSolidCoverage {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        multi_solid_domain: impl Into<bind::Property<MultiSolid>>,
        range_set: impl Into<Box<RangeSet>>,
    ) -> Self {
        Self {
            multi_solid_domain: multi_solid_domain.into(),
            range_set: range_set.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    MultiSolidCoverage in ns::GML, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 bounded_by = element(ns::GML, "boundedBy").optional();
    4 multi_solid_domain = element(ns::GML, "multiSolidDomain");
    5 range_set = element(ns::GML, "rangeSet");
    6 coverage_function = element(ns::GML, "coverageFunction").optional();
    7 id = attribute(ns::GML, "id").optional().with(ID);
    8 dimension = attribute("", "dimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
}

bind::element! { MultiSolidCoverage = element(ns::GML, "MultiSolidCoverage"); heads [name(ns::GML, "_DiscreteCoverage"), name(ns::GML, "_Coverage"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:MultiSurface`, of the type `gml:MultiSurfaceType`, which extends `gml:AbstractGeometricAggregateType`.
#[derive(Clone, PartialEq)]
pub struct MultiSurface {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:surfaceMember`, 0..n.
    pub surface_member: Vec<bind::Property<AnySurface>>,
    /// `gml:surfaceMembers`, 0..1.
    pub surface_members: Option<Box<SurfaceArrayProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MultiSurface);
impl AbstractGeometricAggregateType for MultiSurface {}
impl AbstractGeometryType for MultiSurface {}
impl AbstractGmlType for MultiSurface {}

bind::object! {
    MultiSurface in ns::GML, Plain as Geometry(MultiSurface), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 surface_member = element(ns::GML, "surfaceMember").many();
    10 surface_members = element(ns::GML, "surfaceMembers").optional();
}

bind::element! { MultiSurface = element(ns::GML, "MultiSurface"); heads [name(ns::GML, "_GeometricAggregate"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:MultiSurfaceCoverage`, of the type `gml:MultiSurfaceCoverageType`, which restricts `gml:AbstractDiscreteCoverageType`.
#[derive(Clone, PartialEq)]
pub struct MultiSurfaceCoverage {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<Box<BoundingShape>>,
    /// `gml:multiSurfaceDomain`, 1.
    pub multi_surface_domain: bind::Property<MultiSurface>,
    /// `gml:rangeSet`, 1.
    pub range_set: Box<RangeSet>,
    /// `gml:coverageFunction`, 0..1.
    pub coverage_function: Option<Box<CoverageFunction>>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `dimension`, 0..1.
    pub dimension: Option<u64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MultiSurfaceCoverage {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        multi_surface_domain: impl Into<bind::Property<MultiSurface>>,
        range_set: impl Into<Box<RangeSet>>,
    ) -> Self {
        Self {
            multi_surface_domain: multi_surface_domain.into(),
            range_set: range_set.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    MultiSurfaceCoverage in ns::GML, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 bounded_by = element(ns::GML, "boundedBy").optional();
    4 multi_surface_domain = element(ns::GML, "multiSurfaceDomain");
    5 range_set = element(ns::GML, "rangeSet");
    6 coverage_function = element(ns::GML, "coverageFunction").optional();
    7 id = attribute(ns::GML, "id").optional().with(ID);
    8 dimension = attribute("", "dimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
}

bind::element! { MultiSurfaceCoverage = element(ns::GML, "MultiSurfaceCoverage"); heads [name(ns::GML, "_DiscreteCoverage"), name(ns::GML, "_Coverage"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:Node`, of the type `gml:NodeType`, which extends `gml:AbstractTopoPrimitiveType`.
#[derive(Clone, PartialEq)]
pub struct Node {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:isolated`, 0..n.
    pub isolated: Vec<IsolatedProperty>,
    /// `gml:container`, 0..1.
    pub container: Option<Box<ContainerProperty>>,
    /// `gml:directedEdge`, 0..n.
    pub directed_edge: Vec<DirectedEdgeProperty>,
    /// `gml:pointProperty`, 0..1.
    pub point_property: Option<bind::Property<Point>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Node);
impl AbstractTopoPrimitiveType for Node {}
impl AbstractTopologyType for Node {}
impl AbstractGmlType for Node {}

bind::object! {
    Node in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 isolated = element(ns::GML, "isolated").many();
    5 container = element(ns::GML, "container").optional();
    6 directed_edge = element(ns::GML, "directedEdge").many();
    7 point_property = element(ns::GML, "pointProperty").optional();
}

bind::element! { Node = element(ns::GML, "Node"); heads [name(ns::GML, "_TopoPrimitive"), name(ns::GML, "_Topology"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// What may stand for `gml:_Object`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Object {
    /// `gml:Array`.
    Array(Box<Array>),
    /// `gml:Bag`.
    Bag(Box<Bag>),
    /// `gml:BaseUnit`.
    BaseUnit(Box<BaseUnit>),
    /// `gml:CartesianCS`.
    CartesianCs(Box<CartesianCs>),
    /// `gml:CompositeCurve`.
    CompositeCurve(Box<CompositeCurve>),
    /// `gml:CompositeSolid`.
    CompositeSolid(Box<CompositeSolid>),
    /// `gml:CompositeSurface`.
    CompositeSurface(Box<CompositeSurface>),
    /// `gml:CompoundCRS`.
    CompoundCrs(Box<CompoundCrs>),
    /// `gml:ConcatenatedOperation`.
    ConcatenatedOperation(Box<ConcatenatedOperation>),
    /// `gml:ConventionalUnit`.
    ConventionalUnit(Box<ConventionalUnit>),
    /// `gml:Conversion`.
    Conversion(Box<Conversion>),
    /// `gml:CoordinateSystemAxis`.
    CoordinateSystemAxis(Box<CoordinateSystemAxis>),
    /// `gml:Curve`.
    Curve(Box<Curve>),
    /// `gml:CylindricalCS`.
    CylindricalCs(Box<CylindricalCs>),
    /// `gml:Definition`.
    Definition(Box<Definition>),
    /// `gml:DefinitionCollection`.
    DefinitionCollection(Box<Dictionary>),
    /// `gml:DefinitionProxy`.
    DefinitionProxy(Box<DefinitionProxy>),
    /// `gml:DerivedCRS`.
    DerivedCrs(Box<DerivedCrs>),
    /// `gml:DerivedUnit`.
    DerivedUnit(Box<DerivedUnit>),
    /// `gml:Dictionary`.
    Dictionary(Box<Dictionary>),
    /// `gml:DirectedObservation`.
    DirectedObservation(Box<DirectedObservation>),
    /// `gml:DirectedObservationAtDistance`.
    DirectedObservationAtDistance(Box<DirectedObservationAtDistance>),
    /// `gml:Edge`.
    Edge(Box<Edge>),
    /// `gml:Ellipsoid`.
    Ellipsoid(Box<Ellipsoid>),
    /// `gml:EllipsoidalCS`.
    EllipsoidalCs(Box<EllipsoidalCs>),
    /// `gml:EngineeringCRS`.
    EngineeringCrs(Box<EngineeringCrs>),
    /// `gml:EngineeringDatum`.
    EngineeringDatum(Box<EngineeringDatum>),
    /// `gml:Face`.
    Face(Box<Face>),
    /// `gml:FeatureCollection`.
    FeatureCollection(Box<FeatureCollection>),
    /// `gml:FeatureStyle`.
    FeatureStyle(Box<FeatureStyle>),
    /// `gml:GenericMetaData`.
    GenericMetaData(Box<GenericMetaData>),
    /// `gml:GeocentricCRS`.
    GeocentricCrs(Box<GeocentricCrs>),
    /// `gml:GeodeticDatum`.
    GeodeticDatum(Box<GeodeticDatum>),
    /// `gml:GeographicCRS`.
    GeographicCrs(Box<GeographicCrs>),
    /// `gml:GeometricComplex`.
    GeometricComplex(Box<GeometricComplex>),
    /// `gml:GeometryStyle`.
    GeometryStyle(Box<GeometryStyle>),
    /// `gml:GraphStyle`.
    GraphStyle(Box<GraphStyle>),
    /// `gml:Grid`.
    Grid(Box<Grid>),
    /// `gml:GridCoverage`.
    GridCoverage(Box<GridCoverage>),
    /// `gml:ImageCRS`.
    ImageCrs(Box<ImageCrs>),
    /// `gml:ImageDatum`.
    ImageDatum(Box<ImageDatum>),
    /// `gml:LabelStyle`.
    LabelStyle(Box<LabelStyle>),
    /// `gml:LineString`.
    LineString(Box<LineString>),
    /// `gml:LinearCS`.
    LinearCs(Box<LinearCs>),
    /// `gml:LinearRing`.
    LinearRing(Box<LinearRing>),
    /// `gml:MovingObjectStatus`.
    MovingObjectStatus(Box<MovingObjectStatus>),
    /// `gml:MultiCurve`.
    MultiCurve(Box<MultiCurve>),
    /// `gml:MultiCurveCoverage`.
    MultiCurveCoverage(Box<MultiCurveCoverage>),
    /// `gml:MultiGeometry`.
    MultiGeometry(Box<MultiGeometry>),
    /// `gml:MultiLineString`.
    MultiLineString(Box<MultiLineString>),
    /// `gml:MultiPoint`.
    MultiPoint(Box<MultiPoint>),
    /// `gml:MultiPointCoverage`.
    MultiPointCoverage(Box<MultiPointCoverage>),
    /// `gml:MultiPolygon`.
    MultiPolygon(Box<MultiPolygon>),
    /// `gml:MultiSolid`.
    MultiSolid(Box<MultiSolid>),
    /// `gml:MultiSolidCoverage`.
    MultiSolidCoverage(Box<MultiSolidCoverage>),
    /// `gml:MultiSurface`.
    MultiSurface(Box<MultiSurface>),
    /// `gml:MultiSurfaceCoverage`.
    MultiSurfaceCoverage(Box<MultiSurfaceCoverage>),
    /// `gml:Node`.
    Node(Box<Node>),
    /// `gml:ObliqueCartesianCS`.
    ObliqueCartesianCs(Box<ObliqueCartesianCs>),
    /// `gml:Observation`.
    Observation(Box<Observation>),
    /// `gml:OperationMethod`.
    OperationMethod(Box<OperationMethod>),
    /// `gml:OperationParameter`.
    OperationParameter(Box<OperationParameter>),
    /// `gml:OperationParameterGroup`.
    OperationParameterGroup(Box<OperationParameterGroup>),
    /// `gml:OrientableCurve`.
    OrientableCurve(Box<OrientableCurve>),
    /// `gml:OrientableSurface`.
    OrientableSurface(Box<OrientableSurface>),
    /// `gml:PassThroughOperation`.
    PassThroughOperation(Box<PassThroughOperation>),
    /// `gml:Point`.
    Point(Box<Point>),
    /// `gml:PolarCS`.
    PolarCs(Box<PolarCs>),
    /// `gml:Polygon`.
    Polygon(Box<Polygon>),
    /// `gml:PolyhedralSurface`.
    PolyhedralSurface(Box<PolyhedralSurface>),
    /// `gml:PrimeMeridian`.
    PrimeMeridian(Box<PrimeMeridian>),
    /// `gml:ProjectedCRS`.
    ProjectedCrs(Box<ProjectedCrs>),
    /// `gml:RectifiedGrid`.
    RectifiedGrid(Box<RectifiedGrid>),
    /// `gml:RectifiedGridCoverage`.
    RectifiedGridCoverage(Box<RectifiedGridCoverage>),
    /// `gml:Ring`.
    Ring(Box<Ring>),
    /// `gml:Solid`.
    Solid(Box<Solid>),
    /// `gml:SphericalCS`.
    SphericalCs(Box<SphericalCs>),
    /// `gml:Style`.
    Style(Box<Style>),
    /// `gml:Surface`.
    Surface(Box<Surface>),
    /// `gml:TemporalCRS`.
    TemporalCrs(Box<TemporalCrs>),
    /// `gml:TemporalCS`.
    TemporalCs(Box<TemporalCs>),
    /// `gml:TemporalDatum`.
    TemporalDatum(Box<TemporalDatum>),
    /// `gml:TimeCalendar`.
    TimeCalendar(Box<TimeCalendar>),
    /// `gml:TimeCalendarEra`.
    TimeCalendarEra(Box<TimeCalendarEra>),
    /// `gml:TimeClock`.
    TimeClock(Box<TimeClock>),
    /// `gml:TimeCoordinateSystem`.
    TimeCoordinateSystem(Box<TimeCoordinateSystem>),
    /// `gml:TimeEdge`.
    TimeEdge(Box<TimeEdge>),
    /// `gml:TimeInstant`.
    TimeInstant(Box<TimeInstant>),
    /// `gml:TimeNode`.
    TimeNode(Box<TimeNode>),
    /// `gml:TimeOrdinalReferenceSystem`.
    TimeOrdinalReferenceSystem(Box<TimeOrdinalReferenceSystem>),
    /// `gml:TimePeriod`.
    TimePeriod(Box<TimePeriod>),
    /// `gml:TimeTopologyComplex`.
    TimeTopologyComplex(Box<TimeTopologyComplex>),
    /// `gml:Tin`.
    Tin(Box<Tin>),
    /// `gml:TopoComplex`.
    TopoComplex(Box<TopoComplex>),
    /// `gml:TopoSolid`.
    TopoSolid(Box<TopoSolid>),
    /// `gml:TopologyStyle`.
    TopologyStyle(Box<TopologyStyle>),
    /// `gml:Transformation`.
    Transformation(Box<Transformation>),
    /// `gml:TriangulatedSurface`.
    TriangulatedSurface(Box<TriangulatedSurface>),
    /// `gml:UnitDefinition`.
    UnitDefinition(Box<UnitDefinition>),
    /// `gml:UserDefinedCS`.
    UserDefinedCs(Box<UserDefinedCs>),
    /// `gml:VerticalCRS`.
    VerticalCrs(Box<VerticalCrs>),
    /// `gml:VerticalCS`.
    VerticalCs(Box<VerticalCs>),
    /// `gml:VerticalDatum`.
    VerticalDatum(Box<VerticalDatum>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Object, blank Extension;
    0 Array = element(ns::GML, "Array");
    1 Bag = element(ns::GML, "Bag");
    2 BaseUnit = element(ns::GML, "BaseUnit");
    3 CartesianCs = element(ns::GML, "CartesianCS");
    4 CompositeCurve = element(ns::GML, "CompositeCurve");
    5 CompositeSolid = element(ns::GML, "CompositeSolid");
    6 CompositeSurface = element(ns::GML, "CompositeSurface");
    7 CompoundCrs = element(ns::GML, "CompoundCRS");
    8 ConcatenatedOperation = element(ns::GML, "ConcatenatedOperation");
    9 ConventionalUnit = element(ns::GML, "ConventionalUnit");
    10 Conversion = element(ns::GML, "Conversion");
    11 CoordinateSystemAxis = element(ns::GML, "CoordinateSystemAxis");
    12 Curve = element(ns::GML, "Curve");
    13 CylindricalCs = element(ns::GML, "CylindricalCS");
    14 Definition = element(ns::GML, "Definition");
    15 DefinitionCollection = element(ns::GML, "DefinitionCollection");
    16 DefinitionProxy = element(ns::GML, "DefinitionProxy");
    17 DerivedCrs = element(ns::GML, "DerivedCRS");
    18 DerivedUnit = element(ns::GML, "DerivedUnit");
    19 Dictionary = element(ns::GML, "Dictionary");
    20 DirectedObservation = element(ns::GML, "DirectedObservation");
    21 DirectedObservationAtDistance = element(ns::GML, "DirectedObservationAtDistance");
    22 Edge = element(ns::GML, "Edge");
    23 Ellipsoid = element(ns::GML, "Ellipsoid");
    24 EllipsoidalCs = element(ns::GML, "EllipsoidalCS");
    25 EngineeringCrs = element(ns::GML, "EngineeringCRS");
    26 EngineeringDatum = element(ns::GML, "EngineeringDatum");
    27 Face = element(ns::GML, "Face");
    28 FeatureCollection = element(ns::GML, "FeatureCollection");
    29 FeatureStyle = element(ns::GML, "FeatureStyle");
    30 GenericMetaData = element(ns::GML, "GenericMetaData");
    31 GeocentricCrs = element(ns::GML, "GeocentricCRS");
    32 GeodeticDatum = element(ns::GML, "GeodeticDatum");
    33 GeographicCrs = element(ns::GML, "GeographicCRS");
    34 GeometricComplex = element(ns::GML, "GeometricComplex");
    35 GeometryStyle = element(ns::GML, "GeometryStyle");
    36 GraphStyle = element(ns::GML, "GraphStyle");
    37 Grid = element(ns::GML, "Grid");
    38 GridCoverage = element(ns::GML, "GridCoverage");
    39 ImageCrs = element(ns::GML, "ImageCRS");
    40 ImageDatum = element(ns::GML, "ImageDatum");
    41 LabelStyle = element(ns::GML, "LabelStyle");
    42 LineString = element(ns::GML, "LineString");
    43 LinearCs = element(ns::GML, "LinearCS");
    44 LinearRing = element(ns::GML, "LinearRing");
    45 MovingObjectStatus = element(ns::GML, "MovingObjectStatus");
    46 MultiCurve = element(ns::GML, "MultiCurve");
    47 MultiCurveCoverage = element(ns::GML, "MultiCurveCoverage");
    48 MultiGeometry = element(ns::GML, "MultiGeometry");
    49 MultiLineString = element(ns::GML, "MultiLineString");
    50 MultiPoint = element(ns::GML, "MultiPoint");
    51 MultiPointCoverage = element(ns::GML, "MultiPointCoverage");
    52 MultiPolygon = element(ns::GML, "MultiPolygon");
    53 MultiSolid = element(ns::GML, "MultiSolid");
    54 MultiSolidCoverage = element(ns::GML, "MultiSolidCoverage");
    55 MultiSurface = element(ns::GML, "MultiSurface");
    56 MultiSurfaceCoverage = element(ns::GML, "MultiSurfaceCoverage");
    57 Node = element(ns::GML, "Node");
    58 ObliqueCartesianCs = element(ns::GML, "ObliqueCartesianCS");
    59 Observation = element(ns::GML, "Observation");
    60 OperationMethod = element(ns::GML, "OperationMethod");
    61 OperationParameter = element(ns::GML, "OperationParameter");
    62 OperationParameterGroup = element(ns::GML, "OperationParameterGroup");
    63 OrientableCurve = element(ns::GML, "OrientableCurve");
    64 OrientableSurface = element(ns::GML, "OrientableSurface");
    65 PassThroughOperation = element(ns::GML, "PassThroughOperation");
    66 Point = element(ns::GML, "Point");
    67 PolarCs = element(ns::GML, "PolarCS");
    68 Polygon = element(ns::GML, "Polygon");
    69 PolyhedralSurface = element(ns::GML, "PolyhedralSurface");
    70 PrimeMeridian = element(ns::GML, "PrimeMeridian");
    71 ProjectedCrs = element(ns::GML, "ProjectedCRS");
    72 RectifiedGrid = element(ns::GML, "RectifiedGrid");
    73 RectifiedGridCoverage = element(ns::GML, "RectifiedGridCoverage");
    74 Ring = element(ns::GML, "Ring");
    75 Solid = element(ns::GML, "Solid");
    76 SphericalCs = element(ns::GML, "SphericalCS");
    77 Style = element(ns::GML, "Style");
    78 Surface = element(ns::GML, "Surface");
    79 TemporalCrs = element(ns::GML, "TemporalCRS");
    80 TemporalCs = element(ns::GML, "TemporalCS");
    81 TemporalDatum = element(ns::GML, "TemporalDatum");
    82 TimeCalendar = element(ns::GML, "TimeCalendar");
    83 TimeCalendarEra = element(ns::GML, "TimeCalendarEra");
    84 TimeClock = element(ns::GML, "TimeClock");
    85 TimeCoordinateSystem = element(ns::GML, "TimeCoordinateSystem");
    86 TimeEdge = element(ns::GML, "TimeEdge");
    87 TimeInstant = element(ns::GML, "TimeInstant");
    88 TimeNode = element(ns::GML, "TimeNode");
    89 TimeOrdinalReferenceSystem = element(ns::GML, "TimeOrdinalReferenceSystem");
    90 TimePeriod = element(ns::GML, "TimePeriod");
    91 TimeTopologyComplex = element(ns::GML, "TimeTopologyComplex");
    92 Tin = element(ns::GML, "Tin");
    93 TopoComplex = element(ns::GML, "TopoComplex");
    94 TopoSolid = element(ns::GML, "TopoSolid");
    95 TopologyStyle = element(ns::GML, "TopologyStyle");
    96 Transformation = element(ns::GML, "Transformation");
    97 TriangulatedSurface = element(ns::GML, "TriangulatedSurface");
    98 UnitDefinition = element(ns::GML, "UnitDefinition");
    99 UserDefinedCs = element(ns::GML, "UserDefinedCS");
    100 VerticalCrs = element(ns::GML, "VerticalCRS");
    101 VerticalCs = element(ns::GML, "VerticalCS");
    102 VerticalDatum = element(ns::GML, "VerticalDatum");
    103 Extension = extension(&[name(ns::GML, "_Object")], true);
}

bind::variants_from! {
    Object;
    Array = Array;
    Bag = Bag;
    BaseUnit = BaseUnit;
    CartesianCs = CartesianCs;
    CompositeCurve = CompositeCurve;
    CompositeSolid = CompositeSolid;
    CompositeSurface = CompositeSurface;
    CompoundCrs = CompoundCrs;
    ConcatenatedOperation = ConcatenatedOperation;
    ConventionalUnit = ConventionalUnit;
    Conversion = Conversion;
    CoordinateSystemAxis = CoordinateSystemAxis;
    Curve = Curve;
    CylindricalCs = CylindricalCs;
    Definition = Definition;
    DefinitionProxy = DefinitionProxy;
    DerivedCrs = DerivedCrs;
    DerivedUnit = DerivedUnit;
    Dictionary = Dictionary;
    DirectedObservation = DirectedObservation;
    DirectedObservationAtDistance = DirectedObservationAtDistance;
    Edge = Edge;
    Ellipsoid = Ellipsoid;
    EllipsoidalCs = EllipsoidalCs;
    EngineeringCrs = EngineeringCrs;
    EngineeringDatum = EngineeringDatum;
    Face = Face;
    FeatureCollection = FeatureCollection;
    FeatureStyle = FeatureStyle;
    GenericMetaData = GenericMetaData;
    GeocentricCrs = GeocentricCrs;
    GeodeticDatum = GeodeticDatum;
    GeographicCrs = GeographicCrs;
    GeometricComplex = GeometricComplex;
    GeometryStyle = GeometryStyle;
    GraphStyle = GraphStyle;
    Grid = Grid;
    GridCoverage = GridCoverage;
    ImageCrs = ImageCrs;
    ImageDatum = ImageDatum;
    LabelStyle = LabelStyle;
    LineString = LineString;
    LinearCs = LinearCs;
    LinearRing = LinearRing;
    MovingObjectStatus = MovingObjectStatus;
    MultiCurve = MultiCurve;
    MultiCurveCoverage = MultiCurveCoverage;
    MultiGeometry = MultiGeometry;
    MultiLineString = MultiLineString;
    MultiPoint = MultiPoint;
    MultiPointCoverage = MultiPointCoverage;
    MultiPolygon = MultiPolygon;
    MultiSolid = MultiSolid;
    MultiSolidCoverage = MultiSolidCoverage;
    MultiSurface = MultiSurface;
    MultiSurfaceCoverage = MultiSurfaceCoverage;
    Node = Node;
    ObliqueCartesianCs = ObliqueCartesianCs;
    Observation = Observation;
    OperationMethod = OperationMethod;
    OperationParameter = OperationParameter;
    OperationParameterGroup = OperationParameterGroup;
    OrientableCurve = OrientableCurve;
    OrientableSurface = OrientableSurface;
    PassThroughOperation = PassThroughOperation;
    Point = Point;
    PolarCs = PolarCs;
    Polygon = Polygon;
    PolyhedralSurface = PolyhedralSurface;
    PrimeMeridian = PrimeMeridian;
    ProjectedCrs = ProjectedCrs;
    RectifiedGrid = RectifiedGrid;
    RectifiedGridCoverage = RectifiedGridCoverage;
    Ring = Ring;
    Solid = Solid;
    SphericalCs = SphericalCs;
    Style = Style;
    Surface = Surface;
    TemporalCrs = TemporalCrs;
    TemporalCs = TemporalCs;
    TemporalDatum = TemporalDatum;
    TimeCalendar = TimeCalendar;
    TimeCalendarEra = TimeCalendarEra;
    TimeClock = TimeClock;
    TimeCoordinateSystem = TimeCoordinateSystem;
    TimeEdge = TimeEdge;
    TimeInstant = TimeInstant;
    TimeNode = TimeNode;
    TimeOrdinalReferenceSystem = TimeOrdinalReferenceSystem;
    TimePeriod = TimePeriod;
    TimeTopologyComplex = TimeTopologyComplex;
    Tin = Tin;
    TopoComplex = TopoComplex;
    TopoSolid = TopoSolid;
    TopologyStyle = TopologyStyle;
    Transformation = Transformation;
    TriangulatedSurface = TriangulatedSurface;
    UnitDefinition = UnitDefinition;
    UserDefinedCs = UserDefinedCs;
    VerticalCrs = VerticalCrs;
    VerticalCs = VerticalCs;
    VerticalDatum = VerticalDatum;
}

/// The element `gml:ObliqueCartesianCS`, of the type `gml:ObliqueCartesianCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct ObliqueCartesianCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:csName`, 1.
    pub cs_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:csID`, 0..n.
    pub cs_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:usesAxis`, 1..n.
    pub uses_axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ObliqueCartesianCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        cs_name: impl Into<Code>,
        id: impl Into<String>,
        uses_axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            cs_name: cs_name.into(),
            id: id.into(),
            uses_axis: uses_axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for ObliqueCartesianCs {}
impl AbstractCoordinateSystemBaseType for ObliqueCartesianCs {}

bind::object! {
    ObliqueCartesianCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 cs_name = element(ns::GML, "csName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 cs_id = element(ns::GML, "csID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 uses_axis = element(ns::GML, "usesAxis").occurs(1, UNBOUNDED);
}

bind::element! { ObliqueCartesianCs = element(ns::GML, "ObliqueCartesianCS"); heads [name(ns::GML, "_CoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:Observation`, of the type `gml:ObservationType`, which extends `gml:AbstractFeatureType`.
#[derive(Clone, PartialEq)]
pub struct Observation {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<Box<BoundingShape>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<Location>,
    /// `gml:validTime`, 1.
    pub valid_time: bind::Property<TimePrimitive>,
    /// `gml:using`, 0..1.
    pub using: Option<bind::Property<Feature>>,
    /// `gml:target`, 0..1.
    pub target: Option<Box<TargetProperty>>,
    /// `gml:resultOf`, 1.
    pub result_of: bind::Property<Object>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Observation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        valid_time: impl Into<bind::Property<TimePrimitive>>,
        result_of: impl Into<bind::Property<Object>>,
    ) -> Self {
        Self {
            valid_time: valid_time.into(),
            result_of: result_of.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractFeatureType for Observation {}
impl AbstractGmlType for Observation {}

bind::object! {
    Observation in ns::GML, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 bounded_by = element(ns::GML, "boundedBy").optional();
    5 location = item::<Location>().optional();
    6 valid_time = element(ns::GML, "validTime");
    7 using = element(ns::GML, "using").optional();
    8 target = element(ns::GML, "target").optional().with(&rare(None, &["subject"], &[]));
    9 result_of = element(ns::GML, "resultOf");
}

bind::element! { Observation = element(ns::GML, "Observation"); heads [name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:OffsetCurve`, of the type `gml:OffsetCurveType`, which extends `gml:AbstractCurveSegmentType`.
#[derive(Clone, PartialEq)]
pub struct OffsetCurve {
    /// The attribute `numDerivativesAtStart`, 0..1; default `0`.
    pub num_derivatives_at_start: Option<i64>,
    /// The attribute `numDerivativesAtEnd`, 0..1; default `0`.
    pub num_derivatives_at_end: Option<i64>,
    /// The attribute `numDerivativeInterior`, 0..1; default `0`.
    pub num_derivative_interior: Option<i64>,
    /// `gml:offsetBase`, 1.
    pub offset_base: bind::Property<AbstractCurve>,
    /// `gml:distance`, 1.
    pub distance: Length,
    /// `gml:refDirection`, 0..1.
    pub ref_direction: Option<Box<Vector>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl OffsetCurve {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        offset_base: impl Into<bind::Property<AbstractCurve>>,
        distance: impl Into<Length>,
    ) -> Self {
        Self {
            offset_base: offset_base.into(),
            distance: distance.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCurveSegmentType for OffsetCurve {}

bind::object! {
    OffsetCurve in ns::GML, Plain as Geometry(CurvedSegment), extras;
    0 num_derivatives_at_start = attribute("", "numDerivativesAtStart").optional();
    1 num_derivatives_at_end = attribute("", "numDerivativesAtEnd").optional();
    2 num_derivative_interior = attribute("", "numDerivativeInterior").optional();
    3 offset_base = element(ns::GML, "offsetBase");
    4 distance = element(ns::GML, "distance");
    5 ref_direction = element(ns::GML, "refDirection").optional();
}

bind::element! { OffsetCurve = element(ns::GML, "OffsetCurve"); heads [name(ns::GML, "_CurveSegment")]; }

/// What may stand for `gml:_Operation`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Operation {
    /// `gml:Conversion`.
    Conversion(Box<Conversion>),
    /// `gml:Transformation`.
    Transformation(Box<Transformation>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Operation, blank Extension;
    0 Conversion = element(ns::GML, "Conversion");
    1 Transformation = element(ns::GML, "Transformation");
    2 Extension = extension(&[name(ns::GML, "_Operation")], true);
}

bind::variants_from! {
    Operation;
    Conversion = Conversion;
    Transformation = Transformation;
}

/// The element `gml:OperationMethod`, of the type `gml:OperationMethodType`, which extends `gml:OperationMethodBaseType`.
#[derive(Clone, PartialEq)]
pub struct OperationMethod {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:methodName`, 1.
    pub method_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:methodID`, 0..n.
    pub method_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:methodFormula`, 1.
    pub method_formula: Code,
    /// `gml:sourceDimensions`, 1.
    pub source_dimensions: u64,
    /// `gml:targetDimensions`, 1.
    pub target_dimensions: u64,
    /// `gml:usesParameter`, 0..n.
    pub uses_parameter: Vec<bind::Property<GeneralOperationParameter>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl OperationMethod {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        method_name: impl Into<Code>,
        id: impl Into<String>,
        method_formula: impl Into<Code>,
        source_dimensions: u64,
        target_dimensions: u64,
    ) -> Self {
        Self {
            method_name: method_name.into(),
            id: id.into(),
            method_formula: method_formula.into(),
            source_dimensions,
            target_dimensions,
            ..bind::reflect::Blank::blank()
        }
    }
}

impl OperationMethodBaseType for OperationMethod {}

bind::object! {
    OperationMethod in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 method_name = element(ns::GML, "methodName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 method_id = element(ns::GML, "methodID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 method_formula = element(ns::GML, "methodFormula");
    6 source_dimensions = element(ns::GML, "sourceDimensions").with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 target_dimensions = element(ns::GML, "targetDimensions").with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 uses_parameter = element(ns::GML, "usesParameter").many();
}

bind::element! { OperationMethod = element(ns::GML, "OperationMethod"); heads [name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The fields of the abstract type `gml:OperationMethodBaseType`, which restricts `gml:DefinitionType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait OperationMethodBaseType: bind::reflect::Object {
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property(&self) -> &Vec<MetaDataProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property_mut(&mut self) -> &mut Vec<MetaDataProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// `gml:methodName`, 1.
    fn method_name(&self) -> &Code {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:methodName`, 1.
    fn method_name_mut(&mut self) -> &mut Code {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// The attribute `gml:id`, 1.
    fn id(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// The attribute `gml:id`, 1.
    fn id_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
}

/// The element `gml:OperationParameter`, of the type `gml:OperationParameterType`, which extends `gml:OperationParameterBaseType`.
#[derive(Clone, PartialEq)]
pub struct OperationParameter {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:parameterName`, 1.
    pub parameter_name: Code,
    /// `gml:minimumOccurs`, 0..1.
    pub minimum_occurs: Option<u64>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:parameterID`, 0..n.
    pub parameter_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl OperationParameter {
    /// Takes what is required, and leaves the rest out.
    pub fn new(parameter_name: impl Into<Code>, id: impl Into<String>) -> Self {
        Self {
            parameter_name: parameter_name.into(),
            id: id.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl OperationParameterBaseType for OperationParameter {}

bind::object! {
    OperationParameter in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 parameter_name = element(ns::GML, "parameterName");
    2 minimum_occurs = element(ns::GML, "minimumOccurs").optional();
    3 id = attribute(ns::GML, "id").with(ID);
    4 parameter_id = element(ns::GML, "parameterID").many();
    5 remarks = element(ns::GML, "remarks").optional();
}

bind::element! { OperationParameter = element(ns::GML, "OperationParameter"); heads [name(ns::GML, "_GeneralOperationParameter"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The fields of the abstract type `gml:OperationParameterBaseType`, which restricts `gml:AbstractGeneralOperationParameterType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait OperationParameterBaseType: bind::reflect::Object {
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property(&self) -> &Vec<MetaDataProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property_mut(&mut self) -> &mut Vec<MetaDataProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// `gml:parameterName`, 1.
    fn parameter_name(&self) -> &Code {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:parameterName`, 1.
    fn parameter_name_mut(&mut self) -> &mut Code {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// `gml:minimumOccurs`, 0..1.
    fn minimum_occurs(&self) -> &Option<u64> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gml:minimumOccurs`, 0..1.
    fn minimum_occurs_mut(&mut self) -> &mut Option<u64> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// The attribute `gml:id`, 1.
    fn id(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// The attribute `gml:id`, 1.
    fn id_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
}

/// The element `gml:OperationParameterGroup`, of the type `gml:OperationParameterGroupType`, which extends `gml:OperationParameterGroupBaseType`.
#[derive(Clone, PartialEq)]
pub struct OperationParameterGroup {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:groupName`, 1.
    pub group_name: Code,
    /// `gml:minimumOccurs`, 0..1.
    pub minimum_occurs: Option<u64>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:groupID`, 0..n.
    pub group_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:maximumOccurs`, 0..1.
    pub maximum_occurs: Option<u64>,
    /// `gml:includesParameter`, 2..n.
    pub includes_parameter: Vec<bind::Property<GeneralOperationParameter>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl OperationParameterGroup {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        group_name: impl Into<Code>,
        id: impl Into<String>,
        includes_parameter: impl Into<Vec<bind::Property<GeneralOperationParameter>>>,
    ) -> Self {
        Self {
            group_name: group_name.into(),
            id: id.into(),
            includes_parameter: includes_parameter.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl OperationParameterGroupBaseType for OperationParameterGroup {}

bind::object! {
    OperationParameterGroup in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 group_name = element(ns::GML, "groupName");
    2 minimum_occurs = element(ns::GML, "minimumOccurs").optional();
    3 id = attribute(ns::GML, "id").with(ID);
    4 group_id = element(ns::GML, "groupID").many();
    5 remarks = element(ns::GML, "remarks").optional();
    6 maximum_occurs = element(ns::GML, "maximumOccurs").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 includes_parameter = element(ns::GML, "includesParameter").occurs(2, UNBOUNDED);
}

bind::element! { OperationParameterGroup = element(ns::GML, "OperationParameterGroup"); heads [name(ns::GML, "_GeneralOperationParameter"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The fields of the abstract type `gml:OperationParameterGroupBaseType`, which restricts `gml:AbstractGeneralOperationParameterType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait OperationParameterGroupBaseType: bind::reflect::Object {
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property(&self) -> &Vec<MetaDataProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property_mut(&mut self) -> &mut Vec<MetaDataProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// `gml:groupName`, 1.
    fn group_name(&self) -> &Code {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:groupName`, 1.
    fn group_name_mut(&mut self) -> &mut Code {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// `gml:minimumOccurs`, 0..1.
    fn minimum_occurs(&self) -> &Option<u64> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gml:minimumOccurs`, 0..1.
    fn minimum_occurs_mut(&mut self) -> &mut Option<u64> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// The attribute `gml:id`, 1.
    fn id(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// The attribute `gml:id`, 1.
    fn id_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
}

/// The element `gml:OrientableCurve`, of the type `gml:OrientableCurveType`, which extends `gml:AbstractCurveType`.
#[derive(Clone, PartialEq)]
pub struct OrientableCurve {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:baseCurve`, 1.
    pub base_curve: bind::Property<AbstractCurve>,
    /// The attribute `orientation`, 0..1; default `+`.
    pub orientation: Option<Sign>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl OrientableCurve {
    /// Takes what is required, and leaves the rest out.
    pub fn new(base_curve: impl Into<bind::Property<AbstractCurve>>) -> Self {
        Self {
            base_curve: base_curve.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCurveType for OrientableCurve {}
impl AbstractGeometricPrimitiveType for OrientableCurve {}
impl AbstractGeometryType for OrientableCurve {}
impl AbstractGmlType for OrientableCurve {}

bind::object! {
    OrientableCurve in ns::GML, Plain as Geometry(OrientableCurve), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 base_curve = element(ns::GML, "baseCurve");
    10 orientation = attribute("", "orientation").optional();
}

bind::element! { OrientableCurve = element(ns::GML, "OrientableCurve"); heads [name(ns::GML, "_Curve"), name(ns::GML, "_GeometricPrimitive"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:OrientableSurface`, of the type `gml:OrientableSurfaceType`, which extends `gml:AbstractSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct OrientableSurface {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:baseSurface`, 1.
    pub base_surface: bind::Property<AnySurface>,
    /// The attribute `orientation`, 0..1; default `+`.
    pub orientation: Option<Sign>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl OrientableSurface {
    /// Takes what is required, and leaves the rest out.
    pub fn new(base_surface: impl Into<bind::Property<AnySurface>>) -> Self {
        Self {
            base_surface: base_surface.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGeometricPrimitiveType for OrientableSurface {}
impl AbstractGeometryType for OrientableSurface {}
impl AbstractGmlType for OrientableSurface {}

bind::object! {
    OrientableSurface in ns::GML, Plain as Geometry(OrientableSurface), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 base_surface = element(ns::GML, "baseSurface");
    10 orientation = attribute("", "orientation").optional();
}

bind::element! { OrientableSurface = element(ns::GML, "OrientableSurface"); heads [name(ns::GML, "_Surface"), name(ns::GML, "_GeometricPrimitive"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:parameterValue`, of the type `gml:ParameterValueType`, which extends `gml:AbstractGeneralParameterValueType`.
#[derive(Clone, PartialEq)]
pub struct ParameterValue {
    /// Nested content, 1.
    pub value_choice: ParameterValueValueChoice,
    /// `gml:valueOfParameter`, 1.
    pub value_of_parameter: bind::Property<OperationParameter>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ParameterValue {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        value_choice: impl Into<ParameterValueValueChoice>,
        value_of_parameter: impl Into<bind::Property<OperationParameter>>,
    ) -> Self {
        Self {
            value_choice: value_choice.into(),
            value_of_parameter: value_of_parameter.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    ParameterValue in ns::GML, Plain as Other, extras;
    0 value_choice = item::<ParameterValueValueChoice>();
    1 value_of_parameter = element(ns::GML, "valueOfParameter");
}

bind::element! { ParameterValue = element(ns::GML, "parameterValue"); heads [name(ns::GML, "_generalParameterValue")]; }

/// The element `gml:parameterValueGroup`, of the type `gml:ParameterValueGroupType`, which extends `gml:AbstractGeneralParameterValueType`.
#[derive(Clone, PartialEq)]
pub struct ParameterValueGroup {
    /// `gml:includesValue`, 2..n.
    pub includes_value: Vec<AbstractGeneralParameterValue>,
    /// `gml:valuesOfGroup`, 1.
    pub values_of_group: bind::Property<OperationParameterGroup>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ParameterValueGroup {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        includes_value: impl Into<Vec<AbstractGeneralParameterValue>>,
        values_of_group: impl Into<bind::Property<OperationParameterGroup>>,
    ) -> Self {
        Self {
            includes_value: includes_value.into(),
            values_of_group: values_of_group.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    ParameterValueGroup in ns::GML, Plain as Other, extras;
    0 includes_value = element(ns::GML, "includesValue").occurs(2, UNBOUNDED);
    1 values_of_group = element(ns::GML, "valuesOfGroup");
}

bind::element! { ParameterValueGroup = element(ns::GML, "parameterValueGroup"); heads [name(ns::GML, "_generalParameterValue")]; }

/// A choice of children in `ParameterValueType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ParameterValueValueChoice {
    /// `gml:value`.
    Value(Measure),
    /// `gml:dmsAngleValue`.
    DmsAngleValue(Box<DmsAngle>),
    /// `gml:stringValue`.
    StringValue(String),
    /// `gml:integerValue`.
    IntegerValue(u64),
    /// `gml:booleanValue`.
    BooleanValue(bool),
    /// `gml:valueList`.
    ValueList(MeasureList),
    /// `gml:integerValueList`.
    IntegerValueList(Vec<i64>),
    /// `gml:valueFile`.
    ValueFile(String),
}

bind::choice! {
    ParameterValueValueChoice, blank Value;
    0 Value = element(ns::GML, "value");
    1 DmsAngleValue = element(ns::GML, "dmsAngleValue");
    2 StringValue = element(ns::GML, "stringValue");
    3 IntegerValue = element(ns::GML, "integerValue").with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    4 BooleanValue = element(ns::GML, "booleanValue");
    5 ValueList = element(ns::GML, "valueList");
    6 IntegerValueList = element(ns::GML, "integerValueList");
    7 ValueFile = element(ns::GML, "valueFile").with(URI);
}

/// What may stand for `gml:_ParametricCurveSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ParametricCurveSurface {
    /// `gml:Cone`.
    Cone(Box<Cone>),
    /// `gml:Cylinder`.
    Cylinder(Box<Cylinder>),
    /// `gml:Sphere`.
    Sphere(Box<Sphere>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    ParametricCurveSurface, blank Extension;
    0 Cone = element(ns::GML, "Cone");
    1 Cylinder = element(ns::GML, "Cylinder");
    2 Sphere = element(ns::GML, "Sphere");
    3 Extension = extension(&[name(ns::GML, "_ParametricCurveSurface")], true);
}

bind::variants_from! {
    ParametricCurveSurface;
    Cone = Cone;
    Cylinder = Cylinder;
    Sphere = Sphere;
}

/// The element `gml:PassThroughOperation`, of the type `gml:PassThroughOperationType`, which extends `gml:AbstractCoordinateOperationType`.
#[derive(Clone, PartialEq)]
pub struct PassThroughOperation {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:coordinateOperationName`, 1.
    pub coordinate_operation_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:coordinateOperationID`, 0..n.
    pub coordinate_operation_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:operationVersion`, 0..1.
    pub operation_version: Option<String>,
    /// `gml:validArea`, 0..1.
    pub valid_area: Option<Box<Extent>>,
    /// `gml:scope`, 0..1.
    pub scope: Option<String>,
    /// The substitution group of `gml:_positionalAccuracy`, 0..n.
    pub positional_accuracy: Vec<PositionalAccuracy>,
    /// `gml:sourceCRS`, 0..1.
    pub source_crs: Option<bind::Property<Crs>>,
    /// `gml:targetCRS`, 0..1.
    pub target_crs: Option<bind::Property<Crs>>,
    /// `gml:modifiedCoordinate`, 1..n.
    pub modified_coordinate: Vec<u64>,
    /// `gml:usesOperation`, 1.
    pub uses_operation: bind::Property<Operation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl PassThroughOperation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        coordinate_operation_name: impl Into<Code>,
        id: impl Into<String>,
        modified_coordinate: impl Into<Vec<u64>>,
        uses_operation: impl Into<bind::Property<Operation>>,
    ) -> Self {
        Self {
            coordinate_operation_name: coordinate_operation_name.into(),
            id: id.into(),
            modified_coordinate: modified_coordinate.into(),
            uses_operation: uses_operation.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateOperationType for PassThroughOperation {}
impl AbstractCoordinateOperationBaseType for PassThroughOperation {}

bind::object! {
    PassThroughOperation in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 coordinate_operation_name = element(ns::GML, "coordinateOperationName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 coordinate_operation_id = element(ns::GML, "coordinateOperationID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 operation_version = element(ns::GML, "operationVersion").optional();
    6 valid_area = element(ns::GML, "validArea").optional();
    7 scope = element(ns::GML, "scope").optional();
    8 positional_accuracy = item::<PositionalAccuracy>().many();
    9 source_crs = element(ns::GML, "sourceCRS").optional();
    10 target_crs = element(ns::GML, "targetCRS").optional();
    11 modified_coordinate = element(ns::GML, "modifiedCoordinate").occurs(1, UNBOUNDED).with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    12 uses_operation = element(ns::GML, "usesOperation");
}

bind::element! { PassThroughOperation = element(ns::GML, "PassThroughOperation"); heads [name(ns::GML, "_SingleOperation"), name(ns::GML, "_CoordinateOperation"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// `gml:patches` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Patches {
    /// `gml:patches`.
    Patches(Box<SurfacePatchArrayProperty>),
    /// `gml:polygonPatches`.
    PolygonPatches(Box<PolygonPatchArrayProperty>),
    /// `gml:trianglePatches`.
    TrianglePatches(Box<TrianglePatchArrayProperty>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Patches, blank Extension;
    0 Patches = element(ns::GML, "patches");
    1 PolygonPatches = element(ns::GML, "polygonPatches");
    2 TrianglePatches = element(ns::GML, "trianglePatches");
    3 Extension = extension(&[name(ns::GML, "patches")], false);
}

/// The element `gml:pixelInCell`, of the type `gml:PixelInCellType`, which restricts `gml:CodeType`.
#[derive(Clone, PartialEq)]
pub struct PixelInCell {
    /// The text.
    pub value: String,
    /// The attribute `codeSpace`, 1.
    pub code_space: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl PixelInCell {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>, code_space: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            code_space: code_space.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    PixelInCell in ns::GML, Plain as Other, extras;
    0 value = text();
    1 code_space = attribute("", "codeSpace").with(URI);
}

bind::code!(PixelInCell);
bind::element! { PixelInCell = element(ns::GML, "pixelInCell"); }

/// The element `gml:Point`, of the type `gml:PointType`, which extends `gml:AbstractGeometricPrimitiveType`.
#[derive(Clone, PartialEq)]
pub struct Point {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// Nested content, 1.
    pub position: PointPosition,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Point {
    /// Takes what is required, and leaves the rest out.
    pub fn new(position: impl Into<PointPosition>) -> Self {
        Self {
            position: position.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGeometricPrimitiveType for Point {}
impl AbstractGeometryType for Point {}
impl AbstractGmlType for Point {}

bind::object! {
    Point in ns::GML, Plain as Geometry(Point), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 position = item::<PointPosition>();
}

bind::element! { Point = element(ns::GML, "Point"); heads [name(ns::GML, "_GeometricPrimitive"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:pointArrayProperty`, of the type `gml:PointArrayPropertyType`.
#[derive(Clone, PartialEq)]
pub struct PointArrayProperty {
    /// `gml:Point`, 0..n.
    pub point: Vec<Point>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PointArrayProperty);
bind::object! { PointArrayProperty in ns::GML, Plain as Other, extras; 0 point = element(ns::GML, "Point").many(); }
bind::element! { PointArrayProperty = element(ns::GML, "pointArrayProperty"); }

/// A choice of children in `PointType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum PointPosition {
    /// `gml:pos`.
    Pos(Box<DirectPosition>),
    /// `gml:coordinates`.
    Coordinates(Box<Coordinates>),
    /// `gml:coord`.
    Coord(Box<Coord>),
}

bind::choice! {
    PointPosition, blank Pos;
    0 Pos = element(ns::GML, "pos");
    1 Coordinates = element(ns::GML, "coordinates");
    2 Coord = element(ns::GML, "coord");
}

/// The element `gml:PolarCS`, of the type `gml:PolarCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct PolarCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:csName`, 1.
    pub cs_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:csID`, 0..n.
    pub cs_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:usesAxis`, 1..n.
    pub uses_axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl PolarCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        cs_name: impl Into<Code>,
        id: impl Into<String>,
        uses_axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            cs_name: cs_name.into(),
            id: id.into(),
            uses_axis: uses_axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for PolarCs {}
impl AbstractCoordinateSystemBaseType for PolarCs {}

bind::object! {
    PolarCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 cs_name = element(ns::GML, "csName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 cs_id = element(ns::GML, "csID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 uses_axis = element(ns::GML, "usesAxis").occurs(1, UNBOUNDED);
}

bind::element! { PolarCs = element(ns::GML, "PolarCS"); heads [name(ns::GML, "_CoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:Polygon`, of the type `gml:PolygonType`, which extends `gml:AbstractSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct Polygon {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:exterior`, 0..1.
    pub exterior: Option<bind::Inline<AbstractRing>>,
    /// `gml:interior`, 0..n.
    pub interior: Vec<bind::Inline<AbstractRing>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Polygon);
impl AbstractGeometricPrimitiveType for Polygon {}
impl AbstractGeometryType for Polygon {}
impl AbstractGmlType for Polygon {}

bind::object! {
    Polygon in ns::GML, Plain as Geometry(Polygon), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 exterior = element(ns::GML, "exterior").optional().with(&rare(None, &["outerBoundaryIs"], &[]));
    10 interior = element(ns::GML, "interior").many().with(&rare(None, &["innerBoundaryIs"], &[]));
}

bind::element! { Polygon = element(ns::GML, "Polygon"); heads [name(ns::GML, "_Surface"), name(ns::GML, "_GeometricPrimitive"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:PolygonPatch`, of the type `gml:PolygonPatchType`, which extends `gml:AbstractSurfacePatchType`.
#[derive(Clone, PartialEq)]
pub struct PolygonPatch {
    /// `gml:exterior`, 0..1.
    pub exterior: Option<bind::Inline<AbstractRing>>,
    /// `gml:interior`, 0..n.
    pub interior: Vec<bind::Inline<AbstractRing>>,
    /// The attribute `interpolation`, 0..1; default `planar`.
    pub interpolation: Option<SurfaceInterpolation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PolygonPatch);

bind::object! {
    PolygonPatch in ns::GML, Plain as Geometry(Patch), extras;
    0 exterior = element(ns::GML, "exterior").optional().with(&rare(None, &["outerBoundaryIs"], &[]));
    1 interior = element(ns::GML, "interior").many().with(&rare(None, &["innerBoundaryIs"], &[]));
    2 interpolation = attribute("", "interpolation").optional();
}

bind::element! { PolygonPatch = element(ns::GML, "PolygonPatch"); heads [name(ns::GML, "_SurfacePatch")]; }

/// The type `gml:PolygonPatchArrayPropertyType`, which restricts `gml:SurfacePatchArrayPropertyType`.
#[derive(Clone, PartialEq)]
pub struct PolygonPatchArrayProperty {
    /// `gml:PolygonPatch`, 0..n.
    pub polygon_patch: Vec<PolygonPatch>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PolygonPatchArrayProperty);
bind::object! { PolygonPatchArrayProperty in ns::GML, Plain as Other, extras; 0 polygon_patch = element(ns::GML, "PolygonPatch").many(); }

/// The element `gml:PolyhedralSurface`, of the type `gml:PolyhedralSurfaceType`, which restricts `gml:SurfaceType`.
#[derive(Clone, PartialEq)]
pub struct PolyhedralSurface {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// `gml:polygonPatches`, 1.
    pub polygon_patches: Box<PolygonPatchArrayProperty>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl PolyhedralSurface {
    /// Takes what is required, and leaves the rest out.
    pub fn new(polygon_patches: impl Into<Box<PolygonPatchArrayProperty>>) -> Self {
        Self {
            polygon_patches: polygon_patches.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    PolyhedralSurface in ns::GML, Plain as Geometry(CompositeSurface), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 polygon_patches = element(ns::GML, "polygonPatches");
    4 id = attribute(ns::GML, "id").optional().with(ID);
    5 gid = attribute("", "gid").optional();
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
}

bind::element! { PolyhedralSurface = element(ns::GML, "PolyhedralSurface"); heads [name(ns::GML, "Surface"), name(ns::GML, "_Surface"), name(ns::GML, "_GeometricPrimitive"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// What may stand for `gml:_positionalAccuracy`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum PositionalAccuracy {
    /// `gml:absoluteExternalPositionalAccuracy`.
    AbsoluteExternalPositionalAccuracy(Box<AbsoluteExternalPositionalAccuracy>),
    /// `gml:covarianceMatrix`.
    CovarianceMatrix(Box<CovarianceMatrix>),
    /// `gml:relativeInternalPositionalAccuracy`.
    RelativeInternalPositionalAccuracy(Box<RelativeInternalPositionalAccuracy>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    PositionalAccuracy, blank Extension;
    0 AbsoluteExternalPositionalAccuracy = element(ns::GML, "absoluteExternalPositionalAccuracy");
    1 CovarianceMatrix = element(ns::GML, "covarianceMatrix");
    2 RelativeInternalPositionalAccuracy = element(ns::GML, "relativeInternalPositionalAccuracy");
    3 Extension = extension(&[name(ns::GML, "_positionalAccuracy")], true);
}

bind::variants_from! {
    PositionalAccuracy;
    AbsoluteExternalPositionalAccuracy = AbsoluteExternalPositionalAccuracy;
    CovarianceMatrix = CovarianceMatrix;
    RelativeInternalPositionalAccuracy = RelativeInternalPositionalAccuracy;
}

bind::common! {
    PositionalAccuracy as AbstractPositionalAccuracyType;
    AbsoluteExternalPositionalAccuracy;
    CovarianceMatrix;
    RelativeInternalPositionalAccuracy;
}

/// The element `gml:PrimeMeridian`, of the type `gml:PrimeMeridianType`, which extends `gml:PrimeMeridianBaseType`.
#[derive(Clone, PartialEq)]
pub struct PrimeMeridian {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:meridianName`, 1.
    pub meridian_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:meridianID`, 0..n.
    pub meridian_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:greenwichLongitude`, 1.
    pub greenwich_longitude: Box<AngleChoice>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl PrimeMeridian {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        meridian_name: impl Into<Code>,
        id: impl Into<String>,
        greenwich_longitude: impl Into<Box<AngleChoice>>,
    ) -> Self {
        Self {
            meridian_name: meridian_name.into(),
            id: id.into(),
            greenwich_longitude: greenwich_longitude.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl PrimeMeridianBaseType for PrimeMeridian {}

bind::object! {
    PrimeMeridian in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 meridian_name = element(ns::GML, "meridianName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 meridian_id = element(ns::GML, "meridianID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 greenwich_longitude = element(ns::GML, "greenwichLongitude");
}

bind::element! { PrimeMeridian = element(ns::GML, "PrimeMeridian"); heads [name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The fields of the abstract type `gml:PrimeMeridianBaseType`, which restricts `gml:DefinitionType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait PrimeMeridianBaseType: bind::reflect::Object {
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property(&self) -> &Vec<MetaDataProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property_mut(&mut self) -> &mut Vec<MetaDataProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// `gml:meridianName`, 1.
    fn meridian_name(&self) -> &Code {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:meridianName`, 1.
    fn meridian_name_mut(&mut self) -> &mut Code {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// The attribute `gml:id`, 1.
    fn id(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// The attribute `gml:id`, 1.
    fn id_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
}

/// The type `gml:PriorityLocationPropertyType`, which extends `gml:LocationPropertyType`.
#[derive(Clone, PartialEq)]
pub struct PriorityLocationProperty {
    /// Nested content, 0..1.
    pub geometry_choice: Option<LocationPropertyGeometryChoice>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// The attribute `priority`, 0..1.
    pub priority: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PriorityLocationProperty);

bind::object! {
    PriorityLocationProperty in ns::GML, Plain as Property, extras;
    0 geometry_choice = item::<LocationPropertyGeometryChoice>().optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
    9 priority = attribute("", "priority").optional();
}

/// The element `gml:ProjectedCRS`, of the type `gml:ProjectedCRSType`, which extends `gml:AbstractGeneralDerivedCRSType`.
#[derive(Clone, PartialEq)]
pub struct ProjectedCrs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:srsName`, 1.
    pub srs_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:srsID`, 0..n.
    pub srs_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:validArea`, 0..1.
    pub valid_area: Option<Box<Extent>>,
    /// `gml:scope`, 0..1.
    pub scope: Option<String>,
    /// `gml:baseCRS`, 1.
    pub base_crs: bind::Property<CoordinateReferenceSystem>,
    /// `gml:definedByConversion`, 1.
    pub defined_by_conversion: bind::Property<GeneralConversion>,
    /// `gml:usesCartesianCS`, 1.
    pub uses_cartesian_cs: bind::Property<CartesianCs>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ProjectedCrs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        srs_name: impl Into<Code>,
        id: impl Into<String>,
        base_crs: impl Into<bind::Property<CoordinateReferenceSystem>>,
        defined_by_conversion: impl Into<bind::Property<GeneralConversion>>,
        uses_cartesian_cs: impl Into<bind::Property<CartesianCs>>,
    ) -> Self {
        Self {
            srs_name: srs_name.into(),
            id: id.into(),
            base_crs: base_crs.into(),
            defined_by_conversion: defined_by_conversion.into(),
            uses_cartesian_cs: uses_cartesian_cs.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGeneralDerivedCrsType for ProjectedCrs {}
impl AbstractReferenceSystemType for ProjectedCrs {}
impl AbstractReferenceSystemBaseType for ProjectedCrs {}

bind::object! {
    ProjectedCrs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 srs_name = element(ns::GML, "srsName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 srs_id = element(ns::GML, "srsID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 valid_area = element(ns::GML, "validArea").optional();
    6 scope = element(ns::GML, "scope").optional();
    7 base_crs = element(ns::GML, "baseCRS");
    8 defined_by_conversion = element(ns::GML, "definedByConversion");
    9 uses_cartesian_cs = element(ns::GML, "usesCartesianCS");
}

bind::element! { ProjectedCrs = element(ns::GML, "ProjectedCRS"); heads [name(ns::GML, "_GeneralDerivedCRS"), name(ns::GML, "_CoordinateReferenceSystem"), name(ns::GML, "_CRS"), name(ns::GML, "_ReferenceSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:QuantityExtent`, of the type `gml:QuantityExtentType`, which restricts `gml:MeasureOrNullListType`.
#[derive(Clone, PartialEq)]
pub struct QuantityExtent {
    /// The text.
    pub value: Vec<String>,
    /// The attribute `uom`, 1.
    pub uom: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl QuantityExtent {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<Vec<String>>, uom: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            uom: uom.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    QuantityExtent in ns::GML, Plain as Other, extras;
    0 value = text().with(&rare(None, &[], &[length(2, 2)]));
    1 uom = attribute("", "uom").with(URI);
}

bind::element! { QuantityExtent = element(ns::GML, "QuantityExtent"); }

/// The type `gml:QuantityPropertyType`, which restricts `gml:ValuePropertyType`.
#[derive(Clone, PartialEq)]
pub struct QuantityProperty {
    /// `gml:Quantity`, 0..1.
    pub quantity: Option<Measure>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(QuantityProperty);

bind::object! {
    QuantityProperty in ns::GML, Plain as Property, extras;
    0 quantity = element(ns::GML, "Quantity").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The type `gml:QueryGrammarEnumeration`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum QueryGrammarEnumeration {
    /// `xpath`
    Xpath,
    /// `xquery`
    Xquery,
    /// `other`
    Other,
}

bind::enumeration! {
    QueryGrammarEnumeration;
    Xpath = "xpath";
    Xquery = "xquery";
    Other = "other";
}

/// The element `gml:rangeParameters`, of the type `gml:RangeParametersType`.
#[derive(Clone, PartialEq)]
pub struct RangeParameters {
    /// Nested content, 0..1.
    pub boolean_choice: Option<RangeParametersBooleanChoice>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(RangeParameters);

bind::object! {
    RangeParameters in ns::GML, Plain as Property, extras;
    0 boolean_choice = item::<RangeParametersBooleanChoice>().optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

bind::element! { RangeParameters = element(ns::GML, "rangeParameters"); }

/// A choice of children in `RangeParametersType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum RangeParametersBooleanChoice {
    /// `gml:Boolean`.
    Boolean(bool),
    /// `gml:Category`.
    Category(Code),
    /// `gml:Quantity`.
    Quantity(Measure),
    /// `gml:Count`.
    Count(i64),
    /// `gml:BooleanList`.
    BooleanList(Vec<String>),
    /// `gml:CategoryList`.
    CategoryList(CodeOrNullList),
    /// `gml:QuantityList`.
    QuantityList(MeasureOrNullList),
    /// `gml:CountList`.
    CountList(Vec<String>),
    /// `gml:CategoryExtent`.
    CategoryExtent(CategoryExtent),
    /// `gml:QuantityExtent`.
    QuantityExtent(QuantityExtent),
    /// `gml:CountExtent`.
    CountExtent(Vec<String>),
    /// The substitution group of `gml:CompositeValue`.
    CompositeValue(AnyCompositeValue),
}

bind::choice! {
    RangeParametersBooleanChoice, blank Boolean;
    0 Boolean = element(ns::GML, "Boolean");
    1 Category = element(ns::GML, "Category");
    2 Quantity = element(ns::GML, "Quantity");
    3 Count = element(ns::GML, "Count");
    4 BooleanList = element(ns::GML, "BooleanList");
    5 CategoryList = element(ns::GML, "CategoryList");
    6 QuantityList = element(ns::GML, "QuantityList");
    7 CountList = element(ns::GML, "CountList");
    8 CategoryExtent = element(ns::GML, "CategoryExtent");
    9 QuantityExtent = element(ns::GML, "QuantityExtent");
    10 CountExtent = element(ns::GML, "CountExtent").with(&rare(None, &[], &[length(2, 2)]));
    11 CompositeValue = item::<AnyCompositeValue>();
}

/// The element `gml:rangeSet`, of the type `gml:RangeSetType`.
#[derive(Clone, PartialEq)]
pub struct RangeSet {
    /// Nested content, 1.
    pub value_array_choice: RangeSetValueArrayChoice,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl RangeSet {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value_array_choice: impl Into<RangeSetValueArrayChoice>) -> Self {
        Self {
            value_array_choice: value_array_choice.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { RangeSet in ns::GML, Plain as Other, extras; 0 value_array_choice = item::<RangeSetValueArrayChoice>(); }
bind::element! { RangeSet = element(ns::GML, "rangeSet"); }

/// A choice of children in `RangeSetType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum RangeSetBooleanListChoice {
    /// `gml:BooleanList`.
    BooleanList(Vec<String>),
    /// `gml:CategoryList`.
    CategoryList(CodeOrNullList),
    /// `gml:QuantityList`.
    QuantityList(MeasureOrNullList),
    /// `gml:CountList`.
    CountList(Vec<String>),
}

bind::choice! {
    RangeSetBooleanListChoice, blank BooleanList;
    0 BooleanList = element(ns::GML, "BooleanList");
    1 CategoryList = element(ns::GML, "CategoryList");
    2 QuantityList = element(ns::GML, "QuantityList");
    3 CountList = element(ns::GML, "CountList");
}

/// A choice of children in `RangeSetType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum RangeSetValueArrayChoice {
    /// `gml:ValueArray`, 1..n.
    ValueArray(Vec<ValueArray>),
    /// Nested content, 1..n.
    BooleanListChoice(Vec<RangeSetBooleanListChoice>),
    /// `gml:DataBlock`.
    DataBlock(Box<DataBlock>),
    /// `gml:File`.
    File(Box<File>),
}

bind::choice! {
    RangeSetValueArrayChoice, blank ValueArray;
    0 ValueArray = element(ns::GML, "ValueArray").occurs(1, UNBOUNDED);
    1 BooleanListChoice = item::<RangeSetBooleanListChoice>().occurs(1, UNBOUNDED);
    2 DataBlock = element(ns::GML, "DataBlock");
    3 File = element(ns::GML, "File");
}

/// The element `gml:Rectangle`, of the type `gml:RectangleType`, which extends `gml:AbstractSurfacePatchType`.
#[derive(Clone, PartialEq)]
pub struct Rectangle {
    /// `gml:exterior`, 1.
    pub exterior: bind::Inline<AbstractRing>,
    /// The attribute `interpolation`, 0..1; default `planar`.
    pub interpolation: Option<SurfaceInterpolation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Rectangle {
    /// Takes what is required, and leaves the rest out.
    pub fn new(exterior: impl Into<bind::Inline<AbstractRing>>) -> Self {
        Self {
            exterior: exterior.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Rectangle in ns::GML, Plain as Geometry(Patch), extras;
    0 exterior = element(ns::GML, "exterior").with(&rare(None, &["outerBoundaryIs"], &[]));
    1 interpolation = attribute("", "interpolation").optional();
}

bind::element! { Rectangle = element(ns::GML, "Rectangle"); heads [name(ns::GML, "_SurfacePatch")]; }

/// The element `gml:RectifiedGrid`, of the type `gml:RectifiedGridType`, which extends `gml:GridType`.
#[derive(Clone, PartialEq)]
pub struct RectifiedGrid {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:limits`, 1.
    pub limits: Box<GridLimits>,
    /// `gml:axisName`, 1..n.
    pub axis_name: Vec<String>,
    /// The attribute `dimension`, 1.
    pub dimension: u64,
    /// `gml:origin`, 1.
    pub origin: bind::Property<Point>,
    /// `gml:offsetVector`, 1..n.
    pub offset_vector: Vec<Vector>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl RectifiedGrid {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        limits: impl Into<Box<GridLimits>>,
        axis_name: impl Into<Vec<String>>,
        dimension: u64,
        origin: impl Into<bind::Property<Point>>,
        offset_vector: impl Into<Vec<Vector>>,
    ) -> Self {
        Self {
            limits: limits.into(),
            axis_name: axis_name.into(),
            dimension,
            origin: origin.into(),
            offset_vector: offset_vector.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGeometryType for RectifiedGrid {}
impl AbstractGmlType for RectifiedGrid {}

bind::object! {
    RectifiedGrid in ns::GML, Plain as Geometry(Other), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 limits = element(ns::GML, "limits");
    10 axis_name = element(ns::GML, "axisName").occurs(1, UNBOUNDED);
    11 dimension = attribute("", "dimension").with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    12 origin = element(ns::GML, "origin");
    13 offset_vector = element(ns::GML, "offsetVector").occurs(1, UNBOUNDED);
}

bind::element! { RectifiedGrid = element(ns::GML, "RectifiedGrid"); heads [name(ns::GML, "_ImplicitGeometry"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:RectifiedGridCoverage`, of the type `gml:RectifiedGridCoverageType`, which restricts `gml:AbstractDiscreteCoverageType`.
#[derive(Clone, PartialEq)]
pub struct RectifiedGridCoverage {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<Box<BoundingShape>>,
    /// `gml:rectifiedGridDomain`, 1.
    pub rectified_grid_domain: bind::Property<RectifiedGrid>,
    /// `gml:rangeSet`, 1.
    pub range_set: Box<RangeSet>,
    /// `gml:coverageFunction`, 0..1.
    pub coverage_function: Option<Box<CoverageFunction>>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `dimension`, 0..1.
    pub dimension: Option<u64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl RectifiedGridCoverage {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        rectified_grid_domain: impl Into<bind::Property<RectifiedGrid>>,
        range_set: impl Into<Box<RangeSet>>,
    ) -> Self {
        Self {
            rectified_grid_domain: rectified_grid_domain.into(),
            range_set: range_set.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    RectifiedGridCoverage in ns::GML, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 bounded_by = element(ns::GML, "boundedBy").optional();
    4 rectified_grid_domain = element(ns::GML, "rectifiedGridDomain");
    5 range_set = element(ns::GML, "rangeSet");
    6 coverage_function = element(ns::GML, "coverageFunction").optional();
    7 id = attribute(ns::GML, "id").optional().with(ID);
    8 dimension = attribute("", "dimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
}

bind::element! { RectifiedGridCoverage = element(ns::GML, "RectifiedGridCoverage"); heads [name(ns::GML, "_DiscreteCoverage"), name(ns::GML, "_Coverage"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The type `gml:ReferenceType`.
#[derive(Clone, PartialEq)]
pub struct Reference {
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Reference);

bind::object! {
    Reference in ns::GML, Plain as Property, extras;
    0 type_ = attribute(ns::XLINK, "type").optional();
    1 href = attribute(ns::XLINK, "href").optional().with(URI);
    2 role = attribute(ns::XLINK, "role").optional().with(URI);
    3 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    4 title = attribute(ns::XLINK, "title").optional();
    5 show = attribute(ns::XLINK, "show").optional();
    6 actuate = attribute(ns::XLINK, "actuate").optional();
    7 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// What may stand for `gml:_ReferenceSystem`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ReferenceSystem {
    /// `gml:CompoundCRS`.
    CompoundCrs(Box<CompoundCrs>),
    /// `gml:DerivedCRS`.
    DerivedCrs(Box<DerivedCrs>),
    /// `gml:EngineeringCRS`.
    EngineeringCrs(Box<EngineeringCrs>),
    /// `gml:GeocentricCRS`.
    GeocentricCrs(Box<GeocentricCrs>),
    /// `gml:GeographicCRS`.
    GeographicCrs(Box<GeographicCrs>),
    /// `gml:ImageCRS`.
    ImageCrs(Box<ImageCrs>),
    /// `gml:ProjectedCRS`.
    ProjectedCrs(Box<ProjectedCrs>),
    /// `gml:TemporalCRS`.
    TemporalCrs(Box<TemporalCrs>),
    /// `gml:VerticalCRS`.
    VerticalCrs(Box<VerticalCrs>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    ReferenceSystem, blank Extension;
    0 CompoundCrs = element(ns::GML, "CompoundCRS");
    1 DerivedCrs = element(ns::GML, "DerivedCRS");
    2 EngineeringCrs = element(ns::GML, "EngineeringCRS");
    3 GeocentricCrs = element(ns::GML, "GeocentricCRS");
    4 GeographicCrs = element(ns::GML, "GeographicCRS");
    5 ImageCrs = element(ns::GML, "ImageCRS");
    6 ProjectedCrs = element(ns::GML, "ProjectedCRS");
    7 TemporalCrs = element(ns::GML, "TemporalCRS");
    8 VerticalCrs = element(ns::GML, "VerticalCRS");
    9 Extension = extension(&[name(ns::GML, "_ReferenceSystem")], true);
}

bind::variants_from! {
    ReferenceSystem;
    CompoundCrs = CompoundCrs;
    DerivedCrs = DerivedCrs;
    EngineeringCrs = EngineeringCrs;
    GeocentricCrs = GeocentricCrs;
    GeographicCrs = GeographicCrs;
    ImageCrs = ImageCrs;
    ProjectedCrs = ProjectedCrs;
    TemporalCrs = TemporalCrs;
    VerticalCrs = VerticalCrs;
}

bind::common! {
    ReferenceSystem as AbstractReferenceSystemType;
    CompoundCrs;
    DerivedCrs;
    EngineeringCrs;
    GeocentricCrs;
    GeographicCrs;
    ImageCrs;
    ProjectedCrs;
    TemporalCrs;
    VerticalCrs;
}

/// The type `gml:RelatedTimeType`, which extends `gml:TimePrimitivePropertyType`.
#[derive(Clone, PartialEq)]
pub struct RelatedTime {
    /// The substitution group of `gml:_TimePrimitive`, 0..1.
    pub time_primitive: Option<TimePrimitive>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// The attribute `relativePosition`, 0..1.
    pub relative_position: Option<RelatedTimeRelativePosition>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(RelatedTime);

bind::object! {
    RelatedTime in ns::GML, Plain as Property, extras;
    0 time_primitive = item::<TimePrimitive>().optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
    9 relative_position = attribute("", "relativePosition").optional();
}

/// The type of `RelatedTimeType/relativePosition`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum RelatedTimeRelativePosition {
    /// `Before`
    Before,
    /// `After`
    After,
    /// `Begins`
    Begins,
    /// `Ends`
    Ends,
    /// `During`
    During,
    /// `Equals`
    Equals,
    /// `Contains`
    Contains,
    /// `Overlaps`
    Overlaps,
    /// `Meets`
    Meets,
    /// `OverlappedBy`
    OverlappedBy,
    /// `MetBy`
    MetBy,
    /// `BegunBy`
    BegunBy,
    /// `EndedBy`
    EndedBy,
}

bind::enumeration! {
    RelatedTimeRelativePosition;
    Before = "Before";
    After = "After";
    Begins = "Begins";
    Ends = "Ends";
    During = "During";
    Equals = "Equals";
    Contains = "Contains";
    Overlaps = "Overlaps";
    Meets = "Meets";
    OverlappedBy = "OverlappedBy";
    MetBy = "MetBy";
    BegunBy = "BegunBy";
    EndedBy = "EndedBy";
}

/// The element `gml:relativeInternalPositionalAccuracy`, of the type `gml:RelativeInternalPositionalAccuracyType`, which extends `gml:AbstractPositionalAccuracyType`.
#[derive(Clone, PartialEq)]
pub struct RelativeInternalPositionalAccuracy {
    /// `gml:measureDescription`, 0..1.
    pub measure_description: Option<Code>,
    /// `gml:result`, 1.
    pub result: Measure,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl RelativeInternalPositionalAccuracy {
    /// Takes what is required, and leaves the rest out.
    pub fn new(result: impl Into<Measure>) -> Self {
        Self {
            result: result.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractPositionalAccuracyType for RelativeInternalPositionalAccuracy {}

bind::object! {
    RelativeInternalPositionalAccuracy in ns::GML, Plain as Other, extras;
    0 measure_description = element(ns::GML, "measureDescription").optional();
    1 result = element(ns::GML, "result");
}

bind::element! { RelativeInternalPositionalAccuracy = element(ns::GML, "relativeInternalPositionalAccuracy"); heads [name(ns::GML, "_positionalAccuracy")]; }

/// The element `gml:Ring`, of the type `gml:RingType`, which extends `gml:AbstractRingType`.
#[derive(Clone, PartialEq)]
pub struct Ring {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:curveMember`, 1..n.
    pub curve_member: Vec<bind::Property<AbstractCurve>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Ring {
    /// Takes what is required, and leaves the rest out.
    pub fn new(curve_member: impl Into<Vec<bind::Property<AbstractCurve>>>) -> Self {
        Self {
            curve_member: curve_member.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractRingType for Ring {}
impl AbstractGeometryType for Ring {}
impl AbstractGmlType for Ring {}

bind::object! {
    Ring in ns::GML, Plain as Geometry(Ring), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 curve_member = element(ns::GML, "curveMember").occurs(1, UNBOUNDED);
}

bind::element! { Ring = element(ns::GML, "Ring"); heads [name(ns::GML, "_Ring"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The type `gml:ScalarValuePropertyType`, which restricts `gml:ValuePropertyType`.
#[derive(Clone, PartialEq)]
pub struct ScalarValueProperty {
    /// Nested content, 0..1.
    pub boolean_choice: Option<ScalarValuePropertyBooleanChoice>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ScalarValueProperty);

bind::object! {
    ScalarValueProperty in ns::GML, Plain as Property, extras;
    0 boolean_choice = item::<ScalarValuePropertyBooleanChoice>().optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// A choice of children in `ScalarValuePropertyType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ScalarValuePropertyBooleanChoice {
    /// `gml:Boolean`.
    Boolean(bool),
    /// `gml:Category`.
    Category(Code),
    /// `gml:Quantity`.
    Quantity(Measure),
    /// `gml:Count`.
    Count(i64),
}

bind::choice! {
    ScalarValuePropertyBooleanChoice, blank Boolean;
    0 Boolean = element(ns::GML, "Boolean");
    1 Category = element(ns::GML, "Category");
    2 Quantity = element(ns::GML, "Quantity");
    3 Count = element(ns::GML, "Count");
}

/// The type `gml:ScaleType`, which restricts `gml:MeasureType`.
#[derive(Clone, PartialEq)]
pub struct Scale {
    /// The text.
    pub value: f64,
    /// The attribute `uom`, 1.
    pub uom: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Scale {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: f64, uom: impl Into<String>) -> Self {
        Self {
            value,
            uom: uom.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Scale in ns::GML, Plain as Other, extras;
    0 value = text();
    1 uom = attribute("", "uom").with(URI);
}

/// The element `gml:secondDefiningParameter`, of the type `gml:SecondDefiningParameterType`.
#[derive(Clone, PartialEq)]
pub struct SecondDefiningParameter {
    /// Nested content, 1.
    pub inverse_flattening_choice: SecondDefiningParameterInverseFlatteningChoice,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl SecondDefiningParameter {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        inverse_flattening_choice: impl Into<
            SecondDefiningParameterInverseFlatteningChoice,
        >,
    ) -> Self {
        Self {
            inverse_flattening_choice: inverse_flattening_choice.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { SecondDefiningParameter in ns::GML, Plain as Other, extras; 0 inverse_flattening_choice = item::<SecondDefiningParameterInverseFlatteningChoice>(); }
bind::element! { SecondDefiningParameter = element(ns::GML, "secondDefiningParameter"); }

/// A choice of children in `SecondDefiningParameterType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum SecondDefiningParameterInverseFlatteningChoice {
    /// `gml:inverseFlattening`.
    InverseFlattening(Measure),
    /// `gml:semiMinorAxis`.
    SemiMinorAxis(Measure),
    /// `gml:isSphere`.
    IsSphere(IsSphere),
}

bind::choice! {
    SecondDefiningParameterInverseFlatteningChoice, blank InverseFlattening;
    0 InverseFlattening = element(ns::GML, "inverseFlattening");
    1 SemiMinorAxis = element(ns::GML, "semiMinorAxis");
    2 IsSphere = element(ns::GML, "isSphere");
}

/// The type `gml:SequenceRuleType`, which extends `gml:SequenceRuleNames`.
#[derive(Clone, PartialEq)]
pub struct SequenceRule {
    /// The text.
    pub value: SequenceRuleNames,
    /// The attribute `order`, 0..1.
    pub order: Option<IncrementOrder>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl SequenceRule {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: SequenceRuleNames) -> Self {
        Self {
            value,
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    SequenceRule in ns::GML, Plain as Other, extras;
    0 value = text();
    1 order = attribute("", "order").optional();
}

/// The type `gml:SequenceRuleNames`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum SequenceRuleNames {
    /// `Linear`
    Linear,
    /// `Boustrophedonic`
    Boustrophedonic,
    /// `Cantor-diagonal`
    CantorDiagonal,
    /// `Spiral`
    Spiral,
    /// `Morton`
    Morton,
    /// `Hilbert`
    Hilbert,
}

bind::enumeration! {
    SequenceRuleNames;
    Linear = "Linear";
    Boustrophedonic = "Boustrophedonic";
    CantorDiagonal = "Cantor-diagonal";
    Spiral = "Spiral";
    Morton = "Morton";
    Hilbert = "Hilbert";
}

/// The type `gml:SignType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Sign {
    /// `-`
    Minus,
    /// `+`
    Plus,
}

bind::enumeration! {
    Sign;
    Minus = "-";
    Plus = "+";
}

/// What may stand for `gml:_SingleOperation`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum SingleOperation {
    /// `gml:Conversion`.
    Conversion(Box<Conversion>),
    /// `gml:PassThroughOperation`.
    PassThroughOperation(Box<PassThroughOperation>),
    /// `gml:Transformation`.
    Transformation(Box<Transformation>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    SingleOperation, blank Extension;
    0 Conversion = element(ns::GML, "Conversion");
    1 PassThroughOperation = element(ns::GML, "PassThroughOperation");
    2 Transformation = element(ns::GML, "Transformation");
    3 Extension = extension(&[name(ns::GML, "_SingleOperation")], true);
}

bind::variants_from! {
    SingleOperation;
    Conversion = Conversion;
    PassThroughOperation = PassThroughOperation;
    Transformation = Transformation;
}

bind::common! { SingleOperation as AbstractCoordinateOperationType; PassThroughOperation; }

/// The element `gml:Solid`, of the type `gml:SolidType`, which extends `gml:AbstractSolidType`.
#[derive(Clone, PartialEq)]
pub struct Solid {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:exterior`, 0..1.
    pub exterior: Option<bind::Property<AnySurface>>,
    /// `gml:interior`, 0..n.
    pub interior: Vec<bind::Property<AnySurface>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Solid);
impl AbstractGeometricPrimitiveType for Solid {}
impl AbstractGeometryType for Solid {}
impl AbstractGmlType for Solid {}

bind::object! {
    Solid in ns::GML, Plain as Geometry(Solid), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 exterior = element(ns::GML, "exterior").optional();
    10 interior = element(ns::GML, "interior").many();
}

bind::element! { Solid = element(ns::GML, "Solid"); heads [name(ns::GML, "_Solid"), name(ns::GML, "_GeometricPrimitive"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:solidArrayProperty`, of the type `gml:SolidArrayPropertyType`.
#[derive(Clone, PartialEq)]
pub struct SolidArrayProperty {
    /// The substitution group of `gml:_Solid`, 0..n.
    pub solid: Vec<AnySolid>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(SolidArrayProperty);
bind::object! { SolidArrayProperty in ns::GML, Plain as Other, extras; 0 solid = item::<AnySolid>().many(); }
bind::element! { SolidArrayProperty = element(ns::GML, "solidArrayProperty"); }

/// The type `gml:SpeedType`, which restricts `gml:MeasureType`.
#[derive(Clone, PartialEq)]
pub struct Speed {
    /// The text.
    pub value: f64,
    /// The attribute `uom`, 1.
    pub uom: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Speed {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: f64, uom: impl Into<String>) -> Self {
        Self {
            value,
            uom: uom.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Speed in ns::GML, Plain as Other, extras;
    0 value = text();
    1 uom = attribute("", "uom").with(URI);
}

/// The element `gml:Sphere`, of the type `gml:SphereType`, which extends `gml:AbstractGriddedSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct Sphere {
    /// `gml:row`, 1..n.
    pub row: Vec<AbstractGriddedSurfaceRow>,
    /// `gml:rows`, 0..1.
    pub rows: Option<i64>,
    /// `gml:columns`, 0..1.
    pub columns: Option<i64>,
    /// The attribute `horizontalCurveType`, 0..1; default `circularArc3Points`.
    pub horizontal_curve_type: Option<CurveInterpolation>,
    /// The attribute `verticalCurveType`, 0..1; default `circularArc3Points`.
    pub vertical_curve_type: Option<CurveInterpolation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Sphere {
    /// Takes what is required, and leaves the rest out.
    pub fn new(row: impl Into<Vec<AbstractGriddedSurfaceRow>>) -> Self {
        Self {
            row: row.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Sphere in ns::GML, Plain as Geometry(CurvedPatch), extras;
    0 row = element(ns::GML, "row").occurs(1, UNBOUNDED);
    1 rows = element(ns::GML, "rows").optional();
    2 columns = element(ns::GML, "columns").optional();
    3 horizontal_curve_type = attribute("", "horizontalCurveType").optional();
    4 vertical_curve_type = attribute("", "verticalCurveType").optional();
}

bind::element! { Sphere = element(ns::GML, "Sphere"); heads [name(ns::GML, "_GriddedSurface"), name(ns::GML, "_ParametricCurveSurface"), name(ns::GML, "_SurfacePatch")]; }

/// The element `gml:SphericalCS`, of the type `gml:SphericalCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct SphericalCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:csName`, 1.
    pub cs_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:csID`, 0..n.
    pub cs_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:usesAxis`, 1..n.
    pub uses_axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl SphericalCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        cs_name: impl Into<Code>,
        id: impl Into<String>,
        uses_axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            cs_name: cs_name.into(),
            id: id.into(),
            uses_axis: uses_axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for SphericalCs {}
impl AbstractCoordinateSystemBaseType for SphericalCs {}

bind::object! {
    SphericalCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 cs_name = element(ns::GML, "csName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 cs_id = element(ns::GML, "csID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 uses_axis = element(ns::GML, "usesAxis").occurs(1, UNBOUNDED);
}

bind::element! { SphericalCs = element(ns::GML, "SphericalCS"); heads [name(ns::GML, "_CoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// What may stand for `gml:_strictAssociation`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum StrictAssociation {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { StrictAssociation, blank Extension; 0 Extension = extension(&[name(ns::GML, "_strictAssociation")], true); }

/// The type `gml:StringOrRefType`, which extends `xs:string`.
#[derive(Clone, PartialEq)]
pub struct StringOrRef {
    /// The text.
    pub value: String,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl StringOrRef {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    StringOrRef in ns::GML, Plain as TextOrLink, extras;
    0 value = text();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The element `gml:Style`, of the type `gml:StyleType`, which extends `gml:AbstractStyleType`.
#[derive(Clone, PartialEq)]
pub struct Style {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:featureStyle`, 1..n.
    pub feature_style: Vec<FeatureStyleProperty>,
    /// `gml:graphStyle`, 0..1.
    pub graph_style: Option<Box<GraphStyleProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Style {
    /// Takes what is required, and leaves the rest out.
    pub fn new(feature_style: impl Into<Vec<FeatureStyleProperty>>) -> Self {
        Self {
            feature_style: feature_style.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractStyleType for Style {}
impl AbstractGmlType for Style {}

bind::object! {
    Style in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 feature_style = element(ns::GML, "featureStyle").occurs(1, UNBOUNDED);
    5 graph_style = element(ns::GML, "graphStyle").optional();
}

bind::element! { Style = element(ns::GML, "Style"); heads [name(ns::GML, "_Style"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The type `gml:StyleVariationType`, which extends `xs:string`.
#[derive(Clone, PartialEq)]
pub struct StyleVariation {
    /// The text.
    pub value: String,
    /// The attribute `styleProperty`, 1.
    pub style_property: String,
    /// The attribute `featurePropertyRange`, 0..1.
    pub feature_property_range: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl StyleVariation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>, style_property: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            style_property: style_property.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    StyleVariation in ns::GML, Plain as Other, extras;
    0 value = text();
    1 style_property = attribute("", "styleProperty");
    2 feature_property_range = attribute("", "featurePropertyRange").optional();
}

/// The type `gml:SuccessionType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Succession {
    /// `substitution`
    Substitution,
    /// `division`
    Division,
    /// `fusion`
    Fusion,
    /// `initiation`
    Initiation,
}

bind::enumeration! {
    Succession;
    Substitution = "substitution";
    Division = "division";
    Fusion = "fusion";
    Initiation = "initiation";
}

/// The element `gml:Surface`, of the type `gml:SurfaceType`, which extends `gml:AbstractSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct Surface {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// The substitution group of `gml:patches`, 1.
    pub patches: Patches,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Surface {
    /// Takes what is required, and leaves the rest out.
    pub fn new(patches: impl Into<Patches>) -> Self {
        Self {
            patches: patches.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGeometricPrimitiveType for Surface {}
impl AbstractGeometryType for Surface {}
impl AbstractGmlType for Surface {}

bind::object! {
    Surface in ns::GML, Plain as Geometry(CompositeSurface), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 patches = item::<Patches>();
}

bind::element! { Surface = element(ns::GML, "Surface"); heads [name(ns::GML, "_Surface"), name(ns::GML, "_GeometricPrimitive"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:surfaceArrayProperty`, of the type `gml:SurfaceArrayPropertyType`.
#[derive(Clone, PartialEq)]
pub struct SurfaceArrayProperty {
    /// The substitution group of `gml:_Surface`, 0..n.
    pub surface: Vec<AnySurface>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(SurfaceArrayProperty);
bind::object! { SurfaceArrayProperty in ns::GML, Plain as Other, extras; 0 surface = item::<AnySurface>().many(); }
bind::element! { SurfaceArrayProperty = element(ns::GML, "surfaceArrayProperty"); }

/// The type `gml:SurfaceInterpolationType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum SurfaceInterpolation {
    /// `none`
    None,
    /// `planar`
    Planar,
    /// `spherical`
    Spherical,
    /// `elliptical`
    Elliptical,
    /// `conic`
    Conic,
    /// `tin`
    Tin,
    /// `parametricCurve`
    ParametricCurve,
    /// `polynomialSpline`
    PolynomialSpline,
    /// `rationalSpline`
    RationalSpline,
    /// `triangulatedSpline`
    TriangulatedSpline,
}

bind::enumeration! {
    SurfaceInterpolation;
    None = "none";
    Planar = "planar";
    Spherical = "spherical";
    Elliptical = "elliptical";
    Conic = "conic";
    Tin = "tin";
    ParametricCurve = "parametricCurve";
    PolynomialSpline = "polynomialSpline";
    RationalSpline = "rationalSpline";
    TriangulatedSpline = "triangulatedSpline";
}

/// What may stand for `gml:_SurfacePatch`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum SurfacePatch {
    /// `gml:Cone`.
    Cone(Box<Cone>),
    /// `gml:Cylinder`.
    Cylinder(Box<Cylinder>),
    /// `gml:PolygonPatch`.
    PolygonPatch(Box<PolygonPatch>),
    /// `gml:Rectangle`.
    Rectangle(Box<Rectangle>),
    /// `gml:Sphere`.
    Sphere(Box<Sphere>),
    /// `gml:Triangle`.
    Triangle(Box<Triangle>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    SurfacePatch, blank Extension;
    0 Cone = element(ns::GML, "Cone");
    1 Cylinder = element(ns::GML, "Cylinder");
    2 PolygonPatch = element(ns::GML, "PolygonPatch");
    3 Rectangle = element(ns::GML, "Rectangle");
    4 Sphere = element(ns::GML, "Sphere");
    5 Triangle = element(ns::GML, "Triangle");
    6 Extension = extension(&[name(ns::GML, "_SurfacePatch")], true);
}

bind::variants_from! {
    SurfacePatch;
    Cone = Cone;
    Cylinder = Cylinder;
    PolygonPatch = PolygonPatch;
    Rectangle = Rectangle;
    Sphere = Sphere;
    Triangle = Triangle;
}

/// The type `gml:SurfacePatchArrayPropertyType`.
#[derive(Clone, PartialEq)]
pub struct SurfacePatchArrayProperty {
    /// The substitution group of `gml:_SurfacePatch`, 0..n.
    pub surface_patch: Vec<SurfacePatch>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(SurfacePatchArrayProperty);
bind::object! { SurfacePatchArrayProperty in ns::GML, Plain as Other, extras; 0 surface_patch = item::<SurfacePatch>().many(); }

/// The element `gml:symbol`, of the type `gml:SymbolType`.
#[derive(Clone, PartialEq)]
pub struct Symbol {
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `symbolType`, 1.
    pub symbol_type: SymbolTypeEnumeration,
    /// The attribute `gml:transform`, 0..1.
    pub transform: Option<String>,
    /// The attribute `about`, 0..1.
    pub about: Option<String>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Symbol {
    /// Takes what is required, and leaves the rest out.
    pub fn new(symbol_type: SymbolTypeEnumeration) -> Self {
        Self {
            symbol_type,
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Symbol in ns::GML, Plain as Property, extras;
    0 any = any(&[], true, true).many();
    1 symbol_type = attribute("", "symbolType");
    2 transform = attribute(ns::GML, "transform").optional();
    3 about = attribute("", "about").optional().with(URI);
    4 type_ = attribute(ns::XLINK, "type").optional();
    5 href = attribute(ns::XLINK, "href").optional().with(URI);
    6 role = attribute(ns::XLINK, "role").optional().with(URI);
    7 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    8 title = attribute(ns::XLINK, "title").optional();
    9 show = attribute(ns::XLINK, "show").optional();
    10 actuate = attribute(ns::XLINK, "actuate").optional();
    11 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

bind::element! { Symbol = element(ns::GML, "symbol"); }

/// The type `gml:SymbolTypeEnumeration`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum SymbolTypeEnumeration {
    /// `svg`
    Svg,
    /// `xpath`
    Xpath,
    /// `other`
    Other,
}

bind::enumeration! {
    SymbolTypeEnumeration;
    Svg = "svg";
    Xpath = "xpath";
    Other = "other";
}

/// The type `gml:TargetPropertyType`.
#[derive(Clone, PartialEq)]
pub struct TargetProperty {
    /// Nested content, 0..1.
    pub feature_or_geometry: Option<TargetPropertyFeatureOrGeometry>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(TargetProperty);

bind::object! {
    TargetProperty in ns::GML, Plain as Property, extras;
    0 feature_or_geometry = item::<TargetPropertyFeatureOrGeometry>().optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// A choice of children in `TargetPropertyType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TargetPropertyFeatureOrGeometry {
    /// The substitution group of `gml:_Feature`.
    Feature(Feature),
    /// The substitution group of `gml:_Geometry`.
    Geometry(Geometry),
}

bind::choice! {
    TargetPropertyFeatureOrGeometry, blank Feature;
    0 Feature = item::<Feature>();
    1 Geometry = item::<Geometry>();
}

/// The element `gml:TemporalCRS`, of the type `gml:TemporalCRSType`, which extends `gml:AbstractReferenceSystemType`.
#[derive(Clone, PartialEq)]
pub struct TemporalCrs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:srsName`, 1.
    pub srs_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:srsID`, 0..n.
    pub srs_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:validArea`, 0..1.
    pub valid_area: Option<Box<Extent>>,
    /// `gml:scope`, 0..1.
    pub scope: Option<String>,
    /// `gml:usesTemporalCS`, 1.
    pub uses_temporal_cs: bind::Property<TemporalCs>,
    /// `gml:usesTemporalDatum`, 1.
    pub uses_temporal_datum: bind::Property<TemporalDatum>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TemporalCrs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        srs_name: impl Into<Code>,
        id: impl Into<String>,
        uses_temporal_cs: impl Into<bind::Property<TemporalCs>>,
        uses_temporal_datum: impl Into<bind::Property<TemporalDatum>>,
    ) -> Self {
        Self {
            srs_name: srs_name.into(),
            id: id.into(),
            uses_temporal_cs: uses_temporal_cs.into(),
            uses_temporal_datum: uses_temporal_datum.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractReferenceSystemType for TemporalCrs {}
impl AbstractReferenceSystemBaseType for TemporalCrs {}

bind::object! {
    TemporalCrs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 srs_name = element(ns::GML, "srsName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 srs_id = element(ns::GML, "srsID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 valid_area = element(ns::GML, "validArea").optional();
    6 scope = element(ns::GML, "scope").optional();
    7 uses_temporal_cs = element(ns::GML, "usesTemporalCS");
    8 uses_temporal_datum = element(ns::GML, "usesTemporalDatum");
}

bind::element! { TemporalCrs = element(ns::GML, "TemporalCRS"); heads [name(ns::GML, "_CoordinateReferenceSystem"), name(ns::GML, "_CRS"), name(ns::GML, "_ReferenceSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:TemporalCS`, of the type `gml:TemporalCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct TemporalCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:csName`, 1.
    pub cs_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:csID`, 0..n.
    pub cs_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:usesAxis`, 1..n.
    pub uses_axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TemporalCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        cs_name: impl Into<Code>,
        id: impl Into<String>,
        uses_axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            cs_name: cs_name.into(),
            id: id.into(),
            uses_axis: uses_axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for TemporalCs {}
impl AbstractCoordinateSystemBaseType for TemporalCs {}

bind::object! {
    TemporalCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 cs_name = element(ns::GML, "csName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 cs_id = element(ns::GML, "csID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 uses_axis = element(ns::GML, "usesAxis").occurs(1, UNBOUNDED);
}

bind::element! { TemporalCs = element(ns::GML, "TemporalCS"); heads [name(ns::GML, "_CoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:TemporalDatum`, of the type `gml:TemporalDatumType`, which extends `gml:TemporalDatumBaseType`.
#[derive(Clone, PartialEq)]
pub struct TemporalDatum {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:datumName`, 1.
    pub datum_name: Code,
    /// `gml:datumID`, 0..n.
    pub datum_id: Vec<Identifier>,
    /// `gml:validArea`, 0..1.
    pub valid_area: Option<Box<Extent>>,
    /// `gml:scope`, 0..1.
    pub scope: Option<String>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:origin`, 1.
    pub origin: bind::DateTime,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TemporalDatum {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        datum_name: impl Into<Code>,
        id: impl Into<String>,
        origin: impl Into<bind::DateTime>,
    ) -> Self {
        Self {
            datum_name: datum_name.into(),
            id: id.into(),
            origin: origin.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl TemporalDatumBaseType for TemporalDatum {}

bind::object! {
    TemporalDatum in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 datum_name = element(ns::GML, "datumName");
    2 datum_id = element(ns::GML, "datumID").many();
    3 valid_area = element(ns::GML, "validArea").optional();
    4 scope = element(ns::GML, "scope").optional();
    5 id = attribute(ns::GML, "id").with(ID);
    6 origin = element(ns::GML, "origin");
}

bind::element! { TemporalDatum = element(ns::GML, "TemporalDatum"); heads [name(ns::GML, "_Datum"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The fields of the abstract type `gml:TemporalDatumBaseType`, which restricts `gml:AbstractDatumType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait TemporalDatumBaseType: bind::reflect::Object {
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property(&self) -> &Vec<MetaDataProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// `gml:metaDataProperty`, 0..n.
    fn meta_data_property_mut(&mut self) -> &mut Vec<MetaDataProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// `gml:datumName`, 1.
    fn datum_name(&self) -> &Code {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:datumName`, 1.
    fn datum_name_mut(&mut self) -> &mut Code {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// `gml:datumID`, 0..n.
    fn datum_id(&self) -> &Vec<Identifier> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gml:datumID`, 0..n.
    fn datum_id_mut(&mut self) -> &mut Vec<Identifier> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// `gml:validArea`, 0..1.
    fn valid_area(&self) -> &Option<Box<Extent>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// `gml:validArea`, 0..1.
    fn valid_area_mut(&mut self) -> &mut Option<Box<Extent>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
    /// `gml:scope`, 0..1.
    fn scope(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gml:scope`, 0..1.
    fn scope_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
    /// The attribute `gml:id`, 1.
    fn id(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// The attribute `gml:id`, 1.
    fn id_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
}

/// The type `gml:TimeType`, which restricts `gml:MeasureType`.
#[derive(Clone, PartialEq)]
pub struct Time {
    /// The text.
    pub value: f64,
    /// The attribute `uom`, 1.
    pub uom: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Time {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: f64, uom: impl Into<String>) -> Self {
        Self {
            value,
            uom: uom.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Time in ns::GML, Plain as Other, extras;
    0 value = text();
    1 uom = attribute("", "uom").with(URI);
}

/// The element `gml:TimeCalendar`, of the type `gml:TimeCalendarType`, which extends `gml:AbstractTimeReferenceSystemType`.
#[derive(Clone, PartialEq)]
pub struct TimeCalendar {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 1..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:domainOfValidity`, 0..1.
    pub domain_of_validity: Option<String>,
    /// `gml:referenceFrame`, 1..n.
    pub reference_frame: Vec<bind::Property<TimeCalendarEra>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TimeCalendar {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name: impl Into<Vec<Code>>,
        id: impl Into<String>,
        reference_frame: impl Into<Vec<bind::Property<TimeCalendarEra>>>,
    ) -> Self {
        Self {
            name: name.into(),
            id: id.into(),
            reference_frame: reference_frame.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTimeReferenceSystemType for TimeCalendar {}

bind::object! {
    TimeCalendar in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").occurs(1, UNBOUNDED).with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").with(ID);
    4 domain_of_validity = element(ns::GML, "domainOfValidity").optional();
    5 reference_frame = element(ns::GML, "referenceFrame").occurs(1, UNBOUNDED);
}

bind::element! { TimeCalendar = element(ns::GML, "TimeCalendar"); heads [name(ns::GML, "_TimeReferenceSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:TimeCalendarEra`, of the type `gml:TimeCalendarEraType`, which extends `gml:DefinitionType`.
#[derive(Clone, PartialEq)]
pub struct TimeCalendarEra {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 1..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:referenceEvent`, 1.
    pub reference_event: Box<StringOrRef>,
    /// `gml:referenceDate`, 0..1; default `0001-01-01`.
    pub reference_date: Option<bind::Date>,
    /// `gml:julianReference`, 1.
    pub julian_reference: bind::Decimal,
    /// `gml:epochOfUse`, 1.
    pub epoch_of_use: bind::Property<TimePeriod>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TimeCalendarEra {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name: impl Into<Vec<Code>>,
        id: impl Into<String>,
        reference_event: impl Into<Box<StringOrRef>>,
        julian_reference: impl Into<bind::Decimal>,
        epoch_of_use: impl Into<bind::Property<TimePeriod>>,
    ) -> Self {
        Self {
            name: name.into(),
            id: id.into(),
            reference_event: reference_event.into(),
            julian_reference: julian_reference.into(),
            epoch_of_use: epoch_of_use.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    TimeCalendarEra in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").occurs(1, UNBOUNDED).with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").with(ID);
    4 reference_event = element(ns::GML, "referenceEvent");
    5 reference_date = element(ns::GML, "referenceDate").optional().with(&rare(Some("0001-01-01"), &[], &[]));
    6 julian_reference = element(ns::GML, "julianReference");
    7 epoch_of_use = element(ns::GML, "epochOfUse");
}

bind::element! { TimeCalendarEra = element(ns::GML, "TimeCalendarEra"); heads [name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:TimeClock`, of the type `gml:TimeClockType`, which extends `gml:AbstractTimeReferenceSystemType`.
#[derive(Clone, PartialEq)]
pub struct TimeClock {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 1..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:domainOfValidity`, 0..1.
    pub domain_of_validity: Option<String>,
    /// `gml:referenceEvent`, 1.
    pub reference_event: Box<StringOrRef>,
    /// `gml:referenceTime`, 1.
    pub reference_time: bind::Time,
    /// `gml:utcReference`, 1.
    pub utc_reference: bind::Time,
    /// `gml:dateBasis`, 0..n.
    pub date_basis: Vec<bind::Property<TimeCalendar>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TimeClock {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name: impl Into<Vec<Code>>,
        id: impl Into<String>,
        reference_event: impl Into<Box<StringOrRef>>,
        reference_time: impl Into<bind::Time>,
        utc_reference: impl Into<bind::Time>,
    ) -> Self {
        Self {
            name: name.into(),
            id: id.into(),
            reference_event: reference_event.into(),
            reference_time: reference_time.into(),
            utc_reference: utc_reference.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTimeReferenceSystemType for TimeClock {}

bind::object! {
    TimeClock in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").occurs(1, UNBOUNDED).with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").with(ID);
    4 domain_of_validity = element(ns::GML, "domainOfValidity").optional();
    5 reference_event = element(ns::GML, "referenceEvent");
    6 reference_time = element(ns::GML, "referenceTime");
    7 utc_reference = element(ns::GML, "utcReference");
    8 date_basis = element(ns::GML, "dateBasis").many();
}

bind::element! { TimeClock = element(ns::GML, "TimeClock"); heads [name(ns::GML, "_TimeReferenceSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// What may stand for `gml:_TimeComplex`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TimeComplex {
    /// `gml:TimeTopologyComplex`.
    TimeTopologyComplex(Box<TimeTopologyComplex>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    TimeComplex, blank Extension;
    0 TimeTopologyComplex = element(ns::GML, "TimeTopologyComplex");
    1 Extension = extension(&[name(ns::GML, "_TimeComplex")], true);
}

bind::variants_from! { TimeComplex; TimeTopologyComplex = TimeTopologyComplex; }
bind::common! { TimeComplex as AbstractTimeComplexType; TimeTopologyComplex; }

/// The element `gml:TimeCoordinateSystem`, of the type `gml:TimeCoordinateSystemType`, which extends `gml:AbstractTimeReferenceSystemType`.
#[derive(Clone, PartialEq)]
pub struct TimeCoordinateSystem {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 1..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:domainOfValidity`, 0..1.
    pub domain_of_validity: Option<String>,
    /// Nested content, 1.
    pub origin_position_or_origin: TimeCoordinateSystemOriginPositionOrOrigin,
    /// `gml:interval`, 1.
    pub interval: Box<TimeIntervalLength>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TimeCoordinateSystem {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name: impl Into<Vec<Code>>,
        id: impl Into<String>,
        origin_position_or_origin: impl Into<TimeCoordinateSystemOriginPositionOrOrigin>,
        interval: impl Into<Box<TimeIntervalLength>>,
    ) -> Self {
        Self {
            name: name.into(),
            id: id.into(),
            origin_position_or_origin: origin_position_or_origin.into(),
            interval: interval.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTimeReferenceSystemType for TimeCoordinateSystem {}

bind::object! {
    TimeCoordinateSystem in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").occurs(1, UNBOUNDED).with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").with(ID);
    4 domain_of_validity = element(ns::GML, "domainOfValidity").optional();
    5 origin_position_or_origin = item::<TimeCoordinateSystemOriginPositionOrOrigin>();
    6 interval = element(ns::GML, "interval");
}

bind::element! { TimeCoordinateSystem = element(ns::GML, "TimeCoordinateSystem"); heads [name(ns::GML, "_TimeReferenceSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// A choice of children in `TimeCoordinateSystemType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TimeCoordinateSystemOriginPositionOrOrigin {
    /// `gml:originPosition`.
    OriginPosition(Box<TimePosition>),
    /// `gml:origin`.
    Origin(bind::Property<TimeInstant>),
}

bind::choice! {
    TimeCoordinateSystemOriginPositionOrOrigin, blank OriginPosition;
    0 OriginPosition = element(ns::GML, "originPosition");
    1 Origin = element(ns::GML, "origin");
}

/// The element `gml:TimeEdge`, of the type `gml:TimeEdgeType`, which extends `gml:AbstractTimeTopologyPrimitiveType`.
#[derive(Clone, PartialEq)]
pub struct TimeEdge {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:relatedTime`, 0..n.
    pub related_time: Vec<RelatedTime>,
    /// `gml:complex`, 0..1.
    pub complex: Option<Box<Reference>>,
    /// `gml:start`, 1.
    pub start: bind::Property<TimeNode>,
    /// `gml:end`, 1.
    pub end: bind::Property<TimeNode>,
    /// `gml:extent`, 0..1.
    pub extent: Option<bind::Property<TimePeriod>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TimeEdge {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        start: impl Into<bind::Property<TimeNode>>,
        end: impl Into<bind::Property<TimeNode>>,
    ) -> Self {
        Self {
            start: start.into(),
            end: end.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTimeTopologyPrimitiveType for TimeEdge {}
impl AbstractTimePrimitiveType for TimeEdge {}
impl AbstractTimeObjectType for TimeEdge {}
impl AbstractGmlType for TimeEdge {}

bind::object! {
    TimeEdge in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 related_time = element(ns::GML, "relatedTime").many();
    5 complex = element(ns::GML, "complex").optional();
    6 start = element(ns::GML, "start");
    7 end = element(ns::GML, "end");
    8 extent = element(ns::GML, "extent").optional();
}

bind::element! { TimeEdge = element(ns::GML, "TimeEdge"); heads [name(ns::GML, "_TimeTopologyPrimitive"), name(ns::GML, "_TimePrimitive"), name(ns::GML, "_TimeObject"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// What may stand for `gml:_TimeGeometricPrimitive`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TimeGeometricPrimitive {
    /// `gml:TimeInstant`.
    TimeInstant(Box<TimeInstant>),
    /// `gml:TimePeriod`.
    TimePeriod(Box<TimePeriod>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    TimeGeometricPrimitive, blank Extension;
    0 TimeInstant = element(ns::GML, "TimeInstant");
    1 TimePeriod = element(ns::GML, "TimePeriod");
    2 Extension = extension(&[name(ns::GML, "_TimeGeometricPrimitive")], true);
}

bind::variants_from! {
    TimeGeometricPrimitive;
    TimeInstant = TimeInstant;
    TimePeriod = TimePeriod;
}

bind::common! {
    TimeGeometricPrimitive as AbstractTimeGeometricPrimitiveType;
    TimeInstant;
    TimePeriod;
}

/// The type `gml:TimeIndeterminateValueType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum TimeIndeterminateValue {
    /// `after`
    After,
    /// `before`
    Before,
    /// `now`
    Now,
    /// `unknown`
    Unknown,
}

bind::enumeration! {
    TimeIndeterminateValue;
    After = "after";
    Before = "before";
    Now = "now";
    Unknown = "unknown";
}

/// The element `gml:TimeInstant`, of the type `gml:TimeInstantType`, which extends `gml:AbstractTimeGeometricPrimitiveType`.
#[derive(Clone, PartialEq)]
pub struct TimeInstant {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:relatedTime`, 0..n.
    pub related_time: Vec<RelatedTime>,
    /// The attribute `frame`, 0..1; default `#ISO-8601`.
    pub frame: Option<String>,
    /// `gml:timePosition`, 1.
    pub time_position: Box<TimePosition>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TimeInstant {
    /// Takes what is required, and leaves the rest out.
    pub fn new(time_position: impl Into<Box<TimePosition>>) -> Self {
        Self {
            time_position: time_position.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTimeGeometricPrimitiveType for TimeInstant {}
impl AbstractTimePrimitiveType for TimeInstant {}
impl AbstractTimeObjectType for TimeInstant {}
impl AbstractGmlType for TimeInstant {}

bind::object! {
    TimeInstant in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 related_time = element(ns::GML, "relatedTime").many();
    5 frame = attribute("", "frame").optional().with(URI);
    6 time_position = element(ns::GML, "timePosition");
}

bind::element! { TimeInstant = element(ns::GML, "TimeInstant"); heads [name(ns::GML, "_TimeGeometricPrimitive"), name(ns::GML, "_TimePrimitive"), name(ns::GML, "_TimeObject"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The type `gml:TimeIntervalLengthType`, which extends `xs:decimal`.
#[derive(Clone, PartialEq)]
pub struct TimeIntervalLength {
    /// The text.
    pub value: bind::Decimal,
    /// The attribute `unit`, 1.
    pub unit: String,
    /// The attribute `radix`, 0..1.
    pub radix: Option<u64>,
    /// The attribute `factor`, 0..1.
    pub factor: Option<i64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TimeIntervalLength {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<bind::Decimal>, unit: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            unit: unit.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    TimeIntervalLength in ns::GML, Plain as Other, extras;
    0 value = text();
    1 unit = attribute("", "unit");
    2 radix = attribute("", "radix").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    3 factor = attribute("", "factor").optional();
}

/// The element `gml:TimeNode`, of the type `gml:TimeNodeType`, which extends `gml:AbstractTimeTopologyPrimitiveType`.
#[derive(Clone, PartialEq)]
pub struct TimeNode {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:relatedTime`, 0..n.
    pub related_time: Vec<RelatedTime>,
    /// `gml:complex`, 0..1.
    pub complex: Option<Box<Reference>>,
    /// `gml:previousEdge`, 0..n.
    pub previous_edge: Vec<bind::Property<TimeEdge>>,
    /// `gml:nextEdge`, 0..n.
    pub next_edge: Vec<bind::Property<TimeEdge>>,
    /// `gml:position`, 0..1.
    pub position: Option<bind::Property<TimeInstant>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(TimeNode);
impl AbstractTimeTopologyPrimitiveType for TimeNode {}
impl AbstractTimePrimitiveType for TimeNode {}
impl AbstractTimeObjectType for TimeNode {}
impl AbstractGmlType for TimeNode {}

bind::object! {
    TimeNode in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 related_time = element(ns::GML, "relatedTime").many();
    5 complex = element(ns::GML, "complex").optional();
    6 previous_edge = element(ns::GML, "previousEdge").many();
    7 next_edge = element(ns::GML, "nextEdge").many();
    8 position = element(ns::GML, "position").optional();
}

bind::element! { TimeNode = element(ns::GML, "TimeNode"); heads [name(ns::GML, "_TimeTopologyPrimitive"), name(ns::GML, "_TimePrimitive"), name(ns::GML, "_TimeObject"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// What may stand for `gml:_TimeObject`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TimeObject {
    /// `gml:TimeEdge`.
    TimeEdge(Box<TimeEdge>),
    /// `gml:TimeInstant`.
    TimeInstant(Box<TimeInstant>),
    /// `gml:TimeNode`.
    TimeNode(Box<TimeNode>),
    /// `gml:TimePeriod`.
    TimePeriod(Box<TimePeriod>),
    /// `gml:TimeTopologyComplex`.
    TimeTopologyComplex(Box<TimeTopologyComplex>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    TimeObject, blank Extension;
    0 TimeEdge = element(ns::GML, "TimeEdge");
    1 TimeInstant = element(ns::GML, "TimeInstant");
    2 TimeNode = element(ns::GML, "TimeNode");
    3 TimePeriod = element(ns::GML, "TimePeriod");
    4 TimeTopologyComplex = element(ns::GML, "TimeTopologyComplex");
    5 Extension = extension(&[name(ns::GML, "_TimeObject")], true);
}

bind::variants_from! {
    TimeObject;
    TimeEdge = TimeEdge;
    TimeInstant = TimeInstant;
    TimeNode = TimeNode;
    TimePeriod = TimePeriod;
    TimeTopologyComplex = TimeTopologyComplex;
}

bind::common! {
    TimeObject as AbstractTimeObjectType;
    TimeEdge;
    TimeInstant;
    TimeNode;
    TimePeriod;
    TimeTopologyComplex;
}

/// The element `gml:TimeOrdinalEra`, of the type `gml:TimeOrdinalEraType`, which extends `gml:DefinitionType`.
#[derive(Clone, PartialEq)]
pub struct TimeOrdinalEra {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 1..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:relatedTime`, 0..n.
    pub related_time: Vec<RelatedTime>,
    /// `gml:start`, 1.
    pub start: bind::Property<TimeNode>,
    /// `gml:end`, 1.
    pub end: bind::Property<TimeNode>,
    /// `gml:extent`, 0..1.
    pub extent: Option<bind::Property<TimePeriod>>,
    /// `gml:member`, 0..n.
    pub member: Vec<bind::Property<TimeOrdinalEra>>,
    /// `gml:group`, 0..1.
    pub group: Option<Box<Reference>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TimeOrdinalEra {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name: impl Into<Vec<Code>>,
        id: impl Into<String>,
        start: impl Into<bind::Property<TimeNode>>,
        end: impl Into<bind::Property<TimeNode>>,
    ) -> Self {
        Self {
            name: name.into(),
            id: id.into(),
            start: start.into(),
            end: end.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    TimeOrdinalEra in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").occurs(1, UNBOUNDED).with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").with(ID);
    4 related_time = element(ns::GML, "relatedTime").many();
    5 start = element(ns::GML, "start");
    6 end = element(ns::GML, "end");
    7 extent = element(ns::GML, "extent").optional();
    8 member = element(ns::GML, "member").many();
    9 group = element(ns::GML, "group").optional();
}

bind::element! { TimeOrdinalEra = element(ns::GML, "TimeOrdinalEra"); }

/// The element `gml:TimeOrdinalReferenceSystem`, of the type `gml:TimeOrdinalReferenceSystemType`, which extends `gml:AbstractTimeReferenceSystemType`.
#[derive(Clone, PartialEq)]
pub struct TimeOrdinalReferenceSystem {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 1..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:domainOfValidity`, 0..1.
    pub domain_of_validity: Option<String>,
    /// `gml:component`, 1..n.
    pub component: Vec<bind::Property<TimeOrdinalEra>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TimeOrdinalReferenceSystem {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name: impl Into<Vec<Code>>,
        id: impl Into<String>,
        component: impl Into<Vec<bind::Property<TimeOrdinalEra>>>,
    ) -> Self {
        Self {
            name: name.into(),
            id: id.into(),
            component: component.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTimeReferenceSystemType for TimeOrdinalReferenceSystem {}

bind::object! {
    TimeOrdinalReferenceSystem in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").occurs(1, UNBOUNDED).with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").with(ID);
    4 domain_of_validity = element(ns::GML, "domainOfValidity").optional();
    5 component = element(ns::GML, "component").occurs(1, UNBOUNDED);
}

bind::element! { TimeOrdinalReferenceSystem = element(ns::GML, "TimeOrdinalReferenceSystem"); heads [name(ns::GML, "_TimeReferenceSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:TimePeriod`, of the type `gml:TimePeriodType`, which extends `gml:AbstractTimeGeometricPrimitiveType`.
#[derive(Clone, PartialEq)]
pub struct TimePeriod {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:relatedTime`, 0..n.
    pub related_time: Vec<RelatedTime>,
    /// The attribute `frame`, 0..1; default `#ISO-8601`.
    pub frame: Option<String>,
    /// Nested content, 1.
    pub begin_position_or_begin: TimePeriodBeginPositionOrBegin,
    /// Nested content, 1.
    pub end_position_or_end: TimePeriodEndPositionOrEnd,
    /// Nested content, 0..1.
    pub duration_or_time_interval: Option<TimePeriodDurationOrTimeInterval>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TimePeriod {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        begin_position_or_begin: impl Into<TimePeriodBeginPositionOrBegin>,
        end_position_or_end: impl Into<TimePeriodEndPositionOrEnd>,
    ) -> Self {
        Self {
            begin_position_or_begin: begin_position_or_begin.into(),
            end_position_or_end: end_position_or_end.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTimeGeometricPrimitiveType for TimePeriod {}
impl AbstractTimePrimitiveType for TimePeriod {}
impl AbstractTimeObjectType for TimePeriod {}
impl AbstractGmlType for TimePeriod {}

bind::object! {
    TimePeriod in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 related_time = element(ns::GML, "relatedTime").many();
    5 frame = attribute("", "frame").optional().with(URI);
    6 begin_position_or_begin = item::<TimePeriodBeginPositionOrBegin>();
    7 end_position_or_end = item::<TimePeriodEndPositionOrEnd>();
    8 duration_or_time_interval = item::<TimePeriodDurationOrTimeInterval>().optional();
}

bind::element! { TimePeriod = element(ns::GML, "TimePeriod"); heads [name(ns::GML, "_TimeGeometricPrimitive"), name(ns::GML, "_TimePrimitive"), name(ns::GML, "_TimeObject"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// A choice of children in `TimePeriodType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TimePeriodBeginPositionOrBegin {
    /// `gml:beginPosition`.
    BeginPosition(Box<TimePosition>),
    /// `gml:begin`.
    Begin(bind::Property<TimeInstant>),
}

bind::choice! {
    TimePeriodBeginPositionOrBegin, blank BeginPosition;
    0 BeginPosition = element(ns::GML, "beginPosition");
    1 Begin = element(ns::GML, "begin");
}

/// A choice of children in `TimePeriodType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TimePeriodDurationOrTimeInterval {
    /// `gml:duration`.
    Duration(bind::Duration),
    /// `gml:timeInterval`.
    TimeInterval(Box<TimeIntervalLength>),
}

bind::choice! {
    TimePeriodDurationOrTimeInterval, blank Duration;
    0 Duration = element(ns::GML, "duration");
    1 TimeInterval = element(ns::GML, "timeInterval");
}

/// A choice of children in `TimePeriodType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TimePeriodEndPositionOrEnd {
    /// `gml:endPosition`.
    EndPosition(Box<TimePosition>),
    /// `gml:end`.
    End(bind::Property<TimeInstant>),
}

bind::choice! {
    TimePeriodEndPositionOrEnd, blank EndPosition;
    0 EndPosition = element(ns::GML, "endPosition");
    1 End = element(ns::GML, "end");
}

/// The element `gml:timePosition`, of the type `gml:TimePositionType`, which extends `gml:TimePositionUnion`.
#[derive(Clone, PartialEq)]
pub struct TimePosition {
    /// The text.
    pub value: String,
    /// The attribute `frame`, 0..1; default `#ISO-8601`.
    pub frame: Option<String>,
    /// The attribute `calendarEraName`, 0..1.
    pub calendar_era_name: Option<String>,
    /// The attribute `indeterminatePosition`, 0..1.
    pub indeterminate_position: Option<TimeIndeterminateValue>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TimePosition {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    TimePosition in ns::GML, Plain as Other, extras;
    0 value = text();
    1 frame = attribute("", "frame").optional().with(URI);
    2 calendar_era_name = attribute("", "calendarEraName").optional();
    3 indeterminate_position = attribute("", "indeterminatePosition").optional();
}

bind::element! { TimePosition = element(ns::GML, "timePosition"); }

/// What may stand for `gml:_TimePrimitive`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TimePrimitive {
    /// `gml:TimeEdge`.
    TimeEdge(Box<TimeEdge>),
    /// `gml:TimeInstant`.
    TimeInstant(Box<TimeInstant>),
    /// `gml:TimeNode`.
    TimeNode(Box<TimeNode>),
    /// `gml:TimePeriod`.
    TimePeriod(Box<TimePeriod>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    TimePrimitive, blank Extension;
    0 TimeEdge = element(ns::GML, "TimeEdge");
    1 TimeInstant = element(ns::GML, "TimeInstant");
    2 TimeNode = element(ns::GML, "TimeNode");
    3 TimePeriod = element(ns::GML, "TimePeriod");
    4 Extension = extension(&[name(ns::GML, "_TimePrimitive")], true);
}

bind::variants_from! {
    TimePrimitive;
    TimeEdge = TimeEdge;
    TimeInstant = TimeInstant;
    TimeNode = TimeNode;
    TimePeriod = TimePeriod;
}

bind::common! {
    TimePrimitive as AbstractTimePrimitiveType;
    TimeEdge;
    TimeInstant;
    TimeNode;
    TimePeriod;
}

/// What may stand for `gml:_TimeReferenceSystem`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TimeReferenceSystem {
    /// `gml:TimeCalendar`.
    TimeCalendar(Box<TimeCalendar>),
    /// `gml:TimeClock`.
    TimeClock(Box<TimeClock>),
    /// `gml:TimeCoordinateSystem`.
    TimeCoordinateSystem(Box<TimeCoordinateSystem>),
    /// `gml:TimeOrdinalReferenceSystem`.
    TimeOrdinalReferenceSystem(Box<TimeOrdinalReferenceSystem>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    TimeReferenceSystem, blank Extension;
    0 TimeCalendar = element(ns::GML, "TimeCalendar");
    1 TimeClock = element(ns::GML, "TimeClock");
    2 TimeCoordinateSystem = element(ns::GML, "TimeCoordinateSystem");
    3 TimeOrdinalReferenceSystem = element(ns::GML, "TimeOrdinalReferenceSystem");
    4 Extension = extension(&[name(ns::GML, "_TimeReferenceSystem")], true);
}

bind::variants_from! {
    TimeReferenceSystem;
    TimeCalendar = TimeCalendar;
    TimeClock = TimeClock;
    TimeCoordinateSystem = TimeCoordinateSystem;
    TimeOrdinalReferenceSystem = TimeOrdinalReferenceSystem;
}

bind::common! {
    TimeReferenceSystem as AbstractTimeReferenceSystemType;
    TimeCalendar;
    TimeClock;
    TimeCoordinateSystem;
    TimeOrdinalReferenceSystem;
}

/// What may stand for `gml:_TimeSlice`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TimeSlice {
    /// `gml:MovingObjectStatus`.
    MovingObjectStatus(Box<MovingObjectStatus>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    TimeSlice, blank Extension;
    0 MovingObjectStatus = element(ns::GML, "MovingObjectStatus");
    1 Extension = extension(&[name(ns::GML, "_TimeSlice")], true);
}

bind::variants_from! { TimeSlice; MovingObjectStatus = MovingObjectStatus; }
bind::common! { TimeSlice as AbstractTimeSliceType; MovingObjectStatus; }

/// The element `gml:TimeTopologyComplex`, of the type `gml:TimeTopologyComplexType`, which extends `gml:AbstractTimeComplexType`.
#[derive(Clone, PartialEq)]
pub struct TimeTopologyComplex {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:primitive`, 1..n.
    pub primitive: Vec<bind::Property<TimeTopologyPrimitive>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TimeTopologyComplex {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        primitive: impl Into<Vec<bind::Property<TimeTopologyPrimitive>>>,
    ) -> Self {
        Self {
            primitive: primitive.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTimeComplexType for TimeTopologyComplex {}
impl AbstractTimeObjectType for TimeTopologyComplex {}
impl AbstractGmlType for TimeTopologyComplex {}

bind::object! {
    TimeTopologyComplex in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 primitive = element(ns::GML, "primitive").occurs(1, UNBOUNDED);
}

bind::element! { TimeTopologyComplex = element(ns::GML, "TimeTopologyComplex"); heads [name(ns::GML, "_TimeComplex"), name(ns::GML, "_TimeObject"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// What may stand for `gml:_TimeTopologyPrimitive`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TimeTopologyPrimitive {
    /// `gml:TimeEdge`.
    TimeEdge(Box<TimeEdge>),
    /// `gml:TimeNode`.
    TimeNode(Box<TimeNode>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    TimeTopologyPrimitive, blank Extension;
    0 TimeEdge = element(ns::GML, "TimeEdge");
    1 TimeNode = element(ns::GML, "TimeNode");
    2 Extension = extension(&[name(ns::GML, "_TimeTopologyPrimitive")], true);
}

bind::variants_from! {
    TimeTopologyPrimitive;
    TimeEdge = TimeEdge;
    TimeNode = TimeNode;
}

bind::common! {
    TimeTopologyPrimitive as AbstractTimeTopologyPrimitiveType;
    TimeEdge;
    TimeNode;
}

/// The element `gml:Tin`, of the type `gml:TinType`, which extends `gml:TriangulatedSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct Tin {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// `gml:trianglePatches`, 1.
    pub triangle_patches: Box<TrianglePatchArrayProperty>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:stopLines`, 0..n.
    pub stop_lines: Vec<LineStringSegmentArrayProperty>,
    /// `gml:breakLines`, 0..n.
    pub break_lines: Vec<LineStringSegmentArrayProperty>,
    /// `gml:maxLength`, 1.
    pub max_length: Length,
    /// `gml:controlPoint`, 1.
    pub control_point: Box<TinControlPoint>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Tin {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        triangle_patches: impl Into<Box<TrianglePatchArrayProperty>>,
        max_length: impl Into<Length>,
        control_point: impl Into<Box<TinControlPoint>>,
    ) -> Self {
        Self {
            triangle_patches: triangle_patches.into(),
            max_length: max_length.into(),
            control_point: control_point.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Tin in ns::GML, Plain as Geometry(CompositeSurface), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 triangle_patches = element(ns::GML, "trianglePatches");
    4 id = attribute(ns::GML, "id").optional().with(ID);
    5 gid = attribute("", "gid").optional();
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 stop_lines = element(ns::GML, "stopLines").many();
    11 break_lines = element(ns::GML, "breakLines").many();
    12 max_length = element(ns::GML, "maxLength");
    13 control_point = element(ns::GML, "controlPoint");
}

bind::element! { Tin = element(ns::GML, "Tin"); heads [name(ns::GML, "TriangulatedSurface"), name(ns::GML, "Surface"), name(ns::GML, "_Surface"), name(ns::GML, "_GeometricPrimitive"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The type of `TinType/controlPoint`.
#[derive(Clone, PartialEq)]
pub struct TinControlPoint {
    /// Nested content, 1.
    pub points: TinControlPointPoints,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TinControlPoint {
    /// Takes what is required, and leaves the rest out.
    pub fn new(points: impl Into<TinControlPointPoints>) -> Self {
        Self {
            points: points.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { TinControlPoint in ns::GML, Plain as Other, extras; 0 points = item::<TinControlPointPoints>(); }

/// A choice of children in `TinType/controlPoint`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TinControlPointPoints {
    /// `gml:posList`.
    PosList(Box<DirectPositionList>),
    /// Nested content, 3..n.
    Positions(Vec<TinControlPointPositions>),
}

bind::choice! {
    TinControlPointPoints, blank PosList;
    0 PosList = element(ns::GML, "posList");
    1 Positions = item::<TinControlPointPositions>().occurs(3, UNBOUNDED);
}

/// A choice of children in `TinType/controlPoint`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TinControlPointPositions {
    /// `gml:pos`.
    Pos(Box<DirectPosition>),
    /// `gml:pointProperty`.
    PointProperty(bind::Property<Point>),
}

bind::choice! {
    TinControlPointPositions, blank Pos;
    0 Pos = element(ns::GML, "pos");
    1 PointProperty = element(ns::GML, "pointProperty");
}

/// The element `gml:TopoComplex`, of the type `gml:TopoComplexType`, which extends `gml:AbstractTopologyType`.
#[derive(Clone, PartialEq)]
pub struct TopoComplex {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:maximalComplex`, 1.
    pub maximal_complex: bind::Property<TopoComplex>,
    /// `gml:superComplex`, 0..n.
    pub super_complex: Vec<bind::Property<TopoComplex>>,
    /// `gml:subComplex`, 0..n.
    pub sub_complex: Vec<bind::Property<TopoComplex>>,
    /// `gml:topoPrimitiveMember`, 0..n.
    pub topo_primitive_member: Vec<bind::Property<TopoPrimitive>>,
    /// `gml:topoPrimitiveMembers`, 0..1.
    pub topo_primitive_members: Option<Box<TopoPrimitiveArrayAssociation>>,
    /// The attribute `isMaximal`, 0..1; default `false`.
    pub is_maximal: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TopoComplex {
    /// Takes what is required, and leaves the rest out.
    pub fn new(maximal_complex: impl Into<bind::Property<TopoComplex>>) -> Self {
        Self {
            maximal_complex: maximal_complex.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTopologyType for TopoComplex {}
impl AbstractGmlType for TopoComplex {}

bind::object! {
    TopoComplex in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 maximal_complex = element(ns::GML, "maximalComplex");
    5 super_complex = element(ns::GML, "superComplex").many();
    6 sub_complex = element(ns::GML, "subComplex").many();
    7 topo_primitive_member = element(ns::GML, "topoPrimitiveMember").many();
    8 topo_primitive_members = element(ns::GML, "topoPrimitiveMembers").optional();
    9 is_maximal = attribute("", "isMaximal").optional();
}

bind::element! { TopoComplex = element(ns::GML, "TopoComplex"); heads [name(ns::GML, "_Topology"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:TopoCurve`, of the type `gml:TopoCurveType`, which extends `gml:AbstractTopologyType`.
#[derive(Clone, PartialEq)]
pub struct TopoCurve {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:directedEdge`, 1..n.
    pub directed_edge: Vec<DirectedEdgeProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TopoCurve {
    /// Takes what is required, and leaves the rest out.
    pub fn new(directed_edge: impl Into<Vec<DirectedEdgeProperty>>) -> Self {
        Self {
            directed_edge: directed_edge.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTopologyType for TopoCurve {}
impl AbstractGmlType for TopoCurve {}

bind::object! {
    TopoCurve in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 directed_edge = element(ns::GML, "directedEdge").occurs(1, UNBOUNDED);
}

bind::element! { TopoCurve = element(ns::GML, "TopoCurve"); }

/// The element `gml:TopoPoint`, of the type `gml:TopoPointType`, which extends `gml:AbstractTopologyType`.
#[derive(Clone, PartialEq)]
pub struct TopoPoint {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:directedNode`, 1.
    pub directed_node: Box<DirectedNodeProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TopoPoint {
    /// Takes what is required, and leaves the rest out.
    pub fn new(directed_node: impl Into<Box<DirectedNodeProperty>>) -> Self {
        Self {
            directed_node: directed_node.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTopologyType for TopoPoint {}
impl AbstractGmlType for TopoPoint {}

bind::object! {
    TopoPoint in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 directed_node = element(ns::GML, "directedNode");
}

bind::element! { TopoPoint = element(ns::GML, "TopoPoint"); }

/// What may stand for `gml:_TopoPrimitive`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TopoPrimitive {
    /// `gml:Edge`.
    Edge(Box<Edge>),
    /// `gml:Face`.
    Face(Box<Face>),
    /// `gml:Node`.
    Node(Box<Node>),
    /// `gml:TopoSolid`.
    TopoSolid(Box<TopoSolid>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    TopoPrimitive, blank Extension;
    0 Edge = element(ns::GML, "Edge");
    1 Face = element(ns::GML, "Face");
    2 Node = element(ns::GML, "Node");
    3 TopoSolid = element(ns::GML, "TopoSolid");
    4 Extension = extension(&[name(ns::GML, "_TopoPrimitive")], true);
}

bind::variants_from! {
    TopoPrimitive;
    Edge = Edge;
    Face = Face;
    Node = Node;
    TopoSolid = TopoSolid;
}

bind::common! {
    TopoPrimitive as AbstractTopoPrimitiveType;
    Edge;
    Face;
    Node;
    TopoSolid;
}

/// The type `gml:TopoPrimitiveArrayAssociationType`.
#[derive(Clone, PartialEq)]
pub struct TopoPrimitiveArrayAssociation {
    /// The substitution group of `gml:_TopoPrimitive`, 0..n.
    pub topo_primitive: Vec<TopoPrimitive>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(TopoPrimitiveArrayAssociation);
bind::object! { TopoPrimitiveArrayAssociation in ns::GML, Plain as Other, extras; 0 topo_primitive = item::<TopoPrimitive>().many(); }

/// The element `gml:TopoSolid`, of the type `gml:TopoSolidType`, which extends `gml:AbstractTopoPrimitiveType`.
#[derive(Clone, PartialEq)]
pub struct TopoSolid {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:isolated`, 0..n.
    pub isolated: Vec<IsolatedProperty>,
    /// `gml:container`, 0..1.
    pub container: Option<Box<ContainerProperty>>,
    /// `gml:directedFace`, 1..n.
    pub directed_face: Vec<DirectedFaceProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TopoSolid {
    /// Takes what is required, and leaves the rest out.
    pub fn new(directed_face: impl Into<Vec<DirectedFaceProperty>>) -> Self {
        Self {
            directed_face: directed_face.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTopoPrimitiveType for TopoSolid {}
impl AbstractTopologyType for TopoSolid {}
impl AbstractGmlType for TopoSolid {}

bind::object! {
    TopoSolid in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 isolated = element(ns::GML, "isolated").many();
    5 container = element(ns::GML, "container").optional();
    6 directed_face = element(ns::GML, "directedFace").occurs(1, UNBOUNDED);
}

bind::element! { TopoSolid = element(ns::GML, "TopoSolid"); heads [name(ns::GML, "_TopoPrimitive"), name(ns::GML, "_Topology"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:TopoSurface`, of the type `gml:TopoSurfaceType`, which extends `gml:AbstractTopologyType`.
#[derive(Clone, PartialEq)]
pub struct TopoSurface {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:directedFace`, 1..n.
    pub directed_face: Vec<DirectedFaceProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TopoSurface {
    /// Takes what is required, and leaves the rest out.
    pub fn new(directed_face: impl Into<Vec<DirectedFaceProperty>>) -> Self {
        Self {
            directed_face: directed_face.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTopologyType for TopoSurface {}
impl AbstractGmlType for TopoSurface {}

bind::object! {
    TopoSurface in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 directed_face = element(ns::GML, "directedFace").occurs(1, UNBOUNDED);
}

bind::element! { TopoSurface = element(ns::GML, "TopoSurface"); }

/// The element `gml:TopoVolume`, of the type `gml:TopoVolumeType`, which extends `gml:AbstractTopologyType`.
#[derive(Clone, PartialEq)]
pub struct TopoVolume {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:directedTopoSolid`, 1..n.
    pub directed_topo_solid: Vec<DirectedTopoSolidProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TopoVolume {
    /// Takes what is required, and leaves the rest out.
    pub fn new(directed_topo_solid: impl Into<Vec<DirectedTopoSolidProperty>>) -> Self {
        Self {
            directed_topo_solid: directed_topo_solid.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTopologyType for TopoVolume {}
impl AbstractGmlType for TopoVolume {}

bind::object! {
    TopoVolume in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 directed_topo_solid = element(ns::GML, "directedTopoSolid").occurs(1, UNBOUNDED);
}

bind::element! { TopoVolume = element(ns::GML, "TopoVolume"); }

/// What may stand for `gml:_Topology`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Topology {
    /// `gml:Edge`.
    Edge(Box<Edge>),
    /// `gml:Face`.
    Face(Box<Face>),
    /// `gml:Node`.
    Node(Box<Node>),
    /// `gml:TopoComplex`.
    TopoComplex(Box<TopoComplex>),
    /// `gml:TopoSolid`.
    TopoSolid(Box<TopoSolid>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Topology, blank Extension;
    0 Edge = element(ns::GML, "Edge");
    1 Face = element(ns::GML, "Face");
    2 Node = element(ns::GML, "Node");
    3 TopoComplex = element(ns::GML, "TopoComplex");
    4 TopoSolid = element(ns::GML, "TopoSolid");
    5 Extension = extension(&[name(ns::GML, "_Topology")], true);
}

bind::variants_from! {
    Topology;
    Edge = Edge;
    Face = Face;
    Node = Node;
    TopoComplex = TopoComplex;
    TopoSolid = TopoSolid;
}

bind::common! {
    Topology as AbstractTopologyType;
    Edge;
    Face;
    Node;
    TopoComplex;
    TopoSolid;
}

/// The element `gml:TopologyStyle`, of the type `gml:TopologyStyleType`, which extends `gml:BaseStyleDescriptorType`.
#[derive(Clone, PartialEq)]
pub struct TopologyStyle {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:spatialResolution`, 0..1.
    pub spatial_resolution: Option<Scale>,
    /// `gml:styleVariation`, 0..n.
    pub style_variation: Vec<StyleVariation>,
    /// `smil20:animate`, 0..n.
    pub animate: Vec<smil20_language::Animate>,
    /// `smil20:animateMotion`, 0..n.
    pub animate_motion: Vec<smil20_language::AnimateMotion>,
    /// `smil20:animateColor`, 0..n.
    pub animate_color: Vec<smil20_language::AnimateColor>,
    /// `smil20:set`, 0..n.
    pub set: Vec<smil20_language::Set>,
    /// Nested content, 1.
    pub symbol_or_style: TopologyStyleSymbolOrStyle,
    /// `gml:labelStyle`, 0..1.
    pub label_style: Option<Box<LabelStyleProperty>>,
    /// The attribute `topologyProperty`, 0..1.
    pub topology_property: Option<String>,
    /// The attribute `topologyType`, 0..1.
    pub topology_type: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TopologyStyle {
    /// Takes what is required, and leaves the rest out.
    pub fn new(symbol_or_style: impl Into<TopologyStyleSymbolOrStyle>) -> Self {
        Self {
            symbol_or_style: symbol_or_style.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGmlType for TopologyStyle {}

bind::object! {
    TopologyStyle in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 spatial_resolution = element(ns::GML, "spatialResolution").optional();
    5 style_variation = element(ns::GML, "styleVariation").many();
    6 animate = element(ns::SMIL20, "animate").many();
    7 animate_motion = element(ns::SMIL20, "animateMotion").many();
    8 animate_color = element(ns::SMIL20, "animateColor").many();
    9 set = element(ns::SMIL20, "set").many();
    10 symbol_or_style = item::<TopologyStyleSymbolOrStyle>();
    11 label_style = element(ns::GML, "labelStyle").optional();
    12 topology_property = attribute("", "topologyProperty").optional();
    13 topology_type = attribute("", "topologyType").optional();
}

bind::element! { TopologyStyle = element(ns::GML, "TopologyStyle"); heads [name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The type `gml:TopologyStylePropertyType`.
#[derive(Clone, PartialEq)]
pub struct TopologyStyleProperty {
    /// `gml:TopologyStyle`, 0..1.
    pub topology_style: Option<Box<TopologyStyle>>,
    /// The attribute `about`, 0..1.
    pub about: Option<String>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(TopologyStyleProperty);

bind::object! {
    TopologyStyleProperty in ns::GML, Plain as Property, extras;
    0 topology_style = element(ns::GML, "TopologyStyle").optional();
    1 about = attribute("", "about").optional().with(URI);
    2 type_ = attribute(ns::XLINK, "type").optional();
    3 href = attribute(ns::XLINK, "href").optional().with(URI);
    4 role = attribute(ns::XLINK, "role").optional().with(URI);
    5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    6 title = attribute(ns::XLINK, "title").optional();
    7 show = attribute(ns::XLINK, "show").optional();
    8 actuate = attribute(ns::XLINK, "actuate").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// A choice of children in `TopologyStyleType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TopologyStyleSymbolOrStyle {
    /// `gml:symbol`.
    Symbol(Box<Symbol>),
    /// `gml:style`.
    Style(String),
}

bind::choice! {
    TopologyStyleSymbolOrStyle, blank Style;
    0 Symbol = element(ns::GML, "symbol");
    1 Style = element(ns::GML, "style");
}

/// The element `gml:track`, of the type `gml:TrackType`, which restricts `gml:HistoryPropertyType`.
#[derive(Clone, PartialEq)]
pub struct Track {
    /// `gml:MovingObjectStatus`, 1..n.
    pub moving_object_status: Vec<MovingObjectStatus>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Track {
    /// Takes what is required, and leaves the rest out.
    pub fn new(moving_object_status: impl Into<Vec<MovingObjectStatus>>) -> Self {
        Self {
            moving_object_status: moving_object_status.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { Track in ns::GML, Plain as Other, extras; 0 moving_object_status = element(ns::GML, "MovingObjectStatus").occurs(1, UNBOUNDED); }
bind::element! { Track = element(ns::GML, "track"); heads [name(ns::GML, "history")]; }

/// The element `gml:Transformation`, of the type `gml:TransformationType`, which extends `gml:AbstractGeneralTransformationType`.
#[derive(Clone, PartialEq)]
pub struct Transformation {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:coordinateOperationName`, 1.
    pub coordinate_operation_name: Code,
    /// `gml:coordinateOperationID`, 0..n.
    pub coordinate_operation_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:operationVersion`, 1.
    pub operation_version: String,
    /// `gml:validArea`, 0..1.
    pub valid_area: Option<Box<Extent>>,
    /// `gml:scope`, 0..1.
    pub scope: Option<String>,
    /// The substitution group of `gml:_positionalAccuracy`, 0..n.
    pub positional_accuracy: Vec<PositionalAccuracy>,
    /// `gml:sourceCRS`, 1.
    pub source_crs: bind::Property<Crs>,
    /// `gml:targetCRS`, 1.
    pub target_crs: bind::Property<Crs>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:usesMethod`, 1.
    pub uses_method: bind::Property<OperationMethod>,
    /// `gml:usesValue`, 0..n.
    pub uses_value: Vec<ParameterValue>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Transformation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        coordinate_operation_name: impl Into<Code>,
        operation_version: impl Into<String>,
        source_crs: impl Into<bind::Property<Crs>>,
        target_crs: impl Into<bind::Property<Crs>>,
        id: impl Into<String>,
        uses_method: impl Into<bind::Property<OperationMethod>>,
    ) -> Self {
        Self {
            coordinate_operation_name: coordinate_operation_name.into(),
            operation_version: operation_version.into(),
            source_crs: source_crs.into(),
            target_crs: target_crs.into(),
            id: id.into(),
            uses_method: uses_method.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGeneralTransformationType for Transformation {}

bind::object! {
    Transformation in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 coordinate_operation_name = element(ns::GML, "coordinateOperationName");
    2 coordinate_operation_id = element(ns::GML, "coordinateOperationID").many();
    3 remarks = element(ns::GML, "remarks").optional();
    4 operation_version = element(ns::GML, "operationVersion");
    5 valid_area = element(ns::GML, "validArea").optional();
    6 scope = element(ns::GML, "scope").optional();
    7 positional_accuracy = item::<PositionalAccuracy>().many();
    8 source_crs = element(ns::GML, "sourceCRS");
    9 target_crs = element(ns::GML, "targetCRS");
    10 id = attribute(ns::GML, "id").with(ID);
    11 uses_method = element(ns::GML, "usesMethod");
    12 uses_value = element(ns::GML, "usesValue").many();
}

bind::element! { Transformation = element(ns::GML, "Transformation"); heads [name(ns::GML, "_GeneralTransformation"), name(ns::GML, "_Operation"), name(ns::GML, "_SingleOperation"), name(ns::GML, "_CoordinateOperation"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:Triangle`, of the type `gml:TriangleType`, which extends `gml:AbstractSurfacePatchType`.
#[derive(Clone, PartialEq)]
pub struct Triangle {
    /// `gml:exterior`, 1.
    pub exterior: bind::Inline<AbstractRing>,
    /// The attribute `interpolation`, 0..1; default `planar`.
    pub interpolation: Option<SurfaceInterpolation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Triangle {
    /// Takes what is required, and leaves the rest out.
    pub fn new(exterior: impl Into<bind::Inline<AbstractRing>>) -> Self {
        Self {
            exterior: exterior.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Triangle in ns::GML, Plain as Geometry(Patch), extras;
    0 exterior = element(ns::GML, "exterior").with(&rare(None, &["outerBoundaryIs"], &[]));
    1 interpolation = attribute("", "interpolation").optional();
}

bind::element! { Triangle = element(ns::GML, "Triangle"); heads [name(ns::GML, "_SurfacePatch")]; }

/// The type `gml:TrianglePatchArrayPropertyType`, which restricts `gml:SurfacePatchArrayPropertyType`.
#[derive(Clone, PartialEq)]
pub struct TrianglePatchArrayProperty {
    /// `gml:Triangle`, 0..n.
    pub triangle: Vec<Triangle>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(TrianglePatchArrayProperty);
bind::object! { TrianglePatchArrayProperty in ns::GML, Plain as Other, extras; 0 triangle = element(ns::GML, "Triangle").many(); }

/// The element `gml:TriangulatedSurface`, of the type `gml:TriangulatedSurfaceType`, which restricts `gml:SurfaceType`.
#[derive(Clone, PartialEq)]
pub struct TriangulatedSurface {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// `gml:trianglePatches`, 1.
    pub triangle_patches: Box<TrianglePatchArrayProperty>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `gid`, 0..1.
    pub gid: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TriangulatedSurface {
    /// Takes what is required, and leaves the rest out.
    pub fn new(triangle_patches: impl Into<Box<TrianglePatchArrayProperty>>) -> Self {
        Self {
            triangle_patches: triangle_patches.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    TriangulatedSurface in ns::GML, Plain as Geometry(CompositeSurface), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 triangle_patches = element(ns::GML, "trianglePatches");
    4 id = attribute(ns::GML, "id").optional().with(ID);
    5 gid = attribute("", "gid").optional();
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
}

bind::element! { TriangulatedSurface = element(ns::GML, "TriangulatedSurface"); heads [name(ns::GML, "Surface"), name(ns::GML, "_Surface"), name(ns::GML, "_GeometricPrimitive"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:UnitDefinition`, of the type `gml:UnitDefinitionType`, which extends `gml:DefinitionType`.
#[derive(Clone, PartialEq)]
pub struct UnitDefinition {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 1..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:quantityType`, 1.
    pub quantity_type: Box<StringOrRef>,
    /// `gml:catalogSymbol`, 0..1.
    pub catalog_symbol: Option<Code>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl UnitDefinition {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name: impl Into<Vec<Code>>,
        id: impl Into<String>,
        quantity_type: impl Into<Box<StringOrRef>>,
    ) -> Self {
        Self {
            name: name.into(),
            id: id.into(),
            quantity_type: quantity_type.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    UnitDefinition in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").occurs(1, UNBOUNDED).with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").with(ID);
    4 quantity_type = element(ns::GML, "quantityType");
    5 catalog_symbol = element(ns::GML, "catalogSymbol").optional();
}

bind::element! { UnitDefinition = element(ns::GML, "UnitDefinition"); heads [name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:unitOfMeasure`, of the type `gml:UnitOfMeasureType`.
#[derive(Clone, PartialEq)]
pub struct UnitOfMeasure {
    /// The attribute `uom`, 1.
    pub uom: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl UnitOfMeasure {
    /// Takes what is required, and leaves the rest out.
    pub fn new(uom: impl Into<String>) -> Self {
        Self {
            uom: uom.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { UnitOfMeasure in ns::GML, Plain as Other, extras; 0 uom = attribute("", "uom").with(URI); }
bind::element! { UnitOfMeasure = element(ns::GML, "unitOfMeasure"); }

/// The element `gml:UserDefinedCS`, of the type `gml:UserDefinedCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct UserDefinedCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:csName`, 1.
    pub cs_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:csID`, 0..n.
    pub cs_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:usesAxis`, 1..n.
    pub uses_axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl UserDefinedCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        cs_name: impl Into<Code>,
        id: impl Into<String>,
        uses_axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            cs_name: cs_name.into(),
            id: id.into(),
            uses_axis: uses_axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for UserDefinedCs {}
impl AbstractCoordinateSystemBaseType for UserDefinedCs {}

bind::object! {
    UserDefinedCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 cs_name = element(ns::GML, "csName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 cs_id = element(ns::GML, "csID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 uses_axis = element(ns::GML, "usesAxis").occurs(1, UNBOUNDED);
}

bind::element! { UserDefinedCs = element(ns::GML, "UserDefinedCS"); heads [name(ns::GML, "_CoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:ValueArray`, of the type `gml:ValueArrayType`, which extends `gml:CompositeValueType`.
#[derive(Clone, PartialEq)]
pub struct ValueArray {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:valueComponent`, 0..n.
    pub value_component: Vec<ValueProperty>,
    /// `gml:valueComponents`, 0..1.
    pub value_components: Option<Box<ValueArrayProperty>>,
    /// The attribute `codeSpace`, 0..1.
    pub code_space: Option<String>,
    /// The attribute `uom`, 0..1.
    pub uom: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ValueArray);
impl AbstractGmlType for ValueArray {}

bind::object! {
    ValueArray in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 value_component = element(ns::GML, "valueComponent").many();
    5 value_components = element(ns::GML, "valueComponents").optional();
    6 code_space = attribute("", "codeSpace").optional().with(URI);
    7 uom = attribute("", "uom").optional().with(URI);
}

bind::element! { ValueArray = element(ns::GML, "ValueArray"); heads [name(ns::GML, "CompositeValue")]; }

/// The type `gml:ValueArrayPropertyType`.
#[derive(Clone, PartialEq)]
pub struct ValueArrayProperty {
    /// Nested content, 1..n.
    pub boolean_choice: Vec<ValueArrayPropertyBooleanChoice>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ValueArrayProperty {
    /// Takes what is required, and leaves the rest out.
    pub fn new(boolean_choice: impl Into<Vec<ValueArrayPropertyBooleanChoice>>) -> Self {
        Self {
            boolean_choice: boolean_choice.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { ValueArrayProperty in ns::GML, Plain as Other, extras; 0 boolean_choice = item::<ValueArrayPropertyBooleanChoice>().occurs(1, UNBOUNDED); }

/// A choice of children in `ValueArrayPropertyType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ValueArrayPropertyBooleanChoice {
    /// `gml:Boolean`.
    Boolean(bool),
    /// `gml:Category`.
    Category(Code),
    /// `gml:Quantity`.
    Quantity(Measure),
    /// `gml:Count`.
    Count(i64),
    /// `gml:BooleanList`.
    BooleanList(Vec<String>),
    /// `gml:CategoryList`.
    CategoryList(CodeOrNullList),
    /// `gml:QuantityList`.
    QuantityList(MeasureOrNullList),
    /// `gml:CountList`.
    CountList(Vec<String>),
    /// `gml:CategoryExtent`.
    CategoryExtent(CategoryExtent),
    /// `gml:QuantityExtent`.
    QuantityExtent(QuantityExtent),
    /// `gml:CountExtent`.
    CountExtent(Vec<String>),
    /// The substitution group of `gml:CompositeValue`.
    CompositeValue(AnyCompositeValue),
    /// The substitution group of `gml:_Object`.
    Object(Object),
    /// `gml:Null`.
    Null(String),
}

bind::choice! {
    ValueArrayPropertyBooleanChoice, blank Boolean;
    0 Boolean = element(ns::GML, "Boolean");
    1 Category = element(ns::GML, "Category");
    2 Quantity = element(ns::GML, "Quantity");
    3 Count = element(ns::GML, "Count");
    4 BooleanList = element(ns::GML, "BooleanList");
    5 CategoryList = element(ns::GML, "CategoryList");
    6 QuantityList = element(ns::GML, "QuantityList");
    7 CountList = element(ns::GML, "CountList");
    8 CategoryExtent = element(ns::GML, "CategoryExtent");
    9 QuantityExtent = element(ns::GML, "QuantityExtent");
    10 CountExtent = element(ns::GML, "CountExtent").with(&rare(None, &[], &[length(2, 2)]));
    11 CompositeValue = item::<AnyCompositeValue>();
    12 Object = item::<Object>();
    13 Null = element(ns::GML, "Null");
}

/// The element `gml:valueProperty`, of the type `gml:ValuePropertyType`.
#[derive(Clone, PartialEq)]
pub struct ValueProperty {
    /// Nested content, 0..1.
    pub boolean_choice: Option<ValuePropertyBooleanChoice>,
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
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ValueProperty);

bind::object! {
    ValueProperty in ns::GML, Plain as Property, extras;
    0 boolean_choice = item::<ValuePropertyBooleanChoice>().optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

bind::element! { ValueProperty = element(ns::GML, "valueProperty"); }

/// A choice of children in `ValuePropertyType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ValuePropertyBooleanChoice {
    /// `gml:Boolean`.
    Boolean(bool),
    /// `gml:Category`.
    Category(Code),
    /// `gml:Quantity`.
    Quantity(Measure),
    /// `gml:Count`.
    Count(i64),
    /// `gml:BooleanList`.
    BooleanList(Vec<String>),
    /// `gml:CategoryList`.
    CategoryList(CodeOrNullList),
    /// `gml:QuantityList`.
    QuantityList(MeasureOrNullList),
    /// `gml:CountList`.
    CountList(Vec<String>),
    /// `gml:CategoryExtent`.
    CategoryExtent(CategoryExtent),
    /// `gml:QuantityExtent`.
    QuantityExtent(QuantityExtent),
    /// `gml:CountExtent`.
    CountExtent(Vec<String>),
    /// The substitution group of `gml:CompositeValue`.
    CompositeValue(AnyCompositeValue),
    /// The substitution group of `gml:_Object`.
    Object(Object),
    /// `gml:Null`.
    Null(String),
}

bind::choice! {
    ValuePropertyBooleanChoice, blank Boolean;
    0 Boolean = element(ns::GML, "Boolean");
    1 Category = element(ns::GML, "Category");
    2 Quantity = element(ns::GML, "Quantity");
    3 Count = element(ns::GML, "Count");
    4 BooleanList = element(ns::GML, "BooleanList");
    5 CategoryList = element(ns::GML, "CategoryList");
    6 QuantityList = element(ns::GML, "QuantityList");
    7 CountList = element(ns::GML, "CountList");
    8 CategoryExtent = element(ns::GML, "CategoryExtent");
    9 QuantityExtent = element(ns::GML, "QuantityExtent");
    10 CountExtent = element(ns::GML, "CountExtent").with(&rare(None, &[], &[length(2, 2)]));
    11 CompositeValue = item::<AnyCompositeValue>();
    12 Object = item::<Object>();
    13 Null = element(ns::GML, "Null");
}

/// The element `gml:vector`, of the type `gml:VectorType`, which extends `gml:doubleList`.
#[derive(Clone, PartialEq)]
pub struct Vector {
    /// The text.
    pub value: Vec<f64>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Vector {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<Vec<f64>>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Vector in ns::GML, Plain as Other, extras;
    0 value = text();
    1 srs_name = attribute("", "srsName").optional().with(URI);
    2 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    3 axis_labels = attribute("", "axisLabels").optional();
    4 uom_labels = attribute("", "uomLabels").optional();
}

bind::element! { Vector = element(ns::GML, "vector"); }

/// The element `gml:VerticalCRS`, of the type `gml:VerticalCRSType`, which extends `gml:AbstractReferenceSystemType`.
#[derive(Clone, PartialEq)]
pub struct VerticalCrs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:srsName`, 1.
    pub srs_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:srsID`, 0..n.
    pub srs_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:validArea`, 0..1.
    pub valid_area: Option<Box<Extent>>,
    /// `gml:scope`, 0..1.
    pub scope: Option<String>,
    /// `gml:usesVerticalCS`, 1.
    pub uses_vertical_cs: bind::Property<VerticalCs>,
    /// `gml:usesVerticalDatum`, 1.
    pub uses_vertical_datum: bind::Property<VerticalDatum>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl VerticalCrs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        srs_name: impl Into<Code>,
        id: impl Into<String>,
        uses_vertical_cs: impl Into<bind::Property<VerticalCs>>,
        uses_vertical_datum: impl Into<bind::Property<VerticalDatum>>,
    ) -> Self {
        Self {
            srs_name: srs_name.into(),
            id: id.into(),
            uses_vertical_cs: uses_vertical_cs.into(),
            uses_vertical_datum: uses_vertical_datum.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractReferenceSystemType for VerticalCrs {}
impl AbstractReferenceSystemBaseType for VerticalCrs {}

bind::object! {
    VerticalCrs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 srs_name = element(ns::GML, "srsName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 srs_id = element(ns::GML, "srsID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 valid_area = element(ns::GML, "validArea").optional();
    6 scope = element(ns::GML, "scope").optional();
    7 uses_vertical_cs = element(ns::GML, "usesVerticalCS");
    8 uses_vertical_datum = element(ns::GML, "usesVerticalDatum");
}

bind::element! { VerticalCrs = element(ns::GML, "VerticalCRS"); heads [name(ns::GML, "_CoordinateReferenceSystem"), name(ns::GML, "_CRS"), name(ns::GML, "_ReferenceSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:VerticalCS`, of the type `gml:VerticalCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct VerticalCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:csName`, 1.
    pub cs_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:csID`, 0..n.
    pub cs_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:usesAxis`, 1..n.
    pub uses_axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl VerticalCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        cs_name: impl Into<Code>,
        id: impl Into<String>,
        uses_axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            cs_name: cs_name.into(),
            id: id.into(),
            uses_axis: uses_axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for VerticalCs {}
impl AbstractCoordinateSystemBaseType for VerticalCs {}

bind::object! {
    VerticalCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 cs_name = element(ns::GML, "csName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 cs_id = element(ns::GML, "csID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 uses_axis = element(ns::GML, "usesAxis").occurs(1, UNBOUNDED);
}

bind::element! { VerticalCs = element(ns::GML, "VerticalCS"); heads [name(ns::GML, "_CoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:VerticalDatum`, of the type `gml:VerticalDatumType`, which extends `gml:AbstractDatumType`.
#[derive(Clone, PartialEq)]
pub struct VerticalDatum {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:datumName`, 1.
    pub datum_name: Code,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:datumID`, 0..n.
    pub datum_id: Vec<Identifier>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<Box<StringOrRef>>,
    /// `gml:anchorPoint`, 0..1.
    pub anchor_point: Option<Code>,
    /// `gml:realizationEpoch`, 0..1.
    pub realization_epoch: Option<bind::Date>,
    /// `gml:validArea`, 0..1.
    pub valid_area: Option<Box<Extent>>,
    /// `gml:scope`, 0..1.
    pub scope: Option<String>,
    /// `gml:verticalDatumType`, 0..1.
    pub vertical_datum_type: Option<VerticalDatumType>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl VerticalDatum {
    /// Takes what is required, and leaves the rest out.
    pub fn new(datum_name: impl Into<Code>, id: impl Into<String>) -> Self {
        Self {
            datum_name: datum_name.into(),
            id: id.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDatumType for VerticalDatum {}
impl AbstractDatumBaseType for VerticalDatum {}

bind::object! {
    VerticalDatum in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 datum_name = element(ns::GML, "datumName");
    2 id = attribute(ns::GML, "id").with(ID);
    3 datum_id = element(ns::GML, "datumID").many();
    4 remarks = element(ns::GML, "remarks").optional();
    5 anchor_point = element(ns::GML, "anchorPoint").optional();
    6 realization_epoch = element(ns::GML, "realizationEpoch").optional();
    7 valid_area = element(ns::GML, "validArea").optional();
    8 scope = element(ns::GML, "scope").optional();
    9 vertical_datum_type = element(ns::GML, "verticalDatumType").optional();
}

bind::element! { VerticalDatum = element(ns::GML, "VerticalDatum"); heads [name(ns::GML, "_Datum"), name(ns::GML, "Definition"), name(ns::GML, "_GML"), name(ns::GML, "_Object")]; }

/// The element `gml:verticalDatumType`, of the type `gml:VerticalDatumTypeType`, which restricts `gml:CodeType`.
#[derive(Clone, PartialEq)]
pub struct VerticalDatumType {
    /// The text.
    pub value: String,
    /// The attribute `codeSpace`, 1.
    pub code_space: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl VerticalDatumType {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>, code_space: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            code_space: code_space.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    VerticalDatumType in ns::GML, Plain as Other, extras;
    0 value = text();
    1 code_space = attribute("", "codeSpace").with(URI);
}

bind::code!(VerticalDatumType);
bind::element! { VerticalDatumType = element(ns::GML, "verticalDatumType"); }

/// The type `gml:VolumeType`, which restricts `gml:MeasureType`.
#[derive(Clone, PartialEq)]
pub struct Volume {
    /// The text.
    pub value: f64,
    /// The attribute `uom`, 1.
    pub uom: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Volume {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: f64, uom: impl Into<String>) -> Self {
        Self {
            value,
            uom: uom.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Volume in ns::GML, Plain as Other, extras;
    0 value = text();
    1 uom = attribute("", "uom").with(URI);
}

/// These bindings, for a reader to type their elements and a writer to use their prefixes.
pub static SCHEMA: bind::Schema = bind::Schema::new(
    &[("http://www.opengis.net/gml", "gml")],
    &[
        <AbsoluteExternalPositionalAccuracy as bind::Element>::INFO,
        <AffinePlacement as bind::Element>::INFO,
        <Arc as bind::Element>::INFO,
        <ArcByBulge as bind::Element>::INFO,
        <ArcByCenterPoint as bind::Element>::INFO,
        <ArcString as bind::Element>::INFO,
        <ArcStringByBulge as bind::Element>::INFO,
        <Array as bind::Element>::INFO,
        <BSpline as bind::Element>::INFO,
        <Bag as bind::Element>::INFO,
        <BaseUnit as bind::Element>::INFO,
        <Bezier as bind::Element>::INFO,
        <CartesianCs as bind::Element>::INFO,
        <CategoryExtent as bind::Element>::INFO,
        <Circle as bind::Element>::INFO,
        <CircleByCenterPoint as bind::Element>::INFO,
        <Clothoid as bind::Element>::INFO,
        <CompositeCurve as bind::Element>::INFO,
        <CompositeSolid as bind::Element>::INFO,
        <CompositeSurface as bind::Element>::INFO,
        <CompositeValue as bind::Element>::INFO,
        <CompoundCrs as bind::Element>::INFO,
        <ConcatenatedOperation as bind::Element>::INFO,
        <Cone as bind::Element>::INFO,
        <ConventionalUnit as bind::Element>::INFO,
        <Conversion as bind::Element>::INFO,
        <ConversionToPreferredUnit as bind::Element>::INFO,
        <Coord as bind::Element>::INFO,
        <CoordinateSystemAxis as bind::Element>::INFO,
        <Coordinates as bind::Element>::INFO,
        <CovarianceMatrix as bind::Element>::INFO,
        <CoverageFunction as bind::Element>::INFO,
        <CubicSpline as bind::Element>::INFO,
        <Curve as bind::Element>::INFO,
        <CurveArrayProperty as bind::Element>::INFO,
        <Cylinder as bind::Element>::INFO,
        <CylindricalCs as bind::Element>::INFO,
        <DataBlock as bind::Element>::INFO,
        <Definition as bind::Element>::INFO,
        <DefinitionProxy as bind::Element>::INFO,
        <Degrees as bind::Element>::INFO,
        <DerivationUnitTerm as bind::Element>::INFO,
        <DerivedCrs as bind::Element>::INFO,
        <DerivedCrsType as bind::Element>::INFO,
        <DerivedUnit as bind::Element>::INFO,
        <Dictionary as bind::Element>::INFO,
        <DirectedObservation as bind::Element>::INFO,
        <DirectedObservationAtDistance as bind::Element>::INFO,
        <DirectionVector as bind::Element>::INFO,
        <DmsAngle as bind::Element>::INFO,
        <DomainSet as bind::Element>::INFO,
        <Edge as bind::Element>::INFO,
        <Ellipsoid as bind::Element>::INFO,
        <EllipsoidalCs as bind::Element>::INFO,
        <EngineeringCrs as bind::Element>::INFO,
        <EngineeringDatum as bind::Element>::INFO,
        <Envelope as bind::Element>::INFO,
        <EnvelopeWithTimePeriod as bind::Element>::INFO,
        <Face as bind::Element>::INFO,
        <FeatureCollection as bind::Element>::INFO,
        <FeatureStyle as bind::Element>::INFO,
        <File as bind::Element>::INFO,
        <GenericMetaData as bind::Element>::INFO,
        <GeocentricCrs as bind::Element>::INFO,
        <Geodesic as bind::Element>::INFO,
        <GeodesicString as bind::Element>::INFO,
        <GeodeticDatum as bind::Element>::INFO,
        <GeographicCrs as bind::Element>::INFO,
        <GeometricComplex as bind::Element>::INFO,
        <GeometryStyle as bind::Element>::INFO,
        <GraphStyle as bind::Element>::INFO,
        <Grid as bind::Element>::INFO,
        <GridCoverage as bind::Element>::INFO,
        <GridFunction as bind::Element>::INFO,
        <ImageCrs as bind::Element>::INFO,
        <ImageDatum as bind::Element>::INFO,
        <IndexMap as bind::Element>::INFO,
        <LabelStyle as bind::Element>::INFO,
        <LineString as bind::Element>::INFO,
        <LineStringSegment as bind::Element>::INFO,
        <LinearCs as bind::Element>::INFO,
        <LinearRing as bind::Element>::INFO,
        <Measure as bind::Element>::INFO,
        <MetaDataProperty as bind::Element>::INFO,
        <MovingObjectStatus as bind::Element>::INFO,
        <MultiCurve as bind::Element>::INFO,
        <MultiCurveCoverage as bind::Element>::INFO,
        <MultiGeometry as bind::Element>::INFO,
        <MultiLineString as bind::Element>::INFO,
        <MultiPoint as bind::Element>::INFO,
        <MultiPointCoverage as bind::Element>::INFO,
        <MultiPolygon as bind::Element>::INFO,
        <MultiSolid as bind::Element>::INFO,
        <MultiSolidCoverage as bind::Element>::INFO,
        <MultiSurface as bind::Element>::INFO,
        <MultiSurfaceCoverage as bind::Element>::INFO,
        <Node as bind::Element>::INFO,
        <ObliqueCartesianCs as bind::Element>::INFO,
        <Observation as bind::Element>::INFO,
        <OffsetCurve as bind::Element>::INFO,
        <OperationMethod as bind::Element>::INFO,
        <OperationParameter as bind::Element>::INFO,
        <OperationParameterGroup as bind::Element>::INFO,
        <OrientableCurve as bind::Element>::INFO,
        <OrientableSurface as bind::Element>::INFO,
        <ParameterValue as bind::Element>::INFO,
        <ParameterValueGroup as bind::Element>::INFO,
        <PassThroughOperation as bind::Element>::INFO,
        <PixelInCell as bind::Element>::INFO,
        <Point as bind::Element>::INFO,
        <PointArrayProperty as bind::Element>::INFO,
        <PolarCs as bind::Element>::INFO,
        <Polygon as bind::Element>::INFO,
        <PolygonPatch as bind::Element>::INFO,
        <PolyhedralSurface as bind::Element>::INFO,
        <PrimeMeridian as bind::Element>::INFO,
        <ProjectedCrs as bind::Element>::INFO,
        <QuantityExtent as bind::Element>::INFO,
        <RangeParameters as bind::Element>::INFO,
        <RangeSet as bind::Element>::INFO,
        <Rectangle as bind::Element>::INFO,
        <RectifiedGrid as bind::Element>::INFO,
        <RectifiedGridCoverage as bind::Element>::INFO,
        <RelativeInternalPositionalAccuracy as bind::Element>::INFO,
        <Ring as bind::Element>::INFO,
        <SecondDefiningParameter as bind::Element>::INFO,
        <Solid as bind::Element>::INFO,
        <SolidArrayProperty as bind::Element>::INFO,
        <Sphere as bind::Element>::INFO,
        <SphericalCs as bind::Element>::INFO,
        <Style as bind::Element>::INFO,
        <Surface as bind::Element>::INFO,
        <SurfaceArrayProperty as bind::Element>::INFO,
        <Symbol as bind::Element>::INFO,
        <TemporalCrs as bind::Element>::INFO,
        <TemporalCs as bind::Element>::INFO,
        <TemporalDatum as bind::Element>::INFO,
        <TimeCalendar as bind::Element>::INFO,
        <TimeCalendarEra as bind::Element>::INFO,
        <TimeClock as bind::Element>::INFO,
        <TimeCoordinateSystem as bind::Element>::INFO,
        <TimeEdge as bind::Element>::INFO,
        <TimeInstant as bind::Element>::INFO,
        <TimeNode as bind::Element>::INFO,
        <TimeOrdinalEra as bind::Element>::INFO,
        <TimeOrdinalReferenceSystem as bind::Element>::INFO,
        <TimePeriod as bind::Element>::INFO,
        <TimePosition as bind::Element>::INFO,
        <TimeTopologyComplex as bind::Element>::INFO,
        <Tin as bind::Element>::INFO,
        <TopoComplex as bind::Element>::INFO,
        <TopoCurve as bind::Element>::INFO,
        <TopoPoint as bind::Element>::INFO,
        <TopoSolid as bind::Element>::INFO,
        <TopoSurface as bind::Element>::INFO,
        <TopoVolume as bind::Element>::INFO,
        <TopologyStyle as bind::Element>::INFO,
        <Track as bind::Element>::INFO,
        <Transformation as bind::Element>::INFO,
        <Triangle as bind::Element>::INFO,
        <TriangulatedSurface as bind::Element>::INFO,
        <UnitDefinition as bind::Element>::INFO,
        <UnitOfMeasure as bind::Element>::INFO,
        <UserDefinedCs as bind::Element>::INFO,
        <ValueArray as bind::Element>::INFO,
        <ValueProperty as bind::Element>::INFO,
        <Vector as bind::Element>::INFO,
        <VerticalCrs as bind::Element>::INFO,
        <VerticalCs as bind::Element>::INFO,
        <VerticalDatum as bind::Element>::INFO,
        <VerticalDatumType as bind::Element>::INFO,
    ],
    &[&smil20::SCHEMA],
);
