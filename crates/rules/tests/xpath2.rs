//! XPath 2.0, on one small document.

use cityschema_rules::xpath::{Dialect, Evaluator, Focus, Pattern, Scope, parse};
use cityschema_xml::Reader;
use cityschema_xml::chars::collapse;
use cityschema_xml::tree::{Detail, NodeId, Tree};

const DOCUMENT: &str = include_str!("xpath2/document.xml");
/// An expression and its value on each line. `xtask/scripts/compare_saxon.py` proves that Saxon gives these values.
const CASES: &str = include_str!("xpath2/cases.tsv");

fn scope() -> Scope {
    Scope { dialect: Dialect::Xslt2, namespaces: vec![("q".into(), "urn:p".into())], ..Scope::default() }
}

/// What `value-of` gives at the root element.
fn evaluate(source: &str) -> String {
    let mut scope = scope();
    let expr = parse(source, &mut scope).unwrap_or_else(|problem| panic!("{source}: {problem}"));
    let mut reader = Reader::new(DOCUMENT.as_bytes());
    reader.peek_root().unwrap();
    let mut reader = reader.restart(scope.names);
    let tree = Tree::read(&mut reader, Detail::Layout).unwrap();
    let root = tree.child_elements(NodeId::DOCUMENT).next().unwrap();
    collapse(&Evaluator::new(&tree, reader.names()).string(&expr, Focus::on(root))).into_owned()
}

#[test]
fn values_are_those_of_saxon() {
    for line in CASES.lines() {
        let (source, expected) = line.split_once('\t').unwrap();
        let value = evaluate(source);
        match expected {
            "error" => assert!(value.starts_with("(no value: "), "{source}: {value}"),
            "(empty)" => assert_eq!(value, "", "{source}"),
            _ => assert_eq!(value, expected, "{source}"),
        }
    }
}

#[test]
fn the_rest_is_refused_by_name() {
    for (source, expected) in [
        (". instance of xs:string", "\"instance of\" is not supported"),
        ("(. treat as item())", "\"treat as\" is not supported"),
        ("let $a := 1 return $a", "\":=\" belongs to XPath 3"),
        ("'a' || 'b'", "\"||\" belongs to XPath 3"),
        ("a ! b", "\"!\" belongs to XPath 3"),
        ("deep-equal(a, b)", "the function deep-equal is not supported"),
        ("contains(a, 'b', 'collation')", "contains() with 3 arguments is not supported"),
        ("xs:duration('P1D')", "the type xs:duration is not supported"),
        ("current-date() - xs:date(a)", "arithmetic on dates is not supported"),
        ("schema-element(a)", "schema-element() as a node test is not supported"),
        ("tokenize(a, 'b*')", "must not match the empty string"),
        ("format-number(1, '#,##,###')", "the picture #,##,### is not supported"),
        ("(for $a in 1 return $a), $a", "the variable $a is not known"),
        ("1 = 1 = 1", "\"=\" is out of place"),
        ("1 (: open", "a comment is not closed"),
    ] {
        let problem = parse(source, &mut scope()).unwrap_err();
        assert!(problem.contains(expected), "{source}: {problem}");
    }
    for context in ["a/name()", "a except b", "..", "(a | b)[1]", "if (a) then b else c"] {
        assert!(Pattern::new(&parse(context, &mut scope()).unwrap()).is_err(), "{context}");
    }
}

#[test]
fn values_that_are_too_large_are_errors() {
    for (source, expected) in [
        ("count(1 to 1000000000000)", "would take more than"),
        ("count(-9223372036854775807 to 9223372036854775807)", "would take more than"),
        ("1 to 1e12", "needs an integer"),
        ("9223372036854775807 + 1", "beyond the range"),
        ("abs(-9223372036854775807 - 1)", "beyond the range"),
        ("1e300 idiv 1", "beyond the range"),
        (
            "for $long in string-join(for $i in 1 to 1000 return string(/), '') return for $i in 1 to 100000 return $long",
            "would take more than",
        ),
    ] {
        let value = evaluate(source);
        assert!(value.contains(expected), "{source}: {value}");
    }
}

#[test]
fn nesting_is_evaluated_or_refused_and_never_overflows_the_stack() {
    for (before, after) in [
        ("(", ")"),
        ("-", ""),
        ("1 + ", ""),
        ("(", " + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1)"),
        ("self::*[", "]"),
        ("./(", ")"),
        ("string-length(string(", "))"),
        ("if (0) then 0 else ", ""),
        ("for $a in 1 return ", ""),
        ("every $a in ", " satisfies 1"),
    ] {
        let nested = |depth: usize| format!("{}1{}", before.repeat(depth), after.repeat(depth));
        let depths: Vec<usize> = (1..250).collect();
        let deepest = depths.partition_point(|&depth| parse(&nested(depth), &mut scope()).is_ok());
        assert!(deepest > 20, "{before}");
        assert!(!evaluate(&nested(deepest)).contains("no value"), "{before}");
        assert!(parse(&nested(4000), &mut scope()).unwrap_err().contains("nested too deeply"), "{before}");
    }
}
