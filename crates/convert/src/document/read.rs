//! Reads the children of the root, one at a time, into a tree, with the type and the rule of each element.

use std::io::Read;

use cityschema_gml::Class;
use cityschema_xml::chars::split_qname;
use cityschema_xml::{Event, Limits, Name, Names, Offset, Place, Reader};
use cityschema_xsd::model::TypeId;
use cityschema_xsd::tables::State;

use super::Error;
use super::write::END_OF_REMARK;
use crate::route::{Family, Route};
use crate::tree::{Attribute, Node, NodeId, Text, Tree};

/// The conversion recurses, so it needs a bound of its own. Real files have about 20 levels.
pub const MAX_DEPTH: usize = 128;

/// What the root of a document is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RootKind {
    Model,
    /// A single feature, which becomes the only member of a model.
    Feature,
    /// Something around features, such as the answer of a service.
    Wrapper,
}

impl RootKind {
    pub fn of(name: Name, route: &Route) -> Self {
        if route.source.with_heads(name).any(|head| head == route.source_model()) {
            return Self::Model;
        }
        let class = route.source.global(name).and_then(|slot| slot.type_id).map(|id| route.source.class(id));
        let is_collection =
            route.source.with_heads(name).any(|head| route.names.local(head).ends_with("Collection"));
        if class.is_some_and(Class::is_feature) && !is_collection { Self::Feature } else { Self::Wrapper }
    }
}

/// The children of the root. They are members, or properties of the model.
pub struct Units<R> {
    reader: Reader<R>,
    kind: RootKind,
    root_offset: Offset,
    model: Name,
    model_type: Option<TypeId>,
    /// Whether the root has ended.
    is_at_end: bool,
    /// Whether the reader keeps the text of the units in the tree.
    is_pinned: bool,
    /// The comments since the last tag.
    remarks: String,
    /// The open elements of a unit, and how far their children have come.
    open: Vec<(NodeId, State)>,
}

/// A reader that stands before the root.
pub fn reader_with<R: Read>(source: R, names: Names, limits: Limits) -> Result<Reader<R>, Error> {
    let mut reader = Reader::with_limits(source, limits);
    reader.peek_root()?;
    Ok(reader.restart(names))
}

impl<R> Units<R> {
    pub fn names(&self) -> &Names {
        self.reader.names()
    }

    /// For an offset within the units that the tree has.
    pub fn place(&self, offset: Offset) -> Place {
        self.reader.place(offset)
    }

    fn note_remark(&mut self, event: Event) {
        let body = self.reader.remark();
        match event {
            Event::Comment => self.remarks.extend(["<!--", body, "-->"]),
            _ => {
                let target = self.reader.names().local(self.reader.name());
                self.remarks.extend(["<?", target, if body.is_empty() { "" } else { " " }, body, "?>"]);
            }
        }
        self.remarks.push(END_OF_REMARK);
    }

    fn take_remarks(&mut self, tree: &mut Tree) -> Text {
        let remarks = tree.store(&self.remarks);
        self.remarks.clear();
        remarks
    }
}

impl<R: Read> Units<R> {
    /// Reads up to the root's start tag.
    pub fn open(source: R, names: Names, limits: Limits, route: &Route) -> Result<Self, Error> {
        let mut reader = reader_with(source, names, limits)?;
        reader.report_comments();
        let model = route.source_model();
        let mut units = Self {
            reader,
            kind: RootKind::Model,
            root_offset: Offset(0),
            model,
            model_type: route.source.global(model).and_then(|slot| slot.type_id),
            is_at_end: false,
            is_pinned: false,
            remarks: String::new(),
            open: Vec::new(),
        };
        units.next_tag()?;
        units.kind = RootKind::of(units.reader.name(), route);
        units.root_offset = units.reader.offset();
        Ok(units)
    }

    fn next_tag(&mut self) -> Result<Event, Error> {
        loop {
            match self.reader.next()? {
                event @ (Event::Comment | Event::Instruction) => self.note_remark(event),
                event => return Ok(event),
            }
        }
    }

    /// Empties the tree but for a root without attributes.
    pub fn start(&mut self, tree: &mut Tree) {
        tree.clear();
        let root = tree.push(Node::new(self.model, self.root_offset));
        tree[root].source_type = self.model_type;
        self.reader.pin(None);
        self.is_pinned = false;
    }

    /// The same for the first unit, with the attributes of the root and the comments before it.
    pub fn start_with_root(&mut self, tree: &mut Tree, route: &Route) {
        self.start(tree);
        tree[Tree::ROOT].remarks = self.take_remarks(tree);
        if self.kind == RootKind::Model {
            self.read_attributes(tree, Tree::ROOT, route);
        }
    }

    /// Adds the next unit to the root. `None` at the end.
    pub fn read(&mut self, tree: &mut Tree, route: &Route) -> Result<Option<NodeId>, Error> {
        if self.is_at_end {
            return Ok(None);
        }
        if self.kind == RootKind::Feature {
            self.is_at_end = true;
            let member = tree.push(Node::new(Name::NONE, self.root_offset));
            tree.append(Tree::ROOT, member);
            self.read_element(tree, member, route)?;
            return Ok(Some(member));
        }
        if self.next_tag()? != Event::Start {
            self.is_at_end = true;
            return Ok(None);
        }
        self.read_element(tree, Tree::ROOT, route).map(Some)
    }

    /// The comments before the root's end tag, and those after it.
    pub fn finish(&mut self) -> Result<[String; 2], Error> {
        let closing = std::mem::take(&mut self.remarks);
        while self.next_tag()? != Event::Eof {}
        Ok([closing, std::mem::take(&mut self.remarks)])
    }

    /// Reads the element at whose start the reader stands.
    fn read_element(&mut self, tree: &mut Tree, parent: NodeId, route: &Route) -> Result<NodeId, Error> {
        if !std::mem::replace(&mut self.is_pinned, true) {
            self.reader.pin(Some(self.reader.offset()));
        }
        let element = self.open_element(tree, parent, route);
        while let Some(&(innermost, _)) = self.open.last() {
            if self.next_tag()? == Event::Start {
                self.open_element(tree, innermost, route);
            } else {
                self.close_element(tree, route);
            }
        }
        Ok(element)
    }

    fn open_element(&mut self, tree: &mut Tree, parent: NodeId, route: &Route) -> NodeId {
        let name = self.reader.name();
        let mut node = Node::new(stand_in_for(name, route, self.reader.names()), self.reader.offset());
        node.origin = name;
        node.source_type = self.type_of_child(tree, parent, route);
        node.remarks = self.take_remarks(tree);
        if !self.reader.text_is_blank() {
            node.text_before = tree.store(self.reader.text());
        }
        let node = tree.push(node);
        tree.append(parent, node);
        self.read_attributes(tree, node, route);
        tree[node].class = tree[node].source_type.map_or(Class::Other, |type_id| route.source.class(type_id));
        self.open.push((node, State::default()));
        node
    }

    fn type_of_child(&mut self, tree: &mut Tree, parent: NodeId, route: &Route) -> Option<TypeId> {
        let source = &route.source;
        let name = self.reader.name();
        let parent_type = tree[parent].source_type;
        if let Some((_, state)) = self.open.last_mut()
            && let Some(parent_type) = parent_type
        {
            let automaton = source.table(parent_type).automaton();
            match automaton.map(|automaton| source.accept(automaton, state, name, self.reader.names())) {
                Some(Ok(Some(type_id))) => return Some(type_id),
                Some(Ok(None)) => {}
                Some(Err(_)) | None => tree[parent].was_valid = false,
            }
        }
        let declared = parent_type.and_then(|parent_type| source.child(parent_type, name));
        declared.or_else(|| source.global(name))?.type_id
    }

    fn read_attributes(&mut self, tree: &mut Tree, node: NodeId, route: &Route) {
        for attribute in self.reader.attributes() {
            if attribute.name == route.source_id && !attribute.value.trim_ascii().is_empty() {
                tree.set_id(node, attribute.value.trim_ascii());
            } else if attribute.name == route.href {
                tree[node].link = Some(tree.store(attribute.value));
            } else if attribute.name == Name::XSI_TYPE {
                if let Some((name, type_id)) = self.instance_type(attribute.value, route) {
                    tree[node].instance_type = name;
                    tree[node].source_type = Some(type_id);
                }
            } else {
                let value = tree.store(attribute.value);
                tree[node].attributes.push(Attribute { name: attribute.name, value });
            }
        }
    }

    fn instance_type(&self, value: &str, route: &Route) -> Option<(Name, TypeId)> {
        let (prefix, local) = split_qname(value.trim_ascii())?;
        let names = self.reader.names();
        let name = names.find(names.uri(self.reader.resolve_prefix(prefix)?), local)?;
        Some((name, route.source.global_type(name)?))
    }

    fn close_element(&mut self, tree: &mut Tree, route: &Route) {
        let Some((node, state)) = self.open.pop() else {
            return;
        };
        if tree.first_child(node).is_none() || !self.reader.text_is_blank() {
            tree.set_text(node, self.reader.text());
        }
        tree[node].closing_remarks = self.take_remarks(tree);
        let automaton = tree[node].source_type.and_then(|type_id| route.source.table(type_id).automaton());
        if automaton.is_some_and(|automaton| !automaton.may_end(&state)) {
            tree[node].was_valid = false;
        }
        tree[node].rule = route.rules.find(tree, node, &route.source);
    }
}

/// An ADE's class without a mapping is converted as the nearest class of the standards that it substitutes for.
fn stand_in_for(name: Name, route: &Route, names: &Names) -> Name {
    if !route.namesakes(name).is_empty() || route.rules.names(name) {
        return name;
    }
    let is_standard = |name| !matches!(route.family_of(names.namespace(name)), Family::Single(_));
    if is_standard(name) {
        return name;
    }
    let mut heads = route.source.with_heads(name);
    heads.find(|&head| is_standard(head) && route.source.global(head).is_some()).unwrap_or(name)
}
