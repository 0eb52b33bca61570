//! A mapping file as TOML has it.

use std::collections::BTreeMap;

use cityschema_schemas::Version;
use cityschema_xml::chars::is_ncname;
use cityschema_xsd::{Origin, SchemaError};
use serde::Deserialize;
use toml::Spanned;

use super::{Ade, Mapping, RuleSpec, Step, ValueStep};

/// The version of the file format.
const FORMAT: u32 = 1;

/// Read first, since a later format may have any other keys.
#[derive(Deserialize)]
struct Versioned {
    format: Option<Spanned<u32>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "format")]
    _format: u32,
    #[serde(default)]
    title: String,
    from: Spanned<Texts>,
    to: Spanned<Texts>,
    #[serde(default)]
    ade: Vec<Spanned<Ade>>,
    #[serde(default)]
    rule: Vec<Rule>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Rule {
    from: Spanned<Texts>,
    #[serde(default, rename = "in")]
    parents: Texts,
    #[serde(default)]
    when: BTreeMap<String, String>,
    #[serde(default)]
    to: Texts,
    #[serde(default)]
    within: Texts,
    #[serde(default)]
    otherwise: Texts,
    #[serde(default)]
    implies: BTreeMap<String, String>,
    #[serde(default)]
    invents: BTreeMap<String, String>,
    value: Option<ValueStep>,
    step: Option<Step>,
    #[serde(default)]
    inline: bool,
    warning: Option<String>,
    note: Option<String>,
}

#[derive(Clone, Deserialize)]
#[serde(untagged, expecting = "expected a string or a list of strings")]
enum Texts {
    One(String),
    Many(Vec<String>),
}

impl Default for Texts {
    fn default() -> Self {
        Self::Many(Vec::new())
    }
}

impl Texts {
    fn into_vec(self) -> Vec<String> {
        match self {
            Self::One(text) => vec![text],
            Self::Many(texts) => texts,
        }
    }
}

struct Source<'a> {
    text: &'a str,
    file: &'a Origin,
}

impl Source<'_> {
    fn line_of<T>(&self, spanned: &Spanned<T>) -> Origin {
        self.line_at(spanned.span().start)
    }

    fn line_at(&self, offset: usize) -> Origin {
        let line_ends = self.text.bytes().take(offset).filter(|&byte| byte == b'\n').count();
        self.file.at_line(line_ends as u32 + 1)
    }

    fn read<T: serde::de::DeserializeOwned>(&self) -> Result<T, SchemaError> {
        toml::from_str(self.text).map_err(|error: toml::de::Error| match error.span() {
            Some(span) => self.line_at(span.start).error(error.message().trim()),
            None => self.file.error(error.message().trim()),
        })
    }

    fn versions(&self, texts: Spanned<Texts>) -> Result<Vec<Version>, SchemaError> {
        let error = self.line_of(&texts).error("expected \"1.0\", \"2.0\" or \"3.0\", or a list of them");
        let versions: Result<Vec<Version>, _> =
            texts.into_inner().into_vec().iter().map(|text| text.parse()).collect();
        match versions {
            Ok(versions) if !versions.is_empty() => Ok(versions),
            _ => Err(error),
        }
    }

    fn ade(&self, ade: Spanned<Ade>) -> Result<Ade, SchemaError> {
        let line = self.line_of(&ade);
        let ade = ade.into_inner();
        for binding in [Some(&ade.from), ade.to.as_ref()].into_iter().flatten() {
            if !is_ncname(&binding.prefix) || binding.prefix.to_ascii_lowercase().starts_with("xml") {
                return Err(line.error(format!("\"{}\" cannot be a prefix", binding.prefix)));
            }
        }
        Ok(ade)
    }

    fn rule(&self, rule: Rule) -> RuleSpec {
        RuleSpec {
            origin: self.line_of(&rule.from),
            from: rule.from.into_inner().into_vec(),
            parents: rule.parents.into_vec(),
            conditions: rule.when.into_iter().collect(),
            to: rule.to.into_vec(),
            within: rule.within.into_vec(),
            otherwise: rule.otherwise.into_vec(),
            implies: rule.implies.into_iter().collect(),
            invents: rule.invents.into_iter().collect(),
            value: rule.value,
            step: rule.step,
            inline: rule.inline,
            warning: rule.warning,
            note: rule.note,
        }
    }
}

pub fn parse(text: &str, origin: Origin) -> Result<Mapping, SchemaError> {
    let source = Source { text, file: &origin };
    let Some(format) = source.read::<Versioned>()?.format else {
        return Err(origin
            .error("the mapping names no format")
            .help(format!("start it with format = {FORMAT}")));
    };
    if *format.get_ref() != FORMAT {
        let message = format!("this cityschema reads mappings of format {FORMAT} only");
        return Err(source.line_of(&format).error(message).help("update cityschema"));
    }
    let file: File = source.read()?;
    Ok(Mapping {
        title: file.title,
        from: source.versions(file.from)?,
        to: source.versions(file.to)?,
        ades: file.ade.into_iter().map(|ade| source.ade(ade)).collect::<Result<_, _>>()?,
        rules: file.rule.into_iter().map(|rule| source.rule(rule)).collect(),
        origin,
    })
}
