//! Simple patterns as XPath 1.0, which has none: each way to match is a length and a `translate()` for each run.

use cityschema_rules::xpath::literal;
use cityschema_xsd::datatype::Pattern;
use regex_syntax::hir::{Class, Hir, HirKind};

const MAX_WAYS: usize = 64;
const MAX_CLASS: usize = 256;

/// Runs of characters from a set. The last may be endless.
#[derive(Clone, Default)]
struct Way {
    runs: Vec<(String, usize)>,
    tail: Option<String>,
}

pub fn test(pattern: &Pattern, value: &str) -> Option<String> {
    let ways = ways(&regex_syntax::parse(&pattern.translated()?).ok()?)?;
    let test = |way: &Way| {
        let (mut tests, mut start) = (Vec::new(), 1);
        for (set, length) in &way.runs {
            tests
                .push(format!("not(translate(substring({value}, {start}, {length}), {}, ''))", literal(set)));
            start += length;
        }
        tests.extend(
            way.tail
                .iter()
                .map(|set| format!("not(translate(substring({value}, {start}), {}, ''))", literal(set))),
        );
        tests.insert(
            0,
            format!("string-length({value}) {} {}", if way.tail.is_some() { ">=" } else { "=" }, start - 1),
        );
        tests.join(" and ")
    };
    Some(format!("({})", ways.iter().map(test).collect::<Vec<_>>().join(" or ")))
}

fn ways(hir: &Hir) -> Option<Vec<Way>> {
    let runs = |runs| Some(vec![Way { runs, tail: None }]);
    let found = match hir.kind() {
        HirKind::Empty => runs(Vec::new())?,
        HirKind::Literal(text) => {
            runs(std::str::from_utf8(&text.0).ok()?.chars().map(|c| (c.into(), 1)).collect())?
        }
        HirKind::Class(Class::Unicode(class)) => {
            let set: String =
                class.iter().flat_map(|range| range.start()..=range.end()).take(MAX_CLASS + 1).collect();
            runs(vec![(Some(set).filter(|set| set.chars().count() <= MAX_CLASS)?, 1)])?
        }
        HirKind::Capture(group) => ways(&group.sub)?,
        HirKind::Alternation(all) => all.iter().map(ways).collect::<Option<Vec<_>>>()?.concat(),
        HirKind::Concat(all) => {
            all.iter().try_fold(vec![Way::default()], |heads, next| join(&heads, &ways(next)?))?
        }
        HirKind::Repetition(repetition) => {
            let once = ways(&repetition.sub)?;
            let times = |count: u32| {
                (count <= 1000)
                    .then(|| (0..count).try_fold(vec![Way::default()], |heads, _| join(&heads, &once)))?
            };
            match (repetition.max, &once[..]) {
                (Some(max), _) => (repetition.min..=max).map(times).collect::<Option<Vec<_>>>()?.concat(),
                (None, [Way { runs, tail: None }]) if matches!(runs[..], [(_, 1)]) => {
                    join(&times(repetition.min)?, &[Way { runs: Vec::new(), tail: Some(runs[0].0.clone()) }])?
                }
                (None, _) => return None,
            }
        }
        HirKind::Class(Class::Bytes(_)) | HirKind::Look(_) => return None,
    };
    (!found.is_empty() && found.len() <= MAX_WAYS).then_some(found)
}

fn join(heads: &[Way], rests: &[Way]) -> Option<Vec<Way>> {
    if heads.iter().any(|head| head.tail.is_some()) || heads.len() * rests.len() > MAX_WAYS {
        return None;
    }
    let join = |head: &Way, rest: &Way| {
        let mut runs = head.runs.clone();
        for (set, length) in &rest.runs {
            match runs.last_mut().filter(|last| last.0 == *set) {
                Some(last) => last.1 += length,
                None => runs.push((set.clone(), *length)),
            }
        }
        Way { runs, tail: rest.tail.clone() }
    };
    Some(heads.iter().flat_map(|head| rests.iter().map(move |rest| join(head, rest))).collect())
}
