// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.w3.org/2001/SMIL20/Language`.

use crate::bind;
use crate::smil20;

#[allow(dead_code)]
mod ns {
    pub const SMIL20LANG: &str = "http://www.w3.org/2001/SMIL20/Language";
    pub const XML: &str = "http://www.w3.org/XML/1998/namespace";
}

/// The element `smil20lang:animate`, of the type `smil20lang:animateType`, which extends `smil20:animatePrototype`.
#[derive(Clone, PartialEq)]
pub struct Animate {
    /// The attribute `attributeName`, 1.
    pub attribute_name: String,
    /// The attribute `attributeType`, 0..1; default `auto`.
    pub attribute_type: Option<smil20::AnimateColorPrototypeAttributeType>,
    /// The attribute `additive`, 0..1; default `replace`.
    pub additive: Option<smil20::AnimateColorPrototypeAdditive>,
    /// The attribute `accumulate`, 0..1; default `none`.
    pub accumulate: Option<smil20::AnimateColorPrototypeAccumulate>,
    /// The attribute `to`, 0..1.
    pub to: Option<String>,
    /// The attribute `from`, 0..1.
    pub from: Option<String>,
    /// The attribute `by`, 0..1.
    pub by: Option<String>,
    /// The attribute `values`, 0..1.
    pub values: Option<String>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `class`, 0..1.
    pub class: Option<String>,
    /// The attribute `xml:lang`, 0..1.
    pub lang: Option<String>,
    /// The attribute `alt`, 0..1.
    pub alt: Option<String>,
    /// The attribute `longdesc`, 0..1.
    pub longdesc: Option<String>,
    /// The attribute `begin`, 0..1.
    pub begin: Option<String>,
    /// The attribute `end`, 0..1.
    pub end: Option<String>,
    /// The attribute `dur`, 0..1.
    pub dur: Option<String>,
    /// The attribute `repeatDur`, 0..1.
    pub repeat_dur: Option<String>,
    /// The attribute `repeatCount`, 0..1.
    pub repeat_count: Option<bind::Decimal>,
    /// The attribute `repeat`, 0..1.
    pub repeat: Option<u64>,
    /// The attribute `min`, 0..1.
    pub min: Option<String>,
    /// The attribute `max`, 0..1.
    pub max: Option<String>,
    /// The attribute `syncBehavior`, 0..1; default `default`.
    pub sync_behavior: Option<smil20::SyncBehavior>,
    /// The attribute `syncTolerance`, 0..1.
    pub sync_tolerance: Option<String>,
    /// The attribute `syncBehaviorDefault`, 0..1; default `inherit`.
    pub sync_behavior_default: Option<smil20::SyncBehaviorDefault>,
    /// The attribute `syncToleranceDefault`, 0..1; default `inherit`.
    pub sync_tolerance_default: Option<String>,
    /// The attribute `restart`, 0..1; default `default`.
    pub restart: Option<smil20::RestartTiming>,
    /// The attribute `restartDefault`, 0..1; default `inherit`.
    pub restart_default: Option<smil20::RestartDefault>,
    /// The attribute `fill`, 0..1; default `default`.
    pub fill: Option<smil20::FillTimingAttrs>,
    /// The attribute `fillDefault`, 0..1; default `inherit`.
    pub fill_default: Option<smil20::FillDefault>,
    /// The attribute `targetElement`, 0..1.
    pub target_element: Option<String>,
    /// The attribute `calcMode`, 0..1; default `linear`.
    pub calc_mode: Option<AnimateCalcMode>,
    /// The attribute `skip-content`, 0..1; default `true`.
    pub skip_content: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Animate {
    /// Takes what is required, and leaves the rest out.
    pub fn new(attribute_name: impl Into<String>) -> Self {
        Self {
            attribute_name: attribute_name.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Animate in ns::SMIL20LANG, Plain as Other, extras;
    0 attribute_name = attribute("", "attributeName");
    1 attribute_type = attribute("", "attributeType").optional();
    2 additive = attribute("", "additive").optional();
    3 accumulate = attribute("", "accumulate").optional();
    4 to = attribute("", "to").optional();
    5 from = attribute("", "from").optional();
    6 by = attribute("", "by").optional();
    7 values = attribute("", "values").optional();
    8 any = any(&[ns::SMIL20LANG, ""], true, false).many();
    9 id = attribute("", "id").optional().with(ID);
    10 class = attribute("", "class").optional();
    11 lang = attribute(ns::XML, "lang").optional();
    12 alt = attribute("", "alt").optional();
    13 longdesc = attribute("", "longdesc").optional().with(URI);
    14 begin = attribute("", "begin").optional();
    15 end = attribute("", "end").optional();
    16 dur = attribute("", "dur").optional();
    17 repeat_dur = attribute("", "repeatDur").optional();
    18 repeat_count = attribute("", "repeatCount").optional().with(&rare(None, &[], &[range(0.0, f64::INFINITY)]));
    19 repeat = attribute("", "repeat").optional();
    20 min = attribute("", "min").optional();
    21 max = attribute("", "max").optional();
    22 sync_behavior = attribute("", "syncBehavior").optional();
    23 sync_tolerance = attribute("", "syncTolerance").optional();
    24 sync_behavior_default = attribute("", "syncBehaviorDefault").optional();
    25 sync_tolerance_default = attribute("", "syncToleranceDefault").optional();
    26 restart = attribute("", "restart").optional();
    27 restart_default = attribute("", "restartDefault").optional();
    28 fill = attribute("", "fill").optional();
    29 fill_default = attribute("", "fillDefault").optional();
    30 target_element = attribute("", "targetElement").optional();
    31 calc_mode = attribute("", "calcMode").optional();
    32 skip_content = attribute("", "skip-content").optional();
}

bind::element! { Animate = element(ns::SMIL20LANG, "animate"); }

/// The type of `animateType/calcMode`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum AnimateCalcMode {
    /// `discrete`
    Discrete,
    /// `linear`
    Linear,
    /// `paced`
    Paced,
}

bind::enumeration! {
    AnimateCalcMode;
    Discrete = "discrete";
    Linear = "linear";
    Paced = "paced";
}

/// The element `smil20lang:animateColor`, of the type `smil20lang:animateColorType`, which extends `smil20:animateColorPrototype`.
#[derive(Clone, PartialEq)]
pub struct AnimateColor {
    /// The attribute `attributeName`, 1.
    pub attribute_name: String,
    /// The attribute `attributeType`, 0..1; default `auto`.
    pub attribute_type: Option<smil20::AnimateColorPrototypeAttributeType>,
    /// The attribute `additive`, 0..1; default `replace`.
    pub additive: Option<smil20::AnimateColorPrototypeAdditive>,
    /// The attribute `accumulate`, 0..1; default `none`.
    pub accumulate: Option<smil20::AnimateColorPrototypeAccumulate>,
    /// The attribute `to`, 0..1.
    pub to: Option<String>,
    /// The attribute `from`, 0..1.
    pub from: Option<String>,
    /// The attribute `by`, 0..1.
    pub by: Option<String>,
    /// The attribute `values`, 0..1.
    pub values: Option<String>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `class`, 0..1.
    pub class: Option<String>,
    /// The attribute `xml:lang`, 0..1.
    pub lang: Option<String>,
    /// The attribute `alt`, 0..1.
    pub alt: Option<String>,
    /// The attribute `longdesc`, 0..1.
    pub longdesc: Option<String>,
    /// The attribute `begin`, 0..1.
    pub begin: Option<String>,
    /// The attribute `end`, 0..1.
    pub end: Option<String>,
    /// The attribute `dur`, 0..1.
    pub dur: Option<String>,
    /// The attribute `repeatDur`, 0..1.
    pub repeat_dur: Option<String>,
    /// The attribute `repeatCount`, 0..1.
    pub repeat_count: Option<bind::Decimal>,
    /// The attribute `repeat`, 0..1.
    pub repeat: Option<u64>,
    /// The attribute `min`, 0..1.
    pub min: Option<String>,
    /// The attribute `max`, 0..1.
    pub max: Option<String>,
    /// The attribute `syncBehavior`, 0..1; default `default`.
    pub sync_behavior: Option<smil20::SyncBehavior>,
    /// The attribute `syncTolerance`, 0..1.
    pub sync_tolerance: Option<String>,
    /// The attribute `syncBehaviorDefault`, 0..1; default `inherit`.
    pub sync_behavior_default: Option<smil20::SyncBehaviorDefault>,
    /// The attribute `syncToleranceDefault`, 0..1; default `inherit`.
    pub sync_tolerance_default: Option<String>,
    /// The attribute `restart`, 0..1; default `default`.
    pub restart: Option<smil20::RestartTiming>,
    /// The attribute `restartDefault`, 0..1; default `inherit`.
    pub restart_default: Option<smil20::RestartDefault>,
    /// The attribute `fill`, 0..1; default `default`.
    pub fill: Option<smil20::FillTimingAttrs>,
    /// The attribute `fillDefault`, 0..1; default `inherit`.
    pub fill_default: Option<smil20::FillDefault>,
    /// The attribute `targetElement`, 0..1.
    pub target_element: Option<String>,
    /// The attribute `calcMode`, 0..1; default `linear`.
    pub calc_mode: Option<AnimateCalcMode>,
    /// The attribute `skip-content`, 0..1; default `true`.
    pub skip_content: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AnimateColor {
    /// Takes what is required, and leaves the rest out.
    pub fn new(attribute_name: impl Into<String>) -> Self {
        Self {
            attribute_name: attribute_name.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AnimateColor in ns::SMIL20LANG, Plain as Other, extras;
    0 attribute_name = attribute("", "attributeName");
    1 attribute_type = attribute("", "attributeType").optional();
    2 additive = attribute("", "additive").optional();
    3 accumulate = attribute("", "accumulate").optional();
    4 to = attribute("", "to").optional();
    5 from = attribute("", "from").optional();
    6 by = attribute("", "by").optional();
    7 values = attribute("", "values").optional();
    8 any = any(&[ns::SMIL20LANG, ""], true, false).many();
    9 id = attribute("", "id").optional().with(ID);
    10 class = attribute("", "class").optional();
    11 lang = attribute(ns::XML, "lang").optional();
    12 alt = attribute("", "alt").optional();
    13 longdesc = attribute("", "longdesc").optional().with(URI);
    14 begin = attribute("", "begin").optional();
    15 end = attribute("", "end").optional();
    16 dur = attribute("", "dur").optional();
    17 repeat_dur = attribute("", "repeatDur").optional();
    18 repeat_count = attribute("", "repeatCount").optional().with(&rare(None, &[], &[range(0.0, f64::INFINITY)]));
    19 repeat = attribute("", "repeat").optional();
    20 min = attribute("", "min").optional();
    21 max = attribute("", "max").optional();
    22 sync_behavior = attribute("", "syncBehavior").optional();
    23 sync_tolerance = attribute("", "syncTolerance").optional();
    24 sync_behavior_default = attribute("", "syncBehaviorDefault").optional();
    25 sync_tolerance_default = attribute("", "syncToleranceDefault").optional();
    26 restart = attribute("", "restart").optional();
    27 restart_default = attribute("", "restartDefault").optional();
    28 fill = attribute("", "fill").optional();
    29 fill_default = attribute("", "fillDefault").optional();
    30 target_element = attribute("", "targetElement").optional();
    31 calc_mode = attribute("", "calcMode").optional();
    32 skip_content = attribute("", "skip-content").optional();
}

bind::element! { AnimateColor = element(ns::SMIL20LANG, "animateColor"); }

/// The element `smil20lang:animateMotion`, of the type `smil20lang:animateMotionType`, which extends `smil20:animateMotionPrototype`.
#[derive(Clone, PartialEq)]
pub struct AnimateMotion {
    /// The attribute `additive`, 0..1; default `replace`.
    pub additive: Option<smil20::AnimateColorPrototypeAdditive>,
    /// The attribute `accumulate`, 0..1; default `none`.
    pub accumulate: Option<smil20::AnimateColorPrototypeAccumulate>,
    /// The attribute `to`, 0..1.
    pub to: Option<String>,
    /// The attribute `from`, 0..1.
    pub from: Option<String>,
    /// The attribute `by`, 0..1.
    pub by: Option<String>,
    /// The attribute `values`, 0..1.
    pub values: Option<String>,
    /// The attribute `origin`, 0..1.
    pub origin: Option<String>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `class`, 0..1.
    pub class: Option<String>,
    /// The attribute `xml:lang`, 0..1.
    pub lang: Option<String>,
    /// The attribute `alt`, 0..1.
    pub alt: Option<String>,
    /// The attribute `longdesc`, 0..1.
    pub longdesc: Option<String>,
    /// The attribute `begin`, 0..1.
    pub begin: Option<String>,
    /// The attribute `end`, 0..1.
    pub end: Option<String>,
    /// The attribute `dur`, 0..1.
    pub dur: Option<String>,
    /// The attribute `repeatDur`, 0..1.
    pub repeat_dur: Option<String>,
    /// The attribute `repeatCount`, 0..1.
    pub repeat_count: Option<bind::Decimal>,
    /// The attribute `repeat`, 0..1.
    pub repeat: Option<u64>,
    /// The attribute `min`, 0..1.
    pub min: Option<String>,
    /// The attribute `max`, 0..1.
    pub max: Option<String>,
    /// The attribute `syncBehavior`, 0..1; default `default`.
    pub sync_behavior: Option<smil20::SyncBehavior>,
    /// The attribute `syncTolerance`, 0..1.
    pub sync_tolerance: Option<String>,
    /// The attribute `syncBehaviorDefault`, 0..1; default `inherit`.
    pub sync_behavior_default: Option<smil20::SyncBehaviorDefault>,
    /// The attribute `syncToleranceDefault`, 0..1; default `inherit`.
    pub sync_tolerance_default: Option<String>,
    /// The attribute `restart`, 0..1; default `default`.
    pub restart: Option<smil20::RestartTiming>,
    /// The attribute `restartDefault`, 0..1; default `inherit`.
    pub restart_default: Option<smil20::RestartDefault>,
    /// The attribute `fill`, 0..1; default `default`.
    pub fill: Option<smil20::FillTimingAttrs>,
    /// The attribute `fillDefault`, 0..1; default `inherit`.
    pub fill_default: Option<smil20::FillDefault>,
    /// The attribute `targetElement`, 0..1.
    pub target_element: Option<String>,
    /// The attribute `calcMode`, 0..1; default `linear`.
    pub calc_mode: Option<AnimateCalcMode>,
    /// The attribute `skip-content`, 0..1; default `true`.
    pub skip_content: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AnimateMotion);

bind::object! {
    AnimateMotion in ns::SMIL20LANG, Plain as Other, extras;
    0 additive = attribute("", "additive").optional();
    1 accumulate = attribute("", "accumulate").optional();
    2 to = attribute("", "to").optional();
    3 from = attribute("", "from").optional();
    4 by = attribute("", "by").optional();
    5 values = attribute("", "values").optional();
    6 origin = attribute("", "origin").optional();
    7 any = any(&[ns::SMIL20LANG, ""], true, false).many();
    8 id = attribute("", "id").optional().with(ID);
    9 class = attribute("", "class").optional();
    10 lang = attribute(ns::XML, "lang").optional();
    11 alt = attribute("", "alt").optional();
    12 longdesc = attribute("", "longdesc").optional().with(URI);
    13 begin = attribute("", "begin").optional();
    14 end = attribute("", "end").optional();
    15 dur = attribute("", "dur").optional();
    16 repeat_dur = attribute("", "repeatDur").optional();
    17 repeat_count = attribute("", "repeatCount").optional().with(&rare(None, &[], &[range(0.0, f64::INFINITY)]));
    18 repeat = attribute("", "repeat").optional();
    19 min = attribute("", "min").optional();
    20 max = attribute("", "max").optional();
    21 sync_behavior = attribute("", "syncBehavior").optional();
    22 sync_tolerance = attribute("", "syncTolerance").optional();
    23 sync_behavior_default = attribute("", "syncBehaviorDefault").optional();
    24 sync_tolerance_default = attribute("", "syncToleranceDefault").optional();
    25 restart = attribute("", "restart").optional();
    26 restart_default = attribute("", "restartDefault").optional();
    27 fill = attribute("", "fill").optional();
    28 fill_default = attribute("", "fillDefault").optional();
    29 target_element = attribute("", "targetElement").optional();
    30 calc_mode = attribute("", "calcMode").optional();
    31 skip_content = attribute("", "skip-content").optional();
}

bind::element! { AnimateMotion = element(ns::SMIL20LANG, "animateMotion"); }

/// The element `smil20lang:set`, of the type `smil20lang:setType`, which extends `smil20:setPrototype`.
#[derive(Clone, PartialEq)]
pub struct Set {
    /// The attribute `attributeName`, 1.
    pub attribute_name: String,
    /// The attribute `attributeType`, 0..1; default `auto`.
    pub attribute_type: Option<smil20::AnimateColorPrototypeAttributeType>,
    /// The attribute `to`, 0..1.
    pub to: Option<String>,
    /// Any element, 0..n.
    pub any: Vec<bind::Extension>,
    /// The attribute `id`, 0..1.
    pub id: Option<String>,
    /// The attribute `class`, 0..1.
    pub class: Option<String>,
    /// The attribute `xml:lang`, 0..1.
    pub lang: Option<String>,
    /// The attribute `alt`, 0..1.
    pub alt: Option<String>,
    /// The attribute `longdesc`, 0..1.
    pub longdesc: Option<String>,
    /// The attribute `begin`, 0..1.
    pub begin: Option<String>,
    /// The attribute `end`, 0..1.
    pub end: Option<String>,
    /// The attribute `dur`, 0..1.
    pub dur: Option<String>,
    /// The attribute `repeatDur`, 0..1.
    pub repeat_dur: Option<String>,
    /// The attribute `repeatCount`, 0..1.
    pub repeat_count: Option<bind::Decimal>,
    /// The attribute `repeat`, 0..1.
    pub repeat: Option<u64>,
    /// The attribute `min`, 0..1.
    pub min: Option<String>,
    /// The attribute `max`, 0..1.
    pub max: Option<String>,
    /// The attribute `syncBehavior`, 0..1; default `default`.
    pub sync_behavior: Option<smil20::SyncBehavior>,
    /// The attribute `syncTolerance`, 0..1.
    pub sync_tolerance: Option<String>,
    /// The attribute `syncBehaviorDefault`, 0..1; default `inherit`.
    pub sync_behavior_default: Option<smil20::SyncBehaviorDefault>,
    /// The attribute `syncToleranceDefault`, 0..1; default `inherit`.
    pub sync_tolerance_default: Option<String>,
    /// The attribute `restart`, 0..1; default `default`.
    pub restart: Option<smil20::RestartTiming>,
    /// The attribute `restartDefault`, 0..1; default `inherit`.
    pub restart_default: Option<smil20::RestartDefault>,
    /// The attribute `fill`, 0..1; default `default`.
    pub fill: Option<smil20::FillTimingAttrs>,
    /// The attribute `fillDefault`, 0..1; default `inherit`.
    pub fill_default: Option<smil20::FillDefault>,
    /// The attribute `targetElement`, 0..1.
    pub target_element: Option<String>,
    /// The attribute `skip-content`, 0..1; default `true`.
    pub skip_content: Option<bool>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl Set {
    /// Takes what is required, and leaves the rest out.
    pub fn new(attribute_name: impl Into<String>) -> Self {
        Self {
            attribute_name: attribute_name.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    Set in ns::SMIL20LANG, Plain as Other, extras;
    0 attribute_name = attribute("", "attributeName");
    1 attribute_type = attribute("", "attributeType").optional();
    2 to = attribute("", "to").optional();
    3 any = any(&[ns::SMIL20LANG, ""], true, false).many();
    4 id = attribute("", "id").optional().with(ID);
    5 class = attribute("", "class").optional();
    6 lang = attribute(ns::XML, "lang").optional();
    7 alt = attribute("", "alt").optional();
    8 longdesc = attribute("", "longdesc").optional().with(URI);
    9 begin = attribute("", "begin").optional();
    10 end = attribute("", "end").optional();
    11 dur = attribute("", "dur").optional();
    12 repeat_dur = attribute("", "repeatDur").optional();
    13 repeat_count = attribute("", "repeatCount").optional().with(&rare(None, &[], &[range(0.0, f64::INFINITY)]));
    14 repeat = attribute("", "repeat").optional();
    15 min = attribute("", "min").optional();
    16 max = attribute("", "max").optional();
    17 sync_behavior = attribute("", "syncBehavior").optional();
    18 sync_tolerance = attribute("", "syncTolerance").optional();
    19 sync_behavior_default = attribute("", "syncBehaviorDefault").optional();
    20 sync_tolerance_default = attribute("", "syncToleranceDefault").optional();
    21 restart = attribute("", "restart").optional();
    22 restart_default = attribute("", "restartDefault").optional();
    23 fill = attribute("", "fill").optional();
    24 fill_default = attribute("", "fillDefault").optional();
    25 target_element = attribute("", "targetElement").optional();
    26 skip_content = attribute("", "skip-content").optional();
}

bind::element! { Set = element(ns::SMIL20LANG, "set"); }
