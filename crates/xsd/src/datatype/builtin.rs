//! The built-in simple types of XML Schema 1.0.

use std::ops::RangeInclusive;

use base64::Engine;
use cityschema_xml::chars::{is_name, is_ncname, is_nmtoken, split_qname};
use cityschema_xml::numbers::parse_double;
use cityschema_xml::temporal::{Duration, Instant, Kind};
use cityschema_xml::uri;
use serde::{Deserialize, Serialize};

use super::decimal::{Decimal, is_digits};
use super::{Context, Problem, Role, Value, WhiteSpace};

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

    pub fn primitive(self) -> Self {
        self.base().filter(|&base| base != Self::AnySimpleType).map_or(self, Self::primitive)
    }

    fn instant_kind(self) -> Option<Kind> {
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
    pub(super) fn role(self) -> Role {
        match self {
            Self::Id => Role::Id,
            Self::IdRef => Role::Reference,
            _ => Role::None,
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

    /// A quick yes, without allocation, for the usual spellings of the usual types. No says nothing.
    #[inline]
    pub(super) fn surely_accepts(self, text: &str) -> bool {
        match self {
            Self::AnySimpleType | Self::String | Self::NormalizedString | Self::Token => true,
            Self::NcName | Self::Id => is_ncname(text),
            Self::AnyUri => uri::is_plain_fragment(text) || uri::is_uri_reference(text.trim_ascii()),
            Self::Double => parse_double(text).is_some(),
            _ => self
                .integer_range()
                .zip(text.parse::<i64>().ok())
                .is_some_and(|(range, value)| range.contains(&value.into())),
        }
    }

    /// The value of a text whose white space is normalised.
    pub(super) fn parse(self, text: &str, context: &dyn Context) -> Result<Value, Problem> {
        let string_if = |is_valid: bool| is_valid.then(|| Value::String(text.into()));
        let value = match self {
            Self::AnySimpleType | Self::String | Self::NormalizedString | Self::Token => string_if(true),
            Self::Language => string_if(is_language(text)),
            Self::Name => string_if(is_name(text)),
            Self::NcName | Self::Id | Self::IdRef => string_if(is_ncname(text)),
            Self::Entity => string_if(is_ncname(text) && context.is_unparsed_entity(text)),
            Self::NmToken => string_if(is_nmtoken(text)),
            Self::AnyUri => uri::is_uri_reference(text).then(|| Value::Uri(text.into())),
            Self::QName | Self::Notation => match split_qname(text) {
                Some((prefix, local)) => {
                    let namespace =
                        context.namespace(prefix).ok_or_else(|| Problem::UnboundPrefix(prefix.into()))?;
                    Some(Value::Name(self, crate::QName::new(namespace, local)))
                }
                None => None,
            },
            Self::HexBinary => hex_bytes(text).map(|bytes| Value::Binary(self, bytes)),
            Self::Base64Binary => base64::engine::general_purpose::STANDARD
                .decode(text.replace(' ', ""))
                .ok()
                .map(|bytes| Value::Binary(self, bytes)),
            Self::Boolean => matches!(text, "true" | "1" | "false" | "0")
                .then(|| Value::Boolean(matches!(text, "true" | "1"))),
            Self::Double => parse_double(text).map(|number| Value::floating(self, number)),
            Self::Float => parse_double(text)
                .and_then(|_| text.parse::<f32>().ok())
                .map(|number| Value::floating(self, number.into())),
            Self::Decimal => Decimal::parse(text).map(Value::Decimal),
            Self::Duration => Duration::parse(text).map(Value::Duration),
            _ if self.instant_kind().is_some() => self
                .instant_kind()
                .and_then(|kind| Instant::parse(kind, text))
                .map(|instant| Value::Instant(self, instant)),
            _ => Decimal::parse(text)
                .filter(|_| is_digits(text.trim_start_matches(['+', '-'])))
                .filter(|number| self.integer_range().is_some_and(|range| range.contains(&number.clamped())))
                .map(Value::Decimal),
        };
        value.ok_or(Problem::Lexical(self))
    }

    /// What a value of this type is, in plain words.
    pub fn description(self) -> String {
        let plain = match self {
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
        match self.integer_range().map(RangeInclusive::into_inner) {
            None => plain.into(),
            Some((i128::MIN, i128::MAX)) => "a whole number".into(),
            Some((i128::MIN, max)) => format!("a whole number up to {max}"),
            Some((min, i128::MAX)) => format!("a whole number from {min}"),
            Some((min, max)) => format!("a whole number from {min} to {max}"),
        }
    }
}

fn is_language(text: &str) -> bool {
    text.split('-').enumerate().all(|(index, part)| {
        (1..=8).contains(&part.len())
            && part.bytes().all(|byte| byte.is_ascii_alphabetic() || (index > 0 && byte.is_ascii_digit()))
    })
}

fn hex_bytes(text: &str) -> Option<Vec<u8>> {
    let digit = |byte: &u8| char::from(*byte).to_digit(16);
    text.as_bytes()
        .chunks(2)
        .map(|pair| u8::try_from(digit(pair.first()?)? * 16 + digit(pair.get(1)?)?).ok())
        .collect()
}
