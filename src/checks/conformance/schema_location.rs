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
    let hints = view.attribute(root, "schemaLocation");
    if let Some(version) = view.plan.version
        && let Some(message) = problem_with(hints, version)
    {
        context.report(SCHEMA_LOCATION, root, || message);
    }
}

fn problem_with(hints: Option<&str>, version: Version) -> Option<Message> {
    let Some(hints) = hints else {
        return Some(Message::new("the root has no xsi:schemaLocation"));
    };
    let words: Vec<&str> = hints.split_ascii_whitespace().collect();
    let (pairs, unpaired) = words.as_chunks();
    if words.is_empty() {
        let help = format!(
            "list the namespace and URL of each module in it, such as {}",
            pair(Module::Core, version)
        );
        return Some(Message::new("xsi:schemaLocation is empty").help(help));
    }
    if !unpaired.is_empty() {
        let help = format!("put its namespace before each location, as in {}", pair(Module::Core, version));
        return Some(
            Message::new("xsi:schemaLocation does not hold pairs of a namespace and a location").help(help),
        );
    }
    pairs.iter().find_map(|[namespace, location]| of_other_version(namespace, location, version))
}

fn of_other_version(namespace: &str, location: &str, version: Version) -> Option<Message> {
    let (module, of_namespace) = Module::of_namespace(namespace)?;
    let stale = if of_namespace != version {
        format!("the namespace {namespace}")
    } else if is_url_of_other_version(location, version) {
        format!("the schema {}", shorten(location))
    } else {
        return None;
    };
    let example = if module.exists_in(version) { module } else { Module::Core };
    let message =
        Message::new(format!("xsi:schemaLocation names {stale}, but the file is CityGML {version}"));
    Some(
        message.help(format!(
            "name only modules of CityGML {version} in it, such as {}",
            pair(example, version)
        )),
    )
}

/// Only the OGC's own URLs are known to have the version in their path.
fn is_url_of_other_version(location: &str, version: Version) -> bool {
    location.contains("opengis.net/")
        && Version::ALL.into_iter().any(|other| other != version && location.contains(&format!("/{other}/")))
}

fn pair(module: Module, version: Version) -> String {
    format!("\"{} {}\"", module.namespace(version), module.schema_url(version))
}
