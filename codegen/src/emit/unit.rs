//! What a unit has beside its modules: the list of its elements, and the reader and writer of its city model.

use cityschema_schemas::Module;
use cityschema_xsd::model::{ElementId, Model};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::scope::{Scope, ident};
use crate::plan::{Container, Field, ItemId, Kind, Plan, Ty, UnitId, Xml};

/// The unit's `SCHEMA` and, if it defines `CityModel`, its `Reader` and `Writer`.
pub fn unit_items(scope: &mut Scope<'_>, unit: UnitId) -> TokenStream {
    let plan = scope.plan;
    let mut namespaces = Vec::new();
    let mut elements = Vec::new();
    for id in plan.module_ids().filter(|&id| plan[id].unit == unit) {
        let namespace = &*plan[id].namespace;
        let gate = scope.gate_for(namespace);
        let prefix = plan.prefixes.get(namespace).map_or("", String::as_str);
        namespaces.push(quote! { #gate (#namespace, #prefix) });
        for item in plan.items_of(id) {
            if plan[item].element.is_some() {
                let path = scope.path_of(item);
                elements.push(quote! { #gate <#path as bind::Element>::INFO });
            }
        }
    }

    let mut imports = Vec::new();
    for &import in &plan[unit].imports {
        imports.push(scope.prefix_within(import, &plan[import].path, None));
    }

    let city_model = city_model(scope, unit);
    quote! {
        #[doc = " These bindings, for a reader to type their elements and a writer to use their prefixes."]
        pub static SCHEMA: bind::Schema =
            bind::Schema::new(&[#(#namespaces),*], &[#(#elements),*], &[#(&#imports SCHEMA),*]);
        #city_model
    }
}

/// The field of `CityModel` that lists its members.
struct MemberList<'a> {
    field_index: usize,
    /// The enum of all kinds of member.
    member: ItemId,
    /// The name of its variant for `cityObjectMember`.
    variant: &'a str,
    /// What that variant's property holds.
    city_object: ItemId,
}

/// What lets the runtime stream the unit's `CityModel`. `None` if the unit has none, or one without city objects.
fn city_model(scope: &mut Scope<'_>, unit: UnitId) -> Option<TokenStream> {
    let plan = scope.plan;
    let model = scope.model;
    let (_, &root) = plan
        .elements
        .iter()
        .find(|&(&element, &item)| is_of_core(model, element, "CityModel") && plan.unit_of(item) == unit)?;
    let list = member_list(plan, model, root)?;
    if !matches!(plan[list.city_object].kind, Kind::Choice(_)) {
        return None;
    }

    let take_listed = take_listed_method(plan[root].members());
    let field_index = Literal::usize_unsuffixed(list.field_index);
    let variant = ident(list.variant);
    let root = scope.path_of(root);
    let member = scope.path_of(list.member);
    let city_object = scope.path_of(list.city_object);
    Some(quote! {
        #[doc = " Reads a city model, whole or one member at a time. [`bind::Reader`] has the methods, and examples."]
        pub type Reader<R = ::std::fs::File> = bind::Reader<#root, R>;
        #[doc = " Writes a city model, whole or one member at a time. [`bind::Writer`] has the methods, and examples."]
        pub type Writer<W = ::std::fs::File> = bind::Writer<#root, W>;

        impl bind::Model for #root {
            type Member = #member;
            type CityObject = #city_object;
            const SCHEMA: &'static bind::Schema = &SCHEMA;
            const MEMBERS: usize = #field_index;
            #take_listed
        }

        impl From<#city_object> for #member {
            fn from(object: #city_object) -> Self {
                Self::#variant(object.into())
            }
        }
    })
}

fn member_list<'a>(plan: &'a Plan, model: &Model, root: ItemId) -> Option<MemberList<'a>> {
    for (field_index, field) in plan[root].members().iter().enumerate() {
        if field.container() != Container::Vec {
            continue;
        }
        let Some(member) = field.ty.item() else { continue };
        for variant in plan[member].members() {
            if let Xml::Element(element) = variant.xml
                && let Ty::Property(city_object) = variant.ty
                && variant.container() == Container::One
                && is_of_core(model, element, "cityObjectMember")
            {
                return Some(MemberList { field_index, member, variant: &variant.name, city_object });
            }
        }
    }
    None
}

/// The method for the city objects in `gml:featureMembers`, if the model has that array property.
fn take_listed_method(model_fields: &[Field]) -> TokenStream {
    let is_array = |field: &Field| field.name == "feature_members" && field.container() == Container::Option;
    if !model_fields.iter().any(is_array) {
        return TokenStream::new();
    }
    quote! {
        fn take_listed(&mut self) -> Vec<Self::CityObject> {
            bind::take_objects(self.feature_members.as_mut().map(|members| &mut members.feature))
        }
    }
}

/// Whether an element has this name in the core module of any version of CityGML.
fn is_of_core(model: &Model, element: ElementId, local: &str) -> bool {
    let name = &model[element].name;
    &*name.local == local && matches!(Module::of_namespace(&name.namespace), Some((Module::Core, _)))
}
