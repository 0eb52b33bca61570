//! The text of a document as it is written, and edits of it.

mod edit;
pub mod markup;
mod points;
mod source;

pub use edit::{Edit, apply, are_apart};
pub use points::{PointList, spell_like};
pub use source::Source;
