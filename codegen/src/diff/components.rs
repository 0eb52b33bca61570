//! Differences in the declarations of elements and the definitions of types.

use std::collections::BTreeSet;

use cityschema_xsd::QName;
use cityschema_xsd::model::{Element, ElementId, Preset, TypeId};

use super::change::Impact;
use super::differ::{Differ, Extent};
use super::rust;
use crate::load::Loaded;
use crate::names::is_redefined_original;
use crate::plan::Role;

impl Differ<'_> {
    pub(super) fn compare_global_elements(&mut self) {
        let old = self.old;
        for (name, &old_id) in &old.model.global_elements {
            if !is_user_component(old, name) {
                continue;
            }
            let subject = old.plan.spell(name);
            if let Some(&new_id) = self.new.model.global_elements.get(&self.new_name(name)) {
                self.compare_global_element(&subject, old_id, new_id);
            } else {
                let files = Impact::breaking_if(!old.model[old_id].is_abstract);
                self.report(subject, "the element is removed", files, Impact::Breaking);
            }
        }
    }

    pub(super) fn compare_global_types(&mut self) {
        let old = self.old;
        for (name, &old_id) in &old.model.global_types {
            if !is_user_component(old, name) {
                continue;
            }
            let subject = old.plan.spell(name);
            if let Some(&new_id) = self.new.model.global_types.get(&self.new_name(name)) {
                self.compare_definitions(&subject, old_id, new_id);
            } else {
                // Files name a type only in `xsi:type`. An element that had the type is reported by itself.
                let code = Impact::breaking_if(rust::has_item(old, old_id));
                self.report(subject, "the type is removed", Impact::Compatible, code);
            }
        }
    }

    pub(super) fn report_new_components(&mut self) {
        let old = &self.old.model;
        let new = &self.new.model;
        self.report_new_names(old.global_elements.keys(), new.global_elements.keys(), "the element is new");
        self.report_new_names(old.global_types.keys(), new.global_types.keys(), "the type is new");
    }

    fn report_new_names<'n>(
        &mut self,
        old_names: impl Iterator<Item = &'n QName>,
        new_names: impl Iterator<Item = &'n QName>,
        description: &str,
    ) {
        let known: BTreeSet<QName> = old_names.map(|name| self.new_name(name)).collect();
        for name in new_names {
            if !known.contains(name) && is_user_component(self.new, name) {
                self.report(self.new.plan.spell(name), description, Impact::Compatible, Impact::Compatible);
            }
        }
    }

    fn compare_global_element(&mut self, subject: &str, old_id: ElementId, new_id: ElementId) {
        let old = &self.old.model[old_id];
        let new = &self.new.model[new_id];
        if old.is_abstract != new.is_abstract {
            self.report_abstractness(subject, new.is_abstract);
        }
        self.compare_heads(subject, old_id, new_id);

        let changes_rust_type = rust::of_element(self.old, old_id) != rust::of_element(self.new, new_id);
        let first_change = self.changes.len();
        self.compare_declarations(subject, old, new, Impact::breaking_if(changes_rust_type));
        // The Rust type can change for reasons outside the element, as when a new component takes its name.
        let is_explained = old.is_abstract != new.is_abstract
            || self.changes[first_change..].iter().any(|change| change.code == Impact::Breaking);
        if changes_rust_type && !is_explained {
            self.report(subject, "its Rust type changes", Impact::Compatible, Impact::Breaking);
        }
    }

    fn report_abstractness(&mut self, subject: &str, becomes_abstract: bool) {
        if becomes_abstract {
            self.report(subject, "becomes abstract", Impact::Breaking, Impact::Breaking);
        } else {
            self.report(subject, "is no longer abstract", Impact::Compatible, Impact::Breaking);
        }
    }

    /// Compares the substitution groups that two elements are members of.
    fn compare_heads(&mut self, subject: &str, old_id: ElementId, new_id: ElementId) {
        let old_model = &self.old.model;
        let new_model = &self.new.model;
        let old_head = old_model[old_id].head.map(|head| &old_model[head].name);
        let new_head = new_model[new_id].head.map(|head| &new_model[head].name);
        let expected_head = old_head.map(|head| self.new_name(head));
        if expected_head.as_ref() == new_head {
            return;
        }
        // Nothing breaks if the element still substitutes for its old head, by way of the new one.
        let leaves_group = expected_head
            .is_some_and(|expected| new_model.heads(new_id).all(|head| new_model[head].name != expected));
        let impact = Impact::breaking_if(leaves_group);
        let old_text = spell_or(self.old, old_head, "nothing");
        let new_text = spell_or(self.new, new_head, "nothing");
        self.report(subject, format!("stands for {new_text} instead of {old_text}"), impact, impact);
    }

    /// Compares what global and local elements have in common. `code` is the impact of a change of type on code.
    pub(super) fn compare_declarations(&mut self, subject: &str, old: &Element, new: &Element, code: Impact) {
        if new.is_nillable && !old.is_nillable {
            self.report(subject, "becomes nillable", Impact::Compatible, Impact::Breaking);
        } else if old.is_nillable && !new.is_nillable {
            self.report(subject, "is no longer nillable", Impact::Breaking, Impact::Breaking);
        }
        // Without its default, an empty element may not be a valid value.
        self.compare_presets(subject, old.preset.as_ref(), new.preset.as_ref(), Impact::Breaking);
        self.compare_type_references(subject, old.type_id, new.type_id, code);
    }

    /// Compares default and fixed values. `if_removed` is the impact on files if the new schema has neither.
    pub(super) fn compare_presets(
        &mut self,
        subject: &str,
        old: Option<&Preset>,
        new: Option<&Preset>,
        if_removed: Impact,
    ) {
        let old_text = describe_preset(old);
        let new_text = describe_preset(new);
        if old_text == new_text {
            return;
        }
        let files = match new {
            Some(preset) => Impact::breaking_if(preset.is_fixed),
            None => if_removed,
        };
        self.report(subject, format!("has {new_text} instead of {old_text}"), files, Impact::Compatible);
    }

    /// Compares the types that an element or an attribute has.
    pub(super) fn compare_type_references(
        &mut self,
        subject: &str,
        old_id: TypeId,
        new_id: TypeId,
        code: Impact,
    ) {
        let old_name = self.old.model[old_id].name.as_ref();
        let new_name = self.new.model[new_id].name.as_ref();
        match (old_name, new_name) {
            // A named type is compared once, as a global component.
            (Some(old_name), Some(new_name)) if self.new_name(old_name) == *new_name => {}
            (None, None) => {
                if self.visited.insert((old_id, new_id)) {
                    self.compare_definitions(subject, old_id, new_id);
                }
            }
            _ => {
                let files = self.replacement_impact(old_id, new_id);
                let old_text = spell_or(self.old, old_name, "an anonymous type");
                let new_text = spell_or(self.new, new_name, "an anonymous type");
                self.report(subject, format!("is {new_text} instead of {old_text}"), files, code);
            }
        }
    }

    /// What it does to files if one type replaces another: the worst of their differences, which are not reported.
    fn replacement_impact(&mut self, old_id: TypeId, new_id: TypeId) -> Impact {
        if new_id == TypeId::ANY_TYPE {
            return Impact::Compatible;
        }
        if !self.visited.insert((old_id, new_id)) {
            return Impact::Uncertain;
        }
        let first_change = self.changes.len();
        self.compare_content("", old_id, new_id, Extent::Whole);
        self.visited.remove(&(old_id, new_id));
        self.changes.drain(first_change..).map(|change| change.files).max().unwrap_or(Impact::Compatible)
    }

    fn compare_definitions(&mut self, subject: &str, old_id: TypeId, new_id: TypeId) {
        let old = &self.old.model[old_id];
        let new = &self.new.model[new_id];
        if old.is_abstract != new.is_abstract {
            self.report_abstractness(subject, new.is_abstract);
        }
        let old_base = &self.old.model[old.lineage.base].name;
        let new_base = &self.new.model[new.lineage.base].name;
        let has_same_base = old_base.as_ref().map(|name| self.new_name(name)) == *new_base;
        if old.is_simple || has_same_base {
            self.compare_content(subject, old_id, new_id, Extent::Declared);
            return;
        }
        if let Some(old_base) = old_base
            && let Some(new_base) = new_base
        {
            self.report_new_base(subject, new_id, old_base, new_base);
        }
        // What another base does to the content is reported in further changes.
        self.compare_content(subject, old_id, new_id, Extent::Whole);
    }

    fn report_new_base(&mut self, subject: &str, new_id: TypeId, old_base: &QName, new_base: &QName) {
        let model = &self.new.model;
        let expected = Some(self.new_name(old_base));
        let still_derives = model.ancestry(new_id).any(|base| model[base].name == expected);
        let code = if still_derives { Impact::Compatible } else { Impact::Uncertain };
        let old_text = self.old.plan.spell(old_base);
        let new_text = self.new.plan.spell(new_base);
        self.report(
            subject,
            format!("derives from {new_text} instead of {old_text}"),
            Impact::Compatible,
            code,
        );
    }
}

/// Whether a global component comes from the user's files. Built-in ones are not compared.
fn is_user_component(loaded: &Loaded, name: &QName) -> bool {
    let plan = &loaded.plan;
    let module = plan.module_of(&name.namespace);
    module.is_some_and(|module| plan[plan[module].unit].role == Role::User) && !is_redefined_original(name)
}

fn spell_or(loaded: &Loaded, name: Option<&QName>, fallback: &str) -> String {
    match name {
        Some(name) => loaded.plan.spell(name),
        None => fallback.into(),
    }
}

fn describe_preset(preset: Option<&Preset>) -> String {
    let Some(preset) = preset else { return "no default".into() };
    let kind = if preset.is_fixed { "fixed value" } else { "default" };
    format!("the {kind} \"{}\"", preset.literal.text)
}
