// Written by cityschema-codegen. Do not edit.

/// The types of the profile.
#[allow(
    dead_code,
    unused_imports,
    clippy::disallowed_names,
    clippy::enum_variant_names,
    clippy::module_inception,
    clippy::type_complexity
)]
pub mod profile {
    /// The profile's types of `http://www.opengis.net/citygml/2.0`.
    pub mod core {
        use ::cityschema_types::bind;
        use super::super::profile::building;
        use ::cityschema_types::v2::core;
        use ::cityschema_types::gml31;
        use ::cityschema_types::xal2;

        #[allow(dead_code)]
        mod ns {
            pub const BLDG: &str = "http://www.opengis.net/citygml/building/2.0";
            pub const CORE: &str = "http://www.opengis.net/citygml/2.0";
            pub const GML: &str = "http://www.opengis.net/gml";
        }

        /// The element `core:Address`, of the type `core:AddressType`, which extends `gml:AbstractFeatureType`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        pub struct Address {
            /// `gml:metaDataProperty`, 0..n.
            pub meta_data_property: Vec<gml31::MetaDataProperty>,
            /// `gml:description`, 0..1.
            pub description: Option<Box<gml31::StringOrRef>>,
            /// `gml:name`, 0..n.
            pub name: Vec<gml31::Code>,
            /// The attribute `gml:id`, 0..1.
            pub id: Option<String>,
            /// `gml:boundedBy`, 0..1.
            ///
            /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
            pub bounded_by: Option<Box<gml31::BoundingShape>>,
            /// The substitution group of `gml:location`, 0..1.
            pub location: Option<gml31::Location>,
            /// `core:xalAddress`, 1.
            pub xal_address: bind::Inline<xal2::AddressDetails>,
            /// `core:multiPoint`, 0..1.
            pub multi_point: Option<bind::Property<gml31::MultiPoint>>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        impl Address {
            /// Takes what is required, and leaves the rest out.
            pub fn new(xal_address: impl Into<bind::Inline<xal2::AddressDetails>>) -> Self {
                Self {
                    xal_address: xal_address.into(),
                    meta_data_property: Default::default(),
                    description: Default::default(),
                    name: Default::default(),
                    id: Default::default(),
                    bounded_by: Default::default(),
                    location: Default::default(),
                    multi_point: Default::default(),
                    extras: Default::default(),
                }
            }
        }

        bind::object! {
            Address in ns::CORE, Restricted as Feature, extras;
            0 meta_data_property = element(ns::GML, "metaDataProperty").many();
            1 description = element(ns::GML, "description").optional();
            2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
            3 id = attribute(ns::GML, "id").optional().with(ID);
            4 bounded_by = element(ns::GML, "boundedBy").optional();
            5 location = item::<gml31::Location>().optional();
            6 xal_address = element(ns::CORE, "xalAddress");
            7 multi_point = element(ns::CORE, "multiPoint").optional();
        }

        bind::restricted_element!(Address = element(ns::CORE, "Address"));

        impl bind::profile::Restricts<core::Address> for Address {
            fn narrow(full: core::Address) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "Address",
                        || {
                            bind::profile::require_absent(
                                &full.ade_of_address,
                                "_GenericApplicationPropertyOfAddress",
                            )?;
                            Ok(Self {
                                meta_data_property: full.meta_data_property,
                                description: full.description,
                                name: full.name,
                                id: full.id,
                                bounded_by: full.bounded_by,
                                location: full.location,
                                xal_address: full.xal_address,
                                multi_point: full.multi_point,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> core::Address {
                core::Address {
                    meta_data_property: self.meta_data_property,
                    description: self.description,
                    name: self.name,
                    id: self.id,
                    bounded_by: self.bounded_by,
                    location: self.location,
                    xal_address: self.xal_address,
                    multi_point: self.multi_point,
                    ade_of_address: Default::default(),
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(Address: core::Address);

        /// The element `core:CityModel`, of the type `core:CityModelType`, which extends `gml:AbstractFeatureCollectionType`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[derive(Default)]
        pub struct CityModel {
            /// `gml:metaDataProperty`, 0..n.
            pub meta_data_property: Vec<gml31::MetaDataProperty>,
            /// `gml:description`, 0..1.
            pub description: Option<Box<gml31::StringOrRef>>,
            /// `gml:name`, 0..n.
            pub name: Vec<gml31::Code>,
            /// The attribute `gml:id`, 0..1.
            pub id: Option<String>,
            /// `gml:boundedBy`, 0..1.
            ///
            /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
            pub bounded_by: Option<Box<gml31::BoundingShape>>,
            /// The substitution group of `gml:location`, 0..1.
            pub location: Option<gml31::Location>,
            /// The substitution group of `gml:featureMember`, 0..n.
            pub feature_member: Vec<FeatureMember>,
            /// `gml:featureMembers`, 0..1.
            pub feature_members: Option<Box<gml31::FeatureArrayProperty>>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        bind::object! {
            CityModel in ns::CORE, Restricted as Feature, extras;
            0 meta_data_property = element(ns::GML, "metaDataProperty").many();
            1 description = element(ns::GML, "description").optional();
            2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
            3 id = attribute(ns::GML, "id").optional().with(ID);
            4 bounded_by = element(ns::GML, "boundedBy").optional();
            5 location = item::<gml31::Location>().optional();
            6 feature_member = item::<FeatureMember>().many();
            7 feature_members = element(ns::GML, "featureMembers").optional();
        }

        bind::restricted_element!(CityModel = element(ns::CORE, "CityModel"));

        impl bind::profile::Restricts<core::CityModel> for CityModel {
            fn narrow(full: core::CityModel) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "CityModel",
                        || {
                            bind::profile::require_absent(
                                &full.ade_of_city_model,
                                "_GenericApplicationPropertyOfCityModel",
                            )?;
                            Ok(Self {
                                meta_data_property: full.meta_data_property,
                                description: full.description,
                                name: full.name,
                                id: full.id,
                                bounded_by: full.bounded_by,
                                location: full.location,
                                feature_member: bind::profile::narrow::<
                                    _,
                                    Vec<FeatureMember>,
                                >(full.feature_member)?,
                                feature_members: full.feature_members,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> core::CityModel {
                core::CityModel {
                    meta_data_property: self.meta_data_property,
                    description: self.description,
                    name: self.name,
                    id: self.id,
                    bounded_by: self.bounded_by,
                    location: self.location,
                    feature_member: bind::profile::widen(self.feature_member),
                    feature_members: self.feature_members,
                    ade_of_city_model: Default::default(),
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(CityModel: core::CityModel);

        /// What may stand for `core:_CityObject`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[non_exhaustive]
        pub enum CityObject {
            /// `bldg:Building`.
            Building(Box<building::Building>),
            /// `bldg:BuildingFurniture`.
            BuildingFurniture(Box<building::BuildingFurniture>),
            /// `bldg:BuildingInstallation`.
            BuildingInstallation(Box<building::BuildingInstallation>),
            /// `bldg:BuildingPart`.
            BuildingPart(Box<building::BuildingPart>),
            /// `bldg:CeilingSurface`.
            BuildingCeilingSurface(Box<building::CeilingSurface>),
            /// `bldg:ClosureSurface`.
            BuildingClosureSurface(Box<building::ClosureSurface>),
            /// `bldg:Door`.
            BuildingDoor(Box<building::Door>),
            /// `bldg:FloorSurface`.
            BuildingFloorSurface(Box<building::FloorSurface>),
            /// `bldg:GroundSurface`.
            BuildingGroundSurface(Box<building::GroundSurface>),
            /// `bldg:IntBuildingInstallation`.
            IntBuildingInstallation(Box<building::IntBuildingInstallation>),
            /// `bldg:InteriorWallSurface`.
            BuildingInteriorWallSurface(Box<building::InteriorWallSurface>),
            /// `bldg:OuterCeilingSurface`.
            BuildingOuterCeilingSurface(Box<building::OuterCeilingSurface>),
            /// `bldg:OuterFloorSurface`.
            BuildingOuterFloorSurface(Box<building::OuterFloorSurface>),
            /// `bldg:RoofSurface`.
            BuildingRoofSurface(Box<building::RoofSurface>),
            /// `bldg:Room`.
            Room(Box<building::Room>),
            /// `bldg:WallSurface`.
            BuildingWallSurface(Box<building::WallSurface>),
            /// `bldg:Window`.
            BuildingWindow(Box<building::Window>),
        }

        bind::choice! {
            CityObject, blank Building;
            0 Building = element(ns::BLDG, "Building");
            1 BuildingFurniture = element(ns::BLDG, "BuildingFurniture");
            2 BuildingInstallation = element(ns::BLDG, "BuildingInstallation");
            3 BuildingPart = element(ns::BLDG, "BuildingPart");
            4 BuildingCeilingSurface = element(ns::BLDG, "CeilingSurface");
            5 BuildingClosureSurface = element(ns::BLDG, "ClosureSurface");
            6 BuildingDoor = element(ns::BLDG, "Door");
            7 BuildingFloorSurface = element(ns::BLDG, "FloorSurface");
            8 BuildingGroundSurface = element(ns::BLDG, "GroundSurface");
            9 IntBuildingInstallation = element(ns::BLDG, "IntBuildingInstallation");
            10 BuildingInteriorWallSurface = element(ns::BLDG, "InteriorWallSurface");
            11 BuildingOuterCeilingSurface = element(ns::BLDG, "OuterCeilingSurface");
            12 BuildingOuterFloorSurface = element(ns::BLDG, "OuterFloorSurface");
            13 BuildingRoofSurface = element(ns::BLDG, "RoofSurface");
            14 Room = element(ns::BLDG, "Room");
            15 BuildingWallSurface = element(ns::BLDG, "WallSurface");
            16 BuildingWindow = element(ns::BLDG, "Window");
        }

        bind::variants_from! {
            CityObject;
            Building = building::Building;
            BuildingFurniture = building::BuildingFurniture;
            BuildingInstallation = building::BuildingInstallation;
            BuildingPart = building::BuildingPart;
            BuildingCeilingSurface = building::CeilingSurface;
            BuildingClosureSurface = building::ClosureSurface;
            BuildingDoor = building::Door;
            BuildingFloorSurface = building::FloorSurface;
            BuildingGroundSurface = building::GroundSurface;
            IntBuildingInstallation = building::IntBuildingInstallation;
            BuildingInteriorWallSurface = building::InteriorWallSurface;
            BuildingOuterCeilingSurface = building::OuterCeilingSurface;
            BuildingOuterFloorSurface = building::OuterFloorSurface;
            BuildingRoofSurface = building::RoofSurface;
            Room = building::Room;
            BuildingWallSurface = building::WallSurface;
            BuildingWindow = building::Window;
        }

        impl bind::profile::Restricts<core::CityObject> for CityObject {
            fn narrow(full: core::CityObject) -> ::core::result::Result<Self, bind::Error> {
                match full {
                    core::CityObject::Building(inner) => {
                        Ok(Self::Building(bind::profile::narrow(inner)?))
                    }
                    core::CityObject::BuildingFurniture(inner) => {
                        Ok(Self::BuildingFurniture(bind::profile::narrow(inner)?))
                    }
                    core::CityObject::BuildingInstallation(inner) => {
                        Ok(Self::BuildingInstallation(bind::profile::narrow(inner)?))
                    }
                    core::CityObject::BuildingPart(inner) => {
                        Ok(Self::BuildingPart(bind::profile::narrow(inner)?))
                    }
                    core::CityObject::BuildingCeilingSurface(inner) => {
                        Ok(Self::BuildingCeilingSurface(bind::profile::narrow(inner)?))
                    }
                    core::CityObject::BuildingClosureSurface(inner) => {
                        Ok(Self::BuildingClosureSurface(bind::profile::narrow(inner)?))
                    }
                    core::CityObject::BuildingDoor(inner) => {
                        Ok(Self::BuildingDoor(bind::profile::narrow(inner)?))
                    }
                    core::CityObject::BuildingFloorSurface(inner) => {
                        Ok(Self::BuildingFloorSurface(bind::profile::narrow(inner)?))
                    }
                    core::CityObject::BuildingGroundSurface(inner) => {
                        Ok(Self::BuildingGroundSurface(bind::profile::narrow(inner)?))
                    }
                    core::CityObject::IntBuildingInstallation(inner) => {
                        Ok(Self::IntBuildingInstallation(bind::profile::narrow(inner)?))
                    }
                    core::CityObject::BuildingInteriorWallSurface(inner) => {
                        Ok(Self::BuildingInteriorWallSurface(bind::profile::narrow(inner)?))
                    }
                    core::CityObject::BuildingOuterCeilingSurface(inner) => {
                        Ok(Self::BuildingOuterCeilingSurface(bind::profile::narrow(inner)?))
                    }
                    core::CityObject::BuildingOuterFloorSurface(inner) => {
                        Ok(Self::BuildingOuterFloorSurface(bind::profile::narrow(inner)?))
                    }
                    core::CityObject::BuildingRoofSurface(inner) => {
                        Ok(Self::BuildingRoofSurface(bind::profile::narrow(inner)?))
                    }
                    core::CityObject::Room(inner) => {
                        Ok(Self::Room(bind::profile::narrow(inner)?))
                    }
                    core::CityObject::BuildingWallSurface(inner) => {
                        Ok(Self::BuildingWallSurface(bind::profile::narrow(inner)?))
                    }
                    core::CityObject::BuildingWindow(inner) => {
                        Ok(Self::BuildingWindow(bind::profile::narrow(inner)?))
                    }
                    #[allow(unreachable_patterns)]
                    other => Err(bind::profile::forbidden_variant(&other)),
                }
            }
            fn widen(self) -> core::CityObject {
                match self {
                    Self::Building(inner) => {
                        core::CityObject::Building(bind::profile::widen(inner))
                    }
                    Self::BuildingFurniture(inner) => {
                        core::CityObject::BuildingFurniture(bind::profile::widen(inner))
                    }
                    Self::BuildingInstallation(inner) => {
                        core::CityObject::BuildingInstallation(bind::profile::widen(inner))
                    }
                    Self::BuildingPart(inner) => {
                        core::CityObject::BuildingPart(bind::profile::widen(inner))
                    }
                    Self::BuildingCeilingSurface(inner) => {
                        core::CityObject::BuildingCeilingSurface(bind::profile::widen(inner))
                    }
                    Self::BuildingClosureSurface(inner) => {
                        core::CityObject::BuildingClosureSurface(bind::profile::widen(inner))
                    }
                    Self::BuildingDoor(inner) => {
                        core::CityObject::BuildingDoor(bind::profile::widen(inner))
                    }
                    Self::BuildingFloorSurface(inner) => {
                        core::CityObject::BuildingFloorSurface(bind::profile::widen(inner))
                    }
                    Self::BuildingGroundSurface(inner) => {
                        core::CityObject::BuildingGroundSurface(bind::profile::widen(inner))
                    }
                    Self::IntBuildingInstallation(inner) => {
                        core::CityObject::IntBuildingInstallation(bind::profile::widen(inner))
                    }
                    Self::BuildingInteriorWallSurface(inner) => {
                        core::CityObject::BuildingInteriorWallSurface(
                            bind::profile::widen(inner),
                        )
                    }
                    Self::BuildingOuterCeilingSurface(inner) => {
                        core::CityObject::BuildingOuterCeilingSurface(
                            bind::profile::widen(inner),
                        )
                    }
                    Self::BuildingOuterFloorSurface(inner) => {
                        core::CityObject::BuildingOuterFloorSurface(bind::profile::widen(inner))
                    }
                    Self::BuildingRoofSurface(inner) => {
                        core::CityObject::BuildingRoofSurface(bind::profile::widen(inner))
                    }
                    Self::Room(inner) => core::CityObject::Room(bind::profile::widen(inner)),
                    Self::BuildingWallSurface(inner) => {
                        core::CityObject::BuildingWallSurface(bind::profile::widen(inner))
                    }
                    Self::BuildingWindow(inner) => {
                        core::CityObject::BuildingWindow(bind::profile::widen(inner))
                    }
                }
            }
        }

        bind::restricts!(CityObject: core::CityObject);

        /// `gml:featureMember` or what may stand for it. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[non_exhaustive]
        pub enum FeatureMember {
            /// `gml:featureMember`.
            FeatureMember(bind::Property<gml31::Feature>),
            /// `core:cityObjectMember`.
            CityObjectMember(bind::Property<CityObject>),
        }

        bind::choice! {
            FeatureMember, blank FeatureMember;
            0 FeatureMember = element(ns::GML, "featureMember");
            1 CityObjectMember = element(ns::CORE, "cityObjectMember");
        }

        impl bind::profile::Restricts<core::FeatureMember> for FeatureMember {
            fn narrow(full: core::FeatureMember) -> ::core::result::Result<Self, bind::Error> {
                match full {
                    core::FeatureMember::FeatureMember(inner) => Ok(Self::FeatureMember(inner)),
                    core::FeatureMember::CityObjectMember(inner) => {
                        Ok(Self::CityObjectMember(bind::profile::narrow(inner)?))
                    }
                    #[allow(unreachable_patterns)]
                    other => Err(bind::profile::forbidden_variant(&other)),
                }
            }
            fn widen(self) -> core::FeatureMember {
                match self {
                    Self::FeatureMember(inner) => core::FeatureMember::FeatureMember(inner),
                    Self::CityObjectMember(inner) => {
                        core::FeatureMember::CityObjectMember(bind::profile::widen(inner))
                    }
                }
            }
        }

        bind::restricts!(FeatureMember: core::FeatureMember);
    }

    pub use self::core::{Address, CityModel, CityObject, FeatureMember};

    /// The profile's types of `http://www.opengis.net/citygml/building/2.0`.
    pub mod building {
        use ::cityschema_types::bind;
        use ::cityschema_types::v2::building;
        use ::cityschema_types::v2::core;
        use ::cityschema_types::gml31;
        use super::super::profile::core as profile_core;

        #[allow(dead_code)]
        mod ns {
            pub const BLDG: &str = "http://www.opengis.net/citygml/building/2.0";
            pub const CORE: &str = "http://www.opengis.net/citygml/2.0";
            pub const GML: &str = "http://www.opengis.net/gml";
        }

        /// The element `bldg:Building`, of the type `bldg:BuildingType`, which extends `bldg:AbstractBuildingType`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        pub struct Building {
            /// `gml:metaDataProperty`, 0..n.
            pub meta_data_property: Vec<gml31::MetaDataProperty>,
            /// `gml:description`, 0..1.
            pub description: Option<Box<gml31::StringOrRef>>,
            /// `gml:name`, 0..n.
            pub name: Vec<gml31::Code>,
            /// The attribute `gml:id`, 0..1.
            pub id: Option<String>,
            /// `gml:boundedBy`, 0..1.
            ///
            /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
            pub bounded_by: Option<Box<gml31::BoundingShape>>,
            /// The substitution group of `gml:location`, 0..1.
            pub location: Option<gml31::Location>,
            /// `core:creationDate`, 0..1.
            pub creation_date: Option<bind::Date>,
            /// `core:terminationDate`, 0..1.
            pub termination_date: Option<bind::Date>,
            /// `core:externalReference`, 0..n.
            pub external_reference: Vec<core::ExternalReference>,
            /// `core:generalizesTo`, 0..n.
            pub generalizes_to: Vec<bind::Property<profile_core::CityObject>>,
            /// `core:relativeToTerrain`, 0..1.
            pub relative_to_terrain: Option<core::RelativeToTerrain>,
            /// `core:relativeToWater`, 0..1.
            pub relative_to_water: Option<core::RelativeToWater>,
            /// `bldg:class`, 0..1.
            pub class: Option<gml31::Code>,
            /// `bldg:function`, 1.
            pub function: Low2Code,
            /// `bldg:usage`, 0..n.
            pub usage: Vec<gml31::Code>,
            /// `bldg:yearOfConstruction`, 0..1.
            pub year_of_construction: Option<bind::Year>,
            /// `bldg:yearOfDemolition`, 0..1.
            pub year_of_demolition: Option<bind::Year>,
            /// `bldg:roofType`, 0..1.
            pub roof_type: Option<gml31::Code>,
            /// `bldg:measuredHeight`, 0..1.
            pub measured_height: Option<gml31::Length>,
            /// `bldg:storeysAboveGround`, 0..1.
            pub storeys_above_ground: Option<u64>,
            /// `bldg:storeysBelowGround`, 0..1.
            pub storeys_below_ground: Option<u64>,
            /// `bldg:storeyHeightsAboveGround`, 0..1.
            pub storey_heights_above_ground: Option<gml31::MeasureOrNullList>,
            /// `bldg:storeyHeightsBelowGround`, 0..1.
            pub storey_heights_below_ground: Option<gml31::MeasureOrNullList>,
            /// `bldg:lod0FootPrint`, 0..1.
            pub lod0_foot_print: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod0RoofEdge`, 0..1.
            pub lod0_roof_edge: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod1Solid`, 0..1.
            pub lod1_solid: Option<bind::Property<gml31::AnySolid>>,
            /// `bldg:lod1MultiSurface`, 0..1.
            pub lod1_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod1TerrainIntersection`, 0..1.
            pub lod1_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
            /// `bldg:lod2Solid`, 0..1.
            pub lod2_solid: Option<bind::Property<gml31::AnySolid>>,
            /// `bldg:lod2MultiSurface`, 0..1.
            pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod2MultiCurve`, 0..1.
            pub lod2_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
            /// `bldg:lod2TerrainIntersection`, 0..1.
            pub lod2_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
            /// `bldg:lod3Solid`, 0..1.
            pub lod3_solid: Option<bind::Property<gml31::AnySolid>>,
            /// `bldg:lod3MultiSurface`, 0..1.
            pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod3MultiCurve`, 0..1.
            pub lod3_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
            /// `bldg:lod3TerrainIntersection`, 0..1.
            pub lod3_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
            /// `bldg:lod4Solid`, 0..1.
            pub lod4_solid: Option<bind::Property<gml31::AnySolid>>,
            /// `bldg:lod4MultiSurface`, 0..1.
            pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod4MultiCurve`, 0..1.
            pub lod4_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
            /// `bldg:lod4TerrainIntersection`, 0..1.
            pub lod4_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
            /// `bldg:consistsOfBuildingPart`, 0..n.
            pub consists_of_building_part: Vec<bind::Property<BuildingPart>>,
            /// `bldg:address`, 0..n.
            pub address: Vec<bind::Property<profile_core::Address>>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        impl Building {
            /// Takes what is required, and leaves the rest out.
            pub fn new(function: impl Into<Low2Code>) -> Self {
                Self {
                    function: function.into(),
                    meta_data_property: Default::default(),
                    description: Default::default(),
                    name: Default::default(),
                    id: Default::default(),
                    bounded_by: Default::default(),
                    location: Default::default(),
                    creation_date: Default::default(),
                    termination_date: Default::default(),
                    external_reference: Default::default(),
                    generalizes_to: Default::default(),
                    relative_to_terrain: Default::default(),
                    relative_to_water: Default::default(),
                    class: Default::default(),
                    usage: Default::default(),
                    year_of_construction: Default::default(),
                    year_of_demolition: Default::default(),
                    roof_type: Default::default(),
                    measured_height: Default::default(),
                    storeys_above_ground: Default::default(),
                    storeys_below_ground: Default::default(),
                    storey_heights_above_ground: Default::default(),
                    storey_heights_below_ground: Default::default(),
                    lod0_foot_print: Default::default(),
                    lod0_roof_edge: Default::default(),
                    lod1_solid: Default::default(),
                    lod1_multi_surface: Default::default(),
                    lod1_terrain_intersection: Default::default(),
                    lod2_solid: Default::default(),
                    lod2_multi_surface: Default::default(),
                    lod2_multi_curve: Default::default(),
                    lod2_terrain_intersection: Default::default(),
                    lod3_solid: Default::default(),
                    lod3_multi_surface: Default::default(),
                    lod3_multi_curve: Default::default(),
                    lod3_terrain_intersection: Default::default(),
                    lod4_solid: Default::default(),
                    lod4_multi_surface: Default::default(),
                    lod4_multi_curve: Default::default(),
                    lod4_terrain_intersection: Default::default(),
                    consists_of_building_part: Default::default(),
                    address: Default::default(),
                    extras: Default::default(),
                }
            }
        }

        bind::object! {
            Building in ns::BLDG, Restricted as CityObject(Building), extras;
            0 meta_data_property = element(ns::GML, "metaDataProperty").many();
            1 description = element(ns::GML, "description").optional();
            2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
            3 id = attribute(ns::GML, "id").optional().with(ID);
            4 bounded_by = element(ns::GML, "boundedBy").optional();
            5 location = item::<gml31::Location>().optional();
            6 creation_date = element(ns::CORE, "creationDate").optional();
            7 termination_date = element(ns::CORE, "terminationDate").optional();
            8 external_reference = element(ns::CORE, "externalReference").many();
            9 generalizes_to = element(ns::CORE, "generalizesTo").many();
            10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
            11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
            12 class = element(ns::BLDG, "class").optional();
            13 function = element(ns::BLDG, "function");
            14 usage = element(ns::BLDG, "usage").many();
            15 year_of_construction = element(ns::BLDG, "yearOfConstruction").optional();
            16 year_of_demolition = element(ns::BLDG, "yearOfDemolition").optional();
            17 roof_type = element(ns::BLDG, "roofType").optional();
            18 measured_height = element(ns::BLDG, "measuredHeight").optional();
            19 storeys_above_ground = element(ns::BLDG, "storeysAboveGround").optional();
            20 storeys_below_ground = element(ns::BLDG, "storeysBelowGround").optional();
            21 storey_heights_above_ground = element(ns::BLDG, "storeyHeightsAboveGround").optional();
            22 storey_heights_below_ground = element(ns::BLDG, "storeyHeightsBelowGround").optional();
            23 lod0_foot_print = element(ns::BLDG, "lod0FootPrint").optional();
            24 lod0_roof_edge = element(ns::BLDG, "lod0RoofEdge").optional();
            25 lod1_solid = element(ns::BLDG, "lod1Solid").optional();
            26 lod1_multi_surface = element(ns::BLDG, "lod1MultiSurface").optional();
            27 lod1_terrain_intersection = element(ns::BLDG, "lod1TerrainIntersection").optional();
            28 lod2_solid = element(ns::BLDG, "lod2Solid").optional();
            29 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
            30 lod2_multi_curve = element(ns::BLDG, "lod2MultiCurve").optional();
            31 lod2_terrain_intersection = element(ns::BLDG, "lod2TerrainIntersection").optional();
            32 lod3_solid = element(ns::BLDG, "lod3Solid").optional();
            33 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
            34 lod3_multi_curve = element(ns::BLDG, "lod3MultiCurve").optional();
            35 lod3_terrain_intersection = element(ns::BLDG, "lod3TerrainIntersection").optional();
            36 lod4_solid = element(ns::BLDG, "lod4Solid").optional();
            37 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
            38 lod4_multi_curve = element(ns::BLDG, "lod4MultiCurve").optional();
            39 lod4_terrain_intersection = element(ns::BLDG, "lod4TerrainIntersection").optional();
            40 consists_of_building_part = element(ns::BLDG, "consistsOfBuildingPart").many();
            41 address = element(ns::BLDG, "address").many();
        }

        bind::restricted_element!(Building = element(ns::BLDG, "Building"));

        impl bind::profile::Restricts<building::Building> for Building {
            fn narrow(full: building::Building) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "Building",
                        || {
                            bind::profile::require_absent(
                                &full.ade_of_city_object,
                                "_GenericApplicationPropertyOfCityObject",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_site,
                                "_GenericApplicationPropertyOfSite",
                            )?;
                            bind::profile::require_absent(
                                &full.outer_building_installation,
                                "outerBuildingInstallation",
                            )?;
                            bind::profile::require_absent(
                                &full.interior_building_installation,
                                "interiorBuildingInstallation",
                            )?;
                            bind::profile::require_absent(&full.bldg_bounded_by, "boundedBy")?;
                            bind::profile::require_absent(&full.interior_room, "interiorRoom")?;
                            bind::profile::require_absent(
                                &full.ade_of_abstract_building,
                                "_GenericApplicationPropertyOfAbstractBuilding",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_building,
                                "_GenericApplicationPropertyOfBuilding",
                            )?;
                            Ok(Self {
                                meta_data_property: full.meta_data_property,
                                description: full.description,
                                name: full.name,
                                id: full.id,
                                bounded_by: full.bounded_by,
                                location: full.location,
                                creation_date: full.creation_date,
                                termination_date: full.termination_date,
                                external_reference: full.external_reference,
                                generalizes_to: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::CityObject>>,
                                >(full.generalizes_to)?,
                                relative_to_terrain: full.relative_to_terrain,
                                relative_to_water: full.relative_to_water,
                                class: full.class,
                                function: bind::profile::recount::<
                                    Low2Code,
                                    bind::profile::One<_>,
                                >(
                                        bind::profile::narrow::<_, Vec<Low2Code>>(full.function)?,
                                        "function",
                                    )?
                                    .0,
                                usage: full.usage,
                                year_of_construction: full.year_of_construction,
                                year_of_demolition: full.year_of_demolition,
                                roof_type: full.roof_type,
                                measured_height: full.measured_height,
                                storeys_above_ground: full.storeys_above_ground,
                                storeys_below_ground: full.storeys_below_ground,
                                storey_heights_above_ground: full.storey_heights_above_ground,
                                storey_heights_below_ground: full.storey_heights_below_ground,
                                lod0_foot_print: full.lod0_foot_print,
                                lod0_roof_edge: full.lod0_roof_edge,
                                lod1_solid: full.lod1_solid,
                                lod1_multi_surface: full.lod1_multi_surface,
                                lod1_terrain_intersection: full.lod1_terrain_intersection,
                                lod2_solid: full.lod2_solid,
                                lod2_multi_surface: full.lod2_multi_surface,
                                lod2_multi_curve: full.lod2_multi_curve,
                                lod2_terrain_intersection: full.lod2_terrain_intersection,
                                lod3_solid: full.lod3_solid,
                                lod3_multi_surface: full.lod3_multi_surface,
                                lod3_multi_curve: full.lod3_multi_curve,
                                lod3_terrain_intersection: full.lod3_terrain_intersection,
                                lod4_solid: full.lod4_solid,
                                lod4_multi_surface: full.lod4_multi_surface,
                                lod4_multi_curve: full.lod4_multi_curve,
                                lod4_terrain_intersection: full.lod4_terrain_intersection,
                                consists_of_building_part: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<BuildingPart>>,
                                >(full.consists_of_building_part)?,
                                address: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::Address>>,
                                >(full.address)?,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> building::Building {
                building::Building {
                    meta_data_property: self.meta_data_property,
                    description: self.description,
                    name: self.name,
                    id: self.id,
                    bounded_by: self.bounded_by,
                    location: self.location,
                    creation_date: self.creation_date,
                    termination_date: self.termination_date,
                    external_reference: self.external_reference,
                    generalizes_to: bind::profile::widen(self.generalizes_to),
                    relative_to_terrain: self.relative_to_terrain,
                    relative_to_water: self.relative_to_water,
                    class: self.class,
                    function: bind::profile::widen(
                        bind::profile::uncount::<
                            Low2Code,
                            Vec<Low2Code>,
                        >(bind::profile::One(self.function)),
                    ),
                    usage: self.usage,
                    year_of_construction: self.year_of_construction,
                    year_of_demolition: self.year_of_demolition,
                    roof_type: self.roof_type,
                    measured_height: self.measured_height,
                    storeys_above_ground: self.storeys_above_ground,
                    storeys_below_ground: self.storeys_below_ground,
                    storey_heights_above_ground: self.storey_heights_above_ground,
                    storey_heights_below_ground: self.storey_heights_below_ground,
                    lod0_foot_print: self.lod0_foot_print,
                    lod0_roof_edge: self.lod0_roof_edge,
                    lod1_solid: self.lod1_solid,
                    lod1_multi_surface: self.lod1_multi_surface,
                    lod1_terrain_intersection: self.lod1_terrain_intersection,
                    lod2_solid: self.lod2_solid,
                    lod2_multi_surface: self.lod2_multi_surface,
                    lod2_multi_curve: self.lod2_multi_curve,
                    lod2_terrain_intersection: self.lod2_terrain_intersection,
                    lod3_solid: self.lod3_solid,
                    lod3_multi_surface: self.lod3_multi_surface,
                    lod3_multi_curve: self.lod3_multi_curve,
                    lod3_terrain_intersection: self.lod3_terrain_intersection,
                    lod4_solid: self.lod4_solid,
                    lod4_multi_surface: self.lod4_multi_surface,
                    lod4_multi_curve: self.lod4_multi_curve,
                    lod4_terrain_intersection: self.lod4_terrain_intersection,
                    consists_of_building_part: bind::profile::widen(
                        self.consists_of_building_part,
                    ),
                    address: bind::profile::widen(self.address),
                    ade_of_city_object: Default::default(),
                    ade_of_site: Default::default(),
                    outer_building_installation: Default::default(),
                    interior_building_installation: Default::default(),
                    bldg_bounded_by: Default::default(),
                    interior_room: Default::default(),
                    ade_of_abstract_building: Default::default(),
                    ade_of_building: Default::default(),
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(Building: building::Building);

        /// The element `bldg:BuildingFurniture`, of the type `bldg:BuildingFurnitureType`, which extends `core:AbstractCityObjectType`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[derive(Default)]
        pub struct BuildingFurniture {
            /// `gml:metaDataProperty`, 0..n.
            pub meta_data_property: Vec<gml31::MetaDataProperty>,
            /// `gml:description`, 0..1.
            pub description: Option<Box<gml31::StringOrRef>>,
            /// `gml:name`, 0..n.
            pub name: Vec<gml31::Code>,
            /// The attribute `gml:id`, 0..1.
            pub id: Option<String>,
            /// `gml:boundedBy`, 0..1.
            ///
            /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
            pub bounded_by: Option<Box<gml31::BoundingShape>>,
            /// The substitution group of `gml:location`, 0..1.
            pub location: Option<gml31::Location>,
            /// `core:creationDate`, 0..1.
            pub creation_date: Option<bind::Date>,
            /// `core:terminationDate`, 0..1.
            pub termination_date: Option<bind::Date>,
            /// `core:externalReference`, 0..n.
            pub external_reference: Vec<core::ExternalReference>,
            /// `core:generalizesTo`, 0..n.
            pub generalizes_to: Vec<bind::Property<profile_core::CityObject>>,
            /// `core:relativeToTerrain`, 0..1.
            pub relative_to_terrain: Option<core::RelativeToTerrain>,
            /// `core:relativeToWater`, 0..1.
            pub relative_to_water: Option<core::RelativeToWater>,
            /// `bldg:class`, 0..1.
            pub class: Option<gml31::Code>,
            /// `bldg:function`, 0..n.
            pub function: Vec<gml31::Code>,
            /// `bldg:usage`, 0..n.
            pub usage: Vec<gml31::Code>,
            /// `bldg:lod4Geometry`, 0..1.
            pub lod4_geometry: Option<bind::Property<gml31::Geometry>>,
            /// `bldg:lod4ImplicitRepresentation`, 0..1.
            pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        bind::object! {
            BuildingFurniture in ns::BLDG, Restricted as CityObject(Other), extras;
            0 meta_data_property = element(ns::GML, "metaDataProperty").many();
            1 description = element(ns::GML, "description").optional();
            2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
            3 id = attribute(ns::GML, "id").optional().with(ID);
            4 bounded_by = element(ns::GML, "boundedBy").optional();
            5 location = item::<gml31::Location>().optional();
            6 creation_date = element(ns::CORE, "creationDate").optional();
            7 termination_date = element(ns::CORE, "terminationDate").optional();
            8 external_reference = element(ns::CORE, "externalReference").many();
            9 generalizes_to = element(ns::CORE, "generalizesTo").many();
            10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
            11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
            12 class = element(ns::BLDG, "class").optional();
            13 function = element(ns::BLDG, "function").many();
            14 usage = element(ns::BLDG, "usage").many();
            15 lod4_geometry = element(ns::BLDG, "lod4Geometry").optional();
            16 lod4_implicit_representation = element(ns::BLDG, "lod4ImplicitRepresentation").optional();
        }

        bind::restricted_element!(BuildingFurniture = element(ns::BLDG, "BuildingFurniture"));

        impl bind::profile::Restricts<building::BuildingFurniture> for BuildingFurniture {
            fn narrow(
                full: building::BuildingFurniture,
            ) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "BuildingFurniture",
                        || {
                            bind::profile::require_absent(
                                &full.ade_of_city_object,
                                "_GenericApplicationPropertyOfCityObject",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_building_furniture,
                                "_GenericApplicationPropertyOfBuildingFurniture",
                            )?;
                            Ok(Self {
                                meta_data_property: full.meta_data_property,
                                description: full.description,
                                name: full.name,
                                id: full.id,
                                bounded_by: full.bounded_by,
                                location: full.location,
                                creation_date: full.creation_date,
                                termination_date: full.termination_date,
                                external_reference: full.external_reference,
                                generalizes_to: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::CityObject>>,
                                >(full.generalizes_to)?,
                                relative_to_terrain: full.relative_to_terrain,
                                relative_to_water: full.relative_to_water,
                                class: full.class,
                                function: full.function,
                                usage: full.usage,
                                lod4_geometry: full.lod4_geometry,
                                lod4_implicit_representation: full.lod4_implicit_representation,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> building::BuildingFurniture {
                building::BuildingFurniture {
                    meta_data_property: self.meta_data_property,
                    description: self.description,
                    name: self.name,
                    id: self.id,
                    bounded_by: self.bounded_by,
                    location: self.location,
                    creation_date: self.creation_date,
                    termination_date: self.termination_date,
                    external_reference: self.external_reference,
                    generalizes_to: bind::profile::widen(self.generalizes_to),
                    relative_to_terrain: self.relative_to_terrain,
                    relative_to_water: self.relative_to_water,
                    class: self.class,
                    function: self.function,
                    usage: self.usage,
                    lod4_geometry: self.lod4_geometry,
                    lod4_implicit_representation: self.lod4_implicit_representation,
                    ade_of_city_object: Default::default(),
                    ade_of_building_furniture: Default::default(),
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(BuildingFurniture: building::BuildingFurniture);

        /// The element `bldg:BuildingInstallation`, of the type `bldg:BuildingInstallationType`, which extends `core:AbstractCityObjectType`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[derive(Default)]
        pub struct BuildingInstallation {
            /// `gml:metaDataProperty`, 0..n.
            pub meta_data_property: Vec<gml31::MetaDataProperty>,
            /// `gml:description`, 0..1.
            pub description: Option<Box<gml31::StringOrRef>>,
            /// `gml:name`, 0..n.
            pub name: Vec<gml31::Code>,
            /// The attribute `gml:id`, 0..1.
            pub id: Option<String>,
            /// `gml:boundedBy`, 0..1.
            ///
            /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
            pub bounded_by: Option<Box<gml31::BoundingShape>>,
            /// The substitution group of `gml:location`, 0..1.
            pub location: Option<gml31::Location>,
            /// `core:creationDate`, 0..1.
            pub creation_date: Option<bind::Date>,
            /// `core:terminationDate`, 0..1.
            pub termination_date: Option<bind::Date>,
            /// `core:externalReference`, 0..n.
            pub external_reference: Vec<core::ExternalReference>,
            /// `core:generalizesTo`, 0..n.
            pub generalizes_to: Vec<bind::Property<profile_core::CityObject>>,
            /// `core:relativeToTerrain`, 0..1.
            pub relative_to_terrain: Option<core::RelativeToTerrain>,
            /// `core:relativeToWater`, 0..1.
            pub relative_to_water: Option<core::RelativeToWater>,
            /// `bldg:class`, 0..1.
            pub class: Option<gml31::Code>,
            /// `bldg:function`, 0..n.
            pub function: Vec<gml31::Code>,
            /// `bldg:usage`, 0..n.
            pub usage: Vec<gml31::Code>,
            /// `bldg:lod2Geometry`, 0..1.
            pub lod2_geometry: Option<bind::Property<gml31::Geometry>>,
            /// `bldg:lod3Geometry`, 0..1.
            pub lod3_geometry: Option<bind::Property<gml31::Geometry>>,
            /// `bldg:lod4Geometry`, 0..1.
            pub lod4_geometry: Option<bind::Property<gml31::Geometry>>,
            /// `bldg:lod2ImplicitRepresentation`, 0..1.
            pub lod2_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
            /// `bldg:lod3ImplicitRepresentation`, 0..1.
            pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
            /// `bldg:lod4ImplicitRepresentation`, 0..1.
            pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        bind::object! {
            BuildingInstallation in ns::BLDG, Restricted as CityObject(Other), extras;
            0 meta_data_property = element(ns::GML, "metaDataProperty").many();
            1 description = element(ns::GML, "description").optional();
            2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
            3 id = attribute(ns::GML, "id").optional().with(ID);
            4 bounded_by = element(ns::GML, "boundedBy").optional();
            5 location = item::<gml31::Location>().optional();
            6 creation_date = element(ns::CORE, "creationDate").optional();
            7 termination_date = element(ns::CORE, "terminationDate").optional();
            8 external_reference = element(ns::CORE, "externalReference").many();
            9 generalizes_to = element(ns::CORE, "generalizesTo").many();
            10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
            11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
            12 class = element(ns::BLDG, "class").optional();
            13 function = element(ns::BLDG, "function").many();
            14 usage = element(ns::BLDG, "usage").many();
            15 lod2_geometry = element(ns::BLDG, "lod2Geometry").optional();
            16 lod3_geometry = element(ns::BLDG, "lod3Geometry").optional();
            17 lod4_geometry = element(ns::BLDG, "lod4Geometry").optional();
            18 lod2_implicit_representation = element(ns::BLDG, "lod2ImplicitRepresentation").optional();
            19 lod3_implicit_representation = element(ns::BLDG, "lod3ImplicitRepresentation").optional();
            20 lod4_implicit_representation = element(ns::BLDG, "lod4ImplicitRepresentation").optional();
        }

        bind::restricted_element!(BuildingInstallation = element(ns::BLDG, "BuildingInstallation"));

        impl bind::profile::Restricts<building::BuildingInstallation> for BuildingInstallation {
            fn narrow(
                full: building::BuildingInstallation,
            ) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "BuildingInstallation",
                        || {
                            bind::profile::require_absent(
                                &full.ade_of_city_object,
                                "_GenericApplicationPropertyOfCityObject",
                            )?;
                            bind::profile::require_absent(&full.bldg_bounded_by, "boundedBy")?;
                            bind::profile::require_absent(
                                &full.ade_of_building_installation,
                                "_GenericApplicationPropertyOfBuildingInstallation",
                            )?;
                            Ok(Self {
                                meta_data_property: full.meta_data_property,
                                description: full.description,
                                name: full.name,
                                id: full.id,
                                bounded_by: full.bounded_by,
                                location: full.location,
                                creation_date: full.creation_date,
                                termination_date: full.termination_date,
                                external_reference: full.external_reference,
                                generalizes_to: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::CityObject>>,
                                >(full.generalizes_to)?,
                                relative_to_terrain: full.relative_to_terrain,
                                relative_to_water: full.relative_to_water,
                                class: full.class,
                                function: full.function,
                                usage: full.usage,
                                lod2_geometry: full.lod2_geometry,
                                lod3_geometry: full.lod3_geometry,
                                lod4_geometry: full.lod4_geometry,
                                lod2_implicit_representation: full.lod2_implicit_representation,
                                lod3_implicit_representation: full.lod3_implicit_representation,
                                lod4_implicit_representation: full.lod4_implicit_representation,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> building::BuildingInstallation {
                building::BuildingInstallation {
                    meta_data_property: self.meta_data_property,
                    description: self.description,
                    name: self.name,
                    id: self.id,
                    bounded_by: self.bounded_by,
                    location: self.location,
                    creation_date: self.creation_date,
                    termination_date: self.termination_date,
                    external_reference: self.external_reference,
                    generalizes_to: bind::profile::widen(self.generalizes_to),
                    relative_to_terrain: self.relative_to_terrain,
                    relative_to_water: self.relative_to_water,
                    class: self.class,
                    function: self.function,
                    usage: self.usage,
                    lod2_geometry: self.lod2_geometry,
                    lod3_geometry: self.lod3_geometry,
                    lod4_geometry: self.lod4_geometry,
                    lod2_implicit_representation: self.lod2_implicit_representation,
                    lod3_implicit_representation: self.lod3_implicit_representation,
                    lod4_implicit_representation: self.lod4_implicit_representation,
                    ade_of_city_object: Default::default(),
                    bldg_bounded_by: Default::default(),
                    ade_of_building_installation: Default::default(),
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(BuildingInstallation: building::BuildingInstallation);

        /// The element `bldg:BuildingPart`, of the type `bldg:BuildingPartType`, which extends `bldg:AbstractBuildingType`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[derive(Default)]
        pub struct BuildingPart {
            /// `gml:metaDataProperty`, 0..n.
            pub meta_data_property: Vec<gml31::MetaDataProperty>,
            /// `gml:description`, 0..1.
            pub description: Option<Box<gml31::StringOrRef>>,
            /// `gml:name`, 0..n.
            pub name: Vec<gml31::Code>,
            /// The attribute `gml:id`, 0..1.
            pub id: Option<String>,
            /// `gml:boundedBy`, 0..1.
            ///
            /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
            pub bounded_by: Option<Box<gml31::BoundingShape>>,
            /// The substitution group of `gml:location`, 0..1.
            pub location: Option<gml31::Location>,
            /// `core:creationDate`, 0..1.
            pub creation_date: Option<bind::Date>,
            /// `core:terminationDate`, 0..1.
            pub termination_date: Option<bind::Date>,
            /// `core:externalReference`, 0..n.
            pub external_reference: Vec<core::ExternalReference>,
            /// `core:generalizesTo`, 0..n.
            pub generalizes_to: Vec<bind::Property<profile_core::CityObject>>,
            /// `core:relativeToTerrain`, 0..1.
            pub relative_to_terrain: Option<core::RelativeToTerrain>,
            /// `core:relativeToWater`, 0..1.
            pub relative_to_water: Option<core::RelativeToWater>,
            /// `bldg:class`, 0..1.
            pub class: Option<gml31::Code>,
            /// `bldg:function`, 0..n.
            pub function: Vec<gml31::Code>,
            /// `bldg:usage`, 0..n.
            pub usage: Vec<gml31::Code>,
            /// `bldg:yearOfConstruction`, 0..1.
            pub year_of_construction: Option<bind::Year>,
            /// `bldg:yearOfDemolition`, 0..1.
            pub year_of_demolition: Option<bind::Year>,
            /// `bldg:roofType`, 0..1.
            pub roof_type: Option<gml31::Code>,
            /// `bldg:measuredHeight`, 0..1.
            pub measured_height: Option<gml31::Length>,
            /// `bldg:storeysAboveGround`, 0..1.
            pub storeys_above_ground: Option<u64>,
            /// `bldg:storeysBelowGround`, 0..1.
            pub storeys_below_ground: Option<u64>,
            /// `bldg:storeyHeightsAboveGround`, 0..1.
            pub storey_heights_above_ground: Option<gml31::MeasureOrNullList>,
            /// `bldg:storeyHeightsBelowGround`, 0..1.
            pub storey_heights_below_ground: Option<gml31::MeasureOrNullList>,
            /// `bldg:lod0FootPrint`, 0..1.
            pub lod0_foot_print: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod0RoofEdge`, 0..1.
            pub lod0_roof_edge: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod1Solid`, 0..1.
            pub lod1_solid: Option<bind::Property<gml31::AnySolid>>,
            /// `bldg:lod1MultiSurface`, 0..1.
            pub lod1_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod1TerrainIntersection`, 0..1.
            pub lod1_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
            /// `bldg:lod2Solid`, 0..1.
            pub lod2_solid: Option<bind::Property<gml31::AnySolid>>,
            /// `bldg:lod2MultiSurface`, 0..1.
            pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod2MultiCurve`, 0..1.
            pub lod2_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
            /// `bldg:lod2TerrainIntersection`, 0..1.
            pub lod2_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
            /// `bldg:lod3Solid`, 0..1.
            pub lod3_solid: Option<bind::Property<gml31::AnySolid>>,
            /// `bldg:lod3MultiSurface`, 0..1.
            pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod3MultiCurve`, 0..1.
            pub lod3_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
            /// `bldg:lod3TerrainIntersection`, 0..1.
            pub lod3_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
            /// `bldg:lod4Solid`, 0..1.
            pub lod4_solid: Option<bind::Property<gml31::AnySolid>>,
            /// `bldg:lod4MultiSurface`, 0..1.
            pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod4MultiCurve`, 0..1.
            pub lod4_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
            /// `bldg:lod4TerrainIntersection`, 0..1.
            pub lod4_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
            /// `bldg:consistsOfBuildingPart`, 0..n.
            pub consists_of_building_part: Vec<bind::Property<BuildingPart>>,
            /// `bldg:address`, 0..n.
            pub address: Vec<bind::Property<profile_core::Address>>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        bind::object! {
            BuildingPart in ns::BLDG, Restricted as CityObject(Building), extras;
            0 meta_data_property = element(ns::GML, "metaDataProperty").many();
            1 description = element(ns::GML, "description").optional();
            2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
            3 id = attribute(ns::GML, "id").optional().with(ID);
            4 bounded_by = element(ns::GML, "boundedBy").optional();
            5 location = item::<gml31::Location>().optional();
            6 creation_date = element(ns::CORE, "creationDate").optional();
            7 termination_date = element(ns::CORE, "terminationDate").optional();
            8 external_reference = element(ns::CORE, "externalReference").many();
            9 generalizes_to = element(ns::CORE, "generalizesTo").many();
            10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
            11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
            12 class = element(ns::BLDG, "class").optional();
            13 function = element(ns::BLDG, "function").many();
            14 usage = element(ns::BLDG, "usage").many();
            15 year_of_construction = element(ns::BLDG, "yearOfConstruction").optional();
            16 year_of_demolition = element(ns::BLDG, "yearOfDemolition").optional();
            17 roof_type = element(ns::BLDG, "roofType").optional();
            18 measured_height = element(ns::BLDG, "measuredHeight").optional();
            19 storeys_above_ground = element(ns::BLDG, "storeysAboveGround").optional();
            20 storeys_below_ground = element(ns::BLDG, "storeysBelowGround").optional();
            21 storey_heights_above_ground = element(ns::BLDG, "storeyHeightsAboveGround").optional();
            22 storey_heights_below_ground = element(ns::BLDG, "storeyHeightsBelowGround").optional();
            23 lod0_foot_print = element(ns::BLDG, "lod0FootPrint").optional();
            24 lod0_roof_edge = element(ns::BLDG, "lod0RoofEdge").optional();
            25 lod1_solid = element(ns::BLDG, "lod1Solid").optional();
            26 lod1_multi_surface = element(ns::BLDG, "lod1MultiSurface").optional();
            27 lod1_terrain_intersection = element(ns::BLDG, "lod1TerrainIntersection").optional();
            28 lod2_solid = element(ns::BLDG, "lod2Solid").optional();
            29 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
            30 lod2_multi_curve = element(ns::BLDG, "lod2MultiCurve").optional();
            31 lod2_terrain_intersection = element(ns::BLDG, "lod2TerrainIntersection").optional();
            32 lod3_solid = element(ns::BLDG, "lod3Solid").optional();
            33 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
            34 lod3_multi_curve = element(ns::BLDG, "lod3MultiCurve").optional();
            35 lod3_terrain_intersection = element(ns::BLDG, "lod3TerrainIntersection").optional();
            36 lod4_solid = element(ns::BLDG, "lod4Solid").optional();
            37 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
            38 lod4_multi_curve = element(ns::BLDG, "lod4MultiCurve").optional();
            39 lod4_terrain_intersection = element(ns::BLDG, "lod4TerrainIntersection").optional();
            40 consists_of_building_part = element(ns::BLDG, "consistsOfBuildingPart").many();
            41 address = element(ns::BLDG, "address").many();
        }

        bind::restricted_element!(BuildingPart = element(ns::BLDG, "BuildingPart"));

        impl bind::profile::Restricts<building::BuildingPart> for BuildingPart {
            fn narrow(
                full: building::BuildingPart,
            ) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "BuildingPart",
                        || {
                            bind::profile::require_absent(
                                &full.ade_of_city_object,
                                "_GenericApplicationPropertyOfCityObject",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_site,
                                "_GenericApplicationPropertyOfSite",
                            )?;
                            bind::profile::require_absent(
                                &full.outer_building_installation,
                                "outerBuildingInstallation",
                            )?;
                            bind::profile::require_absent(
                                &full.interior_building_installation,
                                "interiorBuildingInstallation",
                            )?;
                            bind::profile::require_absent(&full.bldg_bounded_by, "boundedBy")?;
                            bind::profile::require_absent(&full.interior_room, "interiorRoom")?;
                            bind::profile::require_absent(
                                &full.ade_of_abstract_building,
                                "_GenericApplicationPropertyOfAbstractBuilding",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_building_part,
                                "_GenericApplicationPropertyOfBuildingPart",
                            )?;
                            Ok(Self {
                                meta_data_property: full.meta_data_property,
                                description: full.description,
                                name: full.name,
                                id: full.id,
                                bounded_by: full.bounded_by,
                                location: full.location,
                                creation_date: full.creation_date,
                                termination_date: full.termination_date,
                                external_reference: full.external_reference,
                                generalizes_to: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::CityObject>>,
                                >(full.generalizes_to)?,
                                relative_to_terrain: full.relative_to_terrain,
                                relative_to_water: full.relative_to_water,
                                class: full.class,
                                function: full.function,
                                usage: full.usage,
                                year_of_construction: full.year_of_construction,
                                year_of_demolition: full.year_of_demolition,
                                roof_type: full.roof_type,
                                measured_height: full.measured_height,
                                storeys_above_ground: full.storeys_above_ground,
                                storeys_below_ground: full.storeys_below_ground,
                                storey_heights_above_ground: full.storey_heights_above_ground,
                                storey_heights_below_ground: full.storey_heights_below_ground,
                                lod0_foot_print: full.lod0_foot_print,
                                lod0_roof_edge: full.lod0_roof_edge,
                                lod1_solid: full.lod1_solid,
                                lod1_multi_surface: full.lod1_multi_surface,
                                lod1_terrain_intersection: full.lod1_terrain_intersection,
                                lod2_solid: full.lod2_solid,
                                lod2_multi_surface: full.lod2_multi_surface,
                                lod2_multi_curve: full.lod2_multi_curve,
                                lod2_terrain_intersection: full.lod2_terrain_intersection,
                                lod3_solid: full.lod3_solid,
                                lod3_multi_surface: full.lod3_multi_surface,
                                lod3_multi_curve: full.lod3_multi_curve,
                                lod3_terrain_intersection: full.lod3_terrain_intersection,
                                lod4_solid: full.lod4_solid,
                                lod4_multi_surface: full.lod4_multi_surface,
                                lod4_multi_curve: full.lod4_multi_curve,
                                lod4_terrain_intersection: full.lod4_terrain_intersection,
                                consists_of_building_part: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<BuildingPart>>,
                                >(full.consists_of_building_part)?,
                                address: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::Address>>,
                                >(full.address)?,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> building::BuildingPart {
                building::BuildingPart {
                    meta_data_property: self.meta_data_property,
                    description: self.description,
                    name: self.name,
                    id: self.id,
                    bounded_by: self.bounded_by,
                    location: self.location,
                    creation_date: self.creation_date,
                    termination_date: self.termination_date,
                    external_reference: self.external_reference,
                    generalizes_to: bind::profile::widen(self.generalizes_to),
                    relative_to_terrain: self.relative_to_terrain,
                    relative_to_water: self.relative_to_water,
                    class: self.class,
                    function: self.function,
                    usage: self.usage,
                    year_of_construction: self.year_of_construction,
                    year_of_demolition: self.year_of_demolition,
                    roof_type: self.roof_type,
                    measured_height: self.measured_height,
                    storeys_above_ground: self.storeys_above_ground,
                    storeys_below_ground: self.storeys_below_ground,
                    storey_heights_above_ground: self.storey_heights_above_ground,
                    storey_heights_below_ground: self.storey_heights_below_ground,
                    lod0_foot_print: self.lod0_foot_print,
                    lod0_roof_edge: self.lod0_roof_edge,
                    lod1_solid: self.lod1_solid,
                    lod1_multi_surface: self.lod1_multi_surface,
                    lod1_terrain_intersection: self.lod1_terrain_intersection,
                    lod2_solid: self.lod2_solid,
                    lod2_multi_surface: self.lod2_multi_surface,
                    lod2_multi_curve: self.lod2_multi_curve,
                    lod2_terrain_intersection: self.lod2_terrain_intersection,
                    lod3_solid: self.lod3_solid,
                    lod3_multi_surface: self.lod3_multi_surface,
                    lod3_multi_curve: self.lod3_multi_curve,
                    lod3_terrain_intersection: self.lod3_terrain_intersection,
                    lod4_solid: self.lod4_solid,
                    lod4_multi_surface: self.lod4_multi_surface,
                    lod4_multi_curve: self.lod4_multi_curve,
                    lod4_terrain_intersection: self.lod4_terrain_intersection,
                    consists_of_building_part: bind::profile::widen(
                        self.consists_of_building_part,
                    ),
                    address: bind::profile::widen(self.address),
                    ade_of_city_object: Default::default(),
                    ade_of_site: Default::default(),
                    outer_building_installation: Default::default(),
                    interior_building_installation: Default::default(),
                    bldg_bounded_by: Default::default(),
                    interior_room: Default::default(),
                    ade_of_abstract_building: Default::default(),
                    ade_of_building_part: Default::default(),
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(BuildingPart: building::BuildingPart);

        /// The element `bldg:CeilingSurface`, of the type `bldg:CeilingSurfaceType`, which extends `bldg:AbstractBoundarySurfaceType`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[derive(Default)]
        pub struct CeilingSurface {
            /// `gml:metaDataProperty`, 0..n.
            pub meta_data_property: Vec<gml31::MetaDataProperty>,
            /// `gml:description`, 0..1.
            pub description: Option<Box<gml31::StringOrRef>>,
            /// `gml:name`, 0..n.
            pub name: Vec<gml31::Code>,
            /// The attribute `gml:id`, 0..1.
            pub id: Option<String>,
            /// `gml:boundedBy`, 0..1.
            ///
            /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
            pub bounded_by: Option<Box<gml31::BoundingShape>>,
            /// The substitution group of `gml:location`, 0..1.
            pub location: Option<gml31::Location>,
            /// `core:creationDate`, 0..1.
            pub creation_date: Option<bind::Date>,
            /// `core:terminationDate`, 0..1.
            pub termination_date: Option<bind::Date>,
            /// `core:externalReference`, 0..n.
            pub external_reference: Vec<core::ExternalReference>,
            /// `core:generalizesTo`, 0..n.
            pub generalizes_to: Vec<bind::Property<profile_core::CityObject>>,
            /// `core:relativeToTerrain`, 0..1.
            pub relative_to_terrain: Option<core::RelativeToTerrain>,
            /// `core:relativeToWater`, 0..1.
            pub relative_to_water: Option<core::RelativeToWater>,
            /// `bldg:lod2MultiSurface`, 0..1.
            pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod3MultiSurface`, 0..1.
            pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod4MultiSurface`, 0..1.
            pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:opening`, 0..n.
            pub opening: Vec<bind::Property<Opening>>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        bind::object! {
            CeilingSurface in ns::BLDG, Restricted as CityObject(Surface(Other)), extras;
            0 meta_data_property = element(ns::GML, "metaDataProperty").many();
            1 description = element(ns::GML, "description").optional();
            2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
            3 id = attribute(ns::GML, "id").optional().with(ID);
            4 bounded_by = element(ns::GML, "boundedBy").optional();
            5 location = item::<gml31::Location>().optional();
            6 creation_date = element(ns::CORE, "creationDate").optional();
            7 termination_date = element(ns::CORE, "terminationDate").optional();
            8 external_reference = element(ns::CORE, "externalReference").many();
            9 generalizes_to = element(ns::CORE, "generalizesTo").many();
            10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
            11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
            12 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
            13 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
            14 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
            15 opening = element(ns::BLDG, "opening").many();
        }

        bind::restricted_element!(CeilingSurface = element(ns::BLDG, "CeilingSurface"));

        impl bind::profile::Restricts<building::CeilingSurface> for CeilingSurface {
            fn narrow(
                full: building::CeilingSurface,
            ) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "CeilingSurface",
                        || {
                            bind::profile::require_absent(
                                &full.ade_of_city_object,
                                "_GenericApplicationPropertyOfCityObject",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_boundary_surface,
                                "_GenericApplicationPropertyOfBoundarySurface",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_ceiling_surface,
                                "_GenericApplicationPropertyOfCeilingSurface",
                            )?;
                            Ok(Self {
                                meta_data_property: full.meta_data_property,
                                description: full.description,
                                name: full.name,
                                id: full.id,
                                bounded_by: full.bounded_by,
                                location: full.location,
                                creation_date: full.creation_date,
                                termination_date: full.termination_date,
                                external_reference: full.external_reference,
                                generalizes_to: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::CityObject>>,
                                >(full.generalizes_to)?,
                                relative_to_terrain: full.relative_to_terrain,
                                relative_to_water: full.relative_to_water,
                                lod2_multi_surface: full.lod2_multi_surface,
                                lod3_multi_surface: full.lod3_multi_surface,
                                lod4_multi_surface: full.lod4_multi_surface,
                                opening: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<Opening>>,
                                >(full.opening)?,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> building::CeilingSurface {
                building::CeilingSurface {
                    meta_data_property: self.meta_data_property,
                    description: self.description,
                    name: self.name,
                    id: self.id,
                    bounded_by: self.bounded_by,
                    location: self.location,
                    creation_date: self.creation_date,
                    termination_date: self.termination_date,
                    external_reference: self.external_reference,
                    generalizes_to: bind::profile::widen(self.generalizes_to),
                    relative_to_terrain: self.relative_to_terrain,
                    relative_to_water: self.relative_to_water,
                    lod2_multi_surface: self.lod2_multi_surface,
                    lod3_multi_surface: self.lod3_multi_surface,
                    lod4_multi_surface: self.lod4_multi_surface,
                    opening: bind::profile::widen(self.opening),
                    ade_of_city_object: Default::default(),
                    ade_of_boundary_surface: Default::default(),
                    ade_of_ceiling_surface: Default::default(),
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(CeilingSurface: building::CeilingSurface);

        /// The element `bldg:ClosureSurface`, of the type `bldg:ClosureSurfaceType`, which extends `bldg:AbstractBoundarySurfaceType`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[derive(Default)]
        pub struct ClosureSurface {
            /// `gml:metaDataProperty`, 0..n.
            pub meta_data_property: Vec<gml31::MetaDataProperty>,
            /// `gml:description`, 0..1.
            pub description: Option<Box<gml31::StringOrRef>>,
            /// `gml:name`, 0..n.
            pub name: Vec<gml31::Code>,
            /// The attribute `gml:id`, 0..1.
            pub id: Option<String>,
            /// `gml:boundedBy`, 0..1.
            ///
            /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
            pub bounded_by: Option<Box<gml31::BoundingShape>>,
            /// The substitution group of `gml:location`, 0..1.
            pub location: Option<gml31::Location>,
            /// `core:creationDate`, 0..1.
            pub creation_date: Option<bind::Date>,
            /// `core:terminationDate`, 0..1.
            pub termination_date: Option<bind::Date>,
            /// `core:externalReference`, 0..n.
            pub external_reference: Vec<core::ExternalReference>,
            /// `core:generalizesTo`, 0..n.
            pub generalizes_to: Vec<bind::Property<profile_core::CityObject>>,
            /// `core:relativeToTerrain`, 0..1.
            pub relative_to_terrain: Option<core::RelativeToTerrain>,
            /// `core:relativeToWater`, 0..1.
            pub relative_to_water: Option<core::RelativeToWater>,
            /// `bldg:lod2MultiSurface`, 0..1.
            pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod3MultiSurface`, 0..1.
            pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod4MultiSurface`, 0..1.
            pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:opening`, 0..n.
            pub opening: Vec<bind::Property<Opening>>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        bind::object! {
            ClosureSurface in ns::BLDG, Restricted as CityObject(Surface(Other)), extras;
            0 meta_data_property = element(ns::GML, "metaDataProperty").many();
            1 description = element(ns::GML, "description").optional();
            2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
            3 id = attribute(ns::GML, "id").optional().with(ID);
            4 bounded_by = element(ns::GML, "boundedBy").optional();
            5 location = item::<gml31::Location>().optional();
            6 creation_date = element(ns::CORE, "creationDate").optional();
            7 termination_date = element(ns::CORE, "terminationDate").optional();
            8 external_reference = element(ns::CORE, "externalReference").many();
            9 generalizes_to = element(ns::CORE, "generalizesTo").many();
            10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
            11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
            12 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
            13 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
            14 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
            15 opening = element(ns::BLDG, "opening").many();
        }

        bind::restricted_element!(ClosureSurface = element(ns::BLDG, "ClosureSurface"));

        impl bind::profile::Restricts<building::ClosureSurface> for ClosureSurface {
            fn narrow(
                full: building::ClosureSurface,
            ) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "ClosureSurface",
                        || {
                            bind::profile::require_absent(
                                &full.ade_of_city_object,
                                "_GenericApplicationPropertyOfCityObject",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_boundary_surface,
                                "_GenericApplicationPropertyOfBoundarySurface",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_closure_surface,
                                "_GenericApplicationPropertyOfClosureSurface",
                            )?;
                            Ok(Self {
                                meta_data_property: full.meta_data_property,
                                description: full.description,
                                name: full.name,
                                id: full.id,
                                bounded_by: full.bounded_by,
                                location: full.location,
                                creation_date: full.creation_date,
                                termination_date: full.termination_date,
                                external_reference: full.external_reference,
                                generalizes_to: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::CityObject>>,
                                >(full.generalizes_to)?,
                                relative_to_terrain: full.relative_to_terrain,
                                relative_to_water: full.relative_to_water,
                                lod2_multi_surface: full.lod2_multi_surface,
                                lod3_multi_surface: full.lod3_multi_surface,
                                lod4_multi_surface: full.lod4_multi_surface,
                                opening: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<Opening>>,
                                >(full.opening)?,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> building::ClosureSurface {
                building::ClosureSurface {
                    meta_data_property: self.meta_data_property,
                    description: self.description,
                    name: self.name,
                    id: self.id,
                    bounded_by: self.bounded_by,
                    location: self.location,
                    creation_date: self.creation_date,
                    termination_date: self.termination_date,
                    external_reference: self.external_reference,
                    generalizes_to: bind::profile::widen(self.generalizes_to),
                    relative_to_terrain: self.relative_to_terrain,
                    relative_to_water: self.relative_to_water,
                    lod2_multi_surface: self.lod2_multi_surface,
                    lod3_multi_surface: self.lod3_multi_surface,
                    lod4_multi_surface: self.lod4_multi_surface,
                    opening: bind::profile::widen(self.opening),
                    ade_of_city_object: Default::default(),
                    ade_of_boundary_surface: Default::default(),
                    ade_of_closure_surface: Default::default(),
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(ClosureSurface: building::ClosureSurface);

        /// The element `bldg:Door`, of the type `bldg:DoorType`, which extends `bldg:AbstractOpeningType`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[derive(Default)]
        pub struct Door {
            /// `gml:metaDataProperty`, 0..n.
            pub meta_data_property: Vec<gml31::MetaDataProperty>,
            /// `gml:description`, 0..1.
            pub description: Option<Box<gml31::StringOrRef>>,
            /// `gml:name`, 0..n.
            pub name: Vec<gml31::Code>,
            /// The attribute `gml:id`, 0..1.
            pub id: Option<String>,
            /// `gml:boundedBy`, 0..1.
            ///
            /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
            pub bounded_by: Option<Box<gml31::BoundingShape>>,
            /// The substitution group of `gml:location`, 0..1.
            pub location: Option<gml31::Location>,
            /// `core:creationDate`, 0..1.
            pub creation_date: Option<bind::Date>,
            /// `core:terminationDate`, 0..1.
            pub termination_date: Option<bind::Date>,
            /// `core:externalReference`, 0..n.
            pub external_reference: Vec<core::ExternalReference>,
            /// `core:generalizesTo`, 0..n.
            pub generalizes_to: Vec<bind::Property<profile_core::CityObject>>,
            /// `core:relativeToTerrain`, 0..1.
            pub relative_to_terrain: Option<core::RelativeToTerrain>,
            /// `core:relativeToWater`, 0..1.
            pub relative_to_water: Option<core::RelativeToWater>,
            /// `bldg:lod3MultiSurface`, 0..1.
            pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod4MultiSurface`, 0..1.
            pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod3ImplicitRepresentation`, 0..1.
            pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
            /// `bldg:lod4ImplicitRepresentation`, 0..1.
            pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
            /// `bldg:address`, 0..n.
            pub address: Vec<bind::Property<profile_core::Address>>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        bind::object! {
            Door in ns::BLDG, Restricted as CityObject(Other), extras;
            0 meta_data_property = element(ns::GML, "metaDataProperty").many();
            1 description = element(ns::GML, "description").optional();
            2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
            3 id = attribute(ns::GML, "id").optional().with(ID);
            4 bounded_by = element(ns::GML, "boundedBy").optional();
            5 location = item::<gml31::Location>().optional();
            6 creation_date = element(ns::CORE, "creationDate").optional();
            7 termination_date = element(ns::CORE, "terminationDate").optional();
            8 external_reference = element(ns::CORE, "externalReference").many();
            9 generalizes_to = element(ns::CORE, "generalizesTo").many();
            10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
            11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
            12 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
            13 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
            14 lod3_implicit_representation = element(ns::BLDG, "lod3ImplicitRepresentation").optional();
            15 lod4_implicit_representation = element(ns::BLDG, "lod4ImplicitRepresentation").optional();
            16 address = element(ns::BLDG, "address").many();
        }

        bind::restricted_element!(Door = element(ns::BLDG, "Door"));

        impl bind::profile::Restricts<building::Door> for Door {
            fn narrow(full: building::Door) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "Door",
                        || {
                            bind::profile::require_absent(
                                &full.ade_of_city_object,
                                "_GenericApplicationPropertyOfCityObject",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_opening,
                                "_GenericApplicationPropertyOfOpening",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_door,
                                "_GenericApplicationPropertyOfDoor",
                            )?;
                            Ok(Self {
                                meta_data_property: full.meta_data_property,
                                description: full.description,
                                name: full.name,
                                id: full.id,
                                bounded_by: full.bounded_by,
                                location: full.location,
                                creation_date: full.creation_date,
                                termination_date: full.termination_date,
                                external_reference: full.external_reference,
                                generalizes_to: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::CityObject>>,
                                >(full.generalizes_to)?,
                                relative_to_terrain: full.relative_to_terrain,
                                relative_to_water: full.relative_to_water,
                                lod3_multi_surface: full.lod3_multi_surface,
                                lod4_multi_surface: full.lod4_multi_surface,
                                lod3_implicit_representation: full.lod3_implicit_representation,
                                lod4_implicit_representation: full.lod4_implicit_representation,
                                address: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::Address>>,
                                >(full.address)?,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> building::Door {
                building::Door {
                    meta_data_property: self.meta_data_property,
                    description: self.description,
                    name: self.name,
                    id: self.id,
                    bounded_by: self.bounded_by,
                    location: self.location,
                    creation_date: self.creation_date,
                    termination_date: self.termination_date,
                    external_reference: self.external_reference,
                    generalizes_to: bind::profile::widen(self.generalizes_to),
                    relative_to_terrain: self.relative_to_terrain,
                    relative_to_water: self.relative_to_water,
                    lod3_multi_surface: self.lod3_multi_surface,
                    lod4_multi_surface: self.lod4_multi_surface,
                    lod3_implicit_representation: self.lod3_implicit_representation,
                    lod4_implicit_representation: self.lod4_implicit_representation,
                    address: bind::profile::widen(self.address),
                    ade_of_city_object: Default::default(),
                    ade_of_opening: Default::default(),
                    ade_of_door: Default::default(),
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(Door: building::Door);

        /// The element `bldg:FloorSurface`, of the type `bldg:FloorSurfaceType`, which extends `bldg:AbstractBoundarySurfaceType`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[derive(Default)]
        pub struct FloorSurface {
            /// `gml:metaDataProperty`, 0..n.
            pub meta_data_property: Vec<gml31::MetaDataProperty>,
            /// `gml:description`, 0..1.
            pub description: Option<Box<gml31::StringOrRef>>,
            /// `gml:name`, 0..n.
            pub name: Vec<gml31::Code>,
            /// The attribute `gml:id`, 0..1.
            pub id: Option<String>,
            /// `gml:boundedBy`, 0..1.
            ///
            /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
            pub bounded_by: Option<Box<gml31::BoundingShape>>,
            /// The substitution group of `gml:location`, 0..1.
            pub location: Option<gml31::Location>,
            /// `core:creationDate`, 0..1.
            pub creation_date: Option<bind::Date>,
            /// `core:terminationDate`, 0..1.
            pub termination_date: Option<bind::Date>,
            /// `core:externalReference`, 0..n.
            pub external_reference: Vec<core::ExternalReference>,
            /// `core:generalizesTo`, 0..n.
            pub generalizes_to: Vec<bind::Property<profile_core::CityObject>>,
            /// `core:relativeToTerrain`, 0..1.
            pub relative_to_terrain: Option<core::RelativeToTerrain>,
            /// `core:relativeToWater`, 0..1.
            pub relative_to_water: Option<core::RelativeToWater>,
            /// `bldg:lod2MultiSurface`, 0..1.
            pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod3MultiSurface`, 0..1.
            pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod4MultiSurface`, 0..1.
            pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:opening`, 0..n.
            pub opening: Vec<bind::Property<Opening>>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        bind::object! {
            FloorSurface in ns::BLDG, Restricted as CityObject(Surface(Other)), extras;
            0 meta_data_property = element(ns::GML, "metaDataProperty").many();
            1 description = element(ns::GML, "description").optional();
            2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
            3 id = attribute(ns::GML, "id").optional().with(ID);
            4 bounded_by = element(ns::GML, "boundedBy").optional();
            5 location = item::<gml31::Location>().optional();
            6 creation_date = element(ns::CORE, "creationDate").optional();
            7 termination_date = element(ns::CORE, "terminationDate").optional();
            8 external_reference = element(ns::CORE, "externalReference").many();
            9 generalizes_to = element(ns::CORE, "generalizesTo").many();
            10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
            11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
            12 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
            13 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
            14 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
            15 opening = element(ns::BLDG, "opening").many();
        }

        bind::restricted_element!(FloorSurface = element(ns::BLDG, "FloorSurface"));

        impl bind::profile::Restricts<building::FloorSurface> for FloorSurface {
            fn narrow(
                full: building::FloorSurface,
            ) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "FloorSurface",
                        || {
                            bind::profile::require_absent(
                                &full.ade_of_city_object,
                                "_GenericApplicationPropertyOfCityObject",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_boundary_surface,
                                "_GenericApplicationPropertyOfBoundarySurface",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_floor_surface,
                                "_GenericApplicationPropertyOfFloorSurface",
                            )?;
                            Ok(Self {
                                meta_data_property: full.meta_data_property,
                                description: full.description,
                                name: full.name,
                                id: full.id,
                                bounded_by: full.bounded_by,
                                location: full.location,
                                creation_date: full.creation_date,
                                termination_date: full.termination_date,
                                external_reference: full.external_reference,
                                generalizes_to: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::CityObject>>,
                                >(full.generalizes_to)?,
                                relative_to_terrain: full.relative_to_terrain,
                                relative_to_water: full.relative_to_water,
                                lod2_multi_surface: full.lod2_multi_surface,
                                lod3_multi_surface: full.lod3_multi_surface,
                                lod4_multi_surface: full.lod4_multi_surface,
                                opening: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<Opening>>,
                                >(full.opening)?,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> building::FloorSurface {
                building::FloorSurface {
                    meta_data_property: self.meta_data_property,
                    description: self.description,
                    name: self.name,
                    id: self.id,
                    bounded_by: self.bounded_by,
                    location: self.location,
                    creation_date: self.creation_date,
                    termination_date: self.termination_date,
                    external_reference: self.external_reference,
                    generalizes_to: bind::profile::widen(self.generalizes_to),
                    relative_to_terrain: self.relative_to_terrain,
                    relative_to_water: self.relative_to_water,
                    lod2_multi_surface: self.lod2_multi_surface,
                    lod3_multi_surface: self.lod3_multi_surface,
                    lod4_multi_surface: self.lod4_multi_surface,
                    opening: bind::profile::widen(self.opening),
                    ade_of_city_object: Default::default(),
                    ade_of_boundary_surface: Default::default(),
                    ade_of_floor_surface: Default::default(),
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(FloorSurface: building::FloorSurface);

        /// The element `bldg:GroundSurface`, of the type `bldg:GroundSurfaceType`, which extends `bldg:AbstractBoundarySurfaceType`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[derive(Default)]
        pub struct GroundSurface {
            /// `gml:metaDataProperty`, 0..n.
            pub meta_data_property: Vec<gml31::MetaDataProperty>,
            /// `gml:description`, 0..1.
            pub description: Option<Box<gml31::StringOrRef>>,
            /// `gml:name`, 0..n.
            pub name: Vec<gml31::Code>,
            /// The attribute `gml:id`, 0..1.
            pub id: Option<String>,
            /// `gml:boundedBy`, 0..1.
            ///
            /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
            pub bounded_by: Option<Box<gml31::BoundingShape>>,
            /// The substitution group of `gml:location`, 0..1.
            pub location: Option<gml31::Location>,
            /// `core:creationDate`, 0..1.
            pub creation_date: Option<bind::Date>,
            /// `core:terminationDate`, 0..1.
            pub termination_date: Option<bind::Date>,
            /// `core:externalReference`, 0..n.
            pub external_reference: Vec<core::ExternalReference>,
            /// `core:generalizesTo`, 0..n.
            pub generalizes_to: Vec<bind::Property<profile_core::CityObject>>,
            /// `core:relativeToTerrain`, 0..1.
            pub relative_to_terrain: Option<core::RelativeToTerrain>,
            /// `core:relativeToWater`, 0..1.
            pub relative_to_water: Option<core::RelativeToWater>,
            /// `bldg:lod2MultiSurface`, 0..1.
            pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod3MultiSurface`, 0..1.
            pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod4MultiSurface`, 0..1.
            pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:opening`, 0..n.
            pub opening: Vec<bind::Property<Opening>>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        bind::object! {
            GroundSurface in ns::BLDG, Restricted as CityObject(Surface(Ground)), extras;
            0 meta_data_property = element(ns::GML, "metaDataProperty").many();
            1 description = element(ns::GML, "description").optional();
            2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
            3 id = attribute(ns::GML, "id").optional().with(ID);
            4 bounded_by = element(ns::GML, "boundedBy").optional();
            5 location = item::<gml31::Location>().optional();
            6 creation_date = element(ns::CORE, "creationDate").optional();
            7 termination_date = element(ns::CORE, "terminationDate").optional();
            8 external_reference = element(ns::CORE, "externalReference").many();
            9 generalizes_to = element(ns::CORE, "generalizesTo").many();
            10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
            11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
            12 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
            13 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
            14 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
            15 opening = element(ns::BLDG, "opening").many();
        }

        bind::restricted_element!(GroundSurface = element(ns::BLDG, "GroundSurface"));

        impl bind::profile::Restricts<building::GroundSurface> for GroundSurface {
            fn narrow(
                full: building::GroundSurface,
            ) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "GroundSurface",
                        || {
                            bind::profile::require_absent(
                                &full.ade_of_city_object,
                                "_GenericApplicationPropertyOfCityObject",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_boundary_surface,
                                "_GenericApplicationPropertyOfBoundarySurface",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_ground_surface,
                                "_GenericApplicationPropertyOfGroundSurface",
                            )?;
                            Ok(Self {
                                meta_data_property: full.meta_data_property,
                                description: full.description,
                                name: full.name,
                                id: full.id,
                                bounded_by: full.bounded_by,
                                location: full.location,
                                creation_date: full.creation_date,
                                termination_date: full.termination_date,
                                external_reference: full.external_reference,
                                generalizes_to: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::CityObject>>,
                                >(full.generalizes_to)?,
                                relative_to_terrain: full.relative_to_terrain,
                                relative_to_water: full.relative_to_water,
                                lod2_multi_surface: full.lod2_multi_surface,
                                lod3_multi_surface: full.lod3_multi_surface,
                                lod4_multi_surface: full.lod4_multi_surface,
                                opening: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<Opening>>,
                                >(full.opening)?,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> building::GroundSurface {
                building::GroundSurface {
                    meta_data_property: self.meta_data_property,
                    description: self.description,
                    name: self.name,
                    id: self.id,
                    bounded_by: self.bounded_by,
                    location: self.location,
                    creation_date: self.creation_date,
                    termination_date: self.termination_date,
                    external_reference: self.external_reference,
                    generalizes_to: bind::profile::widen(self.generalizes_to),
                    relative_to_terrain: self.relative_to_terrain,
                    relative_to_water: self.relative_to_water,
                    lod2_multi_surface: self.lod2_multi_surface,
                    lod3_multi_surface: self.lod3_multi_surface,
                    lod4_multi_surface: self.lod4_multi_surface,
                    opening: bind::profile::widen(self.opening),
                    ade_of_city_object: Default::default(),
                    ade_of_boundary_surface: Default::default(),
                    ade_of_ground_surface: Default::default(),
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(GroundSurface: building::GroundSurface);

        /// The element `bldg:IntBuildingInstallation`, of the type `bldg:IntBuildingInstallationType`, which extends `core:AbstractCityObjectType`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[derive(Default)]
        pub struct IntBuildingInstallation {
            /// `gml:metaDataProperty`, 0..n.
            pub meta_data_property: Vec<gml31::MetaDataProperty>,
            /// `gml:description`, 0..1.
            pub description: Option<Box<gml31::StringOrRef>>,
            /// `gml:name`, 0..n.
            pub name: Vec<gml31::Code>,
            /// The attribute `gml:id`, 0..1.
            pub id: Option<String>,
            /// `gml:boundedBy`, 0..1.
            ///
            /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
            pub bounded_by: Option<Box<gml31::BoundingShape>>,
            /// The substitution group of `gml:location`, 0..1.
            pub location: Option<gml31::Location>,
            /// `core:creationDate`, 0..1.
            pub creation_date: Option<bind::Date>,
            /// `core:terminationDate`, 0..1.
            pub termination_date: Option<bind::Date>,
            /// `core:externalReference`, 0..n.
            pub external_reference: Vec<core::ExternalReference>,
            /// `core:generalizesTo`, 0..n.
            pub generalizes_to: Vec<bind::Property<profile_core::CityObject>>,
            /// `core:relativeToTerrain`, 0..1.
            pub relative_to_terrain: Option<core::RelativeToTerrain>,
            /// `core:relativeToWater`, 0..1.
            pub relative_to_water: Option<core::RelativeToWater>,
            /// `bldg:class`, 0..1.
            pub class: Option<gml31::Code>,
            /// `bldg:function`, 0..n.
            pub function: Vec<gml31::Code>,
            /// `bldg:usage`, 0..n.
            pub usage: Vec<gml31::Code>,
            /// `bldg:lod4Geometry`, 0..1.
            pub lod4_geometry: Option<bind::Property<gml31::Geometry>>,
            /// `bldg:lod4ImplicitRepresentation`, 0..1.
            pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        bind::object! {
            IntBuildingInstallation in ns::BLDG, Restricted as CityObject(Other), extras;
            0 meta_data_property = element(ns::GML, "metaDataProperty").many();
            1 description = element(ns::GML, "description").optional();
            2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
            3 id = attribute(ns::GML, "id").optional().with(ID);
            4 bounded_by = element(ns::GML, "boundedBy").optional();
            5 location = item::<gml31::Location>().optional();
            6 creation_date = element(ns::CORE, "creationDate").optional();
            7 termination_date = element(ns::CORE, "terminationDate").optional();
            8 external_reference = element(ns::CORE, "externalReference").many();
            9 generalizes_to = element(ns::CORE, "generalizesTo").many();
            10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
            11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
            12 class = element(ns::BLDG, "class").optional();
            13 function = element(ns::BLDG, "function").many();
            14 usage = element(ns::BLDG, "usage").many();
            15 lod4_geometry = element(ns::BLDG, "lod4Geometry").optional();
            16 lod4_implicit_representation = element(ns::BLDG, "lod4ImplicitRepresentation").optional();
        }

        bind::restricted_element!(IntBuildingInstallation = element(ns::BLDG, "IntBuildingInstallation"));

        impl bind::profile::Restricts<building::IntBuildingInstallation>
        for IntBuildingInstallation {
            fn narrow(
                full: building::IntBuildingInstallation,
            ) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "IntBuildingInstallation",
                        || {
                            bind::profile::require_absent(
                                &full.ade_of_city_object,
                                "_GenericApplicationPropertyOfCityObject",
                            )?;
                            bind::profile::require_absent(&full.bldg_bounded_by, "boundedBy")?;
                            bind::profile::require_absent(
                                &full.ade_of_int_building_installation,
                                "_GenericApplicationPropertyOfIntBuildingInstallation",
                            )?;
                            Ok(Self {
                                meta_data_property: full.meta_data_property,
                                description: full.description,
                                name: full.name,
                                id: full.id,
                                bounded_by: full.bounded_by,
                                location: full.location,
                                creation_date: full.creation_date,
                                termination_date: full.termination_date,
                                external_reference: full.external_reference,
                                generalizes_to: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::CityObject>>,
                                >(full.generalizes_to)?,
                                relative_to_terrain: full.relative_to_terrain,
                                relative_to_water: full.relative_to_water,
                                class: full.class,
                                function: full.function,
                                usage: full.usage,
                                lod4_geometry: full.lod4_geometry,
                                lod4_implicit_representation: full.lod4_implicit_representation,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> building::IntBuildingInstallation {
                building::IntBuildingInstallation {
                    meta_data_property: self.meta_data_property,
                    description: self.description,
                    name: self.name,
                    id: self.id,
                    bounded_by: self.bounded_by,
                    location: self.location,
                    creation_date: self.creation_date,
                    termination_date: self.termination_date,
                    external_reference: self.external_reference,
                    generalizes_to: bind::profile::widen(self.generalizes_to),
                    relative_to_terrain: self.relative_to_terrain,
                    relative_to_water: self.relative_to_water,
                    class: self.class,
                    function: self.function,
                    usage: self.usage,
                    lod4_geometry: self.lod4_geometry,
                    lod4_implicit_representation: self.lod4_implicit_representation,
                    ade_of_city_object: Default::default(),
                    bldg_bounded_by: Default::default(),
                    ade_of_int_building_installation: Default::default(),
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(IntBuildingInstallation: building::IntBuildingInstallation);

        /// The element `bldg:InteriorWallSurface`, of the type `bldg:InteriorWallSurfaceType`, which extends `bldg:AbstractBoundarySurfaceType`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[derive(Default)]
        pub struct InteriorWallSurface {
            /// `gml:metaDataProperty`, 0..n.
            pub meta_data_property: Vec<gml31::MetaDataProperty>,
            /// `gml:description`, 0..1.
            pub description: Option<Box<gml31::StringOrRef>>,
            /// `gml:name`, 0..n.
            pub name: Vec<gml31::Code>,
            /// The attribute `gml:id`, 0..1.
            pub id: Option<String>,
            /// `gml:boundedBy`, 0..1.
            ///
            /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
            pub bounded_by: Option<Box<gml31::BoundingShape>>,
            /// The substitution group of `gml:location`, 0..1.
            pub location: Option<gml31::Location>,
            /// `core:creationDate`, 0..1.
            pub creation_date: Option<bind::Date>,
            /// `core:terminationDate`, 0..1.
            pub termination_date: Option<bind::Date>,
            /// `core:externalReference`, 0..n.
            pub external_reference: Vec<core::ExternalReference>,
            /// `core:generalizesTo`, 0..n.
            pub generalizes_to: Vec<bind::Property<profile_core::CityObject>>,
            /// `core:relativeToTerrain`, 0..1.
            pub relative_to_terrain: Option<core::RelativeToTerrain>,
            /// `core:relativeToWater`, 0..1.
            pub relative_to_water: Option<core::RelativeToWater>,
            /// `bldg:lod2MultiSurface`, 0..1.
            pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod3MultiSurface`, 0..1.
            pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod4MultiSurface`, 0..1.
            pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:opening`, 0..n.
            pub opening: Vec<bind::Property<Opening>>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        bind::object! {
            InteriorWallSurface in ns::BLDG, Restricted as CityObject(Surface(Other)), extras;
            0 meta_data_property = element(ns::GML, "metaDataProperty").many();
            1 description = element(ns::GML, "description").optional();
            2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
            3 id = attribute(ns::GML, "id").optional().with(ID);
            4 bounded_by = element(ns::GML, "boundedBy").optional();
            5 location = item::<gml31::Location>().optional();
            6 creation_date = element(ns::CORE, "creationDate").optional();
            7 termination_date = element(ns::CORE, "terminationDate").optional();
            8 external_reference = element(ns::CORE, "externalReference").many();
            9 generalizes_to = element(ns::CORE, "generalizesTo").many();
            10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
            11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
            12 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
            13 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
            14 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
            15 opening = element(ns::BLDG, "opening").many();
        }

        bind::restricted_element!(InteriorWallSurface = element(ns::BLDG, "InteriorWallSurface"));

        impl bind::profile::Restricts<building::InteriorWallSurface> for InteriorWallSurface {
            fn narrow(
                full: building::InteriorWallSurface,
            ) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "InteriorWallSurface",
                        || {
                            bind::profile::require_absent(
                                &full.ade_of_city_object,
                                "_GenericApplicationPropertyOfCityObject",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_boundary_surface,
                                "_GenericApplicationPropertyOfBoundarySurface",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_interior_wall_surface,
                                "_GenericApplicationPropertyOfInteriorWallSurface",
                            )?;
                            Ok(Self {
                                meta_data_property: full.meta_data_property,
                                description: full.description,
                                name: full.name,
                                id: full.id,
                                bounded_by: full.bounded_by,
                                location: full.location,
                                creation_date: full.creation_date,
                                termination_date: full.termination_date,
                                external_reference: full.external_reference,
                                generalizes_to: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::CityObject>>,
                                >(full.generalizes_to)?,
                                relative_to_terrain: full.relative_to_terrain,
                                relative_to_water: full.relative_to_water,
                                lod2_multi_surface: full.lod2_multi_surface,
                                lod3_multi_surface: full.lod3_multi_surface,
                                lod4_multi_surface: full.lod4_multi_surface,
                                opening: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<Opening>>,
                                >(full.opening)?,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> building::InteriorWallSurface {
                building::InteriorWallSurface {
                    meta_data_property: self.meta_data_property,
                    description: self.description,
                    name: self.name,
                    id: self.id,
                    bounded_by: self.bounded_by,
                    location: self.location,
                    creation_date: self.creation_date,
                    termination_date: self.termination_date,
                    external_reference: self.external_reference,
                    generalizes_to: bind::profile::widen(self.generalizes_to),
                    relative_to_terrain: self.relative_to_terrain,
                    relative_to_water: self.relative_to_water,
                    lod2_multi_surface: self.lod2_multi_surface,
                    lod3_multi_surface: self.lod3_multi_surface,
                    lod4_multi_surface: self.lod4_multi_surface,
                    opening: bind::profile::widen(self.opening),
                    ade_of_city_object: Default::default(),
                    ade_of_boundary_surface: Default::default(),
                    ade_of_interior_wall_surface: Default::default(),
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(InteriorWallSurface: building::InteriorWallSurface);

        /// The code list `LOW-2`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Low2 {
            /// `house`
            House,
            /// `shed`
            Shed,
        }

        bind::enumeration! {
            Low2;
            House = "house";
            Shed = "shed";
        }

        bind::code_list!(Low2);
        bind::labels! { Low2; }

        /// The type `gml:CodeType`, which extends `xs:string`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        pub struct Low2Code {
            /// The text.
            pub value: Low2,
            /// The attribute `codeSpace`, 0..1.
            pub code_space: Option<String>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        impl Low2Code {
            /// Takes what is required, and leaves the rest out.
            pub fn new(value: Low2) -> Self {
                Self {
                    value,
                    code_space: Default::default(),
                    extras: Default::default(),
                }
            }
        }

        bind::object! {
            Low2Code in ns::BLDG, Restricted as Other, extras;
            0 value = text();
            1 code_space = attribute("", "codeSpace").optional().with(URI);
        }

        bind::code!(Low2Code);

        impl bind::profile::Restricts<gml31::Code> for Low2Code {
            fn narrow(full: gml31::Code) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "Low2Code",
                        || {
                            Ok(Self {
                                value: bind::profile::narrow::<_, Low2>(full.value)?,
                                code_space: full.code_space,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> gml31::Code {
                gml31::Code {
                    value: bind::profile::widen(self.value),
                    code_space: self.code_space,
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(Low2Code: gml31::Code);

        /// What may stand for `bldg:_Opening`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[non_exhaustive]
        pub enum Opening {
            /// `bldg:Door`.
            Door(Box<Door>),
            /// `bldg:Window`.
            Window(Box<Window>),
        }

        bind::choice! {
            Opening, blank Door;
            0 Door = element(ns::BLDG, "Door");
            1 Window = element(ns::BLDG, "Window");
        }

        bind::variants_from! {
            Opening;
            Door = Door;
            Window = Window;
        }

        impl bind::profile::Restricts<building::Opening> for Opening {
            fn narrow(full: building::Opening) -> ::core::result::Result<Self, bind::Error> {
                match full {
                    building::Opening::Door(inner) => {
                        Ok(Self::Door(bind::profile::narrow(inner)?))
                    }
                    building::Opening::Window(inner) => {
                        Ok(Self::Window(bind::profile::narrow(inner)?))
                    }
                    #[allow(unreachable_patterns)]
                    other => Err(bind::profile::forbidden_variant(&other)),
                }
            }
            fn widen(self) -> building::Opening {
                match self {
                    Self::Door(inner) => building::Opening::Door(bind::profile::widen(inner)),
                    Self::Window(inner) => building::Opening::Window(bind::profile::widen(inner)),
                }
            }
        }

        bind::restricts!(Opening: building::Opening);

        /// The element `bldg:OuterCeilingSurface`, of the type `bldg:OuterCeilingSurfaceType`, which extends `bldg:AbstractBoundarySurfaceType`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[derive(Default)]
        pub struct OuterCeilingSurface {
            /// `gml:metaDataProperty`, 0..n.
            pub meta_data_property: Vec<gml31::MetaDataProperty>,
            /// `gml:description`, 0..1.
            pub description: Option<Box<gml31::StringOrRef>>,
            /// `gml:name`, 0..n.
            pub name: Vec<gml31::Code>,
            /// The attribute `gml:id`, 0..1.
            pub id: Option<String>,
            /// `gml:boundedBy`, 0..1.
            ///
            /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
            pub bounded_by: Option<Box<gml31::BoundingShape>>,
            /// The substitution group of `gml:location`, 0..1.
            pub location: Option<gml31::Location>,
            /// `core:creationDate`, 0..1.
            pub creation_date: Option<bind::Date>,
            /// `core:terminationDate`, 0..1.
            pub termination_date: Option<bind::Date>,
            /// `core:externalReference`, 0..n.
            pub external_reference: Vec<core::ExternalReference>,
            /// `core:generalizesTo`, 0..n.
            pub generalizes_to: Vec<bind::Property<profile_core::CityObject>>,
            /// `core:relativeToTerrain`, 0..1.
            pub relative_to_terrain: Option<core::RelativeToTerrain>,
            /// `core:relativeToWater`, 0..1.
            pub relative_to_water: Option<core::RelativeToWater>,
            /// `bldg:lod2MultiSurface`, 0..1.
            pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod3MultiSurface`, 0..1.
            pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod4MultiSurface`, 0..1.
            pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:opening`, 0..n.
            pub opening: Vec<bind::Property<Opening>>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        bind::object! {
            OuterCeilingSurface in ns::BLDG, Restricted as CityObject(Surface(OuterCeiling)), extras;
            0 meta_data_property = element(ns::GML, "metaDataProperty").many();
            1 description = element(ns::GML, "description").optional();
            2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
            3 id = attribute(ns::GML, "id").optional().with(ID);
            4 bounded_by = element(ns::GML, "boundedBy").optional();
            5 location = item::<gml31::Location>().optional();
            6 creation_date = element(ns::CORE, "creationDate").optional();
            7 termination_date = element(ns::CORE, "terminationDate").optional();
            8 external_reference = element(ns::CORE, "externalReference").many();
            9 generalizes_to = element(ns::CORE, "generalizesTo").many();
            10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
            11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
            12 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
            13 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
            14 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
            15 opening = element(ns::BLDG, "opening").many();
        }

        bind::restricted_element!(OuterCeilingSurface = element(ns::BLDG, "OuterCeilingSurface"));

        impl bind::profile::Restricts<building::OuterCeilingSurface> for OuterCeilingSurface {
            fn narrow(
                full: building::OuterCeilingSurface,
            ) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "OuterCeilingSurface",
                        || {
                            bind::profile::require_absent(
                                &full.ade_of_city_object,
                                "_GenericApplicationPropertyOfCityObject",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_boundary_surface,
                                "_GenericApplicationPropertyOfBoundarySurface",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_outer_ceiling_surface,
                                "_GenericApplicationPropertyOfOuterCeilingSurface",
                            )?;
                            Ok(Self {
                                meta_data_property: full.meta_data_property,
                                description: full.description,
                                name: full.name,
                                id: full.id,
                                bounded_by: full.bounded_by,
                                location: full.location,
                                creation_date: full.creation_date,
                                termination_date: full.termination_date,
                                external_reference: full.external_reference,
                                generalizes_to: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::CityObject>>,
                                >(full.generalizes_to)?,
                                relative_to_terrain: full.relative_to_terrain,
                                relative_to_water: full.relative_to_water,
                                lod2_multi_surface: full.lod2_multi_surface,
                                lod3_multi_surface: full.lod3_multi_surface,
                                lod4_multi_surface: full.lod4_multi_surface,
                                opening: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<Opening>>,
                                >(full.opening)?,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> building::OuterCeilingSurface {
                building::OuterCeilingSurface {
                    meta_data_property: self.meta_data_property,
                    description: self.description,
                    name: self.name,
                    id: self.id,
                    bounded_by: self.bounded_by,
                    location: self.location,
                    creation_date: self.creation_date,
                    termination_date: self.termination_date,
                    external_reference: self.external_reference,
                    generalizes_to: bind::profile::widen(self.generalizes_to),
                    relative_to_terrain: self.relative_to_terrain,
                    relative_to_water: self.relative_to_water,
                    lod2_multi_surface: self.lod2_multi_surface,
                    lod3_multi_surface: self.lod3_multi_surface,
                    lod4_multi_surface: self.lod4_multi_surface,
                    opening: bind::profile::widen(self.opening),
                    ade_of_city_object: Default::default(),
                    ade_of_boundary_surface: Default::default(),
                    ade_of_outer_ceiling_surface: Default::default(),
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(OuterCeilingSurface: building::OuterCeilingSurface);

        /// The element `bldg:OuterFloorSurface`, of the type `bldg:OuterFloorSurfaceType`, which extends `bldg:AbstractBoundarySurfaceType`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[derive(Default)]
        pub struct OuterFloorSurface {
            /// `gml:metaDataProperty`, 0..n.
            pub meta_data_property: Vec<gml31::MetaDataProperty>,
            /// `gml:description`, 0..1.
            pub description: Option<Box<gml31::StringOrRef>>,
            /// `gml:name`, 0..n.
            pub name: Vec<gml31::Code>,
            /// The attribute `gml:id`, 0..1.
            pub id: Option<String>,
            /// `gml:boundedBy`, 0..1.
            ///
            /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
            pub bounded_by: Option<Box<gml31::BoundingShape>>,
            /// The substitution group of `gml:location`, 0..1.
            pub location: Option<gml31::Location>,
            /// `core:creationDate`, 0..1.
            pub creation_date: Option<bind::Date>,
            /// `core:terminationDate`, 0..1.
            pub termination_date: Option<bind::Date>,
            /// `core:externalReference`, 0..n.
            pub external_reference: Vec<core::ExternalReference>,
            /// `core:generalizesTo`, 0..n.
            pub generalizes_to: Vec<bind::Property<profile_core::CityObject>>,
            /// `core:relativeToTerrain`, 0..1.
            pub relative_to_terrain: Option<core::RelativeToTerrain>,
            /// `core:relativeToWater`, 0..1.
            pub relative_to_water: Option<core::RelativeToWater>,
            /// `bldg:lod2MultiSurface`, 0..1.
            pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod3MultiSurface`, 0..1.
            pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod4MultiSurface`, 0..1.
            pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:opening`, 0..n.
            pub opening: Vec<bind::Property<Opening>>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        bind::object! {
            OuterFloorSurface in ns::BLDG, Restricted as CityObject(Surface(OuterFloor)), extras;
            0 meta_data_property = element(ns::GML, "metaDataProperty").many();
            1 description = element(ns::GML, "description").optional();
            2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
            3 id = attribute(ns::GML, "id").optional().with(ID);
            4 bounded_by = element(ns::GML, "boundedBy").optional();
            5 location = item::<gml31::Location>().optional();
            6 creation_date = element(ns::CORE, "creationDate").optional();
            7 termination_date = element(ns::CORE, "terminationDate").optional();
            8 external_reference = element(ns::CORE, "externalReference").many();
            9 generalizes_to = element(ns::CORE, "generalizesTo").many();
            10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
            11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
            12 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
            13 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
            14 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
            15 opening = element(ns::BLDG, "opening").many();
        }

        bind::restricted_element!(OuterFloorSurface = element(ns::BLDG, "OuterFloorSurface"));

        impl bind::profile::Restricts<building::OuterFloorSurface> for OuterFloorSurface {
            fn narrow(
                full: building::OuterFloorSurface,
            ) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "OuterFloorSurface",
                        || {
                            bind::profile::require_absent(
                                &full.ade_of_city_object,
                                "_GenericApplicationPropertyOfCityObject",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_boundary_surface,
                                "_GenericApplicationPropertyOfBoundarySurface",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_outer_floor_surface,
                                "_GenericApplicationPropertyOfOuterFloorSurface",
                            )?;
                            Ok(Self {
                                meta_data_property: full.meta_data_property,
                                description: full.description,
                                name: full.name,
                                id: full.id,
                                bounded_by: full.bounded_by,
                                location: full.location,
                                creation_date: full.creation_date,
                                termination_date: full.termination_date,
                                external_reference: full.external_reference,
                                generalizes_to: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::CityObject>>,
                                >(full.generalizes_to)?,
                                relative_to_terrain: full.relative_to_terrain,
                                relative_to_water: full.relative_to_water,
                                lod2_multi_surface: full.lod2_multi_surface,
                                lod3_multi_surface: full.lod3_multi_surface,
                                lod4_multi_surface: full.lod4_multi_surface,
                                opening: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<Opening>>,
                                >(full.opening)?,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> building::OuterFloorSurface {
                building::OuterFloorSurface {
                    meta_data_property: self.meta_data_property,
                    description: self.description,
                    name: self.name,
                    id: self.id,
                    bounded_by: self.bounded_by,
                    location: self.location,
                    creation_date: self.creation_date,
                    termination_date: self.termination_date,
                    external_reference: self.external_reference,
                    generalizes_to: bind::profile::widen(self.generalizes_to),
                    relative_to_terrain: self.relative_to_terrain,
                    relative_to_water: self.relative_to_water,
                    lod2_multi_surface: self.lod2_multi_surface,
                    lod3_multi_surface: self.lod3_multi_surface,
                    lod4_multi_surface: self.lod4_multi_surface,
                    opening: bind::profile::widen(self.opening),
                    ade_of_city_object: Default::default(),
                    ade_of_boundary_surface: Default::default(),
                    ade_of_outer_floor_surface: Default::default(),
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(OuterFloorSurface: building::OuterFloorSurface);

        /// The element `bldg:RoofSurface`, of the type `bldg:RoofSurfaceType`, which extends `bldg:AbstractBoundarySurfaceType`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[derive(Default)]
        pub struct RoofSurface {
            /// `gml:metaDataProperty`, 0..n.
            pub meta_data_property: Vec<gml31::MetaDataProperty>,
            /// `gml:description`, 0..1.
            pub description: Option<Box<gml31::StringOrRef>>,
            /// `gml:name`, 0..n.
            pub name: Vec<gml31::Code>,
            /// The attribute `gml:id`, 0..1.
            pub id: Option<String>,
            /// `gml:boundedBy`, 0..1.
            ///
            /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
            pub bounded_by: Option<Box<gml31::BoundingShape>>,
            /// The substitution group of `gml:location`, 0..1.
            pub location: Option<gml31::Location>,
            /// `core:creationDate`, 0..1.
            pub creation_date: Option<bind::Date>,
            /// `core:terminationDate`, 0..1.
            pub termination_date: Option<bind::Date>,
            /// `core:externalReference`, 0..n.
            pub external_reference: Vec<core::ExternalReference>,
            /// `core:generalizesTo`, 0..n.
            pub generalizes_to: Vec<bind::Property<profile_core::CityObject>>,
            /// `core:relativeToTerrain`, 0..1.
            pub relative_to_terrain: Option<core::RelativeToTerrain>,
            /// `core:relativeToWater`, 0..1.
            pub relative_to_water: Option<core::RelativeToWater>,
            /// `bldg:lod2MultiSurface`, 0..1.
            pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod3MultiSurface`, 0..1.
            pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod4MultiSurface`, 0..1.
            pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:opening`, 0..n.
            pub opening: Vec<bind::Property<Opening>>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        bind::object! {
            RoofSurface in ns::BLDG, Restricted as CityObject(Surface(Roof)), extras;
            0 meta_data_property = element(ns::GML, "metaDataProperty").many();
            1 description = element(ns::GML, "description").optional();
            2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
            3 id = attribute(ns::GML, "id").optional().with(ID);
            4 bounded_by = element(ns::GML, "boundedBy").optional();
            5 location = item::<gml31::Location>().optional();
            6 creation_date = element(ns::CORE, "creationDate").optional();
            7 termination_date = element(ns::CORE, "terminationDate").optional();
            8 external_reference = element(ns::CORE, "externalReference").many();
            9 generalizes_to = element(ns::CORE, "generalizesTo").many();
            10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
            11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
            12 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
            13 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
            14 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
            15 opening = element(ns::BLDG, "opening").many();
        }

        bind::restricted_element!(RoofSurface = element(ns::BLDG, "RoofSurface"));

        impl bind::profile::Restricts<building::RoofSurface> for RoofSurface {
            fn narrow(full: building::RoofSurface) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "RoofSurface",
                        || {
                            bind::profile::require_absent(
                                &full.ade_of_city_object,
                                "_GenericApplicationPropertyOfCityObject",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_boundary_surface,
                                "_GenericApplicationPropertyOfBoundarySurface",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_roof_surface,
                                "_GenericApplicationPropertyOfRoofSurface",
                            )?;
                            Ok(Self {
                                meta_data_property: full.meta_data_property,
                                description: full.description,
                                name: full.name,
                                id: full.id,
                                bounded_by: full.bounded_by,
                                location: full.location,
                                creation_date: full.creation_date,
                                termination_date: full.termination_date,
                                external_reference: full.external_reference,
                                generalizes_to: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::CityObject>>,
                                >(full.generalizes_to)?,
                                relative_to_terrain: full.relative_to_terrain,
                                relative_to_water: full.relative_to_water,
                                lod2_multi_surface: full.lod2_multi_surface,
                                lod3_multi_surface: full.lod3_multi_surface,
                                lod4_multi_surface: full.lod4_multi_surface,
                                opening: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<Opening>>,
                                >(full.opening)?,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> building::RoofSurface {
                building::RoofSurface {
                    meta_data_property: self.meta_data_property,
                    description: self.description,
                    name: self.name,
                    id: self.id,
                    bounded_by: self.bounded_by,
                    location: self.location,
                    creation_date: self.creation_date,
                    termination_date: self.termination_date,
                    external_reference: self.external_reference,
                    generalizes_to: bind::profile::widen(self.generalizes_to),
                    relative_to_terrain: self.relative_to_terrain,
                    relative_to_water: self.relative_to_water,
                    lod2_multi_surface: self.lod2_multi_surface,
                    lod3_multi_surface: self.lod3_multi_surface,
                    lod4_multi_surface: self.lod4_multi_surface,
                    opening: bind::profile::widen(self.opening),
                    ade_of_city_object: Default::default(),
                    ade_of_boundary_surface: Default::default(),
                    ade_of_roof_surface: Default::default(),
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(RoofSurface: building::RoofSurface);

        /// The element `bldg:Room`, of the type `bldg:RoomType`, which extends `core:AbstractCityObjectType`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[derive(Default)]
        pub struct Room {
            /// `gml:metaDataProperty`, 0..n.
            pub meta_data_property: Vec<gml31::MetaDataProperty>,
            /// `gml:description`, 0..1.
            pub description: Option<Box<gml31::StringOrRef>>,
            /// `gml:name`, 0..n.
            pub name: Vec<gml31::Code>,
            /// The attribute `gml:id`, 0..1.
            pub id: Option<String>,
            /// `gml:boundedBy`, 0..1.
            ///
            /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
            pub bounded_by: Option<Box<gml31::BoundingShape>>,
            /// The substitution group of `gml:location`, 0..1.
            pub location: Option<gml31::Location>,
            /// `core:creationDate`, 0..1.
            pub creation_date: Option<bind::Date>,
            /// `core:terminationDate`, 0..1.
            pub termination_date: Option<bind::Date>,
            /// `core:externalReference`, 0..n.
            pub external_reference: Vec<core::ExternalReference>,
            /// `core:generalizesTo`, 0..n.
            pub generalizes_to: Vec<bind::Property<profile_core::CityObject>>,
            /// `core:relativeToTerrain`, 0..1.
            pub relative_to_terrain: Option<core::RelativeToTerrain>,
            /// `core:relativeToWater`, 0..1.
            pub relative_to_water: Option<core::RelativeToWater>,
            /// `bldg:class`, 0..1.
            pub class: Option<gml31::Code>,
            /// `bldg:function`, 0..n.
            pub function: Vec<gml31::Code>,
            /// `bldg:usage`, 0..n.
            pub usage: Vec<gml31::Code>,
            /// `bldg:lod4Solid`, 0..1.
            pub lod4_solid: Option<bind::Property<gml31::AnySolid>>,
            /// `bldg:lod4MultiSurface`, 0..1.
            pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:interiorFurniture`, 0..n.
            pub interior_furniture: Vec<bind::Property<BuildingFurniture>>,
            /// `bldg:roomInstallation`, 0..n.
            pub room_installation: Vec<bind::Property<IntBuildingInstallation>>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        bind::object! {
            Room in ns::BLDG, Restricted as CityObject(Other), extras;
            0 meta_data_property = element(ns::GML, "metaDataProperty").many();
            1 description = element(ns::GML, "description").optional();
            2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
            3 id = attribute(ns::GML, "id").optional().with(ID);
            4 bounded_by = element(ns::GML, "boundedBy").optional();
            5 location = item::<gml31::Location>().optional();
            6 creation_date = element(ns::CORE, "creationDate").optional();
            7 termination_date = element(ns::CORE, "terminationDate").optional();
            8 external_reference = element(ns::CORE, "externalReference").many();
            9 generalizes_to = element(ns::CORE, "generalizesTo").many();
            10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
            11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
            12 class = element(ns::BLDG, "class").optional();
            13 function = element(ns::BLDG, "function").many();
            14 usage = element(ns::BLDG, "usage").many();
            15 lod4_solid = element(ns::BLDG, "lod4Solid").optional();
            16 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
            17 interior_furniture = element(ns::BLDG, "interiorFurniture").many();
            18 room_installation = element(ns::BLDG, "roomInstallation").many();
        }

        bind::restricted_element!(Room = element(ns::BLDG, "Room"));

        impl bind::profile::Restricts<building::Room> for Room {
            fn narrow(full: building::Room) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "Room",
                        || {
                            bind::profile::require_absent(
                                &full.ade_of_city_object,
                                "_GenericApplicationPropertyOfCityObject",
                            )?;
                            bind::profile::require_absent(&full.bldg_bounded_by, "boundedBy")?;
                            bind::profile::require_absent(
                                &full.ade_of_room,
                                "_GenericApplicationPropertyOfRoom",
                            )?;
                            Ok(Self {
                                meta_data_property: full.meta_data_property,
                                description: full.description,
                                name: full.name,
                                id: full.id,
                                bounded_by: full.bounded_by,
                                location: full.location,
                                creation_date: full.creation_date,
                                termination_date: full.termination_date,
                                external_reference: full.external_reference,
                                generalizes_to: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::CityObject>>,
                                >(full.generalizes_to)?,
                                relative_to_terrain: full.relative_to_terrain,
                                relative_to_water: full.relative_to_water,
                                class: full.class,
                                function: full.function,
                                usage: full.usage,
                                lod4_solid: full.lod4_solid,
                                lod4_multi_surface: full.lod4_multi_surface,
                                interior_furniture: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<BuildingFurniture>>,
                                >(full.interior_furniture)?,
                                room_installation: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<IntBuildingInstallation>>,
                                >(full.room_installation)?,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> building::Room {
                building::Room {
                    meta_data_property: self.meta_data_property,
                    description: self.description,
                    name: self.name,
                    id: self.id,
                    bounded_by: self.bounded_by,
                    location: self.location,
                    creation_date: self.creation_date,
                    termination_date: self.termination_date,
                    external_reference: self.external_reference,
                    generalizes_to: bind::profile::widen(self.generalizes_to),
                    relative_to_terrain: self.relative_to_terrain,
                    relative_to_water: self.relative_to_water,
                    class: self.class,
                    function: self.function,
                    usage: self.usage,
                    lod4_solid: self.lod4_solid,
                    lod4_multi_surface: self.lod4_multi_surface,
                    interior_furniture: bind::profile::widen(self.interior_furniture),
                    room_installation: bind::profile::widen(self.room_installation),
                    ade_of_city_object: Default::default(),
                    bldg_bounded_by: Default::default(),
                    ade_of_room: Default::default(),
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(Room: building::Room);

        /// The element `bldg:WallSurface`, of the type `bldg:WallSurfaceType`, which extends `bldg:AbstractBoundarySurfaceType`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[derive(Default)]
        pub struct WallSurface {
            /// `gml:metaDataProperty`, 0..n.
            pub meta_data_property: Vec<gml31::MetaDataProperty>,
            /// `gml:description`, 0..1.
            pub description: Option<Box<gml31::StringOrRef>>,
            /// `gml:name`, 0..n.
            pub name: Vec<gml31::Code>,
            /// The attribute `gml:id`, 0..1.
            pub id: Option<String>,
            /// `gml:boundedBy`, 0..1.
            ///
            /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
            pub bounded_by: Option<Box<gml31::BoundingShape>>,
            /// The substitution group of `gml:location`, 0..1.
            pub location: Option<gml31::Location>,
            /// `core:creationDate`, 0..1.
            pub creation_date: Option<bind::Date>,
            /// `core:terminationDate`, 0..1.
            pub termination_date: Option<bind::Date>,
            /// `core:externalReference`, 0..n.
            pub external_reference: Vec<core::ExternalReference>,
            /// `core:generalizesTo`, 0..n.
            pub generalizes_to: Vec<bind::Property<profile_core::CityObject>>,
            /// `core:relativeToTerrain`, 0..1.
            pub relative_to_terrain: Option<core::RelativeToTerrain>,
            /// `core:relativeToWater`, 0..1.
            pub relative_to_water: Option<core::RelativeToWater>,
            /// `bldg:lod2MultiSurface`, 0..1.
            pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod3MultiSurface`, 0..1.
            pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod4MultiSurface`, 0..1.
            pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:opening`, 0..n.
            pub opening: Vec<bind::Property<Opening>>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        bind::object! {
            WallSurface in ns::BLDG, Restricted as CityObject(Surface(Wall)), extras;
            0 meta_data_property = element(ns::GML, "metaDataProperty").many();
            1 description = element(ns::GML, "description").optional();
            2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
            3 id = attribute(ns::GML, "id").optional().with(ID);
            4 bounded_by = element(ns::GML, "boundedBy").optional();
            5 location = item::<gml31::Location>().optional();
            6 creation_date = element(ns::CORE, "creationDate").optional();
            7 termination_date = element(ns::CORE, "terminationDate").optional();
            8 external_reference = element(ns::CORE, "externalReference").many();
            9 generalizes_to = element(ns::CORE, "generalizesTo").many();
            10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
            11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
            12 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
            13 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
            14 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
            15 opening = element(ns::BLDG, "opening").many();
        }

        bind::restricted_element!(WallSurface = element(ns::BLDG, "WallSurface"));

        impl bind::profile::Restricts<building::WallSurface> for WallSurface {
            fn narrow(full: building::WallSurface) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "WallSurface",
                        || {
                            bind::profile::require_absent(
                                &full.ade_of_city_object,
                                "_GenericApplicationPropertyOfCityObject",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_boundary_surface,
                                "_GenericApplicationPropertyOfBoundarySurface",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_wall_surface,
                                "_GenericApplicationPropertyOfWallSurface",
                            )?;
                            Ok(Self {
                                meta_data_property: full.meta_data_property,
                                description: full.description,
                                name: full.name,
                                id: full.id,
                                bounded_by: full.bounded_by,
                                location: full.location,
                                creation_date: full.creation_date,
                                termination_date: full.termination_date,
                                external_reference: full.external_reference,
                                generalizes_to: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::CityObject>>,
                                >(full.generalizes_to)?,
                                relative_to_terrain: full.relative_to_terrain,
                                relative_to_water: full.relative_to_water,
                                lod2_multi_surface: full.lod2_multi_surface,
                                lod3_multi_surface: full.lod3_multi_surface,
                                lod4_multi_surface: full.lod4_multi_surface,
                                opening: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<Opening>>,
                                >(full.opening)?,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> building::WallSurface {
                building::WallSurface {
                    meta_data_property: self.meta_data_property,
                    description: self.description,
                    name: self.name,
                    id: self.id,
                    bounded_by: self.bounded_by,
                    location: self.location,
                    creation_date: self.creation_date,
                    termination_date: self.termination_date,
                    external_reference: self.external_reference,
                    generalizes_to: bind::profile::widen(self.generalizes_to),
                    relative_to_terrain: self.relative_to_terrain,
                    relative_to_water: self.relative_to_water,
                    lod2_multi_surface: self.lod2_multi_surface,
                    lod3_multi_surface: self.lod3_multi_surface,
                    lod4_multi_surface: self.lod4_multi_surface,
                    opening: bind::profile::widen(self.opening),
                    ade_of_city_object: Default::default(),
                    ade_of_boundary_surface: Default::default(),
                    ade_of_wall_surface: Default::default(),
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(WallSurface: building::WallSurface);

        /// The element `bldg:Window`, of the type `bldg:WindowType`, which extends `bldg:AbstractOpeningType`. As the profile allows it.
        #[derive(Clone, PartialEq)]
        #[derive(Default)]
        pub struct Window {
            /// `gml:metaDataProperty`, 0..n.
            pub meta_data_property: Vec<gml31::MetaDataProperty>,
            /// `gml:description`, 0..1.
            pub description: Option<Box<gml31::StringOrRef>>,
            /// `gml:name`, 0..n.
            pub name: Vec<gml31::Code>,
            /// The attribute `gml:id`, 0..1.
            pub id: Option<String>,
            /// `gml:boundedBy`, 0..1.
            ///
            /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
            pub bounded_by: Option<Box<gml31::BoundingShape>>,
            /// The substitution group of `gml:location`, 0..1.
            pub location: Option<gml31::Location>,
            /// `core:creationDate`, 0..1.
            pub creation_date: Option<bind::Date>,
            /// `core:terminationDate`, 0..1.
            pub termination_date: Option<bind::Date>,
            /// `core:externalReference`, 0..n.
            pub external_reference: Vec<core::ExternalReference>,
            /// `core:generalizesTo`, 0..n.
            pub generalizes_to: Vec<bind::Property<profile_core::CityObject>>,
            /// `core:relativeToTerrain`, 0..1.
            pub relative_to_terrain: Option<core::RelativeToTerrain>,
            /// `core:relativeToWater`, 0..1.
            pub relative_to_water: Option<core::RelativeToWater>,
            /// `bldg:lod3MultiSurface`, 0..1.
            pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod4MultiSurface`, 0..1.
            pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
            /// `bldg:lod3ImplicitRepresentation`, 0..1.
            pub lod3_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
            /// `bldg:lod4ImplicitRepresentation`, 0..1.
            pub lod4_implicit_representation: Option<bind::Property<core::ImplicitGeometry>>,
            /// What the document has beyond these fields.
            pub extras: bind::Extras,
        }

        bind::object! {
            Window in ns::BLDG, Restricted as CityObject(Other), extras;
            0 meta_data_property = element(ns::GML, "metaDataProperty").many();
            1 description = element(ns::GML, "description").optional();
            2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
            3 id = attribute(ns::GML, "id").optional().with(ID);
            4 bounded_by = element(ns::GML, "boundedBy").optional();
            5 location = item::<gml31::Location>().optional();
            6 creation_date = element(ns::CORE, "creationDate").optional();
            7 termination_date = element(ns::CORE, "terminationDate").optional();
            8 external_reference = element(ns::CORE, "externalReference").many();
            9 generalizes_to = element(ns::CORE, "generalizesTo").many();
            10 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
            11 relative_to_water = element(ns::CORE, "relativeToWater").optional();
            12 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
            13 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
            14 lod3_implicit_representation = element(ns::BLDG, "lod3ImplicitRepresentation").optional();
            15 lod4_implicit_representation = element(ns::BLDG, "lod4ImplicitRepresentation").optional();
        }

        bind::restricted_element!(Window = element(ns::BLDG, "Window"));

        impl bind::profile::Restricts<building::Window> for Window {
            fn narrow(full: building::Window) -> ::core::result::Result<Self, bind::Error> {
                bind::profile::Place::of(&full)
                    .narrow(
                        "Window",
                        || {
                            bind::profile::require_absent(
                                &full.ade_of_city_object,
                                "_GenericApplicationPropertyOfCityObject",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_opening,
                                "_GenericApplicationPropertyOfOpening",
                            )?;
                            bind::profile::require_absent(
                                &full.ade_of_window,
                                "_GenericApplicationPropertyOfWindow",
                            )?;
                            Ok(Self {
                                meta_data_property: full.meta_data_property,
                                description: full.description,
                                name: full.name,
                                id: full.id,
                                bounded_by: full.bounded_by,
                                location: full.location,
                                creation_date: full.creation_date,
                                termination_date: full.termination_date,
                                external_reference: full.external_reference,
                                generalizes_to: bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<profile_core::CityObject>>,
                                >(full.generalizes_to)?,
                                relative_to_terrain: full.relative_to_terrain,
                                relative_to_water: full.relative_to_water,
                                lod3_multi_surface: full.lod3_multi_surface,
                                lod4_multi_surface: full.lod4_multi_surface,
                                lod3_implicit_representation: full.lod3_implicit_representation,
                                lod4_implicit_representation: full.lod4_implicit_representation,
                                extras: bind::profile::require_plain(full.extras)?,
                            })
                        },
                    )
            }
            fn widen(self) -> building::Window {
                building::Window {
                    meta_data_property: self.meta_data_property,
                    description: self.description,
                    name: self.name,
                    id: self.id,
                    bounded_by: self.bounded_by,
                    location: self.location,
                    creation_date: self.creation_date,
                    termination_date: self.termination_date,
                    external_reference: self.external_reference,
                    generalizes_to: bind::profile::widen(self.generalizes_to),
                    relative_to_terrain: self.relative_to_terrain,
                    relative_to_water: self.relative_to_water,
                    lod3_multi_surface: self.lod3_multi_surface,
                    lod4_multi_surface: self.lod4_multi_surface,
                    lod3_implicit_representation: self.lod3_implicit_representation,
                    lod4_implicit_representation: self.lod4_implicit_representation,
                    ade_of_city_object: Default::default(),
                    ade_of_opening: Default::default(),
                    ade_of_window: Default::default(),
                    extras: self.extras,
                }
            }
        }

        bind::restricts!(Window: building::Window);
    }

    pub use self::building::{
        Building, BuildingFurniture, BuildingInstallation, BuildingPart, CeilingSurface,
        ClosureSurface, Door, FloorSurface, GroundSurface, IntBuildingInstallation,
        InteriorWallSurface, Low2, Low2Code, Opening, OuterCeilingSurface, OuterFloorSurface,
        RoofSurface, Room, WallSurface, Window,
    };
}

#[allow(unused_imports)]
pub use self::profile::*;
