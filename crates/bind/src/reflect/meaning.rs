//! What a generated type means to the code that explores a model.

use cityschema_gml::GENERICS_NAMESPACE_STEM;
pub use cityschema_gml::{CityObjectKind, Class, GenericKind, GeometryKind, Spelling, SurfaceKind};

/// The generator takes it from the nearest base type that has one, so the types of an ADE have it too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Class(Class),
    GenericAttribute(GenericKind),
}

pub(crate) fn is_gml(namespace: &str) -> bool {
    matches!(namespace, "http://www.opengis.net/gml" | "http://www.opengis.net/gml/3.2")
}

impl Meaning {
    /// For a type of stored bindings whose call of `object!` names no class. `has_field` takes a field's Rust name.
    ///
    /// Rust names are a safe guide only here: such files are never written again, so their names cannot change.
    pub(crate) fn of_unclassified(
        namespace: &str,
        type_name: &str,
        has_field: impl Fn(&str) -> bool,
    ) -> Self {
        // A user's reduced schema can define types in the official namespaces. Their Rust names lack the suffix.
        if namespace.starts_with(GENERICS_NAMESPACE_STEM)
            && let Some(kind) = GenericKind::of_type(&format!("{type_name}Type"))
        {
            return Self::GenericAttribute(kind);
        }
        if is_gml(namespace)
            && let Some(class) = Class::of_gml_type(&format!("{type_name}Type"))
        {
            return Self::Class(class);
        }

        // Every feature inherits `gml:boundedBy`, and every geometry `srsName`.
        if has_field("bounded_by") {
            Self::Class(Class::Feature)
        } else if has_field("srs_name") {
            Self::Class(Class::Geometry(GeometryKind::Other))
        } else {
            Self::Class(Class::Other)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn guess(namespace: &str, type_name: &str, fields: &[&str]) -> Meaning {
        Meaning::of_unclassified(namespace, type_name, |name| fields.contains(&name))
    }

    #[test]
    fn an_unclassified_type_in_an_official_namespace_is_known_by_its_name() {
        let polygon = guess("http://www.opengis.net/gml", "Polygon", &["srs_name"]);
        assert_eq!(polygon, Meaning::Class(Class::Geometry(GeometryKind::Polygon)));
        let attribute = guess("http://www.opengis.net/citygml/generics/1.0", "IntAttribute", &[]);
        assert_eq!(attribute, Meaning::GenericAttribute(GenericKind::Int));
    }

    #[test]
    fn any_other_unclassified_type_is_known_by_its_fields() {
        assert_eq!(guess("urn:ade", "Polygon", &[]), Meaning::Class(Class::Other));
        assert_eq!(guess("urn:ade", "Panel", &["bounded_by"]), Meaning::Class(Class::Feature));
        let geometry = Meaning::Class(Class::Geometry(GeometryKind::Other));
        assert_eq!(guess("urn:ade", "Mesh", &["srs_name"]), geometry);
    }
}
