//! Faces of a shell that meet anywhere but at their common edges and vertices.

use super::{Shell, Side};
use crate::index::Index;
use crate::triangle::Triangle;
use crate::vector::edges;
use crate::{Bounds, Code, Defect, TOUCH, Vec3};

/// A triangle with the numbers of its vertices.
type Numbered = ([u32; 3], Triangle);

impl Shell<'_> {
    pub(super) fn crossing(&self, same: f64) -> Option<Defect> {
        Index::new(self.sides.iter().map(|side| Bounds::of(&side.face.points).grown(TOUCH))).find_pair(
            |first, second| {
                let [small, large] = if self.numbers(first).len() <= self.numbers(second).len() {
                    [first, second]
                } else {
                    [second, first]
                };
                if self.stays_clear(small, large, same) || self.stays_clear(large, small, same) {
                    return None;
                }
                let (face, other) = (self.sides[small].face, self.sides[large].face);
                let point = face
                    .triangles()
                    .iter()
                    .filter_map(|&corners| self.triangle(small, corners, same))
                    .find_map(|own| {
                        let meet = |number: usize| {
                            self.meet(
                                &own,
                                &self.triangle(large, other.triangles()[number], same)?,
                                [first, second],
                            )
                        };
                        other.index().find(&Bounds::of(&own.1.corners), meet)
                    })?;
                Some(Defect::new(Code::ShellSelfIntersection, point, &[first, second]))
            },
        )
    }

    /// For a closed shell: whether some point sees every face from behind, and the sky through them exactly once. Then
    /// no two can meet. This spares large shells the search, in which the boxes of a fan's triangles all overlap.
    pub(super) fn is_star_shaped(&self, same: f64) -> bool {
        let (centre, mut sky) = (Vec3::mean(&self.welded.vertices), 0.0);
        for Side { face, is_reversed } in self.sides {
            let sign = if *is_reversed { -1.0 } else { 1.0 };
            if -sign * face.plane.height(centre) <= face.plane.deviation + same {
                return false;
            }
            let first = (face.points[0] - centre).unit();
            for ends in face.rings().flat_map(|ring| edges(&face.points[ring])) {
                let [from, to] = ends.map(|end| (end - centre).unit());
                sky += 2.0
                    * sign
                    * first.dot(from.cross(to)).atan2(1.0 + first.dot(from) + from.dot(to) + to.dot(first));
            }
        }
        (sky / (4.0 * std::f64::consts::PI) - 1.0).abs() < 0.1
    }

    fn numbers(&self, face: usize) -> &[u32] {
        &self.welded.numbers[self.starts[face]..][..self.sides[face].face.points.len()]
    }

    fn is_common_edge(&self, [from, to]: [u32; 2], faces: [usize; 2]) -> bool {
        let ends = [from.min(to), from.max(to)];
        let uses = self.uses[self.uses.partition_point(|edge| edge.ends < ends)..]
            .iter()
            .take_while(|edge| edge.ends == ends);
        uses.filter(|edge| faces.contains(&(edge.face as usize))).count() == 2
    }

    /// A quick yes for a face that lies on one side of the other's plane, but for a common vertex or edge.
    fn stays_clear(&self, face: usize, other: usize, same: f64) -> bool {
        let (own, others, plane) = (self.numbers(face), self.numbers(other), &self.sides[other].face.plane);
        if own.len() > 64 {
            return false;
        }
        let (margin, mut common, mut sides) = (plane.deviation + same, [None; 2], [false; 2]);
        for (&point, &number) in self.sides[face].face.points.iter().zip(own) {
            let height = plane.height(point);
            if height.abs() > margin {
                sides[usize::from(height > 0.0)] = true;
            } else if common[1].is_none() && others.len() <= 64 && others.contains(&number) {
                common = [Some(number), common[0]];
            } else {
                return false;
            }
        }
        sides[0] != sides[1]
            && common[0]
                .zip(common[1])
                .is_none_or(|(from, to)| self.is_common_edge([from, to], [face, other]))
    }

    fn triangle(&self, face: usize, corners: [u32; 3], same: f64) -> Option<Numbered> {
        let numbers = corners.map(|corner| self.numbers(face)[corner as usize]);
        Some((numbers, Triangle::new(numbers.map(|number| self.welded.vertices[number as usize]), same)?))
    }

    fn meet(&self, first: &Numbered, second: &Numbered, faces: [usize; 2]) -> Option<Vec3> {
        let is_shared = |own: &Numbered, other: &Numbered| own.0.map(|number| other.0.contains(&number));
        // The corners, from the first that is or is not shared.
        let from = |own: &Numbered, other: &Numbered, shared: bool| {
            let start = is_shared(own, other).iter().position(|&is| is == shared).unwrap_or(0);
            [0, 1, 2].map(|step| (own.0[(start + step) % 3], own.1.corners[(start + step) % 3]))
        };
        let both_ways = [(first, second), (second, first)].into_iter();
        match is_shared(first, second).iter().filter(|&&is| is).count() {
            0 => both_ways
                .into_iter()
                .find_map(|(own, other)| edges(&own.1.corners).find_map(|edge| other.1.meets(edge, TOUCH))),
            1 => both_ways.into_iter().find_map(|(own, other)| {
                let [_, (_, start), (_, end)] = from(own, other, true);
                other.1.meets([start, end], TOUCH)
            }),
            2 => {
                let ([(_, tip), (a, start), (b, end)], [(_, other_tip), ..]) =
                    (from(first, second, false), from(second, first, false));
                let is_same_side =
                    (end - start).cross(tip - start).dot((end - start).cross(other_tip - start)) > 0.0;
                let is_folded =
                    is_same_side && first.1.height(other_tip).abs().min(second.1.height(tip).abs()) <= TOUCH;
                (is_folded || !self.is_common_edge([a, b], faces)).then(|| start.lerp(end, 0.5))
            }
            _ => Some(Vec3::mean(&first.1.corners)),
        }
    }
}
