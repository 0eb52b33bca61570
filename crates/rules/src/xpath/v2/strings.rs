//! Evaluates the functions of XPath 2.0 on strings, those with regular expressions included.

use std::sync::Arc;

use cityschema_xml::chars::collapse;
use cityschema_xsd::datatype::Pattern;
use regex::{Captures, Regex};

use super::atom::Atom;
use super::builtin::{Builtin, RegexFunction};
use super::eval::Context;
use super::library::Call;
use super::number::Number;
use super::sequence::{Computed, Failure, Item, Meter, join, sequence_of};
use super::term::Term;
use crate::xpath::library::{substring, substring_after, substring_before, translate};
use crate::xpath::picture::Picture;

impl Call<'_> {
    fn optional_text(&self, index: usize) -> Computed<Option<Arc<str>>> {
        match self.atom(index)? {
            None => Ok(None),
            Some(Atom::Untyped(text) | Atom::String(text)) => Ok(Some(text)),
            Some(other) => Err(other.unfit_for(self.name, "a string")),
        }
    }

    /// An argument for which the empty sequence counts as the empty string.
    pub fn text(&self, index: usize) -> Computed<Arc<str>> {
        Ok(self.optional_text(index)?.unwrap_or_default())
    }

    fn required_text(&self, index: usize) -> Computed<Arc<str>> {
        self.required(self.optional_text(index)?)
    }

    /// The values of the first argument, which must be strings.
    pub fn strings(&self) -> Computed<Vec<Atom>> {
        let atoms = self.atoms()?;
        match atoms.iter().find(|atom| atom.as_text().is_none()) {
            Some(other) => Err(other.unfit_for(self.name, "strings")),
            None => Ok(atoms),
        }
    }

    pub fn string_function(&self, function: Builtin) -> Computed {
        let atom = match function {
            Builtin::StringToCodepoints => return self.codepoints(),
            Builtin::Compare => return self.compare(),
            Builtin::FormatNumber => Atom::string(self.format_number()?),
            // As in XPath 3.1, it takes values of any type.
            Builtin::StringJoin => Atom::string(join(&self.atoms()?, &self.required_text(1)?)?),
            // `string()` is `concat()` with one argument.
            Builtin::String | Builtin::Concat => Atom::string(self.concat()?),
            _ => self.text_function(function, &self.text(0)?)?,
        };
        Ok(sequence_of(atom))
    }

    /// The functions whose first argument is this text.
    fn text_function(&self, function: Builtin, text: &str) -> Computed<Atom> {
        Ok(match function {
            Builtin::StringLength => Atom::count(text.chars().count()),
            Builtin::Substring => Atom::string(substring(text.into(), self.positions()?)),
            Builtin::SubstringBefore => Atom::string(substring_before(text.into(), &self.text(1)?)),
            Builtin::SubstringAfter => Atom::string(substring_after(text.into(), &self.text(1)?)),
            Builtin::NormalizeSpace => Atom::string(collapse(text)),
            Builtin::Translate => {
                Atom::string(translate(text, &self.required_text(1)?, &self.required_text(2)?))
            }
            Builtin::UpperCase => Atom::string(text.to_uppercase()),
            Builtin::LowerCase => Atom::string(text.to_lowercase()),
            Builtin::Contains => Atom::Boolean(text.contains(&*self.text(1)?)),
            Builtin::StartsWith => Atom::Boolean(text.starts_with(&*self.text(1)?)),
            Builtin::EndsWith => Atom::Boolean(text.ends_with(&*self.text(1)?)),
            _ => return Err(Failure::new(format!("the function {} is not supported", self.name))),
        })
    }

    fn concat(&self) -> Computed<String> {
        let mut meter = Meter::default();
        let mut text = String::new();
        for index in 0..self.arguments.len() {
            if let Some(atom) = self.atom(index)? {
                meter.push_str(&mut text, &atom.text())?;
            }
        }
        Ok(text)
    }

    fn codepoints(&self) -> Computed {
        let text = self.text(0)?;
        Meter::default().add_bytes(text.len().saturating_mul(size_of::<Item>()))?;
        Ok(text.chars().map(|character| Item::Atom(Atom::integer(u32::from(character)))).collect())
    }

    fn compare(&self) -> Computed {
        let texts = self.optional_text(0)?.zip(self.optional_text(1)?);
        Ok(sequence_of(texts.map(|(left, right)| Atom::integer(left.cmp(&right) as i8))))
    }

    fn format_number(&self) -> Computed<String> {
        let picture = self.required_text(1)?;
        let picture = Picture::parse(&picture).map_err(Failure::new)?;
        let number = self.context.number(&self.arguments[0], self.name)?.unwrap_or(Number::Double(f64::NAN));
        let exact = number.exact().and_then(|decimal| picture.format_decimal(decimal));
        Ok(exact.unwrap_or_else(|| picture.format_double(number.to_double())))
    }
}

pub(super) fn compile_regex(function: RegexFunction, pattern: &str, flags: &str) -> Result<Regex, String> {
    let regex =
        Pattern::search(pattern, flags).map_err(|problem| format!("in the pattern {pattern}, {problem}"))?;
    if function != RegexFunction::Matches && regex.is_match("") {
        return Err(format!("the pattern {pattern} must not match the empty string"));
    }
    Ok(regex)
}

impl Context<'_> {
    pub fn regex_call(&self, function: RegexFunction, regex: Option<&Regex>, arguments: &[Term]) -> Computed {
        let call = Call { context: *self, name: function.into(), arguments };
        let regex = match regex {
            Some(regex) => regex,
            None => {
                let index = function.flags_index();
                let flags = if arguments.len() > index { call.required_text(index)? } else { Arc::default() };
                &compile_regex(function, &call.required_text(1)?, &flags).map_err(Failure::new)?
            }
        };
        let text = call.text(0)?;
        match function {
            RegexFunction::Matches => Ok(sequence_of(Atom::Boolean(regex.is_match(&text)))),
            RegexFunction::Replace => {
                Ok(sequence_of(Atom::string(replace(&text, regex, &call.required_text(2)?)?)))
            }
            RegexFunction::Tokenize => tokenize(&text, regex),
        }
    }
}

fn tokenize(text: &str, separator: &Regex) -> Computed {
    let mut meter = Meter::default();
    let mut tokens = Vec::new();
    if text.is_empty() {
        return Ok(tokens);
    }
    for token in separator.split(text).map(Atom::string) {
        meter.add_atom(&token)?;
        tokens.push(Item::Atom(token));
    }
    Ok(tokens)
}

fn replace(text: &str, regex: &Regex, replacement: &str) -> Computed<String> {
    let pieces = replacement_pieces(replacement, regex.captures_len() - 1)?;
    let mut meter = Meter::default();
    let mut result = String::new();
    let mut copied = 0;
    for captures in regex.captures_iter(text) {
        let whole = captures.get_match();
        meter.push_str(&mut result, &text[copied..whole.start()])?;
        for piece in &pieces {
            meter.push_str(&mut result, piece.text(&captures))?;
        }
        copied = whole.end();
    }
    meter.push_str(&mut result, &text[copied..])?;
    Ok(result)
}

/// A part of the third argument of `replace()`.
enum Piece<'t> {
    Text(&'t str),
    Group(usize),
}

impl<'t> Piece<'t> {
    fn text(&self, captures: &Captures<'t>) -> &'t str {
        match self {
            Self::Text(text) => text,
            Self::Group(number) => captures.get(*number).map_or("", |group| group.as_str()),
        }
    }
}

fn replacement_pieces(replacement: &str, group_count: usize) -> Computed<Vec<Piece<'_>>> {
    let mut meter = Meter::default();
    let mut pieces = Vec::new();
    let mut rest = replacement;
    while let Some(at) = rest.find(['$', '\\']) {
        meter.add_bytes(2 * size_of::<Piece<'_>>())?;
        pieces.push(Piece::Text(&rest[..at]));
        let after = &rest[at + 1..];
        let (piece, length) = match rest.as_bytes()[at..] {
            [b'\\', b'\\' | b'$', ..] => (Piece::Text(&after[..1]), 1),
            [b'$', b'0'..=b'9', ..] => group_reference(after, group_count),
            _ => {
                return Err(Failure::new(
                    "in a replacement, a $ or \\ that stands for itself needs a \\ before it",
                ));
            }
        };
        pieces.push(piece);
        rest = &after[length..];
    }
    pieces.push(Piece::Text(rest));
    Ok(pieces)
}

/// The group that the digits after a `$` name, and their count. A further digit belongs to the number only if there
/// is such a group.
fn group_reference(text: &str, group_count: usize) -> (Piece<'_>, usize) {
    let mut number = 0;
    let mut length = 0;
    for digit in text.bytes().take_while(u8::is_ascii_digit) {
        let longer = 10 * number + usize::from(digit - b'0');
        if length > 0 && longer > group_count {
            break;
        }
        number = longer;
        length += 1;
    }
    (Piece::Group(number), length)
}
