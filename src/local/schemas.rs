//! The schemas that a document names in `xsi:schemaLocation`, and those that they import and include.

use std::cell::RefCell;
use std::path::{Path, PathBuf};

use cityschema_xml::{Limits, Reader};
use cityschema_xsd::load::Files;
use cityschema_xsd::syntax::Source;
use cityschema_xsd::{Origin, SchemaError, XSD_NAMESPACE};
use foldhash::HashMap;

use super::address::{Address, Reference};
use super::home::LocalFiles;

/// A pair of `xsi:schemaLocation`.
pub struct SchemaHint<'a> {
    pub namespace: &'a str,
    pub location: &'a str,
}

pub fn schema_hints(value: &str) -> Vec<SchemaHint<'_>> {
    let words: Vec<&str> = value.split_ascii_whitespace().collect();
    let (pairs, _unpaired) = words.as_chunks();
    pairs.iter().map(|&[namespace, location]| SchemaHint { namespace, location }).collect()
}

/// Reads only the root. `None` if the file is no XML Schema; the empty text if it is one without a namespace.
pub fn target_namespace(address: &Address) -> Option<String> {
    let peeked = address.read(|source| {
        let mut reader = Reader::with_limits(source, Limits::default());
        let attribute = reader.names_mut().intern("", "targetNamespace");
        let schema = reader.names_mut().intern(XSD_NAMESPACE, "schema");
        reader.peek_root().ok()?;
        if reader.name() != schema {
            return None;
        }
        Some(reader.attribute(attribute).map_or("", |namespace| namespace.value.trim_ascii()).to_owned())
    });
    peeked.ok()?
}

/// Gives the schema loader the files of a delivery, and holds it to the same bounds as the document.
pub struct FollowedSchemas<'r> {
    files: &'r LocalFiles,
    /// The loader knows a file by a path, which for an archive's entry is only its name in messages.
    addresses: RefCell<HashMap<PathBuf, Address>>,
}

impl<'r> FollowedSchemas<'r> {
    pub fn new(files: &'r LocalFiles) -> Self {
        Self { files, addresses: RefCell::default() }
    }

    /// Returns the path by which the loader can read it.
    pub fn admit(&self, address: Address) -> PathBuf {
        let path = match &address {
            Address::Disk(path) => path.clone(),
            Address::Entry { .. } => address.to_string().into(),
        };
        self.addresses.borrow_mut().insert(path.clone(), address);
        path
    }

    fn address(&self, path: &Path) -> Option<Address> {
        self.addresses.borrow().get(path).cloned()
    }
}

impl Files for FollowedSchemas<'_> {
    fn find(&self, referrer: &Path, reference: &str) -> Option<PathBuf> {
        match self.files.resolve(&self.address(referrer)?, reference) {
            Reference::File(address) => Some(self.admit(address)),
            Reference::Missing | Reference::OutOfReach => None,
        }
    }

    fn read(&self, path: &Path) -> Result<Source, SchemaError> {
        let origin = Origin::file(path);
        // The loader's errors quote the file, so it gets none that is something else.
        let Some(address) = self.address(path).filter(|address| target_namespace(address).is_some()) else {
            return Err(origin.error("this is no XML Schema"));
        };
        let bytes = address.read_whole().map_err(|error| origin.error(format!("cannot read: {error}")))?;
        Source::from_bytes(&bytes, origin)
    }
}
