//! Links in great numbers. A quadratic or recursive check would not get through these.

use cityschema::{Layer, Profile};

use crate::support::{check, model, places};

const MANY: usize = 100_000;

fn references(members: &[String]) -> Vec<String> {
    let members: Vec<&str> = members.iter().map(String::as_str).collect();
    places(&check(Profile::DEFAULT, Layer::References, &model("2.0", &members)))
}

fn group(id: usize, members: &str) -> String {
    format!("<grp:CityObjectGroup gml:id='G{id}'>{members}</grp:CityObjectGroup>")
}

fn link(id: usize) -> String {
    format!("<grp:groupMember xlink:href='#G{id}'/>")
}

#[test]
fn a_long_chain_that_closes_is_one_cycle() {
    let chain: Vec<String> = (0..MANY).map(|id| group(id, &link((id + 1) % MANY))).collect();
    assert_eq!(references(&chain), [format!("RI-CYCLE@{}", MANY + 1)]);
}

#[test]
fn many_links_may_share_a_target() {
    assert_eq!(references(&[group(0, &link(1).repeat(MANY)), group(1, "")]), [""; 0]);
}

#[test]
fn links_to_other_documents_are_counted() {
    let source = model("2.0", &[&group(0, &"<grp:groupMember xlink:href='a.gml#B'/>".repeat(2))]);
    let report = check(Profile::DEFAULT, Layer::References, &source);
    assert_eq!(report.counts["RI-EXTERNAL"], 2);
    assert_eq!(report.skipped[0].reason, "2 links to other documents are not checked");
}
