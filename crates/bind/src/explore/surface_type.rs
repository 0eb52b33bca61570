//! What a boundary surface is, in any version and module.

use std::fmt;

use cityschema_gml::{CityObjectKind, Class, SurfaceKind};

use super::object::AnyObject;

/// The kind of a boundary surface or an opening. It displays as its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum SurfaceType {
    /// A `RoofSurface`.
    Roof,
    /// A `WallSurface`.
    Wall,
    /// A `GroundSurface`.
    Ground,
    /// A `ClosureSurface` or `WaterClosureSurface`.
    Closure,
    /// An `OuterFloorSurface`.
    OuterFloor,
    /// An `OuterCeilingSurface`.
    OuterCeiling,
    /// A `FloorSurface`.
    Floor,
    /// A `CeilingSurface`.
    Ceiling,
    /// An `InteriorWallSurface`.
    InteriorWall,
    /// A `Window` of CityGML 1.0 and 2.0, or a `WindowSurface`.
    Window,
    /// A `Door` of CityGML 1.0 and 2.0, or a `DoorSurface`.
    Door,
    /// A `WaterSurface`.
    Water,
    /// A `WaterGroundSurface`.
    WaterGround,
    /// A `TrafficArea`.
    Traffic,
    /// An `AuxiliaryTrafficArea`.
    AuxiliaryTraffic,
    /// Any other boundary, such as a `GenericThematicSurface`.
    Other,
}

impl fmt::Display for SurfaceType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}

impl AnyObject<'_> {
    /// Its kind, if it is a boundary surface or an opening.
    pub fn surface_type(self) -> Option<SurfaceType> {
        let kind = match self.class() {
            Class::CityObject(CityObjectKind::Surface(kind)) => kind,
            // Before 3.0, openings and traffic areas derive from no common base of surfaces.
            Class::CityObject(CityObjectKind::Other) => return by_name(self.type_name()),
            _ => return None,
        };
        let surface_type = match kind {
            SurfaceKind::Roof => SurfaceType::Roof,
            SurfaceKind::Wall => SurfaceType::Wall,
            SurfaceKind::Ground => SurfaceType::Ground,
            SurfaceKind::OuterFloor => SurfaceType::OuterFloor,
            SurfaceKind::OuterCeiling => SurfaceType::OuterCeiling,
            SurfaceKind::Other => by_name(self.type_name()).unwrap_or(SurfaceType::Other),
        };
        Some(surface_type)
    }

    pub(super) fn is_surface(self) -> bool {
        self.surface_type().is_some()
    }
}

fn by_name(type_name: &str) -> Option<SurfaceType> {
    let surface_type = match type_name {
        "ClosureSurface" | "WaterClosureSurface" => SurfaceType::Closure,
        "FloorSurface" => SurfaceType::Floor,
        "CeilingSurface" => SurfaceType::Ceiling,
        "InteriorWallSurface" => SurfaceType::InteriorWall,
        "Window" | "WindowSurface" => SurfaceType::Window,
        "Door" | "DoorSurface" => SurfaceType::Door,
        "WaterSurface" => SurfaceType::Water,
        "WaterGroundSurface" => SurfaceType::WaterGround,
        "TrafficArea" => SurfaceType::Traffic,
        "AuxiliaryTrafficArea" => SurfaceType::AuxiliaryTraffic,
        _ => return None,
    };
    Some(surface_type)
}
