//! Writes files without doing harm. A [`Guard`] refuses to replace what must stay, and a [`Draft`] appears whole or
//! not at all. Every command that writes a file uses both.

mod content;
mod draft;
mod guard;
mod report;
mod target;

pub use content::Content;
pub use draft::{Draft, names_folder};
pub use guard::Guard;
pub use report::{Output, format_of_name};
