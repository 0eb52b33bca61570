//! Simple types: lexical spaces, value spaces and facets.

mod blocks;
mod bound;
mod builtin;
mod decimal;
mod facets;
mod lexical;
mod pattern;
mod problem;
mod value;
mod white_space;

use std::sync::Arc;

use cityschema_xml::chars::tokens;
use cityschema_xml::numbers::for_each_double;
use serde::{Deserialize, Serialize};

pub use bound::{Bound, BoundKind};
pub use builtin::{Builtin, IdRole};
pub use facets::Facets;
pub use lexical::Context;
pub(crate) use lexical::is_language;
pub(crate) use pattern::Irregularity;
pub use pattern::Pattern;
pub use problem::{Invalid, Problem};
pub use value::{Literal, Value};
pub use white_space::WhiteSpace;

/// A simple type, with all that it inherits.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Datatype {
    pub variety: Variety,
    pub white_space: WhiteSpace,
    /// The facets of all its derivation steps.
    pub facets: Facets,
    shortcut: Shortcut,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Variety {
    /// The built-in type that it is, or restricts.
    Atomic(Builtin),
    List(Arc<Datatype>),
    Union(Vec<Arc<Datatype>>),
}

/// How a type without facets is checked without making a [`Value`], which would allocate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Shortcut {
    None,
    /// Try [`Builtin::surely_accepts`] first.
    Lexical(Builtin),
    /// It is a list of doubles, such as coordinates.
    Doubles,
}

/// The value of a valid text, and what that means for the document's ids.
struct Evaluated {
    value: Value,
    role: IdRole,
}

impl Datatype {
    /// A type without facets.
    pub fn new(variety: Variety) -> Self {
        let white_space = match variety {
            Variety::Atomic(builtin) => builtin.white_space(),
            Variety::List(_) => WhiteSpace::Collapse,
            // Each member of a union normalises the text in its own way.
            Variety::Union(_) => WhiteSpace::Preserve,
        };
        Self { variety, white_space, facets: Facets::default(), shortcut: Shortcut::None }.with_shortcut()
    }

    pub fn builtin(builtin: Builtin) -> Self {
        let Some(item) = builtin.item() else { return Self::new(Variety::Atomic(builtin)) };
        // The built-in lists may not be empty.
        let mut list = Self::new(Variety::List(Arc::new(Self::builtin(item))));
        list.facets.min_length = Some(1);
        list
    }

    /// Chooses the shortcut anew. This must follow each change of the facets.
    pub(crate) fn with_shortcut(mut self) -> Self {
        self.shortcut = self.choose_shortcut();
        self
    }

    fn choose_shortcut(&self) -> Shortcut {
        if self.facets != Facets::default() {
            return Shortcut::None;
        }
        match &self.variety {
            Variety::Atomic(builtin) => Shortcut::Lexical(*builtin),
            Variety::List(item) if item.shortcut == Shortcut::Lexical(Builtin::Double) => Shortcut::Doubles,
            Variety::List(_) | Variety::Union(_) => Shortcut::None,
        }
    }

    /// The primitive type of an atomic one, which the values of bounds are read as. Any other type is unchanged.
    pub(crate) fn primitive(&self) -> Self {
        match self.variety {
            Variety::Atomic(builtin) => Self::builtin(builtin.primitive()),
            _ => self.clone(),
        }
    }

    /// How many atomic types may be tried on one value, counted through nested unions.
    pub(crate) fn alternatives(&self) -> usize {
        match &self.variety {
            Variety::Atomic(_) => 1,
            Variety::List(item) => item.alternatives(),
            Variety::Union(members) => members.iter().map(|member| member.alternatives()).sum(),
        }
    }

    /// Datatype Valid, `cvc-datatype-valid`. Faster than [`Self::value`].
    pub fn check(&self, text: &str, context: &dyn Context) -> Result<IdRole, Invalid> {
        self.check_numbers(text, context, |_| {})
    }

    /// Like [`Self::check`], and hands over the items if this is a plain list of doubles, so that they are parsed once.
    #[inline]
    pub fn check_numbers(
        &self,
        text: &str,
        context: &dyn Context,
        on_number: impl FnMut(f64),
    ) -> Result<IdRole, Invalid> {
        match self.shortcut {
            Shortcut::Lexical(builtin) if builtin.surely_accepts(text) => Ok(builtin.role()),
            Shortcut::Doubles => match for_each_double(text, on_number) {
                Ok(()) => Ok(IdRole::None),
                Err(item) => Err(Invalid { problem: Problem::Lexical(Builtin::Double), item: Some(item) }),
            },
            _ => self.evaluate(text, context).map(|evaluated| evaluated.role),
        }
    }

    /// Checks a text, and returns its value.
    pub fn value(&self, text: &str, context: &dyn Context) -> Result<Value, Invalid> {
        self.evaluate(text, context).map(|evaluated| evaluated.value)
    }

    /// `raw` is the text before its white space is normalised.
    fn evaluate(&self, raw: &str, context: &dyn Context) -> Result<Evaluated, Invalid> {
        let mut text = self.white_space.apply(raw);
        let evaluated = match &self.variety {
            Variety::Atomic(builtin) => {
                Evaluated { value: builtin.parse(&text, context)?, role: builtin.role() }
            }
            // The raw text is split, so that the range of a faulty item is one in the document's text.
            Variety::List(item) => evaluate_list(item, raw, context)?,
            Variety::Union(members) => {
                let (member, evaluated) = evaluate_union(members, raw, context)?;
                // The union's patterns see the text as the member that accepts it has normalised it.
                text = member.white_space.apply(raw);
                evaluated
            }
        };
        self.facets.check(&text, &evaluated.value)?;
        Ok(evaluated)
    }
}

fn evaluate_list(item_type: &Datatype, text: &str, context: &dyn Context) -> Result<Evaluated, Invalid> {
    let mut values = Vec::new();
    let mut role = IdRole::None;
    for token in tokens(text) {
        let start = token.as_ptr().addr() - text.as_ptr().addr();
        let item = item_type
            .evaluate(token, context)
            .map_err(|invalid| Invalid { item: Some(start..start + token.len()), ..invalid })?;
        // The items of a union may differ. The list has a role only if all of them share it.
        if values.is_empty() {
            role = item.role;
        } else if item.role != role {
            role = IdRole::None;
        }
        values.push(item.value);
    }
    Ok(Evaluated { value: Value::List(values), role })
}

/// The first member that accepts the text, and what it makes of it.
fn evaluate_union<'a>(
    members: &'a [Arc<Datatype>],
    text: &str,
    context: &dyn Context,
) -> Result<(&'a Datatype, Evaluated), Problem> {
    let mut problems = Vec::new();
    for member in members {
        match member.evaluate(text, context) {
            Ok(evaluated) => return Ok((member, evaluated)),
            Err(invalid) => problems.push(invalid.problem),
        }
    }
    Err(Problem::NoMember(problems))
}
