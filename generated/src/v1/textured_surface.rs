// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/texturedsurface/1.0`.

use crate::bind;
use crate::gml31;

#[allow(dead_code)]
mod ns {
    pub const GML: &str = "http://www.opengis.net/gml";
    pub const TEX: &str = "http://www.opengis.net/citygml/texturedsurface/1.0";
    pub const XLINK: &str = "http://www.w3.org/1999/xlink";
}

/// The fields of the abstract type `tex:AbstractAppearanceType`, which extends `gml:AbstractGMLType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractAppearanceType: gml31::AbstractGmlType {}

/// What may stand for `tex:_Appearance`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Appearance {
    /// `tex:Material`.
    Material(Box<Material>),
    /// `tex:SimpleTexture`.
    SimpleTexture(Box<SimpleTexture>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Appearance, blank Extension;
    0 Material = element(ns::TEX, "Material");
    1 SimpleTexture = element(ns::TEX, "SimpleTexture");
    2 Extension = extension(&[name(ns::TEX, "_Appearance")], true);
}

bind::variants_from! {
    Appearance;
    Material = Material;
    SimpleTexture = SimpleTexture;
}

bind::common! {
    Appearance as AbstractAppearanceType;
    Material;
    SimpleTexture;
}

/// The type `tex:AppearancePropertyType`.
#[derive(Clone, PartialEq)]
pub struct AppearanceProperty {
    /// The substitution group of `tex:_Appearance`, 0..1.
    pub appearance: Option<Appearance>,
    /// The attribute `orientation`, 0..1; default `+`.
    pub orientation: Option<gml31::Sign>,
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

bind::all_optional!(AppearanceProperty);

bind::object! {
    AppearanceProperty in ns::TEX, Plain as Property, extras;
    0 appearance = item::<Appearance>().optional();
    1 orientation = attribute("", "orientation").optional();
    2 type_ = attribute(ns::XLINK, "type").optional();
    3 href = attribute(ns::XLINK, "href").optional().with(URI);
    4 role = attribute(ns::XLINK, "role").optional().with(URI);
    5 arcrole = attribute(ns::XLINK, "arcrole").optional().with(URI);
    6 title = attribute(ns::XLINK, "title").optional();
    7 show = attribute(ns::XLINK, "show").optional();
    8 actuate = attribute(ns::XLINK, "actuate").optional();
    9 remote_schema = attribute(ns::GML, "remoteSchema").optional().with(URI);
}

/// The element `tex:Material`, of the type `tex:MaterialType`, which extends `tex:AbstractAppearanceType`.
#[derive(Clone, PartialEq)]
pub struct Material {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<gml31::MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<gml31::StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<gml31::Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `tex:shininess`, 0..1.
    pub shininess: Option<f64>,
    /// `tex:transparency`, 0..1.
    pub transparency: Option<f64>,
    /// `tex:ambientIntensity`, 0..1.
    pub ambient_intensity: Option<f64>,
    /// `tex:specularColor`, 0..1.
    pub specular_color: Option<Vec<f64>>,
    /// `tex:diffuseColor`, 0..1.
    pub diffuse_color: Option<Vec<f64>>,
    /// `tex:emissiveColor`, 0..1.
    pub emissive_color: Option<Vec<f64>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Material);
impl AbstractAppearanceType for Material {}
impl gml31::AbstractGmlType for Material {}

bind::object! {
    Material in ns::TEX, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 shininess = element(ns::TEX, "shininess").optional().with(&rare(None, &[], &[range(0.0, 1.0)]));
    5 transparency = element(ns::TEX, "transparency").optional().with(&rare(None, &[], &[range(0.0, 1.0)]));
    6 ambient_intensity = element(ns::TEX, "ambientIntensity").optional().with(&rare(None, &[], &[range(0.0, 1.0)]));
    7 specular_color = element(ns::TEX, "specularColor").optional().with(&rare(None, &[], &[range(0.0, 1.0), length(3, 3)]));
    8 diffuse_color = element(ns::TEX, "diffuseColor").optional().with(&rare(None, &[], &[range(0.0, 1.0), length(3, 3)]));
    9 emissive_color = element(ns::TEX, "emissiveColor").optional().with(&rare(None, &[], &[range(0.0, 1.0), length(3, 3)]));
}

bind::element! {
    Material = element(ns::TEX, "Material");
    heads [name(ns::TEX, "_Appearance"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `tex:SimpleTexture`, of the type `tex:SimpleTextureType`, which extends `tex:AbstractAppearanceType`.
#[derive(Clone, PartialEq)]
pub struct SimpleTexture {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<gml31::MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<gml31::StringOrRef>>,
    /// `gml:name`, 0..n.
    pub name: Vec<gml31::Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `tex:textureMap`, 1.
    pub texture_map: String,
    /// `tex:textureCoordinates`, 1.
    pub texture_coordinates: Vec<f64>,
    /// `tex:textureType`, 0..1.
    pub texture_type: Option<TextureType>,
    /// `tex:repeat`, 0..1.
    pub repeat: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl SimpleTexture {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        texture_map: impl Into<String>,
        texture_coordinates: impl Into<Vec<f64>>,
    ) -> Self {
        Self {
            texture_map: texture_map.into(),
            texture_coordinates: texture_coordinates.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractAppearanceType for SimpleTexture {}
impl gml31::AbstractGmlType for SimpleTexture {}

bind::object! {
    SimpleTexture in ns::TEX, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 texture_map = element(ns::TEX, "textureMap").with(URI);
    5 texture_coordinates = element(ns::TEX, "textureCoordinates");
    6 texture_type = element(ns::TEX, "textureType").optional();
    7 repeat = element(ns::TEX, "repeat").optional();
}

bind::element! {
    SimpleTexture = element(ns::TEX, "SimpleTexture");
    heads [name(ns::TEX, "_Appearance"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Gml;
    extends gml31::Object;
}

/// The type `tex:TextureTypeType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum TextureType {
    /// `specific`
    Specific,
    /// `typical`
    Typical,
    /// `unknown`
    Unknown,
}

bind::enumeration! {
    TextureType;
    Specific = "specific";
    Typical = "typical";
    Unknown = "unknown";
}

/// The element `tex:TexturedSurface`, of the type `tex:TexturedSurfaceType`, which extends `gml:OrientableSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct TexturedSurface {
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
    /// `gml:baseSurface`, 1.
    pub base_surface: bind::Property<gml31::AnySurface>,
    /// The attribute `orientation`, 0..1; default `+`.
    pub orientation: Option<gml31::Sign>,
    /// `tex:appearance`, 1..n.
    pub appearance: Vec<AppearanceProperty>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TexturedSurface {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        base_surface: impl Into<bind::Property<gml31::AnySurface>>,
        appearance: impl Into<Vec<AppearanceProperty>>,
    ) -> Self {
        Self {
            base_surface: base_surface.into(),
            appearance: appearance.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gml31::AbstractGeometricPrimitiveType for TexturedSurface {}
impl gml31::AbstractGeometryType for TexturedSurface {}
impl gml31::AbstractGmlType for TexturedSurface {}

bind::object! {
    TexturedSurface in ns::TEX, Plain as Geometry(OrientableSurface), extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 gid = attribute("", "gid").optional();
    5 srs_name = attribute("", "srsName").optional().with(URI);
    6 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    7 axis_labels = attribute("", "axisLabels").optional();
    8 uom_labels = attribute("", "uomLabels").optional();
    9 base_surface = element(ns::GML, "baseSurface");
    10 orientation = attribute("", "orientation").optional();
    11 appearance = element(ns::TEX, "appearance").occurs(1, UNBOUNDED);
}

bind::element! {
    TexturedSurface = element(ns::TEX, "TexturedSurface");
    heads [name(ns::GML, "OrientableSurface"), name(ns::GML, "_Surface"), name(ns::GML, "_GeometricPrimitive"), name(ns::GML, "_Geometry"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::AnySurface;
    extends gml31::GeometricPrimitive;
    extends gml31::Geometry;
    extends gml31::Gml;
    extends gml31::Object;
}
