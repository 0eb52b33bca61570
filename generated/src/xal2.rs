// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `urn:oasis:names:tc:ciq:xsdschema:xAL:2.0`.

use crate::bind;

#[allow(dead_code)]
mod ns {
    pub const XAL: &str = "urn:oasis:names:tc:ciq:xsdschema:xAL:2.0";
}

/// The element `xAL:AddressDetails`, of the type `xAL:AddressDetails`.
#[derive(Clone, PartialEq)]
pub struct AddressDetails {
    /// `xAL:PostalServiceElements`, 0..1.
    pub postal_service_elements: Option<Box<AddressDetailsPostalServiceElements>>,
    /// Nested content, 0..1.
    pub address_choice: Option<AddressDetailsAddressChoice>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `AddressType`, 0..1.
    pub address_type: Option<String>,
    /// The attribute `CurrentStatus`, 0..1.
    pub current_status: Option<String>,
    /// The attribute `ValidFromDate`, 0..1.
    pub valid_from_date: Option<String>,
    /// The attribute `ValidToDate`, 0..1.
    pub valid_to_date: Option<String>,
    /// The attribute `Usage`, 0..1.
    pub usage: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// The attribute `AddressDetailsKey`, 0..1.
    pub address_details_key: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AddressDetails);

bind::object! {
    AddressDetails in ns::XAL, Plain as Other, extras;
    0 postal_service_elements = element(ns::XAL, "PostalServiceElements").optional();
    1 address_choice = item::<AddressDetailsAddressChoice>().optional();
    2 any = any(&[ns::XAL, ""], true, false).many();
    3 address_type = attribute("", "AddressType").optional();
    4 current_status = attribute("", "CurrentStatus").optional();
    5 valid_from_date = attribute("", "ValidFromDate").optional();
    6 valid_to_date = attribute("", "ValidToDate").optional();
    7 usage = attribute("", "Usage").optional();
    8 code = attribute("", "Code").optional();
    9 address_details_key = attribute("", "AddressDetailsKey").optional();
}

bind::element! { AddressDetails = element(ns::XAL, "AddressDetails"); }

/// The type of `AddressDetails/Address`.
#[derive(Clone, PartialEq)]
pub struct AddressDetailsAddress {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AddressDetailsAddress);

bind::object! {
    AddressDetailsAddress in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// A choice of children in `AddressDetails`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AddressDetailsAddressChoice {
    /// `xAL:Address`.
    Address(AddressDetailsAddress),
    /// `xAL:AddressLines`.
    AddressLines(Box<AddressLines>),
    /// `xAL:Country`.
    Country(Box<AddressDetailsCountry>),
    /// `xAL:AdministrativeArea`.
    AdministrativeArea(Box<AdministrativeArea>),
    /// `xAL:Locality`.
    Locality(Box<Locality>),
    /// `xAL:Thoroughfare`.
    Thoroughfare(Box<Thoroughfare>),
}

bind::choice! {
    AddressDetailsAddressChoice, blank Address;
    0 Address = element(ns::XAL, "Address");
    1 AddressLines = element(ns::XAL, "AddressLines");
    2 Country = element(ns::XAL, "Country");
    3 AdministrativeArea = element(ns::XAL, "AdministrativeArea");
    4 Locality = element(ns::XAL, "Locality");
    5 Thoroughfare = element(ns::XAL, "Thoroughfare");
}

/// The type of `AddressDetails/Country`.
#[derive(Clone, PartialEq)]
pub struct AddressDetailsCountry {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:CountryNameCode`, 0..n.
    pub country_name_code: Vec<AddressDetailsCountryCountryNameCode>,
    /// `xAL:CountryName`, 0..n.
    pub country_name: Vec<CountryName>,
    /// Nested content, 0..1.
    pub administrative_area_choice: Option<
        AddressDetailsCountryAdministrativeAreaChoice,
    >,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AddressDetailsCountry);

bind::object! {
    AddressDetailsCountry in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 country_name_code = element(ns::XAL, "CountryNameCode").many();
    2 country_name = element(ns::XAL, "CountryName").many();
    3 administrative_area_choice = item::<AddressDetailsCountryAdministrativeAreaChoice>().optional();
    4 any = any(&[ns::XAL, ""], true, false).many();
}

/// A choice of children in `AddressDetails/Country`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AddressDetailsCountryAdministrativeAreaChoice {
    /// `xAL:AdministrativeArea`.
    AdministrativeArea(Box<AdministrativeArea>),
    /// `xAL:Locality`.
    Locality(Box<Locality>),
    /// `xAL:Thoroughfare`.
    Thoroughfare(Box<Thoroughfare>),
}

bind::choice! {
    AddressDetailsCountryAdministrativeAreaChoice, blank AdministrativeArea;
    0 AdministrativeArea = element(ns::XAL, "AdministrativeArea");
    1 Locality = element(ns::XAL, "Locality");
    2 Thoroughfare = element(ns::XAL, "Thoroughfare");
}

/// The type of `AddressDetails/Country/CountryNameCode`.
#[derive(Clone, PartialEq)]
pub struct AddressDetailsCountryCountryNameCode {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Scheme`, 0..1.
    pub scheme: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AddressDetailsCountryCountryNameCode);

bind::object! {
    AddressDetailsCountryCountryNameCode in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 scheme = attribute("", "Scheme").optional();
    2 code = attribute("", "Code").optional();
}

/// The type of `AddressDetails/PostalServiceElements`.
#[derive(Clone, PartialEq)]
pub struct AddressDetailsPostalServiceElements {
    /// `xAL:AddressIdentifier`, 0..n.
    pub address_identifier: Vec<AddressDetailsPostalServiceElementsAddressIdentifier>,
    /// `xAL:EndorsementLineCode`, 0..1.
    pub endorsement_line_code: Option<
        AddressDetailsPostalServiceElementsEndorsementLineCode,
    >,
    /// `xAL:KeyLineCode`, 0..1.
    pub key_line_code: Option<AddressDetailsPostalServiceElementsKeyLineCode>,
    /// `xAL:Barcode`, 0..1.
    pub barcode: Option<AddressDetailsPostalServiceElementsBarcode>,
    /// `xAL:SortingCode`, 0..1.
    pub sorting_code: Option<AddressDetailsPostalServiceElementsSortingCode>,
    /// `xAL:AddressLatitude`, 0..1.
    pub address_latitude: Option<AddressDetailsPostalServiceElementsAddressLatitude>,
    /// `xAL:AddressLatitudeDirection`, 0..1.
    pub address_latitude_direction: Option<
        AddressDetailsPostalServiceElementsAddressLatitudeDirection,
    >,
    /// `xAL:AddressLongitude`, 0..1.
    pub address_longitude: Option<AddressDetailsPostalServiceElementsAddressLongitude>,
    /// `xAL:AddressLongitudeDirection`, 0..1.
    pub address_longitude_direction: Option<
        AddressDetailsPostalServiceElementsAddressLongitudeDirection,
    >,
    /// `xAL:SupplementaryPostalServiceData`, 0..n.
    pub supplementary_postal_service_data: Vec<
        AddressDetailsPostalServiceElementsSupplementaryPostalServiceData,
    >,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AddressDetailsPostalServiceElements);

bind::object! {
    AddressDetailsPostalServiceElements in ns::XAL, Plain as Other, extras;
    0 address_identifier = element(ns::XAL, "AddressIdentifier").many();
    1 endorsement_line_code = element(ns::XAL, "EndorsementLineCode").optional();
    2 key_line_code = element(ns::XAL, "KeyLineCode").optional();
    3 barcode = element(ns::XAL, "Barcode").optional();
    4 sorting_code = element(ns::XAL, "SortingCode").optional();
    5 address_latitude = element(ns::XAL, "AddressLatitude").optional();
    6 address_latitude_direction = element(ns::XAL, "AddressLatitudeDirection").optional();
    7 address_longitude = element(ns::XAL, "AddressLongitude").optional();
    8 address_longitude_direction = element(ns::XAL, "AddressLongitudeDirection").optional();
    9 supplementary_postal_service_data = element(ns::XAL, "SupplementaryPostalServiceData").many();
    10 any = any(&[ns::XAL, ""], true, false).many();
    11 type_ = attribute("", "Type").optional();
}

/// The type of `AddressDetails/PostalServiceElements/AddressIdentifier`.
#[derive(Clone, PartialEq)]
pub struct AddressDetailsPostalServiceElementsAddressIdentifier {
    /// The text before the first child.
    pub value: String,
    /// The attribute `IdentifierType`, 0..1.
    pub identifier_type: Option<String>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AddressDetailsPostalServiceElementsAddressIdentifier);

bind::object! {
    AddressDetailsPostalServiceElementsAddressIdentifier in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 identifier_type = attribute("", "IdentifierType").optional();
    2 type_ = attribute("", "Type").optional();
    3 code = attribute("", "Code").optional();
}

/// The type of `AddressDetails/PostalServiceElements/AddressLatitude`.
#[derive(Clone, PartialEq)]
pub struct AddressDetailsPostalServiceElementsAddressLatitude {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AddressDetailsPostalServiceElementsAddressLatitude);

bind::object! {
    AddressDetailsPostalServiceElementsAddressLatitude in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The type of `AddressDetails/PostalServiceElements/AddressLatitudeDirection`.
#[derive(Clone, PartialEq)]
pub struct AddressDetailsPostalServiceElementsAddressLatitudeDirection {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AddressDetailsPostalServiceElementsAddressLatitudeDirection);

bind::object! {
    AddressDetailsPostalServiceElementsAddressLatitudeDirection in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The type of `AddressDetails/PostalServiceElements/AddressLongitude`.
#[derive(Clone, PartialEq)]
pub struct AddressDetailsPostalServiceElementsAddressLongitude {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AddressDetailsPostalServiceElementsAddressLongitude);

bind::object! {
    AddressDetailsPostalServiceElementsAddressLongitude in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The type of `AddressDetails/PostalServiceElements/AddressLongitudeDirection`.
#[derive(Clone, PartialEq)]
pub struct AddressDetailsPostalServiceElementsAddressLongitudeDirection {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AddressDetailsPostalServiceElementsAddressLongitudeDirection);

bind::object! {
    AddressDetailsPostalServiceElementsAddressLongitudeDirection in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The type of `AddressDetails/PostalServiceElements/Barcode`.
#[derive(Clone, PartialEq)]
pub struct AddressDetailsPostalServiceElementsBarcode {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AddressDetailsPostalServiceElementsBarcode);

bind::object! {
    AddressDetailsPostalServiceElementsBarcode in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The type of `AddressDetails/PostalServiceElements/EndorsementLineCode`.
#[derive(Clone, PartialEq)]
pub struct AddressDetailsPostalServiceElementsEndorsementLineCode {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AddressDetailsPostalServiceElementsEndorsementLineCode);

bind::object! {
    AddressDetailsPostalServiceElementsEndorsementLineCode in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The type of `AddressDetails/PostalServiceElements/KeyLineCode`.
#[derive(Clone, PartialEq)]
pub struct AddressDetailsPostalServiceElementsKeyLineCode {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AddressDetailsPostalServiceElementsKeyLineCode);

bind::object! {
    AddressDetailsPostalServiceElementsKeyLineCode in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The type of `AddressDetails/PostalServiceElements/SortingCode`.
#[derive(Clone, PartialEq)]
pub struct AddressDetailsPostalServiceElementsSortingCode {
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AddressDetailsPostalServiceElementsSortingCode);

bind::object! {
    AddressDetailsPostalServiceElementsSortingCode in ns::XAL, Plain as Other, extras;
    0 type_ = attribute("", "Type").optional();
    1 code = attribute("", "Code").optional();
}

/// The type of `AddressDetails/PostalServiceElements/SupplementaryPostalServiceData`.
#[derive(Clone, PartialEq)]
pub struct AddressDetailsPostalServiceElementsSupplementaryPostalServiceData {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AddressDetailsPostalServiceElementsSupplementaryPostalServiceData);

bind::object! {
    AddressDetailsPostalServiceElementsSupplementaryPostalServiceData in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The element `xAL:AddressLine`.
#[derive(Clone, PartialEq)]
pub struct AddressLine {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AddressLine);

bind::object! {
    AddressLine in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

bind::element! { AddressLine = element(ns::XAL, "AddressLine"); }

/// The type `xAL:AddressLinesType`.
#[derive(Clone, PartialEq)]
pub struct AddressLines {
    /// `xAL:AddressLine`, 1..n.
    pub address_line: Vec<AddressLine>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressLines {
    /// Takes what is required, and leaves the rest out.
    pub fn new(address_line: impl Into<Vec<AddressLine>>) -> Self {
        Self {
            address_line: address_line.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AddressLines in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").occurs(1, UNBOUNDED);
    1 any = any(&[ns::XAL, ""], true, false).many();
}

/// The element `xAL:AdministrativeArea`.
#[derive(Clone, PartialEq)]
pub struct AdministrativeArea {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:AdministrativeAreaName`, 0..n.
    pub administrative_area_name: Vec<AdministrativeAreaAdministrativeAreaName>,
    /// `xAL:SubAdministrativeArea`, 0..1.
    pub sub_administrative_area: Option<Box<AdministrativeAreaSubAdministrativeArea>>,
    /// Nested content, 0..1.
    pub locality_or_post_office_or_postal_code: Option<
        AdministrativeAreaLocalityOrPostOfficeOrPostalCode,
    >,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `UsageType`, 0..1.
    pub usage_type: Option<String>,
    /// The attribute `Indicator`, 0..1.
    pub indicator: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AdministrativeArea);

bind::object! {
    AdministrativeArea in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 administrative_area_name = element(ns::XAL, "AdministrativeAreaName").many();
    2 sub_administrative_area = element(ns::XAL, "SubAdministrativeArea").optional();
    3 locality_or_post_office_or_postal_code = item::<AdministrativeAreaLocalityOrPostOfficeOrPostalCode>().optional();
    4 any = any(&[ns::XAL, ""], true, false).many();
    5 type_ = attribute("", "Type").optional();
    6 usage_type = attribute("", "UsageType").optional();
    7 indicator = attribute("", "Indicator").optional();
}

bind::element! { AdministrativeArea = element(ns::XAL, "AdministrativeArea"); }

/// The type of `AdministrativeArea//AdministrativeAreaName`.
#[derive(Clone, PartialEq)]
pub struct AdministrativeAreaAdministrativeAreaName {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AdministrativeAreaAdministrativeAreaName);

bind::object! {
    AdministrativeAreaAdministrativeAreaName in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// A choice of children in `AdministrativeArea/`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdministrativeAreaLocalityOrPostOfficeOrPostalCode {
    /// `xAL:Locality`.
    Locality(Box<Locality>),
    /// `xAL:PostOffice`.
    PostOffice(Box<PostOffice>),
    /// `xAL:PostalCode`.
    PostalCode(Box<PostalCode>),
}

bind::choice! {
    AdministrativeAreaLocalityOrPostOfficeOrPostalCode, blank Locality;
    0 Locality = element(ns::XAL, "Locality");
    1 PostOffice = element(ns::XAL, "PostOffice");
    2 PostalCode = element(ns::XAL, "PostalCode");
}

/// The type of `AdministrativeArea//SubAdministrativeArea`.
#[derive(Clone, PartialEq)]
pub struct AdministrativeAreaSubAdministrativeArea {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:SubAdministrativeAreaName`, 0..n.
    pub sub_administrative_area_name: Vec<
        AdministrativeAreaSubAdministrativeAreaSubAdministrativeAreaName,
    >,
    /// Nested content, 0..1.
    pub locality_or_post_office_or_postal_code: Option<
        AdministrativeAreaSubAdministrativeAreaLocalityOrPostOfficeOrPostalCode,
    >,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `UsageType`, 0..1.
    pub usage_type: Option<String>,
    /// The attribute `Indicator`, 0..1.
    pub indicator: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AdministrativeAreaSubAdministrativeArea);

bind::object! {
    AdministrativeAreaSubAdministrativeArea in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 sub_administrative_area_name = element(ns::XAL, "SubAdministrativeAreaName").many();
    2 locality_or_post_office_or_postal_code = item::<AdministrativeAreaSubAdministrativeAreaLocalityOrPostOfficeOrPostalCode>().optional();
    3 any = any(&[ns::XAL, ""], true, false).many();
    4 type_ = attribute("", "Type").optional();
    5 usage_type = attribute("", "UsageType").optional();
    6 indicator = attribute("", "Indicator").optional();
}

/// A choice of children in `AdministrativeArea//SubAdministrativeArea`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdministrativeAreaSubAdministrativeAreaLocalityOrPostOfficeOrPostalCode {
    /// `xAL:Locality`.
    Locality(Box<Locality>),
    /// `xAL:PostOffice`.
    PostOffice(Box<PostOffice>),
    /// `xAL:PostalCode`.
    PostalCode(Box<PostalCode>),
}

bind::choice! {
    AdministrativeAreaSubAdministrativeAreaLocalityOrPostOfficeOrPostalCode, blank Locality;
    0 Locality = element(ns::XAL, "Locality");
    1 PostOffice = element(ns::XAL, "PostOffice");
    2 PostalCode = element(ns::XAL, "PostalCode");
}

/// The type of `AdministrativeArea//SubAdministrativeArea/SubAdministrativeAreaName`.
#[derive(Clone, PartialEq)]
pub struct AdministrativeAreaSubAdministrativeAreaSubAdministrativeAreaName {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AdministrativeAreaSubAdministrativeAreaSubAdministrativeAreaName);

bind::object! {
    AdministrativeAreaSubAdministrativeAreaSubAdministrativeAreaName in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The type `xAL:BuildingNameType`.
#[derive(Clone, PartialEq)]
pub struct BuildingName {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `TypeOccurrence`, 0..1.
    pub type_occurrence: Option<BuildingNameTypeOccurrence>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BuildingName);

bind::object! {
    BuildingName in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 type_occurrence = attribute("", "TypeOccurrence").optional();
    3 code = attribute("", "Code").optional();
}

/// The type of `BuildingNameType/TypeOccurrence`, which restricts `xs:NMTOKEN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum BuildingNameTypeOccurrence {
    /// `Before`
    Before,
    /// `After`
    After,
}

bind::enumeration! {
    BuildingNameTypeOccurrence;
    Before = "Before";
    After = "After";
}

/// The element `xAL:CountryName`.
#[derive(Clone, PartialEq)]
pub struct CountryName {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CountryName);

bind::object! {
    CountryName in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

bind::element! { CountryName = element(ns::XAL, "CountryName"); }

/// The element `xAL:Department`.
#[derive(Clone, PartialEq)]
pub struct Department {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:DepartmentName`, 0..n.
    pub department_name: Vec<DepartmentDepartmentName>,
    /// `xAL:MailStop`, 0..1.
    pub mail_stop: Option<Box<MailStop>>,
    /// `xAL:PostalCode`, 0..1.
    pub postal_code: Option<Box<PostalCode>>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Department);

bind::object! {
    Department in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 department_name = element(ns::XAL, "DepartmentName").many();
    2 mail_stop = element(ns::XAL, "MailStop").optional();
    3 postal_code = element(ns::XAL, "PostalCode").optional();
    4 any = any(&[ns::XAL, ""], true, false).many();
    5 type_ = attribute("", "Type").optional();
}

bind::element! { Department = element(ns::XAL, "Department"); }

/// The type of `Department//DepartmentName`.
#[derive(Clone, PartialEq)]
pub struct DepartmentDepartmentName {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DepartmentDepartmentName);

bind::object! {
    DepartmentDepartmentName in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The type `xAL:DependentLocalityType`.
#[derive(Clone, PartialEq)]
pub struct DependentLocality {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:DependentLocalityName`, 0..n.
    pub dependent_locality_name: Vec<DependentLocalityDependentLocalityName>,
    /// `xAL:DependentLocalityNumber`, 0..1.
    pub dependent_locality_number: Option<DependentLocalityDependentLocalityNumber>,
    /// Nested content, 0..1.
    pub post_box_choice: Option<DependentLocalityPostBoxChoice>,
    /// `xAL:Thoroughfare`, 0..1.
    pub thoroughfare: Option<Box<Thoroughfare>>,
    /// `xAL:Premise`, 0..1.
    pub premise: Option<Box<Premise>>,
    /// `xAL:DependentLocality`, 0..1.
    pub dependent_locality: Option<Box<DependentLocality>>,
    /// `xAL:PostalCode`, 0..1.
    pub postal_code: Option<Box<PostalCode>>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `UsageType`, 0..1.
    pub usage_type: Option<String>,
    /// The attribute `Connector`, 0..1.
    pub connector: Option<String>,
    /// The attribute `Indicator`, 0..1.
    pub indicator: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DependentLocality);

bind::object! {
    DependentLocality in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 dependent_locality_name = element(ns::XAL, "DependentLocalityName").many();
    2 dependent_locality_number = element(ns::XAL, "DependentLocalityNumber").optional();
    3 post_box_choice = item::<DependentLocalityPostBoxChoice>().optional();
    4 thoroughfare = element(ns::XAL, "Thoroughfare").optional();
    5 premise = element(ns::XAL, "Premise").optional();
    6 dependent_locality = element(ns::XAL, "DependentLocality").optional();
    7 postal_code = element(ns::XAL, "PostalCode").optional();
    8 any = any(&[ns::XAL, ""], true, false).many();
    9 type_ = attribute("", "Type").optional();
    10 usage_type = attribute("", "UsageType").optional();
    11 connector = attribute("", "Connector").optional();
    12 indicator = attribute("", "Indicator").optional();
}

/// The type of `DependentLocalityType/DependentLocalityName`.
#[derive(Clone, PartialEq)]
pub struct DependentLocalityDependentLocalityName {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DependentLocalityDependentLocalityName);

bind::object! {
    DependentLocalityDependentLocalityName in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The type of `DependentLocalityType/DependentLocalityNumber`.
#[derive(Clone, PartialEq)]
pub struct DependentLocalityDependentLocalityNumber {
    /// The text before the first child.
    pub value: String,
    /// The attribute `NameNumberOccurrence`, 0..1.
    pub name_number_occurrence: Option<
        DependentLocalityDependentLocalityNumberNameNumberOccurrence,
    >,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(DependentLocalityDependentLocalityNumber);

bind::object! {
    DependentLocalityDependentLocalityNumber in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 name_number_occurrence = attribute("", "NameNumberOccurrence").optional();
    2 code = attribute("", "Code").optional();
}

/// The type of `DependentLocalityType/DependentLocalityNumber/NameNumberOccurrence`, which restricts `xs:NMTOKEN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum DependentLocalityDependentLocalityNumberNameNumberOccurrence {
    /// `Before`
    Before,
    /// `After`
    After,
}

bind::enumeration! {
    DependentLocalityDependentLocalityNumberNameNumberOccurrence;
    Before = "Before";
    After = "After";
}

/// A choice of children in `DependentLocalityType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum DependentLocalityPostBoxChoice {
    /// `xAL:PostBox`.
    PostBox(Box<PostBox>),
    /// `xAL:LargeMailUser`.
    LargeMailUser(Box<LargeMailUser>),
    /// `xAL:PostOffice`.
    PostOffice(Box<PostOffice>),
    /// `xAL:PostalRoute`.
    PostalRoute(Box<PostalRoute>),
}

bind::choice! {
    DependentLocalityPostBoxChoice, blank LargeMailUser;
    0 PostBox = element(ns::XAL, "PostBox");
    1 LargeMailUser = element(ns::XAL, "LargeMailUser");
    2 PostOffice = element(ns::XAL, "PostOffice");
    3 PostalRoute = element(ns::XAL, "PostalRoute");
}

/// The type `xAL:FirmType`.
#[derive(Clone, PartialEq)]
pub struct Firm {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:FirmName`, 0..n.
    pub firm_name: Vec<FirmFirmName>,
    /// `xAL:Department`, 0..n.
    pub department: Vec<Department>,
    /// `xAL:MailStop`, 0..1.
    pub mail_stop: Option<Box<MailStop>>,
    /// `xAL:PostalCode`, 0..1.
    pub postal_code: Option<Box<PostalCode>>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Firm);

bind::object! {
    Firm in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 firm_name = element(ns::XAL, "FirmName").many();
    2 department = element(ns::XAL, "Department").many();
    3 mail_stop = element(ns::XAL, "MailStop").optional();
    4 postal_code = element(ns::XAL, "PostalCode").optional();
    5 any = any(&[ns::XAL, ""], true, false).many();
    6 type_ = attribute("", "Type").optional();
}

/// The type of `FirmType/FirmName`.
#[derive(Clone, PartialEq)]
pub struct FirmFirmName {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(FirmFirmName);

bind::object! {
    FirmFirmName in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The type `xAL:LargeMailUserType`.
#[derive(Clone, PartialEq)]
pub struct LargeMailUser {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:LargeMailUserName`, 0..n.
    pub large_mail_user_name: Vec<LargeMailUserLargeMailUserName>,
    /// `xAL:LargeMailUserIdentifier`, 0..1.
    pub large_mail_user_identifier: Option<Box<LargeMailUserLargeMailUserIdentifier>>,
    /// `xAL:BuildingName`, 0..n.
    pub building_name: Vec<BuildingName>,
    /// `xAL:Department`, 0..1.
    pub department: Option<Box<Department>>,
    /// `xAL:PostBox`, 0..1.
    pub post_box: Option<Box<PostBox>>,
    /// `xAL:Thoroughfare`, 0..1.
    pub thoroughfare: Option<Box<Thoroughfare>>,
    /// `xAL:PostalCode`, 0..1.
    pub postal_code: Option<Box<PostalCode>>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(LargeMailUser);

bind::object! {
    LargeMailUser in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 large_mail_user_name = element(ns::XAL, "LargeMailUserName").many();
    2 large_mail_user_identifier = element(ns::XAL, "LargeMailUserIdentifier").optional();
    3 building_name = element(ns::XAL, "BuildingName").many();
    4 department = element(ns::XAL, "Department").optional();
    5 post_box = element(ns::XAL, "PostBox").optional();
    6 thoroughfare = element(ns::XAL, "Thoroughfare").optional();
    7 postal_code = element(ns::XAL, "PostalCode").optional();
    8 any = any(&[ns::XAL, ""], true, false).many();
    9 type_ = attribute("", "Type").optional();
}

/// The type of `LargeMailUserType/LargeMailUserIdentifier`.
#[derive(Clone, PartialEq)]
pub struct LargeMailUserLargeMailUserIdentifier {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Indicator`, 0..1.
    pub indicator: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(LargeMailUserLargeMailUserIdentifier);

bind::object! {
    LargeMailUserLargeMailUserIdentifier in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 indicator = attribute("", "Indicator").optional();
    3 code = attribute("", "Code").optional();
}

/// The type of `LargeMailUserType/LargeMailUserName`.
#[derive(Clone, PartialEq)]
pub struct LargeMailUserLargeMailUserName {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(LargeMailUserLargeMailUserName);

bind::object! {
    LargeMailUserLargeMailUserName in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The element `xAL:Locality`.
#[derive(Clone, PartialEq)]
pub struct Locality {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:LocalityName`, 0..n.
    pub locality_name: Vec<LocalityLocalityName>,
    /// Nested content, 0..1.
    pub post_box_choice: Option<LocalityPostBoxChoice>,
    /// `xAL:Thoroughfare`, 0..1.
    pub thoroughfare: Option<Box<Thoroughfare>>,
    /// `xAL:Premise`, 0..1.
    pub premise: Option<Box<Premise>>,
    /// `xAL:DependentLocality`, 0..1.
    pub dependent_locality: Option<Box<DependentLocality>>,
    /// `xAL:PostalCode`, 0..1.
    pub postal_code: Option<Box<PostalCode>>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `UsageType`, 0..1.
    pub usage_type: Option<String>,
    /// The attribute `Indicator`, 0..1.
    pub indicator: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Locality);

bind::object! {
    Locality in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 locality_name = element(ns::XAL, "LocalityName").many();
    2 post_box_choice = item::<LocalityPostBoxChoice>().optional();
    3 thoroughfare = element(ns::XAL, "Thoroughfare").optional();
    4 premise = element(ns::XAL, "Premise").optional();
    5 dependent_locality = element(ns::XAL, "DependentLocality").optional();
    6 postal_code = element(ns::XAL, "PostalCode").optional();
    7 any = any(&[ns::XAL, ""], true, false).many();
    8 type_ = attribute("", "Type").optional();
    9 usage_type = attribute("", "UsageType").optional();
    10 indicator = attribute("", "Indicator").optional();
}

bind::element! { Locality = element(ns::XAL, "Locality"); }

/// The type of `Locality//LocalityName`.
#[derive(Clone, PartialEq)]
pub struct LocalityLocalityName {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(LocalityLocalityName);

bind::object! {
    LocalityLocalityName in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// A choice of children in `Locality/`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum LocalityPostBoxChoice {
    /// `xAL:PostBox`.
    PostBox(Box<PostBox>),
    /// `xAL:LargeMailUser`.
    LargeMailUser(Box<LargeMailUser>),
    /// `xAL:PostOffice`.
    PostOffice(Box<PostOffice>),
    /// `xAL:PostalRoute`.
    PostalRoute(Box<PostalRoute>),
}

bind::choice! {
    LocalityPostBoxChoice, blank LargeMailUser;
    0 PostBox = element(ns::XAL, "PostBox");
    1 LargeMailUser = element(ns::XAL, "LargeMailUser");
    2 PostOffice = element(ns::XAL, "PostOffice");
    3 PostalRoute = element(ns::XAL, "PostalRoute");
}

/// The type `xAL:MailStopType`.
#[derive(Clone, PartialEq)]
pub struct MailStop {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:MailStopName`, 0..1.
    pub mail_stop_name: Option<MailStopMailStopName>,
    /// `xAL:MailStopNumber`, 0..1.
    pub mail_stop_number: Option<MailStopMailStopNumber>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MailStop);

bind::object! {
    MailStop in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 mail_stop_name = element(ns::XAL, "MailStopName").optional();
    2 mail_stop_number = element(ns::XAL, "MailStopNumber").optional();
    3 any = any(&[ns::XAL, ""], true, false).many();
    4 type_ = attribute("", "Type").optional();
}

/// The type of `MailStopType/MailStopName`.
#[derive(Clone, PartialEq)]
pub struct MailStopMailStopName {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MailStopMailStopName);

bind::object! {
    MailStopMailStopName in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The type of `MailStopType/MailStopNumber`.
#[derive(Clone, PartialEq)]
pub struct MailStopMailStopNumber {
    /// The text before the first child.
    pub value: String,
    /// The attribute `NameNumberSeparator`, 0..1.
    pub name_number_separator: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(MailStopMailStopNumber);

bind::object! {
    MailStopMailStopNumber in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 name_number_separator = attribute("", "NameNumberSeparator").optional();
    2 code = attribute("", "Code").optional();
}

/// The element `xAL:PostBox`.
#[derive(Clone, PartialEq)]
pub struct PostBox {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:PostBoxNumber`, 1.
    pub post_box_number: PostBoxPostBoxNumber,
    /// `xAL:PostBoxNumberPrefix`, 0..1.
    pub post_box_number_prefix: Option<PostBoxPostBoxNumberPrefix>,
    /// `xAL:PostBoxNumberSuffix`, 0..1.
    pub post_box_number_suffix: Option<PostBoxPostBoxNumberSuffix>,
    /// `xAL:PostBoxNumberExtension`, 0..1.
    pub post_box_number_extension: Option<PostBoxPostBoxNumberExtension>,
    /// `xAL:Firm`, 0..1.
    pub firm: Option<Box<Firm>>,
    /// `xAL:PostalCode`, 0..1.
    pub postal_code: Option<Box<PostalCode>>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Indicator`, 0..1.
    pub indicator: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl PostBox {
    /// Takes what is required, and leaves the rest out.
    pub fn new(post_box_number: impl Into<PostBoxPostBoxNumber>) -> Self {
        Self {
            post_box_number: post_box_number.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    PostBox in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 post_box_number = element(ns::XAL, "PostBoxNumber");
    2 post_box_number_prefix = element(ns::XAL, "PostBoxNumberPrefix").optional();
    3 post_box_number_suffix = element(ns::XAL, "PostBoxNumberSuffix").optional();
    4 post_box_number_extension = element(ns::XAL, "PostBoxNumberExtension").optional();
    5 firm = element(ns::XAL, "Firm").optional();
    6 postal_code = element(ns::XAL, "PostalCode").optional();
    7 any = any(&[ns::XAL, ""], true, false).many();
    8 type_ = attribute("", "Type").optional();
    9 indicator = attribute("", "Indicator").optional();
}

bind::element! { PostBox = element(ns::XAL, "PostBox"); }

/// The type of `PostBox//PostBoxNumber`.
#[derive(Clone, PartialEq)]
pub struct PostBoxPostBoxNumber {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PostBoxPostBoxNumber);

bind::object! {
    PostBoxPostBoxNumber in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 code = attribute("", "Code").optional();
}

/// The type of `PostBox//PostBoxNumberExtension`.
#[derive(Clone, PartialEq)]
pub struct PostBoxPostBoxNumberExtension {
    /// The text before the first child.
    pub value: String,
    /// The attribute `NumberExtensionSeparator`, 0..1.
    pub number_extension_separator: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PostBoxPostBoxNumberExtension);

bind::object! {
    PostBoxPostBoxNumberExtension in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 number_extension_separator = attribute("", "NumberExtensionSeparator").optional();
}

/// The type of `PostBox//PostBoxNumberPrefix`.
#[derive(Clone, PartialEq)]
pub struct PostBoxPostBoxNumberPrefix {
    /// The text before the first child.
    pub value: String,
    /// The attribute `NumberPrefixSeparator`, 0..1.
    pub number_prefix_separator: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PostBoxPostBoxNumberPrefix);

bind::object! {
    PostBoxPostBoxNumberPrefix in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 number_prefix_separator = attribute("", "NumberPrefixSeparator").optional();
    2 code = attribute("", "Code").optional();
}

/// The type of `PostBox//PostBoxNumberSuffix`.
#[derive(Clone, PartialEq)]
pub struct PostBoxPostBoxNumberSuffix {
    /// The text before the first child.
    pub value: String,
    /// The attribute `NumberSuffixSeparator`, 0..1.
    pub number_suffix_separator: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PostBoxPostBoxNumberSuffix);

bind::object! {
    PostBoxPostBoxNumberSuffix in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 number_suffix_separator = attribute("", "NumberSuffixSeparator").optional();
    2 code = attribute("", "Code").optional();
}

/// The element `xAL:PostOffice`.
#[derive(Clone, PartialEq)]
pub struct PostOffice {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// Nested content, 0..1.
    pub post_office_name_or_post_office_number: Option<
        PostOfficePostOfficeNameOrPostOfficeNumber,
    >,
    /// `xAL:PostalRoute`, 0..1.
    pub postal_route: Option<Box<PostalRoute>>,
    /// `xAL:PostBox`, 0..1.
    pub post_box: Option<Box<PostBox>>,
    /// `xAL:PostalCode`, 0..1.
    pub postal_code: Option<Box<PostalCode>>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Indicator`, 0..1.
    pub indicator: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PostOffice);

bind::object! {
    PostOffice in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 post_office_name_or_post_office_number = item::<PostOfficePostOfficeNameOrPostOfficeNumber>().optional();
    2 postal_route = element(ns::XAL, "PostalRoute").optional();
    3 post_box = element(ns::XAL, "PostBox").optional();
    4 postal_code = element(ns::XAL, "PostalCode").optional();
    5 any = any(&[ns::XAL, ""], true, false).many();
    6 type_ = attribute("", "Type").optional();
    7 indicator = attribute("", "Indicator").optional();
}

bind::element! { PostOffice = element(ns::XAL, "PostOffice"); }

/// The type of `PostOffice//PostOfficeName`.
#[derive(Clone, PartialEq)]
pub struct PostOfficePostOfficeName {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PostOfficePostOfficeName);

bind::object! {
    PostOfficePostOfficeName in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// A choice of children in `PostOffice/`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum PostOfficePostOfficeNameOrPostOfficeNumber {
    /// `xAL:PostOfficeName`, 1..n.
    PostOfficeName(Vec<PostOfficePostOfficeName>),
    /// `xAL:PostOfficeNumber`.
    PostOfficeNumber(Box<PostOfficePostOfficeNumber>),
}

bind::choice! {
    PostOfficePostOfficeNameOrPostOfficeNumber, blank PostOfficeName;
    0 PostOfficeName = element(ns::XAL, "PostOfficeName").occurs(1, UNBOUNDED);
    1 PostOfficeNumber = element(ns::XAL, "PostOfficeNumber");
}

/// The type of `PostOffice//PostOfficeNumber`.
#[derive(Clone, PartialEq)]
pub struct PostOfficePostOfficeNumber {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Indicator`, 0..1.
    pub indicator: Option<String>,
    /// The attribute `IndicatorOccurrence`, 0..1.
    pub indicator_occurrence: Option<PostOfficePostOfficeNumberIndicatorOccurrence>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PostOfficePostOfficeNumber);

bind::object! {
    PostOfficePostOfficeNumber in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 indicator = attribute("", "Indicator").optional();
    2 indicator_occurrence = attribute("", "IndicatorOccurrence").optional();
    3 code = attribute("", "Code").optional();
}

/// The type of `PostOffice//PostOfficeNumber/IndicatorOccurrence`, which restricts `xs:NMTOKEN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum PostOfficePostOfficeNumberIndicatorOccurrence {
    /// `Before`
    Before,
    /// `After`
    After,
}

bind::enumeration! {
    PostOfficePostOfficeNumberIndicatorOccurrence;
    Before = "Before";
    After = "After";
}

/// The element `xAL:PostalCode`.
#[derive(Clone, PartialEq)]
pub struct PostalCode {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:PostalCodeNumber`, 0..n.
    pub postal_code_number: Vec<PostalCodePostalCodeNumber>,
    /// `xAL:PostalCodeNumberExtension`, 0..n.
    pub postal_code_number_extension: Vec<PostalCodePostalCodeNumberExtension>,
    /// `xAL:PostTown`, 0..1.
    pub post_town: Option<Box<PostalCodePostTown>>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PostalCode);

bind::object! {
    PostalCode in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 postal_code_number = element(ns::XAL, "PostalCodeNumber").many();
    2 postal_code_number_extension = element(ns::XAL, "PostalCodeNumberExtension").many();
    3 post_town = element(ns::XAL, "PostTown").optional();
    4 any = any(&[ns::XAL, ""], true, false).many();
    5 type_ = attribute("", "Type").optional();
}

bind::element! { PostalCode = element(ns::XAL, "PostalCode"); }

/// The type of `PostalCode//PostTown`.
#[derive(Clone, PartialEq)]
pub struct PostalCodePostTown {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:PostTownName`, 0..n.
    pub post_town_name: Vec<PostalCodePostTownPostTownName>,
    /// `xAL:PostTownSuffix`, 0..1.
    pub post_town_suffix: Option<PostalCodePostTownPostTownSuffix>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PostalCodePostTown);

bind::object! {
    PostalCodePostTown in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 post_town_name = element(ns::XAL, "PostTownName").many();
    2 post_town_suffix = element(ns::XAL, "PostTownSuffix").optional();
    3 type_ = attribute("", "Type").optional();
}

/// The type of `PostalCode//PostTown/PostTownName`.
#[derive(Clone, PartialEq)]
pub struct PostalCodePostTownPostTownName {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PostalCodePostTownPostTownName);

bind::object! {
    PostalCodePostTownPostTownName in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The type of `PostalCode//PostTown/PostTownSuffix`.
#[derive(Clone, PartialEq)]
pub struct PostalCodePostTownPostTownSuffix {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PostalCodePostTownPostTownSuffix);

bind::object! {
    PostalCodePostTownPostTownSuffix in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 code = attribute("", "Code").optional();
}

/// The type of `PostalCode//PostalCodeNumber`.
#[derive(Clone, PartialEq)]
pub struct PostalCodePostalCodeNumber {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PostalCodePostalCodeNumber);

bind::object! {
    PostalCodePostalCodeNumber in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The type of `PostalCode//PostalCodeNumberExtension`.
#[derive(Clone, PartialEq)]
pub struct PostalCodePostalCodeNumberExtension {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `NumberExtensionSeparator`, 0..1.
    pub number_extension_separator: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PostalCodePostalCodeNumberExtension);

bind::object! {
    PostalCodePostalCodeNumberExtension in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 number_extension_separator = attribute("", "NumberExtensionSeparator").optional();
    3 code = attribute("", "Code").optional();
}

/// The type `xAL:PostalRouteType`.
#[derive(Clone, PartialEq)]
pub struct PostalRoute {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// Nested content, 1.
    pub postal_route_name_or_postal_route_number: PostalRoutePostalRouteNameOrPostalRouteNumber,
    /// `xAL:PostBox`, 0..1.
    pub post_box: Option<Box<PostBox>>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl PostalRoute {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        postal_route_name_or_postal_route_number: impl Into<
            PostalRoutePostalRouteNameOrPostalRouteNumber,
        >,
    ) -> Self {
        Self {
            postal_route_name_or_postal_route_number: postal_route_name_or_postal_route_number
                .into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    PostalRoute in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 postal_route_name_or_postal_route_number = item::<PostalRoutePostalRouteNameOrPostalRouteNumber>();
    2 post_box = element(ns::XAL, "PostBox").optional();
    3 any = any(&[ns::XAL, ""], true, false).many();
    4 type_ = attribute("", "Type").optional();
}

/// The type of `PostalRouteType/PostalRouteName`.
#[derive(Clone, PartialEq)]
pub struct PostalRoutePostalRouteName {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PostalRoutePostalRouteName);

bind::object! {
    PostalRoutePostalRouteName in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// A choice of children in `PostalRouteType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum PostalRoutePostalRouteNameOrPostalRouteNumber {
    /// `xAL:PostalRouteName`, 1..n.
    PostalRouteName(Vec<PostalRoutePostalRouteName>),
    /// `xAL:PostalRouteNumber`.
    PostalRouteNumber(PostalRoutePostalRouteNumber),
}

bind::choice! {
    PostalRoutePostalRouteNameOrPostalRouteNumber, blank PostalRouteName;
    0 PostalRouteName = element(ns::XAL, "PostalRouteName").occurs(1, UNBOUNDED);
    1 PostalRouteNumber = element(ns::XAL, "PostalRouteNumber");
}

/// The type of `PostalRouteType/PostalRouteNumber`.
#[derive(Clone, PartialEq)]
pub struct PostalRoutePostalRouteNumber {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PostalRoutePostalRouteNumber);

bind::object! {
    PostalRoutePostalRouteNumber in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 code = attribute("", "Code").optional();
}

/// The element `xAL:Premise`.
#[derive(Clone, PartialEq)]
pub struct Premise {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:PremiseName`, 0..n.
    pub premise_name: Vec<PremisePremiseName>,
    /// Nested content, 0..1.
    pub premise_location_choice: Option<PremisePremiseLocationChoice>,
    /// `xAL:PremiseNumberPrefix`, 0..n.
    pub premise_number_prefix: Vec<PremiseNumberPrefix>,
    /// `xAL:PremiseNumberSuffix`, 0..n.
    pub premise_number_suffix: Vec<PremiseNumberSuffix>,
    /// `xAL:BuildingName`, 0..n.
    pub building_name: Vec<BuildingName>,
    /// Nested content, 0..1.
    pub sub_premise_or_firm: Option<PremiseSubPremiseOrFirm>,
    /// `xAL:MailStop`, 0..1.
    pub mail_stop: Option<Box<MailStop>>,
    /// `xAL:PostalCode`, 0..1.
    pub postal_code: Option<Box<PostalCode>>,
    /// `xAL:Premise`, 0..1.
    pub premise: Option<Box<Premise>>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `PremiseDependency`, 0..1.
    pub premise_dependency: Option<String>,
    /// The attribute `PremiseDependencyType`, 0..1.
    pub premise_dependency_type: Option<String>,
    /// The attribute `PremiseThoroughfareConnector`, 0..1.
    pub premise_thoroughfare_connector: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Premise);

bind::object! {
    Premise in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 premise_name = element(ns::XAL, "PremiseName").many();
    2 premise_location_choice = item::<PremisePremiseLocationChoice>().optional();
    3 premise_number_prefix = element(ns::XAL, "PremiseNumberPrefix").many();
    4 premise_number_suffix = element(ns::XAL, "PremiseNumberSuffix").many();
    5 building_name = element(ns::XAL, "BuildingName").many();
    6 sub_premise_or_firm = item::<PremiseSubPremiseOrFirm>().optional();
    7 mail_stop = element(ns::XAL, "MailStop").optional();
    8 postal_code = element(ns::XAL, "PostalCode").optional();
    9 premise = element(ns::XAL, "Premise").optional();
    10 any = any(&[ns::XAL, ""], true, false).many();
    11 type_ = attribute("", "Type").optional();
    12 premise_dependency = attribute("", "PremiseDependency").optional();
    13 premise_dependency_type = attribute("", "PremiseDependencyType").optional();
    14 premise_thoroughfare_connector = attribute("", "PremiseThoroughfareConnector").optional();
}

bind::element! { Premise = element(ns::XAL, "Premise"); }

/// The element `xAL:PremiseNumber`.
#[derive(Clone, PartialEq)]
pub struct PremiseNumber {
    /// The text before the first child.
    pub value: String,
    /// The attribute `NumberType`, 0..1.
    pub number_type: Option<PremiseNumberNumberType>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Indicator`, 0..1.
    pub indicator: Option<String>,
    /// The attribute `IndicatorOccurrence`, 0..1.
    pub indicator_occurrence: Option<PremiseNumberIndicatorOccurrence>,
    /// The attribute `NumberTypeOccurrence`, 0..1.
    pub number_type_occurrence: Option<PremiseNumberNumberTypeOccurrence>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PremiseNumber);

bind::object! {
    PremiseNumber in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 number_type = attribute("", "NumberType").optional();
    2 type_ = attribute("", "Type").optional();
    3 indicator = attribute("", "Indicator").optional();
    4 indicator_occurrence = attribute("", "IndicatorOccurrence").optional();
    5 number_type_occurrence = attribute("", "NumberTypeOccurrence").optional();
    6 code = attribute("", "Code").optional();
}

bind::element! { PremiseNumber = element(ns::XAL, "PremiseNumber"); }

/// The type of `PremiseNumber//IndicatorOccurrence`, which restricts `xs:NMTOKEN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum PremiseNumberIndicatorOccurrence {
    /// `Before`
    Before,
    /// `After`
    After,
}

bind::enumeration! {
    PremiseNumberIndicatorOccurrence;
    Before = "Before";
    After = "After";
}

/// The type of `PremiseNumber//NumberType`, which restricts `xs:NMTOKEN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum PremiseNumberNumberType {
    /// `Single`
    Single,
    /// `Range`
    Range,
}

bind::enumeration! {
    PremiseNumberNumberType;
    Single = "Single";
    Range = "Range";
}

/// The type of `PremiseNumber//NumberTypeOccurrence`, which restricts `xs:NMTOKEN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum PremiseNumberNumberTypeOccurrence {
    /// `Before`
    Before,
    /// `After`
    After,
}

bind::enumeration! {
    PremiseNumberNumberTypeOccurrence;
    Before = "Before";
    After = "After";
}

/// The element `xAL:PremiseNumberPrefix`, which extends `xs:string`.
#[derive(Clone, PartialEq)]
pub struct PremiseNumberPrefix {
    /// The text.
    pub value: String,
    /// The attribute `NumberPrefixSeparator`, 0..1.
    pub number_prefix_separator: Option<String>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl PremiseNumberPrefix {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    PremiseNumberPrefix in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 number_prefix_separator = attribute("", "NumberPrefixSeparator").optional();
    2 type_ = attribute("", "Type").optional();
    3 code = attribute("", "Code").optional();
}

bind::element! { PremiseNumberPrefix = element(ns::XAL, "PremiseNumberPrefix"); }

/// The element `xAL:PremiseNumberSuffix`.
#[derive(Clone, PartialEq)]
pub struct PremiseNumberSuffix {
    /// The text before the first child.
    pub value: String,
    /// The attribute `NumberSuffixSeparator`, 0..1.
    pub number_suffix_separator: Option<String>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PremiseNumberSuffix);

bind::object! {
    PremiseNumberSuffix in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 number_suffix_separator = attribute("", "NumberSuffixSeparator").optional();
    2 type_ = attribute("", "Type").optional();
    3 code = attribute("", "Code").optional();
}

bind::element! { PremiseNumberSuffix = element(ns::XAL, "PremiseNumberSuffix"); }

/// The type of `Premise//PremiseLocation`.
#[derive(Clone, PartialEq)]
pub struct PremisePremiseLocation {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PremisePremiseLocation);

bind::object! {
    PremisePremiseLocation in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 code = attribute("", "Code").optional();
}

/// A choice of children in `Premise/`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum PremisePremiseLocationChoice {
    /// `xAL:PremiseLocation`.
    PremiseLocation(PremisePremiseLocation),
    /// `xAL:PremiseNumber`, 1..n.
    PremiseNumber(Vec<PremiseNumber>),
    /// `xAL:PremiseNumberRange`.
    PremiseNumberRange(Box<PremisePremiseNumberRange>),
}

bind::choice! {
    PremisePremiseLocationChoice, blank PremiseLocation;
    0 PremiseLocation = element(ns::XAL, "PremiseLocation");
    1 PremiseNumber = element(ns::XAL, "PremiseNumber").occurs(1, UNBOUNDED);
    2 PremiseNumberRange = element(ns::XAL, "PremiseNumberRange");
}

/// The type of `Premise//PremiseName`.
#[derive(Clone, PartialEq)]
pub struct PremisePremiseName {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `TypeOccurrence`, 0..1.
    pub type_occurrence: Option<PremisePremiseNameTypeOccurrence>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PremisePremiseName);

bind::object! {
    PremisePremiseName in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 type_occurrence = attribute("", "TypeOccurrence").optional();
    3 code = attribute("", "Code").optional();
}

/// The type of `Premise//PremiseName/TypeOccurrence`, which restricts `xs:NMTOKEN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum PremisePremiseNameTypeOccurrence {
    /// `Before`
    Before,
    /// `After`
    After,
}

bind::enumeration! {
    PremisePremiseNameTypeOccurrence;
    Before = "Before";
    After = "After";
}

/// The type of `Premise//PremiseNumberRange`.
#[derive(Clone, PartialEq)]
pub struct PremisePremiseNumberRange {
    /// `xAL:PremiseNumberRangeFrom`, 1.
    pub premise_number_range_from: Box<PremisePremiseNumberRangePremiseNumberRangeFrom>,
    /// `xAL:PremiseNumberRangeTo`, 1.
    pub premise_number_range_to: Box<PremisePremiseNumberRangePremiseNumberRangeTo>,
    /// The attribute `RangeType`, 0..1.
    pub range_type: Option<String>,
    /// The attribute `Indicator`, 0..1.
    pub indicator: Option<String>,
    /// The attribute `Separator`, 0..1.
    pub separator: Option<String>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `IndicatorOccurence`, 0..1.
    pub indicator_occurence: Option<PremisePremiseNumberRangeIndicatorOccurence>,
    /// The attribute `NumberRangeOccurence`, 0..1.
    pub number_range_occurence: Option<PremisePremiseNumberRangeNumberRangeOccurence>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl PremisePremiseNumberRange {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        premise_number_range_from: impl Into<
            Box<PremisePremiseNumberRangePremiseNumberRangeFrom>,
        >,
        premise_number_range_to: impl Into<
            Box<PremisePremiseNumberRangePremiseNumberRangeTo>,
        >,
    ) -> Self {
        Self {
            premise_number_range_from: premise_number_range_from.into(),
            premise_number_range_to: premise_number_range_to.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    PremisePremiseNumberRange in ns::XAL, Plain as Other, extras;
    0 premise_number_range_from = element(ns::XAL, "PremiseNumberRangeFrom");
    1 premise_number_range_to = element(ns::XAL, "PremiseNumberRangeTo");
    2 range_type = attribute("", "RangeType").optional();
    3 indicator = attribute("", "Indicator").optional();
    4 separator = attribute("", "Separator").optional();
    5 type_ = attribute("", "Type").optional();
    6 indicator_occurence = attribute("", "IndicatorOccurence").optional();
    7 number_range_occurence = attribute("", "NumberRangeOccurence").optional();
}

/// The type of `Premise//PremiseNumberRange/IndicatorOccurence`, which restricts `xs:NMTOKEN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum PremisePremiseNumberRangeIndicatorOccurence {
    /// `Before`
    Before,
    /// `After`
    After,
}

bind::enumeration! {
    PremisePremiseNumberRangeIndicatorOccurence;
    Before = "Before";
    After = "After";
}

/// The type of `Premise//PremiseNumberRange/NumberRangeOccurence`, which restricts `xs:NMTOKEN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum PremisePremiseNumberRangeNumberRangeOccurence {
    /// `BeforeName`
    BeforeName,
    /// `AfterName`
    AfterName,
    /// `BeforeType`
    BeforeType,
    /// `AfterType`
    AfterType,
}

bind::enumeration! {
    PremisePremiseNumberRangeNumberRangeOccurence;
    BeforeName = "BeforeName";
    AfterName = "AfterName";
    BeforeType = "BeforeType";
    AfterType = "AfterType";
}

/// The type of `Premise//PremiseNumberRange/PremiseNumberRangeFrom`.
#[derive(Clone, PartialEq)]
pub struct PremisePremiseNumberRangePremiseNumberRangeFrom {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:PremiseNumberPrefix`, 0..n.
    pub premise_number_prefix: Vec<PremiseNumberPrefix>,
    /// `xAL:PremiseNumber`, 1..n.
    pub premise_number: Vec<PremiseNumber>,
    /// `xAL:PremiseNumberSuffix`, 0..n.
    pub premise_number_suffix: Vec<PremiseNumberSuffix>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl PremisePremiseNumberRangePremiseNumberRangeFrom {
    /// Takes what is required, and leaves the rest out.
    pub fn new(premise_number: impl Into<Vec<PremiseNumber>>) -> Self {
        Self {
            premise_number: premise_number.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    PremisePremiseNumberRangePremiseNumberRangeFrom in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 premise_number_prefix = element(ns::XAL, "PremiseNumberPrefix").many();
    2 premise_number = element(ns::XAL, "PremiseNumber").occurs(1, UNBOUNDED);
    3 premise_number_suffix = element(ns::XAL, "PremiseNumberSuffix").many();
}

/// The type of `Premise//PremiseNumberRange/PremiseNumberRangeTo`.
#[derive(Clone, PartialEq)]
pub struct PremisePremiseNumberRangePremiseNumberRangeTo {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:PremiseNumberPrefix`, 0..n.
    pub premise_number_prefix: Vec<PremiseNumberPrefix>,
    /// `xAL:PremiseNumber`, 1..n.
    pub premise_number: Vec<PremiseNumber>,
    /// `xAL:PremiseNumberSuffix`, 0..n.
    pub premise_number_suffix: Vec<PremiseNumberSuffix>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl PremisePremiseNumberRangePremiseNumberRangeTo {
    /// Takes what is required, and leaves the rest out.
    pub fn new(premise_number: impl Into<Vec<PremiseNumber>>) -> Self {
        Self {
            premise_number: premise_number.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    PremisePremiseNumberRangePremiseNumberRangeTo in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 premise_number_prefix = element(ns::XAL, "PremiseNumberPrefix").many();
    2 premise_number = element(ns::XAL, "PremiseNumber").occurs(1, UNBOUNDED);
    3 premise_number_suffix = element(ns::XAL, "PremiseNumberSuffix").many();
}

/// A choice of children in `Premise/`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum PremiseSubPremiseOrFirm {
    /// `xAL:SubPremise`, 1..n.
    SubPremise(Vec<SubPremise>),
    /// `xAL:Firm`.
    Firm(Box<Firm>),
}

bind::choice! {
    PremiseSubPremiseOrFirm, blank SubPremise;
    0 SubPremise = element(ns::XAL, "SubPremise").occurs(1, UNBOUNDED);
    1 Firm = element(ns::XAL, "Firm");
}

/// The type `xAL:SubPremiseType`.
#[derive(Clone, PartialEq)]
pub struct SubPremise {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:SubPremiseName`, 0..n.
    pub sub_premise_name: Vec<SubPremiseSubPremiseName>,
    /// Nested content, 0..1.
    pub sub_premise_location_choice: Option<SubPremiseSubPremiseLocationChoice>,
    /// `xAL:SubPremiseNumberPrefix`, 0..n.
    pub sub_premise_number_prefix: Vec<SubPremiseSubPremiseNumberPrefix>,
    /// `xAL:SubPremiseNumberSuffix`, 0..n.
    pub sub_premise_number_suffix: Vec<SubPremiseSubPremiseNumberSuffix>,
    /// `xAL:BuildingName`, 0..n.
    pub building_name: Vec<BuildingName>,
    /// `xAL:Firm`, 0..1.
    pub firm: Option<Box<Firm>>,
    /// `xAL:MailStop`, 0..1.
    pub mail_stop: Option<Box<MailStop>>,
    /// `xAL:PostalCode`, 0..1.
    pub postal_code: Option<Box<PostalCode>>,
    /// `xAL:SubPremise`, 0..1.
    pub sub_premise: Option<Box<SubPremise>>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(SubPremise);

bind::object! {
    SubPremise in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 sub_premise_name = element(ns::XAL, "SubPremiseName").many();
    2 sub_premise_location_choice = item::<SubPremiseSubPremiseLocationChoice>().optional();
    3 sub_premise_number_prefix = element(ns::XAL, "SubPremiseNumberPrefix").many();
    4 sub_premise_number_suffix = element(ns::XAL, "SubPremiseNumberSuffix").many();
    5 building_name = element(ns::XAL, "BuildingName").many();
    6 firm = element(ns::XAL, "Firm").optional();
    7 mail_stop = element(ns::XAL, "MailStop").optional();
    8 postal_code = element(ns::XAL, "PostalCode").optional();
    9 sub_premise = element(ns::XAL, "SubPremise").optional();
    10 any = any(&[ns::XAL, ""], true, false).many();
    11 type_ = attribute("", "Type").optional();
}

/// The type of `SubPremiseType/SubPremiseLocation`.
#[derive(Clone, PartialEq)]
pub struct SubPremiseSubPremiseLocation {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(SubPremiseSubPremiseLocation);

bind::object! {
    SubPremiseSubPremiseLocation in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 code = attribute("", "Code").optional();
}

/// A choice of children in `SubPremiseType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum SubPremiseSubPremiseLocationChoice {
    /// `xAL:SubPremiseLocation`.
    SubPremiseLocation(SubPremiseSubPremiseLocation),
    /// `xAL:SubPremiseNumber`, 1..n.
    SubPremiseNumber(Vec<SubPremiseSubPremiseNumber>),
}

bind::choice! {
    SubPremiseSubPremiseLocationChoice, blank SubPremiseLocation;
    0 SubPremiseLocation = element(ns::XAL, "SubPremiseLocation");
    1 SubPremiseNumber = element(ns::XAL, "SubPremiseNumber").occurs(1, UNBOUNDED);
}

/// The type of `SubPremiseType/SubPremiseName`.
#[derive(Clone, PartialEq)]
pub struct SubPremiseSubPremiseName {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `TypeOccurrence`, 0..1.
    pub type_occurrence: Option<SubPremiseSubPremiseNameTypeOccurrence>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(SubPremiseSubPremiseName);

bind::object! {
    SubPremiseSubPremiseName in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 type_occurrence = attribute("", "TypeOccurrence").optional();
    3 code = attribute("", "Code").optional();
}

/// The type of `SubPremiseType/SubPremiseName/TypeOccurrence`, which restricts `xs:NMTOKEN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum SubPremiseSubPremiseNameTypeOccurrence {
    /// `Before`
    Before,
    /// `After`
    After,
}

bind::enumeration! {
    SubPremiseSubPremiseNameTypeOccurrence;
    Before = "Before";
    After = "After";
}

/// The type of `SubPremiseType/SubPremiseNumber`.
#[derive(Clone, PartialEq)]
pub struct SubPremiseSubPremiseNumber {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Indicator`, 0..1.
    pub indicator: Option<String>,
    /// The attribute `IndicatorOccurrence`, 0..1.
    pub indicator_occurrence: Option<SubPremiseSubPremiseNumberIndicatorOccurrence>,
    /// The attribute `NumberTypeOccurrence`, 0..1.
    pub number_type_occurrence: Option<SubPremiseSubPremiseNumberNumberTypeOccurrence>,
    /// The attribute `PremiseNumberSeparator`, 0..1.
    pub premise_number_separator: Option<String>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(SubPremiseSubPremiseNumber);

bind::object! {
    SubPremiseSubPremiseNumber in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 indicator = attribute("", "Indicator").optional();
    2 indicator_occurrence = attribute("", "IndicatorOccurrence").optional();
    3 number_type_occurrence = attribute("", "NumberTypeOccurrence").optional();
    4 premise_number_separator = attribute("", "PremiseNumberSeparator").optional();
    5 type_ = attribute("", "Type").optional();
    6 code = attribute("", "Code").optional();
}

/// The type of `SubPremiseType/SubPremiseNumber/IndicatorOccurrence`, which restricts `xs:NMTOKEN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum SubPremiseSubPremiseNumberIndicatorOccurrence {
    /// `Before`
    Before,
    /// `After`
    After,
}

bind::enumeration! {
    SubPremiseSubPremiseNumberIndicatorOccurrence;
    Before = "Before";
    After = "After";
}

/// The type of `SubPremiseType/SubPremiseNumber/NumberTypeOccurrence`, which restricts `xs:NMTOKEN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum SubPremiseSubPremiseNumberNumberTypeOccurrence {
    /// `Before`
    Before,
    /// `After`
    After,
}

bind::enumeration! {
    SubPremiseSubPremiseNumberNumberTypeOccurrence;
    Before = "Before";
    After = "After";
}

/// The type of `SubPremiseType/SubPremiseNumberPrefix`.
#[derive(Clone, PartialEq)]
pub struct SubPremiseSubPremiseNumberPrefix {
    /// The text before the first child.
    pub value: String,
    /// The attribute `NumberPrefixSeparator`, 0..1.
    pub number_prefix_separator: Option<String>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(SubPremiseSubPremiseNumberPrefix);

bind::object! {
    SubPremiseSubPremiseNumberPrefix in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 number_prefix_separator = attribute("", "NumberPrefixSeparator").optional();
    2 type_ = attribute("", "Type").optional();
    3 code = attribute("", "Code").optional();
}

/// The type of `SubPremiseType/SubPremiseNumberSuffix`.
#[derive(Clone, PartialEq)]
pub struct SubPremiseSubPremiseNumberSuffix {
    /// The text before the first child.
    pub value: String,
    /// The attribute `NumberSuffixSeparator`, 0..1.
    pub number_suffix_separator: Option<String>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(SubPremiseSubPremiseNumberSuffix);

bind::object! {
    SubPremiseSubPremiseNumberSuffix in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 number_suffix_separator = attribute("", "NumberSuffixSeparator").optional();
    2 type_ = attribute("", "Type").optional();
    3 code = attribute("", "Code").optional();
}

/// The element `xAL:Thoroughfare`.
#[derive(Clone, PartialEq)]
pub struct Thoroughfare {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// Nested content, 0..n.
    pub thoroughfare_number_choice: Vec<ThoroughfareThoroughfareNumberChoice>,
    /// `xAL:ThoroughfareNumberPrefix`, 0..n.
    pub thoroughfare_number_prefix: Vec<ThoroughfareNumberPrefix>,
    /// `xAL:ThoroughfareNumberSuffix`, 0..n.
    pub thoroughfare_number_suffix: Vec<ThoroughfareNumberSuffix>,
    /// `xAL:ThoroughfarePreDirection`, 0..1.
    pub thoroughfare_pre_direction: Option<ThoroughfarePreDirection>,
    /// `xAL:ThoroughfareLeadingType`, 0..1.
    pub thoroughfare_leading_type: Option<ThoroughfareLeadingType>,
    /// `xAL:ThoroughfareName`, 0..n.
    pub thoroughfare_name: Vec<ThoroughfareName>,
    /// `xAL:ThoroughfareTrailingType`, 0..1.
    pub thoroughfare_trailing_type: Option<ThoroughfareTrailingType>,
    /// `xAL:ThoroughfarePostDirection`, 0..1.
    pub thoroughfare_post_direction: Option<ThoroughfarePostDirection>,
    /// `xAL:DependentThoroughfare`, 0..1.
    pub dependent_thoroughfare: Option<Box<ThoroughfareDependentThoroughfare>>,
    /// Nested content, 0..1.
    pub dependent_locality_choice: Option<ThoroughfareDependentLocalityChoice>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `DependentThoroughfares`, 0..1.
    pub dependent_thoroughfares: Option<ThoroughfareDependentThoroughfares>,
    /// The attribute `DependentThoroughfaresIndicator`, 0..1.
    pub dependent_thoroughfares_indicator: Option<String>,
    /// The attribute `DependentThoroughfaresConnector`, 0..1.
    pub dependent_thoroughfares_connector: Option<String>,
    /// The attribute `DependentThoroughfaresType`, 0..1.
    pub dependent_thoroughfares_type: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Thoroughfare);

bind::object! {
    Thoroughfare in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 thoroughfare_number_choice = item::<ThoroughfareThoroughfareNumberChoice>().many();
    2 thoroughfare_number_prefix = element(ns::XAL, "ThoroughfareNumberPrefix").many();
    3 thoroughfare_number_suffix = element(ns::XAL, "ThoroughfareNumberSuffix").many();
    4 thoroughfare_pre_direction = element(ns::XAL, "ThoroughfarePreDirection").optional();
    5 thoroughfare_leading_type = element(ns::XAL, "ThoroughfareLeadingType").optional();
    6 thoroughfare_name = element(ns::XAL, "ThoroughfareName").many();
    7 thoroughfare_trailing_type = element(ns::XAL, "ThoroughfareTrailingType").optional();
    8 thoroughfare_post_direction = element(ns::XAL, "ThoroughfarePostDirection").optional();
    9 dependent_thoroughfare = element(ns::XAL, "DependentThoroughfare").optional();
    10 dependent_locality_choice = item::<ThoroughfareDependentLocalityChoice>().optional();
    11 any = any(&[ns::XAL, ""], true, false).many();
    12 type_ = attribute("", "Type").optional();
    13 dependent_thoroughfares = attribute("", "DependentThoroughfares").optional();
    14 dependent_thoroughfares_indicator = attribute("", "DependentThoroughfaresIndicator").optional();
    15 dependent_thoroughfares_connector = attribute("", "DependentThoroughfaresConnector").optional();
    16 dependent_thoroughfares_type = attribute("", "DependentThoroughfaresType").optional();
}

bind::element! { Thoroughfare = element(ns::XAL, "Thoroughfare"); }

/// A choice of children in `Thoroughfare/`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ThoroughfareDependentLocalityChoice {
    /// `xAL:DependentLocality`.
    DependentLocality(Box<DependentLocality>),
    /// `xAL:Premise`.
    Premise(Box<Premise>),
    /// `xAL:Firm`.
    Firm(Box<Firm>),
    /// `xAL:PostalCode`.
    PostalCode(Box<PostalCode>),
}

bind::choice! {
    ThoroughfareDependentLocalityChoice, blank DependentLocality;
    0 DependentLocality = element(ns::XAL, "DependentLocality");
    1 Premise = element(ns::XAL, "Premise");
    2 Firm = element(ns::XAL, "Firm");
    3 PostalCode = element(ns::XAL, "PostalCode");
}

/// The type of `Thoroughfare//DependentThoroughfare`.
#[derive(Clone, PartialEq)]
pub struct ThoroughfareDependentThoroughfare {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:ThoroughfarePreDirection`, 0..1.
    pub thoroughfare_pre_direction: Option<ThoroughfarePreDirection>,
    /// `xAL:ThoroughfareLeadingType`, 0..1.
    pub thoroughfare_leading_type: Option<ThoroughfareLeadingType>,
    /// `xAL:ThoroughfareName`, 0..n.
    pub thoroughfare_name: Vec<ThoroughfareName>,
    /// `xAL:ThoroughfareTrailingType`, 0..1.
    pub thoroughfare_trailing_type: Option<ThoroughfareTrailingType>,
    /// `xAL:ThoroughfarePostDirection`, 0..1.
    pub thoroughfare_post_direction: Option<ThoroughfarePostDirection>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ThoroughfareDependentThoroughfare);

bind::object! {
    ThoroughfareDependentThoroughfare in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 thoroughfare_pre_direction = element(ns::XAL, "ThoroughfarePreDirection").optional();
    2 thoroughfare_leading_type = element(ns::XAL, "ThoroughfareLeadingType").optional();
    3 thoroughfare_name = element(ns::XAL, "ThoroughfareName").many();
    4 thoroughfare_trailing_type = element(ns::XAL, "ThoroughfareTrailingType").optional();
    5 thoroughfare_post_direction = element(ns::XAL, "ThoroughfarePostDirection").optional();
    6 any = any(&[ns::XAL, ""], true, false).many();
    7 type_ = attribute("", "Type").optional();
}

/// The type of `Thoroughfare//DependentThoroughfares`, which restricts `xs:NMTOKEN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ThoroughfareDependentThoroughfares {
    /// `Yes`
    Yes,
    /// `No`
    No,
}

bind::enumeration! {
    ThoroughfareDependentThoroughfares;
    Yes = "Yes";
    No = "No";
}

/// The type `xAL:ThoroughfareLeadingTypeType`.
#[derive(Clone, PartialEq)]
pub struct ThoroughfareLeadingType {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ThoroughfareLeadingType);

bind::object! {
    ThoroughfareLeadingType in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The type `xAL:ThoroughfareNameType`.
#[derive(Clone, PartialEq)]
pub struct ThoroughfareName {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ThoroughfareName);

bind::object! {
    ThoroughfareName in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The element `xAL:ThoroughfareNumber`.
#[derive(Clone, PartialEq)]
pub struct ThoroughfareNumber {
    /// The text before the first child.
    pub value: String,
    /// The attribute `NumberType`, 0..1.
    pub number_type: Option<ThoroughfareNumberNumberType>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Indicator`, 0..1.
    pub indicator: Option<String>,
    /// The attribute `IndicatorOccurrence`, 0..1.
    pub indicator_occurrence: Option<ThoroughfareNumberIndicatorOccurrence>,
    /// The attribute `NumberOccurrence`, 0..1.
    pub number_occurrence: Option<ThoroughfareNumberNumberOccurrence>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ThoroughfareNumber);

bind::object! {
    ThoroughfareNumber in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 number_type = attribute("", "NumberType").optional();
    2 type_ = attribute("", "Type").optional();
    3 indicator = attribute("", "Indicator").optional();
    4 indicator_occurrence = attribute("", "IndicatorOccurrence").optional();
    5 number_occurrence = attribute("", "NumberOccurrence").optional();
    6 code = attribute("", "Code").optional();
}

bind::element! { ThoroughfareNumber = element(ns::XAL, "ThoroughfareNumber"); }

/// The type of `ThoroughfareNumber//IndicatorOccurrence`, which restricts `xs:NMTOKEN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ThoroughfareNumberIndicatorOccurrence {
    /// `Before`
    Before,
    /// `After`
    After,
}

bind::enumeration! {
    ThoroughfareNumberIndicatorOccurrence;
    Before = "Before";
    After = "After";
}

/// The type of `ThoroughfareNumber//NumberOccurrence`, which restricts `xs:NMTOKEN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ThoroughfareNumberNumberOccurrence {
    /// `BeforeName`
    BeforeName,
    /// `AfterName`
    AfterName,
    /// `BeforeType`
    BeforeType,
    /// `AfterType`
    AfterType,
}

bind::enumeration! {
    ThoroughfareNumberNumberOccurrence;
    BeforeName = "BeforeName";
    AfterName = "AfterName";
    BeforeType = "BeforeType";
    AfterType = "AfterType";
}

/// The type of `ThoroughfareNumber//NumberType`, which restricts `xs:NMTOKEN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ThoroughfareNumberNumberType {
    /// `Single`
    Single,
    /// `Range`
    Range,
}

bind::enumeration! {
    ThoroughfareNumberNumberType;
    Single = "Single";
    Range = "Range";
}

/// The element `xAL:ThoroughfareNumberPrefix`.
#[derive(Clone, PartialEq)]
pub struct ThoroughfareNumberPrefix {
    /// The text before the first child.
    pub value: String,
    /// The attribute `NumberPrefixSeparator`, 0..1.
    pub number_prefix_separator: Option<String>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ThoroughfareNumberPrefix);

bind::object! {
    ThoroughfareNumberPrefix in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 number_prefix_separator = attribute("", "NumberPrefixSeparator").optional();
    2 type_ = attribute("", "Type").optional();
    3 code = attribute("", "Code").optional();
}

bind::element! { ThoroughfareNumberPrefix = element(ns::XAL, "ThoroughfareNumberPrefix"); }

/// The element `xAL:ThoroughfareNumberSuffix`.
#[derive(Clone, PartialEq)]
pub struct ThoroughfareNumberSuffix {
    /// The text before the first child.
    pub value: String,
    /// The attribute `NumberSuffixSeparator`, 0..1.
    pub number_suffix_separator: Option<String>,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ThoroughfareNumberSuffix);

bind::object! {
    ThoroughfareNumberSuffix in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 number_suffix_separator = attribute("", "NumberSuffixSeparator").optional();
    2 type_ = attribute("", "Type").optional();
    3 code = attribute("", "Code").optional();
}

bind::element! { ThoroughfareNumberSuffix = element(ns::XAL, "ThoroughfareNumberSuffix"); }

/// The type `xAL:ThoroughfarePostDirectionType`.
#[derive(Clone, PartialEq)]
pub struct ThoroughfarePostDirection {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ThoroughfarePostDirection);

bind::object! {
    ThoroughfarePostDirection in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The type `xAL:ThoroughfarePreDirectionType`.
#[derive(Clone, PartialEq)]
pub struct ThoroughfarePreDirection {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ThoroughfarePreDirection);

bind::object! {
    ThoroughfarePreDirection in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// A choice of children in `Thoroughfare/`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ThoroughfareThoroughfareNumberChoice {
    /// `xAL:ThoroughfareNumber`.
    ThoroughfareNumber(Box<ThoroughfareNumber>),
    /// `xAL:ThoroughfareNumberRange`.
    ThoroughfareNumberRange(Box<ThoroughfareThoroughfareNumberRange>),
}

bind::choice! {
    ThoroughfareThoroughfareNumberChoice, blank ThoroughfareNumber;
    0 ThoroughfareNumber = element(ns::XAL, "ThoroughfareNumber");
    1 ThoroughfareNumberRange = element(ns::XAL, "ThoroughfareNumberRange");
}

/// The type of `Thoroughfare//ThoroughfareNumberRange`.
#[derive(Clone, PartialEq)]
pub struct ThoroughfareThoroughfareNumberRange {
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:ThoroughfareNumberFrom`, 1.
    pub thoroughfare_number_from: Box<
        ThoroughfareThoroughfareNumberRangeThoroughfareNumberFrom,
    >,
    /// `xAL:ThoroughfareNumberTo`, 1.
    pub thoroughfare_number_to: Box<
        ThoroughfareThoroughfareNumberRangeThoroughfareNumberTo,
    >,
    /// The attribute `RangeType`, 0..1.
    pub range_type: Option<ThoroughfareThoroughfareNumberRangeRangeType>,
    /// The attribute `Indicator`, 0..1.
    pub indicator: Option<String>,
    /// The attribute `Separator`, 0..1.
    pub separator: Option<String>,
    /// The attribute `IndicatorOccurrence`, 0..1.
    pub indicator_occurrence: Option<
        ThoroughfareThoroughfareNumberRangeIndicatorOccurrence,
    >,
    /// The attribute `NumberRangeOccurrence`, 0..1.
    pub number_range_occurrence: Option<
        ThoroughfareThoroughfareNumberRangeNumberRangeOccurrence,
    >,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ThoroughfareThoroughfareNumberRange {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        thoroughfare_number_from: impl Into<
            Box<ThoroughfareThoroughfareNumberRangeThoroughfareNumberFrom>,
        >,
        thoroughfare_number_to: impl Into<
            Box<ThoroughfareThoroughfareNumberRangeThoroughfareNumberTo>,
        >,
    ) -> Self {
        Self {
            thoroughfare_number_from: thoroughfare_number_from.into(),
            thoroughfare_number_to: thoroughfare_number_to.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    ThoroughfareThoroughfareNumberRange in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").many();
    1 thoroughfare_number_from = element(ns::XAL, "ThoroughfareNumberFrom");
    2 thoroughfare_number_to = element(ns::XAL, "ThoroughfareNumberTo");
    3 range_type = attribute("", "RangeType").optional();
    4 indicator = attribute("", "Indicator").optional();
    5 separator = attribute("", "Separator").optional();
    6 indicator_occurrence = attribute("", "IndicatorOccurrence").optional();
    7 number_range_occurrence = attribute("", "NumberRangeOccurrence").optional();
    8 type_ = attribute("", "Type").optional();
    9 code = attribute("", "Code").optional();
}

/// The type of `Thoroughfare//ThoroughfareNumberRange/IndicatorOccurrence`, which restricts `xs:NMTOKEN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ThoroughfareThoroughfareNumberRangeIndicatorOccurrence {
    /// `Before`
    Before,
    /// `After`
    After,
}

bind::enumeration! {
    ThoroughfareThoroughfareNumberRangeIndicatorOccurrence;
    Before = "Before";
    After = "After";
}

/// The type of `Thoroughfare//ThoroughfareNumberRange/NumberRangeOccurrence`, which restricts `xs:NMTOKEN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ThoroughfareThoroughfareNumberRangeNumberRangeOccurrence {
    /// `BeforeName`
    BeforeName,
    /// `AfterName`
    AfterName,
    /// `BeforeType`
    BeforeType,
    /// `AfterType`
    AfterType,
}

bind::enumeration! {
    ThoroughfareThoroughfareNumberRangeNumberRangeOccurrence;
    BeforeName = "BeforeName";
    AfterName = "AfterName";
    BeforeType = "BeforeType";
    AfterType = "AfterType";
}

/// The type of `Thoroughfare//ThoroughfareNumberRange/RangeType`, which restricts `xs:NMTOKEN`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ThoroughfareThoroughfareNumberRangeRangeType {
    /// `Odd`
    Odd,
    /// `Even`
    Even,
}

bind::enumeration! {
    ThoroughfareThoroughfareNumberRangeRangeType;
    Odd = "Odd";
    Even = "Even";
}

/// The type of `Thoroughfare//ThoroughfareNumberRange/ThoroughfareNumberFrom`.
#[derive(Clone, PartialEq)]
pub struct ThoroughfareThoroughfareNumberRangeThoroughfareNumberFrom {
    /// The text before the first child.
    pub value: String,
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:ThoroughfareNumberPrefix`, 0..n.
    pub thoroughfare_number_prefix: Vec<ThoroughfareNumberPrefix>,
    /// `xAL:ThoroughfareNumber`, 1..n.
    pub thoroughfare_number: Vec<ThoroughfareNumber>,
    /// `xAL:ThoroughfareNumberSuffix`, 0..n.
    pub thoroughfare_number_suffix: Vec<ThoroughfareNumberSuffix>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ThoroughfareThoroughfareNumberRangeThoroughfareNumberFrom {
    /// Takes what is required, and leaves the rest out.
    pub fn new(thoroughfare_number: impl Into<Vec<ThoroughfareNumber>>) -> Self {
        Self {
            thoroughfare_number: thoroughfare_number.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    ThoroughfareThoroughfareNumberRangeThoroughfareNumberFrom in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 address_line = element(ns::XAL, "AddressLine").many();
    2 thoroughfare_number_prefix = element(ns::XAL, "ThoroughfareNumberPrefix").many();
    3 thoroughfare_number = element(ns::XAL, "ThoroughfareNumber").occurs(1, UNBOUNDED);
    4 thoroughfare_number_suffix = element(ns::XAL, "ThoroughfareNumberSuffix").many();
    5 code = attribute("", "Code").optional();
}

/// The type of `Thoroughfare//ThoroughfareNumberRange/ThoroughfareNumberTo`.
#[derive(Clone, PartialEq)]
pub struct ThoroughfareThoroughfareNumberRangeThoroughfareNumberTo {
    /// The text before the first child.
    pub value: String,
    /// `xAL:AddressLine`, 0..n.
    pub address_line: Vec<AddressLine>,
    /// `xAL:ThoroughfareNumberPrefix`, 0..n.
    pub thoroughfare_number_prefix: Vec<ThoroughfareNumberPrefix>,
    /// `xAL:ThoroughfareNumber`, 1..n.
    pub thoroughfare_number: Vec<ThoroughfareNumber>,
    /// `xAL:ThoroughfareNumberSuffix`, 0..n.
    pub thoroughfare_number_suffix: Vec<ThoroughfareNumberSuffix>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ThoroughfareThoroughfareNumberRangeThoroughfareNumberTo {
    /// Takes what is required, and leaves the rest out.
    pub fn new(thoroughfare_number: impl Into<Vec<ThoroughfareNumber>>) -> Self {
        Self {
            thoroughfare_number: thoroughfare_number.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    ThoroughfareThoroughfareNumberRangeThoroughfareNumberTo in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 address_line = element(ns::XAL, "AddressLine").many();
    2 thoroughfare_number_prefix = element(ns::XAL, "ThoroughfareNumberPrefix").many();
    3 thoroughfare_number = element(ns::XAL, "ThoroughfareNumber").occurs(1, UNBOUNDED);
    4 thoroughfare_number_suffix = element(ns::XAL, "ThoroughfareNumberSuffix").many();
    5 code = attribute("", "Code").optional();
}

/// The type `xAL:ThoroughfareTrailingTypeType`.
#[derive(Clone, PartialEq)]
pub struct ThoroughfareTrailingType {
    /// The text before the first child.
    pub value: String,
    /// The attribute `Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `Code`, 0..1.
    pub code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ThoroughfareTrailingType);

bind::object! {
    ThoroughfareTrailingType in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute("", "Type").optional();
    2 code = attribute("", "Code").optional();
}

/// The element `xAL:xAL`.
#[derive(Clone, PartialEq)]
pub struct XAl {
    /// `xAL:AddressDetails`, 1..n.
    pub address_details: Vec<AddressDetails>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `Version`, 0..1.
    pub version: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl XAl {
    /// Takes what is required, and leaves the rest out.
    pub fn new(address_details: impl Into<Vec<AddressDetails>>) -> Self {
        Self {
            address_details: address_details.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    XAl in ns::XAL, Plain as Other, extras;
    0 address_details = element(ns::XAL, "AddressDetails").occurs(1, UNBOUNDED);
    1 any = any(&[ns::XAL, ""], true, false).many();
    2 version = attribute("", "Version").optional();
}

bind::element! { XAl = element(ns::XAL, "xAL"); }

/// These bindings, for a reader to type their elements and a writer to use their prefixes.
pub static SCHEMA: bind::Schema = bind::Schema::new(
    &[("urn:oasis:names:tc:ciq:xsdschema:xAL:2.0", "xAL")],
    &[
        <AddressDetails as bind::Element>::INFO,
        <AddressLine as bind::Element>::INFO,
        <AdministrativeArea as bind::Element>::INFO,
        <CountryName as bind::Element>::INFO,
        <Department as bind::Element>::INFO,
        <Locality as bind::Element>::INFO,
        <PostBox as bind::Element>::INFO,
        <PostOffice as bind::Element>::INFO,
        <PostalCode as bind::Element>::INFO,
        <Premise as bind::Element>::INFO,
        <PremiseNumber as bind::Element>::INFO,
        <PremiseNumberPrefix as bind::Element>::INFO,
        <PremiseNumberSuffix as bind::Element>::INFO,
        <Thoroughfare as bind::Element>::INFO,
        <ThoroughfareNumber as bind::Element>::INFO,
        <ThoroughfareNumberPrefix as bind::Element>::INFO,
        <ThoroughfareNumberSuffix as bind::Element>::INFO,
        <XAl as bind::Element>::INFO,
    ],
    &[],
);
