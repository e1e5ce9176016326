//! The second pass, which corrects a draft by the syntax of the whole sentence.

use super::draft::Draft;
use super::lattice::{Marginals, potential};
use super::model::Design;
use super::network::{Network, is_doubtful};
use super::relations::InClause;
use super::sketch::Sketch;
use super::templates::Keys;
use super::weights::{Packed, Weights};
use super::word::Word;

/// The weights of the second pass. The scores of the two add up.
pub(super) struct Reviser {
    pub(super) table: Packed,
    /// A model of version 1 has none, and revises even the words that are beyond doubt.
    pub(super) network: Option<Network>,
}

#[derive(Default)]
pub(super) struct SecondPass {
    pub(super) sketch: Sketch,
    /// For each word that is revised, in turn.
    keys: Vec<WordKeys>,
    /// The potentials of the draft's nodes, once they are corrected.
    potentials: Vec<f32>,
    pub(super) marginals: Marginals,
}

#[derive(Default)]
struct WordKeys {
    revision: Keys,
    input: Keys,
    output: Keys,
}

impl SecondPass {
    /// Scores the readings that the draft leaves in doubt, and finds their chances.
    pub(super) fn run(
        &mut self,
        design: &Design,
        reviser: &Reviser,
        words: &[&Word],
        draft: &Draft,
    ) {
        let templates = &design.templates;
        self.sketch.draw(&design.inventory, words, draft);
        self.potentials.clone_from(&draft.lattice.nodes);
        self.keys
            .resize_with(self.keys.len().max(words.len()), WordKeys::default);

        // All the words' contexts are worked out first, so that the waits for their weights overlap.
        let mut open = Vec::with_capacity(words.len());
        let network = reviser.network.as_ref();
        let revised = draft
            .open_columns()
            .filter(|&(at, _)| network.is_none() || is_doubtful(draft.column(at)));
        for ((at, column), keys) in revised.zip(&mut self.keys) {
            let word = InClause::new(&design.inventory, &self.sketch, at);
            word.describe(&templates.revision, &mut keys.revision);
            reviser.table.prefetch(keys.revision.of_context());
            if let Some(network) = network {
                word.describe(&templates.input, &mut keys.input);
                network.inputs.prefetch(keys.input.of_context());
                word.describe(&templates.output, &mut keys.output);
            }
            open.push((word, column));
        }
        for ((word, column), keys) in open.into_iter().zip(&self.keys) {
            let by_table = reviser.table.scorer(&templates.revision, &keys.revision);
            let asked =
                network.map(|network| (network, network.hidden_layer(keys.input.of_context())));
            for node in column {
                let reading = word.weighed(&draft.nodes[node]);
                let mut score = by_table(&reading);
                if let Some((network, hidden)) = &asked {
                    score += network.score(hidden, keys.output.of(&templates.output, &reading));
                }
                self.potentials[node] *= potential(score);
            }
        }
        self.marginals.compute(&draft.lattice, &self.potentials);
    }
}
