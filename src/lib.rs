//! Validates CityGML 1.0, 2.0 and 3.0 files against the schemas and against a profile, offline and in one pass.
//!
//! ```
//! use cityschema::{Profile, Validator, Verdict};
//!
//! let validator = Validator::builder().profile(Profile::load("adv-lod2")?).build()?;
//! let report = validator.validate_file("samples/lod2.gml");
//! for finding in &report.findings {
//!     println!("line {}: {} [{}]", finding.line, finding.message, finding.rule);
//! }
//! assert_eq!(report.verdict, Verdict::Valid);
//! # Ok::<(), cityschema::Error>(())
//! ```
//!
//! The module [`convert`] turns a file into another version, and [`fix`] mends one.
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `batch` | The modules `input` and `output`: folders, archives, and many files in parallel |
//! | `formats` | The module `report`: text, JSON, HTML and the other formats |
//! | `cli`, on by default | Both, and the command |
//! | `serve`, on by default | The command's web service |

#![deny(missing_docs)]

// `tests/architecture.rs` has the order in which these may use each other.
mod built_in;
mod checks;
pub mod convert;
mod document;
mod engine;
mod error;
mod findings;
pub mod fix;
#[cfg(feature = "batch")]
pub mod input;
mod local;
mod mend;
#[cfg(feature = "batch")]
pub mod output;
mod plan;
#[cfg(feature = "formats")]
pub mod report;
mod settings;
mod validator;

pub use cityschema_rules::profile::{AxisOrder, Layer, Safety, Tolerance, Unit};
pub use error::Error;
pub use findings::report::{
    Edit, Excerpt, Finding, LayerReport, Mendable, Outline, Picture, Report, Severity, Skipped, Verdict,
    Version, Written,
};
pub use settings::Frontend;
pub use validator::{Builder, CaseInfo, Delivery, FixInfo, Limit, Profile, RuleInfo, Validator};

#[cfg(all(doctest, feature = "cli"))]
#[doc = include_str!("../docs/validating.md")]
#[doc = include_str!("../docs/converting.md")]
#[doc = include_str!("../docs/fixing.md")]
#[doc = include_str!("../docs/types.md")]
#[doc = include_str!("../docs/ades.md")]
struct Manual;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
