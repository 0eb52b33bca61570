//! Prints a plan as Rust.
//!
//! A [`Scope`] hands out the names of imports and namespace constants in the order in which they are asked for. So the
//! order in which the parts of an item are built decides who gets a contested name, and with that the generated text.

mod choices;
mod constructor;
mod docs;
mod items;
mod layout;
mod meaning;
mod restricted;
mod scope;
mod structs;
mod tables;
mod unit;

use cityschema_xsd::model::Model;
use cityschema_xsd::{Origin, SchemaError};
use proc_macro2::TokenStream;
use quote::quote;

use crate::plan::{ItemId, ModuleId, Plan, Role, UnitId};
pub use docs::doc;
pub use scope::{Scope, Target, ident};
pub use unit::unit_items;

/// The content of one module: its items, and then whatever `more` adds within the same scope.
pub fn module(
    plan: &Plan,
    model: &Model,
    target: Target,
    id: ModuleId,
    more: impl FnOnce(&mut Scope<'_>) -> TokenStream,
) -> TokenStream {
    let mut scope = Scope::new(plan, model, target, plan[id].path.clone());
    let mut items = TokenStream::new();
    for item in plan.items_of(id) {
        items.extend(scope.item(item));
    }
    items.extend(more(&mut scope));
    scope.wrap(&items)
}

/// A file for `include!`: no inner attribute, no `cfg`, and no path that depends on where it is included.
pub fn user_file(plan: &Plan, model: &Model) -> Result<String, SchemaError> {
    let unit_with =
        |role| plan.unit_ids().find(|&unit| plan[unit].role == role && plan[unit].extern_root.is_none());
    let mut file = TokenStream::new();
    if let Some(unit) = unit_with(Role::User) {
        file.extend(user_modules(plan, model, unit));
    }
    if let Some(unit) = unit_with(Role::Profile) {
        let is_alone = file.is_empty();
        let allow = allowed_lints();
        let content = profile_module(plan, model, Target::User, unit);
        file.extend(quote! { #[doc = " The types of the profile."] #allow pub mod profile { #content } });
        if is_alone {
            file.extend(quote! { #[allow(unused_imports)] pub use self::profile::*; });
        }
    }
    format("// Written by cityschema-codegen. Do not edit.", file)
}

/// A module for each of the user's namespaces, and one for the `SCHEMA` that lists them. Empty if there are none.
fn user_modules(plan: &Plan, model: &Model, unit: UnitId) -> TokenStream {
    let allow = allowed_lints();
    let mut tokens = TokenStream::new();
    for id in plan.module_ids().filter(|&id| plan[id].unit == unit) {
        let name = ident(&plan[id].path[0]);
        let content = module(plan, model, Target::User, id, |_| TokenStream::new());
        let summary = match &*plan[id].namespace {
            "" => doc("The components without a namespace."),
            namespace => doc(&format!("The namespace {}.", docs::code(namespace))),
        };
        tokens.extend(quote! { #summary #allow pub mod #name { #content } });
        if plan[id].is_main {
            tokens.extend(quote! { #[allow(unused_imports)] pub use self::#name::*; });
        }
    }
    if tokens.is_empty() {
        return tokens;
    }

    let mut scope = Scope::new(plan, model, Target::User, vec!["bindings_".into()]);
    let items = unit_items(&mut scope, unit);
    let content = scope.wrap(&items);
    quote! {
        #tokens
        #allow mod bindings_ { #content }
        #[allow(unused_imports)] pub use self::bindings_::*;
    }
}

/// The attribute for each module of a user's file. The schema chooses the names, and the user needs only some items.
fn allowed_lints() -> TokenStream {
    quote! {
        #[allow(
            dead_code,
            unused_imports,
            clippy::disallowed_names,
            clippy::enum_variant_names,
            clippy::module_inception,
            clippy::type_complexity
        )]
    }
}

/// A profile's types: a module for each namespace, and at the top each item whose name only one of them has.
pub fn profile_module(plan: &Plan, model: &Model, target: Target, unit: UnitId) -> TokenStream {
    let items: Vec<ItemId> = plan.item_ids().filter(|&item| plan.unit_of(item) == unit).collect();
    let has_unique_name =
        |item: &ItemId| items.iter().all(|other| other == item || plan[*other].name != plan[*item].name);

    let mut tokens = TokenStream::new();
    for id in plan.module_ids().filter(|&id| plan[id].unit == unit) {
        let name = ident(plan[id].path.last().map_or("", String::as_str));
        let content = module(plan, model, target, id, |_| TokenStream::new());
        let summary = doc(&format!("The profile's types of {}.", docs::code(&plan[id].namespace)));
        tokens.extend(quote! { #summary pub mod #name { #content } });

        let exported = plan.items_of(id).into_iter().filter(has_unique_name);
        let exported: Vec<_> = exported.map(|item| ident(&plan[item].name)).collect();
        if !exported.is_empty() {
            tokens.extend(quote! { pub use self::#name::{#(#exported),*}; });
        }
    }
    tokens
}

/// The text of a source file: a header comment, and the formatted tokens.
pub fn format(header: &str, tokens: TokenStream) -> Result<String, SchemaError> {
    let file = syn::parse2(tokens).map_err(|error| {
        Origin::BuiltIn
            .error(format!("the generated code is malformed, which is a bug in cityschema: {error}"))
    })?;
    Ok(format!("{header}\n\n{}", layout::file(file)))
}
