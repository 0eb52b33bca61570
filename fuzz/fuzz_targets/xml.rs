//! Any bytes, through the reader into a tree.

#![no_main]

use cityschema_xml::Reader;
use cityschema_xml::tree::{Detail, Tree};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| drop(Tree::read(&mut Reader::new(bytes), Detail::Namespaces)));
