//! The second pass, which corrects a draft by the syntax of the whole sentence.

use super::draft::Draft;
use super::lattice::{Marginals, potential};
use super::model::Design;
use super::relations::InClause;
use super::sketch::Sketch;
use super::templates::Keys;
use super::weights::Weights;
use super::word::Word;

#[derive(Default)]
pub(super) struct SecondPass {
    pub(super) sketch: Sketch,
    keys: Keys,
    /// The potentials of the draft's nodes, once they are corrected.
    pub(super) potentials: Vec<f32>,
    pub(super) marginals: Marginals,
}

impl SecondPass {
    /// Scores the readings that the draft leaves open, and finds their chances.
    #[inline(always)]
    pub(super) fn run(
        &mut self,
        design: &Design,
        weights: &impl Weights,
        words: &[&Word],
        draft: &Draft,
    ) {
        let stage = &design.templates.revision;
        self.sketch.draw(&design.inventory, words, draft);
        self.potentials.clone_from(&draft.lattice.nodes);
        for (at, column) in draft.open_columns() {
            let word = InClause::new(&design.inventory, &self.sketch, at);
            word.describe(stage, &mut self.keys);
            for (node, value) in draft.nodes[column.clone()]
                .iter()
                .zip(&mut self.potentials[column])
            {
                *value *= potential(weights.weigh(self.keys.of(stage, &word.weighed(node))));
            }
        }
        self.marginals.compute(&draft.lattice, &self.potentials);
    }
}
