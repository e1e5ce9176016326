//! Reads a filled chart: its constituents, their derivations, and the readings below them.

use std::iter;
use std::ops::Range;

use super::{Cell, Chart, Link, LinkId, NO_RULE, NONE, Node, NodeId};
use crate::phrase::Grammar;
use crate::phrase::rules::RuleId;
use crate::phrase::score::Score;
use crate::phrase::symbols::{Sets, Symbol, fitted};

/// All the constituents of one sentence.
#[derive(Clone, Copy)]
pub(crate) struct Forest<'f, const SLOTS: usize> {
    grammar: &'f Grammar,
    chart: &'f Chart<SLOTS>,
}

impl<const SLOTS: usize> Chart<SLOTS> {
    /// What the latest [`fill`](Self::fill) with this grammar found.
    pub(crate) fn forest<'f>(&'f self, grammar: &'f Grammar) -> Forest<'f, SLOTS> {
        let chart = self;
        Forest { grammar, chart }
    }
}

impl<'f, const SLOTS: usize> Forest<'f, SLOTS> {
    fn at(self, id: NodeId) -> Constituent<'f, SLOTS> {
        Constituent { forest: self, id }
    }

    fn is_edge(self, node: NodeId) -> bool {
        self.chart.node(node).label as usize >= self.grammar.symbols.len()
    }

    /// The spans that have something. The last start comes first, and of one start the narrowest.
    pub(crate) fn cells(self) -> &'f [Cell] {
        &self.chart.cells
    }

    pub(crate) fn constituents(
        self,
        cell: &Cell,
    ) -> impl Iterator<Item = Constituent<'f, SLOTS>> + use<'f, SLOTS> {
        let nodes = cell.nodes.clone().filter(move |&id| !self.is_edge(id));
        nodes.map(move |id| self.at(id))
    }

    /// Calls back with the position and the index of each reading that some derivation of one of
    /// these constituents uses, perhaps more than once. `None` stands for all of a word's readings.
    pub(crate) fn visit_readings(
        self,
        tops: impl Iterator<Item = Constituent<'f, SLOTS>>,
        mut visit: impl FnMut(usize, Option<usize>),
    ) {
        let mut is_seen = vec![false; self.chart.nodes.len()];
        let mut waiting: Vec<NodeId> = tops.map(|top| top.id).collect();
        while let Some(id) = waiting.pop() {
            let constituent = self.at(id);
            for derivation in constituent.derivations() {
                if let Source::Reading(index) = derivation.source() {
                    visit(constituent.span().start, index);
                    continue;
                }
                for child in [derivation.link.before, derivation.link.last] {
                    if child != NONE && !std::mem::replace(&mut is_seen[child as usize], true) {
                        waiting.push(child);
                    }
                }
            }
        }
    }
}

/// A symbol over a span of the sentence.
#[derive(Clone, Copy)]
pub(crate) struct Constituent<'f, const SLOTS: usize> {
    forest: Forest<'f, SLOTS>,
    id: NodeId,
}

impl<'f, const SLOTS: usize> Constituent<'f, SLOTS> {
    fn node(self) -> &'f Node<SLOTS> {
        self.forest.chart.node(self.id)
    }

    pub(crate) fn symbol(self) -> Symbol {
        Symbol(self.node().label)
    }

    /// The values that its slots may have.
    pub(crate) fn values(self) -> Sets<SLOTS> {
        self.node().values
    }

    pub(crate) fn span(self) -> Range<usize> {
        self.node().start.into()..self.node().end.into()
    }

    pub(crate) fn score(self) -> Score {
        self.node().score
    }

    /// Within a cell, it is lower for a derivation that was found earlier.
    pub(crate) fn age(self) -> u32 {
        self.node().best
    }

    /// The derivation that the grammar's preference chose.
    pub(crate) fn best(self) -> Derivation<'f, SLOTS> {
        let forest = self.forest;
        let link = &forest.chart.links[self.node().best as usize];
        Derivation { forest, link }
    }

    /// All its derivations, the newest first.
    fn derivations(self) -> impl Iterator<Item = Derivation<'f, SLOTS>> {
        let forest = self.forest;
        let link = move |id: LinkId| forest.chart.links.get(id as usize);
        let links = iter::successors(link(self.node().links), move |it| link(it.older));
        links.map(move |link| Derivation { forest, link })
    }

    /// The other derivations that cost at most `margin` over the best.
    pub(crate) fn rivals(self, margin: u32) -> impl Iterator<Item = Derivation<'f, SLOTS>> {
        let best = self.best();
        let most = best.cost().saturating_add(margin);
        self.derivations()
            .filter(move |it| !std::ptr::eq(it.link, best.link) && it.cost() <= most)
    }
}

/// One way to make a constituent.
#[derive(Clone, Copy)]
pub(crate) struct Derivation<'f, const SLOTS: usize> {
    forest: Forest<'f, SLOTS>,
    link: &'f Link,
}

pub(crate) enum Source {
    /// The index of one of the word's readings; `None` if any would do.
    Reading(Option<usize>),
    Rule(RuleId),
}

impl<'f, const SLOTS: usize> Derivation<'f, SLOTS> {
    pub(crate) fn source(self) -> Source {
        match *self.link {
            Link { rule, .. } if rule != NO_RULE => Source::Rule(rule),
            Link { last, .. } => Source::Reading((last != NONE).then_some(last as usize)),
        }
    }

    /// That of the whole subtree. An edge's includes the cost of its rule.
    pub(crate) fn cost(self) -> u32 {
        let Link {
            rule, before, last, ..
        } = *self.link;
        if rule == NO_RULE {
            return before;
        }
        let parts = [before, last].into_iter();
        let parts = parts.filter_map(|id| self.forest.chart.nodes.get(id as usize));
        let own = self.forest.grammar.rules.traits(rule).cost;
        parts.fold(own, |sum, part| sum.saturating_add(part.score.cost))
    }

    /// What the children of a rule leave of its variables.
    pub(crate) fn variables(self) -> Sets<SLOTS> {
        let Link {
            rule, before, last, ..
        } = *self.link;
        let (rules, chart) = (&self.forest.grammar.rules, self.forest.chart);
        let narrow = |variables, place, child| {
            let agreed = (rules.slots(rule, place)).agree(variables, &chart.node(child).values);
            agreed.unwrap_or(variables)
        };
        let allowed = fitted(&rules.traits(rule).allowed);
        match rules.get(rule).body.len() {
            1 => narrow(allowed, 0, last),
            2 => narrow(narrow(allowed, 0, before), 1, last),
            length => narrow(chart.node(before).values, length - 1, last),
        }
    }

    /// The children of a rule, each with its place in it, from the last one. The chart packs all but
    /// the last into an edge with derivations of its own, and `choose` picks among those.
    pub(crate) fn children_backwards(
        self,
        mut choose: impl FnMut(Constituent<'f, SLOTS>) -> Self,
    ) -> impl Iterator<Item = (usize, Constituent<'f, SLOTS>)> {
        let Self { forest, mut link } = self;
        let length = forest.grammar.rules.get(link.rule).body.len();
        (0..length).rev().map(move |place| {
            if place + 1 < length {
                if place == 0 {
                    return (place, forest.at(link.before));
                }
                link = choose(forest.at(link.before)).link;
            }
            (place, forest.at(link.last))
        })
    }
}
