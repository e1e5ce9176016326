//! A bottom-up chart parser over tagged words, which also chooses each constituent's derivation.
//!
//! It is far narrower than [`crate::chart`], and so faster: no rule is empty, and the buffers serve
//! sentence after sentence.
//!
//! The chart is a packed forest. A [`Node`] is a constituent, or an edge: the first two or more
//! symbols of a longer rule. Each way to make a node is a [`Link`]. The nodes over one span make a
//! [`Cell`]. [`fill`] builds all this, and [`Forest`] reads it.
//!
//! `SLOTS` is the number of [sets](super::symbols) in a node. With none, all that concerns
//! agreement is compiled away, so a grammar whose rules are copied pays nothing for it.

mod choose;
mod fill;
mod forest;

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::rules::RuleId;
use super::score::Score;
use super::symbols::{Sets, Symbol};
use super::terminals::{Match, Matcher};
use super::{Grammar, TaggedWord};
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

#[derive(Debug)]
struct Node<const SLOTS: usize> {
    /// A constituent's symbol. Edges are numbered after the symbols, one for each place in a rule.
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
    /// All the rule's symbols before the last: an edge, one constituent, or none.
    before: NodeId,
    /// The last constituent. In a link of a terminal, the index of a reading, or none for any.
    last: NodeId,
    /// The node's next link.
    older: LinkId,
    /// That of its score, once it has one.
    cost: u32,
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
    matches: Vec<Match>,
}

impl<const SLOTS: usize> Chart<SLOTS> {
    fn node(&self, id: NodeId) -> &Node<SLOTS> {
        &self.nodes[id as usize]
    }

    /// The terminals that a word matches within a cost, each with the reading that makes it so.
    pub(crate) fn terminals(
        &mut self,
        grammar: &Grammar,
        word: &impl TaggedWord,
        ceiling: u32,
    ) -> impl Iterator<Item = (Symbol, Option<u32>)> {
        self.matcher.find(grammar, word, ceiling, &mut self.matches);
        self.matches.iter().map(|it| (it.terminal, it.reading))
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
