//! The facets that the writer can check without a validator.

use cityschema_xml::numbers::parse_double;
use cityschema_xsd::datatype::{BoundKind, Builtin, Datatype, Facets, Variety, WhiteSpace};

use crate::plan::Constraint;

/// An `f64` holds every integer of a lesser magnitude exactly.
const EXACT_INTEGER_LIMIT: f64 = 1e15;

pub fn constraints(datatype: &Datatype) -> Vec<Constraint> {
    let facets = &datatype.facets;
    match &datatype.variety {
        Variety::Atomic(builtin) => atomic_constraint(*builtin, datatype).into_iter().collect(),
        // A list with a pattern is held as one string, so it has no items to check.
        Variety::List(item) if facets.patterns.is_empty() => {
            let mut constraints = constraints(item);
            constraints.retain(|constraint| matches!(constraint, Constraint::Range(..)));
            if let Some(length) = length(facets) {
                constraints.push(length);
            }
            constraints
        }
        Variety::List(_) | Variety::Union(_) => Vec::new(),
    }
}

fn atomic_constraint(builtin: Builtin, datatype: &Datatype) -> Option<Constraint> {
    let is_number = matches!(builtin.primitive(), Builtin::Decimal | Builtin::Double);
    match builtin {
        Builtin::Id => Some(Constraint::Id),
        Builtin::AnyUri => Some(Constraint::Uri),
        // The facet counts characters after white space has been normalised.
        Builtin::String if datatype.white_space == WhiteSpace::Preserve => length(&datatype.facets),
        _ if is_number => range(builtin, &datatype.facets),
        _ => None,
    }
}

fn length(facets: &Facets) -> Option<Constraint> {
    if facets.min_length.is_none() && facets.max_length.is_none() {
        return None;
    }
    Some(Constraint::Length(facets.min_length.unwrap_or(0), facets.max_length.unwrap_or(u64::MAX)))
}

fn range(builtin: Builtin, facets: &Facets) -> Option<Constraint> {
    let mut min = match builtin {
        Builtin::PositiveInteger => 1.0,
        _ => f64::NEG_INFINITY,
    };
    let mut max = match builtin {
        Builtin::NegativeInteger => -1.0,
        Builtin::NonPositiveInteger => 0.0,
        _ => f64::INFINITY,
    };
    for bound in &facets.bounds {
        let Some(limit) = parse_double(&bound.literal.text) else { continue };
        // A decimal or a huge integer just inside an exclusive bound can round to the bound itself. Then the bound
        // counts as inclusive, so that no valid value is refused.
        let is_exact = match builtin {
            Builtin::Double => true,
            Builtin::Decimal => false,
            _ => limit.abs() < EXACT_INTEGER_LIMIT,
        };
        match bound.kind {
            BoundKind::Above if is_exact => min = limit.next_up().max(min),
            BoundKind::Below if is_exact => max = limit.next_down().min(max),
            BoundKind::AtLeast | BoundKind::Above => min = limit.max(min),
            BoundKind::AtMost | BoundKind::Below => max = limit.min(max),
        }
    }
    if min.is_finite() || max.is_finite() { Some(Constraint::Range(min, max)) } else { None }
}
