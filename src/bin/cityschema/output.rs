//! Where a report goes. A file appears whole or not at all.

use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};
use std::path::{Path, PathBuf};

pub struct Output {
    pub writer: BufWriter<Box<dyn Write>>,
    /// A file without a name, which vanishes if we are interrupted; and where it is to go.
    draft: Option<(File, PathBuf)>,
}

impl Output {
    /// Only text has colours to take out.
    pub fn open(path: Option<&Path>, is_text: bool) -> io::Result<Self> {
        let Some(path) = path else {
            let out: Box<dyn Write> =
                if is_text { Box::new(anstream::stdout()) } else { Box::new(io::stdout()) };
            return Ok(Self { writer: BufWriter::new(out), draft: None });
        };
        let (file, draft) = if path.exists() && !path.is_file() {
            (File::create(path)?, None)
        } else {
            let target = path.canonicalize().or_else(|_| std::path::absolute(path))?;
            let file = tempfile::tempfile_in(target.with_file_name(""))?;
            (file.try_clone()?, Some((file, target)))
        };
        let out: Box<dyn Write> =
            if is_text { Box::new(anstream::AutoStream::never(file)) } else { Box::new(file) };
        Ok(Self { writer: BufWriter::new(out), draft })
    }

    pub fn commit(mut self) -> io::Result<()> {
        self.writer.flush()?;
        let Some((mut draft, target)) = self.draft else { return Ok(()) };
        let mut copy =
            tempfile::Builder::new().make_in(target.with_file_name(""), |path| File::create_new(path))?;
        draft.rewind()?;
        io::copy(&mut draft, copy.as_file_mut())?;
        target.metadata().map_or(Ok(()), |earlier| copy.as_file().set_permissions(earlier.permissions()))?;
        copy.persist(target).map(drop).map_err(|failure| failure.error)
    }
}
