//! Polygons, each read and triangulated once, however many solids and surfaces use it.

use std::rc::Rc;

use cityschema_geometry::{Bounds, CheckedPolygon, Face, Vec3, area_vector, check_polygon};
use cityschema_gml::{Class, GeometryKind};
use cityschema_xml::tree::NodeId;

use super::{Flaw, Frame, Obstacle, Shapes};

pub struct Polygon {
    pub node: NodeId,
    /// The element of each ring.
    pub ring_nodes: Vec<NodeId>,
    /// The outer ring first, each with its closing point.
    pub rings: Vec<Vec<Vec3>>,
    /// The outer ring's normal, as long as its area.
    pub area: Vec3,
    pub frame: Frame,
    /// `None` if it has a defect that bars it from further checks.
    pub face: Option<Face>,
}

impl Polygon {
    pub fn points(&self) -> impl Iterator<Item = &Vec3> {
        self.rings.iter().flatten()
    }

    pub fn bounds(&self) -> Bounds {
        Bounds::of(self.points())
    }

    /// The length of the outer ring.
    pub fn perimeter(&self) -> f64 {
        let Some(outer) = self.rings.first() else {
            return 0.0;
        };
        outer.windows(2).map(|edge| (edge[1] - edge[0]).length()).sum()
    }

    /// The mean of the outer ring's corners, in the file's coordinates.
    pub fn centre_in_file(&self) -> Option<[f64; 3]> {
        let outer = self.rings.first()?;
        let corners = &outer[..outer.len().saturating_sub(1)];
        Some(self.frame.to_file(Vec3::mean(corners)))
    }
}

impl Shapes<'_> {
    pub fn polygon(&mut self, node: NodeId) -> Result<Rc<Polygon>, Obstacle> {
        if let Some(known) = self.polygons.get(&node) {
            return known.clone();
        }
        let polygon = self.read_polygon(node);
        self.polygons.insert(node, polygon.clone());
        polygon
    }

    fn read_polygon(&mut self, node: NodeId) -> Result<Rc<Polygon>, Obstacle> {
        // The compact polygons of GML 3.3 have their points directly, and do not repeat the first.
        let is_compact = self.view.class(node) == Class::Geometry(GeometryKind::OtherSurface);
        let ring_nodes = if is_compact { vec![node] } else { self.boundaries(node)? };
        let mut rings = Vec::with_capacity(ring_nodes.len());
        let mut frame = None;
        for &ring in &ring_nodes {
            let mut points = self.points(ring, &mut frame)?;
            if is_compact && points.first() != points.last() {
                points.push(points[0]);
            }
            rings.push(points);
        }
        let frame = frame.unwrap_or_else(|| self.frames.for_empty());

        let CheckedPolygon { warp, face } = check_polygon(&rings, &self.tolerances);
        let is_too_warped = warp.as_ref().is_some_and(|warp| !(self.tolerates)(warp.kind));
        let mut defects = Vec::from_iter(warp);
        let mut usable_face = None;
        // The other defects are found in the polygon's plane, so they mean nothing if it has none.
        if !is_too_warped {
            match face {
                Ok(face) => usable_face = Some(face),
                Err(defect) => defects.push(defect),
            }
        }

        let area = rings.first().map(|outer| area_vector(outer)).unwrap_or_default();
        let polygon = Rc::new(Polygon { node, ring_nodes, rings, area, frame, face: usable_face });
        for defect in defects {
            self.flaws.push(Flaw::Polygon { polygon: Rc::clone(&polygon), defect });
        }
        Ok(polygon)
    }
}
