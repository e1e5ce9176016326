//! Scores the links of a chart as they are made, and keeps the best one of each node.

use std::cmp::Reverse;

use super::fill::{Filler, Limited};
use super::{Bid, LinkId, NONE, NodeId};
use crate::phrase::score::{Closeness, Preference, Score};

impl<const SLOTS: usize> Filler<'_, SLOTS> {
    #[inline]
    pub(super) fn score_of_parts(&self, before: NodeId, last: NodeId) -> Score {
        let mut score = Score::default();
        if self.preference == Preference::LongerRule {
            return score;
        }
        let last = self.chart.node(last).score;
        (score.cost, score.places) = (last.cost, last.places);
        if let Some(before) = self.chart.nodes.get(before as usize) {
            score.cost = score.cost.saturating_add(before.score.cost);
            score.places += before.score.places;
        } else if self.preference == Preference::ClosestRule {
            score.chain = last.chain + 1;
        }
        score
    }

    #[inline]
    pub(super) fn score_of_rule(&self, link: LinkId) -> Score {
        let link = self.chart.links[link as usize];
        let rules = &self.grammar.rules;
        let traits = rules.traits(link.rule);
        let mut score = self.score_of_parts(link.before, link.last);
        score.cost = score.cost.saturating_add(traits.cost);
        score.closeness = match self.preference {
            Preference::LongerRule => Closeness::of_length(rules.get(link.rule).body.len() as u32),
            Preference::ClosestRule => traits.closeness,
            Preference::Cheapest => Closeness::default(),
        };
        score
    }

    /// Offers a constituent a link. Where the cheapest goes first, a better link is a new bid.
    #[inline]
    pub(super) fn offer(&mut self, node: NodeId, link: LinkId, score: Score) {
        if self.choose_if_better(node, link, score) && self.preference == Preference::Cheapest {
            let rank = u64::from(score.cost) << u32::BITS | u64::from(score.places);
            self.chart.bids.push(Reverse(Bid { rank, link, node }));
        }
    }

    /// Chooses the link if it is the node's best so far, and tells whether it was.
    #[inline]
    pub(super) fn choose_if_better(&mut self, node: NodeId, link: LinkId, score: Score) -> bool {
        let links = &self.chart.links;
        let node = &mut self.chart.nodes[node as usize];
        let is_earlier_rule = || {
            self.preference == Preference::ClosestRule
                && links[link as usize].rule < links[node.best as usize].rule
        };
        let is_better =
            node.best == NONE || score < node.score || (score == node.score && is_earlier_rule());
        if is_better {
            node.best = link;
            node.score = score;
        }
        is_better
    }

    /// A child is found before its parents, so one round mostly does. Another is needed when a node
    /// gets better after a parent has read its score, as in a cycle.
    pub(super) fn score_unary_links(&mut self) -> Limited {
        let mut needs_round = !self.chart.unary.is_empty();
        while std::mem::take(&mut needs_round) {
            self.budget.work(self.chart.unary.len())?;
            for index in 0..self.chart.unary.len() {
                let (parent, link) = self.chart.unary[index];
                let child = self.chart.links[link as usize].last;
                debug_assert!(
                    self.chart.node(child).best != NONE,
                    "a child is scored first"
                );
                let is_better = self.choose_if_better(parent, link, self.score_of_rule(link));
                // Non-terminals begin their rules in the order of their nodes.
                needs_round |= is_better && parent <= child;
            }
        }
        self.chart.unary.clear();
        Ok(())
    }
}
