//! Takes a request to run a process, and answers with its results or with its job.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use axum::body::Body;
use axum::extract::{Path, State};
use axum::http::{HeaderMap, HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use tokio::sync::Semaphore;

use super::guard::text;
use super::jobs::Ticket;
use super::order::{FileInput, Order, Process};
use super::pages::{Asked, JSON};
use super::problem::Problem;
use super::upload::Incoming;
use super::worker::Layout;
use super::{Service, job_list, results};

/// JSON is parsed in memory, where it takes a few times its size. A larger file goes as a plain upload.
const MAX_JSON_BYTES: u64 = 32 << 20;
/// So only one request is parsed at a time.
static PARSING: Semaphore = Semaphore::const_new(1);
/// No request has more brackets and commas outside its strings.
const MAX_JSON_VALUES: usize = 1000;

pub async fn with_json(
    State(service): State<Arc<Service>>,
    Path(id): Path<String>,
    asked: Asked,
    headers: HeaderMap,
    body: Body,
) -> Result<Response, Problem> {
    let mut incoming = Incoming::new(&headers, body);
    let process = Process::named(&id)?;
    if text(&headers, header::CONTENT_TYPE)
        .is_some_and(|media_type| !media_type.to_lowercase().starts_with(JSON))
    {
        let detail = format!("this takes {JSON}; a plain file goes to /processes/{process}/upload");
        return Err(Problem::new(StatusCode::UNSUPPORTED_MEDIA_TYPE, detail));
    }
    let ticket = Arc::new(service.jobs.ticket()?);
    let request = ticket.folder.path().join("request.json");
    let max_bytes = MAX_JSON_BYTES.min(service.limits.max_upload);
    incoming.save(&request, &ticket.folder, max_bytes, service.jobs.time_limit).await?;

    let turn = PARSING.acquire().await;
    let (order, reference) =
        blocking(&service, &ticket, move |service, ticket| unpack(process, request, service, ticket)).await?;
    drop(turn);
    if let Some(href) = reference {
        let url = service.sources.allowed(&href)?;
        let path = Layout(ticket.folder.path()).new_input(&order.name)?;
        blocking(&service, &ticket, move |service, ticket| {
            service.sources.fetch(
                url,
                &path,
                &ticket.folder,
                service.limits.max_upload,
                service.jobs.time_limit,
            )
        })
        .await?;
    }
    let ticket =
        Arc::into_inner(ticket).ok_or_else(|| std::io::Error::other("the job is still being prepared"))?;
    start(service, order, ticket, &asked, &headers).await
}

pub async fn with_upload(
    State(service): State<Arc<Service>>,
    Path(id): Path<String>,
    asked: Asked,
    headers: HeaderMap,
    body: Body,
) -> Result<Response, Problem> {
    let mut incoming = Incoming::new(&headers, body);
    let order = Order::of_query(Process::named(&id)?, &asked.query, &service)?;
    let ticket = service.jobs.ticket()?;
    let path = Layout(ticket.folder.path()).new_input(&order.name)?;
    incoming.save(&path, &ticket.folder, service.limits.max_upload, service.jobs.time_limit).await?;
    start(service, order, ticket, &asked, &headers).await
}

async fn blocking<T: Send + 'static>(
    service: &Arc<Service>,
    ticket: &Arc<Ticket>,
    work: impl FnOnce(&Service, &Ticket) -> Result<T, Problem> + Send + 'static,
) -> Result<T, Problem> {
    let service = Arc::clone(service);
    let ticket = Arc::clone(ticket);
    tokio::task::spawn_blocking(move || work(&service, &ticket)).await.map_err(std::io::Error::other)?
}

/// Writes the file that a request holds into its job's folder, or returns the reference to it.
fn unpack(
    process: Process,
    path: PathBuf,
    service: &Service,
    ticket: &Ticket,
) -> Result<(Order, Option<String>), Problem> {
    let json = std::fs::read(&path)?;
    std::fs::remove_file(&path)?;
    if count_values(&json) > MAX_JSON_VALUES {
        return Err(Problem::bad_request("the request has far more values than any process takes"));
    }
    let request = serde_json::from_slice(&json)
        .map_err(|error| Problem::bad_request(format!("the request is not JSON: {error}")))?;
    drop(json);
    match Order::of_json(process, request, service)? {
        (order, FileInput::Reference(href)) => Ok((order, Some(href))),
        (order, FileInput::Bytes(bytes)) => {
            std::fs::write(Layout(ticket.folder.path()).new_input(&order.name)?, bytes)?;
            Ok((order, None))
        }
    }
}

/// About how many values a text of JSON has. Parsed, each takes many times its size.
fn count_values(json: &[u8]) -> usize {
    let mut count = 0;
    let mut is_in_string = false;
    let mut bytes = json.iter();
    while let Some(byte) = bytes.next() {
        match byte {
            b'"' => is_in_string = !is_in_string,
            b'\\' => drop(bytes.next()),
            b',' | b'[' | b'{' if !is_in_string => count += 1,
            _ => {}
        }
    }
    count
}

async fn start(
    service: Arc<Service>,
    order: Order,
    ticket: Ticket,
    asked: &Asked,
    headers: &HeaderMap,
) -> Result<Response, Problem> {
    let job = service.jobs.start(order, ticket, service.schemas.clone())?;
    let location =
        HeaderValue::try_from(format!("{}/jobs/{}", asked.base, job.id)).map_err(std::io::Error::other)?;
    if let Some(patience) = patience(headers)
        && (patience.is_zero() || tokio::time::timeout(patience, job.finished()).await.is_err())
    {
        let status = job_list::status_of(&job, asked).to_string();
        let mut response = (StatusCode::CREATED, [(header::CONTENT_TYPE, JSON)], status).into_response();
        response.headers_mut().insert(header::LOCATION, location);
        response.headers_mut().insert("preference-applied", HeaderValue::from_static("respond-async"));
        return Ok(response);
    }
    job.finished().await;
    let mut response = results::of(&job, asked).await.into_response();
    if let Ok(monitor) = HeaderValue::try_from(format!("<{}/jobs/{}>; rel=\"monitor\"", asked.base, job.id)) {
        response.headers_mut().append(header::LINK, monitor);
    }
    Ok(response)
}

/// How long a client wants to wait before it gets a job in place of results; `None` for as long as it takes.
fn patience(headers: &HeaderMap) -> Option<Duration> {
    let values = headers.get_all("prefer").iter().filter_map(|value| value.to_str().ok());
    let preferences: Vec<String> =
        values.flat_map(|value| value.split([',', ';'])).map(|word| word.trim().to_lowercase()).collect();
    if !preferences.iter().any(|preference| preference == "respond-async") {
        return None;
    }
    let wait =
        preferences.iter().find_map(|preference| preference.strip_prefix("wait=")?.parse::<u32>().ok());
    Some(Duration::from_secs(wait.unwrap_or(0).into()))
}
