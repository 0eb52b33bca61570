//! `schemas/sources.toml`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::Context;

/// Each pack's name, with the URLs of its files.
pub fn read() -> anyhow::Result<BTreeMap<String, Vec<String>>> {
    let path = crate::root().join("schemas/sources.toml");
    toml::from_str(&std::fs::read_to_string(&path)?).with_context(|| path.display().to_string())
}

/// Where a folder of downloaded schemas keeps a URL.
pub fn mirrored(folder: &Path, url: &str) -> PathBuf {
    folder.join(url.split_once("://").map_or(url, |(_, rest)| rest))
}
