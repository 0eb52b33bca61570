//! Substitution groups as enums.

use cityschema_xsd::model::{Element, ElementId, Occurs};

use super::naming::{NameContext, Rank};
use super::{PendingGroup, Planner, gml};
use crate::names::{NameCandidates, assign_names, pascal_case, stem};
use crate::plan::{Choice, Field, ItemId, Kind, Ty, Xml};

/// The last variant of each group, which holds the members that the enum does not list.
const EXTENSION_VARIANT: &str = "Extension";

impl Planner<'_> {
    /// The concrete elements of a substitution group that the current unit can refer to: the head first, and then
    /// by module and name.
    pub(super) fn group_members(&self, head: ElementId) -> Vec<ElementId> {
        let is_visible = |member| self.unit_of(member).is_some_and(|unit| self.plan.sees(self.unit, unit));
        let mut members = self.model.substitutes(head);
        members.retain(|&member| !self.model[member].is_abstract && (member == head || is_visible(member)));
        members.sort_by_key(|&member| {
            let name = &self.model[member].name;
            (member != head, self.plan.module_of(&name.namespace), name)
        });
        members
    }

    /// Whether an element's substitutes are only other names for it. GML has those for some properties, such as
    /// `outerBoundaryIs` for `exterior`. They share one field.
    pub(super) fn has_aliases(&self, id: ElementId) -> bool {
        let head = &self.model[id];
        if !gml::is_gml(&head.name) || !gml::is_property_name(&head.name) {
            return false;
        }
        let is_alias = |&member: &ElementId| {
            let member = &self.model[member];
            member.name.namespace == head.name.namespace && member.type_id == head.type_id
        };
        let members = self.group_members(id);
        members.len() > 1 && members.iter().all(is_alias)
    }

    /// The enum for an element and all that may substitute for it; `None` if a plain field will do.
    pub(super) fn group_for(&mut self, head: ElementId) -> Option<ItemId> {
        let newest = self.newest_visible_group(head);
        if self.needs_new_group(head, newest) { Some(self.add_group(head)) } else { newest }
    }

    fn newest_visible_group(&self, head: ElementId) -> Option<ItemId> {
        let groups = self.plan.groups.get(&head)?;
        groups.iter().copied().rfind(|&group| self.plan.sees(self.unit, self.plan.unit_of(group)))
    }

    /// An abstract element has one enum for everyone. A concrete one gets a new enum in each unit that extends it.
    fn needs_new_group(&self, head: ElementId, newest: Option<ItemId>) -> bool {
        let element = &self.model[head];
        if element.is_abstract {
            return newest.is_none();
        }
        match newest {
            Some(group) => self.plan.unit_of(group) != self.unit && self.is_extended_by_unit(head),
            None => element.is_global && self.is_extended_by_unit(head) && !self.has_aliases(head),
        }
    }

    /// Whether the current unit declares a substitute for an element.
    fn is_extended_by_unit(&self, head: ElementId) -> bool {
        self.group_members(head).into_iter().any(|member| member != head && self.is_in_current_unit(member))
    }

    /// Adds an enum, which gets its variants later, from `fill_group`.
    fn add_group(&mut self, head: ElementId) -> ItemId {
        let element = &self.model[head];
        let name = self.plan.spell(&element.name);
        let summary = if element.is_abstract {
            format!("What may stand for `{name}`.")
        } else {
            format!("`{name}` or what may stand for it.")
        };
        let module = self.module_for(Some(&element.name));
        let kind = Kind::Choice(Choice { head: Some(head), ..Choice::default() });
        let item = self.plan.add_item(module, group_name_candidates(element), summary, kind);
        self.plan[item].documentation.clone_from(&element.documentation);
        self.plan.groups.entry(head).or_default().push(item);
        self.pending_groups.push_back(PendingGroup { item, head });
        item
    }

    pub(super) fn fill_group(&mut self, item: ItemId, head: ElementId) {
        let members = self.group_members(head);
        let candidates: Vec<NameCandidates> =
            members.iter().map(|&member| self.variant_name_candidates(member, head, &members)).collect();
        let names = assign_names(&candidates, [EXTENSION_VARIANT, "Self"].map(String::from));

        let context = NameContext::of_type(&self.model[head].name);
        let mut variants = Vec::new();
        for (member, name) in members.into_iter().zip(names) {
            let field = self.plain_element_field(member, Occurs::ONCE, &context);
            variants.push(Field { name, ..field });
        }
        let blank = variants.len();
        variants.push(self.extension_variant(head));
        self.plan[item].kind = Kind::Choice(Choice { head: Some(head), variants, blank, common: None });
    }

    fn variant_name_candidates(
        &self,
        member: ElementId,
        head: ElementId,
        members: &[ElementId],
    ) -> NameCandidates {
        let name = &self.model[member].name;
        let module = self.plan.module_of(&name.namespace);
        let module_name = module.and_then(|module| self.plan[module].path.last()).map_or("", String::as_str);
        let qualified = pascal_case(&format!("{module_name} {}", name.local));

        // Where modules share a name, such as `WallSurface`, only the head's module may use it unqualified.
        let is_shared = members.iter().any(|&other| {
            let other = &self.model[other].name;
            other.local == name.local && other.namespace != name.namespace
        });
        let names = if is_shared && name.namespace != self.model[head].name.namespace {
            vec![qualified]
        } else {
            vec![pascal_case(&name.local), qualified]
        };
        NameCandidates { names, rank: 0, identity: name.to_string() }
    }

    fn extension_variant(&self, head: ElementId) -> Field {
        let element = &self.model[head];
        let mut heads = vec![element.name.clone()];
        // `cityObjectMember` is typed with this enum, but may hold any GML feature.
        if gml::is_in_core_before_3(&element.name, "_CityObject")
            && let Some(feature) = element.head
        {
            heads.push(self.model[feature].name.clone());
        }
        let xml = Xml::Extension { heads, is_abstract: element.is_abstract };
        Field::new(EXTENSION_VARIANT, xml, Occurs::ONCE, Ty::EXTENSION)
    }
}

fn group_name_candidates(head: &Element) -> NameCandidates {
    let name = pascal_case(&stem(&head.name.local));
    let any = format!("Any{name}");
    let names = if head.is_abstract {
        vec![name.clone(), format!("Abstract{name}"), any]
    } else if gml::is_property_name(&head.name) {
        vec![name, any]
    } else {
        // The plain name is left to the struct of the head itself.
        vec![any]
    };
    NameCandidates { names, rank: Rank::Group as u8, identity: format!("Group {}", head.name) }
}
