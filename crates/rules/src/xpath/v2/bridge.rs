//! Gives the value of an expression of XPath 2.0 in the forms that rules ask for.

use cityschema_xml::tree::{NodeId, NodeKind};

use super::atom::Atom;
use super::eval::Context;
use super::sequence::{Computed, Failure, Item, Meter};
use super::term::Term;
use crate::xpath::{Evaluator, Focus};

impl Evaluator<'_> {
    fn in_context<T>(&self, focus: Focus, run: impl FnOnce(Context<'_>) -> T) -> T {
        let Focus { node, position, size } = focus;
        run(Context { evaluator: self, item: &Item::Node(node), position, size, innermost_loop: None })
    }

    /// Keeps the first failure until it is taken.
    pub(in crate::xpath) fn note_failure(&self, failure: Failure) {
        if let Some(noted) = self.failure {
            noted.set(noted.take().or(Some(failure)));
        }
    }

    /// Why a test, a predicate or the value of a key could not be evaluated since the last call.
    #[inline]
    pub fn take_failure(&self) -> Option<Failure> {
        self.failure?.take()
    }

    pub(in crate::xpath) fn sequence(&self, term: &Term, focus: Focus) -> Computed {
        self.in_context(focus, |context| context.items(term))
    }

    /// A failure is noted, and counts as true. So the other steps of a context decide whether it matters.
    pub(in crate::xpath) fn sequence_truth(&self, term: &Term, focus: Focus) -> bool {
        self.in_context(focus, |context| context.truth(term)).unwrap_or_else(|failure| {
            self.note_failure(failure);
            true
        })
    }

    /// What `value-of` gives. The reason for a failure takes the place of the value.
    pub(in crate::xpath) fn sequence_text(&self, term: &Term, focus: Focus) -> String {
        let text = self.in_context(focus, |context| value_of(&context, term));
        text.unwrap_or_else(|failure| format!("(no value: {failure})"))
    }

    /// The values, in the form in which a key holds them. A failure is noted.
    pub(in crate::xpath) fn key_values(&self, term: &Term, focus: Focus) -> Vec<String> {
        let atoms = self.in_context(focus, |context| context.atoms(term)).unwrap_or_else(|failure| {
            self.note_failure(failure);
            Vec::new()
        });
        atoms.iter().map(Atom::identity).collect()
    }

    /// The nodes among the items, for the `subject` of an assertion. If there are none, the finding keeps its place.
    pub(in crate::xpath) fn sequence_nodes(&self, term: &Term, focus: Focus) -> Vec<NodeId> {
        let items = self.sequence(term, focus).unwrap_or_default();
        items.iter().filter_map(|item| item.node("subject").ok()).collect()
    }
}

/// A space separates the items, but XSLT merges text nodes that follow one another.
fn value_of(context: &Context<'_>, term: &Term) -> Computed<String> {
    let is_text = |item: &Item| matches!(item, Item::Node(node) if context.evaluator.tree.kind(*node) == NodeKind::Text);
    let items = context.view(term)?;
    let mut meter = Meter::default();
    let mut text = String::new();
    for (index, item) in items.iter().enumerate() {
        if index > 0 && !(is_text(item) && is_text(&items[index - 1])) {
            meter.push_str(&mut text, " ")?;
        }
        meter.push_str(&mut text, &context.atomize(item).text())?;
    }
    Ok(text)
}
