//! Tests that the validator and the generated types read the same points from every polygon.

use std::collections::HashMap;

use cityschema_types::{Explore, SCHEMAS, read_any};

use super::Validator;
use crate::engine::points_read::READ;
use crate::findings::report::{Rings, Verdict};

/// The validator gives coordinates back in steps of a millionth.
const PRECISION: f64 = 2e-6;

/// Those of the first that the second lack.
fn missing<'a>(wanted: &'a [Rings], among: &[Rings]) -> Vec<&'a Rings> {
    // The odd offset keeps round coordinates away from the border between two keys.
    let key = |rings: &Rings| {
        (rings.concat().len(), rings.concat().first().map(|point| (point[0] + 0.371_293_58) as i64))
    };
    let mut by_key = HashMap::<_, Vec<&Rings>>::new();
    for rings in among {
        by_key.entry(key(rings)).or_default().push(rings);
    }
    let is_same = |a: &Rings, b: &Rings| {
        let mut pairs = a.iter().flatten().flatten().zip(b.iter().flatten().flatten());
        a.iter().map(Vec::len).eq(b.iter().map(Vec::len)) && pairs.all(|(a, b)| (a - b).abs() <= PRECISION)
    };
    wanted
        .iter()
        .filter(|rings| !by_key.get(&key(rings)).into_iter().flatten().any(|other| is_same(rings, other)))
        .collect()
}

/// Returns the number of polygons.
fn compare(pattern: &str) -> usize {
    let validator = Validator::builder().build().unwrap();
    let mut count = 0;
    let mut differences = Vec::new();
    for path in glob::glob(pattern).unwrap().map(Result::unwrap) {
        let report = validator.validate_file(&path);
        let checked = READ.take();
        // The types refuse a file that breaks its schema.
        let Ok(root) = read_any(std::fs::File::open(&path).unwrap(), SCHEMAS) else {
            continue;
        };
        if report.verdict == Verdict::Unchecked || report.citygml.is_none() {
            continue;
        }
        let is_usable = |rings: &Rings| {
            !rings.is_empty() && rings.iter().flatten().flatten().all(|value| value.abs() < 1e14)
        };
        let typed: Vec<Rings> =
            root.polygons().filter_map(|polygon| polygon.rings().ok()).filter(is_usable).collect();
        count += typed.len();
        // The types give the control points of curves, which the validator declines to judge.
        let has_curves = format!("{report:?}").contains("curved geometry");
        let unchecked = if has_curves { Vec::new() } else { missing(&typed, &checked) };
        for (side, only) in [("types", unchecked), ("validator", missing(&checked, &typed))] {
            if let Some(first) = only.first() {
                differences.push(format!(
                    "{}: only the {side}: {}, as {first:.2?}",
                    path.display(),
                    only.len()
                ));
            }
        }
    }
    assert!(differences.is_empty(), "{}", differences.join("\n"));
    count
}

#[test]
fn in_the_samples() {
    assert!(compare("samples/*.gml") > 50);
}

#[test]
#[ignore = "needs the corpus in ../shared"]
fn in_the_corpus() {
    let count = compare("../shared/corpus/**/*.gml");
    println!("{count} polygons");
    assert!(count > 40_000);
}
