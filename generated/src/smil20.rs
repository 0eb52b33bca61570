// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The namespace `http://www.w3.org/2001/SMIL20/`.

use crate::bind;
use crate::smil20_language;

#[allow(dead_code)]
mod ns {
    pub const SMIL20: &str = "http://www.w3.org/2001/SMIL20/";
}

/// The type `smil20:animateColorPrototype`.
#[derive(Clone, PartialEq)]
pub struct AnimateColorPrototype {
    /// The attribute `attributeName`, 1.
    pub attribute_name: String,
    /// The attribute `attributeType`, 0..1; default `auto`.
    pub attribute_type: Option<AnimateColorPrototypeAttributeType>,
    /// The attribute `additive`, 0..1; default `replace`.
    pub additive: Option<AnimateColorPrototypeAdditive>,
    /// The attribute `accumulate`, 0..1; default `none`.
    pub accumulate: Option<AnimateColorPrototypeAccumulate>,
    /// The attribute `to`, 0..1.
    pub to: Option<String>,
    /// The attribute `from`, 0..1.
    pub from: Option<String>,
    /// The attribute `by`, 0..1.
    pub by: Option<String>,
    /// The attribute `values`, 0..1.
    pub values: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AnimateColorPrototype {
    /// Takes what is required, and leaves the rest out.
    pub fn new(attribute_name: impl Into<String>) -> Self {
        Self {
            attribute_name: attribute_name.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AnimateColorPrototype in ns::SMIL20, Plain as Other, extras;
    0 attribute_name = attribute("", "attributeName");
    1 attribute_type = attribute("", "attributeType").optional();
    2 additive = attribute("", "additive").optional();
    3 accumulate = attribute("", "accumulate").optional();
    4 to = attribute("", "to").optional();
    5 from = attribute("", "from").optional();
    6 by = attribute("", "by").optional();
    7 values = attribute("", "values").optional();
}

/// The type of `animateColorPrototype/accumulate`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum AnimateColorPrototypeAccumulate {
    /// `none`
    None,
    /// `sum`
    Sum,
}

bind::enumeration! {
    AnimateColorPrototypeAccumulate;
    None = "none";
    Sum = "sum";
}

/// The type of `animateColorPrototype/additive`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum AnimateColorPrototypeAdditive {
    /// `replace`
    Replace,
    /// `sum`
    Sum,
}

bind::enumeration! {
    AnimateColorPrototypeAdditive;
    Replace = "replace";
    Sum = "sum";
}

/// The type of `animateColorPrototype/attributeType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum AnimateColorPrototypeAttributeType {
    /// `XML`
    Xml,
    /// `CSS`
    Css,
    /// `auto`
    Auto,
}

bind::enumeration! {
    AnimateColorPrototypeAttributeType;
    Xml = "XML";
    Css = "CSS";
    Auto = "auto";
}

/// The type `smil20:animateMotionPrototype`.
#[derive(Clone, PartialEq)]
pub struct AnimateMotionPrototype {
    /// The attribute `additive`, 0..1; default `replace`.
    pub additive: Option<AnimateColorPrototypeAdditive>,
    /// The attribute `accumulate`, 0..1; default `none`.
    pub accumulate: Option<AnimateColorPrototypeAccumulate>,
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
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

bind::all_optional!(AnimateMotionPrototype);

bind::object! {
    AnimateMotionPrototype in ns::SMIL20, Plain as Other, extras;
    0 additive = attribute("", "additive").optional();
    1 accumulate = attribute("", "accumulate").optional();
    2 to = attribute("", "to").optional();
    3 from = attribute("", "from").optional();
    4 by = attribute("", "by").optional();
    5 values = attribute("", "values").optional();
    6 origin = attribute("", "origin").optional();
}

/// The type `smil20:animatePrototype`.
#[derive(Clone, PartialEq)]
pub struct AnimatePrototype {
    /// The attribute `attributeName`, 1.
    pub attribute_name: String,
    /// The attribute `attributeType`, 0..1; default `auto`.
    pub attribute_type: Option<AnimateColorPrototypeAttributeType>,
    /// The attribute `additive`, 0..1; default `replace`.
    pub additive: Option<AnimateColorPrototypeAdditive>,
    /// The attribute `accumulate`, 0..1; default `none`.
    pub accumulate: Option<AnimateColorPrototypeAccumulate>,
    /// The attribute `to`, 0..1.
    pub to: Option<String>,
    /// The attribute `from`, 0..1.
    pub from: Option<String>,
    /// The attribute `by`, 0..1.
    pub by: Option<String>,
    /// The attribute `values`, 0..1.
    pub values: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl AnimatePrototype {
    /// Takes what is required, and leaves the rest out.
    pub fn new(attribute_name: impl Into<String>) -> Self {
        Self {
            attribute_name: attribute_name.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    AnimatePrototype in ns::SMIL20, Plain as Other, extras;
    0 attribute_name = attribute("", "attributeName");
    1 attribute_type = attribute("", "attributeType").optional();
    2 additive = attribute("", "additive").optional();
    3 accumulate = attribute("", "accumulate").optional();
    4 to = attribute("", "to").optional();
    5 from = attribute("", "from").optional();
    6 by = attribute("", "by").optional();
    7 values = attribute("", "values").optional();
}

/// The type `smil20:fillDefaultType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum FillDefault {
    /// `remove`
    Remove,
    /// `freeze`
    Freeze,
    /// `hold`
    Hold,
    /// `auto`
    Auto,
    /// `inherit`
    Inherit,
    /// `transition`
    Transition,
}

bind::enumeration! {
    FillDefault;
    Remove = "remove";
    Freeze = "freeze";
    Hold = "hold";
    Auto = "auto";
    Inherit = "inherit";
    Transition = "transition";
}

/// The type `smil20:fillTimingAttrsType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum FillTimingAttrs {
    /// `remove`
    Remove,
    /// `freeze`
    Freeze,
    /// `hold`
    Hold,
    /// `auto`
    Auto,
    /// `default`
    Default,
    /// `transition`
    Transition,
}

bind::enumeration! {
    FillTimingAttrs;
    Remove = "remove";
    Freeze = "freeze";
    Hold = "hold";
    Auto = "auto";
    Default = "default";
    Transition = "transition";
}

/// The type `smil20:restartDefaultType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum RestartDefault {
    /// `never`
    Never,
    /// `always`
    Always,
    /// `whenNotActive`
    WhenNotActive,
    /// `inherit`
    Inherit,
}

bind::enumeration! {
    RestartDefault;
    Never = "never";
    Always = "always";
    WhenNotActive = "whenNotActive";
    Inherit = "inherit";
}

/// The type `smil20:restartTimingType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum RestartTiming {
    /// `never`
    Never,
    /// `always`
    Always,
    /// `whenNotActive`
    WhenNotActive,
    /// `default`
    Default,
}

bind::enumeration! {
    RestartTiming;
    Never = "never";
    Always = "always";
    WhenNotActive = "whenNotActive";
    Default = "default";
}

/// The type `smil20:setPrototype`.
#[derive(Clone, PartialEq)]
pub struct SetPrototype {
    /// The attribute `attributeName`, 1.
    pub attribute_name: String,
    /// The attribute `attributeType`, 0..1; default `auto`.
    pub attribute_type: Option<AnimateColorPrototypeAttributeType>,
    /// The attribute `to`, 0..1.
    pub to: Option<String>,
    /// What the document has beyond these fields.
    pub extras: bind::Extras,
}

impl SetPrototype {
    /// Takes what is required, and leaves the rest out.
    pub fn new(attribute_name: impl Into<String>) -> Self {
        Self {
            attribute_name: attribute_name.into(),
            ..bind::reflect::Blank::blank()
        }
    }
}

bind::object! {
    SetPrototype in ns::SMIL20, Plain as Other, extras;
    0 attribute_name = attribute("", "attributeName");
    1 attribute_type = attribute("", "attributeType").optional();
    2 to = attribute("", "to").optional();
}

/// The type `smil20:syncBehaviorType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum SyncBehavior {
    /// `canSlip`
    CanSlip,
    /// `locked`
    Locked,
    /// `independent`
    Independent,
    /// `default`
    Default,
}

bind::enumeration! {
    SyncBehavior;
    CanSlip = "canSlip";
    Locked = "locked";
    Independent = "independent";
    Default = "default";
}

/// The type `smil20:syncBehaviorDefaultType`, which restricts `xs:string`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum SyncBehaviorDefault {
    /// `canSlip`
    CanSlip,
    /// `locked`
    Locked,
    /// `independent`
    Independent,
    /// `inherit`
    Inherit,
}

bind::enumeration! {
    SyncBehaviorDefault;
    CanSlip = "canSlip";
    Locked = "locked";
    Independent = "independent";
    Inherit = "inherit";
}

/// These bindings, for a reader to type their elements and a writer to use their prefixes.
pub static SCHEMA: bind::Schema = bind::Schema::new(
    &[
        ("http://www.w3.org/2001/SMIL20/", "smil20"),
        ("http://www.w3.org/2001/SMIL20/Language", "smil20lang"),
    ],
    &[
        <smil20_language::Animate as bind::Element>::INFO,
        <smil20_language::AnimateColor as bind::Element>::INFO,
        <smil20_language::AnimateMotion as bind::Element>::INFO,
        <smil20_language::Set as bind::Element>::INFO,
    ],
    &[],
);
