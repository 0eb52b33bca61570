//! Dates, times and durations, with the partial orders of XML Schema 1.0, 3.2.6.2 and 3.2.7.4.
//!
//! Their syntax may have any length. For comparison, seconds count to twelve decimals and fields to 10^18.

use std::cmp::Ordering;
use std::ops::RangeInclusive;

/// Time is counted in ticks, which are this many decimal places of a second.
const TICK_DECIMALS: usize = 12;
const SECOND: i128 = 10_i128.pow(TICK_DECIMALS as u32);
const MINUTE: i128 = 60 * SECOND;
const HOUR: i128 = 60 * MINUTE;
const DAY: i128 = 24 * HOUR;

/// Larger fields count as this, which keeps any sum of ticks within an `i128`.
const LARGEST_FIELD: i128 = 1_000_000_000_000_000_000;
/// How far a time zone may be from UTC.
const MAX_ZONE_OFFSET: i128 = 14 * HOUR;
/// The year of values that have none. It is a leap year, so that `--02-29` is valid.
const DEFAULT_YEAR: i128 = 2000;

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

/// An xs:duration. Its months stand apart from its ticks, since they differ in length.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Duration {
    months: i128,
    ticks: i128,
}

impl Instant {
    pub fn parse(kind: Kind, text: &str) -> Option<Self> {
        let mut cursor = Cursor { rest: text };
        let mut year = DEFAULT_YEAR;
        let mut month = 1;
        let mut day = 1;
        let mut time = 0;
        match kind {
            // Without a date, 24:00:00 is the same as 00:00:00.
            Kind::Time => time = cursor.time_after("")? % DAY,
            Kind::Day => day = cursor.two_digits_after("---", 1..=31)?,
            Kind::Month | Kind::MonthDay => month = cursor.two_digits_after("--", 1..=12)?,
            Kind::Year => year = cursor.year()?,
            Kind::YearMonth | Kind::Date | Kind::DateTime => {
                year = cursor.year()?;
                month = cursor.two_digits_after("-", 1..=12)?;
            }
        }
        if matches!(kind, Kind::MonthDay | Kind::Date | Kind::DateTime) {
            day = cursor.two_digits_after("-", 1..=days_in_month(year, month))?;
        }
        if kind == Kind::DateTime {
            time = cursor.time_after("T")?;
        }
        let has_zone = !cursor.rest.is_empty();
        let zone_offset = if has_zone { cursor.zone_offset()? } else { 0 };
        if !cursor.rest.is_empty() {
            return None;
        }
        Some(Self { ticks: day_number(year, month, day) * DAY + time - zone_offset, has_zone })
    }

    /// `None` if only one has a zone, and the order depends on which zone the other is in.
    pub fn compare(&self, other: &Self) -> Option<Ordering> {
        if self.has_zone != other.has_zone && (self.ticks - other.ticks).abs() <= MAX_ZONE_OFFSET {
            return None;
        }
        Some(self.ticks.cmp(&other.ticks))
    }
}

impl Duration {
    pub fn parse(text: &str) -> Option<Self> {
        let mut cursor = Cursor { rest: text };
        let sign = cursor.sign();
        cursor.expect("P")?;
        // Each field is optional, but there must be one after the P, and one after a T.
        if cursor.rest.is_empty() || cursor.rest.ends_with('T') {
            return None;
        }
        let mut months = cursor.duration_field("Y") * 12;
        months += cursor.duration_field("M");
        let mut ticks = cursor.duration_field("D") * DAY;
        if cursor.eat("T") {
            ticks += cursor.duration_field("H") * HOUR;
            ticks += cursor.duration_field("M") * MINUTE;
            if !cursor.rest.is_empty() {
                ticks += number(cursor.required_digits()?) * SECOND;
                ticks += cursor.fraction()?;
                cursor.expect("S")?;
            }
        }
        if !cursor.rest.is_empty() {
            return None;
        }
        Some(Self { months: sign * months, ticks: sign * ticks })
    }

    /// `None` if the order depends on the date from which they count, as for a month and 30 days.
    pub fn compare(&self, other: &Self) -> Option<Ordering> {
        /// The years and months that XML Schema counts from: those that have the most unusual months ahead.
        const STARTS: [(i128, i128); 4] = [(1696, 9), (1697, 2), (1903, 3), (1903, 7)];

        let [first, others @ ..] =
            STARTS.map(|(year, month)| self.end_from(year, month).cmp(&other.end_from(year, month)));
        if others.iter().all(|&order| order == first) { Some(first) } else { None }
    }

    /// The tick at which the duration ends, if it starts with this month.
    fn end_from(&self, year: i128, month: i128) -> i128 {
        day_number(year, month + self.months, 1) * DAY + self.ticks
    }
}

/// Reads a value from left to right. `None` from a method means that the value is invalid.
struct Cursor<'a> {
    rest: &'a str,
}

impl<'a> Cursor<'a> {
    fn expect(&mut self, token: &str) -> Option<()> {
        self.rest = self.rest.strip_prefix(token)?;
        Some(())
    }

    /// Skips the token if it is next, and says whether it was.
    fn eat(&mut self, token: &str) -> bool {
        self.expect(token).is_some()
    }

    /// -1 after a minus sign, else 1.
    fn sign(&mut self) -> i128 {
        if self.eat("-") { -1 } else { 1 }
    }

    /// One or more digits.
    fn required_digits(&mut self) -> Option<&'a str> {
        let length = self.rest.bytes().take_while(u8::is_ascii_digit).count();
        if length == 0 {
            return None;
        }
        let (digits, rest) = self.rest.split_at(length);
        self.rest = rest;
        Some(digits)
    }

    fn two_digits_after(&mut self, separator: &str, allowed: RangeInclusive<i128>) -> Option<i128> {
        self.expect(separator)?;
        let digits = self.required_digits()?;
        if digits.len() != 2 {
            return None;
        }
        let value = number(digits);
        if allowed.contains(&value) { Some(value) } else { None }
    }

    fn year(&mut self) -> Option<i128> {
        let sign = self.sign();
        let digits = self.required_digits()?;
        // A year is padded to four digits and no more, and XML Schema 1.0 has no year 0.
        let is_valid = match digits.len() {
            0..4 => false,
            4 => digits != "0000",
            _ => !digits.starts_with('0'),
        };
        if is_valid { Some(sign * number(digits)) } else { None }
    }

    /// The ticks of an optional fraction of a second.
    fn fraction(&mut self) -> Option<i128> {
        if !self.eat(".") {
            return Some(0);
        }
        let digits = self.required_digits()?;
        let kept = &digits[..digits.len().min(TICK_DECIMALS)];
        let missing_decimals = TICK_DECIMALS - kept.len();
        Some(number(kept) * 10_i128.pow(missing_decimals as u32))
    }

    /// The ticks of a time of day.
    fn time_after(&mut self, separator: &str) -> Option<i128> {
        let hour = self.two_digits_after(separator, 0..=24)?;
        let minute = self.two_digits_after(":", 0..=59)?;
        let second = self.two_digits_after(":", 0..=59)?;
        let ticks = hour * HOUR + minute * MINUTE + second * SECOND + self.fraction()?;
        // The hour 24 is allowed only in 24:00:00.
        if ticks <= DAY { Some(ticks) } else { None }
    }

    /// The ticks by which a time zone is ahead of UTC.
    fn zone_offset(&mut self) -> Option<i128> {
        if self.eat("Z") {
            return Some(0);
        }
        let sign = if self.eat("-") {
            -1
        } else {
            self.expect("+")?;
            1
        };
        let hours = self.two_digits_after("", 0..=14)?;
        let minutes = self.two_digits_after(":", 0..=59)?;
        let offset = hours * HOUR + minutes * MINUTE;
        if offset <= MAX_ZONE_OFFSET { Some(sign * offset) } else { None }
    }

    /// The number before `unit`. If the next field has another unit, it stays unread and the result is 0.
    fn duration_field(&mut self, unit: &str) -> i128 {
        let mut ahead = Cursor { rest: self.rest };
        let Some(digits) = ahead.required_digits() else { return 0 };
        if !ahead.eat(unit) {
            return 0;
        }
        *self = ahead;
        number(digits)
    }
}

fn number(digits: &str) -> i128 {
    digits.parse().unwrap_or(LARGEST_FIELD).min(LARGEST_FIELD)
}

fn days_in_month(year: i128, month: i128) -> i128 {
    day_number(year, month + 1, 1) - day_number(year, month, 1)
}

/// The day's number in the proleptic Gregorian calendar. The month counts from 1 and may overflow into the year.
fn day_number(year: i128, month: i128, day: i128) -> i128 {
    // In years that start with March, the leap day comes last and shifts no month.
    let months = year * 12 + month - 3;
    let years = months.div_euclid(12);
    let months_since_march = months.rem_euclid(12);
    let leap_days = years.div_euclid(4) - years.div_euclid(100) + years.div_euclid(400);
    // From March on, the lengths 31, 30, 31, 30, 31 repeat: 153 days in five months.
    let days_before_month = (153 * months_since_march + 2) / 5;
    years * 365 + leap_days + days_before_month + day
}
