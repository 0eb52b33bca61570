//! Valid shapes pass, and each faulty one gives its defect.

use cityschema_geometry::*;
use proptest::prelude::*;

use crate::support::*;

fn faulty_shells() -> Vec<(DefectKind, Shell)> {
    let edit = |change: &dyn Fn(&mut Shell)| {
        let mut shell = cube(0.0, 0.0, 0.0, 10.0);
        change(&mut shell);
        shell
    };
    let holes = |holes: &[Vec<(f64, f64)>]| {
        edit(&|shell| shell[1].extend(holes.iter().map(|hole| reversed(level(hole, 10.0)))))
    };
    let roof = |z| {
        edit(&|shell| {
            let base = shell.remove(1).remove(0);
            shell.extend(cone(&base, v(4.0, 5.0, z)))
        })
    };
    let pair = |x, y, z| [cube(0.0, 0.0, 0.0, 10.0), cube(x, y, z, 10.0)].concat();
    let fold = [
        v(5.0, 0.0, 10.0),
        v(5.002, 0.0, 10.002),
        v(10.0, 0.0, 10.002),
        v(10.0, 9.0, 10.002),
        v(5.002, 9.0, 10.002),
        v(5.0, 9.0, 10.0),
    ];
    vec![
        (DefectKind::TooFewPoints, edit(&|shell| shell[1][0].truncate(2))),
        (DefectKind::ConsecutivePointsSame, edit(&|shell| shell[1][0].insert(1, v(0.0001, 0.0, 10.0)))),
        (DefectKind::RingSelfIntersection, edit(&|shell| shell[1][0].swap(0, 1))),
        (
            DefectKind::CollapsedToLine,
            edit(&|shell| shell[1][0] = level(&[(0.0, 0.0), (1.0, 0.0), (3.0, 0.0)], 10.0)),
        ),
        (DefectKind::IntersectingRings, holes(&[square(8.0, 4.0, 3.0)])),
        (DefectKind::IntersectingRings, holes(&[square(0.0, 4.0, 3.0)])),
        (DefectKind::DuplicatedRings, holes(&[square(4.0, 4.0, 3.0), square(4.0, 4.0, 3.0)])),
        (DefectKind::NonPlanarDistance, edit(&|shell| shell[1][0][0].z += 0.1)),
        (DefectKind::NonPlanarNormals, edit(&|shell| drop(shell[1][0].splice(1..3, fold)))),
        (DefectKind::InteriorDisconnected, holes(&[vec![(0.0, 5.0), (5.0, 4.0), (10.0, 5.0), (5.0, 6.0)]])),
        (DefectKind::HoleOutside, holes(&[square(20.0, 4.0, 3.0)])),
        (DefectKind::InnerRingsNested, holes(&[square(4.0, 4.0, 1.0), square(2.0, 2.0, 6.0)])),
        (DefectKind::OrientationRingsSame, holes(&[reversed(square(4.0, 4.0, 3.0))])),
        (DefectKind::TooFewPolygons, edit(&|shell| shell.truncate(3))),
        (DefectKind::Gap, edit(&|shell| drop(shell.pop()))),
        (DefectKind::TJunction, edit(&|shell| shell[1][0].insert(1, v(3.0, 0.0, 10.0)))),
        (DefectKind::NonManifoldVertex, pair(10.0, 10.0, 10.0)),
        (DefectKind::NonManifoldEdge, pair(10.0, 10.0, 0.0)),
        (DefectKind::MultipleComponents, pair(20.0, 0.0, 0.0)),
        (DefectKind::ShellSelfIntersection, roof(-1.0)),
        (DefectKind::ShellSelfIntersection, roof(0.0)),
        (DefectKind::PolygonWrongOrientation, edit(&|shell| shell[3][0].reverse())),
        (DefectKind::AllPolygonsWrongOrientation, turned(cube(0.0, 0.0, 0.0, 10.0))),
    ]
}

proptest! {
    #![proptest_config(config(48))]

    #[test]
    fn a_valid_solid_stays_valid(radii in prop::collection::vec(5.0..20.0_f64, 5..120), has_yard: bool, placement in placements()) {
        let corner = |(index, radius): (usize, &f64)| {
            let angle = index as f64 * std::f64::consts::TAU / radii.len() as f64;
            let (sine, cosine) = angle.sin_cos();
            (radius * cosine, radius * sine)
        };
        let mut rings = vec![radii.iter().enumerate().map(corner).collect()];
        if has_yard {
            rings.push(reversed(square(-1.0, -1.0, 2.0)));
        }
        prop_assert_eq!(placement.kind(&prism(&rings, 0.0, 7.0)), None);
    }

    #[test]
    fn a_hole_may_touch_the_outer_ring_within_an_edge(placement in placements()) {
        let mut shell = cube(0.0, 0.0, 0.0, 10.0);
        let pit = level(&[(5.0, 0.0), (7.0, 4.0), (3.0, 4.0)], 10.0);
        shell[1].push(reversed(pit.clone()));
        shell[2][0].insert(3, pit[0]);
        shell.extend(cone(&pit, v(5.0, 3.0, 6.0)));
        prop_assert_eq!(placement.kind(&shell), None);
    }

    #[test]
    fn each_defect_gives_its_code(placement in placements()) {
        for (kind, shell) in faulty_shells() {
            prop_assert_eq!(placement.kind(&shell), Some(kind));
        }
    }

    #[test]
    fn inner_shells_lie_apart_within_the_outer(placement in placements()) {
        let waist = level(&[(5.0, 0.0), (10.0, 0.0), (10.0, 10.0), (0.0, 10.0), (0.0, 0.0)], 5.0);
        let plug = [cone(&waist, v(5.0, 5.0, 8.0)), turned(cone(&waist, v(5.0, 5.0, 2.0)))].concat();
        let small = || cube(2.0, 2.0, 2.0, 2.0);
        for (kind, voids) in [
            (None, vec![small(), cube(4.0, 4.0, 2.0, 2.0)]),
            (Some(DefectKind::ShellsIntersect), vec![small(), cube(3.0, 3.0, 3.0, 2.0)]),
            (Some(DefectKind::ShellsIntersect), vec![cube(9.0, 3.0, 3.0, 2.0)]),
            (Some(DefectKind::ShellsIntersect), vec![cube(8.0, 3.0, 3.0, 2.0)]),
            (Some(DefectKind::ShellsDuplicated), vec![small(), small()]),
            (Some(DefectKind::InnerShellOutside), vec![cube(20.0, 3.0, 3.0, 2.0)]),
            (Some(DefectKind::SolidDisconnected), vec![plug]),
        ] {
            let mut shells = vec![placement.mesh(&cube(0.0, 0.0, 0.0, 10.0))];
            for void in voids {
                shells.push(placement.mesh(&turned(void)));
            }
            prop_assert_eq!(check_voids(&shells, &TOLERANCES).map(|defect| defect.kind), kind);
        }
    }

    #[test]
    fn the_solids_of_a_composite_are_joined_by_faces(placement in placements()) {
        // The cells of a block of 3 by 3 by 3 cubes. Cell 13 is the middle one.
        let corner_of = |cell: i32| [cell % 3, cell / 3 % 3, cell / 9].map(|step| f64::from(step) * 4.0);
        let block = |skipped: &[i32]| (0..27).filter(|cell| !skipped.contains(cell)).map(corner_of).collect();
        let beside = |corner| vec![[0.0; 3], corner];
        for (kind, corners) in [
            (None, beside([4.0, 1.0, 1.0])),
            (None, beside([3.995, 1.0, 1.0])),
            (None, block(&[13, 14])),
            (Some(DefectKind::SolidsOverlap), beside([3.95, 0.0, 0.0])),
            (Some(DefectKind::SolidsOverlap), beside([2.0, 2.0, 2.0])),
            (Some(DefectKind::SolidsDuplicated), beside([0.0; 3])),
            (Some(DefectKind::SolidsDisconnected), beside([4.0, 4.0, 0.0])),
            (Some(DefectKind::SolidsDisconnected), beside([4.05, 0.0, 0.0])),
            (Some(DefectKind::SolidsEncloseVoid), block(&[13])),
        ] {
            let solids: Vec<Solid> = corners.iter().map(|&[x, y, z]| Solid { mesh: placement.mesh(&cube(x, y, z, 4.0)), outer_faces: 6 }).collect();
            prop_assert_eq!(check_composite(&solids.iter().collect::<Vec<_>>(), &TOLERANCES).map(|defect| defect.kind), kind, "{:?}", corners.last());
        }
    }

    #[test]
    fn no_points_on_a_small_grid_cause_a_panic(rings in prop::collection::vec(prop::collection::vec([0..4, 0..4, 0..2], 1..9), 1..4), placement in placements()) {
        let polygon: Polygon = rings.iter().map(|ring| ring.iter().map(|point| point.map(f64::from).into()).collect()).collect();
        prop_assert!(placement.kind(&vec![polygon; 4]).is_some());
    }
}

#[test]
fn a_line_may_close_but_not_meet_itself() {
    let kind =
        |corners: &[(f64, f64)]| check_line(&level(corners, 0.0), &TOLERANCES).map(|defect| defect.kind);
    assert_eq!(kind(&[(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 0.0)]), None);
    assert_eq!(
        kind(&[(0.0, 0.0), (1.0, 1.0), (1.0, 0.0), (0.0, 1.0)]),
        Some(DefectKind::LineSelfIntersection)
    );
}

#[test]
fn large_fans_are_valid_unless_they_wind_twice() {
    let spindle = |count: u32, turns: f64| {
        let at = |step: u32| {
            let angle = std::f64::consts::TAU * f64::from(step) / f64::from(count);
            v((turns * angle).cos(), (turns * angle).sin(), 0.0) * (1000.0 + 100.0 * angle.cos())
        };
        let waist: Vec<Vec3> = (0..count).map(at).collect();
        Placement { angles: (0.0, 0.0), shift: 0 }
            .kind(&[cone(&waist, v(0.0, 0.0, 500.0)), turned(cone(&waist, v(0.0, 0.0, -500.0)))].concat())
    };
    assert_eq!([spindle(20_000, 1.0), spindle(301, 2.0)], [None, Some(DefectKind::ShellSelfIntersection)]);
}
