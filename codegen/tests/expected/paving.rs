// Written by cityschema-codegen. Do not edit.

/// The namespace `urn:example:paving`.
#[allow(
    dead_code,
    unused_imports,
    clippy::disallowed_names,
    clippy::enum_variant_names,
    clippy::module_inception,
    clippy::type_complexity
)]
pub mod paving {
    use ::cityschema_types::bind;
    use ::cityschema_types::v2::core;
    use ::cityschema_types::v2::generics;
    use ::cityschema_types::gml31;

    #[allow(dead_code)]
    mod ns {
        pub const CORE: &str = "http://www.opengis.net/citygml/2.0";
        pub const GEN: &str = "http://www.opengis.net/citygml/generics/2.0";
        pub const GML: &str = "http://www.opengis.net/gml";
        pub const PAVING: &str = "urn:example:paving";
    }

    /// The element `paving:Remark`, of the type `paving:RemarkType`, which extends `gen:StringAttributeType`.
    #[derive(Clone, PartialEq)]
    pub struct Remark {
        /// The attribute `name`, 1.
        pub name: String,
        /// `gen:value`, 1.
        pub value: String,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl Remark {
        /// Takes what is required, and leaves the rest out.
        pub fn new(name: impl Into<String>, value: impl Into<String>) -> Self {
            Self {
                name: name.into(),
                value: value.into(),
                ..bind::reflect::Blank::blank()
            }
        }
    }

    impl generics::AbstractGenericAttributeType for Remark {}

    bind::object! {
        Remark in ns::PAVING, Plain as GenericAttribute(String), extras;
        0 name = attribute("", "name");
        1 value = element(ns::GEN, "value");
    }

    bind::element! {
        Remark = element(ns::PAVING, "Remark");
        heads [name(ns::GEN, "_genericAttribute"), name(ns::CORE, "_GenericApplicationPropertyOfCityObject")];
        extends generics::GenericAttribute;
        extends core::AdeOfCityObject;
        hook generics::GenericAttribute;
    }

    /// The element `paving:Slab`, of the type `paving:SlabType`, which extends `gml:PolygonType`.
    #[derive(Clone, PartialEq)]
    pub struct Slab {
        /// `gml:metaDataProperty`, 0..n.
        pub meta_data_property: Vec<gml31::MetaDataProperty>,
        /// `gml:description`, 0..1.
        pub description: Option<Box<gml31::StringOrRef>>,
        /// `gml:name`, 0..n.
        pub name: Vec<gml31::Code>,
        /// The attribute `gml:id`, 0..1.
        pub id: Option<String>,
        /// The attribute `gid`, 0..1.
        pub gid: Option<String>,
        /// The attribute `srsName`, 0..1.
        pub srs_name: Option<String>,
        /// The attribute `srsDimension`, 0..1.
        pub srs_dimension: Option<u64>,
        /// The attribute `axisLabels`, 0..1.
        pub axis_labels: Option<Vec<String>>,
        /// The attribute `uomLabels`, 0..1.
        pub uom_labels: Option<Vec<String>>,
        /// `gml:exterior`, 0..1.
        pub exterior: Option<bind::Inline<gml31::AbstractRing>>,
        /// `gml:interior`, 0..n.
        pub interior: Vec<bind::Inline<gml31::AbstractRing>>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    bind::all_optional!(Slab);
    impl gml31::AbstractGeometricPrimitiveType for Slab {}
    impl gml31::AbstractGeometryType for Slab {}
    impl gml31::AbstractGmlType for Slab {}

    bind::object! {
        Slab in ns::PAVING, Plain as Geometry(Polygon), extras;
        0 meta_data_property = element(ns::GML, "metaDataProperty").many();
        1 description = element(ns::GML, "description").optional();
        2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
        3 id = attribute(ns::GML, "id").optional().with(ID);
        4 gid = attribute("", "gid").optional();
        5 srs_name = attribute("", "srsName").optional().with(URI);
        6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
        7 axis_labels = attribute("", "axisLabels").optional();
        8 uom_labels = attribute("", "uomLabels").optional();
        9 exterior = element(ns::GML, "exterior").optional().with(&rare(None, &["outerBoundaryIs"], &[]));
        10 interior = element(ns::GML, "interior").many().with(&rare(None, &["innerBoundaryIs"], &[]));
    }

    bind::hooks!(Slab: gml31::AbstractRing);

    bind::element! {
        Slab = element(ns::PAVING, "Slab");
        heads [name(ns::GML, "_Surface"), name(ns::GML, "_GeometricPrimitive"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
        extends gml31::AnySurface;
        extends gml31::GeometricPrimitive;
        extends gml31::Geometry;
        extends gml31::Gml;
        extends gml31::Object;
        hook gml31::AnySurface;
    }

    /// The element `paving:Yard`, of the type `paving:YardType`.
    #[derive(Clone, PartialEq)]
    pub struct Yard {
        /// `paving:boundedBy`, 1.
        pub bounded_by: bind::Property<gml31::AnySurface>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl Yard {
        /// Takes what is required, and leaves the rest out.
        pub fn new(bounded_by: impl Into<bind::Property<gml31::AnySurface>>) -> Self {
            Self {
                bounded_by: bounded_by.into(),
                ..bind::reflect::Blank::blank()
            }
        }
    }

    bind::object! { Yard in ns::PAVING, Plain as Other, extras; 0 bounded_by = element(ns::PAVING, "boundedBy"); }

    bind::element! {
        Yard = element(ns::PAVING, "Yard");
        heads [name(ns::CORE, "_GenericApplicationPropertyOfCityObject")];
        extends core::AdeOfCityObject;
        hook core::AdeOfCityObject;
    }
}

#[allow(unused_imports)]
pub use self::paving::*;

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
    use super::paving;
    use ::cityschema_types::smil20;
    use ::cityschema_types::v2;
    use ::cityschema_types::xal2;

    /// These bindings, for a reader to type their elements and a writer to use their prefixes.
    pub static SCHEMA: bind::Schema = bind::Schema::new(
        &[("urn:example:paving", "paving")],
        &[
            <paving::Remark as bind::Element>::INFO,
            <paving::Slab as bind::Element>::INFO,
            <paving::Yard as bind::Element>::INFO,
        ],
        &[&smil20::SCHEMA, &gml31::SCHEMA, &xal2::SCHEMA, &v2::SCHEMA],
    );
}

#[allow(unused_imports)]
pub use self::bindings_::*;
