//! Line strings, and whether polygons touch along their rings.

use crate::index::Index;
use crate::tolerance::TOUCH_DISTANCE;
use crate::{Bounds, Defect, DefectKind, DisjointSets, Tolerances, Vec3};

const MIN_LINE_POINTS: usize = 2;

/// The first defect of a line string. It may end where it starts, but not meet itself anywhere else.
pub fn check_line(points: &[Vec3], tolerances: &Tolerances) -> Option<Defect> {
    let merge_distance = tolerances.merge_distance();
    if points.len() < MIN_LINE_POINTS {
        let defect =
            Defect::new(DefectKind::LineTooFewPoints, points.first().copied().unwrap_or_default(), &[]);
        return Some(defect.with_measure(points.len() as f64, MIN_LINE_POINTS as f64));
    }
    if let Some(&[from, to]) =
        points.windows(2).find(|segment| segment[0].is_within(merge_distance, segment[1]))
    {
        let defect = Defect::new(DefectKind::LineConsecutivePointsSame, to, &[]);
        return Some(defect.with_measure((to - from).length(), tolerances.snap));
    }
    let meeting = self_intersection(points, merge_distance)?;
    let defect = Defect::new(DefectKind::LineSelfIntersection, meeting.point, &[]);
    Some(defect.with_snapped_distance(meeting.gap, tolerances))
}

/// Where two segments meet, or nearly do.
struct Meeting {
    point: Vec3,
    /// How far apart they are.
    gap: f64,
}

/// A place where a line of at least two points meets itself.
fn self_intersection(points: &[Vec3], merge_distance: f64) -> Option<Meeting> {
    let is_closed = points[0].is_within(merge_distance, points[points.len() - 1]);
    let last_segment = points.len() - 2;
    let segment = |number: usize| [points[number], points[number + 1]];
    let index = Index::new(points.windows(2).map(|ends| Bounds::of(ends).grown(merge_distance)));
    index.find_pair(|first, second| {
        let [first_start, first_end] = segment(first);
        let [second_start, second_end] = segment(second);
        // Neighbours always meet at their joint, which is a defect only if the line turns back on itself there.
        if second == first + 1 {
            turning_back(first_start, first_end, second_end)
        } else if is_closed && first == 0 && second == last_segment {
            turning_back(first_end, first_start, second_start)
        } else {
            near_point(segment(first), segment(second), merge_distance)
        }
    })
}

/// The joint of two segments, if one of them runs back along the other.
fn turning_back(one_end: Vec3, joint: Vec3, other_end: Vec3) -> Option<Meeting> {
    let do_overlap = one_end.is_near_segment(TOUCH_DISTANCE, [joint, other_end])
        || other_end.is_near_segment(TOUCH_DISTANCE, [joint, one_end]);
    if do_overlap { Some(Meeting { point: joint, gap: 0.0 }) } else { None }
}

/// The point of the first segment that is nearest to the second, if it is within a distance of it.
///
/// Two segments are nearest either where their lines are, or at an end of one of them. That leaves five points
/// to try.
fn near_point([start, end]: [Vec3; 2], other: [Vec3; 2], distance: f64) -> Option<Meeting> {
    let [other_start, other_end] = other;
    let other_direction = other_end - other_start;
    let perpendicular = (end - start).cross(other_direction);
    // The lower bound keeps parallel lines from giving 0 / 0. For those, the ends decide.
    let share = (other_start - start).cross(other_direction).dot(perpendicular)
        / perpendicular.length_squared().max(f64::MIN_POSITIVE);
    let nearest_to_line = start.lerp(end, share.clamp(0.0, 1.0));

    let candidates = [nearest_to_line, start, end, other_start.onto(start, end), other_end.onto(start, end)];
    candidates
        .into_iter()
        .filter(|point| point.is_near_segment(distance, other))
        .map(|point| Meeting { point, gap: (point.onto(other_start, other_end) - point).length() })
        .min_by(|a, b| a.gap.total_cmp(&b.gap))
}

/// An edge of one of several polygons.
struct PolygonEdge {
    polygon: usize,
    ends: [Vec3; 2],
}

/// Whether polygons, given by their closed rings, form one piece. Two are joined where their rings come within a
/// distance of each other.
pub fn are_connected(polygons: &[&[Vec<Vec3>]], distance: f64) -> bool {
    let mut edges = Vec::new();
    for (polygon, rings) in polygons.iter().enumerate() {
        for ring in *rings {
            edges.extend(ring.windows(2).map(|ends| PolygonEdge { polygon, ends: [ends[0], ends[1]] }));
        }
    }
    let mut pieces = DisjointSets::new(polygons.len());
    let index = Index::new(edges.iter().map(|edge| Bounds::of(&edge.ends).grown(distance)));
    index.find_pair(|first, second| {
        let first = &edges[first];
        let second = &edges[second];
        let are_apart = pieces.find(first.polygon) != pieces.find(second.polygon);
        if are_apart && near_point(first.ends, second.ends, distance).is_some() {
            pieces.join(first.polygon, second.polygon);
        }
        // A result ends the search.
        if pieces.count() == 1 { Some(()) } else { None }
    });
    pieces.count() <= 1
}
