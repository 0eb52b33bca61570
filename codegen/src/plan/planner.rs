//! Plans one unit after another: an item for each named component, and for whatever those need.

use std::collections::{BTreeMap, VecDeque};

use cityschema_xsd::QName;
use cityschema_xsd::model::{ElementId, Method, Model, TypeId};

use super::{Field, ItemId, Kind, Layout, ModuleId, Plan, Role, Struct, UnitId};
use crate::names::{Wish, pascal_case};

/// The order in which kinds of item get a contested name.
#[derive(Clone, Copy)]
pub(super) enum Rank {
    Element,
    NamedType,
    Group,
    Newtype,
    Anonymous,
    Nested,
}

/// What an anonymous type is named after.
#[derive(Clone)]
pub(super) struct Context {
    pub name: String,
    /// The way to it in the schema, such as `AddressType/street`.
    pub path: String,
}

impl Context {
    pub fn of(name: &QName) -> Self {
        let stem = name.local.strip_suffix("Type").filter(|stem| !stem.is_empty()).unwrap_or(&name.local);
        Self { name: pascal_case(stem), path: name.local.to_string() }
    }

    pub fn within(&self, name: &str) -> Self {
        Self { name: format!("{}{}", self.name, pascal_case(name)), path: format!("{}/{name}", self.path) }
    }

    pub fn wish(&self, rank: Rank, suffix: &str) -> Wish {
        Wish {
            names: vec![self.name.clone(), format!("{}{suffix}", self.name)],
            rank: rank as u8,
            identity: format!("{suffix} {}", self.path),
        }
    }
}

pub(super) struct Planner<'a> {
    pub model: &'a Model,
    pub plan: Plan,
    pub unit: UnitId,
    /// The module of the item being planned, which also takes what belongs to no module of the unit.
    pub home: ModuleId,
    pub enumerations: BTreeMap<TypeId, ItemId>,
    /// The global element that each complex type is named after, if there is one.
    pub namesakes: BTreeMap<TypeId, ElementId>,
    traits: BTreeMap<TypeId, ItemId>,
    /// Structs whose fields are still to be planned. Types refer to one another, so this cannot be done by recursion.
    queue: VecDeque<(ItemId, TypeId, Context)>,
    pub open_groups: VecDeque<(ItemId, ElementId)>,
}

impl Plan {
    /// Fills a plan that has its units and modules.
    pub fn new(model: &Model, plan: Self) -> Self {
        let mut planner = Planner {
            model,
            plan,
            unit: UnitId(0),
            home: ModuleId(0),
            enumerations: BTreeMap::new(),
            namesakes: super::elements::namesakes(model),
            traits: BTreeMap::new(),
            queue: VecDeque::new(),
            open_groups: VecDeque::new(),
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
        let first = self.plan.items.len();
        for module in
            self.plan.module_ids().filter(|&module| self.plan[module].unit == unit).collect::<Vec<_>>()
        {
            let (model, namespace) = (self.model, self.plan[module].namespace.clone());
            // A redefined type lives on under a hidden name, only to be extended.
            for (name, &id) in model
                .global_types
                .iter()
                .filter(|(name, _)| name.namespace == namespace && !name.local.contains('~'))
            {
                self.home = module;
                if model[id].is_abstract {
                    self.base_trait(id);
                } else {
                    self.content(id, &Context::of(name));
                }
            }
            for (_, &id) in model.global_elements.iter().filter(|(name, _)| name.namespace == namespace) {
                self.home = module;
                self.global_element(id);
            }
        }
        self.drain();
        super::finite::break_cycles(&mut self.plan, first);
        self.assign_traits(first);
        self.plan.name_items(unit);
    }

    fn drain(&mut self) {
        loop {
            if let Some((item, type_id, context)) = self.queue.pop_front() {
                self.home = self.plan[item].module;
                let fields = self.fields_in_unit(type_id, &context);
                self.plan[item].kind = Kind::Struct(Struct {
                    type_id: Some(type_id),
                    layout: self.layout(type_id),
                    fields,
                    traits: Vec::new(),
                });
            } else if let Some((item, head)) = self.open_groups.pop_front() {
                self.home = self.plan[item].module;
                self.fill_group(item, head);
            } else {
                return;
            }
        }
    }

    pub fn role(&self) -> Role {
        self.plan[self.unit].role
    }

    /// The module for a component of a namespace.
    pub fn module_for(&self, namespace: &str) -> ModuleId {
        self.plan
            .module_of(namespace)
            .filter(|&module| self.plan[module].unit == self.unit)
            .unwrap_or(self.home)
    }

    pub fn unit_of(&self, name: &QName) -> Option<UnitId> {
        self.plan.module_of(&name.namespace).map(|module| self.plan[module].unit)
    }

    /// The struct of a complex type.
    pub fn struct_for(&mut self, id: TypeId, context: &Context) -> ItemId {
        if let Some(&item) = self.plan.structs.get(&id) {
            return item;
        }
        let (definition, element) = (&self.model[id], self.namesakes.get(&id).copied());
        let own_name = definition.name.as_ref().or(element.map(|element| &self.model[element].name));
        let context = match (&definition.name, own_name) {
            (Some(name), _) => Context::of(name),
            (None, Some(name)) => {
                Context { name: pascal_case(&name.local), path: format!("{}/", name.local) }
            }
            (None, None) => context.clone(),
        };
        let rank = match (element, &definition.name) {
            (Some(_), _) => Rank::Element,
            (None, Some(_)) if !definition.is_abstract => Rank::NamedType,
            _ => Rank::Anonymous,
        };
        let module = own_name.map_or(self.home, |name| self.module_for(&name.namespace));
        let wish = context.wish(rank, if definition.is_abstract { "Content" } else { "Type" });
        let item = self.plan.add_item(
            module,
            wish,
            self.summary(id, element, &context),
            Kind::Struct(Struct::default()),
        );
        self.plan[item].documentation =
            definition.documentation.clone().or_else(|| self.model[element?].documentation.clone());
        self.plan[item].element = element;
        self.plan.elements.extend(element.map(|element| (element, item)));
        self.plan.structs.insert(id, item);
        self.queue.push_back((item, id, context));
        item
    }

    pub fn summary(&self, id: TypeId, element: Option<ElementId>, context: &Context) -> String {
        let (definition, spell) = (&self.model[id], |name| format!("`{}`", self.plan.spell(name)));
        let subject = match (
            element.map(|element| spell(&self.model[element].name)),
            definition.name.as_ref().map(spell),
        ) {
            (Some(element), Some(name)) => format!("The element {element}, of the type {name}"),
            (Some(element), None) => format!("The element {element}"),
            (None, Some(name)) => format!("The type {name}"),
            (None, None) => format!("The type of `{}`", context.path),
        };
        let base = self
            .model
            .ancestry(id)
            .skip(1)
            .filter(|&base| base != TypeId::ANY_TYPE)
            .find_map(|base| self.model[base].name.as_ref());
        let verb = if definition.lineage.method == Method::Extension { "extends" } else { "restricts" };
        base.map_or(format!("{subject}."), |base| format!("{subject}, which {verb} {}.", spell(base)))
    }

    fn layout(&self, id: TypeId) -> Layout {
        use cityschema_xsd::model::{Compositor, Term};
        let is_position = |name: &QName| {
            super::fields::is_gml(name)
                && matches!(&*name.local, "DirectPositionType" | "DirectPositionListType")
        };
        if self.model.ancestry(id).any(|base| self.model[base].name.as_ref().is_some_and(is_position)) {
            Layout::Coordinates
        } else if self.model[id]
            .particle()
            .is_some_and(|particle| matches!(particle.term, Term::Group(Compositor::All, _)))
        {
            Layout::Unordered
        } else {
            Layout::Plain
        }
    }

    fn base_trait(&mut self, id: TypeId) {
        let Some(name) = &self.model[id].name else { return };
        let fields = self.fields_in_unit(id, &Context::of(name));
        if !fields.is_empty() {
            let context = Context { name: pascal_case(&name.local), path: name.local.to_string() };
            let summary =
                self.summary(id, None, &context).replacen("The type", "The fields of the abstract type", 1);
            let item = self.plan.add_item(
                self.home,
                context.wish(Rank::Anonymous, "Trait"),
                summary,
                Kind::Trait { fields, base: None, inherited: 0 },
            );
            self.plan[item].documentation.clone_from(&self.model[id].documentation);
            self.traits.insert(id, item);
        }
    }

    /// The traits of a type and its bases whose fields are the first of these, nearest first.
    fn traits_for(&self, id: TypeId, fields: &[Field]) -> Vec<ItemId> {
        let same = |a: &Field, b: &Field| (&a.name, &a.ty, a.container()) == (&b.name, &b.ty, b.container());
        let fits = |base: &ItemId| {
            let own = self.plan[*base].members();
            own.len() <= fields.len() && own.iter().zip(fields).all(|(a, b)| same(a, b))
        };
        self.model.ancestry(id).filter_map(|base| self.traits.get(&base).copied()).filter(fits).collect()
    }

    fn assign_traits(&mut self, first: usize) {
        for (id, item) in self.traits.clone().into_iter().filter(|(_, item)| item.0 >= first) {
            let nearest = self.traits_for(id, self.plan[item].members()).get(1).copied();
            let count = nearest.map_or(0, |base| self.plan[base].members().len());
            if let Kind::Trait { base, inherited, .. } = &mut self.plan[item].kind {
                (*base, *inherited) = (nearest, count);
            }
        }
        for item in self.plan.item_ids().skip(first) {
            let mut kind = self.plan[item].kind.clone();
            match &mut kind {
                Kind::Struct(Struct { type_id: Some(id), fields, traits, .. }) => {
                    *traits = self.traits_for(*id, fields)
                }
                Kind::Choice(choice) => {
                    choice.common =
                        choice.head.and_then(|head| self.traits.get(&self.model[head].type_id).copied())
                }
                _ => continue,
            }
            self.plan[item].kind = kind;
        }
    }
}
