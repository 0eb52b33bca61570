// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/3.0`.

use crate::bind;
#[cfg(feature = "appearance")]
use crate::v3::appearance;
#[cfg(feature = "bridge")]
use crate::v3::bridge;
#[cfg(feature = "building")]
use crate::v3::building;
#[cfg(feature = "city-furniture")]
use crate::v3::city_furniture;
#[cfg(feature = "city-object-group")]
use crate::v3::city_object_group;
#[cfg(feature = "construction")]
use crate::v3::construction;
#[cfg(feature = "dynamizer")]
use crate::v3::dynamizer;
#[cfg(feature = "generics")]
use crate::v3::generics;
use crate::gml32;
#[cfg(feature = "land-use")]
use crate::v3::land_use;
#[cfg(feature = "point-cloud")]
use crate::v3::point_cloud;
#[cfg(feature = "relief")]
use crate::v3::relief;
#[cfg(feature = "transportation")]
use crate::v3::transportation;
#[cfg(feature = "tunnel")]
use crate::v3::tunnel;
#[cfg(feature = "vegetation")]
use crate::v3::vegetation;
#[cfg(feature = "versioning")]
use crate::v3::versioning;
#[cfg(feature = "water-body")]
use crate::v3::water_body;
use crate::xal3;

#[allow(dead_code)]
mod ns {
    pub const APP: &str = "http://www.opengis.net/citygml/appearance/3.0";
    pub const BLDG: &str = "http://www.opengis.net/citygml/building/3.0";
    pub const BRID: &str = "http://www.opengis.net/citygml/bridge/3.0";
    pub const CON: &str = "http://www.opengis.net/citygml/construction/3.0";
    pub const CORE: &str = "http://www.opengis.net/citygml/3.0";
    pub const DEM: &str = "http://www.opengis.net/citygml/relief/3.0";
    pub const DYN: &str = "http://www.opengis.net/citygml/dynamizer/3.0";
    pub const FRN: &str = "http://www.opengis.net/citygml/cityfurniture/3.0";
    pub const GEN: &str = "http://www.opengis.net/citygml/generics/3.0";
    pub const GML: &str = "http://www.opengis.net/gml/3.2";
    pub const GRP: &str = "http://www.opengis.net/citygml/cityobjectgroup/3.0";
    pub const LUSE: &str = "http://www.opengis.net/citygml/landuse/3.0";
    pub const PCL: &str = "http://www.opengis.net/citygml/pointcloud/3.0";
    pub const TRAN: &str = "http://www.opengis.net/citygml/transportation/3.0";
    pub const TUN: &str = "http://www.opengis.net/citygml/tunnel/3.0";
    pub const VEG: &str = "http://www.opengis.net/citygml/vegetation/3.0";
    pub const VERS: &str = "http://www.opengis.net/citygml/versioning/3.0";
    pub const WTR: &str = "http://www.opengis.net/citygml/waterbody/3.0";
}

/// The fields of the abstract type `core:AbstractAppearanceType`, which extends `core:AbstractFeatureWithLifespanType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractAppearanceType: AbstractFeatureWithLifespanType {
    /// `core:adeOfAbstractAppearance`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_appearance(&self) -> &Vec<bind::Inline<AdeOfAbstractAppearance>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 14))
    }
    /// `core:adeOfAbstractAppearance`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_appearance_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractAppearance>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 14))
    }
}

/// The fields of the abstract type `core:AbstractCityObjectType`, which extends `core:AbstractFeatureWithLifespanType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractCityObjectType: AbstractFeatureWithLifespanType {
    /// `core:externalReference`, 0..n.
    fn external_reference(&self) -> &Vec<bind::Inline<ExternalReference>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 14))
    }
    /// `core:externalReference`, 0..n.
    fn external_reference_mut(&mut self) -> &mut Vec<bind::Inline<ExternalReference>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 14))
    }
    /// `core:generalizesTo`, 0..n.
    fn generalizes_to(&self) -> &Vec<gml32::Reference> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 15))
    }
    /// `core:generalizesTo`, 0..n.
    fn generalizes_to_mut(&mut self) -> &mut Vec<gml32::Reference> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 15))
    }
    /// `core:relativeToTerrain`, 0..1.
    fn relative_to_terrain(&self) -> &Option<RelativeToTerrain> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 16))
    }
    /// `core:relativeToTerrain`, 0..1.
    fn relative_to_terrain_mut(&mut self) -> &mut Option<RelativeToTerrain> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 16))
    }
    /// `core:relativeToWater`, 0..1.
    fn relative_to_water(&self) -> &Option<RelativeToWater> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 17))
    }
    /// `core:relativeToWater`, 0..1.
    fn relative_to_water_mut(&mut self) -> &mut Option<RelativeToWater> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 17))
    }
    /// `core:relatedTo`, 0..n.
    fn related_to(&self) -> &Vec<bind::Inline<CityObjectRelation>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 18))
    }
    /// `core:relatedTo`, 0..n.
    fn related_to_mut(&mut self) -> &mut Vec<bind::Inline<CityObjectRelation>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 18))
    }
    /// `core:appearance`, 0..n.
    fn appearance(&self) -> &Vec<bind::Property<Appearance>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 19))
    }
    /// `core:appearance`, 0..n.
    fn appearance_mut(&mut self) -> &mut Vec<bind::Property<Appearance>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 19))
    }
    /// `core:genericAttribute`, 0..n.
    fn generic_attribute(&self) -> &Vec<bind::Inline<GenericAttribute>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 20))
    }
    /// `core:genericAttribute`, 0..n.
    fn generic_attribute_mut(&mut self) -> &mut Vec<bind::Inline<GenericAttribute>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 20))
    }
    /// `core:dynamizer`, 0..n.
    fn dynamizer(&self) -> &Vec<bind::Property<Dynamizer>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 21))
    }
    /// `core:dynamizer`, 0..n.
    fn dynamizer_mut(&mut self) -> &mut Vec<bind::Property<Dynamizer>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 21))
    }
    /// `core:adeOfAbstractCityObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_city_object(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractCityObject>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 22))
    }
    /// `core:adeOfAbstractCityObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_city_object_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractCityObject>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 22))
    }
}

/// The fields of the abstract type `core:AbstractDynamizerType`, which extends `core:AbstractFeatureWithLifespanType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractDynamizerType: AbstractFeatureWithLifespanType {
    /// `core:adeOfAbstractDynamizer`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_dynamizer(&self) -> &Vec<bind::Inline<AdeOfAbstractDynamizer>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 14))
    }
    /// `core:adeOfAbstractDynamizer`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_dynamizer_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractDynamizer>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 14))
    }
}

/// The fields of the abstract type `core:AbstractFeatureType`, which extends `gml:AbstractFeatureType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractFeatureType: gml32::AbstractFeatureType {
    /// `core:adeOfAbstractFeature`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_feature(&self) -> &Vec<bind::Inline<AdeOfAbstractFeature>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 8))
    }
    /// `core:adeOfAbstractFeature`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_feature_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractFeature>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 8))
    }
}

/// The fields of the abstract type `core:AbstractFeatureWithLifespanType`, which extends `core:AbstractFeatureType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractFeatureWithLifespanType: AbstractFeatureType {
    /// `core:creationDate`, 0..1.
    fn creation_date(&self) -> &Option<bind::DateTime> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// `core:creationDate`, 0..1.
    fn creation_date_mut(&mut self) -> &mut Option<bind::DateTime> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
    }
    /// `core:terminationDate`, 0..1.
    fn termination_date(&self) -> &Option<bind::DateTime> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 10))
    }
    /// `core:terminationDate`, 0..1.
    fn termination_date_mut(&mut self) -> &mut Option<bind::DateTime> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 10))
    }
    /// `core:validFrom`, 0..1.
    fn valid_from(&self) -> &Option<bind::DateTime> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 11))
    }
    /// `core:validFrom`, 0..1.
    fn valid_from_mut(&mut self) -> &mut Option<bind::DateTime> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 11))
    }
    /// `core:validTo`, 0..1.
    fn valid_to(&self) -> &Option<bind::DateTime> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 12))
    }
    /// `core:validTo`, 0..1.
    fn valid_to_mut(&mut self) -> &mut Option<bind::DateTime> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 12))
    }
    /// `core:adeOfAbstractFeatureWithLifespan`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_feature_with_lifespan(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractFeatureWithLifespan>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 13))
    }
    /// `core:adeOfAbstractFeatureWithLifespan`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_feature_with_lifespan_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractFeatureWithLifespan>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 13))
    }
}

/// The fields of the abstract type `core:AbstractLogicalSpaceType`, which extends `core:AbstractSpaceType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractLogicalSpaceType: AbstractSpaceType {
    /// `core:adeOfAbstractLogicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_logical_space(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractLogicalSpace>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 38))
    }
    /// `core:adeOfAbstractLogicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_logical_space_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractLogicalSpace>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 38))
    }
}

/// The fields of the abstract type `core:AbstractOccupiedSpaceType`, which extends `core:AbstractPhysicalSpaceType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractOccupiedSpaceType: AbstractPhysicalSpaceType {
    /// `core:lod1ImplicitRepresentation`, 0..1.
    fn lod1_implicit_representation(&self) -> &Option<bind::Property<ImplicitGeometry>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 43))
    }
    /// `core:lod1ImplicitRepresentation`, 0..1.
    fn lod1_implicit_representation_mut(
        &mut self,
    ) -> &mut Option<bind::Property<ImplicitGeometry>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 43))
    }
    /// `core:lod2ImplicitRepresentation`, 0..1.
    fn lod2_implicit_representation(&self) -> &Option<bind::Property<ImplicitGeometry>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 44))
    }
    /// `core:lod2ImplicitRepresentation`, 0..1.
    fn lod2_implicit_representation_mut(
        &mut self,
    ) -> &mut Option<bind::Property<ImplicitGeometry>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 44))
    }
    /// `core:lod3ImplicitRepresentation`, 0..1.
    fn lod3_implicit_representation(&self) -> &Option<bind::Property<ImplicitGeometry>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 45))
    }
    /// `core:lod3ImplicitRepresentation`, 0..1.
    fn lod3_implicit_representation_mut(
        &mut self,
    ) -> &mut Option<bind::Property<ImplicitGeometry>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 45))
    }
    /// `core:adeOfAbstractOccupiedSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_occupied_space(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractOccupiedSpace>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 46))
    }
    /// `core:adeOfAbstractOccupiedSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_occupied_space_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractOccupiedSpace>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 46))
    }
}

/// The fields of the abstract type `core:AbstractPhysicalSpaceType`, which extends `core:AbstractSpaceType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractPhysicalSpaceType: AbstractSpaceType {
    /// `core:lod1TerrainIntersectionCurve`, 0..1.
    fn lod1_terrain_intersection_curve(
        &self,
    ) -> &Option<bind::Property<gml32::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 38))
    }
    /// `core:lod1TerrainIntersectionCurve`, 0..1.
    fn lod1_terrain_intersection_curve_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml32::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 38))
    }
    /// `core:lod2TerrainIntersectionCurve`, 0..1.
    fn lod2_terrain_intersection_curve(
        &self,
    ) -> &Option<bind::Property<gml32::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 39))
    }
    /// `core:lod2TerrainIntersectionCurve`, 0..1.
    fn lod2_terrain_intersection_curve_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml32::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 39))
    }
    /// `core:lod3TerrainIntersectionCurve`, 0..1.
    fn lod3_terrain_intersection_curve(
        &self,
    ) -> &Option<bind::Property<gml32::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 40))
    }
    /// `core:lod3TerrainIntersectionCurve`, 0..1.
    fn lod3_terrain_intersection_curve_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml32::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 40))
    }
    /// `core:pointCloud`, 0..1.
    fn point_cloud(&self) -> &Option<bind::Property<PointCloud>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 41))
    }
    /// `core:pointCloud`, 0..1.
    fn point_cloud_mut(&mut self) -> &mut Option<bind::Property<PointCloud>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 41))
    }
    /// `core:adeOfAbstractPhysicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_physical_space(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractPhysicalSpace>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 42))
    }
    /// `core:adeOfAbstractPhysicalSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_physical_space_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractPhysicalSpace>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 42))
    }
}

/// The fields of the abstract type `core:AbstractPointCloudType`, which extends `core:AbstractFeatureType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractPointCloudType: AbstractFeatureType {
    /// `core:adeOfAbstractPointCloud`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_point_cloud(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractPointCloud>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 9))
    }
    /// `core:adeOfAbstractPointCloud`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_point_cloud_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractPointCloud>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 9))
    }
}

/// The fields of the abstract type `core:AbstractSpaceBoundaryType`, which extends `core:AbstractCityObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractSpaceBoundaryType: AbstractCityObjectType {
    /// `core:adeOfAbstractSpaceBoundary`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_space_boundary(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractSpaceBoundary>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 23))
    }
    /// `core:adeOfAbstractSpaceBoundary`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_space_boundary_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractSpaceBoundary>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 23))
    }
}

/// The fields of the abstract type `core:AbstractSpaceType`, which extends `core:AbstractCityObjectType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractSpaceType: AbstractCityObjectType {
    /// `core:spaceType`, 0..1.
    fn space_type(&self) -> &Option<SpaceType> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 23))
    }
    /// `core:spaceType`, 0..1.
    fn space_type_mut(&mut self) -> &mut Option<SpaceType> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 23))
    }
    /// `core:volume`, 0..n.
    fn volume(&self) -> &Vec<bind::Inline<QualifiedVolume>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 24))
    }
    /// `core:volume`, 0..n.
    fn volume_mut(&mut self) -> &mut Vec<bind::Inline<QualifiedVolume>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 24))
    }
    /// `core:area`, 0..n.
    fn area(&self) -> &Vec<bind::Inline<QualifiedArea>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 25))
    }
    /// `core:area`, 0..n.
    fn area_mut(&mut self) -> &mut Vec<bind::Inline<QualifiedArea>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 25))
    }
    /// `core:boundary`, 0..n.
    fn boundary(&self) -> &Vec<bind::Property<SpaceBoundary>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 26))
    }
    /// `core:boundary`, 0..n.
    fn boundary_mut(&mut self) -> &mut Vec<bind::Property<SpaceBoundary>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 26))
    }
    /// `core:lod0Point`, 0..1.
    fn lod0_point(&self) -> &Option<bind::Property<gml32::Point>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 27))
    }
    /// `core:lod0Point`, 0..1.
    fn lod0_point_mut(&mut self) -> &mut Option<bind::Property<gml32::Point>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 27))
    }
    /// `core:lod0MultiSurface`, 0..1.
    fn lod0_multi_surface(&self) -> &Option<bind::Property<gml32::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 28))
    }
    /// `core:lod0MultiSurface`, 0..1.
    fn lod0_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml32::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 28))
    }
    /// `core:lod0MultiCurve`, 0..1.
    fn lod0_multi_curve(&self) -> &Option<bind::Property<gml32::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 29))
    }
    /// `core:lod0MultiCurve`, 0..1.
    fn lod0_multi_curve_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml32::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 29))
    }
    /// `core:lod1Solid`, 0..1.
    fn lod1_solid(&self) -> &Option<bind::Property<gml32::AnySolid>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 30))
    }
    /// `core:lod1Solid`, 0..1.
    fn lod1_solid_mut(&mut self) -> &mut Option<bind::Property<gml32::AnySolid>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 30))
    }
    /// `core:lod2Solid`, 0..1.
    fn lod2_solid(&self) -> &Option<bind::Property<gml32::AnySolid>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 31))
    }
    /// `core:lod2Solid`, 0..1.
    fn lod2_solid_mut(&mut self) -> &mut Option<bind::Property<gml32::AnySolid>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 31))
    }
    /// `core:lod2MultiSurface`, 0..1.
    fn lod2_multi_surface(&self) -> &Option<bind::Property<gml32::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 32))
    }
    /// `core:lod2MultiSurface`, 0..1.
    fn lod2_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml32::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 32))
    }
    /// `core:lod2MultiCurve`, 0..1.
    fn lod2_multi_curve(&self) -> &Option<bind::Property<gml32::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 33))
    }
    /// `core:lod2MultiCurve`, 0..1.
    fn lod2_multi_curve_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml32::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 33))
    }
    /// `core:lod3Solid`, 0..1.
    fn lod3_solid(&self) -> &Option<bind::Property<gml32::AnySolid>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 34))
    }
    /// `core:lod3Solid`, 0..1.
    fn lod3_solid_mut(&mut self) -> &mut Option<bind::Property<gml32::AnySolid>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 34))
    }
    /// `core:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface(&self) -> &Option<bind::Property<gml32::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 35))
    }
    /// `core:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml32::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 35))
    }
    /// `core:lod3MultiCurve`, 0..1.
    fn lod3_multi_curve(&self) -> &Option<bind::Property<gml32::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 36))
    }
    /// `core:lod3MultiCurve`, 0..1.
    fn lod3_multi_curve_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml32::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 36))
    }
    /// `core:adeOfAbstractSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_space(&self) -> &Vec<bind::Inline<AdeOfAbstractSpace>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 37))
    }
    /// `core:adeOfAbstractSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_space_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractSpace>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 37))
    }
}

/// The fields of the abstract type `core:AbstractThematicSurfaceType`, which extends `core:AbstractSpaceBoundaryType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractThematicSurfaceType: AbstractSpaceBoundaryType {
    /// `core:area`, 0..n.
    fn area(&self) -> &Vec<bind::Inline<QualifiedArea>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 24))
    }
    /// `core:area`, 0..n.
    fn area_mut(&mut self) -> &mut Vec<bind::Inline<QualifiedArea>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 24))
    }
    /// `core:lod0MultiCurve`, 0..1.
    fn lod0_multi_curve(&self) -> &Option<bind::Property<gml32::MultiCurve>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 25))
    }
    /// `core:lod0MultiCurve`, 0..1.
    fn lod0_multi_curve_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml32::MultiCurve>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 25))
    }
    /// `core:lod0MultiSurface`, 0..1.
    fn lod0_multi_surface(&self) -> &Option<bind::Property<gml32::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 26))
    }
    /// `core:lod0MultiSurface`, 0..1.
    fn lod0_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml32::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 26))
    }
    /// `core:lod1MultiSurface`, 0..1.
    fn lod1_multi_surface(&self) -> &Option<bind::Property<gml32::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 27))
    }
    /// `core:lod1MultiSurface`, 0..1.
    fn lod1_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml32::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 27))
    }
    /// `core:lod2MultiSurface`, 0..1.
    fn lod2_multi_surface(&self) -> &Option<bind::Property<gml32::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 28))
    }
    /// `core:lod2MultiSurface`, 0..1.
    fn lod2_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml32::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 28))
    }
    /// `core:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface(&self) -> &Option<bind::Property<gml32::MultiSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 29))
    }
    /// `core:lod3MultiSurface`, 0..1.
    fn lod3_multi_surface_mut(
        &mut self,
    ) -> &mut Option<bind::Property<gml32::MultiSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 29))
    }
    /// `core:pointCloud`, 0..1.
    fn point_cloud(&self) -> &Option<bind::Property<PointCloud>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 30))
    }
    /// `core:pointCloud`, 0..1.
    fn point_cloud_mut(&mut self) -> &mut Option<bind::Property<PointCloud>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 30))
    }
    /// `core:adeOfAbstractThematicSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_thematic_surface(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractThematicSurface>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 31))
    }
    /// `core:adeOfAbstractThematicSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_thematic_surface_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractThematicSurface>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 31))
    }
}

/// The fields of the abstract type `core:AbstractUnoccupiedSpaceType`, which extends `core:AbstractPhysicalSpaceType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractUnoccupiedSpaceType: AbstractPhysicalSpaceType {
    /// `core:adeOfAbstractUnoccupiedSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_unoccupied_space(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractUnoccupiedSpace>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 43))
    }
    /// `core:adeOfAbstractUnoccupiedSpace`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_unoccupied_space_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractUnoccupiedSpace>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 43))
    }
}

/// The fields of the abstract type `core:AbstractVersionTransitionType`, which extends `core:AbstractFeatureWithLifespanType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractVersionTransitionType: AbstractFeatureWithLifespanType {
    /// `core:adeOfAbstractVersionTransition`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_version_transition(
        &self,
    ) -> &Vec<bind::Inline<AdeOfAbstractVersionTransition>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 14))
    }
    /// `core:adeOfAbstractVersionTransition`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_version_transition_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractVersionTransition>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 14))
    }
}

/// The fields of the abstract type `core:AbstractVersionType`, which extends `core:AbstractFeatureWithLifespanType`.
#[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
pub trait AbstractVersionType: AbstractFeatureWithLifespanType {
    /// `core:adeOfAbstractVersion`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_version(&self) -> &Vec<bind::Inline<AdeOfAbstractVersion>> {
        bind::reflect::inherited(bind::reflect::Object::field(self, 14))
    }
    /// `core:adeOfAbstractVersion`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    fn ade_of_abstract_version_mut(
        &mut self,
    ) -> &mut Vec<bind::Inline<AdeOfAbstractVersion>> {
        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, 14))
    }
}

/// The element `core:Address`, of the type `core:AddressType`, which extends `core:AbstractFeatureType`.
#[derive(Clone, PartialEq)]
pub struct Address {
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
    pub ade_of_abstract_feature: Vec<bind::Inline<AdeOfAbstractFeature>>,
    /// `core:xalAddress`, 1.
    pub xal_address: bind::Inline<xal3::Address>,
    /// `core:multiPoint`, 0..1.
    pub multi_point: Option<bind::Property<gml32::MultiPoint>>,
    /// `core:adeOfAddress`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_address: Vec<bind::Inline<AdeOfAddress>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Address {
    /// Takes what is required, and leaves the rest out.
    pub fn new(xal_address: impl Into<bind::Inline<xal3::Address>>) -> Self {
        Self {
            xal_address: xal_address.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl AbstractFeatureType for Address {}
impl gml32::AbstractFeatureType for Address {}
impl gml32::AbstractGmlType for Address {}

bind::object! {
    Address in ns::CORE, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<gml32::Location>().optional();
    8 ade_of_abstract_feature = element(ns::CORE, "adeOfAbstractFeature").many();
    9 xal_address = element(ns::CORE, "xalAddress");
    10 multi_point = element(ns::CORE, "multiPoint").optional();
    11 ade_of_address = element(ns::CORE, "adeOfAddress").many();
}

bind::hooks!(Address: AdeOfAbstractFeature, AdeOfAddress);

bind::element! {
    Address = element(ns::CORE, "Address");
    heads [name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// What may stand for `core:ADEOfAbstractAppearance`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractAppearance {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractAppearance, blank Extension; 0 Extension = extension(&[name(ns::CORE, "ADEOfAbstractAppearance")], true); }

/// What may stand for `core:ADEOfAbstractCityObject`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractCityObject {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractCityObject, blank Extension; 0 Extension = extension(&[name(ns::CORE, "ADEOfAbstractCityObject")], true); }

/// What may stand for `core:ADEOfAbstractDynamizer`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractDynamizer {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractDynamizer, blank Extension; 0 Extension = extension(&[name(ns::CORE, "ADEOfAbstractDynamizer")], true); }

/// What may stand for `core:ADEOfAbstractFeature`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractFeature {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractFeature, blank Extension; 0 Extension = extension(&[name(ns::CORE, "ADEOfAbstractFeature")], true); }

/// What may stand for `core:ADEOfAbstractFeatureWithLifespan`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractFeatureWithLifespan {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractFeatureWithLifespan, blank Extension; 0 Extension = extension(&[name(ns::CORE, "ADEOfAbstractFeatureWithLifespan")], true); }

/// What may stand for `core:ADEOfAbstractLogicalSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractLogicalSpace {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractLogicalSpace, blank Extension; 0 Extension = extension(&[name(ns::CORE, "ADEOfAbstractLogicalSpace")], true); }

/// What may stand for `core:ADEOfAbstractOccupiedSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractOccupiedSpace {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractOccupiedSpace, blank Extension; 0 Extension = extension(&[name(ns::CORE, "ADEOfAbstractOccupiedSpace")], true); }

/// What may stand for `core:ADEOfAbstractPhysicalSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractPhysicalSpace {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractPhysicalSpace, blank Extension; 0 Extension = extension(&[name(ns::CORE, "ADEOfAbstractPhysicalSpace")], true); }

/// What may stand for `core:ADEOfAbstractPointCloud`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractPointCloud {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractPointCloud, blank Extension; 0 Extension = extension(&[name(ns::CORE, "ADEOfAbstractPointCloud")], true); }

/// What may stand for `core:ADEOfAbstractSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractSpace {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractSpace, blank Extension; 0 Extension = extension(&[name(ns::CORE, "ADEOfAbstractSpace")], true); }

/// What may stand for `core:ADEOfAbstractSpaceBoundary`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractSpaceBoundary {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractSpaceBoundary, blank Extension; 0 Extension = extension(&[name(ns::CORE, "ADEOfAbstractSpaceBoundary")], true); }

/// What may stand for `core:ADEOfAbstractThematicSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractThematicSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractThematicSurface, blank Extension; 0 Extension = extension(&[name(ns::CORE, "ADEOfAbstractThematicSurface")], true); }

/// What may stand for `core:ADEOfAbstractUnoccupiedSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractUnoccupiedSpace {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractUnoccupiedSpace, blank Extension; 0 Extension = extension(&[name(ns::CORE, "ADEOfAbstractUnoccupiedSpace")], true); }

/// What may stand for `core:ADEOfAbstractVersion`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractVersion {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractVersion, blank Extension; 0 Extension = extension(&[name(ns::CORE, "ADEOfAbstractVersion")], true); }

/// What may stand for `core:ADEOfAbstractVersionTransition`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAbstractVersionTransition {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAbstractVersionTransition, blank Extension; 0 Extension = extension(&[name(ns::CORE, "ADEOfAbstractVersionTransition")], true); }

/// What may stand for `core:ADEOfAddress`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfAddress {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfAddress, blank Extension; 0 Extension = extension(&[name(ns::CORE, "ADEOfAddress")], true); }

/// What may stand for `core:ADEOfCityModel`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfCityModel {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfCityModel, blank Extension; 0 Extension = extension(&[name(ns::CORE, "ADEOfCityModel")], true); }

/// What may stand for `core:ADEOfClosureSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfClosureSurface {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfClosureSurface, blank Extension; 0 Extension = extension(&[name(ns::CORE, "ADEOfClosureSurface")], true); }

/// What may stand for `core:AbstractAppearance`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Appearance {
    /// `app:Appearance`.
    #[cfg(feature = "appearance")]
    Appearance(Box<appearance::Appearance>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Appearance, blank Extension;
    #[cfg(feature = "appearance")] 0 Appearance = element(ns::APP, "Appearance");
    1 Extension = extension(&[name(ns::CORE, "AbstractAppearance")], true);
}

bind::variants_from! { Appearance; #[cfg(feature = "appearance")] Appearance = appearance::Appearance; }
bind::common! { Appearance as AbstractAppearanceType; #[cfg(feature = "appearance")] Appearance; }

/// The element `core:CityModel`, of the type `core:CityModelType`, which extends `core:AbstractFeatureWithLifespanType`.
#[derive(Clone, PartialEq)]
pub struct CityModel {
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
    pub ade_of_abstract_feature: Vec<bind::Inline<AdeOfAbstractFeature>>,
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
        bind::Inline<AdeOfAbstractFeatureWithLifespan>,
    >,
    /// `core:engineeringCRS`, 0..1.
    pub engineering_crs: Option<bind::Property<gml32::EngineeringCrs>>,
    /// Nested content, 0..n.
    pub member: Vec<CityModelMember>,
    /// `core:adeOfCityModel`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_city_model: Vec<bind::Inline<AdeOfCityModel>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(CityModel);
impl AbstractFeatureWithLifespanType for CityModel {}
impl AbstractFeatureType for CityModel {}
impl gml32::AbstractFeatureType for CityModel {}
impl gml32::AbstractGmlType for CityModel {}

bind::object! {
    CityModel in ns::CORE, Plain as Feature, extras;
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
    14 engineering_crs = element(ns::CORE, "engineeringCRS").optional();
    15 member = item::<CityModelMember>().many();
    16 ade_of_city_model = element(ns::CORE, "adeOfCityModel").many();
}

bind::hooks!(CityModel: AdeOfAbstractFeature, AdeOfAbstractFeatureWithLifespan, AdeOfCityModel);

bind::element! {
    CityModel = element(ns::CORE, "CityModel");
    heads [name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// A choice of children in `CityModelType`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum CityModelMember {
    /// `core:cityObjectMember`.
    CityObjectMember(bind::Property<CityObject>),
    /// `core:appearanceMember`.
    AppearanceMember(bind::Property<Appearance>),
    /// `core:versionMember`.
    VersionMember(bind::Property<Version>),
    /// `core:versionTransitionMember`.
    VersionTransitionMember(bind::Property<VersionTransition>),
    /// `core:featureMember`.
    FeatureMember(bind::Property<Feature>),
}

bind::choice! {
    CityModelMember, blank CityObjectMember;
    0 CityObjectMember = element(ns::CORE, "cityObjectMember");
    1 AppearanceMember = element(ns::CORE, "appearanceMember");
    2 VersionMember = element(ns::CORE, "versionMember");
    3 VersionTransitionMember = element(ns::CORE, "versionTransitionMember");
    4 FeatureMember = element(ns::CORE, "featureMember");
}

/// What may stand for `core:AbstractCityObject`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum CityObject {
    /// `core:ClosureSurface`.
    ClosureSurface(Box<ClosureSurface>),
    /// `brid:Bridge`.
    #[cfg(feature = "bridge")]
    Bridge(Box<bridge::Bridge>),
    /// `brid:BridgeConstructiveElement`.
    #[cfg(feature = "bridge")]
    BridgeConstructiveElement(Box<bridge::BridgeConstructiveElement>),
    /// `brid:BridgeFurniture`.
    #[cfg(feature = "bridge")]
    BridgeFurniture(Box<bridge::BridgeFurniture>),
    /// `brid:BridgeInstallation`.
    #[cfg(feature = "bridge")]
    BridgeInstallation(Box<bridge::BridgeInstallation>),
    /// `brid:BridgePart`.
    #[cfg(feature = "bridge")]
    BridgePart(Box<bridge::BridgePart>),
    /// `brid:BridgeRoom`.
    #[cfg(feature = "bridge")]
    BridgeRoom(Box<bridge::BridgeRoom>),
    /// `bldg:Building`.
    #[cfg(feature = "building")]
    Building(Box<building::Building>),
    /// `bldg:BuildingConstructiveElement`.
    #[cfg(feature = "building")]
    BuildingConstructiveElement(Box<building::BuildingConstructiveElement>),
    /// `bldg:BuildingFurniture`.
    #[cfg(feature = "building")]
    BuildingFurniture(Box<building::BuildingFurniture>),
    /// `bldg:BuildingInstallation`.
    #[cfg(feature = "building")]
    BuildingInstallation(Box<building::BuildingInstallation>),
    /// `bldg:BuildingPart`.
    #[cfg(feature = "building")]
    BuildingPart(Box<building::BuildingPart>),
    /// `bldg:BuildingRoom`.
    #[cfg(feature = "building")]
    BuildingRoom(Box<building::BuildingRoom>),
    /// `bldg:BuildingUnit`.
    #[cfg(feature = "building")]
    BuildingUnit(Box<building::BuildingUnit>),
    /// `bldg:Storey`.
    #[cfg(feature = "building")]
    Storey(Box<building::Storey>),
    /// `frn:CityFurniture`.
    #[cfg(feature = "city-furniture")]
    CityFurniture(Box<city_furniture::CityFurniture>),
    /// `grp:CityObjectGroup`.
    #[cfg(feature = "city-object-group")]
    CityObjectGroup(Box<city_object_group::CityObjectGroup>),
    /// `con:CeilingSurface`.
    #[cfg(feature = "construction")]
    CeilingSurface(Box<construction::CeilingSurface>),
    /// `con:Door`.
    #[cfg(feature = "construction")]
    Door(Box<construction::Door>),
    /// `con:DoorSurface`.
    #[cfg(feature = "construction")]
    DoorSurface(Box<construction::DoorSurface>),
    /// `con:FloorSurface`.
    #[cfg(feature = "construction")]
    FloorSurface(Box<construction::FloorSurface>),
    /// `con:GroundSurface`.
    #[cfg(feature = "construction")]
    GroundSurface(Box<construction::GroundSurface>),
    /// `con:InteriorWallSurface`.
    #[cfg(feature = "construction")]
    InteriorWallSurface(Box<construction::InteriorWallSurface>),
    /// `con:OtherConstruction`.
    #[cfg(feature = "construction")]
    OtherConstruction(Box<construction::OtherConstruction>),
    /// `con:OuterCeilingSurface`.
    #[cfg(feature = "construction")]
    OuterCeilingSurface(Box<construction::OuterCeilingSurface>),
    /// `con:OuterFloorSurface`.
    #[cfg(feature = "construction")]
    OuterFloorSurface(Box<construction::OuterFloorSurface>),
    /// `con:RoofSurface`.
    #[cfg(feature = "construction")]
    RoofSurface(Box<construction::RoofSurface>),
    /// `con:WallSurface`.
    #[cfg(feature = "construction")]
    WallSurface(Box<construction::WallSurface>),
    /// `con:Window`.
    #[cfg(feature = "construction")]
    Window(Box<construction::Window>),
    /// `con:WindowSurface`.
    #[cfg(feature = "construction")]
    WindowSurface(Box<construction::WindowSurface>),
    /// `gen:GenericLogicalSpace`.
    #[cfg(feature = "generics")]
    GenericLogicalSpace(Box<generics::GenericLogicalSpace>),
    /// `gen:GenericOccupiedSpace`.
    #[cfg(feature = "generics")]
    GenericOccupiedSpace(Box<generics::GenericOccupiedSpace>),
    /// `gen:GenericThematicSurface`.
    #[cfg(feature = "generics")]
    GenericThematicSurface(Box<generics::GenericThematicSurface>),
    /// `gen:GenericUnoccupiedSpace`.
    #[cfg(feature = "generics")]
    GenericUnoccupiedSpace(Box<generics::GenericUnoccupiedSpace>),
    /// `luse:LandUse`.
    #[cfg(feature = "land-use")]
    LandUse(Box<land_use::LandUse>),
    /// `dem:BreaklineRelief`.
    #[cfg(feature = "relief")]
    BreaklineRelief(Box<relief::BreaklineRelief>),
    /// `dem:MassPointRelief`.
    #[cfg(feature = "relief")]
    MassPointRelief(Box<relief::MassPointRelief>),
    /// `dem:RasterRelief`.
    #[cfg(feature = "relief")]
    RasterRelief(Box<relief::RasterRelief>),
    /// `dem:ReliefFeature`.
    #[cfg(feature = "relief")]
    ReliefFeature(Box<relief::ReliefFeature>),
    /// `dem:TINRelief`.
    #[cfg(feature = "relief")]
    TinRelief(Box<relief::TinRelief>),
    /// `tran:AuxiliaryTrafficArea`.
    #[cfg(feature = "transportation")]
    AuxiliaryTrafficArea(Box<transportation::AuxiliaryTrafficArea>),
    /// `tran:AuxiliaryTrafficSpace`.
    #[cfg(feature = "transportation")]
    AuxiliaryTrafficSpace(Box<transportation::AuxiliaryTrafficSpace>),
    /// `tran:ClearanceSpace`.
    #[cfg(feature = "transportation")]
    ClearanceSpace(Box<transportation::ClearanceSpace>),
    /// `tran:Hole`.
    #[cfg(feature = "transportation")]
    Hole(Box<transportation::Hole>),
    /// `tran:HoleSurface`.
    #[cfg(feature = "transportation")]
    HoleSurface(Box<transportation::HoleSurface>),
    /// `tran:Intersection`.
    #[cfg(feature = "transportation")]
    Intersection(Box<transportation::Intersection>),
    /// `tran:Marking`.
    #[cfg(feature = "transportation")]
    Marking(Box<transportation::Marking>),
    /// `tran:Railway`.
    #[cfg(feature = "transportation")]
    Railway(Box<transportation::Railway>),
    /// `tran:Road`.
    #[cfg(feature = "transportation")]
    Road(Box<transportation::Road>),
    /// `tran:Section`.
    #[cfg(feature = "transportation")]
    Section(Box<transportation::Section>),
    /// `tran:Square`.
    #[cfg(feature = "transportation")]
    Square(Box<transportation::Square>),
    /// `tran:Track`.
    #[cfg(feature = "transportation")]
    Track(Box<transportation::Track>),
    /// `tran:TrafficArea`.
    #[cfg(feature = "transportation")]
    TrafficArea(Box<transportation::TrafficArea>),
    /// `tran:TrafficSpace`.
    #[cfg(feature = "transportation")]
    TrafficSpace(Box<transportation::TrafficSpace>),
    /// `tran:Waterway`.
    #[cfg(feature = "transportation")]
    Waterway(Box<transportation::Waterway>),
    /// `tun:HollowSpace`.
    #[cfg(feature = "tunnel")]
    HollowSpace(Box<tunnel::HollowSpace>),
    /// `tun:Tunnel`.
    #[cfg(feature = "tunnel")]
    Tunnel(Box<tunnel::Tunnel>),
    /// `tun:TunnelConstructiveElement`.
    #[cfg(feature = "tunnel")]
    TunnelConstructiveElement(Box<tunnel::TunnelConstructiveElement>),
    /// `tun:TunnelFurniture`.
    #[cfg(feature = "tunnel")]
    TunnelFurniture(Box<tunnel::TunnelFurniture>),
    /// `tun:TunnelInstallation`.
    #[cfg(feature = "tunnel")]
    TunnelInstallation(Box<tunnel::TunnelInstallation>),
    /// `tun:TunnelPart`.
    #[cfg(feature = "tunnel")]
    TunnelPart(Box<tunnel::TunnelPart>),
    /// `veg:PlantCover`.
    #[cfg(feature = "vegetation")]
    PlantCover(Box<vegetation::PlantCover>),
    /// `veg:SolitaryVegetationObject`.
    #[cfg(feature = "vegetation")]
    SolitaryVegetationObject(Box<vegetation::SolitaryVegetationObject>),
    /// `wtr:WaterBody`.
    #[cfg(feature = "water-body")]
    WaterBody(Box<water_body::WaterBody>),
    /// `wtr:WaterGroundSurface`.
    #[cfg(feature = "water-body")]
    WaterGroundSurface(Box<water_body::WaterGroundSurface>),
    /// `wtr:WaterSurface`.
    #[cfg(feature = "water-body")]
    WaterSurface(Box<water_body::WaterSurface>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    CityObject, blank Extension;
    0 ClosureSurface = element(ns::CORE, "ClosureSurface");
    #[cfg(feature = "bridge")] 1 Bridge = element(ns::BRID, "Bridge");
    #[cfg(feature = "bridge")] 2 BridgeConstructiveElement = element(ns::BRID, "BridgeConstructiveElement");
    #[cfg(feature = "bridge")] 3 BridgeFurniture = element(ns::BRID, "BridgeFurniture");
    #[cfg(feature = "bridge")] 4 BridgeInstallation = element(ns::BRID, "BridgeInstallation");
    #[cfg(feature = "bridge")] 5 BridgePart = element(ns::BRID, "BridgePart");
    #[cfg(feature = "bridge")] 6 BridgeRoom = element(ns::BRID, "BridgeRoom");
    #[cfg(feature = "building")] 7 Building = element(ns::BLDG, "Building");
    #[cfg(feature = "building")] 8 BuildingConstructiveElement = element(ns::BLDG, "BuildingConstructiveElement");
    #[cfg(feature = "building")] 9 BuildingFurniture = element(ns::BLDG, "BuildingFurniture");
    #[cfg(feature = "building")] 10 BuildingInstallation = element(ns::BLDG, "BuildingInstallation");
    #[cfg(feature = "building")] 11 BuildingPart = element(ns::BLDG, "BuildingPart");
    #[cfg(feature = "building")] 12 BuildingRoom = element(ns::BLDG, "BuildingRoom");
    #[cfg(feature = "building")] 13 BuildingUnit = element(ns::BLDG, "BuildingUnit");
    #[cfg(feature = "building")] 14 Storey = element(ns::BLDG, "Storey");
    #[cfg(feature = "city-furniture")] 15 CityFurniture = element(ns::FRN, "CityFurniture");
    #[cfg(feature = "city-object-group")] 16 CityObjectGroup = element(ns::GRP, "CityObjectGroup");
    #[cfg(feature = "construction")] 17 CeilingSurface = element(ns::CON, "CeilingSurface");
    #[cfg(feature = "construction")] 18 Door = element(ns::CON, "Door");
    #[cfg(feature = "construction")] 19 DoorSurface = element(ns::CON, "DoorSurface");
    #[cfg(feature = "construction")] 20 FloorSurface = element(ns::CON, "FloorSurface");
    #[cfg(feature = "construction")] 21 GroundSurface = element(ns::CON, "GroundSurface");
    #[cfg(feature = "construction")] 22 InteriorWallSurface = element(ns::CON, "InteriorWallSurface");
    #[cfg(feature = "construction")] 23 OtherConstruction = element(ns::CON, "OtherConstruction");
    #[cfg(feature = "construction")] 24 OuterCeilingSurface = element(ns::CON, "OuterCeilingSurface");
    #[cfg(feature = "construction")] 25 OuterFloorSurface = element(ns::CON, "OuterFloorSurface");
    #[cfg(feature = "construction")] 26 RoofSurface = element(ns::CON, "RoofSurface");
    #[cfg(feature = "construction")] 27 WallSurface = element(ns::CON, "WallSurface");
    #[cfg(feature = "construction")] 28 Window = element(ns::CON, "Window");
    #[cfg(feature = "construction")] 29 WindowSurface = element(ns::CON, "WindowSurface");
    #[cfg(feature = "generics")] 30 GenericLogicalSpace = element(ns::GEN, "GenericLogicalSpace");
    #[cfg(feature = "generics")] 31 GenericOccupiedSpace = element(ns::GEN, "GenericOccupiedSpace");
    #[cfg(feature = "generics")] 32 GenericThematicSurface = element(ns::GEN, "GenericThematicSurface");
    #[cfg(feature = "generics")] 33 GenericUnoccupiedSpace = element(ns::GEN, "GenericUnoccupiedSpace");
    #[cfg(feature = "land-use")] 34 LandUse = element(ns::LUSE, "LandUse");
    #[cfg(feature = "relief")] 35 BreaklineRelief = element(ns::DEM, "BreaklineRelief");
    #[cfg(feature = "relief")] 36 MassPointRelief = element(ns::DEM, "MassPointRelief");
    #[cfg(feature = "relief")] 37 RasterRelief = element(ns::DEM, "RasterRelief");
    #[cfg(feature = "relief")] 38 ReliefFeature = element(ns::DEM, "ReliefFeature");
    #[cfg(feature = "relief")] 39 TinRelief = element(ns::DEM, "TINRelief");
    #[cfg(feature = "transportation")] 40 AuxiliaryTrafficArea = element(ns::TRAN, "AuxiliaryTrafficArea");
    #[cfg(feature = "transportation")] 41 AuxiliaryTrafficSpace = element(ns::TRAN, "AuxiliaryTrafficSpace");
    #[cfg(feature = "transportation")] 42 ClearanceSpace = element(ns::TRAN, "ClearanceSpace");
    #[cfg(feature = "transportation")] 43 Hole = element(ns::TRAN, "Hole");
    #[cfg(feature = "transportation")] 44 HoleSurface = element(ns::TRAN, "HoleSurface");
    #[cfg(feature = "transportation")] 45 Intersection = element(ns::TRAN, "Intersection");
    #[cfg(feature = "transportation")] 46 Marking = element(ns::TRAN, "Marking");
    #[cfg(feature = "transportation")] 47 Railway = element(ns::TRAN, "Railway");
    #[cfg(feature = "transportation")] 48 Road = element(ns::TRAN, "Road");
    #[cfg(feature = "transportation")] 49 Section = element(ns::TRAN, "Section");
    #[cfg(feature = "transportation")] 50 Square = element(ns::TRAN, "Square");
    #[cfg(feature = "transportation")] 51 Track = element(ns::TRAN, "Track");
    #[cfg(feature = "transportation")] 52 TrafficArea = element(ns::TRAN, "TrafficArea");
    #[cfg(feature = "transportation")] 53 TrafficSpace = element(ns::TRAN, "TrafficSpace");
    #[cfg(feature = "transportation")] 54 Waterway = element(ns::TRAN, "Waterway");
    #[cfg(feature = "tunnel")] 55 HollowSpace = element(ns::TUN, "HollowSpace");
    #[cfg(feature = "tunnel")] 56 Tunnel = element(ns::TUN, "Tunnel");
    #[cfg(feature = "tunnel")] 57 TunnelConstructiveElement = element(ns::TUN, "TunnelConstructiveElement");
    #[cfg(feature = "tunnel")] 58 TunnelFurniture = element(ns::TUN, "TunnelFurniture");
    #[cfg(feature = "tunnel")] 59 TunnelInstallation = element(ns::TUN, "TunnelInstallation");
    #[cfg(feature = "tunnel")] 60 TunnelPart = element(ns::TUN, "TunnelPart");
    #[cfg(feature = "vegetation")] 61 PlantCover = element(ns::VEG, "PlantCover");
    #[cfg(feature = "vegetation")] 62 SolitaryVegetationObject = element(ns::VEG, "SolitaryVegetationObject");
    #[cfg(feature = "water-body")] 63 WaterBody = element(ns::WTR, "WaterBody");
    #[cfg(feature = "water-body")] 64 WaterGroundSurface = element(ns::WTR, "WaterGroundSurface");
    #[cfg(feature = "water-body")] 65 WaterSurface = element(ns::WTR, "WaterSurface");
    66 Extension = extension(&[name(ns::CORE, "AbstractCityObject")], true);
}

bind::variants_from! {
    CityObject;
    ClosureSurface = ClosureSurface;
    #[cfg(feature = "bridge")] Bridge = bridge::Bridge;
    #[cfg(feature = "bridge")] BridgeConstructiveElement = bridge::BridgeConstructiveElement;
    #[cfg(feature = "bridge")] BridgeFurniture = bridge::BridgeFurniture;
    #[cfg(feature = "bridge")] BridgeInstallation = bridge::BridgeInstallation;
    #[cfg(feature = "bridge")] BridgePart = bridge::BridgePart;
    #[cfg(feature = "bridge")] BridgeRoom = bridge::BridgeRoom;
    #[cfg(feature = "building")] Building = building::Building;
    #[cfg(feature = "building")] BuildingConstructiveElement = building::BuildingConstructiveElement;
    #[cfg(feature = "building")] BuildingFurniture = building::BuildingFurniture;
    #[cfg(feature = "building")] BuildingInstallation = building::BuildingInstallation;
    #[cfg(feature = "building")] BuildingPart = building::BuildingPart;
    #[cfg(feature = "building")] BuildingRoom = building::BuildingRoom;
    #[cfg(feature = "building")] BuildingUnit = building::BuildingUnit;
    #[cfg(feature = "building")] Storey = building::Storey;
    #[cfg(feature = "city-furniture")] CityFurniture = city_furniture::CityFurniture;
    #[cfg(feature = "city-object-group")] CityObjectGroup = city_object_group::CityObjectGroup;
    #[cfg(feature = "construction")] CeilingSurface = construction::CeilingSurface;
    #[cfg(feature = "construction")] Door = construction::Door;
    #[cfg(feature = "construction")] DoorSurface = construction::DoorSurface;
    #[cfg(feature = "construction")] FloorSurface = construction::FloorSurface;
    #[cfg(feature = "construction")] GroundSurface = construction::GroundSurface;
    #[cfg(feature = "construction")] InteriorWallSurface = construction::InteriorWallSurface;
    #[cfg(feature = "construction")] OtherConstruction = construction::OtherConstruction;
    #[cfg(feature = "construction")] OuterCeilingSurface = construction::OuterCeilingSurface;
    #[cfg(feature = "construction")] OuterFloorSurface = construction::OuterFloorSurface;
    #[cfg(feature = "construction")] RoofSurface = construction::RoofSurface;
    #[cfg(feature = "construction")] WallSurface = construction::WallSurface;
    #[cfg(feature = "construction")] Window = construction::Window;
    #[cfg(feature = "construction")] WindowSurface = construction::WindowSurface;
    #[cfg(feature = "generics")] GenericLogicalSpace = generics::GenericLogicalSpace;
    #[cfg(feature = "generics")] GenericOccupiedSpace = generics::GenericOccupiedSpace;
    #[cfg(feature = "generics")] GenericThematicSurface = generics::GenericThematicSurface;
    #[cfg(feature = "generics")] GenericUnoccupiedSpace = generics::GenericUnoccupiedSpace;
    #[cfg(feature = "land-use")] LandUse = land_use::LandUse;
    #[cfg(feature = "relief")] BreaklineRelief = relief::BreaklineRelief;
    #[cfg(feature = "relief")] MassPointRelief = relief::MassPointRelief;
    #[cfg(feature = "relief")] RasterRelief = relief::RasterRelief;
    #[cfg(feature = "relief")] ReliefFeature = relief::ReliefFeature;
    #[cfg(feature = "relief")] TinRelief = relief::TinRelief;
    #[cfg(feature = "transportation")] AuxiliaryTrafficArea = transportation::AuxiliaryTrafficArea;
    #[cfg(feature = "transportation")] AuxiliaryTrafficSpace = transportation::AuxiliaryTrafficSpace;
    #[cfg(feature = "transportation")] ClearanceSpace = transportation::ClearanceSpace;
    #[cfg(feature = "transportation")] Hole = transportation::Hole;
    #[cfg(feature = "transportation")] HoleSurface = transportation::HoleSurface;
    #[cfg(feature = "transportation")] Intersection = transportation::Intersection;
    #[cfg(feature = "transportation")] Marking = transportation::Marking;
    #[cfg(feature = "transportation")] Railway = transportation::Railway;
    #[cfg(feature = "transportation")] Road = transportation::Road;
    #[cfg(feature = "transportation")] Section = transportation::Section;
    #[cfg(feature = "transportation")] Square = transportation::Square;
    #[cfg(feature = "transportation")] Track = transportation::Track;
    #[cfg(feature = "transportation")] TrafficArea = transportation::TrafficArea;
    #[cfg(feature = "transportation")] TrafficSpace = transportation::TrafficSpace;
    #[cfg(feature = "transportation")] Waterway = transportation::Waterway;
    #[cfg(feature = "tunnel")] HollowSpace = tunnel::HollowSpace;
    #[cfg(feature = "tunnel")] Tunnel = tunnel::Tunnel;
    #[cfg(feature = "tunnel")] TunnelConstructiveElement = tunnel::TunnelConstructiveElement;
    #[cfg(feature = "tunnel")] TunnelFurniture = tunnel::TunnelFurniture;
    #[cfg(feature = "tunnel")] TunnelInstallation = tunnel::TunnelInstallation;
    #[cfg(feature = "tunnel")] TunnelPart = tunnel::TunnelPart;
    #[cfg(feature = "vegetation")] PlantCover = vegetation::PlantCover;
    #[cfg(feature = "vegetation")] SolitaryVegetationObject = vegetation::SolitaryVegetationObject;
    #[cfg(feature = "water-body")] WaterBody = water_body::WaterBody;
    #[cfg(feature = "water-body")] WaterGroundSurface = water_body::WaterGroundSurface;
    #[cfg(feature = "water-body")] WaterSurface = water_body::WaterSurface;
}

bind::common! {
    CityObject as AbstractCityObjectType;
    ClosureSurface;
    #[cfg(feature = "bridge")] Bridge;
    #[cfg(feature = "bridge")] BridgeConstructiveElement;
    #[cfg(feature = "bridge")] BridgeFurniture;
    #[cfg(feature = "bridge")] BridgeInstallation;
    #[cfg(feature = "bridge")] BridgePart;
    #[cfg(feature = "bridge")] BridgeRoom;
    #[cfg(feature = "building")] Building;
    #[cfg(feature = "building")] BuildingConstructiveElement;
    #[cfg(feature = "building")] BuildingFurniture;
    #[cfg(feature = "building")] BuildingInstallation;
    #[cfg(feature = "building")] BuildingPart;
    #[cfg(feature = "building")] BuildingRoom;
    #[cfg(feature = "building")] BuildingUnit;
    #[cfg(feature = "building")] Storey;
    #[cfg(feature = "city-furniture")] CityFurniture;
    #[cfg(feature = "city-object-group")] CityObjectGroup;
    #[cfg(feature = "construction")] CeilingSurface;
    #[cfg(feature = "construction")] Door;
    #[cfg(feature = "construction")] DoorSurface;
    #[cfg(feature = "construction")] FloorSurface;
    #[cfg(feature = "construction")] GroundSurface;
    #[cfg(feature = "construction")] InteriorWallSurface;
    #[cfg(feature = "construction")] OtherConstruction;
    #[cfg(feature = "construction")] OuterCeilingSurface;
    #[cfg(feature = "construction")] OuterFloorSurface;
    #[cfg(feature = "construction")] RoofSurface;
    #[cfg(feature = "construction")] WallSurface;
    #[cfg(feature = "construction")] Window;
    #[cfg(feature = "construction")] WindowSurface;
    #[cfg(feature = "generics")] GenericLogicalSpace;
    #[cfg(feature = "generics")] GenericOccupiedSpace;
    #[cfg(feature = "generics")] GenericThematicSurface;
    #[cfg(feature = "generics")] GenericUnoccupiedSpace;
    #[cfg(feature = "land-use")] LandUse;
    #[cfg(feature = "relief")] BreaklineRelief;
    #[cfg(feature = "relief")] MassPointRelief;
    #[cfg(feature = "relief")] RasterRelief;
    #[cfg(feature = "relief")] ReliefFeature;
    #[cfg(feature = "relief")] TinRelief;
    #[cfg(feature = "transportation")] AuxiliaryTrafficArea;
    #[cfg(feature = "transportation")] AuxiliaryTrafficSpace;
    #[cfg(feature = "transportation")] ClearanceSpace;
    #[cfg(feature = "transportation")] Hole;
    #[cfg(feature = "transportation")] HoleSurface;
    #[cfg(feature = "transportation")] Intersection;
    #[cfg(feature = "transportation")] Marking;
    #[cfg(feature = "transportation")] Railway;
    #[cfg(feature = "transportation")] Road;
    #[cfg(feature = "transportation")] Section;
    #[cfg(feature = "transportation")] Square;
    #[cfg(feature = "transportation")] Track;
    #[cfg(feature = "transportation")] TrafficArea;
    #[cfg(feature = "transportation")] TrafficSpace;
    #[cfg(feature = "transportation")] Waterway;
    #[cfg(feature = "tunnel")] HollowSpace;
    #[cfg(feature = "tunnel")] Tunnel;
    #[cfg(feature = "tunnel")] TunnelConstructiveElement;
    #[cfg(feature = "tunnel")] TunnelFurniture;
    #[cfg(feature = "tunnel")] TunnelInstallation;
    #[cfg(feature = "tunnel")] TunnelPart;
    #[cfg(feature = "vegetation")] PlantCover;
    #[cfg(feature = "vegetation")] SolitaryVegetationObject;
    #[cfg(feature = "water-body")] WaterBody;
    #[cfg(feature = "water-body")] WaterGroundSurface;
    #[cfg(feature = "water-body")] WaterSurface;
}

/// The element `core:CityObjectRelation`, of the type `core:CityObjectRelationType`, which extends `gml:AbstractGMLType`.
#[derive(Clone, PartialEq)]
pub struct CityObjectRelation {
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
    /// `core:genericAttribute`, 0..n.
    pub generic_attribute: Vec<bind::Inline<GenericAttribute>>,
    /// `core:relationType`, 1.
    pub relation_type: gml32::Code,
    /// `core:relatedTo`, 1.
    pub related_to: Box<gml32::Reference>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl CityObjectRelation {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        relation_type: impl Into<gml32::Code>,
        related_to: impl Into<Box<gml32::Reference>>,
    ) -> Self {
        Self {
            relation_type: relation_type.into(),
            related_to: related_to.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gml32::AbstractGmlType for CityObjectRelation {}

bind::object! {
    CityObjectRelation in ns::CORE, Plain as Other, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 generic_attribute = element(ns::CORE, "genericAttribute").many();
    7 relation_type = element(ns::CORE, "relationType");
    8 related_to = element(ns::CORE, "relatedTo");
}

bind::hooks!(CityObjectRelation: GenericAttribute);

bind::element! {
    CityObjectRelation = element(ns::CORE, "CityObjectRelation");
    heads [name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Gml;
    extends gml32::Object;
}

/// The element `core:ClosureSurface`, of the type `core:ClosureSurfaceType`, which extends `core:AbstractThematicSurfaceType`.
#[derive(Clone, PartialEq)]
pub struct ClosureSurface {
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
    pub ade_of_abstract_feature: Vec<bind::Inline<AdeOfAbstractFeature>>,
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
        bind::Inline<AdeOfAbstractFeatureWithLifespan>,
    >,
    /// `core:externalReference`, 0..n.
    pub external_reference: Vec<bind::Inline<ExternalReference>>,
    /// `core:generalizesTo`, 0..n.
    pub generalizes_to: Vec<gml32::Reference>,
    /// `core:relativeToTerrain`, 0..1.
    pub relative_to_terrain: Option<RelativeToTerrain>,
    /// `core:relativeToWater`, 0..1.
    pub relative_to_water: Option<RelativeToWater>,
    /// `core:relatedTo`, 0..n.
    pub related_to: Vec<bind::Inline<CityObjectRelation>>,
    /// `core:appearance`, 0..n.
    pub appearance: Vec<bind::Property<Appearance>>,
    /// `core:genericAttribute`, 0..n.
    pub generic_attribute: Vec<bind::Inline<GenericAttribute>>,
    /// `core:dynamizer`, 0..n.
    pub dynamizer: Vec<bind::Property<Dynamizer>>,
    /// `core:adeOfAbstractCityObject`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_city_object: Vec<bind::Inline<AdeOfAbstractCityObject>>,
    /// `core:adeOfAbstractSpaceBoundary`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_space_boundary: Vec<bind::Inline<AdeOfAbstractSpaceBoundary>>,
    /// `core:area`, 0..n.
    pub area: Vec<bind::Inline<QualifiedArea>>,
    /// `core:lod0MultiCurve`, 0..1.
    pub lod0_multi_curve: Option<bind::Property<gml32::MultiCurve>>,
    /// `core:lod0MultiSurface`, 0..1.
    pub lod0_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod1MultiSurface`, 0..1.
    pub lod1_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod2MultiSurface`, 0..1.
    pub lod2_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:lod3MultiSurface`, 0..1.
    pub lod3_multi_surface: Option<bind::Property<gml32::MultiSurface>>,
    /// `core:pointCloud`, 0..1.
    pub point_cloud: Option<bind::Property<PointCloud>>,
    /// `core:adeOfAbstractThematicSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_thematic_surface: Vec<
        bind::Inline<AdeOfAbstractThematicSurface>,
    >,
    /// `core:adeOfClosureSurface`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_closure_surface: Vec<bind::Inline<AdeOfClosureSurface>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(ClosureSurface);
impl AbstractThematicSurfaceType for ClosureSurface {}
impl AbstractSpaceBoundaryType for ClosureSurface {}
impl AbstractCityObjectType for ClosureSurface {}
impl AbstractFeatureWithLifespanType for ClosureSurface {}
impl AbstractFeatureType for ClosureSurface {}
impl gml32::AbstractFeatureType for ClosureSurface {}
impl gml32::AbstractGmlType for ClosureSurface {}

bind::object! {
    ClosureSurface in ns::CORE, Plain as CityObject(Surface(Other)), extras;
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
    14 external_reference = element(ns::CORE, "externalReference").many();
    15 generalizes_to = element(ns::CORE, "generalizesTo").many();
    16 relative_to_terrain = element(ns::CORE, "relativeToTerrain").optional();
    17 relative_to_water = element(ns::CORE, "relativeToWater").optional();
    18 related_to = element(ns::CORE, "relatedTo").many();
    19 appearance = element(ns::CORE, "appearance").many();
    20 generic_attribute = element(ns::CORE, "genericAttribute").many();
    21 dynamizer = element(ns::CORE, "dynamizer").many();
    22 ade_of_abstract_city_object = element(ns::CORE, "adeOfAbstractCityObject").many();
    23 ade_of_abstract_space_boundary = element(ns::CORE, "adeOfAbstractSpaceBoundary").many();
    24 area = element(ns::CORE, "area").many();
    25 lod0_multi_curve = element(ns::CORE, "lod0MultiCurve").optional();
    26 lod0_multi_surface = element(ns::CORE, "lod0MultiSurface").optional();
    27 lod1_multi_surface = element(ns::CORE, "lod1MultiSurface").optional();
    28 lod2_multi_surface = element(ns::CORE, "lod2MultiSurface").optional();
    29 lod3_multi_surface = element(ns::CORE, "lod3MultiSurface").optional();
    30 point_cloud = element(ns::CORE, "pointCloud").optional();
    31 ade_of_abstract_thematic_surface = element(ns::CORE, "adeOfAbstractThematicSurface").many();
    32 ade_of_closure_surface = element(ns::CORE, "adeOfClosureSurface").many();
}

bind::hooks!(ClosureSurface: AdeOfAbstractFeature, AdeOfAbstractFeatureWithLifespan, GenericAttribute, AdeOfAbstractCityObject, AdeOfAbstractSpaceBoundary, AdeOfAbstractThematicSurface, AdeOfClosureSurface);

bind::element! {
    ClosureSurface = element(ns::CORE, "ClosureSurface");
    heads [name(ns::CORE, "AbstractThematicSurface"), name(ns::CORE, "AbstractSpaceBoundary"), name(ns::CORE, "AbstractCityObject"), name(ns::CORE, "AbstractFeatureWithLifespan"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}

/// What may stand for `core:AbstractDynamizer`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Dynamizer {
    /// `dyn:Dynamizer`.
    #[cfg(feature = "dynamizer")]
    Dynamizer(Box<dynamizer::Dynamizer>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Dynamizer, blank Extension;
    #[cfg(feature = "dynamizer")] 0 Dynamizer = element(ns::DYN, "Dynamizer");
    1 Extension = extension(&[name(ns::CORE, "AbstractDynamizer")], true);
}

bind::variants_from! { Dynamizer; #[cfg(feature = "dynamizer")] Dynamizer = dynamizer::Dynamizer; }
bind::common! { Dynamizer as AbstractDynamizerType; #[cfg(feature = "dynamizer")] Dynamizer; }

/// The element `core:ExternalReference`, of the type `core:ExternalReferenceType`.
#[derive(Clone, PartialEq)]
pub struct ExternalReference {
    /// `core:targetResource`, 1.
    pub target_resource: String,
    /// `core:informationSystem`, 0..1.
    pub information_system: Option<String>,
    /// `core:relationType`, 0..1.
    pub relation_type: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ExternalReference {
    /// Takes what is required, and leaves the rest out.
    pub fn new(target_resource: impl Into<String>) -> Self {
        Self {
            target_resource: target_resource.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    ExternalReference in ns::CORE, Plain as Other, extras;
    0 target_resource = element(ns::CORE, "targetResource").with(URI);
    1 information_system = element(ns::CORE, "informationSystem").optional().with(URI);
    2 relation_type = element(ns::CORE, "relationType").optional().with(URI);
}

bind::element! {
    ExternalReference = element(ns::CORE, "ExternalReference");
    heads [name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// What may stand for `core:AbstractFeature`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Feature {
    /// `core:Address`.
    Address(Box<Address>),
    /// `core:CityModel`.
    CityModel(Box<CityModel>),
    /// `core:ClosureSurface`.
    ClosureSurface(Box<ClosureSurface>),
    /// `app:Appearance`.
    #[cfg(feature = "appearance")]
    Appearance(Box<appearance::Appearance>),
    /// `app:GeoreferencedTexture`.
    #[cfg(feature = "appearance")]
    GeoreferencedTexture(Box<appearance::GeoreferencedTexture>),
    /// `app:ParameterizedTexture`.
    #[cfg(feature = "appearance")]
    ParameterizedTexture(Box<appearance::ParameterizedTexture>),
    /// `app:X3DMaterial`.
    #[cfg(feature = "appearance")]
    X3DMaterial(Box<appearance::X3DMaterial>),
    /// `brid:Bridge`.
    #[cfg(feature = "bridge")]
    Bridge(Box<bridge::Bridge>),
    /// `brid:BridgeConstructiveElement`.
    #[cfg(feature = "bridge")]
    BridgeConstructiveElement(Box<bridge::BridgeConstructiveElement>),
    /// `brid:BridgeFurniture`.
    #[cfg(feature = "bridge")]
    BridgeFurniture(Box<bridge::BridgeFurniture>),
    /// `brid:BridgeInstallation`.
    #[cfg(feature = "bridge")]
    BridgeInstallation(Box<bridge::BridgeInstallation>),
    /// `brid:BridgePart`.
    #[cfg(feature = "bridge")]
    BridgePart(Box<bridge::BridgePart>),
    /// `brid:BridgeRoom`.
    #[cfg(feature = "bridge")]
    BridgeRoom(Box<bridge::BridgeRoom>),
    /// `bldg:Building`.
    #[cfg(feature = "building")]
    Building(Box<building::Building>),
    /// `bldg:BuildingConstructiveElement`.
    #[cfg(feature = "building")]
    BuildingConstructiveElement(Box<building::BuildingConstructiveElement>),
    /// `bldg:BuildingFurniture`.
    #[cfg(feature = "building")]
    BuildingFurniture(Box<building::BuildingFurniture>),
    /// `bldg:BuildingInstallation`.
    #[cfg(feature = "building")]
    BuildingInstallation(Box<building::BuildingInstallation>),
    /// `bldg:BuildingPart`.
    #[cfg(feature = "building")]
    BuildingPart(Box<building::BuildingPart>),
    /// `bldg:BuildingRoom`.
    #[cfg(feature = "building")]
    BuildingRoom(Box<building::BuildingRoom>),
    /// `bldg:BuildingUnit`.
    #[cfg(feature = "building")]
    BuildingUnit(Box<building::BuildingUnit>),
    /// `bldg:Storey`.
    #[cfg(feature = "building")]
    Storey(Box<building::Storey>),
    /// `frn:CityFurniture`.
    #[cfg(feature = "city-furniture")]
    CityFurniture(Box<city_furniture::CityFurniture>),
    /// `grp:CityObjectGroup`.
    #[cfg(feature = "city-object-group")]
    CityObjectGroup(Box<city_object_group::CityObjectGroup>),
    /// `con:CeilingSurface`.
    #[cfg(feature = "construction")]
    CeilingSurface(Box<construction::CeilingSurface>),
    /// `con:Door`.
    #[cfg(feature = "construction")]
    Door(Box<construction::Door>),
    /// `con:DoorSurface`.
    #[cfg(feature = "construction")]
    DoorSurface(Box<construction::DoorSurface>),
    /// `con:FloorSurface`.
    #[cfg(feature = "construction")]
    FloorSurface(Box<construction::FloorSurface>),
    /// `con:GroundSurface`.
    #[cfg(feature = "construction")]
    GroundSurface(Box<construction::GroundSurface>),
    /// `con:InteriorWallSurface`.
    #[cfg(feature = "construction")]
    InteriorWallSurface(Box<construction::InteriorWallSurface>),
    /// `con:OtherConstruction`.
    #[cfg(feature = "construction")]
    OtherConstruction(Box<construction::OtherConstruction>),
    /// `con:OuterCeilingSurface`.
    #[cfg(feature = "construction")]
    OuterCeilingSurface(Box<construction::OuterCeilingSurface>),
    /// `con:OuterFloorSurface`.
    #[cfg(feature = "construction")]
    OuterFloorSurface(Box<construction::OuterFloorSurface>),
    /// `con:RoofSurface`.
    #[cfg(feature = "construction")]
    RoofSurface(Box<construction::RoofSurface>),
    /// `con:WallSurface`.
    #[cfg(feature = "construction")]
    WallSurface(Box<construction::WallSurface>),
    /// `con:Window`.
    #[cfg(feature = "construction")]
    Window(Box<construction::Window>),
    /// `con:WindowSurface`.
    #[cfg(feature = "construction")]
    WindowSurface(Box<construction::WindowSurface>),
    /// `dyn:CompositeTimeseries`.
    #[cfg(feature = "dynamizer")]
    CompositeTimeseries(Box<dynamizer::CompositeTimeseries>),
    /// `dyn:Dynamizer`.
    #[cfg(feature = "dynamizer")]
    Dynamizer(Box<dynamizer::Dynamizer>),
    /// `dyn:GenericTimeseries`.
    #[cfg(feature = "dynamizer")]
    GenericTimeseries(Box<dynamizer::GenericTimeseries>),
    /// `dyn:StandardFileTimeseries`.
    #[cfg(feature = "dynamizer")]
    StandardFileTimeseries(Box<dynamizer::StandardFileTimeseries>),
    /// `dyn:TabulatedFileTimeseries`.
    #[cfg(feature = "dynamizer")]
    TabulatedFileTimeseries(Box<dynamizer::TabulatedFileTimeseries>),
    /// `gen:GenericLogicalSpace`.
    #[cfg(feature = "generics")]
    GenericLogicalSpace(Box<generics::GenericLogicalSpace>),
    /// `gen:GenericOccupiedSpace`.
    #[cfg(feature = "generics")]
    GenericOccupiedSpace(Box<generics::GenericOccupiedSpace>),
    /// `gen:GenericThematicSurface`.
    #[cfg(feature = "generics")]
    GenericThematicSurface(Box<generics::GenericThematicSurface>),
    /// `gen:GenericUnoccupiedSpace`.
    #[cfg(feature = "generics")]
    GenericUnoccupiedSpace(Box<generics::GenericUnoccupiedSpace>),
    /// `luse:LandUse`.
    #[cfg(feature = "land-use")]
    LandUse(Box<land_use::LandUse>),
    /// `pcl:PointCloud`.
    #[cfg(feature = "point-cloud")]
    PointCloud(Box<point_cloud::PointCloud>),
    /// `dem:BreaklineRelief`.
    #[cfg(feature = "relief")]
    BreaklineRelief(Box<relief::BreaklineRelief>),
    /// `dem:MassPointRelief`.
    #[cfg(feature = "relief")]
    MassPointRelief(Box<relief::MassPointRelief>),
    /// `dem:RasterRelief`.
    #[cfg(feature = "relief")]
    RasterRelief(Box<relief::RasterRelief>),
    /// `dem:ReliefFeature`.
    #[cfg(feature = "relief")]
    ReliefFeature(Box<relief::ReliefFeature>),
    /// `dem:TINRelief`.
    #[cfg(feature = "relief")]
    TinRelief(Box<relief::TinRelief>),
    /// `tran:AuxiliaryTrafficArea`.
    #[cfg(feature = "transportation")]
    AuxiliaryTrafficArea(Box<transportation::AuxiliaryTrafficArea>),
    /// `tran:AuxiliaryTrafficSpace`.
    #[cfg(feature = "transportation")]
    AuxiliaryTrafficSpace(Box<transportation::AuxiliaryTrafficSpace>),
    /// `tran:ClearanceSpace`.
    #[cfg(feature = "transportation")]
    ClearanceSpace(Box<transportation::ClearanceSpace>),
    /// `tran:Hole`.
    #[cfg(feature = "transportation")]
    Hole(Box<transportation::Hole>),
    /// `tran:HoleSurface`.
    #[cfg(feature = "transportation")]
    HoleSurface(Box<transportation::HoleSurface>),
    /// `tran:Intersection`.
    #[cfg(feature = "transportation")]
    Intersection(Box<transportation::Intersection>),
    /// `tran:Marking`.
    #[cfg(feature = "transportation")]
    Marking(Box<transportation::Marking>),
    /// `tran:Railway`.
    #[cfg(feature = "transportation")]
    Railway(Box<transportation::Railway>),
    /// `tran:Road`.
    #[cfg(feature = "transportation")]
    Road(Box<transportation::Road>),
    /// `tran:Section`.
    #[cfg(feature = "transportation")]
    Section(Box<transportation::Section>),
    /// `tran:Square`.
    #[cfg(feature = "transportation")]
    Square(Box<transportation::Square>),
    /// `tran:Track`.
    #[cfg(feature = "transportation")]
    Track(Box<transportation::Track>),
    /// `tran:TrafficArea`.
    #[cfg(feature = "transportation")]
    TrafficArea(Box<transportation::TrafficArea>),
    /// `tran:TrafficSpace`.
    #[cfg(feature = "transportation")]
    TrafficSpace(Box<transportation::TrafficSpace>),
    /// `tran:Waterway`.
    #[cfg(feature = "transportation")]
    Waterway(Box<transportation::Waterway>),
    /// `tun:HollowSpace`.
    #[cfg(feature = "tunnel")]
    HollowSpace(Box<tunnel::HollowSpace>),
    /// `tun:Tunnel`.
    #[cfg(feature = "tunnel")]
    Tunnel(Box<tunnel::Tunnel>),
    /// `tun:TunnelConstructiveElement`.
    #[cfg(feature = "tunnel")]
    TunnelConstructiveElement(Box<tunnel::TunnelConstructiveElement>),
    /// `tun:TunnelFurniture`.
    #[cfg(feature = "tunnel")]
    TunnelFurniture(Box<tunnel::TunnelFurniture>),
    /// `tun:TunnelInstallation`.
    #[cfg(feature = "tunnel")]
    TunnelInstallation(Box<tunnel::TunnelInstallation>),
    /// `tun:TunnelPart`.
    #[cfg(feature = "tunnel")]
    TunnelPart(Box<tunnel::TunnelPart>),
    /// `veg:PlantCover`.
    #[cfg(feature = "vegetation")]
    PlantCover(Box<vegetation::PlantCover>),
    /// `veg:SolitaryVegetationObject`.
    #[cfg(feature = "vegetation")]
    SolitaryVegetationObject(Box<vegetation::SolitaryVegetationObject>),
    /// `vers:Version`.
    #[cfg(feature = "versioning")]
    Version(Box<versioning::Version>),
    /// `vers:VersionTransition`.
    #[cfg(feature = "versioning")]
    VersionTransition(Box<versioning::VersionTransition>),
    /// `wtr:WaterBody`.
    #[cfg(feature = "water-body")]
    WaterBody(Box<water_body::WaterBody>),
    /// `wtr:WaterGroundSurface`.
    #[cfg(feature = "water-body")]
    WaterGroundSurface(Box<water_body::WaterGroundSurface>),
    /// `wtr:WaterSurface`.
    #[cfg(feature = "water-body")]
    WaterSurface(Box<water_body::WaterSurface>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Feature, blank Extension;
    0 Address = element(ns::CORE, "Address");
    1 CityModel = element(ns::CORE, "CityModel");
    2 ClosureSurface = element(ns::CORE, "ClosureSurface");
    #[cfg(feature = "appearance")] 3 Appearance = element(ns::APP, "Appearance");
    #[cfg(feature = "appearance")] 4 GeoreferencedTexture = element(ns::APP, "GeoreferencedTexture");
    #[cfg(feature = "appearance")] 5 ParameterizedTexture = element(ns::APP, "ParameterizedTexture");
    #[cfg(feature = "appearance")] 6 X3DMaterial = element(ns::APP, "X3DMaterial");
    #[cfg(feature = "bridge")] 7 Bridge = element(ns::BRID, "Bridge");
    #[cfg(feature = "bridge")] 8 BridgeConstructiveElement = element(ns::BRID, "BridgeConstructiveElement");
    #[cfg(feature = "bridge")] 9 BridgeFurniture = element(ns::BRID, "BridgeFurniture");
    #[cfg(feature = "bridge")] 10 BridgeInstallation = element(ns::BRID, "BridgeInstallation");
    #[cfg(feature = "bridge")] 11 BridgePart = element(ns::BRID, "BridgePart");
    #[cfg(feature = "bridge")] 12 BridgeRoom = element(ns::BRID, "BridgeRoom");
    #[cfg(feature = "building")] 13 Building = element(ns::BLDG, "Building");
    #[cfg(feature = "building")] 14 BuildingConstructiveElement = element(ns::BLDG, "BuildingConstructiveElement");
    #[cfg(feature = "building")] 15 BuildingFurniture = element(ns::BLDG, "BuildingFurniture");
    #[cfg(feature = "building")] 16 BuildingInstallation = element(ns::BLDG, "BuildingInstallation");
    #[cfg(feature = "building")] 17 BuildingPart = element(ns::BLDG, "BuildingPart");
    #[cfg(feature = "building")] 18 BuildingRoom = element(ns::BLDG, "BuildingRoom");
    #[cfg(feature = "building")] 19 BuildingUnit = element(ns::BLDG, "BuildingUnit");
    #[cfg(feature = "building")] 20 Storey = element(ns::BLDG, "Storey");
    #[cfg(feature = "city-furniture")] 21 CityFurniture = element(ns::FRN, "CityFurniture");
    #[cfg(feature = "city-object-group")] 22 CityObjectGroup = element(ns::GRP, "CityObjectGroup");
    #[cfg(feature = "construction")] 23 CeilingSurface = element(ns::CON, "CeilingSurface");
    #[cfg(feature = "construction")] 24 Door = element(ns::CON, "Door");
    #[cfg(feature = "construction")] 25 DoorSurface = element(ns::CON, "DoorSurface");
    #[cfg(feature = "construction")] 26 FloorSurface = element(ns::CON, "FloorSurface");
    #[cfg(feature = "construction")] 27 GroundSurface = element(ns::CON, "GroundSurface");
    #[cfg(feature = "construction")] 28 InteriorWallSurface = element(ns::CON, "InteriorWallSurface");
    #[cfg(feature = "construction")] 29 OtherConstruction = element(ns::CON, "OtherConstruction");
    #[cfg(feature = "construction")] 30 OuterCeilingSurface = element(ns::CON, "OuterCeilingSurface");
    #[cfg(feature = "construction")] 31 OuterFloorSurface = element(ns::CON, "OuterFloorSurface");
    #[cfg(feature = "construction")] 32 RoofSurface = element(ns::CON, "RoofSurface");
    #[cfg(feature = "construction")] 33 WallSurface = element(ns::CON, "WallSurface");
    #[cfg(feature = "construction")] 34 Window = element(ns::CON, "Window");
    #[cfg(feature = "construction")] 35 WindowSurface = element(ns::CON, "WindowSurface");
    #[cfg(feature = "dynamizer")] 36 CompositeTimeseries = element(ns::DYN, "CompositeTimeseries");
    #[cfg(feature = "dynamizer")] 37 Dynamizer = element(ns::DYN, "Dynamizer");
    #[cfg(feature = "dynamizer")] 38 GenericTimeseries = element(ns::DYN, "GenericTimeseries");
    #[cfg(feature = "dynamizer")] 39 StandardFileTimeseries = element(ns::DYN, "StandardFileTimeseries");
    #[cfg(feature = "dynamizer")] 40 TabulatedFileTimeseries = element(ns::DYN, "TabulatedFileTimeseries");
    #[cfg(feature = "generics")] 41 GenericLogicalSpace = element(ns::GEN, "GenericLogicalSpace");
    #[cfg(feature = "generics")] 42 GenericOccupiedSpace = element(ns::GEN, "GenericOccupiedSpace");
    #[cfg(feature = "generics")] 43 GenericThematicSurface = element(ns::GEN, "GenericThematicSurface");
    #[cfg(feature = "generics")] 44 GenericUnoccupiedSpace = element(ns::GEN, "GenericUnoccupiedSpace");
    #[cfg(feature = "land-use")] 45 LandUse = element(ns::LUSE, "LandUse");
    #[cfg(feature = "point-cloud")] 46 PointCloud = element(ns::PCL, "PointCloud");
    #[cfg(feature = "relief")] 47 BreaklineRelief = element(ns::DEM, "BreaklineRelief");
    #[cfg(feature = "relief")] 48 MassPointRelief = element(ns::DEM, "MassPointRelief");
    #[cfg(feature = "relief")] 49 RasterRelief = element(ns::DEM, "RasterRelief");
    #[cfg(feature = "relief")] 50 ReliefFeature = element(ns::DEM, "ReliefFeature");
    #[cfg(feature = "relief")] 51 TinRelief = element(ns::DEM, "TINRelief");
    #[cfg(feature = "transportation")] 52 AuxiliaryTrafficArea = element(ns::TRAN, "AuxiliaryTrafficArea");
    #[cfg(feature = "transportation")] 53 AuxiliaryTrafficSpace = element(ns::TRAN, "AuxiliaryTrafficSpace");
    #[cfg(feature = "transportation")] 54 ClearanceSpace = element(ns::TRAN, "ClearanceSpace");
    #[cfg(feature = "transportation")] 55 Hole = element(ns::TRAN, "Hole");
    #[cfg(feature = "transportation")] 56 HoleSurface = element(ns::TRAN, "HoleSurface");
    #[cfg(feature = "transportation")] 57 Intersection = element(ns::TRAN, "Intersection");
    #[cfg(feature = "transportation")] 58 Marking = element(ns::TRAN, "Marking");
    #[cfg(feature = "transportation")] 59 Railway = element(ns::TRAN, "Railway");
    #[cfg(feature = "transportation")] 60 Road = element(ns::TRAN, "Road");
    #[cfg(feature = "transportation")] 61 Section = element(ns::TRAN, "Section");
    #[cfg(feature = "transportation")] 62 Square = element(ns::TRAN, "Square");
    #[cfg(feature = "transportation")] 63 Track = element(ns::TRAN, "Track");
    #[cfg(feature = "transportation")] 64 TrafficArea = element(ns::TRAN, "TrafficArea");
    #[cfg(feature = "transportation")] 65 TrafficSpace = element(ns::TRAN, "TrafficSpace");
    #[cfg(feature = "transportation")] 66 Waterway = element(ns::TRAN, "Waterway");
    #[cfg(feature = "tunnel")] 67 HollowSpace = element(ns::TUN, "HollowSpace");
    #[cfg(feature = "tunnel")] 68 Tunnel = element(ns::TUN, "Tunnel");
    #[cfg(feature = "tunnel")] 69 TunnelConstructiveElement = element(ns::TUN, "TunnelConstructiveElement");
    #[cfg(feature = "tunnel")] 70 TunnelFurniture = element(ns::TUN, "TunnelFurniture");
    #[cfg(feature = "tunnel")] 71 TunnelInstallation = element(ns::TUN, "TunnelInstallation");
    #[cfg(feature = "tunnel")] 72 TunnelPart = element(ns::TUN, "TunnelPart");
    #[cfg(feature = "vegetation")] 73 PlantCover = element(ns::VEG, "PlantCover");
    #[cfg(feature = "vegetation")] 74 SolitaryVegetationObject = element(ns::VEG, "SolitaryVegetationObject");
    #[cfg(feature = "versioning")] 75 Version = element(ns::VERS, "Version");
    #[cfg(feature = "versioning")] 76 VersionTransition = element(ns::VERS, "VersionTransition");
    #[cfg(feature = "water-body")] 77 WaterBody = element(ns::WTR, "WaterBody");
    #[cfg(feature = "water-body")] 78 WaterGroundSurface = element(ns::WTR, "WaterGroundSurface");
    #[cfg(feature = "water-body")] 79 WaterSurface = element(ns::WTR, "WaterSurface");
    80 Extension = extension(&[name(ns::CORE, "AbstractFeature")], true);
}

bind::variants_from! {
    Feature;
    Address = Address;
    CityModel = CityModel;
    ClosureSurface = ClosureSurface;
    #[cfg(feature = "appearance")] Appearance = appearance::Appearance;
    #[cfg(feature = "appearance")] GeoreferencedTexture = appearance::GeoreferencedTexture;
    #[cfg(feature = "appearance")] ParameterizedTexture = appearance::ParameterizedTexture;
    #[cfg(feature = "appearance")] X3DMaterial = appearance::X3DMaterial;
    #[cfg(feature = "bridge")] Bridge = bridge::Bridge;
    #[cfg(feature = "bridge")] BridgeConstructiveElement = bridge::BridgeConstructiveElement;
    #[cfg(feature = "bridge")] BridgeFurniture = bridge::BridgeFurniture;
    #[cfg(feature = "bridge")] BridgeInstallation = bridge::BridgeInstallation;
    #[cfg(feature = "bridge")] BridgePart = bridge::BridgePart;
    #[cfg(feature = "bridge")] BridgeRoom = bridge::BridgeRoom;
    #[cfg(feature = "building")] Building = building::Building;
    #[cfg(feature = "building")] BuildingConstructiveElement = building::BuildingConstructiveElement;
    #[cfg(feature = "building")] BuildingFurniture = building::BuildingFurniture;
    #[cfg(feature = "building")] BuildingInstallation = building::BuildingInstallation;
    #[cfg(feature = "building")] BuildingPart = building::BuildingPart;
    #[cfg(feature = "building")] BuildingRoom = building::BuildingRoom;
    #[cfg(feature = "building")] BuildingUnit = building::BuildingUnit;
    #[cfg(feature = "building")] Storey = building::Storey;
    #[cfg(feature = "city-furniture")] CityFurniture = city_furniture::CityFurniture;
    #[cfg(feature = "city-object-group")] CityObjectGroup = city_object_group::CityObjectGroup;
    #[cfg(feature = "construction")] CeilingSurface = construction::CeilingSurface;
    #[cfg(feature = "construction")] Door = construction::Door;
    #[cfg(feature = "construction")] DoorSurface = construction::DoorSurface;
    #[cfg(feature = "construction")] FloorSurface = construction::FloorSurface;
    #[cfg(feature = "construction")] GroundSurface = construction::GroundSurface;
    #[cfg(feature = "construction")] InteriorWallSurface = construction::InteriorWallSurface;
    #[cfg(feature = "construction")] OtherConstruction = construction::OtherConstruction;
    #[cfg(feature = "construction")] OuterCeilingSurface = construction::OuterCeilingSurface;
    #[cfg(feature = "construction")] OuterFloorSurface = construction::OuterFloorSurface;
    #[cfg(feature = "construction")] RoofSurface = construction::RoofSurface;
    #[cfg(feature = "construction")] WallSurface = construction::WallSurface;
    #[cfg(feature = "construction")] Window = construction::Window;
    #[cfg(feature = "construction")] WindowSurface = construction::WindowSurface;
    #[cfg(feature = "dynamizer")] CompositeTimeseries = dynamizer::CompositeTimeseries;
    #[cfg(feature = "dynamizer")] Dynamizer = dynamizer::Dynamizer;
    #[cfg(feature = "dynamizer")] GenericTimeseries = dynamizer::GenericTimeseries;
    #[cfg(feature = "dynamizer")] StandardFileTimeseries = dynamizer::StandardFileTimeseries;
    #[cfg(feature = "dynamizer")] TabulatedFileTimeseries = dynamizer::TabulatedFileTimeseries;
    #[cfg(feature = "generics")] GenericLogicalSpace = generics::GenericLogicalSpace;
    #[cfg(feature = "generics")] GenericOccupiedSpace = generics::GenericOccupiedSpace;
    #[cfg(feature = "generics")] GenericThematicSurface = generics::GenericThematicSurface;
    #[cfg(feature = "generics")] GenericUnoccupiedSpace = generics::GenericUnoccupiedSpace;
    #[cfg(feature = "land-use")] LandUse = land_use::LandUse;
    #[cfg(feature = "point-cloud")] PointCloud = point_cloud::PointCloud;
    #[cfg(feature = "relief")] BreaklineRelief = relief::BreaklineRelief;
    #[cfg(feature = "relief")] MassPointRelief = relief::MassPointRelief;
    #[cfg(feature = "relief")] RasterRelief = relief::RasterRelief;
    #[cfg(feature = "relief")] ReliefFeature = relief::ReliefFeature;
    #[cfg(feature = "relief")] TinRelief = relief::TinRelief;
    #[cfg(feature = "transportation")] AuxiliaryTrafficArea = transportation::AuxiliaryTrafficArea;
    #[cfg(feature = "transportation")] AuxiliaryTrafficSpace = transportation::AuxiliaryTrafficSpace;
    #[cfg(feature = "transportation")] ClearanceSpace = transportation::ClearanceSpace;
    #[cfg(feature = "transportation")] Hole = transportation::Hole;
    #[cfg(feature = "transportation")] HoleSurface = transportation::HoleSurface;
    #[cfg(feature = "transportation")] Intersection = transportation::Intersection;
    #[cfg(feature = "transportation")] Marking = transportation::Marking;
    #[cfg(feature = "transportation")] Railway = transportation::Railway;
    #[cfg(feature = "transportation")] Road = transportation::Road;
    #[cfg(feature = "transportation")] Section = transportation::Section;
    #[cfg(feature = "transportation")] Square = transportation::Square;
    #[cfg(feature = "transportation")] Track = transportation::Track;
    #[cfg(feature = "transportation")] TrafficArea = transportation::TrafficArea;
    #[cfg(feature = "transportation")] TrafficSpace = transportation::TrafficSpace;
    #[cfg(feature = "transportation")] Waterway = transportation::Waterway;
    #[cfg(feature = "tunnel")] HollowSpace = tunnel::HollowSpace;
    #[cfg(feature = "tunnel")] Tunnel = tunnel::Tunnel;
    #[cfg(feature = "tunnel")] TunnelConstructiveElement = tunnel::TunnelConstructiveElement;
    #[cfg(feature = "tunnel")] TunnelFurniture = tunnel::TunnelFurniture;
    #[cfg(feature = "tunnel")] TunnelInstallation = tunnel::TunnelInstallation;
    #[cfg(feature = "tunnel")] TunnelPart = tunnel::TunnelPart;
    #[cfg(feature = "vegetation")] PlantCover = vegetation::PlantCover;
    #[cfg(feature = "vegetation")] SolitaryVegetationObject = vegetation::SolitaryVegetationObject;
    #[cfg(feature = "versioning")] Version = versioning::Version;
    #[cfg(feature = "versioning")] VersionTransition = versioning::VersionTransition;
    #[cfg(feature = "water-body")] WaterBody = water_body::WaterBody;
    #[cfg(feature = "water-body")] WaterGroundSurface = water_body::WaterGroundSurface;
    #[cfg(feature = "water-body")] WaterSurface = water_body::WaterSurface;
}

bind::common! {
    Feature as AbstractFeatureType;
    Address;
    CityModel;
    ClosureSurface;
    #[cfg(feature = "appearance")] Appearance;
    #[cfg(feature = "appearance")] GeoreferencedTexture;
    #[cfg(feature = "appearance")] ParameterizedTexture;
    #[cfg(feature = "appearance")] X3DMaterial;
    #[cfg(feature = "bridge")] Bridge;
    #[cfg(feature = "bridge")] BridgeConstructiveElement;
    #[cfg(feature = "bridge")] BridgeFurniture;
    #[cfg(feature = "bridge")] BridgeInstallation;
    #[cfg(feature = "bridge")] BridgePart;
    #[cfg(feature = "bridge")] BridgeRoom;
    #[cfg(feature = "building")] Building;
    #[cfg(feature = "building")] BuildingConstructiveElement;
    #[cfg(feature = "building")] BuildingFurniture;
    #[cfg(feature = "building")] BuildingInstallation;
    #[cfg(feature = "building")] BuildingPart;
    #[cfg(feature = "building")] BuildingRoom;
    #[cfg(feature = "building")] BuildingUnit;
    #[cfg(feature = "building")] Storey;
    #[cfg(feature = "city-furniture")] CityFurniture;
    #[cfg(feature = "city-object-group")] CityObjectGroup;
    #[cfg(feature = "construction")] CeilingSurface;
    #[cfg(feature = "construction")] Door;
    #[cfg(feature = "construction")] DoorSurface;
    #[cfg(feature = "construction")] FloorSurface;
    #[cfg(feature = "construction")] GroundSurface;
    #[cfg(feature = "construction")] InteriorWallSurface;
    #[cfg(feature = "construction")] OtherConstruction;
    #[cfg(feature = "construction")] OuterCeilingSurface;
    #[cfg(feature = "construction")] OuterFloorSurface;
    #[cfg(feature = "construction")] RoofSurface;
    #[cfg(feature = "construction")] WallSurface;
    #[cfg(feature = "construction")] Window;
    #[cfg(feature = "construction")] WindowSurface;
    #[cfg(feature = "dynamizer")] CompositeTimeseries;
    #[cfg(feature = "dynamizer")] Dynamizer;
    #[cfg(feature = "dynamizer")] GenericTimeseries;
    #[cfg(feature = "dynamizer")] StandardFileTimeseries;
    #[cfg(feature = "dynamizer")] TabulatedFileTimeseries;
    #[cfg(feature = "generics")] GenericLogicalSpace;
    #[cfg(feature = "generics")] GenericOccupiedSpace;
    #[cfg(feature = "generics")] GenericThematicSurface;
    #[cfg(feature = "generics")] GenericUnoccupiedSpace;
    #[cfg(feature = "land-use")] LandUse;
    #[cfg(feature = "point-cloud")] PointCloud;
    #[cfg(feature = "relief")] BreaklineRelief;
    #[cfg(feature = "relief")] MassPointRelief;
    #[cfg(feature = "relief")] RasterRelief;
    #[cfg(feature = "relief")] ReliefFeature;
    #[cfg(feature = "relief")] TinRelief;
    #[cfg(feature = "transportation")] AuxiliaryTrafficArea;
    #[cfg(feature = "transportation")] AuxiliaryTrafficSpace;
    #[cfg(feature = "transportation")] ClearanceSpace;
    #[cfg(feature = "transportation")] Hole;
    #[cfg(feature = "transportation")] HoleSurface;
    #[cfg(feature = "transportation")] Intersection;
    #[cfg(feature = "transportation")] Marking;
    #[cfg(feature = "transportation")] Railway;
    #[cfg(feature = "transportation")] Road;
    #[cfg(feature = "transportation")] Section;
    #[cfg(feature = "transportation")] Square;
    #[cfg(feature = "transportation")] Track;
    #[cfg(feature = "transportation")] TrafficArea;
    #[cfg(feature = "transportation")] TrafficSpace;
    #[cfg(feature = "transportation")] Waterway;
    #[cfg(feature = "tunnel")] HollowSpace;
    #[cfg(feature = "tunnel")] Tunnel;
    #[cfg(feature = "tunnel")] TunnelConstructiveElement;
    #[cfg(feature = "tunnel")] TunnelFurniture;
    #[cfg(feature = "tunnel")] TunnelInstallation;
    #[cfg(feature = "tunnel")] TunnelPart;
    #[cfg(feature = "vegetation")] PlantCover;
    #[cfg(feature = "vegetation")] SolitaryVegetationObject;
    #[cfg(feature = "versioning")] Version;
    #[cfg(feature = "versioning")] VersionTransition;
    #[cfg(feature = "water-body")] WaterBody;
    #[cfg(feature = "water-body")] WaterGroundSurface;
    #[cfg(feature = "water-body")] WaterSurface;
}

/// What may stand for `core:AbstractFeatureWithLifespan`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum FeatureWithLifespan {
    /// `core:CityModel`.
    CityModel(Box<CityModel>),
    /// `core:ClosureSurface`.
    ClosureSurface(Box<ClosureSurface>),
    /// `app:Appearance`.
    #[cfg(feature = "appearance")]
    Appearance(Box<appearance::Appearance>),
    /// `brid:Bridge`.
    #[cfg(feature = "bridge")]
    Bridge(Box<bridge::Bridge>),
    /// `brid:BridgeConstructiveElement`.
    #[cfg(feature = "bridge")]
    BridgeConstructiveElement(Box<bridge::BridgeConstructiveElement>),
    /// `brid:BridgeFurniture`.
    #[cfg(feature = "bridge")]
    BridgeFurniture(Box<bridge::BridgeFurniture>),
    /// `brid:BridgeInstallation`.
    #[cfg(feature = "bridge")]
    BridgeInstallation(Box<bridge::BridgeInstallation>),
    /// `brid:BridgePart`.
    #[cfg(feature = "bridge")]
    BridgePart(Box<bridge::BridgePart>),
    /// `brid:BridgeRoom`.
    #[cfg(feature = "bridge")]
    BridgeRoom(Box<bridge::BridgeRoom>),
    /// `bldg:Building`.
    #[cfg(feature = "building")]
    Building(Box<building::Building>),
    /// `bldg:BuildingConstructiveElement`.
    #[cfg(feature = "building")]
    BuildingConstructiveElement(Box<building::BuildingConstructiveElement>),
    /// `bldg:BuildingFurniture`.
    #[cfg(feature = "building")]
    BuildingFurniture(Box<building::BuildingFurniture>),
    /// `bldg:BuildingInstallation`.
    #[cfg(feature = "building")]
    BuildingInstallation(Box<building::BuildingInstallation>),
    /// `bldg:BuildingPart`.
    #[cfg(feature = "building")]
    BuildingPart(Box<building::BuildingPart>),
    /// `bldg:BuildingRoom`.
    #[cfg(feature = "building")]
    BuildingRoom(Box<building::BuildingRoom>),
    /// `bldg:BuildingUnit`.
    #[cfg(feature = "building")]
    BuildingUnit(Box<building::BuildingUnit>),
    /// `bldg:Storey`.
    #[cfg(feature = "building")]
    Storey(Box<building::Storey>),
    /// `frn:CityFurniture`.
    #[cfg(feature = "city-furniture")]
    CityFurniture(Box<city_furniture::CityFurniture>),
    /// `grp:CityObjectGroup`.
    #[cfg(feature = "city-object-group")]
    CityObjectGroup(Box<city_object_group::CityObjectGroup>),
    /// `con:CeilingSurface`.
    #[cfg(feature = "construction")]
    CeilingSurface(Box<construction::CeilingSurface>),
    /// `con:Door`.
    #[cfg(feature = "construction")]
    Door(Box<construction::Door>),
    /// `con:DoorSurface`.
    #[cfg(feature = "construction")]
    DoorSurface(Box<construction::DoorSurface>),
    /// `con:FloorSurface`.
    #[cfg(feature = "construction")]
    FloorSurface(Box<construction::FloorSurface>),
    /// `con:GroundSurface`.
    #[cfg(feature = "construction")]
    GroundSurface(Box<construction::GroundSurface>),
    /// `con:InteriorWallSurface`.
    #[cfg(feature = "construction")]
    InteriorWallSurface(Box<construction::InteriorWallSurface>),
    /// `con:OtherConstruction`.
    #[cfg(feature = "construction")]
    OtherConstruction(Box<construction::OtherConstruction>),
    /// `con:OuterCeilingSurface`.
    #[cfg(feature = "construction")]
    OuterCeilingSurface(Box<construction::OuterCeilingSurface>),
    /// `con:OuterFloorSurface`.
    #[cfg(feature = "construction")]
    OuterFloorSurface(Box<construction::OuterFloorSurface>),
    /// `con:RoofSurface`.
    #[cfg(feature = "construction")]
    RoofSurface(Box<construction::RoofSurface>),
    /// `con:WallSurface`.
    #[cfg(feature = "construction")]
    WallSurface(Box<construction::WallSurface>),
    /// `con:Window`.
    #[cfg(feature = "construction")]
    Window(Box<construction::Window>),
    /// `con:WindowSurface`.
    #[cfg(feature = "construction")]
    WindowSurface(Box<construction::WindowSurface>),
    /// `dyn:Dynamizer`.
    #[cfg(feature = "dynamizer")]
    Dynamizer(Box<dynamizer::Dynamizer>),
    /// `gen:GenericLogicalSpace`.
    #[cfg(feature = "generics")]
    GenericLogicalSpace(Box<generics::GenericLogicalSpace>),
    /// `gen:GenericOccupiedSpace`.
    #[cfg(feature = "generics")]
    GenericOccupiedSpace(Box<generics::GenericOccupiedSpace>),
    /// `gen:GenericThematicSurface`.
    #[cfg(feature = "generics")]
    GenericThematicSurface(Box<generics::GenericThematicSurface>),
    /// `gen:GenericUnoccupiedSpace`.
    #[cfg(feature = "generics")]
    GenericUnoccupiedSpace(Box<generics::GenericUnoccupiedSpace>),
    /// `luse:LandUse`.
    #[cfg(feature = "land-use")]
    LandUse(Box<land_use::LandUse>),
    /// `dem:BreaklineRelief`.
    #[cfg(feature = "relief")]
    BreaklineRelief(Box<relief::BreaklineRelief>),
    /// `dem:MassPointRelief`.
    #[cfg(feature = "relief")]
    MassPointRelief(Box<relief::MassPointRelief>),
    /// `dem:RasterRelief`.
    #[cfg(feature = "relief")]
    RasterRelief(Box<relief::RasterRelief>),
    /// `dem:ReliefFeature`.
    #[cfg(feature = "relief")]
    ReliefFeature(Box<relief::ReliefFeature>),
    /// `dem:TINRelief`.
    #[cfg(feature = "relief")]
    TinRelief(Box<relief::TinRelief>),
    /// `tran:AuxiliaryTrafficArea`.
    #[cfg(feature = "transportation")]
    AuxiliaryTrafficArea(Box<transportation::AuxiliaryTrafficArea>),
    /// `tran:AuxiliaryTrafficSpace`.
    #[cfg(feature = "transportation")]
    AuxiliaryTrafficSpace(Box<transportation::AuxiliaryTrafficSpace>),
    /// `tran:ClearanceSpace`.
    #[cfg(feature = "transportation")]
    ClearanceSpace(Box<transportation::ClearanceSpace>),
    /// `tran:Hole`.
    #[cfg(feature = "transportation")]
    Hole(Box<transportation::Hole>),
    /// `tran:HoleSurface`.
    #[cfg(feature = "transportation")]
    HoleSurface(Box<transportation::HoleSurface>),
    /// `tran:Intersection`.
    #[cfg(feature = "transportation")]
    Intersection(Box<transportation::Intersection>),
    /// `tran:Marking`.
    #[cfg(feature = "transportation")]
    Marking(Box<transportation::Marking>),
    /// `tran:Railway`.
    #[cfg(feature = "transportation")]
    Railway(Box<transportation::Railway>),
    /// `tran:Road`.
    #[cfg(feature = "transportation")]
    Road(Box<transportation::Road>),
    /// `tran:Section`.
    #[cfg(feature = "transportation")]
    Section(Box<transportation::Section>),
    /// `tran:Square`.
    #[cfg(feature = "transportation")]
    Square(Box<transportation::Square>),
    /// `tran:Track`.
    #[cfg(feature = "transportation")]
    Track(Box<transportation::Track>),
    /// `tran:TrafficArea`.
    #[cfg(feature = "transportation")]
    TrafficArea(Box<transportation::TrafficArea>),
    /// `tran:TrafficSpace`.
    #[cfg(feature = "transportation")]
    TrafficSpace(Box<transportation::TrafficSpace>),
    /// `tran:Waterway`.
    #[cfg(feature = "transportation")]
    Waterway(Box<transportation::Waterway>),
    /// `tun:HollowSpace`.
    #[cfg(feature = "tunnel")]
    HollowSpace(Box<tunnel::HollowSpace>),
    /// `tun:Tunnel`.
    #[cfg(feature = "tunnel")]
    Tunnel(Box<tunnel::Tunnel>),
    /// `tun:TunnelConstructiveElement`.
    #[cfg(feature = "tunnel")]
    TunnelConstructiveElement(Box<tunnel::TunnelConstructiveElement>),
    /// `tun:TunnelFurniture`.
    #[cfg(feature = "tunnel")]
    TunnelFurniture(Box<tunnel::TunnelFurniture>),
    /// `tun:TunnelInstallation`.
    #[cfg(feature = "tunnel")]
    TunnelInstallation(Box<tunnel::TunnelInstallation>),
    /// `tun:TunnelPart`.
    #[cfg(feature = "tunnel")]
    TunnelPart(Box<tunnel::TunnelPart>),
    /// `veg:PlantCover`.
    #[cfg(feature = "vegetation")]
    PlantCover(Box<vegetation::PlantCover>),
    /// `veg:SolitaryVegetationObject`.
    #[cfg(feature = "vegetation")]
    SolitaryVegetationObject(Box<vegetation::SolitaryVegetationObject>),
    /// `vers:Version`.
    #[cfg(feature = "versioning")]
    Version(Box<versioning::Version>),
    /// `vers:VersionTransition`.
    #[cfg(feature = "versioning")]
    VersionTransition(Box<versioning::VersionTransition>),
    /// `wtr:WaterBody`.
    #[cfg(feature = "water-body")]
    WaterBody(Box<water_body::WaterBody>),
    /// `wtr:WaterGroundSurface`.
    #[cfg(feature = "water-body")]
    WaterGroundSurface(Box<water_body::WaterGroundSurface>),
    /// `wtr:WaterSurface`.
    #[cfg(feature = "water-body")]
    WaterSurface(Box<water_body::WaterSurface>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    FeatureWithLifespan, blank Extension;
    0 CityModel = element(ns::CORE, "CityModel");
    1 ClosureSurface = element(ns::CORE, "ClosureSurface");
    #[cfg(feature = "appearance")] 2 Appearance = element(ns::APP, "Appearance");
    #[cfg(feature = "bridge")] 3 Bridge = element(ns::BRID, "Bridge");
    #[cfg(feature = "bridge")] 4 BridgeConstructiveElement = element(ns::BRID, "BridgeConstructiveElement");
    #[cfg(feature = "bridge")] 5 BridgeFurniture = element(ns::BRID, "BridgeFurniture");
    #[cfg(feature = "bridge")] 6 BridgeInstallation = element(ns::BRID, "BridgeInstallation");
    #[cfg(feature = "bridge")] 7 BridgePart = element(ns::BRID, "BridgePart");
    #[cfg(feature = "bridge")] 8 BridgeRoom = element(ns::BRID, "BridgeRoom");
    #[cfg(feature = "building")] 9 Building = element(ns::BLDG, "Building");
    #[cfg(feature = "building")] 10 BuildingConstructiveElement = element(ns::BLDG, "BuildingConstructiveElement");
    #[cfg(feature = "building")] 11 BuildingFurniture = element(ns::BLDG, "BuildingFurniture");
    #[cfg(feature = "building")] 12 BuildingInstallation = element(ns::BLDG, "BuildingInstallation");
    #[cfg(feature = "building")] 13 BuildingPart = element(ns::BLDG, "BuildingPart");
    #[cfg(feature = "building")] 14 BuildingRoom = element(ns::BLDG, "BuildingRoom");
    #[cfg(feature = "building")] 15 BuildingUnit = element(ns::BLDG, "BuildingUnit");
    #[cfg(feature = "building")] 16 Storey = element(ns::BLDG, "Storey");
    #[cfg(feature = "city-furniture")] 17 CityFurniture = element(ns::FRN, "CityFurniture");
    #[cfg(feature = "city-object-group")] 18 CityObjectGroup = element(ns::GRP, "CityObjectGroup");
    #[cfg(feature = "construction")] 19 CeilingSurface = element(ns::CON, "CeilingSurface");
    #[cfg(feature = "construction")] 20 Door = element(ns::CON, "Door");
    #[cfg(feature = "construction")] 21 DoorSurface = element(ns::CON, "DoorSurface");
    #[cfg(feature = "construction")] 22 FloorSurface = element(ns::CON, "FloorSurface");
    #[cfg(feature = "construction")] 23 GroundSurface = element(ns::CON, "GroundSurface");
    #[cfg(feature = "construction")] 24 InteriorWallSurface = element(ns::CON, "InteriorWallSurface");
    #[cfg(feature = "construction")] 25 OtherConstruction = element(ns::CON, "OtherConstruction");
    #[cfg(feature = "construction")] 26 OuterCeilingSurface = element(ns::CON, "OuterCeilingSurface");
    #[cfg(feature = "construction")] 27 OuterFloorSurface = element(ns::CON, "OuterFloorSurface");
    #[cfg(feature = "construction")] 28 RoofSurface = element(ns::CON, "RoofSurface");
    #[cfg(feature = "construction")] 29 WallSurface = element(ns::CON, "WallSurface");
    #[cfg(feature = "construction")] 30 Window = element(ns::CON, "Window");
    #[cfg(feature = "construction")] 31 WindowSurface = element(ns::CON, "WindowSurface");
    #[cfg(feature = "dynamizer")] 32 Dynamizer = element(ns::DYN, "Dynamizer");
    #[cfg(feature = "generics")] 33 GenericLogicalSpace = element(ns::GEN, "GenericLogicalSpace");
    #[cfg(feature = "generics")] 34 GenericOccupiedSpace = element(ns::GEN, "GenericOccupiedSpace");
    #[cfg(feature = "generics")] 35 GenericThematicSurface = element(ns::GEN, "GenericThematicSurface");
    #[cfg(feature = "generics")] 36 GenericUnoccupiedSpace = element(ns::GEN, "GenericUnoccupiedSpace");
    #[cfg(feature = "land-use")] 37 LandUse = element(ns::LUSE, "LandUse");
    #[cfg(feature = "relief")] 38 BreaklineRelief = element(ns::DEM, "BreaklineRelief");
    #[cfg(feature = "relief")] 39 MassPointRelief = element(ns::DEM, "MassPointRelief");
    #[cfg(feature = "relief")] 40 RasterRelief = element(ns::DEM, "RasterRelief");
    #[cfg(feature = "relief")] 41 ReliefFeature = element(ns::DEM, "ReliefFeature");
    #[cfg(feature = "relief")] 42 TinRelief = element(ns::DEM, "TINRelief");
    #[cfg(feature = "transportation")] 43 AuxiliaryTrafficArea = element(ns::TRAN, "AuxiliaryTrafficArea");
    #[cfg(feature = "transportation")] 44 AuxiliaryTrafficSpace = element(ns::TRAN, "AuxiliaryTrafficSpace");
    #[cfg(feature = "transportation")] 45 ClearanceSpace = element(ns::TRAN, "ClearanceSpace");
    #[cfg(feature = "transportation")] 46 Hole = element(ns::TRAN, "Hole");
    #[cfg(feature = "transportation")] 47 HoleSurface = element(ns::TRAN, "HoleSurface");
    #[cfg(feature = "transportation")] 48 Intersection = element(ns::TRAN, "Intersection");
    #[cfg(feature = "transportation")] 49 Marking = element(ns::TRAN, "Marking");
    #[cfg(feature = "transportation")] 50 Railway = element(ns::TRAN, "Railway");
    #[cfg(feature = "transportation")] 51 Road = element(ns::TRAN, "Road");
    #[cfg(feature = "transportation")] 52 Section = element(ns::TRAN, "Section");
    #[cfg(feature = "transportation")] 53 Square = element(ns::TRAN, "Square");
    #[cfg(feature = "transportation")] 54 Track = element(ns::TRAN, "Track");
    #[cfg(feature = "transportation")] 55 TrafficArea = element(ns::TRAN, "TrafficArea");
    #[cfg(feature = "transportation")] 56 TrafficSpace = element(ns::TRAN, "TrafficSpace");
    #[cfg(feature = "transportation")] 57 Waterway = element(ns::TRAN, "Waterway");
    #[cfg(feature = "tunnel")] 58 HollowSpace = element(ns::TUN, "HollowSpace");
    #[cfg(feature = "tunnel")] 59 Tunnel = element(ns::TUN, "Tunnel");
    #[cfg(feature = "tunnel")] 60 TunnelConstructiveElement = element(ns::TUN, "TunnelConstructiveElement");
    #[cfg(feature = "tunnel")] 61 TunnelFurniture = element(ns::TUN, "TunnelFurniture");
    #[cfg(feature = "tunnel")] 62 TunnelInstallation = element(ns::TUN, "TunnelInstallation");
    #[cfg(feature = "tunnel")] 63 TunnelPart = element(ns::TUN, "TunnelPart");
    #[cfg(feature = "vegetation")] 64 PlantCover = element(ns::VEG, "PlantCover");
    #[cfg(feature = "vegetation")] 65 SolitaryVegetationObject = element(ns::VEG, "SolitaryVegetationObject");
    #[cfg(feature = "versioning")] 66 Version = element(ns::VERS, "Version");
    #[cfg(feature = "versioning")] 67 VersionTransition = element(ns::VERS, "VersionTransition");
    #[cfg(feature = "water-body")] 68 WaterBody = element(ns::WTR, "WaterBody");
    #[cfg(feature = "water-body")] 69 WaterGroundSurface = element(ns::WTR, "WaterGroundSurface");
    #[cfg(feature = "water-body")] 70 WaterSurface = element(ns::WTR, "WaterSurface");
    71 Extension = extension(&[name(ns::CORE, "AbstractFeatureWithLifespan")], true);
}

bind::variants_from! {
    FeatureWithLifespan;
    CityModel = CityModel;
    ClosureSurface = ClosureSurface;
    #[cfg(feature = "appearance")] Appearance = appearance::Appearance;
    #[cfg(feature = "bridge")] Bridge = bridge::Bridge;
    #[cfg(feature = "bridge")] BridgeConstructiveElement = bridge::BridgeConstructiveElement;
    #[cfg(feature = "bridge")] BridgeFurniture = bridge::BridgeFurniture;
    #[cfg(feature = "bridge")] BridgeInstallation = bridge::BridgeInstallation;
    #[cfg(feature = "bridge")] BridgePart = bridge::BridgePart;
    #[cfg(feature = "bridge")] BridgeRoom = bridge::BridgeRoom;
    #[cfg(feature = "building")] Building = building::Building;
    #[cfg(feature = "building")] BuildingConstructiveElement = building::BuildingConstructiveElement;
    #[cfg(feature = "building")] BuildingFurniture = building::BuildingFurniture;
    #[cfg(feature = "building")] BuildingInstallation = building::BuildingInstallation;
    #[cfg(feature = "building")] BuildingPart = building::BuildingPart;
    #[cfg(feature = "building")] BuildingRoom = building::BuildingRoom;
    #[cfg(feature = "building")] BuildingUnit = building::BuildingUnit;
    #[cfg(feature = "building")] Storey = building::Storey;
    #[cfg(feature = "city-furniture")] CityFurniture = city_furniture::CityFurniture;
    #[cfg(feature = "city-object-group")] CityObjectGroup = city_object_group::CityObjectGroup;
    #[cfg(feature = "construction")] CeilingSurface = construction::CeilingSurface;
    #[cfg(feature = "construction")] Door = construction::Door;
    #[cfg(feature = "construction")] DoorSurface = construction::DoorSurface;
    #[cfg(feature = "construction")] FloorSurface = construction::FloorSurface;
    #[cfg(feature = "construction")] GroundSurface = construction::GroundSurface;
    #[cfg(feature = "construction")] InteriorWallSurface = construction::InteriorWallSurface;
    #[cfg(feature = "construction")] OtherConstruction = construction::OtherConstruction;
    #[cfg(feature = "construction")] OuterCeilingSurface = construction::OuterCeilingSurface;
    #[cfg(feature = "construction")] OuterFloorSurface = construction::OuterFloorSurface;
    #[cfg(feature = "construction")] RoofSurface = construction::RoofSurface;
    #[cfg(feature = "construction")] WallSurface = construction::WallSurface;
    #[cfg(feature = "construction")] Window = construction::Window;
    #[cfg(feature = "construction")] WindowSurface = construction::WindowSurface;
    #[cfg(feature = "dynamizer")] Dynamizer = dynamizer::Dynamizer;
    #[cfg(feature = "generics")] GenericLogicalSpace = generics::GenericLogicalSpace;
    #[cfg(feature = "generics")] GenericOccupiedSpace = generics::GenericOccupiedSpace;
    #[cfg(feature = "generics")] GenericThematicSurface = generics::GenericThematicSurface;
    #[cfg(feature = "generics")] GenericUnoccupiedSpace = generics::GenericUnoccupiedSpace;
    #[cfg(feature = "land-use")] LandUse = land_use::LandUse;
    #[cfg(feature = "relief")] BreaklineRelief = relief::BreaklineRelief;
    #[cfg(feature = "relief")] MassPointRelief = relief::MassPointRelief;
    #[cfg(feature = "relief")] RasterRelief = relief::RasterRelief;
    #[cfg(feature = "relief")] ReliefFeature = relief::ReliefFeature;
    #[cfg(feature = "relief")] TinRelief = relief::TinRelief;
    #[cfg(feature = "transportation")] AuxiliaryTrafficArea = transportation::AuxiliaryTrafficArea;
    #[cfg(feature = "transportation")] AuxiliaryTrafficSpace = transportation::AuxiliaryTrafficSpace;
    #[cfg(feature = "transportation")] ClearanceSpace = transportation::ClearanceSpace;
    #[cfg(feature = "transportation")] Hole = transportation::Hole;
    #[cfg(feature = "transportation")] HoleSurface = transportation::HoleSurface;
    #[cfg(feature = "transportation")] Intersection = transportation::Intersection;
    #[cfg(feature = "transportation")] Marking = transportation::Marking;
    #[cfg(feature = "transportation")] Railway = transportation::Railway;
    #[cfg(feature = "transportation")] Road = transportation::Road;
    #[cfg(feature = "transportation")] Section = transportation::Section;
    #[cfg(feature = "transportation")] Square = transportation::Square;
    #[cfg(feature = "transportation")] Track = transportation::Track;
    #[cfg(feature = "transportation")] TrafficArea = transportation::TrafficArea;
    #[cfg(feature = "transportation")] TrafficSpace = transportation::TrafficSpace;
    #[cfg(feature = "transportation")] Waterway = transportation::Waterway;
    #[cfg(feature = "tunnel")] HollowSpace = tunnel::HollowSpace;
    #[cfg(feature = "tunnel")] Tunnel = tunnel::Tunnel;
    #[cfg(feature = "tunnel")] TunnelConstructiveElement = tunnel::TunnelConstructiveElement;
    #[cfg(feature = "tunnel")] TunnelFurniture = tunnel::TunnelFurniture;
    #[cfg(feature = "tunnel")] TunnelInstallation = tunnel::TunnelInstallation;
    #[cfg(feature = "tunnel")] TunnelPart = tunnel::TunnelPart;
    #[cfg(feature = "vegetation")] PlantCover = vegetation::PlantCover;
    #[cfg(feature = "vegetation")] SolitaryVegetationObject = vegetation::SolitaryVegetationObject;
    #[cfg(feature = "versioning")] Version = versioning::Version;
    #[cfg(feature = "versioning")] VersionTransition = versioning::VersionTransition;
    #[cfg(feature = "water-body")] WaterBody = water_body::WaterBody;
    #[cfg(feature = "water-body")] WaterGroundSurface = water_body::WaterGroundSurface;
    #[cfg(feature = "water-body")] WaterSurface = water_body::WaterSurface;
}

bind::common! {
    FeatureWithLifespan as AbstractFeatureWithLifespanType;
    CityModel;
    ClosureSurface;
    #[cfg(feature = "appearance")] Appearance;
    #[cfg(feature = "bridge")] Bridge;
    #[cfg(feature = "bridge")] BridgeConstructiveElement;
    #[cfg(feature = "bridge")] BridgeFurniture;
    #[cfg(feature = "bridge")] BridgeInstallation;
    #[cfg(feature = "bridge")] BridgePart;
    #[cfg(feature = "bridge")] BridgeRoom;
    #[cfg(feature = "building")] Building;
    #[cfg(feature = "building")] BuildingConstructiveElement;
    #[cfg(feature = "building")] BuildingFurniture;
    #[cfg(feature = "building")] BuildingInstallation;
    #[cfg(feature = "building")] BuildingPart;
    #[cfg(feature = "building")] BuildingRoom;
    #[cfg(feature = "building")] BuildingUnit;
    #[cfg(feature = "building")] Storey;
    #[cfg(feature = "city-furniture")] CityFurniture;
    #[cfg(feature = "city-object-group")] CityObjectGroup;
    #[cfg(feature = "construction")] CeilingSurface;
    #[cfg(feature = "construction")] Door;
    #[cfg(feature = "construction")] DoorSurface;
    #[cfg(feature = "construction")] FloorSurface;
    #[cfg(feature = "construction")] GroundSurface;
    #[cfg(feature = "construction")] InteriorWallSurface;
    #[cfg(feature = "construction")] OtherConstruction;
    #[cfg(feature = "construction")] OuterCeilingSurface;
    #[cfg(feature = "construction")] OuterFloorSurface;
    #[cfg(feature = "construction")] RoofSurface;
    #[cfg(feature = "construction")] WallSurface;
    #[cfg(feature = "construction")] Window;
    #[cfg(feature = "construction")] WindowSurface;
    #[cfg(feature = "dynamizer")] Dynamizer;
    #[cfg(feature = "generics")] GenericLogicalSpace;
    #[cfg(feature = "generics")] GenericOccupiedSpace;
    #[cfg(feature = "generics")] GenericThematicSurface;
    #[cfg(feature = "generics")] GenericUnoccupiedSpace;
    #[cfg(feature = "land-use")] LandUse;
    #[cfg(feature = "relief")] BreaklineRelief;
    #[cfg(feature = "relief")] MassPointRelief;
    #[cfg(feature = "relief")] RasterRelief;
    #[cfg(feature = "relief")] ReliefFeature;
    #[cfg(feature = "relief")] TinRelief;
    #[cfg(feature = "transportation")] AuxiliaryTrafficArea;
    #[cfg(feature = "transportation")] AuxiliaryTrafficSpace;
    #[cfg(feature = "transportation")] ClearanceSpace;
    #[cfg(feature = "transportation")] Hole;
    #[cfg(feature = "transportation")] HoleSurface;
    #[cfg(feature = "transportation")] Intersection;
    #[cfg(feature = "transportation")] Marking;
    #[cfg(feature = "transportation")] Railway;
    #[cfg(feature = "transportation")] Road;
    #[cfg(feature = "transportation")] Section;
    #[cfg(feature = "transportation")] Square;
    #[cfg(feature = "transportation")] Track;
    #[cfg(feature = "transportation")] TrafficArea;
    #[cfg(feature = "transportation")] TrafficSpace;
    #[cfg(feature = "transportation")] Waterway;
    #[cfg(feature = "tunnel")] HollowSpace;
    #[cfg(feature = "tunnel")] Tunnel;
    #[cfg(feature = "tunnel")] TunnelConstructiveElement;
    #[cfg(feature = "tunnel")] TunnelFurniture;
    #[cfg(feature = "tunnel")] TunnelInstallation;
    #[cfg(feature = "tunnel")] TunnelPart;
    #[cfg(feature = "vegetation")] PlantCover;
    #[cfg(feature = "vegetation")] SolitaryVegetationObject;
    #[cfg(feature = "versioning")] Version;
    #[cfg(feature = "versioning")] VersionTransition;
    #[cfg(feature = "water-body")] WaterBody;
    #[cfg(feature = "water-body")] WaterGroundSurface;
    #[cfg(feature = "water-body")] WaterSurface;
}

/// What may stand for `core:AbstractGenericAttribute`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GenericAttribute {
    /// `gen:CodeAttribute`.
    #[cfg(feature = "generics")]
    CodeAttribute(Box<generics::CodeAttribute>),
    /// `gen:DateAttribute`.
    #[cfg(feature = "generics")]
    DateAttribute(Box<generics::DateAttribute>),
    /// `gen:DoubleAttribute`.
    #[cfg(feature = "generics")]
    DoubleAttribute(Box<generics::DoubleAttribute>),
    /// `gen:GenericAttributeSet`.
    #[cfg(feature = "generics")]
    GenericAttributeSet(Box<generics::GenericAttributeSet>),
    /// `gen:IntAttribute`.
    #[cfg(feature = "generics")]
    IntAttribute(Box<generics::IntAttribute>),
    /// `gen:MeasureAttribute`.
    #[cfg(feature = "generics")]
    MeasureAttribute(Box<generics::MeasureAttribute>),
    /// `gen:StringAttribute`.
    #[cfg(feature = "generics")]
    StringAttribute(Box<generics::StringAttribute>),
    /// `gen:UriAttribute`.
    #[cfg(feature = "generics")]
    UriAttribute(Box<generics::UriAttribute>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    GenericAttribute, blank Extension;
    #[cfg(feature = "generics")] 0 CodeAttribute = element(ns::GEN, "CodeAttribute");
    #[cfg(feature = "generics")] 1 DateAttribute = element(ns::GEN, "DateAttribute");
    #[cfg(feature = "generics")] 2 DoubleAttribute = element(ns::GEN, "DoubleAttribute");
    #[cfg(feature = "generics")] 3 GenericAttributeSet = element(ns::GEN, "GenericAttributeSet");
    #[cfg(feature = "generics")] 4 IntAttribute = element(ns::GEN, "IntAttribute");
    #[cfg(feature = "generics")] 5 MeasureAttribute = element(ns::GEN, "MeasureAttribute");
    #[cfg(feature = "generics")] 6 StringAttribute = element(ns::GEN, "StringAttribute");
    #[cfg(feature = "generics")] 7 UriAttribute = element(ns::GEN, "UriAttribute");
    8 Extension = extension(&[name(ns::CORE, "AbstractGenericAttribute")], true);
}

bind::variants_from! {
    GenericAttribute;
    #[cfg(feature = "generics")] CodeAttribute = generics::CodeAttribute;
    #[cfg(feature = "generics")] DateAttribute = generics::DateAttribute;
    #[cfg(feature = "generics")] DoubleAttribute = generics::DoubleAttribute;
    #[cfg(feature = "generics")] GenericAttributeSet = generics::GenericAttributeSet;
    #[cfg(feature = "generics")] IntAttribute = generics::IntAttribute;
    #[cfg(feature = "generics")] MeasureAttribute = generics::MeasureAttribute;
    #[cfg(feature = "generics")] StringAttribute = generics::StringAttribute;
    #[cfg(feature = "generics")] UriAttribute = generics::UriAttribute;
}

/// The element `core:ImplicitGeometry`, of the type `core:ImplicitGeometryType`, which extends `gml:AbstractGMLType`.
#[derive(Clone, PartialEq)]
pub struct ImplicitGeometry {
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
    /// `core:transformationMatrix`, 1.
    pub transformation_matrix: Vec<f64>,
    /// `core:mimeType`, 0..1.
    pub mime_type: Option<gml32::Code>,
    /// `core:libraryObject`, 0..1.
    pub library_object: Option<String>,
    /// `core:referencePoint`, 1.
    pub reference_point: bind::Property<gml32::Point>,
    /// `core:relativeGeometry`, 0..1.
    pub relative_geometry: Option<bind::Property<gml32::Geometry>>,
    /// `core:appearance`, 0..n.
    pub appearance: Vec<bind::Property<Appearance>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl ImplicitGeometry {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        transformation_matrix: impl Into<Vec<f64>>,
        reference_point: impl Into<bind::Property<gml32::Point>>,
    ) -> Self {
        Self {
            transformation_matrix: transformation_matrix.into(),
            reference_point: reference_point.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

impl gml32::AbstractGmlType for ImplicitGeometry {}

bind::object! {
    ImplicitGeometry in ns::CORE, Plain as ImplicitGeometry, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 transformation_matrix = element(ns::CORE, "transformationMatrix").with(&rare(None, &[], &[length(16, 16)]));
    7 mime_type = element(ns::CORE, "mimeType").optional();
    8 library_object = element(ns::CORE, "libraryObject").optional().with(URI);
    9 reference_point = element(ns::CORE, "referencePoint");
    10 relative_geometry = element(ns::CORE, "relativeGeometry").optional();
    11 appearance = element(ns::CORE, "appearance").many();
}

bind::element! {
    ImplicitGeometry = element(ns::CORE, "ImplicitGeometry");
    heads [name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Gml;
    extends gml32::Object;
}

/// What may stand for `core:AbstractLogicalSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum LogicalSpace {
    /// `bldg:BuildingUnit`.
    #[cfg(feature = "building")]
    BuildingUnit(Box<building::BuildingUnit>),
    /// `bldg:Storey`.
    #[cfg(feature = "building")]
    Storey(Box<building::Storey>),
    /// `grp:CityObjectGroup`.
    #[cfg(feature = "city-object-group")]
    CityObjectGroup(Box<city_object_group::CityObjectGroup>),
    /// `gen:GenericLogicalSpace`.
    #[cfg(feature = "generics")]
    GenericLogicalSpace(Box<generics::GenericLogicalSpace>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    LogicalSpace, blank Extension;
    #[cfg(feature = "building")] 0 BuildingUnit = element(ns::BLDG, "BuildingUnit");
    #[cfg(feature = "building")] 1 Storey = element(ns::BLDG, "Storey");
    #[cfg(feature = "city-object-group")] 2 CityObjectGroup = element(ns::GRP, "CityObjectGroup");
    #[cfg(feature = "generics")] 3 GenericLogicalSpace = element(ns::GEN, "GenericLogicalSpace");
    4 Extension = extension(&[name(ns::CORE, "AbstractLogicalSpace")], true);
}

bind::variants_from! {
    LogicalSpace;
    #[cfg(feature = "building")] BuildingUnit = building::BuildingUnit;
    #[cfg(feature = "building")] Storey = building::Storey;
    #[cfg(feature = "city-object-group")] CityObjectGroup = city_object_group::CityObjectGroup;
    #[cfg(feature = "generics")] GenericLogicalSpace = generics::GenericLogicalSpace;
}

bind::common! {
    LogicalSpace as AbstractLogicalSpaceType;
    #[cfg(feature = "building")] BuildingUnit;
    #[cfg(feature = "building")] Storey;
    #[cfg(feature = "city-object-group")] CityObjectGroup;
    #[cfg(feature = "generics")] GenericLogicalSpace;
}

/// The element `core:Occupancy`, of the type `core:OccupancyType`.
#[derive(Clone, PartialEq)]
pub struct Occupancy {
    /// `core:numberOfOccupants`, 1.
    pub number_of_occupants: i64,
    /// `core:interval`, 0..1.
    pub interval: Option<gml32::Code>,
    /// `core:occupantType`, 0..1.
    pub occupant_type: Option<gml32::Code>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Occupancy {
    /// Takes what is required, and leaves the rest out.
    pub fn new(number_of_occupants: i64) -> Self {
        Self {
            number_of_occupants,
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Occupancy in ns::CORE, Plain as Other, extras;
    0 number_of_occupants = element(ns::CORE, "numberOfOccupants");
    1 interval = element(ns::CORE, "interval").optional();
    2 occupant_type = element(ns::CORE, "occupantType").optional();
}

bind::element! {
    Occupancy = element(ns::CORE, "Occupancy");
    heads [name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// What may stand for `core:AbstractOccupiedSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum OccupiedSpace {
    /// `brid:Bridge`.
    #[cfg(feature = "bridge")]
    Bridge(Box<bridge::Bridge>),
    /// `brid:BridgeConstructiveElement`.
    #[cfg(feature = "bridge")]
    BridgeConstructiveElement(Box<bridge::BridgeConstructiveElement>),
    /// `brid:BridgeFurniture`.
    #[cfg(feature = "bridge")]
    BridgeFurniture(Box<bridge::BridgeFurniture>),
    /// `brid:BridgeInstallation`.
    #[cfg(feature = "bridge")]
    BridgeInstallation(Box<bridge::BridgeInstallation>),
    /// `brid:BridgePart`.
    #[cfg(feature = "bridge")]
    BridgePart(Box<bridge::BridgePart>),
    /// `bldg:Building`.
    #[cfg(feature = "building")]
    Building(Box<building::Building>),
    /// `bldg:BuildingConstructiveElement`.
    #[cfg(feature = "building")]
    BuildingConstructiveElement(Box<building::BuildingConstructiveElement>),
    /// `bldg:BuildingFurniture`.
    #[cfg(feature = "building")]
    BuildingFurniture(Box<building::BuildingFurniture>),
    /// `bldg:BuildingInstallation`.
    #[cfg(feature = "building")]
    BuildingInstallation(Box<building::BuildingInstallation>),
    /// `bldg:BuildingPart`.
    #[cfg(feature = "building")]
    BuildingPart(Box<building::BuildingPart>),
    /// `frn:CityFurniture`.
    #[cfg(feature = "city-furniture")]
    CityFurniture(Box<city_furniture::CityFurniture>),
    /// `con:Door`.
    #[cfg(feature = "construction")]
    Door(Box<construction::Door>),
    /// `con:OtherConstruction`.
    #[cfg(feature = "construction")]
    OtherConstruction(Box<construction::OtherConstruction>),
    /// `con:Window`.
    #[cfg(feature = "construction")]
    Window(Box<construction::Window>),
    /// `gen:GenericOccupiedSpace`.
    #[cfg(feature = "generics")]
    GenericOccupiedSpace(Box<generics::GenericOccupiedSpace>),
    /// `tun:Tunnel`.
    #[cfg(feature = "tunnel")]
    Tunnel(Box<tunnel::Tunnel>),
    /// `tun:TunnelConstructiveElement`.
    #[cfg(feature = "tunnel")]
    TunnelConstructiveElement(Box<tunnel::TunnelConstructiveElement>),
    /// `tun:TunnelFurniture`.
    #[cfg(feature = "tunnel")]
    TunnelFurniture(Box<tunnel::TunnelFurniture>),
    /// `tun:TunnelInstallation`.
    #[cfg(feature = "tunnel")]
    TunnelInstallation(Box<tunnel::TunnelInstallation>),
    /// `tun:TunnelPart`.
    #[cfg(feature = "tunnel")]
    TunnelPart(Box<tunnel::TunnelPart>),
    /// `veg:PlantCover`.
    #[cfg(feature = "vegetation")]
    PlantCover(Box<vegetation::PlantCover>),
    /// `veg:SolitaryVegetationObject`.
    #[cfg(feature = "vegetation")]
    SolitaryVegetationObject(Box<vegetation::SolitaryVegetationObject>),
    /// `wtr:WaterBody`.
    #[cfg(feature = "water-body")]
    WaterBody(Box<water_body::WaterBody>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    OccupiedSpace, blank Extension;
    #[cfg(feature = "bridge")] 0 Bridge = element(ns::BRID, "Bridge");
    #[cfg(feature = "bridge")] 1 BridgeConstructiveElement = element(ns::BRID, "BridgeConstructiveElement");
    #[cfg(feature = "bridge")] 2 BridgeFurniture = element(ns::BRID, "BridgeFurniture");
    #[cfg(feature = "bridge")] 3 BridgeInstallation = element(ns::BRID, "BridgeInstallation");
    #[cfg(feature = "bridge")] 4 BridgePart = element(ns::BRID, "BridgePart");
    #[cfg(feature = "building")] 5 Building = element(ns::BLDG, "Building");
    #[cfg(feature = "building")] 6 BuildingConstructiveElement = element(ns::BLDG, "BuildingConstructiveElement");
    #[cfg(feature = "building")] 7 BuildingFurniture = element(ns::BLDG, "BuildingFurniture");
    #[cfg(feature = "building")] 8 BuildingInstallation = element(ns::BLDG, "BuildingInstallation");
    #[cfg(feature = "building")] 9 BuildingPart = element(ns::BLDG, "BuildingPart");
    #[cfg(feature = "city-furniture")] 10 CityFurniture = element(ns::FRN, "CityFurniture");
    #[cfg(feature = "construction")] 11 Door = element(ns::CON, "Door");
    #[cfg(feature = "construction")] 12 OtherConstruction = element(ns::CON, "OtherConstruction");
    #[cfg(feature = "construction")] 13 Window = element(ns::CON, "Window");
    #[cfg(feature = "generics")] 14 GenericOccupiedSpace = element(ns::GEN, "GenericOccupiedSpace");
    #[cfg(feature = "tunnel")] 15 Tunnel = element(ns::TUN, "Tunnel");
    #[cfg(feature = "tunnel")] 16 TunnelConstructiveElement = element(ns::TUN, "TunnelConstructiveElement");
    #[cfg(feature = "tunnel")] 17 TunnelFurniture = element(ns::TUN, "TunnelFurniture");
    #[cfg(feature = "tunnel")] 18 TunnelInstallation = element(ns::TUN, "TunnelInstallation");
    #[cfg(feature = "tunnel")] 19 TunnelPart = element(ns::TUN, "TunnelPart");
    #[cfg(feature = "vegetation")] 20 PlantCover = element(ns::VEG, "PlantCover");
    #[cfg(feature = "vegetation")] 21 SolitaryVegetationObject = element(ns::VEG, "SolitaryVegetationObject");
    #[cfg(feature = "water-body")] 22 WaterBody = element(ns::WTR, "WaterBody");
    23 Extension = extension(&[name(ns::CORE, "AbstractOccupiedSpace")], true);
}

bind::variants_from! {
    OccupiedSpace;
    #[cfg(feature = "bridge")] Bridge = bridge::Bridge;
    #[cfg(feature = "bridge")] BridgeConstructiveElement = bridge::BridgeConstructiveElement;
    #[cfg(feature = "bridge")] BridgeFurniture = bridge::BridgeFurniture;
    #[cfg(feature = "bridge")] BridgeInstallation = bridge::BridgeInstallation;
    #[cfg(feature = "bridge")] BridgePart = bridge::BridgePart;
    #[cfg(feature = "building")] Building = building::Building;
    #[cfg(feature = "building")] BuildingConstructiveElement = building::BuildingConstructiveElement;
    #[cfg(feature = "building")] BuildingFurniture = building::BuildingFurniture;
    #[cfg(feature = "building")] BuildingInstallation = building::BuildingInstallation;
    #[cfg(feature = "building")] BuildingPart = building::BuildingPart;
    #[cfg(feature = "city-furniture")] CityFurniture = city_furniture::CityFurniture;
    #[cfg(feature = "construction")] Door = construction::Door;
    #[cfg(feature = "construction")] OtherConstruction = construction::OtherConstruction;
    #[cfg(feature = "construction")] Window = construction::Window;
    #[cfg(feature = "generics")] GenericOccupiedSpace = generics::GenericOccupiedSpace;
    #[cfg(feature = "tunnel")] Tunnel = tunnel::Tunnel;
    #[cfg(feature = "tunnel")] TunnelConstructiveElement = tunnel::TunnelConstructiveElement;
    #[cfg(feature = "tunnel")] TunnelFurniture = tunnel::TunnelFurniture;
    #[cfg(feature = "tunnel")] TunnelInstallation = tunnel::TunnelInstallation;
    #[cfg(feature = "tunnel")] TunnelPart = tunnel::TunnelPart;
    #[cfg(feature = "vegetation")] PlantCover = vegetation::PlantCover;
    #[cfg(feature = "vegetation")] SolitaryVegetationObject = vegetation::SolitaryVegetationObject;
    #[cfg(feature = "water-body")] WaterBody = water_body::WaterBody;
}

bind::common! {
    OccupiedSpace as AbstractOccupiedSpaceType;
    #[cfg(feature = "bridge")] Bridge;
    #[cfg(feature = "bridge")] BridgeConstructiveElement;
    #[cfg(feature = "bridge")] BridgeFurniture;
    #[cfg(feature = "bridge")] BridgeInstallation;
    #[cfg(feature = "bridge")] BridgePart;
    #[cfg(feature = "building")] Building;
    #[cfg(feature = "building")] BuildingConstructiveElement;
    #[cfg(feature = "building")] BuildingFurniture;
    #[cfg(feature = "building")] BuildingInstallation;
    #[cfg(feature = "building")] BuildingPart;
    #[cfg(feature = "city-furniture")] CityFurniture;
    #[cfg(feature = "construction")] Door;
    #[cfg(feature = "construction")] OtherConstruction;
    #[cfg(feature = "construction")] Window;
    #[cfg(feature = "generics")] GenericOccupiedSpace;
    #[cfg(feature = "tunnel")] Tunnel;
    #[cfg(feature = "tunnel")] TunnelConstructiveElement;
    #[cfg(feature = "tunnel")] TunnelFurniture;
    #[cfg(feature = "tunnel")] TunnelInstallation;
    #[cfg(feature = "tunnel")] TunnelPart;
    #[cfg(feature = "vegetation")] PlantCover;
    #[cfg(feature = "vegetation")] SolitaryVegetationObject;
    #[cfg(feature = "water-body")] WaterBody;
}

/// What may stand for `core:AbstractPhysicalSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum PhysicalSpace {
    /// `brid:Bridge`.
    #[cfg(feature = "bridge")]
    Bridge(Box<bridge::Bridge>),
    /// `brid:BridgeConstructiveElement`.
    #[cfg(feature = "bridge")]
    BridgeConstructiveElement(Box<bridge::BridgeConstructiveElement>),
    /// `brid:BridgeFurniture`.
    #[cfg(feature = "bridge")]
    BridgeFurniture(Box<bridge::BridgeFurniture>),
    /// `brid:BridgeInstallation`.
    #[cfg(feature = "bridge")]
    BridgeInstallation(Box<bridge::BridgeInstallation>),
    /// `brid:BridgePart`.
    #[cfg(feature = "bridge")]
    BridgePart(Box<bridge::BridgePart>),
    /// `brid:BridgeRoom`.
    #[cfg(feature = "bridge")]
    BridgeRoom(Box<bridge::BridgeRoom>),
    /// `bldg:Building`.
    #[cfg(feature = "building")]
    Building(Box<building::Building>),
    /// `bldg:BuildingConstructiveElement`.
    #[cfg(feature = "building")]
    BuildingConstructiveElement(Box<building::BuildingConstructiveElement>),
    /// `bldg:BuildingFurniture`.
    #[cfg(feature = "building")]
    BuildingFurniture(Box<building::BuildingFurniture>),
    /// `bldg:BuildingInstallation`.
    #[cfg(feature = "building")]
    BuildingInstallation(Box<building::BuildingInstallation>),
    /// `bldg:BuildingPart`.
    #[cfg(feature = "building")]
    BuildingPart(Box<building::BuildingPart>),
    /// `bldg:BuildingRoom`.
    #[cfg(feature = "building")]
    BuildingRoom(Box<building::BuildingRoom>),
    /// `frn:CityFurniture`.
    #[cfg(feature = "city-furniture")]
    CityFurniture(Box<city_furniture::CityFurniture>),
    /// `con:Door`.
    #[cfg(feature = "construction")]
    Door(Box<construction::Door>),
    /// `con:OtherConstruction`.
    #[cfg(feature = "construction")]
    OtherConstruction(Box<construction::OtherConstruction>),
    /// `con:Window`.
    #[cfg(feature = "construction")]
    Window(Box<construction::Window>),
    /// `gen:GenericOccupiedSpace`.
    #[cfg(feature = "generics")]
    GenericOccupiedSpace(Box<generics::GenericOccupiedSpace>),
    /// `gen:GenericUnoccupiedSpace`.
    #[cfg(feature = "generics")]
    GenericUnoccupiedSpace(Box<generics::GenericUnoccupiedSpace>),
    /// `tran:AuxiliaryTrafficSpace`.
    #[cfg(feature = "transportation")]
    AuxiliaryTrafficSpace(Box<transportation::AuxiliaryTrafficSpace>),
    /// `tran:ClearanceSpace`.
    #[cfg(feature = "transportation")]
    ClearanceSpace(Box<transportation::ClearanceSpace>),
    /// `tran:Hole`.
    #[cfg(feature = "transportation")]
    Hole(Box<transportation::Hole>),
    /// `tran:Intersection`.
    #[cfg(feature = "transportation")]
    Intersection(Box<transportation::Intersection>),
    /// `tran:Railway`.
    #[cfg(feature = "transportation")]
    Railway(Box<transportation::Railway>),
    /// `tran:Road`.
    #[cfg(feature = "transportation")]
    Road(Box<transportation::Road>),
    /// `tran:Section`.
    #[cfg(feature = "transportation")]
    Section(Box<transportation::Section>),
    /// `tran:Square`.
    #[cfg(feature = "transportation")]
    Square(Box<transportation::Square>),
    /// `tran:Track`.
    #[cfg(feature = "transportation")]
    Track(Box<transportation::Track>),
    /// `tran:TrafficSpace`.
    #[cfg(feature = "transportation")]
    TrafficSpace(Box<transportation::TrafficSpace>),
    /// `tran:Waterway`.
    #[cfg(feature = "transportation")]
    Waterway(Box<transportation::Waterway>),
    /// `tun:HollowSpace`.
    #[cfg(feature = "tunnel")]
    HollowSpace(Box<tunnel::HollowSpace>),
    /// `tun:Tunnel`.
    #[cfg(feature = "tunnel")]
    Tunnel(Box<tunnel::Tunnel>),
    /// `tun:TunnelConstructiveElement`.
    #[cfg(feature = "tunnel")]
    TunnelConstructiveElement(Box<tunnel::TunnelConstructiveElement>),
    /// `tun:TunnelFurniture`.
    #[cfg(feature = "tunnel")]
    TunnelFurniture(Box<tunnel::TunnelFurniture>),
    /// `tun:TunnelInstallation`.
    #[cfg(feature = "tunnel")]
    TunnelInstallation(Box<tunnel::TunnelInstallation>),
    /// `tun:TunnelPart`.
    #[cfg(feature = "tunnel")]
    TunnelPart(Box<tunnel::TunnelPart>),
    /// `veg:PlantCover`.
    #[cfg(feature = "vegetation")]
    PlantCover(Box<vegetation::PlantCover>),
    /// `veg:SolitaryVegetationObject`.
    #[cfg(feature = "vegetation")]
    SolitaryVegetationObject(Box<vegetation::SolitaryVegetationObject>),
    /// `wtr:WaterBody`.
    #[cfg(feature = "water-body")]
    WaterBody(Box<water_body::WaterBody>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    PhysicalSpace, blank Extension;
    #[cfg(feature = "bridge")] 0 Bridge = element(ns::BRID, "Bridge");
    #[cfg(feature = "bridge")] 1 BridgeConstructiveElement = element(ns::BRID, "BridgeConstructiveElement");
    #[cfg(feature = "bridge")] 2 BridgeFurniture = element(ns::BRID, "BridgeFurniture");
    #[cfg(feature = "bridge")] 3 BridgeInstallation = element(ns::BRID, "BridgeInstallation");
    #[cfg(feature = "bridge")] 4 BridgePart = element(ns::BRID, "BridgePart");
    #[cfg(feature = "bridge")] 5 BridgeRoom = element(ns::BRID, "BridgeRoom");
    #[cfg(feature = "building")] 6 Building = element(ns::BLDG, "Building");
    #[cfg(feature = "building")] 7 BuildingConstructiveElement = element(ns::BLDG, "BuildingConstructiveElement");
    #[cfg(feature = "building")] 8 BuildingFurniture = element(ns::BLDG, "BuildingFurniture");
    #[cfg(feature = "building")] 9 BuildingInstallation = element(ns::BLDG, "BuildingInstallation");
    #[cfg(feature = "building")] 10 BuildingPart = element(ns::BLDG, "BuildingPart");
    #[cfg(feature = "building")] 11 BuildingRoom = element(ns::BLDG, "BuildingRoom");
    #[cfg(feature = "city-furniture")] 12 CityFurniture = element(ns::FRN, "CityFurniture");
    #[cfg(feature = "construction")] 13 Door = element(ns::CON, "Door");
    #[cfg(feature = "construction")] 14 OtherConstruction = element(ns::CON, "OtherConstruction");
    #[cfg(feature = "construction")] 15 Window = element(ns::CON, "Window");
    #[cfg(feature = "generics")] 16 GenericOccupiedSpace = element(ns::GEN, "GenericOccupiedSpace");
    #[cfg(feature = "generics")] 17 GenericUnoccupiedSpace = element(ns::GEN, "GenericUnoccupiedSpace");
    #[cfg(feature = "transportation")] 18 AuxiliaryTrafficSpace = element(ns::TRAN, "AuxiliaryTrafficSpace");
    #[cfg(feature = "transportation")] 19 ClearanceSpace = element(ns::TRAN, "ClearanceSpace");
    #[cfg(feature = "transportation")] 20 Hole = element(ns::TRAN, "Hole");
    #[cfg(feature = "transportation")] 21 Intersection = element(ns::TRAN, "Intersection");
    #[cfg(feature = "transportation")] 22 Railway = element(ns::TRAN, "Railway");
    #[cfg(feature = "transportation")] 23 Road = element(ns::TRAN, "Road");
    #[cfg(feature = "transportation")] 24 Section = element(ns::TRAN, "Section");
    #[cfg(feature = "transportation")] 25 Square = element(ns::TRAN, "Square");
    #[cfg(feature = "transportation")] 26 Track = element(ns::TRAN, "Track");
    #[cfg(feature = "transportation")] 27 TrafficSpace = element(ns::TRAN, "TrafficSpace");
    #[cfg(feature = "transportation")] 28 Waterway = element(ns::TRAN, "Waterway");
    #[cfg(feature = "tunnel")] 29 HollowSpace = element(ns::TUN, "HollowSpace");
    #[cfg(feature = "tunnel")] 30 Tunnel = element(ns::TUN, "Tunnel");
    #[cfg(feature = "tunnel")] 31 TunnelConstructiveElement = element(ns::TUN, "TunnelConstructiveElement");
    #[cfg(feature = "tunnel")] 32 TunnelFurniture = element(ns::TUN, "TunnelFurniture");
    #[cfg(feature = "tunnel")] 33 TunnelInstallation = element(ns::TUN, "TunnelInstallation");
    #[cfg(feature = "tunnel")] 34 TunnelPart = element(ns::TUN, "TunnelPart");
    #[cfg(feature = "vegetation")] 35 PlantCover = element(ns::VEG, "PlantCover");
    #[cfg(feature = "vegetation")] 36 SolitaryVegetationObject = element(ns::VEG, "SolitaryVegetationObject");
    #[cfg(feature = "water-body")] 37 WaterBody = element(ns::WTR, "WaterBody");
    38 Extension = extension(&[name(ns::CORE, "AbstractPhysicalSpace")], true);
}

bind::variants_from! {
    PhysicalSpace;
    #[cfg(feature = "bridge")] Bridge = bridge::Bridge;
    #[cfg(feature = "bridge")] BridgeConstructiveElement = bridge::BridgeConstructiveElement;
    #[cfg(feature = "bridge")] BridgeFurniture = bridge::BridgeFurniture;
    #[cfg(feature = "bridge")] BridgeInstallation = bridge::BridgeInstallation;
    #[cfg(feature = "bridge")] BridgePart = bridge::BridgePart;
    #[cfg(feature = "bridge")] BridgeRoom = bridge::BridgeRoom;
    #[cfg(feature = "building")] Building = building::Building;
    #[cfg(feature = "building")] BuildingConstructiveElement = building::BuildingConstructiveElement;
    #[cfg(feature = "building")] BuildingFurniture = building::BuildingFurniture;
    #[cfg(feature = "building")] BuildingInstallation = building::BuildingInstallation;
    #[cfg(feature = "building")] BuildingPart = building::BuildingPart;
    #[cfg(feature = "building")] BuildingRoom = building::BuildingRoom;
    #[cfg(feature = "city-furniture")] CityFurniture = city_furniture::CityFurniture;
    #[cfg(feature = "construction")] Door = construction::Door;
    #[cfg(feature = "construction")] OtherConstruction = construction::OtherConstruction;
    #[cfg(feature = "construction")] Window = construction::Window;
    #[cfg(feature = "generics")] GenericOccupiedSpace = generics::GenericOccupiedSpace;
    #[cfg(feature = "generics")] GenericUnoccupiedSpace = generics::GenericUnoccupiedSpace;
    #[cfg(feature = "transportation")] AuxiliaryTrafficSpace = transportation::AuxiliaryTrafficSpace;
    #[cfg(feature = "transportation")] ClearanceSpace = transportation::ClearanceSpace;
    #[cfg(feature = "transportation")] Hole = transportation::Hole;
    #[cfg(feature = "transportation")] Intersection = transportation::Intersection;
    #[cfg(feature = "transportation")] Railway = transportation::Railway;
    #[cfg(feature = "transportation")] Road = transportation::Road;
    #[cfg(feature = "transportation")] Section = transportation::Section;
    #[cfg(feature = "transportation")] Square = transportation::Square;
    #[cfg(feature = "transportation")] Track = transportation::Track;
    #[cfg(feature = "transportation")] TrafficSpace = transportation::TrafficSpace;
    #[cfg(feature = "transportation")] Waterway = transportation::Waterway;
    #[cfg(feature = "tunnel")] HollowSpace = tunnel::HollowSpace;
    #[cfg(feature = "tunnel")] Tunnel = tunnel::Tunnel;
    #[cfg(feature = "tunnel")] TunnelConstructiveElement = tunnel::TunnelConstructiveElement;
    #[cfg(feature = "tunnel")] TunnelFurniture = tunnel::TunnelFurniture;
    #[cfg(feature = "tunnel")] TunnelInstallation = tunnel::TunnelInstallation;
    #[cfg(feature = "tunnel")] TunnelPart = tunnel::TunnelPart;
    #[cfg(feature = "vegetation")] PlantCover = vegetation::PlantCover;
    #[cfg(feature = "vegetation")] SolitaryVegetationObject = vegetation::SolitaryVegetationObject;
    #[cfg(feature = "water-body")] WaterBody = water_body::WaterBody;
}

bind::common! {
    PhysicalSpace as AbstractPhysicalSpaceType;
    #[cfg(feature = "bridge")] Bridge;
    #[cfg(feature = "bridge")] BridgeConstructiveElement;
    #[cfg(feature = "bridge")] BridgeFurniture;
    #[cfg(feature = "bridge")] BridgeInstallation;
    #[cfg(feature = "bridge")] BridgePart;
    #[cfg(feature = "bridge")] BridgeRoom;
    #[cfg(feature = "building")] Building;
    #[cfg(feature = "building")] BuildingConstructiveElement;
    #[cfg(feature = "building")] BuildingFurniture;
    #[cfg(feature = "building")] BuildingInstallation;
    #[cfg(feature = "building")] BuildingPart;
    #[cfg(feature = "building")] BuildingRoom;
    #[cfg(feature = "city-furniture")] CityFurniture;
    #[cfg(feature = "construction")] Door;
    #[cfg(feature = "construction")] OtherConstruction;
    #[cfg(feature = "construction")] Window;
    #[cfg(feature = "generics")] GenericOccupiedSpace;
    #[cfg(feature = "generics")] GenericUnoccupiedSpace;
    #[cfg(feature = "transportation")] AuxiliaryTrafficSpace;
    #[cfg(feature = "transportation")] ClearanceSpace;
    #[cfg(feature = "transportation")] Hole;
    #[cfg(feature = "transportation")] Intersection;
    #[cfg(feature = "transportation")] Railway;
    #[cfg(feature = "transportation")] Road;
    #[cfg(feature = "transportation")] Section;
    #[cfg(feature = "transportation")] Square;
    #[cfg(feature = "transportation")] Track;
    #[cfg(feature = "transportation")] TrafficSpace;
    #[cfg(feature = "transportation")] Waterway;
    #[cfg(feature = "tunnel")] HollowSpace;
    #[cfg(feature = "tunnel")] Tunnel;
    #[cfg(feature = "tunnel")] TunnelConstructiveElement;
    #[cfg(feature = "tunnel")] TunnelFurniture;
    #[cfg(feature = "tunnel")] TunnelInstallation;
    #[cfg(feature = "tunnel")] TunnelPart;
    #[cfg(feature = "vegetation")] PlantCover;
    #[cfg(feature = "vegetation")] SolitaryVegetationObject;
    #[cfg(feature = "water-body")] WaterBody;
}

/// What may stand for `core:AbstractPointCloud`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum PointCloud {
    /// `pcl:PointCloud`.
    #[cfg(feature = "point-cloud")]
    PointCloud(Box<point_cloud::PointCloud>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    PointCloud, blank Extension;
    #[cfg(feature = "point-cloud")] 0 PointCloud = element(ns::PCL, "PointCloud");
    1 Extension = extension(&[name(ns::CORE, "AbstractPointCloud")], true);
}

bind::variants_from! { PointCloud; #[cfg(feature = "point-cloud")] PointCloud = point_cloud::PointCloud; }
bind::common! { PointCloud as AbstractPointCloudType; #[cfg(feature = "point-cloud")] PointCloud; }

/// The element `core:QualifiedArea`, of the type `core:QualifiedAreaType`.
#[derive(Clone, PartialEq)]
pub struct QualifiedArea {
    /// `core:area`, 1.
    pub area: gml32::Area,
    /// `core:typeOfArea`, 1.
    pub type_of_area: gml32::Code,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl QualifiedArea {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        area: impl Into<gml32::Area>,
        type_of_area: impl Into<gml32::Code>,
    ) -> Self {
        Self {
            area: area.into(),
            type_of_area: type_of_area.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    QualifiedArea in ns::CORE, Plain as Other, extras;
    0 area = element(ns::CORE, "area");
    1 type_of_area = element(ns::CORE, "typeOfArea");
}

bind::element! {
    QualifiedArea = element(ns::CORE, "QualifiedArea");
    heads [name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// The element `core:QualifiedVolume`, of the type `core:QualifiedVolumeType`.
#[derive(Clone, PartialEq)]
pub struct QualifiedVolume {
    /// `core:volume`, 1.
    pub volume: gml32::Volume,
    /// `core:typeOfVolume`, 1.
    pub type_of_volume: gml32::Code,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl QualifiedVolume {
    /// Takes what is required, and leaves the rest out.
    pub fn new(
        volume: impl Into<gml32::Volume>,
        type_of_volume: impl Into<gml32::Code>,
    ) -> Self {
        Self {
            volume: volume.into(),
            type_of_volume: type_of_volume.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    QualifiedVolume in ns::CORE, Plain as Other, extras;
    0 volume = element(ns::CORE, "volume");
    1 type_of_volume = element(ns::CORE, "typeOfVolume");
}

bind::element! {
    QualifiedVolume = element(ns::CORE, "QualifiedVolume");
    heads [name(ns::GML, "AbstractObject")];
    extends gml32::Object;
}

/// The type `core:RelativeToTerrainType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum RelativeToTerrain {
    /// `entirelyAboveTerrain`
    EntirelyAboveTerrain,
    /// `substantiallyAboveTerrain`
    SubstantiallyAboveTerrain,
    /// `substantiallyAboveAndBelowTerrain`
    SubstantiallyAboveAndBelowTerrain,
    /// `substantiallyBelowTerrain`
    SubstantiallyBelowTerrain,
    /// `entirelyBelowTerrain`
    EntirelyBelowTerrain,
}

bind::enumeration! {
    RelativeToTerrain;
    EntirelyAboveTerrain = "entirelyAboveTerrain";
    SubstantiallyAboveTerrain = "substantiallyAboveTerrain";
    SubstantiallyAboveAndBelowTerrain = "substantiallyAboveAndBelowTerrain";
    SubstantiallyBelowTerrain = "substantiallyBelowTerrain";
    EntirelyBelowTerrain = "entirelyBelowTerrain";
}

/// The type `core:RelativeToWaterType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum RelativeToWater {
    /// `entirelyAboveWaterSurface`
    EntirelyAboveWaterSurface,
    /// `substantiallyAboveWaterSurface`
    SubstantiallyAboveWaterSurface,
    /// `substantiallyAboveAndBelowWaterSurface`
    SubstantiallyAboveAndBelowWaterSurface,
    /// `substantiallyBelowWaterSurface`
    SubstantiallyBelowWaterSurface,
    /// `entirelyBelowWaterSurface`
    EntirelyBelowWaterSurface,
    /// `temporarilyAboveAndBelowWaterSurface`
    TemporarilyAboveAndBelowWaterSurface,
}

bind::enumeration! {
    RelativeToWater;
    EntirelyAboveWaterSurface = "entirelyAboveWaterSurface";
    SubstantiallyAboveWaterSurface = "substantiallyAboveWaterSurface";
    SubstantiallyAboveAndBelowWaterSurface = "substantiallyAboveAndBelowWaterSurface";
    SubstantiallyBelowWaterSurface = "substantiallyBelowWaterSurface";
    EntirelyBelowWaterSurface = "entirelyBelowWaterSurface";
    TemporarilyAboveAndBelowWaterSurface = "temporarilyAboveAndBelowWaterSurface";
}

/// What may stand for `core:AbstractSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Space {
    /// `brid:Bridge`.
    #[cfg(feature = "bridge")]
    Bridge(Box<bridge::Bridge>),
    /// `brid:BridgeConstructiveElement`.
    #[cfg(feature = "bridge")]
    BridgeConstructiveElement(Box<bridge::BridgeConstructiveElement>),
    /// `brid:BridgeFurniture`.
    #[cfg(feature = "bridge")]
    BridgeFurniture(Box<bridge::BridgeFurniture>),
    /// `brid:BridgeInstallation`.
    #[cfg(feature = "bridge")]
    BridgeInstallation(Box<bridge::BridgeInstallation>),
    /// `brid:BridgePart`.
    #[cfg(feature = "bridge")]
    BridgePart(Box<bridge::BridgePart>),
    /// `brid:BridgeRoom`.
    #[cfg(feature = "bridge")]
    BridgeRoom(Box<bridge::BridgeRoom>),
    /// `bldg:Building`.
    #[cfg(feature = "building")]
    Building(Box<building::Building>),
    /// `bldg:BuildingConstructiveElement`.
    #[cfg(feature = "building")]
    BuildingConstructiveElement(Box<building::BuildingConstructiveElement>),
    /// `bldg:BuildingFurniture`.
    #[cfg(feature = "building")]
    BuildingFurniture(Box<building::BuildingFurniture>),
    /// `bldg:BuildingInstallation`.
    #[cfg(feature = "building")]
    BuildingInstallation(Box<building::BuildingInstallation>),
    /// `bldg:BuildingPart`.
    #[cfg(feature = "building")]
    BuildingPart(Box<building::BuildingPart>),
    /// `bldg:BuildingRoom`.
    #[cfg(feature = "building")]
    BuildingRoom(Box<building::BuildingRoom>),
    /// `bldg:BuildingUnit`.
    #[cfg(feature = "building")]
    BuildingUnit(Box<building::BuildingUnit>),
    /// `bldg:Storey`.
    #[cfg(feature = "building")]
    Storey(Box<building::Storey>),
    /// `frn:CityFurniture`.
    #[cfg(feature = "city-furniture")]
    CityFurniture(Box<city_furniture::CityFurniture>),
    /// `grp:CityObjectGroup`.
    #[cfg(feature = "city-object-group")]
    CityObjectGroup(Box<city_object_group::CityObjectGroup>),
    /// `con:Door`.
    #[cfg(feature = "construction")]
    Door(Box<construction::Door>),
    /// `con:OtherConstruction`.
    #[cfg(feature = "construction")]
    OtherConstruction(Box<construction::OtherConstruction>),
    /// `con:Window`.
    #[cfg(feature = "construction")]
    Window(Box<construction::Window>),
    /// `gen:GenericLogicalSpace`.
    #[cfg(feature = "generics")]
    GenericLogicalSpace(Box<generics::GenericLogicalSpace>),
    /// `gen:GenericOccupiedSpace`.
    #[cfg(feature = "generics")]
    GenericOccupiedSpace(Box<generics::GenericOccupiedSpace>),
    /// `gen:GenericUnoccupiedSpace`.
    #[cfg(feature = "generics")]
    GenericUnoccupiedSpace(Box<generics::GenericUnoccupiedSpace>),
    /// `tran:AuxiliaryTrafficSpace`.
    #[cfg(feature = "transportation")]
    AuxiliaryTrafficSpace(Box<transportation::AuxiliaryTrafficSpace>),
    /// `tran:ClearanceSpace`.
    #[cfg(feature = "transportation")]
    ClearanceSpace(Box<transportation::ClearanceSpace>),
    /// `tran:Hole`.
    #[cfg(feature = "transportation")]
    Hole(Box<transportation::Hole>),
    /// `tran:Intersection`.
    #[cfg(feature = "transportation")]
    Intersection(Box<transportation::Intersection>),
    /// `tran:Railway`.
    #[cfg(feature = "transportation")]
    Railway(Box<transportation::Railway>),
    /// `tran:Road`.
    #[cfg(feature = "transportation")]
    Road(Box<transportation::Road>),
    /// `tran:Section`.
    #[cfg(feature = "transportation")]
    Section(Box<transportation::Section>),
    /// `tran:Square`.
    #[cfg(feature = "transportation")]
    Square(Box<transportation::Square>),
    /// `tran:Track`.
    #[cfg(feature = "transportation")]
    Track(Box<transportation::Track>),
    /// `tran:TrafficSpace`.
    #[cfg(feature = "transportation")]
    TrafficSpace(Box<transportation::TrafficSpace>),
    /// `tran:Waterway`.
    #[cfg(feature = "transportation")]
    Waterway(Box<transportation::Waterway>),
    /// `tun:HollowSpace`.
    #[cfg(feature = "tunnel")]
    HollowSpace(Box<tunnel::HollowSpace>),
    /// `tun:Tunnel`.
    #[cfg(feature = "tunnel")]
    Tunnel(Box<tunnel::Tunnel>),
    /// `tun:TunnelConstructiveElement`.
    #[cfg(feature = "tunnel")]
    TunnelConstructiveElement(Box<tunnel::TunnelConstructiveElement>),
    /// `tun:TunnelFurniture`.
    #[cfg(feature = "tunnel")]
    TunnelFurniture(Box<tunnel::TunnelFurniture>),
    /// `tun:TunnelInstallation`.
    #[cfg(feature = "tunnel")]
    TunnelInstallation(Box<tunnel::TunnelInstallation>),
    /// `tun:TunnelPart`.
    #[cfg(feature = "tunnel")]
    TunnelPart(Box<tunnel::TunnelPart>),
    /// `veg:PlantCover`.
    #[cfg(feature = "vegetation")]
    PlantCover(Box<vegetation::PlantCover>),
    /// `veg:SolitaryVegetationObject`.
    #[cfg(feature = "vegetation")]
    SolitaryVegetationObject(Box<vegetation::SolitaryVegetationObject>),
    /// `wtr:WaterBody`.
    #[cfg(feature = "water-body")]
    WaterBody(Box<water_body::WaterBody>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Space, blank Extension;
    #[cfg(feature = "bridge")] 0 Bridge = element(ns::BRID, "Bridge");
    #[cfg(feature = "bridge")] 1 BridgeConstructiveElement = element(ns::BRID, "BridgeConstructiveElement");
    #[cfg(feature = "bridge")] 2 BridgeFurniture = element(ns::BRID, "BridgeFurniture");
    #[cfg(feature = "bridge")] 3 BridgeInstallation = element(ns::BRID, "BridgeInstallation");
    #[cfg(feature = "bridge")] 4 BridgePart = element(ns::BRID, "BridgePart");
    #[cfg(feature = "bridge")] 5 BridgeRoom = element(ns::BRID, "BridgeRoom");
    #[cfg(feature = "building")] 6 Building = element(ns::BLDG, "Building");
    #[cfg(feature = "building")] 7 BuildingConstructiveElement = element(ns::BLDG, "BuildingConstructiveElement");
    #[cfg(feature = "building")] 8 BuildingFurniture = element(ns::BLDG, "BuildingFurniture");
    #[cfg(feature = "building")] 9 BuildingInstallation = element(ns::BLDG, "BuildingInstallation");
    #[cfg(feature = "building")] 10 BuildingPart = element(ns::BLDG, "BuildingPart");
    #[cfg(feature = "building")] 11 BuildingRoom = element(ns::BLDG, "BuildingRoom");
    #[cfg(feature = "building")] 12 BuildingUnit = element(ns::BLDG, "BuildingUnit");
    #[cfg(feature = "building")] 13 Storey = element(ns::BLDG, "Storey");
    #[cfg(feature = "city-furniture")] 14 CityFurniture = element(ns::FRN, "CityFurniture");
    #[cfg(feature = "city-object-group")] 15 CityObjectGroup = element(ns::GRP, "CityObjectGroup");
    #[cfg(feature = "construction")] 16 Door = element(ns::CON, "Door");
    #[cfg(feature = "construction")] 17 OtherConstruction = element(ns::CON, "OtherConstruction");
    #[cfg(feature = "construction")] 18 Window = element(ns::CON, "Window");
    #[cfg(feature = "generics")] 19 GenericLogicalSpace = element(ns::GEN, "GenericLogicalSpace");
    #[cfg(feature = "generics")] 20 GenericOccupiedSpace = element(ns::GEN, "GenericOccupiedSpace");
    #[cfg(feature = "generics")] 21 GenericUnoccupiedSpace = element(ns::GEN, "GenericUnoccupiedSpace");
    #[cfg(feature = "transportation")] 22 AuxiliaryTrafficSpace = element(ns::TRAN, "AuxiliaryTrafficSpace");
    #[cfg(feature = "transportation")] 23 ClearanceSpace = element(ns::TRAN, "ClearanceSpace");
    #[cfg(feature = "transportation")] 24 Hole = element(ns::TRAN, "Hole");
    #[cfg(feature = "transportation")] 25 Intersection = element(ns::TRAN, "Intersection");
    #[cfg(feature = "transportation")] 26 Railway = element(ns::TRAN, "Railway");
    #[cfg(feature = "transportation")] 27 Road = element(ns::TRAN, "Road");
    #[cfg(feature = "transportation")] 28 Section = element(ns::TRAN, "Section");
    #[cfg(feature = "transportation")] 29 Square = element(ns::TRAN, "Square");
    #[cfg(feature = "transportation")] 30 Track = element(ns::TRAN, "Track");
    #[cfg(feature = "transportation")] 31 TrafficSpace = element(ns::TRAN, "TrafficSpace");
    #[cfg(feature = "transportation")] 32 Waterway = element(ns::TRAN, "Waterway");
    #[cfg(feature = "tunnel")] 33 HollowSpace = element(ns::TUN, "HollowSpace");
    #[cfg(feature = "tunnel")] 34 Tunnel = element(ns::TUN, "Tunnel");
    #[cfg(feature = "tunnel")] 35 TunnelConstructiveElement = element(ns::TUN, "TunnelConstructiveElement");
    #[cfg(feature = "tunnel")] 36 TunnelFurniture = element(ns::TUN, "TunnelFurniture");
    #[cfg(feature = "tunnel")] 37 TunnelInstallation = element(ns::TUN, "TunnelInstallation");
    #[cfg(feature = "tunnel")] 38 TunnelPart = element(ns::TUN, "TunnelPart");
    #[cfg(feature = "vegetation")] 39 PlantCover = element(ns::VEG, "PlantCover");
    #[cfg(feature = "vegetation")] 40 SolitaryVegetationObject = element(ns::VEG, "SolitaryVegetationObject");
    #[cfg(feature = "water-body")] 41 WaterBody = element(ns::WTR, "WaterBody");
    42 Extension = extension(&[name(ns::CORE, "AbstractSpace")], true);
}

bind::variants_from! {
    Space;
    #[cfg(feature = "bridge")] Bridge = bridge::Bridge;
    #[cfg(feature = "bridge")] BridgeConstructiveElement = bridge::BridgeConstructiveElement;
    #[cfg(feature = "bridge")] BridgeFurniture = bridge::BridgeFurniture;
    #[cfg(feature = "bridge")] BridgeInstallation = bridge::BridgeInstallation;
    #[cfg(feature = "bridge")] BridgePart = bridge::BridgePart;
    #[cfg(feature = "bridge")] BridgeRoom = bridge::BridgeRoom;
    #[cfg(feature = "building")] Building = building::Building;
    #[cfg(feature = "building")] BuildingConstructiveElement = building::BuildingConstructiveElement;
    #[cfg(feature = "building")] BuildingFurniture = building::BuildingFurniture;
    #[cfg(feature = "building")] BuildingInstallation = building::BuildingInstallation;
    #[cfg(feature = "building")] BuildingPart = building::BuildingPart;
    #[cfg(feature = "building")] BuildingRoom = building::BuildingRoom;
    #[cfg(feature = "building")] BuildingUnit = building::BuildingUnit;
    #[cfg(feature = "building")] Storey = building::Storey;
    #[cfg(feature = "city-furniture")] CityFurniture = city_furniture::CityFurniture;
    #[cfg(feature = "city-object-group")] CityObjectGroup = city_object_group::CityObjectGroup;
    #[cfg(feature = "construction")] Door = construction::Door;
    #[cfg(feature = "construction")] OtherConstruction = construction::OtherConstruction;
    #[cfg(feature = "construction")] Window = construction::Window;
    #[cfg(feature = "generics")] GenericLogicalSpace = generics::GenericLogicalSpace;
    #[cfg(feature = "generics")] GenericOccupiedSpace = generics::GenericOccupiedSpace;
    #[cfg(feature = "generics")] GenericUnoccupiedSpace = generics::GenericUnoccupiedSpace;
    #[cfg(feature = "transportation")] AuxiliaryTrafficSpace = transportation::AuxiliaryTrafficSpace;
    #[cfg(feature = "transportation")] ClearanceSpace = transportation::ClearanceSpace;
    #[cfg(feature = "transportation")] Hole = transportation::Hole;
    #[cfg(feature = "transportation")] Intersection = transportation::Intersection;
    #[cfg(feature = "transportation")] Railway = transportation::Railway;
    #[cfg(feature = "transportation")] Road = transportation::Road;
    #[cfg(feature = "transportation")] Section = transportation::Section;
    #[cfg(feature = "transportation")] Square = transportation::Square;
    #[cfg(feature = "transportation")] Track = transportation::Track;
    #[cfg(feature = "transportation")] TrafficSpace = transportation::TrafficSpace;
    #[cfg(feature = "transportation")] Waterway = transportation::Waterway;
    #[cfg(feature = "tunnel")] HollowSpace = tunnel::HollowSpace;
    #[cfg(feature = "tunnel")] Tunnel = tunnel::Tunnel;
    #[cfg(feature = "tunnel")] TunnelConstructiveElement = tunnel::TunnelConstructiveElement;
    #[cfg(feature = "tunnel")] TunnelFurniture = tunnel::TunnelFurniture;
    #[cfg(feature = "tunnel")] TunnelInstallation = tunnel::TunnelInstallation;
    #[cfg(feature = "tunnel")] TunnelPart = tunnel::TunnelPart;
    #[cfg(feature = "vegetation")] PlantCover = vegetation::PlantCover;
    #[cfg(feature = "vegetation")] SolitaryVegetationObject = vegetation::SolitaryVegetationObject;
    #[cfg(feature = "water-body")] WaterBody = water_body::WaterBody;
}

bind::common! {
    Space as AbstractSpaceType;
    #[cfg(feature = "bridge")] Bridge;
    #[cfg(feature = "bridge")] BridgeConstructiveElement;
    #[cfg(feature = "bridge")] BridgeFurniture;
    #[cfg(feature = "bridge")] BridgeInstallation;
    #[cfg(feature = "bridge")] BridgePart;
    #[cfg(feature = "bridge")] BridgeRoom;
    #[cfg(feature = "building")] Building;
    #[cfg(feature = "building")] BuildingConstructiveElement;
    #[cfg(feature = "building")] BuildingFurniture;
    #[cfg(feature = "building")] BuildingInstallation;
    #[cfg(feature = "building")] BuildingPart;
    #[cfg(feature = "building")] BuildingRoom;
    #[cfg(feature = "building")] BuildingUnit;
    #[cfg(feature = "building")] Storey;
    #[cfg(feature = "city-furniture")] CityFurniture;
    #[cfg(feature = "city-object-group")] CityObjectGroup;
    #[cfg(feature = "construction")] Door;
    #[cfg(feature = "construction")] OtherConstruction;
    #[cfg(feature = "construction")] Window;
    #[cfg(feature = "generics")] GenericLogicalSpace;
    #[cfg(feature = "generics")] GenericOccupiedSpace;
    #[cfg(feature = "generics")] GenericUnoccupiedSpace;
    #[cfg(feature = "transportation")] AuxiliaryTrafficSpace;
    #[cfg(feature = "transportation")] ClearanceSpace;
    #[cfg(feature = "transportation")] Hole;
    #[cfg(feature = "transportation")] Intersection;
    #[cfg(feature = "transportation")] Railway;
    #[cfg(feature = "transportation")] Road;
    #[cfg(feature = "transportation")] Section;
    #[cfg(feature = "transportation")] Square;
    #[cfg(feature = "transportation")] Track;
    #[cfg(feature = "transportation")] TrafficSpace;
    #[cfg(feature = "transportation")] Waterway;
    #[cfg(feature = "tunnel")] HollowSpace;
    #[cfg(feature = "tunnel")] Tunnel;
    #[cfg(feature = "tunnel")] TunnelConstructiveElement;
    #[cfg(feature = "tunnel")] TunnelFurniture;
    #[cfg(feature = "tunnel")] TunnelInstallation;
    #[cfg(feature = "tunnel")] TunnelPart;
    #[cfg(feature = "vegetation")] PlantCover;
    #[cfg(feature = "vegetation")] SolitaryVegetationObject;
    #[cfg(feature = "water-body")] WaterBody;
}

/// What may stand for `core:AbstractSpaceBoundary`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum SpaceBoundary {
    /// `core:ClosureSurface`.
    ClosureSurface(Box<ClosureSurface>),
    /// `con:CeilingSurface`.
    #[cfg(feature = "construction")]
    CeilingSurface(Box<construction::CeilingSurface>),
    /// `con:DoorSurface`.
    #[cfg(feature = "construction")]
    DoorSurface(Box<construction::DoorSurface>),
    /// `con:FloorSurface`.
    #[cfg(feature = "construction")]
    FloorSurface(Box<construction::FloorSurface>),
    /// `con:GroundSurface`.
    #[cfg(feature = "construction")]
    GroundSurface(Box<construction::GroundSurface>),
    /// `con:InteriorWallSurface`.
    #[cfg(feature = "construction")]
    InteriorWallSurface(Box<construction::InteriorWallSurface>),
    /// `con:OuterCeilingSurface`.
    #[cfg(feature = "construction")]
    OuterCeilingSurface(Box<construction::OuterCeilingSurface>),
    /// `con:OuterFloorSurface`.
    #[cfg(feature = "construction")]
    OuterFloorSurface(Box<construction::OuterFloorSurface>),
    /// `con:RoofSurface`.
    #[cfg(feature = "construction")]
    RoofSurface(Box<construction::RoofSurface>),
    /// `con:WallSurface`.
    #[cfg(feature = "construction")]
    WallSurface(Box<construction::WallSurface>),
    /// `con:WindowSurface`.
    #[cfg(feature = "construction")]
    WindowSurface(Box<construction::WindowSurface>),
    /// `gen:GenericThematicSurface`.
    #[cfg(feature = "generics")]
    GenericThematicSurface(Box<generics::GenericThematicSurface>),
    /// `luse:LandUse`.
    #[cfg(feature = "land-use")]
    LandUse(Box<land_use::LandUse>),
    /// `dem:BreaklineRelief`.
    #[cfg(feature = "relief")]
    BreaklineRelief(Box<relief::BreaklineRelief>),
    /// `dem:MassPointRelief`.
    #[cfg(feature = "relief")]
    MassPointRelief(Box<relief::MassPointRelief>),
    /// `dem:RasterRelief`.
    #[cfg(feature = "relief")]
    RasterRelief(Box<relief::RasterRelief>),
    /// `dem:ReliefFeature`.
    #[cfg(feature = "relief")]
    ReliefFeature(Box<relief::ReliefFeature>),
    /// `dem:TINRelief`.
    #[cfg(feature = "relief")]
    TinRelief(Box<relief::TinRelief>),
    /// `tran:AuxiliaryTrafficArea`.
    #[cfg(feature = "transportation")]
    AuxiliaryTrafficArea(Box<transportation::AuxiliaryTrafficArea>),
    /// `tran:HoleSurface`.
    #[cfg(feature = "transportation")]
    HoleSurface(Box<transportation::HoleSurface>),
    /// `tran:Marking`.
    #[cfg(feature = "transportation")]
    Marking(Box<transportation::Marking>),
    /// `tran:TrafficArea`.
    #[cfg(feature = "transportation")]
    TrafficArea(Box<transportation::TrafficArea>),
    /// `wtr:WaterGroundSurface`.
    #[cfg(feature = "water-body")]
    WaterGroundSurface(Box<water_body::WaterGroundSurface>),
    /// `wtr:WaterSurface`.
    #[cfg(feature = "water-body")]
    WaterSurface(Box<water_body::WaterSurface>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    SpaceBoundary, blank Extension;
    0 ClosureSurface = element(ns::CORE, "ClosureSurface");
    #[cfg(feature = "construction")] 1 CeilingSurface = element(ns::CON, "CeilingSurface");
    #[cfg(feature = "construction")] 2 DoorSurface = element(ns::CON, "DoorSurface");
    #[cfg(feature = "construction")] 3 FloorSurface = element(ns::CON, "FloorSurface");
    #[cfg(feature = "construction")] 4 GroundSurface = element(ns::CON, "GroundSurface");
    #[cfg(feature = "construction")] 5 InteriorWallSurface = element(ns::CON, "InteriorWallSurface");
    #[cfg(feature = "construction")] 6 OuterCeilingSurface = element(ns::CON, "OuterCeilingSurface");
    #[cfg(feature = "construction")] 7 OuterFloorSurface = element(ns::CON, "OuterFloorSurface");
    #[cfg(feature = "construction")] 8 RoofSurface = element(ns::CON, "RoofSurface");
    #[cfg(feature = "construction")] 9 WallSurface = element(ns::CON, "WallSurface");
    #[cfg(feature = "construction")] 10 WindowSurface = element(ns::CON, "WindowSurface");
    #[cfg(feature = "generics")] 11 GenericThematicSurface = element(ns::GEN, "GenericThematicSurface");
    #[cfg(feature = "land-use")] 12 LandUse = element(ns::LUSE, "LandUse");
    #[cfg(feature = "relief")] 13 BreaklineRelief = element(ns::DEM, "BreaklineRelief");
    #[cfg(feature = "relief")] 14 MassPointRelief = element(ns::DEM, "MassPointRelief");
    #[cfg(feature = "relief")] 15 RasterRelief = element(ns::DEM, "RasterRelief");
    #[cfg(feature = "relief")] 16 ReliefFeature = element(ns::DEM, "ReliefFeature");
    #[cfg(feature = "relief")] 17 TinRelief = element(ns::DEM, "TINRelief");
    #[cfg(feature = "transportation")] 18 AuxiliaryTrafficArea = element(ns::TRAN, "AuxiliaryTrafficArea");
    #[cfg(feature = "transportation")] 19 HoleSurface = element(ns::TRAN, "HoleSurface");
    #[cfg(feature = "transportation")] 20 Marking = element(ns::TRAN, "Marking");
    #[cfg(feature = "transportation")] 21 TrafficArea = element(ns::TRAN, "TrafficArea");
    #[cfg(feature = "water-body")] 22 WaterGroundSurface = element(ns::WTR, "WaterGroundSurface");
    #[cfg(feature = "water-body")] 23 WaterSurface = element(ns::WTR, "WaterSurface");
    24 Extension = extension(&[name(ns::CORE, "AbstractSpaceBoundary")], true);
}

bind::variants_from! {
    SpaceBoundary;
    ClosureSurface = ClosureSurface;
    #[cfg(feature = "construction")] CeilingSurface = construction::CeilingSurface;
    #[cfg(feature = "construction")] DoorSurface = construction::DoorSurface;
    #[cfg(feature = "construction")] FloorSurface = construction::FloorSurface;
    #[cfg(feature = "construction")] GroundSurface = construction::GroundSurface;
    #[cfg(feature = "construction")] InteriorWallSurface = construction::InteriorWallSurface;
    #[cfg(feature = "construction")] OuterCeilingSurface = construction::OuterCeilingSurface;
    #[cfg(feature = "construction")] OuterFloorSurface = construction::OuterFloorSurface;
    #[cfg(feature = "construction")] RoofSurface = construction::RoofSurface;
    #[cfg(feature = "construction")] WallSurface = construction::WallSurface;
    #[cfg(feature = "construction")] WindowSurface = construction::WindowSurface;
    #[cfg(feature = "generics")] GenericThematicSurface = generics::GenericThematicSurface;
    #[cfg(feature = "land-use")] LandUse = land_use::LandUse;
    #[cfg(feature = "relief")] BreaklineRelief = relief::BreaklineRelief;
    #[cfg(feature = "relief")] MassPointRelief = relief::MassPointRelief;
    #[cfg(feature = "relief")] RasterRelief = relief::RasterRelief;
    #[cfg(feature = "relief")] ReliefFeature = relief::ReliefFeature;
    #[cfg(feature = "relief")] TinRelief = relief::TinRelief;
    #[cfg(feature = "transportation")] AuxiliaryTrafficArea = transportation::AuxiliaryTrafficArea;
    #[cfg(feature = "transportation")] HoleSurface = transportation::HoleSurface;
    #[cfg(feature = "transportation")] Marking = transportation::Marking;
    #[cfg(feature = "transportation")] TrafficArea = transportation::TrafficArea;
    #[cfg(feature = "water-body")] WaterGroundSurface = water_body::WaterGroundSurface;
    #[cfg(feature = "water-body")] WaterSurface = water_body::WaterSurface;
}

bind::common! {
    SpaceBoundary as AbstractSpaceBoundaryType;
    ClosureSurface;
    #[cfg(feature = "construction")] CeilingSurface;
    #[cfg(feature = "construction")] DoorSurface;
    #[cfg(feature = "construction")] FloorSurface;
    #[cfg(feature = "construction")] GroundSurface;
    #[cfg(feature = "construction")] InteriorWallSurface;
    #[cfg(feature = "construction")] OuterCeilingSurface;
    #[cfg(feature = "construction")] OuterFloorSurface;
    #[cfg(feature = "construction")] RoofSurface;
    #[cfg(feature = "construction")] WallSurface;
    #[cfg(feature = "construction")] WindowSurface;
    #[cfg(feature = "generics")] GenericThematicSurface;
    #[cfg(feature = "land-use")] LandUse;
    #[cfg(feature = "relief")] BreaklineRelief;
    #[cfg(feature = "relief")] MassPointRelief;
    #[cfg(feature = "relief")] RasterRelief;
    #[cfg(feature = "relief")] ReliefFeature;
    #[cfg(feature = "relief")] TinRelief;
    #[cfg(feature = "transportation")] AuxiliaryTrafficArea;
    #[cfg(feature = "transportation")] HoleSurface;
    #[cfg(feature = "transportation")] Marking;
    #[cfg(feature = "transportation")] TrafficArea;
    #[cfg(feature = "water-body")] WaterGroundSurface;
    #[cfg(feature = "water-body")] WaterSurface;
}

/// The type `core:SpaceTypeType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum SpaceType {
    /// `closed`
    Closed,
    /// `open`
    Open,
    /// `semiOpen`
    SemiOpen,
}

bind::enumeration! {
    SpaceType;
    Closed = "closed";
    Open = "open";
    SemiOpen = "semiOpen";
}

/// What may stand for `core:AbstractThematicSurface`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ThematicSurface {
    /// `core:ClosureSurface`.
    ClosureSurface(Box<ClosureSurface>),
    /// `con:CeilingSurface`.
    #[cfg(feature = "construction")]
    CeilingSurface(Box<construction::CeilingSurface>),
    /// `con:DoorSurface`.
    #[cfg(feature = "construction")]
    DoorSurface(Box<construction::DoorSurface>),
    /// `con:FloorSurface`.
    #[cfg(feature = "construction")]
    FloorSurface(Box<construction::FloorSurface>),
    /// `con:GroundSurface`.
    #[cfg(feature = "construction")]
    GroundSurface(Box<construction::GroundSurface>),
    /// `con:InteriorWallSurface`.
    #[cfg(feature = "construction")]
    InteriorWallSurface(Box<construction::InteriorWallSurface>),
    /// `con:OuterCeilingSurface`.
    #[cfg(feature = "construction")]
    OuterCeilingSurface(Box<construction::OuterCeilingSurface>),
    /// `con:OuterFloorSurface`.
    #[cfg(feature = "construction")]
    OuterFloorSurface(Box<construction::OuterFloorSurface>),
    /// `con:RoofSurface`.
    #[cfg(feature = "construction")]
    RoofSurface(Box<construction::RoofSurface>),
    /// `con:WallSurface`.
    #[cfg(feature = "construction")]
    WallSurface(Box<construction::WallSurface>),
    /// `con:WindowSurface`.
    #[cfg(feature = "construction")]
    WindowSurface(Box<construction::WindowSurface>),
    /// `gen:GenericThematicSurface`.
    #[cfg(feature = "generics")]
    GenericThematicSurface(Box<generics::GenericThematicSurface>),
    /// `luse:LandUse`.
    #[cfg(feature = "land-use")]
    LandUse(Box<land_use::LandUse>),
    /// `tran:AuxiliaryTrafficArea`.
    #[cfg(feature = "transportation")]
    AuxiliaryTrafficArea(Box<transportation::AuxiliaryTrafficArea>),
    /// `tran:HoleSurface`.
    #[cfg(feature = "transportation")]
    HoleSurface(Box<transportation::HoleSurface>),
    /// `tran:Marking`.
    #[cfg(feature = "transportation")]
    Marking(Box<transportation::Marking>),
    /// `tran:TrafficArea`.
    #[cfg(feature = "transportation")]
    TrafficArea(Box<transportation::TrafficArea>),
    /// `wtr:WaterGroundSurface`.
    #[cfg(feature = "water-body")]
    WaterGroundSurface(Box<water_body::WaterGroundSurface>),
    /// `wtr:WaterSurface`.
    #[cfg(feature = "water-body")]
    WaterSurface(Box<water_body::WaterSurface>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    ThematicSurface, blank Extension;
    0 ClosureSurface = element(ns::CORE, "ClosureSurface");
    #[cfg(feature = "construction")] 1 CeilingSurface = element(ns::CON, "CeilingSurface");
    #[cfg(feature = "construction")] 2 DoorSurface = element(ns::CON, "DoorSurface");
    #[cfg(feature = "construction")] 3 FloorSurface = element(ns::CON, "FloorSurface");
    #[cfg(feature = "construction")] 4 GroundSurface = element(ns::CON, "GroundSurface");
    #[cfg(feature = "construction")] 5 InteriorWallSurface = element(ns::CON, "InteriorWallSurface");
    #[cfg(feature = "construction")] 6 OuterCeilingSurface = element(ns::CON, "OuterCeilingSurface");
    #[cfg(feature = "construction")] 7 OuterFloorSurface = element(ns::CON, "OuterFloorSurface");
    #[cfg(feature = "construction")] 8 RoofSurface = element(ns::CON, "RoofSurface");
    #[cfg(feature = "construction")] 9 WallSurface = element(ns::CON, "WallSurface");
    #[cfg(feature = "construction")] 10 WindowSurface = element(ns::CON, "WindowSurface");
    #[cfg(feature = "generics")] 11 GenericThematicSurface = element(ns::GEN, "GenericThematicSurface");
    #[cfg(feature = "land-use")] 12 LandUse = element(ns::LUSE, "LandUse");
    #[cfg(feature = "transportation")] 13 AuxiliaryTrafficArea = element(ns::TRAN, "AuxiliaryTrafficArea");
    #[cfg(feature = "transportation")] 14 HoleSurface = element(ns::TRAN, "HoleSurface");
    #[cfg(feature = "transportation")] 15 Marking = element(ns::TRAN, "Marking");
    #[cfg(feature = "transportation")] 16 TrafficArea = element(ns::TRAN, "TrafficArea");
    #[cfg(feature = "water-body")] 17 WaterGroundSurface = element(ns::WTR, "WaterGroundSurface");
    #[cfg(feature = "water-body")] 18 WaterSurface = element(ns::WTR, "WaterSurface");
    19 Extension = extension(&[name(ns::CORE, "AbstractThematicSurface")], true);
}

bind::variants_from! {
    ThematicSurface;
    ClosureSurface = ClosureSurface;
    #[cfg(feature = "construction")] CeilingSurface = construction::CeilingSurface;
    #[cfg(feature = "construction")] DoorSurface = construction::DoorSurface;
    #[cfg(feature = "construction")] FloorSurface = construction::FloorSurface;
    #[cfg(feature = "construction")] GroundSurface = construction::GroundSurface;
    #[cfg(feature = "construction")] InteriorWallSurface = construction::InteriorWallSurface;
    #[cfg(feature = "construction")] OuterCeilingSurface = construction::OuterCeilingSurface;
    #[cfg(feature = "construction")] OuterFloorSurface = construction::OuterFloorSurface;
    #[cfg(feature = "construction")] RoofSurface = construction::RoofSurface;
    #[cfg(feature = "construction")] WallSurface = construction::WallSurface;
    #[cfg(feature = "construction")] WindowSurface = construction::WindowSurface;
    #[cfg(feature = "generics")] GenericThematicSurface = generics::GenericThematicSurface;
    #[cfg(feature = "land-use")] LandUse = land_use::LandUse;
    #[cfg(feature = "transportation")] AuxiliaryTrafficArea = transportation::AuxiliaryTrafficArea;
    #[cfg(feature = "transportation")] HoleSurface = transportation::HoleSurface;
    #[cfg(feature = "transportation")] Marking = transportation::Marking;
    #[cfg(feature = "transportation")] TrafficArea = transportation::TrafficArea;
    #[cfg(feature = "water-body")] WaterGroundSurface = water_body::WaterGroundSurface;
    #[cfg(feature = "water-body")] WaterSurface = water_body::WaterSurface;
}

bind::common! {
    ThematicSurface as AbstractThematicSurfaceType;
    ClosureSurface;
    #[cfg(feature = "construction")] CeilingSurface;
    #[cfg(feature = "construction")] DoorSurface;
    #[cfg(feature = "construction")] FloorSurface;
    #[cfg(feature = "construction")] GroundSurface;
    #[cfg(feature = "construction")] InteriorWallSurface;
    #[cfg(feature = "construction")] OuterCeilingSurface;
    #[cfg(feature = "construction")] OuterFloorSurface;
    #[cfg(feature = "construction")] RoofSurface;
    #[cfg(feature = "construction")] WallSurface;
    #[cfg(feature = "construction")] WindowSurface;
    #[cfg(feature = "generics")] GenericThematicSurface;
    #[cfg(feature = "land-use")] LandUse;
    #[cfg(feature = "transportation")] AuxiliaryTrafficArea;
    #[cfg(feature = "transportation")] HoleSurface;
    #[cfg(feature = "transportation")] Marking;
    #[cfg(feature = "transportation")] TrafficArea;
    #[cfg(feature = "water-body")] WaterGroundSurface;
    #[cfg(feature = "water-body")] WaterSurface;
}

/// What may stand for `core:AbstractUnoccupiedSpace`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum UnoccupiedSpace {
    /// `brid:BridgeRoom`.
    #[cfg(feature = "bridge")]
    BridgeRoom(Box<bridge::BridgeRoom>),
    /// `bldg:BuildingRoom`.
    #[cfg(feature = "building")]
    BuildingRoom(Box<building::BuildingRoom>),
    /// `gen:GenericUnoccupiedSpace`.
    #[cfg(feature = "generics")]
    GenericUnoccupiedSpace(Box<generics::GenericUnoccupiedSpace>),
    /// `tran:AuxiliaryTrafficSpace`.
    #[cfg(feature = "transportation")]
    AuxiliaryTrafficSpace(Box<transportation::AuxiliaryTrafficSpace>),
    /// `tran:ClearanceSpace`.
    #[cfg(feature = "transportation")]
    ClearanceSpace(Box<transportation::ClearanceSpace>),
    /// `tran:Hole`.
    #[cfg(feature = "transportation")]
    Hole(Box<transportation::Hole>),
    /// `tran:Intersection`.
    #[cfg(feature = "transportation")]
    Intersection(Box<transportation::Intersection>),
    /// `tran:Railway`.
    #[cfg(feature = "transportation")]
    Railway(Box<transportation::Railway>),
    /// `tran:Road`.
    #[cfg(feature = "transportation")]
    Road(Box<transportation::Road>),
    /// `tran:Section`.
    #[cfg(feature = "transportation")]
    Section(Box<transportation::Section>),
    /// `tran:Square`.
    #[cfg(feature = "transportation")]
    Square(Box<transportation::Square>),
    /// `tran:Track`.
    #[cfg(feature = "transportation")]
    Track(Box<transportation::Track>),
    /// `tran:TrafficSpace`.
    #[cfg(feature = "transportation")]
    TrafficSpace(Box<transportation::TrafficSpace>),
    /// `tran:Waterway`.
    #[cfg(feature = "transportation")]
    Waterway(Box<transportation::Waterway>),
    /// `tun:HollowSpace`.
    #[cfg(feature = "tunnel")]
    HollowSpace(Box<tunnel::HollowSpace>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    UnoccupiedSpace, blank Extension;
    #[cfg(feature = "bridge")] 0 BridgeRoom = element(ns::BRID, "BridgeRoom");
    #[cfg(feature = "building")] 1 BuildingRoom = element(ns::BLDG, "BuildingRoom");
    #[cfg(feature = "generics")] 2 GenericUnoccupiedSpace = element(ns::GEN, "GenericUnoccupiedSpace");
    #[cfg(feature = "transportation")] 3 AuxiliaryTrafficSpace = element(ns::TRAN, "AuxiliaryTrafficSpace");
    #[cfg(feature = "transportation")] 4 ClearanceSpace = element(ns::TRAN, "ClearanceSpace");
    #[cfg(feature = "transportation")] 5 Hole = element(ns::TRAN, "Hole");
    #[cfg(feature = "transportation")] 6 Intersection = element(ns::TRAN, "Intersection");
    #[cfg(feature = "transportation")] 7 Railway = element(ns::TRAN, "Railway");
    #[cfg(feature = "transportation")] 8 Road = element(ns::TRAN, "Road");
    #[cfg(feature = "transportation")] 9 Section = element(ns::TRAN, "Section");
    #[cfg(feature = "transportation")] 10 Square = element(ns::TRAN, "Square");
    #[cfg(feature = "transportation")] 11 Track = element(ns::TRAN, "Track");
    #[cfg(feature = "transportation")] 12 TrafficSpace = element(ns::TRAN, "TrafficSpace");
    #[cfg(feature = "transportation")] 13 Waterway = element(ns::TRAN, "Waterway");
    #[cfg(feature = "tunnel")] 14 HollowSpace = element(ns::TUN, "HollowSpace");
    15 Extension = extension(&[name(ns::CORE, "AbstractUnoccupiedSpace")], true);
}

bind::variants_from! {
    UnoccupiedSpace;
    #[cfg(feature = "bridge")] BridgeRoom = bridge::BridgeRoom;
    #[cfg(feature = "building")] BuildingRoom = building::BuildingRoom;
    #[cfg(feature = "generics")] GenericUnoccupiedSpace = generics::GenericUnoccupiedSpace;
    #[cfg(feature = "transportation")] AuxiliaryTrafficSpace = transportation::AuxiliaryTrafficSpace;
    #[cfg(feature = "transportation")] ClearanceSpace = transportation::ClearanceSpace;
    #[cfg(feature = "transportation")] Hole = transportation::Hole;
    #[cfg(feature = "transportation")] Intersection = transportation::Intersection;
    #[cfg(feature = "transportation")] Railway = transportation::Railway;
    #[cfg(feature = "transportation")] Road = transportation::Road;
    #[cfg(feature = "transportation")] Section = transportation::Section;
    #[cfg(feature = "transportation")] Square = transportation::Square;
    #[cfg(feature = "transportation")] Track = transportation::Track;
    #[cfg(feature = "transportation")] TrafficSpace = transportation::TrafficSpace;
    #[cfg(feature = "transportation")] Waterway = transportation::Waterway;
    #[cfg(feature = "tunnel")] HollowSpace = tunnel::HollowSpace;
}

bind::common! {
    UnoccupiedSpace as AbstractUnoccupiedSpaceType;
    #[cfg(feature = "bridge")] BridgeRoom;
    #[cfg(feature = "building")] BuildingRoom;
    #[cfg(feature = "generics")] GenericUnoccupiedSpace;
    #[cfg(feature = "transportation")] AuxiliaryTrafficSpace;
    #[cfg(feature = "transportation")] ClearanceSpace;
    #[cfg(feature = "transportation")] Hole;
    #[cfg(feature = "transportation")] Intersection;
    #[cfg(feature = "transportation")] Railway;
    #[cfg(feature = "transportation")] Road;
    #[cfg(feature = "transportation")] Section;
    #[cfg(feature = "transportation")] Square;
    #[cfg(feature = "transportation")] Track;
    #[cfg(feature = "transportation")] TrafficSpace;
    #[cfg(feature = "transportation")] Waterway;
    #[cfg(feature = "tunnel")] HollowSpace;
}

/// What may stand for `core:AbstractVersion`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Version {
    /// `vers:Version`.
    #[cfg(feature = "versioning")]
    Version(Box<versioning::Version>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    Version, blank Extension;
    #[cfg(feature = "versioning")] 0 Version = element(ns::VERS, "Version");
    1 Extension = extension(&[name(ns::CORE, "AbstractVersion")], true);
}

bind::variants_from! { Version; #[cfg(feature = "versioning")] Version = versioning::Version; }
bind::common! { Version as AbstractVersionType; #[cfg(feature = "versioning")] Version; }

/// What may stand for `core:AbstractVersionTransition`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum VersionTransition {
    /// `vers:VersionTransition`.
    #[cfg(feature = "versioning")]
    VersionTransition(Box<versioning::VersionTransition>),
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! {
    VersionTransition, blank Extension;
    #[cfg(feature = "versioning")] 0 VersionTransition = element(ns::VERS, "VersionTransition");
    1 Extension = extension(&[name(ns::CORE, "AbstractVersionTransition")], true);
}

bind::variants_from! { VersionTransition; #[cfg(feature = "versioning")] VersionTransition = versioning::VersionTransition; }
bind::common! { VersionTransition as AbstractVersionTransitionType; #[cfg(feature = "versioning")] VersionTransition; }
