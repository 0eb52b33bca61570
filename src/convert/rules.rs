//! The rules under which a conversion reports.

use cityschema_convert::Kind;
use cityschema_rules::profile::{Docs, Layer};
use strum::VariantArray;

use crate::findings::report::Severity;
use crate::validator::{CaseInfo, RuleInfo};

pub fn severity(kind: Kind) -> Severity {
    match kind {
        Kind::Lost => Severity::Error,
        Kind::Copied => Severity::Note,
        _ => Severity::Warning,
    }
}

fn docs(kind: Kind) -> Docs {
    let [title, why, example, remedy] = match kind {
        Kind::Lost => [
            "Everything has a place in the target",
            "Neither the target's classes nor generic objects and attributes can hold it, so the output lacks it.",
            "The creationDate of a CityModel, on the way from 3.0 to 2.0",
            "Keep the source, or convert to a version that has it",
        ],
        Kind::Generic => [
            "Everything has a place in the target's own classes",
            "It is kept as a generic object or attribute, whose meaning other software does not know.",
            "A Bridge, on the way to 1.0",
            "Tell the users of the output where to find it",
        ],
        Kind::Ade => [
            "Every ADE has a mapping",
            "An ADE's schema is made for one version. Without a mapping, its content is kept as generic attributes.",
            "<noise:buildingHabitants>12</noise:buildingHabitants>",
            "Give the ADE's schemas for both versions, and a mapping between them",
        ],
        Kind::Meaning => [
            "Everything means in the target what it meant in the source",
            "It is kept in the nearest place that the target has, which says something else.",
            "LoD4 becomes LoD3 in 3.0",
            "Check whether the users of the output depend on the difference",
        ],
        Kind::Invented => [
            "Every value of the output comes from the source",
            "The target requires a value that the source does not have.",
            "A yearOfConstruction becomes the first of January of that year",
            "Replace the value if you know the right one",
        ],
        _ => [
            "Shared geometry stays shared",
            "CityGML 3.0 allows no link to the geometry of another top-level object or another LoD, so a copy with new \
             ids and the same appearances takes the link's place.",
            "Two buildings that have one wall in common",
            "Nothing needs to be done",
        ],
    }
    .map(|text| Some(text.to_owned()));
    Docs { title, why, example, remedy, source: None }
}

/// The rules of the layer `conversion`, for showing to people.
pub fn rules() -> Vec<RuleInfo> {
    let describe = |&kind: &Kind| {
        let Docs { title, why, example, remedy, source } = docs(kind);
        let severity = Some(severity(kind));
        let cases = vec![CaseInfo { name: None, severity, codes: Vec::new() }];
        RuleInfo {
            id: kind.rule().into(),
            layer: Layer::Conversion,
            severity,
            title,
            why,
            example,
            remedy,
            source,
            cases,
            fixes: Vec::new(),
        }
    };
    Kind::VARIANTS.iter().map(describe).collect()
}

/// The same as the formats of reports take them.
#[cfg(feature = "formats")]
pub fn rule_specs() -> Vec<cityschema_rules::profile::RuleSpec> {
    let specify = |&kind: &Kind| cityschema_rules::profile::RuleSpec {
        id: kind.rule().into(),
        layer: Some(Layer::Conversion),
        docs: docs(kind),
        cases: Vec::new(),
        origin: cityschema_xsd::Origin::BuiltIn,
    };
    Kind::VARIANTS.iter().map(specify).collect()
}
