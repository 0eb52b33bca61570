// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! AdV LoD2, today's edition (reconstructed).

/// The profile's types of `http://www.opengis.net/citygml/1.0`.
pub mod core {
    use crate::bind;
    use crate::adv::lod2::appearance;
    use crate::adv::lod2::building;
    use crate::adv::lod2::city_object_group;
    use crate::v1::core;
    #[cfg(feature = "generics")]
    use crate::v1::generics;
    use crate::gml31;
    use crate::xal2;

    #[allow(dead_code)]
    mod ns {
        pub const APP: &str = "http://www.opengis.net/citygml/appearance/1.0";
        pub const BLDG: &str = "http://www.opengis.net/citygml/building/1.0";
        pub const CORE: &str = "http://www.opengis.net/citygml/1.0";
        pub const GEN: &str = "http://www.opengis.net/citygml/generics/1.0";
        pub const GML: &str = "http://www.opengis.net/gml";
        pub const GRP: &str = "http://www.opengis.net/citygml/cityobjectgroup/1.0";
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
        /// `app:appearance`.
        Appearance(Box<appearance::AppearanceProperty>),
        /// `gen:stringAttribute`.
        StringAttribute(Box<generics::StringAttribute>),
    }

    bind::choice! {
        AdeOfCityObject, blank Appearance;
        0 Appearance = element(ns::APP, "appearance");
        1 StringAttribute = element(ns::GEN, "stringAttribute");
    }

    bind::variants_from! { AdeOfCityObject; StringAttribute = generics::StringAttribute; }

    impl bind::profile::Restricts<core::AdeOfCityObject> for AdeOfCityObject {
        fn narrow(full: core::AdeOfCityObject) -> ::core::result::Result<Self, bind::Error> {
            match full {
                core::AdeOfCityObject::Appearance(inner) => {
                    Ok(Self::Appearance(bind::profile::narrow(inner)?))
                }
                core::AdeOfCityObject::StringAttribute(inner) => {
                    Ok(Self::StringAttribute(inner))
                }
                #[allow(unreachable_patterns)]
                other => Err(bind::profile::forbidden_variant(&other)),
            }
        }
        fn widen(self) -> core::AdeOfCityObject {
            match self {
                Self::Appearance(inner) => {
                    core::AdeOfCityObject::Appearance(bind::profile::widen(inner))
                }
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
        /// `bldg:ClosureSurface`.
        ClosureSurface(Box<building::ClosureSurface>),
        /// `bldg:Door`.
        Door(Box<building::Door>),
        /// `bldg:GroundSurface`.
        GroundSurface(Box<building::GroundSurface>),
        /// `bldg:IntBuildingInstallation`.
        IntBuildingInstallation(Box<building::IntBuildingInstallation>),
        /// `bldg:RoofSurface`.
        RoofSurface(Box<building::RoofSurface>),
        /// `bldg:Room`.
        Room(Box<building::Room>),
        /// `bldg:WallSurface`.
        WallSurface(Box<building::WallSurface>),
        /// `bldg:Window`.
        Window(Box<building::Window>),
        /// `grp:CityObjectGroup`.
        CityObjectGroup(Box<city_object_group::CityObjectGroup>),
    }

    bind::choice! {
        CityObject, blank Building;
        0 Building = element(ns::BLDG, "Building");
        1 BuildingFurniture = element(ns::BLDG, "BuildingFurniture");
        2 BuildingInstallation = element(ns::BLDG, "BuildingInstallation");
        3 BuildingPart = element(ns::BLDG, "BuildingPart");
        4 ClosureSurface = element(ns::BLDG, "ClosureSurface");
        5 Door = element(ns::BLDG, "Door");
        6 GroundSurface = element(ns::BLDG, "GroundSurface");
        7 IntBuildingInstallation = element(ns::BLDG, "IntBuildingInstallation");
        8 RoofSurface = element(ns::BLDG, "RoofSurface");
        9 Room = element(ns::BLDG, "Room");
        10 WallSurface = element(ns::BLDG, "WallSurface");
        11 Window = element(ns::BLDG, "Window");
        12 CityObjectGroup = element(ns::GRP, "CityObjectGroup");
    }

    bind::variants_from! {
        CityObject;
        Building = building::Building;
        BuildingFurniture = building::BuildingFurniture;
        BuildingInstallation = building::BuildingInstallation;
        BuildingPart = building::BuildingPart;
        ClosureSurface = building::ClosureSurface;
        Door = building::Door;
        GroundSurface = building::GroundSurface;
        IntBuildingInstallation = building::IntBuildingInstallation;
        RoofSurface = building::RoofSurface;
        Room = building::Room;
        WallSurface = building::WallSurface;
        Window = building::Window;
        CityObjectGroup = city_object_group::CityObjectGroup;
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
                core::CityObject::ClosureSurface(inner) => {
                    Ok(Self::ClosureSurface(bind::profile::narrow(inner)?))
                }
                core::CityObject::Door(inner) => {
                    Ok(Self::Door(bind::profile::narrow(inner)?))
                }
                core::CityObject::GroundSurface(inner) => {
                    Ok(Self::GroundSurface(bind::profile::narrow(inner)?))
                }
                core::CityObject::IntBuildingInstallation(inner) => {
                    Ok(Self::IntBuildingInstallation(bind::profile::narrow(inner)?))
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
                core::CityObject::CityObjectGroup(inner) => {
                    Ok(Self::CityObjectGroup(bind::profile::narrow(inner)?))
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
                Self::ClosureSurface(inner) => {
                    core::CityObject::ClosureSurface(bind::profile::widen(inner))
                }
                Self::Door(inner) => core::CityObject::Door(bind::profile::widen(inner)),
                Self::GroundSurface(inner) => {
                    core::CityObject::GroundSurface(bind::profile::widen(inner))
                }
                Self::IntBuildingInstallation(inner) => {
                    core::CityObject::IntBuildingInstallation(bind::profile::widen(inner))
                }
                Self::RoofSurface(inner) => {
                    core::CityObject::RoofSurface(bind::profile::widen(inner))
                }
                Self::Room(inner) => core::CityObject::Room(bind::profile::widen(inner)),
                Self::WallSurface(inner) => {
                    core::CityObject::WallSurface(bind::profile::widen(inner))
                }
                Self::Window(inner) => core::CityObject::Window(bind::profile::widen(inner)),
                Self::CityObjectGroup(inner) => {
                    core::CityObject::CityObjectGroup(bind::profile::widen(inner))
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
        /// `app:appearanceMember`.
        AppearanceMember(Box<appearance::AppearanceProperty>),
    }

    bind::choice! {
        FeatureMember, blank FeatureMember;
        0 FeatureMember = element(ns::GML, "featureMember");
        1 CityObjectMember = element(ns::CORE, "cityObjectMember");
        2 AppearanceMember = element(ns::APP, "appearanceMember");
    }

    impl bind::profile::Restricts<core::FeatureMember> for FeatureMember {
        fn narrow(full: core::FeatureMember) -> ::core::result::Result<Self, bind::Error> {
            match full {
                core::FeatureMember::FeatureMember(inner) => Ok(Self::FeatureMember(inner)),
                core::FeatureMember::CityObjectMember(inner) => {
                    Ok(Self::CityObjectMember(bind::profile::narrow(inner)?))
                }
                core::FeatureMember::AppearanceMember(inner) => {
                    Ok(Self::AppearanceMember(bind::profile::narrow(inner)?))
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
                Self::AppearanceMember(inner) => {
                    core::FeatureMember::AppearanceMember(bind::profile::widen(inner))
                }
            }
        }
    }

    bind::restricts!(FeatureMember: core::FeatureMember);
}

pub use self::core::{Address, AdeOfCityObject, CityModel, CityObject, FeatureMember};

/// The profile's types of `http://www.opengis.net/citygml/appearance/1.0`.
pub mod appearance {
    use crate::bind;
    #[cfg(feature = "appearance")]
    use crate::v1::appearance;
    use crate::gml31;

    #[allow(dead_code)]
    mod ns {
        pub const APP: &str = "http://www.opengis.net/citygml/appearance/1.0";
        pub const GML: &str = "http://www.opengis.net/gml";
        pub const XLINK: &str = "http://www.w3.org/1999/xlink";
    }

    /// The type `app:AppearanceType`, which extends `gml:AbstractFeatureType`. As the profile allows it.
    #[derive(Clone, PartialEq)]
    #[derive(Default)]
    pub struct Appearance {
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
        /// `app:theme`, 0..1.
        pub theme: Option<String>,
        /// `app:surfaceDataMember`, 0..n.
        pub surface_data_member: Vec<bind::Property<SurfaceData>>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    bind::object! {
        Appearance in ns::APP, Restricted as Feature, extras;
        0 meta_data_property = element(ns::GML, "metaDataProperty").many();
        1 description = element(ns::GML, "description").optional();
        2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
        3 id = attribute(ns::GML, "id").optional().with(ID);
        4 bounded_by = element(ns::GML, "boundedBy").optional();
        5 location = item::<gml31::Location>().optional();
        6 theme = element(ns::APP, "theme").optional();
        7 surface_data_member = element(ns::APP, "surfaceDataMember").many();
    }

    impl bind::profile::Restricts<appearance::Appearance> for Appearance {
        fn narrow(
            full: appearance::Appearance,
        ) -> ::core::result::Result<Self, bind::Error> {
            bind::profile::Place::of(&full)
                .narrow(
                    "Appearance",
                    || {
                        bind::profile::require_absent(
                            &full.ade_of_appearance,
                            "_GenericApplicationPropertyOfAppearance",
                        )?;
                        Ok(Self {
                            meta_data_property: full.meta_data_property,
                            description: full.description,
                            name: full.name,
                            id: full.id,
                            bounded_by: full.bounded_by,
                            location: full.location,
                            theme: full.theme,
                            surface_data_member: bind::profile::narrow::<
                                _,
                                Vec<bind::Property<SurfaceData>>,
                            >(full.surface_data_member)?,
                            extras: bind::profile::require_plain(full.extras)?,
                        })
                    },
                )
        }
        fn widen(self) -> appearance::Appearance {
            appearance::Appearance {
                meta_data_property: self.meta_data_property,
                description: self.description,
                name: self.name,
                id: self.id,
                bounded_by: self.bounded_by,
                location: self.location,
                theme: self.theme,
                surface_data_member: bind::profile::widen(self.surface_data_member),
                ade_of_appearance: Default::default(),
                extras: self.extras,
            }
        }
    }

    bind::restricts!(Appearance: appearance::Appearance);

    /// The type `app:AppearancePropertyType`, which extends `gml:FeaturePropertyType`. As the profile allows it.
    #[derive(Clone, PartialEq)]
    #[derive(Default)]
    pub struct AppearanceProperty {
        /// The substitution group of `gml:_Feature`, 0..1.
        pub feature: Option<gml31::Feature>,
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
        /// The attribute `gml:remoteSchema`, 0..1.
        pub remote_schema: Option<String>,
        /// `app:Appearance`, 0..1.
        pub appearance: Option<Box<Appearance>>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    bind::object! {
        AppearanceProperty in ns::APP, Restricted as Property, extras;
        0 feature = item::<gml31::Feature>().optional();
        1 type_ = attribute(ns::XLINK, "type").optional();
        2 href = attribute(ns::XLINK, "href").optional().with(URI);
        3 role = attribute(ns::XLINK, "role").optional().with(URI);
        4 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
        5 title = attribute(ns::XLINK, "title").optional();
        6 show = attribute(ns::XLINK, "show").optional();
        7 actuate = attribute(ns::XLINK, "actuate").optional();
        8 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
        9 appearance = element(ns::APP, "Appearance").optional();
    }

    impl bind::profile::Restricts<appearance::AppearanceProperty> for AppearanceProperty {
        fn narrow(
            full: appearance::AppearanceProperty,
        ) -> ::core::result::Result<Self, bind::Error> {
            bind::profile::Place::of(&full)
                .narrow(
                    "AppearanceProperty",
                    || {
                        Ok(Self {
                            feature: full.feature,
                            type_: full.type_,
                            href: full.href,
                            role: full.role,
                            arcrole: full.arcrole,
                            title: full.title,
                            show: full.show,
                            actuate: full.actuate,
                            remote_schema: full.remote_schema,
                            appearance: bind::profile::narrow::<
                                _,
                                Option<Box<Appearance>>,
                            >(full.appearance)?,
                            extras: bind::profile::require_plain(full.extras)?,
                        })
                    },
                )
        }
        fn widen(self) -> appearance::AppearanceProperty {
            appearance::AppearanceProperty {
                feature: self.feature,
                type_: self.type_,
                href: self.href,
                role: self.role,
                arcrole: self.arcrole,
                title: self.title,
                show: self.show,
                actuate: self.actuate,
                remote_schema: self.remote_schema,
                appearance: bind::profile::widen(self.appearance),
                extras: self.extras,
            }
        }
    }

    bind::restricts!(AppearanceProperty: appearance::AppearanceProperty);

    /// The element `app:GeoreferencedTexture`, of the type `app:GeoreferencedTextureType`, which extends `app:AbstractTextureType`. As the profile allows it.
    #[derive(Clone, PartialEq)]
    pub struct GeoreferencedTexture {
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
        /// `app:isFront`, 0..1; default `true`.
        pub is_front: Option<bool>,
        /// `app:imageURI`, 1.
        pub image_uri: String,
        /// `app:mimeType`, 0..1.
        pub mime_type: Option<String>,
        /// `app:textureType`, 0..1.
        pub texture_type: Option<appearance::TextureType>,
        /// `app:wrapMode`, 0..1.
        pub wrap_mode: Option<appearance::WrapMode>,
        /// `app:borderColor`, 0..1.
        pub border_color: Option<Vec<f64>>,
        /// `app:preferWorldFile`, 0..1; default `true`.
        pub prefer_world_file: Option<bool>,
        /// `app:referencePoint`, 0..1.
        pub reference_point: Option<bind::Property<gml31::Point>>,
        /// `app:orientation`, 0..1.
        pub orientation: Option<Vec<f64>>,
        /// `app:target`, 0..n.
        pub target: Vec<String>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl GeoreferencedTexture {
        /// Takes what is required, and leaves the rest out.
        pub fn new(image_uri: impl Into<String>) -> Self {
            Self {
                image_uri: image_uri.into(),
                meta_data_property: Default::default(),
                description: Default::default(),
                name: Default::default(),
                id: Default::default(),
                bounded_by: Default::default(),
                location: Default::default(),
                is_front: Default::default(),
                mime_type: Default::default(),
                texture_type: Default::default(),
                wrap_mode: Default::default(),
                border_color: Default::default(),
                prefer_world_file: Default::default(),
                reference_point: Default::default(),
                orientation: Default::default(),
                target: Default::default(),
                extras: Default::default(),
            }
        }
    }

    bind::object! {
        GeoreferencedTexture in ns::APP, Restricted as SurfaceData, extras;
        0 meta_data_property = element(ns::GML, "metaDataProperty").many();
        1 description = element(ns::GML, "description").optional();
        2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
        3 id = attribute(ns::GML, "id").optional().with(ID);
        4 bounded_by = element(ns::GML, "boundedBy").optional();
        5 location = item::<gml31::Location>().optional();
        6 is_front = element(ns::APP, "isFront").optional().with(&rare(Some("true"), &[], &[]));
        7 image_uri = element(ns::APP, "imageURI").with(URI);
        8 mime_type = element(ns::APP, "mimeType").optional();
        9 texture_type = element(ns::APP, "textureType").optional();
        10 wrap_mode = element(ns::APP, "wrapMode").optional();
        11 border_color = element(ns::APP, "borderColor").optional().with(&rare(None, &[], &[range(0.0, 1.0), length(3, 4)]));
        12 prefer_world_file = element(ns::APP, "preferWorldFile").optional().with(&rare(Some("true"), &[], &[]));
        13 reference_point = element(ns::APP, "referencePoint").optional();
        14 orientation = element(ns::APP, "orientation").optional().with(&rare(None, &[], &[length(4, 4)]));
        15 target = element(ns::APP, "target").many().with(URI);
    }

    bind::restricted_element!(GeoreferencedTexture = element(ns::APP, "GeoreferencedTexture"));

    impl bind::profile::Restricts<appearance::GeoreferencedTexture>
    for GeoreferencedTexture {
        fn narrow(
            full: appearance::GeoreferencedTexture,
        ) -> ::core::result::Result<Self, bind::Error> {
            bind::profile::Place::of(&full)
                .narrow(
                    "GeoreferencedTexture",
                    || {
                        bind::profile::require_absent(
                            &full.ade_of_surface_data,
                            "_GenericApplicationPropertyOfSurfaceData",
                        )?;
                        bind::profile::require_absent(
                            &full.ade_of_texture,
                            "_GenericApplicationPropertyOfTexture",
                        )?;
                        bind::profile::require_absent(
                            &full.ade_of_georeferenced_texture,
                            "_GenericApplicationPropertyOfGeoreferencedTexture",
                        )?;
                        Ok(Self {
                            meta_data_property: full.meta_data_property,
                            description: full.description,
                            name: full.name,
                            id: full.id,
                            bounded_by: full.bounded_by,
                            location: full.location,
                            is_front: full.is_front,
                            image_uri: full.image_uri,
                            mime_type: full.mime_type,
                            texture_type: full.texture_type,
                            wrap_mode: full.wrap_mode,
                            border_color: full.border_color,
                            prefer_world_file: full.prefer_world_file,
                            reference_point: full.reference_point,
                            orientation: full.orientation,
                            target: full.target,
                            extras: bind::profile::require_plain(full.extras)?,
                        })
                    },
                )
        }
        fn widen(self) -> appearance::GeoreferencedTexture {
            appearance::GeoreferencedTexture {
                meta_data_property: self.meta_data_property,
                description: self.description,
                name: self.name,
                id: self.id,
                bounded_by: self.bounded_by,
                location: self.location,
                is_front: self.is_front,
                image_uri: self.image_uri,
                mime_type: self.mime_type,
                texture_type: self.texture_type,
                wrap_mode: self.wrap_mode,
                border_color: self.border_color,
                prefer_world_file: self.prefer_world_file,
                reference_point: self.reference_point,
                orientation: self.orientation,
                target: self.target,
                ade_of_surface_data: Default::default(),
                ade_of_texture: Default::default(),
                ade_of_georeferenced_texture: Default::default(),
                extras: self.extras,
            }
        }
    }

    bind::restricts!(GeoreferencedTexture: appearance::GeoreferencedTexture);

    /// The element `app:ParameterizedTexture`, of the type `app:ParameterizedTextureType`, which extends `app:AbstractTextureType`. As the profile allows it.
    #[derive(Clone, PartialEq)]
    pub struct ParameterizedTexture {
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
        /// `app:isFront`, 0..1; default `true`.
        pub is_front: Option<bool>,
        /// `app:imageURI`, 1.
        pub image_uri: String,
        /// `app:mimeType`, 0..1.
        pub mime_type: Option<String>,
        /// `app:textureType`, 0..1.
        pub texture_type: Option<appearance::TextureType>,
        /// `app:wrapMode`, 0..1.
        pub wrap_mode: Option<appearance::WrapMode>,
        /// `app:borderColor`, 0..1.
        pub border_color: Option<Vec<f64>>,
        /// `app:target`, 0..n.
        pub target: Vec<TextureAssociation>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl ParameterizedTexture {
        /// Takes what is required, and leaves the rest out.
        pub fn new(image_uri: impl Into<String>) -> Self {
            Self {
                image_uri: image_uri.into(),
                meta_data_property: Default::default(),
                description: Default::default(),
                name: Default::default(),
                id: Default::default(),
                bounded_by: Default::default(),
                location: Default::default(),
                is_front: Default::default(),
                mime_type: Default::default(),
                texture_type: Default::default(),
                wrap_mode: Default::default(),
                border_color: Default::default(),
                target: Default::default(),
                extras: Default::default(),
            }
        }
    }

    bind::object! {
        ParameterizedTexture in ns::APP, Restricted as SurfaceData, extras;
        0 meta_data_property = element(ns::GML, "metaDataProperty").many();
        1 description = element(ns::GML, "description").optional();
        2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
        3 id = attribute(ns::GML, "id").optional().with(ID);
        4 bounded_by = element(ns::GML, "boundedBy").optional();
        5 location = item::<gml31::Location>().optional();
        6 is_front = element(ns::APP, "isFront").optional().with(&rare(Some("true"), &[], &[]));
        7 image_uri = element(ns::APP, "imageURI").with(URI);
        8 mime_type = element(ns::APP, "mimeType").optional();
        9 texture_type = element(ns::APP, "textureType").optional();
        10 wrap_mode = element(ns::APP, "wrapMode").optional();
        11 border_color = element(ns::APP, "borderColor").optional().with(&rare(None, &[], &[range(0.0, 1.0), length(3, 4)]));
        12 target = element(ns::APP, "target").many();
    }

    bind::restricted_element!(ParameterizedTexture = element(ns::APP, "ParameterizedTexture"));

    impl bind::profile::Restricts<appearance::ParameterizedTexture>
    for ParameterizedTexture {
        fn narrow(
            full: appearance::ParameterizedTexture,
        ) -> ::core::result::Result<Self, bind::Error> {
            bind::profile::Place::of(&full)
                .narrow(
                    "ParameterizedTexture",
                    || {
                        bind::profile::require_absent(
                            &full.ade_of_surface_data,
                            "_GenericApplicationPropertyOfSurfaceData",
                        )?;
                        bind::profile::require_absent(
                            &full.ade_of_texture,
                            "_GenericApplicationPropertyOfTexture",
                        )?;
                        bind::profile::require_absent(
                            &full.ade_of_parameterized_texture,
                            "_GenericApplicationPropertyOfParameterizedTexture",
                        )?;
                        Ok(Self {
                            meta_data_property: full.meta_data_property,
                            description: full.description,
                            name: full.name,
                            id: full.id,
                            bounded_by: full.bounded_by,
                            location: full.location,
                            is_front: full.is_front,
                            image_uri: full.image_uri,
                            mime_type: full.mime_type,
                            texture_type: full.texture_type,
                            wrap_mode: full.wrap_mode,
                            border_color: full.border_color,
                            target: bind::profile::narrow::<
                                _,
                                Vec<TextureAssociation>,
                            >(full.target)?,
                            extras: bind::profile::require_plain(full.extras)?,
                        })
                    },
                )
        }
        fn widen(self) -> appearance::ParameterizedTexture {
            appearance::ParameterizedTexture {
                meta_data_property: self.meta_data_property,
                description: self.description,
                name: self.name,
                id: self.id,
                bounded_by: self.bounded_by,
                location: self.location,
                is_front: self.is_front,
                image_uri: self.image_uri,
                mime_type: self.mime_type,
                texture_type: self.texture_type,
                wrap_mode: self.wrap_mode,
                border_color: self.border_color,
                target: bind::profile::widen(self.target),
                ade_of_surface_data: Default::default(),
                ade_of_texture: Default::default(),
                ade_of_parameterized_texture: Default::default(),
                extras: self.extras,
            }
        }
    }

    bind::restricts!(ParameterizedTexture: appearance::ParameterizedTexture);

    /// What may stand for `app:_SurfaceData`. As the profile allows it.
    #[derive(Clone, PartialEq)]
    #[non_exhaustive]
    pub enum SurfaceData {
        /// `app:GeoreferencedTexture`.
        GeoreferencedTexture(Box<GeoreferencedTexture>),
        /// `app:ParameterizedTexture`.
        ParameterizedTexture(Box<ParameterizedTexture>),
        /// `app:X3DMaterial`.
        X3DMaterial(Box<X3DMaterial>),
    }

    bind::choice! {
        SurfaceData, blank GeoreferencedTexture;
        0 GeoreferencedTexture = element(ns::APP, "GeoreferencedTexture");
        1 ParameterizedTexture = element(ns::APP, "ParameterizedTexture");
        2 X3DMaterial = element(ns::APP, "X3DMaterial");
    }

    bind::variants_from! {
        SurfaceData;
        GeoreferencedTexture = GeoreferencedTexture;
        ParameterizedTexture = ParameterizedTexture;
        X3DMaterial = X3DMaterial;
    }

    impl bind::profile::Restricts<appearance::SurfaceData> for SurfaceData {
        fn narrow(
            full: appearance::SurfaceData,
        ) -> ::core::result::Result<Self, bind::Error> {
            match full {
                appearance::SurfaceData::GeoreferencedTexture(inner) => {
                    Ok(Self::GeoreferencedTexture(bind::profile::narrow(inner)?))
                }
                appearance::SurfaceData::ParameterizedTexture(inner) => {
                    Ok(Self::ParameterizedTexture(bind::profile::narrow(inner)?))
                }
                appearance::SurfaceData::X3DMaterial(inner) => {
                    Ok(Self::X3DMaterial(bind::profile::narrow(inner)?))
                }
                #[allow(unreachable_patterns)]
                other => Err(bind::profile::forbidden_variant(&other)),
            }
        }
        fn widen(self) -> appearance::SurfaceData {
            match self {
                Self::GeoreferencedTexture(inner) => {
                    appearance::SurfaceData::GeoreferencedTexture(
                        bind::profile::widen(inner),
                    )
                }
                Self::ParameterizedTexture(inner) => {
                    appearance::SurfaceData::ParameterizedTexture(
                        bind::profile::widen(inner),
                    )
                }
                Self::X3DMaterial(inner) => {
                    appearance::SurfaceData::X3DMaterial(bind::profile::widen(inner))
                }
            }
        }
    }

    bind::restricts!(SurfaceData: appearance::SurfaceData);

    /// The element `app:TexCoordGen`, of the type `app:TexCoordGenType`, which extends `app:AbstractTextureParameterizationType`. As the profile allows it.
    #[derive(Clone, PartialEq)]
    pub struct TexCoordGen {
        /// `gml:metaDataProperty`, 0..n.
        pub meta_data_property: Vec<gml31::MetaDataProperty>,
        /// `gml:description`, 0..1.
        pub description: Option<Box<gml31::StringOrRef>>,
        /// `gml:name`, 0..n.
        pub name: Vec<gml31::Code>,
        /// The attribute `gml:id`, 0..1.
        pub id: Option<String>,
        /// `app:worldToTexture`, 1.
        pub world_to_texture: Box<appearance::TexCoordGenWorldToTexture>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl TexCoordGen {
        /// Takes what is required, and leaves the rest out.
        pub fn new(
            world_to_texture: impl Into<Box<appearance::TexCoordGenWorldToTexture>>,
        ) -> Self {
            Self {
                world_to_texture: world_to_texture.into(),
                meta_data_property: Default::default(),
                description: Default::default(),
                name: Default::default(),
                id: Default::default(),
                extras: Default::default(),
            }
        }
    }

    bind::object! {
        TexCoordGen in ns::APP, Restricted as Other, extras;
        0 meta_data_property = element(ns::GML, "metaDataProperty").many();
        1 description = element(ns::GML, "description").optional();
        2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
        3 id = attribute(ns::GML, "id").optional().with(ID);
        4 world_to_texture = element(ns::APP, "worldToTexture");
    }

    bind::restricted_element!(TexCoordGen = element(ns::APP, "TexCoordGen"));

    impl bind::profile::Restricts<appearance::TexCoordGen> for TexCoordGen {
        fn narrow(
            full: appearance::TexCoordGen,
        ) -> ::core::result::Result<Self, bind::Error> {
            bind::profile::Place::of(&full)
                .narrow(
                    "TexCoordGen",
                    || {
                        bind::profile::require_absent(
                            &full.ade_of_texture_parameterization,
                            "_GenericApplicationPropertyOfTextureParameterization",
                        )?;
                        bind::profile::require_absent(
                            &full.ade_of_tex_coord_gen,
                            "_GenericApplicationPropertyOfTexCoordGen",
                        )?;
                        Ok(Self {
                            meta_data_property: full.meta_data_property,
                            description: full.description,
                            name: full.name,
                            id: full.id,
                            world_to_texture: full.world_to_texture,
                            extras: bind::profile::require_plain(full.extras)?,
                        })
                    },
                )
        }
        fn widen(self) -> appearance::TexCoordGen {
            appearance::TexCoordGen {
                meta_data_property: self.meta_data_property,
                description: self.description,
                name: self.name,
                id: self.id,
                world_to_texture: self.world_to_texture,
                ade_of_texture_parameterization: Default::default(),
                ade_of_tex_coord_gen: Default::default(),
                extras: self.extras,
            }
        }
    }

    bind::restricts!(TexCoordGen: appearance::TexCoordGen);

    /// The element `app:TexCoordList`, of the type `app:TexCoordListType`, which extends `app:AbstractTextureParameterizationType`. As the profile allows it.
    #[derive(Clone, PartialEq)]
    pub struct TexCoordList {
        /// `gml:metaDataProperty`, 0..n.
        pub meta_data_property: Vec<gml31::MetaDataProperty>,
        /// `gml:description`, 0..1.
        pub description: Option<Box<gml31::StringOrRef>>,
        /// `gml:name`, 0..n.
        pub name: Vec<gml31::Code>,
        /// The attribute `gml:id`, 0..1.
        pub id: Option<String>,
        /// `app:textureCoordinates`, 1..n.
        pub texture_coordinates: Vec<appearance::TexCoordListTextureCoordinates>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl TexCoordList {
        /// Takes what is required, and leaves the rest out.
        pub fn new(
            texture_coordinates: impl Into<Vec<appearance::TexCoordListTextureCoordinates>>,
        ) -> Self {
            Self {
                texture_coordinates: texture_coordinates.into(),
                meta_data_property: Default::default(),
                description: Default::default(),
                name: Default::default(),
                id: Default::default(),
                extras: Default::default(),
            }
        }
    }

    bind::object! {
        TexCoordList in ns::APP, Restricted as Other, extras;
        0 meta_data_property = element(ns::GML, "metaDataProperty").many();
        1 description = element(ns::GML, "description").optional();
        2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
        3 id = attribute(ns::GML, "id").optional().with(ID);
        4 texture_coordinates = element(ns::APP, "textureCoordinates").occurs(1, UNBOUNDED);
    }

    bind::restricted_element!(TexCoordList = element(ns::APP, "TexCoordList"));

    impl bind::profile::Restricts<appearance::TexCoordList> for TexCoordList {
        fn narrow(
            full: appearance::TexCoordList,
        ) -> ::core::result::Result<Self, bind::Error> {
            bind::profile::Place::of(&full)
                .narrow(
                    "TexCoordList",
                    || {
                        bind::profile::require_absent(
                            &full.ade_of_texture_parameterization,
                            "_GenericApplicationPropertyOfTextureParameterization",
                        )?;
                        bind::profile::require_absent(
                            &full.ade_of_tex_coord_list,
                            "_GenericApplicationPropertyOfTexCoordList",
                        )?;
                        Ok(Self {
                            meta_data_property: full.meta_data_property,
                            description: full.description,
                            name: full.name,
                            id: full.id,
                            texture_coordinates: full.texture_coordinates,
                            extras: bind::profile::require_plain(full.extras)?,
                        })
                    },
                )
        }
        fn widen(self) -> appearance::TexCoordList {
            appearance::TexCoordList {
                meta_data_property: self.meta_data_property,
                description: self.description,
                name: self.name,
                id: self.id,
                texture_coordinates: self.texture_coordinates,
                ade_of_texture_parameterization: Default::default(),
                ade_of_tex_coord_list: Default::default(),
                extras: self.extras,
            }
        }
    }

    bind::restricts!(TexCoordList: appearance::TexCoordList);

    /// The type `app:TextureAssociationType`. As the profile allows it.
    #[derive(Clone, PartialEq)]
    pub struct TextureAssociation {
        /// The substitution group of `app:_TextureParameterization`, 0..1.
        pub texture_parameterization: Option<TextureParameterization>,
        /// The attribute `uri`, 1.
        pub uri: String,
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
        /// The attribute `gml:remoteSchema`, 0..1.
        pub remote_schema: Option<String>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl TextureAssociation {
        /// Takes what is required, and leaves the rest out.
        pub fn new(uri: impl Into<String>) -> Self {
            Self {
                uri: uri.into(),
                texture_parameterization: Default::default(),
                type_: Default::default(),
                href: Default::default(),
                role: Default::default(),
                arcrole: Default::default(),
                title: Default::default(),
                show: Default::default(),
                actuate: Default::default(),
                remote_schema: Default::default(),
                extras: Default::default(),
            }
        }
    }

    bind::object! {
        TextureAssociation in ns::APP, Restricted as Property, extras;
        0 texture_parameterization = item::<TextureParameterization>().optional();
        1 uri = attribute("", "uri").with(URI);
        2 type_ = attribute(ns::XLINK, "type").optional();
        3 href = attribute(ns::XLINK, "href").optional().with(URI);
        4 role = attribute(ns::XLINK, "role").optional().with(URI);
        5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
        6 title = attribute(ns::XLINK, "title").optional();
        7 show = attribute(ns::XLINK, "show").optional();
        8 actuate = attribute(ns::XLINK, "actuate").optional();
        9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
    }

    impl bind::profile::Restricts<appearance::TextureAssociation> for TextureAssociation {
        fn narrow(
            full: appearance::TextureAssociation,
        ) -> ::core::result::Result<Self, bind::Error> {
            bind::profile::Place::of(&full)
                .narrow(
                    "TextureAssociation",
                    || {
                        Ok(Self {
                            texture_parameterization: bind::profile::narrow::<
                                _,
                                Option<TextureParameterization>,
                            >(full.texture_parameterization)?,
                            uri: full.uri,
                            type_: full.type_,
                            href: full.href,
                            role: full.role,
                            arcrole: full.arcrole,
                            title: full.title,
                            show: full.show,
                            actuate: full.actuate,
                            remote_schema: full.remote_schema,
                            extras: bind::profile::require_plain(full.extras)?,
                        })
                    },
                )
        }
        fn widen(self) -> appearance::TextureAssociation {
            appearance::TextureAssociation {
                texture_parameterization: bind::profile::widen(
                    self.texture_parameterization,
                ),
                uri: self.uri,
                type_: self.type_,
                href: self.href,
                role: self.role,
                arcrole: self.arcrole,
                title: self.title,
                show: self.show,
                actuate: self.actuate,
                remote_schema: self.remote_schema,
                extras: self.extras,
            }
        }
    }

    bind::restricts!(TextureAssociation: appearance::TextureAssociation);

    /// What may stand for `app:_TextureParameterization`. As the profile allows it.
    #[derive(Clone, PartialEq)]
    #[non_exhaustive]
    pub enum TextureParameterization {
        /// `app:TexCoordGen`.
        TexCoordGen(Box<TexCoordGen>),
        /// `app:TexCoordList`.
        TexCoordList(Box<TexCoordList>),
    }

    bind::choice! {
        TextureParameterization, blank TexCoordGen;
        0 TexCoordGen = element(ns::APP, "TexCoordGen");
        1 TexCoordList = element(ns::APP, "TexCoordList");
    }

    bind::variants_from! {
        TextureParameterization;
        TexCoordGen = TexCoordGen;
        TexCoordList = TexCoordList;
    }

    impl bind::profile::Restricts<appearance::TextureParameterization>
    for TextureParameterization {
        fn narrow(
            full: appearance::TextureParameterization,
        ) -> ::core::result::Result<Self, bind::Error> {
            match full {
                appearance::TextureParameterization::TexCoordGen(inner) => {
                    Ok(Self::TexCoordGen(bind::profile::narrow(inner)?))
                }
                appearance::TextureParameterization::TexCoordList(inner) => {
                    Ok(Self::TexCoordList(bind::profile::narrow(inner)?))
                }
                #[allow(unreachable_patterns)]
                other => Err(bind::profile::forbidden_variant(&other)),
            }
        }
        fn widen(self) -> appearance::TextureParameterization {
            match self {
                Self::TexCoordGen(inner) => {
                    appearance::TextureParameterization::TexCoordGen(
                        bind::profile::widen(inner),
                    )
                }
                Self::TexCoordList(inner) => {
                    appearance::TextureParameterization::TexCoordList(
                        bind::profile::widen(inner),
                    )
                }
            }
        }
    }

    bind::restricts!(TextureParameterization: appearance::TextureParameterization);

    /// The element `app:X3DMaterial`, of the type `app:X3DMaterialType`, which extends `app:AbstractSurfaceDataType`. As the profile allows it.
    #[derive(Clone, PartialEq)]
    #[derive(Default)]
    pub struct X3DMaterial {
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
        /// `app:isFront`, 0..1; default `true`.
        pub is_front: Option<bool>,
        /// `app:ambientIntensity`, 0..1; default `0.2`.
        pub ambient_intensity: Option<f64>,
        /// `app:diffuseColor`, 0..1; default `0.8 0.8 0.8`.
        pub diffuse_color: Option<Vec<f64>>,
        /// `app:emissiveColor`, 0..1; default `0.0 0.0 0.0`.
        pub emissive_color: Option<Vec<f64>>,
        /// `app:specularColor`, 0..1; default `1.0 1.0 1.0`.
        pub specular_color: Option<Vec<f64>>,
        /// `app:shininess`, 0..1; default `0.2`.
        pub shininess: Option<f64>,
        /// `app:transparency`, 0..1; default `0.0`.
        pub transparency: Option<f64>,
        /// `app:isSmooth`, 0..1; default `false`.
        pub is_smooth: Option<bool>,
        /// `app:target`, 0..n.
        pub target: Vec<String>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    bind::object! {
        X3DMaterial in ns::APP, Restricted as SurfaceData, extras;
        0 meta_data_property = element(ns::GML, "metaDataProperty").many();
        1 description = element(ns::GML, "description").optional();
        2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
        3 id = attribute(ns::GML, "id").optional().with(ID);
        4 bounded_by = element(ns::GML, "boundedBy").optional();
        5 location = item::<gml31::Location>().optional();
        6 is_front = element(ns::APP, "isFront").optional().with(&rare(Some("true"), &[], &[]));
        7 ambient_intensity = element(ns::APP, "ambientIntensity").optional().with(&rare(Some("0.2"), &[], &[range(0.0, 1.0)]));
        8 diffuse_color = element(ns::APP, "diffuseColor").optional().with(&rare(Some("0.8 0.8 0.8"), &[], &[range(0.0, 1.0), length(3, 3)]));
        9 emissive_color = element(ns::APP, "emissiveColor").optional().with(&rare(Some("0.0 0.0 0.0"), &[], &[range(0.0, 1.0), length(3, 3)]));
        10 specular_color = element(ns::APP, "specularColor").optional().with(&rare(Some("1.0 1.0 1.0"), &[], &[range(0.0, 1.0), length(3, 3)]));
        11 shininess = element(ns::APP, "shininess").optional().with(&rare(Some("0.2"), &[], &[range(0.0, 1.0)]));
        12 transparency = element(ns::APP, "transparency").optional().with(&rare(Some("0.0"), &[], &[range(0.0, 1.0)]));
        13 is_smooth = element(ns::APP, "isSmooth").optional().with(&rare(Some("false"), &[], &[]));
        14 target = element(ns::APP, "target").many().with(URI);
    }

    bind::restricted_element!(X3DMaterial = element(ns::APP, "X3DMaterial"));

    impl bind::profile::Restricts<appearance::X3DMaterial> for X3DMaterial {
        fn narrow(
            full: appearance::X3DMaterial,
        ) -> ::core::result::Result<Self, bind::Error> {
            bind::profile::Place::of(&full)
                .narrow(
                    "X3DMaterial",
                    || {
                        bind::profile::require_absent(
                            &full.ade_of_surface_data,
                            "_GenericApplicationPropertyOfSurfaceData",
                        )?;
                        bind::profile::require_absent(
                            &full.ade_of_x3_d_material,
                            "_GenericApplicationPropertyOfX3DMaterial",
                        )?;
                        Ok(Self {
                            meta_data_property: full.meta_data_property,
                            description: full.description,
                            name: full.name,
                            id: full.id,
                            bounded_by: full.bounded_by,
                            location: full.location,
                            is_front: full.is_front,
                            ambient_intensity: full.ambient_intensity,
                            diffuse_color: full.diffuse_color,
                            emissive_color: full.emissive_color,
                            specular_color: full.specular_color,
                            shininess: full.shininess,
                            transparency: full.transparency,
                            is_smooth: full.is_smooth,
                            target: full.target,
                            extras: bind::profile::require_plain(full.extras)?,
                        })
                    },
                )
        }
        fn widen(self) -> appearance::X3DMaterial {
            appearance::X3DMaterial {
                meta_data_property: self.meta_data_property,
                description: self.description,
                name: self.name,
                id: self.id,
                bounded_by: self.bounded_by,
                location: self.location,
                is_front: self.is_front,
                ambient_intensity: self.ambient_intensity,
                diffuse_color: self.diffuse_color,
                emissive_color: self.emissive_color,
                specular_color: self.specular_color,
                shininess: self.shininess,
                transparency: self.transparency,
                is_smooth: self.is_smooth,
                target: self.target,
                ade_of_surface_data: Default::default(),
                ade_of_x3_d_material: Default::default(),
                extras: self.extras,
            }
        }
    }

    bind::restricts!(X3DMaterial: appearance::X3DMaterial);
}

pub use self::appearance::{
    Appearance, AppearanceProperty, GeoreferencedTexture, ParameterizedTexture,
    SurfaceData, TexCoordGen, TexCoordList, TextureAssociation, TextureParameterization,
    X3DMaterial,
};

/// The profile's types of `http://www.opengis.net/citygml/building/1.0`.
pub mod building {
    use crate::bind;
    use crate::adv::lod2::core as adv_lod2_core;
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

    /// What may stand for `bldg:_BoundarySurface`. As the profile allows it.
    #[derive(Clone, PartialEq)]
    #[non_exhaustive]
    pub enum BoundarySurface {
        /// `bldg:ClosureSurface`.
        ClosureSurface(Box<ClosureSurface>),
        /// `bldg:GroundSurface`.
        GroundSurface(Box<GroundSurface>),
        /// `bldg:RoofSurface`.
        RoofSurface(Box<RoofSurface>),
        /// `bldg:WallSurface`.
        WallSurface(Box<WallSurface>),
    }

    bind::choice! {
        BoundarySurface, blank ClosureSurface;
        0 ClosureSurface = element(ns::BLDG, "ClosureSurface");
        1 GroundSurface = element(ns::BLDG, "GroundSurface");
        2 RoofSurface = element(ns::BLDG, "RoofSurface");
        3 WallSurface = element(ns::BLDG, "WallSurface");
    }

    bind::variants_from! {
        BoundarySurface;
        ClosureSurface = ClosureSurface;
        GroundSurface = GroundSurface;
        RoofSurface = RoofSurface;
        WallSurface = WallSurface;
    }

    impl bind::profile::Restricts<building::BoundarySurface> for BoundarySurface {
        fn narrow(
            full: building::BoundarySurface,
        ) -> ::core::result::Result<Self, bind::Error> {
            match full {
                building::BoundarySurface::ClosureSurface(inner) => {
                    Ok(Self::ClosureSurface(bind::profile::narrow(inner)?))
                }
                building::BoundarySurface::GroundSurface(inner) => {
                    Ok(Self::GroundSurface(bind::profile::narrow(inner)?))
                }
                building::BoundarySurface::RoofSurface(inner) => {
                    Ok(Self::RoofSurface(bind::profile::narrow(inner)?))
                }
                building::BoundarySurface::WallSurface(inner) => {
                    Ok(Self::WallSurface(bind::profile::narrow(inner)?))
                }
                #[allow(unreachable_patterns)]
                other => Err(bind::profile::forbidden_variant(&other)),
            }
        }
        fn widen(self) -> building::BoundarySurface {
            match self {
                Self::ClosureSurface(inner) => {
                    building::BoundarySurface::ClosureSurface(bind::profile::widen(inner))
                }
                Self::GroundSurface(inner) => {
                    building::BoundarySurface::GroundSurface(bind::profile::widen(inner))
                }
                Self::RoofSurface(inner) => {
                    building::BoundarySurface::RoofSurface(bind::profile::widen(inner))
                }
                Self::WallSurface(inner) => {
                    building::BoundarySurface::WallSurface(bind::profile::widen(inner))
                }
            }
        }
    }

    bind::restricts!(BoundarySurface: building::BoundarySurface);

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
        pub ade_of_city_object: Vec<adv_lod2_core::AdeOfCityObject>,
        /// `bldg:function`, 1.
        pub function: Function,
        /// `bldg:roofType`, 0..1.
        pub roof_type: Option<RoofType>,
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
        /// `bldg:lod2Solid`, 0..1.
        pub lod2_solid: Option<bind::Property<gml31::AnySolid>>,
        /// `bldg:lod2MultiCurve`, 0..1.
        pub lod2_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
        /// `bldg:lod2TerrainIntersection`, 0..1.
        pub lod2_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
        /// `bldg:outerBuildingInstallation`, 0..n.
        pub outer_building_installation: Vec<bind::Property<BuildingInstallation>>,
        /// `bldg:boundedBy`, 0..n.
        ///
        /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
        pub bldg_bounded_by: Vec<bind::Property<BoundarySurface>>,
        /// `bldg:consistsOfBuildingPart`, 0..n.
        pub consists_of_building_part: Vec<bind::Property<BuildingPart>>,
        /// `bldg:address`, 0..n.
        pub address: Vec<bind::Property<adv_lod2_core::Address>>,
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
                roof_type: Default::default(),
                measured_height: Default::default(),
                storeys_above_ground: Default::default(),
                storeys_below_ground: Default::default(),
                lod1_solid: Default::default(),
                lod1_terrain_intersection: Default::default(),
                lod2_solid: Default::default(),
                lod2_multi_curve: Default::default(),
                lod2_terrain_intersection: Default::default(),
                outer_building_installation: Default::default(),
                bldg_bounded_by: Default::default(),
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
        9 ade_of_city_object = item::<adv_lod2_core::AdeOfCityObject>().many();
        10 function = element(ns::BLDG, "function");
        11 roof_type = element(ns::BLDG, "roofType").optional();
        12 measured_height = element(ns::BLDG, "measuredHeight").optional();
        13 storeys_above_ground = element(ns::BLDG, "storeysAboveGround").optional();
        14 storeys_below_ground = element(ns::BLDG, "storeysBelowGround").optional();
        15 lod1_solid = element(ns::BLDG, "lod1Solid").optional();
        16 lod1_terrain_intersection = element(ns::BLDG, "lod1TerrainIntersection").optional();
        17 lod2_solid = element(ns::BLDG, "lod2Solid").optional();
        18 lod2_multi_curve = element(ns::BLDG, "lod2MultiCurve").optional();
        19 lod2_terrain_intersection = element(ns::BLDG, "lod2TerrainIntersection").optional();
        20 outer_building_installation = element(ns::BLDG, "outerBuildingInstallation").many();
        21 bldg_bounded_by = element(ns::BLDG, "boundedBy").many();
        22 consists_of_building_part = element(ns::BLDG, "consistsOfBuildingPart").many();
        23 address = element(ns::BLDG, "address").many();
        24 gemeindeschluessel = attribute("", "Gemeindeschluessel");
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
                        bind::profile::require_absent(
                            &full.lod2_multi_surface,
                            "lod2MultiSurface",
                        )?;
                        bind::profile::require_absent(
                            &full.interior_building_installation,
                            "interiorBuildingInstallation",
                        )?;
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
                                Vec<adv_lod2_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            function: bind::profile::recount::<
                                Function,
                                bind::profile::One<_>,
                            >(
                                    bind::profile::narrow::<_, Vec<Function>>(full.function)?,
                                    "function",
                                )?
                                .0,
                            roof_type: bind::profile::narrow::<
                                _,
                                Option<RoofType>,
                            >(full.roof_type)?,
                            measured_height: full.measured_height,
                            storeys_above_ground: full.storeys_above_ground,
                            storeys_below_ground: full.storeys_below_ground,
                            lod1_solid: full.lod1_solid,
                            lod1_terrain_intersection: full.lod1_terrain_intersection,
                            lod2_solid: full.lod2_solid,
                            lod2_multi_curve: full.lod2_multi_curve,
                            lod2_terrain_intersection: full.lod2_terrain_intersection,
                            outer_building_installation: bind::profile::narrow::<
                                _,
                                Vec<bind::Property<BuildingInstallation>>,
                            >(full.outer_building_installation)?,
                            bldg_bounded_by: bind::profile::narrow::<
                                _,
                                Vec<bind::Property<BoundarySurface>>,
                            >(full.bldg_bounded_by)?,
                            consists_of_building_part: bind::profile::narrow::<
                                _,
                                Vec<bind::Property<BuildingPart>>,
                            >(full.consists_of_building_part)?,
                            address: bind::profile::narrow::<
                                _,
                                Vec<bind::Property<adv_lod2_core::Address>>,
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
                roof_type: bind::profile::widen(self.roof_type),
                measured_height: self.measured_height,
                storeys_above_ground: self.storeys_above_ground,
                storeys_below_ground: self.storeys_below_ground,
                lod1_solid: self.lod1_solid,
                lod1_terrain_intersection: self.lod1_terrain_intersection,
                lod2_solid: self.lod2_solid,
                lod2_multi_curve: self.lod2_multi_curve,
                lod2_terrain_intersection: self.lod2_terrain_intersection,
                outer_building_installation: bind::profile::widen(
                    self.outer_building_installation,
                ),
                bldg_bounded_by: bind::profile::widen(self.bldg_bounded_by),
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
                storey_heights_above_ground: Default::default(),
                storey_heights_below_ground: Default::default(),
                lod1_multi_surface: Default::default(),
                lod2_multi_surface: Default::default(),
                interior_building_installation: Default::default(),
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
        pub ade_of_city_object: Vec<adv_lod2_core::AdeOfCityObject>,
        /// `bldg:class`, 0..1.
        pub class: Option<String>,
        /// `bldg:function`, 0..n.
        pub function: Vec<String>,
        /// `bldg:usage`, 0..n.
        pub usage: Vec<String>,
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
        9 ade_of_city_object = item::<adv_lod2_core::AdeOfCityObject>().many();
        10 class = element(ns::BLDG, "class").optional();
        11 function = element(ns::BLDG, "function").many();
        12 usage = element(ns::BLDG, "usage").many();
        13 lod4_implicit_representation = element(ns::BLDG, "lod4ImplicitRepresentation").optional();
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
                        bind::profile::require_absent(&full.lod4_geometry, "lod4Geometry")?;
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
                                Vec<adv_lod2_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            class: full.class,
                            function: full.function,
                            usage: full.usage,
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
                lod4_implicit_representation: self.lod4_implicit_representation,
                generalizes_to: Default::default(),
                lod4_geometry: Default::default(),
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
        pub ade_of_city_object: Vec<adv_lod2_core::AdeOfCityObject>,
        /// `bldg:class`, 0..1.
        pub class: Option<String>,
        /// `bldg:function`, 0..n.
        pub function: Vec<String>,
        /// `bldg:usage`, 0..n.
        pub usage: Vec<String>,
        /// `bldg:lod2Geometry`, 0..1.
        pub lod2_geometry: Option<bind::Property<gml31::Geometry>>,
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
        9 ade_of_city_object = item::<adv_lod2_core::AdeOfCityObject>().many();
        10 class = element(ns::BLDG, "class").optional();
        11 function = element(ns::BLDG, "function").many();
        12 usage = element(ns::BLDG, "usage").many();
        13 lod2_geometry = element(ns::BLDG, "lod2Geometry").optional();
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
                        bind::profile::require_absent(&full.lod3_geometry, "lod3Geometry")?;
                        bind::profile::require_absent(&full.lod4_geometry, "lod4Geometry")?;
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
                                Vec<adv_lod2_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            class: full.class,
                            function: full.function,
                            usage: full.usage,
                            lod2_geometry: full.lod2_geometry,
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
                generalizes_to: Default::default(),
                lod3_geometry: Default::default(),
                lod4_geometry: Default::default(),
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
        pub ade_of_city_object: Vec<adv_lod2_core::AdeOfCityObject>,
        /// `bldg:roofType`, 1.
        pub roof_type: RoofType,
        /// `bldg:measuredHeight`, 1.
        pub measured_height: gml31::Length,
        /// `bldg:storeysAboveGround`, 0..1.
        pub storeys_above_ground: Option<u64>,
        /// `bldg:storeysBelowGround`, 0..1.
        pub storeys_below_ground: Option<u64>,
        /// `bldg:lod1Solid`, 0..1.
        pub lod1_solid: Option<bind::Property<gml31::AnySolid>>,
        /// `bldg:lod1TerrainIntersection`, 0..1.
        pub lod1_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
        /// `bldg:lod2Solid`, 1.
        pub lod2_solid: bind::Property<gml31::AnySolid>,
        /// `bldg:lod2MultiCurve`, 0..1.
        pub lod2_multi_curve: Option<bind::Property<gml31::MultiCurve>>,
        /// `bldg:lod2TerrainIntersection`, 0..1.
        pub lod2_terrain_intersection: Option<bind::Property<gml31::MultiCurve>>,
        /// `bldg:outerBuildingInstallation`, 0..n.
        pub outer_building_installation: Vec<bind::Property<BuildingInstallation>>,
        /// `bldg:boundedBy`, 1..n.
        ///
        /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
        pub bldg_bounded_by: bind::NonEmpty<bind::Property<BoundarySurface>>,
        /// `bldg:consistsOfBuildingPart`, 0..n.
        pub consists_of_building_part: Vec<bind::Property<BuildingPart>>,
        /// `bldg:address`, 0..n.
        pub address: Vec<bind::Property<adv_lod2_core::Address>>,
        /// The generic attribute `DatenquelleDachhoehe`, 1.
        pub datenquelle_dachhoehe: String,
        /// The generic attribute `DatenquelleLage`, 1.
        pub datenquelle_lage: String,
        /// The generic attribute `DatenquelleBodenhoehe`, 1.
        pub datenquelle_bodenhoehe: String,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl BuildingPart {
        /// Takes what is required, and leaves the rest out.
        pub fn new(
            roof_type: RoofType,
            measured_height: impl Into<gml31::Length>,
            lod2_solid: impl Into<bind::Property<gml31::AnySolid>>,
            bldg_bounded_by: impl Into<bind::NonEmpty<bind::Property<BoundarySurface>>>,
            datenquelle_dachhoehe: impl Into<String>,
            datenquelle_lage: impl Into<String>,
            datenquelle_bodenhoehe: impl Into<String>,
        ) -> Self {
            Self {
                roof_type,
                measured_height: measured_height.into(),
                lod2_solid: lod2_solid.into(),
                bldg_bounded_by: bldg_bounded_by.into(),
                datenquelle_dachhoehe: datenquelle_dachhoehe.into(),
                datenquelle_lage: datenquelle_lage.into(),
                datenquelle_bodenhoehe: datenquelle_bodenhoehe.into(),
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
                lod1_solid: Default::default(),
                lod1_terrain_intersection: Default::default(),
                lod2_multi_curve: Default::default(),
                lod2_terrain_intersection: Default::default(),
                outer_building_installation: Default::default(),
                consists_of_building_part: Default::default(),
                address: Default::default(),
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
        8 ade_of_city_object = item::<adv_lod2_core::AdeOfCityObject>().many();
        9 roof_type = element(ns::BLDG, "roofType");
        10 measured_height = element(ns::BLDG, "measuredHeight");
        11 storeys_above_ground = element(ns::BLDG, "storeysAboveGround").optional();
        12 storeys_below_ground = element(ns::BLDG, "storeysBelowGround").optional();
        13 lod1_solid = element(ns::BLDG, "lod1Solid").optional();
        14 lod1_terrain_intersection = element(ns::BLDG, "lod1TerrainIntersection").optional();
        15 lod2_solid = element(ns::BLDG, "lod2Solid");
        16 lod2_multi_curve = element(ns::BLDG, "lod2MultiCurve").optional();
        17 lod2_terrain_intersection = element(ns::BLDG, "lod2TerrainIntersection").optional();
        18 outer_building_installation = element(ns::BLDG, "outerBuildingInstallation").many();
        19 bldg_bounded_by = element(ns::BLDG, "boundedBy").occurs(1, UNBOUNDED);
        20 consists_of_building_part = element(ns::BLDG, "consistsOfBuildingPart").many();
        21 address = element(ns::BLDG, "address").many();
        22 datenquelle_dachhoehe = attribute("", "DatenquelleDachhoehe");
        23 datenquelle_lage = attribute("", "DatenquelleLage");
        24 datenquelle_bodenhoehe = attribute("", "DatenquelleBodenhoehe");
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
                        bind::profile::require_absent(
                            &full.lod2_multi_surface,
                            "lod2MultiSurface",
                        )?;
                        bind::profile::require_absent(
                            &full.interior_building_installation,
                            "interiorBuildingInstallation",
                        )?;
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
                                Vec<adv_lod2_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            roof_type: bind::profile::recount::<
                                RoofType,
                                bind::profile::One<_>,
                            >(
                                    bind::profile::narrow::<
                                        _,
                                        Option<RoofType>,
                                    >(full.roof_type)?,
                                    "roofType",
                                )?
                                .0,
                            measured_height: bind::profile::recount::<
                                gml31::Length,
                                bind::profile::One<_>,
                            >(full.measured_height, "measuredHeight")?
                                .0,
                            storeys_above_ground: full.storeys_above_ground,
                            storeys_below_ground: full.storeys_below_ground,
                            lod1_solid: full.lod1_solid,
                            lod1_terrain_intersection: full.lod1_terrain_intersection,
                            lod2_solid: bind::profile::recount::<
                                bind::Property<gml31::AnySolid>,
                                bind::profile::One<_>,
                            >(full.lod2_solid, "lod2Solid")?
                                .0,
                            lod2_multi_curve: full.lod2_multi_curve,
                            lod2_terrain_intersection: full.lod2_terrain_intersection,
                            outer_building_installation: bind::profile::narrow::<
                                _,
                                Vec<bind::Property<BuildingInstallation>>,
                            >(full.outer_building_installation)?,
                            bldg_bounded_by: bind::profile::recount::<
                                bind::Property<BoundarySurface>,
                                _,
                            >(
                                bind::profile::narrow::<
                                    _,
                                    Vec<bind::Property<BoundarySurface>>,
                                >(full.bldg_bounded_by)?,
                                "boundedBy",
                            )?,
                            consists_of_building_part: bind::profile::narrow::<
                                _,
                                Vec<bind::Property<BuildingPart>>,
                            >(full.consists_of_building_part)?,
                            address: bind::profile::narrow::<
                                _,
                                Vec<bind::Property<adv_lod2_core::Address>>,
                            >(full.address)?,
                            datenquelle_dachhoehe,
                            datenquelle_lage,
                            datenquelle_bodenhoehe,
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
                roof_type: bind::profile::widen(
                    bind::profile::uncount::<
                        RoofType,
                        Option<RoofType>,
                    >(bind::profile::One(self.roof_type)),
                ),
                measured_height: bind::profile::uncount::<
                    gml31::Length,
                    Option<gml31::Length>,
                >(bind::profile::One(self.measured_height)),
                storeys_above_ground: self.storeys_above_ground,
                storeys_below_ground: self.storeys_below_ground,
                lod1_solid: self.lod1_solid,
                lod1_terrain_intersection: self.lod1_terrain_intersection,
                lod2_solid: bind::profile::uncount::<
                    bind::Property<gml31::AnySolid>,
                    Option<bind::Property<gml31::AnySolid>>,
                >(bind::profile::One(self.lod2_solid)),
                lod2_multi_curve: self.lod2_multi_curve,
                lod2_terrain_intersection: self.lod2_terrain_intersection,
                outer_building_installation: bind::profile::widen(
                    self.outer_building_installation,
                ),
                bldg_bounded_by: bind::profile::widen(
                    bind::profile::uncount::<
                        bind::Property<BoundarySurface>,
                        Vec<bind::Property<BoundarySurface>>,
                    >(self.bldg_bounded_by),
                ),
                consists_of_building_part: bind::profile::widen(
                    self.consists_of_building_part,
                ),
                address: bind::profile::widen(self.address),
                name: Default::default(),
                generalizes_to: Default::default(),
                ade_of_site: Default::default(),
                class: Default::default(),
                function: Default::default(),
                usage: Default::default(),
                year_of_construction: Default::default(),
                year_of_demolition: Default::default(),
                storey_heights_above_ground: Default::default(),
                storey_heights_below_ground: Default::default(),
                lod1_multi_surface: Default::default(),
                lod2_multi_surface: Default::default(),
                interior_building_installation: Default::default(),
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
            full
        }
    }

    bind::restricts!(BuildingPart: building::BuildingPart);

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
        pub ade_of_city_object: Vec<adv_lod2_core::AdeOfCityObject>,
        /// `bldg:lod2MultiSurface`, 0..1.
        pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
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
        9 ade_of_city_object = item::<adv_lod2_core::AdeOfCityObject>().many();
        10 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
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
                        bind::profile::require_absent(
                            &full.lod3_multi_surface,
                            "lod3MultiSurface",
                        )?;
                        bind::profile::require_absent(
                            &full.lod4_multi_surface,
                            "lod4MultiSurface",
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
                                Vec<adv_lod2_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            lod2_multi_surface: full.lod2_multi_surface,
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
                generalizes_to: Default::default(),
                lod3_multi_surface: Default::default(),
                lod4_multi_surface: Default::default(),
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
        pub ade_of_city_object: Vec<adv_lod2_core::AdeOfCityObject>,
        /// `bldg:address`, 0..n.
        pub address: Vec<bind::Property<adv_lod2_core::Address>>,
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
        9 ade_of_city_object = item::<adv_lod2_core::AdeOfCityObject>().many();
        10 address = element(ns::BLDG, "address").many();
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
                            &full.lod3_multi_surface,
                            "lod3MultiSurface",
                        )?;
                        bind::profile::require_absent(
                            &full.lod4_multi_surface,
                            "lod4MultiSurface",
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
                                Vec<adv_lod2_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            address: bind::profile::narrow::<
                                _,
                                Vec<bind::Property<adv_lod2_core::Address>>,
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
                address: bind::profile::widen(self.address),
                generalizes_to: Default::default(),
                lod3_multi_surface: Default::default(),
                lod4_multi_surface: Default::default(),
                ade_of_opening: Default::default(),
                ade_of_door: Default::default(),
                extras: self.extras,
            }
        }
    }

    bind::restricts!(Door: building::Door);

    /// The code list `function`.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    #[non_exhaustive]
    pub enum Function {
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
        /// `31001_2095`: Spielhalle
        V31001_2095,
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
        /// `31001_3054`: Rettungswache
        V31001_3054,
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
        /// `51002_1251`: Freileitungsmast
        V51002_1251,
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
        /// `51006_1441`: Stadion, überdacht
        V51006_1441,
        /// `51006_1442`: Stadion, nicht überdacht
        V51006_1442,
        /// `51006_1470`: Sprungschanze (Anlauf)
        V51006_1470,
        /// `51006_1490`: Gradierwerk
        V51006_1490,
        /// `51006_9999`: Sonstiges
        V51006_9999,
        /// `51007_1110`: Aquädukt
        V51007_1110,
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
        /// `51009_1700`: Mauer
        V51009_1700,
        /// `51009_1750`: Denkmal
        V51009_1750,
        /// `51009_9999`: Sonstiges
        V51009_9999,
        /// `52003_1010`: Schiffshebewerk
        V52003_1010,
        /// `52003_1020`: Kammerschleuse
        V52003_1020,
        /// `53001_1800`: Brücke
        V53001_1800,
        /// `53001_1806`: Drehbrücke
        V53001_1806,
        /// `53001_1807`: Hebebrücke
        V53001_1807,
        /// `53001_1808`: Zugbrücke
        V53001_1808,
        /// `53001_1830`: Hochbahn, Hochstraße
        V53001_1830,
        /// `53001_1890`: Schleusenkammer
        V53001_1890,
        /// `53009_2030`: Staumauer
        V53009_2030,
        /// `53009_2050`: Wehr
        V53009_2050,
        /// `53009_2060`: Sicherheitstor
        V53009_2060,
        /// `53009_2070`: Siel
        V53009_2070,
        /// `53009_2080`: Sperrwerk
        V53009_2080,
        /// `53009_2090`: Schöpfwerk
        V53009_2090,
    }

    bind::enumeration! {
        Function;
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
        V31001_2095 = "31001_2095";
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
        V31001_3054 = "31001_3054";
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
        V51002_1251 = "51002_1251";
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
        V51006_1441 = "51006_1441";
        V51006_1442 = "51006_1442";
        V51006_1470 = "51006_1470";
        V51006_1490 = "51006_1490";
        V51006_9999 = "51006_9999";
        V51007_1110 = "51007_1110";
        V51007_1210 = "51007_1210";
        V51007_1400 = "51007_1400";
        V51007_1500 = "51007_1500";
        V51007_1510 = "51007_1510";
        V51007_1520 = "51007_1520";
        V51007_9999 = "51007_9999";
        V51009_1610 = "51009_1610";
        V51009_1611 = "51009_1611";
        V51009_1700 = "51009_1700";
        V51009_1750 = "51009_1750";
        V51009_9999 = "51009_9999";
        V52003_1010 = "52003_1010";
        V52003_1020 = "52003_1020";
        V53001_1800 = "53001_1800";
        V53001_1806 = "53001_1806";
        V53001_1807 = "53001_1807";
        V53001_1808 = "53001_1808";
        V53001_1830 = "53001_1830";
        V53001_1890 = "53001_1890";
        V53009_2030 = "53009_2030";
        V53009_2050 = "53009_2050";
        V53009_2060 = "53009_2060";
        V53009_2070 = "53009_2070";
        V53009_2080 = "53009_2080";
        V53009_2090 = "53009_2090";
    }

    bind::code_list!(Function);

    bind::labels! {
        Function;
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
        V31001_2095 = "Spielhalle";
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
        V31001_3054 = "Rettungswache";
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
        V51002_1251 = "Freileitungsmast";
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
        V51006_1441 = "Stadion, überdacht";
        V51006_1442 = "Stadion, nicht überdacht";
        V51006_1470 = "Sprungschanze (Anlauf)";
        V51006_1490 = "Gradierwerk";
        V51006_9999 = "Sonstiges";
        V51007_1110 = "Aquädukt";
        V51007_1210 = "Wachturm";
        V51007_1400 = "Befestigung (Burgruine)";
        V51007_1500 = "Historische Mauer";
        V51007_1510 = "Stadtmauer";
        V51007_1520 = "Sonstige historische Mauer";
        V51007_9999 = "Sonstiges";
        V51009_1610 = "Überdachung";
        V51009_1611 = "Carport";
        V51009_1700 = "Mauer";
        V51009_1750 = "Denkmal";
        V51009_9999 = "Sonstiges";
        V52003_1010 = "Schiffshebewerk";
        V52003_1020 = "Kammerschleuse";
        V53001_1800 = "Brücke";
        V53001_1806 = "Drehbrücke";
        V53001_1807 = "Hebebrücke";
        V53001_1808 = "Zugbrücke";
        V53001_1830 = "Hochbahn, Hochstraße";
        V53001_1890 = "Schleusenkammer";
        V53009_2030 = "Staumauer";
        V53009_2050 = "Wehr";
        V53009_2060 = "Sicherheitstor";
        V53009_2070 = "Siel";
        V53009_2080 = "Sperrwerk";
        V53009_2090 = "Schöpfwerk";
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
        pub ade_of_city_object: Vec<adv_lod2_core::AdeOfCityObject>,
        /// `bldg:lod2MultiSurface`, 0..1.
        pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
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
        9 ade_of_city_object = item::<adv_lod2_core::AdeOfCityObject>().many();
        10 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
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
                        bind::profile::require_absent(
                            &full.lod3_multi_surface,
                            "lod3MultiSurface",
                        )?;
                        bind::profile::require_absent(
                            &full.lod4_multi_surface,
                            "lod4MultiSurface",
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
                                Vec<adv_lod2_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            lod2_multi_surface: full.lod2_multi_surface,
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
                generalizes_to: Default::default(),
                lod3_multi_surface: Default::default(),
                lod4_multi_surface: Default::default(),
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
        pub ade_of_city_object: Vec<adv_lod2_core::AdeOfCityObject>,
        /// `bldg:class`, 0..1.
        pub class: Option<String>,
        /// `bldg:function`, 0..n.
        pub function: Vec<String>,
        /// `bldg:usage`, 0..n.
        pub usage: Vec<String>,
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
        9 ade_of_city_object = item::<adv_lod2_core::AdeOfCityObject>().many();
        10 class = element(ns::BLDG, "class").optional();
        11 function = element(ns::BLDG, "function").many();
        12 usage = element(ns::BLDG, "usage").many();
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
                        bind::profile::require_absent(&full.lod4_geometry, "lod4Geometry")?;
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
                                Vec<adv_lod2_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            class: full.class,
                            function: full.function,
                            usage: full.usage,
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
                generalizes_to: Default::default(),
                lod4_geometry: Default::default(),
                ade_of_int_building_installation: Default::default(),
                extras: self.extras,
            }
        }
    }

    bind::restricts!(IntBuildingInstallation: building::IntBuildingInstallation);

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
        pub ade_of_city_object: Vec<adv_lod2_core::AdeOfCityObject>,
        /// `bldg:lod2MultiSurface`, 0..1.
        pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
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
        9 ade_of_city_object = item::<adv_lod2_core::AdeOfCityObject>().many();
        10 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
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
                        bind::profile::require_absent(
                            &full.lod3_multi_surface,
                            "lod3MultiSurface",
                        )?;
                        bind::profile::require_absent(
                            &full.lod4_multi_surface,
                            "lod4MultiSurface",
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
                                Vec<adv_lod2_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            lod2_multi_surface: full.lod2_multi_surface,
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
                generalizes_to: Default::default(),
                lod3_multi_surface: Default::default(),
                lod4_multi_surface: Default::default(),
                opening: Default::default(),
                ade_of_boundary_surface: Default::default(),
                ade_of_roof_surface: Default::default(),
                extras: self.extras,
            }
        }
    }

    bind::restricts!(RoofSurface: building::RoofSurface);

    /// The code list `roofType`.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    #[non_exhaustive]
    pub enum RoofType {
        /// `1000`: Flachdach
        Flachdach,
        /// `2100`: Pultdach
        Pultdach,
        /// `2200`: Versetztes Pultdach
        VersetztesPultdach,
        /// `3100`: Satteldach
        Satteldach,
        /// `3200`: Walmdach
        Walmdach,
        /// `3300`: Krüppelwalmdach
        Krueppelwalmdach,
        /// `3400`: Mansardendach
        Mansardendach,
        /// `3500`: Zeltdach
        Zeltdach,
        /// `3600`: Kegeldach
        Kegeldach,
        /// `3700`: Kuppeldach
        Kuppeldach,
        /// `3800`: Sheddach
        Sheddach,
        /// `3900`: Bogendach
        Bogendach,
        /// `4000`: Turmdach
        Turmdach,
        /// `5000`: Mischform
        Mischform,
        /// `9999`: Sonstiges
        Sonstiges,
    }

    bind::enumeration! {
        RoofType;
        Flachdach = "1000";
        Pultdach = "2100";
        VersetztesPultdach = "2200";
        Satteldach = "3100";
        Walmdach = "3200";
        Krueppelwalmdach = "3300";
        Mansardendach = "3400";
        Zeltdach = "3500";
        Kegeldach = "3600";
        Kuppeldach = "3700";
        Sheddach = "3800";
        Bogendach = "3900";
        Turmdach = "4000";
        Mischform = "5000";
        Sonstiges = "9999";
    }

    bind::code_list!(RoofType);

    bind::labels! {
        RoofType;
        Flachdach = "Flachdach";
        Pultdach = "Pultdach";
        VersetztesPultdach = "Versetztes Pultdach";
        Satteldach = "Satteldach";
        Walmdach = "Walmdach";
        Krueppelwalmdach = "Krüppelwalmdach";
        Mansardendach = "Mansardendach";
        Zeltdach = "Zeltdach";
        Kegeldach = "Kegeldach";
        Kuppeldach = "Kuppeldach";
        Sheddach = "Sheddach";
        Bogendach = "Bogendach";
        Turmdach = "Turmdach";
        Mischform = "Mischform";
        Sonstiges = "Sonstiges";
    }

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
        pub ade_of_city_object: Vec<adv_lod2_core::AdeOfCityObject>,
        /// `bldg:class`, 0..1.
        pub class: Option<String>,
        /// `bldg:function`, 0..n.
        pub function: Vec<String>,
        /// `bldg:usage`, 0..n.
        pub usage: Vec<String>,
        /// `bldg:boundedBy`, 0..n.
        ///
        /// The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons.
        pub bldg_bounded_by: Vec<bind::Property<BoundarySurface>>,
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
        9 ade_of_city_object = item::<adv_lod2_core::AdeOfCityObject>().many();
        10 class = element(ns::BLDG, "class").optional();
        11 function = element(ns::BLDG, "function").many();
        12 usage = element(ns::BLDG, "usage").many();
        13 bldg_bounded_by = element(ns::BLDG, "boundedBy").many();
        14 interior_furniture = element(ns::BLDG, "interiorFurniture").many();
        15 room_installation = element(ns::BLDG, "roomInstallation").many();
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
                        bind::profile::require_absent(&full.lod4_solid, "lod4Solid")?;
                        bind::profile::require_absent(
                            &full.lod4_multi_surface,
                            "lod4MultiSurface",
                        )?;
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
                                Vec<adv_lod2_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            class: full.class,
                            function: full.function,
                            usage: full.usage,
                            bldg_bounded_by: bind::profile::narrow::<
                                _,
                                Vec<bind::Property<BoundarySurface>>,
                            >(full.bldg_bounded_by)?,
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
                bldg_bounded_by: bind::profile::widen(self.bldg_bounded_by),
                interior_furniture: bind::profile::widen(self.interior_furniture),
                room_installation: bind::profile::widen(self.room_installation),
                generalizes_to: Default::default(),
                lod4_solid: Default::default(),
                lod4_multi_surface: Default::default(),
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
        pub ade_of_city_object: Vec<adv_lod2_core::AdeOfCityObject>,
        /// `bldg:lod2MultiSurface`, 0..1.
        pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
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
        9 ade_of_city_object = item::<adv_lod2_core::AdeOfCityObject>().many();
        10 lod2_multi_surface = element(ns::BLDG, "lod2MultiSurface").optional();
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
                        bind::profile::require_absent(
                            &full.lod3_multi_surface,
                            "lod3MultiSurface",
                        )?;
                        bind::profile::require_absent(
                            &full.lod4_multi_surface,
                            "lod4MultiSurface",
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
                                Vec<adv_lod2_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            lod2_multi_surface: full.lod2_multi_surface,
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
                generalizes_to: Default::default(),
                lod3_multi_surface: Default::default(),
                lod4_multi_surface: Default::default(),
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
        pub ade_of_city_object: Vec<adv_lod2_core::AdeOfCityObject>,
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
        9 ade_of_city_object = item::<adv_lod2_core::AdeOfCityObject>().many();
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
                            &full.lod3_multi_surface,
                            "lod3MultiSurface",
                        )?;
                        bind::profile::require_absent(
                            &full.lod4_multi_surface,
                            "lod4MultiSurface",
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
                                Vec<adv_lod2_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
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
                generalizes_to: Default::default(),
                lod3_multi_surface: Default::default(),
                lod4_multi_surface: Default::default(),
                ade_of_opening: Default::default(),
                ade_of_window: Default::default(),
                extras: self.extras,
            }
        }
    }

    bind::restricts!(Window: building::Window);
}

pub use self::building::{
    BoundarySurface, Building, BuildingFurniture, BuildingInstallation, BuildingPart,
    ClosureSurface, Door, Function, GroundSurface, IntBuildingInstallation, RoofSurface,
    RoofType, Room, WallSurface, Window,
};

/// The profile's types of `http://www.opengis.net/citygml/cityobjectgroup/1.0`.
pub mod city_object_group {
    use crate::bind;
    use crate::adv::lod2::core as adv_lod2_core;
    #[cfg(feature = "city-object-group")]
    use crate::v1::city_object_group;
    use crate::v1::core;
    use crate::gml31;

    #[allow(dead_code)]
    mod ns {
        pub const CORE: &str = "http://www.opengis.net/citygml/1.0";
        pub const GML: &str = "http://www.opengis.net/gml";
        pub const GRP: &str = "http://www.opengis.net/citygml/cityobjectgroup/1.0";
        pub const XLINK: &str = "http://www.w3.org/1999/xlink";
    }

    /// The element `grp:CityObjectGroup`, of the type `grp:CityObjectGroupType`, which extends `core:AbstractCityObjectType`. As the profile allows it.
    #[derive(Clone, PartialEq)]
    #[derive(Default)]
    pub struct CityObjectGroup {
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
        pub ade_of_city_object: Vec<adv_lod2_core::AdeOfCityObject>,
        /// `grp:class`, 0..1.
        pub class: Option<String>,
        /// `grp:function`, 0..n.
        pub function: Vec<String>,
        /// `grp:usage`, 0..n.
        pub usage: Vec<String>,
        /// `grp:groupMember`, 0..n.
        pub group_member: Vec<CityObjectGroupMember>,
        /// `grp:parent`, 0..1.
        pub parent: Option<bind::Property<adv_lod2_core::CityObject>>,
        /// `grp:geometry`, 0..1.
        pub geometry: Option<bind::Property<gml31::Geometry>>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    bind::object! {
        CityObjectGroup in ns::GRP, Restricted as CityObject(Other), extras;
        0 meta_data_property = element(ns::GML, "metaDataProperty").many();
        1 description = element(ns::GML, "description").optional();
        2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
        3 id = attribute(ns::GML, "id").optional().with(ID);
        4 bounded_by = element(ns::GML, "boundedBy").optional();
        5 location = item::<gml31::Location>().optional();
        6 creation_date = element(ns::CORE, "creationDate").optional();
        7 termination_date = element(ns::CORE, "terminationDate").optional();
        8 external_reference = element(ns::CORE, "externalReference").many();
        9 ade_of_city_object = item::<adv_lod2_core::AdeOfCityObject>().many();
        10 class = element(ns::GRP, "class").optional();
        11 function = element(ns::GRP, "function").many();
        12 usage = element(ns::GRP, "usage").many();
        13 group_member = element(ns::GRP, "groupMember").many();
        14 parent = element(ns::GRP, "parent").optional();
        15 geometry = element(ns::GRP, "geometry").optional();
    }

    bind::restricted_element!(CityObjectGroup = element(ns::GRP, "CityObjectGroup"));

    impl bind::profile::Restricts<city_object_group::CityObjectGroup> for CityObjectGroup {
        fn narrow(
            full: city_object_group::CityObjectGroup,
        ) -> ::core::result::Result<Self, bind::Error> {
            bind::profile::Place::of(&full)
                .narrow(
                    "CityObjectGroup",
                    || {
                        bind::profile::require_absent(
                            &full.generalizes_to,
                            "generalizesTo",
                        )?;
                        bind::profile::require_absent(
                            &full.ade_of_city_object_group,
                            "_GenericApplicationPropertyOfCityObjectGroup",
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
                                Vec<adv_lod2_core::AdeOfCityObject>,
                            >(full.ade_of_city_object)?,
                            class: full.class,
                            function: full.function,
                            usage: full.usage,
                            group_member: bind::profile::narrow::<
                                _,
                                Vec<CityObjectGroupMember>,
                            >(full.group_member)?,
                            parent: bind::profile::narrow::<
                                _,
                                Option<bind::Property<adv_lod2_core::CityObject>>,
                            >(full.parent)?,
                            geometry: full.geometry,
                            extras: bind::profile::require_plain(full.extras)?,
                        })
                    },
                )
        }
        fn widen(self) -> city_object_group::CityObjectGroup {
            city_object_group::CityObjectGroup {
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
                group_member: bind::profile::widen(self.group_member),
                parent: bind::profile::widen(self.parent),
                geometry: self.geometry,
                generalizes_to: Default::default(),
                ade_of_city_object_group: Default::default(),
                extras: self.extras,
            }
        }
    }

    bind::restricts!(CityObjectGroup: city_object_group::CityObjectGroup);

    /// The type `grp:CityObjectGroupMemberType`. As the profile allows it.
    #[derive(Clone, PartialEq)]
    #[derive(Default)]
    pub struct CityObjectGroupMember {
        /// The substitution group of `core:_CityObject`, 0..1.
        pub city_object: Option<adv_lod2_core::CityObject>,
        /// The attribute `role`, 0..1.
        pub role: Option<String>,
        /// The attribute `xlink:type`, 0..1; default `simple`.
        pub type_: Option<String>,
        /// The attribute `xlink:href`, 0..1.
        pub href: Option<String>,
        /// The attribute `xlink:role`, 0..1.
        pub role_2: Option<String>,
        /// The attribute `xlink:arcrole`, 0..1.
        pub arcrole: Option<String>,
        /// The attribute `xlink:title`, 0..1.
        pub title: Option<String>,
        /// The attribute `xlink:show`, 0..1.
        pub show: Option<String>,
        /// The attribute `xlink:actuate`, 0..1.
        pub actuate: Option<String>,
        /// The attribute `gml:remoteSchema`, 0..1.
        pub remote_schema: Option<String>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    bind::object! {
        CityObjectGroupMember in ns::GRP, Restricted as Property, extras;
        0 city_object = item::<adv_lod2_core::CityObject>().optional();
        1 role = attribute("", "role").optional();
        2 type_ = attribute(ns::XLINK, "type").optional();
        3 href = attribute(ns::XLINK, "href").optional().with(URI);
        4 role_2 = attribute(ns::XLINK, "role").optional().with(URI);
        5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
        6 title = attribute(ns::XLINK, "title").optional();
        7 show = attribute(ns::XLINK, "show").optional();
        8 actuate = attribute(ns::XLINK, "actuate").optional();
        9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
    }

    impl bind::profile::Restricts<city_object_group::CityObjectGroupMember>
    for CityObjectGroupMember {
        fn narrow(
            full: city_object_group::CityObjectGroupMember,
        ) -> ::core::result::Result<Self, bind::Error> {
            bind::profile::Place::of(&full)
                .narrow(
                    "CityObjectGroupMember",
                    || {
                        Ok(Self {
                            city_object: bind::profile::narrow::<
                                _,
                                Option<adv_lod2_core::CityObject>,
                            >(full.city_object)?,
                            role: full.role,
                            type_: full.type_,
                            href: full.href,
                            role_2: full.role_2,
                            arcrole: full.arcrole,
                            title: full.title,
                            show: full.show,
                            actuate: full.actuate,
                            remote_schema: full.remote_schema,
                            extras: bind::profile::require_plain(full.extras)?,
                        })
                    },
                )
        }
        fn widen(self) -> city_object_group::CityObjectGroupMember {
            city_object_group::CityObjectGroupMember {
                city_object: bind::profile::widen(self.city_object),
                role: self.role,
                type_: self.type_,
                href: self.href,
                role_2: self.role_2,
                arcrole: self.arcrole,
                title: self.title,
                show: self.show,
                actuate: self.actuate,
                remote_schema: self.remote_schema,
                extras: self.extras,
            }
        }
    }

    bind::restricts!(CityObjectGroupMember: city_object_group::CityObjectGroupMember);
}

pub use self::city_object_group::{CityObjectGroup, CityObjectGroupMember};
