//! A wider tolerance adds no defect.

use cityschema_geometry::*;
use proptest::prelude::*;

use crate::support::*;

const LENGTHS: [f64; 10] = [0.0, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.3, 2.0, 50.0];
const ANGLES: [f64; 7] = [0.0, 0.1, 1.0, 5.0, 20.0, 60.0, 180.0];

/// Gaps and overlaps, among them some of exactly a tolerance.
fn misfits() -> impl Strategy<Value = f64> {
    let exact = prop::sample::select(&LENGTHS[..8]);
    prop_oneof![Just(0.0), exact.clone(), exact.prop_map(|length| -length), -0.1..0.1]
}

fn composite_defect(solids: &[Solid], overlap: f64) -> Option<DefectKind> {
    let tolerances = Tolerances { overlap, ..TOLERANCES };
    check_composite(&solids.iter().collect::<Vec<_>>(), &tolerances).map(|defect| defect.kind)
}

fn solids(shells: &[Shell], placement: &Placement) -> Vec<Solid> {
    shells.iter().map(|shell| Solid { mesh: placement.mesh(shell), outer_faces: shell.len() }).collect()
}

/// Only the first defect is given, so one may give way to another. But what has passed must go on passing.
fn assert_stays_valid(defects: &[Option<DefectKind>]) {
    let mut from_first_pass = defects.iter().skip_while(|defect| defect.is_some());
    assert!(from_first_pass.all(Option::is_none), "{defects:?}");
}

/// A ring around a yard, a floor under it, and a lid that is lifted by `gap`.
fn casket(gap: f64) -> [Shell; 3] {
    let outline = || square(0.0, 0.0, 9.0);
    [
        prism(&[outline()], -2.0, 0.0),
        prism(&[outline(), reversed(square(2.0, 2.0, 5.0))], 0.0, 5.0),
        prism(&[outline()], 5.0 + gap, 7.0),
    ]
}

fn shell_defect(shell: &Shell, snap: f64) -> Option<DefectKind> {
    let tolerances = Tolerances { snap, ..TOLERANCES };
    let mut faces = Vec::new();
    for polygon in shell {
        match check_polygon(&closed(polygon), &tolerances).face {
            Ok(face) => faces.push(face),
            Err(defect) => return Some(defect.kind),
        }
    }
    check_shell(&sides(&faces), ShellKind::Exterior, &tolerances).first().map(|defect| defect.kind)
}

proptest! {
    #![proptest_config(config(64))]

    #[test]
    fn a_wider_overlap_adds_no_defect(size in 0.02..6.0, cell in [0..2, 0..2], misfit in [misfits(), misfits(), misfits()], placement in placements()) {
        let [x, y] = cell.map(|step| f64::from(step) * size);
        let pair = [cube(0.0, 0.0, 0.0, size), cube(x + misfit[0], y + misfit[1], misfit[2], size)];
        let solids = solids(&pair, &placement);
        assert_stays_valid(&LENGTHS.map(|overlap| composite_defect(&solids, overlap)));
    }

    #[test]
    fn a_misfit_up_to_the_tolerance_joins_two_solids(misfit in misfits(), placement in placements()) {
        let solids = solids(&[cube(0.0, 0.0, 0.0, 4.0), cube(4.0 + misfit, 1.0, 0.0, 4.0)], &placement);
        for overlap in [misfit.abs(), 0.3, 2.0, 50.0] {
            prop_assert_eq!(composite_defect(&solids, overlap), None, "at {}", overlap);
        }
    }

    #[test]
    fn a_tolerated_overlap_joins_solids_that_have_no_parallel_faces(depth in 0.003..0.3, placement in placements()) {
        let base = level(&square(1.0, 1.0, 2.0), 7.0);
        let mut spike = turned(cone(&base, v(2.0, 2.0, 4.0 - depth)));
        spike.push(vec![base]);
        let solids = solids(&[cube(0.0, 0.0, 0.0, 4.0), spike], &placement);
        prop_assert_eq!(composite_defect(&solids, 0.9 * depth), Some(DefectKind::SolidsOverlap));
        prop_assert_eq!([depth, 2.0].map(|overlap| composite_defect(&solids, overlap)), [None, None]);
    }

    #[test]
    fn a_wider_overlap_closes_no_hollow(gap in misfits(), placement in placements()) {
        let solids = solids(&casket(gap), &placement);
        assert_stays_valid(&LENGTHS.map(|overlap| composite_defect(&solids, overlap)));
    }

    #[test]
    fn a_lid_that_has_sunk_in_closes_a_hollow(sunk in 0.0..0.1_f64, placement in placements()) {
        let solids = solids(&casket(-sunk), &placement);
        prop_assert_eq!(composite_defect(&solids, 0.3), Some(DefectKind::SolidsEncloseVoid));
    }

    #[test]
    fn a_wider_planarity_adds_no_defect(corners in prop::collection::vec((0.2..1.0_f64, misfits()), 4..14), size in 0.01..9.0, placement in placements()) {
        let step = std::f64::consts::TAU / corners.len() as f64;
        let corner = |(&(radius, bump), index): (&(f64, f64), u8)| {
            let (sine, cosine) = (f64::from(index) * step).sin_cos();
            placement.place(v(radius * cosine, radius * sine, bump) * size)
        };
        let polygon = closed(&vec![corners.iter().zip(0..).map(corner).collect()]);
        let defect = |planarity_distance, planarity_angle| {
            let checked = check_polygon(&polygon, &Tolerances { planarity_distance, planarity_angle, ..TOLERANCES });
            checked.warp.or(checked.face.err()).map(|defect| defect.kind)
        };
        for angle in ANGLES {
            assert_stays_valid(&LENGTHS.map(|distance| defect(distance, angle)));
        }
        for distance in LENGTHS {
            assert_stays_valid(&ANGLES.map(|angle| defect(distance, angle)));
        }
    }

    /// `snap` says which points are one. Once it reaches the size of a real detail, that detail collapses.
    #[test]
    fn a_wider_snap_adds_no_defect_until_it_merges_corners(errors in prop::collection::vec([-0.002..0.002, -0.002..0.002, -0.002..0.002], 24)) {
        let mut shell = cube(0.0, 0.0, 0.0, 1.0);
        for (point, error) in shell.iter_mut().flatten().flatten().zip(errors) {
            *point = *point + Vec3::from(error);
        }
        assert_stays_valid(&[0.0, 0.001, 0.002, 0.003, 0.005, 0.01, 0.3].map(|snap| shell_defect(&shell, snap)));
        prop_assert_eq!(shell_defect(&shell, 0.3), None);
        prop_assert_eq!(shell_defect(&shell, 2.0), Some(DefectKind::ConsecutivePointsSame));
    }
}
