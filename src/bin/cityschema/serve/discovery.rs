//! What the service says about itself: the landing page, its conformance, and its processes.

use std::sync::Arc;

use axum::extract::{Path, State};
use axum::response::Response;
use serde_json::{Map, Value, json};
use strum::VariantArray;

use super::order::{Input, Output, Process};
use super::pages::{Asked, JSON};
use super::problem::Problem;
use super::{Service, openapi};

pub const OGC_RELATIONS: &str = "http://www.opengis.net/def/rel/ogc/1.0";
const CLASSES: &str = "http://www.opengis.net/spec/ogcapi-processes-1/1.0/conf";
const DEFAULT_LIMIT: usize = 10;
const MAX_LIMIT: usize = 10_000;

pub async fn landing_page(State(service): State<Arc<Service>>, asked: Asked) -> Response {
    let mut links = asked.own_links();
    let api = format!("{}/api", asked.base);
    links.extend([
        json!({ "href": api, "rel": "service-desc", "type": openapi::MEDIA_TYPE, "title": "The API definition" }),
        json!({ "href": format!("{api}?f=html"), "rel": "service-doc", "type": "text/html", "title": "The API definition as HTML" }),
        asked.link(&format!("{OGC_RELATIONS}/conformance"), "/conformance", "Conformance"),
        asked.link(&format!("{OGC_RELATIONS}/processes"), "/processes", "Processes"),
        asked.link(&format!("{OGC_RELATIONS}/job-list"), "/jobs", "Jobs"),
    ]);
    let page =
        json!({ "title": "cityschema", "description": "Checks, mends and converts CityGML", "links": links });
    asked.answer_with_form("Check, mend and convert CityGML", &page, &service.profile_names())
}

pub async fn conformance(State(service): State<Arc<Service>>, asked: Asked) -> Response {
    let mut classes = vec!["ogc-process-description", "json", "html", "oas30", "job-list", "dismiss"];
    // The class core demands inputs by reference.
    if service.sources.allows_any() {
        classes.insert(0, "core");
    }
    let classes: Vec<String> = classes.iter().map(|class| format!("{CLASSES}/{class}")).collect();
    asked.answer("Conformance", &json!({ "conformsTo": classes, "links": asked.own_links() }))
}

pub async fn process_list(asked: Asked) -> Result<Response, Problem> {
    let page = page_of("processes", Process::VARIANTS, |&process| summary(process, &asked), &asked)?;
    Ok(asked.answer("Processes", &page))
}

/// The part of a list that `limit` and `offset` ask for, with its links.
pub fn page_of<T>(
    name: &str,
    items: &[T],
    describe: impl Fn(&T) -> Value,
    asked: &Asked,
) -> Result<Value, Problem> {
    let limit = asked.number("limit", 1)?.unwrap_or(DEFAULT_LIMIT).min(MAX_LIMIT);
    let offset = asked.number("offset", 0)?.unwrap_or(0);
    let mut links = asked.own_links();
    let end = offset.saturating_add(limit);
    if end < items.len() {
        let href = asked.url_with("offset", &end.to_string());
        links.push(json!({ "href": href, "rel": "next", "type": JSON, "title": "The next page" }));
    }
    Ok(json!({ name: Vec::from_iter(items.iter().skip(offset).take(limit).map(describe)), "links": links }))
}

pub async fn process(
    State(service): State<Arc<Service>>,
    Path(id): Path<String>,
    asked: Asked,
) -> Result<Response, Problem> {
    let process = Process::named(&id)?;
    let mut inputs = Map::new();
    for &input in process.inputs() {
        let occurs = u8::from(input.is_required());
        let schema = if input == Input::File { file_formats() } else { input.schema(&service) };
        let description =
            json!({ "title": input.title(), "minOccurs": occurs, "maxOccurs": 1, "schema": schema });
        inputs.insert(input.to_string(), description);
    }
    let mut outputs = Map::new();
    for &output in process.outputs() {
        let description = match output {
            Output::Report => json!({
                "title": "The report, as `--format json` or `--format html` gives it",
                "schema": { "oneOf": [
                    { "type": "object", "contentMediaType": JSON },
                    { "type": "string", "contentMediaType": "text/html" },
                ] },
            }),
            Output::File => json!({
                "title": "The new document, or a zip for an archive. It is missing if nothing could be written",
                "schema": file_formats(),
            }),
        };
        outputs.insert(output.to_string(), description);
    }
    let mut description = summary(process, &asked);
    let mut links = asked.own_links();
    links.push(asked.link(
        &format!("{OGC_RELATIONS}/execute"),
        &format!("/processes/{process}/execution"),
        "Execute",
    ));
    description["links"] = links.into();
    description["inputs"] = inputs.into();
    description["outputs"] = outputs.into();
    Ok(asked.answer(process.title(), &description))
}

fn file_formats() -> Value {
    json!({ "oneOf": [
        { "type": "string", "contentMediaType": "application/gml+xml" },
        { "type": "string", "contentMediaType": "application/zip", "contentEncoding": "base64" },
    ] })
}

fn summary(process: Process, asked: &Asked) -> Value {
    json!({
        "id": process.to_string(),
        "version": env!("CARGO_PKG_VERSION"),
        "title": process.title(),
        "jobControlOptions": ["sync-execute", "async-execute", "dismiss"],
        "outputTransmission": ["value", "reference"],
        "links": [asked.link("self", &format!("/processes/{process}"), "Its description")],
    })
}

impl Service {
    pub(super) fn profile_names(&self) -> Vec<&str> {
        self.profiles.iter().map(|profile| profile.name.as_str()).collect()
    }
}
