//! Keeps the rules that look across a whole document from taking quadratic time.
//!
//! A path from the document node gives the same nodes at every context node, so it is evaluated once. If a predicate
//! compares such nodes with something of the context, as in `//a[@id = current()/@ref]`, they are indexed by their side
//! of the comparison.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use cityschema_xml::tree::NodeId;
use foldhash::{HashMap, HashSet};

use super::axes::{Flow, Visitor, sorted};
use super::{Comparison, Evaluator, Expr, Focus, Function, Path, Predicate, Start, Step, Type};

/// What has been worked out about the expressions of one rule set on one tree. Neither may change while it lives, since
/// it knows an expression by its address.
pub struct Memo {
    /// The slots of the variables that are bound once.
    globals: Vec<usize>,
    shortcuts: RefCell<HashMap<*const Expr, Option<Rc<Shortcut>>>>,
}

pub(super) enum Shortcut {
    Constant(Constant),
    Join(Join),
}

pub(super) struct Constant {
    /// In document order.
    pub nodes: Vec<NodeId>,
    texts: OnceCell<HashSet<String>>,
}

pub(super) struct Join {
    /// The nodes up to the comparison, by each text that their side of it has.
    by_text: HashMap<String, Vec<NodeId>>,
    /// The other side.
    wanted: Expr,
    later_predicates: Vec<Predicate>,
    later_steps: Vec<Step>,
}

impl Memo {
    pub fn new(globals: Vec<usize>) -> Self {
        Self { globals, shortcuts: RefCell::default() }
    }

    /// Whether its value may differ from one node of a rule's context to the next, in the same focus.
    fn varies(&self, expr: &Expr) -> bool {
        expr.any(&mut |part| match part {
            Expr::Variable(slot, _) => !self.globals.contains(slot),
            Expr::Call(Function::Current, _) | Expr::Xpath2(_) | Expr::Key(..) => true,
            _ => false,
        })
    }

    fn starts_alike_everywhere(&self, path: &Path) -> bool {
        match &path.start {
            Start::Context => false,
            Start::Document => true,
            Start::Nodes(nodes, _) => !uses_focus(nodes) && !self.varies(nodes),
        }
    }
}

fn uses_focus(expr: &Expr) -> bool {
    match expr {
        Expr::Path(Path { start: Start::Context, .. }) | Expr::Xpath2(_) => true,
        Expr::Call(function, _) if function.reads_focus() && *function != Function::Current => true,
        _ => expr.operands().iter().any(uses_focus),
    }
}

impl Evaluator<'_> {
    /// `None` for an expression that must be evaluated as it stands.
    #[inline]
    pub(super) fn shortcut(&self, expr: &Expr) -> Option<Rc<Shortcut>> {
        let memo = self.memo?;
        if matches!(expr, Expr::Path(Path { start: Start::Context, .. })) {
            return None;
        }
        if let Some(known) = memo.shortcuts.borrow().get(&std::ptr::from_ref(expr)) {
            return known.clone();
        }
        let shortcut = self.find_shortcut(memo, expr).map(Rc::new);
        memo.shortcuts.borrow_mut().insert(expr, shortcut.clone());
        shortcut
    }

    fn find_shortcut(&self, memo: &Memo, expr: &Expr) -> Option<Shortcut> {
        let document = Focus::on(NodeId::DOCUMENT);
        let nodes = match expr {
            Expr::Variable(_, Type::Nodes) if !memo.varies(expr) => {
                Evaluator { memo: None, ..*self }.nodes(expr, document)
            }
            Expr::Path(path) if memo.starts_alike_everywhere(path) => {
                if memo.varies(expr) {
                    return self.find_join(memo, path).map(Shortcut::Join);
                }
                sorted(|found| self.path(path, document, found))
            }
            _ => return None,
        };
        Some(Shortcut::Constant(Constant { nodes, texts: OnceCell::new() }))
    }

    /// The first predicate that varies must be the comparison.
    fn find_join(&self, memo: &Memo, path: &Path) -> Option<Join> {
        let mut fixed = Path::new(path.start.clone(), Vec::new());
        let mut later_steps = path.steps.clone();
        let varies = |predicate: &Predicate| memo.varies(&predicate.expr);
        let mut later_predicates = match &mut fixed.start {
            Start::Nodes(_, predicates) if predicates.iter().any(varies) => {
                predicates.split_off(predicates.iter().position(varies)?)
            }
            _ => {
                let last = path.steps.iter().position(|step| step.predicates.iter().any(varies))?;
                fixed.steps = later_steps.drain(..=last).collect();
                let predicates = &mut fixed.steps[last].predicates;
                predicates.split_off(predicates.iter().position(varies)?)
            }
        };
        // A position would count the nodes that the index leaves out.
        if later_predicates.iter().any(|predicate| predicate.is_positional) {
            return None;
        }
        let Expr::Compare(Comparison::Equal, sides) = later_predicates.remove(0).expr else {
            return None;
        };
        let [mut key, mut wanted] = *sides;
        if memo.varies(&key) {
            std::mem::swap(&mut key, &mut wanted);
        }
        let is_text = |side: &Expr| matches!(side.result_type(), Type::Nodes | Type::String);
        if memo.varies(&key) || uses_focus(&wanted) || !is_text(&key) || !is_text(&wanted) {
            return None;
        }

        // These copies are gone afterwards, and others may get their addresses.
        let plain = Evaluator { memo: None, ..*self };
        let mut by_text = HashMap::<String, Vec<NodeId>>::default();
        for node in plain.nodes(&Expr::Path(Path::new(fixed.start, fixed.steps)), Focus::on(NodeId::DOCUMENT))
        {
            for text in plain.strings(&key, Focus::on(node)) {
                by_text.entry(text.into_owned()).or_default().push(node);
            }
        }
        Some(Join { by_text, wanted, later_predicates, later_steps })
    }

    /// The nodes of a join, in document order.
    pub(super) fn visit_join(&self, join: &Join, focus: Focus, visit: Visitor<'_>) -> Flow {
        let nodes = sorted(|found| {
            for text in self.strings(&join.wanted, focus) {
                for &node in join.by_text.get(&*text).into_iter().flatten() {
                    if self.satisfies(&join.later_predicates, node) {
                        self.steps(&join.later_steps, node, found)?;
                    }
                }
            }
            Flow::Continue(())
        });
        super::axes::visit_all(&nodes, visit)
    }

    /// Whether a text of `other` is among those of `constant`. `None` unless that is a constant set of nodes.
    pub(super) fn shares_text(&self, constant: &Expr, other: &Expr, focus: Focus) -> Option<bool> {
        if constant.result_type() != Type::Nodes || !matches!(other.result_type(), Type::Nodes | Type::String)
        {
            return None;
        }
        let Shortcut::Constant(Constant { nodes, texts }) = &*self.shortcut(constant)? else {
            return None;
        };
        let texts =
            texts.get_or_init(|| nodes.iter().map(|&node| self.tree.string_value(node).into()).collect());
        Some(self.strings(other, focus).iter().any(|text| texts.contains(&**text)))
    }
}
