//! Coordinate reference systems: what an `srsName` names, and how values in such a system are read.

mod adv;
mod area;
mod axes;
mod degrees;
mod name;
mod registry;

use area::Area;
pub use axes::{Axes, Order, Overrides, Reading, Unit};
pub use degrees::look_like_degrees;
pub use name::{NameFault, SrsName};

/// What is known of a system with horizontal axes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct System {
    /// In the EPSG registry. For a system that is named in parts, that of the horizontal one.
    pub code: u32,
    /// Of the first two axes.
    unit: Unit,
    /// The metres in a unit of the third axis, negative for depths. `None` in two dimensions.
    height_unit: Option<f64>,
    /// How values are read that do not show their order.
    usual_order: Order,
    area: Option<Area>,
}

impl System {
    pub fn dimension(&self) -> usize {
        if self.height_unit.is_some() { 3 } else { 2 }
    }
}
