//! `cityschema explain`: a rule as the first profile has it, and how the others differ.

use std::io::{self, Write};
use std::process::ExitCode;

use cityschema::{CaseInfo, Profile, RuleInfo};

use crate::describe::severity;
use crate::failure::Failure;

const HEADING_WIDTH: usize = 10;
const CODES_PER_LINE: usize = 9;
/// Of the codes in which a profile differs.
const MAX_DIFFERING_CODES: usize = 5;

/// A rule as one profile has it.
struct Reading {
    profile: String,
    rule: RuleInfo,
}

/// What some profiles say in a section, unlike the first.
struct Difference<'a> {
    profiles: Vec<&'a str>,
    text: String,
}

pub fn run(id: &str, profile: Option<&str>) -> Result<ExitCode, Failure> {
    let names: Vec<&str> = match profile {
        Some(name) => vec![name],
        None => [Profile::DEFAULT].into_iter().chain(Profile::built_in_names()).collect(),
    };
    let mut readings = Vec::new();
    let mut known_ids = Vec::new();
    for name in names {
        let profile = Profile::load(name)?;
        let rules = profile.rules();
        let exact = rules.iter().find(|rule| rule.id == id);
        if let Some(rule) = exact.or_else(|| rules.iter().find(|rule| rule.id.eq_ignore_ascii_case(id))) {
            readings.push(Reading { profile: profile.name().into(), rule: rule.clone() });
        }
        known_ids.extend(rules.into_iter().map(|rule| rule.id));
    }
    for rule in cityschema::convert::rules() {
        known_ids.push(rule.id.clone());
        if rule.id.eq_ignore_ascii_case(id) {
            readings.push(Reading { profile: "none: it is a rule of `convert`".into(), rule });
        }
    }
    let Some(first) = readings.first() else {
        return Err(no_such_rule(id, &known_ids));
    };
    write!(io::stdout(), "{}", explanation(&first.rule, &readings))?;
    Ok(ExitCode::SUCCESS)
}

fn no_such_rule(id: &str, known: &[String]) -> Failure {
    let suggestion = match cityschema_xsd::closest(id, known.iter().map(String::as_str)) {
        Some(similar) => format!("did you mean {similar}? "),
        None => String::new(),
    };
    Failure::Other(format!(
        "there is no rule {id}\n  help: {suggestion}`cityschema rules --profile P` lists the rules"
    ))
}

fn explanation(first: &RuleInfo, readings: &[Reading]) -> String {
    let prose = |heading: &str, field: fn(&RuleInfo) -> Option<String>| {
        let lines =
            field(first).into_iter().chain(differences(readings, |rule| changed(field(first), field(rule))));
        section(heading, lines)
    };
    let mut text = format!("{}: {}\n\n", first.id, first.title.as_deref().unwrap_or("(no title)"));
    text += &section("Title", differences(readings, |rule| changed(first.title.clone(), rule.title.clone())));
    text += &prose("Why", |rule| rule.why.clone());
    text += &prose("Example", |rule| rule.example.clone());
    text += &prose("Remedy", |rule| rule.remedy.clone());
    let fixes = first.fixes.iter().map(|fix| format!("{}: {}", fix.safety, fix.description));
    text += &section("Fix", fixes.chain(first.fixes.is_empty().then(|| "none".into())));
    text += &prose("Source", |rule| rule.source.clone());

    let severities = first.cases.iter().map(case_severity).collect::<Vec<_>>().join(", ");
    let other_severities = differences(readings, |rule| changed_severities(first, rule));
    text += &section("Severity", [severities].into_iter().chain(other_severities));
    text += &prose("Layer", |rule| Some(rule.layer.to_string()));
    let profiles: Vec<&str> = readings.iter().map(|reading| reading.profile.as_str()).collect();
    text += &section("Profiles", [profiles.join(", ")]);

    let codes = first.cases.iter().filter(|case| !case.codes.is_empty()).map(case_codes);
    text += &section("Codes", codes.chain(differences(readings, |rule| changed_codes(first, rule))));
    text
}

/// Nothing, if it has no lines.
fn section(heading: &str, lines: impl IntoIterator<Item = String>) -> String {
    let body = lines.into_iter().collect::<Vec<_>>().join("\n");
    if body.is_empty() {
        return body;
    }
    let indented = body.replace('\n', &format!("\n{:HEADING_WIDTH$}", ""));
    format!("{heading:HEADING_WIDTH$}{indented}\n")
}

/// A line for each way in which profiles differ from the first. `compare` gives an empty text for one that does not.
fn differences(readings: &[Reading], compare: impl Fn(&RuleInfo) -> String) -> Vec<String> {
    let mut differences: Vec<Difference<'_>> = Vec::new();
    for Reading { profile, rule } in readings {
        let text = compare(rule);
        match differences.iter_mut().find(|known| known.text == text) {
            Some(known) => known.profiles.push(profile),
            None if text.is_empty() => {}
            None => differences.push(Difference { profiles: vec![profile], text }),
        }
    }
    differences
        .iter()
        .map(|Difference { profiles, text }| format!("in {}: {text}", profiles.join(", ")))
        .collect()
}

fn changed(first: Option<String>, other: Option<String>) -> String {
    if other == first { String::new() } else { other.unwrap_or_else(|| "none".into()) }
}

fn changed_severities(first: &RuleInfo, other: &RuleInfo) -> String {
    let mut changes = Vec::new();
    for case in &other.cases {
        if counterpart(case, first).is_none_or(|known| known.severity != case.severity) {
            changes.push(case_severity(case));
        }
    }
    for case in &first.cases {
        if case.severity.is_some() && counterpart(case, other).is_none() {
            changes.push(format!("off ({})", case.name.as_deref().unwrap_or("main")));
        }
    }
    changes.join(", ")
}

fn changed_codes(first: &RuleInfo, other: &RuleInfo) -> String {
    let mut changes = Vec::new();
    for case in &other.cases {
        let known = counterpart(case, first).map_or(&[][..], |known| &known.codes);
        let of_case = case.name.as_ref().map(|name| format!(" for {name}")).unwrap_or_default();
        for (word, codes) in
            [("also", missing_from(known, &case.codes)), ("without", missing_from(&case.codes, known))]
        {
            if !codes.is_empty() {
                changes.push(format!("{word}{of_case} {}", first_codes(&codes)));
            }
        }
    }
    changes.join(";\n")
}

/// The case of the same name in another reading of the rule.
fn counterpart<'a>(case: &CaseInfo, rule: &'a RuleInfo) -> Option<&'a CaseInfo> {
    // The cases of a Schematron rule have no names, so an equal one comes first.
    let equal = rule.cases.iter().find(|&other| other == case);
    equal.or_else(|| rule.cases.iter().find(|other| other.name == case.name))
}

fn missing_from(list: &[String], codes: &[String]) -> Vec<String> {
    codes.iter().filter(|code| !list.contains(code)).cloned().collect()
}

fn first_codes(codes: &[String]) -> String {
    match codes.split_at_checked(MAX_DIFFERING_CODES) {
        Some((first, rest)) if !rest.is_empty() => {
            format!("{} and {} more (see --profile)", first.join(" "), rest.len())
        }
        _ => codes.join(" "),
    }
}

fn case_codes(case: &CaseInfo) -> String {
    match &case.name {
        Some(name) => format!("{name}:\n{}", code_lines(&case.codes)),
        None => code_lines(&case.codes),
    }
}

fn code_lines(codes: &[String]) -> String {
    codes.chunks(CODES_PER_LINE).map(|codes| codes.join(" ")).collect::<Vec<_>>().join("\n")
}

fn case_severity(case: &CaseInfo) -> String {
    match &case.name {
        Some(name) => format!("{} ({name})", severity(case.severity)),
        None => severity(case.severity),
    }
}
