//! A bottom-up chart parser over tagged words, which also chooses each constituent's derivation.
//!
//! It is far narrower than [`crate::chart`], and so faster: no rule is empty, and the buffers serve
//! sentence after sentence.
//!
//! The chart is a packed forest. A [`Node`] is a constituent, or an edge: the first two or more
//! symbols of a longer rule. Each way to make a node is a [`Link`]. The nodes over one span make a
//! [`Cell`]. [`fill`] builds all this, and [`Forest`] reads it. Where only cheap phrases
//! are wanted, an [`estimate`] first rules out most of the nodes.
//!
//! `SLOTS` is the number of [sets](super::symbols) in a node. With none, all that concerns
//! agreement is compiled away, so a grammar whose rules are copied pays nothing for it.

mod choose;
mod estimate;
mod fill;
mod forest;

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::matcher::{Match, Matcher};
use super::rules::{Rule, RuleId};
use super::score::Score;
use super::symbols::{Sets, Symbol};
use super::{Grammar, TaggedWord};
use crate::chart::{Budget, LimitError};
pub(crate) use estimate::Aim;
use estimate::Estimate;
pub(crate) use forest::{Constituent, Derivation, Forest, Source};

type NodeId = u32;
type LinkId = u32;
/// In place of a node, a link or a reading.
const NONE: u32 = u32::MAX;
/// The rule in the link from a terminal to a reading.
const NO_RULE: RuleId = RuleId(NONE);
/// A chart that grew beyond this many links is not worth its memory between sentences.
const MOST_KEPT_LINKS: usize = 100_000;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    /// At most 65,535.
    pub(crate) words: usize,
    pub(crate) steps: usize,
    /// Where the cheapest derivation is wanted, nothing that costs more is built.
    pub(crate) ceiling: u32,
}

impl Limits {
    pub(crate) const NO_CEILING: u32 = u32::MAX;
}

/// Edges are numbered after the symbols, one for each place in a rule.
#[inline]
fn edge_label(grammar: &Grammar, rule: &Rule, dot: u32) -> u32 {
    grammar.symbols.len() as u32 + rule.body.start + dot
}

fn labels(grammar: &Grammar) -> usize {
    grammar.symbols.len() + grammar.rules.size()
}

#[derive(Debug)]
struct Node<const SLOTS: usize> {
    /// A constituent's symbol, or an [`edge_label`].
    label: u32,
    /// A constituent's slots, or the variables of an edge's rule.
    values: Sets<SLOTS>,
    start: u16,
    end: u16,
    /// The next node with this label and start, which is narrower or has other values.
    narrower: NodeId,
    /// The widest node with this label at the next start that has one.
    later: NodeId,
    /// The newest of its links.
    links: LinkId,
    /// The link that was chosen, and its score.
    best: LinkId,
    score: Score,
}

#[derive(Clone, Copy, Debug)]
struct Link {
    rule: RuleId,
    /// All the rule's symbols before the last: an edge, one constituent, or none. In a link of a
    /// terminal, the cost of the reading.
    before: NodeId,
    /// The last constituent. In a link of a terminal, the index of a reading, or none for any.
    last: NodeId,
    /// The node's next link.
    older: LinkId,
}

/// A link that waits until its cell is filled.
#[derive(Clone, Copy, Debug)]
struct Step<const SLOTS: usize> {
    rule: RuleId,
    /// How many of the rule's symbols are found.
    dot: u32,
    /// What those symbols leave of the rule's variables.
    variables: Sets<SLOTS>,
    before: NodeId,
    last: NodeId,
}

/// A constituent that waits for the cheaper ones of its cell. The older link settles a tie.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Bid {
    rank: u64,
    link: LinkId,
    node: NodeId,
}

#[derive(Clone, Debug)]
pub(crate) struct Cell {
    pub(crate) span: Range<usize>,
    nodes: Range<NodeId>,
}

/// A forest, and the buffers that filling it takes. It serves one grammar.
#[derive(Debug, Default)]
pub(crate) struct Chart<const SLOTS: usize> {
    nodes: Vec<Node<SLOTS>>,
    links: Vec<Link>,
    cells: Vec<Cell>,
    /// For each label, its newest node.
    newest: Vec<NodeId>,
    /// The steps from the current start, by their end.
    agenda: Vec<Vec<Step<SLOTS>>>,
    /// The constituents of the current cell that have yet to begin their rules, in the order of
    /// their finding or, where the cheapest derivation is wanted, of their cost.
    queue: Vec<NodeId>,
    bids: BinaryHeap<Reverse<Bid>>,
    /// The links of the current cell that lead from one non-terminal to another.
    unary: Vec<(NodeId, LinkId)>,
    matcher: Matcher,
    /// The matches of each word. Those from `words` on are spare buffers.
    matches: Vec<Vec<Match>>,
    words: usize,
    estimate: Estimate,
}

impl<const SLOTS: usize> Chart<SLOTS> {
    fn node(&self, id: NodeId) -> &Node<SLOTS> {
        &self.nodes[id as usize]
    }

    /// Finds the terminals that the words match. It is the first step of parsing them.
    pub(crate) fn take_words(
        &mut self,
        grammar: &Grammar,
        words: &[impl TaggedWord],
        limits: Limits,
    ) -> Result<(), LimitError> {
        let (length, limit) = (words.len(), limits.words);
        if length > limit {
            return Err(LimitError::Length { length, limit });
        }
        if self.matches.len() < length {
            self.matches.resize_with(length, Vec::new);
        }
        self.words = length;
        self.estimate.clear();
        let mut budget = Budget::new(limits.steps);
        for (word, matches) in words.iter().zip(&mut self.matches) {
            self.matcher.find(grammar, word, limits.ceiling, matches);
            budget.store(matches.len())?;
        }
        Ok(())
    }

    /// Drops the matches that cannot serve the aim, and lets [`fill`](Self::fill) leave out such nodes.
    pub(crate) fn narrow(&mut self, grammar: &Grammar, aim: Aim<impl Iterator<Item = Symbol>>) {
        let words = &mut self.matches[..self.words];
        self.estimate.make(grammar, words, aim);
        for (at, matches) in words.iter_mut().enumerate() {
            let rooms = self.estimate.rooms(at, at + 1);
            matches.retain(|it| rooms.admit(it.terminal.0, it.cost));
        }
    }

    /// Those of each word that was taken, in the order of its readings.
    pub(crate) fn matches(&self) -> &[Vec<Match>] {
        &self.matches[..self.words]
    }

    pub(crate) fn is_worth_keeping(&self) -> bool {
        self.links.len() <= MOST_KEPT_LINKS
    }

    fn clear(&mut self) {
        for node in self.nodes.drain(..) {
            self.newest[node.label as usize] = NONE;
        }
        self.links.clear();
        self.cells.clear();
    }
}
