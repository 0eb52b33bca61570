//! Whatever is damaged: nothing panics, no error is added, and a second run changes nothing.

use std::collections::BTreeMap;

use cityschema::{Layer, Report, Safety, Severity, Verdict};
use fastrand::Rng;

use super::{ADV, FULL, Ring, fix_with, house, town};
use crate::mutate::mutate;
use crate::support::LOD2;

fn seeds(usual: u64) -> std::ops::Range<u64> {
    0..std::env::var("MUTANTS").map_or(usual, |count| count.parse().unwrap())
}

fn errors(report: &Report) -> BTreeMap<&str, usize> {
    let mut errors = BTreeMap::new();
    for finding in report.findings.iter().filter(|finding| finding.severity == Severity::Error) {
        *errors.entry(finding.rule.as_str()).or_default() += 1;
    }
    errors
}

/// A schema error can hide others, so where there was one, only those of the schema are compared.
#[track_caller]
fn assert_no_harm(before: &Report, after: &Report, source: &str) {
    let had_schema_error = before.layers.iter().any(|layer| layer.layer == Layer::Schema && layer.errors > 0);
    let known = errors(before);
    for (rule, count) in errors(after) {
        let is_compared = !had_schema_error || rule.starts_with("SC-");
        assert!(!is_compared || count <= known.get(rule).copied().unwrap_or(0), "more of {rule}:\n{source}");
    }
}

fn damage(rings: &mut Vec<Ring>, rng: &mut Rng) {
    let side = rng.usize(0..rings.len());
    let ring = &mut rings[side];
    let index = rng.usize(0..ring.len());
    let point = ring[index];
    let step = [0.0004, 0.001, 0.003, 0.05, 2.0][rng.usize(0..5)];
    let moved = point.map(|value| value + step * f64::from(rng.i8(-1..=1)));
    match rng.u8(0..10) {
        0 => ring.reverse(),
        1 if ring.len() > 2 => drop(ring.remove(index)),
        2 => ring.insert(index, point),
        3 => drop(ring.splice(index..index, [point, moved])),
        4 => ring[index] = moved,
        5 if index > 0 => {
            ring.insert(index, std::array::from_fn(|axis| point[axis].midpoint(ring[index - 1][axis])))
        }
        6 if index > 0 => ring.swap(index - 1, index),
        7 if rings.len() > 4 => drop(rings.remove(side)),
        8 => rings.push(rings[side].clone()),
        _ => rings.iter_mut().flatten().filter(|other| **other == point).for_each(|other| *other = moved),
    }
}

#[test]
fn damaged_solids() {
    let mut invalid = 0;
    let mut mended = 0;
    for seed in seeds(250) {
        let mut rng = Rng::with_seed(seed);
        let mut rings = house();
        for _ in 0..rng.u8(1..4) {
            damage(&mut rings, &mut rng);
        }
        let source = town(&rings);
        let before = FULL.validate(source.as_bytes());
        let safety = if seed % 3 == 0 { Safety::Safe } else { Safety::Unsafe };
        let after = fix_with(&FULL, safety, source.as_bytes()).report;
        assert_no_harm(&before, &after, &source);
        invalid += u32::from(before.verdict == Verdict::Invalid);
        mended += u32::from(before.verdict == Verdict::Invalid && after.verdict == Verdict::Valid);
    }
    assert!(3 * mended > invalid, "{mended} of {invalid}");
}

#[test]
fn damaged_files() {
    let street = include_str!("../../../samples/street.gml");
    for seed in seeds(200) {
        let mut rng = Rng::with_seed(seed);
        let (validator, mut source) =
            if rng.bool() { (&*ADV, LOD2.to_owned()) } else { (&*FULL, street.to_owned()) };
        for _ in 0..rng.u8(1..3) {
            if roxmltree::Document::parse(&source).is_ok() {
                source = mutate(&source, &mut rng);
            }
        }
        let after = fix_with(validator, Safety::Unsafe, source.as_bytes()).report;
        assert_no_harm(&validator.validate(source.as_bytes()), &after, &source);
    }
}

#[test]
fn every_fixture_of_a_rule() {
    for path in glob::glob("tests/rules/*/*.gml").unwrap().map(Result::unwrap) {
        let source = std::fs::read(&path).unwrap();
        let before = FULL.validate(&source[..]);
        let fixed = fix_with(&FULL, Safety::Unsafe, &source);
        assert_no_harm(&before, &fixed.report, &path.to_string_lossy());
        if before.verdict == Verdict::Valid && fixed.report.written.is_some() {
            assert!(fixed.bytes == source, "{path:?}");
        }
    }
}
