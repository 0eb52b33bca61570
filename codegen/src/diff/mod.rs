//! What has changed between two versions of a schema, and whom it affects.

mod content;
mod rust;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::sync::Arc;

use cityschema_xsd::QName;
use cityschema_xsd::datatype::{Builtin, Datatype, Variety};
use cityschema_xsd::model::{Element, ElementId, Occurs, TypeId};

use crate::config::Loaded;
use crate::plan::Role;

/// One difference between two schemas.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// The component, such as `energy:ThermalZoneType/volume`.
    pub subject: String,
    /// What has happened to it.
    pub description: String,
    /// Whether a file that was valid can become invalid. A new namespace is one change of its own, and the others are
    /// judged as if files had been moved to it.
    pub files: Impact,
    /// Whether Rust code against the generated types can stop compiling. Code that lists every field of a struct,
    /// instead of using `new` or `..`, also breaks when one is added.
    pub code: Impact,
}

/// Whether a change breaks something.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Impact {
    /// It does not.
    Compatible,
    /// That cannot be told from the schemas.
    Uncertain,
    /// It does.
    Breaking,
}

impl Impact {
    fn of(breaks: bool) -> Self {
        if breaks { Self::Breaking } else { Self::Compatible }
    }
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.subject, self.description)
    }
}

struct Differ<'a> {
    old: &'a Loaded,
    new: &'a Loaded,
    /// Each of the old schema's own namespaces that goes on under another name.
    moved: BTreeMap<Arc<str>, Arc<str>>,
    /// Pairs of anonymous types, which can contain themselves through a group.
    compared: BTreeSet<(TypeId, TypeId)>,
    changes: Vec<Change>,
}

pub(crate) fn changes(old: &Loaded, new: &Loaded) -> Vec<Change> {
    let mut differ =
        Differ { old, new, moved: BTreeMap::new(), compared: BTreeSet::new(), changes: Vec::new() };
    differ.namespaces();
    let (old_names, new_names) = (own_namespaces(old), own_namespaces(new));
    let is_own = |name: &QName, namespaces: &[Arc<str>]| {
        namespaces.contains(&name.namespace) && !name.local.contains('~')
    };
    for (name, &id) in old.model.global_elements.iter().filter(|(name, _)| is_own(name, &old_names)) {
        match new.model.global_elements.get(&differ.map(name)) {
            Some(&new_id) => differ.global_element(id, new_id),
            None => differ.add(
                old.plan.spell(name),
                "the element is removed",
                Impact::of(!old.model[id].is_abstract),
                Impact::Breaking,
            ),
        }
    }
    for (name, &id) in old.model.global_types.iter().filter(|(name, _)| is_own(name, &old_names)) {
        match new.model.global_types.get(&differ.map(name)) {
            Some(&new_id) => differ.definition(&old.plan.spell(name), id, new_id),
            // Files name a type only in xsi:type; what used it is reported where it did.
            None => differ.add(
                old.plan.spell(name),
                "the type is removed",
                Impact::Compatible,
                Impact::of(rust::has_item(old, id)),
            ),
        }
    }
    let old_elements: BTreeSet<QName> =
        old.model.global_elements.keys().map(|name| differ.map(name)).collect();
    let old_types: BTreeSet<QName> = old.model.global_types.keys().map(|name| differ.map(name)).collect();
    let elements = new
        .model
        .global_elements
        .keys()
        .filter(|name| !old_elements.contains(name))
        .map(|name| (name, "the element is new"));
    let types = new
        .model
        .global_types
        .keys()
        .filter(|name| !old_types.contains(name))
        .map(|name| (name, "the type is new"));
    for (name, description) in elements.chain(types).filter(|(name, _)| is_own(name, &new_names)) {
        differ.add(new.plan.spell(name), description, Impact::Compatible, Impact::Compatible);
    }
    differ.changes
}

fn own_namespaces(loaded: &Loaded) -> Vec<Arc<str>> {
    loaded
        .plan
        .modules
        .iter()
        .filter(|module| loaded.plan[module.unit].role == Role::User)
        .map(|module| module.namespace.clone())
        .collect()
}

impl Differ<'_> {
    fn add(
        &mut self,
        subject: impl Into<String>,
        description: impl Into<String>,
        files: Impact,
        code: Impact,
    ) {
        self.changes.push(Change { subject: subject.into(), description: description.into(), files, code });
    }

    fn map(&self, name: &QName) -> QName {
        QName::new(self.moved.get(&name.namespace).unwrap_or(&name.namespace).clone(), name.local.clone())
    }

    /// Pairs the main namespaces, and others that differ only in their digits.
    fn namespaces(&mut self) {
        let unversioned = |namespace: &str| namespace.replace(|c: char| c.is_ascii_digit() || c == '.', "");
        let (old, new) = (&self.old.plan, &self.new.plan);
        for module in old.modules.iter().filter(|module| new.module_of(&module.namespace).is_none()) {
            let candidates = new.modules.iter().filter(|other| old.module_of(&other.namespace).is_none());
            let mut alike = candidates.filter(|other| {
                (module.is_main && other.is_main)
                    || unversioned(&other.namespace) == unversioned(&module.namespace)
            });
            let Some(successor) = alike.next() else { continue };
            self.moved.insert(module.namespace.clone(), successor.namespace.clone());
            let is_own = old[module.unit].role == Role::User;
            if is_own || module.path.last().is_some_and(|name| name == "core") {
                let code = Impact::of(!is_own || (!module.is_main && module.path != successor.path));
                self.add(
                    format!("namespace {}", module.namespace),
                    format!("becomes {}", successor.namespace),
                    Impact::Breaking,
                    code,
                );
            }
        }
    }

    fn global_element(&mut self, old_id: ElementId, new_id: ElementId) {
        let (old, new) = (&self.old.model[old_id], &self.new.model[new_id]);
        let subject = self.old.plan.spell(&old.name);
        if old.is_abstract != new.is_abstract {
            self.add(
                &subject,
                if new.is_abstract { "becomes abstract" } else { "is no longer abstract" },
                Impact::of(new.is_abstract),
                Impact::Breaking,
            );
        }
        let heads = |loaded: &Loaded, element: &Element| -> Vec<QName> {
            std::iter::successors(element.head, |&head| loaded.model[head].head)
                .map(|head| loaded.model[head].name.clone())
                .collect()
        };
        let (old_heads, new_heads) = (heads(self.old, old), heads(self.new, new));
        if old_heads.first().map(|head| self.map(head)).as_ref() != new_heads.first() {
            let show = |loaded: &Loaded, heads: &[QName]| {
                heads.first().map_or("nothing".into(), |head| loaded.plan.spell(head))
            };
            let impact =
                Impact::of(old_heads.first().is_some_and(|head| !new_heads.contains(&self.map(head))));
            self.add(
                &subject,
                format!(
                    "stands for {} instead of {}",
                    show(self.new, &new_heads),
                    show(self.old, &old_heads)
                ),
                impact,
                impact,
            );
        }
        let code = Impact::of(rust::of_element(self.old, old_id) != rust::of_element(self.new, new_id));
        let count = self.changes.len();
        self.declaration(&subject, old, new, code);
        if code == Impact::Breaking
            && self.changes[count..].iter().all(|change| change.code != code)
            && old.is_abstract == new.is_abstract
        {
            self.add(subject, "its Rust type changes", Impact::Compatible, code);
        }
    }

    /// What global and local elements have in common.
    fn declaration(&mut self, subject: &str, old: &Element, new: &Element, code: Impact) {
        if old.is_nillable != new.is_nillable {
            self.add(
                subject,
                if new.is_nillable { "becomes nillable" } else { "is no longer nillable" },
                Impact::of(old.is_nillable),
                Impact::Breaking,
            );
        }
        self.preset(subject, old.preset.as_ref(), new.preset.as_ref(), true);
        self.type_use(subject, old.type_id, new.type_id, code);
    }

    fn preset(
        &mut self,
        subject: &str,
        old: Option<&cityschema_xsd::model::Preset>,
        new: Option<&cityschema_xsd::model::Preset>,
        is_element: bool,
    ) {
        let show = |preset: Option<&cityschema_xsd::model::Preset>| {
            preset.map_or("no default".into(), |preset| {
                format!(
                    "the {} \"{}\"",
                    if preset.is_fixed { "fixed value" } else { "default" },
                    preset.literal.text
                )
            })
        };
        if show(old) != show(new) {
            // Without its default, an empty element may no longer be a value.
            let files = Impact::of(new.map_or(is_element, |new| new.is_fixed));
            self.add(
                subject,
                format!("has {} instead of {}", show(new), show(old)),
                files,
                Impact::Compatible,
            );
        }
    }

    fn type_use(&mut self, subject: &str, old_id: TypeId, new_id: TypeId, code: Impact) {
        let (old, new) = (&self.old.model[old_id], &self.new.model[new_id]);
        match (&old.name, &new.name) {
            (Some(old), Some(new)) if self.map(old) == *new => {}
            (None, None) if self.compared.insert((old_id, new_id)) => {
                self.definition(subject, old_id, new_id)
            }
            (None, None) => {}
            _ => {
                let show = |loaded: &Loaded, name: &Option<QName>| {
                    name.as_ref().map_or("an anonymous type".into(), |name| loaded.plan.spell(name))
                };
                let files = self.replacement_impact(old_id, new_id);
                self.add(
                    subject,
                    format!("is {} instead of {}", show(self.new, &new.name), show(self.old, &old.name)),
                    files,
                    code,
                );
            }
        }
    }

    /// Compares the two definitions for the sake of the verdict alone.
    fn replacement_impact(&mut self, old_id: TypeId, new_id: TypeId) -> Impact {
        if new_id == TypeId::ANY_TYPE || !self.compared.insert((old_id, new_id)) {
            return if new_id == TypeId::ANY_TYPE { Impact::Compatible } else { Impact::Uncertain };
        }
        let count = self.changes.len();
        self.structure("", old_id, new_id, true);
        self.compared.remove(&(old_id, new_id));
        self.changes.drain(count..).map(|change| change.files).max().unwrap_or(Impact::Compatible)
    }

    fn definition(&mut self, subject: &str, old_id: TypeId, new_id: TypeId) {
        let (old, new) = (&self.old.model[old_id], &self.new.model[new_id]);
        if old.is_abstract != new.is_abstract {
            self.add(
                subject,
                if new.is_abstract { "becomes abstract" } else { "is no longer abstract" },
                Impact::of(new.is_abstract),
                Impact::Breaking,
            );
        }
        let (old_base, new_base) =
            (&self.old.model[old.lineage.base].name, &self.new.model[new.lineage.base].name);
        let has_new_base = !old.is_simple && old_base.as_ref().map(|name| self.map(name)) != *new_base;
        if let Some((old_base, new_base)) = old_base.as_ref().zip(new_base.as_ref()).filter(|_| has_new_base)
        {
            // What that does to the content follows as changes of its own.
            let description = format!(
                "derives from {} instead of {}",
                self.new.plan.spell(new_base),
                self.old.plan.spell(old_base)
            );
            let keeps_base = self
                .new
                .model
                .ancestry(new_id)
                .any(|base| self.new.model[base].name == Some(self.map(old_base)));
            self.add(
                subject,
                description,
                Impact::Compatible,
                if keeps_base { Impact::Compatible } else { Impact::Uncertain },
            );
        }
        self.structure(subject, old_id, new_id, has_new_base);
    }

    fn datatype(&mut self, subject: &str, old: &Datatype, new: &Datatype, code: Impact) {
        let values = |datatype: &Datatype| {
            datatype.facets.enumeration.iter().map(|literal| literal.text.clone()).collect::<Vec<_>>()
        };
        let (old_values, new_values) = (values(old), values(new));
        let only_in = |these: &[String], those: &[String]| {
            these.iter().filter(|value| !those.contains(value)).cloned().collect::<Vec<_>>().join(", ")
        };
        match (old_values.is_empty(), new_values.is_empty()) {
            (false, false) => {
                for (list, verb, impact) in [
                    (only_in(&old_values, &new_values), "loses", Impact::Breaking),
                    (only_in(&new_values, &old_values), "gains", Impact::Compatible),
                ] {
                    if !list.is_empty() {
                        self.add(subject, format!("{verb} the values {list}"), impact, impact);
                    }
                }
            }
            (true, false) => self.add(
                subject,
                format!("is limited to the values {}", new_values.join(", ")),
                Impact::Breaking,
                code,
            ),
            (false, true) => {
                self.add(subject, "is no longer limited to listed values", Impact::Compatible, code)
            }
            (true, true) => {}
        }
        let takes_any_text = matches!(
            new.variety,
            Variety::Atomic(
                Builtin::String | Builtin::Token | Builtin::NormalizedString | Builtin::AnySimpleType
            )
        );
        match (&old.variety, &new.variety) {
            (Variety::Atomic(old), Variety::Atomic(new)) if old != new => {
                let is_wider = std::iter::successors(Some(*old), |builtin| builtin.base())
                    .any(|base| base == *new || (base == Builtin::Decimal && *new == Builtin::Double));
                self.add(
                    subject,
                    format!("holds xs:{} instead of xs:{}", <&str>::from(new), <&str>::from(old)),
                    Impact::of(!is_wider && !takes_any_text),
                    code,
                );
            }
            (Variety::Atomic(_), Variety::Atomic(_)) => {}
            (Variety::List(old), Variety::List(new)) => self.datatype(subject, old, new, code),
            (Variety::Union(old), Variety::Union(new)) if old.len() == new.len() => old
                .iter()
                .zip(new)
                .for_each(|(old, new)| self.datatype(subject, old, new, Impact::Compatible)),
            _ => self.add(
                subject,
                "holds another kind of value",
                if takes_any_text { Impact::Compatible } else { Impact::Uncertain },
                code,
            ),
        }
        let (old, new) = (&old.facets, &new.facets);
        let below =
            |new: Option<u64>, old: Option<u64>| new.is_some_and(|new| old.is_none_or(|old| new < old));
        let is_narrower = new.min_length > old.min_length
            || below(new.max_length, old.max_length)
            || below(new.total_digits, old.total_digits)
            || below(new.fraction_digits, old.fraction_digits)
            || new.bounds.iter().any(|bound| !old.bounds.iter().any(|old| old.implies(bound)));
        let has_new_pattern = new.patterns.iter().any(|step| !old.patterns.contains(step));
        let rest = |facets: &cityschema_xsd::datatype::Facets| cityschema_xsd::datatype::Facets {
            enumeration: Vec::new(),
            ..facets.clone()
        };
        if rest(old) != rest(new) {
            let (description, files) = match (is_narrower, has_new_pattern) {
                (true, _) => ("its facets are narrower", Impact::Breaking),
                (false, true) => ("it has another pattern", Impact::Uncertain),
                (false, false) => ("its facets are wider", Impact::Compatible),
            };
            self.add(subject, description, files, code);
        }
    }
}

fn is_narrower(old: Occurs, new: Occurs) -> bool {
    new.min > old.min || new.max.is_some_and(|new| old.max.is_none_or(|old| new < old))
}
