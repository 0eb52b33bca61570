//! Whether the faces of a connected shell agree on which side is the outside, and whether they are right.

use super::{Shell, ShellKind};
use crate::{Defect, DefectKind, DisjointSets, OrientedFace};

impl Shell<'_> {
    /// The faces that must be flipped so that all agree. Neighbours agree if they run along their common edge in
    /// opposite directions.
    pub(super) fn wrongly_oriented_faces(&self, kind: ShellKind) -> Option<Defect> {
        let [clash, _] =
            self.inner_edges().find(|[first, second]| first.is_ascending == second.is_ascending)?;

        // The faces fall into two groups: those that agree with the first face, and those that do not.
        let mut agreeing = self.agreeing_orientations();
        let opposes_first: Vec<bool> =
            (0..self.sides.len()).map(|face| agreeing.find(as_given(face)) != as_given(0)).collect();
        let first_is_right = self.is_first_face_right(&opposes_first, kind);
        let mut wrong: Vec<usize> =
            (0..self.sides.len()).filter(|&face| opposes_first[face] == first_is_right).collect();

        // A one-sided surface, such as a Möbius strip, has no right way round. One face at a clash is named.
        let is_one_sided = agreeing.count() == 1;
        if is_one_sided || wrong.is_empty() {
            wrong = vec![clash.face as usize];
        }
        let defect = Defect::new(DefectKind::PolygonWrongOrientation, self.first_point(wrong[0]), &wrong);
        Some(defect.with_measure(wrong.len() as f64, 0.0))
    }

    /// Has each face twice, as it is given and flipped, and joins those that agree. For a connected surface with
    /// two sides, that gives two sets: its two consistent orientations.
    fn agreeing_orientations(&self) -> DisjointSets {
        let mut agreeing = DisjointSets::new(2 * self.sides.len());
        for [first, second] in self.inner_edges() {
            let first_face = first.face as usize;
            let second_face = second.face as usize;
            if first.is_ascending == second.is_ascending {
                agreeing.join(as_given(first_face), flipped(second_face));
                agreeing.join(flipped(first_face), as_given(second_face));
            } else {
                agreeing.join(as_given(first_face), as_given(second_face));
                agreeing.join(flipped(first_face), flipped(second_face));
            }
        }
        agreeing
    }

    fn is_first_face_right(&self, opposes_first: &[bool], kind: ShellKind) -> bool {
        // An open surface has no outside, so the majority is right.
        if kind == ShellKind::Open {
            let opposing = opposes_first.iter().filter(|&&opposes| opposes).count();
            return opposing * 2 <= opposes_first.len();
        }
        is_right_volume(self.signed_volume(|face| opposes_first[face]), kind)
    }

    /// The defect of a closed shell whose faces agree, but all point the wrong way.
    pub(super) fn inside_out(&self, kind: ShellKind) -> Option<Defect> {
        if kind == ShellKind::Open {
            return None;
        }
        let volume = self.signed_volume(|_| false);
        if is_right_volume(volume, kind) {
            return None;
        }
        Some(
            Defect::new(DefectKind::AllPolygonsWrongOrientation, self.welded.vertices[0], &[])
                .with_measure(volume, 0.0),
        )
    }

    /// The enclosed volume if some faces were flipped; positive if they then point away from it. It is the sum of
    /// the signed cones from any one point to the faces.
    fn signed_volume(&self, is_flipped: impl Fn(usize) -> bool) -> f64 {
        let apex = self.welded.vertices[0];
        let cone = |(face, side): (usize, &OrientedFace<'_>)| {
            let sign = if is_flipped(face) { -side.sign() } else { side.sign() };
            side.face.sixfold_cone_volume(apex) * sign
        };
        self.sides.iter().enumerate().map(cone).sum::<f64>() / 6.0
    }
}

/// Whether a closed shell with this signed volume points the way that its kind asks for.
fn is_right_volume(volume: f64, kind: ShellKind) -> bool {
    let points_outwards = volume > 0.0;
    points_outwards == (kind == ShellKind::Exterior)
}

/// The number of a face as it is given, among both orientations of all faces.
fn as_given(face: usize) -> usize {
    2 * face
}

/// The number of a face's other orientation.
fn flipped(face: usize) -> usize {
    2 * face + 1
}
