//! The kinds of generic attribute in CityGML.

/// The namespace of the module Generics is this, followed by the version.
pub const GENERICS_NAMESPACE_STEM: &str = "http://www.opengis.net/citygml/generics/";

/// What a generic attribute holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GenericKind {
    String,
    Int,
    Double,
    Date,
    Uri,
    /// Since CityGML 2.0.
    Measure,
    /// Since CityGML 3.0.
    Code,
    /// Other generic attributes. Since CityGML 2.0.
    Set,
}

impl GenericKind {
    const ALL: [Self; 8] =
        [Self::String, Self::Int, Self::Double, Self::Date, Self::Uri, Self::Measure, Self::Code, Self::Set];

    /// The kind of a type in the module Generics, such as `IntAttributeType`. `None` leaves it to the type's base.
    pub fn of_type(local_name: &str) -> Option<Self> {
        let element = local_name.strip_suffix("Type")?;
        Self::ALL.into_iter().find(|kind| kind.element_name() == element)
    }

    /// The name of its element in CityGML 3.0. In 1.0 and 2.0, the first letter is a small one.
    pub fn element_name(self) -> &'static str {
        match self {
            Self::String => "StringAttribute",
            Self::Int => "IntAttribute",
            Self::Double => "DoubleAttribute",
            Self::Date => "DateAttribute",
            Self::Uri => "UriAttribute",
            Self::Measure => "MeasureAttribute",
            Self::Code => "CodeAttribute",
            Self::Set => "GenericAttributeSet",
        }
    }
}
