//! A `gml:Dictionary` that a `codeSpace` names.

use std::collections::BTreeSet;

use cityschema_xsd::Origin;
use cityschema_xsd::syntax::Source;

pub struct CodeList {
    codes: BTreeSet<String>,
}

impl CodeList {
    /// `None` if the file has no dictionary with entries. `dictionary` chooses among several, by id or name.
    pub fn parse(bytes: &[u8], dictionary: Option<&str>) -> Option<Self> {
        // The error is dropped, as it may quote the file.
        let source = Source::from_bytes(bytes, Origin::BuiltIn).ok()?;
        let codes = cityschema_rules::profile::names_of_entries(&source, dictionary)?;
        Some(Self { codes: codes.into_iter().collect() })
    }

    pub fn contains(&self, code: &str) -> bool {
        self.codes.contains(code)
    }

    pub fn codes(&self) -> impl ExactSizeIterator<Item = &str> {
        self.codes.iter().map(String::as_str)
    }
}
