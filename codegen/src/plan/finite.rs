//! The reader starts each object from a placeholder with all its required fields, so that must be finite.

use super::{Container, Field, Kind, Plan, Ty};

/// Chooses each new enum's placeholder. A required field that could only go on for ever, which no document can
/// satisfy, becomes optional.
pub(super) fn break_cycles(plan: &mut Plan, first: usize) {
    let mut finite: Vec<bool> = (0..plan.items.len()).map(|index| index < first).collect();
    let is_finite = |field: &Field, finite: &[bool]| {
        let held = field.ty.item().filter(|_| !matches!(field.ty, Ty::Property(_) | Ty::List(_)));
        field.container() != Container::One || held.is_none_or(|item| finite[item.0])
    };
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for (index, item) in plan.items.iter_mut().enumerate().skip(first) {
            let now = finite[index]
                || match &mut item.kind {
                    Kind::Choice(choice) if choice.head.is_none() => choice
                        .variants
                        .iter()
                        .position(|variant| is_finite(variant, &finite))
                        .map(|blank| choice.blank = blank)
                        .is_some(),
                    Kind::Struct(definition) => {
                        definition.fields.iter().all(|field| is_finite(field, &finite))
                    }
                    _ => true,
                };
            has_changed |= now != std::mem::replace(&mut finite[index], now);
        }
    }
    for item in &mut plan.items[first..] {
        if let Kind::Struct(super::Struct { fields, .. }) | Kind::Trait { fields, .. } = &mut item.kind {
            fields
                .iter_mut()
                .filter(|field| !is_finite(field, &finite))
                .for_each(|field| field.occurs.min = 0);
        }
    }
}
