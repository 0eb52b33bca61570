//! What the checks see of a document: one member's tree, its coordinates, links and shapes, and who owns a place.
//!
//! Nothing here judges or words anything.

mod envelopes;
mod links;
mod owners;
mod positions;
pub mod shapes;
mod systems;
mod view;

use std::io::Read;

pub use envelopes::{Content, Corners};
pub use links::Link;
pub use owners::{MEMBER_DEPTH, MEMBER_PROPERTY_DEPTH, OpenFeatures, Owner, ROOT_DEPTH, RootKind, Site};
pub use view::View;

pub type Reader<'a> = cityschema_xml::Reader<&'a mut dyn Read>;
