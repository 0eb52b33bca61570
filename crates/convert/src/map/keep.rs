//! What happens to an element or an attribute for which its parent has no place.

use cityschema_gml::Class;
use cityschema_xml::{Name, Namespace};
use foldhash::HashMap;

use super::{Generic, Value};
use crate::log::Kind;
use crate::place::Shape;
use crate::route::Family;
use crate::tree::{Attribute, NodeId, Tree};
use crate::work::Work;

/// The properties of ADEs without a mapping. Each city object gets one set for each ADE.
#[derive(Default)]
pub struct AdeSets {
    sets: Vec<(NodeId, Namespace, Vec<Generic>)>,
    indices: HashMap<(NodeId, Namespace), usize>,
}

impl AdeSets {
    fn add(&mut self, holder: NodeId, namespace: Namespace, generic: Generic) {
        let index = *self.indices.entry((holder, namespace)).or_insert(self.sets.len());
        match self.sets.get_mut(index) {
            Some((.., members)) => members.push(generic),
            None => self.sets.push((holder, namespace, vec![generic])),
        }
    }
}

impl Work<'_> {
    pub fn keep(&mut self, node: NodeId, parent: NodeId) {
        if self.tree.parent(node) != Some(parent) {
            self.tree.append(parent, node);
        }
        if self.is_blank_property(node) {
            return self.tree.detach(node);
        }
        if parent == Tree::ROOT {
            return self.keep_in_model(node);
        }
        if self.is_city_object(parent) && self.is_geometry_of(node, parent) {
            return self.defer(node, parent);
        }
        if self.dissolve_plain_surface(node, parent)
            || self.lift(node, parent)
            || self.wrap_member(node, parent)
        {
            return;
        }
        // As an attribute, a part of a geometry would look kept, while the geometry lacks it.
        let is_in_geometry =
            self.tree.lineage(parent).any(|ancestor| self.tree[ancestor].class.is_geometry());
        match self.holder(parent) {
            Some(holder) if !is_in_geometry => self.keep_as_generic(node, holder),
            _ => self.lose(node),
        }
    }

    fn is_blank_property(&self, node: NodeId) -> bool {
        let property = &self.tree[node];
        property.class == Class::Property
            && property.link.is_none()
            && property.attributes.is_empty()
            && self.tree.first_child(node).is_none()
            && self.tree.text(node).trim_ascii().is_empty()
    }

    /// Whether a name belongs neither to the standards nor to an ADE that has a mapping.
    pub fn is_unmapped(&self, name: Name) -> bool {
        let namespace = self.names.namespace(name);
        matches!(self.route.family_of(namespace), Family::Single(_))
            && self.route.counterpart(namespace) == namespace
            && !self.route.rules.names(name)
            && self.names.uri(namespace) != self.route.source.version.xal_namespace()
    }

    /// An ADE's geometry is not that of a standard class, such as the building that it is added to.
    fn is_geometry_of(&self, property: NodeId, owner: NodeId) -> bool {
        let name = self.known_name(property);
        let is_own = !self.is_unmapped(name) || self.local(owner).starts_with("Generic");
        is_own && self.shape_in(property).is_some()
    }

    pub fn keep_as_generic(&mut self, node: NodeId, holder: NodeId) {
        let name = self.known_name(node);
        let prefix = self.path_from(holder, node);
        let moves_object = self.object_of(node).is_some_and(|object| self.stands_alone(object));
        let generic =
            self.describe(node, holder).map(|generic| Generic { name: prefix + &generic.name, ..generic });
        if let Some(generic) = generic {
            if self.is_unmapped(name) {
                self.report_ade(node, name);
                self.scratch.ade_sets.add(holder, self.names.namespace(name), generic);
            } else {
                let words = if moves_object {
                    "{0} has no place in {1}, so its object moves to the top level, and a generic attribute links to it"
                } else {
                    "{0} has no place in {1}, and is kept as a generic attribute"
                };
                let parent = self.tree.parent(node).unwrap_or(holder);
                self.warn(Kind::Generic, node, words, [name, self.tree[parent].name]);
                if let Some(written) = self.write_generic(holder, generic) {
                    self.tree.move_remarks(node, written);
                }
            }
        }
        self.tree.detach(node);
    }

    fn report_ade(&mut self, node: NodeId, name: Name) {
        // The first name of a namespace stands for all, so that an ADE is reported once.
        let namespace = self.names.namespace(name);
        let first = *self.memory.first_names.entry(namespace).or_insert(name);
        let topic = crate::log::Topic { what: "ade", names: [first, Name::NONE], numbers: [0; 2] };
        if !self.memory.log.count_again(topic) {
            let uri = self.names.uri(namespace);
            let words = format!(
                "the namespace \"{uri}\" has no mapping, so its content is kept as generic attributes"
            );
            self.warn_on(Kind::Ade, node, topic, &words);
        }
    }

    pub(super) fn write_ade_sets(&mut self) {
        for (holder, namespace, members) in std::mem::take(&mut self.scratch.ade_sets).sets {
            let name = self.survey.prefix_of(namespace).unwrap_or("ade").to_owned();
            let code_space = Some(self.names.uri(namespace).to_owned()).filter(|uri| !uri.is_empty());
            self.write_generic(holder, Generic { name, value: Value::Set { members, code_space } });
        }
    }

    /// What the name of a generic attribute starts with, to tell which part of its holder it is about.
    fn path_from(&self, holder: NodeId, node: NodeId) -> String {
        match self.tree.parent(node) {
            Some(parent) if parent != holder => format!("{}.", self.name_in_path(parent)),
            _ => String::new(),
        }
    }

    fn name_in_path(&self, node: NodeId) -> &str {
        self.tree.id(node).unwrap_or(self.names.local(self.known_name(node)))
    }

    pub fn keep_attribute(&mut self, node: NodeId, attribute: Attribute) {
        let value = self.tree.str(attribute.value).to_owned();
        let local = self.names.local(attribute.name);
        let names = [self.known_name(node), attribute.name];
        let Some(holder) = self.holder(node) else {
            let [element, attribute] = names.map(|name| self.label(name));
            let version = self.route.target.version;
            let message = format!("{attribute}=\"{value}\" of {element} has no place in CityGML {version}");
            return self.report_loss(node, message);
        };
        let name = if holder == node { local.into() } else { format!("{}.{local}", self.name_in_path(node)) };
        self.warn(Kind::Generic, node, "{1} has no place on {0}, and is kept as a generic attribute", names);
        self.write_generic(holder, Generic::string(name, value));
    }

    /// Keeps the text that an element had, as it is about to get another.
    pub fn keep_value(&mut self, node: NodeId, value: &str, words: &'static str) {
        let name = self.known_name(node);
        let Some(holder) = self.holder(node) else {
            let message = format!("{} cannot keep its value \"{value}\"", self.label(name));
            return self.report_loss(node, message);
        };
        self.warn(Kind::Generic, node, words, [name, Name::NONE]);
        let name = self.path_from(holder, node) + self.names.local(name);
        self.write_generic(holder, Generic::string(name, value));
    }

    /// Gives a geometry that stands directly in an aggregate the property that it lacks. Returns whether it has.
    fn wrap_member(&mut self, geometry: NodeId, aggregate: NodeId) -> bool {
        let Shape::One(primitive) = Shape::of(&self.route.source, self.names, self.tree[geometry].name)
        else {
            return false;
        };
        let Some(slot) = self.slot(aggregate, primitive.member()) else {
            return false;
        };
        let member = self.add_slot(aggregate, slot);
        self.tree.insert_before(geometry, member);
        self.tree.append(member, geometry);
        self.convert(geometry, member);
        true
    }

    /// A surface that has nothing but geometry, not even an id, is no loss if its owner gets that.
    fn dissolve_plain_surface(&mut self, property: NodeId, owner: NodeId) -> bool {
        let Some(surface) =
            self.object_of(property).filter(|&object| self.local(object) == "GenericThematicSurface")
        else {
            return false;
        };
        let geometries = self.tree.child_list(surface);
        let is_plain =
            self.tree.id(surface).is_none() && geometries.iter().all(|&child| self.shape_in(child).is_some());
        if !is_plain || !self.is_city_object(owner) {
            return false;
        }
        for geometry in geometries {
            self.defer(geometry, owner);
        }
        self.tree.detach(property);
        true
    }

    /// Moves a city object or an appearance to the nearest object around its parent that has a place for it.
    fn lift(&mut self, property: NodeId, parent: NodeId) -> bool {
        let Some((name, class)) = self.subject_kind(property) else {
            return false;
        };
        if !matches!(class, Class::CityObject(_)) && self.names.local(name) != "Appearance" {
            return false;
        }
        let mut around =
            self.tree.lineage(parent).skip(1).filter(|&ancestor| self.holder(ancestor) == Some(ancestor));
        let Some((ancestor, fit)) =
            around.find_map(|ancestor| Some((ancestor, self.find_fit(property, ancestor)?)))
        else {
            return false;
        };
        drop(around);
        if self.is_group(parent) {
            let member = self.add(parent, "groupMember");
            match self.object_of(property) {
                Some(object) => {
                    let id = self.ensure_id(object);
                    self.tree.link_to(member, &id);
                }
                None => {
                    // The object has its place already, and the group's link is all that this one said.
                    self.tree[member].link = self.tree[property].link;
                    self.tree.detach(property);
                    return true;
                }
            }
        } else if self.rule(property).is_none_or(|rule| rule.warning.is_none()) {
            let names = [self.known_name(property), self.tree[parent].name];
            self.warn(
                Kind::Meaning,
                property,
                "{0} has no place in {1}, and moves to the object around that",
                names,
            );
        }
        self.convert_into(property, ancestor, fit);
        true
    }
}
