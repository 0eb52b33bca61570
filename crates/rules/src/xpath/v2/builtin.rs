//! The functions of XPath 2.0 that are supported, and their signatures.

use std::ops::RangeInclusive;

use super::term::Kind;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Builtin {
    // The context.
    Last,
    Position,
    Current,
    CurrentDate,
    #[strum(serialize = "current-dateTime")]
    CurrentDateTime,

    // Nodes.
    Name,
    LocalName,
    NamespaceUri,
    GenerateId,
    Root,
    Id,
    Lang,
    Data,

    // Booleans.
    True,
    False,
    Boolean,
    Not,

    // Sequences.
    Count,
    Exists,
    Empty,
    DistinctValues,
    IndexOf,
    Reverse,
    Subsequence,
    Remove,
    InsertBefore,
    ZeroOrOne,
    OneOrMore,
    ExactlyOne,

    // Numbers.
    Number,
    Abs,
    Floor,
    Ceiling,
    Round,
    RoundHalfToEven,
    Sum,
    Avg,
    Min,
    Max,
    FormatNumber,

    // Strings.
    String,
    Concat,
    StringJoin,
    StringLength,
    Substring,
    SubstringBefore,
    SubstringAfter,
    NormalizeSpace,
    Translate,
    UpperCase,
    LowerCase,
    Contains,
    StartsWith,
    EndsWith,
    Compare,
    StringToCodepoints,

    // Dates.
    YearFromDate,
    MonthFromDate,
    DayFromDate,
    #[strum(serialize = "year-from-dateTime")]
    YearFromDateTime,
    #[strum(serialize = "month-from-dateTime")]
    MonthFromDateTime,
    #[strum(serialize = "day-from-dateTime")]
    DayFromDateTime,
}

impl Builtin {
    /// How many arguments it takes. None takes a collation.
    pub(super) fn arity(self) -> RangeInclusive<usize> {
        use Builtin::*;
        match self {
            Last | Position | Current | CurrentDate | CurrentDateTime | True | False => 0..=0,
            Name | LocalName | NamespaceUri | GenerateId | Root | Number | String | StringLength
            | NormalizeSpace => 0..=1,
            Id | Lang | Data | Boolean | Not | Count | Exists | Empty | DistinctValues | Reverse
            | ZeroOrOne | OneOrMore | ExactlyOne | Abs | Floor | Ceiling | Round | Avg | Min | Max
            | UpperCase | LowerCase | StringToCodepoints | YearFromDate | MonthFromDate | DayFromDate
            | YearFromDateTime | MonthFromDateTime | DayFromDateTime => 1..=1,
            Sum | RoundHalfToEven => 1..=2,
            IndexOf | Remove | FormatNumber | StringJoin | SubstringBefore | SubstringAfter | Contains
            | StartsWith | EndsWith | Compare => 2..=2,
            Subsequence | Substring => 2..=3,
            InsertBefore | Translate => 3..=3,
            Concat => 2..=usize::MAX,
        }
    }

    pub(super) fn kind(self) -> Kind {
        use Builtin::*;
        match self {
            Current | Root | Id => Kind::Nodes,
            Lang | True | False | Boolean | Not | Exists | Empty | Contains | StartsWith | EndsWith => {
                Kind::Boolean
            }
            Name | LocalName | NamespaceUri | GenerateId | FormatNumber | String | Concat | StringJoin
            | Substring | SubstringBefore | SubstringAfter | NormalizeSpace | Translate | UpperCase
            | LowerCase => Kind::Text,
            Last | Position | Count | IndexOf | Number | Abs | Floor | Ceiling | Round | RoundHalfToEven
            | Avg | StringLength | Compare | StringToCodepoints | YearFromDate | MonthFromDate
            | DayFromDate | YearFromDateTime | MonthFromDateTime | DayFromDateTime => Kind::Number,
            CurrentDate | CurrentDateTime => Kind::Moment,
            Data | DistinctValues | Reverse | Subsequence | Remove | InsertBefore | ZeroOrOne | OneOrMore
            | ExactlyOne | Sum | Min | Max => Kind::Unknown,
        }
    }

    /// What it does with the nodes in the argument that has this index.
    pub(super) fn node_use(self, index: usize) -> NodeUse {
        use Builtin::*;
        match (self, index) {
            (Reverse | Subsequence | Remove | InsertBefore | ZeroOrOne | OneOrMore | ExactlyOne, 0)
            | (InsertBefore, 2) => NodeUse::Returns,
            (
                Name | LocalName | NamespaceUri | GenerateId | Root | Boolean | Not | Count | Exists | Empty,
                _,
            ) => NodeUse::Identifies,
            _ => NodeUse::ReadsText,
        }
    }
}

#[derive(Clone, Copy)]
pub(super) enum NodeUse {
    /// They may be in the result.
    Returns,
    /// It matters which they are, but not what they hold.
    Identifies,
    ReadsText,
}

/// The functions that take a text, a regular expression, and flags as an optional last argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum RegexFunction {
    Matches,
    Replace,
    Tokenize,
}

impl RegexFunction {
    pub(super) fn flags_index(self) -> usize {
        match self {
            Self::Matches | Self::Tokenize => 2,
            Self::Replace => 3,
        }
    }
}
