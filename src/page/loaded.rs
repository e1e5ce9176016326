//! One state of the data that compiles, with the library's tools for it.

use std::sync::OnceLock;

use super::request::Refusal;
use crate::chunk::{Chunker, Inflector};
use crate::lexicon::school::School;
use crate::pipeline::Pipeline;
use crate::tagger::{Tagger, TaggerError};
use crate::workbench::explain::Explainer;
use crate::{Analyzer, Diagnostics};

/// A tool that takes a moment to make is made when a request first needs it.
pub(crate) struct Loaded {
    pub(crate) analyzer: Analyzer,
    pub(crate) school: School,
    tagger: OnceLock<Result<Tagger, TaggerError>>,
    explainer: OnceLock<Result<Explainer, Diagnostics>>,
    chunker: OnceLock<Result<Chunker, Diagnostics>>,
    inflector: OnceLock<Result<Inflector, Diagnostics>>,
}

impl Loaded {
    /// Fails on a mistake in any file that every request needs.
    pub(crate) fn new(analyzer: Analyzer, tagger: Option<Tagger>) -> Result<Self, Diagnostics> {
        analyzer.universal()?;
        Pipeline::new(&analyzer)?;
        Ok(Self {
            school: School::of(&analyzer)?,
            analyzer,
            tagger: tagger.map_or_else(OnceLock::new, |tagger| Ok(tagger).into()),
            explainer: OnceLock::new(),
            chunker: OnceLock::new(),
            inflector: OnceLock::new(),
        })
    }

    pub(crate) fn tagger(&self) -> Result<&Tagger, &TaggerError> {
        let made = self.tagger.get_or_init(|| Tagger::built_in(&self.analyzer));
        made.as_ref()
    }

    pub(crate) fn explainer(&self) -> Result<&Explainer, Refusal> {
        let made = self
            .explainer
            .get_or_init(|| Explainer::new(&self.analyzer));
        made.as_ref().map_err(Refusal::internal)
    }

    /// `None` if the language has no sound chunk grammar.
    pub(crate) fn chunker(&self) -> Option<&Chunker> {
        let made = self.chunker.get_or_init(|| Chunker::of(&self.analyzer));
        made.as_ref().ok()
    }

    pub(crate) fn inflector(&self) -> Result<&Inflector, &Diagnostics> {
        let made = self.inflector.get_or_init(|| Inflector::of(&self.analyzer));
        made.as_ref()
    }
}
