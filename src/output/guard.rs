//! Refuses an output that would replace an input, or data that no command could write again.

use std::io;
use std::path::{Path, PathBuf};

use crate::input::Inputs;

use super::Content;
use super::Error;
use super::target::Target;

/// What a run must leave as it is. Files are compared by their identity, so no link or spelling hides one.
#[derive(Default)]
pub struct Guard {
    files: Vec<PathBuf>,
    found_files: Vec<PathBuf>,
    folders: Vec<PathBuf>,
    reads_standard_input: bool,
    /// What the command writes, beside reports.
    own_content: Option<Content>,
}

impl Guard {
    /// For a command that writes such files, and so may replace one that it does not read.
    pub fn for_writing(content: Content) -> Self {
        Self { own_content: Some(content), ..Self::default() }
    }

    /// Protects files that the run reads.
    pub fn add_files(&mut self, files: impl IntoIterator<Item = PathBuf>) {
        self.files.extend(files);
    }

    /// Protects what the user has named, and the inputs that this has led to.
    pub fn add_inputs(&mut self, named: &[PathBuf], inputs: &Inputs) {
        for path in named {
            if path.as_os_str() == "-" {
                self.reads_standard_input = true;
            } else {
                self.files.push(path.clone());
            }
        }
        self.found_files.extend(inputs.paths().map(PathBuf::from));
        self.folders.extend(inputs.folders().map(PathBuf::from));
    }

    /// Fails if writing to this path would do harm.
    pub fn check(&self, output: &Path) -> Result<(), Error> {
        match self.objection(output).map_err(|error| Error::cannot_write(output, &error))? {
            Some(reason) => Err(Error::new(format!(
                "{} is not replaced: {reason}\n  help: give --output another name",
                output.display()
            ))),
            None => Ok(()),
        }
    }

    /// Fails if standard output is an input, as after `>> tile.gml`.
    pub fn check_standard_output(&self) -> Result<(), Error> {
        let Some(target) = Target::of_standard_output() else {
            return Ok(());
        };
        let mut found = self.found_files.iter().filter(|file| target.is(file) && !is_disposable_file(file));
        match self.files.iter().find(|file| target.is(file)).or_else(|| found.next()) {
            Some(input) => Err(Error::new(format!(
                "standard output goes to the input {}\n  help: send it to another file",
                input.display()
            ))),
            None => Ok(()),
        }
    }

    fn objection(&self, output: &Path) -> io::Result<Option<String>> {
        let Some(target) = Target::at(output)? else {
            return Ok(None);
        };
        if let Some(input) = self.files.iter().find(|file| target.is(file)) {
            return Ok(Some(is_input(input, output)));
        }
        if self.reads_standard_input && target.is_standard_input() {
            return Ok(Some("it is the standard input of this run".into()));
        }
        let content = Content::of(output)?;
        if is_disposable(content) {
            return Ok(None);
        }
        if let Some(input) = self.found_files.iter().find(|file| target.is(file)) {
            return Ok(Some(is_input(input, output)));
        }
        if let Some(folder) = self.folders.iter().find(|folder| target.is_within(folder)) {
            return Ok(Some(format!(
                "it is no report, and lies in the folder {}, which is read",
                folder.display()
            )));
        }
        let kind = match content {
            _ if Some(content) == self.own_content => return Ok(None),
            Content::Empty | Content::Report | Content::Other => return Ok(None),
            Content::CityGml => "a CityGML file",
            Content::Archive => "an archive or a compressed file",
            Content::Schema => "a schema",
        };
        Ok(Some(format!("it is {kind}")))
    }
}

/// What an earlier run, or a shell that redirects this one, has left in a folder.
fn is_disposable(content: Content) -> bool {
    matches!(content, Content::Empty | Content::Report)
}

fn is_disposable_file(file: &Path) -> bool {
    Content::of(file).is_ok_and(is_disposable)
}

fn is_input(input: &Path, output: &Path) -> String {
    if input == output {
        "it is an input of this run".into()
    } else {
        format!("it is the same file as {}, an input of this run", input.display())
    }
}
