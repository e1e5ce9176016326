//! The derivation of a reading: a [`Tree`] of [`TreeNode`]s.

use std::fmt;

use unicode_segmentation::UnicodeSegmentation;

use super::reading::Reading;
use crate::source::formation::Kind;

/// A reading with its derivation in the compiled grammar. It displays in brackets.
///
/// ```
/// let tree = &tvar::Analyzer::czech().trees("matkou")[0];
/// assert_eq!(
///     tree.to_string(),
///     "Form ( FormNFeka ( StemNFeka ( m a t ) SuffNFeka ( NFekaS7 ( k o u ) ) ) )"
/// );
/// assert_eq!(tree.reading().lemma(), "matka");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    pub(super) reading: Reading,
    /// They lie flat and in preorder, so that no depth of recursion can overflow the stack.
    pub(crate) nodes: Vec<Node>,
    /// `None` for a token that a pattern describes, and in the trees of a textbook strategy.
    pub(crate) lineage: Option<Lineage>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Node {
    pub(crate) depth: usize,
    pub(crate) label: String,
    pub(crate) is_letter: bool,
}

/// What in the sources a reading comes from.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Lineage {
    /// The lemma of the lexicon line; for an open stem, the guessed lemma.
    pub(crate) entry: String,
    pub(crate) paradigm: String,
    pub(crate) is_open_stem: bool,
    /// Whether the tree spells the standard word, and not the one that was typed.
    pub(crate) is_respelt: bool,
    /// The names of the derivations that lead from the entry to the reading's lemma.
    pub(crate) derivations: Vec<String>,
    /// The kind and the name of the rule of word formation that has the entry for its head.
    pub(crate) formation: Option<(Kind, String)>,
    pub(crate) part: String,
    pub(crate) cell: String,
}

impl Tree {
    pub(super) fn new(reading: Reading, nodes: Nodes, lineage: Option<Lineage>) -> Self {
        debug_assert!(!nodes.0.is_empty(), "a tree has a root");
        Self {
            reading,
            nodes: nodes.0,
            lineage,
        }
    }

    /// The lemma and tag that are read off the tree.
    pub fn reading(&self) -> &Reading {
        &self.reading
    }

    /// The node of the start symbol.
    ///
    /// ```
    /// let tree = &tvar::Analyzer::czech().trees("matkou")[0];
    /// let word = tree.root().children().next().unwrap();
    /// let pieces: Vec<String> = word.children().map(|node| node.text()).collect();
    /// assert_eq!(pieces, ["mat", "kou"]);
    /// ```
    pub fn root(&self) -> TreeNode<'_> {
        TreeNode { nodes: &self.nodes }
    }

    /// Every node, each before its children.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = TreeNode<'_>> + Clone {
        (0..self.nodes.len()).map(|at| TreeNode {
            nodes: &self.nodes[at..],
        })
    }
}

/// A non-terminal or a letter in a [`Tree`].
#[derive(Clone, Copy)]
pub struct TreeNode<'t> {
    /// The node itself, and all that follow it in preorder.
    nodes: &'t [Node],
}

impl<'t> TreeNode<'t> {
    /// The non-terminal's name, or the letter.
    pub fn name(self) -> &'t str {
        &self.nodes[0].label
    }

    /// Whether it is a terminal.
    pub fn is_letter(self) -> bool {
        self.nodes[0].is_letter
    }

    /// The number of nodes above it.
    pub fn depth(self) -> usize {
        self.nodes[0].depth
    }

    /// The nodes right below it, from left to right.
    pub fn children(self) -> impl Iterator<Item = TreeNode<'t>> + Clone {
        self.descendants()
            .filter(move |node| node.depth() == self.depth() + 1)
    }

    /// The letters that it spans.
    pub fn text(self) -> String {
        let all = std::iter::once(self).chain(self.descendants());
        all.filter(|node| node.is_letter())
            .map(Self::name)
            .collect()
    }

    fn descendants(self) -> impl Iterator<Item = TreeNode<'t>> + Clone {
        let later = (1..self.nodes.len()).map(move |at| TreeNode {
            nodes: &self.nodes[at..],
        });
        later.take_while(move |node| node.depth() > self.depth())
    }
}

impl fmt::Debug for TreeNode<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("TreeNode").field(&self.name()).finish()
    }
}

impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (at, node) in self.nodes.iter().enumerate() {
            if at > 0 {
                f.write_str(" ")?;
            }
            f.write_str(&node.label)?;
            let next_depth = self.nodes.get(at + 1).map_or(0, |next| next.depth);
            let mut open_brackets = node.depth;
            if !node.is_letter {
                open_brackets += 1;
                let is_empty = next_depth < open_brackets;
                f.write_str(if is_empty { " ( ε" } else { " (" })?;
            }
            for _ in next_depth..open_brackets {
                f.write_str(" )")?;
            }
        }
        Ok(())
    }
}

/// The nodes of a tree that is being written in preorder.
#[derive(Default)]
pub(super) struct Nodes(Vec<Node>);

impl Nodes {
    pub(super) fn symbol(&mut self, depth: usize, name: impl Into<String>) {
        self.0.push(Node {
            depth,
            label: name.into(),
            is_letter: false,
        });
    }

    pub(super) fn letters(&mut self, depth: usize, text: &str) {
        self.0.extend(text.graphemes(true).map(|letter| Node {
            depth,
            label: letter.to_owned(),
            is_letter: true,
        }));
    }

    /// Adds a non-terminal over the letters of `text`.
    pub(super) fn spelled(&mut self, depth: usize, name: impl Into<String>, text: &str) {
        self.symbol(depth, name);
        self.letters(depth + 1, text);
    }
}
