//! The result of parsing one input.

use std::ops::Range;

use super::forest::Forest;
use super::lattice::Input;
use super::repair::ErrorGrammar;
use super::spans::Spans;
use super::{Constituent, Count, Lattice, Trace, Trees, render};
use crate::grammar::{Grammar, Symbol};

/// The chart and the packed forest of one input.
///
/// ```
/// use tvar::chart::{Lattice, Parser};
///
/// let grammar = "S -> A b ; A -> a".parse()?;
/// let parse = Parser::new(&grammar).parse(&Lattice::letters("ab"))?;
/// assert!(parse.is_accepted());
/// assert_eq!(parse.table(), "S    | b | 2\na, A |   | 1\n0    | 1 |\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Parse<'g> {
    source: &'g Grammar,
    pub(super) errors: Option<ErrorGrammar>,
    pub(super) lattice: Lattice,
    pub(super) input: Input,
    spans: Spans,
    pub(super) forest: Forest,
    trace: Option<Trace>,
}

impl<'g> Parse<'g> {
    pub(super) fn new(
        source: &'g Grammar,
        errors: Option<ErrorGrammar>,
        lattice: Lattice,
        input: Input,
        spans: Spans,
        forest: Forest,
        trace: Option<Trace>,
    ) -> Self {
        Self {
            source,
            errors,
            lattice,
            input,
            spans,
            forest,
            trace,
        }
    }

    /// The grammar that the forest's symbols and rules belong to. It is the parser's, with error
    /// productions added if the input [was repaired](Self::is_repaired).
    pub fn grammar(&self) -> &Grammar {
        self.errors.as_ref().map_or(self.source, |it| &it.grammar)
    }

    pub(super) fn is_helper(&self, symbol: Symbol) -> bool {
        symbol.index() >= self.source.symbols().len()
    }

    /// Whether the input has a tree.
    pub fn is_accepted(&self) -> bool {
        self.forest.root.is_some()
    }

    /// Whether the trees need repairs of the input.
    pub fn is_repaired(&self) -> bool {
        self.errors.is_some() && self.is_accepted()
    }

    /// The positions of the tokens that are no terminal of the grammar.
    pub fn unknown_tokens(&self) -> impl Iterator<Item = usize> {
        let is_unknown = |&at: &u32| self.input.terminals(at).all(|it| self.is_helper(it));
        (0..self.input.len())
            .filter(is_unknown)
            .map(|at| at as usize)
    }

    /// How many trees there are, found without listing them.
    pub fn count(&self) -> Count {
        Count::of(&self.forest)
    }

    /// The trees, built one at a time: the highest weight first, and of those the smallest.
    /// A grammar with a cycle may have no last one.
    pub fn trees(&self) -> Trees<'_> {
        Trees::new(self)
    }

    /// The start symbol over the whole input, from which the forest can be walked.
    pub fn root(&self) -> Option<Constituent<'_>> {
        Some(Constituent::new(&self.forest, self.forest.root?))
    }

    /// The forest's constituents that cover exactly these tokens, terminals included. Without
    /// [`Parser::partial`](super::Parser::partial), these are only the parts of full parses.
    pub fn constituents(&self, span: Range<usize>) -> impl Iterator<Item = Constituent<'_>> {
        let nodes = self.forest.covering(span).iter();
        nodes.map(|&node| Constituent::new(&self.forest, node))
    }

    /// The chart as a triangular table: a column for each start, a row for each end.
    pub fn table(&self) -> String {
        let spans = self
            .spans
            .all()
            .iter()
            .filter(|it| !self.is_helper(it.symbol));
        render::table(spans.copied(), self.source, self.input.len())
    }

    /// The steps, if [`Parser::trace`](super::Parser::trace) asked for them.
    pub fn trace(&self) -> Option<&Trace> {
        self.trace.as_ref()
    }
}
