//! The values of `xs:date` and `xs:dateTime`. One without a time zone is taken to be in UTC.

use std::sync::LazyLock;

use chrono::{Datelike, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, Timelike, Utc};
use regex::Regex;

/// XML Schema allows no time zone further from UTC.
const MAX_ZONE_SECONDS: i32 = 14 * 3600;

static LEXICAL: LazyLock<Regex> = LazyLock::new(|| {
    let date = r"(?<year>-?([1-9][0-9]{4}|[0-9]{4}))-(?<month>[0-9]{2})-(?<day>[0-9]{2})";
    let time = r"[0-9]{2}:[0-9]{2}:[0-5][0-9](\.[0-9]+)?";
    let zone = r"Z|[+-][0-9]{2}:[0-9]{2}";
    Regex::new(&format!(r"\A{date}(T(?<time>{time}))?(?<zone>{zone})?\z")).expect("the pattern is valid")
});

/// All rules of a run see the same time.
static START: LazyLock<NaiveDateTime> = LazyLock::new(|| Utc::now().naive_utc());

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moment {
    pub(super) local: NaiveDateTime,
    zone: Option<FixedOffset>,
}

impl Moment {
    pub(super) fn now() -> Self {
        Self { local: *START, zone: FixedOffset::east_opt(0) }
    }

    pub(super) fn parse_date(text: &str) -> Option<Self> {
        if text.contains('T') { None } else { Self::parse(text) }
    }

    pub(super) fn parse_date_time(text: &str) -> Option<Self> {
        if text.contains('T') { Self::parse(text) } else { None }
    }

    fn parse(text: &str) -> Option<Self> {
        let parts = LEXICAL.captures(text)?;
        let year = parts["year"].parse().ok().filter(|year| *year != 0)?;
        let date = NaiveDate::from_ymd_opt(year, parts["month"].parse().ok()?, parts["day"].parse().ok()?)?;
        let local = match parts.name("time").map(|time| time.as_str()) {
            None => date.into(),
            Some(time) if is_end_of_day(time) => date.succ_opt()?.into(),
            Some(time) => date.and_time(time.parse().ok()?),
        };
        let zone = match parts.name("zone").map(|zone| zone.as_str()) {
            None => None,
            Some("Z") => FixedOffset::east_opt(0),
            Some(offset) => Some(offset.parse().ok()?),
        };
        let moment = Self { local, zone };
        (moment.zone_seconds().abs() <= MAX_ZONE_SECONDS).then_some(moment)
    }

    pub(super) fn start_of_day(self) -> Self {
        Self { local: self.local.date().and_time(NaiveTime::MIN), ..self }
    }

    /// The time in UTC.
    pub(super) fn instant(self) -> NaiveDateTime {
        self.local - TimeDelta::seconds(self.zone_seconds().into())
    }

    fn zone_seconds(self) -> i32 {
        self.zone.map_or(0, |zone| zone.local_minus_utc())
    }

    pub(super) fn date_text(self) -> String {
        self.text_with("")
    }

    pub(super) fn date_time_text(self) -> String {
        let local = self.local;
        let seconds = format!("{:02}.{:09}", local.second(), local.nanosecond());
        let seconds = seconds.trim_end_matches('0').trim_end_matches('.');
        self.text_with(&format!("T{:02}:{:02}:{seconds}", local.hour(), local.minute()))
    }

    fn text_with(self, time: &str) -> String {
        let local = self.local;
        let sign = if local.year() < 0 { "-" } else { "" };
        let zone = match self.zone {
            None => String::new(),
            Some(_) if self.zone_seconds() == 0 => "Z".into(),
            Some(zone) => zone.to_string(),
        };
        format!("{sign}{:04}-{:02}-{:02}{time}{zone}", local.year().abs(), local.month(), local.day())
    }
}

fn is_end_of_day(time: &str) -> bool {
    time.strip_prefix("24:00:00").is_some_and(|fraction| fraction.trim_matches(['.', '0']).is_empty())
}
