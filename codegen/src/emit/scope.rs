//! How one module refers to types and namespaces. It imports just what it uses.

use std::collections::BTreeMap;
use std::sync::Arc;

use cityschema_xsd::model::Model;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::ident;
use crate::names::snake_case;
use crate::plan::{Container, Field, ItemId, Kind, Plan, Ty};

/// The crate that code is generated for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Target {
    /// `cityschema-types`.
    Official,
    User,
}

pub struct Scope<'a> {
    pub plan: &'a Plan,
    pub model: &'a Model,
    pub target: Target,
    path: Vec<String>,
    /// By alias: whether the module is official, its path, and the gate of the import.
    imports: BTreeMap<String, (bool, Vec<String>, Option<String>)>,
    namespaces: BTreeMap<String, Arc<str>>,
}

impl<'a> Scope<'a> {
    pub fn new(plan: &'a Plan, model: &'a Model, target: Target, path: Vec<String>) -> Self {
        Self { plan, model, target, path, imports: BTreeMap::new(), namespaces: BTreeMap::new() }
    }

    /// Puts the imports and namespace constants before a module's items.
    pub fn wrap(self, items: &TokenStream) -> TokenStream {
        let types = if self.target == Target::Official {
            quote! { crate }
        } else {
            quote! { ::cityschema_types }
        };
        let imports = self.imports.iter().map(|(alias, (is_official, path, feature))| {
            let supers = self.path.iter().map(|_| quote! { super });
            let root = if *is_official || self.target == Target::Official {
                types.clone()
            } else {
                quote! { #(#supers)::* }
            };
            let (segments, alias, gate) =
                (path.iter().map(|segment| ident(segment)), ident(alias), gate(feature.as_deref()));
            let rename = (path.last().is_none_or(|last| alias != last)).then(|| quote! { as #alias });
            quote! { #gate use #root #(:: #segments)* #rename; }
        });
        let constants = self.namespaces.iter().map(|(name, namespace)| {
            let (name, namespace) = (ident(name), &**namespace);
            quote! { pub const #name: &str = #namespace; }
        });
        let namespaces =
            (!self.namespaces.is_empty()).then(|| quote! { #[allow(dead_code)] mod ns { #(#constants)* } });
        let runtime = (!items.is_empty()).then(|| quote! { use #types::bind; });
        quote! { #runtime #(#imports)* #namespaces #items }
    }

    /// The way to a module, ending in `::`; nothing for this module itself.
    pub fn module_path(
        &mut self,
        is_official: bool,
        path: &[String],
        feature: Option<&String>,
    ) -> TokenStream {
        if path == self.path && is_official == (self.target == Target::Official) {
            return TokenStream::new();
        }
        if let Some((last, _)) =
            path.split_last().filter(|(_, parent)| *parent == self.path && self.target == Target::Official)
        {
            let child = ident(last);
            return quote! { self::#child:: };
        }
        let entry =
            (is_official, path.to_vec(), feature.cloned().filter(|_| self.target == Target::Official));
        let short = path.last().cloned().unwrap_or_default();
        let aliases = [short.clone(), path.join("_")]
            .into_iter()
            .chain((2..).map(|number| format!("{short}_{number}")));
        let alias = aliases
            .into_iter()
            .find(|alias| self.imports.get(alias).is_none_or(|taken| *taken == entry))
            .unwrap_or(short);
        let name = ident(&alias);
        self.imports.insert(alias, entry);
        quote! { #name:: }
    }

    pub fn path_of(&mut self, id: ItemId) -> TokenStream {
        let module = &self.plan[self.plan[id].module];
        let (way, name) = (
            self.module_path(self.plan[module.unit].is_official, &module.path, module.feature.as_ref()),
            ident(&self.plan[id].name),
        );
        quote! { #way #name }
    }

    pub fn namespace(&mut self, namespace: &Arc<str>) -> TokenStream {
        if namespace.is_empty() {
            return quote! { "" };
        }
        let stem = snake_case(
            &self.plan.prefixes.get(namespace).map_or("other".into(), |prefix| prefix.to_lowercase()),
        )
        .trim_end_matches('_')
        .to_uppercase();
        let names = std::iter::once(stem.clone()).chain((2..).map(|number| format!("{stem}_{number}")));
        let name = names
            .into_iter()
            .find(|name| self.namespaces.get(name).is_none_or(|taken| taken == namespace))
            .unwrap_or(stem);
        let constant = ident(&name);
        self.namespaces.insert(name, namespace.clone());
        quote! { ns::#constant }
    }

    /// The `cfg` for a variant or list entry that names something of another module.
    pub fn gate_for(&self, namespace: &str) -> TokenStream {
        let module = self.plan.module_of(namespace).map(|module| &self.plan[module]);
        gate(
            module
                .filter(|module| self.target == Target::Official && module.path != self.path)
                .and_then(|module| module.feature.as_deref()),
        )
    }

    pub fn ty(&mut self, ty: &Ty, is_boxed: bool) -> TokenStream {
        let wrapped = |wrapper: TokenStream, inner: TokenStream| quote! { #wrapper<#inner> };
        match ty {
            Ty::Primitive(name) => ident(name).into_token_stream(),
            Ty::Runtime(name) => {
                let name = ident(name);
                quote! { bind::#name }
            }
            Ty::Item(id) if is_boxed => wrapped(quote! { Box }, self.path_of(*id)),
            Ty::Item(id) => self.path_of(*id),
            Ty::List(item) => wrapped(quote! { Vec }, self.ty(item, false)),
            Ty::Property(id) => wrapped(quote! { bind::Property }, self.path_of(*id)),
            Ty::Inline(id) => wrapped(quote! { bind::Inline }, self.path_of(*id)),
            Ty::Nillable(inner) => wrapped(quote! { bind::Nillable }, self.ty(inner, is_boxed)),
        }
    }

    /// Whether the items of a field or variant are boxed. Objects in a substitution group always are.
    pub fn is_boxed(&self, field: &Field, is_in_group: bool) -> bool {
        let is_object = |id: ItemId| {
            is_in_group
                && matches!(self.plan[id].kind, Kind::Struct(_))
                && self.plan[self.plan[id].restricts.unwrap_or(id)].element.is_some()
        };
        field.container() != Container::Vec
            && field.ty.item().is_some_and(|id| self.plan.is_boxed(id) || is_object(id))
    }

    pub fn field_ty(&mut self, field: &Field, is_in_group: bool) -> TokenStream {
        contained(field.container(), &self.ty(&field.ty, self.is_boxed(field, is_in_group)))
    }
}

pub fn contained(container: Container, item: &TokenStream) -> TokenStream {
    match container {
        Container::One => item.clone(),
        Container::Option => quote! { Option<#item> },
        Container::Vec => quote! { Vec<#item> },
    }
}

fn gate(feature: Option<&str>) -> TokenStream {
    feature.map(|feature| quote! { #[cfg(feature = #feature)] }).unwrap_or_default()
}
