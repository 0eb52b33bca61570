//! The API definition, in OpenAPI 3.0. It is made for the profiles and the token of the running server.

use std::sync::Arc;

use axum::extract::State;
use axum::http::{HeaderValue, header};
use axum::response::Response;
use serde_json::{Map, Value, json};
use strum::VariantArray;

use super::job_list::STATUSES;
use super::order::{FILE_TYPES, Input, Output, Process};
use super::pages::{Asked, JSON};
use super::{Service, problem};

pub const MEDIA_TYPE: &str = "application/vnd.oai.openapi+json;version=3.0";

const SCHEMAS: &str = include_str!("../../../../templates/service/schemas.json");

/// What any request may be answered with, beside what it asks for.
const ANY_PROBLEMS: [(&str, &str); 4] = [
    ("400", "A parameter or the body is not as it is described here"),
    ("401", "The server has a token, and the request does not give it"),
    ("403", "The Host, the Origin or the source of an input is not allowed"),
    ("500", "The server or the job has failed"),
];
const JOB_PROBLEMS: [(&str, &str); 3] = [
    ("404", "There is no such job or output, or its results are not ready"),
    ("422", "The job has run out of time"),
    ("429", "The server has as many jobs, or keeps as many bytes, as it may"),
];
const UPLOAD_PROBLEMS: [(&str, &str); 3] =
    [("408", "The upload has stalled"), ("413", "The upload is too large"), ("415", "The body is not JSON")];

pub async fn definition(State(service): State<Arc<Service>>, asked: Asked) -> Response {
    let mut definition = json!({
        "openapi": "3.0.3",
        "info": {
            "title": "cityschema",
            "description": "Checks, mends and converts CityGML, by OGC API - Processes - Part 1: Core 1.0.",
            "version": env!("CARGO_PKG_VERSION"),
        },
        "servers": [{ "url": asked.base }],
        "paths": paths(&service),
        "components": { "schemas": serde_json::from_str::<Value>(SCHEMAS).unwrap_or_default() },
    });
    if service.gate.has_token() {
        definition["components"]["securitySchemes"] = json!({
            "bearer": { "type": "http", "scheme": "bearer" },
            "basic": { "type": "http", "scheme": "basic", "description": "Any name, and the token as the password" },
        });
        definition["security"] = json!([{ "bearer": [] }, { "basic": [] }]);
    }
    let mut response = asked.answer("API definition", &definition);
    if !asked.wants_html {
        response.headers_mut().insert(header::CONTENT_TYPE, HeaderValue::from_static(MEDIA_TYPE));
    }
    response
}

fn paths(service: &Service) -> Value {
    let paging = || {
        vec![
            query("limit", json!({ "type": "integer", "minimum": 1, "default": 10 })),
            query("offset", count()),
        ]
    };
    let job =
        || vec![json!({ "name": "jobID", "in": "path", "required": true, "schema": { "type": "string" } })];
    let process = json!({ "name": "processID", "in": "path", "required": true, "schema": { "type": "string", "example": "validate" } });
    let no_process = [("404", "There is no such process")];
    let api = json!({ MEDIA_TYPE: { "schema": { "type": "object" } }, "text/html": {} });
    let files = json!({ FILE_TYPES[0]: {}, FILE_TYPES[1]: {} });
    let mut paths = json!({
        "/": { "get": operation("getLandingPage", "The landing page", Vec::new(), page("linked"), &[]) },
        "/api": { "get": operation("getApi", "This definition", Vec::new(), api, &[]) },
        "/conformance": { "get": operation("getConformance", "The conformance classes", Vec::new(), page("conformance"), &[]) },
        "/processes": { "get": operation("getProcesses", "The processes", paging(), page("processList"), &[]) },
        "/processes/{processID}": {
            "get": operation("getProcess", "The description of a process", vec![process], page("process"), &no_process),
        },
        "/jobs": { "get": operation("getJobs", "The jobs, the newest first", [paging(), job_filters()].concat(), page("jobList"), &[]) },
        "/jobs/{jobID}": {
            "get": operation("getJob", "The status of a job", job(), page("status"), &JOB_PROBLEMS[..1]),
            "delete": operation("dismiss", "Stops a job, and removes it with its results", job(), page("status"), &JOB_PROBLEMS[..1]),
        },
        "/jobs/{jobID}/results": { "get": with_results("getResults", "The results, as the job's request has asked for them", job()) },
        "/jobs/{jobID}/results/report": { "get": operation("getReport", "The report", job(), page("report"), &JOB_PROBLEMS) },
        "/jobs/{jobID}/results/file": { "get": operation("getFile", "The new file", job(), files, &JOB_PROBLEMS) },
    });
    // The file has no other format to ask for.
    paths["/jobs/{jobID}/results/file"]["get"]["parameters"] = job().into();
    for &process in Process::VARIANTS {
        let body =
            json!({ "required": true, "content": { JSON: { "schema": execute_schema(process, service) } } });
        paths[format!("/processes/{process}/execution")] =
            execution(&format!("{process}"), process, Vec::new(), body);
        let mut parameters = Vec::new();
        for &input in process.inputs().iter().filter(|&&input| input != Input::File) {
            let mut parameter = query(&input.to_string(), input.schema(service));
            parameter["required"] = input.is_required().into();
            parameter["description"] = input.title().into();
            parameters.push(parameter);
        }
        let body = json!({ "content": { "application/octet-stream": { "schema": { "type": "string", "format": "binary" } } } });
        paths[format!("/processes/{process}/upload")] =
            execution(&format!("{process}Upload"), process, parameters, body);
    }
    paths
}

fn query(name: &str, schema: Value) -> Value {
    json!({ "name": name, "in": "query", "schema": schema })
}

fn count() -> Value {
    json!({ "type": "integer", "minimum": 0 })
}

fn job_filters() -> Vec<Value> {
    let list = |items: Value| json!({ "type": "array", "items": items });
    let mut datetime = query("datetime", json!({ "type": "string", "pattern": datetime_pattern() }));
    datetime["description"] =
        "When a job was created: an instant, or an interval `start/end` in which `..` is an open end".into();
    vec![
        query("type", list(json!({ "type": "string", "enum": ["process"] }))),
        query("processID", list(json!({ "type": "string" }))),
        query("status", list(json!({ "type": "string", "enum": STATUSES }))),
        datetime,
        query("minDuration", count()),
        query("maxDuration", count()),
    ]
}

/// An instant or an interval. Of the leap years it knows those that do not end a century, and 2000.
fn datetime_pattern() -> String {
    let day = "((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)";
    let leap_year = "([0-9]{2}(0[48]|[2468][048]|[13579][26])|2000)";
    let minute = "([01][0-9]|2[0-3]):[0-5][0-9]";
    let instant =
        format!("([0-9]{{4}}-{day}|{leap_year}-02-29)T{minute}:[0-5][0-9](\\.[0-9]+)?(Z|[+-]{minute})");
    format!("^({instant}|({instant}|\\.\\.)?/({instant}|\\.\\.)?)$")
}

fn schema(name: &str) -> Value {
    json!({ "$ref": format!("#/components/schemas/{name}") })
}

fn page(name: &str) -> Value {
    json!({ JSON: { "schema": schema(name) }, "text/html": {} })
}

fn operation(
    id: &str,
    summary: &str,
    mut parameters: Vec<Value>,
    content: Value,
    problems: &[(&str, &str)],
) -> Value {
    parameters.push(query("f", json!({ "type": "string", "enum": ["json", "html"] })));
    let mut responses = json!({ "200": { "description": summary, "content": content } });
    add_problems(&mut responses, &[&ANY_PROBLEMS, problems].concat());
    json!({ "operationId": id, "summary": summary, "parameters": parameters, "responses": responses })
}

fn add_problems(responses: &mut Value, problems: &[(&str, &str)]) {
    for (status, description) in problems {
        responses[status] = json!({ "description": description, "content": { problem::MEDIA_TYPE: { "schema": schema("exception") } } });
    }
}

fn with_results(id: &str, summary: &str, parameters: Vec<Value>) -> Value {
    let content = json!({
        JSON: { "schema": { "anyOf": [schema("report"), schema("results")] } },
        "text/html": {},
        "multipart/related": {},
        FILE_TYPES[0]: {},
        FILE_TYPES[1]: {},
    });
    let mut operation = operation(id, summary, parameters, content, &JOB_PROBLEMS);
    operation["responses"]["204"] =
        json!({ "description": "All outputs by reference, each in a Link header" });
    operation
}

fn execution(id: &str, process: Process, mut parameters: Vec<Value>, body: Value) -> Value {
    parameters.push(json!({
        "name": "Prefer",
        "in": "header",
        "description": "respond-async gives a job; with wait=N, only if it takes more than N seconds",
        "schema": { "type": "string", "example": "respond-async" },
    }));
    let mut operation = with_results(id, process.title(), parameters);
    let link = |operation: &str| json!({ "operationId": operation, "parameters": { "jobID": "$response.body#/jobID" } });
    operation["requestBody"] = body;
    operation["responses"]["201"] = json!({
        "description": "The job",
        "headers": { "Location": { "required": true, "schema": { "type": "string" } } },
        "content": { JSON: { "schema": schema("status") } },
        "links": { "status": link("getJob"), "results": link("getResults"), "dismiss": link("dismiss") },
    });
    add_problems(&mut operation["responses"], &UPLOAD_PROBLEMS);
    json!({ "post": operation })
}

fn closed_object(properties: Value, required: &[&str]) -> Value {
    let mut object = json!({ "type": "object", "properties": properties, "additionalProperties": false });
    if !required.is_empty() {
        object["required"] = json!(required);
    }
    object
}

fn execute_schema(process: Process, service: &Service) -> Value {
    let mut inputs = Map::new();
    for &input in process.inputs() {
        let plain = input.schema(service);
        let qualified = closed_object(json!({ "value": plain }), &["value"]);
        inputs.insert(
            input.to_string(),
            if input == Input::File { schema("file") } else { json!({ "anyOf": [plain, qualified] }) },
        );
    }
    let mut outputs = Map::new();
    for &output in process.outputs() {
        let types = if output == Output::Report { [JSON, "text/html"] } else { FILE_TYPES };
        let options = json!({
            "transmissionMode": { "type": "string", "enum": ["value", "reference"] },
            "format": closed_object(json!({ "mediaType": { "type": "string", "enum": types } }), &[]),
        });
        outputs.insert(output.to_string(), closed_object(options, &[]));
    }
    let required: &[&str] = if process == Process::Convert { &["file", "to"] } else { &["file"] };
    let properties = json!({
        "inputs": closed_object(inputs.into(), required),
        "outputs": closed_object(outputs.into(), &[]),
        "response": { "type": "string", "enum": ["raw", "document"], "default": "raw" },
    });
    closed_object(properties, &["inputs"])
}
