//! Reads a `[[rule]]` of a profile file, and refuses keys that make no sense together.

use cityschema_schemas::{Module, Version};
use cityschema_xsd::Origin;
use cityschema_xsd::model::Occurs;

use super::modules::ModuleSelection;
use super::toml_form::{Entry, Lines, Texts, texts_of};
use super::{Case, Docs, Layer, Level, Restriction, RuleSpec, Subject, ValueTest};
use crate::ProfileError;

/// The rule may have no cases, if it only changes the layer or the docs of an inherited one.
pub(super) fn read_rule(rule: &Entry, origin: Origin, lines: &Lines<'_>) -> Result<RuleSpec, ProfileError> {
    let Some(id) = rule.id.clone().filter(|id| is_valid_id(id)) else {
        let error = origin.error("a rule needs an id without spaces, commas or slashes");
        return Err(error.help("add id = \"MY-01\""));
    };
    if rule.name.is_some() {
        return Err(origin.error("only a [[rule.case]] has a name").help("a rule has a title"));
    }

    let mut cases = Vec::new();
    if let Some(main_case) = read_case(rule, rule, &origin)? {
        cases.push(main_case);
    }
    for entry in &rule.case {
        let case = read_named_case(entry.get_ref(), rule, &cases, &lines.of(entry))?;
        cases.push(case);
    }
    if let Some(versions) = &rule.warning_in {
        let versions = read_versions(versions, &origin)?;
        let warnings: Vec<Case> = cases.iter().map(|case| as_warning(case, &versions)).collect();
        cases.extend(warnings);
    }

    let describes_check =
        rule.context.is_some() || rule.at.is_some() || rule.message.is_some() || rule.severity.is_some();
    if cases.is_empty() && describes_check {
        let error = origin.error(format!("the rule {id} checks nothing"));
        return Err(error.help(
            "give it assert, occurs, forbid, codelist, values or pattern; \
             to change only a severity, use the [severity] table",
        ));
    }
    // The help of each such finding names the kinds.
    let restricts_kinds = cases.iter().any(|case| matches!(case.restriction, Restriction::Holds(_)));
    let default_remedy = restricts_kinds.then(|| "use one of the kinds that the finding names".into());
    let docs = Docs {
        title: rule.title.clone(),
        why: rule.why.clone(),
        example: rule.example.clone(),
        remedy: rule.help.clone().or(default_remedy),
        source: rule.source.clone(),
    };
    if rule.layer.is_some_and(|layer| !Layer::ALL.contains(&layer)) {
        return Err(origin.error("a rule cannot be in this layer, since no check runs there"));
    }
    Ok(RuleSpec { id, layer: rule.layer, docs, cases, origin })
}

fn is_valid_id(id: &str) -> bool {
    !id.is_empty() && !id.contains(|c: char| c == '/' || c == ',' || c.is_whitespace())
}

pub(super) fn read_versions(texts: &Texts, origin: &Origin) -> Result<Vec<Version>, ProfileError> {
    let mut versions = Vec::new();
    for text in texts.to_vec() {
        let Ok(version) = text.parse() else {
            let error = origin.error(format!("CityGML {text} is not supported"));
            return Err(error.help("the versions are \"1.0\", \"2.0\" and \"3.0\""));
        };
        versions.push(version);
    }
    Ok(versions)
}

/// The copy of a case for the versions of `warning-in`, in which it is at most a warning.
fn as_warning(case: &Case, versions: &[Version]) -> Case {
    let name = match &case.name {
        Some(name) => format!("{name}-unconfirmed"),
        None => "unconfirmed".into(),
    };
    Case {
        name: Some(name),
        level: case.level.min(Level::Warning),
        versions: versions.to_vec(),
        ..case.clone()
    }
}

/// A `[[rule.case]]`. `earlier` are the cases of its rule so far.
fn read_named_case(
    entry: &Entry,
    rule: &Entry,
    earlier: &[Case],
    origin: &Origin,
) -> Result<Case, ProfileError> {
    if has_key_of_rule(entry) {
        let error = origin.error("a case has no id, layer, warning-in, title, why, example or source");
        return Err(error.help("give them to its rule"));
    }
    if entry.name.is_none() || earlier.iter().any(|case| case.name == entry.name) {
        return Err(origin.error("each case needs a name of its own").help("add name = \"...\""));
    }
    read_case(entry, rule, origin)?.ok_or_else(|| origin.error("the case checks nothing"))
}

/// Whether an entry has a key that only a rule may have.
fn has_key_of_rule(entry: &Entry) -> bool {
    entry.id.is_some()
        || entry.layer.is_some()
        || entry.warning_in.is_some()
        || entry.title.is_some()
        || entry.why.is_some()
        || entry.example.is_some()
        || entry.source.is_some()
        || !entry.case.is_empty()
}

/// `None` if `entry` makes no restriction. `rule` supplies what it leaves out; for the main case, both are the same.
fn read_case(entry: &Entry, rule: &Entry, origin: &Origin) -> Result<Option<Case>, ProfileError> {
    let Some(restriction) = read_restriction(entry, origin)? else { return Ok(None) };
    let context = entry.context.clone().or_else(|| rule.context.clone());
    if context.is_none() && needs_context(&restriction) {
        let error = origin.error("the rule does not say what it applies to");
        return Err(error.help("add a context, such as context = \"bldg:Building\""));
    }
    let versions = match entry.citygml.as_ref().or(rule.citygml.as_ref()) {
        Some(texts) => read_versions(texts, origin)?,
        None => Vec::new(),
    };
    Ok(Some(Case {
        name: entry.name.clone(),
        level: entry.severity.or(rule.severity).unwrap_or(Level::Error),
        versions,
        context,
        restriction,
        at: entry.at.clone(),
        message: entry.message.clone().or_else(|| rule.message.clone()),
        // With an empty help, a case declines its rule's, and has the default of its restriction.
        help: entry.help.clone().or_else(|| rule.help.clone()).filter(|help| !help.is_empty()),
        once: entry.once.or(rule.once).unwrap_or(false),
        origin: origin.clone(),
    }))
}

fn needs_context(restriction: &Restriction) -> bool {
    match restriction {
        Restriction::Assert(_) | Restriction::Holds(_) | Restriction::HeldBy(_) => true,
        // Without a context, a ban or a test of a subject's value applies wherever the subject occurs.
        Restriction::Occurs(_, occurs) => occurs.max != Some(0),
        Restriction::Value(subjects, _) => subjects.is_empty(),
        Restriction::Native(_) | Restriction::ForbidModules(_) | Restriction::Schematron { .. } => false,
    }
}

/// The one restriction that an entry makes, if any.
fn read_restriction(entry: &Entry, origin: &Origin) -> Result<Option<Restriction>, ProfileError> {
    let mut subjects = paths(&entry.child);
    subjects.extend(texts_of(&entry.generic).into_iter().map(Subject::Generic));

    let mut restrictions = all_restrictions(entry, &subjects, origin)?;
    if restrictions.len() > 1 {
        let error = origin.error("a rule or case makes one restriction");
        return Err(error.help("put each further one in a [[rule.case]] with a name"));
    }
    let restriction = restrictions.pop();

    if entry.occurs.is_some() && subjects.is_empty() {
        return Err(origin.error("occurs does not say what it counts").help("add child or generic"));
    }
    let takes_subjects = entry.occurs.is_some() || matches!(restriction, Some(Restriction::Value(..)));
    if !subjects.is_empty() && !takes_subjects {
        let error = origin.error("nothing is said about the child or generic attribute");
        return Err(error.help("add occurs, codelist, values, pattern or max-decimals"));
    }
    Ok(restriction)
}

/// A restriction for each key of the entry that makes one.
fn all_restrictions(
    entry: &Entry,
    subjects: &[Subject],
    origin: &Origin,
) -> Result<Vec<Restriction>, ProfileError> {
    let mut restrictions = Vec::new();
    if let Some(names) = &entry.forbid_modules {
        restrictions.push(Restriction::ForbidModules(read_forbidden_modules(names, origin)?));
    }
    if let Some(text) = &entry.occurs {
        restrictions.push(Restriction::Occurs(subjects.to_vec(), read_occurs(&text.to_text(), origin)?));
    }
    for test in value_tests(entry) {
        restrictions.push(Restriction::Value(subjects.to_vec(), test));
    }
    if entry.forbid.is_some() {
        restrictions.push(Restriction::Occurs(paths(&entry.forbid), Occurs { min: 0, max: Some(0) }));
    }
    if let Some(test) = &entry.assert {
        restrictions.push(Restriction::Assert(test.clone()));
    }
    if let Some(names) = &entry.holds {
        restrictions.push(Restriction::Holds(names.to_vec()));
    }
    if let Some(names) = &entry.held_by {
        restrictions.push(Restriction::HeldBy(names.to_vec()));
    }
    if let Some(check) = &entry.check {
        restrictions.push(Restriction::Native(check.clone()));
    }
    Ok(restrictions)
}

fn value_tests(entry: &Entry) -> Vec<ValueTest> {
    let mut tests = Vec::new();
    if let Some(name) = &entry.codelist {
        tests.push(ValueTest::CodeList(name.clone()));
    }
    if let Some(values) = &entry.values {
        tests.push(ValueTest::Values(values.to_vec()));
    }
    if let Some(pattern) = &entry.pattern {
        tests.push(ValueTest::Pattern(pattern.clone()));
    }
    if let Some(most) = entry.max_decimals {
        tests.push(ValueTest::MaxDecimals(most));
    }
    tests
}

fn paths(key: &Option<Texts>) -> Vec<Subject> {
    texts_of(key).into_iter().map(Subject::Path).collect()
}

fn read_forbidden_modules(names: &Texts, origin: &Origin) -> Result<Vec<Module>, ProfileError> {
    let names = names.to_vec();
    match ModuleSelection::parse(names.iter().map(String::as_str), &[], origin)? {
        ModuleSelection::Listed(modules) => Ok(modules),
        // No file can do without the core.
        ModuleSelection::All => Ok(Module::all().filter(|&module| module != Module::Core).collect()),
    }
}

fn read_occurs(text: &str, origin: &Origin) -> Result<Occurs, ProfileError> {
    parse_occurs(text).ok_or_else(|| {
        origin
            .error(format!("occurs cannot be \"{text}\""))
            .help("write \"1\", \"0..1\", \"1..*\" or the like")
    })
}

/// A multiplicity as UML writes it: `1`, `0..1` or `1..*`.
fn parse_occurs(text: &str) -> Option<Occurs> {
    let (min, max) = text.split_once("..").unwrap_or((text, text));
    let min = min.trim().parse().ok()?;
    let max = match max.trim() {
        "*" | "n" | "unbounded" => None,
        number => Some(number.parse().ok()?),
    };
    if max.is_some_and(|max| max < min) {
        return None;
    }
    Some(Occurs { min, max })
}
