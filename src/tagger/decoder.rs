//! Chooses among the readings of a sentence's words.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use super::draft::{Draft, FirstPass};
use super::model::Model;
use super::revision::SecondPass;
use super::weights::Weights;
use super::word::{Describer, Word};
use crate::ReadingRef;

/// A longer sentence is decoded this many words at a time.
const WINDOW: usize = 256;
/// How far a window sees beyond the words that it decides.
const MARGIN: usize = 32;
/// A reading that scores this far below its word's best one is dropped before the lattice is built.
const BEAM: f32 = 5.0;

/// All that a model makes of a word out of context, from [`Decoder::profile`].
///
/// It depends only on the model, the form and the readings, so it can be cached with them.
#[derive(Clone, Debug)]
pub struct Profile {
    word: Word,
}

impl Profile {
    /// The bytes that it takes, for a cache that keeps to a limit.
    pub fn size(&self) -> usize {
        size_of::<Self>() + size_of_val(&*self.word.candidates)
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
        let model = &*self.model;
        let mut word = self
            .describer
            .describe(&model.design, self.is_loose, form, readings);
        // A lone reading needs no score.
        if word.candidates.len() > 1 {
            let own = self
                .describer
                .own
                .chunks(model.design.templates.word.len().max(1));
            for ((_, score), keys) in word.candidates.iter_mut().zip(own) {
                *score = model.first.weigh(keys);
            }
        }
        Profile { word }
    }

    /// A choice for each of a sentence's `length` words. `word` gives the profile at a place.
    ///
    /// The time is linear in the length, and only the choices take memory that grows with it.
    ///
    /// # Panics
    /// It may, if a profile was made with another model.
    pub fn decode<'p>(&mut self, length: usize, word: impl Fn(usize) -> &'p Profile) -> &[Choice] {
        self.choices.clear();
        for start in (0..length).step_by(WINDOW) {
            let end = length.min(start + WINDOW);
            let seen = start.saturating_sub(MARGIN)..length.min(end + MARGIN);
            let words: Vec<&Profile> = seen.clone().map(&word).collect();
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
        profiles: &[&Profile],
        decided: Range<usize>,
        choices: &mut Vec<Choice>,
    ) {
        let words: Vec<&Word> = profiles.iter().map(|profile| &profile.word).collect();
        let own = |at: usize, reading: usize| words[at].candidates[reading].1;
        self.first
            .run(&model.design, &model.first, &words, own, BEAM);
        self.first.prune(&mut self.draft);
        self.second
            .run(&model.design, &model.second, &words, &self.draft);
        choices.extend(decided.map(|at| self.choose(model, profiles[at], at)));
    }

    fn choose(&self, model: &Model, profile: &Profile, at: usize) -> Choice {
        let column = self.draft.lattice.columns[at].clone();
        let candidate = |node: usize| &self.draft.nodes[node].candidate;
        let mut chosen = candidate(column.start);
        let mut best = 0.0;
        let mut total = 0.0;
        for node in column.clone() {
            // Readings that differ only in register count as one, at the first of them.
            let twins = column
                .clone()
                .filter(|&other| candidate(other).twin == candidate(node).twin);
            if twins.clone().next() != Some(node) {
                continue;
            }
            // On new text the model is surer than it is right. Square roots make up for that.
            let chance: f32 = twins.map(|twin| self.second.marginals.of_node(twin)).sum();
            let tempered = chance.sqrt();
            total += tempered;
            if tempered > best {
                chosen = candidate(node);
                best = tempered;
            }
        }
        let coverage = model.coverage[usize::from(chosen.standing.is_guess())];
        Choice {
            index: chosen.twin,
            confidence: if profile.word.has_readings && best > 0.0 {
                best / total * coverage
            } else {
                0.0
            },
        }
    }
}
