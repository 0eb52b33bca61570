use std::io::Read;

use cityschema_xml::{Error, ErrorKind, Event, Limit, Limits, Malformed, Position, Reader, Unsupported};

/// The events in a compact form: `<{namespace}name attribute=value>`, text, and `</>`.
fn trace_with(source: impl Read, limits: Limits) -> Result<String, Box<Error>> {
    let mut reader = Reader::with_limits(source, limits);
    let mut trace = String::new();
    loop {
        let event = reader.next()?;
        let show = |name| match reader.names().uri_of(name) {
            "" => reader.names().local(name).to_owned(),
            uri => format!("{{{uri}}}{}", reader.names().local(name)),
        };
        trace += reader.text();
        match event {
            Event::Start => {
                let attributes: String =
                    reader.attributes().map(|a| format!(" {}={}", show(a.name), a.value)).collect();
                trace += &format!("<{}{attributes}>", show(reader.name()));
            }
            Event::End => trace += "</>",
            _ => return Ok(trace),
        }
    }
}

fn trace(source: impl AsRef<[u8]>) -> String {
    trace_with(source.as_ref(), Limits::default()).unwrap()
}

fn error(source: impl AsRef<[u8]>) -> Box<Error> {
    trace_with(source.as_ref(), Limits::default()).unwrap_err()
}

fn malformed(source: impl AsRef<[u8]>) -> Malformed {
    match error(source).kind {
        ErrorKind::Malformed(malformed) => malformed,
        other => panic!("{other}"),
    }
}

#[test]
fn resolves_namespaces_by_scope() {
    assert_eq!(
        trace("<a xmlns='u' xmlns:p='v' p:x='1' y='2'><p:b xmlns:p='w'/><p:b/><c xmlns=''/><c/></a>"),
        "<{u}a {v}x=1 y=2><{w}b></><{v}b></><c></><{u}c></></>"
    );
}

#[test]
fn joins_text_across_references_comments_and_cdata() {
    assert_eq!(trace("<a>1&lt;&#x32;<!-- c -->3<![CDATA[<&>]]><?p i?>]4</a >"), "<a>1<23<&>]4</>");
}

#[test]
fn normalises_line_ends_and_attribute_values() {
    assert_eq!(trace("<a b = '1\r\n2\t3&#10;4>'>x\r\ny\rz&#13;</a>"), "<a b=1 2 3\n4>>x\ny\nz\r</>");
}

#[test]
fn applies_the_internal_subset() {
    let doctype = "<!DOCTYPE a [<!ELEMENT a ANY><!-- ]> --><!ENTITY % p '<!ENTITY t \"T\">'>%p;\
                   <!ENTITY e '<b c=\"&t;\">&t;</b>'><!ATTLIST a d CDATA 'x' n NMTOKENS #IMPLIED>]>";
    assert_eq!(trace(format!("{doctype}<a n=' 1  2 '>1&e;2</a>")), "<a n=1 2 d=x>1<b c=T>T</>2</>");
}

#[test]
fn never_loads_an_external_entity() {
    let found = error("<!DOCTYPE a [<!ENTITY e SYSTEM 'other.txt'>]><a>&e;</a>");
    assert!(matches!(found.kind, ErrorKind::Unsupported(Unsupported::ExternalEntity(_))));
    assert_eq!(trace("<!DOCTYPE a SYSTEM 'a.dtd'><a/>"), "<a></>");
}

#[test]
fn knows_the_labels_of_windows_java_and_iconv() {
    let cases: [(&[&str], &[u8], &str); 12] = [
        (&["CP932", "MS932", "Windows-31J", "SJIS", "Shift-JIS"], b"\x95\x5C\x87\x40", "表①"),
        (&["CP949", "MS949", "x-windows-949", "UHC", "EUC_KR"], b"\xB0\xA1", "가"),
        (&["CP936", "MS936", "EUC-CN"], b"\xD6\xD0", "中"),
        (&["CP950", "MS950"], b"\xA4\xA4", "中"),
        (&["EUC_JP", "eucJP"], b"\xC9\xBD", "表"),
        (&["ISO8859_1", "ISO_8859_1", "Latin-1", "latin_1", "CP819", "csISOLatin1"], b"\x80\xA4", "\u{80}¤"),
        (&["Latin-9", "LATIN9", "ISO8859_15", "ISO8859_15_FDIS"], b"\xA4", "€"),
        (&["Latin-5", "ISO8859_9"], b"\x80\xF0", "\u{80}ğ"),
        (&["IBM850", "Cp850", "IBM-850", "IBM00858"], b"\x94\x9B", "öø"),
        (&["IBM437", "CP437"], b"\x94\x9B", "ö¢"),
        (&["Cp1252", "Windows1252", "CP-1252", "WIN1252"], b"\x80", "€"),
        (&["UTF8", "UTF_8", "CP65001"], b"\xC3\xB6", "ö"),
    ];
    for (labels, bytes, text) in cases {
        for label in labels {
            let start = format!("<?xml version='1.0' encoding='{label}'?><a>");
            assert_eq!(
                trace([start.as_bytes(), bytes, b"</a>"].concat()),
                format!("<a>{text}</>"),
                "{label}"
            );
        }
    }
}

#[test]
fn a_label_is_held_to_what_it_names() {
    use Malformed::{BadByte, EncodingMismatch};

    for label in ["ANSI_X3.4-1968", "US-ASCII", "ISO646-US", "IBM367"] {
        let start = format!("<?xml version='1.0' encoding='{label}'?><a>");
        let fault = malformed([start.as_bytes(), b"\xF6</a>"].concat());
        assert_eq!(fault, BadByte { byte: 0xF6, encoding: "US-ASCII" }, "{label}");
    }
    let little_endian = |label: &str| -> Vec<u8> {
        let text = format!("<?xml version='1.0' encoding='{label}'?><a/>");
        text.encode_utf16().flat_map(u16::to_le_bytes).collect()
    };
    assert_eq!(trace(little_endian("UTF-16LE")), trace(b"<a/>"));
    assert_eq!(
        malformed(little_endian("UTF-16BE")),
        EncodingMismatch { declared: "UTF-16BE".into(), actual: "UTF-16LE" }
    );
    let ebcdic = cityschema_xml::decode_document(b"\x4C\x6F\xA7\x94\x93\x40").unwrap_err();
    assert_eq!(ebcdic.kind.to_string(), "the encoding \"EBCDIC\" is not supported");
}

#[test]
fn decodes_every_supported_encoding() {
    let document = |label: &str| format!("<?xml version='1.0' encoding='{label}'?><a>Straße</a>");
    let utf16 = |to_bytes: fn(u16) -> [u8; 2], mark: &str| -> Vec<u8> {
        format!("{mark}{}", document("UTF-16")).encode_utf16().flat_map(to_bytes).collect()
    };
    let single_byte = |label| -> Vec<u8> { document(label).chars().map(|c| c as u8).collect() };
    for bytes in [
        document("utf-8").into_bytes(),
        format!("\u{FEFF}{}", document("UTF-8")).into_bytes(),
        utf16(u16::to_le_bytes, "\u{FEFF}"),
        utf16(u16::to_be_bytes, "\u{FEFF}"),
        utf16(u16::to_be_bytes, ""),
        single_byte("ISO-8859-1"),
        single_byte("ISO-8859-15"),
        single_byte("windows-1250"),
    ] {
        assert_eq!(trace(bytes), "<a>Straße</>");
    }
    assert_eq!(trace(b"<?xml version='1.0' encoding='windows-1252'?><a>\x80</a>"), "<a>€</>");
    assert_eq!(trace(b"<?xml version='1.0' encoding='ISO-8859-1'?><a>\x80</a>"), "<a>\u{80}</>");
}

#[test]
fn refuses_what_is_not_well_formed() {
    use Malformed::*;
    let cases = [
        ("", Empty),
        (" ", NoRoot),
        ("{\"type\": \"CityJSON\"}", CityJson),
        ("<a><b>", Truncated("b".into())),
        ("<a><b c='", Truncated("a".into())),
        ("<a/><b/>", SecondRoot),
        ("<a/>x", TextOutsideRoot),
        ("<![CDATA[x]]><a/>", TextOutsideRoot),
        ("<a/></a>", UnmatchedEnd("a".into())),
        ("<a>\n<b></a>", MismatchedEnd { open: "b".into(), line: 2, found: "a".into() }),
        ("<p:a/>", UnboundPrefix("p".into())),
        ("<a p:b=''/>", UnboundPrefix("p".into())),
        ("<a xmlns:p=''/>", BadBinding { prefix: "p".into(), namespace: "".into() }),
        ("<a xmlns:xml='u'/>", BadBinding { prefix: "xml".into(), namespace: "u".into() }),
        ("<a>&nbsp;</a>", UndefinedEntity("nbsp".into())),
        ("<a>a & b</a>", BareAmpersand),
        ("<a>&#1;</a>", BadCharacterReference("#1".into())),
        ("<a>\u{1}</a>", BadCharacter(1)),
        ("<a/>\u{FFFF}", BadCharacter(0xFFFF)),
        ("<a b='<'/>", LessThanInAttribute),
        ("<1a/>", BadName("1a".into())),
        ("<a:b:c/>", BadName("a:b:c".into())),
        ("< a/>", BadName("".into())),
        ("<a>]]></a>", CdataEndInText),
        ("<a b='1'c='2'/>", AttributesNotSeparated),
        ("<a b=1/>", BadAttribute),
        ("<a b/>", BadAttribute),
        ("<a / >", BadAttribute),
        ("<a xmlns='u' xmlns='u'/>", DuplicateAttribute("xmlns".into())),
        ("<a b='' c='' d='' e='' f='' g='' h='' i='' j='' c=''/>", DuplicateAttribute("c".into())),
        ("<a b='1' b='2'/>", DuplicateAttribute("b".into())),
        ("<a xmlns:p='u' xmlns:q='u' p:b='' q:b=''/>", DuplicateAttribute("q:b".into())),
        ("<a><!-- a -- b --></a>", DoubleHyphen),
        ("<a><!-- a ---></a>", DoubleHyphen),
        ("<a><!-- a</a>", Unclosed("comment")),
        ("<a><!x></a>", BadMarkup),
        ("\n<?xml version='1.0'?><a/>", LateDeclaration),
        ("<?xml encoding='UTF-8'?><a/>", BadDeclaration),
        ("<?XML version='1.0'?><a/>", BadName("XML".into())),
        ("<a><!DOCTYPE a></a>", MisplacedDoctype),
        ("<!DOCTYPE a [<!ENTITY e '&e;'>]><a>&e;</a>", RecursiveEntity("e".into())),
        ("<!DOCTYPE a [<!ENTITY e '<b>'>]><a>&e;</b></a>", UnbalancedEntity("e".into())),
        ("<!DOCTYPE a [<!ENTITY e '</a>'>]><a>&e;", UnbalancedEntity("e".into())),
    ];
    for (source, expected) in cases {
        assert_eq!(malformed(source), expected, "{source}");
    }
    assert_eq!(malformed(b"<a>Stra\xDFe</a>"), BadByte { byte: 0xDF, encoding: "UTF-8" });
    assert!(matches!(malformed("<?xml version='1.0' encoding='UTF-16'?><a/>"), EncodingMismatch { .. }));
}

#[test]
fn counts_columns_in_characters() {
    let place = error("<a>\r\n  <ä/><b c='' c=''/></a>").place;
    assert_eq!(place.position, Position { line: 2, column: 15 });
    let excerpt = place.excerpt.unwrap();
    assert_eq!((excerpt.text.as_str(), &excerpt.text[excerpt.marked]), ("<ä/><b c='' c=''/></a>", "c=''"));
}

#[test]
fn the_result_does_not_depend_on_where_a_chunk_ends() {
    let tail = "<b c='ä&amp;'>ü\r\n&lt;]]<![CDATA[x]]><!--c--><?p?>y</b><d/></a>";
    let expected = "<b c=ä&>ü\n<]]xy</><d></></>";
    for padding in 65_200..65_540 {
        let found = trace(format!("<a><!--{}-->{tail}", "x".repeat(padding)));
        assert_eq!(&found[3..], expected, "{padding}");
    }
    for padding in 65_525..65_540 {
        assert_eq!(malformed(format!("<a>{}]]></a>", "x".repeat(padding))), Malformed::CdataEndInText);
    }
}

#[test]
fn an_open_element_keeps_its_place_in_a_long_file() {
    let source = format!("<a>\n <b x='1'>\n{}</b></a>", "<c/>\n".repeat(100_000));
    let mut reader = Reader::new(source.as_bytes());
    while !(reader.next().unwrap() == Event::End && reader.depth() == 1) {}
    let place = reader.place(reader.element_offset());
    assert_eq!(place.position, Position { line: 2, column: 2 });
    assert_eq!(place.excerpt.unwrap().text, "<b x='1'>");
    assert_eq!(reader.line(reader.offset()), 100_003);
}

#[test]
fn stops_at_each_limit() {
    let limits = Limits { depth: 2, attributes: 2, entity_bytes: 100, held_bytes: 1000 };
    let laughs =
        "<!DOCTYPE a [<!ENTITY a '0123456789'><!ENTITY b '&a;&a;&a;&a;'><!ENTITY c '&b;&b;&b;&b;'>]>";
    for (source, expected) in [
        ("<a><a><a/></a></a>".to_owned(), Limit::Depth(2)),
        ("<a b='' c='' d=''/>".to_owned(), Limit::Attributes(2)),
        (format!("{laughs}<a>&c;</a>"), Limit::EntityBytes(100)),
        (format!("{laughs}<a b='&c;'/>"), Limit::EntityBytes(100)),
        (format!("<a>{}</a>", "x".repeat(200_000)), Limit::HeldBytes(1000)),
    ] {
        let found = trace_with(source.as_bytes(), limits).unwrap_err();
        assert!(matches!(found.kind, ErrorKind::Limit(limit) if limit == expected), "{found}");
    }
}
