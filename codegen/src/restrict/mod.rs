//! Adds a profile's types to a plan: a copy of each type that the profile changes, or that holds such a type.
//!
//! [`facts`] reads the profile, [`effects`] works out what becomes of each type, and this module makes the copies. The
//! types of GML and xAL are used as they are.

mod effects;
pub mod facts;

use std::collections::BTreeMap;

use cityschema_rules::profile::Profile;
use cityschema_schemas::{Module as CityModule, Version};
use cityschema_xsd::model::Model;
use cityschema_xsd::{Origin, QName, SchemaError};

use crate::names::{NameCandidates, pascal_case};
use crate::plan::{
    Choice, Field, ItemId, Kind, Module, ModuleId, Plan, Role, Struct, Ty, Unit, UnitId, Xml,
    enumeration_variants,
};
use effects::{CodeList, Effects, Member, RestrictedType};
use facts::Facts;

/// Where a copy and the enum of a code list want the same name, the copy keeps it.
const COPY_RANK: u8 = 0;
const CODE_LIST_RANK: u8 = 1;

/// Adds a unit with the profile's types, whose modules lie under `path`.
pub fn add(
    plan: &mut Plan,
    model: &Model,
    profile: &Profile,
    version: Version,
    path: &[&str],
) -> Result<UnitId, SchemaError> {
    let Some(city_model) = city_model(plan, model, version) else {
        let origin = Origin::named(&profile.name);
        return Err(origin.error(format!("the schemas have no CityModel of CityGML {version}")));
    };
    let changed = Effects::new(plan, model, version, Facts::of(profile, version)).changed_types(city_model);

    let path: Vec<String> = path.iter().map(|&segment| segment.into()).collect();
    let unit = plan.add_unit(Unit {
        role: Role::Profile,
        path,
        is_official: false,
        extern_root: None,
        imports: Vec::new(),
    });
    let mut copier = Copier {
        plan,
        unit,
        copies: BTreeMap::new(),
        code_enums: BTreeMap::new(),
        code_structs: BTreeMap::new(),
    };
    copier.copy_all(changed);
    plan.name_items(unit);
    Ok(unit)
}

fn city_model(plan: &Plan, model: &Model, version: Version) -> Option<ItemId> {
    let element = model.global_elements.get(&QName::new(CityModule::Core.namespace(version), "CityModel"))?;
    plan.elements.get(element).copied()
}

/// Fills the unit of a profile.
struct Copier<'a> {
    plan: &'a mut Plan,
    unit: UnitId,
    /// The copy of each full type that has one.
    copies: BTreeMap<ItemId, ItemId>,
    /// The enum of each code list, by the list's name.
    code_enums: BTreeMap<String, ItemId>,
    /// The copies of structs such as `gml:CodeType`, by the enum that is their text and by the full struct.
    code_structs: BTreeMap<(ItemId, ItemId), ItemId>,
}

impl Copier<'_> {
    fn copy_all(&mut self, changed: BTreeMap<ItemId, RestrictedType>) {
        // Types refer to one another, so all copies must exist before the first gets its members.
        for &full in changed.keys() {
            let copy = self.copy(full, self.plan[full].name.clone(), self.plan[full].module);
            self.copies.insert(full, copy);
        }
        for (full, restricted) in changed {
            let mut fields = Vec::new();
            for member in restricted.members {
                let ty = self.member_type(full, &member);
                fields.push(Field { ty, ..member.field });
            }
            fields.extend(restricted.generic_fields);
            self.set_members(self.copies[&full], fields);
        }
    }

    /// The type that a member has in the copy of `parent`.
    fn member_type(&mut self, parent: ItemId, member: &Member) -> Ty {
        let full_ty = &member.field.ty;
        if let Some(list) = &member.code_list
            && matches!(self.plan[parent].kind, Kind::Struct(_))
        {
            let beside = self.plan[parent].module;
            return Ty::Item(match full_ty.item() {
                Some(full) => self.code_struct(list, full, beside),
                None => self.code_enum(list, beside),
            });
        }
        match full_ty.item().and_then(|item| self.copies.get(&item)) {
            Some(&copy) => full_ty.with_item(copy),
            None => full_ty.clone(),
        }
    }

    /// The profile's module for the namespace of a full module. It is added on first use.
    fn module_like(&mut self, full: ModuleId) -> ModuleId {
        let unit = self.unit;
        let namespace = self.plan[full].namespace.clone();
        for module in self.plan.module_ids() {
            if self.plan[module].unit == unit && self.plan[module].namespace == namespace {
                return module;
            }
        }
        let mut path = self.plan[unit].path.clone();
        if let Some(name) = self.plan[full].path.last() {
            path.push(name.clone());
        }
        self.plan.add_module(Module { unit, namespace, path, feature: None, is_main: false })
    }

    /// Adds an unchanged copy of a type to the profile's counterpart of the module `beside`.
    fn copy(&mut self, full: ItemId, name: String, beside: ModuleId) -> ItemId {
        let module = self.module_like(beside);
        let original = self.plan[full].clone();
        let candidates = NameCandidates { names: vec![name.clone()], rank: COPY_RANK, identity: name };
        let summary = format!("{} As the profile allows it.", original.summary);
        let copy = self.plan.add_item(module, candidates, summary, original.kind);
        self.plan[copy].restricts = Some(full);
        self.plan[copy].documentation = original.documentation;
        copy
    }

    fn set_members(&mut self, item: ItemId, members: Vec<Field>) {
        match &mut self.plan[item].kind {
            Kind::Struct(Struct { fields, .. }) => *fields = members,
            Kind::Choice(Choice { variants, blank, .. }) => {
                let is_old_blank = |member: &Field| member.name == variants[*blank].name;
                *blank = members.iter().position(is_old_blank).unwrap_or(0);
                *variants = members;
            }
            _ => {}
        }
    }

    /// The enum of a code list. It lies beside the first type that needs it.
    fn code_enum(&mut self, list: &CodeList, beside: ModuleId) -> ItemId {
        if let Some(&known) = self.code_enums.get(&list.name) {
            return known;
        }
        let labelled_codes =
            list.codes.iter().map(|code| (code.code.as_str(), code.label.as_deref().unwrap_or(&code.code)));
        let variants = enumeration_variants(labelled_codes);
        let name = pascal_case(&list.name);
        let names = vec![name.clone(), format!("{name}Code")];
        let candidates = NameCandidates { names, rank: CODE_LIST_RANK, identity: list.name.clone() };
        let summary = format!("The code list `{}`.", list.name.replace('`', "'"));
        let module = self.module_like(beside);
        let item = self.plan.add_item(module, candidates, summary, Kind::Enumeration(variants));
        for code in &list.codes {
            let label = code.label.as_deref().or_else(|| cityschema_profiles::function_label(&code.code));
            self.plan[item].labels.extend(label.map(|label| (code.code.clone(), label.into())));
        }
        self.code_enums.insert(list.name.clone(), item);
        item
    }

    /// A copy of the struct `full` whose text is the enum of a code list.
    fn code_struct(&mut self, list: &CodeList, full: ItemId, beside: ModuleId) -> ItemId {
        let code_enum = self.code_enum(list, beside);
        if let Some(&known) = self.code_structs.get(&(code_enum, full)) {
            return known;
        }
        let name = format!("{}{}", pascal_case(&list.name), self.plan[full].name);
        let copy = self.copy(full, name, beside);
        let mut fields = self.plan[full].members().to_vec();
        for field in &mut fields {
            if matches!(field.xml, Xml::Text { .. }) {
                field.ty = Ty::Item(code_enum);
            }
        }
        self.set_members(copy, fields);
        self.code_structs.insert((code_enum, full), copy);
        copy
    }
}
