//! Location steps. Nodes are handed to a visitor as they are found, so a test for existence stops at the first.

use std::ops::ControlFlow;

use cityschema_xml::tree::{NodeId, NodeKind};

use super::ast::Order;
use super::{Axis, Evaluator, Expr, Focus, Path, Predicate, Start, Step, Test, Type};

pub(super) type Flow = ControlFlow<()>;
pub(super) type Visitor<'v> = &'v mut dyn FnMut(NodeId) -> Flow;

impl Evaluator<'_> {
    #[inline]
    pub(super) fn passes(&self, axis: Axis, test: Test, node: NodeId) -> bool {
        let principal = match axis {
            Axis::Attribute => NodeKind::Attribute,
            Axis::Namespace => NodeKind::Namespace,
            _ => NodeKind::Element,
        };
        let (kind, name) = (self.tree.kind(node), self.tree.name(node));
        match test {
            Test::Name(wanted) => name == wanted && kind == principal,
            Test::Namespace(namespace) => kind == principal && self.names.namespace(name) == namespace,
            Test::Any => kind == principal,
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
    fn along(&self, step: &Step, from: NodeId, mut visit: impl FnMut(NodeId) -> Flow) -> Flow {
        let tree = self.tree;
        let mut offer = |node: NodeId| {
            if self.passes(step.axis, step.test, node) { visit(node) } else { Flow::Continue(()) }
        };
        let is_content = |node: &NodeId| !tree.is_attached(*node);
        match step.axis {
            Axis::Child => tree.children(from).try_for_each(offer),
            Axis::Attribute | Axis::Namespace => tree.attached(from).try_for_each(offer),
            Axis::Itself => offer(from),
            Axis::Parent => tree.parent(from).into_iter().try_for_each(offer),
            Axis::Descendant => tree.subtree(from).skip(1).filter(is_content).try_for_each(offer),
            Axis::DescendantOrSelf => {
                tree.subtree(from).filter(|node| *node == from || is_content(node)).try_for_each(offer)
            }
            Axis::Ancestor => tree.ancestors_or_self(from).skip(1).try_for_each(offer),
            Axis::AncestorOrSelf => tree.ancestors_or_self(from).try_for_each(offer),
            Axis::FollowingSibling => tree.following_siblings(from).try_for_each(offer),
            Axis::PrecedingSibling => tree.preceding_siblings(from).try_for_each(offer),
            Axis::Following => tree.after(from).filter(is_content).try_for_each(offer),
            Axis::Preceding => tree
                .before(from)
                .filter(|node| is_content(node) && !tree.contains(*node, from))
                .try_for_each(offer),
        }
    }

    #[inline]
    pub(super) fn satisfies(&self, predicates: &[Predicate], node: NodeId) -> bool {
        predicates.iter().all(|predicate| self.boolean(&predicate.expr, Focus::on(node)))
    }

    pub(super) fn step(&self, step: &Step, from: NodeId, visit: Visitor<'_>) -> Flow {
        let plain = step.predicates.iter().take_while(|predicate| !predicate.is_positional).count();
        let (plain, positional) = step.predicates.split_at(plain);
        if positional.is_empty() {
            return self.along(step, from, |node| {
                if self.satisfies(plain, node) { visit(node) } else { Flow::Continue(()) }
            });
        }
        let enough = if let Expr::Number(wanted) = positional[0].expr { wanted as usize } else { usize::MAX };
        let mut nodes = Vec::new();
        let _ = self.along(step, from, |node| {
            if self.satisfies(plain, node) {
                nodes.push(node);
            }
            if nodes.len() >= enough { Flow::Break(()) } else { Flow::Continue(()) }
        });
        self.filter(&mut nodes, positional);
        nodes.into_iter().try_for_each(visit)
    }

    fn filter(&self, nodes: &mut Vec<NodeId>, predicates: &[Predicate]) {
        for Predicate { expr, .. } in predicates {
            let (size, mut position) = (nodes.len(), 0);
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
            nodes = sorted(|found| nodes.iter().try_for_each(|&node| self.step(step, node, found)));
        }
        nodes.into_iter().try_for_each(visit)
    }

    #[inline]
    fn start(&self, start: &Start, focus: Focus, visit: Visitor<'_>) -> Flow {
        match start {
            Start::Context => visit(focus.node),
            Start::Document => visit(NodeId::DOCUMENT),
            Start::Nodes(nodes, predicates) if predicates.is_empty() => self.visit(nodes, focus, visit),
            Start::Nodes(nodes, predicates) => {
                let mut nodes = self.nodes(nodes, focus);
                self.filter(&mut nodes, predicates);
                nodes.into_iter().try_for_each(visit)
            }
        }
    }

    fn steps(&self, steps: &[Step], from: NodeId, visit: Visitor<'_>) -> Flow {
        match steps {
            [] => visit(from),
            [last] => self.step(last, from, visit),
            [first, rest @ ..] => self.step(first, from, &mut |node| self.steps(rest, node, visit)),
        }
    }
}

/// The nodes that `find` visits, in document order and once each.
pub(super) fn sorted(find: impl FnOnce(Visitor<'_>) -> Flow) -> Vec<NodeId> {
    let mut nodes: Vec<NodeId> = Vec::new();
    let tidy = |nodes: &mut Vec<NodeId>| {
        nodes.sort_unstable();
        nodes.dedup();
    };
    let mut tidy_at = 1 << 16;
    let _ = find(&mut |node| {
        nodes.push(node);
        // Keeps memory in proportion to the distinct nodes.
        if nodes.len() == tidy_at {
            tidy(&mut nodes);
            tidy_at = tidy_at.max(2 * nodes.len());
        }
        Flow::Continue(())
    });
    tidy(&mut nodes);
    nodes
}
