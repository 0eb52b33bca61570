//! The trait implementations of generated types. See [`reflect`](crate::reflect) for what may change here.
//!
//! `inline(never)` here and `inline` on the generic implementations keep each function, and with it the drop glue of
//! all that it reaches, in one codegen unit. Without them the bindings take far longer to compile.

/// `Node` for a type. `$shape` is its variant of `Shape`.
#[doc(hidden)]
#[macro_export]
macro_rules! node {
    ($name:ty, $shape:ident) => {
        impl $crate::reflect::Node for $name {
            #[inline(never)]
            fn shape(&self) -> $crate::reflect::Shape<'_> {
                $crate::reflect::Shape::$shape(self)
            }

            #[inline(never)]
            fn shape_mut(&mut self) -> $crate::reflect::ShapeMut<'_> {
                $crate::reflect::ShapeMut::$shape(self)
            }
        }
    };
}

/// `Debug`, and serde's traits if they are switched on.
#[doc(hidden)]
#[macro_export]
macro_rules! reflected {
    ($name:ty) => {
        impl ::core::fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::reflect::debug(self, f)
            }
        }

        $crate::with_serde!($name);
    };
}

/// Without the feature `serde`, nothing. A `cfg` within the macro would test the features of the user's crate.
#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! with_serde {
    ($($any:tt)*) => {};
}

/// `Serialize` and `Deserialize`.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! with_serde {
    ($name:ty $(where $parameter:ident: $($bound:tt)*)?) => {
        impl$(<$parameter: $($bound)*>)? $crate::serde_support::serde::Serialize for $name {
            fn serialize<__S: $crate::serde_support::serde::Serializer>(
                &self,
                serializer: __S,
            ) -> ::core::result::Result<__S::Ok, __S::Error> {
                $crate::serde_support::serialize(self, serializer)
            }
        }

        impl<'de $(, $parameter: $($bound)*)?> $crate::serde_support::serde::Deserialize<'de> for $name {
            fn deserialize<__D: $crate::serde_support::serde::Deserializer<'de>>(
                deserializer: __D,
            ) -> ::core::result::Result<Self, __D::Error> {
                $crate::serde_support::deserialize(deserializer)
            }
        }
    };
}

/// `Send` and `Sync`, which the compiler would otherwise prove by walking all types that this one reaches. In a user's
/// crate even xAL takes that walk beyond the recursion limit, and an included file cannot raise the limit.
#[doc(hidden)]
#[macro_export]
macro_rules! thread_safe {
    ($name:ident) => {
        // SAFETY: `object!` and `choice!` compile only if they are given every field or variant, and if each of these
        // coerces to `dyn Node`, which requires `Send + Sync`. `Extras` has both by itself.
        unsafe impl ::core::marker::Send for $name {}
        unsafe impl ::core::marker::Sync for $name {}
    };
}

/// The `Meaning` that follows `as` in a call of `object!`.
///
/// Stored bindings keep these spellings. If a variant of `cityschema-gml` is renamed, its old name needs an arm here.
#[doc(hidden)]
#[macro_export]
macro_rules! meaning {
    (GenericAttribute($kind:ident)) => {
        $crate::reflect::Meaning::GenericAttribute($crate::reflect::GenericKind::$kind)
    };
    (CityObject(Surface($kind:ident))) => {
        $crate::meaning!(@class CityObject($crate::reflect::CityObjectKind::Surface($crate::reflect::SurfaceKind::$kind)))
    };
    (CityObject($kind:ident)) => {
        $crate::meaning!(@class CityObject($crate::reflect::CityObjectKind::$kind))
    };
    (Geometry($kind:ident)) => {
        $crate::meaning!(@class Geometry($crate::reflect::GeometryKind::$kind))
    };
    (Coordinates($spelling:ident)) => {
        $crate::meaning!(@class Coordinates($crate::reflect::Spelling::$spelling))
    };
    ($class:ident) => {
        $crate::reflect::Meaning::Class($crate::reflect::Class::$class)
    };
    (@class $class:ident($kind:expr)) => {
        $crate::reflect::Meaning::Class($crate::reflect::Class::$class($kind))
    };
}

/// A struct: for a complex type if it has `extras`, else for a nested sequence.
///
/// ```text
/// object! {
///     Panel in ns::SOLAR, Plain as CityObject(Other), extras;
///     0 kind = element(ns::SOLAR, "kind");
/// }
/// ```
///
/// Stored bindings may lack the part with `as`. `@reflect` in front leaves out `Send` and `Sync`.
#[doc(hidden)]
#[macro_export]
macro_rules! object {
    ($name:ident in $($rest:tt)*) => {
        $crate::object! { @reflect $name in $($rest)* }
        $crate::thread_safe!($name);
    };
    (
        @reflect $name:ident in $namespace:expr,
        $layout:ident $(as $class:ident $(($($kind:tt)*))?)? $(, $extras:ident)?;
        $($index:literal $field:ident = $term:expr;)*
    ) => {
        impl $name {
            #[inline(never)]
            fn type_info() -> &'static $crate::reflect::TypeInfo {
                static INFO: $crate::reflect::TypeInfo = {
                    #[allow(unused_imports)]
                    use $crate::reflect::terms::*;
                    $crate::reflect::TypeInfo::new(
                        $namespace,
                        stringify!($name),
                        $crate::reflect::Layout::$layout,
                        &[$($term.named($index, stringify!($field))),*],
                    )
                    $(.with_meaning($crate::meaning!($class $(($($kind)*))?)))?
                };
                &INFO
            }
        }

        impl $crate::reflect::Object for $name {
            #[inline(never)]
            fn info(&self) -> &'static $crate::reflect::TypeInfo {
                Self::type_info()
            }

            #[inline(never)]
            fn field(&self, index: usize) -> &dyn $crate::reflect::Node {
                match index {
                    $($index => &self.$field,)*
                    // No caller passes another index.
                    _ => self,
                }
            }

            #[inline(never)]
            fn field_mut(&mut self, index: usize) -> &mut dyn $crate::reflect::Node {
                match index {
                    $($index => &mut self.$field,)*
                    _ => self,
                }
            }

            #[inline(never)]
            fn extras(&self) -> ::core::option::Option<&$crate::Extras> {
                $crate::object!(@option $(&self.$extras)?)
            }

            #[inline(never)]
            fn extras_mut(&mut self) -> ::core::option::Option<&mut $crate::Extras> {
                $crate::object!(@option $(&mut self.$extras)?)
            }
        }

        impl $crate::reflect::Blank for $name {
            #[inline(never)]
            fn blank() -> Self {
                Self { $($field: $crate::reflect::Blank::blank(),)* $($extras: $crate::Extras::new())? }
            }
        }

        $crate::node!($name, Object);
        $crate::reflected!($name);
    };
    (@option) => { ::core::option::Option::None };
    (@option $value:expr) => { ::core::option::Option::Some($value) };
}

/// `Item` for the struct of a nested sequence.
#[doc(hidden)]
#[macro_export]
macro_rules! group {
    ($name:ident) => {
        impl $crate::reflect::Item for $name {
            const TERM: $crate::reflect::Term = $crate::reflect::Term::Group(Self::type_info);
        }
    };
}

/// `Default`, for a struct without required fields.
#[doc(hidden)]
#[macro_export]
macro_rules! all_optional {
    ($name:ident) => {
        impl ::core::default::Default for $name {
            #[inline]
            fn default() -> Self {
                $crate::reflect::Blank::blank()
            }
        }
    };
}

/// An enum, for a substitution group or an `xs:choice`. `blank` is a variant that does not contain the enum again.
#[doc(hidden)]
#[macro_export]
macro_rules! choice {
    ($name:ident, blank $blank:ident; $($(#[$gate:meta])? $number:literal $variant:ident = $term:expr;)*) => {
        impl $name {
            #[inline(never)]
            fn choice_info() -> &'static $crate::reflect::ChoiceInfo {
                static INFO: $crate::reflect::ChoiceInfo = {
                    use $crate::reflect::terms::*;
                    $crate::reflect::ChoiceInfo::new(&[$($(#[$gate])? $term.named($number, stringify!($variant))),*])
                };
                &INFO
            }
        }

        impl $crate::reflect::Choice for $name {
            #[inline(never)]
            fn info(&self) -> &'static $crate::reflect::ChoiceInfo {
                Self::choice_info()
            }

            #[inline(never)]
            fn get(&self) -> (u16, &dyn $crate::reflect::Node) {
                match self {
                    $($(#[$gate])? Self::$variant(payload) => ($number, payload),)*
                }
            }

            #[inline(never)]
            fn get_mut(&mut self) -> &mut dyn $crate::reflect::Node {
                match self {
                    $($(#[$gate])? Self::$variant(payload) => payload,)*
                }
            }

            #[inline(never)]
            fn select(&mut self, number: u16) {
                *self = match number {
                    $($(#[$gate])? $number => Self::$variant($crate::reflect::Blank::blank()),)*
                    _ => return,
                };
            }
        }

        impl $crate::reflect::Blank for $name {
            #[inline(never)]
            fn blank() -> Self {
                Self::$blank($crate::reflect::Blank::blank())
            }
        }

        impl $crate::reflect::Item for $name {
            const TERM: $crate::reflect::Term = $crate::reflect::Term::Choice(Self::choice_info);
        }

        $crate::node!($name, Choice);
        $crate::thread_safe!($name);
        $crate::reflected!($name);
    };
}

/// `From` for variants of an enum.
#[doc(hidden)]
#[macro_export]
macro_rules! variants_from {
    ($name:ident; $($(#[$gate:meta])? $variant:ident = $payload:ty;)*) => {$(
        $(#[$gate])?
        impl ::core::convert::From<$payload> for $name {
            #[inline]
            fn from(payload: $payload) -> Self {
                Self::$variant(payload.into())
            }
        }
    )*};
}

/// A view of an enum's variants through the trait of their base type.
#[doc(hidden)]
#[macro_export]
macro_rules! common {
    ($name:ident as $base:path; $($(#[$gate:meta])? $variant:ident;)*) => {
        impl $name {
            /// The fields that the variants inherit. `None` for an extension, and for a type that restricts them.
            #[inline]
            pub fn common(&self) -> ::core::option::Option<&dyn $base> {
                match self {
                    $($(#[$gate])? Self::$variant(payload) => ::core::option::Option::Some(&**payload),)*
                    _ => ::core::option::Option::None,
                }
            }

            /// Like [`Self::common`], to change them.
            #[inline]
            pub fn common_mut(&mut self) -> ::core::option::Option<&mut dyn $base> {
                match self {
                    $($(#[$gate])? Self::$variant(payload) => ::core::option::Option::Some(&mut **payload),)*
                    _ => ::core::option::Option::None,
                }
            }
        }
    };
}

/// The type of a global element.
///
/// `heads` are the elements that it may stand for, nearest first. It converts into the `Extension` variant of each enum
/// that it `extends`. `hook` is the enum at which `add_ade` puts it.
#[doc(hidden)]
#[macro_export]
macro_rules! element {
    ($name:ident = $term:expr; $(heads [$($head:expr),*];)? $(extends $group:ty;)* $(hook $hook:ty;)?) => {
        impl $crate::Element for $name {
            const INFO: &'static $crate::reflect::ElementInfo = {
                use $crate::reflect::terms::*;
                &$crate::reflect::ElementInfo::new::<$name>($term, &[$($($head),*)?])
            };
        }

        impl $crate::reflect::Item for $name {
            const TERM: $crate::reflect::Term = <Self as $crate::Element>::INFO.term();
        }

        $(impl ::core::convert::From<$name> for $group {
            #[inline]
            fn from(element: $name) -> Self {
                Self::Extension($crate::Extension::new(element))
            }
        })*

        $(impl $crate::Substitute for $name {
            type Group = $hook;
        })?
    };
}

/// A tuple struct around the content of a global element.
#[doc(hidden)]
#[macro_export]
macro_rules! newtype {
    ($name:ident($inner:ty)) => {
        impl $crate::reflect::Node for $name {
            #[inline(never)]
            fn shape(&self) -> $crate::reflect::Shape<'_> {
                $crate::reflect::Node::shape(&self.0)
            }

            #[inline(never)]
            fn shape_mut(&mut self) -> $crate::reflect::ShapeMut<'_> {
                $crate::reflect::Node::shape_mut(&mut self.0)
            }
        }

        impl $crate::reflect::Blank for $name {
            #[inline(never)]
            fn blank() -> Self {
                Self($crate::reflect::Blank::blank())
            }
        }

        impl ::core::ops::Deref for $name {
            type Target = $inner;

            #[inline]
            fn deref(&self) -> &$inner {
                &self.0
            }
        }

        impl ::core::ops::DerefMut for $name {
            #[inline]
            fn deref_mut(&mut self) -> &mut $inner {
                &mut self.0
            }
        }

        $crate::reflected!($name);
    };
}

/// The methods of a struct that has fields for ADE content, with the enums of those fields.
#[doc(hidden)]
#[macro_export]
macro_rules! hooks {
    ($name:ident: $($group:ty),*) => {
        impl $name {
            /// Its ADE properties of one type. One that was read without its schema is converted now, which can fail.
            pub fn ade<__T: $crate::Element>(
                &self,
            ) -> impl ::core::iter::Iterator<Item = ::core::result::Result<::std::borrow::Cow<'_, __T>, $crate::Error>> {
                $crate::extensions(self).into_iter().filter_map($crate::Extension::get::<__T>)
            }

            /// Adds an ADE property at the hook that its schema names.
            pub fn add_ade<__T: $crate::Substitute>(&mut self, property: __T)
            where
                Self: $crate::Accepts<__T::Group>,
            {
                $crate::add_extension(self, $crate::Extension::new(property));
            }
        }

        impl $crate::Hooked for $name {}
        $(impl $crate::Accepts<$group> for $name {})*
    };
}

/// The enum of an `xs:enumeration`, or of a code list.
#[doc(hidden)]
#[macro_export]
macro_rules! enumeration {
    ($name:ident; $($variant:ident = $text:literal;)*) => {
        impl $name {
            /// All values, in the order of their definition.
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];

            /// The value as XML has it.
            pub fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)*
                }
            }
        }

        impl ::core::fmt::Display for $name {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.pad(self.as_str())
            }
        }

        impl ::core::str::FromStr for $name {
            type Err = $crate::Error;

            fn from_str(text: &str) -> ::core::result::Result<Self, $crate::Error> {
                $crate::reflect::parse_value(text)
            }
        }

        impl $crate::reflect::Value for $name {
            fn read(&mut self, text: &str) -> ::core::result::Result<(), &'static str> {
                *self = Self::ALL[$crate::reflect::find_value(text, &[$($text),*]).ok_or(concat!("a value of ", stringify!($name)))?];
                ::core::result::Result::Ok(())
            }

            fn format(&self, text: &mut ::std::string::String) {
                text.push_str(self.as_str());
            }
        }

        impl $crate::reflect::Blank for $name {
            #[inline(never)]
            fn blank() -> Self {
                Self::ALL[0]
            }
        }

        $crate::node!($name, Value);
        $crate::with_serde!($name);
    };
}

/// What the codes of a code list mean.
#[doc(hidden)]
#[macro_export]
macro_rules! labels {
    ($name:ident; $($variant:ident = $label:literal;)*) => {
        impl $name {
            /// What the code means, if its list says so.
            pub fn label(self) -> ::core::option::Option<&'static str> {
                #[allow(unreachable_patterns)]
                match self {
                    $(Self::$variant => ::core::option::Option::Some($label),)*
                    _ => ::core::option::Option::None,
                }
            }
        }
    };
}

/// The methods of a struct for `gml:CodeType`.
#[doc(hidden)]
#[macro_export]
macro_rules! code {
    ($name:ident) => {
        impl $name {
            /// The code, without the white space that `value` may have around it. It displays as this too.
            pub fn as_str(&self) -> &str {
                self.value.as_str().trim_ascii()
            }
        }

        impl ::core::fmt::Display for $name {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.pad(self.as_str())
            }
        }
    };
}

/// `Item` for a profile's form of a global element. It is no `Element`, since only the full type can be written.
#[doc(hidden)]
#[macro_export]
macro_rules! restricted_element {
    ($name:ident = $term:expr) => {
        impl $crate::reflect::Item for $name {
            const TERM: $crate::reflect::Term = {
                use $crate::reflect::terms::*;
                $term.term()
            };
        }
    };
}
