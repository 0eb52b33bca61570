//! Translates the compiled rules of one version of CityGML, and those native checks that XPath can express.

use std::collections::{BTreeMap, BTreeSet};

use cityschema_rules::profile::{CheckName, Layer, Level};
use cityschema_rules::xpath::{Alternative, Expr, Function, Test};
use cityschema_rules::{Assertion, CaseId, LinkTest, Piece, Rule, Template};
use cityschema_schemas::Version;
use cityschema_schemas::namespaces::XLINK;
use cityschema_xml::Name;
use cityschema_xsd::tables::{ContentTable, Tables};
use quick_xml::escape::escape;

use super::contexts::move_to_elements;
use super::document::{Document, Matches};
use super::keys::LINK_TARGET;
use super::printer::{ALREADY_SCHEMATRON, Printed, Printer};
use crate::export::output::attribute;

pub struct Translator<'a, 'p> {
    pub document: &'a mut Document<'p>,
    pub printer: Printer<'a>,
    pub tables: &'a Tables,
    /// The predicate that limits each context to this version. It is empty if the profile has no other.
    pub guard: &'a str,
}

impl Translator<'_, '_> {
    pub fn translate_rule(&mut self, rule: &Rule) {
        for context in move_to_elements(&rule.context) {
            self.printer.context_attribute = context.attribute;
            self.translate_in_context(rule, &context.alternatives);
        }
    }

    fn translate_in_context(&mut self, rule: &Rule, alternatives: &[Alternative]) {
        let contexts = self.print_contexts(rule, alternatives);
        let mut asserts = String::new();
        for assertion in &rule.assertions {
            let printed = match &contexts {
                Ok(contexts) => self.assertion(assertion, contexts),
                Err(reason) => Err(reason.clone()),
            };
            match printed {
                Ok(assert) => asserts += &assert,
                Err(reason) => self.document.omit(assertion.case, &reason),
            }
        }
        let matches = self.matched_names(alternatives);
        if let Ok(contexts) = contexts
            && !asserts.is_empty()
        {
            self.document.add_rule(&contexts.join(" | "), matches, &asserts);
        }
    }

    /// Each alternative as an XSLT pattern, or the reason why the rule is left out.
    fn print_contexts(&mut self, rule: &Rule, alternatives: &[Alternative]) -> Result<Vec<String>, String> {
        let mut contexts = Vec::new();
        for alternative in alternatives {
            contexts.push(self.printer.pattern(alternative)? + self.guard);
        }
        if rule.pattern.is_some() {
            return Err(ALREADY_SCHEMATRON.into());
        }
        Ok(contexts)
    }

    fn matched_names(&mut self, alternatives: &[Alternative]) -> Matches {
        let mut names = BTreeSet::new();
        for alternative in alternatives {
            let Some(&Test::Name(name)) = alternative.steps.last().map(|step| &step.test) else {
                return Matches::AnyName;
            };
            names.insert(self.printer.name(name) + self.guard);
        }
        Matches::Names(names)
    }

    fn assertion(&mut self, assertion: &Assertion, contexts: &[String]) -> Printed {
        let mut test = match &assertion.link {
            Some(link) => self.link_test(link),
            None => self.printer.expr(&assertion.test)?,
        };
        let subject = assertion.at.as_ref().map(|at| self.printer.expr(at)).transpose()?;
        let mut message = self.message(&assertion.message)?;
        if message.is_empty() {
            let rule = &self.document.profile.rules[assertion.case.rule];
            let title = rule.docs.title.as_ref().unwrap_or(&rule.id);
            message = format!("this does not hold: {}", escape(title));
        }
        if assertion.once && can_be_in_key(assertion) {
            test = self.fail_only_once(assertion.case, &test, contexts);
        }
        Ok(self.document.new_assert(assertion.case, &test, subject.as_deref(), &message))
    }

    /// Returns a test that fails only for the first node in the document for which `test` does.
    fn fail_only_once(&mut self, id: CaseId, test: &str, contexts: &[String]) -> String {
        // The key holds all nodes that fail. Each of them but the first passes by the second half of the new test.
        let key = format!("breach-{}-{}", id.rule, id.case);
        let breaches: Vec<String> =
            contexts.iter().map(|context| format!("{context}[not({test})]")).collect();
        self.document.add_key(&key, &breaches.join(" | "), "'all'");
        format!("{test} or count(. | (. | key('{key}', 'all'))[1]) > 1")
    }

    fn message(&mut self, template: &Template) -> Printed {
        let mut markup = String::new();
        for piece in &template.0 {
            match piece {
                Piece::Text(text) => markup += &escape(text),
                Piece::Value(expr) => {
                    let select = self.printer.expr(expr)?;
                    markup += &format!("<value-of{}/>", attribute("select", &select));
                }
            }
        }
        Ok(markup)
    }

    fn link_test(&mut self, link: &LinkTest) -> String {
        match link {
            LinkTest::Holds(heads) => {
                let tables = self.tables;
                let members = tables
                    .elements()
                    .filter(|element| !element.is_abstract)
                    .filter(|element| tables.with_heads(element).any(|head| heads.contains(&head.name)));
                let allowed = self.is_one_of(members.map(|element| element.name));
                // Only elements of the OGC's namespaces are judged: one of an unknown ADE could be a substitute.
                format!(
                    "not((* | {LINK_TARGET})[starts-with(namespace-uri(), 'http://www.opengis.net/')][not({allowed})])"
                )
            }
            LinkTest::HeldBy(properties) => {
                let allowed = self.is_one_of(properties.iter().copied());
                format!("(.. | key('link', concat('#', @*[local-name() = 'id'])))[{allowed}]")
            }
        }
    }

    /// A test of whether the context node has one of these names.
    fn is_one_of(&mut self, names: impl Iterator<Item = Name>) -> String {
        let tests: BTreeSet<String> =
            names.map(|name| format!("self::{}", self.printer.name(name))).collect();
        if tests.is_empty() {
            return "false()".into();
        }
        Vec::from_iter(tests).join(" or ")
    }

    /// Of the checks that are written in Rust, some of those on links can be said in XPath.
    pub fn translate_native_checks(&mut self, version: Version) {
        let profile = self.document.profile;
        for (check, id) in profile.native_cases(version) {
            let rule = &profile.rules[id.rule];
            let is_implied = rule.layer() == Layer::Schema
                || matches!(check.as_str(), CheckName::MODULES | CheckName::WHOLE_DOCUMENT);
            if !is_implied && rule.cases[id.case].level != Level::Off {
                self.translate_native_check(check, id);
            }
        }
    }

    fn translate_native_check(&mut self, check: &CheckName, id: CaseId) {
        match check.as_str() {
            CheckName::LINK_AND_CONTENT => {
                let context = "*[@xlink:href]";
                self.add_native_rule(id, &[context.into()], "not(*)", "has both a link and content");
            }
            CheckName::DANGLING_LINK => {
                let context = "*[starts-with(normalize-space(@xlink:href), '#')]";
                self.add_native_rule(id, &[context.into()], LINK_TARGET, "links to an id that nothing has");
            }
            CheckName::NO_LINK_OR_CONTENT => {
                let contexts = self.linking_properties();
                let test = "* or @xlink:href or @nilReason or @*[local-name() = 'nil'] = 'true'";
                self.add_native_rule(id, &contexts, test, "has neither a link nor content");
            }
            _ => self.document.omit(id, "it is a check in Rust"),
        }
    }

    fn add_native_rule(&mut self, id: CaseId, contexts: &[String], test: &str, complaint: &str) {
        let assert = self.document.new_assert(id, test, None, &format!("this <name/> {complaint}"));
        let guarded: Vec<String> =
            contexts.iter().map(|context| format!("{context}{}", self.guard)).collect();
        self.document.add_rule(&guarded.join(" | "), Matches::AnyName, &assert);
    }

    /// The names that only ever stand for a property that may hold a link. Schematron sees no types, so a name that is
    /// also declared otherwise must be left out.
    fn linking_properties(&mut self) -> Vec<String> {
        let Some(href) = self.printer.names.find(XLINK, "href") else { return Vec::new() };
        let mut properties = BTreeMap::new();
        let mut others = BTreeSet::new();
        for element in self.tables.elements().filter(|element| !element.is_abstract) {
            let table = self.tables.type_table(element.type_id);
            let is_simple = matches!(table.content, ContentTable::Simple(_));
            if !is_simple && table.attribute(href).is_some() {
                properties.insert(element.name.index(), element.name);
            } else {
                others.insert(element.name.index());
            }
        }
        properties.retain(|index, _| !others.contains(index));
        properties.into_values().map(|name| self.printer.name(name)).collect()
    }
}

/// Whether the test of an assertion can be part of an `xsl:key`, which may use neither another key nor `current()`.
fn can_be_in_key(assertion: &Assertion) -> bool {
    let mut is_forbidden =
        |expr: &Expr| matches!(expr, Expr::Call(Function::Current | Function::LinkTarget | Function::Id, _));
    assertion.link.is_none() && !assertion.test.any(&mut is_forbidden)
}
