//! `cityschema profiles`, `rules` and `completions`.

use std::io::{self, Write};
use std::process::ExitCode;

use cityschema::{Profile, Severity};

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

pub fn severity(severity: Option<Severity>) -> String {
    match severity {
        Some(severity) => severity.to_string(),
        None => "off".into(),
    }
}
