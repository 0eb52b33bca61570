//! How the time for one large shell or ring grows with its size.

use std::f64::consts::TAU;
use std::time::Duration;

use cityschema_geometry::{Face, OrientedFace, ShellKind, Tolerances, Vec3, check_polygon, check_shell};

use crate::{Result, best, timed};

const TOLERANCES: Tolerances =
    Tolerances { snap: 0.0005, planarity_distance: 0.01, planarity_angle: 20.0, overlap: 0.01 };

pub fn run() -> Result {
    for (name, measure) in
        [("shell, triangles", shell as fn(u32) -> Result<Duration>), ("ring, points", ring)]
    {
        let (small, large) = (best(|| measure(10_000))?, best(|| measure(100_000))?);
        println!(
            "{name}: 100,000 take {} ms, {:.1} times as long as 10,000",
            large.as_millis(),
            large.div_duration_f64(small)
        );
    }
    Ok(())
}

fn face(ring: &Vec<Vec3>) -> Result<Face> {
    check_polygon(std::slice::from_ref(ring), &TOLERANCES).face.map_err(|defect| format!("{defect:?}").into())
}

/// A torus.
fn shell(triangles: u32) -> Result<Duration> {
    let steps = (triangles / 2).isqrt() + 1;
    let at = |around: u32, across: u32| {
        let [(sine, cosine), (rise, reach)] =
            [around, across].map(|step| (TAU * f64::from(step % steps) / f64::from(steps)).sin_cos());
        Vec3::new((100.0 + 40.0 * reach) * cosine, (100.0 + 40.0 * reach) * sine, 40.0 * rise)
    };
    let cells = (0..steps)
        .flat_map(|a| (0..steps).map(move |b| [at(a, b), at(a + 1, b), at(a + 1, b + 1), at(a, b + 1)]));
    let rings: Vec<Vec<Vec3>> = cells.flat_map(|[a, b, c, d]| [vec![a, b, c, a], vec![a, c, d, a]]).collect();
    timed(|| {
        let faces = rings.iter().map(face).collect::<Result<Vec<_>>>()?;
        let sides: Vec<OrientedFace<'_>> =
            faces.iter().map(|face| OrientedFace { face, is_reversed: false }).collect();
        check_shell(&sides, ShellKind::Exterior, &TOLERANCES)
            .first()
            .map_or(Ok(()), |defect| Err(format!("{defect:?}").into()))
    })
}

/// A circle on a slope, in millimetres, so that it has to be triangulated.
fn ring(points: u32) -> Result<Duration> {
    let at = |step: u32| {
        let (sine, cosine) = (TAU * f64::from(step % points) / f64::from(points)).sin_cos();
        [cosine, sine, 0.3 * cosine].map(|share| (share * f64::from(points) * 100.0).round() / 1000.0).into()
    };
    let ring = (0..=points).map(at).collect();
    timed(|| face(&ring).map(drop))
}
