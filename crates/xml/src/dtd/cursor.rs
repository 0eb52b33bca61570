//! The tokens of a DOCTYPE.

use crate::Malformed;
use crate::chars::{is_name, is_name_char, is_ncname};

const NOT_CLOSED: Malformed = Malformed::BadDoctype("a declaration is not closed");
const NO_NAME: Malformed = Malformed::BadDoctype("expected a name");

/// Reads from left to right. An `eat` method skips a token if it is next, and says whether it was; an `expect`
/// method fails without it.
pub(super) struct Cursor<'a> {
    rest: &'a str,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text }
    }

    pub fn is_at(&self, c: char) -> bool {
        self.rest.starts_with(c)
    }

    pub fn is_at_end(&self) -> bool {
        self.rest.is_empty()
    }

    pub fn eat(&mut self, token: &str) -> bool {
        let Some(rest) = self.rest.strip_prefix(token) else { return false };
        self.rest = rest;
        true
    }

    pub fn eat_one_of<'t>(&mut self, tokens: &[&'t str]) -> Option<&'t str> {
        tokens.iter().copied().find(|token| self.eat(token))
    }

    pub fn eat_space(&mut self) -> bool {
        let length_before = self.rest.len();
        self.rest = self.rest.trim_ascii_start();
        self.rest.len() < length_before
    }

    /// Skips a SYSTEM identifier with its one literal, or a PUBLIC identifier with its two.
    pub fn eat_external_id(&mut self) -> Result<bool, Malformed> {
        if self.eat("PUBLIC") {
            self.expect_space()?;
            self.public_id()?;
        } else if !self.eat("SYSTEM") {
            return Ok(false);
        }
        self.expect_space()?;
        self.quoted()?;
        Ok(true)
    }

    /// Skips the token that closes a declaration, a reference or the subset.
    pub fn expect(&mut self, token: &str) -> Result<(), Malformed> {
        if self.eat(token) { Ok(()) } else { Err(NOT_CLOSED) }
    }

    pub fn expect_space(&mut self) -> Result<(), Malformed> {
        if self.eat_space() { Ok(()) } else { Err(Malformed::BadDoctype("expected white space")) }
    }

    pub fn expect_end(&self) -> Result<(), Malformed> {
        if self.is_at_end() { Ok(()) } else { Err(Malformed::BadDoctype("there is text after its end")) }
    }

    /// Returns the text before a closing token, and skips that too.
    pub fn take_until(&mut self, token: &str) -> Result<&'a str, Malformed> {
        let (before, after) = self.rest.split_once(token).ok_or(NOT_CLOSED)?;
        self.rest = after;
        Ok(before)
    }

    /// A name, colons allowed.
    pub fn name(&mut self) -> Result<&'a str, Malformed> {
        let name = self.name_token()?;
        if is_name(name) { Ok(name) } else { Err(NO_NAME) }
    }

    /// Namespaces in XML forbids a colon in the name of an entity or a notation.
    pub fn name_without_colon(&mut self) -> Result<&'a str, Malformed> {
        let name = self.name()?;
        if is_ncname(name) { Ok(name) } else { Err(Malformed::BadName(name.into())) }
    }

    /// Like a name, but it may start with any character of one.
    pub fn name_token(&mut self) -> Result<&'a str, Malformed> {
        let length = self.rest.find(|c| c != ':' && !is_name_char(c)).unwrap_or(self.rest.len());
        let (token, rest) = self.rest.split_at(length);
        self.rest = rest;
        if token.is_empty() { Err(NO_NAME) } else { Ok(token) }
    }

    /// A literal, without its quotes.
    pub fn quoted(&mut self) -> Result<&'a str, Malformed> {
        for quote in ["\"", "'"] {
            if self.eat(quote) {
                return self.take_until(quote);
            }
        }
        Err(Malformed::BadDoctype("expected a quoted value"))
    }

    /// The literal after `PUBLIC`, which may hold only a few kinds of character (XML 1.0, 2.3).
    pub fn public_id(&mut self) -> Result<(), Malformed> {
        let is_allowed = |c: char| c.is_ascii_alphanumeric() || " \r\n-'()+,./:=?;!*#@$_%".contains(c);
        if self.quoted()?.chars().all(is_allowed) {
            return Ok(());
        }
        Err(Malformed::BadDoctype("a public identifier holds a character that it may not"))
    }
}
