//! The options of the writer.

use crate::Schema;

/// The spaces for each level, unless [`WriteOptions::indent`] says otherwise.
const DEFAULT_INDENT: usize = 2;

/// How XML is written.
#[derive(Clone, Debug)]
#[must_use]
pub struct WriteOptions {
    /// The decimals of coordinates. `None` writes the shortest exact form.
    pub(super) decimals: Option<usize>,
    /// The spaces for each level. `None` writes no line breaks.
    pub(super) indent: Option<usize>,
    /// Whether ids, URIs, ranges, lengths and occurrences are checked.
    pub(super) checks: bool,
    /// Whether prefixes and the white space of unknown content are normalised too, for comparing.
    pub(super) is_canonical: bool,
    /// The bindings whose prefixes are used.
    pub(super) schemas: Vec<&'static Schema>,
}

impl Default for WriteOptions {
    fn default() -> Self {
        Self {
            decimals: None,
            indent: Some(DEFAULT_INDENT),
            checks: true,
            is_canonical: false,
            schemas: Vec::new(),
        }
    }
}

impl WriteOptions {
    /// Indented by two spaces, with each number in its shortest exact form.
    pub fn new() -> Self {
        Self::default()
    }

    /// Writes coordinates with this many decimals. The AdV wants three. Other numbers are not rounded.
    pub fn decimals(mut self, decimals: u8) -> Self {
        self.decimals = Some(decimals.into());
        self
    }

    /// Indents by this many spaces; `None` writes no line breaks either.
    pub fn indent(mut self, spaces: Option<u8>) -> Self {
        self.indent = spaces.map(usize::from);
        self
    }

    /// Writes faulty ids, URIs, ranges and occurrences as they are, instead of failing.
    pub fn unchecked(mut self) -> Self {
        self.checks = false;
        self
    }

    /// Uses the prefixes of these bindings.
    pub fn schema(mut self, schema: &'static Schema) -> Self {
        schema.add_to(&mut self.schemas);
        self
    }

    /// For text that is read again: without indentation, and without checks.
    pub(crate) fn exact() -> Self {
        Self::new().indent(None).unchecked()
    }

    /// For text that is compared.
    pub(crate) fn canonical() -> Self {
        Self { is_canonical: true, ..Self::exact() }
    }

    /// Whether a text is left out, as white space is in the canonical form.
    #[inline]
    pub(super) fn ignores_text(&self, text: &str) -> bool {
        self.is_canonical && text.trim_ascii().is_empty()
    }
}
