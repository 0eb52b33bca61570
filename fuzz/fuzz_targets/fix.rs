//! A document, mended twice. Start it from `samples` and `tests/rules`.

#![no_main]

use std::sync::LazyLock;

use cityschema::fix::Fixer;
use cityschema::{Safety, Validator, Verdict};

static VALIDATOR: LazyLock<Validator> = LazyLock::new(|| Validator::builder().build().unwrap());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let fixer = Fixer::new(&VALIDATOR).up_to(Safety::Unsafe);
    let mut once = Vec::new();
    let report = fixer.fix(bytes, &mut once).unwrap();
    if report.verdict == Verdict::Unchecked {
        assert!(once.is_empty());
        return;
    }
    assert_eq!(report.counts, VALIDATOR.validate(&once[..]).counts);
    let mut twice = Vec::new();
    fixer.fix(&once[..], &mut twice).unwrap();
    assert!(once == twice, "a second run changes it again");
});
