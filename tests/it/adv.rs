//! The AdV profiles on our samples. Each of their rules has its fixtures in `tests/rules`.

use cityschema::{Layer, Profile, Verdict};

use crate::support::{LOD1, LOD2, check, places, with_profile};

/// The sample of a profile's level and edition.
fn sample(profile: &str) -> String {
    let today = if profile.contains("lod1") { LOD1 } else { LOD2 };
    if !profile.ends_with("2016") && !profile.ends_with("2018") {
        return today.into();
    }
    let lines = today
        .lines()
        .filter(|line| !line.contains("Grundrissaktualitaet") && !line.contains("Geometrietyp2DReferenz"));
    let earlier = lines.collect::<Vec<_>>().join("\n");
    if profile.ends_with("2016") { earlier.replace("DHHN2016", "DHHN92") } else { earlier }
}

#[test]
fn each_sample_passes_its_profile_and_fails_the_other_level() {
    for profile in Profile::built_in_names().filter(|name| name.starts_with("adv")) {
        let report = with_profile(profile).build().unwrap().validate(sample(profile).as_bytes());
        assert_eq!((report.verdict, places(&report)), (Verdict::Valid, vec![]), "{profile}");
        let other = if profile.contains("lod1") {
            profile.replace("lod1", "lod2")
        } else {
            profile.replace("lod2", "lod1")
        };
        assert_eq!(check(&other, Layer::Profile, &sample(profile)).verdict, Verdict::Invalid, "{profile}");
    }
}

#[test]
fn a_finding_names_its_building_and_part() {
    let report = check("adv-lod2", Layer::Profile, include_str!("../../samples/lod2-faulty.gml"));
    let finding = &report.findings[0];
    assert_eq!(finding.rule, "ADV-22");
    assert_eq!(finding.member.as_deref(), Some("DENW_WORKSHOP"));
    assert_eq!(finding.feature.as_deref(), Some("ANNEX"));
}
