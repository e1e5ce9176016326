//! What keeps a parse from running for ever.

use std::fmt;

/// Inferences, most of which find nothing new, that are allowed for each step.
const WORK_PER_STEP: usize = 16;

/// A parse was refused or given up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LimitError {
    /// The input is longer than [`Parser::max_length`](super::Parser::max_length).
    #[non_exhaustive]
    Length {
        /// The words or letters in the input.
        length: usize,
        /// The most that were allowed.
        limit: usize,
    },
    /// The work took more than [`Parser::max_steps`](super::Parser::max_steps).
    #[non_exhaustive]
    Steps {
        /// The most that were allowed.
        limit: usize,
    },
}

impl fmt::Display for LimitError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Length { length, limit } => {
                write!(
                    f,
                    "the input has {length} tokens, over the limit of {limit}"
                )
            }
            Self::Steps { limit } => write!(f, "parsing stopped at the limit of {limit} steps"),
        }
    }
}

impl std::error::Error for LimitError {}

pub(super) type Limited<T = ()> = Result<T, LimitError>;

/// Counts what is stored, which bounds memory, and what is tried, which bounds time.
pub(crate) struct Budget {
    limit: usize,
    stored: usize,
    tried: usize,
}

impl Budget {
    pub(crate) fn new(limit: usize) -> Self {
        Self {
            // Items and forest nodes are numbered in 32 bits.
            limit: limit.min(u32::MAX as usize / 2),
            stored: 0,
            tried: 0,
        }
    }

    #[inline]
    pub(crate) fn store(&mut self, items: usize) -> Limited {
        self.stored = self.stored.saturating_add(items);
        self.allow(self.stored <= self.limit)
    }

    #[inline]
    pub(crate) fn work(&mut self, inferences: usize) -> Limited {
        self.tried = self.tried.saturating_add(inferences);
        self.allow(self.tried / WORK_PER_STEP <= self.limit)
    }

    fn allow(&self, within: bool) -> Limited {
        let limit = self.limit;
        within.then_some(()).ok_or(LimitError::Steps { limit })
    }
}
