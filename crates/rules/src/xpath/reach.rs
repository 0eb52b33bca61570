//! How much of a document an expression needs.
//!
//! While a member is checked, the tree holds only that member, the root, and the root's own properties such as its
//! envelope. This finds out, erring on the safe side, whether an expression could tell the difference.

use cityschema_xml::Name;
use cityschema_xml::tree::Detail;

use super::{Axis, Expr, Function, Path, Pattern, Predicate, Start, Step, Test, Type};

/// The least depth that a node can have.
type Depth = u8;
const DOCUMENT: Depth = 0;
const ROOT: Depth = 1;
const MEMBER: Depth = 2;
const INSIDE: Depth = 3;
const DEEPEST: Depth = 11;

pub struct Reach<'a> {
    root: Name,
    /// The children of the root that stay in the tree.
    headers: &'a [Name],
    /// The other children that the root may have.
    members: &'a [Name],
    current: Depth,
    variables: Vec<Depth>,
    pub leaves_member: bool,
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
            leaves_member: false,
            detail: Detail::Content,
        }
    }

    /// Looks at a rule's context, which becomes the current node.
    pub fn context(&mut self, pattern: &Pattern) {
        let mut least = DEEPEST;
        for alternative in &pattern.0 {
            let mut depth = self.start(&alternative.start, DOCUMENT);
            for step in &alternative.steps {
                depth =
                    self.narrow(step, if step.axis == Axis::DescendantOrSelf { depth } else { depth + 1 });
                self.leaves_member |= step.is_positional() && depth <= MEMBER && self.may_be_member(step);
                // Attributes are checked with their element, and nothing lies below them.
                self.current = depth;
                self.predicates(&step.predicates, depth);
            }
            least = least.min(depth);
        }
        self.current = least;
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
        self.variables.resize(self.variables.len().max(slot + 1), DOCUMENT);
        self.variables[slot] = self.nodes(value);
    }

    pub fn at_document(&mut self) {
        self.current = DOCUMENT;
    }

    fn content(&mut self, expr: &Expr, from: Depth) {
        self.leaves_member |= self.expr(expr, from) <= ROOT;
    }

    fn expr(&mut self, expr: &Expr, from: Depth) -> Depth {
        match expr {
            Expr::Path(path) => return self.path(path, from),
            Expr::Union(parts) => {
                return parts.iter().map(|part| self.expr(part, from)).min().unwrap_or(INSIDE);
            }
            Expr::Variable(slot, Type::Nodes) => {
                return self.variables.get(*slot).copied().unwrap_or(DOCUMENT);
            }
            Expr::Call(Function::Current, _) => return self.current,
            Expr::Key(..) | Expr::Call(Function::Id, _) => self.leaves_member = true,
            _ => {}
        }
        let ignores_content = matches!(expr, Expr::Or(_) | Expr::And(_))
            || matches!(expr, Expr::Call(function, _) if function.ignores_content());
        for operand in expr.operands() {
            if ignores_content {
                self.expr(operand, from);
            } else {
                self.content(operand, from);
            }
        }
        INSIDE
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
            let (least, leaves) = match step.axis {
                Axis::Itself => (depth, false),
                Axis::Attribute | Axis::Namespace => (depth.max(ROOT) + 1, false),
                Axis::Child => (
                    depth + 1,
                    depth <= ROOT
                        && self.may_be_member(step)
                        && (depth == ROOT || step.test != Test::Name(self.root)),
                ),
                Axis::Descendant => (depth + 1, depth <= ROOT),
                Axis::DescendantOrSelf => (depth, depth <= ROOT),
                Axis::Parent => (depth.saturating_sub(1), false),
                Axis::Ancestor | Axis::AncestorOrSelf => (DOCUMENT, false),
                Axis::PrecedingSibling => (depth, depth <= MEMBER && self.may_be_member(step)),
                Axis::FollowingSibling => (depth, depth <= MEMBER),
                Axis::Following | Axis::Preceding => (ROOT, true),
            };
            self.leaves_member |= leaves;
            depth = self.narrow(step, least);
            self.predicates(&step.predicates, depth);
        }
        depth
    }

    fn predicates(&mut self, predicates: &[Predicate], depth: Depth) {
        for predicate in predicates {
            self.expr(&predicate.expr, depth);
        }
    }

    fn may_be_member(&self, step: &Step) -> bool {
        step.axis != Axis::Attribute && !matches!(step.test, Test::Name(name) if self.headers.contains(&name))
    }

    /// Raises the least depth by what a step's test says, and notes the kinds of node that it asks for.
    fn narrow(&mut self, step: &Step, least: Depth) -> Depth {
        let detail = match (step.axis, step.test) {
            (Axis::Namespace, _) => Detail::Namespaces,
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
        };
        self.detail = self.detail.max(detail);
        // The text between members, and what lies outside the root, belongs to no member.
        self.leaves_member |= detail == Detail::Layout && least <= MEMBER;
        let by_test = match step.test {
            _ if step.axis == Axis::Attribute => MEMBER,
            Test::Name(name) if name == self.root => ROOT,
            Test::Name(name) if self.headers.contains(&name) || self.members.contains(&name) => MEMBER,
            Test::Name(_) => INSIDE,
            Test::Node => DOCUMENT,
            _ => ROOT,
        };
        least.max(by_test).min(DEEPEST)
    }
}
