//! Character and entity references, and attribute values, in which they are expanded.

use crate::chars::{is_char, is_name};
use crate::dtd::Dtd;
use crate::{ErrorKind, Limit, Limits, Malformed};

/// Entities inside entities; far more than any real document has, and little enough for the stack.
pub(crate) const MAX_ENTITY_DEPTH: usize = 40;

pub(crate) enum Reference<'a> {
    Character(char),
    Entity(&'a str),
}

impl<'a> Reference<'a> {
    /// Reads what stands between `&` and `;`.
    pub fn parse(body: &'a str) -> Result<Self, Malformed> {
        let Some(number) = body.strip_prefix('#') else {
            return Ok(match body {
                "lt" => Self::Character('<'),
                "gt" => Self::Character('>'),
                "amp" => Self::Character('&'),
                "apos" => Self::Character('\''),
                "quot" => Self::Character('"'),
                _ if is_name(body) => Self::Entity(body),
                _ => return Err(Malformed::BareAmpersand),
            });
        };
        let (digits, radix) = number.strip_prefix('x').map_or((number, 10), |hex| (hex, 16));
        u32::from_str_radix(digits, radix)
            .ok()
            .and_then(char::from_u32)
            .filter(|&c| is_char(c) && !digits.starts_with('+'))
            .map(Self::Character)
            .ok_or_else(|| Malformed::BadCharacterReference(body.chars().take(20).collect()))
    }
}

/// Counts what the DOCTYPE adds to a document.
pub(crate) struct Budget {
    used: usize,
    limit: usize,
}

impl Budget {
    pub fn new(limits: &Limits) -> Self {
        Self { used: 0, limit: limits.entity_bytes }
    }

    pub fn spend(&mut self, bytes: usize) -> Result<(), ErrorKind> {
        self.used = self.used.saturating_add(bytes + 1);
        if self.used > self.limit { Err(ErrorKind::Limit(Limit::EntityBytes(self.limit))) } else { Ok(()) }
    }
}

/// Appends an attribute's value, normalised as XML 1.0, 3.3.3 says. `open` lists the entities being expanded.
pub(crate) fn expand_attribute<'a>(
    raw: &'a str,
    dtd: &'a Dtd,
    budget: &mut Budget,
    open: &mut Vec<&'a str>,
    value: &mut String,
) -> Result<(), ErrorKind> {
    let mut rest = raw;
    while let Some(at) = rest.find(['&', '<', '\t', '\n', '\r']) {
        value.push_str(&rest[..at]);
        let special = rest.as_bytes()[at];
        rest = &rest[at + 1..];
        match special {
            b'<' => return Err(Malformed::LessThanInAttribute.into()),
            b'&' => {
                let (body, tail) = rest.split_once(';').ok_or(Malformed::BareAmpersand)?;
                rest = tail;
                match Reference::parse(body)? {
                    Reference::Character(c) => value.push(c),
                    Reference::Entity(name) if open.contains(&name) => {
                        return Err(Malformed::RecursiveEntity(name.into()).into());
                    }
                    Reference::Entity(_) if open.len() == MAX_ENTITY_DEPTH => {
                        return Err(ErrorKind::Limit(Limit::Depth(MAX_ENTITY_DEPTH)));
                    }
                    Reference::Entity(name) => {
                        let replacement = dtd.replacement(name)?;
                        budget.spend(replacement.len())?;
                        open.push(name);
                        expand_attribute(replacement, dtd, budget, open, value)?;
                        open.pop();
                    }
                }
            }
            _ => value.push(' '),
        }
    }
    value.push_str(rest);
    Ok(())
}
