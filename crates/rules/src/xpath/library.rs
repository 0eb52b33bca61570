//! Evaluates function calls, with one method for each type of result.
//!
//! The parser has checked the arguments, and has filled in the context node where it is implied.

use std::borrow::Cow;
use std::ops::Range;

use cityschema_xml::XML_NAMESPACE;
use cityschema_xml::chars::{collapse, tokens};
use cityschema_xml::numbers::exceeds_decimals;
use cityschema_xml::tree::NodeId;

use super::axes::{Flow, Visitor};
use super::picture::Picture;
use super::values::{round, to_number};
use super::{Evaluator, Expr, Focus, Function, Type};

impl<'a> Evaluator<'a> {
    pub(super) fn boolean_call(&self, function: Function, arguments: &[Expr], focus: Focus) -> bool {
        let text = |index: usize| self.string(&arguments[index], focus);
        match function {
            Function::Not => !self.boolean(&arguments[0], focus),
            Function::Boolean => self.boolean(&arguments[0], focus),
            Function::StartsWith => text(0).starts_with(&*text(1)),
            Function::Contains => text(0).contains(&*text(1)),
            Function::ExceedsDecimals => {
                exceeds_decimals(&text(0), self.number(&arguments[1], focus) as usize)
            }
            Function::Lang => self.has_language(focus.node, &text(0)),
            Function::True => true,
            // `false()` is the only other function with this type of result.
            _ => false,
        }
    }

    /// `lang()`: whether the nearest `xml:lang` is this language or a variant of it, as `de-AT` is of `de`.
    pub(super) fn has_language(&self, node: NodeId, wanted: &str) -> bool {
        let Some(xml_lang) = self.names.find(XML_NAMESPACE, "lang") else { return false };
        let nearest =
            self.tree.ancestors_or_self(node).find_map(|outer| self.tree.attribute(outer, xml_lang));
        let Some(language) = nearest else { return false };
        match language.to_lowercase().strip_prefix(&wanted.to_lowercase()) {
            Some(suffix) => suffix.is_empty() || suffix.starts_with('-'),
            None => false,
        }
    }

    pub(super) fn number_call(&self, function: Function, arguments: &[Expr], focus: Focus) -> f64 {
        let number = || self.number(&arguments[0], focus);
        match function {
            Function::Last => focus.size as f64,
            Function::Position => focus.position as f64,
            Function::Count => self.count(&arguments[0], focus) as f64,
            Function::StringLength => self.string(&arguments[0], focus).chars().count() as f64,
            Function::Sum => self.sum(&arguments[0], focus),
            Function::Floor => number().floor(),
            Function::Ceiling => number().ceil(),
            Function::Round => round(number()),
            Function::CountValues => self.count_values(&arguments[0], focus) as f64,
            // `number()` is the only other function with this type of result.
            _ => number(),
        }
    }

    fn sum(&self, nodes: &Expr, focus: Focus) -> f64 {
        let mut sum = 0.0;
        for text in self.strings(nodes, focus) {
            sum += to_number(&text);
        }
        sum
    }

    fn count_values(&self, list: &Expr, focus: Focus) -> usize {
        // The schema check has parsed the lists of numbers, so their text need not be split again.
        if list.result_type() == Type::Nodes
            && let Some(node) = self.first(list, focus)
        {
            let numbers = self.tree.numbers(node);
            if !numbers.is_empty() {
                return numbers.len();
            }
        }
        tokens(&self.string(list, focus)).count()
    }

    pub(super) fn string_call<'e>(
        &self,
        function: Function,
        arguments: &'e [Expr],
        focus: Focus,
    ) -> Cow<'e, str>
    where
        'a: 'e,
    {
        let tree = self.tree;
        let names = self.names;
        let text = |index: usize| self.string(&arguments[index], focus);
        // Describes the first node of the argument. An empty node set gives the empty string.
        let of_node = |describe: &dyn Fn(NodeId) -> Cow<'e, str>| {
            self.first(&arguments[0], focus).map(describe).unwrap_or_default()
        };
        match function {
            Function::LocalName => of_node(&|node| names.local(tree.name(node)).into()),
            Function::NamespaceUri => of_node(&|node| names.uri_of(tree.name(node)).into()),
            Function::Name => of_node(&|node| names.qualified(tree.prefix(node), tree.name(node)).into()),
            Function::GenerateId => of_node(&|node| self.generate_id(node).into()),
            Function::FormatNumber => {
                let number = self.number(&arguments[0], focus);
                Picture::parse(&text(1))
                    .map(|picture| picture.format_double(number))
                    .unwrap_or_default()
                    .into()
            }
            Function::Concat => (0..arguments.len()).map(text).collect::<String>().into(),
            Function::SubstringBefore => substring_before(text(0), &text(1)),
            Function::SubstringAfter => substring_after(text(0), &text(1)),
            Function::Substring => {
                let start = round(self.number(&arguments[1], focus));
                let end = match arguments.get(2) {
                    Some(length) => start + round(self.number(length, focus)),
                    None => f64::INFINITY,
                };
                substring(text(0), start..end)
            }
            Function::NormalizeSpace => match text(0) {
                Cow::Borrowed(whole) => collapse(whole),
                Cow::Owned(whole) => collapse(&whole).into_owned().into(),
            },
            Function::Translate => translate(&text(0), &text(1), &text(2)).into(),
            // `string()` is the only other function with this type of result.
            _ => text(0),
        }
    }

    /// Each member reuses the node ids of the one before, so it takes the offset to make an id unique.
    pub(super) fn generate_id(&self, node: NodeId) -> String {
        format!("n{}-{}", self.tree.offset(node).0, node.index())
    }

    pub(super) fn nodes_call(
        &self,
        function: Function,
        arguments: &[Expr],
        focus: Focus,
        visit: Visitor<'_>,
    ) -> Flow {
        match function {
            Function::Id => self.visit_by_id(&arguments[0], focus, visit),
            Function::LinkTarget => match self.link_target(&self.string(&arguments[0], focus), focus.node) {
                Some(target) => visit(target),
                None => Flow::Continue(()),
            },
            // `current()` is the only other function with this type of result.
            _ => visit(self.current),
        }
    }

    /// `id()`: each string of the argument is a list of ids, separated by white space.
    fn visit_by_id(&self, lists: &Expr, focus: Focus, visit: Visitor<'_>) -> Flow {
        for list in self.strings(lists, focus) {
            for id in tokens(&list) {
                if let Some(element) = self.tree.element_by_id(id) {
                    visit(element)?;
                }
            }
        }
        Flow::Continue(())
    }

    /// The element that a `#id` link points at, if it lies in the same member as `from`.
    fn link_target(&self, link: &str, from: NodeId) -> Option<NodeId> {
        let tree = self.tree;
        let id = link.trim_ascii().strip_prefix('#')?;
        let target = tree.element_by_id(id)?;
        // Other members may or may not be in the tree, and the result must not depend on that.
        let member = tree.ancestors_or_self(from).find(|&node| tree.parent(node) == self.collection)?;
        if tree.contains(member, target) { Some(target) } else { None }
    }
}

pub(super) fn substring_before<'t>(text: Cow<'t, str>, separator: &str) -> Cow<'t, str> {
    match text.find(separator) {
        Some(end) => slice(text, 0..end),
        None => Cow::Borrowed(""),
    }
}

pub(super) fn substring_after<'t>(text: Cow<'t, str>, separator: &str) -> Cow<'t, str> {
    let Some(at) = text.find(separator) else { return Cow::Borrowed("") };
    let range = at + separator.len()..text.len();
    slice(text, range)
}

/// The characters whose positions, counted from 1, lie in a range. Its ends may be infinite or NaN (section 4.2).
pub(super) fn substring(text: Cow<'_, str>, positions: Range<f64>) -> Cow<'_, str> {
    let mut start = None;
    let mut end = 0;
    for (position, (offset, character)) in (1_u32..).zip(text.char_indices()) {
        if positions.contains(&f64::from(position)) {
            start.get_or_insert(offset);
            end = offset + character.len_utf8();
        }
    }
    match start {
        Some(start) => slice(text, start..end),
        None => Cow::Borrowed(""),
    }
}

/// Replaces each character of `from` by the one at the same position in `to`, or drops it if `to` is too short.
pub(super) fn translate(text: &str, from: &str, to: &str) -> String {
    let replacement = |character| match from.chars().position(|other| other == character) {
        Some(index) => to.chars().nth(index),
        None => Some(character),
    };
    text.chars().filter_map(replacement).collect()
}

/// A range of bytes of a text. A borrowed text is not copied.
fn slice(text: Cow<'_, str>, range: Range<usize>) -> Cow<'_, str> {
    match text {
        Cow::Borrowed(text) => Cow::Borrowed(&text[range]),
        Cow::Owned(text) => Cow::Owned(text[range].to_owned()),
    }
}
