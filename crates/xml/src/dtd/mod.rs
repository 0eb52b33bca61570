//! The DOCTYPE, as far as a parser that does not validate against it must read it: entities and attribute defaults.

mod cursor;
mod grammar;
mod parse;

use foldhash::HashMap;

use crate::reference::{ExpansionBudget, MAX_ENTITY_DEPTH, Reference};
use crate::{ErrorKind, Limit, Malformed, Unsupported};

/// What the internal subset declares. A document without a DOCTYPE has the empty default.
#[derive(Default)]
pub(crate) struct Dtd {
    general_entities: HashMap<String, Entity>,
    parameter_entities: HashMap<String, Entity>,
    /// By the qualified name of their element, as it is written.
    attributes: HashMap<String, Vec<AttributeDeclaration>>,
    /// Whether there is an external subset, or a reference to a parameter entity.
    may_declare_more: bool,
    /// Whether the XML declaration promises that nothing outside the document bears on it.
    pub is_standalone: bool,
    /// Set after an unread parameter entity, which might have overridden what follows it (XML 1.0, 5.1).
    ignores_declarations: bool,
}

enum Entity {
    /// With its replacement text.
    Internal(String),
    /// Its text is in another file, which is never loaded.
    External,
    /// It is declared with `NDATA`, and so is no text at all.
    Unparsed,
}

pub(crate) struct AttributeDeclaration {
    pub name: String,
    pub default: Option<String>,
    pub kind: AttributeType,
}

/// An attribute's declared type, as far as it matters for normalising its value.
#[derive(Clone, Copy)]
pub(crate) enum AttributeType {
    Cdata,
    /// Any other type. Its values lose their surplus spaces.
    Tokenized,
}

impl AttributeType {
    /// The last step of XML 1.0, 3.3.3. Only spaces are collapsed: a tab that comes from a reference stays.
    pub fn normalise(self, value: &str) -> String {
        match self {
            Self::Cdata => value.to_owned(),
            Self::Tokenized => {
                value.split(' ').filter(|token| !token.is_empty()).collect::<Vec<_>>().join(" ")
            }
        }
    }
}

impl Dtd {
    /// The replacement text of a general entity.
    pub fn replacement(&self, name: &str) -> Result<&str, ErrorKind> {
        match self.general_entities.get(name) {
            Some(Entity::Internal(text)) => Ok(text),
            Some(Entity::Unparsed) => Err(Malformed::UnparsedEntity(name.into()).into()),
            // Otherwise a missing declaration is only a matter of validity (XML 1.0, 4.1).
            None if self.is_standalone || !self.may_declare_more => {
                Err(Malformed::UndefinedEntity(name.into()).into())
            }
            Some(Entity::External) | None => Err(Unsupported::ExternalEntity(name.into()).into()),
        }
    }

    pub fn is_unparsed_entity(&self, name: &str) -> bool {
        matches!(self.general_entities.get(name), Some(Entity::Unparsed))
    }

    #[inline]
    pub fn declares_attributes(&self) -> bool {
        !self.attributes.is_empty()
    }

    pub fn attributes_of(&self, element: &str) -> &[AttributeDeclaration] {
        self.attributes.get(element).map_or(&[], Vec::as_slice)
    }

    /// Appends an attribute's value, with its references expanded and its white space turned into spaces
    /// (XML 1.0, 3.3.3).
    pub fn expand_attribute(
        &self,
        raw: &str,
        budget: &mut ExpansionBudget,
        value: &mut String,
    ) -> Result<(), ErrorKind> {
        AttributeExpansion { dtd: self, budget, open_entities: Vec::new(), value }.append(raw)
    }
}

/// The state of [`Dtd::expand_attribute`].
struct AttributeExpansion<'a> {
    dtd: &'a Dtd,
    budget: &'a mut ExpansionBudget,
    /// The entities that are being expanded, outermost first.
    open_entities: Vec<&'a str>,
    value: &'a mut String,
}

impl<'a> AttributeExpansion<'a> {
    fn append(&mut self, raw: &'a str) -> Result<(), ErrorKind> {
        let mut rest = raw;
        while let Some(index) = rest.find(['&', '<', '\t', '\n', '\r']) {
            self.value.push_str(&rest[..index]);
            let special = rest.as_bytes()[index];
            rest = &rest[index + 1..];
            match special {
                b'<' => return Err(Malformed::LessThanInAttribute.into()),
                b'&' => {
                    let (body, after_reference) = rest.split_once(';').ok_or(Malformed::BareAmpersand)?;
                    rest = after_reference;
                    match Reference::parse(body)? {
                        Reference::Character(c) => self.value.push(c),
                        Reference::Entity(name) => self.append_entity(name)?,
                    }
                }
                _ => self.value.push(' '),
            }
        }
        self.value.push_str(rest);
        Ok(())
    }

    fn append_entity(&mut self, name: &'a str) -> Result<(), ErrorKind> {
        if self.open_entities.contains(&name) {
            return Err(Malformed::RecursiveEntity(name.into()).into());
        }
        if self.open_entities.len() == MAX_ENTITY_DEPTH {
            return Err(ErrorKind::Limit(Limit::Depth(MAX_ENTITY_DEPTH)));
        }
        if let Some(Entity::External) = self.dtd.general_entities.get(name) {
            return Err(Malformed::ExternalEntityInAttribute(name.into()).into());
        }
        let replacement = self.dtd.replacement(name)?;
        self.budget.charge(replacement.len())?;
        self.open_entities.push(name);
        self.append(replacement)?;
        self.open_entities.pop();
        Ok(())
    }
}
