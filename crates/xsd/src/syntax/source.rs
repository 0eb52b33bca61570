//! A small XML file that configures a run, such as a schema or a catalog, held in memory with its lines.

use std::path::Path;

use cityschema_xml::ErrorKind;

use crate::{Origin, SchemaError};

/// The decoded text of a file, which can tell the line of each node.
pub struct Source {
    origin: Origin,
    text: String,
    /// The index in `text` of the first byte of each line.
    line_starts: Vec<usize>,
}

impl Source {
    pub fn open(path: &Path) -> Result<Self, SchemaError> {
        let origin = Origin::file(path);
        let bytes = std::fs::read(path).map_err(|error| origin.error(format!("cannot read: {error}")))?;
        Self::from_bytes(&bytes, origin)
    }

    pub fn from_bytes(bytes: &[u8], origin: Origin) -> Result<Self, SchemaError> {
        let text = match cityschema_xml::decode_document(bytes) {
            Ok(text) => text,
            Err(error) => {
                let line = u32::try_from(error.place.position.line).unwrap_or(u32::MAX);
                let help = match &error.kind {
                    ErrorKind::Malformed(malformed) => malformed.help().map(String::from),
                    _ => None,
                };
                return Err(SchemaError {
                    origin: origin.at_line(line),
                    message: error.kind.to_string(),
                    help,
                });
            }
        };
        let mut line_starts = vec![0];
        line_starts.extend(text.match_indices('\n').map(|(index, _)| index + 1));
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
        self.origin.at_line(self.line_at(index))
    }

    /// The line of the byte at this index, from 1.
    pub fn line_at(&self, index: usize) -> u32 {
        self.line_starts.partition_point(|&start| start <= index) as u32
    }

    /// The origin of a node that [`Self::parse`] has returned.
    pub fn of(&self, node: roxmltree::Node<'_, '_>) -> Origin {
        self.at(node.range().start)
    }
}
