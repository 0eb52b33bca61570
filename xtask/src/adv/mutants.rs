//! Changes a tile in every single way that the OGC's schemas suggest.
//!
//! An element that is changed is a host. Each place of the tile is one, and so is each new element that the AdV's XSDs
//! accept, until none is left. GML and xAL are the same in both sets of schemas, so beyond the tile's own places
//! each of their elements and attributes is tried once.

use std::collections::BTreeSet;
use std::rc::Rc;

use cityschema_xsd::QName;
use cityschema_xsd::datatype::IdRole;
use cityschema_xsd::model::{ElementId, Model, Term};

use super::instances::{Addition, Instances};
use super::tree::{Node, XSI, is_citygml, leaves_of, matching, prefixed};

/// Texts that tell the simple types of CityGML from narrower ones.
const PROBES: [&str; 5] = ["", "x", "-1", "0.5", "1 1 1 1"];

/// An element of a tile.
#[derive(Clone)]
pub struct Host {
    tile: Rc<Node>,
    path: Vec<usize>,
    is_in_sample: bool,
}

pub struct Mutant {
    pub description: String,
    pub tile: Rc<Node>,
    pub kind: Kind,
    /// The element that it adds, unless a wildcard takes that.
    pub added: Option<Host>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// It adds a child of this declaration.
    Child(ElementId),
    /// It adds a child that a wildcard takes. A lax one also takes what the AdV's XSDs do not declare.
    ChildOfWildcard,
    /// It adds an `xsi:type` that names the simple type which the element has anyway.
    OwnSimpleType,
    Other,
}

/// What has been put into a host of GML or xAL.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Trial {
    Child(QName),
    ChildOfWildcard { host_namespace: String, child: ElementId },
    Attribute(QName),
    Type(QName),
}

/// What tells hosts apart. Only for CityGML's elements does the parent count.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Place {
    parent: Option<ElementId>,
    element: ElementId,
}

pub struct Mutator<'a> {
    model: &'a Model,
    instances: Instances<'a>,
    trials: BTreeSet<Trial>,
    places: BTreeSet<Place>,
    /// The elements and attributes of which no instance could be made.
    pub unmade: BTreeSet<String>,
}

/// One change of a host.
struct Change {
    description: String,
    host: Node,
    kind: Kind,
}

impl Host {
    fn node(&self) -> &Node {
        self.tile.at(&self.path)
    }

    /// The elements from the root down to this one.
    fn lineage(&self) -> Vec<ElementId> {
        (0..=self.path.len()).map(|depth| self.tile.at(&self.path[..depth]).element).collect()
    }

    fn child(&self, index: usize) -> Self {
        Self { path: [&self.path[..], &[index]].concat(), ..self.clone() }
    }
}

impl<'a> Mutator<'a> {
    pub fn new(model: &'a Model) -> Self {
        Self {
            model,
            instances: Instances::new(model),
            trials: BTreeSet::new(),
            places: BTreeSet::new(),
            unmade: BTreeSet::new(),
        }
    }

    /// The places of a sample, each in a tile that has only one of its members, since small files are checked sooner.
    pub fn hosts_of(&mut self, sample: &Node) -> Vec<Host> {
        let is_member = |node: &Node| &*self.model[node.element].name.local == "cityObjectMember";
        let mut hosts = Vec::new();
        for member in sample.children.iter().filter(|child| is_member(child)) {
            let mut tile = sample.clone();
            tile.children.retain(|child| !is_member(child));
            tile.children.push(member.clone());
            hosts.push(Host { tile: Rc::new(tile), path: Vec::new(), is_in_sample: true });
        }
        let mut next = 0;
        while let Some(host) = hosts.get(next).cloned() {
            hosts.extend((0..host.node().children.len()).map(|index| host.child(index)));
            next += 1;
        }

        let mut seen = BTreeSet::new();
        hosts.retain(|host| {
            let parent = host.lineage().into_iter().nth_back(1);
            // A Building with parts has other rules than one without.
            let children: BTreeSet<ElementId> =
                host.node().children.iter().map(|child| child.element).collect();
            seen.insert((parent, host.node().element, children))
        });
        for host in &hosts {
            self.is_new_place(host);
        }
        hosts
    }

    /// Whether no host like this one has been asked about.
    pub fn is_new_place(&mut self, host: &Host) -> bool {
        let element = host.node().element;
        let is_own = |&id: &ElementId| is_citygml(&self.model[id].name);
        let parent =
            host.lineage().into_iter().nth_back(1).filter(|parent| is_own(parent) && is_own(&element));
        self.places.insert(Place { parent, element })
    }

    pub fn mutants_of(&mut self, host: &Host) -> Vec<Mutant> {
        let mut changes = self.additions(host);
        changes.extend(self.attributes(host));
        changes.extend(self.types(host));
        if self.tries_everything(host) {
            changes.extend(self.repeats_and_omissions(host.node()));
            changes.extend(self.values(host.node()));
        }

        let names: Vec<String> = host.lineage().iter().map(|&id| prefixed(&self.model[id].name)).collect();
        let mut mutants = Vec::new();
        for change in changes {
            let position =
                change.host.children.iter().rposition(|child| change.kind == Kind::Child(child.element));
            let mut tile = Node::clone(&host.tile);
            *tile.at_mut(&host.path) = change.host;
            let changed = Host { tile: Rc::new(tile), path: host.path.clone(), is_in_sample: false };
            mutants.push(Mutant {
                description: format!("{}: {}", names.join("/"), change.description),
                kind: change.kind,
                added: position.map(|index| changed.child(index)),
                tile: changed.tile,
            });
        }
        mutants
    }

    fn tries_everything(&self, host: &Host) -> bool {
        host.is_in_sample || is_citygml(&self.model[host.node().element].name)
    }

    fn should_try(&mut self, host: &Host, trial: Trial) -> bool {
        self.trials.insert(trial) || self.tries_everything(host)
    }

    fn additions(&mut self, host: &Host) -> Vec<Change> {
        let model = self.model;
        let mut changes = Vec::new();
        for leaf in leaves_of(model, host.node().element) {
            let is_wildcard = matches!(leaf.term, Term::Any(_));
            for element in matching(model, leaf) {
                let name = &model[element].name;
                let trial = if is_wildcard {
                    let host_namespace = model[host.node().element].name.namespace.to_string();
                    Trial::ChildOfWildcard { host_namespace, child: element }
                } else {
                    Trial::Child(name.clone())
                };
                if !self.should_try(host, trial) {
                    continue;
                }
                let child = self.instances.smallest(element);
                let changed = child.and_then(|child| {
                    self.instances.with_child(host.node(), Addition { leaf, child: &child })
                });
                let Some(changed) = changed else {
                    self.unmade.insert(prefixed(name));
                    continue;
                };
                let description = format!("add {}", prefixed(name));
                if !is_wildcard
                    && self.tries_everything(host)
                    && let Some(twice) = self.repeated(&changed, element)
                {
                    changes.push(Change {
                        description: format!("{description} twice"),
                        host: twice,
                        kind: Kind::Other,
                    });
                }
                let kind = if is_wildcard { Kind::ChildOfWildcard } else { Kind::Child(element) };
                changes.push(Change { description, host: changed, kind });
            }
        }
        changes
    }

    /// `host` with one more `element` after its last. It is a new one, since a copy would repeat ids.
    fn repeated(&self, host: &Node, element: ElementId) -> Option<Node> {
        let last = host.children.iter().rposition(|child| child.element == element)?;
        let original = &host.children[last];
        let is_simple = self.model[self.model[element].type_id].datatype().is_some();
        let repeat = if is_simple { original.clone() } else { self.instances.smallest(element)? };
        let mut changed = host.clone();
        changed.children.insert(last + 1, repeat);
        Some(changed)
    }

    fn repeats_and_omissions(&self, host: &Node) -> Vec<Change> {
        let mut changes = Vec::new();
        let mut push = |description, host| changes.push(Change { description, host, kind: Kind::Other });
        for element in host.children.iter().map(|child| child.element).collect::<BTreeSet<_>>() {
            let name = prefixed(&self.model[element].name);
            if let Some(changed) = self.repeated(host, element) {
                push(format!("repeat {name}"), changed);
            }
            let mut changed = host.clone();
            changed.children.retain(|child| child.element != element);
            push(format!("omit {name}"), changed);
        }
        for (index, (name, _)) in host.attributes.iter().enumerate() {
            let mut changed = host.clone();
            changed.attributes.remove(index);
            push(format!("omit @{}", prefixed(name)), changed);
        }
        changes
    }

    fn attributes(&mut self, host: &Host) -> Vec<Change> {
        let model = self.model;
        let mut changes = Vec::new();
        let declared = &model[model[host.node().element].type_id].attributes;
        for attribute in declared {
            if !self.should_try(host, Trial::Attribute(attribute.name.clone())) {
                continue;
            }
            let Some(value) = self.instances.value(attribute.type_id, attribute.preset.as_ref()) else {
                self.unmade.insert(format!("@{}", prefixed(&attribute.name)));
                continue;
            };
            let mut node = host.node().clone();
            // An IDREF that leads nowhere is invalid, though xmllint does not notice. So it names its own element.
            if self.instances.id_role(attribute.type_id) == IdRole::Reference
                && let Some(id) = declared.iter().find(|id| self.instances.id_role(id.type_id) == IdRole::Id)
            {
                node.set_attribute(&id.name, value.clone());
            }
            changes.push(with_attribute(&node, &attribute.name, value));
        }
        changes
    }

    /// Names each type of CityGML that may replace the host's, once for the tile.
    fn types(&mut self, host: &Host) -> Vec<Change> {
        let model = self.model;
        let declared = model[host.node().element].type_id;
        let mut changes = Vec::new();
        for (name, &id) in &model.global_types {
            if is_citygml(name)
                && !model[id].is_abstract
                && model.ancestry(id).any(|base| base == declared)
                && self.trials.insert(Trial::Type(name.clone()))
            {
                let mut change = with_attribute(host.node(), &QName::new(XSI, "type"), prefixed(name));
                if id == declared && model[id].is_simple {
                    change.kind = Kind::OwnSimpleType;
                }
                changes.push(change);
            }
        }
        changes
    }

    fn values(&self, host: &Node) -> Vec<Change> {
        let element = &self.model[host.element];
        let Some(datatype) = self.model[element.type_id].datatype() else { return Vec::new() };
        let listed = datatype.facets.enumeration.iter().map(|literal| literal.text.as_str());
        let with_text = |text: &str| Change {
            description: format!("write \"{text}\""),
            host: Node { text: text.into(), ..host.clone() },
            kind: Kind::Other,
        };
        listed.chain(PROBES).map(with_text).collect()
    }
}

fn with_attribute(host: &Node, name: &QName, value: String) -> Change {
    let description = format!("set @{}=\"{value}\"", prefixed(name));
    let mut host = host.clone();
    host.set_attribute(name, value);
    Change { description, host, kind: Kind::Other }
}
