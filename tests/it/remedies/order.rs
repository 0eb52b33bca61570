//! Children out of order.

use std::collections::BTreeSet;

use cityschema::Finding;
use roxmltree::{Document, Node};

use super::{expanded, help_of, only_help, schema_findings, tag_of, valid_documents, word_after};
use crate::support::model;

/// A document, cut up around the children of one element.
#[derive(Clone)]
struct Family<'s> {
    before: &'s str,
    children: Vec<&'s str>,
    after: &'s str,
}

impl<'s> Family<'s> {
    /// One for each kind of parent with each row of different children.
    fn all() -> Vec<Self> {
        let mut seen = BTreeSet::new();
        let mut families = Vec::new();
        for source in valid_documents() {
            for parent in Document::parse(source).unwrap().descendants() {
                let children: Vec<Node<'_, '_>> = parent.children().filter(Node::is_element).collect();
                let mut kinds: Vec<String> = children.iter().copied().map(expanded).collect();
                kinds.dedup();
                if kinds.len() > 1 && seen.insert((expanded(parent), kinds)) {
                    families.push(Self {
                        before: &source[..children[0].range().start],
                        children: children.iter().map(|child| &source[child.range()]).collect(),
                        after: &source[children[children.len() - 1].range().end..],
                    });
                }
            }
        }
        families
    }

    /// Each child starts a line.
    fn text(&self) -> String {
        format!("{}\n{}{}", self.before, self.children.join("\n"), self.after)
    }

    fn child_on_line(&self, line: u64) -> usize {
        let mut start = self.before.matches('\n').count() + 2;
        for (index, child) in self.children.iter().enumerate() {
            if start as u64 == line {
                return index;
            }
            start += child.matches('\n').count() + 1;
        }
        panic!("no child starts on line {line}");
    }

    fn obey(&mut self, finding: &Finding) {
        let help = help_of(finding);
        let is_named = |start| {
            let name = word_after(help, start).unwrap();
            // A help prefers a prefix to the default namespace.
            move |child: &&str| tag_of(child) == name || name.split(':').nth(1) == Some(tag_of(child))
        };
        if help.contains(" below ") {
            let from = self.children.iter().position(is_named("move ")).unwrap();
            let child = self.children.remove(from);
            let to = self.children.iter().rposition(is_named(" below ")).unwrap();
            self.children.insert(to + 1, child);
            return;
        }
        let first = self.child_on_line(finding.line);
        let mut last = first;
        if help.starts_with("move all") {
            last = self.children.iter().rposition(is_named(" to ")).unwrap();
        }
        let moved: Vec<&str> = self.children.drain(first..=last).collect();
        let to = self.children.iter().position(is_named(" above ")).unwrap();
        self.children.splice(to..to, moved);
    }
}

#[test]
fn one_move_mends_any_one_child_out_of_order() {
    let mut mended = 0;
    for family in Family::all() {
        let mut seen = BTreeSet::new();
        for from in 0..family.children.len() {
            for to in 0..family.children.len() {
                let mut broken = family.clone();
                let child = broken.children.remove(from);
                broken.children.insert(to, child);
                if !seen.insert(broken.children.iter().map(|child| tag_of(child)).collect::<Vec<_>>()) {
                    continue;
                }
                let source = broken.text();
                let findings = schema_findings(&source);
                // Some children may come in any order.
                let Some(finding) = findings.first() else { continue };
                assert!(findings.len() == 1 && finding.rule == "SC-ORDER", "{findings:#?}\n{source}");
                broken.obey(finding);
                assert_eq!(schema_findings(&broken.text()), [], "{finding:#?}\n{source}");
                mended += 1;
            }
        }
    }
    assert!(mended > 1000, "{mended}");
}

#[test]
fn shuffled_children_are_sorted_by_obeying_the_first_help_each_time() {
    let mut random = fastrand::Rng::with_seed(1);
    for mut family in Family::all() {
        random.shuffle(&mut family.children);
        let shuffled = family.text();
        let mut findings = schema_findings(&shuffled);
        for _ in 0..family.children.len() {
            let Some(finding) = findings.first() else { break };
            assert_eq!(finding.rule, "SC-ORDER", "{finding:#?}\n{}", family.text());
            family.obey(finding);
            findings = schema_findings(&family.text());
        }
        assert_eq!(findings, [], "{shuffled}");
    }
}

#[test]
fn a_late_repeat_is_not_told_to_move() {
    let source = model(
        "2.0",
        &[
            "<bldg:Building><bldg:roofType>1</bldg:roofType><bldg:storeysAboveGround>2</bldg:storeysAboveGround>\
           <bldg:roofType>2</bldg:roofType></bldg:Building>",
        ],
    );
    assert!(only_help(&source).starts_with("remove this one"));
}
