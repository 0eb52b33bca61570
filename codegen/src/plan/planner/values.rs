//! Simple types as Rust types.

use std::collections::BTreeSet;

use cityschema_xsd::datatype::{Builtin, Datatype, Facets, Variety};
use cityschema_xsd::model::TypeId;

use super::Planner;
use super::naming::{NameContext, Rank};
use crate::names::{NameCandidates, assign_names, value_name};
use crate::plan::{ItemId, Kind, Ty};

/// Every integer of this many digits fits into an `i64`.
const MAX_I64_DIGITS: u64 = 18;

impl Planner<'_> {
    /// `id` is the simple type, or the complex type whose content the datatype is.
    pub(super) fn value_type(&mut self, id: TypeId, datatype: &Datatype, context: &NameContext) -> Ty {
        let facets = &datatype.facets;
        match &datatype.variety {
            Variety::Atomic(builtin) => {
                let is_text = matches!(builtin.primitive(), Builtin::String | Builtin::AnyUri);
                if is_text && !facets.enumeration.is_empty() {
                    Ty::Item(self.enumeration_for(id, datatype, context))
                } else {
                    scalar_type(*builtin, facets)
                }
            }
            Variety::List(item) if facets.patterns.is_empty() => {
                let item_id = self.model.ancestry(id).find_map(|base| self.model[base].item).unwrap_or(id);
                let context = context.for_type(self.model[id].name.as_ref()).within("item");
                Ty::List(Box::new(self.value_type(item_id, item, &context)))
            }
            Variety::List(_) | Variety::Union(_) => Ty::STRING,
        }
    }

    fn enumeration_for(&mut self, id: TypeId, datatype: &Datatype, context: &NameContext) -> ItemId {
        let values = &datatype.facets.enumeration;
        // Types that only inherit the values share the enum of the type that lists them.
        let has_same_values = |&base: &TypeId| {
            self.model[base].datatype().is_some_and(|inherited| inherited.facets.enumeration == *values)
        };
        let id = self.model.ancestry(id).take_while(has_same_values).last().unwrap_or(id);
        if let Some(&item) = self.enumerations.get(&id) {
            return item;
        }

        // The name of a complex type is left to its struct.
        let definition = &self.model[id];
        let name = if definition.is_simple { definition.name.as_ref() } else { None };
        let candidates = match name {
            Some(name) => NameContext::of_type(name).candidates(Rank::NamedType, "Type"),
            None => context.candidates(Rank::Anonymous, "Value"),
        };
        let module = self.module_for(name);
        let summary = self.summary(id, None, context);
        let variants = enumeration_variants(values.iter().map(|value| (&*value.text, &*value.text)));
        let item = self.plan.add_item(module, candidates, summary, Kind::Enumeration(variants));
        self.plan[item].documentation.clone_from(&definition.documentation);
        self.enumerations.insert(id, item);
        item
    }
}

/// Takes texts, each with a label. Returns for each distinct text a variant named after the label, and the text.
pub fn enumeration_variants<'a>(labelled: impl Iterator<Item = (&'a str, &'a str)>) -> Vec<(String, String)> {
    let mut seen = BTreeSet::new();
    let mut candidates = Vec::new();
    for (text, label) in labelled {
        if seen.insert(text) {
            candidates.push(NameCandidates {
                names: vec![value_name(label)],
                rank: 0,
                identity: text.into(),
            });
        }
    }
    let names = assign_names(&candidates, ["Self".into()]);
    let texts = candidates.into_iter().map(|candidates| candidates.identity);
    names.into_iter().zip(texts).collect()
}

fn scalar_type(builtin: Builtin, facets: &Facets) -> Ty {
    use Builtin::*;
    match builtin {
        Decimal => Ty::Runtime("Decimal"),
        Duration => Ty::Runtime("Duration"),
        DateTime => Ty::Runtime("DateTime"),
        Time => Ty::Runtime("Time"),
        Date => Ty::Runtime("Date"),
        GYearMonth => Ty::Runtime("YearMonth"),
        GYear => Ty::Runtime("Year"),
        GMonthDay => Ty::Runtime("MonthDay"),
        GDay => Ty::Runtime("Day"),
        GMonth => Ty::Runtime("Month"),
        QName | Notation => Ty::Runtime("QName"),
        // A pattern is about the spelling, such as leading zeros, which a number does not keep.
        _ if !facets.patterns.is_empty() => Ty::STRING,
        Integer | NonPositiveInteger | NegativeInteger | NonNegativeInteger | PositiveInteger
            if expects_huge_integers(facets) =>
        {
            Ty::Runtime("Decimal")
        }
        Boolean => Ty::Primitive("bool"),
        Float => Ty::Primitive("f32"),
        Double => Ty::Primitive("f64"),
        Integer | NonPositiveInteger | NegativeInteger | Long => Ty::Primitive("i64"),
        Int => Ty::Primitive("i32"),
        Short => Ty::Primitive("i16"),
        Byte => Ty::Primitive("i8"),
        NonNegativeInteger | PositiveInteger | UnsignedLong => Ty::Primitive("u64"),
        UnsignedInt => Ty::Primitive("u32"),
        UnsignedShort => Ty::Primitive("u16"),
        UnsignedByte => Ty::Primitive("u8"),
        _ => Ty::STRING,
    }
}

/// Whether the facets speak of integers that may not fit into 64 bits.
fn expects_huge_integers(facets: &Facets) -> bool {
    let mut literals = facets.bounds.iter().map(|bound| &bound.literal).chain(&facets.enumeration);
    facets.total_digits.is_some_and(|digits| digits > MAX_I64_DIGITS)
        || literals.any(|literal| literal.text.len() as u64 > MAX_I64_DIGITS)
}
