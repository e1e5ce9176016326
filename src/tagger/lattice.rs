//! The paths through a sentence's readings, and the forward-backward algorithm over them.
//!
//! A *column* holds a *node* for each reading of one word. An *edge* joins two nodes of
//! neighbouring columns. Each has a potential, and a path is as likely as the product of its own.

use std::ops::Range;

/// Scores are cut off here, so that no sum of potentials can vanish or overflow.
const WIDEST_SCORE: f32 = 20.0;

#[inline(always)]
pub(super) fn potential(score: f32) -> f32 {
    score.clamp(-WIDEST_SCORE, WIDEST_SCORE).exp()
}

#[derive(Clone, Default)]
pub(super) struct Lattice {
    /// The nodes of each column; never none.
    pub(super) columns: Vec<Range<usize>>,
    pub(super) nodes: Vec<f32>,
    /// Column after column; within each, for every node, the edges from all nodes before it.
    pub(super) edges: Vec<f32>,
}

/// How likely each node is, given the whole sentence.
#[derive(Default)]
pub(super) struct Marginals {
    forward: Vec<f32>,
    backward: Vec<f32>,
    /// What each column's forward values were multiplied by, to make them add up to one.
    scales: Vec<f32>,
}

impl Lattice {
    pub(super) fn clear(&mut self) {
        self.columns.clear();
        self.nodes.clear();
        self.edges.clear();
    }

    /// Makes a column of the nodes that were pushed since the last one.
    pub(super) fn close_column(&mut self) {
        let start = self.columns.last().map_or(0, |column| column.end);
        debug_assert!(start < self.nodes.len());
        self.columns.push(start..self.nodes.len());
    }
}

impl Marginals {
    /// `nodes` stands in for the lattice's own potentials, since training also rules nodes out.
    pub(super) fn compute(&mut self, lattice: &Lattice, nodes: &[f32]) {
        self.forward.clear();
        self.forward.extend_from_slice(nodes);
        self.scales.clear();
        let mut edges = &lattice.edges[..];
        let mut before = 0..0;
        for column in &lattice.columns {
            let (earlier, current) = self.forward[..column.end].split_at_mut(column.start);
            if !before.is_empty() {
                for value in current.iter_mut() {
                    let (incoming, rest) = edges.split_at(before.len());
                    let paths = incoming.iter().zip(&earlier[before.start..]);
                    *value *= paths.map(|(edge, from)| edge * from).sum::<f32>();
                    edges = rest;
                }
            }
            let scale = 1.0 / current.iter().sum::<f32>();
            current.iter_mut().for_each(|value| *value *= scale);
            self.scales.push(scale);
            before = column.clone();
        }
        debug_assert!(edges.is_empty());

        self.backward.clear();
        self.backward.resize(before.start, 0.0);
        self.backward.resize(nodes.len(), 1.0);
        let mut edges = &lattice.edges[..];
        for (at, pair) in lattice.columns.windows(2).enumerate().rev() {
            for node in pair[1].clone().rev() {
                let (rest, incoming) = edges.split_at(edges.len() - pair[0].len());
                let onward = self.onward(nodes, at + 1, node);
                for (value, edge) in self.backward[pair[0].clone()].iter_mut().zip(incoming) {
                    *value += edge * onward;
                }
                edges = rest;
            }
        }
    }

    #[inline(always)]
    pub(super) fn of_node(&self, node: usize) -> f32 {
        self.forward[node] * self.backward[node]
    }

    /// An edge is as likely as `toward(its start) * its potential * onward(its end)`.
    #[inline(always)]
    pub(super) fn toward(&self, node: usize) -> f32 {
        self.forward[node]
    }

    #[inline(always)]
    pub(super) fn onward(&self, nodes: &[f32], column: usize, node: usize) -> f32 {
        nodes[node] * self.backward[node] * self.scales[column]
    }
}
