//! Simple regular expressions as XPath 1.0, which has none.
//!
//! An expression is expanded into branches in which each character has a fixed position. `[A-Z]{2}[0-9]?`, for
//! instance, has two: two letters, or two letters and a digit. A branch is tested by the length of the value, and by
//! a `translate()` for each run of characters.

use cityschema_rules::xpath::literal;
use cityschema_xsd::datatype::Pattern;
use regex_syntax::hir::{Class, ClassUnicode, Hir, HirKind, Repetition};

// The XPath spells out every branch and every character of a class. Beyond these limits, a pattern is not exported.
const MAX_BRANCHES: usize = 64;
const MAX_CLASS_SIZE: usize = 256;
const MAX_REPETITIONS: u32 = 1000;

/// One way to match. The default matches the empty string.
#[derive(Clone, Default)]
struct Branch {
    runs: Vec<Run>,
    /// The characters of which any number may follow the runs.
    tail: Option<String>,
}

/// `length` characters, each of which is one of `characters`.
#[derive(Clone)]
struct Run {
    characters: String,
    length: usize,
}

/// A test of whether the XPath expression `value` matches the pattern; `None` if the pattern is too complex.
pub fn to_xpath(pattern: &Pattern, value: &str) -> Option<String> {
    let hir = regex_syntax::parse(&pattern.translated()?).ok()?;
    let tests: Vec<String> = expand(&hir)?.iter().map(|branch| branch.to_xpath(value)).collect();
    Some(format!("({})", tests.join(" or ")))
}

impl Branch {
    fn of_runs(runs: Vec<Run>) -> Self {
        Self { runs, tail: None }
    }

    fn to_xpath(&self, value: &str) -> String {
        let total_length: usize = self.runs.iter().map(|run| run.length).sum();
        let comparison = if self.tail.is_some() { ">=" } else { "=" };
        let mut tests = vec![format!("string-length({value}) {comparison} {total_length}")];
        // XPath counts characters from 1.
        let mut start = 1;
        for Run { characters, length } in &self.runs {
            tests.push(consists_of(&format!("substring({value}, {start}, {length})"), characters));
            start += length;
        }
        if let Some(characters) = &self.tail {
            tests.push(consists_of(&format!("substring({value}, {start})"), characters));
        }
        tests.join(" and ")
    }

    /// This branch, which must have no tail, and then another.
    fn followed_by(&self, next: &Self) -> Self {
        let mut runs = self.runs.clone();
        for run in &next.runs {
            match runs.last_mut() {
                Some(last) if last.characters == run.characters => last.length += run.length,
                _ => runs.push(run.clone()),
            }
        }
        Self { runs, tail: next.tail.clone() }
    }
}

/// A test of whether nothing is left of `text` once these characters are deleted from it.
fn consists_of(text: &str, characters: &str) -> String {
    format!("not(translate({text}, {}, ''))", literal(characters))
}

fn expand(hir: &Hir) -> Option<Vec<Branch>> {
    let branches = match hir.kind() {
        HirKind::Empty => vec![Branch::default()],
        HirKind::Literal(bytes) => {
            let text = std::str::from_utf8(&bytes.0).ok()?;
            let runs = text.chars().map(|c| Run { characters: c.into(), length: 1 });
            vec![Branch::of_runs(runs.collect())]
        }
        HirKind::Class(Class::Unicode(class)) => {
            let characters = class_members(class)?;
            vec![Branch::of_runs(vec![Run { characters, length: 1 }])]
        }
        HirKind::Capture(group) => expand(&group.sub)?,
        HirKind::Alternation(alternatives) => {
            let mut branches = Vec::new();
            for alternative in alternatives {
                branches.extend(expand(alternative)?);
            }
            branches
        }
        HirKind::Concat(parts) => {
            let mut branches = vec![Branch::default()];
            for part in parts {
                branches = concatenate(&branches, &expand(part)?)?;
            }
            branches
        }
        HirKind::Repetition(repetition) => expand_repetition(repetition)?,
        HirKind::Class(Class::Bytes(_)) | HirKind::Look(_) => return None,
    };
    if branches.is_empty() || branches.len() > MAX_BRANCHES {
        return None;
    }
    Some(branches)
}

fn class_members(class: &ClassUnicode) -> Option<String> {
    let members = class.iter().flat_map(|range| range.start()..=range.end());
    let characters: String = members.take(MAX_CLASS_SIZE + 1).collect();
    if characters.chars().count() > MAX_CLASS_SIZE {
        return None;
    }
    Some(characters)
}

fn expand_repetition(repetition: &Repetition) -> Option<Vec<Branch>> {
    let once = expand(&repetition.sub)?;
    if let Some(max) = repetition.max {
        let mut branches = Vec::new();
        for count in repetition.min..=max {
            branches.extend(repeat(&once, count)?);
        }
        return Some(branches);
    }
    // Only a single character can repeat without limit. It becomes the tail.
    let [Branch { runs, tail: None }] = &once[..] else { return None };
    let [Run { characters, length: 1 }] = &runs[..] else { return None };
    let tail = Branch { runs: Vec::new(), tail: Some(characters.clone()) };
    concatenate(&repeat(&once, repetition.min)?, &[tail])
}

fn repeat(once: &[Branch], count: u32) -> Option<Vec<Branch>> {
    if count > MAX_REPETITIONS {
        return None;
    }
    let mut branches = vec![Branch::default()];
    for _ in 0..count {
        branches = concatenate(&branches, once)?;
    }
    Some(branches)
}

/// Each of the first branches, followed by each of the second.
fn concatenate(firsts: &[Branch], seconds: &[Branch]) -> Option<Vec<Branch>> {
    // What follows a tail would have no fixed position.
    let has_tail = firsts.iter().any(|first| first.tail.is_some());
    if has_tail || firsts.len() * seconds.len() > MAX_BRANCHES {
        return None;
    }
    let mut branches = Vec::new();
    for first in firsts {
        for second in seconds {
            branches.push(first.followed_by(second));
        }
    }
    Some(branches)
}
