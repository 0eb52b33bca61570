//! Changes a text so that it is a value of its type in the target.

use cityschema_xml::Name;
use cityschema_xml::temporal::{self, Instant};
use cityschema_xsd::datatype::{Datatype, Variety};

use crate::log::Kind;
use crate::mapping::ValueStep;
use crate::side::is_valid;
use crate::tree::NodeId;
use crate::work::Work;

const FIRST_OF_JANUARY: &str = "-01-01";
const MIDNIGHT: &str = "T00:00:00";
/// The length of a time zone such as `+01:00`.
const ZONE_LENGTH: usize = 6;

pub struct Rewritten {
    text: String,
    fidelity: Fidelity,
}

/// What a new text says, compared with the old.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Fidelity {
    Same,
    /// These words say what is added.
    More(&'static str),
    Less,
}

impl Work<'_> {
    /// `None` if the type cannot take the element's value, and else its new text, if it needs one.
    pub(super) fn check_value(&self, node: NodeId, datatype: &Datatype) -> Option<Option<Rewritten>> {
        let text = self.tree.text(node);
        let rewritten = match self.rule(node).and_then(|rule| rule.value) {
            Some(ValueStep::UnitAsText) => {
                Some(Rewritten { text: self.attribute(node, "uom")?.into(), fidelity: Fidelity::Same })
            }
            Some(step) if !is_valid(datatype, text) => rewrite(step, text.trim_ascii()),
            Some(_) => return Some(None),
            None => return self.may_stay(node, datatype).then_some(None),
        };
        rewritten.filter(|rewritten| is_valid(datatype, &rewritten.text)).map(Some)
    }

    fn may_stay(&self, node: NodeId, datatype: &Datatype) -> bool {
        let old_type = self.tree[node].source_type.and_then(|type_id| self.route.source.datatype(type_id));
        let is_list = |datatype: &Datatype| matches!(datatype.variety, Variety::List(_));
        // Coordinates are most of a file, and their lists are alike in all versions.
        if is_list(datatype) && old_type.is_some_and(is_list) {
            return true;
        }
        let text = self.tree.text(node);
        // A value that was invalid is reported as such, and is easier to mend where it is.
        is_valid(datatype, text) || old_type.is_some_and(|old_type| !is_valid(old_type, text))
    }

    pub(super) fn set_rewritten(&mut self, node: NodeId, rewritten: Rewritten) {
        let names = [self.known_name(node), Name::NONE];
        if self.rule(node).is_some_and(|rule| rule.value == Some(ValueStep::UnitAsText)) {
            self.take_attribute(node, "uom");
        }
        match rewritten.fidelity {
            Fidelity::Same => {}
            Fidelity::More(words) => self.warn(Kind::Invented, node, words, names),
            Fidelity::Less => {
                let words =
                    "{0} cannot have its whole value in CityGML {to}, so a generic attribute keeps that";
                let value = self.tree.text(node).to_owned();
                self.keep_value(node, &value, words);
            }
        }
        self.tree.set_text(node, &rewritten.text);
    }
}

fn rewrite(step: ValueStep, text: &str) -> Option<Rewritten> {
    let more = |text, words| Some(Rewritten { text, fidelity: Fidelity::More(words) });
    let cut = |text, is_whole| {
        Some(Rewritten { text, fidelity: if is_whole { Fidelity::Same } else { Fidelity::Less } })
    };
    match step {
        ValueStep::YearToDate => {
            let (year, zone) = split_zone(text, temporal::Kind::Year)?;
            more(
                format!("{year}{FIRST_OF_JANUARY}{zone}"),
                "{0} has only a year, and gets the first of January",
            )
        }
        ValueStep::YearToDateTime => {
            let (year, zone) = split_zone(text, temporal::Kind::Year)?;
            more(
                format!("{year}{FIRST_OF_JANUARY}{MIDNIGHT}{zone}"),
                "{0} has only a year, and gets its first moment",
            )
        }
        ValueStep::DateToDateTime => {
            let (date, zone) = split_zone(text, temporal::Kind::Date)?;
            more(format!("{date}{MIDNIGHT}{zone}"), "{0} has only a date, and gets the time 00:00:00")
        }
        ValueStep::DateToYear => {
            let (date, zone) = split_zone(text, temporal::Kind::Date)?;
            let (year, day) = date.split_at_checked(date.len().checked_sub(FIRST_OF_JANUARY.len())?)?;
            cut(format!("{year}{zone}"), day == FIRST_OF_JANUARY)
        }
        ValueStep::DateTimeToDate => {
            let (moment, zone) = split_zone(text, temporal::Kind::DateTime)?;
            let (date, time) = moment.split_at(moment.find('T')?);
            cut(format!("{date}{zone}"), time == MIDNIGHT)
        }
        ValueStep::LodAtMostThree if text.parse() == Ok(4) => cut("3".into(), false),
        ValueStep::Other => cut(format!("other: {text}"), true),
        ValueStep::LodAtMostThree | ValueStep::UnitAsText => None,
    }
}

/// A valid date or time, and its time zone, which may be empty.
fn split_zone(text: &str, kind: temporal::Kind) -> Option<(&str, &str)> {
    Instant::parse(kind, text)?;
    if text.ends_with('Z') {
        return text.split_at_checked(text.len() - 1);
    }
    match text.split_at_checked(text.len().saturating_sub(ZONE_LENGTH))? {
        (rest, zone) if zone.starts_with(['+', '-']) && zone.contains(':') => Some((rest, zone)),
        _ => Some((text, "")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rewritten(step: ValueStep, text: &str) -> Option<(String, bool)> {
        rewrite(step, text).map(|new| (new.text, new.fidelity == Fidelity::Less))
    }

    #[test]
    fn dates_keep_their_zone_and_say_when_they_lose_detail() {
        for (step, old, new, loses) in [
            (ValueStep::YearToDate, "1955", "1955-01-01", false),
            (ValueStep::YearToDate, "-0044+01:00", "-0044-01-01+01:00", false),
            (ValueStep::YearToDateTime, "2001Z", "2001-01-01T00:00:00Z", false),
            (ValueStep::DateToDateTime, "2020-02-03-05:00", "2020-02-03T00:00:00-05:00", false),
            (ValueStep::DateToDateTime, "2020-02-03", "2020-02-03T00:00:00", false),
            (ValueStep::DateToYear, "1955-01-01", "1955", false),
            (ValueStep::DateToYear, "1955-06-01Z", "1955Z", true),
            (ValueStep::DateTimeToDate, "2020-02-03T00:00:00Z", "2020-02-03Z", false),
            (ValueStep::DateTimeToDate, "2020-02-03T12:30:00", "2020-02-03", true),
        ] {
            assert_eq!(rewritten(step, old), Some((new.into(), loses)), "{old}");
        }
        assert_eq!(rewritten(ValueStep::YearToDate, "about 1900"), None);
    }
}
