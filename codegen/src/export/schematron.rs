//! A profile's rules as ISO Schematron for the XSLT 1.0 binding.

use std::collections::{BTreeMap, BTreeSet};

use cityschema_rules::profile::{Check, Layer, Level, Profile};
use cityschema_rules::xpath::{self, Alternative, Axis, Expr, Function, Path, Predicate, Start, Step, Test};
use cityschema_rules::{Assertion, CaseId, LinkTest, Piece, Rule, RuleSet, Template};
use cityschema_schemas::namespaces::XLINK;
use cityschema_schemas::{Module, Schemas, Version};
use cityschema_xml::Name;
use cityschema_xsd::SchemaError;
use cityschema_xsd::tables::{ElementTable, Tables};
use quick_xml::escape::escape;

use super::printer::{MEMBER, Printed, Printer};
use super::{Export, attribute};

const LINKED: &str = "key('id', substring-after(normalize-space(@xlink:href), '#'))";

/// A node meets only one rule of a pattern, so a pattern takes only rules for different names.
struct Pattern {
    /// `None` if it has a rule for any name.
    names: Option<BTreeSet<String>>,
    rules: String,
}

struct Writer<'a> {
    profile: &'a Profile,
    keys: String,
    patterns: Vec<Pattern>,
    /// By rule, the number of its assertions.
    counts: BTreeMap<usize, usize>,
    omitted: BTreeSet<String>,
}

pub fn write(profile: &Profile, schemas: &Schemas) -> Result<Export, SchemaError> {
    let mut writer = Writer {
        profile,
        keys: String::new(),
        patterns: Vec::new(),
        counts: BTreeMap::new(),
        omitted: BTreeSet::new(),
    };
    let mut prefixes = BTreeMap::from([(XLINK.into(), "xlink".into())]);
    let mut gml_prefixes = BTreeSet::new();
    for version in Version::ALL.into_iter().filter(|&version| profile.covers(version)) {
        let tables = Tables::compile(&schemas.model(version)?)?;
        let rules = RuleSet::compile(profile, version, tables.names().clone(), Layer::ALL)?;
        let mut printer = Printer { names: &rules.names, prefixes: &mut prefixes, attribute: None, depth: 0 };
        gml_prefixes.insert(printer.prefix(version.gml_namespace()));
        // The versions share GML and xlink, so each rule must know which one it is in.
        let is_alone = Version::ALL.iter().filter(|&&other| profile.covers(other)).count() == 1;
        let in_version = format!("[/*/namespace::*[. = '{}']]", Module::Core.namespace(version));
        let mut part = Part {
            writer: &mut writer,
            printer,
            tables: &tables,
            guard: if is_alone { "" } else { &in_version },
        };
        rules.rules.iter().for_each(|rule| part.rule(rule));
        part.links(version);
    }
    for gml in gml_prefixes {
        let id = format!("normalize-space(@{gml}:id)");
        writer.key("id", &format!("*[@{gml}:id]"), &id);
        writer.key("in-member", &format!("*[@{gml}:id]"), &format!("concat({MEMBER}, '#', {id})"));
    }
    writer.key("link", "*[@xlink:href]", "normalize-space(@xlink:href)");
    Ok(writer.finish(&prefixes))
}

impl Writer<'_> {
    fn key(&mut self, name: &str, pattern: &str, value: &str) {
        self.keys += &format!(
            "  <xsl:key{}{}{}/>\n",
            attribute("name", name),
            attribute("match", pattern),
            attribute("use", value)
        );
    }

    fn label(&self, id: CaseId) -> String {
        let rule = &self.profile.rules[id.rule];
        rule.cases[id.case].name.as_ref().map_or(rule.id.clone(), |name| format!("{}/{name}", rule.id))
    }

    fn assert(&mut self, id: CaseId, test: &str, subject: Option<&str>, text: &str) -> String {
        let (rule, count) = (&self.profile.rules[id.rule], self.counts.entry(id.rule).or_default());
        *count += 1;
        let (role, subject) =
            (rule.cases[id.case].level.to_string(), subject.map(|subject| attribute("subject", subject)));
        // An id is an XML name without a colon.
        let name = rule.id.replace(|c: char| !(c.is_alphanumeric() || "-.".contains(c)), "_");
        let name = if name.starts_with(char::is_alphabetic) { name } else { format!("_{name}") };
        let attributes = [
            attribute("id", &format!("{name}.{count}")),
            attribute("role", &role),
            subject.unwrap_or_default(),
            attribute("test", test),
        ];
        format!("      <assert{}>{text}</assert>\n", attributes.concat())
    }

    fn add(&mut self, context: &str, names: Option<BTreeSet<String>>, asserts: &str) {
        let rule = format!("    <rule{}>\n{asserts}    </rule>\n", attribute("context", context));
        let has_room = |pattern: &&mut Pattern| matches!((&pattern.names, &names), (Some(taken), Some(own)) if taken.is_disjoint(own));
        match self.patterns.iter_mut().find(has_room) {
            Some(pattern) => {
                pattern.rules += &rule;
                pattern.names.get_or_insert_default().extend(names.into_iter().flatten());
            }
            None => self.patterns.push(Pattern { names, rules: rule }),
        }
    }

    fn finish(self, prefixes: &BTreeMap<String, String>) -> Export {
        let mut text = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        text += "<schema xmlns=\"http://purl.oclc.org/dsdl/schematron\" xmlns:xsl=\"http://www.w3.org/1999/XSL/Transform\" queryBinding=\"xslt\">\n";
        text += &format!("  <title>{}</title>\n", escape(&self.profile.name));
        for (namespace, prefix) in prefixes.iter().filter(|(_, prefix)| *prefix != "xml") {
            text += &format!("  <ns{}{}/>\n", attribute("prefix", prefix), attribute("uri", namespace));
        }
        self.omitted.iter().for_each(|line| text += &format!("  <p>Not expressed: {}</p>\n", escape(line)));
        text += &self.keys;
        self.patterns
            .iter()
            .for_each(|pattern| text += &format!("  <pattern>\n{}  </pattern>\n", pattern.rules));
        Export { main: text + "</schema>\n", parts: Vec::new(), omitted: self.omitted.into_iter().collect() }
    }
}

/// If a context ends in a named attribute: that name, and contexts for the elements that have it.
fn on_element(alternative: &Alternative) -> (Option<Name>, Vec<Alternative>) {
    let Some((last @ &Step { axis: Axis::Attribute, test: Test::Name(name), .. }, outer)) =
        alternative.steps.split_last()
    else {
        return (None, vec![alternative.clone()]);
    };
    let any = |axis| Step::new(axis, Test::Any);
    let ways = match outer {
        [] => vec![vec![any(Axis::Child)]],
        [Step { axis: Axis::DescendantOrSelf, .. }] => vec![vec![any(Axis::Descendant)]],
        [above @ .., Step { axis: Axis::DescendantOrSelf, .. }] => {
            vec![above.to_vec(), [above, &[any(Axis::Descendant)]].concat()]
        }
        _ => vec![outer.to_vec()],
    };
    let has_it = Predicate::new(Expr::Path(Path::new(Start::Context, vec![last.clone()])));
    let finish = |mut steps: Vec<Step>| {
        steps.last_mut().into_iter().for_each(|element| element.predicates.push(has_it.clone()));
        Alternative { start: alternative.start.clone(), steps }
    };
    (Some(name), ways.into_iter().map(finish).collect())
}

/// The rules of one version.
struct Part<'a, 'p> {
    writer: &'a mut Writer<'p>,
    printer: Printer<'a>,
    tables: &'a Tables,
    guard: &'a str,
}

impl Part<'_, '_> {
    /// The usual engines lose the location of an attribute, so rules about one move to its element.
    fn rule(&mut self, rule: &Rule) {
        let mut groups: BTreeMap<Option<usize>, (Option<Name>, Vec<Alternative>)> = BTreeMap::new();
        for alternative in &rule.context.0 {
            let (attribute, moved) = on_element(alternative);
            groups.entry(attribute.map(Name::index)).or_insert((attribute, Vec::new())).1.extend(moved);
        }
        for (attribute, alternatives) in groups.into_values() {
            self.printer.attribute = attribute;
            self.rule_on_elements(&Rule { context: xpath::Pattern(alternatives), ..rule.clone() });
        }
    }

    fn rule_on_elements(&mut self, rule: &Rule) {
        let guard = self.guard;
        let alternatives: Result<Vec<_>, _> =
            rule.context.0.iter().map(|one| Ok(self.printer.pattern(one)? + guard)).collect();
        let alternatives = alternatives.and_then(|all| {
            if rule.pattern.is_some() { Err("it is Schematron already".to_owned()) } else { Ok(all) }
        });
        let mut asserts = String::new();
        for assertion in &rule.assertions {
            match alternatives.clone().and_then(|contexts| self.assertion(assertion, &contexts)) {
                Ok(assert) => asserts += &assert,
                Err(reason) => drop(
                    self.writer.omitted.insert(format!("{}: {reason}", self.writer.label(assertion.case))),
                ),
            }
        }
        let names = rule.context.0.iter().map(|alternative| match alternative.steps.last()?.test {
            Test::Name(name) => Some(self.printer.name(name) + guard),
            _ => None,
        });
        if let (names, Ok(contexts), false) = (names.collect(), alternatives, asserts.is_empty()) {
            self.writer.add(&contexts.join(" | "), names, &asserts);
        }
    }

    fn assertion(&mut self, assertion: &Assertion, contexts: &[String]) -> Printed {
        let mut test = match &assertion.link {
            Some(link) => self.link_test(link),
            None => self.printer.expr(&assertion.test)?,
        };
        let subject = assertion.at.as_ref().map(|at| self.printer.expr(at)).transpose()?;
        let mut text = self.text(&assertion.message)?;
        if text.is_empty() {
            let rule = &self.writer.profile.rules[assertion.case.rule];
            text = format!("this does not hold: {}", escape(rule.docs.title.as_ref().unwrap_or(&rule.id)));
        }
        // A key cannot use another, or current().
        let suits_key = !assertion.test.any(&mut |part| {
            matches!(part, Expr::Call(Function::Current | Function::LinkTarget | Function::Id, _))
        });
        if assertion.once && suits_key && assertion.link.is_none() {
            let key = format!("breach-{}-{}", assertion.case.rule, assertion.case.case);
            let breaches: Vec<String> =
                contexts.iter().map(|context| format!("{context}[not({test})]")).collect();
            self.writer.key(&key, &breaches.join(" | "), "'all'");
            test = format!("{test} or count(. | (. | key('{key}', 'all'))[1]) > 1");
        }
        Ok(self.writer.assert(assertion.case, &test, subject.as_deref(), &text))
    }

    fn text(&mut self, template: &Template) -> Printed {
        let piece = |piece: &Piece| match piece {
            Piece::Text(text) => Ok(escape(text).into_owned()),
            Piece::Value(expr) => {
                Ok(format!("<value-of{}/>", attribute("select", &self.printer.expr(expr)?)))
            }
        };
        template.0.iter().map(piece).collect()
    }

    fn any_of(&mut self, names: impl Iterator<Item = Name>) -> String {
        let tests: BTreeSet<String> =
            names.map(|name| format!("self::{}", self.printer.name(name))).collect();
        if tests.is_empty() { "false()".into() } else { Vec::from_iter(tests).join(" or ") }
    }

    fn link_test(&mut self, link: &LinkTest) -> String {
        let tables = self.tables;
        match link {
            LinkTest::Holds(kinds) => {
                let is_allowed = |element: &&ElementTable| {
                    tables.with_heads(element).any(|head| kinds.contains(&head.name))
                };
                let allowed = self.any_of(
                    tables
                        .elements()
                        .filter(|element| !element.is_abstract)
                        .filter(is_allowed)
                        .map(|element| element.name),
                );
                format!(
                    "not((* | {LINKED})[starts-with(namespace-uri(), 'http://www.opengis.net/')][not({allowed})])"
                )
            }
            LinkTest::HeldBy(owners) => {
                format!(
                    "(.. | key('link', concat('#', @*[local-name() = 'id'])))[{}]",
                    self.any_of(owners.iter().copied())
                )
            }
        }
    }

    /// Of the checks in Rust, some of those on links can be said.
    fn links(&mut self, version: Version) {
        let (profile, guard) = (self.writer.profile, self.guard);
        for (check, id) in profile.natives(version) {
            let rule = &profile.rules[id.rule];
            let is_implied =
                rule.layer() == Layer::Schema || matches!(check, Check::Modules | Check::WholeDocument);
            if is_implied || rule.cases[id.case].level == Level::Off {
                continue;
            }
            let (contexts, test, text) = match check {
                Check::LinkAndContent => {
                    (vec!["*[@xlink:href]".into()], "not(*)", "has both a link and content")
                }
                Check::DanglingLink => (
                    vec!["*[starts-with(normalize-space(@xlink:href), '#')]".into()],
                    LINKED,
                    "links to an id that nothing has",
                ),
                Check::NoLinkOrContent => (
                    self.properties(),
                    "* or @xlink:href or @nilReason or @*[local-name() = 'nil'] = 'true'",
                    "has neither a link nor content",
                ),
                _ => {
                    self.writer.omitted.insert(format!("{}: it is a check in Rust", self.writer.label(id)));
                    continue;
                }
            };
            let assert = self.writer.assert(id, test, None, &format!("this <name/> {text}"));
            self.writer.add(
                &contexts.iter().map(|context| format!("{context}{guard}")).collect::<Vec<_>>().join(" | "),
                None,
                &assert,
            );
        }
    }

    /// The names that only ever stand for a property that may hold a link.
    fn properties(&mut self) -> Vec<String> {
        let (tables, href) = (self.tables, self.printer.names.find(XLINK, "href"));
        let mut is_property = BTreeMap::new();
        for element in tables.elements().filter(|element| !element.is_abstract) {
            let table = tables.type_table(element.type_id);
            let is_simple = matches!(table.content, cityschema_xsd::tables::ContentTable::Simple(_));
            is_property.entry(element.name.index()).or_insert((element.name, true)).1 &=
                !is_simple && href.is_some_and(|href| table.attribute(href).is_some());
        }
        is_property
            .into_values()
            .filter(|&(_, always)| always)
            .map(|(name, _)| self.printer.name(name))
            .collect()
    }
}
