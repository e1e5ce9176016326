//! Training of the first pass.

use super::allowed::Allowed;
use super::corpus::{Sentence, Vocabulary};
use super::random::Random;
use super::table::{NEGLIGIBLE, Table};
use crate::tagger::draft::{Draft, FirstPass};
use crate::tagger::templates::{Keys, Weighed};

/// The learning rates of the features in context, out of context, and of pairs of tags.
const CONTEXT_RATE: f32 = 0.15;
const OWN_RATE: f32 = 0.12;
const PAIR_RATE: f32 = 0.25;
const DROPOUT: f32 = 0.3;
/// Dropout makes the scores noisy, so this is wider than the beam of tagging.
const BEAM: f32 = 6.0;

pub(super) struct FirstLearner<'v> {
    vocabulary: &'v Vocabulary,
    pub(super) table: Table,
    pass: FirstPass,
    allowed: Allowed,
    keys: Keys,
}

impl<'v> FirstLearner<'v> {
    pub(super) fn new(vocabulary: &'v Vocabulary, slots: usize) -> Self {
        Self {
            vocabulary,
            table: Table::zeros(slots),
            pass: FirstPass::default(),
            allowed: Allowed::default(),
            keys: Keys::default(),
        }
    }

    fn run(&mut self, sentence: &Sentence) {
        let words = self.vocabulary.words_of(sentence);
        let own = |at, reading| self.vocabulary.score(&self.table, sentence, at, reading);
        let right = |at: usize| sentence.tokens[at].allowed;
        self.pass.run(
            &self.vocabulary.design,
            &self.table,
            &words,
            own,
            BEAM,
            right,
        );
    }

    /// `pace` scales the learning rates.
    pub(super) fn learn(&mut self, sentence: &Sentence, pace: f32, random: &mut Random) {
        self.table.thin_out(DROPOUT, random);
        self.run(sentence);
        let whole = &self.pass.whole;
        self.allowed.compute(whole, &whole.lattice.nodes, sentence);
        self.learn_nodes(sentence, pace);
        self.learn_edges(pace);
    }

    fn learn_nodes(&mut self, sentence: &Sentence, pace: f32) {
        let inventory = &self.vocabulary.design.inventory;
        let stage = &self.vocabulary.design.templates.draft;
        let whole = &self.pass.whole;
        for (at, column) in whole.open_columns() {
            let mut is_described = false;
            for index in column.clone() {
                let gradient =
                    self.allowed.marginals.of_node(index) - self.pass.marginals.of_node(index);
                if gradient.abs() >= NEGLIGIBLE {
                    let node = &whole.nodes[index];
                    if !std::mem::replace(&mut is_described, true) {
                        self.pass.neighbourhood.describe(at, stage, &mut self.keys);
                    }
                    let weighed = Weighed::of(&node.candidate, inventory.get(node.candidate.tag));
                    self.table
                        .step(self.keys.of(stage, &weighed), gradient, CONTEXT_RATE * pace);
                    self.table.step(
                        self.vocabulary.own(sentence, at, node.reading.into()),
                        gradient,
                        OWN_RATE * pace,
                    );
                }
            }
        }
    }

    fn learn_edges(&mut self, pace: f32) {
        let Draft { lattice, nodes } = &self.pass.whole;
        let inventory = &self.vocabulary.design.inventory;
        let pair = |from, to| inventory.get(from).pair(inventory.get(to));
        let allowed = &self.allowed.marginals;
        let free = &self.pass.marginals;
        let rate = PAIR_RATE * pace;
        let mut edges = lattice.edges.iter();
        for (at, column) in lattice.columns.iter().enumerate() {
            for node in column.clone() {
                let allowed_onward = allowed.onward(&self.allowed.nodes, at, node);
                let free_onward = free.onward(&lattice.nodes, at, node);
                for (earlier, edge) in lattice.sources[at].clone().zip(&mut edges) {
                    let gradient = edge
                        * (allowed.toward(earlier) * allowed_onward
                            - free.toward(earlier) * free_onward);
                    if gradient.abs() < NEGLIGIBLE {
                        continue;
                    }
                    let [from, to] = [earlier, node].map(|node| nodes[node].candidate.tag);
                    if let Some(gap) = self.pass.gaps[at] {
                        self.table.step(pair(from, gap.first), gradient, rate);
                        self.table
                            .step(gap.keys(inventory, from, to), gradient, rate);
                        self.table.step(pair(gap.last, to), gradient, rate);
                    } else {
                        self.table.step(pair(from, to), gradient, rate);
                    }
                }
            }
        }
    }
}
