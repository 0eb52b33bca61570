//! Derives the table of coordinate systems. Projecting each area of use takes PROJ, so a script does it with pyproj.

use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, ensure};

use crate::{output, root};

const SCRIPT: &str = "xtask/scripts/epsg_table.py";
const TABLE: &str = "crates/gml/src/crs/epsg.txt";

pub fn run(python: &Path) -> anyhow::Result<()> {
    let mut command = Command::new(python);
    command.arg(root().join(SCRIPT)).stderr(Stdio::inherit());
    let result = command.output().with_context(|| format!("cannot run {}", python.display()))?;
    ensure!(result.status.success(), "{SCRIPT} has failed; it needs `pip install pyproj`");
    // Python ends its lines as the system does.
    let table = String::from_utf8(result.stdout)?.replace("\r\n", "\n");
    output::write(&root().join(TABLE), table.as_bytes())
}
