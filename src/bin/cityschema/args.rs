//! The command line.

use std::path::PathBuf;

use cityschema::report::Format;
use cityschema::{AxisOrder, Layer, Limit, Profile, Unit, Version};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, ValueEnum};

use crate::quantities;
use crate::report_output::format_of_name;

const EXIT_STATUS: &str = "Exit status: 0 valid (warnings allowed), 1 invalid, 2 could not check. Over several files the highest wins.";

const EXIT_STATUS_OF_CONVERT: &str = "Exit status: 0 nothing is lost (warnings allowed), 1 written, with errors in the report, 2 not written. Over several files the highest wins.";
const EXIT_STATUS_OF_FIX: &str = "Exit status: 0 written, and valid now, 1 written, and errors remain, 2 not written. Over several files the highest wins.";

/// For each rule and file. A person at a terminal gains nothing from a thousand findings that are alike.
const FINDINGS_LISTED_IN_TEXT: usize = 10;

#[derive(Parser)]
#[command(name = "cityschema", version, about)]
pub enum Command {
    /// Check files against the schemas and a profile
    #[command(after_help = EXIT_STATUS)]
    Validate(Box<ValidateArgs>),
    /// Mend what can be mended, change nothing else, and say what remains
    #[command(after_help = EXIT_STATUS_OF_FIX)]
    Fix(Box<FixArgs>),
    /// Write files in another version of CityGML, and say what that changes
    #[command(after_help = EXIT_STATUS_OF_CONVERT)]
    Convert(Box<ConvertArgs>),
    /// Offer validate, fix and convert in a browser, and by OGC API - Processes
    #[cfg(feature = "serve")]
    Serve(Box<crate::serve::args::ServeArgs>),
    #[cfg(feature = "serve")]
    #[command(hide = true, name = crate::serve::worker::SUBCOMMAND)]
    ServeOneJob,
    /// Print a script that completes this command in a shell
    Completions { shell: clap_complete::Shell },
    /// List the built-in profiles
    Profiles,
    /// List the rules of a profile
    Rules {
        /// A built-in name, a .toml file, or modules as in "CityGML [Building, Relief]"
        #[arg(long, default_value = Profile::DEFAULT)]
        profile: String,
    },
    /// Say what a rule checks, why, and what to do about a finding
    Explain {
        /// A rule id, such as ADV-22
        rule: String,
        /// The profile to look in [default: all built-in ones]
        #[arg(long)]
        profile: Option<String>,
    },
    /// Generate Rust bindings for ADEs, a schema or a profile
    Generate(GenerateArgs),
    /// Write a profile as Schematron or as XSDs, for other tools
    Export {
        /// A built-in name, a .toml file, or modules as in "CityGML [Building, Relief]"
        #[arg(long)]
        profile: String,
        /// What to write
        #[arg(long = "as", value_enum, value_name = "FORMAT")]
        format: ExportFormat,
        /// A file, or a folder. Reduced schemas go into a folder beside the file
        #[arg(long, short, value_name = "PATH")]
        output: PathBuf,
    },
    /// Say what has changed between two versions of a schema, and what that breaks
    #[command(
        after_help = "Exit status: 0 nothing is known to break, 1 something does, 2 could not compare."
    )]
    Diff {
        #[arg(value_name = "OLD.xsd")]
        old: PathBuf,
        #[arg(value_name = "NEW.xsd")]
        new: PathBuf,
        /// An OASIS catalog for their imports; repeatable
        #[arg(long, value_name = "XML")]
        catalog: Vec<PathBuf>,
    },
}

#[derive(Args)]
pub struct GenerateArgs {
    #[command(flatten)]
    pub schemas: SchemaArgs,
    /// Also generate types that hold only what this profile allows
    #[arg(long)]
    pub profile: Option<String>,
    /// The Rust file to write
    #[arg(long, short, value_name = "FILE")]
    pub output: PathBuf,
}

#[derive(Args)]
pub struct SchemaArgs {
    /// Add an ADE to the built-in schemas; repeatable
    #[arg(long, value_name = "XSD")]
    pub ade: Vec<PathBuf>,
    /// Use this schema instead of the built-in ones
    #[arg(long, value_name = "XSD")]
    pub schema: Option<PathBuf>,
    /// An OASIS catalog for the imports of those schemas; repeatable
    #[arg(long, value_name = "XML")]
    pub catalog: Vec<PathBuf>,
}

#[derive(Args)]
pub struct ValidateArgs {
    /// Files, folders, archives (zip, 7z, tar), patterns such as *.gml, or - for standard input
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub checks: CheckArgs,
    /// The format of the report [default: by the extension of --output, else text]
    #[arg(long, value_parser = format_parser())]
    format: Option<Format>,
    /// Write the report to this file instead of standard output. It never replaces an input or a CityGML file
    #[arg(long, short, value_name = "FILE")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub run: RunArgs,
    #[command(flatten, next_help_heading = "Limits")]
    pub limits: LimitArgs,
}

// A doc comment would replace the description of the commands that have these.
#[derive(Args)]
pub struct CheckArgs {
    /// A built-in name, a .toml file, or modules as in "CityGML [Building, Relief]"
    #[arg(long, default_value = Profile::DEFAULT)]
    pub profile: String,
    #[command(flatten)]
    pub schemas: SchemaArgs,
    /// Open what a file names by a relative path: ADE schemas, code lists, images and other documents
    #[arg(long)]
    pub follow_local: bool,
    /// Add the rules of a Schematron file; repeatable
    #[arg(long, value_name = "SCH")]
    pub schematron: Vec<PathBuf>,
    /// The phase of those files to run [default: their own default]
    #[arg(long, value_name = "ID", requires = "schematron")]
    pub phase: Option<String>,
    /// The layers to run, separated by commas [default: all that the profile has]
    #[arg(long, value_name = "LIST", value_delimiter = ',', value_parser = layer_parser())]
    pub checks: Option<Vec<Layer>>,
    /// Points closer than this are one; in metres, or as in 1mm [default: 0.0005]
    #[arg(long, value_name = "LENGTH", value_parser = quantities::metres)]
    pub snap: Option<f64>,
    /// How far a point may be from its polygon's plane, in metres [default: 0.01]
    #[arg(long, value_name = "LENGTH", value_parser = quantities::metres)]
    pub planarity_distance: Option<f64>,
    /// How sharp a fold in a polygon may be, in degrees [default: 20]
    #[arg(long, value_name = "DEG", value_parser = quantities::degrees)]
    pub planarity_angle: Option<f64>,
    /// How far solids may overlap, in metres [default: 0.01]
    #[arg(long, value_name = "LENGTH", value_parser = quantities::metres)]
    pub overlap: Option<f64>,
    /// Which coordinate comes first [default: auto, by the srsName and the values]
    #[arg(long, value_name = "ORDER", value_parser = axis_order_parser())]
    pub axis_order: Option<AxisOrder>,
    /// The unit of coordinates; tolerances stay in metres [default: auto, by the srsName and the values]
    #[arg(long, value_parser = unit_parser())]
    pub unit: Option<Unit>,
    /// Switch off a rule, or RULE/case; repeatable
    #[arg(long, value_name = "RULE", value_delimiter = ',')]
    pub ignore: Vec<String>,
    /// Make a file with warnings invalid
    #[arg(long)]
    pub deny_warnings: bool,
    /// Report top-level objects whose id occurs in two files
    #[arg(long)]
    pub unique_ids: bool,
}

impl ValidateArgs {
    pub fn format(&self) -> Format {
        self.format.or_else(|| format_of_name(self.output.as_deref()?)).unwrap_or_default()
    }
}

#[derive(Args)]
pub struct FixArgs {
    /// Files, folders, archives (zip, 7z, tar), patterns such as *.gml, or - for standard input
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub goal: GoalArgs,
    /// Also make the fixes that choose for you, such as splitting a warped polygon or closing a gap
    #[arg(long = "unsafe")]
    pub is_unsafe: bool,
    #[command(flatten)]
    pub checks: CheckArgs,
    /// The format of the report
    #[arg(long, value_parser = format_parser(), default_value = "text")]
    pub format: Format,
    #[command(flatten)]
    pub run: RunArgs,
    #[command(flatten, next_help_heading = "Limits")]
    pub limits: LimitArgs,
}

#[derive(Args)]
#[group(required = true, multiple = false)]
pub struct GoalArgs {
    /// The file to write, - for standard output, or a folder. It never replaces an input
    #[arg(long, short, value_name = "FILE|DIR")]
    pub output: Option<PathBuf>,
    /// Replace each file that is mended, once the new one is whole and checked
    #[arg(long)]
    pub in_place: bool,
    /// Print a unified diff, and write nothing. The report goes to standard error
    #[arg(long)]
    pub diff: bool,
}

#[derive(Args)]
pub struct ConvertArgs {
    /// Files, folders, archives (zip, 7z, tar), patterns such as *.gml, or - for standard input
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// The version of CityGML to write
    #[arg(long, value_name = "VERSION", value_parser = version_parser())]
    pub to: Version,
    /// The file to write, - for standard output, or a folder. It never replaces an input
    #[arg(long, short, value_name = "FILE|DIR")]
    pub output: PathBuf,
    /// The schema of an ADE, for the source's version or the target's; repeatable
    #[arg(long, value_name = "XSD")]
    pub ade: Vec<PathBuf>,
    /// An OASIS catalog for the imports of those schemas; repeatable
    #[arg(long, value_name = "XML")]
    pub catalog: Vec<PathBuf>,
    /// How an ADE's elements become those of the target; repeatable
    #[arg(long, value_name = "TOML")]
    pub mapping: Vec<PathBuf>,
    /// The format of the report
    #[arg(long, value_parser = format_parser(), default_value = "text")]
    pub format: Format,
    #[command(flatten)]
    pub run: RunArgs,
    #[command(flatten, next_help_heading = "Limits")]
    pub limits: LimitArgs,
}

#[derive(Args)]
pub struct RunArgs {
    /// Findings listed for each rule and file; 0 lists all. Counts are always complete [default: 10 in text, else 0]
    #[arg(long, value_name = "N")]
    max_findings: Option<usize>,
    /// The threads that work; 1 means one thread in all [default: one for each core]
    #[arg(long, short, value_name = "N", value_parser = clap::value_parser!(u16).range(1..))]
    jobs: Option<u16>,
}

impl RunArgs {
    pub fn jobs(&self) -> usize {
        match self.jobs {
            Some(jobs) => usize::from(jobs),
            None => std::thread::available_parallelism().map_or(1, usize::from),
        }
    }

    pub fn max_findings(&self, format: Format) -> usize {
        self.max_findings.unwrap_or(if format == Format::Text { FINDINGS_LISTED_IN_TEXT } else { 0 })
    }
}

#[derive(Args)]
pub struct LimitArgs {
    /// Elements open at once [default: 1000]
    #[arg(long, value_name = "N")]
    pub max_depth: Option<u32>,
    /// The size of one member, in bytes or as in 500MB [default: 1GiB]
    #[arg(long, value_name = "SIZE", value_parser = quantities::bytes)]
    pub max_member_bytes: Option<u32>,
    /// Attributes on one element [default: 10000]
    #[arg(long, value_name = "N")]
    pub max_attributes: Option<u32>,
    /// What a DOCTYPE's entities may add [default: 16MiB]
    #[arg(long, value_name = "SIZE", value_parser = quantities::bytes)]
    pub max_entity_bytes: Option<u32>,
    /// How many times its size a compressed file may unpack to
    #[arg(long, value_name = "N", default_value_t = 400)]
    pub max_compression: u64,
}

impl LimitArgs {
    pub fn given(&self) -> impl Iterator<Item = (Limit, u32)> {
        let limits = [
            (Limit::Depth, self.max_depth),
            (Limit::MemberBytes, self.max_member_bytes),
            (Limit::Attributes, self.max_attributes),
            (Limit::EntityBytes, self.max_entity_bytes),
        ];
        limits.into_iter().filter_map(|(limit, value)| Some((limit, value?)))
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum ExportFormat {
    Schematron,
    Xsd,
}

fn format_parser() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(Format::ALL.iter().map(<&str>::from)).try_map(|name| name.parse::<Format>())
}

fn version_parser() -> impl TypedValueParser<Value = Version> {
    let versions =
        [("1.0", "1"), ("2.0", "2"), ("3.0", "3")].map(|(name, short)| PossibleValue::new(name).alias(short));
    PossibleValuesParser::new(versions).map(|name| match name.as_str() {
        "1.0" | "1" => Version::V1,
        "2.0" | "2" => Version::V2,
        _ => Version::V3,
    })
}

fn axis_order_parser() -> impl TypedValueParser<Value = AxisOrder> {
    PossibleValuesParser::new(["auto", "east-north", "north-east"]).try_map(|name| name.parse::<AxisOrder>())
}

fn unit_parser() -> impl TypedValueParser<Value = Unit> {
    let metre = PossibleValue::new("metre").alias("meter");
    PossibleValuesParser::new(["auto".into(), metre, "foot".into(), "us-foot".into(), "degree".into()])
        .try_map(|name| name.parse::<Unit>())
}

fn layer_parser() -> impl TypedValueParser<Value = Layer> {
    PossibleValuesParser::new(Layer::ALL.iter().map(|&layer| <&str>::from(layer)))
        .try_map(|name| name.to_ascii_lowercase().parse::<Layer>())
}
