//! What the coordinates of a point mean, by their system, their values and what the user says.
//!
//! Real files often ignore the official order of the axes, so the values decide wherever they can.

use super::System;
use super::area::Fit;

const MAX_LONGITUDE: f64 = 180.0;
const MAX_LATITUDE: f64 = 90.0;
/// Of the ellipsoid GRS 80, in metres. Other ellipsoids differ by far less than any tolerance.
const EQUATOR_RADIUS: f64 = 6_378_137.0;
const ECCENTRICITY_SQUARED: f64 = 0.006_694_38;
/// At a pole, a degree of longitude has no length to divide by.
const SMALLEST_COSINE: f64 = 1e-9;

/// For axes that point south or west, `EastNorth` stands for the order that is right-handed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    EastNorth,
    NorthEast,
}

impl Order {
    pub fn other(self) -> Self {
        match self {
            Self::EastNorth => Self::NorthEast,
            Self::NorthEast => Self::EastNorth,
        }
    }

    /// Turns a point in this order into one with the easting first, and back.
    #[inline]
    pub fn arrange(self, [first, second, up]: [f64; 3]) -> [f64; 3] {
        match self {
            Self::EastNorth => [first, second, up],
            Self::NorthEast => [second, first, up],
        }
    }
}

/// The unit of the horizontal axes, as a number of metres or of degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    Metres(f64),
    Degrees(f64),
}

impl Unit {
    pub const METRES_PER_FOOT: f64 = 0.3048;
    pub const METRES_PER_US_FOOT: f64 = 1200.0 / 3937.0;

    pub const METRE: Self = Self::Metres(1.0);
    pub const FOOT: Self = Self::Metres(Self::METRES_PER_FOOT);
    pub const US_FOOT: Self = Self::Metres(Self::METRES_PER_US_FOOT);
    pub const DEGREE: Self = Self::Degrees(1.0);

    pub fn is_angle(self) -> bool {
        matches!(self, Self::Degrees(_))
    }

    /// Whether a point could be in this unit and order anywhere on earth.
    fn allows(self, order: Order, point: [f64; 3]) -> bool {
        let Self::Degrees(size) = self else {
            return true;
        };
        let [east, north, _] = order.arrange(point);
        (east * size).abs() <= MAX_LONGITUDE && (north * size).abs() <= MAX_LATITUDE
    }
}

/// What the user has said, which counts more than the `srsName` and the values.
#[derive(Clone, Copy, Debug, Default)]
pub struct Overrides {
    pub order: Option<Order>,
    pub unit: Option<Unit>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axes {
    pub order: Order,
    pub unit: Unit,
    /// The metres in a unit of the third coordinate. It is negative for depths.
    pub height_unit: f64,
}

impl Axes {
    /// Metres east, north and up.
    pub const PLAIN: Self = Self { order: Order::EastNorth, unit: Unit::METRE, height_unit: 1.0 };

    /// Eastwards and northwards, near a point.
    pub fn metres_per_unit(&self, point: [f64; 3]) -> [f64; 2] {
        match self.unit {
            Unit::Metres(size) => [size, size],
            Unit::Degrees(size) => {
                let [_, latitude, _] = self.order.arrange(point);
                metres_per_degree(latitude * size).map(|metres| metres * size)
            }
        }
    }
}

/// Eastwards and northwards. They follow from the ellipsoid's two radii of curvature at this latitude.
fn metres_per_degree(latitude: f64) -> [f64; 2] {
    let (sine, cosine) = latitude.to_radians().sin_cos();
    let reduction = 1.0 - ECCENTRICITY_SQUARED * sine * sine;
    let prime_vertical_degree = EQUATOR_RADIUS.to_radians() / reduction.sqrt();
    [
        prime_vertical_degree * cosine.abs().max(SMALLEST_COSINE),
        prime_vertical_degree * (1.0 - ECCENTRICITY_SQUARED) / reduction,
    ]
}

/// How coordinates are read, and how sure that is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reading {
    pub axes: Axes,
    /// Whether the other order could be the true one.
    pub is_order_assumed: bool,
    /// Whether they are taken for degrees by their look alone.
    pub are_degrees_guessed: bool,
    /// Whether they cannot lie in or near the system's area of use.
    pub is_outside_area: bool,
}

impl Reading {
    /// For coordinates that are local by definition.
    pub const LOCAL: Self = Self {
        axes: Axes::PLAIN,
        is_order_assumed: false,
        are_degrees_guessed: false,
        is_outside_area: false,
    };

    /// `point` is any of the points. `look_like_degrees` is asked only if the answer matters.
    pub fn of(
        system: Option<&System>,
        point: [f64; 3],
        overrides: Overrides,
        look_like_degrees: impl FnOnce() -> bool,
    ) -> Self {
        let is_possible =
            |unit: Unit| unit.allows(Order::EastNorth, point) || unit.allows(Order::NorthEast, point);
        let named_unit = system.map(|system| system.unit).filter(|&unit| is_possible(unit));
        let are_degrees_guessed = overrides.unit.is_none()
            && !named_unit.is_some_and(Unit::is_angle)
            && is_possible(Unit::DEGREE)
            && look_like_degrees();
        let found_unit = if are_degrees_guessed { Unit::DEGREE } else { named_unit.unwrap_or(Unit::METRE) };
        let unit = overrides.unit.unwrap_or(found_unit);

        // A system in degrees says nothing about values in metres, nor the other way round.
        let fitting_system = system.filter(|system| system.unit.is_angle() == unit.is_angle());
        let fit_in = |order| fit(fitting_system, unit, order, point);
        let usual_order = fitting_system.map_or(Order::EastNorth, |system| system.usual_order);
        let is_other_better = fit_in(usual_order.other()) > fit_in(usual_order)
            || is_only_possible(usual_order.other(), unit, point);
        let found_order = if is_other_better { usual_order.other() } else { usual_order };
        let order = overrides.order.unwrap_or(found_order);

        let is_outside = fit_in(order) == Fit::Outside;
        let is_settled =
            is_only_possible(order, unit, point) || (!is_outside && fit_in(order.other()) == Fit::Outside);
        Self {
            axes: Axes { order, unit, height_unit: height_unit(fitting_system, unit, overrides) },
            is_order_assumed: overrides.order.is_none() && !is_settled,
            are_degrees_guessed,
            is_outside_area: system.is_some() && (fitting_system.is_none() || is_outside),
        }
    }
}

/// A latitude beyond 90 rules out its order, wherever the system is meant to be used.
fn is_only_possible(order: Order, unit: Unit, point: [f64; 3]) -> bool {
    unit.allows(order, point) && !unit.allows(order.other(), point)
}

fn fit(system: Option<&System>, unit: Unit, order: Order, point: [f64; 3]) -> Fit {
    if !unit.allows(order, point) {
        return Fit::Outside;
    }
    let [east, north, _] = order.arrange(point);
    match system.and_then(|system| system.area) {
        Some(area) => area.fit(east, north, unit),
        None => Fit::Inside,
    }
}

/// Where no system says otherwise, heights are in the unit of the map, or beside degrees in metres.
fn height_unit(system: Option<&System>, unit: Unit, overrides: Overrides) -> f64 {
    let named = system.and_then(|system| system.height_unit);
    match unit {
        Unit::Metres(size) if overrides.unit.is_some() => size.copysign(named.unwrap_or(1.0)),
        Unit::Metres(size) => named.unwrap_or(size),
        Unit::Degrees(_) => named.unwrap_or(1.0),
    }
}
