//! The state of a comparison, and which namespace of the new schema continues which of the old.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use cityschema_xsd::QName;
use cityschema_xsd::model::TypeId;

use super::change::{Change, Impact};
use crate::load::Loaded;
use crate::plan::{Module, Role};

pub struct Differ<'a> {
    pub old: &'a Loaded,
    pub new: &'a Loaded,
    /// Each namespace of the old schema that goes on under another name, with that name.
    moved: BTreeMap<Arc<str>, Arc<str>>,
    /// Pairs of an old and a new type that are not to be entered again. Even an anonymous type can contain itself,
    /// through a group.
    pub visited: BTreeSet<(TypeId, TypeId)>,
    pub changes: Vec<Change>,
}

/// How much of a type is compared.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    /// What the type itself declares. What it inherits by extension is reported for its base.
    Declared,
    /// Also what it inherits.
    Whole,
}

impl<'a> Differ<'a> {
    pub fn new(old: &'a Loaded, new: &'a Loaded) -> Self {
        Self { old, new, moved: BTreeMap::new(), visited: BTreeSet::new(), changes: Vec::new() }
    }

    pub fn report(
        &mut self,
        subject: impl Into<String>,
        description: impl Into<String>,
        files: Impact,
        code: Impact,
    ) {
        self.changes.push(Change { subject: subject.into(), description: description.into(), files, code });
    }

    /// What a name of the old schema is in the new one.
    pub fn new_name(&self, old_name: &QName) -> QName {
        let namespace = self.moved.get(&old_name.namespace).unwrap_or(&old_name.namespace);
        QName::new(namespace.clone(), old_name.local.clone())
    }

    /// Pairs each namespace that is gone with a new one that continues it.
    pub fn pair_namespaces(&mut self) {
        let old = &self.old.plan;
        let new = &self.new.plan;
        for module in &old.modules {
            if new.module_of(&module.namespace).is_some() {
                continue;
            }
            let mut added = new.modules.iter().filter(|other| old.module_of(&other.namespace).is_none());
            if let Some(successor) = added.find(|other| is_successor(module, other)) {
                self.moved.insert(module.namespace.clone(), successor.namespace.clone());
                self.report_move(module, successor);
            }
        }
    }

    fn report_move(&mut self, module: &Module, successor: &Module) {
        let breaks_code = if self.old.plan[module.unit].role == Role::User {
            // The items of the main module are also at the top of the file, whatever the module is called.
            !module.is_main && module.path != successor.path
        } else if module.path.last().is_some_and(|name| name == "core") {
            true
        } else {
            // Another version of CityGML is reported once, for its core module.
            return;
        };
        let subject = format!("namespace {}", module.namespace);
        let description = format!("becomes {}", successor.namespace);
        self.report(subject, description, Impact::Breaking, Impact::breaking_if(breaks_code));
    }
}

/// Whether both are the main namespace of their schema, or differ only in their version numbers.
fn is_successor(old: &Module, new: &Module) -> bool {
    (old.is_main && new.is_main) || without_version(&old.namespace) == without_version(&new.namespace)
}

fn without_version(namespace: &str) -> String {
    namespace.replace(|c: char| c.is_ascii_digit() || c == '.', "")
}
