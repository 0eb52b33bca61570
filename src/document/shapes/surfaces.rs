//! Surfaces as lists of oriented polygons, and the geometry that a feature has in each LoD.

use std::rc::Rc;

use cityschema_geometry::{Bounds, Mesh, OrientedFace, Vec3};
use cityschema_gml::GeometryKind;
use cityschema_xml::tree::NodeId;

use super::parts::Step;
use super::{Obstacle, Polygon, Shapes};

#[derive(Clone)]
pub struct OrientedPolygon {
    pub polygon: Rc<Polygon>,
    pub is_reversed: bool,
}

/// The polygons of a surface, a shell or an aggregate.
#[derive(Clone, Default)]
pub struct Surface {
    pub polygons: Vec<OrientedPolygon>,
}

impl Surface {
    /// A polygon narrower than this, in metres, has a normal that is mostly rounding.
    pub const NARROW: f64 = 0.005;

    pub fn polygon(&self, index: usize) -> &Polygon {
        &self.polygons[index].polygon
    }

    pub fn first_polygon(&self) -> Option<&Polygon> {
        Some(&self.polygons.first()?.polygon)
    }

    pub fn points(&self) -> impl Iterator<Item = &Vec3> {
        self.polygons.iter().flat_map(|oriented| oriented.polygon.points())
    }

    pub fn bounds(&self) -> Bounds {
        Bounds::of(self.points())
    }

    /// The polygons that are wide enough to have a direction, each with its normal, as long as its area.
    pub fn normals(&self) -> impl Iterator<Item = (&Polygon, Vec3)> {
        self.polygons.iter().filter_map(|OrientedPolygon { polygon, is_reversed }| {
            // Twice the area over the perimeter is the width of a long strip.
            let is_wide = 2.0 * polygon.area.length() > Self::NARROW * polygon.perimeter();
            if !is_wide {
                return None;
            }
            let normal = if *is_reversed { -polygon.area } else { polygon.area };
            Some((&**polygon, normal))
        })
    }

    /// The triangulated polygons, if none has an error.
    pub fn sides(&self) -> Result<Vec<OrientedFace<'_>>, Obstacle> {
        let mut sides = Vec::with_capacity(self.polygons.len());
        for OrientedPolygon { polygon, is_reversed } in &self.polygons {
            let face = polygon.face.as_ref().ok_or(Obstacle::Invalid)?;
            sides.push(OrientedFace { face, is_reversed: *is_reversed });
        }
        Ok(sides)
    }

    pub fn mesh(&self) -> Result<Mesh, Obstacle> {
        Ok(Mesh::new(&self.sides()?))
    }

    /// What is left without the polygons that have an error.
    pub fn valid_part(&self) -> ValidSurface {
        let valid = self.polygons.iter().filter(|oriented| oriented.polygon.face.is_some());
        let surface = Self { polygons: valid.cloned().collect() };
        let mesh = Mesh::new(&surface.sides().unwrap_or_default());
        ValidSurface { surface, mesh }
    }
}

/// Polygons without errors, and their mesh. A face of the mesh has the index of its polygon.
pub struct ValidSurface {
    pub surface: Surface,
    pub mesh: Mesh,
}

/// What a property such as `lod2Solid` holds or links to.
#[derive(Clone, Copy)]
pub struct LodGeometry {
    pub lod: u8,
    pub node: NodeId,
}

/// The polygons that a property such as `lod2MultiSurface` gives its feature.
pub struct LodSurface {
    pub lod: u8,
    pub surface: Result<Surface, Obstacle>,
}

impl Shapes<'_> {
    /// The polygons of any geometry that is made of polygons.
    pub fn surface(&mut self, geometry: NodeId) -> Result<Surface, Obstacle> {
        let leaves = self.leaves(geometry, step_within_surface)?;
        let mut polygons = Vec::with_capacity(leaves.len());
        for leaf in leaves {
            polygons
                .push(OrientedPolygon { polygon: self.polygon(leaf.node)?, is_reversed: leaf.is_reversed });
        }
        Ok(Surface { polygons })
    }

    /// The geometry in a feature's own properties `lod...` whose name has one of these endings.
    pub fn lod_geometries(&mut self, feature: NodeId, endings: &[&str]) -> Vec<LodGeometry> {
        let view = self.view;
        let mut geometries = Vec::new();
        for property in view.tree.child_elements(feature) {
            let name = view.local(property);
            if name.starts_with("lod")
                && endings.iter().any(|ending| name.ends_with(ending))
                && let Some(lod) = view.lod(property)
                && let Ok(node) = self.object(property)
            {
                geometries.push(LodGeometry { lod, node });
            }
        }
        geometries
    }

    /// The polygons of a boundary surface, such as a `WallSurface`, for each of its geometry properties.
    pub fn boundary_surfaces(&mut self, boundary: NodeId) -> Rc<[LodSurface]> {
        if let Some(surfaces) = self.surfaces.get(boundary) {
            return surfaces;
        }
        let mut surfaces = Vec::new();
        for LodGeometry { lod, node } in self.lod_geometries(boundary, &["Surface"]) {
            surfaces.push(LodSurface { lod, surface: self.surface(node) });
        }
        self.surfaces.set(boundary, surfaces)
    }
}

fn step_within_surface(kind: GeometryKind) -> Result<Step, Obstacle> {
    use GeometryKind::{
        CompositeSolid, CompositeSurface, CurvedPatch, MultiSurface, OrientableSurface, OtherSurface, Patch,
        Polygon, Shell, Solid,
    };
    match kind {
        Polygon | Patch | OtherSurface => Ok(Step::Keep),
        OrientableSurface | CompositeSurface | Shell | MultiSurface | Solid | CompositeSolid => {
            Ok(Step::Descend)
        }
        CurvedPatch => Err(Obstacle::Curved),
        _ => Err(Obstacle::Link),
    }
}
