//! The status of one job, the list of all, and dismissal.

use std::ops::RangeInclusive;
use std::sync::Arc;
use std::time::SystemTime;

use axum::extract::{Path, State};
use axum::response::Response;
use chrono::{DateTime, SecondsFormat, Utc};
use serde_json::{Value, json};

use super::Service;
use super::discovery::{OGC_RELATIONS, page_of};
use super::jobs::{Job, Status};
use super::order::Process;
use super::pages::Asked;
use super::problem::Problem;
use super::worker::Outcome;

pub const STATUSES: [&str; 5] = ["accepted", "running", "successful", "failed", "dismissed"];

pub async fn status(
    State(service): State<Arc<Service>>,
    Path(id): Path<String>,
    asked: Asked,
) -> Result<Response, Problem> {
    let mut status = status_of(&*service.jobs.get(&id)?, &asked);
    if let Some(links) = status["links"].as_array_mut() {
        links.splice(..1, asked.own_links());
    }
    Ok(asked.answer("Job", &status))
}

pub async fn dismiss(
    State(service): State<Arc<Service>>,
    Path(id): Path<String>,
    asked: Asked,
) -> Result<Response, Problem> {
    let mut status = status_of(&*service.jobs.dismiss(&id)?, &asked);
    status["links"] = json!([asked.link("up", "/jobs", "The other jobs")]);
    Ok(asked.answer("Job", &status))
}

pub async fn list(State(service): State<Arc<Service>>, asked: Asked) -> Result<Response, Problem> {
    let filter = Filter::of(&asked)?;
    let jobs: Vec<Arc<Job>> = service.jobs.all().into_iter().filter(|job| filter.passes(job)).collect();
    Ok(asked.answer("Jobs", &page_of("jobs", &jobs, |job| status_of(job, &asked), &asked)?))
}

/// Its first link is the one to itself.
pub fn status_of(job: &Job, asked: &Asked) -> Value {
    let state = job.state.borrow().clone();
    let path = format!("/jobs/{}", job.id);
    let mut links = vec![asked.link("self", &path, "The job")];
    let mut status = json!({
        "jobID": job.id,
        "type": "process",
        "processID": job.order.process.to_string(),
        "status": state.status.to_string(),
        "progress": state.progress,
    });
    match &state.status {
        Status::Successful(outcome) => {
            status["message"] = message(job.order.process, outcome).into();
            links.push(asked.link(
                &format!("{OGC_RELATIONS}/results"),
                &format!("{path}/results"),
                "Its results",
            ));
            if let Some(file) = &outcome.file {
                let mut link = asked.link("enclosure", &format!("{path}/results/file"), "The new file");
                link["type"] = file.media_type().into();
                links.push(link);
            }
        }
        Status::Failed(problem) => {
            status["message"] = problem.detail.clone().into();
            links.push(asked.link(
                &format!("{OGC_RELATIONS}/exceptions"),
                &format!("{path}/results"),
                "Why it has failed",
            ));
        }
        Status::Accepted | Status::Running | Status::Dismissed => {}
    }
    for (name, time) in
        [("created", Some(job.created)), ("started", state.started), ("finished", state.finished)]
    {
        if let Some(time) = time {
            status[name] = DateTime::<Utc>::from(time).to_rfc3339_opts(SecondsFormat::Millis, true).into();
        }
    }
    status["links"] = links.into();
    status
}

fn message(process: Process, outcome: &Outcome) -> String {
    let Outcome { files, valid_files, .. } = outcome;
    match process {
        _ if *files == 0 => "There is no CityGML file in this.".into(),
        Process::Validate => format!("{valid_files} of {files} files are valid."),
        _ if outcome.file.is_none() => "Nothing could be written; the report says why.".into(),
        Process::Fix => format!("{valid_files} of {files} files are valid now."),
        Process::Convert => format!("{valid_files} of {files} files are converted without a loss."),
    }
}

struct Filter<'a> {
    processes: Vec<&'a str>,
    statuses: Vec<&'a str>,
    /// In milliseconds since 1970, as a status gives them.
    created: RangeInclusive<i64>,
    /// `None` if no duration is asked for.
    seconds: Option<RangeInclusive<f64>>,
}

impl<'a> Filter<'a> {
    fn of(asked: &'a Asked) -> Result<Self, Problem> {
        let list = |name: &str| -> Vec<&'a str> {
            asked
                .query
                .iter()
                .filter(|(key, _)| key == name)
                .flat_map(|(_, value)| value.split(','))
                .collect()
        };
        if list("type").iter().any(|&kind| kind != "process") {
            return Err(Problem::bad_request("the only type is process"));
        }
        let statuses = list("status");
        if !statuses.iter().all(|status| STATUSES.contains(status)) {
            return Err(Problem::bad_request(format!("a status is one of these: {}", STATUSES.join(", "))));
        }
        let created = match asked.parameter("datetime")? {
            Some(text) => interval(text)
                .ok_or_else(|| Problem::bad_request("datetime is an instant or an interval of RFC 3339"))?,
            None => i64::MIN..=i64::MAX,
        };
        let seconds = match (asked.number("minDuration", 0)?, asked.number("maxDuration", 0)?) {
            (None, None) => None,
            (least, most) => Some(least.unwrap_or(0) as f64..=most.unwrap_or(usize::MAX) as f64),
        };
        Ok(Self { processes: list("processID"), statuses, created, seconds })
    }

    fn passes(&self, job: &Job) -> bool {
        let state = job.state.borrow();
        let is_among = |wanted: &[&str], value: String| wanted.is_empty() || wanted.contains(&value.as_str());
        let end = state.finished.unwrap_or_else(SystemTime::now);
        let duration =
            state.started.map(|started| end.duration_since(started).unwrap_or_default().as_secs_f64());
        is_among(&self.processes, job.order.process.to_string())
            && is_among(&self.statuses, state.status.to_string())
            && self.created.contains(&DateTime::<Utc>::from(job.created).timestamp_millis())
            && self
                .seconds
                .as_ref()
                .is_none_or(|seconds| duration.is_some_and(|duration| seconds.contains(&duration)))
    }
}

/// An end that is empty or `..` is open.
fn interval(text: &str) -> Option<RangeInclusive<i64>> {
    let instant = |text: &str| Some(DateTime::parse_from_rfc3339(text).ok()?.timestamp_millis());
    let Some((start, end)) = text.split_once('/') else {
        return Some(instant(text)?..=instant(text)?);
    };
    let bound = |text: &str, open: i64| if matches!(text, "" | "..") { Some(open) } else { instant(text) };
    Some(bound(start, i64::MIN)?..=bound(end, i64::MAX)?)
}
