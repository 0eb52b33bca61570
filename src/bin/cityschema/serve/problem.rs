//! An answer that says what is wrong, by RFC 7807.

use std::io;

use axum::http::{HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde_json::json;

const OGC_EXCEPTIONS: &str = "http://www.opengis.net/def/exceptions/ogcapi-processes-1/1.0";
pub const MEDIA_TYPE: &str = "application/problem+json";

#[derive(Clone, Debug)]
pub struct Problem {
    status: StatusCode,
    /// The name that the standard has for it.
    exception: Option<&'static str>,
    pub detail: String,
}

impl Problem {
    pub fn new(status: StatusCode, detail: impl Into<String>) -> Self {
        Self { status, exception: None, detail: detail.into() }
    }

    pub fn bad_request(detail: impl Into<String>) -> Self {
        Self::new(StatusCode::BAD_REQUEST, detail)
    }

    pub fn no_such_process() -> Self {
        Self::not_found("no-such-process", "the processes are validate, convert and fix")
    }

    pub fn no_such_job() -> Self {
        Self::not_found("no-such-job", "there is no such job; it may have expired, or been dismissed")
    }

    pub fn result_not_ready() -> Self {
        Self::not_found("result-not-ready", "the job has not finished yet")
    }

    fn not_found(exception: &'static str, detail: &str) -> Self {
        Self { exception: Some(exception), ..Self::new(StatusCode::NOT_FOUND, detail) }
    }
}

/// Only the kind is told, since a message may have a path of the server.
impl From<io::Error> for Problem {
    fn from(error: io::Error) -> Self {
        Self::new(StatusCode::INTERNAL_SERVER_ERROR, format!("the server has failed: {}", error.kind()))
    }
}

impl IntoResponse for Problem {
    fn into_response(self) -> Response {
        let body = json!({
            "type": self.exception.map_or("about:blank".into(), |name| format!("{OGC_EXCEPTIONS}/{name}")),
            "title": self.status.canonical_reason(),
            "status": self.status.as_u16(),
            "detail": self.detail,
        });
        let mut response =
            (self.status, [(header::CONTENT_TYPE, MEDIA_TYPE)], body.to_string()).into_response();
        let headers = response.headers_mut();
        if self.status == StatusCode::TOO_MANY_REQUESTS {
            headers.insert(header::RETRY_AFTER, HeaderValue::from_static("5"));
        } else if self.status == StatusCode::UNAUTHORIZED {
            headers.append(header::WWW_AUTHENTICATE, HeaderValue::from_static("Basic realm=\"cityschema\""));
            headers.append(header::WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"));
        }
        response
    }
}
