//! Calls that take running text. The library's pipeline does their work without the GIL.

use std::sync::OnceLock;

use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use pyo3::types::{PyList, PyString};
use tvar::chart::LimitError;
use tvar::chunk::{Chunker, Chunks};
use tvar::pipeline::{Pipeline, Sentence, Token};
use tvar::tagger::Tagger;
use tvar::tagsets::Conversion;
use tvar::{Analyzer, Diagnostics};

use crate::lemmas::{LemmaOptions, Lemmatizer};
use crate::pool::Pool;
use crate::{arguments, errors, records, tagged};

/// A batch looks for Ctrl-C each time that its threads have had so many texts each.
const TEXTS_IN_A_ROUND: usize = 1024;

/// What a call takes as its text.
enum Input {
    Text(PyBackedStr),
    /// The tokens of one sentence.
    Tokens(Vec<PyBackedStr>),
}

impl Input {
    /// `None` for a missing value.
    fn read(value: &Bound<'_, PyAny>) -> PyResult<Option<Self>> {
        if !value.is_instance_of::<PyString>() && value.try_iter().is_ok() {
            let forms = arguments::strings(&arguments::items(value, "tokens")?)?;
            let forms: Option<Vec<PyBackedStr>> = forms.into_iter().collect();
            let missing = || PyTypeError::new_err("a token of the sentence is missing");
            return Ok(Some(Self::Tokens(forms.ok_or_else(missing)?)));
        }
        let text = arguments::string(value)?.map(PyBackedStr::try_from);
        Ok(text.transpose()?.map(Self::Text))
    }

    fn sentences(&self, pipeline: &mut Pipeline) -> Vec<Sentence> {
        match self {
            Self::Text(text) => all(pipeline, text),
            Self::Tokens(tokens) => vec![pipeline.sentence(tokens.iter().map(|it| it.trim()))],
        }
    }
}

pub(crate) struct Text {
    analyzer: Analyzer,
    /// The user's, or else the built-in one on first use, or why there is none.
    tagger: OnceLock<Result<Tagger, String>>,
    chunker: OnceLock<Result<Chunker, Diagnostics>>,
    plain: Pool,
    tagging: Pool,
}

impl Text {
    pub(crate) fn new(analyzer: &Analyzer, tagger: Option<Tagger>) -> Self {
        Self {
            analyzer: analyzer.clone(),
            tagger: tagger.map_or_else(OnceLock::new, |tagger| Ok(tagger).into()),
            chunker: OnceLock::new(),
            plain: Pool::default(),
            tagging: Pool::default(),
        }
    }

    pub(crate) fn tagger(&self, py: Python<'_>) -> PyResult<&Tagger> {
        let built_in = || Tagger::built_in(&self.analyzer).map_err(|error| error.to_string());
        let tagger = match self.tagger.get() {
            Some(ready) => ready,
            None => py.detach(|| self.tagger.get_or_init(built_in)),
        };
        tagger
            .as_ref()
            .map_err(|cause| errors::DataError::new_err(cause.clone()))
    }

    /// The tagger, unless `context` is false, or is not given and the language has no model.
    pub(crate) fn tagger_if(
        &self,
        py: Python<'_>,
        context: Option<bool>,
    ) -> PyResult<Option<&Tagger>> {
        match context {
            Some(true) => self.tagger(py).map(Some),
            Some(false) => Ok(None),
            None => Ok(self.tagger(py).ok()),
        }
    }

    fn pool(&self, tagger: Option<&Tagger>) -> &Pool {
        tagger.map_or(&self.plain, |_| &self.tagging)
    }

    fn open(&self, tagger: Option<&Tagger>) -> Result<Pipeline, Diagnostics> {
        tagger.map_or_else(|| Pipeline::new(&self.analyzer), Pipeline::tagging)
    }

    fn run<T: Send>(
        &self,
        py: Python<'_>,
        tagger: Option<&Tagger>,
        work: impl Send + FnOnce(&mut Pipeline) -> T,
    ) -> PyResult<T> {
        let result = py.detach(|| self.pool(tagger).with(|| self.open(tagger), work));
        result.map_err(|found| errors::of_data(py, &found))
    }

    /// Does `work` for each text on several threads, and makes an object of each result. A missing
    /// value is passed through.
    fn run_batch<'py, T: Send>(
        &self,
        texts: &Bound<'py, PyAny>,
        tagger: Option<&Tagger>,
        threads: usize,
        work: impl Sync + Fn(&mut Pipeline, &Input) -> T,
        make: impl Fn(T) -> PyResult<Bound<'py, PyAny>>,
    ) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let py = texts.py();
        let mut items = arguments::items(texts, "texts")?;
        for round in items.chunks_mut(threads * TEXTS_IN_A_ROUND) {
            let inputs: Vec<_> = round.iter().map(Input::read).collect::<PyResult<_>>()?;
            let results = py.detach(|| {
                let open = || self.open(tagger);
                self.pool(tagger)
                    .map(open, &inputs, threads, |pipeline, input| {
                        input.as_ref().map(|input| work(pipeline, input))
                    })
            });
            let results = results.map_err(|found| errors::of_data(py, &found))?;
            for (item, result) in round.iter_mut().zip(results) {
                if let Some(result) = result {
                    *item = make(result)?;
                }
            }
            py.check_signals()?;
        }
        Ok(items)
    }

    pub(crate) fn sentences<'py>(
        &self,
        py: Python<'py>,
        text: &str,
    ) -> PyResult<Vec<Vec<Bound<'py, PyAny>>>> {
        let sentences = self.run(py, None, |pipeline| all(pipeline, text))?;
        let tokens = |sentence: &Sentence| {
            let tokens = sentence.tokens();
            tokens.map(|token| records::token(py, token)).collect()
        };
        sentences.iter().map(tokens).collect()
    }

    pub(crate) fn lemmatize<'py>(
        &self,
        py: Python<'py>,
        text: &str,
        tagger: Option<&Tagger>,
        options: LemmaOptions,
    ) -> PyResult<Bound<'py, PyList>> {
        let lemmatizer = Lemmatizer::new(py, &self.analyzer, options)?;
        let work = |pipeline: &mut Pipeline| lemmas(pipeline.sentences(text), lemmatizer);
        PyList::new(py, self.run(py, tagger, work)?)
    }

    pub(crate) fn lemmatize_batch<'py>(
        &self,
        texts: &Bound<'py, PyAny>,
        tagger: Option<&Tagger>,
        options: LemmaOptions,
        threads: usize,
    ) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let py = texts.py();
        let lemmatizer = Lemmatizer::new(py, &self.analyzer, options)?;
        let work = |pipeline: &mut Pipeline, input: &Input| {
            lemmas(input.sentences(pipeline), lemmatizer.clone())
        };
        self.run_batch(texts, tagger, threads, work, |it| it.into_bound_py_any(py))
    }

    /// Takes a text, or the tokens of one sentence. A missing value is passed through.
    pub(crate) fn tag<'py>(
        &self,
        text: &Bound<'py, PyAny>,
        tagset: &Conversion,
    ) -> PyResult<Bound<'py, PyAny>> {
        let py = text.py();
        let tagger = Some(self.tagger(py)?);
        let Some(input) = Input::read(text)? else {
            return Ok(text.clone());
        };
        let sentences = self.run(py, tagger, |pipeline| input.sentences(pipeline))?;
        let is_text = |token: Token<'_>| arguments::is_text(token.form(), token.reading());
        if matches!(input, Input::Tokens(_)) && sentences.iter().any(|it| it.tokens().any(is_text))
        {
            arguments::warn_of_texts(py)?;
        }
        Ok(tagged::list(py, tagset, sentences)?.into_any())
    }

    pub(crate) fn tag_batch<'py>(
        &self,
        texts: &Bound<'py, PyAny>,
        tagset: &Conversion,
        threads: usize,
    ) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let py = texts.py();
        self.run_batch(
            texts,
            Some(self.tagger(py)?),
            threads,
            |pipeline, input| input.sentences(pipeline),
            |sentences| Ok(tagged::list(py, tagset, sentences)?.into_any()),
        )
    }

    pub(crate) fn chunk<'py>(
        &self,
        py: Python<'py>,
        text: &str,
        tagset: &Conversion,
    ) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let chunker = py.detach(|| self.chunker.get_or_init(|| Chunker::of(&self.analyzer)));
        let chunker = chunker
            .as_ref()
            .map_err(|found| errors::of_data(py, found))?;
        let parsed = self.run(py, None, |pipeline| {
            let parse = |sentence: Sentence| {
                let words = chunker.analyze(sentence.tokens().map(Token::form));
                (chunker.parse(&words), sentence)
            };
            pipeline.sentences(text).map(parse).collect::<Vec<_>>()
        })?;
        let tree = |(chunks, sentence): &(Result<Chunks, LimitError>, Sentence)| match chunks {
            Ok(chunks) => records::chunks(py, tagset, text, sentence, chunks),
            Err(limit) => {
                let message = format!("sentence {}: {limit}", sentence.number());
                Err(errors::Error::new_err(message))
            }
        };
        parsed.iter().map(tree).collect()
    }
}

fn all(pipeline: &mut Pipeline, text: &str) -> Vec<Sentence> {
    pipeline.sentences(text).collect()
}

fn lemmas(
    sentences: impl IntoIterator<Item = Sentence>,
    mut lemmatizer: Lemmatizer<'_>,
) -> Vec<String> {
    let mut lemmas = Vec::new();
    for sentence in sentences {
        for token in sentence.tokens() {
            let reading = token.reading();
            if !lemmatizer.drops(reading) {
                lemmas.push(lemmatizer.of(token.form(), reading));
            }
        }
    }
    lemmas
}
