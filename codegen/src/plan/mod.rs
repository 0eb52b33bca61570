//! The Rust items that a model gives, as data. The emitter prints them; `restrict` and `diff` read them.
//!
//! `units` lays out the modules of an empty plan, and `planner` fills them with items.

mod ids;
mod item;
mod planner;
pub mod units;

use std::collections::BTreeMap;
use std::ops::{Index, IndexMut};
use std::sync::Arc;

use cityschema_xsd::QName;
use cityschema_xsd::model::{ElementId, TypeId};

use crate::names::{NameCandidates, PRELUDE, assign_names};
pub use ids::{ItemId, ModuleId, UnitId};
pub use item::{Choice, Constraint, Container, Field, Item, Kind, Layout, Struct, Ty, Xml};
pub use planner::{enumeration_variants, is_gml};

/// A struct of nothing but text and attributes stays unboxed up to this many fields.
const MAX_UNBOXED_FIELDS: usize = 3;

/// All that is to be generated, and all of `cityschema-types` that it can refer to.
#[derive(Default)]
pub struct Plan {
    pub units: Vec<Unit>,
    pub modules: Vec<Module>,
    pub items: Vec<Item>,
    /// The struct of each complex type that has one.
    pub structs: BTreeMap<TypeId, ItemId>,
    /// The struct or newtype of each global element that has one to itself.
    pub elements: BTreeMap<ElementId, ItemId>,
    /// The enums of each substitution group, in the order of their units.
    pub groups: BTreeMap<ElementId, Vec<ItemId>>,
    /// The fields of each complex type, abstract ones included.
    pub fields: BTreeMap<TypeId, Vec<Field>>,
    /// The Rust type of each simple type.
    pub values: BTreeMap<TypeId, Ty>,
    /// The prefix of each namespace.
    pub prefixes: BTreeMap<Arc<str>, String>,
}

/// Namespaces that are generated together, such as one version of CityGML. Their elements share one `SCHEMA`.
#[derive(Clone, Debug)]
pub struct Unit {
    pub role: Role,
    /// The module that has its `SCHEMA`.
    pub path: Vec<String>,
    /// Whether `cityschema-types` has it.
    pub is_official: bool,
    /// The path at which its bindings are included, if they have been generated before.
    pub extern_root: Option<proc_macro2::TokenStream>,
    /// The units whose items it can refer to.
    pub imports: Vec<UnitId>,
}

/// What a unit holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// GML, or schemas that it imports.
    Gml,
    /// xAL.
    Addresses,
    CityGml(cityschema_schemas::Version),
    /// A user's ADEs and schemas.
    User,
    /// The restricted copies that a profile makes of other units' types.
    Profile,
}

/// The Rust module for one namespace.
#[derive(Clone, Debug)]
pub struct Module {
    pub unit: UnitId,
    pub namespace: Arc<str>,
    pub path: Vec<String>,
    /// The cargo feature that it needs beyond that of its unit.
    pub feature: Option<String>,
    /// Whether its items are also at the top of a user's file.
    pub is_main: bool,
}

macro_rules! indexed {
    ($($id:ident => $field:ident: $output:ty),*) => {$(
        impl Index<$id> for Plan {
            type Output = $output;

            fn index(&self, id: $id) -> &$output {
                &self.$field[id.0]
            }
        }

        impl IndexMut<$id> for Plan {
            fn index_mut(&mut self, id: $id) -> &mut $output {
                &mut self.$field[id.0]
            }
        }
    )*};
}

indexed!(ItemId => items: Item, ModuleId => modules: Module, UnitId => units: Unit);

impl Plan {
    pub fn item_ids(&self) -> impl Iterator<Item = ItemId> + use<> {
        (0..self.items.len()).map(ItemId)
    }

    pub fn module_ids(&self) -> impl Iterator<Item = ModuleId> + use<> {
        (0..self.modules.len()).map(ModuleId)
    }

    pub fn unit_ids(&self) -> impl Iterator<Item = UnitId> + use<> {
        (0..self.units.len()).map(UnitId)
    }

    pub fn add_unit(&mut self, unit: Unit) -> UnitId {
        self.units.push(unit);
        UnitId(self.units.len() - 1)
    }

    pub fn add_module(&mut self, module: Module) -> ModuleId {
        self.modules.push(module);
        ModuleId(self.modules.len() - 1)
    }

    /// Adds an item that has no name yet.
    pub fn add_item(
        &mut self,
        module: ModuleId,
        candidates: NameCandidates,
        summary: String,
        kind: Kind,
    ) -> ItemId {
        self.items.push(Item {
            module,
            candidates,
            name: String::new(),
            summary,
            documentation: None,
            kind,
            element: None,
            restricts: None,
            labels: BTreeMap::new(),
            attributes: Default::default(),
        });
        ItemId(self.items.len() - 1)
    }

    pub fn unit_of(&self, item: ItemId) -> UnitId {
        self[self[item].module].unit
    }

    /// Whether a unit can refer to the items of another.
    pub fn sees(&self, unit: UnitId, other: UnitId) -> bool {
        unit == other || self[unit].imports.contains(&other)
    }

    pub fn module_of(&self, namespace: &str) -> Option<ModuleId> {
        self.module_ids().find(|&module| &*self[module].namespace == namespace)
    }

    /// A module's items, by name.
    pub fn items_of(&self, module: ModuleId) -> Vec<ItemId> {
        let mut items: Vec<ItemId> = self.item_ids().filter(|&item| self[item].module == module).collect();
        items.sort_by_key(|&item| &self[item].name);
        items
    }

    fn modules_of(&self, unit: UnitId) -> Vec<ModuleId> {
        self.module_ids().filter(|&module| self[module].unit == unit).collect()
    }

    /// Gives each item of a unit a name that is unique in its module.
    pub fn name_items(&mut self, unit: UnitId) {
        for module in self.modules_of(unit) {
            let items = self.items_of(module);
            let candidates = items.iter().map(|&item| &self[item].candidates);
            let names = assign_names(candidates, PRELUDE.iter().map(|&name| name.into()));
            for (item, name) in items.into_iter().zip(names) {
                self[item].name = name;
            }
        }
    }

    /// `prefix:local`, for documentation.
    pub fn spell(&self, name: &QName) -> String {
        match self.prefix_of(name) {
            Some(prefix) => format!("{prefix}:{}", name.local),
            None => name.local.to_string(),
        }
    }

    fn prefix_of(&self, name: &QName) -> Option<&String> {
        // Components without a namespace have a module, and so an entry, but their names take no prefix.
        if name.namespace.is_empty() {
            return None;
        }
        self.prefixes.get(&name.namespace)
    }

    /// Whether a struct is held in a `Box` wherever it is not in a list. That depends on the struct alone, so it stays
    /// as it is when others change, and no type can contain itself.
    pub fn is_boxed(&self, id: ItemId) -> bool {
        let full = self[id].restricts.unwrap_or(id);
        let Kind::Struct(Struct { fields, .. }) = &self[full].kind else { return false };
        fields.len() > MAX_UNBOXED_FIELDS || fields.iter().any(Field::is_child)
    }
}
