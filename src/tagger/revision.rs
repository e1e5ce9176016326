//! The second pass, which corrects a draft by the syntax of the whole sentence.

use super::draft::Draft;
use super::inventory::Inventory;
use super::lattice::{Marginals, potential};
use super::relations::Relations;
use super::sketch::Sketch;
use super::weights::Weights;
use super::word::Word;

#[derive(Default)]
pub(super) struct SecondPass {
    pub(super) sketch: Sketch,
    /// The potentials of the draft's nodes, once they are corrected.
    pub(super) potentials: Vec<f32>,
    pub(super) marginals: Marginals,
}

impl SecondPass {
    /// Scores the readings that the draft leaves open, and finds their chances.
    #[inline(always)]
    pub(super) fn run(
        &mut self,
        inventory: &Inventory,
        weights: &impl Weights,
        words: &[&Word],
        draft: &Draft,
    ) {
        self.sketch.draw(inventory, draft);
        self.potentials.clone_from(&draft.lattice.nodes);
        for (at, column) in draft.open_columns() {
            let relations = Relations::of(inventory, &self.sketch, at, words[at].cues.form);
            for (node, value) in draft.nodes[column.clone()]
                .iter()
                .zip(&mut self.potentials[column])
            {
                *value *= potential(weights.weigh(&relations.keys(node)));
            }
        }
        self.marginals.compute(&draft.lattice, &self.potentials);
    }
}
