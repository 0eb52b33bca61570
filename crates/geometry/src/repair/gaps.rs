//! Closes the gaps of a shell with polygons between the vertices that it has.

use super::diagonals::{Demands, cut_up};
use super::loops::trace;
use super::patchwork::{Patchwork, Side};
use super::{Rings, closed, is_valid};
use crate::vector::undirected;
use crate::{Tolerances, Vec3, area_vector};

/// A new polygon lies folded back onto its neighbour if the cosine between their normals is below this.
const FOLDED_COSINE: f64 = -0.999;

/// Each gap is tried as a hole in each other. A shell with more is a heap of polygons.
const MAX_GAPS: usize = 200;

/// The polygons that close the shell, facing as it does. `None` if more of it is missing than is there.
pub fn fill_gaps(sides: &[Side<'_>], tolerances: &Tolerances) -> Option<Vec<Rings>> {
    let patchwork = Patchwork::new(sides, tolerances);
    // What closes a gap runs against the edges around it.
    let wanted = patchwork.unmatched_edges().into_iter().map(|[from, to]| [to, from]).collect();
    let mut gaps: Vec<Vec<Vec3>> = Vec::new();
    for vertices in trace(wanted, |_| 0.0)? {
        gaps.push(vertices.into_iter().map(|vertex| patchwork.welded.vertex(vertex)).collect());
    }
    if gaps.is_empty() || gaps.len() > MAX_GAPS {
        return None;
    }
    gaps.sort_by(|a, b| area_vector(b).length().total_cmp(&area_vector(a).length()));

    let is_not_folded = |ring: &[Vec3]| !lies_on_neighbour(ring, sides, &patchwork);
    let demands = Demands { of_piece: &is_not_folded, of_rest: &|_| true };
    let mut polygons: Vec<Rings> = Vec::new();
    for corners in gaps {
        // A missing wall leaves one gap for its outline, and one for each of its windows.
        if !add_as_hole(&corners, &mut polygons, tolerances) {
            polygons.extend(cut_up(&corners, &demands, tolerances)?);
        }
    }
    let added: f64 = polygons.iter().map(|rings| area(rings)).sum();
    let present: f64 = sides.iter().map(|side| area(side.rings)).sum();
    if added < present { Some(polygons) } else { None }
}

/// Returns whether one of the polygons could take it.
fn add_as_hole(corners: &[Vec3], polygons: &mut [Rings], tolerances: &Tolerances) -> bool {
    for rings in polygons {
        rings.push(closed(corners.to_vec()));
        if is_valid(rings, tolerances) {
            return true;
        }
        rings.pop();
    }
    false
}

fn lies_on_neighbour(ring: &[Vec3], sides: &[Side<'_>], patchwork: &Patchwork<'_>) -> bool {
    let normal = area_vector(ring).unit();
    patchwork.edges.iter().any(|edge| {
        let [from, to] = undirected(edge.ends).map(|end| patchwork.welded.vertex(end));
        if !ring.windows(2).any(|pair| pair == [from, to] || pair == [to, from]) {
            return false;
        }
        let side = sides[edge.side];
        let cosine = area_vector(&side.rings[0]).unit().dot(normal);
        if side.is_reversed { -cosine < FOLDED_COSINE } else { cosine < FOLDED_COSINE }
    })
}

fn area(rings: &[Vec<Vec3>]) -> f64 {
    rings.iter().fold(Vec3::ZERO, |sum, ring| sum + area_vector(ring)).length()
}
