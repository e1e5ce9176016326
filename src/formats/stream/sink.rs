//! Where a stream's results and messages go.

use std::fmt;
use std::io::Write;
use std::num::NonZeroUsize;

use super::tally::Tally;
use crate::Diagnostic;

/// Something about the input that the user should be told. The work goes on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notice {
    /// A line that cannot be read, and counts as empty. Binary data ends the input.
    Unreadable(Diagnostic),
    /// A request or a sentence that got no result, with its place and the cause.
    Unanswered(String),
    /// A doubt about a result that was written.
    Doubt(String),
    /// The input was not UTF-8, and no encoding was given.
    GuessedEncoding {
        /// The source's name.
        input: String,
        /// The name of the encoding that it was read in.
        encoding: &'static str,
    },
    /// At the end: how many notices of one kind were [held back](Sink::with_most_of_a_kind).
    #[non_exhaustive]
    Omitted {
        /// What they said, without the details.
        kind: String,
        /// How many there were after those that were passed on.
        count: usize,
    },
}

impl Notice {
    /// Whether some of the input has no result.
    pub fn is_error(&self) -> bool {
        matches!(self, Self::Unreadable(_) | Self::Unanswered(_))
    }

    pub(crate) fn of_guess(input: &str, encoding: Option<&'static str>) -> Option<Self> {
        let input = input.to_owned();
        encoding.map(|encoding| Self::GuessedEncoding { input, encoding })
    }

    pub(crate) fn unreadable(&self) -> Option<&Diagnostic> {
        match self {
            Self::Unreadable(found) => Some(found),
            _ => None,
        }
    }
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unreadable(found) => found.fmt(f),
            Self::Unanswered(message) | Self::Doubt(message) => f.write_str(message),
            Self::GuessedEncoding { input, encoding } => {
                write!(f, "{input} is not UTF-8 and was read as {encoding}")
            }
            Self::Omitted { kind, count } => write!(f, "{count} more of this kind: {kind}"),
        }
    }
}

/// The destination of a whole stream. It needs no buffer, and is flushed whenever the input waits.
pub struct Sink<'w> {
    pub(crate) out: Box<dyn Write + Send + 'w>,
    pub(super) on_notice: Box<dyn FnMut(Notice) + Send + 'w>,
    pub(super) threads: NonZeroUsize,
    pub(super) tally: Tally,
}

impl<'w> Sink<'w> {
    /// Results go to `out` in UTF-8, and each [`Notice`] to `on_notice`.
    pub fn new(out: impl Write + Send + 'w, on_notice: impl FnMut(Notice) + Send + 'w) -> Self {
        Self {
            out: Box::new(out),
            on_notice: Box::new(on_notice),
            threads: NonZeroUsize::MIN,
            tally: Tally::new(usize::MAX),
        }
    }

    /// Lets a long input use this many threads, at most 16, in place of one. The output is the same.
    #[must_use]
    pub fn with_threads(self, threads: NonZeroUsize) -> Self {
        Self { threads, ..self }
    }

    /// Passes on only this many notices of a kind, and at the end a [count](Notice::Omitted) of the
    /// rest. The [`Summary`] counts all.
    #[must_use]
    pub fn with_most_of_a_kind(self, notices: usize) -> Self {
        let tally = Tally::new(notices);
        Self { tally, ..self }
    }
}

impl fmt::Debug for Sink<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sink")
            .field("threads", &self.threads)
            .finish_non_exhaustive()
    }
}

/// How a stream went.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Summary {
    pub(crate) errors: usize,
}

impl Summary {
    /// How many of its notices were [errors](Notice::is_error).
    pub fn errors(self) -> usize {
        self.errors
    }
}
