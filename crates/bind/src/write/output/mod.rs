//! Turns nodes into text, in a buffer that the caller empties.
//!
//! This file has the document as a whole. `content` walks the content model of an element, `elements` writes tags and
//! attributes, and `values` formats simple values.

mod content;
mod elements;
mod values;

use std::io::Write;

use super::WriteOptions;
use super::checks::Checks;
use super::parent::Parent;
use super::prefixes::Prefixes;
use crate::error::Result;
use crate::property::XLINK;
use crate::reflect::{Field, Node};
pub(crate) use elements::{EndTag, OpenElement, OutputName};

const XML_DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

/// A document being written.
pub(crate) struct Output {
    /// What has been written, and not yet been passed on to a sink.
    pub text: String,
    options: WriteOptions,
    prefixes: Prefixes,
    checks: Checks,
    /// The qualified names of the open elements, end to end.
    open_names: String,
    /// The number of open elements.
    depth: usize,
    /// Whether the innermost start tag still lacks its `>`. If no content follows, it ends in `/>`.
    is_in_start_tag: bool,
    root: RootTag,
    /// The text of the value that was formatted last, unescaped.
    value: String,
}

/// What it takes to add namespace declarations to the root's start tag afterwards.
#[derive(Default)]
struct RootTag {
    /// The offset in the text at which the root's name ends.
    name_end: usize,
    /// The prefixes that the root binds for its values.
    prefixes: Vec<String>,
}

impl Output {
    pub fn new(options: &WriteOptions) -> Self {
        let conventional_prefixes = options.schemas.iter().flat_map(|schema| schema.namespaces).copied();
        Self {
            text: String::new(),
            options: options.clone(),
            prefixes: Prefixes::new(conventional_prefixes),
            checks: Checks::default(),
            open_names: String::new(),
            depth: 0,
            is_in_start_tag: false,
            root: RootTag::default(),
            value: String::new(),
        }
    }

    /// Returns the root element that has been written, with its namespace declarations.
    pub fn into_fragment(mut self) -> Result<String> {
        self.declare_on_root()?;
        Ok(self.text)
    }

    /// Passes the root element that has been written on to a sink, as a whole document.
    pub fn write_document(self, mut sink: impl Write) -> Result<()> {
        let root = self.into_fragment()?;
        sink.write_all(XML_DECLARATION.as_bytes())?;
        sink.write_all(root.as_bytes())?;
        sink.write_all(b"\n")?;
        sink.flush()?;
        Ok(())
    }

    /// Puts the declarations of all namespaces so far on the root. Later ones are declared where they are used.
    fn declare_on_root(&mut self) -> Result<()> {
        let declarations = self.prefixes.finish_hoisting(&self.root.prefixes)?;
        self.text.insert_str(self.root.name_end, &declarations);
        Ok(())
    }

    /// Ends the head of a document that is written in parts. The root cannot be changed afterwards, so it declares
    /// the namespaces that the members are likely to use.
    pub fn end_head(&mut self) -> Result<()> {
        for &(namespace, _) in self.options.schemas.iter().flat_map(|schema| schema.namespaces) {
            if !is_rarely_used(namespace) {
                self.prefixes.hoist(namespace);
            }
        }
        self.prefixes.hoist(XLINK);
        self.declare_on_root()?;
        self.text.insert_str(0, XML_DECLARATION);
        self.close_start_tag();
        Ok(())
    }

    /// Keeps the ids so far, even if the next member fails.
    pub fn commit_ids(&mut self) {
        self.checks.commit_ids();
    }

    /// Writes one child of the root, or nothing if that fails.
    pub fn member(&mut self, field: &Field, member: &dyn Node) -> Result<()> {
        let text_length = self.text.len();
        let open_names_length = self.open_names.len();
        let prefix_mark = self.prefixes.mark();
        if let Err(error) = self.term(field, member, &mut Parent::default()) {
            self.checks.roll_back_ids();
            self.text.truncate(text_length);
            self.open_names.truncate(open_names_length);
            self.prefixes.unbind_to(prefix_mark);
            // Only the root is open, and `end_head` has closed its start tag.
            self.depth = 1;
            self.is_in_start_tag = false;
            return Err(error);
        }
        self.checks.commit_ids();
        Ok(())
    }
}

/// The schemas of GML import SMIL and the metadata of ISO/TC 211, which city models hardly use.
fn is_rarely_used(namespace: &str) -> bool {
    namespace.contains("/SMIL20/") || namespace.contains("isotc211")
}
