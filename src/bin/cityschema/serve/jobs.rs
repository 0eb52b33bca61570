//! The jobs that the server knows: how many there may be, what state each is in, and when it goes.

use std::collections::HashMap;
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, SystemTime};

use axum::http::StatusCode;
use tokio::sync::{OwnedSemaphorePermit, Semaphore, watch};

use super::args::ServeLimits;
use super::order::Order;
use super::problem::Problem;
use super::runner;
use super::storage::{JobFolder, Storage};
use super::worker::{Outcome, Schemas};

/// With the finished ones, each of which takes a few hundred bytes of memory.
const MAX_KEPT_JOBS: usize = 100_000;
const ID_BYTES: usize = 16;
const EXPIRY_INTERVAL: Duration = Duration::from_secs(1);

pub struct Jobs {
    by_id: Mutex<HashMap<String, Arc<Job>>>,
    /// One for each job that is being sent, waits or runs.
    places: Arc<Semaphore>,
    workers: Arc<Semaphore>,
    worker_count: u32,
    storage: Storage,
    pub time_limit: Duration,
    lifetime: Duration,
}

/// The right to start a job, and the folder for its input.
pub struct Ticket {
    pub folder: JobFolder,
    place: OwnedSemaphorePermit,
}

pub struct Job {
    pub id: String,
    pub order: Order,
    pub folder: JobFolder,
    pub created: SystemTime,
    pub state: watch::Sender<State>,
}

#[derive(Clone, Default)]
pub struct State {
    pub status: Status,
    pub started: Option<SystemTime>,
    pub finished: Option<SystemTime>,
    /// In percent.
    pub progress: u8,
}

#[derive(Clone, Default, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Status {
    #[default]
    Accepted,
    Running,
    Successful(Outcome),
    Failed(Problem),
    Dismissed,
}

impl Jobs {
    pub fn new(folder: &Path, workers: usize, limits: ServeLimits) -> Self {
        Self {
            by_id: Mutex::default(),
            places: Arc::new(Semaphore::new(limits.max_jobs.into())),
            worker_count: workers as u32,
            workers: Arc::new(Semaphore::new(workers)),
            storage: Storage::new(folder, limits.max_storage),
            time_limit: Duration::from_secs(limits.max_seconds.into()),
            lifetime: Duration::from_secs(limits.keep_seconds.into()),
        }
    }

    fn by_id(&self) -> MutexGuard<'_, HashMap<String, Arc<Job>>> {
        self.by_id.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn ticket(&self) -> Result<Ticket, Problem> {
        let place =
            Arc::clone(&self.places).try_acquire_owned().ok().filter(|_| self.by_id().len() < MAX_KEPT_JOBS);
        let Some(place) = place else {
            return Err(Problem::new(
                StatusCode::TOO_MANY_REQUESTS,
                "the server has as many jobs as it may; try again later",
            ));
        };
        Ok(Ticket { folder: self.storage.new_folder()?, place })
    }

    pub fn start(
        &self,
        order: Order,
        Ticket { folder, place }: Ticket,
        schemas: Schemas,
    ) -> Result<Arc<Job>, Problem> {
        let mut random = [0; ID_BYTES];
        getrandom::fill(&mut random).map_err(|error| std::io::Error::other(error.to_string()))?;
        let id = format!("{:032x}", u128::from_be_bytes(random));
        let job =
            Arc::new(Job { id, order, folder, created: SystemTime::now(), state: watch::Sender::default() });
        self.by_id().insert(job.id.clone(), Arc::clone(&job));
        let run = runner::run(Arc::clone(&job), schemas, Arc::clone(&self.workers), self.time_limit);
        tokio::spawn(async move {
            run.await;
            drop(place);
        });
        Ok(job)
    }

    pub fn get(&self, id: &str) -> Result<Arc<Job>, Problem> {
        self.by_id().get(id).cloned().ok_or_else(Problem::no_such_job)
    }

    /// The newest first.
    pub fn all(&self) -> Vec<Arc<Job>> {
        let mut jobs: Vec<Arc<Job>> = self.by_id().values().cloned().collect();
        jobs.sort_by(|a, b| (b.created, &b.id).cmp(&(a.created, &a.id)));
        jobs
    }

    /// Stops it if it runs. Its files go once nothing reads them any more.
    pub fn dismiss(&self, id: &str) -> Result<Arc<Job>, Problem> {
        let job = self.by_id().remove(id).ok_or_else(Problem::no_such_job)?;
        job.end(Status::Dismissed);
        Ok(job)
    }

    /// Returns once no worker runs any more.
    pub async fn dismiss_all(&self) {
        self.places.close();
        let jobs = std::mem::take(&mut *self.by_id());
        for job in jobs.into_values() {
            job.end(Status::Dismissed);
        }
        let _all_idle = self.workers.acquire_many(self.worker_count).await;
    }

    pub async fn expire_forever(&self) {
        loop {
            tokio::time::sleep(EXPIRY_INTERVAL).await;
            let is_young = |finished: SystemTime| finished.elapsed().unwrap_or_default() < self.lifetime;
            self.by_id().retain(|_, job| job.state.borrow().finished.is_none_or(is_young));
        }
    }
}

impl Job {
    /// Returns when it has succeeded, failed or been dismissed.
    pub async fn finished(&self) {
        // The sender is this job's own, so it cannot be gone.
        let _ = self.state.subscribe().wait_for(|state| state.finished.is_some()).await;
    }

    pub fn end(&self, status: Status) {
        self.state.send_modify(|state| {
            if matches!(status, Status::Successful(_)) {
                state.progress = 100;
            }
            state.status = status;
            state.finished.get_or_insert_with(SystemTime::now);
        });
    }
}
