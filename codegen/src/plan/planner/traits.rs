//! Abstract types as traits, which give access to the fields that derived types inherit.

use cityschema_xsd::QName;
use cityschema_xsd::model::TypeId;

use super::Planner;
use super::naming::{NameContext, Rank};
use crate::plan::{Choice, Field, ItemId, Kind, Struct};

impl Planner<'_> {
    /// Adds the trait of an abstract type, if it has fields.
    pub(super) fn add_trait(&mut self, id: TypeId, name: &QName) {
        let fields = self.fields_in_unit(id, &NameContext::of_type(name));
        if fields.is_empty() {
            return;
        }
        let context = NameContext::verbatim(name);
        let candidates = context.candidates(Rank::Anonymous, "Trait");
        let summary =
            self.summary(id, None, &context).replacen("The type", "The fields of the abstract type", 1);
        let kind = Kind::Trait { fields, base: None, inherited: 0 };
        let item = self.plan.add_item(self.module, candidates, summary, kind);
        self.plan[item].documentation.clone_from(&self.model[id].documentation);
        self.traits.insert(id, item);
    }

    /// Tells the traits, structs and enums from `first_item` on which traits they build on.
    pub(super) fn assign_traits(&mut self, first_item: ItemId) {
        for (id, item) in self.traits.clone() {
            if item >= first_item {
                self.assign_supertrait(id, item);
            }
        }
        for item in self.plan.item_ids().filter(|&item| item >= first_item) {
            match self.plan[item].kind {
                Kind::Struct(Struct { type_id: Some(id), .. }) => {
                    let traits = self.traits_for(id, item);
                    if let Kind::Struct(definition) = &mut self.plan[item].kind {
                        definition.traits = traits;
                    }
                }
                Kind::Choice(Choice { head: Some(head), ref mut common, .. }) => {
                    *common = self.traits.get(&self.model[head].type_id).copied();
                }
                _ => {}
            }
        }
    }

    fn assign_supertrait(&mut self, id: TypeId, item: ItemId) {
        // The first trait that fits is the item itself.
        let Some(&supertrait) = self.traits_for(id, item).get(1) else { return };
        let field_count = self.plan[supertrait].members().len();
        if let Kind::Trait { base, inherited, .. } = &mut self.plan[item].kind {
            *base = Some(supertrait);
            *inherited = field_count;
        }
    }

    /// The traits of a type and its bases that the type's item can implement, nearest first.
    ///
    /// A trait finds its fields by their index, so they must be the first of the item's. That can fail after a
    /// restriction, or where the item's unit has extended a substitution group.
    fn traits_for(&self, id: TypeId, item: ItemId) -> Vec<ItemId> {
        let fields = self.plan[item].members();
        self.model
            .ancestry(id)
            .filter_map(|base| self.traits.get(&base).copied())
            .filter(|&base| starts_with(fields, self.plan[base].members()))
            .collect()
    }
}

/// Compares names and Rust types only.
fn starts_with(fields: &[Field], prefix: &[Field]) -> bool {
    let is_same =
        |(a, b): (&Field, &Field)| a.name == b.name && a.ty == b.ty && a.container() == b.container();
    prefix.len() <= fields.len() && prefix.iter().zip(fields).all(is_same)
}
