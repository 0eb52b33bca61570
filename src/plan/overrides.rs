//! What the profile, with the user's options, says about coordinates.

use cityschema_gml::{Order, Overrides};
use cityschema_rules::profile::{AxisOrder, Profile, Unit};

pub fn of(profile: &Profile) -> Overrides {
    let order = match profile.axis_order {
        AxisOrder::EastNorth => Some(Order::EastNorth),
        AxisOrder::NorthEast => Some(Order::NorthEast),
        _ => None,
    };
    let unit = match profile.unit {
        Unit::Metre => Some(cityschema_gml::Unit::METRE),
        Unit::Foot => Some(cityschema_gml::Unit::FOOT),
        Unit::UsFoot => Some(cityschema_gml::Unit::US_FOOT),
        Unit::Degree => Some(cityschema_gml::Unit::DEGREE),
        _ => None,
    };
    Overrides { order, unit }
}
