//! The AdV's names of systems, such as `urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH`.

use super::{System, registry};

/// The EPSG codes of zones count up from these.
const ETRS89_UTM: u32 = 25800;
const WGS84_UTM: u32 = 32600;
const DHDN_GAUSS_KRUEGER: u32 = 31464;
const PULKOVO_GAUSS_KRUEGER: u32 = 28400;

/// `name` is in lower case, and may lack the start of the URN.
pub(super) fn system(name: &str) -> Option<System> {
    let (horizontal, heights) = match name.split_once('*') {
        Some((horizontal, heights)) => (horizontal, Some(heights)),
        None => (name, None),
    };
    let horizontal = horizontal.rsplit([':', '/']).next()?;
    let without_height = horizontal.strip_suffix("-h").or_else(|| horizontal.strip_suffix("_h"));
    let mut system = registry::system(epsg_code(without_height.unwrap_or(horizontal))?)?;
    if heights.is_some() || without_height.is_some() {
        // All German heights are in metres.
        system.height_unit = Some(1.0);
    }
    Some(system)
}

/// A system with the same axes and area. The old datums differ by metres, which does not matter here.
fn epsg_code(name: &str) -> Option<u32> {
    let mut words = name.strip_prefix("de_").unwrap_or(name).split('_');
    let datum = words.next()?;
    if datum.starts_with("soldner") {
        return Some(3068);
    }
    // A third word names a state's variant of the datum.
    let axes = words.next()?;
    let zone = |prefix: &str| axes.strip_prefix(prefix)?.parse::<u32>().ok();
    match (datum, axes) {
        ("etrs89", "lat-lon") => Some(4258),
        ("etrs89", "x-y-z") => Some(4936),
        ("etrs89", "lam" | "lcc") => Some(3034),
        ("etrs89", "laea") => Some(3035),
        ("etrs89", _) => zone("utm").filter(|zone| (28..=38).contains(zone)).map(|zone| ETRS89_UTM + zone),
        ("wgs84", "lat-lon") => Some(4326),
        ("wgs84", "x-y-z") => Some(4978),
        ("wgs84", _) => zone("utm").filter(|zone| (1..=60).contains(zone)).map(|zone| WGS84_UTM + zone),
        _ if !name.starts_with("de_") => None,
        (_, "lat-lon") => Some(4314),
        _ if axes.starts_with("soldner") => Some(3068),
        _ => match (zone("3gk"), zone("6gk")) {
            (Some(zone @ 2..=5), _) => Some(DHDN_GAUSS_KRUEGER + zone),
            (_, Some(zone @ 2..=3)) => Some(PULKOVO_GAUSS_KRUEGER + zone),
            _ => None,
        },
    }
}
