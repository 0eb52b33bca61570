//! Tells CityGML, whatever it is wrapped in, from the other XML of a delivery: metadata, code lists, settings.

use crate::document::Reader;
use crate::plan::SchemaSet;

/// Parts of the namespaces of CityGML, of its drafts and forerunners, and of common misspellings, in lower case.
const CITYGML_HOSTS: [&str; 2] = ["opengis.net/citygml", "citygml.org"];

/// What a document has shown of itself so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Provenance {
    /// It is meant as CityGML, or nothing is known that speaks against that.
    #[default]
    CityGml,
    /// It declares a namespace of CityGML, as the settings of a tool may too, but has no element of one.
    Declaring,
    Foreign,
}

impl Provenance {
    pub fn of_root(schemas: &SchemaSet, reader: &Reader<'_>) -> Self {
        let names = reader.names();
        if schemas.is_replaced()
            || names.local(reader.name()) == "CityModel"
            || is_citygml_element(schemas, reader)
        {
            return Self::CityGml;
        }
        let mut declared = reader.bindings().map(|(_, namespace)| names.uri(namespace));
        if declared.any(|namespace| is_of_citygml(schemas, namespace)) {
            Self::Declaring
        } else {
            Self::Foreign
        }
    }

    /// Takes the start of an element.
    #[inline]
    pub fn observe(&mut self, schemas: &SchemaSet, reader: &Reader<'_>) {
        if *self == Self::CityGml {
            return;
        }
        // A document may hold nothing but the objects of an ADE that is not loaded.
        let has_geometry =
            || matches!(reader.names().local(reader.name()), "pos" | "posList" | "coordinates");
        if is_citygml_element(schemas, reader) || (*self == Self::Declaring && has_geometry()) {
            *self = Self::CityGml;
        }
    }

    /// Takes that the document cannot be read to its end. What follows might have been CityGML.
    pub fn break_off(&mut self) {
        if *self == Self::Declaring {
            *self = Self::CityGml;
        }
    }
}

fn is_citygml_element(schemas: &SchemaSet, reader: &Reader<'_>) -> bool {
    let namespace = reader.names().uri_of(reader.name());
    // This module of 3.0 describes code lists, and stands only in those.
    let describes_code_list = namespace.contains("/codelistmetadata/");
    is_of_citygml(schemas, namespace) && !describes_code_list
}

fn is_of_citygml(schemas: &SchemaSet, namespace: &str) -> bool {
    let has_part = |part: &str| {
        namespace.as_bytes().windows(part.len()).any(|window| window.eq_ignore_ascii_case(part.as_bytes()))
    };
    CITYGML_HOSTS.into_iter().any(has_part)
        || (schemas.is_ade(namespace) && schemas.version_extended_by(namespace).is_some())
}
