//! Words for what was not checked, for the formats that do not list it below its layer.

use super::summary::counted;
use crate::findings::report::Skipped;

const NOT_CHECKED: &str = "not checked";

/// A reason, such that it is understood on its own.
pub fn statement(reason: &str) -> String {
    if reason.contains(NOT_CHECKED) { reason.into() } else { format!("{NOT_CHECKED}: {reason}") }
}

/// A statement for each different reason, with the layers that it holds for.
pub fn statements<'a>(skipped: impl IntoIterator<Item = &'a Skipped>) -> Vec<String> {
    let skipped: Vec<&Skipped> = skipped.into_iter().collect();
    let mut statements = Vec::new();
    for (index, Skipped { reason, .. }) in skipped.iter().enumerate() {
        if skipped[..index].iter().any(|earlier| earlier.reason == *reason) {
            continue;
        }
        let alike = skipped[index..].iter().filter(|other| other.reason == *reason);
        let mut layers: Vec<&str> = alike.filter_map(|other| other.layer).map(<&str>::from).collect();
        layers.dedup();
        if layers.is_empty() {
            statements.push(statement(reason));
        } else {
            statements.push(format!("{} [{}]", statement(reason), layers.join(", ")));
        }
    }
    statements
}

pub fn as_text<'a>(skipped: impl IntoIterator<Item = &'a Skipped>) -> String {
    statements(skipped).join("; ")
}

pub fn passed_over(count: u64) -> String {
    format!("{} passed over as not CityGML", counted(count, "file"))
}
