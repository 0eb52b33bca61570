//! The Rust items that a model gives, as data. The emitter prints them; `restrict` and `diff` read them.

mod elements;
mod fields;
mod finite;
mod particles;
mod planner;
pub mod units;
mod values;

use std::collections::BTreeMap;
use std::ops::{Index, IndexMut};
use std::sync::Arc;

use cityschema_xsd::QName;
use cityschema_xsd::model::{ElementId, Occurs, TypeId, Wildcard};

use crate::names::Wish;
pub use values::enumeration_variants;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ItemId(usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ModuleId(usize);

/// Units are planned in order, and each sees only those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct UnitId(usize);

#[derive(Default)]
pub struct Plan {
    pub units: Vec<Unit>,
    pub modules: Vec<Module>,
    pub items: Vec<Item>,
    /// The struct of each complex type that has one.
    pub structs: BTreeMap<TypeId, ItemId>,
    /// The type of each global element that has one of its own.
    pub elements: BTreeMap<ElementId, ItemId>,
    /// The enums of each substitution group, in the order of their units.
    pub groups: BTreeMap<ElementId, Vec<ItemId>>,
    /// The fields of each complex type, abstract ones included.
    pub fields: BTreeMap<TypeId, Vec<Field>>,
    /// The Rust type of each simple type.
    pub values: BTreeMap<TypeId, Ty>,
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
    pub imports: Vec<UnitId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Gml,
    Addresses,
    CityGml(cityschema_schemas::Version),
    User,
    Profile,
}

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

#[derive(Clone, Debug)]
pub struct Item {
    pub module: ModuleId,
    pub wish: Wish,
    pub name: String,
    /// A sentence in Markdown.
    pub summary: String,
    /// The schema's own words, in plain text.
    pub documentation: Option<String>,
    pub kind: Kind,
    /// The global element that it is the type of.
    pub element: Option<ElementId>,
    /// The full type, if this is a profile's form of one.
    pub restricts: Option<ItemId>,
}

#[derive(Clone, Debug)]
pub enum Kind {
    Struct(Struct),
    Choice(Choice),
    /// Each variant with its text.
    Enumeration(Vec<(String, String)>),
    /// A tuple struct for a global element whose type other elements share.
    Newtype(Box<Field>),
    /// The fields of an abstract type, of which `inherited` belong to the supertrait.
    Trait {
        fields: Vec<Field>,
        base: Option<ItemId>,
        inherited: usize,
    },
}

#[derive(Clone, Debug, Default)]
pub struct Struct {
    /// `None` for a nested sequence.
    pub type_id: Option<TypeId>,
    pub layout: Layout,
    pub fields: Vec<Field>,
    pub traits: Vec<ItemId>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Layout {
    #[default]
    Plain,
    Unordered,
    Coordinates,
}

#[derive(Clone, Debug, Default)]
pub struct Choice {
    /// `None` for an `xs:choice`.
    pub head: Option<ElementId>,
    pub variants: Vec<Field>,
    /// A variant whose placeholder does not contain the enum again.
    pub blank: usize,
    /// The trait of the head's type.
    pub common: Option<ItemId>,
}

/// A field, or a variant.
#[derive(Clone, Debug)]
pub struct Field {
    pub name: String,
    pub xml: Xml,
    pub occurs: Occurs,
    pub ty: Ty,
    pub default: Option<String>,
    pub aliases: Vec<Arc<str>>,
    pub constraints: Vec<Constraint>,
    pub documentation: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Xml {
    Attribute(QName),
    Text {
        is_mixed: bool,
    },
    Element(ElementId),
    /// A substitution group, by its head; the field's type knows the members.
    Group(ElementId),
    /// An `xs:choice` or a nested sequence.
    Nested,
    Extension {
        heads: Vec<QName>,
        is_abstract: bool,
    },
    Any(Wildcard),
    /// In a profile's type: a generic attribute that is required.
    Generic(String),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Ty {
    /// A type of Rust's own.
    Primitive(&'static str),
    /// A type of the runtime.
    Runtime(&'static str),
    Item(ItemId),
    List(Box<Ty>),
    Property(ItemId),
    Inline(ItemId),
    Nillable(Box<Ty>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Constraint {
    Id,
    Uri,
    Range(f64, f64),
    Length(u64, u64),
}

/// What a field's items are held in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Container {
    One,
    Option,
    Vec,
}

impl Ty {
    pub const STRING: Self = Self::Primitive("String");
    pub const EXTENSION: Self = Self::Runtime("Extension");

    pub fn item(&self) -> Option<ItemId> {
        match self {
            Self::Item(id) | Self::Property(id) | Self::Inline(id) => Some(*id),
            Self::List(inner) | Self::Nillable(inner) => inner.item(),
            Self::Primitive(_) | Self::Runtime(_) => None,
        }
    }

    /// The same type around another item.
    pub fn with_item(&self, id: ItemId) -> Self {
        match self {
            Self::Item(_) => Self::Item(id),
            Self::Property(_) => Self::Property(id),
            Self::Inline(_) => Self::Inline(id),
            Self::List(inner) => Self::List(Box::new(inner.with_item(id))),
            Self::Nillable(inner) => Self::Nillable(Box::new(inner.with_item(id))),
            Self::Primitive(_) | Self::Runtime(_) => self.clone(),
        }
    }
}

impl Field {
    pub fn new(name: impl Into<String>, xml: Xml, occurs: Occurs, ty: Ty) -> Self {
        Self {
            name: name.into(),
            xml,
            occurs,
            ty,
            default: None,
            aliases: Vec::new(),
            constraints: Vec::new(),
            documentation: None,
        }
    }

    pub fn container(&self) -> Container {
        match (self.occurs.min, self.occurs.max) {
            (1, Some(1)) => Container::One,
            (0, Some(1)) => Container::Option,
            _ => Container::Vec,
        }
    }

    /// Whether a constructor must be given it.
    pub fn is_required(&self) -> bool {
        self.occurs.min > 0 && self.xml != Xml::Text { is_mixed: true }
    }

    pub fn is_child(&self) -> bool {
        !matches!(self.xml, Xml::Attribute(_) | Xml::Text { .. })
    }
}

impl Item {
    /// Its fields or variants.
    pub fn members(&self) -> &[Field] {
        match &self.kind {
            Kind::Struct(Struct { fields, .. })
            | Kind::Choice(Choice { variants: fields, .. })
            | Kind::Trait { fields, .. } => fields,
            Kind::Newtype(field) => std::slice::from_ref(field),
            Kind::Enumeration(_) => &[],
        }
    }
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

    pub fn add_item(&mut self, module: ModuleId, wish: Wish, summary: String, kind: Kind) -> ItemId {
        self.items.push(Item {
            module,
            wish,
            name: String::new(),
            summary,
            documentation: None,
            kind,
            element: None,
            restricts: None,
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

    /// Names the items of a unit.
    pub fn name_items(&mut self, unit: UnitId) {
        for module in self.module_ids().filter(|&module| self[module].unit == unit).collect::<Vec<_>>() {
            let items = self.items_of(module);
            let wishes: Vec<&Wish> = items.iter().map(|&item| &self[item].wish).collect();
            let names = crate::names::grant(&wishes, crate::names::PRELUDE.iter().map(|&name| name.into()));
            items.into_iter().zip(names).for_each(|(item, name)| self[item].name = name);
        }
    }

    /// `prefix:local`, for documentation.
    pub fn spell(&self, name: &QName) -> String {
        match self.prefixes.get(&name.namespace).filter(|_| !name.namespace.is_empty()) {
            Some(prefix) => format!("{prefix}:{}", name.local),
            None => name.local.to_string(),
        }
    }

    /// Whether a struct is held in a `Box` wherever it is not in a list. That depends on the struct alone, so it stays
    /// as it is when others change, and no type can contain itself.
    pub fn is_boxed(&self, id: ItemId) -> bool {
        let item = &self[self[id].restricts.unwrap_or(id)];
        matches!(&item.kind, Kind::Struct(Struct { fields, .. }) if fields.len() > 3 || fields.iter().any(Field::is_child))
    }
}
