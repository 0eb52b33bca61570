//! `cityschema profiles`, `rules`, `explain` and `completions`.

use std::io::{self, Write};
use std::process::ExitCode;

use cityschema::{Profile, RuleInfo, Severity};

use crate::failure::Failure;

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

pub fn explain(id: &str, profile: Option<&str>) -> Result<ExitCode, Failure> {
    let names: Vec<&str> = profile.map_or_else(
        || [Profile::DEFAULT].into_iter().chain(Profile::built_in_names()).collect(),
        |name| vec![name],
    );
    // Profiles that agree on the rule are shown together.
    let mut readings: Vec<(RuleInfo, Vec<String>)> = Vec::new();
    let mut known = Vec::new();
    for name in names {
        let profile = Profile::load(name)?;
        for rule in profile.rules() {
            if !rule.id.eq_ignore_ascii_case(id) {
                known.push(rule.id);
            } else if let Some((_, profiles)) = readings.iter_mut().find(|(other, _)| *other == rule) {
                profiles.push(profile.name().into());
            } else {
                readings.push((rule, vec![profile.name().into()]));
            }
        }
    }
    if readings.is_empty() {
        let similar = cityschema_xsd::closest(id, known.iter().map(String::as_str))
            .map(|other| format!("did you mean {other}? "));
        return Err(Failure::Other(format!(
            "there is no rule {id}\n  help: {}`cityschema rules --profile P` lists the rules",
            similar.unwrap_or_default()
        )));
    }
    let texts: Vec<String> = readings.iter().map(|(rule, profiles)| explanation(rule, profiles)).collect();
    write!(io::stdout(), "{}", texts.join("\n"))?;
    Ok(ExitCode::SUCCESS)
}

fn explanation(rule: &RuleInfo, profiles: &[String]) -> String {
    let mut text = format!("{}: {}\n\n", rule.id, rule.title.as_deref().unwrap_or("(no title)"));
    let mut section = |heading: &str, body: &str| {
        text += &format!("{heading:10}{}\n", body.replace('\n', &format!("\n{:10}", "")))
    };
    for (heading, body) in
        [("Why", &rule.why), ("Example", &rule.example), ("Remedy", &rule.remedy), ("Source", &rule.source)]
    {
        body.iter().for_each(|body| section(heading, body));
    }
    let cases = rule.cases.iter().map(|case| {
        severity(case.severity) + &case.name.as_ref().map(|name| format!(" ({name})")).unwrap_or_default()
    });
    section("Severity", &cases.collect::<Vec<_>>().join(", "));
    section("Layer", &rule.layer.to_string());
    section("Profiles", &profiles.join(", "));
    for case in rule.cases.iter().filter(|case| !case.codes.is_empty()) {
        let lines = case
            .name
            .iter()
            .map(|name| format!("{name}:"))
            .chain(case.codes.chunks(9).map(|codes| codes.join(" ")));
        section("Codes", &lines.collect::<Vec<_>>().join("\n"));
    }
    text
}

fn severity(severity: Option<Severity>) -> String {
    severity.map_or("off".into(), |severity| severity.to_string())
}
