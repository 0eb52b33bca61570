//! Finds the place that the target has for an element: the first of its rule's targets that takes all it holds.

use cityschema_gml::Class;
use cityschema_schemas::Version;
use cityschema_xml::Name;
use cityschema_xsd::model::TypeId;
use cityschema_xsd::tables::ContentTable;

use super::values::Rewritten;
use crate::mapping::{Step, Target};
use crate::side::Slot;
use crate::tree::{NodeId, Tree};
use crate::work::Work;

/// For an element without a rule.
static SAME_NAME: [Target; 1] =
    [Target { shared: Vec::new(), wrappers: Vec::new(), name: None, changes_meaning: false }];

pub struct Fit<'a> {
    pub target: &'a Target,
    pub slot: Slot,
    /// Its text, if that must change.
    pub text: Option<Rewritten>,
}

impl<'a> Work<'a> {
    pub fn find_fit(&self, node: NodeId, parent: NodeId) -> Option<Fit<'a>> {
        self.search(node, parent, |slot| self.check_content(node, parent, slot))
    }

    /// The same for an element whose content a step will make anew.
    pub fn find_place(&self, node: NodeId, parent: NodeId) -> Option<Fit<'a>> {
        self.search(node, parent, |_| Some(None))
    }

    fn search(
        &self,
        node: NodeId,
        parent: NodeId,
        check: impl Fn(Slot) -> Option<Option<Rewritten>>,
    ) -> Option<Fit<'a>> {
        let Some(parent_type) = self.tree[parent].target_type else {
            return Some(self.fit_anywhere(node));
        };
        for target in self.targets(self.tree, node) {
            let Some(holder_type) = self.type_within(parent_type, target) else {
                continue;
            };
            for &name in self.candidates(self.tree, node, target) {
                if let Some(slot) = self.route.target.child(holder_type, name)
                    && self.has_room_at(parent, target, slot)
                    && let Some(text) = check(slot)
                {
                    return Some(Fit { target, slot, text });
                }
            }
        }
        let anywhere = self.fit_anywhere(node);
        let slot = self.route.target.wildcard_child(parent_type, anywhere.slot.name, self.names)?;
        Some(Fit { slot, ..anywhere })
    }

    /// Under a wildcard, an element is converted if the target declares it globally, and else stays as it is.
    fn fit_anywhere(&self, node: NodeId) -> Fit<'a> {
        for target in self.targets(self.tree, node) {
            if target.shared.is_empty() && target.wrappers.is_empty() {
                let mut names = self.candidates(self.tree, node, target).iter();
                if let Some(slot) = names.find_map(|&name| self.route.target.global(name)) {
                    return Fit { target, slot, text: None };
                }
            }
        }
        let slot = Slot { name: self.known_name(node), type_id: None, position: None, is_nillable: true };
        Fit { target: &SAME_NAME[0], slot, text: None }
    }

    fn targets(&self, tree: &Tree, node: NodeId) -> &'a [Target] {
        tree[node].rule.map_or(&SAME_NAME, |id| &self.route.rules[id].targets)
    }

    fn candidates(&self, tree: &Tree, node: NodeId, target: &'a Target) -> &'a [Name] {
        match &target.name {
            Some(name) => std::slice::from_ref(name),
            None => self.route.namesakes(tree[node].name),
        }
    }

    /// The type of the innermost element around a target.
    fn type_within(&self, parent: TypeId, target: &Target) -> Option<TypeId> {
        let mut around = target.shared.iter().chain(&target.wrappers);
        around.try_fold(parent, |outer, &name| self.route.target.child(outer, name)?.type_id)
    }

    fn has_room_at(&self, parent: NodeId, target: &Target, slot: Slot) -> bool {
        let Some(holder) = self.find_shared(parent, &target.shared) else {
            return true;
        };
        let Some(&outermost) = target.wrappers.first() else {
            return self.has_room(holder, slot);
        };
        let slot =
            self.tree[holder].target_type.and_then(|type_id| self.route.target.child(type_id, outermost));
        slot.is_some_and(|slot| self.has_room(holder, slot))
    }

    /// The end of a path of converted elements, if there is one yet.
    pub(super) fn find_shared(&self, parent: NodeId, path: &[Name]) -> Option<NodeId> {
        let Some((&first, rest)) = path.split_first() else {
            return Some(parent);
        };
        let named = |&child: &NodeId| self.tree[child].is_converted && self.tree[child].name == first;
        self.tree.children(parent).filter(named).find_map(|child| self.find_shared(child, rest))
    }

    /// `None` if the slot cannot take the element's content, and else its new text, if it needs one.
    fn check_content(&self, node: NodeId, parent: NodeId, slot: Slot) -> Option<Option<Rewritten>> {
        let Some(type_id) = slot.type_id else {
            return Some(None);
        };
        let is_leaf = self.tree.first_child(node).is_none();
        let links = self.tree[node].link.is_some();
        if links && is_leaf && !self.may_link(type_id) {
            return None;
        }
        if is_leaf && !links && !slot.is_nillable && self.is_nil(node) {
            return None;
        }
        let fits = match &self.route.target.table(type_id).content {
            ContentTable::Simple(datatype) if is_leaf => return self.check_value(node, datatype),
            ContentTable::Simple(_) => false,
            ContentTable::Elements { is_mixed: true, .. } => true,
            _ if is_leaf && links => self.link_fits(node, parent, type_id),
            _ if is_leaf => self.tree.text(node).trim_ascii().is_empty() || !self.had_simple_content(node),
            _ => match self.object_of(node) {
                Some(object) if self.only_links(type_id) => self.tree[object].class.is_feature(),
                Some(object) => self.object_fits(self.tree, object, type_id, parent == Tree::ROOT),
                None => true,
            },
        };
        if fits { Some(None) } else { None }
    }

    fn had_simple_content(&self, node: NodeId) -> bool {
        self.tree[node].source_type.is_none_or(|type_id| self.route.source.datatype(type_id).is_some())
    }

    /// Whether a property of this type can link to an object, but not hold one.
    pub(super) fn only_links(&self, type_id: TypeId) -> bool {
        let automaton = self.route.target.table(type_id).automaton();
        automaton.is_none_or(|automaton| automaton.positions().next().is_none()) && self.may_link(type_id)
    }

    /// A link to a city object must suit what that becomes. Any other link suits as well as it did.
    fn link_fits(&self, property: NodeId, parent: NodeId, type_id: TypeId) -> bool {
        if parent == Tree::ROOT || self.only_links(type_id) {
            return true;
        }
        match self.subject(property) {
            Some((tree, object)) if matches!(tree[object].class, Class::CityObject(_)) => {
                let takes_any = self.route.target.child_by_local_name(type_id, "CityObjectGroup").is_some();
                takes_any || !self.is_city_object(parent) || self.object_fits(tree, object, type_id, false)
            }
            _ => true,
        }
    }

    /// Whether a property can hold what an object is, or will become.
    pub(super) fn object_fits(&self, tree: &Tree, object: NodeId, property: TypeId, is_member: bool) -> bool {
        let side = &self.route.target;
        let name = tree[object].name;
        if tree[object].is_converted {
            return side.child(property, name).is_some();
        }
        if tree[object].rule.is_some_and(|id| self.route.rules[id].step == Some(Step::Unwrap)) {
            return true;
        }
        // In 1.0 and 2.0 several modules have a WallSurface, and at the top level nothing tells which is meant.
        let keeps_module = is_member && !self.goes_to(Version::V3);
        let module = self.route.counterpart(self.names.namespace(name));
        for target in self.targets(tree, object) {
            if let Some(&outermost) = target.shared.first().or(target.wrappers.first()) {
                if side.child(property, outermost).is_some() {
                    return true;
                }
                continue;
            }
            for &candidate in self.candidates(tree, object, target) {
                let is_allowed =
                    !keeps_module || target.name.is_some() || self.names.namespace(candidate) == module;
                if is_allowed && side.child(property, candidate).is_some() {
                    return true;
                }
            }
        }
        side.wildcard_child(property, self.route.namesakes(name).first().copied().unwrap_or(name), self.names)
            .is_some()
    }
}
