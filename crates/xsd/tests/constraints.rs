//! Each constraint on schemas that is a warning: a schema that breaks it, and a near miss.

use cityschema_xsd::SchemaError;
use cityschema_xsd::load::{Catalog, Loader, Prefer};

/// The body starts on line 2.
fn xsd(body: &str) -> String {
    let namespaces = "xmlns='http://www.w3.org/2001/XMLSchema' xmlns:t='urn:t' targetNamespace='urn:t'";
    format!("<schema {namespaces}>\n{body}</schema>")
}

/// The first body is the schema, and the second is `other.xsd`.
fn warnings(bodies: &[&str]) -> Vec<SchemaError> {
    let folder = tempfile::tempdir().unwrap();
    for (name, body) in ["main.xsd", "other.xsd"].iter().zip(bodies) {
        std::fs::write(folder.path().join(name), xsd(body)).unwrap();
    }
    let catalog = Catalog::default();
    let mut loader = Loader::new(&catalog, |_| None, Prefer::Files);
    loader.add_file(&folder.path().join("main.xsd")).unwrap();
    let set = loader.finish().unwrap();
    set.link(&set.namespaces()).unwrap().warnings
}

/// In a table of cases, stands for no breach.
const VALID: &str = "";

#[track_caller]
fn assert_breaks(bodies: &[&str], constraint: &str) {
    let found = warnings(bodies);
    if constraint == VALID {
        assert_eq!(found, [], "{bodies:?}");
        return;
    }
    let [only] = &found[..] else { panic!("{bodies:?} must break only {constraint}: {found:#?}") };
    assert!(only.message.ends_with(&format!("({constraint})")), "{bodies:?}: {only}");
    assert!(only.origin.line().is_some() && only.help.is_some(), "{only}");
}

/// A complex type `B` with this content, and a type that derives from it.
fn derived(method: &str, base: &str, own: &str) -> String {
    format!(
        "<complexType name='B'>{base}</complexType>
         <complexType name='D'><complexContent><{method} base='t:B'>{own}</{method}></complexContent></complexType>"
    )
}

#[test]
fn a_breach_has_its_line_and_its_remedy() {
    let body = "<simpleType name='S'><restriction base='string'>\n<minLength value='5'/>\n\
                <maxLength value='2'/></restriction></simpleType>";
    let found = warnings(&[body]);
    let expected = "main.xsd:3: xs:minLength 5 is above xs:maxLength 2 (minLength-less-than-equal-to-maxLength)\n  \
                    help: correct one of them";
    assert!(found[0].to_string().ends_with(expected), "{found:?}");
}

#[test]
fn markup() {
    for body in [
        "<complexType name='C'><sequence/><annotation/></complexType>",
        "<element name='e'><annotation/><annotation/></element>",
        "<annotation><element name='e'/></annotation>",
        "<annotation>text</annotation>",
        "<annotation source='a'/>",
        "<annotation><documentation xml:lang='not one'/></annotation>",
        "<annotation id='a'/><element name='e' id='a'/>",
        "<element name='e' id='1'/>",
        "<element name='e' block='#all extension'/>",
        "<element name='e' xmlns:x='http://www.w3.org/2001/XMLSchema' x:type='int'/>",
        "<complexType name='C' block='substitution'/>",
        "<complexType name='C'><anyAttribute namespace='##any ##local'/></complexType>",
        "<complexType name='C'><all minOccurs='0' maxOccurs='0'/></complexType>",
        "<simpleType name='S'><restriction base='string'><length value='1' fixed='yes'/></restriction></simpleType>",
        "<complexType name='C'><all minOccurs='2'/></complexType>",
        "<notation name='n'/>",
        "<import namespace=''/>",
    ] {
        assert_breaks(&[body], "schema for schemas");
    }
    assert_breaks(&["<import namespace='urn:t'/>"], "src-import.1.1");
    let valid = "<annotation/><element name='e' id='a' block='#all' fixed='yes'/>
                 <annotation><appinfo source='urn:s'><element id='a'/></appinfo></annotation>";
    assert_breaks(&[valid], VALID);
}

/// Facets, from a short form such as `minLength=1 maxLength=2!`, in which `!` makes one fixed.
fn facets(short: &str) -> String {
    let mut text = String::new();
    for facet in short.split_whitespace() {
        let (tag, value) = facet.split_once('=').unwrap();
        let fixed = if value.ends_with('!') { "fixed='true'" } else { "" };
        text += &format!("<{tag} value='{}' {fixed}/>", value.trim_end_matches('!'));
    }
    text
}

#[test]
fn facets_against_each_other_and_their_base() {
    for (builtin, inherited, own, constraint) in [
        ("string", "", "length=1 length=1", "src-single-facet-value"),
        ("string", "", "length=2 minLength=1", "length-minLength-maxLength"),
        ("string", "minLength=1", "length=2 minLength=1", VALID),
        ("NMTOKENS", "", "length=2 minLength=1", VALID),
        ("string", "maxLength=3", "length=4", "length-valid-restriction"),
        ("string", "length=3", "length=2", "length-valid-restriction"),
        ("string", "minLength=3", "minLength=2", "minLength-valid-restriction"),
        ("string", "maxLength=3", "maxLength=4", "maxLength-valid-restriction"),
        ("string", "maxLength=3!", "maxLength=2", "cos-st-restricts"),
        ("string", "maxLength=3!", "maxLength=03", VALID),
        ("token", "", "whiteSpace=replace", "whiteSpace-valid-restriction"),
        ("boolean", "", "enumeration=true", "cos-applicable-facets"),
        ("decimal", "totalDigits=3", "totalDigits=4", "totalDigits-valid-restriction"),
        ("decimal", "totalDigits=3", "fractionDigits=4", "fractionDigits-totalDigits"),
        ("int", "", "fractionDigits=1", "fractionDigits-valid-restriction"),
        ("int", "", "minInclusive=2 maxInclusive=1", "minInclusive-less-than-equal-to-maxInclusive"),
        ("int", "", "minInclusive=1 maxInclusive=1", VALID),
        ("int", "", "minInclusive=1 minExclusive=0", "minInclusive-minExclusive"),
        ("int", "minInclusive=1", "maxExclusive=1", "minInclusive-less-than-maxExclusive"),
        ("int", "maxExclusive=9", "maxInclusive=9", "maxInclusive-valid-restriction"),
        ("int", "maxExclusive=9", "maxExclusive=9", VALID),
        ("byte", "", "maxInclusive=128", "maxInclusive-valid-restriction"),
        ("byte", "", "minExclusive=127", "minExclusive-less-than-maxInclusive"),
        ("string", "", "pattern=[a-c-e]", "st-props-correct.1"),
        ("string", "", "pattern=a}", "st-props-correct.1"),
        ("string", "", r"pattern=[-a-c][a-][a-z-[b]][a\-c]\}", VALID),
        ("NOTATION", "", "enumeration=t:none", "enumeration-valid-restriction"),
    ] {
        let body = format!(
            "<simpleType name='B'><restriction base='{builtin}'>{}</restriction></simpleType>
             <simpleType name='D'><restriction base='t:B'>{}</restriction></simpleType>",
            facets(inherited),
            facets(own)
        );
        assert_breaks(&[&body], constraint);
    }
}

#[test]
fn declarations_and_definitions() {
    let two_ids = "<attribute name='a' type='ID'/><attribute name='b' type='ID'/>";
    let with_global =
        |uses: &str| format!("<attribute name='g' fixed='1'/><complexType name='C'>{uses}</complexType>");
    let with_path = |path: &str| {
        format!(
            "<element name='e'><key name='k'><selector xpath='{path}'/><field xpath='@a'/></key></element>"
        )
    };
    let with_text = |restriction: &str| {
        format!(
            "<complexType name='B'><simpleContent><extension base='int'/></simpleContent></complexType>
             <complexType name='D'><simpleContent>{restriction}</simpleContent></complexType>"
        )
    };
    for (body, constraint) in [
        ("<simpleType name='S'><restriction base='anySimpleType'/></simpleType>", "cos-st-restricts.1.1"),
        (
            "<simpleType name='S'><list><simpleType><union memberTypes='IDREFS'/></simpleType></list></simpleType>",
            "cos-list-of-atomic",
        ),
        ("<attribute name='a' type='NOTATION'/>", "enumeration-required-notation"),
        ("<attribute name='a' type='ID' fixed='a'/>", "a-props-correct.3"),
        ("<complexType name='C'><sequence maxOccurs='0'/></complexType>", "p-props-correct.2.1"),
        (
            "<element name='e' abstract='true'/>
             <complexType name='C'><choice><element ref='t:e'/><element ref='t:e'/></choice></complexType>",
            "cos-nonambig",
        ),
        (
            "<element name='e' abstract='true'/>
             <complexType name='C'><sequence><element ref='t:e'/><element ref='t:e'/></sequence></complexType>",
            VALID,
        ),
        ("<attribute name='xmlns'/>", "no-xmlns"),
        ("<element name='e' type='ID' default='a'/>", "e-props-correct.5"),
        (
            "<element name='e' default='a'><complexType mixed='true'><sequence><any/></sequence></complexType></element>",
            "cos-valid-default.2.2.2",
        ),
        (
            "<group name='G'><sequence><element name='a' type='int'/><element name='a'/></sequence></group>",
            "cos-element-consistent",
        ),
        (&format!("<complexType name='C'>{two_ids}</complexType>"), "ct-props-correct.5"),
        (&format!("<attributeGroup name='G'>{two_ids}</attributeGroup>"), "ag-props-correct.3"),
        (&with_global("<attribute ref='t:g' default='2'/>"), "au-props-correct.2"),
        (&with_global("<attribute ref='t:g' fixed='1'/>"), VALID),
        (&with_global("<attribute ref='t:g'/><attribute ref='t:g'/>"), "ct-props-correct.4"),
        (&derived("extension", "<attribute name='a'/>", "<attribute name='a'/>"), "ct-props-correct.4"),
        (&derived("extension", "<anyAttribute namespace='##other'/>", "<anyAttribute namespace='##local'/>"), "src-ct.5"),
        (&with_path("a b"), "c-selector-xpath"),
        (&with_path(". // child :: a / t:* | b"), VALID),
        (&with_text("<restriction base='int'/>"), "src-ct.2.1"),
        (
            &with_text("<restriction base='t:B'><simpleType><restriction base='date'/></simpleType></restriction>"),
            "derivation-ok-restriction.5.2.2.1",
        ),
        (&with_text("<restriction base='t:B'><simpleType><restriction base='byte'/></simpleType></restriction>"), VALID),
    ] {
        assert_breaks(&[body], constraint);
    }
}

#[test]
fn restricted_attributes() {
    let required = "<attribute name='a' type='int' use='required'/>";
    for (base, own, clause) in [
        (required, "<attribute name='a' type='int'/>", "2.1.1"),
        (required, "<attribute name='a' type='long' use='required'/>", "2.1.2"),
        ("<attribute name='a' fixed='1'/>", "<attribute name='a' fixed='2'/>", "2.1.3"),
        ("", required, "2.2"),
        (required, "<attribute name='a' use='prohibited'/>", "3"),
        ("", "<anyAttribute/>", "4.1"),
        ("<anyAttribute namespace='##other'/>", "<anyAttribute namespace='##local'/>", "4.2"),
        ("<anyAttribute/>", "<anyAttribute processContents='lax'/>", "4.3"),
    ] {
        assert_breaks(&[&derived("restriction", base, own)], &format!("derivation-ok-restriction.{clause}"));
    }
    let narrower = "<attribute name='a' type='byte' use='required'/><attribute name='b'/>";
    assert_breaks(&[&derived("restriction", &format!("{required}<anyAttribute/>"), narrower)], VALID);
}

#[test]
fn restricted_particles() {
    let sequence = |parts: &str| format!("<sequence>{parts}</sequence>");
    let ab = "<element name='a'/><element name='b'/>";
    let ba = "<element name='b'/><element name='a'/>";
    let optional_head = "<element ref='t:head' minOccurs='0'/>";
    for (base, own, constraint) in [
        (ab, "", "derivation-ok-restriction.5.3.2"),
        (ab, "<element name='a'/>", "cos-particle-restrict.2"),
        (ab, ba, "cos-particle-restrict.2"),
        (ab, &sequence(ab), VALID),
        ("<element name='a' minOccurs='0'/><element name='b'/>", "<element name='b'/>", VALID),
        ("<element name='a'/>", "<element name='a' maxOccurs='2'/>", "range-ok"),
        ("<element name='a'/>", "<element name='a' nillable='true'/>", "rcase-NameAndTypeOK.2"),
        ("<element name='a' fixed='1'/>", "<element name='a'/>", "rcase-NameAndTypeOK.4"),
        ("<element name='a' block='#all'/>", "<element name='a'/>", "rcase-NameAndTypeOK.6"),
        ("<element name='a' type='int'/>", "<element name='a' type='long'/>", "rcase-NameAndTypeOK.7"),
        ("<element name='a'/>", "<any/>", "cos-particle-restrict.2"),
        ("<any namespace='##other'/>", "<any/>", "rcase-NSSubset.2"),
        ("<any/>", "<any processContents='skip'/>", "rcase-NSSubset.3"),
        ("<any/>", ab, "range-ok"),
        ("<any maxOccurs='2'/>", ab, VALID),
        (&format!("<choice>{ab}</choice>"), &format!("<choice>{ba}</choice>"), "cos-particle-restrict.2"),
        (&format!("<choice>{ab}</choice>"), ba, "range-ok"),
        (&format!("<choice maxOccurs='2'>{ab}</choice>"), ba, VALID),
        (optional_head, "<element ref='t:member'/>", VALID),
        (optional_head, "<element ref='t:member' minOccurs='0'/>", "rcase-RecurseAsIfGroup"),
        (optional_head, "<choice minOccurs='0'><element ref='t:member'/></choice>", VALID),
    ] {
        let elements = "<element name='head'/><element name='member' substitutionGroup='t:head'/>";
        let types = derived("restriction", &sequence(base), &sequence(own));
        assert_breaks(&[&format!("{elements}{types}")], constraint);
    }
    assert_breaks(&[&derived("restriction", &format!("<all>{ab}</all>"), &sequence(ba))], VALID);
}

#[test]
fn redefinitions() {
    let original = "<complexType name='C'/>
                    <group name='G'><sequence><element name='a' minOccurs='0'/></sequence></group>
                    <attributeGroup name='A'><attribute name='a' use='required'/></attributeGroup>";
    let group = |parts: &str| format!("<group name='G'><sequence>{parts}</sequence></group>");
    for (component, constraint) in [
        ("<complexType name='C'/>", "src-redefine.5"),
        (
            "<complexType name='C'><complexContent><extension base='t:C'/></complexContent></complexType>",
            VALID,
        ),
        (&group("<group ref='t:G'/><group ref='t:G'/>"), "src-redefine.6.1.1"),
        (&group("<group ref='t:G' minOccurs='0'/>"), "src-redefine.6.1.2"),
        (&group("<group ref='t:G'/><element name='b'/>"), VALID),
        (&group("<element name='b'/>"), "cos-particle-restrict.2"),
        (&group("<element name='a'/>"), VALID),
        ("<attributeGroup name='A'/>", "derivation-ok-restriction.3"),
    ] {
        let main = format!("<redefine schemaLocation='other.xsd'>{component}</redefine>");
        assert_breaks(&[&main, original], constraint);
    }
}
