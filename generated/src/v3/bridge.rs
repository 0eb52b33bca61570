// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/bridge/3.0`.

use crate::bind;
#[cfg(feature = "construction")]
use crate::v3::construction;
use crate::v3::core;
use crate::gml32;

#[allow(dead_code)]
mod ns {
    pub const BRID: &str = "http://www.opengis.net/citygml/bridge/3.0";
    pub const CON: &str = "http://www.opengis.net/citygml/construction/3.0";
    pub const CORE: &str = "http://www.opengis.net/citygml/3.0";
    pub const GML: &str = "http://www.opengis.net/gml/3.2";
}

/// What may stand for `brid:AbstractBridge`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AbstractBridge {
    /// `brid:Bridge`.
    Bridge(Box<Bridge>),
    /// `brid:BridgePart`.
    BridgePart(Box<BridgePart>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    AbstractBridge, blank Extension;
    0 Bridge = element(ns::BRID, "Bridge");
    1 BridgePart = element(ns::BRID, "BridgePart");
    2 Extension = extension(&[name(ns::BRID, "AbstractBridge")], true);
}

bind::variants_from! {
    AbstractBridge;
    Bridge = Bridge;
    BridgePart = BridgePart;
}

bind::common! {
    AbstractBridge as AbstractBridgeType;
    Bridge;
    BridgePart;
}

/// The fields of the abstract type `brid:AbstractBridgeType`, which extends `con:AbstractConstructionType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractBridgeType: construction::AbstractConstructionType {
    /// `brid:class`, 0..1.
    fn class(&self) -> &Option<gml32::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 55))
    }
    /// `brid:class`, 0..1.
    fn class_mut(&mut self) -> &mut Option<gml32::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 55))
    }
    /// `brid:function`, 0..n.
    fn function(&self) -> &Vec<gml32::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 56))
    }
    /// `brid:function`, 0..n.
    fn function_mut(&mut self) -> &mut Vec<gml32::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 56))
    }
    /// `brid:usage`, 0..n.
    fn usage(&self) -> &Vec<gml32::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 57))
    }
    /// `brid:usage`, 0..n.
    fn usage_mut(&mut self) -> &mut Vec<gml32::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 57))
    }
    /// `brid:isMovable`, 0..1; default `false`.
    fn is_movable(&self) -> &Option<bool> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 58))
    }
    /// `brid:isMovable`, 0..1; default `false`.
    fn is_movable_mut(&mut self) -> &mut Option<bool> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 58))
    }
    /// `brid:bridgeConstructiveElement`, 0..n.
    fn bridge_constructive_element(
        &self,
    ) -> &Vec<bind::Property<BridgeConstructiveElement>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 59))
    }
    /// `brid:bridgeConstructiveElement`, 0..n.
    fn bridge_constructive_element_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<BridgeConstructiveElement>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 59))
    }
    /// `brid:bridgeInstallation`, 0..n.
    fn bridge_installation(&self) -> &Vec<bind::Property<BridgeInstallation>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 60))
    }
    /// `brid:bridgeInstallation`, 0..n.
    fn bridge_installation_mut(
        &mut self,
    ) -> &mut Vec<bind::Property<BridgeInstallation>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 60))
    }
    /// `brid:bridgeRoom`, 0..n.
    fn bridge_room(&self) -> &Vec<bind::Property<BridgeRoom>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 61))
    }
    /// `brid:bridgeRoom`, 0..n.
    fn bridge_room_mut(&mut self) -> &mut Vec<bind::Property<BridgeRoom>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 61))
    }
    /// `brid:bridgeFurniture`, 0..n.
    fn bridge_furniture(&self) -> &Vec<bind::Property<BridgeFurniture>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 62))
    }
    /// `brid:bridgeFurniture`, 0..n.
    fn bridge_furniture_mut(&mut self) -> &mut Vec<bind::Property<BridgeFurniture>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 62))
    }
    /// `brid:address`, 0..n.
    fn address(&self) -> &Vec<bind::Property<core::Address>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 63))
    }
    /// `brid:address`, 0..n.
    fn address_mut(&mut self) -> &mut Vec<bind::Property<core::Address>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 63))
    }
    /// `brid:adeOfAbstractBridge`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_bridge(&self) -> &Vec<bind::Inline<AdeOfAbstractBridge>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 64))
    }
    /// `brid:adeOfAbstractBridge`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_bridge_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractBridge>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 64))
    }
}

/// What may stand for `brid:ADEOfAbstractBridge`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractBridge {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractBridge, blank Extension; 0 Extension = extension(&[name(ns::BRID, "ADEOfAbstractBridge")], true); }

/// What may stand for `brid:ADEOfBridge`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBridge {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBridge, blank Extension; 0 Extension = extension(&[name(ns::BRID, "ADEOfBridge")], true); }

/// What may stand for `brid:ADEOfBridgeConstructiveElement`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBridgeConstructiveElement {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBridgeConstructiveElement, blank Extension; 0 Extension = extension(&[name(ns::BRID, "ADEOfBridgeConstructiveElement")], true); }

/// What may stand for `brid:ADEOfBridgeFurniture`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBridgeFurniture {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBridgeFurniture, blank Extension; 0 Extension = extension(&[name(ns::BRID, "ADEOfBridgeFurniture")], true); }

/// What may stand for `brid:ADEOfBridgeInstallation`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBridgeInstallation {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBridgeInstallation, blank Extension; 0 Extension = extension(&[name(ns::BRID, "ADEOfBridgeInstallation")], true); }

/// What may stand for `brid:ADEOfBridgePart`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBridgePart {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBridgePart, blank Extension; 0 Extension = extension(&[name(ns::BRID, "ADEOfBridgePart")], true); }

/// What may stand for `brid:ADEOfBridgeRoom`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfBridgeRoom {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfBridgeRoom, blank Extension; 0 Extension = extension(&[name(ns::BRID, "ADEOfBridgeRoom")], true); }

/// The element `brid:Bridge`, of the type `brid:BridgeType`, which extends `brid:AbstractBridgeType`.
#[derive(Clone, PartialEq)]
pub struct Bridge {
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
    /// `core:lod1TerrainIntersectionCurve`, 0..1.
    pub lod1_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod2TerrainIntersectionCurve`, 0..1.
    pub lod2_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod3TerrainIntersectionCurve`, 0..1.
    pub lod3_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractPhysicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_physical_space: Vec<
        bind::Inline<core::AdeOfAbstractPhysicalSpace>,
    >,
    /// `core:lod1ImplicitRepresentation`, 0..1.
    pub lod1_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod2ImplicitRepresentation`, 0..1.
    pub lod2_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:adeOfAbstractOccupiedSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_occupied_space: Vec<
        bind::Inline<core::AdeOfAbstractOccupiedSpace>,
    >,
    /// `con:conditionOfConstruction`, 0..1.
    pub condition_of_construction: Option<construction::ConditionOfConstructionValue>,
    /// `con:dateOfConstruction`, 0..1.
    pub date_of_construction: Option<bind::Date>,
    /// `con:dateOfDemolition`, 0..1.
    pub date_of_demolition: Option<bind::Date>,
    /// `con:constructionEvent`, 0..n.
    pub construction_event: Vec<bind::Inline<construction::ConstructionEvent>>,
    /// `con:elevation`, 0..n.
    pub elevation: Vec<bind::Inline<construction::Elevation>>,
    /// `con:height`, 0..n.
    pub height: Vec<bind::Inline<construction::Height>>,
    /// `con:occupancy`, 0..n.
    pub occupancy: Vec<bind::Inline<core::Occupancy>>,
    /// `con:adeOfAbstractConstruction`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_construction: Vec<
        bind::Inline<construction::AdeOfAbstractConstruction>,
    >,
    /// `brid:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `brid:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `brid:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `brid:isMovable`, 0..1; default `false`.
    pub is_movable: Option<bool>,
    /// `brid:bridgeConstructiveElement`, 0..n.
    pub bridge_constructive_element: Vec<bind::Property<BridgeConstructiveElement>>,
    /// `brid:bridgeInstallation`, 0..n.
    pub bridge_installation: Vec<bind::Property<BridgeInstallation>>,
    /// `brid:bridgeRoom`, 0..n.
    pub bridge_room: Vec<bind::Property<BridgeRoom>>,
    /// `brid:bridgeFurniture`, 0..n.
    pub bridge_furniture: Vec<bind::Property<BridgeFurniture>>,
    /// `brid:address`, 0..n.
    pub address: Vec<bind::Property<core::Address>>,
    /// `brid:adeOfAbstractBridge`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_bridge: Vec<bind::Inline<AdeOfAbstractBridge>>,
    /// `brid:bridgePart`, 0..n.
    pub bridge_part: Vec<bind::Property<BridgePart>>,
    /// `brid:adeOfBridge`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_bridge: Vec<bind::Inline<AdeOfBridge>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Bridge);
impl AbstractBridgeType for Bridge {}
impl construction::AbstractConstructionType for Bridge {}
impl core::AbstractOccupiedSpaceType for Bridge {}
impl core::AbstractPhysicalSpaceType for Bridge {}
impl core::AbstractSpaceType for Bridge {}
impl core::AbstractCityObjectType for Bridge {}
impl core::AbstractFeatureWithLifespanType for Bridge {}
impl core::AbstractFeatureType for Bridge {}
impl gml32::AbstractFeatureType for Bridge {}
impl gml32::AbstractGmlType for Bridge {}

bind::object! {
    Bridge in ns::BRID, Plain as CityObject(Space), extras;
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
    38 lod1_terrain_intersection_curve = element(ns::CORE, "lod1TerrainIntersectionCurve").optional();
    39 lod2_terrain_intersection_curve = element(ns::CORE, "lod2TerrainIntersectionCurve").optional();
    40 lod3_terrain_intersection_curve = element(ns::CORE, "lod3TerrainIntersectionCurve").optional();
    41 point_cloud = element(ns::CORE, "pointCloud").optional();
    42 ade_of_abstract_physical_space = element(ns::CORE, "adeOfAbstractPhysicalSpace").many();
    43 lod1_implicit_representation = element(ns::CORE, "lod1ImplicitRepresentation").optional();
    44 lod2_implicit_representation = element(ns::CORE, "lod2ImplicitRepresentation").optional();
    45 lod3_implicit_representation = element(ns::CORE, "lod3ImplicitRepresentation").optional();
    46 ade_of_abstract_occupied_space = element(ns::CORE, "adeOfAbstractOccupiedSpace").many();
    47 condition_of_construction = element(ns::CON, "conditionOfConstruction").optional();
    48 date_of_construction = element(ns::CON, "dateOfConstruction").optional();
    49 date_of_demolition = element(ns::CON, "dateOfDemolition").optional();
    50 construction_event = element(ns::CON, "constructionEvent").many();
    51 elevation = element(ns::CON, "elevation").many();
    52 height = element(ns::CON, "height").many();
    53 occupancy = element(ns::CON, "occupancy").many();
    54 ade_of_abstract_construction = element(ns::CON, "adeOfAbstractConstruction").many();
    55 class = element(ns::BRID, "class").optional();
    56 function = element(ns::BRID, "function").many();
    57 usage = element(ns::BRID, "usage").many();
    58 is_movable = element(ns::BRID, "isMovable").optional().with(&rare(Some("false"), &[], &[]));
    59 bridge_constructive_element = element(ns::BRID, "bridgeConstructiveElement").many();
    60 bridge_installation = element(ns::BRID, "bridgeInstallation").many();
    61 bridge_room = element(ns::BRID, "bridgeRoom").many();
    62 bridge_furniture = element(ns::BRID, "bridgeFurniture").many();
    63 address = element(ns::BRID, "address").many();
    64 ade_of_abstract_bridge = element(ns::BRID, "adeOfAbstractBridge").many();
    65 bridge_part = element(ns::BRID, "bridgePart").many();
    66 ade_of_bridge = element(ns::BRID, "adeOfBridge").many();
}

bind::hooks!(Bridge: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractOccupiedSpace, construction::AdeOfAbstractConstruction, AdeOfAbstractBridge, AdeOfBridge);

bind::element! {
    Bridge = element(ns::BRID, "Bridge");
    heads [name(ns::BRID, "AbstractBridge"), name(ns::CON, "AbstractConstruction"), name(ns::CORE, "AbstractOccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `brid:BridgeConstructiveElement`, of the type `brid:BridgeConstructiveElementType`, which extends `con:AbstractConstructiveElementType`.
#[derive(Clone, PartialEq)]
pub struct BridgeConstructiveElement {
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
    /// `core:lod1TerrainIntersectionCurve`, 0..1.
    pub lod1_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod2TerrainIntersectionCurve`, 0..1.
    pub lod2_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod3TerrainIntersectionCurve`, 0..1.
    pub lod3_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractPhysicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_physical_space: Vec<
        bind::Inline<core::AdeOfAbstractPhysicalSpace>,
    >,
    /// `core:lod1ImplicitRepresentation`, 0..1.
    pub lod1_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod2ImplicitRepresentation`, 0..1.
    pub lod2_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:adeOfAbstractOccupiedSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_occupied_space: Vec<
        bind::Inline<core::AdeOfAbstractOccupiedSpace>,
    >,
    /// `con:isStructuralElement`, 0..1.
    pub is_structural_element: Option<bool>,
    /// `con:filling`, 0..n.
    pub filling: Vec<bind::Property<construction::FillingElement>>,
    /// `con:adeOfAbstractConstructiveElement`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_constructive_element: Vec<
        bind::Inline<construction::AdeOfAbstractConstructiveElement>,
    >,
    /// `brid:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `brid:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `brid:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `brid:adeOfBridgeConstructiveElement`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_bridge_constructive_element: Vec<
        bind::Inline<AdeOfBridgeConstructiveElement>,
    >,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BridgeConstructiveElement);
impl construction::AbstractConstructiveElementType for BridgeConstructiveElement {}
impl core::AbstractOccupiedSpaceType for BridgeConstructiveElement {}
impl core::AbstractPhysicalSpaceType for BridgeConstructiveElement {}
impl core::AbstractSpaceType for BridgeConstructiveElement {}
impl core::AbstractCityObjectType for BridgeConstructiveElement {}
impl core::AbstractFeatureWithLifespanType for BridgeConstructiveElement {}
impl core::AbstractFeatureType for BridgeConstructiveElement {}
impl gml32::AbstractFeatureType for BridgeConstructiveElement {}
impl gml32::AbstractGmlType for BridgeConstructiveElement {}

bind::object! {
    BridgeConstructiveElement in ns::BRID, Plain as CityObject(Space), extras;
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
    38 lod1_terrain_intersection_curve = element(ns::CORE, "lod1TerrainIntersectionCurve").optional();
    39 lod2_terrain_intersection_curve = element(ns::CORE, "lod2TerrainIntersectionCurve").optional();
    40 lod3_terrain_intersection_curve = element(ns::CORE, "lod3TerrainIntersectionCurve").optional();
    41 point_cloud = element(ns::CORE, "pointCloud").optional();
    42 ade_of_abstract_physical_space = element(ns::CORE, "adeOfAbstractPhysicalSpace").many();
    43 lod1_implicit_representation = element(ns::CORE, "lod1ImplicitRepresentation").optional();
    44 lod2_implicit_representation = element(ns::CORE, "lod2ImplicitRepresentation").optional();
    45 lod3_implicit_representation = element(ns::CORE, "lod3ImplicitRepresentation").optional();
    46 ade_of_abstract_occupied_space = element(ns::CORE, "adeOfAbstractOccupiedSpace").many();
    47 is_structural_element = element(ns::CON, "isStructuralElement").optional();
    48 filling = element(ns::CON, "filling").many();
    49 ade_of_abstract_constructive_element = element(ns::CON, "adeOfAbstractConstructiveElement").many();
    50 class = element(ns::BRID, "class").optional();
    51 function = element(ns::BRID, "function").many();
    52 usage = element(ns::BRID, "usage").many();
    53 ade_of_bridge_constructive_element = element(ns::BRID, "adeOfBridgeConstructiveElement").many();
}

bind::hooks!(BridgeConstructiveElement: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractOccupiedSpace, construction::AdeOfAbstractConstructiveElement, AdeOfBridgeConstructiveElement);

bind::element! {
    BridgeConstructiveElement = element(ns::BRID, "BridgeConstructiveElement");
    heads [name(ns::CON, "AbstractConstructiveElement"), name(ns::CORE, "AbstractOccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `brid:BridgeFurniture`, of the type `brid:BridgeFurnitureType`, which extends `con:AbstractFurnitureType`.
#[derive(Clone, PartialEq)]
pub struct BridgeFurniture {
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
    /// `core:lod1TerrainIntersectionCurve`, 0..1.
    pub lod1_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod2TerrainIntersectionCurve`, 0..1.
    pub lod2_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod3TerrainIntersectionCurve`, 0..1.
    pub lod3_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractPhysicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_physical_space: Vec<
        bind::Inline<core::AdeOfAbstractPhysicalSpace>,
    >,
    /// `core:lod1ImplicitRepresentation`, 0..1.
    pub lod1_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod2ImplicitRepresentation`, 0..1.
    pub lod2_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:adeOfAbstractOccupiedSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_occupied_space: Vec<
        bind::Inline<core::AdeOfAbstractOccupiedSpace>,
    >,
    /// `con:adeOfAbstractFurniture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_furniture: Vec<
        bind::Inline<construction::AdeOfAbstractFurniture>,
    >,
    /// `brid:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `brid:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `brid:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `brid:adeOfBridgeFurniture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_bridge_furniture: Vec<bind::Inline<AdeOfBridgeFurniture>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BridgeFurniture);
impl construction::AbstractFurnitureType for BridgeFurniture {}
impl core::AbstractOccupiedSpaceType for BridgeFurniture {}
impl core::AbstractPhysicalSpaceType for BridgeFurniture {}
impl core::AbstractSpaceType for BridgeFurniture {}
impl core::AbstractCityObjectType for BridgeFurniture {}
impl core::AbstractFeatureWithLifespanType for BridgeFurniture {}
impl core::AbstractFeatureType for BridgeFurniture {}
impl gml32::AbstractFeatureType for BridgeFurniture {}
impl gml32::AbstractGmlType for BridgeFurniture {}

bind::object! {
    BridgeFurniture in ns::BRID, Plain as CityObject(Space), extras;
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
    38 lod1_terrain_intersection_curve = element(ns::CORE, "lod1TerrainIntersectionCurve").optional();
    39 lod2_terrain_intersection_curve = element(ns::CORE, "lod2TerrainIntersectionCurve").optional();
    40 lod3_terrain_intersection_curve = element(ns::CORE, "lod3TerrainIntersectionCurve").optional();
    41 point_cloud = element(ns::CORE, "pointCloud").optional();
    42 ade_of_abstract_physical_space = element(ns::CORE, "adeOfAbstractPhysicalSpace").many();
    43 lod1_implicit_representation = element(ns::CORE, "lod1ImplicitRepresentation").optional();
    44 lod2_implicit_representation = element(ns::CORE, "lod2ImplicitRepresentation").optional();
    45 lod3_implicit_representation = element(ns::CORE, "lod3ImplicitRepresentation").optional();
    46 ade_of_abstract_occupied_space = element(ns::CORE, "adeOfAbstractOccupiedSpace").many();
    47 ade_of_abstract_furniture = element(ns::CON, "adeOfAbstractFurniture").many();
    48 class = element(ns::BRID, "class").optional();
    49 function = element(ns::BRID, "function").many();
    50 usage = element(ns::BRID, "usage").many();
    51 ade_of_bridge_furniture = element(ns::BRID, "adeOfBridgeFurniture").many();
}

bind::hooks!(BridgeFurniture: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractOccupiedSpace, construction::AdeOfAbstractFurniture, AdeOfBridgeFurniture);

bind::element! {
    BridgeFurniture = element(ns::BRID, "BridgeFurniture");
    heads [name(ns::CON, "AbstractFurniture"), name(ns::CORE, "AbstractOccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `brid:BridgeInstallation`, of the type `brid:BridgeInstallationType`, which extends `con:AbstractInstallationType`.
#[derive(Clone, PartialEq)]
pub struct BridgeInstallation {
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
    /// `core:lod1TerrainIntersectionCurve`, 0..1.
    pub lod1_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod2TerrainIntersectionCurve`, 0..1.
    pub lod2_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod3TerrainIntersectionCurve`, 0..1.
    pub lod3_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractPhysicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_physical_space: Vec<
        bind::Inline<core::AdeOfAbstractPhysicalSpace>,
    >,
    /// `core:lod1ImplicitRepresentation`, 0..1.
    pub lod1_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod2ImplicitRepresentation`, 0..1.
    pub lod2_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:adeOfAbstractOccupiedSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_occupied_space: Vec<
        bind::Inline<core::AdeOfAbstractOccupiedSpace>,
    >,
    /// `con:relationToConstruction`, 0..1.
    pub relation_to_construction: Option<construction::RelationToConstruction>,
    /// `con:adeOfAbstractInstallation`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_installation: Vec<
        bind::Inline<construction::AdeOfAbstractInstallation>,
    >,
    /// `brid:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `brid:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `brid:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `brid:adeOfBridgeInstallation`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_bridge_installation: Vec<bind::Inline<AdeOfBridgeInstallation>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BridgeInstallation);
impl construction::AbstractInstallationType for BridgeInstallation {}
impl core::AbstractOccupiedSpaceType for BridgeInstallation {}
impl core::AbstractPhysicalSpaceType for BridgeInstallation {}
impl core::AbstractSpaceType for BridgeInstallation {}
impl core::AbstractCityObjectType for BridgeInstallation {}
impl core::AbstractFeatureWithLifespanType for BridgeInstallation {}
impl core::AbstractFeatureType for BridgeInstallation {}
impl gml32::AbstractFeatureType for BridgeInstallation {}
impl gml32::AbstractGmlType for BridgeInstallation {}

bind::object! {
    BridgeInstallation in ns::BRID, Plain as CityObject(Space), extras;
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
    38 lod1_terrain_intersection_curve = element(ns::CORE, "lod1TerrainIntersectionCurve").optional();
    39 lod2_terrain_intersection_curve = element(ns::CORE, "lod2TerrainIntersectionCurve").optional();
    40 lod3_terrain_intersection_curve = element(ns::CORE, "lod3TerrainIntersectionCurve").optional();
    41 point_cloud = element(ns::CORE, "pointCloud").optional();
    42 ade_of_abstract_physical_space = element(ns::CORE, "adeOfAbstractPhysicalSpace").many();
    43 lod1_implicit_representation = element(ns::CORE, "lod1ImplicitRepresentation").optional();
    44 lod2_implicit_representation = element(ns::CORE, "lod2ImplicitRepresentation").optional();
    45 lod3_implicit_representation = element(ns::CORE, "lod3ImplicitRepresentation").optional();
    46 ade_of_abstract_occupied_space = element(ns::CORE, "adeOfAbstractOccupiedSpace").many();
    47 relation_to_construction = element(ns::CON, "relationToConstruction").optional();
    48 ade_of_abstract_installation = element(ns::CON, "adeOfAbstractInstallation").many();
    49 class = element(ns::BRID, "class").optional();
    50 function = element(ns::BRID, "function").many();
    51 usage = element(ns::BRID, "usage").many();
    52 ade_of_bridge_installation = element(ns::BRID, "adeOfBridgeInstallation").many();
}

bind::hooks!(BridgeInstallation: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractOccupiedSpace, construction::AdeOfAbstractInstallation, AdeOfBridgeInstallation);

bind::element! {
    BridgeInstallation = element(ns::BRID, "BridgeInstallation");
    heads [name(ns::CON, "AbstractInstallation"), name(ns::CORE, "AbstractOccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `brid:BridgePart`, of the type `brid:BridgePartType`, which extends `brid:AbstractBridgeType`.
#[derive(Clone, PartialEq)]
pub struct BridgePart {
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
    /// `core:lod1TerrainIntersectionCurve`, 0..1.
    pub lod1_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod2TerrainIntersectionCurve`, 0..1.
    pub lod2_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod3TerrainIntersectionCurve`, 0..1.
    pub lod3_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractPhysicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_physical_space: Vec<
        bind::Inline<core::AdeOfAbstractPhysicalSpace>,
    >,
    /// `core:lod1ImplicitRepresentation`, 0..1.
    pub lod1_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod2ImplicitRepresentation`, 0..1.
    pub lod2_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:lod3ImplicitRepresentation`, 0..1.
    pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
    /// `core:adeOfAbstractOccupiedSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_occupied_space: Vec<
        bind::Inline<core::AdeOfAbstractOccupiedSpace>,
    >,
    /// `con:conditionOfConstruction`, 0..1.
    pub condition_of_construction: Option<construction::ConditionOfConstructionValue>,
    /// `con:dateOfConstruction`, 0..1.
    pub date_of_construction: Option<bind::Date>,
    /// `con:dateOfDemolition`, 0..1.
    pub date_of_demolition: Option<bind::Date>,
    /// `con:constructionEvent`, 0..n.
    pub construction_event: Vec<bind::Inline<construction::ConstructionEvent>>,
    /// `con:elevation`, 0..n.
    pub elevation: Vec<bind::Inline<construction::Elevation>>,
    /// `con:height`, 0..n.
    pub height: Vec<bind::Inline<construction::Height>>,
    /// `con:occupancy`, 0..n.
    pub occupancy: Vec<bind::Inline<core::Occupancy>>,
    /// `con:adeOfAbstractConstruction`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_construction: Vec<
        bind::Inline<construction::AdeOfAbstractConstruction>,
    >,
    /// `brid:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `brid:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `brid:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `brid:isMovable`, 0..1; default `false`.
    pub is_movable: Option<bool>,
    /// `brid:bridgeConstructiveElement`, 0..n.
    pub bridge_constructive_element: Vec<bind::Property<BridgeConstructiveElement>>,
    /// `brid:bridgeInstallation`, 0..n.
    pub bridge_installation: Vec<bind::Property<BridgeInstallation>>,
    /// `brid:bridgeRoom`, 0..n.
    pub bridge_room: Vec<bind::Property<BridgeRoom>>,
    /// `brid:bridgeFurniture`, 0..n.
    pub bridge_furniture: Vec<bind::Property<BridgeFurniture>>,
    /// `brid:address`, 0..n.
    pub address: Vec<bind::Property<core::Address>>,
    /// `brid:adeOfAbstractBridge`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_bridge: Vec<bind::Inline<AdeOfAbstractBridge>>,
    /// `brid:adeOfBridgePart`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_bridge_part: Vec<bind::Inline<AdeOfBridgePart>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BridgePart);
impl AbstractBridgeType for BridgePart {}
impl construction::AbstractConstructionType for BridgePart {}
impl core::AbstractOccupiedSpaceType for BridgePart {}
impl core::AbstractPhysicalSpaceType for BridgePart {}
impl core::AbstractSpaceType for BridgePart {}
impl core::AbstractCityObjectType for BridgePart {}
impl core::AbstractFeatureWithLifespanType for BridgePart {}
impl core::AbstractFeatureType for BridgePart {}
impl gml32::AbstractFeatureType for BridgePart {}
impl gml32::AbstractGmlType for BridgePart {}

bind::object! {
    BridgePart in ns::BRID, Plain as CityObject(Space), extras;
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
    38 lod1_terrain_intersection_curve = element(ns::CORE, "lod1TerrainIntersectionCurve").optional();
    39 lod2_terrain_intersection_curve = element(ns::CORE, "lod2TerrainIntersectionCurve").optional();
    40 lod3_terrain_intersection_curve = element(ns::CORE, "lod3TerrainIntersectionCurve").optional();
    41 point_cloud = element(ns::CORE, "pointCloud").optional();
    42 ade_of_abstract_physical_space = element(ns::CORE, "adeOfAbstractPhysicalSpace").many();
    43 lod1_implicit_representation = element(ns::CORE, "lod1ImplicitRepresentation").optional();
    44 lod2_implicit_representation = element(ns::CORE, "lod2ImplicitRepresentation").optional();
    45 lod3_implicit_representation = element(ns::CORE, "lod3ImplicitRepresentation").optional();
    46 ade_of_abstract_occupied_space = element(ns::CORE, "adeOfAbstractOccupiedSpace").many();
    47 condition_of_construction = element(ns::CON, "conditionOfConstruction").optional();
    48 date_of_construction = element(ns::CON, "dateOfConstruction").optional();
    49 date_of_demolition = element(ns::CON, "dateOfDemolition").optional();
    50 construction_event = element(ns::CON, "constructionEvent").many();
    51 elevation = element(ns::CON, "elevation").many();
    52 height = element(ns::CON, "height").many();
    53 occupancy = element(ns::CON, "occupancy").many();
    54 ade_of_abstract_construction = element(ns::CON, "adeOfAbstractConstruction").many();
    55 class = element(ns::BRID, "class").optional();
    56 function = element(ns::BRID, "function").many();
    57 usage = element(ns::BRID, "usage").many();
    58 is_movable = element(ns::BRID, "isMovable").optional().with(&rare(Some("false"), &[], &[]));
    59 bridge_constructive_element = element(ns::BRID, "bridgeConstructiveElement").many();
    60 bridge_installation = element(ns::BRID, "bridgeInstallation").many();
    61 bridge_room = element(ns::BRID, "bridgeRoom").many();
    62 bridge_furniture = element(ns::BRID, "bridgeFurniture").many();
    63 address = element(ns::BRID, "address").many();
    64 ade_of_abstract_bridge = element(ns::BRID, "adeOfAbstractBridge").many();
    65 ade_of_bridge_part = element(ns::BRID, "adeOfBridgePart").many();
}

bind::hooks!(BridgePart: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractOccupiedSpace, construction::AdeOfAbstractConstruction, AdeOfAbstractBridge, AdeOfBridgePart);

bind::element! {
    BridgePart = element(ns::BRID, "BridgePart");
    heads [name(ns::BRID, "AbstractBridge"), name(ns::CON, "AbstractConstruction"), name(ns::CORE, "AbstractOccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `brid:BridgeRoom`, of the type `brid:BridgeRoomType`, which extends `core:AbstractUnoccupiedSpaceType`.
#[derive(Clone, PartialEq)]
pub struct BridgeRoom {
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
    /// `core:lod1TerrainIntersectionCurve`, 0..1.
    pub lod1_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod2TerrainIntersectionCurve`, 0..1.
    pub lod2_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod3TerrainIntersectionCurve`, 0..1.
    pub lod3_terrain_intersection_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<core::PointCloud>>,
    /// `core:adeOfAbstractPhysicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_physical_space: Vec<
        bind::Inline<core::AdeOfAbstractPhysicalSpace>,
    >,
    /// `core:adeOfAbstractUnoccupiedSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_unoccupied_space: Vec<
        bind::Inline<core::AdeOfAbstractUnoccupiedSpace>,
    >,
    /// `brid:class`, 0..1.
    pub class: Option<gml32::Code>,
    /// `brid:function`, 0..n.
    pub function: Vec<gml32::Code>,
    /// `brid:usage`, 0..n.
    pub usage: Vec<gml32::Code>,
    /// `brid:bridgeFurniture`, 0..n.
    pub bridge_furniture: Vec<bind::Property<BridgeFurniture>>,
    /// `brid:bridgeInstallation`, 0..n.
    pub bridge_installation: Vec<bind::Property<BridgeInstallation>>,
    /// `brid:adeOfBridgeRoom`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_bridge_room: Vec<bind::Inline<AdeOfBridgeRoom>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(BridgeRoom);
impl core::AbstractUnoccupiedSpaceType for BridgeRoom {}
impl core::AbstractPhysicalSpaceType for BridgeRoom {}
impl core::AbstractSpaceType for BridgeRoom {}
impl core::AbstractCityObjectType for BridgeRoom {}
impl core::AbstractFeatureWithLifespanType for BridgeRoom {}
impl core::AbstractFeatureType for BridgeRoom {}
impl gml32::AbstractFeatureType for BridgeRoom {}
impl gml32::AbstractGmlType for BridgeRoom {}

bind::object! {
    BridgeRoom in ns::BRID, Plain as CityObject(Space), extras;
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
    38 lod1_terrain_intersection_curve = element(ns::CORE, "lod1TerrainIntersectionCurve").optional();
    39 lod2_terrain_intersection_curve = element(ns::CORE, "lod2TerrainIntersectionCurve").optional();
    40 lod3_terrain_intersection_curve = element(ns::CORE, "lod3TerrainIntersectionCurve").optional();
    41 point_cloud = element(ns::CORE, "pointCloud").optional();
    42 ade_of_abstract_physical_space = element(ns::CORE, "adeOfAbstractPhysicalSpace").many();
    43 ade_of_abstract_unoccupied_space = element(ns::CORE, "adeOfAbstractUnoccupiedSpace").many();
    44 class = element(ns::BRID, "class").optional();
    45 function = element(ns::BRID, "function").many();
    46 usage = element(ns::BRID, "usage").many();
    47 bridge_furniture = element(ns::BRID, "bridgeFurniture").many();
    48 bridge_installation = element(ns::BRID, "bridgeInstallation").many();
    49 ade_of_bridge_room = element(ns::BRID, "adeOfBridgeRoom").many();
}

bind::hooks!(BridgeRoom: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::GenericAttribute, core::AdeOfAbstractCityObject, core::AdeOfAbstractSpace, core::AdeOfAbstractPhysicalSpace, core::AdeOfAbstractUnoccupiedSpace, AdeOfBridgeRoom);

bind::element! {
    BridgeRoom = element(ns::BRID, "BridgeRoom");
    heads [name(ns::CORE, "AbstractUnoccupiedSpace"), name(ns::CORE, "AbstractPhysicalSpace"), name(ns::CORE, "AbstractSpace"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}
