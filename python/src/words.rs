//! Calls that take one word. They are too short to gain from releasing the GIL.

use std::sync::Mutex;

use pyo3::prelude::*;
use pyo3::types::{PyString, PyTuple};
use tvar::Worker;
use tvar::pipeline::Memo;
use tvar::tagsets::Conversion;

use crate::lemmas::{Derivation, LemmaOptions, Lemmatizer, SearchKeys};
use crate::{arguments, errors, reading};

/// Making a word's Python objects costs more than finding its readings, so they are kept too.
const MOST_REMEMBERED: usize = 1 << 16;

type Objects = Mutex<Memo<Py<PyAny>>>;

/// Its own locks are never waited for: whoever holds one may be waiting for the GIL.
pub(crate) struct Words {
    analyzer: tvar::Analyzer,
    worker: Mutex<Worker>,
    readings: Objects,
    lemmas: Objects,
    keys: SearchKeys,
}

struct Answer<'py> {
    result: Bound<'py, PyAny>,
    /// Whether the word turned out to be several.
    is_text: bool,
}

impl Words {
    pub(crate) fn new(analyzer: &tvar::Analyzer) -> Self {
        Self {
            analyzer: analyzer.clone(),
            worker: Mutex::new(analyzer.worker()),
            readings: Mutex::new(Memo::new(MOST_REMEMBERED)),
            lemmas: Mutex::new(Memo::new(MOST_REMEMBERED)),
            keys: SearchKeys::default(),
        }
    }

    /// Only the results in the analyzer's usual tagset are remembered.
    pub(crate) fn analyze<'py>(
        &self,
        word: &Bound<'py, PyAny>,
        tagset: &Conversion,
        is_usual_tagset: bool,
    ) -> PyResult<Bound<'py, PyAny>> {
        let py = word.py();
        answer(is_usual_tagset.then_some(&self.readings), word, |word| {
            self.with_worker(|worker| {
                let readings = worker.analyze_afresh(word);
                let is_text = arguments::is_text(word, readings.clone().next());
                let result = reading::tuple(py, tagset, readings)?.into_any();
                Ok(Answer { result, is_text })
            })
        })
    }

    /// Only plain lemmas are remembered.
    pub(crate) fn lemmatize<'py>(
        &self,
        word: &Bound<'py, PyAny>,
        derivation: Derivation,
    ) -> PyResult<Bound<'py, PyAny>> {
        let py = word.py();
        let remembered = (derivation == Derivation::Lemma).then_some(&self.lemmas);
        answer(remembered, word, |word| {
            let mut lemmatizer = Lemmatizer::new(py, &self.analyzer, derivation.into())?;
            self.with_worker(|worker| {
                let first = worker.analyze_afresh(word).next();
                Ok(Answer {
                    result: PyString::new(py, &lemmatizer.of(word, first)).into_any(),
                    is_text: arguments::is_text(word, first),
                })
            })
        })
    }

    pub(crate) fn keys<'py>(
        &self,
        word: &Bound<'py, PyAny>,
        options: LemmaOptions,
    ) -> PyResult<Bound<'py, PyAny>> {
        let py = word.py();
        answer(None, word, |word| {
            let keys = self.keys.of_word(&self.analyzer, word, options);
            let keys = keys.map_err(|found| errors::of_data(py, &found))?;
            Ok(Answer {
                result: PyTuple::new(py, keys)?.into_any(),
                is_text: self.with_worker(|it| arguments::is_text(word, it.analyze(word).next())),
            })
        })
    }

    pub(crate) fn generate<'py>(
        &self,
        py: Python<'py>,
        lemma: &str,
        tags: &str,
        tagset: &Conversion,
    ) -> PyResult<Bound<'py, PyTuple>> {
        let request = tagset.request(tags.trim());
        let request = request.map_err(|error| errors::of_request(error.into()))?;
        let forms = self.with_worker(|worker| tagset.generate_with(worker, lemma.trim(), &request));
        reading::of_forms(py, tagset, &forms.map_err(errors::of_request)?)
    }

    fn with_worker<T>(&self, work: impl FnOnce(&mut Worker) -> T) -> T {
        match self.worker.try_lock() {
            Ok(mut worker) => work(&mut worker),
            Err(_) => work(&mut self.analyzer.worker()),
        }
    }
}

/// Passes a missing value through, and gives `make` any other word without the spaces around it.
#[inline]
fn answer<'py>(
    objects: Option<&Objects>,
    word: &Bound<'py, PyAny>,
    make: impl FnOnce(&str) -> PyResult<Answer<'py>>,
) -> PyResult<Bound<'py, PyAny>> {
    let Some(string) = arguments::string(word)? else {
        return Ok(word.clone());
    };
    let text = string.to_str()?;
    let mut objects = objects.and_then(|objects| objects.try_lock().ok());
    if let Some(known) = objects.as_mut().and_then(|objects| objects.get(text)) {
        return Ok(known.bind(word.py()).clone());
    }
    let Answer { result, is_text } = make(text.trim())?;
    if is_text {
        drop(objects);
        arguments::warn_of_text(word.py())?;
    } else if let Some(objects) = &mut objects {
        objects.offer(text, || result.clone().unbind());
    }
    Ok(result)
}
