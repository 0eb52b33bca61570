//! Each overlap that is deeper than the tolerance is found, and no other. The shapes are made so that the depth is known.

use cityschema_geometry::*;
use proptest::prelude::*;

use crate::support::*;

/// From a millimetre to a metre, evenly on a logarithmic scale.
fn depths() -> impl Strategy<Value = f64> {
    (-3.0..0.0_f64).prop_map(|exponent| 10.0_f64.powf(exponent))
}

/// Its roof is at the height 0.
fn block() -> Shell {
    cube(-10.0, -10.0, -20.0, 20.0)
}

/// A prism that stands on an edge along the x axis. The angles of its two flanks are from the vertical, in radians.
fn keel(length: f64, left: f64, right: f64) -> Shell {
    let section =
        vec![(0.0, 0.0), (5.0 * right.sin(), 5.0 * right.cos()), (-5.0 * left.sin(), 5.0 * left.cos())];
    moved(&prism(&[section], -length / 2.0, length / 2.0), |p| v(p.z, p.x, p.y))
}

fn shifted(shell: &Shell, offset: Vec3) -> Shell {
    moved(shell, |point| point + offset)
}

fn rotated(shell: &Shell, angle: f64) -> Shell {
    moved(shell, |point| Placement { angles: (0.0, angle), shift: 0 }.place(point))
}

/// An L whose notch is where x and y are positive.
fn notched() -> Shell {
    prism(&[vec![(-8.0, -8.0), (8.0, -8.0), (8.0, 0.0), (0.0, 0.0), (0.0, 8.0), (-8.0, 8.0)]], 0.0, 9.0)
}

fn assert_depth(placement: &Placement, first: &Shell, second: &Shell, depth: f64) {
    let first = placement.mesh(first);
    let second = placement.mesh(second);
    for (first, second) in [(&first, &second), (&second, &first)] {
        for tolerance in [0.0, 0.5 * depth, 0.99 * depth] {
            let found = overlap(first, second, tolerance).unwrap_or_else(|| panic!("missed at {tolerance}"));
            assert!(found.depth > 0.99 * depth && found.depth < depth + 1e-6, "{found:?} at {tolerance}");
        }
        for tolerance in [depth, 1.01 * depth, 30.0 * depth] {
            let found = overlap(first, second, tolerance);
            assert!(found.is_none(), "{found:?} at {tolerance}");
        }
    }
}

/// How far a point is within a prism over a ring, from 0 to `height`; not positive if it is outside.
fn depth_in_prism(ring: &[Vec3], height: f64, point: Vec3) -> f64 {
    let foot = v(point.x, point.y, 0.0);
    let mut to_walls = f64::MAX;
    let mut turned_angle = 0.0;
    for (&from, &to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
        to_walls = to_walls.min((foot.onto(from, to) - foot).length());
        turned_angle += (from - foot).cross(to - foot).z.atan2((from - foot).dot(to - foot));
    }
    if turned_angle < 3.0 { 0.0 } else { to_walls.min(point.z).min(height - point.z) }
}

fn stars() -> impl Strategy<Value = Vec<(f64, f64)>> {
    prop::collection::vec(0.3..3.0_f64, 5..12).prop_map(|radii| {
        let step = std::f64::consts::TAU / radii.len() as f64;
        let corner = |(radius, index): (&f64, u8)| {
            let (sine, cosine) = (f64::from(index) * step).sin_cos();
            (radius * cosine, radius * sine)
        };
        radii.iter().zip(0..).map(corner).collect()
    })
}

proptest! {
    #![proptest_config(config(48))]

    #[test]
    fn a_wedge_dips_into_a_roof(depth in depths(), length in 0.1..40.0, left in 0.0..1.5, right in 0.01..1.5, turn in 0.0..3.2, placement in placements()) {
        let wedge = shifted(&rotated(&keel(length, left, right), turn), v(1.0, 2.0, -depth));
        assert_depth(&placement, &block(), &wedge, depth);
    }

    #[test]
    fn a_needle_dips_into_a_roof(depth in depths(), width in 0.002..3.0, x in -5.0..5.0, placement in placements()) {
        let base = level(&square(x, 0.0, width), 4.0);
        let mut needle = turned(cone(&base, v(x, 0.0, -depth)));
        needle.push(vec![base]);
        assert_depth(&placement, &block(), &needle, depth);
    }

    /// No vertex of either is within the other. The edge of each is under the flanks of the other.
    #[test]
    fn two_ridges_cross(sunk in 0.005..0.5_f64, upper in 0.2..1.3_f64, lower in 0.2..1.3_f64, turn in 0.7..2.4, placement in placements()) {
        let ridge = moved(&keel(40.0, lower, lower), |p| v(p.x, -p.y, -p.z));
        let crossing = shifted(&rotated(&keel(40.0, upper, upper), turn), v(1.0, 0.0, -sunk));
        assert_depth(&placement, &ridge, &crossing, sunk * upper.max(lower).sin());
    }

    /// Floors and roofs are flush, so no edge dips at all.
    #[test]
    fn a_sliver_lies_along_one_wall_of_a_notch(depth in depths(), placement in placements()) {
        let annex = prism(&[vec![(1.0, -depth), (8.0, -depth), (8.0, 5.0), (1.0, 5.0)]], 0.0, 9.0);
        assert_depth(&placement, &notched(), &annex, depth);
    }

    /// The nearest part of the surface is the concave edge of the notch.
    #[test]
    fn a_corner_is_pushed_into_a_notch(step in depths(), placement in placements()) {
        let annex = prism(&[square(-step, -step, 6.0)], 0.0, 9.0);
        assert_depth(&placement, &notched(), &annex, step * 2.0_f64.sqrt());
    }

    #[test]
    fn a_thin_plate_cuts_into_a_roof(depth in depths(), thickness in 0.001..0.01, placement in placements()) {
        let plate = prism(&[vec![(-15.0, 0.0), (15.0, 0.0), (15.0, thickness), (-15.0, thickness)]], -depth, 3.0);
        assert_depth(&placement, &block(), &plate, depth);
    }

    #[test]
    fn one_solid_lies_within_another(depth in depths(), placement in placements()) {
        let inner = prism(&[square(0.0, 0.0, 3.0)], -2.0 * depth, -depth);
        assert_depth(&placement, &block(), &inner, 2.0 * depth);
    }

    #[test]
    fn solids_that_are_the_same_overlap_by_their_thickness(thickness in depths(), placement in placements()) {
        let slab = moved(&notched(), |p| v(p.x, p.y, p.z / 9.0 * thickness));
        assert_depth(&placement, &slab, &slab, thickness);
    }

    #[test]
    fn solids_that_only_touch_do_not_overlap(height in 1.0..15.0, placement in placements()) {
        let yard = square(-2.0, -2.0, 4.0);
        let around_yard = prism(&[square(-8.0, -8.0, 16.0), reversed(yard.clone())], 0.0, 9.0);
        let hollow = [block(), turned(cube(0.0, 0.0, -9.0, 4.0))].concat();
        for (first, second) in [
            (notched(), prism(&[square(0.0, 0.0, 8.0)], 0.0, height)),
            (around_yard, prism(&[yard], 0.0, height)),
            (hollow, cube(0.0, 0.0, -9.0, 4.0)),
            (block(), keel(height, 0.3, 1.0)),
        ] {
            for tolerance in [0.0, 0.01, 1.0] {
                prop_assert!(overlap(&placement.mesh(&first), &placement.mesh(&second), tolerance).is_none());
            }
        }
    }

    #[test]
    fn no_sampled_point_dips_deeper_than_the_search_finds(first in stars(), second in stars(), offset in [-3.0..3.0, -3.0..3.0, -2.0..2.0], tilt in placements(), placement in placements()) {
        let ring = level(&first, 0.0);
        let tilted = moved(&prism(&[second], 0.0, 3.0), |point| tilt.place(point) + Vec3::from(offset));
        let mut dip: f64 = 0.0;
        for wall in &tilted[2..] {
            let [a, b, c, d] = wall[0][..] else { unreachable!("a wall has four corners") };
            for step in 0..121 {
                let across = f64::from(step % 11) / 10.0;
                let point = a.lerp(b, across).lerp(d.lerp(c, across), f64::from(step / 11) / 10.0);
                dip = dip.max(depth_in_prism(&ring, 3.0, point));
            }
        }
        prop_assume!(dip > 0.001);
        let found = overlap(&placement.mesh(&prism(&[first], 0.0, 3.0)), &placement.mesh(&tilted), 0.99 * dip);
        prop_assert!(found.is_some(), "{}", dip);
    }
}
