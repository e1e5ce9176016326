//! `tvar.Reading`

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{IntoPyDict, PyDict, PyString, PyTuple};
use tvar::tagsets::Annotation;
use tvar::tagsets::{Conversion, ConvertedTag};
use tvar::{Origin, ReadingRef};

use crate::errors;

/// A form with one lemma and tag that it can have.
///
/// It is immutable, hashable and picklable. Two are equal if form, lemma, tag and origin are.
#[pyclass(frozen, module = "tvar")]
pub(crate) struct Reading {
    /// The form as the grammar spells it, which may differ from the input in case or accents.
    #[pyo3(get)]
    form: Py<PyString>,
    /// The dictionary form.
    #[pyo3(get)]
    lemma: Py<PyString>,
    meaning: Meaning,
}

/// The tag and what follows from it.
enum Meaning {
    /// Worked out when asked for, which it seldom is.
    Live(Live),
    /// A pickle carries it ready, so that it needs no analyzer.
    Unpickled(Box<Unpickled>),
}

struct Live {
    tagset: Conversion,
    /// Without its form and lemma, which are Python's strings.
    reading: ReadingRef<'static>,
    /// `None` in the own tagset.
    converted: Option<Box<ConvertedTag>>,
}

struct Unpickled {
    tag: String,
    origin: String,
    /// What `to_dict` gave.
    members: Py<PyDict>,
}

/// Where a [`Maker`] keeps its latest form and its latest lemma.
const FORM_SLOT: usize = 0;
const LEMMA_SLOT: usize = 1;

/// Makes readings. Their forms and lemmas mostly repeat one of the last two strings.
pub(crate) struct Maker<'py, 'a> {
    py: Python<'py>,
    tagset: &'a Conversion,
    recent: [Option<(&'a str, Bound<'py, PyString>)>; 2],
}

impl<'py, 'a> Maker<'py, 'a> {
    pub(crate) fn new(py: Python<'py>, tagset: &'a Conversion) -> Self {
        Self {
            py,
            tagset,
            recent: [None, None],
        }
    }

    #[inline]
    pub(crate) fn make(&mut self, reading: ReadingRef<'a>, tag: Option<ConvertedTag>) -> Reading {
        Reading {
            form: self.string(FORM_SLOT, reading.form()),
            lemma: self.string(LEMMA_SLOT, self.tagset.lemma(reading)),
            meaning: Meaning::Live(Live {
                tagset: self.tagset.clone(),
                reading: reading.with_text("", ""),
                converted: tag.filter(|_| !self.tagset.is_own()).map(Box::new),
            }),
        }
    }

    fn string(&mut self, slot: usize, text: &'a str) -> Py<PyString> {
        let mut recent = self.recent.iter().flatten();
        if let Some((_, made)) = recent.find(|(known, _)| *known == text) {
            return made.clone().unbind();
        }
        let made = PyString::new(self.py, text);
        self.recent[slot] = Some((text, made.clone()));
        made.unbind()
    }
}

/// Each reading, once for each of its tags.
pub(crate) fn tuple<'py, 'a>(
    py: Python<'py>,
    tagset: &'a Conversion,
    readings: impl ExactSizeIterator<Item = ReadingRef<'a>>,
) -> PyResult<Bound<'py, PyTuple>> {
    let mut maker = Maker::new(py, tagset);
    if tagset.is_own() {
        return PyTuple::new(py, readings.map(|reading| maker.make(reading, None)));
    }
    let converted = tagset.convert(readings).into_iter();
    PyTuple::new(
        py,
        converted.map(|(reading, tag)| maker.make(reading, Some(tag))),
    )
}

pub(crate) fn of_forms<'py>(
    py: Python<'py>,
    tagset: &Conversion,
    forms: &[(tvar::Reading, ConvertedTag)],
) -> PyResult<Bound<'py, PyTuple>> {
    let mut maker = Maker::new(py, tagset);
    let made = forms
        .iter()
        .map(|(form, tag)| maker.make(form.into(), Some(*tag)));
    PyTuple::new(py, made)
}

impl Reading {
    fn whole<'a>(&'a self, py: Python<'a>, live: &Live) -> PyResult<ReadingRef<'a>> {
        let form = self.form.to_str(py)?;
        Ok(live.reading.with_text(form, self.lemma.to_str(py)?))
    }

    fn annotation<'a>(&self, py: Python<'_>, live: &'a Live) -> PyResult<Annotation<'a>> {
        let universal = live.tagset.analyzer().universal();
        let universal = universal.map_err(|found| errors::of_data(py, &found))?;
        let reading = self.whole(py, live)?;
        Ok(universal.annotate_with(reading.lemma(), reading.tag(), reading.features()))
    }

    /// A member of `to_dict`; None if it has no such key.
    fn member<'py>(&self, py: Python<'py>, key: &str) -> PyResult<Bound<'py, PyAny>> {
        self.to_dict(py)?.get_item(key)?.into_bound_py_any(py)
    }

    fn member_of_base<'py>(&self, py: Python<'py>, key: &str) -> PyResult<Bound<'py, PyAny>> {
        let base = self.member(py, "base")?;
        if base.is_none() {
            Ok(base)
        } else {
            base.get_item(key)
        }
    }

    fn identity<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        (&self.form, &self.lemma, self.tag(py), self.origin()).into_pyobject(py)
    }
}

#[pymethods]
impl Reading {
    /// The tag, in the tagset that was asked for.
    #[getter]
    fn tag<'py>(&self, py: Python<'py>) -> Bound<'py, PyString> {
        match &self.meaning {
            Meaning::Live(live) => match &live.converted {
                Some(converted) => PyString::new(py, converted.as_str()),
                None => PyString::new(py, live.reading.tag().as_str()),
            },
            Meaning::Unpickled(unpickled) => PyString::new(py, &unpickled.tag),
        }
    }

    /// What the reading rests on: "lexicon", "rule" or "guess".
    #[getter]
    fn origin(&self) -> &str {
        match &self.meaning {
            Meaning::Live(live) => live.reading.origin().as_str(),
            Meaning::Unpickled(unpickled) => &unpickled.origin,
        }
    }

    /// Whether the word is unknown, and read by analogy.
    #[getter]
    fn is_guess(&self) -> bool {
        self.origin() == Origin::Guess.as_str()
    }

    /// How likely it is out of context. One more means about ten times as common.
    #[getter]
    fn score(&self, py: Python<'_>) -> PyResult<f64> {
        match &self.meaning {
            Meaning::Live(live) => Ok(rounded(live.reading.score())),
            Meaning::Unpickled(_) => self.member(py, "score")?.extract(),
        }
    }

    /// The tag in plain words.
    #[getter]
    fn description(&self, py: Python<'_>) -> PyResult<String> {
        match &self.meaning {
            Meaning::Live(live) => Ok(live.tagset.analyzer().describe(self.whole(py, live)?)),
            Meaning::Unpickled(_) => self.member(py, "description")?.extract(),
        }
    }

    /// The universal part of speech; None in a language with no mapping to UD.
    #[getter]
    fn upos<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        match &self.meaning {
            Meaning::Live(live) => self.annotation(py, live)?.upos().into_bound_py_any(py),
            Meaning::Unpickled(_) => self.member(py, "upos"),
        }
    }

    /// A new dict of the UD features. Several values have commas between them.
    #[getter]
    fn features<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        let Meaning::Live(live) = &self.meaning else {
            return self.member(py, "features");
        };
        let annotation = self.annotation(py, live)?;
        Ok(annotation.features().into_py_dict(py)?.into_any())
    }

    /// The lemma of the word that this one is made from; None for a root.
    #[getter]
    fn base<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        self.member_of_base(py, "lemma")
    }

    /// How it is made from its base, such as "agent"; None for a root.
    #[getter]
    fn rule<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        self.member_of_base(py, "rule")
    }

    /// A new dict with the keys that a reading has in JSON, and its form, description and score.
    fn to_dict<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        static LOADS: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        static DEEPCOPY: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        let live = match &self.meaning {
            Meaning::Live(live) => live,
            Meaning::Unpickled(unpickled) => {
                let copy = DEEPCOPY.import(py, "copy", "deepcopy")?;
                return Ok(copy.call1((&unpickled.members,))?.cast_into()?);
            }
        };
        // JSON would pass over a mapping to UD that has mistakes.
        self.annotation(py, live)?;
        let reading = self.whole(py, live)?;
        let tag = live.converted.as_deref().copied();
        let json = live
            .tagset
            .to_json(reading, tag.unwrap_or(reading.tag().into()));
        let members = PyDict::new(py);
        members.set_item("form", &self.form)?;
        members.call_method1(
            "update",
            (LOADS.import(py, "json", "loads")?.call1((json,))?,),
        )?;
        members.set_item("description", self.description(py)?)?;
        members.set_item("score", self.score(py)?)?;
        Ok(members)
    }

    fn __eq__(&self, py: Python<'_>, other: &Self) -> PyResult<bool> {
        self.identity(py)?.eq(other.identity(py)?)
    }

    fn __hash__(&self, py: Python<'_>) -> PyResult<isize> {
        self.identity(py)?.hash()
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        let template = "Reading(form={!r}, lemma={!r}, tag={!r}, origin={!r})";
        PyString::new(py, template)
            .call_method1("format", self.identity(py)?)?
            .extract()
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        let restore = py.import("tvar._pickling")?.getattr("reading_v2")?;
        (restore, (self.to_dict(py)?,)).into_pyobject(py)
    }

    #[staticmethod]
    fn _restore(members: Bound<'_, PyDict>) -> PyResult<Self> {
        let member = |key| members.as_any().get_item(key);
        Ok(Self {
            form: member("form")?.cast_into::<PyString>()?.unbind(),
            lemma: member("lemma")?.cast_into::<PyString>()?.unbind(),
            meaning: Meaning::Unpickled(Box::new(Unpickled {
                tag: member("tag")?.extract()?,
                origin: member("origin")?.extract()?,
                members: members.clone().unbind(),
            })),
        })
    }
}

/// A score or a confidence, without the noise of widening it.
pub(crate) fn rounded(value: f32) -> f64 {
    (f64::from(value) * 1000.0).round() / 1000.0
}
