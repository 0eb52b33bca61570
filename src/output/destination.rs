//! Decides where each file of a batch goes, and refuses a place where it would do harm.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::draft::resolve;
use super::{Content, Draft, Error, Guard, names_folder};
use crate::input::{Input, Inputs, Source, without_packing};

/// For a document from standard input that goes into a folder.
const NAME_OF_STREAM: &str = "input.gml";

pub enum Destination {
    StandardOutput,
    File(PathBuf),
    Folder(Folder),
    /// Each document replaces itself.
    InPlace,
    /// What would change goes to standard output.
    Diff,
}

pub struct Folder {
    path: PathBuf,
    /// Whether the one folder or archive that was named becomes this folder, instead of one within it.
    is_in_place_of_input: bool,
    /// What the run reads, with all links followed.
    protected_files: HashSet<PathBuf>,
    protected_folders: Vec<PathBuf>,
}

impl Destination {
    /// `other_files` are those that the run reads beside the inputs.
    pub fn choose(output: &Path, inputs: &Inputs, other_files: Vec<PathBuf>) -> Result<Self, Error> {
        let is_plain = |input: &Input| {
            !matches!(input.source, Source::Entry(_))
                && input.trail.as_ref().is_none_or(|trail| trail.iter().count() == 1)
        };
        let is_one_document =
            matches!(&inputs.documents[..], [only] if is_plain(only)) && !inputs.has_unopened_archives();
        if output.as_os_str() == "-" {
            if !is_one_document {
                return Err(Error::new(
                    "standard output takes only one document\n  help: give a folder".into(),
                ));
            }
            return Ok(Self::StandardOutput);
        }
        if without_packing(output) != output && !output.is_dir() {
            let message =
                "outputs are not packed or compressed\n  help: give the name of a plain file or a folder";
            return Err(Error::new(format!("cannot write {}: {message}", output.display())));
        }
        if is_one_document && !names_folder(output) {
            let mut guard = Guard::for_writing(Content::CityGml);
            let is_standard_input = matches!(inputs.documents[0].source, Source::StandardInput);
            guard.add_inputs(&Vec::from_iter(is_standard_input.then(|| "-".into())), inputs);
            guard.add_files(inputs.paths().map(PathBuf::from).chain(other_files));
            guard.check(output)?;
            return Ok(Self::File(output.into()));
        }
        Folder::new(output, inputs, other_files).map(Self::Folder)
    }

    /// Where a document or another file goes. `None` for standard output.
    pub fn path_for(&self, input: &Input, is_document: bool) -> Result<Option<PathBuf>, Error> {
        match self {
            Self::StandardOutput | Self::Diff => Ok(None),
            Self::InPlace => own_path(input).map(Some),
            Self::File(path) => Ok(Some(path.clone())),
            Self::Folder(folder) => folder.path_for(input, is_document).map(Some),
        }
    }

    pub fn draft(&self, path: &Path) -> Result<Draft, Error> {
        match self {
            Self::Folder(_) => Draft::with_folders(path),
            Self::InPlace => Ok(Draft::new(path)?.durable()),
            _ => Draft::new(path),
        }
    }
}

impl Folder {
    fn new(path: &Path, inputs: &Inputs, other_files: Vec<PathBuf>) -> Result<Self, Error> {
        let has_extension =
            path.extension().is_some_and(|extension| extension == "gml" || extension == "xml");
        if !path.is_dir() && (path.exists() || (has_extension && !names_folder(path))) {
            let message = "a folder, an archive or several files need a folder as their output";
            return Err(Error::new(format!("cannot write {}: {message}", path.display())));
        }
        let others = inputs.others.iter().filter_map(|other| match &other.source {
            Source::File(path) => Some(path.as_path()),
            _ => None,
        });
        let files = inputs.paths().chain(others).chain(other_files.iter().map(PathBuf::as_path));
        let folder = Self {
            path: path.into(),
            is_in_place_of_input: inputs.named == 1,
            protected_files: files.filter_map(|file| file.canonicalize().ok()).collect(),
            protected_folders: inputs.folders().filter_map(|folder| folder.canonicalize().ok()).collect(),
        };
        let full_path = full_path(path)?;
        if let Some(read) = folder.protected_folders.iter().find(|read| full_path.starts_with(read)) {
            let message = format!("it is, or lies in, the folder {}, which is read", read.display());
            return Err(Error::new(format!(
                "cannot write {}: {message}\n  help: give a folder beside it",
                path.display()
            )));
        }
        Ok(folder)
    }

    fn path_for(&self, input: &Input, is_document: bool) -> Result<PathBuf, Error> {
        let trail = match (&input.trail, &input.source) {
            (Some(trail), _) => trail.as_path(),
            (None, Source::Entry(_)) => return Err(Error::new("its path leads out of its archive".into())),
            (None, _) => Path::new(NAME_OF_STREAM),
        };
        let skipped = usize::from(self.is_in_place_of_input && trail.iter().count() > 1);
        let within: PathBuf = trail.iter().skip(skipped).collect();
        let path = self.path.join(if is_document { without_packing(&within) } else { within });
        self.check(&path, is_document)?;
        Ok(path)
    }

    /// An output takes the place of a file by its name, so another hard link to that file keeps it.
    fn check(&self, path: &Path, is_document: bool) -> Result<(), Error> {
        let refusal = |reason: &str| Err(Error::new(format!("{} is not replaced: {reason}", path.display())));
        let full_path = full_path(path)?;
        if self.protected_files.contains(&full_path) {
            return refusal("it is an input of this run");
        }
        if self.protected_folders.iter().any(|read| full_path.starts_with(read)) {
            return refusal("it lies in a folder that is read");
        }
        if !path.is_file() {
            return Ok(());
        }
        match Content::of(path).map_err(|error| Error::cannot_write(path, &error))? {
            Content::Archive | Content::Schema if is_document => refusal("it is an archive or a schema"),
            _ => Ok(()),
        }
    }
}

/// The file of a document that can be replaced.
fn own_path(input: &Input) -> Result<PathBuf, Error> {
    if let Source::File(path) = &input.source
        && Content::of(path).map_err(|error| Error::cannot_write(path, &error))? != Content::Archive
    {
        return Ok(path.clone());
    }
    Err(Error::new("only a plain file can be replaced in place, and no stream or packed one".into()))
}

pub fn full_path(path: &Path) -> Result<PathBuf, Error> {
    std::path::absolute(path)
        .and_then(|path| resolve(&path))
        .map_err(|error| Error::cannot_write(path, &error))
}
