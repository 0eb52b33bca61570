//! Bytes as the coordinates and the structure of a building, through every layer.

#![no_main]

use std::sync::LazyLock;

use cityschema::{Profile, Validator};

static VALIDATOR: LazyLock<Validator> = LazyLock::new(|| {
    Validator::builder().profile(Profile::load("adv-lod2").unwrap()).pictures(true).build().unwrap()
});

// Three bytes make an edit: a place in the sample, and what to put in place of the word or tag there.
libfuzzer_sys::fuzz_target!(|edits: &[u8]| {
    let mut words: Vec<&str> = include_str!("../../samples/lod2.gml").split_inclusive([' ', '>']).collect();
    words.retain(|word| !word.trim().is_empty());
    let original = words.clone();
    for edit in edits.chunks_exact(3) {
        let at = usize::from(u16::from_le_bytes([edit[0], edit[1]])) % words.len();
        words[at] = match edit[2] {
            0 => "",
            1 => "1e13 ",
            2 => "1e-300 ",
            step => original[(at + usize::from(step) - 2) % original.len()],
        };
    }
    VALIDATOR.validate(words.concat().as_bytes());
});
