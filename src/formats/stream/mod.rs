//! Input of any length, worked on in portions by several threads, with the output in order.

mod order;
mod room;
mod sink;
mod tally;

use std::sync::{Mutex, PoisonError};
use std::{io, thread};

use order::Turns;
pub(crate) use order::{Destination, Outbox};
pub use sink::{Notice, Sink, Summary};

use super::read::files::Opened;
use super::read::{Layout, Portion, Portions, Source, Supply};
use crate::Diagnostic;
use crate::cache::CACHE_BYTES;

/// The threads share this, so that memory does not grow with their number.
const OUTPUT_BYTES: usize = 2 << 20;
/// With more, reading and writing set the pace.
const MOST_THREADS: usize = 16;
/// An input up to this long is done before more threads would pay.
const SHORT_INPUT: usize = 64 << 10;
/// A portion over this size holds a huge token or record. Only one such is in memory at a time.
const HUGE_PORTION: usize = 256 << 10;

/// What one thread does with its portions. The result must depend on the portion alone.
pub(crate) trait Job {
    fn work(&mut self, portion: &Portion, outbox: &mut Outbox<'_, '_>) -> io::Result<()>;
}

/// Reports an input that cannot be read at all.
pub(crate) fn refuse(mistake: Diagnostic, sink: Sink<'_>) -> io::Result<Summary> {
    let turns = Turns::new(sink);
    turns.notify(Notice::Unreadable(mistake));
    turns.finish()
}

/// Runs an input that has a request or a phrase on each line, and may be packed.
pub(crate) fn run_lines<J: Job>(
    source: Source<'_>,
    sink: Sink<'_>,
    new_job: impl Fn(usize) -> J + Sync,
) -> io::Result<Summary> {
    match Opened::new(source).and_then(Opened::text) {
        Ok(source) => run(Portions::new(source, Layout::Lines), sink, new_job),
        Err(mistake) => refuse(mistake, sink),
    }
}

/// Runs the whole input through jobs, each made with the bytes that its caches may take.
pub(crate) fn run<J: Job>(
    supply: impl Supply,
    sink: Sink<'_>,
    new_job: impl Fn(usize) -> J + Sync,
) -> io::Result<Summary> {
    let threads = room::for_threads(sink.threads.get().min(MOST_THREADS));
    let turns = Turns::new(sink);
    // With it goes the number of portions that it has handed out.
    let supply = Mutex::new((supply, 0));

    let work = |on_long_input: &mut dyn FnMut()| {
        let mut job = new_job(CACHE_BYTES / threads);
        let mut outbox = Outbox::new(&turns, OUTPUT_BYTES / threads);
        let mut portion = Portion::default();
        let mut notices = Vec::new();
        let mut seen = 0;
        loop {
            let mut reading = supply.lock().unwrap_or_else(PoisonError::into_inner);
            let (supply, handed_out) = &mut *reading;
            let has_more = !turns.is_stopped() && supply.supply(&mut portion, &mut notices);
            notices.drain(..).for_each(|notice| turns.notify(notice));
            if !has_more {
                return;
            }
            portion.number = *handed_out;
            *handed_out += 1;
            let length = portion.size();
            let held = (length > HUGE_PORTION).then_some(reading);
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

    turns.finish()
}
