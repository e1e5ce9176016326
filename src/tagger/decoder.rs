//! Chooses among the readings of a sentence's words.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use super::draft::{Draft, FirstPass, Weights};
use super::lattice::{Marginals, potential};
use super::model::Model;
use super::network::{Context, affinity};
use super::relations::Relations;
use super::sketch::Sketch;
use super::vector::{Vector, ZERO, add_scaled};
use super::word::{Describer, Features, MOST_READINGS, Word};
use crate::ReadingRef;

/// A longer sentence is decoded this many words at a time.
const WINDOW: usize = 256;
/// How far a window sees beyond the words that it decides.
const MARGIN: usize = 32;
/// A reading that scores this far below its word's best one is dropped before the lattice is built.
const BEAM: f32 = 9.0;

/// All that a model makes of a word out of context, from [`Decoder::profile`].
///
/// It depends only on the model, the form and the readings, so it can be cached with them.
#[derive(Clone, Debug)]
pub struct Profile {
    embedding: Vector,
    word: Word,
    /// The score of each reading out of context.
    scores: Box<[f32]>,
}

impl Profile {
    /// The bytes that it takes, for a cache that keeps to a limit.
    pub fn size(&self) -> usize {
        size_of::<Self>() + size_of_val(&*self.word.candidates) + size_of_val(&*self.scores)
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
    features: Features,
    window: Window,
    choices: Vec<Choice>,
}

/// The buffers for the words that are decoded together.
#[derive(Default)]
struct Window {
    first: FirstPass,
    draft: Draft,
    sketch: Sketch,
    embeddings: Vec<Vector>,
    contexts: Vec<Context>,
    marginals: Marginals,
}

impl Decoder {
    pub(super) fn new(model: Arc<Model>, is_loose: bool) -> Self {
        Self {
            model,
            is_loose,
            features: Features::default(),
            window: Window::default(),
            choices: Vec::new(),
        }
    }

    /// Does the part of the work that needs no context. `readings` are in the analyzer's order.
    pub fn profile<'r>(
        &mut self,
        form: &str,
        readings: impl Iterator<Item = ReadingRef<'r>> + Clone,
    ) -> Profile {
        let model = &*self.model;
        let describer = Describer {
            scheme: &model.scheme,
            inventory: &model.inventory,
            is_loose: self.is_loose,
        };
        let features = &mut self.features;
        features.describe(describer, form, readings);
        let mut embedding = ZERO;
        for input in features.general.iter().chain(&features.lexical) {
            if let Some(&row) = model.rows.get(&input.key) {
                model.embeddings[row as usize].add_to(&mut embedding, input.weight);
            }
        }
        let scores = features.own.iter().map(|keys| model.first.weigh(keys));
        Profile {
            embedding,
            word: features.word(),
            scores: scores.collect(),
        }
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
        let own = |at: usize, reading: usize| profiles[at].scores[reading];
        self.first
            .run(&model.inventory, &model.first, &words, own, 20.0_f32);
        self.first.prune(&mut self.draft);
        self.sketch.draw(&model.inventory, &self.draft);
        self.read(model, profiles);
        self.rescore(model, &words);
        self.marginals
            .compute(&self.draft.lattice, &self.draft.lattice.nodes);
        choices.extend(decided.map(|at| self.choose(model, profiles[at], at)));
    }

    /// Runs the network over the words in both directions.
    fn read(&mut self, model: &Model, profiles: &[&Profile]) {
        self.contexts.resize(profiles.len(), [ZERO; 2]);
        if 1.0_f32 == 0.0 {
            return;
        }
        self.embeddings.clear();
        for (at, profile) in profiles.iter().enumerate() {
            let mut sum = profile.embedding;
            for node in self
                .draft
                .column(at)
                .iter()
                .filter(|node| node.chance > 0.03)
            {
                add_scaled(
                    &mut sum,
                    node.chance,
                    &model.tag_embeddings[usize::from(node.candidate.tag)],
                );
            }
            self.embeddings.push(sum);
        }
        let mut state = ZERO;
        for (embedding, context) in self.embeddings.iter().zip(&mut self.contexts) {
            state = model.readers[0].step(embedding, &state).state;
            context[0] = state;
        }
        state = ZERO;
        for (embedding, context) in self.embeddings.iter().zip(&mut self.contexts).rev() {
            state = model.readers[1].step(embedding, &state).state;
            context[1] = state;
        }
    }

    fn rescore(&mut self, model: &Model, words: &[&Word]) {
        let Draft { lattice, nodes } = &mut self.draft;
        for (at, column) in lattice
            .columns
            .iter()
            .enumerate()
            .filter(|(_, column)| column.len() > 1)
        {
            let relations = Relations::of(&model.inventory, &self.sketch, words, at);
            for (node, value) in nodes[column.clone()]
                .iter()
                .zip(&mut lattice.nodes[column.clone()])
            {
                let suited = &model.tag_contexts[usize::from(node.candidate.tag)];
                *value *= potential(
                    model.second.weigh(&relations.keys(node))
                        + affinity(&self.contexts[at], suited),
                );
            }
        }
    }

    fn choose(&self, model: &Model, profile: &Profile, at: usize) -> Choice {
        if profile.scores.is_empty() {
            return Choice {
                index: 0,
                confidence: 0.0,
            };
        }
        let mut chances = [0.0; MOST_READINGS];
        let mut chosen = 0;
        for node in self.draft.lattice.columns[at].clone() {
            let twin = usize::from(self.draft.nodes[node].candidate.twin);
            chances[twin] += self.marginals.of_node(node);
            if chances[twin] > chances[chosen] {
                chosen = twin;
            }
        }
        let is_guess = profile.word.candidates[chosen].is_guess();
        Choice {
            index: chosen as u8,
            confidence: chances[chosen].min(1.0) * model.coverage[usize::from(is_guess)],
        }
    }
}
