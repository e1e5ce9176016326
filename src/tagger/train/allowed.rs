//! The paths that a sentence's labels allow.
//!
//! Training raises the likelihood of all of them together, so a partial label needs no special
//! case: the gradient of a node or an edge is its chance among these paths, less that among all.

use super::corpus::Sentence;
use crate::tagger::draft::Draft;
use crate::tagger::lattice::Marginals;

#[derive(Default)]
pub(super) struct Allowed {
    /// The nodes' potentials, with zero for those that the labels rule out.
    pub(super) nodes: Vec<f32>,
    pub(super) marginals: Marginals,
}

impl Allowed {
    pub(super) fn compute(&mut self, draft: &Draft, potentials: &[f32], sentence: &Sentence) {
        self.nodes.clear();
        self.nodes.extend_from_slice(potentials);
        for (column, token) in draft.lattice.columns.iter().zip(&sentence.tokens) {
            let is_allowed = |node: &usize| token.allows(draft.nodes[*node].reading);
            // If all the allowed readings were pruned, the word teaches nothing.
            if column.clone().any(|node| is_allowed(&node)) {
                column
                    .clone()
                    .filter(|node| !is_allowed(node))
                    .for_each(|node| self.nodes[node] = 0.0);
            }
        }
        self.marginals.compute(&draft.lattice, &self.nodes);
    }
}
