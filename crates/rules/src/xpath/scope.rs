//! The static context of an expression: what its prefixes, variables, keys and code lists stand for.

use std::collections::BTreeMap;
use std::sync::Arc;

use cityschema_xml::{Names, Namespace};
use cityschema_xsd::closest;

use super::ast::CodeList;
use super::{Dialect, Expr, Test};

/// What the names in an expression mean.
#[derive(Default)]
pub struct Scope {
    pub dialect: Dialect,
    /// Parsing adds each name that an expression tests for.
    pub names: Names,
    /// Prefixes and their URIs. A later binding hides an earlier one.
    pub namespaces: Vec<(String, String)>,
    /// Macros: `$name` stands for this source text, which is parsed and evaluated where it is used.
    pub definitions: BTreeMap<String, String>,
    /// By name, an [`Expr::Variable`] or a constant. A later one hides an earlier one.
    pub variables: Vec<(String, Expr)>,
    /// The names of the keys. A key's number is the first index of its name.
    pub keys: Vec<String>,
    /// The code lists that `in-list()` may name.
    pub lists: Vec<Arc<CodeList>>,
}

impl Scope {
    /// The node test for `*`, `prefix:*` or a qualified name.
    pub(super) fn name_test(&mut self, name: &str) -> Result<Test, String> {
        if name == "*" {
            return Ok(Test::Any);
        }
        let (namespace, local) = match name.split_once(':') {
            Some((prefix, local)) => (self.namespace(prefix)?, local),
            // XPath 1.0 has no default namespace.
            None => (Namespace::NONE, name),
        };
        if local == "*" {
            return Ok(Test::Namespace(namespace));
        }
        Ok(Test::Name(self.names.intern_local(namespace, local)))
    }

    fn namespace(&mut self, prefix: &str) -> Result<Namespace, String> {
        if prefix == "xml" {
            return Ok(Namespace::XML);
        }
        let Some((_, uri)) = self.namespaces.iter().rfind(|(known, _)| known == prefix) else {
            let prefixes = self.namespaces.iter().map(|(known, _)| known.as_str());
            return Err(unknown("prefix", prefix, closest(prefix, prefixes)));
        };
        Ok(self.names.intern_namespace(uri))
    }

    pub(super) fn variable(&self, name: &str) -> Option<&Expr> {
        let (_, value) = self.variables.iter().rfind(|(known, _)| known == name)?;
        Some(value)
    }

    /// The source text of a definition. The error is worded for a `$name` that is no variable either.
    pub(super) fn definition(&self, name: &str) -> Result<String, String> {
        if let Some(source) = self.definitions.get(name) {
            return Ok(source.clone());
        }
        let variables = self.variables.iter().map(|(known, _)| known);
        let candidates = self.definitions.keys().chain(variables).map(String::as_str);
        Err(unknown("variable", &format!("${name}"), closest(name, candidates)))
    }

    pub(super) fn key_number(&self, name: &str) -> Result<usize, String> {
        self.keys.iter().position(|known| known == name).ok_or_else(|| unknown("key", name, None))
    }

    pub(super) fn code_list(&self, name: &str) -> Result<Arc<CodeList>, String> {
        let mut candidates = Vec::new();
        for list in &self.lists {
            let (list_name, _) = &**list;
            if list_name == name {
                return Ok(list.clone());
            }
            candidates.push(list_name.as_str());
        }
        Err(unknown("code list", name, closest(name, candidates)))
    }
}

/// The message for a name that stands for nothing.
pub(super) fn unknown(kind: &str, name: &str, suggestion: Option<&str>) -> String {
    match suggestion {
        Some(other) => format!("the {kind} {name} is not known (did you mean {other}?)"),
        None => format!("the {kind} {name} is not known"),
    }
}
