//! How a command ends.

use std::io;

use crate::{Diagnostic, Diagnostics};

pub(crate) type Outcome = Result<(), Failure>;

#[derive(Debug)]
pub(crate) enum Failure {
    /// Bad data, or a request with no answer.
    Message(String),
    /// Mistakes in files, which carry their own place and severity.
    Located(Diagnostics),
    /// The causes went to stderr as they were met.
    Reported,
    Usage(String),
    /// The reader of our output has gone, which is no fault.
    ClosedPipe,
}

impl Failure {
    pub(crate) fn message(cause: impl ToString) -> Self {
        Self::Message(cause.to_string())
    }

    /// Writes the cause to stderr, and returns the exit status.
    pub(crate) fn report(self) -> u8 {
        match &self {
            Self::Message(cause) | Self::Usage(cause) => warn(format_args!("tvar: {cause}")),
            Self::Located(found) => warn(found),
            Self::Reported | Self::ClosedPipe => {}
        }
        match self {
            Self::ClosedPipe => 0,
            Self::Usage(_) => 2,
            _ => 1,
        }
    }
}

/// Writes a line to stderr. Unlike `eprintln!`, it does not panic when stderr is closed.
pub(crate) fn warn(message: impl std::fmt::Display) {
    use io::Write;
    let _ = writeln!(io::stderr(), "{message}");
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::message(error),
        }
    }
}

impl From<Diagnostics> for Failure {
    fn from(found: Diagnostics) -> Self {
        Self::Located(found)
    }
}

impl From<Diagnostic> for Failure {
    fn from(found: Diagnostic) -> Self {
        Self::Located(found.into())
    }
}
