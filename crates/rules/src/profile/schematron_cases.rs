//! Adds a Schematron file to a profile. Each assertion becomes a case, with a rule id and a severity.

use std::path::Path;

use super::{Case, Docs, Layer, Level, Profile, Restriction, RuleSpec};
use crate::schematron::{AssertionSummary, Schematron};
use crate::{CaseId, ProfileError, RuleSet};

impl Profile {
    /// Without a phase, the file's default one applies.
    pub fn add_schematron(&mut self, path: &Path, phase: Option<&str>) -> Result<(), ProfileError> {
        let rules = &mut self.rules;
        let schematron =
            Schematron::read(path, phase, &mut self.files, &mut |assertion| add_case(rules, assertion))?;
        // A trial run, so that a bad expression is refused before any document is read.
        schematron.compile_into(&mut RuleSet::default())?;
        self.schematrons.push(schematron);
        Ok(())
    }
}

fn add_case(rules: &mut Vec<RuleSpec>, assertion: AssertionSummary<'_>) -> CaseId {
    let rule_index = find_or_add_rule(rules, &assertion);
    let cases = &mut rules[rule_index].cases;
    cases.push(Case {
        name: None,
        level: level_of_role(assertion.role),
        versions: Vec::new(),
        context: None,
        restriction: Restriction::Schematron { test: assertion.test.into(), is_report: assertion.is_report },
        at: None,
        message: None,
        help: None,
        once: false,
        origin: assertion.origin.clone(),
    });
    CaseId { rule: rule_index, case: cases.len() - 1 }
}

/// The index of the rule that an assertion belongs to. The first assertion with an id gives the rule its title.
fn find_or_add_rule(rules: &mut Vec<RuleSpec>, assertion: &AssertionSummary<'_>) -> usize {
    // A finding has the layer of its rule, so an assertion must not join a rule of another layer.
    let is_taken = rules.iter().any(|rule| rule.id == assertion.id && rule.layer() != Layer::Profile);
    let id = if is_taken { format!("SCH-{}", assertion.id) } else { assertion.id.to_owned() };
    if let Some(index) = rules.iter().position(|rule| rule.id == id) {
        return index;
    }
    let origin = assertion.origin.clone();
    let docs =
        Docs { title: Some(assertion.title.clone()), source: Some(origin.to_string()), ..Docs::default() };
    rules.push(RuleSpec { id, layer: None, docs, cases: Vec::new(), origin });
    rules.len() - 1
}

/// Schematron leaves the values of `role` open. These are the customary ones.
fn level_of_role(role: Option<&str>) -> Level {
    match role.unwrap_or_default().to_ascii_lowercase().as_str() {
        "warn" | "warning" | "caution" => Level::Warning,
        "info" | "information" | "informational" | "note" | "hint" => Level::Note,
        _ => Level::Error,
    }
}
