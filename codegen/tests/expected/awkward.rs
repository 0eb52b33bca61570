// Written by cityschema-codegen. Do not edit.

/// The namespace `urn:example:awkward`.
#[allow(
    dead_code,
    unused_imports,
    clippy::disallowed_names,
    clippy::enum_variant_names,
    clippy::module_inception,
    clippy::type_complexity
)]
pub mod a {
    use ::cityschema_types::bind;

    #[allow(dead_code)]
    mod ns {
        pub const A: &str = "urn:example:awkward";
    }

    /// What may stand for `a:_Curve`.
    #[derive(Clone, PartialEq)]
    #[non_exhaustive]
    pub enum AbstractCurve {
        /// `a:Curve`.
        ///
        /// Text stays text\: \*/ \[a link\](x) \<b\>
        ///
        /// \`\`\` panic\!() \`\`\`
        Curve(Box<Curve>),
        /// An element of an ADE, or of a schema that this one does not know.
        Extension(bind::Extension),
    }

    bind::choice! {
        AbstractCurve, blank Extension;
        0 Curve = element(ns::A, "Curve");
        1 Extension = extension(&[name(ns::A, "_Curve")], true);
    }

    bind::variants_from! { AbstractCurve; Curve = Curve; }

    /// The element `a:Curve`, of the type `a:CurveType`.
    ///
    /// Text stays text\: \*/ \[a link\](x) \<b\>
    ///
    /// \`\`\` panic\!() \`\`\`
    #[derive(Clone, PartialEq)]
    pub struct Curve {
        /// `a:type`, 0..1; default `+`.
        pub type_: Option<StringType>,
        /// `a:extras`, 0..2.
        pub a_extras: Vec<bind::Nillable<i32>>,
        /// `a:self`, 0..1.
        pub self_: Option<Box<Curve>>,
        /// The attribute `type`, 0..1.
        pub type_attribute: Option<bind::QName>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    bind::all_optional!(Curve);

    bind::object! {
        Curve in ns::A, Plain as Other, extras;
        0 type_ = element(ns::A, "type").optional().with(&rare(Some("+"), &[], &[]));
        1 a_extras = element(ns::A, "extras").occurs(0, 2);
        2 self_ = element(ns::A, "self").optional();
        3 type_attribute = attribute("", "type").optional();
    }

    bind::element! {
        Curve = element(ns::A, "Curve");
        heads [name(ns::A, "_Curve")];
        hook AbstractCurve;
    }

    /// The type `a:LongCurveType`, which extends `a:CurveType`.
    #[derive(Clone, PartialEq)]
    pub struct LongCurve {
        /// `a:type`, 0..1; default `+`.
        pub type_: Option<StringType>,
        /// `a:extras`, 0..2.
        pub a_extras: Vec<bind::Nillable<i32>>,
        /// `a:self`, 0..1.
        pub self_: Option<Box<Curve>>,
        /// The attribute `type`, 0..1.
        pub type_attribute: Option<bind::QName>,
        /// `a:length`, 1.
        pub length: bind::Decimal,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl LongCurve {
        /// Takes what is required, and leaves the rest out.
        pub fn new(length: impl Into<bind::Decimal>) -> Self {
            Self {
                length: length.into(),
                ..bind::reflect::Blank::blank()
            }
        }
    }

    bind::object! {
        LongCurve in ns::A, Plain as Other, extras;
        0 type_ = element(ns::A, "type").optional().with(&rare(Some("+"), &[], &[]));
        1 a_extras = element(ns::A, "extras").occurs(0, 2);
        2 self_ = element(ns::A, "self").optional();
        3 type_attribute = attribute("", "type").optional();
        4 length = element(ns::A, "length");
    }

    /// The element `a:Sheet`.
    #[derive(Clone, PartialEq)]
    pub struct Sheet {
        /// The substitution group of `a:_Curve`, 0..n.
        pub curve: Vec<AbstractCurve>,
        /// Nested content, 0..n.
        pub key_and_share_or_days: Vec<SheetKeyAndShareOrDays>,
        /// `a:size`, 0..1.
        pub size: Option<Box<SheetSize>>,
        /// `a:note`, 0..1.
        pub note: Option<Box<SheetNote>>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    bind::all_optional!(Sheet);

    bind::object! {
        Sheet in ns::A, Plain as Other, extras;
        0 curve = item::<AbstractCurve>().many();
        1 key_and_share_or_days = item::<SheetKeyAndShareOrDays>().many();
        2 size = element(ns::A, "size").optional();
        3 note = element(ns::A, "note").optional();
    }

    bind::hooks!(Sheet: AbstractCurve);
    bind::element! { Sheet = element(ns::A, "Sheet"); }

    /// Children that come together in `Sheet/`.
    #[derive(Clone, PartialEq)]
    pub struct SheetKeyAndShareOrDays {
        /// `a:key`, 1.
        pub key: String,
        /// Nested content, 1.
        pub share_or_days: SheetShareOrDays,
    }

    impl SheetKeyAndShareOrDays {
        /// Takes what is required, and leaves the rest out.
        pub fn new(
            key: impl Into<String>,
            share_or_days: impl Into<SheetShareOrDays>,
        ) -> Self {
            Self {
                key: key.into(),
                share_or_days: share_or_days.into(),
            }
        }
    }

    bind::object! {
        SheetKeyAndShareOrDays in ns::A, Plain as Other;
        0 key = element(ns::A, "key");
        1 share_or_days = item::<SheetShareOrDays>();
    }

    bind::group!(SheetKeyAndShareOrDays);

    /// The type of `Sheet//note`.
    #[derive(Clone, PartialEq)]
    pub struct SheetNote {
        /// The text before the first child.
        pub value: String,
        /// Nested content, 0..n.
        pub em_or_any: Vec<SheetNoteEmOrAny>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    bind::all_optional!(SheetNote);

    bind::object! {
        SheetNote in ns::A, Plain as Other, extras;
        0 value = text();
        1 em_or_any = item::<SheetNoteEmOrAny>().many();
    }

    /// A choice of children in `Sheet//note`.
    #[derive(Clone, PartialEq)]
    #[non_exhaustive]
    pub enum SheetNoteEmOrAny {
        /// `a:em`.
        Em(String),
        /// Any element.
        Any(bind::Extension),
    }

    bind::choice! {
        SheetNoteEmOrAny, blank Em;
        0 Em = element(ns::A, "em");
        1 Any = any(&[ns::A, ""], true, true);
    }

    /// A choice of children in `Sheet/`.
    #[derive(Clone, PartialEq)]
    #[non_exhaustive]
    pub enum SheetShareOrDays {
        /// `a:share`.
        Share(f64),
        /// `a:days`.
        Days(Vec<bind::Date>),
    }

    bind::choice! {
        SheetShareOrDays, blank Share;
        0 Share = element(ns::A, "share").with(&rare(None, &[], &[range(0.0, 1.0)]));
        1 Days = element(ns::A, "days");
    }

    /// The type of `Sheet//size`.
    #[derive(Clone, PartialEq)]
    pub struct SheetSize {
        /// `a:width`, 1.
        pub width: i8,
        /// `a:height`, 0..1.
        pub height: Option<i8>,
        /// What the document has beyond these fields.
        pub extras: bind::Extras,
    }

    impl SheetSize {
        /// Takes what is required, and leaves the rest out.
        pub fn new(width: i8) -> Self {
            Self {
                width,
                ..bind::reflect::Blank::blank()
            }
        }
    }

    bind::object! {
        SheetSize in ns::A, Unordered as Other, extras;
        0 width = element(ns::A, "width");
        1 height = element(ns::A, "height").optional();
    }

    /// The type `a:StringType`, which restricts `xs:string`.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
    #[non_exhaustive]
    pub enum StringType {
        /// `+`
        Plus,
        /// `-`
        Minus,
        /// `a b`
        AB8284,
        /// `A-B`
        AB,
        /// `1`
        V1,
    }

    bind::enumeration! {
        StringType;
        Plus = "+";
        Minus = "-";
        AB8284 = "a b";
        AB = "A-B";
        V1 = "1";
    }
}

#[allow(unused_imports)]
pub use self::a::*;

#[allow(
    dead_code,
    unused_imports,
    clippy::disallowed_names,
    clippy::enum_variant_names,
    clippy::module_inception,
    clippy::type_complexity
)]
mod bindings_ {
    use ::cityschema_types::bind;
    use super::a;

    /// These bindings, for a reader to type their elements and a writer to use their prefixes.
    pub static SCHEMA: bind::Schema = bind::Schema::new(
        &[("urn:example:awkward", "a")],
        &[<a::Curve as bind::Element>::INFO, <a::Sheet as bind::Element>::INFO],
        &[],
    );
}

#[allow(unused_imports)]
pub use self::bindings_::*;
