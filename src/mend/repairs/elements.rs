//! Removes an element that says nothing new.

use cityschema_xml::tree::NodeId;

use crate::mend::text::{Edit, Source};

/// For an element that occurs too often: removes it if an earlier sibling is written exactly alike.
pub fn remove_if_repeat(source: &Source<'_>, element: NodeId) -> Option<Vec<Edit>> {
    let tree = source.view.tree;
    let text = |node| &source.text[source.range(node)];
    let mut earlier = tree.child_elements(tree.parent(element)?).take_while(|&sibling| sibling != element);
    earlier.find(|&sibling| text(sibling) == text(element))?;
    Some(vec![source.remove(element)])
}
