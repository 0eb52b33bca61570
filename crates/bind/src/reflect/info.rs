//! The tables. They are built in constants, by the functions and methods here.

use super::Item;

pub const UNBOUNDED: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct XmlName {
    pub(crate) namespace: &'static str,
    pub(crate) local: &'static str,
}

pub const fn name(namespace: &'static str, local: &'static str) -> XmlName {
    XmlName { namespace, local }
}

/// What a field or variant stands for in XML.
#[derive(Clone, Copy)]
pub enum Term {
    Attribute(XmlName),
    Text,
    Element(XmlName),
    Choice(fn() -> &'static ChoiceInfo),
    Group(fn() -> &'static TypeInfo),
    /// Any element that may stand for one of these heads. An unknown element is taken to, if the head is abstract.
    Extension {
        heads: &'static [XmlName],
        is_abstract: bool,
    },
    Any {
        listed: &'static [&'static str],
        excludes: bool,
        is_skipped: bool,
    },
}

/// What the writer checks of a value, beyond what its Rust type ensures.
#[derive(Clone, Copy)]
pub enum Constraint {
    Id,
    Uri,
    /// Of a number, or of each in a list. The bounds are inclusive.
    Range(f64, f64),
    Length(u64, u64),
}

#[derive(Clone, Copy)]
pub struct Field {
    pub(crate) name: &'static str,
    pub(crate) number: u16,
    pub(crate) term: Term,
    pub(crate) min: u32,
    pub(crate) max: u32,
    pub(crate) rare: &'static Rare,
}

/// What few fields have.
#[derive(Clone, Copy)]
pub struct Rare {
    /// What an empty element means.
    pub(crate) default: Option<&'static str>,
    /// Other local names for the element, with the same type.
    pub(crate) aliases: &'static [&'static str],
    pub(crate) constraints: &'static [Constraint],
}

pub const ID: &Rare = &rare(None, &[], &[Constraint::Id]);
pub const URI: &Rare = &rare(None, &[], &[Constraint::Uri]);

pub const fn range(min: f64, max: f64) -> Constraint {
    Constraint::Range(min, max)
}

pub const fn length(min: u64, max: u64) -> Constraint {
    Constraint::Length(min, max)
}

pub const fn rare(
    default: Option<&'static str>,
    aliases: &'static [&'static str],
    constraints: &'static [Constraint],
) -> Rare {
    Rare { default, aliases, constraints }
}

const fn field(term: Term) -> Field {
    Field { name: "", number: 0, term, min: 1, max: 1, rare: const { &rare(None, &[], &[]) } }
}

pub const fn attribute(namespace: &'static str, local: &'static str) -> Field {
    field(Term::Attribute(name(namespace, local)))
}

pub const fn text() -> Field {
    field(Term::Text)
}

pub const fn element(namespace: &'static str, local: &'static str) -> Field {
    field(Term::Element(name(namespace, local)))
}

pub const fn item<T: Item>() -> Field {
    field(T::TERM)
}

pub const fn extension(heads: &'static [XmlName], is_abstract: bool) -> Field {
    field(Term::Extension { heads, is_abstract })
}

pub const fn any(listed: &'static [&'static str], excludes: bool, is_skipped: bool) -> Field {
    field(Term::Any { listed, excludes, is_skipped })
}

impl Field {
    pub const fn optional(self) -> Self {
        self.occurs(0, 1)
    }

    pub const fn many(self) -> Self {
        self.occurs(0, UNBOUNDED)
    }

    pub const fn occurs(self, min: u32, max: u32) -> Self {
        Self { min, max, ..self }
    }

    pub const fn with(self, rare: &'static Rare) -> Self {
        Self { rare, ..self }
    }

    pub const fn named(self, number: u16, name: &'static str) -> Self {
        Self { name, number, ..self }
    }

    #[inline]
    pub(crate) const fn is_single(&self) -> bool {
        self.min == 1 && self.max == 1
    }

    #[inline]
    pub(crate) const fn is_child(&self) -> bool {
        !matches!(self.term, Term::Attribute(_) | Term::Text)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    Plain,
    /// An `xs:all`.
    Unordered,
    /// Its text is coordinates.
    Coordinates,
    /// A `Property` or an `Inline`, which only holds an object.
    Wrapper,
}

pub struct TypeInfo {
    pub(crate) namespace: &'static str,
    pub(crate) name: &'static str,
    pub(crate) layout: Layout,
    pub(crate) fields: &'static [Field],
    /// The field of the text. With children, it is the text before the first.
    pub(crate) text: Option<usize>,
    pub(crate) required_attributes: usize,
    /// The fields from here on are no required children.
    pub(crate) required_end: usize,
    pub(crate) has_children: bool,
}

impl TypeInfo {
    pub const fn new(
        namespace: &'static str,
        name: &'static str,
        layout: Layout,
        fields: &'static [Field],
    ) -> Self {
        let mut info = Self {
            namespace,
            name,
            layout,
            fields,
            text: None,
            required_attributes: 0,
            required_end: 0,
            has_children: false,
        };
        let mut index = 0;
        while index < fields.len() {
            let field = &fields[index];
            info.has_children |= field.is_child();
            match field.term {
                Term::Text => info.text = Some(index),
                Term::Attribute(_) => info.required_attributes += field.min as usize,
                _ if field.min > 0 => info.required_end = index + 1,
                _ => {}
            }
            index += 1;
        }
        info
    }
}

pub struct ChoiceInfo {
    pub(crate) variants: &'static [Field],
}

impl ChoiceInfo {
    pub const fn new(variants: &'static [Field]) -> Self {
        Self { variants }
    }

    pub(crate) fn variant(&self, number: u16) -> &Field {
        let direct = self.variants.get(usize::from(number)).filter(|variant| variant.number == number);
        direct.unwrap_or_else(|| {
            &self.variants[self.variants.partition_point(|variant| variant.number < number)]
        })
    }
}

/// A global element that has a Rust type of its own.
pub struct ElementInfo {
    pub(crate) field: Field,
    pub(crate) name: XmlName,
    /// The heads of its substitution group, nearest first.
    pub(crate) heads: &'static [XmlName],
    pub(crate) blank: fn() -> Box<dyn super::Node>,
}

impl ElementInfo {
    pub const fn new<T: super::Node + super::Blank>(field: Field, heads: &'static [XmlName]) -> Self {
        let Term::Element(name) = field.term else { panic!("an element is described by `element`") };
        Self { field, name, heads, blank: || Box::new(T::blank()) }
    }

    pub const fn term(&self) -> Term {
        self.field.term
    }
}

impl Field {
    pub(crate) fn is_extension(&self) -> bool {
        matches!(self.term, Term::Extension { .. })
    }

    pub(crate) fn is_substitution_group(&self) -> bool {
        matches!(self.term, Term::Choice(info) if info().variants.iter().any(Self::is_extension))
    }

    /// What an error calls it.
    pub(crate) fn describe(&self) -> &'static str {
        match self.term {
            Term::Attribute(name) | Term::Element(name) => name.local,
            _ => self.name,
        }
    }
}
