//! `xsi:schemaLocation` is there, and names the file's own version. Other software depends on it.

use cityschema_rules::shorten;
use cityschema_schemas::{Module, Version};

use crate::checks::{Context, Hook, Pass};
use crate::findings::{Check, Message};

const SCHEMA_LOCATION: Check = Check::named("schema-location");

pub const PASS: Pass = Pass { reports: &[SCHEMA_LOCATION], hooks: &[Hook::Root(check)] };

fn check(context: &mut Context<'_, '_>) {
    let view = context.view;
    let root = view.member;
    let hints = view.attribute(root, "schemaLocation").unwrap_or_default();
    if let Some(version) = view.plan.version
        && let Some(problem) = problem_with(hints, version)
    {
        context.report(SCHEMA_LOCATION, root, || Message::new(problem));
    }
}

fn problem_with(hints: &str, version: Version) -> Option<String> {
    let words: Vec<&str> = hints.split_ascii_whitespace().collect();
    if words.is_empty() {
        return Some("the root has no xsi:schemaLocation".into());
    }
    let (pairs, unpaired) = words.as_chunks();
    if !unpaired.is_empty() {
        return Some("xsi:schemaLocation does not hold pairs of a namespace and a location".into());
    }
    let [_, location] =
        pairs.iter().find(|[namespace, location]| is_for_other_version(namespace, location, version))?;
    Some(format!("xsi:schemaLocation names {}, but the file is CityGML {version}", shorten(location)))
}

fn is_for_other_version(namespace: &str, location: &str, version: Version) -> bool {
    let Some((_, of_namespace)) = Module::of_namespace(namespace) else {
        return false;
    };
    if of_namespace != version {
        return true;
    }
    // Only the OGC's own URLs are known to have the version in their path.
    location.contains("opengis.net/")
        && Version::ALL.into_iter().any(|other| other != version && location.contains(&format!("/{other}/")))
}
