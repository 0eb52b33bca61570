//! Evaluates expressions. There is one method for each type of result, so no value is boxed on the way.

use std::borrow::Cow;
use std::cell::Cell;

use cityschema_xml::Names;
use cityschema_xml::chars::collapse;
use cityschema_xml::tree::{NodeId, Tree};
use foldhash::{HashMap, HashSet};

use super::ast::{Operator, Order};
use super::axes::{Flow, Visitor, break_if, sorted, visit_all};
use super::memo::{Memo, Shortcut};
use super::v2::{Failure, Item};
use super::values::{number_to_string, to_number};
use super::{Comparison, Expr, Path, Start, Type};

/// The nodes of an `xsl:key`.
#[derive(Default)]
pub struct KeyIndex {
    /// By value.
    pub nodes: HashMap<String, Vec<NodeId>>,
    /// Why some are missing. Every use of the key then fails.
    pub failure: Option<Failure>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// In document order.
    Nodes(Vec<NodeId>),
    Boolean(bool),
    Number(f64),
    String(String),
    /// A failure matters only where the value is used.
    Sequence(Result<Vec<Item>, Failure>),
}

/// The context node, position and size.
#[derive(Clone, Copy, Debug)]
pub struct Focus {
    pub node: NodeId,
    pub position: usize,
    pub size: usize,
}

impl Focus {
    /// A node by itself, as the first of one.
    #[inline]
    pub fn on(node: NodeId) -> Self {
        Self { node, position: 1, size: 1 }
    }
}

/// The document, and the parts of the dynamic context that stay the same throughout an expression.
#[derive(Clone, Copy)]
pub struct Evaluator<'a> {
    pub tree: &'a Tree,
    pub names: &'a Names,
    /// By the slot in [`Expr::Variable`].
    pub variables: &'a [Value],
    /// By the number in [`Expr::Key`].
    pub keys: &'a [KeyIndex],
    /// What `current()` returns.
    pub current: NodeId,
    /// The element whose children are the members, if the document has one.
    pub collection: Option<NodeId>,
    /// Where a failure of XPath 2.0 is noted, for [`Self::take_failure`].
    pub failure: Option<&'a Cell<Option<Failure>>>,
    /// Set where the tree is a whole document.
    pub memo: Option<&'a Memo>,
}

impl<'a> Evaluator<'a> {
    pub fn new(tree: &'a Tree, names: &'a Names) -> Self {
        Self {
            tree,
            names,
            variables: &[],
            keys: &[],
            current: NodeId::DOCUMENT,
            collection: None,
            failure: None,
            memo: None,
        }
    }

    pub fn value(&self, expr: &Expr, focus: Focus) -> Value {
        if let Expr::Xpath2(term) = expr {
            return Value::Sequence(self.sequence(term, focus));
        }
        match expr.result_type() {
            Type::Nodes => Value::Nodes(self.nodes(expr, focus)),
            Type::Boolean => Value::Boolean(self.boolean(expr, focus)),
            Type::Number => Value::Number(self.number(expr, focus)),
            Type::String | Type::Sequence => Value::String(self.string(expr, focus).into_owned()),
        }
    }

    pub fn boolean(&self, expr: &Expr, focus: Focus) -> bool {
        match expr {
            Expr::Or(all) => all.iter().any(|operand| self.boolean(operand, focus)),
            Expr::And(all) => all.iter().all(|operand| self.boolean(operand, focus)),
            Expr::Compare(comparison, pair) => self.compare(*comparison, &pair[0], &pair[1], focus),
            Expr::InList(value, list) => {
                let (_, codes) = &**list;
                codes.contains(&*collapse(&self.string(value, focus)))
            }
            Expr::Xpath2(term) => self.sequence_truth(term, focus),
            Expr::Fits(value, pattern) => pattern.matches(&collapse(&self.string(value, focus))),
            Expr::Call(function, arguments) if function.result_type() == Type::Boolean => {
                self.boolean_call(*function, arguments, focus)
            }
            Expr::Variable(slot, Type::Boolean) => self.variables.get(*slot) == Some(&Value::Boolean(true)),
            _ => match expr.result_type() {
                // Zero and NaN are false.
                Type::Number => self.number(expr, focus).abs() > 0.0,
                Type::String => !self.string(expr, focus).is_empty(),
                Type::Nodes | Type::Boolean | Type::Sequence => self.any(expr, focus, |_| true),
            },
        }
    }

    pub fn number(&self, expr: &Expr, focus: Focus) -> f64 {
        match expr {
            Expr::Number(number) => *number,
            Expr::Negate(operand) => -self.number(operand, focus),
            Expr::Arithmetic(operator, pair) => {
                let left = self.number(&pair[0], focus);
                let right = self.number(&pair[1], focus);
                match operator {
                    Operator::Add => left + right,
                    Operator::Subtract => left - right,
                    Operator::Multiply => left * right,
                    Operator::Divide => left / right,
                    Operator::Remainder => left % right,
                }
            }
            Expr::Call(function, arguments) if function.result_type() == Type::Number => {
                self.number_call(*function, arguments, focus)
            }
            Expr::Variable(slot, Type::Number) => match self.variables.get(*slot) {
                Some(Value::Number(number)) => *number,
                _ => f64::NAN,
            },
            _ => match expr.result_type() {
                Type::Boolean => f64::from(self.boolean(expr, focus)),
                Type::Nodes | Type::Number | Type::String | Type::Sequence => {
                    to_number(&self.string(expr, focus))
                }
            },
        }
    }

    pub fn string<'e>(&self, expr: &'e Expr, focus: Focus) -> Cow<'e, str>
    where
        'a: 'e,
    {
        match expr {
            Expr::Literal(text) => Cow::Borrowed(text),
            Expr::Xpath2(term) => self.sequence_text(term, focus).into(),
            Expr::Call(function, arguments) if function.result_type() == Type::String => {
                self.string_call(*function, arguments, focus)
            }
            Expr::Variable(slot, Type::String) => match self.variables.get(*slot) {
                Some(Value::String(text)) => Cow::Borrowed(text),
                _ => Cow::Borrowed(""),
            },
            _ => match expr.result_type() {
                Type::Number => number_to_string(self.number(expr, focus)),
                Type::Boolean => Cow::Borrowed(if self.boolean(expr, focus) { "true" } else { "false" }),
                Type::Nodes | Type::String | Type::Sequence => {
                    self.first(expr, focus).map(|node| self.tree.string_value(node)).unwrap_or_default()
                }
            },
        }
    }

    /// In document order.
    pub fn nodes(&self, expr: &Expr, focus: Focus) -> Vec<NodeId> {
        sorted(|found| self.visit(expr, focus, found))
    }

    /// The first node in document order.
    #[inline]
    pub fn first(&self, expr: &Expr, focus: Focus) -> Option<NodeId> {
        // A short cut for `.`, which is also the implied argument of many functions.
        if matches!(expr, Expr::Path(Path { start: Start::Context, steps, .. }) if steps.is_empty()) {
            return Some(focus.node);
        }
        let is_sorted = expr.order() <= Order::Sorted;
        let mut first: Option<NodeId> = None;
        let _ = self.visit(expr, focus, &mut |node| {
            if first.is_none_or(|earliest| node < earliest) {
                first = Some(node);
            }
            break_if(is_sorted)
        });
        first
    }

    pub(super) fn count(&self, expr: &Expr, focus: Focus) -> usize {
        if let Some(Shortcut::Constant(constant)) = self.shortcut(expr).as_deref() {
            return constant.nodes.len();
        }
        if expr.order() == Order::MayRepeat {
            return self.nodes(expr, focus).len();
        }
        let mut count = 0;
        let _ = self.visit(expr, focus, &mut |_| {
            count += 1;
            Flow::Continue(())
        });
        count
    }

    /// Whether `test` holds for a node of the set. It may see a node twice, and in any order.
    #[inline]
    pub(super) fn any(&self, expr: &Expr, focus: Focus, mut test: impl FnMut(NodeId) -> bool) -> bool {
        self.visit(expr, focus, &mut |node| break_if(test(node))).is_break()
    }

    /// Visits the nodes of a node set until the visitor breaks. [`Expr::order`] says in which order they come.
    pub(super) fn visit(&self, expr: &Expr, focus: Focus, visit: Visitor<'_>) -> Flow {
        match self.shortcut(expr).as_deref() {
            Some(Shortcut::Constant(constant)) => return visit_all(&constant.nodes, visit),
            Some(Shortcut::Join(join)) => return self.visit_join(join, focus, visit),
            None => {}
        }
        match expr {
            Expr::Path(path) => self.path(path, focus, visit),
            Expr::Union(parts) => {
                for part in parts {
                    self.visit(part, focus, visit)?;
                }
                Flow::Continue(())
            }
            Expr::Call(function, arguments) => self.nodes_call(*function, arguments, focus, visit),
            Expr::Variable(slot, _) => match self.variables.get(*slot) {
                Some(Value::Nodes(nodes)) => visit_all(nodes, visit),
                _ => Flow::Continue(()),
            },
            Expr::Key(number, values) => self.visit_key(*number, values, focus, visit),
            Expr::Xpath2(term) => visit_all(&self.sequence_nodes(term, focus), visit),
            _ => Flow::Continue(()),
        }
    }

    /// Visits the nodes that a key has under any of the values.
    fn visit_key(&self, number: usize, values: &Expr, focus: Focus, visit: Visitor<'_>) -> Flow {
        let Some(index) = self.keys.get(number) else { return Flow::Continue(()) };
        if let Some(failure) = &index.failure {
            // This is the start of a context. Any node may be among the missing ones.
            self.note_failure(failure.clone());
            return visit(focus.node);
        }
        for value in self.strings(values, focus) {
            if let Some(nodes) = index.nodes.get(&*value) {
                visit_all(nodes, visit)?;
            }
        }
        Flow::Continue(())
    }

    /// The string value of each node, or else the one string. For XPath 2.0, the values as a key holds them.
    pub fn strings<'e>(&self, expr: &'e Expr, focus: Focus) -> Vec<Cow<'e, str>>
    where
        'a: 'e,
    {
        if let Expr::Xpath2(term) = expr {
            self.key_values(term, focus).into_iter().map(Cow::Owned).collect()
        } else if expr.result_type() == Type::Nodes {
            self.nodes(expr, focus).into_iter().map(|node| self.tree.string_value(node)).collect()
        } else {
            vec![self.string(expr, focus)]
        }
    }

    /// A comparison, with the conversions of section 3.4 of XPath 1.0.
    fn compare(&self, comparison: Comparison, left: &Expr, right: &Expr, focus: Focus) -> bool {
        if self.memo.is_some()
            && comparison == Comparison::Equal
            && let Some(is_equal) =
                self.shares_text(right, left, focus).or_else(|| self.shares_text(left, right, focus))
        {
            return is_equal;
        }
        let is_equality = comparison.is_equality();
        match (left.result_type(), right.result_type()) {
            (Type::Nodes, Type::Boolean) => {
                comparison.holds(&self.boolean(left, focus), &self.boolean(right, focus))
            }
            (Type::Nodes, Type::Nodes) if right.order() != Order::Single => {
                self.compare_sets(comparison, left, right, focus)
            }
            // The right side is a string, a number or at most one node.
            (Type::Nodes, right_type) => {
                // No comparison with an empty node set holds, not even `!=`.
                if right_type == Type::Nodes && !self.boolean(right, focus) {
                    return false;
                }
                let tree = self.tree;
                if is_equality && right_type != Type::Number {
                    let text = self.string(right, focus);
                    return self.any(left, focus, |node| comparison.holds(&*tree.string_value(node), &*text));
                }
                let number = self.number(right, focus);
                self.any(left, focus, |node| comparison.holds(&to_number(&tree.string_value(node)), &number))
            }
            (_, Type::Nodes) => self.compare(comparison.flipped(), right, left, focus),
            (Type::Boolean, _) | (_, Type::Boolean) if is_equality => {
                comparison.holds(&self.boolean(left, focus), &self.boolean(right, focus))
            }
            (Type::String, Type::String) if is_equality => {
                comparison.holds(&*self.string(left, focus), &*self.string(right, focus))
            }
            _ => comparison.holds(&self.number(left, focus), &self.number(right, focus)),
        }
    }

    /// Whether the comparison holds for any pair of nodes, in time linear in the sizes of the sets.
    fn compare_sets(&self, comparison: Comparison, left: &Expr, right: &Expr, focus: Focus) -> bool {
        let right_texts: HashSet<Cow<'_, str>> = self.strings(right, focus).into_iter().collect();
        let right_numbers = right_texts.iter().map(|text| to_number(text));
        // A number is less than one of a set if it is less than their maximum, and likewise for greater.
        // `max` and `min` skip NaN, so the bound is NaN only if the set has no number.
        let bound = match comparison {
            Comparison::Less | Comparison::AtMost => right_numbers.fold(f64::NAN, f64::max),
            Comparison::Greater | Comparison::AtLeast => right_numbers.fold(f64::NAN, f64::min),
            Comparison::Equal | Comparison::Unequal => f64::NAN,
        };
        self.any(left, focus, |node| {
            let text = self.tree.string_value(node);
            match comparison {
                Comparison::Equal => right_texts.contains(&text),
                Comparison::Unequal => match right_texts.len() {
                    0 => false,
                    1 => !right_texts.contains(&text),
                    // Of two distinct texts, one differs.
                    _ => true,
                },
                _ => comparison.holds(&to_number(&text), &bound),
            }
        })
    }
}
