//! Namespace bindings, and a cache from a name's spelling to its meaning.

use std::hash::BuildHasher;

use foldhash::fast::RandomState;
use hashbrown::HashTable;

use crate::chars::split_qname;
use crate::{Malformed, Name, Names, Namespace, Prefix, XML_NAMESPACE};

const XMLNS_NAMESPACE: &str = "http://www.w3.org/2000/xmlns/";

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct SpellingId(u32);

/// A qualified name as written. Its syntax is checked once, when it is first seen.
struct Spelling {
    text: Box<str>,
    prefix: Prefix,
    /// The last meaning, good for as long as the prefix stands for this namespace.
    namespace: Namespace,
    name: Name,
    /// The meaning without a namespace, as an unprefixed attribute has it.
    plain_name: Name,
    /// The prefix that an attribute of this name declares.
    declares: Option<Prefix>,
}

pub(super) struct Scope {
    spellings: Vec<Spelling>,
    index: HashTable<SpellingId>,
    hasher: RandomState,
    /// What each prefix stands for now.
    current: Vec<(Prefix, Option<Namespace>)>,
    /// What each binding in force has replaced.
    replaced: Vec<(Prefix, Option<Namespace>)>,
}

impl Default for Scope {
    fn default() -> Self {
        let none = Spelling {
            text: "".into(),
            prefix: Prefix::NONE,
            namespace: Namespace::NONE,
            name: Name::NONE,
            plain_name: Name::NONE,
            declares: None,
        };
        Self {
            spellings: vec![none],
            index: HashTable::new(),
            hasher: RandomState::default(),
            current: vec![(Prefix::NONE, Some(Namespace::NONE)), (Prefix::XML, Some(Namespace::XML))],
            replaced: Vec::new(),
        }
    }
}

impl Scope {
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
        let (prefix, local) =
            split_qname(text).ok_or_else(|| Malformed::BadName(text.chars().take(80).collect()))?;
        let declares = match (prefix, local) {
            ("xmlns", declared) => Some(names.intern_prefix(declared)),
            ("", "xmlns") => Some(Prefix::NONE),
            _ => None,
        };
        let plain_name = names.intern_local(Namespace::NONE, local);
        let id = SpellingId(self.spellings.len() as u32);
        let prefix = names.intern_prefix(prefix);
        self.spellings.push(Spelling {
            text: text.into(),
            prefix,
            namespace: Namespace::NONE,
            name: plain_name,
            plain_name,
            declares,
        });
        self.index.insert_unique(hash, id, |id| {
            self.hasher.hash_one(self.spellings[id.0 as usize].text.as_bytes())
        });
        Ok(id)
    }

    #[inline]
    pub fn spelling(&self, id: SpellingId) -> &str {
        &self.spellings[id.0 as usize].text
    }

    #[inline]
    pub fn prefix_of(&self, id: SpellingId) -> Prefix {
        self.spellings[id.0 as usize].prefix
    }

    #[inline]
    pub fn declared_prefix(&self, id: SpellingId) -> Option<Prefix> {
        self.spellings[id.0 as usize].declares
    }

    #[inline]
    pub fn element_name(&mut self, id: SpellingId, names: &mut Names) -> Result<Name, Malformed> {
        let spelling = &self.spellings[id.0 as usize];
        match self.lookup(spelling.prefix) {
            Some(namespace) if namespace == spelling.namespace => Ok(spelling.name),
            namespace => self.resolve_anew(id, namespace, names),
        }
    }

    #[cold]
    fn resolve_anew(
        &mut self,
        id: SpellingId,
        namespace: Option<Namespace>,
        names: &mut Names,
    ) -> Result<Name, Malformed> {
        let spelling = &mut self.spellings[id.0 as usize];
        spelling.namespace =
            namespace.ok_or_else(|| Malformed::UnboundPrefix(names.prefix(spelling.prefix).into()))?;
        spelling.name =
            names.intern_local(spelling.namespace, spelling.text.rsplit(':').next().unwrap_or_default());
        Ok(spelling.name)
    }

    #[inline]
    pub fn attribute_name(&mut self, id: SpellingId, names: &mut Names) -> Result<Name, Malformed> {
        match &self.spellings[id.0 as usize] {
            Spelling { prefix: Prefix::NONE, plain_name, .. } => Ok(*plain_name),
            _ => self.element_name(id, names),
        }
    }

    #[inline]
    pub fn lookup(&self, prefix: Prefix) -> Option<Namespace> {
        self.current.get(prefix.index())?.1
    }

    pub fn bind(&mut self, prefix: Prefix, uri: &str, names: &mut Names) -> Result<(), Malformed> {
        let is_reserved = prefix == Prefix::XMLNS
            || uri == XMLNS_NAMESPACE
            || (prefix == Prefix::XML) != (uri == XML_NAMESPACE);
        if is_reserved || (uri.is_empty() && prefix != Prefix::NONE) {
            return Err(Malformed::BadBinding { prefix: names.prefix(prefix).into(), namespace: uri.into() });
        }
        if self.current.len() <= prefix.index() {
            self.current.resize(prefix.index() + 1, (Prefix::NONE, None));
        }
        self.replaced.push((prefix, self.lookup(prefix)));
        self.current[prefix.index()] = (prefix, Some(names.intern_namespace(uri)));
        Ok(())
    }

    #[inline]
    pub fn binding_count(&self) -> usize {
        self.replaced.len()
    }

    pub fn unbind_to(&mut self, count: usize) {
        for (prefix, namespace) in self.replaced.drain(count..).rev() {
            self.current[prefix.index()].1 = namespace;
        }
    }

    pub fn bindings(&self) -> impl Iterator<Item = (Prefix, Namespace)> {
        self.current.iter().filter_map(|&(prefix, namespace)| {
            Some((prefix, namespace.filter(|&bound| bound != Namespace::NONE)?))
        })
    }
}
