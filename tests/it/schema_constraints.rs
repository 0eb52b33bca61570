//! A breach of a constraint on schemas reaches the user as a warning, and changes no verdict.

use cityschema::{Validator, Verdict};

use crate::command::run;
use crate::support::Folder;

/// The restriction on line 5 allows more than its base. The schema joins two versions of CityGML.
const ADE: &str = "<schema xmlns='http://www.w3.org/2001/XMLSchema' xmlns:a='urn:a' targetNamespace='urn:a'>
<import namespace='http://www.opengis.net/citygml/1.0'/><import namespace='http://www.opengis.net/citygml/2.0'/>
<element name='code' type='a:Long'/>
<simpleType name='Short'><restriction base='string'><maxLength value='2'/></restriction></simpleType>
<simpleType name='Long'><restriction base='a:Short'><length value='3'/></restriction></simpleType>
</schema>";
const WARNING: &str = "a.xsd:5: xs:length 3 is above the base type's maximum of 2 (length-valid-restriction)";

#[test]
fn a_schema_with_a_breach_is_applied_as_written() {
    let folder = Folder::new(&[("a.xsd", ADE)]);
    let validator = Validator::builder().schema(folder.path("a.xsd")).build().unwrap();
    let warnings = validator.warnings();
    assert!(warnings.len() == 1 && warnings[0].to_string().contains(WARNING), "{warnings:?}");
    assert_eq!(validator.validate("<code xmlns='urn:a'>abc</code>".as_bytes()).verdict, Verdict::Valid);
}

#[test]
fn validate_and_generate_warn_once_of_a_breach_in_an_ade() {
    let folder = Folder::new(&[("a.xsd", ADE)]);
    let ade = folder.path("a.xsd").display().to_string();
    let validated = run(&["validate", "--ade", &ade, "samples/lod2-faulty.gml"]);
    assert_eq!(validated.code, run(&["validate", "samples/lod2-faulty.gml"]).code);
    assert_eq!(validated.err.matches(WARNING).count(), 1, "{}", validated.err);

    let output = folder.path("a.rs").display().to_string();
    let generated = run(&["generate", "--ade", &ade, "--output", &output]);
    assert_eq!(generated.code, 0, "{}", generated.err);
    assert_eq!(generated.err.matches(WARNING).count(), 1, "{}", generated.err);
}
