//! Lists the documents in files, folders and archives, as far as that can be done without unpacking.

use std::fmt;
use std::path::{Path, PathBuf};

use super::archive::{Archive, Standing};
use super::examine::{Content, examine};
use super::guard::CompressionLimit;
use super::hint::Hint;
use super::region::Region;
use super::signature::ArchiveFormat;
use super::source::{Input, Listing, Mention, Source};
use super::unpack::unpack;
use super::wildcard;
use crate::settings::Frontend;

/// For a look at a file's start. A file that fails here is looked at again in the run, under the user's limit.
const LIMIT: CompressionLimit =
    CompressionLimit { ratio: CompressionLimit::DEFAULT_RATIO, frontend: Frontend::Library };

/// The documents to check, in a fixed order: that of the paths, within a folder that of the names, and within an
/// archive that of its entries.
#[derive(Default)]
pub struct Inputs {
    pub(crate) documents: Vec<Input>,
    /// The files in folders and archives that are known to be no documents.
    pub(crate) others: Vec<Input>,
    /// Further ones that are no regular files, or are not wanted.
    pub(crate) passed_over: u64,
    /// How many files, folders and archives were named, or matched by a pattern.
    pub(crate) named: usize,
    paths: Vec<PathBuf>,
    folders: Vec<PathBuf>,
    has_unopened_archives: bool,
    has_standard_input: bool,
}

impl Inputs {
    /// Each path is a file, a folder, a zip, 7z or tar archive, or `-` for standard input. Files may be compressed with
    /// gzip, bzip2, xz or zstd. A path that does not exist may be a pattern with `*`, `?`, `[...]` and `**`.
    ///
    /// This never fails: what cannot be read is listed too, and gets a report that says so.
    pub fn find(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Self {
        let mut inputs = Self::default();
        for path in paths {
            let path = path.as_ref();
            if path.as_os_str() == "-" {
                inputs.add_standard_input();
            } else if wildcard::is_pattern(path) {
                inputs.add_matches(path);
            } else {
                inputs.add_path(path);
            }
        }
        inputs
    }

    /// The number of documents. An archive that is [not opened yet](Self::has_unopened_archives) counts as one.
    pub fn len(&self) -> usize {
        self.documents.len()
    }

    /// Whether there is no document.
    pub fn is_empty(&self) -> bool {
        self.documents.is_empty()
    }

    /// Whether there are archives that only the run will open. Those are all but the zip archives on disk.
    pub fn has_unopened_archives(&self) -> bool {
        self.has_unopened_archives
    }

    /// The files on disk that a run reads: the documents and archives that were named, or found in folders.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.paths.iter().map(PathBuf::as_path)
    }

    /// The folders that were named, or matched by a pattern.
    pub fn folders(&self) -> impl Iterator<Item = &Path> {
        self.folders.iter().map(PathBuf::as_path)
    }

    /// Passes over the files on disk that are no documents whatever their names say, such as an earlier report.
    pub fn pass_over(&mut self, is_unwanted: impl Fn(&Path) -> bool) {
        let count = self.documents.len();
        self.documents.retain(|input| !matches!(&input.source, Source::File(path) if is_unwanted(path)));
        self.passed_over += (count - self.documents.len()) as u64;
    }

    fn add_standard_input(&mut self) {
        if self.has_standard_input {
            return self.documents.push(Input::unreadable("-", "standard input can be given only once"));
        }
        self.has_standard_input = true;
        self.named += 1;
        let source = Source::StandardInput;
        self.documents.push(Input {
            name: "-".into(),
            source,
            size: 0,
            mention: Mention::Named,
            hint: Hint::Unknown,
            trail: None,
        });
    }

    fn add_matches(&mut self, pattern: &Path) {
        let mut has_match = false;
        // What is no valid pattern matches nothing.
        for found in wildcard::expand(pattern).into_iter().flatten() {
            has_match = true;
            match found {
                Ok(path) => self.add_path(&path),
                Err(error) => {
                    self.documents.push(Input::unreadable(error.path().to_string_lossy(), error.error()))
                }
            }
        }
        if !has_match {
            let reason = "no file has this name or matches it as a pattern";
            self.documents.push(Input::unreadable(pattern.to_string_lossy(), reason));
        }
    }

    fn add_path(&mut self, path: &Path) {
        self.named += 1;
        if path.is_dir() {
            return self.add_folder(path);
        }
        let name = path.file_name().unwrap_or_default();
        self.add_file(path, Mention::Named, Hint::of_name(&name.to_string_lossy()), name.into());
    }

    fn add_folder(&mut self, folder: &Path) {
        self.folders.push(folder.into());
        let within = |path: &Path| path.strip_prefix(folder).unwrap_or(path).to_owned();
        let hint_of = |path: &Path| Hint::of_found(&within(path).to_string_lossy());
        // `.` has no name of its own.
        let full_path = folder.canonicalize().unwrap_or_default();
        let name = Path::new(folder.file_name().or(full_path.file_name()).unwrap_or("root".as_ref()));
        for entry in walkdir::WalkDir::new(folder).follow_links(true).sort_by_file_name() {
            match entry {
                Ok(entry) if entry.file_type().is_dir() => {}
                Ok(entry) if entry.file_type().is_file() => {
                    let path = entry.path();
                    self.add_file(path, Mention::Found, hint_of(path), name.join(within(path)));
                }
                Ok(_) => self.passed_over += 1,
                // What a link back to a folder above leads to is checked anyway.
                Err(error) if error.loop_ancestor().is_some() => {}
                Err(error) => {
                    let path = error.path().unwrap_or(folder);
                    let is_dangling_link = path.is_symlink() && !path.exists();
                    if is_dangling_link && matches!(hint_of(path), Hint::Unknown | Hint::Other) {
                        self.passed_over += 1;
                    } else {
                        self.documents.push(Input::unreadable(path.to_string_lossy(), &error));
                    }
                }
            }
        }
    }

    fn add_file(&mut self, path: &Path, mention: Mention, hint: Hint, trail: PathBuf) {
        let name = path.to_string_lossy().into();
        let mut input =
            Input { name, source: Source::File(path.into()), size: 0, mention, hint, trail: Some(trail) };
        if mention == Mention::Found && hint == Hint::Other {
            return self.others.push(input);
        }
        input.size = path.metadata().map_or(0, |metadata| metadata.len());
        let content = first_look(&input);
        if !matches!(content, Content::Other) {
            self.paths.push(path.into());
        }
        if matches!(content, Content::Archive(ArchiveFormat::Zip))
            && let Some(archive) = read_plain_zip(path)
        {
            let listing = Listing::of(archive, input.trail.as_deref());
            self.others.extend(listing.others);
            for entry in listing.inputs {
                let content = first_look(&entry);
                self.add(entry, &content);
            }
            return;
        }
        self.add(input, &content);
    }

    fn add(&mut self, input: Input, content: &Content) {
        match content {
            Content::Other => self.others.push(input),
            Content::Archive(_) => {
                self.has_unopened_archives = true;
                self.documents.push(input);
            }
            Content::Document | Content::Unreadable(_) => self.documents.push(input),
        }
    }
}

/// Takes a document's name at its word, as the run examines every file anyway.
fn first_look(input: &Input) -> Content {
    if input.hint == Hint::Document { Content::Document } else { examine(input, LIMIT) }
}

/// `None` if it must be unpacked first, or cannot be read. The run deals with both.
fn read_plain_zip(path: &Path) -> Option<Archive> {
    let region = Region::of_file(path).ok()?;
    let standing = Standing::outermost(&path.to_string_lossy(), &region);
    if unpack(region.reader(), || standing.allowance, LIMIT).ok()?.was_compressed {
        return None;
    }
    Archive::read(&region, ArchiveFormat::Zip, standing, LIMIT).ok()
}

impl fmt::Debug for Inputs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.documents.iter().map(|input| &input.name)).finish()
    }
}
