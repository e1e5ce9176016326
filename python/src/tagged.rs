//! The tokens that `tag` returns.
//!
//! Filling the nine fields of a `tvar.TaggedToken` takes several times as long as tagging the
//! token, and most programs read two of them. So a token is only a place in its sentence, and makes
//! a field when it is read. It passes for the dataclass: `isinstance` and the functions of
//! `dataclasses` accept it, and its copies and pickles are the dataclass itself.

use std::sync::Arc;

use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyList, PyString, PyTuple, PyType};
use tvar::pipeline::{Sentence, Token};
use tvar::tagsets::{Conversion, ConvertedTag};

use crate::reading::{self, Maker, Reading};
use crate::records;

/// A token with the reading that fits its context. See `tvar.TaggedToken`.
#[pyclass(frozen, module = "tvar")]
struct TaggedToken {
    shared: Arc<Shared>,
    index: usize,
}

struct Shared {
    sentence: Sentence,
    tagset: Conversion,
}

/// The tokens of all the sentences, in one list.
pub(crate) fn list<'py>(
    py: Python<'py>,
    tagset: &Conversion,
    sentences: Vec<Sentence>,
) -> PyResult<Bound<'py, PyList>> {
    let mut tokens = Vec::with_capacity(sentences.iter().map(Sentence::len).sum());
    for sentence in sentences {
        let tagset = tagset.clone();
        let shared = Arc::new(Shared { sentence, tagset });
        tokens.extend((0..shared.sentence.len()).map(|index| TaggedToken {
            shared: Arc::clone(&shared),
            index,
        }));
    }
    PyList::new(py, tokens)
}

fn dataclass(py: Python<'_>) -> PyResult<&Bound<'_, PyType>> {
    static CLASS: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    CLASS.import(py, records::MODULE, "TaggedToken")
}

impl TaggedToken {
    fn token(&self) -> Token<'_> {
        let token = self.shared.sentence.token(self.index);
        token.expect("the index is in the sentence")
    }

    fn converted_tag(&self) -> ConvertedTag {
        let Shared { sentence, tagset } = &*self.shared;
        match self.token().reading() {
            Some(chosen) if tagset.is_own() => chosen.tag().into(),
            _ => tagset.tag_in_context(self.index, |place| sentence.token(place)?.reading()),
        }
    }

    /// The fields of the dataclass, in its order.
    fn fields<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        let fields = (
            self.text(),
            self.start(),
            self.end(),
            self.sentence(),
            self.lemma(),
            self.tag(py),
            self.confidence(),
            self.reading(py),
            self.words(py)?,
        );
        fields.into_pyobject(py)
    }

    fn filled<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        dataclass(py)?.call1(self.fields(py)?)
    }

    fn member_of_reading<'py>(&self, py: Python<'py>, name: &str) -> PyResult<Bound<'py, PyAny>> {
        match self.reading(py) {
            Some(reading) => Bound::new(py, reading)?.getattr(name),
            None => self.filled(py)?.getattr(name),
        }
    }
}

#[pymethods]
impl TaggedToken {
    #[getter]
    fn text(&self) -> &str {
        self.token().form()
    }

    #[getter]
    fn start(&self) -> usize {
        self.token().char_span().start
    }

    #[getter]
    fn end(&self) -> usize {
        self.token().char_span().end
    }

    #[getter]
    fn sentence(&self) -> usize {
        self.shared.sentence.number()
    }

    #[getter]
    fn lemma(&self) -> &str {
        let token = self.token();
        let Some(chosen) = token.reading() else {
            return token.form();
        };
        self.shared.tagset.lemma(chosen)
    }

    #[getter]
    fn tag<'py>(&self, py: Python<'py>) -> Bound<'py, PyString> {
        PyString::new(py, self.converted_tag().as_str())
    }

    #[getter]
    fn confidence(&self) -> f64 {
        reading::rounded(self.token().confidence().unwrap_or_default())
    }

    #[getter]
    fn reading(&self, py: Python<'_>) -> Option<Reading> {
        let chosen = self.token().reading()?;
        Some(Maker::new(py, &self.shared.tagset).make(chosen, Some(self.converted_tag())))
    }

    #[getter]
    fn words<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        records::parts(py, &self.shared.tagset, self.token())
    }

    #[getter]
    fn upos<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        self.member_of_reading(py, "upos")
    }

    #[getter]
    fn features<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        self.member_of_reading(py, "features")
    }

    #[getter]
    fn is_guess(&self) -> bool {
        self.token().reading().is_some_and(|it| it.is_guess())
    }

    /// Its text, place and confidence, with the keys of its reading.
    fn to_dict<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        self.filled(py)?.call_method0("to_dict")
    }

    #[getter(__class__)]
    fn class<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyType>> {
        dataclass(py).cloned()
    }

    #[classattr]
    fn __dataclass_fields__(py: Python<'_>) -> PyResult<Py<PyAny>> {
        Ok(dataclass(py)?.getattr("__dataclass_fields__")?.unbind())
    }

    fn __eq__<'py>(&self, other: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
        self.filled(other.py())?.call_method1("__eq__", (other,))
    }

    fn __hash__(&self, py: Python<'_>) -> PyResult<isize> {
        self.filled(py)?.hash()
    }

    fn __repr__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyString>> {
        self.filled(py)?.repr()
    }

    fn __reduce_ex__<'py>(&self, py: Python<'py>, _protocol: u8) -> PyResult<Bound<'py, PyTuple>> {
        (dataclass(py)?, self.fields(py)?).into_pyobject(py)
    }
}
