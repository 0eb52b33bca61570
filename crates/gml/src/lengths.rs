//! Units of length, and which of a building's heights is its measured one.

use crate::Unit;

/// What `measuredHeight` is taken to measure, by the usual names for that in CityGML 3.0, the best first.
const TOPS: [&str; 3] = ["topOfConstruction", "highestPoint", "highestRoofEdge"];
const GROUNDS: [&str; 4] = ["lowestGroundPoint", "generalGround", "ground", "bottomOfConstruction"];

/// How far a `con:Height` is from a `measuredHeight`. The least is the nearest, and zeros are the same.
/// `text_of` gives the text of one of its children.
pub fn distance_from_measured_height<T: AsRef<str>>(
    text_of: impl Fn(&'static str) -> Option<T>,
) -> [usize; 3] {
    let rank = |child, names: &[&str]| {
        let text = text_of(child);
        let text = text.as_ref().map(|text| text.as_ref().trim_ascii());
        names.iter().position(|&name| Some(name) == text).unwrap_or(names.len())
    };
    [rank("highReference", &TOPS), rank("lowReference", &GROUNDS), rank("status", &["measured"])]
}

/// `uom` is a name, a code of UCUM, or a URI that ends with one of those or with an EPSG code.
pub fn metres_per_unit(uom: &str) -> Option<f64> {
    let last_part = uom.rsplit([':', '#', '/']).next()?;
    let name: String = last_part.chars().filter(char::is_ascii_alphanumeric).collect();
    match name.to_ascii_lowercase().as_str() {
        "m" | "metre" | "meter" | "meters" | "metres" | "9001" => Some(1.0),
        "cm" | "1033" => Some(0.01),
        "mm" | "1025" => Some(0.001),
        "ft" | "foot" | "feet" | "fti" | "9002" => Some(Unit::METRES_PER_FOOT),
        "ftus" | "usft" | "usfoot" | "usfeet" | "footus" | "ussurveyfoot" | "ussurveyfeet" | "9003" => {
            Some(Unit::METRES_PER_US_FOOT)
        }
        _ => None,
    }
}
