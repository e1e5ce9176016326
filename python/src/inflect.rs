//! The inflection of phrases: Python's options as a request, and answers as `tvar.Inflection`.

use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyDict, PyString, PyTuple, PyType};
use tvar::inflect::{
    Clues, ColumnRole, Doubt, Gender, InflectError, Inflection, Inflector, Kind, Prepared, Request,
};

use crate::{arguments, errors};

const MODULE: &str = "tvar._inflection";

/// An option that a batch may have for each row. A missing value is empty.
enum Cells {
    Same(String),
    Column(Vec<String>),
}

impl Cells {
    /// `rows` is the length of the batch, if there is one.
    fn read(
        name: &str,
        value: &Bound<'_, PyAny>,
        rows: Option<usize>,
        text_of: fn(&Bound<'_, PyAny>) -> PyResult<String>,
    ) -> PyResult<Self> {
        if value.is_instance_of::<PyString>() || value.try_iter().is_err() {
            return text_of(value).map(Self::Same);
        }
        let Some(rows) = rows else {
            let message = format!("{name} is one value here; inflect_batch takes one for each row");
            return Err(PyTypeError::new_err(message));
        };
        let cells = arguments::items(value, name)?;
        if cells.len() != rows {
            let message = format!("{name} has {} values, for {rows} phrases", cells.len());
            return Err(PyValueError::new_err(message));
        }
        let cells = cells.iter().map(text_of).collect::<PyResult<_>>();
        cells.map(Self::Column)
    }

    fn get(&self, row: usize) -> &str {
        match self {
            Self::Same(cell) => cell,
            Self::Column(cells) => &cells[row],
        }
    }
}

fn cell_text(value: &Bound<'_, PyAny>) -> PyResult<String> {
    match arguments::is_missing(value)? {
        true => Ok(String::new()),
        false => Ok(value.str()?.to_cow()?.into_owned()),
    }
}

/// The point of a Python number never parts thousands, as that of the text `"25.000"` may.
fn count_text(value: &Bound<'_, PyAny>) -> PyResult<String> {
    let text = value.str()?.to_cow()?.into_owned();
    Ok(match text.split_once('.') {
        Some(_) if value.is_instance_of::<PyString>() => text,
        Some((whole, fraction)) if fraction.bytes().all(|it| it == b'0') => whole.to_owned(),
        _ => text.replace('.', ","),
    })
}

/// The options of one call.
struct Options {
    request: Request,
    gender: Cells,
    given_name: Cells,
    is_surname: Option<bool>,
    /// A single count is in the request.
    counts: Option<Vec<String>>,
}

impl Options {
    /// `as` and `from` are keywords of Python, so two options have other names than in the program.
    fn read(
        case: Option<&Bound<'_, PyAny>>,
        keywords: Option<&Bound<'_, PyDict>>,
        rows: Option<usize>,
    ) -> PyResult<Self> {
        let mut request = Request::new();
        let [mut gender, mut given_name] = [(); 2].map(|()| Cells::Same(String::new()));
        let (mut is_surname, mut counts) = (None, None);
        if let Some(case) = case {
            request = request.case(case.str()?.to_string());
        }
        for (name, value) in keywords.into_iter().flatten() {
            let name: String = name.extract()?;
            let text = || value.extract::<String>();
            match name.as_str() {
                "number" | "kind" | "from_case" | "count" | "preposition" | "where"
                    if value.is_none() => {}
                "number" => request = request.number(text()?),
                "kind" => request = request.kind(text()?),
                "preposition" => request = request.preposition(text()?),
                "where" => request = request.whereabouts(text()?),
                "from_case" => request = request.from_case(value.str()?.to_string()),
                "words" => request = request.in_words(value.extract()?),
                "guess" => request = request.guess(value.extract()?),
                "count" => match Cells::read(&name, &value, rows, count_text)? {
                    Cells::Same(count) => request = request.count(count),
                    Cells::Column(column) => counts = Some(column),
                },
                "gender" => gender = Cells::read(&name, &value, rows, cell_text)?,
                "given_name" => given_name = Cells::read(&name, &value, rows, cell_text)?,
                "surname" => is_surname = value.extract()?,
                _ => {
                    let message = format!("unexpected keyword argument {name:?}");
                    return Err(PyTypeError::new_err(message));
                }
            }
        }
        Ok(Self {
            request,
            gender,
            given_name,
            is_surname,
            counts,
        })
    }
}

/// A call whose request has been checked.
pub(crate) struct Call<'i> {
    inflector: &'i Inflector,
    options: Options,
    prepared: Prepared<'i>,
}

impl<'i> Call<'i> {
    pub(crate) fn new(
        inflector: &'i Inflector,
        case: Option<&Bound<'_, PyAny>>,
        keywords: Option<&Bound<'_, PyDict>>,
        rows: Option<usize>,
    ) -> PyResult<Self> {
        let mut options = Options::read(case, keywords, rows)?;
        if options.counts.is_some() {
            // Any count will do to check the rest.
            options.request = options.request.count(1);
        }
        let mut prepared = inflector.prepare(&options.request).map_err(exception)?;
        // A single gender is one of the request's, or else one that a cell may state: "žena".
        if let Cells::Same(gender) = &options.gender
            && !gender.is_empty()
        {
            let request = options.request.clone().gender(gender.clone());
            match inflector.prepare(&request) {
                Ok(with_gender) => {
                    (options.request, prepared) = (request, with_gender);
                    options.gender = Cells::Same(String::new());
                }
                Err(_) if prepared.gender_in(gender).is_some() => {}
                Err(cause) => return Err(exception(cause)),
            }
        }
        Ok(Self {
            inflector,
            options,
            prepared,
        })
    }

    fn inflect(&self, phrase: &str, row: usize) -> Result<Inflection, InflectError> {
        let options = &self.options;
        let clues = Clues::new()
            .gender(options.gender.get(row))
            .given_name(options.given_name.get(row))
            .surname(options.is_surname.unwrap_or(false));
        let Some(counts) = &options.counts else {
            return self.prepared.inflect_with(phrase, clues);
        };
        let request = options.request.clone().count(&counts[row]);
        self.inflector
            .prepare(&request)?
            .inflect_with(phrase, clues)
    }

    /// A bare string has no room to say that it was left unchanged, so that is an exception.
    pub(crate) fn text(&self, py: Python<'_>, phrase: &str) -> PyResult<String> {
        let inflection = py.detach(|| self.inflect(phrase, 0)).map_err(exception)?;
        match inflection.doubt().filter(|_| !self.prepared.guesses()) {
            Some(doubt) => Err(errors::InflectError::new_err(format!(
                "uncertain, as {doubt}"
            ))),
            None => Ok(inflection.into_text()),
        }
    }

    pub(crate) fn one<'py>(&self, py: Python<'py>, phrase: &str) -> PyResult<Bound<'py, PyAny>> {
        let inflection = py.detach(|| self.inflect(phrase, 0)).map_err(exception)?;
        record(py, phrase, &Ok(inflection))
    }
}

fn exception(cause: InflectError) -> PyErr {
    errors::InflectError::new_err(cause.to_string())
}

pub(crate) fn many<'py>(
    inflector: &Inflector,
    column: &Bound<'py, PyAny>,
    case: Option<&Bound<'py, PyAny>>,
    keywords: Option<&Bound<'py, PyDict>>,
) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let py = column.py();
    let items = arguments::items(column, "phrases")?;
    let mut call = Call::new(inflector, case, keywords, Some(items.len()))?;
    // The name of a pandas column may tell that it holds surnames, as a table's header does.
    let header = column.getattr_opt("name")?;
    if let Some(header) = header.and_then(|it| it.extract::<String>().ok()) {
        let is_surname = call.prepared.column_role(&header) == Some(ColumnRole::Surname);
        call.options.is_surname.get_or_insert(is_surname);
    }
    let phrases = arguments::strings(&items)?;
    let answers: Vec<_> = py.detach(|| {
        let rows = phrases.iter().enumerate();
        Vec::from_iter(rows.map(|(row, phrase)| Some(call.inflect(phrase.as_ref()?, row))))
    });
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
