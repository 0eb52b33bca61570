//! The entries of the tables that describe types to the runtime.

use cityschema_xsd::QName;
use cityschema_xsd::model::{Occurs, Processing};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::Scope;
use crate::plan::{Constraint, Field, Xml};

impl Scope<'_> {
    pub(super) fn xml_name(&mut self, function: TokenStream, name: &QName) -> TokenStream {
        let (namespace, local) = (self.namespace(&name.namespace), &*name.local);
        quote! { #function(#namespace, #local) }
    }

    pub(super) fn term(&mut self, field: &Field) -> TokenStream {
        let term = match &field.xml {
            Xml::Attribute(name) => self.xml_name(quote! { attribute }, name),
            Xml::Text { .. } | Xml::Generic(_) => quote! { text() },
            Xml::Element(id) => self.xml_name(quote! { element }, &self.model[*id].name),
            Xml::Group(_) | Xml::Nested => {
                let ty = self.ty(&field.ty, false);
                quote! { item::<#ty>() }
            }
            Xml::Extension { heads, is_abstract } => {
                let heads: Vec<_> = heads.iter().map(|head| self.xml_name(quote! { name }, head)).collect();
                quote! { extension(&[#(#heads),*], #is_abstract) }
            }
            Xml::Any(wildcard) => {
                let listed: Vec<_> =
                    wildcard.listed.iter().map(|namespace| self.namespace(namespace)).collect();
                let (excludes, is_skipped) = (wildcard.excludes, wildcard.processing == Processing::Skip);
                quote! { any(&[#(#listed),*], #excludes, #is_skipped) }
            }
        };
        let (occurs, rare) = (occurs(field.occurs), rare(field));
        quote! { #term #occurs #rare }
    }
}

fn occurs(occurs: Occurs) -> TokenStream {
    let count = |count: u64| Literal::u64_unsuffixed(count.min(u32::MAX.into()));
    match (occurs.min, occurs.max) {
        (1, Some(1)) => TokenStream::new(),
        (0, Some(1)) => quote! { .optional() },
        (0, None) => quote! { .many() },
        (min, max) => {
            let (min, max) = (count(min), max.map(count).map_or(quote! { UNBOUNDED }, |max| quote! { #max }));
            quote! { .occurs(#min, #max) }
        }
    }
}

fn rare(field: &Field) -> TokenStream {
    // An attribute's default is only documented: it is never written in.
    let default = field.default.as_ref().filter(|_| matches!(field.xml, Xml::Element(_)));
    match (default, &field.aliases[..], &field.constraints[..]) {
        (None, [], []) => TokenStream::new(),
        (None, [], [Constraint::Id]) => quote! { .with(ID) },
        (None, [], [Constraint::Uri]) => quote! { .with(URI) },
        (default, aliases, constraints) => {
            let default = default.map_or(quote! { None }, |default| quote! { Some(#default) });
            let (aliases, constraints) =
                (aliases.iter().map(|alias| &**alias), constraints.iter().filter_map(constraint));
            quote! { .with(&rare(#default, &[#(#aliases),*], &[#(#constraints),*])) }
        }
    }
}

/// An id or URI with a default or an alias goes unchecked; no schema in use has one.
fn constraint(constraint: &Constraint) -> Option<TokenStream> {
    let number = |value: f64| match value {
        f64::INFINITY => quote! { f64::INFINITY },
        f64::NEG_INFINITY => quote! { f64::NEG_INFINITY },
        _ => format!("{value:?}").parse().unwrap_or_default(),
    };
    match *constraint {
        Constraint::Range(min, max) => {
            Some([number(min), number(max)]).map(|[min, max]| quote! { range(#min, #max) })
        }
        Constraint::Length(min, max) => {
            Some([min, max].map(Literal::u64_unsuffixed)).map(|[min, max]| quote! { length(#min, #max) })
        }
        Constraint::Id | Constraint::Uri => None,
    }
}
