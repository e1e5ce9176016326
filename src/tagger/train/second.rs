//! Training of the second pass, which learns to correct drafts.

use super::backward::{self, Pass};
use super::corpus::{Sentence, Vocabulary, WordType};
use super::first::Allowed;
use super::optimizer::{Dense, Embeddings, NEGLIGIBLE, Table};
use super::random::Random;
use crate::tagger::draft::{Draft, Weights};
use crate::tagger::lattice::{Marginals, potential};
use crate::tagger::model::tag_context;
use crate::tagger::network::{Context, Gru, add_context, affinity};
use crate::tagger::relations::{RELATION_WEIGHTS, Relations};
use crate::tagger::sketch::Sketch;
use crate::tagger::vector::{Vector, WIDTH, ZERO, add_scaled, vector};
use crate::tagger::word::Word;

pub(super) struct Parameters {
    pub(super) embeddings: Embeddings,
    pub(super) readers: Dense<Gru>,
    /// The context that suits each atom; a tag's is the sum of its atoms'.
    pub(super) atom_contexts: Dense<Context>,
    pub(super) table: Table,
}

pub(super) struct SecondLearner<'v> {
    vocabulary: &'v Vocabulary,
    pub(super) parameters: Parameters,
    random: Random,
    transposed: Vec<Gru>,
    words_in_batch: usize,
    words: Vec<&'v WordType>,
    inputs: Vec<Vec<(u32, f32)>>,
    embeddings: Vec<Vector>,
    input_masks: Vec<Vector>,
    passes: [Pass; 2],
    contexts: Vec<Context>,
    context_masks: Vec<Context>,
    context_gradients: Vec<Context>,
    sketch: Sketch,
    keys: Vec<[u32; RELATION_WEIGHTS]>,
    suited: Vec<Context>,
    potentials: Vec<f32>,
    free: Marginals,
    allowed: Allowed,
}

impl<'v> SecondLearner<'v> {
    pub(super) fn new(vocabulary: &'v Vocabulary, seed: u64) -> Self {
        let mut random = Random(seed);
        let atoms = vocabulary.inventory.atom_count;
        let mut embeddings = Embeddings::zeros(atoms + vocabulary.keys.len(), 0.01_f32);
        random.scatter(embeddings.vectors[..atoms].as_flattened_mut(), 0.3_f32);
        let mut readers = Dense::zeros(2);
        random.scatter(readers.numbers(), (1.5_f32 / WIDTH as f32).sqrt());
        let mut learner = Self {
            vocabulary,
            parameters: Parameters {
                embeddings,
                readers,
                atom_contexts: Dense::zeros(atoms),
                table: Table::zeros(1.0_f32),
            },
            random,
            transposed: backward::blank_readers(),
            words_in_batch: 0,
            words: Vec::new(),
            inputs: Vec::new(),
            embeddings: Vec::new(),
            input_masks: Vec::new(),
            passes: Default::default(),
            contexts: Vec::new(),
            context_masks: Vec::new(),
            context_gradients: Vec::new(),
            sketch: Sketch::default(),
            keys: Vec::new(),
            suited: Vec::new(),
            potentials: Vec::new(),
            free: Marginals::default(),
            allowed: Allowed::default(),
        };
        learner.close_batch(0.0);
        learner
    }

    pub(super) fn learn(&mut self, sentence: &Sentence, draft: &Draft, pace: f32) {
        let net = 1.0_f32 > 0.0;
        let inventory = &self.vocabulary.inventory;
        self.words.clear();
        self.words.extend(self.vocabulary.words_of(sentence));
        if net {
            self.embed(draft);
            self.read();
        }
        let uses_table = !self.random.happens(0.0_f32);
        let words: Vec<&Word> = self.words.iter().map(|word| &word.word).collect();
        self.sketch.draw(inventory, draft);
        self.potentials.clone_from(&draft.lattice.nodes);
        self.keys.resize(draft.nodes.len(), [0; RELATION_WEIGHTS]);
        self.suited.resize(draft.nodes.len(), [ZERO; 2]);
        let open = || {
            draft
                .lattice
                .columns
                .iter()
                .enumerate()
                .filter(|(_, column)| column.len() > 1)
        };
        for (at, column) in open() {
            let relations = Relations::of(inventory, &self.sketch, &words, at);
            for node in column.clone() {
                self.keys[node] = relations.keys(&draft.nodes[node]);
                let mut score = if uses_table {
                    self.parameters.table.weigh(&self.keys[node])
                } else {
                    0.0
                };
                if net {
                    self.suited[node] = tag_context(
                        inventory.get(draft.nodes[node].candidate.tag),
                        &self.parameters.atom_contexts.values,
                    );
                    score += affinity(&self.contexts[at], &self.suited[node]);
                }
                self.potentials[node] *= potential(score);
            }
        }
        self.free.compute(&draft.lattice, &self.potentials);
        self.allowed.compute(draft, &self.potentials, sentence);
        for (at, column) in open() {
            for node in column.clone() {
                let gradient = self.allowed.marginals.of_node(node) - self.free.of_node(node);
                if gradient.abs() < NEGLIGIBLE {
                    continue;
                }
                if uses_table {
                    self.parameters
                        .table
                        .step(&self.keys[node], gradient, 0.1_f32 * pace);
                }
                if net {
                    for &atom in &inventory.get(draft.nodes[node].candidate.tag).atoms {
                        add_context(
                            &mut self.parameters.atom_contexts.gradient[usize::from(atom)],
                            gradient,
                            &self.contexts[at],
                        );
                    }
                    add_context(
                        &mut self.context_gradients[at],
                        gradient,
                        &self.suited[node],
                    );
                }
            }
        }
        if net {
            self.learn_network(pace);
            self.words_in_batch += self.words.len();
            if self.words_in_batch as f32 >= 200.0_f32 {
                self.close_batch(pace);
            }
        }
    }

    fn close_batch(&mut self, pace: f32) {
        let rate = 0.004_f32 * pace;
        self.parameters.readers.step(rate, 0.03_f32);
        self.parameters.atom_contexts.step(rate * 0.5_f32, 0.1_f32);
        self.words_in_batch = 0;
        for (reader, mirrored) in self
            .parameters
            .readers
            .values
            .iter()
            .zip(&mut self.transposed)
        {
            backward::transpose(reader, mirrored);
        }
    }

    fn embed(&mut self, draft: &Draft) {
        let length = self.words.len();
        self.inputs
            .resize(length.max(self.inputs.len()), Vec::new());
        self.input_masks.resize(length, ZERO);
        self.random
            .fill_dropout(self.input_masks.as_flattened_mut(), 0.15_f32);
        self.embeddings.clear();
        for (at, word) in self.words.iter().enumerate() {
            let inputs = &mut self.inputs[at];
            inputs.clear();
            for node in draft.column(at).iter().filter(|node| node.chance > 0.03) {
                let atoms = self
                    .vocabulary
                    .inventory
                    .get(node.candidate.tag)
                    .atoms
                    .iter();
                inputs.extend(
                    atoms.map(|&atom| (atom.into(), node.chance * crate::tagger::ATOM_WEIGHT)),
                );
            }
            inputs.extend(&word.general);
            // A rare word is often hidden, so that the network learns to do without knowing it.
            let alpha = 3.0_f32;
            for &input in &word.lexical {
                if !self
                    .random
                    .happens(0.1_f32 + 0.5 * alpha / (alpha + word.count as f32))
                {
                    inputs.push(input);
                }
            }
            let mut sum = ZERO;
            for &(row, weight) in &*inputs {
                add_scaled(
                    &mut sum,
                    weight,
                    &self.parameters.embeddings.vectors[row as usize],
                );
            }
            self.embeddings
                .push(vector(|i| sum[i] * self.input_masks[at][i]));
        }
    }

    fn read(&mut self) {
        let length = self.words.len();
        let readers = &self.parameters.readers.values;
        self.passes[0].forward(&readers[0], self.embeddings.iter().copied());
        self.passes[1].forward(&readers[1], self.embeddings.iter().copied().rev());
        self.context_masks.resize(length, [ZERO; 2]);
        self.random.fill_dropout(
            self.context_masks.as_flattened_mut().as_flattened_mut(),
            0.15_f32,
        );
        self.contexts.clear();
        for (at, masks) in self.context_masks.iter().enumerate() {
            let states = [
                self.passes[0].state(at),
                self.passes[1].state(length - 1 - at),
            ];
            self.contexts
                .push([0, 1].map(|side| vector(|i| states[side][i] * masks[side][i])));
        }
        self.context_gradients.clear();
        self.context_gradients.resize(length, [ZERO; 2]);
    }

    fn learn_network(&mut self, pace: f32) {
        let last = self.words.len() - 1;
        // The embeddings are not needed again, so their gradients take their place.
        self.embeddings.fill(ZERO);
        for (side, pass) in self.passes.iter_mut().enumerate() {
            let place = |step: usize| if side == 0 { step } else { last - step };
            let of_state = |step| {
                let gradient = &self.context_gradients[place(step)][side];
                let mask = &self.context_masks[place(step)][side];
                vector(|at| gradient[at] * mask[at])
            };
            let sum = &mut self.parameters.readers.gradient[side];
            pass.backward(&self.transposed[side], sum, of_state, |step, gradient| {
                add_scaled(&mut self.embeddings[place(step)], 1.0, gradient);
            });
        }
        for ((gradient, mask), position) in self
            .embeddings
            .iter()
            .zip(&self.input_masks)
            .zip(&self.inputs)
        {
            let gradient = vector(|at| gradient[at] * mask[at]);
            self.parameters
                .embeddings
                .step(position, &gradient, 0.1_f32 * pace);
        }
    }
}
