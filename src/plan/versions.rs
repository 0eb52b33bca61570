//! Keeps something for each version of CityGML.

use std::sync::OnceLock;

use cityschema_schemas::Version;

/// XML that is not CityGML is treated as this version wherever one must be named: for the GML that a user's schema
/// may import, and for the ids and severities of the schema's rules.
pub const VERSION_FOR_OTHER_XML: Version = Version::V2;

/// A value for each version, and one for XML that is not CityGML. Most runs need only one, so each is made when a
/// file first calls for it.
pub struct PerVersion<T> {
    citygml: [OnceLock<T>; Version::ALL.len()],
    other_xml: OnceLock<T>,
}

impl<T> PerVersion<T> {
    pub fn get_or_make(&self, version: Option<Version>, make: impl FnOnce() -> T) -> &T {
        match version {
            Some(version) => self.citygml[version as usize].get_or_init(make),
            None => self.other_xml.get_or_init(make),
        }
    }
}

impl<T> Default for PerVersion<T> {
    fn default() -> Self {
        Self { citygml: Default::default(), other_xml: OnceLock::new() }
    }
}
