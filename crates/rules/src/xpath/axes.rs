//! Location steps. Nodes are handed to a visitor as they are found, so a test for existence stops at the first.

use std::ops::ControlFlow;

use cityschema_xml::tree::{NodeId, NodeKind};

use super::ast::Order;
use super::{Axis, Evaluator, Expr, Focus, Path, Predicate, Start, Step, Test, Type};

/// A visitor's answer: go on, or stop the search.
pub(super) type Flow = ControlFlow<()>;
pub(super) type Visitor<'v> = &'v mut dyn FnMut(NodeId) -> Flow;

/// How many nodes [`sorted`] collects before it first removes duplicates.
pub(super) const FIRST_DEDUP_AT: usize = 1 << 16;

impl Evaluator<'_> {
    /// Whether a node passes a node test on this axis.
    #[inline]
    pub(super) fn passes(&self, axis: Axis, test: Test, node: NodeId) -> bool {
        // The principal node type (section 2.3): the only kind of node that a name or `*` selects.
        let principal = match axis {
            Axis::Attribute => NodeKind::Attribute,
            Axis::Namespace => NodeKind::Namespace,
            _ => NodeKind::Element,
        };
        let kind = self.tree.kind(node);
        let name = self.tree.name(node);
        match test {
            Test::Name(wanted) => name == wanted && kind == principal,
            Test::Namespace(namespace) => kind == principal && self.names.namespace(name) == namespace,
            Test::Any => kind == principal,
            // The tree yields attributes and namespaces together, so `node()` must tell them apart.
            Test::Node => principal == NodeKind::Element || kind == principal,
            Test::Text => principal == NodeKind::Element && kind == NodeKind::Text,
            Test::Comment => principal == NodeKind::Element && kind == NodeKind::Comment,
            Test::Instruction(target) => {
                principal == NodeKind::Element
                    && kind == NodeKind::Instruction
                    && target.is_none_or(|target| name == target)
            }
        }
    }

    /// Visits the nodes that pass a step's node test, in the order of its axis.
    #[inline]
    fn along_axis(&self, step: &Step, from: NodeId, visit: impl FnMut(NodeId) -> Flow) -> Flow {
        let tree = self.tree;
        // Attributes and namespaces lie among the other nodes in the tree, but descend from none and follow none.
        let is_content = |node: &NodeId| !tree.is_attached(*node);
        match step.axis {
            Axis::Child => self.visit_passing(step, tree.children(from), visit),
            Axis::Attribute | Axis::Namespace => self.visit_passing(step, tree.attached(from), visit),
            Axis::Itself => self.visit_passing(step, std::iter::once(from), visit),
            Axis::Parent => self.visit_passing(step, tree.parent(from), visit),
            Axis::Descendant => {
                self.visit_passing(step, tree.subtree(from).skip(1).filter(is_content), visit)
            }
            Axis::DescendantOrSelf => {
                let nodes = tree.subtree(from).filter(|node| *node == from || is_content(node));
                self.visit_passing(step, nodes, visit)
            }
            Axis::Ancestor => self.visit_passing(step, tree.ancestors_or_self(from).skip(1), visit),
            Axis::AncestorOrSelf => self.visit_passing(step, tree.ancestors_or_self(from), visit),
            Axis::FollowingSibling => self.visit_passing(step, tree.following_siblings(from), visit),
            Axis::PrecedingSibling => self.visit_passing(step, tree.preceding_siblings(from), visit),
            Axis::Following => self.visit_passing(step, tree.after(from).filter(is_content), visit),
            Axis::Preceding => {
                // Ancestors start before a node, but are not on this axis.
                let nodes = tree.before(from).filter(|node| is_content(node) && !tree.contains(*node, from));
                self.visit_passing(step, nodes, visit)
            }
        }
    }

    /// Visits those of `nodes` that pass a step's node test.
    #[inline]
    fn visit_passing(
        &self,
        step: &Step,
        nodes: impl IntoIterator<Item = NodeId>,
        mut visit: impl FnMut(NodeId) -> Flow,
    ) -> Flow {
        for node in nodes {
            if self.passes(step.axis, step.test, node) {
                visit(node)?;
            }
        }
        Flow::Continue(())
    }

    /// Whether all predicates hold for a node. None of them may be positional.
    #[inline]
    pub(super) fn satisfies(&self, predicates: &[Predicate], node: NodeId) -> bool {
        predicates.iter().all(|predicate| self.boolean(&predicate.expr, Focus::on(node)))
    }

    /// Visits the nodes that a step selects from one node.
    pub(super) fn step(&self, step: &Step, from: NodeId, visit: Visitor<'_>) -> Flow {
        // The predicates before the first positional one can be tested node by node. The rest need a list.
        let leading_count = step.predicates.iter().take_while(|predicate| !predicate.is_positional).count();
        let (leading, rest) = step.predicates.split_at(leading_count);
        let Some(positional) = rest.first() else {
            return self.along_axis(step, from, |node| {
                if self.satisfies(leading, node) { visit(node) } else { Flow::Continue(()) }
            });
        };
        // `[3]` needs only the first three nodes of the axis.
        let limit = match positional.expr {
            Expr::Number(position) => Some(position as usize),
            _ => None,
        };
        let mut nodes = Vec::new();
        let _ = self.along_axis(step, from, |node| {
            if self.satisfies(leading, node) {
                nodes.push(node);
            }
            break_if(limit.is_some_and(|limit| nodes.len() >= limit))
        });
        self.apply_predicates(&mut nodes, rest);
        visit_all(&nodes, visit)
    }

    /// Keeps the nodes for which the predicates hold. Each counts positions among what the one before has left.
    fn apply_predicates(&self, nodes: &mut Vec<NodeId>, predicates: &[Predicate]) {
        for Predicate { expr, .. } in predicates {
            let size = nodes.len();
            let mut position = 0;
            nodes.retain(|&node| {
                position += 1;
                let focus = Focus { node, position, size };
                if expr.result_type() == Type::Number {
                    self.number(expr, focus) == position as f64
                } else {
                    self.boolean(expr, focus)
                }
            });
        }
    }

    pub(super) fn path(&self, path: &Path, focus: Focus, visit: Visitor<'_>) -> Flow {
        if path.order != Order::MayRepeat || path.steps.len() < 2 {
            return self.start(&path.start, focus, &mut |node| self.steps(&path.steps, node, visit));
        }
        // Repeats would multiply from step to step, so they are removed after each.
        let mut nodes = sorted(|found| self.start(&path.start, focus, found));
        for step in &path.steps {
            nodes = sorted(|found| visit_all(&nodes, &mut |node| self.step(step, node, found)));
        }
        visit_all(&nodes, visit)
    }

    #[inline]
    fn start(&self, start: &Start, focus: Focus, visit: Visitor<'_>) -> Flow {
        match start {
            Start::Context => visit(focus.node),
            Start::Document => visit(NodeId::DOCUMENT),
            Start::Nodes(primary, predicates) if predicates.is_empty() => self.visit(primary, focus, visit),
            Start::Nodes(primary, predicates) => {
                let mut nodes = self.nodes(primary, focus);
                self.apply_predicates(&mut nodes, predicates);
                visit_all(&nodes, visit)
            }
        }
    }

    /// Runs steps as nested loops, with no list of nodes between them.
    pub(super) fn steps(&self, steps: &[Step], from: NodeId, visit: Visitor<'_>) -> Flow {
        match steps {
            [] => visit(from),
            [last] => self.step(last, from, visit),
            [first, rest @ ..] => self.step(first, from, &mut |node| self.steps(rest, node, visit)),
        }
    }
}

#[inline]
pub(super) fn break_if(is_done: bool) -> Flow {
    if is_done { Flow::Break(()) } else { Flow::Continue(()) }
}

/// Visits the nodes in turn, until the visitor breaks.
#[inline]
pub(super) fn visit_all(nodes: &[NodeId], visit: Visitor<'_>) -> Flow {
    for &node in nodes {
        visit(node)?;
    }
    Flow::Continue(())
}

/// The nodes that `find` visits, in document order and once each.
pub(super) fn sorted(find: impl FnOnce(Visitor<'_>) -> Flow) -> Vec<NodeId> {
    let mut nodes = Vec::new();
    let mut dedup_at = FIRST_DEDUP_AT;
    let _ = find(&mut |node| {
        nodes.push(node);
        // Keeps memory in proportion to the distinct nodes. Doubling the limit keeps the sorts few.
        if nodes.len() == dedup_at {
            sort_and_dedup(&mut nodes);
            dedup_at = dedup_at.max(2 * nodes.len());
        }
        Flow::Continue(())
    });
    sort_and_dedup(&mut nodes);
    nodes
}

/// Node ids rise in document order.
#[inline]
pub(super) fn sort_and_dedup(nodes: &mut Vec<NodeId>) {
    nodes.sort_unstable();
    nodes.dedup();
}
