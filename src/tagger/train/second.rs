//! Training of the second pass, which learns to correct drafts.

use super::allowed::Allowed;
use super::corpus::{Sentence, Vocabulary};
use super::random::Random;
use super::table::{NEGLIGIBLE, Table};
use crate::tagger::draft::Draft;
use crate::tagger::relations::InClause;
use crate::tagger::revision::SecondPass;
use crate::tagger::templates::Keys;

const RATE: f32 = 0.1;
const DROPOUT: f32 = 0.25;

pub(super) struct SecondLearner<'v> {
    vocabulary: &'v Vocabulary,
    pub(super) table: Table,
    pass: SecondPass,
    allowed: Allowed,
    keys: Keys,
}

impl<'v> SecondLearner<'v> {
    pub(super) fn new(vocabulary: &'v Vocabulary, table: Table) -> Self {
        Self {
            vocabulary,
            table,
            pass: SecondPass::default(),
            allowed: Allowed::default(),
            keys: Keys::default(),
        }
    }

    /// `pace` scales the learning rate.
    pub(super) fn learn(
        &mut self,
        sentence: &Sentence,
        draft: &Draft,
        pace: f32,
        random: &mut Random,
    ) {
        let design = &self.vocabulary.design;
        let stage = &design.templates.revision;
        let words = self.vocabulary.words_of(sentence);
        self.table.thin_out(DROPOUT, random);
        self.pass.run(design, &self.table, &words, draft);
        self.allowed.compute(draft, &self.pass.potentials, sentence);
        for (at, column) in draft.open_columns() {
            let word = InClause::new(&design.inventory, &self.pass.sketch, at);
            word.describe(stage, &mut self.keys);
            for node in column {
                let gradient =
                    self.allowed.marginals.of_node(node) - self.pass.marginals.of_node(node);
                if gradient.abs() >= NEGLIGIBLE {
                    let keys = self.keys.of(stage, &word.weighed(&draft.nodes[node]));
                    self.table.step(keys, gradient, RATE * pace);
                }
            }
        }
    }
}
