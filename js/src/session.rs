//! One analyzer with its tools, and the calls that take a single word.

use std::collections::BTreeMap;

use serde::Deserialize;
use tvar::inflect::Inflector;
use tvar::page::Page;
use tvar::pipeline::Pipeline;
use tvar::search::Keys;
use tvar::tagger::Tagger;
use tvar::tagsets::Conversion;
use tvar::{Analyzer, AnalyzerBuilder, Diacritics, Diagnostics, Families, GenerateError, Worker};

use crate::call::Reply;
use crate::failure::Failure;
use crate::lemmas::LemmaOptions;
use crate::records::{Family, Recorder, json};

/// What messages call the user's lexicon.
const LEXICON_NAME: &str = "<lexiconText>";

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(crate) struct Settings {
    lexicon_text: Option<String>,
    guess: Option<bool>,
    diacritics: Option<DiacriticsName>,
    tagset: Option<String>,
    terms: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum DiacriticsName {
    Strict,
    Loose,
}

/// Most tools are made when a call first needs them.
pub(crate) struct Session {
    pub(crate) analyzer: Analyzer,
    pub(crate) recorder: Recorder,
    pub(crate) tagger: Option<Tagger>,
    pub(crate) plain: Option<Pipeline>,
    pub(crate) tagging: Option<Pipeline>,
    pub(crate) worker: Worker,
    pub(crate) families: Families,
    pub(crate) keys: BTreeMap<LemmaOptions, Option<Keys>>,
    inflector: Option<Inflector>,
    page: Option<Page>,
}

/// The tool in a slot, which is filled first if it is empty.
pub(crate) fn made<Tool>(
    slot: &mut Option<Tool>,
    make: impl FnOnce() -> Result<Tool, Diagnostics>,
) -> Result<&mut Tool, Failure> {
    match slot {
        Some(tool) => Ok(tool),
        None => Ok(slot.insert(make()?)),
    }
}

impl Session {
    pub(crate) fn open(mut builder: AnalyzerBuilder, settings: &Settings) -> Result<Self, Failure> {
        if let Some(text) = &settings.lexicon_text {
            builder = builder.lexicon_text(LEXICON_NAME, text);
        }
        let mut analyzer = builder.build()?.with_guesser(settings.guess != Some(false));
        if let Some(DiacriticsName::Loose) = settings.diacritics {
            analyzer = analyzer.with_diacritics(Diacritics::Loose);
        }
        if let Some(code) = &settings.terms {
            analyzer = analyzer.with_terms(code)?;
        }
        let tagset = match &settings.tagset {
            Some(name) => Conversion::of(&analyzer, name)?,
            None => Conversion::own(&analyzer),
        };
        Ok(Self {
            recorder: Recorder::new(tagset)?,
            tagger: None,
            plain: None,
            tagging: None,
            worker: analyzer.worker(),
            families: analyzer.families()?,
            keys: BTreeMap::new(),
            inflector: None,
            page: None,
            analyzer,
        })
    }

    pub(crate) fn language(&self) -> &str {
        self.analyzer.language()
    }

    pub(crate) fn load_model(&mut self, model: &[u8]) -> Reply {
        self.tagger = Some(Tagger::from_bytes(&self.analyzer, model)?);
        Ok(json(&()))
    }

    pub(crate) fn inflector(&mut self) -> Result<&mut Inflector, Failure> {
        made(&mut self.inflector, || Inflector::of(&self.analyzer))
    }

    pub(crate) fn page(&mut self) -> Result<&mut Page, Failure> {
        let make = || Page::new(self.analyzer.clone(), self.tagger.clone());
        made(&mut self.page, make)
    }

    pub(crate) fn analyze(&mut self, word: &str) -> Reply {
        let readings = self.worker.analyze_afresh(word);
        Ok(json(&self.recorder.readings(readings)))
    }

    pub(crate) fn family(&mut self, word: &str) -> Reply {
        let found = self.families.of_word(word, &self.analyzer.analyze(word));
        Ok(json(&Vec::from_iter(found.iter().map(Family::of))))
    }

    pub(crate) fn generate(&mut self, lemma: &str, tags: &str) -> Reply {
        let request = self
            .recorder
            .tagset
            .request(tags)
            .map_err(GenerateError::from)?;
        let forms = self
            .recorder
            .tagset
            .generate_with(&mut self.worker, lemma, &request)?;
        let forms = forms.iter();
        let forms = forms.map(|(form, tag)| self.recorder.reading(form.into(), *tag));
        Ok(json(&Vec::from_iter(forms)))
    }

    pub(crate) fn table(&mut self, lemma: &str) -> Reply {
        let tables = self
            .analyzer
            .tables(self.recorder.tagset.plain_lemma(lemma))?;
        let tables = tables.iter().map(|table| self.recorder.table(table));
        Ok(json(&tables.collect::<Result<Vec<_>, _>>()?))
    }
}
