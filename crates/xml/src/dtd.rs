//! The DOCTYPE, as far as a parser that does not validate against it must read it: entities and attribute defaults.

use foldhash::{HashMap, HashSet};

use crate::chars::{is_name, is_name_char, is_ncname};
use crate::reference::{Budget, MAX_ENTITY_DEPTH, Reference, expand_attribute};
use crate::{ErrorKind, Limit, Malformed, Unsupported};

#[derive(Default)]
pub(crate) struct Dtd {
    /// `None` stands for an external entity.
    entities: HashMap<String, Option<String>>,
    parameter_entities: HashMap<String, Option<String>>,
    unparsed_entities: HashSet<String>,
    attributes: HashMap<String, Vec<AttributeDeclaration>>,
    has_unread_part: bool,
    /// Set after an unread parameter entity, which might have overridden what follows it (XML 1.0, 5.1).
    ignores_declarations: bool,
}

pub(crate) struct AttributeDeclaration {
    pub name: String,
    pub default: Option<String>,
    /// Values of every type but CDATA lose their surplus spaces.
    pub is_tokenized: bool,
}

impl Dtd {
    /// Reads what stands between `<!DOCTYPE` and the closing `>`.
    pub fn parse(body: &str, budget: &mut Budget) -> Result<Self, ErrorKind> {
        let mut dtd = Self::default();
        let mut cursor = Cursor(body);
        cursor.required_space()?;
        cursor.name()?;
        cursor.space();
        dtd.has_unread_part = cursor.external_id()?;
        cursor.space();
        if cursor.eat("[") {
            dtd.declarations(&mut cursor, budget, 0)?;
            cursor.expect("]")?;
            cursor.space();
        }
        cursor.end()?;
        Ok(dtd)
    }

    pub fn replacement(&self, entity: &str) -> Result<&str, ErrorKind> {
        match self.entities.get(entity) {
            Some(Some(text)) => Ok(text),
            None if !self.has_unread_part => Err(Malformed::UndefinedEntity(entity.into()).into()),
            _ => Err(Unsupported::ExternalEntity(entity.into()).into()),
        }
    }

    pub fn is_unparsed_entity(&self, name: &str) -> bool {
        self.unparsed_entities.contains(name)
    }

    #[inline]
    pub fn declares_attributes(&self) -> bool {
        !self.attributes.is_empty()
    }

    pub fn attributes_of(&self, element: &str) -> &[AttributeDeclaration] {
        self.attributes.get(element).map_or(&[], Vec::as_slice)
    }

    fn declarations(
        &mut self,
        cursor: &mut Cursor<'_>,
        budget: &mut Budget,
        depth: usize,
    ) -> Result<(), ErrorKind> {
        loop {
            cursor.space();
            if cursor.0.is_empty() || cursor.0.starts_with(']') {
                return Ok(());
            } else if cursor.eat("<!--") {
                cursor.until("--")?;
                cursor.expect(">")?;
            } else if cursor.eat("<?") {
                cursor.name()?;
                cursor.until("?>")?;
            } else if cursor.eat("<!ENTITY") {
                self.entity(cursor)?;
            } else if cursor.eat("<!ATTLIST") {
                self.attribute_list(cursor, budget)?;
            } else if cursor.eat("<!ELEMENT") || cursor.eat("<!NOTATION") {
                cursor.required_space()?;
                cursor.name()?;
                cursor.required_space()?;
                cursor.rest_of_declaration()?;
            } else if cursor.eat("%") {
                let name = cursor.name()?;
                cursor.expect(";")?;
                self.parameter_reference(name, budget, depth)?;
            } else {
                return Err(Malformed::BadDoctype("expected a declaration").into());
            }
        }
    }

    fn parameter_reference(
        &mut self,
        name: &str,
        budget: &mut Budget,
        depth: usize,
    ) -> Result<(), ErrorKind> {
        let Some(Some(text)) = self.parameter_entities.get(name).cloned() else {
            self.has_unread_part = true;
            self.ignores_declarations = true;
            return Ok(());
        };
        if depth == MAX_ENTITY_DEPTH {
            return Err(ErrorKind::Limit(Limit::Depth(MAX_ENTITY_DEPTH)));
        }
        budget.spend(text.len())?;
        let mut cursor = Cursor(&text);
        self.declarations(&mut cursor, budget, depth + 1)?;
        Ok(cursor.end()?)
    }

    fn entity(&mut self, cursor: &mut Cursor<'_>) -> Result<(), Malformed> {
        cursor.required_space()?;
        let is_parameter = cursor.eat("%");
        if is_parameter {
            cursor.required_space()?;
        }
        let name = cursor.name()?;
        if !is_ncname(name) {
            return Err(Malformed::BadName(name.into()));
        }
        cursor.required_space()?;
        let replacement =
            if cursor.external_id()? { None } else { Some(replacement_text(cursor.quoted()?)?) };
        if cursor.space() && replacement.is_none() && cursor.eat("NDATA") {
            cursor.required_space()?;
            cursor.name()?;
            cursor.space();
            self.unparsed_entities.insert(name.into());
        }
        cursor.expect(">")?;
        if !self.ignores_declarations {
            let table = if is_parameter { &mut self.parameter_entities } else { &mut self.entities };
            table.entry(name.into()).or_insert(replacement);
        }
        Ok(())
    }

    fn attribute_list(&mut self, cursor: &mut Cursor<'_>, budget: &mut Budget) -> Result<(), ErrorKind> {
        cursor.required_space()?;
        let element = cursor.name()?;
        while cursor.space() && !cursor.0.starts_with('>') {
            let name = cursor.name()?;
            cursor.required_space()?;
            let is_tokenized = cursor.attribute_type()?;
            cursor.required_space()?;
            let mut default = None;
            if !(cursor.eat("#REQUIRED") || cursor.eat("#IMPLIED")) {
                if cursor.eat("#FIXED") {
                    cursor.required_space()?;
                }
                expand_attribute(
                    cursor.quoted()?,
                    self,
                    budget,
                    &mut Vec::new(),
                    default.insert(String::new()),
                )?;
            }
            let declared = self.attributes.entry(element.into()).or_default();
            budget.spend(declared.len())?;
            if !self.ignores_declarations && declared.iter().all(|earlier| earlier.name != name) {
                declared.push(AttributeDeclaration { name: name.into(), default, is_tokenized });
            }
        }
        Ok(cursor.expect(">")?)
    }
}

/// Character references are expanded where an entity is declared, entity references where it is used.
fn replacement_text(literal: &str) -> Result<String, Malformed> {
    if literal.contains('%') {
        return Err(Malformed::BadDoctype("an entity value holds a \"%\""));
    }
    let mut pieces = literal.split('&');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (body, tail) = piece.split_once(';').ok_or(Malformed::BareAmpersand)?;
        match Reference::parse(body)? {
            Reference::Character(c) if body.starts_with('#') => text.push(c),
            _ => text.extend(["&", body, ";"]),
        }
        text.push_str(tail);
    }
    Ok(text)
}

struct Cursor<'a>(&'a str);

impl<'a> Cursor<'a> {
    fn space(&mut self) -> bool {
        let before = self.0.len();
        self.0 = self.0.trim_ascii_start();
        self.0.len() < before
    }

    fn required_space(&mut self) -> Result<(), Malformed> {
        self.space().then_some(()).ok_or(Malformed::BadDoctype("expected white space"))
    }

    fn eat(&mut self, token: &str) -> bool {
        self.0.strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }

    fn expect(&mut self, token: &str) -> Result<(), Malformed> {
        self.eat(token).then_some(()).ok_or(Malformed::BadDoctype("a declaration is not closed"))
    }

    fn end(&self) -> Result<(), Malformed> {
        self.0.is_empty().then_some(()).ok_or(Malformed::BadDoctype("there is text after its end"))
    }

    fn until(&mut self, token: &str) -> Result<&'a str, Malformed> {
        let (before, after) =
            self.0.split_once(token).ok_or(Malformed::BadDoctype("a declaration is not closed"))?;
        self.0 = after;
        Ok(before)
    }

    fn name(&mut self) -> Result<&'a str, Malformed> {
        let (name, rest) =
            self.0.split_at(self.0.find(|c| c != ':' && !is_name_char(c)).unwrap_or(self.0.len()));
        self.0 = rest;
        is_name(name).then_some(name).ok_or(Malformed::BadDoctype("expected a name"))
    }

    fn quoted(&mut self) -> Result<&'a str, Malformed> {
        let quote = ["\"", "'"].into_iter().find(|quote| self.eat(quote));
        self.until(quote.ok_or(Malformed::BadDoctype("expected a quoted value"))?)
    }

    /// Passes a SYSTEM or PUBLIC identifier, and says whether there was one.
    fn external_id(&mut self) -> Result<bool, Malformed> {
        let literals = if self.eat("PUBLIC") { 2 } else { usize::from(self.eat("SYSTEM")) };
        for _ in 0..literals {
            self.required_space()?;
            self.quoted()?;
        }
        Ok(literals > 0)
    }

    /// Passes an attribute's type, and says whether it is other than CDATA.
    fn attribute_type(&mut self) -> Result<bool, Malformed> {
        if self.eat("NOTATION") {
            self.required_space()?;
        }
        if self.eat("(") {
            return self.until(")").map(|_| true);
        }
        match self.name()? {
            "CDATA" => Ok(false),
            "ID" | "IDREF" | "IDREFS" | "ENTITY" | "ENTITIES" | "NMTOKEN" | "NMTOKENS" => Ok(true),
            _ => Err(Malformed::BadDoctype("unknown attribute type")),
        }
    }

    fn rest_of_declaration(&mut self) -> Result<(), Malformed> {
        loop {
            self.0 = self.0.trim_start_matches(|c| !matches!(c, '>' | '"' | '\''));
            if self.eat(">") {
                return Ok(());
            }
            self.quoted()?;
        }
    }
}
