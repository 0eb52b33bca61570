//! Maintenance tasks: `cargo xtask --help`.

mod ades;
mod adv;
mod conversion;
mod epsg;
mod fetch;
mod harness;
mod infoset;
mod mapping_tables;
mod output;
mod pages;
mod regenerate;
mod second_opinion;
mod sources;
mod suite;

use std::path::{Path, PathBuf};

use clap::Parser;

#[derive(Parser)]
#[command(about)]
enum Task {
    /// Measure every speed goal in one run
    Bench {
        /// A CityGML 1.0 file, or the size in megabytes of one to make
        #[arg(default_value = "100")]
        input: String,
    },
    /// Rewrite the table of coordinate systems from the EPSG registry that pyproj has
    Epsg {
        /// A Python that has pyproj
        #[arg(long, value_name = "EXE", default_value = "python3")]
        python: PathBuf,
    },
    /// Download the official schemas into schemas/official
    FetchSchemas,
    /// Rewrite the generated files from the official schemas
    Regenerate {
        /// A folder that holds each schema URL as host/path [default: schemas/official, or else ../shared/schemas]
        #[arg(long, value_name = "DIR")]
        from: Option<PathBuf>,
        /// Change nothing, and fail if a file is stale
        #[arg(long)]
        check: bool,
    },
    /// Check that xsd-parser finds the same global components in the official schemas as we do
    SecondOpinion {
        #[arg(long, value_name = "DIR")]
        from: Option<PathBuf>,
    },
    /// Compare the AdV profiles and their exported XSDs with the AdV's own XSDs in ../shared, by xmllint
    CompareAdv {
        /// The cityschema command
        #[arg(default_value = "target/release/cityschema")]
        command: PathBuf,
    },
    /// Compare conversions with the OGC's examples in ../shared, and convert its files of the Energy ADE
    CheckConversion {
        /// The cityschema command
        #[arg(default_value = "target/release/cityschema")]
        command: PathBuf,
    },
    /// Generate and compile bindings for every ADE in ../shared, and take its files through them
    CheckAdes,
    /// Do the same for a sample of the W3C's test suite
    CheckSuite {
        /// Take every nth schema
        #[arg(long, default_value_t = 10)]
        every: usize,
    },
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap_or(Path::new("."))
}

/// The folder with the official schemas.
fn official_schemas(from: Option<PathBuf>) -> anyhow::Result<PathBuf> {
    let mut usual = ["schemas/official", "../shared/schemas"].into_iter().map(|folder| root().join(folder));
    from.or_else(|| usual.find(|folder| folder.is_dir())).ok_or_else(|| {
        anyhow::anyhow!("the official schemas are not here: run `cargo xtask fetch-schemas`, or give --from")
    })
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Epsg { python } => epsg::run(&python),
        Task::FetchSchemas => {
            fetch::fetch_all(sources::read()?.values().flatten(), &root().join("schemas/official"))
        }
        Task::SecondOpinion { from } => second_opinion::run(&official_schemas(from)?),
        Task::CheckSuite { every } => suite::run(&root().join("../shared/corpus/xsts"), every),
        Task::Bench { input } => {
            let input = Path::new(&input).canonicalize().unwrap_or(input.into());
            let mut cargo = std::process::Command::new(env!("CARGO"));
            cargo
                .args(["run", "--release", "--quiet", "-p", "cityschema-bench", "--"])
                .arg(input)
                .args(official_schemas(None).ok());
            anyhow::ensure!(cargo.current_dir(root()).status()?.success(), "the benchmark has failed");
            Ok(())
        }
        Task::CompareAdv { command } => adv::run(&command, &root().join("../shared/adv/official")),
        Task::CheckConversion { command } => conversion::run(&command, &root().join("../shared")),
        Task::CheckAdes => ades::run(&root().join("../shared")),
        Task::Regenerate { from, check } => regenerate::run(&official_schemas(from)?, check),
    }
}
