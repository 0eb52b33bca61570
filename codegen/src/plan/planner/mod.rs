//! Plans one unit after another: an item for each named component, and for whatever those need.
//!
//! `types`, `fields`, `elements`, `groups`, `values` and `traits` each add the methods for one kind of component to
//! `Planner`. They call one another as the components of a schema refer to one another.

mod elements;
mod facets;
mod fields;
mod finite;
mod gml;
mod groups;
mod naming;
mod particles;
mod traits;
mod types;
mod values;

use std::collections::{BTreeMap, VecDeque};

use cityschema_xsd::QName;
use cityschema_xsd::model::{ElementId, Model, TypeId};

use super::{ItemId, ModuleId, Plan, Role, UnitId};
use crate::names::is_redefined_original;
pub use gml::is_gml;
use naming::NameContext;
pub use values::enumeration_variants;

struct Planner<'a> {
    model: &'a Model,
    plan: Plan,
    /// The unit being planned.
    unit: UnitId,
    /// The module of the item being planned, which also takes what belongs to no module of the unit.
    module: ModuleId,
    /// The enum of each type that lists its values.
    enumerations: BTreeMap<TypeId, ItemId>,
    /// The global element that each complex type is named after, if there is one.
    namesakes: BTreeMap<TypeId, ElementId>,
    /// The trait of each abstract type that has fields.
    traits: BTreeMap<TypeId, ItemId>,
    // Types refer to one another in cycles, so an item is first added empty, and filled later.
    pending_structs: VecDeque<PendingStruct>,
    pending_groups: VecDeque<PendingGroup>,
}

/// A struct whose fields are still to be planned.
struct PendingStruct {
    item: ItemId,
    type_id: TypeId,
    context: NameContext,
}

/// The enum of a substitution group whose variants are still to be planned.
struct PendingGroup {
    item: ItemId,
    head: ElementId,
}

impl Plan {
    /// Fills a plan that has its units and modules.
    pub fn new(model: &Model, plan: Self) -> Self {
        let mut planner = Planner {
            model,
            plan,
            unit: UnitId(0),
            module: ModuleId(0),
            enumerations: BTreeMap::new(),
            namesakes: gml::namesakes(model),
            traits: BTreeMap::new(),
            pending_structs: VecDeque::new(),
            pending_groups: VecDeque::new(),
        };
        for unit in planner.plan.unit_ids() {
            planner.plan_unit(unit);
        }
        planner.plan
    }
}

impl Planner<'_> {
    fn plan_unit(&mut self, unit: UnitId) {
        self.unit = unit;
        let first_item = ItemId(self.plan.items.len());
        for module in self.plan.modules_of(unit) {
            self.plan_global_components(module);
        }
        self.fill_pending_items();
        // Breaking a cycle makes a field optional, which decides whether a struct fits a trait.
        finite::break_cycles(&mut self.plan, first_item);
        self.assign_traits(first_item);
        self.plan.name_items(unit);
    }

    fn plan_global_components(&mut self, module: ModuleId) {
        let model = self.model;
        let namespace = self.plan[module].namespace.clone();
        self.module = module;
        for (name, &id) in &model.global_types {
            if name.namespace != namespace || is_redefined_original(name) {
                continue;
            }
            if model[id].is_abstract {
                self.add_trait(id, name);
            } else {
                self.content_type(id, &NameContext::of_type(name));
            }
        }
        for (name, &id) in &model.global_elements {
            if name.namespace == namespace {
                self.plan_global_element(id);
            }
        }
    }

    /// Filling one item can add others, so this goes on until none is left.
    fn fill_pending_items(&mut self) {
        loop {
            if let Some(PendingStruct { item, type_id, context }) = self.pending_structs.pop_front() {
                self.module = self.plan[item].module;
                self.fill_struct(item, type_id, &context);
            } else if let Some(PendingGroup { item, head }) = self.pending_groups.pop_front() {
                self.module = self.plan[item].module;
                self.fill_group(item, head);
            } else {
                return;
            }
        }
    }

    fn role(&self) -> Role {
        self.plan[self.unit].role
    }

    /// The module for a new item: that of the component's namespace if the current unit has it, or else the current
    /// one, since earlier units are complete.
    fn module_for(&self, name: Option<&QName>) -> ModuleId {
        match name.and_then(|name| self.plan.module_of(&name.namespace)) {
            Some(module) if self.plan[module].unit == self.unit => module,
            _ => self.module,
        }
    }

    /// The unit that has an element's namespace.
    fn unit_of(&self, element: ElementId) -> Option<UnitId> {
        let module = self.plan.module_of(&self.model[element].name.namespace)?;
        Some(self.plan[module].unit)
    }

    fn is_in_current_unit(&self, element: ElementId) -> bool {
        self.unit_of(element) == Some(self.unit)
    }
}
