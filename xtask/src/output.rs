//! Folders whose files are all generated.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};

pub fn write(path: &Path, bytes: &[u8]) -> anyhow::Result<()> {
    path.parent().map_or(Ok(()), std::fs::create_dir_all)?;
    std::fs::write(path, bytes).with_context(|| format!("cannot write {}", path.display()))
}

/// Makes a folder hold just these files or, with `check`, fails unless it does.
pub fn sync(folder: &Path, files: &BTreeMap<PathBuf, String>, check: bool) -> anyhow::Result<()> {
    let mut stale = Vec::new();
    for (name, text) in files {
        let path = folder.join(name);
        if std::fs::read_to_string(&path).ok().as_ref() != Some(text) {
            if !check {
                write(&path, text.as_bytes())?;
            }
            stale.push(path);
        }
    }
    for path in files_under(folder)? {
        if !files.contains_key(path.strip_prefix(folder)?) {
            if !check {
                std::fs::remove_file(&path)?;
            }
            stale.push(path);
        }
    }
    ensure!(!check || stale.is_empty(), "stale; run `cargo xtask regenerate`: {stale:#?}");
    Ok(())
}

pub fn files_under(folder: &Path) -> anyhow::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in std::fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))? {
        let path = entry?.path();
        if path.is_dir() { files.extend(files_under(&path)?) } else { files.push(path) }
    }
    files.sort();
    Ok(files)
}
