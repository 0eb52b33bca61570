//! Decides who is answered at all, and what a browser may do with an answer.

use std::net::IpAddr;
use std::sync::Arc;

use axum::extract::{Request, State};
use axum::http::{HeaderMap, HeaderValue, StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use base64::prelude::{BASE64_STANDARD, Engine};
use subtle::ConstantTimeEq;
use url::{Host, Url};

use super::Service;
use super::args::ServeArgs;
use super::problem::{self, Problem};
use super::upload::Incoming;

const TOKEN_VARIABLE: &str = "CITYSCHEMA_TOKEN";
const MIN_TOKEN_LENGTH: usize = 16;

const PAGE_POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; \
                           frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

pub struct Gate {
    token: Option<String>,
    public_url: Option<Url>,
    is_on_loopback: bool,
}

/// The URL of the landing page as the client sees it, without its last slash.
#[derive(Clone)]
pub struct Base(pub String);

impl Gate {
    pub fn new(args: &ServeArgs) -> Result<Self, String> {
        let token = match &args.token_file {
            Some(path) => Some(
                std::fs::read_to_string(path)
                    .map_err(|error| format!("cannot read {}: {error}", path.display()))?,
            ),
            None => std::env::var(TOKEN_VARIABLE).ok(),
        };
        let token = token.map(|token| token.trim().to_owned());
        if token.as_ref().is_some_and(|token| token.len() < MIN_TOKEN_LENGTH) {
            return Err(format!("a token needs at least {MIN_TOKEN_LENGTH} characters"));
        }
        let is_on_loopback = args.listen.ip().is_loopback();
        if token.is_none() && (!is_on_loopback || args.public_url.is_some()) {
            return Err(format!(
                "a service that other machines can reach needs a token\n  help: set {TOKEN_VARIABLE}, or give --token-file"
            ));
        }
        Ok(Self { token, public_url: args.public_url.clone(), is_on_loopback })
    }

    pub fn has_token(&self) -> bool {
        self.token.is_some()
    }

    fn check(&self, headers: &HeaderMap) -> Result<Base, Problem> {
        let forbidden = |detail| Problem::new(StatusCode::FORBIDDEN, detail);
        let host = text(headers, header::HOST).unwrap_or_default();
        let addressed =
            Url::parse(&format!("http://{host}")).ok().filter(|_| !host.contains(['/', '@', '\\', '?', '#']));
        let Some(addressed) = addressed.filter(|url| self.is_own_host(url)) else {
            return Err(forbidden(
                "this server does not go by the name in the Host header; see --public-url",
            ));
        };
        let base = self.public_url.as_ref().unwrap_or(&addressed);
        let is_own = |origin: &HeaderValue| *origin == base.origin().ascii_serialization();
        if !headers.get_all(header::ORIGIN).iter().all(is_own) {
            return Err(forbidden("pages of another origin may not use this server"));
        }
        if let Some(token) = &self.token
            && !given_token(headers).is_some_and(|given| given.ct_eq(token.as_bytes()).into())
        {
            return Err(Problem::new(
                StatusCode::UNAUTHORIZED,
                "give the token, as a bearer token or as a password",
            ));
        }
        Ok(Base(base.as_str().trim_end_matches('/').into()))
    }

    /// A foreign page can point a name of its own at this machine, but it cannot be served from our address.
    fn is_own_host(&self, url: &Url) -> bool {
        let address = match url.host() {
            Some(Host::Ipv4(address)) => IpAddr::from(address),
            Some(Host::Ipv6(address)) => IpAddr::from(address),
            Some(Host::Domain("localhost")) => return true,
            _ => return self.public_url.as_ref().is_some_and(|public| public.host() == url.host()),
        };
        address.is_loopback()
            || !self.is_on_loopback
            || self.public_url.as_ref().is_some_and(|public| public.host() == url.host())
    }
}

pub fn text(headers: &HeaderMap, name: impl header::AsHeaderName) -> Option<&str> {
    headers.get(name)?.to_str().ok()
}

/// A browser asks its user for a name and a password. The name is of no account.
fn given_token(headers: &HeaderMap) -> Option<Vec<u8>> {
    let (scheme, value) = text(headers, header::AUTHORIZATION)?.split_once(' ')?;
    if scheme.eq_ignore_ascii_case("bearer") {
        return Some(value.trim().into());
    }
    let pair = BASE64_STANDARD.decode(value.trim()).ok().filter(|_| scheme.eq_ignore_ascii_case("basic"))?;
    let colon = pair.iter().position(|&byte| byte == b':')?;
    Some(pair[colon + 1..].into())
}

pub async fn admit(State(service): State<Arc<Service>>, mut request: Request, next: Next) -> Response {
    let mut response = match service.gate.check(request.headers()) {
        Ok(base) => {
            request.extensions_mut().insert(base);
            as_problem(next.run(request).await)
        }
        Err(problem) => {
            let (parts, body) = request.into_parts();
            drop(Incoming::new(&parts.headers, body));
            problem.into_response()
        }
    };
    let headers = response.headers_mut();
    headers.entry(header::CONTENT_SECURITY_POLICY).or_insert(HeaderValue::from_static(PAGE_POLICY));
    headers.insert(header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    headers.insert(header::CACHE_CONTROL, HeaderValue::from_static("no-store"));
    headers.insert(header::REFERRER_POLICY, HeaderValue::from_static("same-origin"));
    response
}

/// The router refuses a method, or a path that is not UTF-8, in words of its own.
fn as_problem(response: Response) -> Response {
    let status = response.status();
    if !status.is_client_error()
        || text(response.headers(), header::CONTENT_TYPE) == Some(problem::MEDIA_TYPE)
    {
        return response;
    }
    let status = if status == StatusCode::BAD_REQUEST { StatusCode::NOT_FOUND } else { status };
    let mut problem =
        Problem::new(status, "the API definition at /api lists the paths and their methods").into_response();
    if let Some(allowed) = response.headers().get(header::ALLOW) {
        problem.headers_mut().insert(header::ALLOW, allowed.clone());
    }
    problem
}
