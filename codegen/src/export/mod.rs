//! A profile for other tools: as Schematron, or as XSDs.

mod output;
mod schematron;
mod xsd;

use cityschema_rules::profile::{Profile, parse_built_in};
use cityschema_schemas::{Schemas, Sources};
use cityschema_xsd::SchemaError;

use crate::Error;
pub use output::Export;

pub fn schematron(profile: &str) -> Result<Export, Error> {
    let (profile, schemas) = load(profile).map_err(Error)?;
    schematron::write(&profile, &schemas).map_err(Error)
}

/// `folder` names the folder beside the main file that takes the parts.
pub fn xsd(profile: &str, folder: &str) -> Result<Export, Error> {
    let (profile, schemas) = load(profile).map_err(Error)?;
    xsd::write(&profile, &schemas, folder).map_err(Error)
}

/// Loads a profile, and the schemas of CityGML and of the profile's ADEs.
fn load(profile: &str) -> Result<(Profile, Schemas), SchemaError> {
    let mut profile = Profile::load(profile, parse_built_in)?;
    let mut sources = Sources::default();
    sources.add_profile_files(profile.ades.iter().map(|ade| &ade.schema), &profile.catalogs);
    let schemas = sources.load_with_all_modules()?;
    profile.bind_ade_prefixes(&schemas.ade_namespaces);
    Ok((profile, schemas))
}
