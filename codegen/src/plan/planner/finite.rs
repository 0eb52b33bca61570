//! The reader starts each object from a placeholder with all its required fields, so that must be finite.

use crate::plan::{Container, Field, ItemId, Kind, Plan, Struct, Ty};

/// Chooses the placeholder of each enum from `first_item` on. A required field that could only go on for ever, which
/// no document can satisfy, becomes optional.
pub fn break_cycles(plan: &mut Plan, first_item: ItemId) {
    let finite = find_finite_items(plan, first_item);
    for item in &mut plan.items[first_item.0..] {
        let (Kind::Struct(Struct { fields, .. }) | Kind::Trait { fields, .. }) = &mut item.kind else {
            continue;
        };
        for field in fields {
            if !is_finite(field, &finite) {
                field.occurs.min = 0;
            }
        }
    }
}

/// Whether each item has a finite placeholder, by iterating to a fixed point. Those of earlier units all have one.
fn find_finite_items(plan: &mut Plan, first_item: ItemId) -> Vec<bool> {
    let mut finite: Vec<bool> = plan.item_ids().map(|item| item < first_item).collect();
    loop {
        let mut has_changed = false;
        for item in plan.item_ids() {
            if !finite[item.0] && choose_placeholder(&mut plan[item].kind, &finite) {
                finite[item.0] = true;
                has_changed = true;
            }
        }
        if !has_changed {
            return finite;
        }
    }
}

/// Returns whether an item's placeholder can be made of the items that are known to be finite. For an `xs:choice`,
/// notes the variant.
fn choose_placeholder(kind: &mut Kind, finite: &[bool]) -> bool {
    match kind {
        // A substitution group needs no search: its placeholder is the variant `Extension`.
        Kind::Choice(choice) if choice.head.is_none() => {
            let Some(index) = choice.variants.iter().position(|variant| is_finite(variant, finite)) else {
                return false;
            };
            choice.blank = index;
            true
        }
        Kind::Struct(definition) => definition.fields.iter().all(|field| is_finite(field, finite)),
        _ => true,
    }
}

fn is_finite(field: &Field, finite: &[bool]) -> bool {
    let can_be_empty =
        field.container() != Container::One || matches!(field.ty, Ty::Property(_) | Ty::List(_));
    can_be_empty || field.ty.item().is_none_or(|item| finite[item.0])
}
