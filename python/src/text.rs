//! Calls that take running text. The library's pipeline does their work without the GIL.

use std::sync::{Mutex, OnceLock, PoisonError};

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

use crate::{arguments, errors, records};

/// Lends a pipeline to each thread that is at work, so that its cache serves the next call too.
#[derive(Default)]
struct Pool(Mutex<Vec<Pipeline>>);

impl Pool {
    fn with<T>(
        &self,
        open: impl FnOnce() -> Result<Pipeline, Diagnostics>,
        work: impl FnOnce(&mut Pipeline) -> T,
    ) -> Result<T, Diagnostics> {
        let idle = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let spare = idle().pop();
        let mut pipeline = spare.map_or_else(open, Ok)?;
        let result = work(&mut pipeline);
        idle().push(pipeline);
        Ok(result)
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
        let tagger = py.detach(|| self.tagger.get_or_init(built_in)).as_ref();
        tagger.map_err(|cause| errors::DataError::new_err(cause.clone()))
    }

    fn run<T: Send>(
        &self,
        py: Python<'_>,
        tagger: Option<&Tagger>,
        work: impl Send + FnOnce(&mut Pipeline) -> T,
    ) -> PyResult<T> {
        let result = py.detach(|| match tagger {
            Some(tagger) => self.tagging.with(|| Pipeline::tagging(tagger), work),
            None => self.plain.with(|| Pipeline::new(&self.analyzer), work),
        });
        result.map_err(|found| errors::of_data(py, &found))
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
        context: Option<bool>,
    ) -> PyResult<Bound<'py, PyList>> {
        let tagger = match context {
            Some(true) => Some(self.tagger(py)?),
            Some(false) => None,
            None => self.tagger(py).ok(),
        };
        let lemmas = self.run(py, tagger, |pipeline| {
            let mut lemmas = Vec::new();
            for sentence in pipeline.sentences(text) {
                lemmas.extend(sentence.tokens().map(|token| lemma(token).to_owned()));
            }
            lemmas
        })?;
        PyList::new(py, lemmas)
    }

    /// Takes a text, or the tokens of one sentence. A missing value is passed through.
    pub(crate) fn tag<'py>(
        &self,
        text: &Bound<'py, PyAny>,
        tagset: &Conversion,
    ) -> PyResult<Bound<'py, PyAny>> {
        let py = text.py();
        let tagger = Some(self.tagger(py)?);
        let is_cut = !text.is_instance_of::<PyString>() && text.try_iter().is_ok();
        let sentences = if is_cut {
            let tokens = forms(text)?;
            let tokens: Vec<&str> = tokens.iter().map(|token| token.trim()).collect();
            vec![self.run(py, tagger, |pipeline| pipeline.sentence(tokens))?]
        } else if let Some(text) = arguments::string(text)? {
            let text = text.to_str()?;
            self.run(py, tagger, |pipeline| all(pipeline, text))?
        } else {
            return Ok(text.clone());
        };
        let tagged = PyList::empty(py);
        for sentence in &sentences {
            for index in 0..sentence.len() {
                tagged.append(records::tagged_token(py, tagset, sentence, index)?)?;
            }
        }
        Ok(tagged.into_any())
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

/// A token with no reading is its own lemma.
pub(crate) fn lemma(token: Token<'_>) -> &str {
    token.reading().map_or(token.form(), |it| it.lemma())
}

fn forms(tokens: &Bound<'_, PyAny>) -> PyResult<Vec<PyBackedStr>> {
    let forms = arguments::strings(&arguments::items(tokens, "tokens")?)?;
    let forms: Option<Vec<PyBackedStr>> = forms.into_iter().collect();
    forms.ok_or_else(|| PyTypeError::new_err("a token of the sentence is missing"))
}
