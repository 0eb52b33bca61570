//! Reads a Schematron file, and gives each of its assertions a case in the profile.

use std::path::Path;

use super::markup::{Kind, Markup};
use super::{Assertion, Key, Let, Pattern, Piece, Query, Rule, Schematron};
use crate::profile::{Case, Docs, Layer, Level, Profile, Restriction, RuleSpec};
use crate::xpath::Dialect;
use crate::{CaseId, ProfileError, RuleSet};

const MAX_EXTENDS: usize = 10_000;

impl Profile {
    /// Without a phase, the file's default one applies.
    pub fn add_schematron(&mut self, path: &Path, phase: Option<&str>) -> Result<(), ProfileError> {
        let root = Markup::read(path, &mut self.files)?;
        if !root.is("schema") {
            return Err(root
                .origin
                .error("this is no Schematron schema")
                .help("its root must be <schema>, in the namespace of ISO Schematron or Schematron 1.5"));
        }
        let fallback_id = format!("SCH-{}", path.file_stem().unwrap_or_default().to_string_lossy());
        let file = Schematron { dialect: dialect(&root)?, ..Schematron::default() };
        let file = Reading { root: &root, profile: self, file, fallback_id, extended: 0 }.schema(phase)?;
        RuleSet::default().add_schematron(&file)?;
        self.schematrons.push(file);
        Ok(())
    }
}

fn dialect(root: &Markup) -> Result<Dialect, ProfileError> {
    match &*root.get("queryBinding").unwrap_or("xslt").to_ascii_lowercase() {
        "xslt" | "xslt1" | "xpath" | "exslt" => Ok(Dialect::Xslt1),
        "xslt2" | "xpath2" | "xslt3" => Ok(Dialect::Xslt2),
        other => Err(root
            .origin
            .error(format!("the query binding {other} is not supported"))
            .help("use xslt or xslt2")),
    }
}

struct Reading<'a> {
    root: &'a Markup,
    profile: &'a mut Profile,
    file: Schematron,
    fallback_id: String,
    extended: usize,
}

impl<'a> Reading<'a> {
    fn schema(mut self, phase: Option<&str>) -> Result<Schematron, ProfileError> {
        let root = self.root;
        for ns in root.all("ns") {
            self.file.namespaces.push((ns.require("prefix")?.into(), ns.require("uri")?.into()));
        }
        for foreign in root.children.iter().filter(|child| child.kind == Kind::Xslt) {
            if foreign.name != "key" {
                return Err(foreign
                    .origin
                    .error(format!("xsl:{} is not supported", foreign.name))
                    .help("of XSLT's elements, only xsl:key is"));
            }
            let name = foreign.require("name")?.into();
            self.file.keys.push(Key {
                name,
                context: query(foreign, "match")?,
                value: query(foreign, "use")?,
            });
        }
        let phase = self.phase(phase)?;
        self.file.lets = lets(root.all("let").chain(phase.iter().flat_map(|phase| phase.all("let"))))?;
        let is_active = |pattern: &&Markup| {
            pattern.get("abstract") != Some("true")
                && phase.is_none_or(|phase| {
                    phase.all("active").any(|active| active.get("pattern") == pattern.get("id"))
                })
        };
        for pattern in root.all("pattern").filter(is_active) {
            let pattern = self.pattern(pattern)?;
            self.file.patterns.push(pattern);
        }
        Ok(self.file)
    }

    fn phase(&self, wanted: Option<&str>) -> Result<Option<&'a Markup>, ProfileError> {
        let wanted = wanted.filter(|&wanted| wanted != "#DEFAULT").or(self.root.get("defaultPhase"));
        let Some(wanted) = wanted.filter(|&wanted| wanted != "#ALL") else { return Ok(None) };
        let phase = find(self.root.all("phase"), wanted, "phase", self.root)?;
        for active in phase.all("active") {
            find(self.root.all("pattern"), active.require("pattern")?, "pattern", active)?;
        }
        Ok(Some(phase))
    }

    fn pattern(&mut self, pattern: &Markup) -> Result<Pattern, ProfileError> {
        if pattern.get("documents").is_some() {
            return Err(pattern.origin.error("a pattern cannot look into other documents"));
        }
        let mut body = pattern.clone();
        if let Some(template) = pattern.get("is-a") {
            let parameters =
                pattern.all("param").map(|param| Ok((param.require("name")?, param.require("value")?)));
            body = find(self.root.all("pattern"), template, "abstract pattern", pattern)?.clone();
            body.substitute(&parameters.collect::<Result<Vec<_>, ProfileError>>()?);
        }
        let mut rules = Vec::new();
        for markup in body.all("rule").filter(|rule| rule.get("abstract") != Some("true")) {
            let mut rule =
                Rule { context: query(markup, "context")?, lets: Vec::new(), assertions: Vec::new() };
            let id = markup.get("id").or(pattern.get("id"));
            self.extended = 0;
            self.fill(&mut rule, markup, &Inherited { pattern: &body, id, role: markup.get("role") }, 0)?;
            rules.push(rule);
        }
        Ok(Pattern { lets: lets(body.all("let"))?, rules })
    }

    fn fill(
        &mut self,
        rule: &mut Rule,
        markup: &Markup,
        inherited: &Inherited<'_>,
        depth: usize,
    ) -> Result<(), ProfileError> {
        for child in markup.children.iter().filter(|child| child.kind == Kind::Schematron) {
            match &*child.name {
                "let" => rule.lets.extend(lets([child].into_iter())?),
                "assert" | "report" => rule.assertions.push(self.assertion(child, markup, inherited)?),
                "key" => {
                    let name = child.require("name")?.into();
                    self.file.keys.push(Key {
                        name,
                        context: rule.context.clone(),
                        value: query(child, "path")?,
                    });
                }
                "extends" => {
                    self.extended += 1;
                    if depth > 50 || self.extended > MAX_EXTENDS {
                        return Err(child.origin.error("the rule extends itself, or too many others"));
                    }
                    let others = self
                        .root
                        .all("pattern")
                        .chain(self.root.all("rules"))
                        .flat_map(|pattern| pattern.all("rule"));
                    let base = find(
                        inherited.pattern.all("rule").chain(others),
                        child.require("rule")?,
                        "rule",
                        child,
                    )?;
                    self.fill(rule, base, inherited, depth + 1)?;
                }
                "p" | "title" => {}
                other => {
                    return Err(child
                        .origin
                        .error(format!("a rule cannot hold <{other}>"))
                        .help("it holds let, assert, report and extends"));
                }
            }
        }
        Ok(())
    }

    fn assertion(
        &mut self,
        markup: &Markup,
        rule: &Markup,
        inherited: &Inherited<'_>,
    ) -> Result<Assertion, ProfileError> {
        let (test, is_report) = (query(markup, "test")?, markup.is("report"));
        let (mut message, mut diagnostics) = (Vec::new(), Vec::new());
        pieces(markup, &mut message)?;
        if message.iter().all(|piece| matches!(piece, Piece::Text(text) if text.trim().is_empty())) {
            message = vec![Piece::Text(format!(
                "this {}: {}",
                if is_report { "holds" } else { "does not hold" },
                test.0
            ))];
        }
        for id in markup.get("diagnostics").unwrap_or_default().split_ascii_whitespace() {
            let all = self.root.all("diagnostics").flat_map(|all| all.all("diagnostic"));
            pieces(find(all, id, "diagnostic", markup)?, &mut diagnostics)?;
            diagnostics.push(Piece::Text(" ".into()));
        }
        let role = markup.get("severity").or(markup.get("role")).or(rule.get("role")).or(inherited.role);
        let level = match &*role.unwrap_or_default().to_ascii_lowercase() {
            "warn" | "warning" | "caution" => Level::Warning,
            "info" | "information" | "informational" | "note" | "hint" => Level::Note,
            _ => Level::Error,
        };
        let id = markup.get("id").or(inherited.id).unwrap_or(&self.fallback_id).to_owned();
        let case = self.add_case(id, level, &message, markup);
        let subject = [markup, rule].into_iter().find_map(|holder| query(holder, "subject").ok());
        Ok(Assertion { case, test, is_report, subject, message, diagnostics })
    }

    fn add_case(&mut self, id: String, level: Level, message: &[Piece], markup: &Markup) -> CaseId {
        let (rules, origin) = (&mut self.profile.rules, &markup.origin);
        // The ids of other layers are taken: a finding's layer is its rule's.
        let is_taken = rules.iter().any(|rule| rule.id == id && rule.layer() != Layer::Profile);
        let id = if is_taken { format!("SCH-{id}") } else { id };
        let rule = rules.iter().position(|rule| rule.id == id).unwrap_or_else(|| {
            let text: String =
                message.iter().map(|piece| if let Piece::Text(text) = piece { text } else { "…" }).collect();
            let title = Some(cityschema_xml::chars::collapse(&text).into_owned());
            let docs = Docs { title, source: Some(origin.to_string()), ..Docs::default() };
            rules.push(RuleSpec { id, layer: None, docs, cases: Vec::new(), origin: origin.clone() });
            rules.len() - 1
        });
        rules[rule].cases.push(Case {
            name: None,
            level,
            versions: Vec::new(),
            context: None,
            restriction: Restriction::Schematron {
                test: markup.get("test").unwrap_or_default().into(),
                is_report: markup.is("report"),
            },
            at: None,
            message: None,
            help: None,
            once: false,
            origin: origin.clone(),
        });
        CaseId { rule, case: rules[rule].cases.len() - 1 }
    }
}

/// What an assertion takes from the concrete rule and pattern that it ends up in.
struct Inherited<'a> {
    pattern: &'a Markup,
    id: Option<&'a str>,
    role: Option<&'a str>,
}

fn find<'m>(
    all: impl Iterator<Item = &'m Markup> + Clone,
    id: &str,
    kind: &str,
    user: &Markup,
) -> Result<&'m Markup, ProfileError> {
    let missing = || {
        user.origin
            .error(format!("there is no {kind} {id}"))
            .suggest(id, all.clone().filter_map(|other| other.get("id")))
    };
    all.clone().find(|other| other.get("id") == Some(id)).ok_or_else(missing)
}

fn query(markup: &Markup, attribute: &str) -> Result<Query, ProfileError> {
    Ok(Query(markup.require(attribute)?.into(), markup.origin.clone()))
}

fn lets<'m>(all: impl Iterator<Item = &'m Markup>) -> Result<Vec<Let>, ProfileError> {
    all.map(|markup| Ok((markup.require("name")?.into(), query(markup, "value")?))).collect()
}

fn pieces(markup: &Markup, found: &mut Vec<Piece>) -> Result<(), ProfileError> {
    for child in &markup.children {
        match (child.kind, &*child.name) {
            (Kind::Text, text) => found.push(Piece::Text(text.into())),
            (Kind::Schematron | Kind::Xslt, "value-of") => found.push(Piece::Value(query(child, "select")?)),
            (Kind::Schematron, "name") => {
                let path = child.get("path").unwrap_or(".");
                found.push(Piece::Value(Query(format!("name({path})"), child.origin.clone())));
            }
            (Kind::Xslt, other) => {
                return Err(child.origin.error(format!("xsl:{other} is not supported in a message")));
            }
            _ => pieces(child, found)?,
        }
    }
    Ok(())
}
