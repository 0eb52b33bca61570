// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/appearance/2.0`.

use crate::bind;
use crate::gml31;

#[allow(dead_code)]
mod ns {
    pub const APP: &str = "http://www.opengis.net/citygml/appearance/2.0";
    pub const GML: &str = "http://www.opengis.net/gml";
    pub const XLINK: &str = "http://www.w3.org/1999/xlink";
}

/// The fields of the abstract type `app:AbstractSurfaceDataType`, which extends `gml:AbstractFeatureType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractSurfaceDataType: gml31::AbstractFeatureType {
    /// `app:isFront`, 0..1; default `true`.
    fn is_front(&self) -> &Option<bool> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 6))
    }
    /// `app:isFront`, 0..1; default `true`.
    fn is_front_mut(&mut self) -> &mut Option<bool> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 6))
    }
    /// The substitution group of `app:_GenericApplicationPropertyOfSurfaceData`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_surface_data(&self) -> &Vec<AdeOfSurfaceData> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 7))
    }
    /// The substitution group of `app:_GenericApplicationPropertyOfSurfaceData`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_surface_data_mut(&mut self) -> &mut Vec<AdeOfSurfaceData> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 7))
    }
}

/// The fields of the abstract type `app:AbstractTextureParameterizationType`, which extends `gml:AbstractGMLType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTextureParameterizationType: gml31::AbstractGmlType {
    /// The substitution group of `app:_GenericApplicationPropertyOfTextureParameterization`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_texture_parameterization(&self) -> &Vec<AdeOfTextureParameterization> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 4))
    }
    /// The substitution group of `app:_GenericApplicationPropertyOfTextureParameterization`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_texture_parameterization_mut(
        &mut self,
    ) -> &mut Vec<AdeOfTextureParameterization> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 4))
    }
}

/// The fields of the abstract type `app:AbstractTextureType`, which extends `app:AbstractSurfaceDataType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTextureType: AbstractSurfaceDataType {
    /// `app:imageURI`, 1.
    fn image_uri(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// `app:imageURI`, 1.
    fn image_uri_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
    /// `app:mimeType`, 0..1.
    fn mime_type(&self) -> &Option<gml31::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// `app:mimeType`, 0..1.
    fn mime_type_mut(&mut self) -> &mut Option<gml31::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
    }
    /// `app:textureType`, 0..1.
    fn texture_type(&self) -> &Option<TextureType> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 10))
    }
    /// `app:textureType`, 0..1.
    fn texture_type_mut(&mut self) -> &mut Option<TextureType> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 10))
    }
    /// `app:wrapMode`, 0..1.
    fn wrap_mode(&self) -> &Option<WrapMode> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 11))
    }
    /// `app:wrapMode`, 0..1.
    fn wrap_mode_mut(&mut self) -> &mut Option<WrapMode> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 11))
    }
    /// `app:borderColor`, 0..1.
    fn border_color(&self) -> &Option<Vec<f64>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 12))
    }
    /// `app:borderColor`, 0..1.
    fn border_color_mut(&mut self) -> &mut Option<Vec<f64>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 12))
    }
    /// The substitution group of `app:_GenericApplicationPropertyOfTexture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_texture(&self) -> &Vec<AdeOfTexture> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 13))
    }
    /// The substitution group of `app:_GenericApplicationPropertyOfTexture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_texture_mut(&mut self) -> &mut Vec<AdeOfTexture> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 13))
    }
}

/// What may stand for `app:_GenericApplicationPropertyOfAppearance`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAppearance {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAppearance, blank Extension; 0 Extension = extension(&[name(ns::APP, "_GenericApplicationPropertyOfAppearance")], true); }

/// What may stand for `app:_GenericApplicationPropertyOfGeoreferencedTexture`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfGeoreferencedTexture {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfGeoreferencedTexture, blank Extension; 0 Extension = extension(&[name(ns::APP, "_GenericApplicationPropertyOfGeoreferencedTexture")], true); }

/// What may stand for `app:_GenericApplicationPropertyOfParameterizedTexture`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfParameterizedTexture {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfParameterizedTexture, blank Extension; 0 Extension = extension(&[name(ns::APP, "_GenericApplicationPropertyOfParameterizedTexture")], true); }

/// What may stand for `app:_GenericApplicationPropertyOfSurfaceData`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfSurfaceData {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfSurfaceData, blank Extension; 0 Extension = extension(&[name(ns::APP, "_GenericApplicationPropertyOfSurfaceData")], true); }

/// What may stand for `app:_GenericApplicationPropertyOfTexCoordGen`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTexCoordGen {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTexCoordGen, blank Extension; 0 Extension = extension(&[name(ns::APP, "_GenericApplicationPropertyOfTexCoordGen")], true); }

/// What may stand for `app:_GenericApplicationPropertyOfTexCoordList`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTexCoordList {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTexCoordList, blank Extension; 0 Extension = extension(&[name(ns::APP, "_GenericApplicationPropertyOfTexCoordList")], true); }

/// What may stand for `app:_GenericApplicationPropertyOfTexture`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTexture {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTexture, blank Extension; 0 Extension = extension(&[name(ns::APP, "_GenericApplicationPropertyOfTexture")], true); }

/// What may stand for `app:_GenericApplicationPropertyOfTextureParameterization`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfTextureParameterization {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfTextureParameterization, blank Extension; 0 Extension = extension(&[name(ns::APP, "_GenericApplicationPropertyOfTextureParameterization")], true); }

/// What may stand for `app:_GenericApplicationPropertyOfX3DMaterial`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfX3DMaterial {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfX3DMaterial, blank Extension; 0 Extension = extension(&[name(ns::APP, "_GenericApplicationPropertyOfX3DMaterial")], true); }

/// The element `app:Appearance`, of the type `app:AppearanceType`, which extends `gml:AbstractFeatureType`.
#[derive(Clone, PartialEq)]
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
    /// The substitution group of `app:_GenericApplicationPropertyOfAppearance`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_appearance: Vec<AdeOfAppearance>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Appearance);
impl gml31::AbstractFeatureType for Appearance {}
impl gml31::AbstractGmlType for Appearance {}

bind::object! {
    Appearance in ns::APP, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 bounded_by = element(ns::GML, "boundedBy").optional();
    5 location = item::<gml31::Location>().optional();
    6 theme = element(ns::APP, "theme").optional();
    7 surface_data_member = element(ns::APP, "surfaceDataMember").many();
    8 ade_of_appearance = item::<AdeOfAppearance>().many();
}

bind::hooks!(Appearance: AdeOfAppearance);

bind::element! {
    Appearance = element(ns::APP, "Appearance");
    heads [name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `app:appearanceMember`.
#[derive(Clone, PartialEq)]
pub struct AppearanceMemberProperty(pub bind::Property<gml31::Feature>);

bind::newtype!(AppearanceMemberProperty(bind::Property<gml31::Feature>));
bind::element! { AppearanceMemberProperty = element(ns::APP, "appearanceMember"); heads [name(ns::GML, "featureMember")]; }

/// The element `app:GeoreferencedTexture`, of the type `app:GeoreferencedTextureType`, which extends `app:AbstractTextureType`.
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
    /// The substitution group of `app:_GenericApplicationPropertyOfSurfaceData`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_surface_data: Vec<AdeOfSurfaceData>,
    /// `app:imageURI`, 1.
    pub image_uri: String,
    /// `app:mimeType`, 0..1.
    pub mime_type: Option<gml31::Code>,
    /// `app:textureType`, 0..1.
    pub texture_type: Option<TextureType>,
    /// `app:wrapMode`, 0..1.
    pub wrap_mode: Option<WrapMode>,
    /// `app:borderColor`, 0..1.
    pub border_color: Option<Vec<f64>>,
    /// The substitution group of `app:_GenericApplicationPropertyOfTexture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_texture: Vec<AdeOfTexture>,
    /// `app:preferWorldFile`, 0..1; default `true`.
    pub prefer_world_file: Option<bool>,
    /// `app:referencePoint`, 0..1.
    pub reference_point: Option<bind::Property<gml31::Point>>,
    /// `app:orientation`, 0..1.
    pub orientation: Option<Vec<f64>>,
    /// `app:target`, 0..n.
    pub target: Vec<String>,
    /// The substitution group of `app:_GenericApplicationPropertyOfGeoreferencedTexture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_georeferenced_texture: Vec<AdeOfGeoreferencedTexture>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl GeoreferencedTexture {
    /// Takes what is required, and leaves the rest out.
    pub fn new(image_uri: impl Into<String>) -> Self {
        Self {
            image_uri: image_uri.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTextureType for GeoreferencedTexture {}
impl AbstractSurfaceDataType for GeoreferencedTexture {}
impl gml31::AbstractFeatureType for GeoreferencedTexture {}
impl gml31::AbstractGmlType for GeoreferencedTexture {}

bind::object! {
    GeoreferencedTexture in ns::APP, Plain as SurfaceData, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 bounded_by = element(ns::GML, "boundedBy").optional();
    5 location = item::<gml31::Location>().optional();
    6 is_front = element(ns::APP, "isFront").optional().with(&rare(Some("true"), &[], &[]));
    7 ade_of_surface_data = item::<AdeOfSurfaceData>().many();
    8 image_uri = element(ns::APP, "imageURI").with(URI);
    9 mime_type = element(ns::APP, "mimeType").optional();
    10 texture_type = element(ns::APP, "textureType").optional();
    11 wrap_mode = element(ns::APP, "wrapMode").optional();
    12 border_color = element(ns::APP, "borderColor").optional().with(&rare(None, &[], &[range(0.0, 1.0), length(3, 4)]));
    13 ade_of_texture = item::<AdeOfTexture>().many();
    14 prefer_world_file = element(ns::APP, "preferWorldFile").optional().with(&rare(Some("true"), &[], &[]));
    15 reference_point = element(ns::APP, "referencePoint").optional();
    16 orientation = element(ns::APP, "orientation").optional().with(&rare(None, &[], &[length(4, 4)]));
    17 target = element(ns::APP, "target").many().with(URI);
    18 ade_of_georeferenced_texture = item::<AdeOfGeoreferencedTexture>().many();
}

bind::hooks!(GeoreferencedTexture: AdeOfSurfaceData, AdeOfTexture, AdeOfGeoreferencedTexture);

bind::element! {
    GeoreferencedTexture = element(ns::APP, "GeoreferencedTexture");
    heads [name(ns::APP, "_Texture"), name(ns::APP, "_SurfaceData"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// The element `app:ParameterizedTexture`, of the type `app:ParameterizedTextureType`, which extends `app:AbstractTextureType`.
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
    /// The substitution group of `app:_GenericApplicationPropertyOfSurfaceData`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_surface_data: Vec<AdeOfSurfaceData>,
    /// `app:imageURI`, 1.
    pub image_uri: String,
    /// `app:mimeType`, 0..1.
    pub mime_type: Option<gml31::Code>,
    /// `app:textureType`, 0..1.
    pub texture_type: Option<TextureType>,
    /// `app:wrapMode`, 0..1.
    pub wrap_mode: Option<WrapMode>,
    /// `app:borderColor`, 0..1.
    pub border_color: Option<Vec<f64>>,
    /// The substitution group of `app:_GenericApplicationPropertyOfTexture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_texture: Vec<AdeOfTexture>,
    /// `app:target`, 0..n.
    pub target: Vec<TextureAssociation>,
    /// The substitution group of `app:_GenericApplicationPropertyOfParameterizedTexture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_parameterized_texture: Vec<AdeOfParameterizedTexture>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ParameterizedTexture {
    /// Takes what is required, and leaves the rest out.
    pub fn new(image_uri: impl Into<String>) -> Self {
        Self {
            image_uri: image_uri.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTextureType for ParameterizedTexture {}
impl AbstractSurfaceDataType for ParameterizedTexture {}
impl gml31::AbstractFeatureType for ParameterizedTexture {}
impl gml31::AbstractGmlType for ParameterizedTexture {}

bind::object! {
    ParameterizedTexture in ns::APP, Plain as SurfaceData, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 bounded_by = element(ns::GML, "boundedBy").optional();
    5 location = item::<gml31::Location>().optional();
    6 is_front = element(ns::APP, "isFront").optional().with(&rare(Some("true"), &[], &[]));
    7 ade_of_surface_data = item::<AdeOfSurfaceData>().many();
    8 image_uri = element(ns::APP, "imageURI").with(URI);
    9 mime_type = element(ns::APP, "mimeType").optional();
    10 texture_type = element(ns::APP, "textureType").optional();
    11 wrap_mode = element(ns::APP, "wrapMode").optional();
    12 border_color = element(ns::APP, "borderColor").optional().with(&rare(None, &[], &[range(0.0, 1.0), length(3, 4)]));
    13 ade_of_texture = item::<AdeOfTexture>().many();
    14 target = element(ns::APP, "target").many();
    15 ade_of_parameterized_texture = item::<AdeOfParameterizedTexture>().many();
}

bind::hooks!(ParameterizedTexture: AdeOfSurfaceData, AdeOfTexture, AdeOfParameterizedTexture);

bind::element! {
    ParameterizedTexture = element(ns::APP, "ParameterizedTexture");
    heads [name(ns::APP, "_Texture"), name(ns::APP, "_SurfaceData"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}

/// What may stand for `app:_SurfaceData`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum SurfaceData {
    /// `app:GeoreferencedTexture`.
    GeoreferencedTexture(Box<GeoreferencedTexture>),
    /// `app:ParameterizedTexture`.
    ParameterizedTexture(Box<ParameterizedTexture>),
    /// `app:X3DMaterial`.
    X3DMaterial(Box<X3DMaterial>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    SurfaceData, blank Extension;
    0 GeoreferencedTexture = element(ns::APP, "GeoreferencedTexture");
    1 ParameterizedTexture = element(ns::APP, "ParameterizedTexture");
    2 X3DMaterial = element(ns::APP, "X3DMaterial");
    3 Extension = extension(&[name(ns::APP, "_SurfaceData")], true);
}

bind::variants_from! {
    SurfaceData;
    GeoreferencedTexture = GeoreferencedTexture;
    ParameterizedTexture = ParameterizedTexture;
    X3DMaterial = X3DMaterial;
}

bind::common! {
    SurfaceData as AbstractSurfaceDataType;
    GeoreferencedTexture;
    ParameterizedTexture;
    X3DMaterial;
}

/// The element `app:TexCoordGen`, of the type `app:TexCoordGenType`, which extends `app:AbstractTextureParameterizationType`.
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
    /// The substitution group of `app:_GenericApplicationPropertyOfTextureParameterization`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_texture_parameterization: Vec<AdeOfTextureParameterization>,
    /// `app:worldToTexture`, 1.
    pub world_to_texture: Box<TexCoordGenWorldToTexture>,
    /// The substitution group of `app:_GenericApplicationPropertyOfTexCoordGen`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_tex_coord_gen: Vec<AdeOfTexCoordGen>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TexCoordGen {
    /// Takes what is required, and leaves the rest out.
    pub fn new(world_to_texture: impl Into<Box<TexCoordGenWorldToTexture>>) -> Self {
        Self {
            world_to_texture: world_to_texture.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTextureParameterizationType for TexCoordGen {}
impl gml31::AbstractGmlType for TexCoordGen {}

bind::object! {
    TexCoordGen in ns::APP, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 ade_of_texture_parameterization = item::<AdeOfTextureParameterization>().many();
    5 world_to_texture = element(ns::APP, "worldToTexture");
    6 ade_of_tex_coord_gen = item::<AdeOfTexCoordGen>().many();
}

bind::hooks!(TexCoordGen: AdeOfTextureParameterization, AdeOfTexCoordGen);

bind::element! {
    TexCoordGen = element(ns::APP, "TexCoordGen");
    heads [name(ns::APP, "_TextureParameterization"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Gml;
    extends gml31::Object;
}

/// The type of `TexCoordGenType/worldToTexture`, which extends `core:TransformationMatrix3x4Type`.
#[derive(Clone, PartialEq)]
pub struct TexCoordGenWorldToTexture {
    /// The text.
    pub value: Vec<f64>,
    /// The attribute `srsName`, 0..1.
    pub srs_name: Option<String>,
    /// The attribute `srsDimension`, 0..1.
    pub srs_dimension: Option<u64>,
    /// The attribute `axisLabels`, 0..1.
    pub axis_labels: Option<Vec<String>>,
    /// The attribute `uomLabels`, 0..1.
    pub uom_labels: Option<Vec<String>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TexCoordGenWorldToTexture {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<Vec<f64>>) -> Self {
        Self {
            value: value.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    TexCoordGenWorldToTexture in ns::APP, Plain as Other, extras;
    0 value = text().with(&rare(None, &[], &[length(12, 12)]));
    1 srs_name = attribute("", "srsName").optional().with(URI);
    2 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    3 axis_labels = attribute("", "axisLabels").optional();
    4 uom_labels = attribute("", "uomLabels").optional();
}

/// The element `app:TexCoordList`, of the type `app:TexCoordListType`, which extends `app:AbstractTextureParameterizationType`.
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
    /// The substitution group of `app:_GenericApplicationPropertyOfTextureParameterization`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_texture_parameterization: Vec<AdeOfTextureParameterization>,
    /// `app:textureCoordinates`, 1..n.
    pub texture_coordinates: Vec<TexCoordListTextureCoordinates>,
    /// The substitution group of `app:_GenericApplicationPropertyOfTexCoordList`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_tex_coord_list: Vec<AdeOfTexCoordList>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TexCoordList {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        texture_coordinates: impl Into<Vec<TexCoordListTextureCoordinates>>,
    ) -> Self {
        Self {
            texture_coordinates: texture_coordinates.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractTextureParameterizationType for TexCoordList {}
impl gml31::AbstractGmlType for TexCoordList {}

bind::object! {
    TexCoordList in ns::APP, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 ade_of_texture_parameterization = item::<AdeOfTextureParameterization>().many();
    5 texture_coordinates = element(ns::APP, "textureCoordinates").occurs(1, UNBOUNDED);
    6 ade_of_tex_coord_list = item::<AdeOfTexCoordList>().many();
}

bind::hooks!(TexCoordList: AdeOfTextureParameterization, AdeOfTexCoordList);

bind::element! {
    TexCoordList = element(ns::APP, "TexCoordList");
    heads [name(ns::APP, "_TextureParameterization"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Gml;
    extends gml31::Object;
}

/// The type of `TexCoordListType/textureCoordinates`, which extends `gml:doubleList`.
#[derive(Clone, PartialEq)]
pub struct TexCoordListTextureCoordinates {
    /// The text.
    pub value: Vec<f64>,
    /// The attribute `ring`, 1.
    pub ring: String,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TexCoordListTextureCoordinates {
    /// Takes what is required, and leaves the rest out.
    pub fn new(value: impl Into<Vec<f64>>, ring: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ring: ring.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    TexCoordListTextureCoordinates in ns::APP, Plain as Other, extras;
    0 value = text();
    1 ring = attribute("", "ring").with(URI);
}

/// What may stand for `app:_Texture`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Texture {
    /// `app:GeoreferencedTexture`.
    GeoreferencedTexture(Box<GeoreferencedTexture>),
    /// `app:ParameterizedTexture`.
    ParameterizedTexture(Box<ParameterizedTexture>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Texture, blank Extension;
    0 GeoreferencedTexture = element(ns::APP, "GeoreferencedTexture");
    1 ParameterizedTexture = element(ns::APP, "ParameterizedTexture");
    2 Extension = extension(&[name(ns::APP, "_Texture")], true);
}

bind::variants_from! {
    Texture;
    GeoreferencedTexture = GeoreferencedTexture;
    ParameterizedTexture = ParameterizedTexture;
}

bind::common! {
    Texture as AbstractTextureType;
    GeoreferencedTexture;
    ParameterizedTexture;
}

/// The type `app:TextureAssociationType`.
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
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    TextureAssociation in ns::APP, Plain as Property, extras;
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

/// What may stand for `app:_TextureParameterization`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum TextureParameterization {
    /// `app:TexCoordGen`.
    TexCoordGen(Box<TexCoordGen>),
    /// `app:TexCoordList`.
    TexCoordList(Box<TexCoordList>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    TextureParameterization, blank Extension;
    0 TexCoordGen = element(ns::APP, "TexCoordGen");
    1 TexCoordList = element(ns::APP, "TexCoordList");
    2 Extension = extension(&[name(ns::APP, "_TextureParameterization")], true);
}

bind::variants_from! {
    TextureParameterization;
    TexCoordGen = TexCoordGen;
    TexCoordList = TexCoordList;
}

bind::common! {
    TextureParameterization as AbstractTextureParameterizationType;
    TexCoordGen;
    TexCoordList;
}

/// The type `app:TextureTypeType`, which restricts `xs:string`.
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

/// The type `app:WrapModeType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum WrapMode {
    /// `none`
    None,
    /// `wrap`
    Wrap,
    /// `mirror`
    Mirror,
    /// `clamp`
    Clamp,
    /// `border`
    Border,
}

bind::enumeration! {
    WrapMode;
    None = "none";
    Wrap = "wrap";
    Mirror = "mirror";
    Clamp = "clamp";
    Border = "border";
}

/// The element `app:X3DMaterial`, of the type `app:X3DMaterialType`, which extends `app:AbstractSurfaceDataType`.
#[derive(Clone, PartialEq)]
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
    /// The substitution group of `app:_GenericApplicationPropertyOfSurfaceData`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_surface_data: Vec<AdeOfSurfaceData>,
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
    /// The substitution group of `app:_GenericApplicationPropertyOfX3DMaterial`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_x3_d_material: Vec<AdeOfX3DMaterial>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(X3DMaterial);
impl AbstractSurfaceDataType for X3DMaterial {}
impl gml31::AbstractFeatureType for X3DMaterial {}
impl gml31::AbstractGmlType for X3DMaterial {}

bind::object! {
    X3DMaterial in ns::APP, Plain as SurfaceData, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 name = element(ns::GML, "name").many().with(&rare(None, &["coordinateOperationName", "csName", "datumName", "ellipsoidName", "groupName", "meridianName", "methodName", "parameterName", "srsName"], &[]));
    3 id = attribute(ns::GML, "id").optional().with(ID);
    4 bounded_by = element(ns::GML, "boundedBy").optional();
    5 location = item::<gml31::Location>().optional();
    6 is_front = element(ns::APP, "isFront").optional().with(&rare(Some("true"), &[], &[]));
    7 ade_of_surface_data = item::<AdeOfSurfaceData>().many();
    8 ambient_intensity = element(ns::APP, "ambientIntensity").optional().with(&rare(Some("0.2"), &[], &[range(0.0, 1.0)]));
    9 diffuse_color = element(ns::APP, "diffuseColor").optional().with(&rare(Some("0.8 0.8 0.8"), &[], &[range(0.0, 1.0), length(3, 3)]));
    10 emissive_color = element(ns::APP, "emissiveColor").optional().with(&rare(Some("0.0 0.0 0.0"), &[], &[range(0.0, 1.0), length(3, 3)]));
    11 specular_color = element(ns::APP, "specularColor").optional().with(&rare(Some("1.0 1.0 1.0"), &[], &[range(0.0, 1.0), length(3, 3)]));
    12 shininess = element(ns::APP, "shininess").optional().with(&rare(Some("0.2"), &[], &[range(0.0, 1.0)]));
    13 transparency = element(ns::APP, "transparency").optional().with(&rare(Some("0.0"), &[], &[range(0.0, 1.0)]));
    14 is_smooth = element(ns::APP, "isSmooth").optional().with(&rare(Some("false"), &[], &[]));
    15 target = element(ns::APP, "target").many().with(URI);
    16 ade_of_x3_d_material = item::<AdeOfX3DMaterial>().many();
}

bind::hooks!(X3DMaterial: AdeOfSurfaceData, AdeOfX3DMaterial);

bind::element! {
    X3DMaterial = element(ns::APP, "X3DMaterial");
    heads [name(ns::APP, "_SurfaceData"), name(ns::GML, "_Feature"), name(ns::GML, "_GML"), name(ns::GML, "_Object")];
    extends gml31::Feature;
    extends gml31::Gml;
    extends gml31::Object;
}
