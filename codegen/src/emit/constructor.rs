//! The function `new`, which takes the required fields of a struct.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::scope::ident;
use crate::plan::{Container, Field, Kind, Plan, Ty};

/// With more parameters than this, clippy's `too_many_arguments` warns.
const CLIPPY_MAX_PARAMETERS: usize = 7;

/// The parameters for a struct's required fields, and the initialisers of those fields.
pub(super) struct Constructor {
    parameters: Vec<TokenStream>,
    pub initialisers: Vec<TokenStream>,
}

impl Constructor {
    /// `types` has the Rust type of each field.
    pub fn new(plan: &Plan, fields: &[Field], types: &[TokenStream]) -> Self {
        let mut parameters = Vec::new();
        let mut initialisers = Vec::new();
        for (field, ty) in fields.iter().zip(types) {
            if !field.is_required() {
                continue;
            }
            let name = ident(&field.name);
            if takes_exact_type(plan, field) {
                parameters.push(quote! { #name: #ty });
                initialisers.push(quote! { #name });
            } else {
                parameters.push(quote! { #name: impl Into<#ty> });
                initialisers.push(quote! { #name: #name.into() });
            }
        }
        Self { parameters, initialisers }
    }

    /// A struct without required fields gets `Default` instead of `new`.
    pub fn has_parameters(&self) -> bool {
        !self.parameters.is_empty()
    }

    /// The `impl` block. `fields` is the whole content of the struct expression.
    pub fn function(&self, name: &Ident, fields: &TokenStream) -> TokenStream {
        let parameters = &self.parameters;
        let mut allow = TokenStream::new();
        if parameters.len() > CLIPPY_MAX_PARAMETERS {
            allow = quote! { #[allow(clippy::too_many_arguments)] };
        }
        quote! {
            impl #name {
                #[doc = " Takes what is required, and leaves the rest out."]
                #allow
                pub fn new(#(#parameters),*) -> Self { Self { #fields } }
            }
        }
    }
}

/// A single number, boolean or enumeration value is taken as it is, and anything else as `impl Into`.
fn takes_exact_type(plan: &Plan, field: &Field) -> bool {
    let is_scalar = match &field.ty {
        Ty::Primitive(_) => field.ty != Ty::STRING,
        Ty::Item(item) => matches!(plan[*item].kind, Kind::Enumeration(_)),
        _ => false,
    };
    is_scalar && field.container() == Container::One
}
