//! Compiles programs against `cityschema-types` with rustc alone, so that the tests' build of that crate is reused.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, ensure};

use crate::{output, root};

pub struct Harness {
    library: PathBuf,
    pub folder: PathBuf,
}

impl Harness {
    /// `name` is that of its scratch folder.
    pub fn new(name: &str) -> anyhow::Result<Self> {
        let mut cargo = Command::new(env!("CARGO"));
        cargo
            .args(["test", "--workspace", "--no-run", "--quiet", "--message-format=json"])
            .current_dir(root());
        let messages = succeed(cargo.stderr(Stdio::inherit()))?;
        let artifacts =
            messages.lines().filter_map(|line| serde_json::from_str::<serde_json::Value>(line).ok());
        let files = artifacts
            .filter(|artifact| artifact["target"]["name"] == "cityschema_types")
            .map(|artifact| artifact["filenames"][0].clone());
        let library = files
            .filter_map(|file| file.as_str().map(PathBuf::from))
            .find(|file| file.extension().is_some_and(|extension| extension == "rlib"));
        let library = library.context("cargo has not built cityschema-types")?;
        let folder = library.ancestors().nth(3).context("the library is not in a target folder")?.join(name);
        let _ = std::fs::remove_dir_all(&folder);
        Ok(Self { library, folder })
    }

    /// Builds a program from its files, of which the first is the main one. Clippy must have nothing to say.
    pub fn compile(&self, name: &str, files: &[(&str, &str)]) -> anyhow::Result<PathBuf> {
        let folder = self.folder.join(name);
        files.iter().try_for_each(|(file, text)| output::write(&folder.join(file), text.as_bytes()))?;
        let program = folder.join("program");
        let mut rustc = Command::new("clippy-driver");
        rustc
            .args(["--edition=2021", "-Dwarnings", "--error-format=short", "-Ccodegen-units=1", "-o"])
            .arg(&program)
            .arg(folder.join(files[0].0));
        rustc.arg(format!("--extern=cityschema_types={}", self.library.display()));
        rustc.arg(format!("-Ldependency={}", self.library.parent().unwrap_or(Path::new("")).display()));
        succeed(&mut rustc).map(|_| program)
    }
}

/// Runs a command, and returns what it prints.
pub fn succeed(command: &mut Command) -> anyhow::Result<String> {
    let output = command.output().with_context(|| format!("cannot run {:?}", command.get_program()))?;
    let errors: String = String::from_utf8_lossy(&output.stderr).chars().take(4000).collect();
    ensure!(output.status.success(), "{:?} failed: {errors}", command.get_program());
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

/// The rows of a table with tabs and a header, by column name.
pub fn rows(path: &Path) -> anyhow::Result<Vec<std::collections::BTreeMap<String, String>>> {
    let text = std::fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))?;
    let cells = |line: &str| line.split('\t').map(String::from).collect::<Vec<_>>();
    let header = cells(text.lines().next().unwrap_or_default());
    Ok(text.lines().skip(1).map(|line| header.iter().cloned().zip(cells(line)).collect()).collect())
}
