//! Merges points that are close. The result does not depend on their order.

use crate::{Sets, Vec3};

pub(crate) struct Welded {
    /// For each point, the number of its vertex.
    pub numbers: Vec<u32>,
    pub vertices: Vec<Vec3>,
}

pub(crate) fn weld(points: &[Vec3], distance: f64) -> Welded {
    // Sorted along a direction in which no real surface is level, close points are close in the list.
    let direction = Vec3::new(0.803_1, 0.517_7, 0.294_9).unit();
    let mut order: Vec<(f64, u32)> =
        points.iter().zip(0..).map(|(point, index)| (point.dot(direction), index)).collect();
    order.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let (mut numbers, mut vertices) = (vec![0; points.len()], Vec::with_capacity(points.len() / 2));
    let mut close = Vec::new();
    for (key, index) in order {
        let point = points[index as usize];
        if vertices.last() != Some(&point) {
            let near = vertices
                .iter()
                .enumerate()
                .rev()
                .take_while(|(_, other): &(usize, &Vec3)| key - other.dot(direction) <= distance);
            // In a dense cluster, a few neighbours are enough to join it.
            close.extend(
                near.filter(|(_, other)| other.is_within(distance, point))
                    .take(8)
                    .map(|(other, _)| (other, vertices.len())),
            );
            vertices.push(point);
        }
        numbers[index as usize] = vertices.len() as u32 - 1;
    }
    if !close.is_empty() {
        let mut sets = Sets::new(vertices.len());
        close.into_iter().for_each(|(first, second)| _ = sets.join(first, second));
        numbers.iter_mut().for_each(|number| *number = sets.find(*number as usize) as u32);
    }
    Welded { numbers, vertices }
}
