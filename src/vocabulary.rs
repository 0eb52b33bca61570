//! The few names and types of GML and CityGML that the checks in Rust know.

use cityschema_schemas::{Module, Version};
use cityschema_xml::{Name, Names};
use cityschema_xsd::model::{Methods, TypeId};
use cityschema_xsd::tables::Tables;

pub struct Vocabulary {
    pub id: Name,
    /// The properties that describe the city model itself. They precede its members.
    pub headers: Vec<Name>,
    feature: Option<TypeId>,
    city_object: Option<TypeId>,
}

impl Vocabulary {
    pub fn new(names: &mut Names, tables: &Tables, version: Version) -> Self {
        let (gml, core) = (version.gml_namespace(), Module::Core.namespace(version));
        let mut headers = [
            "metaDataProperty",
            "description",
            "descriptionReference",
            "identifier",
            "name",
            "boundedBy",
            "location",
        ]
        .map(|local| names.intern(gml, local))
        .to_vec();
        if version == Version::V3 {
            headers.extend(
                ["creationDate", "terminationDate", "validFrom", "validTo", "engineeringCRS"]
                    .map(|local| names.intern(&core, local)),
            );
        }
        Self {
            id: names.intern(gml, "id"),
            headers,
            feature: tables.global_type(names.intern(gml, "AbstractFeatureType")),
            city_object: tables.global_type(names.intern(&core, "AbstractCityObjectType")),
        }
    }

    pub fn classify(&self, tables: &Tables, type_id: TypeId) -> Class {
        let derives =
            |base: Option<TypeId>| base.is_some_and(|base| tables.derives(type_id, base, Methods::default()));
        if derives(self.city_object) {
            Class::CityObject
        } else if derives(self.feature) {
            Class::Feature
        } else {
            Class::Other
        }
    }
}

/// What an element is, by its type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    CityObject,
    /// A feature that is no city object, such as an address or an appearance.
    Feature,
    Other,
}

impl Class {
    pub fn is_feature(self) -> bool {
        matches!(self, Self::CityObject | Self::Feature)
    }
}
