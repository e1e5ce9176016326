//! Learns to tell each noun group's case from its partners alone, as if its form told nothing.
//!
//! Choosing among readings teaches nothing where a word has only one, or where its labels allow
//! them all. This does: *čte knihu* shows that *číst* takes an object, though *knihu* can only be an
//! accusative. So every sentence counts, however it is labelled. The second pass starts from here.

use super::allowed::Allowed;
use super::corpus::{Sentence, Vocabulary};
use super::table::{NEGLIGIBLE, Table};
use crate::tagger::draft::Draft;
use crate::tagger::inventory::{CASES, View};
use crate::tagger::lattice::potential;
use crate::tagger::place::Place;
use crate::tagger::relations::InClause;
use crate::tagger::sketch::Sketch;
use crate::tagger::templates::{Keys, Weighed};
use crate::tagger::weights::Weights;

const RATE: f32 = 0.2;
const BACKGROUND_RATE: f32 = 0.5;
/// The draft knows a part of this already, so only so much of each weight is handed on.
const SHARE_KEPT: f32 = 0.5;

pub(super) struct ValencyLearner<'v> {
    vocabulary: &'v Vocabulary,
    table: Table,
    /// Takes up what holds for all lemmas, and is thrown away.
    background: Table,
    sketch: Sketch,
    allowed: Allowed,
    keys: Keys,
    background_keys: Keys,
}

impl<'v> ValencyLearner<'v> {
    pub(super) fn new(vocabulary: &'v Vocabulary) -> Self {
        Self {
            vocabulary,
            table: Table::zeros(),
            background: Table::zeros(),
            sketch: Sketch::default(),
            allowed: Allowed::default(),
            keys: Keys::default(),
            background_keys: Keys::default(),
        }
    }

    /// `pace` scales the learning rates.
    pub(super) fn learn(&mut self, sentence: &Sentence, draft: &Draft, pace: f32) {
        let inventory = &self.vocabulary.design.inventory;
        self.sketch
            .draw(inventory, &self.vocabulary.words_of(sentence), draft);
        self.allowed.compute(draft, &draft.lattice.nodes, sentence);
        for (at, column) in draft.lattice.columns.iter().enumerate() {
            if self.sketch[Place::of(at)].head != Place::of(at) {
                continue;
            }
            let mut observed = [0.0; CASES];
            for node in column.clone() {
                let case = inventory
                    .get(draft.nodes[node].candidate.tag)
                    .view(View::Case);
                observed[case as usize] += self.allowed.marginals.of_node(node);
            }
            self.learn_group(at, observed, pace);
        }
    }

    /// One step of a logistic regression.
    fn learn_group(&mut self, head: usize, observed: [f32; CASES], pace: f32) {
        let design = &self.vocabulary.design;
        let (valency, background) = (&design.templates.valency, &design.templates.background);
        let word = InClause::new(&design.inventory, &self.sketch, head);
        word.describe(valency, &mut self.keys);
        word.describe(background, &mut self.background_keys);
        let in_case = |case: usize| Weighed {
            case: case as u32,
            ..Weighed::default()
        };
        let expected: [f32; CASES] = std::array::from_fn(|case| {
            let own = self.table.weigh(self.keys.of(valency, &in_case(case)));
            potential(
                own + self
                    .background
                    .weigh(self.background_keys.of(background, &in_case(case))),
            )
        });
        let total: f32 = expected.iter().sum();
        for case in 0..CASES {
            let gradient = observed[case] - expected[case] / total;
            if gradient.abs() >= NEGLIGIBLE {
                self.table
                    .step(self.keys.of(valency, &in_case(case)), gradient, RATE * pace);
                self.background.step(
                    self.background_keys.of(background, &in_case(case)),
                    gradient,
                    BACKGROUND_RATE * pace,
                );
            }
        }
    }

    pub(super) fn finish(mut self) -> Table {
        self.table.restart(SHARE_KEPT);
        self.table
    }
}
