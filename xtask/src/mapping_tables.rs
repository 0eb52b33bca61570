//! The end of `docs/converting.md`: the built-in mappings as tables.

use std::fmt::Write;

use anyhow::{Context, ensure};
use cityschema_convert::Mapping;
use cityschema_convert::mapping::RuleSpec;

use crate::{output, root};

const MARKER: &str = "<!-- `cargo xtask regenerate` writes the rest of this page. Do not edit it. -->\n";

pub fn sync(check: bool) -> anyhow::Result<()> {
    let path = root().join("docs/converting.md");
    let old = std::fs::read_to_string(&path)?;
    let (written_by_hand, _) = old.split_once(MARKER).context("docs/converting.md has lost its marker")?;
    let mut page = format!("{written_by_hand}{MARKER}");
    for mapping in Mapping::of_citygml()?.iter().chain(&Mapping::of_ades()?) {
        writeln!(page, "\n### {}\n\n| Element | Becomes | How |\n|---|---|---|", mapping.title)?;
        for rule in &mapping.rules {
            writeln!(page, "| {} | {} | {} |", source(rule), target(rule), remarks(rule))?;
        }
    }
    if page != old {
        ensure!(!check, "docs/converting.md is stale; run `cargo xtask regenerate`");
        output::write(&path, page.as_bytes())?;
    }
    Ok(())
}

fn list(names: &[String]) -> String {
    names.iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ")
}

fn assignments(pairs: &[(String, String)]) -> String {
    pairs.iter().map(|(name, value)| format!("`{name}` = `{value}`")).collect::<Vec<_>>().join(", ")
}

fn source(rule: &RuleSpec) -> String {
    let mut text = list(&rule.from);
    if !rule.parents.is_empty() {
        text += &format!(" in {}", list(&rule.parents));
    }
    if !rule.conditions.is_empty() {
        text += &format!(" with {}", assignments(&rule.conditions));
    }
    text
}

fn target(rule: &RuleSpec) -> String {
    let mut text = match rule.step {
        _ if !rule.to.is_empty() => list(&rule.to),
        Some(_) => "see right".into(),
        None => "its namesake".into(),
    };
    if !rule.within.is_empty() {
        text += &format!(" within {}", list(&rule.within));
    }
    if !rule.otherwise.is_empty() {
        text += &format!(", or else {}", list(&rule.otherwise));
    }
    text
}

fn remarks(rule: &RuleSpec) -> String {
    let mut sentences = Vec::new();
    sentences.extend(rule.step.map(|step| format!("Step `{}`", <&str>::from(step))));
    sentences.extend(rule.value.map(|value| format!("Value `{}`", <&str>::from(value))));
    if rule.inline {
        sentences.push("A link is replaced by a copy".into());
    }
    if !rule.implies.is_empty() {
        sentences.push(format!("Adds {}", assignments(&rule.implies)));
    }
    if !rule.invents.is_empty() {
        sentences.push(format!("Invents {}", assignments(&rule.invents)));
    }
    sentences.extend(rule.warning.as_ref().map(|warning| format!("Warns that {warning}")));
    sentences.extend(rule.note.clone());
    sentences.join(". ")
}
