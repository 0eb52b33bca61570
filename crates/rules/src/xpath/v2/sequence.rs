//! Sequences of items, and the errors of computing them.

use std::sync::Arc;

use cityschema_xml::tree::NodeId;

use super::atom::Atom;

/// The most memory for one sequence or string. A short expression, such as `1 to 1000000000`, can ask for any amount.
pub(super) const MAX_BYTES: usize = 256 << 20;

/// Why an expression has no value: a type error or a dynamic error.
#[derive(Clone, Debug, PartialEq)]
pub struct Failure(Arc<str>);

impl Failure {
    pub(super) fn new(reason: impl Into<Arc<str>>) -> Self {
        Self(reason.into())
    }
}

impl std::fmt::Display for Failure {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

pub(super) type Computed<T = Vec<Item>> = Result<T, Failure>;

#[derive(Clone, Debug, PartialEq)]
pub enum Item {
    Node(NodeId),
    Atom(Atom),
}

impl Item {
    /// `consumer` is what the message calls the function or operator that needs a node.
    pub(super) fn node(&self, consumer: &str) -> Computed<NodeId> {
        match self {
            Self::Node(node) => Ok(*node),
            Self::Atom(atom) => {
                Err(Failure::new(format!("{consumer} needs a node, not {}", atom.describe())))
            }
        }
    }
}

/// The sequence of one value, or the empty one.
pub(super) fn sequence_of(atom: impl Into<Option<Atom>>) -> Vec<Item> {
    atom.into().map(Item::Atom).into_iter().collect()
}

/// The effective boolean value (section 2.4.3).
pub(super) fn truth(items: &[Item]) -> Computed<bool> {
    match items {
        [] => Ok(false),
        [Item::Node(_), ..] => Ok(true),
        [Item::Atom(Atom::Boolean(value))] => Ok(*value),
        [Item::Atom(Atom::Untyped(text) | Atom::String(text))] => Ok(!text.is_empty()),
        // Zero and NaN are false.
        [Item::Atom(Atom::Number(number))] => Ok(number.to_double().abs() > 0.0),
        [Item::Atom(atom)] => Err(Failure::new(format!("{} is neither true nor false", atom.describe()))),
        _ => Err(Failure::new(format!("a sequence of {} values is neither true nor false", items.len()))),
    }
}

pub(super) fn at_most_one<'i>(items: &'i [Item], consumer: &str) -> Computed<Option<&'i Item>> {
    if items.len() > 1 {
        return Err(Failure::new(format!("{consumer} takes one item, but gets {}", items.len())));
    }
    Ok(items.first())
}

/// Counts the memory of a sequence or a string while it is built.
#[derive(Default)]
pub(super) struct Meter {
    bytes: usize,
}

impl Meter {
    pub fn add_bytes(&mut self, bytes: usize) -> Computed<()> {
        self.bytes = self.bytes.saturating_add(bytes);
        if self.bytes > MAX_BYTES {
            return Err(Failure::new(format!("a value would take more than {} MiB", MAX_BYTES >> 20)));
        }
        Ok(())
    }

    pub fn add_atom(&mut self, atom: &Atom) -> Computed<()> {
        self.add_bytes(size_of::<Item>() + atom.as_text().map_or(0, str::len))
    }

    pub fn extend(&mut self, items: &mut Vec<Item>, more: Vec<Item>) -> Computed<()> {
        for item in &more {
            match item {
                Item::Node(_) => self.add_bytes(size_of::<Item>())?,
                Item::Atom(atom) => self.add_atom(atom)?,
            }
        }
        items.extend(more);
        Ok(())
    }

    pub fn push_str(&mut self, text: &mut String, more: &str) -> Computed<()> {
        self.add_bytes(more.len())?;
        text.push_str(more);
        Ok(())
    }
}

pub(super) fn join(atoms: &[Atom], separator: &str) -> Computed<String> {
    let mut meter = Meter::default();
    let mut joined = String::new();
    for (index, atom) in atoms.iter().enumerate() {
        if index > 0 {
            meter.push_str(&mut joined, separator)?;
        }
        meter.push_str(&mut joined, &atom.text())?;
    }
    Ok(joined)
}
