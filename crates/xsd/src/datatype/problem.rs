//! Why a text is not valid for a simple type, as data and in words.

use std::fmt;
use std::ops::Range;

use super::bound::BoundKind;
use super::builtin::Builtin;

// A message stays readable by listing no more than these.
const MAX_SHOWN_VALUES: usize = 12;
const MAX_SHOWN_MEMBERS: usize = 4;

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
    /// The text does not spell a value of the built-in type.
    Lexical(Builtin),
    /// The prefix of a qualified name is not declared.
    UnboundPrefix(String),
    Length {
        found: u64,
        min: Option<u64>,
        max: Option<u64>,
        unit: &'static str,
    },
    /// The patterns of one derivation step, none of which matches.
    Pattern(Vec<String>),
    /// The values that are allowed.
    Enumeration(Vec<String>),
    /// The bound that is broken, with its limit as the schema writes it.
    Bound(BoundKind, String),
    TotalDigits(u64),
    FractionDigits(u64),
    /// No member of a union accepts the text. Each has its problem here.
    NoMember(Vec<Problem>),
    /// The fixed value, from which this one differs.
    Fixed(String),
}

impl From<Problem> for Invalid {
    fn from(problem: Problem) -> Self {
        Self { problem, item: None }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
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
            Self::Enumeration(values) if values.len() > MAX_SHOWN_VALUES => {
                let (shown, hidden) = values.split_at(MAX_SHOWN_VALUES);
                write!(f, "is not one of: {}, and {} more", shown.join(", "), hidden.len())
            }
            Self::Enumeration(values) => write!(f, "is not one of: {}", values.join(", ")),
            Self::Bound(kind, limit) => write!(f, "must be {kind} {limit}"),
            Self::TotalDigits(digits) => write!(f, "has more than {digits} digits"),
            Self::FractionDigits(digits) => write!(f, "has more than {digits} decimals"),
            Self::NoMember(problems) => {
                let shown: Vec<String> =
                    problems.iter().take(MAX_SHOWN_MEMBERS).map(Self::to_string).collect();
                write!(f, "{}", shown.join(", and "))
            }
            Self::Fixed(value) => write!(f, "must be \"{value}\""),
        }
    }
}
