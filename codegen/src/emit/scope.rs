//! How one module refers to types and namespaces. It imports just what it uses.

use std::collections::BTreeMap;
use std::sync::Arc;

use cityschema_xsd::model::Model;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

use crate::names::snake_case;
use crate::plan::{Choice, Container, Field, ItemId, Kind, Plan, Ty, UnitId};

/// The crate that code is generated for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Target {
    /// `cityschema-types`.
    Official,
    User,
}

/// What a field or variant is a member of, as far as that decides whether its items are boxed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Parent {
    SubstitutionGroup,
    /// A struct, a trait, or the enum of an `xs:choice`.
    Other,
}

impl Parent {
    pub fn of(choice: &Choice) -> Self {
        if choice.head.is_some() { Self::SubstitutionGroup } else { Self::Other }
    }
}

/// A `use` of another module.
#[derive(PartialEq)]
struct Import {
    /// The crate that has the module.
    home: Target,
    path: Vec<String>,
    /// The cargo feature without which the module does not exist.
    feature: Option<String>,
}

/// The module that is being generated, and the imports and constants that its items have needed so far.
pub struct Scope<'a> {
    pub plan: &'a Plan,
    pub model: &'a Model,
    pub target: Target,
    path: Vec<String>,
    /// By the name under which the module is imported.
    imports: BTreeMap<String, Import>,
    /// By the name of the constant in the module `ns`.
    namespaces: BTreeMap<String, Arc<str>>,
}

impl<'a> Scope<'a> {
    pub fn new(plan: &'a Plan, model: &'a Model, target: Target, path: Vec<String>) -> Self {
        Self { plan, model, target, path, imports: BTreeMap::new(), namespaces: BTreeMap::new() }
    }

    /// Puts the imports and namespace constants before a module's items.
    pub fn wrap(self, items: &TokenStream) -> TokenStream {
        let mut tokens = TokenStream::new();
        if !items.is_empty() {
            let types_crate = self.root_of(Target::Official);
            tokens.extend(quote! { use #types_crate::bind; });
        }
        for (alias, import) in &self.imports {
            tokens.extend(self.use_declaration(alias, import));
        }
        if !self.namespaces.is_empty() {
            let names = self.namespaces.keys().map(|name| ident(name));
            let namespaces = self.namespaces.values().map(|namespace| &**namespace);
            tokens
                .extend(quote! { #[allow(dead_code)] mod ns { #(pub const #names: &str = #namespaces;)* } });
        }
        quote! { #tokens #items }
    }

    fn use_declaration(&self, alias: &str, import: &Import) -> TokenStream {
        let gate = feature_gate(import.feature.as_deref());
        let root = self.root_of(import.home);
        let segments = import.path.iter().map(|segment| ident(segment));
        if import.path.last().is_some_and(|last| last == alias) {
            quote! { #gate use #root #(:: #segments)*; }
        } else {
            let alias = ident(alias);
            quote! { #gate use #root #(:: #segments)* as #alias; }
        }
    }

    /// The path from this module to where the module paths of a crate start.
    fn root_of(&self, home: Target) -> TokenStream {
        match (self.target, home) {
            (Target::Official, _) => quote! { crate },
            (Target::User, Target::Official) => quote! { ::cityschema_types },
            // A user's file can be included anywhere, so its modules cannot start from `crate`.
            (Target::User, Target::User) => {
                let supers = self.path.iter().map(|_| quote! { super });
                quote! { #(#supers)::* }
            }
        }
    }

    /// What goes before the name of an item in a module of a unit.
    pub(super) fn prefix_within(
        &mut self,
        unit: UnitId,
        path: &[String],
        feature: Option<&str>,
    ) -> TokenStream {
        let unit = &self.plan[unit];
        if let Some(root) = &unit.extern_root {
            let segments = path.iter().map(|segment| ident(segment));
            return quote! { #root:: #(#segments::)* };
        }
        let home = if unit.is_official { Target::Official } else { Target::User };
        self.module_prefix(home, path, feature)
    }

    /// What goes before the name of an item of a module, such as `gml31::`. Imports the module if need be.
    fn module_prefix(&mut self, home: Target, path: &[String], feature: Option<&str>) -> TokenStream {
        if path == self.path && home == self.target {
            return TokenStream::new();
        }
        if self.target == Target::Official
            && let Some((last, parent)) = path.split_last()
            && parent == self.path
        {
            let child = ident(last);
            return quote! { self::#child:: };
        }

        // The features are those of `cityschema-types`, and mean nothing in a user's crate.
        let feature = match self.target {
            Target::Official => feature.map(String::from),
            Target::User => None,
        };
        let import = Import { home, path: path.to_vec(), feature };
        let last = path.last().map_or("", String::as_str);
        let alias = free_name(&self.imports, &import, [last.to_owned(), path.join("_")], last);
        let name = ident(&alias);
        self.imports.insert(alias, import);
        quote! { #name:: }
    }

    /// The path by which this module names an item.
    pub(super) fn path_of(&mut self, id: ItemId) -> TokenStream {
        let plan = self.plan;
        let module = &plan[plan[id].module];
        let prefix = self.prefix_within(module.unit, &module.path, module.feature.as_deref());
        let name = ident(&plan[id].name);
        quote! { #prefix #name }
    }

    /// The constant for a namespace, such as `ns::GML`, which is named after its prefix.
    pub(super) fn namespace(&mut self, namespace: &Arc<str>) -> TokenStream {
        if namespace.is_empty() {
            return quote! { "" };
        }
        let prefix = self.plan.prefixes.get(namespace).map_or("other", String::as_str);
        let stem = snake_case(&prefix.to_lowercase()).trim_end_matches('_').to_uppercase();
        let name = free_name(&self.namespaces, namespace, [stem.clone()], &stem);
        let constant = ident(&name);
        self.namespaces.insert(name, namespace.clone());
        quote! { ns::#constant }
    }

    /// The `cfg` for a variant or list entry that names something of another module.
    pub fn gate_for(&self, namespace: &str) -> TokenStream {
        if self.target == Target::Official
            && let Some(module) = self.plan.module_of(namespace)
            && self.plan[module].path != self.path
        {
            return feature_gate(self.plan[module].feature.as_deref());
        }
        TokenStream::new()
    }

    /// A Rust type, with no `Box` around its struct.
    pub(super) fn ty(&mut self, ty: &Ty) -> TokenStream {
        match ty {
            Ty::Primitive(name) => ident(name).into_token_stream(),
            Ty::Runtime(name) => {
                let name = ident(name);
                quote! { bind::#name }
            }
            Ty::Item(id) => self.path_of(*id),
            Ty::List(item) => generic(quote! { Vec }, self.ty(item)),
            Ty::Property(id) => generic(quote! { bind::Property }, self.path_of(*id)),
            Ty::Inline(id) => generic(quote! { bind::Inline }, self.path_of(*id)),
            Ty::Nillable(inner) => generic(quote! { bind::Nillable }, self.ty(inner)),
        }
    }

    /// A Rust type, with a `Box` around its struct. Lists and properties have theirs on the heap anyway.
    pub(super) fn boxed_ty(&mut self, ty: &Ty) -> TokenStream {
        match ty {
            Ty::Item(id) => generic(quote! { Box }, self.path_of(*id)),
            Ty::Nillable(inner) => generic(quote! { bind::Nillable }, self.boxed_ty(inner)),
            _ => self.ty(ty),
        }
    }

    /// Whether the items of a field or variant are boxed. Objects in a substitution group always are.
    pub(super) fn is_boxed(&self, field: &Field, parent: Parent) -> bool {
        if field.container() == Container::Vec {
            return false;
        }
        let Some(id) = field.ty.item() else { return false };
        let item = &self.plan[id];
        let full = &self.plan[item.restricts.unwrap_or(id)];
        let is_object = matches!(item.kind, Kind::Struct(_)) && full.element.is_some();
        self.plan.is_boxed(id) || (parent == Parent::SubstitutionGroup && is_object)
    }

    /// The whole Rust type of a field or variant, with its `Option` or `Vec`.
    pub(super) fn field_ty(&mut self, field: &Field, parent: Parent) -> TokenStream {
        let item = if self.is_boxed(field, parent) { self.boxed_ty(&field.ty) } else { self.ty(&field.ty) };
        contained(field.container(), &item)
    }
}

pub fn ident(name: &str) -> Ident {
    format_ident!("{name}")
}

/// The type `item` in an `Option` or a `Vec`, or by itself.
pub(super) fn contained(container: Container, item: &TokenStream) -> TokenStream {
    match container {
        Container::One => item.clone(),
        Container::Option => quote! { Option<#item> },
        Container::Vec => quote! { Vec<#item> },
    }
}

fn generic(wrapper: TokenStream, argument: TokenStream) -> TokenStream {
    quote! { #wrapper<#argument> }
}

fn feature_gate(feature: Option<&str>) -> TokenStream {
    match feature {
        Some(feature) => quote! { #[cfg(feature = #feature)] },
        None => TokenStream::new(),
    }
}

/// The first name that is unused or stands for `value` already: one of `preferred`, or else `stem_2`, `stem_3` and so on.
fn free_name<T: PartialEq>(
    names: &BTreeMap<String, T>,
    value: &T,
    preferred: impl IntoIterator<Item = String>,
    stem: &str,
) -> String {
    let numbered = (2..).map(|number| format!("{stem}_{number}"));
    let is_free = |name: &String| names.get(name).is_none_or(|taken| taken == value);
    preferred.into_iter().chain(numbered).find(is_free).unwrap_or_else(|| stem.to_owned())
}
