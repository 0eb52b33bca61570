//! The XPath engine, on one small document.

use cityschema_rules::xpath::{Dialect, Evaluator, Expr, Focus, Pattern, Scope, Type, parse};
use cityschema_xml::Reader;
use cityschema_xml::tree::{Detail, NodeId, Tree};

const DOCUMENT: &str = "<r xmlns:p='urn:p' xml:lang='de-AT'><a n='1'>x<b n='2'>1</b><!--c-->y<b n='3'>2.5</b></a><?t d?><p:a n='4'><b n='5'> 7 </b></p:a></r>";

/// Parses an expression, and runs `run` with it and an evaluator of [`DOCUMENT`].
fn with_document<T>(dialect: Dialect, source: &str, run: impl FnOnce(&Evaluator<'_>, &Expr) -> T) -> T {
    let mut scope = Scope { dialect, namespaces: vec![("q".into(), "urn:p".into())], ..Scope::default() };
    let expr = parse(source, &mut scope).unwrap_or_else(|problem| panic!("{source}: {problem}"));
    let mut reader = Reader::new(DOCUMENT.as_bytes());
    reader.peek_root().unwrap();
    let mut reader = reader.restart(scope.names);
    let tree = Tree::read(&mut reader, Detail::Namespaces).unwrap();
    run(&Evaluator::new(&tree, reader.names()), &expr)
}

/// A node set is shown as the string values of its nodes.
fn evaluate(source: &str) -> String {
    with_document(Dialect::Profile, source, |evaluator, expr| {
        let focus = Focus::on(NodeId::DOCUMENT);
        if expr.result_type() == Type::Nodes {
            evaluator.strings(expr, focus).join("|")
        } else {
            evaluator.string(expr, focus).into()
        }
    })
}

#[track_caller]
fn expect(cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        assert_eq!(evaluate(source), *expected, "{source}");
    }
}

#[test]
fn axes_and_positions() {
    expect(&[
        ("//b/@n", "2|3|5"),
        ("//b[1]/@n", "2|5"),
        ("(//b)[last()]/@n", "5"),
        ("//b/../@n", "1|4"),
        ("//b[@n = 3]/preceding-sibling::node()[1]", "y"),
        ("//b[@n = 5]/preceding::*/@n", "1|2|3"),
        ("//b[@n = 5]/preceding::*[1]/@n", "3"),
        ("//b[@n = 2]/following::*/@n", "3|4|5"),
        ("//a/@n/following::b[1]/@n", "2"),
        ("//b/ancestor::*[1]/@n | /r/q:*/b/@n", "1|4|5"),
        ("/r/a/text()", "x|y"),
        ("//comment() | //processing-instruction('t')", "c|d"),
        ("count(/r/namespace::*)", "2"),
        ("count(/r/@node())", "1"),
        ("name(//q:a)", "p:a"),
    ]);
}

#[test]
fn comparisons_and_arithmetic() {
    expect(&[
        ("//b = 7", "true"),
        ("//b = '7'", "false"),
        ("//b != //b", "true"),
        ("//b > //@n", "true"),
        ("8 < //b", "false"),
        ("//none = false()", "true"),
        ("//none != 1", "false"),
        ("'a' < 'b'", "false"),
        ("1 = 1 = 1", "true"),
        ("2 * 3 div 4 - -1", "2.5"),
        ("-5 mod 3", "-2"),
        ("1 div 0", "Infinity"),
        ("boolean(0 div 0)", "false"),
        ("count(*) * count(*/*)", "2"),
    ]);
}

#[test]
fn functions() {
    expect(&[
        ("sum(//b)", "10.5"),
        ("number('1e3')", "NaN"),
        ("round(-2.5)", "-2"),
        ("round(-0.2)", "0"),
        ("1000000 * 1000000 * 1000000 * 1000000", "1000000000000000000000000"),
        ("substring('12345', 1.5, 2.6)", "234"),
        ("substring('äöü', 0 div 0)", ""),
        ("substring('äöü', 2)", "öü"),
        ("substring-after('a=b=c', '=')", "b=c"),
        ("translate('-a-b', 'ab-', 'AB')", "AB"),
        ("normalize-space(concat(' a ', /r/q:a))", "a 7"),
        ("count(//b[lang('DE')])", "3"),
        ("count-values(/r)", "2"),
    ]);
}

#[test]
fn xslt_formats_numbers() {
    let source = "concat(format-number(//b[2] * 1000, '#,##0.00 m'), format-number(-0.256, '0.#%;(0.#%)'))";
    let text = with_document(Dialect::Xslt1, source, |evaluator, expr| {
        evaluator.string(expr, Focus::on(NodeId::DOCUMENT)).into_owned()
    });
    assert_eq!(text, "2,500.00 m(25.6%)");
}

#[test]
fn a_pattern_matches_what_its_path_selects_from_anywhere() {
    for (pattern, expected) in [
        ("b", 3),
        ("a/b[2]", 1),
        ("/r//@n", 5),
        ("(a | q:a)[b > 5]/b", 1),
        ("/", 1),
        ("/b", 0),
        ("node()", 13),
        ("text()[2]", 1),
    ] {
        let matches = with_document(Dialect::Profile, pattern, |evaluator, expr| {
            let Pattern(alternatives) = Pattern::new(expr).unwrap();
            let nodes = evaluator.tree.subtree(NodeId::DOCUMENT);
            nodes
                .filter(|&node| alternatives.iter().any(|alternative| evaluator.matches(alternative, node)))
                .count()
        });
        assert_eq!(matches, expected, "{pattern}");
    }
}

#[test]
fn hostile_expressions_are_refused() {
    for source in [
        "(".repeat(10_000),
        "-".repeat(10_000),
        "a/".repeat(10_000) + "a",
        "1+".repeat(10_000) + "1",
        "a[".repeat(10_000),
    ] {
        assert!(parse(&source, &mut Scope::default()).unwrap_err().contains("nested too deeply"));
    }
}
