//! How the schema layer goes through a file. Each of its messages has a fixture in `tests/rules`.

use cityschema::{Builder, Frontend, Layer, Profile, Report, Validator, Verdict};

use crate::support::{Folder, LOD2, check, edited, line_of, model, places, rules, with_profile};

fn schema(source: &str) -> Report {
    check(Profile::DEFAULT, Layer::Schema, source)
}

#[test]
fn goes_on_after_each_error_to_the_end_of_the_file() {
    let edits = [
        ("2024-05-06", "yesterday"),
        ("<bldg:roofType>", "<bldg:chimney/><bldg:roofType>"),
        (">3.000<", ">low<"),
    ];
    let source = edited(LOD2, &edits);
    let report = schema(&source);
    let expected = [("SC-VALUE", "yesterday"), ("SC-ELEMENT", "chimney"), ("SC-VALUE", ">low<")];
    assert_eq!(places(&report), expected.map(|(rule, at)| format!("{rule}@{}", line_of(&source, at))));
    let last = &report.findings[2];
    assert_eq!((last.member.as_deref(), last.feature.as_deref()), (Some("DENW_WORKSHOP"), Some("ANNEX")));
}

#[test]
fn malformed_xml_is_reported_whatever_layers_are_selected() {
    let source = &LOD2[..LOD2.find("<bldg:consistsOf").unwrap()];
    let report = check("adv-lod2", Layer::Profile, &edited(source, &[("31001_1010", "0")]));
    assert_eq!(report.counts.keys().collect::<Vec<_>>(), ["ADV-15", "SC-XML"]);
    assert_eq!(report.verdict, Verdict::Invalid);
    assert!(report.skipped[0].reason.contains("not checked"));
}

#[test]
fn a_single_object_can_be_the_root() {
    let report = schema(
        "<Building xmlns='http://www.opengis.net/citygml/building/2.0' xmlns:gml='http://www.opengis.net/gml' gml:id='B'><x/></Building>",
    );
    assert_eq!(report.findings[0].member.as_deref(), Some("B"));
}

#[test]
fn no_truncation_of_a_file_is_valid() {
    let validator = with_profile("adv-lod2").build().unwrap();
    for end in (0..LOD2.trim_end().len()).step_by(97) {
        assert_eq!(validator.validate(&LOD2.as_bytes()[..end]).counts.get("SC-XML"), Some(&1), "{end}");
    }
}

/// A model of 2.0 whose root binds `sh` to an ADE, and gives this location for it.
fn with_ade(location: &str, members: &[&str]) -> String {
    let attributes =
        format!("<CityModel xmlns:sh='urn:sheds' xsi:schemaLocation='urn:other o.xsd urn:sheds {location}'");
    edited(&model("2.0", members), &[("<CityModel", &attributes)])
}

fn only_schema() -> Builder {
    Validator::builder().checks([Layer::Schema]).frontend(Frontend::Command)
}

#[test]
fn the_help_for_an_unknown_namespace_names_its_schema() {
    let long_url = format!("https://example.org/{}sheds.xsd", "folder/".repeat(20));
    let validator = only_schema().build().unwrap();
    for (location, expected) in [
        ("../xsd/sheds.xsd", "use --follow-local to load ../xsd/sheds.xsd, "),
        ("xsd\\sheds.xsd", "use --follow-local to load xsd\\sheds.xsd, "),
        (&long_url, &format!("download {long_url}, ")),
        ("C:\\xsd\\sheds.xsd", "get C:\\xsd\\sheds.xsd, "),
        ("file:///xsd/sheds.xsd", "get file:///xsd/sheds.xsd, "),
        ("/xsd/sheds.xsd", "get /xsd/sheds.xsd, "),
    ] {
        let report = validator.validate(with_ade(location, &["<sh:Shed/>"]).as_bytes());
        let help = report.findings[0].help.as_deref().unwrap();
        assert!(help.starts_with(expected) && help.ends_with("with --ade"), "{help}");
    }
}

#[test]
fn an_ignored_namespace_is_not_judged_but_is_named() {
    let source = with_ade(
        "sheds.xsd",
        &[
            "<bldg:Building><sh:reading><sh:result xsi:type='sh:Celsius'>21</sh:result></sh:reading></bldg:Building>",
            "<bldg:Building xsi:type='sh:ShedType' doors='2'><roof xmlns=''>flat</roof></bldg:Building>",
            "<bldg:Building xmlns:n='urn:noise' n:level='3'/>",
        ],
    );
    let strict = only_schema().build().unwrap().validate(source.as_bytes());
    assert_eq!(places(&strict), ["SC-ADE@2", "SC-ADE@4"]);
    assert_eq!(strict.skipped, []);

    let folder = Folder::new(&[("lenient.toml", "[severity]\nSC-ADE = 'warning'")]);
    let lenient = Profile::load(folder.path("lenient.toml").to_str().unwrap()).unwrap();
    for builder in [only_schema().ignore("SC-ADE"), only_schema().profile(lenient)] {
        let report = builder.build().unwrap().validate(source.as_bytes());
        assert_eq!(report.verdict, Verdict::Valid, "{:?}", report.findings);
        let named: Vec<_> =
            report.skipped.iter().filter_map(|skipped| skipped.reason.rsplit(' ').next()).collect();
        assert_eq!(named, ["urn:sheds", "urn:noise"]);
    }
}

#[test]
fn a_type_of_a_known_namespace_is_judged_though_ades_are_ignored() {
    let validator = only_schema().ignore("SC-ADE").build().unwrap();
    for written in ["bldg:ShedType", "xs:strin", "unbound:ShedType"] {
        let member =
            format!("<bldg:Building xmlns:xs='http://www.w3.org/2001/XMLSchema' xsi:type='{written}'/>");
        assert_eq!(rules(&validator.validate(model("2.0", &[&member]).as_bytes())), ["SC-TYPE"], "{written}");
    }
}

#[test]
fn threads_name_the_same_namespaces_and_the_same_moves() {
    let padding = " ".repeat(30_000);
    let member = |number: usize| match number {
        30.. => format!("<bldg:Building><n:x xmlns:n='urn:n{}'/>{padding}</bldg:Building>", number / 20),
        _ => format!("<bldg:Building>{padding}</bldg:Building>"),
    };
    let members: Vec<String> = (0..90).map(member).collect();
    let source = model("2.0", &members.iter().map(String::as_str).collect::<Vec<_>>());
    let source =
        edited(&source, &[("</CityModel>", "<gml:name>a</gml:name><gml:name>b</gml:name></CityModel>")]);
    let [one, three] = [1, 3].map(|threads| {
        only_schema().ignore("SC-ADE").threads(threads).build().unwrap().validate(source.as_bytes())
    });
    assert_eq!((one.skipped.len(), rules(&one)), (4, vec!["SC-ORDER"]));
    assert_eq!(one, three);
}

#[test]
fn a_ban_that_does_not_apply_leaves_a_module_to_the_profiles_list() {
    let source = model("2.0", &["<brid:Bridge/>"]);
    for (condition, expected) in
        [("", "MY-01"), ("severity = 'off'", "CO-MODULE"), ("citygml = '3.0'", "CO-MODULE")]
    {
        let profile = format!(
            "modules = ['Building']\n[[rule]]\nid = 'MY-01'\nforbid-modules = ['Bridge']\n{condition}"
        );
        let folder = Folder::new(&[("mine.toml", &profile)]);
        let report = check(folder.path("mine.toml").to_str().unwrap(), Layer::Profile, &source);
        assert_eq!(rules(&report), [expected], "{condition}");
    }
}
