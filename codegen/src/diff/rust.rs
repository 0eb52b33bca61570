//! How a component looks in the generated code, as text that two versions can be compared by.

use cityschema_xsd::QName;
use cityschema_xsd::model::{ElementId, TypeId};

use crate::config::Loaded;
use crate::plan::{Container, Field, Kind, Plan, Ty, Xml};

fn ty(plan: &Plan, shown: &Ty, is_single: bool) -> String {
    match shown {
        Ty::Primitive(name) | Ty::Runtime(name) => (*name).into(),
        Ty::Item(id) if is_single && plan.is_boxed(*id) => format!("Box<{}>", plan[*id].name),
        Ty::Item(id) => plan[*id].name.clone(),
        Ty::List(item) => format!("Vec<{}>", ty(plan, item, false)),
        Ty::Property(id) => format!("Property<{}>", plan[*id].name),
        Ty::Inline(id) => format!("Inline<{}>", plan[*id].name),
        Ty::Nillable(inner) => format!("Nillable<{}>", ty(plan, inner, is_single)),
    }
}

fn signature(plan: &Plan, field: &Field) -> String {
    let item = ty(plan, &field.ty, field.container() != Container::Vec);
    match field.container() {
        Container::One => format!("{}: {item}", field.name),
        Container::Option => format!("{}: Option<{item}>", field.name),
        Container::Vec => format!("{}: Vec<{item}>", field.name),
    }
}

/// The way to the first field that passes a test, through nested choices and groups.
fn find(plan: &Plan, fields: &[Field], test: &dyn Fn(&Field) -> bool) -> Option<String> {
    fields.iter().find_map(|field| match (&field.xml, &field.ty) {
        (Xml::Nested, Ty::Item(inner)) => {
            Some(format!("{} / {}", signature(plan, field), find(plan, plan[*inner].members(), test)?))
        }
        _ => test(field).then(|| signature(plan, field)),
    })
}

fn in_type(loaded: &Loaded, id: TypeId, test: &dyn Fn(&Field) -> bool) -> Option<String> {
    find(&loaded.plan, loaded.plan.fields.get(&id)?, test)
}

pub fn of_child(loaded: &Loaded, id: TypeId, name: &QName) -> Option<String> {
    in_type(
        loaded,
        id,
        &|field| matches!(field.xml, Xml::Element(element) | Xml::Group(element) if loaded.model[element].name == *name),
    )
}

pub fn of_attribute(loaded: &Loaded, id: TypeId, name: &QName) -> Option<String> {
    in_type(loaded, id, &|field| matches!(&field.xml, Xml::Attribute(own) if own == name))
}

/// The text of a complex type, or a simple type itself.
pub fn of_text(loaded: &Loaded, id: TypeId) -> Option<String> {
    let simple = loaded.plan.values.get(&id).map(|value| ty(&loaded.plan, value, true));
    simple.or_else(|| in_type(loaded, id, &|field| matches!(field.xml, Xml::Text { .. })))
}

pub fn of_element(loaded: &Loaded, id: ElementId) -> Option<String> {
    let plan = &loaded.plan;
    let item = &plan[plan.elements.get(&id).or_else(|| plan.groups.get(&id)?.last()).copied()?];
    Some(if let Kind::Newtype(field) = &item.kind {
        format!("{}({})", item.name, ty(plan, &field.ty, false))
    } else {
        item.name.clone()
    })
}

/// Whether a type has a struct, enum or trait of its own.
pub fn has_item(loaded: &Loaded, id: TypeId) -> bool {
    loaded.plan.structs.contains_key(&id)
        || loaded.model[id].is_abstract
        || loaded.plan.values.get(&id).is_some_and(|value| value.item().is_some())
}
