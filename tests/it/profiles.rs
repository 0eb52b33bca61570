//! The profile language and the standard's notation.

use cityschema::{Error, Layer, Profile, Report, Severity, Validator, Verdict};

use crate::support::{Folder, LOD2, SOLAR, check, edited, line_of, model, places, rules, with_profile};

fn load(files: &[(&str, &str)]) -> Result<Validator, Error> {
    let folder = Folder::new(files);
    Validator::builder()
        .profile(Profile::load_file(folder.path(files[0].0))?)
        .checks([Layer::Profile])
        .build()
}

fn run(profile: &str, source: &str) -> Report {
    load(&[("own.toml", profile)]).unwrap().validate(source.as_bytes())
}

#[test]
fn the_notation_forgives_case_and_spaces() {
    for text in
        ["CityGML [Building, Relief]", "citygml[relief,BUILDING]", " CityGML  [ Building , Relief , ] "]
    {
        assert_eq!(Profile::load(text).unwrap().name(), "CityGML [Building, Relief]");
    }
    assert_eq!(Profile::load("CityGML 3 [city furniture]").unwrap().name(), "CityGML 3.0 [CityFurniture]");
}

#[test]
fn an_unknown_module_or_profile_gets_a_suggestion() {
    for (text, help) in [
        ("CityGML [Buildings]", "Building"),
        ("CityGML [Water]", "WaterBody"),
        ("CityGML [dem]", "Relief"),
        ("adv_lod2", "adv-lod2"),
    ] {
        assert_eq!(Profile::load(text).unwrap_err().help(), Some(&*format!("did you mean {help}?")));
    }
    assert!(Profile::load("CityGML 1.0 [Bridge]").unwrap_err().message().contains("no module Bridge"));
}

#[test]
fn a_module_outside_the_profile_is_reported_at_its_outermost_element() {
    assert_eq!(check("CityGML [Building, Generics]", Layer::Profile, LOD2).verdict, Verdict::Valid);
    let report = check("CityGML [Building, Relief]", Layer::Profile, LOD2);
    assert_eq!(report.counts["CO-MODULE"] as usize, LOD2.matches("<gen:stringAttribute").count());
    assert_eq!(report.findings[0].line, line_of(LOD2, "<gen:stringAttribute"));
}

#[test]
fn a_module_brings_its_dependencies() {
    let source = model(
        "3.0",
        &["<bldg:Building><boundary><con:WallSurface/></boundary></bldg:Building>", "<brid:Bridge/>"],
    );
    assert_eq!(places(&check("CityGML [Building]", Layer::Profile, &source)), ["CO-MODULE@3"]);
    assert_eq!(places(&check("CityGML 2.0 [full]", Layer::Profile, &source)), ["CO-VERSION@1"]);
}

#[test]
fn a_users_profile_extends_a_built_in_one() {
    let profile = r#"
        extends = "adv-lod2"
        [codelists]
        function = "lists/functions.txt"
        [[rule]]
        id = "OWN-1"
        context = "$leaf"
        assert = "bldg:measuredHeight < 8"
        message = "{@gml:id} is {bldg:measuredHeight} m high"
        [severity]
        "ADV-15" = "note"
        "ADV-C3" = "off"
    "#;
    let validator =
        load(&[("own.toml", profile), ("lists/functions.txt", "\u{FEFF}# ours\r\n31001_1010\tHouse\r\n")])
            .unwrap();
    let report = validator.validate(edited(LOD2, &[("LoD2_32_356", "tile")]).as_bytes());
    let found: Vec<_> =
        report.findings.iter().map(|finding| (&*finding.rule, finding.severity, &*finding.message)).collect();
    assert_eq!(
        found,
        [
            ("OWN-1", Severity::Error, "DENW_HOUSE is 9.000 m high"),
            ("ADV-15", Severity::Note, "function \"31001_2120\" is not in the code list function")
        ]
    );
    assert_eq!(report.profile, "own");
}

#[test]
fn a_profile_without_a_version_applies_to_each() {
    let profile = "[[rule]]\nid = 'OWNER'\ncontext = 'bldg:Building'\ngeneric = 'owner'\nvalues = ['city']";
    let old = "<gen:stringAttribute name='owner'><gen:value>state</gen:value></gen:stringAttribute>";
    let new = "<genericAttribute><gen:StringAttribute><gen:name>owner</gen:name><gen:value>state</gen:value></gen:StringAttribute></genericAttribute>";
    for (version, attribute) in [("1.0", old), ("2.0", old), ("3.0", new)] {
        assert_eq!(
            places(&run(profile, &model(version, &[&format!("<bldg:Building>{attribute}</bldg:Building>")]))),
            ["OWNER@2"]
        );
    }
}

#[test]
fn a_profile_names_an_ade_and_restricts_it() {
    let profile = "[[ade]]\nschema = 'solar.xsd'\nprefix = 's'\n[[rule]]\nid = 'POWER'\ncontext = 's:Panel'\nchild = 's:peakPower'\noccurs = 1";
    let validator =
        load(&[("own.toml", profile), ("solar.xsd", include_str!("../../schemas/solar-ade.xsd"))]).unwrap();
    assert_eq!(
        places(&validator.validate(SOLAR.as_bytes())),
        [format!("POWER@{}", line_of(SOLAR, "gml:id=\"YARD_PANEL"))]
    );
}

#[test]
fn a_rule_that_looks_beyond_its_member_holds_the_document() {
    let rule =
        |context: &str, test: &str| format!("[[rule]]\nid = 'OWN'\ncontext = '{context}'\nassert = '{test}'");
    let root = line_of(LOD2, "<core:CityModel");
    let second = line_of(LOD2, "DENW_WORKSHOP");
    let held = format!("RUN-WHOLE-DOCUMENT@{root}");
    assert_eq!(places(&run(&rule("core:CityModel", "count(core:cityObjectMember) = 2"), LOD2)), [&*held]);
    assert_eq!(
        places(&run(&rule("bldg:Building", "not(preceding::bldg:Building)"), LOD2)),
        [held.clone(), format!("OWN@{second}")]
    );
    assert_eq!(
        places(&run(&rule("core:cityObjectMember[2]/*", "false()"), LOD2)),
        [held.clone(), format!("OWN@{second}")]
    );
    assert_eq!(places(&run(&rule("bldg:Building", "count(../../*/bldg:Building) = 2"), LOD2)), [held]);
    assert_eq!(places(&run(&rule("bldg:Building", "/core:CityModel/gml:name"), LOD2)), [""; 0]);
    assert_eq!(places(&run(&rule("core:CityModel", "gml:description"), LOD2)), [format!("OWN@{root}")]);
}

#[test]
fn no_built_in_profile_holds_the_whole_document() {
    for profile in Profile::built_in_names().chain(["CityGML [Building]"]) {
        let validator = with_profile(profile).build().unwrap();
        for version in ["1.0", "2.0", "3.0"] {
            let report = validator.validate(model(version, &[]).as_bytes());
            assert!(!rules(&report).contains(&"RUN-WHOLE-DOCUMENT"), "{:?}", report.findings);
        }
    }
}

#[test]
fn a_faulty_profile_is_refused_with_its_line_and_a_remedy() {
    let rule = |body: &str| format!("# a profile\n[[rule]]\nid = 'OWN'\n{body}");
    let profiles = [
        rule("context = 'bldg:Buiding'\nassert = 'true()'"),
        rule("context = 'bldg:Building'\nchild = 'bldg:measuredheight'\noccurs = '1'"),
        rule("context = 'bldg:Building'\nforbid = 'bldg:WallSurface'"),
        rule("context = 'bldg:Building'\nassert = 'function'"),
        rule("context = 'bldg:_AbstractBuilding'\nassert = 'true()'"),
        rule("context = 'blg:Building'\nassert = 'true()'"),
        rule("context = 'bldg:Building'\nassert = 'cout(*) > 1'"),
        rule("context = 'bldg:Building'\nassert = 'count(1)'"),
        rule("context = 'bldg:Building'\nassert = '@gml:id ='"),
        rule("context = 'bldg:Building'\nchild = 'bldg:function'\ncodelist = 'functions'"),
        rule("context = 'bldg:function'\npattern = '[0-9'"),
        rule("context = 'bldg:Building'\nchild = 'bldg:function'\noccurs = '2..1'"),
        rule("context = 'bldg:Building'\nchild = 'bldg:function'"),
        rule("contxt = 'bldg:Building'"),
        rule("assert = 'true()'"),
        rule("severity = 'warning'"),
        "[severity]\n'SC-ORDR' = 'warning'".into(),
        "[severity]\n'SC-ORDER' = 'warn'".into(),
        "[severity]\n'SC-XML' = 'off'".into(),
        "[define]\na = '$a'\n[[rule]]\nid = 'OWN'\ncontext = '$a'\nassert = 'true()'".into(),
        "\nextends = 'adv-lod3'".into(),
        "extends = 'own.toml'".into(),
        "modules = ['Buildng']".into(),
        "format = 2".into(),
        "title = ".into(),
    ];
    let errors = profiles.map(|profile| {
        let error = load(&[("own.toml", &profile)]).unwrap_err();
        assert!(error.file().ends_with("own.toml"), "{error}");
        format!("{:?}: {}\n  {}\n", error.line(), error.message(), error.help().unwrap_or("-"))
    });
    insta::assert_snapshot!(errors.concat());
}

#[test]
fn the_cap_on_findings_keeps_counts_whole_and_errors_listed() {
    let edits = [("<bldg:lod2Solid>", "<bldg:address/><bldg:lod2Solid >"); 3];
    let source = edited(
        &edited(LOD2, &edits),
        &[(
            "gml:id=\"ANNEX\">…</bldg:BuildingPart>",
            "gml:id='A'><bldg:address/><gml:name/></bldg:BuildingPart>",
        )],
    );
    let report = with_profile("adv-lod2").max_findings(1).build().unwrap().validate(source.as_bytes());
    let listed: Vec<_> = report
        .findings
        .iter()
        .filter(|finding| finding.rule == "ADV-20")
        .map(|finding| finding.severity)
        .collect();
    assert_eq!((report.counts["ADV-20"], listed), (3, vec![Severity::Error]));
}
