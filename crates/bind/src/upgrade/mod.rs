//! Reading and writing any version of CityGML with the types of one, through `cityschema-convert`.

mod changes;
mod reader;
mod writer;

use std::io;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use cityschema_convert::{Conversion, Mapping, Options, Route, Schema};
use cityschema_schemas::Sources;
use cityschema_xsd::SchemaError;
use cityschema_xsd::tables::Tables;
use foldhash::HashMap;

use crate::error::Result;
use crate::{Error, Model, Version};
pub use changes::{Change, Changes};
pub use reader::Converted;
pub use writer::ConvertingWriter;

/// Gives a document from its start each time.
type Open = Box<dyn FnMut() -> io::Result<Source> + Send>;
type Source = Box<dyn io::Read + Send>;

/// By the versions that they lead from and to. Each is made when it is first needed.
static ROUTES: LazyLock<Mutex<HashMap<[Version; 2], Arc<Route>>>> = LazyLock::new(Mutex::default);

fn version_of<M: Model>() -> Result<Version> {
    Version::of_namespace(M::INFO.name.namespace)
        .ok_or_else(|| Error::invalid("these types are not CityGML's"))
}

fn start(from: Version, to: Version, open: Open) -> Result<Conversion<Source, Open>> {
    let mut routes = ROUTES.lock().unwrap_or_else(PoisonError::into_inner);
    let route = match routes.get(&[from, to]) {
        Some(route) => Arc::clone(route),
        None => Arc::new(new_route(from, to).map_err(|error| Error::invalid(error.to_string()))?),
    };
    routes.insert([from, to], Arc::clone(&route));
    drop(routes);
    Conversion::new(route, Options::default(), open).map_err(from_conversion)
}

fn new_route(from: Version, to: Version) -> std::result::Result<Route, SchemaError> {
    let schemas = Sources::default().load()?;
    let schema = |version| {
        let version = match version {
            Version::V1 => cityschema_schemas::Version::V1,
            Version::V2 => cityschema_schemas::Version::V2,
            Version::V3 => cityschema_schemas::Version::V3,
        };
        Tables::compile(&schemas.model(version)?).map(|tables| Schema { version, tables: Arc::new(tables) })
    };
    Ok(Route::new(&schema(from)?, &schema(to)?, &Mapping::of_citygml()?))
}

fn from_conversion(error: cityschema_convert::Error) -> Error {
    match error {
        cityschema_convert::Error::Xml(error) => Error::from_xml(*error),
        cityschema_convert::Error::Open(error) => error.into(),
        other => Error::malformed(other.to_string()),
    }
}
