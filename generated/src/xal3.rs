// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `urn:oasis:names:tc:ciq:xal:3`.

use crate::bind;
use crate::xal3_common;

#[allow(dead_code)]
mod ns {
    pub const CT: &str = "urn:oasis:names:tc:ciq:ct:3";
    pub const OTHER: &str = "http://www.georss.org/georss";
    pub const XAL: &str = "urn:oasis:names:tc:ciq:xal:3";
    pub const XLINK: &str = "http://www.w3.org/1999/xlink";
}

/// The element `xAL:Address`, of the type `xAL:AddressType`.
#[derive(Clone, PartialEq)]
pub struct Address {
    /// `xAL:FreeTextAddress`, 0..1.
    pub free_text_address: Option<Box<AddressFreeTextAddress>>,
    /// `xAL:Country`, 0..1.
    pub country: Option<Box<AddressCountry>>,
    /// `xAL:AdministrativeArea`, 0..1.
    pub administrative_area: Option<Box<AddressAdministrativeArea>>,
    /// `xAL:Locality`, 0..1.
    pub locality: Option<Box<AddressLocality>>,
    /// `xAL:Thoroughfare`, 0..1.
    pub thoroughfare: Option<Box<AddressThoroughfare>>,
    /// `xAL:Premises`, 0..1.
    pub premises: Option<Box<AddressPremises>>,
    /// `xAL:PostCode`, 0..1.
    pub post_code: Option<Box<AddressPostCode>>,
    /// `xAL:RuralDelivery`, 0..1.
    pub rural_delivery: Option<Box<AddressRuralDelivery>>,
    /// `xAL:PostalDeliveryPoint`, 0..1.
    pub postal_delivery_point: Option<Box<AddressPostalDeliveryPoint>>,
    /// `xAL:PostOffice`, 0..1.
    pub post_office: Option<Box<AddressPostOffice>>,
    /// `xAL:GeoRSS`, 0..1.
    pub geo_rss: Option<Box<AddressGeoRss>>,
    /// `xAL:LocationByCoordinates`, 0..1.
    pub location_by_coordinates: Option<Box<AddressLocationByCoordinates>>,
    /// The attribute `xAL:Type`, 0..1.
    pub type_: Option<AddressTypeList>,
    /// The attribute `xAL:AddressID`, 0..1.
    pub address_id: Option<String>,
    /// The attribute `xAL:AddressIDType`, 0..1.
    pub address_id_type: Option<String>,
    /// The attribute `xAL:ID`, 0..1.
    pub id: Option<String>,
    /// The attribute `xAL:Usage`, 0..1.
    pub usage: Option<AddressUsageList>,
    /// The attribute `xAL:DeliveryMode`, 0..1.
    pub delivery_mode: Option<String>,
    /// The attribute `xAL:Status`, 0..1.
    pub status: Option<String>,
    /// The attribute `ct:DateValidFrom`, 0..1.
    pub date_valid_from: Option<bind::DateTime>,
    /// The attribute `ct:DateValidTo`, 0..1.
    pub date_valid_to: Option<bind::DateTime>,
    /// The attribute `xAL:AddressKey`, 0..1.
    pub address_key: Option<String>,
    /// The attribute `xAL:AddressKeyRef`, 0..1.
    pub address_key_ref: Option<String>,
    /// The attribute `xlink:type`, 0..1.
    pub type_2: Option<String>,
    /// The attribute `xlink:label`, 0..1.
    pub label: Option<String>,
    /// The attribute `xlink:href`, 0..1.
    pub href: Option<String>,
    /// The attribute `ct:DataQualityType`, 0..1.
    pub data_quality_type: Option<xal3_common::DataQualityTypeList>,
    /// The attribute `ct:ValidFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// The attribute `ct:ValidTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// The attribute `ct:LanguageCode`, 0..1.
    pub language_code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Address);

bind::object! {
    Address in ns::XAL, Plain as Property, extras;
    0 free_text_address = element(ns::XAL, "FreeTextAddress").optional();
    1 country = element(ns::XAL, "Country").optional();
    2 administrative_area = element(ns::XAL, "AdministrativeArea").optional();
    3 locality = element(ns::XAL, "Locality").optional();
    4 thoroughfare = element(ns::XAL, "Thoroughfare").optional();
    5 premises = element(ns::XAL, "Premises").optional();
    6 post_code = element(ns::XAL, "PostCode").optional();
    7 rural_delivery = element(ns::XAL, "RuralDelivery").optional();
    8 postal_delivery_point = element(ns::XAL, "PostalDeliveryPoint").optional();
    9 post_office = element(ns::XAL, "PostOffice").optional();
    10 geo_rss = element(ns::XAL, "GeoRSS").optional();
    11 location_by_coordinates = element(ns::XAL, "LocationByCoordinates").optional();
    12 type_ = attribute(ns::XAL, "Type").optional();
    13 address_id = attribute(ns::XAL, "AddressID").optional();
    14 address_id_type = attribute(ns::XAL, "AddressIDType").optional();
    15 id = attribute(ns::XAL, "ID").optional();
    16 usage = attribute(ns::XAL, "Usage").optional();
    17 delivery_mode = attribute(ns::XAL, "DeliveryMode").optional();
    18 status = attribute(ns::XAL, "Status").optional();
    19 date_valid_from = attribute(ns::CT, "DateValidFrom").optional();
    20 date_valid_to = attribute(ns::CT, "DateValidTo").optional();
    21 address_key = attribute(ns::XAL, "AddressKey").optional();
    22 address_key_ref = attribute(ns::XAL, "AddressKeyRef").optional();
    23 type_2 = attribute(ns::XLINK, "type").optional();
    24 label = attribute(ns::XLINK, "label").optional();
    25 href = attribute(ns::XLINK, "href").optional().with(URI);
    26 data_quality_type = attribute(ns::CT, "DataQualityType").optional();
    27 valid_from = attribute(ns::CT, "ValidFrom").optional();
    28 valid_to = attribute(ns::CT, "ValidTo").optional();
    29 language_code = attribute(ns::CT, "LanguageCode").optional();
}

bind::element! { Address = element(ns::XAL, "Address"); }

/// The type of `AddressType/AdministrativeArea`.
#[derive(Clone, PartialEq)]
pub struct AddressAdministrativeArea {
    /// `xAL:NameElement`, 1..n.
    pub name_element: Vec<AddressAdministrativeAreaNameElement>,
    /// `xAL:SubAdministrativeArea`, 0..1.
    pub sub_administrative_area: Option<
        Box<AddressAdministrativeAreaSubAdministrativeArea>,
    >,
    /// The attribute `xAL:Type`, 0..1.
    pub type_: Option<AdministrativeAreaTypeList>,
    /// The attribute `ct:DataQualityType`, 0..1.
    pub data_quality_type: Option<xal3_common::DataQualityTypeList>,
    /// The attribute `ct:ValidFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// The attribute `ct:ValidTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressAdministrativeArea {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name_element: impl Into<Vec<AddressAdministrativeAreaNameElement>>,
    ) -> Self {
        Self {
            name_element: name_element.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AddressAdministrativeArea in ns::XAL, Plain as Other, extras;
    0 name_element = element(ns::XAL, "NameElement").occurs(1, UNBOUNDED);
    1 sub_administrative_area = element(ns::XAL, "SubAdministrativeArea").optional();
    2 type_ = attribute(ns::XAL, "Type").optional();
    3 data_quality_type = attribute(ns::CT, "DataQualityType").optional();
    4 valid_from = attribute(ns::CT, "ValidFrom").optional();
    5 valid_to = attribute(ns::CT, "ValidTo").optional();
}

/// The type of `AddressType/AdministrativeArea/NameElement`, which extends `ct:String`.
#[derive(Clone, PartialEq)]
pub struct AddressAdministrativeAreaNameElement {
    /// The text.
    pub value: String,
    /// The attribute `ct:Abbreviation`, 0..1.
    pub abbreviation: Option<bool>,
    /// The attribute `xAL:NameType`, 0..1.
    pub name_type: Option<AdministrativeAreaNameTypeList>,
    /// The attribute `xAL:NameCode`, 0..1.
    pub name_code: Option<String>,
    /// The attribute `xAL:NameCodeType`, 0..1.
    pub name_code_type: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressAdministrativeAreaNameElement {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AddressAdministrativeAreaNameElement in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 abbreviation = attribute(ns::CT, "Abbreviation").optional();
    2 name_type = attribute(ns::XAL, "NameType").optional();
    3 name_code = attribute(ns::XAL, "NameCode").optional();
    4 name_code_type = attribute(ns::XAL, "NameCodeType").optional();
}

/// The type of `AddressType/AdministrativeArea/SubAdministrativeArea`.
#[derive(Clone, PartialEq)]
pub struct AddressAdministrativeAreaSubAdministrativeArea {
    /// `xAL:NameElement`, 1..n.
    pub name_element: Vec<AddressAdministrativeAreaSubAdministrativeAreaNameElement>,
    /// The attribute `xAL:Type`, 0..1.
    pub type_: Option<SubAdministrativeAreaTypeList>,
    /// The attribute `ct:DataQualityType`, 0..1.
    pub data_quality_type: Option<xal3_common::DataQualityTypeList>,
    /// The attribute `ct:ValidFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// The attribute `ct:ValidTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressAdministrativeAreaSubAdministrativeArea {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name_element: impl Into<
            Vec<AddressAdministrativeAreaSubAdministrativeAreaNameElement>,
        >,
    ) -> Self {
        Self {
            name_element: name_element.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AddressAdministrativeAreaSubAdministrativeArea in ns::XAL, Plain as Other, extras;
    0 name_element = element(ns::XAL, "NameElement").occurs(1, UNBOUNDED);
    1 type_ = attribute(ns::XAL, "Type").optional();
    2 data_quality_type = attribute(ns::CT, "DataQualityType").optional();
    3 valid_from = attribute(ns::CT, "ValidFrom").optional();
    4 valid_to = attribute(ns::CT, "ValidTo").optional();
}

/// The type of `AddressType/AdministrativeArea/SubAdministrativeArea/NameElement`, which extends `ct:String`.
#[derive(Clone, PartialEq)]
pub struct AddressAdministrativeAreaSubAdministrativeAreaNameElement {
    /// The text.
    pub value: String,
    /// The attribute `ct:Abbreviation`, 0..1.
    pub abbreviation: Option<bool>,
    /// The attribute `xAL:NameType`, 0..1.
    pub name_type: Option<SubAdministrativeAreaNameTypeList>,
    /// The attribute `xAL:NameCode`, 0..1.
    pub name_code: Option<String>,
    /// The attribute `xAL:NameCodeType`, 0..1.
    pub name_code_type: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressAdministrativeAreaSubAdministrativeAreaNameElement {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AddressAdministrativeAreaSubAdministrativeAreaNameElement in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 abbreviation = attribute(ns::CT, "Abbreviation").optional();
    2 name_type = attribute(ns::XAL, "NameType").optional();
    3 name_code = attribute(ns::XAL, "NameCode").optional();
    4 name_code_type = attribute(ns::XAL, "NameCodeType").optional();
}

/// The type of `AddressType/Country`, which extends `xAL:CountryType`.
#[derive(Clone, PartialEq)]
pub struct AddressCountry {
    /// `xAL:NameElement`, 1..n.
    pub name_element: Vec<CountryNameElement>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressCountry {
    /// Takes what is required, and leaves the rest out.
    pub fn new(name_element: impl Into<Vec<CountryNameElement>>) -> Self {
        Self {
            name_element: name_element.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { AddressCountry in ns::XAL, Plain as Other, extras; 0 name_element = element(ns::XAL, "NameElement").occurs(1, UNBOUNDED); }

/// The type of `AddressType/FreeTextAddress`.
#[derive(Clone, PartialEq)]
pub struct AddressFreeTextAddress {
    /// `xAL:AddressLine`, 1..n.
    pub address_line: Vec<AddressFreeTextAddressAddressLine>,
    /// The attribute `ct:DataQualityType`, 0..1.
    pub data_quality_type: Option<xal3_common::DataQualityTypeList>,
    /// The attribute `ct:ValidFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// The attribute `ct:ValidTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressFreeTextAddress {
    /// Takes what is required, and leaves the rest out.
    pub fn new(address_line: impl Into<Vec<AddressFreeTextAddressAddressLine>>) -> Self {
        Self {
            address_line: address_line.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AddressFreeTextAddress in ns::XAL, Plain as Other, extras;
    0 address_line = element(ns::XAL, "AddressLine").occurs(1, UNBOUNDED);
    1 data_quality_type = attribute(ns::CT, "DataQualityType").optional();
    2 valid_from = attribute(ns::CT, "ValidFrom").optional();
    3 valid_to = attribute(ns::CT, "ValidTo").optional();
}

/// The type of `AddressType/FreeTextAddress/AddressLine`, which extends `ct:String`.
#[derive(Clone, PartialEq)]
pub struct AddressFreeTextAddressAddressLine {
    /// The text.
    pub value: String,
    /// The attribute `xAL:Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `ct:DataQualityType`, 0..1.
    pub data_quality_type: Option<xal3_common::DataQualityTypeList>,
    /// The attribute `ct:ValidFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// The attribute `ct:ValidTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressFreeTextAddressAddressLine {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AddressFreeTextAddressAddressLine in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute(ns::XAL, "Type").optional();
    2 data_quality_type = attribute(ns::CT, "DataQualityType").optional();
    3 valid_from = attribute(ns::CT, "ValidFrom").optional();
    4 valid_to = attribute(ns::CT, "ValidTo").optional();
}

/// The type of `AddressType/GeoRSS`.
#[derive(Clone, PartialEq)]
pub struct AddressGeoRss {
    /// Any element, 1..n.
    pub any: Vec<bind::Extension>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressGeoRss {
    /// Takes what is required, and leaves the rest out.
    pub fn new(any: impl Into<Vec<bind::Extension>>) -> Self {
        Self {
            any: any.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { AddressGeoRss in ns::XAL, Plain as Other, extras; 0 any = any(&[ns::OTHER], false, false).occurs(1, UNBOUNDED); }

/// The type of `AddressType/Locality`.
#[derive(Clone, PartialEq)]
pub struct AddressLocality {
    /// `xAL:NameElement`, 1..n.
    pub name_element: Vec<AddressLocalityNameElement>,
    /// `xAL:SubLocality`, 0..1.
    pub sub_locality: Option<Box<AddressLocalitySubLocality>>,
    /// The attribute `xAL:Type`, 0..1.
    pub type_: Option<LocalityTypeList>,
    /// The attribute `ct:DataQualityType`, 0..1.
    pub data_quality_type: Option<xal3_common::DataQualityTypeList>,
    /// The attribute `ct:ValidFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// The attribute `ct:ValidTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressLocality {
    /// Takes what is required, and leaves the rest out.
    pub fn new(name_element: impl Into<Vec<AddressLocalityNameElement>>) -> Self {
        Self {
            name_element: name_element.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AddressLocality in ns::XAL, Plain as Other, extras;
    0 name_element = element(ns::XAL, "NameElement").occurs(1, UNBOUNDED);
    1 sub_locality = element(ns::XAL, "SubLocality").optional();
    2 type_ = attribute(ns::XAL, "Type").optional();
    3 data_quality_type = attribute(ns::CT, "DataQualityType").optional();
    4 valid_from = attribute(ns::CT, "ValidFrom").optional();
    5 valid_to = attribute(ns::CT, "ValidTo").optional();
}

/// The type of `AddressType/Locality/NameElement`, which extends `ct:String`.
#[derive(Clone, PartialEq)]
pub struct AddressLocalityNameElement {
    /// The text.
    pub value: String,
    /// The attribute `ct:Abbreviation`, 0..1.
    pub abbreviation: Option<bool>,
    /// The attribute `xAL:NameType`, 0..1.
    pub name_type: Option<LocalityNameTypeList>,
    /// The attribute `xAL:NameCode`, 0..1.
    pub name_code: Option<String>,
    /// The attribute `xAL:NameCodeType`, 0..1.
    pub name_code_type: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressLocalityNameElement {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AddressLocalityNameElement in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 abbreviation = attribute(ns::CT, "Abbreviation").optional();
    2 name_type = attribute(ns::XAL, "NameType").optional();
    3 name_code = attribute(ns::XAL, "NameCode").optional();
    4 name_code_type = attribute(ns::XAL, "NameCodeType").optional();
}

/// The type of `AddressType/Locality/SubLocality`.
#[derive(Clone, PartialEq)]
pub struct AddressLocalitySubLocality {
    /// `xAL:NameElement`, 1..n.
    pub name_element: Vec<AddressLocalitySubLocalityNameElement>,
    /// The attribute `xAL:Type`, 0..1.
    pub type_: Option<SubLocalityTypeList>,
    /// The attribute `ct:DataQualityType`, 0..1.
    pub data_quality_type: Option<xal3_common::DataQualityTypeList>,
    /// The attribute `ct:ValidFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// The attribute `ct:ValidTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressLocalitySubLocality {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name_element: impl Into<Vec<AddressLocalitySubLocalityNameElement>>,
    ) -> Self {
        Self {
            name_element: name_element.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AddressLocalitySubLocality in ns::XAL, Plain as Other, extras;
    0 name_element = element(ns::XAL, "NameElement").occurs(1, UNBOUNDED);
    1 type_ = attribute(ns::XAL, "Type").optional();
    2 data_quality_type = attribute(ns::CT, "DataQualityType").optional();
    3 valid_from = attribute(ns::CT, "ValidFrom").optional();
    4 valid_to = attribute(ns::CT, "ValidTo").optional();
}

/// The type of `AddressType/Locality/SubLocality/NameElement`, which extends `ct:String`.
#[derive(Clone, PartialEq)]
pub struct AddressLocalitySubLocalityNameElement {
    /// The text.
    pub value: String,
    /// The attribute `ct:Abbreviation`, 0..1.
    pub abbreviation: Option<bool>,
    /// The attribute `xAL:NameType`, 0..1.
    pub name_type: Option<SubLocalityNameTypeList>,
    /// The attribute `xAL:NameCode`, 0..1.
    pub name_code: Option<String>,
    /// The attribute `xAL:NameCodeType`, 0..1.
    pub name_code_type: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressLocalitySubLocalityNameElement {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AddressLocalitySubLocalityNameElement in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 abbreviation = attribute(ns::CT, "Abbreviation").optional();
    2 name_type = attribute(ns::XAL, "NameType").optional();
    3 name_code = attribute(ns::XAL, "NameCode").optional();
    4 name_code_type = attribute(ns::XAL, "NameCodeType").optional();
}

/// The type of `AddressType/LocationByCoordinates`.
#[derive(Clone, PartialEq)]
pub struct AddressLocationByCoordinates {
    /// `xAL:Latitude`, 0..1.
    pub latitude: Option<Box<AddressLocationByCoordinatesLatitude>>,
    /// `xAL:Longitude`, 0..1.
    pub longitude: Option<Box<AddressLocationByCoordinatesLongitude>>,
    /// The attribute `xAL:Meridian`, 0..1.
    pub meridian: Option<String>,
    /// The attribute `xAL:MeridianCodeType`, 0..1.
    pub meridian_code_type: Option<String>,
    /// The attribute `xAL:Datum`, 0..1.
    pub datum: Option<String>,
    /// The attribute `xAL:DatumCodeType`, 0..1.
    pub datum_code_type: Option<String>,
    /// The attribute `xAL:Projection`, 0..1.
    pub projection: Option<String>,
    /// The attribute `xAL:ProjectionCodeType`, 0..1.
    pub projection_code_type: Option<String>,
    /// The attribute `ct:DataQualityType`, 0..1.
    pub data_quality_type: Option<xal3_common::DataQualityTypeList>,
    /// The attribute `ct:ValidFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// The attribute `ct:ValidTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AddressLocationByCoordinates);

bind::object! {
    AddressLocationByCoordinates in ns::XAL, Plain as Other, extras;
    0 latitude = element(ns::XAL, "Latitude").optional();
    1 longitude = element(ns::XAL, "Longitude").optional();
    2 meridian = attribute(ns::XAL, "Meridian").optional();
    3 meridian_code_type = attribute(ns::XAL, "MeridianCodeType").optional();
    4 datum = attribute(ns::XAL, "Datum").optional();
    5 datum_code_type = attribute(ns::XAL, "DatumCodeType").optional();
    6 projection = attribute(ns::XAL, "Projection").optional();
    7 projection_code_type = attribute(ns::XAL, "ProjectionCodeType").optional();
    8 data_quality_type = attribute(ns::CT, "DataQualityType").optional();
    9 valid_from = attribute(ns::CT, "ValidFrom").optional();
    10 valid_to = attribute(ns::CT, "ValidTo").optional();
}

/// The type of `AddressType/LocationByCoordinates/Latitude`.
#[derive(Clone, PartialEq)]
pub struct AddressLocationByCoordinatesLatitude {
    /// The attribute `xAL:DegreesMeasure`, 0..1.
    pub degrees_measure: Option<String>,
    /// The attribute `xAL:MinutesMeasure`, 0..1.
    pub minutes_measure: Option<String>,
    /// The attribute `xAL:SecondsMeasure`, 0..1.
    pub seconds_measure: Option<String>,
    /// The attribute `xAL:Direction`, 0..1.
    pub direction: Option<DirectionTypeList>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AddressLocationByCoordinatesLatitude);

bind::object! {
    AddressLocationByCoordinatesLatitude in ns::XAL, Plain as Other, extras;
    0 degrees_measure = attribute(ns::XAL, "DegreesMeasure").optional();
    1 minutes_measure = attribute(ns::XAL, "MinutesMeasure").optional();
    2 seconds_measure = attribute(ns::XAL, "SecondsMeasure").optional();
    3 direction = attribute(ns::XAL, "Direction").optional();
}

/// The type of `AddressType/LocationByCoordinates/Longitude`.
#[derive(Clone, PartialEq)]
pub struct AddressLocationByCoordinatesLongitude {
    /// The attribute `xAL:DegreesMeasure`, 0..1.
    pub degrees_measure: Option<String>,
    /// The attribute `xAL:MinutesMeasure`, 0..1.
    pub minutes_measure: Option<String>,
    /// The attribute `xAL:SecondsMeasure`, 0..1.
    pub seconds_measure: Option<String>,
    /// The attribute `xAL:Direction`, 0..1.
    pub direction: Option<DirectionTypeList>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AddressLocationByCoordinatesLongitude);

bind::object! {
    AddressLocationByCoordinatesLongitude in ns::XAL, Plain as Other, extras;
    0 degrees_measure = attribute(ns::XAL, "DegreesMeasure").optional();
    1 minutes_measure = attribute(ns::XAL, "MinutesMeasure").optional();
    2 seconds_measure = attribute(ns::XAL, "SecondsMeasure").optional();
    3 direction = attribute(ns::XAL, "Direction").optional();
}

/// The type of `AddressType/PostCode`.
#[derive(Clone, PartialEq)]
pub struct AddressPostCode {
    /// `xAL:Identifier`, 1..n.
    pub identifier: Vec<Identifier>,
    /// The attribute `ct:DataQualityType`, 0..1.
    pub data_quality_type: Option<xal3_common::DataQualityTypeList>,
    /// The attribute `ct:ValidFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// The attribute `ct:ValidTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressPostCode {
    /// Takes what is required, and leaves the rest out.
    pub fn new(identifier: impl Into<Vec<Identifier>>) -> Self {
        Self {
            identifier: identifier.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AddressPostCode in ns::XAL, Plain as Other, extras;
    0 identifier = element(ns::XAL, "Identifier").occurs(1, UNBOUNDED);
    1 data_quality_type = attribute(ns::CT, "DataQualityType").optional();
    2 valid_from = attribute(ns::CT, "ValidFrom").optional();
    3 valid_to = attribute(ns::CT, "ValidTo").optional();
}

/// The type of `AddressType/PostOffice`.
#[derive(Clone, PartialEq)]
pub struct AddressPostOffice {
    /// `xAL:Identifier`, 1..n.
    pub identifier: Vec<Identifier>,
    /// The attribute `xAL:Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `ct:DataQualityType`, 0..1.
    pub data_quality_type: Option<xal3_common::DataQualityTypeList>,
    /// The attribute `ct:ValidFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// The attribute `ct:ValidTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressPostOffice {
    /// Takes what is required, and leaves the rest out.
    pub fn new(identifier: impl Into<Vec<Identifier>>) -> Self {
        Self {
            identifier: identifier.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AddressPostOffice in ns::XAL, Plain as Other, extras;
    0 identifier = element(ns::XAL, "Identifier").occurs(1, UNBOUNDED);
    1 type_ = attribute(ns::XAL, "Type").optional();
    2 data_quality_type = attribute(ns::CT, "DataQualityType").optional();
    3 valid_from = attribute(ns::CT, "ValidFrom").optional();
    4 valid_to = attribute(ns::CT, "ValidTo").optional();
}

/// The type of `AddressType/PostalDeliveryPoint`.
#[derive(Clone, PartialEq)]
pub struct AddressPostalDeliveryPoint {
    /// `xAL:Identifier`, 1..n.
    pub identifier: Vec<Identifier>,
    /// The attribute `xAL:Type`, 0..1.
    pub type_: Option<PostalDeliveryPointTypeList>,
    /// The attribute `ct:DataQualityType`, 0..1.
    pub data_quality_type: Option<xal3_common::DataQualityTypeList>,
    /// The attribute `ct:ValidFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// The attribute `ct:ValidTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressPostalDeliveryPoint {
    /// Takes what is required, and leaves the rest out.
    pub fn new(identifier: impl Into<Vec<Identifier>>) -> Self {
        Self {
            identifier: identifier.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AddressPostalDeliveryPoint in ns::XAL, Plain as Other, extras;
    0 identifier = element(ns::XAL, "Identifier").occurs(1, UNBOUNDED);
    1 type_ = attribute(ns::XAL, "Type").optional();
    2 data_quality_type = attribute(ns::CT, "DataQualityType").optional();
    3 valid_from = attribute(ns::CT, "ValidFrom").optional();
    4 valid_to = attribute(ns::CT, "ValidTo").optional();
}

/// The type of `AddressType/Premises`, which extends `xAL:PremisesType`.
#[derive(Clone, PartialEq)]
pub struct AddressPremises {
    /// Nested content, 1..n.
    pub name_element_or_number: Vec<PremisesNameElementOrNumber>,
    /// `xAL:SubPremises`, 0..n.
    pub sub_premises: Vec<AddressPremisesSubPremises>,
    /// The attribute `xAL:Type`, 0..1.
    pub type_: Option<PremisesTypeList>,
    /// The attribute `xAL:TypeCode`, 0..1.
    pub type_code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressPremises {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name_element_or_number: impl Into<Vec<PremisesNameElementOrNumber>>,
    ) -> Self {
        Self {
            name_element_or_number: name_element_or_number.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AddressPremises in ns::XAL, Plain as Other, extras;
    0 name_element_or_number = item::<PremisesNameElementOrNumber>().occurs(1, UNBOUNDED);
    1 sub_premises = element(ns::XAL, "SubPremises").many();
    2 type_ = attribute(ns::XAL, "Type").optional();
    3 type_code = attribute(ns::XAL, "TypeCode").optional();
}

/// The type of `AddressType/Premises/SubPremises`, which extends `xAL:PremisesType`.
#[derive(Clone, PartialEq)]
pub struct AddressPremisesSubPremises {
    /// Nested content, 1..n.
    pub name_element_or_number: Vec<PremisesNameElementOrNumber>,
    /// The attribute `xAL:Type`, 0..1.
    pub type_: Option<SubPremisesTypeList>,
    /// The attribute `xAL:TypeCode`, 0..1.
    pub type_code: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressPremisesSubPremises {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name_element_or_number: impl Into<Vec<PremisesNameElementOrNumber>>,
    ) -> Self {
        Self {
            name_element_or_number: name_element_or_number.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AddressPremisesSubPremises in ns::XAL, Plain as Other, extras;
    0 name_element_or_number = item::<PremisesNameElementOrNumber>().occurs(1, UNBOUNDED);
    1 type_ = attribute(ns::XAL, "Type").optional();
    2 type_code = attribute(ns::XAL, "TypeCode").optional();
}

/// The type of `AddressType/RuralDelivery`.
#[derive(Clone, PartialEq)]
pub struct AddressRuralDelivery {
    /// `xAL:Identifier`, 1..n.
    pub identifier: Vec<Identifier>,
    /// The attribute `xAL:Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `ct:DataQualityType`, 0..1.
    pub data_quality_type: Option<xal3_common::DataQualityTypeList>,
    /// The attribute `ct:ValidFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// The attribute `ct:ValidTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressRuralDelivery {
    /// Takes what is required, and leaves the rest out.
    pub fn new(identifier: impl Into<Vec<Identifier>>) -> Self {
        Self {
            identifier: identifier.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AddressRuralDelivery in ns::XAL, Plain as Other, extras;
    0 identifier = element(ns::XAL, "Identifier").occurs(1, UNBOUNDED);
    1 type_ = attribute(ns::XAL, "Type").optional();
    2 data_quality_type = attribute(ns::CT, "DataQualityType").optional();
    3 valid_from = attribute(ns::CT, "ValidFrom").optional();
    4 valid_to = attribute(ns::CT, "ValidTo").optional();
}

/// The type of `AddressType/Thoroughfare`, which extends `xAL:ThoroughfareType`.
#[derive(Clone, PartialEq)]
pub struct AddressThoroughfare {
    /// Nested content, 1..n.
    pub name_element_or_number: Vec<ThoroughfareNameElementOrNumber>,
    /// The attribute `xAL:Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `xAL:TypeCode`, 0..1.
    pub type_code: Option<String>,
    /// The attribute `ct:DataQualityType`, 0..1.
    pub data_quality_type: Option<xal3_common::DataQualityTypeList>,
    /// The attribute `ct:ValidFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// The attribute `ct:ValidTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// `xAL:SubThoroughfare`, 0..5.
    pub sub_thoroughfare: Vec<AddressThoroughfareSubThoroughfare>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressThoroughfare {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name_element_or_number: impl Into<Vec<ThoroughfareNameElementOrNumber>>,
    ) -> Self {
        Self {
            name_element_or_number: name_element_or_number.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AddressThoroughfare in ns::XAL, Plain as Other, extras;
    0 name_element_or_number = item::<ThoroughfareNameElementOrNumber>().occurs(1, UNBOUNDED);
    1 type_ = attribute(ns::XAL, "Type").optional();
    2 type_code = attribute(ns::XAL, "TypeCode").optional();
    3 data_quality_type = attribute(ns::CT, "DataQualityType").optional();
    4 valid_from = attribute(ns::CT, "ValidFrom").optional();
    5 valid_to = attribute(ns::CT, "ValidTo").optional();
    6 sub_thoroughfare = element(ns::XAL, "SubThoroughfare").occurs(0, 5);
}

/// The type of `AddressType/Thoroughfare/SubThoroughfare`, which extends `xAL:ThoroughfareType`.
#[derive(Clone, PartialEq)]
pub struct AddressThoroughfareSubThoroughfare {
    /// Nested content, 1..n.
    pub name_element_or_number: Vec<ThoroughfareNameElementOrNumber>,
    /// The attribute `xAL:Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `xAL:TypeCode`, 0..1.
    pub type_code: Option<String>,
    /// The attribute `ct:DataQualityType`, 0..1.
    pub data_quality_type: Option<xal3_common::DataQualityTypeList>,
    /// The attribute `ct:ValidFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// The attribute `ct:ValidTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AddressThoroughfareSubThoroughfare {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name_element_or_number: impl Into<Vec<ThoroughfareNameElementOrNumber>>,
    ) -> Self {
        Self {
            name_element_or_number: name_element_or_number.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AddressThoroughfareSubThoroughfare in ns::XAL, Plain as Other, extras;
    0 name_element_or_number = item::<ThoroughfareNameElementOrNumber>().occurs(1, UNBOUNDED);
    1 type_ = attribute(ns::XAL, "Type").optional();
    2 type_code = attribute(ns::XAL, "TypeCode").optional();
    3 data_quality_type = attribute(ns::CT, "DataQualityType").optional();
    4 valid_from = attribute(ns::CT, "ValidFrom").optional();
    5 valid_to = attribute(ns::CT, "ValidTo").optional();
}

/// The type `xAL:AddressTypeList`, which restricts `xs:normalizedString`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum AddressTypeList {
    /// `Airport`
    Airport,
    /// `Business`
    Business,
    /// `CaravanPark`
    CaravanPark,
    /// `CommercialPark`
    CommercialPark,
    /// `CommunityDevelopment`
    CommunityDevelopment,
    /// `EducationalInstitution`
    EducationalInstitution,
    /// `Entertainment`
    Entertainment,
    /// `Hospital`
    Hospital,
    /// `Location`
    Location,
    /// `Marina`
    Marina,
    /// `MilitaryBase`
    MilitaryBase,
    /// `OverseasMilitary`
    OverseasMilitary,
    /// `Port`
    Port,
    /// `Primary`
    Primary,
    /// `RecreationalPark`
    RecreationalPark,
    /// `Resort`
    Resort,
    /// `RetirementVillage`
    RetirementVillage,
    /// `Rural`
    Rural,
    /// `Secondary`
    Secondary,
    /// `ShoppingCentre`
    ShoppingCentre,
    /// `SportingCentre`
    SportingCentre,
    /// `Urban`
    Urban,
}

bind::enumeration! {
    AddressTypeList;
    Airport = "Airport";
    Business = "Business";
    CaravanPark = "CaravanPark";
    CommercialPark = "CommercialPark";
    CommunityDevelopment = "CommunityDevelopment";
    EducationalInstitution = "EducationalInstitution";
    Entertainment = "Entertainment";
    Hospital = "Hospital";
    Location = "Location";
    Marina = "Marina";
    MilitaryBase = "MilitaryBase";
    OverseasMilitary = "OverseasMilitary";
    Port = "Port";
    Primary = "Primary";
    RecreationalPark = "RecreationalPark";
    Resort = "Resort";
    RetirementVillage = "RetirementVillage";
    Rural = "Rural";
    Secondary = "Secondary";
    ShoppingCentre = "ShoppingCentre";
    SportingCentre = "SportingCentre";
    Urban = "Urban";
}

/// The type `xAL:AddressUsageList`, which restricts `xs:normalizedString`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum AddressUsageList {
    /// `Business`
    Business,
    /// `Billing`
    Billing,
    /// `Communication`
    Communication,
    /// `Contact`
    Contact,
    /// `Mailing`
    Mailing,
    /// `Personal`
    Personal,
    /// `Postal`
    Postal,
    /// `Residential`
    Residential,
}

bind::enumeration! {
    AddressUsageList;
    Business = "Business";
    Billing = "Billing";
    Communication = "Communication";
    Contact = "Contact";
    Mailing = "Mailing";
    Personal = "Personal";
    Postal = "Postal";
    Residential = "Residential";
}

/// The type `xAL:AdministrativeAreaNameTypeList`, which restricts `xs:normalizedString`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum AdministrativeAreaNameTypeList {
    /// `Name`
    Name,
    /// `Number`
    Number,
    /// `ReferenceLocation`
    ReferenceLocation,
    /// `Type`
    Type,
}

bind::enumeration! {
    AdministrativeAreaNameTypeList;
    Name = "Name";
    Number = "Number";
    ReferenceLocation = "ReferenceLocation";
    Type = "Type";
}

/// The type `xAL:AdministrativeAreaTypeList`, which restricts `xs:normalizedString`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum AdministrativeAreaTypeList {
    /// `City`
    City,
    /// `State`
    State,
    /// `Territory`
    Territory,
    /// `Province`
    Province,
}

bind::enumeration! {
    AdministrativeAreaTypeList;
    City = "City";
    State = "State";
    Territory = "Territory";
    Province = "Province";
}

/// The type `xAL:CountryType`.
#[derive(Clone, PartialEq)]
pub struct Country {
    /// `xAL:NameElement`, 1..n.
    pub name_element: Vec<CountryNameElement>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Country {
    /// Takes what is required, and leaves the rest out.
    pub fn new(name_element: impl Into<Vec<CountryNameElement>>) -> Self {
        Self {
            name_element: name_element.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { Country in ns::XAL, Plain as Other, extras; 0 name_element = element(ns::XAL, "NameElement").occurs(1, UNBOUNDED); }

/// The type of `CountryType/NameElement`, which extends `ct:String`.
#[derive(Clone, PartialEq)]
pub struct CountryNameElement {
    /// The text.
    pub value: String,
    /// The attribute `ct:Abbreviation`, 0..1.
    pub abbreviation: Option<bool>,
    /// The attribute `xAL:NameType`, 0..1.
    pub name_type: Option<CountryNameTypeList>,
    /// The attribute `xAL:NameCode`, 0..1.
    pub name_code: Option<String>,
    /// The attribute `xAL:NameCodeType`, 0..1.
    pub name_code_type: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CountryNameElement {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    CountryNameElement in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 abbreviation = attribute(ns::CT, "Abbreviation").optional();
    2 name_type = attribute(ns::XAL, "NameType").optional();
    3 name_code = attribute(ns::XAL, "NameCode").optional();
    4 name_code_type = attribute(ns::XAL, "NameCodeType").optional();
}

/// The type `xAL:CountryNameTypeList`, which restricts `xs:normalizedString`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum CountryNameTypeList {
    /// `Name`
    Name,
    /// `Type`
    Type,
}

bind::enumeration! {
    CountryNameTypeList;
    Name = "Name";
    Type = "Type";
}

/// The type `xAL:DirectionTypeList`, which restricts `xs:normalizedString`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum DirectionTypeList {
    /// `East`
    East,
    /// `West`
    West,
    /// `North`
    North,
    /// `South`
    South,
}

bind::enumeration! {
    DirectionTypeList;
    East = "East";
    West = "West";
    North = "North";
    South = "South";
}

/// The type `xAL:IdentifierType`, which extends `ct:String`.
#[derive(Clone, PartialEq)]
pub struct Identifier {
    /// The text.
    pub value: String,
    /// The attribute `xAL:Type`, 0..1.
    pub type_: Option<IdentifierElementTypeList>,
    /// The attribute `ct:Abbreviation`, 0..1.
    pub abbreviation: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Identifier {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Identifier in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 type_ = attribute(ns::XAL, "Type").optional();
    2 abbreviation = attribute(ns::CT, "Abbreviation").optional();
}

/// The type `xAL:IdentifierElementTypeList`, which restricts `xs:normalizedString`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum IdentifierElementTypeList {
    /// `Name`
    Name,
    /// `RangeFrom`
    RangeFrom,
    /// `Range`
    Range,
    /// `RangeTo`
    RangeTo,
    /// `Prefix`
    Prefix,
    /// `Suffix`
    Suffix,
    /// `Number`
    Number,
    /// `Separator`
    Separator,
    /// `Extension`
    Extension,
}

bind::enumeration! {
    IdentifierElementTypeList;
    Name = "Name";
    RangeFrom = "RangeFrom";
    Range = "Range";
    RangeTo = "RangeTo";
    Prefix = "Prefix";
    Suffix = "Suffix";
    Number = "Number";
    Separator = "Separator";
    Extension = "Extension";
}

/// The type `xAL:LocalityNameTypeList`, which restricts `xs:normalizedString`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum LocalityNameTypeList {
    /// `Name`
    Name,
    /// `Number`
    Number,
    /// `ReferenceLocation`
    ReferenceLocation,
    /// `Type`
    Type,
}

bind::enumeration! {
    LocalityNameTypeList;
    Name = "Name";
    Number = "Number";
    ReferenceLocation = "ReferenceLocation";
    Type = "Type";
}

/// The type `xAL:LocalityTypeList`, which restricts `xs:normalizedString`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum LocalityTypeList {
    /// `Municipality`
    Municipality,
    /// `PostTown`
    PostTown,
    /// `Place`
    Place,
    /// `Suburb`
    Suburb,
    /// `Town`
    Town,
    /// `Village`
    Village,
    /// `Area`
    Area,
    /// `Zone`
    Zone,
}

bind::enumeration! {
    LocalityTypeList;
    Municipality = "Municipality";
    PostTown = "PostTown";
    Place = "Place";
    Suburb = "Suburb";
    Town = "Town";
    Village = "Village";
    Area = "Area";
    Zone = "Zone";
}

/// The type `xAL:PostalDeliveryPointTypeList`, which restricts `xs:normalizedString`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum PostalDeliveryPointTypeList {
    /// `GPOBox`
    GpoBox,
    /// `POBox`
    PoBox,
    /// `LockedBag`
    LockedBag,
    /// `MailStop`
    MailStop,
    /// `PigeonHole`
    PigeonHole,
    /// `PrivateBag`
    PrivateBag,
}

bind::enumeration! {
    PostalDeliveryPointTypeList;
    GpoBox = "GPOBox";
    PoBox = "POBox";
    LockedBag = "LockedBag";
    MailStop = "MailStop";
    PigeonHole = "PigeonHole";
    PrivateBag = "PrivateBag";
}

/// The type `xAL:PremisesType`.
#[derive(Clone, PartialEq)]
pub struct Premises {
    /// Nested content, 1..n.
    pub name_element_or_number: Vec<PremisesNameElementOrNumber>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Premises {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name_element_or_number: impl Into<Vec<PremisesNameElementOrNumber>>,
    ) -> Self {
        Self {
            name_element_or_number: name_element_or_number.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! { Premises in ns::XAL, Plain as Other, extras; 0 name_element_or_number = item::<PremisesNameElementOrNumber>().occurs(1, UNBOUNDED); }

/// The type `xAL:PremisesElementTypeList`, which restricts `xs:normalizedString`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum PremisesElementTypeList {
    /// `Name`
    Name,
    /// `Location`
    Location,
    /// `SubPremisesConnector`
    SubPremisesConnector,
    /// `InternalThoroughfare`
    InternalThoroughfare,
    /// `ReferenceLocation`
    ReferenceLocation,
    /// `Type`
    Type,
}

bind::enumeration! {
    PremisesElementTypeList;
    Name = "Name";
    Location = "Location";
    SubPremisesConnector = "SubPremisesConnector";
    InternalThoroughfare = "InternalThoroughfare";
    ReferenceLocation = "ReferenceLocation";
    Type = "Type";
}

/// The type of `PremisesType/NameElement`, which extends `ct:String`.
#[derive(Clone, PartialEq)]
pub struct PremisesNameElement {
    /// The text.
    pub value: String,
    /// The attribute `ct:Abbreviation`, 0..1.
    pub abbreviation: Option<bool>,
    /// The attribute `xAL:NameType`, 0..1.
    pub name_type: Option<PremisesElementTypeList>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl PremisesNameElement {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    PremisesNameElement in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 abbreviation = attribute(ns::CT, "Abbreviation").optional();
    2 name_type = attribute(ns::XAL, "NameType").optional();
}

/// A choice of children in `PremisesType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum PremisesNameElementOrNumber {
    /// `xAL:NameElement`.
    NameElement(PremisesNameElement),
    /// `xAL:Number`.
    Number(Identifier),
}

bind::choice! {
    PremisesNameElementOrNumber, blank NameElement;
    0 NameElement = element(ns::XAL, "NameElement");
    1 Number = element(ns::XAL, "Number");
}

/// The type `xAL:PremisesTypeList`, which restricts `xs:normalizedString`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum PremisesTypeList {
    /// `Airport`
    Airport,
    /// `Area`
    Area,
    /// `Building`
    Building,
    /// `Farm`
    Farm,
    /// `Hospital`
    Hospital,
    /// `House`
    House,
    /// `LandMark`
    LandMark,
    /// `LargeMailUser`
    LargeMailUser,
    /// `Lot`
    Lot,
    /// `RailwayStation`
    RailwayStation,
    /// `ShoppingComplex`
    ShoppingComplex,
    /// `University`
    University,
    /// `Unit`
    Unit,
}

bind::enumeration! {
    PremisesTypeList;
    Airport = "Airport";
    Area = "Area";
    Building = "Building";
    Farm = "Farm";
    Hospital = "Hospital";
    House = "House";
    LandMark = "LandMark";
    LargeMailUser = "LargeMailUser";
    Lot = "Lot";
    RailwayStation = "RailwayStation";
    ShoppingComplex = "ShoppingComplex";
    University = "University";
    Unit = "Unit";
}

/// The type `xAL:SubAdministrativeAreaNameTypeList`, which restricts `xs:normalizedString`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum SubAdministrativeAreaNameTypeList {
    /// `Name`
    Name,
    /// `Number`
    Number,
    /// `ReferenceLocation`
    ReferenceLocation,
    /// `Type`
    Type,
}

bind::enumeration! {
    SubAdministrativeAreaNameTypeList;
    Name = "Name";
    Number = "Number";
    ReferenceLocation = "ReferenceLocation";
    Type = "Type";
}

/// The type `xAL:SubAdministrativeAreaTypeList`, which restricts `xs:normalizedString`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum SubAdministrativeAreaTypeList {
    /// `County`
    County,
    /// `District`
    District,
    /// `Province`
    Province,
    /// `Region`
    Region,
}

bind::enumeration! {
    SubAdministrativeAreaTypeList;
    County = "County";
    District = "District";
    Province = "Province";
    Region = "Region";
}

/// The type `xAL:SubLocalityNameTypeList`, which restricts `xs:normalizedString`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum SubLocalityNameTypeList {
    /// `Name`
    Name,
    /// `Number`
    Number,
    /// `ReferenceLocation`
    ReferenceLocation,
    /// `Type`
    Type,
}

bind::enumeration! {
    SubLocalityNameTypeList;
    Name = "Name";
    Number = "Number";
    ReferenceLocation = "ReferenceLocation";
    Type = "Type";
}

/// The type `xAL:SubLocalityTypeList`, which restricts `xs:normalizedString`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum SubLocalityTypeList {
    /// `Municipality`
    Municipality,
    /// `Village`
    Village,
}

bind::enumeration! {
    SubLocalityTypeList;
    Municipality = "Municipality";
    Village = "Village";
}

/// The type `xAL:SubPremisesTypeList`, which restricts `xs:normalizedString`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum SubPremisesTypeList {
    /// `Room`
    Room,
    /// `Suite`
    Suite,
    /// `Apartment`
    Apartment,
    /// `Shop`
    Shop,
    /// `Office`
    Office,
    /// `Unit`
    Unit,
}

bind::enumeration! {
    SubPremisesTypeList;
    Room = "Room";
    Suite = "Suite";
    Apartment = "Apartment";
    Shop = "Shop";
    Office = "Office";
    Unit = "Unit";
}

/// The type `xAL:ThoroughfareType`.
#[derive(Clone, PartialEq)]
pub struct Thoroughfare {
    /// Nested content, 1..n.
    pub name_element_or_number: Vec<ThoroughfareNameElementOrNumber>,
    /// The attribute `xAL:Type`, 0..1.
    pub type_: Option<String>,
    /// The attribute `xAL:TypeCode`, 0..1.
    pub type_code: Option<String>,
    /// The attribute `ct:DataQualityType`, 0..1.
    pub data_quality_type: Option<xal3_common::DataQualityTypeList>,
    /// The attribute `ct:ValidFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// The attribute `ct:ValidTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Thoroughfare {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        name_element_or_number: impl Into<Vec<ThoroughfareNameElementOrNumber>>,
    ) -> Self {
        Self {
            name_element_or_number: name_element_or_number.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Thoroughfare in ns::XAL, Plain as Other, extras;
    0 name_element_or_number = item::<ThoroughfareNameElementOrNumber>().occurs(1, UNBOUNDED);
    1 type_ = attribute(ns::XAL, "Type").optional();
    2 type_code = attribute(ns::XAL, "TypeCode").optional();
    3 data_quality_type = attribute(ns::CT, "DataQualityType").optional();
    4 valid_from = attribute(ns::CT, "ValidFrom").optional();
    5 valid_to = attribute(ns::CT, "ValidTo").optional();
}

/// The type of `ThoroughfareType/NameElement`, which extends `ct:String`.
#[derive(Clone, PartialEq)]
pub struct ThoroughfareNameElement {
    /// The text.
    pub value: String,
    /// The attribute `ct:Abbreviation`, 0..1.
    pub abbreviation: Option<bool>,
    /// The attribute `xAL:NameType`, 0..1.
    pub name_type: Option<ThoroughfareNameTypeList>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ThoroughfareNameElement {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    ThoroughfareNameElement in ns::XAL, Plain as Other, extras;
    0 value = text();
    1 abbreviation = attribute(ns::CT, "Abbreviation").optional();
    2 name_type = attribute(ns::XAL, "NameType").optional();
}

/// A choice of children in `ThoroughfareType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ThoroughfareNameElementOrNumber {
    /// `xAL:NameElement`.
    NameElement(ThoroughfareNameElement),
    /// `xAL:Number`.
    Number(Identifier),
}

bind::choice! {
    ThoroughfareNameElementOrNumber, blank NameElement;
    0 NameElement = element(ns::XAL, "NameElement");
    1 Number = element(ns::XAL, "Number");
}

/// The type `xAL:ThoroughfareNameTypeList`, which restricts `xs:normalizedString`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ThoroughfareNameTypeList {
    /// `NameOnly`
    NameOnly,
    /// `PreDirection`
    PreDirection,
    /// `PostDirection`
    PostDirection,
    /// `NameAndNumber`
    NameAndNumber,
    /// `NameAndType`
    NameAndType,
    /// `NameNumberAndType`
    NameNumberAndType,
    /// `Unstructured`
    Unstructured,
    /// `SubThoroughfareConnector`
    SubThoroughfareConnector,
    /// `ReferenceLocation`
    ReferenceLocation,
    /// `Type`
    Type,
}

bind::enumeration! {
    ThoroughfareNameTypeList;
    NameOnly = "NameOnly";
    PreDirection = "PreDirection";
    PostDirection = "PostDirection";
    NameAndNumber = "NameAndNumber";
    NameAndType = "NameAndType";
    NameNumberAndType = "NameNumberAndType";
    Unstructured = "Unstructured";
    SubThoroughfareConnector = "SubThoroughfareConnector";
    ReferenceLocation = "ReferenceLocation";
    Type = "Type";
}

/// These bindings, for a reader to type their elements and a writer to use their prefixes.
pub static SCHEMA: bind::Schema = bind::Schema::new(
    &[("urn:oasis:names:tc:ciq:xal:3", "xAL"), ("urn:oasis:names:tc:ciq:ct:3", "ct")],
    &[<Address as bind::Element>::INFO],
    &[],
);
