//! All helps have one style: an imperative or a question, in lower case and without a final full stop.

use std::fs;

/// A help that starts with one of these states a fact, and leaves the reader to work out what to do.
const STARTS_OF_STATEMENTS: [&str; 12] =
    ["a", "an", "the", "it", "its", "they", "their", "this", "that", "these", "there", "each"];

pub fn check_style(help: &str) -> Result<(), String> {
    let first_word = help.split(' ').next().unwrap_or_default();
    let problem = if !help.starts_with(char::is_lowercase) {
        "does not start in lower case"
    } else if help.ends_with('.') {
        "ends with a full stop"
    } else if STARTS_OF_STATEMENTS.contains(&first_word) {
        "is neither an imperative nor a question"
    } else {
        return Ok(());
    };
    Err(format!("the help \"{help}\" {problem}"))
}

#[test]
fn the_helps_of_the_built_in_profiles_have_one_style() {
    let mut count = 0;
    for path in glob::glob("profiles/**/*.toml").unwrap().map(Result::unwrap) {
        for line in fs::read_to_string(&path).unwrap().lines() {
            let Some(quoted) = line.strip_prefix("help = ") else { continue };
            // An empty one asks for the default.
            if quoted == "\"\"" {
                continue;
            }
            assert_eq!(check_style(&quoted[1..quoted.len() - 1]), Ok(()), "{}", path.display());
            count += 1;
        }
    }
    assert!(count > 0, "the tests must run in the root of the repository");
}
