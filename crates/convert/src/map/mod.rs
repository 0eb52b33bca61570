//! Gives each element its place in the target, from the top down, so that its parent's new type is known.

mod attributes;
mod describe;
mod fit;
mod generic;
mod hoist;
mod keep;
mod values;

use cityschema_xml::Name;
use cityschema_xsd::tables::ContentTable;

use crate::log::{Kind, Topic};
use crate::mapping::Addition;
use crate::side::Slot;
use crate::steps::Outcome;
use crate::tree::{Attribute, NodeId, Text, Tree};
use crate::work::Work;
pub use fit::Fit;
pub use generic::{Generic, Value};
pub use hoist::ORIGINAL_CLASS;
pub use keep::AdeSets;

impl<'a> Work<'a> {
    /// Converts all that the root holds.
    pub fn map(&mut self) {
        if let Some(model) = self.route.global("CityModel") {
            self.assign(Tree::ROOT, model);
        }
        self.fill(Tree::ROOT);
        self.write_ade_sets();
    }

    /// Converts an element that is to become a child of `parent`, and all within it.
    pub fn convert(&mut self, node: NodeId, parent: NodeId) {
        if !self.tree[node].text_before.is_empty() && !self.is_mixed(parent) {
            let text = std::mem::take(&mut self.tree[node].text_before);
            self.lose_stray_text(node, text);
        }
        if self.apply_step(node, parent) == Outcome::NotApplicable {
            self.convert_by_rule(node, parent);
        }
    }

    /// The same without the element's step.
    pub fn convert_by_rule(&mut self, node: NodeId, parent: NodeId) {
        let raised_lod = self.scratch.raised_lod;
        if raised_lod.is_some()
            && raised_lod == self.lod_in(self.tree[node].name)
            && self.is_city_object(parent)
        {
            return self.defer_as_interior(node, parent);
        }
        match self.find_fit(node, parent) {
            Some(fit) => self.convert_into(node, parent, fit),
            None => self.keep(node, parent),
        }
    }

    pub fn convert_into(&mut self, node: NodeId, parent: NodeId, fit: Fit<'a>) {
        let wrappers = fit.target.wrappers.len();
        self.put(node, parent, fit);
        self.fill(node);
        self.add_values(node, wrappers);
    }

    /// Moves an element to the place that was found for it, and leaves its content unconverted.
    pub fn put(&mut self, node: NodeId, parent: NodeId, fit: Fit<'a>) {
        let old_name = self.known_name(node);
        let is_of_subclass = old_name != self.tree[node].name;
        let mut holder = parent;
        if !fit.target.shared.is_empty() {
            holder = match self.find_shared(parent, &fit.target.shared) {
                Some(existing) => existing,
                None => self.add_wrappers(node, parent, &fit.target.shared),
            };
        }
        holder = self.add_wrappers(node, holder, &fit.target.wrappers);
        if self.tree.parent(node) != Some(holder) {
            self.tree.append(holder, node);
        }
        self.assign(node, fit.slot);
        if !fit.slot.is_nillable {
            self.tree[node].attributes.retain(|attribute| attribute.name != Name::XSI_NIL);
        }
        if let Some(rewritten) = fit.text {
            self.set_rewritten(node, rewritten);
        }
        if fit.target.changes_meaning {
            self.warn(Kind::Meaning, node, "{0} is written as {1}", [old_name, fit.slot.name]);
        }
        if is_of_subclass {
            self.warn(
                Kind::Ade,
                node,
                "{0} has no mapping, and is written as its base {1}",
                [old_name, fit.slot.name],
            );
        }
        if (is_of_subclass || fit.target.changes_meaning) && self.is_city_object(node) {
            self.note_original_class(node);
        }
        self.apply_rule(node);
    }

    /// The outermost wrapper takes the element's place among its siblings, and its comments.
    fn add_wrappers(&mut self, node: NodeId, parent: NodeId, names: &[Name]) -> NodeId {
        let mut holder = parent;
        for &name in names {
            let slot =
                self.tree[holder].target_type.and_then(|type_id| self.route.target.child(type_id, name));
            let Some(slot) = slot else {
                break;
            };
            let wrapper = self.add_slot(holder, slot);
            self.tree[wrapper].offset = self.tree[node].offset;
            if holder == parent && self.tree.parent(node) == Some(parent) {
                self.tree.insert_before(node, wrapper);
                self.tree.move_remarks(node, wrapper);
            }
            holder = wrapper;
        }
        holder
    }

    fn apply_rule(&mut self, node: NodeId) {
        let Some(rule) = self.rule(node) else {
            return;
        };
        for (name, _) in &rule.conditions {
            let used_up = self.tree.children(node).find(|&child| self.tree[child].name == *name);
            if let Some(child) = used_up {
                self.tree.detach(child);
            }
        }
        if let Some(warning) = &rule.warning {
            let topic =
                Topic { what: "rule", names: [self.known_name(node), self.tree[node].name], numbers: [0; 2] };
            self.warn_on(Kind::Meaning, node, topic, warning);
        }
    }

    /// Converts the attributes and the children of an element that has its place.
    pub fn fill(&mut self, node: NodeId) {
        self.convert_attributes(node);
        if !self.tree[node].text.is_empty() && !self.takes_text(node) {
            let text = std::mem::take(&mut self.tree[node].text);
            self.lose_stray_text(node, text);
        }
        if self.tree.first_child(node).is_none() {
            return;
        }
        if self.tree[node].target_type.is_some_and(|type_id| self.only_links(type_id))
            && let Some(object) = self.object_of(node)
        {
            return self.hoist_and_link(node, object);
        }
        let outer_lod = self.scratch.raised_lod;
        if self.is_city_object(node) && !self.is_boundary(node) {
            self.scratch.raised_lod = self.lod_to_raise(node);
        }
        self.convert_children(node);
        self.scratch.raised_lod = outer_lod;
    }

    /// Steps move children around, so those to convert are listed first.
    fn convert_children(&mut self, parent: NodeId) {
        let start = self.scratch.waiting.len();
        self.scratch.waiting.extend(self.tree.children(parent));
        for index in start..self.scratch.waiting.len() {
            let child = self.scratch.waiting[index];
            if !self.tree[child].is_converted && self.tree.parent(child) == Some(parent) {
                self.convert(child, parent);
            }
        }
        self.scratch.waiting.truncate(start);
    }

    /// Adds what the element's rule implies or invents, to it or to the innermost of its wrappers that takes it.
    pub fn add_values(&mut self, node: NodeId, wrappers: usize) {
        for addition in self.rule(node).into_iter().flat_map(|rule| &rule.additions) {
            let holders: Vec<NodeId> = self.tree.lineage(node).take(wrappers + 1).collect();
            for holder in holders {
                if self.add_value(node, holder, addition) {
                    break;
                }
            }
        }
        self.add_required_attributes(node);
    }

    /// Returns whether the holder has a place for it, be that taken or not.
    fn add_value(&mut self, node: NodeId, holder: NodeId, addition: &Addition) -> bool {
        let Some(type_id) = self.tree[holder].target_type else {
            return false;
        };
        if addition.is_attribute {
            if self.route.target.attribute(type_id, addition.name).is_none() {
                return false;
            }
            if self.tree[holder].attributes.iter().any(|attribute| attribute.name == addition.name) {
                return true;
            }
            let value = self.tree.store(&addition.value);
            self.tree[holder].attributes.push(Attribute { name: addition.name, value });
        } else {
            let Some(slot) = self.route.target.child(type_id, addition.name) else {
                return false;
            };
            if self.tree.children(holder).any(|child| self.tree[child].name == addition.name) {
                return true;
            }
            let child = self.add_slot(holder, slot);
            self.tree.set_text(child, &addition.value);
            self.add_required_attributes(child);
        }
        if addition.is_invented {
            self.report_invention(node, addition.name, &addition.value);
        }
        true
    }

    /// The value must be the same each time for these two names.
    pub fn report_invention(&mut self, node: NodeId, name: Name, value: &str) {
        let topic = Topic { what: "invention", names: [self.known_name(node), name], numbers: [0; 2] };
        if !self.memory.log.count_again(topic) {
            let words = format!("{{1}} is set to \"{value}\", which {{0}} does not say");
            self.warn_on(Kind::Invented, node, topic, &words);
        }
    }

    fn content(&self, node: NodeId) -> Option<&'a ContentTable> {
        self.tree[node].target_type.map(|type_id| &self.route.target.table(type_id).content)
    }

    fn is_mixed(&self, node: NodeId) -> bool {
        matches!(self.content(node), None | Some(ContentTable::Elements { is_mixed: true, .. }))
    }

    fn takes_text(&self, node: NodeId) -> bool {
        self.is_mixed(node) || matches!(self.content(node), Some(ContentTable::Simple(_)))
    }

    fn lose_stray_text(&mut self, node: NodeId, text: Text) {
        /// Enough to find it by.
        const QUOTED_CHARS: usize = 40;
        let text: String = self.tree.str(text).trim_ascii().chars().take(QUOTED_CHARS).collect();
        if !text.is_empty() {
            self.report_loss(
                node,
                format!("the text \"{text}\" stands between elements, where it has no place"),
            );
        }
    }

    /// Converts an object that is about to get a new parent, as the global element that it is.
    pub fn convert_alone(&mut self, object: NodeId) -> bool {
        let Some(parent) = self.tree.parent(object) else {
            return false;
        };
        // Within what a wildcard takes unchecked, every global element has a place.
        let name = self.tree[parent].name;
        self.assign(parent, Slot { name, type_id: None, position: None, is_nillable: true });
        self.convert(object, parent);
        self.tree.parent(object) == Some(parent) && self.tree[object].target_type.is_some()
    }
}
