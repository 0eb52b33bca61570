//! Dates, times and durations, with the partial orders of XML Schema 1.0, 3.2.6.2 and 3.2.7.4.
//!
//! Their syntax may have any length. For comparison, seconds count to twelve decimals and fields to 10^18.

use std::cmp::Ordering;

const SECOND: i128 = 1_000_000_000_000;
const MINUTE: i128 = 60 * SECOND;
const HOUR: i128 = 60 * MINUTE;
const DAY: i128 = 24 * HOUR;
const LARGEST_FIELD: i128 = 1_000_000_000_000_000_000;

/// Which fields an [`Instant`] is written with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    DateTime,
    Time,
    Date,
    YearMonth,
    Year,
    MonthDay,
    Day,
    Month,
}

/// A point on the time line: in UTC if it has a zone, else in its unknown local time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Instant {
    ticks: i128,
    has_zone: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Duration {
    months: i128,
    ticks: i128,
}

struct Cursor<'a>(&'a str);

impl<'a> Cursor<'a> {
    fn eat(&mut self, token: &str) -> Option<()> {
        self.0 = self.0.strip_prefix(token)?;
        Some(())
    }

    fn digits(&mut self) -> &'a str {
        let (digits, rest) = self.0.split_at(self.0.bytes().take_while(u8::is_ascii_digit).count());
        self.0 = rest;
        digits
    }

    fn two_digits(&mut self, after: &str, range: std::ops::RangeInclusive<i128>) -> Option<i128> {
        self.eat(after)?;
        Some(self.digits())
            .filter(|digits| digits.len() == 2)
            .map(number)
            .filter(|value| range.contains(value))
    }

    fn year(&mut self) -> Option<i128> {
        let sign = self.eat("-").map_or(1, |()| -1);
        let digits = self.digits();
        let is_valid =
            (digits.len() == 4 && digits != "0000") || (digits.len() > 4 && !digits.starts_with('0'));
        is_valid.then(|| sign * number(digits))
    }

    /// The ticks of an optional fraction of a second.
    fn fraction(&mut self) -> Option<i128> {
        if self.eat(".").is_none() {
            return Some(0);
        }
        let digits = Some(self.digits()).filter(|digits| !digits.is_empty())?;
        let kept = &digits[..digits.len().min(12)];
        Some(number(kept) * 10_i128.pow(12 - kept.len() as u32))
    }

    fn time(&mut self, after: &str) -> Option<i128> {
        let (hour, minute, second) =
            (self.two_digits(after, 0..=24)?, self.two_digits(":", 0..=59)?, self.two_digits(":", 0..=59)?);
        Some(hour * HOUR + minute * MINUTE + second * SECOND + self.fraction()?).filter(|&ticks| ticks <= DAY)
    }

    /// The offset of the optional zone, which must end the text.
    fn zone(&mut self) -> Option<Option<i128>> {
        let (sign, symbol) = match self.0 {
            "" => return Some(None),
            "Z" => return Some(Some(0)),
            rest if rest.starts_with('-') => (-1, "-"),
            _ => (1, "+"),
        };
        let offset = self.two_digits(symbol, 0..=14)? * HOUR + self.two_digits(":", 0..=59)? * MINUTE;
        (offset <= 14 * HOUR && self.0.is_empty()).then_some(Some(sign * offset))
    }
}

fn number(digits: &str) -> i128 {
    digits.parse().unwrap_or(LARGEST_FIELD).min(LARGEST_FIELD)
}

/// The day's number in the proleptic Gregorian calendar. The month counts from 1 and may overflow into the year.
fn day_number(year: i128, month: i128, day: i128) -> i128 {
    let months_since_march = year * 12 + month - 3;
    let (year, month) = (months_since_march.div_euclid(12), months_since_march.rem_euclid(12));
    year * 365 + year.div_euclid(4) - year.div_euclid(100)
        + year.div_euclid(400)
        + (153 * month + 2) / 5
        + day
}

impl Instant {
    pub fn parse(kind: Kind, text: &str) -> Option<Self> {
        const LEAP_YEAR: i128 = 2000;
        let mut cursor = Cursor(text);
        let (mut year, mut month, mut day, mut time) = (LEAP_YEAR, 1, 1, 0);
        match kind {
            Kind::Time => time = cursor.time("")? % DAY,
            Kind::Day => day = cursor.two_digits("---", 1..=31)?,
            Kind::Month | Kind::MonthDay => month = cursor.two_digits("--", 1..=12)?,
            Kind::Year => year = cursor.year()?,
            _ => (year, month) = (cursor.year()?, cursor.two_digits("-", 1..=12)?),
        }
        if matches!(kind, Kind::MonthDay | Kind::Date | Kind::DateTime) {
            day = cursor.two_digits("-", 1..=day_number(year, month + 1, 1) - day_number(year, month, 1))?;
        }
        if kind == Kind::DateTime {
            time = cursor.time("T")?;
        }
        let zone = cursor.zone()?;
        Some(Self {
            ticks: day_number(year, month, day) * DAY + time - zone.unwrap_or(0),
            has_zone: zone.is_some(),
        })
    }

    pub fn compare(&self, other: &Self) -> Option<Ordering> {
        let is_certain = self.has_zone == other.has_zone || (self.ticks - other.ticks).abs() > 14 * HOUR;
        is_certain.then(|| self.ticks.cmp(&other.ticks))
    }
}

impl Duration {
    pub fn parse(text: &str) -> Option<Self> {
        let mut cursor = Cursor(text);
        let sign = cursor.eat("-").map_or(1, |()| -1);
        cursor.eat("P")?;
        if cursor.0.is_empty() || cursor.0.ends_with('T') {
            return None;
        }
        let months = field(&mut cursor, "Y") * 12 + field(&mut cursor, "M");
        let mut ticks = field(&mut cursor, "D") * DAY;
        if cursor.eat("T").is_some() {
            ticks += field(&mut cursor, "H") * HOUR + field(&mut cursor, "M") * MINUTE;
            if !cursor.0.is_empty() {
                ticks += Some(cursor.digits()).filter(|digits| !digits.is_empty()).map(number)? * SECOND
                    + cursor.fraction()?;
                cursor.eat("S")?;
            }
        }
        cursor.0.is_empty().then_some(Self { months: sign * months, ticks: sign * ticks })
    }

    /// One duration is longer if it is so from each of four dates that have the most unusual months ahead.
    pub fn compare(&self, other: &Self) -> Option<Ordering> {
        let orders = [(1696, 9), (1697, 2), (1903, 3), (1903, 7)].map(|(year, month)| {
            let end = |duration: &Self| day_number(year, month + duration.months, 1) * DAY + duration.ticks;
            end(self).cmp(&end(other))
        });
        orders.iter().all(|&order| order == orders[0]).then_some(orders[0])
    }
}

/// The number before `unit`, or 0 if the next field has another unit.
fn field(cursor: &mut Cursor<'_>, unit: &str) -> i128 {
    let mut ahead = Cursor(cursor.0);
    let digits = ahead.digits();
    if digits.is_empty() || ahead.eat(unit).is_none() {
        return 0;
    }
    *cursor = ahead;
    number(digits)
}
