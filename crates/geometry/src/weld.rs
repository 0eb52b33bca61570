//! Merges points that are close into vertices. The result does not depend on their order.
//!
//! The points are swept along one direction. Two that are close in space are close in the sweep too, so each need
//! only be compared with the few before it. Merging is transitive: a chain of close points becomes one vertex.

use crate::{DisjointSets, Vec3};

/// A direction to which real surfaces are hardly ever at right angles. Along an axis, all points of a level roof
/// would come at once, and each would be compared with all the others.
const SWEEP_DIRECTION: Vec3 = Vec3::new(0.803_1, 0.517_7, 0.294_9);

/// How many close points each is merged with. In a dense cluster, a few are enough to join it.
const MAX_NEIGHBOURS: usize = 8;

pub(crate) struct Welded {
    /// For each point, the number of its vertex.
    pub numbers: Vec<u32>,
    /// In the order of the sweep. Of vertices that were merged, the first is used, and the others stay unused.
    pub vertices: Vec<Vec3>,
}

impl Welded {
    #[inline]
    pub fn vertex(&self, number: u32) -> Vec3 {
        self.vertices[number as usize]
    }
}

/// Merges the points that are at most `distance` apart.
pub(crate) fn weld(points: &[Vec3], distance: f64) -> Welded {
    let direction = SWEEP_DIRECTION.unit();
    let mut sweep: Vec<(f64, u32)> =
        points.iter().zip(0..).map(|(point, index)| (point.dot(direction), index)).collect();
    sweep.sort_unstable_by(|(first, _), (second, _)| first.total_cmp(second));

    let mut numbers = vec![0; points.len()];
    let mut vertices: Vec<Vec3> = Vec::with_capacity(points.len() / 2);
    let mut close_pairs = Vec::new();
    for (position, index) in sweep {
        let point = points[index as usize];
        // Most points repeat another exactly, which then comes just before them.
        if vertices.last() != Some(&point) {
            let earlier = vertices.iter().enumerate().rev();
            let in_reach = earlier.take_while(|(_, vertex)| position - vertex.dot(direction) <= distance);
            let neighbours = in_reach.filter(|(_, vertex)| vertex.is_within(distance, point));
            for (neighbour, _) in neighbours.take(MAX_NEIGHBOURS) {
                close_pairs.push((neighbour, vertices.len()));
            }
            vertices.push(point);
        }
        numbers[index as usize] = vertices.len() as u32 - 1;
    }

    if !close_pairs.is_empty() {
        let mut clusters = DisjointSets::new(vertices.len());
        for (first, second) in close_pairs {
            clusters.join(first, second);
        }
        for number in &mut numbers {
            *number = clusters.find(*number as usize) as u32;
        }
    }
    Welded { numbers, vertices }
}
