//! How much of a document an expression needs.
//!
//! While a member is checked, the tree holds only that member, the root, and the root's headers: its properties that
//! are no members, such as the envelope. This finds out, erring on the safe side, whether an expression could tell the
//! difference. It does so by following each path with the least depth that its nodes can have.

use cityschema_xml::Name;
use cityschema_xml::tree::Detail;

use super::{Axis, Expr, Function, Path, Pattern, Predicate, Start, Step, Test, Type};

/// A lower bound on how many levels below the document node some nodes lie.
pub(super) type Depth = u8;
pub(super) const DOCUMENT: Depth = 0;
pub(super) const ROOT: Depth = 1;
/// A child of the root: a member or a header.
const MEMBER: Depth = 2;
/// Within a member. It also stands for a value that is no node set, and so needs no text.
pub(super) const INSIDE: Depth = 3;
/// Greater depths are cut to this one, which keeps them lower bounds and rules out overflow.
const DEEPEST: Depth = 11;

/// Collects what the expressions that it is shown need of the tree.
pub struct Reach<'a> {
    root: Name,
    /// The children of the root that stay in the tree.
    headers: &'a [Name],
    /// The other children that the root may have.
    members: &'a [Name],
    /// The depth of the node that `current()` returns.
    pub(super) current: Depth,
    /// The depth of each variable's nodes, by slot.
    pub(super) variables: Vec<Depth>,
    /// The same for the variables of the loops around an expression of XPath 2.0, from the outermost.
    pub(super) loops: Vec<Depth>,
    /// Whether an expression can see beyond one member, so that the whole document must be held.
    pub leaves_member: bool,
    /// The kinds of node that the tree must keep.
    pub detail: Detail,
}

impl<'a> Reach<'a> {
    pub fn new(root: Name, headers: &'a [Name], members: &'a [Name]) -> Self {
        Self {
            root,
            headers,
            members,
            current: DOCUMENT,
            variables: Vec::new(),
            loops: Vec::new(),
            leaves_member: false,
            detail: Detail::Content,
        }
    }

    /// Looks at a rule's context, which becomes the current node.
    pub fn context(&mut self, pattern: &Pattern) {
        let mut least = DEEPEST;
        for alternative in pattern.alternatives() {
            let mut depth = self.start(&alternative.start, DOCUMENT);
            for step in &alternative.steps {
                depth = self.pattern_step(step, depth);
            }
            least = least.min(depth);
        }
        self.current = least;
    }

    /// A pattern is matched upwards from a node, so unlike a path it does not search the other members.
    fn pattern_step(&mut self, step: &Step, from: Depth) -> Depth {
        let least = if step.axis == Axis::DescendantOrSelf { from } else { from + 1 };
        let depth = self.node_test(step, least);
        // The position of a member depends on the other members.
        if step.is_positional() && depth <= MEMBER && self.may_be_member(step) {
            self.leaves_member = true;
        }
        self.current = depth;
        self.predicates(&step.predicates, depth);
        depth
    }

    /// Looks at an expression about the current node whose text is used.
    pub fn text(&mut self, expr: &Expr) {
        self.content(expr, self.current);
    }

    /// Looks at an expression about the current node of which only the nodes, or their existence, are used.
    pub fn nodes(&mut self, expr: &Expr) -> Depth {
        self.expr(expr, self.current)
    }

    /// Looks at the value of a variable.
    pub fn bind(&mut self, slot: usize, value: &Expr) {
        if self.variables.len() <= slot {
            self.variables.resize(slot + 1, DOCUMENT);
        }
        self.variables[slot] = self.nodes(value);
    }

    /// Makes the document node the current node.
    pub fn at_document(&mut self) {
        self.current = DOCUMENT;
    }

    /// Looks at an expression whose text is used.
    fn content(&mut self, expr: &Expr, from: Depth) {
        if let Expr::Xpath2(term) = expr {
            return self.term_text(term, from);
        }
        // The text of the root, or of the document, includes that of every member.
        if self.expr(expr, from) <= ROOT {
            self.leaves_member = true;
        }
    }

    /// Looks at an expression whose context node has the depth `from`, and returns the depth of its nodes.
    fn expr(&mut self, expr: &Expr, from: Depth) -> Depth {
        match expr {
            Expr::Path(path) => self.path(path, from),
            Expr::Xpath2(term) => self.term(term, from),
            Expr::Union(parts) => parts.iter().map(|part| self.expr(part, from)).min().unwrap_or(INSIDE),
            Expr::Variable(slot, Type::Nodes) => self.variables.get(*slot).copied().unwrap_or(DOCUMENT),
            Expr::Call(Function::Current, _) => self.current,
            Expr::Key(..) | Expr::Call(Function::Id, _) => {
                self.leaves_member = true;
                self.operands(expr, from);
                INSIDE
            }
            _ => {
                self.operands(expr, from);
                INSIDE
            }
        }
    }

    fn operands(&mut self, expr: &Expr, from: Depth) {
        let ignores_content = match expr {
            Expr::Or(_) | Expr::And(_) => true,
            Expr::Call(function, _) => function.ignores_content(),
            _ => false,
        };
        for operand in expr.operands() {
            if ignores_content {
                self.expr(operand, from);
            } else {
                self.content(operand, from);
            }
        }
    }

    fn start(&mut self, start: &Start, from: Depth) -> Depth {
        match start {
            Start::Context => from,
            Start::Document => DOCUMENT,
            Start::Nodes(nodes, predicates) => {
                let depth = self.expr(nodes, from);
                self.predicates(predicates, depth);
                depth
            }
        }
    }

    fn path(&mut self, path: &Path, from: Depth) -> Depth {
        let mut depth = self.start(&path.start, from);
        for step in &path.steps {
            depth = self.step(step, depth);
        }
        depth
    }

    pub(super) fn step(&mut self, step: &Step, from: Depth) -> Depth {
        if self.may_reach_other_members(step, from) {
            self.leaves_member = true;
        }
        let depth = self.node_test(step, depth_on_axis(step.axis, from));
        self.predicates(&step.predicates, depth);
        depth
    }

    /// Whether a step from this depth may select a node that is in the tree only if the whole document is.
    fn may_reach_other_members(&self, step: &Step, from: Depth) -> bool {
        match step.axis {
            Axis::Itself
            | Axis::Attribute
            | Axis::Namespace
            | Axis::Parent
            | Axis::Ancestor
            | Axis::AncestorOrSelf => false,
            Axis::Child => {
                let selects_root = from == DOCUMENT && step.test == Test::Name(self.root);
                from <= ROOT && !selects_root && self.may_be_member(step)
            }
            Axis::Descendant | Axis::DescendantOrSelf => from <= ROOT,
            Axis::PrecedingSibling => from <= MEMBER && self.may_be_member(step),
            // What follows a member has not been read yet, even if it is a header.
            Axis::FollowingSibling => from <= MEMBER,
            Axis::Following | Axis::Preceding => true,
        }
    }

    fn predicates(&mut self, predicates: &[Predicate], depth: Depth) {
        for predicate in predicates {
            self.expr(&predicate.expr, depth);
        }
    }

    /// Whether a child of the root that a step selects may be a member.
    fn may_be_member(&self, step: &Step) -> bool {
        let names_header = matches!(step.test, Test::Name(name) if self.headers.contains(&name));
        step.axis != Axis::Attribute && !names_header
    }

    /// Notes the kinds of node that a step asks for, and raises the depth on its axis by what its node test says.
    fn node_test(&mut self, step: &Step, least: Depth) -> Depth {
        let detail = detail_for(step);
        self.detail = self.detail.max(detail);
        // The text between members, and what lies outside the root, belongs to no member.
        if detail == Detail::Layout && least <= MEMBER {
            self.leaves_member = true;
        }
        least.max(self.depth_by_test(step)).min(DEEPEST)
    }

    fn depth_by_test(&self, step: &Step) -> Depth {
        // The highest attributes are the root's, which lie as deep as its children.
        if step.axis == Axis::Attribute {
            return MEMBER;
        }
        match step.test {
            Test::Name(name) if name == self.root => ROOT,
            Test::Name(name) if self.headers.contains(&name) || self.members.contains(&name) => MEMBER,
            Test::Name(_) => INSIDE,
            Test::Node => DOCUMENT,
            _ => ROOT,
        }
    }
}

fn depth_on_axis(axis: Axis, from: Depth) -> Depth {
    match axis {
        Axis::Itself | Axis::DescendantOrSelf | Axis::PrecedingSibling | Axis::FollowingSibling => from,
        Axis::Attribute | Axis::Namespace => from.max(ROOT) + 1,
        Axis::Child | Axis::Descendant => from + 1,
        Axis::Parent => from.saturating_sub(1),
        Axis::Ancestor | Axis::AncestorOrSelf => DOCUMENT,
        Axis::Following | Axis::Preceding => ROOT,
    }
}

/// The kinds of node that the tree must keep for a step.
fn detail_for(step: &Step) -> Detail {
    match (step.axis, step.test) {
        (Axis::Namespace, _) => Detail::Namespaces,
        // `@node()`, `.`, `..` and `//` are written with `node()`, but do not ask for white space or comments.
        (
            Axis::Attribute
            | Axis::Itself
            | Axis::Parent
            | Axis::Ancestor
            | Axis::AncestorOrSelf
            | Axis::DescendantOrSelf,
            Test::Node,
        ) => Detail::Content,
        (_, Test::Node | Test::Text | Test::Comment | Test::Instruction(_)) => Detail::Layout,
        _ => Detail::Content,
    }
}
