//! The packed forest: all trees of an input in cubic space.
//!
//! A node is a constituent, or the first few symbols of a rule's body over a span. Each way to
//! derive a node has at most two parts: all symbols but the last, and the last.

mod best;
mod build;
mod count;
mod trees;
mod walk;

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::item::Span;
use crate::grammar::RuleId;

pub use count::Count;
pub use trees::Trees;
pub use walk::{Constituent, Derivation};

type NodeId = u32;

#[derive(Debug, Default)]
pub(super) struct Forest {
    nodes: Vec<Node>,
    by_cell: FxHashMap<(usize, usize), Vec<NodeId>>,
    pub(super) root: Option<NodeId>,
}

#[derive(Debug)]
struct Node {
    /// `None` for the beginning of a body.
    span: Option<Span>,
    ways: Vec<Way>,
}

#[derive(Clone, Copy, Debug)]
enum Way {
    /// A reading of a token, by its payload.
    Token(usize),
    Rule {
        rule: RuleId,
        before: Option<NodeId>,
        last: Option<NodeId>,
    },
}

impl Way {
    fn parts(self) -> impl DoubleEndedIterator<Item = NodeId> {
        let parts = match self {
            Self::Token(_) => [None, None],
            Self::Rule { before, last, .. } => [before, last],
        };
        parts.into_iter().flatten()
    }
}

impl Forest {
    fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id as usize]
    }

    pub(super) fn covering(&self, span: Range<usize>) -> &[NodeId] {
        (self.by_cell.get(&(span.start, span.end))).map_or(&[], Vec::as_slice)
    }
}
