//! How a component looks in the generated code, as text that two versions can be compared by.

use cityschema_xsd::QName;
use cityschema_xsd::model::{ElementId, TypeId};

use crate::load::Loaded;
use crate::plan::{Container, Field, Kind, Plan, Ty, Xml};

/// The field of a type for its child of this name.
pub fn of_child(loaded: &Loaded, id: TypeId, name: &QName) -> Option<String> {
    find_in_type(loaded, id, &|xml| match xml {
        Xml::Element(element) | Xml::Group(element) => loaded.model[*element].name == *name,
        _ => false,
    })
}

/// The field of a type for its attribute of this name.
pub fn of_attribute(loaded: &Loaded, id: TypeId, name: &QName) -> Option<String> {
    find_in_type(loaded, id, &|xml| matches!(xml, Xml::Attribute(attribute) if attribute == name))
}

/// The field for the text of a complex type, or a simple type itself.
pub fn of_text(loaded: &Loaded, id: TypeId) -> Option<String> {
    match loaded.plan.values.get(&id) {
        Some(value) => Some(boxed_type(&loaded.plan, value)),
        None => find_in_type(loaded, id, &|xml| matches!(xml, Xml::Text { .. })),
    }
}

/// The struct or newtype of a global element, or else the enum of its substitution group.
pub fn of_element(loaded: &Loaded, id: ElementId) -> Option<String> {
    let plan = &loaded.plan;
    let item = match plan.elements.get(&id) {
        Some(&item) => &plan[item],
        None => &plan[*plan.groups.get(&id)?.last()?],
    };
    match &item.kind {
        Kind::Newtype(field) => Some(format!("{}({})", item.name, unboxed_type(plan, &field.ty))),
        _ => Some(item.name.clone()),
    }
}

/// Whether a struct, enum or trait is generated for a type.
pub fn has_item(loaded: &Loaded, id: TypeId) -> bool {
    loaded.plan.structs.contains_key(&id)
        || loaded.model[id].is_abstract
        || loaded.plan.values.get(&id).is_some_and(|value| value.item().is_some())
}

fn find_in_type(loaded: &Loaded, id: TypeId, is_wanted: &dyn Fn(&Xml) -> bool) -> Option<String> {
    find_field(&loaded.plan, loaded.plan.fields.get(&id)?, is_wanted)
}

/// The signature of the first wanted field, after those of the nested choices and sequences that lead to it.
fn find_field(plan: &Plan, fields: &[Field], is_wanted: &dyn Fn(&Xml) -> bool) -> Option<String> {
    for field in fields {
        if field.xml == Xml::Nested
            && let Ty::Item(nested) = field.ty
        {
            if let Some(rest) = find_field(plan, plan[nested].members(), is_wanted) {
                return Some(format!("{} / {rest}", signature(plan, field)));
            }
        } else if is_wanted(&field.xml) {
            return Some(signature(plan, field));
        }
    }
    None
}

fn signature(plan: &Plan, field: &Field) -> String {
    let Field { name, ty, .. } = field;
    match field.container() {
        Container::One => format!("{name}: {}", boxed_type(plan, ty)),
        Container::Option => format!("{name}: Option<{}>", boxed_type(plan, ty)),
        Container::Vec => format!("{name}: Vec<{}>", unboxed_type(plan, ty)),
    }
}

/// A type as it is written outside a list, where large structs are in a `Box`.
fn boxed_type(plan: &Plan, ty: &Ty) -> String {
    match ty {
        Ty::Item(id) if plan.is_boxed(*id) => format!("Box<{}>", plan[*id].name),
        Ty::Nillable(inner) => format!("Nillable<{}>", boxed_type(plan, inner)),
        _ => unboxed_type(plan, ty),
    }
}

fn unboxed_type(plan: &Plan, ty: &Ty) -> String {
    match ty {
        Ty::Primitive(name) | Ty::Runtime(name) => (*name).into(),
        Ty::Item(id) => plan[*id].name.clone(),
        Ty::List(item) => format!("Vec<{}>", unboxed_type(plan, item)),
        Ty::Property(id) => format!("Property<{}>", plan[*id].name),
        Ty::Inline(id) => format!("Inline<{}>", plan[*id].name),
        Ty::Nillable(inner) => format!("Nillable<{}>", unboxed_type(plan, inner)),
    }
}
