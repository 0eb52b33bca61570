//! The lexical spaces of the built-in types: which texts spell a value, and which value.

use std::sync::Arc;

use base64::Engine;
use cityschema_xml::chars::{is_name, is_ncname, is_nmtoken, split_qname};
use cityschema_xml::numbers::parse_double;
use cityschema_xml::temporal::{Duration, Instant};
use cityschema_xml::uri;

use super::builtin::Builtin;
use super::decimal::{Decimal, is_digits};
use super::problem::Problem;
use super::value::Value;
use crate::QName;

/// The most characters between two hyphens of an `xs:language`.
const MAX_SUBTAG_LENGTH: usize = 8;

/// What a value needs to know about its document.
pub trait Context {
    /// The namespace that a prefix is bound to. The empty prefix gives the default namespace.
    fn namespace(&self, prefix: &str) -> Option<Arc<str>>;
    fn is_unparsed_entity(&self, name: &str) -> bool;
}

impl Builtin {
    /// Accepts the usual spellings of the usual types, without allocation.
    /// A text that this does not accept may still be valid, which [`Self::parse`] decides.
    #[inline]
    pub(super) fn surely_accepts(self, text: &str) -> bool {
        match self {
            Self::AnySimpleType | Self::String | Self::NormalizedString | Self::Token => true,
            Self::NcName | Self::Id => is_ncname(text),
            Self::AnyUri => uri::is_plain_fragment(text) || uri::is_uri_reference(text.trim_ascii()),
            Self::Double => parse_double(text).is_some(),
            _ => {
                let Some(range) = self.integer_range() else { return false };
                text.parse::<i64>().is_ok_and(|value| range.contains(&value.into()))
            }
        }
    }

    /// The value of a text whose white space is normalised.
    pub(super) fn parse(self, text: &str, context: &dyn Context) -> Result<Value, Problem> {
        let string_if = |is_valid: bool| if is_valid { Some(Value::String(text.into())) } else { None };
        let value = match self {
            Self::AnySimpleType | Self::String | Self::NormalizedString | Self::Token => {
                Some(Value::String(text.into()))
            }
            Self::Language => string_if(is_language(text)),
            Self::Name => string_if(is_name(text)),
            Self::NcName | Self::Id | Self::IdRef => string_if(is_ncname(text)),
            Self::Entity => string_if(is_ncname(text) && context.is_unparsed_entity(text)),
            Self::NmToken => string_if(is_nmtoken(text)),
            Self::AnyUri => parse_uri(text),
            Self::QName | Self::Notation => return self.parse_qname(text, context),
            Self::HexBinary => parse_hex(text).map(|bytes| Value::Binary(self, bytes)),
            Self::Base64Binary => parse_base64(text).map(|bytes| Value::Binary(self, bytes)),
            Self::Boolean => parse_boolean(text).map(Value::Boolean),
            Self::Double => parse_double(text).map(|number| Value::floating(self, number)),
            Self::Float => parse_float(text).map(|number| Value::floating(self, number.into())),
            Self::Decimal => Decimal::parse(text).map(Value::Decimal),
            Self::Duration => Duration::parse(text).map(Value::Duration),
            // What is left are the dates and times and the integers. The built-in lists are parsed item by item.
            _ => match self.instant_kind() {
                Some(kind) => Instant::parse(kind, text).map(|instant| Value::Instant(self, instant)),
                None => self.parse_integer(text).map(Value::Decimal),
            },
        };
        value.ok_or(Problem::Lexical(self))
    }

    fn parse_qname(self, text: &str, context: &dyn Context) -> Result<Value, Problem> {
        let (prefix, local) = split_qname(text).ok_or(Problem::Lexical(self))?;
        let namespace = context.namespace(prefix).ok_or_else(|| Problem::UnboundPrefix(prefix.into()))?;
        Ok(Value::Name(self, QName::new(namespace, local)))
    }

    fn parse_integer(self, text: &str) -> Option<Decimal> {
        // An integer is spelt without a point, so not even `1.0` is one.
        if !is_digits(text.trim_start_matches(['+', '-'])) {
            return None;
        }
        let range = self.integer_range()?;
        Decimal::parse(text).filter(|number| range.contains(&number.clamped()))
    }
}

/// `[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*`
pub(crate) fn is_language(text: &str) -> bool {
    let is_subtag = |subtag: &str, is_allowed: fn(&u8) -> bool| {
        (1..=MAX_SUBTAG_LENGTH).contains(&subtag.len()) && subtag.as_bytes().iter().all(is_allowed)
    };
    let mut subtags = text.split('-');
    let primary = subtags.next().unwrap_or_default();
    is_subtag(primary, u8::is_ascii_alphabetic)
        && subtags.all(|subtag| is_subtag(subtag, u8::is_ascii_alphanumeric))
}

fn parse_uri(text: &str) -> Option<Value> {
    if uri::is_uri_reference(text) { Some(Value::Uri(text.into())) } else { None }
}

fn parse_boolean(text: &str) -> Option<bool> {
    match text {
        "true" | "1" => Some(true),
        "false" | "0" => Some(false),
        _ => None,
    }
}

fn parse_float(text: &str) -> Option<f32> {
    // A float is spelt like a double, and Rust accepts more than that, such as `inf`.
    parse_double(text)?;
    // Narrowing the double would round twice.
    text.parse().ok()
}

fn parse_hex(text: &str) -> Option<Vec<u8>> {
    let digit = |byte: u8| char::from(byte).to_digit(16);
    let mut bytes = Vec::new();
    for pair in text.as_bytes().chunks(2) {
        let &[high, low] = pair else { return None };
        bytes.push(u8::try_from(digit(high)? * 16 + digit(low)?).ok()?);
    }
    Some(bytes)
}

fn parse_base64(text: &str) -> Option<Vec<u8>> {
    // XML Schema allows a space between any two characters.
    base64::engine::general_purpose::STANDARD.decode(text.replace(' ', "")).ok()
}
