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

#![deny(missing_docs)]

mod builder;
mod built_in;
mod conformance;
mod delivery;
mod error;
mod findings;
mod geometry;
mod links;
mod plan;
mod positions;
mod profile;
mod report;
mod stream;
mod validator;
mod view;
mod vocabulary;
mod wording;

pub use builder::{Builder, Limit};
pub use cityschema_rules::profile::{Layer, Tolerance};
pub use delivery::Delivery;
pub use error::Error;
pub use profile::{CaseInfo, Profile, RuleInfo};
pub use report::{
    Excerpt, Finding, LayerReport, Outline, Picture, Report, Severity, Skipped, Verdict, Version,
};
pub use validator::Validator;

#[cfg(all(doctest, feature = "cli"))]
#[doc = include_str!("../docs/validating.md")]
#[doc = include_str!("../docs/types.md")]
#[doc = include_str!("../docs/ades.md")]
struct Manual;
