//! Puts the children of an element into the order of the schema.

use std::ops::Range;

use cityschema_xml::tree::NodeId;
use cityschema_xsd::validate::allowed_order;

use crate::mend::text::{Edit, Source};

/// Each element takes its indentation and its comments along.
pub fn sort_siblings(source: &Source<'_>, misplaced: NodeId) -> Option<Vec<Edit>> {
    let view = source.view;
    let parent = source.element_of(view.tree.parent(misplaced)?)?;
    let automaton = view.plan.tables.type_table(view.type_id(parent)).automaton()?;
    let mut names = Vec::new();
    let mut blocks: Vec<Range<usize>> = Vec::new();
    let mut start = source.content(parent).start;
    for child in view.tree.child_elements(parent) {
        let name = view.tree.name(child);
        names.push((name, view.names.namespace(name)));
        let end = end_with_comment(source.text, source.range(child).end);
        blocks.push(start..end);
        start = end;
    }
    let order = allowed_order(automaton, &names);
    let first_moved = (0..order.len()).find(|&index| order[index] != index)?;
    let last_moved = (0..order.len()).rfind(|&index| order[index] != index)?;
    let text: String =
        order[first_moved..=last_moved].iter().map(|&old| &source.text[blocks[old].clone()]).collect();
    Some(vec![Edit::replace(blocks[first_moved].start..blocks[last_moved].end, text)])
}

/// A comment that ends the line of an element is about that element. Any other is about the next.
fn end_with_comment(text: &str, end: usize) -> usize {
    let rest = text[end..].trim_start_matches([' ', '\t']);
    if rest.starts_with("<!--")
        && let Some((_, after)) = rest.split_once("-->")
        && after.trim_start_matches([' ', '\t']).starts_with(['\r', '\n'])
    {
        return text.len() - after.len();
    }
    end
}
