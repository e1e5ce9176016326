//! The tree of one sentence, as the directives shape it.

use std::fmt;
use std::ops::Range;

use compact_str::CompactString;

use super::cover::Part;
use super::{Constituent, Word};
use crate::phrase::{Grammar, Source, Symbol, SymbolKind};

/// A parsed sentence. It displays in brackets, with `+` before each head.
///
/// ```
/// use tvar::{Analyzer, chunk::Chunker};
///
/// let chunker = Chunker::of(&Analyzer::czech())?;
/// let chunks = chunker.parse(&chunker.analyze(["starý", "pes", "spal"]))?;
/// assert_eq!(chunks.to_string(), "S ( np ( starý +pes ) vp ( +spal ) )");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Chunks {
    /// In preorder, so that no depth can overflow the stack.
    nodes: Vec<Node>,
    words: Vec<Word>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Node {
    label: Option<CompactString>,
    span: Range<usize>,
    depth: usize,
    is_head: bool,
}

/// A constituent that waits to be put in the tree.
struct Waiting<'p> {
    constituent: Constituent<'p>,
    parent: Option<Symbol>,
    depth: usize,
    is_head: bool,
}

impl Chunks {
    /// The words right under a root.
    pub(super) fn unparsed(start: &str, words: Vec<Word>) -> Self {
        let mut chunks = Self::with_root(Some(start), words);
        (0..chunks.words.len()).for_each(|at| chunks.push(None, at..at + 1, 1, false));
        chunks
    }

    pub(super) fn with_root(invented: Option<&str>, words: Vec<Word>) -> Self {
        let nodes = Vec::with_capacity(2 * words.len() + 1);
        let mut chunks = Self { nodes, words };
        if invented.is_some() {
            chunks.push(invented, 0..chunks.words.len(), 0, false);
        }
        chunks
    }

    fn push(&mut self, label: Option<&str>, span: Range<usize>, depth: usize, is_head: bool) {
        self.nodes.push(Node {
            label: label.map(CompactString::new),
            span,
            depth,
            is_head,
        });
    }

    /// Adds the parts under the root, or the only one as the root if there is none yet.
    pub(super) fn add(&mut self, parts: &[Part<'_>], grammar: &Grammar) {
        let depth = self.nodes.len();
        let mut waiting = Vec::new();
        for &part in parts {
            match part {
                Part::Loose(at) => self.push(None, at..at + 1, depth, false),
                Part::Found(constituent) => waiting.push(Waiting {
                    constituent,
                    parent: grammar.start_symbol,
                    depth,
                    is_head: false,
                }),
            }
            self.add_waiting(&mut waiting, grammar);
        }
    }

    fn add_waiting(&mut self, waiting: &mut Vec<Waiting<'_>>, grammar: &Grammar) {
        while let Some(next) = waiting.pop() {
            let symbol = next.constituent.symbol();
            let span = next.constituent.span();
            let derivation = next.constituent.best();
            let Source::Rule(rule) = derivation.source() else {
                self.push(None, span, next.depth, next.is_head);
                continue;
            };
            let traits = grammar.symbol(symbol);
            let is_repeated = traits.is_flat && next.parent == Some(symbol);
            let is_wildcard = traits.kind == SymbolKind::Wildcard;
            let is_hidden = traits.is_hidden || traits.is_only_top || is_wildcard;
            let is_shown = next.depth == 0 || !(is_hidden || is_repeated);
            if is_shown {
                let label = grammar.label(symbol);
                self.push(Some(label), span, next.depth, next.is_head);
            }
            let head = grammar.rules.traits(rule).head;
            let children = derivation.children_backwards(Constituent::best);
            waiting.extend(children.map(|(at, constituent)| Waiting {
                constituent,
                parent: if is_wildcard {
                    next.parent
                } else {
                    Some(symbol)
                },
                depth: next.depth + usize::from(is_shown),
                is_head: at == head && (is_shown || next.is_head),
            }));
        }
    }

    /// The node over the whole sentence.
    pub fn root(&self) -> Chunk<'_> {
        Chunk { tree: self, at: 0 }
    }

    /// All nodes, each before its children.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = Chunk<'_>> {
        (0..self.nodes.len()).map(|at| Chunk { tree: self, at })
    }

    /// The words, each with only those analyses that fit its group.
    pub fn words(&self) -> &[Word] {
        &self.words
    }
}

impl fmt::Display for Chunks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut open = 0;
        for node in &self.nodes {
            (node.depth..open).try_for_each(|_| f.write_str(" )"))?;
            f.write_str(if node.depth > 0 { " " } else { "" })?;
            f.write_str(if node.is_head { "+" } else { "" })?;
            open = node.depth + usize::from(node.label.is_some());
            if let Some(label) = &node.label {
                write!(f, "{label} (")?;
                continue;
            }
            let form = self.words[node.span.start].form();
            let is_markup = |it: char| it.is_whitespace() || it.is_control() || "()\"".contains(it);
            match form.is_empty() || form.starts_with('+') || form.contains(is_markup) {
                true => write!(f, "{form:?}")?,
                false => f.write_str(form)?,
            }
        }
        (0..open).try_for_each(|_| f.write_str(" )"))
    }
}

/// A node of [`Chunks`]: a group of words, or one word.
///
/// ```
/// use tvar::{Analyzer, chunk::Chunker};
///
/// let chunker = Chunker::of(&Analyzer::czech())?;
/// let chunks = chunker.parse(&chunker.analyze(["starý", "pes", "spal"]))?;
/// let group = chunks.root().children().next().unwrap();
/// assert_eq!((group.label(), group.span()), (Some("np"), 0..2));
/// let head = group.children().find(|child| child.is_head()).unwrap();
/// assert_eq!(head.word().unwrap().form(), "pes");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy)]
pub struct Chunk<'t> {
    tree: &'t Chunks,
    at: usize,
}

impl<'t> Chunk<'t> {
    fn node(self) -> &'t Node {
        &self.tree.nodes[self.at]
    }

    /// The non-terminal; `None` for a word.
    pub fn label(self) -> Option<&'t str> {
        self.node().label.as_deref()
    }

    /// The word, if this is a leaf.
    pub fn word(self) -> Option<&'t Word> {
        (self.label().is_none()).then(|| &self.tree.words[self.span().start])
    }

    /// The positions of the words that it covers, counted from 0.
    pub fn span(self) -> Range<usize> {
        self.node().span.clone()
    }

    /// How many nodes are above it.
    pub fn depth(self) -> usize {
        self.node().depth
    }

    /// Whether it is the head of its parent. An invented root has no head.
    pub fn is_head(self) -> bool {
        self.node().is_head
    }

    /// The nodes right under it.
    pub fn children(self) -> impl Iterator<Item = Chunk<'t>> {
        let after = (self.at + 1..self.tree.nodes.len()).map(move |at| Self { at, ..self });
        let below = after.take_while(move |node| node.depth() > self.depth());
        below.filter(move |node| node.depth() == self.depth() + 1)
    }
}

impl fmt::Debug for Chunk<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.node().fmt(f)
    }
}
