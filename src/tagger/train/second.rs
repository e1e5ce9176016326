//! Training of the second pass, which learns to correct drafts.
//!
//! Its table and its network each learn as if the other were not there, or the quicker one would
//! leave the other nothing to learn. Each then counts for a share.

use std::ops::Range;

use super::allowed::Allowed;
use super::corpus::{Sentence, Vocabulary};
use super::layers::{self, Layer, Vector, dot};
use super::random::Random;
use super::table::{NEGLIGIBLE, Table};
use crate::tagger::draft::Draft;
use crate::tagger::lattice::{Marginals, potential};
use crate::tagger::network::{Network, WIDTH, is_doubtful};
use crate::tagger::relations::InClause;
use crate::tagger::revision::Reviser;
use crate::tagger::sketch::Sketch;
use crate::tagger::templates::Keys;
use crate::tagger::weights::Weights;

const TABLE_RATE: f32 = 0.13;
const INPUT_RATE: f32 = 0.2;
const OUTPUT_RATE: f32 = 0.15;
const TABLE_DROPOUT: f32 = 0.3;
const INPUT_DROPOUT: f32 = 0.25;
const TABLE_SHARE: f32 = 0.7;
const NETWORK_SHARE: f32 = 0.5;
/// The network has a row of inputs for so many slots of the table.
const SLOTS_PER_ROW: usize = 32;
const OUTPUT_ROWS: usize = 1 << 13;
const WIDEST_OUTPUT: f32 = 0.12;

pub(super) struct SecondLearner<'v> {
    vocabulary: &'v Vocabulary,
    table: Table,
    inputs: Layer,
    outputs: Layer,
    sketch: Sketch,
    keys: Keys,
    by_table: Attempt,
    by_network: Attempt,
    doubtful: Vec<DoubtfulWord>,
}

/// A word that the network has scored.
struct DoubtfulWord {
    /// Where the network's attempt has its input keys, and its readings.
    keys: Range<usize>,
    readings: Range<usize>,
    sum: Vector,
}

/// One way of correcting a draft, with what is needed to learn from its mistakes.
#[derive(Default)]
struct Attempt {
    keys: Vec<u32>,
    /// Each node that was scored, with the place of its keys.
    scored: Vec<(usize, Range<usize>)>,
    potentials: Vec<f32>,
    free: Marginals,
    allowed: Allowed,
}

impl Attempt {
    fn start(&mut self, draft: &Draft) {
        self.keys.clear();
        self.scored.clear();
        self.potentials.clone_from(&draft.lattice.nodes);
    }

    fn score(
        &mut self,
        node: usize,
        keys: impl Iterator<Item = u32>,
        score: impl FnOnce(&[u32]) -> f32,
    ) {
        let start = self.keys.len();
        keys.for_each(|key| self.keys.push(key));
        self.scored.push((node, start..self.keys.len()));
        self.potentials[node] *= potential(score(&self.keys[start..]));
    }

    fn compare(&mut self, draft: &Draft, sentence: &Sentence) {
        self.free.compute(&draft.lattice, &self.potentials);
        self.allowed.compute(draft, &self.potentials, sentence);
    }

    /// The keys and gradients of these scored nodes, where there is something to learn.
    fn gradients(&self, scored: Range<usize>) -> impl Iterator<Item = (&[u32], f32)> {
        self.scored[scored].iter().filter_map(|(node, keys)| {
            let gradient = self.allowed.marginals.of_node(*node) - self.free.of_node(*node);
            (gradient.abs() >= NEGLIGIBLE).then(|| (&self.keys[keys.clone()], gradient))
        })
    }
}

impl<'v> SecondLearner<'v> {
    pub(super) fn new(vocabulary: &'v Vocabulary, slots: usize, random: &mut Random) -> Self {
        Self {
            vocabulary,
            inputs: Layer::zeros(slots / SLOTS_PER_ROW),
            table: Table::zeros(slots),
            outputs: Layer::random(OUTPUT_ROWS, WIDEST_OUTPUT, random),
            sketch: Sketch::default(),
            keys: Keys::default(),
            by_table: Attempt::default(),
            by_network: Attempt::default(),
            doubtful: Vec::new(),
        }
    }

    /// `pace` scales the learning rates.
    pub(super) fn learn(
        &mut self,
        sentence: &Sentence,
        draft: &Draft,
        pace: f32,
        random: &mut Random,
    ) {
        self.table.thin_out(TABLE_DROPOUT, random);
        self.score(sentence, draft, random);
        self.by_table.compare(draft, sentence);
        for (keys, gradient) in self.by_table.gradients(0..self.by_table.scored.len()) {
            self.table
                .step(keys.iter().copied(), gradient, TABLE_RATE * pace);
        }
        self.by_network.compare(draft, sentence);
        for word in &self.doubtful {
            let hidden = layers::rectified(&word.sum);
            let mut backward = [0.0; WIDTH];
            for (keys, gradient) in self.by_network.gradients(word.readings.clone()) {
                layers::add(&mut backward, &self.outputs.sum(keys), gradient);
                self.outputs
                    .step(keys, &hidden, gradient, OUTPUT_RATE * pace);
            }
            if backward != [0.0; WIDTH] {
                let backward = layers::before_rectifying(&word.sum, &backward);
                let keys = &self.by_network.keys[word.keys.clone()];
                self.inputs.step(keys, &backward, 1.0, INPUT_RATE * pace);
            }
        }
    }

    fn score(&mut self, sentence: &Sentence, draft: &Draft, random: &mut Random) {
        let design = &self.vocabulary.design;
        let templates = &design.templates;
        let words = self.vocabulary.words_of(sentence);
        self.sketch.draw(&design.inventory, &words, draft);
        self.by_table.start(draft);
        self.by_network.start(draft);
        self.doubtful.clear();
        for (at, column) in draft.open_columns() {
            if !is_doubtful(draft.column(at)) {
                continue;
            }
            let word = InClause::new(&design.inventory, &self.sketch, at);
            word.describe(&templates.revision, &mut self.keys);
            self.table.prefetch(self.keys.of_context());
            for node in column.clone() {
                let reading = word.weighed(&draft.nodes[node]);
                let keys = self.keys.of(&templates.revision, &reading);
                self.by_table
                    .score(node, keys, |keys| self.table.weigh(keys.iter().copied()));
            }
            let attempt = &mut self.by_network;
            word.describe(&templates.input, &mut self.keys);
            let (first_key, first_reading) = (attempt.keys.len(), attempt.scored.len());
            let inputs = self.keys.of_context().iter();
            attempt
                .keys
                .extend(inputs.filter(|_| !random.happens(INPUT_DROPOUT)));
            let keys = first_key..attempt.keys.len();
            let sum = self.inputs.sum(&attempt.keys[keys.clone()]);
            let sum = sum.map(|value| value / (1.0 - INPUT_DROPOUT));
            let hidden = layers::rectified(&sum);
            word.describe(&templates.output, &mut self.keys);
            for node in column {
                let reading = word.weighed(&draft.nodes[node]);
                let keys = self.keys.of(&templates.output, &reading);
                attempt.score(node, keys, |keys| dot(&hidden, &self.outputs.sum(keys)));
            }
            let readings = first_reading..attempt.scored.len();
            self.doubtful.push(DoubtfulWord {
                keys,
                readings,
                sum,
            });
        }
    }

    /// The weights as they are now.
    pub(super) fn pack(&self) -> Reviser {
        Reviser {
            table: self.table.pack(TABLE_SHARE),
            network: Some(Network {
                inputs: self.inputs.pack(1.0),
                outputs: self.outputs.pack(NETWORK_SHARE),
            }),
        }
    }
}
