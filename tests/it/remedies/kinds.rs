//! Objects of a kind that their holder must not have.

use cityschema::{Finding, Layer, Validator};

use super::{help_of, schema_findings, word_after};
use crate::support::model;

const SURFACES: [&str; 9] = [
    "WallSurface",
    "RoofSurface",
    "GroundSurface",
    "OuterFloorSurface",
    "OuterCeilingSurface",
    "InteriorWallSurface",
    "FloorSurface",
    "CeilingSurface",
    "ClosureSurface",
];

fn wrong_kinds(validator: &Validator, source: &str) -> Vec<Finding> {
    let mut findings = validator.validate(source.as_bytes()).findings;
    findings.retain(|finding| finding.message.contains(" must be "));
    findings
}

fn conformance() -> Validator {
    Validator::builder().checks([Layer::Conformance]).build().unwrap()
}

#[test]
fn a_wrong_surface_is_told_its_holder_and_a_kind_that_is_right() {
    let validator = conformance();
    let mut mended = 0;
    for (version, prefix, holders) in [
        ("1.0", "bldg", &["Building", "BuildingPart", "Room"][..]),
        ("2.0", "bldg", &["Building", "Room", "BuildingInstallation", "IntBuildingInstallation"]),
        ("2.0", "brid", &["Bridge", "BridgeRoom", "BridgeInstallation", "IntBridgeInstallation"]),
    ] {
        for holder in holders {
            let with_surface = |surface: &str| {
                let boundary = format!("<{prefix}:boundedBy><{prefix}:{surface}/></{prefix}:boundedBy>");
                model(version, &[&format!("<{prefix}:{holder}>{boundary}</{prefix}:{holder}>")])
            };
            for surface in SURFACES {
                for finding in wrong_kinds(&validator, &with_surface(surface)) {
                    assert!(finding.message.contains(&format!(" {holder} must be ")), "{finding:#?}");
                    let obeyed = with_surface(word_after(help_of(&finding), "write ").unwrap());
                    assert_eq!(wrong_kinds(&validator, &obeyed), [], "{finding:#?}");
                    assert_eq!(schema_findings(&obeyed), [], "{finding:#?}");
                    mended += 1;
                }
            }
        }
    }
    assert!(mended > 30, "{mended}");
}

#[test]
fn a_wall_of_a_room_becomes_an_interior_wall() {
    let source =
        model("2.0", &["<bldg:Room><bldg:boundedBy><bldg:WallSurface/></bldg:boundedBy></bldg:Room>"]);
    assert_eq!(
        word_after(help_of(&wrong_kinds(&conformance(), &source)[0]), "write "),
        Some("InteriorWallSurface")
    );
}

#[test]
fn a_kind_of_another_module_has_its_prefix() {
    let validator = conformance();
    let unit = |surface: &str| {
        model("3.0", &[&format!("<bldg:BuildingUnit><boundary><{surface}/></boundary></bldg:BuildingUnit>")])
    };
    let findings = wrong_kinds(&validator, &unit("con:WallSurface"));
    assert!(help_of(&findings[0]).starts_with("write core:ClosureSurface or gen:GenericThematicSurface "));
    assert_eq!(wrong_kinds(&validator, &unit("gen:GenericThematicSurface")), []);
}

#[test]
fn a_link_to_a_wrong_kind_is_told_what_to_link_to() {
    let source = model(
        "2.0",
        &[
            "<bldg:Building><bldg:boundedBy xlink:href='#W'/></bldg:Building>",
            "<bldg:Room><bldg:boundedBy><bldg:InteriorWallSurface gml:id='W'/></bldg:boundedBy></bldg:Room>",
        ],
    );
    let findings = wrong_kinds(&conformance(), &source);
    assert!(
        findings[0].message.starts_with("\"W\" is an InteriorWallSurface, but the boundedBy of a Building")
    );
    assert!(help_of(&findings[0]).starts_with("link to a RoofSurface, WallSurface, "));
}
