//! A profile, loaded and applied.

#![no_main]

use cityschema::{Profile, Validator};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let path = std::env::temp_dir().join(format!("cityschema-fuzz-{}.toml", std::process::id()));
    std::fs::write(&path, bytes).unwrap();
    if let Ok(validator) = Profile::load_file(&path).and_then(|profile| Validator::builder().profile(profile).build()) {
        validator.validate(&include_bytes!("../../samples/lod1.gml")[..]);
    }
});
