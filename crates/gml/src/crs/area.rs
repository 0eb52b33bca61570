//! Where a system is meant to be used, and how well a point fits that.

use super::Unit;

/// Near enough for a margin, at any latitude.
const KILOMETRES_PER_DEGREE: f64 = 111.0;
/// The registry's areas are rough, so a point this many kilometres outside counts as inside.
const SLACK: f64 = 10.0;
/// A zone is often used for a whole country, as UTM zone 32 is for Germany and zone 33 for Norway. So data may lie
/// outside by this share of the area's shorter side, within the two limits in kilometres.
const MARGIN_SHARE: f64 = 0.6;
const SMALLEST_MARGIN: f64 = 100.0;
const LARGEST_MARGIN: f64 = 400.0;
/// What a zone's number counts, in kilometres, where it is written before the easting.
const ZONE_PREFIX_STEP: f64 = 1000.0;
/// Brandenburg writes only the last digit of this zone before the easting.
const ZONE_WITH_SHORT_PREFIX: u8 = 33;
const FULL_CIRCLE: f64 = 360.0;

/// From the worst to the best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    Outside,
    /// Outside, but no further than real data is.
    Near,
    Inside,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Area {
    /// West, south, east and north.
    bounds: [f64; 4],
    kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    /// In degrees. Across the antimeridian, east is beyond 180.
    Geographic,
    /// In kilometres along the system's axes.
    Projected { utm_zone: Option<u8> },
}

impl Area {
    pub fn geographic(bounds: [f64; 4]) -> Self {
        Self { bounds, kind: Kind::Geographic }
    }

    pub fn projected(bounds: [f64; 4], utm_zone: Option<u8>) -> Self {
        Self { bounds, kind: Kind::Projected { utm_zone } }
    }

    pub fn fit(&self, east: f64, north: f64, unit: Unit) -> Fit {
        match (self.kind, unit) {
            (Kind::Geographic, Unit::Degrees(size)) => self.fit_of_degrees(east * size, north * size),
            (Kind::Projected { utm_zone }, Unit::Metres(size)) => {
                let kilometres = size / 1000.0;
                self.fit_of_kilometres(east * kilometres, north * kilometres, utm_zone)
            }
            _ => Fit::Outside,
        }
    }

    fn fit_of_degrees(&self, longitude: f64, latitude: f64) -> Fit {
        let as_written = self.fit_of(longitude, latitude, KILOMETRES_PER_DEGREE);
        as_written.max(self.fit_of(longitude + FULL_CIRCLE, latitude, KILOMETRES_PER_DEGREE))
    }

    fn fit_of_kilometres(&self, east: f64, north: f64, utm_zone: Option<u8>) -> Fit {
        let with_prefix = |prefix: u8| self.fit_of(east - f64::from(prefix) * ZONE_PREFIX_STEP, north, 1.0);
        let mut fit = with_prefix(0);
        if let Some(zone) = utm_zone {
            fit = fit.max(with_prefix(zone));
            if zone == ZONE_WITH_SHORT_PREFIX {
                fit = fit.max(with_prefix(zone % 10));
            }
        }
        fit
    }

    /// The point is in the unit of the bounds, which is `kilometres` long.
    fn fit_of(&self, x: f64, y: f64, kilometres: f64) -> Fit {
        let [west, south, east, north] = self.bounds;
        let distance = (west - x).max(x - east).max(south - y).max(y - north) * kilometres;
        let shorter_side = (east - west).min(north - south) * kilometres;
        if distance <= SLACK {
            Fit::Inside
        } else if distance <= (MARGIN_SHARE * shorter_side).clamp(SMALLEST_MARGIN, LARGEST_MARGIN) {
            Fit::Near
        } else {
            Fit::Outside
        }
    }
}
