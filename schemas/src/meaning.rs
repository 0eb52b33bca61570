//! What the types and properties of the schemas mean to code that is written by hand.

use cityschema_gml::Class;
use cityschema_xml::{Name, Names};
use cityschema_xsd::model::TypeId;
use cityschema_xsd::tables::{ContentTable, Tables};

use crate::Module;
use crate::namespaces::{XAL_3, XLINK};

/// The properties with which every GML feature starts.
pub const GML_HEADERS: [&str; 7] = [
    "metaDataProperty",
    "description",
    "descriptionReference",
    "identifier",
    "name",
    "boundedBy",
    "location",
];
/// Those that CityGML 3.0 adds before the members of a city model.
pub const CITYGML_3_HEADERS: [&str; 5] =
    ["creationDate", "terminationDate", "validFrom", "validTo", "engineeringCRS"];
/// What the namespaces of all versions of GML start with.
const GML_NAMESPACES: &str = "http://www.opengis.net/gml";

pub fn class_of(tables: &Tables, type_id: TypeId) -> Class {
    if let Some(class) = inherited_class(tables, type_id) {
        return class;
    }
    // Properties share no base type. They are known by the link that they may have.
    let table = tables.type_table(type_id);
    let may_link = tables.names().find(XLINK, "href").is_some_and(|href| table.attribute(href).is_some());
    // An address of xAL 3 may have a link too, but beside its content, not in place of it.
    let is_of_xal = table.name.is_some_and(|name| tables.names().uri_of(name) == XAL_3);
    if !may_link || is_of_xal {
        Class::Other
    } else if matches!(table.content, ContentTable::Simple(_)) {
        Class::TextOrLink
    } else {
        Class::Property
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
