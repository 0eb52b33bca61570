//! The unit that a profile prescribes for a measure.

use cityschema_rules::profile::{Level, Profile, Restriction, Subject, ValueTest};

/// The `uom` for the elements with this local name, if the profile allows exactly one.
pub fn only_unit<'p>(profile: &'p Profile, element: &str) -> Option<&'p str> {
    let mut units = Vec::new();
    for case in profile.rules.iter().flat_map(|rule| &rule.cases) {
        let Restriction::Value(subjects, ValueTest::Values(values)) = &case.restriction else {
            continue;
        };
        let context = case.context.as_deref().unwrap_or_default();
        let mut paths: Vec<String> = Vec::new();
        for alternative in context.split('|').map(str::trim) {
            if subjects.is_empty() {
                paths.push(alternative.into());
            }
            for subject in subjects {
                if let Subject::Path(path) = subject {
                    paths.push(format!("{alternative}/{path}"));
                }
            }
        }
        if case.level != Level::Off && paths.iter().any(|path| path.ends_with(&format!(":{element}/@uom"))) {
            units.extend(values.iter().map(String::as_str));
        }
    }
    units.dedup();
    if let [only] = units[..] { Some(only) } else { None }
}
