//! Collects keys, rules and assertions, and writes them as one Schematron schema.

use std::collections::{BTreeMap, BTreeSet};

use cityschema_rules::CaseId;
use cityschema_rules::profile::Profile;
use quick_xml::escape::escape;

use crate::export::output::{Export, XML_DECLARATION, attribute};

pub struct Document<'a> {
    pub profile: &'a Profile,
    /// The `xsl:key` elements.
    keys: String,
    patterns: Vec<Pattern>,
    /// The number of assertions so far, by the index of their rule in the profile.
    assertion_counts: BTreeMap<usize, usize>,
    /// What cannot be expressed, a line each.
    omitted: BTreeSet<String>,
}

/// The nodes that the context of a rule can match.
pub enum Matches {
    /// Only those of these names. Each name ends in the guard of its version, if there is one.
    Names(BTreeSet<String>),
    AnyName,
}

/// Of the rules of a pattern, only the first that matches a node applies to it. So a pattern takes only rules for
/// different names.
struct Pattern {
    matches: Matches,
    /// The `rule` elements.
    rules: String,
}

impl<'a> Document<'a> {
    pub fn new(profile: &'a Profile) -> Self {
        Self {
            profile,
            keys: String::new(),
            patterns: Vec::new(),
            assertion_counts: BTreeMap::new(),
            omitted: BTreeSet::new(),
        }
    }

    pub fn add_key(&mut self, name: &str, pattern: &str, value: &str) {
        let attributes = [attribute("name", name), attribute("match", pattern), attribute("use", value)];
        self.keys += &format!("  <xsl:key{}/>\n", attributes.concat());
    }

    /// Notes that a case of a rule cannot be expressed.
    pub fn omit(&mut self, id: CaseId, reason: &str) {
        let rule = &self.profile.rules[id.rule];
        let line = match &rule.cases[id.case].name {
            Some(case) => format!("{}/{case}: {reason}", rule.id),
            None => format!("{}: {reason}", rule.id),
        };
        self.omitted.insert(line);
    }

    /// Returns an `assert` element with a fresh id, for `add_rule`. `message` is markup.
    pub fn new_assert(&mut self, id: CaseId, test: &str, subject: Option<&str>, message: &str) -> String {
        let rule = &self.profile.rules[id.rule];
        let count = self.assertion_counts.entry(id.rule).or_default();
        *count += 1;

        let mut attributes = attribute("id", &format!("{}.{count}", to_xml_id(&rule.id)));
        attributes += &attribute("role", &rule.cases[id.case].level.to_string());
        if let Some(subject) = subject {
            attributes += &attribute("subject", subject);
        }
        attributes += &attribute("test", test);
        format!("      <assert{attributes}>{message}</assert>\n")
    }

    /// Adds a rule to the first pattern in which no other rule can match the same node, or else to a new one.
    pub fn add_rule(&mut self, context: &str, matches: Matches, asserts: &str) {
        let rule = format!("    <rule{}>\n{asserts}    </rule>\n", attribute("context", context));
        if let Matches::Names(names) = &matches {
            for pattern in &mut self.patterns {
                if let Matches::Names(taken) = &mut pattern.matches
                    && taken.is_disjoint(names)
                {
                    taken.extend(names.iter().cloned());
                    pattern.rules += &rule;
                    return;
                }
            }
        }
        self.patterns.push(Pattern { matches, rules: rule });
    }

    /// `prefixes` has the prefix of each namespace that the expressions use.
    pub fn finish(self, prefixes: &BTreeMap<String, String>) -> Export {
        let mut text = String::from(XML_DECLARATION);
        text += "<schema xmlns=\"http://purl.oclc.org/dsdl/schematron\" xmlns:xsl=\"http://www.w3.org/1999/XSL/Transform\" queryBinding=\"xslt\">\n";
        text += &format!("  <title>{}</title>\n", escape(&self.profile.name));
        for (namespace, prefix) in prefixes {
            // The prefix `xml` is always bound.
            if prefix != "xml" {
                text += &format!("  <ns{}{}/>\n", attribute("prefix", prefix), attribute("uri", namespace));
            }
        }
        for line in &self.omitted {
            text += &format!("  <p>Not expressed: {}</p>\n", escape(line));
        }
        text += &self.keys;
        for pattern in &self.patterns {
            text += &format!("  <pattern>\n{}  </pattern>\n", pattern.rules);
        }
        text += "</schema>\n";
        Export { main: text, parts: Vec::new(), omitted: self.omitted.into_iter().collect() }
    }
}

/// The id of a rule as an XML name without a colon.
fn to_xml_id(rule_id: &str) -> String {
    let name = rule_id.replace(|c: char| !(c.is_alphanumeric() || matches!(c, '-' | '.')), "_");
    if name.starts_with(char::is_alphabetic) { name } else { format!("_{name}") }
}
