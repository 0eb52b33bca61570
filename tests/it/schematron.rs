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
        ("xslt2", ". instance of xs:string"),
        ("xslt2", "doc(\"b\")"),
        ("xslt", "document(\"b\")"),
    ] {
        let error = with(binding, test).unwrap_err();
        assert!(error.contains(&format!("a.sch:2: cannot use \"{test}\"")), "{error}");
    }
}

/// The line and the message of each finding of a file for `xslt2`.
fn run_xslt2(content: &str) -> Vec<String> {
    let folder = Folder::new(&[("a.sch", &schema("queryBinding='xslt2'", content))]);
    let report = builder(&folder).build().unwrap().validate(town().as_bytes());
    let messages = report.findings.iter().map(|finding| &finding.message);
    let all = places(&report).into_iter().zip(messages).filter(|(place, _)| !place.starts_with("RUN-"));
    all.map(|(place, message)| format!("{place} {message}")).collect()
}

#[test]
fn xslt2_has_variables_keys_subjects_and_sequences_in_messages() {
    let content = "<xsl:key name='k' match='b:Building' use='string-length(g:name) + count(@g:id[. gt \"A\"])'/>
        <let name='wanted' value='(\"Barn\", \"Shed\")'/>
        <pattern><rule context='*:Building[g:name = $wanted]'><let name='same' value='key(\"k\", 5e0)'/>
          <report test='if ($same) then . &lt;&lt; $same[2] else false()' subject='$same[last()]'><value-of select='$same/@g:id'/></report></rule></pattern>";
    assert_eq!(run_xslt2(content), ["SCH-a@4 B C"]);
}

#[test]
fn an_error_of_xpath_2_is_a_finding_wherever_it_arises() {
    let expected =
        ["SCH-a@3 the rule cannot be evaluated here: the text \"Barn\" cannot be cast to xs:double"];
    let barn = "b:Building[@g:id = \"B\"]";
    for (head, context, body) in [
        (String::new(), barn.to_owned(), "<assert test='g:name > 1'/>"),
        (String::new(), barn.to_owned(), "<report test='g:name > 1'/>"),
        (String::new(), barn.to_owned(), "<let name='a' value='g:name + 1'/><assert test='exists($a)'/>"),
        (String::new(), format!("{barn}/g:name[. > 1]"), "<assert test='true()'/>"),
        (
            format!("<xsl:key name='k' match='{barn}' use='g:name + 1'/>"),
            barn.to_owned(),
            "<report test='key(\"k\", 1)'/>",
        ),
    ] {
        let content = format!("{head}<pattern><rule context='{context}'>{body}</rule></pattern>");
        assert_eq!(run_xslt2(&content), expected, "{content}");
    }
    let unused = "<pattern><rule context='g:name'><let name='a' value='. + 1'/><assert test='true()'/></rule></pattern>";
    assert_eq!(run_xslt2(unused), [""; 0]);
}

#[test]
fn xpath_2_gets_the_whole_document_only_if_it_can_look_across_members() {
    let run_test = |test: &str| {
        let content = format!("<pattern><rule context='b:Building'><assert test='{test}'/></rule></pattern>");
        run(&schema("queryBinding='xslt2'", &content)).unwrap()
    };
    for across in [
        "count(for $a in ../.. return $a/*) = 3",
        "every $a in ../.., $b in . satisfies count($a/*) = 3",
        "some $a in (., /*) satisfies contains($a, \"MillBarn\") or count($a/*) = 3",
        "count((if (@x) then . else ../..)/*) = 3",
        "count((ancestor::* except ..)/*) = 3",
        "count((ancestor::* intersect /*)/*) = 3",
        "count(reverse(ancestor::*)[2]/*) = 3",
        "count(insert-before((), 1, ../..)/*) = 3",
        "count(root()//g:name) = 3",
        "../../count(*) = 3",
        "count(g:name/(../../..)/*) = 3",
        "count(current()/../../*:cityObjectMember) = 3",
        "matches(../.., \"Mill.*Barn\", \"s\")",
        "(../..)[contains(string(), \"Barn\")]",
    ] {
        assert_eq!(run_test(across), ["RUN-WHOLE-DOCUMENT@1"], "{across}");
    }
    for within in [
        "every $a in .//g:name satisfies $a/.. is .",
        "if (@g:id) then string-join(for $a in * return name($a), \"\") else false()",
        "exists(../..) and count(tokenize(g:name, \"a\")) = (1 to 2)",
    ] {
        assert_eq!(run_test(within), [""; 0], "{within}");
    }
}

const RULE: &str = "<rule context='b:Building[@g:id = \"B\"]'><assert test='false()'/></rule>";

#[test]
fn what_would_not_be_read_is_refused_with_its_line() {
    let assert = "<assert test='false()'/>";
    let template = format!("<pattern abstract='true' id='t'>{RULE}</pattern>");
    for (content, expected) in [
        (RULE.to_owned(), "a schema cannot hold <rule>"),
        (format!("<pattern>{assert}</pattern>"), "a pattern cannot hold <assert>"),
        (format!("<patern>{RULE}</patern>"), "a schema cannot hold <patern>"),
        (format!("<schema><pattern>{RULE}</pattern></schema>"), "a schema cannot hold <schema>"),
        (format!("<phase id='p'>{RULE}</phase>"), "a phase cannot hold <rule>"),
        (format!("<rules>{RULE}</rules>"), "a rule in <rules> must be abstract"),
        (format!("{template}<pattern is-a='t'>{RULE}</pattern>"), "a pattern with is-a cannot hold <rule>"),
        (format!("<pattern><p>{RULE}</p></pattern>"), "<rule> is not read within <p>"),
        (
            format!("<pattern><rule context='*'><report test='1'>{assert}</report></rule></pattern>"),
            "<assert> is not read within <report>",
        ),
        (format!("<pattern><x:y xmlns:x='urn:x'>{RULE}</x:y></pattern>"), "<rule> is not read within <y>"),
        (
            "<pattern><rule context='*'><assert xmlns='' test='0'/></rule></pattern>".into(),
            "<assert> is not in the namespace of Schematron",
        ),
        (
            format!("<pattern><rule context='*'><xsl:if test='1'>{assert}</xsl:if></rule></pattern>"),
            "xsl:if is not supported here",
        ),
        (
            "<pattern abstract='true' id='t' documents='a'/><pattern is-a='t'/>".into(),
            "the attribute documents of <pattern> is not supported",
        ),
        ("<let name='a' value='1'/><let name='a' value='2'/>".into(), "the variable $a is declared twice"),
        (
            "<pattern><rule context='*'><let name='a' value='1'/><let name='a' value='2'/></rule></pattern>"
                .into(),
            "the variable $a is declared twice",
        ),
        ("<let name='a' value='$b'/><let name='b' value='$a'/>".into(), "cannot use \"$b\""),
        ("<let name='a' value='$b'/><let name='b' value='f()'/>".into(), "cannot use \"f()\""),
    ] {
        let error = run(&schema("", &content)).unwrap_err();
        assert!(error.contains(&format!("a.sch:2: {expected}")), "{content}: {error}");
    }
}

#[test]
fn every_rule_of_a_group_applies() {
    let content = format!("<group id='G'>{RULE}{}</group>", RULE.replace("<assert", "<assert id='H'"));
    assert_eq!(run(&schema("", &content)).unwrap(), ["G@3", "H@3"]);
}

#[test]
fn a_global_variable_may_be_used_before_it_is_written() {
    let content = "<let name='a' value='$b + 1'/><let name='b' value='$c * 2'/>
        <pattern><let name='own' value='1'/><rule context='/*'><assert test='$a = 7 and $own = 1'/></rule></pattern>
        <pattern id='P'><let name='own' value='2'/><let name='c' value='3'/><rule context='/*'><report test='$own = 2'/></rule></pattern>";
    assert_eq!(run(&schema("", content)).unwrap(), ["P@1"]);
}

#[test]
fn a_parameter_is_replaced_in_a_message() {
    let content = "<pattern abstract='true' id='t'><rule context='/*'><assert test='$x'>has no $x.</assert></rule></pattern>
        <pattern is-a='t'><param name='x' value='g:name'/></pattern>";
    let folder = Folder::new(&[("a.sch", &schema("", content))]);
    let report = builder(&folder).build().unwrap().validate(town().as_bytes());
    assert_eq!(report.findings.last().unwrap().message, "has no g:name.");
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

#[test]
fn joins_and_constant_paths_give_what_a_search_gives() {
    let building = |id: &str, class: &str| {
        format!("<bldg:Building gml:id='{id}'><bldg:class>{class}</bldg:class></bldg:Building>")
    };
    let members = [building("a", "1"), building("b", "a"), building("c", "1"), building("d", "1.0")];
    let source = crate::support::model("2.0", &members.each_ref().map(String::as_str));
    for (test, wanted) in [
        ("count(//b:Building[b:class = current()/b:class]) = 2", "ac"),
        ("//b:Building[$class = b:class][@g:id != current()/@g:id]/@g:id = 'c'", "a"),
        ("(//b:Building)[b:class = $class][1]/@g:id = @g:id", "abd"),
        ("count($all[. = string(current()/b:class)]) = 1", "b"),
        ("count(//b:Building[b:class = number($class)]) = 3", "acd"),
        ("b:class = $all", "b"),
        ("//b:class = string(@g:id)", "a"),
        ("count(//b:Building) = 4 and //b:class != b:class", "abcd"),
    ] {
        let rules = format!(
            "<schema xmlns='http://purl.oclc.org/dsdl/schematron'><ns prefix='g' uri='http://www.opengis.net/gml'/>\
             <ns prefix='b' uri='http://www.opengis.net/citygml/building/2.0'/><let name='all' value='//b:Building/@g:id'/>\
             <pattern><rule context='b:Building'><let name='class' value='b:class'/>\
             <report id='R' test=\"{test}\">so</report></rule></pattern></schema>"
        );
        let folder = crate::support::Folder::new(&[("r.sch", &rules)]);
        let validator = cityschema::Validator::builder().schematron(folder.path("r.sch")).build().unwrap();
        let findings = validator.validate(source.as_bytes()).findings;
        let found: String = findings
            .into_iter()
            .filter(|finding| finding.message == "so")
            .filter_map(|finding| finding.member)
            .collect();
        assert_eq!(found, wanted, "{test}");
    }
}
