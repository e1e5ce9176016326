//! Input of any length, worked on in portions by several threads, with the output in order.

mod order;
mod sink;

use std::sync::{Mutex, PoisonError};
use std::{io, thread};

use order::Turns;
pub(crate) use order::{Destination, Outbox};
pub use sink::{Notice, Sink, Summary};

use super::read::{Portion, Portions};
use crate::cache::CACHE_BYTES;

/// The threads share this, so that memory does not grow with their number.
const OUTPUT_BYTES: usize = 2 << 20;
/// With more, reading and writing set the pace.
const MOST_THREADS: usize = 16;
/// An input up to this long is done before more threads would pay.
const SHORT_INPUT: usize = 64 << 10;
/// A portion over this size holds a huge token. Only one such is in memory at a time.
const HUGE_PORTION: usize = 256 << 10;

/// What one thread does with its portions. The result must depend on the portion alone.
pub(crate) trait Job {
    fn work(&mut self, portion: &Portion, outbox: &mut Outbox<'_, '_>) -> io::Result<()>;
}

/// Runs work that is not cut into portions.
pub(crate) fn run_at_once(
    sink: Sink<'_>,
    work: impl FnOnce(&mut Outbox<'_, '_>) -> io::Result<()>,
) -> io::Result<Summary> {
    let turns = Turns::new(sink);
    Outbox::new(&turns, OUTPUT_BYTES).deliver(0, work);
    turns.finish()
}

/// Runs the whole input through jobs, each made with the bytes that its caches may take.
pub(crate) fn run<J: Job>(
    portions: Portions<'_>,
    sink: Sink<'_>,
    new_job: impl Fn(usize) -> J + Sync,
) -> io::Result<Summary> {
    let threads = sink.threads.get().min(MOST_THREADS);
    let turns = Turns::new(sink);
    let portions = Mutex::new(portions);

    let work = |on_long_input: &mut dyn FnMut()| {
        let mut job = new_job(CACHE_BYTES / threads);
        let mut outbox = Outbox::new(&turns, OUTPUT_BYTES / threads);
        let mut portion = Portion::default();
        let mut seen = 0;
        loop {
            let mut portions = portions.lock().unwrap_or_else(PoisonError::into_inner);
            let has_more = !turns.is_stopped() && portions.fill(&mut portion);
            for mistake in portions.mistakes.drain(..) {
                turns.notify(Notice::Unreadable(mistake));
            }
            if !has_more {
                return;
            }
            let length = portion.passage.text.len();
            let held = (length > HUGE_PORTION).then_some(portions);
            if seen <= SHORT_INPUT && seen + length > SHORT_INPUT {
                on_long_input();
            }
            seen = seen.saturating_add(length);
            outbox.deliver(portion.number, |outbox| job.work(&portion, outbox));
            if held.is_some() {
                portion = Portion::default();
                outbox.release_memory();
            }
        }
    };
    thread::scope(|scope| {
        work(&mut || {
            for _ in 1..threads {
                // If the system refuses a thread, the others do its share.
                let _ = thread::Builder::new().spawn_scoped(scope, || work(&mut || {}));
            }
        });
    });

    let portions = portions
        .into_inner()
        .unwrap_or_else(PoisonError::into_inner);
    if let Some(encoding) = portions.guessed_encoding() {
        let input = portions.name().to_owned();
        turns.notify(Notice::GuessedEncoding { input, encoding });
    }
    turns.finish()
}
