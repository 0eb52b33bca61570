//! The few names and types of GML and CityGML that the checks in Rust know.

use cityschema_schemas::namespaces::XLINK;
use cityschema_schemas::{Module, Version};
use cityschema_xml::{Name, Names};
use cityschema_xsd::model::TypeId;
use cityschema_xsd::tables::{ContentTable, Tables};

pub struct Vocabulary {
    pub id: Name,
    pub href: Name,
    pub srs_name: Name,
    pub srs_dimension: Name,
    pub bounded_by: Name,
    /// The properties that describe the city model itself. They precede its members.
    pub headers: Vec<Name>,
}

impl Vocabulary {
    pub fn new(names: &mut Names, version: Version) -> Self {
        let (gml, core) = (version.gml_namespace(), Module::Core.namespace(version));
        let of_gml = [
            "metaDataProperty",
            "description",
            "descriptionReference",
            "identifier",
            "name",
            "boundedBy",
            "location",
        ];
        let mut headers = of_gml.map(|local| names.intern(gml, local)).to_vec();
        if version == Version::V3 {
            let of_core = ["creationDate", "terminationDate", "validFrom", "validTo", "engineeringCRS"];
            headers.extend(of_core.map(|local| names.intern(&core, local)));
        }
        Self {
            id: names.intern(gml, "id"),
            href: names.intern(XLINK, "href"),
            srs_name: names.intern("", "srsName"),
            srs_dimension: names.intern("", "srsDimension"),
            bounded_by: names.intern(gml, "boundedBy"),
            headers,
        }
    }
}

/// What is known of an element from its type.
#[derive(Clone, Copy, Debug)]
pub struct Facts {
    pub type_id: TypeId,
    pub class: Class,
}

impl Facts {
    pub const NONE: Self = Self { type_id: TypeId::ANY_TYPE, class: Class::Other };

    /// The nearest base type that has a meaning decides, so an ADE's types are understood too.
    pub fn of(tables: &Tables, vocabulary: &Vocabulary, type_id: TypeId) -> Self {
        let (names, table) = (tables.names(), tables.type_table(type_id));
        let bases = std::iter::successors(Some(type_id), |&id| {
            (id != TypeId::ANY_TYPE).then(|| tables.type_table(id).lineage.base)
        });
        let known = bases.filter_map(|base| tables.type_table(base).name).find_map(|name| {
            let (namespace, local) = (names.uri_of(name), names.local(name).strip_suffix("Type")?);
            if namespace.starts_with("http://www.opengis.net/gml") {
                class_of_gml(local)
            } else {
                Module::of_namespace(namespace).and_then(|_| class_of_citygml(local))
            }
        });
        let may_link = table.attribute(vocabulary.href).is_some();
        let property = if matches!(table.content, ContentTable::Simple(_)) {
            Class::TextOrLink
        } else {
            Class::Property
        };
        Self { type_id, class: known.unwrap_or(if may_link { property } else { Class::Other }) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    CityObject(Theme),
    /// A feature that is no city object, such as an address or an appearance.
    Feature,
    /// A texture or a material.
    SurfaceData,
    ImplicitGeometry,
    Geometry(Shape),
    /// A `pos`, `posList`, `coordinates` or `coord`.
    Coordinates(Spelling),
    /// Holds an object, or links to one.
    Property,
    TextOrLink,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    /// Or a part of one.
    Building,
    /// Of CityGML 3.0.
    Space,
    Surface(SurfaceKind),
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SurfaceKind {
    Roof,
    Wall,
    Ground,
    OuterFloor,
    OuterCeiling,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Point,
    /// Or a segment of that kind.
    LineString,
    LinearRing,
    Ring,
    /// A curve made of segments or of other curves.
    Curve,
    OrientableCurve,
    /// An arc, a spline or the like.
    CurvedSegment,
    Polygon,
    /// A polygon, triangle or rectangle within a surface.
    Patch,
    /// A cone, a sphere or the like.
    CurvedPatch,
    OrientableSurface,
    /// Patches or members that are connected.
    CompositeSurface,
    Shell,
    OtherSurface,
    MultiSurface,
    Solid,
    CompositeSolid,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    Pos,
    PosList,
    Coordinates,
    Coord,
}

fn class_of_gml(local: &str) -> Option<Class> {
    Some(Class::Geometry(match local {
        "AbstractFeature" => return Some(Class::Feature),
        "DirectPosition" => return Some(Class::Coordinates(Spelling::Pos)),
        "DirectPositionList" => return Some(Class::Coordinates(Spelling::PosList)),
        "Coordinates" => return Some(Class::Coordinates(Spelling::Coordinates)),
        "Coord" => return Some(Class::Coordinates(Spelling::Coord)),
        "Point" => Shape::Point,
        "LineString" | "LineStringSegment" => Shape::LineString,
        "LinearRing" => Shape::LinearRing,
        "Ring" => Shape::Ring,
        "Curve" | "CompositeCurve" => Shape::Curve,
        "OrientableCurve" => Shape::OrientableCurve,
        "AbstractCurveSegment" => Shape::CurvedSegment,
        "Polygon" => Shape::Polygon,
        "PolygonPatch" | "Triangle" | "Rectangle" => Shape::Patch,
        "AbstractSurfacePatch" => Shape::CurvedPatch,
        "OrientableSurface" => Shape::OrientableSurface,
        "CompositeSurface" | "Surface" => Shape::CompositeSurface,
        "Shell" => Shape::Shell,
        "AbstractSurface" => Shape::OtherSurface,
        "MultiSurface" | "MultiPolygon" => Shape::MultiSurface,
        "Solid" => Shape::Solid,
        "CompositeSolid" => Shape::CompositeSolid,
        "AbstractGeometry" => Shape::Other,
        _ => return None,
    }))
}

fn class_of_citygml(local: &str) -> Option<Class> {
    Some(Class::CityObject(match local {
        "AbstractSurfaceData" => return Some(Class::SurfaceData),
        "ImplicitGeometry" => return Some(Class::ImplicitGeometry),
        "AbstractBuilding" => Theme::Building,
        "AbstractSpace" => Theme::Space,
        "RoofSurface" => Theme::Surface(SurfaceKind::Roof),
        "WallSurface" => Theme::Surface(SurfaceKind::Wall),
        "GroundSurface" => Theme::Surface(SurfaceKind::Ground),
        "OuterFloorSurface" => Theme::Surface(SurfaceKind::OuterFloor),
        "OuterCeilingSurface" => Theme::Surface(SurfaceKind::OuterCeiling),
        "AbstractBoundarySurface" | "AbstractSpaceBoundary" => Theme::Surface(SurfaceKind::Other),

        "AbstractCityObject" => Theme::Other,
        _ => return None,
    }))
}

impl Class {
    pub fn is_feature(self) -> bool {
        matches!(self, Self::CityObject(_) | Self::Feature | Self::SurfaceData)
    }

    pub fn is_geometry(self) -> bool {
        matches!(self, Self::Geometry(_))
    }

    /// Whether an appearance can be applied to it.
    pub fn is_surface(self) -> bool {
        use Shape::*;
        matches!(
            self,
            Self::Geometry(
                Polygon | OrientableSurface | CompositeSurface | Shell | OtherSurface | MultiSurface
            )
        )
    }
}
