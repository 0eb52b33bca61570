//! The words for values that do not fit their type.

use cityschema_rules::shorten;
use cityschema_xml::chars::{is_name_char, is_name_start};
use cityschema_xml::numbers::parse_double;
use cityschema_xsd::closest;
use cityschema_xsd::datatype::{Builtin, Invalid, Problem};

use crate::findings::Message;

const DATE_LENGTH: usize = "2024-12-31".len();

/// `text` is the faulty value, or the faulty item of a list. `holder` names its element or attribute.
pub fn message(holder: &str, text: &str, invalid: &Invalid) -> Message {
    let problem = &invalid.problem;
    if *problem == Problem::Lexical(Builtin::Id) {
        return bad_id(text);
    }
    if text.is_empty() {
        return Message::new(format!("{holder} is empty, and the empty value {problem}"))
            .help("give it a value, or leave it out");
    }
    let shown = shorten(text);
    if has_decimal_comma(text, problem) {
        let with_point = text.replace(',', ".");
        return Message::new(format!("\"{shown}\" in {holder} has a decimal comma"))
            .help(format!("write {with_point}: numbers in XML have a point, whatever the locale"));
    }
    if expects_number(problem) && text.contains(',') && invalid.item.is_some() {
        return Message::new(format!("\"{shown}\" in {holder} is not a number"))
            .help("separate the values by spaces only, and write decimals with a point");
    }
    let help = specific_help(text, problem).unwrap_or_else(|| "correct the value".into());
    Message::new(format!("\"{shown}\" in {holder} {problem}")).help(help)
}

pub fn has_decimal_comma(text: &str, problem: &Problem) -> bool {
    expects_number(problem) && text.contains(',') && parse_double(&text.replace(',', ".")).is_some()
}

fn specific_help(text: &str, problem: &Problem) -> Option<String> {
    match problem {
        Problem::Enumeration(values) => {
            let meant = closest(text, values.iter().map(String::as_str))?;
            Some(format!("did you mean {meant}?"))
        }
        Problem::Lexical(Builtin::AnyUri) => {
            Some("write % as %25, [ and ] as %5B and %5D, and use # only once".into())
        }
        Problem::Lexical(Builtin::Date) => Some(format!("write {}", iso_date(text)?)),
        Problem::Lexical(Builtin::DateTime) if text.len() == DATE_LENGTH => {
            Some(format!("add a time: {text}T00:00:00"))
        }
        _ => None,
    }
}

/// Whether the type is a number, or a union with one.
fn expects_number(problem: &Problem) -> bool {
    match problem {
        Problem::Lexical(builtin) => matches!(builtin, Builtin::Double | Builtin::Float | Builtin::Decimal),
        Problem::NoMember(problems) => problems.iter().any(expects_number),
        _ => false,
    }
}

fn bad_id(id: &str) -> Message {
    let Some(first) = id.chars().next() else {
        return Message::new("the id is empty").help("give it a name, or leave the attribute out");
    };
    let problem = if first.is_ascii_digit() {
        "starts with a digit".into()
    } else {
        match id.chars().find(|&c| !is_name_char(c)) {
            Some(':') => "holds a colon".into(),
            Some(' ') => "holds a space".into(),
            Some(other) => format!("holds the character {other}"),
            None => format!("starts with {first}"),
        }
    };
    Message::new(format!("the id \"{}\" {problem}", shorten(id))).help(format!(
        "use {}, and change the links to it: an id starts with a letter or _ and holds no colon or space",
        shorten(&repaired_id(id))
    ))
}

/// The valid id that is most like an invalid one.
pub fn repaired_id(id: &str) -> String {
    let prefix = if id.starts_with(is_name_start) { "" } else { "ID_" };
    format!("{prefix}{}", id.replace(|c| !is_name_char(c), "_"))
}

/// The date that a German date, or a date with a time, stands for.
fn iso_date(text: &str) -> Option<String> {
    if let Some((date, _time)) = text.split_once(['T', ' '])
        && date.len() == DATE_LENGTH
        && date.contains('-')
    {
        return Some(date.into());
    }
    let numbers: Vec<u16> = text.split('.').map(|part| part.parse().ok()).collect::<Option<_>>()?;
    match numbers[..] {
        [day @ 1..=31, month @ 1..=12, year @ 1000..=9999] => Some(format!("{year}-{month:02}-{day:02}")),
        _ => None,
    }
}
