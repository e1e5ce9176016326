//! Threads write their portions' output in the order of the input, each in its turn.

use std::io::{self, Write};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

use super::{Notice, Sink, Summary};

/// The portion whose turn it is writes in pieces that stay in the processor's cache.
const SMALL_WRITE: usize = 64 << 10;

pub(super) struct Turns<'w> {
    state: Mutex<State>,
    changed: Condvar,
    sink: Mutex<(Sink<'w>, Summary)>,
}

#[derive(Default)]
struct State {
    /// The portion that may write.
    turn: usize,
    /// Why nothing more is written.
    stopped: Option<io::Error>,
}

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<'w> Turns<'w> {
    pub(super) fn new(sink: Sink<'w>) -> Self {
        Self {
            state: Mutex::default(),
            changed: Condvar::new(),
            sink: Mutex::new((sink, Summary::default())),
        }
    }

    pub(super) fn is_stopped(&self) -> bool {
        lock(&self.state).stopped.is_some()
    }

    pub(super) fn notify(&self, notice: Notice) {
        let (sink, summary) = &mut *lock(&self.sink);
        summary.errors += usize::from(notice.is_error());
        if sink.tally.admits(&notice) {
            (sink.on_notice)(notice);
        }
    }

    fn write_in_turn(&self, portion: usize, bytes: &[u8]) -> io::Result<()> {
        let is_early = |state: &mut State| state.turn != portion && state.stopped.is_none();
        let state = self.changed.wait_while(lock(&self.state), is_early);
        if let Some(cause) = &state.unwrap_or_else(PoisonError::into_inner).stopped {
            return Err(cause.kind().into());
        }
        let (sink, _) = &mut *lock(&self.sink);
        sink.out.write_all(bytes)?;
        sink.out.flush()
    }

    fn pass_on(&self, written: io::Result<()>) {
        let mut state = lock(&self.state);
        match written {
            Ok(()) => state.turn += 1,
            Err(cause) => drop(state.stopped.get_or_insert(cause)),
        }
        drop(state);
        self.changed.notify_all();
    }

    pub(super) fn finish(self) -> io::Result<Summary> {
        let (sink, summary) = &mut *lock(&self.sink);
        sink.tally
            .omissions()
            .into_iter()
            .for_each(&mut sink.on_notice);
        match lock(&self.state).stopped.take() {
            Some(cause) => Err(cause),
            None => Ok(*summary),
        }
    }
}

/// What one thread has to write.
pub(crate) struct Outbox<'t, 'w> {
    pub(crate) bytes: Vec<u8>,
    notices: Vec<Notice>,
    turns: &'t Turns<'w>,
    portion: usize,
    capacity: usize,
    /// The size at which to see again whether it is this portion's turn.
    next_look: usize,
}

impl<'t, 'w> Outbox<'t, 'w> {
    pub(super) fn new(turns: &'t Turns<'w>, capacity: usize) -> Self {
        Self {
            bytes: Vec::new(),
            notices: Vec::new(),
            turns,
            portion: 0,
            capacity,
            next_look: capacity.min(SMALL_WRITE),
        }
    }

    /// Passes a notice on, in the input's order.
    pub(crate) fn notify(&mut self, notice: Notice) {
        self.notices.push(notice);
    }

    /// Jobs call this often, to keep memory bounded.
    #[inline]
    pub(crate) fn write_if_full(&mut self) -> io::Result<()> {
        if self.bytes.len() < self.next_look {
            Ok(())
        } else {
            self.write_if_due()
        }
    }

    #[inline(never)]
    fn write_if_due(&mut self) -> io::Result<()> {
        if self.bytes.len() >= self.capacity || lock(&self.turns.state).turn == self.portion {
            return self.write();
        }
        self.next_look = self.capacity.min(self.bytes.len() + SMALL_WRITE);
        Ok(())
    }

    /// Writes all that `work` makes of a portion, and lets the next portion follow.
    pub(super) fn deliver(
        &mut self,
        portion: usize,
        work: impl FnOnce(&mut Self) -> io::Result<()>,
    ) {
        self.portion = portion;
        let written = work(self).and_then(|()| self.write());
        self.turns.pass_on(written);
    }

    pub(super) fn release_memory(&mut self) {
        self.bytes = Vec::new();
    }

    fn write(&mut self) -> io::Result<()> {
        self.turns.write_in_turn(self.portion, &self.bytes)?;
        self.bytes.clear();
        self.next_look = self.capacity.min(SMALL_WRITE);
        for notice in self.notices.drain(..) {
            self.turns.notify(notice);
        }
        Ok(())
    }
}

impl Drop for Outbox<'_, '_> {
    /// The others must not wait forever for a thread that has died.
    fn drop(&mut self) {
        if std::thread::panicking() {
            self.turns.pass_on(Err(io::Error::other("a thread failed")));
        }
    }
}

/// Where a writer puts its bytes: a thread's outbox, or plain memory.
pub(crate) trait Destination {
    fn bytes(&mut self) -> &mut Vec<u8>;
    /// Marks a place at which the bytes so far may be written out.
    fn pause(&mut self) -> io::Result<()>;
}

impl Destination for Outbox<'_, '_> {
    #[inline(always)]
    fn bytes(&mut self) -> &mut Vec<u8> {
        &mut self.bytes
    }

    #[inline(always)]
    fn pause(&mut self) -> io::Result<()> {
        self.write_if_full()
    }
}

impl Destination for Vec<u8> {
    fn bytes(&mut self) -> &mut Vec<u8> {
        self
    }

    fn pause(&mut self) -> io::Result<()> {
        Ok(())
    }
}
