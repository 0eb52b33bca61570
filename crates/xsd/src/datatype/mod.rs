//! Simple types: lexical spaces, value spaces and facets.

mod blocks;
mod builtin;
mod decimal;
mod pattern;
mod value;

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use cityschema_xml::chars::{collapse, replace_spaces, tokens};
use cityschema_xml::numbers::for_each_double;
use serde::{Deserialize, Serialize};

pub use builtin::Builtin;
pub use pattern::Pattern;
pub use value::Value;

/// What a value needs to know about its document.
pub trait Context {
    /// The empty prefix gives the default namespace.
    fn namespace(&self, prefix: &str) -> Option<Arc<str>>;
    fn is_unparsed_entity(&self, name: &str) -> bool;
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Datatype {
    pub variety: Variety,
    pub white_space: WhiteSpace,
    /// Those of all its derivation steps.
    pub facets: Facets,
    shortcut: Shortcut,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Variety {
    Atomic(Builtin),
    List(Arc<Datatype>),
    Union(Vec<Arc<Datatype>>),
}

/// Types without facets can be checked without making a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Shortcut {
    None,
    Lexical(Builtin),
    Doubles,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum WhiteSpace {
    Preserve,
    Replace,
    Collapse,
}

impl WhiteSpace {
    pub fn apply(self, text: &str) -> Cow<'_, str> {
        match self {
            Self::Preserve => Cow::Borrowed(text),
            Self::Replace => replace_spaces(text),
            Self::Collapse => collapse(text),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Facets {
    pub min_length: Option<u64>,
    pub max_length: Option<u64>,
    /// A value must match one pattern of each derivation step.
    pub patterns: Vec<Vec<Pattern>>,
    pub enumeration: Vec<Literal>,
    pub bounds: Vec<Bound>,
    pub total_digits: Option<u64>,
    pub fraction_digits: Option<u64>,
}

/// A value as a schema writes it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Literal {
    pub text: String,
    pub value: Value,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bound {
    pub kind: BoundKind,
    pub literal: Literal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::Display)]
pub enum BoundKind {
    #[strum(serialize = "at least")]
    AtLeast,
    #[strum(serialize = "greater than")]
    Above,
    #[strum(serialize = "at most")]
    AtMost,
    #[strum(serialize = "less than")]
    Below,
}

impl Bound {
    /// Whether every value within this bound is within the other too.
    pub fn implies(&self, other: &Self) -> bool {
        use BoundKind::*;
        matches!(
            (self.kind, other.kind, self.literal.value.compare(&other.literal.value)),
            (AtLeast | Above, AtLeast | Above, Some(Ordering::Greater))
                | (AtMost | Below, AtMost | Below, Some(Ordering::Less))
                | (AtLeast | Above, AtLeast, Some(Ordering::Equal))
                | (AtMost | Below, AtMost, Some(Ordering::Equal))
                | (Above, Above, Some(Ordering::Equal))
                | (Below, Below, Some(Ordering::Equal))
        )
    }
}

/// What a value means for the document's ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    None,
    Id,
    /// One reference, or a list of them.
    Reference,
}

/// Why a text is no value of a type.
#[derive(Clone, Debug, PartialEq)]
pub struct Invalid {
    pub problem: Problem,
    /// The bytes of the faulty item, if the text is a list.
    pub item: Option<Range<usize>>,
}

/// Displays as the rest of a sentence whose subject is the value.
#[derive(Clone, Debug, PartialEq)]
pub enum Problem {
    Lexical(Builtin),
    UnboundPrefix(String),
    Length {
        found: u64,
        min: Option<u64>,
        max: Option<u64>,
        unit: &'static str,
    },
    Pattern(Vec<String>),
    Enumeration(Vec<String>),
    Bound(BoundKind, String),
    TotalDigits(u64),
    FractionDigits(u64),
    /// What each member of a union has against it.
    NoMember(Vec<Problem>),
    Fixed(String),
}

impl From<Problem> for Invalid {
    fn from(problem: Problem) -> Self {
        Self { problem, item: None }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 12;
        match self {
            Self::Lexical(builtin) => write!(f, "is not {}", builtin.description()),
            Self::UnboundPrefix(prefix) => write!(f, "uses the undeclared prefix {prefix}"),
            Self::Length { found, min, max, unit } => match (min, max) {
                (Some(min), Some(max)) if min == max => write!(f, "has {found} {unit}, but must have {min}"),
                (Some(min), _) if found < min => {
                    write!(f, "has {found} {unit}, but must have at least {min}")
                }
                _ => write!(f, "has {found} {unit}, but may have at most {}", max.unwrap_or(0)),
            },
            Self::Pattern(patterns) => write!(f, "does not match the pattern {}", patterns.join(" or ")),
            Self::Enumeration(values) if values.len() > SHOWN => {
                write!(f, "is not one of: {}, and {} more", values[..SHOWN].join(", "), values.len() - SHOWN)
            }
            Self::Enumeration(values) => write!(f, "is not one of: {}", values.join(", ")),
            Self::Bound(kind, limit) => write!(f, "must be {kind} {limit}"),
            Self::TotalDigits(digits) => write!(f, "has more than {digits} digits"),
            Self::FractionDigits(digits) => write!(f, "has more than {digits} decimals"),
            Self::NoMember(problems) => {
                write!(
                    f,
                    "{}",
                    problems.iter().take(4).map(Self::to_string).collect::<Vec<_>>().join(", and ")
                )
            }
            Self::Fixed(value) => write!(f, "must be \"{value}\""),
        }
    }
}

impl Datatype {
    pub fn new(variety: Variety) -> Self {
        let white_space = match variety {
            Variety::Atomic(builtin) => builtin.white_space(),
            Variety::List(_) => WhiteSpace::Collapse,
            Variety::Union(_) => WhiteSpace::Preserve,
        };
        Self { variety, white_space, facets: Facets::default(), shortcut: Shortcut::None }.with_shortcut()
    }

    pub fn builtin(builtin: Builtin) -> Self {
        let Some(item) = builtin.item() else { return Self::new(Variety::Atomic(builtin)) };
        let mut list = Self::new(Variety::List(Arc::new(Self::builtin(item))));
        list.facets.min_length = Some(1);
        list
    }

    /// Must follow each change of the facets.
    pub(crate) fn with_shortcut(mut self) -> Self {
        self.shortcut = match &self.variety {
            _ if self.facets != Facets::default() => Shortcut::None,
            Variety::Atomic(builtin) => Shortcut::Lexical(*builtin),
            Variety::List(item) if item.shortcut == Shortcut::Lexical(Builtin::Double) => Shortcut::Doubles,
            _ => Shortcut::None,
        };
        self
    }

    /// The type without any facet, in whose terms bounds are given.
    pub(crate) fn primitive(&self) -> Self {
        match self.variety {
            Variety::Atomic(builtin) => Self::builtin(builtin.primitive()),
            _ => self.clone(),
        }
    }

    pub(crate) fn alternatives(&self) -> usize {
        match &self.variety {
            Variety::Atomic(_) => 1,
            Variety::List(item) => item.alternatives(),
            Variety::Union(members) => members.iter().map(|member| member.alternatives()).sum(),
        }
    }

    pub fn check(&self, text: &str, context: &dyn Context) -> Result<Role, Invalid> {
        self.check_numbers(text, context, |_| {})
    }

    /// Like [`Self::check`], and hands over the items if this is a plain list of doubles, so that they are parsed once.
    #[inline]
    pub fn check_numbers(
        &self,
        text: &str,
        context: &dyn Context,
        number: impl FnMut(f64),
    ) -> Result<Role, Invalid> {
        match self.shortcut {
            Shortcut::Lexical(builtin) if builtin.surely_accepts(text) => Ok(builtin.role()),
            Shortcut::Doubles => match for_each_double(text, number) {
                Ok(()) => Ok(Role::None),
                Err(item) => Err(Invalid { problem: Problem::Lexical(Builtin::Double), item: Some(item) }),
            },
            _ => self.evaluate(text, context).map(|(_, role)| role),
        }
    }

    pub fn value(&self, text: &str, context: &dyn Context) -> Result<Value, Invalid> {
        self.evaluate(text, context).map(|(value, _)| value)
    }

    fn evaluate(&self, raw: &str, context: &dyn Context) -> Result<(Value, Role), Invalid> {
        let mut text = self.white_space.apply(raw);
        let (value, role) = match &self.variety {
            Variety::Atomic(builtin) => (builtin.parse(&text, context)?, builtin.role()),
            Variety::List(item) => list(item, raw, context)?,
            Variety::Union(members) => {
                let mut problems = Vec::new();
                let mut tried = members.iter().map(|member| Ok((member, member.evaluate(raw, context)?)));
                let found = tried.find_map(|result| {
                    result.map_err(|invalid: Invalid| problems.push(invalid.problem)).ok()
                });
                let (member, evaluated) = found.ok_or(Problem::NoMember(problems))?;
                text = member.white_space.apply(raw);
                evaluated
            }
        };
        self.facets.check(&text, &value)?;
        Ok((value, role))
    }
}

fn list(item: &Datatype, text: &str, context: &dyn Context) -> Result<(Value, Role), Invalid> {
    let (mut values, mut roles) = (Vec::new(), None);
    for token in tokens(text) {
        let start = token.as_ptr().addr() - text.as_ptr().addr();
        let (value, role) = item
            .evaluate(token, context)
            .map_err(|invalid| Invalid { item: Some(start..start + token.len()), ..invalid })?;
        roles = Some(if roles.is_none_or(|earlier| earlier == role) { role } else { Role::None });
        values.push(value);
    }
    Ok((Value::List(values), roles.unwrap_or(Role::None)))
}

impl Facets {
    fn check(&self, text: &str, value: &Value) -> Result<(), Problem> {
        if let Some(step) =
            self.patterns.iter().find(|step| !step.iter().any(|pattern| pattern.matches(text)))
        {
            return Err(Problem::Pattern(step.iter().map(|pattern| pattern.source().to_owned()).collect()));
        }
        if !self.enumeration.is_empty() && self.enumeration.iter().all(|literal| literal.value != *value) {
            return Err(Problem::Enumeration(
                self.enumeration.iter().map(|literal| literal.text.clone()).collect(),
            ));
        }
        let (min, max) = (self.min_length, self.max_length);
        if let Some((found, unit)) = min.or(max).and_then(|_| value.length())
            && (min.is_some_and(|min| found < min) || max.is_some_and(|max| found > max))
        {
            return Err(Problem::Length { found, min, max, unit });
        }
        for Bound { kind, literal } in &self.bounds {
            let holds = value.compare(&literal.value).is_some_and(match kind {
                BoundKind::AtLeast => Ordering::is_ge,
                BoundKind::Above => Ordering::is_gt,
                BoundKind::AtMost => Ordering::is_le,
                BoundKind::Below => Ordering::is_lt,
            });
            if !holds {
                return Err(Problem::Bound(*kind, literal.text.clone()));
            }
        }
        let Value::Decimal(decimal) = value else { return Ok(()) };
        match (self.total_digits, self.fraction_digits) {
            (Some(limit), _) if decimal.total_digits() > limit => Err(Problem::TotalDigits(limit)),
            (_, Some(limit)) if decimal.fraction_digits() > limit => Err(Problem::FractionDigits(limit)),
            _ => Ok(()),
        }
    }
}
