//! A DOCTYPE is held to all of XML's grammar, though most of it has no effect.

use cityschema_xml::{ErrorKind, Event, Reader};

fn read(source: &str) -> Result<(), ErrorKind> {
    let mut reader = Reader::new(source.as_bytes());
    while reader.next().map_err(|error| error.kind)? != Event::Eof {}
    Ok(())
}

fn with_subset(subset: &str) -> Result<(), ErrorKind> {
    read(&format!("<!DOCTYPE a [{subset}]><a/>"))
}

#[test]
fn every_form_of_declaration_is_accepted() {
    let deep = format!("<!ELEMENT a {}b{}>", "(".repeat(100_000), ")".repeat(100_000));
    let subsets = [
        "<!ELEMENT a EMPTY><!ELEMENT b ANY ><!ELEMENT c (#PCDATA)><!ELEMENT d ( #PCDATA )*>",
        "<!ELEMENT a (#PCDATA | b|c )*><!ELEMENT b ( (a , c?)+ | (d|(e))* | f)?>",
        "<!NOTATION n PUBLIC '-//A B//EN'><!NOTATION o PUBLIC \"it's\" 'o' ><!NOTATION p SYSTEM ''>",
        "<!ATTLIST a b ( 1|x.y | -z ) #IMPLIED c NOTATION (n | o) 'n'>",
        "<!ENTITY e SYSTEM 'e.png' NDATA n><?target?><?target some data?>",
        &deep,
    ];
    for subset in subsets {
        assert!(with_subset(subset).is_ok(), "{subset}");
    }
}

#[test]
fn a_declaration_outside_the_grammar_is_malformed() {
    let subsets = [
        "<!ELEMENT a empty>",
        "<!ELEMENT a ()>",
        "<!ELEMENT a (b, c | d)>",
        "<!ELEMENT a (b, (c)>",
        "<!ELEMENT a (b) *>",
        "<!ELEMENT a (b*?)>",
        "<!ELEMENT a (b | #PCDATA)*>",
        "<!ELEMENT a (#PCDATA | b)>",
        "<!ELEMENT a (#PCDATA)+>",
        "<!ELEMENT a (%b;)>",
        "<!NOTATION n>",
        "<!NOTATION n:o SYSTEM 'n'>",
        "<!NOTATION n PUBLIC 'a''b'>",
        "<!NOTATION n PUBLIC '[a]'>",
        "<!ATTLIST a b () #IMPLIED>",
        "<!ATTLIST a b (c, d) #IMPLIED>",
        "<!ATTLIST a b NOTATION CDATA #IMPLIED>",
        "<!ATTLIST a b NOTATION (1) #IMPLIED>",
        "<!ENTITY % e SYSTEM 'e' NDATA n>",
        "<!ENTITY e PUBLIC 'a\tb' 'e'>",
        "<!ENTITY % e '&#37;e;'>%e;",
        "<?xml version='1.0'?>",
        "<?target+data?>",
    ];
    for subset in subsets {
        assert!(matches!(with_subset(subset), Err(ErrorKind::Malformed(_))), "{subset}");
    }
}

#[test]
fn a_reference_that_xml_forbids_is_malformed_and_one_that_cannot_be_followed_is_not() {
    let forbidden = [
        "<!DOCTYPE a [<!ENTITY e SYSTEM 'e' NDATA n>]><a>&e;</a>",
        "<!DOCTYPE a [<!ENTITY e SYSTEM 'e'>]><a b='&e;'/>",
        "<?xml version='1.0' standalone='yes'?><!DOCTYPE a SYSTEM 'a.dtd'><a>&e;</a>",
    ];
    let unknown = [
        "<!DOCTYPE a [<!ENTITY e SYSTEM 'e'><!ENTITY e SYSTEM 'e' NDATA n>]><a>&e;</a>",
        "<!DOCTYPE a SYSTEM 'a.dtd'><a>&e;</a>",
        "<!DOCTYPE a [<!ENTITY % p ''>%p;]><a>&e;</a>",
    ];
    for source in forbidden {
        assert!(matches!(read(source), Err(ErrorKind::Malformed(_))), "{source}");
    }
    for source in unknown {
        assert!(matches!(read(source), Err(ErrorKind::Unsupported(_))), "{source}");
    }
}

#[test]
fn a_name_that_no_encoding_can_have_is_malformed() {
    for name in [" UTF-8", "UTF~8", "8859", "a/b"] {
        let outcome = read(&format!("<?xml version='1.0' encoding='{name}'?><a/>"));
        assert!(matches!(outcome, Err(ErrorKind::Malformed(_))), "{name}");
    }
}
