//! Runs one job: waits for its turn, starts its worker, follows its progress, and stops it if need be.

use std::process::Stdio;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use axum::http::StatusCode;
use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader};
use tokio::process::{Child, Command};
use tokio::sync::Semaphore;

use super::jobs::{Job, Status};
use super::problem::Problem;
use super::worker::{self, Assignment, Layout, News, Outcome, Schemas};
use crate::failure::tell;

pub async fn run(job: Arc<Job>, schemas: Schemas, workers: Arc<Semaphore>, time_limit: Duration) {
    let _turn = tokio::select! {
        biased;
        () = job.finished() => return,
        turn = workers.acquire() => turn,
    };
    job.state.send_modify(|state| {
        state.status = Status::Running;
        state.started = Some(SystemTime::now());
    });
    let result = match start_worker(&job) {
        Ok(mut worker) => {
            let result = tokio::select! {
                biased;
                () = job.finished() => Err(Problem::no_such_job()),
                result = follow(&mut worker, &job, schemas) => result,
                () = tokio::time::sleep(time_limit) => Err(out_of_time(time_limit)),
            };
            // It has ended by itself, unless it was dismissed or is late.
            let _ = worker.kill().await;
            result
        }
        Err(problem) => Err(problem),
    };
    let layout = Layout(job.folder.path());
    layout.remove_all_but_results();
    let status = match result.and_then(|outcome| job.folder.settle().map(|()| outcome)) {
        Ok(outcome) => Status::Successful(outcome),
        Err(problem) => {
            layout.remove_results();
            // An empty folder always fits.
            let _ = job.folder.settle();
            Status::Failed(problem)
        }
    };
    if job.state.borrow().finished.is_none() {
        job.end(status);
    }
}

fn out_of_time(limit: Duration) -> Problem {
    Problem::new(
        StatusCode::UNPROCESSABLE_ENTITY,
        format!("the job has not finished within {} s", limit.as_secs()),
    )
}

fn start_worker(job: &Job) -> Result<Child, Problem> {
    let mut command = Command::new(std::env::current_exe()?);
    command.arg(worker::SUBCOMMAND);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).kill_on_drop(true);
    // Its temporary files go with the job, even if it is killed.
    for variable in ["TMPDIR", "TMP"] {
        command.env(variable, job.folder.path());
    }
    Ok(command.spawn()?)
}

async fn follow(worker: &mut Child, job: &Job, schemas: Schemas) -> Result<Outcome, Problem> {
    let assignment = Assignment {
        task: job.order.task.clone(),
        name: job.order.name.clone(),
        folder: job.folder.path().into(),
        schemas,
    };
    let crashed = || Problem::new(StatusCode::INTERNAL_SERVER_ERROR, "the job has ended without a result");
    let mut input = worker.stdin.take().ok_or_else(crashed)?;
    input.write_all(&serde_json::to_vec(&assignment).map_err(std::io::Error::other)?).await?;
    drop(input);
    let mut lines = BufReader::new(worker.stdout.take().ok_or_else(crashed)?).lines();
    while let Some(line) = lines.next_line().await? {
        match serde_json::from_str(&line) {
            Ok(News::Progress(percent)) => {
                job.state.send_modify(|state| state.progress = percent);
                job.folder.settle()?;
            }
            Ok(News::Done(outcome)) => return Ok(outcome),
            Err(_) => break,
        }
    }
    tell("warning", &format!("a job of {} has ended without a result", job.order.process));
    Err(crashed())
}
