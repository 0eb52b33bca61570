//! The struct of a complex type or of a nested sequence.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::constructor::Constructor;
use super::meaning::meaning;
use super::scope::{Parent, Scope, ident};
use crate::plan::{Container, Field, ItemId, Kind, Role, Struct, Ty, Xml, is_gml};

impl Scope<'_> {
    pub(super) fn structure(&mut self, id: ItemId, definition: &Struct) -> TokenStream {
        let plan = self.plan;
        let name = ident(&plan[id].name);
        let types: Vec<TokenStream> =
            definition.fields.iter().map(|field| self.field_ty(field, Parent::Other)).collect();
        let fields = self.declare_fields(definition, &types);
        let description = self.describe_struct(id, definition);
        let constructor =
            new_or_default(&name, definition, &Constructor::new(plan, &definition.fields, &types));
        let traits: Vec<TokenStream> = definition.traits.iter().map(|&base| self.path_of(base)).collect();
        let hooks = self.hooks(id, definition);
        let code = self.code_methods(&name, definition);
        quote! {
            #[derive(Clone, PartialEq)]
            pub struct #name { #fields }
            #constructor
            #(impl #traits for #name {})*
            #description
            #hooks
            #code
        }
    }

    /// What stands between the braces of a struct. `types` has the Rust type of each field.
    pub(super) fn declare_fields(&self, definition: &Struct, types: &[TokenStream]) -> TokenStream {
        let mut tokens = TokenStream::new();
        for (field, ty) in definition.fields.iter().zip(types) {
            let docs = self.field_docs(field);
            let name = ident(&field.name);
            tokens.extend(quote! { #docs pub #name: #ty, });
        }
        if has_extras(definition) {
            tokens.extend(quote! {
                #[doc = " What the document has beyond these fields."]
                pub extras: bind::Extras,
            });
        }
        tokens
    }

    /// The macro calls that describe a struct to the runtime.
    pub(super) fn describe_struct(&mut self, id: ItemId, definition: &Struct) -> TokenStream {
        let plan = self.plan;
        let name = ident(&plan[id].name);
        let rows: Vec<TokenStream> =
            definition.fields.iter().enumerate().map(|(index, field)| self.row(index, field)).collect();
        let namespace = self.namespace(&plan[plan[id].module].namespace);
        // The runtime's `Layout` has variants of the same names.
        let layout = match plan[id].restricts {
            Some(_) => ident("Restricted"),
            None => format_ident!("{}", format!("{:?}", definition.layout)),
        };
        let meaning = meaning(self.model, definition);
        if has_extras(definition) {
            quote! { bind::object! { #name in #namespace, #layout as #meaning, extras; #(#rows)* } }
        } else {
            quote! {
                bind::object! { #name in #namespace, #layout as #meaning; #(#rows)* }
                bind::group!(#name);
            }
        }
    }

    /// `as_str` and `Display`, if it is one of GML's codes.
    pub(super) fn code_methods(&self, name: &Ident, definition: &Struct) -> Option<TokenStream> {
        let mut bases =
            self.model.ancestry(definition.type_id?).filter_map(|base| self.model[base].name.as_ref());
        let is_code = bases.any(|base| is_gml(base) && &*base.local == "CodeType");
        let value = definition.fields.iter().find(|field| field.name == "value")?;
        let is_text = match value.ty {
            Ty::Item(item) => matches!(self.plan[item].kind, Kind::Enumeration(_)),
            _ => value.ty == Ty::STRING,
        };
        (is_code && is_text).then(|| quote! { bind::code!(#name); })
    }

    /// The methods for ADE properties, if a type of CityGML or of the user has hooks for them.
    fn hooks(&mut self, id: ItemId, definition: &Struct) -> Option<TokenStream> {
        let plan = self.plan;
        let is_extensible = matches!(plan[plan.unit_of(id)].role, Role::CityGml(_) | Role::User);
        if !is_extensible || !has_extras(definition) {
            return None;
        }

        let mut groups = Vec::new();
        for field in &definition.fields {
            if let Some(group) = self.hook_group(field)
                && !groups.contains(&group)
            {
                groups.push(group);
            }
        }
        if groups.is_empty() {
            return None;
        }

        let name = ident(&plan[id].name);
        let groups: Vec<TokenStream> = groups.into_iter().map(|group| self.path_of(group)).collect();
        Some(quote! { bind::hooks!(#name: #(#groups),*); })
    }

    /// The enum of the substitution group, if a field is a hook: a list of an abstract element, which stands there
    /// directly (CityGML 1.0 and 2.0) or within a property that cannot link (3.0).
    fn hook_group(&self, field: &Field) -> Option<ItemId> {
        let is_in_place = matches!(field.xml, Xml::Group(_)) || matches!(field.ty, Ty::Inline(_));
        if field.container() != Container::Vec || !is_in_place {
            return None;
        }
        let group = field.ty.item()?;
        let Kind::Choice(choice) = &self.plan[group].kind else { return None };
        if self.model[choice.head?].is_abstract { Some(group) } else { None }
    }
}

/// A complex type has the field `extras`. A nested sequence has not, since it is no element.
pub(super) fn has_extras(definition: &Struct) -> bool {
    definition.type_id.is_some()
}

fn new_or_default(name: &Ident, definition: &Struct, constructor: &Constructor) -> TokenStream {
    if !constructor.has_parameters() {
        return quote! { bind::all_optional!(#name); };
    }
    let initialisers = &constructor.initialisers;
    let mut fields = quote! { #(#initialisers,)* };
    if initialisers.len() < definition.fields.len() || has_extras(definition) {
        fields.extend(quote! { ..bind::reflect::Blank::blank() });
    }
    constructor.function(name, &fields)
}
