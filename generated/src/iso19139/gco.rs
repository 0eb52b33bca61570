// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.isotc211.org/2005/gco`.

use crate::bind;
use crate::iso19139::gmd;
use crate::gml32;

#[allow(dead_code)]
mod ns {
    pub const GCO: &str = "http://www.isotc211.org/2005/gco";
    pub const GMD: &str = "http://www.isotc211.org/2005/gmd";
    pub const XLINK: &str = "http://www.w3.org/1999/xlink";
}

/// The fields of the abstract type `gco:AbstractObject_Type`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractObjectType: bind::reflect::Object {
    /// The attribute `id`, 0..1.
    fn id(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 0))
    }
    /// The attribute `id`, 0..1.
    fn id_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 0))
    }
    /// The attribute `uuid`, 0..1.
    fn uuid(&self) -> &Option<String> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 1))
    }
    /// The attribute `uuid`, 0..1.
    fn uuid_mut(&mut self) -> &mut Option<String> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 1))
    }
}

/// The type `gco:Angle_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct AngleProperty {
    /// `gco:Angle`, 0..1.
    pub angle: Option<gml32::Angle>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AngleProperty);

bind::object! {
    AngleProperty in ns::GCO, Plain as Other, extras;
    0 angle = element(ns::GCO, "Angle").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// `gco:CharacterString` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyCharacterString {
    /// `gco:CharacterString`.
    CharacterString(String),
    /// `gmd:CI_DateTypeCode`.
    CiDateTypeCode(Box<CodeListValue>),
    /// `gmd:CI_OnLineFunctionCode`.
    CiOnLineFunctionCode(Box<CodeListValue>),
    /// `gmd:CI_PresentationFormCode`.
    CiPresentationFormCode(Box<CodeListValue>),
    /// `gmd:CI_RoleCode`.
    CiRoleCode(Box<CodeListValue>),
    /// `gmd:Country`.
    Country(Box<CodeListValue>),
    /// `gmd:DQ_EvaluationMethodTypeCode`.
    DqEvaluationMethodTypeCode(Box<CodeListValue>),
    /// `gmd:DS_AssociationTypeCode`.
    DsAssociationTypeCode(Box<CodeListValue>),
    /// `gmd:DS_InitiativeTypeCode`.
    DsInitiativeTypeCode(Box<CodeListValue>),
    /// `gmd:LanguageCode`.
    LanguageCode(Box<CodeListValue>),
    /// `gmd:LocalisedCharacterString`.
    LocalisedCharacterString(gmd::LocalisedCharacterString),
    /// `gmd:MD_CellGeometryCode`.
    MdCellGeometryCode(Box<CodeListValue>),
    /// `gmd:MD_CharacterSetCode`.
    MdCharacterSetCode(Box<CodeListValue>),
    /// `gmd:MD_ClassificationCode`.
    MdClassificationCode(Box<CodeListValue>),
    /// `gmd:MD_CoverageContentTypeCode`.
    MdCoverageContentTypeCode(Box<CodeListValue>),
    /// `gmd:MD_DatatypeCode`.
    MdDatatypeCode(Box<CodeListValue>),
    /// `gmd:MD_DimensionNameTypeCode`.
    MdDimensionNameTypeCode(Box<CodeListValue>),
    /// `gmd:MD_DistributionUnits`.
    MdDistributionUnits(Box<CodeListValue>),
    /// `gmd:MD_GeometricObjectTypeCode`.
    MdGeometricObjectTypeCode(Box<CodeListValue>),
    /// `gmd:MD_ImagingConditionCode`.
    MdImagingConditionCode(Box<CodeListValue>),
    /// `gmd:MD_KeywordTypeCode`.
    MdKeywordTypeCode(Box<CodeListValue>),
    /// `gmd:MD_MaintenanceFrequencyCode`.
    MdMaintenanceFrequencyCode(Box<CodeListValue>),
    /// `gmd:MD_MediumFormatCode`.
    MdMediumFormatCode(Box<CodeListValue>),
    /// `gmd:MD_MediumNameCode`.
    MdMediumNameCode(Box<CodeListValue>),
    /// `gmd:MD_ObligationCode`.
    MdObligationCode(gmd::MdObligationCode),
    /// `gmd:MD_PixelOrientationCode`.
    MdPixelOrientationCode(gmd::MdPixelOrientationCode),
    /// `gmd:MD_ProgressCode`.
    MdProgressCode(Box<CodeListValue>),
    /// `gmd:MD_RestrictionCode`.
    MdRestrictionCode(Box<CodeListValue>),
    /// `gmd:MD_ScopeCode`.
    MdScopeCode(Box<CodeListValue>),
    /// `gmd:MD_SpatialRepresentationTypeCode`.
    MdSpatialRepresentationTypeCode(Box<CodeListValue>),
    /// `gmd:MD_TopicCategoryCode`.
    MdTopicCategoryCode(gmd::MdTopicCategoryCode),
    /// `gmd:MD_TopologyLevelCode`.
    MdTopologyLevelCode(Box<CodeListValue>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnyCharacterString, blank Extension;
    0 CharacterString = element(ns::GCO, "CharacterString");
    1 CiDateTypeCode = element(ns::GMD, "CI_DateTypeCode");
    2 CiOnLineFunctionCode = element(ns::GMD, "CI_OnLineFunctionCode");
    3 CiPresentationFormCode = element(ns::GMD, "CI_PresentationFormCode");
    4 CiRoleCode = element(ns::GMD, "CI_RoleCode");
    5 Country = element(ns::GMD, "Country");
    6 DqEvaluationMethodTypeCode = element(ns::GMD, "DQ_EvaluationMethodTypeCode");
    7 DsAssociationTypeCode = element(ns::GMD, "DS_AssociationTypeCode");
    8 DsInitiativeTypeCode = element(ns::GMD, "DS_InitiativeTypeCode");
    9 LanguageCode = element(ns::GMD, "LanguageCode");
    10 LocalisedCharacterString = element(ns::GMD, "LocalisedCharacterString");
    11 MdCellGeometryCode = element(ns::GMD, "MD_CellGeometryCode");
    12 MdCharacterSetCode = element(ns::GMD, "MD_CharacterSetCode");
    13 MdClassificationCode = element(ns::GMD, "MD_ClassificationCode");
    14 MdCoverageContentTypeCode = element(ns::GMD, "MD_CoverageContentTypeCode");
    15 MdDatatypeCode = element(ns::GMD, "MD_DatatypeCode");
    16 MdDimensionNameTypeCode = element(ns::GMD, "MD_DimensionNameTypeCode");
    17 MdDistributionUnits = element(ns::GMD, "MD_DistributionUnits");
    18 MdGeometricObjectTypeCode = element(ns::GMD, "MD_GeometricObjectTypeCode");
    19 MdImagingConditionCode = element(ns::GMD, "MD_ImagingConditionCode");
    20 MdKeywordTypeCode = element(ns::GMD, "MD_KeywordTypeCode");
    21 MdMaintenanceFrequencyCode = element(ns::GMD, "MD_MaintenanceFrequencyCode");
    22 MdMediumFormatCode = element(ns::GMD, "MD_MediumFormatCode");
    23 MdMediumNameCode = element(ns::GMD, "MD_MediumNameCode");
    24 MdObligationCode = element(ns::GMD, "MD_ObligationCode");
    25 MdPixelOrientationCode = element(ns::GMD, "MD_PixelOrientationCode");
    26 MdProgressCode = element(ns::GMD, "MD_ProgressCode");
    27 MdRestrictionCode = element(ns::GMD, "MD_RestrictionCode");
    28 MdScopeCode = element(ns::GMD, "MD_ScopeCode");
    29 MdSpatialRepresentationTypeCode = element(ns::GMD, "MD_SpatialRepresentationTypeCode");
    30 MdTopicCategoryCode = element(ns::GMD, "MD_TopicCategoryCode");
    31 MdTopologyLevelCode = element(ns::GMD, "MD_TopologyLevelCode");
    32 Extension = extension(&[name(ns::GCO, "CharacterString")], false);
}

/// `gco:Length` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyLength {
    /// `gco:Length`.
    Length(gml32::Length),
    /// `gco:Distance`.
    Distance(gml32::Length),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnyLength, blank Extension;
    0 Length = element(ns::GCO, "Length");
    1 Distance = element(ns::GCO, "Distance");
    2 Extension = extension(&[name(ns::GCO, "Length")], false);
}

/// `gco:Measure` or what may stand for it.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AnyMeasure {
    /// `gco:Measure`.
    Measure(Box<gml32::Measure>),
    /// `gco:Angle`.
    Angle(Box<gml32::Angle>),
    /// `gco:Distance`.
    Distance(gml32::Length),
    /// `gco:Length`.
    Length(gml32::Length),
    /// `gco:Scale`.
    Scale(gml32::Scale),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AnyMeasure, blank Extension;
    0 Measure = element(ns::GCO, "Measure");
    1 Angle = element(ns::GCO, "Angle");
    2 Distance = element(ns::GCO, "Distance");
    3 Length = element(ns::GCO, "Length");
    4 Scale = element(ns::GCO, "Scale");
    5 Extension = extension(&[name(ns::GCO, "Measure")], false);
}

/// The type `gco:Binary_Type`, which extends `xs:string`.
#[derive(Clone, PartialEq)]
pub struct Binary {
    /// The text.
    pub value: String,
    /// The attribute `src`, 0..1.
    pub src: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Binary {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Binary in ns::GCO, Plain as Other, extras;
    0 value = text();
    1 src = attribute("", "src").optional().with(URI);
}

/// The type `gco:Binary_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct BinaryProperty {
    /// `gco:Binary`, 0..1.
    pub binary: Option<Binary>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BinaryProperty);

bind::object! {
    BinaryProperty in ns::GCO, Plain as Other, extras;
    0 binary = element(ns::GCO, "Binary").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gco:Boolean_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct BooleanProperty {
    /// `gco:Boolean`, 0..1.
    pub boolean: Option<bool>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BooleanProperty);

bind::object! {
    BooleanProperty in ns::GCO, Plain as Other, extras;
    0 boolean = element(ns::GCO, "Boolean").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gco:CharacterString_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct CharacterStringProperty {
    /// The substitution group of `gco:CharacterString`, 0..1.
    pub character_string: Option<AnyCharacterString>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CharacterStringProperty);

bind::object! {
    CharacterStringProperty in ns::GCO, Plain as Other, extras;
    0 character_string = item::<AnyCharacterString>().optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gco:CodeListValue_Type`, which extends `xs:string`.
#[derive(Clone, PartialEq)]
pub struct CodeListValue {
    /// The text.
    pub value: String,
    /// The attribute `codeList`, 1.
    pub code_list: String,
    /// The attribute `codeListValue`, 1.
    pub code_list_value: String,
    /// The attribute `codeSpace`, 0..1.
    pub code_space: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CodeListValue {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        value: impl Into<String>,
        code_list: impl Into<String>,
        code_list_value: impl Into<String>,
    ) -> Self {
        Self {
            value: value.into(),
            code_list: code_list.into(),
            code_list_value: code_list_value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    CodeListValue in ns::GCO, Plain as Other, extras;
    0 value = text();
    1 code_list = attribute("", "codeList").with(URI);
    2 code_list_value = attribute("", "codeListValue").with(URI);
    3 code_space = attribute("", "codeSpace").optional().with(URI);
}

/// The type `gco:Date_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DateProperty {
    /// Nested content, 0..1.
    pub date_or_date_time: Option<DatePropertyDateOrDateTime>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DateProperty);

bind::object! {
    DateProperty in ns::GCO, Plain as Other, extras;
    0 date_or_date_time = item::<DatePropertyDateOrDateTime>().optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// A choice of children in `Date_PropertyType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DatePropertyDateOrDateTime {
    /// `gco:Date`.
    Date(bind::Nillable<String>),
    /// `gco:DateTime`.
    DateTime(bind::DateTime),
}

bind::choice! {
    DatePropertyDateOrDateTime, blank Date;
    0 Date = element(ns::GCO, "Date");
    1 DateTime = element(ns::GCO, "DateTime");
}

/// The type `gco:DateTime_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DateTimeProperty {
    /// `gco:DateTime`, 0..1.
    pub date_time: Option<bind::DateTime>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DateTimeProperty);

bind::object! {
    DateTimeProperty in ns::GCO, Plain as Other, extras;
    0 date_time = element(ns::GCO, "DateTime").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gco:Decimal_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DecimalProperty {
    /// `gco:Decimal`, 0..1.
    pub decimal: Option<bind::Decimal>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DecimalProperty);

bind::object! {
    DecimalProperty in ns::GCO, Plain as Other, extras;
    0 decimal = element(ns::GCO, "Decimal").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gco:Distance_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct DistanceProperty {
    /// `gco:Distance`, 0..1.
    pub distance: Option<gml32::Length>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DistanceProperty);

bind::object! {
    DistanceProperty in ns::GCO, Plain as Other, extras;
    0 distance = element(ns::GCO, "Distance").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// What may stand for `gco:AbstractGenericName`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GenericName {
    /// `gco:LocalName`.
    LocalName(gml32::Code),
    /// `gco:ScopedName`.
    ScopedName(gml32::Code),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    GenericName, blank Extension;
    0 LocalName = element(ns::GCO, "LocalName");
    1 ScopedName = element(ns::GCO, "ScopedName");
    2 Extension = extension(&[name(ns::GCO, "AbstractGenericName")], true);
}

/// The type `gco:GenericName_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct GenericNameProperty {
    /// The substitution group of `gco:AbstractGenericName`, 0..1.
    pub generic_name: Option<GenericName>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(GenericNameProperty);

bind::object! {
    GenericNameProperty in ns::GCO, Plain as Other, extras;
    0 generic_name = item::<GenericName>().optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gco:Integer_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct IntegerProperty {
    /// `gco:Integer`, 0..1.
    pub integer: Option<i64>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(IntegerProperty);

bind::object! {
    IntegerProperty in ns::GCO, Plain as Other, extras;
    0 integer = element(ns::GCO, "Integer").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gco:Length_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct LengthProperty {
    /// The substitution group of `gco:Length`, 0..1.
    pub length: Option<AnyLength>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(LengthProperty);

bind::object! {
    LengthProperty in ns::GCO, Plain as Other, extras;
    0 length = item::<AnyLength>().optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gco:LocalName_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct LocalNameProperty {
    /// `gco:LocalName`, 0..1.
    pub local_name: Option<gml32::Code>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(LocalNameProperty);

bind::object! {
    LocalNameProperty in ns::GCO, Plain as Other, extras;
    0 local_name = element(ns::GCO, "LocalName").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gco:Measure_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MeasureProperty {
    /// The substitution group of `gco:Measure`, 0..1.
    pub measure: Option<AnyMeasure>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MeasureProperty);

bind::object! {
    MeasureProperty in ns::GCO, Plain as Other, extras;
    0 measure = item::<AnyMeasure>().optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gco:MemberName_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MemberName {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gco:aName`, 1.
    pub a_name: Box<CharacterStringProperty>,
    /// `gco:attributeType`, 1.
    pub attribute_type: Box<TypeNameProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MemberName {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        a_name: impl Into<Box<CharacterStringProperty>>,
        attribute_type: impl Into<Box<TypeNameProperty>>,
    ) -> Self {
        Self {
            a_name: a_name.into(),
            attribute_type: attribute_type.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractObjectType for MemberName {}

bind::object! {
    MemberName in ns::GCO, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 a_name = element(ns::GCO, "aName");
    3 attribute_type = element(ns::GCO, "attributeType");
}

/// The type `gco:MemberName_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MemberNameProperty {
    /// `gco:MemberName`, 0..1.
    pub member_name: Option<Box<MemberName>>,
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

bind::all_optional!(MemberNameProperty);

bind::object! {
    MemberNameProperty in ns::GCO, Plain as Property, extras;
    0 member_name = element(ns::GCO, "MemberName").optional();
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

/// The type `gco:Multiplicity_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct Multiplicity {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gco:range`, 1..n.
    pub range: Vec<MultiplicityRangeProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Multiplicity {
    /// Takes what is required, and leaves the rest out.
    pub fn new(range: impl Into<Vec<MultiplicityRangeProperty>>) -> Self {
        Self {
            range: range.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractObjectType for Multiplicity {}

bind::object! {
    Multiplicity in ns::GCO, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 range = element(ns::GCO, "range").occurs(1, UNBOUNDED);
}

/// The type `gco:Multiplicity_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MultiplicityProperty {
    /// `gco:Multiplicity`, 0..1.
    pub multiplicity: Option<Box<Multiplicity>>,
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

bind::all_optional!(MultiplicityProperty);

bind::object! {
    MultiplicityProperty in ns::GCO, Plain as Property, extras;
    0 multiplicity = element(ns::GCO, "Multiplicity").optional();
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

/// The type `gco:MultiplicityRange_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct MultiplicityRange {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gco:lower`, 1.
    pub lower: Box<IntegerProperty>,
    /// `gco:upper`, 1.
    pub upper: Box<UnlimitedIntegerProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl MultiplicityRange {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        lower: impl Into<Box<IntegerProperty>>,
        upper: impl Into<Box<UnlimitedIntegerProperty>>,
    ) -> Self {
        Self {
            lower: lower.into(),
            upper: upper.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractObjectType for MultiplicityRange {}

bind::object! {
    MultiplicityRange in ns::GCO, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 lower = element(ns::GCO, "lower");
    3 upper = element(ns::GCO, "upper");
}

/// The type `gco:MultiplicityRange_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct MultiplicityRangeProperty {
    /// `gco:MultiplicityRange`, 0..1.
    pub multiplicity_range: Option<Box<MultiplicityRange>>,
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

bind::all_optional!(MultiplicityRangeProperty);

bind::object! {
    MultiplicityRangeProperty in ns::GCO, Plain as Property, extras;
    0 multiplicity_range = element(ns::GCO, "MultiplicityRange").optional();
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

/// The type `gco:Number_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct NumberProperty {
    /// Nested content, 0..1.
    pub real_or_decimal_or_integer: Option<NumberPropertyRealOrDecimalOrInteger>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(NumberProperty);

bind::object! {
    NumberProperty in ns::GCO, Plain as Other, extras;
    0 real_or_decimal_or_integer = item::<NumberPropertyRealOrDecimalOrInteger>().optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// A choice of children in `Number_PropertyType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum NumberPropertyRealOrDecimalOrInteger {
    /// `gco:Real`.
    Real(f64),
    /// `gco:Decimal`.
    Decimal(bind::Decimal),
    /// `gco:Integer`.
    Integer(i64),
}

bind::choice! {
    NumberPropertyRealOrDecimalOrInteger, blank Real;
    0 Real = element(ns::GCO, "Real");
    1 Decimal = element(ns::GCO, "Decimal");
    2 Integer = element(ns::GCO, "Integer");
}

/// What may stand for `gco:AbstractObject`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Object {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { Object, blank Extension; 0 Extension = extension(&[name(ns::GCO, "AbstractObject")], true); }

/// The type `gco:ObjectReference_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct ObjectReferenceProperty {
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

bind::all_optional!(ObjectReferenceProperty);

bind::object! {
    ObjectReferenceProperty in ns::GCO, Plain as Property, extras;
    0 type_ = attribute(ns::XLINK, "type").optional();
    1 href = attribute(ns::XLINK, "href").optional().with(URI);
    2 role = attribute(ns::XLINK, "role").optional().with(URI);
    3 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    4 title = attribute(ns::XLINK, "title").optional();
    5 show = attribute(ns::XLINK, "show").optional();
    6 actuate = attribute(ns::XLINK, "actuate").optional();
    7 uuidref = attribute("", "uuidref").optional();
    8 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gco:Real_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct RealProperty {
    /// `gco:Real`, 0..1.
    pub real: Option<f64>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(RealProperty);

bind::object! {
    RealProperty in ns::GCO, Plain as Other, extras;
    0 real = element(ns::GCO, "Real").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gco:Record_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct RecordProperty {
    /// `gco:Record`, 0..1.
    pub record: Option<bind::AnyContent>,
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

bind::all_optional!(RecordProperty);

bind::object! {
    RecordProperty in ns::GCO, Plain as Property, extras;
    0 record = element(ns::GCO, "Record").optional();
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

/// The type `gco:RecordType_Type`, which extends `xs:string`.
#[derive(Clone, PartialEq)]
pub struct RecordType {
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
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl RecordType {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    RecordType in ns::GCO, Plain as TextOrLink, extras;
    0 value = text();
    1 type_ = attribute(ns::XLINK, "type").optional();
    2 href = attribute(ns::XLINK, "href").optional().with(URI);
    3 role = attribute(ns::XLINK, "role").optional().with(URI);
    4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    5 title = attribute(ns::XLINK, "title").optional();
    6 show = attribute(ns::XLINK, "show").optional();
    7 actuate = attribute(ns::XLINK, "actuate").optional();
}

/// The type `gco:RecordType_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct RecordTypeProperty {
    /// `gco:RecordType`, 0..1.
    pub record_type: Option<Box<RecordType>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(RecordTypeProperty);

bind::object! {
    RecordTypeProperty in ns::GCO, Plain as Other, extras;
    0 record_type = element(ns::GCO, "RecordType").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gco:Scale_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct ScaleProperty {
    /// `gco:Scale`, 0..1.
    pub scale: Option<gml32::Scale>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ScaleProperty);

bind::object! {
    ScaleProperty in ns::GCO, Plain as Other, extras;
    0 scale = element(ns::GCO, "Scale").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gco:ScopedName_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct ScopedNameProperty {
    /// `gco:ScopedName`, 0..1.
    pub scoped_name: Option<gml32::Code>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ScopedNameProperty);

bind::object! {
    ScopedNameProperty in ns::GCO, Plain as Other, extras;
    0 scoped_name = element(ns::GCO, "ScopedName").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}

/// The type `gco:TypeName_Type`, which extends `gco:AbstractObject_Type`.
#[derive(Clone, PartialEq)]
pub struct TypeName {
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `uuid`, 0..1.
    pub uuid: Option<String>,
    /// `gco:aName`, 1.
    pub a_name: Box<CharacterStringProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TypeName {
    /// Takes what is required, and leaves the rest out.
    pub fn new(a_name: impl Into<Box<CharacterStringProperty>>) -> Self {
        Self {
            a_name: a_name.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractObjectType for TypeName {}

bind::object! {
    TypeName in ns::GCO, Plain as Other, extras;
    0 id = attribute("", "id").optional().with(ID);
    1 uuid = attribute("", "uuid").optional();
    2 a_name = element(ns::GCO, "aName");
}

/// The type `gco:TypeName_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct TypeNameProperty {
    /// `gco:TypeName`, 0..1.
    pub type_name: Option<Box<TypeName>>,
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

bind::all_optional!(TypeNameProperty);

bind::object! {
    TypeNameProperty in ns::GCO, Plain as Property, extras;
    0 type_name = element(ns::GCO, "TypeName").optional();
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

/// The type `gco:UnlimitedInteger_Type`, which extends `xs:nonNegativeInteger`.
#[derive(Clone, PartialEq)]
pub struct UnlimitedInteger {
    /// The text.
    pub value: u64,
    /// The attribute `isInfinite`, 0..1.
    pub is_infinite: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl UnlimitedInteger {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: u64) -> Self {
        Self {
            value,
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    UnlimitedInteger in ns::GCO, Plain as Other, extras;
    0 value = text();
    1 is_infinite = attribute("", "isInfinite").optional();
}

/// The type `gco:UnlimitedInteger_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct UnlimitedIntegerProperty {
    /// `gco:UnlimitedInteger`, 0..1.
    pub unlimited_integer: Option<bind::Nillable<UnlimitedInteger>>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(UnlimitedIntegerProperty);

bind::object! {
    UnlimitedIntegerProperty in ns::GCO, Plain as Other, extras;
    0 unlimited_integer = element(ns::GCO, "UnlimitedInteger").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}
