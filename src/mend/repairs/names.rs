//! Mends ids and the links to them. A link may stand in any member, so these edits are made throughout a file at once.

use cityschema_gml::{Class, LinkTarget};
use cityschema_rules::profile::{Remedy, Safety};
use cityschema_xml::chars::is_ncname;
use cityschema_xml::tree::{NodeId, NodeKind};
use cityschema_xsd::validate::{Fingerprint, IdTable};
use foldhash::HashMap;

use crate::checks::KnownIds;
use crate::checks::schema::values::repaired_id;
use crate::document::View;
use crate::mend::stage::Scene;
use crate::mend::text::Edit;

pub fn is_about_names(remedy: Remedy) -> bool {
    matches!(remedy, Remedy::IdSyntax | Remedy::DuplicateId | Remedy::LinkHash)
}

/// Gives new names, the same for an id wherever it is met.
pub struct Renamer<'a> {
    known: &'a KnownIds,
    safety: Safety,
    /// Whether the file has ids that are no names.
    has_bad_ids: bool,
    /// For each new id, the old one that it stands for.
    claims: IdTable<Fingerprint>,
}

/// An edit, and what it is for.
pub struct NameEdit {
    pub edit: Edit,
    pub remedy: Remedy,
    /// The id that it is about, as it was.
    pub id: String,
    pub node: NodeId,
}

/// An element whose id occurs more than once in the file.
struct Occurrence {
    element: NodeId,
    /// `None` for the first in the file, which keeps its id.
    new_id: Option<String>,
}

impl<'a> Renamer<'a> {
    pub fn new(known: &'a KnownIds, safety: Safety, has_bad_ids: bool) -> Self {
        Self { known, safety, has_bad_ids, claims: IdTable::default() }
    }

    pub fn edits(&mut self, scene: &Scene<'_>) -> Vec<NameEdit> {
        let source = &scene.source;
        let view = source.view;
        let duplicates = self.duplicates(scene);
        let mut edits = Vec::new();
        for node in scene.nodes() {
            let role = role_of(&view, node);
            if role == Role::Other {
                continue;
            }
            let value = view.tree.string_value(node);
            let value = value.trim_ascii();
            let change = match role {
                Role::Id => self.new_id(value, view.tree.parent(node), &duplicates),
                Role::Path => self.new_path(value),
                _ => self.new_link(scene, node, value, role, &duplicates),
            };
            if let Some(Change { remedy, id, value }) = change
                && let Some(edit) = source.set_value(node, &value)
            {
                edits.push(NameEdit { edit, remedy, id, node });
            }
        }
        edits
    }

    /// By id, the elements of the scene that have one which is a duplicate here. Bad ids wait until they are names.
    fn duplicates(&mut self, scene: &Scene<'_>) -> HashMap<String, Vec<Occurrence>> {
        let view = scene.source.view;
        let mut duplicates = HashMap::<String, Vec<Occurrence>>::default();
        for &(node, mark) in &scene.marks {
            if mark.remedy_up_to(self.safety) == Some(Remedy::DuplicateId)
                && let Some(element) = scene.source.element_of(node)
                && let Some(id) = view.id(element).filter(|id| is_ncname(id))
            {
                let new_id = Some(self.unclaimed(id));
                duplicates.entry(id.into()).or_default().push(Occurrence { element, new_id });
            }
        }
        for (id, occurrences) in &mut duplicates {
            if let Some(element) =
                view.tree.element_by_id(id).filter(|&first| first != occurrences[0].element)
            {
                occurrences.insert(0, Occurrence { element, new_id: None });
            }
        }
        duplicates
    }

    fn unclaimed(&mut self, id: &str) -> String {
        let mut number = 2;
        loop {
            let candidate = format!("{id}_{number}");
            let fingerprint = Fingerprint::of(&candidate);
            if !self.known.contains(&candidate) && self.claims.insert(fingerprint, fingerprint).is_none() {
                return candidate;
            }
            number += 1;
        }
    }

    /// `None` unless it is an id of the file, and no name.
    fn repaired(&mut self, id: &str) -> Option<String> {
        if !self.has_bad_ids || id.is_empty() || is_ncname(id) || !self.known.contains(id) {
            return None;
        }
        let old = Fingerprint::of(id);
        let base = repaired_id(id);
        let numbered = (2..).map(|number| format!("{base}_{number}"));
        std::iter::once(base.clone()).chain(numbered).find(|candidate| {
            !self.known.contains(candidate)
                && self.claims.insert(Fingerprint::of(candidate), old).is_none_or(|claimant| claimant == old)
        })
    }

    fn new_id(
        &mut self,
        id: &str,
        element: Option<NodeId>,
        duplicates: &HashMap<String, Vec<Occurrence>>,
    ) -> Option<Change> {
        if let Some(value) = self.repaired(id) {
            return Some(Change { remedy: Remedy::IdSyntax, id: id.into(), value });
        }
        let occurrence = duplicates.get(id)?.iter().find(|occurrence| Some(occurrence.element) == element)?;
        Some(Change { remedy: Remedy::DuplicateId, id: id.into(), value: occurrence.new_id.clone()? })
    }

    fn new_link(
        &mut self,
        scene: &Scene<'_>,
        node: NodeId,
        link: &str,
        role: Role,
        duplicates: &HashMap<String, Vec<Occurrence>>,
    ) -> Option<Change> {
        let view = scene.source.view;
        let target = view.home.link_target(link);
        let is_bare = !matches!(target, LinkTarget::Local(_));
        let id = target.meant_id().filter(|id| self.known.contains(id));
        // A bad id may have characters that a link would read otherwise.
        let id = id.map_or_else(|| link.trim_start_matches('#').to_owned(), String::from);
        let (remedy, new_id) = if let Some(new_id) = self.repaired(&id) {
            (Remedy::IdSyntax, new_id)
        } else if let Some(occurrences) = duplicates.get(&id) {
            (Remedy::DuplicateId, nearest(&view, node, occurrences)?.new_id.clone()?)
        } else if is_bare && lacks_hash(scene, node) {
            (Remedy::LinkHash, id.clone())
        } else {
            return None;
        };
        // An appearance may name its target without a `#`.
        let value = if role == Role::Target && link == id { new_id } else { format!("#{new_id}") };
        Some(Change { remedy, id, value })
    }

    /// The XPath of a dynamizer names its object by a quoted id.
    fn new_path(&mut self, path: &str) -> Option<Change> {
        let id = path.split_once("@gml:id")?.1.split(['\'', '"']).nth(1)?;
        let start = id.as_ptr().addr() - path.as_ptr().addr();
        let value = [&path[..start], &self.repaired(id)?, &path[start + id.len()..]].concat();
        Some(Change { remedy: Remedy::IdSyntax, id: id.into(), value })
    }
}

struct Change {
    remedy: Remedy,
    id: String,
    /// The new value of the attribute or element.
    value: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Id,
    Href,
    /// What an appearance names: a surface or a ring.
    Target,
    Path,
    Other,
}

fn role_of(view: &View<'_>, node: NodeId) -> Role {
    let tree = view.tree;
    let vocabulary = &view.plan.vocabulary;
    let is_in_appearance =
        || tree.ancestors_or_self(node).any(|ancestor| view.class(ancestor) == Class::SurfaceData);
    match tree.kind(node) {
        NodeKind::Attribute if tree.name(node) == vocabulary.id => Role::Id,
        NodeKind::Attribute if tree.name(node) == vocabulary.href => Role::Href,
        NodeKind::Attribute if matches!(view.local(node), "uri" | "ring") && is_in_appearance() => {
            Role::Target
        }
        NodeKind::Element if tree.child_elements(node).next().is_none() => match view.local(node) {
            "target" | "ring" if is_in_appearance() => Role::Target,
            "attributeRef" => Role::Path,
            _ => Role::Other,
        },
        _ => Role::Other,
    }
}

/// Whether the check has found that of the property that has this attribute.
fn lacks_hash(scene: &Scene<'_>, href: NodeId) -> bool {
    let Some(property) = scene.source.element_of(href) else {
        return false;
    };
    let first = scene.marks.partition_point(|&(node, _)| node < property);
    let mut marks = scene.marks[first..].iter().take_while(|&&(node, _)| node == property);
    marks.any(|(_, mark)| mark.remedy == Some(Remedy::LinkHash))
}

/// Of elements with one id, a link most likely means the first that shares its innermost element with it.
fn nearest<'b>(view: &View<'_>, link: NodeId, occurrences: &'b [Occurrence]) -> Option<&'b Occurrence> {
    let mut ancestors = view.tree.ancestors_or_self(link);
    ancestors.find_map(|ancestor| {
        occurrences.iter().find(|occurrence| view.tree.contains(ancestor, occurrence.element))
    })
}
