//! What a profile's rules can be applied to, and what they cost.

use cityschema_rules::CaseId;
use cityschema_rules::profile::Layer;
use cityschema_schemas::Version;
use cityschema_xml::Place;

use crate::checks::Pass;
use crate::document::Site;
use crate::findings::{Check, Findings, Message};

/// The file is of a version that the profile is written for.
const VERSION: Check = Check::named("version");
/// No element is of a module outside the profile's. `cityschema_rules` compiles this into an XPath rule.
const MODULES: Check = Check::named("modules");
/// Says that a rule makes the whole document stay in memory.
const WHOLE_DOCUMENT: Check = Check::named("whole-document");

pub const PASS: Pass = Pass { reports: &[VERSION, MODULES, WHOLE_DOCUMENT], hooks: &[] };

pub fn check_version(root: &Place, findings: &mut Findings<'_>) {
    let policy = findings.policy;
    let profile = &policy.settings().profile;
    if profile.versions.is_empty() || policy.version().is_some_and(|version| profile.covers(version)) {
        return;
    }
    let wanted = profile.versions.iter().map(Version::to_string).collect::<Vec<_>>().join(" or ");
    let found = match policy.version() {
        Some(version) => format!("CityGML {version}"),
        None => "not CityGML of a known version".into(),
    };
    findings.report(VERSION, || {
        Message::new(format!("the file is {found}, but the profile is for CityGML {wanted}"))
            .at(Site::unowned(root.clone()))
    });
    findings
        .coverage
        .skip_layer(Layer::Profile, format!("the profile's rules are written for CityGML {wanted}"));
}

/// `cause` is a case that can look from one member into another.
pub fn report_whole_document(cause: CaseId, root: &Place, findings: &mut Findings<'_>) {
    let rule = &findings.policy.rule(cause).id;
    findings.report(WHOLE_DOCUMENT, || {
        Message::new(format!(
            "the rule {rule} can look beyond one member, so the whole document is held in memory"
        ))
        .at(Site::unowned(root.clone()))
    });
}
