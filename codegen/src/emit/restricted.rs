//! A profile's form of a type, with the conversions from the full type (`narrow`) and back to it (`widen`).

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::constructor::Constructor;
use super::scope::{Parent, Scope, contained, ident};
use super::structs::has_extras;
use crate::plan::{Choice, Container, Field, ItemId, Role, Struct, Ty, Xml};

/// The code for both directions of a conversion.
struct Conversion {
    /// Takes from `full`, and may fail.
    narrow: TokenStream,
    /// Takes from `self`.
    widen: TokenStream,
}

/// The parts of a struct's conversions, gathered field by field.
#[derive(Default)]
struct StructConversion {
    /// Statements that take the required generic attributes out of `full`.
    take_generics: Vec<TokenStream>,
    /// Statements that fail if `full` has something that the profile forbids.
    absence_checks: Vec<TokenStream>,
    /// The initialisers of the profile's struct.
    narrow_fields: Vec<TokenStream>,
    /// The initialisers of the full struct.
    wide_fields: Vec<TokenStream>,
    /// Statements that put the generic attributes back into `full`.
    put_generics: Vec<TokenStream>,
}

impl StructConversion {
    /// Adds a field that the full type has among its generic attributes.
    fn add_generic(&mut self, field: &Field, attribute_name: &str) {
        let name = ident(&field.name);
        let take = ident(if field.ty == Ty::STRING { "take_generic_string" } else { "take_generic" });
        self.take_generics.push(quote! { let #name = bind::profile::#take(&mut full, #attribute_name)?; });
        self.narrow_fields.push(quote! { #name });
        self.put_generics
            .push(quote! { bind::profile::put_generic(&mut full, #attribute_name, self.#name); });
    }

    /// Adds a field that both types have.
    fn add_shared(&mut self, name: &Ident, Conversion { narrow, widen }: Conversion) {
        self.narrow_fields.push(quote! { #name: #narrow });
        self.wide_fields.push(quote! { #name: #widen });
    }

    /// Adds a field that only the full type has.
    fn add_forbidden(&mut self, name: &Ident, xml_name: &str) {
        self.absence_checks.push(quote! { bind::profile::require_absent(&full.#name, #xml_name)?; });
        self.wide_fields.push(quote! { #name: Default::default() });
    }

    /// The bodies of the two functions. Errors name the type as `type_name`.
    fn finish(self, type_name: &str, full_path: &TokenStream) -> Conversion {
        let Self { take_generics, absence_checks, narrow_fields, wide_fields, put_generics } = self;
        let mut narrow = quote! { #(#absence_checks)* Ok(Self { #(#narrow_fields),* }) };
        let mut widen = quote! { #full_path { #(#wide_fields),* } };
        if !take_generics.is_empty() {
            narrow = quote! { let mut full = full; #(#take_generics)* #narrow };
            widen = quote! { let mut full = #widen; #(#put_generics)* full };
        }
        let narrow = quote! { bind::profile::Place::of(&full).narrow(#type_name, || { #narrow }) };
        Conversion { narrow, widen }
    }
}

impl Scope<'_> {
    pub(super) fn restricted_struct(
        &mut self,
        id: ItemId,
        definition: &Struct,
        full_id: ItemId,
    ) -> TokenStream {
        let plan = self.plan;
        let full_path = self.path_of(full_id);
        let full_fields = plan[full_id].members();
        let mut types = Vec::new();
        let mut parts = StructConversion::default();
        for field in &definition.fields {
            if let Some(full) = full_fields.iter().find(|full| full.name == field.name) {
                // Boxed like the full field, so that a conversion can move the items.
                let is_boxed = self.is_boxed(full, Parent::Other);
                let item = if is_boxed { self.boxed_ty(&field.ty) } else { self.ty(&field.ty) };
                types.push(restricted_field_ty(field, full, &item));
                parts.add_shared(&ident(&field.name), self.field_conversion(field, full, &item));
            } else if let Xml::Generic(attribute_name) = &field.xml {
                types.push(self.ty(&field.ty));
                parts.add_generic(field, attribute_name);
            }
        }
        for full in full_fields {
            if definition.fields.iter().all(|field| field.name != full.name) {
                parts.add_forbidden(&ident(&full.name), self.name_in_errors(full));
            }
        }
        if has_extras(definition) {
            parts.add_shared(&ident("extras"), self.extras_conversion());
        }

        let name = ident(&plan[id].name);
        let mut declaration = self.declare_restricted_struct(&name, definition, &types);
        declaration.extend(self.describe_struct(id, definition));
        declaration.extend(self.code_methods(&name, definition));
        if let Some(element) = plan[full_id].element {
            let term = self.element_term(id, element);
            declaration.extend(quote! { bind::restricted_element!(#name = #term); });
        }
        restricted_item(&name, &declaration, &full_path, parts.finish(&plan[id].name, &full_path))
    }

    /// The struct, with `new` or else `Default`. `types` has the Rust type of each field.
    fn declare_restricted_struct(
        &self,
        name: &Ident,
        definition: &Struct,
        types: &[TokenStream],
    ) -> TokenStream {
        let fields = self.declare_fields(definition, types);
        let constructor = Constructor::new(self.plan, &definition.fields, types);
        if !constructor.has_parameters() {
            return quote! { #[derive(Default)] pub struct #name { #fields } };
        }

        let mut initialisers = constructor.initialisers.clone();
        for optional in definition.fields.iter().filter(|field| !field.is_required()) {
            let field_name = ident(&optional.name);
            initialisers.push(quote! { #field_name: Default::default() });
        }
        if has_extras(definition) {
            initialisers.push(quote! { extras: Default::default() });
        }
        let new = constructor.function(name, &quote! { #(#initialisers),* });
        quote! { pub struct #name { #fields } #new }
    }

    /// Converts a field in up to two steps: its items to the profile's type `item`, and then their container.
    fn field_conversion(&self, field: &Field, full: &Field, item: &TokenStream) -> Conversion {
        let name = ident(&field.name);
        let in_full_container = contained(full.container(), item);
        let changes_items = field.ty != full.ty;

        let mut narrow = quote! { full.#name };
        let mut widen = quote! { self.#name };
        if changes_items {
            narrow = quote! { bind::profile::narrow::<_, #in_full_container>(#narrow)? };
        }
        if changes_container(field, full) {
            let xml_name = self.name_in_errors(field);
            if field.container() == Container::One {
                narrow =
                    quote! { bind::profile::recount::<#item, bind::profile::One<_>>(#narrow, #xml_name)?.0 };
                widen = quote! { bind::profile::One(#widen) };
            } else {
                narrow = quote! { bind::profile::recount::<#item, _>(#narrow, #xml_name)? };
            }
            widen = quote! { bind::profile::uncount::<#item, #in_full_container>(#widen) };
        }
        if changes_items {
            widen = quote! { bind::profile::widen(#widen) };
        }
        Conversion { narrow, widen }
    }

    /// Extras can hold the elements of an ADE, which a profile without ADEs must refuse.
    fn extras_conversion(&self) -> Conversion {
        let plan = self.plan;
        let allows_ades = plan.modules.iter().any(|module| plan[module.unit].role == Role::User);
        let narrow = if allows_ades {
            quote! { full.extras }
        } else {
            quote! { bind::profile::require_plain(full.extras)? }
        };
        Conversion { narrow, widen: quote! { self.extras } }
    }

    pub(super) fn restricted_choice(&mut self, id: ItemId, choice: &Choice, full_id: ItemId) -> TokenStream {
        let plan = self.plan;
        let full_path = self.path_of(full_id);
        let mut variants = Vec::new();
        let mut rows = Vec::new();
        let mut narrow_arms = Vec::new();
        let mut widen_arms = Vec::new();
        let mut struct_conversions = Vec::new();
        for (number, variant) in choice.variants.iter().enumerate() {
            rows.push(self.row(number, variant));
            let docs = self.variant_docs(variant);
            let variant_name = ident(&variant.name);
            let ty = self.field_ty(variant, Parent::of(choice));
            variants.push(quote! { #docs #variant_name(#ty), });

            let Conversion { narrow, widen } = payload_conversion(variant, plan[full_id].members());
            narrow_arms
                .push(quote! { #full_path::#variant_name(inner) => Ok(Self::#variant_name(#narrow)), });
            widen_arms.push(quote! { Self::#variant_name(inner) => #full_path::#variant_name(#widen), });

            // Only a struct that belongs to this one element tells which variant it converts into.
            if choice.head.is_some()
                && let Xml::Element(element) = variant.xml
                && let Ty::Item(payload) = variant.ty
                && plan[plan[payload].restricts.unwrap_or(payload)].element == Some(element)
            {
                let path = self.path_of(payload);
                struct_conversions.push(quote! { #variant_name = #path; });
            }
        }

        let name = ident(&plan[id].name);
        let struct_conversions = self.variants_from(id, &struct_conversions);
        let blank = ident(&choice.variants[choice.blank].name);
        let declaration = quote! {
            #[non_exhaustive]
            pub enum #name { #(#variants)* }
            bind::choice! { #name, blank #blank; #(#rows)* }
            #struct_conversions
        };
        let narrow = quote! {
            match full {
                #(#narrow_arms)*
                #[allow(unreachable_patterns)]
                other => Err(bind::profile::forbidden_variant(&other)),
            }
        };
        let widen = quote! { match self { #(#widen_arms)* } };
        restricted_item(&name, &declaration, &full_path, Conversion { narrow, widen })
    }

    /// What a failed conversion calls a field: its name in XML, if it has one.
    fn name_in_errors<'f>(&'f self, field: &'f Field) -> &'f str {
        match &field.xml {
            Xml::Attribute(name) => &name.local,
            Xml::Element(id) | Xml::Group(id) => &self.model[*id].name.local,
            _ => &field.name,
        }
    }
}

/// A declaration, with the traits of every type of a profile.
fn restricted_item(
    name: &Ident,
    declaration: &TokenStream,
    full: &TokenStream,
    Conversion { narrow, widen }: Conversion,
) -> TokenStream {
    quote! {
        #[derive(Clone, PartialEq)]
        #declaration

        impl bind::profile::Restricts<#full> for #name {
            fn narrow(full: #full) -> ::core::result::Result<Self, bind::Error> { #narrow }
            fn widen(self) -> #full { #widen }
        }

        bind::restricts!(#name: #full);
    }
}

/// Converts the payload of a variant, which is bound to `inner`.
fn payload_conversion(variant: &Field, full_variants: &[Field]) -> Conversion {
    let is_unchanged = full_variants.iter().any(|full| full.name == variant.name && full.ty == variant.ty);
    if is_unchanged {
        return Conversion { narrow: quote! { inner }, widen: quote! { inner } };
    }
    Conversion {
        narrow: quote! { bind::profile::narrow(inner)? },
        widen: quote! { bind::profile::widen(inner) },
    }
}

fn restricted_field_ty(field: &Field, full: &Field, item: &TokenStream) -> TokenStream {
    if changes_container(field, full) && is_non_empty_list(field) {
        quote! { bind::NonEmpty<#item> }
    } else {
        contained(field.container(), item)
    }
}

/// Whether the profile's occurrences need another container than the full field has. `NonEmpty` counts as one.
fn changes_container(field: &Field, full: &Field) -> bool {
    field.container() != full.container() || (is_non_empty_list(field) && !is_non_empty_list(full))
}

fn is_non_empty_list(field: &Field) -> bool {
    field.container() == Container::Vec && field.occurs.min > 0
}
