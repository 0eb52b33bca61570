//! Simple types as Rust types.

use cityschema_xsd::datatype::{BoundKind, Builtin, Datatype, Variety, WhiteSpace};
use cityschema_xsd::model::TypeId;

use super::planner::{Context, Planner, Rank};
use super::{Constraint, Kind, Ty};
use crate::names::{Wish, grant, value_name};

impl Planner<'_> {
    /// `id` is the simple type, or the complex type whose content the datatype is.
    pub(super) fn value(&mut self, id: TypeId, datatype: &Datatype, context: &Context) -> Ty {
        let builtin = match &datatype.variety {
            Variety::Atomic(builtin) => *builtin,
            Variety::List(_) if !datatype.facets.patterns.is_empty() => return Ty::STRING,
            Variety::List(item) => {
                let item_id = self.model.ancestry(id).find_map(|base| self.model[base].item).unwrap_or(id);
                let context = self.model[id].name.as_ref().map_or_else(|| context.clone(), Context::of);
                return Ty::List(Box::new(self.value(item_id, item, &context.within("item"))));
            }
            Variety::Union(_) => return Ty::STRING,
        };
        if matches!(builtin.primitive(), Builtin::String | Builtin::AnyUri)
            && !datatype.facets.enumeration.is_empty()
        {
            return self.enumeration(id, datatype, context);
        }
        scalar(builtin, datatype)
    }

    fn enumeration(&mut self, id: TypeId, datatype: &Datatype, context: &Context) -> Ty {
        let has_same_values = |&base: &TypeId| {
            self.model[base]
                .datatype()
                .is_some_and(|own| own.facets.enumeration == datatype.facets.enumeration)
        };
        let id = self.model.ancestry(id).take_while(has_same_values).last().unwrap_or(id);
        if let Some(&item) = self.enumerations.get(&id) {
            return Ty::Item(item);
        }
        let definition = &self.model[id];
        let name = definition.name.as_ref().filter(|_| definition.is_simple);
        let wish = name.map_or_else(
            || context.wish(Rank::Anonymous, "Value"),
            |name| Context::of(name).wish(Rank::NamedType, "Type"),
        );
        let values =
            datatype.facets.enumeration.iter().map(|literal| (literal.text.as_str(), literal.text.as_str()));
        let module = name.map_or(self.home, |name| self.module_for(&name.namespace));
        let item = self.plan.add_item(
            module,
            wish,
            self.summary(id, None, context),
            Kind::Enumeration(enumeration_variants(values)),
        );
        self.plan[item].documentation.clone_from(&definition.documentation);
        self.enumerations.insert(id, item);
        Ty::Item(item)
    }
}

/// Each distinct text with a variant named after its label.
pub fn enumeration_variants<'a>(labelled: impl Iterator<Item = (&'a str, &'a str)>) -> Vec<(String, String)> {
    let mut seen = std::collections::BTreeSet::new();
    let wish =
        |(text, label): (&str, &str)| Wish { names: vec![value_name(label)], rank: 0, identity: text.into() };
    let wishes: Vec<Wish> = labelled.filter(|(text, _)| seen.insert(*text)).map(wish).collect();
    let names = grant(&wishes.iter().collect::<Vec<_>>(), ["Self".into()]);
    names.into_iter().zip(wishes).map(|(name, wish)| (name, wish.identity)).collect()
}

fn scalar(builtin: Builtin, datatype: &Datatype) -> Ty {
    use Builtin::*;
    let facets = &datatype.facets;
    let literals = facets.bounds.iter().map(|bound| &bound.literal).chain(&facets.enumeration);
    let is_long = facets.total_digits.is_some_and(|digits| digits > 18)
        || literals.into_iter().any(|literal| literal.text.len() > 18);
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
        Integer | NonPositiveInteger | NegativeInteger | NonNegativeInteger | PositiveInteger if is_long => {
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

/// The facets that the writer can check without a validator.
pub(super) fn constraints(datatype: &Datatype) -> Vec<Constraint> {
    let facets = &datatype.facets;
    let length = facets
        .min_length
        .or(facets.max_length)
        .map(|_| Constraint::Length(facets.min_length.unwrap_or(0), facets.max_length.unwrap_or(u64::MAX)));
    match &datatype.variety {
        Variety::Atomic(Builtin::Id) => vec![Constraint::Id],
        Variety::Atomic(Builtin::AnyUri) => vec![Constraint::Uri],
        Variety::Atomic(Builtin::String) => {
            Vec::from_iter(length.filter(|_| datatype.white_space == WhiteSpace::Preserve))
        }
        Variety::Atomic(builtin) if matches!(builtin.primitive(), Builtin::Decimal | Builtin::Double) => {
            Vec::from_iter(range(*builtin, datatype))
        }
        Variety::List(item) if facets.patterns.is_empty() => constraints(item)
            .into_iter()
            .filter(|constraint| matches!(constraint, Constraint::Range(..)))
            .chain(length)
            .collect(),
        _ => Vec::new(),
    }
}

fn range(builtin: Builtin, datatype: &Datatype) -> Option<Constraint> {
    let (mut min, mut max) = match builtin {
        Builtin::PositiveInteger => (1.0, f64::INFINITY),
        Builtin::NegativeInteger => (f64::NEG_INFINITY, -1.0),
        Builtin::NonPositiveInteger => (f64::NEG_INFINITY, 0.0),
        _ => (f64::NEG_INFINITY, f64::INFINITY),
    };
    for bound in &datatype.facets.bounds {
        let Some(limit) = cityschema_xml::numbers::parse_double(&bound.literal.text) else { continue };
        // A decimal just inside an exclusive bound can round to the bound itself.
        let is_exact = builtin == Builtin::Double || (builtin != Builtin::Decimal && limit.abs() < 1e15);
        match bound.kind {
            BoundKind::Above if is_exact => min = limit.next_up().max(min),
            BoundKind::Below if is_exact => max = limit.next_down().min(max),
            BoundKind::AtLeast | BoundKind::Above => min = limit.max(min),
            BoundKind::AtMost | BoundKind::Below => max = limit.min(max),
        }
    }
    (min.is_finite() || max.is_finite()).then_some(Constraint::Range(min, max))
}
