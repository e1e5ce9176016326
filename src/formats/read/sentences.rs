//! A stream as analyzed sentences.

use std::collections::VecDeque;
use std::fmt;

use super::{Corpus, CorpusPortions, Input, Needs, Portion, Source, Supply};
use crate::Diagnostic;
use crate::formats::Notice;
use crate::pipeline::{Pipeline, Sentence};
use crate::text::passage::Passage;

/// The iterator of [`Source::sentences`].
pub struct Sentences<'a> {
    portions: CorpusPortions<'a>,
    name: String,
    pipeline: Pipeline,
    portion: Portion,
    ready: VecDeque<Result<Passage, Diagnostic>>,
}

impl<'a> Source<'a> {
    /// Each sentence as soon as it has ended, in bounded memory.
    ///
    /// ```
    /// use tvar::formats::{Input, Source};
    ///
    /// let pipeline = tvar::pipeline::Pipeline::new(&tvar::Analyzer::czech())?;
    /// let source = Source::new("corpus", "Pes\nspal\n\nKočky\nspaly\n".as_bytes());
    /// let second = source.sentences(Input::Vertical, &pipeline).nth(1).unwrap()?;
    /// assert_eq!((second.number(), second.text().as_str()), (2, "Kočky spaly"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn sentences(self, input: Input, pipeline: &'a Pipeline) -> Sentences<'a> {
        let needs = Needs {
            tokenizer: pipeline.tokenizer(),
            whole_sentences: true,
            frames: false,
        };
        Sentences {
            name: self.name.clone(),
            portions: CorpusPortions::new(Corpus::new().source(self).with_input(input), needs),
            pipeline: pipeline.clone(),
            portion: Portion::default(),
            ready: VecDeque::new(),
        }
    }
}

impl Sentences<'_> {
    /// The name of the legacy encoding, if one has been guessed so far.
    pub fn guessed_encoding(&self) -> Option<&'static str> {
        self.portions.guessed_encoding()
    }
}

impl Iterator for Sentences<'_> {
    type Item = Result<Sentence, Diagnostic>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.ready.is_empty() {
            let mut notices = Vec::new();
            let has_more = self.portions.supply(&mut self.portion, &mut notices);
            let mistakes = notices.iter().filter_map(Notice::unreadable);
            self.ready.extend(mistakes.cloned().map(Err));
            if !has_more {
                break;
            }
            if !self.portion.passage.tokens.is_empty() {
                self.ready
                    .extend(self.portion.passage.split_sentences().into_iter().map(Ok));
            }
        }
        let passage = self.ready.pop_front()?;
        Some(passage.map(|passage| self.pipeline.sentence_of(passage)))
    }
}

impl fmt::Debug for Sentences<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Sentences").field(&self.name).finish()
    }
}
