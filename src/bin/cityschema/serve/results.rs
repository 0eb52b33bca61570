//! Gives the results of a job in the form that its request has asked for. None is ever held in memory.

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Seek, Write};
use std::path::PathBuf;
use std::sync::Arc;

use axum::body::Body;
use axum::extract::{Path, State};
use axum::http::{HeaderValue, StatusCode, header};
use axum::response::{AppendHeaders, IntoResponse, Response};
use base64::prelude::{BASE64_STANDARD, Engine};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};
use tokio_util::io::ReaderStream;

use super::Service;
use super::jobs::{Job, Status};
use super::order::{FILE_TYPES, Output};
use super::pages::{Asked, HTML, JSON};
use super::problem::Problem;
use super::worker::{Layout, NewFile, Outcome};

const BLOCK_BYTES: usize = 48 << 10;

/// The report has scripts of its own. It runs them in an origin of its own, from which it can reach nothing.
const REPORT_POLICY: &str = "sandbox allow-scripts allow-modals; default-src 'none'; script-src 'unsafe-inline'; \
                             style-src 'unsafe-inline'; frame-ancestors 'self'";
/// Whatever a user's file holds, a browser that opens it runs none of it.
const FILE_POLICY: &str = "sandbox; default-src 'none'";

/// One output of a job.
struct Part {
    output: Output,
    path: PathBuf,
    media_type: &'static str,
    url: String,
    is_by_reference: bool,
}

impl NewFile {
    pub fn media_type(&self) -> &'static str {
        FILE_TYPES[usize::from(self.is_zip)]
    }
}

pub async fn all(
    State(service): State<Arc<Service>>,
    Path(id): Path<String>,
    asked: Asked,
) -> Result<Response, Problem> {
    of(&service.jobs.get(&id)?, &asked).await
}

pub async fn report(
    State(service): State<Arc<Service>>,
    Path(id): Path<String>,
    asked: Asked,
) -> Result<Response, Problem> {
    let job = service.jobs.get(&id)?;
    outcome(&job)?;
    let path = Layout(job.folder.path()).report(asked.wants_html);
    stream(File::open(path)?, if asked.wants_html { HTML } else { JSON })
}

pub async fn file(State(service): State<Arc<Service>>, Path(id): Path<String>) -> Result<Response, Problem> {
    let job = service.jobs.get(&id)?;
    let file = outcome(&job)?
        .file
        .ok_or_else(|| Problem::new(StatusCode::NOT_FOUND, "this job has written no file"))?;
    let mut response = stream(File::open(Layout(job.folder.path()).file())?, file.media_type())?;
    let name = utf8_percent_encode(&file.name, NON_ALPHANUMERIC);
    let disposition =
        HeaderValue::try_from(format!("attachment; filename*=UTF-8''{name}")).map_err(io::Error::other)?;
    response.headers_mut().insert(header::CONTENT_DISPOSITION, disposition);
    Ok(response)
}

fn outcome(job: &Job) -> Result<Outcome, Problem> {
    match &job.state.borrow().status {
        Status::Successful(outcome) => Ok(outcome.clone()),
        Status::Failed(problem) => Err(problem.clone()),
        Status::Dismissed => Err(Problem::no_such_job()),
        Status::Accepted | Status::Running => Err(Problem::result_not_ready()),
    }
}

pub async fn of(job: &Arc<Job>, asked: &Asked) -> Result<Response, Problem> {
    let parts = parts_of(job, &outcome(job)?, asked);
    let delivery = &job.order.delivery;
    if asked.wants_html {
        let links: Vec<Value> = parts.iter().map(Part::link).collect();
        let page = format!("{}/jobs/{}/results/report?f=html", asked.base, job.id);
        let page =
            json!({ "href": page, "rel": "alternate", "type": "text/html", "title": "Read the report" });
        return Ok(asked.answer("Results", &json!({ "report": page, "outputs": links })));
    }
    if delivery.is_document {
        return stream(compose(job, move |out| write_document(&parts, out)).await?, JSON);
    }
    if parts.is_empty() {
        return Err(Problem::new(
            StatusCode::NOT_FOUND,
            "nothing could be written; the output report says why",
        ));
    }
    if parts.iter().all(|part| part.is_by_reference) {
        let link = |part: &Part| {
            (header::LINK, format!("<{}>; rel=\"enclosure\"; title=\"{}\"", part.url, part.output))
        };
        return Ok((StatusCode::NO_CONTENT, AppendHeaders(parts.iter().map(link))).into_response());
    }
    if let ([only], 1) = (&parts[..], delivery.outputs.len()) {
        return stream(File::open(&only.path)?, only.media_type);
    }
    // The job's id is random, and was not known when its file was sent.
    let boundary = job.id.clone();
    let media_type = format!("multipart/related; boundary={boundary}; type=\"{JSON}\"");
    stream(compose(job, move |out| write_multipart(&parts, &boundary, out)).await?, &media_type)
}

fn parts_of(job: &Job, outcome: &Outcome, asked: &Asked) -> Vec<Part> {
    let layout = Layout(job.folder.path());
    let mut parts = Vec::new();
    for wanted in &job.order.delivery.outputs {
        let (path, media_type, query) = match (wanted.output, &outcome.file) {
            (Output::Report, _) if wanted.is_html => (layout.report(true), HTML, "?f=html"),
            (Output::Report, _) => (layout.report(false), JSON, "?f=json"),
            (Output::File, Some(file)) => (layout.file(), file.media_type(), ""),
            (Output::File, None) => continue,
        };
        let url = format!("{}/jobs/{}/results/{}{query}", asked.base, job.id, wanted.output);
        parts.push(Part {
            output: wanted.output,
            path,
            media_type,
            url,
            is_by_reference: wanted.is_by_reference,
        });
    }
    parts
}

impl Part {
    fn link(&self) -> Value {
        json!({ "href": self.url, "rel": "enclosure", "type": self.media_type, "title": self.output.to_string() })
    }
}

/// Puts an answer together in a file without a name.
async fn compose(
    job: &Arc<Job>,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()> + Send + 'static,
) -> io::Result<File> {
    let job = Arc::clone(job);
    let work = move || {
        let mut out = BufWriter::new(tempfile::tempfile_in(job.folder.path())?);
        write(&mut out)?;
        let mut file = out.into_inner().map_err(io::IntoInnerError::into_error)?;
        file.rewind()?;
        Ok(file)
    };
    tokio::task::spawn_blocking(work).await.map_err(io::Error::other)?
}

fn stream(file: File, media_type: &str) -> Result<Response, Problem> {
    let length = file.metadata()?.len().to_string();
    let policy = if media_type == HTML { REPORT_POLICY } else { FILE_POLICY };
    let headers = [
        (header::CONTENT_TYPE, media_type),
        (header::CONTENT_LENGTH, &length),
        (header::CONTENT_SECURITY_POLICY, policy),
    ];
    let body = Body::from_stream(ReaderStream::with_capacity(tokio::fs::File::from_std(file), BLOCK_BYTES));
    Ok((headers, body).into_response())
}

fn write_document(parts: &[Part], out: &mut dyn Write) -> io::Result<()> {
    write!(out, "{{")?;
    for (index, part) in parts.iter().enumerate() {
        write!(out, "{}\"{}\":", if index == 0 { "" } else { "," }, part.output)?;
        if part.is_by_reference {
            write!(out, "{}", part.link())?;
            continue;
        }
        write!(out, "{{\"mediaType\":{},", json!(part.media_type))?;
        if part.media_type == JSON {
            write!(out, "\"value\":")?;
            io::copy(&mut File::open(&part.path)?, out)?;
        } else if for_each_text(part, |_| Ok(())).is_ok() {
            write!(out, "\"value\":\"")?;
            for_each_text(part, |text| {
                let quoted = json!(text).to_string();
                out.write_all(&quoted.as_bytes()[1..quoted.len() - 1])
            })?;
            write!(out, "\"")?;
        } else {
            write!(out, "\"encoding\":\"base64\",\"value\":\"")?;
            write_base64(part, out)?;
            write!(out, "\"")?;
        }
        write!(out, "}}")?;
    }
    write!(out, "}}")
}

/// Gives a file in pieces of text. It fails for one that is not UTF-8, or is no XML in that.
fn for_each_text(part: &Part, mut take: impl FnMut(&str) -> io::Result<()>) -> io::Result<()> {
    let mut file = BufReader::with_capacity(BLOCK_BYTES, File::open(&part.path)?);
    let mut pending = Vec::new();
    while let block @ [_, ..] = file.fill_buf()? {
        pending.extend_from_slice(block);
        let length = block.len();
        file.consume(length);
        let text = pending.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        // No more than the start of one character may wait for the next block.
        if pending.len() - text.len() >= size_of::<char>() || text.contains('\0') {
            return Err(io::ErrorKind::InvalidData.into());
        }
        take(text)?;
        pending.drain(..text.len());
    }
    if pending.is_empty() { Ok(()) } else { Err(io::ErrorKind::InvalidData.into()) }
}

fn write_base64(part: &Part, out: &mut dyn Write) -> io::Result<()> {
    let mut file = File::open(&part.path)?;
    let mut block = Vec::new();
    // A block is a multiple of three bytes long, so only the last has padding.
    while io::copy(&mut io::Read::take(&mut file, BLOCK_BYTES as u64), &mut block)? > 0 {
        out.write_all(BASE64_STANDARD.encode(&block).as_bytes())?;
        block.clear();
    }
    Ok(())
}

fn write_multipart(parts: &[Part], boundary: &str, out: &mut dyn Write) -> io::Result<()> {
    for part in parts {
        write!(out, "--{boundary}\r\nContent-Type: {}\r\nContent-ID: {}\r\n", part.media_type, part.output)?;
        if part.is_by_reference {
            write!(out, "Content-Location: {}\r\n\r\n", part.url)?;
        } else {
            write!(out, "\r\n")?;
            io::copy(&mut File::open(&part.path)?, out)?;
        }
        write!(out, "\r\n")?;
    }
    write!(out, "--{boundary}--\r\n")
}
