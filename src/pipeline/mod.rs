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
mod words;

use std::fmt;

pub use memo::Memo;
pub(crate) use sentence::Analyses;
pub use sentence::{Sentence, Token};
pub use words::UdWord;
pub(crate) use words::ud_words;

use crate::image::records::Span;
use crate::text::Tokenizer;
use crate::text::passage::{Item, Passage, Position, is_overlong};
use crate::{Analyzer, Diagnostics, Worker};

/// Cuts text into sentences and analyzes their tokens. Clone one for each thread.
pub struct Pipeline {
    worker: Worker,
    tokenizer: Tokenizer,
}

impl Pipeline {
    /// A pipeline with the analyzer's language and settings.
    ///
    /// # Errors
    /// If the language's `tokenizer.tsv` has mistakes.
    pub fn new(analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        Ok(Self::with_tokenizer(analyzer, Tokenizer::of(analyzer)?))
    }

    pub(crate) fn with_tokenizer(analyzer: &Analyzer, tokenizer: Tokenizer) -> Self {
        Self {
            worker: analyzer.worker(),
            tokenizer,
        }
    }

    /// The analyzer that it works with.
    pub fn analyzer(&self) -> &Analyzer {
        self.worker.analyzer()
    }

    /// The sentences of a text, each made when it is asked for. One that reaches 2,000 tokens or
    /// 64 KB ends there.
    pub fn sentences<'p, 't>(
        &'p mut self,
        text: &'t str,
    ) -> impl Iterator<Item = Sentence> + use<'p, 't> {
        let mut tokens = self.tokenizer.tokens(text).peekable();
        let worker = &mut self.worker;
        let mut position = Position::default();
        std::iter::from_fn(move || {
            let first = tokens.next()?;
            let offset = position.bytes;
            let span_of = |token: crate::text::Token<'_>| {
                Span::new(token.span().start - offset, token.text().len())
            };
            let mut spans = vec![span_of(first)];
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
                marks: Vec::new(),
                is_running_text: true,
            };
            passage.push_mark(Item::SentenceEnd);
            passage.push_mark(Item::Blank);
            position = passage.end();
            Some(Self::complete(worker, passage))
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
        Self::complete(&mut self.worker, passage)
    }

    /// Analyzes all the tokens of a passage of whole sentences.
    pub(crate) fn analyze(&mut self, passage: &Passage, analyses: &mut Analyses) {
        self.worker
            .analyze_spans(&passage.text, &passage.tokens, &mut analyses.readings);
    }

    fn complete(worker: &mut Worker, passage: Passage) -> Sentence {
        let mut analyses = Analyses::default();
        worker.analyze_spans(&passage.text, &passage.tokens, &mut analyses.readings);
        Sentence::new(worker.analyzer().clone(), passage, analyses)
    }

    pub(crate) fn has_tagger(&self) -> bool {
        false
    }

    /// A clone whose caches take about this much memory.
    pub(crate) fn with_cache_bytes(&self, bytes: usize) -> Self {
        let mut clone = self.clone();
        clone.worker.set_cache_bytes(bytes);
        clone
    }

    pub(crate) fn tokenizer(&self) -> &Tokenizer {
        &self.tokenizer
    }
}

impl Clone for Pipeline {
    fn clone(&self) -> Self {
        Self::with_tokenizer(self.analyzer(), self.tokenizer.clone())
    }
}

impl fmt::Debug for Pipeline {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Pipeline").field(self.analyzer()).finish()
    }
}
