//! `cityschema profiles`, `rules`, `explain` and `completions`.

use std::io::{self, Write};
use std::process::ExitCode;

use cityschema::{CaseInfo, Profile, RuleInfo, Severity};

use crate::failure::Failure;

const HEADING_WIDTH: usize = 10;
const CODES_PER_LINE: usize = 9;

pub fn completions(shell: clap_complete::Shell) -> Result<ExitCode, Failure> {
    let mut script = Vec::new();
    clap_complete::generate(
        shell,
        &mut <crate::args::Command as clap::CommandFactory>::command(),
        "cityschema",
        &mut script,
    );
    io::stdout().write_all(&script)?;
    Ok(ExitCode::SUCCESS)
}

pub fn profiles() -> Result<ExitCode, Failure> {
    let mut out = io::stdout().lock();
    for name in Profile::built_in_names() {
        let profile = Profile::load(name)?;
        writeln!(out, "{name:15} {}\n{:15} {}", profile.title(), "", profile.description())?;
    }
    writeln!(out, "\n--profile also takes a .toml file, or modules as in \"CityGML [Building, Relief]\".")?;
    writeln!(out, "The default is \"{}\".", Profile::DEFAULT)?;
    Ok(ExitCode::SUCCESS)
}

pub fn rules(profile: &str) -> Result<ExitCode, Failure> {
    let mut out = io::stdout().lock();
    let rules = Profile::load(profile)?.rules();
    let width = rules.iter().map(|rule| rule.id.len()).max().unwrap_or(0);
    for rule in rules {
        let title = rule.title.unwrap_or_default();
        writeln!(
            out,
            "{:width$}  {:11}  {:7}  {title}",
            rule.id,
            rule.layer.to_string(),
            severity(rule.severity)
        )?;
    }
    Ok(ExitCode::SUCCESS)
}

/// A rule as some profiles have it. Profiles that agree on a rule are shown together.
struct Reading {
    rule: RuleInfo,
    profiles: Vec<String>,
}

pub fn explain(id: &str, profile: Option<&str>) -> Result<ExitCode, Failure> {
    let names: Vec<&str> = match profile {
        Some(name) => vec![name],
        None => [Profile::DEFAULT].into_iter().chain(Profile::built_in_names()).collect(),
    };
    let mut readings: Vec<Reading> = Vec::new();
    let mut other_ids = Vec::new();
    for name in names {
        let profile = Profile::load(name)?;
        for rule in profile.rules() {
            if !rule.id.eq_ignore_ascii_case(id) {
                other_ids.push(rule.id);
            } else if let Some(reading) = readings.iter_mut().find(|reading| reading.rule == rule) {
                reading.profiles.push(profile.name().into());
            } else {
                readings.push(Reading { rule, profiles: vec![profile.name().into()] });
            }
        }
    }
    if readings.is_empty() {
        return Err(no_such_rule(id, &other_ids));
    }
    let texts: Vec<String> = readings.iter().map(explanation).collect();
    write!(io::stdout(), "{}", texts.join("\n"))?;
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

fn explanation(Reading { rule, profiles }: &Reading) -> String {
    let mut text = format!("{}: {}\n\n", rule.id, rule.title.as_deref().unwrap_or("(no title)"));
    let prose =
        [("Why", &rule.why), ("Example", &rule.example), ("Remedy", &rule.remedy), ("Source", &rule.source)];
    for (heading, body) in prose {
        if let Some(body) = body {
            text += &section(heading, body);
        }
    }
    text += &section("Severity", &rule.cases.iter().map(case_severity).collect::<Vec<_>>().join(", "));
    text += &section("Layer", &rule.layer.to_string());
    text += &section("Profiles", &profiles.join(", "));
    for case in &rule.cases {
        if !case.codes.is_empty() {
            text += &section("Codes", &code_lines(case));
        }
    }
    text
}

fn section(heading: &str, body: &str) -> String {
    let indented = body.replace('\n', &format!("\n{:HEADING_WIDTH$}", ""));
    format!("{heading:HEADING_WIDTH$}{indented}\n")
}

fn code_lines(case: &CaseInfo) -> String {
    let mut lines = Vec::new();
    if let Some(name) = &case.name {
        lines.push(format!("{name}:"));
    }
    lines.extend(case.codes.chunks(CODES_PER_LINE).map(|codes| codes.join(" ")));
    lines.join("\n")
}

fn case_severity(case: &CaseInfo) -> String {
    match &case.name {
        Some(name) => format!("{} ({name})", severity(case.severity)),
        None => severity(case.severity),
    }
}

fn severity(severity: Option<Severity>) -> String {
    match severity {
        Some(severity) => severity.to_string(),
        None => "off".into(),
    }
}
