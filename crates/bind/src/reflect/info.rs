//! The tables that describe generated types. They are built in constants, by the functions and methods here.

use super::{Blank, Class, Item, Meaning, Node};

/// `maxOccurs="unbounded"`.
pub const UNBOUNDED: u32 = u32::MAX;

/// The name of an element or attribute. The namespace is empty if it has none.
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
    /// A substitution group or an `xs:choice`. Tables refer to one another in cycles, so this is a function.
    Choice(fn() -> &'static ChoiceInfo),
    /// A nested sequence.
    Group(fn() -> &'static TypeInfo),
    /// Any element that may stand for one of these heads. If the head is abstract, an element without bindings is
    /// assumed to do so.
    Extension {
        heads: &'static [XmlName],
        is_abstract: bool,
    },
    /// An `xs:any`.
    Any {
        /// The namespaces that it allows or, with `excludes`, the only ones that it does not allow.
        listed: &'static [&'static str],
        excludes: bool,
        /// `processContents="skip"`.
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
    /// The least and the greatest length.
    Length(u64, u64),
}

/// A field of a struct, or a variant of an enum.
#[derive(Clone, Copy)]
pub struct Field {
    /// Its name in Rust.
    pub(crate) name: &'static str,
    /// The index of a field. That of a variant also counts the variants that cargo features have switched off.
    pub(crate) number: u16,
    pub(crate) term: Term,
    /// `minOccurs`.
    pub(crate) min: u32,
    /// `maxOccurs`, or [`UNBOUNDED`].
    pub(crate) max: u32,
    pub(crate) rare: &'static Rare,
}

/// What few fields have. It lies behind a reference, which keeps the tables small.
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

/// A field that occurs exactly once. The macros give it its name and number.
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
    pub const fn term(self) -> Term {
        self.term
    }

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

    /// Whether it occurs exactly once, and so has no `Option` or `Vec` around it.
    #[inline]
    pub(crate) const fn is_single(&self) -> bool {
        self.min == 1 && self.max == 1
    }

    /// Whether it stands for child elements.
    #[inline]
    pub(crate) const fn is_child(&self) -> bool {
        !matches!(self.term, Term::Attribute(_) | Term::Text)
    }

    pub(crate) fn is_extension(&self) -> bool {
        matches!(self.term, Term::Extension { .. })
    }

    /// Of the enums, only those of substitution groups have a variant for extensions.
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

/// What the reader and the writer must know of a struct beyond its fields.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    Plain,
    /// An `xs:all`.
    Unordered,
    /// Its text is coordinates.
    Coordinates,
    /// A `Property` or an `Inline`, which only holds an object.
    Wrapper,
    /// The type of a profile, which is neither read nor written as XML.
    Restricted,
}

/// The table of a struct.
pub struct TypeInfo {
    /// The namespace of its XML type.
    pub(crate) namespace: &'static str,
    /// Its name in Rust.
    pub(crate) name: &'static str,
    pub(crate) layout: Layout,
    pub(crate) fields: &'static [Field],
    /// `None` if the bindings do not say.
    meaning: Option<Meaning>,
    /// The field of the text. With children, it is the text before the first.
    pub(crate) text: Option<usize>,
    /// How many of its attributes are required.
    pub(crate) required_attributes: usize,
    /// The index after that of the last required child.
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
            meaning: None,
            text: None,
            required_attributes: 0,
            required_end: 0,
            has_children: false,
        };
        // A `const fn` cannot use `for`.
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

    pub const fn with_meaning(self, meaning: Meaning) -> Self {
        Self { meaning: Some(meaning), ..self }
    }

    #[inline]
    pub(crate) fn is_city_object(&self) -> bool {
        matches!(self.meaning, Some(Meaning::Class(Class::CityObject(_))))
    }

    pub(crate) fn meaning(&self) -> Meaning {
        if let Some(meaning) = self.meaning {
            return meaning;
        }
        if self.layout == Layout::Wrapper {
            return Meaning::Class(Class::Property);
        }
        let has_field = |name: &str| self.fields.iter().any(|field| field.name == name);
        Meaning::of_unclassified(self.namespace, self.name, has_field)
    }
}

/// The table of an enum.
pub struct ChoiceInfo {
    /// In the order of their numbers.
    pub(crate) variants: &'static [Field],
}

impl ChoiceInfo {
    pub const fn new(variants: &'static [Field]) -> Self {
        Self { variants }
    }

    pub(crate) fn variant(&self, number: u16) -> &Field {
        // The number is the index, unless a cargo feature has switched off an earlier variant.
        if let Some(variant) = self.variants.get(usize::from(number))
            && variant.number == number
        {
            return variant;
        }
        let index = self.variants.partition_point(|variant| variant.number < number);
        &self.variants[index]
    }
}

/// A global element that has a Rust type of its own.
pub struct ElementInfo {
    pub(crate) field: Field,
    pub(crate) name: XmlName,
    /// The heads of its substitution group, nearest first.
    pub(crate) heads: &'static [XmlName],
    pub(crate) blank: fn() -> Box<dyn Node>,
}

impl ElementInfo {
    pub const fn new<T: Node + Blank>(field: Field, heads: &'static [XmlName]) -> Self {
        let Term::Element(name) = field.term else { panic!("an element is described by `element`") };
        Self { field, name, heads, blank: || Box::new(T::blank()) }
    }

    pub const fn term(&self) -> Term {
        self.field.term
    }
}
