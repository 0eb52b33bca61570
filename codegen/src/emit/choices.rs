//! The enum of a substitution group or of an `xs:choice`.

use proc_macro2::TokenStream;
use quote::quote;

use super::scope::{Parent, Scope, ident};
use crate::plan::{Choice, Field, ItemId, Kind, Ty, Xml};

impl Scope<'_> {
    pub(super) fn choice(&mut self, id: ItemId, choice: &Choice) -> TokenStream {
        let name = ident(&self.plan[id].name);
        let mut variants = Vec::new();
        let mut rows = Vec::new();
        let mut newtype_conversions = Vec::new();
        let mut struct_conversions = Vec::new();
        for (number, variant) in choice.variants.iter().enumerate() {
            let gate = self.variant_gate(choice, variant);
            let docs = self.variant_docs(variant);
            let variant_name = ident(&variant.name);
            let ty = self.field_ty(variant, Parent::of(choice));
            variants.push(quote! { #docs #gate #variant_name(#ty), });
            let row = self.row(number, variant);
            rows.push(quote! { #gate #row });

            let Some(element_type) = self.element_type(choice, variant) else { continue };
            let path = self.path_of(element_type);
            if matches!(self.plan[element_type].kind, Kind::Newtype(_)) {
                let payload = self.newtype_payload(variant);
                newtype_conversions.push(quote! {
                    #gate
                    impl From<#path> for #name {
                        fn from(element: #path) -> Self { Self::#variant_name(#payload) }
                    }
                });
            } else {
                struct_conversions.push(quote! { #gate #variant_name = #path; });
            }
        }

        let blank = ident(&choice.variants[choice.blank].name);
        let struct_conversions = self.variants_from(id, &struct_conversions);
        let common = self.common_view(id, choice);
        quote! {
            #[derive(Clone, PartialEq)]
            #[non_exhaustive]
            pub enum #name { #(#variants)* }
            bind::choice! { #name, blank #blank; #(#rows)* }
            #(#newtype_conversions)*
            #struct_conversions
            #common
        }
    }

    /// `From` for the structs that an enum holds. Each entry is `Variant = Struct;`.
    pub(super) fn variants_from(&self, id: ItemId, entries: &[TokenStream]) -> TokenStream {
        if entries.is_empty() {
            return TokenStream::new();
        }
        let name = ident(&self.plan[id].name);
        quote! { bind::variants_from! { #name; #(#entries)* } }
    }

    /// A member of a substitution group can come from a module that is switched off.
    fn variant_gate(&self, choice: &Choice, variant: &Field) -> TokenStream {
        match (&variant.xml, choice.head) {
            (Xml::Element(element), Some(_)) => self.gate_for(&self.model[*element].name.namespace),
            _ => TokenStream::new(),
        }
    }

    /// The Rust type of a member of a substitution group, if the element has one to itself.
    fn element_type(&self, choice: &Choice, variant: &Field) -> Option<ItemId> {
        match (&variant.xml, choice.head) {
            (Xml::Element(element), Some(_)) => self.plan.elements.get(element).copied(),
            _ => None,
        }
    }

    /// The expression that takes a variant's payload out of the newtype `element`.
    fn newtype_payload(&self, variant: &Field) -> TokenStream {
        let is_boxed = self.is_boxed(variant, Parent::SubstitutionGroup);
        match variant.ty {
            Ty::Nillable(_) if is_boxed => quote! { element.0.map(Box::new) },
            Ty::Item(_) if is_boxed => quote! { Box::new(element.0) },
            _ => quote! { element.0 },
        }
    }

    /// The methods that show the variants through the trait of the head's type, if any of them implements it.
    fn common_view(&mut self, id: ItemId, choice: &Choice) -> Option<TokenStream> {
        let base = choice.common?;
        let mut entries = Vec::new();
        for variant in &choice.variants {
            if matches!(variant.xml, Xml::Element(_))
                && let Ty::Item(payload) = variant.ty
                && let Kind::Struct(definition) = &self.plan[payload].kind
                && definition.traits.contains(&base)
                // `common!` dereferences a `Box`.
                && self.is_boxed(variant, Parent::SubstitutionGroup)
            {
                let gate = self.variant_gate(choice, variant);
                let variant_name = ident(&variant.name);
                entries.push(quote! { #gate #variant_name; });
            }
        }
        if entries.is_empty() {
            return None;
        }

        let name = ident(&self.plan[id].name);
        let base = self.path_of(base);
        Some(quote! { bind::common! { #name as #base; #(#entries)* } })
    }
}
