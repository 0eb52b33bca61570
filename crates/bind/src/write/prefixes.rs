//! Chooses the prefixes of namespaces, and declares them.
//!
//! While the root's start tag is still in memory, a new prefix is hoisted: it will be declared on the root. After
//! that, it is declared on the element that uses it.

use cityschema_xml::chars::is_ncname;
use cityschema_xml::{XML_NAMESPACE, XSI_NAMESPACE};

use super::escape::{Within, escape};
use crate::error::Result;
use crate::property::XLINK;

/// The prefix for a namespace that comes with no usable one.
const FALLBACK_PREFIX: &str = "ns";

/// The prefixes in force, and the choice of new ones.
pub(super) struct Prefixes {
    /// Those that the open elements declare, innermost last.
    scoped: Vec<Binding>,
    /// Those that the root declares, or will.
    hoisted: Vec<Binding>,
    can_hoist: bool,
    /// The conventional prefixes: a namespace and its prefix each, as a schema lists them.
    conventional: Vec<(&'static str, &'static str)>,
    /// Saves comparing long URIs for each name. It holds only while no scoped binding can hide a hoisted one.
    cache: Vec<CachedPrefix>,
}

/// A namespace declaration. The prefix of the default namespace is empty. Bindings sort by prefix.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Binding {
    prefix: String,
    namespace: String,
}

struct CachedPrefix {
    /// The [`cache_key`] of the namespace.
    key: usize,
    hoisted_index: usize,
}

/// The default namespace applies to the names of elements, but not to those of attributes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum NameKind {
    Element,
    Attribute,
}

impl Prefixes {
    pub fn new(conventional: impl Iterator<Item = (&'static str, &'static str)>) -> Self {
        Self {
            scoped: Vec::new(),
            hoisted: Vec::new(),
            can_hoist: true,
            conventional: conventional.chain([(XLINK, "xlink"), (XSI_NAMESPACE, "xsi")]).collect(),
            cache: Vec::new(),
        }
    }

    /// Gives a namespace a prefix before it is used.
    pub fn hoist(&mut self, namespace: &str) {
        self.prefix(namespace, "", NameKind::Attribute);
    }

    /// The start of a new scope, for [`Self::declare_since`] and [`Self::unbind_to`].
    #[inline]
    pub fn mark(&self) -> usize {
        self.scoped.len()
    }

    #[inline]
    pub fn unbind_to(&mut self, mark: usize) {
        self.scoped.truncate(mark);
    }

    /// The namespace that a prefix stands for. Empty if there is none.
    fn lookup(&self, prefix: &str) -> &str {
        let mut innermost_first = self.scoped.iter().rev().chain(&self.hoisted);
        match innermost_first.find(|binding| binding.prefix == prefix) {
            Some(binding) => &binding.namespace,
            None => "",
        }
    }

    /// Binds a prefix that a value relies on.
    pub fn bind(&mut self, prefix: &str, namespace: &str) {
        if self.lookup(prefix) != namespace {
            self.scoped.push(Binding { prefix: prefix.into(), namespace: namespace.into() });
        }
    }

    /// Like [`Self::prefix`], but faster, for a name from a generated table.
    #[inline]
    pub fn static_prefix(&mut self, namespace: &'static str, kind: NameKind) -> &str {
        if !self.scoped.is_empty() || namespace.is_empty() {
            return self.prefix(namespace, "", kind);
        }
        let key = cache_key(namespace);
        if let Some(cached) = self.cache.iter().find(|cached| cached.key == key) {
            return &self.hoisted[cached.hoisted_index].prefix;
        }
        if let Some(hoisted_index) = self.hoisted.iter().position(|binding| binding.namespace == namespace) {
            self.cache.push(CachedPrefix { key, hoisted_index });
        }
        self.prefix(namespace, "", kind)
    }

    /// The prefix for a namespace, which is bound now if it is not yet. `original` is the prefix that the name was
    /// read with, or empty.
    pub fn prefix(&mut self, namespace: &str, original: &str, kind: NameKind) -> &str {
        if namespace == XML_NAMESPACE {
            return "xml";
        }
        if namespace.is_empty() {
            if kind == NameKind::Element {
                // Undeclares the default namespace, if one is in force.
                self.bind("", "");
            }
            return "";
        }
        if let Some(index) = self.hoisted.iter().position(|binding| self.is_usable(binding, namespace)) {
            return &self.hoisted[index].prefix;
        }
        if let Some(index) = self.scoped.iter().rposition(|binding| self.is_usable(binding, namespace)) {
            return &self.scoped[index].prefix;
        }
        let prefix = self.unused_prefix(self.preferred_prefix(namespace, original));
        let bindings = if self.can_hoist { &mut self.hoisted } else { &mut self.scoped };
        bindings.push(Binding { prefix, namespace: namespace.into() });
        &bindings[bindings.len() - 1].prefix
    }

    /// Whether a binding gives this namespace a prefix that no inner binding hides.
    fn is_usable(&self, binding: &Binding, namespace: &str) -> bool {
        !binding.prefix.is_empty()
            && binding.namespace == namespace
            && self.lookup(&binding.prefix) == namespace
    }

    fn preferred_prefix<'a>(&self, namespace: &str, original: &'a str) -> &'a str {
        if let Some(&(_, prefix)) = self.conventional.iter().find(|&&(known, _)| known == namespace) {
            return prefix;
        }
        if is_ncname(original) && !self.is_reserved(original) { original } else { FALLBACK_PREFIX }
    }

    /// Whether a prefix is reserved by XML, or is the conventional one of some namespace.
    fn is_reserved(&self, prefix: &str) -> bool {
        prefix.to_ascii_lowercase().starts_with("xml")
            || self.conventional.iter().any(|&(_, conventional)| conventional == prefix)
    }

    /// The first of `stem`, `stem2`, `stem3` and so on that is not bound.
    fn unused_prefix(&self, stem: &str) -> String {
        let mut prefix = stem.to_owned();
        let mut number = 1_u64;
        while !self.lookup(&prefix).is_empty() {
            number += 1;
            prefix = format!("{stem}{number}");
        }
        prefix
    }

    /// Appends the declarations of the bindings that were made since a mark.
    pub fn declare_since(&self, mark: usize, text: &mut String) -> Result<()> {
        for binding in &self.scoped[mark..] {
            binding.declare(text)?;
        }
        Ok(())
    }

    /// Ends hoisting, and returns the declarations for the root, without the prefixes that it declares already.
    pub fn finish_hoisting(&mut self, already_declared: &[String]) -> Result<String> {
        self.can_hoist = false;
        let mut bindings: Vec<&Binding> =
            self.hoisted.iter().filter(|binding| !already_declared.contains(&binding.prefix)).collect();
        bindings.sort();
        let mut declarations = String::new();
        for binding in bindings {
            binding.declare(&mut declarations)?;
        }
        Ok(declarations)
    }
}

impl Binding {
    /// Appends the `xmlns` attribute.
    fn declare(&self, text: &mut String) -> Result<()> {
        text.push_str(" xmlns");
        if !self.prefix.is_empty() {
            text.push(':');
            text.push_str(&self.prefix);
        }
        text.push_str("=\"");
        escape(&self.namespace, Within::Attribute, text)?;
        text.push('"');
        Ok(())
    }
}

/// Identifies a static string in one word, by its address and its length: two strings may start at one address.
#[inline]
fn cache_key(namespace: &'static str) -> usize {
    /// Moves the length to the top of the word, away from the bits in which addresses differ.
    const LENGTH_BITS: u32 = 16;

    namespace.as_ptr().addr() ^ namespace.len().rotate_right(LENGTH_BITS)
}

/// Appends `prefix:local`, or `local` alone if the prefix is empty.
#[inline]
pub(super) fn push_qualified_name(prefix: &str, local: &str, text: &mut String) {
    if !prefix.is_empty() {
        text.push_str(prefix);
        text.push(':');
    }
    text.push_str(local);
}
