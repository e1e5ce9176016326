//! The first pass: a conditional random field that looks at near words, and drafts the sentence.
//!
//! Its [`Draft`] keeps the few readings that are still worth a thought, each with its chance.

use super::inventory::Inventory;
use super::lattice::{Lattice, Marginals, potential};
use super::surroundings::{self, Links, Surroundings};
use super::word::{Candidate, Cues, Word};

/// Hashed weights, as a model stores them or as training changes them.
pub(super) trait Weights {
    /// The sum of the weights with these keys.
    fn weigh(&self, keys: &[u32]) -> f32;
}

#[derive(Clone, Copy)]
pub(super) struct Node {
    /// Its place among the word's readings.
    pub(super) reading: u8,
    pub(super) candidate: Candidate,
    pub(super) chance: f32,
}

#[derive(Clone, Default)]
pub(super) struct Draft {
    pub(super) lattice: Lattice,
    pub(super) nodes: Vec<Node>,
}

impl Draft {
    #[inline(always)]
    pub(super) fn column(&self, word: usize) -> &[Node] {
        &self.nodes[self.lattice.columns[word].clone()]
    }
}

#[derive(Default)]
pub(super) struct FirstPass {
    cues: Vec<Cues>,
    links: Vec<Links>,
    scores: Vec<f32>,
    /// Before pruning.
    pub(super) whole: Draft,
    pub(super) marginals: Marginals,
    kept: Vec<usize>,
}

impl FirstPass {
    /// Scores all readings and pairs, and finds their chances.
    ///
    /// `own` gives the score of a word's reading out of context. One that falls more than `beam`
    /// below its word's best is left out.
    #[inline(always)]
    pub(super) fn run(
        &mut self,
        inventory: &Inventory,
        weights: &impl Weights,
        words: &[&Word],
        own: impl Fn(usize, usize) -> f32,
        beam: f32,
    ) {
        self.cues.clear();
        self.cues.extend(words.iter().map(|word| word.cues));
        surroundings::link(&self.cues, &mut self.links);
        self.whole.lattice.clear();
        self.whole.nodes.clear();
        for (at, word) in words.iter().enumerate() {
            self.scores.clear();
            if word.candidates.len() == 1 {
                self.scores.push(0.0);
            } else {
                let surroundings = self.surroundings(inventory, at);
                let scores = word
                    .candidates
                    .iter()
                    .enumerate()
                    .map(|(reading, &candidate)| {
                        own(at, reading)
                            + weights
                                .weigh(&surroundings.keys(candidate, inventory.get(candidate.tag)))
                    });
                self.scores.extend(scores);
            }
            self.add_column(word, beam);
            self.add_edges(inventory, weights);
        }
        self.marginals
            .compute(&self.whole.lattice, &self.whole.lattice.nodes);
    }

    #[inline(always)]
    pub(super) fn surroundings<'i>(&self, inventory: &'i Inventory, at: usize) -> Surroundings<'i> {
        Surroundings::of(inventory, &self.cues, &self.links[at], at)
    }

    #[inline(always)]
    fn add_column(&mut self, word: &Word, beam: f32) {
        let best = self.scores.iter().copied().fold(f32::MIN, f32::max);
        for ((&score, &candidate), reading) in self.scores.iter().zip(&word.candidates).zip(0..) {
            if score >= best - beam {
                self.whole.lattice.nodes.push(potential(score - best));
                self.whole.nodes.push(Node {
                    reading,
                    candidate,
                    chance: 0.0,
                });
            }
        }
        self.whole.lattice.close_column();
    }

    /// Joins the last column to the one before it.
    #[inline(always)]
    fn add_edges(&mut self, inventory: &Inventory, weights: &impl Weights) {
        let Draft { lattice, nodes } = &mut self.whole;
        let [.., before, column] = &lattice.columns[..] else {
            return;
        };
        for node in &nodes[column.clone()] {
            let tag = inventory.get(node.candidate.tag);
            let edge = |earlier: &Node| {
                potential(weights.weigh(&inventory.get(earlier.candidate.tag).pair(tag)))
            };
            lattice.edges.extend(nodes[before.clone()].iter().map(edge));
        }
    }

    /// Copies the likely nodes and the edges between them.
    #[inline(always)]
    pub(super) fn prune(&mut self, draft: &mut Draft) {
        draft.lattice.clear();
        draft.nodes.clear();
        self.kept.clear();
        let whole = &self.whole.lattice;
        let mut edges = &whole.edges[..];
        let mut before = 0..0;
        let mut kept_before = 0..0;
        for column in &whole.columns {
            // The chances of a column add up to one, so its likeliest node always stays.
            for node in column.clone() {
                let (incoming, rest) = edges.split_at(before.len());
                edges = rest;
                let chance = self.marginals.of_node(node);
                if chance < 0.004_f32 {
                    continue;
                }
                let kept = self.kept[kept_before.clone()].iter();
                draft
                    .lattice
                    .edges
                    .extend(kept.map(|earlier| incoming[earlier - before.start]));
                draft.lattice.nodes.push(whole.nodes[node]);
                draft.nodes.push(Node {
                    chance,
                    ..self.whole.nodes[node]
                });
                self.kept.push(node);
            }
            draft.lattice.close_column();
            before = column.clone();
            kept_before = kept_before.end..self.kept.len();
        }
    }
}
