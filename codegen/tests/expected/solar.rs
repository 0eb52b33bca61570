// Written by cityschema-codegen. Do not edit.

/// The namespace `urn:example:solar`.
#[allow(
    dead_code,
    unused_imports,
    clippy::enum_variant_names,
    clippy::module_inception,
    clippy::type_complexity
)]
pub mod solar {
    use ::cityschema_types::bind;
    use ::cityschema_types::v2::building;
    use ::cityschema_types::v2::core;
    use ::cityschema_types::gml31;

    #[allow(dead_code)]
    mod ns {
        pub const BLDG: &str = "http://www.opengis.net/citygml/building/2.0";
        pub const CORE: &str = "http://www.opengis.net/citygml/2.0";
        pub const GML: &str = "http://www.opengis.net/gml";
        pub const SOLAR: &str = "urn:example:solar";
    }

    /// The type `solar:KindType`, which restricts `xs:string`.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    #[non_exhaustive]
    pub enum Kind {
        /// `photovoltaic`
        Photovoltaic,
        /// `thermal`
        Thermal,
    }

    bind::enumeration! {
        Kind;
        Photovoltaic = "photovoltaic";
        Thermal = "thermal";
    }

    /// The element `solar:Panel`, of the type `solar:PanelType`, which extends `core:AbstractCityObjectType`.
    ///
    /// A solar panel, on a building or on open ground.
    #[derive(Clone, PartialEq)]
    pub struct Panel {
        /// `gml:metaDataProperty`, 0..n.
        pub meta_data_property: Vec<gml31::MetaDataProperty>,
        /// `gml:description`, 0..1.
        pub description: Option<Box<gml31::StringOrRef>>,
        /// `gml:name`, 0..n.
        pub name: Vec<gml31::Code>,
        /// The attribute `gml:id`, 0..1.
        pub id: Option<String>,
        /// `gml:boundedBy`, 0..1.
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
        pub ade_of_city_object: Vec<core::AdeOfCityObject>,
        /// `solar:kind`, 1.
        pub kind: Kind,
        /// `solar:peakPower`, 0..1.
        ///
        /// The output under standard test conditions.
        pub peak_power: Option<gml31::Measure>,
        /// `solar:lod2MultiSurface`, 0..1.
        pub lod2_multi_surface: Option<bind::Property<gml31::MultiSurface>>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl Panel {
        /// Takes what is required, and leaves the rest out.
        pub fn new(kind: Kind) -> Self {
            Self {
                kind,
                ..bind::reflect::Blank::blank()
            }
        }
    }

    impl core::AbstractCityObjectType for Panel {}
    impl gml31::AbstractFeatureType for Panel {}
    impl gml31::AbstractGmlType for Panel {}

    bind::object! {
        Panel in ns::SOLAR, Plain, extras;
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
        13 kind = element(ns::SOLAR, "kind");
        14 peak_power = element(ns::SOLAR, "peakPower").optional();
        15 lod2_multi_surface = element(ns::SOLAR, "lod2MultiSurface").optional();
    }

    bind::hooks!(Panel: core::AdeOfCityObject);

    bind::element! {
        Panel = element(ns::SOLAR, "Panel");
        heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
        extends core::CityObject;
        extends gml31::Feature;
        extends gml31::Gml;
        extends gml31::Object;
        hook core::CityObject;
    }

    /// The element `solar:panel`.
    ///
    /// A panel on the building.
    #[derive(Clone, PartialEq)]
    pub struct PanelProperty(pub bind::Property<Panel>);

    bind::newtype!(PanelProperty(bind::Property<Panel>));

    bind::element! {
        PanelProperty = element(ns::SOLAR, "panel");
        heads [name(ns::BLDG, "_GenericApplicationPropertyOfAbstractBuilding")];
        extends building::AdeOfAbstractBuilding;
        hook building::AdeOfAbstractBuilding;
    }

    /// The element `solar:yearlyIrradiation`.
    ///
    /// The sunlight that falls on the roofs in a year.
    #[derive(Clone, PartialEq)]
    pub struct YearlyIrradiationProperty(pub gml31::Measure);

    bind::newtype!(YearlyIrradiationProperty(gml31::Measure));

    bind::element! {
        YearlyIrradiationProperty = element(ns::SOLAR, "yearlyIrradiation");
        heads [name(ns::BLDG, "_GenericApplicationPropertyOfAbstractBuilding")];
        extends building::AdeOfAbstractBuilding;
        hook building::AdeOfAbstractBuilding;
    }
}

#[allow(unused_imports)]
pub use self::solar::*;

#[allow(
    dead_code,
    unused_imports,
    clippy::enum_variant_names,
    clippy::module_inception,
    clippy::type_complexity
)]
mod bindings_ {
    use ::cityschema_types::bind;
    use ::cityschema_types::gml31;
    use ::cityschema_types::smil20;
    use super::solar;
    use ::cityschema_types::v2;
    use ::cityschema_types::xal2;

    /// These bindings, for a reader to type their elements and a writer to use their prefixes.
    pub static SCHEMA: bind::Schema = bind::Schema::new(
        &[("urn:example:solar", "solar")],
        &[
            <solar::Panel as bind::Element>::INFO,
            <solar::PanelProperty as bind::Element>::INFO,
            <solar::YearlyIrradiationProperty as bind::Element>::INFO,
        ],
        &[&smil20::SCHEMA, &gml31::SCHEMA, &xal2::SCHEMA, &v2::SCHEMA],
    );
}

#[allow(unused_imports)]
pub use self::bindings_::*;
