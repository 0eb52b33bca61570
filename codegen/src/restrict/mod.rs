//! Adds a profile's types to a plan: a copy of each type that the profile changes, or that holds such a type.
//!
//! The types of GML and xAL are used as they are.

pub mod facts;

use std::collections::{BTreeMap, BTreeSet};

use cityschema_rules::profile::{Code, Profile};
use cityschema_schemas::{Module as CityModule, Version};
use cityschema_xsd::model::{Model, Occurs};
use cityschema_xsd::{Origin, QName, SchemaError};

use crate::names::{Wish, grant, pascal_case, snake_case};
use crate::plan::{
    Choice, Container, Field, ItemId, Kind, Module, ModuleId, Plan, Role, Struct, Ty, Unit, UnitId, Xml,
    enumeration_variants,
};
use facts::{Demand, Facts, Target};

pub fn add(
    plan: &mut Plan,
    model: &Model,
    profile: &Profile,
    version: Version,
    path: &[&str],
) -> Result<UnitId, SchemaError> {
    let root = model
        .global_elements
        .get(&QName::new(CityModule::Core.namespace(version), "CityModel"))
        .and_then(|root| plan.elements.get(root).copied());
    let root = root.ok_or_else(|| {
        Origin::named(&profile.name).error(format!("the schemas have no CityModel of CityGML {version}"))
    })?;
    let is_user = |plan: &Plan, item: ItemId| plan[plan.unit_of(item)].role == Role::User;
    let allows_ades = plan.modules.iter().any(|module| plan[module.unit].role == Role::User);
    let roots: Vec<ItemId> = std::iter::once(root)
        .chain(plan.item_ids().filter(|&item| is_user(plan, item) && plan[item].element.is_some()))
        .collect();
    let path: Vec<String> = path.iter().map(|&segment| segment.into()).collect();
    let unit = plan.add_unit(Unit { role: Role::Profile, path, is_official: false, imports: Vec::new() });
    let mut restrictor = Restrictor {
        plan,
        model,
        version,
        facts: Facts::of(profile, version),
        allows_ades,
        unit,
        void: BTreeSet::new(),
        copies: BTreeMap::new(),
        code_types: BTreeMap::new(),
    };
    restrictor.find_void();
    restrictor.copy_changed(&roots);
    restrictor.plan.name_items(unit);
    Ok(unit)
}

struct Restrictor<'a> {
    plan: &'a mut Plan,
    model: &'a Model,
    version: Version,
    facts: Facts,
    allows_ades: bool,
    unit: UnitId,
    /// The types of which nothing is left.
    void: BTreeSet<ItemId>,
    copies: BTreeMap<ItemId, ItemId>,
    /// By list, and by the struct that holds the code if there is one.
    code_types: BTreeMap<(String, Option<ItemId>), ItemId>,
}

impl Restrictor<'_> {
    fn is_restrictable(&self, item: ItemId) -> bool {
        matches!(self.plan[self.plan.unit_of(item)].role, Role::CityGml(_) | Role::User)
            && matches!(self.plan[item].kind, Kind::Struct(_) | Kind::Choice(_))
    }

    fn element_of(&self, item: ItemId) -> Option<&QName> {
        self.plan[item].element.map(|element| &self.model[element].name)
    }

    fn is_removed(&self, field: &Field) -> bool {
        let is_forbidden = match field.xml {
            Xml::Element(element) => self.facts.forbids(&self.model[element].name),
            Xml::Extension { .. } => !self.allows_ades,
            _ => false,
        };
        is_forbidden || field.ty.item().is_some_and(|item| self.void.contains(&item))
    }

    fn find_void(&mut self) {
        loop {
            let is_void = |&item: &ItemId| match &self.plan[item].kind {
                Kind::Choice(choice) => choice.variants.iter().all(|variant| self.is_removed(variant)),
                _ => self.element_of(item).is_some_and(|name| self.facts.forbids(name)),
            };
            let found: BTreeSet<ItemId> =
                self.plan.item_ids().filter(|&item| self.is_restrictable(item)).filter(is_void).collect();
            if std::mem::replace(&mut self.void, found).len() == self.void.len() {
                return;
            }
        }
    }

    fn demands<'f>(&'f self, owner: ItemId, field: &Field) -> impl Iterator<Item = &'f Demand> + use<'f> {
        let target = match &field.xml {
            Xml::Attribute(name) => Some(Target::Attribute(name.clone())),
            Xml::Element(element) => Some(Target::Element(self.model[*element].name.clone())),
            _ => None,
        };
        self.facts
            .within(self.element_of(owner))
            .filter(move |(own, _)| Some(*own) == target.as_ref())
            .map(|(_, demand)| demand)
    }

    /// The members that remain, with the profile's occurrences. Their types are still the full ones.
    fn remaining(&self, item: ItemId) -> Vec<Field> {
        let is_choice = matches!(self.plan[item].kind, Kind::Choice(_));
        let remain = |field: &Field| {
            let mut own = field.clone();
            for demand in self.demands(item, field).filter(|_| !is_choice) {
                if let Demand::Occurs(Occurs { min, max }) = *demand {
                    // A list keeps its structs unboxed, so as a single one they could contain themselves.
                    let stays_list = max != Some(0)
                        && field.container() == Container::Vec
                        && matches!(field.ty, Ty::Item(inner) if self.plan.is_boxed(inner));
                    own.occurs = Occurs {
                        min: own.occurs.min.max(min),
                        max: own.occurs.max.into_iter().chain(max.filter(|_| !stays_list)).min(),
                    };
                }
            }
            let is_gone = own.occurs.max == Some(0) || self.is_removed(field);
            // What the schema itself requires cannot be left out.
            if is_gone { (!is_choice && field.occurs.min > 0).then(|| field.clone()) } else { Some(own) }
        };
        self.plan[item].members().iter().filter_map(remain).collect()
    }

    fn codes(&self, owner: ItemId, field: &Field) -> Option<(String, Vec<Code>)> {
        let holds_text = |item: ItemId| {
            self.plan[item]
                .members()
                .iter()
                .any(|text| matches!(text.xml, Xml::Text { .. }) && text.ty == Ty::STRING)
        };
        let codes = self.demands(owner, field).find_map(|demand| {
            if let Demand::Codes(name, codes) = demand { Some((name.clone(), codes.clone())) } else { None }
        });
        codes.filter(|(_, codes)| {
            !codes.is_empty()
                && (field.ty == Ty::STRING || matches!(field.ty, Ty::Item(item) if holds_text(item)))
        })
    }

    /// A field for each generic attribute that an element must have.
    fn generic_fields(&self, item: ItemId) -> Vec<Field> {
        let generics = CityModule::Generics.namespace(self.version);
        let is_allowed = |local: &str| !self.facts.forbids(&QName::new(generics.as_str(), local));
        let only_strings = ["intAttribute", "doubleAttribute", "dateAttribute", "uriAttribute"]
            .iter()
            .all(|local| !is_allowed(local));
        let has_hook = self.plan[item]
            .members()
            .iter()
            .any(|field| matches!(field.name.as_str(), "ade_of_city_object" | "generic_attribute"));
        let mut names = Vec::new();
        for (target, demand) in self.facts.within(self.element_of(item)).filter(|_| has_hook) {
            if let (Target::Generic(name), Demand::Occurs(Occurs { min: 1.., .. })) = (target, demand)
                && !names.contains(name)
            {
                names.push(name.clone());
            }
        }
        let wishes: Vec<Wish> = names
            .iter()
            .map(|name| Wish {
                names: vec![snake_case(name), snake_case(&format!("generic {name}"))],
                rank: 0,
                identity: name.clone(),
            })
            .collect();
        let taken = self.plan[item]
            .members()
            .iter()
            .map(|field| field.name.clone())
            .chain(["extras".into(), "full".into()]);
        let ty = if only_strings { Ty::STRING } else { Ty::Runtime("GenericValue") };
        let granted = grant(&wishes.iter().collect::<Vec<_>>(), taken);
        granted
            .into_iter()
            .zip(names)
            .map(|(field, name)| Field::new(field, Xml::Generic(name), Occurs::ONCE, ty.clone()))
            .collect()
    }

    fn copy_changed(&mut self, roots: &[ItemId]) {
        let mut remaining: BTreeMap<ItemId, Vec<Field>> = BTreeMap::new();
        let mut open = roots.to_vec();
        while let Some(item) = open.pop() {
            if self.is_restrictable(item) && !self.void.contains(&item) && !remaining.contains_key(&item) {
                open.extend(
                    remaining
                        .entry(item)
                        .or_insert(self.remaining(item))
                        .iter()
                        .filter_map(|field| field.ty.item()),
                );
            }
        }
        let is_touched = |item: ItemId, fields: &[Field]| {
            let full = self.plan[item].members();
            let differs =
                |(own, full): (&Field, &Field)| own.occurs != full.occurs || self.codes(item, own).is_some();
            item == roots[0]
                || fields.len() != full.len()
                || fields.iter().zip(full).any(differs)
                || !self.generic_fields(item).is_empty()
        };
        let mut changed: BTreeSet<ItemId> = remaining
            .iter()
            .filter(|&(&item, fields)| is_touched(item, fields))
            .map(|(&item, _)| item)
            .collect();
        let holds_changed = |fields: &[Field], changed: &BTreeSet<ItemId>| {
            fields.iter().any(|field| field.ty.item().is_some_and(|inner| changed.contains(&inner)))
        };
        while let Some((&item, _)) =
            remaining.iter().find(|(item, fields)| !changed.contains(item) && holds_changed(fields, &changed))
        {
            changed.insert(item);
        }
        for &full in &changed {
            let copy = self.copy(full, self.plan[full].name.clone(), self.plan[full].module);
            self.copies.insert(full, copy);
        }
        for (full, mut fields) in remaining.into_iter().filter(|(item, _)| changed.contains(item)) {
            for field in &mut fields {
                if let Some((name, codes)) =
                    self.codes(full, field).filter(|_| matches!(self.plan[full].kind, Kind::Struct(_)))
                {
                    field.ty =
                        Ty::Item(self.code_type(&name, &codes, field.ty.item(), self.plan[full].module));
                } else if let Some(&copy) = field.ty.item().and_then(|inner| self.copies.get(&inner)) {
                    field.ty = field.ty.with_item(copy);
                }
            }
            fields.extend(self.generic_fields(full));
            self.set_members(self.copies[&full], fields);
        }
    }

    fn module_like(&mut self, full: ModuleId) -> ModuleId {
        let (unit, namespace) = (self.unit, self.plan[full].namespace.clone());
        let known = self
            .plan
            .module_ids()
            .find(|&module| self.plan[module].unit == unit && self.plan[module].namespace == namespace);
        let path = self.plan[unit].path.iter().chain(self.plan[full].path.last()).cloned().collect();
        known.unwrap_or_else(|| {
            self.plan.add_module(Module { unit, namespace, path, feature: None, is_main: false })
        })
    }

    fn copy(&mut self, full: ItemId, name: String, beside: ModuleId) -> ItemId {
        let (module, original) = (self.module_like(beside), self.plan[full].clone());
        let wish = Wish { names: vec![name.clone()], rank: 0, identity: name };
        let copy = self.plan.add_item(
            module,
            wish,
            format!("{} As the profile allows it.", original.summary),
            original.kind,
        );
        (self.plan[copy].restricts, self.plan[copy].documentation) = (Some(full), original.documentation);
        copy
    }

    fn set_members(&mut self, item: ItemId, members: Vec<Field>) {
        if let Kind::Struct(Struct { fields, .. }) | Kind::Choice(Choice { variants: fields, .. }) =
            &mut self.plan[item].kind
        {
            *fields = members;
        }
    }

    /// The enum of a code list, or a copy of `holder` whose text is that enum.
    fn code_type(&mut self, list: &str, codes: &[Code], holder: Option<ItemId>, beside: ModuleId) -> ItemId {
        if let Some(&known) = self.code_types.get(&(list.into(), holder)) {
            return known;
        }
        let name = pascal_case(list);
        let item = match holder {
            Some(holder) => {
                let values = Ty::Item(self.code_type(list, codes, None, beside));
                let copy = self.copy(holder, format!("{name}{}", self.plan[holder].name), beside);
                let typed = |field: &Field| Field {
                    ty: if matches!(field.xml, Xml::Text { .. }) { values.clone() } else { field.ty.clone() },
                    ..field.clone()
                };
                self.set_members(copy, self.plan[holder].members().iter().map(typed).collect());
                copy
            }
            None => {
                let variants = enumeration_variants(
                    codes
                        .iter()
                        .map(|code| (code.code.as_str(), code.label.as_deref().unwrap_or(&code.code))),
                );
                let wish =
                    Wish { names: vec![name.clone(), format!("{name}Code")], rank: 1, identity: list.into() };
                let module = self.module_like(beside);
                self.plan.add_item(
                    module,
                    wish,
                    format!("The code list `{}`.", list.replace('`', "'")),
                    Kind::Enumeration(variants),
                )
            }
        };
        self.code_types.insert((list.into(), holder), item);
        item
    }
}
