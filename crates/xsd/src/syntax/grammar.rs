//! Which attributes and children each element of XML Schema 1.0 may have.

use cityschema_xml::chars::tokens;

use super::{Key, Tag};

/// Children that may stand at one place in their parent.
pub(super) struct Slot {
    pub tags: &'static [Tag],
    pub repeats: bool,
    pub is_required: bool,
}

/// What one element of XML Schema may have, in its context.
pub(super) struct Rule {
    pub required: &'static [Key],
    /// [`Key::Id`] is allowed everywhere.
    pub optional: &'static [Key],
    /// The children, in the order in which they must come. An annotation is allowed everywhere.
    pub slots: &'static [Slot],
}

impl Rule {
    /// The attributes that are allowed, the required ones first.
    pub fn keys(&self) -> impl Iterator<Item = Key> {
        self.required.iter().chain(self.optional).copied()
    }
}

/// Elements that XML Schema 1.1 adds. They get an error that says so.
pub(super) const VERSION_1_1_ELEMENTS: &[&str] = &[
    "assert",
    "assertion",
    "alternative",
    "openContent",
    "defaultOpenContent",
    "override",
    "explicitTimezone",
];

/// Attributes that XML Schema 1.1 adds, or allows in more places.
pub(super) const VERSION_1_1_ATTRIBUTES: &[&str] = &[
    "defaultAttributes",
    "defaultAttributesApply",
    "inheritable",
    "notNamespace",
    "notQName",
    "targetNamespace",
    "xpathDefaultNamespace",
];

const fn one(tags: &'static [Tag]) -> Slot {
    Slot { tags, repeats: false, is_required: true }
}

const fn maybe(tags: &'static [Tag]) -> Slot {
    Slot { tags, repeats: false, is_required: false }
}

const fn many(tags: &'static [Tag]) -> Slot {
    Slot { tags, repeats: true, is_required: false }
}

/// The rule for an element. `is_reference` says whether it has the attribute `ref`.
pub(super) fn rule(tag: Tag, parent: Option<Tag>, is_reference: bool) -> Rule {
    use {Key as K, Tag as T};
    const FACETS: Slot = many(&[
        T::Length,
        T::MinLength,
        T::MaxLength,
        T::Pattern,
        T::Enumeration,
        T::WhiteSpace,
        T::MinInclusive,
        T::MinExclusive,
        T::MaxInclusive,
        T::MaxExclusive,
        T::TotalDigits,
        T::FractionDigits,
    ]);
    const ATTRIBUTES: Slot = many(&[T::Attribute, T::AttributeGroup]);
    const ANY_ATTRIBUTE: Slot = maybe(&[T::AnyAttribute]);
    const SIMPLE_TYPE: Slot = maybe(&[T::SimpleType]);
    const SCHEMA: &[Slot] = &[
        many(&[T::Import, T::Include, T::Redefine]),
        many(&[
            T::Element,
            T::Attribute,
            T::ComplexType,
            T::SimpleType,
            T::Group,
            T::AttributeGroup,
            T::Notation,
        ]),
    ];
    const ELEMENT: &[Slot] =
        &[maybe(&[T::SimpleType, T::ComplexType]), many(&[T::Unique, T::Key, T::Keyref])];
    const COMPLEX_TYPE: &[Slot] = &[
        maybe(&[T::SimpleContent, T::ComplexContent, T::Group, T::All, T::Choice, T::Sequence]),
        ATTRIBUTES,
        ANY_ATTRIBUTE,
    ];
    const DERIVATION: &[Slot] =
        &[maybe(&[T::Group, T::All, T::Choice, T::Sequence]), ATTRIBUTES, ANY_ATTRIBUTE];
    const SIMPLE_DERIVATION: &[Slot] = &[one(&[T::Restriction, T::List, T::Union])];
    const PARTICLES: &[Slot] = &[many(&[T::Element, T::Group, T::Choice, T::Sequence, T::Any])];
    const IDENTITY: &[Slot] =
        &[one(&[T::Selector]), Slot { tags: &[T::Field], repeats: true, is_required: true }];
    const OCCURS: &[Key] = &[K::MinOccurs, K::MaxOccurs];

    let is_global = matches!(parent, Some(T::Schema | T::Redefine));
    // The bounds of a named group stand on the references to it, not in its definition.
    let occurs = if parent == Some(T::Group) { &[] } else { OCCURS };
    let (required, optional, slots): (&[Key], &[Key], &[Slot]) = match tag {
        T::Schema => (
            &[],
            &[
                K::TargetNamespace,
                K::ElementFormDefault,
                K::AttributeFormDefault,
                K::BlockDefault,
                K::FinalDefault,
                K::Version,
            ],
            SCHEMA,
        ),
        T::Import => (&[], &[K::Namespace, K::SchemaLocation], &[]),
        T::Include => (&[K::SchemaLocation], &[], &[]),
        T::Redefine => (
            &[K::SchemaLocation],
            &[],
            const { &[many(&[T::ComplexType, T::SimpleType, T::Group, T::AttributeGroup])] },
        ),
        T::Element if is_global => (
            &[K::Name],
            &[
                K::Type,
                K::SubstitutionGroup,
                K::Abstract,
                K::Nillable,
                K::Default,
                K::Fixed,
                K::Block,
                K::Final,
            ],
            ELEMENT,
        ),
        T::Element if is_reference => (&[K::Ref], OCCURS, &[]),
        T::Element => (
            &[K::Name],
            &[K::Type, K::MinOccurs, K::MaxOccurs, K::Nillable, K::Default, K::Fixed, K::Form, K::Block],
            ELEMENT,
        ),
        T::Attribute if is_global => (&[K::Name], &[K::Type, K::Default, K::Fixed], &[SIMPLE_TYPE]),
        T::Attribute if is_reference => (&[K::Ref], &[K::Use, K::Default, K::Fixed], &[]),
        T::Attribute => (&[K::Name], &[K::Type, K::Use, K::Default, K::Fixed, K::Form], &[SIMPLE_TYPE]),
        T::ComplexType if is_global => {
            (&[K::Name], &[K::Abstract, K::Mixed, K::Block, K::Final], COMPLEX_TYPE)
        }
        T::ComplexType => (&[], &[K::Mixed], COMPLEX_TYPE),
        T::SimpleType if is_global => (&[K::Name], &[K::Final], SIMPLE_DERIVATION),
        T::SimpleType => (&[], &[], SIMPLE_DERIVATION),
        T::Group if is_global => (&[K::Name], &[], const { &[one(&[T::All, T::Choice, T::Sequence])] }),
        T::Group => (&[K::Ref], OCCURS, &[]),
        T::AttributeGroup if is_global => (&[K::Name], &[], &[ATTRIBUTES, ANY_ATTRIBUTE]),
        T::AttributeGroup => (&[K::Ref], &[], &[]),
        T::Notation => (&[K::Name], &[K::Public, K::System], &[]),
        T::SimpleContent => (&[], &[], const { &[one(&[T::Extension, T::Restriction])] }),
        T::ComplexContent => (&[], &[K::Mixed], const { &[one(&[T::Extension, T::Restriction])] }),
        T::Extension | T::Restriction if parent == Some(T::ComplexContent) => (&[K::Base], &[], DERIVATION),
        T::Extension => (&[K::Base], &[], &[ATTRIBUTES, ANY_ATTRIBUTE]),
        T::Restriction if parent == Some(T::SimpleContent) => {
            (&[K::Base], &[], &[SIMPLE_TYPE, FACETS, ATTRIBUTES, ANY_ATTRIBUTE])
        }
        T::Restriction => (&[], &[K::Base], &[SIMPLE_TYPE, FACETS]),
        T::List => (&[], &[K::ItemType], &[SIMPLE_TYPE]),
        T::Union => (&[], &[K::MemberTypes], const { &[many(&[T::SimpleType])] }),
        T::Sequence | T::Choice => (&[], occurs, PARTICLES),
        T::All => (&[], occurs, const { &[many(&[T::Element])] }),
        T::Any => (&[], &[K::Namespace, K::ProcessContents, K::MinOccurs, K::MaxOccurs], &[]),
        T::AnyAttribute => (&[], &[K::Namespace, K::ProcessContents], &[]),
        T::Unique | T::Key => (&[K::Name], &[], IDENTITY),
        T::Keyref => (&[K::Name, K::Refer], &[], IDENTITY),
        T::Selector | T::Field => (&[K::Xpath], &[], &[]),
        T::Pattern | T::Enumeration => (&[K::Value], &[], &[]),
        T::Length
        | T::MinLength
        | T::MaxLength
        | T::WhiteSpace
        | T::MinInclusive
        | T::MinExclusive
        | T::MaxInclusive
        | T::MaxExclusive
        | T::TotalDigits
        | T::FractionDigits => (&[K::Value], &[K::Fixed], &[]),
    };
    Rule { required, optional, slots }
}

/// The words that an attribute takes.
pub(super) struct Keywords {
    pub words: &'static [&'static str],
    /// Whether it takes any number of them, instead of exactly one.
    is_list: bool,
}

impl Keywords {
    /// `None` if the attribute is not limited to certain words.
    pub fn of(key: Key) -> Option<Self> {
        let one_of = |words| Some(Self { words, is_list: false });
        let list_of = |words| Some(Self { words, is_list: true });
        match key {
            Key::Abstract | Key::Nillable | Key::Mixed => one_of(&["true", "false", "1", "0"]),
            Key::Use => one_of(&["optional", "required", "prohibited"]),
            Key::Form | Key::ElementFormDefault | Key::AttributeFormDefault => {
                one_of(&["qualified", "unqualified"])
            }
            Key::ProcessContents => one_of(&["strict", "lax", "skip"]),
            Key::Block | Key::BlockDefault => list_of(&["#all", "extension", "restriction", "substitution"]),
            Key::Final | Key::FinalDefault => list_of(&["#all", "extension", "restriction", "list", "union"]),
            _ => None,
        }
    }

    /// Whether a value, whose white space is collapsed, is made of these words.
    pub fn allow(&self, text: &str) -> bool {
        if self.is_list {
            tokens(text).all(|word| self.words.contains(&word))
        } else {
            self.words.contains(&text)
        }
    }
}
