//! The built-in profiles and code lists of cityschema, as data.
//!
//! This crate is a part of `cityschema`, which is the one to depend on. Its API may change in any release.

/// The profiles that users choose from. The other TOML files are parts that these extend.
pub const NAMES: &[&str] = &[
    "adv-lod1",
    "adv-lod2",
    "adv-lod1-2018",
    "adv-lod2-2018",
    "adv-lod1-2016",
    "adv-lod2-2016",
    "sig3d",
    "qie",
];

macro_rules! files {
    ($($name:literal,)*) => {
        &[$(($name, include_str!(concat!("../", $name)))),*]
    };
}

/// Each file's path in this crate, and its text.
pub const FILES: &[(&str, &str)] = files![
    "base.toml",
    "qie.toml",
    "sig3d.toml",
    "standard/geometry.toml",
    "standard/references.toml",
    "standard/core.toml",
    "standard/appearance.toml",
    "standard/constructions.toml",
    "standard/landscape.toml",
    "standard/encoding-3.toml",
    "adv-common-2016.toml",
    "adv-since-2018.toml",
    "adv-common-2018.toml",
    "adv-common.toml",
    "adv-lod1-2016.toml",
    "adv-lod1-2018.toml",
    "adv-lod1.toml",
    "adv-lod2-2016.toml",
    "adv-lod2-2018.toml",
    "adv-lod2.toml",
    "codelists/adv-function-2016.txt",
    "codelists/adv-function-2018.txt",
    "codelists/adv-function.txt",
    "codelists/adv-function-names.txt",
    "codelists/adv-types-left-out.txt",
    "codelists/adv-types-of-lod2.txt",
];

pub fn file(path: &str) -> Option<&'static str> {
    FILES.iter().find(|(known, _)| *known == path).map(|&(_, text)| text)
}

/// The name of one of the AdV's building function codes.
pub fn function_label(code: &str) -> Option<&'static str> {
    let mut lines = file("codelists/adv-function-names.txt")?.lines();
    lines.find_map(|line| line.strip_prefix(code)?.strip_prefix('\t'))
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_file_of_the_folder_is_listed() {
        for folder in ["", "codelists/", "standard/"] {
            for entry in std::fs::read_dir(format!("{}/{folder}", env!("CARGO_MANIFEST_DIR"))).unwrap() {
                let name = entry.unwrap().file_name().into_string().unwrap();
                let is_data = (name.ends_with(".toml") || name.ends_with(".txt")) && name != "Cargo.toml";
                assert_eq!(super::file(&format!("{folder}{name}")).is_some(), is_data, "{name}");
            }
        }
    }
}
