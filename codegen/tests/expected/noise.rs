// Written by cityschema-codegen. Do not edit.

/// The namespace `urn:example:noise`.
#[allow(
    dead_code,
    unused_imports,
    clippy::disallowed_names,
    clippy::enum_variant_names,
    clippy::module_inception,
    clippy::type_complexity
)]
pub mod noise {
    use ::cityschema_types::bind;
    use ::cityschema_types::v2::building;
    use ::cityschema_types::v2::core;
    use ::cityschema_types::gml31;

    #[allow(dead_code)]
    mod ns {
        pub const BLDG: &str = "http://www.opengis.net/citygml/building/2.0";
        pub const CORE: &str = "http://www.opengis.net/citygml/2.0";
        pub const GML: &str = "http://www.opengis.net/gml";
        pub const NOISE: &str = "urn:example:noise";
    }

    /// The element `noise:level`.
    #[derive(Clone, PartialEq)]
    pub struct LevelProperty(pub i32);

    bind::newtype!(LevelProperty(i32));

    bind::element! {
        LevelProperty = element(ns::NOISE, "level");
        heads [name(ns::CORE, "_GenericApplicationPropertyOfCityObject")];
        extends core::AdeOfCityObject;
        hook core::AdeOfCityObject;
    }

    /// The element `noise:nickname`.
    #[derive(Clone, PartialEq)]
    pub struct NicknameProperty(pub gml31::Code);

    bind::newtype!(NicknameProperty(gml31::Code));
    bind::element! { NicknameProperty = element(ns::NOISE, "nickname"); heads [name(ns::GML, "name")]; }

    /// The element `noise:QuietPart`.
    #[derive(Clone, PartialEq)]
    pub struct QuietPart(pub building::BuildingPart);

    bind::newtype!(QuietPart(building::BuildingPart));

    bind::element! {
        QuietPart = element(ns::NOISE, "QuietPart");
        heads [name(ns::BLDG, "BuildingPart"), name(ns::BLDG, "_AbstractBuilding"), name(ns::CORE, "_Site"), name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
        extends building::AbstractBuilding;
        extends core::Site;
        extends core::CityObject;
        extends gml31::Feature;
        extends gml31::Gml;
        extends gml31::Object;
        hook building::AbstractBuilding;
    }
}

#[allow(unused_imports)]
pub use self::noise::*;

#[allow(
    dead_code,
    unused_imports,
    clippy::disallowed_names,
    clippy::enum_variant_names,
    clippy::module_inception,
    clippy::type_complexity
)]
mod bindings_ {
    use ::cityschema_types::bind;
    use ::cityschema_types::gml31;
    use super::noise;
    use ::cityschema_types::smil20;
    use ::cityschema_types::v2;
    use ::cityschema_types::xal2;

    /// These bindings, for a reader to type their elements and a writer to use their prefixes.
    pub static SCHEMA: bind::Schema = bind::Schema::new(
        &[("urn:example:noise", "noise")],
        &[
            <noise::LevelProperty as bind::Element>::INFO,
            <noise::NicknameProperty as bind::Element>::INFO,
            <noise::QuietPart as bind::Element>::INFO,
        ],
        &[&smil20::SCHEMA, &gml31::SCHEMA, &xal2::SCHEMA, &v2::SCHEMA],
    );
}

#[allow(unused_imports)]
pub use self::bindings_::*;
