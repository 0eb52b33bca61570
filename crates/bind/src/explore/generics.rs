//! Generic attributes by name, in all versions.

use std::any::Any;

use super::hooks::add_child;
use super::{AnyObject, first_object};
use crate::read::Probe;
use crate::reflect::{Node, Object, ShapeMut, downcast_mut, next_item};
use crate::{Date, Error, Hooked};

/// The value of a generic attribute.
#[derive(Clone, Debug, PartialEq)]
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

    fn type_name(&self) -> &'static str {
        match self {
            Self::String(_) => "StringAttribute",
            Self::Int(_) => "IntAttribute",
            Self::Double(_) => "DoubleAttribute",
            Self::Date(_) => "DateAttribute",
            Self::Uri(_) => "UriAttribute",
            Self::Measure(..) => "MeasureAttribute",
            Self::Code(..) => "CodeAttribute",
            Self::Set(_) => "GenericAttributeSet",
        }
    }
}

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
pub trait GenericAttributes: Hooked + Sized {
    /// All of them with their names, in the order of the file.
    fn generic_attributes(&self) -> impl Iterator<Item = (&str, GenericValue)> {
        attributes(self).into_iter().filter_map(|(_, _, attribute)| entry(attribute))
    }

    /// The first of this name.
    fn generic_attribute(&self, name: &str) -> Option<GenericValue> {
        attributes(self)
            .into_iter()
            .find(|(_, _, attribute)| name_of(*attribute) == Some(name))
            .and_then(|(_, _, found)| Some(entry(found)?.1))
    }

    /// Adds one, or replaces the first of its name. It fails if this type or version has no such kind of attribute.
    fn set_generic_attribute(&mut self, name: &str, value: impl Into<GenericValue>) -> Result<(), Error> {
        let earlier = attributes(self)
            .into_iter()
            .find(|(_, _, attribute)| name_of(*attribute) == Some(name))
            .map(|(field, item, _)| (field, item));
        add(self, name, value.into())?;
        earlier.into_iter().for_each(|(field, item)| remove(self, field, item));
        Ok(())
    }

    /// Removes the first of this name, and returns it.
    fn remove_generic_attribute(&mut self, name: &str) -> Option<GenericValue> {
        let (field, item, attribute) =
            attributes(self).into_iter().find(|(_, _, attribute)| name_of(*attribute) == Some(name))?;
        let (_, value) = entry(attribute)?;
        remove(self, field, item);
        Some(value)
    }
}

impl<T: Hooked> GenericAttributes for T {}

const NAMESPACE_STEM: &str = "http://www.opengis.net/citygml/generics/";

/// Each generic attribute, with the index of its field and its index in that.
fn attributes(object: &dyn Object) -> Vec<(usize, usize, AnyObject<'_>)> {
    let lists =
        (0..object.info().fields.len()).filter_map(|field| Some((field, object.field(field).as_slot()?)));
    let items = lists.flat_map(|(field, list)| {
        (0..list.count()).filter_map(move |item| Some((field, item, first_object(list.item(item)?)?)))
    });
    items
        .filter(|(_, _, inner)| {
            inner.namespace().starts_with(NAMESPACE_STEM) && inner.type_name().contains("Attribute")
        })
        .collect()
}

fn name_of(attribute: AnyObject<'_>) -> Option<&str> {
    attribute.value::<String>("name").map(String::as_str)
}

fn entry(attribute: AnyObject<'_>) -> Option<(&str, GenericValue)> {
    let inner = || first_object(attribute.field("value")?);
    let value = match attribute.type_name() {
        "StringAttribute" => GenericValue::String(attribute.value::<String>("value")?.clone()),
        "IntAttribute" => GenericValue::Int(*attribute.value("value")?),
        "DoubleAttribute" => GenericValue::Double(*attribute.value("value")?),
        "DateAttribute" => GenericValue::Date(attribute.value::<Date>("value")?.clone()),
        "UriAttribute" => GenericValue::Uri(attribute.value::<String>("value")?.clone()),
        "MeasureAttribute" => {
            GenericValue::Measure(*inner()?.value("value")?, inner()?.value::<String>("uom")?.clone())
        }
        "CodeAttribute" => GenericValue::Code(
            inner()?.value::<String>("value")?.clone(),
            inner()?.value("code_space").cloned(),
        ),
        _ => GenericValue::Set(
            attributes(attribute.0)
                .into_iter()
                .filter_map(|(_, _, inner)| entry(inner))
                .map(|(name, value)| (name.into(), value))
                .collect(),
        ),
    };
    Some((name_of(attribute)?, value))
}

fn remove(object: &mut dyn Object, field: usize, item: usize) {
    if let ShapeMut::Slot(list) = object.field_mut(field).shape_mut() {
        list.remove(item);
    }
}

fn add(object: &mut dyn Object, name: &str, value: GenericValue) -> Result<(), Error> {
    let (kind, owner) = (value.type_name(), object.info().name);
    let unsupported = || Error::invalid(format!("it cannot hold a {kind}")).within(|| owner.into());
    // The elements of 3.0 are capitalised like their types; those of 1.0 and 2.0 are not.
    let lower = kind[..1].to_lowercase() + &kind[1..];
    let names = [("1.0", &*lower), ("2.0", &*lower), ("3.0", kind)]
        .map(|(version, local)| (format!("{NAMESPACE_STEM}{version}"), local));
    for (namespace, local) in &names {
        if let Some(node) = add_child(object, &Probe { namespace, local, heads: &[], is_guessed: false }) {
            return fill(node, name, value).ok_or_else(unsupported)?;
        }
    }
    Err(unsupported())
}

fn fill(node: &mut dyn Node, name: &str, value: GenericValue) -> Option<Result<(), Error>> {
    let ShapeMut::Object(attribute) = node.shape_mut() else { return None };
    set(attribute, "name", name.to_owned())?;
    match value {
        GenericValue::String(text) | GenericValue::Uri(text) => set(attribute, "value", text),
        GenericValue::Int(number) => set(attribute, "value", number),
        GenericValue::Double(number) => set(attribute, "value", number),
        GenericValue::Date(date) => set(attribute, "value", date),
        GenericValue::Measure(number, uom) => {
            inner(attribute).and_then(|measure| set(measure, "value", number).and(set(measure, "uom", uom)))
        }
        GenericValue::Code(code, space) => inner(attribute).and_then(|inner| {
            set(inner, "value", code).and(space.map_or(Some(()), |space| set(inner, "code_space", space)))
        }),
        GenericValue::Set(entries) => {
            return Some(entries.into_iter().try_for_each(|(name, value)| add(attribute, &name, value)));
        }
    }
    .map(Ok)
}

fn place<'a>(object: &'a mut dyn Object, name: &str) -> Option<&'a mut dyn Node> {
    let (index, field) = object.info().fields.iter().enumerate().find(|(_, field)| field.name == name)?;
    Some(next_item(field, object.field_mut(index)))
}

fn set<T: Any>(object: &mut dyn Object, name: &str, value: T) -> Option<()> {
    *downcast_mut(place(object, name)?)? = value;
    Some(())
}

fn inner(attribute: &mut dyn Object) -> Option<&mut dyn Object> {
    let value = place(attribute, "value")?;
    if let ShapeMut::Object(object) = value.shape_mut() { Some(object) } else { None }
}
