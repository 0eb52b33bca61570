//! Differences in a type's text, attributes and children.

use cityschema_xsd::model::{Attribute, Content, Method, Model, Type, TypeId};

use super::change::Impact;
use super::children::{Child, children};
use super::datatypes::is_lower_limit;
use super::differ::{Differ, Extent};
use super::rust;
use super::sequences::shortest_lost_sequence;

impl Differ<'_> {
    pub(super) fn compare_content(&mut self, subject: &str, old_id: TypeId, new_id: TypeId, extent: Extent) {
        let old = &self.old.model[old_id];
        let new = &self.new.model[new_id];
        match (&old.content, &new.content) {
            (Content::Simple(old_datatype), Content::Simple(new_datatype)) => {
                if includes_inherited(old, extent) {
                    let changes_rust_type =
                        rust::of_text(self.old, old_id) != rust::of_text(self.new, new_id);
                    let code = Impact::breaking_if(changes_rust_type);
                    self.compare_datatypes(subject, old_datatype, new_datatype, code);
                }
            }
            (Content::Simple(_), _) | (_, Content::Simple(_)) => {
                self.report(subject, "changes between text and elements", Impact::Breaking, Impact::Breaking);
                return;
            }
            _ => {
                if is_mixed(old) && !is_mixed(new) {
                    self.report(subject, "is no longer mixed", Impact::Breaking, Impact::Breaking);
                }
            }
        }
        self.compare_attributes(subject, old_id, new_id, extent);

        let first_change = self.changes.len();
        self.compare_children(subject, old_id, new_id, extent);
        // If a child already breaks files, a lost sequence would mostly say the same again.
        if self.changes[first_change..].iter().all(|change| change.files != Impact::Breaking) {
            self.compare_sequences(subject, old_id, new_id, extent);
        }
    }

    fn compare_attributes(&mut self, subject: &str, old_id: TypeId, new_id: TypeId, extent: Extent) {
        let old = &self.old.model[old_id];
        let new = &self.new.model[new_id];
        for attribute in compared_attributes(&self.old.model, old, extent) {
            self.compare_attribute(
                &format!("{subject}/@{}", attribute.name.local),
                attribute,
                old_id,
                new_id,
            );
        }
        for attribute in compared_attributes(&self.new.model, new, extent) {
            if old.attributes.iter().any(|other| self.new_name(&other.name) == attribute.name) {
                continue;
            }
            let subject = format!("{subject}/@{}", attribute.name.local);
            if attribute.is_required {
                self.report(subject, "a required attribute is new", Impact::Breaking, Impact::Breaking);
            } else {
                self.report(subject, "an optional attribute is new", Impact::Compatible, Impact::Compatible);
            }
        }
        if old.any_attribute.is_some() && new.any_attribute.is_none() {
            self.report(subject, "no longer takes any attribute", Impact::Breaking, Impact::Compatible);
        }
    }

    /// Compares an attribute of the old type with what the new type has for it.
    fn compare_attribute(&mut self, subject: &str, old: &Attribute, old_owner: TypeId, new_owner: TypeId) {
        let name = self.new_name(&old.name);
        let new_type = &self.new.model[new_owner];
        let Some(new) = new_type.attributes.iter().find(|attribute| attribute.name == name) else {
            let files = Impact::breaking_if(new_type.any_attribute.is_none());
            self.report(subject, "the attribute is removed", files, Impact::Breaking);
            return;
        };
        let old_field = rust::of_attribute(self.old, old_owner, &old.name);
        let new_field = rust::of_attribute(self.new, new_owner, &new.name);
        let code = Impact::breaking_if(old_field != new_field);
        if new.is_required && !old.is_required {
            self.report(subject, "becomes required", Impact::Breaking, code);
        } else if old.is_required && !new.is_required {
            self.report(subject, "becomes optional", Impact::Compatible, code);
        }
        self.compare_presets(subject, old.preset.as_ref(), new.preset.as_ref(), Impact::Compatible);
        self.compare_type_references(subject, old.type_id, new.type_id, code);
    }

    fn compare_children(&mut self, subject: &str, old_id: TypeId, new_id: TypeId, extent: Extent) {
        // Children are looked up in the whole content, so that moving one to a base type is no change.
        let all_old = compared_children(&self.old.model, old_id, Extent::Whole);
        let all_new = compared_children(&self.new.model, new_id, Extent::Whole);
        for child in compared_children(&self.old.model, old_id, extent) {
            let subject = format!("{subject}/{}", child.name.local);
            let old = all_old.iter().find(|old| old.name == child.name).unwrap_or(&child);
            let name = self.new_name(&old.name);
            match all_new.iter().find(|new| new.name == name) {
                Some(new) => self.compare_child(&subject, old, new, old_id, new_id),
                None => self.report(subject, "the child is removed", Impact::Breaking, Impact::Breaking),
            }
        }
        for child in compared_children(&self.new.model, new_id, extent) {
            if all_old.iter().any(|old| self.new_name(&old.name) == child.name) {
                continue;
            }
            let subject = format!("{subject}/{}", child.name.local);
            let impact = Impact::breaking_if(child.occurs.min > 0);
            self.report(subject, format!("the child is new, and occurs {}", child.occurs), impact, impact);
        }
    }

    fn compare_child(
        &mut self,
        subject: &str,
        old: &Child,
        new: &Child,
        old_owner: TypeId,
        new_owner: TypeId,
    ) {
        let old_field = rust::of_child(self.old, old_owner, &old.name);
        let new_field = rust::of_child(self.new, new_owner, &new.name);
        let code = Impact::breaking_if(old_field != new_field);
        let first_change = self.changes.len();
        if old.occurs != new.occurs {
            let is_narrower =
                new.occurs.min > old.occurs.min || is_lower_limit(new.occurs.max, old.occurs.max);
            let description = format!("occurs {} instead of {}", new.occurs, old.occurs);
            self.report(subject, description, Impact::breaking_if(is_narrower), code);
        }
        // A global element is compared once, and not for each type that refers to it.
        let old_element = &self.old.model[old.id];
        let new_element = &self.new.model[new.id];
        if !old_element.is_global || !new_element.is_global {
            self.compare_declarations(subject, old_element, new_element, code);
        }

        let is_explained = self.changes.len() > first_change;
        if !is_explained
            && let Some(old_field) = old_field
            && let Some(new_field) = new_field
            && old_field != new_field
        {
            let description = format!("its Rust field is `{new_field}` instead of `{old_field}`");
            self.report(subject, description, Impact::Compatible, Impact::Breaking);
        }
    }

    /// Finds what the counts of single children do not show, such as another order.
    fn compare_sequences(&mut self, subject: &str, old_id: TypeId, new_id: TypeId, extent: Extent) {
        let old = &self.old.model[old_id].lineage;
        let new = &self.new.model[new_id].lineage;
        let is_reported_for_base = extent == Extent::Declared
            && old.method == Method::Extension
            && shortest_lost_sequence(self, old.base, new.base).is_some();
        if is_reported_for_base {
            return;
        }
        let Some(sequence) = shortest_lost_sequence(self, old_id, new_id) else { return };
        let names = if sequence.is_empty() { "none".into() } else { sequence.join(", ") };
        let description = format!("its children can no longer be: {names}");
        self.report(subject, description, Impact::Breaking, Impact::Compatible);
    }
}

fn is_mixed(definition: &Type) -> bool {
    matches!(definition.content, Content::Elements { is_mixed: true, .. })
}

/// Whether all of a type's content is compared. A restriction can change any of it, so there it always is.
fn includes_inherited(definition: &Type, extent: Extent) -> bool {
    extent == Extent::Whole || definition.lineage.method == Method::Restriction
}

fn compared_attributes<'a>(model: &Model, definition: &'a Type, extent: Extent) -> Vec<&'a Attribute> {
    let mut attributes: Vec<&Attribute> = definition.attributes.iter().collect();
    if !includes_inherited(definition, extent) {
        let inherited = &model[definition.lineage.base].attributes;
        attributes.retain(|attribute| inherited.iter().all(|other| other.name != attribute.name));
    }
    attributes
}

fn compared_children(model: &Model, id: TypeId, extent: Extent) -> Vec<Child> {
    let definition = &model[id];
    if includes_inherited(definition, extent) {
        children(model, definition.particle())
    } else {
        children(model, definition.own_particle.as_ref())
    }
}
