//! A tree that can be rearranged. It holds the root of a document with one member, which is converted in place.

use std::hash::BuildHasher;
use std::ops::{Index, IndexMut};

use cityschema_gml::Class;
use cityschema_xml::{Name, Offset};
use cityschema_xsd::model::TypeId;
use cityschema_xsd::tables::Position;
use foldhash::fast::RandomState;
use hashbrown::HashTable;

use crate::mapping::RuleId;

/// Clearing sweeps the whole table of ids, so one that a huge member has grown beyond this is not kept.
const MAX_KEPT_ID_CAPACITY: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NodeId(u32);

/// A text in the tree's store. Texts never change, so copies of a node share them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Text(u32);

impl Text {
    pub const EMPTY: Self = Self(0);

    pub fn is_empty(self) -> bool {
        self == Self::EMPTY
    }
}

#[derive(Clone, Copy)]
pub struct Attribute {
    pub name: Name,
    pub value: Text,
}

/// An element.
#[derive(Clone)]
pub struct Node {
    /// The source's name until it is converted, and then the target's.
    pub name: Name,
    /// The name that it was read with; [`Name::NONE`] if the conversion has made it.
    pub origin: Name,
    pub source_type: Option<TypeId>,
    /// `None` until it is converted, and for what a wildcard takes unchecked.
    pub target_type: Option<TypeId>,
    /// Its position in the content model of its parent, once it has one in the target.
    pub position: Option<Position>,
    /// What `xsi:type` names, or [`Name::NONE`].
    pub instance_type: Name,
    pub class: Class,
    pub rule: Option<RuleId>,
    pub is_converted: bool,
    /// Whether the source's schema accepts its children.
    pub was_valid: bool,
    id: Text,
    /// The value of `xlink:href`.
    pub link: Option<Text>,
    /// All but `gml:id`, `xlink:href` and `xsi:type`.
    pub attributes: Vec<Attribute>,
    /// Its value, or in mixed content the text after its last child.
    pub text: Text,
    /// In mixed content, the text between the previous tag and its start.
    pub text_before: Text,
    /// The comments and processing instructions before its start tag, as markup.
    pub remarks: Text,
    /// Those before its end tag.
    pub closing_remarks: Text,
    pub offset: Offset,
    relatives: Relatives,
}

#[derive(Clone, Copy, Default)]
struct Relatives {
    parent: Option<NodeId>,
    first_child: Option<NodeId>,
    last_child: Option<NodeId>,
    previous: Option<NodeId>,
    next: Option<NodeId>,
}

impl Node {
    pub fn new(name: Name, offset: Offset) -> Self {
        Self {
            name,
            origin: Name::NONE,
            source_type: None,
            target_type: None,
            position: None,
            instance_type: Name::NONE,
            class: Class::Other,
            rule: None,
            is_converted: false,
            was_valid: true,
            id: Text::EMPTY,
            link: None,
            attributes: Vec::new(),
            text: Text::EMPTY,
            text_before: Text::EMPTY,
            remarks: Text::EMPTY,
            closing_remarks: Text::EMPTY,
            offset,
            relatives: Relatives::default(),
        }
    }
}

pub struct Tree {
    nodes: Vec<Node>,
    /// All texts, one after the other.
    store: String,
    /// Where each text ends in `store`. The first is the empty one.
    text_ends: Vec<usize>,
    /// An entry is stale if its node has since lost that id.
    ids: HashTable<(Text, NodeId)>,
    hasher: RandomState,
}

impl Default for Tree {
    fn default() -> Self {
        Self {
            nodes: Vec::new(),
            store: String::new(),
            text_ends: vec![0],
            ids: HashTable::new(),
            hasher: RandomState::default(),
        }
    }
}

impl Index<NodeId> for Tree {
    type Output = Node;

    fn index(&self, node: NodeId) -> &Node {
        &self.nodes[node.0 as usize]
    }
}

impl IndexMut<NodeId> for Tree {
    fn index_mut(&mut self, node: NodeId) -> &mut Node {
        &mut self.nodes[node.0 as usize]
    }
}

impl Tree {
    /// The first node that is added.
    pub const ROOT: NodeId = NodeId(0);

    /// Keeps the memory for the next member.
    pub fn clear(&mut self) {
        self.nodes.clear();
        self.store.clear();
        self.text_ends.truncate(1);
        if self.ids.capacity() > MAX_KEPT_ID_CAPACITY {
            self.ids = HashTable::new();
        }
        self.ids.clear();
    }

    /// The number of nodes, detached ones included.
    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    /// Adds a node with no parent and no children.
    pub fn push(&mut self, node: Node) -> NodeId {
        self.nodes.push(Node { id: Text::EMPTY, relatives: Relatives::default(), ..node });
        NodeId(self.nodes.len() as u32 - 1)
    }

    pub fn store(&mut self, text: &str) -> Text {
        if text.is_empty() {
            return Text::EMPTY;
        }
        self.store.push_str(text);
        self.text_ends.push(self.store.len());
        Text(self.text_ends.len() as u32 - 1)
    }

    pub fn str(&self, text: Text) -> &str {
        stored(&self.store, &self.text_ends, text)
    }

    pub fn text(&self, node: NodeId) -> &str {
        self.str(self[node].text)
    }

    pub fn set_text(&mut self, node: NodeId, text: &str) {
        self[node].text = self.store(text);
    }

    pub fn id(&self, node: NodeId) -> Option<&str> {
        let id = self[node].id;
        if id.is_empty() { None } else { Some(self.str(id)) }
    }

    pub fn set_id(&mut self, node: NodeId, id: &str) {
        let text = self.store(id);
        self[node].id = text;
        let Self { store, text_ends, hasher, ids, .. } = self;
        let hash_of = |&(text, _): &(Text, NodeId)| hasher.hash_one(stored(store, text_ends, text));
        ids.insert_unique(hasher.hash_one(id), (text, node), hash_of);
    }

    pub fn take_id(&mut self, node: NodeId) -> Option<String> {
        let id = self.id(node)?.to_owned();
        self[node].id = Text::EMPTY;
        Some(id)
    }

    pub fn move_id(&mut self, from: NodeId, to: NodeId) {
        if let Some(id) = self.take_id(from) {
            self.set_id(to, &id);
        }
    }

    /// The node may be detached.
    pub fn find_id(&self, id: &str) -> Option<NodeId> {
        let is_current = |&(text, node): &(Text, NodeId)| self[node].id == text && self.str(text) == id;
        let &(_, node) = self.ids.find(self.hasher.hash_one(id), is_current)?;
        Some(node)
    }

    pub fn link(&self, node: NodeId) -> Option<&str> {
        self[node].link.map(|link| self.str(link))
    }

    /// Makes it link to an id in this document.
    pub fn link_to(&mut self, node: NodeId, id: &str) {
        self[node].link = Some(self.store(&format!("#{id}")));
    }

    pub fn parent(&self, node: NodeId) -> Option<NodeId> {
        self[node].relatives.parent
    }

    pub fn first_child(&self, node: NodeId) -> Option<NodeId> {
        self[node].relatives.first_child
    }

    pub fn last_child(&self, node: NodeId) -> Option<NodeId> {
        self[node].relatives.last_child
    }

    pub fn next_sibling(&self, node: NodeId) -> Option<NodeId> {
        self[node].relatives.next
    }

    /// The child, if there is exactly one.
    pub fn only_child(&self, node: NodeId) -> Option<NodeId> {
        let Relatives { first_child, last_child, .. } = self[node].relatives;
        if first_child == last_child { first_child } else { None }
    }

    pub fn children(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(self.first_child(node), |&child| self[child].relatives.next)
    }

    /// For a loop that changes the tree.
    pub fn child_list(&self, node: NodeId) -> Vec<NodeId> {
        self.children(node).collect()
    }

    /// The node and its ancestors, innermost first.
    pub fn lineage(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(node), |&node| self.parent(node))
    }

    /// The node and all within it, in document order.
    pub fn subtree(&self, top: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(top), move |&node| {
            self.first_child(node).or_else(|| {
                let mut open = self.lineage(node).take_while(|&ancestor| ancestor != top);
                open.find_map(|ancestor| self[ancestor].relatives.next)
            })
        })
    }

    /// Moves a node to the end of a parent's children.
    pub fn append(&mut self, parent: NodeId, node: NodeId) {
        self.detach(node);
        let previous = self[parent].relatives.last_child;
        self.attach(node, parent, previous, None);
    }

    /// Moves a node to just before another.
    pub fn insert_before(&mut self, sibling: NodeId, node: NodeId) {
        self.detach(node);
        let Relatives { parent, previous, .. } = self[sibling].relatives;
        if let Some(parent) = parent {
            self.attach(node, parent, previous, Some(sibling));
        }
    }

    fn attach(&mut self, node: NodeId, parent: NodeId, previous: Option<NodeId>, next: Option<NodeId>) {
        let relatives = &mut self[node].relatives;
        relatives.parent = Some(parent);
        relatives.previous = previous;
        relatives.next = next;
        match previous {
            Some(previous) => self[previous].relatives.next = Some(node),
            None => self[parent].relatives.first_child = Some(node),
        }
        match next {
            Some(next) => self[next].relatives.previous = Some(node),
            None => self[parent].relatives.last_child = Some(node),
        }
    }

    pub fn detach(&mut self, node: NodeId) {
        let relatives = &mut self[node].relatives;
        let Some(parent) = relatives.parent.take() else {
            return;
        };
        let previous = relatives.previous.take();
        let next = relatives.next.take();
        match previous {
            Some(previous) => self[previous].relatives.next = next,
            None => self[parent].relatives.first_child = next,
        }
        match next {
            Some(next) => self[next].relatives.previous = previous,
            None => self[parent].relatives.last_child = previous,
        }
    }

    /// Hands the comments before and within one element to another.
    pub fn move_remarks(&mut self, from: NodeId, to: NodeId) {
        let remarks = [self[to].remarks, self[from].remarks, self[from].closing_remarks];
        if remarks[1..].iter().all(|remark| remark.is_empty()) {
            return;
        }
        let joined: String = remarks.iter().map(|&remark| self.str(remark)).collect();
        self[to].remarks = self.store(&joined);
        self[from].remarks = Text::EMPTY;
        self[from].closing_remarks = Text::EMPTY;
    }

    /// A detached copy of a subtree, without ids and comments.
    pub fn duplicate(&mut self, original: NodeId) -> NodeId {
        let copy = Node { remarks: Text::EMPTY, closing_remarks: Text::EMPTY, ..self[original].clone() };
        let copy = self.push(copy);
        for child in self.child_list(original) {
            let child_copy = self.duplicate(child);
            self.append(copy, child_copy);
        }
        copy
    }

    /// The same for a subtree of another tree. Its nodes are said to stand at `offset`.
    pub fn import(&mut self, other: &Self, original: NodeId, offset: Offset) -> NodeId {
        let mut copy = other[original].clone();
        copy.offset = offset;
        copy.remarks = Text::EMPTY;
        copy.closing_remarks = Text::EMPTY;
        let values = copy.attributes.iter_mut().map(|attribute| &mut attribute.value);
        for text in values.chain(&mut copy.link).chain([&mut copy.text, &mut copy.text_before]) {
            *text = self.store(other.str(*text));
        }
        let copy = self.push(copy);
        for child in other.children(original) {
            let child_copy = self.import(other, child, offset);
            self.append(copy, child_copy);
        }
        copy
    }

    /// Like [`Self::import`], with the ids.
    pub fn import_with_ids(&mut self, other: &Self, original: NodeId, offset: Offset) -> NodeId {
        let copy = self.import(other, original, offset);
        let copies: Vec<NodeId> = self.subtree(copy).collect();
        for (original, copy) in other.subtree(original).zip(copies) {
            if let Some(id) = other.id(original) {
                self.set_id(copy, id);
            }
        }
        copy
    }
}

/// It takes the tree's parts, so that it can be called while the table of ids is borrowed.
fn stored<'a>(store: &'a str, ends: &[usize], text: Text) -> &'a str {
    let index = text.0 as usize;
    &store[ends[index.saturating_sub(1)]..ends[index]]
}
