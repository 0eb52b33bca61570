//! Each construct of XML Schema, with documents that it accepts and refuses.

use cityschema_xml::{Event, Reader};
use cityschema_xsd::SchemaError;
use cityschema_xsd::load::{Catalog, Loader, Prefer};
use cityschema_xsd::tables::Tables;
use cityschema_xsd::validate::Validator;

/// A schema document. Each element in `body` gets the prefix `xs`.
fn xsd(attributes: &str, body: &str) -> String {
    format!(
        "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' {attributes}>\n{}</xs:schema>",
        body.replace("</", "</xs:").replace("<", "<xs:").replace("<xs:/", "</")
    )
}

/// The first file is the schema. The tables go through their stored form, as the built-in ones do.
fn compile_files(files: &[(&str, String)]) -> Result<Tables, SchemaError> {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let catalog = Catalog::default();
    let mut loader = Loader::new(&catalog, |_| None, Prefer::Files);
    let (main_file, _) = files[0];
    loader.add_file(&folder.path().join(main_file))?;
    let set = loader.finish()?;
    let model = set.link(&set.namespaces())?;
    let stored = Tables::compile(&model)?.to_bytes().unwrap();
    Ok(Tables::from_bytes(stored.leak()))
}

fn compile(body: &str) -> Result<Tables, SchemaError> {
    compile_files(&[("main.xsd", xsd("", body))])
}

fn is_valid(tables: &Tables, document: &str) -> bool {
    let document = document.replacen("xsi:", "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:", 1);
    let mut reader = Reader::new(document.as_bytes());
    reader.peek_root().unwrap();
    let mut reader = reader.restart(tables.names().clone());
    let mut validator = Validator::new(tables);
    loop {
        match reader.next().unwrap() {
            Event::Start => {
                validator.start(&reader);
            }
            Event::End => validator.end(&reader),
            _ => return !validator.has_faults(),
        }
    }
}

/// Asserts the verdict on each text, which `wrap` makes a document of.
#[track_caller]
fn judge(tables: &Tables, wrap: impl Fn(&str) -> String, valid: &[&str], invalid: &[&str]) {
    for (texts, expected) in [(valid, true), (invalid, false)] {
        for text in texts {
            assert_eq!(is_valid(tables, &wrap(text)), expected, "{text:.80}");
        }
    }
}

#[track_caller]
fn documents(body: &str, valid: &[&str], invalid: &[&str]) {
    judge(&compile(body).unwrap(), str::to_owned, valid, invalid);
}

#[track_caller]
fn values(base: &str, facets: &str, valid: &[&str], invalid: &[&str]) {
    let tables = compile(&format!(
        "<element name='v'><simpleType><restriction base='xs:{base}'>{facets}</restriction></simpleType></element>"
    ));
    judge(&tables.unwrap(), |text| format!("<v xmlns:p='urn:p'>{text}</v>"), valid, invalid);
}

/// In the model, `<a ` is an element; in the documents, each letter is one.
#[track_caller]
fn children(model: &str, valid: &[&str], invalid: &[&str]) {
    let mut model = model.to_owned();
    for name in ["a", "b", "c"] {
        model = model.replace(&format!("<{name} "), &format!("<element name='{name}' "));
    }
    let tables = compile(&format!("<element name='r'><complexType>{model}</complexType></element>")).unwrap();
    let wrap = |letters: &str| {
        let elements: String = letters.chars().map(|letter| format!("<{letter}/>")).collect();
        format!("<r>{elements}</r>")
    };
    judge(&tables, wrap, valid, invalid);
}

#[test]
fn built_in_types() {
    values(
        "integer",
        "",
        &["123456789012345678901234567890123456789012345", " +0 ", "-1"],
        &["1.0", "", "1 2", "1e3"],
    );
    values("unsignedByte", "", &["255", "-0", "007"], &["256", "-1"]);
    values("decimal", "", &["1.", ".5", "-0.0"], &[".", "1e1", "1,5"]);
    values("double", "", &["INF", "-1E-3", "NaN"], &["+INF", "1e", "inf"]);
    values("boolean", "", &["1", " true "], &["True", "yes"]);
    values(
        "date",
        "",
        &["2024-02-29", " 2024-12-31Z ", "-0044-03-15", "12024-01-01+14:00"],
        &["2023-02-29", "0000-01-01", "2024-1-1", "2024-01-01+14:01"],
    );
    values(
        "dateTime",
        "",
        &["2024-12-31T24:00:00", "2024-12-31T23:59:59.5-01:00"],
        &["2024-12-31", "2024-12-31T24:00:01", "2024-12-31T10:00:00."],
    );
    values("gMonthDay", "", &["--02-29"], &["--02-30"]);
    values("duration", "", &["P1Y", "-PT0.5S", "P1M2DT3M"], &["P", "P1YT", "PT1D", "P1D1M", "P1.5Y"]);
    values(
        "anyURI",
        "",
        &["", "a b", "#a:b", "http://[::1]/a?b[1]", "C:\\x"],
        &["100%", "a#b#c", "a[1].jpg", "1a:b"],
    );
    values("QName", "", &["p:a", "a"], &["q:a", "p:", "1"]);
    values("hexBinary", "<length value='2'/>", &["0aFF"], &["0aF", "0a", "zzzz"]);
    values("base64Binary", "", &["", "QQ==", "QU JD"], &["QQ", "QR=="]);
    values("language", "", &["de", "en-GB"], &["", "toolongword", "de_DE"]);
    values("NMTOKENS", "", &["a 1"], &["", "a,b"]);
}

#[test]
fn facets_work_on_values() {
    values("decimal", "<enumeration value='1.0'/>", &["+01", "1.000"], &["1.1"]);
    values(
        "decimal",
        "<minExclusive value='-1.5'/><maxInclusive value='10'/>",
        &["-1.49", "10.0"],
        &["-1.5", "10.000000000000000000001"],
    );
    values(
        "decimal",
        "<totalDigits value='3'/><fractionDigits value='1'/>",
        &["012.30", "100"],
        &["1.23", "1000"],
    );
    values("double", "<minInclusive value='0'/>", &["-0", "INF"], &["NaN", "-1e-9"]);
    values(
        "dateTime",
        "<maxInclusive value='2024-01-01T12:00:00Z'/>",
        &["2024-01-01T13:00:00+01:00", "2023-12-31T21:00:00"],
        &["2024-01-01T00:00:00"],
    );
    values("duration", "<maxInclusive value='P1M'/>", &["P27D", "P1M"], &["P29D", "P32D"]);
    values("token", "<minLength value='3'/><maxLength value='3'/>", &[" ä   b "], &["ab", "abcd"]);
    values("string", "<whiteSpace value='collapse'/><enumeration value='a b'/>", &[" a\n b"], &["ab"]);
}

#[test]
fn patterns_have_the_dialect_of_xml_schema() {
    let pattern = |source: &str, valid: &[&str], invalid: &[&str]| {
        values("string", &format!("<pattern value='{source}'/>"), valid, invalid)
    };
    pattern("a|bc", &["a", "bc"], &["abc", "ac"]);
    pattern("^a$", &["^a$"], &["a"]);
    pattern("[a-z-[aeiou]]+", &["xyz"], &["xaz"]);
    pattern("[^a-c-[x]]", &["d"], &["a", "x"]);
    pattern(r"\i\c*", &["_a-1", "ä:b"], &["1a"]);
    pattern(r"\p{IsGreek}\P{Lu}\w", &["αa1"], &["aa1", "αA1", "αa_"]);
    pattern(r"[\-+]?\d{2,3}.", &["-12x"], &["1x", "12\n"]);
}

#[test]
fn lists_and_unions() {
    let body = "<simpleType name='U'><union memberTypes='xs:int'><simpleType><restriction base='xs:token'><enumeration value='none'/></restriction></simpleType></union></simpleType>
        <element name='v'><simpleType><restriction><simpleType><list itemType='U'/></simpleType><maxLength value='2'/></restriction></simpleType></element>";
    documents(body, &["<v/>", "<v> 1\nnone </v>"], &["<v>1 2 3</v>", "<v>some</v>"]);
}

#[test]
fn content_models() {
    children(
        "<sequence><a /><b minOccurs='0' maxOccurs='2'/><c /></sequence>",
        &["ac", "abbc"],
        &["", "abbbc", "ca", "ab"],
    );
    children(
        "<choice maxOccurs='unbounded'><a /><sequence><b /><c /></sequence></choice>",
        &["a", "bcabc"],
        &["", "bac"],
    );
    children("<all><a /><b minOccurs='0'/><c /></all>", &["ca", "cba"], &["", "aac", "ab"]);
    children(
        "<sequence minOccurs='2' maxOccurs='2'><a maxOccurs='2'/></sequence>",
        &["aa", "aaa", "aaaa"],
        &["a", "aaaaa"],
    );
}

#[test]
fn large_bounds_do_not_blow_up() {
    let times = |count| "a".repeat(count);
    children(
        "<sequence><a minOccurs='5000' maxOccurs='99999999999999999999'/></sequence>",
        &[&times(5000)],
        &[&times(4999)],
    );
    children(
        "<sequence maxOccurs='100'><a maxOccurs='100'/></sequence>",
        &[&times(10_000)],
        &[&times(10_001)],
    );
}

#[test]
fn derivation_and_substitution() {
    let body = "<complexType name='Base' abstract='true'><sequence><element name='a' minOccurs='0'/></sequence><attribute name='x'/></complexType>
        <complexType name='More'><complexContent><extension base='Base'><sequence><element name='b'/></sequence></extension></complexContent></complexType>
        <complexType name='Less'><complexContent><restriction base='Base'><attribute name='x' use='prohibited'/></restriction></complexContent></complexType>
        <element name='head' type='Base'/><element name='more' type='More' substitutionGroup='head'/><element name='most' substitutionGroup='more'/>
        <element name='strict' type='Base' block='extension'/>
        <element name='r'><complexType><sequence><element ref='head'/></sequence></complexType></element>";
    documents(
        body,
        &[
            "<r><most x='1'><a/><b/></most></r>",
            "<head xsi:type='More'><b/></head>",
            "<strict xsi:type='Less'/>",
        ],
        &[
            "<head/>",
            "<more><b/><a/></more>",
            "<head xsi:type='Less' x='1'/>",
            "<more xsi:type='Less'/>",
            "<strict xsi:type='More'><b/></strict>",
        ],
    );
}

#[test]
fn wildcards_mixed_content_and_any_type() {
    let body = "<element name='n' type='xs:int'/><attribute name='g' type='xs:int'/><element name='anything'/>
        <element name='lax'><complexType mixed='true'><sequence><any processContents='lax'/></sequence><anyAttribute/></complexType></element>
        <element name='skip'><complexType><sequence><any processContents='skip'/></sequence></complexType></element>
        <element name='other'><complexType><sequence><any namespace='##other' processContents='skip'/></sequence></complexType></element>";
    documents(
        body,
        &[
            "<lax g='1'>a<u/>b</lax>",
            "<skip><n>x</n></skip>",
            "<other><u xmlns='urn:u'/></other>",
            "<anything a='1'>t<u/></anything>",
        ],
        &[
            "<lax><u><n>x</n></u></lax>",
            "<lax u='1'><u/></lax>",
            "<lax g='x'><u/></lax>",
            "<skip>t<u/></skip>",
            "<other><n>1</n></other>",
        ],
    );
}

#[test]
fn defaults_fixed_values_and_nil() {
    let body = "<element name='d' type='xs:int' default='1'/><element name='f' type='xs:int' fixed='1'/><element name='n' type='xs:int' nillable='true'/>
        <element name='a'><complexType><attribute name='f' type='xs:boolean' fixed='true'/></complexType></element>";
    documents(
        body,
        &["<d/>", "<f>01</f>", "<f/>", "<n xsi:nil='true'/>", "<a f='1'/>", "<a/>"],
        &[
            "<d> </d>",
            "<f>2</f>",
            "<n/>",
            "<n xsi:nil='true'>1</n>",
            "<d xsi:nil='false'/>",
            "<a f='0'/>",
            "<a> </a>",
        ],
    );
}

#[test]
fn keys() {
    let body = "<element name='r'><complexType><choice maxOccurs='unbounded'>
          <element name='k'><complexType><attribute name='id' type='xs:int'/></complexType></element><element name='to' type='xs:int'/>
        </choice></complexType>
        <key name='K'><selector xpath='.//k'/><field xpath='@id'/></key><keyref name='R' refer='K'><selector xpath='to'/><field xpath='.'/></keyref></element>";
    documents(
        body,
        &["<r><to>01</to><k id='1'/><k id='2'/></r>"],
        &["<r><k id='1'/><k id='+1'/></r>", "<r><k/></r>", "<r><k id='1'/><to>2</to></r>"],
    );
}

#[test]
fn includes_imports_cycles_and_redefinitions() {
    let main = "<import namespace='urn:b' schemaLocation='b.xsd'/><redefine schemaLocation='chameleon.xsd'>
        <group name='G'><sequence><group ref='a:G'/><element ref='a:head'/></sequence></group></redefine><element name='head' abstract='true'/>";
    let chameleon = "<group name='G'><sequence><element name='first'/></sequence></group><element name='r'><complexType><group ref='G'/></complexType></element>";
    let other = "<import namespace='urn:a' schemaLocation='a.xsd'/><element name='member' substitutionGroup='a:head'/>";
    let in_namespace = |name: &str, body| xsd(&format!("xmlns:a='urn:a' targetNamespace='urn:{name}'"), body);
    let tables = compile_files(&[
        ("a.xsd", in_namespace("a", main)),
        ("b.xsd", in_namespace("b", other)),
        ("chameleon.xsd", xsd("", chameleon)),
    ]);
    let wrap = |content: &str| format!("<a:r xmlns:a='urn:a' xmlns:b='urn:b'>{content}</a:r>");
    judge(
        &tables.unwrap(),
        wrap,
        &["<first/><b:member/>"],
        &["<first/>", "<first/><a:head/>", "<a:first/><b:member/>"],
    );
}

#[test]
fn a_broken_schema_names_its_file_line_and_remedy() {
    let in_type = |content: &str| format!("<complexType name='T'>{content}</complexType>");
    let cases = [
        ("<element name='a' type='xs:strng'/>".into(), "there is no type xs:strng", "did you mean string?"),
        (
            in_type("<sequence><element name='a' minOcurs='0'/></sequence>"),
            "cannot have the attribute minOcurs",
            "did you mean minOccurs?",
        ),
        (
            "<element name='a' xmlns:g='urn:g' type='g:T'/>".into(),
            "does not import",
            "<xs:import namespace=\"urn:g\"/>",
        ),
        ("<element name='a' type='g:T'/>".into(), "the prefix g", "xmlns:g"),
        ("<element name='a'/><element name='a'/>".into(), "defined twice", "rename"),
        (in_type("<complexContent><extension base='T'/></complexContent>"), "circular: T -> T", "break"),
        ("<group name='G'><sequence><group ref='G'/></sequence></group>".into(), "circular", "break"),
        ("<element name='a' substitutionGroup='a'/>".into(), "circular", "substitutionGroup"),
        (
            in_type("<sequence><element name='a' minOccurs='0'/><element name='a'/></sequence>"),
            "ambiguous: a",
            "remove",
        ),
        (
            in_type("<sequence><any maxOccurs='100000'/><element name='a'/></sequence>"),
            "ambiguous: a",
            "remove",
        ),
        (
            "<element name='h' type='xs:int'/><element name='m' type='xs:date' substitutionGroup='h'/>"
                .into(),
            "m cannot substitute h",
            "extend xs:int",
        ),
        (in_type("<assert test='true()'/>"), "xs:assert is XML Schema 1.1", "1.0"),
        ("<element name='a' type='xs:dateTimeStamp'/>".into(), "xs:dateTimeStamp is XML Schema 1.1", "1.0"),
        (in_type("<attribute name='a'/><sequence/>"), "xs:sequence cannot follow xs:attribute", "swap"),
        (in_type("<sequence minOccurs='2'/><attribute name='a' type='T'/>"), "circular", "break"),
        (
            "<element name='a' type='xs:int' default='x'/>".into(),
            "default value \"x\" is not a whole number",
            "correct",
        ),
    ];
    for (body, message, help) in cases {
        let error = compile(&body).err().unwrap_or_else(|| panic!("{body}"));
        assert!(error.origin.to_string().ends_with("main.xsd:2"), "{error}");
        assert!(error.message.contains(message) && error.help.as_ref().unwrap().contains(help), "{error}");
    }
}
