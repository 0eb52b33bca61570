// Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.

//! The AdV profiles as types of CityGML 1.0. Those of today's edition rest on a reconstruction of it.

pub mod lod1;
pub mod lod2;
pub mod lod1_2016;
pub mod lod2_2016;
