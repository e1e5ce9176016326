//! The inflection of phrases: Python's options as a request, and answers as `tvar.Inflection`.

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyDict, PyTuple, PyType};
use tvar::chunk::{Doubt, Gender, InflectError, Inflection, Inflector, Kind, Prepared, Request};

use crate::{arguments, errors};

const MODULE: &str = "tvar._inflection";

/// `as` and `from` are keywords of Python, so two options have other names than in the program.
pub(crate) fn prepare<'i>(
    inflector: &'i Inflector,
    case: Option<&Bound<'_, PyAny>>,
    options: Option<&Bound<'_, PyDict>>,
) -> PyResult<Prepared<'i>> {
    let mut request = Request::new();
    if let Some(case) = case {
        request = request.case(case.str()?.to_string());
    }
    for (name, value) in options.into_iter().flatten() {
        let name: String = name.extract()?;
        let text = || value.extract::<String>();
        request = match name.as_str() {
            "number" | "gender" | "kind" | "from_case" | "count" | "preposition"
                if value.is_none() =>
            {
                request
            }
            "number" => request.number(text()?),
            "gender" => request.gender(text()?),
            "kind" => request.kind(text()?),
            "preposition" => request.preposition(text()?),
            "from_case" => request.from_case(value.str()?.to_string()),
            "count" => request.count(value.str()?),
            "words" => request.in_words(value.extract()?),
            "guess" => request.guess(value.extract()?),
            _ => {
                return Err(PyTypeError::new_err(format!(
                    "unexpected keyword argument {name:?}"
                )));
            }
        };
    }
    inflector.prepare(&request).map_err(exception)
}

fn exception(cause: InflectError) -> PyErr {
    errors::InflectError::new_err(cause.to_string())
}

/// A bare string has no room to say that it was left unchanged, so that is an exception.
pub(crate) fn text(py: Python<'_>, request: &Prepared<'_>, phrase: &str) -> PyResult<String> {
    let inflection = py.detach(|| request.inflect(phrase)).map_err(exception)?;
    match inflection.doubt().filter(|_| !request.guesses()) {
        Some(doubt) => Err(errors::InflectError::new_err(format!(
            "uncertain, as {doubt}"
        ))),
        None => Ok(inflection.into_text()),
    }
}

pub(crate) fn one<'py>(
    py: Python<'py>,
    request: &Prepared<'_>,
    phrase: &str,
) -> PyResult<Bound<'py, PyAny>> {
    let inflection = py.detach(|| request.inflect(phrase)).map_err(exception)?;
    record(py, phrase, &Ok(inflection))
}

pub(crate) fn many<'py>(
    request: &Prepared<'_>,
    phrases: &Bound<'py, PyAny>,
) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let py = phrases.py();
    let items = arguments::items(phrases, "phrases")?;
    let phrases = arguments::strings(&items)?;
    let inflect = |phrase: &Option<PyBackedStr>| Some(request.inflect(phrase.as_ref()?));
    let answers: Vec<_> = py.detach(|| phrases.iter().map(inflect).collect());
    let mut records = Vec::new();
    for ((item, phrase), answer) in items.into_iter().zip(phrases).zip(answers) {
        records.push(match phrase.zip(answer) {
            Some((phrase, answer)) => record(py, &phrase, &answer)?,
            None => item,
        });
    }
    Ok(records)
}

fn record<'py>(
    py: Python<'py>,
    phrase: &str,
    answer: &Result<Inflection, InflectError>,
) -> PyResult<Bound<'py, PyAny>> {
    static INFLECTION: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    static ALTERNATIVE: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    let inflection = answer.as_ref().ok();
    let alternatives = inflection
        .map_or(&[][..], Inflection::alternatives)
        .iter()
        .map(|it| {
            let fields = (
                it.text(),
                it.gender().map(Gender::as_str),
                it.kind().map(Kind::as_str),
            );
            ALTERNATIVE.import(py, MODULE, "Alternative")?.call1(fields)
        });
    INFLECTION.import(py, MODULE, "Inflection")?.call1((
        inflection.map_or(phrase, Inflection::text),
        inflection.and_then(Inflection::gender).map(Gender::as_str),
        inflection.and_then(Inflection::kind).map(Kind::as_str),
        inflection.is_some_and(Inflection::is_certain),
        inflection.and_then(Inflection::doubt).map(Doubt::as_str),
        PyTuple::new(py, alternatives.collect::<PyResult<Vec<_>>>()?)?,
        answer.as_ref().err().map(ToString::to_string),
    ))
}
