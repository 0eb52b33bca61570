//! The Rust type for each type of a schema: a value, a GML property, or a struct.

use cityschema_xsd::model::{Compositor, ElementId, Method, Term, TypeId};

use super::gml::{self, PropertyPattern};
use super::naming::{NameContext, Rank};
use super::{PendingStruct, Planner};
use crate::plan::{ItemId, Kind, Layout, Struct, Ty};

impl Planner<'_> {
    /// The Rust type for the content of an element of this type.
    pub(super) fn content_type(&mut self, id: TypeId, context: &NameContext) -> Ty {
        let definition = &self.model[id];
        if definition.is_simple
            && let Some(datatype) = definition.datatype()
        {
            let value = self.value_type(id, datatype, context);
            return self.plan.values.entry(id).or_insert(value).clone();
        }
        if id == TypeId::ANY_TYPE {
            return Ty::Runtime("AnyContent");
        }
        if let Some(property) = self.property_type(id) {
            return property;
        }
        Ty::Item(self.struct_for(id, context))
    }

    /// `Property` or `Inline` around the object, if the type is a GML property and needs no struct.
    fn property_type(&mut self, id: TypeId) -> Option<Ty> {
        if self.namesakes.contains_key(&id) {
            return None;
        }
        let PropertyPattern { object, allows_link } = gml::property_pattern(self.model, id)?;
        let item = self.object_item(object)?;
        Some(if allows_link { Ty::Property(item) } else { Ty::Inline(item) })
    }

    /// The item that alone says all there is to know of an element: the enum of its group, or its struct.
    fn object_item(&mut self, id: ElementId) -> Option<ItemId> {
        if let Some(group) = self.group_for(id) {
            return Some(group);
        }
        let element = &self.model[id];
        let has_struct = self.namesakes.get(&element.type_id) == Some(&id);
        // Only a field can carry aliases and a default.
        if !has_struct || self.has_aliases(id) || element.preset.is_some() {
            return None;
        }
        Some(self.struct_for(element.type_id, &NameContext::of_type(&element.name)))
    }

    /// The struct of a complex type. A new one gets its fields later, from `fill_struct`.
    fn struct_for(&mut self, id: TypeId, context: &NameContext) -> ItemId {
        if let Some(&item) = self.plan.structs.get(&id) {
            return item;
        }
        let definition = &self.model[id];
        let namesake = self.namesakes.get(&id).copied();
        let element = namesake.map(|element| &self.model[element]);
        let element_name = element.map(|element| &element.name);
        let context = match (&definition.name, element_name) {
            (Some(name), _) => NameContext::of_type(name),
            (None, Some(name)) => NameContext::inside_element(name),
            (None, None) => context.clone(),
        };
        let rank = if namesake.is_some() {
            Rank::Element
        } else if definition.name.is_some() && !definition.is_abstract {
            Rank::NamedType
        } else {
            Rank::Anonymous
        };
        let suffix = if definition.is_abstract { "Content" } else { "Type" };
        let module = self.module_for(definition.name.as_ref().or(element_name));
        let summary = self.summary(id, namesake, &context);
        let kind = Kind::Struct(Struct::default());
        let item = self.plan.add_item(module, context.candidates(rank, suffix), summary, kind);

        self.plan[item].documentation =
            definition.documentation.clone().or_else(|| element?.documentation.clone());
        self.plan[item].element = namesake;
        if let Some(namesake) = namesake {
            self.plan.elements.insert(namesake, item);
        }
        self.plan.structs.insert(id, item);
        self.pending_structs.push_back(PendingStruct { item, type_id: id, context });
        item
    }

    pub(super) fn fill_struct(&mut self, item: ItemId, id: TypeId, context: &NameContext) {
        let fields = self.fields_in_unit(id, context);
        let layout = self.layout(id);
        self.plan[item].kind = Kind::Struct(Struct { type_id: Some(id), layout, fields, traits: Vec::new() });
    }

    fn layout(&self, id: TypeId) -> Layout {
        if gml::holds_positions(self.model, id) {
            return Layout::Coordinates;
        }
        match self.model[id].particle().map(|particle| &particle.term) {
            Some(Term::Group(Compositor::All, _)) => Layout::Unordered,
            _ => Layout::Plain,
        }
    }

    /// The first sentence of an item's documentation: what it stands for, and the nearest base type with a name.
    pub(super) fn summary(&self, id: TypeId, element: Option<ElementId>, context: &NameContext) -> String {
        let definition = &self.model[id];
        let element_name = element.map(|element| self.plan.spell(&self.model[element].name));
        let type_name = definition.name.as_ref().map(|name| self.plan.spell(name));
        let subject = match (element_name, type_name) {
            (Some(element), Some(name)) => format!("The element `{element}`, of the type `{name}`"),
            (Some(element), None) => format!("The element `{element}`"),
            (None, Some(name)) => format!("The type `{name}`"),
            (None, None) => format!("The type of `{}`", context.path),
        };
        let mut bases = self.model.ancestry(id).skip(1).filter(|&base| base != TypeId::ANY_TYPE);
        let Some(base) = bases.find_map(|base| self.model[base].name.as_ref()) else {
            return format!("{subject}.");
        };
        let verb = if definition.lineage.method == Method::Extension { "extends" } else { "restricts" };
        format!("{subject}, which {verb} `{}`.", self.plan.spell(base))
    }
}
