//! Character and entity references, and the bounds on expanding them.

use crate::chars::{is_char, is_name};
use crate::{ErrorKind, Limit, Limits, Malformed};

/// Entities inside entities; far more than any real document has, and little enough for the stack.
pub(crate) const MAX_ENTITY_DEPTH: usize = 40;

/// How many characters of a bad character reference its error quotes.
const MAX_QUOTED_REFERENCE: usize = 20;

pub(crate) enum Reference<'a> {
    /// A character reference, or one of the five predefined entities.
    Character(char),
    /// The name of an entity that the DOCTYPE must declare.
    Entity(&'a str),
}

impl<'a> Reference<'a> {
    /// Reads what stands between `&` and `;`.
    pub fn parse(body: &'a str) -> Result<Self, Malformed> {
        if let Some(number) = body.strip_prefix('#') {
            return match numbered_character(number) {
                Some(c) => Ok(Self::Character(c)),
                None => {
                    Err(Malformed::BadCharacterReference(body.chars().take(MAX_QUOTED_REFERENCE).collect()))
                }
            };
        }
        if let Some(c) = predefined_entity(body) {
            return Ok(Self::Character(c));
        }
        if !is_name(body) {
            return Err(Malformed::BareAmpersand);
        }
        Ok(Self::Entity(body))
    }
}

/// The character for what stands between `&#` and `;`, if XML allows it.
fn numbered_character(number: &str) -> Option<char> {
    let (digits, radix) = match number.strip_prefix('x') {
        Some(hexadecimal) => (hexadecimal, 16),
        None => (number, 10),
    };
    // `from_str_radix` accepts a sign, and XML does not.
    if digits.starts_with('+') {
        return None;
    }
    let code_point = u32::from_str_radix(digits, radix).ok()?;
    char::from_u32(code_point).filter(|&c| is_char(c))
}

fn predefined_entity(name: &str) -> Option<char> {
    match name {
        "lt" => Some('<'),
        "gt" => Some('>'),
        "amp" => Some('&'),
        "apos" => Some('\''),
        "quot" => Some('"'),
        _ => None,
    }
}

/// Counts the bytes that the DOCTYPE adds to a document, so that a few nested entities cannot expand to gigabytes.
pub(crate) struct ExpansionBudget {
    used: usize,
    limit: usize,
}

impl ExpansionBudget {
    pub fn new(limits: &Limits) -> Self {
        Self { used: 0, limit: limits.entity_bytes }
    }

    /// Counts one expansion, and fails once the limit is exceeded.
    pub fn charge(&mut self, bytes: usize) -> Result<(), ErrorKind> {
        // One byte more, since expanding an empty entity takes time too.
        self.used = self.used.saturating_add(bytes + 1);
        if self.used > self.limit {
            return Err(ErrorKind::Limit(Limit::EntityBytes(self.limit)));
        }
        Ok(())
    }
}
