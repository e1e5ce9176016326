//! Calls that take many words, and do the linguistic work without the GIL.

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use pyo3::types::{PyList, PyString, PyTuple};
use rustc_hash::FxHashMap;
use tvar::tagsets::Conversion;
use tvar::{Analyzer, ReadingRef, TagError};

use crate::lemmas::{Derivation, Lemmatizer};
use crate::{arguments, errors, reading};

pub(crate) fn analyze<'py>(
    tagset: &Conversion,
    words: &Bound<'py, PyAny>,
) -> PyResult<Bound<'py, PyList>> {
    let py = words.py();
    each_word(tagset.analyzer(), words, |_, readings| {
        Ok(reading::tuple(py, tagset, readings.iter().copied())?.into_any())
    })
}

pub(crate) fn lemmatize<'py>(
    analyzer: &Analyzer,
    words: &Bound<'py, PyAny>,
    derivation: Derivation,
) -> PyResult<Bound<'py, PyList>> {
    let py = words.py();
    let mut lemmatizer = Lemmatizer::new(py, analyzer, derivation.into())?;
    each_word(analyzer, words, |word, readings| {
        let lemma = lemmatizer.of(word, readings.first().copied());
        Ok(PyString::new(py, &lemma).into_any())
    })
}

/// Equal words share one result, and a missing value is its own.
fn each_word<'py>(
    analyzer: &Analyzer,
    words: &Bound<'py, PyAny>,
    mut make: impl FnMut(&str, &[ReadingRef<'_>]) -> PyResult<Bound<'py, PyAny>>,
) -> PyResult<Bound<'py, PyList>> {
    let py = words.py();
    let items = arguments::items(words, "words")?;
    let strings = arguments::strings(&items)?;
    let (distinct, places, batch) = py.detach(|| {
        let (distinct, places) = distinct(&strings);
        let batch = analyzer.analyze_batch(&distinct);
        (distinct, places, batch)
    });
    let mut has_text = false;
    let mut readings = Vec::new();
    let mut results = Vec::with_capacity(distinct.len());
    for (word, found) in distinct.iter().zip(batch.iter()) {
        readings.clear();
        readings.extend(found);
        has_text |= arguments::is_text(word, readings.first().copied());
        results.push(make(word, &readings)?);
    }
    if has_text {
        arguments::warn_of_text(py)?;
    }
    let answers = places.iter().zip(&items);
    PyList::new(
        py,
        answers.map(|(place, item)| place.map_or(item, |place| &results[place])),
    )
}

/// Each word once, and for every word its place among those.
fn distinct(words: &[Option<PyBackedStr>]) -> (Vec<&str>, Vec<Option<usize>>) {
    let mut distinct: Vec<&str> = Vec::new();
    let mut seen: FxHashMap<&str, usize> = FxHashMap::default();
    let places = words.iter().map(|word| {
        let word: &str = word.as_ref()?;
        Some(*seen.entry(word).or_insert_with(|| {
            distinct.push(word.trim());
            distinct.len() - 1
        }))
    });
    let places = places.collect();
    (distinct, places)
}

pub(crate) fn generate<'py>(
    tagset: &Conversion,
    requests: &Bound<'py, PyAny>,
) -> PyResult<Vec<Bound<'py, PyTuple>>> {
    let py = requests.py();
    let mut pairs: Vec<Option<(PyBackedStr, PyBackedStr)>> = Vec::new();
    for request in arguments::items(requests, "(lemma, tags) pairs")? {
        let (lemma, tags): (Bound<'_, PyAny>, Bound<'_, PyAny>) = request.extract()?;
        pairs.push(
            match arguments::string(&lemma)?.zip(arguments::string(&tags)?) {
                Some((lemma, tags)) => Some((lemma.try_into()?, tags.try_into()?)),
                None => None,
            },
        );
    }
    let answers = py.detach(|| {
        let mut worker = tagset.analyzer().worker();
        let answer = |pair: &Option<(PyBackedStr, PyBackedStr)>| {
            let Some((lemma, tags)) = pair else {
                return Ok(Vec::new());
            };
            let request = tagset.request(tags.trim())?;
            let forms = tagset.generate_with(&mut worker, lemma.trim(), &request);
            Ok(forms.unwrap_or_default())
        };
        pairs
            .iter()
            .map(answer)
            .collect::<Result<Vec<_>, TagError>>()
    });
    let answers = answers.map_err(|error| errors::of_request(error.into()))?;
    let tuples = answers
        .iter()
        .map(|forms| reading::of_forms(py, tagset, forms));
    tuples.collect()
}
