//! Writes the documents of files, folders and archives anew, in parallel and without doing harm: no output replaces an
//! input, and each appears whole or not at all.
//!
//! ```
//! use cityschema::convert::Converter;
//! use cityschema::input::Inputs;
//! use cityschema::output::{Batch, Error};
//!
//! let folder = tempfile::tempdir()?;
//! let converter = Converter::builder(cityschema::Version::V3).build()?;
//! let inputs = Inputs::find(["samples/lod1.gml", "samples/lod2.gml"]);
//! Batch::converting(&converter).threads(2).run(&inputs, folder.path(), |name, report| {
//!     println!("{name}: {} findings", report.findings.len());
//!     Ok::<(), Error>(())
//! })?;
//! assert!(folder.path().join("lod2.gml").exists());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod batch;
mod content;
mod destination;
mod draft;
mod fixing;
mod guard;
mod relocation;
mod target;

use std::path::Path;
use std::{fmt, io};

pub use batch::Batch;
// The command writes reports, bindings and schemas with these. They are no part of the library's API.
#[doc(hidden)]
pub use {
    content::Content,
    draft::{Draft, names_folder},
    guard::Guard,
    target::Target,
};

/// Why an output is not written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(String);

impl Error {
    fn new(message: String) -> Self {
        Self(message)
    }

    fn cannot_write(path: &Path, error: &io::Error) -> Self {
        Self(format!("cannot write {}: {error}", path.display()))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}
