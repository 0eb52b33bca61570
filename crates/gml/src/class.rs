//! What an element means, as far as code that is written by hand needs to know.
//!
//! The class of a schema type is that of its nearest base type with an entry here, so the types of an ADE are
//! understood without any code for that ADE.
//!
//! Generated bindings spell out the names of these variants, and users store those. See `meaning!` in
//! `cityschema-bind` before renaming one.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    CityObject(CityObjectKind),
    /// A feature that is no city object, such as an address or an appearance.
    Feature,
    /// A texture or a material.
    SurfaceData,
    ImplicitGeometry,
    Geometry(GeometryKind),
    /// A `pos`, `posList`, `coordinates` or `coord`.
    Coordinates(Spelling),
    /// Holds an object, or links to one.
    Property,
    /// Holds text, or links to something, as `gml:description` does.
    TextOrLink,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CityObjectKind {
    /// A building, or a part of one.
    Building,
    /// Any other space of CityGML 3.0.
    Space,
    /// A boundary surface.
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
pub enum GeometryKind {
    Point,
    /// A line string, or a curve's segment of that kind.
    LineString,
    LinearRing,
    /// A ring made of curves.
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
    /// A surface that none of the above is a base of: the compact polygons of GML 3.3.
    OtherSurface,
    MultiSurface,
    Solid,
    CompositeSolid,
    Other,
}

/// The four elements in which GML writes coordinates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    /// One point, as numbers. The corners of an envelope are written so too.
    Pos,
    /// Any number of points, as numbers with nothing to tell where a point ends.
    PosList,
    /// Any number of points, as tuples with separators of the element's choice.
    Coordinates,
    /// One point, as the children `X`, `Y` and `Z`.
    Coord,
}

impl Class {
    /// The class of a type in a namespace of GML, such as `PolygonType`. `None` leaves it to the type's base.
    pub fn of_gml_type(local_name: &str) -> Option<Self> {
        let class = match local_name {
            "AbstractFeatureType" => Self::Feature,
            "DirectPositionType" => Self::Coordinates(Spelling::Pos),
            "DirectPositionListType" => Self::Coordinates(Spelling::PosList),
            "CoordinatesType" => Self::Coordinates(Spelling::Coordinates),
            "CoordType" => Self::Coordinates(Spelling::Coord),
            _ => Self::Geometry(GeometryKind::of_type(local_name)?),
        };
        Some(class)
    }

    /// The class of a type in a module of CityGML, such as `RoofSurfaceType`. `None` leaves it to the type's base.
    pub fn of_citygml_type(local_name: &str) -> Option<Self> {
        let class = match local_name {
            "AbstractSurfaceDataType" => Self::SurfaceData,
            "ImplicitGeometryType" => Self::ImplicitGeometry,
            _ => Self::CityObject(CityObjectKind::of_type(local_name)?),
        };
        Some(class)
    }

    pub fn is_feature(self) -> bool {
        matches!(self, Self::CityObject(_) | Self::Feature | Self::SurfaceData)
    }

    pub fn is_geometry(self) -> bool {
        matches!(self, Self::Geometry(_))
    }

    /// Whether an appearance can be applied to it.
    pub fn is_surface(self) -> bool {
        use GeometryKind::{CompositeSurface, MultiSurface, OrientableSurface, OtherSurface, Polygon, Shell};
        matches!(
            self,
            Self::Geometry(
                Polygon | OrientableSurface | CompositeSurface | Shell | OtherSurface | MultiSurface
            )
        )
    }
}

impl GeometryKind {
    fn of_type(local_name: &str) -> Option<Self> {
        let kind = match local_name {
            "PointType" => Self::Point,
            "LineStringType" | "LineStringSegmentType" => Self::LineString,
            "LinearRingType" => Self::LinearRing,
            "RingType" => Self::Ring,
            "CurveType" | "CompositeCurveType" => Self::Curve,
            "OrientableCurveType" => Self::OrientableCurve,
            "AbstractCurveSegmentType" => Self::CurvedSegment,
            "PolygonType" => Self::Polygon,
            "PolygonPatchType" | "TriangleType" | "RectangleType" => Self::Patch,
            "AbstractSurfacePatchType" => Self::CurvedPatch,
            "OrientableSurfaceType" => Self::OrientableSurface,
            "CompositeSurfaceType" | "SurfaceType" => Self::CompositeSurface,
            "ShellType" => Self::Shell,
            "AbstractSurfaceType" => Self::OtherSurface,
            "MultiSurfaceType" | "MultiPolygonType" => Self::MultiSurface,
            "SolidType" => Self::Solid,
            "CompositeSolidType" => Self::CompositeSolid,
            "AbstractGeometryType" => Self::Other,
            _ => return None,
        };
        Some(kind)
    }
}

impl CityObjectKind {
    fn of_type(local_name: &str) -> Option<Self> {
        let kind = match local_name {
            "AbstractBuildingType" => Self::Building,
            "AbstractSpaceType" => Self::Space,
            "RoofSurfaceType" => Self::Surface(SurfaceKind::Roof),
            "WallSurfaceType" => Self::Surface(SurfaceKind::Wall),
            "GroundSurfaceType" => Self::Surface(SurfaceKind::Ground),
            "OuterFloorSurfaceType" => Self::Surface(SurfaceKind::OuterFloor),
            "OuterCeilingSurfaceType" => Self::Surface(SurfaceKind::OuterCeiling),
            "AbstractBoundarySurfaceType" | "AbstractSpaceBoundaryType" => Self::Surface(SurfaceKind::Other),
            "AbstractCityObjectType" => Self::Other,
            _ => return None,
        };
        Some(kind)
    }
}
