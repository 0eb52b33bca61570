//! The entries of the tables that describe types to the runtime. They call the functions of its `reflect::terms`.

use cityschema_xsd::QName;
use cityschema_xsd::model::{Occurs, Processing};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::scope::{Scope, ident};
use crate::plan::{Constraint, Field, Xml};

impl Scope<'_> {
    /// The line for a field in `object!`, or for a variant in `choice!`.
    pub(super) fn row(&mut self, index: usize, field: &Field) -> TokenStream {
        let index = Literal::usize_unsuffixed(index);
        let name = ident(&field.name);
        let term = self.term(field);
        quote! { #index #name = #term; }
    }

    /// A call of `function` with a namespace and a local name.
    pub(super) fn xml_name(&mut self, function: TokenStream, name: &QName) -> TokenStream {
        let namespace = self.namespace(&name.namespace);
        let local = &*name.local;
        quote! { #function(#namespace, #local) }
    }

    /// The expression that says what a field stands for in XML, and how often.
    pub(super) fn term(&mut self, field: &Field) -> TokenStream {
        let term = match &field.xml {
            Xml::Attribute(name) => self.xml_name(quote! { attribute }, name),
            Xml::Text { .. } => quote! { text() },
            // A profile's type is never written, so this only keeps it apart from the children.
            Xml::Generic(name) => quote! { attribute("", #name) },
            Xml::Element(id) => self.xml_name(quote! { element }, &self.model[*id].name),
            Xml::Group(_) | Xml::Nested => {
                let ty = self.ty(&field.ty);
                quote! { item::<#ty>() }
            }
            Xml::Extension { heads, is_abstract } => {
                let heads: Vec<_> = heads.iter().map(|head| self.xml_name(quote! { name }, head)).collect();
                quote! { extension(&[#(#heads),*], #is_abstract) }
            }
            Xml::Any(wildcard) => {
                let listed: Vec<_> =
                    wildcard.listed.iter().map(|namespace| self.namespace(namespace)).collect();
                let excludes = wildcard.excludes;
                let is_skipped = wildcard.processing == Processing::Skip;
                quote! { any(&[#(#listed),*], #excludes, #is_skipped) }
            }
        };
        let occurs = occurs_call(field.occurs);
        let details = details_call(field);
        quote! { #term #occurs #details }
    }
}

/// The method call that sets the occurrences. Exactly once needs none.
fn occurs_call(occurs: Occurs) -> TokenStream {
    // The runtime counts in `u32`.
    let literal = |count: u64| Literal::u64_unsuffixed(count.min(u32::MAX.into()));
    let min = literal(occurs.min);
    match (occurs.min, occurs.max) {
        (1, Some(1)) => TokenStream::new(),
        (0, Some(1)) => quote! { .optional() },
        (0, None) => quote! { .many() },
        (_, None) => quote! { .occurs(#min, UNBOUNDED) },
        (_, Some(max)) => {
            let max = literal(max);
            quote! { .occurs(#min, #max) }
        }
    }
}

/// The method call that sets what few fields have: a default, aliases and constraints.
fn details_call(field: &Field) -> TokenStream {
    let default = match field.xml {
        Xml::Element(_) => field.default.as_ref(),
        // An attribute's default is only documented: it is never written in.
        _ => None,
    };
    if default.is_none() && field.aliases.is_empty() {
        match field.constraints[..] {
            [] => return TokenStream::new(),
            [Constraint::Id] => return quote! { .with(ID) },
            [Constraint::Uri] => return quote! { .with(URI) },
            _ => {}
        }
    }

    let default = match default {
        Some(default) => quote! { Some(#default) },
        None => quote! { None },
    };
    let aliases = field.aliases.iter().map(|alias| &**alias);
    let constraints = field.constraints.iter().filter_map(constraint);
    quote! { .with(&rare(#default, &[#(#aliases),*], &[#(#constraints),*])) }
}

/// An id or URI with a default or an alias goes unchecked; no schema in use has one.
fn constraint(constraint: &Constraint) -> Option<TokenStream> {
    match *constraint {
        Constraint::Range(min, max) => {
            let min = float(min);
            let max = float(max);
            Some(quote! { range(#min, #max) })
        }
        Constraint::Length(min, max) => {
            let min = Literal::u64_unsuffixed(min);
            let max = Literal::u64_unsuffixed(max);
            Some(quote! { length(#min, #max) })
        }
        Constraint::Id | Constraint::Uri => None,
    }
}

fn float(value: f64) -> TokenStream {
    match value {
        f64::INFINITY => quote! { f64::INFINITY },
        f64::NEG_INFINITY => quote! { f64::NEG_INFINITY },
        _ => format!("{value:?}").parse().unwrap_or_default(),
    }
}
