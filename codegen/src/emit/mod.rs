//! Prints a plan as Rust.

mod docs;
mod items;
mod layout;
mod restricted;
mod scope;
mod tables;
mod unit;

use cityschema_xsd::model::Model;
use cityschema_xsd::{Origin, SchemaError};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use crate::plan::{ModuleId, Plan, Role, UnitId};
pub use docs::doc;
pub use scope::{Scope, Target};
pub use unit::{profile_module, unit_items};

pub fn ident(name: &str) -> Ident {
    format_ident!("{name}")
}

/// The content of one module.
pub fn module(
    plan: &Plan,
    model: &Model,
    target: Target,
    id: ModuleId,
    more: impl FnOnce(&mut Scope<'_>) -> TokenStream,
) -> TokenStream {
    let mut scope = Scope::new(plan, model, target, plan[id].path.clone());
    let mut items: TokenStream = plan.items_of(id).into_iter().map(|item| scope.item(item)).collect();
    items.extend(more(&mut scope));
    scope.wrap(&items)
}

/// A file for `include!`: no inner attribute, no `cfg`, and no path that depends on where it is included.
pub fn user_file(plan: &Plan, model: &Model) -> Result<String, SchemaError> {
    let allow = quote! {
        #[allow(dead_code, unused_imports, clippy::disallowed_names, clippy::enum_variant_names, clippy::module_inception, clippy::type_complexity)]
    };
    let unit_with = |role| plan.unit_ids().find(|&unit: &UnitId| plan[unit].role == role);
    let own: Vec<ModuleId> =
        plan.module_ids().filter(|&id| Some(plan[id].unit) == unit_with(Role::User)).collect();
    let mut file = TokenStream::new();
    for &id in &own {
        let (name, content) =
            (ident(&plan[id].path[0]), module(plan, model, Target::User, id, |_| TokenStream::new()));
        let summary = match &*plan[id].namespace {
            "" => doc("The components without a namespace."),
            namespace => doc(&format!("The namespace {}.", docs::code(namespace))),
        };
        file.extend(quote! { #summary #allow pub mod #name { #content } });
        file.extend(plan[id].is_main.then(|| quote! { #[allow(unused_imports)] pub use self::#name::*; }));
    }
    if let Some(unit) = unit_with(Role::User).filter(|_| !own.is_empty()) {
        let mut scope = Scope::new(plan, model, Target::User, vec!["bindings_".into()]);
        let items = unit_items(&mut scope, unit);
        let content = scope.wrap(&items);
        file.extend(
            quote! { #allow mod bindings_ { #content } #[allow(unused_imports)] pub use self::bindings_::*; },
        );
    }
    if let Some(unit) = unit_with(Role::Profile) {
        let content = profile_module(plan, model, Target::User, unit);
        file.extend(quote! { #[doc = " The types of the profile."] #allow pub mod profile { #content } });
        file.extend(own.is_empty().then(|| quote! { #[allow(unused_imports)] pub use self::profile::*; }));
    }
    format("// Written by cityschema-codegen. Do not edit.", file)
}

pub fn format(header: &str, tokens: TokenStream) -> Result<String, SchemaError> {
    let file = syn::parse2(tokens).map_err(|error| {
        Origin::BuiltIn
            .error(format!("the generated code is malformed, which is a bug in cityschema: {error}"))
    })?;
    Ok(format!("{header}\n\n{}", layout::file(file)))
}
