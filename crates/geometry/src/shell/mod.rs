//! The checks of a shell, or of a surface that need not be closed. Counting the uses of each edge keeps them
//! independent of the order of the faces.

mod crossing;
mod junctions;

use crate::weld::{Welded, weld};
use crate::{Code, Defect, Face, Sets, Tolerances, Vec3};

const MANY_FACES: usize = 256;

/// A face as a surface uses it.
#[derive(Clone, Copy)]
pub struct Side<'a> {
    pub face: &'a Face,
    pub is_reversed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Exterior,
    /// Around a void, so its normals point into what it encloses.
    Interior,
    Open,
}

/// One face's use of an edge.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Use {
    /// The lower vertex first.
    ends: [u32; 2],
    face: u32,
    is_forward: bool,
}

impl Use {
    fn new([from, to]: [u32; 2], face: u32, is_forward: bool) -> Self {
        Self { ends: [from.min(to), from.max(to)], face, is_forward: is_forward == (from < to) }
    }
}

struct Shell<'a> {
    sides: &'a [Side<'a>],
    welded: Welded,
    /// For each face, where its points start among all.
    starts: Vec<usize>,
    /// Sorted.
    uses: Vec<Use>,
}

/// Gives the first defect. After a T-junction, which a profile may let pass, it also gives the next.
/// A defect's parts are faces.
pub fn check_shell(sides: &[Side<'_>], role: Role, tolerances: &Tolerances) -> Vec<Defect> {
    if role != Role::Open && sides.len() < 4 {
        let point = sides.first().map(|side| side.face.points[0]).unwrap_or_default();
        return vec![Defect::new(Code::TooFewPolygons, point, &[]).measuring(sides.len() as f64, 4.0)];
    }
    let mut shell = Shell::new(sides, tolerances.same_point());
    if let Some(defect) = shell.overused_edge() {
        return vec![defect];
    }
    let open = shell.open_edges(Code::TJunction);
    let has_junctions = open.is_some() && shell.split_at_junctions(tolerances.snap);
    let mut defects = Vec::new();
    if role != Role::Open && open.is_some() {
        match shell.open_edges(Code::Gap) {
            Some(gap) => return vec![gap],
            None => defects.extend(open),
        }
    }
    let next = shell
        .overused_edge()
        .or_else(|| shell.split_umbrella())
        .or_else(|| shell.loose_face())
        .or_else(|| shell.turned_faces(role));
    // At a T-junction, faces touch by definition.
    let is_plain =
        || role != Role::Open && sides.len() > MANY_FACES && shell.is_star_shaped(tolerances.same_point());
    let crossing =
        || if has_junctions || is_plain() { None } else { shell.crossing(tolerances.same_point()) };
    defects.extend(next.or_else(crossing).or_else(|| shell.inside_out(role)));
    defects
}

impl<'a> Shell<'a> {
    fn new(sides: &'a [Side<'a>], same: f64) -> Self {
        let count = sides.iter().map(|side| side.face.points.len()).sum();
        let (mut points, mut starts, mut uses) =
            (Vec::with_capacity(count), Vec::with_capacity(sides.len()), Vec::with_capacity(count));
        for side in sides {
            starts.push(points.len());
            points.extend_from_slice(&side.face.points);
        }
        let welded = weld(&points, same);
        for ((side, &start), face) in sides.iter().zip(&starts).zip(0..) {
            for ring in side.face.rings() {
                let edges = crate::vector::edges(&welded.numbers[start + ring.start..start + ring.end]);
                uses.extend(
                    edges.filter(|[from, to]| from != to).map(|ends| Use::new(ends, face, !side.is_reversed)),
                );
            }
        }
        uses.sort_unstable();
        Self { sides, welded, starts, uses }
    }

    fn edges(&self) -> impl Iterator<Item = &[Use]> {
        self.uses.chunk_by(|a, b| a.ends == b.ends)
    }

    fn inner_edges(&self) -> impl Iterator<Item = (Use, Use)> {
        self.edges().filter_map(|uses| if let [first, second] = *uses { Some((first, second)) } else { None })
    }

    fn segment(&self, edge: Use) -> [Vec3; 2] {
        edge.ends.map(|end| self.welded.vertices[end as usize])
    }

    fn middle(&self, edge: Use) -> Vec3 {
        Vec3::mean(&self.segment(edge))
    }

    fn overused_edge(&self) -> Option<Defect> {
        let uses = self.edges().find(|uses| uses.len() > 2)?;
        let faces: Vec<usize> = uses.iter().map(|own| own.face as usize).collect();
        let defect = Defect::new(Code::NonManifoldEdge, self.middle(uses[0]), &faces)
            .measuring(uses.len() as f64, 2.0);
        Some(Defect { edges: vec![self.segment(uses[0])], ..defect })
    }

    fn open_uses(&self) -> impl Iterator<Item = Use> {
        self.edges().filter(|uses| uses.len() == 1).map(|uses| uses[0])
    }

    fn open_edges(&self, code: Code) -> Option<Defect> {
        let first = self.open_uses().next()?;
        let edges: Vec<[Vec3; 2]> = self.open_uses().map(|edge| self.segment(edge)).collect();
        let defect =
            Defect::new(code, self.middle(first), &[first.face as usize]).measuring(edges.len() as f64, 0.0);
        Some(Defect { edges, ..defect })
    }

    /// The faces around a vertex must be connected through the edges that end there.
    fn split_umbrella(&self) -> Option<Defect> {
        let corner = |vertex: u32, face: u32| u64::from(vertex) << 32 | u64::from(face);
        let start = |edge: &Use| {
            edge.ends[usize::from(edge.is_forward == self.sides[edge.face as usize].is_reversed)]
        };
        let mut corners: Vec<u64> = self.uses.iter().map(|edge| corner(start(edge), edge.face)).collect();
        corners.sort_unstable();
        corners.dedup();
        let mut sets = Sets::new(corners.len());
        for (first, second) in self.inner_edges() {
            for end in first.ends {
                if let [Ok(a), Ok(b)] =
                    [first.face, second.face].map(|face| corners.binary_search(&corner(end, face)))
                {
                    sets.join(a, b);
                }
            }
        }
        let apart = (1..corners.len()).find(|&next| {
            corners[next] >> 32 == corners[next - 1] >> 32 && sets.find(next) != sets.find(next - 1)
        })?;
        let faces = [corners[apart], corners[apart - 1]].map(|corner| corner as u32 as usize);
        Some(Defect::new(
            Code::NonManifoldVertex,
            self.welded.vertices[(corners[apart] >> 32) as usize],
            &faces,
        ))
    }

    fn loose_face(&self) -> Option<Defect> {
        let mut sets = Sets::new(self.sides.len());
        self.inner_edges()
            .for_each(|(first, second)| _ = sets.join(first.face as usize, second.face as usize));
        let face = sets.first_apart()?;
        Some(
            Defect::new(Code::MultipleComponents, self.sides[face].face.points[0], &[face])
                .measuring(sets.count() as f64, 1.0),
        )
    }

    /// Positive if the faces point away from what they enclose.
    fn volume(&self, is_turned: impl Fn(usize) -> bool) -> f64 {
        let signed = |(number, side): (usize, &Side<'_>)| {
            side.face.volume(self.welded.vertices[0])
                * if side.is_reversed == is_turned(number) { 1.0 } else { -1.0 }
        };
        self.sides.iter().enumerate().map(signed).sum::<f64>() / 6.0
    }

    fn turned_faces(&self, role: Role) -> Option<Defect> {
        let (clash, _) = self.inner_edges().find(|(first, second)| first.is_forward == second.is_forward)?;
        // Each face as it is, and turned. Those in one set fit together.
        let mut sets = Sets::new(2 * self.sides.len());
        for (first, second) in self.inner_edges() {
            let (a, b, must_turn) = (
                2 * first.face as usize,
                2 * second.face as usize,
                usize::from(first.is_forward == second.is_forward),
            );
            sets.join(a, b + must_turn);
            sets.join(a + 1, b + 1 - must_turn);
        }
        let differs: Vec<bool> = (0..self.sides.len()).map(|face| sets.find(2 * face) != 0).collect();
        let first_is_right = match role {
            Role::Open => differs.iter().filter(|&&differs| differs).count() * 2 <= differs.len(),
            _ => (self.volume(|face| differs[face]) > 0.0) == (role == Role::Exterior),
        };
        let mut wrong: Vec<usize> =
            (0..differs.len()).filter(|&face| differs[face] == first_is_right).collect();
        // A one-sided surface has no right way round.
        if sets.count() == 1 || wrong.is_empty() {
            wrong = vec![clash.face as usize];
        }
        Some(
            Defect::new(Code::PolygonWrongOrientation, self.sides[wrong[0]].face.points[0], &wrong)
                .measuring(wrong.len() as f64, 0.0),
        )
    }

    fn inside_out(&self, role: Role) -> Option<Defect> {
        let volume = if role == Role::Open { return None } else { self.volume(|_| false) };
        ((volume > 0.0) != (role == Role::Exterior)).then(|| {
            Defect::new(Code::AllPolygonsWrongOrientation, self.welded.vertices[0], &[])
                .measuring(volume, 0.0)
        })
    }
}
