//! The functions that expressions may call, and their signatures.

use std::ops::RangeInclusive;

use super::Type;

/// The language of an expression.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    /// XPath 1.0 with the extensions of the profile language, such as `in-list()`.
    #[default]
    Profile,
    /// XPath 1.0 with the functions of XSLT 1.0.
    Xslt1,
    /// XPath 2.0.
    Xslt2,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Function {
    // From XPath 1.0.
    Last,
    Position,
    Count,
    Id,
    LocalName,
    NamespaceUri,
    Name,
    String,
    Concat,
    StartsWith,
    Contains,
    SubstringBefore,
    SubstringAfter,
    Substring,
    StringLength,
    NormalizeSpace,
    Translate,
    Boolean,
    Not,
    True,
    False,
    Lang,
    Number,
    Sum,
    Floor,
    Ceiling,
    Round,

    // From XSLT 1.0.
    Current,
    GenerateId,
    FormatNumber,

    // Extensions of the profile language.
    /// The element in the same member that a `#id` link points at.
    LinkTarget,
    /// The number of items in a list separated by white space.
    CountValues,
    /// Whether a number in the first argument has more decimals than the second says.
    ExceedsDecimals,
}

impl Function {
    /// How many arguments it takes.
    pub(super) fn arity(self) -> RangeInclusive<usize> {
        use Function::*;
        match self {
            Last | Position | True | False | Current => 0..=0,
            LocalName | NamespaceUri | Name | String | StringLength | NormalizeSpace | Number
            | GenerateId | CountValues => 0..=1,
            Count | Id | Boolean | Not | Lang | Sum | Floor | Ceiling | Round | LinkTarget => 1..=1,
            StartsWith | Contains | SubstringBefore | SubstringAfter | ExceedsDecimals | FormatNumber => {
                2..=2
            }
            Substring => 2..=3,
            Translate => 3..=3,
            Concat => 2..=usize::MAX,
        }
    }

    #[inline]
    pub fn result_type(self) -> Type {
        use Function::*;
        match self {
            Id | Current | LinkTarget => Type::Nodes,
            StartsWith | Contains | Boolean | Not | True | False | Lang | ExceedsDecimals => Type::Boolean,
            Last | Position | Count | StringLength | Number | Sum | Floor | Ceiling | Round | CountValues => {
                Type::Number
            }
            LocalName | NamespaceUri | Name | String | Concat | SubstringBefore | SubstringAfter
            | Substring | NormalizeSpace | Translate | GenerateId | FormatNumber => Type::String,
        }
    }

    pub(super) fn exists_in(self, dialect: Dialect) -> bool {
        match self {
            Self::FormatNumber => dialect == Dialect::Xslt1,
            Self::LinkTarget | Self::CountValues | Self::ExceedsDecimals => dialect == Dialect::Profile,
            _ => true,
        }
    }

    /// Whether its argument must be a node set.
    pub(super) fn needs_nodes(self) -> bool {
        use Function::*;
        matches!(self, Count | Sum | LocalName | NamespaceUri | Name | GenerateId)
    }

    /// Whether it looks at which nodes it is given, but not at their text.
    pub(super) fn ignores_content(self) -> bool {
        use Function::*;
        matches!(self, Count | LocalName | NamespaceUri | Name | GenerateId | Boolean | Not)
    }

    /// Whether it depends on more than its arguments.
    pub(super) fn reads_focus(self) -> bool {
        use Function::*;
        matches!(self, Last | Position | Lang | Current | Id | LinkTarget)
    }
}
