//! The points of points, curves and rings.

use cityschema_geometry::Vec3;
use cityschema_gml::{Class, GeometryKind, Spelling, Unusable};
use cityschema_xml::tree::NodeId;

use super::parts::Step;
use super::{Break, Flaw, Frame, Obstacle, Shapes};

/// Beyond this, squares and products would overflow or lose all precision.
pub const LARGEST_COORDINATE: f64 = 1e14;

impl Shapes<'_> {
    /// The points of a point, a curve or a ring, in `frame`. If that is `None`, the first point chooses it.
    pub fn points(&mut self, curve: NodeId, frame: &mut Option<Frame>) -> Result<Vec<Vec3>, Obstacle> {
        use GeometryKind::{Curve, OrientableCurve, Ring};
        match self.view.class(curve) {
            Class::Geometry(Ring | Curve | OrientableCurve) => self.points_of_pieces(curve, frame),
            _ => self.direct_points(curve, frame),
        }
    }

    /// Joins the pieces of a curve, each of which must start where the one before it ends.
    fn points_of_pieces(&mut self, curve: NodeId, frame: &mut Option<Frame>) -> Result<Vec<Vec3>, Obstacle> {
        let mut points: Vec<Vec3> = Vec::new();
        for piece in self.leaves(curve, step_within_curve)? {
            let mut more = self.direct_points(piece.node, frame)?;
            if piece.is_reversed {
                more.reverse();
            }
            // The shared point is kept once, as the start of the new piece.
            if let Some(end) = points.pop()
                && let Some(&next_start) = more.first()
                && let Some(frame) = *frame
                && !end.is_within(self.tolerances.merge_distance(), next_start)
            {
                self.flaws.push(Flaw::Break(Break { curve, frame, end, next_start }));
                return Err(Obstacle::Invalid);
            }
            points.extend(more);
        }
        Ok(points)
    }

    /// The points that the children of a geometry give.
    fn direct_points(&mut self, geometry: NodeId, frame: &mut Option<Frame>) -> Result<Vec<Vec3>, Obstacle> {
        let view = self.view;
        let mut points = Vec::new();
        let mut first_list = None;
        for child in view.tree.child_elements(geometry) {
            let Some((list, spelling)) = self.coordinates_in(child)? else {
                continue;
            };
            if let Err(problem) = self.append_points(list, spelling, &mut points) {
                if self.unusable_lists.insert(list) {
                    self.flaws.push(Flaw::Coordinates { list, problem });
                }
                return Err(Obstacle::Invalid);
            }
            first_list.get_or_insert(list);
        }
        let Some((list, &origin)) = first_list.zip(points.first()) else {
            return Ok(Vec::new());
        };
        let frame = *frame.get_or_insert_with(|| self.frames.for_node(&view, list, origin));
        Ok(points.into_iter().map(|point| frame.to_local(point)).collect())
    }

    /// The element with coordinates that a geometry's child is, or that lies in the point that it holds.
    fn coordinates_in(&mut self, child: NodeId) -> Result<Option<(NodeId, Spelling)>, Obstacle> {
        let view = self.view;
        let as_list = |node| match view.class(node) {
            Class::Coordinates(spelling) => Some((node, spelling)),
            _ => None,
        };
        if view.class(child) == Class::Property && view.local(child).starts_with("point") {
            let point = self.object(child)?;
            return Ok(view.tree.child_elements(point).find_map(as_list));
        }
        Ok(as_list(child))
    }

    fn append_points(
        &self,
        list: NodeId,
        spelling: Spelling,
        points: &mut Vec<[f64; 3]>,
    ) -> Result<(), Unusable> {
        let start = points.len();
        self.view.positions(list, spelling)?.append_to(points)?;
        if points[start..].iter().flatten().any(|value| value.abs() > LARGEST_COORDINATE) {
            return Err(Unusable::NotANumber);
        }
        Ok(())
    }
}

fn step_within_curve(kind: GeometryKind) -> Result<Step, Obstacle> {
    use GeometryKind::{Curve, CurvedSegment, LineString, LinearRing, OrientableCurve, Ring};
    match kind {
        LineString | LinearRing => Ok(Step::Keep),
        Ring | Curve | OrientableCurve => Ok(Step::Descend),
        CurvedSegment => Err(Obstacle::Curved),
        _ => Err(Obstacle::Link),
    }
}
