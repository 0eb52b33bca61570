//! The generator's output. With `BLESS=1`, the expected files are rewritten. The workspace's tests compile and use them.
//!
//! The files in `stored` are never rewritten. They stand for bindings that a user has generated and kept.

use cityschema_codegen::{Config, Impact};

fn config() -> Config {
    Config::new().cargo_directives(false)
}

#[test]
fn each_schema_gives_its_expected_file() {
    let cases = [
        ("solar", config().ade("../schemas/solar-ade.xsd")),
        ("noise", config().ade("tests/expected/noise.xsd")),
        ("wind", config().ade("tests/expected/wind.xsd")),
        ("paving", config().ade("tests/expected/paving.xsd")),
        (
            "parks",
            config()
                .ade("tests/expected/parks.xsd")
                .extern_path("urn:example:solar", "crate::externs::solar")
                .type_attribute("parks::Park", "#[must_use]"),
        ),
        ("awkward", config().schema("tests/expected/awkward.xsd")),
        ("reduced", config().schema("tests/expected/reduced.xsd")),
        ("low", config().profile("tests/expected/low.toml")),
    ];
    for (name, config) in cases {
        let path = format!("tests/expected/{name}.rs");
        let code = config.generate().unwrap();
        if std::env::var_os("BLESS").is_some() {
            std::fs::write(&path, &code).unwrap();
        }
        assert!(std::fs::read_to_string(&path).unwrap() == code, "{path} is stale");
        assert!(["cfg(", "#![", " crate::bind"].iter().all(|forbidden| !code.contains(forbidden)), "{path}");
    }
}

#[test]
fn what_a_profile_forbids_does_not_compile() {
    trybuild::TestCases::new().compile_fail("tests/rejected/*.rs");
}

/// The solar ADE with some edits, in a file of its own.
fn edited_solar(edits: &[(&str, &str)]) -> tempfile::NamedTempFile {
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut text = include_str!("../../schemas/solar-ade.xsd").to_owned();
    for (old, new) in edits {
        assert!(text.contains(old), "{old}");
        text = text.replace(old, new);
    }
    std::fs::write(&file, text).unwrap();
    file
}

#[test]
fn an_unrelated_component_changes_no_line() {
    let added = "<xs:element name='Aaa'><xs:complexType><xs:choice><xs:element name='a'/><xs:element name='b'/></xs:choice></xs:complexType></xs:element>";
    let file = edited_solar(&[("<xs:element name=\"Panel\"", &format!("{added}<xs:element name=\"Panel\""))]);
    let grown = config().ade(file.path()).generate().unwrap();
    let solar_module = include_str!("expected/solar.rs").split("mod bindings_").next().unwrap();
    let mut lines = grown.lines();
    assert!(solar_module.lines().all(|line| lines.any(|other| other == line)));
}

#[test]
fn a_broken_schema_is_an_error_with_its_line() {
    let file = edited_solar(&[("solar:KindType", "solar:KindTyp")]);
    let error = config().ade(file.path()).generate().unwrap_err().to_string();
    assert!(
        error.ends_with(":26: there is no type solar:KindTyp\n  help: did you mean KindType?"),
        "{error}"
    );
}

#[test]
fn diff_says_what_each_change_breaks() {
    use Impact::{Breaking as Yes, Compatible as No};
    let kind = "<xs:element name=\"kind\" type=\"solar:KindType\"/>";
    let geometry =
        "<xs:element name=\"lod2MultiSurface\" type=\"gml:MultiSurfacePropertyType\" minOccurs=\"0\"/>";
    type Edits<'a> = &'a [(&'a str, &'a str)];
    let cases: [(Edits, &str, Impact, Impact); 10] = [
        (
            &[("urn:example:solar", "urn:example:solar:2")],
            "namespace urn:example:solar: becomes urn:example:solar:2",
            Yes,
            No,
        ),
        (
            &[(kind, &format!("{kind}<xs:element name='tilt' minOccurs='0'/>"))],
            "solar:PanelType/tilt: the child is new, and occurs 0..1",
            No,
            No,
        ),
        (
            &[(kind, &format!("{kind}<xs:element name='tilt'/>"))],
            "solar:PanelType/tilt: the child is new, and occurs 1",
            Yes,
            Yes,
        ),
        (&[(geometry, "")], "solar:PanelType/lod2MultiSurface: the child is removed", Yes, Yes),
        (
            &[(kind, &kind.replace("/>", " maxOccurs='2'/>"))],
            "solar:PanelType/kind: occurs 1..2 instead of 1",
            No,
            Yes,
        ),
        (
            &[(geometry, ""), (kind, &format!("{geometry}{kind}"))],
            "solar:PanelType: its children can no longer be: kind, lod2MultiSurface",
            Yes,
            No,
        ),
        (
            &[("solar:KindType\"/>", "xs:string\"/>")],
            "solar:PanelType/kind: is xs:string instead of solar:KindType",
            No,
            Yes,
        ),
        (
            &[("<xs:enumeration value=\"thermal\"/>", "")],
            "solar:KindType: loses the values thermal",
            Yes,
            Yes,
        ),
        (
            &[(
                "<xs:enumeration value=\"thermal\"/>",
                "<xs:enumeration value='thermal'/><xs:enumeration value='both'/>",
            )],
            "solar:KindType: gains the values both",
            No,
            No,
        ),
        (
            &[(
                "<xs:restriction base=\"xs:string\">",
                "<xs:restriction base='xs:string'><xs:maxLength value='8'/>",
            )],
            "solar:KindType: its facets are narrower",
            Yes,
            No,
        ),
    ];
    for (edits, description, files, code) in cases {
        let changes = config().diff("../schemas/solar-ade.xsd", edited_solar(edits).path()).unwrap();
        let found: Vec<_> =
            changes.iter().map(|change| (change.to_string(), change.files, change.code)).collect();
        assert_eq!(found, [(description.into(), files, code)]);
    }
    assert_eq!(config().diff("tests/expected/awkward.xsd", "tests/expected/awkward.xsd").unwrap(), []);
}

#[test]
fn an_option_without_effect_is_an_error() {
    let solar = || config().ade("../schemas/solar-ade.xsd");
    for (config, expected) in [
        (solar().type_attribute("Pannel", "#[must_use]"), "no generated type matches"),
        (solar().type_attribute(".", "must_use"), "is no attribute"),
        (solar().extern_path("urn:other", "::other"), "is not among the namespaces"),
        (solar().extern_path("urn:example:solar", "solar"), "starts with :: or crate"),
    ] {
        let error = config.generate().unwrap_err().to_string();
        assert!(error.contains(expected), "{error}");
    }
}
