//! The paths through a sentence's readings, and the forward-backward algorithm over them.
//!
//! A *column* holds a *node* for each reading of one word. An *edge* joins two nodes of
//! neighbouring columns. Each has a potential, and a path is as likely as the product of its own.

use std::ops::Range;

/// Scores are cut off here, so that no sum of potentials can vanish or overflow.
const WIDEST_SCORE: f32 = 20.0;

/// The exponential of a score, to a thousandth. It is quicker than the system's, and the same on all.
#[inline(always)]
pub(super) fn potential(score: f32) -> f32 {
    const EXPONENT_BIAS: f32 = 127.0;
    let power = score.clamp(-WIDEST_SCORE, WIDEST_SCORE) * std::f32::consts::LOG2_E + EXPONENT_BIAS;
    let whole = power as i32;
    let rest = power - whole as f32;
    f32::from_bits((whole as u32) << 23) * (1.0 + rest * (0.6951 + rest * (0.2262 + rest * 0.0787)))
}

#[derive(Clone, Default)]
pub(super) struct Lattice {
    /// The nodes of each column; never none.
    pub(super) columns: Vec<Range<usize>>,
    /// For each column, the nodes that its edges come from: an earlier column, or none.
    /// No column is the source of two.
    pub(super) sources: Vec<Range<usize>>,
    pub(super) nodes: Vec<f32>,
    /// Column after column; within each, for every node, the edges from all its sources.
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
        self.sources.clear();
        self.nodes.clear();
        self.edges.clear();
    }

    /// Makes a column of the nodes that were pushed since the last one.
    #[inline(always)]
    pub(super) fn close_column(&mut self, source: Range<usize>) {
        let start = self.columns.last().map_or(0, |column| column.end);
        debug_assert!(start < self.nodes.len());
        self.columns.push(start..self.nodes.len());
        self.sources.push(source);
    }
}

impl Marginals {
    /// `nodes` stands in for the lattice's own potentials, since training also rules nodes out.
    pub(super) fn compute(&mut self, lattice: &Lattice, nodes: &[f32]) {
        self.forward.clear();
        self.forward.extend_from_slice(nodes);
        self.scales.clear();
        let mut edges = &lattice.edges[..];
        for (column, source) in lattice.columns.iter().zip(&lattice.sources) {
            let (earlier, current) = self.forward[..column.end].split_at_mut(column.start);
            if !source.is_empty() {
                for value in current.iter_mut() {
                    let (incoming, rest) = edges.split_at(source.len());
                    let paths = incoming.iter().zip(&earlier[source.start..]);
                    *value *= paths.map(|(edge, from)| edge * from).sum::<f32>();
                    edges = rest;
                }
            }
            let scale = 1.0 / current.iter().sum::<f32>();
            current.iter_mut().for_each(|value| *value *= scale);
            self.scales.push(scale);
        }
        debug_assert!(edges.is_empty());

        self.backward.clear();
        self.backward.resize(nodes.len(), 1.0);
        let mut edges = &lattice.edges[..];
        for (at, (column, source)) in lattice
            .columns
            .iter()
            .zip(&lattice.sources)
            .enumerate()
            .rev()
        {
            let (rest, incoming) = edges.split_at(edges.len() - column.len() * source.len());
            edges = rest;
            // Every path goes through a lone node, so its value stays 1.
            if source.len() < 2 {
                continue;
            }
            self.backward[source.clone()].fill(0.0);
            for (node, incoming) in column.clone().zip(incoming.chunks_exact(source.len())) {
                let onward = self.onward(nodes, at, node);
                for (value, edge) in self.backward[source.clone()].iter_mut().zip(incoming) {
                    *value += edge * onward;
                }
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
