// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! AdV LoD1, edition of 2016.

/// The profile's types of `http://www.opengis.net/citygml/1.0`.
pub mod core {
    use crate::bind;
    use crate::adv::lod1_2016::building;
    use crate::v1::core;
    #[cfg(feature = "generics")]
    use crate::v1::generics;
    use crate::gml31;
    use crate::xal2;

    #[allow(dead_code)]
    mod ns {
        pub const BLDG: &str = "http://www.opengis.net/citygml/building/1.0";
        pub const CORE: &str = "http://www.opengis.net/citygml/1.0";
        pub const GEN: &str = "http://www.opengis.net/citygml/generics/1.0";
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

    /// What may stand for `core:_GenericApplicationPropertyOfCityObject`. As the profile allows it.
    #[derive(Clone, PartialEq)]
    #[non_exhaustive]
    pub enum AdeOfCityObject {
        /// `gen:stringAttribute`.
        StringAttribute(Box<generics::StringAttribute>),
    }

    bind::choice! { AdeOfCityObject, blank StringAttribute; 0 StringAttribute = element(ns::GEN, "stringAttribute"); }
    bind::variants_from! { AdeOfCityObject; StringAttribute = generics::StringAttribute; }

    impl bind::profile::Restricts<core::AdeOfCityObject> for AdeOfCityObject {
        fn narrow(full: core::AdeOfCityObject) -> ::core::result::Result<Self, bind::Error> {
            match full {
                core::AdeOfCityObject::StringAttribute(inner) => {
                    Ok(Self::StringAttribute(inner))
                }
                #[allow(unreachable_patterns)]
                other => Err(bind::profile::forbidden_variant(&other)),
            }
        }
        fn widen(self) -> core::AdeOfCityObject {
            match self {
                Self::StringAttribute(inner) => core::AdeOfCityObject::StringAttribute(inner),
            }
        }
    }

    bind::restricts!(AdeOfCityObject: core::AdeOfCityObject);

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
        CeilingSurface(Box<building::CeilingSurface>),
        /// `bldg:ClosureSurface`.
        ClosureSurface(Box<building::ClosureSurface>),
        /// `bldg:Door`.
        Door(Box<building::Door>),
        /// `bldg:FloorSurface`.
        FloorSurface(Box<building::FloorSurface>),
        /// `bldg:GroundSurface`.
        GroundSurface(Box<building::GroundSurface>),
        /// `bldg:IntBuildingInstallation`.
        IntBuildingInstallation(Box<building::IntBuildingInstallation>),
        /// `bldg:InteriorWallSurface`.
        InteriorWallSurface(Box<building::InteriorWallSurface>),
        /// `bldg:RoofSurface`.
        RoofSurface(Box<building::RoofSurface>),
        /// `bldg:Room`.
        Room(Box<building::Room>),
        /// `bldg:WallSurface`.
        WallSurface(Box<building::WallSurface>),
        /// `bldg:Window`.
        Window(Box<building::Window>),
    }

    bind::choice! {
        CityObject, blank Building;
        0 Building = element(ns::BLDG, "Building");
        1 BuildingFurniture = element(ns::BLDG, "BuildingFurniture");
        2 BuildingInstallation = element(ns::BLDG, "BuildingInstallation");
        3 BuildingPart = element(ns::BLDG, "BuildingPart");
        4 CeilingSurface = element(ns::BLDG, "CeilingSurface");
        5 ClosureSurface = element(ns::BLDG, "ClosureSurface");
        6 Door = element(ns::BLDG, "Door");
        7 FloorSurface = element(ns::BLDG, "FloorSurface");
        8 GroundSurface = element(ns::BLDG, "GroundSurface");
        9 IntBuildingInstallation = element(ns::BLDG, "IntBuildingInstallation");
        10 InteriorWallSurface = element(ns::BLDG, "InteriorWallSurface");
        11 RoofSurface = element(ns::BLDG, "RoofSurface");
        12 Room = element(ns::BLDG, "Room");
        13 WallSurface = element(ns::BLDG, "WallSurface");
        14 Window = element(ns::BLDG, "Window");
    }

    bind::variants_from! {
        CityObject;
        Building = building::Building;
        BuildingFurniture = building::BuildingFurniture;
        BuildingInstallation = building::BuildingInstallation;
        BuildingPart = building::BuildingPart;
        CeilingSurface = building::CeilingSurface;
        ClosureSurface = building::ClosureSurface;
        Door = building::Door;
        FloorSurface = building::FloorSurface;
        GroundSurface = building::GroundSurface;
        IntBuildingInstallation = building::IntBuildingInstallation;
        InteriorWallSurface = building::InteriorWallSurface;
        RoofSurface = building::RoofSurface;
        Room = building::Room;
        WallSurface = building::WallSurface;
        Window = building::Window;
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
                core::CityObject::CeilingSurface(inner) => {
                    Ok(Self::CeilingSurface(bind::profile::narrow(inner)?))
                }
                core::CityObject::ClosureSurface(inner) => {
                    Ok(Self::ClosureSurface(bind::profile::narrow(inner)?))
                }
                core::CityObject::Door(inner) => {
                    Ok(Self::Door(bind::profile::narrow(inner)?))
                }
                core::CityObject::FloorSurface(inner) => {
                    Ok(Self::FloorSurface(bind::profile::narrow(inner)?))
                }
                core::CityObject::GroundSurface(inner) => {
                    Ok(Self::GroundSurface(bind::profile::narrow(inner)?))
                }
                core::CityObject::IntBuildingInstallation(inner) => {
                    Ok(Self::IntBuildingInstallation(bind::profile::narrow(inner)?))
                }
                core::CityObject::InteriorWallSurface(inner) => {
                    Ok(Self::InteriorWallSurface(bind::profile::narrow(inner)?))
                }
                core::CityObject::RoofSurface(inner) => {
                    Ok(Self::RoofSurface(bind::profile::narrow(inner)?))
                }
                core::CityObject::Room(inner) => {
                    Ok(Self::Room(bind::profile::narrow(inner)?))
                }
                core::CityObject::WallSurface(inner) => {
                    Ok(Self::WallSurface(bind::profile::narrow(inner)?))
                }
                core::CityObject::Window(inner) => {
                    Ok(Self::Window(bind::profile::narrow(inner)?))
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
                Self::CeilingSurface(inner) => {
                    core::CityObject::CeilingSurface(bind::profile::widen(inner))
                }
                Self::ClosureSurface(inner) => {
                    core::CityObject::ClosureSurface(bind::profile::widen(inner))
                }
                Self::Door(inner) => core::CityObject::Door(bind::profile::widen(inner)),
                Self::FloorSurface(inner) => {
                    core::CityObject::FloorSurface(bind::profile::widen(inner))
                }
                Self::GroundSurface(inner) => {
                    core::CityObject::GroundSurface(bind::profile::widen(inner))
                }
                Self::IntBuildingInstallation(inner) => {
                    core::CityObject::IntBuildingInstallation(bind::profile::widen(inner))
                }
                Self::InteriorWallSurface(inner) => {
                    core::CityObject::InteriorWallSurface(bind::profile::widen(inner))
                }
                Self::RoofSurface(inner) => {
                    core::CityObject::RoofSurface(bind::profile::widen(inner))
                }
                Self::Room(inner) => core::CityObject::Room(bind::profile::widen(inner)),
                Self::WallSurface(inner) => {
                    core::CityObject::WallSurface(bind::profile::widen(inner))
                }
                Self::Window(inner) => core::CityObject::Window(bind::profile::widen(inner)),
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

pub use self::core::{Address, AdeOfCityObject, CityModel, CityObject, FeatureMember};

/// The profile's types of `http://www.opengis.net/citygml/building/1.0`.
pub mod building {
    use crate::bind;
    use crate::adv::lod1_2016::core as adv_lod1_2016_core;
    #[cfg(feature = "building")]
    use crate::v1::building;
    use crate::v1::core;
    use crate::gml31;

    #[allow(dead_code)]
    mod ns {
        pub const BLDG: &str = "http://www.opengis.net/citygml/building/1.0";
        pub const CORE: &str = "http://www.opengis.net/citygml/1.0";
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
        /// The attribute `gml:id`, 1.
        pub id: String,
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
        /// `core:externalReference`, 1..n.
        pub external_reference: bind::NonEmpty<core::ExternalReference>,
        /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
        ///
        /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
        pub ade_of_city_object: Vec<adv_lod1_2016_core::AdeOfCityObject>,
        /// `bldg:function`, 1.
        pub function: Function,
        /// `bldg:measuredHeight`, 0..1.
        pub measured_height: Option<gml31::Length>,
        /// `bldg:storeysAboveGround`, 0..1.
        pub storeys_above_ground: Option<u64>,
        /// `bldg:storeysBelowGround`, 0..1.
        pub storeys_below_ground: Option<u64>,
        /// `bldg:lod1Solid`, 0..1.
        pub lod1_solid: Option<bind::Property<gml31::AnySolid>>,
        /// `bldg:lod1TerrainIntersection`, 0..1.
        pub lod1_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
        /// `bldg:consistsOfBuildingPart`, 0..n.
        pub consists_of_building_part: Vec<bind::Property<BuildingPart>>,
        /// `bldg:address`, 0..n.
        pub address: Vec<bind::Property<adv_lod1_2016_core::Address>>,
        /// The generic attribute `Gemeindeschluessel`, 1.
        pub gemeindeschluessel: String,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl Building {
        /// Takes what is required, and leaves the rest out.
        pub fn new(
            id: impl Into<String>,
            external_reference: impl Into<bind::NonEmpty<core::ExternalReference>>,
            function: Function,
            gemeindeschluessel: impl Into<String>,
        ) -> Self {
            Self {
                id: id.into(),
                external_reference: external_reference.into(),
                function,
                gemeindeschluessel: gemeindeschluessel.into(),
                meta_data_property: Default::default(),
                description: Default::default(),
                name: Default::default(),
                bounded_by: Default::default(),
                location: Default::default(),
                creation_date: Default::default(),
                termination_date: Default::default(),
                ade_of_city_object: Default::default(),
                measured_height: Default::default(),
                storeys_above_ground: Default::default(),
                storeys_below_ground: Default::default(),
                lod1_solid: Default::default(),
                lod1_terrain_intersection: Default::default(),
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
        3 id = attribute(ns::GML, "id").with(ID);
        4 bounded_by = element(ns::GML, "boundedBy").optional();
        5 location = item::<gml31::Location>().optional();
        6 creation_date = element(ns::CORE, "creationDate").optional();
        7 termination_date = element(ns::CORE, "terminationDate").optional();
        8 external_reference = element(ns::CORE, "externalReference").occurs(1, UNBOUNDED);
        9 ade_of_city_object = item::<adv_lod1_2016_core::AdeOfCityObject>().many();
        10 function = element(ns::BLDG, "function");
        11 measured_height = element(ns::BLDG, "measuredHeight").optional();
        12 storeys_above_ground = element(ns::BLDG, "storeysAboveGround").optional();
        13 storeys_below_ground = element(ns::BLDG, "storeysBelowGround").optional();
        14 lod1_solid = element(ns::BLDG, "lod1Solid").optional();
        15 lod1_terrain_intersection = element(ns::BLDG, "lod1TerrainIntersection").optional();
        16 consists_of_building_part = element(ns::BLDG, "consistsOfBuildingPart").many();
        17 address = element(ns::BLDG, "address").many();
        18 gemeindeschluessel = attribute("", "Gemeindeschluessel");
    }

    bind::restricted_element!(Building = element(ns::BLDG, "Building"));

    impl bind::profile::Restricts<building::Building> for Building {
        fn narrow(full: building::Building) -> ::core::result::Result<Self, bind::Error> {
            bind::profile::Place::of(&full)
                .narrow(
                    "Building",
                    || {
                        let mut full = full;
                        let gemeindeschluessel = bind::profile::take_generic_string(
                            &mut full,
                            "Gemeindeschluessel",
                        )?;
                        bind::profile::require_absent(
                            &full.generalizes_to,
                            "generalizesTo",
                        )?;
                        bind::profile::require_absent(
                            &full.ade_of_site,
                            "_GenericApplicationPropertyOfSite",
                        )?;
                        bind::profile::require_absent(&full.class, "class")?;
                        bind::profile::require_absent(&full.usage, "usage")?;
                        bind::profile::require_absent(
                            &full.year_of_construction,
                            "yearOfConstruction",
                        )?;
                        bind::profile::require_absent(
                            &full.year_of_demolition,
                            "yearOfDemolition",
                        )?;
                        bind::profile::require_absent(&full.roof_type, "roofType")?;
                        bind::profile::require_absent(
                            &full.storey_heights_above_ground,
                            "storeyHeightsAboveGround",
                        )?;
                        bind::profile::require_absent(
                            &full.storey_heights_below_ground,
                            "storeyHeightsBelowGround",
                        )?;
                        bind::profile::require_absent(
                            &full.lod1_multi_surface,
                            "lod1MultiSurface",
                        )?;
                        bind::profile::require_absent(&full.lod2_solid, "lod2Solid")?;
                        bind::profile::require_absent(
                            &full.lod2_multi_surface,
                            "lod2MultiSurface",
                        )?;
                        bind::profile::require_absent(
                            &full.lod2_multi_curve,
                            "lod2MultiCurve",
                        )?;
                        bind::profile::require_absent(
                            &full.lod2_terrain_intersection,
                            "lod2TerrainIntersection",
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
                        bind::profile::require_absent(&full.lod3_solid, "lod3Solid")?;
                        bind::profile::require_absent(
                            &full.lod3_multi_surface,
                            "lod3MultiSurface",
                        )?;
                        bind::profile::require_absent(
                            &full.lod3_multi_curve,
                            "lod3MultiCurve",
                        )?;
                        bind::profile::require_absent(
                            &full.lod3_terrain_intersection,
                            "lod3TerrainIntersection",
                        )?;
                        bind::profile::require_absent(&full.lod4_solid, "lod4Solid")?;
                        bind::profile::require_absent(
                            &full.lod4_multi_surface,
                            "lod4MultiSurface",
                        )?;
                        bind::profile::require_absent(
                            &full.lod4_multi_curve,
                            "lod4MultiCurve",
                        )?;
                        bind::profile::require_absent(
                            &full.lod4_terrain_intersection,
                            "lod4TerrainIntersection",
                        )?;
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
                            id: bind::profile::recount::<
                                String,
                                bind::profile::One<_>,
                            >(full.id, "id")?
                                .0,
                            bounded_by: full.bounded_by,
                            location: full.location,
                            creation_date: full.creation_date,
                            termination_date: full.termination_date,
                            external_reference: bind::profile::recount::<
                                core::ExternalReference,
                                _,
                            >(full.external_reference, "externalReference")?,
                            ade_of_city_object: bind::profile::narrow::<
                                _,
                                Vec<adv_lod1_2016_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            function: bind::profile::recount::<
                                Function,
                                bind::profile::One<_>,
                            >(
                                    bind::profile::narrow::<_, Vec<Function>>(full.function)?,
                                    "function",
                                )?
                                .0,
                            measured_height: full.measured_height,
                            storeys_above_ground: full.storeys_above_ground,
                            storeys_below_ground: full.storeys_below_ground,
                            lod1_solid: full.lod1_solid,
                            lod1_terrain_intersection: full.lod1_terrain_intersection,
                            consists_of_building_part: bind::profile::narrow::<
                                _,
                                Vec<bind::Property<BuildingPart>>,
                            >(full.consists_of_building_part)?,
                            address: bind::profile::narrow::<
                                _,
                                Vec<bind::Property<adv_lod1_2016_core::Address>>,
                            >(full.address)?,
                            gemeindeschluessel,
                            extras: bind::profile::require_plain(full.extras)?,
                        })
                    },
                )
        }
        fn widen(self) -> building::Building {
            let mut full = building::Building {
                meta_data_property: self.meta_data_property,
                description: self.description,
                name: self.name,
                id: bind::profile::uncount::<
                    String,
                    Option<String>,
                >(bind::profile::One(self.id)),
                bounded_by: self.bounded_by,
                location: self.location,
                creation_date: self.creation_date,
                termination_date: self.termination_date,
                external_reference: bind::profile::uncount::<
                    core::ExternalReference,
                    Vec<core::ExternalReference>,
                >(self.external_reference),
                ade_of_city_object: bind::profile::widen(self.ade_of_city_object),
                function: bind::profile::widen(
                    bind::profile::uncount::<
                        Function,
                        Vec<Function>,
                    >(bind::profile::One(self.function)),
                ),
                measured_height: self.measured_height,
                storeys_above_ground: self.storeys_above_ground,
                storeys_below_ground: self.storeys_below_ground,
                lod1_solid: self.lod1_solid,
                lod1_terrain_intersection: self.lod1_terrain_intersection,
                consists_of_building_part: bind::profile::widen(
                    self.consists_of_building_part,
                ),
                address: bind::profile::widen(self.address),
                generalizes_to: Default::default(),
                ade_of_site: Default::default(),
                class: Default::default(),
                usage: Default::default(),
                year_of_construction: Default::default(),
                year_of_demolition: Default::default(),
                roof_type: Default::default(),
                storey_heights_above_ground: Default::default(),
                storey_heights_below_ground: Default::default(),
                lod1_multi_surface: Default::default(),
                lod2_solid: Default::default(),
                lod2_multi_surface: Default::default(),
                lod2_multi_curve: Default::default(),
                lod2_terrain_intersection: Default::default(),
                outer_building_installation: Default::default(),
                interior_building_installation: Default::default(),
                bldg_bounded_by: Default::default(),
                lod3_solid: Default::default(),
                lod3_multi_surface: Default::default(),
                lod3_multi_curve: Default::default(),
                lod3_terrain_intersection: Default::default(),
                lod4_solid: Default::default(),
                lod4_multi_surface: Default::default(),
                lod4_multi_curve: Default::default(),
                lod4_terrain_intersection: Default::default(),
                interior_room: Default::default(),
                ade_of_abstract_building: Default::default(),
                ade_of_building: Default::default(),
                extras: self.extras,
            };
            bind::profile::put_generic(
                &mut full,
                "Gemeindeschluessel",
                self.gemeindeschluessel,
            );
            full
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
        /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
        ///
        /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
        pub ade_of_city_object: Vec<adv_lod1_2016_core::AdeOfCityObject>,
        /// `bldg:class`, 0..1.
        pub class: Option<String>,
        /// `bldg:function`, 0..n.
        pub function: Vec<String>,
        /// `bldg:usage`, 0..n.
        pub usage: Vec<String>,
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
        9 ade_of_city_object = item::<adv_lod1_2016_core::AdeOfCityObject>().many();
        10 class = element(ns::BLDG, "class").optional();
        11 function = element(ns::BLDG, "function").many();
        12 usage = element(ns::BLDG, "usage").many();
        13 lod4_geometry = element(ns::BLDG, "lod4Geometry").optional();
        14 lod4_implicit_representation = element(ns::BLDG, "lod4ImplicitRepresentation").optional();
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
                            &full.generalizes_to,
                            "generalizesTo",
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
                            ade_of_city_object: bind::profile::narrow::<
                                _,
                                Vec<adv_lod1_2016_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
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
                ade_of_city_object: bind::profile::widen(self.ade_of_city_object),
                class: self.class,
                function: self.function,
                usage: self.usage,
                lod4_geometry: self.lod4_geometry,
                lod4_implicit_representation: self.lod4_implicit_representation,
                generalizes_to: Default::default(),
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
        /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
        ///
        /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
        pub ade_of_city_object: Vec<adv_lod1_2016_core::AdeOfCityObject>,
        /// `bldg:class`, 0..1.
        pub class: Option<String>,
        /// `bldg:function`, 0..n.
        pub function: Vec<String>,
        /// `bldg:usage`, 0..n.
        pub usage: Vec<String>,
        /// `bldg:lod2Geometry`, 0..1.
        pub lod2_geometry: Option<bind::Property<gml31::Geometry>>,
        /// `bldg:lod3Geometry`, 0..1.
        pub lod3_geometry: Option<bind::Property<gml31::Geometry>>,
        /// `bldg:lod4Geometry`, 0..1.
        pub lod4_geometry: Option<bind::Property<gml31::Geometry>>,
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
        9 ade_of_city_object = item::<adv_lod1_2016_core::AdeOfCityObject>().many();
        10 class = element(ns::BLDG, "class").optional();
        11 function = element(ns::BLDG, "function").many();
        12 usage = element(ns::BLDG, "usage").many();
        13 lod2_geometry = element(ns::BLDG, "lod2Geometry").optional();
        14 lod3_geometry = element(ns::BLDG, "lod3Geometry").optional();
        15 lod4_geometry = element(ns::BLDG, "lod4Geometry").optional();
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
                            &full.generalizes_to,
                            "generalizesTo",
                        )?;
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
                            ade_of_city_object: bind::profile::narrow::<
                                _,
                                Vec<adv_lod1_2016_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            class: full.class,
                            function: full.function,
                            usage: full.usage,
                            lod2_geometry: full.lod2_geometry,
                            lod3_geometry: full.lod3_geometry,
                            lod4_geometry: full.lod4_geometry,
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
                ade_of_city_object: bind::profile::widen(self.ade_of_city_object),
                class: self.class,
                function: self.function,
                usage: self.usage,
                lod2_geometry: self.lod2_geometry,
                lod3_geometry: self.lod3_geometry,
                lod4_geometry: self.lod4_geometry,
                generalizes_to: Default::default(),
                ade_of_building_installation: Default::default(),
                extras: self.extras,
            }
        }
    }

    bind::restricts!(BuildingInstallation: building::BuildingInstallation);

    /// The element `bldg:BuildingPart`, of the type `bldg:BuildingPartType`, which extends `bldg:AbstractBuildingType`. As the profile allows it.
    #[derive(Clone, PartialEq)]
    pub struct BuildingPart {
        /// `gml:metaDataProperty`, 0..n.
        pub meta_data_property: Vec<gml31::MetaDataProperty>,
        /// `gml:description`, 0..1.
        pub description: Option<Box<gml31::StringOrRef>>,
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
        /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
        ///
        /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
        pub ade_of_city_object: Vec<adv_lod1_2016_core::AdeOfCityObject>,
        /// `bldg:measuredHeight`, 1.
        pub measured_height: gml31::Length,
        /// `bldg:storeysAboveGround`, 0..1.
        pub storeys_above_ground: Option<u64>,
        /// `bldg:storeysBelowGround`, 0..1.
        pub storeys_below_ground: Option<u64>,
        /// `bldg:lod1Solid`, 1.
        pub lod1_solid: bind::Property<gml31::AnySolid>,
        /// `bldg:lod1TerrainIntersection`, 0..1.
        pub lod1_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
        /// `bldg:consistsOfBuildingPart`, 0..n.
        pub consists_of_building_part: Vec<bind::Property<BuildingPart>>,
        /// The generic attribute `DatenquelleDachhoehe`, 1.
        pub datenquelle_dachhoehe: String,
        /// The generic attribute `DatenquelleLage`, 1.
        pub datenquelle_lage: String,
        /// The generic attribute `DatenquelleBodenhoehe`, 1.
        pub datenquelle_bodenhoehe: String,
        /// The generic attribute `BezugspunktDach`, 1.
        pub bezugspunkt_dach: String,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl BuildingPart {
        /// Takes what is required, and leaves the rest out.
        pub fn new(
            measured_height: impl Into<gml31::Length>,
            lod1_solid: impl Into<bind::Property<gml31::AnySolid>>,
            datenquelle_dachhoehe: impl Into<String>,
            datenquelle_lage: impl Into<String>,
            datenquelle_bodenhoehe: impl Into<String>,
            bezugspunkt_dach: impl Into<String>,
        ) -> Self {
            Self {
                measured_height: measured_height.into(),
                lod1_solid: lod1_solid.into(),
                datenquelle_dachhoehe: datenquelle_dachhoehe.into(),
                datenquelle_lage: datenquelle_lage.into(),
                datenquelle_bodenhoehe: datenquelle_bodenhoehe.into(),
                bezugspunkt_dach: bezugspunkt_dach.into(),
                meta_data_property: Default::default(),
                description: Default::default(),
                id: Default::default(),
                bounded_by: Default::default(),
                location: Default::default(),
                creation_date: Default::default(),
                termination_date: Default::default(),
                external_reference: Default::default(),
                ade_of_city_object: Default::default(),
                storeys_above_ground: Default::default(),
                storeys_below_ground: Default::default(),
                lod1_terrain_intersection: Default::default(),
                consists_of_building_part: Default::default(),
                extras: Default::default(),
            }
        }
    }

    bind::object! {
        BuildingPart in ns::BLDG, Restricted as CityObject(Building), extras;
        0 meta_data_property = element(ns::GML, "metaDataProperty").many();
        1 description = element(ns::GML, "description").optional();
        2 id = attribute(ns::GML, "id").optional().with(ID);
        3 bounded_by = element(ns::GML, "boundedBy").optional();
        4 location = item::<gml31::Location>().optional();
        5 creation_date = element(ns::CORE, "creationDate").optional();
        6 termination_date = element(ns::CORE, "terminationDate").optional();
        7 external_reference = element(ns::CORE, "externalReference").many();
        8 ade_of_city_object = item::<adv_lod1_2016_core::AdeOfCityObject>().many();
        9 measured_height = element(ns::BLDG, "measuredHeight");
        10 storeys_above_ground = element(ns::BLDG, "storeysAboveGround").optional();
        11 storeys_below_ground = element(ns::BLDG, "storeysBelowGround").optional();
        12 lod1_solid = element(ns::BLDG, "lod1Solid");
        13 lod1_terrain_intersection = element(ns::BLDG, "lod1TerrainIntersection").optional();
        14 consists_of_building_part = element(ns::BLDG, "consistsOfBuildingPart").many();
        15 datenquelle_dachhoehe = attribute("", "DatenquelleDachhoehe");
        16 datenquelle_lage = attribute("", "DatenquelleLage");
        17 datenquelle_bodenhoehe = attribute("", "DatenquelleBodenhoehe");
        18 bezugspunkt_dach = attribute("", "BezugspunktDach");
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
                        let mut full = full;
                        let datenquelle_dachhoehe = bind::profile::take_generic_string(
                            &mut full,
                            "DatenquelleDachhoehe",
                        )?;
                        let datenquelle_lage = bind::profile::take_generic_string(
                            &mut full,
                            "DatenquelleLage",
                        )?;
                        let datenquelle_bodenhoehe = bind::profile::take_generic_string(
                            &mut full,
                            "DatenquelleBodenhoehe",
                        )?;
                        let bezugspunkt_dach = bind::profile::take_generic_string(
                            &mut full,
                            "BezugspunktDach",
                        )?;
                        bind::profile::require_absent(&full.name, "name")?;
                        bind::profile::require_absent(
                            &full.generalizes_to,
                            "generalizesTo",
                        )?;
                        bind::profile::require_absent(
                            &full.ade_of_site,
                            "_GenericApplicationPropertyOfSite",
                        )?;
                        bind::profile::require_absent(&full.class, "class")?;
                        bind::profile::require_absent(&full.function, "function")?;
                        bind::profile::require_absent(&full.usage, "usage")?;
                        bind::profile::require_absent(
                            &full.year_of_construction,
                            "yearOfConstruction",
                        )?;
                        bind::profile::require_absent(
                            &full.year_of_demolition,
                            "yearOfDemolition",
                        )?;
                        bind::profile::require_absent(&full.roof_type, "roofType")?;
                        bind::profile::require_absent(
                            &full.storey_heights_above_ground,
                            "storeyHeightsAboveGround",
                        )?;
                        bind::profile::require_absent(
                            &full.storey_heights_below_ground,
                            "storeyHeightsBelowGround",
                        )?;
                        bind::profile::require_absent(
                            &full.lod1_multi_surface,
                            "lod1MultiSurface",
                        )?;
                        bind::profile::require_absent(&full.lod2_solid, "lod2Solid")?;
                        bind::profile::require_absent(
                            &full.lod2_multi_surface,
                            "lod2MultiSurface",
                        )?;
                        bind::profile::require_absent(
                            &full.lod2_multi_curve,
                            "lod2MultiCurve",
                        )?;
                        bind::profile::require_absent(
                            &full.lod2_terrain_intersection,
                            "lod2TerrainIntersection",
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
                        bind::profile::require_absent(&full.lod3_solid, "lod3Solid")?;
                        bind::profile::require_absent(
                            &full.lod3_multi_surface,
                            "lod3MultiSurface",
                        )?;
                        bind::profile::require_absent(
                            &full.lod3_multi_curve,
                            "lod3MultiCurve",
                        )?;
                        bind::profile::require_absent(
                            &full.lod3_terrain_intersection,
                            "lod3TerrainIntersection",
                        )?;
                        bind::profile::require_absent(&full.lod4_solid, "lod4Solid")?;
                        bind::profile::require_absent(
                            &full.lod4_multi_surface,
                            "lod4MultiSurface",
                        )?;
                        bind::profile::require_absent(
                            &full.lod4_multi_curve,
                            "lod4MultiCurve",
                        )?;
                        bind::profile::require_absent(
                            &full.lod4_terrain_intersection,
                            "lod4TerrainIntersection",
                        )?;
                        bind::profile::require_absent(&full.interior_room, "interiorRoom")?;
                        bind::profile::require_absent(&full.address, "address")?;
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
                            id: full.id,
                            bounded_by: full.bounded_by,
                            location: full.location,
                            creation_date: full.creation_date,
                            termination_date: full.termination_date,
                            external_reference: full.external_reference,
                            ade_of_city_object: bind::profile::narrow::<
                                _,
                                Vec<adv_lod1_2016_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            measured_height: bind::profile::recount::<
                                gml31::Length,
                                bind::profile::One<_>,
                            >(full.measured_height, "measuredHeight")?
                                .0,
                            storeys_above_ground: full.storeys_above_ground,
                            storeys_below_ground: full.storeys_below_ground,
                            lod1_solid: bind::profile::recount::<
                                bind::Property<gml31::AnySolid>,
                                bind::profile::One<_>,
                            >(full.lod1_solid, "lod1Solid")?
                                .0,
                            lod1_terrain_intersection: full.lod1_terrain_intersection,
                            consists_of_building_part: bind::profile::narrow::<
                                _,
                                Vec<bind::Property<BuildingPart>>,
                            >(full.consists_of_building_part)?,
                            datenquelle_dachhoehe,
                            datenquelle_lage,
                            datenquelle_bodenhoehe,
                            bezugspunkt_dach,
                            extras: bind::profile::require_plain(full.extras)?,
                        })
                    },
                )
        }
        fn widen(self) -> building::BuildingPart {
            let mut full = building::BuildingPart {
                meta_data_property: self.meta_data_property,
                description: self.description,
                id: self.id,
                bounded_by: self.bounded_by,
                location: self.location,
                creation_date: self.creation_date,
                termination_date: self.termination_date,
                external_reference: self.external_reference,
                ade_of_city_object: bind::profile::widen(self.ade_of_city_object),
                measured_height: bind::profile::uncount::<
                    gml31::Length,
                    Option<gml31::Length>,
                >(bind::profile::One(self.measured_height)),
                storeys_above_ground: self.storeys_above_ground,
                storeys_below_ground: self.storeys_below_ground,
                lod1_solid: bind::profile::uncount::<
                    bind::Property<gml31::AnySolid>,
                    Option<bind::Property<gml31::AnySolid>>,
                >(bind::profile::One(self.lod1_solid)),
                lod1_terrain_intersection: self.lod1_terrain_intersection,
                consists_of_building_part: bind::profile::widen(
                    self.consists_of_building_part,
                ),
                name: Default::default(),
                generalizes_to: Default::default(),
                ade_of_site: Default::default(),
                class: Default::default(),
                function: Default::default(),
                usage: Default::default(),
                year_of_construction: Default::default(),
                year_of_demolition: Default::default(),
                roof_type: Default::default(),
                storey_heights_above_ground: Default::default(),
                storey_heights_below_ground: Default::default(),
                lod1_multi_surface: Default::default(),
                lod2_solid: Default::default(),
                lod2_multi_surface: Default::default(),
                lod2_multi_curve: Default::default(),
                lod2_terrain_intersection: Default::default(),
                outer_building_installation: Default::default(),
                interior_building_installation: Default::default(),
                bldg_bounded_by: Default::default(),
                lod3_solid: Default::default(),
                lod3_multi_surface: Default::default(),
                lod3_multi_curve: Default::default(),
                lod3_terrain_intersection: Default::default(),
                lod4_solid: Default::default(),
                lod4_multi_surface: Default::default(),
                lod4_multi_curve: Default::default(),
                lod4_terrain_intersection: Default::default(),
                interior_room: Default::default(),
                address: Default::default(),
                ade_of_abstract_building: Default::default(),
                ade_of_building_part: Default::default(),
                extras: self.extras,
            };
            bind::profile::put_generic(
                &mut full,
                "DatenquelleDachhoehe",
                self.datenquelle_dachhoehe,
            );
            bind::profile::put_generic(&mut full, "DatenquelleLage", self.datenquelle_lage);
            bind::profile::put_generic(
                &mut full,
                "DatenquelleBodenhoehe",
                self.datenquelle_bodenhoehe,
            );
            bind::profile::put_generic(&mut full, "BezugspunktDach", self.bezugspunkt_dach);
            full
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
        /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
        ///
        /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
        pub ade_of_city_object: Vec<adv_lod1_2016_core::AdeOfCityObject>,
        /// `bldg:lod2MultiSurface`, 0..1.
        pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
        /// `bldg:lod3MultiSurface`, 0..1.
        pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
        /// `bldg:lod4MultiSurface`, 0..1.
        pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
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
        9 ade_of_city_object = item::<adv_lod1_2016_core::AdeOfCityObject>().many();
        10 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
        11 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
        12 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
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
                            &full.generalizes_to,
                            "generalizesTo",
                        )?;
                        bind::profile::require_absent(&full.opening, "opening")?;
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
                            ade_of_city_object: bind::profile::narrow::<
                                _,
                                Vec<adv_lod1_2016_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            lod2_multi_surface: full.lod2_multi_surface,
                            lod3_multi_surface: full.lod3_multi_surface,
                            lod4_multi_surface: full.lod4_multi_surface,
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
                ade_of_city_object: bind::profile::widen(self.ade_of_city_object),
                lod2_multi_surface: self.lod2_multi_surface,
                lod3_multi_surface: self.lod3_multi_surface,
                lod4_multi_surface: self.lod4_multi_surface,
                generalizes_to: Default::default(),
                opening: Default::default(),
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
        /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
        ///
        /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
        pub ade_of_city_object: Vec<adv_lod1_2016_core::AdeOfCityObject>,
        /// `bldg:lod2MultiSurface`, 0..1.
        pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
        /// `bldg:lod3MultiSurface`, 0..1.
        pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
        /// `bldg:lod4MultiSurface`, 0..1.
        pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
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
        9 ade_of_city_object = item::<adv_lod1_2016_core::AdeOfCityObject>().many();
        10 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
        11 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
        12 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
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
                            &full.generalizes_to,
                            "generalizesTo",
                        )?;
                        bind::profile::require_absent(&full.opening, "opening")?;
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
                            ade_of_city_object: bind::profile::narrow::<
                                _,
                                Vec<adv_lod1_2016_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            lod2_multi_surface: full.lod2_multi_surface,
                            lod3_multi_surface: full.lod3_multi_surface,
                            lod4_multi_surface: full.lod4_multi_surface,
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
                ade_of_city_object: bind::profile::widen(self.ade_of_city_object),
                lod2_multi_surface: self.lod2_multi_surface,
                lod3_multi_surface: self.lod3_multi_surface,
                lod4_multi_surface: self.lod4_multi_surface,
                generalizes_to: Default::default(),
                opening: Default::default(),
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
        /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
        ///
        /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
        pub ade_of_city_object: Vec<adv_lod1_2016_core::AdeOfCityObject>,
        /// `bldg:lod3MultiSurface`, 0..1.
        pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
        /// `bldg:lod4MultiSurface`, 0..1.
        pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
        /// `bldg:address`, 0..n.
        pub address: Vec<bind::Property<adv_lod1_2016_core::Address>>,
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
        9 ade_of_city_object = item::<adv_lod1_2016_core::AdeOfCityObject>().many();
        10 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
        11 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
        12 address = element(ns::BLDG, "address").many();
    }

    bind::restricted_element!(Door = element(ns::BLDG, "Door"));

    impl bind::profile::Restricts<building::Door> for Door {
        fn narrow(full: building::Door) -> ::core::result::Result<Self, bind::Error> {
            bind::profile::Place::of(&full)
                .narrow(
                    "Door",
                    || {
                        bind::profile::require_absent(
                            &full.generalizes_to,
                            "generalizesTo",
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
                            ade_of_city_object: bind::profile::narrow::<
                                _,
                                Vec<adv_lod1_2016_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            lod3_multi_surface: full.lod3_multi_surface,
                            lod4_multi_surface: full.lod4_multi_surface,
                            address: bind::profile::narrow::<
                                _,
                                Vec<bind::Property<adv_lod1_2016_core::Address>>,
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
                ade_of_city_object: bind::profile::widen(self.ade_of_city_object),
                lod3_multi_surface: self.lod3_multi_surface,
                lod4_multi_surface: self.lod4_multi_surface,
                address: bind::profile::widen(self.address),
                generalizes_to: Default::default(),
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
        /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
        ///
        /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
        pub ade_of_city_object: Vec<adv_lod1_2016_core::AdeOfCityObject>,
        /// `bldg:lod2MultiSurface`, 0..1.
        pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
        /// `bldg:lod3MultiSurface`, 0..1.
        pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
        /// `bldg:lod4MultiSurface`, 0..1.
        pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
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
        9 ade_of_city_object = item::<adv_lod1_2016_core::AdeOfCityObject>().many();
        10 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
        11 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
        12 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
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
                            &full.generalizes_to,
                            "generalizesTo",
                        )?;
                        bind::profile::require_absent(&full.opening, "opening")?;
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
                            ade_of_city_object: bind::profile::narrow::<
                                _,
                                Vec<adv_lod1_2016_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            lod2_multi_surface: full.lod2_multi_surface,
                            lod3_multi_surface: full.lod3_multi_surface,
                            lod4_multi_surface: full.lod4_multi_surface,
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
                ade_of_city_object: bind::profile::widen(self.ade_of_city_object),
                lod2_multi_surface: self.lod2_multi_surface,
                lod3_multi_surface: self.lod3_multi_surface,
                lod4_multi_surface: self.lod4_multi_surface,
                generalizes_to: Default::default(),
                opening: Default::default(),
                ade_of_boundary_surface: Default::default(),
                ade_of_floor_surface: Default::default(),
                extras: self.extras,
            }
        }
    }

    bind::restricts!(FloorSurface: building::FloorSurface);

    /// The code list `function`.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    #[non_exhaustive]
    pub enum Function {
        /// `11_1001`: Gebäude (allgemein)
        V11_1001,
        /// `11_1002`: Reservierte Hausnummer
        V11_1002,
        /// `11_1003`: Wohn\- oder öffentliches Gebäude (allgemein)
        V11_1003,
        /// `11_1004`: Wirtschafts\- oder Industriegebäude (allgemein)
        V11_1004,
        /// `11_1005`: Unterirdisches Gebäude (soweit nicht OS 2363)
        V11_1005,
        /// `11_1006`: Kleines untergeordnetes Gebäude
        V11_1006,
        /// `11_1036`: vorhandenes, nichteingemessenes Gebäude
        V11_1036,
        /// `11_1101`: Öffentliches Gebäude (allg.)
        V11_1101,
        /// `11_1111`: Parlament
        V11_1111,
        /// `11_1112`: Rathaus
        V11_1112,
        /// `11_1113`: Postamt
        V11_1113,
        /// `11_1114`: Zollamt
        V11_1114,
        /// `11_1115`: Gericht
        V11_1115,
        /// `11_1116`: Botschaft, Konsulat
        V11_1116,
        /// `11_1118`: Öffentliche Verwaltung (allgemein)
        V11_1118,
        /// `11_1121`: Allgemeinbildende Schule
        V11_1121,
        /// `11_1122`: Berufsschule,Fachschule, Volkshochschule
        V11_1122,
        /// `11_1123`: Fachhochschule, Universität
        V11_1123,
        /// `11_1124`: Forschungsinstitut
        V11_1124,
        /// `11_1128`: Bildungs\-, Forschungseinrichtung (allgemein)
        V11_1128,
        /// `11_1131`: Schloss, Burg
        V11_1131,
        /// `11_1132`: Theater, Oper
        V11_1132,
        /// `11_1133`: Konzertgebäude
        V11_1133,
        /// `11_1134`: Museum
        V11_1134,
        /// `11_1135`: Rundfunkanstalt, Fernsehanstalt
        V11_1135,
        /// `11_1136`: Veranstaltungsgebäude
        V11_1136,
        /// `11_1137`: Bibliothek, Bücherei
        V11_1137,
        /// `11_1138`: Kulturelle Einrichtung (allgemein)
        V11_1138,
        /// `11_1141`: Christliche Kirche
        V11_1141,
        /// `11_1142`: Synagoge
        V11_1142,
        /// `11_1143`: Kapelle
        V11_1143,
        /// `11_1144`: Gemeindehaus, Küsterei
        V11_1144,
        /// `11_1145`: Gotteshaus einer anderen Religionsgemeinschaft
        V11_1145,
        /// `11_1148`: Kirchliche Einrichtung (allgemein)
        V11_1148,
        /// `11_1151`: Krankenhaus
        V11_1151,
        /// `11_1152`: Heilanstalt, Pflegeanstalt
        V11_1152,
        /// `11_1158`: Gesundheitseinrichtung (allgemein)
        V11_1158,
        /// `11_1161`: Jugendfreizeitheim
        V11_1161,
        /// `11_1162`: Freizeitheim, Dorfgemeinschaftshaus, Bürgerhaus
        V11_1162,
        /// `11_1163`: Seniorenfreizeitstätte
        V11_1163,
        /// `11_1164`: Fremdenheim
        V11_1164,
        /// `11_1165`: Kindergarten, Kindertagesstätte
        V11_1165,
        /// `11_1168`: Sozialeinrichtung (allgemein)
        V11_1168,
        /// `11_1171`: Polizei
        V11_1171,
        /// `11_1172`: Feuerwehr
        V11_1172,
        /// `11_1173`: Kaserne
        V11_1173,
        /// `11_1174`: Schutzbunker
        V11_1174,
        /// `11_1175`: Justizvollzugsanstalt
        V11_1175,
        /// `11_1178`: Sicherheitseinrichtung (allgemein)
        V11_1178,
        /// `11_1181`: Trauerhalle
        V11_1181,
        /// `11_1182`: Krematorium
        V11_1182,
        /// `11_1188`: Friedhofsgebäude (allgemein)
        V11_1188,
        /// `11_1191`: Bahnhofsgebäude
        V11_1191,
        /// `11_1192`: Flughafengebäude
        V11_1192,
        /// `11_1194`: U\-Bahnhof
        V11_1194,
        /// `11_1195`: S\-Bahnhof
        V11_1195,
        /// `11_1196`: Kontrollturm
        V11_1196,
        /// `11_1197`: Omnibusbahnhof
        V11_1197,
        /// `11_1198`: Empfangsgebäude für Verkehrsteilnehmer (allgemein)
        V11_1198,
        /// `11_1211`: Wohnhaus in Reihe
        V11_1211,
        /// `11_1221`: Freistehender Wohnblock
        V11_1221,
        /// `11_1231`: Wohnblock in geschlossener Bauweise
        V11_1231,
        /// `11_1301`: Wohnhaus (allgemein)
        V11_1301,
        /// `11_1311`: Einzelhaus
        V11_1311,
        /// `11_1321`: Doppelhaus
        V11_1321,
        /// `11_1331`: Reihenhaus
        V11_1331,
        /// `11_1341`: Gruppenhaus
        V11_1341,
        /// `11_1361`: Hochhaus
        V11_1361,
        /// `11_1371`: Kinderheim
        V11_1371,
        /// `11_1372`: Seniorenwohnhaus, Seniorenheim
        V11_1372,
        /// `11_1373`: Arbeitnehmerwohnheim, Schwesternwohnheim
        V11_1373,
        /// `11_1374`: Studentenwohnheim, Schülerwohnheim
        V11_1374,
        /// `11_1375`: Schullandheim
        V11_1375,
        /// `11_1378`: Wohnheim (allgemein)
        V11_1378,
        /// `11_1381`: Behelfsmäßiges Wohngebäude
        V11_1381,
        /// `11_1399`: Wohngebäude (soweit nicht OS 1311 \- 1398)
        V11_1399,
        /// `11_1401`: Gebäude für Handel und Dienstleistungen (allgemein)
        V11_1401,
        /// `11_1411`: Verwaltungsgebäude, Bürogebäude
        V11_1411,
        /// `11_1421`: Kreditinstitutsgebäude, Bankgebäude
        V11_1421,
        /// `11_1431`: Versicherungsgebäude
        V11_1431,
        /// `11_1441`: Kaufhaus
        V11_1441,
        /// `11_1442`: Einkaufszentrum
        V11_1442,
        /// `11_1443`: Markthalle
        V11_1443,
        /// `11_1444`: Ladengebäude
        V11_1444,
        /// `11_1445`: Kiosk
        V11_1445,
        /// `11_1448`: Handel (allgemein)
        V11_1448,
        /// `11_1451`: Gebäude für Messe, Ausstellung
        V11_1451,
        /// `11_1461`: Hotel, Pension
        V11_1461,
        /// `11_1462`: Jugendherberge
        V11_1462,
        /// `11_1463`: Hütte mit Übernachtungsmöglichkeit
        V11_1463,
        /// `11_1468`: Beherbergung (allgemein)
        V11_1468,
        /// `11_1471`: Gaststätte
        V11_1471,
        /// `11_1472`: Raststätte an Autobahn oder Fernstraße
        V11_1472,
        /// `11_1473`: Hütte ohne Übernachtungsmöglichkeit
        V11_1473,
        /// `11_1474`: Kantine
        V11_1474,
        /// `11_1478`: Restauration (allgemein)
        V11_1478,
        /// `11_1481`: Festsaal
        V11_1481,
        /// `11_1482`: Kino
        V11_1482,
        /// `11_1483`: Kegelhalle, Bowlinghalle
        V11_1483,
        /// `11_1484`: Spielkasino
        V11_1484,
        /// `11_1488`: Vergnügungsstätte (allgemein)
        V11_1488,
        /// `11_1701`: Gebäude für Gewerbe und Industrie (allgemein)
        V11_1701,
        /// `11_1711`: Fabrik
        V11_1711,
        /// `11_1721`: Werkstatt
        V11_1721,
        /// `11_1731`: Tankstelle
        V11_1731,
        /// `11_1741`: Kühlhaus
        V11_1741,
        /// `11_1742`: Speicher (soweit nicht OS 2725, 3931)
        V11_1742,
        /// `11_1743`: Lagerhalle
        V11_1743,
        /// `11_1748`: Lagerung (allgemein)
        V11_1748,
        /// `11_1751`: Transportgebäude
        V11_1751,
        /// `11_1761`: Forschungsgebäude
        V11_1761,
        /// `11_1771`: Bergwerk, in Betrieb
        V11_1771,
        /// `11_1772`: Bergwerk, außer Betrieb
        V11_1772,
        /// `11_1773`: Bergwerk, vorübergehend stillgelegt
        V11_1773,
        /// `11_1774`: Gradierwerk, Saline (soweit nicht OS 3912)
        V11_1774,
        /// `11_1778`: Grundstoff (allgemein)
        V11_1778,
        /// `11_1781`: Betriebliche Sozialeinrichtung (Gebäude)
        V11_1781,
        /// `11_1911`: Windmühle
        V11_1911,
        /// `11_1913`: Wassermühle, Schöpfwerk
        V11_1913,
        /// `11_2101`: Gemischt genutztes Gebäude mit Wohnungen (allgemein)
        V11_2101,
        /// `11_2121`: Wohngebäude mit Handel und Dienstleistungen
        V11_2121,
        /// `11_2131`: Wohngebäude mit Gewerbe und Industrie
        V11_2131,
        /// `11_2141`: Öffentliches Gebäude mit Wohnungen
        V11_2141,
        /// `11_2301`: Gebäude für Verkehr (allgemein)
        V11_2301,
        /// `11_2311`: Straßenmeisterei
        V11_2311,
        /// `11_2312`: Wartehalle
        V11_2312,
        /// `11_2313`: Fahrzeughalle
        V11_2313,
        /// `11_2318`: Straßenverkehrsgebäude (allgemein)
        V11_2318,
        /// `11_2321`: Bahnwärterhaus
        V11_2321,
        /// `11_2322`: Lokschuppen, Wagenhalle
        V11_2322,
        /// `11_2323`: Stellwerk, Blockstellengebäude
        V11_2323,
        /// `11_2324`: Güterbahnhofsgebäude
        V11_2324,
        /// `11_2328`: Schienenverkehrsgebäude (allgemein)
        V11_2328,
        /// `11_2332`: Flugzeughalle
        V11_2332,
        /// `11_2338`: Gebäude für Luftfahrt (allgemein)
        V11_2338,
        /// `11_2341`: Werft
        V11_2341,
        /// `11_2342`: Dock
        V11_2342,
        /// `11_2343`: Schleuse
        V11_2343,
        /// `11_2344`: Bootshaus
        V11_2344,
        /// `11_2348`: Schiffahrtsgebäude (allgemein)
        V11_2348,
        /// `11_2351`: Spannwerk
        V11_2351,
        /// `11_2358`: Gebäude für Seilbahn (allgemein)
        V11_2358,
        /// `11_2361`: Parkhaus
        V11_2361,
        /// `11_2362`: Parkdeck
        V11_2362,
        /// `11_2363`: Tiefgarage
        V11_2363,
        /// `11_2364`: Sammelgarage
        V11_2364,
        /// `11_2365`: Doppelgarage
        V11_2365,
        /// `11_2366`: Einzelgarage
        V11_2366,
        /// `11_2367`: Überdachter Stellplatz (soweit nicht Folie 082, OS 5315)
        V11_2367,
        /// `11_2368`: Gebäude für Parken (allgemein)
        V11_2368,
        /// `11_2501`: Gebäude für Versorgung (allgemein)
        V11_2501,
        /// `11_2511`: Wasserwerk
        V11_2511,
        /// `11_2512`: Pumpwerk
        V11_2512,
        /// `11_2514`: Wasserturm
        V11_2514,
        /// `11_2515`: Wasserbehälter
        V11_2515,
        /// `11_2518`: Gebäude für Wasserversorgung (allgemein)
        V11_2518,
        /// `11_2521`: Elektrizitätswerk
        V11_2521,
        /// `11_2522`: Umspannwerk
        V11_2522,
        /// `11_2523`: Umformer (soweit nicht in Folie 065/066, OS 3447)
        V11_2523,
        /// `11_2528`: Gebäude für Elektrizitätsversorgung (allgemein)
        V11_2528,
        /// `11_2541`: Sendeturm, Fernmeldeturm
        V11_2541,
        /// `11_2548`: Gebäude für Funk\- und Fernmeldewesen (allgemein)
        V11_2548,
        /// `11_2551`: Öltank
        V11_2551,
        /// `11_2561`: Oberirdisches Gebäude an unterirdischen Leitungen
        V11_2561,
        /// `11_2571`: Gaswerk
        V11_2571,
        /// `11_2572`: Gasometer
        V11_2572,
        /// `11_2581`: Heizwerk
        V11_2581,
        /// `11_2591`: Pumpwerk (nicht für Wasserversorgung)
        V11_2591,
        /// `11_2601`: Gebäude für Entsorgung (allgemein)
        V11_2601,
        /// `11_2611`: Kläranlage
        V11_2611,
        /// `11_2612`: Bedürfnisanstalt
        V11_2612,
        /// `11_2619`: Abwasserbeseitigung (soweit nicht OS 2611\-2617)
        V11_2619,
        /// `11_2621`: Abfall (Lagergebäude)
        V11_2621,
        /// `11_2622`: Abfallverbrennungsanlage
        V11_2622,
        /// `11_2623`: Betriebsgebäude einer Abfalldeponie
        V11_2623,
        /// `11_2628`: Gebäude für Abfallbeseitigung (allgemein)
        V11_2628,
        /// `11_2701`: Gebäude für Land\- und Forstwirtschaft (allgemein)
        V11_2701,
        /// `11_2711`: Landwirtschaftliches Wohngebäude
        V11_2711,
        /// `11_2721`: Scheune
        V11_2721,
        /// `11_2723`: Schuppen
        V11_2723,
        /// `11_2724`: Stall
        V11_2724,
        /// `11_2725`: Futtersilo (soweit nicht OS 1742, 3931)
        V11_2725,
        /// `11_2726`: Scheune und Stall
        V11_2726,
        /// `11_2727`: Gebäude für Tiergroßhaltung
        V11_2727,
        /// `11_2728`: Landwirtschaftliches Betriebsgebäude (allgemein)
        V11_2728,
        /// `11_2731`: Landwirtschaftliches Wohn\- und Betriebsgebäude
        V11_2731,
        /// `11_2736`: Forsthaus
        V11_2736,
        /// `11_2737`: Jagdhaus, Jagdhütte
        V11_2737,
        /// `11_2738`: Landwirtschaftliches Wohn\- und Betriebsgebäude (allgemein)
        V11_2738,
        /// `11_2741`: Gewächshaus, Treibhaus
        V11_2741,
        /// `11_2742`: Auf Schienen verschiebbares Gewächshaus
        V11_2742,
        /// `11_2748`: Gewächshaus (allgemein)
        V11_2748,
        /// `11_2801`: Gebäude für Erholung (allgemein)
        V11_2801,
        /// `11_2811`: Sporthalle
        V11_2811,
        /// `11_2812`: Sportplatzgebäude
        V11_2812,
        /// `11_2818`: Gebäude für Sport (allgemein)
        V11_2818,
        /// `11_2821`: Hallenbad
        V11_2821,
        /// `11_2822`: Gebäude der Freibadanlage
        V11_2822,
        /// `11_2828`: Badegebäude (allgemein)
        V11_2828,
        /// `11_2831`: Tribüne
        V11_2831,
        /// `11_2841`: Badegebäude für medizinische Zwecke
        V11_2841,
        /// `11_2842`: Sanatorium
        V11_2842,
        /// `11_2848`: Kurgebäude (allgemein)
        V11_2848,
        /// `11_2851`: Campingplatzgebäude
        V11_2851,
        /// `11_2861`: Ferienhaus
        V11_2861,
        /// `11_2862`: Wochenendhaus
        V11_2862,
        /// `11_2863`: Gartenhaus
        V11_2863,
        /// `11_2868`: Freizeithaus (allgemein)
        V11_2868,
        /// `11_2871`: Empfangsgebäude
        V11_2871,
        /// `11_2872`: Aquarium, Terrarium
        V11_2872,
        /// `11_2873`: Tierschauhaus
        V11_2873,
        /// `11_2874`: Stall
        V11_2874,
        /// `11_2878`: Gebäude für Zoologie (allgemein)
        V11_2878,
        /// `11_2881`: Empfangsgebäude
        V11_2881,
        /// `11_2882`: Gewächshaus
        V11_2882,
        /// `11_2883`: Pflanzenschauhaus
        V11_2883,
        /// `11_2888`: Gebäude für Botanik (allgemein)
        V11_2888,
        /// `11_2891`: Aussichtsturm
        V11_2891,
        /// `11_2894`: Schutzhütte
        V11_2894,
        /// `11_2921`: Ungenutztes Gebäude
        V11_2921,
        /// `31001_1000`: Wohngebäude
        V31001_1000,
        /// `31001_1010`: Wohnhaus
        V31001_1010,
        /// `31001_1020`: Wohnheim
        V31001_1020,
        /// `31001_1021`: Kinderheim
        V31001_1021,
        /// `31001_1022`: Seniorenheim
        V31001_1022,
        /// `31001_1023`: Schwesternwohnheim
        V31001_1023,
        /// `31001_1024`: Studenten\-, Schülerwohnheim
        V31001_1024,
        /// `31001_1025`: Schullandheim
        V31001_1025,
        /// `31001_1100`: Gemischt genutztes Gebäude mit Wohnen
        V31001_1100,
        /// `31001_1110`: Wohngebäude mit Gemeinbedarf
        V31001_1110,
        /// `31001_1120`: Wohngebäude mit Handel und Dienstleistungen
        V31001_1120,
        /// `31001_1121`: Wohn\- und Verwaltungsgebäude
        V31001_1121,
        /// `31001_1122`: Wohn\- und Bürogebäude
        V31001_1122,
        /// `31001_1123`: Wohn\- und Geschäftsgebäude
        V31001_1123,
        /// `31001_1130`: Wohngebäude mit Gewerbe und Industrie
        V31001_1130,
        /// `31001_1131`: Wohn\- und Betriebsgebäude
        V31001_1131,
        /// `31001_1210`: Land\- und forstwirtschaftliches Wohngebäude
        V31001_1210,
        /// `31001_1220`: Land\- und forstwirtschaftliches Wohn\- und Betriebsgebäude
        V31001_1220,
        /// `31001_1221`: Bauernhaus
        V31001_1221,
        /// `31001_1222`: Wohn\- und Wirtschaftsgebäude
        V31001_1222,
        /// `31001_1223`: Forsthaus
        V31001_1223,
        /// `31001_1310`: Gebäude zur Freizeitgestaltung
        V31001_1310,
        /// `31001_1311`: Ferienhaus
        V31001_1311,
        /// `31001_1312`: Wochenendhaus
        V31001_1312,
        /// `31001_1313`: Gartenhaus
        V31001_1313,
        /// `31001_2000`: Gebäude für Wirtschaft oder Gewerbe
        V31001_2000,
        /// `31001_2010`: Gebäude für Handel und Dienstleistungen
        V31001_2010,
        /// `31001_2020`: Bürogebäude
        V31001_2020,
        /// `31001_2030`: Kreditinstitut
        V31001_2030,
        /// `31001_2040`: Versicherung
        V31001_2040,
        /// `31001_2050`: Geschäftsgebäude
        V31001_2050,
        /// `31001_2051`: Kaufhaus
        V31001_2051,
        /// `31001_2052`: Einkaufszentrum
        V31001_2052,
        /// `31001_2053`: Markthalle
        V31001_2053,
        /// `31001_2054`: Laden
        V31001_2054,
        /// `31001_2055`: Kiosk
        V31001_2055,
        /// `31001_2056`: Apotheke
        V31001_2056,
        /// `31001_2060`: Messehalle
        V31001_2060,
        /// `31001_2070`: Gebäude für Beherbergung
        V31001_2070,
        /// `31001_2071`: Hotel, Motel, Pension
        V31001_2071,
        /// `31001_2072`: Jugendherberge
        V31001_2072,
        /// `31001_2073`: Hütte (mit Übernachtungsmöglichkeit)
        V31001_2073,
        /// `31001_2074`: Campingplatzgebäude
        V31001_2074,
        /// `31001_2080`: Gebäude für Bewirtung
        V31001_2080,
        /// `31001_2081`: Gaststätte, Restaurant
        V31001_2081,
        /// `31001_2082`: Hütte (ohne Übernachtungsmöglichkeit)
        V31001_2082,
        /// `31001_2083`: Kantine
        V31001_2083,
        /// `31001_2090`: Freizeit\- und Vergnügungsstätte
        V31001_2090,
        /// `31001_2091`: Festsaal
        V31001_2091,
        /// `31001_2092`: Kino
        V31001_2092,
        /// `31001_2093`: Kegel\-, Bowlinghalle
        V31001_2093,
        /// `31001_2094`: Spielkasino
        V31001_2094,
        /// `31001_2100`: Gebäude für Gewerbe und Industrie
        V31001_2100,
        /// `31001_2110`: Produktionsgebäude
        V31001_2110,
        /// `31001_2111`: Fabrik
        V31001_2111,
        /// `31001_2112`: Betriebsgebäude
        V31001_2112,
        /// `31001_2113`: Brauerei
        V31001_2113,
        /// `31001_2114`: Brennerei
        V31001_2114,
        /// `31001_2120`: Werkstatt
        V31001_2120,
        /// `31001_2121`: Sägewerk
        V31001_2121,
        /// `31001_2130`: Tankstelle
        V31001_2130,
        /// `31001_2131`: Waschstraße, Waschanlage, Waschhalle
        V31001_2131,
        /// `31001_2140`: Gebäude für Vorratshaltung
        V31001_2140,
        /// `31001_2141`: Kühlhaus
        V31001_2141,
        /// `31001_2142`: Speichergebäude
        V31001_2142,
        /// `31001_2143`: Lagerhalle, Lagerschuppen, Lagerhaus
        V31001_2143,
        /// `31001_2150`: Speditionsgebäude
        V31001_2150,
        /// `31001_2160`: Gebäude für Forschungszwecke
        V31001_2160,
        /// `31001_2170`: Gebäude für Grundstoffgewinnung
        V31001_2170,
        /// `31001_2171`: Bergwerk
        V31001_2171,
        /// `31001_2172`: Saline
        V31001_2172,
        /// `31001_2180`: Gebäude für betriebliche Sozialeinrichtung
        V31001_2180,
        /// `31001_2200`: Sonstiges Gebäude für Gewerbe und Industrie
        V31001_2200,
        /// `31001_2210`: Mühle
        V31001_2210,
        /// `31001_2211`: Windmühle
        V31001_2211,
        /// `31001_2212`: Wassermühle
        V31001_2212,
        /// `31001_2213`: Schöpfwerk
        V31001_2213,
        /// `31001_2220`: Wetterstation
        V31001_2220,
        /// `31001_2310`: Gebäude für Handel und Dienstleistung mit Wohnen
        V31001_2310,
        /// `31001_2320`: Gebäude für Gewerbe und Industrie mit Wohnen
        V31001_2320,
        /// `31001_2400`: Betriebsgebäude zu Verkehrsanlagen (allgemein)
        V31001_2400,
        /// `31001_2410`: Betriebsgebäude für Straßenverkehr
        V31001_2410,
        /// `31001_2411`: Straßenmeisterei
        V31001_2411,
        /// `31001_2412`: Wartehalle
        V31001_2412,
        /// `31001_2420`: Betriebsgebäude für Schienenverkehr
        V31001_2420,
        /// `31001_2421`: Bahnwärterhaus
        V31001_2421,
        /// `31001_2422`: Lokschuppen, Wagenhalle
        V31001_2422,
        /// `31001_2423`: Stellwerk, Blockstelle
        V31001_2423,
        /// `31001_2424`: Betriebsgebäude des Güterbahnhofs
        V31001_2424,
        /// `31001_2430`: Betriebsgebäude für Flugverkehr
        V31001_2430,
        /// `31001_2431`: Flugzeughalle
        V31001_2431,
        /// `31001_2440`: Betriebsgebäude für Schiffsverkehr
        V31001_2440,
        /// `31001_2441`: Werft (Halle)
        V31001_2441,
        /// `31001_2442`: Dock (Halle)
        V31001_2442,
        /// `31001_2443`: Betriebsgebäude zur Schleuse
        V31001_2443,
        /// `31001_2444`: Bootshaus
        V31001_2444,
        /// `31001_2450`: Betriebsgebäude zur Seilbahn
        V31001_2450,
        /// `31001_2451`: Spannwerk zur Drahtseilbahn
        V31001_2451,
        /// `31001_2460`: Gebäude zum Parken
        V31001_2460,
        /// `31001_2461`: Parkhaus
        V31001_2461,
        /// `31001_2462`: Parkdeck
        V31001_2462,
        /// `31001_2463`: Garage
        V31001_2463,
        /// `31001_2464`: Fahrzeughalle
        V31001_2464,
        /// `31001_2465`: Tiefgarage
        V31001_2465,
        /// `31001_2500`: Gebäude zur Versorgung
        V31001_2500,
        /// `31001_2501`: Gebäude zur Energieversorgung
        V31001_2501,
        /// `31001_2510`: Gebäude zur Wasserversorgung
        V31001_2510,
        /// `31001_2511`: Wasserwerk
        V31001_2511,
        /// `31001_2512`: Pumpstation
        V31001_2512,
        /// `31001_2513`: Wasserbehälter
        V31001_2513,
        /// `31001_2520`: Gebäude zur Elektrizitätsversorgung
        V31001_2520,
        /// `31001_2521`: Elektrizitätswerk
        V31001_2521,
        /// `31001_2522`: Umspannwerk
        V31001_2522,
        /// `31001_2523`: Umformer
        V31001_2523,
        /// `31001_2527`: Reaktorgebäude
        V31001_2527,
        /// `31001_2528`: Turbinenhaus
        V31001_2528,
        /// `31001_2529`: Kesselhaus
        V31001_2529,
        /// `31001_2540`: Gebäude für Fernmeldewesen
        V31001_2540,
        /// `31001_2560`: Gebäude an unterirdischen Leitungen
        V31001_2560,
        /// `31001_2570`: Gebäude zur Gasversorgung
        V31001_2570,
        /// `31001_2571`: Gaswerk
        V31001_2571,
        /// `31001_2580`: Heizwerk
        V31001_2580,
        /// `31001_2590`: Gebäude zur Versorgungsanlage
        V31001_2590,
        /// `31001_2591`: Pumpwerk (nicht für Wasserversorgung)
        V31001_2591,
        /// `31001_2600`: Gebäude zur Entsorgung
        V31001_2600,
        /// `31001_2610`: Gebäude zur Abwasserbeseitigung
        V31001_2610,
        /// `31001_2611`: Gebäude der Kläranlage
        V31001_2611,
        /// `31001_2612`: Toilette
        V31001_2612,
        /// `31001_2620`: Gebäude zur Abfallbehandlung
        V31001_2620,
        /// `31001_2621`: Müllbunker
        V31001_2621,
        /// `31001_2622`: Gebäude zur Müllverbrennung
        V31001_2622,
        /// `31001_2623`: Gebäude der Abfalldeponie
        V31001_2623,
        /// `31001_2700`: Gebäude für Land\- und Forstwirtschaft
        V31001_2700,
        /// `31001_2720`: Land\- und forstwirtschaftliches Betriebsgebäude
        V31001_2720,
        /// `31001_2721`: Scheune
        V31001_2721,
        /// `31001_2723`: Schuppen
        V31001_2723,
        /// `31001_2724`: Stall
        V31001_2724,
        /// `31001_2726`: Scheune und Stall
        V31001_2726,
        /// `31001_2727`: Stall für Tiergroßhaltung
        V31001_2727,
        /// `31001_2728`: Reithalle
        V31001_2728,
        /// `31001_2729`: Wirtschaftsgebäude
        V31001_2729,
        /// `31001_2732`: Almhütte
        V31001_2732,
        /// `31001_2735`: Jagdhaus, Jagdhütte
        V31001_2735,
        /// `31001_2740`: Treibhaus, Gewächshaus
        V31001_2740,
        /// `31001_2741`: Treibhaus
        V31001_2741,
        /// `31001_2742`: Gewächshaus, verschiebbar
        V31001_2742,
        /// `31001_3000`: Gebäude für öffentliche Zwecke
        V31001_3000,
        /// `31001_3010`: Verwaltungsgebäude
        V31001_3010,
        /// `31001_3011`: Parlament
        V31001_3011,
        /// `31001_3012`: Rathaus
        V31001_3012,
        /// `31001_3013`: Post
        V31001_3013,
        /// `31001_3014`: Zollamt
        V31001_3014,
        /// `31001_3015`: Gericht
        V31001_3015,
        /// `31001_3016`: Botschaft, Konsulat
        V31001_3016,
        /// `31001_3017`: Kreisverwaltung
        V31001_3017,
        /// `31001_3018`: Bezirksregierung
        V31001_3018,
        /// `31001_3019`: Finanzamt
        V31001_3019,
        /// `31001_3020`: Gebäude für Bildung und Forschung
        V31001_3020,
        /// `31001_3021`: Allgemein bildende Schule
        V31001_3021,
        /// `31001_3022`: Berufsbildende Schule
        V31001_3022,
        /// `31001_3023`: Hochschulgebäude (Fachhochschule, Universität)
        V31001_3023,
        /// `31001_3024`: Forschungsinstitut
        V31001_3024,
        /// `31001_3030`: Gebäude für kulturelle Zwecke
        V31001_3030,
        /// `31001_3031`: Schloss
        V31001_3031,
        /// `31001_3032`: Theater, Oper
        V31001_3032,
        /// `31001_3033`: Konzertgebäude
        V31001_3033,
        /// `31001_3034`: Museum
        V31001_3034,
        /// `31001_3035`: Rundfunk, Fernsehen
        V31001_3035,
        /// `31001_3036`: Veranstaltungsgebäude
        V31001_3036,
        /// `31001_3037`: Bibliothek, Bücherei
        V31001_3037,
        /// `31001_3038`: Burg, Festung
        V31001_3038,
        /// `31001_3040`: Gebäude für religiöse Zwecke
        V31001_3040,
        /// `31001_3041`: Kirche
        V31001_3041,
        /// `31001_3042`: Synagoge
        V31001_3042,
        /// `31001_3043`: Kapelle
        V31001_3043,
        /// `31001_3044`: Gemeindehaus
        V31001_3044,
        /// `31001_3045`: Gotteshaus
        V31001_3045,
        /// `31001_3046`: Moschee
        V31001_3046,
        /// `31001_3047`: Tempel
        V31001_3047,
        /// `31001_3048`: Kloster
        V31001_3048,
        /// `31001_3050`: Gebäude für Gesundheitswesen
        V31001_3050,
        /// `31001_3051`: Krankenhaus
        V31001_3051,
        /// `31001_3052`: Heilanstalt, Pflegeanstalt, Pflegestation
        V31001_3052,
        /// `31001_3053`: Ärztehaus, Poliklinik
        V31001_3053,
        /// `31001_3060`: Gebäude für soziale Zwecke
        V31001_3060,
        /// `31001_3061`: Jugendfreizeitheim
        V31001_3061,
        /// `31001_3062`: Freizeit\-, Vereinsheim, Dorfgemeinschafts\-, Bürgerhaus
        V31001_3062,
        /// `31001_3063`: Seniorenfreizeitstätte
        V31001_3063,
        /// `31001_3064`: Obdachlosenheim
        V31001_3064,
        /// `31001_3065`: Kinderkrippe, Kindergarten, Kindertagesstätte
        V31001_3065,
        /// `31001_3066`: Asylbewerberheim
        V31001_3066,
        /// `31001_3070`: Gebäude für Sicherheit und Ordnung
        V31001_3070,
        /// `31001_3071`: Polizei
        V31001_3071,
        /// `31001_3072`: Feuerwehr
        V31001_3072,
        /// `31001_3073`: Kaserne
        V31001_3073,
        /// `31001_3074`: Schutzbunker
        V31001_3074,
        /// `31001_3075`: Justizvollzugsanstalt
        V31001_3075,
        /// `31001_3080`: Friedhofsgebäude
        V31001_3080,
        /// `31001_3081`: Trauerhalle
        V31001_3081,
        /// `31001_3082`: Krematorium
        V31001_3082,
        /// `31001_3090`: Empfangsgebäude
        V31001_3090,
        /// `31001_3091`: Bahnhofsgebäude
        V31001_3091,
        /// `31001_3092`: Flughafengebäude
        V31001_3092,
        /// `31001_3094`: Gebäude zum U\-Bahnhof
        V31001_3094,
        /// `31001_3095`: Gebäude zum S\-Bahnhof
        V31001_3095,
        /// `31001_3097`: Gebäude zum Busbahnhof
        V31001_3097,
        /// `31001_3098`: Empfangsgebäude Schifffahrt
        V31001_3098,
        /// `31001_3100`: Gebäude für öffentliche Zwecke mit Wohnen
        V31001_3100,
        /// `31001_3200`: Gebäude für Erholungszwecke
        V31001_3200,
        /// `31001_3210`: Gebäude für Sportzwecke
        V31001_3210,
        /// `31001_3211`: Sport\-, Turnhalle
        V31001_3211,
        /// `31001_3212`: Gebäude zum Sportplatz
        V31001_3212,
        /// `31001_3220`: Badegebäude
        V31001_3220,
        /// `31001_3221`: Hallenbad
        V31001_3221,
        /// `31001_3222`: Gebäude im Freibad
        V31001_3222,
        /// `31001_3230`: Gebäude im Stadion
        V31001_3230,
        /// `31001_3240`: Gebäude für Kurbetrieb
        V31001_3240,
        /// `31001_3241`: Badegebäude für medizinische Zwecke
        V31001_3241,
        /// `31001_3242`: Sanatorium
        V31001_3242,
        /// `31001_3260`: Gebäude im Zoo
        V31001_3260,
        /// `31001_3261`: Empfangsgebäude des Zoos
        V31001_3261,
        /// `31001_3262`: Aquarium, Terrarium, Voliere
        V31001_3262,
        /// `31001_3263`: Tierschauhaus
        V31001_3263,
        /// `31001_3264`: Stall im Zoo
        V31001_3264,
        /// `31001_3270`: Gebäude im botanischen Garten
        V31001_3270,
        /// `31001_3271`: Empfangsgebäude des botanischen Gartens
        V31001_3271,
        /// `31001_3272`: Gewächshaus (Botanik)
        V31001_3272,
        /// `31001_3273`: Pflanzenschauhaus
        V31001_3273,
        /// `31001_3280`: Gebäude für andere Erholungseinrichtung
        V31001_3280,
        /// `31001_3281`: Schutzhütte
        V31001_3281,
        /// `31001_3290`: Touristisches Informationszentrum
        V31001_3290,
        /// `31001_9998`: Nach Quellenlage nicht zu spezifizieren
        V31001_9998,
        /// `51001_1001`: Wasserturm
        V51001_1001,
        /// `51001_1002`: Kirchturm
        V51001_1002,
        /// `51001_1003`: Aussichtsturm
        V51001_1003,
        /// `51001_1004`: Kontrollturm
        V51001_1004,
        /// `51001_1005`: Kühlturm
        V51001_1005,
        /// `51001_1006`: Leuchtturm
        V51001_1006,
        /// `51001_1007`: Feuerwachturm
        V51001_1007,
        /// `51001_1008`: Sende\-,Funkturm
        V51001_1008,
        /// `51001_1009`: Stadt\-,Torturm
        V51001_1009,
        /// `51001_1010`: Förderturm
        V51001_1010,
        /// `51001_1011`: Bohrturm
        V51001_1011,
        /// `51001_1012`: Schloss\-, Burgturm
        V51001_1012,
        /// `51001_9998`: Nach Quellenlage nicht zu spezifizieren
        V51001_9998,
        /// `51001_9999`: Sonstiges
        V51001_9999,
        /// `51002_1215`: Biogasanlage
        V51002_1215,
        /// `51002_1220`: Windrad
        V51002_1220,
        /// `51002_1230`: Solarzellen
        V51002_1230,
        /// `51002_1250`: Mast
        V51002_1250,
        /// `51002_1260`: Funkmast
        V51002_1260,
        /// `51002_1280`: Radioteleskop
        V51002_1280,
        /// `51002_1290`: Schornstein
        V51002_1290,
        /// `51002_1330`: Kran
        V51002_1330,
        /// `51002_1331`: Drehkran
        V51002_1331,
        /// `51002_1332`: Portalkran
        V51002_1332,
        /// `51002_1333`: Laufkran
        V51002_1333,
        /// `51002_1350`: Hochofen
        V51002_1350,
        /// `51002_1400`: Umformer
        V51002_1400,
        /// `51002_9999`: Sonstiges
        V51002_9999,
        /// `51003_1201`: Silo
        V51003_1201,
        /// `51003_1205`: Tank
        V51003_1205,
        /// `51003_1206`: Gasometer
        V51003_1206,
        /// `51003_9999`: Sonstiges
        V51003_9999,
        /// `51006_1430`: Zuschauertribüne
        V51006_1430,
        /// `51006_1431`: Zuschauertribüne, überdacht
        V51006_1431,
        /// `51006_1432`: Zuschauertribüne, nicht überdacht
        V51006_1432,
        /// `51006_1440`: Stadion
        V51006_1440,
        /// `51006_1470`: Sprungschanze (Anlauf)
        V51006_1470,
        /// `51006_1490`: Gradierwerk
        V51006_1490,
        /// `51006_9999`: Sonstiges
        V51006_9999,
        /// `51007_1210`: Wachturm
        V51007_1210,
        /// `51007_1400`: Befestigung (Burgruine)
        V51007_1400,
        /// `51007_1500`: Historische Mauer
        V51007_1500,
        /// `51007_1510`: Stadtmauer
        V51007_1510,
        /// `51007_1520`: Sonstige historische Mauer
        V51007_1520,
        /// `51007_9999`: Sonstiges
        V51007_9999,
        /// `51009_1610`: Überdachung
        V51009_1610,
        /// `51009_1611`: Carport
        V51009_1611,
        /// `51009_1750`: Denkmal
        V51009_1750,
        /// `51009_9999`: Sonstiges
        V51009_9999,
    }

    bind::enumeration! {
        Function;
        V11_1001 = "11_1001";
        V11_1002 = "11_1002";
        V11_1003 = "11_1003";
        V11_1004 = "11_1004";
        V11_1005 = "11_1005";
        V11_1006 = "11_1006";
        V11_1036 = "11_1036";
        V11_1101 = "11_1101";
        V11_1111 = "11_1111";
        V11_1112 = "11_1112";
        V11_1113 = "11_1113";
        V11_1114 = "11_1114";
        V11_1115 = "11_1115";
        V11_1116 = "11_1116";
        V11_1118 = "11_1118";
        V11_1121 = "11_1121";
        V11_1122 = "11_1122";
        V11_1123 = "11_1123";
        V11_1124 = "11_1124";
        V11_1128 = "11_1128";
        V11_1131 = "11_1131";
        V11_1132 = "11_1132";
        V11_1133 = "11_1133";
        V11_1134 = "11_1134";
        V11_1135 = "11_1135";
        V11_1136 = "11_1136";
        V11_1137 = "11_1137";
        V11_1138 = "11_1138";
        V11_1141 = "11_1141";
        V11_1142 = "11_1142";
        V11_1143 = "11_1143";
        V11_1144 = "11_1144";
        V11_1145 = "11_1145";
        V11_1148 = "11_1148";
        V11_1151 = "11_1151";
        V11_1152 = "11_1152";
        V11_1158 = "11_1158";
        V11_1161 = "11_1161";
        V11_1162 = "11_1162";
        V11_1163 = "11_1163";
        V11_1164 = "11_1164";
        V11_1165 = "11_1165";
        V11_1168 = "11_1168";
        V11_1171 = "11_1171";
        V11_1172 = "11_1172";
        V11_1173 = "11_1173";
        V11_1174 = "11_1174";
        V11_1175 = "11_1175";
        V11_1178 = "11_1178";
        V11_1181 = "11_1181";
        V11_1182 = "11_1182";
        V11_1188 = "11_1188";
        V11_1191 = "11_1191";
        V11_1192 = "11_1192";
        V11_1194 = "11_1194";
        V11_1195 = "11_1195";
        V11_1196 = "11_1196";
        V11_1197 = "11_1197";
        V11_1198 = "11_1198";
        V11_1211 = "11_1211";
        V11_1221 = "11_1221";
        V11_1231 = "11_1231";
        V11_1301 = "11_1301";
        V11_1311 = "11_1311";
        V11_1321 = "11_1321";
        V11_1331 = "11_1331";
        V11_1341 = "11_1341";
        V11_1361 = "11_1361";
        V11_1371 = "11_1371";
        V11_1372 = "11_1372";
        V11_1373 = "11_1373";
        V11_1374 = "11_1374";
        V11_1375 = "11_1375";
        V11_1378 = "11_1378";
        V11_1381 = "11_1381";
        V11_1399 = "11_1399";
        V11_1401 = "11_1401";
        V11_1411 = "11_1411";
        V11_1421 = "11_1421";
        V11_1431 = "11_1431";
        V11_1441 = "11_1441";
        V11_1442 = "11_1442";
        V11_1443 = "11_1443";
        V11_1444 = "11_1444";
        V11_1445 = "11_1445";
        V11_1448 = "11_1448";
        V11_1451 = "11_1451";
        V11_1461 = "11_1461";
        V11_1462 = "11_1462";
        V11_1463 = "11_1463";
        V11_1468 = "11_1468";
        V11_1471 = "11_1471";
        V11_1472 = "11_1472";
        V11_1473 = "11_1473";
        V11_1474 = "11_1474";
        V11_1478 = "11_1478";
        V11_1481 = "11_1481";
        V11_1482 = "11_1482";
        V11_1483 = "11_1483";
        V11_1484 = "11_1484";
        V11_1488 = "11_1488";
        V11_1701 = "11_1701";
        V11_1711 = "11_1711";
        V11_1721 = "11_1721";
        V11_1731 = "11_1731";
        V11_1741 = "11_1741";
        V11_1742 = "11_1742";
        V11_1743 = "11_1743";
        V11_1748 = "11_1748";
        V11_1751 = "11_1751";
        V11_1761 = "11_1761";
        V11_1771 = "11_1771";
        V11_1772 = "11_1772";
        V11_1773 = "11_1773";
        V11_1774 = "11_1774";
        V11_1778 = "11_1778";
        V11_1781 = "11_1781";
        V11_1911 = "11_1911";
        V11_1913 = "11_1913";
        V11_2101 = "11_2101";
        V11_2121 = "11_2121";
        V11_2131 = "11_2131";
        V11_2141 = "11_2141";
        V11_2301 = "11_2301";
        V11_2311 = "11_2311";
        V11_2312 = "11_2312";
        V11_2313 = "11_2313";
        V11_2318 = "11_2318";
        V11_2321 = "11_2321";
        V11_2322 = "11_2322";
        V11_2323 = "11_2323";
        V11_2324 = "11_2324";
        V11_2328 = "11_2328";
        V11_2332 = "11_2332";
        V11_2338 = "11_2338";
        V11_2341 = "11_2341";
        V11_2342 = "11_2342";
        V11_2343 = "11_2343";
        V11_2344 = "11_2344";
        V11_2348 = "11_2348";
        V11_2351 = "11_2351";
        V11_2358 = "11_2358";
        V11_2361 = "11_2361";
        V11_2362 = "11_2362";
        V11_2363 = "11_2363";
        V11_2364 = "11_2364";
        V11_2365 = "11_2365";
        V11_2366 = "11_2366";
        V11_2367 = "11_2367";
        V11_2368 = "11_2368";
        V11_2501 = "11_2501";
        V11_2511 = "11_2511";
        V11_2512 = "11_2512";
        V11_2514 = "11_2514";
        V11_2515 = "11_2515";
        V11_2518 = "11_2518";
        V11_2521 = "11_2521";
        V11_2522 = "11_2522";
        V11_2523 = "11_2523";
        V11_2528 = "11_2528";
        V11_2541 = "11_2541";
        V11_2548 = "11_2548";
        V11_2551 = "11_2551";
        V11_2561 = "11_2561";
        V11_2571 = "11_2571";
        V11_2572 = "11_2572";
        V11_2581 = "11_2581";
        V11_2591 = "11_2591";
        V11_2601 = "11_2601";
        V11_2611 = "11_2611";
        V11_2612 = "11_2612";
        V11_2619 = "11_2619";
        V11_2621 = "11_2621";
        V11_2622 = "11_2622";
        V11_2623 = "11_2623";
        V11_2628 = "11_2628";
        V11_2701 = "11_2701";
        V11_2711 = "11_2711";
        V11_2721 = "11_2721";
        V11_2723 = "11_2723";
        V11_2724 = "11_2724";
        V11_2725 = "11_2725";
        V11_2726 = "11_2726";
        V11_2727 = "11_2727";
        V11_2728 = "11_2728";
        V11_2731 = "11_2731";
        V11_2736 = "11_2736";
        V11_2737 = "11_2737";
        V11_2738 = "11_2738";
        V11_2741 = "11_2741";
        V11_2742 = "11_2742";
        V11_2748 = "11_2748";
        V11_2801 = "11_2801";
        V11_2811 = "11_2811";
        V11_2812 = "11_2812";
        V11_2818 = "11_2818";
        V11_2821 = "11_2821";
        V11_2822 = "11_2822";
        V11_2828 = "11_2828";
        V11_2831 = "11_2831";
        V11_2841 = "11_2841";
        V11_2842 = "11_2842";
        V11_2848 = "11_2848";
        V11_2851 = "11_2851";
        V11_2861 = "11_2861";
        V11_2862 = "11_2862";
        V11_2863 = "11_2863";
        V11_2868 = "11_2868";
        V11_2871 = "11_2871";
        V11_2872 = "11_2872";
        V11_2873 = "11_2873";
        V11_2874 = "11_2874";
        V11_2878 = "11_2878";
        V11_2881 = "11_2881";
        V11_2882 = "11_2882";
        V11_2883 = "11_2883";
        V11_2888 = "11_2888";
        V11_2891 = "11_2891";
        V11_2894 = "11_2894";
        V11_2921 = "11_2921";
        V31001_1000 = "31001_1000";
        V31001_1010 = "31001_1010";
        V31001_1020 = "31001_1020";
        V31001_1021 = "31001_1021";
        V31001_1022 = "31001_1022";
        V31001_1023 = "31001_1023";
        V31001_1024 = "31001_1024";
        V31001_1025 = "31001_1025";
        V31001_1100 = "31001_1100";
        V31001_1110 = "31001_1110";
        V31001_1120 = "31001_1120";
        V31001_1121 = "31001_1121";
        V31001_1122 = "31001_1122";
        V31001_1123 = "31001_1123";
        V31001_1130 = "31001_1130";
        V31001_1131 = "31001_1131";
        V31001_1210 = "31001_1210";
        V31001_1220 = "31001_1220";
        V31001_1221 = "31001_1221";
        V31001_1222 = "31001_1222";
        V31001_1223 = "31001_1223";
        V31001_1310 = "31001_1310";
        V31001_1311 = "31001_1311";
        V31001_1312 = "31001_1312";
        V31001_1313 = "31001_1313";
        V31001_2000 = "31001_2000";
        V31001_2010 = "31001_2010";
        V31001_2020 = "31001_2020";
        V31001_2030 = "31001_2030";
        V31001_2040 = "31001_2040";
        V31001_2050 = "31001_2050";
        V31001_2051 = "31001_2051";
        V31001_2052 = "31001_2052";
        V31001_2053 = "31001_2053";
        V31001_2054 = "31001_2054";
        V31001_2055 = "31001_2055";
        V31001_2056 = "31001_2056";
        V31001_2060 = "31001_2060";
        V31001_2070 = "31001_2070";
        V31001_2071 = "31001_2071";
        V31001_2072 = "31001_2072";
        V31001_2073 = "31001_2073";
        V31001_2074 = "31001_2074";
        V31001_2080 = "31001_2080";
        V31001_2081 = "31001_2081";
        V31001_2082 = "31001_2082";
        V31001_2083 = "31001_2083";
        V31001_2090 = "31001_2090";
        V31001_2091 = "31001_2091";
        V31001_2092 = "31001_2092";
        V31001_2093 = "31001_2093";
        V31001_2094 = "31001_2094";
        V31001_2100 = "31001_2100";
        V31001_2110 = "31001_2110";
        V31001_2111 = "31001_2111";
        V31001_2112 = "31001_2112";
        V31001_2113 = "31001_2113";
        V31001_2114 = "31001_2114";
        V31001_2120 = "31001_2120";
        V31001_2121 = "31001_2121";
        V31001_2130 = "31001_2130";
        V31001_2131 = "31001_2131";
        V31001_2140 = "31001_2140";
        V31001_2141 = "31001_2141";
        V31001_2142 = "31001_2142";
        V31001_2143 = "31001_2143";
        V31001_2150 = "31001_2150";
        V31001_2160 = "31001_2160";
        V31001_2170 = "31001_2170";
        V31001_2171 = "31001_2171";
        V31001_2172 = "31001_2172";
        V31001_2180 = "31001_2180";
        V31001_2200 = "31001_2200";
        V31001_2210 = "31001_2210";
        V31001_2211 = "31001_2211";
        V31001_2212 = "31001_2212";
        V31001_2213 = "31001_2213";
        V31001_2220 = "31001_2220";
        V31001_2310 = "31001_2310";
        V31001_2320 = "31001_2320";
        V31001_2400 = "31001_2400";
        V31001_2410 = "31001_2410";
        V31001_2411 = "31001_2411";
        V31001_2412 = "31001_2412";
        V31001_2420 = "31001_2420";
        V31001_2421 = "31001_2421";
        V31001_2422 = "31001_2422";
        V31001_2423 = "31001_2423";
        V31001_2424 = "31001_2424";
        V31001_2430 = "31001_2430";
        V31001_2431 = "31001_2431";
        V31001_2440 = "31001_2440";
        V31001_2441 = "31001_2441";
        V31001_2442 = "31001_2442";
        V31001_2443 = "31001_2443";
        V31001_2444 = "31001_2444";
        V31001_2450 = "31001_2450";
        V31001_2451 = "31001_2451";
        V31001_2460 = "31001_2460";
        V31001_2461 = "31001_2461";
        V31001_2462 = "31001_2462";
        V31001_2463 = "31001_2463";
        V31001_2464 = "31001_2464";
        V31001_2465 = "31001_2465";
        V31001_2500 = "31001_2500";
        V31001_2501 = "31001_2501";
        V31001_2510 = "31001_2510";
        V31001_2511 = "31001_2511";
        V31001_2512 = "31001_2512";
        V31001_2513 = "31001_2513";
        V31001_2520 = "31001_2520";
        V31001_2521 = "31001_2521";
        V31001_2522 = "31001_2522";
        V31001_2523 = "31001_2523";
        V31001_2527 = "31001_2527";
        V31001_2528 = "31001_2528";
        V31001_2529 = "31001_2529";
        V31001_2540 = "31001_2540";
        V31001_2560 = "31001_2560";
        V31001_2570 = "31001_2570";
        V31001_2571 = "31001_2571";
        V31001_2580 = "31001_2580";
        V31001_2590 = "31001_2590";
        V31001_2591 = "31001_2591";
        V31001_2600 = "31001_2600";
        V31001_2610 = "31001_2610";
        V31001_2611 = "31001_2611";
        V31001_2612 = "31001_2612";
        V31001_2620 = "31001_2620";
        V31001_2621 = "31001_2621";
        V31001_2622 = "31001_2622";
        V31001_2623 = "31001_2623";
        V31001_2700 = "31001_2700";
        V31001_2720 = "31001_2720";
        V31001_2721 = "31001_2721";
        V31001_2723 = "31001_2723";
        V31001_2724 = "31001_2724";
        V31001_2726 = "31001_2726";
        V31001_2727 = "31001_2727";
        V31001_2728 = "31001_2728";
        V31001_2729 = "31001_2729";
        V31001_2732 = "31001_2732";
        V31001_2735 = "31001_2735";
        V31001_2740 = "31001_2740";
        V31001_2741 = "31001_2741";
        V31001_2742 = "31001_2742";
        V31001_3000 = "31001_3000";
        V31001_3010 = "31001_3010";
        V31001_3011 = "31001_3011";
        V31001_3012 = "31001_3012";
        V31001_3013 = "31001_3013";
        V31001_3014 = "31001_3014";
        V31001_3015 = "31001_3015";
        V31001_3016 = "31001_3016";
        V31001_3017 = "31001_3017";
        V31001_3018 = "31001_3018";
        V31001_3019 = "31001_3019";
        V31001_3020 = "31001_3020";
        V31001_3021 = "31001_3021";
        V31001_3022 = "31001_3022";
        V31001_3023 = "31001_3023";
        V31001_3024 = "31001_3024";
        V31001_3030 = "31001_3030";
        V31001_3031 = "31001_3031";
        V31001_3032 = "31001_3032";
        V31001_3033 = "31001_3033";
        V31001_3034 = "31001_3034";
        V31001_3035 = "31001_3035";
        V31001_3036 = "31001_3036";
        V31001_3037 = "31001_3037";
        V31001_3038 = "31001_3038";
        V31001_3040 = "31001_3040";
        V31001_3041 = "31001_3041";
        V31001_3042 = "31001_3042";
        V31001_3043 = "31001_3043";
        V31001_3044 = "31001_3044";
        V31001_3045 = "31001_3045";
        V31001_3046 = "31001_3046";
        V31001_3047 = "31001_3047";
        V31001_3048 = "31001_3048";
        V31001_3050 = "31001_3050";
        V31001_3051 = "31001_3051";
        V31001_3052 = "31001_3052";
        V31001_3053 = "31001_3053";
        V31001_3060 = "31001_3060";
        V31001_3061 = "31001_3061";
        V31001_3062 = "31001_3062";
        V31001_3063 = "31001_3063";
        V31001_3064 = "31001_3064";
        V31001_3065 = "31001_3065";
        V31001_3066 = "31001_3066";
        V31001_3070 = "31001_3070";
        V31001_3071 = "31001_3071";
        V31001_3072 = "31001_3072";
        V31001_3073 = "31001_3073";
        V31001_3074 = "31001_3074";
        V31001_3075 = "31001_3075";
        V31001_3080 = "31001_3080";
        V31001_3081 = "31001_3081";
        V31001_3082 = "31001_3082";
        V31001_3090 = "31001_3090";
        V31001_3091 = "31001_3091";
        V31001_3092 = "31001_3092";
        V31001_3094 = "31001_3094";
        V31001_3095 = "31001_3095";
        V31001_3097 = "31001_3097";
        V31001_3098 = "31001_3098";
        V31001_3100 = "31001_3100";
        V31001_3200 = "31001_3200";
        V31001_3210 = "31001_3210";
        V31001_3211 = "31001_3211";
        V31001_3212 = "31001_3212";
        V31001_3220 = "31001_3220";
        V31001_3221 = "31001_3221";
        V31001_3222 = "31001_3222";
        V31001_3230 = "31001_3230";
        V31001_3240 = "31001_3240";
        V31001_3241 = "31001_3241";
        V31001_3242 = "31001_3242";
        V31001_3260 = "31001_3260";
        V31001_3261 = "31001_3261";
        V31001_3262 = "31001_3262";
        V31001_3263 = "31001_3263";
        V31001_3264 = "31001_3264";
        V31001_3270 = "31001_3270";
        V31001_3271 = "31001_3271";
        V31001_3272 = "31001_3272";
        V31001_3273 = "31001_3273";
        V31001_3280 = "31001_3280";
        V31001_3281 = "31001_3281";
        V31001_3290 = "31001_3290";
        V31001_9998 = "31001_9998";
        V51001_1001 = "51001_1001";
        V51001_1002 = "51001_1002";
        V51001_1003 = "51001_1003";
        V51001_1004 = "51001_1004";
        V51001_1005 = "51001_1005";
        V51001_1006 = "51001_1006";
        V51001_1007 = "51001_1007";
        V51001_1008 = "51001_1008";
        V51001_1009 = "51001_1009";
        V51001_1010 = "51001_1010";
        V51001_1011 = "51001_1011";
        V51001_1012 = "51001_1012";
        V51001_9998 = "51001_9998";
        V51001_9999 = "51001_9999";
        V51002_1215 = "51002_1215";
        V51002_1220 = "51002_1220";
        V51002_1230 = "51002_1230";
        V51002_1250 = "51002_1250";
        V51002_1260 = "51002_1260";
        V51002_1280 = "51002_1280";
        V51002_1290 = "51002_1290";
        V51002_1330 = "51002_1330";
        V51002_1331 = "51002_1331";
        V51002_1332 = "51002_1332";
        V51002_1333 = "51002_1333";
        V51002_1350 = "51002_1350";
        V51002_1400 = "51002_1400";
        V51002_9999 = "51002_9999";
        V51003_1201 = "51003_1201";
        V51003_1205 = "51003_1205";
        V51003_1206 = "51003_1206";
        V51003_9999 = "51003_9999";
        V51006_1430 = "51006_1430";
        V51006_1431 = "51006_1431";
        V51006_1432 = "51006_1432";
        V51006_1440 = "51006_1440";
        V51006_1470 = "51006_1470";
        V51006_1490 = "51006_1490";
        V51006_9999 = "51006_9999";
        V51007_1210 = "51007_1210";
        V51007_1400 = "51007_1400";
        V51007_1500 = "51007_1500";
        V51007_1510 = "51007_1510";
        V51007_1520 = "51007_1520";
        V51007_9999 = "51007_9999";
        V51009_1610 = "51009_1610";
        V51009_1611 = "51009_1611";
        V51009_1750 = "51009_1750";
        V51009_9999 = "51009_9999";
    }

    bind::code_list!(Function);

    bind::labels! {
        Function;
        V11_1001 = "Gebäude (allgemein)";
        V11_1002 = "Reservierte Hausnummer";
        V11_1003 = "Wohn- oder öffentliches Gebäude (allgemein)";
        V11_1004 = "Wirtschafts- oder Industriegebäude (allgemein)";
        V11_1005 = "Unterirdisches Gebäude (soweit nicht OS 2363)";
        V11_1006 = "Kleines untergeordnetes Gebäude";
        V11_1036 = "vorhandenes, nichteingemessenes Gebäude";
        V11_1101 = "Öffentliches Gebäude (allg.)";
        V11_1111 = "Parlament";
        V11_1112 = "Rathaus";
        V11_1113 = "Postamt";
        V11_1114 = "Zollamt";
        V11_1115 = "Gericht";
        V11_1116 = "Botschaft, Konsulat";
        V11_1118 = "Öffentliche Verwaltung (allgemein)";
        V11_1121 = "Allgemeinbildende Schule";
        V11_1122 = "Berufsschule,Fachschule, Volkshochschule";
        V11_1123 = "Fachhochschule, Universität";
        V11_1124 = "Forschungsinstitut";
        V11_1128 = "Bildungs-, Forschungseinrichtung (allgemein)";
        V11_1131 = "Schloss, Burg";
        V11_1132 = "Theater, Oper";
        V11_1133 = "Konzertgebäude";
        V11_1134 = "Museum";
        V11_1135 = "Rundfunkanstalt, Fernsehanstalt";
        V11_1136 = "Veranstaltungsgebäude";
        V11_1137 = "Bibliothek, Bücherei";
        V11_1138 = "Kulturelle Einrichtung (allgemein)";
        V11_1141 = "Christliche Kirche";
        V11_1142 = "Synagoge";
        V11_1143 = "Kapelle";
        V11_1144 = "Gemeindehaus, Küsterei";
        V11_1145 = "Gotteshaus einer anderen Religionsgemeinschaft";
        V11_1148 = "Kirchliche Einrichtung (allgemein)";
        V11_1151 = "Krankenhaus";
        V11_1152 = "Heilanstalt, Pflegeanstalt";
        V11_1158 = "Gesundheitseinrichtung (allgemein)";
        V11_1161 = "Jugendfreizeitheim";
        V11_1162 = "Freizeitheim, Dorfgemeinschaftshaus, Bürgerhaus";
        V11_1163 = "Seniorenfreizeitstätte";
        V11_1164 = "Fremdenheim";
        V11_1165 = "Kindergarten, Kindertagesstätte";
        V11_1168 = "Sozialeinrichtung (allgemein)";
        V11_1171 = "Polizei";
        V11_1172 = "Feuerwehr";
        V11_1173 = "Kaserne";
        V11_1174 = "Schutzbunker";
        V11_1175 = "Justizvollzugsanstalt";
        V11_1178 = "Sicherheitseinrichtung (allgemein)";
        V11_1181 = "Trauerhalle";
        V11_1182 = "Krematorium";
        V11_1188 = "Friedhofsgebäude (allgemein)";
        V11_1191 = "Bahnhofsgebäude";
        V11_1192 = "Flughafengebäude";
        V11_1194 = "U-Bahnhof";
        V11_1195 = "S-Bahnhof";
        V11_1196 = "Kontrollturm";
        V11_1197 = "Omnibusbahnhof";
        V11_1198 = "Empfangsgebäude für Verkehrsteilnehmer (allgemein)";
        V11_1211 = "Wohnhaus in Reihe";
        V11_1221 = "Freistehender Wohnblock";
        V11_1231 = "Wohnblock in geschlossener Bauweise";
        V11_1301 = "Wohnhaus (allgemein)";
        V11_1311 = "Einzelhaus";
        V11_1321 = "Doppelhaus";
        V11_1331 = "Reihenhaus";
        V11_1341 = "Gruppenhaus";
        V11_1361 = "Hochhaus";
        V11_1371 = "Kinderheim";
        V11_1372 = "Seniorenwohnhaus, Seniorenheim";
        V11_1373 = "Arbeitnehmerwohnheim, Schwesternwohnheim";
        V11_1374 = "Studentenwohnheim, Schülerwohnheim";
        V11_1375 = "Schullandheim";
        V11_1378 = "Wohnheim (allgemein)";
        V11_1381 = "Behelfsmäßiges Wohngebäude";
        V11_1399 = "Wohngebäude (soweit nicht OS 1311 - 1398)";
        V11_1401 = "Gebäude für Handel und Dienstleistungen (allgemein)";
        V11_1411 = "Verwaltungsgebäude, Bürogebäude";
        V11_1421 = "Kreditinstitutsgebäude, Bankgebäude";
        V11_1431 = "Versicherungsgebäude";
        V11_1441 = "Kaufhaus";
        V11_1442 = "Einkaufszentrum";
        V11_1443 = "Markthalle";
        V11_1444 = "Ladengebäude";
        V11_1445 = "Kiosk";
        V11_1448 = "Handel (allgemein)";
        V11_1451 = "Gebäude für Messe, Ausstellung";
        V11_1461 = "Hotel, Pension";
        V11_1462 = "Jugendherberge";
        V11_1463 = "Hütte mit Übernachtungsmöglichkeit";
        V11_1468 = "Beherbergung (allgemein)";
        V11_1471 = "Gaststätte";
        V11_1472 = "Raststätte an Autobahn oder Fernstraße";
        V11_1473 = "Hütte ohne Übernachtungsmöglichkeit";
        V11_1474 = "Kantine";
        V11_1478 = "Restauration (allgemein)";
        V11_1481 = "Festsaal";
        V11_1482 = "Kino";
        V11_1483 = "Kegelhalle, Bowlinghalle";
        V11_1484 = "Spielkasino";
        V11_1488 = "Vergnügungsstätte (allgemein)";
        V11_1701 = "Gebäude für Gewerbe und Industrie (allgemein)";
        V11_1711 = "Fabrik";
        V11_1721 = "Werkstatt";
        V11_1731 = "Tankstelle";
        V11_1741 = "Kühlhaus";
        V11_1742 = "Speicher (soweit nicht OS 2725, 3931)";
        V11_1743 = "Lagerhalle";
        V11_1748 = "Lagerung (allgemein)";
        V11_1751 = "Transportgebäude";
        V11_1761 = "Forschungsgebäude";
        V11_1771 = "Bergwerk, in Betrieb";
        V11_1772 = "Bergwerk, außer Betrieb";
        V11_1773 = "Bergwerk, vorübergehend stillgelegt";
        V11_1774 = "Gradierwerk, Saline (soweit nicht OS 3912)";
        V11_1778 = "Grundstoff (allgemein)";
        V11_1781 = "Betriebliche Sozialeinrichtung (Gebäude)";
        V11_1911 = "Windmühle";
        V11_1913 = "Wassermühle, Schöpfwerk";
        V11_2101 = "Gemischt genutztes Gebäude mit Wohnungen (allgemein)";
        V11_2121 = "Wohngebäude mit Handel und Dienstleistungen";
        V11_2131 = "Wohngebäude mit Gewerbe und Industrie";
        V11_2141 = "Öffentliches Gebäude mit Wohnungen";
        V11_2301 = "Gebäude für Verkehr (allgemein)";
        V11_2311 = "Straßenmeisterei";
        V11_2312 = "Wartehalle";
        V11_2313 = "Fahrzeughalle";
        V11_2318 = "Straßenverkehrsgebäude (allgemein)";
        V11_2321 = "Bahnwärterhaus";
        V11_2322 = "Lokschuppen, Wagenhalle";
        V11_2323 = "Stellwerk, Blockstellengebäude";
        V11_2324 = "Güterbahnhofsgebäude";
        V11_2328 = "Schienenverkehrsgebäude (allgemein)";
        V11_2332 = "Flugzeughalle";
        V11_2338 = "Gebäude für Luftfahrt (allgemein)";
        V11_2341 = "Werft";
        V11_2342 = "Dock";
        V11_2343 = "Schleuse";
        V11_2344 = "Bootshaus";
        V11_2348 = "Schiffahrtsgebäude (allgemein)";
        V11_2351 = "Spannwerk";
        V11_2358 = "Gebäude für Seilbahn (allgemein)";
        V11_2361 = "Parkhaus";
        V11_2362 = "Parkdeck";
        V11_2363 = "Tiefgarage";
        V11_2364 = "Sammelgarage";
        V11_2365 = "Doppelgarage";
        V11_2366 = "Einzelgarage";
        V11_2367 = "Überdachter Stellplatz (soweit nicht Folie 082, OS 5315)";
        V11_2368 = "Gebäude für Parken (allgemein)";
        V11_2501 = "Gebäude für Versorgung (allgemein)";
        V11_2511 = "Wasserwerk";
        V11_2512 = "Pumpwerk";
        V11_2514 = "Wasserturm";
        V11_2515 = "Wasserbehälter";
        V11_2518 = "Gebäude für Wasserversorgung (allgemein)";
        V11_2521 = "Elektrizitätswerk";
        V11_2522 = "Umspannwerk";
        V11_2523 = "Umformer (soweit nicht in Folie 065/066, OS 3447)";
        V11_2528 = "Gebäude für Elektrizitätsversorgung (allgemein)";
        V11_2541 = "Sendeturm, Fernmeldeturm";
        V11_2548 = "Gebäude für Funk- und Fernmeldewesen (allgemein)";
        V11_2551 = "Öltank";
        V11_2561 = "Oberirdisches Gebäude an unterirdischen Leitungen";
        V11_2571 = "Gaswerk";
        V11_2572 = "Gasometer";
        V11_2581 = "Heizwerk";
        V11_2591 = "Pumpwerk (nicht für Wasserversorgung)";
        V11_2601 = "Gebäude für Entsorgung (allgemein)";
        V11_2611 = "Kläranlage";
        V11_2612 = "Bedürfnisanstalt";
        V11_2619 = "Abwasserbeseitigung (soweit nicht OS 2611-2617)";
        V11_2621 = "Abfall (Lagergebäude)";
        V11_2622 = "Abfallverbrennungsanlage";
        V11_2623 = "Betriebsgebäude einer Abfalldeponie";
        V11_2628 = "Gebäude für Abfallbeseitigung (allgemein)";
        V11_2701 = "Gebäude für Land- und Forstwirtschaft (allgemein)";
        V11_2711 = "Landwirtschaftliches Wohngebäude";
        V11_2721 = "Scheune";
        V11_2723 = "Schuppen";
        V11_2724 = "Stall";
        V11_2725 = "Futtersilo (soweit nicht OS 1742, 3931)";
        V11_2726 = "Scheune und Stall";
        V11_2727 = "Gebäude für Tiergroßhaltung";
        V11_2728 = "Landwirtschaftliches Betriebsgebäude (allgemein)";
        V11_2731 = "Landwirtschaftliches Wohn- und Betriebsgebäude";
        V11_2736 = "Forsthaus";
        V11_2737 = "Jagdhaus, Jagdhütte";
        V11_2738 = "Landwirtschaftliches Wohn- und Betriebsgebäude (allgemein)";
        V11_2741 = "Gewächshaus, Treibhaus";
        V11_2742 = "Auf Schienen verschiebbares Gewächshaus";
        V11_2748 = "Gewächshaus (allgemein)";
        V11_2801 = "Gebäude für Erholung (allgemein)";
        V11_2811 = "Sporthalle";
        V11_2812 = "Sportplatzgebäude";
        V11_2818 = "Gebäude für Sport (allgemein)";
        V11_2821 = "Hallenbad";
        V11_2822 = "Gebäude der Freibadanlage";
        V11_2828 = "Badegebäude (allgemein)";
        V11_2831 = "Tribüne";
        V11_2841 = "Badegebäude für medizinische Zwecke";
        V11_2842 = "Sanatorium";
        V11_2848 = "Kurgebäude (allgemein)";
        V11_2851 = "Campingplatzgebäude";
        V11_2861 = "Ferienhaus";
        V11_2862 = "Wochenendhaus";
        V11_2863 = "Gartenhaus";
        V11_2868 = "Freizeithaus (allgemein)";
        V11_2871 = "Empfangsgebäude";
        V11_2872 = "Aquarium, Terrarium";
        V11_2873 = "Tierschauhaus";
        V11_2874 = "Stall";
        V11_2878 = "Gebäude für Zoologie (allgemein)";
        V11_2881 = "Empfangsgebäude";
        V11_2882 = "Gewächshaus";
        V11_2883 = "Pflanzenschauhaus";
        V11_2888 = "Gebäude für Botanik (allgemein)";
        V11_2891 = "Aussichtsturm";
        V11_2894 = "Schutzhütte";
        V11_2921 = "Ungenutztes Gebäude";
        V31001_1000 = "Wohngebäude";
        V31001_1010 = "Wohnhaus";
        V31001_1020 = "Wohnheim";
        V31001_1021 = "Kinderheim";
        V31001_1022 = "Seniorenheim";
        V31001_1023 = "Schwesternwohnheim";
        V31001_1024 = "Studenten-, Schülerwohnheim";
        V31001_1025 = "Schullandheim";
        V31001_1100 = "Gemischt genutztes Gebäude mit Wohnen";
        V31001_1110 = "Wohngebäude mit Gemeinbedarf";
        V31001_1120 = "Wohngebäude mit Handel und Dienstleistungen";
        V31001_1121 = "Wohn- und Verwaltungsgebäude";
        V31001_1122 = "Wohn- und Bürogebäude";
        V31001_1123 = "Wohn- und Geschäftsgebäude";
        V31001_1130 = "Wohngebäude mit Gewerbe und Industrie";
        V31001_1131 = "Wohn- und Betriebsgebäude";
        V31001_1210 = "Land- und forstwirtschaftliches Wohngebäude";
        V31001_1220 = "Land- und forstwirtschaftliches Wohn- und Betriebsgebäude";
        V31001_1221 = "Bauernhaus";
        V31001_1222 = "Wohn- und Wirtschaftsgebäude";
        V31001_1223 = "Forsthaus";
        V31001_1310 = "Gebäude zur Freizeitgestaltung";
        V31001_1311 = "Ferienhaus";
        V31001_1312 = "Wochenendhaus";
        V31001_1313 = "Gartenhaus";
        V31001_2000 = "Gebäude für Wirtschaft oder Gewerbe";
        V31001_2010 = "Gebäude für Handel und Dienstleistungen";
        V31001_2020 = "Bürogebäude";
        V31001_2030 = "Kreditinstitut";
        V31001_2040 = "Versicherung";
        V31001_2050 = "Geschäftsgebäude";
        V31001_2051 = "Kaufhaus";
        V31001_2052 = "Einkaufszentrum";
        V31001_2053 = "Markthalle";
        V31001_2054 = "Laden";
        V31001_2055 = "Kiosk";
        V31001_2056 = "Apotheke";
        V31001_2060 = "Messehalle";
        V31001_2070 = "Gebäude für Beherbergung";
        V31001_2071 = "Hotel, Motel, Pension";
        V31001_2072 = "Jugendherberge";
        V31001_2073 = "Hütte (mit Übernachtungsmöglichkeit)";
        V31001_2074 = "Campingplatzgebäude";
        V31001_2080 = "Gebäude für Bewirtung";
        V31001_2081 = "Gaststätte, Restaurant";
        V31001_2082 = "Hütte (ohne Übernachtungsmöglichkeit)";
        V31001_2083 = "Kantine";
        V31001_2090 = "Freizeit- und Vergnügungsstätte";
        V31001_2091 = "Festsaal";
        V31001_2092 = "Kino";
        V31001_2093 = "Kegel-, Bowlinghalle";
        V31001_2094 = "Spielkasino";
        V31001_2100 = "Gebäude für Gewerbe und Industrie";
        V31001_2110 = "Produktionsgebäude";
        V31001_2111 = "Fabrik";
        V31001_2112 = "Betriebsgebäude";
        V31001_2113 = "Brauerei";
        V31001_2114 = "Brennerei";
        V31001_2120 = "Werkstatt";
        V31001_2121 = "Sägewerk";
        V31001_2130 = "Tankstelle";
        V31001_2131 = "Waschstraße, Waschanlage, Waschhalle";
        V31001_2140 = "Gebäude für Vorratshaltung";
        V31001_2141 = "Kühlhaus";
        V31001_2142 = "Speichergebäude";
        V31001_2143 = "Lagerhalle, Lagerschuppen, Lagerhaus";
        V31001_2150 = "Speditionsgebäude";
        V31001_2160 = "Gebäude für Forschungszwecke";
        V31001_2170 = "Gebäude für Grundstoffgewinnung";
        V31001_2171 = "Bergwerk";
        V31001_2172 = "Saline";
        V31001_2180 = "Gebäude für betriebliche Sozialeinrichtung";
        V31001_2200 = "Sonstiges Gebäude für Gewerbe und Industrie";
        V31001_2210 = "Mühle";
        V31001_2211 = "Windmühle";
        V31001_2212 = "Wassermühle";
        V31001_2213 = "Schöpfwerk";
        V31001_2220 = "Wetterstation";
        V31001_2310 = "Gebäude für Handel und Dienstleistung mit Wohnen";
        V31001_2320 = "Gebäude für Gewerbe und Industrie mit Wohnen";
        V31001_2400 = "Betriebsgebäude zu Verkehrsanlagen (allgemein)";
        V31001_2410 = "Betriebsgebäude für Straßenverkehr";
        V31001_2411 = "Straßenmeisterei";
        V31001_2412 = "Wartehalle";
        V31001_2420 = "Betriebsgebäude für Schienenverkehr";
        V31001_2421 = "Bahnwärterhaus";
        V31001_2422 = "Lokschuppen, Wagenhalle";
        V31001_2423 = "Stellwerk, Blockstelle";
        V31001_2424 = "Betriebsgebäude des Güterbahnhofs";
        V31001_2430 = "Betriebsgebäude für Flugverkehr";
        V31001_2431 = "Flugzeughalle";
        V31001_2440 = "Betriebsgebäude für Schiffsverkehr";
        V31001_2441 = "Werft (Halle)";
        V31001_2442 = "Dock (Halle)";
        V31001_2443 = "Betriebsgebäude zur Schleuse";
        V31001_2444 = "Bootshaus";
        V31001_2450 = "Betriebsgebäude zur Seilbahn";
        V31001_2451 = "Spannwerk zur Drahtseilbahn";
        V31001_2460 = "Gebäude zum Parken";
        V31001_2461 = "Parkhaus";
        V31001_2462 = "Parkdeck";
        V31001_2463 = "Garage";
        V31001_2464 = "Fahrzeughalle";
        V31001_2465 = "Tiefgarage";
        V31001_2500 = "Gebäude zur Versorgung";
        V31001_2501 = "Gebäude zur Energieversorgung";
        V31001_2510 = "Gebäude zur Wasserversorgung";
        V31001_2511 = "Wasserwerk";
        V31001_2512 = "Pumpstation";
        V31001_2513 = "Wasserbehälter";
        V31001_2520 = "Gebäude zur Elektrizitätsversorgung";
        V31001_2521 = "Elektrizitätswerk";
        V31001_2522 = "Umspannwerk";
        V31001_2523 = "Umformer";
        V31001_2527 = "Reaktorgebäude";
        V31001_2528 = "Turbinenhaus";
        V31001_2529 = "Kesselhaus";
        V31001_2540 = "Gebäude für Fernmeldewesen";
        V31001_2560 = "Gebäude an unterirdischen Leitungen";
        V31001_2570 = "Gebäude zur Gasversorgung";
        V31001_2571 = "Gaswerk";
        V31001_2580 = "Heizwerk";
        V31001_2590 = "Gebäude zur Versorgungsanlage";
        V31001_2591 = "Pumpwerk (nicht für Wasserversorgung)";
        V31001_2600 = "Gebäude zur Entsorgung";
        V31001_2610 = "Gebäude zur Abwasserbeseitigung";
        V31001_2611 = "Gebäude der Kläranlage";
        V31001_2612 = "Toilette";
        V31001_2620 = "Gebäude zur Abfallbehandlung";
        V31001_2621 = "Müllbunker";
        V31001_2622 = "Gebäude zur Müllverbrennung";
        V31001_2623 = "Gebäude der Abfalldeponie";
        V31001_2700 = "Gebäude für Land- und Forstwirtschaft";
        V31001_2720 = "Land- und forstwirtschaftliches Betriebsgebäude";
        V31001_2721 = "Scheune";
        V31001_2723 = "Schuppen";
        V31001_2724 = "Stall";
        V31001_2726 = "Scheune und Stall";
        V31001_2727 = "Stall für Tiergroßhaltung";
        V31001_2728 = "Reithalle";
        V31001_2729 = "Wirtschaftsgebäude";
        V31001_2732 = "Almhütte";
        V31001_2735 = "Jagdhaus, Jagdhütte";
        V31001_2740 = "Treibhaus, Gewächshaus";
        V31001_2741 = "Treibhaus";
        V31001_2742 = "Gewächshaus, verschiebbar";
        V31001_3000 = "Gebäude für öffentliche Zwecke";
        V31001_3010 = "Verwaltungsgebäude";
        V31001_3011 = "Parlament";
        V31001_3012 = "Rathaus";
        V31001_3013 = "Post";
        V31001_3014 = "Zollamt";
        V31001_3015 = "Gericht";
        V31001_3016 = "Botschaft, Konsulat";
        V31001_3017 = "Kreisverwaltung";
        V31001_3018 = "Bezirksregierung";
        V31001_3019 = "Finanzamt";
        V31001_3020 = "Gebäude für Bildung und Forschung";
        V31001_3021 = "Allgemein bildende Schule";
        V31001_3022 = "Berufsbildende Schule";
        V31001_3023 = "Hochschulgebäude (Fachhochschule, Universität)";
        V31001_3024 = "Forschungsinstitut";
        V31001_3030 = "Gebäude für kulturelle Zwecke";
        V31001_3031 = "Schloss";
        V31001_3032 = "Theater, Oper";
        V31001_3033 = "Konzertgebäude";
        V31001_3034 = "Museum";
        V31001_3035 = "Rundfunk, Fernsehen";
        V31001_3036 = "Veranstaltungsgebäude";
        V31001_3037 = "Bibliothek, Bücherei";
        V31001_3038 = "Burg, Festung";
        V31001_3040 = "Gebäude für religiöse Zwecke";
        V31001_3041 = "Kirche";
        V31001_3042 = "Synagoge";
        V31001_3043 = "Kapelle";
        V31001_3044 = "Gemeindehaus";
        V31001_3045 = "Gotteshaus";
        V31001_3046 = "Moschee";
        V31001_3047 = "Tempel";
        V31001_3048 = "Kloster";
        V31001_3050 = "Gebäude für Gesundheitswesen";
        V31001_3051 = "Krankenhaus";
        V31001_3052 = "Heilanstalt, Pflegeanstalt, Pflegestation";
        V31001_3053 = "Ärztehaus, Poliklinik";
        V31001_3060 = "Gebäude für soziale Zwecke";
        V31001_3061 = "Jugendfreizeitheim";
        V31001_3062 = "Freizeit-, Vereinsheim, Dorfgemeinschafts-, Bürgerhaus";
        V31001_3063 = "Seniorenfreizeitstätte";
        V31001_3064 = "Obdachlosenheim";
        V31001_3065 = "Kinderkrippe, Kindergarten, Kindertagesstätte";
        V31001_3066 = "Asylbewerberheim";
        V31001_3070 = "Gebäude für Sicherheit und Ordnung";
        V31001_3071 = "Polizei";
        V31001_3072 = "Feuerwehr";
        V31001_3073 = "Kaserne";
        V31001_3074 = "Schutzbunker";
        V31001_3075 = "Justizvollzugsanstalt";
        V31001_3080 = "Friedhofsgebäude";
        V31001_3081 = "Trauerhalle";
        V31001_3082 = "Krematorium";
        V31001_3090 = "Empfangsgebäude";
        V31001_3091 = "Bahnhofsgebäude";
        V31001_3092 = "Flughafengebäude";
        V31001_3094 = "Gebäude zum U-Bahnhof";
        V31001_3095 = "Gebäude zum S-Bahnhof";
        V31001_3097 = "Gebäude zum Busbahnhof";
        V31001_3098 = "Empfangsgebäude Schifffahrt";
        V31001_3100 = "Gebäude für öffentliche Zwecke mit Wohnen";
        V31001_3200 = "Gebäude für Erholungszwecke";
        V31001_3210 = "Gebäude für Sportzwecke";
        V31001_3211 = "Sport-, Turnhalle";
        V31001_3212 = "Gebäude zum Sportplatz";
        V31001_3220 = "Badegebäude";
        V31001_3221 = "Hallenbad";
        V31001_3222 = "Gebäude im Freibad";
        V31001_3230 = "Gebäude im Stadion";
        V31001_3240 = "Gebäude für Kurbetrieb";
        V31001_3241 = "Badegebäude für medizinische Zwecke";
        V31001_3242 = "Sanatorium";
        V31001_3260 = "Gebäude im Zoo";
        V31001_3261 = "Empfangsgebäude des Zoos";
        V31001_3262 = "Aquarium, Terrarium, Voliere";
        V31001_3263 = "Tierschauhaus";
        V31001_3264 = "Stall im Zoo";
        V31001_3270 = "Gebäude im botanischen Garten";
        V31001_3271 = "Empfangsgebäude des botanischen Gartens";
        V31001_3272 = "Gewächshaus (Botanik)";
        V31001_3273 = "Pflanzenschauhaus";
        V31001_3280 = "Gebäude für andere Erholungseinrichtung";
        V31001_3281 = "Schutzhütte";
        V31001_3290 = "Touristisches Informationszentrum";
        V31001_9998 = "Nach Quellenlage nicht zu spezifizieren";
        V51001_1001 = "Wasserturm";
        V51001_1002 = "Kirchturm";
        V51001_1003 = "Aussichtsturm";
        V51001_1004 = "Kontrollturm";
        V51001_1005 = "Kühlturm";
        V51001_1006 = "Leuchtturm";
        V51001_1007 = "Feuerwachturm";
        V51001_1008 = "Sende-,Funkturm";
        V51001_1009 = "Stadt-,Torturm";
        V51001_1010 = "Förderturm";
        V51001_1011 = "Bohrturm";
        V51001_1012 = "Schloss-, Burgturm";
        V51001_9998 = "Nach Quellenlage nicht zu spezifizieren";
        V51001_9999 = "Sonstiges";
        V51002_1215 = "Biogasanlage";
        V51002_1220 = "Windrad";
        V51002_1230 = "Solarzellen";
        V51002_1250 = "Mast";
        V51002_1260 = "Funkmast";
        V51002_1280 = "Radioteleskop";
        V51002_1290 = "Schornstein";
        V51002_1330 = "Kran";
        V51002_1331 = "Drehkran";
        V51002_1332 = "Portalkran";
        V51002_1333 = "Laufkran";
        V51002_1350 = "Hochofen";
        V51002_1400 = "Umformer";
        V51002_9999 = "Sonstiges";
        V51003_1201 = "Silo";
        V51003_1205 = "Tank";
        V51003_1206 = "Gasometer";
        V51003_9999 = "Sonstiges";
        V51006_1430 = "Zuschauertribüne";
        V51006_1431 = "Zuschauertribüne, überdacht";
        V51006_1432 = "Zuschauertribüne, nicht überdacht";
        V51006_1440 = "Stadion";
        V51006_1470 = "Sprungschanze (Anlauf)";
        V51006_1490 = "Gradierwerk";
        V51006_9999 = "Sonstiges";
        V51007_1210 = "Wachturm";
        V51007_1400 = "Befestigung (Burgruine)";
        V51007_1500 = "Historische Mauer";
        V51007_1510 = "Stadtmauer";
        V51007_1520 = "Sonstige historische Mauer";
        V51007_9999 = "Sonstiges";
        V51009_1610 = "Überdachung";
        V51009_1611 = "Carport";
        V51009_1750 = "Denkmal";
        V51009_9999 = "Sonstiges";
    }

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
        /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
        ///
        /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
        pub ade_of_city_object: Vec<adv_lod1_2016_core::AdeOfCityObject>,
        /// `bldg:lod2MultiSurface`, 0..1.
        pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
        /// `bldg:lod3MultiSurface`, 0..1.
        pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
        /// `bldg:lod4MultiSurface`, 0..1.
        pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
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
        9 ade_of_city_object = item::<adv_lod1_2016_core::AdeOfCityObject>().many();
        10 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
        11 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
        12 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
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
                            &full.generalizes_to,
                            "generalizesTo",
                        )?;
                        bind::profile::require_absent(&full.opening, "opening")?;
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
                            ade_of_city_object: bind::profile::narrow::<
                                _,
                                Vec<adv_lod1_2016_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            lod2_multi_surface: full.lod2_multi_surface,
                            lod3_multi_surface: full.lod3_multi_surface,
                            lod4_multi_surface: full.lod4_multi_surface,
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
                ade_of_city_object: bind::profile::widen(self.ade_of_city_object),
                lod2_multi_surface: self.lod2_multi_surface,
                lod3_multi_surface: self.lod3_multi_surface,
                lod4_multi_surface: self.lod4_multi_surface,
                generalizes_to: Default::default(),
                opening: Default::default(),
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
        /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
        ///
        /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
        pub ade_of_city_object: Vec<adv_lod1_2016_core::AdeOfCityObject>,
        /// `bldg:class`, 0..1.
        pub class: Option<String>,
        /// `bldg:function`, 0..n.
        pub function: Vec<String>,
        /// `bldg:usage`, 0..n.
        pub usage: Vec<String>,
        /// `bldg:lod4Geometry`, 0..1.
        pub lod4_geometry: Option<bind::Property<gml31::Geometry>>,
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
        9 ade_of_city_object = item::<adv_lod1_2016_core::AdeOfCityObject>().many();
        10 class = element(ns::BLDG, "class").optional();
        11 function = element(ns::BLDG, "function").many();
        12 usage = element(ns::BLDG, "usage").many();
        13 lod4_geometry = element(ns::BLDG, "lod4Geometry").optional();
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
                            &full.generalizes_to,
                            "generalizesTo",
                        )?;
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
                            ade_of_city_object: bind::profile::narrow::<
                                _,
                                Vec<adv_lod1_2016_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            class: full.class,
                            function: full.function,
                            usage: full.usage,
                            lod4_geometry: full.lod4_geometry,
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
                ade_of_city_object: bind::profile::widen(self.ade_of_city_object),
                class: self.class,
                function: self.function,
                usage: self.usage,
                lod4_geometry: self.lod4_geometry,
                generalizes_to: Default::default(),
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
        /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
        ///
        /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
        pub ade_of_city_object: Vec<adv_lod1_2016_core::AdeOfCityObject>,
        /// `bldg:lod2MultiSurface`, 0..1.
        pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
        /// `bldg:lod3MultiSurface`, 0..1.
        pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
        /// `bldg:lod4MultiSurface`, 0..1.
        pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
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
        9 ade_of_city_object = item::<adv_lod1_2016_core::AdeOfCityObject>().many();
        10 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
        11 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
        12 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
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
                            &full.generalizes_to,
                            "generalizesTo",
                        )?;
                        bind::profile::require_absent(&full.opening, "opening")?;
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
                            ade_of_city_object: bind::profile::narrow::<
                                _,
                                Vec<adv_lod1_2016_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            lod2_multi_surface: full.lod2_multi_surface,
                            lod3_multi_surface: full.lod3_multi_surface,
                            lod4_multi_surface: full.lod4_multi_surface,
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
                ade_of_city_object: bind::profile::widen(self.ade_of_city_object),
                lod2_multi_surface: self.lod2_multi_surface,
                lod3_multi_surface: self.lod3_multi_surface,
                lod4_multi_surface: self.lod4_multi_surface,
                generalizes_to: Default::default(),
                opening: Default::default(),
                ade_of_boundary_surface: Default::default(),
                ade_of_interior_wall_surface: Default::default(),
                extras: self.extras,
            }
        }
    }

    bind::restricts!(InteriorWallSurface: building::InteriorWallSurface);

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
        /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
        ///
        /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
        pub ade_of_city_object: Vec<adv_lod1_2016_core::AdeOfCityObject>,
        /// `bldg:lod2MultiSurface`, 0..1.
        pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
        /// `bldg:lod3MultiSurface`, 0..1.
        pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
        /// `bldg:lod4MultiSurface`, 0..1.
        pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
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
        9 ade_of_city_object = item::<adv_lod1_2016_core::AdeOfCityObject>().many();
        10 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
        11 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
        12 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
    }

    bind::restricted_element!(RoofSurface = element(ns::BLDG, "RoofSurface"));

    impl bind::profile::Restricts<building::RoofSurface> for RoofSurface {
        fn narrow(full: building::RoofSurface) -> ::core::result::Result<Self, bind::Error> {
            bind::profile::Place::of(&full)
                .narrow(
                    "RoofSurface",
                    || {
                        bind::profile::require_absent(
                            &full.generalizes_to,
                            "generalizesTo",
                        )?;
                        bind::profile::require_absent(&full.opening, "opening")?;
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
                            ade_of_city_object: bind::profile::narrow::<
                                _,
                                Vec<adv_lod1_2016_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            lod2_multi_surface: full.lod2_multi_surface,
                            lod3_multi_surface: full.lod3_multi_surface,
                            lod4_multi_surface: full.lod4_multi_surface,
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
                ade_of_city_object: bind::profile::widen(self.ade_of_city_object),
                lod2_multi_surface: self.lod2_multi_surface,
                lod3_multi_surface: self.lod3_multi_surface,
                lod4_multi_surface: self.lod4_multi_surface,
                generalizes_to: Default::default(),
                opening: Default::default(),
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
        /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
        ///
        /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
        pub ade_of_city_object: Vec<adv_lod1_2016_core::AdeOfCityObject>,
        /// `bldg:class`, 0..1.
        pub class: Option<String>,
        /// `bldg:function`, 0..n.
        pub function: Vec<String>,
        /// `bldg:usage`, 0..n.
        pub usage: Vec<String>,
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
        9 ade_of_city_object = item::<adv_lod1_2016_core::AdeOfCityObject>().many();
        10 class = element(ns::BLDG, "class").optional();
        11 function = element(ns::BLDG, "function").many();
        12 usage = element(ns::BLDG, "usage").many();
        13 lod4_solid = element(ns::BLDG, "lod4Solid").optional();
        14 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
        15 interior_furniture = element(ns::BLDG, "interiorFurniture").many();
        16 room_installation = element(ns::BLDG, "roomInstallation").many();
    }

    bind::restricted_element!(Room = element(ns::BLDG, "Room"));

    impl bind::profile::Restricts<building::Room> for Room {
        fn narrow(full: building::Room) -> ::core::result::Result<Self, bind::Error> {
            bind::profile::Place::of(&full)
                .narrow(
                    "Room",
                    || {
                        bind::profile::require_absent(
                            &full.generalizes_to,
                            "generalizesTo",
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
                            ade_of_city_object: bind::profile::narrow::<
                                _,
                                Vec<adv_lod1_2016_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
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
                ade_of_city_object: bind::profile::widen(self.ade_of_city_object),
                class: self.class,
                function: self.function,
                usage: self.usage,
                lod4_solid: self.lod4_solid,
                lod4_multi_surface: self.lod4_multi_surface,
                interior_furniture: bind::profile::widen(self.interior_furniture),
                room_installation: bind::profile::widen(self.room_installation),
                generalizes_to: Default::default(),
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
        /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
        ///
        /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
        pub ade_of_city_object: Vec<adv_lod1_2016_core::AdeOfCityObject>,
        /// `bldg:lod2MultiSurface`, 0..1.
        pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
        /// `bldg:lod3MultiSurface`, 0..1.
        pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
        /// `bldg:lod4MultiSurface`, 0..1.
        pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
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
        9 ade_of_city_object = item::<adv_lod1_2016_core::AdeOfCityObject>().many();
        10 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
        11 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
        12 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
    }

    bind::restricted_element!(WallSurface = element(ns::BLDG, "WallSurface"));

    impl bind::profile::Restricts<building::WallSurface> for WallSurface {
        fn narrow(full: building::WallSurface) -> ::core::result::Result<Self, bind::Error> {
            bind::profile::Place::of(&full)
                .narrow(
                    "WallSurface",
                    || {
                        bind::profile::require_absent(
                            &full.generalizes_to,
                            "generalizesTo",
                        )?;
                        bind::profile::require_absent(&full.opening, "opening")?;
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
                            ade_of_city_object: bind::profile::narrow::<
                                _,
                                Vec<adv_lod1_2016_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            lod2_multi_surface: full.lod2_multi_surface,
                            lod3_multi_surface: full.lod3_multi_surface,
                            lod4_multi_surface: full.lod4_multi_surface,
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
                ade_of_city_object: bind::profile::widen(self.ade_of_city_object),
                lod2_multi_surface: self.lod2_multi_surface,
                lod3_multi_surface: self.lod3_multi_surface,
                lod4_multi_surface: self.lod4_multi_surface,
                generalizes_to: Default::default(),
                opening: Default::default(),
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
        /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
        ///
        /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
        pub ade_of_city_object: Vec<adv_lod1_2016_core::AdeOfCityObject>,
        /// `bldg:lod3MultiSurface`, 0..1.
        pub lod3_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
        /// `bldg:lod4MultiSurface`, 0..1.
        pub lod4_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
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
        9 ade_of_city_object = item::<adv_lod1_2016_core::AdeOfCityObject>().many();
        10 lod3_multi_surface = element(ns::BLDG, "lod3MultiSurface").optional();
        11 lod4_multi_surface = element(ns::BLDG, "lod4MultiSurface").optional();
    }

    bind::restricted_element!(Window = element(ns::BLDG, "Window"));

    impl bind::profile::Restricts<building::Window> for Window {
        fn narrow(full: building::Window) -> ::core::result::Result<Self, bind::Error> {
            bind::profile::Place::of(&full)
                .narrow(
                    "Window",
                    || {
                        bind::profile::require_absent(
                            &full.generalizes_to,
                            "generalizesTo",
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
                            ade_of_city_object: bind::profile::narrow::<
                                _,
                                Vec<adv_lod1_2016_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            lod3_multi_surface: full.lod3_multi_surface,
                            lod4_multi_surface: full.lod4_multi_surface,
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
                ade_of_city_object: bind::profile::widen(self.ade_of_city_object),
                lod3_multi_surface: self.lod3_multi_surface,
                lod4_multi_surface: self.lod4_multi_surface,
                generalizes_to: Default::default(),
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
    ClosureSurface, Door, FloorSurface, Function, GroundSurface, IntBuildingInstallation,
    InteriorWallSurface, RoofSurface, Room, WallSurface, Window,
};
