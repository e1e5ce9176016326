//! Training of the first pass.
//!
//! Training raises the likelihood of all the paths that the labels allow, so a partial label needs
//! no special case: the gradient of a node or an edge is its chance among the allowed paths, less
//! its chance among all.

use super::corpus::{Sentence, Vocabulary, WordType};
use super::optimizer::{NEGLIGIBLE, Table};
use crate::tagger::draft::{Draft, FirstPass, Weights};
use crate::tagger::lattice::Marginals;
use crate::tagger::word::Word;

pub(super) struct FirstLearner<'v> {
    vocabulary: &'v Vocabulary,
    pub(super) table: Table,
    words: Vec<&'v WordType>,
    pass: FirstPass,
    allowed: Allowed,
}

/// The chances of nodes among the paths that the labels allow.
#[derive(Default)]
pub(super) struct Allowed {
    /// The nodes' potentials, with zero for those that the labels rule out.
    nodes: Vec<f32>,
    pub(super) marginals: Marginals,
}

impl Allowed {
    pub(super) fn compute(&mut self, draft: &Draft, potentials: &[f32], sentence: &Sentence) {
        self.nodes.clear();
        self.nodes.extend_from_slice(potentials);
        for (column, token) in draft.lattice.columns.iter().zip(&sentence.tokens) {
            let is_allowed = |node: &usize| token.allowed >> draft.nodes[*node].reading & 1 == 1;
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

impl<'v> FirstLearner<'v> {
    pub(super) fn new(vocabulary: &'v Vocabulary) -> Self {
        Self {
            vocabulary,
            table: Table::zeros(1.0_f32),
            words: Vec::new(),
            pass: FirstPass::default(),
            allowed: Allowed::default(),
        }
    }

    fn run(&mut self, sentence: &Sentence) {
        self.words.clear();
        self.words.extend(self.vocabulary.words_of(sentence));
        let words: Vec<&Word> = self.words.iter().map(|word| &word.word).collect();
        let own = |at: usize, reading: usize| self.table.weigh(&self.words[at].own[reading]);
        self.pass.run(
            &self.vocabulary.inventory,
            &self.table,
            &words,
            own,
            f32::INFINITY,
        );
    }

    pub(super) fn draft(&mut self, sentence: &Sentence) -> Draft {
        self.run(sentence);
        let mut draft = Draft::default();
        self.pass.prune(&mut draft);
        draft
    }

    /// `pace` scales the learning rates.
    pub(super) fn learn(&mut self, sentence: &Sentence, pace: f32) {
        self.run(sentence);
        let whole = &self.pass.whole;
        self.allowed.compute(whole, &whole.lattice.nodes, sentence);
        self.learn_nodes(pace);
        self.learn_edges(pace);
    }

    fn learn_nodes(&mut self, pace: f32) {
        let inventory = &self.vocabulary.inventory;
        let whole = &self.pass.whole;
        for (at, column) in whole
            .lattice
            .columns
            .iter()
            .enumerate()
            .filter(|(_, column)| column.len() > 1)
        {
            let mut surroundings = None;
            for index in column.clone() {
                let gradient =
                    self.allowed.marginals.of_node(index) - self.pass.marginals.of_node(index);
                if gradient.abs() >= NEGLIGIBLE {
                    let node = &whole.nodes[index];
                    let surroundings =
                        surroundings.get_or_insert_with(|| self.pass.surroundings(inventory, at));
                    let keys = surroundings.keys(node.candidate, inventory.get(node.candidate.tag));
                    self.table.step(&keys, gradient, 0.2_f32 * pace);
                    self.table.step(
                        &self.words[at].own[usize::from(node.reading)],
                        gradient,
                        0.12_f32 * pace,
                    );
                }
            }
        }
    }

    fn learn_edges(&mut self, pace: f32) {
        let Draft { lattice, nodes } = &self.pass.whole;
        let tag = |node: usize| self.vocabulary.inventory.get(nodes[node].candidate.tag);
        let allowed = &self.allowed.marginals;
        let free = &self.pass.marginals;
        let mut edges = lattice.edges.iter();
        for (at, pair) in lattice.columns.windows(2).enumerate() {
            for node in pair[1].clone() {
                let allowed_onward = allowed.onward(&self.allowed.nodes, at + 1, node);
                let free_onward = free.onward(&lattice.nodes, at + 1, node);
                for (earlier, edge) in pair[0].clone().zip(&mut edges) {
                    let gradient = edge
                        * (allowed.toward(earlier) * allowed_onward
                            - free.toward(earlier) * free_onward);
                    if gradient.abs() >= NEGLIGIBLE {
                        self.table
                            .step(&tag(earlier).pair(tag(node)), gradient, 0.4_f32 * pace);
                    }
                }
            }
        }
    }
}
