// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/appearance/3.0`.

use crate::bind;
use crate::v3::core;
use crate::gml32;

#[allow(dead_code)]
mod ns {
    pub const APP: &str = "http://www.opengis.net/citygml/appearance/3.0";
    pub const CORE: &str = "http://www.opengis.net/citygml/3.0";
    pub const GML: &str = "http://www.opengis.net/gml/3.2";
}

/// The fields of the abstract type `app:AbstractSurfaceDataType`, which extends `core:AbstractFeatureType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractSurfaceDataType: core::AbstractFeatureType {
    /// `app:isFront`, 0..1; default `true`.
    fn is_front(&self) -> &Option<bool> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// `app:isFront`, 0..1; default `true`.
    fn is_front_mut(&mut self) -> &mut Option<bool> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
    }
    /// `app:adeOfAbstractSurfaceData`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_surface_data(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractSurfaceData>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 10))
    }
    /// `app:adeOfAbstractSurfaceData`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_surface_data_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractSurfaceData>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 10))
    }
}

/// The fields of the abstract type `app:AbstractTextureType`, which extends `app:AbstractSurfaceDataType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractTextureType: AbstractSurfaceDataType {
    /// `app:imageURI`, 1.
    fn image_uri(&self) -> &String {
        bind::reflect::inherited(bind::reflect::Object::field(self, 11))
    }
    /// `app:imageURI`, 1.
    fn image_uri_mut(&mut self) -> &mut String {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 11))
    }
    /// `app:mimeType`, 0..1.
    fn mime_type(&self) -> &Option<gml32::Code> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 12))
    }
    /// `app:mimeType`, 0..1.
    fn mime_type_mut(&mut self) -> &mut Option<gml32::Code> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 12))
    }
    /// `app:textureType`, 0..1.
    fn texture_type(&self) -> &Option<TextureType> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 13))
    }
    /// `app:textureType`, 0..1.
    fn texture_type_mut(&mut self) -> &mut Option<TextureType> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 13))
    }
    /// `app:wrapMode`, 0..1.
    fn wrap_mode(&self) -> &Option<WrapMode> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 14))
    }
    /// `app:wrapMode`, 0..1.
    fn wrap_mode_mut(&mut self) -> &mut Option<WrapMode> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 14))
    }
    /// `app:borderColor`, 0..1.
    fn border_color(&self) -> &Option<Vec<f64>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 15))
    }
    /// `app:borderColor`, 0..1.
    fn border_color_mut(&mut self) -> &mut Option<Vec<f64>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 15))
    }
    /// `app:adeOfAbstractTexture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_texture(&self) -> &Vec<bind::Inline<AdeOfAbstractTexture>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 16))
    }
    /// `app:adeOfAbstractTexture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_texture_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractTexture>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 16))
    }
}

/// What may stand for `app:ADEOfAbstractSurfaceData`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractSurfaceData {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractSurfaceData, blank Extension; 0 Extension = extension(&[name(ns::APP, "ADEOfAbstractSurfaceData")], true); }

/// What may stand for `app:ADEOfAbstractTexture`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractTexture {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractTexture, blank Extension; 0 Extension = extension(&[name(ns::APP, "ADEOfAbstractTexture")], true); }

/// What may stand for `app:ADEOfAppearance`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAppearance {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAppearance, blank Extension; 0 Extension = extension(&[name(ns::APP, "ADEOfAppearance")], true); }

/// What may stand for `app:ADEOfGeoreferencedTexture`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfGeoreferencedTexture {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfGeoreferencedTexture, blank Extension; 0 Extension = extension(&[name(ns::APP, "ADEOfGeoreferencedTexture")], true); }

/// What may stand for `app:ADEOfParameterizedTexture`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfParameterizedTexture {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfParameterizedTexture, blank Extension; 0 Extension = extension(&[name(ns::APP, "ADEOfParameterizedTexture")], true); }

/// What may stand for `app:ADEOfX3DMaterial`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfX3DMaterial {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfX3DMaterial, blank Extension; 0 Extension = extension(&[name(ns::APP, "ADEOfX3DMaterial")], true); }

/// The element `app:Appearance`, of the type `app:AppearanceType`, which extends `core:AbstractAppearanceType`.
#[derive(Clone, PartialEq)]
pub struct Appearance {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<gml32::MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<gml32::StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<gml32::Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<gml32::CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<gml32::Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<bind::Nillable<Box<gml32::BoundingShape>>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<gml32::Location>,
    /// `core:adeOfAbstractFeature`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_feature: Vec<bind::Inline<core::AdeOfAbstractFeature>>,
    /// `core:creationDate`, 0..1.
    pub creation_date: Option<bind::DateTime>,
    /// `core:terminationDate`, 0..1.
    pub termination_date: Option<bind::DateTime>,
    /// `core:validFrom`, 0..1.
    pub valid_from: Option<bind::DateTime>,
    /// `core:validTo`, 0..1.
    pub valid_to: Option<bind::DateTime>,
    /// `core:adeOfAbstractFeatureWithLifespan`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_feature_with_lifespan: Vec<
        bind::Inline<core::AdeOfAbstractFeatureWithLifespan>,
    >,
    /// `core:adeOfAbstractAppearance`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_appearance: Vec<bind::Inline<core::AdeOfAbstractAppearance>>,
    /// `app:theme`, 0..1.
    pub theme: Option<String>,
    /// `app:surfaceData`, 0..n.
    pub surface_data: Vec<bind::Property<SurfaceData>>,
    /// `app:adeOfAppearance`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_appearance: Vec<bind::Inline<AdeOfAppearance>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(Appearance);
impl core::AbstractAppearanceType for Appearance {}
impl core::AbstractFeatureWithLifespanType for Appearance {}
impl core::AbstractFeatureType for Appearance {}
impl gml32::AbstractFeatureType for Appearance {}
impl gml32::AbstractGmlType for Appearance {}

bind::object! {
    Appearance in ns::APP, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<gml32::Location>().optional();
    8 ade_of_abstract_feature = element(ns::CORE, "adeOfAbstractFeature").many();
    9 creation_date = element(ns::CORE, "creationDate").optional();
    10 termination_date = element(ns::CORE, "terminationDate").optional();
    11 valid_from = element(ns::CORE, "validFrom").optional();
    12 valid_to = element(ns::CORE, "validTo").optional();
    13 ade_of_abstract_feature_with_lifespan = element(ns::CORE, "adeOfAbstractFeatureWithLifespan").many();
    14 ade_of_abstract_appearance = element(ns::CORE, "adeOfAbstractAppearance").many();
    15 theme = element(ns::APP, "theme").optional();
    16 surface_data = element(ns::APP, "surfaceData").many();
    17 ade_of_appearance = element(ns::APP, "adeOfAppearance").many();
}

bind::hooks!(Appearance: core::AdeOfAbstractFeature, core::AdeOfAbstractFeatureWithLifespan, core::AdeOfAbstractAppearance, AdeOfAppearance);

bind::element! {
    Appearance = element(ns::APP, "Appearance");
    heads [name(ns::CORE, "AbstractAppearance"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `app:GeoreferencedTexture`, of the type `app:GeoreferencedTextureType`, which extends `app:AbstractTextureType`.
#[derive(Clone, PartialEq)]
pub struct GeoreferencedTexture {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<gml32::MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<gml32::StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<gml32::Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<gml32::CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<gml32::Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<bind::Nillable<Box<gml32::BoundingShape>>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<gml32::Location>,
    /// `core:adeOfAbstractFeature`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_feature: Vec<bind::Inline<core::AdeOfAbstractFeature>>,
    /// `app:isFront`, 0..1; default `true`.
    pub is_front: Option<bool>,
    /// `app:adeOfAbstractSurfaceData`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_surface_data: Vec<bind::Inline<AdeOfAbstractSurfaceData>>,
    /// `app:imageURI`, 1.
    pub image_uri: String,
    /// `app:mimeType`, 0..1.
    pub mime_type: Option<gml32::Code>,
    /// `app:textureType`, 0..1.
    pub texture_type: Option<TextureType>,
    /// `app:wrapMode`, 0..1.
    pub wrap_mode: Option<WrapMode>,
    /// `app:borderColor`, 0..1.
    pub border_color: Option<Vec<f64>>,
    /// `app:adeOfAbstractTexture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_texture: Vec<bind::Inline<AdeOfAbstractTexture>>,
    /// `app:preferWorldFile`, 0..1; default `true`.
    pub prefer_world_file: Option<bool>,
    /// `app:referencePoint`, 0..1.
    pub reference_point: Option<bind::Property<gml32::Point>>,
    /// `app:orientation`, 0..1.
    pub orientation: Option<Vec<f64>>,
    /// `app:target`, 0..n.
    pub target: Vec<String>,
    /// `app:adeOfGeoreferencedTexture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_georeferenced_texture: Vec<bind::Inline<AdeOfGeoreferencedTexture>>,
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
impl core::AbstractFeatureType for GeoreferencedTexture {}
impl gml32::AbstractFeatureType for GeoreferencedTexture {}
impl gml32::AbstractGmlType for GeoreferencedTexture {}

bind::object! {
    GeoreferencedTexture in ns::APP, Plain as SurfaceData, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<gml32::Location>().optional();
    8 ade_of_abstract_feature = element(ns::CORE, "adeOfAbstractFeature").many();
    9 is_front = element(ns::APP, "isFront").optional().with(&rare(Some("true"), &[], &[]));
    10 ade_of_abstract_surface_data = element(ns::APP, "adeOfAbstractSurfaceData").many();
    11 image_uri = element(ns::APP, "imageURI").with(URI);
    12 mime_type = element(ns::APP, "mimeType").optional();
    13 texture_type = element(ns::APP, "textureType").optional();
    14 wrap_mode = element(ns::APP, "wrapMode").optional();
    15 border_color = element(ns::APP, "borderColor").optional().with(&rare(None, &[], &[range(0.0, 1.0), length(3, 4)]));
    16 ade_of_abstract_texture = element(ns::APP, "adeOfAbstractTexture").many();
    17 prefer_world_file = element(ns::APP, "preferWorldFile").optional().with(&rare(Some("true"), &[], &[]));
    18 reference_point = element(ns::APP, "referencePoint").optional();
    19 orientation = element(ns::APP, "orientation").optional().with(&rare(None, &[], &[length(4, 4)]));
    20 target = element(ns::APP, "target").many().with(URI);
    21 ade_of_georeferenced_texture = element(ns::APP, "adeOfGeoreferencedTexture").many();
}

bind::hooks!(GeoreferencedTexture: core::AdeOfAbstractFeature, AdeOfAbstractSurfaceData, AdeOfAbstractTexture, AdeOfGeoreferencedTexture);

bind::element! {
    GeoreferencedTexture = element(ns::APP, "GeoreferencedTexture");
    heads [name(ns::APP, "AbstractTexture"), name(ns::APP, "AbstractSurfaceData"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `app:ParameterizedTexture`, of the type `app:ParameterizedTextureType`, which extends `app:AbstractTextureType`.
#[derive(Clone, PartialEq)]
pub struct ParameterizedTexture {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<gml32::MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<gml32::StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<gml32::Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<gml32::CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<gml32::Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<bind::Nillable<Box<gml32::BoundingShape>>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<gml32::Location>,
    /// `core:adeOfAbstractFeature`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_feature: Vec<bind::Inline<core::AdeOfAbstractFeature>>,
    /// `app:isFront`, 0..1; default `true`.
    pub is_front: Option<bool>,
    /// `app:adeOfAbstractSurfaceData`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_surface_data: Vec<bind::Inline<AdeOfAbstractSurfaceData>>,
    /// `app:imageURI`, 1.
    pub image_uri: String,
    /// `app:mimeType`, 0..1.
    pub mime_type: Option<gml32::Code>,
    /// `app:textureType`, 0..1.
    pub texture_type: Option<TextureType>,
    /// `app:wrapMode`, 0..1.
    pub wrap_mode: Option<WrapMode>,
    /// `app:borderColor`, 0..1.
    pub border_color: Option<Vec<f64>>,
    /// `app:adeOfAbstractTexture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_texture: Vec<bind::Inline<AdeOfAbstractTexture>>,
    /// `app:textureParameterization`, 0..n.
    pub texture_parameterization: Vec<bind::Inline<TextureAssociation>>,
    /// `app:adeOfParameterizedTexture`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_parameterized_texture: Vec<bind::Inline<AdeOfParameterizedTexture>>,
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
impl core::AbstractFeatureType for ParameterizedTexture {}
impl gml32::AbstractFeatureType for ParameterizedTexture {}
impl gml32::AbstractGmlType for ParameterizedTexture {}

bind::object! {
    ParameterizedTexture in ns::APP, Plain as SurfaceData, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<gml32::Location>().optional();
    8 ade_of_abstract_feature = element(ns::CORE, "adeOfAbstractFeature").many();
    9 is_front = element(ns::APP, "isFront").optional().with(&rare(Some("true"), &[], &[]));
    10 ade_of_abstract_surface_data = element(ns::APP, "adeOfAbstractSurfaceData").many();
    11 image_uri = element(ns::APP, "imageURI").with(URI);
    12 mime_type = element(ns::APP, "mimeType").optional();
    13 texture_type = element(ns::APP, "textureType").optional();
    14 wrap_mode = element(ns::APP, "wrapMode").optional();
    15 border_color = element(ns::APP, "borderColor").optional().with(&rare(None, &[], &[range(0.0, 1.0), length(3, 4)]));
    16 ade_of_abstract_texture = element(ns::APP, "adeOfAbstractTexture").many();
    17 texture_parameterization = element(ns::APP, "textureParameterization").many();
    18 ade_of_parameterized_texture = element(ns::APP, "adeOfParameterizedTexture").many();
}

bind::hooks!(ParameterizedTexture: core::AdeOfAbstractFeature, AdeOfAbstractSurfaceData, AdeOfAbstractTexture, AdeOfParameterizedTexture);

bind::element! {
    ParameterizedTexture = element(ns::APP, "ParameterizedTexture");
    heads [name(ns::APP, "AbstractTexture"), name(ns::APP, "AbstractSurfaceData"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// What may stand for `app:AbstractSurfaceData`.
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
    3 Extension = extension(&[name(ns::APP, "AbstractSurfaceData")], true);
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
    /// `app:worldToTexture`, 1.
    pub world_to_texture: Vec<f64>,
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

impl TexCoordGen {
    /// Takes what is required, and leaves the rest out.
    pub fn new(world_to_texture: impl Into<Vec<f64>>) -> Self {
        Self {
            world_to_texture: world_to_texture.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    TexCoordGen in ns::APP, Plain as Other, extras;
    0 world_to_texture = element(ns::APP, "worldToTexture").with(&rare(None, &[], &[length(12, 12)]));
    1 srs_name = attribute("", "srsName").optional().with(URI);
    2 srs_dimension = attribute("", "srsDimension").optional().with(&rare(None, &[], &[range(1.0, f64::INFINITY)]));
    3 axis_labels = attribute("", "axisLabels").optional();
    4 uom_labels = attribute("", "uomLabels").optional();
}

bind::element! {
    TexCoordGen = element(ns::APP, "TexCoordGen");
    heads [name(ns::APP, "AbstractTextureParameterization"), name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// The element `app:TexCoordList`, of the type `app:TexCoordListType`, which extends `app:AbstractTextureParameterizationType`.
#[derive(Clone, PartialEq)]
pub struct TexCoordList {
    /// `app:textureCoordinates`, 1..n.
    pub texture_coordinates: Vec<Vec<f64>>,
    /// `app:ring`, 1..n.
    pub ring: Vec<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TexCoordList {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        texture_coordinates: impl Into<Vec<Vec<f64>>>,
        ring: impl Into<Vec<String>>,
    ) -> Self {
        Self {
            texture_coordinates: texture_coordinates.into(),
            ring: ring.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    TexCoordList in ns::APP, Plain as Other, extras;
    0 texture_coordinates = element(ns::APP, "textureCoordinates").occurs(1, UNBOUNDED);
    1 ring = element(ns::APP, "ring").occurs(1, UNBOUNDED).with(URI);
}

bind::element! {
    TexCoordList = element(ns::APP, "TexCoordList");
    heads [name(ns::APP, "AbstractTextureParameterization"), name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// What may stand for `app:AbstractTexture`.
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
    2 Extension = extension(&[name(ns::APP, "AbstractTexture")], true);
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

/// The element `app:TextureAssociation`, of the type `app:TextureAssociationType`, which extends `gml:AbstractGMLType`.
#[derive(Clone, PartialEq)]
pub struct TextureAssociation {
    /// `gml:metaDataProperty`, 0..n.
    pub meta_data_property: Vec<gml32::MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<gml32::StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<gml32::Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<gml32::CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<gml32::Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `app:target`, 1.
    pub target: String,
    /// `app:textureParameterization`, 1.
    pub texture_parameterization: bind::Inline<TextureParameterization>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl TextureAssociation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        target: impl Into<String>,
        texture_parameterization: impl Into<bind::Inline<TextureParameterization>>,
    ) -> Self {
        Self {
            target: target.into(),
            texture_parameterization: texture_parameterization.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gml32::AbstractGmlType for TextureAssociation {}

bind::object! {
    TextureAssociation in ns::APP, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 target = element(ns::APP, "target").with(URI);
    7 texture_parameterization = element(ns::APP, "textureParameterization");
}

bind::element! {
    TextureAssociation = element(ns::APP, "TextureAssociation");
    heads [name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Gml;
    extends gml32::Object;
}

/// What may stand for `app:AbstractTextureParameterization`.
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
    2 Extension = extension(&[name(ns::APP, "AbstractTextureParameterization")], true);
}

bind::variants_from! {
    TextureParameterization;
    TexCoordGen = TexCoordGen;
    TexCoordList = TexCoordList;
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
    pub meta_data_property: Vec<gml32::MetaDataProperty>,
    /// `gml:description`, 0..1.
    pub description: Option<Box<gml32::StringOrRef>>,
    /// `gml:descriptionReference`, 0..1.
    pub description_reference: Option<Box<gml32::Reference>>,
    /// `gml:identifier`, 0..1.
    pub identifier: Option<gml32::CodeWithAuthority>,
    /// `gml:name`, 0..n.
    pub name: Vec<gml32::Code>,
    /// The attribute `gml:id`, 0..1.
    pub id: Option<String>,
    /// `gml:boundedBy`, 0..1.
    ///
    /// The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`.
    pub bounded_by: Option<bind::Nillable<Box<gml32::BoundingShape>>>,
    /// The substitution group of `gml:location`, 0..1.
    pub location: Option<gml32::Location>,
    /// `core:adeOfAbstractFeature`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_feature: Vec<bind::Inline<core::AdeOfAbstractFeature>>,
    /// `app:isFront`, 0..1; default `true`.
    pub is_front: Option<bool>,
    /// `app:adeOfAbstractSurfaceData`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_surface_data: Vec<bind::Inline<AdeOfAbstractSurfaceData>>,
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
    /// `app:adeOfX3DMaterial`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_x3_d_material: Vec<bind::Inline<AdeOfX3DMaterial>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(X3DMaterial);
impl AbstractSurfaceDataType for X3DMaterial {}
impl core::AbstractFeatureType for X3DMaterial {}
impl gml32::AbstractFeatureType for X3DMaterial {}
impl gml32::AbstractGmlType for X3DMaterial {}

bind::object! {
    X3DMaterial in ns::APP, Plain as SurfaceData, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<gml32::Location>().optional();
    8 ade_of_abstract_feature = element(ns::CORE, "adeOfAbstractFeature").many();
    9 is_front = element(ns::APP, "isFront").optional().with(&rare(Some("true"), &[], &[]));
    10 ade_of_abstract_surface_data = element(ns::APP, "adeOfAbstractSurfaceData").many();
    11 ambient_intensity = element(ns::APP, "ambientIntensity").optional().with(&rare(Some("0.2"), &[], &[range(0.0, 1.0)]));
    12 diffuse_color = element(ns::APP, "diffuseColor").optional().with(&rare(Some("0.8 0.8 0.8"), &[], &[range(0.0, 1.0), length(3, 3)]));
    13 emissive_color = element(ns::APP, "emissiveColor").optional().with(&rare(Some("0.0 0.0 0.0"), &[], &[range(0.0, 1.0), length(3, 3)]));
    14 specular_color = element(ns::APP, "specularColor").optional().with(&rare(Some("1.0 1.0 1.0"), &[], &[range(0.0, 1.0), length(3, 3)]));
    15 shininess = element(ns::APP, "shininess").optional().with(&rare(Some("0.2"), &[], &[range(0.0, 1.0)]));
    16 transparency = element(ns::APP, "transparency").optional().with(&rare(Some("0.0"), &[], &[range(0.0, 1.0)]));
    17 is_smooth = element(ns::APP, "isSmooth").optional().with(&rare(Some("false"), &[], &[]));
    18 target = element(ns::APP, "target").many().with(URI);
    19 ade_of_x3_d_material = element(ns::APP, "adeOfX3DMaterial").many();
}

bind::hooks!(X3DMaterial: core::AdeOfAbstractFeature, AdeOfAbstractSurfaceData, AdeOfX3DMaterial);

bind::element! {
    X3DMaterial = element(ns::APP, "X3DMaterial");
    heads [name(ns::APP, "AbstractSurfaceData"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}
