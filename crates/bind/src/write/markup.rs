//! Prefixes and escapes.

use std::ops::Range;

use cityschema_xml::chars::{is_char, is_ncname};
use cityschema_xml::{XML_NAMESPACE, XSI_NAMESPACE};

use crate::Error;
use crate::property::XLINK;
use crate::read::Result;

/// The prefixes in force, and the choice of new ones.
pub(super) struct Prefixes {
    /// A prefix and its namespace each, innermost last.
    bindings: Vec<(String, String)>,
    /// Those that the root declares, or will: they can be added to while the document is still in memory.
    hoisted: Vec<(String, String)>,
    pub can_hoist: bool,
    preferred: Vec<(&'static str, &'static str)>,
    /// Prefixes by the address of a static namespace, for as long as no binding hides one.
    recent: Vec<(usize, usize)>,
}

impl Prefixes {
    pub fn new(preferred: impl Iterator<Item = (&'static str, &'static str)>) -> Self {
        let preferred = preferred.chain([(XLINK, "xlink"), (XSI_NAMESPACE, "xsi")]).collect();
        Self { bindings: Vec::new(), hoisted: Vec::new(), can_hoist: true, preferred, recent: Vec::new() }
    }

    pub fn hoist(&mut self, namespaces: impl IntoIterator<Item = &'static str>) {
        for namespace in namespaces {
            self.prefix(namespace, "", false);
        }
    }

    #[inline]
    pub fn mark(&self) -> usize {
        self.bindings.len()
    }

    #[inline]
    pub fn unbind_to(&mut self, mark: usize) {
        self.bindings.truncate(mark);
    }

    fn lookup(&self, prefix: &str) -> &str {
        self.bindings
            .iter()
            .rev()
            .chain(&self.hoisted)
            .find(|(bound, _)| bound == prefix)
            .map_or("", |(_, namespace)| namespace)
    }

    /// Binds a prefix that a value relies on.
    pub fn bind(&mut self, prefix: &str, namespace: &str) {
        if self.lookup(prefix) != namespace {
            self.bindings.push((prefix.into(), namespace.into()));
        }
    }

    /// The prefix for a name from a generated table.
    #[inline]
    pub fn static_prefix(&mut self, namespace: &'static str, is_element: bool) -> &str {
        let key = namespace.as_ptr().addr() ^ namespace.len().rotate_right(16);
        if !self.bindings.is_empty() || namespace.is_empty() {
            return self.prefix(namespace, "", is_element);
        }
        if let Some(&(_, index)) = self.recent.iter().find(|&&(known, _)| known == key) {
            return &self.hoisted[index].0;
        }
        self.recent
            .extend(self.hoisted.iter().position(|(_, bound)| bound == namespace).map(|index| (key, index)));
        self.prefix(namespace, "", is_element)
    }

    /// The prefix for a namespace, which is bound now if it is not yet. `wish` is the one that the name was read with.
    pub fn prefix(&mut self, namespace: &str, wish: &str, is_element: bool) -> &str {
        match namespace {
            XML_NAMESPACE => return "xml",
            "" if is_element => self.bind("", ""),
            _ => {}
        }
        if namespace.is_empty() {
            return "";
        }
        let is_usable = |(prefix, bound): &(String, String)| {
            !prefix.is_empty() && bound == namespace && self.lookup(prefix) == namespace
        };
        if let Some(index) = self.hoisted.iter().position(is_usable) {
            return &self.hoisted[index].0;
        }
        if let Some(index) = self.bindings.iter().rposition(is_usable) {
            return &self.bindings[index].0;
        }
        let preferred =
            self.preferred.iter().find(|(known, _)| *known == namespace).map(|&(_, prefix)| prefix);
        let is_reserved = |wish: &str| {
            wish.to_ascii_lowercase().starts_with("xml")
                || self.preferred.iter().any(|&(_, prefix)| prefix == wish)
        };
        let stem =
            preferred.or(Some(wish).filter(|wish| is_ncname(wish) && !is_reserved(wish))).unwrap_or("ns");
        let numbered =
            (1_u64..).map(|number| if number == 1 { stem.into() } else { format!("{stem}{number}") });
        let free = numbered.into_iter().find(|prefix| self.lookup(prefix).is_empty()).unwrap_or_default();
        let list = if self.can_hoist { &mut self.hoisted } else { &mut self.bindings };
        list.push((free, namespace.into()));
        &list[list.len() - 1].0
    }

    pub fn declare(&self, range: Range<usize>, text: &mut String) -> Result<()> {
        self.bindings[range].iter().try_for_each(|binding| declare(binding, text))
    }

    /// The root's declarations. Those that the root makes itself are left out.
    pub fn declare_hoisted(&self, own: &[String], text: &mut String) -> Result<()> {
        let mut hoisted: Vec<_> = self.hoisted.iter().filter(|(prefix, _)| !own.contains(prefix)).collect();
        hoisted.sort();
        hoisted.into_iter().try_for_each(|binding| declare(binding, text))
    }
}

fn declare((prefix, namespace): &(String, String), text: &mut String) -> Result<()> {
    text.extend([" xmlns", if prefix.is_empty() { "" } else { ":" }, prefix, "=\""]);
    escape(namespace, true, text)?;
    text.push('"');
    Ok(())
}

/// Appends a value so that it reads back the same.
#[inline]
pub(super) fn escape(value: &str, is_attribute: bool, text: &mut String) -> Result<()> {
    let is_special = |byte: u8| {
        (byte < b' ') | (byte == b'<') | (byte == b'>') | (byte == b'&') | (byte == b'"') | (byte == 0xEF)
    };
    if !value.bytes().fold(false, |any, byte| any | is_special(byte)) {
        text.push_str(value);
        return Ok(());
    }
    for c in value.chars() {
        match (c, is_attribute) {
            ('<', _) => text.push_str("&lt;"),
            ('>', _) => text.push_str("&gt;"),
            ('&', _) => text.push_str("&amp;"),
            ('\r', _) => text.push_str("&#13;"),
            ('"', true) => text.push_str("&quot;"),
            ('\n', true) => text.push_str("&#10;"),
            ('\t', true) => text.push_str("&#9;"),
            _ if is_char(c) => text.push(c),
            _ => return Err(Error::invalid(format!("XML cannot hold the character U+{:04X}", u32::from(c)))),
        }
    }
    Ok(())
}
