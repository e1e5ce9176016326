//! Lets threads share a handle whose tools have buffers and caches.

use std::sync::{Mutex, PoisonError};

use crate::error::Error;

/// Lends a tool to each thread that is at work, and keeps it for the next call.
pub(crate) struct Pool<Tool>(Mutex<Vec<Box<Tool>>>);

impl<Tool> Pool<Tool> {
    pub(crate) fn new() -> Self {
        Self(Mutex::default())
    }

    /// A tool whose work panics is not taken back.
    pub(crate) fn with<Answer>(
        &self,
        make: impl FnOnce() -> Result<Tool, Error>,
        work: impl FnOnce(&mut Tool) -> Result<Answer, Error>,
    ) -> Result<Answer, Error> {
        let idle = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let spare = idle().pop();
        let mut tool = spare.map_or_else(|| make().map(Box::new), Ok)?;
        let answer = work(&mut tool);
        idle().push(tool);
        answer
    }
}
