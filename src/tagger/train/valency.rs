//! Learns to tell each noun group's case from its partners alone, as if its form told nothing.
//!
//! Choosing among readings teaches nothing where a word has only one, or where its labels allow
//! them all. This does: *čte knihu* shows that *číst* takes an object, though *knihu* can only be an
//! accusative. So every sentence counts, however it is labelled. The second pass starts from here.

use super::allowed::Allowed;
use super::corpus::Sentence;
use super::table::{NEGLIGIBLE, Table};
use crate::tagger::draft::Draft;
use crate::tagger::inventory::{CASES, Inventory, View};
use crate::tagger::lattice::potential;
use crate::tagger::relations::Relations;
use crate::tagger::sketch::{Place, Sketch};
use crate::tagger::weights::Weights;

const RATE: f32 = 0.2;
const BACKGROUND_RATE: f32 = 0.5;
/// The draft knows a part of this already, so only so much of each weight is handed on.
const SHARE_KEPT: f32 = 0.5;

pub(super) struct ValencyLearner<'i> {
    inventory: &'i Inventory,
    table: Table,
    /// Takes up what holds for all lemmas, and is thrown away.
    background: Table,
    sketch: Sketch,
    allowed: Allowed,
}

impl<'i> ValencyLearner<'i> {
    pub(super) fn new(inventory: &'i Inventory) -> Self {
        Self {
            inventory,
            table: Table::zeros(),
            background: Table::zeros(),
            sketch: Sketch::default(),
            allowed: Allowed::default(),
        }
    }

    /// `pace` scales the learning rates.
    pub(super) fn learn(&mut self, sentence: &Sentence, draft: &Draft, pace: f32) {
        self.sketch.draw(self.inventory, draft);
        self.allowed.compute(draft, &draft.lattice.nodes, sentence);
        for (at, column) in draft.lattice.columns.iter().enumerate() {
            if self.sketch[Place::of(at)].head != Place::of(at) {
                continue;
            }
            let mut observed = [0.0; CASES];
            for node in column.clone() {
                let case = self
                    .inventory
                    .get(draft.nodes[node].candidate.tag)
                    .view(View::Case);
                observed[case as usize] += self.allowed.marginals.of_node(node);
            }
            self.learn_group(at, observed, pace);
        }
    }

    /// One step of a logistic regression.
    fn learn_group(&mut self, head: usize, observed: [f32; CASES], pace: f32) {
        let relations = Relations::of(self.inventory, &self.sketch, head, 0);
        let valency = |case: usize| {
            relations
                .by_valency
                .map(|key| key.wrapping_add(case as u32))
        };
        let background = |case: usize| {
            relations
                .background()
                .map(|key| key.wrapping_add(case as u32))
        };
        let expected: [f32; CASES] = std::array::from_fn(|case| {
            potential(self.table.weigh(&valency(case)) + self.background.weigh(&background(case)))
        });
        let total: f32 = expected.iter().sum();
        for case in 0..CASES {
            let gradient = observed[case] - expected[case] / total;
            if gradient.abs() >= NEGLIGIBLE {
                self.table.step(&valency(case), gradient, RATE * pace);
                self.background
                    .step(&background(case), gradient, BACKGROUND_RATE * pace);
            }
        }
    }

    pub(super) fn finish(mut self) -> Table {
        self.table.restart(SHARE_KEPT);
        self.table
    }
}
