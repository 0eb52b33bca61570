//! The regular expressions of XML Schema, translated for the `regex` crate, which matches in linear time.

use std::fmt::Write;
use std::sync::OnceLock;

use regex::{Regex, RegexBuilder};
use serde::{Deserialize, Serialize};

use super::blocks::block;

/// The members of `\i`: the characters that may start an XML name.
const NAME_START: &str = r":A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\x{2FF}\x{370}-\x{37D}\x{37F}-\x{1FFF}\x{200C}-\x{200D}\x{2070}-\x{218F}\x{2C00}-\x{2FEF}\x{3001}-\x{D7FF}\x{F900}-\x{FDCF}\x{FDF0}-\x{FFFD}\x{10000}-\x{EFFFF}";
/// What `\c` has beside those.
const NAME_REST: &str = r"\-.0-9\xB7\x{300}-\x{36F}\x{203F}-\x{2040}";
/// The Unicode categories that `\p{..}` may name.
const CATEGORIES: &str =
    "L Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po Z Zs Zl Zp S Sm Sc Sk So C Cc Cf Co Cn";
/// The characters that stand for themselves after a backslash.
const METACHARACTERS: &str = r"\|.?*+(){}-[]^";
/// A class without members: the intersection of two that share none.
const EMPTY_CLASS: &str = "[a&&b]";
/// Groups and classes within one another. The translator recurses, so this guards the stack.
const MAX_NESTING: usize = 60;
/// Counted repetitions are compiled as copies, so a short pattern can need much memory.
const MAX_COMPILED_BYTES: usize = 64 << 20;

/// A pattern, which must match a whole value. One from stored tables is compiled when it is first used.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Pattern {
    source: String,
    /// Holds `None` if the source does not compile. Such a pattern matches nothing.
    #[serde(skip)]
    compiled: OnceLock<Option<Regex>>,
}

impl PartialEq for Pattern {
    fn eq(&self, other: &Self) -> bool {
        self.source == other.source
    }
}

impl Pattern {
    /// The error says what is wrong with the source.
    pub fn new(source: &str) -> Result<Self, String> {
        Ok(Self { source: source.into(), compiled: OnceLock::from(Some(compile(source)?)) })
    }

    /// The dialect of XPath 2.0's `matches()`: it has anchors, flags and captures, and may match anywhere.
    pub fn search(source: &str, flags: &str) -> Result<Regex, String> {
        if let Some(flag) = flags.chars().find(|flag| !"ims".contains(*flag)) {
            return Err(format!("the flag {flag} is not supported"));
        }
        let dialect = Dialect::XPath { dot_matches_all: flags.contains('s') };
        let translated = translate(source, dialect)?;
        build(&format!("(?u{flags}:{translated})"))
    }

    /// The pattern in the syntax of the `regex` crate, without anchors.
    pub fn translated(&self) -> Option<String> {
        translate(&self.source, Dialect::Schema).ok()
    }

    /// For a source that is known to be valid, and may never be needed.
    pub fn deferred(source: &str) -> Self {
        Self { source: source.into(), compiled: OnceLock::new() }
    }

    /// What the grammar of XML Schema forbids in a source that has a clear meaning all the same.
    pub(crate) fn irregularity(source: &str) -> Option<Irregularity> {
        let mut translator = Translator::new(source, Dialect::Schema);
        translator.alternatives(0).ok()?;
        translator.irregularity
    }

    pub fn source(&self) -> &str {
        &self.source
    }

    pub fn matches(&self, text: &str) -> bool {
        let compiled = self.compiled.get_or_init(|| compile(&self.source).ok());
        compiled.as_ref().is_some_and(|regex| regex.is_match(text))
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Irregularity {
    /// A metacharacter stands for itself without a backslash.
    Unescaped(char),
    /// `\p{Cs}`, which XML Schema leaves out of the categories.
    SurrogateCategory,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Dialect {
    /// XML Schema, Part 2, appendix F. `^` and `$` are ordinary characters.
    Schema,
    /// XPath 2.0, which adds anchors and reluctant quantifiers.
    XPath { dot_matches_all: bool },
}

/// Compiles a pattern of XML Schema, which is anchored at both ends.
fn compile(source: &str) -> Result<Regex, String> {
    let translated = translate(source, Dialect::Schema)?;
    build(&format!(r"\A(?:{translated})\z"))
}

fn translate(source: &str, dialect: Dialect) -> Result<String, String> {
    let mut translator = Translator::new(source, dialect);
    translator.alternatives(0)?;
    if !translator.rest.is_empty() {
        return Err("a ) closes nothing".into());
    }
    Ok(translator.output)
}

fn build(translated: &str) -> Result<Regex, String> {
    RegexBuilder::new(translated).size_limit(MAX_COMPILED_BYTES).build().map_err(describe_error)
}

fn describe_error(error: regex::Error) -> String {
    if let regex::Error::CompiledTooBig(_) = error {
        return "it repeats too much; use a length facet for long values".into();
    }
    // The lines before the last show the translated pattern, which the user has not written.
    let message = error.to_string();
    let last_line = message.lines().last().unwrap_or_default();
    last_line.trim_start_matches("error: ").to_owned()
}

/// What an escape, or a character within a class, stands for.
enum ClassItem {
    Character(char),
    /// A class in the syntax of the `regex` crate.
    Class(String),
}

impl ClassItem {
    fn any_of(members: &str) -> Self {
        Self::Class(format!("[{members}]"))
    }

    fn none_of(members: &str) -> Self {
        Self::Class(format!("[^{members}]"))
    }
}

/// A recursive-descent parser that writes the translation as it reads.
struct Translator<'a> {
    /// What is still to be read.
    rest: &'a str,
    output: String,
    dialect: Dialect,
    irregularity: Option<Irregularity>,
}

impl<'a> Translator<'a> {
    fn new(source: &'a str, dialect: Dialect) -> Self {
        Self { rest: source, output: String::new(), dialect, irregularity: None }
    }

    fn next(&mut self) -> Option<char> {
        let c = self.rest.chars().next()?;
        self.rest = &self.rest[c.len_utf8()..];
        Some(c)
    }

    /// Reads `token` if it comes next, and says whether it did.
    fn eat(&mut self, token: &str) -> bool {
        let Some(rest) = self.rest.strip_prefix(token) else { return false };
        self.rest = rest;
        true
    }

    fn is_xpath(&self) -> bool {
        matches!(self.dialect, Dialect::XPath { .. })
    }

    /// Translates branches up to a `)`, which is left unread, or up to the end.
    fn alternatives(&mut self, depth: usize) -> Result<(), String> {
        check_nesting(depth)?;
        while !self.rest.starts_with(')') {
            let Some(first) = self.next() else { break };
            if first == '|' {
                self.output.push('|');
                continue;
            }
            self.atom(first, depth)?;
            self.quantifier()?;
            if self.is_xpath() && self.eat("?") {
                // This makes the quantifier reluctant.
                self.output.push('?');
            }
        }
        Ok(())
    }

    /// Translates the atom whose `first` character has been read.
    fn atom(&mut self, first: char, depth: usize) -> Result<(), String> {
        match first {
            '(' => {
                self.output.push_str(if self.is_xpath() { "(" } else { "(?:" });
                self.alternatives(depth + 1)?;
                if !self.eat(")") {
                    return Err("a ( is not closed".into());
                }
                self.output.push(')');
            }
            '[' => self.class(depth + 1)?,
            '.' => match self.dialect {
                Dialect::XPath { dot_matches_all: true } => self.output.push('.'),
                // The dot of the `regex` crate would match a carriage return.
                _ => self.output.push_str(r"[^\n\r]"),
            },
            '^' | '$' if self.is_xpath() => self.output.push(first),
            '\\' => {
                let is_dollar = self.is_xpath() && self.eat("$");
                let item = if is_dollar { ClassItem::Character('$') } else { self.escape()? };
                match item {
                    ClassItem::Character(c) => self.literal(c),
                    ClassItem::Class(class) => self.output.push_str(&class),
                }
            }
            '?' | '*' | '+' => return Err(format!("{first} repeats nothing")),
            ']' => return Err("a ] closes nothing".into()),
            '{' | '}' => {
                self.irregularity = Some(Irregularity::Unescaped(first));
                self.literal(first);
            }
            _ => self.literal(first),
        }
        Ok(())
    }

    /// Translates a quantifier, if one comes next.
    fn quantifier(&mut self) -> Result<(), String> {
        for symbol in ["?", "*", "+"] {
            if self.eat(symbol) {
                self.output.push_str(symbol);
                return Ok(());
            }
        }
        if !self.eat("{") {
            return Ok(());
        }
        let (bounds, rest) = self.rest.split_once('}').ok_or("a { is not closed")?;
        let is_count = bounds.starts_with(|c: char| c.is_ascii_digit())
            && bounds.bytes().all(|byte| byte.is_ascii_digit() || byte == b',');
        if !is_count {
            return Err(format!("{{{bounds}}} is not a count"));
        }
        let _ = write!(self.output, "{{{bounds}}}");
        self.rest = rest;
        Ok(())
    }

    /// Writes a character so that it has no special meaning, within a class or outside one.
    fn literal(&mut self, c: char) {
        if c.is_ascii_alphanumeric() {
            self.output.push(c);
        } else {
            let _ = write!(self.output, r"\x{{{:X}}}", u32::from(c));
        }
    }

    /// Translates a character class whose opening bracket has been read.
    fn class(&mut self, depth: usize) -> Result<(), String> {
        check_nesting(depth)?;
        // The members get brackets of their own, so that a negation applies before a subtraction.
        let opening = if self.eat("^") { "[[^" } else { "[[" };
        self.output.push_str(opening);
        loop {
            self.class_member()?;
            if self.rest.starts_with(']') || self.rest.starts_with("-[") {
                break;
            }
            // A hyphen stands for itself only as the first or the last member.
            if self.rest.starts_with('-') && !self.is_at_last_hyphen() {
                self.irregularity = Some(Irregularity::Unescaped('-'));
            }
        }
        self.output.push(']');
        if self.eat("-[") {
            self.output.push_str("--");
            self.class(depth + 1)?;
        }
        self.output.push(']');
        if !self.eat("]") {
            return Err("a subtraction must end its class".into());
        }
        Ok(())
    }

    /// Translates one character, range or escape within a class.
    fn class_member(&mut self) -> Result<(), String> {
        let starts_with_hyphen = self.rest.starts_with('-');
        match self.class_item()? {
            ClassItem::Class(class) => self.output.push_str(&class),
            ClassItem::Character(first) => {
                self.literal(first);
                if self.eat_range_hyphen() {
                    if starts_with_hyphen || self.rest.starts_with('-') {
                        self.irregularity = Some(Irregularity::Unescaped('-'));
                    }
                    let ClassItem::Character(last) = self.class_item()? else {
                        return Err("a range must end in a character".into());
                    };
                    self.output.push('-');
                    self.literal(last);
                }
            }
        }
        Ok(())
    }

    /// Reads a hyphen that makes a range: not one that starts a subtraction, or is the last member of its class.
    fn eat_range_hyphen(&mut self) -> bool {
        let starts_subtraction = self.rest.starts_with("-[");
        if starts_subtraction || self.is_at_last_hyphen() {
            return false;
        }
        self.eat("-")
    }

    fn is_at_last_hyphen(&self) -> bool {
        self.rest.starts_with("-]") || self.rest.starts_with("--[")
    }

    fn class_item(&mut self) -> Result<ClassItem, String> {
        match self.next().ok_or("a [ is not closed")? {
            '\\' => self.escape(),
            c @ ('[' | ']') => Err(format!("write {c} in a class as \\{c}")),
            c => Ok(ClassItem::Character(c)),
        }
    }

    /// Reads an escape whose backslash has been read.
    fn escape(&mut self) -> Result<ClassItem, String> {
        const SPACES: &str = r" \t\n\r";
        const DIGITS: &str = r"\p{Nd}";
        // XML Schema defines `\w` by what it leaves out: punctuation, separators and "other" characters.
        const NON_WORD: &str = r"\p{P}\p{Z}\p{C}";

        let letter = self.next().ok_or("it ends in a backslash")?;
        if METACHARACTERS.contains(letter) {
            return Ok(ClassItem::Character(letter));
        }
        Ok(match letter {
            'n' => ClassItem::Character('\n'),
            'r' => ClassItem::Character('\r'),
            't' => ClassItem::Character('\t'),
            's' => ClassItem::any_of(SPACES),
            'S' => ClassItem::none_of(SPACES),
            'i' => ClassItem::any_of(NAME_START),
            'I' => ClassItem::none_of(NAME_START),
            'c' => ClassItem::any_of(&format!("{NAME_START}{NAME_REST}")),
            'C' => ClassItem::none_of(&format!("{NAME_START}{NAME_REST}")),
            'd' => ClassItem::any_of(DIGITS),
            'D' => ClassItem::none_of(DIGITS),
            'w' => ClassItem::none_of(NON_WORD),
            'W' => ClassItem::any_of(NON_WORD),
            'p' => ClassItem::any_of(&self.property()?),
            'P' => ClassItem::none_of(&self.property()?),
            _ => return Err(format!("\\{letter} is not an escape of XML Schema")),
        })
    }

    /// Reads the `{name}` after `\p` or `\P`, and returns the members of that category or block.
    fn property(&mut self) -> Result<String, String> {
        let braced = self.rest.strip_prefix('{').and_then(|rest| rest.split_once('}'));
        let (name, rest) = braced.ok_or("\\p needs a name in braces")?;
        self.rest = rest;
        if name == "Cs" {
            self.irregularity = Some(Irregularity::SurrogateCategory);
        }
        // No text holds a surrogate, so those classes are empty.
        if name == "Cs" || name.ends_with("Surrogates") {
            return Ok(EMPTY_CLASS.into());
        }
        let members = match name.strip_prefix("Is") {
            Some(block_name) => block(block_name),
            None => category(name),
        };
        members.ok_or_else(|| format!("{name} is no Unicode category or block"))
    }
}

/// A Unicode category, as it stands inside a class of the `regex` crate.
fn category(name: &str) -> Option<String> {
    let known = CATEGORIES.split(' ').find(|&category| category == name)?;
    Some(format!(r"\p{{{known}}}"))
}

fn check_nesting(depth: usize) -> Result<(), String> {
    if depth > MAX_NESTING {
        return Err("it is nested too deeply".into());
    }
    Ok(())
}
