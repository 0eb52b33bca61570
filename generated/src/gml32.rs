// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/gml/3.2`.

use crate::bind;
use crate::iso19139::gmd;
use crate::smil20;
use crate::smil20_language;

#[allow(dead_code)]
mod ns {
    pub const GMD: &str = "http://www.isotc211.org/2005/gmd";
    pub const GML: &str = "http://www.opengis.net/gml/3.2";
    pub const SMIL20: &str = "http://www.w3.org/2001/SMIL20/";
    pub const XLINK: &str = "http://www.w3.org/1999/xlink";
}

/// What may stand for `gml:abstractAssociationRole`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractAssociationRole {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AbstractAssociationRole, blank Extension; 0 Extension = extension(&[name(ns::GML, "abstractAssociationRole")], true); }

/// The fields of the abstract type `gml:AbstractContinuousCoverageType`, which extends `gml:AbstractCoverageType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractContinuousCoverageType: AbstractCoverageType {
    /// `gml:coverageFunction`, 0..1.
    fn coverage_function(&self) -> &Option<Box<CoverageFunction>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 10))
    }
    /// `gml:coverageFunction`, 0..1.
    fn coverage_function_mut(&mut self) -> &mut Option<Box<CoverageFunction>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 10))
    }
}

/// The fields of the abstract type `gml:AbstractCoordinateOperationType`, which extends `gml:IdentifiedObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractCoordinateOperationType: IdentifiedObjectType {
    /// `gml:domainOfValidity`, 0..1.
    fn domain_of_validity(&self) -> &Option<Box<DomainOfValidity>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// `gml:domainOfValidity`, 0..1.
    fn domain_of_validity_mut(&mut self) -> &mut Option<Box<DomainOfValidity>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
    /// `gml:scope`, 1..n.
    fn scope(&self) -> &Vec<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// `gml:scope`, 1..n.
    fn scope_mut(&mut self) -> &mut Vec<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
    /// `gml:operationVersion`, 0..1.
    fn operation_version(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// `gml:operationVersion`, 0..1.
    fn operation_version_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
    }
    /// `gml:coordinateOperationAccuracy`, 0..n.
    fn coordinate_operation_accuracy(
        &self,
    ) -> &Vec<bind::Property<gmd::DqPositionalAccuracy>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 10))
    }
    /// `gml:coordinateOperationAccuracy`, 0..n.
    fn coordinate_operation_accuracy_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<gmd::DqPositionalAccuracy>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 10))
    }
    /// `gml:sourceCRS`, 0..1.
    fn source_crs(&self) -> &Option<bind::Property<Crs>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 11))
    }
    /// `gml:sourceCRS`, 0..1.
    fn source_crs_mut(&mut self) -> &mut Option<bind::Property<Crs>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 11))
    }
    /// `gml:targetCRS`, 0..1.
    fn target_crs(&self) -> &Option<bind::Property<Crs>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 12))
    }
    /// `gml:targetCRS`, 0..1.
    fn target_crs_mut(&mut self) -> &mut Option<bind::Property<Crs>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 12))
    }
}

/// The fields of the abstract type `gml:AbstractCoordinateSystemType`, which extends `gml:IdentifiedObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractCoordinateSystemType: IdentifiedObjectType {
    /// `gml:axis`, 1..n.
    fn axis(&self) -> &Vec<bind::Property<CoordinateSystemAxis>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// `gml:axis`, 1..n.
    fn axis_mut(&mut self) -> &mut Vec<bind::Property<CoordinateSystemAxis>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
    /// The attribute `aggregationType`, 0..1.
    fn aggregation_type(&self) -> &Option<Aggregation> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// The attribute `aggregationType`, 0..1.
    fn aggregation_type_mut(&mut self) -> &mut Option<Aggregation> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
}

/// The fields of the abstract type `gml:AbstractCoverageType`, which extends `gml:AbstractFeatureType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractCoverageType: AbstractFeatureType {
    /// `gml:domainSet`, 1.
    fn domain_set(&self) -> &Box<DomainSet> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// `gml:domainSet`, 1.
    fn domain_set_mut(&mut self) -> &mut Box<DomainSet> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
    /// `gml:rangeSet`, 1.
    fn range_set(&self) -> &Box<RangeSet> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// `gml:rangeSet`, 1.
    fn range_set_mut(&mut self) -> &mut Box<RangeSet> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
    }
}

/// The fields of the abstract type `gml:AbstractCRSType`, which extends `gml:IdentifiedObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractCrsType: IdentifiedObjectType {
    /// `gml:domainOfValidity`, 0..n.
    fn domain_of_validity(&self) -> &Vec<DomainOfValidity> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// `gml:domainOfValidity`, 0..n.
    fn domain_of_validity_mut(&mut self) -> &mut Vec<DomainOfValidity> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
    /// `gml:scope`, 1..n.
    fn scope(&self) -> &Vec<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// `gml:scope`, 1..n.
    fn scope_mut(&mut self) -> &mut Vec<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
}

/// What may stand for `gml:AbstractCurve`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractCurve {
    /// `gml:CompositeCurve`.
    CompositeCurve(Box<CompositeCurve>),
    /// `gml:Curve`.
    Curve(Box<Curve>),
    /// `gml:LineString`.
    LineString(Box<LineString>),
    /// `gml:LinearRing`.
    LinearRing(Box<LinearRing>),
    /// `gml:OrientableCurve`.
    OrientableCurve(Box<OrientableCurve>),
    /// `gml:Ring`.
    Ring(Box<Ring>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AbstractCurve, blank Extension;
    0 CompositeCurve = element(ns::GML, "CompositeCurve");
    1 Curve = element(ns::GML, "Curve");
    2 LineString = element(ns::GML, "LineString");
    3 LinearRing = element(ns::GML, "LinearRing");
    4 OrientableCurve = element(ns::GML, "OrientableCurve");
    5 Ring = element(ns::GML, "Ring");
    6 Extension = extension(&[name(ns::GML, "AbstractCurve")], true);
}

bind::variants_from! {
    AbstractCurve;
    CompositeCurve = CompositeCurve;
    Curve = Curve;
    LineString = LineString;
    LinearRing = LinearRing;
    OrientableCurve = OrientableCurve;
    Ring = Ring;
}

bind::common! {
    AbstractCurve as AbstractCurveType;
    CompositeCurve;
    Curve;
    LineString;
    LinearRing;
    OrientableCurve;
    Ring;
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

/// The fields of the abstract type `gml:AbstractDatumType`, which extends `gml:IdentifiedObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractDatumType: IdentifiedObjectType {
    /// `gml:domainOfValidity`, 0..1.
    fn domain_of_validity(&self) -> &Option<Box<DomainOfValidity>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// `gml:domainOfValidity`, 0..1.
    fn domain_of_validity_mut(&mut self) -> &mut Option<Box<DomainOfValidity>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
    /// `gml:scope`, 1..n.
    fn scope(&self) -> &Vec<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// `gml:scope`, 1..n.
    fn scope_mut(&mut self) -> &mut Vec<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
    /// `gml:anchorDefinition`, 0..1.
    fn anchor_definition(&self) -> &Option<Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// `gml:anchorDefinition`, 0..1.
    fn anchor_definition_mut(&mut self) -> &mut Option<Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
    }
    /// `gml:realizationEpoch`, 0..1.
    fn realization_epoch(&self) -> &Option<bind::Date> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 10))
    }
    /// `gml:realizationEpoch`, 0..1.
    fn realization_epoch_mut(&mut self) -> &mut Option<bind::Date> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 10))
    }
}

/// What may stand for `gml:AbstractDiscreteCoverage`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractDiscreteCoverage {
    /// `gml:GridCoverage`.
    GridCoverage(Box<DiscreteCoverage>),
    /// `gml:MultiCurveCoverage`.
    MultiCurveCoverage(Box<DiscreteCoverage>),
    /// `gml:MultiPointCoverage`.
    MultiPointCoverage(Box<DiscreteCoverage>),
    /// `gml:MultiSolidCoverage`.
    MultiSolidCoverage(Box<DiscreteCoverage>),
    /// `gml:MultiSurfaceCoverage`.
    MultiSurfaceCoverage(Box<DiscreteCoverage>),
    /// `gml:RectifiedGridCoverage`.
    RectifiedGridCoverage(Box<DiscreteCoverage>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AbstractDiscreteCoverage, blank Extension;
    0 GridCoverage = element(ns::GML, "GridCoverage");
    1 MultiCurveCoverage = element(ns::GML, "MultiCurveCoverage");
    2 MultiPointCoverage = element(ns::GML, "MultiPointCoverage");
    3 MultiSolidCoverage = element(ns::GML, "MultiSolidCoverage");
    4 MultiSurfaceCoverage = element(ns::GML, "MultiSurfaceCoverage");
    5 RectifiedGridCoverage = element(ns::GML, "RectifiedGridCoverage");
    6 Extension = extension(&[name(ns::GML, "AbstractDiscreteCoverage")], true);
}

/// What may stand for `gml:AbstractFeatureCollection`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractFeatureCollection {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AbstractFeatureCollection, blank Extension; 0 Extension = extension(&[name(ns::GML, "AbstractFeatureCollection")], true); }

/// The fields of the abstract type `gml:AbstractFeatureCollectionType`, which extends `gml:AbstractFeatureType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractFeatureCollectionType: AbstractFeatureType {
    /// `gml:featureMember`, 0..n.
    fn feature_member(&self) -> &Vec<bind::Property<Feature>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// `gml:featureMember`, 0..n.
    fn feature_member_mut(&mut self) -> &mut Vec<bind::Property<Feature>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
    /// `gml:featureMembers`, 0..1.
    fn feature_members(&self) -> &Option<Box<FeatureArrayProperty>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// `gml:featureMembers`, 0..1.
    fn feature_members_mut(&mut self) -> &mut Option<Box<FeatureArrayProperty>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
    }
}

/// The fields of the abstract type `gml:AbstractFeatureMemberType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractFeatureMemberType: bind::reflect::Object {
    /// The attribute `owns`, 0..1; default `false`.
    fn owns(&self) -> &Option<bool> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// The attribute `owns`, 0..1; default `false`.
    fn owns_mut(&mut self) -> &mut Option<bool> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
}

/// The fields of the abstract type `gml:AbstractFeatureType`, which extends `gml:AbstractGMLType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractFeatureType: AbstractGmlType {
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    fn bounded_by(&self) -> &Option<bind::Nillable<Box<BoundingShape>>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    fn bounded_by_mut(&mut self) -> &mut Option<bind::Nillable<Box<BoundingShape>>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
    /// The substitution group of `gml:location`, 0..1.
    fn location(&self) -> &Option<Location> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// The substitution group of `gml:location`, 0..1.
    fn location_mut(&mut self) -> &mut Option<Location> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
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
    /// `gml:description`, 0..1.
    fn description(&self) -> &Option<Box<StringOrRef>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:description`, 0..1.
    fn description_mut(&mut self) -> &mut Option<Box<StringOrRef>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// `gml:descriptionReference`, 0..1.
    fn description_reference(&self) -> &Option<Box<Reference>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gml:descriptionReference`, 0..1.
    fn description_reference_mut(&mut self) -> &mut Option<Box<Reference>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// `gml:identifier`, 1.
    fn identifier(&self) -> &CodeWithAuthority {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// `gml:identifier`, 1.
    fn identifier_mut(&mut self) -> &mut CodeWithAuthority {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
    /// `gml:name`, 0..n.
    fn name(&self) -> &Vec<Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gml:name`, 0..n.
    fn name_mut(&mut self) -> &mut Vec<Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
    /// `gml:remarks`, 0..1.
    fn remarks(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// `gml:remarks`, 0..1.
    fn remarks_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
    /// `gml:domainOfValidity`, 0..1.
    fn domain_of_validity(&self) -> &Option<Box<DomainOfValidity>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// `gml:domainOfValidity`, 0..1.
    fn domain_of_validity_mut(&mut self) -> &mut Option<Box<DomainOfValidity>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
    /// `gml:scope`, 1..n.
    fn scope(&self) -> &Vec<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// `gml:scope`, 1..n.
    fn scope_mut(&mut self) -> &mut Vec<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
    /// `gml:coordinateOperationAccuracy`, 0..n.
    fn coordinate_operation_accuracy(
        &self,
    ) -> &Vec<bind::Property<gmd::DqPositionalAccuracy>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// `gml:coordinateOperationAccuracy`, 0..n.
    fn coordinate_operation_accuracy_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<gmd::DqPositionalAccuracy>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
    /// The attribute `gml:id`, 1.
    fn id(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// The attribute `gml:id`, 1.
    fn id_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
    }
}

/// The fields of the abstract type `gml:AbstractGeneralDerivedCRSType`, which extends `gml:AbstractCRSType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractGeneralDerivedCrsType: AbstractCrsType {
    /// `gml:conversion`, 1.
    fn conversion(&self) -> &bind::Property<GeneralConversion> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// `gml:conversion`, 1.
    fn conversion_mut(&mut self) -> &mut bind::Property<GeneralConversion> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
    }
}

/// The fields of the abstract type `gml:AbstractGeneralOperationParameterType`, which extends `gml:IdentifiedObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractGeneralOperationParameterType: IdentifiedObjectType {
    /// `gml:minimumOccurs`, 0..1.
    fn minimum_occurs(&self) -> &Option<u64> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// `gml:minimumOccurs`, 0..1.
    fn minimum_occurs_mut(&mut self) -> &mut Option<u64> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
}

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
    /// `gml:description`, 0..1.
    fn description(&self) -> &Option<Box<StringOrRef>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:description`, 0..1.
    fn description_mut(&mut self) -> &mut Option<Box<StringOrRef>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// `gml:descriptionReference`, 0..1.
    fn description_reference(&self) -> &Option<Box<Reference>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gml:descriptionReference`, 0..1.
    fn description_reference_mut(&mut self) -> &mut Option<Box<Reference>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// `gml:identifier`, 1.
    fn identifier(&self) -> &CodeWithAuthority {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// `gml:identifier`, 1.
    fn identifier_mut(&mut self) -> &mut CodeWithAuthority {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
    /// `gml:name`, 0..n.
    fn name(&self) -> &Vec<Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gml:name`, 0..n.
    fn name_mut(&mut self) -> &mut Vec<Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
    /// `gml:remarks`, 0..1.
    fn remarks(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// `gml:remarks`, 0..1.
    fn remarks_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
    /// `gml:domainOfValidity`, 0..1.
    fn domain_of_validity(&self) -> &Option<Box<DomainOfValidity>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// `gml:domainOfValidity`, 0..1.
    fn domain_of_validity_mut(&mut self) -> &mut Option<Box<DomainOfValidity>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
    /// `gml:scope`, 1..n.
    fn scope(&self) -> &Vec<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// `gml:scope`, 1..n.
    fn scope_mut(&mut self) -> &mut Vec<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
    /// `gml:operationVersion`, 1.
    fn operation_version(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// `gml:operationVersion`, 1.
    fn operation_version_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
    /// `gml:coordinateOperationAccuracy`, 0..n.
    fn coordinate_operation_accuracy(
        &self,
    ) -> &Vec<bind::Property<gmd::DqPositionalAccuracy>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// `gml:coordinateOperationAccuracy`, 0..n.
    fn coordinate_operation_accuracy_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<gmd::DqPositionalAccuracy>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
    }
    /// `gml:sourceCRS`, 1.
    fn source_crs(&self) -> &bind::Property<Crs> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 10))
    }
    /// `gml:sourceCRS`, 1.
    fn source_crs_mut(&mut self) -> &mut bind::Property<Crs> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 10))
    }
    /// `gml:targetCRS`, 1.
    fn target_crs(&self) -> &bind::Property<Crs> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 11))
    }
    /// `gml:targetCRS`, 1.
    fn target_crs_mut(&mut self) -> &mut bind::Property<Crs> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 11))
    }
    /// The attribute `gml:id`, 1.
    fn id(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 12))
    }
    /// The attribute `gml:id`, 1.
    fn id_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 12))
    }
}

/// The fields of the abstract type `gml:AbstractGeometricAggregateType`, which extends `gml:AbstractGeometryType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractGeometricAggregateType: AbstractGeometryType {
    /// The attribute `aggregationType`, 0..1.
    fn aggregation_type(&self) -> &Option<Aggregation> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 10))
    }
    /// The attribute `aggregationType`, 0..1.
    fn aggregation_type_mut(&mut self) -> &mut Option<Aggregation> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 10))
    }
}

/// The fields of the abstract type `gml:AbstractGeometricPrimitiveType`, which extends `gml:AbstractGeometryType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractGeometricPrimitiveType: AbstractGeometryType {}

/// The fields of the abstract type `gml:AbstractGeometryType`, which extends `gml:AbstractGMLType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractGeometryType: AbstractGmlType {
    /// The attribute `srsName`, 0..1.
    fn srs_name(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// The attribute `srsName`, 0..1.
    fn srs_name_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
    /// The attribute `srsDimension`, 0..1.
    fn srs_dimension(&self) -> &Option<u64> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// The attribute `srsDimension`, 0..1.
    fn srs_dimension_mut(&mut self) -> &mut Option<u64> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
    /// The attribute `axisLabels`, 0..1.
    fn axis_labels(&self) -> &Option<Vec<String>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// The attribute `axisLabels`, 0..1.
    fn axis_labels_mut(&mut self) -> &mut Option<Vec<String>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
    /// The attribute `uomLabels`, 0..1.
    fn uom_labels(&self) -> &Option<Vec<String>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// The attribute `uomLabels`, 0..1.
    fn uom_labels_mut(&mut self) -> &mut Option<Vec<String>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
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
    /// `gml:descriptionReference`, 0..1.
    fn description_reference(&self) -> &Option<Box<Reference>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gml:descriptionReference`, 0..1.
    fn description_reference_mut(&mut self) -> &mut Option<Box<Reference>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// `gml:identifier`, 0..1.
    fn identifier(&self) -> &Option<CodeWithAuthority> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// `gml:identifier`, 0..1.
    fn identifier_mut(&mut self) -> &mut Option<CodeWithAuthority> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
    /// `gml:name`, 0..n.
    fn name(&self) -> &Vec<Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gml:name`, 0..n.
    fn name_mut(&mut self) -> &mut Vec<Code> {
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

/// The type of `AbstractGriddedSurfaceType/rows`.
#[derive(Clone, PartialEq)]
pub struct AbstractGriddedSurfaceRows {
    /// `gml:Row`, 1..n.
    pub row: Vec<AbstractGriddedSurfaceRowsRow>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AbstractGriddedSurfaceRows {
    /// Takes what is required, and leaves the rest out.
    pub fn new(row: impl Into<Vec<AbstractGriddedSurfaceRowsRow>>) -> Self {
        Self {
            row: row.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { AbstractGriddedSurfaceRows in ns::GML, Plain as Other, extras; 0 row = element(ns::GML, "Row").occurs(1, UNBOUNDED); }

/// The type of `AbstractGriddedSurfaceType/rows/Row`.
#[derive(Clone, PartialEq)]
pub struct AbstractGriddedSurfaceRowsRow {
    /// Nested content, 1.
    pub points: AbstractGriddedSurfaceRowsRowPoints,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AbstractGriddedSurfaceRowsRow {
    /// Takes what is required, and leaves the rest out.
    pub fn new(points: impl Into<AbstractGriddedSurfaceRowsRowPoints>) -> Self {
        Self {
            points: points.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { AbstractGriddedSurfaceRowsRow in ns::GML, Plain as Other, extras; 0 points = item::<AbstractGriddedSurfaceRowsRowPoints>(); }

/// A choice of children in `AbstractGriddedSurfaceType/rows/Row`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractGriddedSurfaceRowsRowPoints {
    /// `gml:posList`.
    PosList(Box<DirectPositionList>),
    /// Nested content, 1..n.
    Positions(Vec<AbstractGriddedSurfaceRowsRowPositions>),
}

bind::choice! {
    AbstractGriddedSurfaceRowsRowPoints, blank PosList;
    0 PosList = element(ns::GML, "posList");
    1 Positions = item::<AbstractGriddedSurfaceRowsRowPositions>().occurs(1, UNBOUNDED);
}

/// A choice of children in `AbstractGriddedSurfaceType/rows/Row`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractGriddedSurfaceRowsRowPositions {
    /// `gml:pos`.
    Pos(Box<DirectPosition>),
    /// `gml:pointProperty`.
    PointProperty(bind::Property<Point>),
}

bind::choice! {
    AbstractGriddedSurfaceRowsRowPositions, blank Pos;
    0 Pos = element(ns::GML, "pos");
    1 PointProperty = element(ns::GML, "pointProperty");
}

/// The fields of the abstract type `gml:AbstractGriddedSurfaceType`, which extends `gml:AbstractParametricCurveSurfaceType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractGriddedSurfaceType: AbstractParametricCurveSurfaceType {
    /// `gml:rows`, 1.
    fn rows(&self) -> &Box<AbstractGriddedSurfaceRows> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:rows`, 1.
    fn rows_mut(&mut self) -> &mut Box<AbstractGriddedSurfaceRows> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// The attribute `rows`, 0..1.
    fn rows_attribute(&self) -> &Option<i64> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// The attribute `rows`, 0..1.
    fn rows_attribute_mut(&mut self) -> &mut Option<i64> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// The attribute `columns`, 0..1.
    fn columns(&self) -> &Option<i64> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// The attribute `columns`, 0..1.
    fn columns_mut(&mut self) -> &mut Option<i64> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
}

/// What may stand for `gml:abstractInlineProperty`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractInlineProperty {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AbstractInlineProperty, blank Extension; 0 Extension = extension(&[name(ns::GML, "abstractInlineProperty")], true); }

/// The fields of the abstract type `gml:AbstractMemberType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractMemberType: bind::reflect::Object {
    /// The attribute `owns`, 0..1; default `false`.
    fn owns(&self) -> &Option<bool> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// The attribute `owns`, 0..1; default `false`.
    fn owns_mut(&mut self) -> &mut Option<bool> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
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

/// The fields of the abstract type `gml:AbstractMetadataPropertyType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractMetadataPropertyType: bind::reflect::Object {
    /// The attribute `owns`, 0..1; default `false`.
    fn owns(&self) -> &Option<bool> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// The attribute `owns`, 0..1; default `false`.
    fn owns_mut(&mut self) -> &mut Option<bool> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
}

/// The fields of the abstract type `gml:AbstractParametricCurveSurfaceType`, which extends `gml:AbstractSurfacePatchType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractParametricCurveSurfaceType: bind::reflect::Object {
    /// The attribute `aggregationType`, 0..1.
    fn aggregation_type(&self) -> &Option<Aggregation> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// The attribute `aggregationType`, 0..1.
    fn aggregation_type_mut(&mut self) -> &mut Option<Aggregation> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
}

/// What may stand for `gml:abstractReference`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractReference {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AbstractReference, blank Extension; 0 Extension = extension(&[name(ns::GML, "abstractReference")], true); }

/// What may stand for `gml:AbstractRing`.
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
    2 Extension = extension(&[name(ns::GML, "AbstractRing")], true);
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

/// The fields of the abstract type `gml:AbstractRingType`, which extends `gml:AbstractCurveType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractRingType: AbstractCurveType {}

/// The type `gml:AbstractSolidType`, which extends `gml:AbstractGeometricPrimitiveType`.
#[derive(Clone, PartialEq)]
pub struct AbstractSolid {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
}

/// What may stand for `gml:abstractStrictAssociationRole`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractStrictAssociationRole {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AbstractStrictAssociationRole, blank Extension; 0 Extension = extension(&[name(ns::GML, "abstractStrictAssociationRole")], true); }

/// What may stand for `gml:AbstractStyle`.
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
    1 Extension = extension(&[name(ns::GML, "AbstractStyle")], true);
}

bind::variants_from! { AbstractStyle; Style = Style; }
bind::common! { AbstractStyle as AbstractStyleType; Style; }

/// The fields of the abstract type `gml:AbstractStyleType`, which extends `gml:AbstractGMLType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractStyleType: AbstractGmlType {}

/// What may stand for `gml:AbstractSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractSurface {
    /// `gml:CompositeSurface`.
    CompositeSurface(Box<CompositeSurface>),
    /// `gml:OrientableSurface`.
    OrientableSurface(Box<OrientableSurface>),
    /// `gml:Polygon`.
    Polygon(Box<Polygon>),
    /// `gml:PolyhedralSurface`.
    PolyhedralSurface(Box<Surface>),
    /// `gml:Shell`.
    Shell(Box<Shell>),
    /// `gml:Surface`.
    Surface(Box<Surface>),
    /// `gml:Tin`.
    Tin(Box<Tin>),
    /// `gml:TriangulatedSurface`.
    TriangulatedSurface(Box<Surface>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AbstractSurface, blank Extension;
    0 CompositeSurface = element(ns::GML, "CompositeSurface");
    1 OrientableSurface = element(ns::GML, "OrientableSurface");
    2 Polygon = element(ns::GML, "Polygon");
    3 PolyhedralSurface = element(ns::GML, "PolyhedralSurface");
    4 Shell = element(ns::GML, "Shell");
    5 Surface = element(ns::GML, "Surface");
    6 Tin = element(ns::GML, "Tin");
    7 TriangulatedSurface = element(ns::GML, "TriangulatedSurface");
    8 Extension = extension(&[name(ns::GML, "AbstractSurface")], true);
}

bind::variants_from! {
    AbstractSurface;
    CompositeSurface = CompositeSurface;
    OrientableSurface = OrientableSurface;
    Polygon = Polygon;
    Shell = Shell;
    Surface = Surface;
    Tin = Tin;
}

bind::common! {
    AbstractSurface as AbstractSurfaceType;
    CompositeSurface;
    OrientableSurface;
    Polygon;
    PolyhedralSurface;
    Shell;
    Surface;
    Tin;
    TriangulatedSurface;
}

/// The fields of the abstract type `gml:AbstractSurfaceType`, which extends `gml:AbstractGeometricPrimitiveType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractSurfaceType: AbstractGeometricPrimitiveType {}

/// The fields of the abstract type `gml:AbstractTimeComplexType`, which extends `gml:AbstractTimeObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTimeComplexType: AbstractTimeObjectType {}

/// The fields of the abstract type `gml:AbstractTimeGeometricPrimitiveType`, which extends `gml:AbstractTimePrimitiveType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTimeGeometricPrimitiveType: AbstractTimePrimitiveType {
    /// The attribute `frame`, 0..1; default `#ISO-8601`.
    fn frame(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// The attribute `frame`, 0..1; default `#ISO-8601`.
    fn frame_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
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
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// `gml:relatedTime`, 0..n.
    fn related_time_mut(&mut self) -> &mut Vec<RelatedTime> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
}

/// The fields of the abstract type `gml:AbstractTimeSliceType`, which extends `gml:AbstractGMLType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTimeSliceType: AbstractGmlType {
    /// `gml:validTime`, 1.
    fn valid_time(&self) -> &bind::Property<TimePrimitive> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// `gml:validTime`, 1.
    fn valid_time_mut(&mut self) -> &mut bind::Property<TimePrimitive> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
    /// `gml:dataSource`, 0..1.
    fn data_source(&self) -> &Option<Box<StringOrRef>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// `gml:dataSource`, 0..1.
    fn data_source_mut(&mut self) -> &mut Option<Box<StringOrRef>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
}

/// The fields of the abstract type `gml:AbstractTimeTopologyPrimitiveType`, which extends `gml:AbstractTimePrimitiveType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTimeTopologyPrimitiveType: AbstractTimePrimitiveType {
    /// `gml:complex`, 0..1.
    fn complex(&self) -> &Option<Box<Reference>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// `gml:complex`, 0..1.
    fn complex_mut(&mut self) -> &mut Option<Box<Reference>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
}

/// The fields of the abstract type `gml:AbstractTopoPrimitiveType`, which extends `gml:AbstractTopologyType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTopoPrimitiveType: AbstractTopologyType {}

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

/// The element `gml:AffineCS`, of the type `gml:AffineCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct AffineCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:axis`, 1..n.
    pub axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AffineCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            axis: axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for AffineCs {}
impl IdentifiedObjectType for AffineCs {}

bind::object! {
    AffineCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 axis = element(ns::GML, "axis").occurs(1, UNBOUNDED).with(&rare(None, &["usesAxis"], &[]));
    8 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { AffineCs = element(ns::GML, "AffineCS"); heads [name(ns::GML, "AbstractCoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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

bind::element! { AffinePlacement = element(ns::GML, "AffinePlacement"); heads [name(ns::GML, "AbstractObject")]; }

/// The type `gml:AggregationType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Aggregation {
    /// `set`
    Set,
    /// `bag`
    Bag,
    /// `sequence`
    Sequence,
    /// `array`
    Array,
    /// `record`
    Record,
    /// `table`
    Table,
}

bind::enumeration! {
    Aggregation;
    Set = "set";
    Bag = "bag";
    Sequence = "sequence";
    Array = "array";
    Record = "record";
    Table = "table";
}

/// The element `gml:angle`, of the type `gml:AngleType`, which extends `gml:MeasureType`.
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
    1 uom = attribute("", "uom");
}

bind::element! { Angle = element(ns::GML, "angle"); }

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
    Angle(Angle),
    /// `gml:dmsAngle`.
    DmsAngle(Box<DmsAngle>),
}

bind::choice! {
    AngleChoiceAngleOrDmsAngle, blank Angle;
    0 Angle = element(ns::GML, "angle");
    1 DmsAngle = element(ns::GML, "dmsAngle");
}

/// `gml:Definition` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyDefinition {
    /// `gml:Definition`.
    Definition(Box<Definition>),
    /// `gml:AffineCS`.
    AffineCs(Box<AffineCs>),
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
    /// `gml:GeodeticCRS`.
    GeodeticCrs(Box<GeodeticCrs>),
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
    /// `gml:TimeCS`.
    TimeCs(Box<TimeCs>),
    /// `gml:TimeCalendar`.
    TimeCalendar(Box<TimeCalendar>),
    /// `gml:TimeClock`.
    TimeClock(Box<TimeClock>),
    /// `gml:TimeCoordinateSystem`.
    TimeCoordinateSystem(Box<TimeCoordinateSystem>),
    /// `gml:TimeOrdinalReferenceSystem`.
    TimeOrdinalReferenceSystem(Box<TimeOrdinalReferenceSystem>),
    /// `gml:TimeReferenceSystem`.
    TimeReferenceSystem(Box<TimeReferenceSystem>),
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
    1 AffineCs = element(ns::GML, "AffineCS");
    2 BaseUnit = element(ns::GML, "BaseUnit");
    3 CartesianCs = element(ns::GML, "CartesianCS");
    4 CompoundCrs = element(ns::GML, "CompoundCRS");
    5 ConcatenatedOperation = element(ns::GML, "ConcatenatedOperation");
    6 ConventionalUnit = element(ns::GML, "ConventionalUnit");
    7 Conversion = element(ns::GML, "Conversion");
    8 CoordinateSystemAxis = element(ns::GML, "CoordinateSystemAxis");
    9 CylindricalCs = element(ns::GML, "CylindricalCS");
    10 DefinitionCollection = element(ns::GML, "DefinitionCollection");
    11 DefinitionProxy = element(ns::GML, "DefinitionProxy");
    12 DerivedCrs = element(ns::GML, "DerivedCRS");
    13 DerivedUnit = element(ns::GML, "DerivedUnit");
    14 Dictionary = element(ns::GML, "Dictionary");
    15 Ellipsoid = element(ns::GML, "Ellipsoid");
    16 EllipsoidalCs = element(ns::GML, "EllipsoidalCS");
    17 EngineeringCrs = element(ns::GML, "EngineeringCRS");
    18 EngineeringDatum = element(ns::GML, "EngineeringDatum");
    19 GeocentricCrs = element(ns::GML, "GeocentricCRS");
    20 GeodeticCrs = element(ns::GML, "GeodeticCRS");
    21 GeodeticDatum = element(ns::GML, "GeodeticDatum");
    22 GeographicCrs = element(ns::GML, "GeographicCRS");
    23 ImageCrs = element(ns::GML, "ImageCRS");
    24 ImageDatum = element(ns::GML, "ImageDatum");
    25 LinearCs = element(ns::GML, "LinearCS");
    26 ObliqueCartesianCs = element(ns::GML, "ObliqueCartesianCS");
    27 OperationMethod = element(ns::GML, "OperationMethod");
    28 OperationParameter = element(ns::GML, "OperationParameter");
    29 OperationParameterGroup = element(ns::GML, "OperationParameterGroup");
    30 PassThroughOperation = element(ns::GML, "PassThroughOperation");
    31 PolarCs = element(ns::GML, "PolarCS");
    32 PrimeMeridian = element(ns::GML, "PrimeMeridian");
    33 ProjectedCrs = element(ns::GML, "ProjectedCRS");
    34 SphericalCs = element(ns::GML, "SphericalCS");
    35 TemporalCrs = element(ns::GML, "TemporalCRS");
    36 TemporalCs = element(ns::GML, "TemporalCS");
    37 TemporalDatum = element(ns::GML, "TemporalDatum");
    38 TimeCs = element(ns::GML, "TimeCS");
    39 TimeCalendar = element(ns::GML, "TimeCalendar");
    40 TimeClock = element(ns::GML, "TimeClock");
    41 TimeCoordinateSystem = element(ns::GML, "TimeCoordinateSystem");
    42 TimeOrdinalReferenceSystem = element(ns::GML, "TimeOrdinalReferenceSystem");
    43 TimeReferenceSystem = element(ns::GML, "TimeReferenceSystem");
    44 Transformation = element(ns::GML, "Transformation");
    45 UnitDefinition = element(ns::GML, "UnitDefinition");
    46 UserDefinedCs = element(ns::GML, "UserDefinedCS");
    47 VerticalCrs = element(ns::GML, "VerticalCRS");
    48 VerticalCs = element(ns::GML, "VerticalCS");
    49 VerticalDatum = element(ns::GML, "VerticalDatum");
    50 Extension = extension(&[name(ns::GML, "Definition")], false);
}

bind::variants_from! {
    AnyDefinition;
    Definition = Definition;
    AffineCs = AffineCs;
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
    GeodeticCrs = GeodeticCrs;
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
    TimeCs = TimeCs;
    TimeCalendar = TimeCalendar;
    TimeClock = TimeClock;
    TimeCoordinateSystem = TimeCoordinateSystem;
    TimeOrdinalReferenceSystem = TimeOrdinalReferenceSystem;
    TimeReferenceSystem = TimeReferenceSystem;
    Transformation = Transformation;
    UnitDefinition = UnitDefinition;
    UserDefinedCs = UserDefinedCs;
    VerticalCrs = VerticalCrs;
    VerticalCs = VerticalCs;
    VerticalDatum = VerticalDatum;
}

/// `gml:DynamicFeature` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyDynamicFeature {
    /// `gml:DynamicFeature`.
    DynamicFeature(Box<DynamicFeature>),
    /// `gml:DynamicFeatureCollection`.
    DynamicFeatureCollection(Box<DynamicFeatureCollection>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnyDynamicFeature, blank Extension;
    0 DynamicFeature = element(ns::GML, "DynamicFeature");
    1 DynamicFeatureCollection = element(ns::GML, "DynamicFeatureCollection");
    2 Extension = extension(&[name(ns::GML, "DynamicFeature")], false);
}

bind::variants_from! {
    AnyDynamicFeature;
    DynamicFeature = DynamicFeature;
    DynamicFeatureCollection = DynamicFeatureCollection;
}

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

/// What may stand for `gml:AbstractSolid`.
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
    2 Extension = extension(&[name(ns::GML, "AbstractSolid")], true);
}

bind::variants_from! {
    AnySolid;
    CompositeSolid = CompositeSolid;
    Solid = Solid;
}

/// `gml:UnitDefinition` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyUnitDefinition {
    /// `gml:UnitDefinition`.
    UnitDefinition(Box<UnitDefinition>),
    /// `gml:BaseUnit`.
    BaseUnit(Box<BaseUnit>),
    /// `gml:ConventionalUnit`.
    ConventionalUnit(Box<ConventionalUnit>),
    /// `gml:DerivedUnit`.
    DerivedUnit(Box<DerivedUnit>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnyUnitDefinition, blank Extension;
    0 UnitDefinition = element(ns::GML, "UnitDefinition");
    1 BaseUnit = element(ns::GML, "BaseUnit");
    2 ConventionalUnit = element(ns::GML, "ConventionalUnit");
    3 DerivedUnit = element(ns::GML, "DerivedUnit");
    4 Extension = extension(&[name(ns::GML, "UnitDefinition")], false);
}

bind::variants_from! {
    AnyUnitDefinition;
    UnitDefinition = UnitDefinition;
    BaseUnit = BaseUnit;
    ConventionalUnit = ConventionalUnit;
    DerivedUnit = DerivedUnit;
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

bind::element! { Arc = element(ns::GML, "Arc"); heads [name(ns::GML, "ArcString"), name(ns::GML, "AbstractCurveSegment"), name(ns::GML, "AbstractObject")]; }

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

bind::element! { ArcByBulge = element(ns::GML, "ArcByBulge"); heads [name(ns::GML, "ArcStringByBulge"), name(ns::GML, "AbstractCurveSegment"), name(ns::GML, "AbstractObject")]; }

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

bind::element! { ArcByCenterPoint = element(ns::GML, "ArcByCenterPoint"); heads [name(ns::GML, "AbstractCurveSegment"), name(ns::GML, "AbstractObject")]; }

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

bind::element! { ArcString = element(ns::GML, "ArcString"); heads [name(ns::GML, "AbstractCurveSegment"), name(ns::GML, "AbstractObject")]; }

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

bind::element! { ArcStringByBulge = element(ns::GML, "ArcStringByBulge"); heads [name(ns::GML, "AbstractCurveSegment"), name(ns::GML, "AbstractObject")]; }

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

/// The type `gml:AreaType`, which extends `gml:MeasureType`.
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
    1 uom = attribute("", "uom");
}

/// The element `gml:Array`, of the type `gml:ArrayType`, which extends `gml:AbstractGMLType`.
#[derive(Clone, PartialEq)]
pub struct Array {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 members = element(ns::GML, "members").optional();
}

bind::element! { Array = element(ns::GML, "Array"); heads [name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The type `gml:ArrayAssociationType`.
#[derive(Clone, PartialEq)]
pub struct ArrayAssociation {
    /// The substitution group of `gml:AbstractObject`, 0..n.
    pub object: Vec<Object>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ArrayAssociation);

bind::object! {
    ArrayAssociation in ns::GML, Plain as Other, extras;
    0 object = item::<Object>().many();
    1 owns = attribute("", "owns").optional();
}

/// The type `gml:AssociationRoleType`.
#[derive(Clone, PartialEq)]
pub struct AssociationRole {
    /// Any element, 0..1.
    pub any: Option<bind::Extension>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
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
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AssociationRole);

bind::object! {
    AssociationRole in ns::GML, Plain as Property, extras;
    0 any = any(&[], true, false).optional();
    1 owns = attribute("", "owns").optional();
    2 type_ = attribute(ns::XLINK, "type").optional();
    3 href = attribute(ns::XLINK, "href").optional().with(URI);
    4 role = attribute(ns::XLINK, "role").optional().with(URI);
    5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    6 title = attribute(ns::XLINK, "title").optional();
    7 show = attribute(ns::XLINK, "show").optional();
    8 actuate = attribute(ns::XLINK, "actuate").optional();
    9 nil_reason = attribute("", "nilReason").optional();
    10 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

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

bind::element! { BSpline = element(ns::GML, "BSpline"); heads [name(ns::GML, "AbstractCurveSegment"), name(ns::GML, "AbstractObject")]; }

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
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:member`, 0..n.
    pub member: Vec<AssociationRole>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 member = element(ns::GML, "member").many();
    7 members = element(ns::GML, "members").optional();
}

bind::element! { Bag = element(ns::GML, "Bag"); heads [name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The type `gml:BaseStyleDescriptorType`, which extends `gml:AbstractGMLType`.
#[derive(Clone, PartialEq)]
pub struct BaseStyleDescriptor {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 spatial_resolution = element(ns::GML, "spatialResolution").optional();
    7 style_variation = element(ns::GML, "styleVariation").many();
    8 animate = element(ns::SMIL20, "animate").many();
    9 animate_motion = element(ns::SMIL20, "animateMotion").many();
    10 animate_color = element(ns::SMIL20, "animateColor").many();
    11 set = element(ns::SMIL20, "set").many();
}

/// The element `gml:BaseUnit`, of the type `gml:BaseUnitType`, which extends `gml:UnitDefinitionType`.
#[derive(Clone, PartialEq)]
pub struct BaseUnit {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:quantityType`, 0..1.
    pub quantity_type: Option<Box<StringOrRef>>,
    /// `gml:quantityTypeReference`, 0..1.
    pub quantity_type_reference: Option<Box<Reference>>,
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
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        units_system: impl Into<Box<Reference>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            units_system: units_system.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    BaseUnit in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 quantity_type = element(ns::GML, "quantityType").optional();
    8 quantity_type_reference = element(ns::GML, "quantityTypeReference").optional();
    9 catalog_symbol = element(ns::GML, "catalogSymbol").optional();
    10 units_system = element(ns::GML, "unitsSystem");
}

bind::element! { BaseUnit = element(ns::GML, "BaseUnit"); heads [name(ns::GML, "UnitDefinition"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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

bind::element! { Bezier = element(ns::GML, "Bezier"); heads [name(ns::GML, "BSpline"), name(ns::GML, "AbstractCurveSegment"), name(ns::GML, "AbstractObject")]; }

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

/// The type of `Boolean/`, which extends `xs:boolean`.
#[derive(Clone, PartialEq)]
pub struct Boolean {
    /// The text.
    pub value: bool,
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Boolean {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: bool) -> Self {
        Self {
            value,
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Boolean in ns::GML, Plain as Other, extras;
    0 value = text();
    1 nil_reason = attribute("", "nilReason").optional();
}

/// The type `gml:BooleanPropertyType`.
#[derive(Clone, PartialEq)]
pub struct BooleanProperty {
    /// `gml:Boolean`, 0..1.
    pub boolean: Option<bind::Nillable<Boolean>>,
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
    8 nil_reason = attribute("", "nilReason").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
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
    /// `gml:descriptionReference`, 0..1.
    fn description_reference(&self) -> &Option<Box<Reference>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gml:descriptionReference`, 0..1.
    fn description_reference_mut(&mut self) -> &mut Option<Box<Reference>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// `gml:identifier`, 0..1.
    fn identifier(&self) -> &Option<CodeWithAuthority> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// `gml:identifier`, 0..1.
    fn identifier_mut(&mut self) -> &mut Option<CodeWithAuthority> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
    /// `gml:name`, 0..n.
    fn name(&self) -> &Vec<Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gml:name`, 0..n.
    fn name_mut(&mut self) -> &mut Vec<Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
    /// `gml:boundedBy`, 1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    fn bounded_by(&self) -> &bind::Nillable<Box<BoundingShape>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// `gml:boundedBy`, 1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    fn bounded_by_mut(&mut self) -> &mut bind::Nillable<Box<BoundingShape>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
    /// The substitution group of `gml:location`, 0..1.
    fn location(&self) -> &Option<Location> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// The substitution group of `gml:location`, 0..1.
    fn location_mut(&mut self) -> &mut Option<Location> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
    /// The attribute `gml:id`, 0..1.
    fn id(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// The attribute `gml:id`, 0..1.
    fn id_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
}

/// The type `gml:BoundingShapeType`.
#[derive(Clone, PartialEq)]
pub struct BoundingShape {
    /// Nested content, 1.
    pub envelope_or_null: BoundingShapeEnvelopeOrNull,
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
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

bind::object! {
    BoundingShape in ns::GML, Plain as Other, extras;
    0 envelope_or_null = item::<BoundingShapeEnvelopeOrNull>();
    1 nil_reason = attribute("", "nilReason").optional();
}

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
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:axis`, 1..n.
    pub axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CartesianCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            axis: axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for CartesianCs {}
impl IdentifiedObjectType for CartesianCs {}

bind::object! {
    CartesianCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 axis = element(ns::GML, "axis").occurs(1, UNBOUNDED).with(&rare(None, &["usesAxis"], &[]));
    8 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { CartesianCs = element(ns::GML, "CartesianCS"); heads [name(ns::GML, "AbstractCoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The type of `Category/`, which extends `gml:CodeType`.
#[derive(Clone, PartialEq)]
pub struct Category {
    /// The text.
    pub value: String,
    /// The attribute `codeSpace`, 0..1.
    pub code_space: Option<String>,
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Category {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Category in ns::GML, Plain as Other, extras;
    0 value = text();
    1 code_space = attribute("", "codeSpace").optional().with(URI);
    2 nil_reason = attribute("", "nilReason").optional();
}

bind::code!(Category);

/// The element `gml:CategoryExtent`, of the type `gml:CategoryExtentType`, which restricts `gml:CodeOrNilReasonListType`.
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

bind::element! { CategoryExtent = element(ns::GML, "CategoryExtent"); heads [name(ns::GML, "AbstractValue"), name(ns::GML, "AbstractObject")]; }

/// The type `gml:CategoryPropertyType`.
#[derive(Clone, PartialEq)]
pub struct CategoryProperty {
    /// `gml:Category`, 0..1.
    pub category: Option<bind::Nillable<Category>>,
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
    8 nil_reason = attribute("", "nilReason").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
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

bind::element! { Circle = element(ns::GML, "Circle"); heads [name(ns::GML, "Arc"), name(ns::GML, "ArcString"), name(ns::GML, "AbstractCurveSegment"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:CircleByCenterPoint`, of the type `gml:CircleByCenterPointType`, which restricts `gml:ArcByCenterPointType`.
#[derive(Clone, PartialEq)]
pub struct CircleByCenterPoint {
    /// Nested content, 1.
    pub points: CircleByCenterPointPoints,
    /// `gml:radius`, 1.
    pub radius: Length,
    /// The attribute `numDerivativesAtStart`, 0..1; default `0`.
    pub num_derivatives_at_start: Option<i64>,
    /// The attribute `numDerivativesAtEnd`, 0..1; default `0`.
    pub num_derivatives_at_end: Option<i64>,
    /// The attribute `numDerivativeInterior`, 0..1; default `0`.
    pub num_derivative_interior: Option<i64>,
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
        points: impl Into<CircleByCenterPointPoints>,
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

bind::object! {
    CircleByCenterPoint in ns::GML, Plain as Geometry(CurvedSegment), extras;
    0 points = item::<CircleByCenterPointPoints>();
    1 radius = element(ns::GML, "radius");
    2 num_derivatives_at_start = attribute("", "numDerivativesAtStart").optional();
    3 num_derivatives_at_end = attribute("", "numDerivativesAtEnd").optional();
    4 num_derivative_interior = attribute("", "numDerivativeInterior").optional();
    5 interpolation = attribute("", "interpolation").optional();
    6 num_arc = attribute("", "numArc");
}

bind::element! { CircleByCenterPoint = element(ns::GML, "CircleByCenterPoint"); heads [name(ns::GML, "ArcByCenterPoint"), name(ns::GML, "AbstractCurveSegment"), name(ns::GML, "AbstractObject")]; }

/// A choice of children in `CircleByCenterPointType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum CircleByCenterPointPoints {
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
    CircleByCenterPointPoints, blank Pos;
    0 Pos = element(ns::GML, "pos");
    1 PointProperty = element(ns::GML, "pointProperty");
    2 PointRep = element(ns::GML, "pointRep");
    3 PosList = element(ns::GML, "posList");
    4 Coordinates = element(ns::GML, "coordinates");
}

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
    /// The attribute `interpolation`, 0..1; default `clothoid`.
    pub interpolation: Option<CurveInterpolation>,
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
    7 interpolation = attribute("", "interpolation").optional();
}

bind::element! { Clothoid = element(ns::GML, "Clothoid"); heads [name(ns::GML, "AbstractCurveSegment"), name(ns::GML, "AbstractObject")]; }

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

/// The type `gml:CodeOrNilReasonListType`, which extends `gml:NameOrNilReasonList`.
#[derive(Clone, PartialEq)]
pub struct CodeOrNilReasonList {
    /// The text.
    pub value: Vec<String>,
    /// The attribute `codeSpace`, 0..1.
    pub code_space: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CodeOrNilReasonList {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<Vec<String>>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    CodeOrNilReasonList in ns::GML, Plain as Other, extras;
    0 value = text();
    1 code_space = attribute("", "codeSpace").optional().with(URI);
}

/// The type `gml:CodeWithAuthorityType`, which restricts `gml:CodeType`.
#[derive(Clone, PartialEq)]
pub struct CodeWithAuthority {
    /// The text.
    pub value: String,
    /// The attribute `codeSpace`, 1.
    pub code_space: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CodeWithAuthority {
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
    CodeWithAuthority in ns::GML, Plain as Other, extras;
    0 value = text();
    1 code_space = attribute("", "codeSpace").with(URI);
}

bind::code!(CodeWithAuthority);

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
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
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
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 curve_member = element(ns::GML, "curveMember").occurs(1, UNBOUNDED);
    11 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { CompositeCurve = element(ns::GML, "CompositeCurve"); heads [name(ns::GML, "AbstractCurve"), name(ns::GML, "AbstractGeometricPrimitive"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:CompositeSolid`, of the type `gml:CompositeSolidType`, which extends `gml:AbstractSolidType`.
#[derive(Clone, PartialEq)]
pub struct CompositeSolid {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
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
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 solid_member = element(ns::GML, "solidMember").occurs(1, UNBOUNDED);
    11 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { CompositeSolid = element(ns::GML, "CompositeSolid"); heads [name(ns::GML, "AbstractSolid"), name(ns::GML, "AbstractGeometricPrimitive"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:CompositeSurface`, of the type `gml:CompositeSurfaceType`, which extends `gml:AbstractSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct CompositeSurface {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:surfaceMember`, 1..n.
    pub surface_member: Vec<bind::Property<AbstractSurface>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CompositeSurface {
    /// Takes what is required, and leaves the rest out.
    pub fn new(surface_member: impl Into<Vec<bind::Property<AbstractSurface>>>) -> Self {
        Self {
            surface_member: surface_member.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractSurfaceType for CompositeSurface {}
impl AbstractGeometricPrimitiveType for CompositeSurface {}
impl AbstractGeometryType for CompositeSurface {}
impl AbstractGmlType for CompositeSurface {}

bind::object! {
    CompositeSurface in ns::GML, Plain as Geometry(CompositeSurface), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 surface_member = element(ns::GML, "surfaceMember").occurs(1, UNBOUNDED);
    11 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { CompositeSurface = element(ns::GML, "CompositeSurface"); heads [name(ns::GML, "AbstractSurface"), name(ns::GML, "AbstractGeometricPrimitive"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:CompositeValue`, of the type `gml:CompositeValueType`, which extends `gml:AbstractGMLType`.
#[derive(Clone, PartialEq)]
pub struct CompositeValue {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:valueComponent`, 0..n.
    pub value_component: Vec<ValueProperty>,
    /// `gml:valueComponents`, 0..1.
    pub value_components: Option<Box<ValueArrayProperty>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CompositeValue);
impl AbstractGmlType for CompositeValue {}

bind::object! {
    CompositeValue in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 value_component = element(ns::GML, "valueComponent").many();
    7 value_components = element(ns::GML, "valueComponents").optional();
    8 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { CompositeValue = element(ns::GML, "CompositeValue"); heads [name(ns::GML, "AbstractValue"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:CompoundCRS`, of the type `gml:CompoundCRSType`, which extends `gml:AbstractCRSType`.
#[derive(Clone, PartialEq)]
pub struct CompoundCrs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 0..n.
    pub domain_of_validity: Vec<DomainOfValidity>,
    /// `gml:scope`, 1..n.
    pub scope: Vec<String>,
    /// `gml:componentReferenceSystem`, 2..n.
    pub component_reference_system: Vec<bind::Property<SingleCrs>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CompoundCrs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        scope: impl Into<Vec<String>>,
        component_reference_system: impl Into<Vec<bind::Property<SingleCrs>>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            scope: scope.into(),
            component_reference_system: component_reference_system.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCrsType for CompoundCrs {}
impl IdentifiedObjectType for CompoundCrs {}

bind::object! {
    CompoundCrs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity").many();
    8 scope = element(ns::GML, "scope").occurs(1, UNBOUNDED);
    9 component_reference_system = element(ns::GML, "componentReferenceSystem").occurs(2, UNBOUNDED).with(&rare(None, &["includesSingleCRS"], &[]));
    10 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { CompoundCrs = element(ns::GML, "CompoundCRS"); heads [name(ns::GML, "AbstractCRS"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:ConcatenatedOperation`, of the type `gml:ConcatenatedOperationType`, which extends `gml:AbstractCoordinateOperationType`.
#[derive(Clone, PartialEq)]
pub struct ConcatenatedOperation {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 0..1.
    pub domain_of_validity: Option<Box<DomainOfValidity>>,
    /// `gml:scope`, 1..n.
    pub scope: Vec<String>,
    /// `gml:operationVersion`, 0..1.
    pub operation_version: Option<String>,
    /// `gml:coordinateOperationAccuracy`, 0..n.
    pub coordinate_operation_accuracy: Vec<bind::Property<gmd::DqPositionalAccuracy>>,
    /// `gml:sourceCRS`, 0..1.
    pub source_crs: Option<bind::Property<Crs>>,
    /// `gml:targetCRS`, 0..1.
    pub target_crs: Option<bind::Property<Crs>>,
    /// `gml:coordOperation`, 2..n.
    pub coord_operation: Vec<bind::Property<CoordinateOperation>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ConcatenatedOperation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        scope: impl Into<Vec<String>>,
        coord_operation: impl Into<Vec<bind::Property<CoordinateOperation>>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            scope: scope.into(),
            coord_operation: coord_operation.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateOperationType for ConcatenatedOperation {}
impl IdentifiedObjectType for ConcatenatedOperation {}

bind::object! {
    ConcatenatedOperation in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity").optional();
    8 scope = element(ns::GML, "scope").occurs(1, UNBOUNDED);
    9 operation_version = element(ns::GML, "operationVersion").optional();
    10 coordinate_operation_accuracy = element(ns::GML, "coordinateOperationAccuracy").many();
    11 source_crs = element(ns::GML, "sourceCRS").optional();
    12 target_crs = element(ns::GML, "targetCRS").optional();
    13 coord_operation = element(ns::GML, "coordOperation").occurs(2, UNBOUNDED).with(&rare(None, &["usesOperation", "usesSingleOperation"], &[]));
    14 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { ConcatenatedOperation = element(ns::GML, "ConcatenatedOperation"); heads [name(ns::GML, "AbstractCoordinateOperation"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:Cone`, of the type `gml:ConeType`, which extends `gml:AbstractGriddedSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct Cone {
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// `gml:rows`, 1.
    pub rows: Box<AbstractGriddedSurfaceRows>,
    /// The attribute `rows`, 0..1.
    pub rows_attribute: Option<i64>,
    /// The attribute `columns`, 0..1.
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
    pub fn new(rows: impl Into<Box<AbstractGriddedSurfaceRows>>) -> Self {
        Self {
            rows: rows.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGriddedSurfaceType for Cone {}
impl AbstractParametricCurveSurfaceType for Cone {}

bind::object! {
    Cone in ns::GML, Plain as Geometry(CurvedPatch), extras;
    0 aggregation_type = attribute("", "aggregationType").optional();
    1 rows = element(ns::GML, "rows");
    2 rows_attribute = attribute("", "rows").optional();
    3 columns = attribute("", "columns").optional();
    4 horizontal_curve_type = attribute("", "horizontalCurveType").optional();
    5 vertical_curve_type = attribute("", "verticalCurveType").optional();
}

bind::element! { Cone = element(ns::GML, "Cone"); heads [name(ns::GML, "AbstractGriddedSurface"), name(ns::GML, "AbstractParametricCurveSurface"), name(ns::GML, "AbstractSurfacePatch")]; }

/// What may stand for `gml:AbstractContinuousCoverage`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ContinuousCoverage {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { ContinuousCoverage, blank Extension; 0 Extension = extension(&[name(ns::GML, "AbstractContinuousCoverage")], true); }

/// The element `gml:ConventionalUnit`, of the type `gml:ConventionalUnitType`, which extends `gml:UnitDefinitionType`.
#[derive(Clone, PartialEq)]
pub struct ConventionalUnit {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:quantityType`, 0..1.
    pub quantity_type: Option<Box<StringOrRef>>,
    /// `gml:quantityTypeReference`, 0..1.
    pub quantity_type_reference: Option<Box<Reference>>,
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
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        conversion_to_preferred_unit_choice: impl Into<
            ConventionalUnitConversionToPreferredUnitChoice,
        >,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 quantity_type = element(ns::GML, "quantityType").optional();
    8 quantity_type_reference = element(ns::GML, "quantityTypeReference").optional();
    9 catalog_symbol = element(ns::GML, "catalogSymbol").optional();
    10 conversion_to_preferred_unit_choice = item::<ConventionalUnitConversionToPreferredUnitChoice>();
    11 derivation_unit_term = element(ns::GML, "derivationUnitTerm").many();
}

bind::element! { ConventionalUnit = element(ns::GML, "ConventionalUnit"); heads [name(ns::GML, "UnitDefinition"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 0..1.
    pub domain_of_validity: Option<Box<DomainOfValidity>>,
    /// `gml:scope`, 1..n.
    pub scope: Vec<String>,
    /// `gml:coordinateOperationAccuracy`, 0..n.
    pub coordinate_operation_accuracy: Vec<bind::Property<gmd::DqPositionalAccuracy>>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:method`, 1.
    pub method: bind::Property<OperationMethod>,
    /// `gml:parameterValue`, 0..n.
    pub parameter_value: Vec<bind::Inline<GeneralParameterValue>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Conversion {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        scope: impl Into<Vec<String>>,
        id: impl Into<String>,
        method: impl Into<bind::Property<OperationMethod>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            scope: scope.into(),
            id: id.into(),
            method: method.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGeneralConversionType for Conversion {}

bind::object! {
    Conversion in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 remarks = element(ns::GML, "remarks").optional();
    6 domain_of_validity = element(ns::GML, "domainOfValidity").optional();
    7 scope = element(ns::GML, "scope").occurs(1, UNBOUNDED);
    8 coordinate_operation_accuracy = element(ns::GML, "coordinateOperationAccuracy").many();
    9 id = attribute(ns::GML, "id").with(ID);
    10 method = element(ns::GML, "method").with(&rare(None, &["usesMethod"], &[]));
    11 parameter_value = element(ns::GML, "parameterValue").many().with(&rare(None, &["includesValue", "usesValue"], &[]));
}

bind::element! { Conversion = element(ns::GML, "Conversion"); heads [name(ns::GML, "AbstractGeneralConversion"), name(ns::GML, "AbstractOperation"), name(ns::GML, "AbstractSingleOperation"), name(ns::GML, "AbstractCoordinateOperation"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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
    0 uom = attribute("", "uom");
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

/// What may stand for `gml:AbstractCoordinateOperation`.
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
    4 Extension = extension(&[name(ns::GML, "AbstractCoordinateOperation")], true);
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

/// What may stand for `gml:AbstractCoordinateSystem`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum CoordinateSystem {
    /// `gml:AffineCS`.
    AffineCs(Box<AffineCs>),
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
    /// `gml:TimeCS`.
    TimeCs(Box<TimeCs>),
    /// `gml:UserDefinedCS`.
    UserDefinedCs(Box<UserDefinedCs>),
    /// `gml:VerticalCS`.
    VerticalCs(Box<VerticalCs>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    CoordinateSystem, blank Extension;
    0 AffineCs = element(ns::GML, "AffineCS");
    1 CartesianCs = element(ns::GML, "CartesianCS");
    2 CylindricalCs = element(ns::GML, "CylindricalCS");
    3 EllipsoidalCs = element(ns::GML, "EllipsoidalCS");
    4 LinearCs = element(ns::GML, "LinearCS");
    5 ObliqueCartesianCs = element(ns::GML, "ObliqueCartesianCS");
    6 PolarCs = element(ns::GML, "PolarCS");
    7 SphericalCs = element(ns::GML, "SphericalCS");
    8 TemporalCs = element(ns::GML, "TemporalCS");
    9 TimeCs = element(ns::GML, "TimeCS");
    10 UserDefinedCs = element(ns::GML, "UserDefinedCS");
    11 VerticalCs = element(ns::GML, "VerticalCS");
    12 Extension = extension(&[name(ns::GML, "AbstractCoordinateSystem")], true);
}

bind::variants_from! {
    CoordinateSystem;
    AffineCs = AffineCs;
    CartesianCs = CartesianCs;
    CylindricalCs = CylindricalCs;
    EllipsoidalCs = EllipsoidalCs;
    LinearCs = LinearCs;
    ObliqueCartesianCs = ObliqueCartesianCs;
    PolarCs = PolarCs;
    SphericalCs = SphericalCs;
    TemporalCs = TemporalCs;
    TimeCs = TimeCs;
    UserDefinedCs = UserDefinedCs;
    VerticalCs = VerticalCs;
}

bind::common! {
    CoordinateSystem as AbstractCoordinateSystemType;
    AffineCs;
    CartesianCs;
    CylindricalCs;
    EllipsoidalCs;
    LinearCs;
    ObliqueCartesianCs;
    PolarCs;
    SphericalCs;
    TemporalCs;
    TimeCs;
    UserDefinedCs;
    VerticalCs;
}

/// The element `gml:CoordinateSystemAxis`, of the type `gml:CoordinateSystemAxisType`, which extends `gml:IdentifiedObjectType`.
#[derive(Clone, PartialEq)]
pub struct CoordinateSystemAxis {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:axisAbbrev`, 1.
    pub axis_abbrev: Code,
    /// `gml:axisDirection`, 1.
    pub axis_direction: CodeWithAuthority,
    /// `gml:minimumValue`, 0..1.
    pub minimum_value: Option<f64>,
    /// `gml:maximumValue`, 0..1.
    pub maximum_value: Option<f64>,
    /// `gml:rangeMeaning`, 0..1.
    pub range_meaning: Option<CodeWithAuthority>,
    /// The attribute `uom`, 1.
    pub uom: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CoordinateSystemAxis {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        axis_abbrev: impl Into<Code>,
        axis_direction: impl Into<CodeWithAuthority>,
        uom: impl Into<String>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            axis_abbrev: axis_abbrev.into(),
            axis_direction: axis_direction.into(),
            uom: uom.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl IdentifiedObjectType for CoordinateSystemAxis {}

bind::object! {
    CoordinateSystemAxis in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 axis_abbrev = element(ns::GML, "axisAbbrev");
    8 axis_direction = element(ns::GML, "axisDirection");
    9 minimum_value = element(ns::GML, "minimumValue").optional();
    10 maximum_value = element(ns::GML, "maximumValue").optional();
    11 range_meaning = element(ns::GML, "rangeMeaning").optional();
    12 uom = attribute("", "uom");
}

bind::element! { CoordinateSystemAxis = element(ns::GML, "CoordinateSystemAxis"); heads [name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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

/// The type of `Count/`, which extends `xs:integer`.
#[derive(Clone, PartialEq)]
pub struct Count {
    /// The text.
    pub value: i64,
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Count {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: i64) -> Self {
        Self {
            value,
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Count in ns::GML, Plain as Other, extras;
    0 value = text();
    1 nil_reason = attribute("", "nilReason").optional();
}

/// The type `gml:CountPropertyType`.
#[derive(Clone, PartialEq)]
pub struct CountProperty {
    /// `gml:Count`, 0..1.
    pub count: Option<bind::Nillable<Count>>,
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
    8 nil_reason = attribute("", "nilReason").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// What may stand for `gml:AbstractCoverage`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Coverage {
    /// `gml:GridCoverage`.
    GridCoverage(Box<DiscreteCoverage>),
    /// `gml:MultiCurveCoverage`.
    MultiCurveCoverage(Box<DiscreteCoverage>),
    /// `gml:MultiPointCoverage`.
    MultiPointCoverage(Box<DiscreteCoverage>),
    /// `gml:MultiSolidCoverage`.
    MultiSolidCoverage(Box<DiscreteCoverage>),
    /// `gml:MultiSurfaceCoverage`.
    MultiSurfaceCoverage(Box<DiscreteCoverage>),
    /// `gml:RectifiedGridCoverage`.
    RectifiedGridCoverage(Box<DiscreteCoverage>),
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
    6 Extension = extension(&[name(ns::GML, "AbstractCoverage")], true);
}

bind::common! {
    Coverage as AbstractCoverageType;
    GridCoverage;
    MultiCurveCoverage;
    MultiPointCoverage;
    MultiSolidCoverage;
    MultiSurfaceCoverage;
    RectifiedGridCoverage;
}

/// The element `gml:coverageFunction`, of the type `gml:CoverageFunctionType`.
#[derive(Clone, PartialEq)]
pub struct CoverageFunction {
    /// Nested content, 1.
    pub mapping_rule_choice: CoverageFunctionMappingRuleChoice,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CoverageFunction {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        mapping_rule_choice: impl Into<CoverageFunctionMappingRuleChoice>,
    ) -> Self {
        Self {
            mapping_rule_choice: mapping_rule_choice.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { CoverageFunction in ns::GML, Plain as Other, extras; 0 mapping_rule_choice = item::<CoverageFunctionMappingRuleChoice>(); }
bind::element! { CoverageFunction = element(ns::GML, "coverageFunction"); heads [name(ns::GML, "AbstractObject")]; }

/// A choice of children in `CoverageFunctionType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum CoverageFunctionMappingRuleChoice {
    /// `gml:MappingRule`.
    MappingRule(Box<StringOrRef>),
    /// `gml:CoverageMappingRule`.
    CoverageMappingRule(Box<MappingRule>),
    /// `gml:GridFunction`.
    GridFunction(Box<GridFunction>),
}

bind::choice! {
    CoverageFunctionMappingRuleChoice, blank MappingRule;
    0 MappingRule = element(ns::GML, "MappingRule");
    1 CoverageMappingRule = element(ns::GML, "CoverageMappingRule");
    2 GridFunction = element(ns::GML, "GridFunction");
}

/// What may stand for `gml:AbstractCRS`.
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
    /// `gml:GeodeticCRS`.
    GeodeticCrs(Box<GeodeticCrs>),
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
    4 GeodeticCrs = element(ns::GML, "GeodeticCRS");
    5 GeographicCrs = element(ns::GML, "GeographicCRS");
    6 ImageCrs = element(ns::GML, "ImageCRS");
    7 ProjectedCrs = element(ns::GML, "ProjectedCRS");
    8 TemporalCrs = element(ns::GML, "TemporalCRS");
    9 VerticalCrs = element(ns::GML, "VerticalCRS");
    10 Extension = extension(&[name(ns::GML, "AbstractCRS")], true);
}

bind::variants_from! {
    Crs;
    CompoundCrs = CompoundCrs;
    DerivedCrs = DerivedCrs;
    EngineeringCrs = EngineeringCrs;
    GeocentricCrs = GeocentricCrs;
    GeodeticCrs = GeodeticCrs;
    GeographicCrs = GeographicCrs;
    ImageCrs = ImageCrs;
    ProjectedCrs = ProjectedCrs;
    TemporalCrs = TemporalCrs;
    VerticalCrs = VerticalCrs;
}

bind::common! {
    Crs as AbstractCrsType;
    CompoundCrs;
    DerivedCrs;
    EngineeringCrs;
    GeocentricCrs;
    GeodeticCrs;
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

bind::element! { CubicSpline = element(ns::GML, "CubicSpline"); heads [name(ns::GML, "AbstractCurveSegment"), name(ns::GML, "AbstractObject")]; }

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
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 segments = element(ns::GML, "segments");
}

bind::element! { Curve = element(ns::GML, "Curve"); heads [name(ns::GML, "AbstractCurve"), name(ns::GML, "AbstractGeometricPrimitive"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:curveArrayProperty`, of the type `gml:CurveArrayPropertyType`.
#[derive(Clone, PartialEq)]
pub struct CurveArrayProperty {
    /// The substitution group of `gml:AbstractCurve`, 0..n.
    pub curve: Vec<AbstractCurve>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CurveArrayProperty);

bind::object! {
    CurveArrayProperty in ns::GML, Plain as Other, extras;
    0 curve = item::<AbstractCurve>().many();
    1 owns = attribute("", "owns").optional();
}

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

/// What may stand for `gml:AbstractCurveSegment`.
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
    15 Extension = extension(&[name(ns::GML, "AbstractCurveSegment")], true);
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
    /// The substitution group of `gml:AbstractCurveSegment`, 0..n.
    pub curve_segment: Vec<CurveSegment>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CurveSegmentArrayProperty);
bind::object! { CurveSegmentArrayProperty in ns::GML, Plain as Other, extras; 0 curve_segment = item::<CurveSegment>().many(); }

/// The element `gml:Cylinder`, of the type `gml:CylinderType`, which extends `gml:AbstractGriddedSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct Cylinder {
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// `gml:rows`, 1.
    pub rows: Box<AbstractGriddedSurfaceRows>,
    /// The attribute `rows`, 0..1.
    pub rows_attribute: Option<i64>,
    /// The attribute `columns`, 0..1.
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
    pub fn new(rows: impl Into<Box<AbstractGriddedSurfaceRows>>) -> Self {
        Self {
            rows: rows.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGriddedSurfaceType for Cylinder {}
impl AbstractParametricCurveSurfaceType for Cylinder {}

bind::object! {
    Cylinder in ns::GML, Plain as Geometry(CurvedPatch), extras;
    0 aggregation_type = attribute("", "aggregationType").optional();
    1 rows = element(ns::GML, "rows");
    2 rows_attribute = attribute("", "rows").optional();
    3 columns = attribute("", "columns").optional();
    4 horizontal_curve_type = attribute("", "horizontalCurveType").optional();
    5 vertical_curve_type = attribute("", "verticalCurveType").optional();
}

bind::element! { Cylinder = element(ns::GML, "Cylinder"); heads [name(ns::GML, "AbstractGriddedSurface"), name(ns::GML, "AbstractParametricCurveSurface"), name(ns::GML, "AbstractSurfacePatch")]; }

/// The element `gml:CylindricalCS`, of the type `gml:CylindricalCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct CylindricalCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:axis`, 1..n.
    pub axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CylindricalCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            axis: axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for CylindricalCs {}
impl IdentifiedObjectType for CylindricalCs {}

bind::object! {
    CylindricalCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 axis = element(ns::GML, "axis").occurs(1, UNBOUNDED).with(&rare(None, &["usesAxis"], &[]));
    8 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { CylindricalCs = element(ns::GML, "CylindricalCS"); heads [name(ns::GML, "AbstractCoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:DataBlock`, of the type `gml:DataBlockType`.
#[derive(Clone, PartialEq)]
pub struct DataBlock {
    /// `gml:rangeParameters`, 1.
    pub range_parameters: Box<AssociationRole>,
    /// Nested content, 1.
    pub tuple_list_choice: DataBlockTupleListChoice,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DataBlock {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        range_parameters: impl Into<Box<AssociationRole>>,
        tuple_list_choice: impl Into<DataBlockTupleListChoice>,
    ) -> Self {
        Self {
            range_parameters: range_parameters.into(),
            tuple_list_choice: tuple_list_choice.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    DataBlock in ns::GML, Plain as Other, extras;
    0 range_parameters = element(ns::GML, "rangeParameters");
    1 tuple_list_choice = item::<DataBlockTupleListChoice>();
}

bind::element! { DataBlock = element(ns::GML, "DataBlock"); heads [name(ns::GML, "AbstractObject")]; }

/// A choice of children in `DataBlockType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DataBlockTupleListChoice {
    /// `gml:tupleList`.
    TupleList(Box<Coordinates>),
    /// `gml:doubleOrNilReasonTupleList`.
    DoubleOrNilReasonTupleList(Vec<String>),
}

bind::choice! {
    DataBlockTupleListChoice, blank TupleList;
    0 TupleList = element(ns::GML, "tupleList");
    1 DoubleOrNilReasonTupleList = element(ns::GML, "doubleOrNilReasonTupleList");
}

/// What may stand for `gml:AbstractDatum`.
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
    5 Extension = extension(&[name(ns::GML, "AbstractDatum")], true);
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
    /// The substitution group of `gml:AbstractStyle`, 0..1.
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
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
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
    9 nil_reason = attribute("", "nilReason").optional();
    10 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The element `gml:Definition`, of the type `gml:DefinitionType`, which extends `gml:DefinitionBaseType`.
#[derive(Clone, PartialEq)]
pub struct Definition {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Definition {
    /// Takes what is required, and leaves the rest out.
    pub fn new(identifier: impl Into<CodeWithAuthority>, id: impl Into<String>) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Definition in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
}

bind::element! { Definition = element(ns::GML, "Definition"); heads [name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The type `gml:DefinitionBaseType`, which restricts `gml:AbstractGMLType`.
#[derive(Clone, PartialEq)]
pub struct DefinitionBase {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DefinitionBase {
    /// Takes what is required, and leaves the rest out.
    pub fn new(identifier: impl Into<CodeWithAuthority>, id: impl Into<String>) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    DefinitionBase in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
}

/// The element `gml:DefinitionProxy`, of the type `gml:DefinitionProxyType`, which extends `gml:DefinitionType`.
#[derive(Clone, PartialEq)]
pub struct DefinitionProxy {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:definitionRef`, 1.
    pub definition_ref: Box<Reference>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DefinitionProxy {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        definition_ref: impl Into<Box<Reference>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 definition_ref = element(ns::GML, "definitionRef");
}

bind::element! { DefinitionProxy = element(ns::GML, "DefinitionProxy"); heads [name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:degrees`, of the type `gml:DegreesType`, which extends `gml:DegreeValueType`.
#[derive(Clone, PartialEq)]
pub struct Degrees {
    /// The text.
    pub value: u64,
    /// The attribute `direction`, 0..1.
    pub direction: Option<DegreesDirection>,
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

/// The type of `DegreesType/direction`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum DegreesDirection {
    /// `N`
    N,
    /// `E`
    E,
    /// `S`
    S,
    /// `W`
    W,
    /// `+`
    Plus,
    /// `-`
    Minus,
}

bind::enumeration! {
    DegreesDirection;
    N = "N";
    E = "E";
    S = "S";
    W = "W";
    Plus = "+";
    Minus = "-";
}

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
    0 uom = attribute("", "uom");
    1 exponent = attribute("", "exponent").optional();
}

bind::element! { DerivationUnitTerm = element(ns::GML, "derivationUnitTerm"); }

/// The element `gml:DerivedCRS`, of the type `gml:DerivedCRSType`, which extends `gml:AbstractGeneralDerivedCRSType`.
#[derive(Clone, PartialEq)]
pub struct DerivedCrs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 0..n.
    pub domain_of_validity: Vec<DomainOfValidity>,
    /// `gml:scope`, 1..n.
    pub scope: Vec<String>,
    /// `gml:conversion`, 1.
    pub conversion: bind::Property<GeneralConversion>,
    /// `gml:baseCRS`, 1.
    pub base_crs: bind::Property<SingleCrs>,
    /// `gml:derivedCRSType`, 1.
    pub derived_crs_type: CodeWithAuthority,
    /// `gml:coordinateSystem`, 1.
    pub coordinate_system: bind::Property<CoordinateSystem>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DerivedCrs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        scope: impl Into<Vec<String>>,
        conversion: impl Into<bind::Property<GeneralConversion>>,
        base_crs: impl Into<bind::Property<SingleCrs>>,
        derived_crs_type: impl Into<CodeWithAuthority>,
        coordinate_system: impl Into<bind::Property<CoordinateSystem>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            scope: scope.into(),
            conversion: conversion.into(),
            base_crs: base_crs.into(),
            derived_crs_type: derived_crs_type.into(),
            coordinate_system: coordinate_system.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGeneralDerivedCrsType for DerivedCrs {}
impl AbstractCrsType for DerivedCrs {}
impl IdentifiedObjectType for DerivedCrs {}

bind::object! {
    DerivedCrs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity").many();
    8 scope = element(ns::GML, "scope").occurs(1, UNBOUNDED);
    9 conversion = element(ns::GML, "conversion").with(&rare(None, &["definedByConversion"], &[]));
    10 base_crs = element(ns::GML, "baseCRS");
    11 derived_crs_type = element(ns::GML, "derivedCRSType");
    12 coordinate_system = element(ns::GML, "coordinateSystem").with(&rare(None, &["usesCS"], &[]));
}

bind::element! { DerivedCrs = element(ns::GML, "DerivedCRS"); heads [name(ns::GML, "AbstractGeneralDerivedCRS"), name(ns::GML, "AbstractSingleCRS"), name(ns::GML, "AbstractCRS"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:DerivedUnit`, of the type `gml:DerivedUnitType`, which extends `gml:UnitDefinitionType`.
#[derive(Clone, PartialEq)]
pub struct DerivedUnit {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:quantityType`, 0..1.
    pub quantity_type: Option<Box<StringOrRef>>,
    /// `gml:quantityTypeReference`, 0..1.
    pub quantity_type_reference: Option<Box<Reference>>,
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
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        derivation_unit_term: impl Into<Vec<DerivationUnitTerm>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            derivation_unit_term: derivation_unit_term.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    DerivedUnit in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 quantity_type = element(ns::GML, "quantityType").optional();
    8 quantity_type_reference = element(ns::GML, "quantityTypeReference").optional();
    9 catalog_symbol = element(ns::GML, "catalogSymbol").optional();
    10 derivation_unit_term = element(ns::GML, "derivationUnitTerm").occurs(1, UNBOUNDED);
}

bind::element! { DerivedUnit = element(ns::GML, "DerivedUnit"); heads [name(ns::GML, "UnitDefinition"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:Dictionary`, of the type `gml:DictionaryType`, which extends `gml:DefinitionType`.
#[derive(Clone, PartialEq)]
pub struct Dictionary {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// Nested content, 0..n.
    pub dictionary_entry_or_indirect_entry: Vec<
        DictionaryDictionaryEntryOrIndirectEntry,
    >,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Dictionary {
    /// Takes what is required, and leaves the rest out.
    pub fn new(identifier: impl Into<CodeWithAuthority>, id: impl Into<String>) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Dictionary in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 dictionary_entry_or_indirect_entry = item::<DictionaryDictionaryEntryOrIndirectEntry>().many();
    8 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { Dictionary = element(ns::GML, "Dictionary"); heads [name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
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
    9 nil_reason = attribute("", "nilReason").optional();
    10 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
    11 owns = attribute("", "owns").optional();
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
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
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
    9 nil_reason = attribute("", "nilReason").optional();
    10 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
    11 owns = attribute("", "owns").optional();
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
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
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
    9 nil_reason = attribute("", "nilReason").optional();
    10 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
    11 owns = attribute("", "owns").optional();
}

/// The element `gml:DirectedObservation`, of the type `gml:DirectedObservationType`, which extends `gml:ObservationType`.
#[derive(Clone, PartialEq)]
pub struct DirectedObservation {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<bind::Nillable<Box<BoundingShape>>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<Location>,
    /// `gml:validTime`, 1.
    pub valid_time: bind::Property<TimePrimitive>,
    /// `gml:using`, 0..1.
    pub using: Option<bind::Property<Feature>>,
    /// `gml:target`, 0..1.
    pub target: Option<Box<TargetProperty>>,
    /// `gml:resultOf`, 1.
    pub result_of: Box<ResultType>,
    /// `gml:direction`, 1.
    pub direction: Box<DirectionProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DirectedObservation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        valid_time: impl Into<bind::Property<TimePrimitive>>,
        result_of: impl Into<Box<ResultType>>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<Location>().optional();
    8 valid_time = element(ns::GML, "validTime");
    9 using = element(ns::GML, "using").optional();
    10 target = element(ns::GML, "target").optional().with(&rare(None, &["subject"], &[]));
    11 result_of = element(ns::GML, "resultOf");
    12 direction = element(ns::GML, "direction");
}

bind::element! { DirectedObservation = element(ns::GML, "DirectedObservation"); heads [name(ns::GML, "Observation"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:DirectedObservationAtDistance`, of the type `gml:DirectedObservationAtDistanceType`, which extends `gml:DirectedObservationType`.
#[derive(Clone, PartialEq)]
pub struct DirectedObservationAtDistance {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<bind::Nillable<Box<BoundingShape>>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<Location>,
    /// `gml:validTime`, 1.
    pub valid_time: bind::Property<TimePrimitive>,
    /// `gml:using`, 0..1.
    pub using: Option<bind::Property<Feature>>,
    /// `gml:target`, 0..1.
    pub target: Option<Box<TargetProperty>>,
    /// `gml:resultOf`, 1.
    pub result_of: Box<ResultType>,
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
        result_of: impl Into<Box<ResultType>>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<Location>().optional();
    8 valid_time = element(ns::GML, "validTime");
    9 using = element(ns::GML, "using").optional();
    10 target = element(ns::GML, "target").optional().with(&rare(None, &["subject"], &[]));
    11 result_of = element(ns::GML, "resultOf");
    12 direction = element(ns::GML, "direction");
    13 distance = element(ns::GML, "distance");
}

bind::element! { DirectedObservationAtDistance = element(ns::GML, "DirectedObservationAtDistance"); heads [name(ns::GML, "DirectedObservation"), name(ns::GML, "Observation"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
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
    9 nil_reason = attribute("", "nilReason").optional();
    10 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
    11 owns = attribute("", "owns").optional();
}

/// The type `gml:DirectionDescriptionType`.
#[derive(Clone, PartialEq)]
pub struct DirectionDescription {
    /// Nested content, 1.
    pub compass_point_choice: DirectionDescriptionCompassPointChoice,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DirectionDescription {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        compass_point_choice: impl Into<DirectionDescriptionCompassPointChoice>,
    ) -> Self {
        Self {
            compass_point_choice: compass_point_choice.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { DirectionDescription in ns::GML, Plain as Other, extras; 0 compass_point_choice = item::<DirectionDescriptionCompassPointChoice>(); }

/// A choice of children in `DirectionDescriptionType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DirectionDescriptionCompassPointChoice {
    /// `gml:compassPoint`.
    CompassPoint(CompassPointEnumeration),
    /// `gml:keyword`.
    Keyword(Code),
    /// `gml:description`.
    Description(String),
    /// `gml:reference`.
    Reference(Box<Reference>),
}

bind::choice! {
    DirectionDescriptionCompassPointChoice, blank CompassPoint;
    0 CompassPoint = element(ns::GML, "compassPoint");
    1 Keyword = element(ns::GML, "keyword");
    2 Description = element(ns::GML, "description");
    3 Reference = element(ns::GML, "reference");
}

/// The type `gml:DirectionPropertyType`.
#[derive(Clone, PartialEq)]
pub struct DirectionProperty {
    /// Nested content, 0..1.
    pub direction_vector_choice: Option<DirectionPropertyDirectionVectorChoice>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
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
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DirectionProperty);

bind::object! {
    DirectionProperty in ns::GML, Plain as Property, extras;
    0 direction_vector_choice = item::<DirectionPropertyDirectionVectorChoice>().optional();
    1 owns = attribute("", "owns").optional();
    2 type_ = attribute(ns::XLINK, "type").optional();
    3 href = attribute(ns::XLINK, "href").optional().with(URI);
    4 role = attribute(ns::XLINK, "role").optional().with(URI);
    5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    6 title = attribute(ns::XLINK, "title").optional();
    7 show = attribute(ns::XLINK, "show").optional();
    8 actuate = attribute(ns::XLINK, "actuate").optional();
    9 nil_reason = attribute("", "nilReason").optional();
    10 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// A choice of children in `DirectionPropertyType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DirectionPropertyDirectionVectorChoice {
    /// `gml:DirectionVector`.
    DirectionVector(Box<DirectionVector>),
    /// `gml:DirectionDescription`.
    DirectionDescription(Box<DirectionDescription>),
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
    1 DirectionDescription = element(ns::GML, "DirectionDescription");
    2 CompassPoint = element(ns::GML, "CompassPoint");
    3 DirectionKeyword = element(ns::GML, "DirectionKeyword");
    4 DirectionString = element(ns::GML, "DirectionString");
}

/// The type `gml:DirectionVectorType`.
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

/// The type `gml:DiscreteCoverageType`, which extends `gml:AbstractCoverageType`.
#[derive(Clone, PartialEq)]
pub struct DiscreteCoverage {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<bind::Nillable<Box<BoundingShape>>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<Location>,
    /// `gml:domainSet`, 1.
    pub domain_set: Box<DomainSet>,
    /// `gml:rangeSet`, 1.
    pub range_set: Box<RangeSet>,
    /// `gml:coverageFunction`, 0..1.
    pub coverage_function: Option<Box<CoverageFunction>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DiscreteCoverage {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        domain_set: impl Into<Box<DomainSet>>,
        range_set: impl Into<Box<RangeSet>>,
    ) -> Self {
        Self {
            domain_set: domain_set.into(),
            range_set: range_set.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoverageType for DiscreteCoverage {}
impl AbstractFeatureType for DiscreteCoverage {}
impl AbstractGmlType for DiscreteCoverage {}

bind::object! {
    DiscreteCoverage in ns::GML, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<Location>().optional();
    8 domain_set = element(ns::GML, "domainSet").with(&rare(None, &["gridDomain", "multiCurveDomain", "multiPointDomain", "multiSolidDomain", "multiSurfaceDomain", "rectifiedGridDomain"], &[]));
    9 range_set = element(ns::GML, "rangeSet");
    10 coverage_function = element(ns::GML, "coverageFunction").optional();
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

/// The type of `domainOfValidity/`.
#[derive(Clone, PartialEq)]
pub struct DomainOfValidity {
    /// `gmd:EX_Extent`, 0..1.
    pub ex_extent: Option<Box<gmd::ExExtent>>,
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
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DomainOfValidity);

bind::object! {
    DomainOfValidity in ns::GML, Plain as Property, extras;
    0 ex_extent = element(ns::GMD, "EX_Extent").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 nil_reason = attribute("", "nilReason").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The element `gml:domainSet`, of the type `gml:DomainSetType`.
#[derive(Clone, PartialEq)]
pub struct DomainSet {
    /// Nested content, 0..1.
    pub geometry_or_time_object: Option<DomainSetGeometryOrTimeObject>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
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
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DomainSet);

bind::object! {
    DomainSet in ns::GML, Plain as Property, extras;
    0 geometry_or_time_object = item::<DomainSetGeometryOrTimeObject>().optional();
    1 owns = attribute("", "owns").optional();
    2 type_ = attribute(ns::XLINK, "type").optional();
    3 href = attribute(ns::XLINK, "href").optional().with(URI);
    4 role = attribute(ns::XLINK, "role").optional().with(URI);
    5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    6 title = attribute(ns::XLINK, "title").optional();
    7 show = attribute(ns::XLINK, "show").optional();
    8 actuate = attribute(ns::XLINK, "actuate").optional();
    9 nil_reason = attribute("", "nilReason").optional();
    10 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

bind::element! { DomainSet = element(ns::GML, "domainSet"); }

/// A choice of children in `DomainSetType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DomainSetGeometryOrTimeObject {
    /// The substitution group of `gml:AbstractGeometry`.
    Geometry(Geometry),
    /// The substitution group of `gml:AbstractTimeObject`.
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

/// The element `gml:DynamicFeature`, of the type `gml:DynamicFeatureType`, which extends `gml:AbstractFeatureType`.
#[derive(Clone, PartialEq)]
pub struct DynamicFeature {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<bind::Nillable<Box<BoundingShape>>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<Location>,
    /// `gml:validTime`, 0..1.
    pub valid_time: Option<bind::Property<TimePrimitive>>,
    /// `gml:history`, 0..1.
    pub history: Option<Box<HistoryProperty>>,
    /// `gml:dataSource`, 0..1.
    pub data_source: Option<Box<StringOrRef>>,
    /// `gml:dataSourceReference`, 0..1.
    pub data_source_reference: Option<Box<Reference>>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<Location>().optional();
    8 valid_time = element(ns::GML, "validTime").optional();
    9 history = element(ns::GML, "history").optional().with(&rare(None, &["track"], &[]));
    10 data_source = element(ns::GML, "dataSource").optional();
    11 data_source_reference = element(ns::GML, "dataSourceReference").optional();
}

bind::element! { DynamicFeature = element(ns::GML, "DynamicFeature"); heads [name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:DynamicFeatureCollection`, of the type `gml:DynamicFeatureCollectionType`, which extends `gml:DynamicFeatureType`.
#[derive(Clone, PartialEq)]
pub struct DynamicFeatureCollection {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<bind::Nillable<Box<BoundingShape>>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<Location>,
    /// `gml:validTime`, 0..1.
    pub valid_time: Option<bind::Property<TimePrimitive>>,
    /// `gml:history`, 0..1.
    pub history: Option<Box<HistoryProperty>>,
    /// `gml:dataSource`, 0..1.
    pub data_source: Option<Box<StringOrRef>>,
    /// `gml:dataSourceReference`, 0..1.
    pub data_source_reference: Option<Box<Reference>>,
    /// `gml:dynamicMembers`, 1.
    pub dynamic_members: Box<DynamicFeatureMember>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DynamicFeatureCollection {
    /// Takes what is required, and leaves the rest out.
    pub fn new(dynamic_members: impl Into<Box<DynamicFeatureMember>>) -> Self {
        Self {
            dynamic_members: dynamic_members.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractFeatureType for DynamicFeatureCollection {}
impl AbstractGmlType for DynamicFeatureCollection {}

bind::object! {
    DynamicFeatureCollection in ns::GML, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<Location>().optional();
    8 valid_time = element(ns::GML, "validTime").optional();
    9 history = element(ns::GML, "history").optional().with(&rare(None, &["track"], &[]));
    10 data_source = element(ns::GML, "dataSource").optional();
    11 data_source_reference = element(ns::GML, "dataSourceReference").optional();
    12 dynamic_members = element(ns::GML, "dynamicMembers");
}

bind::element! { DynamicFeatureCollection = element(ns::GML, "DynamicFeatureCollection"); heads [name(ns::GML, "DynamicFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The type `gml:DynamicFeatureMemberType`, which extends `gml:AbstractFeatureMemberType`.
#[derive(Clone, PartialEq)]
pub struct DynamicFeatureMember {
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
    /// The substitution group of `gml:DynamicFeature`, 0..n.
    pub dynamic_feature: Vec<AnyDynamicFeature>,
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
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DynamicFeatureMember);
impl AbstractFeatureMemberType for DynamicFeatureMember {}

bind::object! {
    DynamicFeatureMember in ns::GML, Plain as Property, extras;
    0 owns = attribute("", "owns").optional();
    1 dynamic_feature = item::<AnyDynamicFeature>().many();
    2 type_ = attribute(ns::XLINK, "type").optional();
    3 href = attribute(ns::XLINK, "href").optional().with(URI);
    4 role = attribute(ns::XLINK, "role").optional().with(URI);
    5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    6 title = attribute(ns::XLINK, "title").optional();
    7 show = attribute(ns::XLINK, "show").optional();
    8 actuate = attribute(ns::XLINK, "actuate").optional();
    9 nil_reason = attribute("", "nilReason").optional();
    10 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The element `gml:Edge`, of the type `gml:EdgeType`, which extends `gml:AbstractTopoPrimitiveType`.
#[derive(Clone, PartialEq)]
pub struct Edge {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:container`, 0..1.
    pub container: Option<bind::Property<TopoSolid>>,
    /// `gml:directedNode`, 2.
    pub directed_node: Vec<DirectedNodeProperty>,
    /// `gml:directedFace`, 0..n.
    pub directed_face: Vec<DirectedFaceProperty>,
    /// `gml:curveProperty`, 0..1.
    pub curve_property: Option<bind::Property<AbstractCurve>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 container = element(ns::GML, "container").optional();
    7 directed_node = element(ns::GML, "directedNode").occurs(2, 2);
    8 directed_face = element(ns::GML, "directedFace").many();
    9 curve_property = element(ns::GML, "curveProperty").optional();
    10 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { Edge = element(ns::GML, "Edge"); heads [name(ns::GML, "AbstractTopoPrimitive"), name(ns::GML, "AbstractTopology"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:Ellipsoid`, of the type `gml:EllipsoidType`, which extends `gml:IdentifiedObjectType`.
#[derive(Clone, PartialEq)]
pub struct Ellipsoid {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:semiMajorAxis`, 1.
    pub semi_major_axis: Measure,
    /// `gml:secondDefiningParameter`, 1.
    pub second_defining_parameter: bind::Inline<SecondDefiningParameter>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Ellipsoid {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        semi_major_axis: impl Into<Measure>,
        second_defining_parameter: impl Into<bind::Inline<SecondDefiningParameter>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            semi_major_axis: semi_major_axis.into(),
            second_defining_parameter: second_defining_parameter.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl IdentifiedObjectType for Ellipsoid {}

bind::object! {
    Ellipsoid in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 semi_major_axis = element(ns::GML, "semiMajorAxis");
    8 second_defining_parameter = element(ns::GML, "secondDefiningParameter");
}

bind::element! { Ellipsoid = element(ns::GML, "Ellipsoid"); heads [name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:EllipsoidalCS`, of the type `gml:EllipsoidalCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct EllipsoidalCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:axis`, 1..n.
    pub axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl EllipsoidalCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            axis: axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for EllipsoidalCs {}
impl IdentifiedObjectType for EllipsoidalCs {}

bind::object! {
    EllipsoidalCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 axis = element(ns::GML, "axis").occurs(1, UNBOUNDED).with(&rare(None, &["usesAxis"], &[]));
    8 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { EllipsoidalCs = element(ns::GML, "EllipsoidalCS"); heads [name(ns::GML, "AbstractCoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:EngineeringCRS`, of the type `gml:EngineeringCRSType`, which extends `gml:AbstractCRSType`.
#[derive(Clone, PartialEq)]
pub struct EngineeringCrs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 0..n.
    pub domain_of_validity: Vec<DomainOfValidity>,
    /// `gml:scope`, 1..n.
    pub scope: Vec<String>,
    /// Nested content, 1.
    pub affine_cs_choice: EngineeringCrsAffineCsChoice,
    /// `gml:engineeringDatum`, 1.
    pub engineering_datum: bind::Property<EngineeringDatum>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl EngineeringCrs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        scope: impl Into<Vec<String>>,
        affine_cs_choice: impl Into<EngineeringCrsAffineCsChoice>,
        engineering_datum: impl Into<bind::Property<EngineeringDatum>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            scope: scope.into(),
            affine_cs_choice: affine_cs_choice.into(),
            engineering_datum: engineering_datum.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCrsType for EngineeringCrs {}
impl IdentifiedObjectType for EngineeringCrs {}

bind::object! {
    EngineeringCrs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity").many();
    8 scope = element(ns::GML, "scope").occurs(1, UNBOUNDED);
    9 affine_cs_choice = item::<EngineeringCrsAffineCsChoice>();
    10 engineering_datum = element(ns::GML, "engineeringDatum").with(&rare(None, &["usesEngineeringDatum"], &[]));
}

bind::element! { EngineeringCrs = element(ns::GML, "EngineeringCRS"); heads [name(ns::GML, "AbstractSingleCRS"), name(ns::GML, "AbstractCRS"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// A choice of children in `EngineeringCRSType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum EngineeringCrsAffineCsChoice {
    /// `gml:affineCS`.
    AffineCs(bind::Property<AffineCs>),
    /// `gml:cartesianCS`.
    CartesianCs(bind::Property<CartesianCs>),
    /// `gml:cylindricalCS`.
    CylindricalCs(bind::Property<CylindricalCs>),
    /// `gml:linearCS`.
    LinearCs(bind::Property<LinearCs>),
    /// `gml:polarCS`.
    PolarCs(bind::Property<PolarCs>),
    /// `gml:sphericalCS`.
    SphericalCs(bind::Property<SphericalCs>),
    /// `gml:userDefinedCS`.
    UserDefinedCs(bind::Property<UserDefinedCs>),
    /// `gml:coordinateSystem`.
    CoordinateSystem(bind::Property<CoordinateSystem>),
}

bind::choice! {
    EngineeringCrsAffineCsChoice, blank AffineCs;
    0 AffineCs = element(ns::GML, "affineCS").with(&rare(None, &["usesAffineCS"], &[]));
    1 CartesianCs = element(ns::GML, "cartesianCS").with(&rare(None, &["usesCartesianCS"], &[]));
    2 CylindricalCs = element(ns::GML, "cylindricalCS");
    3 LinearCs = element(ns::GML, "linearCS");
    4 PolarCs = element(ns::GML, "polarCS");
    5 SphericalCs = element(ns::GML, "sphericalCS").with(&rare(None, &["usesSphericalCS"], &[]));
    6 UserDefinedCs = element(ns::GML, "userDefinedCS");
    7 CoordinateSystem = element(ns::GML, "coordinateSystem").with(&rare(None, &["usesCS"], &[]));
}

/// The element `gml:EngineeringDatum`, of the type `gml:EngineeringDatumType`, which extends `gml:AbstractDatumType`.
#[derive(Clone, PartialEq)]
pub struct EngineeringDatum {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 0..1.
    pub domain_of_validity: Option<Box<DomainOfValidity>>,
    /// `gml:scope`, 1..n.
    pub scope: Vec<String>,
    /// `gml:anchorDefinition`, 0..1.
    pub anchor_definition: Option<Code>,
    /// `gml:realizationEpoch`, 0..1.
    pub realization_epoch: Option<bind::Date>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl EngineeringDatum {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        scope: impl Into<Vec<String>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            scope: scope.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDatumType for EngineeringDatum {}
impl IdentifiedObjectType for EngineeringDatum {}

bind::object! {
    EngineeringDatum in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity").optional();
    8 scope = element(ns::GML, "scope").occurs(1, UNBOUNDED);
    9 anchor_definition = element(ns::GML, "anchorDefinition").optional().with(&rare(None, &["anchorPoint"], &[]));
    10 realization_epoch = element(ns::GML, "realizationEpoch").optional();
}

bind::element! { EngineeringDatum = element(ns::GML, "EngineeringDatum"); heads [name(ns::GML, "AbstractDatum"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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

bind::element! { Envelope = element(ns::GML, "Envelope"); heads [name(ns::GML, "AbstractObject")]; }

/// A choice of children in `EnvelopeType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum EnvelopeCorners {
    /// Nested content.
    LowerCornerAndUpperCorner(Box<EnvelopeLowerCornerAndUpperCorner>),
    /// `gml:pos`, 2.
    Pos(Vec<DirectPosition>),
    /// `gml:coordinates`.
    Coordinates(Box<Coordinates>),
}

bind::choice! {
    EnvelopeCorners, blank LowerCornerAndUpperCorner;
    0 LowerCornerAndUpperCorner = item::<EnvelopeLowerCornerAndUpperCorner>();
    1 Pos = element(ns::GML, "pos").occurs(2, 2);
    2 Coordinates = element(ns::GML, "coordinates");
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
    /// `gml:beginPosition`, 1.
    pub begin_position: Box<TimePosition>,
    /// `gml:endPosition`, 1.
    pub end_position: Box<TimePosition>,
    /// The attribute `frame`, 0..1; default `#ISO-8601`.
    pub frame: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl EnvelopeWithTimePeriod {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        corners: impl Into<EnvelopeCorners>,
        begin_position: impl Into<Box<TimePosition>>,
        end_position: impl Into<Box<TimePosition>>,
    ) -> Self {
        Self {
            corners: corners.into(),
            begin_position: begin_position.into(),
            end_position: end_position.into(),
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
    5 begin_position = element(ns::GML, "beginPosition");
    6 end_position = element(ns::GML, "endPosition");
    7 frame = attribute("", "frame").optional().with(URI);
}

bind::element! { EnvelopeWithTimePeriod = element(ns::GML, "EnvelopeWithTimePeriod"); heads [name(ns::GML, "Envelope"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:Face`, of the type `gml:FaceType`, which extends `gml:AbstractTopoPrimitiveType`.
#[derive(Clone, PartialEq)]
pub struct Face {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:isolated`, 0..n.
    pub isolated: Vec<bind::Property<Node>>,
    /// `gml:directedEdge`, 1..n.
    pub directed_edge: Vec<DirectedEdgeProperty>,
    /// `gml:directedTopoSolid`, 0..2.
    pub directed_topo_solid: Vec<DirectedTopoSolidProperty>,
    /// `gml:surfaceProperty`, 0..1.
    pub surface_property: Option<bind::Property<AbstractSurface>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// The attribute `universal`, 0..1; default `false`.
    pub universal: Option<bool>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 isolated = element(ns::GML, "isolated").many();
    7 directed_edge = element(ns::GML, "directedEdge").occurs(1, UNBOUNDED);
    8 directed_topo_solid = element(ns::GML, "directedTopoSolid").occurs(0, 2);
    9 surface_property = element(ns::GML, "surfaceProperty").optional();
    10 aggregation_type = attribute("", "aggregationType").optional();
    11 universal = attribute("", "universal").optional();
}

bind::element! { Face = element(ns::GML, "Face"); heads [name(ns::GML, "AbstractTopoPrimitive"), name(ns::GML, "AbstractTopology"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The type `gml:FaceOrTopoSolidPropertyType`.
#[derive(Clone, PartialEq)]
pub struct FaceOrTopoSolidProperty {
    /// Nested content, 0..1.
    pub face_or_topo_solid: Option<FaceOrTopoSolidPropertyFaceOrTopoSolid>,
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

bind::all_optional!(FaceOrTopoSolidProperty);

bind::object! {
    FaceOrTopoSolidProperty in ns::GML, Plain as Property, extras;
    0 face_or_topo_solid = item::<FaceOrTopoSolidPropertyFaceOrTopoSolid>().optional();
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

/// A choice of children in `FaceOrTopoSolidPropertyType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum FaceOrTopoSolidPropertyFaceOrTopoSolid {
    /// `gml:Face`.
    Face(Box<Face>),
    /// `gml:TopoSolid`.
    TopoSolid(Box<TopoSolid>),
}

bind::choice! {
    FaceOrTopoSolidPropertyFaceOrTopoSolid, blank Face;
    0 Face = element(ns::GML, "Face");
    1 TopoSolid = element(ns::GML, "TopoSolid");
}

/// What may stand for `gml:AbstractFeature`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Feature {
    /// `gml:DirectedObservation`.
    DirectedObservation(Box<DirectedObservation>),
    /// `gml:DirectedObservationAtDistance`.
    DirectedObservationAtDistance(Box<DirectedObservationAtDistance>),
    /// `gml:DynamicFeature`.
    DynamicFeature(Box<DynamicFeature>),
    /// `gml:DynamicFeatureCollection`.
    DynamicFeatureCollection(Box<DynamicFeatureCollection>),
    /// `gml:FeatureCollection`.
    FeatureCollection(Box<FeatureCollection>),
    /// `gml:GridCoverage`.
    GridCoverage(Box<DiscreteCoverage>),
    /// `gml:MultiCurveCoverage`.
    MultiCurveCoverage(Box<DiscreteCoverage>),
    /// `gml:MultiPointCoverage`.
    MultiPointCoverage(Box<DiscreteCoverage>),
    /// `gml:MultiSolidCoverage`.
    MultiSolidCoverage(Box<DiscreteCoverage>),
    /// `gml:MultiSurfaceCoverage`.
    MultiSurfaceCoverage(Box<DiscreteCoverage>),
    /// `gml:Observation`.
    Observation(Box<Observation>),
    /// `gml:RectifiedGridCoverage`.
    RectifiedGridCoverage(Box<DiscreteCoverage>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Feature, blank Extension;
    0 DirectedObservation = element(ns::GML, "DirectedObservation");
    1 DirectedObservationAtDistance = element(ns::GML, "DirectedObservationAtDistance");
    2 DynamicFeature = element(ns::GML, "DynamicFeature");
    3 DynamicFeatureCollection = element(ns::GML, "DynamicFeatureCollection");
    4 FeatureCollection = element(ns::GML, "FeatureCollection");
    5 GridCoverage = element(ns::GML, "GridCoverage");
    6 MultiCurveCoverage = element(ns::GML, "MultiCurveCoverage");
    7 MultiPointCoverage = element(ns::GML, "MultiPointCoverage");
    8 MultiSolidCoverage = element(ns::GML, "MultiSolidCoverage");
    9 MultiSurfaceCoverage = element(ns::GML, "MultiSurfaceCoverage");
    10 Observation = element(ns::GML, "Observation");
    11 RectifiedGridCoverage = element(ns::GML, "RectifiedGridCoverage");
    12 Extension = extension(&[name(ns::GML, "AbstractFeature")], true);
}

bind::variants_from! {
    Feature;
    DirectedObservation = DirectedObservation;
    DirectedObservationAtDistance = DirectedObservationAtDistance;
    DynamicFeature = DynamicFeature;
    DynamicFeatureCollection = DynamicFeatureCollection;
    FeatureCollection = FeatureCollection;
    Observation = Observation;
}

bind::common! {
    Feature as AbstractFeatureType;
    DirectedObservation;
    DirectedObservationAtDistance;
    DynamicFeature;
    DynamicFeatureCollection;
    FeatureCollection;
    GridCoverage;
    MultiCurveCoverage;
    MultiPointCoverage;
    MultiSolidCoverage;
    MultiSurfaceCoverage;
    Observation;
    RectifiedGridCoverage;
}

/// The type `gml:FeatureArrayPropertyType`.
#[derive(Clone, PartialEq)]
pub struct FeatureArrayProperty {
    /// The substitution group of `gml:AbstractFeature`, 0..n.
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
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<bind::Nillable<Box<BoundingShape>>>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<Location>().optional();
    8 feature_member = element(ns::GML, "featureMember").many();
    9 feature_members = element(ns::GML, "featureMembers").optional();
}

bind::element! { FeatureCollection = element(ns::GML, "FeatureCollection"); heads [name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:FeatureStyle`, of the type `gml:FeatureStyleType`, which extends `gml:AbstractGMLType`.
#[derive(Clone, PartialEq)]
pub struct FeatureStyle {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 feature_constraint = element(ns::GML, "featureConstraint").optional();
    7 geometry_style = element(ns::GML, "geometryStyle").many();
    8 topology_style = element(ns::GML, "topologyStyle").many();
    9 label_style = element(ns::GML, "labelStyle").optional();
    10 feature_type = attribute("", "featureType").optional();
    11 base_type = attribute("", "baseType").optional();
    12 query_grammar = attribute("", "queryGrammar").optional();
}

bind::element! { FeatureStyle = element(ns::GML, "FeatureStyle"); heads [name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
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
    9 nil_reason = attribute("", "nilReason").optional();
    10 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The element `gml:File`, of the type `gml:FileType`.
#[derive(Clone, PartialEq)]
pub struct File {
    /// `gml:rangeParameters`, 1.
    pub range_parameters: Box<AssociationRole>,
    /// Nested content, 1.
    pub file_name_or_file_reference: FileFileNameOrFileReference,
    /// `gml:fileStructure`, 1.
    pub file_structure: Code,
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
        range_parameters: impl Into<Box<AssociationRole>>,
        file_name_or_file_reference: impl Into<FileFileNameOrFileReference>,
        file_structure: impl Into<Code>,
    ) -> Self {
        Self {
            range_parameters: range_parameters.into(),
            file_name_or_file_reference: file_name_or_file_reference.into(),
            file_structure: file_structure.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    File in ns::GML, Plain as Other, extras;
    0 range_parameters = element(ns::GML, "rangeParameters");
    1 file_name_or_file_reference = item::<FileFileNameOrFileReference>();
    2 file_structure = element(ns::GML, "fileStructure");
    3 mime_type = element(ns::GML, "mimeType").optional().with(URI);
    4 compression = element(ns::GML, "compression").optional().with(URI);
}

bind::element! { File = element(ns::GML, "File"); heads [name(ns::GML, "AbstractObject")]; }

/// A choice of children in `FileType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum FileFileNameOrFileReference {
    /// `gml:fileName`.
    FileName(String),
    /// `gml:fileReference`.
    FileReference(String),
}

bind::choice! {
    FileFileNameOrFileReference, blank FileName;
    0 FileName = element(ns::GML, "fileName").with(URI);
    1 FileReference = element(ns::GML, "fileReference").with(URI);
}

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

/// The type of `formulaCitation/`.
#[derive(Clone, PartialEq)]
pub struct FormulaCitation {
    /// `gmd:CI_Citation`, 0..1.
    pub ci_citation: Option<Box<gmd::CiCitation>>,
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
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(FormulaCitation);

bind::object! {
    FormulaCitation in ns::GML, Plain as Property, extras;
    0 ci_citation = element(ns::GMD, "CI_Citation").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 nil_reason = attribute("", "nilReason").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// What may stand for `gml:AbstractGeneralConversion`.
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
    1 Extension = extension(&[name(ns::GML, "AbstractGeneralConversion")], true);
}

bind::variants_from! { GeneralConversion; Conversion = Conversion; }
bind::common! { GeneralConversion as AbstractGeneralConversionType; Conversion; }

/// What may stand for `gml:AbstractGeneralDerivedCRS`.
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
    2 Extension = extension(&[name(ns::GML, "AbstractGeneralDerivedCRS")], true);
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

/// What may stand for `gml:AbstractGeneralOperationParameter`.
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
    2 Extension = extension(&[name(ns::GML, "AbstractGeneralOperationParameter")], true);
}

bind::variants_from! {
    GeneralOperationParameter;
    OperationParameter = OperationParameter;
    OperationParameterGroup = OperationParameterGroup;
}

bind::common! {
    GeneralOperationParameter as AbstractGeneralOperationParameterType;
    OperationParameter;
    OperationParameterGroup;
}

/// What may stand for `gml:AbstractGeneralParameterValue`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GeneralParameterValue {
    /// `gml:ParameterValue`.
    ParameterValue(Box<ParameterValue>),
    /// `gml:ParameterValueGroup`.
    ParameterValueGroup(Box<ParameterValueGroup>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    GeneralParameterValue, blank Extension;
    0 ParameterValue = element(ns::GML, "ParameterValue");
    1 ParameterValueGroup = element(ns::GML, "ParameterValueGroup");
    2 Extension = extension(&[name(ns::GML, "AbstractGeneralParameterValue")], true);
}

bind::variants_from! {
    GeneralParameterValue;
    ParameterValue = ParameterValue;
    ParameterValueGroup = ParameterValueGroup;
}

/// What may stand for `gml:AbstractGeneralTransformation`.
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
    1 Extension = extension(&[name(ns::GML, "AbstractGeneralTransformation")], true);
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

bind::element! { GenericMetaData = element(ns::GML, "GenericMetaData"); heads [name(ns::GML, "AbstractMetaData"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:GeocentricCRS`, of the type `gml:GeocentricCRSType`, which extends `gml:AbstractCRSType`.
#[derive(Clone, PartialEq)]
pub struct GeocentricCrs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 0..n.
    pub domain_of_validity: Vec<DomainOfValidity>,
    /// `gml:scope`, 1..n.
    pub scope: Vec<String>,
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
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        scope: impl Into<Vec<String>>,
        uses_cartesian_cs_or_uses_spherical_cs: impl Into<
            GeocentricCrsUsesCartesianCsOrUsesSphericalCs,
        >,
        uses_geodetic_datum: impl Into<bind::Property<GeodeticDatum>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            scope: scope.into(),
            uses_cartesian_cs_or_uses_spherical_cs: uses_cartesian_cs_or_uses_spherical_cs
                .into(),
            uses_geodetic_datum: uses_geodetic_datum.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCrsType for GeocentricCrs {}
impl IdentifiedObjectType for GeocentricCrs {}

bind::object! {
    GeocentricCrs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity").many();
    8 scope = element(ns::GML, "scope").occurs(1, UNBOUNDED);
    9 uses_cartesian_cs_or_uses_spherical_cs = item::<GeocentricCrsUsesCartesianCsOrUsesSphericalCs>();
    10 uses_geodetic_datum = element(ns::GML, "usesGeodeticDatum");
}

bind::element! { GeocentricCrs = element(ns::GML, "GeocentricCRS"); heads [name(ns::GML, "AbstractSingleCRS"), name(ns::GML, "AbstractCRS"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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

bind::element! { Geodesic = element(ns::GML, "Geodesic"); heads [name(ns::GML, "GeodesicString"), name(ns::GML, "AbstractCurveSegment"), name(ns::GML, "AbstractObject")]; }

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

bind::element! { GeodesicString = element(ns::GML, "GeodesicString"); heads [name(ns::GML, "AbstractCurveSegment"), name(ns::GML, "AbstractObject")]; }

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

/// The element `gml:GeodeticCRS`, of the type `gml:GeodeticCRSType`, which extends `gml:AbstractCRSType`.
#[derive(Clone, PartialEq)]
pub struct GeodeticCrs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 0..n.
    pub domain_of_validity: Vec<DomainOfValidity>,
    /// `gml:scope`, 1..n.
    pub scope: Vec<String>,
    /// Nested content, 1.
    pub ellipsoidal_cs_choice: GeodeticCrsEllipsoidalCsChoice,
    /// `gml:geodeticDatum`, 1.
    pub geodetic_datum: bind::Property<GeodeticDatum>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl GeodeticCrs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        scope: impl Into<Vec<String>>,
        ellipsoidal_cs_choice: impl Into<GeodeticCrsEllipsoidalCsChoice>,
        geodetic_datum: impl Into<bind::Property<GeodeticDatum>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            scope: scope.into(),
            ellipsoidal_cs_choice: ellipsoidal_cs_choice.into(),
            geodetic_datum: geodetic_datum.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCrsType for GeodeticCrs {}
impl IdentifiedObjectType for GeodeticCrs {}

bind::object! {
    GeodeticCrs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity").many();
    8 scope = element(ns::GML, "scope").occurs(1, UNBOUNDED);
    9 ellipsoidal_cs_choice = item::<GeodeticCrsEllipsoidalCsChoice>();
    10 geodetic_datum = element(ns::GML, "geodeticDatum").with(&rare(None, &["usesGeodeticDatum"], &[]));
}

bind::element! { GeodeticCrs = element(ns::GML, "GeodeticCRS"); heads [name(ns::GML, "AbstractSingleCRS"), name(ns::GML, "AbstractCRS"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// A choice of children in `GeodeticCRSType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GeodeticCrsEllipsoidalCsChoice {
    /// `gml:ellipsoidalCS`.
    EllipsoidalCs(bind::Property<EllipsoidalCs>),
    /// `gml:cartesianCS`.
    CartesianCs(bind::Property<CartesianCs>),
    /// `gml:sphericalCS`.
    SphericalCs(bind::Property<SphericalCs>),
}

bind::choice! {
    GeodeticCrsEllipsoidalCsChoice, blank EllipsoidalCs;
    0 EllipsoidalCs = element(ns::GML, "ellipsoidalCS").with(&rare(None, &["usesEllipsoidalCS"], &[]));
    1 CartesianCs = element(ns::GML, "cartesianCS").with(&rare(None, &["usesCartesianCS"], &[]));
    2 SphericalCs = element(ns::GML, "sphericalCS").with(&rare(None, &["usesSphericalCS"], &[]));
}

/// The element `gml:GeodeticDatum`, of the type `gml:GeodeticDatumType`, which extends `gml:AbstractDatumType`.
#[derive(Clone, PartialEq)]
pub struct GeodeticDatum {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 0..1.
    pub domain_of_validity: Option<Box<DomainOfValidity>>,
    /// `gml:scope`, 1..n.
    pub scope: Vec<String>,
    /// `gml:anchorDefinition`, 0..1.
    pub anchor_definition: Option<Code>,
    /// `gml:realizationEpoch`, 0..1.
    pub realization_epoch: Option<bind::Date>,
    /// `gml:primeMeridian`, 1.
    pub prime_meridian: bind::Property<PrimeMeridian>,
    /// `gml:ellipsoid`, 1.
    pub ellipsoid: bind::Property<Ellipsoid>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl GeodeticDatum {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        scope: impl Into<Vec<String>>,
        prime_meridian: impl Into<bind::Property<PrimeMeridian>>,
        ellipsoid: impl Into<bind::Property<Ellipsoid>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            scope: scope.into(),
            prime_meridian: prime_meridian.into(),
            ellipsoid: ellipsoid.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDatumType for GeodeticDatum {}
impl IdentifiedObjectType for GeodeticDatum {}

bind::object! {
    GeodeticDatum in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity").optional();
    8 scope = element(ns::GML, "scope").occurs(1, UNBOUNDED);
    9 anchor_definition = element(ns::GML, "anchorDefinition").optional().with(&rare(None, &["anchorPoint"], &[]));
    10 realization_epoch = element(ns::GML, "realizationEpoch").optional();
    11 prime_meridian = element(ns::GML, "primeMeridian").with(&rare(None, &["usesPrimeMeridian"], &[]));
    12 ellipsoid = element(ns::GML, "ellipsoid").with(&rare(None, &["usesEllipsoid"], &[]));
}

bind::element! { GeodeticDatum = element(ns::GML, "GeodeticDatum"); heads [name(ns::GML, "AbstractDatum"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:GeographicCRS`, of the type `gml:GeographicCRSType`, which extends `gml:AbstractCRSType`.
#[derive(Clone, PartialEq)]
pub struct GeographicCrs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 0..n.
    pub domain_of_validity: Vec<DomainOfValidity>,
    /// `gml:scope`, 1..n.
    pub scope: Vec<String>,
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
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        scope: impl Into<Vec<String>>,
        uses_ellipsoidal_cs: impl Into<bind::Property<EllipsoidalCs>>,
        uses_geodetic_datum: impl Into<bind::Property<GeodeticDatum>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            scope: scope.into(),
            uses_ellipsoidal_cs: uses_ellipsoidal_cs.into(),
            uses_geodetic_datum: uses_geodetic_datum.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCrsType for GeographicCrs {}
impl IdentifiedObjectType for GeographicCrs {}

bind::object! {
    GeographicCrs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity").many();
    8 scope = element(ns::GML, "scope").occurs(1, UNBOUNDED);
    9 uses_ellipsoidal_cs = element(ns::GML, "usesEllipsoidalCS");
    10 uses_geodetic_datum = element(ns::GML, "usesGeodeticDatum");
}

bind::element! { GeographicCrs = element(ns::GML, "GeographicCRS"); heads [name(ns::GML, "AbstractSingleCRS"), name(ns::GML, "AbstractCRS"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// What may stand for `gml:AbstractGeometricAggregate`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GeometricAggregate {
    /// `gml:MultiCurve`.
    MultiCurve(Box<MultiCurve>),
    /// `gml:MultiGeometry`.
    MultiGeometry(Box<MultiGeometry>),
    /// `gml:MultiPoint`.
    MultiPoint(Box<MultiPoint>),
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
    2 MultiPoint = element(ns::GML, "MultiPoint");
    3 MultiSolid = element(ns::GML, "MultiSolid");
    4 MultiSurface = element(ns::GML, "MultiSurface");
    5 Extension = extension(&[name(ns::GML, "AbstractGeometricAggregate")], true);
}

bind::variants_from! {
    GeometricAggregate;
    MultiCurve = MultiCurve;
    MultiGeometry = MultiGeometry;
    MultiPoint = MultiPoint;
    MultiSolid = MultiSolid;
    MultiSurface = MultiSurface;
}

bind::common! {
    GeometricAggregate as AbstractGeometricAggregateType;
    MultiCurve;
    MultiGeometry;
    MultiPoint;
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
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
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
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 element = element(ns::GML, "element").occurs(1, UNBOUNDED);
    11 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { GeometricComplex = element(ns::GML, "GeometricComplex"); heads [name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The type `gml:GeometricComplexPropertyType`.
#[derive(Clone, PartialEq)]
pub struct GeometricComplexProperty {
    /// Nested content, 0..1.
    pub geometric_complex_choice: Option<GeometricComplexPropertyGeometricComplexChoice>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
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
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(GeometricComplexProperty);

bind::object! {
    GeometricComplexProperty in ns::GML, Plain as Property, extras;
    0 geometric_complex_choice = item::<GeometricComplexPropertyGeometricComplexChoice>().optional();
    1 owns = attribute("", "owns").optional();
    2 type_ = attribute(ns::XLINK, "type").optional();
    3 href = attribute(ns::XLINK, "href").optional().with(URI);
    4 role = attribute(ns::XLINK, "role").optional().with(URI);
    5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    6 title = attribute(ns::XLINK, "title").optional();
    7 show = attribute(ns::XLINK, "show").optional();
    8 actuate = attribute(ns::XLINK, "actuate").optional();
    9 nil_reason = attribute("", "nilReason").optional();
    10 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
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

/// What may stand for `gml:AbstractGeometricPrimitive`.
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
    /// `gml:LinearRing`.
    LinearRing(Box<LinearRing>),
    /// `gml:OrientableCurve`.
    OrientableCurve(Box<OrientableCurve>),
    /// `gml:OrientableSurface`.
    OrientableSurface(Box<OrientableSurface>),
    /// `gml:Point`.
    Point(Box<Point>),
    /// `gml:Polygon`.
    Polygon(Box<Polygon>),
    /// `gml:PolyhedralSurface`.
    PolyhedralSurface(Box<Surface>),
    /// `gml:Ring`.
    Ring(Box<Ring>),
    /// `gml:Shell`.
    Shell(Box<Shell>),
    /// `gml:Solid`.
    Solid(Box<Solid>),
    /// `gml:Surface`.
    Surface(Box<Surface>),
    /// `gml:Tin`.
    Tin(Box<Tin>),
    /// `gml:TriangulatedSurface`.
    TriangulatedSurface(Box<Surface>),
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
    5 LinearRing = element(ns::GML, "LinearRing");
    6 OrientableCurve = element(ns::GML, "OrientableCurve");
    7 OrientableSurface = element(ns::GML, "OrientableSurface");
    8 Point = element(ns::GML, "Point");
    9 Polygon = element(ns::GML, "Polygon");
    10 PolyhedralSurface = element(ns::GML, "PolyhedralSurface");
    11 Ring = element(ns::GML, "Ring");
    12 Shell = element(ns::GML, "Shell");
    13 Solid = element(ns::GML, "Solid");
    14 Surface = element(ns::GML, "Surface");
    15 Tin = element(ns::GML, "Tin");
    16 TriangulatedSurface = element(ns::GML, "TriangulatedSurface");
    17 Extension = extension(&[name(ns::GML, "AbstractGeometricPrimitive")], true);
}

bind::variants_from! {
    GeometricPrimitive;
    CompositeCurve = CompositeCurve;
    CompositeSolid = CompositeSolid;
    CompositeSurface = CompositeSurface;
    Curve = Curve;
    LineString = LineString;
    LinearRing = LinearRing;
    OrientableCurve = OrientableCurve;
    OrientableSurface = OrientableSurface;
    Point = Point;
    Polygon = Polygon;
    Ring = Ring;
    Shell = Shell;
    Solid = Solid;
    Surface = Surface;
    Tin = Tin;
}

bind::common! {
    GeometricPrimitive as AbstractGeometricPrimitiveType;
    CompositeCurve;
    CompositeSolid;
    CompositeSurface;
    Curve;
    LineString;
    LinearRing;
    OrientableCurve;
    OrientableSurface;
    Point;
    Polygon;
    PolyhedralSurface;
    Ring;
    Shell;
    Solid;
    Surface;
    Tin;
    TriangulatedSurface;
}

/// What may stand for `gml:AbstractGeometry`.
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
    /// `gml:MultiPoint`.
    MultiPoint(Box<MultiPoint>),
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
    PolyhedralSurface(Box<Surface>),
    /// `gml:RectifiedGrid`.
    RectifiedGrid(Box<RectifiedGrid>),
    /// `gml:Ring`.
    Ring(Box<Ring>),
    /// `gml:Shell`.
    Shell(Box<Shell>),
    /// `gml:Solid`.
    Solid(Box<Solid>),
    /// `gml:Surface`.
    Surface(Box<Surface>),
    /// `gml:Tin`.
    Tin(Box<Tin>),
    /// `gml:TriangulatedSurface`.
    TriangulatedSurface(Box<Surface>),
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
    10 MultiPoint = element(ns::GML, "MultiPoint");
    11 MultiSolid = element(ns::GML, "MultiSolid");
    12 MultiSurface = element(ns::GML, "MultiSurface");
    13 OrientableCurve = element(ns::GML, "OrientableCurve");
    14 OrientableSurface = element(ns::GML, "OrientableSurface");
    15 Point = element(ns::GML, "Point");
    16 Polygon = element(ns::GML, "Polygon");
    17 PolyhedralSurface = element(ns::GML, "PolyhedralSurface");
    18 RectifiedGrid = element(ns::GML, "RectifiedGrid");
    19 Ring = element(ns::GML, "Ring");
    20 Shell = element(ns::GML, "Shell");
    21 Solid = element(ns::GML, "Solid");
    22 Surface = element(ns::GML, "Surface");
    23 Tin = element(ns::GML, "Tin");
    24 TriangulatedSurface = element(ns::GML, "TriangulatedSurface");
    25 Extension = extension(&[name(ns::GML, "AbstractGeometry")], true);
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
    MultiPoint = MultiPoint;
    MultiSolid = MultiSolid;
    MultiSurface = MultiSurface;
    OrientableCurve = OrientableCurve;
    OrientableSurface = OrientableSurface;
    Point = Point;
    Polygon = Polygon;
    RectifiedGrid = RectifiedGrid;
    Ring = Ring;
    Shell = Shell;
    Solid = Solid;
    Surface = Surface;
    Tin = Tin;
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
    MultiPoint;
    MultiSolid;
    MultiSurface;
    OrientableCurve;
    OrientableSurface;
    Point;
    Polygon;
    PolyhedralSurface;
    RectifiedGrid;
    Ring;
    Shell;
    Solid;
    Surface;
    Tin;
    TriangulatedSurface;
}

/// The type `gml:GeometryArrayPropertyType`.
#[derive(Clone, PartialEq)]
pub struct GeometryArrayProperty {
    /// The substitution group of `gml:AbstractGeometry`, 0..n.
    pub geometry: Vec<Geometry>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(GeometryArrayProperty);

bind::object! {
    GeometryArrayProperty in ns::GML, Plain as Other, extras;
    0 geometry = item::<Geometry>().many();
    1 owns = attribute("", "owns").optional();
}

/// The element `gml:GeometryStyle`, of the type `gml:GeometryStyleType`, which extends `gml:BaseStyleDescriptorType`.
#[derive(Clone, PartialEq)]
pub struct GeometryStyle {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 spatial_resolution = element(ns::GML, "spatialResolution").optional();
    7 style_variation = element(ns::GML, "styleVariation").many();
    8 animate = element(ns::SMIL20, "animate").many();
    9 animate_motion = element(ns::SMIL20, "animateMotion").many();
    10 animate_color = element(ns::SMIL20, "animateColor").many();
    11 set = element(ns::SMIL20, "set").many();
    12 symbol_or_style = item::<GeometryStyleSymbolOrStyle>();
    13 label_style = element(ns::GML, "labelStyle").optional();
    14 geometry_property = attribute("", "geometryProperty").optional();
    15 geometry_type = attribute("", "geometryType").optional();
}

bind::element! { GeometryStyle = element(ns::GML, "GeometryStyle"); heads [name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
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
    9 nil_reason = attribute("", "nilReason").optional();
    10 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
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

/// What may stand for `gml:AbstractGML`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Gml {
    /// `gml:AffineCS`.
    AffineCs(Box<AffineCs>),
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
    /// `gml:DynamicFeature`.
    DynamicFeature(Box<DynamicFeature>),
    /// `gml:DynamicFeatureCollection`.
    DynamicFeatureCollection(Box<DynamicFeatureCollection>),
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
    /// `gml:GeodeticCRS`.
    GeodeticCrs(Box<GeodeticCrs>),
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
    GridCoverage(Box<DiscreteCoverage>),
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
    MultiCurveCoverage(Box<DiscreteCoverage>),
    /// `gml:MultiGeometry`.
    MultiGeometry(Box<MultiGeometry>),
    /// `gml:MultiPoint`.
    MultiPoint(Box<MultiPoint>),
    /// `gml:MultiPointCoverage`.
    MultiPointCoverage(Box<DiscreteCoverage>),
    /// `gml:MultiSolid`.
    MultiSolid(Box<MultiSolid>),
    /// `gml:MultiSolidCoverage`.
    MultiSolidCoverage(Box<DiscreteCoverage>),
    /// `gml:MultiSurface`.
    MultiSurface(Box<MultiSurface>),
    /// `gml:MultiSurfaceCoverage`.
    MultiSurfaceCoverage(Box<DiscreteCoverage>),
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
    PolyhedralSurface(Box<Surface>),
    /// `gml:PrimeMeridian`.
    PrimeMeridian(Box<PrimeMeridian>),
    /// `gml:ProjectedCRS`.
    ProjectedCrs(Box<ProjectedCrs>),
    /// `gml:RectifiedGrid`.
    RectifiedGrid(Box<RectifiedGrid>),
    /// `gml:RectifiedGridCoverage`.
    RectifiedGridCoverage(Box<DiscreteCoverage>),
    /// `gml:Ring`.
    Ring(Box<Ring>),
    /// `gml:Shell`.
    Shell(Box<Shell>),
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
    /// `gml:TimeCS`.
    TimeCs(Box<TimeCs>),
    /// `gml:TimeCalendar`.
    TimeCalendar(Box<TimeCalendar>),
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
    /// `gml:TimeReferenceSystem`.
    TimeReferenceSystem(Box<TimeReferenceSystem>),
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
    TriangulatedSurface(Box<Surface>),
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
    0 AffineCs = element(ns::GML, "AffineCS");
    1 Array = element(ns::GML, "Array");
    2 Bag = element(ns::GML, "Bag");
    3 BaseUnit = element(ns::GML, "BaseUnit");
    4 CartesianCs = element(ns::GML, "CartesianCS");
    5 CompositeCurve = element(ns::GML, "CompositeCurve");
    6 CompositeSolid = element(ns::GML, "CompositeSolid");
    7 CompositeSurface = element(ns::GML, "CompositeSurface");
    8 CompoundCrs = element(ns::GML, "CompoundCRS");
    9 ConcatenatedOperation = element(ns::GML, "ConcatenatedOperation");
    10 ConventionalUnit = element(ns::GML, "ConventionalUnit");
    11 Conversion = element(ns::GML, "Conversion");
    12 CoordinateSystemAxis = element(ns::GML, "CoordinateSystemAxis");
    13 Curve = element(ns::GML, "Curve");
    14 CylindricalCs = element(ns::GML, "CylindricalCS");
    15 Definition = element(ns::GML, "Definition");
    16 DefinitionCollection = element(ns::GML, "DefinitionCollection");
    17 DefinitionProxy = element(ns::GML, "DefinitionProxy");
    18 DerivedCrs = element(ns::GML, "DerivedCRS");
    19 DerivedUnit = element(ns::GML, "DerivedUnit");
    20 Dictionary = element(ns::GML, "Dictionary");
    21 DirectedObservation = element(ns::GML, "DirectedObservation");
    22 DirectedObservationAtDistance = element(ns::GML, "DirectedObservationAtDistance");
    23 DynamicFeature = element(ns::GML, "DynamicFeature");
    24 DynamicFeatureCollection = element(ns::GML, "DynamicFeatureCollection");
    25 Edge = element(ns::GML, "Edge");
    26 Ellipsoid = element(ns::GML, "Ellipsoid");
    27 EllipsoidalCs = element(ns::GML, "EllipsoidalCS");
    28 EngineeringCrs = element(ns::GML, "EngineeringCRS");
    29 EngineeringDatum = element(ns::GML, "EngineeringDatum");
    30 Face = element(ns::GML, "Face");
    31 FeatureCollection = element(ns::GML, "FeatureCollection");
    32 FeatureStyle = element(ns::GML, "FeatureStyle");
    33 GeocentricCrs = element(ns::GML, "GeocentricCRS");
    34 GeodeticCrs = element(ns::GML, "GeodeticCRS");
    35 GeodeticDatum = element(ns::GML, "GeodeticDatum");
    36 GeographicCrs = element(ns::GML, "GeographicCRS");
    37 GeometricComplex = element(ns::GML, "GeometricComplex");
    38 GeometryStyle = element(ns::GML, "GeometryStyle");
    39 GraphStyle = element(ns::GML, "GraphStyle");
    40 Grid = element(ns::GML, "Grid");
    41 GridCoverage = element(ns::GML, "GridCoverage");
    42 ImageCrs = element(ns::GML, "ImageCRS");
    43 ImageDatum = element(ns::GML, "ImageDatum");
    44 LabelStyle = element(ns::GML, "LabelStyle");
    45 LineString = element(ns::GML, "LineString");
    46 LinearCs = element(ns::GML, "LinearCS");
    47 LinearRing = element(ns::GML, "LinearRing");
    48 MovingObjectStatus = element(ns::GML, "MovingObjectStatus");
    49 MultiCurve = element(ns::GML, "MultiCurve");
    50 MultiCurveCoverage = element(ns::GML, "MultiCurveCoverage");
    51 MultiGeometry = element(ns::GML, "MultiGeometry");
    52 MultiPoint = element(ns::GML, "MultiPoint");
    53 MultiPointCoverage = element(ns::GML, "MultiPointCoverage");
    54 MultiSolid = element(ns::GML, "MultiSolid");
    55 MultiSolidCoverage = element(ns::GML, "MultiSolidCoverage");
    56 MultiSurface = element(ns::GML, "MultiSurface");
    57 MultiSurfaceCoverage = element(ns::GML, "MultiSurfaceCoverage");
    58 Node = element(ns::GML, "Node");
    59 ObliqueCartesianCs = element(ns::GML, "ObliqueCartesianCS");
    60 Observation = element(ns::GML, "Observation");
    61 OperationMethod = element(ns::GML, "OperationMethod");
    62 OperationParameter = element(ns::GML, "OperationParameter");
    63 OperationParameterGroup = element(ns::GML, "OperationParameterGroup");
    64 OrientableCurve = element(ns::GML, "OrientableCurve");
    65 OrientableSurface = element(ns::GML, "OrientableSurface");
    66 PassThroughOperation = element(ns::GML, "PassThroughOperation");
    67 Point = element(ns::GML, "Point");
    68 PolarCs = element(ns::GML, "PolarCS");
    69 Polygon = element(ns::GML, "Polygon");
    70 PolyhedralSurface = element(ns::GML, "PolyhedralSurface");
    71 PrimeMeridian = element(ns::GML, "PrimeMeridian");
    72 ProjectedCrs = element(ns::GML, "ProjectedCRS");
    73 RectifiedGrid = element(ns::GML, "RectifiedGrid");
    74 RectifiedGridCoverage = element(ns::GML, "RectifiedGridCoverage");
    75 Ring = element(ns::GML, "Ring");
    76 Shell = element(ns::GML, "Shell");
    77 Solid = element(ns::GML, "Solid");
    78 SphericalCs = element(ns::GML, "SphericalCS");
    79 Style = element(ns::GML, "Style");
    80 Surface = element(ns::GML, "Surface");
    81 TemporalCrs = element(ns::GML, "TemporalCRS");
    82 TemporalCs = element(ns::GML, "TemporalCS");
    83 TemporalDatum = element(ns::GML, "TemporalDatum");
    84 TimeCs = element(ns::GML, "TimeCS");
    85 TimeCalendar = element(ns::GML, "TimeCalendar");
    86 TimeClock = element(ns::GML, "TimeClock");
    87 TimeCoordinateSystem = element(ns::GML, "TimeCoordinateSystem");
    88 TimeEdge = element(ns::GML, "TimeEdge");
    89 TimeInstant = element(ns::GML, "TimeInstant");
    90 TimeNode = element(ns::GML, "TimeNode");
    91 TimeOrdinalReferenceSystem = element(ns::GML, "TimeOrdinalReferenceSystem");
    92 TimePeriod = element(ns::GML, "TimePeriod");
    93 TimeReferenceSystem = element(ns::GML, "TimeReferenceSystem");
    94 TimeTopologyComplex = element(ns::GML, "TimeTopologyComplex");
    95 Tin = element(ns::GML, "Tin");
    96 TopoComplex = element(ns::GML, "TopoComplex");
    97 TopoSolid = element(ns::GML, "TopoSolid");
    98 TopologyStyle = element(ns::GML, "TopologyStyle");
    99 Transformation = element(ns::GML, "Transformation");
    100 TriangulatedSurface = element(ns::GML, "TriangulatedSurface");
    101 UnitDefinition = element(ns::GML, "UnitDefinition");
    102 UserDefinedCs = element(ns::GML, "UserDefinedCS");
    103 VerticalCrs = element(ns::GML, "VerticalCRS");
    104 VerticalCs = element(ns::GML, "VerticalCS");
    105 VerticalDatum = element(ns::GML, "VerticalDatum");
    106 Extension = extension(&[name(ns::GML, "AbstractGML")], true);
}

bind::variants_from! {
    Gml;
    AffineCs = AffineCs;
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
    DynamicFeature = DynamicFeature;
    DynamicFeatureCollection = DynamicFeatureCollection;
    Edge = Edge;
    Ellipsoid = Ellipsoid;
    EllipsoidalCs = EllipsoidalCs;
    EngineeringCrs = EngineeringCrs;
    EngineeringDatum = EngineeringDatum;
    Face = Face;
    FeatureCollection = FeatureCollection;
    FeatureStyle = FeatureStyle;
    GeocentricCrs = GeocentricCrs;
    GeodeticCrs = GeodeticCrs;
    GeodeticDatum = GeodeticDatum;
    GeographicCrs = GeographicCrs;
    GeometricComplex = GeometricComplex;
    GeometryStyle = GeometryStyle;
    GraphStyle = GraphStyle;
    Grid = Grid;
    ImageCrs = ImageCrs;
    ImageDatum = ImageDatum;
    LabelStyle = LabelStyle;
    LineString = LineString;
    LinearCs = LinearCs;
    LinearRing = LinearRing;
    MovingObjectStatus = MovingObjectStatus;
    MultiCurve = MultiCurve;
    MultiGeometry = MultiGeometry;
    MultiPoint = MultiPoint;
    MultiSolid = MultiSolid;
    MultiSurface = MultiSurface;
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
    PrimeMeridian = PrimeMeridian;
    ProjectedCrs = ProjectedCrs;
    RectifiedGrid = RectifiedGrid;
    Ring = Ring;
    Shell = Shell;
    Solid = Solid;
    SphericalCs = SphericalCs;
    Style = Style;
    Surface = Surface;
    TemporalCrs = TemporalCrs;
    TemporalCs = TemporalCs;
    TemporalDatum = TemporalDatum;
    TimeCs = TimeCs;
    TimeCalendar = TimeCalendar;
    TimeClock = TimeClock;
    TimeCoordinateSystem = TimeCoordinateSystem;
    TimeEdge = TimeEdge;
    TimeInstant = TimeInstant;
    TimeNode = TimeNode;
    TimeOrdinalReferenceSystem = TimeOrdinalReferenceSystem;
    TimePeriod = TimePeriod;
    TimeReferenceSystem = TimeReferenceSystem;
    TimeTopologyComplex = TimeTopologyComplex;
    Tin = Tin;
    TopoComplex = TopoComplex;
    TopoSolid = TopoSolid;
    TopologyStyle = TopologyStyle;
    Transformation = Transformation;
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
    DynamicFeature;
    DynamicFeatureCollection;
    Edge;
    Face;
    FeatureCollection;
    FeatureStyle;
    GeometricComplex;
    GeometryStyle;
    GraphStyle;
    Grid;
    GridCoverage;
    LabelStyle;
    LineString;
    LinearRing;
    MovingObjectStatus;
    MultiCurve;
    MultiCurveCoverage;
    MultiGeometry;
    MultiPoint;
    MultiPointCoverage;
    MultiSolid;
    MultiSolidCoverage;
    MultiSurface;
    MultiSurfaceCoverage;
    Node;
    Observation;
    OrientableCurve;
    OrientableSurface;
    Point;
    Polygon;
    PolyhedralSurface;
    RectifiedGrid;
    RectifiedGridCoverage;
    Ring;
    Shell;
    Solid;
    Style;
    Surface;
    TimeEdge;
    TimeInstant;
    TimeNode;
    TimePeriod;
    TimeTopologyComplex;
    Tin;
    TopoComplex;
    TopoSolid;
    TopologyStyle;
    TriangulatedSurface;
}

/// The element `gml:GraphStyle`, of the type `gml:GraphStyleType`, which extends `gml:BaseStyleDescriptorType`.
#[derive(Clone, PartialEq)]
pub struct GraphStyle {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 spatial_resolution = element(ns::GML, "spatialResolution").optional();
    7 style_variation = element(ns::GML, "styleVariation").many();
    8 animate = element(ns::SMIL20, "animate").many();
    9 animate_motion = element(ns::SMIL20, "animateMotion").many();
    10 animate_color = element(ns::SMIL20, "animateColor").many();
    11 set = element(ns::SMIL20, "set").many();
    12 planar = element(ns::GML, "planar").optional();
    13 directed = element(ns::GML, "directed").optional();
    14 grid = element(ns::GML, "grid").optional();
    15 min_distance = element(ns::GML, "minDistance").optional();
    16 min_angle = element(ns::GML, "minAngle").optional();
    17 graph_type = element(ns::GML, "graphType").optional();
    18 drawing_type = element(ns::GML, "drawingType").optional();
    19 line_type = element(ns::GML, "lineType").optional();
    20 aesthetic_criteria = element(ns::GML, "aestheticCriteria").many();
}

bind::element! { GraphStyle = element(ns::GML, "GraphStyle"); heads [name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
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
    9 nil_reason = attribute("", "nilReason").optional();
    10 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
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
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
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
    /// Nested content, 1.
    pub axis_labels_or_axis_name: GridAxisLabelsOrAxisName,
    /// The attribute `dimension`, 1.
    pub dimension: u64,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Grid {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        limits: impl Into<Box<GridLimits>>,
        axis_labels_or_axis_name: impl Into<GridAxisLabelsOrAxisName>,
        dimension: u64,
    ) -> Self {
        Self {
            limits: limits.into(),
            axis_labels_or_axis_name: axis_labels_or_axis_name.into(),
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 limits = element(ns::GML, "limits");
    11 axis_labels_or_axis_name = item::<GridAxisLabelsOrAxisName>();
    12 dimension = attribute("", "dimension").with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
}

bind::element! { Grid = element(ns::GML, "Grid"); heads [name(ns::GML, "AbstractImplicitGeometry"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// A choice of children in `GridType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GridAxisLabelsOrAxisName {
    /// `gml:axisLabels`.
    AxisLabels(Vec<String>),
    /// `gml:axisName`, 1..n.
    AxisName(Vec<String>),
}

bind::choice! {
    GridAxisLabelsOrAxisName, blank AxisLabels;
    0 AxisLabels = element(ns::GML, "axisLabels");
    1 AxisName = element(ns::GML, "axisName").occurs(1, UNBOUNDED);
}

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

bind::element! { GridFunction = element(ns::GML, "GridFunction"); heads [name(ns::GML, "AbstractObject")]; }

/// The type `gml:GridLengthType`, which extends `gml:MeasureType`.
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
    1 uom = attribute("", "uom");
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

/// What may stand for `gml:AbstractGriddedSurface`.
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
    3 Extension = extension(&[name(ns::GML, "AbstractGriddedSurface")], true);
}

bind::variants_from! {
    GriddedSurface;
    Cone = Cone;
    Cylinder = Cylinder;
    Sphere = Sphere;
}

bind::common! {
    GriddedSurface as AbstractGriddedSurfaceType;
    Cone;
    Cylinder;
    Sphere;
}

/// The type `gml:HistoryPropertyType`.
#[derive(Clone, PartialEq)]
pub struct HistoryProperty {
    /// The substitution group of `gml:AbstractTimeSlice`, 1..n.
    pub time_slice: Vec<TimeSlice>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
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

bind::object! {
    HistoryProperty in ns::GML, Plain as Other, extras;
    0 time_slice = item::<TimeSlice>().occurs(1, UNBOUNDED);
    1 owns = attribute("", "owns").optional();
}

/// The fields of the abstract type `gml:IdentifiedObjectType`, which extends `gml:DefinitionType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait IdentifiedObjectType: bind::reflect::Object {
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
    /// `gml:descriptionReference`, 0..1.
    fn description_reference(&self) -> &Option<Box<Reference>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gml:descriptionReference`, 0..1.
    fn description_reference_mut(&mut self) -> &mut Option<Box<Reference>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// `gml:identifier`, 1.
    fn identifier(&self) -> &CodeWithAuthority {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// `gml:identifier`, 1.
    fn identifier_mut(&mut self) -> &mut CodeWithAuthority {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
    /// `gml:name`, 0..n.
    fn name(&self) -> &Vec<Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gml:name`, 0..n.
    fn name_mut(&mut self) -> &mut Vec<Code> {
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
    /// `gml:remarks`, 0..1.
    fn remarks(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// `gml:remarks`, 0..1.
    fn remarks_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
}

/// The element `gml:ImageCRS`, of the type `gml:ImageCRSType`, which extends `gml:AbstractCRSType`.
#[derive(Clone, PartialEq)]
pub struct ImageCrs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 0..n.
    pub domain_of_validity: Vec<DomainOfValidity>,
    /// `gml:scope`, 1..n.
    pub scope: Vec<String>,
    /// Nested content, 1.
    pub cartesian_cs_choice: ImageCrsCartesianCsChoice,
    /// `gml:imageDatum`, 1.
    pub image_datum: bind::Property<ImageDatum>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ImageCrs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        scope: impl Into<Vec<String>>,
        cartesian_cs_choice: impl Into<ImageCrsCartesianCsChoice>,
        image_datum: impl Into<bind::Property<ImageDatum>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            scope: scope.into(),
            cartesian_cs_choice: cartesian_cs_choice.into(),
            image_datum: image_datum.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCrsType for ImageCrs {}
impl IdentifiedObjectType for ImageCrs {}

bind::object! {
    ImageCrs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity").many();
    8 scope = element(ns::GML, "scope").occurs(1, UNBOUNDED);
    9 cartesian_cs_choice = item::<ImageCrsCartesianCsChoice>();
    10 image_datum = element(ns::GML, "imageDatum").with(&rare(None, &["usesImageDatum"], &[]));
}

bind::element! { ImageCrs = element(ns::GML, "ImageCRS"); heads [name(ns::GML, "AbstractSingleCRS"), name(ns::GML, "AbstractCRS"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// A choice of children in `ImageCRSType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ImageCrsCartesianCsChoice {
    /// `gml:cartesianCS`.
    CartesianCs(bind::Property<CartesianCs>),
    /// `gml:affineCS`.
    AffineCs(bind::Property<AffineCs>),
    /// `gml:usesObliqueCartesianCS`.
    UsesObliqueCartesianCs(bind::Property<ObliqueCartesianCs>),
}

bind::choice! {
    ImageCrsCartesianCsChoice, blank CartesianCs;
    0 CartesianCs = element(ns::GML, "cartesianCS").with(&rare(None, &["usesCartesianCS"], &[]));
    1 AffineCs = element(ns::GML, "affineCS").with(&rare(None, &["usesAffineCS"], &[]));
    2 UsesObliqueCartesianCs = element(ns::GML, "usesObliqueCartesianCS");
}

/// The element `gml:ImageDatum`, of the type `gml:ImageDatumType`, which extends `gml:AbstractDatumType`.
#[derive(Clone, PartialEq)]
pub struct ImageDatum {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 0..1.
    pub domain_of_validity: Option<Box<DomainOfValidity>>,
    /// `gml:scope`, 1..n.
    pub scope: Vec<String>,
    /// `gml:anchorDefinition`, 0..1.
    pub anchor_definition: Option<Code>,
    /// `gml:realizationEpoch`, 0..1.
    pub realization_epoch: Option<bind::Date>,
    /// `gml:pixelInCell`, 1.
    pub pixel_in_cell: CodeWithAuthority,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ImageDatum {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        scope: impl Into<Vec<String>>,
        pixel_in_cell: impl Into<CodeWithAuthority>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            scope: scope.into(),
            pixel_in_cell: pixel_in_cell.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDatumType for ImageDatum {}
impl IdentifiedObjectType for ImageDatum {}

bind::object! {
    ImageDatum in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity").optional();
    8 scope = element(ns::GML, "scope").occurs(1, UNBOUNDED);
    9 anchor_definition = element(ns::GML, "anchorDefinition").optional().with(&rare(None, &["anchorPoint"], &[]));
    10 realization_epoch = element(ns::GML, "realizationEpoch").optional();
    11 pixel_in_cell = element(ns::GML, "pixelInCell");
}

bind::element! { ImageDatum = element(ns::GML, "ImageDatum"); heads [name(ns::GML, "AbstractDatum"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// What may stand for `gml:AbstractImplicitGeometry`.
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
    2 Extension = extension(&[name(ns::GML, "AbstractImplicitGeometry")], true);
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

/// The type `gml:InlinePropertyType`.
#[derive(Clone, PartialEq)]
pub struct InlineProperty {
    /// Any element, 1.
    pub any: bind::Extension,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl InlineProperty {
    /// Takes what is required, and leaves the rest out.
    pub fn new(any: impl Into<bind::Extension>) -> Self {
        Self {
            any: any.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    InlineProperty in ns::GML, Plain as Other, extras;
    0 any = any(&[], true, false);
    1 owns = attribute("", "owns").optional();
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
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 spatial_resolution = element(ns::GML, "spatialResolution").optional();
    7 style_variation = element(ns::GML, "styleVariation").many();
    8 animate = element(ns::SMIL20, "animate").many();
    9 animate_motion = element(ns::SMIL20, "animateMotion").many();
    10 animate_color = element(ns::SMIL20, "animateColor").many();
    11 set = element(ns::SMIL20, "set").many();
    12 style = element(ns::GML, "style");
    13 label = element(ns::GML, "label");
}

bind::element! { LabelStyle = element(ns::GML, "LabelStyle"); heads [name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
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
    9 nil_reason = attribute("", "nilReason").optional();
    10 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The type `gml:LengthType`, which extends `gml:MeasureType`.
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
    1 uom = attribute("", "uom");
}

/// The element `gml:LineString`, of the type `gml:LineStringType`, which extends `gml:AbstractCurveType`.
#[derive(Clone, PartialEq)]
pub struct LineString {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 points = item::<LineStringPoints>();
}

bind::element! { LineString = element(ns::GML, "LineString"); heads [name(ns::GML, "AbstractCurve"), name(ns::GML, "AbstractGeometricPrimitive"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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
}

bind::choice! {
    LineStringPositions, blank Pos;
    0 Pos = element(ns::GML, "pos");
    1 PointProperty = element(ns::GML, "pointProperty");
    2 PointRep = element(ns::GML, "pointRep");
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

bind::element! { LineStringSegment = element(ns::GML, "LineStringSegment"); heads [name(ns::GML, "AbstractCurveSegment"), name(ns::GML, "AbstractObject")]; }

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
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:axis`, 1..n.
    pub axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl LinearCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            axis: axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for LinearCs {}
impl IdentifiedObjectType for LinearCs {}

bind::object! {
    LinearCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 axis = element(ns::GML, "axis").occurs(1, UNBOUNDED).with(&rare(None, &["usesAxis"], &[]));
    8 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { LinearCs = element(ns::GML, "LinearCS"); heads [name(ns::GML, "AbstractCoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:LinearRing`, of the type `gml:LinearRingType`, which extends `gml:AbstractRingType`.
#[derive(Clone, PartialEq)]
pub struct LinearRing {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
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
impl AbstractCurveType for LinearRing {}
impl AbstractGeometricPrimitiveType for LinearRing {}
impl AbstractGeometryType for LinearRing {}
impl AbstractGmlType for LinearRing {}

bind::object! {
    LinearRing in ns::GML, Plain as Geometry(LinearRing), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 points = item::<LinearRingPoints>();
}

bind::element! { LinearRing = element(ns::GML, "LinearRing"); heads [name(ns::GML, "AbstractRing"), name(ns::GML, "AbstractCurve"), name(ns::GML, "AbstractGeometricPrimitive"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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
}

bind::choice! {
    LinearRingPoints, blank Positions;
    0 Positions = item::<LinearRingPositions>().occurs(4, UNBOUNDED);
    1 PosList = element(ns::GML, "posList");
    2 Coordinates = element(ns::GML, "coordinates");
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
    /// Nested content, 1.
    pub geometry_choice: LocationPropertyGeometryChoice,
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
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl LocationProperty {
    /// Takes what is required, and leaves the rest out.
    pub fn new(geometry_choice: impl Into<LocationPropertyGeometryChoice>) -> Self {
        Self {
            geometry_choice: geometry_choice.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    LocationProperty in ns::GML, Plain as Property, extras;
    0 geometry_choice = item::<LocationPropertyGeometryChoice>();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 nil_reason = attribute("", "nilReason").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// A choice of children in `LocationPropertyType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum LocationPropertyGeometryChoice {
    /// The substitution group of `gml:AbstractGeometry`.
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

/// The type `gml:MappingRuleType`.
#[derive(Clone, PartialEq)]
pub struct MappingRule {
    /// Nested content, 1.
    pub rule_definition_or_rule_reference: MappingRuleRuleDefinitionOrRuleReference,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MappingRule {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        rule_definition_or_rule_reference: impl Into<
            MappingRuleRuleDefinitionOrRuleReference,
        >,
    ) -> Self {
        Self {
            rule_definition_or_rule_reference: rule_definition_or_rule_reference.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { MappingRule in ns::GML, Plain as Other, extras; 0 rule_definition_or_rule_reference = item::<MappingRuleRuleDefinitionOrRuleReference>(); }

/// A choice of children in `MappingRuleType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum MappingRuleRuleDefinitionOrRuleReference {
    /// `gml:ruleDefinition`.
    RuleDefinition(String),
    /// `gml:ruleReference`.
    RuleReference(Box<Reference>),
}

bind::choice! {
    MappingRuleRuleDefinitionOrRuleReference, blank RuleDefinition;
    0 RuleDefinition = element(ns::GML, "ruleDefinition");
    1 RuleReference = element(ns::GML, "ruleReference");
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
    1 uom = attribute("", "uom");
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
    1 uom = attribute("", "uom");
}

/// The type `gml:MeasureOrNilReasonListType`, which extends `gml:doubleOrNilReasonList`.
#[derive(Clone, PartialEq)]
pub struct MeasureOrNilReasonList {
    /// The text.
    pub value: Vec<String>,
    /// The attribute `uom`, 1.
    pub uom: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MeasureOrNilReasonList {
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
    MeasureOrNilReasonList in ns::GML, Plain as Other, extras;
    0 value = text();
    1 uom = attribute("", "uom");
}

/// What may stand for `gml:AbstractMetaData`.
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
    1 Extension = extension(&[name(ns::GML, "AbstractMetaData")], true);
}

bind::variants_from! { MetaData; GenericMetaData = GenericMetaData; }
bind::common! { MetaData as AbstractMetaDataType; GenericMetaData; }

/// The element `gml:metaDataProperty`, of the type `gml:MetaDataPropertyType`.
#[derive(Clone, PartialEq)]
pub struct MetaDataProperty {
    /// The substitution group of `gml:AbstractMetaData`, 0..1.
    pub meta_data: Option<MetaData>,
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
    /// The attribute `about`, 0..1.
    pub about: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MetaDataProperty);

bind::object! {
    MetaDataProperty in ns::GML, Plain as Property, extras;
    0 meta_data = item::<MetaData>().optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 nil_reason = attribute("", "nilReason").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
    10 about = attribute("", "about").optional().with(URI);
}

bind::element! { MetaDataProperty = element(ns::GML, "metaDataProperty"); }

/// The element `gml:MovingObjectStatus`, of the type `gml:MovingObjectStatusType`, which extends `gml:AbstractTimeSliceType`.
#[derive(Clone, PartialEq)]
pub struct MovingObjectStatus {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:validTime`, 1.
    pub valid_time: bind::Property<TimePrimitive>,
    /// `gml:dataSource`, 0..1.
    pub data_source: Option<Box<StringOrRef>>,
    /// Nested content, 1.
    pub position_choice: MovingObjectStatusPositionChoice,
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
    /// `gml:statusReference`, 0..1.
    pub status_reference: Option<Box<Reference>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MovingObjectStatus {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        valid_time: impl Into<bind::Property<TimePrimitive>>,
        position_choice: impl Into<MovingObjectStatusPositionChoice>,
    ) -> Self {
        Self {
            valid_time: valid_time.into(),
            position_choice: position_choice.into(),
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 valid_time = element(ns::GML, "validTime");
    7 data_source = element(ns::GML, "dataSource").optional();
    8 position_choice = item::<MovingObjectStatusPositionChoice>();
    9 speed = element(ns::GML, "speed").optional();
    10 bearing = element(ns::GML, "bearing").optional();
    11 acceleration = element(ns::GML, "acceleration").optional();
    12 elevation = element(ns::GML, "elevation").optional();
    13 status = element(ns::GML, "status").optional();
    14 status_reference = element(ns::GML, "statusReference").optional();
}

bind::element! { MovingObjectStatus = element(ns::GML, "MovingObjectStatus"); heads [name(ns::GML, "AbstractTimeSlice"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// A choice of children in `MovingObjectStatusType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum MovingObjectStatusPositionChoice {
    /// `gml:position`.
    Position(bind::Property<Geometry>),
    /// `gml:pos`.
    Pos(Box<DirectPosition>),
    /// `gml:locationName`.
    LocationName(Code),
    /// `gml:locationReference`.
    LocationReference(Box<Reference>),
    /// The substitution group of `gml:location`.
    Location(Location),
}

bind::choice! {
    MovingObjectStatusPositionChoice, blank Position;
    0 Position = element(ns::GML, "position");
    1 Pos = element(ns::GML, "pos");
    2 LocationName = element(ns::GML, "locationName");
    3 LocationReference = element(ns::GML, "locationReference");
    4 Location = item::<Location>();
}

/// The element `gml:MultiCurve`, of the type `gml:MultiCurveType`, which extends `gml:AbstractGeometricAggregateType`.
#[derive(Clone, PartialEq)]
pub struct MultiCurve {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 aggregation_type = attribute("", "aggregationType").optional();
    11 curve_member = element(ns::GML, "curveMember").many();
    12 curve_members = element(ns::GML, "curveMembers").optional();
}

bind::element! { MultiCurve = element(ns::GML, "MultiCurve"); heads [name(ns::GML, "AbstractGeometricAggregate"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:MultiGeometry`, of the type `gml:MultiGeometryType`, which extends `gml:AbstractGeometricAggregateType`.
#[derive(Clone, PartialEq)]
pub struct MultiGeometry {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 aggregation_type = attribute("", "aggregationType").optional();
    11 geometry_member = element(ns::GML, "geometryMember").many();
    12 geometry_members = element(ns::GML, "geometryMembers").optional();
}

bind::element! { MultiGeometry = element(ns::GML, "MultiGeometry"); heads [name(ns::GML, "AbstractGeometricAggregate"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:MultiPoint`, of the type `gml:MultiPointType`, which extends `gml:AbstractGeometricAggregateType`.
#[derive(Clone, PartialEq)]
pub struct MultiPoint {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 aggregation_type = attribute("", "aggregationType").optional();
    11 point_member = element(ns::GML, "pointMember").many();
    12 point_members = element(ns::GML, "pointMembers").optional();
}

bind::element! { MultiPoint = element(ns::GML, "MultiPoint"); heads [name(ns::GML, "AbstractGeometricAggregate"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:MultiSolid`, of the type `gml:MultiSolidType`, which extends `gml:AbstractGeometricAggregateType`.
#[derive(Clone, PartialEq)]
pub struct MultiSolid {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 aggregation_type = attribute("", "aggregationType").optional();
    11 solid_member = element(ns::GML, "solidMember").many();
    12 solid_members = element(ns::GML, "solidMembers").optional();
}

bind::element! { MultiSolid = element(ns::GML, "MultiSolid"); heads [name(ns::GML, "AbstractGeometricAggregate"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:MultiSurface`, of the type `gml:MultiSurfaceType`, which extends `gml:AbstractGeometricAggregateType`.
#[derive(Clone, PartialEq)]
pub struct MultiSurface {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// `gml:surfaceMember`, 0..n.
    pub surface_member: Vec<bind::Property<AbstractSurface>>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 aggregation_type = attribute("", "aggregationType").optional();
    11 surface_member = element(ns::GML, "surfaceMember").many();
    12 surface_members = element(ns::GML, "surfaceMembers").optional();
}

bind::element! { MultiSurface = element(ns::GML, "MultiSurface"); heads [name(ns::GML, "AbstractGeometricAggregate"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:Node`, of the type `gml:NodeType`, which extends `gml:AbstractTopoPrimitiveType`.
#[derive(Clone, PartialEq)]
pub struct Node {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:container`, 0..1.
    pub container: Option<Box<FaceOrTopoSolidProperty>>,
    /// `gml:directedEdge`, 0..n.
    pub directed_edge: Vec<DirectedEdgeProperty>,
    /// `gml:pointProperty`, 0..1.
    pub point_property: Option<bind::Property<Point>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 container = element(ns::GML, "container").optional();
    7 directed_edge = element(ns::GML, "directedEdge").many();
    8 point_property = element(ns::GML, "pointProperty").optional();
    9 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { Node = element(ns::GML, "Node"); heads [name(ns::GML, "AbstractTopoPrimitive"), name(ns::GML, "AbstractTopology"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The type `gml:NodeOrEdgePropertyType`.
#[derive(Clone, PartialEq)]
pub struct NodeOrEdgeProperty {
    /// Nested content, 0..1.
    pub node_or_edge: Option<NodeOrEdgePropertyNodeOrEdge>,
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

bind::all_optional!(NodeOrEdgeProperty);

bind::object! {
    NodeOrEdgeProperty in ns::GML, Plain as Property, extras;
    0 node_or_edge = item::<NodeOrEdgePropertyNodeOrEdge>().optional();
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

/// A choice of children in `NodeOrEdgePropertyType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum NodeOrEdgePropertyNodeOrEdge {
    /// `gml:Node`.
    Node(Box<Node>),
    /// `gml:Edge`.
    Edge(Box<Edge>),
}

bind::choice! {
    NodeOrEdgePropertyNodeOrEdge, blank Node;
    0 Node = element(ns::GML, "Node");
    1 Edge = element(ns::GML, "Edge");
}

/// What may stand for `gml:AbstractObject`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Object {
    /// `gml:AffineCS`.
    AffineCs(Box<AffineCs>),
    /// `gml:AffinePlacement`.
    AffinePlacement(Box<AffinePlacement>),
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
    /// `gml:Array`.
    Array(Box<Array>),
    /// `gml:BSpline`.
    BSpline(Box<BSpline>),
    /// `gml:Bag`.
    Bag(Box<Bag>),
    /// `gml:BaseUnit`.
    BaseUnit(Box<BaseUnit>),
    /// `gml:Bezier`.
    Bezier(Box<Bezier>),
    /// `gml:Boolean`.
    Boolean(bind::Nillable<Boolean>),
    /// `gml:BooleanList`.
    BooleanList(Vec<String>),
    /// `gml:CartesianCS`.
    CartesianCs(Box<CartesianCs>),
    /// `gml:Category`.
    Category(bind::Nillable<Category>),
    /// `gml:CategoryExtent`.
    CategoryExtent(Box<CategoryExtent>),
    /// `gml:CategoryList`.
    CategoryList(CodeOrNilReasonList),
    /// `gml:Circle`.
    Circle(Box<Circle>),
    /// `gml:CircleByCenterPoint`.
    CircleByCenterPoint(Box<CircleByCenterPoint>),
    /// `gml:Clothoid`.
    Clothoid(Box<Clothoid>),
    /// `gml:CompositeCurve`.
    CompositeCurve(Box<CompositeCurve>),
    /// `gml:CompositeSolid`.
    CompositeSolid(Box<CompositeSolid>),
    /// `gml:CompositeSurface`.
    CompositeSurface(Box<CompositeSurface>),
    /// `gml:CompositeValue`.
    CompositeValue(Box<CompositeValue>),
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
    /// `gml:Count`.
    Count(bind::Nillable<Count>),
    /// `gml:CountExtent`.
    CountExtent(Vec<String>),
    /// `gml:CountList`.
    CountList(Vec<String>),
    /// `gml:CoverageMappingRule`.
    CoverageMappingRule(Box<MappingRule>),
    /// `gml:CubicSpline`.
    CubicSpline(Box<CubicSpline>),
    /// `gml:Curve`.
    Curve(Box<Curve>),
    /// `gml:CylindricalCS`.
    CylindricalCs(Box<CylindricalCs>),
    /// `gml:DataBlock`.
    DataBlock(Box<DataBlock>),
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
    /// `gml:DynamicFeature`.
    DynamicFeature(Box<DynamicFeature>),
    /// `gml:DynamicFeatureCollection`.
    DynamicFeatureCollection(Box<DynamicFeatureCollection>),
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
    /// `gml:Envelope`.
    Envelope(Box<Envelope>),
    /// `gml:EnvelopeWithTimePeriod`.
    EnvelopeWithTimePeriod(Box<EnvelopeWithTimePeriod>),
    /// `gml:Face`.
    Face(Box<Face>),
    /// `gml:FeatureCollection`.
    FeatureCollection(Box<FeatureCollection>),
    /// `gml:FeatureStyle`.
    FeatureStyle(Box<FeatureStyle>),
    /// `gml:File`.
    File(Box<File>),
    /// `gml:GenericMetaData`.
    GenericMetaData(Box<GenericMetaData>),
    /// `gml:GeocentricCRS`.
    GeocentricCrs(Box<GeocentricCrs>),
    /// `gml:Geodesic`.
    Geodesic(Box<Geodesic>),
    /// `gml:GeodesicString`.
    GeodesicString(Box<GeodesicString>),
    /// `gml:GeodeticCRS`.
    GeodeticCrs(Box<GeodeticCrs>),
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
    GridCoverage(Box<DiscreteCoverage>),
    /// `gml:GridFunction`.
    GridFunction(Box<GridFunction>),
    /// `gml:ImageCRS`.
    ImageCrs(Box<ImageCrs>),
    /// `gml:ImageDatum`.
    ImageDatum(Box<ImageDatum>),
    /// `gml:LabelStyle`.
    LabelStyle(Box<LabelStyle>),
    /// `gml:LineString`.
    LineString(Box<LineString>),
    /// `gml:LineStringSegment`.
    LineStringSegment(Box<LineStringSegment>),
    /// `gml:LinearCS`.
    LinearCs(Box<LinearCs>),
    /// `gml:LinearRing`.
    LinearRing(Box<LinearRing>),
    /// `gml:MovingObjectStatus`.
    MovingObjectStatus(Box<MovingObjectStatus>),
    /// `gml:MultiCurve`.
    MultiCurve(Box<MultiCurve>),
    /// `gml:MultiCurveCoverage`.
    MultiCurveCoverage(Box<DiscreteCoverage>),
    /// `gml:MultiGeometry`.
    MultiGeometry(Box<MultiGeometry>),
    /// `gml:MultiPoint`.
    MultiPoint(Box<MultiPoint>),
    /// `gml:MultiPointCoverage`.
    MultiPointCoverage(Box<DiscreteCoverage>),
    /// `gml:MultiSolid`.
    MultiSolid(Box<MultiSolid>),
    /// `gml:MultiSolidCoverage`.
    MultiSolidCoverage(Box<DiscreteCoverage>),
    /// `gml:MultiSurface`.
    MultiSurface(Box<MultiSurface>),
    /// `gml:MultiSurfaceCoverage`.
    MultiSurfaceCoverage(Box<DiscreteCoverage>),
    /// `gml:Node`.
    Node(Box<Node>),
    /// `gml:ObliqueCartesianCS`.
    ObliqueCartesianCs(Box<ObliqueCartesianCs>),
    /// `gml:Observation`.
    Observation(Box<Observation>),
    /// `gml:OffsetCurve`.
    OffsetCurve(Box<OffsetCurve>),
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
    /// `gml:ParameterValue`.
    ParameterValue(Box<ParameterValue>),
    /// `gml:ParameterValueGroup`.
    ParameterValueGroup(Box<ParameterValueGroup>),
    /// `gml:PassThroughOperation`.
    PassThroughOperation(Box<PassThroughOperation>),
    /// `gml:Point`.
    Point(Box<Point>),
    /// `gml:PolarCS`.
    PolarCs(Box<PolarCs>),
    /// `gml:Polygon`.
    Polygon(Box<Polygon>),
    /// `gml:PolyhedralSurface`.
    PolyhedralSurface(Box<Surface>),
    /// `gml:PrimeMeridian`.
    PrimeMeridian(Box<PrimeMeridian>),
    /// `gml:ProjectedCRS`.
    ProjectedCrs(Box<ProjectedCrs>),
    /// `gml:Quantity`.
    Quantity(bind::Nillable<Quantity>),
    /// `gml:QuantityExtent`.
    QuantityExtent(Box<QuantityExtent>),
    /// `gml:QuantityList`.
    QuantityList(MeasureOrNilReasonList),
    /// `gml:RectifiedGrid`.
    RectifiedGrid(Box<RectifiedGrid>),
    /// `gml:RectifiedGridCoverage`.
    RectifiedGridCoverage(Box<DiscreteCoverage>),
    /// `gml:Ring`.
    Ring(Box<Ring>),
    /// `gml:Shell`.
    Shell(Box<Shell>),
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
    /// `gml:TimeCS`.
    TimeCs(Box<TimeCs>),
    /// `gml:TimeCalendar`.
    TimeCalendar(Box<TimeCalendar>),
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
    /// `gml:TimeReferenceSystem`.
    TimeReferenceSystem(Box<TimeReferenceSystem>),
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
    TriangulatedSurface(Box<Surface>),
    /// `gml:UnitDefinition`.
    UnitDefinition(Box<UnitDefinition>),
    /// `gml:UserDefinedCS`.
    UserDefinedCs(Box<UserDefinedCs>),
    /// `gml:ValueArray`.
    ValueArray(Box<ValueArray>),
    /// `gml:VerticalCRS`.
    VerticalCrs(Box<VerticalCrs>),
    /// `gml:VerticalCS`.
    VerticalCs(Box<VerticalCs>),
    /// `gml:VerticalDatum`.
    VerticalDatum(Box<VerticalDatum>),
    /// `gml:coverageFunction`.
    CoverageFunction(Box<CoverageFunction>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Object, blank Extension;
    0 AffineCs = element(ns::GML, "AffineCS");
    1 AffinePlacement = element(ns::GML, "AffinePlacement");
    2 Arc = element(ns::GML, "Arc");
    3 ArcByBulge = element(ns::GML, "ArcByBulge");
    4 ArcByCenterPoint = element(ns::GML, "ArcByCenterPoint");
    5 ArcString = element(ns::GML, "ArcString");
    6 ArcStringByBulge = element(ns::GML, "ArcStringByBulge");
    7 Array = element(ns::GML, "Array");
    8 BSpline = element(ns::GML, "BSpline");
    9 Bag = element(ns::GML, "Bag");
    10 BaseUnit = element(ns::GML, "BaseUnit");
    11 Bezier = element(ns::GML, "Bezier");
    12 Boolean = element(ns::GML, "Boolean");
    13 BooleanList = element(ns::GML, "BooleanList");
    14 CartesianCs = element(ns::GML, "CartesianCS");
    15 Category = element(ns::GML, "Category");
    16 CategoryExtent = element(ns::GML, "CategoryExtent");
    17 CategoryList = element(ns::GML, "CategoryList");
    18 Circle = element(ns::GML, "Circle");
    19 CircleByCenterPoint = element(ns::GML, "CircleByCenterPoint");
    20 Clothoid = element(ns::GML, "Clothoid");
    21 CompositeCurve = element(ns::GML, "CompositeCurve");
    22 CompositeSolid = element(ns::GML, "CompositeSolid");
    23 CompositeSurface = element(ns::GML, "CompositeSurface");
    24 CompositeValue = element(ns::GML, "CompositeValue");
    25 CompoundCrs = element(ns::GML, "CompoundCRS");
    26 ConcatenatedOperation = element(ns::GML, "ConcatenatedOperation");
    27 ConventionalUnit = element(ns::GML, "ConventionalUnit");
    28 Conversion = element(ns::GML, "Conversion");
    29 CoordinateSystemAxis = element(ns::GML, "CoordinateSystemAxis");
    30 Count = element(ns::GML, "Count");
    31 CountExtent = element(ns::GML, "CountExtent").with(&rare(None, &[], &[length(2, 2)]));
    32 CountList = element(ns::GML, "CountList");
    33 CoverageMappingRule = element(ns::GML, "CoverageMappingRule");
    34 CubicSpline = element(ns::GML, "CubicSpline");
    35 Curve = element(ns::GML, "Curve");
    36 CylindricalCs = element(ns::GML, "CylindricalCS");
    37 DataBlock = element(ns::GML, "DataBlock");
    38 Definition = element(ns::GML, "Definition");
    39 DefinitionCollection = element(ns::GML, "DefinitionCollection");
    40 DefinitionProxy = element(ns::GML, "DefinitionProxy");
    41 DerivedCrs = element(ns::GML, "DerivedCRS");
    42 DerivedUnit = element(ns::GML, "DerivedUnit");
    43 Dictionary = element(ns::GML, "Dictionary");
    44 DirectedObservation = element(ns::GML, "DirectedObservation");
    45 DirectedObservationAtDistance = element(ns::GML, "DirectedObservationAtDistance");
    46 DynamicFeature = element(ns::GML, "DynamicFeature");
    47 DynamicFeatureCollection = element(ns::GML, "DynamicFeatureCollection");
    48 Edge = element(ns::GML, "Edge");
    49 Ellipsoid = element(ns::GML, "Ellipsoid");
    50 EllipsoidalCs = element(ns::GML, "EllipsoidalCS");
    51 EngineeringCrs = element(ns::GML, "EngineeringCRS");
    52 EngineeringDatum = element(ns::GML, "EngineeringDatum");
    53 Envelope = element(ns::GML, "Envelope");
    54 EnvelopeWithTimePeriod = element(ns::GML, "EnvelopeWithTimePeriod");
    55 Face = element(ns::GML, "Face");
    56 FeatureCollection = element(ns::GML, "FeatureCollection");
    57 FeatureStyle = element(ns::GML, "FeatureStyle");
    58 File = element(ns::GML, "File");
    59 GenericMetaData = element(ns::GML, "GenericMetaData");
    60 GeocentricCrs = element(ns::GML, "GeocentricCRS");
    61 Geodesic = element(ns::GML, "Geodesic");
    62 GeodesicString = element(ns::GML, "GeodesicString");
    63 GeodeticCrs = element(ns::GML, "GeodeticCRS");
    64 GeodeticDatum = element(ns::GML, "GeodeticDatum");
    65 GeographicCrs = element(ns::GML, "GeographicCRS");
    66 GeometricComplex = element(ns::GML, "GeometricComplex");
    67 GeometryStyle = element(ns::GML, "GeometryStyle");
    68 GraphStyle = element(ns::GML, "GraphStyle");
    69 Grid = element(ns::GML, "Grid");
    70 GridCoverage = element(ns::GML, "GridCoverage");
    71 GridFunction = element(ns::GML, "GridFunction");
    72 ImageCrs = element(ns::GML, "ImageCRS");
    73 ImageDatum = element(ns::GML, "ImageDatum");
    74 LabelStyle = element(ns::GML, "LabelStyle");
    75 LineString = element(ns::GML, "LineString");
    76 LineStringSegment = element(ns::GML, "LineStringSegment");
    77 LinearCs = element(ns::GML, "LinearCS");
    78 LinearRing = element(ns::GML, "LinearRing");
    79 MovingObjectStatus = element(ns::GML, "MovingObjectStatus");
    80 MultiCurve = element(ns::GML, "MultiCurve");
    81 MultiCurveCoverage = element(ns::GML, "MultiCurveCoverage");
    82 MultiGeometry = element(ns::GML, "MultiGeometry");
    83 MultiPoint = element(ns::GML, "MultiPoint");
    84 MultiPointCoverage = element(ns::GML, "MultiPointCoverage");
    85 MultiSolid = element(ns::GML, "MultiSolid");
    86 MultiSolidCoverage = element(ns::GML, "MultiSolidCoverage");
    87 MultiSurface = element(ns::GML, "MultiSurface");
    88 MultiSurfaceCoverage = element(ns::GML, "MultiSurfaceCoverage");
    89 Node = element(ns::GML, "Node");
    90 ObliqueCartesianCs = element(ns::GML, "ObliqueCartesianCS");
    91 Observation = element(ns::GML, "Observation");
    92 OffsetCurve = element(ns::GML, "OffsetCurve");
    93 OperationMethod = element(ns::GML, "OperationMethod");
    94 OperationParameter = element(ns::GML, "OperationParameter");
    95 OperationParameterGroup = element(ns::GML, "OperationParameterGroup");
    96 OrientableCurve = element(ns::GML, "OrientableCurve");
    97 OrientableSurface = element(ns::GML, "OrientableSurface");
    98 ParameterValue = element(ns::GML, "ParameterValue");
    99 ParameterValueGroup = element(ns::GML, "ParameterValueGroup");
    100 PassThroughOperation = element(ns::GML, "PassThroughOperation");
    101 Point = element(ns::GML, "Point");
    102 PolarCs = element(ns::GML, "PolarCS");
    103 Polygon = element(ns::GML, "Polygon");
    104 PolyhedralSurface = element(ns::GML, "PolyhedralSurface");
    105 PrimeMeridian = element(ns::GML, "PrimeMeridian");
    106 ProjectedCrs = element(ns::GML, "ProjectedCRS");
    107 Quantity = element(ns::GML, "Quantity");
    108 QuantityExtent = element(ns::GML, "QuantityExtent");
    109 QuantityList = element(ns::GML, "QuantityList");
    110 RectifiedGrid = element(ns::GML, "RectifiedGrid");
    111 RectifiedGridCoverage = element(ns::GML, "RectifiedGridCoverage");
    112 Ring = element(ns::GML, "Ring");
    113 Shell = element(ns::GML, "Shell");
    114 Solid = element(ns::GML, "Solid");
    115 SphericalCs = element(ns::GML, "SphericalCS");
    116 Style = element(ns::GML, "Style");
    117 Surface = element(ns::GML, "Surface");
    118 TemporalCrs = element(ns::GML, "TemporalCRS");
    119 TemporalCs = element(ns::GML, "TemporalCS");
    120 TemporalDatum = element(ns::GML, "TemporalDatum");
    121 TimeCs = element(ns::GML, "TimeCS");
    122 TimeCalendar = element(ns::GML, "TimeCalendar");
    123 TimeClock = element(ns::GML, "TimeClock");
    124 TimeCoordinateSystem = element(ns::GML, "TimeCoordinateSystem");
    125 TimeEdge = element(ns::GML, "TimeEdge");
    126 TimeInstant = element(ns::GML, "TimeInstant");
    127 TimeNode = element(ns::GML, "TimeNode");
    128 TimeOrdinalReferenceSystem = element(ns::GML, "TimeOrdinalReferenceSystem");
    129 TimePeriod = element(ns::GML, "TimePeriod");
    130 TimeReferenceSystem = element(ns::GML, "TimeReferenceSystem");
    131 TimeTopologyComplex = element(ns::GML, "TimeTopologyComplex");
    132 Tin = element(ns::GML, "Tin");
    133 TopoComplex = element(ns::GML, "TopoComplex");
    134 TopoSolid = element(ns::GML, "TopoSolid");
    135 TopologyStyle = element(ns::GML, "TopologyStyle");
    136 Transformation = element(ns::GML, "Transformation");
    137 TriangulatedSurface = element(ns::GML, "TriangulatedSurface");
    138 UnitDefinition = element(ns::GML, "UnitDefinition");
    139 UserDefinedCs = element(ns::GML, "UserDefinedCS");
    140 ValueArray = element(ns::GML, "ValueArray");
    141 VerticalCrs = element(ns::GML, "VerticalCRS");
    142 VerticalCs = element(ns::GML, "VerticalCS");
    143 VerticalDatum = element(ns::GML, "VerticalDatum");
    144 CoverageFunction = element(ns::GML, "coverageFunction");
    145 Extension = extension(&[name(ns::GML, "AbstractObject")], true);
}

bind::variants_from! {
    Object;
    AffineCs = AffineCs;
    AffinePlacement = AffinePlacement;
    Arc = Arc;
    ArcByBulge = ArcByBulge;
    ArcByCenterPoint = ArcByCenterPoint;
    ArcString = ArcString;
    ArcStringByBulge = ArcStringByBulge;
    Array = Array;
    BSpline = BSpline;
    Bag = Bag;
    BaseUnit = BaseUnit;
    Bezier = Bezier;
    CartesianCs = CartesianCs;
    CategoryExtent = CategoryExtent;
    Circle = Circle;
    CircleByCenterPoint = CircleByCenterPoint;
    Clothoid = Clothoid;
    CompositeCurve = CompositeCurve;
    CompositeSolid = CompositeSolid;
    CompositeSurface = CompositeSurface;
    CompositeValue = CompositeValue;
    CompoundCrs = CompoundCrs;
    ConcatenatedOperation = ConcatenatedOperation;
    ConventionalUnit = ConventionalUnit;
    Conversion = Conversion;
    CoordinateSystemAxis = CoordinateSystemAxis;
    CubicSpline = CubicSpline;
    Curve = Curve;
    CylindricalCs = CylindricalCs;
    DataBlock = DataBlock;
    Definition = Definition;
    DefinitionProxy = DefinitionProxy;
    DerivedCrs = DerivedCrs;
    DerivedUnit = DerivedUnit;
    Dictionary = Dictionary;
    DirectedObservation = DirectedObservation;
    DirectedObservationAtDistance = DirectedObservationAtDistance;
    DynamicFeature = DynamicFeature;
    DynamicFeatureCollection = DynamicFeatureCollection;
    Edge = Edge;
    Ellipsoid = Ellipsoid;
    EllipsoidalCs = EllipsoidalCs;
    EngineeringCrs = EngineeringCrs;
    EngineeringDatum = EngineeringDatum;
    Envelope = Envelope;
    EnvelopeWithTimePeriod = EnvelopeWithTimePeriod;
    Face = Face;
    FeatureCollection = FeatureCollection;
    FeatureStyle = FeatureStyle;
    File = File;
    GenericMetaData = GenericMetaData;
    GeocentricCrs = GeocentricCrs;
    Geodesic = Geodesic;
    GeodesicString = GeodesicString;
    GeodeticCrs = GeodeticCrs;
    GeodeticDatum = GeodeticDatum;
    GeographicCrs = GeographicCrs;
    GeometricComplex = GeometricComplex;
    GeometryStyle = GeometryStyle;
    GraphStyle = GraphStyle;
    Grid = Grid;
    GridFunction = GridFunction;
    ImageCrs = ImageCrs;
    ImageDatum = ImageDatum;
    LabelStyle = LabelStyle;
    LineString = LineString;
    LineStringSegment = LineStringSegment;
    LinearCs = LinearCs;
    LinearRing = LinearRing;
    MovingObjectStatus = MovingObjectStatus;
    MultiCurve = MultiCurve;
    MultiGeometry = MultiGeometry;
    MultiPoint = MultiPoint;
    MultiSolid = MultiSolid;
    MultiSurface = MultiSurface;
    Node = Node;
    ObliqueCartesianCs = ObliqueCartesianCs;
    Observation = Observation;
    OffsetCurve = OffsetCurve;
    OperationMethod = OperationMethod;
    OperationParameter = OperationParameter;
    OperationParameterGroup = OperationParameterGroup;
    OrientableCurve = OrientableCurve;
    OrientableSurface = OrientableSurface;
    ParameterValue = ParameterValue;
    ParameterValueGroup = ParameterValueGroup;
    PassThroughOperation = PassThroughOperation;
    Point = Point;
    PolarCs = PolarCs;
    Polygon = Polygon;
    PrimeMeridian = PrimeMeridian;
    ProjectedCrs = ProjectedCrs;
    QuantityExtent = QuantityExtent;
    RectifiedGrid = RectifiedGrid;
    Ring = Ring;
    Shell = Shell;
    Solid = Solid;
    SphericalCs = SphericalCs;
    Style = Style;
    Surface = Surface;
    TemporalCrs = TemporalCrs;
    TemporalCs = TemporalCs;
    TemporalDatum = TemporalDatum;
    TimeCs = TimeCs;
    TimeCalendar = TimeCalendar;
    TimeClock = TimeClock;
    TimeCoordinateSystem = TimeCoordinateSystem;
    TimeEdge = TimeEdge;
    TimeInstant = TimeInstant;
    TimeNode = TimeNode;
    TimeOrdinalReferenceSystem = TimeOrdinalReferenceSystem;
    TimePeriod = TimePeriod;
    TimeReferenceSystem = TimeReferenceSystem;
    TimeTopologyComplex = TimeTopologyComplex;
    Tin = Tin;
    TopoComplex = TopoComplex;
    TopoSolid = TopoSolid;
    TopologyStyle = TopologyStyle;
    Transformation = Transformation;
    UnitDefinition = UnitDefinition;
    UserDefinedCs = UserDefinedCs;
    ValueArray = ValueArray;
    VerticalCrs = VerticalCrs;
    VerticalCs = VerticalCs;
    VerticalDatum = VerticalDatum;
    CoverageFunction = CoverageFunction;
}

/// The element `gml:ObliqueCartesianCS`, of the type `gml:ObliqueCartesianCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct ObliqueCartesianCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:axis`, 1..n.
    pub axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ObliqueCartesianCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            axis: axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for ObliqueCartesianCs {}
impl IdentifiedObjectType for ObliqueCartesianCs {}

bind::object! {
    ObliqueCartesianCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 axis = element(ns::GML, "axis").occurs(1, UNBOUNDED).with(&rare(None, &["usesAxis"], &[]));
    8 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { ObliqueCartesianCs = element(ns::GML, "ObliqueCartesianCS"); heads [name(ns::GML, "AbstractCoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:Observation`, of the type `gml:ObservationType`, which extends `gml:AbstractFeatureType`.
#[derive(Clone, PartialEq)]
pub struct Observation {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<bind::Nillable<Box<BoundingShape>>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<Location>,
    /// `gml:validTime`, 1.
    pub valid_time: bind::Property<TimePrimitive>,
    /// `gml:using`, 0..1.
    pub using: Option<bind::Property<Feature>>,
    /// `gml:target`, 0..1.
    pub target: Option<Box<TargetProperty>>,
    /// `gml:resultOf`, 1.
    pub result_of: Box<ResultType>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Observation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        valid_time: impl Into<bind::Property<TimePrimitive>>,
        result_of: impl Into<Box<ResultType>>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<Location>().optional();
    8 valid_time = element(ns::GML, "validTime");
    9 using = element(ns::GML, "using").optional();
    10 target = element(ns::GML, "target").optional().with(&rare(None, &["subject"], &[]));
    11 result_of = element(ns::GML, "resultOf");
}

bind::element! { Observation = element(ns::GML, "Observation"); heads [name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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

bind::element! { OffsetCurve = element(ns::GML, "OffsetCurve"); heads [name(ns::GML, "AbstractCurveSegment"), name(ns::GML, "AbstractObject")]; }

/// What may stand for `gml:AbstractOperation`.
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
    2 Extension = extension(&[name(ns::GML, "AbstractOperation")], true);
}

bind::variants_from! {
    Operation;
    Conversion = Conversion;
    Transformation = Transformation;
}

/// The element `gml:OperationMethod`, of the type `gml:OperationMethodType`, which extends `gml:IdentifiedObjectType`.
#[derive(Clone, PartialEq)]
pub struct OperationMethod {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// Nested content, 1.
    pub formula_citation_or_formula: OperationMethodFormulaCitationOrFormula,
    /// `gml:sourceDimensions`, 0..1.
    pub source_dimensions: Option<u64>,
    /// `gml:targetDimensions`, 0..1.
    pub target_dimensions: Option<u64>,
    /// `gml:parameter`, 0..n.
    pub parameter: Vec<bind::Property<GeneralOperationParameter>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl OperationMethod {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        formula_citation_or_formula: impl Into<OperationMethodFormulaCitationOrFormula>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            formula_citation_or_formula: formula_citation_or_formula.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl IdentifiedObjectType for OperationMethod {}

bind::object! {
    OperationMethod in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 formula_citation_or_formula = item::<OperationMethodFormulaCitationOrFormula>();
    8 source_dimensions = element(ns::GML, "sourceDimensions").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    9 target_dimensions = element(ns::GML, "targetDimensions").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    10 parameter = element(ns::GML, "parameter").many().with(&rare(None, &["generalOperationParameter", "includesParameter", "usesParameter"], &[]));
}

bind::element! { OperationMethod = element(ns::GML, "OperationMethod"); heads [name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// A choice of children in `OperationMethodType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum OperationMethodFormulaCitationOrFormula {
    /// `gml:formulaCitation`.
    FormulaCitation(Box<FormulaCitation>),
    /// `gml:formula`.
    Formula(Code),
}

bind::choice! {
    OperationMethodFormulaCitationOrFormula, blank FormulaCitation;
    0 FormulaCitation = element(ns::GML, "formulaCitation");
    1 Formula = element(ns::GML, "formula").with(&rare(None, &["methodFormula"], &[]));
}

/// The element `gml:OperationParameter`, of the type `gml:OperationParameterType`, which extends `gml:AbstractGeneralOperationParameterType`.
#[derive(Clone, PartialEq)]
pub struct OperationParameter {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:minimumOccurs`, 0..1.
    pub minimum_occurs: Option<u64>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl OperationParameter {
    /// Takes what is required, and leaves the rest out.
    pub fn new(identifier: impl Into<CodeWithAuthority>, id: impl Into<String>) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGeneralOperationParameterType for OperationParameter {}
impl IdentifiedObjectType for OperationParameter {}

bind::object! {
    OperationParameter in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 minimum_occurs = element(ns::GML, "minimumOccurs").optional();
}

bind::element! { OperationParameter = element(ns::GML, "OperationParameter"); heads [name(ns::GML, "AbstractGeneralOperationParameter"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:OperationParameterGroup`, of the type `gml:OperationParameterGroupType`, which extends `gml:AbstractGeneralOperationParameterType`.
#[derive(Clone, PartialEq)]
pub struct OperationParameterGroup {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:minimumOccurs`, 0..1.
    pub minimum_occurs: Option<u64>,
    /// `gml:maximumOccurs`, 0..1.
    pub maximum_occurs: Option<u64>,
    /// `gml:parameter`, 2..n.
    pub parameter: Vec<bind::Property<GeneralOperationParameter>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl OperationParameterGroup {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        parameter: impl Into<Vec<bind::Property<GeneralOperationParameter>>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            parameter: parameter.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGeneralOperationParameterType for OperationParameterGroup {}
impl IdentifiedObjectType for OperationParameterGroup {}

bind::object! {
    OperationParameterGroup in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 minimum_occurs = element(ns::GML, "minimumOccurs").optional();
    8 maximum_occurs = element(ns::GML, "maximumOccurs").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    9 parameter = element(ns::GML, "parameter").occurs(2, UNBOUNDED).with(&rare(None, &["generalOperationParameter", "includesParameter", "usesParameter"], &[]));
}

bind::element! { OperationParameterGroup = element(ns::GML, "OperationParameterGroup"); heads [name(ns::GML, "AbstractGeneralOperationParameter"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:OrientableCurve`, of the type `gml:OrientableCurveType`, which extends `gml:AbstractCurveType`.
#[derive(Clone, PartialEq)]
pub struct OrientableCurve {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 base_curve = element(ns::GML, "baseCurve");
    11 orientation = attribute("", "orientation").optional();
}

bind::element! { OrientableCurve = element(ns::GML, "OrientableCurve"); heads [name(ns::GML, "AbstractCurve"), name(ns::GML, "AbstractGeometricPrimitive"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:OrientableSurface`, of the type `gml:OrientableSurfaceType`, which extends `gml:AbstractSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct OrientableSurface {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:baseSurface`, 1.
    pub base_surface: bind::Property<AbstractSurface>,
    /// The attribute `orientation`, 0..1; default `+`.
    pub orientation: Option<Sign>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl OrientableSurface {
    /// Takes what is required, and leaves the rest out.
    pub fn new(base_surface: impl Into<bind::Property<AbstractSurface>>) -> Self {
        Self {
            base_surface: base_surface.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractSurfaceType for OrientableSurface {}
impl AbstractGeometricPrimitiveType for OrientableSurface {}
impl AbstractGeometryType for OrientableSurface {}
impl AbstractGmlType for OrientableSurface {}

bind::object! {
    OrientableSurface in ns::GML, Plain as Geometry(OrientableSurface), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 base_surface = element(ns::GML, "baseSurface");
    11 orientation = attribute("", "orientation").optional();
}

bind::element! { OrientableSurface = element(ns::GML, "OrientableSurface"); heads [name(ns::GML, "AbstractSurface"), name(ns::GML, "AbstractGeometricPrimitive"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:ParameterValue`, of the type `gml:ParameterValueType`, which extends `gml:AbstractGeneralParameterValueType`.
#[derive(Clone, PartialEq)]
pub struct ParameterValue {
    /// Nested content, 1.
    pub value_choice: ParameterValueValueChoice,
    /// `gml:operationParameter`, 1.
    pub operation_parameter: bind::Property<OperationParameter>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ParameterValue {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        value_choice: impl Into<ParameterValueValueChoice>,
        operation_parameter: impl Into<bind::Property<OperationParameter>>,
    ) -> Self {
        Self {
            value_choice: value_choice.into(),
            operation_parameter: operation_parameter.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    ParameterValue in ns::GML, Plain as Other, extras;
    0 value_choice = item::<ParameterValueValueChoice>();
    1 operation_parameter = element(ns::GML, "operationParameter").with(&rare(None, &["valueOfParameter"], &[]));
}

bind::element! { ParameterValue = element(ns::GML, "ParameterValue"); heads [name(ns::GML, "AbstractGeneralParameterValue"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:ParameterValueGroup`, of the type `gml:ParameterValueGroupType`, which extends `gml:AbstractGeneralParameterValueType`.
#[derive(Clone, PartialEq)]
pub struct ParameterValueGroup {
    /// `gml:parameterValue`, 2..n.
    pub parameter_value: Vec<bind::Inline<GeneralParameterValue>>,
    /// `gml:group`, 1.
    pub group: bind::Property<OperationParameterGroup>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ParameterValueGroup {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        parameter_value: impl Into<Vec<bind::Inline<GeneralParameterValue>>>,
        group: impl Into<bind::Property<OperationParameterGroup>>,
    ) -> Self {
        Self {
            parameter_value: parameter_value.into(),
            group: group.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    ParameterValueGroup in ns::GML, Plain as Other, extras;
    0 parameter_value = element(ns::GML, "parameterValue").occurs(2, UNBOUNDED).with(&rare(None, &["includesValue", "usesValue"], &[]));
    1 group = element(ns::GML, "group").with(&rare(None, &["valuesOfGroup"], &[]));
}

bind::element! { ParameterValueGroup = element(ns::GML, "ParameterValueGroup"); heads [name(ns::GML, "AbstractGeneralParameterValue"), name(ns::GML, "AbstractObject")]; }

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

/// What may stand for `gml:AbstractParametricCurveSurface`.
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
    3 Extension = extension(&[name(ns::GML, "AbstractParametricCurveSurface")], true);
}

bind::variants_from! {
    ParametricCurveSurface;
    Cone = Cone;
    Cylinder = Cylinder;
    Sphere = Sphere;
}

bind::common! {
    ParametricCurveSurface as AbstractParametricCurveSurfaceType;
    Cone;
    Cylinder;
    Sphere;
}

/// The element `gml:PassThroughOperation`, of the type `gml:PassThroughOperationType`, which extends `gml:AbstractCoordinateOperationType`.
#[derive(Clone, PartialEq)]
pub struct PassThroughOperation {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 0..1.
    pub domain_of_validity: Option<Box<DomainOfValidity>>,
    /// `gml:scope`, 1..n.
    pub scope: Vec<String>,
    /// `gml:operationVersion`, 0..1.
    pub operation_version: Option<String>,
    /// `gml:coordinateOperationAccuracy`, 0..n.
    pub coordinate_operation_accuracy: Vec<bind::Property<gmd::DqPositionalAccuracy>>,
    /// `gml:sourceCRS`, 0..1.
    pub source_crs: Option<bind::Property<Crs>>,
    /// `gml:targetCRS`, 0..1.
    pub target_crs: Option<bind::Property<Crs>>,
    /// `gml:modifiedCoordinate`, 1..n.
    pub modified_coordinate: Vec<u64>,
    /// `gml:coordOperation`, 1.
    pub coord_operation: bind::Property<CoordinateOperation>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl PassThroughOperation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        scope: impl Into<Vec<String>>,
        modified_coordinate: impl Into<Vec<u64>>,
        coord_operation: impl Into<bind::Property<CoordinateOperation>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            scope: scope.into(),
            modified_coordinate: modified_coordinate.into(),
            coord_operation: coord_operation.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateOperationType for PassThroughOperation {}
impl IdentifiedObjectType for PassThroughOperation {}

bind::object! {
    PassThroughOperation in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity").optional();
    8 scope = element(ns::GML, "scope").occurs(1, UNBOUNDED);
    9 operation_version = element(ns::GML, "operationVersion").optional();
    10 coordinate_operation_accuracy = element(ns::GML, "coordinateOperationAccuracy").many();
    11 source_crs = element(ns::GML, "sourceCRS").optional();
    12 target_crs = element(ns::GML, "targetCRS").optional();
    13 modified_coordinate = element(ns::GML, "modifiedCoordinate").occurs(1, UNBOUNDED).with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    14 coord_operation = element(ns::GML, "coordOperation").with(&rare(None, &["usesOperation", "usesSingleOperation"], &[]));
    15 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { PassThroughOperation = element(ns::GML, "PassThroughOperation"); heads [name(ns::GML, "AbstractSingleOperation"), name(ns::GML, "AbstractCoordinateOperation"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:Point`, of the type `gml:PointType`, which extends `gml:AbstractGeometricPrimitiveType`.
#[derive(Clone, PartialEq)]
pub struct Point {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 position = item::<PointPosition>();
}

bind::element! { Point = element(ns::GML, "Point"); heads [name(ns::GML, "AbstractGeometricPrimitive"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:pointArrayProperty`, of the type `gml:PointArrayPropertyType`.
#[derive(Clone, PartialEq)]
pub struct PointArrayProperty {
    /// `gml:Point`, 0..n.
    pub point: Vec<Point>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PointArrayProperty);

bind::object! {
    PointArrayProperty in ns::GML, Plain as Other, extras;
    0 point = element(ns::GML, "Point").many();
    1 owns = attribute("", "owns").optional();
}

bind::element! { PointArrayProperty = element(ns::GML, "pointArrayProperty"); }

/// A choice of children in `PointType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum PointPosition {
    /// `gml:pos`.
    Pos(Box<DirectPosition>),
    /// `gml:coordinates`.
    Coordinates(Box<Coordinates>),
}

bind::choice! {
    PointPosition, blank Pos;
    0 Pos = element(ns::GML, "pos");
    1 Coordinates = element(ns::GML, "coordinates");
}

/// The element `gml:PolarCS`, of the type `gml:PolarCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct PolarCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:axis`, 1..n.
    pub axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl PolarCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            axis: axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for PolarCs {}
impl IdentifiedObjectType for PolarCs {}

bind::object! {
    PolarCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 axis = element(ns::GML, "axis").occurs(1, UNBOUNDED).with(&rare(None, &["usesAxis"], &[]));
    8 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { PolarCs = element(ns::GML, "PolarCS"); heads [name(ns::GML, "AbstractCoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:Polygon`, of the type `gml:PolygonType`, which extends `gml:AbstractSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct Polygon {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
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
impl AbstractSurfaceType for Polygon {}
impl AbstractGeometricPrimitiveType for Polygon {}
impl AbstractGeometryType for Polygon {}
impl AbstractGmlType for Polygon {}

bind::object! {
    Polygon in ns::GML, Plain as Geometry(Polygon), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 exterior = element(ns::GML, "exterior").optional();
    11 interior = element(ns::GML, "interior").many();
}

bind::element! { Polygon = element(ns::GML, "Polygon"); heads [name(ns::GML, "AbstractSurface"), name(ns::GML, "AbstractGeometricPrimitive"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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
    0 exterior = element(ns::GML, "exterior").optional();
    1 interior = element(ns::GML, "interior").many();
    2 interpolation = attribute("", "interpolation").optional();
}

bind::element! { PolygonPatch = element(ns::GML, "PolygonPatch"); heads [name(ns::GML, "AbstractSurfacePatch")]; }

/// The element `gml:PrimeMeridian`, of the type `gml:PrimeMeridianType`, which extends `gml:IdentifiedObjectType`.
#[derive(Clone, PartialEq)]
pub struct PrimeMeridian {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:greenwichLongitude`, 1.
    pub greenwich_longitude: Angle,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl PrimeMeridian {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        greenwich_longitude: impl Into<Angle>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            greenwich_longitude: greenwich_longitude.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl IdentifiedObjectType for PrimeMeridian {}

bind::object! {
    PrimeMeridian in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 greenwich_longitude = element(ns::GML, "greenwichLongitude");
}

bind::element! { PrimeMeridian = element(ns::GML, "PrimeMeridian"); heads [name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The type `gml:PriorityLocationPropertyType`, which extends `gml:LocationPropertyType`.
#[derive(Clone, PartialEq)]
pub struct PriorityLocationProperty {
    /// Nested content, 1.
    pub geometry_choice: LocationPropertyGeometryChoice,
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
    /// The attribute `priority`, 0..1.
    pub priority: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl PriorityLocationProperty {
    /// Takes what is required, and leaves the rest out.
    pub fn new(geometry_choice: impl Into<LocationPropertyGeometryChoice>) -> Self {
        Self {
            geometry_choice: geometry_choice.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    PriorityLocationProperty in ns::GML, Plain as Property, extras;
    0 geometry_choice = item::<LocationPropertyGeometryChoice>();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 nil_reason = attribute("", "nilReason").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
    10 priority = attribute("", "priority").optional();
}

/// The element `gml:ProjectedCRS`, of the type `gml:ProjectedCRSType`, which extends `gml:AbstractGeneralDerivedCRSType`.
#[derive(Clone, PartialEq)]
pub struct ProjectedCrs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 0..n.
    pub domain_of_validity: Vec<DomainOfValidity>,
    /// `gml:scope`, 1..n.
    pub scope: Vec<String>,
    /// `gml:conversion`, 1.
    pub conversion: bind::Property<GeneralConversion>,
    /// Nested content, 1.
    pub base_geodetic_crs_or_base_geographic_crs: ProjectedCrsBaseGeodeticCrsOrBaseGeographicCrs,
    /// `gml:cartesianCS`, 1.
    pub cartesian_cs: bind::Property<CartesianCs>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ProjectedCrs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        scope: impl Into<Vec<String>>,
        conversion: impl Into<bind::Property<GeneralConversion>>,
        base_geodetic_crs_or_base_geographic_crs: impl Into<
            ProjectedCrsBaseGeodeticCrsOrBaseGeographicCrs,
        >,
        cartesian_cs: impl Into<bind::Property<CartesianCs>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            scope: scope.into(),
            conversion: conversion.into(),
            base_geodetic_crs_or_base_geographic_crs: base_geodetic_crs_or_base_geographic_crs
                .into(),
            cartesian_cs: cartesian_cs.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGeneralDerivedCrsType for ProjectedCrs {}
impl AbstractCrsType for ProjectedCrs {}
impl IdentifiedObjectType for ProjectedCrs {}

bind::object! {
    ProjectedCrs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity").many();
    8 scope = element(ns::GML, "scope").occurs(1, UNBOUNDED);
    9 conversion = element(ns::GML, "conversion").with(&rare(None, &["definedByConversion"], &[]));
    10 base_geodetic_crs_or_base_geographic_crs = item::<ProjectedCrsBaseGeodeticCrsOrBaseGeographicCrs>();
    11 cartesian_cs = element(ns::GML, "cartesianCS").with(&rare(None, &["usesCartesianCS"], &[]));
}

bind::element! { ProjectedCrs = element(ns::GML, "ProjectedCRS"); heads [name(ns::GML, "AbstractGeneralDerivedCRS"), name(ns::GML, "AbstractSingleCRS"), name(ns::GML, "AbstractCRS"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// A choice of children in `ProjectedCRSType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ProjectedCrsBaseGeodeticCrsOrBaseGeographicCrs {
    /// `gml:baseGeodeticCRS`.
    BaseGeodeticCrs(bind::Property<GeodeticCrs>),
    /// `gml:baseGeographicCRS`.
    BaseGeographicCrs(bind::Property<GeographicCrs>),
}

bind::choice! {
    ProjectedCrsBaseGeodeticCrsOrBaseGeographicCrs, blank BaseGeodeticCrs;
    0 BaseGeodeticCrs = element(ns::GML, "baseGeodeticCRS");
    1 BaseGeographicCrs = element(ns::GML, "baseGeographicCRS");
}

/// The type of `Quantity/`, which extends `gml:MeasureType`.
#[derive(Clone, PartialEq)]
pub struct Quantity {
    /// The text.
    pub value: f64,
    /// The attribute `uom`, 1.
    pub uom: String,
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Quantity {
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
    Quantity in ns::GML, Plain as Other, extras;
    0 value = text();
    1 uom = attribute("", "uom");
    2 nil_reason = attribute("", "nilReason").optional();
}

/// The element `gml:QuantityExtent`, of the type `gml:QuantityExtentType`, which restricts `gml:MeasureOrNilReasonListType`.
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
    1 uom = attribute("", "uom");
}

bind::element! { QuantityExtent = element(ns::GML, "QuantityExtent"); heads [name(ns::GML, "AbstractValue"), name(ns::GML, "AbstractObject")]; }

/// The type `gml:QuantityPropertyType`.
#[derive(Clone, PartialEq)]
pub struct QuantityProperty {
    /// `gml:Quantity`, 0..1.
    pub quantity: Option<bind::Nillable<Quantity>>,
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
    8 nil_reason = attribute("", "nilReason").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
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
pub enum RangeSetValueArrayChoice {
    /// `gml:ValueArray`, 1..n.
    ValueArray(Vec<ValueArray>),
    /// The substitution group of `gml:AbstractScalarValueList`, 1..n.
    ScalarValueList(Vec<ScalarValueList>),
    /// `gml:DataBlock`.
    DataBlock(Box<DataBlock>),
    /// `gml:File`.
    File(Box<File>),
}

bind::choice! {
    RangeSetValueArrayChoice, blank ValueArray;
    0 ValueArray = element(ns::GML, "ValueArray").occurs(1, UNBOUNDED);
    1 ScalarValueList = item::<ScalarValueList>().occurs(1, UNBOUNDED);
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
    0 exterior = element(ns::GML, "exterior");
    1 interpolation = attribute("", "interpolation").optional();
}

bind::element! { Rectangle = element(ns::GML, "Rectangle"); heads [name(ns::GML, "AbstractSurfacePatch")]; }

/// The element `gml:RectifiedGrid`, of the type `gml:RectifiedGridType`, which extends `gml:GridType`.
#[derive(Clone, PartialEq)]
pub struct RectifiedGrid {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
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
    /// Nested content, 1.
    pub axis_labels_or_axis_name: GridAxisLabelsOrAxisName,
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
        axis_labels_or_axis_name: impl Into<GridAxisLabelsOrAxisName>,
        dimension: u64,
        origin: impl Into<bind::Property<Point>>,
        offset_vector: impl Into<Vec<Vector>>,
    ) -> Self {
        Self {
            limits: limits.into(),
            axis_labels_or_axis_name: axis_labels_or_axis_name.into(),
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 limits = element(ns::GML, "limits");
    11 axis_labels_or_axis_name = item::<GridAxisLabelsOrAxisName>();
    12 dimension = attribute("", "dimension").with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    13 origin = element(ns::GML, "origin");
    14 offset_vector = element(ns::GML, "offsetVector").occurs(1, UNBOUNDED);
}

bind::element! { RectifiedGrid = element(ns::GML, "RectifiedGrid"); heads [name(ns::GML, "Grid"), name(ns::GML, "AbstractImplicitGeometry"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The type `gml:ReferenceType`.
#[derive(Clone, PartialEq)]
pub struct Reference {
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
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
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Reference);

bind::object! {
    Reference in ns::GML, Plain as Property, extras;
    0 owns = attribute("", "owns").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 nil_reason = attribute("", "nilReason").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The type `gml:RelatedTimeType`, which extends `gml:TimePrimitivePropertyType`.
#[derive(Clone, PartialEq)]
pub struct RelatedTime {
    /// The substitution group of `gml:AbstractTimePrimitive`, 0..1.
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
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// The attribute `gml:remoteSchema`, 0..1.
    pub remote_schema: Option<String>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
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
    8 nil_reason = attribute("", "nilReason").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
    10 owns = attribute("", "owns").optional();
    11 relative_position = attribute("", "relativePosition").optional();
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

/// The type `gml:ResultType`.
#[derive(Clone, PartialEq)]
pub struct ResultType {
    /// Any element, 0..1.
    pub any: Option<bind::Extension>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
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
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ResultType);

bind::object! {
    ResultType in ns::GML, Plain as Property, extras;
    0 any = any(&[], true, false).optional();
    1 owns = attribute("", "owns").optional();
    2 type_ = attribute(ns::XLINK, "type").optional();
    3 href = attribute(ns::XLINK, "href").optional().with(URI);
    4 role = attribute(ns::XLINK, "role").optional().with(URI);
    5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    6 title = attribute(ns::XLINK, "title").optional();
    7 show = attribute(ns::XLINK, "show").optional();
    8 actuate = attribute(ns::XLINK, "actuate").optional();
    9 nil_reason = attribute("", "nilReason").optional();
    10 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The element `gml:Ring`, of the type `gml:RingType`, which extends `gml:AbstractRingType`.
#[derive(Clone, PartialEq)]
pub struct Ring {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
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
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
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
impl AbstractCurveType for Ring {}
impl AbstractGeometricPrimitiveType for Ring {}
impl AbstractGeometryType for Ring {}
impl AbstractGmlType for Ring {}

bind::object! {
    Ring in ns::GML, Plain as Geometry(Ring), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 curve_member = element(ns::GML, "curveMember").occurs(1, UNBOUNDED);
    11 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { Ring = element(ns::GML, "Ring"); heads [name(ns::GML, "AbstractRing"), name(ns::GML, "AbstractCurve"), name(ns::GML, "AbstractGeometricPrimitive"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// What may stand for `gml:AbstractScalarValue`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ScalarValue {
    /// `gml:Boolean`.
    Boolean(bind::Nillable<Boolean>),
    /// `gml:Category`.
    Category(bind::Nillable<Category>),
    /// `gml:Count`.
    Count(bind::Nillable<Count>),
    /// `gml:Quantity`.
    Quantity(bind::Nillable<Quantity>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    ScalarValue, blank Extension;
    0 Boolean = element(ns::GML, "Boolean");
    1 Category = element(ns::GML, "Category");
    2 Count = element(ns::GML, "Count");
    3 Quantity = element(ns::GML, "Quantity");
    4 Extension = extension(&[name(ns::GML, "AbstractScalarValue")], true);
}

/// What may stand for `gml:AbstractScalarValueList`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ScalarValueList {
    /// `gml:BooleanList`.
    BooleanList(Vec<String>),
    /// `gml:CategoryList`.
    CategoryList(CodeOrNilReasonList),
    /// `gml:CountList`.
    CountList(Vec<String>),
    /// `gml:QuantityList`.
    QuantityList(MeasureOrNilReasonList),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    ScalarValueList, blank Extension;
    0 BooleanList = element(ns::GML, "BooleanList");
    1 CategoryList = element(ns::GML, "CategoryList");
    2 CountList = element(ns::GML, "CountList");
    3 QuantityList = element(ns::GML, "QuantityList");
    4 Extension = extension(&[name(ns::GML, "AbstractScalarValueList")], true);
}

/// The type `gml:ScaleType`, which extends `gml:MeasureType`.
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
    1 uom = attribute("", "uom");
}

/// The element `gml:SecondDefiningParameter`.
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
bind::element! { SecondDefiningParameter = element(ns::GML, "SecondDefiningParameter"); }

/// A choice of children in `SecondDefiningParameter/`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum SecondDefiningParameterInverseFlatteningChoice {
    /// `gml:inverseFlattening`.
    InverseFlattening(Measure),
    /// `gml:semiMinorAxis`.
    SemiMinorAxis(Length),
    /// `gml:isSphere`; default `true`.
    IsSphere(bool),
}

bind::choice! {
    SecondDefiningParameterInverseFlatteningChoice, blank InverseFlattening;
    0 InverseFlattening = element(ns::GML, "inverseFlattening");
    1 SemiMinorAxis = element(ns::GML, "semiMinorAxis");
    2 IsSphere = element(ns::GML, "isSphere").with(&rare(Some("true"), &[], &[]));
}

/// The type `gml:SequenceRuleType`, which extends `gml:SequenceRuleEnumeration`.
#[derive(Clone, PartialEq)]
pub struct SequenceRule {
    /// The text.
    pub value: SequenceRuleEnumeration,
    /// The attribute `order`, 0..1.
    pub order: Option<IncrementOrder>,
    /// The attribute `axisOrder`, 0..1.
    pub axis_order: Option<Vec<String>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl SequenceRule {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: SequenceRuleEnumeration) -> Self {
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
    2 axis_order = attribute("", "axisOrder").optional();
}

/// The type `gml:SequenceRuleEnumeration`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum SequenceRuleEnumeration {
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
    SequenceRuleEnumeration;
    Linear = "Linear";
    Boustrophedonic = "Boustrophedonic";
    CantorDiagonal = "Cantor-diagonal";
    Spiral = "Spiral";
    Morton = "Morton";
    Hilbert = "Hilbert";
}

/// The element `gml:Shell`, of the type `gml:ShellType`, which extends `gml:AbstractSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct Shell {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:surfaceMember`, 1..n.
    pub surface_member: Vec<bind::Property<AbstractSurface>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Shell {
    /// Takes what is required, and leaves the rest out.
    pub fn new(surface_member: impl Into<Vec<bind::Property<AbstractSurface>>>) -> Self {
        Self {
            surface_member: surface_member.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractSurfaceType for Shell {}
impl AbstractGeometricPrimitiveType for Shell {}
impl AbstractGeometryType for Shell {}
impl AbstractGmlType for Shell {}

bind::object! {
    Shell in ns::GML, Plain as Geometry(Shell), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 surface_member = element(ns::GML, "surfaceMember").occurs(1, UNBOUNDED);
    11 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { Shell = element(ns::GML, "Shell"); heads [name(ns::GML, "AbstractSurface"), name(ns::GML, "AbstractGeometricPrimitive"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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

/// What may stand for `gml:AbstractSingleCRS`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum SingleCrs {
    /// `gml:DerivedCRS`.
    DerivedCrs(Box<DerivedCrs>),
    /// `gml:EngineeringCRS`.
    EngineeringCrs(Box<EngineeringCrs>),
    /// `gml:GeocentricCRS`.
    GeocentricCrs(Box<GeocentricCrs>),
    /// `gml:GeodeticCRS`.
    GeodeticCrs(Box<GeodeticCrs>),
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
    SingleCrs, blank Extension;
    0 DerivedCrs = element(ns::GML, "DerivedCRS");
    1 EngineeringCrs = element(ns::GML, "EngineeringCRS");
    2 GeocentricCrs = element(ns::GML, "GeocentricCRS");
    3 GeodeticCrs = element(ns::GML, "GeodeticCRS");
    4 GeographicCrs = element(ns::GML, "GeographicCRS");
    5 ImageCrs = element(ns::GML, "ImageCRS");
    6 ProjectedCrs = element(ns::GML, "ProjectedCRS");
    7 TemporalCrs = element(ns::GML, "TemporalCRS");
    8 VerticalCrs = element(ns::GML, "VerticalCRS");
    9 Extension = extension(&[name(ns::GML, "AbstractSingleCRS")], true);
}

bind::variants_from! {
    SingleCrs;
    DerivedCrs = DerivedCrs;
    EngineeringCrs = EngineeringCrs;
    GeocentricCrs = GeocentricCrs;
    GeodeticCrs = GeodeticCrs;
    GeographicCrs = GeographicCrs;
    ImageCrs = ImageCrs;
    ProjectedCrs = ProjectedCrs;
    TemporalCrs = TemporalCrs;
    VerticalCrs = VerticalCrs;
}

bind::common! {
    SingleCrs as AbstractCrsType;
    DerivedCrs;
    EngineeringCrs;
    GeocentricCrs;
    GeodeticCrs;
    GeographicCrs;
    ImageCrs;
    ProjectedCrs;
    TemporalCrs;
    VerticalCrs;
}

/// What may stand for `gml:AbstractSingleOperation`.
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
    3 Extension = extension(&[name(ns::GML, "AbstractSingleOperation")], true);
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
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:exterior`, 0..1.
    pub exterior: Option<bind::Inline<Shell>>,
    /// `gml:interior`, 0..n.
    pub interior: Vec<bind::Inline<Shell>>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 exterior = element(ns::GML, "exterior").optional();
    11 interior = element(ns::GML, "interior").many();
}

bind::element! { Solid = element(ns::GML, "Solid"); heads [name(ns::GML, "AbstractSolid"), name(ns::GML, "AbstractGeometricPrimitive"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:solidArrayProperty`, of the type `gml:SolidArrayPropertyType`.
#[derive(Clone, PartialEq)]
pub struct SolidArrayProperty {
    /// The substitution group of `gml:AbstractSolid`, 0..n.
    pub solid: Vec<AnySolid>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(SolidArrayProperty);

bind::object! {
    SolidArrayProperty in ns::GML, Plain as Other, extras;
    0 solid = item::<AnySolid>().many();
    1 owns = attribute("", "owns").optional();
}

bind::element! { SolidArrayProperty = element(ns::GML, "solidArrayProperty"); }

/// The type `gml:SpeedType`, which extends `gml:MeasureType`.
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
    1 uom = attribute("", "uom");
}

/// The element `gml:Sphere`, of the type `gml:SphereType`, which extends `gml:AbstractGriddedSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct Sphere {
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// `gml:rows`, 1.
    pub rows: Box<AbstractGriddedSurfaceRows>,
    /// The attribute `rows`, 0..1.
    pub rows_attribute: Option<i64>,
    /// The attribute `columns`, 0..1.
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
    pub fn new(rows: impl Into<Box<AbstractGriddedSurfaceRows>>) -> Self {
        Self {
            rows: rows.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGriddedSurfaceType for Sphere {}
impl AbstractParametricCurveSurfaceType for Sphere {}

bind::object! {
    Sphere in ns::GML, Plain as Geometry(CurvedPatch), extras;
    0 aggregation_type = attribute("", "aggregationType").optional();
    1 rows = element(ns::GML, "rows");
    2 rows_attribute = attribute("", "rows").optional();
    3 columns = attribute("", "columns").optional();
    4 horizontal_curve_type = attribute("", "horizontalCurveType").optional();
    5 vertical_curve_type = attribute("", "verticalCurveType").optional();
}

bind::element! { Sphere = element(ns::GML, "Sphere"); heads [name(ns::GML, "AbstractGriddedSurface"), name(ns::GML, "AbstractParametricCurveSurface"), name(ns::GML, "AbstractSurfacePatch")]; }

/// The element `gml:SphericalCS`, of the type `gml:SphericalCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct SphericalCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:axis`, 1..n.
    pub axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl SphericalCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            axis: axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for SphericalCs {}
impl IdentifiedObjectType for SphericalCs {}

bind::object! {
    SphericalCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 axis = element(ns::GML, "axis").occurs(1, UNBOUNDED).with(&rare(None, &["usesAxis"], &[]));
    8 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { SphericalCs = element(ns::GML, "SphericalCS"); heads [name(ns::GML, "AbstractCoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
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
    8 nil_reason = attribute("", "nilReason").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The element `gml:Style`, of the type `gml:StyleType`, which extends `gml:AbstractStyleType`.
#[derive(Clone, PartialEq)]
pub struct Style {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 feature_style = element(ns::GML, "featureStyle").occurs(1, UNBOUNDED);
    7 graph_style = element(ns::GML, "graphStyle").optional();
}

bind::element! { Style = element(ns::GML, "Style"); heads [name(ns::GML, "AbstractStyle"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:patches`, 1.
    pub patches: Box<SurfacePatchArrayProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Surface {
    /// Takes what is required, and leaves the rest out.
    pub fn new(patches: impl Into<Box<SurfacePatchArrayProperty>>) -> Self {
        Self {
            patches: patches.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractSurfaceType for Surface {}
impl AbstractGeometricPrimitiveType for Surface {}
impl AbstractGeometryType for Surface {}
impl AbstractGmlType for Surface {}

bind::object! {
    Surface in ns::GML, Plain as Geometry(CompositeSurface), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 patches = element(ns::GML, "patches").with(&rare(None, &["polygonPatches", "trianglePatches"], &[]));
}

bind::element! { Surface = element(ns::GML, "Surface"); heads [name(ns::GML, "AbstractSurface"), name(ns::GML, "AbstractGeometricPrimitive"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:surfaceArrayProperty`, of the type `gml:SurfaceArrayPropertyType`.
#[derive(Clone, PartialEq)]
pub struct SurfaceArrayProperty {
    /// The substitution group of `gml:AbstractSurface`, 0..n.
    pub surface: Vec<AbstractSurface>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(SurfaceArrayProperty);

bind::object! {
    SurfaceArrayProperty in ns::GML, Plain as Other, extras;
    0 surface = item::<AbstractSurface>().many();
    1 owns = attribute("", "owns").optional();
}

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

/// What may stand for `gml:AbstractSurfacePatch`.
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
    6 Extension = extension(&[name(ns::GML, "AbstractSurfacePatch")], true);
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
    /// The substitution group of `gml:AbstractSurfacePatch`, 0..n.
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
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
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
    11 nil_reason = attribute("", "nilReason").optional();
    12 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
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
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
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
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(TargetProperty);

bind::object! {
    TargetProperty in ns::GML, Plain as Property, extras;
    0 feature_or_geometry = item::<TargetPropertyFeatureOrGeometry>().optional();
    1 owns = attribute("", "owns").optional();
    2 type_ = attribute(ns::XLINK, "type").optional();
    3 href = attribute(ns::XLINK, "href").optional().with(URI);
    4 role = attribute(ns::XLINK, "role").optional().with(URI);
    5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    6 title = attribute(ns::XLINK, "title").optional();
    7 show = attribute(ns::XLINK, "show").optional();
    8 actuate = attribute(ns::XLINK, "actuate").optional();
    9 nil_reason = attribute("", "nilReason").optional();
    10 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// A choice of children in `TargetPropertyType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TargetPropertyFeatureOrGeometry {
    /// The substitution group of `gml:AbstractFeature`.
    Feature(Feature),
    /// The substitution group of `gml:AbstractGeometry`.
    Geometry(Geometry),
}

bind::choice! {
    TargetPropertyFeatureOrGeometry, blank Feature;
    0 Feature = item::<Feature>();
    1 Geometry = item::<Geometry>();
}

/// The element `gml:TemporalCRS`, of the type `gml:TemporalCRSType`, which extends `gml:AbstractCRSType`.
#[derive(Clone, PartialEq)]
pub struct TemporalCrs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 0..n.
    pub domain_of_validity: Vec<DomainOfValidity>,
    /// `gml:scope`, 1..n.
    pub scope: Vec<String>,
    /// Nested content, 1.
    pub time_cs_or_uses_temporal_cs: TemporalCrsTimeCsOrUsesTemporalCs,
    /// `gml:temporalDatum`, 1.
    pub temporal_datum: bind::Property<TemporalDatum>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TemporalCrs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        scope: impl Into<Vec<String>>,
        time_cs_or_uses_temporal_cs: impl Into<TemporalCrsTimeCsOrUsesTemporalCs>,
        temporal_datum: impl Into<bind::Property<TemporalDatum>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            scope: scope.into(),
            time_cs_or_uses_temporal_cs: time_cs_or_uses_temporal_cs.into(),
            temporal_datum: temporal_datum.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCrsType for TemporalCrs {}
impl IdentifiedObjectType for TemporalCrs {}

bind::object! {
    TemporalCrs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity").many();
    8 scope = element(ns::GML, "scope").occurs(1, UNBOUNDED);
    9 time_cs_or_uses_temporal_cs = item::<TemporalCrsTimeCsOrUsesTemporalCs>();
    10 temporal_datum = element(ns::GML, "temporalDatum").with(&rare(None, &["usesTemporalDatum"], &[]));
}

bind::element! { TemporalCrs = element(ns::GML, "TemporalCRS"); heads [name(ns::GML, "AbstractSingleCRS"), name(ns::GML, "AbstractCRS"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// A choice of children in `TemporalCRSType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TemporalCrsTimeCsOrUsesTemporalCs {
    /// `gml:timeCS`.
    TimeCs(bind::Property<TimeCs>),
    /// `gml:usesTemporalCS`.
    UsesTemporalCs(bind::Property<TemporalCs>),
}

bind::choice! {
    TemporalCrsTimeCsOrUsesTemporalCs, blank TimeCs;
    0 TimeCs = element(ns::GML, "timeCS").with(&rare(None, &["usesTimeCS"], &[]));
    1 UsesTemporalCs = element(ns::GML, "usesTemporalCS");
}

/// The element `gml:TemporalCS`, of the type `gml:TemporalCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct TemporalCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:axis`, 1..n.
    pub axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TemporalCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            axis: axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for TemporalCs {}
impl IdentifiedObjectType for TemporalCs {}

bind::object! {
    TemporalCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 axis = element(ns::GML, "axis").occurs(1, UNBOUNDED).with(&rare(None, &["usesAxis"], &[]));
    8 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { TemporalCs = element(ns::GML, "TemporalCS"); heads [name(ns::GML, "AbstractCoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:TemporalDatum`, of the type `gml:TemporalDatumType`, which extends `gml:TemporalDatumBaseType`.
#[derive(Clone, PartialEq)]
pub struct TemporalDatum {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 0..1.
    pub domain_of_validity: Option<Box<DomainOfValidity>>,
    /// `gml:scope`, 1..n.
    pub scope: Vec<String>,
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
        identifier: impl Into<CodeWithAuthority>,
        scope: impl Into<Vec<String>>,
        id: impl Into<String>,
        origin: impl Into<bind::DateTime>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            scope: scope.into(),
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
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 remarks = element(ns::GML, "remarks").optional();
    6 domain_of_validity = element(ns::GML, "domainOfValidity").optional();
    7 scope = element(ns::GML, "scope").occurs(1, UNBOUNDED);
    8 id = attribute(ns::GML, "id").with(ID);
    9 origin = element(ns::GML, "origin");
}

bind::element! { TemporalDatum = element(ns::GML, "TemporalDatum"); heads [name(ns::GML, "AbstractDatum"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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
    /// `gml:description`, 0..1.
    fn description(&self) -> &Option<Box<StringOrRef>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// `gml:description`, 0..1.
    fn description_mut(&mut self) -> &mut Option<Box<StringOrRef>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
    /// `gml:descriptionReference`, 0..1.
    fn description_reference(&self) -> &Option<Box<Reference>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gml:descriptionReference`, 0..1.
    fn description_reference_mut(&mut self) -> &mut Option<Box<Reference>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// `gml:identifier`, 1.
    fn identifier(&self) -> &CodeWithAuthority {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// `gml:identifier`, 1.
    fn identifier_mut(&mut self) -> &mut CodeWithAuthority {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
    /// `gml:name`, 0..n.
    fn name(&self) -> &Vec<Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gml:name`, 0..n.
    fn name_mut(&mut self) -> &mut Vec<Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
    /// `gml:remarks`, 0..1.
    fn remarks(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// `gml:remarks`, 0..1.
    fn remarks_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
    /// `gml:domainOfValidity`, 0..1.
    fn domain_of_validity(&self) -> &Option<Box<DomainOfValidity>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// `gml:domainOfValidity`, 0..1.
    fn domain_of_validity_mut(&mut self) -> &mut Option<Box<DomainOfValidity>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
    /// `gml:scope`, 1..n.
    fn scope(&self) -> &Vec<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// `gml:scope`, 1..n.
    fn scope_mut(&mut self) -> &mut Vec<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
    /// The attribute `gml:id`, 1.
    fn id(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// The attribute `gml:id`, 1.
    fn id_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
}

/// The type `gml:TimeType`, which extends `gml:MeasureType`.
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
    1 uom = attribute("", "uom");
}

/// The element `gml:TimeCalendar`, of the type `gml:TimeCalendarType`, which extends `gml:TimeReferenceSystemType`.
#[derive(Clone, PartialEq)]
pub struct TimeCalendar {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 1.
    pub domain_of_validity: String,
    /// `gml:referenceFrame`, 1..n.
    pub reference_frame: Vec<bind::Property<TimeCalendarEra>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TimeCalendar {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        domain_of_validity: impl Into<String>,
        reference_frame: impl Into<Vec<bind::Property<TimeCalendarEra>>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            domain_of_validity: domain_of_validity.into(),
            reference_frame: reference_frame.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    TimeCalendar in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity");
    8 reference_frame = element(ns::GML, "referenceFrame").occurs(1, UNBOUNDED);
}

bind::element! { TimeCalendar = element(ns::GML, "TimeCalendar"); heads [name(ns::GML, "TimeReferenceSystem"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:TimeCalendarEra`, of the type `gml:TimeCalendarEraType`, which extends `gml:DefinitionType`.
#[derive(Clone, PartialEq)]
pub struct TimeCalendarEra {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:referenceEvent`, 1.
    pub reference_event: Box<StringOrRef>,
    /// `gml:referenceDate`, 1.
    pub reference_date: String,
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
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        reference_event: impl Into<Box<StringOrRef>>,
        reference_date: impl Into<String>,
        julian_reference: impl Into<bind::Decimal>,
        epoch_of_use: impl Into<bind::Property<TimePeriod>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            reference_event: reference_event.into(),
            reference_date: reference_date.into(),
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 reference_event = element(ns::GML, "referenceEvent");
    8 reference_date = element(ns::GML, "referenceDate");
    9 julian_reference = element(ns::GML, "julianReference");
    10 epoch_of_use = element(ns::GML, "epochOfUse");
}

bind::element! { TimeCalendarEra = element(ns::GML, "TimeCalendarEra"); }

/// The element `gml:TimeClock`, of the type `gml:TimeClockType`, which extends `gml:TimeReferenceSystemType`.
#[derive(Clone, PartialEq)]
pub struct TimeClock {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 1.
    pub domain_of_validity: String,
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
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        domain_of_validity: impl Into<String>,
        reference_event: impl Into<Box<StringOrRef>>,
        reference_time: impl Into<bind::Time>,
        utc_reference: impl Into<bind::Time>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            domain_of_validity: domain_of_validity.into(),
            reference_event: reference_event.into(),
            reference_time: reference_time.into(),
            utc_reference: utc_reference.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    TimeClock in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity");
    8 reference_event = element(ns::GML, "referenceEvent");
    9 reference_time = element(ns::GML, "referenceTime");
    10 utc_reference = element(ns::GML, "utcReference");
    11 date_basis = element(ns::GML, "dateBasis").many();
}

bind::element! { TimeClock = element(ns::GML, "TimeClock"); heads [name(ns::GML, "TimeReferenceSystem"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// What may stand for `gml:AbstractTimeComplex`.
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
    1 Extension = extension(&[name(ns::GML, "AbstractTimeComplex")], true);
}

bind::variants_from! { TimeComplex; TimeTopologyComplex = TimeTopologyComplex; }
bind::common! { TimeComplex as AbstractTimeComplexType; TimeTopologyComplex; }

/// The element `gml:TimeCoordinateSystem`, of the type `gml:TimeCoordinateSystemType`, which extends `gml:TimeReferenceSystemType`.
#[derive(Clone, PartialEq)]
pub struct TimeCoordinateSystem {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 1.
    pub domain_of_validity: String,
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
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        domain_of_validity: impl Into<String>,
        origin_position_or_origin: impl Into<TimeCoordinateSystemOriginPositionOrOrigin>,
        interval: impl Into<Box<TimeIntervalLength>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            domain_of_validity: domain_of_validity.into(),
            origin_position_or_origin: origin_position_or_origin.into(),
            interval: interval.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    TimeCoordinateSystem in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity");
    8 origin_position_or_origin = item::<TimeCoordinateSystemOriginPositionOrOrigin>();
    9 interval = element(ns::GML, "interval");
}

bind::element! { TimeCoordinateSystem = element(ns::GML, "TimeCoordinateSystem"); heads [name(ns::GML, "TimeReferenceSystem"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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

/// The element `gml:TimeCS`, of the type `gml:TimeCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct TimeCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:axis`, 1..n.
    pub axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TimeCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            axis: axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for TimeCs {}
impl IdentifiedObjectType for TimeCs {}

bind::object! {
    TimeCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 axis = element(ns::GML, "axis").occurs(1, UNBOUNDED).with(&rare(None, &["usesAxis"], &[]));
    8 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { TimeCs = element(ns::GML, "TimeCS"); heads [name(ns::GML, "AbstractCoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:TimeEdge`, of the type `gml:TimeEdgeType`, which extends `gml:AbstractTimeTopologyPrimitiveType`.
#[derive(Clone, PartialEq)]
pub struct TimeEdge {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 related_time = element(ns::GML, "relatedTime").many();
    7 complex = element(ns::GML, "complex").optional();
    8 start = element(ns::GML, "start");
    9 end = element(ns::GML, "end");
    10 extent = element(ns::GML, "extent").optional();
}

bind::element! { TimeEdge = element(ns::GML, "TimeEdge"); heads [name(ns::GML, "AbstractTimeTopologyPrimitive"), name(ns::GML, "AbstractTimePrimitive"), name(ns::GML, "AbstractTimeObject"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// What may stand for `gml:AbstractTimeGeometricPrimitive`.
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
    2 Extension = extension(&[name(ns::GML, "AbstractTimeGeometricPrimitive")], true);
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
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 related_time = element(ns::GML, "relatedTime").many();
    7 frame = attribute("", "frame").optional().with(URI);
    8 time_position = element(ns::GML, "timePosition");
}

bind::element! { TimeInstant = element(ns::GML, "TimeInstant"); heads [name(ns::GML, "AbstractTimeGeometricPrimitive"), name(ns::GML, "AbstractTimePrimitive"), name(ns::GML, "AbstractTimeObject"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 related_time = element(ns::GML, "relatedTime").many();
    7 complex = element(ns::GML, "complex").optional();
    8 previous_edge = element(ns::GML, "previousEdge").many();
    9 next_edge = element(ns::GML, "nextEdge").many();
    10 position = element(ns::GML, "position").optional();
}

bind::element! { TimeNode = element(ns::GML, "TimeNode"); heads [name(ns::GML, "AbstractTimeTopologyPrimitive"), name(ns::GML, "AbstractTimePrimitive"), name(ns::GML, "AbstractTimeObject"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// What may stand for `gml:AbstractTimeObject`.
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
    5 Extension = extension(&[name(ns::GML, "AbstractTimeObject")], true);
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
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:relatedTime`, 0..n.
    pub related_time: Vec<RelatedTime>,
    /// `gml:start`, 0..1.
    pub start: Option<bind::Property<TimeNode>>,
    /// `gml:end`, 0..1.
    pub end: Option<bind::Property<TimeNode>>,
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
    pub fn new(identifier: impl Into<CodeWithAuthority>, id: impl Into<String>) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    TimeOrdinalEra in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 related_time = element(ns::GML, "relatedTime").many();
    8 start = element(ns::GML, "start").optional();
    9 end = element(ns::GML, "end").optional();
    10 extent = element(ns::GML, "extent").optional();
    11 member = element(ns::GML, "member").many();
    12 group = element(ns::GML, "group").optional();
}

bind::element! { TimeOrdinalEra = element(ns::GML, "TimeOrdinalEra"); }

/// The element `gml:TimeOrdinalReferenceSystem`, of the type `gml:TimeOrdinalReferenceSystemType`, which extends `gml:TimeReferenceSystemType`.
#[derive(Clone, PartialEq)]
pub struct TimeOrdinalReferenceSystem {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 1.
    pub domain_of_validity: String,
    /// `gml:component`, 1..n.
    pub component: Vec<bind::Property<TimeOrdinalEra>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TimeOrdinalReferenceSystem {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        domain_of_validity: impl Into<String>,
        component: impl Into<Vec<bind::Property<TimeOrdinalEra>>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            domain_of_validity: domain_of_validity.into(),
            component: component.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    TimeOrdinalReferenceSystem in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity");
    8 component = element(ns::GML, "component").occurs(1, UNBOUNDED);
}

bind::element! { TimeOrdinalReferenceSystem = element(ns::GML, "TimeOrdinalReferenceSystem"); heads [name(ns::GML, "TimeReferenceSystem"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:TimePeriod`, of the type `gml:TimePeriodType`, which extends `gml:AbstractTimeGeometricPrimitiveType`.
#[derive(Clone, PartialEq)]
pub struct TimePeriod {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 related_time = element(ns::GML, "relatedTime").many();
    7 frame = attribute("", "frame").optional().with(URI);
    8 begin_position_or_begin = item::<TimePeriodBeginPositionOrBegin>();
    9 end_position_or_end = item::<TimePeriodEndPositionOrEnd>();
    10 duration_or_time_interval = item::<TimePeriodDurationOrTimeInterval>().optional();
}

bind::element! { TimePeriod = element(ns::GML, "TimePeriod"); heads [name(ns::GML, "AbstractTimeGeometricPrimitive"), name(ns::GML, "AbstractTimePrimitive"), name(ns::GML, "AbstractTimeObject"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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

/// What may stand for `gml:AbstractTimePrimitive`.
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
    4 Extension = extension(&[name(ns::GML, "AbstractTimePrimitive")], true);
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

/// The element `gml:TimeReferenceSystem`, of the type `gml:TimeReferenceSystemType`, which extends `gml:DefinitionType`.
#[derive(Clone, PartialEq)]
pub struct TimeReferenceSystem {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 1.
    pub domain_of_validity: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TimeReferenceSystem {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        domain_of_validity: impl Into<String>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            domain_of_validity: domain_of_validity.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    TimeReferenceSystem in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity");
}

bind::element! { TimeReferenceSystem = element(ns::GML, "TimeReferenceSystem"); heads [name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// What may stand for `gml:AbstractTimeSlice`.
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
    1 Extension = extension(&[name(ns::GML, "AbstractTimeSlice")], true);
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
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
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

impl TimeTopologyComplexType for TimeTopologyComplex {}
impl AbstractTimeComplexType for TimeTopologyComplex {}
impl AbstractTimeObjectType for TimeTopologyComplex {}
impl AbstractGmlType for TimeTopologyComplex {}

bind::object! {
    TimeTopologyComplex in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 primitive = element(ns::GML, "primitive").occurs(1, UNBOUNDED);
}

bind::element! { TimeTopologyComplex = element(ns::GML, "TimeTopologyComplex"); heads [name(ns::GML, "AbstractTimeComplex"), name(ns::GML, "AbstractTimeObject"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The fields of the abstract type `gml:TimeTopologyComplexType`, which extends `gml:AbstractTimeComplexType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait TimeTopologyComplexType: AbstractTimeComplexType {
    /// `gml:primitive`, 1..n.
    fn primitive(&self) -> &Vec<bind::Property<TimeTopologyPrimitive>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// `gml:primitive`, 1..n.
    fn primitive_mut(&mut self) -> &mut Vec<bind::Property<TimeTopologyPrimitive>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
}

/// What may stand for `gml:AbstractTimeTopologyPrimitive`.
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
    2 Extension = extension(&[name(ns::GML, "AbstractTimeTopologyPrimitive")], true);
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

/// The element `gml:Tin`, of the type `gml:TinType`, which extends `gml:SurfaceType`.
#[derive(Clone, PartialEq)]
pub struct Tin {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// `gml:patches`, 1.
    pub patches: Box<SurfacePatchArrayProperty>,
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
        patches: impl Into<Box<SurfacePatchArrayProperty>>,
        max_length: impl Into<Length>,
        control_point: impl Into<Box<TinControlPoint>>,
    ) -> Self {
        Self {
            patches: patches.into(),
            max_length: max_length.into(),
            control_point: control_point.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractSurfaceType for Tin {}
impl AbstractGeometricPrimitiveType for Tin {}
impl AbstractGeometryType for Tin {}
impl AbstractGmlType for Tin {}

bind::object! {
    Tin in ns::GML, Plain as Geometry(CompositeSurface), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 srs_name = attribute("", "srsName").optional().with(URI);
    7 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    8 axis_labels = attribute("", "axisLabels").optional();
    9 uom_labels = attribute("", "uomLabels").optional();
    10 patches = element(ns::GML, "patches").with(&rare(None, &["polygonPatches", "trianglePatches"], &[]));
    11 stop_lines = element(ns::GML, "stopLines").many();
    12 break_lines = element(ns::GML, "breakLines").many();
    13 max_length = element(ns::GML, "maxLength");
    14 control_point = element(ns::GML, "controlPoint");
}

bind::element! { Tin = element(ns::GML, "Tin"); heads [name(ns::GML, "TriangulatedSurface"), name(ns::GML, "Surface"), name(ns::GML, "AbstractSurface"), name(ns::GML, "AbstractGeometricPrimitive"), name(ns::GML, "AbstractGeometry"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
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
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 maximal_complex = element(ns::GML, "maximalComplex");
    7 super_complex = element(ns::GML, "superComplex").many();
    8 sub_complex = element(ns::GML, "subComplex").many();
    9 topo_primitive_member = element(ns::GML, "topoPrimitiveMember").many();
    10 topo_primitive_members = element(ns::GML, "topoPrimitiveMembers").optional();
    11 is_maximal = attribute("", "isMaximal").optional();
    12 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { TopoComplex = element(ns::GML, "TopoComplex"); heads [name(ns::GML, "AbstractTopology"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:TopoCurve`, of the type `gml:TopoCurveType`, which extends `gml:AbstractTopologyType`.
#[derive(Clone, PartialEq)]
pub struct TopoCurve {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:directedEdge`, 1..n.
    pub directed_edge: Vec<DirectedEdgeProperty>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 directed_edge = element(ns::GML, "directedEdge").occurs(1, UNBOUNDED);
    7 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { TopoCurve = element(ns::GML, "TopoCurve"); }

/// The element `gml:TopoPoint`, of the type `gml:TopoPointType`, which extends `gml:AbstractTopologyType`.
#[derive(Clone, PartialEq)]
pub struct TopoPoint {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 directed_node = element(ns::GML, "directedNode");
}

bind::element! { TopoPoint = element(ns::GML, "TopoPoint"); }

/// What may stand for `gml:AbstractTopoPrimitive`.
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
    4 Extension = extension(&[name(ns::GML, "AbstractTopoPrimitive")], true);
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
    /// The substitution group of `gml:AbstractTopoPrimitive`, 0..n.
    pub topo_primitive: Vec<TopoPrimitive>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(TopoPrimitiveArrayAssociation);

bind::object! {
    TopoPrimitiveArrayAssociation in ns::GML, Plain as Other, extras;
    0 topo_primitive = item::<TopoPrimitive>().many();
    1 owns = attribute("", "owns").optional();
}

/// The element `gml:TopoSolid`, of the type `gml:TopoSolidType`, which extends `gml:AbstractTopoPrimitiveType`.
#[derive(Clone, PartialEq)]
pub struct TopoSolid {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:isolated`, 0..n.
    pub isolated: Vec<NodeOrEdgeProperty>,
    /// `gml:directedFace`, 1..n.
    pub directed_face: Vec<DirectedFaceProperty>,
    /// `gml:solidProperty`, 0..1.
    pub solid_property: Option<bind::Property<AnySolid>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// The attribute `universal`, 0..1; default `false`.
    pub universal: Option<bool>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 isolated = element(ns::GML, "isolated").many();
    7 directed_face = element(ns::GML, "directedFace").occurs(1, UNBOUNDED);
    8 solid_property = element(ns::GML, "solidProperty").optional();
    9 aggregation_type = attribute("", "aggregationType").optional();
    10 universal = attribute("", "universal").optional();
}

bind::element! { TopoSolid = element(ns::GML, "TopoSolid"); heads [name(ns::GML, "AbstractTopoPrimitive"), name(ns::GML, "AbstractTopology"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:TopoSurface`, of the type `gml:TopoSurfaceType`, which extends `gml:AbstractTopologyType`.
#[derive(Clone, PartialEq)]
pub struct TopoSurface {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:directedFace`, 1..n.
    pub directed_face: Vec<DirectedFaceProperty>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 directed_face = element(ns::GML, "directedFace").occurs(1, UNBOUNDED);
    7 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { TopoSurface = element(ns::GML, "TopoSurface"); }

/// The element `gml:TopoVolume`, of the type `gml:TopoVolumeType`, which extends `gml:AbstractTopologyType`.
#[derive(Clone, PartialEq)]
pub struct TopoVolume {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:directedTopoSolid`, 1..n.
    pub directed_topo_solid: Vec<DirectedTopoSolidProperty>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 directed_topo_solid = element(ns::GML, "directedTopoSolid").occurs(1, UNBOUNDED);
    7 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { TopoVolume = element(ns::GML, "TopoVolume"); }

/// What may stand for `gml:AbstractTopology`.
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
    5 Extension = extension(&[name(ns::GML, "AbstractTopology")], true);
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
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 spatial_resolution = element(ns::GML, "spatialResolution").optional();
    7 style_variation = element(ns::GML, "styleVariation").many();
    8 animate = element(ns::SMIL20, "animate").many();
    9 animate_motion = element(ns::SMIL20, "animateMotion").many();
    10 animate_color = element(ns::SMIL20, "animateColor").many();
    11 set = element(ns::SMIL20, "set").many();
    12 symbol_or_style = item::<TopologyStyleSymbolOrStyle>();
    13 label_style = element(ns::GML, "labelStyle").optional();
    14 topology_property = attribute("", "topologyProperty").optional();
    15 topology_type = attribute("", "topologyType").optional();
}

bind::element! { TopologyStyle = element(ns::GML, "TopologyStyle"); heads [name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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
    /// The attribute `nilReason`, 0..1.
    pub nil_reason: Option<String>,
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
    9 nil_reason = attribute("", "nilReason").optional();
    10 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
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

/// The element `gml:Transformation`, of the type `gml:TransformationType`, which extends `gml:AbstractGeneralTransformationType`.
#[derive(Clone, PartialEq)]
pub struct Transformation {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 0..1.
    pub domain_of_validity: Option<Box<DomainOfValidity>>,
    /// `gml:scope`, 1..n.
    pub scope: Vec<String>,
    /// `gml:operationVersion`, 1.
    pub operation_version: String,
    /// `gml:coordinateOperationAccuracy`, 0..n.
    pub coordinate_operation_accuracy: Vec<bind::Property<gmd::DqPositionalAccuracy>>,
    /// `gml:sourceCRS`, 1.
    pub source_crs: bind::Property<Crs>,
    /// `gml:targetCRS`, 1.
    pub target_crs: bind::Property<Crs>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:method`, 1.
    pub method: bind::Property<OperationMethod>,
    /// `gml:parameterValue`, 0..n.
    pub parameter_value: Vec<bind::Inline<GeneralParameterValue>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Transformation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        scope: impl Into<Vec<String>>,
        operation_version: impl Into<String>,
        source_crs: impl Into<bind::Property<Crs>>,
        target_crs: impl Into<bind::Property<Crs>>,
        id: impl Into<String>,
        method: impl Into<bind::Property<OperationMethod>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            scope: scope.into(),
            operation_version: operation_version.into(),
            source_crs: source_crs.into(),
            target_crs: target_crs.into(),
            id: id.into(),
            method: method.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractGeneralTransformationType for Transformation {}

bind::object! {
    Transformation in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 remarks = element(ns::GML, "remarks").optional();
    6 domain_of_validity = element(ns::GML, "domainOfValidity").optional();
    7 scope = element(ns::GML, "scope").occurs(1, UNBOUNDED);
    8 operation_version = element(ns::GML, "operationVersion");
    9 coordinate_operation_accuracy = element(ns::GML, "coordinateOperationAccuracy").many();
    10 source_crs = element(ns::GML, "sourceCRS");
    11 target_crs = element(ns::GML, "targetCRS");
    12 id = attribute(ns::GML, "id").with(ID);
    13 method = element(ns::GML, "method").with(&rare(None, &["usesMethod"], &[]));
    14 parameter_value = element(ns::GML, "parameterValue").many().with(&rare(None, &["includesValue", "usesValue"], &[]));
}

bind::element! { Transformation = element(ns::GML, "Transformation"); heads [name(ns::GML, "AbstractGeneralTransformation"), name(ns::GML, "AbstractOperation"), name(ns::GML, "AbstractSingleOperation"), name(ns::GML, "AbstractCoordinateOperation"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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
    0 exterior = element(ns::GML, "exterior");
    1 interpolation = attribute("", "interpolation").optional();
}

bind::element! { Triangle = element(ns::GML, "Triangle"); heads [name(ns::GML, "AbstractSurfacePatch")]; }

/// The element `gml:UnitDefinition`, of the type `gml:UnitDefinitionType`, which extends `gml:DefinitionType`.
#[derive(Clone, PartialEq)]
pub struct UnitDefinition {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:quantityType`, 0..1.
    pub quantity_type: Option<Box<StringOrRef>>,
    /// `gml:quantityTypeReference`, 0..1.
    pub quantity_type_reference: Option<Box<Reference>>,
    /// `gml:catalogSymbol`, 0..1.
    pub catalog_symbol: Option<Code>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl UnitDefinition {
    /// Takes what is required, and leaves the rest out.
    pub fn new(identifier: impl Into<CodeWithAuthority>, id: impl Into<String>) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    UnitDefinition in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 quantity_type = element(ns::GML, "quantityType").optional();
    8 quantity_type_reference = element(ns::GML, "quantityTypeReference").optional();
    9 catalog_symbol = element(ns::GML, "catalogSymbol").optional();
}

bind::element! { UnitDefinition = element(ns::GML, "UnitDefinition"); heads [name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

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

bind::object! { UnitOfMeasure in ns::GML, Plain as Other, extras; 0 uom = attribute("", "uom"); }
bind::element! { UnitOfMeasure = element(ns::GML, "unitOfMeasure"); }

/// The element `gml:UserDefinedCS`, of the type `gml:UserDefinedCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct UserDefinedCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:axis`, 1..n.
    pub axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl UserDefinedCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            axis: axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for UserDefinedCs {}
impl IdentifiedObjectType for UserDefinedCs {}

bind::object! {
    UserDefinedCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 axis = element(ns::GML, "axis").occurs(1, UNBOUNDED).with(&rare(None, &["usesAxis"], &[]));
    8 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { UserDefinedCs = element(ns::GML, "UserDefinedCS"); heads [name(ns::GML, "AbstractCoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// What may stand for `gml:AbstractValue`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// `gml:Boolean`.
    Boolean(bind::Nillable<Boolean>),
    /// `gml:BooleanList`.
    BooleanList(Vec<String>),
    /// `gml:Category`.
    Category(bind::Nillable<Category>),
    /// `gml:CategoryExtent`.
    CategoryExtent(Box<CategoryExtent>),
    /// `gml:CategoryList`.
    CategoryList(CodeOrNilReasonList),
    /// `gml:CompositeValue`.
    CompositeValue(Box<CompositeValue>),
    /// `gml:Count`.
    Count(bind::Nillable<Count>),
    /// `gml:CountExtent`.
    CountExtent(Vec<String>),
    /// `gml:CountList`.
    CountList(Vec<String>),
    /// `gml:Quantity`.
    Quantity(bind::Nillable<Quantity>),
    /// `gml:QuantityExtent`.
    QuantityExtent(Box<QuantityExtent>),
    /// `gml:QuantityList`.
    QuantityList(MeasureOrNilReasonList),
    /// `gml:ValueArray`.
    ValueArray(Box<ValueArray>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Value, blank Extension;
    0 Boolean = element(ns::GML, "Boolean");
    1 BooleanList = element(ns::GML, "BooleanList");
    2 Category = element(ns::GML, "Category");
    3 CategoryExtent = element(ns::GML, "CategoryExtent");
    4 CategoryList = element(ns::GML, "CategoryList");
    5 CompositeValue = element(ns::GML, "CompositeValue");
    6 Count = element(ns::GML, "Count");
    7 CountExtent = element(ns::GML, "CountExtent").with(&rare(None, &[], &[length(2, 2)]));
    8 CountList = element(ns::GML, "CountList");
    9 Quantity = element(ns::GML, "Quantity");
    10 QuantityExtent = element(ns::GML, "QuantityExtent");
    11 QuantityList = element(ns::GML, "QuantityList");
    12 ValueArray = element(ns::GML, "ValueArray");
    13 Extension = extension(&[name(ns::GML, "AbstractValue")], true);
}

bind::variants_from! {
    Value;
    CategoryExtent = CategoryExtent;
    CompositeValue = CompositeValue;
    QuantityExtent = QuantityExtent;
    ValueArray = ValueArray;
}

/// The element `gml:ValueArray`, of the type `gml:ValueArrayType`, which extends `gml:CompositeValueType`.
#[derive(Clone, PartialEq)]
pub struct ValueArray {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:valueComponent`, 0..n.
    pub value_component: Vec<ValueProperty>,
    /// `gml:valueComponents`, 0..1.
    pub value_components: Option<Box<ValueArrayProperty>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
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
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 value_component = element(ns::GML, "valueComponent").many();
    7 value_components = element(ns::GML, "valueComponents").optional();
    8 aggregation_type = attribute("", "aggregationType").optional();
    9 code_space = attribute("", "codeSpace").optional().with(URI);
    10 uom = attribute("", "uom").optional();
}

bind::element! { ValueArray = element(ns::GML, "ValueArray"); heads [name(ns::GML, "CompositeValue"), name(ns::GML, "AbstractValue"), name(ns::GML, "AbstractObject")]; }

/// The type `gml:ValueArrayPropertyType`.
#[derive(Clone, PartialEq)]
pub struct ValueArrayProperty {
    /// Nested content, 1..n.
    pub value_choice: Vec<ValueArrayPropertyValueChoice>,
    /// The attribute `owns`, 0..1; default `false`.
    pub owns: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ValueArrayProperty {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value_choice: impl Into<Vec<ValueArrayPropertyValueChoice>>) -> Self {
        Self {
            value_choice: value_choice.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    ValueArrayProperty in ns::GML, Plain as Other, extras;
    0 value_choice = item::<ValueArrayPropertyValueChoice>().occurs(1, UNBOUNDED);
    1 owns = attribute("", "owns").optional();
}

/// A choice of children in `ValueArrayPropertyType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ValueArrayPropertyValueChoice {
    /// The substitution group of `gml:AbstractValue`.
    Value(Value),
    /// The substitution group of `gml:AbstractGeometry`.
    Geometry(Geometry),
    /// The substitution group of `gml:AbstractTimeObject`.
    TimeObject(TimeObject),
    /// `gml:Null`.
    Null(String),
}

bind::choice! {
    ValueArrayPropertyValueChoice, blank Value;
    0 Value = item::<Value>();
    1 Geometry = item::<Geometry>();
    2 TimeObject = item::<TimeObject>();
    3 Null = element(ns::GML, "Null");
}

/// The element `gml:valueProperty`, of the type `gml:ValuePropertyType`.
#[derive(Clone, PartialEq)]
pub struct ValueProperty {
    /// Nested content, 0..1.
    pub value_choice: Option<ValuePropertyValueChoice>,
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

bind::all_optional!(ValueProperty);

bind::object! {
    ValueProperty in ns::GML, Plain as Property, extras;
    0 value_choice = item::<ValuePropertyValueChoice>().optional();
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

bind::element! { ValueProperty = element(ns::GML, "valueProperty"); }

/// A choice of children in `ValuePropertyType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ValuePropertyValueChoice {
    /// The substitution group of `gml:AbstractValue`.
    Value(Value),
    /// The substitution group of `gml:AbstractGeometry`.
    Geometry(Geometry),
    /// The substitution group of `gml:AbstractTimeObject`.
    TimeObject(TimeObject),
    /// `gml:Null`.
    Null(String),
}

bind::choice! {
    ValuePropertyValueChoice, blank Value;
    0 Value = item::<Value>();
    1 Geometry = item::<Geometry>();
    2 TimeObject = item::<TimeObject>();
    3 Null = element(ns::GML, "Null");
}

/// The element `gml:vector`, of the type `gml:VectorType`, which restricts `gml:DirectPositionType`.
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
    Vector in ns::GML, Coordinates as Coordinates(Pos), extras;
    0 value = text();
    1 srs_name = attribute("", "srsName").optional().with(URI);
    2 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    3 axis_labels = attribute("", "axisLabels").optional();
    4 uom_labels = attribute("", "uomLabels").optional();
}

bind::element! { Vector = element(ns::GML, "vector"); }

/// The element `gml:VerticalCRS`, of the type `gml:VerticalCRSType`, which extends `gml:AbstractCRSType`.
#[derive(Clone, PartialEq)]
pub struct VerticalCrs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 0..n.
    pub domain_of_validity: Vec<DomainOfValidity>,
    /// `gml:scope`, 1..n.
    pub scope: Vec<String>,
    /// `gml:verticalCS`, 1.
    pub vertical_cs: bind::Property<VerticalCs>,
    /// `gml:verticalDatum`, 1.
    pub vertical_datum: bind::Property<VerticalDatum>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl VerticalCrs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        scope: impl Into<Vec<String>>,
        vertical_cs: impl Into<bind::Property<VerticalCs>>,
        vertical_datum: impl Into<bind::Property<VerticalDatum>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            scope: scope.into(),
            vertical_cs: vertical_cs.into(),
            vertical_datum: vertical_datum.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCrsType for VerticalCrs {}
impl IdentifiedObjectType for VerticalCrs {}

bind::object! {
    VerticalCrs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity").many();
    8 scope = element(ns::GML, "scope").occurs(1, UNBOUNDED);
    9 vertical_cs = element(ns::GML, "verticalCS").with(&rare(None, &["usesVerticalCS"], &[]));
    10 vertical_datum = element(ns::GML, "verticalDatum").with(&rare(None, &["usesVerticalDatum"], &[]));
}

bind::element! { VerticalCrs = element(ns::GML, "VerticalCRS"); heads [name(ns::GML, "AbstractSingleCRS"), name(ns::GML, "AbstractCRS"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:VerticalCS`, of the type `gml:VerticalCSType`, which extends `gml:AbstractCoordinateSystemType`.
#[derive(Clone, PartialEq)]
pub struct VerticalCs {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:axis`, 1..n.
    pub axis: Vec<bind::Property<CoordinateSystemAxis>>,
    /// The attribute `aggregationType`, 0..1.
    pub aggregation_type: Option<Aggregation>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl VerticalCs {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        axis: impl Into<Vec<bind::Property<CoordinateSystemAxis>>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            axis: axis.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractCoordinateSystemType for VerticalCs {}
impl IdentifiedObjectType for VerticalCs {}

bind::object! {
    VerticalCs in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 axis = element(ns::GML, "axis").occurs(1, UNBOUNDED).with(&rare(None, &["usesAxis"], &[]));
    8 aggregation_type = attribute("", "aggregationType").optional();
}

bind::element! { VerticalCs = element(ns::GML, "VerticalCS"); heads [name(ns::GML, "AbstractCoordinateSystem"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The element `gml:VerticalDatum`, of the type `gml:VerticalDatumType`, which extends `gml:AbstractDatumType`.
#[derive(Clone, PartialEq)]
pub struct VerticalDatum {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<Reference>>,
    /// `gml:identifier`, 1.
    pub identifier: CodeWithAuthority,
    /// `gml:name`, 0..n.
    pub name: Vec<Code>,
    /// The attribute `gml:id`, 1.
    pub id: String,
    /// `gml:remarks`, 0..1.
    pub remarks: Option<String>,
    /// `gml:domainOfValidity`, 0..1.
    pub domain_of_validity: Option<Box<DomainOfValidity>>,
    /// `gml:scope`, 1..n.
    pub scope: Vec<String>,
    /// `gml:anchorDefinition`, 0..1.
    pub anchor_definition: Option<Code>,
    /// `gml:realizationEpoch`, 0..1.
    pub realization_epoch: Option<bind::Date>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl VerticalDatum {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        identifier: impl Into<CodeWithAuthority>,
        id: impl Into<String>,
        scope: impl Into<Vec<String>>,
    ) -> Self {
        Self {
            identifier: identifier.into(),
            id: id.into(),
            scope: scope.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDatumType for VerticalDatum {}
impl IdentifiedObjectType for VerticalDatum {}

bind::object! {
    VerticalDatum in ns::GML, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier");
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").with(ID);
    6 remarks = element(ns::GML, "remarks").optional();
    7 domain_of_validity = element(ns::GML, "domainOfValidity").optional();
    8 scope = element(ns::GML, "scope").occurs(1, UNBOUNDED);
    9 anchor_definition = element(ns::GML, "anchorDefinition").optional().with(&rare(None, &["anchorPoint"], &[]));
    10 realization_epoch = element(ns::GML, "realizationEpoch").optional();
}

bind::element! { VerticalDatum = element(ns::GML, "VerticalDatum"); heads [name(ns::GML, "AbstractDatum"), name(ns::GML, "Definition"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")]; }

/// The type `gml:VolumeType`, which extends `gml:MeasureType`.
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
    1 uom = attribute("", "uom");
}

/// These bindings, for a reader to type their elements and a writer to use their prefixes.
pub static SCHEMA: bind::Schema = bind::Schema::new(
    &[
        ("http://www.opengis.net/gml/3.2", "gml"),
        ("http://www.isotc211.org/2005/gco", "gco"),
        ("http://www.isotc211.org/2005/gmd", "gmd"),
        ("http://www.isotc211.org/2005/gsr", "gsr"),
        ("http://www.isotc211.org/2005/gss", "gss"),
        ("http://www.isotc211.org/2005/gts", "gts"),
    ],
    &[
        <AffineCs as bind::Element>::INFO,
        <AffinePlacement as bind::Element>::INFO,
        <Angle as bind::Element>::INFO,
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
        <CoordinateSystemAxis as bind::Element>::INFO,
        <Coordinates as bind::Element>::INFO,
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
        <DerivedUnit as bind::Element>::INFO,
        <Dictionary as bind::Element>::INFO,
        <DirectedObservation as bind::Element>::INFO,
        <DirectedObservationAtDistance as bind::Element>::INFO,
        <DmsAngle as bind::Element>::INFO,
        <DomainSet as bind::Element>::INFO,
        <DynamicFeature as bind::Element>::INFO,
        <DynamicFeatureCollection as bind::Element>::INFO,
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
        <GeodeticCrs as bind::Element>::INFO,
        <GeodeticDatum as bind::Element>::INFO,
        <GeographicCrs as bind::Element>::INFO,
        <GeometricComplex as bind::Element>::INFO,
        <GeometryStyle as bind::Element>::INFO,
        <GraphStyle as bind::Element>::INFO,
        <Grid as bind::Element>::INFO,
        <GridFunction as bind::Element>::INFO,
        <ImageCrs as bind::Element>::INFO,
        <ImageDatum as bind::Element>::INFO,
        <LabelStyle as bind::Element>::INFO,
        <LineString as bind::Element>::INFO,
        <LineStringSegment as bind::Element>::INFO,
        <LinearCs as bind::Element>::INFO,
        <LinearRing as bind::Element>::INFO,
        <Measure as bind::Element>::INFO,
        <MetaDataProperty as bind::Element>::INFO,
        <MovingObjectStatus as bind::Element>::INFO,
        <MultiCurve as bind::Element>::INFO,
        <MultiGeometry as bind::Element>::INFO,
        <MultiPoint as bind::Element>::INFO,
        <MultiSolid as bind::Element>::INFO,
        <MultiSurface as bind::Element>::INFO,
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
        <Point as bind::Element>::INFO,
        <PointArrayProperty as bind::Element>::INFO,
        <PolarCs as bind::Element>::INFO,
        <Polygon as bind::Element>::INFO,
        <PolygonPatch as bind::Element>::INFO,
        <PrimeMeridian as bind::Element>::INFO,
        <ProjectedCrs as bind::Element>::INFO,
        <QuantityExtent as bind::Element>::INFO,
        <RangeSet as bind::Element>::INFO,
        <Rectangle as bind::Element>::INFO,
        <RectifiedGrid as bind::Element>::INFO,
        <Ring as bind::Element>::INFO,
        <SecondDefiningParameter as bind::Element>::INFO,
        <Shell as bind::Element>::INFO,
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
        <TimeCs as bind::Element>::INFO,
        <TimeEdge as bind::Element>::INFO,
        <TimeInstant as bind::Element>::INFO,
        <TimeNode as bind::Element>::INFO,
        <TimeOrdinalEra as bind::Element>::INFO,
        <TimeOrdinalReferenceSystem as bind::Element>::INFO,
        <TimePeriod as bind::Element>::INFO,
        <TimePosition as bind::Element>::INFO,
        <TimeReferenceSystem as bind::Element>::INFO,
        <TimeTopologyComplex as bind::Element>::INFO,
        <Tin as bind::Element>::INFO,
        <TopoComplex as bind::Element>::INFO,
        <TopoCurve as bind::Element>::INFO,
        <TopoPoint as bind::Element>::INFO,
        <TopoSolid as bind::Element>::INFO,
        <TopoSurface as bind::Element>::INFO,
        <TopoVolume as bind::Element>::INFO,
        <TopologyStyle as bind::Element>::INFO,
        <Transformation as bind::Element>::INFO,
        <Triangle as bind::Element>::INFO,
        <UnitDefinition as bind::Element>::INFO,
        <UnitOfMeasure as bind::Element>::INFO,
        <UserDefinedCs as bind::Element>::INFO,
        <ValueArray as bind::Element>::INFO,
        <ValueProperty as bind::Element>::INFO,
        <Vector as bind::Element>::INFO,
        <VerticalCrs as bind::Element>::INFO,
        <VerticalCs as bind::Element>::INFO,
        <VerticalDatum as bind::Element>::INFO,
    ],
    &[&smil20::SCHEMA],
);
