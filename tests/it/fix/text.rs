//! The fixes of markup and values, and that all else keeps its bytes.

use cityschema::{Safety, Verdict};

use super::{ADV, FULL, boldly, fix_with, safely};
use crate::support::{LOD2, edited, model, rules, with_profile};

const HEIGHT: &str = "<bldg:measuredHeight uom=\"urn:adv:uom:m\">9.000</bldg:measuredHeight>";

fn with_comma(source: &str) -> String {
    edited(source, &[("9.000</bldg:measuredHeight>", "9,000</bldg:measuredHeight>")])
}

fn building(content: &str) -> String {
    model("2.0", &[&format!("<bldg:Building gml:id='B'>{content}</bldg:Building>")])
}

#[test]
fn a_damaged_tile_gets_its_bytes_back() {
    let function = "\n      <bldg:function>31001_1010</bldg:function>";
    let damages: [&[(&str, &str)]; 5] = [
        &[("9.000</bldg:measuredHeight>", "9,000</bldg:measuredHeight>")],
        &[("<bldg:measuredHeight uom=\"urn:adv:uom:m\">", "<bldg:measuredHeight>")],
        &[(function, ""), (HEIGHT, &format!("{HEIGHT}{function}"))],
        &[("xlink:href=\"#", "xlink:href=\"")],
        &[(HEIGHT, &format!("{HEIGHT}\n      {HEIGHT}"))],
    ];
    for damage in damages {
        assert_eq!(fix_with(&ADV, Safety::Safe, edited(LOD2, damage).as_bytes()).valid(), LOD2, "{damage:?}");
    }
}

#[test]
fn encoding_line_ends_and_comments_stay() {
    let commented =
        edited(LOD2, &[(HEIGHT, &format!("<!-- Höhe </core:cityObjectMember> -->{HEIGHT}<?note a>b?>"))]);
    let declared = |encoding: &str| edited(&commented, &[("UTF-8", encoding)]);
    let forms: [fn(&str) -> Vec<u8>; 5] = [
        |text| text.replace('\n', "\r\n").into_bytes(),
        |text| format!("\u{feff}{}", text.replace('\n', " ")).into_bytes(),
        |text| text.replacen("?>", "?><!DOCTYPE x [<!ENTITY e ']>'><!-- ' -->]>", 1).into_bytes(),
        |text| text.chars().map(|c| c as u8).collect(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    for (save, encoding) in forms.into_iter().zip(["UTF-8", "UTF-8", "UTF-8", "ISO-8859-1", "UTF-16"]) {
        let sound = declared(encoding);
        let fixed = fix_with(&FULL, Safety::Safe, &save(&with_comma(&sound)));
        assert!(fixed.bytes == save(&sound), "{encoding}: {:?}", fixed.report);
    }
}

#[test]
fn an_element_moves_with_its_comments() {
    let class = "\n  <!-- above -->\n  <bldg:class>1</bldg:class> <!-- beside -->";
    let usage = "\n  <bldg:usage>2</bldg:usage>";
    assert_eq!(
        safely(&building(&format!("{usage}{class}\n"))).valid(),
        building(&format!("{class}{usage}\n"))
    );
}

#[test]
fn a_late_envelope_of_the_model_goes_before_the_members() {
    let start = LOD2.find("\n  <gml:boundedBy>").unwrap();
    let envelope = &LOD2[start..LOD2.find("</gml:boundedBy>").unwrap() + "</gml:boundedBy>".len()];
    let end = &LOD2[LOD2.trim_end().rfind('\n').unwrap()..];
    let late = edited(LOD2, &[(envelope, "")]).replace(end, &format!("{envelope}{end}"));
    assert_eq!(safely(&late).valid(), LOD2);
}

#[test]
fn a_valid_file_keeps_its_warnings_unless_those_are_denied() {
    let bare = edited(LOD2, &[("xlink:href=\"#", "xlink:href=\"")]);
    assert_eq!(safely(&bare).valid(), bare);
    assert_eq!(FULL.validate(bare.as_bytes()).findings[0].fix, None);
    let strict = with_profile("CityGML [full]").deny_warnings(true).build().unwrap();
    assert_eq!(fix_with(&strict, Safety::Safe, bare.as_bytes()).valid(), LOD2);
}

#[test]
fn envelopes_come_to_hold_their_content() {
    let corner = |name: &str| {
        let start = LOD2.find(&format!("<gml:{name}Corner")).unwrap();
        let text = &LOD2[start..];
        &text[text.find('>').unwrap() + 1..text.find("</").unwrap()]
    };
    let (lower, upper) = (corner("lower"), corner("upper"));
    let swapped = edited(LOD2, &[(lower, "LOWER"), (upper, lower), ("LOWER", upper)]);
    assert_eq!(safely(&with_comma(&swapped)).valid(), LOD2);
    for wrong in [
        edited(LOD2, &[(upper, lower)]),
        edited(LOD2, &[(lower, "1.000 1.000 1.000"), (upper, "2.000 2.000 2.000")]),
    ] {
        let fixed = safely(&with_comma(&wrong));
        assert!(fixed.report.findings.is_empty(), "{:?}", fixed.report.findings);
        assert_eq!(fixed.report.mended.as_ref().unwrap()["CO-gml:CRS"], 1);
    }
}

#[test]
fn no_unit_is_guessed_and_no_different_value_removed() {
    for content in [
        "<bldg:measuredHeight>9</bldg:measuredHeight>",
        "<bldg:class>1</bldg:class><bldg:class>2</bldg:class>",
        "<bldg:measuredHeight uom='m'>1,000.5</bldg:measuredHeight>",
    ] {
        let fixed = boldly(&building(content));
        assert_eq!((fixed.text(), fixed.report.verdict), (&*building(content), Verdict::Invalid));
        assert_eq!(FULL.validate(building(content).as_bytes()).mendable, Default::default());
    }
}

#[test]
fn an_empty_property_goes_only_on_request() {
    let source = model("2.0", &["<bldg:Building gml:id='B'><bldg:lod1Solid/></bldg:Building>", ""]);
    assert_eq!(rules(&safely(&source).report), ["RI-CONTENT"]);
    assert_eq!(safely(&source).report.mendable.unsafely, 2);
    assert_eq!(boldly(&source).valid(), building(""));
}

#[test]
fn a_city_object_as_the_root_is_mended() {
    let object = |height: &str| {
        format!(
            "<Building xmlns='http://www.opengis.net/citygml/building/2.0'>\
             <class>1</class><measuredHeight uom='m'>{height}</measuredHeight></Building>"
        )
    };
    assert_eq!(safely(&object("1,5")).text(), object("1.5"));
}

#[test]
fn nothing_is_written_for_what_is_malformed_or_foreign() {
    for source in [&with_comma(LOD2)[..LOD2.len() - 30], "<html/>", ""] {
        assert_eq!(safely(source).report.verdict, Verdict::Unchecked);
    }
}
