//! The processes, and what a request asks of one.

use base64::Engine;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};
use cityschema::Version;
use cityschema_xml::verbatim::Encoder;
use serde_json::{Map, Value, json};
use strum::{Display, EnumString, VariantArray};

use super::Service;
use super::pages::JSON;
use super::problem::Problem;
use super::worker::Task;

const DEFAULT_NAME: &str = "input.gml";
/// File systems take 255.
const MAX_NAME_BYTES: usize = 200;
const VERSIONS: [Version; 3] = [Version::V1, Version::V2, Version::V3];
pub const FILE_TYPES: [&str; 2] = ["application/gml+xml", "application/zip"];

const LENIENT_BASE64: GeneralPurpose = GeneralPurpose::new(
    &base64::alphabet::STANDARD,
    GeneralPurposeConfig::new()
        .with_decode_allow_trailing_bits(true)
        .with_decode_padding_mode(DecodePaddingMode::Indifferent),
);

#[derive(Clone, Copy, PartialEq, Eq, Display, EnumString, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Process {
    Validate,
    Convert,
    Fix,
}

#[derive(Clone, Copy, PartialEq, Eq, Display)]
#[strum(serialize_all = "lowercase")]
pub enum Input {
    File,
    Name,
    Profile,
    To,
    Unsafe,
}

#[derive(Clone, Copy, PartialEq, Eq, Display)]
#[strum(serialize_all = "lowercase")]
pub enum Output {
    Report,
    File,
}

impl Process {
    pub fn named(id: &str) -> Result<Self, Problem> {
        id.parse().map_err(|_| Problem::no_such_process())
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Validate => "Check CityGML against the schemas and a profile",
            Self::Convert => "Write CityGML in another version",
            Self::Fix => "Mend CityGML, and say what remains",
        }
    }

    pub fn inputs(self) -> &'static [Input] {
        match self {
            Self::Validate => &[Input::File, Input::Name, Input::Profile],
            Self::Convert => &[Input::File, Input::Name, Input::To],
            Self::Fix => &[Input::File, Input::Name, Input::Profile, Input::Unsafe],
        }
    }

    pub fn outputs(self) -> &'static [Output] {
        if self == Self::Validate { &[Output::Report] } else { &[Output::Report, Output::File] }
    }
}

impl Input {
    pub fn is_required(self) -> bool {
        matches!(self, Self::File | Self::To)
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::File => "A CityGML document, or an archive of them",
            Self::Name => "What the report calls the file",
            Self::Profile => "The profile to check against",
            Self::To => "The version of CityGML to write",
            Self::Unsafe => "Whether to make the fixes that choose for the user too",
        }
    }

    /// Of its plain value.
    pub fn schema(self, service: &Service) -> Value {
        match self {
            Self::File => json!({ "type": "string" }),
            Self::Name => json!({ "type": "string", "default": DEFAULT_NAME }),
            Self::Profile => {
                json!({ "type": "string", "enum": service.profile_names(), "default": service.profiles[0].name })
            }
            Self::To => json!({ "type": "string", "enum": VERSIONS }),
            Self::Unsafe => json!({ "type": "boolean", "default": false }),
        }
    }
}

/// All of a request but its file.
pub struct Order {
    pub process: Process,
    pub name: String,
    pub task: Task,
    pub delivery: Delivery,
}

/// How the results are wanted.
#[derive(Clone)]
pub struct Delivery {
    pub is_document: bool,
    pub outputs: Vec<WantedOutput>,
}

#[derive(Clone, Copy)]
pub struct WantedOutput {
    pub output: Output,
    pub is_by_reference: bool,
    pub is_html: bool,
}

pub enum FileInput {
    Bytes(Vec<u8>),
    Reference(String),
}

impl Order {
    /// From the standard's JSON.
    pub fn of_json(
        process: Process,
        request: Value,
        service: &Service,
    ) -> Result<(Self, FileInput), Problem> {
        let mut request = fields(request, "the request", &["inputs", "outputs", "response"])?;
        let mut inputs = fields(request.remove("inputs").unwrap_or(json!({})), "inputs", process.inputs())?;
        let file = file_input(inputs.remove("file").ok_or_else(|| missing(Input::File))?)?;
        if let FileInput::Reference(href) = &file
            && let Some(name) = href.split(['?', '#']).next().and_then(|path| path.rsplit('/').next())
        {
            inputs.entry("name").or_insert_with(|| name.into());
        }
        let is_document = match request.get("response") {
            None => false,
            Some(response) => one_of(response, "response", &["raw", "document"])? == "document",
        };
        let outputs = wanted_outputs(process, request.remove("outputs").unwrap_or(json!({})))?;
        Ok((Self::new(process, inputs, Delivery { is_document, outputs }, service)?, file))
    }

    /// From the query of an upload. Its answer is a document that links to the new file.
    pub fn of_query(
        process: Process,
        query: &[(String, String)],
        service: &Service,
    ) -> Result<Self, Problem> {
        let mut inputs = Map::new();
        for (name, text) in query.iter().filter(|(name, _)| name != "f") {
            let flag = text.parse::<bool>().ok().filter(|_| name == "unsafe");
            if inputs.insert(name.clone(), flag.map_or_else(|| json!(text), Value::from)).is_some() {
                return Err(Problem::bad_request(format!("{name} is given twice")));
            }
        }
        let inputs = fields(inputs.into(), "the query", &process.inputs()[1..])?;
        let wanted = |&output: &Output| WantedOutput {
            output,
            is_by_reference: output == Output::File,
            is_html: false,
        };
        let delivery =
            Delivery { is_document: true, outputs: process.outputs().iter().map(wanted).collect() };
        Self::new(process, inputs, delivery, service)
    }

    fn new(
        process: Process,
        mut inputs: Map<String, Value>,
        delivery: Delivery,
        service: &Service,
    ) -> Result<Self, Problem> {
        let mut take = |input: Input| {
            inputs.remove(&input.to_string()).map(|value| unqualified(value, input)).transpose()
        };
        let name = match take(Input::Name)? {
            None => DEFAULT_NAME.into(),
            Some(Value::String(name)) => plain_name(&name),
            Some(_) => return Err(Problem::bad_request("name is a string")),
        };
        let mut profile = service.profiles[0].source.clone();
        if let Some(given) = take(Input::Profile)? {
            let name = one_of(&given, "profile", &service.profile_names())?;
            let offered = service.profiles.iter().find(|profile| profile.name == name);
            profile = offered.map_or(profile, |offered| offered.source.clone());
        }
        let task = match process {
            Process::Validate => Task::Validate { profile },
            Process::Fix => match take(Input::Unsafe)?.unwrap_or(json!(false)) {
                Value::Bool(is_unsafe) => Task::Fix { profile, is_unsafe },
                _ => return Err(Problem::bad_request("unsafe is true or false")),
            },
            Process::Convert => {
                let to = take(Input::To)?.ok_or_else(|| missing(Input::To))?;
                let version = VERSIONS.into_iter().find(|version| to == json!(version));
                Task::Convert {
                    to: version.ok_or_else(|| Problem::bad_request("to is \"1.0\", \"2.0\" or \"3.0\""))?,
                }
            }
        };
        Ok(Self { process, name, task, delivery })
    }
}

fn missing(input: Input) -> Problem {
    Problem::bad_request(format!("the input {input} is missing"))
}

/// The fields of an object that may have no others than these.
fn fields(value: Value, what: &str, allowed: &[impl ToString]) -> Result<Map<String, Value>, Problem> {
    let allowed: Vec<String> = allowed.iter().map(ToString::to_string).collect();
    match value {
        Value::Object(fields) if fields.keys().all(|key| allowed.contains(key)) => Ok(fields),
        _ => Err(Problem::bad_request(format!("{what} can have only {}", allowed.join(", ")))),
    }
}

fn one_of<'v>(value: &'v Value, what: &str, allowed: &[&str]) -> Result<&'v str, Problem> {
    let text = value.as_str().filter(|text| allowed.contains(text));
    text.ok_or_else(|| Problem::bad_request(format!("{what} is one of these: {}", allowed.join(", "))))
}

/// The standard lets any value come as `{"value": ...}`.
fn unqualified(value: Value, input: Input) -> Result<Value, Problem> {
    if !value.is_object() {
        return Ok(value);
    }
    fields(value, &input.to_string(), &["value"])?.remove("value").ok_or_else(|| missing(input))
}

fn file_input(value: Value) -> Result<FileInput, Problem> {
    let malformed = || Problem::bad_request("file is a string, or an object of strings with value or href");
    if let Value::String(text) = value {
        return Ok(FileInput::Bytes(as_declared(text)));
    }
    let is_link = value.get("href").is_some();
    let allowed: &[&str] =
        if is_link { &["href", "type", "rel", "title"] } else { &["value", "mediaType", "encoding"] };
    let mut fields = fields(value, "file", allowed)?;
    if !fields.values().all(Value::is_string) {
        return Err(malformed());
    }
    let Some(Value::String(mut text)) = fields.remove(allowed[0]) else {
        return Err(malformed());
    };
    if is_link {
        return Ok(FileInput::Reference(text));
    }
    let encoding =
        fields.get("encoding").map(|encoding| one_of(encoding, "encoding", &["base64", "utf-8", "UTF-8"]));
    if encoding.transpose()? != Some("base64") {
        return Ok(FileInput::Bytes(as_declared(text)));
    }
    text.retain(|character| !character.is_ascii_whitespace());
    let bytes =
        LENIENT_BASE64.decode(text).map_err(|_| Problem::bad_request("the value of file is not base64"))?;
    Ok(FileInput::Bytes(bytes))
}

/// A JSON string has no encoding of its own, so it gets the one that the document names.
fn as_declared(text: String) -> Vec<u8> {
    Encoder::declared_in(&text).encode(text)
}

/// None are all.
fn wanted_outputs(process: Process, given: Value) -> Result<Vec<WantedOutput>, Problem> {
    let mut given = fields(given, "outputs", process.outputs())?;
    let wants_all = given.is_empty();
    let mut wanted = Vec::new();
    for &output in process.outputs() {
        let Some(options) = given.remove(&output.to_string()).or_else(|| wants_all.then(|| json!({}))) else {
            continue;
        };
        let mut options = fields(options, "an output", &["transmissionMode", "format"])?;
        let mode = options.remove("transmissionMode").unwrap_or(json!("value"));
        let format = fields(options.remove("format").unwrap_or(json!({})), "format", &["mediaType"])?;
        let types = if output == Output::Report { [JSON, "text/html"] } else { FILE_TYPES };
        let media_type =
            format.get("mediaType").map(|given| one_of(given, "mediaType", &types)).transpose()?;
        wanted.push(WantedOutput {
            output,
            is_by_reference: one_of(&mode, "transmissionMode", &["value", "reference"])? == "reference",
            is_html: media_type == Some("text/html"),
        });
    }
    Ok(wanted)
}

/// A name that leads nowhere but to a file in the job's own folder, on any system.
fn plain_name(given: &str) -> String {
    /// Windows takes these for devices, whatever their extension, and also with a digit after them.
    const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "com", "lpt"];
    let last = given.rsplit(['/', '\\']).next().unwrap_or_default();
    let mut name =
        last.replace(|character: char| character.is_control() || ":*?\"<>|".contains(character), "_");
    if let Some((start, _)) = name.char_indices().find(|(index, _)| name.len() - index <= MAX_NAME_BYTES) {
        name.drain(..start);
    }
    let name = name.trim_matches(['.', ' ']);
    let stem = name.split('.').next().unwrap_or_default().trim_end_matches(|c: char| c.is_ascii_digit());
    if name.is_empty() {
        DEFAULT_NAME.into()
    } else if cfg!(windows) && DEVICES.contains(&stem.to_lowercase().as_str()) {
        format!("_{name}")
    } else {
        name.into()
    }
}
