//! Joins directed edges into simple loops, and loops into polygons.

use std::collections::{BTreeMap, BTreeSet};
use std::f64::consts::TAU;

use super::{MIN_CORNERS, Rings, closed, sort_by_area};
use crate::vector::encloses;
use crate::{Vec3, area_vector};

/// From one vertex to another.
pub(super) type Edge = [u32; 2];

/// What is left if an edge and its opposite annul each other. An edge that is there twice is kept once.
pub(super) fn without_opposites(edges: impl IntoIterator<Item = Edge>) -> BTreeSet<Edge> {
    let mut balances = BTreeMap::<Edge, i32>::new();
    for [from, to] in edges {
        if from < to {
            *balances.entry([from, to]).or_default() += 1;
        } else if to < from {
            *balances.entry([to, from]).or_default() -= 1;
        }
    }
    let mut left = BTreeSet::new();
    for ([lower, higher], balance) in balances {
        if balance > 0 {
            left.insert([lower, higher]);
        } else if balance < 0 {
            left.insert([higher, lower]);
        }
    }
    left
}

/// Each loop starts at its lowest vertex, and has no vertex twice. Where several edges leave a vertex, the one with
/// the least `cost(previous, vertex, next)` is taken. `None` if the edges do not close.
pub(super) fn trace(mut edges: BTreeSet<Edge>, cost: impl Fn([u32; 3]) -> f64) -> Option<Vec<Vec<u32>>> {
    let mut loops = Vec::new();
    while let Some([start, second]) = edges.pop_first() {
        let mut path = vec![start];
        let mut places = BTreeMap::from([(start, 0)]);
        let mut previous = start;
        let mut current = second;
        loop {
            if let Some(&place) = places.get(&current) {
                let mut found = path.split_off(place);
                for vertex in &found {
                    places.remove(vertex);
                }
                let lowest = (0..found.len()).min_by_key(|&index| found[index])?;
                found.rotate_left(lowest);
                loops.push(found);
                if path.is_empty() {
                    break;
                }
            }
            places.insert(current, path.len());
            path.push(current);
            let cost_of = |&[_, next]: &Edge| cost([previous, current, next]);
            let leaving = edges.range([current, 0]..=[current, u32::MAX]);
            let edge = *leaving.min_by(|a, b| cost_of(a).total_cmp(&cost_of(b)))?;
            edges.remove(&edge);
            previous = current;
            current = edge[1];
        }
    }
    loops.retain(|found| found.len() >= MIN_CORNERS);
    Some(loops)
}

/// Vertices that lie near one plane.
pub(super) struct Sheet {
    pub points: Vec<Vec3>,
    /// The same in that plane.
    pub flat: Vec<Vec3>,
}

impl Sheet {
    /// The polygons that have these edges, the largest first.
    ///
    /// A clockwise loop is a hole. If no loop is around it, it is a polygon that faces the other way: its edges must
    /// keep their direction to go on matching those of its neighbours.
    pub fn polygons(&self, edges: BTreeSet<Edge>) -> Option<Vec<Rings>> {
        let mut loops = trace(edges, |corner| self.clockwise_angle(corner))?;
        // Smaller loops first, so that a hole finds the innermost one around it.
        loops.sort_by(|a, b| self.area(a).abs().total_cmp(&self.area(b).abs()));
        let (outers, holes): (Vec<_>, Vec<_>) = loops.into_iter().partition(|found| self.area(found) > 0.0);
        let flat_outers: Vec<Vec<Vec3>> = outers.iter().map(|outer| self.flat_ring(outer)).collect();
        let mut polygons: Vec<Rings> = outers.iter().map(|outer| vec![self.ring(outer)]).collect();
        for hole in holes {
            let on_hole = self.flat[hole[0] as usize].lerp(self.flat[hole[1] as usize], 0.5);
            match flat_outers.iter().position(|outer| encloses(outer, on_hole)) {
                Some(index) => polygons[index].push(self.ring(&hole)),
                None => polygons.push(vec![self.ring(&hole)]),
            }
        }
        sort_by_area(&mut polygons);
        Some(polygons)
    }

    /// From the way back to the way on. The least is the sharpest turn to the left, which stays with one piece of area.
    fn clockwise_angle(&self, corner: [u32; 3]) -> f64 {
        let [previous, vertex, next] = corner.map(|vertex| self.flat[vertex as usize]);
        let back = previous - vertex;
        let on = next - vertex;
        on.cross(back).z.atan2(on.dot(back)).rem_euclid(TAU)
    }

    fn ring(&self, vertices: &[u32]) -> Vec<Vec3> {
        closed(vertices.iter().map(|&vertex| self.points[vertex as usize]).collect())
    }

    fn flat_ring(&self, vertices: &[u32]) -> Vec<Vec3> {
        vertices.iter().map(|&vertex| self.flat[vertex as usize]).collect()
    }

    /// Positive if it runs anticlockwise.
    fn area(&self, vertices: &[u32]) -> f64 {
        area_vector(&self.flat_ring(vertices)).z
    }
}
