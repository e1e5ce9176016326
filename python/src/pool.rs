//! Pipelines for the threads that are at work, and the sharing out of texts among threads.

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use std::{panic, thread};

use tvar::Diagnostics;
use tvar::pipeline::Pipeline;

/// Each has caches of its own.
const MOST_THREADS: usize = 16;

/// Lends a pipeline to each thread that is at work, so that its cache serves the next call too.
#[derive(Default)]
pub(crate) struct Pool(Mutex<Vec<Pipeline>>);

impl Pool {
    pub(crate) fn with<T>(
        &self,
        open: impl FnOnce() -> Result<Pipeline, Diagnostics>,
        work: impl FnOnce(&mut Pipeline) -> T,
    ) -> Result<T, Diagnostics> {
        let idle = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let spare = idle().pop();
        let mut pipeline = spare.map_or_else(open, Ok)?;
        let result = work(&mut pipeline);
        idle().push(pipeline);
        Ok(result)
    }

    /// Does the work for each item, and gives the results in order. The threads end with the call,
    /// so the process may fork afterwards.
    pub(crate) fn map<Item: Sync, T: Send>(
        &self,
        open: impl Sync + Fn() -> Result<Pipeline, Diagnostics>,
        items: &[Item],
        threads: usize,
        work: impl Sync + Fn(&mut Pipeline, &Item) -> T,
    ) -> Result<Vec<T>, Diagnostics> {
        let next = AtomicUsize::new(0);
        let take_a_share = || {
            self.with(&open, |pipeline| {
                let places = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
                let done = places.map_while(|at| Some((at, work(pipeline, items.get(at)?))));
                Vec::from_iter(done)
            })
        };
        let mut done = thread::scope(|scope| -> Result<_, Diagnostics> {
            // If the system refuses a thread, the others do its share.
            let spawn = |_| {
                thread::Builder::new()
                    .spawn_scoped(scope, take_a_share)
                    .ok()
            };
            let others = Vec::from_iter((1..threads.min(items.len())).filter_map(spawn));
            let mut done = take_a_share()?;
            for other in others {
                done.extend(other.join().unwrap_or_else(|it| panic::resume_unwind(it))?);
            }
            Ok(done)
        })?;
        done.sort_unstable_by_key(|&(at, _)| at);
        Ok(done.into_iter().map(|(_, result)| result).collect())
    }
}

/// As many as were asked for, or else one for each core.
pub(crate) fn threads(asked: Option<NonZeroUsize>) -> usize {
    let threads = asked.or_else(|| thread::available_parallelism().ok());
    threads.map_or(1, NonZeroUsize::get).min(MOST_THREADS)
}
