//! A bottom-up chart parser for chunk grammars, which also chooses each constituent's derivation.
//!
//! It is far narrower than [`crate::chart`], and so faster: no rule is empty, every constituent is
//! wanted, and the buffers serve sentence after sentence.
//!
//! The chart is a packed forest. A [`Node`] is a constituent, or an edge: the first two or more
//! symbols of a longer rule. Each way to make a node is a [`Link`]. The nodes over one span make a
//! [`Cell`]. [`fill`] builds all this, and [`Parse`] reads it.

mod fill;
mod parse;

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use super::choice::Score;
use super::grammar::{Match, Matcher, RuleId};
pub(super) use parse::{Constituent, Parse};

type NodeId = u32;
type LinkId = u32;
/// In place of a node or a link.
const NONE: u32 = u32::MAX;
/// The rule in the link from a terminal to an analysis.
const NO_RULE: RuleId = RuleId(NONE);
/// A chart that grew beyond this many links is not kept for the next sentence.
const MOST_KEPT_LINKS: usize = 100_000;

#[derive(Debug)]
struct Node {
    /// A constituent's symbol. Edges are numbered after the symbols, one for each place in a rule.
    label: u32,
    start: u16,
    end: u16,
    /// The next node with this label and start, which is narrower.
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
    /// The last constituent. In a link of a terminal, the index of one of the word's analyses.
    last: NodeId,
    /// The node's next link.
    older: LinkId,
}

impl Link {
    fn is_of_terminal(&self) -> bool {
        self.rule == NO_RULE
    }
}

/// A link that waits until its cell is filled.
#[derive(Clone, Copy, Debug)]
struct Step {
    rule: RuleId,
    /// How many of the rule's symbols are found.
    dot: u32,
    before: NodeId,
    last: NodeId,
}

#[derive(Clone, Debug)]
pub(super) struct Cell {
    pub(super) span: Range<usize>,
    nodes: Range<NodeId>,
}

/// A forest, and the buffers that filling it takes.
#[derive(Debug, Default)]
struct Chart {
    nodes: Vec<Node>,
    links: Vec<Link>,
    cells: Vec<Cell>,
    /// For each label, its newest node.
    newest: Vec<NodeId>,
    /// The steps from the current start, by their end.
    agenda: Vec<Vec<Step>>,
    /// The constituents of the current cell that have yet to begin their rules.
    queue: Vec<NodeId>,
    /// The links of the current cell that lead from one non-terminal to another.
    unary: Vec<(NodeId, LinkId)>,
    matcher: Matcher,
    matches: Vec<Match>,
}

impl Chart {
    fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id as usize]
    }

    fn clear(&mut self) {
        for node in self.nodes.drain(..) {
            self.newest[node.label as usize] = NONE;
        }
        self.links.clear();
        self.cells.clear();
    }
}

/// The empty charts of one grammar. There are as many as threads have parsed with it at once.
#[derive(Debug, Default)]
pub(super) struct Charts(Mutex<Vec<Chart>>);

impl Charts {
    fn take(&self) -> Chart {
        let mut charts = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        charts.pop().unwrap_or_default()
    }

    fn give_back(&self, mut chart: Chart) {
        if chart.links.len() <= MOST_KEPT_LINKS {
            chart.clear();
            let mut charts = self.0.lock().unwrap_or_else(PoisonError::into_inner);
            charts.push(chart);
        }
    }
}
