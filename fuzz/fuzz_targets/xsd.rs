//! A schema, compiled and applied to itself.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let path = std::env::temp_dir().join(format!("cityschema-fuzz-{}.xsd", std::process::id()));
    std::fs::write(&path, bytes).unwrap();
    if let Ok(validator) = cityschema::Validator::builder().schema(&path).build() {
        validator.validate(bytes);
    }
});
