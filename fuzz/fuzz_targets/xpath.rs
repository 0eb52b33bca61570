//! An expression, parsed and evaluated.

#![no_main]

use cityschema_rules::xpath::{Dialect, Evaluator, Focus, Pattern, Scope, parse};
use cityschema_xml::Reader;
use cityschema_xml::tree::{Detail, NodeId, Tree};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut reader = Reader::new("<a b='1'>ä<c/><!--d--></a>".as_bytes());
    let tree = Tree::read(&mut reader, Detail::Namespaces).unwrap();
    for dialect in [Dialect::Profile, Dialect::Xslt2] {
        let mut scope = Scope { dialect, names: reader.names().clone(), ..Scope::default() };
        if let Ok(expr) = parse(text, &mut scope) {
            Evaluator::new(&tree, &scope.names).value(&expr, Focus::on(NodeId::DOCUMENT));
            drop(Pattern::new(&expr));
        }
    }
});
