// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! Rust types that read and write CityGML 1.0, 2.0 and 3.0, with GML and xAL.
//!
//! ```no_run
//! use cityschema_types::v2::{CityObject, Reader};
//!
//! for member in Reader::open("tile.gml")?.members() {
//!     if let CityObject::Building(building) = member? {
//!         println!("{:?}", building.measured_height.as_ref().map(|height| height.value));
//!     }
//! }
//! # Ok::<(), cityschema_types::Error>(())
//! ```
//!
//! Each version is a module with its `Reader`, its `Writer` and a module for each of CityGML's own.
//! [`Explore`] gives every type its city objects, [`Surfaces`], envelope, height and address; [`Appearances`], [`IdIndex`] and
//! [`GenericAttributes`] do the rest. [`Version::of_file`] tells which reader a file needs.
//!
//! The default features are `v1`, `v2`, `v3` and `all-modules`. For less, choose versions and modules, as in
//! `["v2", "building", "generics"]`; what belongs to a module that is off is kept as an [`Extension`].
//! `upgrade` adds `Reader::open_any` for a file of any version, `adv` the types of the AdV profiles, `serde` its two traits,
//! and `geo-types` conversions to that crate.
#![allow(clippy::type_complexity)]

#[doc(hidden)]
pub use cityschema_bind as bind;

pub use cityschema_bind::{
    Accepts, AllMembers, AnyContent, AnyObject, Appearances, Attribute, BoundingBox,
    CityObjects, Date, DateTime, Day, Decimal, Duration, Element, Error, ErrorKind,
    Explore, Extension, Extras, GenericAttributes, GenericValue, Hooked, IdIndex, Inline,
    IntoCityObject, Material, Model, ModelWriter, Month, MonthDay, Nillable, NonEmpty,
    PolygonView, PostalAddress, Property, QName, Reader, Schema, Substitute, SurfaceType,
    Surfaces, Texture, Time, Version, Visitor, WriteOptions, Writer, Year, YearMonth,
    convert, from_xml, read_any, to_xml,
};

#[cfg(feature = "upgrade")]
pub use cityschema_bind::{Change, Changes, Converted, ConvertingWriter};
#[cfg(feature = "adv")]
pub mod adv;
#[cfg(feature = "gml31")]
pub mod gml31;
#[cfg(feature = "gml32")]
pub mod gml32;
#[cfg(feature = "gml32")]
pub mod iso19139;
#[cfg(feature = "smil20")]
pub mod smil20;
#[cfg(feature = "smil20")]
pub mod smil20_language;
#[cfg(feature = "v1")]
pub mod v1;
#[cfg(feature = "v2")]
pub mod v2;
#[cfg(feature = "v3")]
pub mod v3;
#[cfg(feature = "xal2")]
pub mod xal2;
#[cfg(feature = "xal3")]
pub mod xal3;
#[cfg(feature = "xal3")]
pub mod xal3_common;

/// The bindings of every version that is switched on, for [`read_any`].
pub static SCHEMAS: &[&Schema] = &[
    #[cfg(feature = "v1")]
    &v1::SCHEMA,
    #[cfg(feature = "v2")]
    &v2::SCHEMA,
    #[cfg(feature = "v3")]
    &v3::SCHEMA,
];
