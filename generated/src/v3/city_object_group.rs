// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/cityobjectgroup/3.0`.

use crate::bind;
use crate::v3::core;
use crate::gml32;

#[allow(dead_code)]
mod ns {
    pub const CORE: &str = "http://www.opengis.net/citygml/3.0";
    pub const GML: &str = "http://www.opengis.net/gml/3.2";
    pub const GRP: &str = "http://www.opengis.net/citygml/cityobjectgroup/3.0";
    pub const XLINK: &str = "http://www.w3.org/1999/xlink";
}

/// What may stand for `grp:ADEOfCityObjectGroup`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfCityObjectGroup {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfCityObjectGroup, blank Extension; 0 Extension = extension(&[name(ns::GRP, "ADEOfCityObjectGroup")], true); }

/// The element `grp:CityObjectGroup`, of the type `grp:CityObjectGroupType`, which extends `core:AbstractLogicalSpaceType`.
#[derive(Clone, PartialEq)]
pub struct CityObjectGroup {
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
    /// `core:externalReference`, 0..n.
    pub external_reference: Vec<bind::Inline<core::ExternalReference>>,
    /// `core:generalizesTo`, 0..n.
    pub generalizes_to: Vec<gml32::Reference>,
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<core::RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<core::RelativeToWater>,
    /// `core:relatedTo`, 0..n.
    pub related_to: Vec<bind::Inline<core::CityObjectRelation>>,
    /// `core:appearance`, 0..n.
    pub appearance: Vec<bind::Property<core::Appearance>>,
    /// `core:genericAttribute`, 0..n.
    pub generic_attribute: Vec<bind::Inline<core::GenericAttribute>>,
    /// `core:dynamizer`, 0..n.
    pub dynamizer: Vec<bind::Property<core::Dynamizer>>,
    /// `core:adeOfAbstractCityObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_city_object: Vec<bind::Inline<core::AdeOfAbstractCityObject>>,
    /// `core:spaceType`, 0..1.
    pub space_type: Option<core::SpaceType>,
    /// `core:volume`, 0..n.
    pub volume: Vec<bind::Inline<core::QualifiedVolume>>,
    /// `core:area`, 0..n.
    pub area: Vec<bind::Inline<core::QualifiedArea>>,
    /// `core:boundary`, 0..n.
    pub boundary: Vec<bind::Property<core::SpaceBoundary>>,
    /// `core:lod0Point`, 0..1.
    pub lod0_point: Option<bind::Property<gml32::Point>>,
    /// `core:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod0MultiCurve`, 0..1.
    pub lod0_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod1Solid`, 0..1.
    pub lod1_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod2Solid`, 0..1.
    pub lod2_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod2MultiCurve`, 0..1.
    pub lod2_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod3Solid`, 0..1.
    pub lod3_solid: Option<bind::Property<gml32::AnySolid>>,
    /// `core:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod3MultiCurve`, 0..1.
    pub lod3_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:adeOfAbstractSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_space: Vec<bind::Inline<core::AdeOfAbstractSpace>>,
    /// `core:adeOfAbstractLogicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_logical_space: Vec<
        bind::Inline<core::AdeOfAbstractLogicalSpace>,
    >,
    /// `grp:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `grp:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `grp:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `grp:groupMember`, 0..n.
    pub group_member: Vec<bind::Inline<Role>>,
    /// `grp:parent`, 0..1.
    pub parent: Option<Box<gml32::Reference>>,
    /// `grp:adeOfCityObjectGroup`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_city_object_group: Vec<bind::Inline<AdeOfCityObjectGroup>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CityObjectGroup);
impl core::AbstractLogicalSpaceType for CityObjectGroup {}
impl core::AbstractSpaceType for CityObjectGroup {}
impl core::AbstractCityObjectType for CityObjectGroup {}
impl core::AbstractFeatureWithLifespanType for CityObjectGroup {}
impl core::AbstractFeatureType for CityObjectGroup {}
impl gml32::AbstractFeatureType for CityObjectGroup {}
impl gml32::AbstractGmlType for CityObjectGroup {}

bind::object! {
    CityObjectGroup in ns::GRP, Plain as CityObject(Space), extras;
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
    14 external_reference = element(ns::CORE, "externalReference").many();
    15 generalizes_to = element(ns::CORE, "generalizesTo").many();
    16 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    17 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    18 related_to = element(ns::CORE, "relatedTo").many();
    19 appearance = element(ns::CORE, "appearance").many();
    20 generic_attribute = element(ns::CORE, "genericAttribute").many();
    21 dynamizer = element(ns::CORE, "dynamizer").many();
    22 ade_of_abstract_city_object = element(ns::CORE, "adeOfAbstractCityObject").many();
    23 space_type = element(ns::CORE, "spaceType").optional();
    24 volume = element(ns::CORE, "volume").many();
    25 area = element(ns::CORE, "area").many();
    26 boundary = element(ns::CORE, "boundary").many();
    27 lod0_point = element(ns::CORE, "lod0Point").optional();
    28 lod0_multi_surface = element(ns::CORE, "lod0MultiSurface").optional();
    29 lod0_multi_curve = element(ns::CORE, "lod0MultiCurve").optional();
    30 lod1_solid = element(ns::CORE, "lod1Solid").optional();
    31 lod2_solid = element(ns::CORE, "lod2Solid").optional();
    32 lod2_multi_surface = element(ns::CORE, "lod2MultiSurface").optional();
    33 lod2_multi_curve = element(ns::CORE, "lod2MultiCurve").optional();
    34 lod3_solid = element(ns::CORE, "lod3Solid").optional();
    35 lod3_multi_surface = element(ns::CORE, "lod3MultiSurface").optional();
    36 lod3_multi_curve = element(ns::CORE, "lod3MultiCurve").optional();
    37 ade_of_abstract_space = element(ns::CORE, "adeOfAbstractSpace").many();
    38 ade_of_abstract_logical_space = element(ns::CORE, "adeOfAbstractLogicalSpace").many();
    39 class = element(ns::GRP, "class").optional();
    40 function = element(ns::GRP, "function").many();
    41 usage = element(ns::GRP, "usage").many();
    42 group_member = element(ns::GRP, "groupMember").many();
    43 parent = element(ns::GRP, "parent").optional();
    44 ade_of_city_object_group = element(ns::GRP, "adeOfCityObjectGroup").many();
}

bind::hooks!(CityObjectGroup: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractLogicalSpace, AdeOfCityObjectGroup);

bind::element! {
    CityObjectGroup = element(ns::GRP, "CityObjectGroup");
    heads [name(ns::CORE, "AbstractLogicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `grp:Role`, of the type `grp:RoleType`, which extends `gml:AbstractGMLType`.
#[derive(Clone, PartialEq)]
pub struct Role {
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
    /// `grp:role`, 0..1.
    pub role: Option<String>,
    /// `grp:groupMember`, 1.
    pub group_member: Box<RoleGroupMember>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Role {
    /// Takes what is required, and leaves the rest out.
    pub fn new(group_member: impl Into<Box<RoleGroupMember>>) -> Self {
        Self {
            group_member: group_member.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gml32::AbstractGmlType for Role {}

bind::object! {
    Role in ns::GRP, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 role = element(ns::GRP, "role").optional();
    7 group_member = element(ns::GRP, "groupMember");
}

bind::element! {
    Role = element(ns::GRP, "Role");
    heads [name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Gml;
    extends gml32::Object;
}

/// The type of `RoleType/groupMember`, which extends `gml:AbstractFeatureMemberType`.
#[derive(Clone, PartialEq)]
pub struct RoleGroupMember {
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

bind::all_optional!(RoleGroupMember);
impl gml32::AbstractFeatureMemberType for RoleGroupMember {}

bind::object! {
    RoleGroupMember in ns::GRP, Plain as Property, extras;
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
