//! Expands the wildcards that a shell has left as they are. Those of Windows always do.

use std::path::{Path, PathBuf};

use glob::{MatchOptions, Pattern};

/// Whether it has a wildcard, and is not the name of a file.
pub fn is_pattern(path: &Path) -> bool {
    path.to_str().is_some_and(|text| text.contains(['*', '?', '['])) && path.symlink_metadata().is_err()
}

/// The matches in the order of their names, and an error for each folder that could not be searched.
pub fn expand(pattern: &Path) -> Result<glob::Paths, glob::PatternError> {
    let options = MatchOptions {
        case_sensitive: !cfg!(windows),
        require_literal_separator: true,
        require_literal_leading_dot: true,
    };
    glob::glob_with(&with_literal_folder(pattern).to_string_lossy(), options)
}

/// A folder that exists is meant as it is written, even if it has a name such as `tiles [2024]`.
fn with_literal_folder(pattern: &Path) -> PathBuf {
    let Some(folder) = pattern.ancestors().find(|folder| folder.is_dir()) else {
        return pattern.into();
    };
    let rest = pattern.strip_prefix(folder).unwrap_or(pattern);
    Path::new(&Pattern::escape(&folder.to_string_lossy())).join(rest)
}
