//! `xs:redefine`: the new component takes the name, and the old one stays under a name that no schema can spell.

use crate::SchemaError;
use crate::syntax::{Document, Key, Node, QName, Tag, Value};

/// Turns the children of each `xs:redefine` into global components of their document.
pub(super) fn apply(documents: &mut [Document]) -> Result<(), SchemaError> {
    // Documents are listed before those that they redefine, so going backwards applies the innermost first.
    for index in (0..documents.len()).rev() {
        for replacement in take_replacements(&mut documents[index]) {
            replace(documents, index, replacement)?;
        }
    }
    Ok(())
}

fn take_replacements(document: &mut Document) -> Vec<Node> {
    let mut replacements = Vec::new();
    for node in &mut document.nodes {
        if node.tag == Tag::Redefine {
            replacements.append(&mut node.children);
        }
    }
    replacements
}

/// Puts a component from an `xs:redefine` of the document at `index` in the place of the original.
fn replace(documents: &mut [Document], index: usize, mut replacement: Node) -> Result<(), SchemaError> {
    let namespace = documents[index].namespace.clone();
    let name = QName::new(namespace.clone(), replacement.name());
    // No XML name holds a tilde, and the index keeps repeated redefinitions apart.
    let hidden = QName::new(namespace, format!("{}~{index}", name.local));

    let Some(original) = find_component(documents, replacement.tag, &name) else {
        let message = format!("the redefined schema has no xs:{} named {}", replacement.tag, name.local);
        let origin = documents[index].origin.at_line(replacement.line);
        return Err(origin.error(message).help("define new components outside xs:redefine"));
    };
    original.set(Key::Name, Value::Text(hidden.local.to_string()));

    // `src-redefine`: a type derives from its original, and a group may refer to its original.
    let key = if matches!(replacement.tag, Tag::Group | Tag::AttributeGroup) { Key::Ref } else { Key::Base };
    refer_to_original(&mut replacement, key, &name, &hidden);
    replacement.original = Some(Box::new(hidden));
    documents[index].nodes.push(replacement);
    Ok(())
}

fn find_component<'a>(documents: &'a mut [Document], tag: Tag, name: &QName) -> Option<&'a mut Node> {
    documents
        .iter_mut()
        .filter(|document| document.namespace == name.namespace)
        .flat_map(|document| &mut document.nodes)
        .find(|node| node.tag == tag && node.name() == &*name.local)
}

/// Below `node`, changes each attribute `key` that refers to `name` so that it refers to `hidden`.
fn refer_to_original(node: &mut Node, key: Key, name: &QName, hidden: &QName) {
    for child in &mut node.children {
        // Within a declaration, the name means the new component.
        if matches!(child.tag, Tag::Element | Tag::Attribute) {
            continue;
        }
        if child.reference(key) == Some(name) {
            child.set(key, Value::Names(vec![hidden.clone()]));
        }
        refer_to_original(child, key, name, hidden);
    }
}
