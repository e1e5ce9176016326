//! Reads a filled chart: its constituents, their chosen derivations, and the analyses below them.

use std::ops::Range;

use super::fill::fill;
use super::{Cell, Chart, Link, NONE, Node, NodeId};
use crate::chart::LimitError;
use crate::chunk::Word;
use crate::chunk::choice::Score;
use crate::chunk::grammar::{ChunkGrammar, RuleId, Symbol};

const MOST_WORDS: usize = 2000;

/// All the constituents of one sentence.
pub(in crate::chunk) struct Parse<'g> {
    grammar: &'g ChunkGrammar,
    chart: Chart,
}

impl<'g> Parse<'g> {
    pub(in crate::chunk) fn new(
        grammar: &'g ChunkGrammar,
        words: &[Word],
        most_steps: usize,
    ) -> Result<Self, LimitError> {
        if words.len() > MOST_WORDS {
            return Err(LimitError::Length {
                length: words.len(),
                limit: MOST_WORDS,
            });
        }
        let mut chart = grammar.charts.take();
        fill(&mut chart, grammar, words, most_steps)?;
        Ok(Self { grammar, chart })
    }

    fn is_edge(&self, node: NodeId) -> bool {
        self.chart.node(node).label as usize >= self.grammar.symbol_count()
    }

    /// The spans that have something. The last start comes first, and of one start the narrowest.
    pub(in crate::chunk) fn cells(&self) -> &[Cell] {
        &self.chart.cells
    }

    pub(in crate::chunk) fn constituents(
        &self,
        cell: &Cell,
    ) -> impl Iterator<Item = Constituent<'_>> + use<'_, 'g> {
        let nodes = cell.nodes.clone().filter(|&id| !self.is_edge(id));
        nodes.map(|id| Constituent { parse: self, id })
    }

    /// Calls back with the position and the index of each analysis that some derivation of one of
    /// these constituents uses, perhaps more than once.
    pub(in crate::chunk) fn visit_analyses<'p>(
        &'p self,
        tops: impl Iterator<Item = Constituent<'p>>,
        mut visit: impl FnMut(usize, usize),
    ) {
        let mut is_seen = vec![false; self.chart.nodes.len()];
        let mut waiting: Vec<NodeId> = tops.map(|top| top.id).collect();
        while let Some(id) = waiting.pop() {
            let node = self.chart.node(id);
            let mut next = node.links;
            while let Some(link) = self.chart.links.get(next as usize) {
                next = link.older;
                if link.is_of_terminal() {
                    visit(node.start.into(), link.last as usize);
                    continue;
                }
                for child in [link.before, link.last] {
                    if child != NONE && !std::mem::replace(&mut is_seen[child as usize], true) {
                        waiting.push(child);
                    }
                }
            }
        }
    }
}

impl Drop for Parse<'_> {
    fn drop(&mut self) {
        self.grammar
            .charts
            .give_back(std::mem::take(&mut self.chart));
    }
}

/// A symbol over a span of the sentence.
#[derive(Clone, Copy)]
pub(in crate::chunk) struct Constituent<'p> {
    parse: &'p Parse<'p>,
    id: NodeId,
}

impl<'p> Constituent<'p> {
    fn node(self) -> &'p Node {
        self.parse.chart.node(self.id)
    }

    fn best_link(self) -> Link {
        self.parse.chart.links[self.node().best as usize]
    }

    pub(in crate::chunk) fn symbol(self) -> Symbol {
        Symbol(self.node().label)
    }

    pub(in crate::chunk) fn span(self) -> Range<usize> {
        self.node().start.into()..self.node().end.into()
    }

    pub(in crate::chunk) fn score(self) -> Score {
        self.node().score
    }

    /// Within a cell, it is lower for a derivation that was found earlier.
    pub(in crate::chunk) fn age(self) -> u32 {
        self.node().best
    }

    /// The rule of its chosen derivation; `None` for a terminal.
    pub(in crate::chunk) fn rule(self) -> Option<RuleId> {
        let link = self.best_link();
        (!link.is_of_terminal()).then_some(link.rule)
    }

    /// The children in the chosen derivation, each with its place in the rule, from the last one.
    pub(in crate::chunk) fn children_backwards(self) -> impl Iterator<Item = (usize, Self)> {
        let parse = self.parse;
        let length = self
            .rule()
            .map_or(0, |rule| parse.grammar.rules.get(rule).body.len());
        // It stands for the children that are still to come.
        let mut rest = self;
        (0..length).rev().map(move |place| {
            if place == 0 && length > 1 {
                return (place, rest);
            }
            let link = rest.best_link();
            rest.id = link.before;
            (
                place,
                Self {
                    parse,
                    id: link.last,
                },
            )
        })
    }
}
