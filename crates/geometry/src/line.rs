//! Line strings, and whether rings touch.

use crate::index::Index;
use crate::{Bounds, Code, Defect, Sets, TOUCH, Tolerances, Vec3};

pub fn check_line(points: &[Vec3], tolerances: &Tolerances) -> Option<Defect> {
    let same = tolerances.same_point();
    let &[first, .., last] = points else {
        return Some(
            Defect::new(Code::LineTooFewPoints, points.first().copied().unwrap_or_default(), &[])
                .measuring(points.len() as f64, 2.0),
        );
    };
    if let Some(pair) = points.windows(2).find(|pair| pair[0].is_within(same, pair[1])) {
        return Some(
            Defect::new(Code::LineConsecutivePointsSame, pair[1], &[])
                .measuring((pair[1] - pair[0]).length(), tolerances.snap),
        );
    }
    let is_closed = first.is_within(same, last);
    let folds = |outer: Vec3, joint: Vec3, other: Vec3| {
        outer.is_within(TOUCH, outer.onto(joint, other)) || other.is_within(TOUCH, other.onto(joint, outer))
    };
    let meeting = Index::new(points.windows(2).map(|pair| Bounds::of(pair).grown(same))).find_pair(|a, b| {
        let ([p, q], [r, s]) = ([points[a], points[a + 1]], [points[b], points[b + 1]]);
        match (b == a + 1, is_closed && a == 0 && b + 2 == points.len()) {
            (true, _) => folds(p, q, s).then_some(q),
            (false, true) => folds(q, p, r).then_some(p),
            (false, false) => meet([p, q], [r, s], same),
        }
    });
    meeting.map(|point| Defect::new(Code::LineSelfIntersection, point, &[]))
}

/// A point of the first segment that is within a distance of the second.
fn meet([p, q]: [Vec3; 2], [r, s]: [Vec3; 2], distance: f64) -> Option<Vec3> {
    let across = (q - p).cross(s - r);
    let nearest = p.lerp(
        q,
        ((r - p).cross(s - r).dot(across) / across.dot(across).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0),
    );
    [nearest, p, q, r.onto(p, q), s.onto(p, q)]
        .into_iter()
        .find(|point| point.is_within(distance, point.onto(r, s)))
}

/// Whether polygons, given by their closed rings, form one piece.
pub fn are_connected(polygons: &[&[Vec<Vec3>]], distance: f64) -> bool {
    let segments = |(owner, rings): (usize, &&[Vec<Vec3>])| {
        rings
            .iter()
            .flat_map(|ring| ring.windows(2))
            .map(|pair| (owner, [pair[0], pair[1]]))
            .collect::<Vec<_>>()
    };
    let all: Vec<(usize, [Vec3; 2])> = polygons.iter().enumerate().flat_map(segments).collect();
    let mut sets = Sets::new(polygons.len());
    Index::new(all.iter().map(|(_, ends)| Bounds::of(ends).grown(distance))).find_pair(|a, b| {
        if sets.find(all[a].0) != sets.find(all[b].0) && meet(all[a].1, all[b].1, distance).is_some() {
            sets.join(all[a].0, all[b].0);
        }
        (sets.count() == 1).then_some(())
    });
    sets.count() <= 1
}
