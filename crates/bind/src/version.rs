//! The versions of CityGML, and which one a document has.

use std::fmt;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use cityschema_xml::{Event, Reader};

use crate::Error;
use crate::error::Result;
use crate::reflect::{Term, TypeInfo, is_gml};

const NAMESPACE_STEM: &str = "http://www.opengis.net/citygml/";

/// A version of CityGML.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Version {
    /// CityGML 1.0.
    V1,
    /// CityGML 2.0.
    V2,
    /// CityGML 3.0.
    V3,
}

impl Version {
    /// The version of a file. It reads up to the first element of CityGML, and fails if there is none.
    ///
    /// ```no_run
    /// use cityschema_types::{Version, v2};
    ///
    /// if Version::of_file("tile.gml")? == Version::V2 {
    ///     let model = v2::Reader::open("tile.gml")?.read()?;
    /// }
    /// # Ok::<(), cityschema_types::Error>(())
    /// ```
    pub fn of_file(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        File::open(path).map_err(Error::from).and_then(Self::of).map_err(|error| error.in_file(Some(path)))
    }

    /// The same for any source, of which it takes more than it needs.
    pub fn of(source: impl Read) -> Result<Self> {
        let mut xml = Reader::new(source);
        loop {
            match xml.next().map_err(|error| Error::from_xml(*error))? {
                Event::Start => {
                    if let Some(version) = Self::of_namespace(xml.names().uri_of(xml.name())) {
                        return Ok(version);
                    }
                }
                Event::Eof => return Err(Error::invalid("the document is not CityGML 1.0, 2.0 or 3.0")),
                _ => {}
            }
        }
    }

    pub(crate) fn of_namespace(namespace: &str) -> Option<Self> {
        match namespace.strip_prefix(NAMESPACE_STEM)?.rsplit('/').next()? {
            "1.0" => Some(Self::V1),
            "2.0" => Some(Self::V2),
            "3.0" => Some(Self::V3),
            _ => None,
        }
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::V1 => "1.0",
            Self::V2 => "2.0",
            Self::V3 => "3.0",
        })
    }
}

/// Whether two types, or the types that they extend, belong to different versions of CityGML or of GML.
pub(crate) fn differ_in_version(first: &TypeInfo, second: &TypeInfo) -> bool {
    let citygml = |info| namespaces(info).find_map(Version::of_namespace);
    let gml = |info| namespaces(info).find(|namespace| is_gml(namespace));
    citygml(first).zip(citygml(second)).is_some_and(|(first, second)| first != second)
        || gml(first).zip(gml(second)).is_some_and(|(first, second)| first != second)
}

fn namespaces(info: &TypeInfo) -> impl Iterator<Item = &'static str> {
    let of_fields = info.fields.iter().filter_map(|field| match field.term {
        Term::Attribute(name) | Term::Element(name) => Some(name.namespace),
        _ => None,
    });
    std::iter::once(info.namespace).chain(of_fields)
}
