//! The library's errors, as lib/errors.js makes exceptions of them.

use serde::Serialize;
use serde_json::{Value, json};
use tvar::inflect::InflectError;
use tvar::tagger::TaggerError;
use tvar::{Diagnostic, Diagnostics, GenerateError};

#[derive(Serialize)]
pub(crate) struct Failure {
    class: &'static str,
    message: String,
    /// The exception's other properties.
    details: Value,
}

impl Failure {
    pub(crate) fn new(class: &'static str, message: impl ToString) -> Self {
        Self {
            class,
            message: message.to_string(),
            details: Value::Null,
        }
    }

    /// The place in the JSON is left out, since the caller never saw that.
    pub(crate) fn of_arguments(error: serde_json::Error) -> Self {
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ");
        Self::new("TypeError", cause.map_or(&*message, |(cause, _)| cause))
    }
}

impl From<Diagnostics> for Failure {
    fn from(found: Diagnostics) -> Self {
        let diagnostic = |one: &Diagnostic| {
            json!({
                "file": one.file(),
                "line": one.line(),
                "column": one.column(),
                "severity": one.severity().to_string(),
                "message": one.message(),
                "help": one.help(),
            })
        };
        Self {
            details: json!({"diagnostics": found.iter().map(diagnostic).collect::<Value>()}),
            ..Self::new("DataError", found)
        }
    }
}

impl From<GenerateError> for Failure {
    fn from(error: GenerateError) -> Self {
        let (class, details) = match &error {
            GenerateError::Tag(error) => ("TagError", json!({"position": error.position()})),
            GenerateError::UnknownLemma { lemma, form_of, .. } => (
                "UnknownLemmaError",
                json!({"lemma": lemma, "formOf": form_of}),
            ),
            GenerateError::MissingCell { lemma, tags, .. } => {
                ("MissingFormError", json!({"lemma": lemma, "tags": tags}))
            }
            _ => ("TvarError", Value::Null),
        };
        Self {
            details,
            ..Self::new(class, error)
        }
    }
}

impl From<InflectError> for Failure {
    fn from(error: InflectError) -> Self {
        Self::new("InflectError", error)
    }
}

impl From<TaggerError> for Failure {
    fn from(error: TaggerError) -> Self {
        Self::new("DataError", error)
    }
}
