//! Chooses among the readings of a sentence's words.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use super::confidence::{Decided, corrected};
use super::draft::{Draft, FirstPass};
use super::model::Model;
use super::revision::SecondPass;
use super::templates::{Keys, Weighed};
use super::typing::{self, Typing};
use super::weights::Weights;
use super::word::{Describer, MOST_READINGS, Word};
use crate::ReadingRef;
use crate::prefetch::prefetch;

/// A longer sentence is decoded this many words at a time.
const WINDOW: usize = 256;
/// How far a window sees beyond the words that it decides.
const MARGIN: usize = 32;
/// About so many of a word's readings share a line of the processor's cache.
const CANDIDATES_PER_LINE: usize = 3;
/// What is left of the confidence in a word that treebanks label in different ways.
const DISPUTED: f32 = 0.8;

/// All that a model makes of a word out of context, from [`Decoder::profile`].
///
/// It depends only on the model, the form and the readings, so it can be cached with them.
#[derive(Clone, Debug)]
pub struct Profile {
    word: Word,
    typing: Typing,
    /// The word without the readings that need more accents, if it has both kinds.
    as_typed: Option<Box<Word>>,
}

impl Profile {
    /// The bytes that it takes, for a cache that keeps to a limit.
    pub fn size(&self) -> usize {
        let size = |word: &Word| size_of::<Word>() + size_of_val(&*word.candidates);
        size_of::<Self>()
            + size_of_val(&*self.word.candidates)
            + self.as_typed.as_deref().map_or(0, size)
    }
}

/// The reading that was chosen for a word.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Choice {
    index: u8,
    confidence: f32,
}

impl Choice {
    /// Its place among the word's readings; 0 for a word that has none.
    pub fn index(self) -> usize {
        self.index.into()
    }

    /// The estimated chance that its lemma and tag are right; 0 for a word with no reading.
    pub fn confidence(self) -> f32 {
        self.confidence
    }
}

/// Tags sentence after sentence with the same buffers. Make one for each thread.
pub struct Decoder {
    model: Arc<Model>,
    is_loose: bool,
    describer: Describer,
    window: Window,
    choices: Vec<Choice>,
}

/// The buffers for the words that are decoded together.
#[derive(Default)]
struct Window {
    first: FirstPass,
    draft: Draft,
    second: SecondPass,
    keys: Keys,
}

impl Decoder {
    pub(super) fn new(model: Arc<Model>, is_loose: bool) -> Self {
        Self {
            model,
            is_loose,
            describer: Describer::default(),
            window: Window::default(),
            choices: Vec::new(),
        }
    }

    /// Does the part of the work that needs no context. `readings` are in the analyzer's order.
    pub fn profile<'r>(
        &mut self,
        form: &str,
        readings: impl Iterator<Item = ReadingRef<'r>>,
    ) -> Profile {
        let readings = Vec::from_iter(readings.take(MOST_READINGS));
        let model = &*self.model;
        let mut describe = |is_loose: bool, readings: &[ReadingRef<'_>]| {
            let stage = &model.design.templates.word;
            let weigh = |keys: &Keys, reading: &Weighed| model.first.scorer(stage, keys)(reading);
            self.describer
                .describe(&model.design, is_loose, form, readings, weigh)
        };
        let mut profile = Profile {
            word: describe(self.is_loose, &readings),
            typing: Typing::Plain,
            as_typed: None,
        };
        if self.is_loose && model.knows_typing() {
            profile.typing = Typing::of(form, &readings);
            typing::prefer_standard(&mut profile.word, &model.design.inventory);
            let places = typing::meant_as_typed(form, &readings);
            if (1..readings.len()).contains(&places.len()) {
                let mut word = describe(
                    false,
                    &Vec::from_iter(places.iter().map(|&at| readings[at])),
                );
                for (candidate, _) in &mut word.candidates {
                    candidate.twin = places[usize::from(candidate.twin)] as u8;
                }
                profile.as_typed = Some(Box::new(word));
            }
        }
        profile
    }

    /// A choice for each of a sentence's `length` words. `word` gives the profile at a place.
    ///
    /// The time is linear in the length, and only the choices take memory that grows with it.
    ///
    /// # Panics
    /// It may, if a profile was made with another model.
    pub fn decode<'p>(&mut self, length: usize, word: impl Fn(usize) -> &'p Profile) -> &[Choice] {
        self.choices.clear();
        let uses_accents =
            self.is_loose && typing::uses_accents((0..length).map(|at| word(at).typing));
        let word = |at: usize| match word(at) {
            Profile {
                as_typed: Some(as_typed),
                ..
            } if uses_accents => &**as_typed,
            profile => &profile.word,
        };
        for start in (0..length).step_by(WINDOW) {
            let end = length.min(start + WINDOW);
            let seen = start.saturating_sub(MARGIN)..length.min(end + MARGIN);
            let words: Vec<&Word> = seen.clone().map(word).collect();
            for word in &words {
                prefetch(&word.candidates, 0);
                prefetch(&word.candidates, CANDIDATES_PER_LINE);
            }
            let decided = start - seen.start..end - seen.start;
            self.window
                .decode(&self.model, &words, decided, &mut self.choices);
        }
        &self.choices
    }
}

impl fmt::Debug for Decoder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Decoder").finish_non_exhaustive()
    }
}

impl Window {
    fn decode(
        &mut self,
        model: &Model,
        words: &[&Word],
        decided: Range<usize>,
        choices: &mut Vec<Choice>,
    ) {
        let design = &model.design;
        self.first
            .draft(design, &model.first, words, &mut self.draft);
        self.second.run(design, &model.second, words, &self.draft);
        for at in decided {
            let word = Decided::new(words, &self.draft, &self.second, at);
            let outcome = &word.outcome;
            let estimate = outcome.estimate(model.coverage);
            let confidence = match &model.doubt {
                _ if !words[at].has_readings => 0.0,
                Some(doubt) => {
                    let chosen = word.describe(design, &mut self.keys);
                    let score = doubt.scorer(&design.templates.doubt, &self.keys);
                    corrected(estimate, score(&chosen))
                }
                None => estimate,
            };
            let chosen = outcome.chosen.candidate;
            choices.push(Choice {
                index: chosen.twin,
                confidence: confidence * if chosen.is_disputed { DISPUTED } else { 1.0 },
            });
        }
    }
}
