//! What cityschema's generated bindings call. `cityschema-types` re-exports the parts that are for users.
//!
//! A generated type is a plain struct or enum with a table that describes it ([`reflect`]). Reading, writing, walking
//! and serde are written once, here, against those tables, which keeps the generated code small and quick to compile.

mod error;
mod explore;
mod extension;
mod extras;
mod link;
mod macros;
mod model;
pub mod profile;
mod property;
mod read;
pub mod reflect;
#[cfg(feature = "serde")]
#[doc(hidden)]
pub mod serde_support;
#[cfg(feature = "upgrade")]
mod upgrade;
mod values;
mod version;
mod write;

pub use error::{Error, ErrorKind};
pub use explore::{
    AnyObject, Appearances, BoundingBox, Explore, GenericAttributes, GenericValue, IdIndex, Material,
    PolygonView, PostalAddress, SurfaceType, Surfaces, Texture, Visitor,
};
#[doc(hidden)]
pub use explore::{add_extension, extensions};
pub use extension::{Accepts, AnyContent, Element, Extension, Hooked, Schema, Substitute};
pub use extras::{Attribute, Extras};
pub use model::{AllMembers, CityObjects, IntoCityObject, Model, ModelWriter, Reader, Writer, take_objects};
pub use profile::NonEmpty;
pub use property::{Inline, Nillable, Property};
pub use read::{from_xml, read_any};
#[cfg(feature = "upgrade")]
pub use upgrade::{Change, Changes, Converted, ConvertingWriter};
pub use values::{Date, DateTime, Day, Decimal, Duration, Month, MonthDay, QName, Time, Year, YearMonth};
pub use version::Version;
pub use write::{WriteOptions, convert, to_xml};
