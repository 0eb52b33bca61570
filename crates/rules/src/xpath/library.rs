//! The functions. The parser has checked their arguments, and has filled in the context node where it is implied.

use std::borrow::Cow;
use std::ops::Range;

use cityschema_xml::XML_NAMESPACE;
use cityschema_xml::chars::{collapse, tokens};
use cityschema_xml::numbers::exceeds_decimals;
use cityschema_xml::tree::NodeId;

use super::axes::{Flow, Visitor};
use super::values::{round, to_number};
use super::{Evaluator, Expr, Focus, Function, Type};

impl<'a> Evaluator<'a> {
    pub(super) fn boolean_call(&self, function: Function, arguments: &[Expr], focus: Focus) -> bool {
        let text = |index: usize| self.string(&arguments[index], focus);
        match function {
            Function::Not => !self.boolean(&arguments[0], focus),
            Function::Boolean => self.boolean(&arguments[0], focus),
            Function::StartsWith => text(0).starts_with(&*text(1)),
            Function::EndsWith => text(0).ends_with(&*text(1)),
            Function::Contains => text(0).contains(&*text(1)),
            Function::ExceedsDecimals => {
                exceeds_decimals(&text(0), self.number(&arguments[1], focus) as usize)
            }
            Function::Lang => {
                let (name, wanted) = (self.names.find(XML_NAMESPACE, "lang"), text(0).to_lowercase());
                let language =
                    self.tree.ancestors_or_self(focus.node).find_map(|node| self.tree.attribute(node, name?));
                language.is_some_and(|language| {
                    language
                        .to_lowercase()
                        .strip_prefix(&wanted)
                        .is_some_and(|rest| rest.is_empty() || rest.starts_with('-'))
                })
            }
            _ => function == Function::True,
        }
    }

    pub(super) fn number_call(&self, function: Function, arguments: &[Expr], focus: Focus) -> f64 {
        let number = || self.number(&arguments[0], focus);
        match function {
            Function::Last => focus.size as f64,
            Function::Position => focus.position as f64,
            Function::Count => self.count(&arguments[0], focus) as f64,
            Function::StringLength => self.string(&arguments[0], focus).chars().count() as f64,
            Function::Sum => {
                self.strings(&arguments[0], focus).iter().fold(0.0, |sum, text| sum + to_number(text))
            }
            Function::Floor => number().floor(),
            Function::Ceiling => number().ceil(),
            Function::Round => round(number()),
            Function::CountValues => {
                let node = (arguments[0].result_type() == Type::Nodes)
                    .then(|| self.first(&arguments[0], focus))
                    .flatten();
                let parsed = node.map(|node| self.tree.numbers(node).len()).filter(|&count| count > 0);
                parsed.unwrap_or_else(|| tokens(&self.string(&arguments[0], focus)).count()) as f64
            }
            _ => number(),
        }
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
        let (tree, names) = (self.tree, self.names);
        let text = |index: usize| self.string(&arguments[index], focus);
        let of_node = |describe: &dyn Fn(NodeId) -> Cow<'e, str>| {
            self.first(&arguments[0], focus).map(describe).unwrap_or_default()
        };
        match function {
            Function::LocalName => of_node(&|node| names.local(tree.name(node)).into()),
            Function::NamespaceUri => of_node(&|node| names.uri_of(tree.name(node)).into()),
            Function::Name => of_node(&|node| names.qualified(tree.prefix(node), tree.name(node)).into()),
            // Node ids are used again for each member; offsets are not.
            Function::GenerateId => {
                of_node(&|node| format!("n{}-{}", tree.offset(node).0, node.index()).into())
            }
            Function::LowerCase => text(0).to_lowercase().into(),
            Function::UpperCase => text(0).to_uppercase().into(),
            Function::Concat => (0..arguments.len()).map(text).collect::<String>().into(),
            Function::SubstringBefore => {
                let whole = text(0);
                let end = whole.find(&*text(1)).unwrap_or(0);
                slice(whole, 0..end)
            }
            Function::SubstringAfter => {
                let (whole, separator) = (text(0), text(1));
                let (start, end) =
                    (whole.find(&*separator).map_or(whole.len(), |at| at + separator.len()), whole.len());
                slice(whole, start..end)
            }
            Function::Substring => {
                let first = round(self.number(&arguments[1], focus));
                let end = arguments
                    .get(2)
                    .map_or(f64::INFINITY, |length| first + round(self.number(length, focus)));
                let whole = text(0);
                let mut kept = (1_u32..)
                    .zip(whole.char_indices())
                    .filter(|&(position, _)| (first..end).contains(&f64::from(position)));
                let range = kept.next().map_or(0..0, |(_, start)| {
                    let (at, last) = kept.last().map_or(start, |(_, last)| last);
                    start.0..at + last.len_utf8()
                });
                slice(whole, range)
            }
            Function::NormalizeSpace => match text(0) {
                Cow::Borrowed(whole) => collapse(whole),
                Cow::Owned(whole) => collapse(&whole).into_owned().into(),
            },
            Function::Translate => {
                let (from, to) = (text(1), text(2));
                let translate = |c| {
                    from.chars().position(|other| other == c).map_or(Some(c), |index| to.chars().nth(index))
                };
                text(0).chars().filter_map(translate).collect::<String>().into()
            }
            _ => text(0),
        }
    }

    pub(super) fn nodes_call(
        &self,
        function: Function,
        arguments: &[Expr],
        focus: Focus,
        visit: Visitor<'_>,
    ) -> Flow {
        let tree = self.tree;
        match function {
            Function::Id => {
                let lists = self.strings(&arguments[0], focus);
                lists
                    .iter()
                    .flat_map(|list| tokens(list))
                    .filter_map(|id| tree.element_by_id(id))
                    .try_for_each(visit)
            }
            Function::LinkTarget => {
                let link = self.string(&arguments[0], focus);
                let target = link.trim_ascii().strip_prefix('#').and_then(|id| tree.element_by_id(id));
                let member =
                    tree.ancestors_or_self(focus.node).find(|&node| tree.parent(node) == self.collection);
                target
                    .filter(|&target| member.is_some_and(|member| tree.contains(member, target)))
                    .map_or(Flow::Continue(()), visit)
            }
            _ => visit(self.current),
        }
    }
}

fn slice(text: Cow<'_, str>, range: Range<usize>) -> Cow<'_, str> {
    match text {
        Cow::Borrowed(text) => Cow::Borrowed(&text[range]),
        Cow::Owned(text) => Cow::Owned(text[range].to_owned()),
    }
}
