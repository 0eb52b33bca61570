//! The syntax tree of an expression, and what can be told from it without a document.

use std::sync::Arc;

use cityschema_xml::{Name, Namespace};
use cityschema_xsd::datatype::Pattern as Regex;
use foldhash::HashSet;
use strum::{EnumString, IntoStaticStr};

use super::v2::Term;
use super::{Function, Type};

/// A code list's name and its codes.
pub type CodeList = (String, HashSet<String>);

/// An expression whose names are resolved and whose types are checked.
#[derive(Clone, Debug)]
pub enum Expr {
    Or(Vec<Expr>),
    And(Vec<Expr>),
    Compare(Comparison, Box<[Expr; 2]>),
    Arithmetic(Operator, Box<[Expr; 2]>),
    Negate(Box<Expr>),
    Union(Vec<Expr>),
    Path(Path),
    Literal(String),
    Number(f64),
    /// A variable, with the index of its value among the evaluator's variables.
    Variable(usize, Type),
    Call(Function, Vec<Expr>),
    /// `key()`, with the number of the key.
    Key(usize, Box<Expr>),
    /// `in-list()`.
    InList(Box<Expr>, Arc<CodeList>),
    /// `fits()`: an XML Schema pattern, which must match the whole value.
    Fits(Box<Expr>, Arc<Regex>),
    /// A whole expression of XPath 2.0, or a predicate in a context that is written in it.
    Xpath2(Box<Term>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr)]
pub enum Comparison {
    #[strum(serialize = "=")]
    Equal,
    #[strum(serialize = "!=")]
    Unequal,
    #[strum(serialize = "<")]
    Less,
    #[strum(serialize = "<=")]
    AtMost,
    #[strum(serialize = ">")]
    Greater,
    #[strum(serialize = ">=")]
    AtLeast,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr)]
pub enum Operator {
    #[strum(serialize = "+")]
    Add,
    #[strum(serialize = "-")]
    Subtract,
    #[strum(serialize = "*")]
    Multiply,
    #[strum(serialize = "div")]
    Divide,
    #[strum(serialize = "mod")]
    Remainder,
}

#[derive(Clone, Debug)]
pub struct Path {
    pub start: Start,
    pub steps: Vec<Step>,
    pub(super) order: Order,
}

/// Where the first step of a path starts from.
#[derive(Clone, Debug)]
pub enum Start {
    /// The context node: the path is relative.
    Context,
    /// The document node: the path is absolute.
    Document,
    /// The nodes of an expression that pass the predicates, as in `(a | b)[1]/c`.
    Nodes(Box<Expr>, Vec<Predicate>),
}

#[derive(Clone, Debug)]
pub struct Step {
    pub axis: Axis,
    pub test: Test,
    pub predicates: Vec<Predicate>,
}

#[derive(Clone, Debug)]
pub struct Predicate {
    pub expr: Expr,
    /// Whether it depends on a node's position among the others.
    pub is_positional: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Axis {
    Child,
    Attribute,
    #[strum(serialize = "self")]
    Itself,
    Parent,
    Descendant,
    DescendantOrSelf,
    Ancestor,
    AncestorOrSelf,
    FollowingSibling,
    PrecedingSibling,
    Following,
    Preceding,
    Namespace,
}

/// The node test of a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Test {
    Name(Name),
    /// `prefix:*`
    Namespace(Namespace),
    /// `*`
    Any,
    /// `node()`
    Node,
    /// `text()`
    Text,
    /// `comment()`
    Comment,
    /// `processing-instruction()`, with the target if one is given.
    Instruction(Option<Name>),
}

/// What is known of the order in which a path yields its nodes when its steps run as nested loops, with no sorting.
///
/// Each variant promises less than the one before. The evaluator sorts, or removes duplicates, only where it must.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Order {
    /// At most one node.
    Single,
    /// In document order, and none within another.
    Peers,
    /// In document order.
    Sorted,
    /// In any order, but none twice.
    Distinct,
    MayRepeat,
}

impl Order {
    /// The order once each of these nodes has been taken through one more step.
    fn after(self, step: &Step) -> Self {
        // A number as the last predicate, as in `a[2]`, keeps at most one node.
        let picks_one = matches!(step.predicates.last(), Some(Predicate { expr: Expr::Number(_), .. }));
        match (self, step.axis) {
            (_, Axis::Itself) | (Self::Single, Axis::Parent) => self,
            (Self::Single, _) if picks_one => self,
            (Self::Single, Axis::Attribute) if matches!(step.test, Test::Name(_)) => self,
            (Self::Single, Axis::FollowingSibling) => Self::Peers,
            (Self::Single | Self::Peers, Axis::Child | Axis::Attribute | Axis::Namespace) => Self::Peers,
            (Self::Single | Self::Peers, Axis::Descendant | Axis::DescendantOrSelf)
            | (Self::Single, Axis::Following) => Self::Sorted,
            (Self::Sorted, Axis::Attribute) => Self::Sorted,
            (Self::Single, _)
            | (Self::Sorted | Self::Distinct, Axis::Child | Axis::Attribute | Axis::Namespace) => {
                Self::Distinct
            }
            _ => Self::MayRepeat,
        }
    }
}

impl Path {
    pub fn new(start: Start, steps: Vec<Step>) -> Self {
        let start_order = match &start {
            Start::Nodes(nodes, predicates) if predicates.is_empty() => nodes.order(),
            // The nodes are sorted before predicates are applied to them.
            Start::Nodes(nodes, _) => nodes.order().min(Order::Sorted),
            Start::Context | Start::Document => Order::Single,
        };
        let order = steps.iter().fold(start_order, Order::after);
        Self { start, steps, order }
    }

    /// The predicates of the start, and then those of each step.
    fn predicates(&self) -> impl Iterator<Item = &Predicate> {
        let of_start = match &self.start {
            Start::Nodes(_, predicates) => predicates.as_slice(),
            Start::Context | Start::Document => &[],
        };
        let of_steps = self.steps.iter().flat_map(|step| &step.predicates);
        of_start.iter().chain(of_steps)
    }
}

impl Predicate {
    pub fn new(expr: Expr) -> Self {
        // A number is short for `position() = number`.
        let is_positional = expr.result_type() == Type::Number || expr.uses_position();
        Self { expr, is_positional }
    }
}

impl Step {
    pub fn new(axis: Axis, test: Test) -> Self {
        Self { axis, test, predicates: Vec::new() }
    }

    pub fn is_positional(&self) -> bool {
        self.predicates.iter().any(|predicate| predicate.is_positional)
    }
}

impl Expr {
    #[inline]
    pub fn result_type(&self) -> Type {
        match self {
            Self::Or(_) | Self::And(_) | Self::Compare(..) | Self::InList(..) | Self::Fits(..) => {
                Type::Boolean
            }
            Self::Xpath2(_) => Type::Sequence,
            Self::Arithmetic(..) | Self::Negate(_) | Self::Number(_) => Type::Number,
            Self::Union(_) | Self::Path(_) | Self::Key(..) => Type::Nodes,
            Self::Literal(_) => Type::String,
            Self::Variable(_, result) => *result,
            Self::Call(function, _) => function.result_type(),
        }
    }

    pub(super) fn order(&self) -> Order {
        match self {
            Self::Path(path) => path.order,
            Self::Call(Function::Current | Function::LinkTarget, _) => Order::Single,
            Self::Variable(..) => Order::Sorted,
            _ => Order::MayRepeat,
        }
    }

    /// The parts that are evaluated with the same context node as the whole.
    pub fn operands(&self) -> &[Self] {
        match self {
            Self::Or(all) | Self::And(all) | Self::Union(all) | Self::Call(_, all) => all,
            Self::Compare(_, pair) | Self::Arithmetic(_, pair) => &**pair,
            Self::Negate(one)
            | Self::Key(_, one)
            | Self::InList(one, _)
            | Self::Fits(one, _)
            | Self::Path(Path { start: Start::Nodes(one, _), .. }) => std::slice::from_ref(one),
            Self::Path(_) | Self::Literal(_) | Self::Number(_) | Self::Variable(..) | Self::Xpath2(_) => &[],
        }
    }

    /// Whether `test` holds for this expression or any within it, predicates included.
    pub fn any(&self, test: &mut dyn FnMut(&Self) -> bool) -> bool {
        if test(self) || self.operands().iter().any(|operand| operand.any(test)) {
            return true;
        }
        let Self::Path(path) = self else { return false };
        path.predicates().any(|predicate| predicate.expr.any(test))
    }

    /// Whether it calls `position()` or `last()`. Its predicates do not count: each has a focus of its own.
    fn uses_position(&self) -> bool {
        matches!(self, Self::Call(Function::Position | Function::Last, _))
            || self.operands().iter().any(Self::uses_position)
    }

    /// Whether the name of the context node is all that the value depends on.
    pub fn depends_on_name_only(&self) -> bool {
        match self {
            Self::Call(Function::LocalName | Function::NamespaceUri, arguments) => {
                arguments.iter().all(Self::is_self_test)
            }
            // These only ask whether a node set is empty. For a test such as `self::a`, the name decides that.
            Self::Call(Function::Not | Function::Boolean, operands)
            | Self::Or(operands)
            | Self::And(operands) => {
                operands.iter().all(|operand| operand.is_self_test() || operand.depends_on_name_only())
            }
            Self::Call(function, _) if function.reads_focus() => false,
            Self::Variable(..) | Self::Xpath2(_) => false,
            _ => self.result_type() != Type::Nodes && self.operands().iter().all(Self::depends_on_name_only),
        }
    }

    /// Whether it selects the context node or nothing, by a node test alone: `.`, `self::a | self::b`.
    pub(super) fn is_self_test(&self) -> bool {
        match self {
            Self::Union(all) => all.iter().all(Self::is_self_test),
            Self::Path(Path { start: Start::Context, steps, .. }) => {
                steps.iter().all(|step| step.axis == Axis::Itself && step.predicates.is_empty())
            }
            _ => false,
        }
    }
}

impl Test {
    /// Whether only elements or attributes can pass.
    pub fn is_name_test(self) -> bool {
        matches!(self, Self::Name(_) | Self::Namespace(_) | Self::Any)
    }
}
