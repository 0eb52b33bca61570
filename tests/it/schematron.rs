//! Schematron files, profile schemas and dictionaries.

use cityschema::{Builder, Layer, Profile, Severity, Validator};

use crate::support::{Folder, LOD2, model, places, rules};

fn schema(attributes: &str, content: &str) -> String {
    format!(
        "<schema xmlns='http://purl.oclc.org/dsdl/schematron' xmlns:xsl='http://www.w3.org/1999/XSL/Transform' {attributes}>\
         <ns prefix='b' uri='http://www.opengis.net/citygml/building/2.0'/><ns prefix='g' uri='http://www.opengis.net/gml'/>\n{content}</schema>"
    )
}

fn builder(folder: &Folder) -> Builder {
    Validator::builder().checks([Layer::Profile]).schematron(folder.path("a.sch"))
}

fn town() -> String {
    let building =
        |id, name| format!("<bldg:Building gml:id='{id}'><gml:name>{name}</gml:name></bldg:Building>");
    model("2.0", &[&building("A", "Mill"), &building("B", "Barn"), &building("C", "Mill")])
}

fn run(text: &str) -> Result<Vec<String>, String> {
    let validator = builder(&Folder::new(&[("a.sch", text)])).build().map_err(|error| error.to_string())?;
    Ok(places(&validator.validate(town().as_bytes())))
}

#[test]
fn abstractions_variables_includes_and_diagnostics_work_together() {
    let main = schema(
        "",
        "<let name='most' value='1 + 2'/><include href='sub/b.sch'/>
         <pattern is-a='short'><param name='owner' value='b:Building[@g:id = \"B\"]'/></pattern>
         <diagnostics><diagnostic id='cut'>cut to <value-of select='$most'/></diagnostic></diagnostics>",
    );
    let part = "<pattern xmlns='http://purl.oclc.org/dsdl/schematron' abstract='true' id='short'>
        <rule abstract='true' id='base'><let name='size' value='string-length(g:name)'/>
          <report id='LONG' role='warn' test='$size > $most' diagnostics='cut'><name/> has <emph><value-of select='$size'/></emph></report></rule>
        <rule context='$owner'><extends rule='base'/></rule></pattern>";
    let folder = Folder::new(&[("a.sch", &main), ("sub/b.sch", part)]);
    let report = builder(&folder).locations(true).build().unwrap().validate(town().as_bytes());
    let [finding] = &report.findings[..] else { panic!("{report:?}") };
    assert_eq!(
        (&*finding.rule, finding.severity, &*finding.message),
        ("LONG", Severity::Warning, "bldg:Building has 4")
    );
    assert!(finding.is_report);
    assert_eq!(
        (finding.help.as_deref(), finding.location.as_deref()),
        (Some("cut to 3"), Some("/*[1]/*[2]/*[1]"))
    );
}

#[test]
fn only_the_first_rule_of_a_pattern_applies() {
    let rules = "<pattern id='P'><rule context='b:Building[g:name = \"Mill\"]'/><rule context='b:Building'><assert test='false()'/></rule></pattern>";
    assert_eq!(run(&schema("", rules)).unwrap(), ["P@3"]);
}

#[test]
fn a_rule_that_looks_across_members_sees_them_all() {
    for (head, test) in [
        ("<xsl:key name='k' match='b:Building' use='g:name'/>", "key(\"k\", g:name)[2]"),
        ("<let name='all' value='//g:name'/>", "$all[. = current()/g:name][2]"),
        ("", "g:name = ../following-sibling::*/*/g:name or g:name = preceding::g:name"),
    ] {
        let rules =
            format!("{head}<pattern><rule context='b:Building'><report test='{test}'/></rule></pattern>");
        assert_eq!(
            run(&schema("", &rules)).unwrap(),
            ["RUN-WHOLE-DOCUMENT@1", "SCH-a@2", "SCH-a@4"],
            "{test}"
        );
    }
}

#[test]
fn a_phase_chooses_patterns() {
    let pattern = |id| {
        format!(
            "<phase id='{id}'><active pattern='{id}1'/></phase><pattern id='{id}1'><rule context='g:name'><report test='1'/></rule></pattern>"
        )
    };
    let folder = Folder::new(&[("a.sch", &schema("defaultPhase='x'", &(pattern("x") + &pattern("y"))))]);
    for (phase, expected) in [("#DEFAULT", &["x1"][..]), ("y", &["y1"]), ("#ALL", &["x1", "y1"])] {
        assert_eq!(
            rules(&builder(&folder).phase(phase).build().unwrap().validate(town().as_bytes())),
            expected
        );
    }
}

#[test]
fn schematron_1_5_runs() {
    let rules = "<pattern name='n'><rule context='b:Building'><key name='k' path='@g:id'/><assert test='key(\"k\", \"B\")/g:name != g:name'/></rule></pattern>";
    let old = schema("", rules)
        .replace("http://purl.oclc.org/dsdl/schematron", "http://www.ascc.net/xml/schematron");
    assert_eq!(run(&old).unwrap(), ["RUN-WHOLE-DOCUMENT@1", "SCH-a@3"]);
}

#[test]
fn xslt2_runs_as_far_as_it_is_supported_and_is_refused_beyond() {
    let with = |binding, test: &str| {
        run(&schema(
            &format!("queryBinding='{binding}'"),
            &format!("<pattern><rule context='g:name'><report test='{test}'/></rule></pattern>"),
        ))
    };
    let test = "matches(., \"^b.+?$\", \"i\") and exists(..) and empty(*) and ends-with(upper-case(.), \"RN\") and lower-case(.) = \"barn\"";
    assert_eq!(with("xslt2", test).unwrap(), ["SCH-a@3"]);
    for (binding, test) in [
        ("xslt", "exists(.)"),
        ("xslt2", "every $a in * satisfies $a"),
        ("xslt2", ". > \"A\""),
        ("xslt", "document(\"b\")"),
    ] {
        let error = with(binding, test).unwrap_err();
        assert!(error.contains(&format!("a.sch:2: cannot use \"{test}\"")), "{error}");
    }
}

#[test]
fn a_file_that_includes_itself_is_refused() {
    assert!(run(&schema("", "<include href='a.sch'/>")).unwrap_err().contains("includes itself"));
}

#[test]
fn a_profile_takes_schematron_files_and_code_lists_from_beside_it() {
    let entry = |code| {
        format!(
            "<dictionaryEntry><Definition><description>d</description><name>{code}</name><name>label</name></Definition></dictionaryEntry>"
        )
    };
    let dictionary = format!(
        "<Dictionary xmlns='http://www.opengis.net/gml'><name>F</name>{}</Dictionary>",
        entry("31001_1010")
    );
    let rules_file =
        schema("", "<pattern id='S'><rule context='g:Envelope'><report test='1'/></rule></pattern>");
    for list in ["f.xml", "f.xml#F", "f.csv"] {
        let toml = format!(
            "schematron = 'a.sch'\n[codelists]\nf = '{list}'\n[[rule]]\nid = 'F'\ncontext = 'bldg:function'\ncodelist = 'f'"
        );
        let folder = Folder::new(&[
            ("p.toml", &toml),
            ("a.sch", &rules_file),
            ("f.xml", &dictionary),
            ("f.csv", "Our list\r\nName;Code\r\nHaus;\"31001_1010\"\r\n"),
        ]);
        let validator = Validator::builder()
            .profile(Profile::load_file(folder.path("p.toml")).unwrap())
            .checks([Layer::Profile])
            .build()
            .unwrap();
        let report = validator.validate(LOD2.as_bytes());
        assert_eq!((report.counts["F"], report.counts["S"]), (1, 1), "{list}");
    }
}

#[cfg(feature = "cli")]
#[test]
fn exports_work_as_input() {
    let folder = Folder::new(&[]);
    for (profile, format, name) in [
        ("adv-lod2", "schematron", "a.sch"),
        ("CityGML 1.0 [Building]", "xsd", "m.xsd"),
        ("adv-lod2", "xsd", "r.xsd"),
    ] {
        assert_cmd::cargo::cargo_bin_cmd!()
            .args(["export", "--profile", profile, "--as", format, "--output"])
            .arg(folder.path(name))
            .assert()
            .success();
    }
    let faulty = LOD2.replacen("31001_1010", "1", 1);
    let found = |builder: Builder, source: &str| {
        rules(&builder.build().unwrap().validate(source.as_bytes())).join(" ")
    };
    assert_eq!(found(builder(&folder), &faulty), "ADV-15.1 RUN-WHOLE-DOCUMENT");
    assert_eq!(
        found(Validator::builder().profile(Profile::load_file(folder.path("m.xsd")).unwrap()), LOD2),
        "CO-MODULE"
    );
    let reduced = || Validator::builder().schema(folder.path("r.xsd"));
    assert_eq!([found(reduced(), LOD2), found(reduced(), &faulty)], ["", "SC-VALUE"]);
}
