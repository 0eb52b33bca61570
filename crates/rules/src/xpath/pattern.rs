//! XSLT patterns, which say what a rule applies to. They are matched from their last step backwards.

use cityschema_xml::tree::{NodeId, NodeKind};

use super::axes::break_if;
use super::{Axis, Evaluator, Expr, Focus, Function, Path, Predicate, Start, Step, Test, v2};

/// Bounds the work of matching one node.
const MAX_ALTERNATIVES: usize = 10_000;

/// A node matches a pattern if it matches any of its alternatives.
#[derive(Clone, Debug)]
pub struct Pattern(pub Vec<Alternative>);

/// A path that only leads downwards. [`Start::Context`] stands for anywhere.
#[derive(Clone, Debug)]
pub struct Alternative {
    pub start: Start,
    pub steps: Vec<Step>,
}

impl Pattern {
    /// Beyond XSLT 1.0, a union may stand in parentheses at the start: `(a | b)[c]/d`.
    pub fn new(expr: &Expr) -> Result<Self, String> {
        let alternatives = match expr {
            Expr::Union(parts) => {
                let mut alternatives = Vec::new();
                for part in parts {
                    alternatives.extend(Self::new(part)?.0);
                }
                alternatives
            }
            Expr::Key(..) | Expr::Call(Function::Id, _) => {
                let start = Start::Nodes(Box::new(expr.clone()), Vec::new());
                vec![Alternative { start, steps: Vec::new() }]
            }
            Expr::Xpath2(term) => Self::new(&v2::context_pattern(term)?)?.0,
            Expr::Path(path) => alternatives_of_path(path)?,
            _ => return Err("a context must be a path".into()),
        };
        if alternatives.len() > MAX_ALTERNATIVES {
            return Err("it has too many alternatives".into());
        }
        Ok(Self(alternatives))
    }

    pub(crate) fn alternatives(&self) -> &[Alternative] {
        &self.0
    }

    /// The pattern for what `inner` selects within this one.
    pub fn then(&self, inner: &Self) -> Self {
        let mut alternatives = Vec::new();
        for outer in self.alternatives() {
            for inner in inner.alternatives() {
                alternatives.push(outer.join(inner));
            }
        }
        Self(alternatives)
    }

    /// The pattern as paths, for looking at its names and predicates.
    pub fn to_expr(&self) -> Expr {
        Expr::Union(self.alternatives().iter().map(Alternative::to_expr).collect())
    }
}

fn alternatives_of_path(path: &Path) -> Result<Vec<Alternative>, String> {
    let is_context_node = path.steps.is_empty() && matches!(path.start, Start::Context);
    if is_context_node || !path.steps.iter().all(leads_down) {
        return Err(
            "a context can only lead to children and attributes; put other axes in a predicate".into()
        );
    }
    let Start::Nodes(primary, predicates) = &path.start else {
        return Ok(vec![Alternative { start: path.start.clone(), steps: path.steps.clone() }]);
    };
    // `(a | b)[c]/d` becomes `a[c]/d | b[c]/d`.
    let Pattern(mut alternatives) = Pattern::new(primary)?;
    for alternative in &mut alternatives {
        alternative.add_predicates(predicates)?;
        alternative.steps.extend_from_slice(&path.steps);
    }
    Ok(alternatives)
}

fn leads_down(step: &Step) -> bool {
    matches!(step.axis, Axis::Child | Axis::Attribute | Axis::Descendant | Axis::DescendantOrSelf)
}

impl Alternative {
    /// Moves the predicates that follow a parenthesis to the last step within it.
    fn add_predicates(&mut self, predicates: &[Predicate]) -> Result<(), String> {
        if predicates.is_empty() {
            return Ok(());
        }
        // A position would change its meaning: `(a | b)[1]` is not `a[1] | b[1]`.
        let is_positional = predicates.iter().any(|predicate| predicate.is_positional);
        match self.steps.last_mut() {
            Some(last) if !is_positional => {
                last.predicates.extend_from_slice(predicates);
                Ok(())
            }
            _ => Err("in a context, a position can only follow a step".into()),
        }
    }

    /// `self/inner`, or just `inner` if that has a start of its own.
    fn join(&self, inner: &Self) -> Self {
        if !matches!(inner.start, Start::Context) {
            return inner.clone();
        }
        Self { start: self.start.clone(), steps: [&self.steps[..], &inner.steps].concat() }
    }

    fn to_expr(&self) -> Expr {
        Expr::Path(Path::new(self.start.clone(), self.steps.clone()))
    }
}

impl Evaluator<'_> {
    /// Whether an alternative may match nodes of the same kind and name as this one.
    pub fn may_match(&self, alternative: &Alternative, node: NodeId) -> bool {
        let Some(last) = alternative.steps.last() else {
            // Without steps it is `key()` or `id()`, which may give any node, or it is `/`.
            return matches!(alternative.start, Start::Nodes(..)) || node == NodeId::DOCUMENT;
        };
        if !self.can_select(last, node) {
            return false;
        }
        let mut by_name = last.predicates.iter().filter(|predicate| is_decided_by_name(predicate));
        by_name.all(|predicate| self.boolean(&predicate.expr, Focus::on(node)))
    }

    #[inline]
    pub fn matches(&self, alternative: &Alternative, node: NodeId) -> bool {
        self.ends_at(&alternative.start, &alternative.steps, node)
    }

    /// Whether a step's axis and node test allow this node, whatever the step starts from.
    #[inline]
    fn can_select(&self, step: &Step, node: NodeId) -> bool {
        if !self.passes(step.axis, step.test, node) {
            return false;
        }
        if step.test != Test::Node {
            return true;
        }
        // `node()` passes every kind of node, also those that the axis never leads to.
        match self.tree.kind(node) {
            NodeKind::Document => step.axis == Axis::DescendantOrSelf,
            NodeKind::Attribute => step.axis == Axis::Attribute,
            kind => kind != NodeKind::Namespace,
        }
    }

    /// Whether the steps lead from the start to this node.
    fn ends_at(&self, start: &Start, steps: &[Step], node: NodeId) -> bool {
        let Some((last, earlier)) = steps.split_last() else {
            return match start {
                Start::Context => true,
                Start::Document => node == NodeId::DOCUMENT,
                Start::Nodes(nodes, _) => self.any(nodes, Focus::on(node), |other| other == node),
            };
        };
        if !self.can_select(last, node) {
            return false;
        }
        if last.is_positional() {
            // The node's position is known only by taking the step forwards.
            return self.any_origin(last.axis, node, |origin| {
                self.ends_at(start, earlier, origin) && self.step_selects(last, origin, node)
            });
        }
        self.satisfies(&last.predicates, node)
            && self.any_origin(last.axis, node, |origin| self.ends_at(start, earlier, origin))
    }

    /// Whether `test` holds for a node from which a downward axis leads to `node`.
    #[inline]
    fn any_origin(&self, axis: Axis, node: NodeId, test: impl FnMut(NodeId) -> bool) -> bool {
        match axis {
            Axis::DescendantOrSelf => self.tree.ancestors_or_self(node).any(test),
            Axis::Descendant => self.tree.ancestors_or_self(node).skip(1).any(test),
            _ => self.tree.parent(node).is_some_and(test),
        }
    }

    fn step_selects(&self, step: &Step, from: NodeId, node: NodeId) -> bool {
        self.step(step, from, &mut |other| break_if(other == node)).is_break()
    }
}

/// Whether a predicate has the same value for all nodes of one kind and name.
fn is_decided_by_name(predicate: &Predicate) -> bool {
    !predicate.is_positional && (predicate.expr.is_self_test() || predicate.expr.depends_on_name_only())
}
