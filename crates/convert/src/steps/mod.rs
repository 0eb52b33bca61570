//! The named steps: what a mapping cannot say as data. Most serve both directions.

mod address;
mod appearance;
mod geometry;
mod implicit;
mod objects;
mod series;

use crate::mapping::Step;
use crate::tree::NodeId;
use crate::work::Work;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    Done,
    /// The element is not as the step needs it, and has not been touched.
    NotApplicable,
}

impl Work<'_> {
    pub fn apply_step(&mut self, node: NodeId, parent: NodeId) -> Outcome {
        let Some(step) = self.step(node) else {
            return Outcome::NotApplicable;
        };
        // Each step gives `None` before it changes anything, or not at all.
        let done = match step {
            Step::Address => self.address(node, parent),
            Step::Coord => self.coord(node, parent),
            Step::DailyPattern => self.daily_pattern(node, parent),
            Step::DissolveSpace => self.dissolve_space(node, parent),
            Step::Dynamizer => self.dynamizer(node, parent),
            Step::ExternalObject => self.external_object(node, parent),
            Step::GenericAttribute => self.generic_attribute(node, parent),
            Step::GroupMember => self.group_member(node, parent),
            Step::Height => self.height(node, parent),
            Step::Metadata => self.metadata(node, parent),
            Step::OriginalClass => self.original_class(node, parent),
            Step::PutInPlace => self.put_in_place(node, parent),
            Step::Series => self.series(node, parent),
            Step::Shell => self.shell(node, parent),
            Step::SplitList => self.split_list(node, parent),
            Step::TargetResource => self.target_resource(node, parent),
            Step::TexturedSurface => self.textured_surface(node, parent),
            Step::TextureTarget => self.texture_target(node, parent),
            Step::TimeSpan => self.time_span(node, parent),
            Step::Unwrap => self.unwrap(node, parent),
        };
        if done.is_some() { Outcome::Done } else { Outcome::NotApplicable }
    }

    /// Puts the children of an element in its place.
    fn unwrap(&mut self, node: NodeId, parent: NodeId) -> Option<()> {
        if self.tree[node].link.is_some() || !self.tree.text(node).trim_ascii().is_empty() {
            return None;
        }
        self.dissolve(node, parent);
        Some(())
    }

    /// Converts the children of an element into another, and keeps what else it has.
    fn dissolve(&mut self, node: NodeId, into: NodeId) {
        self.keep_attributes(node);
        if let Some(first) = self.tree.first_child(node) {
            self.tree.move_remarks(node, first);
        }
        for child in self.tree.child_list(node) {
            self.convert(child, into);
        }
        self.tree.detach(node);
    }

    /// Keeps the id and the attributes of an element that is about to go.
    fn keep_attributes(&mut self, node: NodeId) {
        if let Some(id) = self.tree.take_id(node) {
            let value = self.tree.store(&id);
            self.keep_attribute(node, crate::tree::Attribute { name: self.route.source_id, value });
        }
        for attribute in std::mem::take(&mut self.tree[node].attributes) {
            let source_type = self.tree[node].source_type;
            let declared =
                source_type.and_then(|type_id| self.route.source.attribute(type_id, attribute.name));
            let preset = declared.and_then(|declared| declared.preset.as_ref());
            if preset.is_none_or(|preset| preset.literal.text != self.tree.str(attribute.value)) {
                self.keep_attribute(node, attribute);
            }
        }
    }

    /// Makes one element of each item of a list.
    fn split_list(&mut self, node: NodeId, parent: NodeId) -> Option<()> {
        let slot = self.find_place(node, parent)?.slot;
        let list = self.tree.text(node).to_owned();
        for item in list.split_ascii_whitespace() {
            let element = self.add_slot(parent, slot);
            self.tree.set_text(element, item);
        }
        self.dissolve(node, parent);
        Some(())
    }
}
