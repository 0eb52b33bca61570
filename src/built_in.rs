//! What the build script has compiled.

use cityschema_rules::ProfileError;
use cityschema_rules::profile::ProfileFile;
use cityschema_schemas::Version;
use cityschema_xsd::Origin;
use cityschema_xsd::tables::Tables;

static PROFILES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/profiles.rs"));

pub fn tables(version: Version) -> Tables {
    Tables::from_bytes(match version {
        Version::V1 => include_bytes!(concat!(env!("OUT_DIR"), "/citygml-1.0.tables")),
        Version::V2 => include_bytes!(concat!(env!("OUT_DIR"), "/citygml-2.0.tables")),
        Version::V3 => include_bytes!(concat!(env!("OUT_DIR"), "/citygml-3.0.tables")),
    })
}

pub fn profile(name: &str) -> Option<Result<ProfileFile, ProfileError>> {
    let (_, bytes) = PROFILES.iter().find(|(known, _)| *known == name)?;
    let decoded = postcard::from_bytes(bytes);
    Some(decoded.map_err(|error| Origin::named(name).error(error.to_string())))
}
