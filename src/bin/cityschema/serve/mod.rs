//! `cityschema serve`: `validate`, `convert` and `fix` as a web service, by OGC API - Processes 1.0.
//!
//! Each job runs in a process of its own, the `worker`. So it can be stopped at any time, its memory goes back to the
//! system, and no fault in it reaches another job.

pub mod args;
mod connections;
mod discovery;
mod execution;
mod guard;
mod job_list;
mod jobs;
mod openapi;
mod order;
mod pages;
mod problem;
mod results;
mod runner;
mod sources;
mod storage;
mod upload;
pub mod worker;

use std::io::{self, Write};
use std::process::ExitCode;
use std::sync::Arc;

use axum::Router;
use axum::http::StatusCode;
use axum::routing::{get, post};
use cityschema::{Profile, Validator};
use tokio::net::TcpListener;

use crate::failure::{Failure, tell};
use args::{ServeArgs, ServeLimits};
use guard::Gate;
use jobs::Jobs;
use problem::Problem;
use sources::Sources;
use worker::Schemas;

/// All that the handlers share.
pub struct Service {
    /// The first is the default.
    profiles: Vec<OfferedProfile>,
    schemas: Schemas,
    limits: ServeLimits,
    gate: Gate,
    sources: Sources,
    jobs: Jobs,
}

struct OfferedProfile {
    /// What a request calls it.
    name: String,
    /// What it is loaded by, which may be a path.
    source: String,
}

pub fn run(args: &ServeArgs) -> Result<ExitCode, Failure> {
    let workers =
        args.jobs.map_or_else(|| std::thread::available_parallelism().map_or(1, usize::from), usize::from);
    let gate = Gate::new(args).map_err(Failure::Other)?;
    let profiles = load_profiles(args)?;
    let cannot_serve = |error: io::Error| Failure::Other(format!("cannot serve on {}: {error}", args.listen));
    let folder = tempfile::Builder::new().prefix("cityschema-").tempdir().map_err(cannot_serve)?;
    let service = Arc::new(Service {
        profiles,
        schemas: Schemas { ades: args.ade.clone(), catalogs: args.catalog.clone() },
        limits: args.limits,
        gate,
        sources: Sources::new(args.allow_source.clone()),
        jobs: Jobs::new(folder.path(), workers, args.limits),
    });
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().map_err(cannot_serve)?;
    let served = runtime.block_on(serve(args, service));
    // A download from a source may still wait for its server. The folder goes after that.
    runtime.shutdown_background();
    served.map_err(cannot_serve)?;
    Ok(ExitCode::SUCCESS)
}

/// A faulty profile or schema shows now, and not in the first job.
fn load_profiles(args: &ServeArgs) -> Result<Vec<OfferedProfile>, Failure> {
    let mut profiles: Vec<OfferedProfile> = Vec::new();
    for source in args.profiles() {
        let profile = Profile::load(&source)?;
        let name = profile.name().to_owned();
        if profiles.iter().any(|known| known.name == name) {
            return Err(Failure::Other(format!("two of the profiles are called {name}")));
        }
        let mut builder = Validator::builder().profile(profile);
        builder = args.ade.iter().fold(builder, cityschema::Builder::ade);
        builder = args.catalog.iter().fold(builder, cityschema::Builder::catalog);
        let warnings = builder.build()?.warnings();
        if profiles.is_empty() {
            for warning in warnings {
                tell("warning", &warning.to_string());
            }
        }
        profiles.push(OfferedProfile { name, source });
    }
    Ok(profiles)
}

async fn serve(args: &ServeArgs, service: Arc<Service>) -> io::Result<()> {
    let listener = TcpListener::bind(args.listen).await?;
    let interruption = connections::interruption()?;
    let mut output = io::stdout();
    writeln!(output, "http://{}", listener.local_addr()?)?;
    output.flush()?;
    tokio::select! {
        () = connections::accept(listener, routes(&service)) => {}
        () = service.jobs.expire_forever() => {}
        () = interruption => {}
    }
    service.jobs.dismiss_all().await;
    Ok(())
}

fn routes(service: &Arc<Service>) -> Router {
    Router::new()
        .route("/", get(discovery::landing_page))
        .route("/api", get(openapi::definition))
        .route("/conformance", get(discovery::conformance))
        .route("/processes", get(discovery::process_list))
        .route("/processes/{process}", get(discovery::process))
        .route("/processes/{process}/execution", post(execution::with_json))
        .route("/processes/{process}/upload", post(execution::with_upload))
        .route("/jobs", get(job_list::list))
        .route("/jobs/{job}", get(job_list::status).delete(job_list::dismiss))
        .route("/jobs/{job}/results", get(results::all))
        .route("/jobs/{job}/results/report", get(results::report))
        .route("/jobs/{job}/results/file", get(results::file))
        .route("/page.css", get(pages::style))
        .route("/page.js", get(pages::script))
        .fallback(async || Problem::new(StatusCode::NOT_FOUND, "there is nothing at this path"))
        .layer(axum::middleware::from_fn_with_state(Arc::clone(service), guard::admit))
        .with_state(Arc::clone(service))
}
