//! Reads a document of any version.

use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use cityschema_convert::{Conversion, Spool};

use super::{Changes, Open, Source, start, version_of};
use crate::error::Result;
use crate::{Model, Reader, Version};

/// The source of a reader from [`Reader::open_any`]: a document, converted as it is read.
pub struct Converted {
    text: Text,
    version: Version,
    changes: Changes,
}

enum Text {
    Unchanged(Source),
    Converted { conversion: Box<Conversion<Source, Open>>, part: io::Cursor<String>, has_more: bool },
}

impl<M: Model> Reader<M, Converted> {
    /// Opens a file of any version, and converts it to this reader's as it goes.
    ///
    /// The content of an ADE becomes generic attributes, unless the file has this version. Errors in a converted file
    /// have no line.
    ///
    /// ```no_run
    /// use cityschema_types::{Explore, v3};
    ///
    /// let reader = v3::Reader::open_any("any-version.gml")?;
    /// let changes = reader.changes();
    /// for object in reader.members() {
    ///     println!("{:?}", object?.height_in_metres());
    /// }
    /// assert!(changes.losses().is_empty());
    /// # Ok::<(), cityschema_types::Error>(())
    /// ```
    pub fn open_any(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let reader = if path.is_file() {
            let path = path.to_owned();
            Self::converting(Box::new(move || Ok(Box::new(File::open(&path)?))))
        } else {
            // A pipe cannot be opened again.
            File::open(path).map_err(Into::into).and_then(Self::new_any)
        };
        Self::named(reader, path)
    }

    /// The same for any source. It is read several times, so it is first copied, beyond 4 MiB to a temporary file.
    pub fn new_any(source: impl Read) -> Result<Self> {
        let spool = Spool::of(source)?;
        Self::converting(Box::new(move || Ok(Box::new(spool.reader()))))
    }

    fn converting(mut open: Open) -> Result<Self> {
        let version = Version::of(open()?)?;
        let own_version = version_of::<M>()?;
        if version == own_version {
            return Self::new(Converted {
                text: Text::Unchanged(open()?),
                version,
                changes: Changes::default(),
            });
        }
        let conversion = Box::new(start(version, own_version, open)?);
        let text = Text::Converted { conversion, part: io::Cursor::default(), has_more: true };
        Ok(Self::new(Converted { text, version, changes: Changes::default() })?.without_positions())
    }

    /// The version that the document has.
    pub fn source_version(&self) -> Version {
        self.source().version
    }

    /// What the conversion changes or loses. Take it before the reader is used up.
    pub fn changes(&self) -> Changes {
        self.source().changes.clone()
    }
}

impl Read for Converted {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let (conversion, part, has_more) = match &mut self.text {
            Text::Unchanged(source) => return source.read(buffer),
            Text::Converted { conversion, part, has_more } => (conversion, part, has_more),
        };
        loop {
            let count = part.read(buffer)?;
            if count > 0 || buffer.is_empty() || !*has_more {
                return Ok(count);
            }
            part.set_position(0);
            part.get_mut().clear();
            *has_more = conversion.write_next(part.get_mut()).map_err(io::Error::other)?;
            self.changes.update(conversion.remarks(), !*has_more);
        }
    }
}

impl fmt::Debug for Converted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Converted").field("version", &self.version).finish_non_exhaustive()
    }
}
