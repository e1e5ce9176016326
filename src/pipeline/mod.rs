//! Text or tokens in; sentences out, whose tokens have offsets, scored readings and UD's words.
//!
//! A [`Pipeline`] makes [`Sentence`]s of [`Token`]s. The program, the server and the Python
//! package all work this way. To read from a file or a stream, or to write, see [`crate::formats`].
//!
//! ```
//! use tvar::{Analyzer, pipeline::Pipeline};
//!
//! let mut pipeline = Pipeline::new(&Analyzer::czech())?;
//! let sentence = pipeline.sentences("Co dělalas? Spala jsem.").next().unwrap();
//! let verb = sentence.token(1).unwrap();
//! assert_eq!((verb.form(), verb.span()), ("dělalas", 3..11));
//! assert_eq!(verb.reading().unwrap().lemma(), "dělat");
//! let words = verb.words();
//! assert_eq!([words[0].form(), words[1].form()], ["dělala", "jsi"]);
//! # Ok::<(), tvar::Diagnostics>(())
//! ```

mod memo;
mod sentence;
mod tagging;
mod words;

use std::fmt;

pub use memo::Memo;
pub(crate) use sentence::Analyses;
pub use sentence::{Sentence, Token};
use tagging::Tagging;
pub use words::UdWord;
pub(crate) use words::{ud_words, words_of_multiword};

use crate::cache::CACHE_BYTES;
use crate::image::records::Span;
use crate::tagger::Tagger;
use crate::text::Tokenizer;
use crate::text::passage::{Item, Passage, Position, is_overlong};
use crate::{Analyzer, Batch, Diagnostics, Worker};

/// Most sentences have no more tokens.
const USUAL_SENTENCE: usize = 24;

/// Cuts text into sentences, analyzes their tokens, and with a tagger chooses among the readings.
/// Clone one for each thread.
pub struct Pipeline {
    tokenizer: Tokenizer,
    stages: Stages,
}

/// What is done to tokens once they are cut.
struct Stages {
    worker: Worker,
    tagging: Option<Tagging>,
    /// Room for the readings of one passage.
    readings: Batch,
}

impl Stages {
    fn new(analyzer: &Analyzer, tagger: Option<&Tagger>, cache_bytes: usize) -> Self {
        let mut worker = analyzer.worker();
        // Tagging remembers the readings itself.
        worker.set_cache_bytes(if tagger.is_some() { 0 } else { cache_bytes });
        Self {
            worker,
            tagging: tagger.map(|tagger| Tagging::new(tagger, cache_bytes)),
            readings: Batch::default(),
        }
    }

    fn run(&mut self, passage: &Passage) -> Analyses {
        let mut analyses = Analyses::default();
        if let Some(tagging) = &mut self.tagging {
            analyses.choices = tagging.choose(&mut self.worker, passage);
        } else {
            self.worker
                .analyze_spans(&passage.text, &passage.tokens, &mut self.readings);
            // The copy takes no more memory than it needs, and a caller may keep millions.
            analyses.untagged = self.readings.clone();
        }
        analyses
    }

    fn sentence(&mut self, passage: Passage) -> Sentence {
        let analyses = self.run(&passage);
        Sentence::new(self.worker.analyzer().clone(), passage, analyses)
    }
}

impl Pipeline {
    /// A pipeline with the analyzer's language and settings.
    ///
    /// # Errors
    /// If the language's `tokenizer.tsv` has mistakes.
    pub fn new(analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        Ok(Self {
            tokenizer: Tokenizer::of(analyzer)?,
            stages: Stages::new(analyzer, None, CACHE_BYTES),
        })
    }

    /// A pipeline with the tagger's analyzer, whose tokens have a [reading](Token::reading) that
    /// fits their context.
    ///
    /// ```
    /// # #[cfg(feature = "model")] {
    /// use tvar::{Analyzer, pipeline::Pipeline, tagger::Tagger};
    ///
    /// let mut pipeline = Pipeline::tagging(&Tagger::built_in(&Analyzer::czech())?)?;
    /// let sentence = pipeline.sentence(["Mluvil", "o", "matce", "."]);
    /// assert_eq!(sentence.token(2).unwrap().reading().unwrap().tag(), "NNFS6-----A----");
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the language's `tokenizer.tsv` has mistakes.
    pub fn tagging(tagger: &Tagger) -> Result<Self, Diagnostics> {
        Ok(Self {
            tokenizer: Tokenizer::of(tagger.analyzer())?,
            stages: Stages::new(tagger.analyzer(), Some(tagger), CACHE_BYTES),
        })
    }

    /// The analyzer that it works with.
    pub fn analyzer(&self) -> &Analyzer {
        self.stages.worker.analyzer()
    }

    /// The sentences of a text, each made when it is asked for. One that reaches 2,000 tokens or
    /// 64 KB ends there.
    pub fn sentences<'p, 't>(
        &'p mut self,
        text: &'t str,
    ) -> impl Iterator<Item = Sentence> + use<'p, 't> {
        let mut tokens = self.tokenizer.tokens(text).peekable();
        let stages = &mut self.stages;
        let mut position = Position::default();
        std::iter::from_fn(move || {
            let first = tokens.next()?;
            let offset = position.bytes;
            let span_of = |token: crate::text::Token<'_>| {
                Span::new(token.span().start - offset, token.text().len())
            };
            let mut spans = Vec::with_capacity(USUAL_SENTENCE);
            spans.push(span_of(first));
            while let Some(token) = tokens.next_if(|next| {
                let bytes = next.span().start - first.span().start;
                !next.starts_sentence() && !is_overlong(spans.len(), bytes)
            }) {
                spans.push(span_of(token));
            }
            let end = tokens.peek().map_or(text.len(), |next| next.span().start);
            let mut passage = Passage {
                start: position,
                text: text[offset..end].to_owned(),
                tokens: spans,
                is_running_text: true,
                ..Passage::default()
            };
            passage.push_mark(Item::SentenceEnd);
            passage.push_mark(Item::Blank);
            position = passage.end();
            Some(stages.sentence(passage))
        })
    }

    /// A sentence of tokens that are already cut. Its text has a space between each two.
    ///
    /// ```
    /// let mut pipeline = tvar::pipeline::Pipeline::new(&tvar::Analyzer::czech())?;
    /// let sentence = pipeline.sentence(["s", "matkou"]);
    /// assert_eq!(sentence.text(), "s matkou");
    /// # Ok::<(), tvar::Diagnostics>(())
    /// ```
    pub fn sentence<Form: AsRef<str>>(
        &mut self,
        tokens: impl IntoIterator<Item = Form>,
    ) -> Sentence {
        let mut passage = Passage {
            is_running_text: true,
            ..Passage::default()
        };
        for token in tokens {
            if !passage.tokens.is_empty() {
                passage.text.push(' ');
            }
            let token = token.as_ref();
            passage
                .tokens
                .push(Span::new(passage.text.len(), token.len()));
            passage.text.push_str(token);
        }
        passage.text.push('\n');
        if !passage.tokens.is_empty() {
            passage.push_mark(Item::SentenceEnd);
            passage.push_mark(Item::Blank);
        }
        self.sentence_of(passage)
    }

    pub(crate) fn sentence_of(&mut self, passage: Passage) -> Sentence {
        self.stages.sentence(passage)
    }

    /// Works on a passage of whole sentences.
    pub(crate) fn analyze(&mut self, passage: &Passage) -> Analyses {
        self.stages.run(passage)
    }

    pub(crate) fn has_tagger(&self) -> bool {
        self.stages.tagging.is_some()
    }

    /// A clone each of whose caches takes about this much memory.
    pub(crate) fn with_cache_bytes(&self, bytes: usize) -> Self {
        let tagger = self.stages.tagging.as_ref().map(|own| &own.tagger);
        Self {
            tokenizer: self.tokenizer.clone(),
            stages: Stages::new(self.analyzer(), tagger, bytes),
        }
    }

    pub(crate) fn tokenizer(&self) -> &Tokenizer {
        &self.tokenizer
    }
}

impl Clone for Pipeline {
    fn clone(&self) -> Self {
        self.with_cache_bytes(CACHE_BYTES)
    }
}

impl fmt::Debug for Pipeline {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Pipeline").field(self.analyzer()).finish()
    }
}
