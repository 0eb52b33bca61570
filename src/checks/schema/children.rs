//! What the schema lets an element hold.

use cityschema_xml::Name;
use cityschema_xsd::model::TypeId;
use cityschema_xsd::tables::Tables;
use foldhash::HashSet;

#[derive(Clone, Copy)]
pub struct Child {
    pub name: Name,
    pub type_id: TypeId,
    pub is_nillable: bool,
}

/// The concrete elements that a type may hold, in the order of the schema.
pub fn allowed_children(tables: &Tables, parent: TypeId) -> Vec<Child> {
    let Some(automaton) = tables.type_table(parent).automaton() else {
        return Vec::new();
    };
    let mut candidates: Vec<_> = automaton.children().collect();
    candidates.sort_by_key(|&(_, position, _)| position);

    let mut children = Vec::new();
    let mut seen = HashSet::default();
    for (_, _, id) in candidates {
        let element = tables.element(id);
        if !element.is_abstract && seen.insert(element.name) {
            children.push(Child {
                name: element.name,
                type_id: element.type_id,
                is_nillable: element.is_nillable,
            });
        }
    }
    children
}

/// Whether a type declares this child. A wildcard does not count.
pub fn declares_child(tables: &Tables, parent: TypeId, child: Name) -> bool {
    let automaton = tables.type_table(parent).automaton();
    automaton.is_some_and(|automaton| automaton.children().any(|(name, _, _)| name == child))
}
