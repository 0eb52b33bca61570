//! The words for an element that its parent cannot hold.

use cityschema_schemas::Version;
use cityschema_xml::{Name, Namespace};
use cityschema_xsd::model::TypeId;
use cityschema_xsd::similar_name;
use cityschema_xsd::tables::{ContentTable, State};
use cityschema_xsd::validate::{Placement, Siblings};

use super::children::{Child, allowed_children, declares_child};
use super::phrasing::Phrasing;
use super::successors::{Successors, is_succeeded_by, successors};
use crate::findings::{Message, one_of};

/// A help lists what an element can hold, or be held by, only if that is no more than this.
const MAX_LISTED: usize = 9;

/// The element, and what is around and in it.
pub struct Unexpected {
    pub element: Name,
    pub parent: Name,
    pub parent_type: TypeId,
    pub siblings: Siblings,
    pub grandparent_type: Option<TypeId>,
    pub attributes: Vec<Name>,
    pub content: Content,
}

/// How an element's content starts. That is enough to tell which other element it could be.
#[derive(Clone, Copy)]
pub enum Content {
    Nothing,
    Text,
    Child(Name),
}

impl Unexpected {
    pub fn message(&self, phrasing: &Phrasing<'_>) -> Message {
        let shown = phrasing.prefixed(self.element);
        Message::new(format!("{} cannot hold {shown}", phrasing.local(self.parent))).help(self.help(phrasing))
    }

    /// Tries the likeliest mistakes first.
    fn help(&self, phrasing: &Phrasing<'_>) -> String {
        let parent = phrasing.local(self.parent);
        match phrasing.tables.type_table(self.parent_type).content {
            ContentTable::Simple(_) => return format!("remove its tags: {parent} holds only text"),
            ContentTable::Empty => return format!("remove it: {parent} must be empty"),
            ContentTable::Elements { .. } => {}
        }
        let children = allowed_children(phrasing.tables, self.parent_type);
        // Several modules have a WallSurface. The likeliest is in the element's own, or in one that the file uses.
        let mut nearest_first = children.clone();
        nearest_first.sort_by_cached_key(|child| {
            let is_of_other_namespace =
                phrasing.names.namespace(child.name) != phrasing.names.namespace(self.element);
            (is_of_other_namespace, phrasing.declaration(child.name).is_some())
        });
        self.other_prefix(phrasing, &nearest_first)
            .or_else(|| self.successor(phrasing, &children))
            .or_else(|| self.predecessor(phrasing, &children))
            .or_else(|| self.other_prefix_of_parent(phrasing))
            .or_else(|| self.other_case(phrasing, &nearest_first))
            .or_else(|| self.forgotten_property(phrasing, &children))
            .or_else(|| self.other_spelling(phrasing, &nearest_first))
            .unwrap_or_else(|| self.last_resort(phrasing, &children))
    }

    fn other_prefix(&self, phrasing: &Phrasing<'_>, children: &[Child]) -> Option<String> {
        let local = phrasing.local(self.element);
        let mut namesakes = children.iter().filter(|child| phrasing.local(child.name) == local);
        let meant = namesakes.find(|child| self.could_be(phrasing, child))?.name;
        let has_moved = self.successors(phrasing).is_some_and(|found| found.start_with(meant));
        let reason = if has_moved { "CityGML 3.0 has it in that module" } else { "its prefix is wrong" };
        Some(format!(
            "write {}{}: {reason}",
            phrasing.prefixed(meant),
            self.further_steps(phrasing, &[meant])
        ))
    }

    /// For an element of 2.0 in a file of 3.0.
    fn successor(&self, phrasing: &Phrasing<'_>, children: &[Child]) -> Option<String> {
        let local = phrasing.local(self.element);
        let Successors { mut paths, remark } = self.successors(phrasing)?;
        let is_dropped = paths.is_empty();
        let remark = remark.map(|remark| format!("; {remark}")).unwrap_or_default();
        if is_dropped {
            return Some(format!("remove it: CityGML 3.0 has nothing in its place{remark}"));
        }
        paths.retain(|path| children.iter().any(|child| child.name == path[0]));
        let steps = self.further_steps(phrasing, paths.first()?);
        let mut replacement = one_of(paths.iter().map(|path| path_text(phrasing, path)));
        if let Content::Child(inner) = self.content
            && let Some(object) = renamed_object(phrasing, inner, &paths[0], children)
        {
            replacement = format!("{replacement}, with {} inside", phrasing.prefixed(object));
        }
        Some(format!("write {replacement}{steps}: CityGML 3.0 has that in place of {local}{remark}"))
    }

    fn successors(&self, phrasing: &Phrasing<'_>) -> Option<Successors> {
        if phrasing.version != Some(Version::V3) {
            return None;
        }
        successors(phrasing.names, self.element)
    }

    /// For an element of 3.0 in a file of an earlier version.
    fn predecessor(&self, phrasing: &Phrasing<'_>, children: &[Child]) -> Option<String> {
        let version = phrasing.version.filter(|&version| version < Version::V3)?;
        if phrasing.tables.names_element(self.element) {
            return None;
        }
        let local = phrasing.local(self.element);
        let mut older = Vec::new();
        for child in children.iter().filter(|child| phrasing.local(child.name) != local) {
            if is_succeeded_by(phrasing.names, child.name, local) {
                older.push(*child);
            }
        }
        if older.iter().any(|child| self.could_be(phrasing, child)) {
            older.retain(|child| self.could_be(phrasing, child));
        }
        let older: Vec<Name> = older.iter().map(|child| child.name).collect();
        let steps = self.further_steps(phrasing, older.get(..1)?);
        Some(format!(
            "write {}{steps}: CityGML {version} has that in place of {local}",
            phrasing.one_of(&older)
        ))
    }

    /// As with a WallSurface in `gml:boundedBy`.
    fn other_prefix_of_parent(&self, phrasing: &Phrasing<'_>) -> Option<String> {
        let uncles = allowed_children(phrasing.tables, self.grandparent_type?);
        let meant = uncles.iter().find(|uncle| {
            phrasing.local(uncle.name) == phrasing.local(self.parent)
                && declares_child(phrasing.tables, uncle.type_id, self.element)
        })?;
        let written = phrasing.prefixed(self.parent);
        Some(format!("write {} in place of the {written} around it", phrasing.prefixed(meant.name)))
    }

    fn forgotten_property(&self, phrasing: &Phrasing<'_>, children: &[Child]) -> Option<String> {
        let tables = phrasing.tables;
        let mut properties = children.to_vec();
        properties.retain(|child| declares_child(tables, child.type_id, self.element));
        // What nearly all of them hold, such as gml:name, says nothing of which is meant.
        if properties.len() > MAX_LISTED {
            return None;
        }
        // A property for any city object fits too, but is rarely the one that is meant.
        let choices = |property: &Child| allowed_children(tables, property.type_id).len();
        let fewest = properties.iter().map(choices).min()?;
        properties.retain(|property| choices(property) == fewest);

        let names: Vec<Name> = properties.iter().map(|property| property.name).collect();
        let steps = if names.len() == 1 { self.further_steps(phrasing, &names) } else { String::new() };
        Some(format!("put it inside {}{steps}", phrasing.one_of(&names)))
    }

    /// GML tells a property from its object by the case alone, as in `address` and `Address`.
    fn other_case(&self, phrasing: &Phrasing<'_>, children: &[Child]) -> Option<String> {
        let written = phrasing.local(self.element);
        // An empty object would pass for a property, but has more likely lost the one around it.
        let is_empty_object = matches!(self.content, Content::Nothing)
            && written.starts_with(char::is_uppercase)
            && children.iter().any(|child| declares_child(phrasing.tables, child.type_id, self.element));
        if is_empty_object {
            return None;
        }
        let twin = children.iter().find(|child| {
            phrasing.local(child.name).eq_ignore_ascii_case(written) && self.could_be(phrasing, child)
        })?;
        Some(self.did_you_mean(phrasing, twin.name))
    }

    fn other_spelling(&self, phrasing: &Phrasing<'_>, children: &[Child]) -> Option<String> {
        if phrasing.tables.names_element(self.element) {
            return None;
        }
        let written = phrasing.local(self.element);
        let mut candidates = children.to_vec();
        // A namesake has been tried as another prefix, and its content did not fit.
        candidates.retain(|child| phrasing.local(child.name) != written);
        let names: Vec<Name> = candidates.iter().map(|child| child.name).collect();
        let run_together = names.iter().copied().find(|&name| phrasing.is_run_together(written, name));
        let closest = run_together.or_else(|| similar_name(phrasing.names, self.element, &names))?;
        let fitting_namesake = candidates.iter().find(|child| {
            phrasing.local(child.name) == phrasing.local(closest) && self.could_be(phrasing, child)
        });
        Some(self.did_you_mean(phrasing, fitting_namesake.map_or(closest, |child| child.name)))
    }

    fn did_you_mean(&self, phrasing: &Phrasing<'_>, meant: Name) -> String {
        let question = format!("did you mean {}?", phrasing.prefixed(meant));
        match self.further_steps(phrasing, &[meant]).strip_prefix(", and ") {
            Some(steps) => format!("{question} Then also {steps}"),
            None => question,
        }
    }

    fn last_resort(&self, phrasing: &Phrasing<'_>, children: &[Child]) -> String {
        let tables = phrasing.tables;
        if (1..=MAX_LISTED).contains(&children.len()) {
            let allowed: Vec<Name> = children.iter().map(|child| child.name).collect();
            let parent = phrasing.local(self.parent);
            return format!("replace or remove it: {parent} can hold {}", phrasing.one_of(&allowed));
        }
        if !tables.names_element(self.element) {
            return "correct its name, or remove it: the schema has no such element".into();
        }
        let mut holders = Vec::new();
        for holder in tables.elements().filter(|holder| !holder.is_abstract) {
            if declares_child(tables, holder.type_id, self.element) && !holders.contains(&holder.name) {
                holders.push(holder.name);
            }
        }
        if (1..=MAX_LISTED).contains(&holders.len()) {
            return format!("move it into {}, or remove it", phrasing.one_of(&holders));
        }
        "move it to where it belongs, or remove it".into()
    }

    /// Whether the element's attributes and content suit another element.
    fn could_be(&self, phrasing: &Phrasing<'_>, other: &Child) -> bool {
        let names = phrasing.names;
        let table = phrasing.tables.type_table(other.type_id);
        // An attribute's prefix, and a child's, may be wrong as well.
        let takes_attribute = |&attribute: &Name| {
            names.namespace(attribute) == Namespace::XSI
                || table.any_attribute.is_some()
                || table
                    .attributes
                    .iter()
                    .any(|declared| names.local(declared.name) == names.local(attribute))
        };
        if !self.attributes.iter().all(takes_attribute) {
            return false;
        }
        if matches!(self.content, Content::Nothing) && self.attributes.contains(&Name::XSI_NIL) {
            return other.is_nillable;
        }
        match (self.content, &table.content) {
            (Content::Nothing, ContentTable::Elements { automaton, .. }) => {
                automaton.may_end(&State::default())
            }
            (Content::Nothing, _) | (Content::Text, ContentTable::Simple(_)) => true,
            (Content::Text, ContentTable::Elements { is_mixed, .. }) => *is_mixed,
            (Content::Child(child), ContentTable::Elements { automaton, .. }) => {
                automaton.candidates(child, names.namespace(child)).next().is_some()
                    || automaton.children().any(|(name, _, _)| names.local(name) == names.local(child))
            }
            (Content::Text | Content::Child(_), _) => false,
        }
    }

    /// What else it takes to write this path where the element stands. Each step starts with ", and".
    fn further_steps(&self, phrasing: &Phrasing<'_>, path: &[Name]) -> String {
        let mut declarations: Vec<String> =
            path.iter().filter_map(|&name| phrasing.declaration(name)).collect();
        declarations.dedup();
        let mut steps = String::new();
        if !declarations.is_empty() {
            steps += &format!(", and declare {}", declarations.join(" "));
        }
        let automaton = phrasing.tables.type_table(self.parent_type).automaton();
        let (Some(automaton), Some(&child)) = (automaton, path.first()) else {
            return steps;
        };
        match self.siblings.placement(automaton, child, phrasing.names.namespace(child)) {
            Placement::Last => {}
            Placement::Before(sibling) => {
                steps += &format!(", and move it above {}", phrasing.first(sibling))
            }
            Placement::Nowhere => steps += ", and remove the sibling that it repeats or excludes",
        }
        steps
    }
}

/// "con:height/con:Height/con:value".
pub fn path_text(phrasing: &Phrasing<'_>, path: &[Name]) -> String {
    let steps: Vec<String> = path.iter().map(|&name| phrasing.prefixed(name)).collect();
    steps.join("/")
}

/// What 3.0 has for the object in a renamed property, as with the Room in `interiorRoom`.
fn renamed_object(phrasing: &Phrasing<'_>, object: Name, path: &[Name], children: &[Child]) -> Option<Name> {
    let property = children.iter().find(|child| [child.name] == path)?;
    let paths = successors(phrasing.names, object)?.paths;
    let mut objects = paths.iter().map(|path| path[0]);
    objects.find(|&new| new != object && declares_child(phrasing.tables, property.type_id, new))
}
