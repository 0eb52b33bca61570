//! The fixes of rings, polygons and shells.

use cityschema::{Safety, Verdict};

use super::{FULL, Ring, SRS, boldly, building, fix_with, house, polygon, pos_list, safely, solid, town};
use crate::support::{edited, model, rules, with_profile};

fn damaged(damage: impl FnOnce(&mut Vec<Ring>)) -> String {
    let mut rings = house();
    damage(&mut rings);
    let source = town(&rings);
    assert_eq!(FULL.validate(source.as_bytes()).verdict, Verdict::Invalid);
    source
}

fn surface(rings: &[Ring]) -> String {
    let content = format!(
        "<bldg:lod2MultiSurface><gml:MultiSurface {SRS}><gml:surfaceMember>{}</gml:surfaceMember>\
         </gml:MultiSurface></bldg:lod2MultiSurface>",
        polygon("P", rings)
    );
    model("2.0", &[&format!("<bldg:Building gml:id='B'>{content}</bldg:Building>")])
}

fn flat(points: &[(i32, i32)]) -> Ring {
    points.iter().chain(&points[..1]).map(|&(x, y)| [x.into(), y.into(), 0.]).collect()
}

const SQUARE: [(i32, i32); 4] = [(0, 0), (9, 0), (9, 9), (0, 9)];

#[test]
fn safe_fixes_restore_the_house() {
    let damages: [fn(&mut Vec<Ring>); 5] = [
        |rings| rings[1].truncate(4),
        |rings| rings[2].insert(1, [8., 6., 0.]),
        |rings| rings[3].reverse(),
        |rings| rings.iter_mut().for_each(|ring| ring.reverse()),
        |rings| {
            rings[0].pop();
            rings[5].reverse();
        },
    ];
    for damage in damages {
        assert_eq!(safely(&damaged(damage)).valid(), town(&house()));
    }
}

#[test]
fn a_hole_is_turned_round() {
    let hole = flat(&[(2, 2), (2, 4), (4, 4), (4, 2)]);
    let turned = hole.iter().rev().copied().collect();
    assert_eq!(safely(&surface(&[flat(&SQUARE), turned])).valid(), surface(&[flat(&SQUARE), hole]));
}

#[test]
fn a_solid_stays_inside_out_if_the_axis_order_is_in_doubt() {
    let source = damaged(|rings| rings.iter_mut().for_each(|ring| ring.reverse()))
        .replace("srsName='EPSG:25832' ", "");
    assert_eq!(FULL.validate(source.as_bytes()).mendable, Default::default());
    assert_eq!(boldly(&source).text(), source);
}

#[test]
fn a_t_junction_is_closed_in_every_spelling() {
    let mut wanted = house();
    wanted[1].insert(1, [3., 0., 0.]);
    let source = town(&wanted);
    wanted[0].insert(4, [3., 0., 0.]);
    let wanted = town(&wanted);
    let spellings: [fn(Vec<&str>) -> String; 4] = [
        |values| format!("<gml:posList count='{}'>{}</gml:posList>", values.len() / 3, values.join(" ")),
        |values| {
            format!(
                "<gml:posList>\n\t{}\n</gml:posList>",
                values.chunks(3).map(|point| point.join(" ")).collect::<Vec<_>>().join("\n\t")
            )
        },
        |values| values.chunks(3).map(|point| format!("\n <gml:pos>{}</gml:pos>", point.join(" "))).collect(),
        |values| {
            format!(
                "<gml:coordinates>{}</gml:coordinates>",
                values.chunks(3).map(|point| point.join(",")).collect::<Vec<_>>().join(" ")
            )
        },
    ];
    for spell in spellings {
        let respelt = |text: &str| {
            let mut parts = text.split("<gml:posList>");
            let start = parts.next().unwrap().to_owned();
            parts.fold(start, |done, part| {
                let (values, rest) = part.split_once("</gml:posList>").unwrap();
                done + &spell(values.split(' ').collect()) + rest
            })
        };
        assert_eq!(safely(&respelt(&source)).valid(), respelt(&wanted));
    }
}

#[test]
fn a_corner_that_one_polygon_rounds_otherwise_gives_way() {
    let source = damaged(|rings| rings[0][2] = [8., 6., 0.001]);
    assert_eq!(safely(&source).valid(), town(&house()));
}

#[test]
fn a_fix_that_brings_another_error_to_light_is_taken_back() {
    let source = damaged(|rings| {
        rings.pop();
        rings[1].pop();
    });
    let fixed = safely(&source);
    assert_eq!((fixed.text(), rules(&fixed.report)), (&*source, vec!["GE_R_NOT_CLOSED"]));
    assert_eq!(fixed.report.findings[0].fix, None);
    boldly(&source).valid();
}

#[test]
fn a_warped_polygon_is_split_in_its_surface_and_its_solid() {
    let source = damaged(|rings| {
        for point in rings.iter_mut().flatten().filter(|point| **point == [8., 0., 4.]) {
            point[2] = 4.1;
        }
    });
    assert_eq!(safely(&source).text(), source);
    let fixed = boldly(&source);
    let text = fixed.valid();
    assert_eq!((text.matches("<gml:Polygon ").count(), text.matches("<bldg:RoofSurface").count()), (8, 2));
    assert!(text.contains("'#B5'/>\n  <gml:surfaceMember xlink:href='#B5_2'/>"), "{text}");
}

#[test]
fn a_folded_polygon_becomes_as_few_as_it_has_planes() {
    let zigzag = |y: f64| (0..4).map(move |x| [f64::from(x) * 3., y, f64::from(x % 2)]);
    let mut ring: Ring = zigzag(0.).chain(zigzag(5.).rev()).collect();
    ring.push(ring[0]);
    assert_eq!(boldly(&surface(&[ring.clone()])).valid().matches("<gml:Polygon ").count(), 3);
    let hole = vec![[1., 1., 1. / 3.], [1., 2., 1. / 3.], [2., 2., 2. / 3.], [1., 1., 1. / 3.]];
    boldly(&surface(&[ring, hole])).valid();
}

#[test]
fn tangled_rings_are_redrawn() {
    let spike = flat(&[(0, 0), (9, 0), (12, 0), (9, 0), (9, 9), (0, 9)]);
    assert_eq!(boldly(&surface(&[spike])).valid(), surface(&[flat(&SQUARE)]));
    let keyhole = flat(&[(0, 0), (9, 0), (9, 9), (0, 9), (0, 0), (2, 2), (2, 4), (4, 4), (4, 2), (2, 2)]);
    let bow_tie = flat(&[(0, 0), (9, 9), (9, 0), (0, 9)]);
    let hourglass = flat(&[(0, 0), (8, 0), (4, 4), (8, 8), (0, 8), (4, 4)]);
    let notch = flat(&[(2, 0), (2, 2), (4, 2), (4, 0)]);
    for (rings, polygons, holes) in [
        (vec![keyhole], 1, 1),
        (vec![bow_tie], 2, 0),
        (vec![hourglass], 2, 0),
        (vec![flat(&SQUARE), notch], 1, 0),
        (vec![flat(&SQUARE), flat(&[(2, 2), (3, 3), (4, 4)])], 1, 0),
    ] {
        let fixed = boldly(&surface(&rings));
        let text = fixed.valid();
        assert_eq!(
            (text.matches("<gml:Polygon ").count(), text.matches("<gml:interior>").count()),
            (polygons, holes)
        );
    }
}

#[test]
fn a_polygon_without_area_goes_with_the_link_to_it() {
    let fixed = boldly(&damaged(|rings| rings.push(flat(&[(0, 0), (4, 0), (8, 0)]))));
    assert!(!fixed.valid().contains("B7'"));
}

#[test]
fn a_gap_gets_a_surface_of_the_fitting_type() {
    for missing in [vec![0], vec![2], vec![5], vec![6, 5], vec![3, 1]] {
        let source = damaged(|rings| missing.iter().for_each(|&index| drop(rings.remove(index))));
        assert_eq!(safely(&source).text(), source);
        let fixed = boldly(&source);
        let count = |kind: &str| fixed.valid().matches(&format!("<bldg:{kind}Surface ")).count();
        assert_eq!([count("Ground"), count("Wall"), count("Roof")], [1, 4, 2], "{missing:?}");
        assert_eq!(fixed.text().matches("a side").count(), 7 - missing.len());
    }
}

#[test]
fn a_building_is_not_made_up_from_a_few_walls() {
    let source = damaged(|rings| rings.retain(|ring| ring.len() == 6));
    assert_eq!(boldly(&source).text(), source);
}

#[test]
fn no_split_changes_a_volume_by_much() {
    // Whichever diagonal is taken, the roof's middle moves by a quarter of the corner's 2 metres.
    let [a, b, c, d] = [[0., 0., 0.], [4., 0., 0.], [4., 4., 0.], [0., 4., 0.]];
    let [e, f, g, h] = [[0., 0., 3.], [4., 0., 3.], [4., 4., 5.], [0., 4., 3.]];
    let sides = [[a, d, c, b], [a, b, f, e], [b, c, g, f], [c, d, h, g], [d, a, e, h], [e, f, g, h]];
    let source = town(&sides.map(|side| [&side[..], &side[..1]].concat()));
    assert_eq!(boldly(&source).text(), source);
}

#[test]
fn a_wall_that_is_right_for_one_part_is_only_used_the_other_way_by_the_other() {
    let beside: Vec<Ring> =
        house().iter().map(|ring| ring.iter().map(|&[x, y, z]| [x + 8., y, z]).collect()).collect();
    let members: String = beside
        .iter()
        .enumerate()
        .map(|(index, ring)| match index {
            4 => "<gml:surfaceMember xlink:href='#B2'/>".to_owned(),
            _ => format!(
                "<gml:surfaceMember>{}</gml:surfaceMember>",
                polygon(&format!("N{index}"), std::slice::from_ref(ring))
            ),
        })
        .collect();
    let neighbour = format!("<bldg:Building gml:id='N'>{}</bldg:Building>", solid(&members));
    let source = model("2.0", &[&building("B", &house()), &neighbour]);
    let turned = "<gml:surfaceMember><gml:OrientableSurface orientation=\"-\"><gml:baseSurface xlink:href='#B2'/>\
                  </gml:OrientableSurface></gml:surfaceMember>";
    let wanted =
        edited(&source, &[(&neighbour, &neighbour.replace("<gml:surfaceMember xlink:href='#B2'/>", turned))]);
    assert_eq!(safely(&source).valid(), wanted);

    // A junction in the shared wall opens the neighbour too, whose ground then follows.
    let mut ground = house()[0].clone();
    ground.insert(3, [8., 2., 0.]);
    let with_junction = edited(&wanted, &[(&pos_list(&house()[0]), &pos_list(&ground))]);
    let fixed = safely(&with_junction);
    let has_worse_neighbour =
        fixed.report.findings.iter().any(|finding| finding.member.as_deref() == Some("N"));
    assert!(!has_worse_neighbour, "{:?}", fixed.report.findings);
}

#[test]
fn a_rule_that_is_off_is_not_mended() {
    let source = damaged(|rings| rings[3].reverse()).replace("gml:id='B'", "gml:id='1'");
    let lenient = with_profile("CityGML [full]").ignore("GE_S_POLYGON_WRONG_ORIENTATION").build().unwrap();
    assert_eq!(
        fix_with(&lenient, Safety::Unsafe, source.as_bytes()).valid(),
        source.replace("id='1'", "id='ID_1'")
    );
}
