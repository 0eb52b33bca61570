//! Namespace bindings, and a cache from a name's spelling to its meaning.

use std::hash::BuildHasher;

use foldhash::fast::RandomState;
use hashbrown::HashTable;

use crate::chars::split_qname;
use crate::error::shortened_name;
use crate::{Malformed, Name, Names, Namespace, Prefix, XML_NAMESPACE};

/// The namespace of the prefix `xmlns`. Nothing may be bound to it.
const XMLNS_NAMESPACE: &str = "http://www.w3.org/2000/xmlns/";

/// A qualified name as written, as an index into a [`Scope`]. The default is the empty name.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct SpellingId(u32);

impl SpellingId {
    #[inline]
    fn index(self) -> usize {
        self.0 as usize
    }
}

/// A qualified name as written. Its syntax is checked once, when it is first seen.
struct Spelling {
    text: Box<str>,
    prefix: Prefix,
    /// What the prefix stood for when the name was last resolved.
    cached_namespace: Namespace,
    /// The result of that, good for as long as the prefix stands for that namespace.
    cached_name: Name,
    /// The local part in no namespace, which is the name of an unprefixed attribute.
    unqualified_name: Name,
    /// The prefix that an attribute of this name declares: `p` for `xmlns:p`, and the empty one for `xmlns`.
    declares: Option<Prefix>,
}

/// A prefix and what it stands for.
#[derive(Clone, Copy)]
struct Binding {
    prefix: Prefix,
    /// `None` if the prefix is not declared.
    namespace: Option<Namespace>,
}

/// The spellings that a document has used, and the namespace bindings in force.
pub(super) struct Scope {
    spellings: Vec<Spelling>,
    /// The spellings, hashed by their text.
    index: HashTable<SpellingId>,
    hasher: RandomState,
    /// The binding in force for each prefix, by its index.
    current: Vec<Binding>,
    /// For each declaration in force, outermost first, the binding to restore when its element ends.
    shadowed: Vec<Binding>,
}

impl Default for Scope {
    fn default() -> Self {
        let empty_name = Spelling {
            text: "".into(),
            prefix: Prefix::NONE,
            cached_namespace: Namespace::NONE,
            cached_name: Name::NONE,
            unqualified_name: Name::NONE,
            declares: None,
        };
        Self {
            spellings: vec![empty_name],
            index: HashTable::new(),
            hasher: RandomState::default(),
            // These two need no declaration.
            current: vec![
                Binding { prefix: Prefix::NONE, namespace: Some(Namespace::NONE) },
                Binding { prefix: Prefix::XML, namespace: Some(Namespace::XML) },
            ],
            shadowed: Vec::new(),
        }
    }
}

impl Scope {
    /// Finds or adds a spelling. Fails if it is no qualified name.
    #[inline]
    pub fn intern(&mut self, text: &str, names: &mut Names) -> Result<SpellingId, Malformed> {
        let hash = self.hasher.hash_one(text.as_bytes());
        match self.index.find(hash, |&id| self.spelling(id) == text) {
            Some(&id) => Ok(id),
            None => self.add(text, hash, names),
        }
    }

    #[cold]
    fn add(&mut self, text: &str, hash: u64, names: &mut Names) -> Result<SpellingId, Malformed> {
        let (prefix, local) = split_qname(text).ok_or_else(|| Malformed::BadName(shortened_name(text)))?;
        let declares = match (prefix, local) {
            ("xmlns", declared) => Some(names.intern_prefix(declared)),
            ("", "xmlns") => Some(Prefix::NONE),
            _ => None,
        };
        let unqualified_name = names.intern_local(Namespace::NONE, local);
        let id = SpellingId(self.spellings.len() as u32);
        let prefix = names.intern_prefix(prefix);
        self.spellings.push(Spelling {
            text: text.into(),
            prefix,
            cached_namespace: Namespace::NONE,
            cached_name: unqualified_name,
            unqualified_name,
            declares,
        });
        let hash_of = |id: &SpellingId| self.hasher.hash_one(self.spellings[id.index()].text.as_bytes());
        self.index.insert_unique(hash, id, hash_of);
        Ok(id)
    }

    #[inline]
    pub fn spelling(&self, id: SpellingId) -> &str {
        &self.spellings[id.index()].text
    }

    #[inline]
    pub fn prefix_of(&self, id: SpellingId) -> Prefix {
        self.spellings[id.index()].prefix
    }

    #[inline]
    pub fn declared_prefix(&self, id: SpellingId) -> Option<Prefix> {
        self.spellings[id.index()].declares
    }

    /// What a spelling means on an element, under the bindings in force.
    #[inline]
    pub fn element_name(&mut self, id: SpellingId, names: &mut Names) -> Result<Name, Malformed> {
        let spelling = &self.spellings[id.index()];
        let namespace = self.lookup(spelling.prefix);
        if namespace == Some(spelling.cached_namespace) {
            return Ok(spelling.cached_name);
        }
        self.resolve_and_cache(id, namespace, names)
    }

    #[cold]
    fn resolve_and_cache(
        &mut self,
        id: SpellingId,
        namespace: Option<Namespace>,
        names: &mut Names,
    ) -> Result<Name, Malformed> {
        let spelling = &mut self.spellings[id.index()];
        let Some(namespace) = namespace else {
            return Err(Malformed::UnboundPrefix(names.prefix(spelling.prefix).into()));
        };
        let local = spelling.text.rsplit(':').next().unwrap_or_default();
        spelling.cached_namespace = namespace;
        spelling.cached_name = names.intern_local(namespace, local);
        Ok(spelling.cached_name)
    }

    /// What a spelling means on an attribute, to which the default namespace does not apply.
    #[inline]
    pub fn attribute_name(&mut self, id: SpellingId, names: &mut Names) -> Result<Name, Malformed> {
        let spelling = &self.spellings[id.index()];
        if spelling.prefix == Prefix::NONE {
            return Ok(spelling.unqualified_name);
        }
        self.element_name(id, names)
    }

    /// What a prefix stands for, if it is declared.
    #[inline]
    pub fn lookup(&self, prefix: Prefix) -> Option<Namespace> {
        self.current.get(prefix.index())?.namespace
    }

    /// Puts a namespace declaration into force, until [`Self::unbind_to`].
    pub fn bind(&mut self, prefix: Prefix, uri: &str, names: &mut Names) -> Result<(), Malformed> {
        if !is_allowed_binding(prefix, uri) {
            return Err(Malformed::BadBinding { prefix: names.prefix(prefix).into(), namespace: uri.into() });
        }
        if self.current.len() <= prefix.index() {
            // The prefix of a binding without a namespace is never looked at.
            self.current.resize(prefix.index() + 1, Binding { prefix: Prefix::NONE, namespace: None });
        }
        self.shadowed.push(Binding { prefix, namespace: self.lookup(prefix) });
        self.current[prefix.index()] = Binding { prefix, namespace: Some(names.intern_namespace(uri)) };
        Ok(())
    }

    /// The number of declarations on the open elements.
    #[inline]
    pub fn binding_count(&self) -> usize {
        self.shadowed.len()
    }

    /// Undoes all declarations but the first `count`.
    pub fn unbind_to(&mut self, count: usize) {
        for binding in self.shadowed.drain(count..).rev() {
            self.current[binding.prefix.index()] = binding;
        }
    }

    /// The prefixes that stand for a namespace, the empty one included if there is a default namespace.
    pub fn bindings(&self) -> impl Iterator<Item = (Prefix, Namespace)> {
        self.current.iter().filter_map(|binding| match binding.namespace {
            None | Some(Namespace::NONE) => None,
            Some(namespace) => Some((binding.prefix, namespace)),
        })
    }
}

/// The constraints on declarations in Namespaces in XML 1.0, section 3.
fn is_allowed_binding(prefix: Prefix, uri: &str) -> bool {
    if prefix == Prefix::XMLNS || uri == XMLNS_NAMESPACE {
        return false;
    }
    // The prefix `xml` and its namespace belong to each other alone.
    if (prefix == Prefix::XML) != (uri == XML_NAMESPACE) {
        return false;
    }
    // Only the default namespace can be undeclared.
    !uri.is_empty() || prefix == Prefix::NONE
}
