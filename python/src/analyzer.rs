//! `tvar.Analyzer`

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::OnceLock;

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList, PyTuple};
use tvar::Diagnostics;
use tvar::inflect::Inflector;
use tvar::tagger::Tagger;

use crate::lemmas::{Derivation, LemmaOptions};
use crate::recipe::{self, Lexicon, Recipe};
use crate::settings::{Settings, Tagsets};
use crate::text::Text;
use crate::words::Words;
use crate::{arguments, batch, errors, inflect, pool, records};

/// Analyzes and generates the words of one language.
///
/// It is immutable, can be shared between threads, and pickles with all that it needs.
///
/// language: its code; by default "cs", or the only language of the data.
/// data: a folder of sources or a compiled image, in place of the built-in data.
/// lexicons: files of words that are laid over the data.
/// lexicon_text: the lines of one more such file.
/// guess: whether unknown words are read by analogy.
/// diacritics: "loose" also finds words typed without accents or capitals.
/// tagset: "pdt", "pdt-c" or "brno", for all tags that are read and written.
/// terms: "cs" describes readings and tables in Czech.
/// model: a tagger's model from `tvar train`, in place of the built-in one.
///
/// Raises DataError with every mistake in the files.
#[pyclass(frozen, module = "tvar")]
pub(crate) struct Analyzer {
    inner: tvar::Analyzer,
    recipe: Recipe,
    settings: Settings,
    has_own_model: bool,
    tagsets: Tagsets,
    words: Words,
    text: Text,
    inflector: OnceLock<Result<Inflector, Diagnostics>>,
}

enum Model<'a> {
    File(PathBuf),
    Bytes(&'a [u8]),
}

impl Analyzer {
    fn open(
        py: Python<'_>,
        settings: Settings,
        model: Option<Model<'_>>,
        load: impl Send + FnOnce() -> Result<(tvar::Analyzer, Recipe), Diagnostics>,
    ) -> PyResult<Self> {
        let (inner, recipe) = py
            .detach(load)
            .map_err(|found| errors::of_data(py, &found))?;
        let inner = settings.apply(inner)?;
        let tagger = model.map(|model| match model {
            Model::File(path) => Tagger::open(&inner, path),
            Model::Bytes(bytes) => Tagger::from_bytes(&inner, bytes),
        });
        let tagger = tagger.transpose();
        let tagger = tagger.map_err(|error| errors::DataError::new_err(error.to_string()))?;
        Ok(Self {
            has_own_model: tagger.is_some(),
            tagsets: Tagsets::new(py, &inner, &settings.tagset)?,
            words: Words::new(&inner),
            text: Text::new(&inner, tagger),
            inflector: OnceLock::new(),
            inner,
            recipe,
            settings,
        })
    }

    fn inflector(&self, py: Python<'_>) -> PyResult<&Inflector> {
        let inflector = py.detach(|| self.inflector.get_or_init(|| Inflector::of(&self.inner)));
        inflector
            .as_ref()
            .map_err(|found| errors::of_data(py, found))
    }
}

#[pymethods]
impl Analyzer {
    #[new]
    #[pyo3(signature = (
        language=None, *, data=None, lexicons=None, lexicon_text=None, guess=true,
        diacritics="strict", tagset="pdt", terms="en", model=None,
    ))]
    #[expect(clippy::too_many_arguments, reason = "they are Python's keywords")]
    fn new(
        py: Python<'_>,
        language: Option<&str>,
        data: Option<PathBuf>,
        lexicons: Option<&Bound<'_, PyAny>>,
        lexicon_text: Option<&str>,
        guess: bool,
        diacritics: &str,
        tagset: &str,
        terms: &str,
        model: Option<PathBuf>,
    ) -> PyResult<Self> {
        let mut files: Vec<PathBuf> = Vec::new();
        if let Some(paths) = lexicons {
            for path in arguments::items(paths, "paths")? {
                files.push(path.extract()?);
            }
        }
        let settings = Settings {
            guess,
            diacritics: diacritics.to_owned(),
            tagset: tagset.to_owned(),
            terms: terms.to_owned(),
        };
        Self::open(py, settings, model.map(Model::File), || {
            recipe::open(language, data.as_deref(), &files, lexicon_text)
        })
    }

    /// The language's code.
    #[getter]
    fn language(&self) -> &str {
        self.inner.language()
    }

    /// Whether unknown words are read by analogy.
    #[getter]
    fn guess(&self) -> bool {
        self.settings.guess
    }

    /// "strict" or "loose".
    #[getter]
    fn diacritics(&self) -> &str {
        &self.settings.diacritics
    }

    /// The tagset of the calls that name none.
    #[getter]
    fn tagset(&self) -> &str {
        &self.settings.tagset
    }

    /// Every reading of one word, the likeliest first; none if it is unknown and not guessed.
    #[pyo3(signature = (word, /, *, tagset=None))]
    fn analyze<'py>(
        &self,
        word: &Bound<'py, PyAny>,
        tagset: Option<&str>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let conversion = self.tagsets.get(word.py(), tagset)?;
        self.words.analyze(word, &conversion, tagset.is_none())
    }

    /// The likeliest lemma of one word, out of context. A word with no reading stays as it is.
    ///
    /// derivation may ask for its "stem" or its "root" instead.
    #[pyo3(signature = (word, /, *, derivation="lemma"))]
    fn lemmatize<'py>(
        &self,
        word: &Bound<'py, PyAny>,
        derivation: &str,
    ) -> PyResult<Bound<'py, PyAny>> {
        self.words.lemmatize(word, Derivation::named(derivation)?)
    }

    /// One lemma for the words that a searcher takes for the same: "doručit" for "doručením".
    #[pyo3(signature = (word, /))]
    fn stem<'py>(&self, word: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
        self.words.lemmatize(word, Derivation::Stem)
    }

    /// The terms under which a search index should file one word: its likely lemmas, in lower case.
    ///
    /// derivation="stem" gives their stems instead, and "root" adds their roots. With
    /// stop_words=False a stop word has none.
    #[pyo3(signature = (word, /, *, derivation="lemma", stop_words=true))]
    fn search_keys<'py>(
        &self,
        word: &Bound<'py, PyAny>,
        derivation: &str,
        stop_words: bool,
    ) -> PyResult<Bound<'py, PyAny>> {
        (self.words).keys(word, LemmaOptions::new(derivation, stop_words)?)
    }

    /// The lemma at the top of one word's family: "učit" for "učitelce".
    #[pyo3(signature = (word, /))]
    fn root<'py>(&self, word: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
        self.words.lemmatize(word, Derivation::Root)
    }

    /// The family of each word with this lemma, or else of the form's likeliest reading.
    #[pyo3(signature = (word, /))]
    fn family<'py>(&self, py: Python<'py>, word: &str) -> PyResult<Bound<'py, PyTuple>> {
        let word = word.trim();
        let found = py.detach(|| {
            let families = self.inner.families();
            families.map(|mut families| families.of_word(word, &self.inner.analyze(word)))
        });
        let found = found.map_err(|found| errors::of_data(py, &found))?;
        let made = found.iter().map(|family| records::family(py, family));
        PyTuple::new(py, made.collect::<PyResult<Vec<_>>>()?)
    }

    /// The forms of a lemma that have the tags asked for, the standard ones first.
    ///
    /// tags is a tag, a pattern such as "NN?S3", or UD features such as "Case=Dat|Number=Sing";
    /// the empty one asks for all. Raises TagError, UnknownLemmaError or MissingFormError.
    #[pyo3(signature = (lemma, tags="", *, tagset=None))]
    fn generate<'py>(
        &self,
        py: Python<'py>,
        lemma: &str,
        tags: &str,
        tagset: Option<&str>,
    ) -> PyResult<Bound<'py, PyTuple>> {
        let tagset = self.tagsets.get(py, tagset)?;
        self.words.generate(py, lemma, tags, &tagset)
    }

    /// The whole paradigm of each word with this lemma. Raises UnknownLemmaError.
    #[pyo3(signature = (lemma, *, tagset=None))]
    fn table<'py>(
        &self,
        py: Python<'py>,
        lemma: &str,
        tagset: Option<&str>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let tagset = self.tagsets.get(py, tagset)?;
        let tables = self.inner.tables(tagset.plain_lemma(lemma.trim()));
        records::tables(py, &tagset, &tables.map_err(errors::of_request)?)
    }

    /// A phrase or a name in another case. Releases the GIL.
    ///
    /// case is 3 or "dative". The options are number, gender, given_name, surname, kind, from_case,
    /// count, words, preposition, where and guess. Raises InflectError.
    #[pyo3(signature = (phrase, case=None, **options))]
    fn inflect<'py>(
        &self,
        phrase: &Bound<'py, PyAny>,
        case: Option<&Bound<'py, PyAny>>,
        options: Option<&Bound<'py, PyDict>>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let py = phrase.py();
        let call = inflect::Call::new(self.inflector(py)?, case, options, None)?;
        arguments::with_text(phrase, |phrase| {
            call.text(py, phrase)?.into_bound_py_any(py)
        })
    }

    /// As inflect, with what was assumed about the phrase and how sure that is.
    #[pyo3(signature = (phrase, case=None, **options))]
    fn inflection<'py>(
        &self,
        phrase: &Bound<'py, PyAny>,
        case: Option<&Bound<'py, PyAny>>,
        options: Option<&Bound<'py, PyDict>>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let py = phrase.py();
        let call = inflect::Call::new(self.inflector(py)?, case, options, None)?;
        arguments::with_text(phrase, |phrase| call.one(py, phrase))
    }

    /// What inflection gives for each phrase. One that fails keeps its text, and has an error.
    ///
    /// gender, given_name and count may be columns, with a value for each phrase.
    #[pyo3(signature = (phrases, case=None, **options))]
    fn inflect_batch<'py>(
        &self,
        phrases: &Bound<'py, PyAny>,
        case: Option<&Bound<'py, PyAny>>,
        options: Option<&Bound<'py, PyDict>>,
    ) -> PyResult<Vec<Bound<'py, PyAny>>> {
        inflect::many(self.inflector(phrases.py())?, phrases, case, options)
    }

    /// The tokens of a text. Releases the GIL.
    fn tokenize<'py>(&self, text: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
        let py = text.py();
        arguments::with_text(text, |text| {
            let sentences = self.text.sentences(py, text)?;
            sentences.concat().into_bound_py_any(py)
        })
    }

    /// The tokens of a text, in a list for each sentence. Releases the GIL.
    fn sentences<'py>(&self, text: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
        let py = text.py();
        arguments::with_text(text, |text| {
            self.text.sentences(py, text)?.into_bound_py_any(py)
        })
    }

    /// The lemma of each token of a text. Releases the GIL.
    ///
    /// The tagger chooses them, unless context is False or the language has no model.
    /// derivation may ask for each "stem" or "root", and stop_words=False leaves those out.
    #[pyo3(signature = (text, *, context=None, derivation="lemma", stop_words=true))]
    fn lemmatize_text<'py>(
        &self,
        text: &Bound<'py, PyAny>,
        context: Option<bool>,
        derivation: &str,
        stop_words: bool,
    ) -> PyResult<Bound<'py, PyAny>> {
        let py = text.py();
        let options = LemmaOptions::new(derivation, stop_words)?;
        arguments::with_text(text, |text| {
            let tagger = self.text.tagger_if(py, context)?;
            Ok(self.text.lemmatize(py, text, tagger, options)?.into_any())
        })
    }

    /// What lemmatize_text gives for each text, on all cores or so many threads. Releases the GIL.
    #[pyo3(signature = (
        texts, *, context=None, derivation="lemma", stop_words=true, threads=None,
    ))]
    fn lemmatize_text_batch<'py>(
        &self,
        texts: &Bound<'py, PyAny>,
        context: Option<bool>,
        derivation: &str,
        stop_words: bool,
        threads: Option<NonZeroUsize>,
    ) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let options = LemmaOptions::new(derivation, stop_words)?;
        let tagger = self.text.tagger_if(texts.py(), context)?;
        (self.text).lemmatize_batch(texts, tagger, options, pool::threads(threads))
    }

    /// Each token with the one reading that fits its context. Releases the GIL.
    ///
    /// text is a str, or the tokens of one sentence. Raises DataError if there is no model.
    #[pyo3(signature = (text, *, tagset=None))]
    fn tag<'py>(
        &self,
        text: &Bound<'py, PyAny>,
        tagset: Option<&str>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let tagset = self.tagsets.get(text.py(), tagset)?;
        self.text.tag(text, &tagset)
    }

    /// What tag gives for each text, on all cores or so many threads. Releases the GIL.
    #[pyo3(signature = (texts, *, tagset=None, threads=None))]
    fn tag_batch<'py>(
        &self,
        texts: &Bound<'py, PyAny>,
        tagset: Option<&str>,
        threads: Option<NonZeroUsize>,
    ) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let tagset = self.tagsets.get(texts.py(), tagset)?;
        self.text.tag_batch(texts, &tagset, pool::threads(threads))
    }

    /// The tree of phrases of each sentence of a text. Releases the GIL.
    #[pyo3(signature = (text, *, tagset=None))]
    fn chunk<'py>(
        &self,
        text: &Bound<'py, PyAny>,
        tagset: Option<&str>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let py = text.py();
        let tagset = self.tagsets.get(py, tagset)?;
        arguments::with_text(text, |text| {
            self.text.chunk(py, text, &tagset)?.into_bound_py_any(py)
        })
    }

    /// What analyze gives for each word. Releases the GIL.
    #[pyo3(signature = (words, *, tagset=None))]
    fn analyze_batch<'py>(
        &self,
        words: &Bound<'py, PyAny>,
        tagset: Option<&str>,
    ) -> PyResult<Bound<'py, PyList>> {
        let tagset = self.tagsets.get(words.py(), tagset)?;
        batch::analyze(&tagset, words)
    }

    /// What lemmatize gives for each word. Releases the GIL.
    #[pyo3(signature = (words, *, derivation="lemma"))]
    fn lemmatize_batch<'py>(
        &self,
        words: &Bound<'py, PyAny>,
        derivation: &str,
    ) -> PyResult<Bound<'py, PyList>> {
        batch::lemmatize(&self.inner, words, Derivation::named(derivation)?)
    }

    /// What generate gives for each (lemma, tags) pair. Releases the GIL.
    ///
    /// An unknown lemma or a missing form gives an empty tuple; a malformed tag raises TagError.
    #[pyo3(signature = (requests, *, tagset=None))]
    fn generate_batch<'py>(
        &self,
        requests: &Bound<'py, PyAny>,
        tagset: Option<&str>,
    ) -> PyResult<Vec<Bound<'py, PyTuple>>> {
        let tagset = self.tagsets.get(requests.py(), tagset)?;
        batch::generate(&tagset, requests)
    }

    fn __repr__(&self) -> String {
        let data = match &self.recipe {
            Recipe::BuiltIn(lexicons) if lexicons.is_empty() => "built-in data",
            Recipe::BuiltIn(_) => "built-in data with your words",
            Recipe::Image(_) => "your data",
        };
        format!(
            "<tvar.Analyzer '{}', {data}, {}>",
            self.language(),
            self.settings
        )
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        let parts = py.detach(|| self.recipe.parts(&self.inner));
        let (lexicons, image) = parts.map_err(|found| errors::of_data(py, &found))?;
        let tagger = self.has_own_model.then(|| self.text.tagger(py));
        let model = tagger.transpose()?.map(Tagger::to_bytes);
        let state = (
            self.language(),
            PyTuple::new(py, lexicons)?,
            image,
            self.settings.to_tuple(),
            model.as_deref(),
        );
        (py.import("tvar._pickling")?.getattr("analyzer_v2")?, state).into_pyobject(py)
    }

    #[staticmethod]
    fn _restore(
        py: Python<'_>,
        language: &str,
        lexicons: Vec<Lexicon>,
        image: Option<&[u8]>,
        settings: (bool, String, String, String),
        model: Option<&[u8]>,
    ) -> PyResult<Self> {
        let (guess, diacritics, tagset, terms) = settings;
        let settings = Settings {
            guess,
            diacritics,
            tagset,
            terms,
        };
        Self::open(py, settings, model.map(Model::Bytes), || {
            recipe::restore(Some(language), lexicons, image)
        })
    }
}
