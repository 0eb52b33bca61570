//! The class of a struct, by which the runtime knows features, geometry, coordinates and generic attributes.

use cityschema_gml::{CityObjectKind, Class, GenericKind};
use cityschema_schemas::Module;
use cityschema_schemas::namespaces::XLINK;
use cityschema_xsd::QName;
use cityschema_xsd::model::{Content, Model, TypeId};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::scope::ident;
use crate::plan::Struct;

/// What all versions of GML and its extensions have their namespaces under.
const GML_NAMESPACE_STEM: &str = "http://www.opengis.net/gml";

/// What follows `as` in a struct's call of `object!`, such as `Geometry(Polygon)`. The runtime's `meaning!` reads it.
pub(super) fn meaning(model: &Model, definition: &Struct) -> TokenStream {
    let Some(id) = definition.type_id else { return class_tokens(Class::Other) };
    let mut type_names = model.ancestry(id).filter_map(|base| model[base].name.as_ref());
    match type_names.find_map(meaning_of_type) {
        Some(meaning) => meaning,
        None => class_tokens(class_by_content(model, id)),
    }
}

/// `None` leaves it to the type's base.
fn meaning_of_type(name: &QName) -> Option<TokenStream> {
    if name.namespace.starts_with(GML_NAMESPACE_STEM) {
        return Class::of_gml_type(&name.local).map(class_tokens);
    }
    let (module, _) = Module::of_namespace(&name.namespace)?;
    if module == Module::Generics
        && let Some(kind) = GenericKind::of_type(&name.local)
    {
        let kind = variant(kind);
        return Some(quote! { GenericAttribute(#kind) });
    }
    Class::of_citygml_type(&name.local).map(class_tokens)
}

/// For a type that has no base with a meaning.
fn class_by_content(model: &Model, id: TypeId) -> Class {
    let href = QName::new(XLINK, "href");
    if model[id].attributes.iter().all(|attribute| attribute.name != href) {
        Class::Other
    } else if matches!(model[id].content, Content::Simple(_)) {
        Class::TextOrLink
    } else {
        Class::Property
    }
}

fn class_tokens(class: Class) -> TokenStream {
    match class {
        Class::CityObject(CityObjectKind::Surface(kind)) => {
            let kind = variant(kind);
            quote! { CityObject(Surface(#kind)) }
        }
        Class::CityObject(kind) => {
            let kind = variant(kind);
            quote! { CityObject(#kind) }
        }
        Class::Geometry(kind) => {
            let kind = variant(kind);
            quote! { Geometry(#kind) }
        }
        Class::Coordinates(spelling) => {
            let spelling = variant(spelling);
            quote! { Coordinates(#spelling) }
        }
        Class::Feature => quote! { Feature },
        Class::SurfaceData => quote! { SurfaceData },
        Class::ImplicitGeometry => quote! { ImplicitGeometry },
        Class::Property => quote! { Property },
        Class::TextOrLink => quote! { TextOrLink },
        Class::Other => quote! { Other },
    }
}

/// The name of a variant without fields.
fn variant(value: impl std::fmt::Debug) -> Ident {
    ident(&format!("{value:?}"))
}
