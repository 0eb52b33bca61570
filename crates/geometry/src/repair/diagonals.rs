//! Cuts a ring that is not planar into planar polygons, along diagonals between its own corners.

use super::{MIN_CORNERS, Rings, closed};
use crate::plane::Plane;
use crate::{Tolerances, Vec3, area_vector};

/// All diagonals are tried for each cut, which takes the cube of this.
const MAX_CORNERS: usize = 64;

/// What a caller asks of the pieces, beyond that they are valid polygons. Both are given closed rings.
pub(super) struct Demands<'a> {
    pub of_piece: &'a dyn Fn(&[Vec3]) -> bool,
    /// Of what is left after a cut, which need not be planar.
    pub of_rest: &'a dyn Fn(&[Vec3]) -> bool,
}

struct Cut {
    piece: Vec<Vec3>,
    rest: Vec<Vec3>,
}

/// Two polygons if any one diagonal does it. Otherwise the piece with the most corners is cut off, again and again.
pub(super) fn cut_up(corners: &[Vec3], demands: &Demands<'_>, tolerances: &Tolerances) -> Option<Vec<Rings>> {
    let is_fit = |corners: &[Vec3]| {
        let rings = [closed(corners.to_vec())];
        super::is_valid(&rings, tolerances) && (demands.of_piece)(&rings[0])
    };
    let mut polygons = Vec::new();
    let mut rest = corners.to_vec();
    while !is_fit(&rest) {
        if rest.len() > MAX_CORNERS {
            return None;
        }
        let cuts: Vec<Cut> = all_cuts(&rest).filter(|cut| is_fit(&cut.piece)).collect();
        let flattest = |a: &&Cut, b: &&Cut| a.deviation().total_cmp(&b.deviation());
        let last_cut = cuts.iter().filter(|cut| is_fit(&cut.rest)).min_by(flattest);
        let cut =
            last_cut.or_else(|| cuts.iter().find(|cut| (demands.of_rest)(&closed(cut.rest.clone()))))?;
        polygons.push(vec![closed(cut.piece.clone())]);
        rest = cut.rest.clone();
    }
    polygons.push(vec![closed(rest)]);
    Some(polygons)
}

/// Those with the longest piece first.
fn all_cuts(corners: &[Vec3]) -> impl Iterator<Item = Cut> {
    let count = corners.len();
    let run =
        move |start: usize, length: usize| corners.iter().cycle().skip(start).take(length).copied().collect();
    (MIN_CORNERS..count).rev().flat_map(move |length| {
        // Both sides have the two ends of the diagonal.
        (0..count).map(move |start| Cut {
            piece: run(start, length),
            rest: run(start + length - 1, count - length + 2),
        })
    })
}

impl Cut {
    /// The least is where the ring really has its fold.
    fn deviation(&self) -> f64 {
        let of = |corners: &[Vec3]| Plane::fit(corners, area_vector(corners)).deviation;
        of(&self.piece).max(of(&self.rest))
    }
}
