//! What a unit has beside its modules: the list of its elements, and the reader and writer of its city model.

use cityschema_schemas::Module;
use cityschema_xsd::model::Model;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::{Scope, Target, doc, ident};
use crate::plan::{Container, Field, ItemId, Kind, Plan, Ty, UnitId, Xml};

pub fn unit_items(scope: &mut Scope<'_>, unit: UnitId) -> TokenStream {
    let plan = scope.plan;
    let (mut namespaces, mut elements) = (Vec::new(), Vec::new());
    for id in plan.module_ids().filter(|&id| plan[id].unit == unit) {
        let (gate, namespace) = (scope.gate_for(&plan[id].namespace), &*plan[id].namespace);
        let prefix = plan.prefixes.get(namespace).map_or("", String::as_str);
        namespaces.push(quote! { #gate (#namespace, #prefix) });
        for item in plan.items_of(id).into_iter().filter(|&item| plan[item].element.is_some()) {
            let path = scope.path_of(item);
            elements.push(quote! { #gate <#path as bind::Element>::INFO });
        }
    }
    let imports: Vec<_> =
        plan[unit].imports.iter().map(|&import| scope.module_path(true, &plan[import].path, None)).collect();
    let city_model = city_model(scope, unit);
    quote! {
        #[doc = " These bindings, for a reader to type their elements and a writer to use their prefixes."]
        pub static SCHEMA: bind::Schema = bind::Schema::new(&[#(#namespaces),*], &[#(#elements),*], &[#(&#imports SCHEMA),*]);
        #city_model
    }
}

fn city_model(scope: &mut Scope<'_>, unit: UnitId) -> Option<TokenStream> {
    let (plan, model) = (scope.plan, scope.model);
    let is_core = |element: cityschema_xsd::model::ElementId, local: &str| {
        let name = &model[element].name;
        &*name.local == local
            && Module::of_namespace(&name.namespace).is_some_and(|(module, _)| module == Module::Core)
    };
    let (_, &root) = plan
        .elements
        .iter()
        .find(|&(&element, &item)| is_core(element, "CityModel") && plan.unit_of(item) == unit)?;
    let object_variant = |member: ItemId| {
        plan[member].members().iter().find_map(|variant| {
            match (&variant.xml, &variant.ty, variant.container()) {
                (Xml::Element(element), Ty::Property(object), Container::One)
                    if is_core(*element, "cityObjectMember") =>
                {
                    Some((ident(&variant.name), *object))
                }
                _ => None,
            }
        })
    };
    let lists =
        plan[root].members().iter().enumerate().filter(|(_, field)| field.container() == Container::Vec);
    let (index, member, (variant, object)) = lists
        .into_iter()
        .find_map(|(index, field)| Some((index, field.ty.item()?, object_variant(field.ty.item()?)?)))?;
    if !matches!(plan[object].kind, Kind::Choice(_)) {
        return None;
    }
    let is_array = |field: &&Field| field.name == "feature_members" && field.container() == Container::Option;
    let listed = plan[root].members().iter().find(is_array).map(|_| {
        quote! {
            fn take_listed(&mut self) -> Vec<Self::CityObject> {
                bind::take_objects(self.feature_members.as_mut().map(|members| &mut members.feature))
            }
        }
    });
    let (index, root, member, object) =
        (Literal::usize_unsuffixed(index), scope.path_of(root), scope.path_of(member), scope.path_of(object));
    Some(quote! {
        #[doc = " Reads a city model, whole or one member at a time."]
        pub type Reader<R = ::std::fs::File> = bind::Reader<#root, R>;
        #[doc = " Writes a city model, whole or one member at a time."]
        pub type Writer<W = ::std::fs::File> = bind::Writer<#root, W>;

        impl bind::Model for #root {
            type Member = #member;
            type CityObject = #object;
            const SCHEMA: &'static bind::Schema = &SCHEMA;
            const MEMBERS: usize = #index;
            #listed
        }

        impl From<#object> for #member {
            fn from(object: #object) -> Self {
                Self::#variant(object.into())
            }
        }
    })
}

/// A profile's types: a module for each namespace, and at the top each item whose name only one of them has.
pub fn profile_module(plan: &Plan, model: &Model, target: Target, unit: UnitId) -> TokenStream {
    let items: Vec<ItemId> = plan.item_ids().filter(|&item| plan.unit_of(item) == unit).collect();
    let mut tokens = TokenStream::new();
    for id in plan.module_ids().filter(|&id| plan[id].unit == unit) {
        let name = ident(plan[id].path.last().map_or("", String::as_str));
        let content = super::module(plan, model, target, id, |_| TokenStream::new());
        let is_unique =
            |item: &ItemId| items.iter().all(|other| other == item || plan[*other].name != plan[*item].name);
        let unique: Vec<_> =
            plan.items_of(id).into_iter().filter(is_unique).map(|item| ident(&plan[item].name)).collect();
        let summary = doc(&format!("The profile's types of {}.", super::docs::code(&plan[id].namespace)));
        tokens.extend(quote! { #summary pub mod #name { #content } });
        tokens.extend((!unique.is_empty()).then(|| quote! { pub use self::#name::{#(#unique),*}; }));
    }
    tokens
}
