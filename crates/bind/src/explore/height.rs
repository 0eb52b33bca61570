//! The stated height of a building, in any version.

use cityschema_gml::{distance_from_measured_height, metres_per_unit};

use super::object::{AnyObject, Selector};

impl AnyObject<'_> {
    /// As [`Explore::height_in_metres`](crate::Explore::height_in_metres).
    pub fn height_in_metres(self) -> Option<f64> {
        let length = self.child("measuredHeight").or_else(|| self.height_of_construction())?;
        let value: &f64 = length.value(Selector::Text)?;
        Some(value * metres_per_unit(&length.attribute_text("uom")?)?)
    }

    fn height_of_construction(self) -> Option<Self> {
        let distance = |height: &Self| {
            distance_from_measured_height(|local| match height.child(local) {
                Some(code) => code.text(Selector::Text),
                None => height.text(Selector::Element(local)),
            })
        };
        let heights = self.children("height").into_iter().filter_map(|property| property.first_child());
        heights.min_by_key(distance)?.child("value")
    }
}
