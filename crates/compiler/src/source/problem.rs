//! Places in the sources, and mistakes found there.

use std::ops::Deref;
use std::sync::Arc;

use crate::diagnostic::remedy_for;

/// A byte offset in one of the source files.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Place {
    pub file: u32,
    pub offset: u32,
}

impl Place {
    pub fn after(self, bytes: usize) -> Self {
        Self {
            offset: self.offset + bytes as u32,
            ..self
        }
    }

    /// The place of `part`, a slice of `whole`, which starts here.
    pub fn of(self, whole: &str, part: &str) -> Self {
        self.after(part.as_ptr().addr() - whole.as_ptr().addr())
    }

    pub fn problem(self, message: impl Into<String>) -> Problem {
        Problem {
            place: self,
            message: message.into(),
            help: None,
        }
    }
}

/// A piece of text that remembers where it was written.
#[derive(Clone, Debug, Default)]
pub struct Scalar {
    pub text: Arc<str>,
    pub place: Place,
}

impl Scalar {
    pub fn new(text: &str, place: Place) -> Self {
        Self {
            text: text.into(),
            place,
        }
    }

    pub fn problem(&self, message: impl Into<String>) -> Problem {
        self.place.problem(message)
    }

    /// The mistake of naming a `kind` of thing that is not among the `known`.
    pub fn unknown<'a>(&self, kind: &str, known: impl IntoIterator<Item = &'a str>) -> Problem {
        self.problem(format!("unknown {kind} `{}`", self.text))
            .help(remedy_for(self, known))
    }
}

impl Deref for Scalar {
    type Target = str;

    fn deref(&self) -> &str {
        &self.text
    }
}

/// A mistake, before its line has been looked up.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Problem {
    pub place: Place,
    pub message: String,
    pub help: Option<String>,
}

impl Problem {
    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }
}

/// Whether a remedy names one near miss, and does not list all that is allowed.
pub fn is_near_miss(remedy: &str) -> bool {
    remedy.starts_with("did you mean")
}
