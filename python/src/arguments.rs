//! What people pass as words: strings, tokens, and the missing values of a table.

use pyo3::exceptions::PyTypeError;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use pyo3::types::{PyFloat, PyString};
use tvar::ReadingRef;

use crate::errors::TextWarning;

/// The string of a word or a text, or of a token that has one as its `text`, as tvar's and spaCy's
/// do. `None` stands for a missing value.
#[inline]
pub(crate) fn string<'py>(value: &Bound<'py, PyAny>) -> PyResult<Option<Bound<'py, PyString>>> {
    match value.cast::<PyString>() {
        Ok(string) => Ok(Some(string.clone())),
        Err(_) => text_of_token(value),
    }
}

/// The [`string`] of each, in a form that can be read without the GIL.
pub(crate) fn strings(values: &[Bound<'_, PyAny>]) -> PyResult<Vec<Option<PyBackedStr>>> {
    let backed = |value| string(value)?.map(PyBackedStr::try_from).transpose();
    values.iter().map(backed).collect()
}

fn text_of_token<'py>(value: &Bound<'py, PyAny>) -> PyResult<Option<Bound<'py, PyString>>> {
    let text = value.getattr_opt(intern!(value.py(), "text"))?;
    if let Some(text) = text.and_then(|text| text.cast_into().ok()) {
        return Ok(Some(text));
    }
    if is_missing(value)? {
        return Ok(None);
    }
    let kind = value.get_type().name()?;
    let message = format!("expected a str or a token, not {kind}");
    Err(PyTypeError::new_err(message))
}

pub(crate) fn is_missing(value: &Bound<'_, PyAny>) -> PyResult<bool> {
    let kind = value.get_type().name()?;
    let is_nan = value.cast::<PyFloat>().is_ok_and(|it| it.value().is_nan());
    // pandas is no dependency, so its NA and NaT are known by name.
    Ok(value.is_none() || is_nan || kind == "NAType" || kind == "NaTType")
}

/// Does some work with a text, or passes a missing value through.
pub(crate) fn with_text<'py>(
    value: &Bound<'py, PyAny>,
    work: impl FnOnce(&str) -> PyResult<Bound<'py, PyAny>>,
) -> PyResult<Bound<'py, PyAny>> {
    match string(value)? {
        Some(text) => work(text.to_str()?),
        None => Ok(value.clone()),
    }
}

/// Iterates, but not over the letters of a string that was passed by mistake.
pub(crate) fn items<'py>(many: &Bound<'py, PyAny>, what: &str) -> PyResult<Vec<Bound<'py, PyAny>>> {
    if many.is_instance_of::<PyString>() {
        let message = format!("expected a list or other iterable of {what}, not one str");
        return Err(PyTypeError::new_err(message));
    }
    many.try_iter()?.collect()
}

/// Whether what was passed as a word is several. A known word may have a space, as `10 000` does.
pub(crate) fn is_text(word: &str, first_reading: Option<ReadingRef<'_>>) -> bool {
    first_reading.is_none_or(|first| first.is_guess()) && word.contains(char::is_whitespace)
}

/// The message does not quote the text, so that Python shows it once for a whole column.
pub(crate) fn warn_of_text(py: Python<'_>) -> PyResult<()> {
    let message = c"this call takes single words, and was given text: use \
        tvar.lemmatize_text(text) for its lemmas, or tvar.tag(text) for its readings; for \
        many texts there are lemmatize_text_batch and tag_batch";
    PyErr::warn(py, &py.get_type::<TextWarning>(), message, 1)
}

pub(crate) fn warn_of_texts(py: Python<'_>) -> PyResult<()> {
    let message = c"tag takes a list for the tokens of one sentence, and one of these is several \
        words: use tvar.tag_batch(texts) for a list of texts";
    PyErr::warn(py, &py.get_type::<TextWarning>(), message, 1)
}
