//! `xs:redefine`: the new component takes the name, and the old one stays under a name that no schema can spell.

use crate::SchemaError;
use crate::syntax::{Document, Key, Node, QName, Tag, Value};

/// Documents are listed before those that they redefine, so going backwards applies the innermost first.
pub(super) fn apply(documents: &mut [Document]) -> Result<(), SchemaError> {
    for index in (0..documents.len()).rev() {
        let redefining = documents[index].nodes.iter_mut().filter(|node| node.tag == Tag::Redefine);
        let replacements: Vec<Node> =
            redefining.flat_map(|node| std::mem::take(&mut node.children)).collect();
        let (namespace, origin) = (documents[index].namespace.clone(), documents[index].origin.clone());
        for mut replacement in replacements {
            let name = QName::new(namespace.clone(), replacement.name());
            let hidden = QName::new(namespace.clone(), format!("{}~{index}", name.local));
            let original = documents
                .iter_mut()
                .filter(|document| document.namespace == namespace)
                .flat_map(|document| &mut document.nodes)
                .find(|node| node.tag == replacement.tag && node.name() == &*name.local)
                .ok_or_else(|| {
                    let message =
                        format!("the redefined schema has no xs:{} named {}", replacement.tag, name.local);
                    origin
                        .at_line(replacement.line)
                        .error(message)
                        .help("define new components outside xs:redefine")
                })?;
            original.set(Key::Name, Value::Text(hidden.local.to_string()));
            let kind = replacement.tag;
            refer_to_original(&mut replacement, kind, &name, &hidden);
            documents[index].nodes.push(replacement);
        }
    }
    Ok(())
}

fn refer_to_original(node: &mut Node, kind: Tag, name: &QName, hidden: &QName) {
    for child in node.children.iter_mut().filter(|child| !matches!(child.tag, Tag::Element | Tag::Attribute))
    {
        let key = if matches!(kind, Tag::Group | Tag::AttributeGroup) { Key::Ref } else { Key::Base };
        if child.reference(key) == Some(name) {
            child.set(key, Value::Names(vec![hidden.clone()]));
        }
        refer_to_original(child, kind, name, hidden);
    }
}
