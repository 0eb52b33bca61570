//! The ids of another document, each with the name of its element.

use std::io::Read;

use cityschema_schemas::namespaces::{GML_3_1, GML_3_2};
use cityschema_xml::{Event, Limits, Name, Names, Reader};
use cityschema_xsd::validate::{Fingerprint, IdTable};

pub struct IdIndex {
    names: Names,
    elements: IdTable<Name>,
}

/// The element that has an id.
pub struct Indexed<'a> {
    pub namespace: &'a str,
    pub local: &'a str,
}

impl IdIndex {
    /// `None` if it is not well-formed XML to its end, or has no `gml:id` at all, so that its ids are of another kind.
    pub fn read(source: &mut dyn Read, limits: Limits) -> Option<Self> {
        let mut reader = Reader::with_limits(source, limits);
        let id_names = [GML_3_1, GML_3_2].map(|gml| reader.names_mut().intern(gml, "id"));
        let mut elements = IdTable::default();
        let mut has_id = false;
        loop {
            // The error is dropped, as it may quote the file.
            match reader.next().ok()? {
                Event::Start => {
                    if let Some(id) = id_names.iter().find_map(|&name| reader.attribute(name)) {
                        elements.insert(Fingerprint::of(id.value.trim_ascii()), reader.name());
                        has_id = true;
                    }
                }
                Event::Eof if has_id => return Some(Self { names: reader.names().clone(), elements }),
                Event::Eof => return None,
                Event::End | Event::Comment | Event::Instruction => {}
            }
        }
    }

    pub fn find(&self, id: &str) -> Option<Indexed<'_>> {
        let name = self.elements.get(Fingerprint::of(id))?;
        Some(Indexed { namespace: self.names.uri_of(name), local: self.names.local(name) })
    }
}
