//! A sentence with the readings of its tokens.

use std::fmt;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::{UdWord, ud_words};
use crate::morph::Place;
use crate::text::passage::Passage;
use crate::{Analyzer, Batch, ReadingRef};

/// The readings of a passage's tokens, and what a tagger made of them.
#[derive(Clone, Default)]
pub(crate) struct Analyses {
    /// It is empty if a tagger was used.
    pub(super) untagged: Batch,
    /// One for each token, or none if no tagger was used.
    pub(crate) choices: Vec<Choice>,
}

impl Analyses {
    #[inline]
    pub(crate) fn readings_of(
        &self,
        token: usize,
    ) -> impl ExactSizeIterator<Item = ReadingRef<'_>> + Clone {
        match self.choices.get(token) {
            Some(Choice { readings, .. }) => readings.batch.at(readings.place),
            None => self.untagged.of(token),
        }
    }
}

/// A token's readings, and the one that fits its context.
#[derive(Clone)]
pub(crate) struct Choice {
    pub(super) readings: SharedReadings,
    pub(crate) reading: u8,
    pub(crate) confidence: f32,
}

impl Choice {
    /// Starts to load its readings.
    #[inline]
    pub(crate) fn prefetch(&self) {
        self.readings.batch.prefetch(self.readings.place);
    }
}

/// The readings of a word, which all its tokens share.
#[derive(Clone)]
pub(super) struct SharedReadings {
    pub(super) batch: Arc<Batch>,
    pub(super) place: Place,
}

/// The tokens of one sentence, with their readings.
#[derive(Clone)]
pub struct Sentence {
    analyzer: Analyzer,
    pub(crate) passage: Passage,
    pub(crate) analyses: Analyses,
    /// How many characters of the whole input lie before each token.
    character_starts: OnceLock<Vec<usize>>,
}

impl Sentence {
    pub(super) fn new(analyzer: Analyzer, passage: Passage, analyses: Analyses) -> Self {
        Self {
            analyzer,
            passage,
            analyses,
            character_starts: OnceLock::new(),
        }
    }

    fn character_starts(&self) -> &[usize] {
        self.character_starts.get_or_init(|| {
            let passage = &self.passage;
            let mut counted = 0;
            let mut characters = passage.start.characters;
            let starts = passage.tokens.iter().map(|token| {
                characters += passage.text[counted..token.range().start].chars().count();
                counted = token.range().start;
                characters
            });
            starts.collect()
        })
    }

    /// Its number in the input, from 1.
    pub fn number(&self) -> usize {
        self.passage.start.sentences + 1
    }

    /// Its tokens, with one space wherever the input had any.
    pub fn text(&self) -> String {
        let mut text = String::new();
        for token in self.tokens() {
            text += &self.passage.form(token.index);
            if token.has_space_after() && token.index + 1 < self.len() {
                text.push(' ');
            }
        }
        text
    }

    /// The number of tokens.
    pub fn len(&self) -> usize {
        self.passage.tokens.len()
    }

    /// Whether it has no tokens.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The token at `index`, counted from 0.
    pub fn token(&self, index: usize) -> Option<Token<'_>> {
        (index < self.len()).then_some(Token {
            sentence: self,
            index,
        })
    }

    /// Each token in turn.
    pub fn tokens(&self) -> impl ExactSizeIterator<Item = Token<'_>> + Clone {
        (0..self.len()).map(|index| Token {
            sentence: self,
            index,
        })
    }
}

impl fmt::Debug for Sentence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.tokens()).finish()
    }
}

/// A token of a [`Sentence`].
#[derive(Clone, Copy)]
pub struct Token<'s> {
    sentence: &'s Sentence,
    index: usize,
}

impl<'s> Token<'s> {
    /// The token as it came.
    pub fn form(self) -> &'s str {
        self.sentence.passage.token(self.index)
    }

    /// Its place in the whole input, in bytes of UTF-8.
    pub fn span(self) -> Range<usize> {
        let passage = &self.sentence.passage;
        if let Some(place) = passage.places.get(self.index) {
            return place.bytes.clone();
        }
        let within = passage.tokens[self.index].range();
        passage.start.bytes + within.start..passage.start.bytes + within.end
    }

    /// Its place in the whole input, in Unicode code points, as `jsonl` and Python count.
    pub fn char_span(self) -> Range<usize> {
        if let Some(place) = self.sentence.passage.places.get(self.index) {
            return place.characters.clone();
        }
        let start = self.sentence.character_starts()[self.index];
        start..start + self.form().chars().count()
    }

    /// Whether a space parts it from the next token. The last of a sentence counts as having one.
    pub fn has_space_after(self) -> bool {
        !self.sentence.passage.is_glued(self.index)
    }

    /// All its readings, the likeliest out of context first; none if it is unknown and not guessed.
    pub fn readings(self) -> impl ExactSizeIterator<Item = ReadingRef<'s>> + Clone {
        self.sentence.analyses.readings_of(self.index)
    }

    /// The reading that the pipeline's tagger chose, or with no tagger the first.
    pub fn reading(self) -> Option<ReadingRef<'s>> {
        self.readings()
            .nth(self.choice().map_or(0, |choice| choice.reading.into()))
    }

    /// How sure the tagger is of its choice, from 0 to 1; `None` with no tagger.
    pub fn confidence(self) -> Option<f32> {
        self.choice().map(|choice| choice.confidence)
    }

    /// Its words in Universal Dependencies, under its [`reading`](Self::reading). Most tokens are
    /// one word, but *abych* and *dělalas* are two. A mapping that has
    /// [mistakes](Analyzer::universal) counts as empty.
    pub fn words(self) -> Vec<UdWord<'s>> {
        let analyzer = &self.sentence.analyzer;
        let form = self.sentence.passage.form(self.index);
        let unknown = || ReadingRef::unknown(&form, analyzer.tagset());
        let reading = self.reading().unwrap_or_else(unknown);
        ud_words(analyzer, &form, Some(reading))
    }

    fn choice(self) -> Option<&'s Choice> {
        self.sentence.analyses.choices.get(self.index)
    }
}

impl fmt::Debug for Token<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Token")
            .field("form", &self.form())
            .field("span", &self.span())
            .field("reading", &self.reading())
            .finish_non_exhaustive()
    }
}
