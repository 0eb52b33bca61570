//! The rules of the mappings for one pair of schemas, with their names resolved.

use cityschema_schemas::namespaces::standard_bindings;
use cityschema_xml::{Name, Names};
use foldhash::HashMap;

use super::{Binding, Mapping, RuleSpec, Step, ValueStep};
use crate::side::Side;
use crate::tree::{NodeId, Tree};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RuleId(u32);

/// A [`RuleSpec`], without the names that one of the two schemas lacks.
pub struct Rule {
    parents: Option<Vec<Name>>,
    pub conditions: Vec<(Name, String)>,
    /// In the order in which they are tried.
    pub targets: Vec<Target>,
    pub additions: Vec<Addition>,
    pub value: Option<ValueStep>,
    pub step: Option<Step>,
    pub inline: bool,
    pub warning: Option<String>,
}

/// Where an element may go.
#[derive(Default)]
pub struct Target {
    /// Elements around it, outermost first, that it shares with its siblings.
    pub shared: Vec<Name>,
    /// Elements within those that are made for it alone.
    pub wrappers: Vec<Name>,
    /// `None` if it keeps its local name.
    pub name: Option<Name>,
    pub changes_meaning: bool,
}

/// A child or attribute that is added unless it is there.
pub struct Addition {
    pub name: Name,
    pub is_attribute: bool,
    pub value: String,
    pub is_invented: bool,
}

#[derive(Default)]
pub struct Rules {
    all: Vec<Rule>,
    /// By the name of an element in the source.
    by_name: Vec<Vec<RuleId>>,
}

impl std::ops::Index<RuleId> for Rules {
    type Output = Rule;

    fn index(&self, id: RuleId) -> &Rule {
        &self.all[id.0 as usize]
    }
}

impl Rules {
    pub fn compile(mappings: &[&Mapping], source: &Side, target: &Side, names: &Names) -> Self {
        let mut rules = Self { all: Vec::new(), by_name: vec![Vec::new(); names.iter().len()] };
        for mapping in mappings {
            let old = Vocabulary::of_source(mapping, source, names);
            let new = Vocabulary::of_target(mapping, target, names);
            for spec in &mapping.rules {
                let Some(rule) = compile_rule(spec, &old, &new) else {
                    continue;
                };
                let id = RuleId(rules.all.len() as u32);
                rules.all.push(rule);
                for name in spec.from.iter().filter_map(|text| old.element(text)) {
                    rules.by_name[name.index()].push(id);
                }
            }
        }
        rules
    }

    /// Whether any rule names this element.
    pub fn names(&self, element: Name) -> bool {
        self.by_name.get(element.index()).is_some_and(|rules| !rules.is_empty())
    }

    /// The first rule that applies to an element of the source, which must be whole and within its parent.
    pub fn find(&self, tree: &Tree, node: NodeId, source: &Side) -> Option<RuleId> {
        let candidates = self.by_name.get(tree[node].name.index())?;
        candidates.iter().copied().find(|&id| self[id].applies(tree, node, source))
    }
}

impl Rule {
    fn applies(&self, tree: &Tree, node: NodeId, source: &Side) -> bool {
        if let Some(parents) = &self.parents {
            let parent = tree.parent(node).map_or(Name::NONE, |parent| tree[parent].name);
            if !parents.contains(&parent) && !source.with_heads(parent).any(|head| parents.contains(&head)) {
                return false;
            }
        }
        self.conditions.iter().all(|(name, value)| {
            tree.children(node)
                .any(|child| tree[child].name == *name && tree.text(child).trim_ascii() == value)
        })
    }
}

/// `None` if it can never apply.
fn compile_rule(spec: &RuleSpec, old: &Vocabulary<'_>, new: &Vocabulary<'_>) -> Option<Rule> {
    let mut parents = None;
    if !spec.parents.is_empty() {
        parents = Some(spec.parents.iter().filter_map(|text| old.element(text)).collect());
    }
    let mut conditions = Vec::new();
    for (text, value) in &spec.conditions {
        conditions.push((old.element(text)?, value.clone()));
    }
    let mut additions = Vec::new();
    for (entries, is_invented) in [(&spec.implies, false), (&spec.invents, true)] {
        for (text, value) in entries {
            let attribute = text.strip_prefix('@');
            if let Some(name) = new.name(attribute.unwrap_or(text)) {
                let is_attribute = attribute.is_some();
                additions.push(Addition { name, is_attribute, value: value.clone(), is_invented });
            }
        }
    }
    Some(Rule {
        parents,
        conditions,
        targets: compile_targets(spec, new),
        additions,
        value: spec.value,
        step: spec.step,
        inline: spec.inline,
        warning: spec.warning.clone(),
    })
}

fn compile_targets(spec: &RuleSpec, new: &Vocabulary<'_>) -> Vec<Target> {
    let or_none = |texts: &[String]| -> Vec<Vec<Name>> {
        if texts.is_empty() {
            return vec![Vec::new()];
        }
        texts.iter().filter_map(|text| new.path(text)).collect()
    };
    let mut targets = Vec::new();
    for shared in or_none(&spec.within) {
        for mut wrappers in or_none(&spec.to) {
            let name = wrappers.pop();
            targets.push(Target { shared: shared.clone(), wrappers, name, changes_meaning: false });
        }
    }
    for mut wrappers in spec.otherwise.iter().filter_map(|text| new.path(text)) {
        let name = wrappers.pop();
        targets.push(Target { shared: Vec::new(), wrappers, name, changes_meaning: true });
    }
    targets
}

/// What the prefixed names of a mapping mean on one side.
pub(super) struct Vocabulary<'a> {
    pub side: &'a Side,
    pub names: &'a Names,
    namespaces: HashMap<String, String>,
}

impl<'a> Vocabulary<'a> {
    pub fn of_source(mapping: &Mapping, side: &'a Side, names: &'a Names) -> Self {
        Self::new(mapping.ades.iter().map(|ade| &ade.from), side, names)
    }

    pub fn of_target(mapping: &Mapping, side: &'a Side, names: &'a Names) -> Self {
        Self::new(mapping.ades.iter().filter_map(|ade| ade.to.as_ref()), side, names)
    }

    fn new<'b>(bindings: impl Iterator<Item = &'b Binding>, side: &'a Side, names: &'a Names) -> Self {
        let mut namespaces: HashMap<String, String> = standard_bindings(side.version).into_iter().collect();
        namespaces.extend(bindings.map(|binding| (binding.prefix.clone(), binding.namespace.clone())));
        Self { side, names, namespaces }
    }

    /// The namespace of a name. One without a prefix has none.
    pub fn namespace(&self, text: &str) -> Option<&str> {
        match text.split_once(':') {
            Some((prefix, _)) => self.namespaces.get(prefix).map(String::as_str),
            None => Some(""),
        }
    }

    pub fn name(&self, text: &str) -> Option<Name> {
        let local = text.split_once(':').map_or(text, |(_, local)| local);
        self.names.find(self.namespace(text)?, local)
    }

    pub fn element(&self, text: &str) -> Option<Name> {
        self.name(text).filter(|&name| self.side.has_element(name))
    }

    pub fn path(&self, text: &str) -> Option<Vec<Name>> {
        text.split('/').map(|step| self.element(step)).collect()
    }
}
