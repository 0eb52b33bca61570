//! The built-in simple types of XML Schema 1.0.

use std::ops::RangeInclusive;

use cityschema_xml::temporal::Kind;
use serde::{Deserialize, Serialize};

use super::white_space::WhiteSpace;

/// What a value means for the document's ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IdRole {
    None,
    /// It is an `xs:ID`.
    Id,
    /// It is an `xs:IDREF`, or a list of them.
    Reference,
}

/// A built-in simple type. It converts into its name in XML Schema.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, strum::EnumIter, strum::IntoStaticStr,
)]
#[strum(serialize_all = "camelCase")]
pub enum Builtin {
    AnySimpleType,
    String,
    NormalizedString,
    Token,
    Language,
    #[strum(serialize = "Name")]
    Name,
    #[strum(serialize = "NCName")]
    NcName,
    #[strum(serialize = "NMTOKEN")]
    NmToken,
    #[strum(serialize = "NMTOKENS")]
    NmTokens,
    #[strum(serialize = "ID")]
    Id,
    #[strum(serialize = "IDREF")]
    IdRef,
    #[strum(serialize = "IDREFS")]
    IdRefs,
    #[strum(serialize = "ENTITY")]
    Entity,
    #[strum(serialize = "ENTITIES")]
    Entities,
    #[strum(serialize = "anyURI")]
    AnyUri,
    #[strum(serialize = "QName")]
    QName,
    #[strum(serialize = "NOTATION")]
    Notation,
    HexBinary,
    Base64Binary,
    Boolean,
    Float,
    Double,
    Decimal,
    Integer,
    NonPositiveInteger,
    NegativeInteger,
    Long,
    Int,
    Short,
    Byte,
    NonNegativeInteger,
    PositiveInteger,
    UnsignedLong,
    UnsignedInt,
    UnsignedShort,
    UnsignedByte,
    Duration,
    DateTime,
    Time,
    Date,
    GYearMonth,
    GYear,
    GMonthDay,
    GDay,
    GMonth,
}

impl Builtin {
    /// The type that it is derived from. `None` for `anySimpleType`.
    pub fn base(self) -> Option<Self> {
        Some(match self {
            Self::AnySimpleType => return None,
            Self::NormalizedString => Self::String,
            Self::Token => Self::NormalizedString,
            Self::Language | Self::Name | Self::NmToken => Self::Token,
            Self::NcName => Self::Name,
            Self::Id | Self::IdRef | Self::Entity => Self::NcName,
            Self::Integer => Self::Decimal,
            Self::NonPositiveInteger | Self::Long | Self::NonNegativeInteger => Self::Integer,
            Self::NegativeInteger => Self::NonPositiveInteger,
            Self::Int => Self::Long,
            Self::Short => Self::Int,
            Self::Byte => Self::Short,
            Self::PositiveInteger | Self::UnsignedLong => Self::NonNegativeInteger,
            Self::UnsignedInt => Self::UnsignedLong,
            Self::UnsignedShort => Self::UnsignedInt,
            Self::UnsignedByte => Self::UnsignedShort,
            _ => Self::AnySimpleType,
        })
    }

    /// The item type of the three built-in lists.
    pub fn item(self) -> Option<Self> {
        match self {
            Self::NmTokens => Some(Self::NmToken),
            Self::IdRefs => Some(Self::IdRef),
            Self::Entities => Some(Self::Entity),
            _ => None,
        }
    }

    /// The primitive type that it is derived from, or the type itself if there is none.
    pub fn primitive(self) -> Self {
        match self.base() {
            None | Some(Self::AnySimpleType) => self,
            Some(base) => base.primitive(),
        }
    }

    /// Which of the types of dates and times it is, if any.
    pub(super) fn instant_kind(self) -> Option<Kind> {
        Some(match self {
            Self::DateTime => Kind::DateTime,
            Self::Time => Kind::Time,
            Self::Date => Kind::Date,
            Self::GYearMonth => Kind::YearMonth,
            Self::GYear => Kind::Year,
            Self::GMonthDay => Kind::MonthDay,
            Self::GDay => Kind::Day,
            Self::GMonth => Kind::Month,
            _ => return None,
        })
    }

    /// Whether its values have an order, so that bounds apply to it.
    pub(crate) fn is_ordered(self) -> bool {
        self.instant_kind().is_some()
            || matches!(self.primitive(), Self::Decimal | Self::Float | Self::Double | Self::Duration)
    }

    pub(super) fn white_space(self) -> WhiteSpace {
        match self {
            Self::AnySimpleType | Self::String => WhiteSpace::Preserve,
            Self::NormalizedString => WhiteSpace::Replace,
            _ => WhiteSpace::Collapse,
        }
    }

    #[inline]
    pub(super) fn role(self) -> IdRole {
        match self {
            Self::Id => IdRole::Id,
            Self::IdRef => IdRole::Reference,
            _ => IdRole::None,
        }
    }

    /// The range of an integer type, with the ends of `i128` standing for no bound.
    #[inline]
    pub fn integer_range(self) -> Option<RangeInclusive<i128>> {
        Some(match self {
            Self::Integer => i128::MIN..=i128::MAX,
            Self::NonPositiveInteger => i128::MIN..=0,
            Self::NegativeInteger => i128::MIN..=-1,
            Self::Long => i64::MIN.into()..=i64::MAX.into(),
            Self::Int => i32::MIN.into()..=i32::MAX.into(),
            Self::Short => i16::MIN.into()..=i16::MAX.into(),
            Self::Byte => i8::MIN.into()..=i8::MAX.into(),
            Self::NonNegativeInteger => 0..=i128::MAX,
            Self::PositiveInteger => 1..=i128::MAX,
            Self::UnsignedLong => 0..=u64::MAX.into(),
            Self::UnsignedInt => 0..=u32::MAX.into(),
            Self::UnsignedShort => 0..=u16::MAX.into(),
            Self::UnsignedByte => 0..=u8::MAX.into(),
            _ => return None,
        })
    }

    /// What a value of this type is, in plain words.
    pub fn description(self) -> String {
        if let Some(range) = self.integer_range() {
            return describe_integers(range);
        }
        let description = match self {
            Self::Language => "a language code such as de or en-GB",
            Self::Name | Self::NmToken => "an XML name",
            Self::NcName | Self::Id | Self::IdRef => {
                "a name that starts with a letter or _ and holds no colon or space"
            }
            Self::Entity => "the name of an unparsed entity of the DOCTYPE",
            Self::AnyUri => "a URI",
            Self::QName | Self::Notation => "a qualified name",
            Self::HexBinary => "pairs of hexadecimal digits",
            Self::Base64Binary => "Base64",
            Self::Boolean => "true, false, 1 or 0",
            Self::Float | Self::Double => "a number",
            Self::Decimal => "a decimal number",
            Self::Duration => "a duration such as P1Y2M3DT4H",
            Self::DateTime => "a date and time such as 2024-12-31T23:59:00",
            Self::Time => "a time such as 23:59:00",
            Self::Date => "a date such as 2024-12-31",
            Self::GYearMonth => "a month such as 2024-12",
            Self::GYear => "a year such as 2024",
            Self::GMonthDay => "a day of the year such as --12-31",
            Self::GDay => "a day of the month such as ---31",
            Self::GMonth => "a month such as --12",
            _ => "text",
        };
        description.into()
    }
}

fn describe_integers(range: RangeInclusive<i128>) -> String {
    match range.into_inner() {
        (i128::MIN, i128::MAX) => "a whole number".into(),
        (i128::MIN, max) => format!("a whole number up to {max}"),
        (min, i128::MAX) => format!("a whole number from {min}"),
        (min, max) => format!("a whole number from {min} to {max}"),
    }
}
