// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.isotc211.org/2005/gmd`.

use crate::bind;
use crate::iso19139::gco;
use crate::gml32;
use crate::iso19139::gts;

#[allow(dead_code)]
mod ns {
    pub const GCO: &str = "http://www.isotc211.org/2005/gco";
    pub const GMD: &str = "http://www.isotc211.org/2005/gmd";
    pub const XLINK: &str = "http://www.w3.org/1999/xlink";
}

/// The fields of the abstract type `gmd:AbstractDQ_Completeness_Type`, which extends `gmd:AbstractDQ_Element_Type`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractDqCompletenessType: AbstractDqElementType {}

/// The fields of the abstract type `gmd:AbstractDQ_Element_Type`, which extends `gco:AbstractObject_Type`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractDqElementType: gco::AbstractObjectType {
    /// `gmd:nameOfMeasure`, 0..n.
    fn name_of_measure(&self) -> &Vec<gco::CharacterStringProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gmd:nameOfMeasure`, 0..n.
    fn name_of_measure_mut(&mut self) -> &mut Vec<gco::CharacterStringProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// `gmd:measureIdentification`, 0..1.
    fn measure_identification(&self) -> &Option<bind::Property<AnyMdIdentifier>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// `gmd:measureIdentification`, 0..1.
    fn measure_identification_mut(
        &mut self,
    ) -> &mut Option<bind::Property<AnyMdIdentifier>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
    /// `gmd:measureDescription`, 0..1.
    fn measure_description(&self) -> &Option<Box<gco::CharacterStringProperty>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gmd:measureDescription`, 0..1.
    fn measure_description_mut(
        &mut self,
    ) -> &mut Option<Box<gco::CharacterStringProperty>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
    /// `gmd:evaluationMethodType`, 0..1.
    fn evaluation_method_type(
        &self,
    ) -> &Option<Box<DqEvaluationMethodTypeCodeProperty>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// `gmd:evaluationMethodType`, 0..1.
    fn evaluation_method_type_mut(
        &mut self,
    ) -> &mut Option<Box<DqEvaluationMethodTypeCodeProperty>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
    /// `gmd:evaluationMethodDescription`, 0..1.
    fn evaluation_method_description(
        &self,
    ) -> &Option<Box<gco::CharacterStringProperty>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// `gmd:evaluationMethodDescription`, 0..1.
    fn evaluation_method_description_mut(
        &mut self,
    ) -> &mut Option<Box<gco::CharacterStringProperty>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
    /// `gmd:evaluationProcedure`, 0..1.
    fn evaluation_procedure(&self) -> &Option<Box<CiCitationProperty>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// `gmd:evaluationProcedure`, 0..1.
    fn evaluation_procedure_mut(&mut self) -> &mut Option<Box<CiCitationProperty>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
    /// `gmd:dateTime`, 0..n.
    fn date_time(&self) -> &Vec<gco::DateTimeProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// `gmd:dateTime`, 0..n.
    fn date_time_mut(&mut self) -> &mut Vec<gco::DateTimeProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
    /// `gmd:result`, 1..2.
    fn result(&self) -> &Vec<bind::Property<DqResult>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// `gmd:result`, 1..2.
    fn result_mut(&mut self) -> &mut Vec<bind::Property<DqResult>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
    }
}

/// The fields of the abstract type `gmd:AbstractDQ_LogicalConsistency_Type`, which extends `gmd:AbstractDQ_Element_Type`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractDqLogicalConsistencyType: AbstractDqElementType {}

/// The fields of the abstract type `gmd:AbstractDQ_PositionalAccuracy_Type`, which extends `gmd:AbstractDQ_Element_Type`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractDqPositionalAccuracyType: AbstractDqElementType {}

/// The fields of the abstract type `gmd:AbstractDQ_Result_Type`, which extends `gco:AbstractObject_Type`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractDqResultType: gco::AbstractObjectType {}

/// The fields of the abstract type `gmd:AbstractDQ_TemporalAccuracy_Type`, which extends `gmd:AbstractDQ_Element_Type`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractDqTemporalAccuracyType: AbstractDqElementType {}

/// The fields of the abstract type `gmd:AbstractDQ_ThematicAccuracy_Type`, which extends `gmd:AbstractDQ_Element_Type`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractDqThematicAccuracyType: AbstractDqElementType {}

/// The fields of the abstract type `gmd:AbstractDS_Aggregate_Type`, which extends `gco:AbstractObject_Type`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractDsAggregateType: gco::AbstractObjectType {
    /// `gmd:composedOf`, 1..n.
    fn composed_of(&self) -> &Vec<DsDataSetProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gmd:composedOf`, 1..n.
    fn composed_of_mut(&mut self) -> &mut Vec<DsDataSetProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// `gmd:seriesMetadata`, 1..n.
    fn series_metadata(&self) -> &Vec<MdMetadataProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// `gmd:seriesMetadata`, 1..n.
    fn series_metadata_mut(&mut self) -> &mut Vec<MdMetadataProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
    /// `gmd:subset`, 0..n.
    fn subset(&self) -> &Vec<bind::Property<DsAggregate>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gmd:subset`, 0..n.
    fn subset_mut(&mut self) -> &mut Vec<bind::Property<DsAggregate>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
    /// `gmd:superset`, 0..n.
    fn superset(&self) -> &Vec<bind::Property<DsAggregate>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// `gmd:superset`, 0..n.
    fn superset_mut(&mut self) -> &mut Vec<bind::Property<DsAggregate>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
}

/// The fields of the abstract type `gmd:AbstractEX_GeographicExtent_Type`, which extends `gco:AbstractObject_Type`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractExGeographicExtentType: gco::AbstractObjectType {
    /// `gmd:extentTypeCode`, 0..1.
    fn extent_type_code(&self) -> &Option<Box<gco::BooleanProperty>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gmd:extentTypeCode`, 0..1.
    fn extent_type_code_mut(&mut self) -> &mut Option<Box<gco::BooleanProperty>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
}

/// The fields of the abstract type `gmd:AbstractMD_ContentInformation_Type`, which extends `gco:AbstractObject_Type`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractMdContentInformationType: gco::AbstractObjectType {}

/// The fields of the abstract type `gmd:AbstractMD_Identification_Type`, which extends `gco:AbstractObject_Type`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractMdIdentificationType: gco::AbstractObjectType {
    /// `gmd:citation`, 1.
    fn citation(&self) -> &Box<CiCitationProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gmd:citation`, 1.
    fn citation_mut(&mut self) -> &mut Box<CiCitationProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// `gmd:abstract`, 1.
    fn abstract_(&self) -> &Box<gco::CharacterStringProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// `gmd:abstract`, 1.
    fn abstract_mut(&mut self) -> &mut Box<gco::CharacterStringProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
    /// `gmd:purpose`, 0..1.
    fn purpose(&self) -> &Option<Box<gco::CharacterStringProperty>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// `gmd:purpose`, 0..1.
    fn purpose_mut(&mut self) -> &mut Option<Box<gco::CharacterStringProperty>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
    /// `gmd:credit`, 0..n.
    fn credit(&self) -> &Vec<gco::CharacterStringProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 5))
    }
    /// `gmd:credit`, 0..n.
    fn credit_mut(&mut self) -> &mut Vec<gco::CharacterStringProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 5))
    }
    /// `gmd:status`, 0..n.
    fn status(&self) -> &Vec<MdProgressCodeProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// `gmd:status`, 0..n.
    fn status_mut(&mut self) -> &mut Vec<MdProgressCodeProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
    /// `gmd:pointOfContact`, 0..n.
    fn point_of_contact(&self) -> &Vec<CiResponsiblePartyProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// `gmd:pointOfContact`, 0..n.
    fn point_of_contact_mut(&mut self) -> &mut Vec<CiResponsiblePartyProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
    /// `gmd:resourceMaintenance`, 0..n.
    fn resource_maintenance(&self) -> &Vec<MdMaintenanceInformationProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// `gmd:resourceMaintenance`, 0..n.
    fn resource_maintenance_mut(
        &mut self,
    ) -> &mut Vec<MdMaintenanceInformationProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
    /// `gmd:graphicOverview`, 0..n.
    fn graphic_overview(&self) -> &Vec<MdBrowseGraphicProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// `gmd:graphicOverview`, 0..n.
    fn graphic_overview_mut(&mut self) -> &mut Vec<MdBrowseGraphicProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
    }
    /// `gmd:resourceFormat`, 0..n.
    fn resource_format(&self) -> &Vec<MdFormatProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 10))
    }
    /// `gmd:resourceFormat`, 0..n.
    fn resource_format_mut(&mut self) -> &mut Vec<MdFormatProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 10))
    }
    /// `gmd:descriptiveKeywords`, 0..n.
    fn descriptive_keywords(&self) -> &Vec<MdKeywordsProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 11))
    }
    /// `gmd:descriptiveKeywords`, 0..n.
    fn descriptive_keywords_mut(&mut self) -> &mut Vec<MdKeywordsProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 11))
    }
    /// `gmd:resourceSpecificUsage`, 0..n.
    fn resource_specific_usage(&self) -> &Vec<MdUsageProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 12))
    }
    /// `gmd:resourceSpecificUsage`, 0..n.
    fn resource_specific_usage_mut(&mut self) -> &mut Vec<MdUsageProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 12))
    }
    /// `gmd:resourceConstraints`, 0..n.
    fn resource_constraints(&self) -> &Vec<bind::Property<AnyMdConstraints>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 13))
    }
    /// `gmd:resourceConstraints`, 0..n.
    fn resource_constraints_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<AnyMdConstraints>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 13))
    }
    /// `gmd:aggregationInfo`, 0..n.
    fn aggregation_info(&self) -> &Vec<MdAggregateInformationProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 14))
    }
    /// `gmd:aggregationInfo`, 0..n.
    fn aggregation_info_mut(&mut self) -> &mut Vec<MdAggregateInformationProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 14))
    }
}

/// The fields of the abstract type `gmd:AbstractMD_SpatialRepresentation_Type`, which extends `gco:AbstractObject_Type`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractMdSpatialRepresentationType: gco::AbstractObjectType {}

/// The fields of the abstract type `gmd:AbstractRS_ReferenceSystem_Type`, which extends `gco:AbstractObject_Type`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractRsReferenceSystemType: gco::AbstractObjectType {
    /// `gmd:name`, 1.
    fn name(&self) -> &Box<RsIdentifierProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 2))
    }
    /// `gmd:name`, 1.
    fn name_mut(&mut self) -> &mut Box<RsIdentifierProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 2))
    }
    /// `gmd:domainOfValidity`, 0..n.
    fn domain_of_validity(&self) -> &Vec<ExExtentProperty> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 3))
    }
    /// `gmd:domainOfValidity`, 0..n.
    fn domain_of_validity_mut(&mut self) -> &mut Vec<ExExtentProperty> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 3))
    }
}

/// `gmd:DS_OtherAggregate` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyDsOtherAggregate {
    /// `gmd:DS_OtherAggregate`.
    DsOtherAggregate(Box<DsOtherAggregate>),
    /// `gmd:DS_StereoMate`.
    DsStereoMate(Box<DsStereoMate>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnyDsOtherAggregate, blank Extension;
    0 DsOtherAggregate = element(ns::GMD, "DS_OtherAggregate");
    1 DsStereoMate = element(ns::GMD, "DS_StereoMate");
    2 Extension = extension(&[name(ns::GMD, "DS_OtherAggregate")], false);
}

/// `gmd:DS_Series` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyDsSeries {
    /// `gmd:DS_Series`.
    DsSeries(Box<DsSeries>),
    /// `gmd:DS_Platform`.
    DsPlatform(Box<DsPlatform>),
    /// `gmd:DS_ProductionSeries`.
    DsProductionSeries(Box<DsProductionSeries>),
    /// `gmd:DS_Sensor`.
    DsSensor(Box<DsSensor>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnyDsSeries, blank Extension;
    0 DsSeries = element(ns::GMD, "DS_Series");
    1 DsPlatform = element(ns::GMD, "DS_Platform");
    2 DsProductionSeries = element(ns::GMD, "DS_ProductionSeries");
    3 DsSensor = element(ns::GMD, "DS_Sensor");
    4 Extension = extension(&[name(ns::GMD, "DS_Series")], false);
}

/// `gmd:EX_TemporalExtent` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyExTemporalExtent {
    /// `gmd:EX_TemporalExtent`.
    ExTemporalExtent(Box<ExTemporalExtent>),
    /// `gmd:EX_SpatialTemporalExtent`.
    ExSpatialTemporalExtent(Box<ExSpatialTemporalExtent>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnyExTemporalExtent, blank Extension;
    0 ExTemporalExtent = element(ns::GMD, "EX_TemporalExtent");
    1 ExSpatialTemporalExtent = element(ns::GMD, "EX_SpatialTemporalExtent");
    2 Extension = extension(&[name(ns::GMD, "EX_TemporalExtent")], false);
}

/// `gmd:MD_Constraints` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyMdConstraints {
    /// `gmd:MD_Constraints`.
    MdConstraints(Box<MdConstraints>),
    /// `gmd:MD_LegalConstraints`.
    MdLegalConstraints(Box<MdLegalConstraints>),
    /// `gmd:MD_SecurityConstraints`.
    MdSecurityConstraints(Box<MdSecurityConstraints>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnyMdConstraints, blank Extension;
    0 MdConstraints = element(ns::GMD, "MD_Constraints");
    1 MdLegalConstraints = element(ns::GMD, "MD_LegalConstraints");
    2 MdSecurityConstraints = element(ns::GMD, "MD_SecurityConstraints");
    3 Extension = extension(&[name(ns::GMD, "MD_Constraints")], false);
}

/// `gmd:MD_CoverageDescription` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyMdCoverageDescription {
    /// `gmd:MD_CoverageDescription`.
    MdCoverageDescription(Box<MdCoverageDescription>),
    /// `gmd:MD_ImageDescription`.
    MdImageDescription(Box<MdImageDescription>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnyMdCoverageDescription, blank Extension;
    0 MdCoverageDescription = element(ns::GMD, "MD_CoverageDescription");
    1 MdImageDescription = element(ns::GMD, "MD_ImageDescription");
    2 Extension = extension(&[name(ns::GMD, "MD_CoverageDescription")], false);
}

/// `gmd:MD_GridSpatialRepresentation` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyMdGridSpatialRepresentation {
    /// `gmd:MD_GridSpatialRepresentation`.
    MdGridSpatialRepresentation(Box<MdGridSpatialRepresentation>),
    /// `gmd:MD_Georectified`.
    MdGeorectified(Box<MdGeorectified>),
    /// `gmd:MD_Georeferenceable`.
    MdGeoreferenceable(Box<MdGeoreferenceable>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnyMdGridSpatialRepresentation, blank Extension;
    0 MdGridSpatialRepresentation = element(ns::GMD, "MD_GridSpatialRepresentation");
    1 MdGeorectified = element(ns::GMD, "MD_Georectified");
    2 MdGeoreferenceable = element(ns::GMD, "MD_Georeferenceable");
    3 Extension = extension(&[name(ns::GMD, "MD_GridSpatialRepresentation")], false);
}

/// `gmd:MD_Identifier` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyMdIdentifier {
    /// `gmd:MD_Identifier`.
    MdIdentifier(Box<MdIdentifier>),
    /// `gmd:RS_Identifier`.
    RsIdentifier(Box<RsIdentifier>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnyMdIdentifier, blank Extension;
    0 MdIdentifier = element(ns::GMD, "MD_Identifier");
    1 RsIdentifier = element(ns::GMD, "RS_Identifier");
    2 Extension = extension(&[name(ns::GMD, "MD_Identifier")], false);
}

/// `gmd:MD_RangeDimension` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyMdRangeDimension {
    /// `gmd:MD_RangeDimension`.
    MdRangeDimension(Box<MdRangeDimension>),
    /// `gmd:MD_Band`.
    MdBand(Box<MdBand>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnyMdRangeDimension, blank Extension;
    0 MdRangeDimension = element(ns::GMD, "MD_RangeDimension");
    1 MdBand = element(ns::GMD, "MD_Band");
    2 Extension = extension(&[name(ns::GMD, "MD_RangeDimension")], false);
}

/// The type `gmd:CI_Address_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct CiAddress {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:deliveryPoint`, 0..n.
    pub delivery_point: Vec<gco::CharacterStringProperty>,
    /// `gmd:city`, 0..1.
    pub city: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:administrativeArea`, 0..1.
    pub administrative_area: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:postalCode`, 0..1.
    pub postal_code: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:country`, 0..1.
    pub country: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:electronicMailAddress`, 0..n.
    pub electronic_mail_address: Vec<gco::CharacterStringProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CiAddress);
impl gco::AbstractObjectType for CiAddress {}

bind::object! {
    CiAddress in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 delivery_point = element(ns::GMD, "deliveryPoint").many();
    3 city = element(ns::GMD, "city").optional();
    4 administrative_area = element(ns::GMD, "administrativeArea").optional();
    5 postal_code = element(ns::GMD, "postalCode").optional();
    6 country = element(ns::GMD, "country").optional();
    7 electronic_mail_address = element(ns::GMD, "electronicMailAddress").many();
}

/// The type `gmd:CI_Address_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct CiAddressProperty {
    /// `gmd:CI_Address`, 0..1.
    pub ci_address: Option<Box<CiAddress>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CiAddressProperty);

bind::object! {
    CiAddressProperty in ns::GMD, Plain as Property, extras;
    0 ci_address = element(ns::GMD, "CI_Address").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:CI_Citation_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct CiCitation {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:title`, 1.
    pub title: Box<gco::CharacterStringProperty>,
    /// `gmd:alternateTitle`, 0..n.
    pub alternate_title: Vec<gco::CharacterStringProperty>,
    /// `gmd:date`, 1..n.
    pub date: Vec<CiDateProperty>,
    /// `gmd:edition`, 0..1.
    pub edition: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:editionDate`, 0..1.
    pub edition_date: Option<Box<gco::DateProperty>>,
    /// `gmd:identifier`, 0..n.
    pub identifier: Vec<bind::Property<AnyMdIdentifier>>,
    /// `gmd:citedResponsibleParty`, 0..n.
    pub cited_responsible_party: Vec<CiResponsiblePartyProperty>,
    /// `gmd:presentationForm`, 0..n.
    pub presentation_form: Vec<CiPresentationFormCodeProperty>,
    /// `gmd:series`, 0..1.
    pub series: Option<Box<CiSeriesProperty>>,
    /// `gmd:otherCitationDetails`, 0..1.
    pub other_citation_details: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:collectiveTitle`, 0..1.
    pub collective_title: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:ISBN`, 0..1.
    pub isbn: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:ISSN`, 0..1.
    pub issn: Option<Box<gco::CharacterStringProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CiCitation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        title: impl Into<Box<gco::CharacterStringProperty>>,
        date: impl Into<Vec<CiDateProperty>>,
    ) -> Self {
        Self {
            title: title.into(),
            date: date.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for CiCitation {}

bind::object! {
    CiCitation in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 title = element(ns::GMD, "title");
    3 alternate_title = element(ns::GMD, "alternateTitle").many();
    4 date = element(ns::GMD, "date").occurs(1, UNBOUNDED);
    5 edition = element(ns::GMD, "edition").optional();
    6 edition_date = element(ns::GMD, "editionDate").optional();
    7 identifier = element(ns::GMD, "identifier").many();
    8 cited_responsible_party = element(ns::GMD, "citedResponsibleParty").many();
    9 presentation_form = element(ns::GMD, "presentationForm").many();
    10 series = element(ns::GMD, "series").optional();
    11 other_citation_details = element(ns::GMD, "otherCitationDetails").optional();
    12 collective_title = element(ns::GMD, "collectiveTitle").optional();
    13 isbn = element(ns::GMD, "ISBN").optional();
    14 issn = element(ns::GMD, "ISSN").optional();
}

/// The type `gmd:CI_Citation_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct CiCitationProperty {
    /// `gmd:CI_Citation`, 0..1.
    pub ci_citation: Option<Box<CiCitation>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CiCitationProperty);

bind::object! {
    CiCitationProperty in ns::GMD, Plain as Property, extras;
    0 ci_citation = element(ns::GMD, "CI_Citation").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:CI_Contact_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct CiContact {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:phone`, 0..1.
    pub phone: Option<Box<CiTelephoneProperty>>,
    /// `gmd:address`, 0..1.
    pub address: Option<Box<CiAddressProperty>>,
    /// `gmd:onlineResource`, 0..1.
    pub online_resource: Option<Box<CiOnlineResourceProperty>>,
    /// `gmd:hoursOfService`, 0..1.
    pub hours_of_service: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:contactInstructions`, 0..1.
    pub contact_instructions: Option<Box<gco::CharacterStringProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CiContact);
impl gco::AbstractObjectType for CiContact {}

bind::object! {
    CiContact in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 phone = element(ns::GMD, "phone").optional();
    3 address = element(ns::GMD, "address").optional();
    4 online_resource = element(ns::GMD, "onlineResource").optional();
    5 hours_of_service = element(ns::GMD, "hoursOfService").optional();
    6 contact_instructions = element(ns::GMD, "contactInstructions").optional();
}

/// The type `gmd:CI_Contact_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct CiContactProperty {
    /// `gmd:CI_Contact`, 0..1.
    pub ci_contact: Option<Box<CiContact>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CiContactProperty);

bind::object! {
    CiContactProperty in ns::GMD, Plain as Property, extras;
    0 ci_contact = element(ns::GMD, "CI_Contact").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:CI_Date_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct CiDate {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:date`, 1.
    pub date: Box<gco::DateProperty>,
    /// `gmd:dateType`, 1.
    pub date_type: Box<CiDateTypeCodeProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CiDate {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        date: impl Into<Box<gco::DateProperty>>,
        date_type: impl Into<Box<CiDateTypeCodeProperty>>,
    ) -> Self {
        Self {
            date: date.into(),
            date_type: date_type.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for CiDate {}

bind::object! {
    CiDate in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 date = element(ns::GMD, "date");
    3 date_type = element(ns::GMD, "dateType");
}

/// The type `gmd:CI_Date_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct CiDateProperty {
    /// `gmd:CI_Date`, 0..1.
    pub ci_date: Option<Box<CiDate>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CiDateProperty);

bind::object! {
    CiDateProperty in ns::GMD, Plain as Property, extras;
    0 ci_date = element(ns::GMD, "CI_Date").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:CI_DateTypeCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct CiDateTypeCodeProperty {
    /// `gmd:CI_DateTypeCode`, 0..1.
    pub ci_date_type_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CiDateTypeCodeProperty);

bind::object! {
    CiDateTypeCodeProperty in ns::GMD, Plain as Other, extras;
    0 ci_date_type_code = element(ns::GMD, "CI_DateTypeCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:CI_OnLineFunctionCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct CiOnLineFunctionCodeProperty {
    /// `gmd:CI_OnLineFunctionCode`, 0..1.
    pub ci_on_line_function_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CiOnLineFunctionCodeProperty);

bind::object! {
    CiOnLineFunctionCodeProperty in ns::GMD, Plain as Other, extras;
    0 ci_on_line_function_code = element(ns::GMD, "CI_OnLineFunctionCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:CI_OnlineResource_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct CiOnlineResource {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:linkage`, 1.
    pub linkage: Box<UrlProperty>,
    /// `gmd:protocol`, 0..1.
    pub protocol: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:applicationProfile`, 0..1.
    pub application_profile: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:name`, 0..1.
    pub name: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:description`, 0..1.
    pub description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:function`, 0..1.
    pub function: Option<Box<CiOnLineFunctionCodeProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CiOnlineResource {
    /// Takes what is required, and leaves the rest out.
    pub fn new(linkage: impl Into<Box<UrlProperty>>) -> Self {
        Self {
            linkage: linkage.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for CiOnlineResource {}

bind::object! {
    CiOnlineResource in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 linkage = element(ns::GMD, "linkage");
    3 protocol = element(ns::GMD, "protocol").optional();
    4 application_profile = element(ns::GMD, "applicationProfile").optional();
    5 name = element(ns::GMD, "name").optional();
    6 description = element(ns::GMD, "description").optional();
    7 function = element(ns::GMD, "function").optional();
}

/// The type `gmd:CI_OnlineResource_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct CiOnlineResourceProperty {
    /// `gmd:CI_OnlineResource`, 0..1.
    pub ci_online_resource: Option<Box<CiOnlineResource>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CiOnlineResourceProperty);

bind::object! {
    CiOnlineResourceProperty in ns::GMD, Plain as Property, extras;
    0 ci_online_resource = element(ns::GMD, "CI_OnlineResource").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:CI_PresentationFormCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct CiPresentationFormCodeProperty {
    /// `gmd:CI_PresentationFormCode`, 0..1.
    pub ci_presentation_form_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CiPresentationFormCodeProperty);

bind::object! {
    CiPresentationFormCodeProperty in ns::GMD, Plain as Other, extras;
    0 ci_presentation_form_code = element(ns::GMD, "CI_PresentationFormCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:CI_ResponsibleParty_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct CiResponsibleParty {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:individualName`, 0..1.
    pub individual_name: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:organisationName`, 0..1.
    pub organisation_name: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:positionName`, 0..1.
    pub position_name: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:contactInfo`, 0..1.
    pub contact_info: Option<Box<CiContactProperty>>,
    /// `gmd:role`, 1.
    pub role: Box<CiRoleCodeProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CiResponsibleParty {
    /// Takes what is required, and leaves the rest out.
    pub fn new(role: impl Into<Box<CiRoleCodeProperty>>) -> Self {
        Self {
            role: role.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for CiResponsibleParty {}

bind::object! {
    CiResponsibleParty in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 individual_name = element(ns::GMD, "individualName").optional();
    3 organisation_name = element(ns::GMD, "organisationName").optional();
    4 position_name = element(ns::GMD, "positionName").optional();
    5 contact_info = element(ns::GMD, "contactInfo").optional();
    6 role = element(ns::GMD, "role");
}

/// The type `gmd:CI_ResponsibleParty_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct CiResponsiblePartyProperty {
    /// `gmd:CI_ResponsibleParty`, 0..1.
    pub ci_responsible_party: Option<Box<CiResponsibleParty>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CiResponsiblePartyProperty);

bind::object! {
    CiResponsiblePartyProperty in ns::GMD, Plain as Property, extras;
    0 ci_responsible_party = element(ns::GMD, "CI_ResponsibleParty").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:CI_RoleCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct CiRoleCodeProperty {
    /// `gmd:CI_RoleCode`, 0..1.
    pub ci_role_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CiRoleCodeProperty);

bind::object! {
    CiRoleCodeProperty in ns::GMD, Plain as Other, extras;
    0 ci_role_code = element(ns::GMD, "CI_RoleCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:CI_Series_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct CiSeries {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:name`, 0..1.
    pub name: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:issueIdentification`, 0..1.
    pub issue_identification: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:page`, 0..1.
    pub page: Option<Box<gco::CharacterStringProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CiSeries);
impl gco::AbstractObjectType for CiSeries {}

bind::object! {
    CiSeries in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name = element(ns::GMD, "name").optional();
    3 issue_identification = element(ns::GMD, "issueIdentification").optional();
    4 page = element(ns::GMD, "page").optional();
}

/// The type `gmd:CI_Series_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct CiSeriesProperty {
    /// `gmd:CI_Series`, 0..1.
    pub ci_series: Option<Box<CiSeries>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CiSeriesProperty);

bind::object! {
    CiSeriesProperty in ns::GMD, Plain as Property, extras;
    0 ci_series = element(ns::GMD, "CI_Series").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:CI_Telephone_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct CiTelephone {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:voice`, 0..n.
    pub voice: Vec<gco::CharacterStringProperty>,
    /// `gmd:facsimile`, 0..n.
    pub facsimile: Vec<gco::CharacterStringProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CiTelephone);
impl gco::AbstractObjectType for CiTelephone {}

bind::object! {
    CiTelephone in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 voice = element(ns::GMD, "voice").many();
    3 facsimile = element(ns::GMD, "facsimile").many();
}

/// The type `gmd:CI_Telephone_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct CiTelephoneProperty {
    /// `gmd:CI_Telephone`, 0..1.
    pub ci_telephone: Option<Box<CiTelephone>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CiTelephoneProperty);

bind::object! {
    CiTelephoneProperty in ns::GMD, Plain as Property, extras;
    0 ci_telephone = element(ns::GMD, "CI_Telephone").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:Country_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct CountryProperty {
    /// `gmd:Country`, 0..1.
    pub country: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CountryProperty);

bind::object! {
    CountryProperty in ns::GMD, Plain as Other, extras;
    0 country = element(ns::GMD, "Country").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DQ_AbsoluteExternalPositionalAccuracy_Type`, which extends `gmd:AbstractDQ_PositionalAccuracy_Type`.
#[derive(Clone, PartialEq)]
pub struct DqAbsoluteExternalPositionalAccuracy {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:nameOfMeasure`, 0..n.
    pub name_of_measure: Vec<gco::CharacterStringProperty>,
    /// `gmd:measureIdentification`, 0..1.
    pub measure_identification: Option<bind::Property<AnyMdIdentifier>>,
    /// `gmd:measureDescription`, 0..1.
    pub measure_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationMethodType`, 0..1.
    pub evaluation_method_type: Option<Box<DqEvaluationMethodTypeCodeProperty>>,
    /// `gmd:evaluationMethodDescription`, 0..1.
    pub evaluation_method_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationProcedure`, 0..1.
    pub evaluation_procedure: Option<Box<CiCitationProperty>>,
    /// `gmd:dateTime`, 0..n.
    pub date_time: Vec<gco::DateTimeProperty>,
    /// `gmd:result`, 1..2.
    pub result: Vec<bind::Property<DqResult>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DqAbsoluteExternalPositionalAccuracy {
    /// Takes what is required, and leaves the rest out.
    pub fn new(result: impl Into<Vec<bind::Property<DqResult>>>) -> Self {
        Self {
            result: result.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDqPositionalAccuracyType for DqAbsoluteExternalPositionalAccuracy {}
impl AbstractDqElementType for DqAbsoluteExternalPositionalAccuracy {}
impl gco::AbstractObjectType for DqAbsoluteExternalPositionalAccuracy {}

bind::object! {
    DqAbsoluteExternalPositionalAccuracy in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name_of_measure = element(ns::GMD, "nameOfMeasure").many();
    3 measure_identification = element(ns::GMD, "measureIdentification").optional();
    4 measure_description = element(ns::GMD, "measureDescription").optional();
    5 evaluation_method_type = element(ns::GMD, "evaluationMethodType").optional();
    6 evaluation_method_description = element(ns::GMD, "evaluationMethodDescription").optional();
    7 evaluation_procedure = element(ns::GMD, "evaluationProcedure").optional();
    8 date_time = element(ns::GMD, "dateTime").many();
    9 result = element(ns::GMD, "result").occurs(1, 2);
}

/// The type `gmd:DQ_AbsoluteExternalPositionalAccuracy_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqAbsoluteExternalPositionalAccuracyProperty {
    /// `gmd:DQ_AbsoluteExternalPositionalAccuracy`, 0..1.
    pub dq_absolute_external_positional_accuracy: Option<
        Box<DqAbsoluteExternalPositionalAccuracy>,
    >,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqAbsoluteExternalPositionalAccuracyProperty);

bind::object! {
    DqAbsoluteExternalPositionalAccuracyProperty in ns::GMD, Plain as Property, extras;
    0 dq_absolute_external_positional_accuracy = element(ns::GMD, "DQ_AbsoluteExternalPositionalAccuracy").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DQ_AccuracyOfATimeMeasurement_Type`, which extends `gmd:AbstractDQ_TemporalAccuracy_Type`.
#[derive(Clone, PartialEq)]
pub struct DqAccuracyOfATimeMeasurement {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:nameOfMeasure`, 0..n.
    pub name_of_measure: Vec<gco::CharacterStringProperty>,
    /// `gmd:measureIdentification`, 0..1.
    pub measure_identification: Option<bind::Property<AnyMdIdentifier>>,
    /// `gmd:measureDescription`, 0..1.
    pub measure_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationMethodType`, 0..1.
    pub evaluation_method_type: Option<Box<DqEvaluationMethodTypeCodeProperty>>,
    /// `gmd:evaluationMethodDescription`, 0..1.
    pub evaluation_method_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationProcedure`, 0..1.
    pub evaluation_procedure: Option<Box<CiCitationProperty>>,
    /// `gmd:dateTime`, 0..n.
    pub date_time: Vec<gco::DateTimeProperty>,
    /// `gmd:result`, 1..2.
    pub result: Vec<bind::Property<DqResult>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DqAccuracyOfATimeMeasurement {
    /// Takes what is required, and leaves the rest out.
    pub fn new(result: impl Into<Vec<bind::Property<DqResult>>>) -> Self {
        Self {
            result: result.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDqTemporalAccuracyType for DqAccuracyOfATimeMeasurement {}
impl AbstractDqElementType for DqAccuracyOfATimeMeasurement {}
impl gco::AbstractObjectType for DqAccuracyOfATimeMeasurement {}

bind::object! {
    DqAccuracyOfATimeMeasurement in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name_of_measure = element(ns::GMD, "nameOfMeasure").many();
    3 measure_identification = element(ns::GMD, "measureIdentification").optional();
    4 measure_description = element(ns::GMD, "measureDescription").optional();
    5 evaluation_method_type = element(ns::GMD, "evaluationMethodType").optional();
    6 evaluation_method_description = element(ns::GMD, "evaluationMethodDescription").optional();
    7 evaluation_procedure = element(ns::GMD, "evaluationProcedure").optional();
    8 date_time = element(ns::GMD, "dateTime").many();
    9 result = element(ns::GMD, "result").occurs(1, 2);
}

/// The type `gmd:DQ_AccuracyOfATimeMeasurement_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqAccuracyOfATimeMeasurementProperty {
    /// `gmd:DQ_AccuracyOfATimeMeasurement`, 0..1.
    pub dq_accuracy_of_a_time_measurement: Option<Box<DqAccuracyOfATimeMeasurement>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqAccuracyOfATimeMeasurementProperty);

bind::object! {
    DqAccuracyOfATimeMeasurementProperty in ns::GMD, Plain as Property, extras;
    0 dq_accuracy_of_a_time_measurement = element(ns::GMD, "DQ_AccuracyOfATimeMeasurement").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// What may stand for `gmd:AbstractDQ_Completeness`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DqCompleteness {
    /// `gmd:DQ_CompletenessCommission`.
    DqCompletenessCommission(Box<DqCompletenessCommission>),
    /// `gmd:DQ_CompletenessOmission`.
    DqCompletenessOmission(Box<DqCompletenessOmission>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    DqCompleteness, blank Extension;
    0 DqCompletenessCommission = element(ns::GMD, "DQ_CompletenessCommission");
    1 DqCompletenessOmission = element(ns::GMD, "DQ_CompletenessOmission");
    2 Extension = extension(&[name(ns::GMD, "AbstractDQ_Completeness")], true);
}

bind::common! {
    DqCompleteness as AbstractDqCompletenessType;
    DqCompletenessCommission;
    DqCompletenessOmission;
}

/// The type `gmd:DQ_CompletenessCommission_Type`, which extends `gmd:AbstractDQ_Completeness_Type`.
#[derive(Clone, PartialEq)]
pub struct DqCompletenessCommission {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:nameOfMeasure`, 0..n.
    pub name_of_measure: Vec<gco::CharacterStringProperty>,
    /// `gmd:measureIdentification`, 0..1.
    pub measure_identification: Option<bind::Property<AnyMdIdentifier>>,
    /// `gmd:measureDescription`, 0..1.
    pub measure_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationMethodType`, 0..1.
    pub evaluation_method_type: Option<Box<DqEvaluationMethodTypeCodeProperty>>,
    /// `gmd:evaluationMethodDescription`, 0..1.
    pub evaluation_method_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationProcedure`, 0..1.
    pub evaluation_procedure: Option<Box<CiCitationProperty>>,
    /// `gmd:dateTime`, 0..n.
    pub date_time: Vec<gco::DateTimeProperty>,
    /// `gmd:result`, 1..2.
    pub result: Vec<bind::Property<DqResult>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DqCompletenessCommission {
    /// Takes what is required, and leaves the rest out.
    pub fn new(result: impl Into<Vec<bind::Property<DqResult>>>) -> Self {
        Self {
            result: result.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDqCompletenessType for DqCompletenessCommission {}
impl AbstractDqElementType for DqCompletenessCommission {}
impl gco::AbstractObjectType for DqCompletenessCommission {}

bind::object! {
    DqCompletenessCommission in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name_of_measure = element(ns::GMD, "nameOfMeasure").many();
    3 measure_identification = element(ns::GMD, "measureIdentification").optional();
    4 measure_description = element(ns::GMD, "measureDescription").optional();
    5 evaluation_method_type = element(ns::GMD, "evaluationMethodType").optional();
    6 evaluation_method_description = element(ns::GMD, "evaluationMethodDescription").optional();
    7 evaluation_procedure = element(ns::GMD, "evaluationProcedure").optional();
    8 date_time = element(ns::GMD, "dateTime").many();
    9 result = element(ns::GMD, "result").occurs(1, 2);
}

/// The type `gmd:DQ_CompletenessCommission_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqCompletenessCommissionProperty {
    /// `gmd:DQ_CompletenessCommission`, 0..1.
    pub dq_completeness_commission: Option<Box<DqCompletenessCommission>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqCompletenessCommissionProperty);

bind::object! {
    DqCompletenessCommissionProperty in ns::GMD, Plain as Property, extras;
    0 dq_completeness_commission = element(ns::GMD, "DQ_CompletenessCommission").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DQ_CompletenessOmission_Type`, which extends `gmd:AbstractDQ_Completeness_Type`.
#[derive(Clone, PartialEq)]
pub struct DqCompletenessOmission {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:nameOfMeasure`, 0..n.
    pub name_of_measure: Vec<gco::CharacterStringProperty>,
    /// `gmd:measureIdentification`, 0..1.
    pub measure_identification: Option<bind::Property<AnyMdIdentifier>>,
    /// `gmd:measureDescription`, 0..1.
    pub measure_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationMethodType`, 0..1.
    pub evaluation_method_type: Option<Box<DqEvaluationMethodTypeCodeProperty>>,
    /// `gmd:evaluationMethodDescription`, 0..1.
    pub evaluation_method_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationProcedure`, 0..1.
    pub evaluation_procedure: Option<Box<CiCitationProperty>>,
    /// `gmd:dateTime`, 0..n.
    pub date_time: Vec<gco::DateTimeProperty>,
    /// `gmd:result`, 1..2.
    pub result: Vec<bind::Property<DqResult>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DqCompletenessOmission {
    /// Takes what is required, and leaves the rest out.
    pub fn new(result: impl Into<Vec<bind::Property<DqResult>>>) -> Self {
        Self {
            result: result.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDqCompletenessType for DqCompletenessOmission {}
impl AbstractDqElementType for DqCompletenessOmission {}
impl gco::AbstractObjectType for DqCompletenessOmission {}

bind::object! {
    DqCompletenessOmission in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name_of_measure = element(ns::GMD, "nameOfMeasure").many();
    3 measure_identification = element(ns::GMD, "measureIdentification").optional();
    4 measure_description = element(ns::GMD, "measureDescription").optional();
    5 evaluation_method_type = element(ns::GMD, "evaluationMethodType").optional();
    6 evaluation_method_description = element(ns::GMD, "evaluationMethodDescription").optional();
    7 evaluation_procedure = element(ns::GMD, "evaluationProcedure").optional();
    8 date_time = element(ns::GMD, "dateTime").many();
    9 result = element(ns::GMD, "result").occurs(1, 2);
}

/// The type `gmd:DQ_CompletenessOmission_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqCompletenessOmissionProperty {
    /// `gmd:DQ_CompletenessOmission`, 0..1.
    pub dq_completeness_omission: Option<Box<DqCompletenessOmission>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqCompletenessOmissionProperty);

bind::object! {
    DqCompletenessOmissionProperty in ns::GMD, Plain as Property, extras;
    0 dq_completeness_omission = element(ns::GMD, "DQ_CompletenessOmission").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DQ_ConceptualConsistency_Type`, which extends `gmd:AbstractDQ_LogicalConsistency_Type`.
#[derive(Clone, PartialEq)]
pub struct DqConceptualConsistency {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:nameOfMeasure`, 0..n.
    pub name_of_measure: Vec<gco::CharacterStringProperty>,
    /// `gmd:measureIdentification`, 0..1.
    pub measure_identification: Option<bind::Property<AnyMdIdentifier>>,
    /// `gmd:measureDescription`, 0..1.
    pub measure_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationMethodType`, 0..1.
    pub evaluation_method_type: Option<Box<DqEvaluationMethodTypeCodeProperty>>,
    /// `gmd:evaluationMethodDescription`, 0..1.
    pub evaluation_method_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationProcedure`, 0..1.
    pub evaluation_procedure: Option<Box<CiCitationProperty>>,
    /// `gmd:dateTime`, 0..n.
    pub date_time: Vec<gco::DateTimeProperty>,
    /// `gmd:result`, 1..2.
    pub result: Vec<bind::Property<DqResult>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DqConceptualConsistency {
    /// Takes what is required, and leaves the rest out.
    pub fn new(result: impl Into<Vec<bind::Property<DqResult>>>) -> Self {
        Self {
            result: result.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDqLogicalConsistencyType for DqConceptualConsistency {}
impl AbstractDqElementType for DqConceptualConsistency {}
impl gco::AbstractObjectType for DqConceptualConsistency {}

bind::object! {
    DqConceptualConsistency in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name_of_measure = element(ns::GMD, "nameOfMeasure").many();
    3 measure_identification = element(ns::GMD, "measureIdentification").optional();
    4 measure_description = element(ns::GMD, "measureDescription").optional();
    5 evaluation_method_type = element(ns::GMD, "evaluationMethodType").optional();
    6 evaluation_method_description = element(ns::GMD, "evaluationMethodDescription").optional();
    7 evaluation_procedure = element(ns::GMD, "evaluationProcedure").optional();
    8 date_time = element(ns::GMD, "dateTime").many();
    9 result = element(ns::GMD, "result").occurs(1, 2);
}

/// The type `gmd:DQ_ConceptualConsistency_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqConceptualConsistencyProperty {
    /// `gmd:DQ_ConceptualConsistency`, 0..1.
    pub dq_conceptual_consistency: Option<Box<DqConceptualConsistency>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqConceptualConsistencyProperty);

bind::object! {
    DqConceptualConsistencyProperty in ns::GMD, Plain as Property, extras;
    0 dq_conceptual_consistency = element(ns::GMD, "DQ_ConceptualConsistency").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DQ_ConformanceResult_Type`, which extends `gmd:AbstractDQ_Result_Type`.
#[derive(Clone, PartialEq)]
pub struct DqConformanceResult {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:specification`, 1.
    pub specification: Box<CiCitationProperty>,
    /// `gmd:explanation`, 1.
    pub explanation: Box<gco::CharacterStringProperty>,
    /// `gmd:pass`, 1.
    pub pass: Box<gco::BooleanProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DqConformanceResult {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        specification: impl Into<Box<CiCitationProperty>>,
        explanation: impl Into<Box<gco::CharacterStringProperty>>,
        pass: impl Into<Box<gco::BooleanProperty>>,
    ) -> Self {
        Self {
            specification: specification.into(),
            explanation: explanation.into(),
            pass: pass.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDqResultType for DqConformanceResult {}
impl gco::AbstractObjectType for DqConformanceResult {}

bind::object! {
    DqConformanceResult in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 specification = element(ns::GMD, "specification");
    3 explanation = element(ns::GMD, "explanation");
    4 pass = element(ns::GMD, "pass");
}

/// The type `gmd:DQ_ConformanceResult_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqConformanceResultProperty {
    /// `gmd:DQ_ConformanceResult`, 0..1.
    pub dq_conformance_result: Option<Box<DqConformanceResult>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqConformanceResultProperty);

bind::object! {
    DqConformanceResultProperty in ns::GMD, Plain as Property, extras;
    0 dq_conformance_result = element(ns::GMD, "DQ_ConformanceResult").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DQ_DataQuality_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct DqDataQuality {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:scope`, 1.
    pub scope: Box<DqScopeProperty>,
    /// `gmd:report`, 0..n.
    pub report: Vec<bind::Property<DqElement>>,
    /// `gmd:lineage`, 0..1.
    pub lineage: Option<Box<LiLineageProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DqDataQuality {
    /// Takes what is required, and leaves the rest out.
    pub fn new(scope: impl Into<Box<DqScopeProperty>>) -> Self {
        Self {
            scope: scope.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for DqDataQuality {}

bind::object! {
    DqDataQuality in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 scope = element(ns::GMD, "scope");
    3 report = element(ns::GMD, "report").many();
    4 lineage = element(ns::GMD, "lineage").optional();
}

/// The type `gmd:DQ_DataQuality_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqDataQualityProperty {
    /// `gmd:DQ_DataQuality`, 0..1.
    pub dq_data_quality: Option<Box<DqDataQuality>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqDataQualityProperty);

bind::object! {
    DqDataQualityProperty in ns::GMD, Plain as Property, extras;
    0 dq_data_quality = element(ns::GMD, "DQ_DataQuality").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DQ_DomainConsistency_Type`, which extends `gmd:AbstractDQ_LogicalConsistency_Type`.
#[derive(Clone, PartialEq)]
pub struct DqDomainConsistency {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:nameOfMeasure`, 0..n.
    pub name_of_measure: Vec<gco::CharacterStringProperty>,
    /// `gmd:measureIdentification`, 0..1.
    pub measure_identification: Option<bind::Property<AnyMdIdentifier>>,
    /// `gmd:measureDescription`, 0..1.
    pub measure_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationMethodType`, 0..1.
    pub evaluation_method_type: Option<Box<DqEvaluationMethodTypeCodeProperty>>,
    /// `gmd:evaluationMethodDescription`, 0..1.
    pub evaluation_method_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationProcedure`, 0..1.
    pub evaluation_procedure: Option<Box<CiCitationProperty>>,
    /// `gmd:dateTime`, 0..n.
    pub date_time: Vec<gco::DateTimeProperty>,
    /// `gmd:result`, 1..2.
    pub result: Vec<bind::Property<DqResult>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DqDomainConsistency {
    /// Takes what is required, and leaves the rest out.
    pub fn new(result: impl Into<Vec<bind::Property<DqResult>>>) -> Self {
        Self {
            result: result.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDqLogicalConsistencyType for DqDomainConsistency {}
impl AbstractDqElementType for DqDomainConsistency {}
impl gco::AbstractObjectType for DqDomainConsistency {}

bind::object! {
    DqDomainConsistency in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name_of_measure = element(ns::GMD, "nameOfMeasure").many();
    3 measure_identification = element(ns::GMD, "measureIdentification").optional();
    4 measure_description = element(ns::GMD, "measureDescription").optional();
    5 evaluation_method_type = element(ns::GMD, "evaluationMethodType").optional();
    6 evaluation_method_description = element(ns::GMD, "evaluationMethodDescription").optional();
    7 evaluation_procedure = element(ns::GMD, "evaluationProcedure").optional();
    8 date_time = element(ns::GMD, "dateTime").many();
    9 result = element(ns::GMD, "result").occurs(1, 2);
}

/// The type `gmd:DQ_DomainConsistency_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqDomainConsistencyProperty {
    /// `gmd:DQ_DomainConsistency`, 0..1.
    pub dq_domain_consistency: Option<Box<DqDomainConsistency>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqDomainConsistencyProperty);

bind::object! {
    DqDomainConsistencyProperty in ns::GMD, Plain as Property, extras;
    0 dq_domain_consistency = element(ns::GMD, "DQ_DomainConsistency").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// What may stand for `gmd:AbstractDQ_Element`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DqElement {
    /// `gmd:DQ_AbsoluteExternalPositionalAccuracy`.
    DqAbsoluteExternalPositionalAccuracy(Box<DqAbsoluteExternalPositionalAccuracy>),
    /// `gmd:DQ_AccuracyOfATimeMeasurement`.
    DqAccuracyOfATimeMeasurement(Box<DqAccuracyOfATimeMeasurement>),
    /// `gmd:DQ_CompletenessCommission`.
    DqCompletenessCommission(Box<DqCompletenessCommission>),
    /// `gmd:DQ_CompletenessOmission`.
    DqCompletenessOmission(Box<DqCompletenessOmission>),
    /// `gmd:DQ_ConceptualConsistency`.
    DqConceptualConsistency(Box<DqConceptualConsistency>),
    /// `gmd:DQ_DomainConsistency`.
    DqDomainConsistency(Box<DqDomainConsistency>),
    /// `gmd:DQ_FormatConsistency`.
    DqFormatConsistency(Box<DqFormatConsistency>),
    /// `gmd:DQ_GriddedDataPositionalAccuracy`.
    DqGriddedDataPositionalAccuracy(Box<DqGriddedDataPositionalAccuracy>),
    /// `gmd:DQ_NonQuantitativeAttributeAccuracy`.
    DqNonQuantitativeAttributeAccuracy(Box<DqNonQuantitativeAttributeAccuracy>),
    /// `gmd:DQ_QuantitativeAttributeAccuracy`.
    DqQuantitativeAttributeAccuracy(Box<DqQuantitativeAttributeAccuracy>),
    /// `gmd:DQ_RelativeInternalPositionalAccuracy`.
    DqRelativeInternalPositionalAccuracy(Box<DqRelativeInternalPositionalAccuracy>),
    /// `gmd:DQ_TemporalConsistency`.
    DqTemporalConsistency(Box<DqTemporalConsistency>),
    /// `gmd:DQ_TemporalValidity`.
    DqTemporalValidity(Box<DqTemporalValidity>),
    /// `gmd:DQ_ThematicClassificationCorrectness`.
    DqThematicClassificationCorrectness(Box<DqThematicClassificationCorrectness>),
    /// `gmd:DQ_TopologicalConsistency`.
    DqTopologicalConsistency(Box<DqTopologicalConsistency>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    DqElement, blank Extension;
    0 DqAbsoluteExternalPositionalAccuracy = element(ns::GMD, "DQ_AbsoluteExternalPositionalAccuracy");
    1 DqAccuracyOfATimeMeasurement = element(ns::GMD, "DQ_AccuracyOfATimeMeasurement");
    2 DqCompletenessCommission = element(ns::GMD, "DQ_CompletenessCommission");
    3 DqCompletenessOmission = element(ns::GMD, "DQ_CompletenessOmission");
    4 DqConceptualConsistency = element(ns::GMD, "DQ_ConceptualConsistency");
    5 DqDomainConsistency = element(ns::GMD, "DQ_DomainConsistency");
    6 DqFormatConsistency = element(ns::GMD, "DQ_FormatConsistency");
    7 DqGriddedDataPositionalAccuracy = element(ns::GMD, "DQ_GriddedDataPositionalAccuracy");
    8 DqNonQuantitativeAttributeAccuracy = element(ns::GMD, "DQ_NonQuantitativeAttributeAccuracy");
    9 DqQuantitativeAttributeAccuracy = element(ns::GMD, "DQ_QuantitativeAttributeAccuracy");
    10 DqRelativeInternalPositionalAccuracy = element(ns::GMD, "DQ_RelativeInternalPositionalAccuracy");
    11 DqTemporalConsistency = element(ns::GMD, "DQ_TemporalConsistency");
    12 DqTemporalValidity = element(ns::GMD, "DQ_TemporalValidity");
    13 DqThematicClassificationCorrectness = element(ns::GMD, "DQ_ThematicClassificationCorrectness");
    14 DqTopologicalConsistency = element(ns::GMD, "DQ_TopologicalConsistency");
    15 Extension = extension(&[name(ns::GMD, "AbstractDQ_Element")], true);
}

bind::common! {
    DqElement as AbstractDqElementType;
    DqAbsoluteExternalPositionalAccuracy;
    DqAccuracyOfATimeMeasurement;
    DqCompletenessCommission;
    DqCompletenessOmission;
    DqConceptualConsistency;
    DqDomainConsistency;
    DqFormatConsistency;
    DqGriddedDataPositionalAccuracy;
    DqNonQuantitativeAttributeAccuracy;
    DqQuantitativeAttributeAccuracy;
    DqRelativeInternalPositionalAccuracy;
    DqTemporalConsistency;
    DqTemporalValidity;
    DqThematicClassificationCorrectness;
    DqTopologicalConsistency;
}

/// The type `gmd:DQ_EvaluationMethodTypeCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqEvaluationMethodTypeCodeProperty {
    /// `gmd:DQ_EvaluationMethodTypeCode`, 0..1.
    pub dq_evaluation_method_type_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqEvaluationMethodTypeCodeProperty);

bind::object! {
    DqEvaluationMethodTypeCodeProperty in ns::GMD, Plain as Other, extras;
    0 dq_evaluation_method_type_code = element(ns::GMD, "DQ_EvaluationMethodTypeCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DQ_FormatConsistency_Type`, which extends `gmd:AbstractDQ_LogicalConsistency_Type`.
#[derive(Clone, PartialEq)]
pub struct DqFormatConsistency {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:nameOfMeasure`, 0..n.
    pub name_of_measure: Vec<gco::CharacterStringProperty>,
    /// `gmd:measureIdentification`, 0..1.
    pub measure_identification: Option<bind::Property<AnyMdIdentifier>>,
    /// `gmd:measureDescription`, 0..1.
    pub measure_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationMethodType`, 0..1.
    pub evaluation_method_type: Option<Box<DqEvaluationMethodTypeCodeProperty>>,
    /// `gmd:evaluationMethodDescription`, 0..1.
    pub evaluation_method_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationProcedure`, 0..1.
    pub evaluation_procedure: Option<Box<CiCitationProperty>>,
    /// `gmd:dateTime`, 0..n.
    pub date_time: Vec<gco::DateTimeProperty>,
    /// `gmd:result`, 1..2.
    pub result: Vec<bind::Property<DqResult>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DqFormatConsistency {
    /// Takes what is required, and leaves the rest out.
    pub fn new(result: impl Into<Vec<bind::Property<DqResult>>>) -> Self {
        Self {
            result: result.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDqLogicalConsistencyType for DqFormatConsistency {}
impl AbstractDqElementType for DqFormatConsistency {}
impl gco::AbstractObjectType for DqFormatConsistency {}

bind::object! {
    DqFormatConsistency in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name_of_measure = element(ns::GMD, "nameOfMeasure").many();
    3 measure_identification = element(ns::GMD, "measureIdentification").optional();
    4 measure_description = element(ns::GMD, "measureDescription").optional();
    5 evaluation_method_type = element(ns::GMD, "evaluationMethodType").optional();
    6 evaluation_method_description = element(ns::GMD, "evaluationMethodDescription").optional();
    7 evaluation_procedure = element(ns::GMD, "evaluationProcedure").optional();
    8 date_time = element(ns::GMD, "dateTime").many();
    9 result = element(ns::GMD, "result").occurs(1, 2);
}

/// The type `gmd:DQ_FormatConsistency_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqFormatConsistencyProperty {
    /// `gmd:DQ_FormatConsistency`, 0..1.
    pub dq_format_consistency: Option<Box<DqFormatConsistency>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqFormatConsistencyProperty);

bind::object! {
    DqFormatConsistencyProperty in ns::GMD, Plain as Property, extras;
    0 dq_format_consistency = element(ns::GMD, "DQ_FormatConsistency").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DQ_GriddedDataPositionalAccuracy_Type`, which extends `gmd:AbstractDQ_PositionalAccuracy_Type`.
#[derive(Clone, PartialEq)]
pub struct DqGriddedDataPositionalAccuracy {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:nameOfMeasure`, 0..n.
    pub name_of_measure: Vec<gco::CharacterStringProperty>,
    /// `gmd:measureIdentification`, 0..1.
    pub measure_identification: Option<bind::Property<AnyMdIdentifier>>,
    /// `gmd:measureDescription`, 0..1.
    pub measure_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationMethodType`, 0..1.
    pub evaluation_method_type: Option<Box<DqEvaluationMethodTypeCodeProperty>>,
    /// `gmd:evaluationMethodDescription`, 0..1.
    pub evaluation_method_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationProcedure`, 0..1.
    pub evaluation_procedure: Option<Box<CiCitationProperty>>,
    /// `gmd:dateTime`, 0..n.
    pub date_time: Vec<gco::DateTimeProperty>,
    /// `gmd:result`, 1..2.
    pub result: Vec<bind::Property<DqResult>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DqGriddedDataPositionalAccuracy {
    /// Takes what is required, and leaves the rest out.
    pub fn new(result: impl Into<Vec<bind::Property<DqResult>>>) -> Self {
        Self {
            result: result.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDqPositionalAccuracyType for DqGriddedDataPositionalAccuracy {}
impl AbstractDqElementType for DqGriddedDataPositionalAccuracy {}
impl gco::AbstractObjectType for DqGriddedDataPositionalAccuracy {}

bind::object! {
    DqGriddedDataPositionalAccuracy in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name_of_measure = element(ns::GMD, "nameOfMeasure").many();
    3 measure_identification = element(ns::GMD, "measureIdentification").optional();
    4 measure_description = element(ns::GMD, "measureDescription").optional();
    5 evaluation_method_type = element(ns::GMD, "evaluationMethodType").optional();
    6 evaluation_method_description = element(ns::GMD, "evaluationMethodDescription").optional();
    7 evaluation_procedure = element(ns::GMD, "evaluationProcedure").optional();
    8 date_time = element(ns::GMD, "dateTime").many();
    9 result = element(ns::GMD, "result").occurs(1, 2);
}

/// The type `gmd:DQ_GriddedDataPositionalAccuracy_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqGriddedDataPositionalAccuracyProperty {
    /// `gmd:DQ_GriddedDataPositionalAccuracy`, 0..1.
    pub dq_gridded_data_positional_accuracy: Option<
        Box<DqGriddedDataPositionalAccuracy>,
    >,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqGriddedDataPositionalAccuracyProperty);

bind::object! {
    DqGriddedDataPositionalAccuracyProperty in ns::GMD, Plain as Property, extras;
    0 dq_gridded_data_positional_accuracy = element(ns::GMD, "DQ_GriddedDataPositionalAccuracy").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// What may stand for `gmd:AbstractDQ_LogicalConsistency`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DqLogicalConsistency {
    /// `gmd:DQ_ConceptualConsistency`.
    DqConceptualConsistency(Box<DqConceptualConsistency>),
    /// `gmd:DQ_DomainConsistency`.
    DqDomainConsistency(Box<DqDomainConsistency>),
    /// `gmd:DQ_FormatConsistency`.
    DqFormatConsistency(Box<DqFormatConsistency>),
    /// `gmd:DQ_TopologicalConsistency`.
    DqTopologicalConsistency(Box<DqTopologicalConsistency>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    DqLogicalConsistency, blank Extension;
    0 DqConceptualConsistency = element(ns::GMD, "DQ_ConceptualConsistency");
    1 DqDomainConsistency = element(ns::GMD, "DQ_DomainConsistency");
    2 DqFormatConsistency = element(ns::GMD, "DQ_FormatConsistency");
    3 DqTopologicalConsistency = element(ns::GMD, "DQ_TopologicalConsistency");
    4 Extension = extension(&[name(ns::GMD, "AbstractDQ_LogicalConsistency")], true);
}

bind::common! {
    DqLogicalConsistency as AbstractDqLogicalConsistencyType;
    DqConceptualConsistency;
    DqDomainConsistency;
    DqFormatConsistency;
    DqTopologicalConsistency;
}

/// The type `gmd:DQ_NonQuantitativeAttributeAccuracy_Type`, which extends `gmd:AbstractDQ_ThematicAccuracy_Type`.
#[derive(Clone, PartialEq)]
pub struct DqNonQuantitativeAttributeAccuracy {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:nameOfMeasure`, 0..n.
    pub name_of_measure: Vec<gco::CharacterStringProperty>,
    /// `gmd:measureIdentification`, 0..1.
    pub measure_identification: Option<bind::Property<AnyMdIdentifier>>,
    /// `gmd:measureDescription`, 0..1.
    pub measure_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationMethodType`, 0..1.
    pub evaluation_method_type: Option<Box<DqEvaluationMethodTypeCodeProperty>>,
    /// `gmd:evaluationMethodDescription`, 0..1.
    pub evaluation_method_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationProcedure`, 0..1.
    pub evaluation_procedure: Option<Box<CiCitationProperty>>,
    /// `gmd:dateTime`, 0..n.
    pub date_time: Vec<gco::DateTimeProperty>,
    /// `gmd:result`, 1..2.
    pub result: Vec<bind::Property<DqResult>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DqNonQuantitativeAttributeAccuracy {
    /// Takes what is required, and leaves the rest out.
    pub fn new(result: impl Into<Vec<bind::Property<DqResult>>>) -> Self {
        Self {
            result: result.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDqThematicAccuracyType for DqNonQuantitativeAttributeAccuracy {}
impl AbstractDqElementType for DqNonQuantitativeAttributeAccuracy {}
impl gco::AbstractObjectType for DqNonQuantitativeAttributeAccuracy {}

bind::object! {
    DqNonQuantitativeAttributeAccuracy in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name_of_measure = element(ns::GMD, "nameOfMeasure").many();
    3 measure_identification = element(ns::GMD, "measureIdentification").optional();
    4 measure_description = element(ns::GMD, "measureDescription").optional();
    5 evaluation_method_type = element(ns::GMD, "evaluationMethodType").optional();
    6 evaluation_method_description = element(ns::GMD, "evaluationMethodDescription").optional();
    7 evaluation_procedure = element(ns::GMD, "evaluationProcedure").optional();
    8 date_time = element(ns::GMD, "dateTime").many();
    9 result = element(ns::GMD, "result").occurs(1, 2);
}

/// The type `gmd:DQ_NonQuantitativeAttributeAccuracy_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqNonQuantitativeAttributeAccuracyProperty {
    /// `gmd:DQ_NonQuantitativeAttributeAccuracy`, 0..1.
    pub dq_non_quantitative_attribute_accuracy: Option<
        Box<DqNonQuantitativeAttributeAccuracy>,
    >,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqNonQuantitativeAttributeAccuracyProperty);

bind::object! {
    DqNonQuantitativeAttributeAccuracyProperty in ns::GMD, Plain as Property, extras;
    0 dq_non_quantitative_attribute_accuracy = element(ns::GMD, "DQ_NonQuantitativeAttributeAccuracy").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// What may stand for `gmd:AbstractDQ_PositionalAccuracy`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DqPositionalAccuracy {
    /// `gmd:DQ_AbsoluteExternalPositionalAccuracy`.
    DqAbsoluteExternalPositionalAccuracy(Box<DqAbsoluteExternalPositionalAccuracy>),
    /// `gmd:DQ_GriddedDataPositionalAccuracy`.
    DqGriddedDataPositionalAccuracy(Box<DqGriddedDataPositionalAccuracy>),
    /// `gmd:DQ_RelativeInternalPositionalAccuracy`.
    DqRelativeInternalPositionalAccuracy(Box<DqRelativeInternalPositionalAccuracy>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    DqPositionalAccuracy, blank Extension;
    0 DqAbsoluteExternalPositionalAccuracy = element(ns::GMD, "DQ_AbsoluteExternalPositionalAccuracy");
    1 DqGriddedDataPositionalAccuracy = element(ns::GMD, "DQ_GriddedDataPositionalAccuracy");
    2 DqRelativeInternalPositionalAccuracy = element(ns::GMD, "DQ_RelativeInternalPositionalAccuracy");
    3 Extension = extension(&[name(ns::GMD, "AbstractDQ_PositionalAccuracy")], true);
}

bind::common! {
    DqPositionalAccuracy as AbstractDqPositionalAccuracyType;
    DqAbsoluteExternalPositionalAccuracy;
    DqGriddedDataPositionalAccuracy;
    DqRelativeInternalPositionalAccuracy;
}

/// The type `gmd:DQ_QuantitativeAttributeAccuracy_Type`, which extends `gmd:AbstractDQ_ThematicAccuracy_Type`.
#[derive(Clone, PartialEq)]
pub struct DqQuantitativeAttributeAccuracy {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:nameOfMeasure`, 0..n.
    pub name_of_measure: Vec<gco::CharacterStringProperty>,
    /// `gmd:measureIdentification`, 0..1.
    pub measure_identification: Option<bind::Property<AnyMdIdentifier>>,
    /// `gmd:measureDescription`, 0..1.
    pub measure_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationMethodType`, 0..1.
    pub evaluation_method_type: Option<Box<DqEvaluationMethodTypeCodeProperty>>,
    /// `gmd:evaluationMethodDescription`, 0..1.
    pub evaluation_method_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationProcedure`, 0..1.
    pub evaluation_procedure: Option<Box<CiCitationProperty>>,
    /// `gmd:dateTime`, 0..n.
    pub date_time: Vec<gco::DateTimeProperty>,
    /// `gmd:result`, 1..2.
    pub result: Vec<bind::Property<DqResult>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DqQuantitativeAttributeAccuracy {
    /// Takes what is required, and leaves the rest out.
    pub fn new(result: impl Into<Vec<bind::Property<DqResult>>>) -> Self {
        Self {
            result: result.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDqThematicAccuracyType for DqQuantitativeAttributeAccuracy {}
impl AbstractDqElementType for DqQuantitativeAttributeAccuracy {}
impl gco::AbstractObjectType for DqQuantitativeAttributeAccuracy {}

bind::object! {
    DqQuantitativeAttributeAccuracy in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name_of_measure = element(ns::GMD, "nameOfMeasure").many();
    3 measure_identification = element(ns::GMD, "measureIdentification").optional();
    4 measure_description = element(ns::GMD, "measureDescription").optional();
    5 evaluation_method_type = element(ns::GMD, "evaluationMethodType").optional();
    6 evaluation_method_description = element(ns::GMD, "evaluationMethodDescription").optional();
    7 evaluation_procedure = element(ns::GMD, "evaluationProcedure").optional();
    8 date_time = element(ns::GMD, "dateTime").many();
    9 result = element(ns::GMD, "result").occurs(1, 2);
}

/// The type `gmd:DQ_QuantitativeAttributeAccuracy_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqQuantitativeAttributeAccuracyProperty {
    /// `gmd:DQ_QuantitativeAttributeAccuracy`, 0..1.
    pub dq_quantitative_attribute_accuracy: Option<Box<DqQuantitativeAttributeAccuracy>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqQuantitativeAttributeAccuracyProperty);

bind::object! {
    DqQuantitativeAttributeAccuracyProperty in ns::GMD, Plain as Property, extras;
    0 dq_quantitative_attribute_accuracy = element(ns::GMD, "DQ_QuantitativeAttributeAccuracy").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DQ_QuantitativeResult_Type`, which extends `gmd:AbstractDQ_Result_Type`.
#[derive(Clone, PartialEq)]
pub struct DqQuantitativeResult {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:valueType`, 0..1.
    pub value_type: Option<Box<gco::RecordTypeProperty>>,
    /// `gmd:valueUnit`, 1.
    pub value_unit: bind::Property<gml32::AnyUnitDefinition>,
    /// `gmd:errorStatistic`, 0..1.
    pub error_statistic: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:value`, 1..n.
    pub value: Vec<gco::RecordProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DqQuantitativeResult {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        value_unit: impl Into<bind::Property<gml32::AnyUnitDefinition>>,
        value: impl Into<Vec<gco::RecordProperty>>,
    ) -> Self {
        Self {
            value_unit: value_unit.into(),
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDqResultType for DqQuantitativeResult {}
impl gco::AbstractObjectType for DqQuantitativeResult {}

bind::object! {
    DqQuantitativeResult in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 value_type = element(ns::GMD, "valueType").optional();
    3 value_unit = element(ns::GMD, "valueUnit");
    4 error_statistic = element(ns::GMD, "errorStatistic").optional();
    5 value = element(ns::GMD, "value").occurs(1, UNBOUNDED);
}

/// The type `gmd:DQ_QuantitativeResult_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqQuantitativeResultProperty {
    /// `gmd:DQ_QuantitativeResult`, 0..1.
    pub dq_quantitative_result: Option<Box<DqQuantitativeResult>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqQuantitativeResultProperty);

bind::object! {
    DqQuantitativeResultProperty in ns::GMD, Plain as Property, extras;
    0 dq_quantitative_result = element(ns::GMD, "DQ_QuantitativeResult").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DQ_RelativeInternalPositionalAccuracy_Type`, which extends `gmd:AbstractDQ_PositionalAccuracy_Type`.
#[derive(Clone, PartialEq)]
pub struct DqRelativeInternalPositionalAccuracy {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:nameOfMeasure`, 0..n.
    pub name_of_measure: Vec<gco::CharacterStringProperty>,
    /// `gmd:measureIdentification`, 0..1.
    pub measure_identification: Option<bind::Property<AnyMdIdentifier>>,
    /// `gmd:measureDescription`, 0..1.
    pub measure_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationMethodType`, 0..1.
    pub evaluation_method_type: Option<Box<DqEvaluationMethodTypeCodeProperty>>,
    /// `gmd:evaluationMethodDescription`, 0..1.
    pub evaluation_method_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationProcedure`, 0..1.
    pub evaluation_procedure: Option<Box<CiCitationProperty>>,
    /// `gmd:dateTime`, 0..n.
    pub date_time: Vec<gco::DateTimeProperty>,
    /// `gmd:result`, 1..2.
    pub result: Vec<bind::Property<DqResult>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DqRelativeInternalPositionalAccuracy {
    /// Takes what is required, and leaves the rest out.
    pub fn new(result: impl Into<Vec<bind::Property<DqResult>>>) -> Self {
        Self {
            result: result.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDqPositionalAccuracyType for DqRelativeInternalPositionalAccuracy {}
impl AbstractDqElementType for DqRelativeInternalPositionalAccuracy {}
impl gco::AbstractObjectType for DqRelativeInternalPositionalAccuracy {}

bind::object! {
    DqRelativeInternalPositionalAccuracy in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name_of_measure = element(ns::GMD, "nameOfMeasure").many();
    3 measure_identification = element(ns::GMD, "measureIdentification").optional();
    4 measure_description = element(ns::GMD, "measureDescription").optional();
    5 evaluation_method_type = element(ns::GMD, "evaluationMethodType").optional();
    6 evaluation_method_description = element(ns::GMD, "evaluationMethodDescription").optional();
    7 evaluation_procedure = element(ns::GMD, "evaluationProcedure").optional();
    8 date_time = element(ns::GMD, "dateTime").many();
    9 result = element(ns::GMD, "result").occurs(1, 2);
}

/// The type `gmd:DQ_RelativeInternalPositionalAccuracy_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqRelativeInternalPositionalAccuracyProperty {
    /// `gmd:DQ_RelativeInternalPositionalAccuracy`, 0..1.
    pub dq_relative_internal_positional_accuracy: Option<
        Box<DqRelativeInternalPositionalAccuracy>,
    >,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqRelativeInternalPositionalAccuracyProperty);

bind::object! {
    DqRelativeInternalPositionalAccuracyProperty in ns::GMD, Plain as Property, extras;
    0 dq_relative_internal_positional_accuracy = element(ns::GMD, "DQ_RelativeInternalPositionalAccuracy").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// What may stand for `gmd:AbstractDQ_Result`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DqResult {
    /// `gmd:DQ_ConformanceResult`.
    DqConformanceResult(Box<DqConformanceResult>),
    /// `gmd:DQ_QuantitativeResult`.
    DqQuantitativeResult(Box<DqQuantitativeResult>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    DqResult, blank Extension;
    0 DqConformanceResult = element(ns::GMD, "DQ_ConformanceResult");
    1 DqQuantitativeResult = element(ns::GMD, "DQ_QuantitativeResult");
    2 Extension = extension(&[name(ns::GMD, "AbstractDQ_Result")], true);
}

bind::common! {
    DqResult as AbstractDqResultType;
    DqConformanceResult;
    DqQuantitativeResult;
}

/// The type `gmd:DQ_Scope_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct DqScope {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:level`, 1.
    pub level: Box<MdScopeCodeProperty>,
    /// `gmd:extent`, 0..1.
    pub extent: Option<Box<ExExtentProperty>>,
    /// `gmd:levelDescription`, 0..n.
    pub level_description: Vec<MdScopeDescriptionProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DqScope {
    /// Takes what is required, and leaves the rest out.
    pub fn new(level: impl Into<Box<MdScopeCodeProperty>>) -> Self {
        Self {
            level: level.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for DqScope {}

bind::object! {
    DqScope in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 level = element(ns::GMD, "level");
    3 extent = element(ns::GMD, "extent").optional();
    4 level_description = element(ns::GMD, "levelDescription").many();
}

/// The type `gmd:DQ_Scope_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqScopeProperty {
    /// `gmd:DQ_Scope`, 0..1.
    pub dq_scope: Option<Box<DqScope>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqScopeProperty);

bind::object! {
    DqScopeProperty in ns::GMD, Plain as Property, extras;
    0 dq_scope = element(ns::GMD, "DQ_Scope").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// What may stand for `gmd:AbstractDQ_TemporalAccuracy`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DqTemporalAccuracy {
    /// `gmd:DQ_AccuracyOfATimeMeasurement`.
    DqAccuracyOfATimeMeasurement(Box<DqAccuracyOfATimeMeasurement>),
    /// `gmd:DQ_TemporalConsistency`.
    DqTemporalConsistency(Box<DqTemporalConsistency>),
    /// `gmd:DQ_TemporalValidity`.
    DqTemporalValidity(Box<DqTemporalValidity>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    DqTemporalAccuracy, blank Extension;
    0 DqAccuracyOfATimeMeasurement = element(ns::GMD, "DQ_AccuracyOfATimeMeasurement");
    1 DqTemporalConsistency = element(ns::GMD, "DQ_TemporalConsistency");
    2 DqTemporalValidity = element(ns::GMD, "DQ_TemporalValidity");
    3 Extension = extension(&[name(ns::GMD, "AbstractDQ_TemporalAccuracy")], true);
}

bind::common! {
    DqTemporalAccuracy as AbstractDqTemporalAccuracyType;
    DqAccuracyOfATimeMeasurement;
    DqTemporalConsistency;
    DqTemporalValidity;
}

/// The type `gmd:DQ_TemporalConsistency_Type`, which extends `gmd:AbstractDQ_TemporalAccuracy_Type`.
#[derive(Clone, PartialEq)]
pub struct DqTemporalConsistency {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:nameOfMeasure`, 0..n.
    pub name_of_measure: Vec<gco::CharacterStringProperty>,
    /// `gmd:measureIdentification`, 0..1.
    pub measure_identification: Option<bind::Property<AnyMdIdentifier>>,
    /// `gmd:measureDescription`, 0..1.
    pub measure_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationMethodType`, 0..1.
    pub evaluation_method_type: Option<Box<DqEvaluationMethodTypeCodeProperty>>,
    /// `gmd:evaluationMethodDescription`, 0..1.
    pub evaluation_method_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationProcedure`, 0..1.
    pub evaluation_procedure: Option<Box<CiCitationProperty>>,
    /// `gmd:dateTime`, 0..n.
    pub date_time: Vec<gco::DateTimeProperty>,
    /// `gmd:result`, 1..2.
    pub result: Vec<bind::Property<DqResult>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DqTemporalConsistency {
    /// Takes what is required, and leaves the rest out.
    pub fn new(result: impl Into<Vec<bind::Property<DqResult>>>) -> Self {
        Self {
            result: result.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDqTemporalAccuracyType for DqTemporalConsistency {}
impl AbstractDqElementType for DqTemporalConsistency {}
impl gco::AbstractObjectType for DqTemporalConsistency {}

bind::object! {
    DqTemporalConsistency in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name_of_measure = element(ns::GMD, "nameOfMeasure").many();
    3 measure_identification = element(ns::GMD, "measureIdentification").optional();
    4 measure_description = element(ns::GMD, "measureDescription").optional();
    5 evaluation_method_type = element(ns::GMD, "evaluationMethodType").optional();
    6 evaluation_method_description = element(ns::GMD, "evaluationMethodDescription").optional();
    7 evaluation_procedure = element(ns::GMD, "evaluationProcedure").optional();
    8 date_time = element(ns::GMD, "dateTime").many();
    9 result = element(ns::GMD, "result").occurs(1, 2);
}

/// The type `gmd:DQ_TemporalConsistency_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqTemporalConsistencyProperty {
    /// `gmd:DQ_TemporalConsistency`, 0..1.
    pub dq_temporal_consistency: Option<Box<DqTemporalConsistency>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqTemporalConsistencyProperty);

bind::object! {
    DqTemporalConsistencyProperty in ns::GMD, Plain as Property, extras;
    0 dq_temporal_consistency = element(ns::GMD, "DQ_TemporalConsistency").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DQ_TemporalValidity_Type`, which extends `gmd:AbstractDQ_TemporalAccuracy_Type`.
#[derive(Clone, PartialEq)]
pub struct DqTemporalValidity {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:nameOfMeasure`, 0..n.
    pub name_of_measure: Vec<gco::CharacterStringProperty>,
    /// `gmd:measureIdentification`, 0..1.
    pub measure_identification: Option<bind::Property<AnyMdIdentifier>>,
    /// `gmd:measureDescription`, 0..1.
    pub measure_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationMethodType`, 0..1.
    pub evaluation_method_type: Option<Box<DqEvaluationMethodTypeCodeProperty>>,
    /// `gmd:evaluationMethodDescription`, 0..1.
    pub evaluation_method_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationProcedure`, 0..1.
    pub evaluation_procedure: Option<Box<CiCitationProperty>>,
    /// `gmd:dateTime`, 0..n.
    pub date_time: Vec<gco::DateTimeProperty>,
    /// `gmd:result`, 1..2.
    pub result: Vec<bind::Property<DqResult>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DqTemporalValidity {
    /// Takes what is required, and leaves the rest out.
    pub fn new(result: impl Into<Vec<bind::Property<DqResult>>>) -> Self {
        Self {
            result: result.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDqTemporalAccuracyType for DqTemporalValidity {}
impl AbstractDqElementType for DqTemporalValidity {}
impl gco::AbstractObjectType for DqTemporalValidity {}

bind::object! {
    DqTemporalValidity in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name_of_measure = element(ns::GMD, "nameOfMeasure").many();
    3 measure_identification = element(ns::GMD, "measureIdentification").optional();
    4 measure_description = element(ns::GMD, "measureDescription").optional();
    5 evaluation_method_type = element(ns::GMD, "evaluationMethodType").optional();
    6 evaluation_method_description = element(ns::GMD, "evaluationMethodDescription").optional();
    7 evaluation_procedure = element(ns::GMD, "evaluationProcedure").optional();
    8 date_time = element(ns::GMD, "dateTime").many();
    9 result = element(ns::GMD, "result").occurs(1, 2);
}

/// The type `gmd:DQ_TemporalValidity_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqTemporalValidityProperty {
    /// `gmd:DQ_TemporalValidity`, 0..1.
    pub dq_temporal_validity: Option<Box<DqTemporalValidity>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqTemporalValidityProperty);

bind::object! {
    DqTemporalValidityProperty in ns::GMD, Plain as Property, extras;
    0 dq_temporal_validity = element(ns::GMD, "DQ_TemporalValidity").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// What may stand for `gmd:AbstractDQ_ThematicAccuracy`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DqThematicAccuracy {
    /// `gmd:DQ_NonQuantitativeAttributeAccuracy`.
    DqNonQuantitativeAttributeAccuracy(Box<DqNonQuantitativeAttributeAccuracy>),
    /// `gmd:DQ_QuantitativeAttributeAccuracy`.
    DqQuantitativeAttributeAccuracy(Box<DqQuantitativeAttributeAccuracy>),
    /// `gmd:DQ_ThematicClassificationCorrectness`.
    DqThematicClassificationCorrectness(Box<DqThematicClassificationCorrectness>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    DqThematicAccuracy, blank Extension;
    0 DqNonQuantitativeAttributeAccuracy = element(ns::GMD, "DQ_NonQuantitativeAttributeAccuracy");
    1 DqQuantitativeAttributeAccuracy = element(ns::GMD, "DQ_QuantitativeAttributeAccuracy");
    2 DqThematicClassificationCorrectness = element(ns::GMD, "DQ_ThematicClassificationCorrectness");
    3 Extension = extension(&[name(ns::GMD, "AbstractDQ_ThematicAccuracy")], true);
}

bind::common! {
    DqThematicAccuracy as AbstractDqThematicAccuracyType;
    DqNonQuantitativeAttributeAccuracy;
    DqQuantitativeAttributeAccuracy;
    DqThematicClassificationCorrectness;
}

/// The type `gmd:DQ_ThematicClassificationCorrectness_Type`, which extends `gmd:AbstractDQ_ThematicAccuracy_Type`.
#[derive(Clone, PartialEq)]
pub struct DqThematicClassificationCorrectness {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:nameOfMeasure`, 0..n.
    pub name_of_measure: Vec<gco::CharacterStringProperty>,
    /// `gmd:measureIdentification`, 0..1.
    pub measure_identification: Option<bind::Property<AnyMdIdentifier>>,
    /// `gmd:measureDescription`, 0..1.
    pub measure_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationMethodType`, 0..1.
    pub evaluation_method_type: Option<Box<DqEvaluationMethodTypeCodeProperty>>,
    /// `gmd:evaluationMethodDescription`, 0..1.
    pub evaluation_method_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationProcedure`, 0..1.
    pub evaluation_procedure: Option<Box<CiCitationProperty>>,
    /// `gmd:dateTime`, 0..n.
    pub date_time: Vec<gco::DateTimeProperty>,
    /// `gmd:result`, 1..2.
    pub result: Vec<bind::Property<DqResult>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DqThematicClassificationCorrectness {
    /// Takes what is required, and leaves the rest out.
    pub fn new(result: impl Into<Vec<bind::Property<DqResult>>>) -> Self {
        Self {
            result: result.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDqThematicAccuracyType for DqThematicClassificationCorrectness {}
impl AbstractDqElementType for DqThematicClassificationCorrectness {}
impl gco::AbstractObjectType for DqThematicClassificationCorrectness {}

bind::object! {
    DqThematicClassificationCorrectness in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name_of_measure = element(ns::GMD, "nameOfMeasure").many();
    3 measure_identification = element(ns::GMD, "measureIdentification").optional();
    4 measure_description = element(ns::GMD, "measureDescription").optional();
    5 evaluation_method_type = element(ns::GMD, "evaluationMethodType").optional();
    6 evaluation_method_description = element(ns::GMD, "evaluationMethodDescription").optional();
    7 evaluation_procedure = element(ns::GMD, "evaluationProcedure").optional();
    8 date_time = element(ns::GMD, "dateTime").many();
    9 result = element(ns::GMD, "result").occurs(1, 2);
}

/// The type `gmd:DQ_ThematicClassificationCorrectness_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqThematicClassificationCorrectnessProperty {
    /// `gmd:DQ_ThematicClassificationCorrectness`, 0..1.
    pub dq_thematic_classification_correctness: Option<
        Box<DqThematicClassificationCorrectness>,
    >,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqThematicClassificationCorrectnessProperty);

bind::object! {
    DqThematicClassificationCorrectnessProperty in ns::GMD, Plain as Property, extras;
    0 dq_thematic_classification_correctness = element(ns::GMD, "DQ_ThematicClassificationCorrectness").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DQ_TopologicalConsistency_Type`, which extends `gmd:AbstractDQ_LogicalConsistency_Type`.
#[derive(Clone, PartialEq)]
pub struct DqTopologicalConsistency {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:nameOfMeasure`, 0..n.
    pub name_of_measure: Vec<gco::CharacterStringProperty>,
    /// `gmd:measureIdentification`, 0..1.
    pub measure_identification: Option<bind::Property<AnyMdIdentifier>>,
    /// `gmd:measureDescription`, 0..1.
    pub measure_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationMethodType`, 0..1.
    pub evaluation_method_type: Option<Box<DqEvaluationMethodTypeCodeProperty>>,
    /// `gmd:evaluationMethodDescription`, 0..1.
    pub evaluation_method_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:evaluationProcedure`, 0..1.
    pub evaluation_procedure: Option<Box<CiCitationProperty>>,
    /// `gmd:dateTime`, 0..n.
    pub date_time: Vec<gco::DateTimeProperty>,
    /// `gmd:result`, 1..2.
    pub result: Vec<bind::Property<DqResult>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DqTopologicalConsistency {
    /// Takes what is required, and leaves the rest out.
    pub fn new(result: impl Into<Vec<bind::Property<DqResult>>>) -> Self {
        Self {
            result: result.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDqLogicalConsistencyType for DqTopologicalConsistency {}
impl AbstractDqElementType for DqTopologicalConsistency {}
impl gco::AbstractObjectType for DqTopologicalConsistency {}

bind::object! {
    DqTopologicalConsistency in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name_of_measure = element(ns::GMD, "nameOfMeasure").many();
    3 measure_identification = element(ns::GMD, "measureIdentification").optional();
    4 measure_description = element(ns::GMD, "measureDescription").optional();
    5 evaluation_method_type = element(ns::GMD, "evaluationMethodType").optional();
    6 evaluation_method_description = element(ns::GMD, "evaluationMethodDescription").optional();
    7 evaluation_procedure = element(ns::GMD, "evaluationProcedure").optional();
    8 date_time = element(ns::GMD, "dateTime").many();
    9 result = element(ns::GMD, "result").occurs(1, 2);
}

/// The type `gmd:DQ_TopologicalConsistency_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DqTopologicalConsistencyProperty {
    /// `gmd:DQ_TopologicalConsistency`, 0..1.
    pub dq_topological_consistency: Option<Box<DqTopologicalConsistency>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DqTopologicalConsistencyProperty);

bind::object! {
    DqTopologicalConsistencyProperty in ns::GMD, Plain as Property, extras;
    0 dq_topological_consistency = element(ns::GMD, "DQ_TopologicalConsistency").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// What may stand for `gmd:AbstractDS_Aggregate`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DsAggregate {
    /// `gmd:DS_Initiative`.
    DsInitiative(Box<DsInitiative>),
    /// `gmd:DS_OtherAggregate`.
    DsOtherAggregate(Box<DsOtherAggregate>),
    /// `gmd:DS_Platform`.
    DsPlatform(Box<DsPlatform>),
    /// `gmd:DS_ProductionSeries`.
    DsProductionSeries(Box<DsProductionSeries>),
    /// `gmd:DS_Sensor`.
    DsSensor(Box<DsSensor>),
    /// `gmd:DS_Series`.
    DsSeries(Box<DsSeries>),
    /// `gmd:DS_StereoMate`.
    DsStereoMate(Box<DsStereoMate>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    DsAggregate, blank Extension;
    0 DsInitiative = element(ns::GMD, "DS_Initiative");
    1 DsOtherAggregate = element(ns::GMD, "DS_OtherAggregate");
    2 DsPlatform = element(ns::GMD, "DS_Platform");
    3 DsProductionSeries = element(ns::GMD, "DS_ProductionSeries");
    4 DsSensor = element(ns::GMD, "DS_Sensor");
    5 DsSeries = element(ns::GMD, "DS_Series");
    6 DsStereoMate = element(ns::GMD, "DS_StereoMate");
    7 Extension = extension(&[name(ns::GMD, "AbstractDS_Aggregate")], true);
}

bind::common! {
    DsAggregate as AbstractDsAggregateType;
    DsInitiative;
    DsOtherAggregate;
    DsPlatform;
    DsProductionSeries;
    DsSensor;
    DsSeries;
    DsStereoMate;
}

/// The type `gmd:DS_Association_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct DsAssociation {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DsAssociation);
impl gco::AbstractObjectType for DsAssociation {}

bind::object! {
    DsAssociation in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
}

/// The type `gmd:DS_Association_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DsAssociationProperty {
    /// `gmd:DS_Association`, 0..1.
    pub ds_association: Option<DsAssociation>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DsAssociationProperty);

bind::object! {
    DsAssociationProperty in ns::GMD, Plain as Property, extras;
    0 ds_association = element(ns::GMD, "DS_Association").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DS_AssociationTypeCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DsAssociationTypeCodeProperty {
    /// `gmd:DS_AssociationTypeCode`, 0..1.
    pub ds_association_type_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DsAssociationTypeCodeProperty);

bind::object! {
    DsAssociationTypeCodeProperty in ns::GMD, Plain as Other, extras;
    0 ds_association_type_code = element(ns::GMD, "DS_AssociationTypeCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DS_DataSet_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct DsDataSet {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:has`, 1..n.
    pub has: Vec<MdMetadataProperty>,
    /// `gmd:partOf`, 0..n.
    pub part_of: Vec<bind::Property<DsAggregate>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DsDataSet {
    /// Takes what is required, and leaves the rest out.
    pub fn new(has: impl Into<Vec<MdMetadataProperty>>) -> Self {
        Self {
            has: has.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for DsDataSet {}

bind::object! {
    DsDataSet in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 has = element(ns::GMD, "has").occurs(1, UNBOUNDED);
    3 part_of = element(ns::GMD, "partOf").many();
}

/// The type `gmd:DS_DataSet_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DsDataSetProperty {
    /// `gmd:DS_DataSet`, 0..1.
    pub ds_data_set: Option<Box<DsDataSet>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DsDataSetProperty);

bind::object! {
    DsDataSetProperty in ns::GMD, Plain as Property, extras;
    0 ds_data_set = element(ns::GMD, "DS_DataSet").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DS_Initiative_Type`, which extends `gmd:AbstractDS_Aggregate_Type`.
#[derive(Clone, PartialEq)]
pub struct DsInitiative {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:composedOf`, 1..n.
    pub composed_of: Vec<DsDataSetProperty>,
    /// `gmd:seriesMetadata`, 1..n.
    pub series_metadata: Vec<MdMetadataProperty>,
    /// `gmd:subset`, 0..n.
    pub subset: Vec<bind::Property<DsAggregate>>,
    /// `gmd:superset`, 0..n.
    pub superset: Vec<bind::Property<DsAggregate>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DsInitiative {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        composed_of: impl Into<Vec<DsDataSetProperty>>,
        series_metadata: impl Into<Vec<MdMetadataProperty>>,
    ) -> Self {
        Self {
            composed_of: composed_of.into(),
            series_metadata: series_metadata.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDsAggregateType for DsInitiative {}
impl gco::AbstractObjectType for DsInitiative {}

bind::object! {
    DsInitiative in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 composed_of = element(ns::GMD, "composedOf").occurs(1, UNBOUNDED);
    3 series_metadata = element(ns::GMD, "seriesMetadata").occurs(1, UNBOUNDED);
    4 subset = element(ns::GMD, "subset").many();
    5 superset = element(ns::GMD, "superset").many();
}

/// The type `gmd:DS_Initiative_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DsInitiativeProperty {
    /// `gmd:DS_Initiative`, 0..1.
    pub ds_initiative: Option<Box<DsInitiative>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DsInitiativeProperty);

bind::object! {
    DsInitiativeProperty in ns::GMD, Plain as Property, extras;
    0 ds_initiative = element(ns::GMD, "DS_Initiative").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DS_InitiativeTypeCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DsInitiativeTypeCodeProperty {
    /// `gmd:DS_InitiativeTypeCode`, 0..1.
    pub ds_initiative_type_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DsInitiativeTypeCodeProperty);

bind::object! {
    DsInitiativeTypeCodeProperty in ns::GMD, Plain as Other, extras;
    0 ds_initiative_type_code = element(ns::GMD, "DS_InitiativeTypeCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DS_OtherAggregate_Type`, which extends `gmd:AbstractDS_Aggregate_Type`.
#[derive(Clone, PartialEq)]
pub struct DsOtherAggregate {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:composedOf`, 1..n.
    pub composed_of: Vec<DsDataSetProperty>,
    /// `gmd:seriesMetadata`, 1..n.
    pub series_metadata: Vec<MdMetadataProperty>,
    /// `gmd:subset`, 0..n.
    pub subset: Vec<bind::Property<DsAggregate>>,
    /// `gmd:superset`, 0..n.
    pub superset: Vec<bind::Property<DsAggregate>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DsOtherAggregate {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        composed_of: impl Into<Vec<DsDataSetProperty>>,
        series_metadata: impl Into<Vec<MdMetadataProperty>>,
    ) -> Self {
        Self {
            composed_of: composed_of.into(),
            series_metadata: series_metadata.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDsAggregateType for DsOtherAggregate {}
impl gco::AbstractObjectType for DsOtherAggregate {}

bind::object! {
    DsOtherAggregate in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 composed_of = element(ns::GMD, "composedOf").occurs(1, UNBOUNDED);
    3 series_metadata = element(ns::GMD, "seriesMetadata").occurs(1, UNBOUNDED);
    4 subset = element(ns::GMD, "subset").many();
    5 superset = element(ns::GMD, "superset").many();
}

/// The type `gmd:DS_Platform_Type`, which extends `gmd:DS_Series_Type`.
#[derive(Clone, PartialEq)]
pub struct DsPlatform {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:composedOf`, 1..n.
    pub composed_of: Vec<DsDataSetProperty>,
    /// `gmd:seriesMetadata`, 1..n.
    pub series_metadata: Vec<MdMetadataProperty>,
    /// `gmd:subset`, 0..n.
    pub subset: Vec<bind::Property<DsAggregate>>,
    /// `gmd:superset`, 0..n.
    pub superset: Vec<bind::Property<DsAggregate>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DsPlatform {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        composed_of: impl Into<Vec<DsDataSetProperty>>,
        series_metadata: impl Into<Vec<MdMetadataProperty>>,
    ) -> Self {
        Self {
            composed_of: composed_of.into(),
            series_metadata: series_metadata.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDsAggregateType for DsPlatform {}
impl gco::AbstractObjectType for DsPlatform {}

bind::object! {
    DsPlatform in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 composed_of = element(ns::GMD, "composedOf").occurs(1, UNBOUNDED);
    3 series_metadata = element(ns::GMD, "seriesMetadata").occurs(1, UNBOUNDED);
    4 subset = element(ns::GMD, "subset").many();
    5 superset = element(ns::GMD, "superset").many();
}

/// The type `gmd:DS_Platform_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DsPlatformProperty {
    /// `gmd:DS_Platform`, 0..1.
    pub ds_platform: Option<Box<DsPlatform>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DsPlatformProperty);

bind::object! {
    DsPlatformProperty in ns::GMD, Plain as Property, extras;
    0 ds_platform = element(ns::GMD, "DS_Platform").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DS_ProductionSeries_Type`, which extends `gmd:DS_Series_Type`.
#[derive(Clone, PartialEq)]
pub struct DsProductionSeries {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:composedOf`, 1..n.
    pub composed_of: Vec<DsDataSetProperty>,
    /// `gmd:seriesMetadata`, 1..n.
    pub series_metadata: Vec<MdMetadataProperty>,
    /// `gmd:subset`, 0..n.
    pub subset: Vec<bind::Property<DsAggregate>>,
    /// `gmd:superset`, 0..n.
    pub superset: Vec<bind::Property<DsAggregate>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DsProductionSeries {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        composed_of: impl Into<Vec<DsDataSetProperty>>,
        series_metadata: impl Into<Vec<MdMetadataProperty>>,
    ) -> Self {
        Self {
            composed_of: composed_of.into(),
            series_metadata: series_metadata.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDsAggregateType for DsProductionSeries {}
impl gco::AbstractObjectType for DsProductionSeries {}

bind::object! {
    DsProductionSeries in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 composed_of = element(ns::GMD, "composedOf").occurs(1, UNBOUNDED);
    3 series_metadata = element(ns::GMD, "seriesMetadata").occurs(1, UNBOUNDED);
    4 subset = element(ns::GMD, "subset").many();
    5 superset = element(ns::GMD, "superset").many();
}

/// The type `gmd:DS_ProductionSeries_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DsProductionSeriesProperty {
    /// `gmd:DS_ProductionSeries`, 0..1.
    pub ds_production_series: Option<Box<DsProductionSeries>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DsProductionSeriesProperty);

bind::object! {
    DsProductionSeriesProperty in ns::GMD, Plain as Property, extras;
    0 ds_production_series = element(ns::GMD, "DS_ProductionSeries").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DS_Sensor_Type`, which extends `gmd:DS_Series_Type`.
#[derive(Clone, PartialEq)]
pub struct DsSensor {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:composedOf`, 1..n.
    pub composed_of: Vec<DsDataSetProperty>,
    /// `gmd:seriesMetadata`, 1..n.
    pub series_metadata: Vec<MdMetadataProperty>,
    /// `gmd:subset`, 0..n.
    pub subset: Vec<bind::Property<DsAggregate>>,
    /// `gmd:superset`, 0..n.
    pub superset: Vec<bind::Property<DsAggregate>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DsSensor {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        composed_of: impl Into<Vec<DsDataSetProperty>>,
        series_metadata: impl Into<Vec<MdMetadataProperty>>,
    ) -> Self {
        Self {
            composed_of: composed_of.into(),
            series_metadata: series_metadata.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDsAggregateType for DsSensor {}
impl gco::AbstractObjectType for DsSensor {}

bind::object! {
    DsSensor in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 composed_of = element(ns::GMD, "composedOf").occurs(1, UNBOUNDED);
    3 series_metadata = element(ns::GMD, "seriesMetadata").occurs(1, UNBOUNDED);
    4 subset = element(ns::GMD, "subset").many();
    5 superset = element(ns::GMD, "superset").many();
}

/// The type `gmd:DS_Sensor_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DsSensorProperty {
    /// `gmd:DS_Sensor`, 0..1.
    pub ds_sensor: Option<Box<DsSensor>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DsSensorProperty);

bind::object! {
    DsSensorProperty in ns::GMD, Plain as Property, extras;
    0 ds_sensor = element(ns::GMD, "DS_Sensor").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:DS_Series_Type`, which extends `gmd:AbstractDS_Aggregate_Type`.
#[derive(Clone, PartialEq)]
pub struct DsSeries {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:composedOf`, 1..n.
    pub composed_of: Vec<DsDataSetProperty>,
    /// `gmd:seriesMetadata`, 1..n.
    pub series_metadata: Vec<MdMetadataProperty>,
    /// `gmd:subset`, 0..n.
    pub subset: Vec<bind::Property<DsAggregate>>,
    /// `gmd:superset`, 0..n.
    pub superset: Vec<bind::Property<DsAggregate>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DsSeries {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        composed_of: impl Into<Vec<DsDataSetProperty>>,
        series_metadata: impl Into<Vec<MdMetadataProperty>>,
    ) -> Self {
        Self {
            composed_of: composed_of.into(),
            series_metadata: series_metadata.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDsAggregateType for DsSeries {}
impl gco::AbstractObjectType for DsSeries {}

bind::object! {
    DsSeries in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 composed_of = element(ns::GMD, "composedOf").occurs(1, UNBOUNDED);
    3 series_metadata = element(ns::GMD, "seriesMetadata").occurs(1, UNBOUNDED);
    4 subset = element(ns::GMD, "subset").many();
    5 superset = element(ns::GMD, "superset").many();
}

/// The type `gmd:DS_StereoMate_Type`, which extends `gmd:DS_OtherAggregate_Type`.
#[derive(Clone, PartialEq)]
pub struct DsStereoMate {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:composedOf`, 1..n.
    pub composed_of: Vec<DsDataSetProperty>,
    /// `gmd:seriesMetadata`, 1..n.
    pub series_metadata: Vec<MdMetadataProperty>,
    /// `gmd:subset`, 0..n.
    pub subset: Vec<bind::Property<DsAggregate>>,
    /// `gmd:superset`, 0..n.
    pub superset: Vec<bind::Property<DsAggregate>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl DsStereoMate {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        composed_of: impl Into<Vec<DsDataSetProperty>>,
        series_metadata: impl Into<Vec<MdMetadataProperty>>,
    ) -> Self {
        Self {
            composed_of: composed_of.into(),
            series_metadata: series_metadata.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractDsAggregateType for DsStereoMate {}
impl gco::AbstractObjectType for DsStereoMate {}

bind::object! {
    DsStereoMate in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 composed_of = element(ns::GMD, "composedOf").occurs(1, UNBOUNDED);
    3 series_metadata = element(ns::GMD, "seriesMetadata").occurs(1, UNBOUNDED);
    4 subset = element(ns::GMD, "subset").many();
    5 superset = element(ns::GMD, "superset").many();
}

/// The type `gmd:DS_StereoMate_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DsStereoMateProperty {
    /// `gmd:DS_StereoMate`, 0..1.
    pub ds_stereo_mate: Option<Box<DsStereoMate>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DsStereoMateProperty);

bind::object! {
    DsStereoMateProperty in ns::GMD, Plain as Property, extras;
    0 ds_stereo_mate = element(ns::GMD, "DS_StereoMate").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:EX_BoundingPolygon_Type`, which extends `gmd:AbstractEX_GeographicExtent_Type`.
#[derive(Clone, PartialEq)]
pub struct ExBoundingPolygon {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:extentTypeCode`, 0..1.
    pub extent_type_code: Option<Box<gco::BooleanProperty>>,
    /// `gmd:polygon`, 1..n.
    pub polygon: Vec<bind::Property<gml32::Geometry>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ExBoundingPolygon {
    /// Takes what is required, and leaves the rest out.
    pub fn new(polygon: impl Into<Vec<bind::Property<gml32::Geometry>>>) -> Self {
        Self {
            polygon: polygon.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractExGeographicExtentType for ExBoundingPolygon {}
impl gco::AbstractObjectType for ExBoundingPolygon {}

bind::object! {
    ExBoundingPolygon in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 extent_type_code = element(ns::GMD, "extentTypeCode").optional();
    3 polygon = element(ns::GMD, "polygon").occurs(1, UNBOUNDED);
}

/// The type `gmd:EX_BoundingPolygon_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct ExBoundingPolygonProperty {
    /// `gmd:EX_BoundingPolygon`, 0..1.
    pub ex_bounding_polygon: Option<Box<ExBoundingPolygon>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ExBoundingPolygonProperty);

bind::object! {
    ExBoundingPolygonProperty in ns::GMD, Plain as Property, extras;
    0 ex_bounding_polygon = element(ns::GMD, "EX_BoundingPolygon").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:EX_Extent_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct ExExtent {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:description`, 0..1.
    pub description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:geographicElement`, 0..n.
    pub geographic_element: Vec<bind::Property<ExGeographicExtent>>,
    /// `gmd:temporalElement`, 0..n.
    pub temporal_element: Vec<bind::Property<AnyExTemporalExtent>>,
    /// `gmd:verticalElement`, 0..n.
    pub vertical_element: Vec<ExVerticalExtentProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ExExtent);
impl gco::AbstractObjectType for ExExtent {}

bind::object! {
    ExExtent in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 description = element(ns::GMD, "description").optional();
    3 geographic_element = element(ns::GMD, "geographicElement").many();
    4 temporal_element = element(ns::GMD, "temporalElement").many();
    5 vertical_element = element(ns::GMD, "verticalElement").many();
}

/// The type `gmd:EX_Extent_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct ExExtentProperty {
    /// `gmd:EX_Extent`, 0..1.
    pub ex_extent: Option<Box<ExExtent>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ExExtentProperty);

bind::object! {
    ExExtentProperty in ns::GMD, Plain as Property, extras;
    0 ex_extent = element(ns::GMD, "EX_Extent").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:EX_GeographicBoundingBox_Type`, which extends `gmd:AbstractEX_GeographicExtent_Type`.
#[derive(Clone, PartialEq)]
pub struct ExGeographicBoundingBox {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:extentTypeCode`, 0..1.
    pub extent_type_code: Option<Box<gco::BooleanProperty>>,
    /// `gmd:westBoundLongitude`, 1.
    pub west_bound_longitude: Box<gco::DecimalProperty>,
    /// `gmd:eastBoundLongitude`, 1.
    pub east_bound_longitude: Box<gco::DecimalProperty>,
    /// `gmd:southBoundLatitude`, 1.
    pub south_bound_latitude: Box<gco::DecimalProperty>,
    /// `gmd:northBoundLatitude`, 1.
    pub north_bound_latitude: Box<gco::DecimalProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ExGeographicBoundingBox {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        west_bound_longitude: impl Into<Box<gco::DecimalProperty>>,
        east_bound_longitude: impl Into<Box<gco::DecimalProperty>>,
        south_bound_latitude: impl Into<Box<gco::DecimalProperty>>,
        north_bound_latitude: impl Into<Box<gco::DecimalProperty>>,
    ) -> Self {
        Self {
            west_bound_longitude: west_bound_longitude.into(),
            east_bound_longitude: east_bound_longitude.into(),
            south_bound_latitude: south_bound_latitude.into(),
            north_bound_latitude: north_bound_latitude.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractExGeographicExtentType for ExGeographicBoundingBox {}
impl gco::AbstractObjectType for ExGeographicBoundingBox {}

bind::object! {
    ExGeographicBoundingBox in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 extent_type_code = element(ns::GMD, "extentTypeCode").optional();
    3 west_bound_longitude = element(ns::GMD, "westBoundLongitude");
    4 east_bound_longitude = element(ns::GMD, "eastBoundLongitude");
    5 south_bound_latitude = element(ns::GMD, "southBoundLatitude");
    6 north_bound_latitude = element(ns::GMD, "northBoundLatitude");
}

/// The type `gmd:EX_GeographicBoundingBox_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct ExGeographicBoundingBoxProperty {
    /// `gmd:EX_GeographicBoundingBox`, 0..1.
    pub ex_geographic_bounding_box: Option<Box<ExGeographicBoundingBox>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ExGeographicBoundingBoxProperty);

bind::object! {
    ExGeographicBoundingBoxProperty in ns::GMD, Plain as Property, extras;
    0 ex_geographic_bounding_box = element(ns::GMD, "EX_GeographicBoundingBox").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:EX_GeographicDescription_Type`, which extends `gmd:AbstractEX_GeographicExtent_Type`.
#[derive(Clone, PartialEq)]
pub struct ExGeographicDescription {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:extentTypeCode`, 0..1.
    pub extent_type_code: Option<Box<gco::BooleanProperty>>,
    /// `gmd:geographicIdentifier`, 1.
    pub geographic_identifier: bind::Property<AnyMdIdentifier>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ExGeographicDescription {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        geographic_identifier: impl Into<bind::Property<AnyMdIdentifier>>,
    ) -> Self {
        Self {
            geographic_identifier: geographic_identifier.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractExGeographicExtentType for ExGeographicDescription {}
impl gco::AbstractObjectType for ExGeographicDescription {}

bind::object! {
    ExGeographicDescription in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 extent_type_code = element(ns::GMD, "extentTypeCode").optional();
    3 geographic_identifier = element(ns::GMD, "geographicIdentifier");
}

/// The type `gmd:EX_GeographicDescription_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct ExGeographicDescriptionProperty {
    /// `gmd:EX_GeographicDescription`, 0..1.
    pub ex_geographic_description: Option<Box<ExGeographicDescription>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ExGeographicDescriptionProperty);

bind::object! {
    ExGeographicDescriptionProperty in ns::GMD, Plain as Property, extras;
    0 ex_geographic_description = element(ns::GMD, "EX_GeographicDescription").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// What may stand for `gmd:AbstractEX_GeographicExtent`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ExGeographicExtent {
    /// `gmd:EX_BoundingPolygon`.
    ExBoundingPolygon(Box<ExBoundingPolygon>),
    /// `gmd:EX_GeographicBoundingBox`.
    ExGeographicBoundingBox(Box<ExGeographicBoundingBox>),
    /// `gmd:EX_GeographicDescription`.
    ExGeographicDescription(Box<ExGeographicDescription>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    ExGeographicExtent, blank Extension;
    0 ExBoundingPolygon = element(ns::GMD, "EX_BoundingPolygon");
    1 ExGeographicBoundingBox = element(ns::GMD, "EX_GeographicBoundingBox");
    2 ExGeographicDescription = element(ns::GMD, "EX_GeographicDescription");
    3 Extension = extension(&[name(ns::GMD, "AbstractEX_GeographicExtent")], true);
}

bind::common! {
    ExGeographicExtent as AbstractExGeographicExtentType;
    ExBoundingPolygon;
    ExGeographicBoundingBox;
    ExGeographicDescription;
}

/// The type `gmd:EX_SpatialTemporalExtent_Type`, which extends `gmd:EX_TemporalExtent_Type`.
#[derive(Clone, PartialEq)]
pub struct ExSpatialTemporalExtent {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:extent`, 1.
    pub extent: bind::Property<gml32::TimePrimitive>,
    /// `gmd:spatialExtent`, 1..n.
    pub spatial_extent: Vec<bind::Property<ExGeographicExtent>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ExSpatialTemporalExtent {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        extent: impl Into<bind::Property<gml32::TimePrimitive>>,
        spatial_extent: impl Into<Vec<bind::Property<ExGeographicExtent>>>,
    ) -> Self {
        Self {
            extent: extent.into(),
            spatial_extent: spatial_extent.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for ExSpatialTemporalExtent {}

bind::object! {
    ExSpatialTemporalExtent in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 extent = element(ns::GMD, "extent");
    3 spatial_extent = element(ns::GMD, "spatialExtent").occurs(1, UNBOUNDED);
}

/// The type `gmd:EX_SpatialTemporalExtent_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct ExSpatialTemporalExtentProperty {
    /// `gmd:EX_SpatialTemporalExtent`, 0..1.
    pub ex_spatial_temporal_extent: Option<Box<ExSpatialTemporalExtent>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ExSpatialTemporalExtentProperty);

bind::object! {
    ExSpatialTemporalExtentProperty in ns::GMD, Plain as Property, extras;
    0 ex_spatial_temporal_extent = element(ns::GMD, "EX_SpatialTemporalExtent").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:EX_TemporalExtent_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct ExTemporalExtent {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:extent`, 1.
    pub extent: bind::Property<gml32::TimePrimitive>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ExTemporalExtent {
    /// Takes what is required, and leaves the rest out.
    pub fn new(extent: impl Into<bind::Property<gml32::TimePrimitive>>) -> Self {
        Self {
            extent: extent.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for ExTemporalExtent {}

bind::object! {
    ExTemporalExtent in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 extent = element(ns::GMD, "extent");
}

/// The type `gmd:EX_VerticalExtent_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct ExVerticalExtent {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:minimumValue`, 1.
    pub minimum_value: Box<gco::RealProperty>,
    /// `gmd:maximumValue`, 1.
    pub maximum_value: Box<gco::RealProperty>,
    /// `gmd:verticalCRS`, 1.
    pub vertical_crs: bind::Property<gml32::Crs>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ExVerticalExtent {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        minimum_value: impl Into<Box<gco::RealProperty>>,
        maximum_value: impl Into<Box<gco::RealProperty>>,
        vertical_crs: impl Into<bind::Property<gml32::Crs>>,
    ) -> Self {
        Self {
            minimum_value: minimum_value.into(),
            maximum_value: maximum_value.into(),
            vertical_crs: vertical_crs.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for ExVerticalExtent {}

bind::object! {
    ExVerticalExtent in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 minimum_value = element(ns::GMD, "minimumValue");
    3 maximum_value = element(ns::GMD, "maximumValue");
    4 vertical_crs = element(ns::GMD, "verticalCRS");
}

/// The type `gmd:EX_VerticalExtent_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct ExVerticalExtentProperty {
    /// `gmd:EX_VerticalExtent`, 0..1.
    pub ex_vertical_extent: Option<Box<ExVerticalExtent>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ExVerticalExtentProperty);

bind::object! {
    ExVerticalExtentProperty in ns::GMD, Plain as Property, extras;
    0 ex_vertical_extent = element(ns::GMD, "EX_VerticalExtent").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:LanguageCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct LanguageCodeProperty {
    /// `gmd:LanguageCode`, 0..1.
    pub language_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(LanguageCodeProperty);

bind::object! {
    LanguageCodeProperty in ns::GMD, Plain as Other, extras;
    0 language_code = element(ns::GMD, "LanguageCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:LI_Lineage_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct LiLineage {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:statement`, 0..1.
    pub statement: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:processStep`, 0..n.
    pub process_step: Vec<LiProcessStepProperty>,
    /// `gmd:source`, 0..n.
    pub source: Vec<LiSourceProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(LiLineage);
impl gco::AbstractObjectType for LiLineage {}

bind::object! {
    LiLineage in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 statement = element(ns::GMD, "statement").optional();
    3 process_step = element(ns::GMD, "processStep").many();
    4 source = element(ns::GMD, "source").many();
}

/// The type `gmd:LI_Lineage_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct LiLineageProperty {
    /// `gmd:LI_Lineage`, 0..1.
    pub li_lineage: Option<Box<LiLineage>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(LiLineageProperty);

bind::object! {
    LiLineageProperty in ns::GMD, Plain as Property, extras;
    0 li_lineage = element(ns::GMD, "LI_Lineage").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:LI_ProcessStep_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct LiProcessStep {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:description`, 1.
    pub description: Box<gco::CharacterStringProperty>,
    /// `gmd:rationale`, 0..1.
    pub rationale: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:dateTime`, 0..1.
    pub date_time: Option<Box<gco::DateTimeProperty>>,
    /// `gmd:processor`, 0..n.
    pub processor: Vec<CiResponsiblePartyProperty>,
    /// `gmd:source`, 0..n.
    pub source: Vec<LiSourceProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl LiProcessStep {
    /// Takes what is required, and leaves the rest out.
    pub fn new(description: impl Into<Box<gco::CharacterStringProperty>>) -> Self {
        Self {
            description: description.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for LiProcessStep {}

bind::object! {
    LiProcessStep in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 description = element(ns::GMD, "description");
    3 rationale = element(ns::GMD, "rationale").optional();
    4 date_time = element(ns::GMD, "dateTime").optional();
    5 processor = element(ns::GMD, "processor").many();
    6 source = element(ns::GMD, "source").many();
}

/// The type `gmd:LI_ProcessStep_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct LiProcessStepProperty {
    /// `gmd:LI_ProcessStep`, 0..1.
    pub li_process_step: Option<Box<LiProcessStep>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(LiProcessStepProperty);

bind::object! {
    LiProcessStepProperty in ns::GMD, Plain as Property, extras;
    0 li_process_step = element(ns::GMD, "LI_ProcessStep").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:LI_Source_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct LiSource {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:description`, 0..1.
    pub description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:scaleDenominator`, 0..1.
    pub scale_denominator: Option<Box<MdRepresentativeFractionProperty>>,
    /// `gmd:sourceReferenceSystem`, 0..1.
    pub source_reference_system: Option<Box<MdReferenceSystemProperty>>,
    /// `gmd:sourceCitation`, 0..1.
    pub source_citation: Option<Box<CiCitationProperty>>,
    /// `gmd:sourceExtent`, 0..n.
    pub source_extent: Vec<ExExtentProperty>,
    /// `gmd:sourceStep`, 0..n.
    pub source_step: Vec<LiProcessStepProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(LiSource);
impl gco::AbstractObjectType for LiSource {}

bind::object! {
    LiSource in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 description = element(ns::GMD, "description").optional();
    3 scale_denominator = element(ns::GMD, "scaleDenominator").optional();
    4 source_reference_system = element(ns::GMD, "sourceReferenceSystem").optional();
    5 source_citation = element(ns::GMD, "sourceCitation").optional();
    6 source_extent = element(ns::GMD, "sourceExtent").many();
    7 source_step = element(ns::GMD, "sourceStep").many();
}

/// The type `gmd:LI_Source_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct LiSourceProperty {
    /// `gmd:LI_Source`, 0..1.
    pub li_source: Option<Box<LiSource>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(LiSourceProperty);

bind::object! {
    LiSourceProperty in ns::GMD, Plain as Property, extras;
    0 li_source = element(ns::GMD, "LI_Source").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:LocalisedCharacterString_Type`, which extends `xs:string`.
#[derive(Clone, PartialEq)]
pub struct LocalisedCharacterString {
    /// The text.
    pub value: String,
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `locale`, 0..1.
    pub locale: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl LocalisedCharacterString {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    LocalisedCharacterString in ns::GMD, Plain as Other, extras;
    0 value = text();
    1 id = attribute("", "id").optional().with(ID);
    2 locale = attribute("", "locale").optional().with(URI);
}

/// The type `gmd:LocalisedCharacterString_PropertyType`, which extends `gco:ObjectReference_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct LocalisedCharacterStringProperty {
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// `gmd:LocalisedCharacterString`, 0..1.
    pub localised_character_string: Option<LocalisedCharacterString>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(LocalisedCharacterStringProperty);

bind::object! {
    LocalisedCharacterStringProperty in ns::GMD, Plain as Property, extras;
    0 type_ = attribute(ns::XLINK, "type").optional();
    1 href = attribute(ns::XLINK, "href").optional().with(URI);
    2 role = attribute(ns::XLINK, "role").optional().with(URI);
    3 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    4 title = attribute(ns::XLINK, "title").optional();
    5 show = attribute(ns::XLINK, "show").optional();
    6 actuate = attribute(ns::XLINK, "actuate").optional();
    7 uuidref = attribute("", "uuidref").optional();
    8 nil_reason = attribute(ns::GCO, "nilReason").optional();
    9 localised_character_string = element(ns::GMD, "LocalisedCharacterString").optional();
}

/// The type `gmd:MD_AggregateInformation_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdAggregateInformation {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:aggregateDataSetName`, 0..1.
    pub aggregate_data_set_name: Option<Box<CiCitationProperty>>,
    /// `gmd:aggregateDataSetIdentifier`, 0..1.
    pub aggregate_data_set_identifier: Option<bind::Property<AnyMdIdentifier>>,
    /// `gmd:associationType`, 1.
    pub association_type: Box<DsAssociationTypeCodeProperty>,
    /// `gmd:initiativeType`, 0..1.
    pub initiative_type: Option<Box<DsInitiativeTypeCodeProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdAggregateInformation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(association_type: impl Into<Box<DsAssociationTypeCodeProperty>>) -> Self {
        Self {
            association_type: association_type.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for MdAggregateInformation {}

bind::object! {
    MdAggregateInformation in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 aggregate_data_set_name = element(ns::GMD, "aggregateDataSetName").optional();
    3 aggregate_data_set_identifier = element(ns::GMD, "aggregateDataSetIdentifier").optional();
    4 association_type = element(ns::GMD, "associationType");
    5 initiative_type = element(ns::GMD, "initiativeType").optional();
}

/// The type `gmd:MD_AggregateInformation_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdAggregateInformationProperty {
    /// `gmd:MD_AggregateInformation`, 0..1.
    pub md_aggregate_information: Option<Box<MdAggregateInformation>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdAggregateInformationProperty);

bind::object! {
    MdAggregateInformationProperty in ns::GMD, Plain as Property, extras;
    0 md_aggregate_information = element(ns::GMD, "MD_AggregateInformation").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_ApplicationSchemaInformation_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdApplicationSchemaInformation {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:name`, 1.
    pub name: Box<CiCitationProperty>,
    /// `gmd:schemaLanguage`, 1.
    pub schema_language: Box<gco::CharacterStringProperty>,
    /// `gmd:constraintLanguage`, 1.
    pub constraint_language: Box<gco::CharacterStringProperty>,
    /// `gmd:schemaAscii`, 0..1.
    pub schema_ascii: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:graphicsFile`, 0..1.
    pub graphics_file: Option<Box<gco::BinaryProperty>>,
    /// `gmd:softwareDevelopmentFile`, 0..1.
    pub software_development_file: Option<Box<gco::BinaryProperty>>,
    /// `gmd:softwareDevelopmentFileFormat`, 0..1.
    pub software_development_file_format: Option<Box<gco::CharacterStringProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdApplicationSchemaInformation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name: impl Into<Box<CiCitationProperty>>,
        schema_language: impl Into<Box<gco::CharacterStringProperty>>,
        constraint_language: impl Into<Box<gco::CharacterStringProperty>>,
    ) -> Self {
        Self {
            name: name.into(),
            schema_language: schema_language.into(),
            constraint_language: constraint_language.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for MdApplicationSchemaInformation {}

bind::object! {
    MdApplicationSchemaInformation in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name = element(ns::GMD, "name");
    3 schema_language = element(ns::GMD, "schemaLanguage");
    4 constraint_language = element(ns::GMD, "constraintLanguage");
    5 schema_ascii = element(ns::GMD, "schemaAscii").optional();
    6 graphics_file = element(ns::GMD, "graphicsFile").optional();
    7 software_development_file = element(ns::GMD, "softwareDevelopmentFile").optional();
    8 software_development_file_format = element(ns::GMD, "softwareDevelopmentFileFormat").optional();
}

/// The type `gmd:MD_ApplicationSchemaInformation_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdApplicationSchemaInformationProperty {
    /// `gmd:MD_ApplicationSchemaInformation`, 0..1.
    pub md_application_schema_information: Option<Box<MdApplicationSchemaInformation>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdApplicationSchemaInformationProperty);

bind::object! {
    MdApplicationSchemaInformationProperty in ns::GMD, Plain as Property, extras;
    0 md_application_schema_information = element(ns::GMD, "MD_ApplicationSchemaInformation").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_Band_Type`, which extends `gmd:MD_RangeDimension_Type`.
#[derive(Clone, PartialEq)]
pub struct MdBand {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:sequenceIdentifier`, 0..1.
    pub sequence_identifier: Option<Box<gco::MemberNameProperty>>,
    /// `gmd:descriptor`, 0..1.
    pub descriptor: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:maxValue`, 0..1.
    pub max_value: Option<Box<gco::RealProperty>>,
    /// `gmd:minValue`, 0..1.
    pub min_value: Option<Box<gco::RealProperty>>,
    /// `gmd:units`, 0..1.
    pub units: Option<bind::Property<gml32::AnyUnitDefinition>>,
    /// `gmd:peakResponse`, 0..1.
    pub peak_response: Option<Box<gco::RealProperty>>,
    /// `gmd:bitsPerValue`, 0..1.
    pub bits_per_value: Option<Box<gco::IntegerProperty>>,
    /// `gmd:toneGradation`, 0..1.
    pub tone_gradation: Option<Box<gco::IntegerProperty>>,
    /// `gmd:scaleFactor`, 0..1.
    pub scale_factor: Option<Box<gco::RealProperty>>,
    /// `gmd:offset`, 0..1.
    pub offset: Option<Box<gco::RealProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdBand);
impl gco::AbstractObjectType for MdBand {}

bind::object! {
    MdBand in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 sequence_identifier = element(ns::GMD, "sequenceIdentifier").optional();
    3 descriptor = element(ns::GMD, "descriptor").optional();
    4 max_value = element(ns::GMD, "maxValue").optional();
    5 min_value = element(ns::GMD, "minValue").optional();
    6 units = element(ns::GMD, "units").optional();
    7 peak_response = element(ns::GMD, "peakResponse").optional();
    8 bits_per_value = element(ns::GMD, "bitsPerValue").optional();
    9 tone_gradation = element(ns::GMD, "toneGradation").optional();
    10 scale_factor = element(ns::GMD, "scaleFactor").optional();
    11 offset = element(ns::GMD, "offset").optional();
}

/// The type `gmd:MD_Band_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdBandProperty {
    /// `gmd:MD_Band`, 0..1.
    pub md_band: Option<Box<MdBand>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdBandProperty);

bind::object! {
    MdBandProperty in ns::GMD, Plain as Property, extras;
    0 md_band = element(ns::GMD, "MD_Band").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_BrowseGraphic_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdBrowseGraphic {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:fileName`, 1.
    pub file_name: Box<gco::CharacterStringProperty>,
    /// `gmd:fileDescription`, 0..1.
    pub file_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:fileType`, 0..1.
    pub file_type: Option<Box<gco::CharacterStringProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdBrowseGraphic {
    /// Takes what is required, and leaves the rest out.
    pub fn new(file_name: impl Into<Box<gco::CharacterStringProperty>>) -> Self {
        Self {
            file_name: file_name.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for MdBrowseGraphic {}

bind::object! {
    MdBrowseGraphic in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 file_name = element(ns::GMD, "fileName");
    3 file_description = element(ns::GMD, "fileDescription").optional();
    4 file_type = element(ns::GMD, "fileType").optional();
}

/// The type `gmd:MD_BrowseGraphic_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdBrowseGraphicProperty {
    /// `gmd:MD_BrowseGraphic`, 0..1.
    pub md_browse_graphic: Option<Box<MdBrowseGraphic>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdBrowseGraphicProperty);

bind::object! {
    MdBrowseGraphicProperty in ns::GMD, Plain as Property, extras;
    0 md_browse_graphic = element(ns::GMD, "MD_BrowseGraphic").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_CellGeometryCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdCellGeometryCodeProperty {
    /// `gmd:MD_CellGeometryCode`, 0..1.
    pub md_cell_geometry_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdCellGeometryCodeProperty);

bind::object! {
    MdCellGeometryCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_cell_geometry_code = element(ns::GMD, "MD_CellGeometryCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_CharacterSetCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdCharacterSetCodeProperty {
    /// `gmd:MD_CharacterSetCode`, 0..1.
    pub md_character_set_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdCharacterSetCodeProperty);

bind::object! {
    MdCharacterSetCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_character_set_code = element(ns::GMD, "MD_CharacterSetCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_ClassificationCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdClassificationCodeProperty {
    /// `gmd:MD_ClassificationCode`, 0..1.
    pub md_classification_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdClassificationCodeProperty);

bind::object! {
    MdClassificationCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_classification_code = element(ns::GMD, "MD_ClassificationCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_Constraints_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdConstraints {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:useLimitation`, 0..n.
    pub use_limitation: Vec<gco::CharacterStringProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdConstraints);
impl gco::AbstractObjectType for MdConstraints {}

bind::object! {
    MdConstraints in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 use_limitation = element(ns::GMD, "useLimitation").many();
}

/// What may stand for `gmd:AbstractMD_ContentInformation`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum MdContentInformation {
    /// `gmd:MD_CoverageDescription`.
    MdCoverageDescription(Box<MdCoverageDescription>),
    /// `gmd:MD_FeatureCatalogueDescription`.
    MdFeatureCatalogueDescription(Box<MdFeatureCatalogueDescription>),
    /// `gmd:MD_ImageDescription`.
    MdImageDescription(Box<MdImageDescription>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    MdContentInformation, blank Extension;
    0 MdCoverageDescription = element(ns::GMD, "MD_CoverageDescription");
    1 MdFeatureCatalogueDescription = element(ns::GMD, "MD_FeatureCatalogueDescription");
    2 MdImageDescription = element(ns::GMD, "MD_ImageDescription");
    3 Extension = extension(&[name(ns::GMD, "AbstractMD_ContentInformation")], true);
}

bind::common! {
    MdContentInformation as AbstractMdContentInformationType;
    MdCoverageDescription;
    MdFeatureCatalogueDescription;
    MdImageDescription;
}

/// The type `gmd:MD_CoverageContentTypeCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdCoverageContentTypeCodeProperty {
    /// `gmd:MD_CoverageContentTypeCode`, 0..1.
    pub md_coverage_content_type_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdCoverageContentTypeCodeProperty);

bind::object! {
    MdCoverageContentTypeCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_coverage_content_type_code = element(ns::GMD, "MD_CoverageContentTypeCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_CoverageDescription_Type`, which extends `gmd:AbstractMD_ContentInformation_Type`.
#[derive(Clone, PartialEq)]
pub struct MdCoverageDescription {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:attributeDescription`, 1.
    pub attribute_description: Box<gco::RecordTypeProperty>,
    /// `gmd:contentType`, 1.
    pub content_type: Box<MdCoverageContentTypeCodeProperty>,
    /// `gmd:dimension`, 0..n.
    pub dimension: Vec<bind::Property<AnyMdRangeDimension>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdCoverageDescription {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        attribute_description: impl Into<Box<gco::RecordTypeProperty>>,
        content_type: impl Into<Box<MdCoverageContentTypeCodeProperty>>,
    ) -> Self {
        Self {
            attribute_description: attribute_description.into(),
            content_type: content_type.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractMdContentInformationType for MdCoverageDescription {}
impl gco::AbstractObjectType for MdCoverageDescription {}

bind::object! {
    MdCoverageDescription in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 attribute_description = element(ns::GMD, "attributeDescription");
    3 content_type = element(ns::GMD, "contentType");
    4 dimension = element(ns::GMD, "dimension").many();
}

/// The type `gmd:MD_DataIdentification_Type`, which extends `gmd:AbstractMD_Identification_Type`.
#[derive(Clone, PartialEq)]
pub struct MdDataIdentification {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:citation`, 1.
    pub citation: Box<CiCitationProperty>,
    /// `gmd:abstract`, 1.
    pub abstract_: Box<gco::CharacterStringProperty>,
    /// `gmd:purpose`, 0..1.
    pub purpose: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:credit`, 0..n.
    pub credit: Vec<gco::CharacterStringProperty>,
    /// `gmd:status`, 0..n.
    pub status: Vec<MdProgressCodeProperty>,
    /// `gmd:pointOfContact`, 0..n.
    pub point_of_contact: Vec<CiResponsiblePartyProperty>,
    /// `gmd:resourceMaintenance`, 0..n.
    pub resource_maintenance: Vec<MdMaintenanceInformationProperty>,
    /// `gmd:graphicOverview`, 0..n.
    pub graphic_overview: Vec<MdBrowseGraphicProperty>,
    /// `gmd:resourceFormat`, 0..n.
    pub resource_format: Vec<MdFormatProperty>,
    /// `gmd:descriptiveKeywords`, 0..n.
    pub descriptive_keywords: Vec<MdKeywordsProperty>,
    /// `gmd:resourceSpecificUsage`, 0..n.
    pub resource_specific_usage: Vec<MdUsageProperty>,
    /// `gmd:resourceConstraints`, 0..n.
    pub resource_constraints: Vec<bind::Property<AnyMdConstraints>>,
    /// `gmd:aggregationInfo`, 0..n.
    pub aggregation_info: Vec<MdAggregateInformationProperty>,
    /// `gmd:spatialRepresentationType`, 0..n.
    pub spatial_representation_type: Vec<MdSpatialRepresentationTypeCodeProperty>,
    /// `gmd:spatialResolution`, 0..n.
    pub spatial_resolution: Vec<MdResolutionProperty>,
    /// `gmd:language`, 1..n.
    pub language: Vec<gco::CharacterStringProperty>,
    /// `gmd:characterSet`, 0..n.
    pub character_set: Vec<MdCharacterSetCodeProperty>,
    /// `gmd:topicCategory`, 0..n.
    pub topic_category: Vec<MdTopicCategoryCodeProperty>,
    /// `gmd:environmentDescription`, 0..1.
    pub environment_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:extent`, 0..n.
    pub extent: Vec<ExExtentProperty>,
    /// `gmd:supplementalInformation`, 0..1.
    pub supplemental_information: Option<Box<gco::CharacterStringProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdDataIdentification {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        citation: impl Into<Box<CiCitationProperty>>,
        abstract_: impl Into<Box<gco::CharacterStringProperty>>,
        language: impl Into<Vec<gco::CharacterStringProperty>>,
    ) -> Self {
        Self {
            citation: citation.into(),
            abstract_: abstract_.into(),
            language: language.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractMdIdentificationType for MdDataIdentification {}
impl gco::AbstractObjectType for MdDataIdentification {}

bind::object! {
    MdDataIdentification in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 citation = element(ns::GMD, "citation");
    3 abstract_ = element(ns::GMD, "abstract");
    4 purpose = element(ns::GMD, "purpose").optional();
    5 credit = element(ns::GMD, "credit").many();
    6 status = element(ns::GMD, "status").many();
    7 point_of_contact = element(ns::GMD, "pointOfContact").many();
    8 resource_maintenance = element(ns::GMD, "resourceMaintenance").many();
    9 graphic_overview = element(ns::GMD, "graphicOverview").many();
    10 resource_format = element(ns::GMD, "resourceFormat").many();
    11 descriptive_keywords = element(ns::GMD, "descriptiveKeywords").many();
    12 resource_specific_usage = element(ns::GMD, "resourceSpecificUsage").many();
    13 resource_constraints = element(ns::GMD, "resourceConstraints").many();
    14 aggregation_info = element(ns::GMD, "aggregationInfo").many();
    15 spatial_representation_type = element(ns::GMD, "spatialRepresentationType").many();
    16 spatial_resolution = element(ns::GMD, "spatialResolution").many();
    17 language = element(ns::GMD, "language").occurs(1, UNBOUNDED);
    18 character_set = element(ns::GMD, "characterSet").many();
    19 topic_category = element(ns::GMD, "topicCategory").many();
    20 environment_description = element(ns::GMD, "environmentDescription").optional();
    21 extent = element(ns::GMD, "extent").many();
    22 supplemental_information = element(ns::GMD, "supplementalInformation").optional();
}

/// The type `gmd:MD_DataIdentification_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdDataIdentificationProperty {
    /// `gmd:MD_DataIdentification`, 0..1.
    pub md_data_identification: Option<Box<MdDataIdentification>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdDataIdentificationProperty);

bind::object! {
    MdDataIdentificationProperty in ns::GMD, Plain as Property, extras;
    0 md_data_identification = element(ns::GMD, "MD_DataIdentification").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_DatatypeCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdDatatypeCodeProperty {
    /// `gmd:MD_DatatypeCode`, 0..1.
    pub md_datatype_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdDatatypeCodeProperty);

bind::object! {
    MdDatatypeCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_datatype_code = element(ns::GMD, "MD_DatatypeCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_DigitalTransferOptions_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdDigitalTransferOptions {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:unitsOfDistribution`, 0..1.
    pub units_of_distribution: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:transferSize`, 0..1.
    pub transfer_size: Option<Box<gco::RealProperty>>,
    /// `gmd:onLine`, 0..n.
    pub on_line: Vec<CiOnlineResourceProperty>,
    /// `gmd:offLine`, 0..1.
    pub off_line: Option<Box<MdMediumProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdDigitalTransferOptions);
impl gco::AbstractObjectType for MdDigitalTransferOptions {}

bind::object! {
    MdDigitalTransferOptions in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 units_of_distribution = element(ns::GMD, "unitsOfDistribution").optional();
    3 transfer_size = element(ns::GMD, "transferSize").optional();
    4 on_line = element(ns::GMD, "onLine").many();
    5 off_line = element(ns::GMD, "offLine").optional();
}

/// The type `gmd:MD_DigitalTransferOptions_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdDigitalTransferOptionsProperty {
    /// `gmd:MD_DigitalTransferOptions`, 0..1.
    pub md_digital_transfer_options: Option<Box<MdDigitalTransferOptions>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdDigitalTransferOptionsProperty);

bind::object! {
    MdDigitalTransferOptionsProperty in ns::GMD, Plain as Property, extras;
    0 md_digital_transfer_options = element(ns::GMD, "MD_DigitalTransferOptions").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_Dimension_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdDimension {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:dimensionName`, 1.
    pub dimension_name: Box<MdDimensionNameTypeCodeProperty>,
    /// `gmd:dimensionSize`, 1.
    pub dimension_size: Box<gco::IntegerProperty>,
    /// `gmd:resolution`, 0..1.
    pub resolution: Option<Box<gco::MeasureProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdDimension {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        dimension_name: impl Into<Box<MdDimensionNameTypeCodeProperty>>,
        dimension_size: impl Into<Box<gco::IntegerProperty>>,
    ) -> Self {
        Self {
            dimension_name: dimension_name.into(),
            dimension_size: dimension_size.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for MdDimension {}

bind::object! {
    MdDimension in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 dimension_name = element(ns::GMD, "dimensionName");
    3 dimension_size = element(ns::GMD, "dimensionSize");
    4 resolution = element(ns::GMD, "resolution").optional();
}

/// The type `gmd:MD_DimensionNameTypeCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdDimensionNameTypeCodeProperty {
    /// `gmd:MD_DimensionNameTypeCode`, 0..1.
    pub md_dimension_name_type_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdDimensionNameTypeCodeProperty);

bind::object! {
    MdDimensionNameTypeCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_dimension_name_type_code = element(ns::GMD, "MD_DimensionNameTypeCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_Dimension_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdDimensionProperty {
    /// `gmd:MD_Dimension`, 0..1.
    pub md_dimension: Option<Box<MdDimension>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdDimensionProperty);

bind::object! {
    MdDimensionProperty in ns::GMD, Plain as Property, extras;
    0 md_dimension = element(ns::GMD, "MD_Dimension").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_Distribution_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdDistribution {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:distributionFormat`, 0..n.
    pub distribution_format: Vec<MdFormatProperty>,
    /// `gmd:distributor`, 0..n.
    pub distributor: Vec<MdDistributorProperty>,
    /// `gmd:transferOptions`, 0..n.
    pub transfer_options: Vec<MdDigitalTransferOptionsProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdDistribution);
impl gco::AbstractObjectType for MdDistribution {}

bind::object! {
    MdDistribution in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 distribution_format = element(ns::GMD, "distributionFormat").many();
    3 distributor = element(ns::GMD, "distributor").many();
    4 transfer_options = element(ns::GMD, "transferOptions").many();
}

/// The type `gmd:MD_Distribution_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdDistributionProperty {
    /// `gmd:MD_Distribution`, 0..1.
    pub md_distribution: Option<Box<MdDistribution>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdDistributionProperty);

bind::object! {
    MdDistributionProperty in ns::GMD, Plain as Property, extras;
    0 md_distribution = element(ns::GMD, "MD_Distribution").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_DistributionUnits_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdDistributionUnitsProperty {
    /// `gmd:MD_DistributionUnits`, 0..1.
    pub md_distribution_units: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdDistributionUnitsProperty);

bind::object! {
    MdDistributionUnitsProperty in ns::GMD, Plain as Other, extras;
    0 md_distribution_units = element(ns::GMD, "MD_DistributionUnits").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_Distributor_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdDistributor {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:distributorContact`, 1.
    pub distributor_contact: Box<CiResponsiblePartyProperty>,
    /// `gmd:distributionOrderProcess`, 0..n.
    pub distribution_order_process: Vec<MdStandardOrderProcessProperty>,
    /// `gmd:distributorFormat`, 0..n.
    pub distributor_format: Vec<MdFormatProperty>,
    /// `gmd:distributorTransferOptions`, 0..n.
    pub distributor_transfer_options: Vec<MdDigitalTransferOptionsProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdDistributor {
    /// Takes what is required, and leaves the rest out.
    pub fn new(distributor_contact: impl Into<Box<CiResponsiblePartyProperty>>) -> Self {
        Self {
            distributor_contact: distributor_contact.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for MdDistributor {}

bind::object! {
    MdDistributor in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 distributor_contact = element(ns::GMD, "distributorContact");
    3 distribution_order_process = element(ns::GMD, "distributionOrderProcess").many();
    4 distributor_format = element(ns::GMD, "distributorFormat").many();
    5 distributor_transfer_options = element(ns::GMD, "distributorTransferOptions").many();
}

/// The type `gmd:MD_Distributor_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdDistributorProperty {
    /// `gmd:MD_Distributor`, 0..1.
    pub md_distributor: Option<Box<MdDistributor>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdDistributorProperty);

bind::object! {
    MdDistributorProperty in ns::GMD, Plain as Property, extras;
    0 md_distributor = element(ns::GMD, "MD_Distributor").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_ExtendedElementInformation_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdExtendedElementInformation {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:name`, 1.
    pub name: Box<gco::CharacterStringProperty>,
    /// `gmd:shortName`, 0..1.
    pub short_name: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:domainCode`, 0..1.
    pub domain_code: Option<Box<gco::IntegerProperty>>,
    /// `gmd:definition`, 1.
    pub definition: Box<gco::CharacterStringProperty>,
    /// `gmd:obligation`, 0..1.
    pub obligation: Option<Box<MdObligationCodeProperty>>,
    /// `gmd:condition`, 0..1.
    pub condition: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:dataType`, 1.
    pub data_type: Box<MdDatatypeCodeProperty>,
    /// `gmd:maximumOccurrence`, 0..1.
    pub maximum_occurrence: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:domainValue`, 0..1.
    pub domain_value: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:parentEntity`, 1..n.
    pub parent_entity: Vec<gco::CharacterStringProperty>,
    /// `gmd:rule`, 1.
    pub rule: Box<gco::CharacterStringProperty>,
    /// `gmd:rationale`, 0..n.
    pub rationale: Vec<gco::CharacterStringProperty>,
    /// `gmd:source`, 1..n.
    pub source: Vec<CiResponsiblePartyProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdExtendedElementInformation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name: impl Into<Box<gco::CharacterStringProperty>>,
        definition: impl Into<Box<gco::CharacterStringProperty>>,
        data_type: impl Into<Box<MdDatatypeCodeProperty>>,
        parent_entity: impl Into<Vec<gco::CharacterStringProperty>>,
        rule: impl Into<Box<gco::CharacterStringProperty>>,
        source: impl Into<Vec<CiResponsiblePartyProperty>>,
    ) -> Self {
        Self {
            name: name.into(),
            definition: definition.into(),
            data_type: data_type.into(),
            parent_entity: parent_entity.into(),
            rule: rule.into(),
            source: source.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for MdExtendedElementInformation {}

bind::object! {
    MdExtendedElementInformation in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name = element(ns::GMD, "name");
    3 short_name = element(ns::GMD, "shortName").optional();
    4 domain_code = element(ns::GMD, "domainCode").optional();
    5 definition = element(ns::GMD, "definition");
    6 obligation = element(ns::GMD, "obligation").optional();
    7 condition = element(ns::GMD, "condition").optional();
    8 data_type = element(ns::GMD, "dataType");
    9 maximum_occurrence = element(ns::GMD, "maximumOccurrence").optional();
    10 domain_value = element(ns::GMD, "domainValue").optional();
    11 parent_entity = element(ns::GMD, "parentEntity").occurs(1, UNBOUNDED);
    12 rule = element(ns::GMD, "rule");
    13 rationale = element(ns::GMD, "rationale").many();
    14 source = element(ns::GMD, "source").occurs(1, UNBOUNDED);
}

/// The type `gmd:MD_ExtendedElementInformation_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdExtendedElementInformationProperty {
    /// `gmd:MD_ExtendedElementInformation`, 0..1.
    pub md_extended_element_information: Option<Box<MdExtendedElementInformation>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdExtendedElementInformationProperty);

bind::object! {
    MdExtendedElementInformationProperty in ns::GMD, Plain as Property, extras;
    0 md_extended_element_information = element(ns::GMD, "MD_ExtendedElementInformation").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_FeatureCatalogueDescription_Type`, which extends `gmd:AbstractMD_ContentInformation_Type`.
#[derive(Clone, PartialEq)]
pub struct MdFeatureCatalogueDescription {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:complianceCode`, 0..1.
    pub compliance_code: Option<Box<gco::BooleanProperty>>,
    /// `gmd:language`, 0..n.
    pub language: Vec<gco::CharacterStringProperty>,
    /// `gmd:includedWithDataset`, 1.
    pub included_with_dataset: Box<gco::BooleanProperty>,
    /// `gmd:featureTypes`, 0..n.
    pub feature_types: Vec<gco::GenericNameProperty>,
    /// `gmd:featureCatalogueCitation`, 1..n.
    pub feature_catalogue_citation: Vec<CiCitationProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdFeatureCatalogueDescription {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        included_with_dataset: impl Into<Box<gco::BooleanProperty>>,
        feature_catalogue_citation: impl Into<Vec<CiCitationProperty>>,
    ) -> Self {
        Self {
            included_with_dataset: included_with_dataset.into(),
            feature_catalogue_citation: feature_catalogue_citation.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractMdContentInformationType for MdFeatureCatalogueDescription {}
impl gco::AbstractObjectType for MdFeatureCatalogueDescription {}

bind::object! {
    MdFeatureCatalogueDescription in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 compliance_code = element(ns::GMD, "complianceCode").optional();
    3 language = element(ns::GMD, "language").many();
    4 included_with_dataset = element(ns::GMD, "includedWithDataset");
    5 feature_types = element(ns::GMD, "featureTypes").many();
    6 feature_catalogue_citation = element(ns::GMD, "featureCatalogueCitation").occurs(1, UNBOUNDED);
}

/// The type `gmd:MD_FeatureCatalogueDescription_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdFeatureCatalogueDescriptionProperty {
    /// `gmd:MD_FeatureCatalogueDescription`, 0..1.
    pub md_feature_catalogue_description: Option<Box<MdFeatureCatalogueDescription>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdFeatureCatalogueDescriptionProperty);

bind::object! {
    MdFeatureCatalogueDescriptionProperty in ns::GMD, Plain as Property, extras;
    0 md_feature_catalogue_description = element(ns::GMD, "MD_FeatureCatalogueDescription").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_Format_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdFormat {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:name`, 1.
    pub name: Box<gco::CharacterStringProperty>,
    /// `gmd:version`, 1.
    pub version: Box<gco::CharacterStringProperty>,
    /// `gmd:amendmentNumber`, 0..1.
    pub amendment_number: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:specification`, 0..1.
    pub specification: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:fileDecompressionTechnique`, 0..1.
    pub file_decompression_technique: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:formatDistributor`, 0..n.
    pub format_distributor: Vec<MdDistributorProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdFormat {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name: impl Into<Box<gco::CharacterStringProperty>>,
        version: impl Into<Box<gco::CharacterStringProperty>>,
    ) -> Self {
        Self {
            name: name.into(),
            version: version.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for MdFormat {}

bind::object! {
    MdFormat in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name = element(ns::GMD, "name");
    3 version = element(ns::GMD, "version");
    4 amendment_number = element(ns::GMD, "amendmentNumber").optional();
    5 specification = element(ns::GMD, "specification").optional();
    6 file_decompression_technique = element(ns::GMD, "fileDecompressionTechnique").optional();
    7 format_distributor = element(ns::GMD, "formatDistributor").many();
}

/// The type `gmd:MD_Format_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdFormatProperty {
    /// `gmd:MD_Format`, 0..1.
    pub md_format: Option<Box<MdFormat>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdFormatProperty);

bind::object! {
    MdFormatProperty in ns::GMD, Plain as Property, extras;
    0 md_format = element(ns::GMD, "MD_Format").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_GeometricObjectTypeCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdGeometricObjectTypeCodeProperty {
    /// `gmd:MD_GeometricObjectTypeCode`, 0..1.
    pub md_geometric_object_type_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdGeometricObjectTypeCodeProperty);

bind::object! {
    MdGeometricObjectTypeCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_geometric_object_type_code = element(ns::GMD, "MD_GeometricObjectTypeCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_GeometricObjects_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdGeometricObjects {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:geometricObjectType`, 1.
    pub geometric_object_type: Box<MdGeometricObjectTypeCodeProperty>,
    /// `gmd:geometricObjectCount`, 0..1.
    pub geometric_object_count: Option<Box<gco::IntegerProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdGeometricObjects {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        geometric_object_type: impl Into<Box<MdGeometricObjectTypeCodeProperty>>,
    ) -> Self {
        Self {
            geometric_object_type: geometric_object_type.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for MdGeometricObjects {}

bind::object! {
    MdGeometricObjects in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 geometric_object_type = element(ns::GMD, "geometricObjectType");
    3 geometric_object_count = element(ns::GMD, "geometricObjectCount").optional();
}

/// The type `gmd:MD_GeometricObjects_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdGeometricObjectsProperty {
    /// `gmd:MD_GeometricObjects`, 0..1.
    pub md_geometric_objects: Option<Box<MdGeometricObjects>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdGeometricObjectsProperty);

bind::object! {
    MdGeometricObjectsProperty in ns::GMD, Plain as Property, extras;
    0 md_geometric_objects = element(ns::GMD, "MD_GeometricObjects").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_Georectified_Type`, which extends `gmd:MD_GridSpatialRepresentation_Type`.
#[derive(Clone, PartialEq)]
pub struct MdGeorectified {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:numberOfDimensions`, 1.
    pub number_of_dimensions: Box<gco::IntegerProperty>,
    /// `gmd:axisDimensionProperties`, 0..n.
    pub axis_dimension_properties: Vec<MdDimensionProperty>,
    /// `gmd:cellGeometry`, 1.
    pub cell_geometry: Box<MdCellGeometryCodeProperty>,
    /// `gmd:transformationParameterAvailability`, 1.
    pub transformation_parameter_availability: Box<gco::BooleanProperty>,
    /// `gmd:checkPointAvailability`, 1.
    pub check_point_availability: Box<gco::BooleanProperty>,
    /// `gmd:checkPointDescription`, 0..1.
    pub check_point_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:cornerPoints`, 0..n.
    pub corner_points: Vec<bind::Property<gml32::Point>>,
    /// `gmd:centerPoint`, 0..1.
    pub center_point: Option<bind::Property<gml32::Point>>,
    /// `gmd:pointInPixel`, 1.
    pub point_in_pixel: Box<MdPixelOrientationCodeProperty>,
    /// `gmd:transformationDimensionDescription`, 0..1.
    pub transformation_dimension_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:transformationDimensionMapping`, 0..2.
    pub transformation_dimension_mapping: Vec<gco::CharacterStringProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdGeorectified {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        number_of_dimensions: impl Into<Box<gco::IntegerProperty>>,
        cell_geometry: impl Into<Box<MdCellGeometryCodeProperty>>,
        transformation_parameter_availability: impl Into<Box<gco::BooleanProperty>>,
        check_point_availability: impl Into<Box<gco::BooleanProperty>>,
        point_in_pixel: impl Into<Box<MdPixelOrientationCodeProperty>>,
    ) -> Self {
        Self {
            number_of_dimensions: number_of_dimensions.into(),
            cell_geometry: cell_geometry.into(),
            transformation_parameter_availability: transformation_parameter_availability
                .into(),
            check_point_availability: check_point_availability.into(),
            point_in_pixel: point_in_pixel.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractMdSpatialRepresentationType for MdGeorectified {}
impl gco::AbstractObjectType for MdGeorectified {}

bind::object! {
    MdGeorectified in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 number_of_dimensions = element(ns::GMD, "numberOfDimensions");
    3 axis_dimension_properties = element(ns::GMD, "axisDimensionProperties").many();
    4 cell_geometry = element(ns::GMD, "cellGeometry");
    5 transformation_parameter_availability = element(ns::GMD, "transformationParameterAvailability");
    6 check_point_availability = element(ns::GMD, "checkPointAvailability");
    7 check_point_description = element(ns::GMD, "checkPointDescription").optional();
    8 corner_points = element(ns::GMD, "cornerPoints").many();
    9 center_point = element(ns::GMD, "centerPoint").optional();
    10 point_in_pixel = element(ns::GMD, "pointInPixel");
    11 transformation_dimension_description = element(ns::GMD, "transformationDimensionDescription").optional();
    12 transformation_dimension_mapping = element(ns::GMD, "transformationDimensionMapping").occurs(0, 2);
}

/// The type `gmd:MD_Georectified_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdGeorectifiedProperty {
    /// `gmd:MD_Georectified`, 0..1.
    pub md_georectified: Option<Box<MdGeorectified>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdGeorectifiedProperty);

bind::object! {
    MdGeorectifiedProperty in ns::GMD, Plain as Property, extras;
    0 md_georectified = element(ns::GMD, "MD_Georectified").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_Georeferenceable_Type`, which extends `gmd:MD_GridSpatialRepresentation_Type`.
#[derive(Clone, PartialEq)]
pub struct MdGeoreferenceable {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:numberOfDimensions`, 1.
    pub number_of_dimensions: Box<gco::IntegerProperty>,
    /// `gmd:axisDimensionProperties`, 0..n.
    pub axis_dimension_properties: Vec<MdDimensionProperty>,
    /// `gmd:cellGeometry`, 1.
    pub cell_geometry: Box<MdCellGeometryCodeProperty>,
    /// `gmd:transformationParameterAvailability`, 1.
    pub transformation_parameter_availability: Box<gco::BooleanProperty>,
    /// `gmd:controlPointAvailability`, 1.
    pub control_point_availability: Box<gco::BooleanProperty>,
    /// `gmd:orientationParameterAvailability`, 1.
    pub orientation_parameter_availability: Box<gco::BooleanProperty>,
    /// `gmd:orientationParameterDescription`, 0..1.
    pub orientation_parameter_description: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:georeferencedParameters`, 1.
    pub georeferenced_parameters: Box<gco::RecordProperty>,
    /// `gmd:parameterCitation`, 0..n.
    pub parameter_citation: Vec<CiCitationProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdGeoreferenceable {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        number_of_dimensions: impl Into<Box<gco::IntegerProperty>>,
        cell_geometry: impl Into<Box<MdCellGeometryCodeProperty>>,
        transformation_parameter_availability: impl Into<Box<gco::BooleanProperty>>,
        control_point_availability: impl Into<Box<gco::BooleanProperty>>,
        orientation_parameter_availability: impl Into<Box<gco::BooleanProperty>>,
        georeferenced_parameters: impl Into<Box<gco::RecordProperty>>,
    ) -> Self {
        Self {
            number_of_dimensions: number_of_dimensions.into(),
            cell_geometry: cell_geometry.into(),
            transformation_parameter_availability: transformation_parameter_availability
                .into(),
            control_point_availability: control_point_availability.into(),
            orientation_parameter_availability: orientation_parameter_availability
                .into(),
            georeferenced_parameters: georeferenced_parameters.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractMdSpatialRepresentationType for MdGeoreferenceable {}
impl gco::AbstractObjectType for MdGeoreferenceable {}

bind::object! {
    MdGeoreferenceable in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 number_of_dimensions = element(ns::GMD, "numberOfDimensions");
    3 axis_dimension_properties = element(ns::GMD, "axisDimensionProperties").many();
    4 cell_geometry = element(ns::GMD, "cellGeometry");
    5 transformation_parameter_availability = element(ns::GMD, "transformationParameterAvailability");
    6 control_point_availability = element(ns::GMD, "controlPointAvailability");
    7 orientation_parameter_availability = element(ns::GMD, "orientationParameterAvailability");
    8 orientation_parameter_description = element(ns::GMD, "orientationParameterDescription").optional();
    9 georeferenced_parameters = element(ns::GMD, "georeferencedParameters");
    10 parameter_citation = element(ns::GMD, "parameterCitation").many();
}

/// The type `gmd:MD_Georeferenceable_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdGeoreferenceableProperty {
    /// `gmd:MD_Georeferenceable`, 0..1.
    pub md_georeferenceable: Option<Box<MdGeoreferenceable>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdGeoreferenceableProperty);

bind::object! {
    MdGeoreferenceableProperty in ns::GMD, Plain as Property, extras;
    0 md_georeferenceable = element(ns::GMD, "MD_Georeferenceable").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_GridSpatialRepresentation_Type`, which extends `gmd:AbstractMD_SpatialRepresentation_Type`.
#[derive(Clone, PartialEq)]
pub struct MdGridSpatialRepresentation {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:numberOfDimensions`, 1.
    pub number_of_dimensions: Box<gco::IntegerProperty>,
    /// `gmd:axisDimensionProperties`, 0..n.
    pub axis_dimension_properties: Vec<MdDimensionProperty>,
    /// `gmd:cellGeometry`, 1.
    pub cell_geometry: Box<MdCellGeometryCodeProperty>,
    /// `gmd:transformationParameterAvailability`, 1.
    pub transformation_parameter_availability: Box<gco::BooleanProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdGridSpatialRepresentation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        number_of_dimensions: impl Into<Box<gco::IntegerProperty>>,
        cell_geometry: impl Into<Box<MdCellGeometryCodeProperty>>,
        transformation_parameter_availability: impl Into<Box<gco::BooleanProperty>>,
    ) -> Self {
        Self {
            number_of_dimensions: number_of_dimensions.into(),
            cell_geometry: cell_geometry.into(),
            transformation_parameter_availability: transformation_parameter_availability
                .into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractMdSpatialRepresentationType for MdGridSpatialRepresentation {}
impl gco::AbstractObjectType for MdGridSpatialRepresentation {}

bind::object! {
    MdGridSpatialRepresentation in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 number_of_dimensions = element(ns::GMD, "numberOfDimensions");
    3 axis_dimension_properties = element(ns::GMD, "axisDimensionProperties").many();
    4 cell_geometry = element(ns::GMD, "cellGeometry");
    5 transformation_parameter_availability = element(ns::GMD, "transformationParameterAvailability");
}

/// What may stand for `gmd:AbstractMD_Identification`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum MdIdentification {
    /// `gmd:MD_DataIdentification`.
    MdDataIdentification(Box<MdDataIdentification>),
    /// `gmd:MD_ServiceIdentification`.
    MdServiceIdentification(Box<MdServiceIdentification>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    MdIdentification, blank Extension;
    0 MdDataIdentification = element(ns::GMD, "MD_DataIdentification");
    1 MdServiceIdentification = element(ns::GMD, "MD_ServiceIdentification");
    2 Extension = extension(&[name(ns::GMD, "AbstractMD_Identification")], true);
}

bind::common! {
    MdIdentification as AbstractMdIdentificationType;
    MdDataIdentification;
    MdServiceIdentification;
}

/// The type `gmd:MD_Identifier_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdIdentifier {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:authority`, 0..1.
    pub authority: Option<Box<CiCitationProperty>>,
    /// `gmd:code`, 1.
    pub code: Box<gco::CharacterStringProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdIdentifier {
    /// Takes what is required, and leaves the rest out.
    pub fn new(code: impl Into<Box<gco::CharacterStringProperty>>) -> Self {
        Self {
            code: code.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for MdIdentifier {}

bind::object! {
    MdIdentifier in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 authority = element(ns::GMD, "authority").optional();
    3 code = element(ns::GMD, "code");
}

/// The type `gmd:MD_ImageDescription_Type`, which extends `gmd:MD_CoverageDescription_Type`.
#[derive(Clone, PartialEq)]
pub struct MdImageDescription {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:attributeDescription`, 1.
    pub attribute_description: Box<gco::RecordTypeProperty>,
    /// `gmd:contentType`, 1.
    pub content_type: Box<MdCoverageContentTypeCodeProperty>,
    /// `gmd:dimension`, 0..n.
    pub dimension: Vec<bind::Property<AnyMdRangeDimension>>,
    /// `gmd:illuminationElevationAngle`, 0..1.
    pub illumination_elevation_angle: Option<Box<gco::RealProperty>>,
    /// `gmd:illuminationAzimuthAngle`, 0..1.
    pub illumination_azimuth_angle: Option<Box<gco::RealProperty>>,
    /// `gmd:imagingCondition`, 0..1.
    pub imaging_condition: Option<Box<MdImagingConditionCodeProperty>>,
    /// `gmd:imageQualityCode`, 0..1.
    pub image_quality_code: Option<bind::Property<AnyMdIdentifier>>,
    /// `gmd:cloudCoverPercentage`, 0..1.
    pub cloud_cover_percentage: Option<Box<gco::RealProperty>>,
    /// `gmd:processingLevelCode`, 0..1.
    pub processing_level_code: Option<bind::Property<AnyMdIdentifier>>,
    /// `gmd:compressionGenerationQuantity`, 0..1.
    pub compression_generation_quantity: Option<Box<gco::IntegerProperty>>,
    /// `gmd:triangulationIndicator`, 0..1.
    pub triangulation_indicator: Option<Box<gco::BooleanProperty>>,
    /// `gmd:radiometricCalibrationDataAvailability`, 0..1.
    pub radiometric_calibration_data_availability: Option<Box<gco::BooleanProperty>>,
    /// `gmd:cameraCalibrationInformationAvailability`, 0..1.
    pub camera_calibration_information_availability: Option<Box<gco::BooleanProperty>>,
    /// `gmd:filmDistortionInformationAvailability`, 0..1.
    pub film_distortion_information_availability: Option<Box<gco::BooleanProperty>>,
    /// `gmd:lensDistortionInformationAvailability`, 0..1.
    pub lens_distortion_information_availability: Option<Box<gco::BooleanProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdImageDescription {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        attribute_description: impl Into<Box<gco::RecordTypeProperty>>,
        content_type: impl Into<Box<MdCoverageContentTypeCodeProperty>>,
    ) -> Self {
        Self {
            attribute_description: attribute_description.into(),
            content_type: content_type.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractMdContentInformationType for MdImageDescription {}
impl gco::AbstractObjectType for MdImageDescription {}

bind::object! {
    MdImageDescription in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 attribute_description = element(ns::GMD, "attributeDescription");
    3 content_type = element(ns::GMD, "contentType");
    4 dimension = element(ns::GMD, "dimension").many();
    5 illumination_elevation_angle = element(ns::GMD, "illuminationElevationAngle").optional();
    6 illumination_azimuth_angle = element(ns::GMD, "illuminationAzimuthAngle").optional();
    7 imaging_condition = element(ns::GMD, "imagingCondition").optional();
    8 image_quality_code = element(ns::GMD, "imageQualityCode").optional();
    9 cloud_cover_percentage = element(ns::GMD, "cloudCoverPercentage").optional();
    10 processing_level_code = element(ns::GMD, "processingLevelCode").optional();
    11 compression_generation_quantity = element(ns::GMD, "compressionGenerationQuantity").optional();
    12 triangulation_indicator = element(ns::GMD, "triangulationIndicator").optional();
    13 radiometric_calibration_data_availability = element(ns::GMD, "radiometricCalibrationDataAvailability").optional();
    14 camera_calibration_information_availability = element(ns::GMD, "cameraCalibrationInformationAvailability").optional();
    15 film_distortion_information_availability = element(ns::GMD, "filmDistortionInformationAvailability").optional();
    16 lens_distortion_information_availability = element(ns::GMD, "lensDistortionInformationAvailability").optional();
}

/// The type `gmd:MD_ImageDescription_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdImageDescriptionProperty {
    /// `gmd:MD_ImageDescription`, 0..1.
    pub md_image_description: Option<Box<MdImageDescription>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdImageDescriptionProperty);

bind::object! {
    MdImageDescriptionProperty in ns::GMD, Plain as Property, extras;
    0 md_image_description = element(ns::GMD, "MD_ImageDescription").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_ImagingConditionCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdImagingConditionCodeProperty {
    /// `gmd:MD_ImagingConditionCode`, 0..1.
    pub md_imaging_condition_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdImagingConditionCodeProperty);

bind::object! {
    MdImagingConditionCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_imaging_condition_code = element(ns::GMD, "MD_ImagingConditionCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_KeywordTypeCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdKeywordTypeCodeProperty {
    /// `gmd:MD_KeywordTypeCode`, 0..1.
    pub md_keyword_type_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdKeywordTypeCodeProperty);

bind::object! {
    MdKeywordTypeCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_keyword_type_code = element(ns::GMD, "MD_KeywordTypeCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_Keywords_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdKeywords {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:keyword`, 1..n.
    pub keyword: Vec<gco::CharacterStringProperty>,
    /// `gmd:type`, 0..1.
    pub type_: Option<Box<MdKeywordTypeCodeProperty>>,
    /// `gmd:thesaurusName`, 0..1.
    pub thesaurus_name: Option<Box<CiCitationProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdKeywords {
    /// Takes what is required, and leaves the rest out.
    pub fn new(keyword: impl Into<Vec<gco::CharacterStringProperty>>) -> Self {
        Self {
            keyword: keyword.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for MdKeywords {}

bind::object! {
    MdKeywords in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 keyword = element(ns::GMD, "keyword").occurs(1, UNBOUNDED);
    3 type_ = element(ns::GMD, "type").optional();
    4 thesaurus_name = element(ns::GMD, "thesaurusName").optional();
}

/// The type `gmd:MD_Keywords_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdKeywordsProperty {
    /// `gmd:MD_Keywords`, 0..1.
    pub md_keywords: Option<Box<MdKeywords>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdKeywordsProperty);

bind::object! {
    MdKeywordsProperty in ns::GMD, Plain as Property, extras;
    0 md_keywords = element(ns::GMD, "MD_Keywords").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_LegalConstraints_Type`, which extends `gmd:MD_Constraints_Type`.
#[derive(Clone, PartialEq)]
pub struct MdLegalConstraints {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:useLimitation`, 0..n.
    pub use_limitation: Vec<gco::CharacterStringProperty>,
    /// `gmd:accessConstraints`, 0..n.
    pub access_constraints: Vec<MdRestrictionCodeProperty>,
    /// `gmd:useConstraints`, 0..n.
    pub use_constraints: Vec<MdRestrictionCodeProperty>,
    /// `gmd:otherConstraints`, 0..n.
    pub other_constraints: Vec<gco::CharacterStringProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdLegalConstraints);
impl gco::AbstractObjectType for MdLegalConstraints {}

bind::object! {
    MdLegalConstraints in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 use_limitation = element(ns::GMD, "useLimitation").many();
    3 access_constraints = element(ns::GMD, "accessConstraints").many();
    4 use_constraints = element(ns::GMD, "useConstraints").many();
    5 other_constraints = element(ns::GMD, "otherConstraints").many();
}

/// The type `gmd:MD_LegalConstraints_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdLegalConstraintsProperty {
    /// `gmd:MD_LegalConstraints`, 0..1.
    pub md_legal_constraints: Option<Box<MdLegalConstraints>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdLegalConstraintsProperty);

bind::object! {
    MdLegalConstraintsProperty in ns::GMD, Plain as Property, extras;
    0 md_legal_constraints = element(ns::GMD, "MD_LegalConstraints").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_MaintenanceFrequencyCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdMaintenanceFrequencyCodeProperty {
    /// `gmd:MD_MaintenanceFrequencyCode`, 0..1.
    pub md_maintenance_frequency_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdMaintenanceFrequencyCodeProperty);

bind::object! {
    MdMaintenanceFrequencyCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_maintenance_frequency_code = element(ns::GMD, "MD_MaintenanceFrequencyCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_MaintenanceInformation_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdMaintenanceInformation {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:maintenanceAndUpdateFrequency`, 1.
    pub maintenance_and_update_frequency: Box<MdMaintenanceFrequencyCodeProperty>,
    /// `gmd:dateOfNextUpdate`, 0..1.
    pub date_of_next_update: Option<Box<gco::DateProperty>>,
    /// `gmd:userDefinedMaintenanceFrequency`, 0..1.
    pub user_defined_maintenance_frequency: Option<Box<gts::TmPeriodDurationProperty>>,
    /// `gmd:updateScope`, 0..n.
    pub update_scope: Vec<MdScopeCodeProperty>,
    /// `gmd:updateScopeDescription`, 0..n.
    pub update_scope_description: Vec<MdScopeDescriptionProperty>,
    /// `gmd:maintenanceNote`, 0..n.
    pub maintenance_note: Vec<gco::CharacterStringProperty>,
    /// `gmd:contact`, 0..n.
    pub contact: Vec<CiResponsiblePartyProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdMaintenanceInformation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        maintenance_and_update_frequency: impl Into<
            Box<MdMaintenanceFrequencyCodeProperty>,
        >,
    ) -> Self {
        Self {
            maintenance_and_update_frequency: maintenance_and_update_frequency.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for MdMaintenanceInformation {}

bind::object! {
    MdMaintenanceInformation in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 maintenance_and_update_frequency = element(ns::GMD, "maintenanceAndUpdateFrequency");
    3 date_of_next_update = element(ns::GMD, "dateOfNextUpdate").optional();
    4 user_defined_maintenance_frequency = element(ns::GMD, "userDefinedMaintenanceFrequency").optional();
    5 update_scope = element(ns::GMD, "updateScope").many();
    6 update_scope_description = element(ns::GMD, "updateScopeDescription").many();
    7 maintenance_note = element(ns::GMD, "maintenanceNote").many();
    8 contact = element(ns::GMD, "contact").many();
}

/// The type `gmd:MD_MaintenanceInformation_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdMaintenanceInformationProperty {
    /// `gmd:MD_MaintenanceInformation`, 0..1.
    pub md_maintenance_information: Option<Box<MdMaintenanceInformation>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdMaintenanceInformationProperty);

bind::object! {
    MdMaintenanceInformationProperty in ns::GMD, Plain as Property, extras;
    0 md_maintenance_information = element(ns::GMD, "MD_MaintenanceInformation").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_Medium_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdMedium {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:name`, 0..1.
    pub name: Option<Box<MdMediumNameCodeProperty>>,
    /// `gmd:density`, 0..n.
    pub density: Vec<gco::RealProperty>,
    /// `gmd:densityUnits`, 0..1.
    pub density_units: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:volumes`, 0..1.
    pub volumes: Option<Box<gco::IntegerProperty>>,
    /// `gmd:mediumFormat`, 0..n.
    pub medium_format: Vec<MdMediumFormatCodeProperty>,
    /// `gmd:mediumNote`, 0..1.
    pub medium_note: Option<Box<gco::CharacterStringProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdMedium);
impl gco::AbstractObjectType for MdMedium {}

bind::object! {
    MdMedium in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 name = element(ns::GMD, "name").optional();
    3 density = element(ns::GMD, "density").many();
    4 density_units = element(ns::GMD, "densityUnits").optional();
    5 volumes = element(ns::GMD, "volumes").optional();
    6 medium_format = element(ns::GMD, "mediumFormat").many();
    7 medium_note = element(ns::GMD, "mediumNote").optional();
}

/// The type `gmd:MD_MediumFormatCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdMediumFormatCodeProperty {
    /// `gmd:MD_MediumFormatCode`, 0..1.
    pub md_medium_format_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdMediumFormatCodeProperty);

bind::object! {
    MdMediumFormatCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_medium_format_code = element(ns::GMD, "MD_MediumFormatCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_MediumNameCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdMediumNameCodeProperty {
    /// `gmd:MD_MediumNameCode`, 0..1.
    pub md_medium_name_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdMediumNameCodeProperty);

bind::object! {
    MdMediumNameCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_medium_name_code = element(ns::GMD, "MD_MediumNameCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_Medium_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdMediumProperty {
    /// `gmd:MD_Medium`, 0..1.
    pub md_medium: Option<Box<MdMedium>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdMediumProperty);

bind::object! {
    MdMediumProperty in ns::GMD, Plain as Property, extras;
    0 md_medium = element(ns::GMD, "MD_Medium").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_Metadata_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdMetadata {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:fileIdentifier`, 0..1.
    pub file_identifier: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:language`, 0..1.
    pub language: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:characterSet`, 0..1.
    pub character_set: Option<Box<MdCharacterSetCodeProperty>>,
    /// `gmd:parentIdentifier`, 0..1.
    pub parent_identifier: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:hierarchyLevel`, 0..n.
    pub hierarchy_level: Vec<MdScopeCodeProperty>,
    /// `gmd:hierarchyLevelName`, 0..n.
    pub hierarchy_level_name: Vec<gco::CharacterStringProperty>,
    /// `gmd:contact`, 1..n.
    pub contact: Vec<CiResponsiblePartyProperty>,
    /// `gmd:dateStamp`, 1.
    pub date_stamp: Box<gco::DateProperty>,
    /// `gmd:metadataStandardName`, 0..1.
    pub metadata_standard_name: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:metadataStandardVersion`, 0..1.
    pub metadata_standard_version: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:dataSetURI`, 0..1.
    pub data_set_uri: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:locale`, 0..n.
    pub locale: Vec<PtLocaleProperty>,
    /// `gmd:spatialRepresentationInfo`, 0..n.
    pub spatial_representation_info: Vec<bind::Property<MdSpatialRepresentation>>,
    /// `gmd:referenceSystemInfo`, 0..n.
    pub reference_system_info: Vec<MdReferenceSystemProperty>,
    /// `gmd:metadataExtensionInfo`, 0..n.
    pub metadata_extension_info: Vec<MdMetadataExtensionInformationProperty>,
    /// `gmd:identificationInfo`, 1..n.
    pub identification_info: Vec<bind::Property<MdIdentification>>,
    /// `gmd:contentInfo`, 0..n.
    pub content_info: Vec<bind::Property<MdContentInformation>>,
    /// `gmd:distributionInfo`, 0..1.
    pub distribution_info: Option<Box<MdDistributionProperty>>,
    /// `gmd:dataQualityInfo`, 0..n.
    pub data_quality_info: Vec<DqDataQualityProperty>,
    /// `gmd:portrayalCatalogueInfo`, 0..n.
    pub portrayal_catalogue_info: Vec<MdPortrayalCatalogueReferenceProperty>,
    /// `gmd:metadataConstraints`, 0..n.
    pub metadata_constraints: Vec<bind::Property<AnyMdConstraints>>,
    /// `gmd:applicationSchemaInfo`, 0..n.
    pub application_schema_info: Vec<MdApplicationSchemaInformationProperty>,
    /// `gmd:metadataMaintenance`, 0..1.
    pub metadata_maintenance: Option<Box<MdMaintenanceInformationProperty>>,
    /// `gmd:series`, 0..n.
    pub series: Vec<bind::Property<DsAggregate>>,
    /// `gmd:describes`, 0..n.
    pub describes: Vec<DsDataSetProperty>,
    /// `gmd:propertyType`, 0..n.
    pub property_type: Vec<gco::ObjectReferenceProperty>,
    /// `gmd:featureType`, 0..n.
    pub feature_type: Vec<gco::ObjectReferenceProperty>,
    /// `gmd:featureAttribute`, 0..n.
    pub feature_attribute: Vec<gco::ObjectReferenceProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdMetadata {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        contact: impl Into<Vec<CiResponsiblePartyProperty>>,
        date_stamp: impl Into<Box<gco::DateProperty>>,
        identification_info: impl Into<Vec<bind::Property<MdIdentification>>>,
    ) -> Self {
        Self {
            contact: contact.into(),
            date_stamp: date_stamp.into(),
            identification_info: identification_info.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for MdMetadata {}

bind::object! {
    MdMetadata in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 file_identifier = element(ns::GMD, "fileIdentifier").optional();
    3 language = element(ns::GMD, "language").optional();
    4 character_set = element(ns::GMD, "characterSet").optional();
    5 parent_identifier = element(ns::GMD, "parentIdentifier").optional();
    6 hierarchy_level = element(ns::GMD, "hierarchyLevel").many();
    7 hierarchy_level_name = element(ns::GMD, "hierarchyLevelName").many();
    8 contact = element(ns::GMD, "contact").occurs(1, UNBOUNDED);
    9 date_stamp = element(ns::GMD, "dateStamp");
    10 metadata_standard_name = element(ns::GMD, "metadataStandardName").optional();
    11 metadata_standard_version = element(ns::GMD, "metadataStandardVersion").optional();
    12 data_set_uri = element(ns::GMD, "dataSetURI").optional();
    13 locale = element(ns::GMD, "locale").many();
    14 spatial_representation_info = element(ns::GMD, "spatialRepresentationInfo").many();
    15 reference_system_info = element(ns::GMD, "referenceSystemInfo").many();
    16 metadata_extension_info = element(ns::GMD, "metadataExtensionInfo").many();
    17 identification_info = element(ns::GMD, "identificationInfo").occurs(1, UNBOUNDED);
    18 content_info = element(ns::GMD, "contentInfo").many();
    19 distribution_info = element(ns::GMD, "distributionInfo").optional();
    20 data_quality_info = element(ns::GMD, "dataQualityInfo").many();
    21 portrayal_catalogue_info = element(ns::GMD, "portrayalCatalogueInfo").many();
    22 metadata_constraints = element(ns::GMD, "metadataConstraints").many();
    23 application_schema_info = element(ns::GMD, "applicationSchemaInfo").many();
    24 metadata_maintenance = element(ns::GMD, "metadataMaintenance").optional();
    25 series = element(ns::GMD, "series").many();
    26 describes = element(ns::GMD, "describes").many();
    27 property_type = element(ns::GMD, "propertyType").many();
    28 feature_type = element(ns::GMD, "featureType").many();
    29 feature_attribute = element(ns::GMD, "featureAttribute").many();
}

/// The type `gmd:MD_MetadataExtensionInformation_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdMetadataExtensionInformation {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:extensionOnLineResource`, 0..1.
    pub extension_on_line_resource: Option<Box<CiOnlineResourceProperty>>,
    /// `gmd:extendedElementInformation`, 0..n.
    pub extended_element_information: Vec<MdExtendedElementInformationProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdMetadataExtensionInformation);
impl gco::AbstractObjectType for MdMetadataExtensionInformation {}

bind::object! {
    MdMetadataExtensionInformation in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 extension_on_line_resource = element(ns::GMD, "extensionOnLineResource").optional();
    3 extended_element_information = element(ns::GMD, "extendedElementInformation").many();
}

/// The type `gmd:MD_MetadataExtensionInformation_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdMetadataExtensionInformationProperty {
    /// `gmd:MD_MetadataExtensionInformation`, 0..1.
    pub md_metadata_extension_information: Option<Box<MdMetadataExtensionInformation>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdMetadataExtensionInformationProperty);

bind::object! {
    MdMetadataExtensionInformationProperty in ns::GMD, Plain as Property, extras;
    0 md_metadata_extension_information = element(ns::GMD, "MD_MetadataExtensionInformation").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_Metadata_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdMetadataProperty {
    /// `gmd:MD_Metadata`, 0..1.
    pub md_metadata: Option<Box<MdMetadata>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdMetadataProperty);

bind::object! {
    MdMetadataProperty in ns::GMD, Plain as Property, extras;
    0 md_metadata = element(ns::GMD, "MD_Metadata").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_ObligationCode_Type`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum MdObligationCode {
    /// `mandatory`
    Mandatory,
    /// `optional`
    Optional,
    /// `conditional`
    Conditional,
}

bind::enumeration! {
    MdObligationCode;
    Mandatory = "mandatory";
    Optional = "optional";
    Conditional = "conditional";
}

/// The type `gmd:MD_ObligationCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdObligationCodeProperty {
    /// `gmd:MD_ObligationCode`, 0..1.
    pub md_obligation_code: Option<MdObligationCode>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdObligationCodeProperty);

bind::object! {
    MdObligationCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_obligation_code = element(ns::GMD, "MD_ObligationCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_PixelOrientationCode_Type`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum MdPixelOrientationCode {
    /// `center`
    Center,
    /// `lowerLeft`
    LowerLeft,
    /// `lowerRight`
    LowerRight,
    /// `upperRight`
    UpperRight,
    /// `upperLeft`
    UpperLeft,
}

bind::enumeration! {
    MdPixelOrientationCode;
    Center = "center";
    LowerLeft = "lowerLeft";
    LowerRight = "lowerRight";
    UpperRight = "upperRight";
    UpperLeft = "upperLeft";
}

/// The type `gmd:MD_PixelOrientationCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdPixelOrientationCodeProperty {
    /// `gmd:MD_PixelOrientationCode`, 0..1.
    pub md_pixel_orientation_code: Option<MdPixelOrientationCode>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdPixelOrientationCodeProperty);

bind::object! {
    MdPixelOrientationCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_pixel_orientation_code = element(ns::GMD, "MD_PixelOrientationCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_PortrayalCatalogueReference_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdPortrayalCatalogueReference {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:portrayalCatalogueCitation`, 1..n.
    pub portrayal_catalogue_citation: Vec<CiCitationProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdPortrayalCatalogueReference {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        portrayal_catalogue_citation: impl Into<Vec<CiCitationProperty>>,
    ) -> Self {
        Self {
            portrayal_catalogue_citation: portrayal_catalogue_citation.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for MdPortrayalCatalogueReference {}

bind::object! {
    MdPortrayalCatalogueReference in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 portrayal_catalogue_citation = element(ns::GMD, "portrayalCatalogueCitation").occurs(1, UNBOUNDED);
}

/// The type `gmd:MD_PortrayalCatalogueReference_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdPortrayalCatalogueReferenceProperty {
    /// `gmd:MD_PortrayalCatalogueReference`, 0..1.
    pub md_portrayal_catalogue_reference: Option<Box<MdPortrayalCatalogueReference>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdPortrayalCatalogueReferenceProperty);

bind::object! {
    MdPortrayalCatalogueReferenceProperty in ns::GMD, Plain as Property, extras;
    0 md_portrayal_catalogue_reference = element(ns::GMD, "MD_PortrayalCatalogueReference").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_ProgressCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdProgressCodeProperty {
    /// `gmd:MD_ProgressCode`, 0..1.
    pub md_progress_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdProgressCodeProperty);

bind::object! {
    MdProgressCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_progress_code = element(ns::GMD, "MD_ProgressCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_RangeDimension_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdRangeDimension {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:sequenceIdentifier`, 0..1.
    pub sequence_identifier: Option<Box<gco::MemberNameProperty>>,
    /// `gmd:descriptor`, 0..1.
    pub descriptor: Option<Box<gco::CharacterStringProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdRangeDimension);
impl gco::AbstractObjectType for MdRangeDimension {}

bind::object! {
    MdRangeDimension in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 sequence_identifier = element(ns::GMD, "sequenceIdentifier").optional();
    3 descriptor = element(ns::GMD, "descriptor").optional();
}

/// The type `gmd:MD_ReferenceSystem_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdReferenceSystem {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:referenceSystemIdentifier`, 0..1.
    pub reference_system_identifier: Option<Box<RsIdentifierProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdReferenceSystem);
impl gco::AbstractObjectType for MdReferenceSystem {}

bind::object! {
    MdReferenceSystem in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 reference_system_identifier = element(ns::GMD, "referenceSystemIdentifier").optional();
}

/// The type `gmd:MD_ReferenceSystem_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdReferenceSystemProperty {
    /// `gmd:MD_ReferenceSystem`, 0..1.
    pub md_reference_system: Option<Box<MdReferenceSystem>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdReferenceSystemProperty);

bind::object! {
    MdReferenceSystemProperty in ns::GMD, Plain as Property, extras;
    0 md_reference_system = element(ns::GMD, "MD_ReferenceSystem").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_RepresentativeFraction_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdRepresentativeFraction {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:denominator`, 1.
    pub denominator: Box<gco::IntegerProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdRepresentativeFraction {
    /// Takes what is required, and leaves the rest out.
    pub fn new(denominator: impl Into<Box<gco::IntegerProperty>>) -> Self {
        Self {
            denominator: denominator.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for MdRepresentativeFraction {}

bind::object! {
    MdRepresentativeFraction in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 denominator = element(ns::GMD, "denominator");
}

/// The type `gmd:MD_RepresentativeFraction_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdRepresentativeFractionProperty {
    /// `gmd:MD_RepresentativeFraction`, 0..1.
    pub md_representative_fraction: Option<Box<MdRepresentativeFraction>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdRepresentativeFractionProperty);

bind::object! {
    MdRepresentativeFractionProperty in ns::GMD, Plain as Property, extras;
    0 md_representative_fraction = element(ns::GMD, "MD_RepresentativeFraction").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_Resolution_Type`.
#[derive(Clone, PartialEq)]
pub struct MdResolution {
    /// Nested content, 1.
    pub equivalent_scale_or_distance: MdResolutionEquivalentScaleOrDistance,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdResolution {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        equivalent_scale_or_distance: impl Into<MdResolutionEquivalentScaleOrDistance>,
    ) -> Self {
        Self {
            equivalent_scale_or_distance: equivalent_scale_or_distance.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { MdResolution in ns::GMD, Plain as Other, extras; 0 equivalent_scale_or_distance = item::<MdResolutionEquivalentScaleOrDistance>(); }

/// A choice of children in `MD_Resolution_Type`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum MdResolutionEquivalentScaleOrDistance {
    /// `gmd:equivalentScale`.
    EquivalentScale(Box<MdRepresentativeFractionProperty>),
    /// `gmd:distance`.
    Distance(Box<gco::DistanceProperty>),
}

bind::choice! {
    MdResolutionEquivalentScaleOrDistance, blank EquivalentScale;
    0 EquivalentScale = element(ns::GMD, "equivalentScale");
    1 Distance = element(ns::GMD, "distance");
}

/// The type `gmd:MD_Resolution_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdResolutionProperty {
    /// `gmd:MD_Resolution`, 0..1.
    pub md_resolution: Option<Box<MdResolution>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdResolutionProperty);

bind::object! {
    MdResolutionProperty in ns::GMD, Plain as Other, extras;
    0 md_resolution = element(ns::GMD, "MD_Resolution").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_RestrictionCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdRestrictionCodeProperty {
    /// `gmd:MD_RestrictionCode`, 0..1.
    pub md_restriction_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdRestrictionCodeProperty);

bind::object! {
    MdRestrictionCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_restriction_code = element(ns::GMD, "MD_RestrictionCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_ScopeCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdScopeCodeProperty {
    /// `gmd:MD_ScopeCode`, 0..1.
    pub md_scope_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdScopeCodeProperty);

bind::object! {
    MdScopeCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_scope_code = element(ns::GMD, "MD_ScopeCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_ScopeDescription_Type`.
#[derive(Clone, PartialEq)]
pub struct MdScopeDescription {
    /// Nested content, 1.
    pub attributes_choice: MdScopeDescriptionAttributesChoice,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdScopeDescription {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        attributes_choice: impl Into<MdScopeDescriptionAttributesChoice>,
    ) -> Self {
        Self {
            attributes_choice: attributes_choice.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { MdScopeDescription in ns::GMD, Plain as Other, extras; 0 attributes_choice = item::<MdScopeDescriptionAttributesChoice>(); }

/// A choice of children in `MD_ScopeDescription_Type`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum MdScopeDescriptionAttributesChoice {
    /// `gmd:attributes`, 1..n.
    Attributes(Vec<gco::ObjectReferenceProperty>),
    /// `gmd:features`, 1..n.
    Features(Vec<gco::ObjectReferenceProperty>),
    /// `gmd:featureInstances`, 1..n.
    FeatureInstances(Vec<gco::ObjectReferenceProperty>),
    /// `gmd:attributeInstances`, 1..n.
    AttributeInstances(Vec<gco::ObjectReferenceProperty>),
    /// `gmd:dataset`.
    Dataset(Box<gco::CharacterStringProperty>),
    /// `gmd:other`.
    Other(Box<gco::CharacterStringProperty>),
}

bind::choice! {
    MdScopeDescriptionAttributesChoice, blank Attributes;
    0 Attributes = element(ns::GMD, "attributes").occurs(1, UNBOUNDED);
    1 Features = element(ns::GMD, "features").occurs(1, UNBOUNDED);
    2 FeatureInstances = element(ns::GMD, "featureInstances").occurs(1, UNBOUNDED);
    3 AttributeInstances = element(ns::GMD, "attributeInstances").occurs(1, UNBOUNDED);
    4 Dataset = element(ns::GMD, "dataset");
    5 Other = element(ns::GMD, "other");
}

/// The type `gmd:MD_ScopeDescription_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdScopeDescriptionProperty {
    /// `gmd:MD_ScopeDescription`, 0..1.
    pub md_scope_description: Option<Box<MdScopeDescription>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdScopeDescriptionProperty);

bind::object! {
    MdScopeDescriptionProperty in ns::GMD, Plain as Other, extras;
    0 md_scope_description = element(ns::GMD, "MD_ScopeDescription").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_SecurityConstraints_Type`, which extends `gmd:MD_Constraints_Type`.
#[derive(Clone, PartialEq)]
pub struct MdSecurityConstraints {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:useLimitation`, 0..n.
    pub use_limitation: Vec<gco::CharacterStringProperty>,
    /// `gmd:classification`, 1.
    pub classification: Box<MdClassificationCodeProperty>,
    /// `gmd:userNote`, 0..1.
    pub user_note: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:classificationSystem`, 0..1.
    pub classification_system: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:handlingDescription`, 0..1.
    pub handling_description: Option<Box<gco::CharacterStringProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdSecurityConstraints {
    /// Takes what is required, and leaves the rest out.
    pub fn new(classification: impl Into<Box<MdClassificationCodeProperty>>) -> Self {
        Self {
            classification: classification.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for MdSecurityConstraints {}

bind::object! {
    MdSecurityConstraints in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 use_limitation = element(ns::GMD, "useLimitation").many();
    3 classification = element(ns::GMD, "classification");
    4 user_note = element(ns::GMD, "userNote").optional();
    5 classification_system = element(ns::GMD, "classificationSystem").optional();
    6 handling_description = element(ns::GMD, "handlingDescription").optional();
}

/// The type `gmd:MD_SecurityConstraints_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdSecurityConstraintsProperty {
    /// `gmd:MD_SecurityConstraints`, 0..1.
    pub md_security_constraints: Option<Box<MdSecurityConstraints>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdSecurityConstraintsProperty);

bind::object! {
    MdSecurityConstraintsProperty in ns::GMD, Plain as Property, extras;
    0 md_security_constraints = element(ns::GMD, "MD_SecurityConstraints").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_ServiceIdentification_Type`, which extends `gmd:AbstractMD_Identification_Type`.
#[derive(Clone, PartialEq)]
pub struct MdServiceIdentification {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:citation`, 1.
    pub citation: Box<CiCitationProperty>,
    /// `gmd:abstract`, 1.
    pub abstract_: Box<gco::CharacterStringProperty>,
    /// `gmd:purpose`, 0..1.
    pub purpose: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:credit`, 0..n.
    pub credit: Vec<gco::CharacterStringProperty>,
    /// `gmd:status`, 0..n.
    pub status: Vec<MdProgressCodeProperty>,
    /// `gmd:pointOfContact`, 0..n.
    pub point_of_contact: Vec<CiResponsiblePartyProperty>,
    /// `gmd:resourceMaintenance`, 0..n.
    pub resource_maintenance: Vec<MdMaintenanceInformationProperty>,
    /// `gmd:graphicOverview`, 0..n.
    pub graphic_overview: Vec<MdBrowseGraphicProperty>,
    /// `gmd:resourceFormat`, 0..n.
    pub resource_format: Vec<MdFormatProperty>,
    /// `gmd:descriptiveKeywords`, 0..n.
    pub descriptive_keywords: Vec<MdKeywordsProperty>,
    /// `gmd:resourceSpecificUsage`, 0..n.
    pub resource_specific_usage: Vec<MdUsageProperty>,
    /// `gmd:resourceConstraints`, 0..n.
    pub resource_constraints: Vec<bind::Property<AnyMdConstraints>>,
    /// `gmd:aggregationInfo`, 0..n.
    pub aggregation_info: Vec<MdAggregateInformationProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdServiceIdentification {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        citation: impl Into<Box<CiCitationProperty>>,
        abstract_: impl Into<Box<gco::CharacterStringProperty>>,
    ) -> Self {
        Self {
            citation: citation.into(),
            abstract_: abstract_.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractMdIdentificationType for MdServiceIdentification {}
impl gco::AbstractObjectType for MdServiceIdentification {}

bind::object! {
    MdServiceIdentification in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 citation = element(ns::GMD, "citation");
    3 abstract_ = element(ns::GMD, "abstract");
    4 purpose = element(ns::GMD, "purpose").optional();
    5 credit = element(ns::GMD, "credit").many();
    6 status = element(ns::GMD, "status").many();
    7 point_of_contact = element(ns::GMD, "pointOfContact").many();
    8 resource_maintenance = element(ns::GMD, "resourceMaintenance").many();
    9 graphic_overview = element(ns::GMD, "graphicOverview").many();
    10 resource_format = element(ns::GMD, "resourceFormat").many();
    11 descriptive_keywords = element(ns::GMD, "descriptiveKeywords").many();
    12 resource_specific_usage = element(ns::GMD, "resourceSpecificUsage").many();
    13 resource_constraints = element(ns::GMD, "resourceConstraints").many();
    14 aggregation_info = element(ns::GMD, "aggregationInfo").many();
}

/// The type `gmd:MD_ServiceIdentification_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdServiceIdentificationProperty {
    /// `gmd:MD_ServiceIdentification`, 0..1.
    pub md_service_identification: Option<Box<MdServiceIdentification>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdServiceIdentificationProperty);

bind::object! {
    MdServiceIdentificationProperty in ns::GMD, Plain as Property, extras;
    0 md_service_identification = element(ns::GMD, "MD_ServiceIdentification").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// What may stand for `gmd:AbstractMD_SpatialRepresentation`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum MdSpatialRepresentation {
    /// `gmd:MD_Georectified`.
    MdGeorectified(Box<MdGeorectified>),
    /// `gmd:MD_Georeferenceable`.
    MdGeoreferenceable(Box<MdGeoreferenceable>),
    /// `gmd:MD_GridSpatialRepresentation`.
    MdGridSpatialRepresentation(Box<MdGridSpatialRepresentation>),
    /// `gmd:MD_VectorSpatialRepresentation`.
    MdVectorSpatialRepresentation(Box<MdVectorSpatialRepresentation>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    MdSpatialRepresentation, blank Extension;
    0 MdGeorectified = element(ns::GMD, "MD_Georectified");
    1 MdGeoreferenceable = element(ns::GMD, "MD_Georeferenceable");
    2 MdGridSpatialRepresentation = element(ns::GMD, "MD_GridSpatialRepresentation");
    3 MdVectorSpatialRepresentation = element(ns::GMD, "MD_VectorSpatialRepresentation");
    4 Extension = extension(&[name(ns::GMD, "AbstractMD_SpatialRepresentation")], true);
}

bind::common! {
    MdSpatialRepresentation as AbstractMdSpatialRepresentationType;
    MdGeorectified;
    MdGeoreferenceable;
    MdGridSpatialRepresentation;
    MdVectorSpatialRepresentation;
}

/// The type `gmd:MD_SpatialRepresentationTypeCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdSpatialRepresentationTypeCodeProperty {
    /// `gmd:MD_SpatialRepresentationTypeCode`, 0..1.
    pub md_spatial_representation_type_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdSpatialRepresentationTypeCodeProperty);

bind::object! {
    MdSpatialRepresentationTypeCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_spatial_representation_type_code = element(ns::GMD, "MD_SpatialRepresentationTypeCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_StandardOrderProcess_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdStandardOrderProcess {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:fees`, 0..1.
    pub fees: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:plannedAvailableDateTime`, 0..1.
    pub planned_available_date_time: Option<Box<gco::DateTimeProperty>>,
    /// `gmd:orderingInstructions`, 0..1.
    pub ordering_instructions: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:turnaround`, 0..1.
    pub turnaround: Option<Box<gco::CharacterStringProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdStandardOrderProcess);
impl gco::AbstractObjectType for MdStandardOrderProcess {}

bind::object! {
    MdStandardOrderProcess in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 fees = element(ns::GMD, "fees").optional();
    3 planned_available_date_time = element(ns::GMD, "plannedAvailableDateTime").optional();
    4 ordering_instructions = element(ns::GMD, "orderingInstructions").optional();
    5 turnaround = element(ns::GMD, "turnaround").optional();
}

/// The type `gmd:MD_StandardOrderProcess_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdStandardOrderProcessProperty {
    /// `gmd:MD_StandardOrderProcess`, 0..1.
    pub md_standard_order_process: Option<Box<MdStandardOrderProcess>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdStandardOrderProcessProperty);

bind::object! {
    MdStandardOrderProcessProperty in ns::GMD, Plain as Property, extras;
    0 md_standard_order_process = element(ns::GMD, "MD_StandardOrderProcess").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_TopicCategoryCode_Type`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum MdTopicCategoryCode {
    /// `farming`
    Farming,
    /// `biota`
    Biota,
    /// `boundaries`
    Boundaries,
    /// `climatologyMeteorologyAtmosphere`
    ClimatologyMeteorologyAtmosphere,
    /// `economy`
    Economy,
    /// `elevation`
    Elevation,
    /// `environment`
    Environment,
    /// `geoscientificInformation`
    GeoscientificInformation,
    /// `health`
    Health,
    /// `imageryBaseMapsEarthCover`
    ImageryBaseMapsEarthCover,
    /// `intelligenceMilitary`
    IntelligenceMilitary,
    /// `inlandWaters`
    InlandWaters,
    /// `location`
    Location,
    /// `oceans`
    Oceans,
    /// `planningCadastre`
    PlanningCadastre,
    /// `society`
    Society,
    /// `structure`
    Structure,
    /// `transportation`
    Transportation,
    /// `utilitiesCommunication`
    UtilitiesCommunication,
}

bind::enumeration! {
    MdTopicCategoryCode;
    Farming = "farming";
    Biota = "biota";
    Boundaries = "boundaries";
    ClimatologyMeteorologyAtmosphere = "climatologyMeteorologyAtmosphere";
    Economy = "economy";
    Elevation = "elevation";
    Environment = "environment";
    GeoscientificInformation = "geoscientificInformation";
    Health = "health";
    ImageryBaseMapsEarthCover = "imageryBaseMapsEarthCover";
    IntelligenceMilitary = "intelligenceMilitary";
    InlandWaters = "inlandWaters";
    Location = "location";
    Oceans = "oceans";
    PlanningCadastre = "planningCadastre";
    Society = "society";
    Structure = "structure";
    Transportation = "transportation";
    UtilitiesCommunication = "utilitiesCommunication";
}

/// The type `gmd:MD_TopicCategoryCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdTopicCategoryCodeProperty {
    /// `gmd:MD_TopicCategoryCode`, 0..1.
    pub md_topic_category_code: Option<MdTopicCategoryCode>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdTopicCategoryCodeProperty);

bind::object! {
    MdTopicCategoryCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_topic_category_code = element(ns::GMD, "MD_TopicCategoryCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_TopologyLevelCode_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdTopologyLevelCodeProperty {
    /// `gmd:MD_TopologyLevelCode`, 0..1.
    pub md_topology_level_code: Option<Box<gco::CodeListValue>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdTopologyLevelCodeProperty);

bind::object! {
    MdTopologyLevelCodeProperty in ns::GMD, Plain as Other, extras;
    0 md_topology_level_code = element(ns::GMD, "MD_TopologyLevelCode").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_Usage_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MdUsage {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:specificUsage`, 1.
    pub specific_usage: Box<gco::CharacterStringProperty>,
    /// `gmd:usageDateTime`, 0..1.
    pub usage_date_time: Option<Box<gco::DateTimeProperty>>,
    /// `gmd:userDeterminedLimitations`, 0..1.
    pub user_determined_limitations: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:userContactInfo`, 1..n.
    pub user_contact_info: Vec<CiResponsiblePartyProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MdUsage {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        specific_usage: impl Into<Box<gco::CharacterStringProperty>>,
        user_contact_info: impl Into<Vec<CiResponsiblePartyProperty>>,
    ) -> Self {
        Self {
            specific_usage: specific_usage.into(),
            user_contact_info: user_contact_info.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for MdUsage {}

bind::object! {
    MdUsage in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 specific_usage = element(ns::GMD, "specificUsage");
    3 usage_date_time = element(ns::GMD, "usageDateTime").optional();
    4 user_determined_limitations = element(ns::GMD, "userDeterminedLimitations").optional();
    5 user_contact_info = element(ns::GMD, "userContactInfo").occurs(1, UNBOUNDED);
}

/// The type `gmd:MD_Usage_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdUsageProperty {
    /// `gmd:MD_Usage`, 0..1.
    pub md_usage: Option<Box<MdUsage>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdUsageProperty);

bind::object! {
    MdUsageProperty in ns::GMD, Plain as Property, extras;
    0 md_usage = element(ns::GMD, "MD_Usage").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:MD_VectorSpatialRepresentation_Type`, which extends `gmd:AbstractMD_SpatialRepresentation_Type`.
#[derive(Clone, PartialEq)]
pub struct MdVectorSpatialRepresentation {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:topologyLevel`, 0..1.
    pub topology_level: Option<Box<MdTopologyLevelCodeProperty>>,
    /// `gmd:geometricObjects`, 0..n.
    pub geometric_objects: Vec<MdGeometricObjectsProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdVectorSpatialRepresentation);
impl AbstractMdSpatialRepresentationType for MdVectorSpatialRepresentation {}
impl gco::AbstractObjectType for MdVectorSpatialRepresentation {}

bind::object! {
    MdVectorSpatialRepresentation in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 topology_level = element(ns::GMD, "topologyLevel").optional();
    3 geometric_objects = element(ns::GMD, "geometricObjects").many();
}

/// The type `gmd:MD_VectorSpatialRepresentation_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MdVectorSpatialRepresentationProperty {
    /// `gmd:MD_VectorSpatialRepresentation`, 0..1.
    pub md_vector_spatial_representation: Option<Box<MdVectorSpatialRepresentation>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MdVectorSpatialRepresentationProperty);

bind::object! {
    MdVectorSpatialRepresentationProperty in ns::GMD, Plain as Property, extras;
    0 md_vector_spatial_representation = element(ns::GMD, "MD_VectorSpatialRepresentation").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:PT_FreeText_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct PtFreeText {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:textGroup`, 1..n.
    pub text_group: Vec<LocalisedCharacterStringProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl PtFreeText {
    /// Takes what is required, and leaves the rest out.
    pub fn new(text_group: impl Into<Vec<LocalisedCharacterStringProperty>>) -> Self {
        Self {
            text_group: text_group.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for PtFreeText {}

bind::object! {
    PtFreeText in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 text_group = element(ns::GMD, "textGroup").occurs(1, UNBOUNDED);
}

/// The type `gmd:PT_FreeText_PropertyType`, which extends `gco:CharacterString_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct PtFreeTextProperty {
    /// The substitution group of `gco:CharacterString`, 0..1.
    pub character_string: Option<gco::AnyCharacterString>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// `gmd:PT_FreeText`, 0..1.
    pub pt_free_text: Option<Box<PtFreeText>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PtFreeTextProperty);

bind::object! {
    PtFreeTextProperty in ns::GMD, Plain as Other, extras;
    0 character_string = item::<gco::AnyCharacterString>().optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
    2 pt_free_text = element(ns::GMD, "PT_FreeText").optional();
}

/// The type `gmd:PT_Locale_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct PtLocale {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:languageCode`, 1.
    pub language_code: Box<LanguageCodeProperty>,
    /// `gmd:country`, 0..1.
    pub country: Option<Box<CountryProperty>>,
    /// `gmd:characterEncoding`, 1.
    pub character_encoding: Box<MdCharacterSetCodeProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl PtLocale {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        language_code: impl Into<Box<LanguageCodeProperty>>,
        character_encoding: impl Into<Box<MdCharacterSetCodeProperty>>,
    ) -> Self {
        Self {
            language_code: language_code.into(),
            character_encoding: character_encoding.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for PtLocale {}

bind::object! {
    PtLocale in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 language_code = element(ns::GMD, "languageCode");
    3 country = element(ns::GMD, "country").optional();
    4 character_encoding = element(ns::GMD, "characterEncoding");
}

/// The type `gmd:PT_LocaleContainer_Type`.
#[derive(Clone, PartialEq)]
pub struct PtLocaleContainer {
    /// `gmd:description`, 1.
    pub description: Box<gco::CharacterStringProperty>,
    /// `gmd:locale`, 1.
    pub locale: Box<PtLocaleProperty>,
    /// `gmd:date`, 1..n.
    pub date: Vec<CiDateProperty>,
    /// `gmd:responsibleParty`, 1..n.
    pub responsible_party: Vec<CiResponsiblePartyProperty>,
    /// `gmd:localisedString`, 1..n.
    pub localised_string: Vec<LocalisedCharacterStringProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl PtLocaleContainer {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        description: impl Into<Box<gco::CharacterStringProperty>>,
        locale: impl Into<Box<PtLocaleProperty>>,
        date: impl Into<Vec<CiDateProperty>>,
        responsible_party: impl Into<Vec<CiResponsiblePartyProperty>>,
        localised_string: impl Into<Vec<LocalisedCharacterStringProperty>>,
    ) -> Self {
        Self {
            description: description.into(),
            locale: locale.into(),
            date: date.into(),
            responsible_party: responsible_party.into(),
            localised_string: localised_string.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    PtLocaleContainer in ns::GMD, Plain as Other, extras;
    0 description = element(ns::GMD, "description");
    1 locale = element(ns::GMD, "locale");
    2 date = element(ns::GMD, "date").occurs(1, UNBOUNDED);
    3 responsible_party = element(ns::GMD, "responsibleParty").occurs(1, UNBOUNDED);
    4 localised_string = element(ns::GMD, "localisedString").occurs(1, UNBOUNDED);
}

/// The type `gmd:PT_LocaleContainer_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct PtLocaleContainerProperty {
    /// `gmd:PT_LocaleContainer`, 0..1.
    pub pt_locale_container: Option<Box<PtLocaleContainer>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PtLocaleContainerProperty);

bind::object! {
    PtLocaleContainerProperty in ns::GMD, Plain as Property, extras;
    0 pt_locale_container = element(ns::GMD, "PT_LocaleContainer").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:PT_Locale_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct PtLocaleProperty {
    /// `gmd:PT_Locale`, 0..1.
    pub pt_locale: Option<Box<PtLocale>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PtLocaleProperty);

bind::object! {
    PtLocaleProperty in ns::GMD, Plain as Property, extras;
    0 pt_locale = element(ns::GMD, "PT_Locale").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gmd:RS_Identifier_Type`, which extends `gmd:MD_Identifier_Type`.
#[derive(Clone, PartialEq)]
pub struct RsIdentifier {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gmd:authority`, 0..1.
    pub authority: Option<Box<CiCitationProperty>>,
    /// `gmd:code`, 1.
    pub code: Box<gco::CharacterStringProperty>,
    /// `gmd:codeSpace`, 0..1.
    pub code_space: Option<Box<gco::CharacterStringProperty>>,
    /// `gmd:version`, 0..1.
    pub version: Option<Box<gco::CharacterStringProperty>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl RsIdentifier {
    /// Takes what is required, and leaves the rest out.
    pub fn new(code: impl Into<Box<gco::CharacterStringProperty>>) -> Self {
        Self {
            code: code.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gco::AbstractObjectType for RsIdentifier {}

bind::object! {
    RsIdentifier in ns::GMD, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 authority = element(ns::GMD, "authority").optional();
    3 code = element(ns::GMD, "code");
    4 code_space = element(ns::GMD, "codeSpace").optional();
    5 version = element(ns::GMD, "version").optional();
}

/// The type `gmd:RS_Identifier_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct RsIdentifierProperty {
    /// `gmd:RS_Identifier`, 0..1.
    pub rs_identifier: Option<Box<RsIdentifier>>,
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
    /// The attribute `uuidref`, 0..1.
    pub uuidref: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(RsIdentifierProperty);

bind::object! {
    RsIdentifierProperty in ns::GMD, Plain as Property, extras;
    0 rs_identifier = element(ns::GMD, "RS_Identifier").optional();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
    8 uuidref = attribute("", "uuidref").optional();
    9 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// What may stand for `gmd:AbstractRS_ReferenceSystem`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum RsReferenceSystem {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { RsReferenceSystem, blank Extension; 0 Extension = extension(&[name(ns::GMD, "AbstractRS_ReferenceSystem")], true); }

/// The type `gmd:URL_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct UrlProperty {
    /// `gmd:URL`, 0..1.
    pub url: Option<String>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(UrlProperty);

bind::object! {
    UrlProperty in ns::GMD, Plain as Other, extras;
    0 url = element(ns::GMD, "URL").optional().with(URI);
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}
