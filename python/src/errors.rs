//! The library's errors as the exceptions of tvar/_errors.py.

use pyo3::prelude::*;
use pyo3::{IntoPyObjectExt, import_exception};
use tvar::{Diagnostics, GenerateError};

use crate::records;

import_exception!(tvar._errors, Error);
import_exception!(tvar._errors, DataError);
import_exception!(tvar._errors, InflectError);
import_exception!(tvar._errors, TagError);
import_exception!(tvar._errors, UnknownLemmaError);
import_exception!(tvar._errors, MissingFormError);
import_exception!(tvar._errors, TextWarning);

pub(crate) fn of_data(py: Python<'_>, found: &Diagnostics) -> PyErr {
    match records::diagnostics(py, found).and_then(|each| each.into_py_any(py)) {
        Ok(each) => DataError::new_err((found.to_string(), each)),
        Err(error) => error,
    }
}

pub(crate) fn of_request(error: GenerateError) -> PyErr {
    let message = error.to_string();
    match error {
        GenerateError::Tag(error) => TagError::new_err((message, error.position())),
        GenerateError::UnknownLemma { lemma, form_of, .. } => {
            UnknownLemmaError::new_err((message, lemma, form_of))
        }
        GenerateError::MissingCell { lemma, tags, .. } => {
            MissingFormError::new_err((message, lemma, tags))
        }
        _ => Error::new_err(message),
    }
}
