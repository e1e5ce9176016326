//! Learns to tell each noun group's case from its partners alone, as if its form told nothing.
//!
//! Choosing among readings teaches nothing where a word has only one, or where its labels allow
//! them all. This does: *čte knihu* shows that *číst* takes an object, though *knihu* can only be an
//! accusative. So every sentence counts, even one of raw text. The second pass's table starts
//! from here. Its network does not, since it then learns the labelled sentences worse.

use super::table::{NEGLIGIBLE, Table};
use crate::tagger::draft::Draft;
use crate::tagger::inventory::{CASES, View};
use crate::tagger::lattice::potential;
use crate::tagger::model::Design;
use crate::tagger::place::Place;
use crate::tagger::relations::InClause;
use crate::tagger::sketch::Sketch;
use crate::tagger::templates::Keys;
use crate::tagger::weights::Weights;
use crate::tagger::word::Word;

const RATE: f32 = 0.2;
const BACKGROUND_RATE: f32 = 0.5;
/// Raw text has far more pairs of words than the model has room for, so it is learnt in a larger table.
const SPARE_ROOM: usize = 4;
/// This much is taken off each weight, which drops those that rest on a single example.
const NOISE: f32 = 0.1;
/// The draft knows a part of this already, so only so much of the rest is handed on.
const SHARE_KEPT: f32 = 0.5;

/// A number for each case.
type ByCase = [f32; CASES];

pub(super) struct ValencyLearner<'d> {
    design: &'d Design,
    slots: usize,
    table: Table,
    /// Takes up what holds for all lemmas, and is thrown away.
    background: Table,
    sketch: Sketch,
    keys: Keys,
    background_keys: Keys,
}

impl<'d> ValencyLearner<'d> {
    /// `slots` is the size of the second pass's table.
    pub(super) fn new(design: &'d Design, slots: usize) -> Self {
        Self {
            design,
            slots,
            table: Table::zeros(slots * SPARE_ROOM),
            background: Table::zeros(slots),
            sketch: Sketch::default(),
            keys: Keys::default(),
            background_keys: Keys::default(),
        }
    }

    /// `chance` tells how likely a node of the draft is, and `pace` scales the learning rates.
    pub(super) fn learn(
        &mut self,
        words: &[&Word],
        draft: &Draft,
        chance: impl Fn(usize) -> f32,
        pace: f32,
    ) {
        let inventory = &self.design.inventory;
        self.sketch.draw(inventory, words, draft);
        for (at, column) in draft.lattice.columns.iter().enumerate() {
            if self.sketch[Place::of(at)].head != Place::of(at) {
                continue;
            }
            let mut observed = [0.0; CASES];
            for node in column.clone() {
                let case = inventory
                    .get(draft.nodes[node].candidate.tag)
                    .view(View::Case);
                observed[case as usize] += chance(node);
            }
            let templates = &self.design.templates;
            let word = InClause::new(inventory, &self.sketch, at);
            word.describe(&templates.valency, &mut self.keys);
            self.table.prefetch(self.keys.of_context());
            word.describe(&templates.background, &mut self.background_keys);
            self.learn_group(&observed, pace);
        }
    }

    /// One step of a logistic regression. Its templates all weigh the case.
    fn learn_group(&mut self, observed: &ByCase, pace: f32) {
        let (own, background) = (&mut self.keys, &mut self.background_keys);
        let scores = &mut [0.0; CASES][..self.design.inventory.cases];
        for (score, case) in scores.iter_mut().zip(0..) {
            *score = self.table.weigh(own.with_offset(case))
                + self.background.weigh(background.with_offset(case));
        }
        for (case, gradient) in gradients(observed, scores) {
            self.table
                .step(own.with_offset(case), gradient, RATE * pace);
            self.background.step(
                background.with_offset(case),
                gradient,
                BACKGROUND_RATE * pace,
            );
        }
    }

    pub(super) fn finish(self) -> Table {
        let mut table = Table::zeros(self.slots);
        table.absorb(&self.table, |weight| {
            (weight - weight.clamp(-NOISE, NOISE)) * SHARE_KEPT
        });
        table
    }
}

/// How each case's score should move, where it is worth moving.
///
/// Where the form leaves the case open, the draft is a poor teacher. So the observed chances are
/// blended with the learner's own, which learns from the words whose forms do tell.
fn gradients(observed: &ByCase, scores: &[f32]) -> impl Iterator<Item = (u32, f32)> + use<> {
    let mut expected = [0.0; CASES];
    for (value, &score) in expected.iter_mut().zip(scores) {
        *value = potential(score);
    }
    let blended: ByCase = std::array::from_fn(|case| (observed[case] * expected[case]).sqrt());
    let [blended_sum, expected_sum]: [f32; 2] = [blended, expected].map(|all| all.iter().sum());
    (0..scores.len())
        .map(move |case| {
            (
                case as u32,
                blended[case] / blended_sum - expected[case] / expected_sum,
            )
        })
        .filter(|(_, gradient)| gradient.abs() >= NEGLIGIBLE)
}
