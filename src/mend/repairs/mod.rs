//! Turns the findings of one part of a file into edits of its text. Nothing here knows whether an edit will be kept.

mod elements;
pub mod envelopes;
mod gaps;
pub mod names;
mod order;
mod polygons;
mod redraw;
mod shells;
pub mod textures;
mod uses;
mod values;

use std::cell::RefCell;

use cityschema_gml::{CityObjectKind, Class};
use cityschema_rules::profile::Remedy;
use cityschema_xml::tree::NodeId;
use foldhash::HashSet;

use super::search::Scope;
use super::stage::Scene;
use super::text::{Edit, Source, are_apart};
use crate::checks::KnownIds;
use crate::document::shapes::Shapes;
use crate::engine::tolerances;
pub use shells::volumes;
pub use textures::PolygonChange;
use textures::Textures;
use uses::Uses;

/// The edits that together mend one finding.
pub struct Proposal {
    pub remedy: Remedy,
    /// The node of that finding.
    pub node: NodeId,
    /// Which of the scene's city objects it is in. Boundary surfaces do not count, so no edit changes the number.
    pub object: usize,
    pub edits: Vec<Edit>,
    pub changes: Vec<PolygonChange>,
}

/// What a repair has made.
#[derive(Default)]
struct Repair {
    edits: Vec<Edit>,
    changes: Vec<PolygonChange>,
}

impl From<Vec<Edit>> for Repair {
    fn from(edits: Vec<Edit>) -> Self {
        Self { edits, changes: Vec::new() }
    }
}

/// What the repairs of one scene share.
struct Workshop<'s, 'a> {
    scene: &'s Scene<'a>,
    source: &'s Source<'a>,
    shapes: Shapes<'a>,
    uses: Uses<'s, 'a>,
    textures: Textures<'s, 'a>,
    new_ids: NewIds<'s>,
}

/// The proposals for all findings that have a remedy within the scope, by object. Their edits are relative to the part.
pub fn propose(scene: &Scene<'_>, scope: Scope<'_>) -> Vec<Proposal> {
    let source = &scene.source;
    let mut workshop = Workshop {
        scene,
        source,
        shapes: shapes_of(scene),
        uses: Uses::new(source),
        textures: Textures::new(source),
        new_ids: NewIds::new(scope.ids),
    };
    let mut proposals = Vec::new();
    let mut objects = None;
    let mut seen = HashSet::default();
    for &(node, mark) in &scene.marks {
        let Some(remedy) = mark.remedy_up_to(scope.safety) else {
            continue;
        };
        if (changes_shapes(remedy) && !scope.may_change_shapes) || !seen.insert((node, remedy)) {
            continue;
        }
        if let Some(Repair { edits, changes }) = workshop.repair(remedy, node, scope)
            && let Some(edits) = within_part(edits, scene)
        {
            let objects = objects.get_or_insert_with(|| objects_of(scene));
            let mut ancestors = source.view.tree.ancestors_or_self(node);
            let object = ancestors.find_map(|ancestor| objects.binary_search(&ancestor).ok()).unwrap_or(0);
            proposals.push(Proposal { remedy, node, object, edits, changes });
        }
    }
    proposals.sort_by_key(|proposal| proposal.object);
    proposals
}

impl Workshop<'_, '_> {
    fn repair(&mut self, remedy: Remedy, node: NodeId, scope: Scope<'_>) -> Option<Repair> {
        let source = self.source;
        let element = source.element_of(node)?;
        let edits = match remedy {
            Remedy::Order => order::sort_siblings(source, element)?,
            Remedy::RepeatedElement => elements::remove_if_repeat(source, element)?,
            Remedy::EmptyProperty => vec![source.remove(element)],
            Remedy::TextureRepeat => textures::remove_repeat(source, element)?,
            Remedy::DecimalComma => values::replace_commas(source, node)?,
            Remedy::Unit => values::add_unit(self.scene, element)?,
            Remedy::InvertedEnvelope => envelopes::swap_corners(source, element)?,
            Remedy::SmallEnvelope => envelopes::hold_feature(source, element)?,
            Remedy::Ring | Remedy::Tangle | Remedy::Warp => {
                return self.mend_polygon(element, remedy, scope.safety);
            }
            Remedy::Junction => return self.close_junctions(element),
            Remedy::Orientation => return self.turn_polygons(element),
            Remedy::Gap => return self.fill_gaps(element),
            // These reach into other members, and are made for the whole file at once.
            Remedy::IdSyntax | Remedy::DuplicateId | Remedy::LinkHash => return None,
        };
        Some(edits.into())
    }
}

fn changes_shapes(remedy: Remedy) -> bool {
    use Remedy::{Gap, Junction, Orientation, Ring, Tangle, Warp};
    matches!(remedy, Ring | Tangle | Warp | Junction | Orientation | Gap)
}

fn shapes_of<'a>(scene: &Scene<'a>) -> Shapes<'a> {
    Shapes::new(scene.source.view, tolerances(scene.policy), &|_| true)
}

fn objects_of(scene: &Scene<'_>) -> Vec<NodeId> {
    let is_object =
        |class| matches!(class, Class::CityObject(kind) if !matches!(kind, CityObjectKind::Surface(_)));
    scene.source.view.member_nodes().filter(|&(_, class)| is_object(class)).map(|(node, _)| node).collect()
}

/// Makes edits relative to the scene's part. `None` if there are none, if they overlap, or if one reaches out of it.
pub fn within_part(mut edits: Vec<Edit>, scene: &Scene<'_>) -> Option<Vec<Edit>> {
    let part = &scene.part;
    for edit in &mut edits {
        if edit.range.start < part.start || edit.range.end > part.end {
            return None;
        }
        edit.range = edit.range.start - part.start..edit.range.end - part.start;
    }
    if edits.is_empty() || !are_apart(&edits) { None } else { Some(edits) }
}

/// Makes ids that neither the file nor the scene has.
struct NewIds<'a> {
    known: &'a KnownIds,
    made: RefCell<HashSet<String>>,
}

impl<'a> NewIds<'a> {
    fn new(known: &'a KnownIds) -> Self {
        Self { known, made: RefCell::default() }
    }

    /// The id of an element with a number after it. `None` if it has no id.
    fn like(&self, source: &Source<'_>, element: NodeId) -> Option<String> {
        let base = source.view.id(element)?;
        (2..).map(|number| format!("{base}_{number}")).find(|id| {
            !self.known.contains(id)
                && source.view.tree.element_by_id(id).is_none()
                && self.made.borrow_mut().insert(id.clone())
        })
    }
}
