// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The metadata of ISO 19139, which the CRS definitions of GML 3.2 use.

pub mod gco;
pub mod gmd;
pub mod gsr;
pub mod gss;
pub mod gts;
