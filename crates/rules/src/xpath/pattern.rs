//! XSLT patterns, which say what a rule applies to. They are matched from their last step backwards.

use cityschema_xml::tree::{NodeId, NodeKind};

use super::axes::Flow;
use super::{Axis, Evaluator, Expr, Focus, Function, Path, Start, Step, Test};

const MAX_ALTERNATIVES: usize = 10_000;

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
            Expr::Union(parts) => parts
                .iter()
                .map(Self::new)
                .collect::<Result<Vec<_>, _>>()?
                .into_iter()
                .flat_map(|part| part.0)
                .collect(),
            Expr::Key(..) | Expr::Call(Function::Id, _) => {
                vec![Alternative {
                    start: Start::Nodes(Box::new(expr.clone()), Vec::new()),
                    steps: Vec::new(),
                }]
            }
            Expr::Path(path) => Self::from_path(path)?,
            _ => return Err("a context must be a path".into()),
        };
        if alternatives.len() > MAX_ALTERNATIVES {
            Err("it has too many alternatives".into())
        } else {
            Ok(Self(alternatives))
        }
    }

    fn from_path(path: &Path) -> Result<Vec<Alternative>, String> {
        let leads_down = |step: &Step| {
            matches!(step.axis, Axis::Child | Axis::Attribute | Axis::Descendant | Axis::DescendantOrSelf)
        };
        if !path.steps.iter().all(leads_down)
            || (path.steps.is_empty() && matches!(path.start, Start::Context))
        {
            return Err(
                "a context can only lead to children and attributes; put other axes in a predicate".into()
            );
        }
        let Start::Nodes(outer, predicates) = &path.start else {
            return Ok(vec![Alternative { start: path.start.clone(), steps: path.steps.clone() }]);
        };
        let mut alternatives = Self::new(outer)?.0;
        for Alternative { steps, .. } in &mut alternatives {
            match steps.last_mut() {
                _ if predicates.is_empty() => {}
                Some(last) if predicates.iter().all(|predicate| !predicate.is_positional) => {
                    last.predicates.extend(predicates.iter().cloned())
                }
                _ => return Err("in a context, a position can only follow a step".into()),
            }
            steps.extend(path.steps.iter().cloned());
        }
        Ok(alternatives)
    }

    /// The pattern for what `inner` selects within this one.
    pub fn then(&self, inner: &Self) -> Self {
        let join = |outer: &Alternative, inner: &Alternative| match inner.start {
            Start::Context => {
                Alternative { start: outer.start.clone(), steps: [&outer.steps[..], &inner.steps].concat() }
            }
            _ => inner.clone(),
        };
        Self(self.0.iter().flat_map(|outer| inner.0.iter().map(move |inner| join(outer, inner))).collect())
    }

    /// The pattern as paths, for looking at its names and predicates.
    pub fn to_expr(&self) -> Expr {
        Expr::Union(
            self.0
                .iter()
                .map(|alternative| {
                    Expr::Path(Path::new(alternative.start.clone(), alternative.steps.clone()))
                })
                .collect(),
        )
    }
}

impl Evaluator<'_> {
    /// Whether an alternative may match nodes of the same kind and name as this one.
    pub fn may_match(&self, alternative: &Alternative, node: NodeId) -> bool {
        let Some(last) = alternative.steps.last() else {
            return matches!(alternative.start, Start::Nodes(..)) || node == NodeId::DOCUMENT;
        };
        let mut by_name = last
            .predicates
            .iter()
            .filter(|predicate| !predicate.is_positional)
            .map(|predicate| &predicate.expr);
        self.fits_axis(last, node)
            && by_name.all(|expr| {
                !(expr.is_self_test() || expr.depends_on_name_only()) || self.boolean(expr, Focus::on(node))
            })
    }

    #[inline]
    pub fn matches(&self, alternative: &Alternative, node: NodeId) -> bool {
        self.ends_at(&alternative.start, &alternative.steps, node)
    }

    #[inline]
    fn fits_axis(&self, step: &Step, node: NodeId) -> bool {
        self.passes(step.axis, step.test, node)
            && (step.test != Test::Node
                || match self.tree.kind(node) {
                    NodeKind::Document => step.axis == Axis::DescendantOrSelf,
                    NodeKind::Attribute => step.axis == Axis::Attribute,
                    kind => kind != NodeKind::Namespace,
                })
    }

    fn ends_at(&self, start: &Start, steps: &[Step], node: NodeId) -> bool {
        let Some((last, outer)) = steps.split_last() else {
            return match start {
                Start::Context => true,
                Start::Document => node == NodeId::DOCUMENT,
                Start::Nodes(nodes, _) => self.any(nodes, Focus::on(node), |other| other == node),
            };
        };
        if !self.fits_axis(last, node) {
            return false;
        }
        let (skipped, tried) = match last.axis {
            Axis::DescendantOrSelf => (0, usize::MAX),
            Axis::Descendant => (1, usize::MAX),
            _ => (1, 1),
        };
        let mut origins = self
            .tree
            .ancestors_or_self(node)
            .skip(skipped)
            .take(tried)
            .filter(|&from| self.ends_at(start, outer, from));
        if last.is_positional() {
            let stop_at_node = &mut |other| if other == node { Flow::Break(()) } else { Flow::Continue(()) };
            return origins.any(|from| self.step(last, from, stop_at_node).is_break());
        }
        self.satisfies(&last.predicates, node) && origins.next().is_some()
    }
}
