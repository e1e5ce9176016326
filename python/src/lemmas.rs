//! What stands for a word: its lemma, its stem or its root, and its keys for search.

use std::collections::hash_map::Entry;
use std::sync::{Mutex, PoisonError};

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use rustc_hash::FxHashMap;
use tvar::search::Keys;
use tvar::{Analyzer, Diagnostics, Families, ReadingRef};

use crate::errors;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Derivation {
    Lemma,
    Stem,
    Root,
}

impl Derivation {
    pub(crate) fn named(name: &str) -> PyResult<Self> {
        match name {
            "lemma" => Ok(Self::Lemma),
            "stem" => Ok(Self::Stem),
            "root" => Ok(Self::Root),
            other => Err(PyValueError::new_err(format!(
                "derivation must be \"lemma\", \"stem\" or \"root\", not {other:?}"
            ))),
        }
    }
}

/// The keywords `derivation` and `stop_words`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct LemmaOptions {
    derivation: Derivation,
    keeps_stop_words: bool,
}

impl LemmaOptions {
    pub(crate) fn new(derivation: &str, keeps_stop_words: bool) -> PyResult<Self> {
        Ok(Self {
            derivation: Derivation::named(derivation)?,
            keeps_stop_words,
        })
    }
}

impl From<Derivation> for LemmaOptions {
    fn from(derivation: Derivation) -> Self {
        Self {
            derivation,
            keeps_stop_words: true,
        }
    }
}

/// Turns the reading of a word into what was asked for. Clone one for each thread.
#[derive(Clone)]
pub(crate) struct Lemmatizer<'a> {
    analyzer: &'a Analyzer,
    options: LemmaOptions,
    /// Plain lemmas need none, and so come out even if the data on families has mistakes.
    families: Option<Families>,
}

impl<'a> Lemmatizer<'a> {
    pub(crate) fn new(
        py: Python<'_>,
        analyzer: &'a Analyzer,
        options: LemmaOptions,
    ) -> PyResult<Self> {
        let is_plain = options.derivation == Derivation::Lemma && options.keeps_stop_words;
        let families = (!is_plain).then(|| analyzer.families()).transpose();
        Ok(Self {
            analyzer,
            options,
            families: families.map_err(|found| errors::of_data(py, &found))?,
        })
    }

    pub(crate) fn drops(&self, reading: Option<ReadingRef<'_>>) -> bool {
        !self.options.keeps_stop_words
            && reading.is_some_and(|it| self.analyzer.is_stop_word(it.lemma(), it.tag()))
    }

    /// A word with no reading stands for itself.
    pub(crate) fn of(&mut self, word: &str, reading: Option<ReadingRef<'_>>) -> String {
        let Some(reading) = reading else {
            return word.to_owned();
        };
        match (self.options.derivation, &mut self.families) {
            (Derivation::Stem, Some(families)) => families.stem(reading.lemma(), reading.tag()),
            (Derivation::Root, Some(families)) => families.root(reading.lemma(), reading.tag()),
            _ => reading.lemma().to_owned(),
        }
    }
}

/// The library's `Keys` for each set of options that has been used, since they remember.
#[derive(Default)]
pub(crate) struct SearchKeys(Mutex<FxHashMap<LemmaOptions, Keys>>);

impl SearchKeys {
    pub(crate) fn of_word(
        &self,
        analyzer: &Analyzer,
        word: &str,
        options: LemmaOptions,
    ) -> Result<Vec<String>, Diagnostics> {
        let mut used = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let keys = match used.entry(options) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(place) => place.insert(
                Keys::of(analyzer)?
                    .with_stems(options.derivation == Derivation::Stem)
                    .with_roots(options.derivation == Derivation::Root)
                    .with_stop_words(options.keeps_stop_words),
            ),
        };
        Ok(keys.of_word(word))
    }
}
