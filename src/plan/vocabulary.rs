//! The few names and types of GML and CityGML that the checks in Rust know.

use cityschema_gml::Class;
use cityschema_schemas::namespaces::XLINK;
use cityschema_schemas::{Module, Version};
use cityschema_xml::{Name, Names};
use cityschema_xsd::model::TypeId;
use cityschema_xsd::tables::{ContentTable, Tables};

/// The properties with which every GML feature starts.
const GML_HEADERS: [&str; 7] = [
    "metaDataProperty",
    "description",
    "descriptionReference",
    "identifier",
    "name",
    "boundedBy",
    "location",
];
/// Those that CityGML 3.0 adds before the members of a city model.
const CITYGML_3_HEADERS: [&str; 5] =
    ["creationDate", "terminationDate", "validFrom", "validTo", "engineeringCRS"];
/// What the namespaces of all versions of GML start with.
const GML_NAMESPACES: &str = "http://www.opengis.net/gml";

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

    pub fn of(tables: &Tables, vocabulary: &Vocabulary, type_id: TypeId) -> Self {
        if let Some(class) = inherited_class(tables, type_id) {
            return Self { type_id, class };
        }
        // Properties share no base type. They are known by the link that they may have.
        let table = tables.type_table(type_id);
        // An address of xAL 3 may have a link too, but beside its content, not in place of it.
        let is_of_xal =
            table.name.is_some_and(|name| tables.names().uri_of(name) == Version::V3.xal_namespace());
        let class = if table.attribute(vocabulary.href).is_none() || is_of_xal {
            Class::Other
        } else if matches!(table.content, ContentTable::Simple(_)) {
            Class::TextOrLink
        } else {
            Class::Property
        };
        Self { type_id, class }
    }
}

/// The nearest base type that has a class decides, so an ADE's types are understood too.
fn inherited_class(tables: &Tables, mut type_id: TypeId) -> Option<Class> {
    while type_id != TypeId::ANY_TYPE {
        let table = tables.type_table(type_id);
        if let Some(name) = table.name
            && let Some(class) = class_by_name(tables.names(), name)
        {
            return Some(class);
        }
        type_id = table.lineage.base;
    }
    None
}

fn class_by_name(names: &Names, type_name: Name) -> Option<Class> {
    let namespace = names.uri_of(type_name);
    if namespace.starts_with(GML_NAMESPACES) {
        Class::of_gml_type(names.local(type_name))
    } else if Module::of_namespace(namespace).is_some() {
        Class::of_citygml_type(names.local(type_name))
    } else {
        None
    }
}
