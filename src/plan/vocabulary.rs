//! The few names and types of GML and CityGML that the checks in Rust know.

use cityschema_gml::Class;
use cityschema_schemas::namespaces::XLINK;
use cityschema_schemas::{CITYGML_3_HEADERS, GML_HEADERS, Module, Version, class_of};
use cityschema_xml::{Name, Names};
use cityschema_xsd::model::TypeId;
use cityschema_xsd::tables::Tables;

pub struct Vocabulary {
    pub id: Name,
    pub href: Name,
    pub srs_name: Name,
    pub srs_dimension: Name,
    pub bounded_by: Name,
    pub code_space: Name,
    /// The properties that describe an object itself, such as its envelope. In a city model they precede the members.
    pub headers: Vec<Name>,
}

impl Vocabulary {
    pub fn new(names: &mut Names, version: Version) -> Self {
        let gml = version.gml_namespace();
        let mut headers = GML_HEADERS.map(|local| names.intern(gml, local)).to_vec();
        if version == Version::V3 {
            let core = Module::Core.namespace(version);
            headers.extend(CITYGML_3_HEADERS.map(|local| names.intern(&core, local)));
        }
        Self {
            id: names.intern(gml, "id"),
            href: names.intern(XLINK, "href"),
            srs_name: names.intern("", "srsName"),
            srs_dimension: names.intern("", "srsDimension"),
            bounded_by: names.intern(gml, "boundedBy"),
            code_space: names.intern("", "codeSpace"),
            headers,
        }
    }

    #[inline]
    pub fn is_header(&self, name: Name) -> bool {
        self.headers.contains(&name)
    }
}

/// The type that the schema check has given an element, and what that type means.
#[derive(Clone, Copy, Debug)]
pub struct ElementType {
    pub type_id: TypeId,
    pub class: Class,
}

impl ElementType {
    /// For the nodes of a tree that are no elements.
    pub const UNTYPED: Self = Self { type_id: TypeId::ANY_TYPE, class: Class::Other };

    pub fn of(tables: &Tables, type_id: TypeId) -> Self {
        Self { type_id, class: class_of(tables, type_id) }
    }
}
