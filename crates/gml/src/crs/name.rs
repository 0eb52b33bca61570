//! Reads an `srsName`, in any of the spellings that are in use.

use std::cell::RefCell;

use percent_encoding::percent_decode_str;

use super::registry::{self, Entry};
use super::{Order, System, adv};

/// Smaller numbers in a name are versions, or count the parts of a compound system.
const LOWEST_EPSG_CODE: u32 = 2000;
/// What stands between `EPSG` and its code in `EPSG:n`, URNs and URLs.
const AFTER_AUTHORITY: [char; 3] = [':', '/', '.'];

/// What an `srsName` says.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SrsName {
    /// A name with a fault may still show which system is meant.
    pub system: Option<System>,
    pub fault: Option<NameFault>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameFault {
    Empty,
    /// It is meant as an EPSG code, but is not written as one.
    Malformed,
    /// It is of no known form.
    Unknown,
    /// The registry has no system with this code.
    UnknownCode(u32),
    /// It names a system of heights, and no horizontal one.
    OnlyHeights,
}

thread_local! {
    /// The last name that was read. Nearly every file has only one, and each of its members asks for it.
    static LAST: RefCell<(String, SrsName)> =
        const { RefCell::new((String::new(), SrsName::faulty(NameFault::Empty))) };
}

impl SrsName {
    pub fn parse(text: &str) -> Self {
        LAST.with_borrow_mut(|(last_text, last)| {
            if last_text != text {
                text.clone_into(last_text);
                *last = Self::parse_anew(text.trim_ascii());
            }
            *last
        })
    }

    fn parse_anew(text: &str) -> Self {
        if text.is_empty() {
            return Self::faulty(NameFault::Empty);
        }
        // The document itself defines such a system.
        if text.starts_with('#') {
            return Self { system: None, fault: None };
        }
        let name = percent_decode_str(text).decode_utf8_lossy().to_ascii_lowercase();
        // A definition in WKT is full of codes, of datums and units too.
        if name.contains('[') {
            return Self::faulty(NameFault::Unknown);
        }
        let codes = epsg_codes(&name);
        if let Some(system) = adv::system(&name).or_else(|| ogc_system(&name)) {
            return Self::with_heights(system, &codes);
        }
        match name.split_once("epsg") {
            Some((_, after)) if after.starts_with(AFTER_AUTHORITY) => Self::of_codes(&name, &codes),
            Some(_) => Self { fault: Some(NameFault::Malformed), ..Self::of_codes(&name, &codes) },
            None => Self::without_authority(&name),
        }
    }

    fn of_codes(name: &str, codes: &[u32]) -> Self {
        let Some(&first) = codes.first() else {
            return Self::faulty(NameFault::Malformed);
        };
        let Some(mut system) = codes.iter().find_map(|&code| registry::system(code)) else {
            let is_known = registry::entry(first).is_some();
            return Self::faulty(if is_known {
                NameFault::OnlyHeights
            } else {
                NameFault::UnknownCode(first)
            });
        };
        // By custom, degrees under the short forms have the longitude first.
        if system.unit.is_angle() && (name.starts_with("epsg:") || name.contains("epsg.xml")) {
            system.usual_order = Order::EastNorth;
        }
        Self::with_heights(system, codes)
    }

    /// Adds the vertical system among the codes, if there is one.
    fn with_heights(mut system: System, codes: &[u32]) -> Self {
        let mut fault = None;
        for &code in codes {
            match registry::entry(code) {
                Some(Entry::Vertical(unit)) => system.height_unit = Some(unit),
                Some(Entry::Horizontal(_)) => {}
                None => fault = fault.or(Some(NameFault::UnknownCode(code))),
            }
        }
        Self { system: Some(system), fault }
    }

    /// Such as `25832`, `SRID=25832` or `ESPG:25832`.
    fn without_authority(name: &str) -> Self {
        let code = name.rsplit([':', '=', '/', '#']).next().and_then(|last| last.parse().ok());
        match code.and_then(registry::system) {
            Some(system) => Self { system: Some(system), fault: Some(NameFault::Malformed) },
            None => Self::faulty(NameFault::Unknown),
        }
    }

    const fn faulty(fault: NameFault) -> Self {
        Self { system: None, fault: Some(fault) }
    }
}

/// Versions such as `6.12` stay in one piece.
fn words(name: &str) -> impl Iterator<Item = &str> {
    name.split(|c: char| !c.is_ascii_alphanumeric() && c != '.').filter(|word| !word.is_empty())
}

/// The numbers that follow a mention of the EPSG, up to the next word.
fn epsg_codes(name: &str) -> Vec<u32> {
    let mut codes = Vec::new();
    let mut is_after_epsg = false;
    for word in words(name) {
        let after_authority = word.strip_prefix("epsg");
        if after_authority.is_some() {
            is_after_epsg = true;
        } else if word.starts_with(|c: char| c.is_ascii_alphabetic()) {
            is_after_epsg = false;
        }
        if is_after_epsg
            && let Ok(code) = after_authority.unwrap_or(word).parse()
            && code >= LOWEST_EPSG_CODE
        {
            codes.push(code);
        }
    }
    codes
}

/// The OGC's own systems in degrees, such as `CRS:84`, and plain `WGS84`. They have the longitude first.
fn ogc_system(name: &str) -> Option<System> {
    let joined: String = words(name).collect();
    let code = ogc_code(&joined).or_else(|| {
        // Within a longer name, such as `WGS84 / UTM zone 32N`, WGS84 is only the datum.
        words(name).filter(|word| word.starts_with("crs")).find_map(ogc_code)
    })?;
    Some(System { usual_order: Order::EastNorth, ..registry::system(code)? })
}

/// The EPSG's system that differs only in its order.
fn ogc_code(word: &str) -> Option<u32> {
    match word {
        "crs84" | "wgs84" => Some(4326),
        "crs84h" => Some(4979),
        "crs83" => Some(4269),
        "crs27" => Some(4267),
        _ => None,
    }
}
