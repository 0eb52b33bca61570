//! Reads the DOCTYPE and the declarations of its internal subset.

use super::cursor::Cursor;
use super::{AttributeDeclaration, AttributeType, Dtd, Entity, grammar};
use crate::reference::{ExpansionBudget, MAX_ENTITY_DEPTH, Reference};
use crate::{ErrorKind, Limit, Malformed};

impl Dtd {
    /// Reads what stands between `<!DOCTYPE` and the closing `>`.
    pub fn read(&mut self, body: &str, budget: &mut ExpansionBudget) -> Result<(), ErrorKind> {
        let mut cursor = Cursor::new(body);
        cursor.expect_space()?;
        cursor.name()?;
        cursor.eat_space();
        self.may_declare_more = cursor.eat_external_id()?;
        cursor.eat_space();
        if cursor.eat("[") {
            self.read_declarations(&mut cursor, budget, &mut Vec::new())?;
            cursor.expect("]")?;
            cursor.eat_space();
        }
        Ok(cursor.expect_end()?)
    }

    /// Reads up to a `]` or the end of the text. `open_entities` are the parameter entities that it lies in.
    fn read_declarations(
        &mut self,
        cursor: &mut Cursor<'_>,
        budget: &mut ExpansionBudget,
        open_entities: &mut Vec<String>,
    ) -> Result<(), ErrorKind> {
        loop {
            cursor.eat_space();
            if cursor.is_at_end() || cursor.is_at(']') {
                return Ok(());
            }
            if cursor.eat("<!--") {
                // "--" may stand only at the end of a comment.
                cursor.take_until("--")?;
                cursor.expect(">")?;
            } else if cursor.eat("<?") {
                grammar::processing_instruction(cursor)?;
            } else if cursor.eat("<!ENTITY") {
                self.read_entity(cursor)?;
            } else if cursor.eat("<!ATTLIST") {
                self.read_attribute_list(cursor, budget)?;
            } else if cursor.eat("<!ELEMENT") {
                grammar::element_declaration(cursor)?;
            } else if cursor.eat("<!NOTATION") {
                grammar::notation_declaration(cursor)?;
            } else if cursor.eat("%") {
                let name = cursor.name()?;
                cursor.expect(";")?;
                self.include_parameter_entity(name, budget, open_entities)?;
            } else {
                return Err(Malformed::BadDoctype("expected a declaration").into());
            }
        }
    }

    /// Reads the declarations that a parameter entity holds.
    fn include_parameter_entity(
        &mut self,
        name: &str,
        budget: &mut ExpansionBudget,
        open_entities: &mut Vec<String>,
    ) -> Result<(), ErrorKind> {
        self.may_declare_more = true;
        let Some(Entity::Internal(text)) = self.parameter_entities.get(name) else {
            self.ignores_declarations = !self.is_standalone;
            return Ok(());
        };
        if open_entities.iter().any(|open| open == name) {
            return Err(Malformed::RecursiveEntity(name.into()).into());
        }
        if open_entities.len() == MAX_ENTITY_DEPTH {
            return Err(ErrorKind::Limit(Limit::Depth(MAX_ENTITY_DEPTH)));
        }
        budget.charge(text.len())?;
        // A copy, since its declarations may add to the table that holds it.
        let text = text.clone();
        let mut cursor = Cursor::new(&text);
        open_entities.push(name.into());
        self.read_declarations(&mut cursor, budget, open_entities)?;
        open_entities.pop();
        Ok(cursor.expect_end()?)
    }

    /// Reads what follows `<!ENTITY`.
    fn read_entity(&mut self, cursor: &mut Cursor<'_>) -> Result<(), Malformed> {
        cursor.expect_space()?;
        let is_parameter = cursor.eat("%");
        if is_parameter {
            cursor.expect_space()?;
        }
        let name = cursor.name_without_colon()?;
        cursor.expect_space()?;
        let is_external = cursor.eat_external_id()?;
        let mut entity = Entity::External;
        if !is_external {
            entity = Entity::Internal(replacement_text(cursor.quoted()?)?);
        }
        let has_space = cursor.eat_space();
        if is_external && !is_parameter && has_space && cursor.eat("NDATA") {
            cursor.expect_space()?;
            cursor.name()?;
            cursor.eat_space();
            entity = Entity::Unparsed;
        }
        cursor.expect(">")?;
        if !self.ignores_declarations {
            let table = if is_parameter { &mut self.parameter_entities } else { &mut self.general_entities };
            // The first declaration of a name is binding (XML 1.0, 4.2).
            table.entry(name.into()).or_insert(entity);
        }
        Ok(())
    }

    /// Reads what follows `<!ATTLIST`.
    fn read_attribute_list(
        &mut self,
        cursor: &mut Cursor<'_>,
        budget: &mut ExpansionBudget,
    ) -> Result<(), ErrorKind> {
        cursor.expect_space()?;
        let element = cursor.name()?;
        while cursor.eat_space() && !cursor.is_at('>') {
            let name = cursor.name()?;
            cursor.expect_space()?;
            let kind = read_attribute_type(cursor)?;
            cursor.expect_space()?;
            let default = self.read_attribute_default(cursor, budget)?;

            let declared = self.attributes.entry(element.into()).or_default();
            // The first declaration of a name is binding (XML 1.0, 3.3). Looking for one takes quadratic time
            // over a long list, so the budget pays for it.
            budget.charge(declared.len())?;
            if !self.ignores_declarations && declared.iter().all(|earlier| earlier.name != name) {
                declared.push(AttributeDeclaration { name: name.into(), default, kind });
            }
        }
        Ok(cursor.expect(">")?)
    }

    fn read_attribute_default(
        &self,
        cursor: &mut Cursor<'_>,
        budget: &mut ExpansionBudget,
    ) -> Result<Option<String>, ErrorKind> {
        if cursor.eat("#REQUIRED") || cursor.eat("#IMPLIED") {
            return Ok(None);
        }
        if cursor.eat("#FIXED") {
            cursor.expect_space()?;
        }
        let mut value = String::new();
        self.expand_attribute(cursor.quoted()?, budget, &mut value)?;
        Ok(Some(value))
    }
}

fn read_attribute_type(cursor: &mut Cursor<'_>) -> Result<AttributeType, Malformed> {
    if cursor.eat("NOTATION") {
        cursor.expect_space()?;
        if !cursor.eat("(") {
            return Err(Malformed::BadDoctype("expected a list of notations"));
        }
        grammar::enumeration(cursor, Cursor::name)?;
        return Ok(AttributeType::Tokenized);
    }
    if cursor.eat("(") {
        grammar::enumeration(cursor, Cursor::name_token)?;
        return Ok(AttributeType::Tokenized);
    }
    match cursor.name()? {
        "CDATA" => Ok(AttributeType::Cdata),
        "ID" | "IDREF" | "IDREFS" | "ENTITY" | "ENTITIES" | "NMTOKEN" | "NMTOKENS" => {
            Ok(AttributeType::Tokenized)
        }
        _ => Err(Malformed::BadDoctype("unknown attribute type")),
    }
}

/// The replacement text for an entity's quoted value. Character references are expanded here, where the entity
/// is declared, and entity references only where it is used (XML 1.0, 4.5).
fn replacement_text(literal: &str) -> Result<String, Malformed> {
    // In the internal subset, a parameter entity may be referenced only between declarations.
    if literal.contains('%') {
        return Err(Malformed::BadDoctype("an entity value holds a \"%\""));
    }
    let mut pieces = literal.split('&');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (body, after_reference) = piece.split_once(';').ok_or(Malformed::BareAmpersand)?;
        match Reference::parse(body)? {
            Reference::Character(c) if body.starts_with('#') => text.push(c),
            // The predefined entities stay too, or `&lt;` would turn into markup.
            _ => text.extend(["&", body, ";"]),
        }
        text.push_str(after_reference);
    }
    Ok(text)
}
