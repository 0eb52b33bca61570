//! What a profile does to the full types: which it removes, and what becomes of the members of the others.

use std::collections::{BTreeMap, BTreeSet};

use cityschema_rules::profile::Code;
use cityschema_schemas::{Module, Version};
use cityschema_xsd::QName;
use cityschema_xsd::model::{Model, Occurs};

use super::facts::{Demand, Facts, Target};
use crate::names::{NameCandidates, assign_names, snake_case};
use crate::plan::{Container, Field, ItemId, Kind, Plan, Role, Ty, Xml};

/// If a profile forbids all of these, the generic attributes that it requires are taken to be strings.
const NON_STRING_ATTRIBUTES: [&str; 4] = ["intAttribute", "doubleAttribute", "dateAttribute", "uriAttribute"];

/// The elements that generic attributes stand for or within: in a city object of CityGML 1.0 and 2.0, in a set of 2.0,
/// and in either of 3.0.
const GENERIC_ATTRIBUTE_PLACES: [&str; 3] =
    ["_GenericApplicationPropertyOfCityObject", "_genericAttribute", "genericAttribute"];

/// The codes that a profile allows in a field.
#[derive(Clone)]
pub(super) struct CodeList {
    pub name: String,
    pub codes: Vec<Code>,
}

/// A field or variant that a profile leaves.
pub(super) struct Member {
    /// It has the profile's occurrences, but still the full type.
    pub field: Field,
    pub code_list: Option<CodeList>,
}

/// What the profile's form of a type consists of.
pub(super) struct RestrictedType {
    pub members: Vec<Member>,
    /// A field for each generic attribute that the profile requires.
    pub generic_fields: Vec<Field>,
}

impl RestrictedType {
    fn member_types(&self) -> impl Iterator<Item = ItemId> {
        self.members.iter().filter_map(|member| member.field.ty.item())
    }

    fn differs_from(&self, full: &[Field]) -> bool {
        let is_narrowed = |(member, full): (&Member, &Field)| {
            member.field.occurs != full.occurs || member.code_list.is_some()
        };
        self.members.len() != full.len()
            || self.members.iter().zip(full).any(is_narrowed)
            || !self.generic_fields.is_empty()
    }
}

/// Applies the facts of a profile to the types of a plan, without changing the plan.
pub(super) struct Effects<'a> {
    plan: &'a Plan,
    model: &'a Model,
    version: Version,
    facts: Facts,
    allows_ades: bool,
    /// The types of which nothing is left: forbidden elements, and enums of which every variant is removed.
    removed: BTreeSet<ItemId>,
}

impl<'a> Effects<'a> {
    pub fn new(plan: &'a Plan, model: &'a Model, version: Version, facts: Facts) -> Self {
        let allows_ades = plan.modules.iter().any(|module| plan[module.unit].role == Role::User);
        let mut effects = Self { plan, model, version, facts, allows_ades, removed: BTreeSet::new() };
        // Removing a type can empty an enum that holds it, so repeat until the set stops growing.
        loop {
            let removed: BTreeSet<ItemId> = plan
                .item_ids()
                .filter(|&item| effects.is_restrictable(item) && effects.is_emptied(item))
                .collect();
            if removed.len() == effects.removed.len() {
                return effects;
            }
            effects.removed = removed;
        }
    }

    /// The types that need a copy: the city model, those that the profile changes, and those that hold any of these.
    pub fn changed_types(&self, city_model: ItemId) -> BTreeMap<ItemId, RestrictedType> {
        let mut types = self.reachable_types(city_model);
        let mut changed = BTreeSet::new();
        for (&item, restricted) in &types {
            if item == city_model || restricted.differs_from(self.plan[item].members()) {
                changed.insert(item);
            }
        }

        loop {
            let count_before = changed.len();
            for (&item, restricted) in &types {
                if restricted.member_types().any(|inner| changed.contains(&inner)) {
                    changed.insert(item);
                }
            }
            if changed.len() == count_before {
                break;
            }
        }
        types.retain(|item, _| changed.contains(item));
        types
    }

    /// The restrictable types that can still occur. The user's global elements count as roots beside the city model,
    /// since its enums hold them only as extensions.
    fn reachable_types(&self, city_model: ItemId) -> BTreeMap<ItemId, RestrictedType> {
        let is_user_element =
            |&item: &ItemId| self.role_of(item) == Role::User && self.plan[item].element.is_some();
        let mut pending: Vec<ItemId> = self.plan.item_ids().filter(is_user_element).collect();
        pending.push(city_model);

        let mut types = BTreeMap::new();
        while let Some(item) = pending.pop() {
            if !self.is_restrictable(item) || self.removed.contains(&item) || types.contains_key(&item) {
                continue;
            }
            let restricted = self.restrict(item);
            pending.extend(restricted.member_types());
            types.insert(item, restricted);
        }
        types
    }

    fn restrict(&self, item: ItemId) -> RestrictedType {
        let is_choice = matches!(self.plan[item].kind, Kind::Choice(_));
        let mut members = Vec::new();
        for full in self.plan[item].members() {
            let remaining =
                if is_choice { self.remaining_variant(full) } else { self.remaining_field(item, full) };
            if let Some(field) = remaining {
                members.push(Member { code_list: self.code_list(item, &field), field });
            }
        }
        RestrictedType { members, generic_fields: self.generic_fields(item) }
    }

    fn role_of(&self, item: ItemId) -> Role {
        self.plan[self.plan.unit_of(item)].role
    }

    fn is_restrictable(&self, item: ItemId) -> bool {
        matches!(self.role_of(item), Role::CityGml(_) | Role::User)
            && matches!(self.plan[item].kind, Kind::Struct(_) | Kind::Choice(_))
    }

    /// The name of the global element that an item is the type of.
    fn element_name(&self, item: ItemId) -> Option<&QName> {
        self.plan[item].element.map(|element| &self.model[element].name)
    }

    /// Whether nothing is left of a type, given the types that are known to be removed.
    fn is_emptied(&self, item: ItemId) -> bool {
        match &self.plan[item].kind {
            Kind::Choice(choice) => choice.variants.iter().all(|variant| self.is_removed(variant)),
            _ => self.element_name(item).is_some_and(|name| self.facts.forbids(name)),
        }
    }

    /// Whether a field or variant stands for something that may occur nowhere.
    fn is_removed(&self, field: &Field) -> bool {
        let is_forbidden = match field.xml {
            Xml::Element(element) => self.facts.forbids(&self.model[element].name),
            Xml::Extension { .. } => !self.allows_ades,
            _ => false,
        };
        is_forbidden || field.ty.item().is_some_and(|item| self.removed.contains(&item))
    }

    fn demands_on(&self, parent: ItemId, field: &Field) -> Vec<&Demand> {
        let target = match &field.xml {
            Xml::Attribute(name) => Target::Attribute(name.clone()),
            Xml::Element(element) => Target::Element(self.model[*element].name.clone()),
            _ => return Vec::new(),
        };
        self.facts.rules_on(self.element_name(parent), &target).map(|(_, demand)| demand).collect()
    }

    fn remaining_variant(&self, variant: &Field) -> Option<Field> {
        if variant.occurs.max == Some(0) || self.is_removed(variant) {
            return None;
        }
        Some(variant.clone())
    }

    /// A field of a struct with the profile's occurrences, unless the profile removes it.
    fn remaining_field(&self, parent: ItemId, full: &Field) -> Option<Field> {
        let occurs = self.restricted_occurs(parent, full);
        if occurs.max != Some(0) && !self.is_removed(full) {
            return Some(Field { occurs, ..full.clone() });
        }
        // What the schema itself requires cannot be left out.
        if full.occurs.min > 0 { Some(full.clone()) } else { None }
    }

    /// The intersection of the schema's occurrences with all that the profile demands.
    fn restricted_occurs(&self, parent: ItemId, full: &Field) -> Occurs {
        // A list keeps its structs unboxed, so as a single one they could contain themselves.
        let must_stay_list = full.container() == Container::Vec
            && matches!(full.ty, Ty::Item(inner) if self.plan.is_boxed(inner));

        let mut occurs = full.occurs;
        for demand in self.demands_on(parent, full) {
            let Demand::Occurs(demanded) = demand else { continue };
            occurs.min = occurs.min.max(demanded.min);
            if let Some(max) = demanded.max
                && (max == 0 || !must_stay_list)
            {
                occurs.max = Some(occurs.max.map_or(max, |earlier| earlier.min(max)));
            }
        }
        occurs
    }

    /// The first code list that the profile gives a field, if the field has a text for an enum to replace.
    fn code_list(&self, parent: ItemId, field: &Field) -> Option<CodeList> {
        let list = self.demands_on(parent, field).into_iter().find_map(|demand| match demand {
            Demand::Codes(name, codes) => Some(CodeList { name: name.clone(), codes: codes.clone() }),
            Demand::Occurs(_) => None,
        })?;
        if list.codes.is_empty() || !self.has_string_content(&field.ty) {
            return None;
        }
        Some(list)
    }

    /// Whether a type is a string, or a struct with one as its text, such as `gml:CodeType`.
    fn has_string_content(&self, ty: &Ty) -> bool {
        let Ty::Item(item) = *ty else { return *ty == Ty::STRING };
        let is_string_text = |field: &Field| matches!(field.xml, Xml::Text { .. }) && field.ty == Ty::STRING;
        self.plan[item].members().iter().any(is_string_text)
    }

    /// A field for each generic attribute that an element must have.
    fn generic_fields(&self, item: ItemId) -> Vec<Field> {
        let members = self.plan[item].members();
        if !members.iter().any(|field| self.holds_generic_attributes(field)) {
            return Vec::new();
        }

        let attribute_names = self.required_generic_attributes(item);
        let candidates: Vec<NameCandidates> =
            attribute_names.iter().map(|name| generic_field_candidates(name)).collect();
        // `full` is the parameter of the conversion, which binds each of these fields to a variable.
        let taken = members.iter().map(|field| field.name.clone()).chain(["extras".into(), "full".into()]);
        let field_names = assign_names(&candidates, taken);

        let ty = self.generic_value_type();
        let mut fields = Vec::new();
        for (field_name, attribute_name) in field_names.into_iter().zip(attribute_names) {
            fields.push(Field::new(field_name, Xml::Generic(attribute_name), Occurs::ONCE, ty.clone()));
        }
        fields
    }

    fn holds_generic_attributes(&self, field: &Field) -> bool {
        let (Xml::Element(element) | Xml::Group(element)) = field.xml else { return false };
        let name = &self.model[element].name;
        matches!(Module::of_namespace(&name.namespace), Some((Module::Core | Module::Generics, _)))
            && GENERIC_ATTRIBUTE_PLACES.contains(&&*name.local)
    }

    fn required_generic_attributes(&self, item: ItemId) -> Vec<String> {
        let mut names = Vec::new();
        for (target, demand) in self.facts.within(self.element_name(item)) {
            if let Target::Generic(name) = target
                && demand.requires_target()
                && !names.contains(name)
            {
                names.push(name.clone());
            }
        }
        names
    }

    fn generic_value_type(&self) -> Ty {
        let generics = Module::Generics.namespace(self.version);
        let is_forbidden = |local: &&str| self.facts.forbids(&QName::new(generics.as_str(), *local));
        if NON_STRING_ATTRIBUTES.iter().all(is_forbidden) { Ty::STRING } else { Ty::Runtime("GenericValue") }
    }
}

fn generic_field_candidates(attribute_name: &str) -> NameCandidates {
    NameCandidates {
        names: vec![snake_case(attribute_name), snake_case(&format!("generic {attribute_name}"))],
        rank: 0,
        identity: attribute_name.to_owned(),
    }
}
