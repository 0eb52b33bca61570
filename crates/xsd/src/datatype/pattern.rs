//! The regular expressions of XML Schema, translated for the `regex` crate, which matches in linear time.

use std::fmt::Write;
use std::sync::OnceLock;

use regex::{Regex, RegexBuilder};
use serde::{Deserialize, Serialize};

use super::blocks::block;

const NAME_START: &str = r":A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\x{2FF}\x{370}-\x{37D}\x{37F}-\x{1FFF}\x{200C}-\x{200D}\x{2070}-\x{218F}\x{2C00}-\x{2FEF}\x{3001}-\x{D7FF}\x{F900}-\x{FDCF}\x{FDF0}-\x{FFFD}\x{10000}-\x{EFFFF}";
const NAME_REST: &str = r"\-.0-9\xB7\x{300}-\x{36F}\x{203F}-\x{2040}";
const CATEGORIES: &str =
    "L Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po Z Zs Zl Zp S Sm Sc Sk So C Cc Cf Co Cn";
const MAX_NESTING: usize = 60;
const MAX_COMPILED_BYTES: usize = 64 << 20;

/// A pattern, which must match a whole value. One from stored tables is compiled when it is first used.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Pattern {
    source: String,
    #[serde(skip)]
    compiled: OnceLock<Option<Regex>>,
}

impl PartialEq for Pattern {
    fn eq(&self, other: &Self) -> bool {
        self.source == other.source
    }
}

impl Pattern {
    pub fn new(source: &str) -> Result<Self, String> {
        Ok(Self { source: source.into(), compiled: OnceLock::from(Some(compile(source)?)) })
    }

    /// The dialect of XPath 2.0's `matches()`: it has anchors and flags, and may match anywhere.
    pub fn search(source: &str, flags: &str) -> Result<Self, String> {
        if let Some(flag) = flags.chars().find(|flag| !"ims".contains(*flag)) {
            return Err(format!("the flag {flag} is not supported"));
        }
        let dialect = Dialect::XPath { dot_matches_all: flags.contains('s') };
        let regex = build(&format!("(?u{flags}:{})", translate(source, dialect)?))?;
        Ok(Self { source: source.into(), compiled: OnceLock::from(Some(regex)) })
    }

    /// The pattern in the syntax of the `regex` crate, without anchors.
    pub fn translated(&self) -> Option<String> {
        translate(&self.source, Dialect::Schema).ok()
    }

    /// For a source that is known to be valid, and may never be needed.
    pub fn deferred(source: &str) -> Self {
        Self { source: source.into(), compiled: OnceLock::new() }
    }

    pub fn source(&self) -> &str {
        &self.source
    }

    pub fn matches(&self, text: &str) -> bool {
        self.compiled
            .get_or_init(|| compile(&self.source).ok())
            .as_ref()
            .is_some_and(|regex| regex.is_match(text))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Dialect {
    Schema,
    XPath { dot_matches_all: bool },
}

fn compile(source: &str) -> Result<Regex, String> {
    build(&format!(r"\A(?:{})\z", translate(source, Dialect::Schema)?))
}

fn translate(source: &str, dialect: Dialect) -> Result<String, String> {
    let mut translator = Translator { rest: source, output: String::new(), dialect };
    translator.alternatives(0)?;
    if translator.rest.is_empty() { Ok(translator.output) } else { Err("a ) closes nothing".into()) }
}

fn build(translated: &str) -> Result<Regex, String> {
    RegexBuilder::new(translated).size_limit(MAX_COMPILED_BYTES).build().map_err(|error| match error {
        regex::Error::CompiledTooBig(_) => "it repeats too much; use a length facet for long values".into(),
        other => {
            other.to_string().lines().last().unwrap_or_default().trim_start_matches("error: ").to_owned()
        }
    })
}

enum Escape {
    Character(char),
    /// A class in the syntax of the `regex` crate.
    Class(String),
}

struct Translator<'a> {
    rest: &'a str,
    output: String,
    dialect: Dialect,
}

impl Translator<'_> {
    fn next(&mut self) -> Option<char> {
        let c = self.rest.chars().next()?;
        self.rest = &self.rest[c.len_utf8()..];
        Some(c)
    }

    fn eat(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn alternatives(&mut self, depth: usize) -> Result<(), String> {
        if depth > MAX_NESTING {
            return Err("it is nested too deeply".into());
        }
        while !self.rest.starts_with(')') {
            match self.next() {
                None => break,
                Some('|') => {
                    self.output.push('|');
                    continue;
                }
                Some('(') => {
                    self.output.push_str("(?:");
                    self.alternatives(depth + 1)?;
                    self.next().ok_or("a ( is not closed")?;
                    self.output.push(')');
                }
                Some('[') => self.class(depth + 1)?,
                Some('.') if self.dialect == (Dialect::XPath { dot_matches_all: true }) => {
                    self.output.push('.')
                }
                Some(anchor @ ('^' | '$')) if self.dialect != Dialect::Schema => self.output.push(anchor),
                Some('\\') if self.dialect != Dialect::Schema && self.eat("$") => self.literal('$'),
                Some('.') => self.output.push_str(r"[^\n\r]"),
                Some('\\') => match self.escape()? {
                    Escape::Character(c) => self.literal(c),
                    Escape::Class(class) => self.output.push_str(&class),
                },
                Some(c @ ('?' | '*' | '+')) => return Err(format!("{c} repeats nothing")),
                Some(']') => return Err("a ] closes nothing".into()),
                Some(c) => self.literal(c),
            }
            self.quantifier()?;
            if self.dialect != Dialect::Schema {
                // A reluctant quantifier accepts the same texts.
                self.eat("?");
            }
        }
        Ok(())
    }

    fn quantifier(&mut self) -> Result<(), String> {
        if self.rest.starts_with(['?', '*', '+']) {
            let symbol = self.next();
            self.output.extend(symbol);
        } else if self.eat("{") {
            let (bounds, rest) = self.rest.split_once('}').ok_or("a { is not closed")?;
            if !bounds.starts_with(|c: char| c.is_ascii_digit())
                || !bounds.bytes().all(|byte| byte.is_ascii_digit() || byte == b',')
            {
                return Err(format!("{{{bounds}}} is not a count"));
            }
            let _ = write!(self.output, "{{{bounds}}}");
            self.rest = rest;
        }
        Ok(())
    }

    fn literal(&mut self, c: char) {
        if c.is_ascii_alphanumeric() {
            self.output.push(c);
        } else {
            let _ = write!(self.output, r"\x{{{:X}}}", u32::from(c));
        }
    }

    /// After the opening bracket.
    fn class(&mut self, depth: usize) -> Result<(), String> {
        if depth > MAX_NESTING {
            return Err("it is nested too deeply".into());
        }
        let opening = if self.eat("^") { "[[^" } else { "[[" };
        self.output.push_str(opening);
        loop {
            match self.class_item()? {
                Escape::Class(class) => self.output.push_str(&class),
                Escape::Character(first) => {
                    self.literal(first);
                    if !self.rest.starts_with("-[")
                        && !self.rest.starts_with("-]")
                        && !self.rest.starts_with("--[")
                        && self.eat("-")
                    {
                        let Escape::Character(last) = self.class_item()? else {
                            return Err("a range must end in a character".into());
                        };
                        self.output.push('-');
                        self.literal(last);
                    }
                }
            }
            if self.rest.starts_with(']') || self.rest.starts_with("-[") {
                break;
            }
        }
        self.output.push(']');
        if self.eat("-[") {
            self.output.push_str("--");
            self.class(depth + 1)?;
        }
        self.output.push(']');
        self.eat("]").then_some(()).ok_or_else(|| "a subtraction must end its class".into())
    }

    fn class_item(&mut self) -> Result<Escape, String> {
        match self.next().ok_or("a [ is not closed")? {
            '\\' => self.escape(),
            c @ ('[' | ']') => Err(format!("write {c} in a class as \\{c}")),
            c => Ok(Escape::Character(c)),
        }
    }

    /// After the backslash.
    fn escape(&mut self) -> Result<Escape, String> {
        let letter = self.next().ok_or("it ends in a backslash")?;
        let (members, is_negated) = match letter {
            'n' => return Ok(Escape::Character('\n')),
            'r' => return Ok(Escape::Character('\r')),
            't' => return Ok(Escape::Character('\t')),
            _ if r"\|.?*+(){}-[]^".contains(letter) => return Ok(Escape::Character(letter)),
            's' | 'S' => (r" \t\n\r".into(), letter == 'S'),
            'i' | 'I' => (NAME_START.into(), letter == 'I'),
            'c' | 'C' => (format!("{NAME_START}{NAME_REST}"), letter == 'C'),
            'd' | 'D' => (r"\p{Nd}".into(), letter == 'D'),
            'w' | 'W' => (r"\p{P}\p{Z}\p{C}".into(), letter == 'w'),
            'p' | 'P' => (self.property()?, letter == 'P'),
            _ => return Err(format!("\\{letter} is not an escape of XML Schema")),
        };
        Ok(Escape::Class(format!("[{}{members}]", if is_negated { "^" } else { "" })))
    }

    fn property(&mut self) -> Result<String, String> {
        let (name, rest) = self
            .rest
            .strip_prefix('{')
            .and_then(|rest| rest.split_once('}'))
            .ok_or("\\p needs a name in braces")?;
        self.rest = rest;
        // No text holds a surrogate, so those classes are empty.
        if name == "Cs" || name.ends_with("Surrogates") {
            return Ok(r"[a&&b]".into());
        }
        match name.strip_prefix("Is") {
            Some(name) => block(name),
            None => CATEGORIES.split(' ').any(|category| category == name).then(|| format!(r"\p{{{name}}}")),
        }
        .ok_or_else(|| format!("{name} is no Unicode category or block"))
    }
}
