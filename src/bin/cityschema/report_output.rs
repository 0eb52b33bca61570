//! Where a report goes, and in which format.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use cityschema::input::Inputs;
use cityschema::output::{Draft, Guard, Target};
use cityschema::report::Format;

use crate::failure::Failure;

/// How the name of a file ends, and the format that this asks for. The first that fits applies.
const ENDINGS: [(&str, Format); 13] = [
    (".geojson", Format::Geojson),
    (".sarif.json", Format::Sarif),
    (".svrl.xml", Format::Svrl),
    (".json", Format::Json),
    (".jsonl", Format::Jsonl),
    (".ndjson", Format::Jsonl),
    (".csv", Format::Csv),
    (".html", Format::Html),
    (".htm", Format::Html),
    (".sarif", Format::Sarif),
    (".svrl", Format::Svrl),
    (".junit", Format::Junit),
    (".xml", Format::Junit),
];

pub fn format_of_name(path: &Path) -> Option<Format> {
    let name = path.to_string_lossy().to_ascii_lowercase();
    ENDINGS.into_iter().find(|(ending, _)| name.ends_with(ending)).map(|(_, format)| format)
}

pub enum Output {
    Standard(Box<dyn Write>),
    File { path: PathBuf, draft: Draft },
}

impl Output {
    /// Without a path, or with `-`, it is standard output.
    pub fn open(path: Option<&Path>, format: Format, guard: &Guard) -> Result<Self, Failure> {
        if let Some(path) = path.filter(|path| path.as_os_str() != "-") {
            guard.check(path)?;
            return Ok(Self::File { path: path.into(), draft: Draft::new(path)? });
        }
        guard.check_standard_output()?;
        // anstream takes the colours out of text unless they are wanted. It would also alter the other formats.
        Ok(Self::Standard(if format == Format::Text {
            Box::new(anstream::stdout())
        } else {
            Box::new(io::stdout())
        }))
    }

    /// Keeps a run from checking its own report, which may lie in a folder that it reads.
    pub fn exclude_from(&self, inputs: &mut Inputs) {
        let target = match self {
            Self::Standard(_) => Target::of_standard_output(),
            Self::File { path, .. } => Target::at(path).ok().flatten(),
        };
        if let Some(target) = target {
            inputs.pass_over(|path| target.is(path));
        }
    }

    pub fn takes_colours(&self) -> bool {
        matches!(self, Self::Standard(_))
    }

    pub fn writer(&mut self) -> &mut dyn Write {
        match self {
            Self::Standard(out) => out,
            Self::File { draft, .. } => draft,
        }
    }

    /// The guard is asked again, as the run may have read more files than were known at its start.
    pub fn commit(self, guard: &Guard) -> Result<(), Failure> {
        let Self::File { path, draft } = self else {
            return Ok(());
        };
        guard.check(&path)?;
        Ok(draft.commit()?)
    }
}
