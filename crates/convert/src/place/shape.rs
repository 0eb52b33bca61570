//! The kinds of geometry that the properties of CityGML tell apart.

use cityschema_xml::{Name, Names};

use crate::side::Side;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    One(Primitive),
    Many(Primitive),
    /// An aggregate or a complex whose members may be of any kind.
    Mixed,
    Implicit,
    /// A grid or the like.
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Primitive {
    Point,
    Curve,
    Surface,
    Solid,
}

impl Shape {
    pub fn of(side: &Side, names: &Names, element: Name) -> Self {
        side.with_heads(element).find_map(|head| Self::named(names.local(head))).unwrap_or(Self::Other)
    }

    fn named(local: &str) -> Option<Self> {
        let shape = match local {
            "Point" => Self::One(Primitive::Point),
            "_Curve" | "AbstractCurve" => Self::One(Primitive::Curve),
            "_Surface" | "AbstractSurface" => Self::One(Primitive::Surface),
            "_Solid" | "AbstractSolid" => Self::One(Primitive::Solid),
            "MultiPoint" => Self::Many(Primitive::Point),
            "MultiCurve" | "MultiLineString" => Self::Many(Primitive::Curve),
            "MultiSurface" | "MultiPolygon" => Self::Many(Primitive::Surface),
            "MultiSolid" => Self::Many(Primitive::Solid),
            "MultiGeometry" | "GeometricComplex" => Self::Mixed,
            "ImplicitGeometry" => Self::Implicit,
            _ => return None,
        };
        Some(shape)
    }

    pub fn primitive(self) -> Option<Primitive> {
        match self {
            Self::One(primitive) | Self::Many(primitive) => Some(primitive),
            Self::Mixed | Self::Implicit | Self::Other => None,
        }
    }

    /// Whether no city object of CityGML 3.0 can have it, so that it is taken apart.
    pub fn has_no_property_in_3(self) -> bool {
        matches!(self, Self::Mixed | Self::Many(Primitive::Solid))
    }

    /// An element of this shape, to ask a property whether it takes a link to one.
    pub fn example(self) -> &'static str {
        match self {
            Self::One(Primitive::Point) => "Point",
            Self::One(Primitive::Curve) => "LineString",
            Self::One(Primitive::Surface) => "Polygon",
            Self::One(Primitive::Solid) => "Solid",
            Self::Many(primitive) => primitive.aggregate(),
            Self::Mixed => "MultiGeometry",
            Self::Implicit => "ImplicitGeometry",
            Self::Other => "Grid",
        }
    }
}

impl Primitive {
    pub fn aggregate(self) -> &'static str {
        match self {
            Self::Point => "MultiPoint",
            Self::Curve => "MultiCurve",
            Self::Surface => "MultiSurface",
            Self::Solid => "MultiSolid",
        }
    }

    /// The property by which its aggregate has it.
    pub fn member(self) -> &'static str {
        match self {
            Self::Point => "pointMember",
            Self::Curve => "curveMember",
            Self::Surface => "surfaceMember",
            Self::Solid => "solidMember",
        }
    }
}
