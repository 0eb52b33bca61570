//! Values that do not fit their type.

use cityschema_rules::shorten;
use cityschema_xml::chars::{is_name_char, is_name_start};
use cityschema_xml::numbers::parse_double;
use cityschema_xsd::closest;
use cityschema_xsd::datatype::{Builtin, Invalid, Problem};

use crate::findings::Words;

/// `text` is the faulty value, or the faulty item of a list.
pub(super) fn words(holder: &str, text: &str, invalid: &Invalid) -> Words {
    let shown = shorten(text);
    let expects = |wanted: &[Builtin]| expects(&invalid.problem, wanted);
    if invalid.problem == Problem::Lexical(Builtin::Id) {
        return bad_id(text);
    }
    if text.is_empty() {
        return Words::new(
            format!("{holder} is empty, and the empty value {}", invalid.problem),
            "give it a value, or leave it out",
        );
    }
    if expects(&[Builtin::Double, Builtin::Float, Builtin::Decimal]) && text.contains(',') {
        let with_point = text.replace(',', ".");
        if parse_double(&with_point).is_some() {
            return Words::new(
                format!("\"{shown}\" in {holder} has a decimal comma"),
                format!("write {with_point}: numbers in XML have a point, whatever the locale"),
            );
        }
        if invalid.item.is_some() {
            return Words::new(
                format!("\"{shown}\" in {holder} is not a number"),
                "separate the values by spaces only, and write decimals with a point",
            );
        }
    }
    let help = match &invalid.problem {
        Problem::Enumeration(values) => {
            closest(text, values.iter().map(String::as_str)).map(|meant| format!("did you mean {meant}?"))
        }
        Problem::Lexical(Builtin::AnyUri) => {
            Some("write % as %25, [ and ] as %5B and %5D, and use # only once".into())
        }
        Problem::Lexical(Builtin::Date) => iso_date(text).map(|date| format!("write {date}")),
        Problem::Lexical(Builtin::DateTime) if text.len() == "2024-12-31".len() => {
            Some(format!("add a time: {text}T00:00:00"))
        }
        _ => None,
    };
    Words::new(
        format!("\"{shown}\" in {holder} {}", invalid.problem),
        help.unwrap_or_else(|| "correct the value".into()),
    )
}

fn expects(problem: &Problem, wanted: &[Builtin]) -> bool {
    match problem {
        Problem::Lexical(builtin) => wanted.contains(builtin),
        Problem::NoMember(problems) => problems.iter().any(|problem| expects(problem, wanted)),
        _ => false,
    }
}

fn bad_id(id: &str) -> Words {
    let problem = match (id.chars().next(), id.chars().find(|&c| !is_name_char(c))) {
        (None, _) => return Words::new("the id is empty", "give it a name, or leave the attribute out"),
        (Some('0'..='9'), _) => "starts with a digit".into(),
        (_, Some(':')) => "holds a colon".into(),
        (_, Some(' ')) => "holds a space".into(),
        (_, Some(c)) => format!("holds the character {c}"),
        (Some(first), None) => format!("starts with {first}"),
    };
    let prefix = if id.starts_with(is_name_start) { "" } else { "ID_" };
    let repaired = format!("{prefix}{}", id.replace(|c| !is_name_char(c), "_"));
    Words::new(
        format!("the id \"{}\" {problem}", shorten(id)),
        format!(
            "an id starts with a letter or _ and holds no colon or space: use {}, and change the links to it",
            shorten(&repaired)
        ),
    )
}

/// The date that a German date, or a date with a time, stands for.
fn iso_date(text: &str) -> Option<String> {
    if let Some((date, _)) =
        text.split_once(['T', ' ']).filter(|(date, _)| date.len() == "2024-12-31".len() && date.contains('-'))
    {
        return Some(date.into());
    }
    match text.split('.').map(|part| part.parse::<u16>().ok()).collect::<Option<Vec<_>>>()?[..] {
        [day @ 1..=31, month @ 1..=12, year @ 1000..=9999] => Some(format!("{year}-{month:02}-{day:02}")),
        _ => None,
    }
}
