//! Doc comments. Text from a schema stays text: it cannot become a link, HTML or a doctest.

use cityschema_schemas::Module;
use cityschema_xsd::QName;
use proc_macro2::TokenStream;
use quote::quote;

use super::scope::Scope;
use crate::plan::{Field, Item, Xml, is_gml};

/// The characters that can start some construct of Markdown.
const MARKDOWN_PUNCTUATION: &str = "\\`*_[]<>#|~&:+-!";

/// One paragraph of Markdown.
pub fn doc(markdown: &str) -> TokenStream {
    let line = format!(" {}", markdown.replace(is_unfit_for_comment, " ").trim());
    quote! { #[doc = #line] }
}

fn is_unfit_for_comment(c: char) -> bool {
    // rustc refuses these in comments, since they make code read otherwise than it compiles.
    let changes_direction = matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    let separates_lines = matches!(c, '\u{2028}' | '\u{2029}');
    c.is_control() || changes_direction || separates_lines
}

/// A text from a schema as a code span.
pub fn code(text: &str) -> String {
    if text.trim().is_empty() { "(blank)".into() } else { format!("`{}`", text.replace('`', "'")) }
}

/// A summary in Markdown, followed by the schema's own documentation, which is plain text.
fn with_documentation(summary: &str, documentation: Option<&str>) -> TokenStream {
    let mut tokens = doc(summary);
    if let Some(documentation) = documentation {
        for paragraph in documentation.split("\n\n") {
            tokens.extend(quote! { #[doc = ""] });
            tokens.extend(doc(&escape_markdown(paragraph)));
        }
    }
    tokens
}

pub(super) fn escape_markdown(paragraph: &str) -> String {
    let mut escaped = String::new();
    for c in paragraph.chars() {
        if MARKDOWN_PUNCTUATION.contains(c) {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    // A leading "1." or "1)" would start a list.
    if escaped.starts_with(|c: char| c.is_ascii_digit()) {
        return escaped.replacen('.', "\\.", 1).replacen(')', "\\)", 1);
    }
    escaped
}

impl Scope<'_> {
    pub(super) fn item_docs(&self, item: &Item) -> TokenStream {
        with_documentation(&item.summary, item.documentation.as_deref())
    }

    pub(super) fn field_docs(&self, field: &Field) -> TokenStream {
        let mut docs = member_docs(field, self.subject_with_occurrences(field));
        if let Some(explanation) = self.explanation(field) {
            docs.extend(quote! { #[doc = ""] });
            docs.extend(doc(explanation));
        }
        docs
    }

    /// What a field holds, where its name misleads or says little.
    fn explanation(&self, field: &Field) -> Option<&'static str> {
        let (Xml::Element(element) | Xml::Group(element)) = field.xml else { return None };
        let name = &self.model[element].name;
        let explanation = match &*name.local {
            "boundedBy" if is_gml(name) => {
                "The envelope that the file states. Walls and roofs are in `boundary` or a field like `bldg_bounded_by`."
            }
            "boundedBy" if Module::of_namespace(&name.namespace).is_some() => {
                "The boundary surfaces, such as walls and roofs. `Explore::surfaces` gives their polygons."
            }
            _ if field.name == "ade_of_city_object" => {
                "Generic attributes, appearances and the properties of ADEs. See `GenericAttributes`, and `ade`."
            }
            _ if field.name.starts_with("ade_of_") => {
                "What ADEs add to this class. `ade` and `add_ade` give it types."
            }
            _ => return None,
        };
        Some(explanation)
    }

    /// Like [`Self::field_docs`], but gives the occurrences only if the variant holds a list.
    pub(super) fn variant_docs(&self, variant: &Field) -> TokenStream {
        if variant.occurs.max == Some(1) {
            member_docs(variant, self.subject(variant))
        } else {
            self.field_docs(variant)
        }
    }

    fn subject_with_occurrences(&self, field: &Field) -> String {
        let subject = self.subject(field);
        if matches!(field.xml, Xml::Text { .. }) {
            return subject;
        }
        // In Markdown, the star of `0..*` could start emphasis.
        let occurrences = field.occurs.to_string().replace('*', "n");
        format!("{subject}, {occurrences}")
    }

    /// What a field or variant stands for in XML.
    fn subject(&self, field: &Field) -> String {
        let spelled = |name: &QName| code(&self.plan.spell(name));
        match &field.xml {
            Xml::Attribute(name) => format!("The attribute {}", spelled(name)),
            Xml::Text { is_mixed: false } => "The text".into(),
            Xml::Text { is_mixed: true } => "The text before the first child".into(),
            Xml::Element(id) => spelled(&self.model[*id].name),
            Xml::Group(id) => format!("The substitution group of {}", spelled(&self.model[*id].name)),
            Xml::Nested => "Nested content".into(),
            Xml::Extension { .. } => {
                "An element of an ADE, or of a schema that this one does not know".into()
            }
            Xml::Any(_) => "Any element".into(),
            Xml::Generic(name) => format!("The generic attribute {}", code(name)),
        }
    }
}

/// Ends the summary of a field or variant with its default, and adds its documentation.
fn member_docs(field: &Field, mut summary: String) -> TokenStream {
    if let Some(default) = &field.default {
        summary += &format!("; default {}", code(default));
    }
    summary.push('.');
    with_documentation(&summary, field.documentation.as_deref())
}
