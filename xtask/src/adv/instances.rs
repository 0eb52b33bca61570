//! Makes the smallest instance of an element, and fits a new child among those that an element has.

use std::cell::Cell;
use std::sync::Arc;

use cityschema_xsd::datatype::{Context, Datatype, IdRole, Variety};
use cityschema_xsd::model::{Compositor, ElementId, Model, Particle, Preset, Term, TypeId};

use super::tree::{Node, leaves, matching};

/// Required content that nests deeper is taken to hold itself.
const MAX_DEPTH: usize = 12;

/// A simple type gets the first of these that it accepts. The first suits srsDimension.
const VALUES: [&str; 10] =
    ["3", "1", "x", "2024", "2024-05-06", "2024-05-06T12:00:00", "P1D", "12:00:00", "year", "N"];
/// The lengths of a point, of CityGML's matrices, and of a range.
const LIST_LENGTHS: [usize; 5] = [3, 4, 12, 16, 2];

pub struct Instances<'a> {
    model: &'a Model,
    ids: Cell<usize>,
}

/// A child to add, and the leaf of the content model that it is for.
#[derive(Clone, Copy)]
pub struct Addition<'a> {
    pub leaf: &'a Particle,
    pub child: &'a Node,
}

/// The children of an element while they are being put in order.
struct Draft<'a> {
    unplaced: Vec<Node>,
    addition: Option<Addition<'a>>,
    placed: Vec<Node>,
    depth: usize,
}

struct NoDocument;

impl Context for NoDocument {
    fn namespace(&self, _: &str) -> Option<Arc<str>> {
        Some("".into())
    }

    fn is_unparsed_entity(&self, _: &str) -> bool {
        false
    }
}

impl<'a> Instances<'a> {
    pub fn new(model: &'a Model) -> Self {
        Self { model, ids: Cell::new(0) }
    }

    pub fn smallest(&self, element: ElementId) -> Option<Node> {
        self.smallest_at(element, 0)
    }

    fn smallest_at(&self, element: ElementId, depth: usize) -> Option<Node> {
        if depth > MAX_DEPTH {
            return None;
        }
        let type_id = self.model[element].type_id;
        let mut node = Node { element, attributes: Vec::new(), text: String::new(), children: Vec::new() };
        for attribute in self.model[type_id].attributes.iter().filter(|attribute| attribute.is_required) {
            node.set_attribute(&attribute.name, self.value(attribute.type_id, attribute.preset.as_ref())?);
        }
        if self.model[type_id].datatype().is_some() {
            node.text = self.value(type_id, self.model[element].preset.as_ref())?;
        }
        if let Some(particle) = self.model[type_id].particle() {
            let mut draft = Draft { unplaced: Vec::new(), addition: None, placed: Vec::new(), depth };
            self.fill(particle, &mut draft)?;
            node.children = draft.placed;
        }
        Some(node)
    }

    pub fn value(&self, type_id: TypeId, preset: Option<&Preset>) -> Option<String> {
        let datatype = self.model[type_id].datatype()?;
        if let Some(literal) = preset.map(|preset| &preset.literal).or(datatype.facets.enumeration.first()) {
            return Some(literal.text.clone());
        }
        if self.id_role(type_id) == IdRole::Id {
            self.ids.set(self.ids.get() + 1);
            return Some(format!("DENW_{}", self.ids.get()));
        }
        plain_value(datatype)
    }

    pub fn id_role(&self, type_id: TypeId) -> IdRole {
        let Some(datatype) = self.model[type_id].datatype() else { return IdRole::None };
        datatype.check("x", &NoDocument).unwrap_or(IdRole::None)
    }

    /// `host` with the addition. Children that cannot stand beside it go, and those that it needs come.
    pub fn with_child(&self, host: &Node, addition: Addition<'_>) -> Option<Node> {
        let particle = self.model[self.model[host.element].type_id].particle()?;
        let mut draft =
            Draft { unplaced: host.children.clone(), addition: Some(addition), placed: Vec::new(), depth: 0 };
        self.fill(particle, &mut draft)?;
        Some(Node { children: draft.placed, ..host.clone() })
    }

    fn fill(&self, particle: &Particle, draft: &mut Draft<'_>) -> Option<()> {
        let Term::Group(compositor, parts) = &particle.term else { return self.fill_leaf(particle, draft) };
        let is_used = takes_addition(particle, draft) || self.takes_unplaced(particle, draft);
        for _ in 0..particle.occurs.min.max(is_used.into()) {
            if *compositor != Compositor::Choice {
                parts.iter().try_for_each(|part| self.fill(part, draft))?;
                continue;
            }
            let branch = parts
                .iter()
                .find(|part| takes_addition(part, draft))
                .or_else(|| parts.iter().find(|part| self.takes_unplaced(part, draft)))
                .or(parts.first())?;
            self.fill(branch, draft)?;
        }
        Some(())
    }

    fn fill_leaf(&self, leaf: &Particle, draft: &mut Draft<'_>) -> Option<()> {
        let elements = matching(self.model, leaf);
        let mut nodes: Vec<Node> =
            draft.unplaced.extract_if(.., |node| elements.contains(&node.element)).collect();
        if let Some(addition) = draft.addition.take_if(|addition| std::ptr::eq(addition.leaf, leaf)) {
            if leaf.occurs.max == Some(nodes.len() as u64) {
                nodes.pop();
            }
            nodes.push(addition.child.clone());
        }
        while (nodes.len() as u64) < leaf.occurs.min {
            nodes.push(elements.iter().find_map(|&element| self.smallest_at(element, draft.depth + 1))?);
        }
        draft.placed.extend(nodes);
        Some(())
    }

    fn takes_unplaced(&self, particle: &Particle, draft: &Draft<'_>) -> bool {
        if draft.unplaced.is_empty() {
            return false;
        }
        let mut elements = leaves(particle).into_iter().flat_map(|leaf| matching(self.model, leaf));
        elements.any(|element| draft.unplaced.iter().any(|node| node.element == element))
    }
}

fn takes_addition(particle: &Particle, draft: &Draft<'_>) -> bool {
    let Some(addition) = draft.addition else { return false };
    leaves(particle).into_iter().any(|leaf| std::ptr::eq(leaf, addition.leaf))
}

fn plain_value(datatype: &Datatype) -> Option<String> {
    let lists = LIST_LENGTHS.map(|length| vec!["1"; length].join(" "));
    let mut values: Vec<&str> = VALUES.into();
    if matches!(datatype.variety, Variety::List(_)) {
        values.splice(..0, lists.iter().map(String::as_str));
    }
    values.into_iter().find(|value| datatype.check(value, &NoDocument).is_ok()).map(String::from)
}
