//! One item of a plan, and the kinds that need no module of their own: enumerations, newtypes and traits.

use cityschema_xsd::model::{ElementId, Occurs};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::docs::{code, doc, escape_markdown};
use super::scope::{Parent, Scope, ident};
use crate::plan::{Field, ItemId, Kind, Role, Ty, Xml};

impl Scope<'_> {
    /// An item's definition, with its documentation and all its `impl` blocks.
    pub fn item(&mut self, id: ItemId) -> TokenStream {
        let item = &self.plan[id];
        let docs = self.item_docs(item);
        let definition = match (&item.kind, item.restricts) {
            (Kind::Enumeration(values), _) => self.enumeration(id, values),
            (Kind::Struct(definition), None) => self.structure(id, definition),
            (Kind::Struct(definition), Some(full)) => self.restricted_struct(id, definition, full),
            (Kind::Choice(choice), None) => self.choice(id, choice),
            (Kind::Choice(choice), Some(full)) => self.restricted_choice(id, choice, full),
            (Kind::Newtype(field), _) => self.newtype(id, field),
            (Kind::Trait { fields, base, inherited }, _) => self.base_trait(id, fields, *base, *inherited),
        };
        let element = item.element.map(|element| self.global_element(id, element));
        let attributes = &item.attributes;
        quote! { #docs #attributes #definition #element }
    }

    /// `values` has the name of each variant, and its text in XML.
    fn enumeration(&mut self, id: ItemId, values: &[(String, String)]) -> TokenStream {
        let name = ident(&self.plan[id].name);
        let mut variants = Vec::new();
        let mut rows = Vec::new();
        let mut labels = Vec::new();
        for (variant, text) in values {
            let variant = ident(variant);
            let label = self.plan[id].labels.get(text);
            let docs = match label {
                Some(label) => doc(&format!("{}: {}", code(text), escape_markdown(label))),
                None => doc(&code(text)),
            };
            labels.extend(label.map(|label| quote! { #variant = #label; }));
            variants.push(quote! { #docs #variant, });
            rows.push(quote! { #variant = #text; });
        }

        let mut tokens = quote! {
            #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
            #[non_exhaustive]
            pub enum #name { #(#variants)* }
            bind::enumeration! { #name; #(#rows)* }
        };
        if self.plan[self.plan.unit_of(id)].role == Role::Profile {
            tokens.extend(quote! { bind::code_list!(#name); bind::labels! { #name; #(#labels)* } });
        }
        tokens
    }

    fn newtype(&mut self, id: ItemId, field: &Field) -> TokenStream {
        let name = ident(&self.plan[id].name);
        let inner = self.ty(&field.ty);
        quote! {
            #[derive(Clone, PartialEq)]
            pub struct #name(pub #inner);
            bind::newtype!(#name(#inner));
        }
    }

    /// The trait of an abstract type. The first `inherited` of its fields belong to the supertrait `base`.
    ///
    /// Each implementing struct starts with the same fields, so the methods find them by index and every `impl` is empty.
    fn base_trait(
        &mut self,
        id: ItemId,
        fields: &[Field],
        base: Option<ItemId>,
        inherited: usize,
    ) -> TokenStream {
        let name = ident(&self.plan[id].name);
        let supertrait = match base {
            Some(base) => self.path_of(base),
            None => quote! { bind::reflect::Object },
        };

        let mut methods = TokenStream::new();
        for (index, field) in fields.iter().enumerate().skip(inherited) {
            let docs = self.field_docs(field);
            let ty = self.field_ty(field, Parent::Other);
            let index = Literal::usize_unsuffixed(index);
            let getter = ident(&field.name);
            methods.extend(quote! {
                #docs
                fn #getter(&self) -> &#ty {
                    bind::reflect::inherited(bind::reflect::Object::field(self, #index))
                }
            });

            let mut_getter = format_ident!("{}_mut", field.name.trim_end_matches('_'));
            let is_taken = fields.iter().any(|other| mut_getter == other.name);
            if !is_taken {
                methods.extend(quote! {
                    #docs
                    fn #mut_getter(&mut self) -> &mut #ty {
                        bind::reflect::inherited_mut(bind::reflect::Object::field_mut(self, #index))
                    }
                });
            }
        }
        quote! {
            #[allow(clippy::borrowed_box, clippy::wrong_self_convention)]
            pub trait #name: #supertrait { #methods }
        }
    }

    /// What makes a type that of a global element: its name, and the substitution groups that it belongs to.
    fn global_element(&mut self, id: ItemId, element: ElementId) -> TokenStream {
        let plan = self.plan;
        let model = self.model;
        let unit = &plan[plan.unit_of(id)];
        let name = ident(&plan[id].name);
        let term = self.element_term(id, element);
        let mut clauses = TokenStream::new();

        let heads: Vec<ElementId> = model.heads(element).collect();
        if !heads.is_empty() {
            let names: Vec<TokenStream> =
                heads.iter().map(|&head| self.xml_name(quote! { name }, &model[head].name)).collect();
            clauses.extend(quote! { heads [#(#names),*]; });
        }

        // The enums of imported units were generated without this element, so they hold it as an extension.
        let groups: Vec<ItemId> =
            heads.iter().filter_map(|head| plan.groups.get(head)).flatten().copied().collect();
        let imported: Vec<ItemId> =
            groups.iter().copied().filter(|&group| unit.imports.contains(&plan.unit_of(group))).collect();
        for &group in &imported {
            let path = self.path_of(group);
            clauses.extend(quote! { extends #path; });
        }

        if unit.role == Role::User
            && let Some(&group) = imported.first().or(groups.first())
        {
            let path = self.path_of(group);
            clauses.extend(quote! { hook #path; });
        }
        quote! { bind::element! { #name = #term; #clauses } }
    }

    pub(super) fn element_term(&mut self, id: ItemId, element: ElementId) -> TokenStream {
        if let Kind::Newtype(field) = &self.plan[id].kind {
            return self.term(field);
        }
        let mut field = Field::new("", Xml::Element(element), Occurs::ONCE, Ty::Item(id));
        field.default = self.model[element].preset.as_ref().map(|preset| preset.literal.text.clone());
        self.term(&field)
    }
}
