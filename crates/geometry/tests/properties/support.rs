//! Shapes, and ways to place them.

use cityschema_geometry::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub const TOLERANCES: Tolerances =
    Tolerances { snap: 0.0005, planarity_distance: 0.01, planarity_angle: 20.0, overlap: 0.01 };

/// Rings without their closing points.
pub type Polygon = Vec<Vec<Vec3>>;
pub type Shell = Vec<Polygon>;

pub fn v(x: f64, y: f64, z: f64) -> Vec3 {
    Vec3::new(x, y, z)
}

pub fn level(corners: &[(f64, f64)], z: f64) -> Vec<Vec3> {
    corners.iter().map(|&(x, y)| v(x, y, z)).collect()
}

pub fn square(x: f64, y: f64, size: f64) -> Vec<(f64, f64)> {
    vec![(x, y), (x + size, y), (x + size, y + size), (x, y + size)]
}

pub fn reversed<T>(mut ring: Vec<T>) -> Vec<T> {
    ring.reverse();
    ring
}

pub fn turned(shell: Shell) -> Shell {
    shell.into_iter().map(|polygon| polygon.into_iter().map(reversed).collect()).collect()
}

/// The floor, the roof, then the walls.
pub fn prism(rings: &[Vec<(f64, f64)>], low: f64, high: f64) -> Shell {
    let mut shell = vec![
        rings.iter().map(|ring| reversed(level(ring, low))).collect(),
        rings.iter().map(|ring| level(ring, high)).collect(),
    ];
    for ring in rings {
        let walls = ring.iter().zip(ring.iter().cycle().skip(1));
        shell.extend(walls.map(|(&a, &b)| vec![[level(&[a, b], low), level(&[b, a], high)].concat()]));
    }
    shell
}

pub fn cube(x: f64, y: f64, z: f64, size: f64) -> Shell {
    prism(&[square(x, y, size)], z, z + size)
}

pub fn cone(base: &[Vec3], tip: Vec3) -> Shell {
    base.iter().zip(base.iter().cycle().skip(1)).map(|(&a, &b)| vec![vec![a, b, tip]]).collect()
}

#[derive(Clone, Debug)]
pub struct Placement {
    /// About the x axis, then about the z axis.
    pub angles: (f64, f64),
    /// Decides the order of the faces, and where each ring starts.
    pub shift: usize,
}

pub fn placements() -> impl Strategy<Value = Placement> {
    let angle = || prop_oneof![Just(0.0), 0.0..std::f64::consts::TAU];
    ((angle(), angle()), 0..1000_usize).prop_map(|(angles, shift)| Placement { angles, shift })
}

impl Placement {
    /// Rotates, and rounds as UTM coordinates do.
    pub fn place(&self, point: Vec3) -> Vec3 {
        let (about_x, about_z) = self.angles;
        let (sin_a, cos_a) = about_x.sin_cos();
        let (sin_b, cos_b) = about_z.sin_cos();
        let utm = v(32_356_000.123, 5_655_000.456, 50.0);
        let p = v(point.x, point.y * cos_a - point.z * sin_a, point.y * sin_a + point.z * cos_a);
        v(p.x * cos_b - p.y * sin_b, p.x * sin_b + p.y * cos_b, p.z) + utm - utm
    }

    /// Places the points, and changes the order of faces and the starting points.
    pub fn faces(&self, shell: &Shell) -> Result<Vec<Face>, DefectKind> {
        let mut polygons: Vec<_> = shell.iter().enumerate().collect();
        polygons.sort_by_key(|(index, _)| (index + 1) * self.shift % 17);
        let check = |(index, polygon): (usize, &Polygon)| {
            let close = |ring: &Vec<Vec3>| {
                ring.iter()
                    .cycle()
                    .skip((self.shift + index) % ring.len())
                    .take(ring.len() + 1)
                    .map(|&point| self.place(point))
                    .collect()
            };
            let checked = check_polygon(&polygon.iter().map(close).collect::<Vec<_>>(), &TOLERANCES);
            match checked.warp {
                Some(warp) => Err(warp.kind),
                None => checked.face.map_err(|defect| defect.kind),
            }
        };
        polygons.into_iter().map(check).collect()
    }

    pub fn kind(&self, shell: &Shell) -> Option<DefectKind> {
        match self.faces(shell) {
            Ok(faces) => check_shell(&sides(&faces), ShellKind::Exterior, &TOLERANCES)
                .first()
                .map(|defect| defect.kind),
            Err(kind) => Some(kind),
        }
    }

    pub fn mesh(&self, shell: &Shell) -> Mesh {
        Mesh::new(&sides(&self.faces(shell).unwrap()))
    }
}

pub fn sides(faces: &[Face]) -> Vec<OrientedFace<'_>> {
    faces.iter().map(|face| OrientedFace { face, is_reversed: false }).collect()
}

/// Rings as GML has them, each with its closing point.
pub fn closed(polygon: &Polygon) -> Polygon {
    polygon.iter().map(|ring| [&ring[..], &ring[..1]].concat()).collect()
}

/// The shell with a function applied to each point.
pub fn moved(shell: &Shell, change: impl Fn(Vec3) -> Vec3) -> Shell {
    let ring = |ring: &Vec<Vec3>| ring.iter().map(|&point| change(point)).collect();
    shell.iter().map(|polygon| polygon.iter().map(ring).collect()).collect()
}

/// The seed is fixed, so that every run tries the same cases.
pub fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}
