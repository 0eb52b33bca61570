//! Writes one element: its tags, its attributes and its text.
//!
//! A parameter called `declaration` is the field or global element that declares it, if that is known.

use cityschema_xml::XSI_NAMESPACE;
use cityschema_xml::chars::is_ncname;

use super::{Output, RootTag};
use crate::error::Result;
use crate::extras::Kept;
use crate::reflect::{Field, Layout, Node, Object, Shape, Term, XmlName, items, not_a};
use crate::values::QNameRef;
use crate::write::WriteOptions;
use crate::write::escape::{Within, escape};
use crate::write::parent::Parent;
use crate::write::prefixes::{NameKind, Prefixes, push_qualified_name};
use crate::{Extension, Extras};

/// The deepest indentation. Elements that lie deeper get no more.
const MAX_INDENTATION: &str = "                                                                ";

/// The name of an element or attribute to write.
#[derive(Clone, Copy)]
pub(crate) enum OutputName<'a> {
    /// From a generated table, and so known to be valid.
    Static(XmlName),
    /// From a document or a caller, and so checked before it is written.
    Dynamic(QNameRef<'a>),
}

/// An element whose end tag is still to come.
pub(crate) struct OpenElement {
    /// Where its name starts in the output's `open_names`.
    name_start: usize,
    /// Where its bindings start among the prefixes in scope.
    prefix_mark: usize,
}

/// Where an end tag goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum EndTag {
    /// Right after the content, since white space would become part of it.
    Inline,
    OnNewLine,
}

impl Output {
    pub fn extension(&mut self, extension: &Extension, parent: &Parent<'_>) -> Result<()> {
        let name = OutputName::Dynamic(extension.name());
        let declaration = extension.info().map(|info| &info.field);
        self.element(name, extension.node(), declaration, extension.leftover().kept(), parent)
    }

    /// Writes a whole element. `leftover` has its extras, if the node is a bare value with no room for them.
    pub(super) fn element(
        &mut self,
        name: OutputName<'_>,
        node: &dyn Node,
        declaration: Option<&Field>,
        leftover: Option<&Kept>,
        parent: &Parent<'_>,
    ) -> Result<()> {
        let written = match node.shape() {
            Shape::Nillable(Ok(value)) => return self.element(name, value, declaration, leftover, parent),
            Shape::Nillable(Err(extras)) => self.nil_element(name, extras, parent),
            Shape::Object(object) => self.object(name, object, declaration, parent),
            _ => self.simple_element(name, node, declaration, leftover, parent),
        };
        written.map_err(|error| error.within(|| name.local().into()))
    }

    #[inline]
    fn simple_element(
        &mut self,
        name: OutputName<'_>,
        node: &dyn Node,
        declaration: Option<&Field>,
        leftover: Option<&Kept>,
        parent: &Parent<'_>,
    ) -> Result<()> {
        let open = self.start_element(name, leftover, parent)?;
        self.format_value(node, declaration, None)?;
        self.declare_prefixes(&open)?;
        self.value_as_text(applied_default(declaration, leftover))?;
        self.end_element(open, EndTag::Inline);
        Ok(())
    }

    fn nil_element(&mut self, name: OutputName<'_>, extras: &Extras, parent: &Parent<'_>) -> Result<()> {
        let open = self.start_element(name, extras.kept(), parent)?;
        self.attribute(QNameRef::new(XSI_NAMESPACE, "nil"), "true")?;
        self.declare_prefixes(&open)?;
        self.end_element(open, EndTag::Inline);
        Ok(())
    }

    fn object(
        &mut self,
        name: OutputName<'_>,
        object: &dyn Object,
        declaration: Option<&Field>,
        parent: &Parent<'_>,
    ) -> Result<()> {
        let open = self.start_object(name, object, declaration, parent)?;
        let info = object.info();
        let mut as_parent = Parent::new(object, parent);
        if info.has_children || as_parent.has_anchors() {
            self.content(object, 0..info.fields.len(), &mut as_parent)?;
        }
        let end_tag = if as_parent.is_mixed { EndTag::Inline } else { EndTag::OnNewLine };
        self.end_element(open, end_tag);
        Ok(())
    }

    /// Writes an object's start tag, and the text before its first child.
    pub fn start_object(
        &mut self,
        name: OutputName<'_>,
        object: &dyn Object,
        declaration: Option<&Field>,
        parent: &Parent<'_>,
    ) -> Result<OpenElement> {
        let info = object.info();
        let kept = object.extras().and_then(Extras::kept);
        let open = self.start_element(name, kept, parent)?;
        for (index, field) in info.fields.iter().enumerate() {
            if let Term::Attribute(name) = field.term {
                self.attribute_field(name, field, object.field(index))?;
            }
        }
        match info.text {
            Some(index) => {
                let decimals = if info.layout == Layout::Coordinates { self.options.decimals } else { None };
                self.format_value(object.field(index), Some(&info.fields[index]), decimals)?;
                self.declare_prefixes(&open)?;
                self.value_as_text(applied_default(declaration, kept))?;
            }
            None => self.declare_prefixes(&open)?,
        }
        Ok(open)
    }

    /// Writes a start tag up to and including the attributes that have no field.
    fn start_element(
        &mut self,
        name: OutputName<'_>,
        kept: Option<&Kept>,
        parent: &Parent<'_>,
    ) -> Result<OpenElement> {
        self.close_start_tag();
        if self.depth > 0 && !parent.is_mixed {
            self.new_line();
        }
        let open = OpenElement { name_start: self.open_names.len(), prefix_mark: self.prefixes.mark() };
        // The prefixes that values rely on are fixed. They come first, so that those of names can avoid them.
        if let Some(kept) = kept {
            self.restore_bindings(name, kept);
        }

        let prefix = name.prefix(NameKind::Element, &mut self.prefixes, &self.options)?;
        push_qualified_name(prefix, name.local(), &mut self.open_names);
        self.text.push('<');
        self.text.push_str(&self.open_names[open.name_start..]);
        if self.depth == 0 {
            self.remember_root(kept);
        }
        self.depth += 1;
        self.is_in_start_tag = true;

        if let Some(kept) = kept {
            for attribute in &kept.attributes {
                self.attribute(attribute.name.borrowed(), &attribute.value)?;
            }
        }
        Ok(open)
    }

    fn restore_bindings(&mut self, element: OutputName<'_>, kept: &Kept) {
        for (prefix, namespace) in &kept.bindings {
            // An element without a namespace cannot be written while a default one is in force.
            if prefix.is_empty() && element.namespace().is_empty() {
                continue;
            }
            self.prefixes.bind(prefix, namespace);
        }
    }

    /// Called right after the root's name has been written.
    fn remember_root(&mut self, kept: Option<&Kept>) {
        let prefixes = match kept {
            Some(kept) => kept.bindings.iter().map(|(prefix, _)| prefix.clone()).collect(),
            None => Vec::new(),
        };
        self.root = RootTag { name_end: self.text.len(), prefixes };
    }

    /// Writes the attribute of a field, if it is present.
    #[inline]
    fn attribute_field(&mut self, name: XmlName, field: &Field, node: &dyn Node) -> Result<()> {
        if !field.is_single() && node.is_vacant() {
            return Ok(());
        }
        let Some(value) = items(field, node).next() else { return Ok(()) };
        self.format_value(value, Some(field), None)?;
        self.start_attribute(OutputName::Static(name))?;
        escape(&self.value, Within::Attribute, &mut self.text)?;
        self.text.push('"');
        Ok(())
    }

    /// Writes an attribute that has no field.
    fn attribute(&mut self, name: QNameRef<'_>, value: &str) -> Result<()> {
        self.start_attribute(OutputName::Dynamic(name))?;
        escape(value, Within::Attribute, &mut self.text)?;
        self.text.push('"');
        Ok(())
    }

    /// Writes an attribute up to and including its opening quote.
    #[inline]
    fn start_attribute(&mut self, name: OutputName<'_>) -> Result<()> {
        let prefix = name.prefix(NameKind::Attribute, &mut self.prefixes, &self.options)?;
        self.text.push(' ');
        push_qualified_name(prefix, name.local(), &mut self.text);
        self.text.push_str("=\"");
        Ok(())
    }

    /// Declares the prefixes that the open start tag has bound. The element's text must have been formatted before,
    /// since a qualified name in it can bind one more.
    #[inline]
    fn declare_prefixes(&mut self, open: &OpenElement) -> Result<()> {
        self.prefixes.declare_since(open.prefix_mark, &mut self.text)
    }

    /// Writes the `>` of the innermost start tag, if it is still missing.
    #[inline]
    pub(super) fn close_start_tag(&mut self) {
        if self.is_in_start_tag {
            self.is_in_start_tag = false;
            self.text.push('>');
        }
    }

    pub fn end_element(&mut self, open: OpenElement, end_tag: EndTag) {
        self.depth -= 1;
        if self.is_in_start_tag {
            self.is_in_start_tag = false;
            self.text.push_str("/>");
        } else {
            if end_tag == EndTag::OnNewLine {
                self.new_line();
            }
            self.text.push_str("</");
            self.text.push_str(&self.open_names[open.name_start..]);
            self.text.push('>');
        }
        self.open_names.truncate(open.name_start);
        self.prefixes.unbind_to(open.prefix_mark);
    }

    #[inline]
    fn new_line(&mut self) {
        if let Some(indent) = self.options.indent {
            let width = (indent * self.depth).min(MAX_INDENTATION.len());
            self.text.push('\n');
            self.text.push_str(&MAX_INDENTATION[..width]);
        }
    }
}

impl<'a> OutputName<'a> {
    #[inline]
    fn namespace(self) -> &'a str {
        match self {
            Self::Static(name) => name.namespace,
            Self::Dynamic(name) => name.namespace,
        }
    }

    #[inline]
    fn local(self) -> &'a str {
        match self {
            Self::Static(name) => name.local,
            Self::Dynamic(name) => name.local,
        }
    }

    /// The prefix to write the name with. It fails if the name is not valid.
    #[inline]
    fn prefix<'p>(
        self,
        kind: NameKind,
        prefixes: &'p mut Prefixes,
        options: &WriteOptions,
    ) -> Result<&'p str> {
        match self {
            Self::Static(name) => Ok(prefixes.static_prefix(name.namespace, kind)),
            Self::Dynamic(name) => {
                if !is_ncname(name.local) {
                    return Err(not_a("an XML name", name.local));
                }
                let original = if options.is_canonical { "" } else { name.prefix };
                Ok(prefixes.prefix(name.namespace, original, kind))
            }
        }
    }
}

/// The default value that an element got from its declaration, if it was read empty.
#[inline]
fn applied_default(declaration: Option<&Field>, kept: Option<&Kept>) -> Option<&'static str> {
    if kept?.was_empty { declaration?.rare.default } else { None }
}
