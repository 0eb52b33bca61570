// Written by cityschema-codegen. Do not edit.

/// The namespace `urn:example:wind`.
#[allow(
    dead_code,
    unused_imports,
    clippy::disallowed_names,
    clippy::enum_variant_names,
    clippy::module_inception,
    clippy::type_complexity
)]
pub mod wind {
    use ::cityschema_types::bind;
    use ::cityschema_types::v3::building;
    use ::cityschema_types::gml32;

    #[allow(dead_code)]
    mod ns {
        pub const BLDG: &str = "http://www.opengis.net/citygml/building/3.0";
        pub const GML: &str = "http://www.opengis.net/gml/3.2";
        pub const WIND: &str = "urn:example:wind";
    }

    /// The element `wind:Exposure`, of the type `wind:ExposureType`, which extends `bldg:ADEOfAbstractBuildingType`.
    #[derive(Clone, PartialEq)]
    pub struct Exposure {
        /// `wind:zone`, 1.
        pub zone: i32,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl Exposure {
        /// Takes what is required, and leaves the rest out.
        pub fn new(zone: i32) -> Self {
            Self {
                zone,
                ..bind::reflect::Blank::blank()
            }
        }
    }

    bind::object! { Exposure in ns::WIND, Plain as Other, extras; 0 zone = element(ns::WIND, "zone"); }

    bind::element! {
        Exposure = element(ns::WIND, "Exposure");
        heads [name(ns::BLDG, "ADEOfAbstractBuilding"), name(ns::GML, "AbstractObject")];
        extends building::AdeOfAbstractBuilding;
        extends gml32::Object;
        hook building::AdeOfAbstractBuilding;
    }
}

#[allow(unused_imports)]
pub use self::wind::*;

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
    use ::cityschema_types::gml32;
    use ::cityschema_types::smil20;
    use ::cityschema_types::v3;
    use super::wind;
    use ::cityschema_types::xal3;

    /// These bindings, for a reader to type their elements and a writer to use their prefixes.
    pub static SCHEMA: bind::Schema = bind::Schema::new(
        &[("urn:example:wind", "wind")],
        &[<wind::Exposure as bind::Element>::INFO],
        &[&smil20::SCHEMA, &gml32::SCHEMA, &xal3::SCHEMA, &v3::SCHEMA],
    );
}

#[allow(unused_imports)]
pub use self::bindings_::*;
