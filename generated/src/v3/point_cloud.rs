// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.opengis.net/citygml/pointcloud/3.0`.

use crate::bind;
use crate::v3::core;
use crate::gml32;

#[allow(dead_code)]
mod ns {
    pub const CORE: &str = "http://www.opengis.net/citygml/3.0";
    pub const GML: &str = "http://www.opengis.net/gml/3.2";
    pub const PCL: &str = "http://www.opengis.net/citygml/pointcloud/3.0";
}

/// What may stand for `pcl:ADEOfPointCloud`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum AdeOfPointCloud {
    /// An element of an ADE, or of a schema that this one does not know.
    Extension(bind::Extension),
}

bind::choice! { AdeOfPointCloud, blank Extension; 0 Extension = extension(&[name(ns::PCL, "ADEOfPointCloud")], true); }

/// The element `pcl:PointCloud`, of the type `pcl:PointCloudType`, which extends `core:AbstractPointCloudType`.
#[derive(Clone, PartialEq)]
pub struct PointCloud {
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
    /// `core:adeOfAbstractPointCloud`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_abstract_point_cloud: Vec<bind::Inline<core::AdeOfAbstractPointCloud>>,
    /// `pcl:mimeType`, 0..1.
    pub mime_type: Option<gml32::Code>,
    /// `pcl:pointFile`, 0..1.
    pub point_file: Option<String>,
    /// `pcl:pointFileSrsName`, 0..1.
    pub point_file_srs_name: Option<String>,
    /// `pcl:points`, 0..1.
    pub points: Option<bind::Property<gml32::MultiPoint>>,
    /// `pcl:adeOfPointCloud`, 0..n.
    ///
    /// What ADEs add to this class. `ade` and `add_ade` give it types.
    pub ade_of_point_cloud: Vec<bind::Inline<AdeOfPointCloud>>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(PointCloud);
impl core::AbstractPointCloudType for PointCloud {}
impl core::AbstractFeatureType for PointCloud {}
impl gml32::AbstractFeatureType for PointCloud {}
impl gml32::AbstractGmlType for PointCloud {}

bind::object! {
    PointCloud in ns::PCL, Plain as Feature, extras;
    0 meta_data_property = element(ns::GML, "metaDataProperty").many();
    1 description = element(ns::GML, "description").optional();
    2 description_reference = element(ns::GML, "descriptionReference").optional();
    3 identifier = element(ns::GML, "identifier").optional();
    4 name = element(ns::GML, "name").many();
    5 id = attribute(ns::GML, "id").optional().with(ID);
    6 bounded_by = element(ns::GML, "boundedBy").optional();
    7 location = item::<gml32::Location>().optional();
    8 ade_of_abstract_feature = element(ns::CORE, "adeOfAbstractFeature").many();
    9 ade_of_abstract_point_cloud = element(ns::CORE, "adeOfAbstractPointCloud").many();
    10 mime_type = element(ns::PCL, "mimeType").optional();
    11 point_file = element(ns::PCL, "pointFile").optional().with(URI);
    12 point_file_srs_name = element(ns::PCL, "pointFileSrsName").optional();
    13 points = element(ns::PCL, "points").optional();
    14 ade_of_point_cloud = element(ns::PCL, "adeOfPointCloud").many();
}

bind::hooks!(PointCloud: core::AdeOfAbstractFeature, core::AdeOfAbstractPointCloud, AdeOfPointCloud);

bind::element! {
    PointCloud = element(ns::PCL, "PointCloud");
    heads [name(ns::CORE, "AbstractPointCloud"), name(ns::CORE, "AbstractFeature"), name(ns::GML, "AbstractFeature"), name(ns::GML, "AbstractGML"), name(ns::GML, "AbstractObject")];
    extends gml32::Feature;
    extends gml32::Gml;
    extends gml32::Object;
}
