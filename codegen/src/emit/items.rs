//! Structs, enums and traits.

use cityschema_xsd::model::{ElementId, Occurs};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::docs::code;
use super::{Scope, doc, ident};
use crate::plan::{Choice, Container, Field, ItemId, Kind, Role, Struct, Ty, Xml};

impl Scope<'_> {
    pub fn item(&mut self, id: ItemId) -> TokenStream {
        let item = &self.plan[id];
        let docs = self.item_docs(item);
        let definition = match (&item.kind, item.restricts) {
            (Kind::Enumeration(values), _) => self.enumeration(id, values),
            (_, Some(full)) => self.restricted(id, full),
            (Kind::Struct(definition), None) => self.structure(id, definition),
            (Kind::Choice(choice), None) => self.choice(id, choice),
            (Kind::Newtype(field), None) => self.newtype(id, field),
            (Kind::Trait { fields, base, inherited }, None) => self.base_trait(id, fields, *base, *inherited),
        };
        let element = item.element.map(|element| self.element(id, element));
        quote! { #docs #definition #element }
    }

    fn structure(&mut self, id: ItemId, definition: &Struct) -> TokenStream {
        let name = ident(&self.plan[id].name);
        let types: Vec<TokenStream> =
            definition.fields.iter().map(|field| self.field_ty(field, false)).collect();
        let fields = self.declare_fields(&definition.fields, &types, definition.type_id.is_some());
        let rows: Vec<TokenStream> =
            definition.fields.iter().enumerate().map(|(index, field)| self.row(index, field)).collect();
        let namespace = self.namespace(&self.plan[self.plan[id].module].namespace);
        let layout = format_ident!("{}", format!("{:?}", definition.layout));
        let (extras, group) = if definition.type_id.is_some() {
            (Some(quote! { , extras }), None)
        } else {
            (None, Some(quote! { bind::group!(#name); }))
        };
        let constructor = match constructor(&definition.fields, &types, self.plan) {
            (parameters, _) if parameters.is_empty() => quote! { bind::all_optional!(#name); },
            (parameters, values) => {
                let has_rest = values.len() < definition.fields.len() || extras.is_some();
                let rest = has_rest.then(|| quote! { ..bind::reflect::Blank::blank() });
                new_function(&name, &parameters, &quote! { #(#values,)* #rest })
            }
        };
        let traits: Vec<TokenStream> = definition.traits.iter().map(|&base| self.path_of(base)).collect();
        let hooks = self.hooks(id, definition);
        quote! {
            #[derive(Clone, PartialEq)]
            pub struct #name { #fields }
            #constructor
            #(impl #traits for #name {})*
            bind::object! { #name in #namespace, #layout #extras; #(#rows)* }
            #group
            #hooks
        }
    }

    pub(super) fn declare_fields(
        &self,
        fields: &[Field],
        types: &[TokenStream],
        has_extras: bool,
    ) -> TokenStream {
        let (docs, names) = (
            fields.iter().map(|field| self.field_docs(field, false)),
            fields.iter().map(|field| ident(&field.name)),
        );
        let extras = has_extras.then(
            || quote! { #[doc = " What the document has beyond these fields."] pub extras: bind::Extras, },
        );
        quote! { #(#docs pub #names: #types,)* #extras }
    }

    fn row(&mut self, index: usize, field: &Field) -> TokenStream {
        let (index, name, term) = (Literal::usize_unsuffixed(index), ident(&field.name), self.term(field));
        quote! { #index #name = #term; }
    }

    /// The ADE methods, for a type with lists of abstract elements that are no objects in their own right.
    fn hooks(&mut self, id: ItemId, definition: &Struct) -> Option<TokenStream> {
        let is_hook = |field: &&Field| {
            field.container() == Container::Vec
                && matches!((&field.xml, &field.ty), (Xml::Group(_), _) | (_, Ty::Inline(_)))
        };
        let is_open = |group: &ItemId| matches!(self.plan[*group].kind, Kind::Choice(Choice { head: Some(head), .. }) if self.model[head].is_abstract);
        let mut groups: Vec<ItemId> = definition
            .fields
            .iter()
            .filter(is_hook)
            .filter_map(|field| field.ty.item())
            .filter(is_open)
            .collect();
        let mut seen = std::collections::BTreeSet::new();
        groups.retain(|&group| seen.insert(group));
        let is_extensible = matches!(self.plan[self.plan.unit_of(id)].role, Role::CityGml(_) | Role::User)
            && definition.type_id.is_some();
        (is_extensible && !groups.is_empty()).then(|| {
            let (name, groups): (_, Vec<_>) =
                (ident(&self.plan[id].name), groups.into_iter().map(|group| self.path_of(group)).collect());
            quote! { bind::hooks!(#name: #(#groups),*); }
        })
    }

    fn choice(&mut self, id: ItemId, choice: &Choice) -> TokenStream {
        let (name, blank) = (ident(&self.plan[id].name), ident(&choice.variants[choice.blank].name));
        let (mut variants, mut rows, mut conversions, mut common) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        let mut objects = Vec::new();
        for (number, variant) in choice.variants.iter().enumerate() {
            let gate = match (&variant.xml, choice.head) {
                (Xml::Element(element), Some(_)) => self.gate_for(&self.model[*element].name.namespace),
                _ => TokenStream::new(),
            };
            let (docs, own, ty) = (
                self.field_docs(variant, true),
                ident(&variant.name),
                self.field_ty(variant, choice.head.is_some()),
            );
            variants.push(quote! { #docs #gate #own(#ty), });
            let row = self.row(number, variant);
            rows.push(quote! { #gate #row });
            let Xml::Element(element) = variant.xml else { continue };
            if let Some(&payload) = self.plan.elements.get(&element).filter(|_| choice.head.is_some()) {
                let path = self.path_of(payload);
                let content = match (&self.plan[payload].kind, &variant.ty, self.is_boxed(variant, true)) {
                    (Kind::Newtype(_), Ty::Nillable(_), true) => quote! { element.0.map(Box::new) },
                    (Kind::Newtype(_), Ty::Item(_), true) => quote! { Box::new(element.0) },
                    (Kind::Newtype(_), ..) => quote! { element.0 },
                    _ => TokenStream::new(),
                };
                if content.is_empty() {
                    objects.push(quote! { #gate #own = #path; });
                } else {
                    conversions.push(quote! { #gate impl From<#path> for #name { fn from(element: #path) -> Self { Self::#own(#content) } } });
                }
            }
            if let (Ty::Item(payload), Some(base)) = (&variant.ty, choice.common)
                && matches!(&self.plan[*payload].kind, Kind::Struct(definition) if definition.traits.contains(&base))
                && self.is_boxed(variant, true)
            {
                common.push(quote! { #gate #own; });
            }
        }
        conversions
            .extend((!objects.is_empty()).then(|| quote! { bind::variants_from! { #name; #(#objects)* } }));
        let common = choice.common.filter(|_| !common.is_empty()).map(|base| {
            let base = self.path_of(base);
            quote! { bind::common! { #name as #base; #(#common)* } }
        });
        quote! {
            #[derive(Clone, PartialEq)]
            #[non_exhaustive]
            pub enum #name { #(#variants)* }
            bind::choice! { #name, blank #blank; #(#rows)* }
            #(#conversions)*
            #common
        }
    }

    fn enumeration(&mut self, id: ItemId, values: &[(String, String)]) -> TokenStream {
        let name = ident(&self.plan[id].name);
        let (variants, texts): (Vec<_>, Vec<_>) =
            values.iter().map(|(variant, text)| (ident(variant), text)).unzip();
        let docs = texts.iter().map(|text| doc(&code(text)));
        let code_list = (self.plan[self.plan.unit_of(id)].role == Role::Profile)
            .then(|| quote! { bind::code_list!(#name); });
        quote! {
            #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
            #[non_exhaustive]
            pub enum #name { #(#docs #variants,)* }
            bind::enumeration! { #name; #(#variants = #texts;)* }
            #code_list
        }
    }

    fn newtype(&mut self, id: ItemId, field: &Field) -> TokenStream {
        let (name, inner) = (ident(&self.plan[id].name), self.ty(&field.ty, false));
        quote! {
            #[derive(Clone, PartialEq)]
            pub struct #name(pub #inner);
            bind::newtype!(#name(#inner));
        }
    }

    fn base_trait(
        &mut self,
        id: ItemId,
        fields: &[Field],
        base: Option<ItemId>,
        inherited: usize,
    ) -> TokenStream {
        let name = ident(&self.plan[id].name);
        let base = base.map_or(quote! { bind::reflect::Object }, |base| self.path_of(base));
        let mut methods = TokenStream::new();
        for (index, field) in fields.iter().enumerate().skip(inherited) {
            let (docs, ty, index) = (
                self.field_docs(field, false),
                self.field_ty(field, false),
                Literal::usize_unsuffixed(index),
            );
            let (get, change) =
                (ident(&field.name), format_ident!("{}_mut", field.name.trim_end_matches('_')));
            methods.extend(quote! { #docs fn #get(&self) -> &#ty { bind::reflect::inherited(bind::reflect::Object::field(self, #index)) } });
            if fields.iter().all(|other| change != other.name) {
                methods.extend(quote! { #docs fn #change(&mut self) -> &mut #ty { bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, #index)) } });
            }
        }
        quote! {
            #[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
            pub trait #name: #base { #methods }
        }
    }

    /// What makes a type that of a global element.
    fn element(&mut self, id: ItemId, element: ElementId) -> TokenStream {
        let (plan, model) = (self.plan, self.model);
        let name = ident(&plan[id].name);
        let term = match &plan[id].kind {
            Kind::Newtype(field) => self.term(field),
            _ => {
                let default = model[element].preset.as_ref().map(|preset| preset.literal.text.clone());
                self.term(&Field {
                    default,
                    ..Field::new("", Xml::Element(element), Occurs::ONCE, Ty::Item(id))
                })
            }
        };
        let chain: Vec<ElementId> = model.heads(element).collect();
        let heads: Vec<_> =
            chain.iter().map(|&head| self.xml_name(quote! { name }, &model[head].name)).collect();
        let heads = (!heads.is_empty()).then(|| quote! { heads [#(#heads),*]; });
        let groups = || chain.iter().filter_map(|head| plan.groups.get(head)).flatten().copied();
        let earlier: Vec<ItemId> =
            groups().filter(|&group| plan[plan.unit_of(id)].imports.contains(&plan.unit_of(group))).collect();
        let is_user = plan[plan.unit_of(id)].role == Role::User;
        let hook = earlier
            .first()
            .copied()
            .or_else(|| groups().next())
            .filter(|_| is_user)
            .map(|group| self.path_of(group))
            .into_iter();
        let earlier: Vec<_> = earlier.into_iter().map(|group| self.path_of(group)).collect();
        quote! { bind::element! { #name = #term; #heads #(extends #earlier;)* #(hook #hook;)* } }
    }
}

/// The parameters for a struct's required fields, and the initialisers of those fields.
pub(super) fn constructor(
    fields: &[Field],
    types: &[TokenStream],
    plan: &crate::plan::Plan,
) -> (Vec<TokenStream>, Vec<TokenStream>) {
    let required = fields.iter().zip(types).filter(|(field, _)| field.is_required());
    required
        .map(|(field, ty)| {
            let name = ident(&field.name);
            let is_exact = match &field.ty {
                Ty::Primitive(_) => field.ty != Ty::STRING,
                Ty::Item(item) => matches!(plan[*item].kind, Kind::Enumeration(_)),
                _ => false,
            };
            if is_exact && field.container() == Container::One {
                (quote! { #name: #ty }, quote! { #name })
            } else {
                (quote! { #name: impl Into<#ty> }, quote! { #name: #name.into() })
            }
        })
        .unzip()
}

pub(super) fn new_function(
    name: &proc_macro2::Ident,
    parameters: &[TokenStream],
    fields: &TokenStream,
) -> TokenStream {
    let allow = (parameters.len() > 7).then(|| quote! { #[allow(clippy::too_many_arguments)] });
    quote! {
        impl #name {
            #[doc = " Takes what is required, and leaves the rest out."]
            #allow
            pub fn new(#(#parameters),*) -> Self { Self { #fields } }
        }
    }
}
