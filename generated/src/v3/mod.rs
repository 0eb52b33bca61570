// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! CityGML 3.0.

pub mod core;
#[cfg(feature = "appearance")]
pub mod appearance;
#[cfg(feature = "bridge")]
pub mod bridge;
#[cfg(feature = "building")]
pub mod building;
#[cfg(feature = "city-furniture")]
pub mod city_furniture;
#[cfg(feature = "city-object-group")]
pub mod city_object_group;
#[cfg(feature = "construction")]
pub mod construction;
#[cfg(feature = "dynamizer")]
pub mod dynamizer;
#[cfg(feature = "generics")]
pub mod generics;
#[cfg(feature = "land-use")]
pub mod land_use;
#[cfg(feature = "point-cloud")]
pub mod point_cloud;
#[cfg(feature = "relief")]
pub mod relief;
#[cfg(feature = "transportation")]
pub mod transportation;
#[cfg(feature = "tunnel")]
pub mod tunnel;
#[cfg(feature = "vegetation")]
pub mod vegetation;
#[cfg(feature = "versioning")]
pub mod versioning;
#[cfg(feature = "water-body")]
pub mod water_body;
pub use self::core::{CityModel, CityObject};
pub use crate::{gml32 as gml, xal3 as xal};
use crate::bind;
use crate::gml32;
use crate::smil20;
use crate::xal3;

/// These bindings, for a reader to type their elements and a writer to use their prefixes.
pub static SCHEMA: bind::Schema = bind::Schema::new(
    &[
        ("http://www.opengis.net/citygml/3.0", "core"),
        #[cfg(feature = "appearance")]
        ("http://www.opengis.net/citygml/appearance/3.0", "app"),
        #[cfg(feature = "bridge")]
        ("http://www.opengis.net/citygml/bridge/3.0", "brid"),
        #[cfg(feature = "building")]
        ("http://www.opengis.net/citygml/building/3.0", "bldg"),
        #[cfg(feature = "city-furniture")]
        ("http://www.opengis.net/citygml/cityfurniture/3.0", "frn"),
        #[cfg(feature = "city-object-group")]
        ("http://www.opengis.net/citygml/cityobjectgroup/3.0", "grp"),
        #[cfg(feature = "construction")]
        ("http://www.opengis.net/citygml/construction/3.0", "con"),
        #[cfg(feature = "dynamizer")]
        ("http://www.opengis.net/citygml/dynamizer/3.0", "dyn"),
        #[cfg(feature = "generics")]
        ("http://www.opengis.net/citygml/generics/3.0", "gen"),
        #[cfg(feature = "land-use")]
        ("http://www.opengis.net/citygml/landuse/3.0", "luse"),
        #[cfg(feature = "point-cloud")]
        ("http://www.opengis.net/citygml/pointcloud/3.0", "pcl"),
        #[cfg(feature = "relief")]
        ("http://www.opengis.net/citygml/relief/3.0", "dem"),
        #[cfg(feature = "transportation")]
        ("http://www.opengis.net/citygml/transportation/3.0", "tran"),
        #[cfg(feature = "tunnel")]
        ("http://www.opengis.net/citygml/tunnel/3.0", "tun"),
        #[cfg(feature = "vegetation")]
        ("http://www.opengis.net/citygml/vegetation/3.0", "veg"),
        #[cfg(feature = "versioning")]
        ("http://www.opengis.net/citygml/versioning/3.0", "vers"),
        #[cfg(feature = "water-body")]
        ("http://www.opengis.net/citygml/waterbody/3.0", "wtr"),
    ],
    &[
        <self::core::Address as bind::Element>::INFO,
        <self::core::CityModel as bind::Element>::INFO,
        <self::core::CityObjectRelation as bind::Element>::INFO,
        <self::core::ClosureSurface as bind::Element>::INFO,
        <self::core::ExternalReference as bind::Element>::INFO,
        <self::core::ImplicitGeometry as bind::Element>::INFO,
        <self::core::Occupancy as bind::Element>::INFO,
        <self::core::QualifiedArea as bind::Element>::INFO,
        <self::core::QualifiedVolume as bind::Element>::INFO,
        #[cfg(feature = "appearance")]
        <self::appearance::Appearance as bind::Element>::INFO,
        #[cfg(feature = "appearance")]
        <self::appearance::GeoreferencedTexture as bind::Element>::INFO,
        #[cfg(feature = "appearance")]
        <self::appearance::ParameterizedTexture as bind::Element>::INFO,
        #[cfg(feature = "appearance")]
        <self::appearance::TexCoordGen as bind::Element>::INFO,
        #[cfg(feature = "appearance")]
        <self::appearance::TexCoordList as bind::Element>::INFO,
        #[cfg(feature = "appearance")]
        <self::appearance::TextureAssociation as bind::Element>::INFO,
        #[cfg(feature = "appearance")]
        <self::appearance::X3DMaterial as bind::Element>::INFO,
        #[cfg(feature = "bridge")]
        <self::bridge::Bridge as bind::Element>::INFO,
        #[cfg(feature = "bridge")]
        <self::bridge::BridgeConstructiveElement as bind::Element>::INFO,
        #[cfg(feature = "bridge")]
        <self::bridge::BridgeFurniture as bind::Element>::INFO,
        #[cfg(feature = "bridge")]
        <self::bridge::BridgeInstallation as bind::Element>::INFO,
        #[cfg(feature = "bridge")]
        <self::bridge::BridgePart as bind::Element>::INFO,
        #[cfg(feature = "bridge")]
        <self::bridge::BridgeRoom as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::Building as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::BuildingConstructiveElement as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::BuildingFurniture as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::BuildingInstallation as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::BuildingPart as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::BuildingRoom as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::BuildingUnit as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::RoomHeight as bind::Element>::INFO,
        #[cfg(feature = "building")]
        <self::building::Storey as bind::Element>::INFO,
        #[cfg(feature = "city-furniture")]
        <self::city_furniture::CityFurniture as bind::Element>::INFO,
        #[cfg(feature = "city-object-group")]
        <self::city_object_group::CityObjectGroup as bind::Element>::INFO,
        #[cfg(feature = "city-object-group")]
        <self::city_object_group::Role as bind::Element>::INFO,
        #[cfg(feature = "construction")]
        <self::construction::CeilingSurface as bind::Element>::INFO,
        #[cfg(feature = "construction")]
        <self::construction::ConstructionEvent as bind::Element>::INFO,
        #[cfg(feature = "construction")]
        <self::construction::Door as bind::Element>::INFO,
        #[cfg(feature = "construction")]
        <self::construction::DoorSurface as bind::Element>::INFO,
        #[cfg(feature = "construction")]
        <self::construction::Elevation as bind::Element>::INFO,
        #[cfg(feature = "construction")]
        <self::construction::FloorSurface as bind::Element>::INFO,
        #[cfg(feature = "construction")]
        <self::construction::GroundSurface as bind::Element>::INFO,
        #[cfg(feature = "construction")]
        <self::construction::Height as bind::Element>::INFO,
        #[cfg(feature = "construction")]
        <self::construction::InteriorWallSurface as bind::Element>::INFO,
        #[cfg(feature = "construction")]
        <self::construction::OtherConstruction as bind::Element>::INFO,
        #[cfg(feature = "construction")]
        <self::construction::OuterCeilingSurface as bind::Element>::INFO,
        #[cfg(feature = "construction")]
        <self::construction::OuterFloorSurface as bind::Element>::INFO,
        #[cfg(feature = "construction")]
        <self::construction::RoofSurface as bind::Element>::INFO,
        #[cfg(feature = "construction")]
        <self::construction::WallSurface as bind::Element>::INFO,
        #[cfg(feature = "construction")]
        <self::construction::Window as bind::Element>::INFO,
        #[cfg(feature = "construction")]
        <self::construction::WindowSurface as bind::Element>::INFO,
        #[cfg(feature = "dynamizer")]
        <self::dynamizer::CompositeTimeseries as bind::Element>::INFO,
        #[cfg(feature = "dynamizer")]
        <self::dynamizer::Dynamizer as bind::Element>::INFO,
        #[cfg(feature = "dynamizer")]
        <self::dynamizer::GenericTimeseries as bind::Element>::INFO,
        #[cfg(feature = "dynamizer")]
        <self::dynamizer::SensorConnection as bind::Element>::INFO,
        #[cfg(feature = "dynamizer")]
        <self::dynamizer::StandardFileTimeseries as bind::Element>::INFO,
        #[cfg(feature = "dynamizer")]
        <self::dynamizer::TabulatedFileTimeseries as bind::Element>::INFO,
        #[cfg(feature = "dynamizer")]
        <self::dynamizer::TimeValuePair as bind::Element>::INFO,
        #[cfg(feature = "dynamizer")]
        <self::dynamizer::TimeseriesComponent as bind::Element>::INFO,
        #[cfg(feature = "generics")]
        <self::generics::CodeAttribute as bind::Element>::INFO,
        #[cfg(feature = "generics")]
        <self::generics::DateAttribute as bind::Element>::INFO,
        #[cfg(feature = "generics")]
        <self::generics::DoubleAttribute as bind::Element>::INFO,
        #[cfg(feature = "generics")]
        <self::generics::GenericAttributeSet as bind::Element>::INFO,
        #[cfg(feature = "generics")]
        <self::generics::GenericLogicalSpace as bind::Element>::INFO,
        #[cfg(feature = "generics")]
        <self::generics::GenericOccupiedSpace as bind::Element>::INFO,
        #[cfg(feature = "generics")]
        <self::generics::GenericThematicSurface as bind::Element>::INFO,
        #[cfg(feature = "generics")]
        <self::generics::GenericUnoccupiedSpace as bind::Element>::INFO,
        #[cfg(feature = "generics")]
        <self::generics::IntAttribute as bind::Element>::INFO,
        #[cfg(feature = "generics")]
        <self::generics::MeasureAttribute as bind::Element>::INFO,
        #[cfg(feature = "generics")]
        <self::generics::StringAttribute as bind::Element>::INFO,
        #[cfg(feature = "generics")]
        <self::generics::UriAttribute as bind::Element>::INFO,
        #[cfg(feature = "land-use")]
        <self::land_use::LandUse as bind::Element>::INFO,
        #[cfg(feature = "point-cloud")]
        <self::point_cloud::PointCloud as bind::Element>::INFO,
        #[cfg(feature = "relief")]
        <self::relief::BreaklineRelief as bind::Element>::INFO,
        #[cfg(feature = "relief")]
        <self::relief::MassPointRelief as bind::Element>::INFO,
        #[cfg(feature = "relief")]
        <self::relief::RasterRelief as bind::Element>::INFO,
        #[cfg(feature = "relief")]
        <self::relief::ReliefFeature as bind::Element>::INFO,
        #[cfg(feature = "relief")]
        <self::relief::TinRelief as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::AuxiliaryTrafficArea as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::AuxiliaryTrafficSpace as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::ClearanceSpace as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::Hole as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::HoleSurface as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::Intersection as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::Marking as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::Railway as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::Road as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::Section as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::Square as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::Track as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::TrafficArea as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::TrafficSpace as bind::Element>::INFO,
        #[cfg(feature = "transportation")]
        <self::transportation::Waterway as bind::Element>::INFO,
        #[cfg(feature = "tunnel")]
        <self::tunnel::HollowSpace as bind::Element>::INFO,
        #[cfg(feature = "tunnel")]
        <self::tunnel::Tunnel as bind::Element>::INFO,
        #[cfg(feature = "tunnel")]
        <self::tunnel::TunnelConstructiveElement as bind::Element>::INFO,
        #[cfg(feature = "tunnel")]
        <self::tunnel::TunnelFurniture as bind::Element>::INFO,
        #[cfg(feature = "tunnel")]
        <self::tunnel::TunnelInstallation as bind::Element>::INFO,
        #[cfg(feature = "tunnel")]
        <self::tunnel::TunnelPart as bind::Element>::INFO,
        #[cfg(feature = "vegetation")]
        <self::vegetation::PlantCover as bind::Element>::INFO,
        #[cfg(feature = "vegetation")]
        <self::vegetation::SolitaryVegetationObject as bind::Element>::INFO,
        #[cfg(feature = "versioning")]
        <self::versioning::Transaction as bind::Element>::INFO,
        #[cfg(feature = "versioning")]
        <self::versioning::Version as bind::Element>::INFO,
        #[cfg(feature = "versioning")]
        <self::versioning::VersionTransition as bind::Element>::INFO,
        #[cfg(feature = "water-body")]
        <self::water_body::WaterBody as bind::Element>::INFO,
        #[cfg(feature = "water-body")]
        <self::water_body::WaterGroundSurface as bind::Element>::INFO,
        #[cfg(feature = "water-body")]
        <self::water_body::WaterSurface as bind::Element>::INFO,
    ],
    &[&gml32::SCHEMA, &xal3::SCHEMA, &smil20::SCHEMA],
);

/// Reads a city model, whole or one member at a time. [`bind::Reader`] has the methods, and examples.
pub type Reader<R = ::std::fs::File> = bind::Reader<self::core::CityModel, R>;

/// Writes a city model, whole or one member at a time. [`bind::Writer`] has the methods, and examples.
pub type Writer<W = ::std::fs::File> = bind::Writer<self::core::CityModel, W>;

impl bind::Model for self::core::CityModel {
    type Member = self::core::CityModelMember;
    type CityObject = self::core::CityObject;
    const SCHEMA: &'static bind::Schema = &SCHEMA;
    const MEMBERS: usize = 15;
}

impl From<self::core::CityObject> for self::core::CityModelMember {
    fn from(object: self::core::CityObject) -> Self {
        Self::CityObjectMember(object.into())
    }
}
