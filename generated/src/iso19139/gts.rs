// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.isotc211.org/2005/gts`.

use crate::bind;

#[allow(dead_code)]
mod ns {
    pub const GCO: &str = "http://www.isotc211.org/2005/gco";
    pub const GTS: &str = "http://www.isotc211.org/2005/gts";
}

/// The type `gts:TM_PeriodDuration_PropertyType`.
#[derive(Clone, PartialEq)]
pub struct TmPeriodDurationProperty {
    /// `gts:TM_PeriodDuration`, 0..1.
    pub tm_period_duration: Option<bind::Duration>,
    /// The attribute `gco:nilReason`, 0..1.
    pub nil_reason: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(TmPeriodDurationProperty);

bind::object! {
    TmPeriodDurationProperty in ns::GTS, Plain as Other, extras;
    0 tm_period_duration = element(ns::GTS, "TM_PeriodDuration").optional();
    1 nil_reason = attribute(ns::GCO, "nilReason").optional();
}
