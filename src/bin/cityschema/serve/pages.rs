//! Answers a request in JSON or in HTML, whichever it asks for.

use askama::Template;
use axum::extract::FromRequestParts;
use axum::http::request::Parts;
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Response};
use quick_xml::escape::escape;
use serde_json::{Value, json};

use super::guard::{Base, text};
use super::problem::Problem;

pub const JSON: &str = "application/json";
pub const HTML: &str = "text/html; charset=utf-8";

/// What every handler needs to know of a request.
pub struct Asked {
    /// The URL of the landing page, without its last slash.
    pub base: String,
    path: String,
    pub query: Vec<(String, String)>,
    pub wants_html: bool,
}

#[derive(Template)]
#[template(path = "service/page.html")]
struct Page<'a> {
    title: &'a str,
    base: &'a str,
    /// With any, the page has the form.
    profiles: &'a [&'a str],
    content: String,
}

impl<S: Sync> FromRequestParts<S> for Asked {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Problem> {
        let query = url::form_urlencoded::parse(parts.uri.query().unwrap_or_default().as_bytes());
        let mut asked = Self {
            base: parts.extensions.get::<Base>().map(|base| base.0.clone()).unwrap_or_default(),
            path: parts.uri.path().into(),
            query: query.into_owned().collect(),
            wants_html: prefers_html(&parts.headers),
        };
        match asked.parameter("f")? {
            Some("html") => asked.wants_html = true,
            Some("json") => asked.wants_html = false,
            Some(_) => return Err(Problem::bad_request("f is json or html")),
            None => {}
        }
        Ok(asked)
    }
}

/// JSON is the default, so `*/*` counts for that.
fn prefers_html(headers: &HeaderMap) -> bool {
    let mut html = 0.0;
    let mut json = 0.0;
    for range in text(headers, header::ACCEPT).unwrap_or_default().split(',') {
        let mut parts = range.split(';').map(str::trim);
        let media_type = parts.next().unwrap_or_default();
        let quality = parts.find_map(|part| part.strip_prefix("q=")?.parse::<f32>().ok()).unwrap_or(1.0);
        if media_type == "text/html" {
            html = quality;
        } else if media_type.ends_with("json") {
            json = quality;
        }
    }
    html > json
}

impl Asked {
    /// One that may be given only once.
    pub fn parameter(&self, name: &str) -> Result<Option<&str>, Problem> {
        let mut values = self.query.iter().filter(|(key, _)| key == name).map(|(_, value)| value.as_str());
        let first = values.next();
        if values.next().is_some() {
            return Err(Problem::bad_request(format!("{name} is given twice")));
        }
        Ok(first)
    }

    /// A whole number that is at least `least`. One that is too large for any list counts as the largest.
    pub fn number(&self, name: &str, least: usize) -> Result<Option<usize>, Problem> {
        let Some(digits) = self.parameter(name)? else {
            return Ok(None);
        };
        let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        match digits.parse().unwrap_or(usize::MAX) {
            number if is_number && number >= least => Ok(Some(number)),
            _ => Err(Problem::bad_request(format!("{name} is a whole number from {least}"))),
        }
    }

    pub fn link(&self, relation: &str, path: &str, title: &str) -> Value {
        json!({ "href": format!("{}{path}", self.base), "rel": relation, "type": JSON, "title": title })
    }

    /// This request's URL, with one parameter replaced.
    pub fn url_with(&self, name: &str, value: &str) -> String {
        let mut query = url::form_urlencoded::Serializer::new(String::new());
        query.extend_pairs(self.query.iter().filter(|(key, _)| key != name)).append_pair(name, value);
        format!("{}{}?{}", self.base, self.path, query.finish())
    }

    /// The links to the answer itself, in both formats.
    pub fn own_links(&self) -> Vec<Value> {
        let link = |is_html: bool| {
            let (format, media_type, title) =
                if is_html { ("html", "text/html", "This as HTML") } else { ("json", JSON, "This as JSON") };
            let relation = if is_html == self.wants_html { "self" } else { "alternate" };
            json!({ "href": self.url_with("f", format), "rel": relation, "type": media_type, "title": title })
        };
        vec![link(false), link(true)]
    }

    pub fn answer(&self, title: &str, value: &Value) -> Response {
        self.answer_with_form(title, value, &[])
    }

    pub fn answer_with_form(&self, title: &str, value: &Value, profiles: &[&str]) -> Response {
        if !self.wants_html {
            return ([(header::CONTENT_TYPE, JSON), (header::VARY, "Accept")], value.to_string())
                .into_response();
        }
        let mut content = String::new();
        write_html(value, &self.base, &mut content);
        match (Page { title, base: &self.base, profiles, content }).render() {
            Ok(page) => ([(header::CONTENT_TYPE, HTML), (header::VARY, "Accept")], page).into_response(),
            Err(_) => {
                Problem::new(StatusCode::INTERNAL_SERVER_ERROR, "the page could not be made").into_response()
            }
        }
    }
}

/// All of a value as nested lists. Only links into this service become anchors.
fn write_html(value: &Value, base: &str, html: &mut String) {
    match value {
        Value::Object(fields) => {
            if let Some(href) = value["href"].as_str().filter(|href| href.starts_with(base)) {
                let field = |name: &str| escape(value[name].as_str().unwrap_or_default());
                let [title, relation, media_type] = ["title", "rel", "type"].map(field);
                html.push_str(&format!(
                    "<a href=\"{}\" rel=\"{relation}\">{title}</a> ({media_type})",
                    escape(href)
                ));
                return;
            }
            html.push_str("<dl>");
            for (name, field) in fields {
                html.push_str(&format!("<dt>{}</dt><dd>", escape(name)));
                write_html(field, base, html);
                html.push_str("</dd>");
            }
            html.push_str("</dl>");
        }
        Value::Array(items) => {
            html.push_str("<ul>");
            for item in items {
                html.push_str("<li>");
                write_html(item, base, html);
                html.push_str("</li>");
            }
            html.push_str("</ul>");
        }
        Value::String(text) => html.push_str(&escape(text)),
        other => html.push_str(&other.to_string()),
    }
}

pub async fn style() -> impl IntoResponse {
    ([(header::CONTENT_TYPE, "text/css")], include_str!("../../../../templates/service/page.css"))
}

pub async fn script() -> impl IntoResponse {
    (
        [(header::CONTENT_TYPE, "text/javascript; charset=utf-8")],
        include_str!("../../../../templates/service/page.js"),
    )
}
