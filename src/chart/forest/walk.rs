//! Walks a forest for callers who choose among derivations themselves.

use std::fmt;
use std::ops::Range;

use super::{Forest, NodeId, Way};
use crate::chart::item::Span;
use crate::grammar::{RuleId, Symbol};

/// A symbol over a span of the input, with all the ways to derive it.
///
/// ```
/// use tvar::chart::{Lattice, Parser};
/// use tvar::grammar::Grammar;
///
/// let grammar: Grammar = "S -> NP v ; NP -> d n".parse()?;
/// let parse = Parser::new(&grammar).partial(true).parse(&Lattice::words("v d n"))?;
/// assert!(!parse.is_accepted());
/// let phrase = parse.constituents(1..3).next().unwrap();
/// assert_eq!(grammar.name(phrase.symbol()), "NP");
/// let derivation = phrase.derivations().next().unwrap();
/// assert_eq!(derivation.rule().index(), 1);
/// assert_eq!(derivation.children()[1].span(), 2..3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy)]
pub struct Constituent<'p> {
    forest: &'p Forest,
    id: NodeId,
    span: Span,
}

impl<'p> Constituent<'p> {
    pub(in crate::chart) fn new(forest: &'p Forest, id: NodeId) -> Self {
        let span = forest
            .node(id)
            .span
            .expect("only constituents are handed out");
        Self { forest, id, span }
    }

    /// Its symbol.
    pub fn symbol(self) -> Symbol {
        self.span.symbol
    }

    /// The tokens that it covers. With the symbol, this tells it from all others.
    pub fn span(self) -> Range<usize> {
        self.span.start as usize..self.span.end as usize
    }

    /// For a terminal, the payloads of the token's readings that it stands for.
    pub fn payloads(self) -> impl Iterator<Item = usize> + use<'p> {
        self.forest
            .node(self.id)
            .ways
            .iter()
            .filter_map(|way| match *way {
                Way::Token(payload) => Some(payload),
                Way::Rule { .. } => None,
            })
    }

    /// For a non-terminal, each rule with each division of the span among its body, in the order
    /// of the rules. Under a grammar with a cycle, a constituent may be its own descendant.
    pub fn derivations(self) -> impl Iterator<Item = Derivation<'p>> + use<'p> {
        let forest = self.forest;
        // The ways left to try at each symbol, from the body's last one backwards.
        let mut levels = vec![forest.node(self.id).ways.iter()];
        let mut reversed = Vec::new();
        std::iter::from_fn(move || {
            loop {
                let Some(&Way::Rule { rule, before, last }) = levels.last_mut()?.next() else {
                    levels.pop();
                    continue;
                };
                reversed.truncate(levels.len() - 1);
                reversed.extend(last.map(|last| Self::new(forest, last)));
                let Some(before) = before else {
                    let children = reversed.iter().rev().copied().collect();
                    return Some(Derivation { rule, children });
                };
                levels.push(forest.node(before).ways.iter());
            }
        })
    }
}

impl fmt::Debug for Constituent<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Constituent").field(&self.span).finish()
    }
}

/// One way to derive a [`Constituent`].
#[derive(Clone, Debug)]
pub struct Derivation<'p> {
    rule: RuleId,
    children: Vec<Constituent<'p>>,
}

impl<'p> Derivation<'p> {
    /// The rule applied.
    pub fn rule(&self) -> RuleId {
        self.rule
    }

    /// A constituent for each symbol of the rule's body.
    pub fn children(&self) -> &[Constituent<'p>] {
        &self.children
    }
}
