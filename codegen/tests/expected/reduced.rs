// Written by cityschema-codegen. Do not edit.

/// The namespace `http://www.opengis.net/citygml/1.0`.
#[allow(
    dead_code,
    unused_imports,
    clippy::disallowed_names,
    clippy::enum_variant_names,
    clippy::module_inception,
    clippy::type_complexity
)]
pub mod core {
    use ::cityschema_types::bind;
    use super::bldg;
    use ::cityschema_types::gml31;
    use ::cityschema_types::xal2;

    #[allow(dead_code)]
    mod ns {
        pub const BLDG: &str = "http://www.opengis.net/citygml/building/1.0";
        pub const CORE: &str = "http://www.opengis.net/citygml/1.0";
        pub const GML: &str = "http://www.opengis.net/gml";
    }

    /// The fields of the abstract type `core:AbstractCityObjectType`, which extends `gml:AbstractFeatureType`.
    #[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
    pub trait AbstractCityObjectType: gml31::AbstractFeatureType {
        /// `core:creationDate`, 0..1.
        fn creation_date(&self) -> &Option<bind::Date> {
            bind::reflect::inherited(bind::reflect::Object::field(self, 6))
        }
        /// `core:creationDate`, 0..1.
        fn creation_date_mut(&mut self) -> &mut Option<bind::Date> {
            bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
        }
        /// `core:terminationDate`, 0..1.
        fn termination_date(&self) -> &Option<bind::Date> {
            bind::reflect::inherited(bind::reflect::Object::field(self, 7))
        }
        /// `core:terminationDate`, 0..1.
        fn termination_date_mut(&mut self) -> &mut Option<bind::Date> {
            bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
        }
        /// `core:externalReference`, 0..n.
        fn external_reference(&self) -> &Vec<ExternalReference> {
            bind::reflect::inherited(bind::reflect::Object::field(self, 8))
        }
        /// `core:externalReference`, 0..n.
        fn external_reference_mut(&mut self) -> &mut Vec<ExternalReference> {
            bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
        }
        /// `core:generalizesTo`, 0..n.
        fn generalizes_to(&self) -> &Vec<bind::Property<CityObject>> {
            bind::reflect::inherited(bind::reflect::Object::field(self, 9))
        }
        /// `core:generalizesTo`, 0..n.
        fn generalizes_to_mut(&mut self) -> &mut Vec<bind::Property<CityObject>> {
            bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
        }
        /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
        ///
        /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
        fn ade_of_city_object(&self) -> &Vec<AdeOfCityObject> {
            bind::reflect::inherited(bind::reflect::Object::field(self, 10))
        }
        /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
        ///
        /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
        fn ade_of_city_object_mut(&mut self) -> &mut Vec<AdeOfCityObject> {
            bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 10))
        }
    }

    /// The fields of the abstract type `core:AbstractSiteType`, which extends `core:AbstractCityObjectType`.
    #[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
    pub trait AbstractSiteType: AbstractCityObjectType {
        /// The substitution group of `core:_GenericApplicationPropertyOfSite`, 0..n.
        ///
        /// What ADEs add to this class. `ade` and `add_ade` give it types.
        fn ade_of_site(&self) -> &Vec<AdeOfSite> {
            bind::reflect::inherited(bind::reflect::Object::field(self, 11))
        }
        /// The substitution group of `core:_GenericApplicationPropertyOfSite`, 0..n.
        ///
        /// What ADEs add to this class. `ade` and `add_ade` give it types.
        fn ade_of_site_mut(&mut self) -> &mut Vec<AdeOfSite> {
            bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 11))
        }
    }

    /// The element `core:Address`, of the type `core:AddressType`, which extends `gml:AbstractFeatureType`.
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
        /// The substitution group of `core:_GenericApplicationPropertyOfAddress`, 0..n.
        ///
        /// What ADEs add to this class. `ade` and `add_ade` give it types.
        pub ade_of_address: Vec<AdeOfAddress>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl Address {
        /// Takes what is required, and leaves the rest out.
        pub fn new(xal_address: impl Into<bind::Inline<xal2::AddressDetails>>) -> Self {
            Self {
                xal_address: xal_address.into(),
                ..bind::reflect::Blank::blank()
            }
        }
    }

    impl gml31::AbstractFeatureType for Address {}
    impl gml31::AbstractGmlType for Address {}

    bind::object! {
        Address in ns::CORE, Plain as Feature, extras;
        0 meta_data_property = element(ns::GML, "metaDataProperty").many();
        1 description = element(ns::GML, "description").optional();
        2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
        3 id = attribute(ns::GML, "id").optional().with(ID);
        4 bounded_by = element(ns::GML, "boundedBy").optional();
        5 location = item::<gml31::Location>().optional();
        6 xal_address = element(ns::CORE, "xalAddress");
        7 multi_point = element(ns::CORE, "multiPoint").optional();
        8 ade_of_address = item::<AdeOfAddress>().many();
    }

    bind::hooks!(Address: AdeOfAddress);

    bind::element! {
        Address = element(ns::CORE, "Address");
        heads [name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
        extends gml31::Feature;
        extends gml31::Gml;
        extends gml31::Object;
        hook gml31::Feature;
    }

    /// What may stand for `core:_GenericApplicationPropertyOfAddress`.
    #[derive(Clone, PartialEq)]
    #[non_exhaustive]
    pub enum AdeOfAddress {
        /// An element of an ADE, or of a schema that this one does not know.
        Extension(bind::Extension),
    }

    bind::choice! { AdeOfAddress, blank Extension; 0 Extension = extension(&[name(ns::CORE, "_GenericApplicationPropertyOfAddress")], true); }

    /// What may stand for `core:_GenericApplicationPropertyOfCityModel`.
    #[derive(Clone, PartialEq)]
    #[non_exhaustive]
    pub enum AdeOfCityModel {
        /// An element of an ADE, or of a schema that this one does not know.
        Extension(bind::Extension),
    }

    bind::choice! { AdeOfCityModel, blank Extension; 0 Extension = extension(&[name(ns::CORE, "_GenericApplicationPropertyOfCityModel")], true); }

    /// What may stand for `core:_GenericApplicationPropertyOfCityObject`.
    #[derive(Clone, PartialEq)]
    #[non_exhaustive]
    pub enum AdeOfCityObject {
        /// An element of an ADE, or of a schema that this one does not know.
        Extension(bind::Extension),
    }

    bind::choice! { AdeOfCityObject, blank Extension; 0 Extension = extension(&[name(ns::CORE, "_GenericApplicationPropertyOfCityObject")], true); }

    /// What may stand for `core:_GenericApplicationPropertyOfSite`.
    #[derive(Clone, PartialEq)]
    #[non_exhaustive]
    pub enum AdeOfSite {
        /// An element of an ADE, or of a schema that this one does not know.
        Extension(bind::Extension),
    }

    bind::choice! { AdeOfSite, blank Extension; 0 Extension = extension(&[name(ns::CORE, "_GenericApplicationPropertyOfSite")], true); }

    /// The element `core:CityModel`, of the type `core:CityModelType`, which extends `gml:AbstractFeatureCollectionType`.
    #[derive(Clone, PartialEq)]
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
        /// The substitution group of `core:_GenericApplicationPropertyOfCityModel`, 0..n.
        ///
        /// What ADEs add to this class. `ade` and `add_ade` give it types.
        pub ade_of_city_model: Vec<AdeOfCityModel>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    bind::all_optional!(CityModel);
    impl gml31::AbstractFeatureType for CityModel {}
    impl gml31::AbstractGmlType for CityModel {}

    bind::object! {
        CityModel in ns::CORE, Plain as Feature, extras;
        0 meta_data_property = element(ns::GML, "metaDataProperty").many();
        1 description = element(ns::GML, "description").optional();
        2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
        3 id = attribute(ns::GML, "id").optional().with(ID);
        4 bounded_by = element(ns::GML, "boundedBy").optional();
        5 location = item::<gml31::Location>().optional();
        6 feature_member = item::<FeatureMember>().many();
        7 feature_members = element(ns::GML, "featureMembers").optional();
        8 ade_of_city_model = item::<AdeOfCityModel>().many();
    }

    bind::hooks!(CityModel: AdeOfCityModel);

    bind::element! {
        CityModel = element(ns::CORE, "CityModel");
        heads [name(ns::GML, "_FeatureCollection"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
        extends gml31::AbstractFeatureCollection;
        extends gml31::Feature;
        extends gml31::Gml;
        extends gml31::Object;
        hook gml31::AbstractFeatureCollection;
    }

    /// What may stand for `core:_CityObject`.
    #[derive(Clone, PartialEq)]
    #[non_exhaustive]
    pub enum CityObject {
        /// `bldg:Building`.
        Building(Box<bldg::Building>),
        /// An element of an ADE, or of a schema that this one does not know.
        Extension(bind::Extension),
    }

    bind::choice! {
        CityObject, blank Extension;
        0 Building = element(ns::BLDG, "Building");
        1 Extension = extension(&[name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature")], true);
    }

    bind::variants_from! { CityObject; Building = bldg::Building; }
    bind::common! { CityObject as AbstractCityObjectType; Building; }

    /// The element `core:cityObjectMember`.
    #[derive(Clone, PartialEq)]
    pub struct CityObjectMemberProperty(pub bind::Property<CityObject>);

    bind::newtype!(CityObjectMemberProperty(bind::Property<CityObject>));

    bind::element! {
        CityObjectMemberProperty = element(ns::CORE, "cityObjectMember");
        heads [name(ns::GML, "featureMember")];
        hook FeatureMember;
    }

    /// The type `core:ExternalObjectReferenceType`.
    #[derive(Clone, PartialEq)]
    pub struct ExternalObjectReference {
        /// Nested content, 1.
        pub name_or_uri: ExternalObjectReferenceNameOrUri,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl ExternalObjectReference {
        /// Takes what is required, and leaves the rest out.
        pub fn new(name_or_uri: impl Into<ExternalObjectReferenceNameOrUri>) -> Self {
            Self {
                name_or_uri: name_or_uri.into(),
                ..bind::reflect::Blank::blank()
            }
        }
    }

    bind::object! { ExternalObjectReference in ns::CORE, Plain as Other, extras; 0 name_or_uri = item::<ExternalObjectReferenceNameOrUri>(); }

    /// A choice of children in `ExternalObjectReferenceType`.
    #[derive(Clone, PartialEq)]
    #[non_exhaustive]
    pub enum ExternalObjectReferenceNameOrUri {
        /// `core:name`.
        Name(String),
        /// `core:uri`.
        Uri(String),
    }

    bind::choice! {
        ExternalObjectReferenceNameOrUri, blank Name;
        0 Name = element(ns::CORE, "name");
        1 Uri = element(ns::CORE, "uri").with(URI);
    }

    /// The type `core:ExternalReferenceType`.
    #[derive(Clone, PartialEq)]
    pub struct ExternalReference {
        /// `core:informationSystem`, 0..1.
        pub information_system: Option<String>,
        /// `core:externalObject`, 1.
        pub external_object: Box<ExternalObjectReference>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl ExternalReference {
        /// Takes what is required, and leaves the rest out.
        pub fn new(external_object: impl Into<Box<ExternalObjectReference>>) -> Self {
            Self {
                external_object: external_object.into(),
                ..bind::reflect::Blank::blank()
            }
        }
    }

    bind::object! {
        ExternalReference in ns::CORE, Plain as Other, extras;
        0 information_system = element(ns::CORE, "informationSystem").optional().with(URI);
        1 external_object = element(ns::CORE, "externalObject");
    }

    /// `gml:featureMember` or what may stand for it.
    #[derive(Clone, PartialEq)]
    #[non_exhaustive]
    pub enum FeatureMember {
        /// `gml:featureMember`.
        FeatureMember(bind::Property<gml31::Feature>),
        /// `core:cityObjectMember`.
        CityObjectMember(bind::Property<CityObject>),
        /// An element of an ADE, or of a schema that this one does not know.
        Extension(bind::Extension),
    }

    bind::choice! {
        FeatureMember, blank Extension;
        0 FeatureMember = element(ns::GML, "featureMember");
        1 CityObjectMember = element(ns::CORE, "cityObjectMember");
        2 Extension = extension(&[name(ns::GML, "featureMember")], false);
    }

    impl From<CityObjectMemberProperty> for FeatureMember {
        fn from(element: CityObjectMemberProperty) -> Self {
            Self::CityObjectMember(element.0)
        }
    }

    /// The element `core:ImplicitGeometry`, of the type `core:ImplicitGeometryType`, which extends `gml:AbstractGMLType`.
    #[derive(Clone, PartialEq)]
    pub struct ImplicitGeometry {
        /// `gml:metaDataProperty`, 0..n.
        pub meta_data_property: Vec<gml31::MetaDataProperty>,
        /// `gml:description`, 0..1.
        pub description: Option<Box<gml31::StringOrRef>>,
        /// `gml:name`, 0..n.
        pub name: Vec<gml31::Code>,
        /// The attribute `gml:id`, 0..1.
        pub id: Option<String>,
        /// `core:mimeType`, 0..1.
        pub mime_type: Option<String>,
        /// `core:transformationMatrix`, 0..1.
        pub transformation_matrix: Option<Vec<f64>>,
        /// `core:libraryObject`, 0..1.
        pub library_object: Option<String>,
        /// `core:relativeGMLGeometry`, 0..1.
        pub relative_gml_geometry: Option<bind::Property<gml31::Geometry>>,
        /// `core:referencePoint`, 1.
        pub reference_point: bind::Property<gml31::Point>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl ImplicitGeometry {
        /// Takes what is required, and leaves the rest out.
        pub fn new(reference_point: impl Into<bind::Property<gml31::Point>>) -> Self {
            Self {
                reference_point: reference_point.into(),
                ..bind::reflect::Blank::blank()
            }
        }
    }

    impl gml31::AbstractGmlType for ImplicitGeometry {}

    bind::object! {
        ImplicitGeometry in ns::CORE, Plain as ImplicitGeometry, extras;
        0 meta_data_property = element(ns::GML, "metaDataProperty").many();
        1 description = element(ns::GML, "description").optional();
        2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
        3 id = attribute(ns::GML, "id").optional().with(ID);
        4 mime_type = element(ns::CORE, "mimeType").optional();
        5 transformation_matrix = element(ns::CORE, "transformationMatrix").optional().with(&rare(None, &[], &[length(16, 16)]));
        6 library_object = element(ns::CORE, "libraryObject").optional().with(URI);
        7 relative_gml_geometry = element(ns::CORE, "relativeGMLGeometry").optional();
        8 reference_point = element(ns::CORE, "referencePoint");
    }

    bind::element! {
        ImplicitGeometry = element(ns::CORE, "ImplicitGeometry");
        heads [name(ns::GML, "_GML"), name(ns::GML, "_Object")];
        extends gml31::Gml;
        extends gml31::Object;
        hook gml31::Gml;
    }

    /// What may stand for `core:_Site`.
    #[derive(Clone, PartialEq)]
    #[non_exhaustive]
    pub enum Site {
        /// An element of an ADE, or of a schema that this one does not know.
        Extension(bind::Extension),
    }

    bind::choice! { Site, blank Extension; 0 Extension = extension(&[name(ns::CORE, "_Site")], true); }
}

/// The namespace `http://www.opengis.net/citygml/building/1.0`.
#[allow(
    dead_code,
    unused_imports,
    clippy::disallowed_names,
    clippy::enum_variant_names,
    clippy::module_inception,
    clippy::type_complexity
)]
pub mod bldg {
    use ::cityschema_types::bind;
    use super::core;
    use ::cityschema_types::gml31;

    #[allow(dead_code)]
    mod ns {
        pub const BLDG: &str = "http://www.opengis.net/citygml/building/1.0";
        pub const CORE: &str = "http://www.opengis.net/citygml/1.0";
        pub const GML: &str = "http://www.opengis.net/gml";
    }

    /// The element `bldg:Building`, of the type `bldg:BuildingType`, which extends `core:AbstractCityObjectType`.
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
        pub generalizes_to: Vec<bind::Property<core::CityObject>>,
        /// The substitution group of `core:_GenericApplicationPropertyOfCityObject`, 0..n.
        ///
        /// Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`.
        pub ade_of_city_object: Vec<core::AdeOfCityObject>,
        /// `bldg:measuredHeight`, 1.
        pub measured_height: gml31::Length,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl Building {
        /// Takes what is required, and leaves the rest out.
        pub fn new(measured_height: impl Into<gml31::Length>) -> Self {
            Self {
                measured_height: measured_height.into(),
                ..bind::reflect::Blank::blank()
            }
        }
    }

    impl core::AbstractCityObjectType for Building {}
    impl gml31::AbstractFeatureType for Building {}
    impl gml31::AbstractGmlType for Building {}

    bind::object! {
        Building in ns::BLDG, Plain as CityObject(Other), extras;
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
        10 ade_of_city_object = item::<core::AdeOfCityObject>().many();
        11 measured_height = element(ns::BLDG, "measuredHeight");
    }

    bind::hooks!(Building: core::AdeOfCityObject);

    bind::element! {
        Building = element(ns::BLDG, "Building");
        heads [name(ns::CORE, "_CityObject"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
        extends gml31::Feature;
        extends gml31::Gml;
        extends gml31::Object;
        hook gml31::Feature;
    }
}

#[allow(unused_imports)]
pub use self::bldg::*;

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
    use super::bldg;
    use super::core;
    use ::cityschema_types::gml31;
    use ::cityschema_types::smil20;
    use ::cityschema_types::xal2;

    /// These bindings, for a reader to type their elements and a writer to use their prefixes.
    pub static SCHEMA: bind::Schema = bind::Schema::new(
        &[
            ("http://www.opengis.net/citygml/1.0", "core"),
            ("http://www.opengis.net/citygml/building/1.0", "bldg"),
        ],
        &[
            <core::Address as bind::Element>::INFO,
            <core::CityModel as bind::Element>::INFO,
            <core::CityObjectMemberProperty as bind::Element>::INFO,
            <core::ImplicitGeometry as bind::Element>::INFO,
            <bldg::Building as bind::Element>::INFO,
        ],
        &[&smil20::SCHEMA, &gml31::SCHEMA, &xal2::SCHEMA],
    );

    /// Reads a city model, whole or one member at a time. [`bind::Reader`] has the methods, and examples.
    pub type Reader<R = ::std::fs::File> = bind::Reader<core::CityModel, R>;

    /// Writes a city model, whole or one member at a time. [`bind::Writer`] has the methods, and examples.
    pub type Writer<W = ::std::fs::File> = bind::Writer<core::CityModel, W>;

    impl bind::Model for core::CityModel {
        type Member = core::FeatureMember;
        type CityObject = core::CityObject;
        const SCHEMA: &'static bind::Schema = &SCHEMA;
        const MEMBERS: usize = 6;
        fn take_listed(&mut self) -> Vec<Self::CityObject> {
            bind::take_objects(
                self.feature_members.as_mut().map(|members| &mut members.feature),
            )
        }
    }

    impl From<core::CityObject> for core::FeatureMember {
        fn from(object: core::CityObject) -> Self {
            Self::CityObjectMember(object.into())
        }
    }
}

#[allow(unused_imports)]
pub use self::bindings_::*;
