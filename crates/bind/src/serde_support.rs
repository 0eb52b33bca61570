//! serde for any node.
//!
//! A struct is a map of its fields that are present, and an enum a map with one entry. An extension is its XML text.

use std::fmt;

pub use serde;
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess};
use serde::ser::{self, SerializeMap, Serializer};
use serde::{Deserialize, Serialize};

use crate::reflect::{Blank, Node, Shape, ShapeMut, Value, ValueKind, downcast};
use crate::{Extras, WriteOptions};

const EXTRAS: &str = "$extras";
const NIL: &str = "nil";
const NOT_NIL: &str = "value";

pub fn serialize<S: Serializer>(node: &dyn Node, serializer: S) -> Result<S::Ok, S::Error> {
    Borrowed(node).serialize(serializer)
}

pub fn deserialize<'de, T: Node + Blank, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    let mut node = T::blank();
    Seed(&mut node).deserialize(deserializer)?;
    Ok(node)
}

struct Borrowed<'a>(&'a dyn Node);

impl Serialize for Borrowed<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.shape() {
            Shape::Value(value) => serialize_value(value, serializer),
            Shape::Object(object) => {
                let present = || {
                    object
                        .info()
                        .fields
                        .iter()
                        .enumerate()
                        .filter(|&(index, field)| field.min > 0 || !object.field(index).is_absent())
                };
                let extras = object.extras().filter(|extras| !extras.is_empty());
                let mut map =
                    serializer.serialize_map(Some(present().count() + usize::from(extras.is_some())))?;
                present().try_for_each(|(index, field)| {
                    map.serialize_entry(field.name, &Borrowed(object.field(index)))
                })?;
                extras.into_iter().try_for_each(|extras| map.serialize_entry(EXTRAS, extras))?;
                map.end()
            }
            Shape::Choice(choice) => serializer
                .collect_map([(choice.info().variant(choice.get().0).name, Borrowed(choice.get().1))]),
            Shape::Slot(slot) if slot.is_list() => serializer.collect_seq(
                (0..slot.count()).filter_map(|index| slot.item(index)).map(Borrowed).collect::<Vec<_>>(),
            ),
            Shape::Slot(slot) => slot.item(0).map(Borrowed).serialize(serializer),
            Shape::Extension(extension) => crate::write::extension_to_xml(extension, &WriteOptions::exact())
                .map_err(ser::Error::custom)?
                .serialize(serializer),
            Shape::Nillable(Ok(value)) => serializer.collect_map([(NOT_NIL, Borrowed(value))]),
            Shape::Nillable(Err(extras)) => serializer.collect_map([(NIL, extras)]),
        }
    }
}

fn serialize_value<S: Serializer>(value: &dyn Value, serializer: S) -> Result<S::Ok, S::Error> {
    let mut text = String::new();
    value.format(&mut text);
    match value.kind() {
        ValueKind::Text => serializer.serialize_str(&text),
        ValueKind::Boolean => serializer.serialize_bool(text == "true"),
        ValueKind::Signed => serializer.serialize_i64(text.parse().map_err(ser::Error::custom)?),
        ValueKind::Unsigned => serializer.serialize_u64(text.parse().map_err(ser::Error::custom)?),
        ValueKind::Float => {
            match downcast::<f64>(value).copied().or_else(|| cityschema_xml::numbers::parse_double(&text)) {
                // JSON has no NaN, which the envelope of an empty tile can hold.
                Some(number) if number.is_finite() || !serializer.is_human_readable() => {
                    serializer.serialize_f64(number)
                }
                _ => serializer.serialize_str(&text),
            }
        }
    }
}

struct Seed<'a>(&'a mut dyn Node);

impl<'de> DeserializeSeed<'de> for Seed<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        let kind = match self.0.shape() {
            Shape::Value(value) => value.kind(),
            Shape::Extension(_) => ValueKind::Text,
            Shape::Slot(slot) if slot.is_list() => return deserializer.deserialize_seq(self),
            Shape::Slot(_) => return deserializer.deserialize_option(self),
            Shape::Object(_) | Shape::Choice(_) | Shape::Nillable(_) => {
                return deserializer.deserialize_map(self);
            }
        };
        match kind {
            ValueKind::Text => deserializer.deserialize_str(self),
            ValueKind::Boolean => deserializer.deserialize_bool(self),
            ValueKind::Signed => deserializer.deserialize_i64(self),
            ValueKind::Unsigned => deserializer.deserialize_u64(self),
            ValueKind::Float if deserializer.is_human_readable() => deserializer.deserialize_any(self),
            ValueKind::Float => deserializer.deserialize_f64(self),
        }
    }
}

impl<'de> de::Visitor<'de> for Seed<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value of a CityGML type")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<(), E> {
        match self.0.shape_mut() {
            ShapeMut::Value(value) => {
                value.read(text).map_err(|expected| E::invalid_value(de::Unexpected::Str(text), &expected))
            }
            ShapeMut::Extension(extension) => {
                crate::read_any(text.as_bytes(), &[]).map(|read| *extension = read).map_err(E::custom)
            }
            _ => Err(E::invalid_type(de::Unexpected::Str(text), &"a map or a list")),
        }
    }

    fn visit_bool<E: de::Error>(self, value: bool) -> Result<(), E> {
        self.visit_str(&value.to_string())
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<(), E> {
        self.visit_str(&value.to_string())
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<(), E> {
        self.visit_str(&value.to_string())
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<(), E> {
        let mut text = String::new();
        value.format(&mut text);
        self.visit_str(&text)
    }

    fn visit_none<E: de::Error>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        Appended(self.0).deserialize(deserializer)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        while items.next_element_seed(Appended(self.0))?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        let mut seen: Vec<String> = Vec::new();
        while let Some(key) = entries.next_key::<String>()? {
            let unknown = || de::Error::custom(format!("unknown or repeated key `{key}`"));
            let target = match self.0.shape_mut() {
                _ if seen.contains(&key) => None,
                ShapeMut::Object(object) if key == EXTRAS => {
                    *object.extras_mut().ok_or_else(unknown)? = entries.next_value::<Extras>()?;
                    continue;
                }
                ShapeMut::Object(object) => object
                    .info()
                    .fields
                    .iter()
                    .position(|field| field.name == key)
                    .map(|index| object.field_mut(index)),
                ShapeMut::Choice(choice) => {
                    choice.info().variants.iter().find(|variant| variant.name == key).map(|variant| {
                        choice.select(variant.number);
                        choice.get_mut()
                    })
                }
                ShapeMut::Nillable(nillable) if key == NIL => {
                    nillable.set_nil(entries.next_value_seed(std::marker::PhantomData::<Extras>)?);
                    seen.push(key);
                    continue;
                }
                ShapeMut::Nillable(nillable) => nillable.value_mut().filter(|_| key == NOT_NIL),
                _ => None,
            };
            entries.next_value_seed(Seed(target.ok_or_else(unknown)?))?;
            seen.push(key);
        }
        match self.0.shape() {
            Shape::Object(object) => {
                let is_missing = |field: &&crate::reflect::Field| {
                    field.min > 0 && !seen.iter().any(|key| key == field.name)
                };
                object
                    .info()
                    .fields
                    .iter()
                    .find(is_missing)
                    .map_or(Ok(()), |field| Err(de::Error::missing_field(field.name)))
            }
            _ if seen.len() == 1 => Ok(()),
            _ => Err(de::Error::invalid_length(seen.len(), &"a map with one entry")),
        }
    }
}

/// Reads one more item of an `Option` or `Vec`.
struct Appended<'a>(&'a mut dyn Node);

impl<'de> DeserializeSeed<'de> for Appended<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        match self.0.shape_mut() {
            ShapeMut::Slot(slot) => Seed(slot.add()).deserialize(deserializer),
            _ => de::IgnoredAny::deserialize(deserializer)
                .and(Err(de::Error::custom("a list stands where none belongs"))),
        }
    }
}
