//! The pages of `docs/reference`.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::path::PathBuf;

use anyhow::{Context, bail, ensure};
use cityschema_rules::profile::{Layer, Profile, RuleSpec, parse_built_in};

const NOTICE: &str = "<!-- Written by `cargo xtask regenerate`. Do not edit. -->";
const DEFAULT: &str = "CityGML [full]";
const REQUIREMENTS: &str = include_str!("../requirements.txt");
const HEADING_OF_2_0: &str = "## CityGML 2.0 (OGC 12-019)";
/// The items in the sections "Conformance requirements" of that standard.
const REQUIREMENTS_OF_2_0: usize = 129;

pub fn all() -> anyhow::Result<BTreeMap<PathBuf, String>> {
    let names = [DEFAULT].into_iter().chain(cityschema_profiles::NAMES.iter().copied());
    let profiles = names.map(|name| Profile::load(name, parse_built_in)).collect::<Result<Vec<_>, _>>()?;
    Ok(BTreeMap::from([
        ("rules.md".into(), rules(&profiles)?),
        ("requirements.md".into(), requirements(&profiles[0])?),
    ]))
}

fn prose(text: &str) -> String {
    text.replace('<', "&lt;").replace('_', "\\_").replace('*', "\\*").replace('\n', " ")
}

fn severities(rule: &RuleSpec) -> String {
    let mut levels: Vec<_> = rule.cases.iter().map(|case| case.level).collect();
    levels.sort_by(|a, b| b.cmp(a));
    levels.dedup();
    levels.iter().map(ToString::to_string).collect::<Vec<_>>().join(" or ")
}

fn rules(profiles: &[Profile]) -> anyhow::Result<String> {
    let mut by_id: BTreeMap<(Layer, &str), Vec<(&str, &RuleSpec)>> = BTreeMap::new();
    for profile in profiles {
        profile
            .rules
            .iter()
            .for_each(|rule| by_id.entry((rule.layer(), &rule.id)).or_default().push((&profile.name, rule)));
    }
    let mut page = format!(
        "{NOTICE}\n\n# Rules\n\n`cityschema explain RULE` also shows a rule's cases and codes, for each profile.\n"
    );
    let mut last_layer = None;
    for ((layer, id), readings) in by_id {
        if last_layer.replace(layer) != Some(layer) {
            writeln!(page, "\n## Layer `{layer}`")?;
        }
        let docs = &readings[0].1.docs;
        let mut groups: BTreeMap<String, Vec<&str>> = BTreeMap::new();
        for (profile, rule) in readings.iter() {
            groups.entry(severities(rule)).or_default().push(profile);
        }
        let severity = groups.iter().map(|(levels, names)| {
            if names.len() == profiles.len() {
                levels.clone()
            } else {
                format!("{levels} in {}", names.join(", "))
            }
        });
        writeln!(
            page,
            "\n### {id}\n\n{}. {}\n",
            prose(docs.title.as_deref().unwrap_or(id)),
            prose(docs.why.as_deref().unwrap_or_default())
        )?;
        writeln!(page, "- Severity: {}", severity.collect::<Vec<_>>().join("; "))?;
        for (heading, text) in
            [("Example", &docs.example), ("Remedy", &docs.remedy), ("Source", &docs.source)]
        {
            text.iter().try_for_each(|text| writeln!(page, "- {heading}: {}", prose(text)))?;
        }
        let remedies: BTreeSet<_> = readings.iter().flat_map(|(_, rule)| rule.remedies()).collect();
        for remedy in remedies {
            writeln!(page, "- Fix ({}): {}", remedy.safety(), prose(remedy.description()))?;
        }
    }
    Ok(page.replace(" \n", "\n"))
}

/// Fails if a requirement names no rule of the profile, or a rule on conformance has no requirement.
fn requirements(profile: &Profile) -> anyhow::Result<String> {
    require_all_of_2_0(REQUIREMENTS)?;
    let (mut page, mut named) = (format!("{NOTICE}\n\n"), Vec::new());
    for line in REQUIREMENTS.lines() {
        let [clause, what, answer] = line.split(" | ").collect::<Vec<_>>()[..] else {
            writeln!(page, "{line}")?;
            page += if line.starts_with("## ") {
                "\n| Clause | Requirement | Rule, or why there is none |\n|---|---|---|\n"
            } else {
                ""
            };
            continue;
        };
        let mut words = Vec::new();
        for word in answer.replace("LINK", "RI-CONTENT, RI-DANGLING, RI-TYPE").split(' ') {
            let id = word.trim_end_matches([',', ';', '.']);
            if !(id.starts_with("CO-") || id.starts_with("RI-")) {
                words.push(word.to_owned());
                continue;
            }
            named.push(
                &profile
                    .rules
                    .iter()
                    .find(|rule| rule.id == id)
                    .with_context(|| format!("there is no rule {id}"))?
                    .id,
            );
            words.push(format!(
                "[{id}](rules.md#{}){}",
                id.to_lowercase().replace(':', ""),
                &word[id.len()..]
            ));
        }
        writeln!(page, "| {clause} | {what} | {} |", words.join(" "))?;
    }
    for rule in profile.rules.iter().filter(|rule| rule.layer() == Layer::Conformance) {
        ensure!(named.contains(&&rule.id), "requirements.txt does not name {}", rule.id);
    }
    Ok(page)
}

/// Fails unless each requirement of CityGML 2.0 has a line of its own.
fn require_all_of_2_0(text: &str) -> anyhow::Result<()> {
    let section = text.lines().skip_while(|&line| line != HEADING_OF_2_0).skip(1);
    let mut clauses = BTreeSet::new();
    for line in section.take_while(|line| !line.is_empty()) {
        let [clause, _what, _answer] = line.split(" | ").collect::<Vec<_>>()[..] else {
            bail!("this line of requirements.txt does not have three columns: {line}");
        };
        ensure!(clauses.insert(clause), "requirements.txt has {clause} of CityGML 2.0 twice");
    }
    ensure!(
        clauses.len() == REQUIREMENTS_OF_2_0,
        "requirements.txt has {} of the {REQUIREMENTS_OF_2_0} requirements of CityGML 2.0",
        clauses.len()
    );
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::{REQUIREMENTS, require_all_of_2_0};

    #[test]
    fn a_missing_or_repeated_requirement_is_refused() {
        require_all_of_2_0(REQUIREMENTS).unwrap();
        let shortened = REQUIREMENTS.replace("10.10.3 | Land use is 3D | CO-luse:LU-001\n", "");
        assert!(require_all_of_2_0(&shortened).unwrap_err().to_string().contains("128 of the 129"));
        let repeated = REQUIREMENTS.replace("10.5.8 (6) |", "10.5.8 (5) |");
        assert!(require_all_of_2_0(&repeated).unwrap_err().to_string().contains("twice"));
    }
}
