// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! CityGML 1.0.

pub mod core;
#[cfg(feature = "appearance")]
pub mod appearance;
#[cfg(feature = "building")]
pub mod building;
#[cfg(feature = "city-furniture")]
pub mod city_furniture;
#[cfg(feature = "city-object-group")]
pub mod city_object_group;
#[cfg(feature = "generics")]
pub mod generics;
#[cfg(feature = "land-use")]
pub mod land_use;
#[cfg(feature = "relief")]
pub mod relief;
#[cfg(feature = "textured-surface")]
pub mod textured_surface;
#[cfg(feature = "transportation")]
pub mod transportation;
#[cfg(feature = "vegetation")]
pub mod vegetation;
#[cfg(feature = "water-body")]
pub mod water_body;
pub use self::core::{CityModel, CityObject};
pub use crate::{gml31 as gml, xal2 as xal};
use crate::bind;
use crate::gml31;
use crate::smil20;
use crate::xal2;

/// These bindings, for a reader to type their elements and a writer to use their prefixes.
pub static SCHEMA: bind::Schema = bind::Schema::new(
    &[
        ("http://www.opengis.net/citygml/1.0", "core"),
        #[cfg(feature = "appearance")]
        ("http://www.opengis.net/citygml/appearance/1.0", "app"),
        #[cfg(feature = "building")]
        ("http://www.opengis.net/citygml/building/1.0", "bldg"),
        #[cfg(feature = "city-furniture")]
        ("http://www.opengis.net/citygml/cityfurniture/1.0", "frn"),
        #[cfg(feature = "city-object-group")]
        ("http://www.opengis.net/citygml/cityobjectgroup/1.0", "grp"),
        #[cfg(feature = "generics")]
        ("http://www.opengis.net/citygml/generics/1.0", "gen"),
        #[cfg(feature = "land-use")]
        ("http://www.opengis.net/citygml/landuse/1.0", "luse"),
        #[cfg(feature = "relief")]
        ("http://www.opengis.net/citygml/relief/1.0", "dem"),
        #[cfg(feature = "textured-surface")]
        ("http://www.opengis.net/citygml/texturedsurface/1.0", "tex"),
        #[cfg(feature = "transportation")]
        ("http://www.opengis.net/citygml/transportation/1.0", "tran"),
        #[cfg(feature = "vegetation")]
        ("http://www.opengis.net/citygml/vegetation/1.0", "veg"),
        #[cfg(feature = "water-body")]
        ("http://www.opengis.net/citygml/waterbody/1.0", "wtr"),
    ],
    &[
        <self::core::Address as bind::Element>::INFO,
        <self::core::CityModel as bind::Element>::INFO,
        <self::core::CityObjectMemberProperty as bind::Element>::INFO,
        <self::core::ImplicitGeometry as bind::Element>::INFO,
        #[cfg(feature = "appearance")]
        <self::appearance::AppearanceMemberProperty as bind::Element>::INFO,
        #[cfg(feature = "appearance")]
        <self::appearance::GeoreferencedTexture as bind::Element>::INFO,
        #[cfg(feature = "appearance")]
        <self::appearance::ParameterizedTexture as bind::Element>::INFO,
        #[cfg(feature = "appearance")]
        <self::appearance::TexCoordGen as bind::Element>::INFO,
        #[cfg(feature = "appearance")]
        <self::appearance::TexCoordList as bind::Element>::INFO,
        #[cfg(feature = "appearance")]
        <self::appearance::X3DMaterial as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::Building as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::BuildingFurniture as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::BuildingInstallation as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::BuildingPart as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::CeilingSurface as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::ClosureSurface as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::Door as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::FloorSurface as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::GroundSurface as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::IntBuildingInstallation as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::InteriorWallSurface as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::RoofSurface as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::Room as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::WallSurface as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::Window as bind::Element>::INFO,
        #[cfg(feature = "city-furniture")]
        <self::city_furniture::CityFurniture as bind::Element>::INFO,
        #[cfg(feature = "city-object-group")]
        <self::city_object_group::CityObjectGroup as bind::Element>::INFO,
        #[cfg(feature = "generics")]
        <self::generics::DateAttribute as bind::Element>::INFO,
        #[cfg(feature = "generics")]
        <self::generics::DoubleAttribute as bind::Element>::INFO,
        #[cfg(feature = "generics")]
        <self::generics::GenericCityObject as bind::Element>::INFO,
        #[cfg(feature = "generics")]
        <self::generics::IntAttribute as bind::Element>::INFO,
        #[cfg(feature = "generics")]
        <self::generics::StringAttribute as bind::Element>::INFO,
        #[cfg(feature = "generics")]
        <self::generics::UriAttribute as bind::Element>::INFO,
        #[cfg(feature = "land-use")]
        <self::land_use::LandUse as bind::Element>::INFO,
        #[cfg(feature = "relief")]
        <self::relief::BreaklineRelief as bind::Element>::INFO,
        #[cfg(feature = "relief")]
        <self::relief::Elevation as bind::Element>::INFO,
        #[cfg(feature = "relief")]
        <self::relief::MassPointRelief as bind::Element>::INFO,
        #[cfg(feature = "relief")]
        <self::relief::RasterRelief as bind::Element>::INFO,
        #[cfg(feature = "relief")]
        <self::relief::ReliefFeature as bind::Element>::INFO,
        #[cfg(feature = "relief")]
        <self::relief::TinRelief as bind::Element>::INFO,
        #[cfg(feature = "textured-surface")]
        <self::textured_surface::Material as bind::Element>::INFO,
        #[cfg(feature = "textured-surface")]
        <self::textured_surface::SimpleTexture as bind::Element>::INFO,
        #[cfg(feature = "textured-surface")]
        <self::textured_surface::TexturedSurface as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::AuxiliaryTrafficArea as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::Railway as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::Road as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::Square as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::Track as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::TrafficArea as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::TransportationComplex as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::TransportationObject as bind::Element>::INFO,
        #[cfg(feature = "vegetation")]
        <self::vegetation::PlantCover as bind::Element>::INFO,
        #[cfg(feature = "vegetation")]
        <self::vegetation::SolitaryVegetationObject as bind::Element>::INFO,
        #[cfg(feature = "vegetation")]
        <self::vegetation::VegetationObject as bind::Element>::INFO,
        #[cfg(feature = "water-body")]
        <self::water_body::WaterBody as bind::Element>::INFO,
        #[cfg(feature = "water-body")]
        <self::water_body::WaterClosureSurface as bind::Element>::INFO,
        #[cfg(feature = "water-body")]
        <self::water_body::WaterGroundSurface as bind::Element>::INFO,
        #[cfg(feature = "water-body")]
        <self::water_body::WaterObject as bind::Element>::INFO,
        #[cfg(feature = "water-body")]
        <self::water_body::WaterSurface as bind::Element>::INFO,
    ],
    &[&gml31::SCHEMA, &xal2::SCHEMA, &smil20::SCHEMA],
);

/// Reads a city model, whole or one member at a time. [`bind::Reader`] has the methods, and examples.
pub type Reader<R = ::std::fs::File> = bind::Reader<self::core::CityModel, R>;

/// Writes a city model, whole or one member at a time. [`bind::Writer`] has the methods, and examples.
pub type Writer<W = ::std::fs::File> = bind::Writer<self::core::CityModel, W>;

impl bind::Model for self::core::CityModel {
    type Member = self::core::FeatureMember;
    type CityObject = self::core::CityObject;
    const SCHEMA: &'static bind::Schema = &SCHEMA;
    const MEMBERS: usize = 6;
    fn take_listed(&mut self) -> Vec<Self::CityObject> {
        bind::take_objects(
            self.feature_members.as_mut().map(|members| &mut members.feature),
        )
    }
}

impl From<self::core::CityObject> for self::core::FeatureMember {
    fn from(object: self::core::CityObject) -> Self {
        Self::CityObjectMember(object.into())
    }
}
