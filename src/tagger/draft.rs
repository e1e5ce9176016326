//! The first pass: a conditional random field that looks at near words, and drafts the sentence.
//!
//! Its [`Draft`] keeps the few readings that are still worth a thought, each with its chance.

use std::ops::Range;

use super::hash::key;
use super::inventory::{Inventory, PAIR_WEIGHTS, TagId};
use super::lattice::{Lattice, Marginals, potential};
use super::model::Design;
use super::surroundings::Neighbourhood;
use super::templates::{Keys, Stage, Weighed};
use super::weights::{Weights, WithEdges};
use super::word::{Candidate, Readings, Word};

/// A reading that scores this far below its word's best one is dropped before the lattice is built.
pub(super) const BEAM: f32 = 5.0;
/// A less likely reading is not in the draft. No word has so many readings that all are below it.
const LEAST_CHANCE: f32 = 0.004;

#[derive(Clone, Copy)]
pub(super) struct Node {
    /// Its place among the word's readings.
    pub(super) reading: u8,
    pub(super) candidate: Candidate,
    /// How likely it is by the first pass, once the draft is pruned.
    pub(super) chance: f32,
}

/// A lattice with the reading that each node stands for.
#[derive(Clone, Default)]
pub(super) struct Draft {
    pub(super) lattice: Lattice,
    pub(super) nodes: Vec<Node>,
}

impl Draft {
    #[inline(always)]
    fn push(&mut self, reading: u8, candidate: Candidate, potential: f32) {
        self.lattice.nodes.push(potential);
        self.nodes.push(Node {
            reading,
            candidate,
            chance: 0.0,
        });
    }

    /// The words that still have a choice, each with its nodes.
    pub(super) fn open_columns(&self) -> impl Iterator<Item = (usize, Range<usize>)> {
        let columns = self.lattice.columns.iter().cloned().enumerate();
        columns.filter(|(_, column)| column.len() > 1)
    }

    #[inline(always)]
    pub(super) fn column(&self, word: usize) -> &[Node] {
        &self.nodes[self.lattice.columns[word].clone()]
    }
}

/// A few words that the edges leap over, so that agreement reaches across *a*, a comma or a number.
/// Each has one reading, which agrees with nothing.
#[derive(Clone, Copy)]
pub(super) struct Gap {
    pub(super) first: TagId,
    pub(super) last: TagId,
    length: usize,
    key: u32,
}

impl Gap {
    const LONGEST: usize = 3;

    /// The keys of the weights for two tags on either side of it.
    #[inline(always)]
    pub(super) fn keys(
        &self,
        inventory: &Inventory,
        from: TagId,
        to: TagId,
    ) -> [u32; PAIR_WEIGHTS - 1] {
        let [_, keys @ ..] = inventory.get(from).pair(inventory.get(to));
        keys.map(|key| key.wrapping_add(self.key))
    }

    #[inline(always)]
    fn extended(gap: Option<Self>, word: Candidate) -> Self {
        // Marks and conjunctions have one tag for many meanings.
        let kind = if word.role.is_connector() {
            word.lemma
        } else {
            word.tag.into()
        };
        Self {
            first: gap.map_or(word.tag, |gap| gap.first),
            last: word.tag,
            length: gap.map_or(1, |gap| gap.length + 1),
            key: key([gap.map_or(0, |gap| gap.key), kind]),
        }
    }
}

#[derive(Default)]
pub(super) struct FirstPass {
    /// For each word, what its edges leap over.
    pub(super) gaps: Vec<Option<Gap>>,
    pub(super) neighbourhood: Neighbourhood,
    /// For each word that has a choice, in turn.
    keys: Vec<Keys>,
    scores: Vec<f32>,
    /// Before pruning.
    pub(super) whole: Draft,
    pub(super) marginals: Marginals,
    kept: Vec<usize>,
}

impl FirstPass {
    /// Drafts a sentence whose words have their scores out of context.
    pub(super) fn draft(
        &mut self,
        design: &Design,
        weights: &WithEdges,
        words: &[&Word],
        draft: &mut Draft,
    ) {
        let own = |at: usize, reading: usize| words[at].candidates[reading].1;
        self.run(design, weights, words, own, BEAM, |_| 0);
        self.prune(draft);
    }

    /// Scores all readings and pairs, and finds their chances.
    ///
    /// `own` gives the score of a word's reading out of context. One that falls more than `beam`
    /// below its word's best is left out. Training needs the right readings, so if `right` gives
    /// some for a word, the beam is measured from the best of those for them.
    #[inline(always)]
    pub(super) fn run(
        &mut self,
        design: &Design,
        weights: &impl Weights,
        words: &[&Word],
        own: impl Fn(usize, usize) -> f32,
        beam: f32,
        right: impl Fn(usize) -> Readings,
    ) {
        let (inventory, stage) = (&design.inventory, &design.templates.draft);
        self.neighbourhood.fill(inventory, words);
        self.describe(stage, weights, words);
        let mut described = 0;
        self.whole.lattice.clear();
        self.whole.nodes.clear();
        self.gaps.clear();
        let mut source = 0..0;
        let mut gap: Option<Gap> = None;
        for (at, word) in words.iter().enumerate() {
            if let [(only, _)] = word.candidates[..] {
                self.whole.push(0, only, 1.0);
            } else {
                let in_context = weights.scorer(stage, &self.keys[described]);
                described += 1;
                self.scores.resize(word.candidates.len(), 0.0);
                let readings = word.candidates.iter().enumerate();
                for (score, (reading, (candidate, _))) in self.scores.iter_mut().zip(readings) {
                    let weighed = Weighed::of(candidate, inventory.get(candidate.tag));
                    *score = own(at, reading) + in_context(&weighed);
                }
                self.add_column(word, beam, right(at));
            }
            if let [(only, _)] = word.candidates[..]
                && !source.is_empty()
                && !inventory.get(only.tag).can_agree()
                && !only.role.is_verb()
                && gap.is_none_or(|gap| gap.length < Gap::LONGEST)
            {
                gap = Some(Gap::extended(gap, only));
                self.whole.lattice.close_column(0..0);
                self.gaps.push(None);
            } else {
                self.whole.lattice.close_column(source.clone());
                let column = self.whole.lattice.columns[at].clone();
                self.add_edges(inventory, weights, [source, column.clone()], gap);
                self.gaps.push(gap.take());
                source = column;
            }
        }
        self.marginals
            .compute(&self.whole.lattice, &self.whole.lattice.nodes);
    }

    /// Works out all the words' contexts first, so that the waits for their weights overlap.
    #[inline(always)]
    fn describe(&mut self, stage: &Stage, weights: &impl Weights, words: &[&Word]) {
        self.keys
            .resize_with(self.keys.len().max(words.len()), Keys::default);
        let open = (0..words.len()).filter(|&at| words[at].candidates.len() > 1);
        for (at, keys) in open.zip(&mut self.keys) {
            self.neighbourhood.describe(at, stage, keys);
            weights.prefetch(keys.of_context());
        }
    }

    #[inline(always)]
    fn add_column(&mut self, word: &Word, beam: f32, right: Readings) {
        let higher = |best: f32, score: f32| if score > best { score } else { best };
        let best = self.scores.iter().copied().fold(f32::MIN, higher);
        let is_right = |reading: u8| right != 0 && right >> reading & 1 == 1;
        let numbered = self.scores.iter().copied().zip(0..);
        let of_right = numbered.clone().filter(|&(_, reading)| is_right(reading));
        let best_right = of_right.map(|(score, _)| score).fold(f32::MIN, higher);
        for ((score, reading), &(candidate, _)) in numbered.zip(&word.candidates) {
            if score >= (if is_right(reading) { best_right } else { best }) - beam {
                self.whole.push(reading, candidate, potential(score - best));
            }
        }
    }

    #[inline(always)]
    fn add_edges(
        &mut self,
        inventory: &Inventory,
        weights: &impl Weights,
        [source, column]: [Range<usize>; 2],
        gap: Option<Gap>,
    ) {
        let Draft { lattice, nodes } = &mut self.whole;
        let (source, column) = (&nodes[source], &nodes[column]);
        let start = lattice.edges.len();
        lattice
            .edges
            .resize(start + source.len() * column.len(), 0.0);
        let rows = lattice.edges[start..].chunks_exact_mut(source.len().max(1));
        for (row, to) in rows.zip(column) {
            let to = to.candidate.tag;
            let edges = row.iter_mut().zip(source);
            let Some(gap) = gap else {
                for (edge, from) in edges {
                    *edge = weights.edge(inventory, from.candidate.tag, to);
                }
                continue;
            };
            let leaving = weights.edge(inventory, gap.last, to);
            for (edge, from) in edges {
                let from = from.candidate.tag;
                let leap = potential(weights.weigh(gap.keys(inventory, from, to)));
                *edge = weights.edge(inventory, from, gap.first) * leap * leaving;
            }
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
        let mut kept_source = 0..0;
        for (at, (column, source)) in whole.columns.iter().zip(&whole.sources).enumerate() {
            let start = self.kept.len();
            let own_source = if source.is_empty() {
                0..0
            } else {
                kept_source.clone()
            };
            for node in column.clone() {
                let (incoming, rest) = edges.split_at(source.len());
                edges = rest;
                let chance = self.marginals.of_node(node);
                if chance < LEAST_CHANCE {
                    continue;
                }
                let kept = self.kept[own_source.clone()].iter();
                draft
                    .lattice
                    .edges
                    .extend(kept.map(|earlier| incoming[earlier - source.start]));
                draft.lattice.nodes.push(whole.nodes[node]);
                draft.nodes.push(Node {
                    chance,
                    ..self.whole.nodes[node]
                });
                self.kept.push(node);
            }
            draft.lattice.close_column(own_source);
            if at == 0 || !source.is_empty() {
                kept_source = start..self.kept.len();
            }
        }
    }
}
