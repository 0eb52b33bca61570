//! A pack, linked and compiled.

#![no_main]

use cityschema_xsd::tables::Tables;
use cityschema_xsd::{Origin, link, pack};

libfuzzer_sys::fuzz_target!(|text: &str| {
    drop(pack::read(text, Origin::default()).and_then(|document| Tables::compile(&link(&[&document])?)));
});
