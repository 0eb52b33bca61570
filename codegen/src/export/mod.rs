//! A profile for other tools: as Schematron, or as XSDs.

mod printer;
mod reduce;
mod regex;
mod schematron;
mod xsd;

use std::path::PathBuf;

use cityschema_rules::profile::{Profile, parse_built_in};
use cityschema_schemas::{Schemas, Sources};
use cityschema_xsd::SchemaError;
use quick_xml::escape::escape;

use crate::Error;

/// What `cityschema export` writes.
pub struct Export {
    pub main: String,
    /// Further files, by their path from the main one's folder.
    pub parts: Vec<(PathBuf, String)>,
    /// What is left out, a line each.
    pub omitted: Vec<String>,
}

pub fn schematron(profile: &str) -> Result<Export, Error> {
    load(profile).and_then(|(profile, schemas)| schematron::write(&profile, &schemas)).map_err(Error)
}

/// `folder` is the name of that for the parts.
pub fn xsd(profile: &str, folder: &str) -> Result<Export, Error> {
    load(profile).and_then(|(profile, schemas)| xsd::write(&profile, &schemas, folder)).map_err(Error)
}

fn load(profile: &str) -> Result<(Profile, Schemas), SchemaError> {
    let (mut profile, mut sources) = (Profile::load(profile, parse_built_in)?, Sources::default());
    sources.add_profile_files(profile.ades.iter().map(|ade| &ade.schema), &profile.catalogs);
    let schemas = sources.load_with_all_modules()?;
    profile.bind_ade_prefixes(&schemas.ade_namespaces);
    Ok((profile, schemas))
}

/// An attribute, with the space before it.
fn attribute(name: &str, value: &str) -> String {
    let value = escape(value)
        .replace("&apos;", "'")
        .replace('\n', "&#10;")
        .replace('\t', "&#9;")
        .replace('\r', "&#13;");
    format!(" {name}=\"{value}\"")
}
