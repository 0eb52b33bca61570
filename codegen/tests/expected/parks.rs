// Written by cityschema-codegen. Do not edit.

/// The namespace `urn:example:parks`.
#[allow(
    dead_code,
    unused_imports,
    clippy::disallowed_names,
    clippy::enum_variant_names,
    clippy::module_inception,
    clippy::type_complexity
)]
pub mod parks {
    use ::cityschema_types::bind;
    use ::cityschema_types::v2::core;
    use ::cityschema_types::gml31;

    #[allow(dead_code)]
    mod ns {
        pub const CORE: &str = "http://www.opengis.net/citygml/2.0";
        pub const GML: &str = "http://www.opengis.net/gml";
        pub const PARKS: &str = "urn:example:parks";
    }

    /// The element `parks:Park`, of the type `parks:ParkType`, which extends `core:AbstractCityObjectType`.
    #[must_use]
    #[derive(Clone, PartialEq)]
    pub struct Park {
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
        pub generalizes_to: Vec<bind::Property<core::CityObject>>,
        /// `core:relativeToTerrain`, 0..1.
        pub relative_to_terrain: Option<core::RelativeToTerrain>,
        /// `core:relativeToWater`, 0..1.
        pub relative_to_water: Option<core::RelativeToWater>,
        /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
        ///
        /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
        pub ade_of_city_object: Vec<core::AdeOfCityObject>,
        /// `parks:kind`, 1.
        pub kind: crate::externs::solar::solar::Kind,
        /// `parks:panel`, 0..n.
        pub panel: Vec<bind::Property<crate::externs::solar::solar::Panel>>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl Park {
        /// Takes what is required, and leaves the rest out.
        pub fn new(kind: crate::externs::solar::solar::Kind) -> Self {
            Self {
                kind,
                ..bind::reflect::Blank::blank()
            }
        }
    }

    impl core::AbstractCityObjectType for Park {}
    impl gml31::AbstractFeatureType for Park {}
    impl gml31::AbstractGmlType for Park {}

    bind::object! {
        Park in ns::PARKS, Plain as CityObject(Other), extras;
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
        12 ade_of_city_object = item::<core::AdeOfCityObject>().many();
        13 kind = element(ns::PARKS, "kind");
        14 panel = element(ns::PARKS, "panel").many();
    }

    bind::hooks!(Park: core::AdeOfCityObject);

    bind::element! {
        Park = element(ns::PARKS, "Park");
        heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
        extends core::CityObject;
        extends gml31::Feature;
        extends gml31::Gml;
        extends gml31::Object;
        hook core::CityObject;
    }
}

#[allow(unused_imports)]
pub use self::parks::*;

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
    use super::parks;
    use ::cityschema_types::smil20;
    use ::cityschema_types::v2;
    use ::cityschema_types::xal2;

    /// These bindings, for a reader to type their elements and a writer to use their prefixes.
    pub static SCHEMA: bind::Schema = bind::Schema::new(
        &[("urn:example:parks", "parks")],
        &[<parks::Park as bind::Element>::INFO],
        &[
            &smil20::SCHEMA,
            &gml31::SCHEMA,
            &xal2::SCHEMA,
            &v2::SCHEMA,
            &crate::externs::solar::SCHEMA,
        ],
    );
}

#[allow(unused_imports)]
pub use self::bindings_::*;
