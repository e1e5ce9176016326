//! The derivation of a reading, unpacked from the chart.

use std::fmt;

use unicode_segmentation::UnicodeSegmentation;

use super::chart::{Arc, NO_EDGE, Step};
use super::names::{HEAD, Names, START};
use super::worker::{Hit, Work};
use super::{Reading, Worker};
use crate::data::Data;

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
    reading: Reading,
    /// Flat and in preorder, so that no depth of recursion can overflow the stack.
    pub(crate) nodes: Vec<TreeNode>,
    /// `None` for a token that a pattern describes, and in the trees of a textbook strategy.
    pub(crate) lineage: Option<Lineage>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TreeNode {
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
    /// The names of the derivations that lead from the entry to the reading's lemma.
    pub(crate) derivations: Vec<String>,
    pub(crate) part: String,
    pub(crate) cell: String,
}

impl Tree {
    pub(super) fn new(reading: Reading, nodes: Vec<TreeNode>) -> Self {
        Self {
            reading,
            nodes,
            lineage: None,
        }
    }

    /// The lemma and tag that are read off the tree.
    pub fn reading(&self) -> &Reading {
        &self.reading
    }
}

impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (at, node) in self.nodes.iter().enumerate() {
            write!(f, "{}{}", if at > 0 { " " } else { "" }, node.label)?;
            let open = node.depth + usize::from(!node.is_letter);
            f.write_str(if node.is_letter { "" } else { " (" })?;
            let next_depth = self.nodes.get(at + 1).map_or(0, |next| next.depth);
            f.write_str(if next_depth < open && !node.is_letter {
                " ε"
            } else {
                ""
            })?;
            (next_depth..open).try_for_each(|_| f.write_str(" )"))?;
        }
        Ok(())
    }
}

#[derive(Default)]
struct Nodes(Vec<TreeNode>);

impl Nodes {
    fn symbol(&mut self, depth: usize, name: impl Into<String>) {
        self.0.push(TreeNode {
            depth,
            label: name.into(),
            is_letter: false,
        });
    }

    fn letters(&mut self, depth: usize, text: &str) {
        self.0.extend(text.graphemes(true).map(|letter| TreeNode {
            depth,
            label: letter.to_owned(),
            is_letter: true,
        }));
    }

    fn spelling(&mut self, depth: usize, name: impl Into<String>, text: &str) {
        self.symbol(depth, name);
        self.letters(depth + 1, text);
    }
}

impl Worker {
    pub(crate) fn trees(&mut self, word: &str) -> Vec<Tree> {
        self.work.analyze(&self.analyzer, word);
        self.work
            .hits
            .iter()
            .map(|hit| self.work.tree(&self.analyzer.data, hit))
            .collect()
    }
}

impl Work {
    fn tree(&self, data: &Data, hit: &Hit) -> Tree {
        let reading = Reading::from(self.reading(hit));
        let mut nodes = Nodes::default();
        nodes.symbol(0, START);
        if hit.arc == NO_EDGE {
            nodes.spelling(
                1,
                &data.tokens[hit.cell as usize].class.symbol,
                reading.form(),
            );
            return Tree::new(reading, nodes.0);
        }
        let (opening, _) = self.chart.source(hit.arc);
        let image = data.layer(opening.layer);
        let names = Names {
            image,
            layer: opening.layer,
        };
        let text = |start: u32, end: u32| {
            self.chart
                .text
                .get(start as usize..end as usize)
                .unwrap_or_default()
        };
        let mut path: Vec<&Arc> = self.chart.path(hit.arc).collect();
        path.reverse();
        let (stem, mut class) = (path[0], image.class(path[0].class));
        let cell = image.cell(hit.cell);
        let mut lineage = Lineage {
            entry: self.chart.entry(image, hit.arc).0,
            paradigm: image.text(class.paradigm).to_owned(),
            is_open_stem: stem.step == Step::OpenStem,
            derivations: Vec::new(),
            part: image.text(cell.part).to_owned(),
            cell: image.text(cell.key).to_owned(),
        };

        if opening.is_compound() {
            nodes.spelling(1, HEAD, text(opening.word.start, opening.head_end));
        }
        nodes.symbol(1, names.form(class));
        image
            .prefixes(hit.prefixes)
            .for_each(|prefix| nodes.spelling(2, &prefix.symbol, &prefix.text));
        let stem_name = if lineage.is_open_stem {
            names.open_stem(class)
        } else {
            names.stem(class)
        };
        nodes.spelling(2, stem_name, text(opening.stem_start, stem.end));
        for turns in path[1..].chunk_by(|_, next| matches!(next.step, Step::Repeat(_))) {
            let (Step::Link(link) | Step::Repeat(link)) = turns[0].step else {
                continue;
            };
            let link = image.link(link);
            let name = names.link(class, &link);
            (0..turns.len()).for_each(|turn| nodes.symbol(2 + turn, &name));
            nodes.letters(2 + turns.len(), image.text(link.infix));
            (1..turns.len())
                .rev()
                .for_each(|turn| nodes.letters(2 + turn, image.text(link.repeat)));
            lineage.derivations.push(image.text(link.name).to_owned());
            class = image.class(link.target);
        }
        let table = image.table(class.table);
        nodes.symbol(2, names.suffix(table, cell));
        nodes.spelling(
            3,
            names.cell(table, cell),
            text(opening.end() - hit.suffix_length, opening.end()),
        );
        Tree {
            reading,
            nodes: nodes.0,
            lineage: Some(lineage),
        }
    }
}
