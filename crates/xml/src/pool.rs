//! Work on several threads whose results are taken in the order in which it was submitted.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;

/// Enough jobs wait for each thread to even out their sizes, and few enough to bound the memory.
const JOBS_PER_THREAD: usize = 3;

/// Runs `drive` on this thread, with a pool of up to `threads` others that each run `work`.
///
/// `work` sets up what its thread needs, and then calls [`Jobs::serve`]. All threads have ended when this returns.
pub fn with_pool<J, R, T>(
    threads: usize,
    work: impl Fn(Jobs<J, R>) + Sync,
    drive: impl FnOnce(&mut Pool<'_, J, R>) -> T,
) -> T
where
    J: Clone + Send,
    R: Send,
{
    let work = &work;
    thread::scope(|scope| {
        let spawn = move |jobs| thread::Builder::new().spawn_scoped(scope, move || work(jobs)).is_ok();
        drive(&mut Pool::new(threads, Box::new(spawn)))
    })
}

/// A job, and where its result goes.
struct Order<J, R> {
    job: J,
    reply: Sender<R>,
}

/// A worker's end of the pool.
pub struct Jobs<J, R>(Arc<Queue<J, R>>);

struct Queue<J, R> {
    orders: Mutex<Receiver<Order<J, R>>>,
    is_abandoned: AtomicBool,
}

impl<J, R> Jobs<J, R> {
    /// Answers jobs until the pool is abandoned or dropped.
    pub fn serve(self, mut answer: impl FnMut(J) -> R) {
        while let Some(Order { job, reply }) = self.next() {
            // This fails only if the pool has been dropped, and then nobody wants the result.
            let _ = reply.send(answer(job));
        }
    }

    fn next(&self) -> Option<Order<J, R>> {
        let order = self.0.orders.lock().unwrap_or_else(PoisonError::into_inner).recv().ok()?;
        if self.0.is_abandoned.load(Ordering::Relaxed) { None } else { Some(order) }
    }
}

/// What has become of a job.
pub enum Answer<R> {
    Done(R),
    /// The pool has no thread, so the caller must do the job itself.
    NotStarted,
    /// Its thread has panicked.
    Lost,
}

/// Starts a thread for a worker, and says whether it could.
type Spawn<'a, J, R> = Box<dyn Fn(Jobs<J, R>) -> bool + Send + 'a>;

pub struct Pool<'a, J, R> {
    spawn: Spawn<'a, J, R>,
    submissions: Sender<Order<J, R>>,
    queue: Arc<Queue<J, R>>,
    /// The jobs that have not been taken back, the oldest first. One that no thread has got has no receiver.
    pending: VecDeque<(J, Option<Receiver<R>>)>,
    max_threads: usize,
    threads: usize,
}

impl<J: Clone + Send + 'static, R: Send + 'static> Pool<'static, J, R> {
    /// A pool that can be kept. Its threads end soon after it is dropped.
    pub fn detached(threads: usize, work: impl Fn(Jobs<J, R>) + Clone + Send + 'static) -> Self {
        let spawn = move |jobs| {
            let work = work.clone();
            thread::Builder::new().spawn(move || work(jobs)).is_ok()
        };
        Self::new(threads, Box::new(spawn))
    }
}

impl<'a, J: Clone, R> Pool<'a, J, R> {
    fn new(max_threads: usize, spawn: Spawn<'a, J, R>) -> Self {
        let (submissions, orders) = mpsc::channel();
        let queue = Arc::new(Queue { orders: Mutex::new(orders), is_abandoned: AtomicBool::new(false) });
        Self { spawn, submissions, queue, pending: VecDeque::new(), max_threads, threads: 0 }
    }

    pub fn has_room(&self) -> bool {
        self.pending.len() < (JOBS_PER_THREAD * self.max_threads).max(1)
    }

    pub fn submit(&mut self, job: J) {
        // Threads start with the first jobs, so a small file costs none.
        self.start_thread();
        if self.threads == 0 {
            self.pending.push_back((job, None));
            return;
        }
        let (reply, result) = mpsc::channel();
        // This cannot fail, as the pool holds a receiver.
        let _ = self.submissions.send(Order { job: job.clone(), reply });
        self.pending.push_back((job, Some(result)));
    }

    /// Waits for the oldest job. `None` if there is none.
    pub fn take_oldest(&mut self) -> Option<(J, Answer<R>)> {
        let (job, result) = self.pending.pop_front()?;
        let Some(result) = result else {
            return Some((job, Answer::NotStarted));
        };
        if let Ok(result) = result.recv() {
            return Some((job, Answer::Done(result)));
        }
        // Without a new thread, the other jobs might wait forever.
        self.threads -= 1;
        self.start_thread();
        Some((job, Answer::Lost))
    }

    /// Gives up on the results, and returns the jobs that have not been taken back, in order. The pool takes no more.
    pub fn abandon(&mut self) -> Vec<J> {
        self.queue.is_abandoned.store(true, Ordering::Relaxed);
        self.pending.drain(..).map(|(job, _)| job).collect()
    }

    /// If the system refuses a thread, the pool makes do with those that it has.
    fn start_thread(&mut self) {
        if self.threads == self.max_threads {
            return;
        }
        if (self.spawn)(Jobs(Arc::clone(&self.queue))) {
            self.threads += 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_come_in_the_order_of_their_jobs() {
        // The first job ends only once the second has, so the threads finish out of order.
        let (second_done, wait_for_second) = mpsc::channel();
        let wait_for_second = Mutex::new(wait_for_second);
        let work = |jobs: Jobs<u32, u32>| {
            jobs.serve(|job| {
                match job {
                    0 => wait_for_second.lock().unwrap().recv().unwrap(),
                    1 => second_done.send(()).unwrap(),
                    _ => {}
                }
                job * 10
            });
        };
        let results = with_pool(2, work, |pool| {
            for job in 0..5 {
                pool.submit(job);
            }
            let mut results = Vec::new();
            while let Some((job, Answer::Done(result))) = pool.take_oldest() {
                results.push((job, result));
            }
            results
        });
        assert_eq!(results, [(0, 0), (1, 10), (2, 20), (3, 30), (4, 40)]);
    }

    #[test]
    fn a_pool_without_threads_hands_each_job_back() {
        let work = |jobs: Jobs<u32, u32>| jobs.serve(|job| job);
        with_pool(0, work, |pool| {
            assert!(pool.has_room());
            pool.submit(7);
            assert!(!pool.has_room());
            assert!(matches!(pool.take_oldest(), Some((7, Answer::NotStarted))));
        });
    }
}
