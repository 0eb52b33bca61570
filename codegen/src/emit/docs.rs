//! Doc comments. Text from a schema stays text: it cannot become a link, HTML or a doctest.

use proc_macro2::TokenStream;
use quote::quote;

use super::Scope;
use crate::plan::{Field, Item, Xml};

/// One paragraph of Markdown.
pub fn doc(markdown: &str) -> TokenStream {
    let is_unsafe = |c: char| {
        c.is_control()
            || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{2028}' | '\u{2029}')
    };
    let line = format!(" {}", markdown.replace(is_unsafe, " ").trim());
    quote! { #[doc = #line] }
}

/// A text from a schema as a code span.
pub fn code(text: &str) -> String {
    if text.trim().is_empty() { "(blank)".into() } else { format!("`{}`", text.replace('`', "'")) }
}

fn with_documentation(summary: &str, documentation: Option<&String>) -> TokenStream {
    let mut tokens = doc(summary);
    for paragraph in documentation.into_iter().flat_map(|text| text.split("\n\n")) {
        let escaped: String = paragraph
            .chars()
            .flat_map(|c| "\\`*_[]<>#|~&:+-!".contains(c).then_some('\\').into_iter().chain([c]))
            .collect();
        // A leading number would start a list.
        let escaped = if escaped.starts_with(|c: char| c.is_ascii_digit()) {
            escaped.replacen('.', "\\.", 1).replacen(')', "\\)", 1)
        } else {
            escaped
        };
        tokens.extend([quote! { #[doc = ""] }, doc(&escaped)]);
    }
    tokens
}

impl Scope<'_> {
    pub(super) fn item_docs(&self, item: &Item) -> TokenStream {
        with_documentation(&item.summary, item.documentation.as_ref())
    }

    pub(super) fn field_docs(&self, field: &Field, is_variant: bool) -> TokenStream {
        let element = |id: &cityschema_xsd::model::ElementId| code(&self.plan.spell(&self.model[*id].name));
        let mut summary = match &field.xml {
            Xml::Attribute(name) => format!("The attribute {}", code(&self.plan.spell(name))),
            Xml::Text { is_mixed: false } => "The text".into(),
            Xml::Text { is_mixed: true } => "The text before the first child".into(),
            Xml::Element(id) => element(id),
            Xml::Group(id) => format!("The substitution group of {}", element(id)),
            Xml::Nested => "Nested content".into(),
            Xml::Extension { .. } => {
                "An element of an ADE, or of a schema that this one does not know".into()
            }
            Xml::Any(_) => "Any element".into(),
            Xml::Generic(name) => format!("The generic attribute {}", code(name)),
        };
        if !(matches!(field.xml, Xml::Text { .. }) || is_variant && field.occurs.max == Some(1)) {
            summary += &format!(", {}", field.occurs).replace('*', "n");
        }
        if let Some(default) = &field.default {
            summary += &format!("; default {}", code(default));
        }
        with_documentation(&(summary + "."), field.documentation.as_ref())
    }
}
