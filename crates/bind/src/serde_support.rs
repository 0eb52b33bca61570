//! serde for any node.
//!
//! A struct is a map of its fields that are present, and an enum a map with one entry. An extension is its XML text.

use std::fmt;

use cityschema_xml::numbers::parse_double;
pub use serde;
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess};
use serde::ser::{self, SerializeMap, Serializer};
use serde::{Deserialize, Serialize};

use crate::reflect::{Blank, Node, Object, Shape, ShapeMut, Value, ValueKind, downcast, downcast_mut};
use crate::write::extension_to_xml;
use crate::{Extras, GenericValue, WriteOptions};

/// The key of an object's extras. No field can have this name.
const EXTRAS: &str = "$extras";
/// The key of a nillable element that is nil.
const NIL: &str = "nil";
/// The key of a nillable element that has a value.
const NOT_NIL: &str = "value";

pub fn serialize<S: Serializer>(node: &dyn Node, serializer: S) -> Result<S::Ok, S::Error> {
    Serializable(node).serialize(serializer)
}

pub fn deserialize<'de, T: Node + Blank, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    let mut node = T::blank();
    Seed(&mut node).deserialize(deserializer)?;
    Ok(node)
}

/// Implements `Serialize` for a node of any type.
struct Serializable<'a>(&'a dyn Node);

impl Serialize for Serializable<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if let Some(value) = downcast::<GenericValue>(self.0) {
            return value.serialize(serializer);
        }
        match self.0.shape() {
            Shape::Value(value) => serialize_value(value, serializer),
            Shape::Object(object) => serialize_object(object, serializer),
            Shape::Choice(choice) => {
                let (number, payload) = choice.get();
                serializer.collect_map([(choice.info().variant(number).name, Serializable(payload))])
            }
            Shape::Slot(slot) if slot.is_list() => {
                // Collected first, since some formats need the length before the items.
                let items: Vec<_> =
                    (0..slot.count()).filter_map(|index| slot.item(index)).map(Serializable).collect();
                serializer.collect_seq(items)
            }
            Shape::Slot(slot) => slot.item(0).map(Serializable).serialize(serializer),
            Shape::Extension(extension) => {
                let xml = extension_to_xml(extension, &WriteOptions::exact()).map_err(ser::Error::custom)?;
                xml.serialize(serializer)
            }
            Shape::Nillable(Ok(value)) => serializer.collect_map([(NOT_NIL, Serializable(value))]),
            Shape::Nillable(Err(extras)) => serializer.collect_map([(NIL, extras)]),
        }
    }
}

fn serialize_object<S: Serializer>(object: &dyn Object, serializer: S) -> Result<S::Ok, S::Error> {
    // A required field is written even if it is an empty list, since deserialising insists on its key.
    let fields = object.info().fields.iter().enumerate();
    let present = fields.filter(|&(index, field)| field.min > 0 || !object.field(index).is_absent());
    let extras = object.extras().filter(|extras| !extras.is_empty());

    let mut length = present.clone().count();
    if extras.is_some() {
        length += 1;
    }
    let mut map = serializer.serialize_map(Some(length))?;
    for (index, field) in present {
        map.serialize_entry(field.name, &Serializable(object.field(index)))?;
    }
    if let Some(extras) = extras {
        map.serialize_entry(EXTRAS, extras)?;
    }
    map.end()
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
            let number = downcast::<f64>(value).copied().or_else(|| parse_double(&text));
            // JSON has no NaN, which the envelope of an empty tile can hold, so that becomes a string.
            if let Some(number) = number
                && (number.is_finite() || !serializer.is_human_readable())
            {
                return serializer.serialize_f64(number);
            }
            serializer.serialize_str(&text)
        }
    }
}

/// Deserialises into a blank node.
struct Seed<'a>(&'a mut dyn Node);

impl<'de> DeserializeSeed<'de> for Seed<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        if let Some(value) = downcast_mut::<GenericValue>(self.0) {
            *value = GenericValue::deserialize(deserializer)?;
            return Ok(());
        }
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
            // A number that is not finite was written as a string.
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
                *extension = crate::read::read_fragment(text).map_err(E::custom)?;
                Ok(())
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
        ItemSeed(self.0).deserialize(deserializer)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        while items.next_element_seed(ItemSeed(self.0))?.is_some() {}
        if let ShapeMut::Slot(list) = self.0.shape_mut()
            && !list.end_filling()
        {
            return Err(de::Error::invalid_length(0, &"at least one item"));
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        let mut seen: Vec<String> = Vec::new();
        while let Some(key) = entries.next_key::<String>()? {
            if seen.contains(&key) {
                return Err(unknown_key(&key));
            }
            match self.0.shape_mut() {
                ShapeMut::Object(object) if key == EXTRAS => {
                    let extras = entries.next_value::<Extras>()?;
                    let Some(target) = object.extras_mut() else { return Err(unknown_key(&key)) };
                    *target = extras;
                    continue;
                }
                ShapeMut::Nillable(nillable) if key == NIL => nillable.set_nil(entries.next_value()?),
                shape => {
                    let Some(target) = node_for_key(shape, &key) else { return Err(unknown_key(&key)) };
                    entries.next_value_seed(Seed(target))?;
                }
            }
            seen.push(key);
        }
        require_keys(self.0, &seen)
    }
}

/// The node that takes the value of a map's entry: a field, a variant, or the value of a nillable element.
fn node_for_key<'a>(shape: ShapeMut<'a>, key: &str) -> Option<&'a mut dyn Node> {
    match shape {
        ShapeMut::Object(object) => {
            let index = object.info().fields.iter().position(|field| field.name == key)?;
            Some(object.field_mut(index))
        }
        ShapeMut::Choice(choice) => {
            let variant = choice.info().variants.iter().find(|variant| variant.name == key)?;
            choice.select(variant.number);
            Some(choice.get_mut())
        }
        ShapeMut::Nillable(nillable) if key == NOT_NIL => nillable.value_mut(),
        _ => None,
    }
}

/// Checks that a map had a key for each required field of an object, or exactly one key for any other node.
fn require_keys<E: de::Error>(node: &dyn Node, keys: &[String]) -> Result<(), E> {
    if let Shape::Object(object) = node.shape() {
        for field in object.info().fields {
            if field.min > 0 && !keys.iter().any(|key| key == field.name) {
                return Err(E::missing_field(field.name));
            }
        }
    } else if keys.len() != 1 {
        return Err(E::invalid_length(keys.len(), &"a map with one entry"));
    }
    Ok(())
}

fn unknown_key<E: de::Error>(key: &str) -> E {
    E::custom(format!("unknown or repeated key `{key}`"))
}

/// Reads one more item of an `Option` or `Vec`.
struct ItemSeed<'a>(&'a mut dyn Node);

impl<'de> DeserializeSeed<'de> for ItemSeed<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        match self.0.shape_mut() {
            ShapeMut::Slot(slot) => Seed(slot.add()).deserialize(deserializer),
            _ => {
                de::IgnoredAny::deserialize(deserializer)?;
                Err(de::Error::custom("a list stands where none belongs"))
            }
        }
    }
}
