//! What the rounding of coordinates does to a valid shape is no defect.

use cityschema_geometry::*;
use proptest::prelude::*;

use crate::support::*;

fn rectangle(x: f64, y: f64, width: f64, height: f64) -> Vec<Vec3> {
    level(&[(x, y), (x + width, y), (x + width, y + height), (x, y + height)], 0.0)
}

/// A window frame with two rows of panes. The corners of the panes and of the frame are nearly collinear.
fn frame(bar: f64, pane: f64) -> Polygon {
    let pitch = bar + pane;
    let mut rings = vec![rectangle(0.0, 0.0, 3.0 * pitch + bar, 2.0 * pitch + bar)];
    for number in 0..6 {
        let x = bar + f64::from(number % 3) * pitch;
        let y = bar + f64::from(number / 3) * pitch;
        rings.push(reversed(rectangle(x, y, pane, pane)));
    }
    rings
}

/// A square with a ramp across it that is as wide as it is high.
fn stepped(step: f64) -> Polygon {
    let profile = [(0.0, 0.0), (3.0, 0.0), (3.0 + step, step), (6.0, step)];
    let edge = |y| profile.iter().map(|&(x, z)| v(x, y, z)).collect::<Vec<_>>();
    vec![[edge(0.0), reversed(edge(6.0))].concat()]
}

fn rounded(polygon: Polygon, placement: &Placement, offset: [f64; 3], grid: f64) -> Polygon {
    let round = |point| {
        let placed = <[f64; 3]>::from(placement.place(point) + Vec3::from(offset));
        placed.map(|value| (value / grid).round() * grid).into()
    };
    moved(&vec![polygon], round).remove(0)
}

fn warp(polygon: &Polygon, planarity_angle: f64) -> Option<DefectKind> {
    let tolerances = Tolerances { planarity_distance: 0.05, planarity_angle, ..TOLERANCES };
    check_polygon(&closed(polygon), &tolerances).warp.map(|defect| defect.kind)
}

fn offsets() -> impl Strategy<Value = [f64; 3]> {
    [0.0..1.0, 0.0..1.0, 0.0..1.0]
}

fn open_defects(surface: &Shell, placement: &Placement) -> Vec<DefectKind> {
    let faces = placement.faces(surface).unwrap();
    check_shell(&sides(&faces), ShellKind::Open, &TOLERANCES).iter().map(|defect| defect.kind).collect()
}

/// Five triangles on a slope around the origin, each with the origin first, and then a band that holds them together.
fn fan() -> Shell {
    let rim = [(4.0, 0.0), (2.0, 3.0), (-2.0, 4.0), (-4.0, 0.0), (-2.0, -3.0), (3.0, -3.0)];
    let rim = rim.map(|(x, y)| v(x, y, x / 8.0));
    let triangles = rim.windows(2).map(|edge| vec![vec![Vec3::ZERO, edge[0], edge[1]]]);
    let band = rim.windows(2).map(|edge| vec![vec![edge[1], edge[0], edge[0] * 2.0, edge[1] * 2.0]]);
    triangles.chain(band).collect()
}

proptest! {
    #![proptest_config(config(256))]

    #[test]
    fn a_frame_in_millimetres_has_no_fold(bar in 0.004..0.08, pane in 0.1..1.5, offset in offsets(), placement in placements()) {
        let polygon = rounded(frame(bar, pane), &placement, offset, 0.001);
        prop_assert_eq!([warp(&polygon, 20.0), warp(&polygon, 5.0)], [None, None]);
    }

    #[test]
    fn a_frame_in_centimetres_has_no_fold(bar in 0.04..0.2, pane in 0.3..1.5, offset in offsets(), placement in placements()) {
        prop_assert_eq!(warp(&rounded(frame(bar, pane), &placement, offset, 0.01), 20.0), None);
    }

    #[test]
    fn a_strip_in_millimetres_has_no_fold(width in 0.002..0.02, length in 0.003..3.0, offset in offsets(), placement in placements()) {
        let strip = vec![rectangle(0.0, 0.0, length, width)];
        prop_assert_eq!(warp(&rounded(strip, &placement, offset, 0.001), 20.0), None);
    }

    #[test]
    fn a_step_is_a_fold_if_rounding_cannot_explain_it(offset in offsets(), placement in placements()) {
        let fold = Some(DefectKind::NonPlanarNormals);
        prop_assert_eq!(warp(&rounded(stepped(0.002), &placement, offset, 1e-7), 20.0), fold);
        prop_assert_eq!(warp(&rounded(stepped(0.005), &placement, offset, 0.001), 20.0), fold);
        prop_assert_eq!(warp(&rounded(stepped(0.05), &placement, offset, 0.01), 20.0), fold);
    }

    /// The triangles at the ends of the fan are lifted off its hub.
    #[test]
    fn a_slit_in_a_surface_is_no_defect(first in 0.0006..0.003, last in 0.0006..0.003, placement in placements()) {
        let mut surface = fan();
        surface[0][0][0].z += first;
        prop_assert_eq!(open_defects(&surface, &placement), []);
        surface[4][0][0].z -= last;
        prop_assert_eq!(open_defects(&surface, &placement), []);
    }

    /// Cracks may leave a piece hanging by a vertex, or make two faces cross. But no edge gains a face.
    #[test]
    fn cracks_in_a_terrain_turn_no_face_and_share_no_edge(errors in prop::collection::vec(prop::option::weighted(0.1, [-1..2, -1..2, -1..2]), 96), heights in prop::collection::vec(0.0..1.0, 25)) {
        let at = |x: u8, y: u8| v(f64::from(x) * 3.0, f64::from(y) * 3.0, heights[usize::from(x * 5 + y)]);
        let mut terrain = Vec::new();
        for [x, y] in (0..16).map(|cell| [cell % 4, cell / 4]) {
            terrain.push(vec![vec![at(x, y), at(x + 1, y), at(x + 1, y + 1)]]);
            terrain.push(vec![vec![at(x, y), at(x + 1, y + 1), at(x, y + 1)]]);
        }
        for (point, error) in terrain.iter_mut().flatten().flatten().zip(errors) {
            *point = *point + Vec3::from(error.unwrap_or_default().map(f64::from)) * 0.001;
        }
        let defects = open_defects(&terrain, &Placement { angles: (0.0, 0.0), shift: 0 });
        prop_assert!(!defects.contains(&DefectKind::NonManifoldEdge));
        prop_assert!(!defects.contains(&DefectKind::PolygonWrongOrientation));
    }

    #[test]
    fn a_narrow_face_at_the_border_is_no_defect(width in 0.0006..0.003, placement in placements()) {
        let tip = v(2.0, width, 0.0);
        let narrow = vec![Vec3::ZERO, v(5.0, 0.0, 0.0), tip];
        let wide = vec![Vec3::ZERO, tip, v(0.0, 4.0, 0.0)];
        prop_assert_eq!(open_defects(&vec![vec![narrow], vec![wide]], &placement), []);
    }

    #[test]
    fn three_faces_at_a_t_junction_are_a_non_manifold_edge(gap in 0.0..0.0015, placement in placements()) {
        let middle = v(2.0, 0.0, gap);
        let surface = vec![
            vec![vec![Vec3::ZERO, v(5.0, 0.0, 0.0), v(2.0, 3.0, 0.0)]],
            vec![vec![middle, Vec3::ZERO, v(1.0, -3.0, 0.0)]],
            vec![vec![Vec3::ZERO, middle, v(1.0, 0.0, 3.0)]],
        ];
        prop_assert_eq!(open_defects(&surface, &placement), [DefectKind::NonManifoldEdge]);
    }
}

#[test]
fn a_limit_of_a_fraction_of_a_degree_counts_rounding_too() {
    let mut strip = rectangle(0.0, 0.0, 2.0, 0.1);
    strip[0].z += 0.001;
    let polygon = vec![strip];
    assert_eq!([warp(&polygon, 0.1), warp(&polygon, 1.0)], [Some(DefectKind::NonPlanarNormals), None]);
}

#[test]
fn a_step_of_a_centimetre_in_a_level_roof_is_a_fold() {
    assert_eq!(warp(&stepped(0.01), 20.0), Some(DefectKind::NonPlanarNormals));
}
