//! Fetches an input by reference, from the places that the operator has allowed and from no other.

use std::fs::File;
use std::io::{Read, Write};
use std::path::Path;
use std::time::Duration;

use axum::http::{StatusCode, header};
use percent_encoding::percent_decode_str;
use url::Url;

use super::connections::MAX_SILENCE;
use super::guard::text;
use super::problem::Problem;
use super::storage::JobFolder;
use super::upload::check_size;

const MAX_REDIRECTS: usize = 5;
const BLOCK_BYTES: usize = 64 << 10;

pub struct Sources(Vec<Url>);

impl Sources {
    pub fn new(allowed: Vec<Url>) -> Self {
        Self(allowed)
    }

    pub fn allows_any(&self) -> bool {
        !self.0.is_empty()
    }

    pub fn allowed(&self, href: &str) -> Result<Url, Problem> {
        let url = Url::parse(href).ok().filter(|url| self.0.iter().any(|source| lies_below(url, source)));
        url.ok_or_else(|| {
            let detail =
                "this server fetches only from the sources that it was started with; send the file itself";
            Problem::new(StatusCode::FORBIDDEN, detail)
        })
    }

    /// Blocks until the file is written.
    pub fn fetch(
        &self,
        mut url: Url,
        path: &Path,
        folder: &JobFolder,
        max_bytes: u64,
        time: Duration,
    ) -> Result<(), Problem> {
        let failed = |reason: &dyn std::fmt::Display| {
            Problem::bad_request(format!("the file could not be fetched: {reason}"))
        };
        // Each redirect is checked here, and no proxy from the environment is asked.
        let config = ureq::Agent::config_builder().max_redirects(0).proxy(None).timeout_global(Some(time));
        let agent = config.timeout_connect(Some(MAX_SILENCE)).build().new_agent();
        for _ in 0..=MAX_REDIRECTS {
            let response = agent.get(url.as_str()).call().map_err(|error| failed(&error))?;
            if response.status().is_redirection() {
                let location =
                    text(response.headers(), header::LOCATION).and_then(|location| url.join(location).ok());
                url = self.allowed(location.as_ref().map_or("", Url::as_str))?;
                continue;
            }
            check_size(response.body().content_length().unwrap_or(0), folder, max_bytes)?;
            let mut body = response.into_body().into_reader();
            let mut file = File::create(path)?;
            let mut block = vec![0; BLOCK_BYTES];
            let mut length = 0;
            while let count @ 1.. = body.read(&mut block).map_err(|error| failed(&error))? {
                length += count as u64;
                check_size(length, folder, max_bytes)?;
                file.write_all(&block[..count])?;
            }
            return Ok(());
        }
        Err(failed(&"it is redirected too often"))
    }
}

/// Parsing has resolved `..`. A segment that some server might still read as a way up, or as several, is refused.
fn lies_below(url: &Url, source: &Url) -> bool {
    let is_plain = |segment: &str| {
        let decoded = percent_decode_str(segment).decode_utf8_lossy();
        !decoded.contains(['/', '\\', '%', '\0']) && !decoded.starts_with("..")
    };
    let rest = url.path().strip_prefix(source.path().trim_end_matches('/'));
    url.origin() == source.origin()
        && url.username().is_empty()
        && url.password().is_none()
        && rest
            .is_some_and(|rest| (rest.is_empty() || rest.starts_with('/')) && rest.split('/').all(is_plain))
}
