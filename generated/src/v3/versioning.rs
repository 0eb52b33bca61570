// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/versioning/3.0`.

use crate::bind;
use crate::v3::core;
use crate::gml32;

#[allow(dead_code)]
mod ns {
    pub const CORE: &str = "http://www.opengis.net/citygml/3.0";
    pub const GML: &str = "http://www.opengis.net/gml/3.2";
    pub const VERS: &str = "http://www.opengis.net/citygml/versioning/3.0";
    pub const XLINK: &str = "http://www.w3.org/1999/xlink";
}

/// What may stand for `vers:ADEOfVersion`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfVersion {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfVersion, blank Extension; 0 Extension = extension(&[name(ns::VERS, "ADEOfVersion")], true); }

/// What may stand for `vers:ADEOfVersionTransition`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfVersionTransition {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfVersionTransition, blank Extension; 0 Extension = extension(&[name(ns::VERS, "ADEOfVersionTransition")], true); }

/// The element `vers:Transaction`, of the type `vers:TransactionType`.
#[derive(Clone, PartialEq)]
pub struct Transaction {
    /// `vers:type`, 1.
    pub type_: TransactionTypeValue,
    /// `vers:oldFeature`, 0..1.
    pub old_feature: Option<Box<gml32::Reference>>,
    /// `vers:newFeature`, 0..1.
    pub new_feature: Option<Box<gml32::Reference>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Transaction {
    /// Takes what is required, and leaves the rest out.
    pub fn new(type_: TransactionTypeValue) -> Self {
        Self {
            type_,
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Transaction in ns::VERS, Plain as Other, extras;
    0 type_ = element(ns::VERS, "type");
    1 old_feature = element(ns::VERS, "oldFeature").optional();
    2 new_feature = element(ns::VERS, "newFeature").optional();
}

bind::element! {
    Transaction = element(ns::VERS, "Transaction");
    heads [name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// The type `vers:TransactionTypeValueType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum TransactionTypeValue {
    /// `insert`
    Insert,
    /// `delete`
    Delete,
    /// `replace`
    Replace,
}

bind::enumeration! {
    TransactionTypeValue;
    Insert = "insert";
    Delete = "delete";
    Replace = "replace";
}

/// The type `vers:TransitionTypeValueType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum TransitionTypeValue {
    /// `planned`
    Planned,
    /// `realized`
    Realized,
    /// `historicalSuccession`
    HistoricalSuccession,
    /// `fork`
    Fork,
    /// `merge`
    Merge,
}

bind::enumeration! {
    TransitionTypeValue;
    Planned = "planned";
    Realized = "realized";
    HistoricalSuccession = "historicalSuccession";
    Fork = "fork";
    Merge = "merge";
}

/// The element `vers:Version`, of the type `vers:VersionType`, which extends `core:AbstractVersionType`.
#[derive(Clone, PartialEq)]
pub struct Version {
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
    /// `core:adeOfAbstractVersion`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_version: Vec<bind::Inline<core::AdeOfAbstractVersion>>,
    /// `vers:tag`, 0..n.
    pub tag: Vec<String>,
    /// `vers:versionMember`, 0..n.
    pub version_member: Vec<VersionVersionMember>,
    /// `vers:adeOfVersion`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_version: Vec<bind::Inline<AdeOfVersion>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Version);
impl core::AbstractVersionType for Version {}
impl core::AbstractFeatureWithLifespanType for Version {}
impl core::AbstractFeatureType for Version {}
impl gml32::AbstractFeatureType for Version {}
impl gml32::AbstractGmlType for Version {}

bind::object! {
    Version in ns::VERS, Plain as Feature, extras;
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
    14 ade_of_abstract_version = element(ns::CORE, "adeOfAbstractVersion").many();
    15 tag = element(ns::VERS, "tag").many();
    16 version_member = element(ns::VERS, "versionMember").many();
    17 ade_of_version = element(ns::VERS, "adeOfVersion").many();
}

bind::hooks!(Version: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::AdeOfAbstractVersion, AdeOfVersion);

bind::element! {
    Version = element(ns::VERS, "Version");
    heads [name(ns::CORE, "AbstractVersion"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `vers:VersionTransition`, of the type `vers:VersionTransitionType`, which extends `core:AbstractVersionTransitionType`.
#[derive(Clone, PartialEq)]
pub struct VersionTransition {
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
    /// `core:adeOfAbstractVersionTransition`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_version_transition: Vec<
        bind::Inline<core::AdeOfAbstractVersionTransition>,
    >,
    /// `vers:reason`, 0..1.
    pub reason: Option<String>,
    /// `vers:clonePredecessor`, 1.
    pub clone_predecessor: bool,
    /// `vers:type`, 0..1.
    pub type_: Option<TransitionTypeValue>,
    /// `vers:from`, 0..1.
    pub from: Option<Box<gml32::Reference>>,
    /// `vers:to`, 0..1.
    pub to: Option<Box<gml32::Reference>>,
    /// `vers:transaction`, 0..n.
    pub transaction: Vec<bind::Inline<Transaction>>,
    /// `vers:adeOfVersionTransition`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_version_transition: Vec<bind::Inline<AdeOfVersionTransition>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl VersionTransition {
    /// Takes what is required, and leaves the rest out.
    pub fn new(clone_predecessor: bool) -> Self {
        Self {
            clone_predecessor,
            ..bind::reflect::Blank::blank()
        }
    }
}

impl core::AbstractVersionTransitionType for VersionTransition {}
impl core::AbstractFeatureWithLifespanType for VersionTransition {}
impl core::AbstractFeatureType for VersionTransition {}
impl gml32::AbstractFeatureType for VersionTransition {}
impl gml32::AbstractGmlType for VersionTransition {}

bind::object! {
    VersionTransition in ns::VERS, Plain as Feature, extras;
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
    14 ade_of_abstract_version_transition = element(ns::CORE, "adeOfAbstractVersionTransition").many();
    15 reason = element(ns::VERS, "reason").optional();
    16 clone_predecessor = element(ns::VERS, "clonePredecessor");
    17 type_ = element(ns::VERS, "type").optional();
    18 from = element(ns::VERS, "from").optional();
    19 to = element(ns::VERS, "to").optional();
    20 transaction = element(ns::VERS, "transaction").many();
    21 ade_of_version_transition = element(ns::VERS, "adeOfVersionTransition").many();
}

bind::hooks!(VersionTransition: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::AdeOfAbstractVersionTransition, AdeOfVersionTransition);

bind::element! {
    VersionTransition = element(ns::VERS, "VersionTransition");
    heads [name(ns::CORE, "AbstractVersionTransition"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The type of `VersionType/versionMember`, which extends `gml:AbstractFeatureMemberType`.
#[derive(Clone, PartialEq)]
pub struct VersionVersionMember {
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

bind::all_optional!(VersionVersionMember);
impl gml32::AbstractFeatureMemberType for VersionVersionMember {}

bind::object! {
    VersionVersionMember in ns::VERS, Plain as Property, extras;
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
