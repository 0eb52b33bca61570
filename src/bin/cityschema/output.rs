//! Where a report goes. A file appears whole or not at all.

use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};
use std::path::{Path, PathBuf};

use cityschema::report::Format;

use crate::failure::Failure;

pub struct Output {
    pub writer: BufWriter<Box<dyn Write>>,
    destination: Destination,
}

enum Destination {
    StandardOutput,
    /// Such as a pipe, which cannot be replaced.
    Device,
    /// The report is written to `draft`, which has no name, and so vanishes if we are interrupted.
    File {
        draft: File,
        target: PathBuf,
    },
}

impl Output {
    pub fn open(path: Option<&Path>, format: Format) -> Result<Self, Failure> {
        let Some(path) = path else {
            // anstream takes the colours out of text unless they are wanted. It would also alter the other formats.
            let out: Box<dyn Write> =
                if format == Format::Text { Box::new(anstream::stdout()) } else { Box::new(io::stdout()) };
            return Ok(Self { writer: BufWriter::new(out), destination: Destination::StandardOutput });
        };
        Self::open_file(path).map_err(|error| Failure::cannot_write(path, &error))
    }

    fn open_file(path: &Path) -> io::Result<Self> {
        if path.exists() && !path.is_file() {
            let device = File::create(path)?;
            return Ok(Self { writer: BufWriter::new(Box::new(device)), destination: Destination::Device });
        }
        // A link is followed, so that its target is replaced and not the link.
        let target = path.canonicalize().or_else(|_| std::path::absolute(path))?;
        let draft = tempfile::tempfile_in(folder_of(&target))?;
        let writer = BufWriter::new(Box::new(draft.try_clone()?) as Box<dyn Write>);
        Ok(Self { writer, destination: Destination::File { draft, target } })
    }

    pub fn takes_colours(&self) -> bool {
        matches!(self.destination, Destination::StandardOutput)
    }

    pub fn commit(mut self) -> io::Result<()> {
        self.writer.flush()?;
        let Destination::File { mut draft, target } = self.destination else {
            return Ok(());
        };
        // A file without a name cannot be renamed, so it is copied to one that can.
        let mut copy = tempfile::Builder::new().make_in(folder_of(&target), |path| File::create_new(path))?;
        draft.rewind()?;
        io::copy(&mut draft, copy.as_file_mut())?;
        if let Ok(replaced) = target.metadata() {
            copy.as_file().set_permissions(replaced.permissions())?;
        }
        copy.persist(target)?;
        Ok(())
    }
}

fn folder_of(file: &Path) -> PathBuf {
    file.with_file_name("")
}
