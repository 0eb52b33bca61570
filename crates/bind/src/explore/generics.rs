//! Generic attributes by name, in all versions.

use std::any::Any;
use std::fmt;

use cityschema_gml::{GENERICS_NAMESPACE_STEM, GenericKind};

use super::hooks::add_child;
use super::object::{AnyObject, Selector, first_object};
use crate::read::Probe;
use crate::reflect::{Blank, Node, Object, ShapeMut, Value, downcast_mut, next_item};
use crate::{Date, Error, Hooked};

/// The name is an XML attribute in CityGML 1.0 and 2.0, and a child element in 3.0.
const NAME_ATTRIBUTE: Selector = Selector::Attribute("name");
const NAME_ELEMENT: Selector = Selector::Element("name");
const VALUE: Selector = Selector::Element("value");
const UOM: Selector = Selector::Attribute("uom");
const CODE_SPACE: Selector = Selector::Attribute("codeSpace");

/// The value of a generic attribute.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum GenericValue {
    /// A text.
    String(String),
    /// A whole number.
    Int(i64),
    /// A number.
    Double(f64),
    /// A date.
    Date(Date),
    /// A URI.
    Uri(String),
    /// A number and its unit. Not in CityGML 1.0.
    Measure(f64, String),
    /// A code and its code space. Only in CityGML 3.0.
    Code(String, Option<String>),
    /// Named attributes in turn. Not in CityGML 1.0.
    Set(Vec<(String, GenericValue)>),
}

impl GenericValue {
    /// The text of a string, URI or code.
    pub fn as_str(&self) -> Option<&str> {
        match self {
            Self::String(text) | Self::Uri(text) | Self::Code(text, _) => Some(text),
            _ => None,
        }
    }

    /// The number of an integer, double or measure.
    pub fn as_f64(&self) -> Option<f64> {
        match *self {
            Self::Int(number) => Some(number as f64),
            Self::Double(number) | Self::Measure(number, _) => Some(number),
            _ => None,
        }
    }

    fn kind(&self) -> GenericKind {
        match self {
            Self::String(_) => GenericKind::String,
            Self::Int(_) => GenericKind::Int,
            Self::Double(_) => GenericKind::Double,
            Self::Date(_) => GenericKind::Date,
            Self::Uri(_) => GenericKind::Uri,
            Self::Measure(..) => GenericKind::Measure,
            Self::Code(..) => GenericKind::Code,
            Self::Set(_) => GenericKind::Set,
        }
    }
}

impl fmt::Display for GenericValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::String(text) | Self::Uri(text) => text.fmt(f),
            Self::Code(code, _) => code.trim_ascii().fmt(f),
            Self::Int(number) => number.fmt(f),
            Self::Double(number) => number.fmt(f),
            Self::Date(date) => date.fmt(f),
            Self::Measure(number, unit) => write!(f, "{number} {unit}"),
            Self::Set(entries) => {
                let entries: Vec<String> =
                    entries.iter().map(|(name, value)| format!("{name}: {value}")).collect();
                write!(f, "{{{}}}", entries.join(", "))
            }
        }
    }
}

// A profile's type has a field for each generic attribute that it requires.
impl Value for GenericValue {
    fn read(&mut self, text: &str) -> Result<(), &'static str> {
        *self = text.into();
        Ok(())
    }

    fn format(&self, text: &mut String) {
        text.push_str(&self.to_string());
    }
}

impl Blank for GenericValue {
    fn blank() -> Self {
        Self::String(String::new())
    }
}

crate::node!(GenericValue, Value);

macro_rules! from {
    ($($source:ty => $variant:ident),*) => {$(
        impl From<$source> for GenericValue {
            fn from(value: $source) -> Self {
                Self::$variant(value.into())
            }
        }
    )*};
}

from!(&str => String, String => String, i64 => Int, i32 => Int, f64 => Double, Date => Date);

/// The generic attributes of a city object. They need the cargo feature `generics`.
///
/// ```
/// use cityschema_types::GenericAttributes;
///
/// let mut building = cityschema_types::v2::building::Building::default();
/// building.set_generic_attribute("floors", 3)?;
/// assert_eq!(building.generic_attribute("floors"), Some(3.into()));
/// # Ok::<(), cityschema_types::Error>(())
/// ```
pub trait GenericAttributes: Hooked + Sized {
    /// All of them with their names, in the order of the file.
    fn generic_attributes(&self) -> impl Iterator<Item = (&str, GenericValue)> {
        attributes(self).into_iter().filter_map(Found::entry)
    }

    /// The first of this name.
    fn generic_attribute(&self, name: &str) -> Option<GenericValue> {
        find(self, name)?.value()
    }

    /// Adds one, or replaces the first of its name in its place. It fails if this type or version has no such kind of attribute.
    fn set_generic_attribute(&mut self, name: &str, value: impl Into<GenericValue>) -> Result<(), Error> {
        let earlier = find(self, name).map(|found| found.place);
        // Adding comes first, so that the earlier one stays if it fails.
        add(self, name, value.into())?;
        if let Some(place) = earlier
            && let ShapeMut::Slot(list) = self.field_mut(place.field).shape_mut()
        {
            // All generic attributes of an object are in one list, so the new one is its last.
            list.replace_by_last(place.item);
        }
        Ok(())
    }

    /// Removes the first of this name, and returns it.
    fn remove_generic_attribute(&mut self, name: &str) -> Option<GenericValue> {
        let found = find(self, name)?;
        let value = found.value()?;
        let place = found.place;
        remove(self, place);
        Some(value)
    }
}

impl<T: Hooked> GenericAttributes for T {}

impl AnyObject<'_> {
    /// As [`GenericAttributes::generic_attribute`].
    pub fn generic_attribute(self, name: &str) -> Option<GenericValue> {
        find(self.0, name)?.value()
    }
}

/// Where an object has a generic attribute: the index of the field, and the index within that list.
#[derive(Clone, Copy)]
struct Place {
    field: usize,
    item: usize,
}

/// A generic attribute of an object.
#[derive(Clone, Copy)]
struct Found<'a> {
    attribute: AnyObject<'a>,
    kind: GenericKind,
    place: Place,
}

impl<'a> Found<'a> {
    fn entry(self) -> Option<(&'a str, GenericValue)> {
        Some((self.name()?, self.value()?))
    }

    fn name(self) -> Option<&'a str> {
        let name: &String =
            self.attribute.value(NAME_ATTRIBUTE).or_else(|| self.attribute.value(NAME_ELEMENT))?;
        Some(name)
    }

    fn value(self) -> Option<GenericValue> {
        let attribute = self.attribute;
        let value = match self.kind {
            GenericKind::String => GenericValue::String(attribute.value(VALUE).cloned()?),
            GenericKind::Int => GenericValue::Int(*attribute.value(VALUE)?),
            GenericKind::Double => GenericValue::Double(*attribute.value(VALUE)?),
            GenericKind::Date => GenericValue::Date(attribute.value(VALUE).cloned()?),
            GenericKind::Uri => GenericValue::Uri(attribute.value(VALUE).cloned()?),
            GenericKind::Measure => {
                let measure = first_object(attribute.field(VALUE)?)?;
                GenericValue::Measure(*measure.value(Selector::Text)?, measure.value(UOM).cloned()?)
            }
            GenericKind::Code => {
                let code = first_object(attribute.field(VALUE)?)?;
                GenericValue::Code(code.value(Selector::Text).cloned()?, code.value(CODE_SPACE).cloned())
            }
            GenericKind::Set => {
                let entries = attributes(attribute.0).into_iter().filter_map(Found::entry);
                GenericValue::Set(entries.map(|(name, value)| (name.into(), value)).collect())
            }
        };
        Some(value)
    }
}

/// The generic attributes of a city object, or of a set of attributes.
fn attributes(object: &dyn Object) -> Vec<Found<'_>> {
    let mut found = Vec::new();
    for field in 0..object.info().fields.len() {
        let Some(list) = object.field(field).as_slot() else { continue };
        for (item, node) in list.iter().enumerate() {
            if let Some(attribute) = first_object(node)
                && let Some(kind) = attribute.generic_kind()
            {
                found.push(Found { attribute, kind, place: Place { field, item } });
            }
        }
    }
    found
}

fn find<'a>(object: &'a dyn Object, name: &str) -> Option<Found<'a>> {
    attributes(object).into_iter().find(|found| found.name() == Some(name))
}

fn remove(object: &mut dyn Object, place: Place) {
    if let ShapeMut::Slot(list) = object.field_mut(place.field).shape_mut() {
        list.remove(place.item);
    }
}

fn add(object: &mut dyn Object, name: &str, value: GenericValue) -> Result<(), Error> {
    let element = value.kind().element_name();
    let parent_type = object.info().name;
    let unsupported = || Error::invalid(format!("it cannot hold a {element}")).within(|| parent_type.into());

    // An object does not know its version, so the element of each is tried. Only those of 3.0 start with a capital.
    let lower_case = element[..1].to_lowercase() + &element[1..];
    for (version, local) in [("1.0", &*lower_case), ("2.0", &*lower_case), ("3.0", element)] {
        let namespace = format!("{GENERICS_NAMESPACE_STEM}{version}");
        let probe = Probe { namespace: &namespace, local, heads: &[], is_guessed: false };
        let Some(node) = add_child(object, &probe) else { continue };
        let ShapeMut::Object(attribute) = node.shape_mut() else { break };
        set_name(attribute, name).ok_or_else(unsupported)?;
        set_simple_value(attribute, &value).ok_or_else(unsupported)?;
        if let GenericValue::Set(entries) = value {
            for (name, value) in entries {
                add(attribute, &name, value)?;
            }
        }
        return Ok(());
    }
    Err(unsupported())
}

fn set_name(attribute: &mut dyn Object, name: &str) -> Option<()> {
    let has_attribute = NAME_ATTRIBUTE.position(attribute.info()).is_some();
    set(attribute, if has_attribute { NAME_ATTRIBUTE } else { NAME_ELEMENT }, name.to_owned())
}

/// Fills the element `value`, which every kind but a set has. `None` if the type has no fitting field.
fn set_simple_value(attribute: &mut dyn Object, value: &GenericValue) -> Option<()> {
    match value {
        GenericValue::String(text) | GenericValue::Uri(text) => set(attribute, VALUE, text.clone()),
        GenericValue::Int(number) => set(attribute, VALUE, *number),
        GenericValue::Double(number) => set(attribute, VALUE, *number),
        GenericValue::Date(date) => set(attribute, VALUE, date.clone()),
        GenericValue::Measure(number, uom) => {
            let measure = value_object(attribute)?;
            set(measure, Selector::Text, *number)?;
            set(measure, UOM, uom.clone())
        }
        GenericValue::Code(text, code_space) => {
            let code = value_object(attribute)?;
            set(code, Selector::Text, text.clone())?;
            if let Some(code_space) = code_space {
                set(code, CODE_SPACE, code_space.clone())?;
            }
            Some(())
        }
        GenericValue::Set(_) => Some(()),
    }
}

/// The struct of the element `value`, where that has attributes beside its text.
fn value_object(attribute: &mut dyn Object) -> Option<&mut dyn Object> {
    match item_to_fill(attribute, VALUE)?.shape_mut() {
        ShapeMut::Object(object) => Some(object),
        _ => None,
    }
}

fn set<T: Any>(object: &mut dyn Object, selector: Selector, value: T) -> Option<()> {
    *downcast_mut(item_to_fill(object, selector)?)? = value;
    Some(())
}

fn item_to_fill(object: &mut dyn Object, selector: Selector) -> Option<&mut dyn Node> {
    let info = object.info();
    let index = selector.position(info)?;
    Some(next_item(&info.fields[index], object.field_mut(index)))
}
