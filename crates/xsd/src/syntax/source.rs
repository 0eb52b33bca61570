//! A small XML file that configures a run, such as a schema or a catalog, held in memory with its lines.

use std::path::Path;

use cityschema_xml::ErrorKind;

use crate::{Origin, SchemaError};

pub struct Source {
    origin: Origin,
    text: String,
    line_starts: Vec<usize>,
}

impl Source {
    pub fn open(path: &Path) -> Result<Self, SchemaError> {
        let origin = Origin::file(path);
        let bytes = std::fs::read(path).map_err(|error| origin.error(format!("cannot read: {error}")))?;
        Self::from_bytes(&bytes, origin)
    }

    pub fn from_bytes(bytes: &[u8], origin: Origin) -> Result<Self, SchemaError> {
        let text = cityschema_xml::decode_document(bytes).map_err(|error| {
            let line = u32::try_from(error.place.position.line).unwrap_or(u32::MAX);
            let help = match &error.kind {
                ErrorKind::Malformed(malformed) => malformed.help().map(String::from),
                _ => None,
            };
            SchemaError { origin: origin.at_line(line), message: error.kind.to_string(), help }
        })?;
        let line_starts = std::iter::once(0).chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect();
        Ok(Self { origin, text, line_starts })
    }

    pub fn parse(&self) -> Result<roxmltree::Document<'_>, SchemaError> {
        let options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
        roxmltree::Document::parse_with_options(&self.text, options)
            .map_err(|error| self.origin.at_line(error.pos().row).error(error.to_string()))
    }

    pub fn origin(&self) -> &Origin {
        &self.origin
    }

    /// The origin of the byte at this index.
    pub fn at(&self, index: usize) -> Origin {
        self.origin.at_line(self.line_starts.partition_point(|&start| start <= index) as u32)
    }

    pub fn of(&self, node: roxmltree::Node<'_, '_>) -> Origin {
        self.at(node.range().start)
    }
}
