//! A profile's form of a type, with the conversions to and from the full one.

use proc_macro2::TokenStream;
use quote::quote;

use super::items::{constructor, new_function};
use super::scope::contained;
use super::{Scope, ident};
use crate::plan::{Container, Field, ItemId, Kind, Role, Ty, Xml};

fn is_non_empty(field: &Field) -> bool {
    field.container() == Container::Vec && field.occurs.min > 0
}

impl Scope<'_> {
    pub(super) fn restricted(&mut self, id: ItemId, full_id: ItemId) -> TokenStream {
        let (name, full) = (ident(&self.plan[id].name), self.path_of(full_id));
        let (definition, narrow, widen) = match &self.plan[id].kind {
            Kind::Choice(choice) => self.restricted_choice(id, full_id, choice.head.is_some()),
            _ => self.restricted_struct(id, full_id),
        };
        quote! {
            #[derive(Clone, Debug, PartialEq)]
            #definition

            impl bind::profile::Restricts<#full> for #name {
                fn narrow(full: #full) -> ::core::result::Result<Self, bind::Error> { #narrow }
                fn widen(self) -> #full { #widen }
            }

            bind::restricts!(#name: #full);
        }
    }

    fn restricted_struct(&mut self, id: ItemId, full_id: ItemId) -> (TokenStream, TokenStream, TokenStream) {
        let (plan, full_path) = (self.plan, self.path_of(full_id));
        let (name, label, fields, full_fields) =
            (ident(&plan[id].name), &plan[id].name, plan[id].members(), plan[full_id].members());
        let has_extras =
            matches!(&plan[full_id].kind, Kind::Struct(definition) if definition.type_id.is_some());
        let (mut types, mut before, mut narrowed, mut widened, mut after) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for field in fields {
            let own = ident(&field.name);
            let Some(full) = full_fields.iter().find(|full| full.name == field.name) else {
                let Xml::Generic(generic) = &field.xml else { continue };
                let take = if field.ty == Ty::STRING {
                    quote! { take_generic_string }
                } else {
                    quote! { take_generic }
                };
                types.push(self.ty(&field.ty, false));
                before.push(quote! { let #own = bind::profile::#take(&mut full, #generic)?; });
                narrowed.push(quote! { #own });
                after.push(quote! { bind::profile::put_generic(&mut full, #generic, self.#own); });
                continue;
            };
            let item = self.ty(&field.ty, self.is_boxed(full, false));
            let is_recounted =
                field.container() != full.container() || (is_non_empty(field) && !is_non_empty(full));
            types.push(if is_recounted && is_non_empty(field) {
                quote! { bind::NonEmpty<#item> }
            } else {
                contained(field.container(), &item)
            });
            let (mut narrow, mut widen) = (quote! { full.#own }, quote! { self.#own });
            if field.ty != full.ty {
                let same_container = contained(full.container(), &item);
                narrow = quote! { bind::profile::narrow::<_, #same_container>(#narrow)? };
            }
            if is_recounted {
                let (xml_name, wide) = (self.xml_label(field), contained(full.container(), &item));
                if field.container() == Container::One {
                    narrow = quote! { bind::profile::recount::<#item, bind::profile::One<_>>(#narrow, #xml_name)?.0 };
                    widen = quote! { bind::profile::One(#widen) };
                } else {
                    narrow = quote! { bind::profile::recount::<#item, _>(#narrow, #xml_name)? };
                }
                widen = quote! { bind::profile::uncount::<#item, #wide>(#widen) };
            }
            if field.ty != full.ty {
                widen = quote! { bind::profile::widen(#widen) };
            }
            narrowed.push(quote! { #own: #narrow });
            widened.push(quote! { #own: #widen });
        }
        let is_mutated = (!before.is_empty()).then(|| quote! { let mut full = full; });
        for dropped in full_fields.iter().filter(|full| fields.iter().all(|field| field.name != full.name)) {
            let (own, xml_name) = (ident(&dropped.name), self.xml_label(dropped));
            before.push(quote! { bind::profile::require_absent(&full.#own, #xml_name)?; });
            widened.push(quote! { #own: Default::default() });
        }
        if has_extras {
            let allows_ades = plan.modules.iter().any(|module| plan[module.unit].role == Role::User);
            narrowed.push(if allows_ades {
                quote! { extras: full.extras }
            } else {
                quote! { extras: bind::profile::require_plain(full.extras)? }
            });
            widened.push(quote! { extras: self.extras });
        }
        let declared = self.declare_fields(fields, &types, has_extras);
        let (parameters, mut values) = constructor(fields, &types, plan);
        let optional = fields.iter().filter(|field| !field.is_required()).map(|field| ident(&field.name));
        values.extend(
            optional
                .chain(has_extras.then(|| ident("extras")))
                .map(|own| quote! { #own: Default::default() }),
        );
        let (derive, new) = if parameters.is_empty() {
            (Some(quote! { #[derive(Default)] }), None)
        } else {
            (None, Some(new_function(&name, &parameters, &quote! { #(#values),* })))
        };
        let whole = quote! { #full_path { #(#widened),* } };
        (
            quote! { #derive pub struct #name { #declared } #new },
            quote! { bind::profile::in_type(#label, || { #is_mutated #(#before)* Ok(Self { #(#narrowed),* }) }) },
            if after.is_empty() {
                whole
            } else {
                quote! { let mut full = #whole; #(#after)* full }
            },
        )
    }

    fn restricted_choice(
        &mut self,
        id: ItemId,
        full_id: ItemId,
        is_group: bool,
    ) -> (TokenStream, TokenStream, TokenStream) {
        let (plan, full_path) = (self.plan, self.path_of(full_id));
        let name = ident(&plan[id].name);
        let (mut variants, mut narrowed, mut widened, mut objects) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for variant in plan[id].members() {
            let (docs, own, ty) =
                (self.field_docs(variant, true), ident(&variant.name), self.field_ty(variant, is_group));
            let is_same =
                plan[full_id].members().iter().any(|full| full.name == variant.name && full.ty == variant.ty);
            let (narrow, widen) = if is_same {
                (quote! { inner }, quote! { inner })
            } else {
                (quote! { bind::profile::narrow(inner)? }, quote! { bind::profile::widen(inner) })
            };
            variants.push(quote! { #docs #own(#ty), });
            narrowed.push(quote! { #full_path::#own(inner) => Ok(Self::#own(#narrow)), });
            widened.push(quote! { Self::#own(inner) => #full_path::#own(#widen), });
            if let (Xml::Element(element), Ty::Item(payload), true) = (&variant.xml, &variant.ty, is_group)
                && plan[plan[*payload].restricts.unwrap_or(*payload)].element == Some(*element)
            {
                let path = self.path_of(*payload);
                objects.push(quote! { #own = #path; });
            }
        }
        let conversions =
            (!objects.is_empty()).then(|| quote! { bind::variants_from! { #name; #(#objects)* } });
        (
            quote! { #[non_exhaustive] pub enum #name { #(#variants)* } #conversions },
            quote! { match full { #(#narrowed)* #[allow(unreachable_patterns)] other => Err(bind::profile::forbidden_variant(&other)), } },
            quote! { match self { #(#widened)* } },
        )
    }

    fn xml_label(&self, field: &Field) -> String {
        match &field.xml {
            Xml::Attribute(name) => name.local.to_string(),
            Xml::Element(id) | Xml::Group(id) => self.model[*id].name.local.to_string(),
            _ => field.name.clone(),
        }
    }
}
