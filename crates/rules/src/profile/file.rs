//! One profile file: its TOML form, and the checks of that form.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use cityschema_schemas::{Module, Version};
use cityschema_xsd::Origin;
use cityschema_xsd::model::Occurs;
use serde::{Deserialize, Serialize};
use toml::Spanned;

use super::{
    Ade, Case, Check, Code, Docs, Layer, Level, Restriction, RuleSpec, Subject, Tolerance, ValueTest,
    code_list, notation,
};
use crate::ProfileError;

/// The version of the file format. A file that names none has this one.
const FORMAT: u32 = 1;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct ProfileFile {
    pub(super) name: Option<String>,
    pub(super) title: Option<String>,
    pub(super) description: Option<String>,
    pub(super) extends: Vec<(String, Origin)>,
    pub(super) versions: Vec<Version>,
    /// `None` keeps what is inherited; `Some(None)` is all modules.
    pub(super) modules: Option<Option<Vec<Module>>>,
    pub(super) ades: Vec<Ade>,
    pub(super) catalogs: Vec<PathBuf>,
    pub(super) schematrons: Vec<PathBuf>,
    pub(super) phase: Option<String>,
    pub(super) tolerances: Vec<(Tolerance, f64, Origin)>,
    pub(super) namespaces: BTreeMap<String, String>,
    pub(super) definitions: BTreeMap<String, String>,
    pub(super) code_lists: BTreeMap<String, Vec<Code>>,
    pub(super) rules: Vec<RuleSpec>,
    /// Whole rules before single cases.
    pub(super) severities: Vec<(String, Level, Origin)>,
    pub(super) files: Vec<PathBuf>,
}

/// Where the files that a profile names are.
pub(super) enum Neighbours<'a> {
    BuiltIn,
    Folder(&'a Path),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Toml {
    format: Option<Spanned<u32>>,
    name: Option<String>,
    title: Option<String>,
    description: Option<String>,
    extends: Option<Spanned<Texts>>,
    citygml: Option<Spanned<Texts>>,
    modules: Option<Spanned<Texts>>,
    catalog: Option<Texts>,
    schematron: Option<Texts>,
    phase: Option<String>,
    #[serde(default)]
    ade: Vec<Ade>,
    #[serde(default)]
    namespaces: BTreeMap<String, String>,
    #[serde(default)]
    define: BTreeMap<String, String>,
    #[serde(default)]
    codelists: BTreeMap<String, Spanned<TomlList>>,
    #[serde(default)]
    rule: Vec<Spanned<Entry>>,
    #[serde(default)]
    severity: BTreeMap<String, Spanned<Level>>,
    #[serde(default)]
    tolerances: BTreeMap<Tolerance, Spanned<f64>>,
}

/// A rule, or a case of one.
#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Entry {
    id: Option<String>,
    layer: Option<Layer>,
    title: Option<String>,
    why: Option<String>,
    example: Option<String>,
    source: Option<String>,
    #[serde(default)]
    case: Vec<Spanned<Entry>>,

    name: Option<String>,
    severity: Option<Level>,
    citygml: Option<Texts>,
    context: Option<String>,
    at: Option<String>,
    message: Option<String>,
    help: Option<String>,
    once: Option<bool>,
    warning_in: Option<Texts>,

    child: Option<Texts>,
    generic: Option<Texts>,
    occurs: Option<Text>,
    forbid: Option<Texts>,
    forbid_modules: Option<Texts>,
    codelist: Option<String>,
    values: Option<Texts>,
    pattern: Option<String>,
    max_decimals: Option<u8>,
    assert: Option<String>,
    holds: Option<Texts>,
    held_by: Option<Texts>,
    check: Option<Check>,
}

/// People write `occurs = 1`, `citygml = 2.0` and `values = [1000]` as readily as with quotes.
#[derive(Clone, Deserialize)]
#[serde(untagged, expecting = "expected a text")]
enum Text {
    Quoted(String),
    Whole(i64),
    Decimal(f64),
}

#[derive(Clone, Deserialize)]
#[serde(untagged, expecting = "expected a text, or a list of texts")]
enum Texts {
    One(Text),
    Many(Vec<Text>),
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a file name, a list of codes, or a table of codes and their labels")]
enum TomlList {
    File(String),
    Codes(Vec<Text>),
    Labelled(BTreeMap<String, String>),
}

impl Text {
    fn get(&self) -> String {
        match self {
            Self::Quoted(text) => text.clone(),
            Self::Whole(number) => number.to_string(),
            Self::Decimal(number) => format!("{number:?}"),
        }
    }
}

impl Texts {
    fn get(&self) -> Vec<String> {
        match self {
            Self::One(text) => vec![text.get()],
            Self::Many(texts) => texts.iter().map(Text::get).collect(),
        }
    }
}

struct Lines<'a> {
    text: &'a str,
    origin: Origin,
}

impl Lines<'_> {
    fn at(&self, index: usize) -> Origin {
        self.origin.at_line(self.text.bytes().take(index).filter(|&byte| byte == b'\n').count() as u32 + 1)
    }

    fn of<T>(&self, spanned: &Spanned<T>) -> Origin {
        self.at(spanned.span().start)
    }
}

impl ProfileFile {
    pub(super) fn parse(
        text: &str,
        origin: Origin,
        neighbours: &Neighbours<'_>,
    ) -> Result<Self, ProfileError> {
        let lines = Lines { text, origin };
        let toml: Toml = toml::from_str(text).map_err(|error| toml_error(&lines, &error))?;
        if let Some(format) = toml.format.as_ref().filter(|format| *format.get_ref() != FORMAT) {
            return Err(lines
                .of(format)
                .error(format!("this cityschema reads profiles of format {FORMAT} only"))
                .help("update cityschema"));
        }
        let path = |name: &Path| match neighbours {
            Neighbours::Folder(folder) => folder.join(name),
            Neighbours::BuiltIn => name.to_owned(),
        };
        let mut file = Self {
            name: toml.name,
            title: toml.title,
            description: toml.description,
            namespaces: toml.namespaces,
            definitions: toml.define,
            tolerances: toml
                .tolerances
                .iter()
                .map(|(&key, value)| (key, *value.get_ref(), lines.of(value)))
                .collect(),
            phase: toml.phase,
            ..Self::default()
        };
        if let Some(parents) = &toml.extends {
            file.extends =
                parents.get_ref().get().into_iter().map(|parent| (parent, lines.of(parents))).collect();
        }
        if let Some(given) = &toml.citygml {
            file.versions = versions(given.get_ref(), &lines.of(given))?;
        }
        if let Some(names) = &toml.modules {
            file.modules = Some(notation::modules(
                names.get_ref().get().iter().map(String::as_str),
                &file.versions,
                &lines.of(names),
            )?);
        }
        file.ades = toml.ade.into_iter().map(|ade| Ade { schema: path(&ade.schema), ..ade }).collect();
        file.catalogs =
            toml.catalog.iter().flat_map(Texts::get).map(|catalog| path(Path::new(&catalog))).collect();
        file.schematrons =
            toml.schematron.iter().flat_map(Texts::get).map(|name| path(Path::new(&name))).collect();
        for (name, list) in toml.codelists {
            let codes = file.code_list(lines.of(&list), list.into_inner(), neighbours)?;
            file.code_lists.insert(name, codes);
        }
        for entry in &toml.rule {
            let rule = rule(entry.get_ref(), lines.of(entry), &lines)?;
            if let Some(first) = file.rules.iter().find(|known| known.id == rule.id) {
                let error = rule.origin.error(format!(
                    "the rule {} is defined twice, first on line {}",
                    rule.id, first.origin.line
                ));
                return Err(error.help("give it another id, or make it a [[rule.case]] of the first"));
            }
            file.rules.push(rule);
        }
        file.severities =
            toml.severity.into_iter().map(|(key, level)| (key, *level.get_ref(), lines.of(&level))).collect();
        Ok(file)
    }

    fn code_list(
        &mut self,
        origin: Origin,
        list: TomlList,
        neighbours: &Neighbours<'_>,
    ) -> Result<Vec<Code>, ProfileError> {
        match (list, neighbours) {
            (TomlList::Codes(codes), _) => {
                Ok(codes.iter().map(|code| Code { code: code.get(), label: None }).collect())
            }
            (TomlList::Labelled(labels), _) => {
                Ok(labels.into_iter().map(|(code, label)| Code { code, label: Some(label) }).collect())
            }
            (TomlList::File(name), Neighbours::BuiltIn) => code_list::parse(
                cityschema_profiles::file(&name)
                    .ok_or_else(|| origin.error(format!("there is no file {name}")))?,
                &origin,
            ),
            (TomlList::File(name), Neighbours::Folder(folder)) => {
                let (name, dictionary) =
                    name.split_once('#').map_or((&*name, None), |(name, id)| (name, Some(id)));
                self.files.push(folder.join(name));
                code_list::read(&folder.join(name), dictionary)
            }
        }
    }
}

/// serde lists every key that it knows; one suggestion says more.
fn toml_error(lines: &Lines<'_>, error: &toml::de::Error) -> ProfileError {
    let origin = error.span().map_or(lines.origin.clone(), |span| lines.at(span.start));
    let message = error.message().trim();
    match message.split_once(", expected ").filter(|_| message.starts_with("unknown ")) {
        Some((unknown, expected)) => {
            let word = unknown.split('`').nth(1).unwrap_or_default();
            origin
                .error(unknown)
                .help(format!("expected {expected}"))
                .suggest(word, expected.split('`').skip(1).step_by(2))
        }
        None => origin.error(message),
    }
}

fn versions(given: &Texts, origin: &Origin) -> Result<Vec<Version>, ProfileError> {
    let unknown = |text: &str| {
        origin
            .error(format!("CityGML {text} is not supported"))
            .help("the versions are \"1.0\", \"2.0\" and \"3.0\"")
    };
    given.get().iter().map(|text| text.parse().map_err(|_| unknown(text))).collect()
}

fn rule(entry: &Entry, origin: Origin, lines: &Lines<'_>) -> Result<RuleSpec, ProfileError> {
    let id = entry
        .id
        .clone()
        .filter(|id| !id.is_empty() && !id.contains(|c: char| c == '/' || c == ',' || c.is_whitespace()));
    let id = id.ok_or_else(|| {
        origin.error("a rule needs an id without spaces, commas or slashes").help("add id = \"MY-01\"")
    })?;
    if entry.name.is_some() {
        return Err(origin.error("only a [[rule.case]] has a name").help("a rule has a title"));
    }
    let mut cases = Vec::from_iter(case(entry, entry, origin.clone())?);
    for spanned in &entry.case {
        let (own, origin) = (spanned.get_ref(), lines.of(spanned));
        let rule_keys = [&own.id, &own.title, &own.why, &own.example, &own.source];
        if rule_keys.iter().any(|key| key.is_some())
            || own.layer.is_some()
            || own.warning_in.is_some()
            || !own.case.is_empty()
        {
            return Err(origin
                .error("a case has no id, layer, warning-in, title, why, example or source")
                .help("give them to its rule"));
        }
        if own.name.is_none() || cases.iter().any(|known: &Case| known.name == own.name) {
            return Err(origin.error("each case needs a name of its own").help("add name = \"...\""));
        }
        cases.push(case(own, entry, origin.clone())?.ok_or_else(|| origin.error("the case checks nothing"))?);
    }
    if let Some(given) = &entry.warning_in {
        let versions = versions(given, &origin)?;
        let softened = |case: &Case| Case {
            name: Some(case.name.as_ref().map_or("unconfirmed".into(), |name| format!("{name}-unconfirmed"))),
            level: case.level.min(Level::Warning),
            versions: versions.clone(),
            ..case.clone()
        };
        cases.extend(cases.iter().map(softened).collect::<Vec<_>>());
    }
    let describes_check = [&entry.context, &entry.at, &entry.message].iter().any(|key| key.is_some())
        || entry.severity.is_some();
    if cases.is_empty() && describes_check {
        let error = origin.error(format!("the rule {id} checks nothing"));
        return Err(error.help("give it assert, occurs, forbid, codelist, values or pattern; to change only a severity, use the [severity] table"));
    }
    let docs = Docs {
        title: entry.title.clone(),
        why: entry.why.clone(),
        example: entry.example.clone(),
        remedy: entry.help.clone(),
        source: entry.source.clone(),
    };
    Ok(RuleSpec { id, layer: entry.layer, docs, cases, origin })
}

/// `rule` supplies what the case leaves out.
fn case(own: &Entry, rule: &Entry, origin: Origin) -> Result<Option<Case>, ProfileError> {
    let Some(restriction) = restriction(own, &origin)? else { return Ok(None) };
    let context = own.context.clone().or_else(|| rule.context.clone());
    let needs_context = match &restriction {
        Restriction::Assert(_) | Restriction::Holds(_) | Restriction::HeldBy(_) => true,
        Restriction::Occurs(_, occurs) => occurs.max != Some(0),
        Restriction::Value(subjects, _) => subjects.is_empty(),
        Restriction::Native(_) | Restriction::ForbidModules(_) | Restriction::Schematron { .. } => false,
    };
    if needs_context && context.is_none() {
        return Err(origin
            .error("the rule does not say what it applies to")
            .help("add a context, such as context = \"bldg:Building\""));
    }
    Ok(Some(Case {
        name: own.name.clone(),
        level: own.severity.or(rule.severity).unwrap_or(Level::Error),
        versions: own
            .citygml
            .as_ref()
            .or(rule.citygml.as_ref())
            .map_or(Ok(Vec::new()), |given| versions(given, &origin))?,
        context,
        restriction,
        at: own.at.clone(),
        message: own.message.clone().or_else(|| rule.message.clone()),
        help: own.help.clone().or_else(|| rule.help.clone()),
        once: own.once.or(rule.once).unwrap_or(false),
        origin,
    }))
}

fn restriction(entry: &Entry, origin: &Origin) -> Result<Option<Restriction>, ProfileError> {
    let paths =
        |texts: &Option<Texts>| texts.iter().flat_map(Texts::get).map(Subject::Path).collect::<Vec<_>>();
    let mut subjects = paths(&entry.child);
    subjects.extend(entry.generic.iter().flat_map(Texts::get).map(Subject::Generic));
    let value = |test| Restriction::Value(subjects.clone(), test);
    let modules = entry
        .forbid_modules
        .as_ref()
        .map(|names| notation::modules(names.get().iter().map(String::as_str), &[], origin))
        .transpose()?;
    let mut given = [
        entry
            .occurs
            .as_ref()
            .map(|text| occurs(&text.get(), origin))
            .transpose()?
            .map(|occurs| Restriction::Occurs(subjects.clone(), occurs)),
        entry.codelist.clone().map(ValueTest::CodeList).map(value),
        entry.values.as_ref().map(Texts::get).map(ValueTest::Values).map(value),
        entry.pattern.clone().map(ValueTest::Pattern).map(value),
        entry.max_decimals.map(ValueTest::MaxDecimals).map(value),
        entry
            .forbid
            .as_ref()
            .map(|_| Restriction::Occurs(paths(&entry.forbid), Occurs { min: 0, max: Some(0) })),
        modules.map(|modules| {
            Restriction::ForbidModules(modules.unwrap_or_else(|| Module::all().skip(1).collect()))
        }),
        entry.assert.clone().map(Restriction::Assert),
        entry.holds.as_ref().map(Texts::get).map(Restriction::Holds),
        entry.held_by.as_ref().map(Texts::get).map(Restriction::HeldBy),
        entry.check.map(Restriction::Native),
    ]
    .into_iter()
    .flatten();
    let restriction = given.next();
    let takes_subjects = entry.occurs.is_some() || matches!(restriction, Some(Restriction::Value(..)));
    if given.next().is_some() {
        Err(origin
            .error("a rule or case makes one restriction")
            .help("put each further one in a [[rule.case]] with a name"))
    } else if entry.occurs.is_some() && subjects.is_empty() {
        Err(origin.error("occurs does not say what it counts").help("add child or generic"))
    } else if !subjects.is_empty() && !takes_subjects {
        Err(origin
            .error("nothing is said about the child or generic attribute")
            .help("add occurs, codelist, values, pattern or max-decimals"))
    } else {
        Ok(restriction)
    }
}

fn occurs(text: &str, origin: &Origin) -> Result<Occurs, ProfileError> {
    let (min, max) = text.split_once("..").unwrap_or((text, text));
    let max = if matches!(max.trim(), "*" | "n" | "unbounded") {
        Some(None)
    } else {
        max.trim().parse().ok().map(Some)
    };
    let occurs = min.trim().parse().ok().zip(max).map(|(min, max)| Occurs { min, max });
    occurs.filter(|occurs| occurs.max.is_none_or(|max| occurs.min <= max)).ok_or_else(|| {
        origin
            .error(format!("occurs cannot be \"{text}\""))
            .help("write \"1\", \"0..1\", \"1..*\" or the like")
    })
}
