//! Recognises the conventions of GML and CityGML in a schema.

use std::collections::BTreeMap;

use cityschema_schemas::namespaces::{GML_3_1, GML_3_2, XLINK};
use cityschema_schemas::{Module, Version};
use cityschema_xsd::QName;
use cityschema_xsd::model::{Content, Element, ElementId, Model, TypeId};

use super::particles::{Part, Shape, simplify};

pub fn is_gml(name: &QName) -> bool {
    matches!(&*name.namespace, GML_3_1 | GML_3_2)
}

/// Whether a name is `local` in the core module of CityGML 1.0 or 2.0.
pub fn is_in_core_before_3(name: &QName, local: &str) -> bool {
    &*name.local == local
        && matches!(Module::of_namespace(&name.namespace), Some((Module::Core, Version::V1 | Version::V2)))
}

/// In GML, the name of a property starts in lower case, and that of an object with a capital.
pub fn is_property_name(name: &QName) -> bool {
    name.local.starts_with(char::is_lowercase)
}

/// Whether a type is a position or a list of positions, or derives from one.
pub fn holds_positions(model: &Model, id: TypeId) -> bool {
    let mut names = model.ancestry(id).filter_map(|base| model[base].name.as_ref());
    names.any(|name| is_gml(name) && matches!(&*name.local, "DirectPositionType" | "DirectPositionListType"))
}

/// For each complex type, the global element of its name, such as `Building` for `BuildingType`. One struct serves both.
pub fn namesakes(model: &Model) -> BTreeMap<TypeId, ElementId> {
    let mut namesakes = BTreeMap::new();
    // Capitals sort first, so `Room` wins over `room`.
    for &id in model.global_elements.values() {
        let element = &model[id];
        if is_named_like_its_type(model, element) && can_be_struct(model, element) {
            namesakes.entry(element.type_id).or_insert(id);
        }
    }
    namesakes
}

fn is_named_like_its_type(model: &Model, element: &Element) -> bool {
    let Some(type_name) = &model[element.type_id].name else {
        // An anonymous type belongs to the element that declares it, and not to substitutes that inherit it.
        return element.head.is_none_or(|head| model[head].type_id != element.type_id);
    };
    let stem = type_name.local.strip_suffix("Type").unwrap_or(&type_name.local);
    type_name.namespace == element.name.namespace && stem.eq_ignore_ascii_case(&element.name.local)
}

/// Whether the struct of an element's type can stand for the element.
fn can_be_struct(model: &Model, element: &Element) -> bool {
    let has_struct = !model[element.type_id].is_simple && element.type_id != TypeId::ANY_TYPE;
    let is_property = is_property_name(&element.name) && property_pattern(model, element.type_id).is_some();
    has_struct && !is_property && !element.is_abstract && !element.is_nillable
}

/// A type that follows GML's pattern for properties: one object, or a link to it, and no attributes but those of links.
pub struct PropertyPattern {
    /// The element that it holds.
    pub object: ElementId,
    /// Whether an `href` may stand in place of the object.
    pub allows_link: bool,
}

pub fn property_pattern(model: &Model, id: TypeId) -> Option<PropertyPattern> {
    let definition = &model[id];
    let Content::Elements { particle, is_mixed: false } = &definition.content else { return None };
    let Part { occurs, shape: Shape::Element(object) } = simplify(particle)? else { return None };
    if !model[object].is_global || occurs.max != Some(1) {
        return None;
    }
    let attributes = &definition.attributes;
    if attributes.iter().any(|attribute| attribute.is_required || !is_link_attribute(&attribute.name)) {
        return None;
    }
    // The object must be optional exactly if a link can replace it.
    let allows_link = attributes.iter().any(|attribute| &*attribute.name.local == "href");
    let is_optional = occurs.min == 0;
    if allows_link != is_optional {
        return None;
    }
    Some(PropertyPattern { object, allows_link })
}

fn is_link_attribute(name: &QName) -> bool {
    &*name.namespace == XLINK || matches!(&*name.local, "remoteSchema" | "nilReason" | "owns" | "uuidref")
}
