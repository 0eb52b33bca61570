//! Misspelt and wrongly prefixed attributes, elements and namespaces.

use std::collections::BTreeSet;

use cityschema::Profile;
use roxmltree::{Document, Node};

use super::{expanded, help_of, only_help, schema_findings, tag_of, valid_documents, word_after};
use crate::support::{LOD2, edited, model, with_profile};

/// The same word with two letters swapped, with one left out, and in other cases.
fn slips(local: &str) -> Vec<String> {
    let mut slips = vec![local.to_uppercase(), local.to_lowercase()];
    if local.len() > 4 {
        slips.push(format!("{}{}{}{}", &local[..1], &local[2..3], &local[1..2], &local[3..]));
        slips.push(local[..local.len() - 1].into());
    }
    slips
}

/// `element` is the source of one, from its start tag to its end tag.
fn renamed(element: &str, name: &str) -> String {
    let old = tag_of(element);
    let rest = &element[1 + old.len()..];
    match rest.strip_suffix(&format!("</{old}>")) {
        Some(inner) => format!("<{name}{inner}</{name}>"),
        None => format!("<{name}{rest}"),
    }
}

#[test]
fn a_misspelt_attribute_is_renamed_and_never_removed() {
    let mut seen = BTreeSet::new();
    for source in valid_documents() {
        for element in Document::parse(source).unwrap().descendants() {
            for attribute in element.attributes() {
                let name = &source[attribute.range_qname()];
                // A slip in these changes what the element is, and they look like the attributes of XLink.
                let is_ambiguous = matches!(name, "xsi:type" | "xsi:nil");
                if is_ambiguous || !seen.insert((expanded(element), name)) {
                    continue;
                }
                let mut spellings = slips(attribute.name());
                match name.split_once(':') {
                    Some((prefix, local)) => {
                        spellings.extend(spellings.clone().iter().map(|slip| format!("{prefix}:{slip}")));
                        spellings.extend(["", "_", "-", "."].map(|mark| format!("{prefix}{mark}{local}")));
                        spellings.extend([local.into(), format!("{prefix}_{local}").to_uppercase()]);
                    }
                    None => spellings.push(format!("gml:{name}")),
                }
                for spelling in spellings {
                    let mut broken = source.clone();
                    broken.replace_range(attribute.range_qname(), &spelling);
                    let findings = schema_findings(&broken);
                    for finding in findings.iter().filter(|finding| finding.rule.starts_with("SC-ATTRIBUTE"))
                    {
                        assert_eq!(word_after(help_of(finding), "write "), Some(name), "{finding:#?}");
                    }
                }
            }
        }
    }
    assert!(seen.len() > 50, "{seen:?}");
}

#[test]
fn an_attribute_that_cannot_simply_be_renamed_is_told_what_else_it_needs() {
    for (member, expected) in [
        ("<bldg:Building id='4711'/>", "write gml:id=\"ID_4711\" in its place, and change the links to it"),
        ("<bldg:Building gml:id='A' id='A'/>", "remove it: gml:id has the same value"),
        ("<bldg:Building gml:id='A' id='B'/>", "keep only one of the two values, as gml:id"),
        ("<bldg:Building function='1000'/>", "write it as the child element bldg:function"),
        (
            "<bldg:Building><bldg:boundedBy gml_id='A'><bldg:WallSurface/></bldg:boundedBy></bldg:Building>",
            "move it to the object inside boundedBy, as gml:id",
        ),
        (
            "<bldg:Building xlink:href='#A'/>",
            "move it to the property around this Building, as xlink:href, and leave that empty",
        ),
    ] {
        assert_eq!(only_help(&model("2.0", &[member])), expected);
    }
    let without_xlink =
        "<CityModel xmlns='http://www.opengis.net/citygml/2.0'><cityObjectMember href='#A'/></CityModel>";
    assert_eq!(
        only_help(without_xlink),
        "write xlink:href in its place, and declare xmlns:xlink=\"http://www.w3.org/1999/xlink\""
    );
}

#[test]
fn a_misspelt_or_wrongly_prefixed_element_gets_a_name_that_is_valid() {
    let mut seen = BTreeSet::new();
    let mut mended = 0;
    for source in valid_documents() {
        for element in Document::parse(source).unwrap().descendants().filter(Node::is_element) {
            let Some(parent) = element.parent_element() else { continue };
            // An element of a foreign schema stands under a wildcard, where any name will do.
            let is_official = |uri: &str| uri.contains("opengis.net") || uri.contains("oasis");
            if !element.tag_name().namespace().is_some_and(is_official)
                || !seen.insert((expanded(parent), expanded(element)))
            {
                continue;
            }
            let text = &source[element.range()];
            let local = element.tag_name().name();
            let prefix = tag_of(text).strip_suffix(local).unwrap();
            let mut spellings: Vec<String> =
                slips(local).iter().map(|slip| format!("{prefix}{slip}")).collect();
            for other in ["gml", "bldg"]
                .into_iter()
                .filter(|&other| parent.lookup_namespace_uri(Some(other)).is_some())
            {
                spellings.push(format!("{other}:{local}"));
            }
            let with_name = |name: &str| {
                let mut changed = source.clone();
                changed.replace_range(element.range(), &renamed(text, name));
                changed
            };
            for spelling in spellings {
                let findings = schema_findings(&with_name(&spelling));
                // The other name may be valid there, or be that of a sibling with other content.
                let complaint = format!(":{}", spelling.rsplit(':').next().unwrap());
                let Some(finding) = findings.iter().find(|finding| {
                    finding.rule == "SC-ELEMENT" && finding.message.replace(' ', ":").ends_with(&complaint)
                }) else {
                    continue;
                };
                let help = help_of(finding);
                let meant = word_after(help, "did you mean ").or_else(|| word_after(help, "write "));
                let meant = meant.unwrap_or_else(|| panic!("{finding:#?}"));
                assert!(!help.contains(" and ") && !help.contains("Then"), "{finding:#?}");
                assert_eq!(schema_findings(&with_name(meant)), [], "{finding:#?}");
                mended += 1;
            }
        }
    }
    assert!(mended > 1000, "{mended}");
}

#[test]
fn a_name_is_suggested_only_with_all_that_it_takes() {
    for (content, expected) in [
        (
            "<bldg:function>1</bldg:function><bldg:name>Hall</bldg:name>",
            "write gml:name, and move it above the first bldg:function: its prefix is wrong",
        ),
        (
            "<bldg:roofType>1</bldg:roofType><bldg:rooftype>2</bldg:rooftype>",
            "did you mean bldg:roofType? Then also remove the sibling that it repeats or excludes",
        ),
        ("<boundedBy><bldg:WallSurface/></boundedBy>", "write bldg:boundedBy: its prefix is wrong"),
        ("<boundedBy><gml:Null>unknown</gml:Null></boundedBy>", "write gml:boundedBy: its prefix is wrong"),
        (
            "<gml:boundedBy><bldg:WallSurface/></gml:boundedBy>",
            "write bldg:boundedBy in place of the gml:boundedBy around it",
        ),
    ] {
        assert_eq!(
            only_help(&model("2.0", &[&format!("<bldg:Building>{content}</bldg:Building>")])),
            expected
        );
    }
    let furniture = "<bldg:BuildingFurniture><bldg:boundedBy><bldg:WallSurface/></bldg:boundedBy></bldg:BuildingFurniture>";
    let help = only_help(&model("2.0", &[furniture]));
    assert!(help.starts_with("move it into ") && help.contains("bldg:Room"), "{help}");
}

#[test]
fn a_root_without_its_namespace_has_that_one_finding_more() {
    let core = "xmlns=\"http://www.opengis.net/citygml/1.0\"";
    let right = LOD2.replace("xmlns:core", "xmlns").replace("core:", "");
    let right = edited(&right, &[("31001_1010", "0"), (">3.000<", ">low<")]);
    for profile in [Profile::DEFAULT, "adv-lod2"] {
        let validator = with_profile(profile).build().unwrap();
        let expected = validator.validate(right.as_bytes());
        assert!(!expected.findings.is_empty());
        for wrong in ["", "xmlns=''", "xmlns='https://www.opengis.net/citygml/1.0/'"] {
            let mut report = validator.validate(edited(&right, &[(core, wrong)]).as_bytes());
            let first = report.findings.remove(0);
            assert!(first.rule == "SC-ROOT" && help_of(&first).contains(core), "{first:#?}");
            assert_eq!(report.findings, expected.findings);
        }
    }
}

#[test]
fn each_geometry_is_told_of_its_own_points() {
    for (geometry, expected) in [
        ("<gml:Envelope/>", "add gml:lowerCorner and gml:upperCorner"),
        ("<gml:Envelope><gml:pos>0 0</gml:pos></gml:Envelope>", "add the other corner"),
        ("<gml:Envelope><gml:lowerCorner>0 0</gml:lowerCorner></gml:Envelope>", "add it"),
        ("<gml:Point/>", "add it"),
        ("<gml:LineString><gml:pos>0 0</gml:pos></gml:LineString>", "add points: a line needs two"),
        ("<gml:LinearRing/>", "add points: a ring needs four"),
    ] {
        let tag = format!("<{}", tag_of(geometry));
        let source = geometry.replacen(&tag, &format!("{tag} xmlns:gml='http://www.opengis.net/gml'"), 1);
        assert!(only_help(&source).starts_with(expected), "{geometry}");
    }
}
