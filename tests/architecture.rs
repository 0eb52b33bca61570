//! Holds the direction of imports among the modules of `src`.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

/// A module may use only those before it.
const MODULES: [&str; 16] = [
    "error",
    "built_in",
    "settings",
    "local",
    "plan",
    "document",
    "findings",
    "checks",
    "engine",
    "mend",
    "validator",
    "convert",
    "fix",
    "input",
    "output",
    "report",
];

fn source_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn files_of(module: &str) -> Vec<PathBuf> {
    let folder = glob::Pattern::escape(source_folder().to_str().unwrap());
    let patterns = [format!("{folder}/{module}.rs"), format!("{folder}/{module}/**/*.rs")];
    patterns.iter().flat_map(|pattern| glob::glob(pattern).unwrap()).map(Result::unwrap).collect()
}

/// Without comments, since a link in the documentation is no import.
fn code_of(file: &Path) -> String {
    let text = std::fs::read_to_string(file).unwrap();
    let lines: Vec<&str> = text.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
    lines.join("\n")
}

/// The word after each `prefix`. For a group in braces it is empty.
fn words_after<'a>(code: &'a str, prefix: &str) -> BTreeSet<&'a str> {
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
    code.split(prefix).skip(1).map(|rest| rest.split(|c| !is_in_word(c)).next().unwrap()).collect()
}

#[test]
fn every_module_has_its_place_in_the_order() {
    let mut found = BTreeSet::new();
    for entry in std::fs::read_dir(source_folder()).unwrap() {
        found.insert(entry.unwrap().path().file_stem().unwrap().to_str().unwrap().to_owned());
    }
    let expected: BTreeSet<String> =
        MODULES.iter().chain(&["bin", "lib"]).map(|name| name.to_string()).collect();
    assert_eq!(found, expected);
}

#[test]
fn a_module_uses_only_those_before_it() {
    for (index, module) in MODULES.iter().enumerate() {
        let files = files_of(module);
        assert!(!files.is_empty(), "{module} has no file");
        for file in files {
            let code = code_of(&file);
            // This also refuses the re-exports of lib.rs, which would hide the module that an item is from.
            for used in words_after(&code, "crate::") {
                assert!(MODULES[..=index].contains(&used), "{} uses crate::{used}", file.display());
            }
            let steps = file.strip_prefix(source_folder()).unwrap().components().count();
            let steps_to_root = if file.ends_with("mod.rs") { steps - 1 } else { steps };
            let without_tests = code.split("#[cfg(test)]").next().unwrap();
            let way_out = "super::".repeat(steps_to_root);
            assert!(!without_tests.contains(&way_out), "{} leaves its module by super", file.display());
        }
    }
}

#[test]
fn the_code_map_names_every_module() {
    let map = std::fs::read_to_string(source_folder().with_file_name("ARCHITECTURE.md")).unwrap();
    for module in MODULES {
        assert!(map.contains(&format!("`{module}`")), "ARCHITECTURE.md lacks `{module}`");
    }
}
