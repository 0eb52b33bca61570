//! Moves the context of a rule from an attribute to its element, since the usual engines lose the location of an
//! attribute.

use std::collections::BTreeMap;

use cityschema_rules::xpath::{Alternative, Axis, Expr, Path, Pattern, Predicate, Start, Step, Test};
use cityschema_xml::Name;

/// Alternatives of a context that the same assertions can serve.
pub struct ElementContext {
    /// The attribute that the original alternatives ended in. `None` if they are unchanged.
    pub attribute: Option<Name>,
    pub alternatives: Vec<Alternative>,
}

/// Splits a context into one for each attribute that it names, and one for all other alternatives.
pub fn move_to_elements(context: &Pattern) -> Vec<ElementContext> {
    let mut by_attribute: BTreeMap<Option<usize>, ElementContext> = BTreeMap::new();
    for alternative in &context.0 {
        let ElementContext { attribute, alternatives } = move_to_element(alternative);
        let empty = ElementContext { attribute, alternatives: Vec::new() };
        by_attribute.entry(attribute.map(Name::index)).or_insert(empty).alternatives.extend(alternatives);
    }
    by_attribute.into_values().collect()
}

/// Turns `a/@b` into `a[@b]`.
fn move_to_element(alternative: &Alternative) -> ElementContext {
    let Some((last @ &Step { axis: Axis::Attribute, test: Test::Name(name), .. }, before)) =
        alternative.steps.split_last()
    else {
        return ElementContext { attribute: None, alternatives: vec![alternative.clone()] };
    };
    let has_attribute = Predicate::new(Expr::Path(Path::new(Start::Context, vec![last.clone()])));
    let mut alternatives = Vec::new();
    for mut steps in paths_to_element(before) {
        if let Some(element) = steps.last_mut() {
            element.predicates.push(has_attribute.clone());
        }
        alternatives.push(Alternative { start: alternative.start.clone(), steps });
    }
    ElementContext { attribute: Some(name), alternatives }
}

/// The paths to the elements that can have an attribute, given the steps before the attribute.
fn paths_to_element(steps: &[Step]) -> Vec<Vec<Step>> {
    let any_descendant = Step::new(Axis::Descendant, Test::Any);
    match steps {
        // `@b` is on `*`.
        [] => vec![vec![Step::new(Axis::Child, Test::Any)]],
        // `//@b` is on `//*`.
        [Step { axis: Axis::DescendantOrSelf, .. }] => vec![vec![any_descendant]],
        // `a//@b` is on `a` or on `a//*`.
        [above @ .., Step { axis: Axis::DescendantOrSelf, .. }] => {
            vec![above.to_vec(), [above, &[any_descendant]].concat()]
        }
        _ => vec![steps.to_vec()],
    }
}
