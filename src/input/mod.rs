//! Finds the documents in files, folders and archives, and checks them in parallel.
//!
//! ```
//! use cityschema::input::{Batch, Inputs};
//! use cityschema::{Validator, Verdict};
//!
//! let validator = Validator::builder().build()?;
//! let inputs = Inputs::find(["samples/lod1.gml", "samples/lod2.gml"]);
//! let totals = Batch::new(&validator).threads(2).run(&inputs, |name, report| {
//!     println!("{name}: {}", report.verdict);
//!     Ok::<(), std::io::Error>(())
//! })?;
//! assert_eq!(totals.verdict, Some(Verdict::Valid));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod archive;
mod batch;
mod examine;
mod fault;
mod find;
mod guard;
mod hint;
mod neighbours;
mod progress;
mod reading;
mod region;
mod signature;
mod source;
mod unpack;
mod walk;
mod wildcard;

pub(crate) use batch::Outcome;
pub use batch::{Batch, Totals};
pub use find::Inputs;
pub(crate) use hint::without_packing;
pub use progress::Progress;
pub(crate) use reading::{Opener, Reading};
pub(crate) use source::{Input, Source};
